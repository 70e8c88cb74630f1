- id: fr-no-lights-and-no-horn
  when: [fr-front-lights-failed, fr-horn-failed]
  text: |-
    Sans feux avant ni avertisseur, signaler les deux pannes ensemble à l’agent-circulation et attendre sa permission.
  restriction:
    condition: "Ni feux avant ni avertisseur : ne continuer qu’avec la permission de l’agent-circulation"
  doubt: La règle 4 compte sur l’avertisseur, et aucune règle ne traite les deux pannes ensemble. La règle 15 est retenue.
  cites: [ope-b2:15, ope-b2:4, ope-b2:6]
