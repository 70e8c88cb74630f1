- id: fr-which-order
  title: Quelle IE pour quel mouvement
  topic: etcs
  cites: [ope-a:5.1]
  keywords: [quelle IE, niveaux superposés, restriction en SR, principes ETCS]
  text: |-
    Là où plusieurs niveaux ETCS coexistent, l’agent-circulation s’assure de celui du train avant toute instruction. Chacun applique les règles de ce niveau.
    - Partir en SR : IE 7, sauf sur une ligne avec signalisation au sol.
    - Franchir un EOA : IE 1 ou 7, et rien d’autre.
    - Repartir après un train trip : IE 2.
    - Vitesse plus basse que celle du mode SR : IE 1, 2, 5, 6, 7 ou 8, sauf si un document ou un support informatique prévu à cet effet la donne au conducteur.

- id: fr-marker-kinds
  title: Repère d’arrêt et repère de position ETCS
  topic: etcs
  cites: [ope-a:5.1, ope-a:4.2]
  keywords: [Stop Marker, Location Marker, repère de position, jalon, où s’arrêter]
  text: |-
    Avec une MA, le conducteur s’arrête avant le repère, de l’un ou l’autre type, qui marque son EOA.
    Sans MA, il s’arrête avant tout repère d’arrêt qu’une IE 1 ou 7 ne l’autorise pas à franchir. Il ne s’arrête avant un repère de position que si l’agent-circulation le lui a ordonné.

- id: fr-onboard-start-up
  title: Mettre le bord ETCS en service
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.1]
  keywords: [allumer l’ETCS, identifiant du conducteur, numéro de train, Radio network registration failed, changer de niveau, numéro du RBC]
  text: |-
    Le conducteur allume le bord. À la demande, il saisit ou revalide son identifiant, le numéro du train, le niveau, le réseau radio, l’identifiant du RBC et son numéro d’appel. Au message « Radio network registration failed », il saisit le réseau radio.
    Le niveau, le réseau radio et les données du RBC ne se changent qu’à l’arrêt. L’identifiant du conducteur aussi, sauf si une valeur nationale le permet en marche. Tout changement, numéro du train compris, doit être validé.

- id: fr-preparing-movement
  title: Préparer un mouvement en ETCS
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.2, ope-a:6.40, sncf-017:202.5]
  keywords: [Start, unité multiple, pupitre fermé, Train is rejected, SH proposé au départ]
  text: |-
    Pour un train, le conducteur saisit les données du train, puis sélectionne « Start ». Tous les pupitres d’un engin moteur télécommandé depuis la tête doivent être fermés et le rester.
    En niveau 2, si le bord propose alors le mode SH, la STI OPE fait aviser l’agent-circulation avant d’acquitter, puis suivre ses instructions. SNCF Réseau interdit ce mode en niveau 2 (article 202.5).
    Au message « Train is rejected », le conducteur avise l’agent-circulation ; la suite relève des règles de SNCF Réseau.

- id: fr-train-data
  title: Données du train à saisir
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.4]
  keywords: [saisie des données, longueur du train, pourcentage de freinage, changement de composition, frein isolé]
  tables: [fr-train-categories]
  text: |-
    Sauf si le bord les connaît déjà, le conducteur ou le préparateur saisit et valide la catégorie ETCS, la longueur, le pourcentage de freinage, la vitesse maximale, la catégorie de charge par essieu, l’étanchéité à l’air, le gabarit, les données des STM et, sur demande, celles de l’ATO.
    Avant de confirmer des données proposées et modifiables, il vérifie qu’elles correspondent à la composition.
    Après tout changement de composition, ou une panne qui les modifie, il les détermine, les saisit et les valide à nouveau.

- id: fr-maintain-shunting
  title: Changer de cabine en mode SH
  topic: shunting
  roles: [driver]
  cites: [ope-a:6.3, sncf-017:202.5]
  keywords: [Maintain Shunting, changer de cabine en manœuvre, limite de la zone de manœuvre]
  text: |-
    Le mode SH ne sert sur le réseau qu’en niveau 1 avec signalisation au sol. Le conducteur qui change de cabine peut sélectionner « Maintain Shunting » avant de fermer le pupitre. À la fin, aucun engin ne doit rester dans cet état.

- id: fr-level-announced
  title: Niveau 1 ou 2 annoncé, puis affiché
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.8, ope-a:6.9, sncf-017:201.1, sncf-017:201.2]
  keywords: [symbole de niveau, confirmer l’intégrité du train, train complet au DMI]
  text: |-
    À l’annonce du niveau 1 ou 2, le conducteur se prépare à en suivre les règles. Il les applique dès que le symbole du niveau s’affiche. SNCF Réseau précise ce qu’il vérifie et acquitte au PLD.
    En niveau 2, si l’agent-circulation demande de confirmer l’intégrité du train au DMI, le conducteur ne le fait qu’à l’arrêt, selon les règles de son entreprise.

- id: fr-national-system
  title: Niveau NTC, mode SN et panne du système national
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.11, ope-a:6.17, ope-a:6.53, sncf-017:1]
  keywords: [niveau NTC, mode SN, STM, sortie de l’ETCS, NTC failed, KVB failed, TVM failed, panne du système national]
  text: |-
    Le conducteur acquitte le symbole du niveau NTC quand son cadre clignote. L’annonce, l’acquittement du mode SN et la marche suivent les règles nationales ; les transitions relèvent du document RFN-IG-SE 02 C-00-n°002.
    Si un message donne le nom du système national suivi de « failed », le conducteur l’acquitte et applique les règles nationales, qui ne figurent pas ici.

- id: fr-limited-supervision
  title: Acquitter le mode LS et y circuler
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.15, sncf-017:202.4]
  keywords: [acquitter LS, Limited Supervision, section frontalière]
  text: |-
    La STI OPE laisse aux règles nationales l’acquittement du mode LS et la marche dans ce mode. Sur le réseau, on y passe selon la consigne locale d’exploitation, et le conducteur observe et respecte la signalisation au sol.

- id: fr-release-speed
  title: Ce que permet la vitesse d’approche
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.18, ope-a:4.2]
  keywords: [release speed, vitesse de libération, s’approcher du signal]
  text: |-
    C’est la vitesse maximale pour atteindre la fin de la MA. Sans la dépasser, le conducteur peut s’approcher d’un signal, d’un repère ou d’un heurtoir situé peu après l’EOA affiché. En niveau 1 avec signalisation au sol, il peut aussi continuer si le signal est ouvert.

- id: fr-driving-advice
  title: Conseils de conduite (DAS) en mode FS
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.12, sncf-017:annexe-1, sncf-017:304]
  keywords: [DAS, vitesse conseillée, éco-conduite, aide à la conduite]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Si le bord donne des conseils de conduite, le conducteur peut suivre la vitesse conseillée, les points d’arrêt et les invitations à manœuvrer les portes, sans dépasser la vitesse permise.
    Sur le réseau, les symboles de la marche sur l’erre et du point d’arrêt à ignorer sont des anomalies : s’arrêter d’urgence.

- id: fr-leaving-nl
  title: Fin de la marche en mode NL
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.32]
  keywords: [quitter le mode NL, fin de pousse, second conducteur]
  doubt: La copie consultée a perdu l’intitulé de ce passage. Il est lu comme la sortie du mode NL.
  text: |-
    Le train arrêté, le conducteur de l’engin qui n’est pas en tête serre les freins. Il confirme au conducteur de tête que son engin n’est plus en mode NL.
