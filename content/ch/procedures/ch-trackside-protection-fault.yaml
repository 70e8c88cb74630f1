id: ch-trackside-protection-fault
title: Équipement de voie en dérangement
applies: Un mécanicien annonce un message d’erreur à un équipement de voie, ou une réaction du contrôle de la marche des trains à un signal ouvert.
roles: [signaller]
topic: safety-equipment
keywords: [balise en dérangement, erreur de balise, aimant de voie, message d’erreur, contrôle de la marche des trains, dérangement permanent, freinage à voie libre, ZUB, Signum]
desk: fault
steps:
  report:
    ask: Qu’annonce le mécanicien ?
    cites: [pct-9:10.1, pct-9:10.2]
    answers:
      - {label: « Arrêt » ou « Avertissement » inattendu à un signal principal ouvert, to: stopped}
      - {label: Un message d’erreur à un équipement de voie, to: identify}
  stopped:
    observe: "Le mécanicien s’arrête aussitôt : il doit admettre que le signal a été refermé exprès."
    who: Mécanicien
    opens: ch-protection-at-clear-signal
    optional_because: It is the driver’s part, shown to the signaller.
    cites: [pct-9:10.1]
    to: consent
  consent:
    do: Si le train peut repartir, lui en donner l’assentiment contre quittance. Sans cela, il reste à l’arrêt.
    who: Chef-circulation
    inform: [Mécanicien]
    cites: [pct-9:10.1]
    to: faulty
  identify:
    do: Se faire indiquer le signal en cause et, si possible, le genre d’erreur.
    who: Chef-circulation
    cites: [pct-9:10.2]
    to: faulty
  faulty:
    ask: L’équipement de voie est-il en dérangement ?
    who: Chef-circulation
    cites: [pct-9:10.2]
    answers:
      - {label: Dérangement permanent, to: advise}
      - {label: Dérangement passager, to: isolated}
      - {label: "Pas de dérangement : le signal avait été refermé", to: no-fault}
  no-fault:
    outcome: Les autres mécaniciens n’ont pas à être avisés.
    who: Chef-circulation
    cites: [pct-9:10.2, pct-9:10.1]
  isolated:
    observe: L’avis aux autres mécaniciens n’est pas exigé.
    who: Chef-circulation
    cites: [pct-9:10.2]
    to: any-crossing
  advise:
    do: Jusqu’à la réparation, aviser les mécaniciens contre quittance que l’équipement réagit à tort ou ne réagit pas.
    who: Chef-circulation
    inform: [Mécanicien]
    each_movement: after
    cites: [pct-9:10.2]
    to: no-stop
  no-stop:
    observe: Le mécanicien avisé ne s’arrête pas si le contrôle réagit à ce signal principal alors qu’il donne l’assentiment.
    who: Mécanicien
    cites: [pct-9:10.2]
    to: any-crossing
  any-crossing:
    ask: Un passage à niveau est-il surveillé par ce seul équipement ?
    who: Chef-circulation
    cites: [pct-9:10.2]
    answers:
      - {label: "Au moins un PN, ou dans le doute", to: crossings}
      - {label: Aucun PN, to: no-crossing}
  no-crossing:
    outcome: Aucun passage à niveau n’est à tenir pour dérangé à cause de cet équipement.
    who: Chef-circulation
    cites: [pct-9:10.2]
  crossings:
    outcome: Tenir pour dérangé tout passage à niveau que seul cet équipement surveille.
    who: Chef-circulation
    restriction:
      condition: Passage à niveau à tenir pour dérangé
      where: aux PN surveillés seulement par l’équipement de voie en dérangement
      until: jusqu’à la levée du dérangement
      local: true
    opens: ch-crossing-fault
    required: true
    cites: [pct-9:10.2]
