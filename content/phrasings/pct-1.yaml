pct-1:1.1:
  fr:
    - depuis quand les PCT actuelles sont-elles en vigueur
    - qui édicte les PCT et sur quelle base légale
    - ancienne édition des PCT abrogée
    - la version 2024 est-elle encore valable
    - depuis quand cette édition des PCT est valable et qui la publie
    - quand les compagnies doivent-elles retirer leurs anciennes consignes internes
  de:
    - ab wann gelten die neuen Fahrdienstvorschriften
    - Inkrafttreten FDV Datum
    - wer erlässt die FDV, Rechtsgrundlage
    - ist die alte Ausgabe der Vorschriften aufgehoben
    - seit wann gilt diese FDV-Ausgabe und wer erlässt sie
    - wann müssen die Bahnen ihre eigenen alten Erlasse aufheben
  it:
    - entrata in vigore delle PCT
    - chi emana le prescrizioni sulla circolazione dei treni
    - da quando vale questa edizione delle PCT
    - la vecchia edizione del 2024 è stata abrogata
  en:
    - when did the current Swiss rule book take effect
    - previous PCT edition repealed
    - when did this edition of the Swiss rules take effect
pct-1:1.2:
  fr:
    - à quelles compagnies s’appliquent les PCT
    - une entreprise étrangère roulant en Suisse doit-elle suivre les PCT
    - je roule en Suisse pour une compagnie étrangère, les PCT me concernent
  de:
    - für welche Bahnen gelten die FDV
    - müssen ausländische EVU auf Schweizer Netz die Fahrdienstvorschriften einhalten
    - ich fahre für eine ausländische Bahn, gelten die FDV für mich
  it:
    - per quali ferrovie valgono le PCT
    - le PCT valgono anche per le imprese straniere
  en:
    - which railways must follow the Swiss operating rules
    - do the Swiss rules bind every railway running here
pct-1:1.2.1:
  fr:
    - comment savoir quel champ d’application partiel vaut chez nous
    - où trouver l’attribution des directives aux champs partiels
    - comment je sais quel champ d’application partiel vaut sur ma ligne
  de:
    - woran erkennt das Personal den gültigen Teil-Geltungsbereich
    - Zuordnung der Vorgaben zu Teilgeltungsbereichen wo nachschlagen
    - woher weiss ich, welcher Teilgeltungsbereich bei uns gilt
  it:
    - come riconoscere il campo d’applicazione parziale valido
    - come so quale campo d’applicazione parziale vale da noi
  en:
    - how staff can tell which partial scope applies
    - how do I know which partial scope applies to my line
pct-1:1.2.2:
  fr:
    - quelles directives PCT concernent ma fonction
    - qui fixe qui assume une fonction quand l’activité ne le dit pas
    - attribution des règles par métier
    - comment savoir quelles règles des PCT concernent mon métier
  de:
    - welche FDV-Vorgaben betreffen meine Funktion
    - Tätigkeit keiner Funktion klar zugeordnet, wer regelt das
    - Vorschriften nach Berufsgruppe
    - welche FDV-Vorgaben betreffen eigentlich meine Funktion
  it:
    - quali disposizioni riguardano la mia funzione
    - quali regole delle PCT riguardano la mia funzione
  en:
    - which rules are assigned to which job role
    - which of the rules apply to my role
pct-1:1.2.3:
  fr:
    - toutes les PCT valent-elles sur le réseau interopérable
    - droit européen et PCT
    - reprendre des dispositions PCT dans ses propres prescriptions sur réseau IOP
    - sur le réseau interopérable, toutes les PCT valent-elles malgré le droit européen
  de:
    - gelten auf dem interoperablen Hauptnetz nur Teile der FDV
    - EU-Recht und Fahrdienstvorschriften
    - weitere FDV-Bestimmungen in Betriebsvorschriften übernehmen IOP-Ergänzungsnetz
    - gelten auf dem interoperablen Netz wegen EU-Recht nur Teile der FDV
  it:
    - effetti del diritto europeo sulla rete interoperabile
    - sulla rete interoperabile valgono tutte le PCT
  en:
    - does EU law limit the PCT on interoperable lines
    - does EU law displace parts of the Swiss rules
pct-1:1.2.4:
  fr:
    - quelles règles sur un embranchement industriel
    - les PCT valent-elles sur une voie de raccordement privée
    - raccordé qui manœuvre lui-même, qui est responsable
    - voie d’usine traitée comme une gare
    - j’entre sur la voie privée d’une usine, quelles règles valent
    - sur un embranchement je roule comme en gare
    - le client manœuvre lui-même chez lui, qui est responsable
    - qui tient le rôle de gestionnaire d’infrastructure sur un embranchement particulier
  de:
    - gelten die FDV auf Anschlussgleisen
    - Industriegleis Bahnhofbestimmungen anwenden
    - Anschliesser rangiert selbst, wer trägt die Verantwortung
    - wofür ist der Anschlussgleisbetreiber zuständig
    - ich fahre aufs Firmengleis, gelten dort die Bahnhofregeln
    - die Fabrik rangiert selbst, wer trägt die Verantwortung
    - FDV im Anschlussgleis
    - wer übernimmt auf dem Werkgleis die Rolle der Infrastrukturbetreiberin
  it:
    - regole valide sui binari di raccordo
    - chi risponde sul raccordo industriale
    - entro nel raccordo di una ditta, che regole valgono
    - la fabbrica manovra da sé i suoi carri, chi ne risponde
  en:
    - do station rules apply on private sidings
    - responsibility on a factory siding
    - going into a factory siding, which rules apply
    - the customer shunts its own wagons, who is responsible
pct-1:1.3:
  fr:
    - l’employeur doit-il me fournir les règlements
    - prescriptions sur tablette ou sur papier
    - mise à disposition des PCT au personnel
    - mon employeur doit-il me fournir les règlements sur papier ou tablette
  de:
    - muss mir die Bahn die Vorschriften abgeben
    - Reglemente elektronisch oder gedruckt
    - anwendergerechte Aufbereitung der FDV
    - muss mir die Firma die Vorschriften auf Papier oder Tablet geben
  it:
    - prescrizioni su carta o in formato elettronico
    - l’azienda deve darmi i regolamenti su carta o tablet
  en:
    - must my employer supply the rule book
    - must my employer give me the rule books
pct-1:1.4:
  fr:
    - un inspecteur de l’OFT veut monter en cabine
    - l’autorité de surveillance voyage-t-elle gratuitement
    - contrôleur fédéral doit-il montrer sa carte de légitimation
    - accès OFT aux installations
    - un inspecteur fédéral veut monter dans ma cabine, je le laisse
    - l’agent de l’OFT doit-il me montrer sa carte et payer son billet
    - la Confédération peut-elle visiter notre poste ou notre dépôt pour un audit
  de:
    - darf jemand vom BAV im Führerstand mitfahren
    - Zutritt Aufsichtsbehörde zu Anlagen und Fahrzeugen
    - muss sich der BAV-Inspektor ausweisen
    - Gratisfahrt für Bundesamt bei Audit
    - einer vom Bundesamt will in den Führerstand, muss ich ihn reinlassen
    - muss sich der BAV-Kontrolleur ausweisen
    - darf die Aufsicht unser Stellwerk oder Depot betreten
  it:
    - ispettore UFT chiede di salire in cabina
    - accesso dell’autorità di vigilanza
    - un ispettore dell’UFT vuole salire in cabina
    - il funzionario federale deve legittimarsi e pagare il biglietto
  en:
    - federal inspector wants a cab ride
    - regulator access and ID
    - a federal inspector wants to ride in my cab
    - does a transport office auditor travel free and show a badge
pct-1:1.5:
  fr:
    - le masculin dans les PCT vaut-il aussi pour les femmes
    - abréviations des fonctions au singulier ou au pluriel
    - le texte est au masculin, ça vaut aussi pour les femmes
  de:
    - Personenbezeichnungen männlich weiblich geschlechtsneutral
    - Funktionskürzel Einzahl oder Mehrzahl
    - im Text steht die männliche Form, sind alle gemeint
  it:
    - forma maschile e femminile delle funzioni
    - il testo è al maschile, vale per tutti
  en:
    - gendered job titles in the rules
    - do the job titles cover every gender
pct-1:2.1:
  fr:
    - qui contrôle que le personnel applique les prescriptions
    - devoir de surveillance du supérieur
    - le GI surveille-t-il les ETF
    - responsabilité du système et respect des règles
    - qui vérifie que j’applique bien le règlement
  de:
    - wer überwacht die Einhaltung der Fahrdienstvorschriften
    - Kontrollpflicht der Vorgesetzten
    - beaufsichtigt die ISB die EVU
    - Systemverantwortung Infrastrukturbetreiberin
    - wer schaut, ob ich mich an die Vorschriften halte
  it:
    - chi controlla il rispetto delle prescrizioni
    - vigilanza del superiore
    - chi controlla che io rispetti le prescrizioni
    - il gestore dell’infrastruttura sorveglia le imprese di trasporto
  en:
    - who monitors rule compliance
    - manager’s duty to check staff follow the rules
    - who checks that I follow the rules
    - does the infrastructure manager police the train operators
pct-1:2.2:
  fr:
    - mon cas n’est prévu nulle part dans le règlement
    - situation non réglée, comment décider
    - aucune procédure ne correspond, peut-on improviser
    - lacune des prescriptions, se mettre d’accord
    - mon cas n’est écrit nulle part, je fais comment
    - le règlement ne dit rien là-dessus, on décide entre nous
    - situation non prévue
    - je suis dans une zone grise, la consigne ne couvre qu’une partie du problème
    - cas inédit, le chef-circulation et moi pouvons-nous convenir d’une solution
  de:
    - dazu steht nichts in den Vorschriften
    - nicht geregelter Fall
    - unvorhergesehene Situation, mit wem absprechen
    - Regelungslücke, Sicherheit geht vor
    - mein Fall steht nirgends, wie gehe ich vor
    - die Vorschrift passt nur halb, dürfen wir uns absprechen
    - ungeregelte Situation
    - Grauzone, so etwas hatten wir noch nie, was hat Vorrang
    - darf ich mit dem Fdl eine Lösung vereinbaren, wenn nichts geregelt ist
  it:
    - caso non previsto dal regolamento
    - nessuna regola copre la situazione, con chi accordarsi
    - il mio caso non è scritto da nessuna parte
    - il regolamento tace, posso improvvisare d’intesa col capomovimento
    - situazione mai vista e coperta solo in parte, cosa ha la precedenza
  en:
    - the rule book does not cover my situation
    - unforeseen case with no procedure
    - grey area in the rules, can the signaller and I agree a way
pct-1:2.3:
  fr:
    - liste des abréviations PCT
    - où sont expliqués les sigles
    - où trouver ce que veulent dire les sigles des PCT
  de:
    - Abkürzungsverzeichnis FDV
    - wo finde ich die Kürzel erklärt
    - wo finde ich die Kürzel der FDV erklärt
  it:
    - elenco delle abbreviazioni
    - dove trovo le sigle delle PCT
  en:
    - where are the acronyms listed
    - where are the Swiss rule abbreviations listed
pct-1:2.4:
  fr:
    - table des matières des PCT
    - quel numéro R 300 pour quel sujet
    - différence entre annexe et complément d’un règlement
    - de quels règlements se composent les PCT
    - je cherche dans quel R 300 se trouve mon sujet
    - quelle différence entre une annexe et un complément
    - quel fascicule des PCT traite des formulaires ou des lignes de contact
    - les annexes font-elles formellement partie du règlement
  de:
    - Aufbau der FDV Übersicht
    - welches R 300 behandelt welches Thema
    - Unterschied Anlage und Beilage eines Reglements
    - aus wie vielen Teilen bestehen die Fahrdienstvorschriften
    - in welchem R 300 steht mein Thema
    - was unterscheidet Anlage und Beilage der FDV
    - welches Heft der FDV behandelt Formulare oder Fahrleitungen
    - gehören die Anlagen formell zum Reglement dazu
  it:
    - indice dei regolamenti R 300
    - struttura delle PCT con allegati e complementi
    - in quale R 300 trovo il mio argomento
    - i complementi sono solo esempi, tabelle e aiuti
  en:
    - list of the R 300 regulations
    - how the Swiss rule book is organised
    - which R 300 booklet covers what
    - how does an annex differ from a supplement in the rules
pct-1:2.5.2:
  fr:
    - glossaire des termes ferroviaires
    - définition de la marche à vue
    - que veut dire pleine voie
    - différence entre gare et halte
    - c’est quoi un canton de block
    - que signifie banalisation
    - aiguille talonnable et talonnage, définition
    - qu’est-ce qu’une aiguille de protection
    - qu’appelle-t-on aiguille d’entrée et aiguille de sortie
    - définition du tronçon en dérangement
    - c’est quoi une commande de secours
    - différence entre conduite directe et indirecte
    - définition mouvement de manœuvre et course de manœuvre
    - lancer et laisser-couler, quelle différence
    - que signifie rapport de freinage partiel
    - c’est quoi le poids-frein
    - que désignent catégorie de train et catégorie de freinage
    - définition de la charge remorquée
    - qu’entend-on par effort de retenue minimal
    - qu’est-ce qu’un frein d’immobilisation
    - différence voie principale et voie secondaire
    - définition zone intermédiaire de sécurité
    - qu’entend-on par abords des voies
    - passage à niveau surveillé ou à sécurité intrinsèque, différence
    - sens des mots interdire, protéger et couvrir
    - différence entre croisement, rencontre et dépassement
    - c’est quoi un signal de groupe
    - définition signal de protection et signal de block
    - arrêt prescrit, ordinaire ou exceptionnel, signification
    - différence entre itinéraire et parcours
    - que veulent dire CC et MEC
    - abréviations CMAN et EMAN
    - que signifient GI, ETF et ECF
    - signification des sigles DISPO et DSEC
    - que veulent dire CS, PROT, SENT et COC
    - abréviation ELV
    - que signifient SCab et DMI
    - sigles AT et PRT
    - c’est quoi un train-navette
    - définition d’une balise
    - qu’est-ce qu’un sectionnement
    - que veut dire seuil de vitesse
    - je tombe sur un mot ferroviaire inconnu, où est le lexique PCT
    - ça veut dire quoi marche à vue et c’est combien au maximum
    - où finit la gare et où commence la pleine voie
    - je confonds train, convoi, course et mouvement de manœuvre
    - que veulent dire MEC, CC, CMAN, EMAN, AT et PRT
    - c’est quoi un GI, une ETF, une ECF
    - que signifient CS, COC, DSEC, DISPO, PROT, SENT, RESCT
    - c’est qui une PECIE ou une PIIE
    - je mélange poids-frein, rapport de freinage et catégorie de freinage
    - définition effort de retenue, frein à main et frein d’immobilisation
    - différence entre tare, poids du train, charge remorquée et charge normale
    - qu’appelle-t-on talonner, aiguille de protection, aiguille d’entrée ou de sortie
    - différence entre lancer et laisser-couler
    - ça veut dire quoi conduite directe ou indirecte
    - je confonds croisement, dépassement et rencontre
    - définition signal de block, de protection, de groupe, de tronçon de voie
    - c’est quoi un passage à niveau surveillé ou à sécurité intrinsèque
    - je confonds couvrir, protéger et interdire une voie
    - définition voie principale, secondaire, contiguë, en cul-de-sac
    - c’est quoi les abords des voies et la zone intermédiaire de sécurité
    - qu’entend-on par tronçon en dérangement et commande de secours
    - que veut dire block, canton, banalisation, itinéraire, ELV
    - arrêt ordinaire, exceptionnel ou non prescrit, quelle différence
    - définition train-navette, rame automotrice, train de locomotive, wagonnet
    - sens de SCab, DMI, balise et seuil de vitesse
    - c’est quoi une halte, une gare de référence, une gare voisine
  de:
    - Erklärung der Begriffe Glossar
    - Definition Fahrt auf Sicht
    - was gilt als Strecke
    - Unterschied Bahnhof und Haltestelle
    - was ist ein Blockabschnitt
    - was heisst Wechselbetrieb
    - Bedeutung auffahrbare Weiche und Weiche aufschneiden
    - was ist eine Schutzweiche
    - Begriff Einfahrweiche und Ausfahrweiche
    - Definition gestörter Abschnitt
    - was versteht man unter Notbedienung
    - Unterschied direkt und indirekt geführt
    - Begriff Rangierbewegung und Rangierfahrt
    - Abstossen und Ablaufen Unterschied
    - was bedeutet Teilbremsverhältnis
    - was ist das Bremsgewicht
    - Zugreihe und Bremsreihe Bedeutung
    - Definition Anhängelast
    - was heisst Mindestfesthaltekraft
    - was zählt als Feststellbremse
    - Unterschied Hauptgleis Nebengleis
    - Definition Sicherheits-Zwischenraum
    - was gehört zum Gleisbereich
    - überwachte oder eigensichere Bahnübergangsanlage Unterschied
    - Bedeutung von sperren, sichern und decken
    - Unterschied Kreuzung, Zugbegegnung, Überholung
    - was ist ein Gruppensignal
    - Begriff Deckungssignal und Blocksignal
    - vorgeschriebener, ordentlicher, ausserordentlicher Halt Bedeutung
    - Unterschied Fahrstrasse und Fahrweg
    - wofür stehen FDL und LF
    - Abkürzung RL und RA
    - was heisst ISB, EVU und EBU
    - Kürzel SIDI und SL Bedeutung
    - wofür stehen SC, SIWÄ, VW und AKO
    - Abkürzung GFM
    - was bedeuten FSS und DMI
    - Kürzel ZBE und ZVB
    - was ist ein Pendelzug
    - Definition Balise
    - was ist eine Streckentrennung
    - was heisst Geschwindigkeitsschwelle
    - ich kenne ein Bahnwort nicht, wo ist das FDV-Glossar
    - was heisst Fahrt auf Sicht und wie schnell höchstens
    - wo hört der Bahnhof auf und wo beginnt die Strecke
    - ich verwechsle Zugfahrt, Rangierfahrt und Rangierbewegung
    - wofür stehen LF, FDL, RL, ZVB, ISB und EVU
    - Bremsgewicht, Bremsverhältnis, Bremsreihe und Zugreihe, was ist was
    - was bedeutet Festhaltekraft und Feststellbremse
    - Begriffe Anhängelast, Normallast, Achslast und Meterlast
    - was meint man mit Weiche aufschneiden oder Schutzweiche
    - Unterschied Abstoss und Ablauf
    - was heisst direkt oder indirekt geführt
    - Kreuzung, Überholung und Begegnung unterscheiden
    - Definition Blocksignal, Deckungssignal, Gruppensignal, Gleisabschnittsignal
    - was ist eine überwachte oder eigensichere Bahnübergangsanlage
    - ich verwechsle decken, sichern und sperren
    - Begriff Hauptgleis, Nebengleis, Nachbargleis, Stumpfgleis
    - was zählt zum Gleisbereich und zum Sicherheits-Zwischenraum
    - was heisst gestörter Abschnitt und Notbedienung
    - Begriffe Wechselbetrieb, Fahrstrasse, Gleisfreimeldung, Geschwindigkeitsschwelle
    - was ist ein Pendelzug, Lokzug, Triebzug oder Kleinwagen
  it:
    - glossario dei termini ferroviari
    - definizione di corsa a vista
    - differenza tra stazione e fermata
    - cosa significa scambio tallonabile
    - cosa vuol dire corsa a vista e a quanto al massimo
    - dove finisce la stazione e comincia la tratta
    - confondo peso-freno e rapporto di frenatura
    - cosa significa tallonare uno scambio
    - glossario PCT
  en:
    - railway glossary of terms
    - definition of running on sight
    - what do CC, MEC and CMAN stand for
    - meaning of open line versus station
    - what does running on sight mean in Switzerland
    - where does a station end and the open line begin
    - what counts as a shunting move rather than a train
    - Swiss railway terms explained
pct-1:2.6:
  fr:
    - qui édite les prescriptions d’exploitation
    - dispositions d’exécution propres à la compagnie
    - où figurent les dérogations aux PCT
    - pourquoi ma compagnie a ses propres règles en plus des PCT
  de:
    - wer gibt Betriebsvorschriften heraus
    - bahneigene Ausführungsbestimmungen
    - wo stehen Abweichungen und Ergänzungen zu den FDV
    - warum hat meine Bahn neben den FDV noch eigene Vorschriften
  it:
    - chi emana le prescrizioni d’esercizio aziendali
    - perché la mia impresa ha regole proprie oltre alle PCT
  en:
    - company instructions supplementing the national rules
    - why does my company have its own rules on top
pct-1:2.6.1:
  fr:
    - puis-je rouler sans contrôleur à bord
    - quels trains doivent être accompagnés
    - train sans agent d’accompagnement
    - conduite à agent seul
    - je n’ai pas de contrôleur à bord, puis-je rouler seul
    - qui dit quels trains sont accompagnés
    - le chef de train n’est pas venu, sa présence est-elle obligatoire
  de:
    - darf der Zug ohne Zugbegleiter fahren
    - unbegleitete Züge
    - wer legt fest, welche Züge begleitet sind
    - kondukteurloser Betrieb
    - ich habe keinen Kondukteur dabei, darf ich allein fahren
    - wer bestimmt, welche Züge begleitet sind
    - Zugchef nicht erschienen, ist Begleitpersonal überhaupt vorgeschrieben
  it:
    - treno senza capotreno è ammesso
    - quali treni sono scortati
    - non ho il capotreno, posso viaggiare da solo
    - il controllore non si è presentato, la scorta è obbligatoria
  en:
    - driver only operation
    - does the train need a guard
    - no guard on board, can I run driver only
    - the conductor has not turned up, is one normally required
pct-1:2.6.2:
  fr:
    - à quel kilomètre se trouve le passage à niveau, où chercher
    - liste des PN pour le chef-circulation
    - qui tient à jour le répertoire des passages à niveau
    - où je trouve à quel kilomètre est un passage à niveau
  de:
    - Verzeichnis der Bahnübergänge mit Kilometer
    - wo findet der Fdl die Lage eines Bahnübergangs
    - wer führt die BUe-Liste nach
    - wo sehe ich, bei welchem Kilometer ein Bahnübergang liegt
  it:
    - elenco chilometrico dei passaggi a livello
    - dove trovo a che chilometro sta un passaggio a livello
  en:
    - register of level crossing locations for the signaller
    - where do I look up a level crossing’s kilometre
pct-1:2.6.3:
  fr:
    - quand la check-list circulation est-elle obligatoire
    - CL-C pour lever un dérangement
    - faut-il une checklist pour une manœuvre en pleine voie
    - check-list du CC lors de travaux
    - sur quelle base établir les CL-C
    - j’ai une panne au poste, suis-je obligé de sortir la check-list
    - faut-il une check-list pour des travaux ou une manœuvre en pleine voie
    - CL-C obligatoire
    - puis-je traiter un dérangement de tête, sans liste de contrôle
    - l’entreprise peut-elle imposer la check-list dans d’autres cas
  de:
    - wann muss der Fdl die Checkliste Fahrdienst verwenden
    - CL-F Pflicht bei Störung
    - Checkliste für Rangierbewegung auf die Strecke
    - Checklistenpflicht bei Arbeiten im Gleisbereich
    - Grundlage zum Erstellen der CL-F
    - Störung im Stellwerk, muss ich wirklich die Checkliste nehmen
    - brauche ich die Checkliste für Sperrung oder Rangieren auf die Strecke
    - CL-F Pflicht
    - darf ich eine Störung auswendig ohne Checkliste abarbeiten
    - kann die Bahn die Checkliste für weitere Fälle vorschreiben
  it:
    - quando è obbligatoria la checklist circolazione
    - lista di controllo del capomovimento per guasti e lavori
    - quando sono obbligato a usare la checklist circolazione
    - serve la checklist per introdurre o togliere le protezioni di un cantiere
  en:
    - when must the signaller use a checklist
    - mandatory operating checklists
    - when must I use the signaller’s checklist
    - can I clear a fault from memory without the checklist
pct-1:2.6.4:
  fr:
    - économiser l’énergie ou privilégier la sécurité
    - efficacité énergétique, qui édicte les règles
    - écoconduite des trains
    - économiser le courant peut-il passer avant la sécurité
  de:
    - Energieeffizienz im Bahnbetrieb
    - Strom sparen oder Sicherheit zuerst
    - wer regelt energiesparendes Fahren
    - muss ich stromsparend fahren, auch auf Kosten der Sicherheit
  it:
    - risparmio energetico nell’esercizio
    - devo guidare risparmiando energia
    - la guida ecologica conta più della sicurezza
  en:
    - energy saving versus safety
    - does saving energy ever come before safety
    - who issues the instructions on eco driving
pct-1:2.7:
  fr:
    - qui a le droit d’exercer des tâches de circulation, formation et examen
    - être distrait par le natel pendant une activité de sécurité
    - que transmettre à la relève en fin de service
    - mon successeur n’est pas là, remise de service par écrit
    - cumuler plusieurs fonctions seul
    - à deux sur la même fonction, comment se coordonner
    - autre nom de fonction comme conducteur de tramway
    - qui règle les compétences quand les fonctions sont partagées
    - je finis mon tour et la relève n’est pas là, je laisse un mot
    - puis-je regarder mon natel pendant une tâche de sécurité
    - un collègue pas encore examiné peut-il me remplacer
    - on se partage le même travail à deux, on convient de quoi
    - je cumule plusieurs fonctions, je réponds de toutes
    - un collègue bavarde pendant que je fais une tâche de sécurité
    - un stagiaire non formé peut-il assurer seul un travail de circulation
    - je reprends une tâche commencée ailleurs par un autre, que clarifier
  de:
    - fahrdienstliche Tätigkeit ohne Ausbildung und Prüfung
    - Ablenkung durch Handy bei sicherheitsrelevanter Arbeit
    - was gehört zur Dienstübergabe
    - Ablösung noch nicht da, Besonderheiten aufschreiben
    - mehrere Funktionen in Personalunion
    - Aufgabe auf zwei Mitarbeitende verteilt, Absprache
    - alternative Funktionsbezeichnung Tramführer
    - wer regelt Zuständigkeiten bei aufgeteilten Funktionen
    - Feierabend und die Ablösung ist nicht da, muss ich es aufschreiben
    - darf ich bei sicherheitsrelevanter Arbeit aufs Handy schauen
    - darf ein Ungeprüfter für mich einspringen
    - wir teilen uns eine Funktion oder ich habe mehrere, was absprechen
    - darf ich nebenbei plaudern oder Videos schauen bei Sicherheitsaufgaben
    - ich übernehme eine angefangene Aufgabe, müssen wir Ausgangslage und Stand klären
    - was sage ich dem Nachfolger beim Schichtwechsel
  it:
    - consegna del servizio al collega
    - distrazioni durante attività di sicurezza
    - una persona con più funzioni
    - finisco il turno, cosa devo passare al collega
    - posso guardare il telefonino mentre svolgo un compito di sicurezza
    - chi mi dà il cambio non c’è, lascio un biglietto scritto
    - un apprendista senza esame può sostituirmi
  en:
    - shift handover notes
    - distraction during safety critical work
    - only trained and examined staff
    - going off shift, what do I hand over
    - my relief is not here, must I leave a written note
    - two of us share one role, what must we agree on
pct-1:2.7.1:
  fr:
    - je me sens mal, puis-je continuer à conduire
    - trop fatigué pour prendre le service
    - j’ai bu de l’alcool avant le travail
    - médicament ou cannabis et aptitude au service
    - qui répond du respect des temps de repos
    - malaise, fièvre, surmenage du mécanicien
    - j’ai de la fièvre et je tombe de sommeil, je peux conduire
    - j’ai bu quelques bières hier soir, je prends mon service
    - mon médicament m’assomme, ai-je le droit de travailler
    - je n’ai pas eu mon repos, c’est aussi ma responsabilité
    - j’ai la migraine et la nausée, dois-je me faire remplacer
    - des soucis personnels m’empêchent de me concentrer, suis-je apte
    - j’ai fumé un joint ou pris un somnifère avant mon tour
  de:
    - ich fühle mich krank, darf ich fahren
    - übermüdet im Dienst
    - Restalkohol vor Dienstantritt
    - Tabletten oder Drogen und Dienstfähigkeit
    - wer ist für Arbeitszeit und Ruhezeit mitverantwortlich
    - mir ist schwindlig, verminderte Leistungsfähigkeit
    - ich bin todmüde und fühle mich mies, darf ich fahren
    - gestern Bier getrunken oder gekifft, darf ich zum Dienst
    - meine Tabletten machen schläfrig
    - bin ich für meine Ruhezeit mitverantwortlich
    - Grippe und Kopfweh, muss ich mich ablösen lassen
    - private Sorgen, ich kann mich nicht konzentrieren, bin ich diensttauglich
    - mir fallen im Führerstand die Augen zu
  it:
    - mi sento male, posso restare in servizio
    - alcol, farmaci o stanchezza prima del turno
    - sto male e ho preso dei farmaci, posso guidare
    - ho sonno e mi gira la testa, devo farmi sostituire
    - ho bevuto vino a pranzo, posso prendere servizio
    - non ho fatto il riposo minimo, ne rispondo anch’io
  en:
    - too tired or ill to drive
    - fitness for duty after drink or medication
    - I feel ill and exhausted, may I still drive
    - hungover and dizzy, am I fit to work the panel
    - am I responsible for keeping to my working hours and rest
pct-1:2.8.1:
  fr:
    - que signifie le R avec le numéro
    - numérotation des trains
    - une manœuvre en pleine voie a-t-elle un numéro
    - numéros de train dans une gare commune à deux GI
    - pourquoi il y a un R avec le numéro de ma course
    - ma manœuvre sort en ligne, lui faut-il un numéro
    - où trouver le tableau des numéros de train du gestionnaire
  de:
    - was bedeutet das R bei der Zugnummer
    - Nummerierung der Züge, wo steht das Schema
    - welche Nummer erhält eine Rangierbewegung auf der Strecke
    - Zugnummern auf Gemeinschaftsstrecken
    - warum steht ein R bei meiner Fahrtnummer
    - braucht jede Fahrt auf die Strecke eine Nummer
    - wer einigt sich über Zugnummern im Gemeinschaftsbahnhof
  it:
    - lettera R nel numero della manovra sulla tratta
    - numerazione dei treni
    - perché c’è una R accanto al numero della corsa
    - ogni treno e ogni manovra in linea deve avere un numero
  en:
    - train numbering scheme
    - letter added to the number of an open line shunt
    - why is there an R with my movement number
    - who agrees train numbers on shared lines and stations
pct-1:2.8.2:
  fr:
    - comment identifier une course de tram
    - qui définit la désignation des convois de tramway
    - qui décide comment on désigne ma course de tram
  de:
    - eindeutige Bezeichnung von Tramfahrten
    - wer legt die Kursbezeichnung der Strassenbahn fest
    - wer legt fest, wie mein Tramkurs bezeichnet wird
  it:
    - designazione delle corse del tram
    - chi decide come si designa la corsa del tram
  en:
    - how tram movements are identified
    - who decides how tram runs are identified
pct-1:2.9.1:
  fr:
    - que doit-il y avoir sur la loc pour faire des signaux
    - drapeau rouge manquant en cabine
    - lanterne obligatoire dans la voiture de commande
    - agrès de signalisation à bord
    - je ne trouve pas de drapeau rouge dans ma cabine, c’est obligatoire
    - quelle lampe doit se trouver sur la loc
    - la lampe portative de la machine doit-elle éclairer blanc et rouge
  de:
    - welche Signalmittel gehören auf die Lok
    - rote Flagge fehlt im Führerstand
    - Laterne im Steuerwagen Pflicht
    - Ausrüstung Triebfahrzeug Fahne und Lampe
    - im Führerstand fehlt die rote Fahne, ist die Pflicht
    - welche Laterne gehört auf Lok und Steuerwagen
    - muss die Handlampe auf der Lok weiss und rot leuchten
  it:
    - bandiera rossa e lanterna in cabina
    - mezzi di segnalazione sul veicolo motore
    - in cabina devono esserci bandiera rossa e lanterna
    - sulla carrozza pilota manca la lampada bianca e rossa
  en:
    - flag and lamp required in the cab
    - signalling kit on a driving trailer
    - must my cab carry a red flag and lamp
    - the handlamp is missing from my loco, is it compulsory
pct-1:2.9.2:
  fr:
    - matériel de signalisation dans une gare desservie
    - faut-il un drapeau rouge au bureau de gare
    - lampe de poche et signal d’arrêt à disposition en gare
    - je prends le service en gare, quels drapeaux et lampes dois-je avoir
    - matériel de signalisation gare occupée
    - une torche blanche et rouge peut-elle remplacer la lanterne de la gare
  de:
    - Signalmittel im örtlich besetzten Bahnhof
    - braucht die Station eine rote Flagge
    - Haltsignal und Taschenlampe im Stationsbüro bereithalten
    - ich besetze den Bahnhof, welche Fahnen und Lampen müssen da sein
    - Signalmittel Station
    - genügt im bedienten Bahnhof eine Taschenlampe statt der Laterne
  it:
    - mezzi di segnalazione in stazione presenziata
    - bandiera e torcia da tenere in stazione
    - quali bandiere e lampade devono esserci in stazione
    - nell’ufficio movimento deve esserci un segnale di fermata
  en:
    - signalling equipment kept at a staffed station
    - must a station have a red flag
    - what flags and lamps must a staffed station keep
    - will a torch do instead of a lantern at the station
pct-1:2.9.3:
  fr:
    - qui doit avoir un sifflet sur lui
    - équipement de l’accompagnateur de train, lampe de poche
    - manœuvre de nuit sans radio, faut-il une lanterne
    - sifflet du chef de manœuvre
    - je manœuvre de nuit sans radio, il me faut une lanterne
    - qui doit avoir un sifflet sur soi
    - j’accompagne le train, dois-je prendre une lampe de poche
    - j’ai oublié mon sifflet, est-il exigé pour un chef-circulation en surveillance
  de:
    - wer muss eine Mundpfeife dabeihaben
    - Taschenlampe für Zugbegleiter Pflicht
    - Rangierer nachts ohne Funk, Laterne mitnehmen
    - persönliche Signalmittel Rangierleiter
    - ich rangiere nachts ohne Funk, brauche ich eine Laterne
    - Taschenlampe für Zugbegleiter
    - Trillerpfeife vergessen, braucht der Fdl mit Aufsicht eine
  it:
    - chi deve avere il fischietto
    - manovratore di notte senza radio, lanterna
    - manovro di notte senza radio, mi serve la lanterna
    - il capotreno deve portare con sé fischietto e torcia
  en:
    - who must carry a whistle
    - shunter’s lamp at night without radio
    - who has to carry a whistle and torch
    - does a guard need a pocket torch as well as a whistle
pct-1:2.9.4:
  fr:
    - moyens de signalisation à emporter dans un tram
    - qui fixe les agrès de signalisation du tramway
    - quel matériel de signalisation j’emporte dans mon tram
  de:
    - welche Signalmittel im Tram mitführen
    - Signalausrüstung Strassenbahn wer bestimmt
    - welche Signalmittel muss ich im Tram mitnehmen
  it:
    - mezzi di segnalazione da portare sul tram
    - quali mezzi di segnalazione porto sul tram
  en:
    - signalling kit carried on trams
    - what signalling kit do I carry on a tram
pct-1:2.10:
  fr:
    - qui fixe la frontière entre signaux extérieurs et signalisation en cabine
    - limite de système SCab
    - une ligne a-t-elle soit des signaux latéraux soit la SCab
    - qui fixe où finissent les signaux dehors et commence la signalisation en cabine
  de:
    - Systemgrenze Aussensignalisierung Führerstandsignalisierung
    - wer regelt die Abgrenzung zur FSS
    - entweder Aussensignale oder Führerstandssignale
    - wer bestimmt, wo Aussensignale enden und Führerstandsignalisierung beginnt
  it:
    - confine tra segnalazione esterna e in cabina
    - chi fissa il confine tra segnali esterni e segnalazione in cabina
  en:
    - who defines the lineside and cab signalling boundary
    - who sets the boundary between lineside and cab signalling
pct-1:2.11:
  fr:
    - un tram roule-t-il toujours à vue
    - le code de la route vaut-il pour le tramway
    - qui fixe la vitesse maximale des trams
    - désignation locale des voies de tram
    - en tram dois-je aussi respecter le code de la route
    - je conduis un tram, suis-je toujours à vue
  de:
    - fährt das Tram immer auf Sicht
    - gilt das Strassenverkehrsgesetz für die Strassenbahn
    - wer bestimmt die Höchstgeschwindigkeit im Trambetrieb
    - Gleisbezeichnung und Ortsangaben im Tramnetz
    - gilt für mich im Tram auch das Strassenverkehrsrecht
    - fahre ich mit dem Tram immer auf Sicht
  it:
    - il tram circola sempre a vista
    - codice della strada per i tram
    - col tram devo rispettare anche il codice della strada
  en:
    - line of sight driving for trams
    - do road traffic laws apply to trams
    - does road traffic law apply to my tram
pct-1:2.11.1:
  fr:
    - passage du régime train au régime tram
    - la limite tramway et chemin de fer doit-elle être signalée
    - autorisation de circuler à la transition tram-train
    - limite tram au premier signal principal
    - comment je vois que je passe du régime train au régime tram
  de:
    - Übergang Eisenbahnbetrieb Strassenbahnbetrieb
    - muss die Grenze zum Trambetrieb signalisiert sein
    - Fahrerlaubnis beim Wechsel von Tram auf Bahn
    - Tramgrenze beim ersten Hauptsignal ohne Tafel
    - woran merke ich, dass Eisenbahn aufhört und Trambetrieb anfängt
  it:
    - passaggio dall’esercizio ferroviario a quello tranviario
    - segnalazione del limite tram ferrovia
    - come vedo che passo da ferrovia a esercizio tranviario
  en:
    - tram to railway changeover point
    - is the tramway boundary signed
    - how do I know where railway working becomes tramway
pct-1:2.11.2:
  fr:
    - frontière entre deux réseaux de tram
    - faut-il un panneau au changement de gestionnaire d’infrastructure
    - limite de GI non signalée
    - en tram, comment savoir que j’entre sur le réseau d’un autre gestionnaire
  de:
    - Grenze zwischen zwei Infrastrukturbetreiberinnen im Tramnetz
    - braucht der ISB-Wechsel eine Tafel
    - Netzgrenze nicht signalisiert
    - woran sehe ich im Tram, dass ein anderer Netzbetreiber beginnt
  it:
    - confine tra due gestori dell’infrastruttura tranviaria
    - in tram come riconosco il confine tra due gestori
  en:
    - sign at the boundary between tram infrastructure managers
    - is the boundary between two tram networks marked
pct-1:2.11.3:
  fr:
    - tram à contresens, train ou manœuvre
    - circuler en tram sur une voie de service
    - quand une course de tramway compte-t-elle comme manœuvre
    - tram sur voie interdite, quel genre de mouvement
    - qui désigne les voies de service
    - je roule à contresens avec mon tram, c’est une manœuvre
    - sur une voie de service mon tram est-il un train
  de:
    - Tram gegen die Fahrrichtung, Zugfahrt oder Rangierbewegung
    - Liniengleis und Dienstgleis Benützung
    - wann gilt eine Tramfahrt als Rangieren
    - Strassenbahn auf gesperrtem Gleis, welche Fahrtart
    - wer bezeichnet die Dienstgleise
    - ich fahre mit dem Tram gegen die Richtung, ist das Rangieren
    - Tram auf Dienstgleis, Zugfahrt oder nicht
  it:
    - tram contromano è corsa treno o manovra
    - uso dei binari di servizio e di linea
    - col tram contromano è una manovra
  en:
    - is a wrong direction tram move a shunt
    - tram service tracks versus route tracks
    - is driving my tram the wrong way a shunting move
pct-1:2.11.4:
  fr:
    - deux trams arrivent en même temps, qui passe
    - priorité de droite entre tramways
    - je sors d’une voie de service, dois-je céder le passage
    - priorité voie de ligne
    - deux trams arrivent en même temps, qui passe d’abord
    - je sors du dépôt en tram, dois-je céder le passage
    - priorité de droite tram
  de:
    - welches Tram hat Vortritt
    - Rechtsvortritt zwischen Strassenbahnen
    - Ausfahrt aus Dienstgleis, muss ich warten
    - Vorfahrt Liniengleis
    - zwei Trams kommen gleichzeitig, wer fährt zuerst
    - ich komme mit dem Tram vom Dienstgleis, muss ich warten
    - Rechtsvortritt Tram
  it:
    - precedenza tra due tram
    - tram da destra passa per primo
    - arrivano due tram insieme, chi passa prima
  en:
    - which tram has right of way
    - giving way when leaving a service track
    - two trams meet at a junction, who goes first
pct-1:2.11.5:
  fr:
    - tronçon de tram avec signaux principaux, quelles règles
    - peut-on exploiter en tramway une section signalisée
    - les images des signaux ont-elles le même sens pour le tram
    - mon tram arrive sur un tronçon à signaux principaux, quelles règles valent
  de:
    - Tramstrecke mit Hauptsignalen, welche Regeln
    - signalisierten Abschnitt als Strassenbahn betreiben
    - bedeuten Hauptsignalbilder beim Tram dasselbe
    - mein Tram kommt auf einen Abschnitt mit Hauptsignalen, was gilt
  it:
    - tratta tranviaria con segnali principali
    - regole ferroviarie o tranviarie con segnali principali
    - il mio tram entra in una tratta con segnali principali
  en:
    - tram section with main signals
    - railway or tramway rules on signalled sections
    - my tram reaches a stretch with main signals, which rules
pct-1:2.11.6:
  fr:
    - à quelles aiguilles de tram regarder le témoin de verrouillage
    - indication d’aiguille verrouillée tramway
    - qui doit observer l’indication de verrouillage
    - en tram, à quelles aiguilles dois-je regarder si c’est verrouillé
  de:
    - bei welchen Tramweichen auf die Verriegelungsanzeige achten
    - Weichenverriegelung Anzeige Strassenbahn
    - wer muss die Verschlussanzeige beachten
    - bei welchen Tramweichen muss ich auf die Verriegelungsanzeige achten
  it:
    - indicazione di bloccaggio degli scambi del tram
    - a quali scambi del tram guardo l’indicazione di bloccaggio
  en:
    - which tram points need a locked indication
    - at which tram points must I check the locking indicator
pct-1:2.11.7:
  fr:
    - quels règlements ne valent pas pour les trams
    - où sont les chiffres tramway dans les PCT
    - le règlement des freins concerne-t-il le tram
    - chapitre dérangements ou manœuvre pour tramway
    - je suis conducteur de tram, quels chapitres des PCT je peux sauter
    - où sont les chiffres propres aux tramways
  de:
    - welche FDV-Teile gelten nicht für Strassenbahnen
    - wo stehen die Tram-Ziffern
    - gelten Formulare und Bremsvorschriften fürs Tram
    - Kapitel Störungen und Rangieren für Trambetrieb
    - ich bin Trampilot, welche FDV-Teile gelten für mich nicht
  it:
    - quali regolamenti non valgono per i tram
    - dove sono le cifre per le tranvie
  en:
    - which parts of the rule book apply to trams
    - tramway chapters in the PCT
    - which rule books do not apply to trams
pct-1:annexe-1:
  fr:
    - quels sont les champs d’application partiels
    - infrastructure parcourue uniquement en manœuvre
    - signalisation extérieure réseau interopérable ou non interopérable
    - ligne sans signaux principaux, comment est donné l’assentiment
    - champ partiel tramway description
    - où l’option crémaillère est-elle admise
    - option groupe de trains sur quels réseaux
    - qui décide du champ partiel applicable
    - ma ligne n’a pas de signaux principaux, de quel champ partiel relève-t-elle
    - chez nous on ne fait que manœuvrer, quel champ d’application
    - où sont admises les options crémaillère et groupe de trains
    - que signifient les tronçons verts et rouges sur la carte de l’OFT
    - un embranchement où circulent des trains relève-t-il du champ manœuvre exclusive
    - sans signaux principaux, l’horaire ou l’ordre de croisement vaut-il assentiment
    - ligne à signaux principaux mais sans block, quel champ partiel
  de:
    - welche Teil-Geltungsbereiche gibt es
    - Infrastruktur ausschliesslich für Rangierbewegungen
    - Aussensignalisierung IOP oder Nicht-IOP Netz
    - Fahren ohne Signale mit Zustimmung, wie wird sie erteilt
    - Teilgeltungsbereich Strassenbahn Beschreibung
    - wo ist die Option Zahnrad zulässig
    - Option Zugverband auf welchen Netzen
    - wer entscheidet über den anwendbaren Teilgeltungsbereich
    - unsere Strecke hat keine Hauptsignale, welcher Teilgeltungsbereich ist das
    - welche Teilgeltungsbereiche gibt es, interoperabel, Tram, nur Rangieren
    - wo sind die Optionen Zahnrad und Zugverband zulässig
    - was bedeuten grüne und rote Strecken auf der BAV-Übersichtskarte
    - zählt ein Anschlussgleis mit Zugfahrten zum Bereich nur Rangieren
    - gilt ohne Hauptsignale der Fahrplan oder die Kreuzungsanordnung als Zustimmung
    - Hauptsignale ohne Block, welcher Teilgeltungsbereich gilt
  it:
    - descrizione dei campi d’applicazione parziali
    - circolazione senza segnali con consenso
    - opzione cremagliera
    - quali campi d’applicazione parziali esistono
    - su una linea senza segnali principali l’orario vale come consenso
  en:
    - list of partial scopes
    - shunting only infrastructure
    - rack and train group options
    - what partial scopes and options are there
    - which partial scope covers lines with main signals but no block
pct-1:annexe-2:
  fr:
    - incidence de la STI OPE sur les PCT
    - combien de catégories d’incidence du droit européen
    - où voir l’effet de la STI OPE sur chaque chiffre des PCT
  de:
    - Auswirkung der TSI OPE auf die FDV
    - in wie viele Kategorien wird die Rechtswirkung eingeteilt
    - wo sehe ich, wie die TSI OPE auf die FDV-Ziffern wirkt
  it:
    - ripercussioni della STI OPE sulle PCT
    - dove vedo l’effetto della STI OPE sulle PCT
  en:
    - effect of the OPE TSI on Swiss rules
    - where is the OPE TSI’s effect on Swiss clauses tabled
pct-1:annexe-2-1:
  fr:
    - que veut dire NIOP
    - NIOP avec astérisque, faut-il une dérogation
    - RTNN règles nationales notifiées
    - catégorie TOUS signification
    - un réseau IOP peut-il reprendre une règle NIOP
    - je lis NIOP, NIOP étoile ou RTNN, ça veut dire quoi
    - les règles de sécurité au travail relèvent-elles de la STI OPE
    - quelle catégorie regroupe les règles contraires à la STI OPE
  de:
    - was bedeutet NIOP
    - NIOP mit Stern, Abweichungsverfahren nötig
    - NNTV notifizierte nationale technische Vorschriften
    - Kategorie ALLE Bedeutung
    - darf eine IOP-Bahn NIOP-Regeln übernehmen
    - bei der Ziffer steht NIOP oder NNTV, was heisst das
    - fällt die Arbeitssicherheit unter die TSI OPE
    - welche Kategorie von Regeln widerspricht der TSI OPE
  it:
    - significato della categoria NIOP
    - regole tecniche nazionali notificate
    - cosa significa la categoria NIOP
    - per usare una regola NIOP con asterisco serve una deroga
  en:
    - what does NIOP mean
    - notified national technical rules category
    - what do NIOP and notified national rule mean
    - does an interoperable railway need a derogation for a starred NIOP rule
