- situation: Communication error, pas de MA
  answers: [Freinage, Pas de nouvelle, Autoriser, Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: [aviser, IE 1]
  vmax_kmh: 30
  on_sight: true
- situation: La MA revient à l’arrêt
  answers: [Freinage, Nouvelle]
  ends: restored
  says: [aviser]
- situation: Mauvais numéro de RBC corrigé
  answers: [Symbole, Liaison]
  ends: restored
  says: [numéro d’appel]
- situation: Pas de liaison, passage en TVM
  answers: [Symbole, Toujours, Train, Faire passer]
  ends: tvm
  says: [ordre verbal, n°002]
- situation: Pas de liaison, retour en arrière
  answers: [Symbole, Toujours, Train, Faire changer]
  ends: change-ends
  says: [extrémité]
- situation: Pas de liaison sur le second engin
  answers: [Symbole, Toujours, Engin]
  ends: tandem
  says: [conducteur de tête]
- situation: Pas de liaison pour une manœuvre
  answers: [Symbole, Toujours, Manœuvre]
  ends: shunting
  says: [interdit]
- situation: Radio en panne à la préparation
  answers: [Équipement, À la, Il reste]
  ends: switch-off
  says: [autre engin, Éteindre]
- situation: Radio en panne, engin à déplacer
  answers: [Équipement, À la, Il doit, Donner]
  ends: other-instructions
  says: [entreprise ferroviaire]
- situation: Radio en panne en marche, secours
  answers: [Équipement, En marche, Faire demander, Il est attendu]
  ends: fr-assistance/wait
  says: [permission, secours]
  stop: true
- situation: Perte de liaison avec train trip
  answers: [Train trip, Pas besoin, Aucun, Ne plus]
  ends: fr-train-trip/end-of-mission
  says: [danger]
  stop: true
- situation: Radio en panne en marche, l’agent-circulation fait passer en TVM
  answers: [Équipement, En marche, Faire passer]
  ends: tvm
  says: [Ne pas partir, Obtenir la permission]
