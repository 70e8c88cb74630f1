- situation: Train trip
  answers: [Symbole]
  ends: trip
  says: [danger]
- situation: Écran éteint
  answers: [DMI]
  ends: onboard-failure
  says: [panne du bord]
- situation: La conduite générale se vide
  answers: [Dépression]
  ends: brake-pipe
  says: [déraillé]
- situation: Liaison perdue
  answers: [Un message, « Communication]
  ends: rbc
  says: [RBC]
- situation: Balise mal lue
  answers: [Un message, « Balise]
  ends: trackside
  says: [panne du sol]
- situation: Le train a dérivé
  answers: [Un message, « Runaway]
  ends: runaway
  says: [Immobiliser]
- situation: Données changées en niveau 1
  answers: [Un message, « Train data, Niveau 1, Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: [acquitter, IE 1]
  vmax_kmh: 30
  on_sight: true
- situation: Données changées en niveau 2, avec MA
  answers: [Un message, « Train data, "Niveau 2, nouvelle"]
  ends: data-restart
  says: [acquitter]
- situation: Message inconnu
  answers: [Un message, Un autre]
  ends: other-message
  says: [message]
- situation: Aucun indice
  answers: [Rien, Niveau 1, Encore, Hors VUT]
  ends: fr-accidental-stop/after-distance
  says: [Aviser, arrêt accidentel]
  vmax_kmh: 30
  on_sight: true
