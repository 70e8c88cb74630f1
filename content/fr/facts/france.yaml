- id: fr-onboard-failed
  title: Bord ETCS en panne
  cites: [sncf-017:302.1]
- id: fr-etcs-radio-failed
  title: Radio ETCS du bord en panne
  cites: [ope-a:6.50]
- id: fr-odometer-impaired
  title: Odométrie dégradée
  cites: [ope-a:6.57]
- id: fr-front-lights-failed
  title: Tous les feux avant éteints
  cites: [ope-b2:4]
- id: fr-rear-signal-failed
  title: Signal de queue en panne
  cites: [ope-b2:5]
- id: fr-horn-failed
  title: Avertisseur sonore muet
  cites: [ope-b2:6]
- id: fr-voice-radio-failed
  title: Radio vocale en panne
  cites: [ope-b2:8]
