- id: ch-scope
  title: À qui et où valent les prescriptions CFF
  topic: general
  cites: [cff-1.0:1.2, cff-1.0:1.1, cff-1.0:1.3, cff-1.0:1.4, cff-1.0:1.5]
  keywords: [champ d’application, ETF, entreprises, SOB, Thurbo, RegionAlps, Seetal, véhicules historiques, utilisateurs]
  text: |-
    Les prescriptions d’exploitation complètent les PCT et y dérogent. Elles valent pour CFF Voyageurs, SOB, Thurbo, RegionAlps, CJ et TRAVYS. SBB GmbH n’en applique que l’extrait P 20168737.
    Elles visent tout le personnel formé qui conduit, accompagne, prépare ou entretient des trains. Le complément 3 de la Dir. PE-PCT (tableau d’attribution PCT A2024) répartit les règles par fonction.
    Elles s’appliquent :
    - sur la voie normale suisse, à la signalisation extérieure du réseau interopérable ;
    - sur les tronçons à signalisation en cabine ETCS Level 2 ;
    - dans le Seetal, réseau non interopérable ; I-30121 donne les particularités de la ligne 431 (Luzern)–Ballwil–Lenzburg.
    Les véhicules de CFF Historic y sont soumis quand ils roulent sous la responsabilité d’une ETF. R 310.4 complète les règles de leur engagement et de leur exploitation.

- id: ch-applicable-rules
  title: PCT et autres prescriptions applicables
  topic: general
  cites: [cff-1.0:1.6, cff-1.0:1.6.1]
  keywords: [PCT, R 300, I-30111, I-30121, prescriptions locales, exception en gare]
  text: |-
    En règle générale, tous les articles des PCT (R 300.1-15) prévus pour la signalisation extérieure du réseau interopérable s’appliquent, avec l’option ETCS Level 2. L’annexe 1.A2 d’I-30111 en donne l’attribution précise.
    Un article est exclu : R 300.4, chiffre 3.6.3, « Exception en gare ».
    S’appliquent aussi :
    - I-30111, sur les réseaux des gestionnaires d’infrastructure qu’il énumère ;
    - les prescriptions des autres réseaux empruntés ;
    - les prescriptions locales I-30121, pour les trains et la manœuvre.

- id: ch-basic-terms
  title: Loc Q, NBS et voiture de commande
  topic: general
  cites: [cff-1.0:2.1, cff-1.0:2.2, cff-1.0:2.3]
  keywords: [définition, termes, locomotive en queue, Rail 2000, Mattstetten, Rothrist, voiture pilote]
  text: |-
    - Loc Q : un ou plusieurs véhicules moteurs en queue, desservis et en service, qui ne déplacent que leur propre poids.
    - NBS : la « Ligne Rail 2000 », soit Mattstetten–Rothrist et Wanzwil–Solothurn, en ETCS Level 2. Le sigle figure sur les véhicules et dans les prescriptions.
    - Voiture de commande : véhicule de train de voyageurs dont la cabine permet de télécommander des véhicules moteurs inoccupés. Un véhicule moteur mis en régime « Voiture de commande » en est une aussi.

- id: ch-rolling-stock-booklets
  title: Livrets de matériel roulant et homologation
  topic: general
  cites: [cff-1.0:3.3, cff-1.0:3.4, cff-1.0:3.5]
  keywords: [inscriptions du véhicule, données, admission, RIC, homologué, NBS, LBT, GBT, CBT, étranger]
  tables: [ch-rolling-stock-catalogue]
  text: |-
    Chaque matériel est régi par les prescriptions générales et par son livret, qui les complète. Le livret d’un train-navette vaut aussi quand ses véhicules roulent dans un autre train.
    Si le livret et les inscriptions du véhicule diffèrent, les inscriptions l’emportent. Livrets et tableaux décrivent la série principale et servent à la planification et à la formation.
    La mention « CH », sous « Admission (pays) » dans le livret, ouvre les réseaux interopérables suisses, principal et complémentaire, ainsi que Rafz–Lotstetten–Neuhausen en Allemagne.
    Les tronçons Level 2 exigent un véhicule équipé. Il faut une mention à part dans le livret pour :
    - la NBS ;
    - le LBT ;
    - le GBT et le CBT ;
    - le Seetal ;
    - les tronçons frontaliers à l’étranger.
    Un véhicule agréé RIC peut aussi circuler à l’étranger.

- id: ch-staff-on-board
  title: S’annoncer au mécanicien en montant à bord
  topic: general
  cites: [cff-1.0:4.2, cff-1.0:4.4]
  keywords: [train de matériel vide, rame vide, personnel de nettoyage, personnel externe, exceptionnellement accompagné, nettoyeur ou agent dans un train vide]
  text: |-
    Un accompagnateur présent à titre exceptionnel s’annonce assez tôt au mécanicien, qui doit le savoir à bord.
    Dans un train de matériel vide, tout personnel, ferroviaire ou externe, s’annonce au mécanicien à la montée et à la descente. Sur le trajet qui relie le lieu d’entretien ou de garage à la gare de départ, il peut prendre place dans n’importe quelle voiture sans s’annoncer.
