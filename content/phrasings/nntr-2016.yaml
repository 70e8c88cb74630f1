nntr-2016:CCS-001:
  fr:
    - que faut-il pour engager un véhicule sur une ligne ETCS suisse
    - pourquoi les STI ne suffisent pas en Suisse
    - où l’OFT publie les conditions d’accès ETCS
  de:
    - Voraussetzungen für den Fahrzeugeinsatz auf ETCS-Strecken
    - Schweizer Zusatzbedingungen zur TSI beim BAV finden
  it:
    - condizioni per impiegare veicoli sulle tratte ETCS svizzere
  en:
    - Swiss conditions for using vehicles on ETCS lines
nntr-2016:CCS-003:
  fr:
    - ancienne règle du paquet 44 vers ZUB et SIGNUM
    - tableau P44 par mode et délai, édition 2016
  de:
    - Paket 44 Weiterleitung Fassung 2016
    - frühere Umschaltzeit P44 zum ETM
  it:
    - pacchetto 44 verso ZUB edizione 2016
  en:
    - packet 44 forwarding in the 2016 edition
nntr-2016:CCS-005:
  fr:
    - certificat de qualité de service GSM-R
    - exigences QoS du canal de données selon Subset-093
    - quelle spécification d’essai O-2475
  de:
    - QoS-Nachweis für den ETCS-Datenfunk
    - Dienstgüte nach Subset-093 prüfen
    - Testspezifikation O-2475 Version
  it:
    - certificato di qualità del servizio GSM-R
  en:
    - GSM-R quality of service proof for ETCS data
nntr-2016:CCS-006:
  fr:
    - message NL pas valable
    - freinage système quand le signal Non Leading disparaît en marche
    - isoler la conduite générale du réservoir principal pour le mode NL
    - NL indépendant de l’inverseur de marche
  de:
    - Betriebsart NL unzulässig mit Systembremsung
    - Hauptleitung vom Hauptluftbehälter trennen für Non Leading
    - NL-Freigabe unabhängig vom Wendeschalter
  it:
    - messaggio NL non valido con frenatura
  en:
    - system brake when NL permission drops while moving
nntr-2016:CCS-007:
  fr:
    - courbes de freinage BL2 édition 2016
    - ancienne version du document de paramétrage des courbes
  de:
    - Bremskurven Baseline 2 Stand 2016
    - frühere Fassung der Bremskurvenvorgabe
  it:
    - curve di frenatura BL2 edizione 2016
  en:
    - 2016 rule on Baseline 2 braking curves
nntr-2016:CCS-008:
  fr:
    - liste 2016 des Change Requests exigés
    - CR 919 pour véhicules d’entretien au Gothard
    - accepter la liste de balises SH en mode SB sans données train
  de:
    - geforderte CR Stand 2016
    - CR 919 Erhaltungsfahrzeuge Gotthard-Basistunnel
    - Balisenliste für SH in Standby annehmen
  it:
    - CR 919 per veicoli di manutenzione al Gottardo
  en:
    - CR 919 for Gotthard maintenance vehicles
nntr-2016:CCS-011:
  fr:
    - exigence Euroloop édition 2016
    - ancienne règle de lecture des télégrammes de boucle
  de:
    - Euroloop-Pflicht Fassung 2016
    - frühere Regel zu Loop-Telegrammen am Ausfahrsignal
  it:
    - requisito Euroloop del 2016
  en:
    - Euroloop requirement in the 2016 rules
nntr-2016:CCS-015:
  fr:
    - faut-il deux modems GSM-R à bord
    - passage d’un RBC à l’autre sans délai
    - deux sessions radio en même temps
  de:
    - zwei Datenfunkverbindungen gleichzeitig
    - RBC-Handover mit nur einem Modem
    - verzögerungsfreie Übergabe zwischen Streckenzentralen
  it:
    - due connessioni dati per il cambio di RBC
  en:
    - two radio sessions for RBC handover
nntr-2016:CCS-016:
  fr:
    - paramétrage par pays édition 2016
    - réglages étrangers du frein à courants de Foucault et du panto en Suisse
  de:
    - länderspezifische Parametrierung Stand 2016
    - Wirbelstrombremse Auslandswerte nicht durch National Values ersetzbar
  it:
    - parametri specifici per paese edizione 2016
  en:
    - country-specific settings in the 2016 rules
nntr-2016:CCS-018:
  fr:
    - existe-t-il un niveau STM pour ZUB et SIGNUM
    - niveau NTC interdit en Suisse
    - quel Level hors des tronçons L2 pour un engin BL2 ou BL3
  de:
    - Level STM oder NTC für ZUB verboten
    - welcher Level ausserhalb von L2 mit Baseline 2 oder 3
    - warum kein NTC SIGNUM in der Auswahl
  it:
    - livello NTC vietato per ZUB e SIGNUM
  en:
    - no STM or NTC level in Switzerland
nntr-2016:CCS-019:
  fr:
    - acquisition automatique des données sur les automotrices
    - éviter les erreurs de saisie grâce à l’interface véhicule
  de:
    - Triebzug liefert Zugdaten automatisch Stand 2016
    - Fehleingaben durch Übernahme vom Train Interface vermeiden
  it:
    - acquisizione automatica dei dati sugli elettrotreni
  en:
    - automatic train data on multiple units 2016
nntr-2016:CCS-022:
  fr:
    - protection contre le recul en Unfitted édition 2016
    - orientation univoque d’une cabine à un seul pupitre
  de:
    - Reverse Movement Protection in UN Fassung 2016
    - eindeutige Orientierung bei nur einem Führerpult
  it:
    - orientamento della cabina con un solo banco in Unfitted
  en:
    - single desk cab orientation in unfitted mode
nntr-2016:CCS-023:
  fr:
    - longueur des messages DMI édition 2016
    - ancienne règle des textes sans défilement
  de:
    - Zeichenzahl der Textmeldungen Fassung 2016
    - frühere Regel Anzeige ohne Blättern
  it:
    - lunghezza dei messaggi DMI edizione 2016
  en:
    - 2016 rule on text message length
nntr-2016:CCS-024:
  fr:
    - correspondance entre catégorie suisse et label ETCS
    - FP ou FG pour un marchandises en Suisse
    - pendulaire sans inclinaison en R 18 t
    - charge par essieu et vitesse maxi à saisir en catégorie D ou E
    - V_MAXTRAIN sur Mattstetten Rothrist
    - codage NC_TRAIN pour N et W
    - combinaison interdite avec essieu de 16 t
    - saisie des trains internationaux sans insuffisance de dévers
  de:
    - welches ETCS-Label für Zugreihe R, A, D
    - Güterzug in der Schweiz FP statt FG
    - Neigezug ohne Neigetechnik als R 18 t
    - Achslastkategorie und Vmax für Reihe D oder E
    - V_MAXTRAIN Neubaustrecke Mattstetten Rothrist
    - NC_TRAIN Bitmuster für N und W
  it:
    - corrispondenza tra categoria svizzera ed etichetta ETCS
    - merci in Svizzera FP o FG
  en:
    - Swiss train series to ETCS label table
    - axle load and top speed values per category
nntr-2016:CCS-026:
  fr:
    - monitoring des équipements au sol édition 2016
    - ancienne version du cahier des charges de surveillance en ligne
  de:
    - Online Monitoring Fassung 2016
    - frühere Lastenheftversion zur Streckenüberwachung
  it:
    - monitoraggio online edizione 2016
  en:
    - online monitoring in the 2016 rules
nntr-2016:CCS-032:
  fr:
    - numéro de train commun ETCS et CabRadio édition 2016
    - ancienne règle de saisie unique du numéro
  de:
    - gleiche Zugnummer für OBU und Funk Fassung 2016
    - frühere Regel zur einmaligen Nummerneingabe
  it:
    - numero treno unico edizione 2016
  en:
    - shared train number rule of 2016
