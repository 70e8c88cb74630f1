- situation: Bielle d’accouplement déposée
  answers: [Le frein automatique, Un essieu moteur, Les deux sont, Essai possible]
  ends: go-on
  says: [40 km/h, Paralyser, rapport de freinage]
  vmax_kmh: 40
- situation: "Bielle d’accouplement déposée ; avis au chef-circulation"
  answers: [Le frein automatique, Un essieu moteur, Les deux sont, Essai possible]
  ends: go-on
  says: [Aviser le chef-circulation]
  vmax_kmh: 40
- situation: Pente B à 40 km/h sans frein E, puis bielles démontées
  after: [{procedure: ch-e-brake-failure-downhill, answers: [Forte pente B ; moins, Ni l’un ni l’autre, Tout est en ordre]}]
  answers: [Le frein automatique, Un essieu moteur, Les deux sont, Essai possible]
  ends: go-on
  stop: true
  running_kmh: 40
- situation: Locomotive remorquée, bielles motrices démontées
  answers: [Le frein d’un autre, Les deux sont, Essai possible]
  ends: go-on
  says: [tout son frein à air, rapport de freinage]
  vmax_kmh: 40
