- id: ch-shunting-radio-check
  title: "Radio de manœuvre : quand faire le contrôle de fonctionnement"
  topic: shunting
  cites: [pct-3:9.3.1, pct-3:9.2, pct-3:9.3, pct-3:9.1]
  keywords: [essai radio, batterie, Funkprobe, Akku, prova radio]
  text: |-
    Avec chaque membre de l’équipe, mécanicien compris : au début du trafic radio et après un changement de canal.
    Avec un membre quelconque : en rejoignant l’équipe, et après un changement d’appareil, d’accumulateur, de personnel ou de véhicule moteur.
    Un canal ou un appel de groupe ne sert normalement qu’à une équipe à la fois. Le plan de réseau ou de liaisons dit qui il permet de joindre.
    Les règles de phonie de la manœuvre valent par analogie, pour un train en conduite indirecte, entre la personne en tête et le mécanicien.

- id: ch-shunting-radio-simplified
  title: Conversation simplifiée en manœuvre
  topic: shunting
  cites: [pct-3:9.4.1, pct-3:9.4.3, pct-3:complement-1-7.1]
  keywords: [radio, abréger, Rangierfunk, Orientierung]
  text: |-
    En manœuvre, tout message se répète et se contrôle. Un message de sécurité se répète mot pour mot et se quittance.
    Dans un groupe déjà formé, une fois identifiés, on peut omettre position, nom de l’expéditeur, « compris » et « répondez ». De même entre véhicules moteurs desservis d’un train.
    Un renseignement au mécanicien commence par « information ». Si aucun ordre de rouler ne suit aussitôt, il finit par « attendez » ou, pour clore, « terminé ».
    Exemple : le chef de manœuvre nomme la locomotive, le sens et la voie ; le mécanicien répète, entend « juste » et démarre.

- id: ch-shunting-request-by-radio
  title: Demander un parcours de manœuvre par radio
  topic: shunting
  cites: [pct-3:9.4.2, pct-3:complement-1-7.2]
  keywords: [signal nain, assentiment verbal, Zwergsignal, mündliche Zustimmung]
  text: |-
    Sans signaux fixes de manœuvre : le chef-circulation établit d’abord le parcours, puis répète toute la demande avec le mot « établi », qui vaut assentiment.
    S’il ne peut pas l’établir tout de suite, il dit « attendez » et pourquoi, sans répéter la demande : on croirait à un assentiment.
    Avec signaux fixes : il répète toute la demande, le chef de manœuvre confirme par « juste », et c’est le signal qui donne l’assentiment.
    Il en va de même avec d’autres moyens de communication.
    Exemple non simplifié : après l’identification complète, la demande nomme la gare, les voies de départ et de but, et précise une pousse non accompagnée.

- id: ch-shunting-orders-by-radio
  title: "Ordres de manœuvre par radio : répéter ou s’arrêter"
  topic: shunting
  cites: [pct-3:9.4.4]
  keywords: [grésillement, ordre incompris, Entfernungsangabe, Haltbefehl]
  text: |-
    Un ordre d’arrêt s’exécute aussitôt, sans quittance.
    Ordre peu clair : ne pas démarrer. Liaison perturbée en roulant, au point de risquer de manquer une distance ou un ordre d’arrêt : s’arrêter immédiatement.
    Des indications de distance, seule la première se répète. Elle peut accompagner l’ordre de rouler, et doit venir assez tôt pour être quittancée.
    Tout le reste se répète en entier, et celui qui a parlé contrôle.
    En phonie, les signaux optiques et acoustiques du personnel tombent, et la surveillance de liaison remplace le contact visuel.
    À portée de voix, le chef de manœuvre peut ordonner de vive voix, si aucun autre employé muni d’un appareil ne doit l’entendre.

- id: ch-link-monitoring
  title: Surveillance de liaison et son de contrôle
  topic: shunting
  cites: [pct-3:9.4.5, pct-3:complement-1-7.1.1]
  keywords: [bip, tonalité, refouler, le son s’arrête, Kontrollsprechen, Piepston, plus de bip de contrôle en refoulant]
  text: |-
    Si la surveillance de liaison s’interrompt, il faut arrêter le convoi immédiatement. Le mécanicien ne roule qu’une fois qu’elle est active.
    Elle est obligatoire en conduite indirecte, train ou manœuvre, sauf après l’ordre d’appuyer et là où les prescriptions d’exploitation en dispensent (bosse, chargement).
    Le chef de manœuvre l’enclenche après avoir vérifié la quittance de l’ordre de rouler, et peut alors omettre « juste ». Il la coupe en ordonnant l’arrêt.
    Un seul utilisateur l’émet à la fois, et on ne l’interrompt qu’en urgence.
    Sans son de contrôle, le chef de manœuvre redit un mot tel que rouler ou venir toutes les 3 à 5 secondes, aussi entre les indications de distance.
