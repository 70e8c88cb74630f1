- id: ch-main-reservoir-pipe
  title: Accoupler la conduite d’alimentation
  topic: shunting
  cites: [cff-4.A1:2.1, cff-4.A1:2.2]
  keywords: [conduites pneumatiques, boyau, 10 bars, Am 843, suspension pneumatique, manœuvre de voitures]
  text: |-
    Entre véhicules moteurs, la conduite d’alimentation est toujours accouplée, sauf :
    - avec une Am 843 ;
    - si celle du véhicule moteur est à moins de 10 bars ;
    - pour un véhicule moteur en service acheminé en queue du train.
    Pour manœuvrer des voitures, il faut toujours l’accoupler : les portes et les suspensions pneumatiques en dépendent.

- id: ch-shuttle-train-line
  title: Ligne de train des trains-navettes
  topic: formation
  cites: [cff-4.A1:3.1]
  keywords: [double alimentation, plusieurs véhicules moteurs, chauffage du train, enclenchée]
  text: |-
    Un train-navette garde toujours sa ligne de train enclenchée.
    Avec plusieurs véhicules moteurs, une même section de cette ligne ne doit jamais être alimentée par les deux bouts.

- id: ch-gangway-plates
  title: Contrôle des passerelles
  topic: formation
  cites: [cff-4.A1:4.1]
  keywords: [intercirculation, trébucher, passage entre voitures, après attelage, tôles de passage mal posées, risque de trébucher]
  text: |-
    Après avoir attelé des voitures, vérifier que les voyageurs ne risquent pas de trébucher entre les passerelles. Si ce risque existe, les rabattre dans l’ordre inverse.
