- situation: Le bandage menace de sortir
  answers: [Risque]
  ends: inspection
  says: [Ne pas poursuivre, personnel qualifié]
  stop: true
- situation: Bandage tourné, sans risque
  answers: [Aucun, Pas encore, Le frein automatique, Un essieu au bandage, Les deux sont, Essai possible, Rampe maximale, Charge dans]
  ends: go-on
  says: [30 km/h, moteur de traction et le frein, rapport de freinage, charge normale réduite]
  vmax_kmh: 30
- situation: Remorquage après contrôle en atelier
  answers: [Aucun, Contrôlé, Le frein d’un autre, Les deux sont, Essai possible]
  ends: go-on
  says: [60 km/h, Paralyser]
  vmax_kmh: 60
- situation: "Le bandage menace de sortir ; avis au chef-circulation"
  answers: [Risque]
  ends: inspection
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Bandage tourné, sans risque ; avis au chef-circulation"
  answers: [Aucun, Pas encore, Le frein automatique, Un essieu au bandage, Les deux sont, Essai possible, Rampe maximale, Charge dans]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 30
