id: ch-no-gsm-r-coverage
title: Tronçon sans couverture GSM-R
applies: La course emprunte un tronçon que le réseau « GSM-R CH » ne couvre pas, ou il faut choisir le réseau de la CabRadio.
roles: [driver]
topic: communication
keywords: [pas de réseau, GSM-R CH, Public CH, National Roaming, CabRadio, natel, téléphone portable, mains libres, zone blanche]
steps:
  coverage:
    ask: Le tronçon est-il couvert par « GSM-R CH » ?
    cites: [cff-3.0:4.1, cff-3.0:4.2.1]
    answers:
      - {label: Tronçon couvert, to: select}
      - {label: Tronçon non couvert, to: equipment}
  select:
    outcome: Choisir le réseau « GSM-R CH » sur la CabRadio.
    cites: [cff-3.0:4.1]
  equipment:
    ask: De quoi le véhicule dispose-t-il ?
    cites: [cff-3.0:4.2.1]
    answers:
      - {label: Il prend en charge le réseau « Public CH » (National Roaming), to: roaming}
      - {label: "Pas de « Public CH », mais un support pour téléphone portable", to: register}
      - {label: Ni l’un ni l’autre, to: regular}
  roaming:
    outcome: Le véhicule est apte à ce tronçon grâce au réseau « Public CH ».
    cites: [cff-3.0:4.2.1]
  register:
    do: Annoncer le téléphone portable en mode fonctionnel.
    cites: [cff-3.0:4.2.1]
    to: pair
  pair:
    do: Le poser sur son support et l’appairer au kit mains libres.
    cites: [cff-3.0:4.2.1]
    to: phone
  phone:
    outcome: Circuler ainsi. Il n’y a pas à aviser le chef-circulation que la CabRadio est sans liaison.
    cites: [cff-3.0:4.2.1]
  regular:
    ask: De quel genre de course s’agit-il ?
    cites: [cff-3.0:4.2.1, cff-3.0:4.2.2]
    answers:
      - {label: Course irrégulière, to: tell}
      - {label: Course régulière, to: unfit}
  tell:
    outcome: Indiquer au chef-circulation un autre moyen de joindre le mécanicien, par exemple un téléphone portable.
    inform: [Chef-circulation]
    cites: [cff-3.0:4.2.2]
  unfit:
    outcome: "Ne pas engager ce véhicule sur le tronçon : une course régulière y exige « Public CH » ou un support pour téléphone."
    restriction:
      stop: true
      stop_at: l’entrée du tronçon sans couverture « GSM-R CH »
      where: en course régulière avec ce véhicule
      local: false
    doubt: Le livret exige cet équipement sans dire que faire s’il manque. L’autre moyen de contact n’est prévu que pour les courses irrégulières.
    cites: [cff-3.0:4.2.1]
