id: ch-terms-brakes
title: "Définitions : freinage"
topic: brakes
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Poids-frein, "Force de freinage d’un véhicule, exprimée en tonnes."]
  - [Rapport de freinage, "Mesure en % de l’efficacité des freins, pour un véhicule ou un train."]
  - [Rapport de freinage partiel, "Minimum qui, après une rupture d’attelage, arrête n’importe quelle partie du train et la retient 30 minutes au moins."]
  - [Calcul de freinage, Donne la catégorie de train et la catégorie de freinage.]
  - [Catégorie de freinage, "Rapport de freinage fixé d’avance. Avec la distance des signaux avancés et les déclivités, il fonde les vitesses du tableau des parcours."]
  - [Catégorie de train, "Lettre majuscule qui dit la composition du train, sa vitesse maximale et sa vitesse en courbe."]
  - [Distance de freinage, "Ce qu’il faut pour ralentir à une vitesse donnée ou s’arrêter, selon vitesse maximale, rapport de freinage et déclivité."]
  - [Dispositif d’inversion, "Sert, sur certains véhicules, à choisir le mode de freinage."]
  - [Frein d’immobilisation, "Retient un véhicule garé sans dépendre du frein à air : à manivelle ou volant (du sol ou d’une plate-forme), à ressort, ou magnétique à aimants permanents (PMS)."]
  - [Frein à main, "Frein d’immobilisation à manivelle ou volant, qui se serre à bord, même en roulant."]
  - [Effort de retenue, "Force du frein d’immobilisation, en kN, sans le frein à air."]
  - [Effort de retenue minimal, Force en kN qu’il faut pour retenir durablement des véhicules. Seuls comptent freins d’immobilisation et sabots d’arrêt.]
