- situation: Double traction en niveau 1
  answers: [Niveau 1]
  ends: national-rules
  says: [Non-Leading, confirmer]
- situation: Double traction sur la LGV SEE en niveau 2
  answers: [Niveau 2]
  ends: forbidden
  says: [interdit]
