id: ch-fault-end
title: Fin d’un dérangement
applies: Il ne reste plus de tronçon en dérangement, et les mesures de sécurité sont encore en place.
roles: [signaller]
topic: infrastructure
keywords: [dérangement levé, retour à la normale, intégralité, train complet, signal de queue, lever les protections, dernier convoi]
steps:
  exemption:
    ask: Les ELV sont-ils actifs en permanence, et le prochain train circule-t-il comme train, signal principal ouvert sans commande de secours ?
    doubt: Les PCT ne prévoient cette dispense que pour le dernier « train ». Elle n’est pas étendue ici à une manœuvre.
    cites: [pct-9:2.6]
    answers:
      - {label: "Tout est rempli, et le dernier convoi était un train", to: lift-exempt}
      - {label: "Une condition au moins manque, ou c’était une manœuvre", to: complete}
  lift-exempt:
    outcome: Les mesures de sécurité du tronçon peuvent être levées sans constater l’intégralité du dernier train.
    closes: true
    cites: [pct-9:2.6]
  complete:
    do: "Obtenir l’intégralité du dernier convoi sorti du tronçon : par son mécanicien, par son chef de manœuvre, ou en voyant sur place le signal de queue."
    cites: [pct-9:2.6, pct-9:1.2.1]
    to: result
  result:
    ask: Le convoi est-il constaté complet, sans changement de formation sur le tronçon en dérangement ?
    cites: [pct-9:2.6, pct-9:1.2.1]
    answers:
      - {label: Complet et inchangé, to: lift}
      - {label: "Incomplet, modifié ou pas constaté", to: keep}
  lift:
    outcome: Les mesures de sécurité du tronçon peuvent être levées.
    closes: true
    cites: [pct-9:2.6]
  keep:
    outcome: Maintenir les mesures de sécurité du tronçon.
    opens: ch-fault-section-movement
    optional_because: It begins only when a further movement has to pass.
    cites: [pct-9:2.6, pct-9:1.2.1]
