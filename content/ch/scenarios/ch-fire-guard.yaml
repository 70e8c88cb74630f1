- situation: L’accompagnateur voit de la fumée dans une voiture
  ends: extinguish
  says: [frein d’alarme, accord du mécanicien, centre d’exploitation, autres voitures, sans les verrouiller, extincteur]
