id: ch-signal-dropped
title: Signal retombé à l’arrêt
applies: Un signal principal revient à l’arrêt trop tôt, devant le train.
roles: [signaller, driver]
topic: infrastructure
keywords: [signal se referme, signal tombe au rouge, remise à l’arrêt prématurée, signal refermé, chute de signal, signal principal, signal repasse au rouge]
steps:
  stop:
    do: Arrêter le train immédiatement.
    who: Mécanicien
    cites: [pct-9:3.3]
    to: call
  call:
    do: Appeler le chef-circulation.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [pct-9:3.3]
    to: where
  where:
    ask: Où le train s’est-il arrêté ?
    cites: [pct-9:3.3]
    answers:
      - {label: "Après le signal, sans Trip", to: consent}
      - {label: Avant le signal, to: before}
      - {label: "Après le signal, avec un Trip en ETCS Level 1", to: trip}
  consent:
    outcome: Pour que le train reparte, il suffit de donner au mécanicien un assentiment contre quittance.
    who: Chef-circulation
    inform: [Mécanicien]
    cites: [pct-9:3.3]
  trip:
    outcome: Suivre l’aide-mémoire C.
    who: Mécanicien
    opens: ch-l1-c-trip
    required: true
    cites: [cff-l1:4.1, pct-9:3.3]
  before:
    outcome: Le train attend un nouvel assentiment. Si le signal ne se remet pas à voie libre, appliquer le processus principal.
    who: Chef-circulation
    restriction:
      stop: true
      stop_at: le signal retombé à l’arrêt
      until: jusqu’à l’assentiment
    opens: ch-interlocking-fault
    optional_because: It is the signaller’s part, and only if the signal does not clear again. The ban holds until then.
    cites: [pct-9:3.3, pct-9:2.1.1, pct-9:2.4.1]
