id: fr-terms
title: Termes ETCS
topic: general
cites: [sncf-017:1.5]
keywords: [glossaire, définition, distance but, zone de proximité, PLD, PI]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Sens}
rows:
  - [Distance but, Distance restante avant le point où le train ne doit plus dépasser la vitesse but]
  - [GSM-R DATA, Échange de données entre le sol et le bord par le réseau GSM-R]
  - [Limited Supervision (LS), "Mode du niveau 1 avec signalisation au sol, où l’ETCS se borne à contrôler la vitesse et le franchissement, aux signaux équipés"]
  - [Mise en service, "De la mise sous tension du bord, en passant par les autotests, jusqu’à une liaison correcte avec le sol"]
  - [Niveau NTC (ou STM), "Niveau qui dépend de la ligne et de sa signalisation : TVM ou signaux au sol"]
  - [Point d’information (PI) ETCS, "Une ou plusieurs balises qui renseignent le bord, comme un PI avancé ou un PI signal"]
  - [Point limite de domaine (PLD), "Endroit où l’on change de niveau ETCS, ou entre l’ETCS et une autre signalisation"]
  - [Système bord, "Équipement ETCS du train. Il surveille la marche d’après le sol, la signalisation, le conducteur et les autres systèmes embarqués"]
  - [Zone de proximité, "En niveau 2, les 200 mètres avant l’EOA (500 mètres sur une voie à quai), où la MA peut se renouveler en mode OS"]
