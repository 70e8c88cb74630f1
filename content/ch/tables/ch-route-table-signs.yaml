id: ch-route-table-signs
title: Lire le tableau des parcours
topic: running
cites: [pct-3:5.6.1, pct-3:5.6.2, pct-3:5.6.3, pct-3:5.6.4, pct-3:5.4.1]
keywords: [RADN, signes, symboles, colonne, Zeichen, Spalte]
columns:
  - {key: sign, label: Dans le document}
  - {key: meaning, label: Ce que cela indique}
rows:
  - [Gare sans vitesse, La plus haute des vitesses de pleine voie avant et après la gare s’applique]
  - ["Une vitesse, ou deux superposées, près de la gare", "Vitesse en gare, ou vitesses d’entrée puis de sortie. 25-10 est une vitesse graduée"]
  - ["C 100, C sort. 80, C a.H 60, C 95-85", Vitesse permanente d’une courbe ; d’une courbe après la sortie ; après la halte ; de deux courbes qui se suivent (sigles de l’édition française)]
  - [Kilomètre entre deux gares, "Changement de la vitesse de ligne ou, selon la mention, aiguille avec sa vitesse, voie de raccordement (VR), zone pour chemins de fer routiers"]
  - [Colonne des vitesses, "Vitesse de pleine voie dès ce point, par catégorie de train et rapport de freinage"]
  - [XX, Tronçon interdit à cette catégorie de train et de freinage]
  - [Colonne de communication mobile, "Système, et canal ou numéro abrégé du chef-circulation. Un trait horizontal marque la limite du système"]
  - [Colonne des signaux de block, "Kilomètre, nom et désignation des signaux de block et de protection ; un triangle pour une diagonale d’échange. Aussi les aiguilles, signaux siffler, équipements de contrôle des passages à niveau et zones routières"]
  - [L ou F au début d’une section de protection, "L : longue. F : facultative"]
  - [Nombre à gauche d’un symbole, Combien il y a d’équipements de voie ou de signaux siffler ; sans kilomètre si une liste les situe]
notes:
  - Le tableau donne au moins gares et haltes avec leur kilomètre, la déclivité déterminante entre gares, les vitesses maximales et tout ce qu’il faut pour circuler.
  - Sans signe, la ligne est à simple voie ou banalisée. Des signes distinguent les doubles voies équipées ou non pour la voie unique, et celles où rouler à droite demande un avis contre quittance.
  - "D’autres signes, près du nom de la gare, indiquent : pas de signal avancé d’entrée ou de sortie, cul-de-sac ou voie à usage restreint, entrée sur voie occupée, quais sans accès dénivelé, autorisation de départ nécessaire, passage à niveau ouvert avant le signal de sortie, vitesse relevée pour l’image 3. Tous ces dessins manquent dans notre copie."
