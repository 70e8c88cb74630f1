- situation: Premier train, signal ouvert par commande de secours
  answers: [Les deux, Premier, Un train, Par le signal principal à]
  ends: repeat
  says: [protocoler, ordre 6, ensuite seulement, tout PN, pas d’homme]
  on_sight: true
- situation: Premier train, trois signaux à l’arrêt
  answers: [Les deux, Premier, Un train, Par l’ordre 1]
  ends: repeat
  says: [un seul ordre, marche à vue jusqu’au prochain signal principal]
  on_sight: true
- situation: Premier train, signal auxiliaire
  answers: [Les deux, Premier, Un train, Par le signal auxiliaire]
  ends: repeat
  says: [s’éteint, marche à vue]
  on_sight: true
- situation: Deuxième train, conditions remplies
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Un train, Par le signal principal à]
  ends: repeat
  says: [sans ordre 6]
- situation: Deuxième train, aucune directive du gestionnaire
  answers: [Les deux, Deuxième, Conditions absentes, Un train, Par le signal principal à]
  ends: repeat
  says: [ordre 6]
  on_sight: true
- situation: Deuxième convoi, intégralité du premier inconnue
  answers: [Les deux, Deuxième, Conditions fixées, L’un, Une manœuvre en pleine]
  ends: repeat
  says: [ordre 6]
  on_sight: true
- situation: Manœuvre sur voie interdite, même si les conditions sont remplies
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Une manœuvre sur]
  ends: repeat
  says: [chef de la sécurité]
  on_sight: true
- situation: Manœuvre en gare
  answers: [Les deux, Premier, Une manœuvre en gare]
  ends: repeat
  says: [contre quittance, Un ordre par mouvement]
  on_sight: true
- situation: Un train est encore sur le tronçon
  answers: [Un convoi]
  ends: wait
  on_sight: true
  stop: true
- situation: Signal pour PN en dérangement
  answers: [Les deux, Premier, Un train, Par le signal principal pour, Le passage]
  ends: crossing-signal
  vmax_kmh: 40
- situation: Ligne sans signaux principaux
  answers: [Les deux, Premier, Un train, Le tronçon]
  ends: no-main-signals
  on_sight: true
- situation: Premier train, signal ouvert par la commande de secours, contenu de l’ordre 6
  answers: [Les deux, Premier, Un train, Par le signal principal à]
  ends: repeat
  says: [genre d’assentiment, Prescrire d’abord la marche à vue]
  on_sight: true
- situation: Le deuxième train reçoit l’ordre 1, la marche à vue étant supprimée
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Un train, Par l’ordre 1]
  ends: repeat
  says: [dispense de marche à vue]
- situation: Manœuvre en gare, la marche à vue étant supprimée
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Une manœuvre en gare]
  ends: repeat
  says: [contre quittance]
- situation: Tronçon sans signaux principaux, la marche à vue étant supprimée
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Un train, Le tronçon]
  ends: no-main-signals
- situation: Le signal auxiliaire garde la marche à vue malgré la suppression
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Un train, Par le signal auxiliaire]
  ends: repeat
  on_sight: true
- situation: Un PN et un ELV sont en dérangement
  answers: [Les deux, Premier, Un train, Par le signal principal pour, Un autre]
  ends: crossing-signal
  says: [Prescrire d’abord la marche à vue, Donner l’assentiment par le signal pour PN]
  vmax_kmh: 40
  on_sight: true
- situation: Deuxième train, marche à vue supprimable, seul le passage à niveau est en dérangement
  answers: [Les deux, Deuxième, Conditions fixées, Sorti, Un train, Par le signal principal pour PN, Le passage à niveau seul]
  ends: crossing-signal
  says: [60 km/h]
  vmax_kmh: 40
- situation: Sous marche à vue, l’avis au mécanicien tombe, mais pas la confirmation du PN surveillé
  answers: [Les deux, Premier, Un train, Par le signal principal pour, Un autre]
  ends: crossing-signal
  says: [attendre sa confirmation. Aviser, sauf si un dérangement]
  vmax_kmh: 40
  on_sight: true
