id: ch-train-line-coupling
title: Atteler ou dételer la ligne de train
applies: La ligne de train doit être accouplée ou découplée, puis le véhicule moteur remis sous tension.
roles: [driver]
topic: shunting
keywords: [câble de chauffage, ligne de chauffage, accoupler, pantographes abaissés, installation de préchauffage, Luino, Domodossola, remettre sous tension, enclencher la ligne de train]
steps:
  live:
    warn: Tenir la ligne de train pour sous tension tant que le contraire n’est pas établi.
    cites: [pct-4:annexe-1-4.1.1]
    to: preheating
  preheating:
    ask: Les véhicules sont-ils raccordés à une installation fixe de préchauffage ?
    cites: [cff-4.A1:3.3.2]
    answers:
      - {label: Raccordés, to: plant-off}
      - {label: Non raccordés, to: engine}
  plant-off:
    do: Faire déclencher l’installation de préchauffage.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.2, pct-4:annexe-1-4.1.1]
    to: unplug
  unplug:
    do: Retirer en premier son câble, même pour intervenir au milieu du groupe de véhicules.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.2]
    to: engine
  engine:
    ask: Un véhicule moteur fait-il partie du convoi ?
    cites: [cff-4.A1:3.3.1, cff-4.A1:3.3.3]
    answers:
      - {label: "Avec véhicule moteur, à Luino ou à Domodossola", to: lower-for-key}
      - {label: "Avec véhicule moteur, ailleurs", to: lower}
      - {label: Sans véhicule moteur, to: no-engine}
  no-engine:
    outcome: Une fois certain que la ligne de train est hors tension, l’atteler ou la dételer.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.2, pct-4:annexe-1-4.1.1]
  lower-for-key:
    do: Déclencher la ligne de train et abaisser les pantographes, ou arrêter le moteur diesel.
    who: Mécanicien
    cites: [pct-4:annexe-1-4.1.1]
    to: key
  key:
    do: Remettre à l’employé de manœuvre la clé qui verrouille le robinet du pantographe, et celles des véhicules télécommandés.
    who: Mécanicien
    cites: [cff-4.A1:3.3.3]
    to: other-keys
  other-keys:
    do: Ordonner aux autres véhicules moteurs desservis, s’il y en a, de faire de même.
    who: Mécanicien de tête
    cites: [cff-4.A1:3.3.3]
    to: confirm
  lower:
    do: Déclencher la ligne de train et abaisser les pantographes, ou arrêter le moteur diesel.
    who: Mécanicien
    cites: [pct-4:annexe-1-4.1.1]
    to: confirm
  confirm:
    do: Se faire confirmer par le mécanicien que la ligne de train est déclenchée.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.1, pct-4:annexe-1-4.1.1]
    to: look
  look:
    do: Juste avant d’intervenir, voir que tous les pantographes sont abaissés, ou faire faire et attester ce contrôle visuel.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.1]
    to: couple
  couple:
    do: Atteler ou dételer la ligne de train.
    who: Employé de manœuvre
    cites: [cff-4.A1:3.3.1]
    to: order
  order:
    ask: Le mécanicien a-t-il reçu l’ordre de remettre le véhicule moteur sous tension ?
    details:
      - Cet ordre doit lui être donné, et préciser s’il faut enclencher la ligne de train.
    cites: [cff-4.A1:3.4, cff-4.A1:3.4.1, cff-4.A1:3.4.2]
    answers:
      - {label: Ordre reçu, to: as-ordered}
      - {label: "Pas d’ordre : l’opération a eu lieu vers le véhicule moteur, sous ses yeux", to: seen}
      - {label: "Pas d’ordre : l’opération a eu lieu entre véhicules remorqués, hors de sa vue", to: unseen}
      - {label: "Pas d’ordre : autre cas", to: wait}
  as-ordered:
    outcome: Remettre le véhicule moteur sous tension. N’enclencher la ligne de train que si l’ordre le demande.
    who: Mécanicien
    cites: [cff-4.A1:3.4]
  seen:
    outcome: L’opération terminée, le véhicule moteur peut être remis sous tension. Ne pas enclencher la ligne de train.
    who: Mécanicien
    cites: [cff-4.A1:3.4.1]
  unseen:
    outcome: Attendre l’ordre « Serrer les freins » pour remettre le véhicule moteur sous tension. Ne pas enclencher la ligne de train.
    who: Mécanicien
    cites: [cff-4.A1:3.4.2]
  wait:
    outcome: Attendre l’ordre avant de remettre le véhicule moteur sous tension.
    who: Mécanicien
    cites: [cff-4.A1:3.4]
