- situation: Le symbole du rail glissant s’affiche
  answers: [Symbole]
  ends: account
  says: [urgence, aviser, maintenance, compte rendu]
  stop: true
- situation: Écart connu entre le signal et le DMI
  answers: [Écart]
  ends: known-mismatch
  says: [n°002]
- situation: Radio vocale en panne, puis anomalie de signalisation
  after: [{procedure: fr-voice-radio-failure, answers: ["En service, avec"]}]
  answers: [Symbole inutilisé sur le réseau]
  ends: account
  stop: true
