- situation: Re 460 avec un bogie isolé et 335 t sur 27 ‰
  answers: [Rampe maximale, Charge dans]
  ends: go-on
  says: [Ne jamais partir de la charge normale augmentée, moteurs en service, 15 t]
- situation: Train trop lourd pour la ligne, mais en palier jusqu’à la prochaine gare
  answers: [Rampe maximale, Charge trop, La charge passe]
  ends: next-station
  says: [prochaine gare]
  stop: true
- situation: Re 460 avec un bogie isolé et 550 t, déjà dans la rampe de 27 ‰
  answers: [Rampe maximale, Charge trop, La charge reste]
  ends: overloaded
  says: [renfort]
  stop: true
- situation: La rampe dépasse le maximum du livret
  answers: [Une rampe]
  ends: too-steep
  stop: true
- situation: Deux locomotives, dont une seule a des moteurs isolés
  answers: [Rampe maximale, Charge dans]
  ends: go-on
  says: [charge des attelages, ensemble les véhicules moteurs]
  never_says: [Ajouter la charge]
