- id: ch-communication-principles
  title: Priorité des communications de sécurité
  topic: communication
  cites: [pct-3:1.2, pct-3:1.1, pct-3:1.4]
  keywords: [liaison, radio, champ d’application, Verbindung, collegamento]
  text: |-
    Une communication de sécurité passe avant toutes les autres.
    La sécurité ne doit jamais reposer sur le fait qu’une liaison s’établisse.
    Le R 300.3 règle la transmission des messages et ses moyens, mais ni les données qui commandent des installations ni les alarmes spéciales automatisées.
    Gestionnaires d’infrastructure et entreprises de transport conviennent ensemble de l’information des clients.

- id: ch-communication-language
  title: Langue à parler et à écrire
  topic: communication
  cites: [pct-3:1.3]
  keywords: [suisse allemand, frontière linguistique, Mundart, Hochdeutsch, dialetto]
  text: |-
    À l’oral, on emploie les langues nationales, dialecte compris. Si l’on n’est pas d’accord ou qu’on se comprend mal, on passe à la langue officielle du lieu.
    Par écrit, on emploie les langues officielles.
    Les gestionnaires d’infrastructure règlent entre eux les frontières linguistiques.

- id: ch-wording-messages
  title: Formuler un message
  topic: communication
  cites: [pct-3:2.3, pct-3:complement-1-2, pct-3:complement-1-1, pct-3:2.1, pct-3:2.2]
  keywords: [négation, formulation positive, malentendu, folgerichtig, Verneinung, negazione]
  text: |-
    Un message doit être clair, bref, logique et positif, avec les désignations entières, les abréviations officielles et les textes prescrits. L’expéditeur répond de son exactitude.
    Positif : dire qu’une voie est occupée, non qu’elle n’est pas libre ; dire d’attendre, non de ne pas rouler.
    Logique : à qui demande si la ligne de train est déclenchée, ne répondre oui que si elle l’est déjà. Sinon : non, elle est sous tension.
    Sont des messages les annonces, ordres, avis et informations qu’il faut à l’exploitation. Chacun a un contenu, un expéditeur et au moins un destinataire.

- id: ch-means-of-transmission
  title: Moyens de transmettre un message
  topic: communication
  cites: [pct-3:3.2, pct-3:3.1, pct-3:3.3, pct-3:3.4]
  keywords: [instruments, e-mail, natel, Übermittlungsmittel]
  text: |-
    Sans appareil : par écrit (papier remis) ou de vive voix.
    Avec appareil : en phonie (téléphone, radio, interphone) ou par télécopie (courriel, SMS, fax, internet, pager, message codé à l’écran).
    Si les processus d’exploitation n’imposent pas de moyen, l’expéditeur prend le plus adapté.
    Un formulaire qui existe doit servir aussi en phonie.

- id: ch-transmission-procedures
  title: Protocoler, quittancer ou informer
  topic: communication
  cites: [pct-3:4.1, pct-3:4.2.3, pct-3:4.3, pct-3:complement-1-6]
  keywords: [procédure de transmission, différence, Übermittlungsverfahren]
  text: |-
    Selon son importance pour la sécurité, un message est un ordre à protocoler, un avis à quittancer ou une simple information.
    Une information n’engage pas la sécurité : ni protocole ni quittance. Exemple : le mécanicien appelle le poste, se nomme, se situe et signale un sac sur la voie.
    Si aucune prescription ne fixe la procédure, l’expéditeur choisit selon la nature du message.
    Si la technique empêche une procédure, il faut en prendre une autre qui soit sûre, ou un autre moyen.

- id: ch-recorded-orders
  title: Transmettre un ordre à protocoler
  topic: communication
  cites: [pct-3:4.2.1, pct-3:complement-1-5]
  keywords: [dicter, collationner, relire, durée de conservation, aufbewahren, protokollieren]
  text: |-
    En phonie, l’expéditeur écrit l’ordre avant de le dicter. Le destinataire le note et le répète mot pour mot ; l’expéditeur contrôle et confirme.
    Le destinataire confirme avec son nom et sa fonction. Sans confirmation, l’ordre compte comme non transmis.
    L’ordre porte nom, fonction, date et, en phonie, l’heure. Il reste visible ou à portée du destinataire.
    Tous deux le conservent 24 heures au moins après l’événement visé.
    Par télécopie, le destinataire en renvoie une copie : un accusé automatique ne vaut pas.
    Dans l’exemple des PCT, le chef-circulation annonce l’ordre 1, attend que le mécanicien soit prêt, dicte, et redit tout après une répétition fausse.

- id: ch-acknowledged-messages
  title: Quittancer un message
  topic: communication
  cites: [pct-3:4.2.2, pct-3:complement-1-4]
  keywords: [contre quittance, collationner, accusé de réception, quittungspflichtig, Quittung]
  text: |-
    De vive voix ou en phonie, le destinataire répète le contenu et donne son nom et sa fonction. L’expéditeur contrôle et confirme.
    Sans quittance, le message compte comme non transmis.
    En principe on ne le conserve pas, mais on le note s’il vaut au-delà de la fin du service.
    Par télécopie, une réponse (qu’on ne quittance pas à son tour) ou une confirmation de lecture automatique sert de quittance.
    Exemple, un arrêt exceptionnel : le mécanicien redit train, date, gare et motif, et le chef-circulation conclut par « juste », « terminé ».

- id: ch-handing-over-orders
  title: Remettre un ordre au mécanicien
  topic: communication
  cites: [pct-3:6.2.1, pct-3:6.2.2, pct-3:6.2.4, pct-3:6.1]
  keywords: [double traction, locomotive de renfort, retransmettre, Befehlsabgabe, weiterleiten]
  text: |-
    Un ordre se transmet à protocoler (sur formulaire de première catégorie) ou contre quittance, aussi près que possible du lieu où il s’exécute.
    Le chef-circulation le remet au mécanicien de tête, qui avise contre quittance le reste du personnel roulant concerné. L’ordre 9, lui, se retransmet à protocoler.
    L’assentiment ne se donne qu’une fois l’ordre à protocoler remis, ou sa remise confirmée.
    Ces ordres sont des annonces d’exploitation, comme une interdiction de voie : des messages à court terme dus à une perturbation, un changement ou une restriction temporaire.

- id: ch-delegating-orders
  title: Faire remettre un ordre par quelqu’un d’autre
  topic: communication
  cites: [pct-3:6.2.3]
  keywords: [déléguer, mandat, Auftrag, delegieren]
  doubt: Le français place les mesures de sécurité avant la transmission de l’ordre, l’allemand et l’italien avant le mandat. Le plus tôt est retenu.
  text: |-
    Le chef-circulation peut déléguer la remise, après avoir pris les éventuelles mesures de sécurité. Pour un ordre à protocoler, le mandat se protocole aussi.
    La remise doit être confirmée contre quittance à la gare émettrice ; le mécanicien peut le faire lui-même. L’ordre 1 en est dispensé.

- id: ch-cancelling-an-order
  title: Supprimer un ordre à protocoler
  topic: communication
  cites: [pct-3:6.2.5]
  keywords: [annuler, retirer, révoquer, widerrufen, revocare]
  text: |-
    Un ordre devenu inutile ou supprimé se retire par un ordre 4 à protocoler, adressé au mécanicien.
    Pour lever un ordre 3, un ordre 1 suffit aussi, sans ordre 4.

- id: ch-reading-and-writing-on-the-move
  title: Écrire un ordre ou lire un texte en roulant
  topic: communication
  cites: [pct-3:8.3, pct-3:7.2, pct-3:7.1]
  keywords: [SMS, noter un ordre en marche, télécopie, Stillstand, fernschriftlich, telescritto]
  text: |-
    En principe, le personnel roulant n’écrit un ordre qu’à l’arrêt. L’entreprise de transport peut prévoir des exceptions, après une évaluation des risques avec le gestionnaire de l’infrastructure.
    Lire un message ne doit pas nuire à la conduite. Un texte long, en particulier, ne se lit qu’à l’arrêt.
    Un message à protocoler ou à quittancer ne part par télécopie que si l’appareil du destinataire s’y prête.
    Avant l’envoi, l’expéditeur vérifie le destinataire. Un message de sécurité le nomme dans son texte.

- id: ch-radio-use
  title: Usage de la radio et enregistrement des conversations
  topic: communication
  cites: [pct-3:8.1.1, pct-3:8.3.5]
  keywords: [appel privé, changer de canal, Privatgespräch, Kanalwechsel]
  text: |-
    Radio et téléphone ne servent qu’à l’exploitation. Tout autre usage relève de la responsabilité de l’entreprise.
    Il est interdit de sortir du plan de réseau (canaux, lieux, appareils). On ne change de canal que si c’est prévu, ou en urgence.
    Les conversations peuvent être enregistrées à tout moment. Après un accident ou une irrégularité, l’enregistrement doit aussitôt être mis en sûreté pour l’enquête.

- id: ch-radio-function-check
  title: Liaison entre mécaniciens et contrôle de fonctionnement
  topic: communication
  cites: [pct-3:8.1.2, pct-3:8.1.3]
  keywords: [essai radio, double traction, pousse, Funkprobe, Vorspann, prova radio]
  text: |-
    Avec un renfort en tête, intercalé ou en queue, tous les mécaniciens doivent pouvoir se parler. La liaison se contrôle avant le départ.
    Un train en conduite indirecte exige une surveillance de liaison continue, selon les règles de la manœuvre.
    Là où c’est prescrit, un appareil mobile se contrôle à sa mise en service : appeler quelqu’un et commencer par « contrôle de fonctionnement ». L’appel peut servir aussi à autre chose, mais aucun ordre ne passe avant ce contrôle.

- id: ch-kinds-of-call
  title: Écoute brève, appel sélectif et appel ouvert
  topic: communication
  cites: [pct-3:8.2.3, pct-3:8.2.1, pct-3:8.2.2, pct-3:8.2]
  keywords: [canal occupé, radio, adressage, Sprechtaste, Gruppenruf]
  text: |-
    Sur une liaison ouverte, écouter environ 3 secondes avant de parler : une conversation ou une surveillance de liaison peut être en cours. On ne l’interrompt qu’en urgence.
    Un appel sélectif joint chacun séparément, par la technique. S’il active plusieurs appareils ou services, un appel ouvert le suit.
    Un appel ouvert, avec nom d’appel, ou un appel de groupe est entendu de tous.
    Dès qu’un réseau a plus de deux postes, chaque appel est adressé de l’une de ces façons.

- id: ch-call-names
  title: "S’identifier à la radio : nom d’appel et position"
  topic: communication
  cites: [pct-3:8.2.5, pct-3:8.2.4]
  keywords: [s’annoncer, indicatif, sich melden, Identifikation]
  text: |-
    Avant tout message, l’expéditeur doit être certain de son destinataire. Un nom d’appel mal compris se redemande.
    Chacun doit dire où il est : gare, centrale, tronçon, kilomètre, signal ou indicateur.
    Les noms d’appel doivent être complets et ne pas prêter à confusion.
    Un appel ouvert ou de groupe au mécanicien vise celui de tête. Pour un autre, le préciser, par exemple la locomotive de pousse et le numéro du train.

- id: ch-radio-discipline
  title: Dire les nombres et les lettres à la radio
  topic: communication
  tables: [ch-spelling-alphabet, ch-radio-phrases]
  cites: [pct-3:8.3.1, pct-3:8.3]
  keywords: [discipline verbale, prononcer, Sprechdisziplin, zwo, disciplina di conversazione, prononcer un numéro de train, chiffre par chiffre]
  text: |-
    Un nombre se dit chiffre par chiffre, et un numéro de train toujours en entier : 782 donne sept-huit-deux.
    Une lettre isolée se dit par un mot : Bravo 9 pour B 9. Si l’on se comprend mal, épeler au besoin.
    Les formules prescrites sont obligatoires. Un nom local ne s’emploie que si tous le connaissent bien.
    On parle à tour de rôle. Cette discipline évite malentendus et accidents.

- id: ch-radio-call-sequence
  title: Déroulement d’une conversation radio
  topic: communication
  tables: [ch-radio-phrases]
  cites: [pct-3:8.3.3, pct-3:8.3.4]
  keywords: [mode interphone, alternat, Wechselsprechen, conversazione alternata]
  text: |-
    Appel ouvert : après l’écoute brève, nommer l’appelé puis soi-même, et dire « répondez ». L’appelé fait de même, avec « compris ».
    Appel sélectif : l’appelé se nomme le premier, puis l’appelant.
    Le message, puis sa répétition, se placent entre « compris » et « répondez ». L’appelant confirme par « juste » et clôt par « terminé ».
    À deux, si l’on peut parler en même temps : chacun donne son poste et son nom, puis viennent le message, sa répétition et « juste ».
