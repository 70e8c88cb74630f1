id: ch-spring-broken
title: Ressort ou pièce de suspension cassé
applies: Un ressort ou une chandelle est cassé sur un véhicule moteur ou une voiture.
roles: [driver]
topic: vehicle
keywords: [ressort cassé, suspension, hélicoïdal, flexicoil, spire, chandelle, ressort à lames, barre de torsion, parabolique, bogie affaissé, caisse qui penche, morceau de spire par terre, ressort cassé au bogie]
steps:
  vehicle:
    ask: Sur quel véhicule ?
    cites: [cff-9.11:3.1, cff-9.11:4]
    answers:
      - {label: Véhicule moteur, to: traction-part}
      - {label: Voiture, to: coach-spring}
      - {label: Partie voitures d’une rame automotrice, to: unit-booklet}
  traction-part:
    ask: Qu’est-ce qui est cassé ?
    states: [ch-suspension-broken]
    cites: [cff-9.11:3.1]
    answers:
      - {label: "Un seul ressort hélicoïdal, à une ou plusieurs boîtes d’essieu", to: one-coil}
      - {label: "Les deux ressorts hélicoïdaux, à une ou plusieurs boîtes d’essieu", to: both-coils}
      - {label: "Une autre pièce de suspension (ressort, chandelle)", to: axle-play}
  one-coil:
    do: Limiter la vitesse à 100 km/h.
    restriction: {vmax_kmh: 100}
    cites: [cff-9.11:3.1]
    to: tell-signaller-traction
  both-coils:
    do: Limiter la vitesse à 60 km/h.
    restriction: {vmax_kmh: 60}
    cites: [cff-9.11:3.1]
    to: tell-signaller-traction
  axle-play:
    ask: L’essieu avant garde-t-il son libre jeu ?
    doubt: Le tableau cite des boîtes d’essieu « pas calées » à la fois pour 30 km/h et pour 15 km/h, et ne dit rien de boîtes calées. Seul le libre jeu départage donc ici ; dans le doute, 15 km/h.
    cites: [cff-9.11:3.1]
    answers:
      - {label: Libre jeu pas entravé, to: play-free}
      - {label: "Libre jeu entravé, ou impossible à vérifier", to: play-hindered}
  play-free:
    do: Limiter la vitesse à 30 km/h.
    restriction: {vmax_kmh: 30}
    cites: [cff-9.11:3.1]
    to: tell-signaller-traction
  play-hindered:
    do: Limiter la vitesse à 15 km/h.
    restriction: {vmax_kmh: 15}
    cites: [cff-9.11:3.1]
    to: tell-signaller-traction
  tell-signaller-traction:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-traction
  report-traction:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label-traction
  label-traction:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: go-on
  go-on:
    outcome: Poursuivre sans dépasser la vitesse fixée. Observer aussi les restrictions du livret de matériel roulant ou du manuel.
    cites: [cff-9.11:3.1]
  unit-booklet:
    warn: Si le livret de matériel roulant de la rame prévoit une autre règle, c’est elle qui s’applique.
    cites: [cff-9.11:4]
    to: coach-spring
  coach-spring:
    ask: Quel ressort est avarié ?
    cites: [cff-9.11:4.1, cff-9.11:4.2.1, cff-9.11:4.2.2, cff-9.11:4.4]
    answers:
      - {label: Ressort hélicoïdal, to: coach-100}
      - {label: "Flexicoil : spire d’extrémité cassée", to: coach-100}
      - {label: "Flexicoil : spire cassée entre les deux extrémités", to: coach-60}
      - {label: "Ressort à lames, à barre de torsion ou parabolique cassé", to: hold}
      - {label: Suspension pneumatique, to: air}
  coach-100:
    do: Limiter la vitesse à 100 km/h.
    restriction: {vmax_kmh: 100, until: jusqu’à l’atelier approprié le plus proche ou au réseau propriétaire}
    states: [ch-suspension-broken]
    cites: [cff-9.11:4.1, cff-9.11:4.2.1]
    to: tell-signaller-coach
  coach-60:
    do: Limiter la vitesse à 60 km/h.
    restriction: {vmax_kmh: 60, until: jusqu’à l’atelier approprié le plus proche ou au réseau propriétaire}
    states: [ch-suspension-broken]
    cites: [cff-9.11:4.2.2]
    to: tell-signaller-coach
  tell-signaller-coach:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-coach
  report-coach:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: label-coach
  label-coach:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: withdraw
  withdraw:
    outcome: Retirer la voiture et l’acheminer vers le plus proche atelier approprié, ou vers son réseau propriétaire.
    restriction: {condition: Voiture à retirer du service}
    cites: [cff-9.11:4.1, cff-9.11:4.2.1, cff-9.11:4.2.2]
  hold:
    warn: Ne pas partir ni poursuivre la marche avec ce véhicule.
    cites: [cff-9.11:4.4, pct-9:11.1]
    to: tell-signaller-other
  tell-signaller-other:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-other
  report-other:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: set-aside
  set-aside:
    outcome: Différer le véhicule. Ne pas poursuivre avec lui sans l’avis du service technique.
    doubt: "[9.11] fait différer le véhicule sans dire où, ni à quelle vitesse s’y rendre. Par prudence, la décision est laissée au service technique."
    restriction: {stop: true, where: avec le véhicule avarié, until: jusqu’à l’avis du service technique, local: false}
    states: [ch-suspension-broken]
    cites: [cff-9.11:4.4, pct-9:11.2]
  air:
    outcome: Continuer avec la procédure de la suspension pneumatique.
    opens: ch-air-suspension-fault
    required: true
    cites: [cff-9.11:4.3]
