- id: ch-magnetic-brake-use
  title: Usage du frein magnétique
  topic: brakes
  cites: [cff-14.2:1.1]
  keywords: [frein magnétique sur rails, frein Mg, patins magnétiques, freinage d’urgence, frein magnétique pour un arrêt normal]
  text: |-
    Le frein magnétique sur rails est réservé aux situations de danger et de freinage d’urgence.

- id: ch-high-pressure-release-ban
  title: "À-coup de remplissage : trains de voyageurs"
  topic: brakes
  cites: [cff-14.2:4.1, cff-14.3:1.1.2]
  keywords: [à-coup de remplissage, haute pression, desserrage, remplissage, interdit]
  doubt: "[14.3] ne dit pas expressément qu’il déroge à l’interdiction de [14.2]. Il est lu ici comme une exception limitée à l’essai des freins."
  text: |-
    Il est interdit de desserrer ou de remplir les freins d’un train de voyageurs par un à-coup à haute pression.
    [14.3] prévoit toutefois cet à-coup dans un cas précis : au début de l’essai des freins, quand la surcharge à basse pression n’a pas suffi à les desserrer.

- id: ch-winter-brakes-couplings
  title: Freins et accouplements en hiver
  topic: brakes
  cites: [cff-14.2:2.1, cff-14.2:2.2.1, cff-14.2:2.2.2]
  keywords: [neige, glace, gel, grand froid, exploitation hivernale, dégivrer les freins, purger les conduites, attelage automatique, neige poudreuse et freins faibles, freiner régulièrement sous la neige, glace sur l’attelage]
  text: |-
    Par grand froid ou dans les tourbillons de neige, serrer de temps à autre le frein pneumatique, sur tous les trains : il reste ainsi efficace. Les gestes propres à chaque véhicule figurent dans son livret de matériel roulant.
    En accouplant comme en découplant, purger un instant la conduite générale et la conduite d’alimentation, pour en évacuer l’eau.
    Accouplements automatiques :
    - quand il neige, les protéger au besoin par un moyen adapté ;
    - avant d’accoupler, débarrasser les têtes de la neige et de la glace.
