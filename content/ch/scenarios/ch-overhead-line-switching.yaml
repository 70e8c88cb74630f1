- situation: Un fil pend sur un quai
  answers: [La déclencher d’urgence]
  ends: switched-off
  says: [zone large, Protéger le déclenchement, mise à la terre]
- situation: Déclenchement prévu pour des travaux
  answers: ["La déclencher, sans"]
  ends: switched-off
  says: [véhicules enclenchés, ordre à protocoler, pantographes, alors seulement confirme]
- situation: Une voie de débord doit être remise sous tension
  answers: [La réenclencher]
  ends: switched-on
  says: [clients, mot de passe, lever les mesures]
