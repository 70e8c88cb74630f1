- situation: Symbole jamais vu
  answers: [Un symbole inconnu]
  ends: anomaly
  says: [urgence]
- situation: Symbole du trou radio
  answers: [Un symbole de mode, Niveau 0]
  ends: anomaly
  says: [urgence]
- situation: Emergency stop
  answers: [Train trip]
  ends: trip
  says: [danger]
- situation: Écran noir
  answers: [Rien]
  ends: onboard-failure
  says: [panne du bord]
- situation: Symbole SR
  answers: [Un symbole de mode, Mode SR]
  ends: mode-sr
  says: [SR]
- situation: Symbole OS
  answers: [Un symbole de mode, Mode OS]
  ends: mode-os
  says: [OS]
- situation: Symbole SH
  answers: [Un symbole de mode, Mode SH]
  ends: mode-sh
  says: [SH]
- situation: Symbole NL
  answers: [Un symbole de mode, Mode NL]
  ends: mode-nl
  says: [NL]
- situation: Symbole LS
  answers: [Un symbole de mode, Mode FS]
  ends: mode-fs-ls
  says: [signalisation au sol]
- situation: Niveau 2 annoncé
  answers: [Un symbole de mode, Annonce du niveau 1]
  ends: transition
  says: [transition]
- situation: TVM annoncée
  answers: [Un symbole de mode, Annonce du niveau NTC]
  ends: national-level
  says: [n°002]
- situation: Liaison perdue
  answers: [Un message de, « Communication]
  ends: rbc
  says: [RBC]
- situation: Panne du sol
  answers: [Un message de, « Balise]
  ends: trackside
  says: [panne du sol]
- situation: Gabarit incompatible
  answers: [Un message de, « Route]
  ends: unsuitable
  says: [frein de service]
  stop: true
- situation: Passage à niveau non protégé
  answers: [Un message de, « Level, Pas d’autorisation]
  ends: before-level-crossing
  says: [IE 8]
  stop: true
- situation: Passage à niveau non protégé, franchissement autorisé
  answers: [Un message de, « Level, Autorisation]
  ends: leave-level-crossing
  says: [Siffler, obstrué]
- situation: SH refusé
  answers: [Un message de, « SH]
  ends: shunting-refused
  says: [interdit]
- situation: Train rejeté par le RBC
  answers: [Un message de, « Train]
  ends: rejected
  says: [Aviser]
- situation: Odométrie dégradée
  answers: [Un message de, « odometer]
  ends: wait-permission
  says: [Aviser]
  stop: true
- situation: Entering FS
  answers: [Un autre, « Entering]
  ends: entering
  says: [plus restrictif]
- situation: Proximité chantier
  answers: [Un autre, « Proximité]
  ends: work-site
  says: [50 km/h]
- situation: Message bimode
  answers: [Un autre, « Baissez]
  ends: pantograph
  says: [pantographe]
- situation: Dérive
  answers: [Un autre, « Runaway]
  ends: runaway
  says: [Immobiliser]
- situation: Données changées, freinage, pas de MA
  answers: [Un autre, "« Train data changed », avec", Niveau 1, Autre mode, Une seule, Possible, Hors VUT, Pas de dispense]
  ends: fr-pass-eoa/on-sight
  says: [IE 1]
  vmax_kmh: 30
  on_sight: true
- situation: Données changées, freinage, nouvelle MA
  answers: [Un autre, "« Train data changed », avec", "Niveau 2, nouvelle"]
  ends: data-restart
  says: [DMI]
- situation: Données changées sans freinage
  answers: [Un autre, "« Train data changed », sans"]
  ends: data-noted
  says: [nouvelles données]
- situation: Message non répertorié
  answers: [Un autre, Un autre]
  ends: other-message
  says: [consignes]
- situation: Symbole d’abaissement du pantographe
  answers: [Symbole d’une autre]
  ends: other-symbol
  says: [appendice A]
