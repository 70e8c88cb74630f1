id: ch-tight-curve
title: Courbe de moins de 150 m de rayon
applies: Un mouvement doit emprunter une voie dont le rayon est inférieur à 150 m.
roles: [driver]
topic: shunting
keywords: [courbe serrée, petit rayon, contre-courbe, détendre l’attelage, barre d’attelage, voie de raccordement, tracteur, locomotive de manœuvre]
steps:
  radius:
    ask: Quel est le plus petit rayon du parcours ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: De 135 à 149 m, to: free}
      - {label: De 120 à 134 m, to: vehicles-120}
      - {label: De 80 à 119 m, to: vehicles-80}
      - {label: De 60 à 79 m, to: vehicles-60}
      - {label: De 35 à 59 m, to: vehicles-35}
      - {label: Moins de 35 m, to: not-listed}
  free:
    outcome: Circuler sans restriction ni mesure particulière.
    cites: [cff-4.A1:1.1]
  vehicles-120:
    ask: De quoi le mouvement se compose-t-il ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: "Locomotives de manœuvre ou tracteurs, seuls", to: ten}
      - {label: "Des voitures, avec locomotive de manœuvre ou tracteur", to: slacken-coaches}
      - {label: Il comprend un autre véhicule, to: not-listed}
  slacken-coaches:
    do: Détendre les attelages.
    cites: [cff-4.A1:1.1]
    to: three-coaches
  three-coaches:
    outcome: Tirer ou pousser 3 voitures au plus, sans dépasser 10 km/h.
    restriction:
      vmax_kmh: 10
      condition: 3 voitures au plus, attelages détendus
      where: dans les courbes de 120 à 134 m de rayon
      local: true
    doubt: Le tableau est abîmé dans notre copie. Sa vitesse de 10 km/h est lue comme valant aussi pour les voitures.
    cites: [cff-4.A1:1.1]
  vehicles-80:
    ask: De quoi le mouvement se compose-t-il ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: "Locomotives de manœuvre ou tracteurs, seuls", to: slacken-engines}
      - {label: "Des voitures, avec locomotive de manœuvre ou tracteur", to: minimum-radius}
      - {label: Il comprend un autre véhicule, to: not-listed}
  slacken-engines:
    do: Détendre les attelages.
    cites: [cff-4.A1:1.1]
    to: ten
  ten:
    outcome: Circuler à 10 km/h au plus dans la courbe.
    restriction:
      vmax_kmh: 10
      where: dans les courbes de 80 à 134 m de rayon
      local: true
    cites: [cff-4.A1:1.1]
  minimum-radius:
    ask: La courbe respecte-t-elle le rayon minimal de la voiture non attelée ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: Rayon minimal respecté, to: bar}
      - {label: "Courbe plus serrée, ou rayon minimal inconnu", to: not-listed}
  bar:
    do: Atteler la voiture par une barre d’attelage assurée contre le décrochement.
    cites: [cff-4.A1:1.1, cff-4.3:1.3]
    to: one-coach
  one-coach:
    outcome: Tirer ou pousser 1 seule voiture, sans dépasser 10 km/h.
    restriction:
      vmax_kmh: 10
      condition: 1 seule voiture, avec barre d’attelage
      where: dans les courbes de 80 à 119 m de rayon
      local: true
    doubt: Le tableau est abîmé dans notre copie. Sa vitesse de 10 km/h est lue comme valant aussi pour les voitures.
    cites: [cff-4.A1:1.1]
  vehicles-60:
    ask: De quoi le mouvement se compose-t-il ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: "Locomotives de manœuvre ou tracteurs, seuls", to: five}
      - {label: Il comprend un autre véhicule, to: not-listed}
  vehicles-35:
    ask: De quoi le mouvement se compose-t-il ?
    cites: [cff-4.A1:1.1]
    answers:
      - {label: Tracteurs seuls, to: five}
      - {label: Il comprend un autre véhicule, to: not-listed}
  five:
    outcome: Circuler à 5 km/h au plus dans la courbe.
    restriction:
      vmax_kmh: 5
      where: dans les courbes de 35 à 79 m de rayon
      local: true
    cites: [cff-4.A1:1.1]
  not-listed:
    outcome: "Ne pas s’engager dans la courbe : le tableau n’y autorise pas ce mouvement."
    restriction:
      stop: true
      stop_at: l’entrée de la courbe de petit rayon
    doubt: Le tableau énumère les véhicules autorisés et s’arrête à 35 m. Ce qu’il ne nomme pas est tenu ici pour interdit.
    cites: [cff-4.A1:1.1]
