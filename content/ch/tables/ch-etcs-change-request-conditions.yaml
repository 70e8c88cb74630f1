# `railrules baseline` reads this table by its column keys: see docs/national-rules.md.
id: ch-etcs-change-request-conditions
title: Conditions de certains Change Requests
topic: national-rules
cites: [nntr-2024:CCS-008]
keywords: [Change Request, CR, notes, intégration partielle, Reversing]
columns:
  - {key: request, label: CR, literal: true}
  - {key: condition, label: Condition}
rows:
  - [138, "Au minimum : à l’arrêt en Reversing, un freinage doit pouvoir être levé, et la surveillance du recul ne doit jamais en demander, même si la distance restante est de 0 m ou dépassée. Sa modification du paragraphe 4.4.18.1.3 de la SRS est à omettre, le CR 907 étant exigé en entier."]
  - [154, Seule la partie sur le mode Reversing est exigée.]
  - [458, "Exigé seulement si le bord peut émettre le paquet 1 alors que la voie n’a aucun groupe à balise unique, par exemple sur un défaut d’odométrie."]
  - [500, Seule la modification du paragraphe 3.18.3.4 de la SRS est exigée.]
  - [600, "Seul est exigé l’envoi des rapports de position en mode UN, selon leurs paramètres."]
  - [782, "Seule est permise l’intégration partielle du mémorandum « Partial Implementation of CR 782 in Switzerland » du 09.09.2019. La solution de la STI CCS 2023/1695 (CR 1370) et la règle allemande NTR19, version 15, sont tenues pour équivalentes."]
  - [907, Exigé en entier.]
  - [1091, "S’il n’est pas intégré, il faut l’accord du détenteur du véhicule, et l’écart doit figurer dans les documents du véhicule."]
  - [1312, "Seul le point 3 est visé. Au minimum, un mode doit être quittancé avant un message à texte fixe."]
  - [1326, "S’il n’est pas intégré, il faut l’accord du détenteur du véhicule, et l’écart doit figurer dans les documents du véhicule."]
  - [1376, "Au minimum, l’ajout au paragraphe 5.10.2.8 de la SRS est exigé."]
  - [1382, "Il s’adresse au sol. Le bord doit toutefois savoir traiter un groupe de balises qui porte, pour le même sens, une autorisation « infill » et des informations de repositionnement."]
