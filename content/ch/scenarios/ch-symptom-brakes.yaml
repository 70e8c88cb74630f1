- situation: Le robinet ne répond plus
  answers: ["En marche, le frein", Robinet]
  ends: valve
  says: [serrage rapide, chef-circulation]
- situation: Freinage faible, cause introuvable
  answers: ["En marche, le frein", Cause incertaine, Pas encore]
  ends: full-test-open
  says: [serrage rapide, complet]
  stop: true
- situation: Robinet d’arrêt rouvert
  answers: ["En marche, le frein", Cause certaine]
  ends: go-on
  says: [serrage rapide, Helpdesk, Ne repartir]
- situation: Le manomètre baisse
  answers: ["En marche, la conduite"]
  ends: brake-pipe
- situation: Serrage inattendu
  answers: [Le train a]
  ends: braked
- situation: Frein E perdu en descente
  answers: [Le frein E, En descente]
  ends: downhill
  says: [40 km/h]
- situation: Frein E perdu en plaine
  answers: [Le frein E, Pas en]
  ends: next-slope
  says: [freinage gradué]
- situation: Compresseur arrêté
  answers: [Le compresseur]
  ends: unknown
  says: [réservoir principal, Aviser le chef-circulation]
  stop: true
- situation: Compteur à zéro au frein E
  answers: [Les roues, Frein électrique]
  ends: e-slide
- situation: Feuilles mortes
  answers: [Les roues, "Frein à air, rail"]
  ends: adhesion
  says: [sabler]
- situation: Le train est retenu
  answers: ["En marche, des freins"]
  ends: dragging
- situation: Frein à isoler
  answers: [Autre chose, Un frein]
  ends: isolate
- situation: Voiture serrée à l’essai
  answers: [Autre chose, Des freins]
  ends: not-releasing
- situation: La conduite siffle
  answers: [Autre chose, Une fuite]
  ends: leak
- situation: Anti-enrayeur en défaut
  answers: [Autre chose, Anti]
  ends: anti-slide
- situation: NBA en défaut
  answers: [Autre chose, NBA]
  ends: nba
- situation: Frein Mg en défaut, sans danger
  answers: [Autre chose, Frein Mg, Aucun]
  ends: unknown
- situation: Un patin du frein Mg pend sous le bogie
  answers: [Autre chose, Frein Mg, Danger possible]
  ends: unknown
  says: [Ne pas partir, chef-circulation]
  stop: true
- situation: Frein trop faible sans cause certaine, puis essai complet réussi
  answers: ["En marche, le frein", Cause incertaine, "Réussi, et tout"]
  ends: tested
  says: [essai du frein complet, essai de roulement]
- situation: La cause du mauvais freinage est trouvée, mais rien ne la supprime
  answers: ["En marche, le frein à air", Le dérangement ne peut pas]
  ends: unknown
  says: [Ne pas partir, service technique]
  stop: true
