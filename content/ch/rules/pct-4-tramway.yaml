- id: ch-tram-shunting-direction
  title: "Tramway : direction et conduite des manœuvres"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.1.1, pct-4:7.1.2, pct-4:7.1.3, pct-4:7.1.4, pct-4:7.1.7]
  keywords: [tram, Trambetrieb, Rangierleitung, esercizio di tram]
  text: |-
    Toute manœuvre de tramway a un chef de manœuvre. Quand il change, l’ancien et le nouveau doivent se renseigner.
    On distingue la course de manœuvre, directe ou indirecte, et le déplacement par véhicule routier, à bras ou par engin mécanique.
    La conduite directe exige que le mécanicien voie sans cesse parcours et signaux, desserve les freins et puisse avertir.
    Sans cette vue, c’est la conduite indirecte : le chef de manœuvre doit se placer où il voit parfaitement parcours et signaux, et il fixe le sens avant.

- id: ch-tram-shunting-limits
  title: "Tramway : limites de manœuvre et voie de ligne régulière"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.1.5, pct-4:7.4.1, pct-4:7.4.2, pct-4:7.4.3]
  keywords: [tram, contresens, Liniengleis, Dienstgleis, Leitstelle, binario di linea]
  text: |-
    Le gestionnaire de l’infrastructure fixe les limites de manœuvre du tramway, d’ordinaire entre voies de service et voies de ligne régulière. Sur voie interdite, seules comptent les limites et les règles de l’interdiction.
    Au-delà de ces limites, sur une voie de ligne en service, le chef de manœuvre établit le parcours.
    Le gestionnaire de l’infrastructure y règle les avis avant et après, l’éventuel assentiment du centre de gestion, la régulation du trafic, la commande et le contrôle des aiguilles et des feux, et le dépannage d’un train en détresse.
    Pour une course à contresens, les convois suivants du sens normal sont avisés selon ses consignes.

- id: ch-tram-shunting-marking
  title: "Tramway : signaler et accoster des véhicules"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.1.8, pct-4:7.1.6, pct-4:7.2.13]
  keywords: [tram, accoster, atelier, Anfahren an Fahrzeuge, accostamento]
  text: |-
    Un tramway en réparation ou à ne pas déplacer doit être assuré contre la dérive et signalé ; relié par câble à une installation fixe, signalé. L’entreprise de transport peut prescrire d’autres mesures à la place.
    Signaux ou mesures doivent être en place avant les travaux, au besoin aux deux bouts. Les véhicules moteurs se signalent selon les prescriptions des signaux.
    S’arrêter à 1 m au moins d’un tramway en réparation : l’accoster est interdit.
    Un véhicule accosté doit être assuré, et ne bouger si possible pas, en tout cas sans danger. Raccordé à une installation fixe, ou préchauffé par un véhicule moteur inoccupé, il s’accoste prudemment, sans être déplacé.

- id: ch-tram-shunting-brakes
  title: "Tramway : assurer les véhicules et freiner en manœuvre"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.1.9, pct-4:7.1.10]
  keywords: [tram, garer, Sichern, Notbremse, freni]
  text: |-
    Un tramway stationné doit être assuré contre la dérive. Une manœuvre doit pouvoir être freinée et arrêtée sûrement.
    L’entreprise de transport en règle les moyens et la manière, ainsi que la marche à suivre pour paralyser tout ou partie des freins.
    En montant, l’employé de manœuvre doit repérer où actionner le frein d’urgence.

- id: ch-tram-shunting-principles
  title: "Tramway : principes de la manœuvre et aiguilles"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.2.1, pct-4:7.2.3]
  keywords: [tram, aiguille à main, Handweiche, unklarer Befehl, scambio a mano]
  text: |-
    En zone non centralisée, le chef de manœuvre du tramway fait le travail du chef-circulation. Le gestionnaire de l’infrastructure règle les installations à itinéraires ou à commande centralisée.
    D’autres manœuvres peuvent surgir à tout moment : les chefs de manœuvre doivent s’aviser.
    Ordres et assentiments doivent être clairs ; à plusieurs, annonces et ordres sont quittancés. Dans le doute, ne pas faire avancer, ne pas démarrer ou s’arrêter, et exiger la répétition.
    Ne tourner une aiguille que libre, et sûrement avant tout véhicule. À main, vérifier que la lame plaque. Toujours dégager une aiguille talonnable avec tous les véhicules.

- id: ch-tram-shunting-consent
  title: "Tramway : assentiment et ordre d’avancer"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.2.4, pct-4:7.2.5, pct-4:7.2.6]
  keywords: [tram, Zustimmung, Fahrbefehl, ordine di corsa]
  text: |-
    Au tramway, le chef de manœuvre choisit la voie de destination et se donne lui-même l’assentiment, pour chaque mouvement.
    Il vérifie d’abord : aiguilles bien placées et en fin de course, verrouillage indiqué là où il le faut, signaux permettant la manœuvre.
    Avant l’ordre d’avancer, il vérifie autant que possible : véhicules prêts, personnes exposées averties à temps, mécanicien avisé des caténaires déclenchées ou à la terre.

- id: ch-tram-shunting-orders
  title: "Tramway : ordres de manœuvre et quittance"
  topic: shunting
  only_for: tramway
  tables: [ch-shunting-orders]
  cites: [pct-4:7.2.7, pct-4:7.2.8, pct-4:7.2.9]
  keywords: [tram, Entfernungsangaben, quittieren, indicazioni di distanza]
  text: |-
    Au tramway, le chef de manœuvre doit donner ses ordres pour chaque mouvement : par signaux optiques et acoustiques, ou oralement en commençant par la lettre R (M en italien).
    Pour accoster ou s’arrêter à un point précis, il doit indiquer les distances, selon vitesse, poids, freins, lieux et voie. En conduite directe, distances et ordre d’arrêt sont facultatifs.
    Le mécanicien doit quittancer, puis exécuter aussitôt. L’ordre d’arrêt, immédiat, et les ordres optiques et acoustiques ne se quittancent pas.
    Il confirme chaque distance en ralentissant, faute de quoi il reçoit des signaux d’arrêt. La première se quittance après avoir ralenti, ou avec l’ordre d’avancer qu’elle accompagne ; elle peut aussi se confirmer par un son.

- id: ch-tram-shunting-stopping
  title: "Tramway : observer le parcours et s’arrêter"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.2.10, pct-4:7.2.12, pct-4:7.2.14]
  keywords: [tram, perdu de vue, Sichtverbindung, spätester Halteort, posto di fermata]
  text: |-
    Au tramway, le chef de manœuvre observe le parcours, d’une place d’où il voit bien voie et signaux ; en conduite directe, c’est le mécanicien.
    En conduite indirecte par ordres optiques et acoustiques, le mécanicien du tramway qui perd de vue le chef de manœuvre doit s’arrêter.
    S’arrêter au plus tard : devant un signal à l’arrêt valable en manœuvre ; sur la voie de destination ; avant la limite de manœuvre ; avant le signal limite de garage d’une aiguille non talonnable mal placée, prise par le talon.
    Rien d’un véhicule garé ne doit dépasser ce signal limite, sauf exception du gestionnaire de l’infrastructure.

- id: ch-tram-shunting-speed
  title: "Tramway : vitesse de manœuvre"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.3.3]
  keywords: [tram, vmax, Fahrgeschwindigkeit, velocità]
  text: |-
    Les PCT ne chiffrent pas la vitesse de manœuvre des tramways : le gestionnaire de l’infrastructure la fixe, ainsi que d’éventuelles limites générales par élément de parcours.
    Respecter les signaux de vitesse, et adapter l’allure aux lieux et aux freins.

- id: ch-tram-shunting-company-rules
  title: "Tramway : manœuvres réglées par l’entreprise"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.2.2, pct-4:7.3.1, pct-4:7.3.2, pct-4:7.2.11]
  keywords: [tram, Zweiwegfahrzeug, Hilfskupplung, Trennstelle, accoppiamento ausiliario]
  text: |-
    L’entreprise de transport règle, avec le gestionnaire de l’infrastructure, l’enraillement et la mise hors voie des véhicules rail-route, et le cas des véhicules avec lesquels les installations fonctionnent mal.
    Elle règle aussi la manœuvre à bras, par engin mécanique ou véhicule routier, et l’emploi des attelages de secours et des flèches.
    Le gestionnaire de l’infrastructure règle le passage des zones de séparation électrique.

- id: ch-tram-closed-track-roles
  title: "Tramway : organiser les manœuvres sur voie interdite"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.5.1, pct-4:7.5.2, pct-4:7.5.3, pct-4:7.5.4, pct-4:7.5.5, pct-4:7.5.6, pct-4:7.5.9]
  keywords: [tram, RESCT, AVT, RALT, gesperrtes Gleis, binario sbarrato]
  text: |-
    Ces règles valent sur les voies de ligne et de service interdites pour travaux, aiguilles comprises.
    Le responsable de chantier tramway (RESCT) autorise les manœuvres. Il coordonne et avise leur personnel : autres mouvements, ouvrages, sécurité du chantier, régulation du trafic. Elles doivent être planifiées avec le chantier.
    Des signaux d’arrêt doivent couvrir les limites de l’interdiction. Le responsable les indique au chef de manœuvre, et doit désigner avec lui chaque mouvement. Le chef de manœuvre répond de la préparation, en accord avec le mécanicien.
    Avant de déclarer la voie praticable, le responsable annonce la fin de l’interdiction aux mouvements qui restent.

- id: ch-tram-closed-track-running
  title: "Tramway : circuler sur une voie interdite"
  topic: shunting
  only_for: tramway
  cites: [pct-4:7.5.7, pct-4:7.5.8]
  keywords: [tram, DISPO, SIDI, gesperrtes Gleis, binario sbarrato]
  text: |-
    Un tramway circule sur une voie interdite sans assentiment. Pour tourner une aiguille, le chef de manœuvre et le responsable de chantier doivent s’entendre.
    Le gestionnaire de l’infrastructure règle chaque cas dans le dispositif du chantier : trafic, aiguilles, feux, installations électriques, caténaires. Il fixe, là ou en général, les conditions d’entrée et de sortie de la zone.
