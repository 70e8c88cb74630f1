- situation: Panne avant le service, appareil de réserve au dépôt
  answers: [Avant, Un appareil]
  ends: take-spare
- situation: Panne avant le service, marches prises sur Internet
  answers: [Avant, Aucun, Marche disponible]
  ends: replace
  says: [Internet]
  never_says: [marche à vue]
- situation: Panne en route, sans accès à la marche
  answers: [Pendant, Pas de]
  ends: replace
  says: [RADN, ralentissement, S’arrêter en cas de doute, marche à vue]
  on_sight: true
