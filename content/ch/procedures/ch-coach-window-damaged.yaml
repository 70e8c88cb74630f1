id: ch-coach-window-damaged
title: Fenêtre de voiture endommagée
applies: Une vitre de voiture ou de porte frontale est fissurée, brisée ou manque. Vaut aussi pour les voitures d’une rame automotrice, sauf autre règle de son livret.
roles: [driver]
topic: vehicle
keywords: [vitre cassée, fenêtre brisée, bris de glace, fissure, verre isolant, porte frontale, porte d’extrémité, film adhésif, caillassage, vitre cassée dans un compartiment, éclats de verre chez les voyageurs]
steps:
  pane:
    ask: Quelle vitre est touchée ?
    doubt: "[9.11] parle de portes « frontales » et « d’extrémité » sans les distinguer. La dispense de limite de vitesse n’est retenue ici que pour une porte située à l’intérieur du train."
    cites: [cff-9.11:4.6]
    answers:
      - {label: Une fenêtre de la voiture ou d’une porte d’accès latérale, to: damage}
      - {label: "Une porte d’extrémité ou frontale, à l’intérieur du train", to: film-inside}
      - {label: Une porte frontale en queue du train ou côté cabine, to: close-platform}
  damage:
    ask: Quel est le dommage ?
    cites: [cff-9.11:4.6]
    answers:
      - {label: "Simple fissure : sans ramification, et pas d’un bord à l’autre", to: report-free}
      - {label: Seule la vitre intérieure d’un verre isolant est brisée, to: limit-inner}
      - {label: "Tout autre dommage, ou vitre manquante", to: limit}
  limit-inner:
    do: Limiter la vitesse à 160 km/h en pleine voie.
    restriction: {vmax_kmh: 160, where: en pleine voie, local: false}
    cites: [cff-9.11:4.6]
    to: protect
  protect:
    do: Protéger le compartiment selon la situation, pour que le verre ne blesse personne.
    cites: [cff-9.11:4.6]
    to: move-passengers
  move-passengers:
    do: Inviter si possible les voyageurs à changer de compartiment.
    cites: [cff-9.11:4.6]
    to: close-coach
  limit:
    do: Limiter la vitesse à 160 km/h en pleine voie.
    restriction: {vmax_kmh: 160, where: en pleine voie, local: false}
    cites: [cff-9.11:4.6]
    to: close-coach
  close-coach:
    do: Fermer la voiture si possible.
    cites: [cff-9.11:4.6]
    to: cover
  cover:
    do: Couvrir dès que possible la fenêtre d’un large film plastique, au besoin jusque sur la tôle extérieure.
    due: dès que possible
    cites: [cff-9.11:4.6]
    to: report
  film-inside:
    do: Sécuriser la vitre avec un film adhésif.
    cites: [cff-9.11:4.6]
    to: report-free
  close-platform:
    do: Interdire toute la plate-forme aux voyageurs tant que la vitre n’a pas reçu son film adhésif.
    restriction: {condition: Plate-forme de la porte frontale endommagée interdite aux voyageurs, until: jusqu’à la pose du film adhésif}
    cites: [cff-9.11:4.6]
    to: film
  film:
    do: Sécuriser la vitre avec un film adhésif.
    due: dès que possible
    cites: [cff-9.11:4.6]
    to: door-damage
  door-damage:
    ask: Quel est le dommage ?
    cites: [cff-9.11:4.6]
    answers:
      - {label: "Simple fissure : sans ramification, et pas d’un bord à l’autre", to: report-free}
      - {label: "Tout autre dommage, ou vitre manquante", to: limit-door}
  limit-door:
    do: Limiter la vitesse à 160 km/h en pleine voie.
    restriction: {vmax_kmh: 160, where: en pleine voie, local: false}
    cites: [cff-9.11:4.6]
    to: report
  report:
    do: Annoncer le véhicule au Helpdesk Matériel roulant ou au chemin de fer propriétaire, qui organise son retrait.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:4.6]
    to: label
  label:
    do: Veiller à ce que la vitesse maximale soit affichée sur le côté du véhicule, dans la zone des étiquettes.
    cites: [cff-9.11:1.4]
    to: go-on
  go-on:
    outcome: Poursuivre à 160 km/h au plus en pleine voie.
    cites: [cff-9.11:4.6]
  report-free:
    do: Annoncer le véhicule au Helpdesk Matériel roulant ou au chemin de fer propriétaire, qui organise son retrait.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:4.6]
    to: no-limit
  no-limit:
    outcome: Poursuivre sans limite de vitesse particulière.
    cites: [cff-9.11:4.6]
