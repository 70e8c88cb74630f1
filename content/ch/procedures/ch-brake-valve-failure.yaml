id: ch-brake-valve-failure
title: Robinet de mécanicien inutilisable
applies: Le robinet de mécanicien du véhicule de tête ne peut plus servir.
roles: [driver]
topic: brakes
keywords: [robinet de frein, manipulateur de frein, robinet bloqué, conduite indirecte, frein ne répond pas, robinet de frein bloqué, manipulateur de frein sans effet, impossible de freiner depuis la cabine, la pression ne bouge pas]
steps:
  stop-train:
    do: Si le frein devient inutilisable ou trop faible en marche, arrêter le train au plus vite.
    cites: [pct-9:12.1.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: indirect
  indirect:
    do: Passer à la conduite indirecte.
    doubt: "[9.12] ne donne pas les conditions de la conduite indirecte. Celles de [9.11] pour un train conduit hors de la cabine de tête sont appliquées ici."
    cites: [cff-9.12:1.1.1]
    to: front-cab
  front-cab:
    ask: Un mécanicien occupe-t-il la première cabine de la rame ?
    cites: [cff-9.11:3.2.1]
    answers:
      - {label: Un mécanicien est en tête, to: front-equipment}
      - {label: Aucun mécanicien en tête, to: forbidden}
  front-equipment:
    ask: Le mécanicien de tête peut-il freiner le train à l’air, et le sifflet fonctionne-t-il en tête ?
    doubt: "[9.11] exige un frein à air qui fonctionne en tête, sans parler du robinet. Il est lu ici comme permettant de freiner le train."
    cites: [cff-9.11:3.2.1, pct-5:3.7.4]
    answers:
      - {label: "Les deux fonctionnent, et les cabines sont en liaison en phonie", to: limit}
      - {label: L’un des deux au moins ne fonctionne pas, to: forbidden, matches: [ch-whistle-failed, ch-brake-isolated-leading]}
      - {label: "Frein et sifflet en ordre, mais pas de liaison en phonie entre les cabines", to: no-voice-link}
  no-voice-link:
    do: En conduite indirecte sans liaison en phonie, ne pas dépasser 30 km/h.
    restriction: {vmax_kmh: 30, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    cites: [pct-5:3.7.4, cff-9.11:3.2.1]
    to: watch-link
  limit:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40, where: tant que le train n’est pas conduit depuis la cabine de tête, local: false}
    states: [ch-rear-cab]
    cites: [cff-9.11:3.2.1]
    to: watch-link
  watch-link:
    warn: La liaison avec le mécanicien de tête doit être surveillée en continu.
    cites: [pct-3:8.1.2]
    to: test-possible
  test-possible:
    ask: Un essai du frein est-il possible sur place ?
    cites: [pct-9:12.3.2]
    answers:
      - {label: Essai possible, to: test}
      - {label: Essai impossible, to: cause-known}
  test:
    do: Faire l’essai du frein, depuis le sol même si la cabine a des indicateurs. Essai complet si la cause n’est pas certaine.
    opens: ch-brake-test
    cites: [pct-9:12.3.2, pct-9:12.3.1, pct-9:12.3.5]
    to: test-must-pass
  test-must-pass:
    warn: Ne repartir que si l’essai est bon.
    cites: [pct-9:12.3.2, pct-9:11.1]
    to: rolling-test
  rolling-test:
    do: Au départ, faire un essai de roulement (5 à 10 km/h).
    cites: [cff-4.1:5.1.2]
    to: protection
  cause-known:
    ask: La cause du dérangement est-elle établie avec certitude ?
    cites: [pct-9:12.3.1]
    answers:
      - {label: Cause certaine, to: half-speed}
      - {label: Cause incertaine, to: full-test}
  full-test:
    warn: Ne pas repartir sans un essai du frein complet.
    restriction: {stop: true, until: jusqu’à l’essai du frein complet, name: ch-full-test-due}
    opens: ch-brake-test
    doubt: Les PCT exigent l’essai complet quand la cause est incertaine, sans dire s’il peut attendre la prochaine gare. La lecture la plus prudente est retenue.
    cites: [pct-9:12.3.1, pct-9:12.3.2]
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
    lifts: [ch-full-test-due]
    cites: [pct-9:12.3.1]
    to: rolling-test
  half-speed:
    do: Rouler à la moitié de la vitesse que donne le calcul de freinage, et à 40 km/h au plus.
    restriction: {vmax_kmh: 40, condition: Au plus la moitié de la vitesse de la catégorie de train et de freinage, until: jusqu’à l’essai du frein à la prochaine gare appropriée, name: ch-brake-untested}
    cites: [pct-9:12.3.2]
    to: effectiveness
  effectiveness:
    do: Dès le départ, faire un essai de roulement (5 à 10 km/h), puis un essai d’efficacité des freins.
    cites: [pct-9:12.3.2, cff-4.1:5.1.2]
    to: test-later
  test-later:
    do: Faire l’essai du frein à la prochaine gare appropriée, depuis le sol même si la cabine a des indicateurs.
    opens: ch-brake-test
    due: à la prochaine gare appropriée
    due_while: ch-brake-untested
    cites: [pct-9:12.3.2, pct-9:12.3.5]
    to: protection
  protection:
    outcome: Poursuivre en observant aussi les restrictions d’une panne du contrôle de la marche des trains en tête.
    opens: ch-train-protection-failure
    required: true
    enter_at: area
    cites: [cff-9.11:3.2.1]
  forbidden:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [cff-9.11:3.2.1]
