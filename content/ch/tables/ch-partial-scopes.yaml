id: ch-partial-scopes
title: Champs d’application partiels des PCT
topic: general
cites: [pct-1:annexe-1, pct-1:1.2.1, pct-1:1.2.2]
keywords: [réseau interopérable, fonctions, Geltungsbereich, Zuggruppe]
columns:
  - {key: scope, label: Champ partiel}
  - {key: meaning, label: Ce qu’il couvre}
rows:
  - [Exclusivement mouvements de manœuvre, "Infrastructures, ou parties désignées, où l’on ne fait que manœuvrer. Pas les raccordements ouverts aux trains"]
  - ["Signalisation extérieure, réseau interopérable", Trains et manœuvres des réseaux principal et complémentaire. Les signaux principaux donnent l’assentiment aux trains]
  - ["Signalisation extérieure, réseau non interopérable", "De même sur les autres lignes à signaux principaux, même sans block ou itinéraires protégés"]
  - [Circulation sans signaux avec assentiment, "Pas de signaux principaux. L’assentiment vient de l’horaire, de la marche, du chef-circulation (avis à quittancer) ou d’un ordre de croisement et de dépassement"]
  - [Champ Tramway, "En général marche à vue, sans signaux principaux. L’entreprise de transport établit le parcours et donne l’assentiment au fur et à mesure"]
  - [Options Crémaillère et Groupe de trains, "Règles en plus, admises sur le réseau non interopérable et en circulation sans signaux"]
notes:
  - Les entreprises décident quel champ s’applique et, si l’activité ne le dit pas, qui tient quelle fonction. Leurs prescriptions d’exploitation doivent le montrer.
  - Chaque règle est liée à des champs, et aux fonctions qui l’appliquent ou doivent la comprendre. Cette attribution figure au complément 3 de la directive PE-PCT, que l’application n’a pas.
