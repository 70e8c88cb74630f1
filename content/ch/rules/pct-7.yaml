- id: ch-train-protection-purpose
  title: À quoi sert le contrôle de la marche des trains
  topic: safety-equipment
  cites: [pct-7:2.1, pct-7:2.2, pct-7:1]
  keywords: [but, champ d’application, Zugsicherung, punktuell, kontinuierlich, sorveglianza puntuale]
  doubt: Les annexes du R 300.7 manquent dans la copie consultée.
  text: |-
    Le système aide le mécanicien, surtout en arrière-plan, à ne dépasser ni la fin de l’assentiment ni la vitesse permise. Il vérifie aussi que les indications de sécurité des signaux ont bien été perçues.
    La surveillance est ponctuelle ou continue, selon le système, choisi d’après l’infrastructure, la densité et le genre de trafic.
    Le R 300.7 vaut pour tout chemin de fer ainsi équipé. Ses annexes décrivent les systèmes standardisés, y compris ceux intégrés à une signalisation.
    Pour un autre système, le gestionnaire de l’infrastructure règle l’effet des fonctions et les restrictions en cas de dérangement.
- id: ch-train-protection-daily-test
  title: Essai quotidien du contrôle de la marche des trains
  topic: safety-equipment
  roles: [driver]
  cites: [pct-7:2.3]
  keywords: [fréquence, test ZUB, test Signum, wie oft prüfen, controllo del funzionamento]
  text: |-
    L’équipement des véhicules moteurs et des voitures de commande doit être essayé une fois par jour au moins, selon les consignes de l’entreprise de transport. Le résultat doit être protocolé.
- id: ch-train-protection-working
  title: "Contrôle de la marche des trains : fonctionnement et données"
  topic: safety-equipment
  cites: [pct-7:2.4, pct-7:3.1, pct-7:3.2]
  keywords: [saisie des données, Bremskurve, Zugdaten, Gleismagnet, curva di frenatura]
  text: |-
    Des balises, des aimants ou un câble rayonnant envoient les informations de la voie au récepteur et au calculateur du véhicule. Le système agit sur le frein et sur la commande.
    Ses fonctions standardisées agissent sur le véhicule qui conduit le train, en conduite directe comme en conduite indirecte.
    Les courbes de freinage se calculent avec les données de la voie (fonction active, distance, vitesse au but, déclivité) et du convoi (catégorie, rapport de freinage, vitesse maximale, longueur), entre autres.
    Les données de la voie sont programmées, fixes ou variables selon les signaux et les éléments de protection. Le mécanicien saisit celles du véhicule.
- id: ch-train-protection-stop-warning
  title: "Contrôle de la marche des trains : fonctions arrêt et avertissement"
  topic: safety-equipment
  cites: [pct-7:3.3.1, pct-7:3.3.2, pct-7:3.3]
  keywords: [liste des fonctions, Rangierhalt, Haltauswertung, fermata di manovra]
  text: |-
    La fonction arrêt déclenche un serrage imposé à la réception de son télégramme. Ponctuelle, elle sert aux signaux principaux et aux passages à niveau.
    L’arrêt de manœuvre fait de même si le véhicule est en mode manœuvre.
    L’avertissement, ponctuel ou continu, signale par une lumière ou un son qu’il faut ralentir, sur télégramme ou quand une courbe de surveillance est atteinte. Sans réaction du mécanicien, un serrage imposé ou du système ralentit le train, pour qu’il ne dépasse pas la fin de l’assentiment et n’aborde pas un ralentissement trop vite.
    Les autres fonctions principales sont la surveillance des vitesses, l’empêchement au départ et la surveillance de la commutation adhérence/crémaillère.
- id: ch-train-protection-supervision
  title: "Contrôle de la marche des trains : vitesses surveillées"
  topic: safety-equipment
  cites: [pct-7:3.3.3]
  keywords: [survitesse, Bremskurvenüberwachung, Zielgeschwindigkeit, velocità finale]
  text: |-
    Dépasser la vitesse permise déclenche un serrage imposé ou du système. Une lumière ou un son peut le précéder ; le serrage suit si le mécanicien ne réagit pas.
    En rapprochant les données du train et du tronçon, le système peut surveiller :
    - la vitesse maximale du train, du tronçon, du mode d’exploitation ou de la manœuvre ;
    - en continu, la courbe de freinage vers une réduction de vitesse ou un signal à l’arrêt ;
    - une vitesse au but, sans courbe de freinage.
- id: ch-departure-prevention
  title: Empêchement au départ
  topic: safety-equipment
  cites: [pct-7:3.3.4]
  keywords: [départ sur signal fermé, Loop, Schleife, circuito anulare]
  doubt: Le texte français freine le train dès qu’il se gare ; l’allemand et l’italien, dès qu’il démarre. Ils sont suivis ici.
  text: |-
    Cette fonction évite qu’un train parti malgré un signal à l’arrêt atteigne le point dangereux.
    Elle utilise une boucle ou un groupe de balises. Selon la méthode, le serrage imposé vient dès le démarrage ou au passage des balises, parfois après un son ou une lumière.
- id: ch-rack-changeover-supervision
  title: "Crémaillère : surveillance du commutateur de régime"
  topic: safety-equipment
  only_for: rack
  cites: [pct-7:3.3.5]
  keywords: [adhérence, Zahnstange, aderenza]
  text: |-
    Si le commutateur adhérence-crémaillère n’est pas mis à temps dans la bonne position, l’appareil de bord déclenche un serrage imposé.
- id: ch-train-protection-second-system
  title: Quand un second système de contrôle remplace le premier
  topic: safety-equipment
  roles: [driver]
  cites: [pct-7:4.1.1, cff-9.10:1.1.1, pct-7:4.1]
  keywords: [redondance, anderes System, altro sistema]
  text: |-
    Selon les PCT, un système en dérangement sur le véhicule menant n’impose aucune restriction si un autre assure les fonctions prévues pour l’infrastructure parcourue. Les CFF sont plus stricts.
    Aux CFF, en signalisation extérieure, les restrictions valent dès qu’un seul de ces systèmes lâche : Signum, ZUB, module ETM, ETM-S, ETCS BL3 ou, sur un véhicule sans ETCS BL3, dispositif de sécurité. La panne de l’ETCS BL2 ne les entraîne que si le Signum, le ZUB ou le module ETM est isolé avec lui.
    Pour le reste, il faut suivre les règles sur les dérangements des équipements de sécurité des trains.
