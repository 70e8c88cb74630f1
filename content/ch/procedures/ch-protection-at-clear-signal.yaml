id: ch-protection-at-clear-signal
title: Le contrôle réagit à un signal ouvert
applies: Le contrôle de la marche des trains intervient à un signal principal qui permet de circuler, ou signale une erreur à un équipement de voie.
roles: [driver]
topic: safety-equipment
keywords: [Signum, ZUB, avertissement inopiné, freinage à voie libre, signal vert, aimant de voie, message d’erreur, équipement de voie en dérangement]
steps:
  reaction:
    ask: Qu’a fait l’équipement ?
    details:
      - Les aide-mémoire C et G traitent le Trip et le freinage dû à une balise en ETCS Level 1.
    cites: [pct-9:10.1, pct-9:10.2]
    answers:
      - {label: « Arrêt » ou « Avertissement » inattendu au signal principal, to: stop}
      - {label: "Il a réagi, mais le chef-circulation avait annoncé ce dérangement", to: announced}
      - {label: Seulement un message d’erreur à un équipement de voie, to: report}
  stop:
    do: "Arrêter immédiatement le train : tenir le signal pour remis à l’arrêt exprès."
    cites: [pct-9:10.1]
    to: wait
  wait:
    outcome: Ne repartir qu’avec l’assentiment du chef-circulation, donné contre quittance.
    restriction: {stop: true, until: "jusqu’à l’assentiment du chef-circulation, contre quittance"}
    inform: [Chef-circulation]
    cites: [pct-9:10.1]
  announced:
    do: Si ce signal principal permet de circuler, ne pas arrêter le train.
    cites: [pct-9:10.2]
    to: crossings
  report:
    do: Indiquer au chef-circulation le signal en cause et, si possible, le genre d’erreur.
    inform: [Chef-circulation]
    cites: [pct-9:10.2]
    to: crossings
  crossings:
    outcome: Si cet équipement de voie surveille seul un passage à niveau, tenir ce passage pour en dérangement.
    restriction:
      condition: Passage à niveau à tenir pour dérangé
      where: aux PN surveillés seulement par l’équipement de voie en dérangement
      until: jusqu’à la levée du dérangement
      local: true
    opens: ch-crossing-pass
    optional_because: It applies only on nearing a crossing that this equipment alone monitors.
    cites: [pct-9:10.2, pct-9:7.1.3]
