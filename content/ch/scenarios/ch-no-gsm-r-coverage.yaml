- situation: Ligne couverte
  answers: [Tronçon couvert]
  ends: select
  says: [GSM-R CH]
- situation: Véhicule avec roaming
  answers: [Tronçon non, Il prend]
  ends: roaming
- situation: Véhicule avec support
  answers: [Tronçon non, Pas de]
  ends: phone
  says: [mode fonctionnel, mains libres, pas à aviser]
- situation: Course irrégulière sans équipement
  answers: [Tronçon non, Ni, Course irrégulière]
  ends: tell
  says: [chef-circulation]
- situation: Course régulière sans équipement
  answers: [Tronçon non, Ni, Course régulière]
  ends: unfit
  stop: true
