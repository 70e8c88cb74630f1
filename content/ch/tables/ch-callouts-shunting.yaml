id: ch-callouts-shunting
title: "Annonces : signaux nains et de manœuvre"
topic: shunting
cites: [cff-13.3:3.3, cff-13.3:3.4, cff-13.3:3.9, pct-13:3.2.4]
keywords: [annonce des signaux, nain, avancer prudemment, signal de manœuvre ETCS]
columns:
  - {key: signal, label: Signal}
  - {key: aspect, label: Image}
  - {key: callout, label: Annonce}
rows:
  - [Signal nain, Arrêt, « Fermé »]
  - [Signal nain, Avancer, « Avancer »]
  - [Signal nain, Avancer prudemment, « Avancer prudemment »]
  - [Signal de manœuvre, "Arrêt de la manœuvre, manœuvre interdite", « Fermé »]
  - [Signal de manœuvre, "Assentiment, manœuvre autorisée", « Ouvert »]
notes:
  - Ces signaux ne s’annoncent qu’en mouvement de manœuvre. Les signaux de manœuvre ETCS s’annoncent comme eux.
  - Pour le signal nain, les PCT donnent en principe « ouvert droit » et « ouvert oblique ». Le tableau suit les CFF.
