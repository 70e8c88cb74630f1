id: ch-door-fault
title: Un problème de porte
applies: Quelque chose ne va pas avec une porte d’accès, un marchepied ou la lampe de contrôle des portes.
roles: [driver]
topic: doors
keywords: [porte, dérangement aux portes, porte bloquée, porte ne ferme pas, porte ne s’ouvre pas, porte en panne, marchepied, lampe rouge, porte reste ouverte, porte ouverte pendant la marche, porte coincée, porte qui ne ferme pas, porte qui reste ouverte]
steps:
  symptom:
    ask: Que se passe-t-il ?
    cites: [cff-9.11:6, cff-9.11:6.1, cff-9.11:6.3, cff-9.11:6.4.1, cff-9.11:6.4.2]
    answers:
      - {label: Une porte est ouverte pendant la marche, to: stop-train}
      - {label: "La lampe rouge des portes s’allume, ou le contrôle des portes est en panne", to: lamp}
      - {label: Un marchepied ne rentre pas ou ne se rabat pas, to: step}
      - {label: Une porte est avariée ou déjà isolée, to: isolate}
      - {label: La vitre d’une porte est endommagée, to: window}
  stop-train:
    do: Arrêter le train immédiatement.
    cites: [cff-9.11:6.4.1]
    to: close
  close:
    do: Refermer la porte.
    cites: [cff-9.11:6.4.1, pct-9:11.3.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: after
  after:
    ask: Quel est l’état de la porte et de la lampe rouge ?
    cites: [cff-9.11:6.1, cff-9.11:6.4.2]
    answers:
      - {label: "Porte fermée et en ordre, lampe éteinte, contrôle des portes en état", to: closed}
      - {label: Porte avariée, to: isolate-opened}
      - {label: "Porte fermée, mais lampe toujours allumée ou contrôle des portes défectueux", to: lamp-stays}
  closed:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant et poursuivre.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1, cff-9.11:6.4.1]
  lamp:
    outcome: Continuer avec la procédure de la lampe rouge des portes.
    opens: ch-door-lamp
    required: true
    cites: [cff-9.11:6.4.1, cff-9.11:6.4.2]
  lamp-stays:
    outcome: Continuer avec la procédure de la lampe rouge des portes.
    opens: ch-door-lamp
    required: true
    enter_at: hold
    cites: [cff-9.11:6.4.2]
  step:
    outcome: Ne pas rouler avec un marchepied déployé. Continuer avec la procédure du marchepied.
    opens: ch-door-step-fault
    required: true
    cites: [cff-9.11:6.3]
  isolate:
    outcome: Une porte avariée doit être isolée. Continuer avec la procédure d’isolation.
    opens: ch-door-isolation
    required: true
    cites: [cff-9.11:6.1]
  isolate-opened:
    outcome: Continuer avec la procédure de la lampe rouge des portes.
    opens: ch-door-lamp
    required: true
    enter_at: isolate
    cites: [cff-9.11:6.1, cff-9.11:6.4.2]
  window:
    outcome: Continuer avec la procédure des fenêtres endommagées.
    opens: ch-coach-window-damaged
    required: true
    cites: [cff-9.11:4.6]
