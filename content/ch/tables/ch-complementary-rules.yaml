id: ch-complementary-rules
title: Réglementations complémentaires CFF
topic: general
cites: [cff-0.0:1.3.1]
keywords: [aide-mémoire, numéro de document, ateliers, véhicules historiques, homologation]
columns:
  - {key: subject, label: Sujet}
  - {key: number, label: Numéro, literal: true}
  - {key: languages, label: Langues, literal: true}
rows:
  - [Accompagnement en cabine, P 20004650, "de, fr, it"]
  - [Aide-mémoire ETCS L2, P 20088924, "de, fr, it"]
  - [Aide-mémoire ETCS L1, P 20190017, "de, fr, it"]
  - [Restrictions de circulation et homologation des véhicules, P 20173705, "de, fr, it"]
  - [Véhicules historiques, R 310.4, de]
  - [Véhicules sans verrouillage des portes sur les lignes frontalières avec l’Italie, P 20152734, "de, it"]
  - [Centres d’entretien et ateliers, P 20373502, "de, fr, it"]
  - [Correspondance entre les catégories du RADN et celles de la SNCF, P 20417997, fr]
