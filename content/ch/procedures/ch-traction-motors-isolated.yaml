id: ch-traction-motors-isolated
title: Moteurs de traction isolés
applies: "Un ou plusieurs moteurs de traction sont isolés : la charge que le véhicule peut remorquer diminue."
roles: [driver]
topic: vehicle
keywords: [moteur de traction isolé, bogie isolé, charge normale réduite, MT, surcharge, perte de puissance, rampe, charge remorquée, tolérance, la loc ne tire plus, panne de traction, Traktionsstörung, moitié de la puissance, un seul bogie qui tire, charge en rampe]
steps:
  max-gradient:
    ask: Le parcours respecte-t-il la rampe maximale que le livret de matériel roulant admet avec des moteurs isolés ?
    states: [ch-motors-isolated]
    cites: [cff-5.1:10.3.2]
    answers:
      - {label: Rampe maximale respectée, to: normal-load}
      - {label: Une rampe du parcours est plus forte, to: too-steep}
  too-steep:
    outcome: Ne pas aborder cette rampe avec ces moteurs isolés.
    restriction: {stop: true, stop_at: la première rampe plus forte que le maximum du livret de matériel roulant, where: avec des moteurs de traction isolés, local: false}
    cites: [cff-5.1:10.3.2]
  normal-load:
    do: Relever dans le livret de matériel roulant la charge normale pour la rampe à gravir. Ne jamais partir de la charge normale augmentée.
    cites: [cff-5.1:10.5.1, cff-5.1:10.3.1, cff-5.1:10.3]
    to: between-rows
  between-rows:
    do: Entre deux rampes du tableau, prendre la moyenne des charges. En pente, prendre la valeur de 0 ‰.
    cites: [cff-5.1:10.3.1]
    to: calculate
  calculate:
    do: "Calculer la charge normale réduite : charge normale × moteurs en service ÷ nombre total de moteurs."
    details:
      - "Exemple d’une Re 460 avec un bogie isolé, sur 27 ‰ : 650 t × 2/4 = 325 t, soit 340 t avec la tolérance."
    opens: reduced-load
    isolates: true
    restriction: {condition: "Charge normale réduite, avec 15 t de tolérance au plus", where: avec des moteurs de traction isolés, local: false}
    cites: [cff-5.1:10.5.1, cff-5.1:10.5.2, cff-5.1:10.1.1]
    to: compare
  compare:
    ask: La charge remorquée dépasse-t-elle la charge des attelages, ou de plus de 15 t celle qu’admettent ensemble les véhicules moteurs qui tirent ?
    cites: [cff-5.1:10.1.1, cff-5.1:10.5.2, pct-5:1.5]
    answers:
      - {label: "Charge dans la limite, tolérance comprise", to: go-on, when: {figure: overload_t, at_most: 0}}
      - {label: Charge trop lourde, to: real-gradient, when: {figure: overload_t, above: 0}}
  go-on:
    outcome: Poursuivre, sans dépasser la charge des attelages, ni de plus de 15 t celle qu’admettent les véhicules moteurs.
    cites: [cff-5.1:10.5.1, cff-5.1:10.1.1]
  real-gradient:
    ask: Si la rampe réelle jusqu’à la prochaine gare est plus faible, refaire le calcul avec elle. La charge passe-t-elle ?
    opens: reduced-load
    cites: [cff-5.1:10.5.1]
    answers:
      - {label: La charge passe jusqu’à la prochaine gare, to: next-station, when: {figure: overload_t, at_most: 0}}
      - {label: "La charge reste trop lourde, ou la rampe n’est pas plus faible", to: overloaded, when: {figure: overload_t, above: 0}}
  next-station:
    outcome: Poursuivre jusqu’à la prochaine gare. Pour gravir ensuite la rampe trop forte, alléger le train ou ajouter un renfort.
    restriction: {stop: true, stop_at: la prochaine gare, until: jusqu’à ce que la charge soit admise pour la suite du parcours}
    cites: [cff-5.1:10.5.1, cff-5.1:10.5.2]
  overloaded:
    outcome: "Ne pas poursuivre avec cette charge : retirer au moins l’excédent, ou ajouter une locomotive de renfort."
    restriction: {stop: true, until: jusqu’à l’allègement du train ou l’ajout d’un renfort}
    cites: [cff-5.1:10.5.2, cff-5.1:10.5.1, pct-5:1.5]
