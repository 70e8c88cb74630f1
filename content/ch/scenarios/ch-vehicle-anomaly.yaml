- situation: Des flammes sortent d’une voiture
  answers: [Un feu]
  ends: ch-fire-on-board/where
  vmax_kmh: 80
- situation: Avarie dangereuse
  answers: [Une avarie]
  ends: set-aside-now
  says: [immédiatement]
  stop: true
- situation: Bruit inexpliqué après deux contrôles
  answers: [Un fait, Cause introuvable, Cause toujours]
  ends: set-aside
  says: [service technique, Différer]
  stop: true
- situation: Cause trouvée, gravité incertaine
  answers: [Un fait, Cause trouvée, Impossible]
  ends: tell-signaller-technical
  says: [service technique, ne pas partir]
  stop: true
- situation: Compartiment très sale
  answers: [Des dégâts]
  ends: damage-report
  says: [annonce de dérangement]
- situation: "Avarie dangereuse ; avis au chef-circulation"
  answers: [Une avarie]
  ends: set-aside-now
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Bruit inexpliqué après deux contrôles ; avis au chef-circulation"
  answers: [Un fait, Cause introuvable, Cause toujours]
  ends: set-aside
  says: [Aviser le chef-circulation]
  stop: true
- situation: "Cause trouvée, gravité incertaine ; avis au chef-circulation"
  answers: [Un fait, Cause trouvée, Impossible]
  ends: tell-signaller-technical
  says: [Aviser le chef-circulation]
  stop: true
- situation: Pantographe endommagé, attaché à titre provisoire
  answers: [Un pantographe, Seulement attaché]
  ends: ch-pantograph-secured-down/go-on
  vmax_kmh: 80
- situation: Voiture remise sur rails, sans avis du service technique
  answers: [Un véhicule remis, Pas encore]
  ends: ch-rerailed-vehicle/wait
  stop: true
