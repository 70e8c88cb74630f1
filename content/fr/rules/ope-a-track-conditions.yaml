- id: fr-lowered-pantograph
  title: Section à franchir pantographes baissés
  topic: running
  roles: [driver]
  cites: [ope-a:6.20, sncf-017:101.4.1, sncf-017:101.4.2]
  keywords: [baissez panto, levez panto, zone panto baissé, symbole pantographe]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée.
  text: |-
    Trois symboles du DMI se suivent ; sans MA, ou si le sol ne les transmet pas, ce sont des tableaux. Au premier, le conducteur baisse les pantographes ; au deuxième, il les garde baissés ; au troisième, il peut les lever. Il tient compte de leur position dans le train.
    SNCF Réseau y ajoute la butée du pantographe et les messages BIMODE.

- id: fr-power-change
  title: Changement d’alimentation électrique
  topic: running
  roles: [driver]
  cites: [ope-a:6.21, sncf-017:annexe-1, sncf-017:304]
  keywords: [changement de tension, changement de courant, commutation, ligne non électrifiée, fin de caténaire]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée. L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Au premier symbole du DMI, le conducteur passe à l’alimentation indiquée ; au second, il s’assure que le changement est fait. Sans MA, ou si le sol ne les transmet pas, des tableaux les remplacent.
    D’autres annoncent puis marquent une ligne sans système de traction. Sur le réseau, ces symboles-là sont une anomalie au DMI : s’arrêter d’urgence.

- id: fr-neutral-section
  title: Section à franchir disjoncteur ouvert
  topic: running
  roles: [driver]
  cites: [ope-a:6.22]
  keywords: [coupez courant, sectionnement, section neutre, ouvrir le disjoncteur, DJ]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée.
  text: |-
    Trois symboles du DMI se suivent ; sans MA, ou si le sol ne les transmet pas, ce sont des tableaux. Au premier, le conducteur ouvre le disjoncteur ; au deuxième, il le laisse ouvert ; au troisième, il peut le refermer et reprendre la traction. Il tient compte de la position des pantographes.
    Si le gestionnaire d’infrastructure le permet, il peut laisser le disjoncteur fermé et seulement couper la traction.

- id: fr-air-intakes
  title: Fermer les prises d’air
  topic: running
  roles: [driver]
  cites: [ope-a:6.27]
  keywords: [climatisation, clapets, étanchéité, onde de pression, tunnel]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée.
  text: |-
    Trois symboles du DMI se suivent. Au premier, le conducteur ferme les prises d’air de la climatisation ; au deuxième, il les garde fermées ; au troisième, il peut les rouvrir.

- id: fr-horn-symbol
  title: Ordre de siffler au DMI
  topic: running
  roles: [driver]
  cites: [ope-a:6.28]
  keywords: [siffler, symbole sifflet, quand klaxonner]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée.
  text: |-
    Le conducteur siffle quand le DMI en montre le symbole, sauf si une règle nationale s’y oppose. Sans MA, ou si le sol ne transmet pas ce symbole, un tableau le remplace.

- id: fr-safe-area
  title: S’arrêter dans une zone sûre
  topic: running
  roles: [driver]
  cites: [ope-a:6.35]
  keywords: [zone d’arrêt sûre, où s’arrêter en tunnel, point d’évacuation, safe area]
  doubt: Les dessins des symboles et des tableaux manquent dans la copie consultée.
  text: |-
    Le conducteur qui doit s’arrêter en lieu sûr fait afficher ces zones au DMI. S’il choisit celle qui est annoncée, il tient compte de la distance restante, puis de la longueur du train pour s’y arrêter.
    Sans MA, ou si le sol ne les transmet pas, des tableaux annoncent la zone et marquent son début. Un autre tableau marque sa fin.
