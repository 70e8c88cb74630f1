- situation: Deux avertissements se suivent
  answers: [Avertissement]
  ends: warning
  says: [40 km/h]
- situation: Sortie en déviation, système L
  answers: [Vitesse signalée au]
  ends: last-signal
  says: [queue, dernière aiguille]
- situation: Le signal suivant est à voie libre
  answers: [Le prochain, Aucune]
  ends: accelerate
  says: [certitude, queue, vitesse annoncée]
- situation: Le ZUB surveille encore la vitesse réduite
  answers: [Le prochain, Une vitesse]
  ends: hold
  says: [Ne pas accélérer]
- situation: La vitesse de ligne augmente
  answers: [Autre seuil]
  ends: tail
  says: [queue du train]
