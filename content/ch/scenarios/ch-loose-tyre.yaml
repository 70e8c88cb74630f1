- situation: Le bandage menace de sortir
  answers: [Risque]
  ends: inspection
  says: [Ne pas poursuivre, personnel qualifié]
  stop: true
- situation: Bandage tourné, sans risque
  answers: [Aucun, Pas encore]
  ends: go-on
  says: [moteur de traction et le frein, 30 km/h]
  vmax_kmh: 30
- situation: Remorquage après contrôle en atelier
  answers: [Aucun, Contrôlé]
  ends: go-on
  says: [Paralyser, 60 km/h]
  vmax_kmh: 60
- situation: "Le bandage menace de sortir ; avis au chef-circulation"
  answers: [Risque]
  ends: inspection
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Bandage tourné, sans risque ; avis au chef-circulation"
  answers: [Aucun, Pas encore]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 30
