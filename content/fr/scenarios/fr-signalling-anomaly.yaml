- situation: Le symbole du rail glissant s’affiche
  answers: [Symbole]
  ends: account
  says: [urgence, aviser, maintenance, compte rendu]
- situation: Écart connu entre le signal et le DMI
  answers: [Écart]
  ends: known-mismatch
  says: [n°002]
