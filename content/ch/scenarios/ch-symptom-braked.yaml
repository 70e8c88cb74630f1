- situation: Secousses et ballast projeté
  answers: [Chocs]
  ends: derailment
  says: [sur-le-champ]
- situation: Un voyageur a tiré le frein d’alarme
  answers: [Frein d’alarme]
  ends: emergency-brake
- situation: Freinage avant un passage à niveau
  answers: [Le DMI, « PN]
  ends: crossing
  says: [Freiner immédiatement]
- situation: ETCS en System Failure
  answers: [Le DMI, « System]
  ends: protection-failure
- situation: Balise non détectée
  answers: [Le DMI, "Level 1 : message"]
  ends: balise
  says: [aide-mémoire G]
- situation: Signal retombé devant le train
  answers: [Le DMI, "Level 1 : Trip"]
  ends: trip
  says: [aide-mémoire C]
- situation: Trip en Level 2
  answers: [Le DMI, Level 2]
  ends: level-2
- situation: Signal fermé dépassé
  answers: [Le ZUB, En dépassant]
  ends: signal-passed
  says: [Arrêter le train, danger]
  stop: true
- situation: Le Signum réagit à un signal ouvert
  answers: [Le ZUB, À un signal]
  ends: clear-signal
  says: [immédiatement]
- situation: L’homme mort freine sans cesse
  answers: [Le dispositif]
  ends: vigilance
- situation: La conduite se vide
  answers: [La conduite]
  ends: brake-pipe
- situation: Le train peine
  answers: [Le train est retenu]
  ends: dragging
- situation: Aucun indice
  answers: [Rien]
  ends: unknown
  says: [danger, chef-circulation, Helpdesk]
  stop: true
- situation: Le Signum réagit avant un passage à niveau
  answers: [Le ZUB, À l’équipement]
  ends: crossing-fault
  says: [pas d’homme]
