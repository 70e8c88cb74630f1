- situation: La CabRadio affiche 1839
  answers: [« STOP]
  ends: stop-staff
  says: [même dans un tunnel]
- situation: Bue ausser Betrieb
  answers: [« PN]
  ends: crossing
- situation: Appel d’urgence haché
  answers: [Un appel, Appel confus]
  ends: ch-unclear-emergency-call/reached
  says: [marche à vue, tunnel]
  on_sight: true
- situation: Obstacle annoncé par radio
  answers: [Un appel, Appel clair]
  ends: clear-call
- situation: Demande de freinage d’urgence
  answers: [Frein d’alarme]
  ends: emergency-brake
- situation: Détecteur de fumée
  answers: [Une alarme]
  ends: ch-fire-on-board/where
  says: [80 km/h]
  vmax_kmh: 80
- situation: Balise non détectée
  answers: [Autre chose au DMI, "Level 1 : train"]
  ends: balise
- situation: TR au DMI
  answers: [Autre chose au DMI, "Level 1 : Trip"]
  ends: trip
- situation: ZUB en panne
  answers: [Autre chose au DMI, « System]
  ends: protection-failure
- situation: Erreur ZUB à un signal
  answers: [Autre chose au DMI, Hors]
  ends: trackside
- situation: Message en Level 2
  answers: [Autre chose au DMI, Level 2]
  ends: level-2
- situation: Message inconnu au DMI
  answers: [Autre chose au DMI, Un autre]
  ends: other-dmi
- situation: CabRadio noire
  answers: [Autre chose à la, Elle]
  ends: radio-failure
- situation: Réseau perdu
  answers: [Autre chose à la, Pas de]
  ends: no-network
- situation: Message anodin de la radio
  answers: [Autre chose à la, Un autre, Aucun]
  ends: unknown
- situation: Pantographe abaissé
  answers: [Autre chose au pupitre, Protection]
  ends: pantograph
- situation: Lampe des portes
  answers: [Autre chose au pupitre, Lampe]
  ends: door
- situation: Appel depuis un WC
  answers: [Autre chose au pupitre, Signal]
  ends: distress
- situation: NBA en défaut
  answers: [Autre chose au pupitre, Dérangement des freins]
  ends: brakes
- situation: Homme mort en défaut
  answers: [Autre chose au pupitre, Panne]
  ends: vigilance
- situation: Compteur en défaut
  answers: [Autre chose au pupitre, Dérangement de l’ind]
  ends: speedometer
- situation: Test BMA échoué
  answers: [Autre chose au pupitre, Dérangement de la]
  ends: detection
- situation: Alarme inconnue et inquiétante
  answers: [Autre chose au pupitre, Rien, Danger]
  ends: unknown
  says: [Ne pas partir, Helpdesk]
  stop: true
- situation: La tension de ligne tombe à zéro
  answers: [Autre chose au pupitre, Plus de tension]
  ends: no-voltage
  says: [marche à vue]
- situation: L’alarme affichée en cabine venait d’une cigarette
  answers: [Une alarme incendie, Hors des tunnels, Tout le train, Alarme intempestive]
  ends: ch-after-fire/go-on
