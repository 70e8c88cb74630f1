- id: ch-speed-change-head-tail
  title: "Seuil de vitesse : la tête pour ralentir, la queue pour accélérer"
  topic: running
  roles: [driver]
  cites: [pct-6:2.1.1, pct-6:2.1.2, pct-6:2.1.3]
  keywords: [reprendre de la vitesse, diminution, augmentation, Geschwindigkeitserhöhung, Zugschluss, aumento della velocità]
  text: |-
    Une vitesse plus basse doit être atteinte au plus tard lorsque la tête du train arrive au seuil.
    Pour une vitesse plus haute, n’accélérer qu’une fois le seuil passé par la queue du train.
    Avec un faible rapport de freinage, la vitesse de ligne peut être inférieure à celle prescrite ou signalée en gare. En gare vaut alors la plus haute des vitesses de ligne d’avant et d’après la gare.
- id: ch-station-speed-thresholds
  title: Où est le seuil de vitesse en gare, à voie libre
  topic: running
  roles: [driver]
  cites: [pct-6:2.2.2, pct-6:2.2.1]
  keywords: [vitesse de gare, RADN, Bahnhofgeschwindigkeit, Einfahrgeschwindigkeit, velocità di stazione]
  text: |-
    À l’entrée, la vitesse de gare vaut dès la première aiguille ; sur une voie sans aiguille, environ 200 m après le signal d’entrée.
    À la sortie, le seuil est à la dernière aiguille ; sur une voie sans aiguille, au signal de sortie.
    Entre vitesses d’entrée et de sortie différentes, le seuil est au milieu du quai parcouru ; sans quai, au milieu du bâtiment ou de la gare.
    Un tronçon sans aiguille ni courbe entre l’entrée et la sortie peut se parcourir à la plus haute des deux vitesses.
    Pour des vitesses d’entrée ou de sortie étagées, le gestionnaire de l’infrastructure situe les seuils.
    Sans vitesse de gare, la plus haute des deux vitesses de ligne voisines vaut de la première à la dernière aiguille.
    Aux images voie libre et annonce de voie libre, les vitesses sont celles des tableaux des parcours.
- id: ch-halt-speed-threshold
  title: Seuil de vitesse dans une halte
  topic: running
  roles: [driver]
  cites: [pct-6:2.2.3]
  keywords: [vitesse de courbe, Mitte Perron, metà marciapiede]
  text: |-
    Dans une halte, la vitesse change au milieu du quai parcouru. Cela vaut aussi pour une courbe qui débute avant la halte ou se termine après elle.
- id: ch-signalled-speed-start
  title: D’où et jusqu’où vaut une vitesse signalée
  topic: running
  roles: [driver]
  cites: [pct-6:2.3.2, pct-6:2.3.1, pct-6:2.3.3]
  keywords: [début, fin, annonce de vitesse, Geschwindigkeits-Ankündigung, Geschwindigkeits-Ausführung, velocità da eseguire]
  text: |-
    Une vitesse annoncée vaut dès le signal pour les trains suivant ; une vitesse d’exécution, dès le signal qui la montre.
    À un signal d’entrée du système L, le seuil est à la première aiguille si un panneau au signal précédent le dit.
    Si des aiguilles précèdent un signal de groupe, le seuil est à la première aiguille franchie côté sortie.
    Le gestionnaire de l’infrastructure règle les autres exceptions.
    Un signal répétiteur n’est jamais un seuil de vitesse.
    La vitesse est dite signalée quand l’image n’est ni voie libre ni annonce de voie libre.
    Une vitesse signalée finit au signal pour les trains suivant ou, en système N, au panneau de seuil de la vitesse de pleine voie.
- id: ch-proceed-indicator-after-warning
  title: Annonciateur de voie libre allumé après un avertissement
  topic: running
  roles: [driver]
  cites: [pct-6:4.1]
  keywords: [flèche, signal ouvert entre-temps, Fahrtstellungsmelder, avvisatore]
  text: |-
    Après un signal avancé à l’avertissement, si l’annonciateur de voie libre de sa voie est allumé, le train doit continuer à 40 km/h au plus, jusqu’à voir le signal principal à voie libre.
- id: ch-speed-restriction-notice
  title: "Tronçons de ralentissement : signalisation et annonce"
  topic: running
  cites: [pct-6:4.2.1, pct-6:4.2.2, pct-6:4.2.3, pct-6:4.2.4, pct-6:4.2.5]
  keywords: [limitation temporaire, liste des ralentissements, La-Stelle, Bekanntgabefrist, rallentamenti]
  text: |-
    Une réduction de vitesse permanente est marquée par des écrans de vitesse ; une réduction temporaire, par des signaux de ralentissement.
    Le gestionnaire de l’infrastructure doit annoncer la pose et le retrait de ces signaux, leur kilomètre et la vitesse. Les entreprises de transport avisent les mécaniciens, qui doivent avoir avec eux ces annonces ou un index des ralentissements.
    La pose doit être annoncée dans le délai que fixe le gestionnaire ; le retrait, assez tôt pour que les mécaniciens l’apprennent avant.
    Délai non tenu : il doit donner emplacement et vitesse aux gares voisines et aux entreprises concernées. Jusqu’à la fin du délai, ces gares doivent indiquer aux mécaniciens l’emplacement et, le cas échéant, la vitesse, par ordre à protocoler.
- id: ch-speed-restriction-unsigned
  title: Ralentissement dont les signaux ne sont pas posés
  topic: running
  cites: [pct-6:4.2.6, pct-6:4.2.7]
  keywords: [ralentissement non signalé, Langsamfahrsignale fehlen, Befehl 5, ordine 5]
  text: |-
    Tant que les signaux de ralentissement manquent, le chef-circulation doit donner au mécanicien, par ordre à protocoler, le lieu et la vitesse, et lui dire qu’ils manquent.
    Dès le signal principal, la gare ou la halte qui précède, il doit prescrire 40 km/h si le ralentissement est à 40 km/h ou moins, et sinon la vitesse du ralentissement.
    Avec un ordre 5 ou 6 qui réduit la vitesse, il doit aussi protocoler le genre d’assentiment pour circuler.
- id: ch-speed-restriction-cab-transition
  title: Ralentissement à la limite de la signalisation en cabine
  topic: running
  cites: [pct-6:4.8]
  keywords: [zone de transition, SCab, Übergangsbereich, FSS, settore di passaggio]
  text: |-
    Un ralentissement est en zone de transition s’il touche à la fois la signalisation en cabine et la signalisation extérieure. Les plus longues distances de freinage qui le précèdent comptent avec lui.
    Vers la signalisation extérieure, il doit être répété à la limite des systèmes par un signal avancé : à 2 lampes si ce signal précède le ralentissement, à 1 lampe s’il se trouve dedans.
