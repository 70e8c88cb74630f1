id: ch-departure-authorisation
title: Autorisation de départ par téléphone
applies: L’autorisation de départ doit être donnée au mécanicien sans signal fixe ni SMS.
roles: [driver]
topic: running
keywords: [autorisation de départ, SMS ne passe pas, GSM-R, Train en route, Sortie à voie libre, sifflet à roulette, code de fonction 01, poste UIC]
steps:
  means:
    ask: Un SMS ou un signal fixe peut-il transmettre l’autorisation ?
    cites: [cff-6.3:4.1, cff-6.3:4.2, cff-6.3:4]
    answers:
      - {label: SMS ou signal fixe utilisable, to: usual}
      - {label: Ni SMS ni signal fixe, to: use-phone}
  usual:
    outcome: "Transmettre l’autorisation par SMS ou par le signal fixe : c’est le moyen habituel."
    who: Préparateur de train
    cites: [cff-6.3:4.1, pct-6:3.5.2]
  use-phone:
    observe: Le portable GSM-R peut remplacer le SMS. Sur un véhicule moderne, il s’impose à la place du sifflet à roulette.
    cites: [cff-6.3:4.2]
    to: call
  call:
    do: Peu avant l’heure de départ, appeler le mécanicien (code de fonction 01).
    who: Accompagnateur de train
    details:
      - La démarche est analogue avec le poste de communication UIC, ou quand le mécanicien ferme les portes.
    cites: [cff-6.3:4.3]
    to: consent-visible
  consent-visible:
    ask: L’accompagnateur peut-il constater lui-même l’assentiment pour circuler ?
    who: Accompagnateur de train
    cites: [cff-6.3:4.3]
    answers:
      - {label: Il constate l’assentiment, to: start}
      - {label: Il ne peut pas le constater, to: ask-driver}
  ask-driver:
    do: Demander au mécanicien si l’assentiment pour circuler est donné.
    who: Accompagnateur de train
    cites: [cff-6.3:4.3]
    to: start
  start:
    do: N’engager le processus de départ qu’une fois l’assentiment donné.
    who: Accompagnateur de train
    cites: [cff-6.3:4.3]
    to: authorise
  authorise:
    do: Une fois le train commercialement prêt, donner l’autorisation de départ.
    who: Accompagnateur de train
    say: « Train… en route »
    cites: [cff-6.3:4.3, pct-6:3.5.2]
    to: acknowledge
  acknowledge:
    outcome: Quittancer l’autorisation de départ.
    who: Mécanicien
    say: « Sortie à voie libre, train… en route »
    cites: [cff-6.3:4.3]
