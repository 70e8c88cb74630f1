id: ch-brake-fault
title: Repartir après un dérangement aux freins
applies: Le train doit repartir après un dérangement aux freins ou une rupture d’attelage.
roles: [driver]
topic: brakes
keywords: [poursuite de la marche, train réattelé, frein rétabli, crémaillère, repartir, essai du frein impossible, demi-vitesse]
steps:
  stop-train:
    do: Si le frein devient inutilisable ou trop faible en marche, arrêter le train au plus vite.
    cites: [pct-9:12.1.1]
    to: state
  state:
    ask: Où en est le frein ?
    cites: [pct-9:12.3.2, pct-9:12.3.3, pct-9:12.3.4, pct-9:12.3.6, cff-9.12:1.1.1]
    answers:
      - {label: "En ordre de nouveau, sans paralyser de frein", to: tell-signaller-fault}
      - {label: Un ou plusieurs freins sont à paralyser, to: isolate}
      - {label: Le robinet de mécanicien est inutilisable, to: valve}
      - {label: "Le dérangement ne peut pas être levé, même en paralysant un frein", to: not-cleared}
      - {label: "Véhicule à crémaillère, quel que soit l’état du frein", to: rack}
  isolate:
    outcome: Ne repartir qu’aux conditions prévues pour un frein paralysé, en queue ou ailleurs.
    opens: ch-brake-isolated
    required: true
    enter_at: tell-signaller
    cites: [pct-9:12.3.3, pct-9:12.3.4]
  valve:
    outcome: Passer à la conduite indirecte.
    opens: ch-brake-valve-failure
    required: true
    enter_at: tell-signaller
    cites: [cff-9.12:1.1.1]
  not-cleared:
    do: Ne pas poursuivre la marche. Demander la marche à suivre au service technique.
    inform: [Service technique]
    restriction:
      stop: true
    cites: [pct-9:11.1, pct-9:11.2]
    to: tell-signaller-not-cleared
  tell-signaller-not-cleared:
    outcome: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
  rack:
    refer: Ne repartir que selon les prescriptions de l’entreprise de transport pour les véhicules à crémaillère.
    cites: [pct-9:12.3.6]
  tell-signaller-fault:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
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
    to: go-on
  go-on:
    outcome: Si l’essai est bon, poursuivre selon le rapport de freinage effectif. Au départ, faire un essai de roulement (5 à 10 km/h).
    cites: [pct-9:12.3.2, cff-4.1:5.1.2]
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
    to: go-on
  half-speed:
    do: Rouler à la moitié de la vitesse que donne le calcul de freinage, et à 40 km/h au plus.
    restriction:
      vmax_kmh: 40
      condition: Au plus la moitié de la vitesse de la catégorie de train et de freinage
      until: jusqu’à l’essai du frein à la prochaine gare appropriée
      name: ch-brake-untested
    cites: [pct-9:12.3.2]
    to: effectiveness
  effectiveness:
    do: Dès le départ, faire un essai de roulement (5 à 10 km/h), puis un essai d’efficacité des freins.
    cites: [pct-9:12.3.2, cff-4.1:5.1.2]
    to: test-later
  test-later:
    outcome: Faire l’essai du frein à la prochaine gare appropriée, depuis le sol même si la cabine a des indicateurs.
    opens: ch-brake-test
    due: à la prochaine gare appropriée
    due_while: ch-brake-untested
    cites: [pct-9:12.3.2, pct-9:12.3.5]
