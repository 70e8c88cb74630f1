id: ch-worksite-notice
title: Transmettre une annonce à un chantier
applies: Une annonce convenue avec le chef de la sécurité doit parvenir à son chantier.
roles: [signaller]
topic: works
keywords: [chantier injoignable]
steps:
  reachable:
    ask: Le chantier répond-il ?
    cites: [pct-12:3.4.5]
    answers:
      - {label: Chantier atteint, to: notify}
      - {label: "Injoignable, avec un train ou une manœuvre en pleine voie", to: on-sight}
      - {label: "Injoignable, avec une manœuvre en gare", to: on-sight-shunting}
  notify:
    outcome: Transmettre l’annonce par ordre à protocoler, d’après la check-list. Le chef de la sécurité la note sur son formulaire.
    inform: [Chef de la sécurité]
    cites: [pct-12:3.4.5]
  on-sight:
    outcome: Par ordre à protocoler, prescrire la marche à vue sur tout le tronçon protégé pour le chantier.
    inform: [Mécanicien]
    restriction:
      on_sight: true
      local: true
      where: sur le tronçon protégé pour le chantier
    opens: ch-order-6
    demands: [consent]
    cites: [pct-12:3.4.5]
  on-sight-shunting:
    outcome: "Aviser la manœuvre contre quittance : marche à vue sur tout le tronçon protégé pour le chantier."
    restriction:
      on_sight: true
      local: true
      where: sur le tronçon protégé pour le chantier
    cites: [pct-12:3.4.5]
