id: ch-track-closure
title: Interdire une voie, protéger un chantier
applies: Le chef de la sécurité demande une interdiction, des annonces ou une restriction.
roles: [signaller]
topic: works
keywords: [barrer une voie, demande d’interdiction]
desk: fault
ends_with: ch-track-reopening
steps:
  case:
    ask: De quoi s’agit-il ? Si un coordinateur de chantier est engagé, c’est lui l’interlocuteur.
    cites: [pct-12:3.4.1]
    answers:
      - {label: Interdire une voie ou une aiguille, to: request}
      - {label: Convenir d’annonces ou de restrictions d’exploitation, to: request-measures}
  request:
    do: Demander l’interdiction par ordre à protocoler, avec le lieu (gare ou pleine voie) et le nom exact de la voie ou de l’aiguille.
    who: Chef de la sécurité
    cites: [pct-12:3.4.6]
    to: others
  others:
    do: Si d’autres chantiers sont annoncés sur cette voie, en aviser chaque chef de la sécurité concerné.
    cites: [pct-12:3.4.1]
    to: protect
  protect:
    do: Protéger le tronçon à interdire.
    records: [place, element, protections]
    cites: [pct-12:3.4.7]
    to: cover-needed
  cover-needed:
    ask: "Un de ces cas se présente-t-il : protection impossible à l’enclenchement, allers et retours répétés, autre cas de couverture fixé par le gestionnaire de l’infrastructure ?"
    cites: [pct-12:3.4.9]
    answers:
      - {label: Au moins un de ces cas, to: cover}
      - {label: Aucun de ces cas, to: confirm}
  cover:
    do: Faire couvrir le chantier ou la voie.
    doubt: Ce chiffre ne dit ni qui couvre, ni à quel moment. La couverture est placée ici avant la confirmation.
    cites: [pct-12:3.4.9]
    to: confirm
  confirm:
    do: Confirmer l’interdiction au chef de la sécurité, par ordre à protocoler.
    inform: [Chef de la sécurité]
    say: « (endroit), voie / aiguille ... interdite »
    restriction:
      stop: true
      where: sur la voie ou l’aiguille interdite, sauf manœuvre autorisée par le chef de la sécurité
      until: jusqu’à ce qu’elle soit annoncée praticable
      local: true
    cites: [pct-12:3.4.7]
    to: closed
  closed:
    outcome: "La voie est interdite : toute manœuvre y demande l’autorisation du chef de la sécurité. Déclencher la ligne de contact est une opération à part (R 300.11)."
    cites: [pct-12:3.5.1, pct-12:3.4.8, pct-12:3.2.6]
  request-measures:
    do: Demander les annonces ou les restrictions par ordre à protocoler.
    who: Chef de la sécurité
    cites: [pct-12:3.4.2, pct-12:3.4.3]
    to: others-measures
  others-measures:
    do: Si d’autres chantiers sont annoncés sur cette voie, en aviser chaque chef de la sécurité concerné.
    cites: [pct-12:3.4.1]
    to: protect-measures
  protect-measures:
    do: Protéger le chantier selon ce qui est demandé.
    records: [place, element, protections]
    cites: [pct-12:3.4.4]
    to: confirm-measures
  confirm-measures:
    outcome: Confirmer au chef de la sécurité, par ordre à protocoler, que les annonces ou les restrictions sont en vigueur.
    inform: [Chef de la sécurité]
    cites: [pct-12:3.4.4]
