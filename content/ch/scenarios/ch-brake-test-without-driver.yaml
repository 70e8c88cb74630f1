- situation: Essai par temps de gel, mécanicien absent
  answers: [Le service, Mécanicien absent, Près]
  ends: frost
  says: [Ne pas déplacer, note, frein d’immobilisation, Ne pas serrer]
  never_says: [4 bars]
- situation: Essai sur une Re 420 en été
  answers: [Le service, Mécanicien joignable, "Plus doux, avec"]
  ends: with-bv
  says: [4 bars, neutre]
- situation: Essai sur une Re 460 en été
  answers: [Le service, Mécanicien joignable, "Plus doux, sans"]
  ends: without-bv
  says: [4 bars]
- situation: Reprise une heure après l’essai
  answers: [Le mécanicien, 2 heures]
  ends: simple
  says: [simplifié]
- situation: Reprise trois heures après l’essai
  answers: [Le mécanicien, Plus de 2]
  ends: partial
  says: [partiel]
- situation: Reprise après quatorze heures de garage
  answers: [Le mécanicien, Train garé]
  ends: full
  says: [complet]
