id: ch-brake-isolated-restart
title: "Frein paralysé : bulletin et essai"
applies: "Suite de la paralysie d’un frein, une fois que le nouveau rapport de freinage permet de repartir."
roles: [driver]
topic: brakes
steps:
  brake-sheet:
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    cites: [cff-5.3:6.2.2.1]
    to: enter-data
  enter-data:
    do: "Saisir les nouvelles données du train : ZUB, ETCS et LEA."
    details: ["Si le véhicule calcule lui-même un rapport de freinage, saisir le plus faible des deux."]
    shows_result: true
    cites: [cff-5.3:5.4, cff-5.3:5.2]
    to: test-possible
  test-possible:
    ask: Un essai du frein est-il possible sur place ?
    cites: [pct-9:12.3.3]
    answers:
      - {label: Essai possible, to: test}
      - {label: Essai impossible, to: untested}
  test:
    do: Faire l’essai du frein, depuis le sol même si la cabine a des indicateurs. Essai complet si la cause n’est pas certaine.
    opens: ch-brake-test
    cites: [pct-9:12.3.3, pct-9:12.3.1, pct-9:12.3.5]
    to: go-on
  go-on:
    outcome: Si l’essai est bon, poursuivre selon le nouveau rapport de freinage, dans les limites déjà fixées. Au départ, faire un essai de roulement (5 à 10 km/h).
    cites: [pct-9:12.3.3, cff-4.1:5.1.2]
  untested:
    warn: "Sans essai du frein : 40 km/h au plus, si la suite permet de repartir."
    restriction: {vmax_kmh: 40, condition: Au plus la moitié de la vitesse de la catégorie de train et de freinage, until: jusqu’à l’essai du frein à la prochaine gare appropriée, name: ch-brake-untested}
    cites: [pct-9:12.3.3]
    to: cause-known
  cause-known:
    ask: La cause du dérangement est-elle établie avec certitude ?
    cites: [pct-9:12.3.1]
    answers:
      - {label: Cause certaine, to: remaining}
      - {label: Cause incertaine, to: full-test}
  full-test:
    warn: Ne pas repartir sans un essai du frein complet.
    restriction: {stop: true, until: jusqu’à l’essai du frein complet, name: ch-full-test-due}
    opens: ch-brake-test
    doubt: Les PCT exigent l’essai complet quand la cause est incertaine, sans dire s’il peut attendre la prochaine gare. La lecture la plus prudente est retenue.
    cites: [pct-9:12.3.1, pct-9:12.3.3]
    to: full-test-result
  full-test-result:
    ask: Où en est l’essai du frein complet ?
    cites: [pct-9:12.3.1, pct-9:13.7]
    answers:
      - {label: "Réussi, et tout danger est exclu", to: full-test-passed}
      - {label: "Pas encore fait, raté, ou un doute subsiste", to: full-test-open}
  full-test-open:
    outcome: Rester à l’arrêt.
    cites: [pct-9:12.3.1, pct-9:11.1]
  full-test-passed:
    observe: L’essai du frein est réussi.
    lifts: [ch-full-test-due, ch-brake-untested]
    cites: [pct-9:12.3.1]
    to: go-on
  remaining:
    ask: Le poids-frein restant et le rapport partiel suffisent-ils pour la vitesse la plus basse et la déclivité déterminante ?
    details: [Le tableau de freinage (I-30111) donne ces minimums.]
    cites: [pct-9:12.3.3, pct-5:3.1, cff-5.3:3.1]
    answers:
      - {label: Ils suffisent, to: half-speed}
      - {label: Ils ne suffisent pas, to: insufficient}
      - {label: Je ne sais pas, to: unknown}
  half-speed:
    do: Rouler à la moitié de la vitesse que donne le calcul de freinage, et à 40 km/h au plus.
    cites: [pct-9:12.3.3]
    to: effectiveness
  effectiveness:
    do: Dès le départ, faire un essai de roulement (5 à 10 km/h), puis un essai d’efficacité des freins.
    cites: [pct-9:12.3.3, cff-4.1:5.1.2]
    to: test-later
  test-later:
    outcome: Faire l’essai du frein à la prochaine gare appropriée, depuis le sol même si la cabine a des indicateurs.
    opens: ch-brake-test
    due: à la prochaine gare appropriée
    due_while: ch-brake-untested
    cites: [pct-9:12.3.3, pct-9:12.3.5]
  unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  insufficient:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [pct-9:12.3.3]
