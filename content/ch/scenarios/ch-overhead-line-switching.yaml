- situation: Un fil pend sur un quai
  answers: [La déclencher d’urgence]
  ends: switched-off
  says: [zone large, Protéger le déclenchement, mise à la terre]
- situation: Déclenchement prévu pour des travaux
  answers: ["La déclencher, sans", Aucun]
  ends: switched-off
  says: [véhicules enclenchés, ordre à protocoler, pantographes, alors seulement confirme]
- situation: Une voie de débord doit être remise sous tension
  answers: [La réenclencher]
  ends: switched-on
  says: [clients, mises à la terre, mot de passe, lever les mesures]
- situation: Une rame en position Parc dépasse dans la zone et ne peut pas être déclenchée
  answers: ["La déclencher, sans", "Un véhicule, impossible"]
  ends: switched-off
  says: [Poser des signaux, Protéger le déclenchement]
