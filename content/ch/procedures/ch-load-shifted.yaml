id: ch-load-shifted
title: Chargement déplacé
applies: Le chargement d’un wagon a bougé, penche ou dépasse.
roles: [driver]
topic: vehicle
keywords: [chargement qui a glissé, arrimage, cargaison, grumes, conteneur de travers, Ladungsverschiebung, spostamento del carico]
steps:
  halt:
    do: Ne pas partir ni poursuivre si le chargement peut menacer des personnes, des installations ou des véhicules.
    cites: [pct-9:11.1, pct-9:13.2]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: Déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1, pct-9:13.2]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quoi, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5]
    to: side
  side:
    warn: Intervenir si possible du côté opposé à la voie ou d’une zone intermédiaire de sécurité. Sinon, appliquer « Absence de zone intermédiaire de sécurité ».
    opens: ch-between-tracks
    cites: [pct-9:11.2]
    to: overhead-line
  overhead-line:
    warn: "Danger de mort : ne monter sur le chargement que si la ligne de contact est déclenchée, à la terre et assurée contre un réenclenchement."
    cites: [pct-8:2.4.1, pct-8:2.4.2]
    to: secure
  secure:
    do: Faire remettre le chargement en place et l’assurer, sans attendre.
    cites: [pct-9:11.3.2]
    to: secured
  secured:
    ask: Le chargement est-il en place et assuré ?
    cites: [pct-9:11.3.2, pct-9:11.2]
    answers:
      - {label: En place et assuré, to: go-on}
      - {label: "Pas assuré, ou impossible d’en juger", to: technical}
  go-on:
    outcome: "Repartir seulement si tout danger est exclu et que rien ne s’y oppose : prescriptions d’exploitation, services concernés, enquête."
    cites: [pct-9:13.7, pct-9:11.2]
  technical:
    outcome: Appeler le service technique en renfort pour fixer la suite. D’ici là, ne pas partir ni poursuivre avec ce véhicule.
    restriction: {stop: true, where: avec le véhicule avarié, until: jusqu’à l’avis du service technique, local: false}
    inform: [Service technique]
    cites: [pct-9:11.2, pct-9:11.1]
