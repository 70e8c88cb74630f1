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
- situation: Pente B à 40 km/h sans frein E, puis bandage déplacé
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; moins, Ni l’un ni l’autre, Tout est en ordre]}]
  answers: [Aucun risque de ce genre, Pas encore contrôlé, Le frein automatique, Un essieu au bandage, Les deux sont, Essai possible, Rampe maximale respectée, Charge dans la limite]
  ends: go-on
  stop: true
  running_kmh: 30
- situation: Les deux conditions de sécurité sont remplies sur une pente B, puis bandage déplacé
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; rapport, 75 % ou plus, Au moins aussi]}]
  answers: [Aucun risque de ce genre, Pas encore contrôlé, Le frein automatique, Un essieu au bandage, Les deux sont, Essai possible, Rampe maximale respectée, Charge dans la limite]
  ends: go-on
  vmax_kmh: 30
  conditions: [75 % au moins]
