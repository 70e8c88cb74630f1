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
