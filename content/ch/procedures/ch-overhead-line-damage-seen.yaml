id: ch-overhead-line-damage-seen
title: Caténaire arrachée ou pendante
applies: Le mécanicien voit un dommage à la ligne de contact.
roles: [driver]
topic: infrastructure
keywords: [fil de contact qui pend, caténaire arrachée, caténaire tombée, ligne de contact endommagée, bras de retenue cassé, branche dans la caténaire]
emergency: true
icon: transmission-tower
steps:
  lower:
    do: Abaisser immédiatement les pantographes.
    cites: [pct-9:9.1.1]
    to: stop
  stop:
    do: Arrêter le train s’il le faut.
    cites: [pct-9:9.1.1]
    to: alert
  alert:
    do: Selon le danger, allumer le signal d’alerte et lancer un appel d’urgence.
    cites: [pct-9:13.4]
    to: train-line
  train-line:
    do: Déclencher la ligne de train et appuyer sur « Arrêt d’urgence climatisation ».
    cites: [cff-9.13:2.1.1]
    to: alarm
  alarm:
    do: "Aviser aussitôt le chef-circulation : qui appelle, quel dommage, où et quand."
    inform: [Chef-circulation]
    cites: [pct-9:13.5, pct-9:9.1, pct-9:13.2]
    to: safe
  safe:
    ask: Est-il établi que les pantographes sont intacts et que la ligne ne risque pas d’autre dommage ?
    cites: [pct-9:9.1.1]
    answers:
      - {label: Les deux points sont établis, to: go-on}
      - {label: "Pantographe abîmé, risque pour la ligne, ou doute", to: stay}
  go-on:
    outcome: Repartir si tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.
    cites: [pct-9:13.7, pct-9:9.1.1]
  stay:
    outcome: S’arrêter, si ce n’est pas déjà fait.
    opens: ch-pantograph-shock
    required: true
    enter_at: line-stop
    cites: [pct-9:9.1.1]
