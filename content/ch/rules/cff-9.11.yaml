- id: ch-repair-deadlines
  title: Délais de réparation d’un véhicule
  topic: vehicle
  cites: [cff-9.11:1.1, cff-9.11:1.2, cff-9.11:2.3]
  keywords: [fin de la prestation journalière, 24 heures, au prochain entretien, durée d’engagement, différer, délai]
  text: |-
    « Fin de la prestation journalière » : il reste 24 heures pour réparer ou différer le véhicule. Ce n’est pas la fin du tour de service. Au-delà, il peut encore gagner directement le site de maintenance, avec les restrictions prescrites.
    « Au prochain entretien » : un défaut apparu en exploitation se répare à l’entretien qui suit. Si ce n’est pas faisable, le véhicule roule encore, sous des restrictions d’utilisation précises. Il est à réparer ou à différer dès qu’il entre de nouveau dans un centre d’entretien pour sa maintenance.
    Une fois le dérangement annoncé, le respect du délai incombe :
    - pour CFF PV, Tilo, RegioAlps et SBB GmbH : à la régulation du Trafic régional et des Grandes lignes ;
    - pour la SOB : à SOB T-BP-TL ;
    - pour Thurbo : à sa Dispo.
    TRAVYS et les CJ ont leurs propres instructions.

- id: ch-stop-sticker
  title: Autocollant « STOP » sur un verrou carré
  topic: vehicle
  cites: [cff-9.11:1.3]
  keywords: [autocollant rond, verrou carré, clé carrée, carré, ne pas manipuler, SAP]
  text: |-
    Chez CFF Voyageurs, un autocollant rond « STOP » peut marquer un verrou carré ou à clé carrée rendu inutilisable par un dérangement. Ce sont en général les diagnosticiens ou le personnel technique qui le posent, pour qu’une manipulation par mégarde n’abîme pas le composant défectueux.
    Ne pas toucher à un tel verrou : c’est réservé au personnel technique. Celui-ci doit d’abord obtenir l’accord du Helpdesk Matériel roulant, ou lire le descriptif SAP du cas.

- id: ch-restricted-vehicles
  title: Vitesses des véhicules avariés
  topic: vehicle
  cites: [cff-9.11:1.4, cff-9.11:3.1, cff-9.11:4]
  keywords: [étiquette de vitesse, restriction de vitesse, vmax, avarie mécanique, livret de matériel roulant]
  tables: [ch-traction-damage-speeds, ch-diplory-speeds, ch-horn-restrictions]
  text: |-
    Tout véhicule dont la vitesse est restreinte porte sa vitesse maximale sur le côté, dans la zone des étiquettes. Cela vaut même s’il se rend directement à un établissement d’entretien.
    Pour les véhicules moteurs, les restrictions propres à chaque type figurent au livret de matériel roulant ou au manuel d’utilisation.
    Les règles du matériel remorqué valent aussi pour la partie voitures d’une rame automotrice, à moins que son livret n’en dispose autrement.

- id: ch-rolling-stock-helpdesk
  title: Helpdesk Matériel roulant
  topic: vehicle
  cites: [cff-9.11:2.1, cff-9.11:2.2]
  keywords: [qui appeler, support, assistance, dépannage, annoncer un dérangement, numéro de téléphone, téléphone du Helpdesk]
  tables: [ch-support-numbers]
  text: |-
    Chaque dérangement technique du matériel roulant doit être annoncé. Le personnel des trains et des locomotives s’adresse pour cela à un seul interlocuteur, le Helpdesk Matériel roulant, qui l’aide à gérer et à lever la panne.
    Ce nom désigne l’organisation de support du propriétaire du véhicule : le tableau donne les numéros pour CFF PV, SOB, Tilo et Thurbo. Pour SBB GmbH, c’est le Flottenmanager.
