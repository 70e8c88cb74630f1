- situation: Train CFF nouvellement formé
  answers: [CFF]
  ends: done
  says: [dispositifs d’inversion, effort de retenue, portes, essai du frein, NBA, incendie, câble UIC, données]
- situation: Voitures d’un autre propriétaire
  answers: [Un autre]
  ends: done
  says: [Visite technique, attelé, signaux réglementaires, essai du frein]
- situation: Voitures d’un autre propriétaire, par le GBT
  answers: [Un autre]
  ends: done
  says: [extincteurs]
