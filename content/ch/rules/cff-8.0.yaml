- id: ch-boarding-safely
  title: Monter, descendre et se tenir sur un véhicule
  topic: general
  cites: [cff-8.0:1, cff-8.0:2]
  keywords: [sécurité au travail, marchepied latéral, traverser le train, interrupteur de service, rampe, sauter en marche, voyager sur le marchepied]
  text: |-
    Le personnel de CFF P ne monte et ne descend qu’à l’arrêt complet des véhicules.
    Pour traverser le train, ouvrir la porte avec l’interrupteur de service et la refermer aussitôt.
    Éviter de se tenir sur les marchepieds latéraux des voitures. C’est interdit, sur tout véhicule, quand le mouvement va emprunter une voie menant à une rampe ou un passage aussi étroit, une porte par exemple.

- id: ch-re420-engine-room
  title: "Re 420 : entrer dans la salle des machines"
  topic: general
  cites: [cff-8.0:3.1]
  keywords: [compartiment des machines, disjoncteur principal, sécurité au travail, haute tension]
  text: |-
    Déclencher le disjoncteur principal avant d’entrer dans le compartiment des machines d’une Re 420. Tant qu’il est enclenché, l’accès est interdit.
