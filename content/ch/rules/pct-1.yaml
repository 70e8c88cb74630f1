- id: ch-pct-scope
  title: "Les PCT : validité et règlements"
  topic: general
  cites: [pct-1:1.1, pct-1:1.2, pct-1:2.4, pct-1:2.3, pct-1:1.5]
  keywords: [prescriptions de circulation des trains, entrée en vigueur, Fahrdienstvorschriften, Inkrafttreten]
  text: |-
    Édictées par l’Office fédéral des transports, les PCT valent dès le 14 décembre 2025 pour tous les chemins de fer suisses et ceux qui utilisent leurs infrastructures.
    Leurs quinze règlements forment un tout pour tout déplacement sur rails : principes, signaux, communication, manœuvre, préparation, circulation, contrôle de la marche des trains, sécurité au travail, dérangements, formulaires, lignes de contact, travaux, mécanicien, freins, formes particulières d’exploitation.
    Une annexe fait partie de son règlement et le précise. Un complément donne des exemples, des tableaux ou des aides.
    Les abréviations sont définies avec les termes. Celle d’une fonction vaut au singulier comme au pluriel, et une désignation vise la personne quel que soit son genre.

- id: ch-unforeseen-situations
  title: Situation que les prescriptions ne prévoient pas
  topic: general
  cites: [pct-1:2.2]
  keywords: [imprévu, cas non réglé, aucune règle, nicht geregelt, imprevisto]
  text: |-
    Si les prescriptions ne règlent pas un cas, ou seulement en partie, tous les intéressés doivent convenir de la conduite à tenir. La sécurité passe avant tout et doit être garantie.

- id: ch-operating-rules
  title: Prescriptions d’exploitation des entreprises
  topic: general
  cites: [pct-1:2.6, pct-1:1.3, pct-1:2.6.4, pct-1:2.10, pct-1:2.6.2]
  keywords: [dispositions d’exécution, économie d’énergie, Ausführungsbestimmungen, Energieeffizienz]
  text: |-
    Chaque entreprise de chemin de fer édite, selon la directive PE-PCT, ses dispositions d’exécution, dérogations, compléments et commentaires, pour une exploitation fiable même perturbée.
    Elle fournit à son personnel les règles dont il a besoin, sur papier ou sous une forme électronique commode.
    Ces prescriptions favorisent l’économie d’énergie, jamais au détriment de la sécurité.
    Une infrastructure à installations centralisées a soit la signalisation extérieure, soit la signalisation en cabine. Son gestionnaire règle la limite entre les deux.
    Il doit tenir à jour l’index kilométrique des passages à niveau, et le fournir au moins au chef-circulation.

- id: ch-rule-supervision
  title: Surveillance du respect des prescriptions
  topic: general
  cites: [pct-1:2.1, pct-1:1.4]
  keywords: [inspecteur, audit, OFT en cabine, BAV, Aufsicht, UFT]
  text: |-
    À chaque échelon, le supérieur doit contrôler en permanence que les règles sont suivies. Le gestionnaire de l’infrastructure surveille en cela les entreprises de transport.
    En mission de surveillance, le personnel de l’Office fédéral des transports a accès aux installations, véhicules et cabines, et voyage gratuitement. Il doit se légitimer.

- id: ch-pct-on-private-sidings
  title: Règles applicables sur une voie de raccordement
  topic: shunting
  cites: [pct-1:1.2.4]
  keywords: [embranchement particulier, voie industrielle, Anschliesser, Industriegleis]
  text: |-
    Les PCT s’y appliquent, et l’on y circule selon les dispositions des gares.
    Le gestionnaire de la voie répond de l’infrastructure. L’entreprise de transport répond en général du transport, mais c’est le raccordé s’il conduit lui-même.

- id: ch-fitness-for-duty
  title: "Alcool, médicaments, fatigue : aptitude au service"
  topic: general
  cites: [pct-1:2.7.1]
  keywords: [capacité réduite, cannabis, Übermüdung, Ruhezeit, Drogen, médicament avant la prise de service, bière la veille, trop fatigué pour conduire]
  text: |-
    Il est interdit d’assurer des tâches de circulation si l’on se sent malade, si l’on est surmené, ou diminué par l’alcool, un médicament, une drogue ou toute autre cause.
    Chacun est coresponsable du respect des durées légales de travail et de repos.

- id: ch-staff-duties
  title: "Personnel : formation, partage des tâches, remise de service"
  topic: general
  cites: [pct-1:2.7]
  keywords: [relève, cumul de fonctions, distraction, Ablösung]
  text: |-
    Les tâches de circulation sont réservées à du personnel formé et examiné pour elles. Rien ne doit le distraire d’une activité de sécurité.
    Ceux qui se partagent une fonction, par lieu, domaine ou moment, doivent s’accorder sur la situation, l’avancement et la suite. L’entreprise règle au besoin responsabilités, compétences et processus.
    Qui cumule des fonctions veille à toutes leurs tâches. L’entreprise peut donner un nom à un tel cumul, comme conducteur de tramway.
    En fin de service, on renseigne son successeur. Sans remise directe, les particularités se transmettent par écrit.

- id: ch-operating-checklists
  title: Quand la check-list circulation est obligatoire
  topic: infrastructure
  roles: [signaller]
  cites: [pct-1:2.6.3]
  keywords: [CL-C, CL-F, checkliste]
  text: |-
    En exploitation ferroviaire, il faut établir et utiliser une check-list pour une manœuvre en pleine voie, pour lever un dérangement, pour introduire ou lever les mesures de sécurité de travaux, et là où l’entreprise le prévoit. Elle se fonde sur les PCT.

- id: ch-train-numbers
  title: Numéro et accompagnement des trains
  topic: running
  cites: [pct-1:2.8.1, pct-1:2.6.1]
  keywords: [numérotation, lettre R, Zugnummer, unbegleitet]
  text: |-
    Tout train a un numéro. Une manœuvre en pleine voie en a un aussi, complété par la lettre R.
    Le gestionnaire de l’infrastructure publie la numérotation, et s’accorde avec ses voisins pour les lignes et gares communes.
    Un train techniquement apte roule en général sans accompagnateur. L’entreprise de transport désigne ceux qui en ont un.

- id: ch-signalling-equipment-to-carry
  title: "Drapeau, lanterne et sifflet : moyens de signalisation à avoir"
  topic: general
  cites: [pct-1:2.9.1, pct-1:2.9.2, pct-1:2.9.3]
  keywords: [agrès, fanion, matériel de bord, Signalflagge, bandiera]
  text: |-
    Chaque véhicule moteur et voiture de commande doit avoir un drapeau rouge et une lanterne blanche et rouge.
    Une gare occupée sur place doit avoir un drapeau rouge, un signal d’arrêt, et une lanterne ou lampe de poche blanche et rouge.
    Il faut un sifflet de poche au chef de manœuvre, à l’employé de manœuvre et au chef-circulation chargé de surveillance. Il faut à l’accompagnateur un sifflet et une lampe de poche.
    De nuit, l’employé de manœuvre sans appareil mobile apte aux ordres doit porter une lanterne blanche et rouge.

- id: ch-pct-and-european-law
  title: "PCT et droit européen : NIOP, RTNN, TOUS"
  topic: general
  cites: [pct-1:1.2.3, pct-1:annexe-2, pct-1:annexe-2-1]
  keywords: [STI OPE, interopérabilité, TSI OPE, NNTV]
  text: |-
    Sur le réseau interopérable, seule une partie des PCT s’applique. Quatre catégories disent laquelle ; le tableau qui y range les chiffres manque dans notre copie.
    NIOP : pour le réseau non interopérable. Ailleurs, la STI OPE s’applique directement ; ce qu’elle ne règle pas peut être repris, après entente sur les interfaces.
    NIOP* : contraire à la STI OPE ou écarté pour harmoniser. Sur le réseau interopérable, il faut d’abord une dérogation.
    RTNN : règles nationales notifiées, qui complètent la STI OPE ou y dérogent. Elles valent pour tous.
    TOUS : textes descriptifs et sécurité au travail, valables pour tous.

- id: ch-tramway-principles
  title: "Tramway : principes et priorité"
  topic: general
  only_for: tramway
  cites: [pct-1:2.11, pct-1:2.11.4, pct-1:2.8.2, pct-1:2.9.4]
  keywords: [tram, priorité de droite, code de la route, Vortritt]
  text: |-
    Le tramway roule en marche à vue, sans dépasser les vitesses que fixe le gestionnaire de l’infrastructure. Le droit de la circulation routière s’applique en plus.
    Une voie de ligne régulière a toujours priorité sur une voie de service. Entre voies de même rang, priorité à droite, sauf règle locale.
    Le gestionnaire fixe des désignations claires pour les voies et les lieux, et uniques pour les convois sur les voies de ligne.
    L’entreprise dit quels moyens de signalisation emporter.

- id: ch-tramway-boundaries
  title: "Tramway : limites et tronçons à signaux principaux"
  topic: general
  only_for: tramway
  cites: [pct-1:2.11.1, pct-1:2.11.2, pct-1:2.11.5]
  keywords: [tram, transition, Übergang Bahnbetrieb Trambetrieb]
  text: |-
    La limite entre chemin de fer et tramway est signalée dans les deux sens ; au premier signal principal, on peut y renoncer. Le gestionnaire y règle l’autorisation de circuler, dérangements compris. Les images manquent dans notre copie.
    La limite entre deux gestionnaires est signalée. On peut y renoncer si les prescriptions la définissent et qu’elle se reconnaît bien.
    Un tronçon où des signaux principaux donnent l’assentiment suit en principe les règles ferroviaires. Il peut suivre celles du tramway si le concept d’exploitation le veut, avec des prescriptions communes aux entreprises ; les images gardent leur sens.

- id: ch-tramway-train-or-shunt
  title: "Tramway : train ou manœuvre, indication de verrouillage"
  topic: general
  only_for: tramway
  cites: [pct-1:2.11.3, pct-1:2.11.6]
  keywords: [tram, contresens, dépôt, Dienstgleis]
  text: |-
    Sur une voie de ligne régulière, dans le sens normal, on circule en principe comme train.
    Sont des manœuvres les courses à contresens, sur voie interdite, ou sur voie de service sans être un train.
    Le gestionnaire désigne les voies de service et y règle la circulation des trains.
    Il doit dire quels convois observent l’indication de verrouillage, et à quelles aiguilles, si possible par une règle générale reconnaissable en roulant.

- id: ch-tramway-applicable-rules
  title: "Tramway : parties des PCT applicables"
  topic: general
  only_for: tramway
  cites: [pct-1:2.11.7]
  keywords: [tram, champ d’application, Geltung]
  text: |-
    Ne valent pas pour les tramways : R 300.7, R 300.10, R 300.13, R 300.14 et R 300.15.
    De cinq autres règlements, un seul chiffre vaut pour eux : 7 du R 300.4, 5 du R 300.5, 7 du R 300.6, 15 du R 300.9, 5 du R 300.12.
    L’entreprise qui doit régler un détail s’appuie sur les règles ferroviaires.
