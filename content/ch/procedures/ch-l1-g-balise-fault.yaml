id: ch-l1-g-balise-fault
title: G · Freinage dû à une balise ou une loop
applies: En ETCS Level 1, le train est freiné jusqu’à l’arrêt et le DMI signale une balise non détectée, ou une balise ou une loop en dérangement.
roles: [driver]
topic: etcs
keywords: [aide-mémoire G, balise non détectée, balise manquée, erreur de balise, loop en dérangement, calcul de distance erroné, Trip, EB, SB, serrage imposé, freinage intempestif, Level 1]
by_heart: true
steps:
  which-brake:
    ask: Quel serrage a arrêté le train ?
    cites: [cff-l1:8.1]
    answers:
      - {label: Serrage imposé « EB » (Trip), to: confirm}
      - {label: Serrage par le système « SB », to: brake-releases}
  confirm:
    do: Une fois le train arrêté, confirmer le message à l’écran.
    cites: [cff-l1:8.1]
    to: post-trip
  post-trip:
    observe: Le système passe en mode « PT ».
    cites: [cff-l1:8.1]
    to: call-after-trip
  call-after-trip:
    do: Appeler le chef-circulation et lui donner la position exacte de la tête du train.
    inform: [Chef-circulation]
    cites: [cff-l1:8.1, cff-l1:1.2]
    to: start
  start:
    do: Attendre l’assentiment du chef-circulation, puis choisir « Main/Start ».
    cites: [cff-l1:8.1]
    to: run-sr
  brake-releases:
    observe: À l’arrêt, le serrage « SB » se lève de lui-même.
    cites: [cff-l1:8.1]
    to: authority-shortened
  authority-shortened:
    observe: L’autorisation de circuler s’arrête à la tête du train.
    cites: [cff-l1:8.1]
    to: call-after-service-brake
  call-after-service-brake:
    do: Appeler le chef-circulation et lui donner la position exacte de la tête du train.
    inform: [Chef-circulation]
    cites: [cff-l1:8.1, cff-l1:1.2]
    to: override
  override:
    do: Attendre l’assentiment du chef-circulation, puis activer « Override EoA ».
    cites: [cff-l1:8.1]
    to: run-sr
  run-sr:
    do: Circuler en mode « SR ».
    cites: [cff-l1:8.1]
    to: on-sight
  on-sight:
    do: Rouler en marche à vue jusqu’au prochain signal principal, en s’attendant à le trouver à l’arrêt.
    restriction: {on_sight: true, until: jusqu’au prochain signal principal}
    doubt: L’aide-mémoire G ne cite pas la marche à vue, que l’aide-mémoire C impose après un Trip. La lecture la plus prudente est retenue.
    cites: [cff-l1:4.1, cff-l1:8.1]
    to: acknowledge-ls
  acknowledge-ls:
    outcome: Quittancer « LS », proposé une fois l’assentiment reçu au prochain signal principal ou avancé dans le sens de marche.
    cites: [cff-l1:8.1]
