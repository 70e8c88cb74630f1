id: fr-signalling-anomaly
title: Symbole ou signalisation anormale au DMI
applies: Le DMI montre le symbole d’une fonction inutilisée sur le réseau, ou la signalisation paraît anormale.
roles: [driver, signaller]
topic: etcs
keywords: [anomalie de signalisation, symbole inconnu, niveau 0, mode RV, mode UN, symbole rail glissant, trou radio, arrêt non souhaité, voie libre en aval, marche sur l’erre, ATO, incohérence sol DMI, symbole jamais vu, dessin inconnu à l’écran]
by_heart: true
steps:
  stop-first:
    do: "Symbole inutilisé ou signalisation anormale : s’arrêter d’urgence."
    who: Conducteur
    cites: [sncf-017:304]
    to: what-seen
  what-seen:
    ask: Que voit le conducteur ?
    who: Conducteur
    details:
      - "Symboles de l’annexe 1 : niveau 0, modes RV, UN et AD (ATO), rail glissant, trou radio, arrêt non souhaité, voie libre en aval, marche sur l’erre, ligne sans système de traction, interdiction d’un frein (patin magnétique, courants de Foucault, récupération)."
    cites: [sncf-017:304, sncf-017:annexe-1]
    answers:
      - {label: "Symbole inutilisé sur le réseau, signalisation qui paraît anormale, ou doute", to: stop}
      - {label: "Écart entre signal et DMI connu comme normal, en niveau 1 avec signalisation au sol", to: known-mismatch}
  known-mismatch:
    refer: "Un tel écart n’est pas forcément une anomalie : appliquer le document RFN-IG-SE 02 C-00-n°002. Dans le doute, s’arrêter d’urgence."
    who: Conducteur
    cites: [sncf-017:304]
  stop:
    do: S’arrêter d’urgence.
    who: Conducteur
    doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
    cites: [sncf-017:304, sncf-017:annexe-1]
    to: report
  report:
    do: Dès l’arrêt, aviser l’agent-circulation.
    who: Conducteur
    inform: [Agent-circulation]
    restriction: {stop: true, until: jusqu’à ce que les consignes opérationnelles permettent de repartir}
    cites: [sncf-017:304]
    to: own-instructions
  own-instructions:
    do: Appliquer les consignes et instructions opérationnelles.
    who: Conducteur
    cites: [sncf-017:304]
    to: maintenance
  maintenance:
    do: Aviser le représentant local de la maintenance.
    who: Agent-circulation
    inform: [Représentant local de la maintenance]
    cites: [sncf-017:304]
    to: account
  account:
    refer: Pour la suite et pour le compte rendu de l’incident, suivre les consignes et instructions opérationnelles de l’entreprise ferroviaire.
    who: Conducteur
    cites: [sncf-017:304]
