- id: fr-radio-set-up
  title: Régler et enregistrer la radio GSM-R
  topic: communication
  roles: [driver]
  cites: [ope-a:7.1, ope-a:7.2, ope-a:7.4]
  keywords: [numéro fonctionnel, s’enregistrer, se désenregistrer, mode manœuvre de la radio, fin de parcours]
  text: |-
    - Le conducteur choisit le mode GSM-R qui correspond à sa tâche : train ou manœuvre.
    - Lui ou le préparateur saisit le numéro fonctionnel le plus tôt possible avant le premier départ, puis à chaque changement de ce numéro.
    - Le conducteur se désenregistre à la fin du parcours, ou quand l’agent-circulation le demande.

- id: fr-radio-at-border
  title: Changer de réseau GSM-R à la frontière
  topic: communication
  roles: [driver]
  cites: [ope-a:7.3]
  keywords: [frontière, réseau étranger, changer de réseau radio, itinérance]
  text: |-
    À l’approche de la frontière, le conducteur désactive la sélection automatique du réseau si le livret de ligne le demande.
    Il sélectionne le réseau qu’indique ce livret ou un tableau GSM-R, sauf si l’ETCS le fait. Pendant un appel d’urgence, il ne change pas de réseau à la main.

- id: fr-public-gsm
  title: Passer sur un réseau GSM public
  topic: communication
  roles: [driver]
  cites: [ope-a:7.13, ope-a:7.14]
  keywords: [réseau public, GSM de secours, repli, opérateur mobile, retour au GSM-R]
  text: |-
    Si la radio offre cette option et ne choisit pas seule son réseau :
    - Comme réseau principal : le conducteur sélectionne le GSM public, puis de nouveau le GSM-R, là où un tableau ou le livret de ligne l’indique. Si le GSM-R manque alors, il applique la règle de la panne radio.
    - En secours : le GSM-R perdu, il passe sur un GSM public si l’agent-circulation ou les livrets l’y ont autorisé. Il revient au GSM-R selon leurs instructions.
    Sur le réseau public valent les règles de SNCF Réseau, qui ne figurent pas ici.
