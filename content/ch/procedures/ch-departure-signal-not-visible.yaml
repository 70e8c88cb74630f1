id: ch-departure-signal-not-visible
title: Partir sans voir le signal principal
applies: Le train va partir d’une gare ou d’une halte, et le prochain signal principal n’est pas visible.
roles: [driver]
topic: running
keywords: [signal de sortie invisible, signal caché, tête du train après le signal]
steps:
  place:
    ask: D’où le train part-il ?
    cites: [pct-6:3.6.1, pct-6:3.7]
    answers:
      - {label: D’une gare, to: confirmation}
      - {label: D’une halte, to: halt}
  halt:
    outcome: Le départ est permis si ses autres conditions sont remplies. Tenir compte de l’image du signal précédent.
    cites: [pct-6:3.7]
  confirmation:
    ask: Qu’est-ce qui confirme l’assentiment ? S’il y a plusieurs confirmations, la première de la liste peut être retenue.
    cites: [pct-6:3.6.1, pct-6:3.6.2]
    answers:
      - {label: Le signal répétiteur le montre, to: by-aspect}
      - {label: "Tête du train après le signal de sortie, vu à voie libre", to: passed}
      - {label: Annonciateur de voie libre allumé, to: indicator}
      - {label: "Autorisation de départ par un moyen dépendant des signaux (signal fixe, SMS)", to: expect-stop}
      - {label: Rien de cela, to: call}
  passed:
    ask: Ce signal montrait-il itinéraire court, ou avez-vous franchi un signal à l’avertissement ?
    cites: [pct-6:3.6.1]
    answers:
      - {label: Ni itinéraire court ni avertissement, to: by-aspect}
      - {label: "L’un des deux, ou doute", to: other}
  other:
    ask: Cela ne vaut pas confirmation. En avez-vous une autre ?
    cites: [pct-6:3.6.1]
    answers:
      - {label: Annonciateur de voie libre allumé, to: indicator}
      - {label: "Autorisation de départ par un moyen dépendant des signaux (signal fixe, SMS)", to: expect-stop}
      - {label: Rien de cela, to: call}
  call:
    do: Rester arrêté, et demander au chef-circulation de confirmer l’assentiment contre quittance.
    inform: [Chef-circulation]
    restriction: {stop: true, until: jusqu’à la confirmation de l’assentiment, name: ch-unconfirmed-consent}
    cites: [pct-6:3.6.1]
    to: answer
  answer:
    ask: Le chef-circulation a-t-il confirmé l’assentiment ?
    cites: [pct-6:3.6.1]
    answers:
      - {label: Confirmation reçue et quittancée, to: confirmed}
      - {label: Pas de confirmation, to: wait}
  confirmed:
    observe: L’assentiment est confirmé.
    lifts: [ch-unconfirmed-consent]
    cites: [pct-6:3.6.1]
    to: expect-stop
  wait:
    outcome: Ne pas partir sans confirmation de l’assentiment.
    cites: [pct-6:3.6.1]
  by-aspect:
    outcome: Les autres conditions du départ remplies, rouler selon l’image constatée. N’accélérer que selon les règles du seuil de vitesse.
    opens: ch-speed-threshold
    optional_because: It only says from where the train may go faster.
    cites: [pct-6:3.6.2, pct-6:3.1.1]
  indicator:
    outcome: Les autres conditions du départ remplies, partir à 40 km/h au plus.
    restriction:
      vmax_kmh: 40
      until: jusqu’à ce que les règles du seuil de vitesse permettent d’accélérer
    opens: ch-speed-threshold
    optional_because: It only says from where the train may go faster.
    cites: [pct-6:3.6.2, pct-6:3.1.1]
  expect-stop:
    outcome: Les autres conditions du départ remplies, partir à 40 km/h au plus, en s’attendant à l’arrêt au prochain signal.
    restriction:
      vmax_kmh: 40
      until: jusqu’à ce que les règles du seuil de vitesse permettent d’accélérer
    opens: ch-speed-threshold
    optional_because: It only says from where the train may go faster.
    cites: [pct-6:3.6.2, pct-6:3.1.1]
