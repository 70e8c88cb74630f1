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
      - {label: Après le signal, to: consent}
      - {label: Avant le signal, to: before}
  consent:
    outcome: Pour que le train reparte, il suffit de donner au mécanicien un assentiment contre quittance. Après un Trip en ETCS Level 1, il suit l’aide-mémoire C.
    who: Chef-circulation
    inform: [Mécanicien]
    opens: ch-l1-c-trip
    cites: [pct-9:3.3, cff-l1:4.1]
  before:
    outcome: Le train attend un nouvel assentiment. Si le signal ne se remet pas à voie libre, appliquer le processus principal.
    who: Chef-circulation
    restriction:
      stop: true
      stop_at: le signal retombé à l’arrêt
      until: jusqu’à l’assentiment
    opens: ch-interlocking-fault
    cites: [pct-9:3.3, pct-9:2.1.1, pct-9:2.4.1]
