id: ch-l1-f-data-entry
title: F · Saisie de données en gare intermédiaire
applies: En ETCS Level 1, la formation du train a changé dans une gare intermédiaire et ses données doivent être modifiées.
roles: [driver]
topic: etcs
keywords: [aide-mémoire F, données du train, modifier les données, catégorie de train, charge par essieu, longueur du train, rapport de freinage, changement de composition, renfort, Level 1, voitures ajoutées en route, changer la longueur du train]
by_heart: true
steps:
  what-changes:
    ask: Quelles données changent avec la nouvelle formation ?
    doubt: L’aide-mémoire ne traite pas à part le cas où les deux sortes de données changent. Le changement de catégorie, plus contraignant, l’emporte.
    cites: [cff-l1:7.1]
    answers:
      - {label: "Catégorie de train ou de charge par essieu, avec ou sans autres données", to: authority-shortened}
      - {label: "Seulement longueur, rapport de freinage, vitesse maximale, etc.", to: authority-kept}
  authority-shortened:
    warn: Ce changement ramène l’autorisation de circuler à la tête du train. En « LS », le DMI ne le montre pas.
    cites: [cff-l1:7.1]
    to: cab-off
  cab-off:
    do: Mettre la cabine hors service, puis la remettre en service.
    cites: [cff-l1:7.1]
    to: enter-data
  enter-data:
    do: Saisir les nouvelles données.
    cites: [cff-l1:7.1]
    to: start-in-sr
  start-in-sr:
    outcome: "Une fois les conditions remplies et l’assentiment donné par le signal, partir comme un train partant : « SR », puis « LS »."
    cites: [cff-l1:7.1]
  authority-kept:
    observe: L’autorisation de circuler demeure valable jusqu’au signal.
    cites: [cff-l1:7.1]
    to: change-data
  change-data:
    do: Modifier les données du train.
    cites: [cff-l1:7.1]
    to: start-in-ls
  start-in-ls:
    outcome: Une fois les conditions remplies et l’assentiment donné par le signal, partir en « LS ».
    cites: [cff-l1:7.1]
