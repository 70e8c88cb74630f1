- id: ch-holding-force-rules
  title: Effort de retenue à garantir au départ
  topic: formation
  cites: [cff-5.2:1.1, cff-5.2:2.1, pct-5:2.6]
  keywords: [déclivité déterminante, frein d’immobilisation, frein à main, kN, RADN]
  text: |-
    Tout au long du parcours, le train doit disposer de l’effort de retenue minimal qu’exige la déclivité déterminante du RADN.
    Pour chaque véhicule, on retient la première valeur disponible :
    - l’effort de retenue inscrit en kN, compté selon les PCT ;
    - celui que les prescriptions d’exploitation donnent pour ce véhicule ;
    - le poids-frein, à raison de 1 kN pour 1 t.
    Selon les PCT, un frein d’immobilisation compte au plus le poids total du véhicule (1 t pour 1 kN), et au plus 20 kN s’il n’a aucune inscription. Un facteur de réduction inscrit doit être appliqué.
