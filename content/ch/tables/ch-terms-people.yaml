id: ch-terms-people
title: "Définitions : fonctions et entreprises"
topic: general
cites: [pct-1:2.5.2]
keywords: [terme, signification, que veut dire, Definition, Bedeutung, significato]
columns:
  - {key: term, label: Terme}
  - {key: meaning, label: Définition}
rows:
  - [Accompagnateur de train (AT), Agent présent à bord pour la sécurité de l’exploitation.]
  - [Chef-circulation (CC), "Règle et protège, sous sa propre responsabilité, les trains et les manœuvres."]
  - [Chef de manœuvre (CMAN), "Répond de la direction et de l’exécution d’une manœuvre, et en assure la conduite indirecte."]
  - [Employé de manœuvre (EMAN), Agent chargé des travaux de manœuvre.]
  - [Mécanicien de locomotive (MEC), "Dessert tout genre de véhicule moteur, pour la circulation comme pour la technique."]
  - [Préparateur de train (PRT), Agent à qui l’entreprise de transport confie la visite du train.]
  - [Personnel (au sens des PCT), Les personnes chargées de la sécurité dans une entreprise de chemin de fer.]
  - [Personnel roulant, "Le mécanicien, seul ou avec accompagnateur, ou avec un employé de manœuvre."]
  - [Tâches liées à la circulation des trains, Toutes les tâches et fonctions que règlent les PCT.]
  - [Entreprise de chemin de fer (ECF), "Personne physique ou morale relevant du droit ferroviaire, sauf bus, trolleybus et transports à câbles."]
  - [Entreprise de transport ferroviaire (ETF), "Entreprise de chemin de fer qui transporte, et fournit notamment la traction."]
  - [Gestionnaire de l’infrastructure (GI), Entreprise de chemin de fer exploitant une infrastructure.]
  - [Gestionnaire de voie de raccordement, Le raccordé qui répond de cette voie côté infrastructure.]
  - [Utilisateur du réseau, Entreprise de transport qui demande l’accès à une infrastructure.]
