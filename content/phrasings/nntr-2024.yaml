nntr-2024:CCS-003:
  fr:
    - dans quels modes le paquet 44 est-il transmis au ZUB
    - délai de commutation du P44 vers SIGNUM
    - liaison ETCS et ETM coupée, le paquet 44 passe-t-il
    - pourquoi le ZUB ne freine pas à l’entrée en Level 2
    - comment un engin sans ETCS est stoppé devant un tronçon L2
    - indisponibilité tolérée du relais P44
  de:
    - in welchen Betriebsarten geht P44 an ZUB und Integra
    - wie viele Millisekunden zum Umschalten der Paket-44-Weitergabe
    - Schnittstelle zum ETM unterbrochen
    - was stoppt ein Fahrzeug ohne ETCS vor Level 2
    - SIGNUM nach Rückkehr in Level 0 wieder wirksam
    - zulässige Ausfallrate P44
  it:
    - in quali modi il pacchetto 44 arriva a ZUB e SIGNUM
    - tempo di commutazione P44
  en:
    - when is packet 44 forwarded to ZUB
    - ETM interface broken packet 44 state
nntr-2024:CCS-006:
  fr:
    - message NL not allowed
    - perte du signal non leading permitted
    - l’écran dit que le mode NL n’est plus admis
    - alerte au mécanicien de la machine de renfort en Non Leading
    - véhicules frontaliers L1 LS dispensés du message NL
  de:
    - Meldung NL not allowed
    - Freigabesignal für Non Leading fällt weg
    - DMI warnt auf der Schiebelok NL unzulässig
    - in welcher Sprache erscheint die NL-Warnung
    - Ausnahme Grenzbetriebsstrecke für die NL-Textmeldung
  it:
    - messaggio NL non ammesso
    - perso il consenso al modo Non Leading
  en:
    - NL not allowed message
    - non-leading permission lost while in NL
nntr-2024:CCS-007:
  fr:
    - courbes de freinage Baseline 2 en Suisse
    - quel document pour paramétrer les courbes ETCS L2
    - validation du modèle de freinage d’un engin BL2
    - à qui demander les nouveautés sur les courbes de décélération
  de:
    - Bremskurven Baseline 2 parametrieren
    - welche Vorgabe für die Validierung der L2-Bremskurven
    - Bremsmodell SRS 2.3.0d Schweiz
    - Systemführer ETCS zu Bremskurven anfragen
  it:
    - curve di frenatura Baseline 2 in Svizzera
    - documento per parametrizzare le curve L2
  en:
    - Swiss Baseline 2 braking curves
    - which document sets braking curve parameters
nntr-2024:CCS-008:
  fr:
    - quels Change Requests sont exigés en Suisse
    - CR obligatoires pour SRS 3.4.0 et 3.6.0
    - CR 782 mise en œuvre partielle
    - desserrer le frein à l’arrêt en Reversing selon CR 138
    - accord du détenteur si CR 1091 et 1326 manquent
    - infill et repositionnement dans le même groupe de balises
    - CR 1312 confirmer le mode avant le texte
    - correctifs logiciels minimaux du bord, CR 154, 458, 500, 600, 1376
  de:
    - welche CR muss die OBU in der Schweiz haben
    - Pflicht-Änderungsanträge je SRS-Version
    - Teilumsetzung CR 782 gleichwertige Lösung
    - Bremse in Reversing im Stillstand lösbar CR 138
    - Halter muss fehlendem CR 1091 zustimmen
    - Infill-MA und Korrekturpunkt in einer Balisengruppe
    - Fussnoten zu CR 154, 458, 500, 600, 1312, 1376
  it:
    - Change Request obbligatorie in Svizzera
    - attuazione parziale della CR 782
  en:
    - mandatory change requests for Swiss onboard units
    - partial CR 782 implementation
nntr-2024:CCS-011:
  fr:
    - l’Euroloop est-il obligatoire à bord en Suisse
    - à quoi sert la boucle devant le signal de sortie
    - empêcher un départ contre signal fermé avec vitesse de libération nulle
    - que transmet un Euroloop défaillant
    - dispense Euroloop pour véhicule frontalier
    - infill par câble pour gagner en capacité
  de:
    - muss das Fahrzeug Euroloop lesen können
    - wozu der Loop vor dem Ausfahrsignal
    - Abfahrverhinderung bei kurzem Durchrutschweg
    - was sendet ein gestörter Euroloop
    - Verzicht auf Loop-Empfang auf Grenzstrecken
    - Infill-Schleife für mehr Kapazität
  it:
    - Euroloop obbligatorio a bordo
    - il loop impedisce la partenza con segnale chiuso
  en:
    - must Swiss vehicles read Euroloop
    - loop prevents starting against a red exit signal
nntr-2024:CCS-016:
  fr:
    - paramètres ETCS étrangers actifs en Suisse
    - loco multisystème, garantir le jeu de valeurs suisse
    - bon pantographe et bonnes courbes selon le pays
    - déclarer les écarts du bord aux STI dans le dossier de sécurité
    - fonctions ETCS propres à un autre pays
  de:
    - ausländische ETCS-Parameter in der Schweiz sperren
    - Mehrsystemlok Länderkonfiguration CH
    - richtiger Stromabnehmer und Bremsparameter je Land
    - Abweichungen zur TSI im Sicherheitsnachweis ausweisen
    - nicht von der Strecke übertragene Werte
  it:
    - parametri ETCS esteri in Svizzera
    - configurazione nazionale su locomotiva politensione
  en:
    - only Swiss parameter set on Swiss lines
    - declare onboard deviations in the safety case
nntr-2024:CCS-019:
  fr:
    - valeurs proposées par le bus du train à la saisie ETCS
    - données préremplies venant du véhicule
    - les données train peuvent-elles changer sans action du mécanicien
    - pas de demande automatique de confirmation quand la rame modifie ses données
    - reprise de données d’une source externe
  de:
    - Vorschlagswerte vom Zugbus in der Eingabemaske
    - dürfen Zugdaten automatisch übernommen werden
    - bewusste Handlung des Lokführers vor neuen Daten
    - Leittechnik ändert Werte ohne Abfrage
    - vorausgefüllte Daten trotz gültiger gespeicherter Werte
  it:
    - valori proposti dal bus del treno
    - i dati treno cambiano senza azione del macchinista
  en:
    - train data suggested by the vehicle bus
    - may changed data prompt the driver automatically
nntr-2024:CCS-022:
  fr:
    - marche arrière bloquée en Unfitted
    - combien de mètres de recul tolérés en mode UN
    - engin de travaux à cabine unique qui recule en Level 0
    - franchir une limite de niveau à reculons
    - valeur suisse de D_NVROLL
  de:
    - rückwärts fahren in UN verhindert
    - wie viele Meter Toleranz rückwärts in Unfitted
    - Baufahrzeug mit einem Führerstand für beide Richtungen
    - Levelgrenze rückwärts ohne Wechsel überfahren
    - Yellow Fleet Rückfahrschutz
  it:
    - retromarcia impedita in Unfitted
    - quanti metri indietro tollerati in UN
  en:
    - reverse protection in unfitted mode
    - how many metres back may a single cab machine roll
nntr-2024:CCS-023:
  fr:
    - combien de caractères visibles sans faire défiler le DMI
    - message texte tronqué à l’écran ETCS
    - longueur des textes envoyés par la voie
    - lisibilité immédiate des messages en Baseline 2
  de:
    - wie viele Zeichen ohne Scrollen auf dem DMI
    - Textmeldung abgeschnitten
    - Länge streckenseitiger Meldungen
    - Meldetext auf einen Blick lesbar
  it:
    - quanti caratteri senza scorrere sul DMI
    - messaggio di testo troncato
  en:
    - how many characters without scrolling
    - text message cut off on the DMI
nntr-2024:CCS-024:
  fr:
    - la saisie ETCS doit-elle offrir les catégories R, A, D
    - impossible de choisir ma catégorie de train suisse au DMI
    - rame à types de train fixes en R ou N
    - valeurs par défaut en mode Suisse
    - limiter la sélection à ce que le véhicule supporte
    - analyse de risque pour données non homologuées en trafic transfrontalier
  de:
    - Zugreihe R, A oder D im ETCS eingeben können
    - Triebzug mit festen Zugtypen Reihe N
    - zu langsam wegen starrer Dateneingabe
    - Vorgabewerte im Schweiz-Modus
    - Auswahl von Achslast und Vmax begrenzen
    - Risikoanalyse für nicht zugelassene Zugdaten im Grenzverkehr
  it:
    - inserire le categorie svizzere R, A, D nell’ETCS
    - immissione flessibile dei dati treno
  en:
    - data entry must allow Swiss train series
    - fixed train types for R or N
nntr-2024:CCS-026:
  fr:
    - monitoring en ligne des balises par les trains
    - le véhicule doit-il remonter les défauts de la voie
    - cahier des charges Online Monitoring quelle version
    - SUBSET-149 en Suisse
    - dispense de télésurveillance pour engins frontaliers
  de:
    - Online Monitoring Pflicht für ETCS-Fahrzeuge
    - Zug meldet defekte Balisen automatisch
    - welche Version des Monitoring-Lastenhefts
    - Stand SUBSET-149 Schweiz
    - Befreiung von der Ferndiagnose auf Grenzstrecken
  it:
    - monitoraggio online degli impianti di terra dal veicolo
    - SUBSET-149 in Svizzera
  en:
    - onboard monitoring of trackside faults
    - is SUBSET-149 required in Switzerland
nntr-2024:CCS-032:
  fr:
    - faut-il taper le numéro de train deux fois, ETCS et radio
    - le DMI transmet-il le numéro au CabRadio
    - numéro différent entre radio et ETCS
    - joindre le mécanicien dans un long tunnel par son numéro
    - numéro repris d’un autre système de bord
  de:
    - Zugnummer nur einmal eintippen
    - übernimmt das Funkgerät die Nummer vom DMI
    - Schnittstelle OBU und Cab Radio
    - Lokführer im langen Tunnel über die Zugnummer erreichbar
    - Nummer aus Fremdsystem an ETCS und Funk
  it:
    - numero treno inserito una sola volta
    - stesso numero su ETCS e radio
  en:
    - enter the train number once for ETCS and radio
    - cab radio takes the number from the DMI
nntr-2024:CCS-033:
  fr:
    - exigences radio GSM-R des locotracteurs
    - durée maximale du changement de cellule en appel de groupe
    - le son de contrôle se coupe en manœuvre entre deux antennes
    - appel d’urgence manœuvre et point à point en bande ER-GSM
    - conférence automatique eAC des CFF
    - quel laboratoire certifie la radio de manœuvre
  de:
    - Funkanforderungen an Rangierloks
    - wie schnell muss der Zellwechsel im Gruppenruf sein
    - Kontrollton reisst beim Rangieren ab
    - Rangiernotruf und Einzelruf im ER-GSM-Band
    - eAC Konferenzdienst SBB
    - Labornachweis für Endgeräte auf Unterhaltsfahrzeugen
  it:
    - requisiti GSM-R per locomotive di manovra
    - tempo di cambio cella nella chiamata di gruppo
  en:
    - GSM-R requirements for shunters
    - cell handover time in group calls
nntr-2024:CCS-034:
  fr:
    - conditions pour passer en Non Leading
    - le bord refuse le mode NL
    - peut-on sélectionner NL en roulant
    - signal d’entrée nécessaire pour le mode non menant en Baseline 2
    - touche Non Leading grisée
  de:
    - Voraussetzungen für den Wechsel in NL
    - Non Leading lässt sich nicht anwählen
    - NL nur im Stillstand
    - Eingangssignal für nicht führende Lok Baseline 2
    - wann darf die OBU auf nicht führend schalten
  it:
    - condizioni per passare in Non Leading
    - NL selezionabile solo da fermo
  en:
    - conditions to enter non-leading mode
    - why can I not select NL
nntr-2024:CCS-038:
  fr:
    - le mécanicien doit-il être averti d’une odométrie imprécise
    - intervalle de confiance trop large
    - position ETCS incertaine signalée en cabine
    - qui définit la conduite à tenir si la mesure de distance dérive
    - précision SUBSET-041 non tenue
  de:
    - Warnung bei ungenauer Wegmessung
    - Vertrauensintervall stark aufgeweitet
    - wer legt die Handlung bei Odometrieabweichung fest
    - Ortungsfehler dem Lokführer anzeigen
    - Genauigkeit nach SUBSET-041 verfehlt
  it:
    - avviso al macchinista per odometria imprecisa
    - intervallo di confidenza troppo ampio
  en:
    - driver warning for large odometry error
    - who defines actions when position accuracy degrades
