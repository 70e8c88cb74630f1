- situation: Brancher un câble EP
  answers: [Câble EP, Brancher]
  ends: sockets
  says: [Déclencher, interrupteur à clé, même côté, fiches]
- situation: Débrancher un câble IIId
  answers: [Câble de commande, Débrancher]
  ends: sockets
  says: [courant d’asservissement, au mécanicien]
- situation: Câble UIC d’un train de marchandises
  answers: ["Câble UIC, train de marchandises", Brancher]
  ends: sockets
  says: [seulement si]
