- situation: Frein de la dernière voiture paralysé en pleine voie
  answers: [Frein paralysé en route, "Autre train : un seul", Tout est, Essai possible]
  ends: ch-brake-isolated/go-on
- situation: Montée de Wädenswil à Einsiedeln
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; parcours", Montée]
  ends: forbidden
  stop: true
- situation: Train-navette avec voyageurs
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; parcours", Pas de, "Train-navette, tout"]
  ends: forbidden
  stop: true
- situation: Train-navette vide allant à l’atelier
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; parcours", Pas de, Train-navette vide, Un seul, Tout est]
  ends: go-on
  says: [à vide, deux véhicules, attelage, bulletin]
- situation: Train de service, conduite générale hors service
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; hors", Train de service, Un seul, Tout est]
  ends: go-on
  says: [étiquette]
- situation: Autre train, véhicule sans avarie d’attelage
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; parcours", Pas de, Autre train, Autre raison]
  ends: forbidden
  stop: true
- situation: Attelage avarié, rapport partiel insuffisant
  answers: ["Dès la gare initiale ou un changement de composition ou de direction ; hors", Ni train-navette, Un seul, Une condition]
  ends: forbidden
  stop: true
- situation: Freins des deux dernières voitures paralysés en pleine voie
  answers: [Freins paralysés]
  ends: forbidden
  stop: true
