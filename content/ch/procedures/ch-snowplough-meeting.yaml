id: ch-snowplough-meeting
title: "Chasse-neige : rencontre d’un autre convoi"
applies: Une course de déneigement va rencontrer un train ou une manœuvre sur la voie contiguë.
roles: [driver]
topic: running
keywords: [fraiseuse à neige, jet de neige]
steps:
  kind:
    ask: Comment la neige est-elle déblayée ?
    cites: [pct-6:6.2.3]
    answers:
      - {label: "Chasse-neige, vers la voie contiguë", to: place}
      - {label: "Chasse-neige, du côté opposé", to: free}
      - {label: Chasse-neige rotatif, to: jet}
  place:
    ask: La rencontre doit se faire en gare. Est-ce possible ?
    cites: [pct-6:6.2.3]
    answers:
      - {label: Rencontre en gare possible, to: station}
      - {label: Rencontre en pleine voie inévitable, to: stop}
  jet:
    ask: Le jet peut-il être tourné à temps du côté opposé à l’autre convoi ?
    cites: [pct-6:6.2.3]
    answers:
      - {label: Jet détourné à temps, to: turn}
      - {label: Impossible à temps, to: stop}
  station:
    outcome: Ne rencontrer l’autre convoi qu’en gare.
    cites: [pct-6:6.2.3]
  turn:
    outcome: Garder le jet du côté opposé. L’arrêt n’est pas exigé.
    cites: [pct-6:6.2.3]
  free:
    outcome: Les PCT ne restreignent pas la rencontre dans ce cas.
    cites: [pct-6:6.2.3]
  stop:
    outcome: S’arrêter et cesser de déneiger pendant la rencontre.
    doubt: Pour le chasse-neige, le texte français fait cesser le déneigement ; l’allemand et l’italien font arrêter la course. L’arrêt est retenu.
    cites: [pct-6:6.2.3]
