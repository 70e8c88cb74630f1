- id: ch-signal-train-front
  title: Tête du train et feux des véhicules moteurs
  topic: signals
  signal: vehicles
  cites: [pct-2:5.7.1]
  keywords: [phares, feux frontaux, Spitzensignal, Stirnlichter, fanali]
  appearance: Trois feux blancs devant. Derrière le véhicule moteur, rien, ou un feu blanc en bas.
  text: |-
    Seul le véhicule moteur de tête allume ses feux avant. Une unité de train-navette compte comme un véhicule moteur.
    En commande multiple, aucun feu n’est allumé entre les engins.
- id: ch-signal-train-tail
  title: Signal de queue du train
  topic: signals
  signal: vehicles
  cites: [pct-2:5.7.2]
  keywords: [feux arrière, fin du train, Zugschlusssignal, Güterzug, Schlusslicht, Schlussscheibe, fanale di coda]
  appearance: Deux feux rouges fixes ou, pour un train de marchandises, deux cibles réfléchissantes rouge et blanc. Par exception, une seule cible ou un seul feu, qui peut être clignotant.
  text: |-
    Le dernier véhicule le porte à l’arrière, au-dessus des tampons, sur une ligne transversale.
    Un train de voyageurs ou un tramway porte deux feux ; un train de marchandises, deux feux ou deux cibles.
    Un seul feu rouge, fixe ou clignotant, ou une seule cible est admis si la construction du véhicule ou les exigences de l’infrastructure l’imposent.
    Cette exception, marquée #, se limite aux lignes non interopérables, au réseau complémentaire interopérable et aux tramways.
- id: ch-signal-train-indirect
  title: Tête d’un train en conduite indirecte
  topic: signals
  signal: vehicles
  cites: [pct-2:5.7.3]
  keywords: [refoulement, train poussé, geschobener Zug]
  appearance: Un feu blanc devant.
  text: |-
    Le véhicule de tête porte ce feu. De jour et hors des tunnels, on peut s’en passer.
- id: ch-signal-banking
  title: Locomotive de renfort en queue, non attelée
  topic: signals
  signal: vehicles
  cites: [pct-2:5.7.4]
  keywords: [pousse, locomotive de pousse]
  appearance: Trois feux blancs devant, un feu blanc derrière.
  text: |-
    Elle garde ces feux pendant la pousse en pleine voie et pour revenir en gare.
    Le signal de queue reste sur le dernier véhicule attelé.
- id: ch-signal-shunter
  title: Feux d’une locomotive de manœuvre en gare
  topic: signals
  signal: vehicles
  cites: [pct-2:3.2.1]
  keywords: [éclairage en manœuvre, Beleuchtung Rangierlok]
  appearance: De jour, un V éteint en haut au milieu, et rien derrière. De nuit, ce V allumé en blanc, et deux feux blancs à chaque bout.
  text: |-
    Le V marque l’avant de la locomotive.
    Là où plusieurs travaillent ensemble, chacune affiche son numéro de service aux deux bouts.
- id: ch-signal-shunting-on-line
  title: Feux d’une manœuvre en pleine voie
  topic: signals
  signal: vehicles
  cites: [pct-2:3.2.2]
  keywords: [lorry, rail-route, wagonnet, Zweiwegefahrzeug, Kleinwagen]
  appearance: "Véhicule moteur : deux feux blancs devant ; derrière, rien ou un feu blanc en bas, et de nuit en queue un feu bas blanc ou rouge. Wagon de tête, de nuit : un feu blanc."
  text: |-
    De nuit, la tête est éclairée en blanc, la queue par un feu blanc ou rouge. De jour, wagons et voitures ne portent aucun signal.
    Un véhicule moteur qui n’est pas en tête éteint ses feux avant.
    Si des wagonnets ne peuvent pas porter les signaux, le véhicule moteur seul les porte.
    Un véhicule rail-route qui ne peut pas montrer ces feux garde, dans les deux sens, ceux de la loi sur la circulation routière.
- id: ch-signal-no-contact
  title: Véhicules qu’il est interdit d’accoster
  topic: signals
  signal: vehicles
  cites: [pct-2:3.2.4]
  keywords: [ne pas accoster, ne pas déplacer, Anfahrverbot]
  appearance: De nuit, un feu rouge. Le signal de jour n’est pas décrit.
  text: |-
    S’arrêter avant ces véhicules.
    À défaut de ce signal, il faut poser un signal d’arrêt de chaque côté des véhicules.
- id: ch-signal-preheating
  title: Panneau de préchauffage
  topic: signals
  signal: vehicles
  cites: [pct-2:3.2.5]
  keywords: [haute tension, chauffage, vorheizen]
  text: |-
    La ligne de train est sous tension.
    Il est obligatoire sur des véhicules préchauffés par une installation fixe ou par un véhicule moteur inoccupé, et sur ceux qu’une installation fixe alimente à une autre fin.
    Un train-navette préchauffé par son véhicule moteur n’en porte pas, même renforcé de véhicules.
- id: ch-signal-scotch-board
  title: Panneau de mise en garde pour sabot d’arrêt
  topic: signals
  signal: vehicles
  cites: [pct-2:3.2.6]
  keywords: [cale, Hemmschuh]
  text: |-
    Des sabots d’arrêt retiennent ces véhicules contre la dérive.
