- situation: Re 460 refoulant, chef de manœuvre sur la plate-forme
  answers: [NBA ep, "De manière indirecte, chef de manœuvre hors"]
  ends: switch-off
  says: [Déclencher le système NBA ep]
- situation: Chef de manœuvre dans la voiture de commande
  answers: [NBA ep, "De manière indirecte, chef de manœuvre dans"]
  ends: in-cab
  says: [pas nécessaire, robinet de mécanicien]
- situation: NBA Regio
  answers: [NBA Regio]
  ends: in-cab
  says: [signal de queue, enclencher]
