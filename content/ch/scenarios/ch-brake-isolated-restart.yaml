- situation: Après un dérangement aux freins, le départ commence par un essai de roulement
  answers: [Essai possible]
  ends: go-on
  says: [essai de roulement]
- situation: L’essai de roulement est dû aussi sans essai du frein
  answers: [Essai impossible, Cause certaine, Ils suffisent]
  ends: test-later
  says: [essai de roulement, essai d’efficacité]
  vmax_kmh: 40
