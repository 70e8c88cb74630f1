- situation: Re 420 remisée, qui roule librement
  answers: [Re 420, Mise en service, Librement]
  ends: free
  says: [loquet, fanion, immédiatement, entre 5 et 10 km/h]
- situation: L’antipatinage clignote après un dételage
  answers: [Autre, Après le dételage, La lampe]
  ends: applied
  says: [frein d’immobilisation serré]
  stop: true
