id: ch-rail-guard-low
title: Chasse-corps trop près du rail
applies: "Le chasse-corps d’un véhicule moteur s’est abaissé : support ou suspension rompu, choc avec un objet lourd."
roles: [driver]
topic: vehicle
keywords: [chasse-pierres, chasse-corps tordu, garde au rail, collision, choc, objet heurté, 80 mm, tôle tordue devant les roues, chasse-pierres qui frotte]
steps:
  clearance:
    ask: Quelle distance reste-t-il entre le chasse-corps et le rail ?
    cites: [cff-9.11:3.1.1]
    answers:
      - {label: Moins de 80 mm, to: forbidden}
      - {label: "80 mm ou plus, suspension intacte", to: report}
      - {label: "80 mm ou plus, suspension cassée", to: suspension, matches: [ch-suspension-broken]}
  forbidden:
    do: Ne plus faire circuler ce véhicule.
    restriction: {stop: true, where: avec le véhicule avarié, local: false}
    cites: [cff-9.11:3.1.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report-stopped
  report-stopped:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: enough
  enough:
    outcome: Cette distance n’interdit pas de rouler.
    cites: [cff-9.11:3.1.1]
  suspension:
    outcome: Appliquer les restrictions d’une suspension cassée.
    opens: ch-spring-broken
    required: true
    enter_at: traction-part
    cites: [cff-9.11:3.1.1, cff-9.11:3.1]
