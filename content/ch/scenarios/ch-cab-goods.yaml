- situation: Envoi médical
  answers: [Marchandises médicales]
  ends: medical
- situation: Marchandises, avec compartiment à bagages
  answers: [Autres, Le compartiment]
  ends: luggage
- situation: Marchandises, sans compartiment à bagages ni armoire
  answers: [Autres, Seulement]
  ends: service
- situation: Marchandises, sans autre emplacement
  answers: [Autres, Aucun]
  ends: cab
  says: [cabine desservie]
- situation: Envoi de coursier conforme
  answers: [Envoi, Heure, Badge, À l’arrivée, Toutes, Lettre de voiture]
  ends: accept
  says: [Domino]
- situation: Envoi de coursier à 22 h
  answers: [Envoi, Hors]
  ends: refuse
- situation: Envoi de coursier de 6 kg
  answers: [Envoi, Heure, Badge, Dans la gare, Une condition]
  ends: refuse
