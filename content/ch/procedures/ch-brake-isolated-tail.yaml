id: ch-brake-isolated-tail
title: "Frein paralysé en queue du train"
applies: "Suite de la paralysie d’un frein, quand le dernier véhicule reste sans frein."
roles: [driver]
topic: brakes
steps:
  tail:
    ask: Dans quelle situation la queue du train se trouve-t-elle sans frein ?
    states: [ch-brake-isolated-rear]
    cites: [pct-9:12.3.4, cff-5.3:3.2.1, cff-5.3:3.2.3]
    answers:
      - {label: "Train-navette, autre qu’un train de matériel vide allant à l’entretien", to: tail-forbidden}
      - {label: Montée d’une forte pente sur la ligne Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln, to: tail-forbidden}
      - {label: "Autre train : un seul véhicule, paralysé après le départ de la gare initiale", to: tail-ratio}
      - {label: "Autre train : plusieurs véhicules, ou frein paralysé dès la gare initiale", to: tail-other}
  unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  insufficient:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [pct-9:12.3.3]
  tail-forbidden:
    outcome: Ne pas poursuivre avec ce véhicule non freiné en queue.
    doubt: "[5.3] pose cette interdiction pour la formation des trains, sans parler d’une panne en route. Par prudence, elle est appliquée dans les deux cas."
    restriction: {stop: true, where: avec le véhicule non freiné en queue, local: false}
    cites: [cff-5.3:3.2.1, cff-5.3:3.2.3]
  tail-other:
    outcome: Ne pas partir sans avoir appliqué les règles de formation pour un véhicule non freiné en queue.
    opens: ch-unbraked-tail-vehicle
    restriction: {stop: true, until: jusqu’à ce que la queue du train respecte les règles de formation, name: ch-tail-formation}
    optional_because: Le départ reste interdit tant que cette procédure n’a pas levé l’interdiction.
    cites: [pct-9:12.3.4, cff-5.3:3.2, pct-5:3.5.6]
  tail-ratio:
    do: Recalculer le rapport de freinage et le rapport partiel ; pour celui du véhicule de queue, compter au plus les deux véhicules qui le précèdent.
    opens: brake-ratio
    isolates: true
    prefill: {unbraked_tail: on-the-way}
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage"}
    cites: [pct-9:12.3.4]
    to: tail-coupling
  tail-coupling:
    do: Tendre fortement l’attelage devant ce véhicule ; relier si possible la conduite générale jusqu’en queue.
    cites: [pct-9:12.3.4]
    to: tail-handbrake
  tail-handbrake:
    do: Si des voyageurs occupent cette voiture, faire occuper son frein d’immobilisation, manœuvrable depuis le véhicule.
    cites: [pct-9:12.3.4]
    to: tail-conditions
  tail-conditions:
    ask: Ces mesures sont-elles prises, et les deux rapports suffisent-ils pour la vitesse la plus basse et la déclivité déterminante ?
    details: [Le tableau de freinage (I-30111) donne ces minimums.]
    cites: [pct-9:12.3.4, pct-5:3.1, cff-5.3:3.1]
    answers:
      - {label: Tout est rempli, to: tail-limit}
      - {label: Une condition au moins manque, to: tail-gradient, when: {figure: partial_ratio_sufficient, at_most: 0}}
      - {label: Je ne sais pas, to: unknown}
  tail-limit:
    warn: Ce véhicule ne reste en queue que jusqu’au prochain changement de composition ou de direction.
    restriction: {condition: "Véhicule non freiné en queue : attelage tendu, frein d’immobilisation occupé s’il y a des voyageurs", until: "jusqu’au prochain changement de composition ou de direction, au plus tard"}
    cites: [pct-9:12.3.4]
    to: brake-sheet
  tail-gradient:
    ask: Comment le train est-il placé ?
    cites: [pct-9:12.3.4]
    answers:
      - {label: "En palier ou véhicule moteur côté pente, et rapport de freinage suffisant pour la vitesse la plus basse et la déclivité", to: tail-40}
      - {label: "En palier ou véhicule moteur côté pente, mais rapport de freinage insuffisant", to: insufficient}
      - {label: Véhicule moteur côté rampe, to: tail-secure}
  tail-40:
    do: Rouler selon le rapport de freinage, à 40 km/h au plus, et seulement jusqu’à la prochaine gare.
    details: ["Si le calculateur a interdit la marche, l’ouvrir ici et reprendre son résultat."]
    opens: brake-ratio
    prefill: {unit_downhill: "yes"}
    restriction: {vmax_kmh: 40, stop: true, stop_at: la prochaine gare}
    cites: [pct-9:12.3.4]
    to: brake-sheet
  tail-secure:
    outcome: Ne pas poursuivre la marche. Assurer le train contre la dérive.
    restriction: {stop: true}
    opens: ch-secure-train
    required: true
    enter_at: parking-brakes
    cites: [pct-9:12.3.4]
  brake-sheet:
    outcome: Avant de repartir, passer au bulletin et à l’essai du frein.
    opens: ch-brake-isolated-restart
    required: true
    signpost: true
    cites: [cff-5.3:6.2.2.1]
