- situation: Appel de détresse dans un train accompagné
  answers: [Train accompagné]
  ends: guard-checks
- situation: Train non accompagné, signal encore actif à l’arrêt suivant
  answers: [Train non, Signal encore]
  ends: driver-checks
  says: [prochain arrêt prescrit, chef-circulation, sur place]
- situation: Train non accompagné, signal éteint avant l’arrêt
  answers: [Train non, Signal éteint]
  ends: no-check
