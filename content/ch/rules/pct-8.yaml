- id: ch-work-safety-hazards
  title: "Sécurité au travail : reconnaître les dangers"
  topic: works
  cites: [pct-8:1.2, pct-8:1.2.1, pct-8:1.1]
  keywords: [règles de base, accident de travail, Selbstschutz, Grundregel, infortunio]
  text: |-
    Trois règles valent pour tous et pour toute activité : identifier les dangers, les éviter, les diminuer.
    Avant de commencer, chacun doit évaluer surtout le risque :
    - d’être écrasé ou heurté par un convoi, un véhicule non assuré ou un objet qui engage le profil ;
    - de recevoir du matériel qui tombe, de trébucher ou de chuter ;
    - d’être brûlé par le courant, ou intoxiqué ou brûlé par des matières dangereuses.
    L’exploitation demande une attention constante. On ne va aux abords des voies que pour y exercer une activité.
- id: ch-work-safety-avoid
  title: "Sécurité au travail : éviter les dangers"
  topic: works
  cites: [pct-8:1.2.2, cff-8.0:1]
  keywords: [monter en marche, Schrittgeschwindigkeit, aufsteigen, passo d’uomo]
  text: |-
    Le personnel de CFF Voyageurs ne monte sur un véhicule ou n’en descend qu’à l’arrêt. Les PCT seules l’admettent encore au pas.
    Passer par les chemins sûrs et les passages souterrains, choisir un emplacement sûr, et travailler autant que possible loin des voies.
    Suivre les avertissements, employer les dispositifs de protection, et guetter les trains et les manœuvres.
    Déclencher la ligne de contact, la mettre à la terre et l’assurer contre un réenclenchement.
    Annoncer les situations dangereuses ; supprimer les risques ou les signaler.
- id: ch-work-safety-clothing
  title: Vêtements et équipement de protection
  topic: works
  cites: [pct-8:1.2.3]
  keywords: [gilet orange, haute visibilité, EPI, Warnweste, PSA, giubbotto]
  text: |-
    Aux abords des voies, porter des vêtements de protection conformes aux normes. Le rouge est interdit. Pour les tramways, le gestionnaire de l’infrastructure peut régler le port autrement.
    Contre un danger inévitable, porter aussi l’équipement personnel que prescrit l’entreprise, allumer l’éclairage, utiliser les aides à la montée et les installations de protection, et avertir qui est menacé.
- id: ch-crossing-tracks-on-foot
  title: Traverser les voies et s’y déplacer
  topic: works
  cites: [pct-8:2.1]
  keywords: [à pied, distance de sécurité, Sicherheitshalt, Gleis überschreiten, Abstand, a piedi]
  text: |-
    Avant de s’engager, à pied ou avec un chariot, marquer un arrêt à 1,5 m au moins du rail le plus proche.
    Repérer le chemin de fuite, vérifier qu’aucun signal sonore ou lumineux n’interdit de traverser, et regarder des deux côtés que rien n’approche.
    Passer à 5 m au moins des véhicules arrêtés.
    Dans les voies, marcher en avant, sur un sol stable, jamais sur le champignon du rail ni sur les lames d’aiguille. Si possible, rester à 1,5 m au moins du rail et ressortir vite.
- id: ch-tram-near-tracks
  title: "Tramway : comportement aux abords des voies"
  topic: works
  only_for: tramway
  cites: [pct-8:2.2]
  keywords: [tram, site propre, unabhängiger Bahnkörper, piattaforma indipendente]
  text: |-
    Le personnel suit les principes du droit de la circulation routière.
    Avant d’entrer sur une plate-forme indépendante, à pied ou avec une machine, il doit en plus se régler sur le comportement prescrit en exploitation ferroviaire.
- id: ch-working-on-vehicles
  title: Aller sur, entre ou sous des véhicules
  topic: works
  cites: [pct-8:2.3.1]
  keywords: [passer sous le train, harnais, Absturzsicherung, unter den Wagen, tetto]
  text: |-
    Il faut d’abord s’assurer que les véhicules ne peuvent pas bouger involontairement.
    Le personnel concerné doit être avisé, surtout avant d’atteler, de dételer, de réparer, d’entretenir ou de dépanner.
    Il doit l’être aussi en gare de formation après la visite du train, pour un train en gare intermédiaire, et en manœuvre après un ordre d’avancer.
    Pour monter sur un véhicule, respecter les règles sur le courant électrique et prendre les accès fixes ou mobiles prévus. Sur le toit, l’antichute est obligatoire.
    Le personnel concerné doit apprendre la fin des travaux.
- id: ch-riding-on-vehicles
  title: Accompagner un véhicule, dessus ou dedans
  topic: works
  cites: [pct-8:2.3.2]
  keywords: [Trittbrett, mitfahren, predellino]
  text: |-
    N’accompagner un véhicule que si le travail l’exige. En cabine, ne pas gêner ni distraire le mécanicien.
    Se tenir à une place sûre, tel un marchepied ou une plate-forme, et penser aux dangers du trajet : rampes, portiques, installations très proches.
- id: ch-electrical-live-until-proven
  title: "Courant électrique : monter sur un toit, utiliser de l’eau"
  topic: works
  cites: [pct-8:2.4.1, pct-8:2.4.3]
  keywords: [caténaire, PECIE, PIIE, Kesselwagen, Strahlrohr, Erdung, lancia d’acqua]
  text: |-
    Toute installation électrique, ligne de contact ou ligne de train, est à tenir pour sous tension tant que le contraire n’est pas établi.
    Avant des travaux, ou avant de monter sur un toit, une citerne ou un chargement, il faut vérifier que la ligne de contact est déclenchée, à la terre et assurée contre un réenclenchement.
    Selon l’installation, ou si la mise à la terre est impossible, il faut faire appel à une personne compétente pour les installations électriques.
    Une personne instruite pour ces installations peut, par exception, monter sur les parties hautes ou un chargement sous une ligne enclenchée.
    Lances et jets d’eau sont interdits s’ils peuvent atteindre une installation sous tension. L’entreprise peut régler l’emploi des diffuseurs à courte portée.
- id: ch-electrical-hazards
  title: "Courant électrique : dangers de mort, véhicule isolé du rail"
  topic: works
  cites: [pct-8:2.4.2]
  keywords: [électrocution, arc, Stromschlag, Sprung, folgorazione, toucher un fil tombé]
  text: |-
    Il y a danger de mort surtout à toucher une installation, à trop s’en approcher, ou à séparer ou relier sous tension une liaison telle que la ligne de train ou un interrupteur à cornes en charge.
    Un véhicule alimenté est mortel aussi quand son circuit est coupé, par exemple s’il repose sur du sable, de la rouille, des déchets, de la glace ou de la neige.
    Après un déraillement, il faut aussitôt abaisser le pantographe et déclencher la ligne de train. Au besoin, quitter le véhicule en sautant.
    On risque de s’approcher trop en chargeant ou déchargeant, avec des engins de chantier ou de levage, en réparant en hauteur, en changeant des ampoules de signaux, en nettoyant panneaux ou lampes, avec de l’eau sous pression, en mesurant, ou près d’une ligne de contact abîmée ou pendante.
