- situation: Communication error, pas de MA
  answers: [Freinage, Pas de nouvelle, Autoriser]
  ends: pass-eoa
  says: [aviser, IE 1]
  stop: true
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
  answers: [Équipement, En marche, Faire demander]
  ends: assistance
  says: [permission, secours]
  stop: true
- situation: Perte de liaison avec train trip
  answers: [Train trip]
  ends: trip
  says: [danger]
