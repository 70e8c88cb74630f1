- id: ch-no-block-line
  title: "Ligne sans block : champ d’application, marche et ordres"
  topic: running
  cites: [pct-15:1.1, pct-15:1.2.1, pct-15:1.2.2, pct-15:1.2.3]
  keywords: [vereinfachte Fahrordnung, orario semplificato]
  text: |-
    Sur une ligne sans block, aucune installation ne protège un train de ceux qui le suivent ou viennent en face. Le R 300.15 y complète les autres PCT, de même qu’au passage vers une telle ligne.
    Les tableaux des parcours la marquent d’un signe, qui manque dans la copie consultée.
    La marche simplifiée y est interdite.
    Dans un train accompagné, l’entreprise de transport doit désigner qui reçoit et distribue ordres et annonces, et qui parle au chef-circulation. Qui les reçoit doit en aviser contre quittance ses collègues du train.
- id: ch-no-block-schedule-signs
  title: "Ligne sans block : signes X, I et II dans la marche"
  topic: running
  cites: [pct-15:1.3.1, pct-15:1.5]
  keywords: [Kreuzungszeichen, Überholung, segno d’incrocio, sorpasso]
  doubt: Les exemples illustrés manquent dans la copie consultée.
  text: |-
    Le signe X marque un croisement sur une ligne sans block, ou à l’entrée d’une telle ligne. Il est suivi du convoi croiseur, de sa période s’il ne circule pas tous les jours, et de F s’il est facultatif.
    Signe I : le convoi doit se laisser dépasser par celui qui est indiqué. Signe II : il doit le dépasser. Le chef-circulation et le personnel roulant doivent respecter ces signes.
    Le gestionnaire de l’infrastructure qui admet des dépassements doit les régler dans ses dispositions d’exécution.
- id: ch-no-block-crossing-orders
  title: "Ligne sans block : ordres 41 à 44"
  topic: running
  cites: [pct-15:1.4.1, pct-15:1.5, pct-15:1.4.2, pct-15:1.4.3]
  keywords: [Befehl für Kreuzung und Überholung, Ausfall, ordine d’incrocio e di sorpasso]
  text: |-
    L’ordre de croisement et de dépassement, à protocoler, doit être utilisé ainsi :
    - ordre 41 : croisement exceptionnel ou facultatif ;
    - ordre 42 : dépassement extraordinaire ou facultatif ;
    - ordre 43 : croisement ou dépassement supprimé ;
    - ordre 44 : changement de croisement.
    Le service d’annonce doit donner cet ordre au mécanicien pour un croisement absent de sa marche. Qui ordonne une circulation facultative ou spéciale doit aviser gares et convois par ordre à protocoler, et peut en charger le chef-circulation d’une gare occupée.
    Pour un croisement supprimé, le chef-circulation de la gare où il était prévu répond de la remise de l’ordre au personnel roulant. Il peut en charger une gare appropriée.
- id: ch-no-block-crossing-change
  title: "Ligne sans block : déplacer un croisement"
  topic: running
  roles: [signaller]
  cites: [pct-15:1.4.4]
  keywords: [changement de croisement, reporter, Kreuzungsverlegung, spostamento d’incrocio]
  text: |-
    Le chef-circulation de la gare prévue doit obtenir l’assentiment de celui de la nouvelle gare, qui annonce le changement par l’ordre de croisement et de dépassement, à protocoler.
    Le croisement est déplacé dès la quittance protocolée de la gare prévue, même avant que la nouvelle gare ait avisé les gares intermédiaires, ce qu’elle doit faire par ordre à protocoler.
    La nouvelle gare donne d’abord l’ordre au convoi qui croisera plus tôt que prévu. Ensuite seulement, la gare prévue le donne au convoi qui ira plus loin.
    Si une gare de croisement n’est pas occupée, le chef-circulation qui a ordonné le changement doit aviser les équipes.
    Le même ordre sert à déplacer un croisement d’une ligne avec block vers une ligne sans block, ou dans la gare de transition.
    Si le changement ne peut pas se faire, ou s’il en faut un autre, toute la procédure doit être refaite.
- id: ch-no-block-arrival-report
  title: "Ligne sans block : espacement et avis d’arrivée"
  topic: running
  roles: [signaller]
  cites: [pct-15:1.6.1, pct-15:1.6.2, pct-15:1.6.3]
  keywords: [succession des trains, Rückmeldedistanz, Pendelbetrieb, esercizio spola]
  text: |-
    Deux trains doivent se suivre au moins à la distance qui sépare deux postes de distancement. L’avis d’arrivée doit être protocolé.
    Il peut être omis si, à simple voie, le convoi suivant vient en sens inverse avec un croisement ordonné ; si une seule composition fait la navette ; ou si tout le réseau roule en marche à vue.
    Pour le dernier train du jour, il doit toujours être protocolé. Le gestionnaire de l’infrastructure règle le traitement de ces avis.
- id: ch-no-block-missing-signals
  title: "Ligne sans block : gare sans signal d’entrée ou de sortie"
  topic: running
  cites: [pct-15:1.7.1, pct-15:1.7.3, pct-15:1.7.4]
  keywords: [fehlende Hauptsignale, Verspätung, mancanza dei segnali principali]
  text: |-
    Sans signal d’entrée : les avances et les retards de plus de cinq minutes doivent être annoncés au chef-circulation voisin, par ordre à protocoler.
    Sans signal de sortie : pour un arrêt prescrit ou un croisement, le train doit s’arrêter avant la limite de garage de l’aiguille de sortie.
    Si cette gare est occupée, le chef-circulation doit toujours donner l’autorisation de départ, même sans arrêt prescrit. Sinon, le gestionnaire de l’infrastructure règle les autorisations exceptionnelles.
    Rupture d’attelage, sans signal d’entrée et sans liaison possible : la première partie peut aller au prochain téléphone, mais pas au-delà de l’aiguille d’entrée ou, s’il existe, de l’indicateur de début de gare.
- id: ch-no-block-shunting-beyond-points
  title: "Ligne sans block ni signaux principaux : manœuvrer en pleine voie"
  topic: running
  roles: [signaller]
  cites: [pct-15:1.7.2]
  keywords: [Bahnhofendetafel, halbe Sichtdistanz, tavola di fine stazione]
  text: |-
    Le chef-circulation ne peut laisser une manœuvre dépasser l’aiguille d’entrée ou, s’il existe, l’indicateur de fin de gare que dans l’un de ces cas :
    - la pleine voie est interdite ou couverte, et toute autre manœuvre est avisée ;
    - la marche à vue est générale, et rien n’est attendu en sens inverse dans les dix minutes ;
    - la marche à vue est générale, un convoi opposé est attendu dans les dix minutes, et un ordre à protocoler prescrit aux deux la marche à demi-distance de vue.
- id: ch-train-group
  title: "Groupe de trains : composition, numéro et signalisation"
  topic: running
  cites: [pct-15:2.2, pct-15:2.4, pct-15:2.1, pct-15:2.6, pct-15:2.7]
  keywords: [train dédoublé, Teilzug, Supplementzug, Stammzug, sezione di treno]
  text: |-
    Un groupe de trains est fait de parties : le train titulaire, et les trains supplémentaires qui le précèdent ou le suivent. Les autres règles des PCT valent aussi pour lui.
    Toutes les parties doivent avoir le même numéro et la même marche : heures, croisements, dépassements. Un ajout au numéro doit distinguer chaque train supplémentaire.
    Sur une ligne sans block, toute partie suivie d’une autre doit porter une cible verte et blanche ou un feu vert, de nuit un feu vert, toujours à l’avant ou toujours à l’arrière. La dernière n’en porte pas.
    Le personnel roulant qui croise un train ainsi signalé répond d’attendre la dernière partie.
- id: ch-train-group-running
  title: "Groupe de trains : distances, arrêt imprévu et avis"
  topic: running
  cites: [pct-15:2.3, pct-15:2.8, pct-15:2.5]
  keywords: [espacement, Minimalabstand, Teilzug, distanza minima]
  text: |-
    En pleine voie, la distance entre parties doit être d’au moins 50 m si la vitesse de ligne va jusqu’à 12 km/h, 100 m jusqu’à 28 km/h, et 200 m jusqu’à 40 km/h, ces vitesses comprises.
    Toutes les parties, sauf la première, doivent rouler en marche à vue.
    Si une partie s’arrête exceptionnellement en pleine voie, les mécaniciens qui suivent doivent être avisés aussitôt, et le personnel roulant doit donner le signal arrêt-danger.
    Croisement déplacé, supprimé ou exceptionnel, dépassement supprimé, exceptionnel ou facultatif : le chef-circulation doit aviser chaque partie contre quittance. Sur une ligne sans block, la première reçoit un ordre à protocoler.
