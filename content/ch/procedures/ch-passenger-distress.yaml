id: ch-passenger-distress
title: Signal de détresse d’un voyageur
applies: Un signal de détresse est actif dans le train. L’usage d’un poste d’appel d’urgence n’en est pas un.
roles: [driver]
topic: danger
keywords: [appel de détresse, bouton SOS, appel à l’aide, alarme voyageur, alarme WC, voyageur en difficulté, bouton SOS aux toilettes, bouton d’aide, voyageur handicapé]
steps:
  accompanied:
    ask: Le train est-il accompagné ?
    cites: [cff-9.13:4.1]
    answers:
      - {label: Train accompagné, to: tell-guard}
      - {label: Train non accompagné, to: still-active}
  tell-guard:
    do: Selon l’équipement du véhicule, signaler l’appel de détresse à l’agent de train.
    who: Mécanicien
    inform: [Accompagnateur de train]
    cites: [cff-9.13:4.1]
    to: guard-checks
  guard-checks:
    outcome: L’accompagnateur de train va contrôler.
    who: Accompagnateur de train
    cites: [cff-9.13:4.1]
  still-active:
    ask: Au prochain arrêt prescrit, le signal est-il encore actif ?
    cites: [cff-9.13:4.1]
    answers:
      - {label: Signal encore actif, to: inform-signaller}
      - {label: Signal éteint, to: no-check}
  inform-signaller:
    do: Informer le chef-circulation avant de quitter la cabine.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [cff-9.13:4.1]
    to: driver-checks
  driver-checks:
    outcome: Aller contrôler sur place.
    who: Mécanicien
    opens: ch-leave-cab
    cites: [cff-9.13:4.1]
  no-check:
    outcome: Aucun contrôle n’est prescrit.
    cites: [cff-9.13:4.1]
