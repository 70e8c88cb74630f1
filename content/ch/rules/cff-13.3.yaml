- id: ch-people-in-the-cab
  title: "Personnes en cabine : nombre et comportement"
  topic: general
  cites: [cff-13.3:2.1, cff-13.3:2.2, cff-13.3:2.4, cff-13.3:2.5]
  keywords: [combien de personnes en cabine, 4 personnes, dérangé, faire sortir, conversation, expert d’examen, P 20004650]
  doubt: Le livret ne précise pas si le mécanicien compte parmi les 4 personnes. Il est compté ici.
  text: |-
    En train comme en manœuvre, la cabine occupée admet 4 personnes au plus. Un expert d’examen peut en décider autrement s’il tient compte du chemin de fuite.
    Chaque entreprise fixe les cas d’accompagnement et les services qui les accordent. L’autorisation de voyager en cabine est distincte de celle d’y accompagner des personnes. Pour CFF Production Voyageurs, voir P 20004650.
    La sécurité passe d’abord, et personne ne doit gêner le mécanicien. En marche, on ne parle que du nécessaire ; explications et réponses attendent l’arrêt.
    Trop dérangé, le mécanicien le fait remarquer. Au besoin, il a le droit de faire sortir les personnes de la cabine.

- id: ch-unoccupied-cab
  title: Fermer les cabines inoccupées
  topic: general
  cites: [cff-13.3:1]
  keywords: [cabine non occupée, porte de cabine, vandalisme, cabine arrière]
  text: |-
    Toute cabine inoccupée a ses portes fermées, contre le vandalisme.

- id: ch-headphones
  title: Casque et écouteurs en cabine
  topic: general
  cites: [cff-13.3:6]
  keywords: [oreillettes, musique, protecteurs d’ouïe, tampons auriculaires, vigilance]
  text: |-
    En marche, ni casque ni écouteurs intra-auriculaires dans la cabine desservie. Les protecteurs d’ouïe autorisés restent permis.

- id: ch-calling-signals
  title: Annoncer les signaux en cabine
  topic: running
  cites: [cff-13.3:3, cff-13.3:3.1, cff-13.3:3.2, cff-13.3:3.3, cff-13.3:3.4, cff-13.3:3.5, cff-13.3:3.6, cff-13.3:3.7, cff-13.3:3.8, cff-13.3:3.9, cff-13.3:3.10, cff-13.3:3.11, cff-13.3:3.12, cff-13.3:3.13]
  keywords: [annonce des signaux, à haute voix, quittancer, formulation, que dire, course de qualification, annoncer les signaux à deux en cabine]
  tables: [ch-callouts-train-signals, ch-callouts-other-signals, ch-callouts-shunting, ch-callouts-speed, ch-callouts-protection, ch-callouts-etcs-signals, ch-callouts-tramway, ch-callouts-electric]
  text: |-
    Qui annonce :
    - seul, le mécanicien s’annonce les signaux ;
    - si une personne formée à la circulation des trains est avec lui, elle les annonce et il quittance ;
    - en course de qualification, le mécanicien titulaire les annonce lui-même.
    Les formules des tableaux sont prescrites. Au signal avancé d’entrée, dire aussi le nom de la gare.
    Signaux nains et signaux de manœuvre ne s’annoncent qu’en mouvement de manœuvre. Les signaux de manœuvre ETCS s’annoncent comme eux.

- id: ch-calling-displays
  title: Annoncer les affichages du LEA et du DMI
  topic: running
  cites: [cff-13.3:4, cff-13.3:4.1, cff-13.3:4.2, cff-13.3:4.3]
  keywords: [annonce des affichages, ADL, Vopt, EoA, étoile, T inversé, sms, que dire]
  tables: [ch-callouts-lea, ch-callouts-dmi]
  text: |-
    Comme les signaux, certains signes du LEA, les indications ADL et certains affichages du DMI ETCS doivent être annoncés en cabine. Les tableaux les énumèrent avec leur formule.
