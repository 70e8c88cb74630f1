- situation: Caméra de rétrovision en panne
  ends: go-on
  says: [Helpdesk, Surveiller, sans restriction]
