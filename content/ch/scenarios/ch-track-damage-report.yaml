# reference case
- situation: Rail cassé annoncé, le premier train ne trouve rien
  answers: [Il n’a, Signaux non]
  ends: until-analysed
  says: [chaque convoi suivant, ordre à protocoler, 40 km/h, signaler leur absence, genre d’assentiment, service technique]
  vmax_kmh: 40
- situation: Le mécanicien voit la cassure
  answers: [Il confirme]
  ends: close
  stop: true
- situation: Le mécanicien n’a pas pu voir
  answers: [Pas de]
  ends: no-report
  never_says: [40 km/h]
