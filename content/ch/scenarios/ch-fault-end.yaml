- situation: ELV permanents, signal ouvert normalement
  answers: [Tout]
  ends: lift-exempt
- situation: Commande de secours nécessaire, dernier train complet
  answers: [Une condition, Complet]
  ends: lift
  says: [signal de queue]
- situation: Intégralité inconnue
  answers: [Une condition, Incomplet]
  ends: keep
