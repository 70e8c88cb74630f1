- id: ch-inspection-responsibilities
  title: "Visite du train : qui répond de quoi"
  topic: inspection
  cites: [cff-5.4:1.1]
  keywords: [responsabilité, attelage, intercirculation, jupes, clapets de service, dommages visibles]
  text: |-
    Celui qui est chargé d’une de ces tâches répond seul de sa bonne exécution :
    - l’attelage des véhicules ;
    - le verrouillage des portes d’intercirculation et des portes d’accès défectueuses ;
    - la fermeture et le verrouillage des jupes et des clapets de service.
    Le personnel est attentif aux irrégularités et aux dommages visibles. Il les annonce et prend les mesures urgentes.

- id: ch-terminus-walk-through
  title: Passage de contrôle au terminus
  topic: inspection
  cites: [cff-5.4:1.2]
  keywords: [objets trouvés, fenêtres ouvertes, contrôle intérieur, gare terminus]
  text: |-
    S’il en a le temps, le personnel parcourt l’intérieur du train au terminus pour :
    - annoncer les irrégularités et prendre les mesures voulues ;
    - ramasser et remettre les objets trouvés ;
    - fermer les fenêtres, si la météo et l’heure le demandent.

- id: ch-technical-inspection
  title: Visite technique du train
  topic: inspection
  cites: [cff-5.4:2.1.1]
  keywords: [entretien, Thurbo, inventaire, aptitude à rouler, sabots d’arrêt]
  text: |-
    CFF Production Voyageurs et Thurbo font la visite technique de leurs véhicules pendant l’entretien régulier. Elle porte sur :
    - les organes dont dépendent l’aptitude à rouler et la sécurité de l’exploitation ;
    - la fermeture automatique des portes ;
    - l’inventaire, les sabots d’arrêt et les moyens de signalisation.

- id: ch-fire-equipment-checks
  title: Contrôle des extincteurs et des détecteurs
  topic: inspection
  cites: [cff-5.4:3.1, cff-5.4:3.2]
  keywords: [extincteur manquant, détecteur d’incendie, plombs, LBT, GBT, CBT]
  text: |-
    L’entretien vérifie les plombs et la date de péremption des extincteurs. Leur présence est contrôlée :
    - par le préparateur de train, à la première mise en service, si le train doit passer par le LBT, le GBT ou le CBT ;
    - par le mécanicien, en garant le train le soir, s’il s’agit d’un train non accompagné dans le CBT.
    Tout extincteur manquant doit être annoncé au Helpdesk Matériel roulant.
    Les rames automotrices contrôlent en général d’elles-mêmes leur détecteur d’incendie. Pour les autres trains, voir le livret de matériel roulant.
    Une panne de la détection ou de la transmission de ses alarmes doit être annoncée aussitôt au même Helpdesk, pour être levée au plus vite.
