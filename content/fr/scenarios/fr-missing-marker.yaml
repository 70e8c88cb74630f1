- situation: Une tempête a arraché la moitié d’une cocarde
  ends: measures
  says: [Aviser, mode SR, raté de fermeture]
