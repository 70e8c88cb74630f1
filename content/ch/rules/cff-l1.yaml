- id: ch-l1-scope
  title: "ETCS Level 1 : véhicules concernés"
  topic: etcs
  cites: [cff-l1:1.1]
  keywords: [Baseline 3, Baseline 2, BL3, BL2, Level 0, EuroZUB, Eurobalise, signalisation extérieure]
  text: |-
    Sur la voie normale des CFF, les Eurobalises (EuroZUB) ont succédé au ZUB et au SIGNUM. Les lignes à signalisation extérieure peuvent ainsi être parcourues en ETCS Level 1.
    - Véhicule ETCS Baseline 3, sans ZUB ni Signum : il y roule en Level 1.
    - Véhicule ETCS Baseline 2 : il y reste en Level 0.
    Les aide-mémoire A à G s’adressent aux véhicules Baseline 3 en Level 1. Ils guident le mécanicien dans les situations d’exploitation extraordinaires.
- id: ch-l1-use
  title: "Aide-mémoire L1 : règles d’emploi"
  topic: etcs
  cites: [cff-l1:1.2, cff-l1:1.3]
  keywords: [par cœur, de mémoire, dérangement ETCS, position du train, concertation, documents prioritaires]
  text: |-
    Un dérangement ne dispense jamais des prescriptions de circulation et d’exploitation. Selon la situation :
    - mécanicien et chef-circulation s’informent l’un l’autre des faits et du mode d’exploitation actif ;
    - la position exacte de la tête du train est annoncée ;
    - la suite est convenue avec le chef-circulation ;
    - l’aide-mémoire qui correspond au cas est appliqué.
    Les aide-mémoire sont obligatoires pour les mécaniciens de CFF Voyageurs, Cargo et Infrastructure, qui doivent savoir en appliquer les processus de mémoire. Une autre entreprise qui les reprend fixe elle-même leur application.
    Documents prioritaires et associés : PCT (R 300.1-15), I-30111, P 20000800, I-30121 et I-30131 (RADN).
