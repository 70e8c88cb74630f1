- id: ch-signal-restriction-distant
  title: "Ralentissement : signal avancé"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [chantier, limitation temporaire, Langsamfahrsignal, Baustelle, cantiere]
  appearance: Un nombre. De nuit, les lampes des signaux de ralentissement clignotent.
  text: |-
    Dès le signal d’exécution, ne pas dépasser, en km/h, le nombre affiché multiplié par 10.
    Un signal d’exécution le suit ; un signal de suppression peut le suivre.
  doubt: Le signe de multiplication manque dans notre copie française. Le texte italien dit bien de multiplier par 10.
- id: ch-signal-restriction-start
  title: "Ralentissement : signal d’exécution"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [début du ralentissement, chantier, Langsamfahrsignal]
  text: |-
    La vitesse donnée par le signal avancé vaut dès ici.
    Vient ensuite un signal final, ou un nouveau signal avancé.
- id: ch-signal-restriction-end
  title: "Ralentissement : signal final"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [fin du ralentissement, accélérer, queue du train, beschleunigen]
  text: |-
    Garder la vitesse réduite tant que le dernier véhicule n’a pas passé ce signal.
    Il vient après un signal d’exécution.
- id: ch-signal-restriction-cancelled
  title: "Ralentissement : signal de suppression"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [ralentissement supprimé, annulation]
  text: |-
    Le ralentissement annoncé ne concerne pas ce parcours. La vitesse maximale prescrite est permise dès que le premier véhicule atteint le signal.
    Il sert quand une aiguille prise en pointe, entre signal avancé et signal d’exécution, mène aussi à des parcours sans ralentissement.
- id: ch-signal-restriction-higher
  title: "Ralentissements successifs : signal avancé plus élevé"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [plusieurs ralentissements, vitesse plus élevée, mehrere Langsamfahrstellen]
  appearance: Un seul feu orange clignotant.
  text: |-
    Garder la vitesse plus basse tant que le dernier véhicule ne l’a pas passé : il sert de signal final, et de signal d’exécution au ralentissement suivant, plus rapide.
    Le contrôle de la marche des trains n’y donne pas d’avertissement.
- id: ch-signal-restriction-repeated
  title: "Ralentissement : signal de répétition"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [rappel du ralentissement, arrêt en gare]
  text: |-
    Il rappelle le ralentissement après un arrêt en gare ou à une halte.
    Point d’arrêt usuel après le signal avancé, sans vue sur le signal d’exécution : on pose un second signal avancé, sans avertissement du contrôle de la marche des trains.
    Point d’arrêt usuel dans le ralentissement, sans vue sur le signal final : on pose un second signal d’exécution.
- id: ch-signal-restriction-plate
  title: "Ralentissement : panneau complémentaire"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.4]
  keywords: [quelle voie, Pfeil, freccia]
  appearance: Des voies inscrites ; ou, sur un signal placé entre deux voies, une ou deux flèches au-dessus.
  text: |-
    Le ralentissement ne vaut que pour les voies que le panneau nomme ou désigne.
- id: ch-signal-reduction-distant
  title: "Réduction de vitesse permanente : signal avancé"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.1, pct-2:2.3.2]
  keywords: [écran de vitesse, courbe, deux vitesses, Geschwindigkeitstafel, Kurventafel, tavola di velocità]
  appearance: Une vitesse, ou deux l’une sur l’autre.
  text: |-
    La vitesse affichée, en km/h, est le maximum dès le signal d’exécution qui suit. En signalisation continue, elle vaut dès cet écran.
    De deux vitesses, celle du haut, plus basse, vaut pour les manœuvres et la catégorie de train inférieure ; celle du bas pour la catégorie supérieure.
    Ces écrans se posent en pleine voie, pas entre les aiguilles extrêmes d’une gare.
- id: ch-signal-reduction-start
  title: "Réduction de vitesse permanente : signal d’exécution"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.1]
  keywords: [écran de vitesse, courbe, Geschwindigkeitstafel, tavola di velocità]
  text: |-
    La vitesse réduite vaut dès ici.
    Un signal avancé le précède ; un signal final peut le suivre.
- id: ch-signal-reduction-end
  title: "Réduction de vitesse permanente : signal final"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.1]
  keywords: [écran de vitesse, fin de courbe, Geschwindigkeitstafel, tavola di velocità]
  text: |-
    Garder la vitesse réduite tant que le dernier véhicule n’a pas passé ce signal.
- id: ch-signal-tilting
  title: Écrans de vitesse pour trains pendulaires
  topic: signals
  signal: speed
  cites: [pct-2:2.3.1]
  keywords: [Neigezug, pendolino]
  text: |-
    Ils ne valent que pour les trains pendulaires qui roulent dans la catégorie de train correspondante.
    Le signal avancé donne la vitesse en km/h. Elle vaut du signal d’exécution jusqu’à ce que le dernier véhicule ait passé le signal final, s’il y en a un.
- id: ch-signal-continuous
  title: Signalisation continue de la vitesse
  topic: signals
  signal: speed
  cites: [pct-2:2.3.2]
  keywords: [écran de vitesse, Geschwindigkeitstafel]
  text: |-
    La vitesse vaut dès le signal avancé, et jusqu’à l’écran de vitesse suivant ou à la gare suivante.
    Il n’y a ni signal d’exécution ni signal final.
    Les prescriptions d’exploitation du gestionnaire de l’infrastructure nomment ces tronçons.
- id: ch-signal-speed-change
  title: Repère pour modification de vitesse maximale
  topic: signals
  signal: speed
  cites: [pct-2:2.3.3, pct-6:2.1.2]
  keywords: [point kilométrique, changement de vitesse, Geschwindigkeitswechsel]
  text: |-
    Un changement de vitesse maximale prescrit à un point kilométrique prend effet ici. Un train n’accélère qu’une fois sa queue passée.
    En pleine voie, il figure dans les tableaux des parcours ; en gare, dans les prescriptions d’exploitation de l’infrastructure.
- id: ch-signal-weighbridge
  title: "Indicateur de vitesse : pont-bascule, frein de voie, remise, raccordement"
  topic: signals
  signal: speed
  cites: [pct-2:2.3.5]
  keywords: [dépôt, Waage, bilancia]
  text: |-
    La vitesse inscrite vaut sur le pont-bascule ou le frein de voie ; pour une remise ou une voie de raccordement, dès le signal.
