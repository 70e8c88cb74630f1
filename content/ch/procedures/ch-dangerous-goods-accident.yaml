id: ch-dangerous-goods-accident
title: Fuite ou accident de marchandises dangereuses
applies: Des matières dangereuses fuient ou sont prises dans un accident.
roles: [driver, signaller]
topic: danger
keywords: [RID, wagon-citerne qui fuit, produit chimique, chlore, aide-mémoire, OPAM, Kesselwagen undicht, carro cisterna, liquide qui coule d’un wagon, citerne qui fuit, odeur chimique, nuage de gaz]
steps:
  protect-yourself:
    do: Se protéger soi-même, et appliquer l’aide-mémoire obligatoire de son entreprise, que le personnel concerné doit avoir sur lui.
    doubt: Les PCT laissent les mesures immédiates à cet aide-mémoire, que l’application n’a pas. Elle ne donne donc ni distance ni consigne par matière.
    cites: [pct-9:14.5, pct-9:13.4]
    to: identify
  identify:
    do: "Selon l’aide-mémoire : identifier le danger et la matière, annoncer l’événement, assurer les lieux, mettre les blessés à l’abri, guider les secours."
    cites: [pct-9:14.5]
    to: role
  role:
    ask: Les mesures générales en cas de danger valent aussi, sans attendre. Pour qui ?
    cites: [pct-9:13.2, pct-9:13.4]
    answers:
      - {label: Mécanicien, to: driver}
      - {label: Chef-circulation, to: signaller}
  driver:
    outcome: Réduire le danger et donner l’alarme depuis le train.
    opens: ch-danger
    required: true
    cites: [pct-9:13.4, pct-9:13.5]
  signaller:
    outcome: Réduire le danger et donner l’alarme depuis le poste.
    opens: ch-signaller-alarm
    required: true
    cites: [pct-9:13.4, pct-9:13.5]
