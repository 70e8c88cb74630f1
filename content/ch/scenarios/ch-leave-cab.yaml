- situation: Le mécanicien va voir ce qui se passe dans le train
  ends: protect-yourself
  says: [asservissement, frein à air et les freins d’immobilisation, voyageurs, numéro d’appel, protection]
