id: ch-towing-end
title: Fin du remorquage
applies: Le véhicule remorqué est arrivé et va être dételé.
roles: [driver]
topic: formation
keywords: [dételer, décrocher, normaliser, remise en service, retirer le formulaire, véhicule remorqué, arrivée]
steps:
  secure:
    do: Avant de dételer, assurer le véhicule remorqué par des moyens qui ne dépendent pas du frein à air.
    opens: ch-secure-train
    optional_because: "Cette étape exige déjà d’assurer les véhicules ; la procédure en détaille les moyens."
    cites: [cff-5.1:2.1.3.3]
    to: ended
  ended:
    do: Dételer le véhicule. Les limites propres au remorquage prennent fin.
    lifts: [ch-towing]
    cites: [cff-5.1:2.1.3.3]
    to: normalise
  normalise:
    ask: Le véhicule peut-il être normalisé sans aucune restriction ?
    cites: [cff-5.1:2.1.3.3]
    answers:
      - {label: Normalisation sans restriction, to: strike-out, states: [ch-towing-ended]}
      - {label: "Une restriction subsiste, ou il n’est pas normalisé", to: restricted, states: [ch-towing-ended]}
  strike-out:
    do: Biffer les mentions correspondantes, puis dater et signer.
    cites: [cff-5.1:2.1.3.3]
    to: remove-form
  remove-form:
    outcome: Retirer des deux flancs le formulaire « Transfert du véhicule moteur remorqué ».
    cites: [cff-5.1:2.1.3.3]
  restricted:
    outcome: Ne pas biffer les mentions. Retirer des deux flancs le formulaire « Transfert du véhicule moteur remorqué ».
    doubt: Le texte demande de retirer le formulaire sans dire si cela vaut aussi quand une restriction subsiste. Il est lu ici comme valant à chaque fin de remorquage.
    cites: [cff-5.1:2.1.3.3]
