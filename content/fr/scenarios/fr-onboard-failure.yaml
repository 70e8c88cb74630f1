- situation: Écran noir, le train gagne un garage
  answers: [Le DMI, Aucun, Panne toujours, Poursuivre, Hors VUT]
  ends: leave-domain
  says: [consignes, Aviser, permission, ordre annoté, mis hors service, 30 km/h, PLD]
  vmax_kmh: 30
  on_sight: true
- situation: BTM en panne, poursuite à contre-sens sur VUT
  answers: [Module, Panne toujours, Poursuivre, À contre-sens]
  ends: leave-domain
  says: [70 km/h]
  vmax_kmh: 70
  on_sight: true
- situation: Un second DMI fonctionne
  answers: [Le DMI, Un autre]
  ends: use-other-display
  says: [autre DMI]
- situation: L’autotest réussit au second essai
  answers: [Erreur, Autotest réussi]
  ends: test-passed
  says: [rallumer]
- situation: L’autotest échoue, l’engin reste sur place
  answers: [Erreur, La même, Panne toujours, Il reste]
  ends: await-unit
  says: [dépannage, autre engin moteur]
  stop: true
- situation: L’autotest échoue, l’engin doit être remorqué
  answers: [Erreur, La même, Panne toujours, Il doit, Demander, Il est attendu]
  ends: fr-assistance/wait
  says: [autre engin moteur, secours]
  stop: true
- situation: Panne du système levée par le dépannage
  answers: [Symbole, Panne levée, "Train arrêté en ligne, en niveau 1", Hors VUT]
  ends: fr-accidental-stop/after-distance
  says: [dépannage, permission, arrêt accidentel]
  vmax_kmh: 30
  on_sight: true
- situation: Retour en arrière depuis l’autre cabine
  answers: [Symbole, Panne toujours, Changer]
  ends: change-ends
  says: [PLD]
- situation: Passage au système national
  answers: [Module, Panne toujours, Basculer]
  ends: national-system
  says: [système national]
- situation: Panne levée en ligne, en niveau 2
  answers: [Symbole, Panne levée, "Train arrêté en ligne, en niveau 2"]
  ends: fr-accidental-stop/level-2
  says: [permission, DMI]
- situation: Panne levée avant le départ
  answers: [Symbole, Panne levée, Autre cas]
  ends: repaired-without-stop
- situation: Le secours est attelé, le train en panne peut être emmené
  answers: [Symbole, Panne toujours, Demander, Il est arrivé]
  ends: fr-assistance/leave
  says: [permission, ne plus déplacer, essai de frein]
