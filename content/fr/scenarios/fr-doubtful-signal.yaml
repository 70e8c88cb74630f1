- situation: Un panneau est éteint
  ends: account
  says: [urgence, plus restrictive, Signaler]
