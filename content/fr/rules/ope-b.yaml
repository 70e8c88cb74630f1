- id: fr-fundamental-principles
  title: Les six principes fondamentaux d’exploitation
  topic: general
  cites: [ope-b1:1, ope-b1:2, ope-b1:3, ope-b1:4, ope-b1:5, ope-b1:6]
  keywords: [principes de base, espacement des trains, compatibilité, sécurité des circulations]
  text: |-
    - La façon d’autoriser les mouvements garde entre les trains un intervalle sûr.
    - Un train ne parcourt une ligne que si sa composition est compatible avec l’infrastructure.
    - Avant de partir ou de continuer, la sécurité des voyageurs, du personnel et du chargement est assurée.
    - Un train ne part ou ne continue qu’avec une autorisation de mouvement et tout ce qui en fixe les conditions.
    - Une partie de ligne que l’on sait ou soupçonne dangereuse est interdite aux trains, jusqu’à ce que des mesures permettent d’y passer en sécurité.
    - Un train reconnu dangereux, à quelque titre que ce soit, ne continue pas avant que des mesures le permettent en sécurité.

- id: fr-sanding
  title: Sablage
  topic: running
  roles: [driver]
  cites: [ope-b2:1]
  keywords: [sabler, sable, sablière, éviter de sabler, appareils de voie]
  text: |-
    Avec une sablière à commande manuelle, le conducteur a toujours le droit de sabler. Il l’évite autant que possible sur les aiguilles et les traversées, en freinant à moins de 20 km/h, et à l’arrêt.
    Cette réserve ne vaut pas au démarrage, pour un essai prescrit des sablières, ni quand le sable aide l’adhérence face à un risque de franchir un signal fermé ou d’un autre incident grave.

- id: fr-departure
  title: Conditions du départ
  topic: running
  roles: [driver]
  cites: [ope-b2:2]
  keywords: [partir, départ de la gare, heure de départ, partir en avance, service du train terminé]
  text: |-
    De la gare d’origine ou après un arrêt prévu, le conducteur peut partir quand tout ceci est réuni :
    - il a reçu l’autorisation de mouvement ;
    - les conditions du service du train sont remplies ;
    - il est l’heure, à moins qu’un départ en avance soit permis.

- id: fr-late-authority
  title: L’autorisation de mouvement tarde
  topic: running
  roles: [driver]
  cites: [ope-b2:3]
  keywords: [signal de sortie reste fermé, pas d’autorisation à l’heure, attente sans raison, retard au départ, signal fermé à l’heure du départ]
  text: |-
    Si l’autorisation de mouvement n’arrive pas au moment attendu et qu’il en ignore la raison, le conducteur avise l’agent-circulation.

- id: fr-running-on-sight
  title: Ce qu’exige la marche à vue
  topic: running
  cites: [ope-b2:9, sncf-017:202.2]
  keywords: [marcher à vue, définition, vitesse de la marche à vue, prudence]
  text: |-
    Le conducteur avance avec prudence et règle sa vitesse pour pouvoir s’arrêter, dans la partie de voie qu’il voit libre, avant un véhicule, un signal d’arrêt ou un obstacle. Cela ne vise pas un obstacle qui surgit en deçà de la distance d’arrêt.
    Il ne dépasse pas la vitesse maximale de la marche à vue, que la STI OPE ne chiffre pas. En mode OS, SNCF Réseau fixe 30 km/h.

- id: fr-after-passing-eoa
  title: Durée des instructions données pour franchir un EOA
  topic: running
  cites: [ope-b2:11]
  keywords: [jusqu’où vaut la restriction, reprise de la marche normale, autorisation de franchissement]
  text: |-
    Un EOA ne se franchit que sur autorisation. L’agent-circulation y joint ses instructions pour le mouvement. Le conducteur les applique, et respecte toute limitation de vitesse imposée, jusqu’au point où la marche normale peut reprendre.
