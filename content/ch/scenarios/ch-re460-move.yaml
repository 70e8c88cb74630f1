- situation: Deux Re 460 au frein complémentaire
  answers: ["Conduite générale reliée, frein complémentaire en"]
  ends: braked
  says: [deux Re 460, serrage rapide]
- situation: Re 460 non freinée sur 10 ‰
  answers: [Sans, 10 ‰]
  ends: unbraked
  says: [une seule, PMS levés]
- situation: Re 460 non freinée sur 12 ‰
  answers: [Sans, Plus de]
  ends: slow
  says: [10 km/h]
  vmax_kmh: 10
- situation: Conduite remplie, frein complémentaire inactif
  answers: ["Conduite générale reliée, frein complémentaire hors"]
  ends: not-allowed
  stop: true
