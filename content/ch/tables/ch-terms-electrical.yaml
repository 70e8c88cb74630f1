id: ch-terms-electrical
title: "Définitions : installations électriques"
topic: infrastructure
cites: [pct-1:2.5.2]
keywords: [terme, signification, caténaire, Definition, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Personne compétente pour les installations électriques (PECIE), "A l’expérience du courant fort, connaît les lieux et les protections. Peut être exploitant, responsable d’installation ou du travail, manœuvrer les interrupteurs, instruire et former."]
  - [Personne instruite pour les installations électriques (PIIE), "Connaît les lieux et les protections. Fait sur le courant fort des tâches précises et limitées, comme une personne compétente l’en a instruite."]
  - [Personne habilitée à enclencher ou déclencher, "Instruite ou experte pour cela. Hors urgence, n’agit que sur mandat."]
  - [Mise à la terre, "Court-circuiter et relier à la terre, ou au retour du courant."]
  - [Sectionnement, Coupure entre la ligne de contact d’une gare et celle de la pleine voie.]
