id: fr-poor-adhesion
title: Adhérence dégradée
applies: Le rail paraît anormalement glissant, ou un avis d’enrayage a été reçu.
roles: [driver]
topic: running
keywords: [rail glissant, patinage, enrayage, anti-enrayeur, feuilles mortes, verglas, avis d’enrayage, Slippery rail, zone sensible, voie glissante, roues qui patinent, feuilles et bruine]
steps:
  sign:
    ask: Qu’est-ce qui signale la faible adhérence ?
    who: Conducteur
    cites: [sncf-017:202.9.2, sncf-017:annexe-1]
    answers:
      - {label: "Météo, patinage, anti-enrayeur, zone sensible connue ou autre indice", to: brake-early}
      - {label: Un avis d’enrayage, to: brake-early}
      - {label: Le symbole « Rail glissant » au DMI, to: anomaly}
  brake-early:
    do: Freiner plus tôt, sans attendre que le DMI le demande, en s’aidant des indications de la cabine et de l’extérieur.
    who: Conducteur
    restriction:
      condition: Anticiper les freinages
      where: là où l’adhérence est dégradée
      local: true
    cites: [sncf-017:202.9.2]
    to: own-instructions
  own-instructions:
    outcome: Appliquer en plus la documentation opérationnelle.
    who: Conducteur
    cites: [sncf-017:202.9.2]
  anomaly:
    outcome: "S’arrêter d’urgence : ce symbole n’est pas utilisé sur le réseau, c’est une anomalie de signalisation."
    who: Conducteur
    opens: fr-signalling-anomaly
    required: true
    enter_at: report
    cites: [sncf-017:304, sncf-017:annexe-1]
