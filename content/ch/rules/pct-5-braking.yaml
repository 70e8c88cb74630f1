- id: ch-brake-calculation-principles
  title: "Calcul de freinage : obligation et arrondis"
  topic: brakes
  cites: [pct-5:3.2, pct-5:3.1, pct-5:3.6, pct-5:3]
  keywords: [arrondir, pourcentage de freinage, Bremsprozente, aufrunden, percentuale di frenatura]
  doubt: La formule du rapport de freinage manque dans la copie disponible.
  text: |-
    Chaque train doit avoir son calcul de freinage ; l’entreprise peut prévoir des calculs standard ou permanents.
    Tonnes et pour-cent s’arrondissent vers le haut dès 0,5, vers le bas en dessous.
    Le gestionnaire de l’infrastructure publie les valeurs du tableau de freinage qui servent au rapport de freinage partiel et aux dérangements.
    Une entreprise qui parcourt de fortes pentes, ou des rampes grandes ou longues, doit édicter des prescriptions à ce sujet.
    Les véhicules à crémaillère suivent en plus les prescriptions de freinage que l’entreprise tire de leur homologation.

- id: ch-brake-position-to-set
  title: "Position du dispositif d’inversion : M, V ou R"
  topic: brakes
  cites: [pct-5:3.3.1]
  keywords: [régime de frein, MVR, GPR-Wechsel, Bremsstellung, Bremsart, lange Lok, regime del freno]
  doubt: Le tableau est aplati, et le schéma pour des voitures sans frein M en tête d’un train de plus de 1200 t manque. La règle de la position absente est lue comme valant pour toutes les dérogations de la charge remorquée.
  text: |-
    La position normale est R, ou R + Mg avec frein magnétique. À défaut : V sur un véhicule moteur ; V / RIC ou M sur une voiture ou un wagon.
    Train de marchandises de plus de 600 t de charge remorquée : véhicules moteurs de tête sur M (à défaut V), charge sur V / RIC ou M.
    Train de marchandises de plus de 1200 t de charge remorquée : les cinq premières unités de frein remorquées sur M, les autres sur V / RIC ou M.
    Train de marchandises de plus de 1600 t de charge remorquée en matériel non uniforme, ou train surbaissé Huckepack : tout sur M.
    Dans ces trains, un frein remorqué qui n’a pas la position voulue doit être paralysé et vidé. Le rapport de freinage partiel reste exigé : au besoin, différer des véhicules non freinés.

- id: ch-uniform-freight-stock
  title: Train de marchandises en matériel uniforme
  topic: brakes
  cites: [pct-5:3.3.1]
  keywords: [train complet, train bloc, homogène, Ganzzug, treno blocco]
  text: |-
    Le matériel est uniforme si le train est entièrement chargé et n’a que des wagons à bogies, non articulés, d’un poids total suffisant.
    De 1601 t à 2500 t de charge remorquée, chaque wagon pèse au moins 64 t à 4 essieux, 96 t à 6 essieux, 128 t à 8 essieux.
    Au-delà de 2500 t, il pèse au moins 80 t à 4 essieux, 120 t à 6 essieux, 160 t à 8 essieux.

- id: ch-empty-loaded-device
  title: Régler le dispositif vide / chargé
  topic: brakes
  cites: [pct-5:3.3.2]
  keywords: [levier de charge, leer beladen, Umstellgewicht, leva del carico]
  text: |-
    Le dispositif se met sur chargé dès que le poids total atteint le poids d’inversion inscrit, et sur vide en dessous.
    Sans poids d’inversion inscrit, il se met sur chargé dès 25 t pour un wagon à 2 essieux, dès 50 t pour un wagon à 4 essieux.
    Un dispositif manuel coincé sur chargé, alors qu’il devrait être sur vide, oblige à paralyser le frein.

- id: ch-brake-weight-by-position
  title: Poids-frein selon la position R, V ou M
  topic: brakes
  tables: [ch-long-train-factors]
  cites: [pct-5:3.4.1]
  keywords: [régime marchandises, réduction, masse freinée, G-Bremse, anrechenbar, computabile]
  doubt: Le signe de la position à deux poids-frein manque dans la copie disponible.
  text: |-
    En position M, le poids-frein inscrit ne compte que pour 8/10, car les cylindres se remplissent plus lentement. En R ou en V, on compte le poids-frein de cette position.
    Dans un train de marchandises, les poids-frein R et V se réduisent dès que la charge remorquée mesure plus de 500 m (voir le tableau). Un calcul informatique peut prendre des facteurs intermédiaires.
    Ne comptent que si l’entreprise le prévoit : le plus haut des deux poids-frein d’une certaine position, le frein magnétique, le frein EP, et le poids-frein E des rames automotrices ou trains-navettes désignés qui ont aussi un frein magnétique.

- id: ch-traction-unit-brake-weight
  title: Poids-frein d’une locomotive ou d’un tracteur
  topic: brakes
  cites: [pct-5:3.4.2, pct-5:3.4.3]
  keywords: [inscriptions, locomotive froide, Bremsanschrift, Schlepplok, iscrizioni del freno]
  text: |-
    En service, un véhicule moteur compte le poids-frein de sa position MVR, inscrit sur lui et dans le tableau des véhicules moteurs.
    Un poids-frein V entre parenthèses signifie qu’il n’y a pas de position V. La lettre E indique un frein électrique ou hydrodynamique.
    Un petit véhicule moteur sans frein à air comprimé qui mène le train compte son poids en service, pour son frein de manœuvre desservi. Les autres du même genre ne comptent rien, même desservis et raccordés.
    Remorqué, un véhicule moteur compte la valeur du tableau. Avec un frein complémentaire (N), il ne compte que pour le rapport de freinage partiel.
    Remorqué dans un train de plus de 1200 t de charge, il doit avoir son frein paralysé si sa place exige la position M et qu’elle est inutilisable.

- id: ch-wagon-brake-weight
  title: Poids-frein d’une voiture ou d’un wagon
  topic: brakes
  cites: [pct-5:3.4.4, pct-5:3.4.5, pct-5:3.4.6, pct-5:3.4.7, pct-5:3.4.8, pct-5:3.4.9]
  keywords: [masse freinée, lire les inscriptions, Bremsanschrift, Lastabbremsung, Eigengewicht, iscrizioni del freno]
  doubt: Les images des inscriptions manquent. Pour le dispositif d’inversion et pour l’inscription A, le texte ne donne guère que des exemples, dont la règle est déduite.
  text: |-
    Sans dispositif d’inversion, on compte le poids-frein inscrit ; sans inscription, la tare.
    Avec dispositif d’inversion, on compte la valeur de la position ; s’il y en a plusieurs, les prescriptions d’exploitation tranchent.
    Avec freinage automatique de la charge (inscription A), le poids-frein suit le poids total, jusqu’à un plafond.
    Un rapport de freinage inscrit vaut à pleine charge. À charge partielle, le poids-frein peut se calculer : rapport × poids total ÷ 100.
    Avec un tableau des poids-frein (frein Bozic), on prend la valeur du poids total.
    Avec dispositif vide / chargé automatique, on prend la valeur haute dès le poids d’inversion, sinon la basse.
    Avec dispositif vide / chargé manuel, on prend la valeur de la position du levier.

- id: ch-unbraked-vehicles-in-train
  title: Véhicules non freinés dans le train
  topic: brakes
  cites: [pct-5:3.5.1, pct-5:3.5.6, pct-5:3.5.2, pct-5:3.5.3, pct-5:3.5.5]
  keywords: [frein isolé, étiquette, réenclencher, Bremse ausgeschaltet, Bezettelung, Gelenkwagen, freno isolato]
  doubt: Pour un frein paralysé sans raison apparente, le français impose d’ouvrir le robinet ; l’allemand et l’italien le permettent seulement.
  text: |-
    Le premier et le dernier véhicule, même moteurs, doivent avoir un frein automatique en état ou un frein complémentaire.
    Par exception, un véhicule non freiné est admis en queue si un dommage ne lui laisse d’attelage ou de tampons utilisables que d’un côté. Les conditions des dérangements aux freins s’appliquent alors.
    Un véhicule au frein automatique paralysé doit être signalé comme tel.
    Si un wagon a son frein paralysé sans raison apparente, il faut rouvrir le robinet d’isolement, puis y faire un essai du frein avant de repartir.
    Sur un wagon articulé ou multiple à plusieurs distributeurs, on peut paralyser une unité de frein et garder l’autre, sauf inscription contraire.
    L’unité restée en service compte son poids-frein s’il est indiqué précisément, et sinon 7 t au plus.

- id: ch-partial-brake-ratio-rule
  title: Rapport de freinage partiel
  topic: brakes
  cites: [pct-5:3.5.4]
  keywords: [répartition des freins, wagons non freinés à la suite, Trennstelle, Bremsverteilung, ripartizione dei freni]
  text: |-
    Le plus petit rapport de freinage partiel doit atteindre la valeur du tableau de freinage pour 25 km/h sur la déclivité à parcourir. Si tous les véhicules sont freinés, il est acquis sans calcul.
    Il se calcule de la queue à chaque point de coupure, et de la tête à chaque point de coupure jusque derrière le cinquième véhicule remorqué.
    On y compte les freins en service retenus pour la catégorie de freinage, et le frein complémentaire des véhicules moteurs remorqués.
    Les freins doivent en outre être répartis de façon uniforme.
    Exemple du tableau G2016 : il faut 20 % jusqu’à 14 ‰, et 31 % sur 20 ‰.
    Une entreprise que ses déclivités tiennent en général sous 25 km/h édicte ses propres règles.

- id: ch-normal-and-substitute-category
  title: Catégorie normale et catégorie de remplacement
  topic: brakes
  cites: [pct-5:3.7.1]
  keywords: [RADN, changer de catégorie, freinage insuffisant, Zugreihe, Streckentabelle, categoria di treno]
  text: |-
    La catégorie normale est la catégorie de train et de freinage inscrite dans la marche ; les autres sont de remplacement. Train et freinage s’indiquent toujours ensemble.
    Quand le freinage et la formation le permettent ou l’exigent, le mécanicien doit recevoir la plus haute catégorie de remplacement que le calcul autorise. Une plus basse est permise si l’exploitation y gagne.
    Il lit ses vitesses dans les tableaux des parcours.
    Rouler sous le rapport de freinage de ces tableaux n’est permis qu’à titre exceptionnel : rupture d’attelage ou dérangement, par exemple.
    Ce rapport, partiel compris, doit toujours suffire pour la déclivité déterminante à la plus basse vitesse du tableau de freinage.
    Un train de locomotives tient sa catégorie de leur homologation et de leur rapport de freinage.

- id: ch-category-speed-and-length
  title: Vitesse et longueur maximales par catégorie de train
  topic: brakes
  cites: [pct-5:3.7.2, pct-5:3.7.3]
  keywords: [vmax, train long, Zuglänge, Neigezug, lunghezza del treno]
  text: |-
    Catégories N (inclinaison) et W (compensation du roulis), de 150 à 180 % : 250 km/h et 500 m au plus.
    Catégorie R (vitesse élevée en courbe) : 250 km/h de 135 à 180 %, 160 km/h de 105 à 125 % ; 500 m au plus.
    Catégorie A, de 50 à 115 % : 120 km/h et 750 m au plus.
    Catégorie D (plus de 20 t par essieu, jusqu’à 22,5 t), de 50 à 115 % : 100 km/h et 750 m au plus.
    Le gestionnaire de l’infrastructure peut régler, selon les STI, les trains de plus de 750 m.
    L’entreprise attribue les catégories à ses véhicules, d’après ce gestionnaire, et fixe la charge remorquée minimale au-delà de 160 km/h.
    Ces valeurs supposent des freins évalués selon UIC 544-1. Avec l’évaluation des DE-OCF, le gestionnaire fixe vitesses et longueurs.

- id: ch-data-for-driving
  title: Données que le mécanicien doit avoir avant le départ
  topic: formation
  cites: [pct-5:3.8.1]
  keywords: [bulletin de charge, avis au mécanicien, Zugdaten, Lastzettel, dati del treno]
  text: |-
    Avant de partir, le mécanicien doit connaître au moins : catégorie de train et de freinage, poids et vitesse maximale de la charge remorquée, longueur du train en mètres, accompagnement, présence et place des marchandises dangereuses.
    Train de marchandises, en plus : part des wagons à disques (D) ou à semelles LL et K sur le total, part du frein M, effort de retenue.
    L’entreprise fixe la forme de cet avis.
    Le préparateur de train doit lui annoncer tout changement : catégorie impossible à tenir, écart avec les tableaux de charge permanents, modification en route, notamment.
    Une réduction de vitesse doit lui parvenir par un ordre à protocoler, et le chef-circulation doit en être informé.

- id: ch-driver-adapts-speed-unprompted
  title: Vitesse que le mécanicien adapte sans avis
  topic: formation
  roles: [driver]
  cites: [pct-5:3.8.2]
  keywords: [locomotive plus lente, vmax, de lui-même, von sich aus, di sua iniziativa]
  text: |-
    Le mécanicien roule moins vite, sans attendre d’avis, si les véhicules moteurs en service sont plus lents que le train, ou si leur place ou leurs dommages l’imposent.
    Il relève aussi la vitesse de lui-même, une fois les conditions réunies.

- id: ch-vacuum-brake-weight
  title: "Frein à vide : poids-frein à compter"
  topic: brakes
  cites: [pct-5:annexe-1-1.1.1, pct-5:annexe-1-1.1.2, pct-5:annexe-1-1.1.3, pct-5:annexe-1-1.1.4]
  keywords: [voie étroite, voie métrique, Schmalspur, Saugluftbremse, scartamento ridotto]
  doubt: Pour les tracteurs et machines de chantier, l’allemand et l’italien ajoutent qu’ils doivent être desservis. Cette lecture plus stricte est retenue.
  text: |-
    Tout frein à vide peut compter, de même que tout frein à air comprimé commandé par le vide.
    Un véhicule moteur en service compte son poids-frein inscrit ; R s’il a deux seuils de freinage.
    Un frein magnétique sur batterie peut compter s’il est contrôlé chaque jour et que tout le train est freiné à l’air.
    Remorqués, véhicules moteurs, tracteurs et machines de chantier passent en principe pour non freinés.
    Un véhicule moteur remorqué, équipé pour cela et relié à la locomotive par la conduite d’alimentation, peut compter son poids-frein inscrit ; V s’il a deux seuils.
    Tracteurs et machines de chantier peuvent compter le leur s’ils sont desservis et que la réserve d’air suffit.
    Un dispositif vide / chargé à trois positions donne le poids-frein de la position du levier.

- id: ch-vacuum-brake-release-flaps
  title: "Frein à vide : clapets de desserrage et conduites"
  topic: brakes
  cites: [pct-5:annexe-1-1.2, pct-5:annexe-1-2.3, pct-5:annexe-1-1.1.5]
  keywords: [voie étroite, purger, Schmalspur, belüften, ventilazione]
  doubt: L’inscription du frein à air comprimé commandé par le vide manque dans la copie disponible.
  text: |-
    Après une longue descente, les clapets de desserrage doivent être actionnés au terminus, ou là où l’entreprise le prescrit. Les véhicules à valve de compensation automatique en sont dispensés.
    Cette opération ne demande pas d’essai du frein, mais toujours un contrôle de l’étanchéité.
    Un véhicule à frein à air comprimé commandé par le vide doit être raccordé à la conduite d’alimentation, en plus de la conduite générale.
