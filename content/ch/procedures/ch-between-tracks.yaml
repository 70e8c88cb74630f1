id: ch-between-tracks
title: Aller entre les voies
applies: Il faut se tenir ou travailler entre deux voies, ou entre une voie et un obstacle fixe.
roles: [driver, signaller]
topic: works
keywords: [entre-voie, protéger la voie voisine, longer le train]
steps:
  space:
    ask: Y a-t-il là une zone intermédiaire de sécurité ?
    cites: [pct-8:2.1.1, pct-8:2.1.2]
    answers:
      - {label: "Il y en a une, c’est certain", to: allowed}
      - {label: "Aucune, ou doute", to: request}
      - {label: Il s’agit d’un chantier, to: worksite}
  allowed:
    outcome: Il est permis de se tenir et de travailler dans cette zone.
    cites: [pct-8:2.1.1]
  worksite:
    outcome: Les règles des chantiers s’appliquent (R 300.12).
    cites: [pct-8:2.1.1, pct-8:2.1.2]
  request:
    do: Avant d’y aller, demander contre quittance au chef-circulation de protéger les voies libres qui bordent l’entre-voie.
    inform: [Chef-circulation]
    cites: [pct-8:2.1.2]
    to: protect
  protect:
    do: Protéger ces voies, puis le confirmer contre quittance.
    who: Chef-circulation
    cites: [pct-8:2.1.2]
    to: enter
  enter:
    warn: N’aller entre les voies qu’après cette confirmation.
    cites: [pct-8:2.1.2]
    to: done
  done:
    do: Le travail fini et l’entre-voie quittée, en aviser le chef-circulation contre quittance.
    due: une fois l’entre-voie quittée
    inform: [Chef-circulation]
    cites: [pct-8:2.1.2]
    to: lift
  lift:
    outcome: Lever la protection une fois cet avis reçu.
    who: Chef-circulation
    cites: [pct-8:2.1.2]
