- id: ch-signal-dwarf-stop
  title: "Signal nain : arrêt"
  topic: signals
  signal: shunting
  cites: [pct-2:2.4.5]
  keywords: [nain fermé, Zwerg zu, basso chiuso]
  text: |-
    S’arrêter devant le signal.
    Le signal nain d’avant est à avancer prudemment.
- id: ch-signal-dwarf-caution
  title: "Signal nain : avancer prudemment"
  topic: signals
  signal: shunting
  cites: [pct-2:2.4.5]
  keywords: [nain ouvert, Zwerg Vorsicht]
  text: |-
    On peut partir ou continuer, en comptant avec un obstacle juste derrière le signal.
    Soit c’est le dernier signal nain, soit le suivant est à l’arrêt ou à avancer prudemment.
- id: ch-signal-dwarf-proceed
  title: "Signal nain : avancer"
  topic: signals
  signal: shunting
  cites: [pct-2:2.4.5]
  keywords: [nain ouvert, Zwerg offen]
  text: |-
    On peut partir ou continuer.
    Le prochain signal nain est à avancer, ou à avancer prudemment.
- id: ch-signal-dwarf-back
  title: Dos du signal nain
  topic: signals
  signal: shunting
  cites: [pct-2:2.4.2]
  keywords: [feu arrière, Rücklicht, luce posteriore]
  appearance: Un trait lumineux oblique, et une flèche peinte en blanc.
  text: |-
    Trait allumé : de face, le signal montre avancer ou avancer prudemment. La flèche désigne sa voie.
- id: ch-signal-dwarf-marks
  title: Signal nain avec flèche, N ou S
  topic: signals
  signal: shunting
  cites: [pct-2:2.4.2]
  keywords: [trois rails, écartement, Dreischienengleis, Rechtsaufstellung, scartamento]
  appearance: Sur la face avant, une flèche lumineuse, ou une lettre N ou S lumineuse.
  text: |-
    La flèche désigne la voie d’un signal placé à droite.
    Sur trois ou quatre rails, N réserve l’assentiment aux véhicules à voie normale, S à ceux à voie étroite.
- id: ch-signal-dwarf-purpose
  title: Rôle et emplacement des signaux nains
  topic: signals
  cites: [pct-2:2.4.1, pct-2:2.4.2, pct-2:3.1.1]
  keywords: [à quoi sert, implantation, Zweck, Aufstellung]
  text: |-
    Comme les signaux de manœuvre, ils règlent les manœuvres, et les protègent les unes des autres et des trains.
    Ils sont près des dispositifs de contrôle de l’état libre de la voie ; vers une aiguille, de sorte que leur voie ne fasse aucun doute.
    Ailleurs, ils couvrent un passage à niveau ou divisent une longue voie.
    Ils sont près du sol ; par exception en hauteur, ou de l’autre côté de la voie.
- id: ch-signal-dwarf-in-routes
  title: Signaux nains dans un itinéraire de train et vers la pleine voie
  topic: signals
  cites: [pct-2:2.4.3, pct-2:2.4.4]
  keywords: [dernier nain, letztes Zwergsignal, ultimo segnale basso]
  text: |-
    Dans un itinéraire de train, ils sont à avancer. Celui qui précède un signal principal ou un signal de barrage à l’arrêt est à avancer prudemment.
    Le dernier avant la pleine voie est à avancer pour un train, à avancer prudemment pour une manœuvre.
- id: ch-signal-dwarf-at-points
  title: "Signal nain sur une aiguille : où s’arrêter"
  topic: signals
  cites: [pct-2:2.4.6]
  keywords: [branchement, Weichenzungen, Halteort, aghi]
  text: |-
    Au milieu d’une traversée de jonction, il vaut pour les deux branches : s’il est à l’arrêt, s’arrêter avant les lames.
    Sur un branchement simple, posé vers les lames, il concerne les deux branches : par la pointe, s’arrêter avant le signal et les lames ; par le talon, avant le signal.
    Entre le cœur et la limite de garage, il ne vaut que pour une branche : s’arrêter avant le signal.
- id: ch-signal-shunt-stop
  title: Signal d’arrêt de manœuvre
  topic: signals
  signal: shunting
  cites: [pct-2:3.1.3]
  keywords: [assentiment de manœuvre, Zustimmung zur Rangierbewegung]
  text: |-
    À l’arrêt : la manœuvre s’arrête devant lui ; s’il vaut pour plusieurs voies, avant le signal limite de garage de l’aiguille en cause.
    À l’assentiment : la manœuvre peut partir ou continuer.
- id: ch-signal-clearing
  title: Signal d’évacuation
  topic: signals
  signal: shunting
  cites: [pct-2:3.1.3]
  keywords: [manœuvre interdite, manœuvre autorisée, Rangieren verboten, Rangieren gestattet, manovra vietata]
  text: |-
    Manœuvre interdite : dégager aussitôt l’itinéraire de train qu’il protège, et le laisser libre.
    Le chef-circulation peut malgré tout donner son assentiment à une manœuvre.
    Manœuvre autorisée : il n’y a pas d’itinéraire de train dans sa zone.
    Les prescriptions locales délimitent cette zone.
- id: ch-signal-shunt-back
  title: "Signaux de manœuvre : dos, flèche, formes"
  topic: signals
  signal: shunting
  cites: [pct-2:3.1.2, pct-2:3.1]
  keywords: [feu arrière, Rücklicht, luce posteriore]
  appearance: Au dos, un feu blanc. À droite de la voie, un panneau à flèche.
  text: |-
    Feu arrière allumé : de face, le signal donne l’assentiment ou autorise la manœuvre. La flèche désigne sa voie.
    Ces signaux sont lumineux, ou associent feu et panneau. Un même signal lumineux peut servir à l’arrêt de manœuvre, à l’évacuation et de signal de barrage.
- id: ch-signal-semaphore-no-shunting
  title: "Sémaphore d’évacuation : manœuvre interdite"
  topic: signals
  signal: shunting
  cites: [pct-2:annexe-2-2.1]
  keywords: [signal mécanique, Formsignal]
  appearance: De jour, une croix oblique faite de deux ailes bleu et blanc. De nuit, un feu bleu.
  text: |-
    Dégager l’itinéraire qu’il couvre, et le laisser libre.
    Le chef-circulation peut malgré tout donner son assentiment à une manœuvre.
- id: ch-signal-semaphore-shunting
  title: "Sémaphore d’évacuation : manœuvre autorisée"
  topic: signals
  signal: shunting
  cites: [pct-2:annexe-2-2.1]
  keywords: [signal mécanique, Formsignal]
  appearance: De jour, les ailes bleu et blanc à la verticale. De nuit, un feu blanc.
  text: |-
    Il n’y a pas d’itinéraire de train dans sa zone.
- id: ch-signal-hump
  title: Signal de débranchement
  topic: signals
  signal: shunting
  cites: [pct-2:annexe-3-1.2.2, pct-2:annexe-3-1.2.1]
  keywords: [bosse, triage, pousser, Ablaufberg, abdrücken, sella di lancio]
  appearance: Un signal de manœuvre coiffé d’un demi-cercle blanc, avec la même image des deux côtés.
  text: |-
    Arrêt : arrêter la manœuvre. Pousser : refouler lentement vers la bosse.
    Il commande directement au mécanicien la pousse, l’arrêt et le retrait.
    Éteint, son état normal, il ne signifie rien.
  doubt: Le texte cite le retrait, mais ne donne d’image que pour l’arrêt et la pousse.
- id: ch-signal-derailer
  title: Signal de sabot de déraillement ou de cul-de-sac de sécurité
  topic: signals
  signal: shunting
  cites: [pct-2:2.1.2]
  keywords: [dérailleur, Sperrschuh, Schutzstumpen, staffa di protezione]
  text: |-
    À l’arrêt : s’arrêter devant le signal.
    Il équipe aussi les sabots d’arrêt basculants. Sabot rabattu, la lanterne pivotante ne montre rien ; le signal lumineux a une image propre.
    Une aiguille qui ne mène pas au cul-de-sac de sécurité montre simplement sa position.
- id: ch-signal-call-compulsory
  title: "Poste d’interphone ou d’annonce : appel obligatoire"
  topic: signals
  signal: shunting
  cites: [pct-2:3.4.1]
  keywords: [interphone, Sprechstelle, citofono]
  appearance: Support à rayures orange et noires.
  text: |-
    Le mécanicien doit s’annoncer au chef-circulation, sauf si le signal fixe qui suit donne l’assentiment pour avancer.
    Ces postes s’utilisent du sol comme de la cabine.
- id: ch-signal-call-optional
  title: "Poste d’interphone ou d’annonce : appel facultatif"
  topic: signals
  signal: shunting
  cites: [pct-2:3.4.1]
  keywords: [interphone, Sprechstelle, citofono]
  appearance: Support à rayures blanches et noires ; parfois une lampe blanche clignotante sur le haut-parleur.
  text: |-
    Le mécanicien peut appeler le chef-circulation au besoin. La lampe clignotante l’invite à s’annoncer.
