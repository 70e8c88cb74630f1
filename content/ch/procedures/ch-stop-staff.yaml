id: ch-stop-staff
title: STOP STAFF
applies: "La CabRadio affiche « STOP STAFF » ou « 1839 » : un agent de train demande l’arrêt d’urgence."
roles: [driver]
topic: danger
keywords: [STOP STAFF, "1839", arrêt d’urgence PT, Arrêt de secours - s’arrêter immédiatement, Nothalt - sofort anhalten, Fermarsi immediatamente, CabRadio, agression, agent de train menacé, FC 10, haut-parleur qui ordonne l’arrêt, arrêt d’urgence depuis le téléphone du contrôleur]
emergency: true
icon: hand-back-right
steps:
  stop:
    do: Arrêter immédiatement le train, même dans un tunnel ou sur un pont.
    who: Mécanicien
    details:
      - Le haut-parleur du plafond annonce en trois langues « Arrêt de secours - s’arrêter immédiatement ! ».
    cites: [cff-9.13:2.3.2, cff-9.13:2.3]
    to: alert-signal
  alert-signal:
    do: Allumer le signal d’alerte.
    who: Mécanicien
    cites: [cff-9.13:2.3.2]
    to: emergency-call
  emergency-call:
    do: Lancer un appel d’urgence.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [cff-9.13:2.3.2]
    to: call-chief-guard
  call-chief-guard:
    do: Appeler le chef de train (FC 10).
    who: Mécanicien
    inform: [Chef de train]
    cites: [cff-9.13:2.3.2]
    to: reached
  reached:
    ask: Le chef de train répond-il ?
    cites: [cff-9.13:2.3.2]
    answers:
      - {label: Chef de train joint, to: identify}
      - {label: Chef de train injoignable, to: other-guard}
  other-guard:
    do: Appeler un autre agent de train, ou aller éclaircir les faits sur place après les mesures à prendre avant de quitter la cabine.
    who: Mécanicien
    opens: ch-leave-cab
    cites: [cff-9.13:2.3.2, cff-9.13:2.1.3]
    to: identify
  identify:
    ask: Sait-on quel accompagnateur a émis l’arrêt d’urgence, et pourquoi ?
    cites: [cff-9.13:2.3.3]
    answers:
      - {label: Auteur et motif connus, to: agree}
      - {label: Auteur ou motif inconnu, to: stay}
  stay:
    outcome: Ne pas repartir avant de connaître l’auteur de l’arrêt d’urgence et son motif.
    restriction:
      stop: true
      until: jusqu’à ce que l’auteur et le motif du STOP STAFF soient connus et que le chef-circulation autorise la marche
    cites: [cff-9.13:2.3.3]
  agree:
    do: Convenir de la suite avec les accompagnateurs de train.
    who: Mécanicien
    cites: [cff-9.13:2.3.3]
    to: ask-to-go-on
  ask-to-go-on:
    outcome: Demander au chef-circulation l’autorisation de repartir.
    who: Mécanicien
    inform: [Chef-circulation]
    cites: [cff-9.13:2.3.3]
