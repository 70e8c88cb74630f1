id: ch-schedule-signs
title: Lire une marche
topic: running
cites: [pct-3:5.5.1, pct-3:5.5.2]
keywords: [horaire, signes, parenthèses, arrêt sur demande, Bedarfshalt, Zeichen, Klammer]
columns:
  - {key: sign, label: Dans le document}
  - {key: meaning, label: Ce que cela indique}
rows:
  - [En-tête de la marche, "Numéro, au besoin période de circulation, puis catégories de train et de freinage (R 125), ou loc pour un train de locomotive"]
  - [Une lettre au lieu du numéro, Marche cadencée ; une liste en donne les trains et leur première heure]
  - [F ou Y après le numéro, "F : facultatif. Y : facultatif les autres jours"]
  - [P après le numéro, Train de marchandises ou de service qui prend des voyageurs]
  - [R après le numéro, Manœuvre en pleine voie ; la lettre est obligatoire]
  - [Heure en gras, Le train s’arrête. L’arrivée ne figure que pour plus d’une minute d’arrêt]
  - [Lettre H, Arrêt sans heure de départ]
  - [(H) entre parenthèses, "Arrêt facultatif, suivi ou non de son heure"]
  - [Minutes entre parenthèses, Heure de passage]
  - [Deux tirets, Passage sans heure]
notes:
  - L’heure entière ne figure qu’au départ, au terminus et quand elle change.
  - À gauche de l’heure, un signe indique une autorisation de départ à recevoir du chef-circulation, un autre une entrée sur voie occupée. Leurs dessins manquent dans notre copie.
