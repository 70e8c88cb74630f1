- id: ch-door-preselection
  title: Présélection des portes
  topic: doors
  cites: [cff-6.5:1.2]
  keywords: [présélection, libération anticipée, livret de matériel roulant]
  text: |-
    Certains véhicules permettent de présélectionner les portes à l’avance. Leur livret de matériel roulant dit lesquels, et fixe des conditions qu’il faut respecter.
- id: ch-stopping-point
  title: "Point d’arrêt : tolérance et indicateur"
  topic: running
  cites: [cff-6.5:2.1, cff-6.5:2.2, cff-6.5:2]
  keywords: [tolérance de point d’arrêt, indicateur de point d’arrêt, précision d’arrêt, où s’arrêter, panneau de longueur]
  text: |-
    À un point d’arrêt marqué par un indicateur, l’écart admis, avant comme après, est de :
    - 5 m en trafic régional ;
    - 10 m en trafic grandes lignes.
    Si l’indicateur est monté sur un signal principal, ou sur un signal d’arrêt ou de position ETCS, le train de la longueur indiquée s’arrête 10 m avant lui.
