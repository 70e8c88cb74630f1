- id: ch-brake-rules-scope
  title: "Freins : ce que règle l’entreprise"
  topic: brakes
  cites: [pct-14:1, pct-14:2.3.8, pct-14:3.5]
  keywords: [ETF, matériel historique, ralentisseur, EVU, Retarder, ITF]
  text: |-
    L’entreprise de transport complète les PCT sur les freins : cas particuliers, description, entretien, véhicules à crémaillère et historiques, surtout si leur frein ne se desserre pas graduellement.
    Elle règle aussi l’essai du frein de sécurité et le traitement des dérangements au frein magnétique (Mg).
    Un frein moteur, hydrodynamique ou à courants de Foucault, suit les règles du frein électrique.
    Le frein à courants de Foucault est interdit s’il agit sur le rail.

- id: ch-which-brake-to-use
  title: Quel frein utiliser en marche et en manœuvre
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.2.1, pct-14:2.1.2, pct-14:2.2.2, pct-14:2.1.1]
  keywords: [haut-le-pied, frein direct, frein rhéostatique, E-Bremse, Lokfahrt, locomotiva isolata]
  text: |-
    Un train se freine toujours au frein électrique, autant que possible ; s’il ne suffit pas, le frein automatique doit s’y ajouter.
    Un véhicule moteur seul freine de même électriquement, puis s’arrête au frein de manœuvre ou, au besoin, au frein automatique.
    Avec plusieurs véhicules moteurs, celui de tête commande en principe le frein automatique.
    La manœuvre se freine en principe au frein automatique. Le frein de manœuvre peut suffire à un véhicule moteur seul, à un petit groupe de véhicules, ou quand la charge est dispensée du frein à air.
    L’entreprise règle l’usage du frein électrique en manœuvre.
    Bien freiner, c’est anticiper et manipuler peu : connaître ses appareils, suivre manomètres et vitesse, juger décélération, distances et adhérence.

- id: ch-brakes-at-standstill
  title: Quel frein serrer à l’arrêt, au dételage, au changement de cabine
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.2.3, pct-14:2.2.4, pct-14:2.7.4, pct-14:2.7.5]
  keywords: [quitter la locomotive, décrocher, rebroussement, Lok verlassen, abkuppeln, sganciare]
  text: |-
    Un véhicule moteur arrêté et occupé doit toujours être tenu au frein de manœuvre. S’il manque ou ne suffit pas : frein automatique ou, au besoin, frein d’immobilisation.
    Sans mécanicien à bord, le frein d’immobilisation doit être serré. L’entreprise règle l’emploi de ceux que la conduite générale peut desserrer.
    Avant le dételage du véhicule moteur, le frein automatique doit être serré sur la charge remorquée.
    Pendant un changement de cabine, le frein automatique doit tenir le véhicule moteur ou le train-navette, sauf autre directive de l’entreprise.
    Pour les freins, un train ou une partie de train est garé dès que la réalimentation reste coupée plus longtemps qu’un essai d’étanchéité.
    Quand la réalimentation est coupée, cabine mise hors service par exemple, un serrage ordinaire est obligatoire : une baisse lente épuiserait les freins.

- id: ch-winter-braking-minimum
  title: Freins par gel et neige
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.2.5, pct-14:3.2.2]
  keywords: [hiver, froid, givre, roues bloquées, Winterbetrieb, angefroren, esercizio invernale]
  text: |-
    Sous 0 °C, le mécanicien doit s’assurer dès le démarrage que tous les véhicules roulent librement.
    Après un arrêt en gare, il faut si possible desserrer aussitôt.
    Neige tassée et glace peuvent affaiblir le frein d’immobilisation : les véhicules doivent être assurés en plus par des sabots d’arrêt.
    Le frein à air doit être serré assez tôt pour dégager de la neige et de la glace semelles et disques.
    Ce sont des minimums ; l’entreprise règle l’exploitation hivernale.
    Si l’essai du frein révèle des semelles gelées, chacune doit être contrôlée séparément.

- id: ch-brake-test-purpose
  title: "Essai du frein : quand, pourquoi, avec quelle dépression"
  topic: inspection
  cites: [pct-5:4.3, pct-14:2.3.1, pct-14:2.3.6, cff-14.2:4.1, cff-14.3:1.1.1, cff-14.3:1.1.2, pct-14:3.2.1]
  keywords: [continuité, plausibilité, Durchgang, Plausibilitätsprüfung, continuità]
  doubt: Le livret [14.2] interdit l’à-coup sur les trains de voyageurs, sans exception. Le livret [14.3] le prévoit quand la surcharge ne desserre pas les freins. Ce cas est lu ici comme une exception.
  text: |-
    L’essai du frein est dû avant le départ de la gare de formation, et après un changement de composition, de direction ou un garage, depuis la cabine qui servira en route.
    Il porte sur tous les systèmes comptés dans le calcul de freinage ; à crémaillère, selon l’entreprise.
    Il prouve que la conduite générale est libre dans les deux sens, sans fuite perceptible, et que chaque essieu freiné serre puis lâche entièrement, sans valve de décharge.
    On fait un serrage ordinaire en abaissant la conduite générale de 1 bar. On desserre si possible par un à-coup de remplissage à haute pression, puis une surcharge à basse pression ; sur un train de voyageurs, les CFF interdisent cet à-coup, sauf si des freins restent serrés au début de l’essai malgré une surcharge à basse pression, à tenter d’abord.
    Le mécanicien doit vérifier que la pression varie à une vitesse plausible pour la longueur de la conduite.

- id: ch-brake-charging-and-leak-limits
  title: Pression de service, temps de remplissage et fuite admise
  topic: inspection
  cites: [pct-14:2.3.2, pct-14:2.3.3, pct-14:2.3.4]
  keywords: [gonfler, prêt à fonctionner, Betriebsdruck, Dichtheitsprobe, betriebsbereit, tenuta stagna]
  text: |-
    La pression de service est de 5 bars sur la voie normale et beaucoup de voies étroites ; quelques réseaux ont 4, 4,2 ou 4,5 bars.
    L’essai du frein attend que distributeurs et réservoirs soient remplis, ou le vide fait, et que les réservoirs principaux aient au moins cette pression.
    Remplir un véhicule prend environ 2 minutes en frein voyageur, 2 à 5 minutes en frein marchandise ou à vide ; davantage pour un long train.
    Avant un essai complet ou sur soupçon de fuite, la conduite générale non réalimentée ne doit pas perdre plus de 0,3 bar en une minute.
    Avant un essai partiel ou simplifié, une brève coupure ne doit montrer aucune baisse.
    Frein à vide, pompe arrêtée : en 10 secondes, le vide ne doit ni perdre plus de 4 cmHg ni passer sous 45 cmHg.

- id: ch-traction-unit-brake-test
  title: Essai du frein d’un véhicule moteur
  topic: inspection
  roles: [driver]
  cites: [pct-14:2.3.5]
  keywords: [préparer la locomotive, frein direct, haut-le-pied, Inbetriebnahme, Lok aufrüsten, messa in servizio]
  text: |-
    À la mise en service, le mécanicien doit essayer le frein de manœuvre : 1 bar puis pleine pression au manomètre du cylindre, ou d’après le dispositif d’annonce.
    En manœuvre, ou en train de locomotives desservies séparément, il essaie le frein automatique ainsi : abaisser la conduite générale de 0,5 bar (frein à vide : l’amener à 20 cmHg), puis constater la pression aux cylindres.
    Si un essai complet est prescrit, les véhicules moteurs remorqués ou en commande multiple se contrôlent du sol ou au manomètre.
    Après un changement de cabine, les deux freins doivent être contrôlés ; après un dételage, le frein de manœuvre.
    Sans manomètre ni dispositif d’annonce, le contrôle se fait toujours du sol.
    L’efficacité des freins doit ensuite être vérifiée dès la mise en marche.

- id: ch-running-brake-test-when
  title: Essai d’efficacité du frein
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.3.7]
  keywords: [essai en marche, tâter les freins, relève, Wirkungsbremsprobe, Kopfbahnhof, prova d’efficacia]
  text: |-
    L’essai d’efficacité est dû aussitôt après le départ d’une gare initiale ou de rebroussement, ou après un changement de formation ou de mécanicien.
    Il est dû aussi avant une forte pente et avant une gare en cul-de-sac.
    Par neige poudreuse ou grand froid, il se répète de temps en temps après le dernier freinage au frein automatique.
    Il consiste en un serrage ordinaire, sans frein électrique, le frein à air du véhicule moteur étant desserré.
    L’entreprise le précise pour certains véhicules ou organes, comme les semelles composites.

- id: ch-kinds-of-brake-application
  title: Serrage ordinaire, à fond, rapide, d’urgence ou imposé
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.4.1]
  keywords: [freinage de service, genres de serrage, erste Bremsstufe, Druckabsenkung, tipi di frenatura]
  text: |-
    Serrage ordinaire, pour ralentir ou s’arrêter : la conduite générale baisse de moins de 1,5 bar, par paliers ou d’un coup.
    La première dépression doit être rapide, et d’au moins 0,4 à 0,5 bar avec des semelles en fonte. Avec disques ou semelles composites : 0,5 à 0,8 bar en voyageurs, 1 bar en marchandises.
    Serrage à fond : une baisse de 1,5 bar donne l’effort maximal.
    Serrage rapide : la conduite est vidée à 0 bar. Le même effort vient plus vite ; freins magnétiques, accélérateurs de vidange et frein complémentaire agissent, comme le frein à air déjà lâché des véhicules moteurs.
    Serrage d’urgence (par un frein d’urgence) et serrage imposé (par un équipement de sécurité ou le calculateur) ont en principe l’effet du serrage rapide. Le second agit plus vite si l’alimentation est aussi coupée.

- id: ch-releasing-the-air-brake
  title: "Desserrer : quand prendre la position de remplissage"
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.4.2, cff-14.2:4.1]
  keywords: [lâcher les freins, touche d’égalisation, Angleicher, Füllstoss, colpo di carica]
  text: |-
    On desserre en position de marche ou, s’il y en a une, de remplissage, avec la surcharge à basse pression si elle existe.
    La position de remplissage est de règle après l’attelage du véhicule moteur ou l’ajout de véhicules, à la mise en service d’un train-navette, à l’essai du frein et au bas d’une pente.
    Elle l’est aussi en route pour desserrer sûrement un train de plus de 125 m, et après un serrage fait pendant la surcharge.
    Remplissage et surcharge sont à éviter juste avant de refreiner ou de changer de robinet de mécanicien, et en dents de scie. Freins déjà desserrés, ils sont interdits.
    Un à-coup de remplissage non temporisé ne doit pas porter la conduite générale à plus de 0,4 bar au-dessus de la normale, freins desserrés.
    Les CFF interdisent l’à-coup à haute pression sur les trains de voyageurs.

- id: ch-working-the-vacuum-brake
  title: "Frein à vide : serrer et desserrer"
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.5.1, pct-14:2.5.2]
  keywords: [voie étroite, pompe à vide, Schmalspur, evakuieren, scartamento ridotto]
  doubt: Le français dit de 42 à 20 cmHg ; l’allemand précise que c’est la plage à atteindre.
  text: |-
    Serrage ordinaire au frein à vide : amener le vide entre 42 et 20 cmHg, par paliers ou d’un coup.
    Serrage à fond : détruire tout le vide au robinet de mécanicien.
    Serrage rapide : le détruire d’un coup, robinet grand ouvert. Les valves d’action rapide s’ouvrent en chaîne et donnent l’arrêt le plus court.
    Serrage d’urgence (par un frein d’urgence) et serrage imposé (par un équipement de sécurité ou le calculateur) ont en principe le même effet.
    En marche, la pompe à vide doit tourner au plus bas régime. Un régime plus haut sert après la formation du train, et pour desserrer plus vite à l’essai.

- id: ch-electric-brake-use
  title: "Frein électrique : emploi et limites"
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.6.1, pct-14:2.6.2]
  keywords: [frein E, récupération, double traction, E-Bremse, Rekuperation, ablenkende Weiche, ricupero]
  text: |-
    Pour descendre une pente, ralentir ou s’arrêter, le frein électrique doit toujours servir, à l’effort autorisé, et assez tôt pour que le frein à air puisse le remplacer.
    En voie normale avec attelage à vis UIC, l’effort électrique en tête doit être fortement réduit sur les aiguilles déviées et les ralentissements à 40 km/h ou moins, en manœuvre aussi.
    Avec cet attelage et plusieurs véhicules moteurs en tête commandés séparément, seuls le premier et celui de pousse peuvent freiner au maximum admis ; les autres ne freinent que leur propre poids.
    En commande multiple, l’effort doit alors être réduit comme l’entreprise le prescrit.

- id: ch-braking-wagons-over-points
  title: Freiner des wagons sur des aiguilles déviées
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.7.1]
  keywords: [train de marchandises, chevauchement de tampons, Überpufferung, Ablenkung, treno merci]
  text: |-
    Avec des wagons ou des véhicules de service freinés à l’air comprimé, sur des aiguilles déviées à 40 km/h ou moins, la conduite générale ne devrait pas baisser de plus de 0,5 bar, sauf danger.
    Après un arrêt sur ces aiguilles avec une baisse de plus de 1 bar, tout le convoi doit être contrôlé sur place, frein automatique desserré, avant de repartir.

- id: ch-downhill-braking-methods
  title: "Descente : dents de scie ou freinage gradué"
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.7.2]
  keywords: [pente, surchauffe, épuisement, Talfahrt, Sägezahn, dente di sega]
  doubt: La formule qui donne la réduction de vitesse manque dans la copie disponible.
  text: |-
    En voie normale, les dents de scie sont obligatoires sur une pente admise à plus de 40 km/h, dès que le frein électrique ne tient plus la vitesse. Elles évitent surchauffe et épuisement.
    Dents de scie : serrer entre 4,6 et 4 bars, si possible 60 secondes au plus, assez pour rester ensuite desserré 90 secondes au moins ; vérifier ce délai et corriger.
    Desserrer alors en position de marche seulement. Le frein à air du véhicule moteur reste si possible desserré.
    En pente et en voie normale, si le frein électrique manque ou est en dérangement, le freinage gradué est obligatoire : tenir la conduite générale entre 4,6 et 4,4 bars, loin de la limite de desserrage de 4,8 bars, sans desserrer les véhicules moteurs. L’entreprise réduit au besoin la vitesse.

- id: ch-braking-towards-obstacle
  title: Freiner vers un signal à l’arrêt ou un heurtoir
  topic: brakes
  roles: [driver]
  cites: [pct-14:2.7.3]
  keywords: [butoir, voie en impasse, signal fermé, Kopfgleis, Stumpengleis, binario tronco]
  text: |-
    Il faut freiner tôt et modérément, en gardant de la réserve, vers un signal à l’arrêt ou des barrières ouvertes, et sur une voie en cul-de-sac, occupée ou à utilisation restreinte.
    À l’entrée d’un cul-de-sac, le frein électrique n’est permis que si d’autres freins le remplacent automatiquement, à effet égal, quand il fait défaut.
    Les rames automotrices suivent les prescriptions de l’entreprise.
