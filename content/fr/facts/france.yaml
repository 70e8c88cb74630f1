- id: fr-onboard-failed
  title: Bord ETCS en panne
  cites: [sncf-017:302.1]
- id: fr-etcs-radio-failed
  title: Radio ETCS du bord en panne
  cites: [ope-a:6.50]
- id: fr-odometer-impaired
  title: Odométrie dégradée
  cites: [ope-a:6.57]
