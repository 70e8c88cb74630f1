- situation: Voitures seules au préchauffage
  answers: [Raccordés, Sans]
  ends: no-engine
  says: [déclencher l’installation, Retirer en premier]
- situation: Attelage à Domodossola, puis ordre
  answers: [Non, "Avec véhicule moteur, à Luino", Ordre reçu]
  ends: as-ordered
  says: [clé, confirmer, tous les pantographes]
- situation: Attelage visible de la cabine
  answers: [Non, "Avec véhicule moteur, ailleurs", "Pas d’ordre : l’opération a eu lieu vers"]
  ends: seen
  says: [Ne pas enclencher]
  never_says: [clé]
- situation: Attelage hors de vue, entre les voitures
  answers: [Non, "Avec véhicule moteur, ailleurs", "Pas d’ordre : l’opération a eu lieu entre"]
  ends: unseen
  says: [Serrer les freins, Ne pas enclencher]
- situation: Attelage au véhicule moteur, hors de vue
  answers: [Non, "Avec véhicule moteur, ailleurs", "Pas d’ordre : autre"]
  ends: wait
