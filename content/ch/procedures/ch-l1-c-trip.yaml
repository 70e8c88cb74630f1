id: ch-l1-c-trip
title: C · Trip, fin d’autorisation dépassée
applies: En ETCS Level 1, le train a dépassé la fin de son autorisation de circuler, par exemple à un signal repris ou retombé trop tôt à l’arrêt.
roles: [driver]
topic: etcs
keywords: [aide-mémoire C, Trip, TR, PT, Post Trip, EoA dépassée, signal retombé, signal repris, serrage imposé, Main/Start, Level 1, signal dépassé en ETCS, signal retombé devant le train, signal franchi]
by_heart: true
steps:
  acknowledge-tr:
    do: Une fois le train arrêté, quittancer « TR ».
    cites: [cff-l1:4.1]
    to: post-trip
  post-trip:
    observe: Le système passe en mode « PT ».
    cites: [cff-l1:4.1]
    to: call-signaller
  call-signaller:
    do: Appeler le chef-circulation et lui donner la position exacte de la tête du train.
    inform: [Chef-circulation]
    cites: [cff-l1:4.1, cff-l1:1.2]
    to: start
  start:
    do: Attendre l’assentiment du chef-circulation, puis choisir « Main/Start ».
    cites: [cff-l1:4.1]
    to: run-sr
  run-sr:
    do: Circuler en mode « SR ».
    cites: [cff-l1:4.1]
    to: on-sight
  on-sight:
    do: Rouler en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt.
    restriction:
      on_sight: true
      until: jusqu’au prochain signal principal
    cites: [cff-l1:4.1]
    to: acknowledge-ls
  acknowledge-ls:
    outcome: Quittancer « LS », proposé au prochain signal principal ou avancé dans le sens de marche.
    cites: [cff-l1:4.1]
