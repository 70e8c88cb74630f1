- situation: Fenêtre brisée
  answers: [Une fenêtre, Tout autre]
  ends: go-on
  says: [160 km/h, Fermer, film plastique, Helpdesk]
  vmax_kmh: 160
- situation: Vitre intérieure brisée
  answers: [Une fenêtre, Seule]
  ends: go-on
  says: [Protéger, compartiment]
  vmax_kmh: 160
- situation: Simple fissure
  answers: [Une fenêtre, Simple]
  ends: no-limit
  says: [Helpdesk]
- situation: Porte d’extrémité entre deux voitures
  answers: [Une porte d’extrémité]
  ends: no-limit
  says: [film adhésif]
- situation: Porte frontale brisée en queue
  answers: [Une porte frontale, Tout autre]
  ends: go-on
  says: [plate-forme, film adhésif]
  vmax_kmh: 160
- situation: Vitre d’une porte d’accès brisée
  answers: [Une fenêtre de la voiture ou d’une porte d’accès, Tout autre]
  ends: go-on
  vmax_kmh: 160
- situation: Porte frontale brisée en queue, et pas encore de film à bord
  answers: [Une porte frontale, Tout autre]
  ends: go-on
  vmax_kmh: 160
  conditions: [interdite aux voyageurs]
