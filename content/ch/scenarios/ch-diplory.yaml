- situation: Diplory SBB
  answers: [Appui idéal, Type « SBB]
  ends: measure
  says: [40 km/h, 10 km/h, 5 kilomètres]
  vmax_kmh: 10
- situation: Diplory Mulhouse, appui médiocre
  answers: [Appui pas, Type « Mulhouse]
  ends: measure
  says: [fixer la vitesse, 25 km/h, 10 km/h]
  vmax_kmh: 10
- situation: Zweiweg sous l’essieu, 35 t
  answers: [Appui idéal, Zweiweg sous]
  ends: measure
  says: [40 km/h, à 5 km/h]
  vmax_kmh: 5
- situation: Zweiweg sous le bogie, 45 t
  answers: [Appui idéal, Zweiweg en]
  ends: measure
  says: [25 km/h, à 5 km/h]
  vmax_kmh: 5
- situation: Zweiweg, 50 t
  answers: [Appui idéal, Autre]
  ends: not-listed
  stop: true
