- situation: Le SMS fonctionne
  answers: [SMS]
  ends: usual
- situation: Pas de SMS, signal de sortie invisible pour l’accompagnateur
  answers: [Ni SMS, Il ne peut]
  ends: acknowledge
  says: [code de fonction 01, Demander au mécanicien, Train… en route, Sortie à voie libre]
- situation: L’accompagnateur voit le signal ouvert
  answers: [Ni SMS, Il constate]
  ends: acknowledge
  says: [commercialement prêt]
  never_says: [Demander au mécanicien]
