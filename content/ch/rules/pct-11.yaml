- id: ch-who-orders-switching
  title: Qui peut faire déclencher ou enclencher la ligne de contact
  topic: infrastructure
  cites: [pct-11:2.1.1, pct-11:2.1.3, pct-11:2.1.4, pct-11:1.1]
  keywords: [caténaire, couper le courant, PECIE, PIIE, Schaltbefehl, Schaltberechtigung, SPEA, IPEA, ordine di commutazione, PESIE]
  text: |-
    Peuvent ordonner d’enclencher comme de déclencher : les personnes compétentes pour les installations électriques que l’entreprise désigne, et les personnes instruites.
    Peuvent seulement ordonner de déclencher : les autres agents désignés et, en urgence, des tiers.
    Un interrupteur télécommandé est en principe manœuvré par son centre de télécommande.
    Un interrupteur local (secteur de gare, installation d’entretien ou de service) est manœuvré par une personne compétente ou instruite, ou, sur mandat du service compétent, par une personne instruite désignée.
    Pour les tramways, le gestionnaire de l’infrastructure règle ces manœuvres locales et leur protection.
    Le R 300.11 ne traite des lignes de contact que sous l’angle de l’exploitation.

- id: ch-switching-orders
  title: Contenu d’un ordre d’enclenchement ou de déclenchement
  topic: infrastructure
  cites: [pct-11:2.1.2]
  keywords: [caténaire, ligne de contact, code, Fahrleitung, Passwort, linea di contatto]
  text: |-
    L’ordre, sans équivoque, donne au moins le nom et la fonction, le lieu (gare, voie, tronçon), l’interrupteur et, là où il est prescrit, le mot de passe.
    Le service qui exécute l’ordre attribue le mot de passe. Il ne réenclenche que sur le même mot de passe.
    Ordre et confirmation sont à protocoler. Pour une voie normalement déclenchée, ils peuvent se donner contre quittance.

- id: ch-earthing-overhead-line
  title: Qui peut mettre la ligne de contact à la terre
  topic: infrastructure
  cites: [pct-11:2.2.1, pct-11:2.2.2]
  keywords: [perche de mise à terre, caténaire, PECIE, PIIE, Erdungsstange, Erdungsberechtigung, fioretto]
  text: |-
    Une personne compétente pour les installations électriques peut mettre à la terre partout. Une personne instruite ne le peut que dans les installations pour lesquelles elle a été concrètement instruite.
    Un dispositif de mise à terre ou un tâteur de tension défectueux ou non vérifié ne doit pas servir. Il faut l’annoncer au service compétent.

- id: ch-loading-track-overhead-line
  title: Ligne de contact des voies de chargement
  topic: shunting
  cites: [pct-11:2.3.1, pct-11:2.3.2]
  keywords: [caténaire, déchargement, transbordement, Freiverlad, Rampengleis, piazzale di carico]
  text: |-
    Sur une voie de chargement, la ligne de contact doit rester déclenchée et à la terre.
    Le gestionnaire de l’infrastructure n’admet une exception que si elle est indispensable et que les distances de sécurité légales sont tenues dans tous les régimes prévus.
    Voie de quai de chargement, de halle ou de débord normalement déclenchée : enclencher juste avant l’entrée d’un véhicule moteur électrique, redéclencher et mettre à la terre dès sa sortie.
    L’entreprise de transport qui amène ou reprend les wagons doit avertir ses clients des dangers du courant.
    Une voie n’est annoncée déclenchée au client qu’après déclenchement et mise à la terre. Il doit être avisé avant tout réenclenchement.
