- id: ch-signal-invalid
  title: Signal non valable
  topic: signals
  signal: boards
  cites: [pct-2:9.1.1, pct-2:9.1.2]
  keywords: [signal annulé, croix, hors service, ausser Betrieb, verhüllt]
  appearance: Un croisillon noir et blanc, ou un signal masqué.
  text: |-
    Le signal ne vaut pas. Sur le même support, ceux qui ne sont ni barrés ni masqués restent valables.
    Il ne montre aucune image, sauf pour des essais et si aucune confusion n’est à craindre.
- id: ch-signal-temporary
  title: Signal lumineux à validité temporaire
  topic: signals
  signal: boards
  cites: [pct-2:9.2.1]
  keywords: [signal éteint, dreieckiger Aufsatz]
  appearance: Un triangle blanc au-dessus du signal.
  text: |-
    Éteint, il ne signifie rien.
- id: ch-signal-station-limits
  title: Indicateurs de début et de fin de gare
  topic: signals
  signal: stations
  cites: [pct-2:2.6.4]
  keywords: [limite de manœuvre, Rangiergrenze, limite di manovra]
  appearance: L’abréviation officielle de la gare.
  text: |-
    Ils marquent la limite de manœuvre entre la gare et la pleine voie.
    Celui de début existe toujours en système N, au besoin en système L.
    Celui de fin n’est posé qu’au besoin. Au dos du signal d’entrée, il peut être à droite.
    Dans une gare sans signaux d’entrée, ils sont posés au besoin, et toujours par paire.
- id: ch-signal-gradient
  title: Indicateur de déclivité
  topic: signals
  signal: boards
  cites: [pct-2:2.6.5]
  keywords: [rampe, pente, palier, Steigung, Gefälle, salita, discesa]
  appearance: "Grand nombre : la déclivité en ‰. Petit nombre : sa longueur, ou celle du palier, en mètres."
  text: |-
    Une rampe ou une pente commence ou change ici, ou un palier commence.
    Il peut signaler tout changement d’au moins 2 ‰. Sur plusieurs voies, il n’est posé que d’un côté.
- id: ch-signal-kilometre
  title: Indicateurs kilométriques, hectométriques et métriques
  topic: signals
  signal: boards
  cites: [pct-2:2.6.6]
  keywords: [borne, point kilométrique, Kilometrierung]
  appearance: "Un seul nombre : le kilomètre. Deux nombres : le kilomètre en haut, les hectomètres ou les mètres en bas."
  text: |-
    Ils donnent le kilométrage de la voie.
- id: ch-signal-channel
  title: Indicateur de canal de communication
  topic: signals
  signal: boards
  cites: [pct-2:2.6.7]
  keywords: [canal radio, Funkkanal]
  text: |-
    Dès ici, utiliser le moyen de communication mobile inscrit et, s’il y en a un, le canal radio inscrit.
- id: ch-signal-telephone
  title: Emplacement d’un téléphone
  topic: signals
  signal: boards
  cites: [pct-2:2.6.8]
  keywords: [téléphone de tunnel, Streckentelefon]
  appearance: En tunnel, parfois une lanterne. Des flèches peuvent montrer où est le plus proche. Le panneau n’est pas décrit.
  text: |-
    Il y a un téléphone ici.
- id: ch-signal-private-siding
  title: Indicateurs de voie de raccordement
  topic: signals
  signal: boards
  cites: [pct-2:2.6.12]
  keywords: [embranchement particulier, voie industrielle, Industriegleis]
  text: |-
    Ils marquent la limite entre infrastructure ferroviaire et voie de raccordement : l’un au début de celle-ci, l’autre à sa fin.
- id: ch-signal-pulse-receiver
  title: Indicateurs pour récepteur d’impulsion
  topic: signals
  signal: boards
  cites: [pct-2:2.6.2]
  keywords: [boucle, Gleisschlaufe]
  text: |-
    L’un marque le début de la boucle du récepteur, l’autre sa fin.
- id: ch-signal-snow
  title: Repère pour le déneigement
  topic: signals
  signal: boards
  cites: [pct-2:10.2]
  keywords: [chasse-neige, Schneepflug, spazzaneve]
  text: |-
    Un obstacle gêne le déneigement en pleine voie : relever un moment l’étrave ou la turbine.
    Un long obstacle, tel un passage à niveau, peut avoir un repère à chaque bout. D’autres marques peuvent être admises.
- id: ch-signal-groundwater
  title: Repères de protection des nappes phréatiques
  topic: signals
  signal: boards
  cites: [pct-2:10.3]
  keywords: [désherbant, herbicide, Unkrautvertilgung, diserbatura]
  text: |-
    Ils délimitent une zone à préserver du désherbant.
    Posés près du sol, ils sont quatre : début et fin de la zone de la nappe, début et fin de sa zone d’infiltration.
- id: ch-signal-sim-corridor
  title: "SIM : panneaux d’annonce d’entrée dans le corridor"
  topic: signals
  signal: boards
  cites: [pct-2:annexe-1-1.1, pct-2:annexe-1-1]
  keywords: [ferroutage, Huckepack]
  text: |-
    Le numéro du train s’annonce entre le panneau initial et le panneau final, où l’annonce est terminée.
    Seuls sont concernés les trains SIM (Simplon-Inter-Modal) et les manœuvres avec des véhicules SIM.
- id: ch-signal-sim-board
  title: Panneau d’interdiction SIM
  topic: signals
  signal: boards
  cites: [pct-2:annexe-1-1.2, pct-2:annexe-1-1]
  keywords: [ferroutage, Huckepack]
  appearance: Près du sol, à gauche ou par exception à droite, la pointe tournée vers sa voie.
  text: |-
    Un convoi SIM s’arrête devant le panneau.
    Seuls sont concernés les trains SIM (Simplon-Inter-Modal) et les manœuvres avec des véhicules SIM.
- id: ch-signal-sim-signal
  title: Signal d’interdiction SIM et son signal avancé
  topic: signals
  signal: boards
  cites: [pct-2:annexe-1-1.3.2, pct-2:annexe-1-1.3.1, pct-2:annexe-1-1, pct-2:1.2.1]
  keywords: [ferroutage, Huckepack]
  appearance: Le violet est en règle générale la couleur des signaux SIM.
  text: |-
    À l’arrêt : un convoi SIM s’arrête devant le signal d’interdiction.
    Le signal avancé SIM le précède ; à l’avertissement, il annonce cet arrêt.
    Seuls sont concernés les trains SIM (Simplon-Inter-Modal) et les manœuvres avec des véhicules SIM.
- id: ch-signal-sim-route
  title: Panneau de parcours SIM
  topic: signals
  signal: boards
  cites: [pct-2:annexe-1-1.4, pct-2:annexe-1-1]
  keywords: [ferroutage, Huckepack]
  appearance: Un point violet.
  text: |-
    Un convoi SIM qui franchit un signal principal à l’arrêt s’arrête avant l’aiguille, si elle mène du côté du point violet.
    Le panneau montre les parcours permis.
    Seuls sont concernés les trains SIM (Simplon-Inter-Modal) et les manœuvres avec des véhicules SIM.
