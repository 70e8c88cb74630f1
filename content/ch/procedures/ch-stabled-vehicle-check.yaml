id: ch-stabled-vehicle-check
title: Contrôler un véhicule garé sous tension
applies: En hiver, le garage dépasse la durée admise sans surveillance et l’unité de disposition ordonne un contrôle.
roles: [driver]
topic: shunting
keywords: [ronde, surveillance, hiver, batterie, transformateur, chauffage de cabine, réserve d’air, garage prolongé]
steps:
  staff:
    warn: Ce contrôle est réservé au personnel instruit.
    cites: [cff-4.1:3.4.2]
    to: heating
  heating:
    do: "Vérifier le chauffage de la cabine. Éloigner tout objet des corps de chauffe : risque d’incendie."
    cites: [cff-4.1:3.4.2]
    to: battery
  battery:
    do: Vérifier la charge de la batterie.
    cites: [cff-4.1:3.4.2]
    to: air
  air:
    do: Vérifier la réserve d’air comprimé.
    cites: [cff-4.1:3.4.2]
    to: electric
  electric:
    ask: Le véhicule est-il électrique ?
    cites: [cff-4.1:3.4.2]
    answers:
      - {label: Véhicule électrique, to: transformer}
      - {label: Autre véhicule, to: done}
  transformer:
    do: "Vérifier la température des transformateurs : 80 °C au plus."
    doubt: Le livret ne dit pas que faire si un point du contrôle n’est pas en ordre.
    cites: [cff-4.1:3.4.2]
    to: snow
  snow:
    ask: Neige-t-il ?
    cites: [cff-4.1:3.4.2]
    answers:
      - {label: Il neige, to: pantographs}
      - {label: Il ne neige pas, to: done}
  pantographs:
    outcome: Abaisser puis relever les pantographes.
    opens: ch-snow-on-pantographs
    cites: [cff-4.1:3.4.2]
  done:
    outcome: Le contrôle est terminé.
    cites: [cff-4.1:3.4.2]
