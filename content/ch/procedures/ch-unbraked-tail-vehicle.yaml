id: ch-unbraked-tail-vehicle
title: Véhicule non freiné en queue du train
applies: Le dernier véhicule du train n’a pas de frein en service, et il faut savoir s’il peut rester à cette place.
roles: [driver]
topic: brakes
keywords: [dernier véhicule sans frein, wagon de queue, voiture de commande sans frein, frein isolé en queue, train-navette, train de service, conduite générale interrompue, matériel vide, dernière voiture sans frein]
steps:
  when:
    ask: Depuis quand la queue du train est-elle sans frein ?
    cites: [pct-9:12.3.4, pct-5:3.5.6, pct-5:3.5.1]
    answers:
      - {label: "Frein paralysé en route sur un seul véhicule, sans changement de composition ni de direction depuis", to: tell-signaller}
      - {label: Freins paralysés en route sur plusieurs véhicules de queue, to: forbidden}
      - {label: "Dès la gare initiale ou un changement de composition ou de direction ; parcours par une ligne SOB", to: line}
      - {label: "Dès la gare initiale ou un changement de composition ou de direction ; hors des lignes SOB", to: case}
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: en-route
  en-route:
    outcome: Suivre la procédure du frein paralysé, pour le dernier véhicule.
    opens: ch-brake-isolated
    required: true
    enter_at: tail
    cites: [pct-9:12.3.4]
  case:
    ask: De quel train s’agit-il ?
    cites: [cff-5.3:3.2.1, cff-5.3:3.2.2, pct-5:3.5.6]
    answers:
      - {label: "Train-navette vide, acheminé à l’entretien", to: shuttle}
      - {label: "Train de service : véhicule à attelage ou tampons utilisables d’un seul côté, ou sans conduite générale", to: label}
      - {label: "Ni train-navette ni train de service : véhicule à attelage ou tampons utilisables d’un seul côté", to: count}
      - {label: Autre cas, to: forbidden}
  line:
    ask: Le train monte-t-il une forte pente sur Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln ?
    cites: [cff-5.3:3.2.3]
    answers:
      - {label: Montée sur l’une de ces lignes, to: forbidden}
      - {label: Pas de telle montée, to: train}
  train:
    ask: De quel train s’agit-il ?
    cites: [cff-5.3:3.2.1, cff-5.3:3.2.2, pct-5:3.5.6]
    answers:
      - {label: "Train-navette vide, acheminé à l’entretien", to: shuttle}
      - {label: "Train-navette, tout autre cas", to: forbidden}
      - {label: Train de service, to: service-reason}
      - {label: Autre train, to: reason}
  shuttle:
    warn: Sa locomotive ou sa voiture de commande non freinée n’est admise en queue que pour cette course à vide.
    restriction: {condition: "Véhicule non freiné en queue : matériel vide seulement, vers l’établissement d’entretien"}
    doubt: "[5.3] admet ce cas sans reprendre l’avarie d’attelage qu’exigent les PCT, et sans fixer de conditions. Par prudence, celles des PCT pour un véhicule non freiné en queue sont toutes appliquées ensuite."
    cites: [cff-5.3:3.2.1]
    to: count
  service-reason:
    ask: Pourquoi ce véhicule doit-il être en queue ?
    cites: [cff-5.3:3.2.2, pct-5:3.5.6]
    answers:
      - {label: "Avarie : appareil de traction ou de choc utilisable d’un seul côté", to: label}
      - {label: Sa conduite générale ne fonctionne plus, to: label}
      - {label: Autre raison, to: forbidden}
  label:
    do: Veiller à ce qu’il porte l’étiquette des véhicules à placer en queue.
    cites: [cff-5.3:3.2.2]
    to: count
  reason:
    ask: Pourquoi ce véhicule doit-il être en queue ?
    cites: [pct-5:3.5.6]
    answers:
      - {label: "Avarie : appareil de traction ou de choc utilisable d’un seul côté", to: count}
      - {label: Autre raison, to: forbidden}
  count:
    ask: Combien de véhicules non freinés se suivent en queue ?
    cites: [pct-9:12.3.4, pct-5:3.5.6]
    answers:
      - {label: Un seul, to: ratio}
      - {label: Plusieurs, to: forbidden}
  ratio:
    do: Recalculer le rapport de freinage et le rapport partiel ; pour celui du véhicule de queue, compter au plus les deux véhicules qui le précèdent.
    opens: brake-ratio
    cites: [pct-9:12.3.4, pct-5:3.5.6]
    to: coupling
  coupling:
    do: Tendre fortement l’attelage devant ce véhicule ; relier si possible la conduite générale jusqu’en queue.
    restriction: {condition: "Véhicule non freiné en queue : attelage tendu, frein d’immobilisation occupé s’il y a des voyageurs"}
    cites: [pct-9:12.3.4]
    to: handbrake
  handbrake:
    do: Si des voyageurs occupent cette voiture, faire occuper son frein d’immobilisation, manœuvrable depuis le véhicule.
    cites: [pct-9:12.3.4]
    to: conditions
  conditions:
    ask: Ces mesures sont-elles prises, et les deux rapports suffisent-ils pour la vitesse la plus basse et la déclivité déterminante ?
    doubt: "Quand une condition manque, les PCT laissent parfois gagner la prochaine gare. Cette tolérance vise une panne en route : elle n’est pas accordée ici à un train que l’on forme."
    cites: [pct-9:12.3.4, pct-5:3.5.6]
    answers:
      - {label: Tout est rempli, to: brake-sheet}
      - {label: Une condition au moins manque, to: forbidden}
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    lifts: [ch-tail-formation]
    cites: [cff-5.3:6.2.2.1]
    to: go-on
  go-on:
    outcome: Le véhicule peut être acheminé en queue. Circuler selon le rapport de freinage.
    states: [ch-brake-isolated-rear]
    cites: [pct-5:3.5.6, cff-5.3:3.2, pct-9:12.3.4]
  forbidden:
    outcome: Ne pas partir avec ce véhicule non freiné en queue.
    restriction: {stop: true, where: avec le véhicule non freiné en queue, name: ch-tail-formation, local: false}
    cites: [pct-5:3.5.6, pct-5:3.5.1, cff-5.3:3.2.1, cff-5.3:3.2.3]
