id: fr-missing-marker
title: Cocarde d’un repère absente
applies: La cocarde d’un repère d’arrêt ETCS manque en tout ou en partie, en niveau 2 ou en niveau 1 sans signalisation au sol.
roles: [driver, signaller]
topic: infrastructure
keywords: [cocarde manquante, repère arraché, repère d’arrêt abîmé, panneau tombé, tempête, vandalisme, raté de fermeture, panneau arraché par le vent, pancarte par terre, il ne reste que le poteau]
desk: fault
steps:
  report:
    do: Aviser ou faire aviser l’agent-circulation.
    who: Tout agent
    inform: [Agent-circulation]
    cites: [sncf-017:102.3]
    to: treat-as-failed
  treat-as-failed:
    do: Pour les circulations en mode SR, traiter ce repère comme en raté de fermeture.
    who: Agent-circulation
    restriction:
      condition: Repère sans cocarde traité en raté de fermeture
      where: pour les circulations en mode SR
      local: true
      until: jusqu’au retour à la situation normale
    cites: [sncf-017:102.3]
    to: measures
  measures:
    refer: Appliquer les règles de SNCF Réseau sur le raté de fermeture, jusqu’au retour à la situation normale.
    who: Agent-circulation
    cites: [sncf-017:102.3]
