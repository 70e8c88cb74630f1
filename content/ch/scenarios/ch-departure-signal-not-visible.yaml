- situation: Départ d’une halte en courbe
  answers: [D’une halte]
  ends: halt
  says: [signal précédent]
- situation: Le répétiteur est à voie libre
  answers: [D’une gare, Le signal répétiteur]
  ends: by-aspect
  says: [image constatée]
- situation: Train long, arrêté après le signal de sortie ouvert
  answers: [D’une gare, Tête, Ni itinéraire]
  ends: by-aspect
  says: [image constatée]
- situation: Le signal de sortie montrait itinéraire court, et le chef-circulation confirme
  answers: [D’une gare, Tête, L’un, Rien, Confirmation reçue]
  ends: expect-stop
  says: [contre quittance, 40 km/h, arrêt au prochain signal]
  vmax_kmh: 40
- situation: Seul l’annonciateur est visible
  answers: [D’une gare, Annonciateur]
  ends: indicator
  says: [40 km/h]
  vmax_kmh: 40
- situation: Autorisation de départ par SMS
  answers: [D’une gare, Autorisation]
  ends: expect-stop
  says: [40 km/h, arrêt au prochain signal]
  vmax_kmh: 40
- situation: Le chef-circulation ne répond pas
  answers: [D’une gare, Rien, Pas de]
  ends: wait
  says: [Ne pas partir]
  stop: true
