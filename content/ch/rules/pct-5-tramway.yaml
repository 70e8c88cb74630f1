- id: ch-tramway-train-driving
  title: "Tramway : signalisation, conduite directe ou indirecte"
  topic: formation
  only_for: tramway
  cites: [pct-5:5.1.1, pct-5:5.1.2, pct-5:5.1.3]
  keywords: [tram, refouler, Tram, Strassenbahnbetrieb]
  text: |-
    Un tramway doit porter ses signaux de tête et de queue avant le départ.
    Sa conduite directe se fait d’un seul endroit : le mécanicien y voit toujours librement parcours et signaux, dessert le frein automatique, peut avertir et a les moyens de signalisation sous la main.
    Sans cette vue, la conduite est indirecte : il faut l’autorisation du gestionnaire de l’infrastructure, ou un dérangement. La personne qui conduit doit se placer là où elle voit parfaitement parcours et signaux.
    L’entreprise fixe la manière de faire et la vitesse d’un tramway en conduite indirecte, d’après les éventuelles consignes de ce gestionnaire.

- id: ch-tramway-train-formation
  title: "Tramway : formation et charge remorquée"
  topic: formation
  only_for: tramway
  cites: [pct-5:5.1.4, pct-5:5.1.5, pct-5:5.1.6, pct-5:5.1.7]
  keywords: [tram, remorque, Tram, Anhänger, rimorchio]
  text: |-
    Dans un tramway, les véhicules moteurs sont en tête ; attelés entre eux en commande multiple, ils comptent pour un seul.
    Seuls sont admis les véhicules de construction adaptée, dans les limites du tronçon et de leur vitesse. Après un dommage ou un déraillement, le service technique doit les visiter et les libérer.
    L’entreprise règle le classement et le transfert des véhicules remorqués, poussés ou avariés. Elle répertorie véhicules, combinaisons et caractéristiques qui entraînent des restrictions.
    Elle fixe la charge remorquée et la longueur, d’après les éventuelles consignes du gestionnaire de l’infrastructure.
    Un véhicule non freiné n’est admis en queue d’un tramway qu’avec un appareil de traction ou de choc en état, aux conditions des dérangements aux freins. L’entreprise règle son accompagnement.

- id: ch-tramway-securing-and-data
  title: "Tramway : immobilisation, vitesse et données de conduite"
  topic: formation
  only_for: tramway
  cites: [pct-5:5.2, pct-5:5.3, pct-5:5.3.1, pct-5:5.3.2]
  keywords: [tram, garer, Tram, abstellen]
  text: |-
    Un tramway arrêté, entier ou non, doit être assuré contre la dérive ; l’entreprise dit avec quels freins et comment.
    Elle veille à ce que le mécanicien connaisse la composition et les caractéristiques des freins.
    Elle fixe les vitesses maximales du tramway, les données nécessaires à la conduite et la façon de les transmettre.

- id: ch-tramway-inspection-and-brake-test
  title: "Tramway : visite et essai du frein"
  topic: inspection
  only_for: tramway
  cites: [pct-5:5.4.2, pct-5:5.4.1, pct-5:5.4.3, pct-5:5.4.4]
  keywords: [tram, sortie du dépôt, Tram, Depot, deposito]
  text: |-
    Un tramway passe la visite technique et opérationnelle au moins une fois par jour, selon les consignes de l’entreprise.
    Le préparateur de train coordonne cette visite, qui garantit l’aptitude à rouler en sécurité. On ne déplace ni ne modifie alors la composition sans avoir informé tout le personnel concerné.
    L’essai du frein d’un tramway est dû avant le départ initial et après un changement de composition, de direction ou un garage, depuis la cabine qui servira en route.
    Il commence train formé et freins prêts, et doit être refait si un incident fait craindre une irrégularité.
    L’entreprise règle la fin de la préparation.
