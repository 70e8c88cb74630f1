id: ch-guard-emergency-stop
title: Émettre un arrêt d’urgence PT
applies: L’accompagnateur de train, menacé, veut faire arrêter le train avec son téléphone portable.
roles: [driver]
topic: danger
keywords: [arrêt d’urgence PT, accompagnateur menacé, agression, autoprotection, téléphone portable, touche d’activation, 9 fois, code de fonction]
steps:
  conditions:
    ask: "Arrêt immédiat nécessaire, téléphoner et atteindre le frein d’alarme impossibles, vie ou intégrité physique de l’accompagnateur menacée : tout est-il réuni ?"
    who: Accompagnateur de train
    cites: [cff-9.13:2.3.1]
    answers:
      - {label: Les trois conditions sont réunies, to: press}
      - {label: Une condition au moins manque, to: not-allowed}
  not-allowed:
    outcome: L’arrêt d’urgence PT n’est pas permis dans ce cas.
    who: Accompagnateur de train
    opens: ch-guard-incident
    cites: [cff-9.13:2.3.1]
  press:
    do: Presser 9 fois au moins la touche d’activation du portable, enregistré sous un code de fonction 10 à 18, 25 à 29 ou 88.
    who: Accompagnateur de train
    cites: [cff-9.13:2.3.1]
    to: driver-stops
  driver-stops:
    outcome: La CabRadio affiche « STOP STAFF » ou « 1839 » et le mécanicien arrête aussitôt le train.
    who: Mécanicien
    opens: ch-stop-staff
    optional_because: It is the driver’s part, shown to the train attendant for information.
    cites: [cff-9.13:2.3.2]
