cff-3.0:1:
  fr:
    - combien de temps garder un ordre protocolé
    - puis-je jeter le formulaire d’ordre après la course
    - conservation des messages écrits
    - on me réclame l’ordre d’hier
    - archiver les ordres reçus, délai en heures
    - que faire de la feuille remplie en fin de service
    - j’ai fini mon tour, je peux jeter l’ordre que j’ai noté
    - je garde combien de temps le papier reçu du chef-circulation
    - on me réclame le formulaire d’hier, je devais l’avoir encore
    - délai conservation ordres
  de:
    - wie lange muss ich den Sammelbefehl aufbewahren
    - darf ich das Befehlsformular wegwerfen
    - Aufbewahrungsfrist protokollierte Meldungen
    - schriftlichen Befehl auf Verlangen vorweisen
    - ausgefüllten Zettel nach Dienstschluss behalten
    - ich habe Feierabend, darf ich den ausgefüllten Befehl wegwerfen
    - wie lange muss ich den Zettel vom Fdl behalten
    - der Chef will das Formular von gestern sehen
    - Aufbewahrungsfrist Befehle
  it:
    - per quante ore conservare un ordine protocollato
    - posso buttare il modulo d’ordine
    - consegnare su richiesta i messaggi scritti
    - ho finito il turno, posso buttare l’ordine scritto
    - per quante ore conservare gli ordini
  en:
    - how long to keep a written order
    - can I bin the order form
    - message retention period
    - can I bin the written order after my shift
    - how long to keep order forms
cff-3.0:2.1:
  fr:
    - que veut dire LEA
    - DIS et LOPAS, mêmes règles que le LEA
    - abréviation de la tablette du mécanicien
    - ça veut dire quoi LEA, c’est pareil que DIS ou LOPAS
  de:
    - wofür steht LEA
    - gelten DIS und LOPAS als LEA
    - Abkürzung elektronischer Lokführerassistent
    - wofür steht LEA, sind DIS und LOPAS mitgemeint
  it:
    - cosa significa LEA
    - DIS e LOPAS equivalgono al LEA
    - cosa significa la sigla LEA
  en:
    - what does LEA stand for
    - are DIS and LOPAS treated like LEA
    - does LEA also mean DIS or LOPAS
cff-3.0:2.2:
  fr:
    - suis-je obligé de conduire avec le LEA
    - faut-il emporter le RADN papier en plus de la tablette
    - copie de secours des tableaux de parcours sur un deuxième appareil
    - ai-je besoin d’une liste séparée des ralentissements
    - instructions particulières dans la marche d’un train spécial, qui m’avise
    - pages RADN des lignes de détournement à avoir sur soi
    - marche spéciale remise en main propre sur papier
    - j’ai ma tablette, je dois quand même emporter le RADN à côté
    - je préfère rouler au papier, je suis obligé d’utiliser le LEA
    - il me faut encore une liste des ralentissements en plus de l’iPad
    - je fais un spécial, qui me signale les consignes particulières
  de:
    - ist die LEA-Benützung obligatorisch
    - muss ich das RADN zusätzlich mitführen
    - Streckentabellen als Backup auf zweitem Gerät oder ausgedruckt
    - braucht es ein separates Verzeichnis der Langsamfahrstellen
    - besondere Anordnungen in der Extrazug-Fahrordnung, Verständigung Lokführer
    - persönliche Papierfahrordnung statt Tablet
    - ich habe das Tablet, muss ich die Streckentabellen trotzdem als Reserve mitnehmen
    - darf ich auch ohne LEA fahren, obwohl ich eins habe
    - brauche ich noch eine Liste der Langsamfahrstellen neben dem iPad
    - ich fahre einen Extrazug, wer sagt mir die besonderen Anweisungen
  it:
    - è obbligatorio usare il LEA
    - devo portare anche il RADN stampato
    - serve un elenco separato dei rallentamenti
    - ho il tablet, devo portare anche una copia del RADN
    - uso del LEA obbligatorio
  en:
    - is using the LEA tablet mandatory
    - backup copy of route tables to carry
    - separate list of temporary speed restrictions needed
    - do I need a backup of the route tables besides my tablet
    - is using LEA compulsory
cff-3.0:2.3:
  fr:
    - quand faut-il mettre à jour le LEA
    - synchroniser la tablette combien d’heures avant le service
    - fréquence d’actualisation LEA chez Thurbo, SOB, RegionAlps
    - j’ai oublié de synchroniser ma tablette ce matin, c’est dû quand
    - j’ai actualisé le LEA hier soir, ça suffit pour aujourd’hui
    - combien d’heures avant le service mettre à jour LEA
    - fréquence mise à jour LEA Thurbo SOB
  de:
    - wie viele Stunden vor Arbeitsbeginn das Tablet synchronisieren
    - wie oft LEA-Update machen
    - Datenbank aktualisieren bei Thurbo und SOB
    - ich habe das Tablet gestern Abend synchronisiert, reicht das für heute
    - wie früh vor Dienstbeginn darf ich die LEA Daten laden
    - ich bin bei Thurbo, wie oft muss ich LEA aktualisieren
    - LEA Update
  it:
    - ogni quanto aggiornare il LEA
    - ho sincronizzato il tablet ieri sera, basta per oggi
  en:
    - how often must LEA data be updated
    - sync the tablet before duty
    - I synced my tablet last night, is that enough
    - LEA update interval
cff-3.0:2.4.1:
  fr:
    - que signifie la barre verte dans le LEA
    - accolade entre plusieurs points horaires
    - plusieurs noms pour une seule gare sur la tablette
    - parties de gare reliées
    - je vois un trait vert le long de plusieurs noms sur ma tablette
    - barre verte LEA
    - plusieurs points reliés par une accolade, c’est une seule gare
  de:
    - grüner Balken im LEA
    - Klammer über mehrere Betriebspunkte
    - Bahnhofteile in der Fahrordnung
    - gehören diese Fahrplanpunkte zum selben Bahnhof
    - auf dem Tablet verbindet ein grüner Strich mehrere Namen
    - grüner Balken LEA
    - sind die geklammerten Betriebspunkte ein einziger Bahnhof
  it:
    - barra verde nel LEA
    - parti di stazione unite da una graffa
    - sul tablet vedo una barra verde accanto a più località
  en:
    - green bar on the LEA screen
    - several timing points forming one station
    - green line joining several places on my tablet
cff-3.0:2.4.2:
  fr:
    - signes I, II et V dans le LEA
    - pourquoi pas de numéro du train croiseur sur la tablette
    - symbole de dépassement ou de croisement dans la marche
    - un seul signe affiché pour plusieurs croisements
    - ma tablette montre un I, II ou V sans numéro de train
    - je croise deux trains mais le LEA n’affiche qu’un signe
  de:
    - Zeichen für Kreuzung und Überholung im LEA
    - römische Ziffern I II V in der Fahrordnung
    - Zugnummer des Gegenzugs wird nicht angezeigt
    - nur ein Kreuzungszeichen pro Betriebspunkt
    - auf dem Tablet steht I, II oder V ohne Zugnummer
    - ich kreuze mehrere Züge, LEA zeigt nur ein Zeichen
  it:
    - segni di incrocio e sorpasso nel LEA
    - manca il numero del treno incrociante
    - nel LEA vedo un solo segno per più incroci o sorpassi
  en:
    - crossing and overtaking symbols in LEA
    - Roman numerals in the timetable display
    - why only one crossing or overtaking mark in LEA
cff-3.0:2.4.3:
  fr:
    - lettre R après mon numéro dans le LEA
    - marche LEA pour manœuvrer jusqu’à la gare voisine
    - où lire comment je reçois l’assentiment de ma manœuvre sur la tablette
    - il y a un R après mon numéro de train sur la tablette
    - je vais en manœuvre à la gare voisine, où LEA indique l’assentiment
    - marche avec R
  de:
    - was bedeutet das R hinter der Zugnummer
    - Rangierfahrt zum Nachbarbahnhof mit Fahrordnung im LEA
    - Bemerkungszeile Zustimmung zur Rangierfahrt
    - hinter meiner Zugnummer steht ein R, was heisst das
    - ich rangiere zum Nachbarbahnhof, wo zeigt LEA die Zustimmung
    - Fahrordnung mit R
  it:
    - R dopo il numero del treno nel LEA
    - corsa di manovra tra due stazioni con orario
    - dopo il numero del treno vedo una R sul tablet
  en:
    - letter R after the train number
    - there’s an R after my train number in LEA
cff-3.0:2.5.1:
  fr:
    - ma tablette ne s’allume pas à la prise de service
    - LEA oublié ou cassé avant de commencer
    - où obtenir un appareil de rechange avant le tour
    - pas d’iPad de réserve, imprimer les marches sur Internet
    - LEA en panne au dépôt
    - j’arrive au boulot et ma tablette ne s’allume pas
    - mon iPad est mort avant le service, où je prends mes horaires
    - LEA de rechange prise de service
  de:
    - LEA startet vor Dienstantritt nicht
    - Ersatzgerät vor Schichtbeginn besorgen
    - Tablet kaputt, kein Reservegerät im Depot
    - Fahrordnungen vor dem Dienst aus dem Internet holen
    - ich komme zur Arbeit und das Tablet startet nicht
    - iPad schon vor der Tour kaputt, woher bekomme ich meine Fahrordnungen
    - LEA Ersatzgerät Dienstantritt
  it:
    - LEA guasto prima di entrare in servizio
    - procurarsi un tablet sostitutivo
    - scaricare gli orari da Internet a inizio turno
    - arrivo al lavoro e il tablet non si accende
    - LEA guasto prima del servizio
  en:
    - LEA dead when booking on
    - replacement tablet before my shift
    - get timetables online before duty
    - my tablet won’t start when I book on
    - spare LEA before duty
cff-3.0:2.5.2:
  fr:
    - le LEA s’éteint en roulant
    - tablette plantée en pleine ligne
    - batterie de l’iPad à plat pendant le trajet
    - écran noir LEA, comment connaître les vitesses
    - continuer avec le RADN papier
    - comment repérer les ralentissements sans tablette
    - ma tablette vient de s’éteindre en pleine ligne
    - l’iPad a planté en roulant, où je lis mes vitesses
    - plus de batterie sur le LEA, comment connaître les ralentissements
    - écran LEA figé en route
  de:
    - LEA fällt während der Fahrt aus
    - Tablet abgestürzt unterwegs
    - iPad-Akku leer auf der Strecke
    - mit RADN-Ausdruck weiterfahren
    - Langsamfahrstellen erkennen ohne LEA
    - mein Tablet ist mitten auf der Strecke schwarz geworden
    - iPad unterwegs abgestürzt, wo sehe ich jetzt die Geschwindigkeiten
    - LEA Akku leer, wie erkenne ich die Langsamfahrstellen
    - LEA Ausfall unterwegs
  it:
    - il LEA si spegne durante la corsa
    - tablet bloccato in viaggio
    - proseguire con le pagine RADN
    - il tablet si è spento mentre guido
    - LEA bloccato in corsa, dove leggo le velocità
  en:
    - LEA fails en route
    - tablet froze while driving
    - carry on with paper route tables
    - my tablet just died while driving
    - LEA frozen en route
cff-3.0:2.5.3:
  fr:
    - je roule sans marche, quelles restrictions
    - plus d’horaire, je ne sais pas si je dois m’arrêter
    - le contrôleur peut-il me confirmer les arrêts
    - entrer en gare à vue faute de LEA
    - doute sur une halte sans marche de train
    - depuis où marcher à vue quand la marche manque
    - je n’ai plus d’horaire et je ne sais pas si je m’arrête ici
    - sans ma marche, j’entre en gare à quelle allure
    - le contrôleur peut me dire les arrêts, ma tablette est morte
    - rouler sans marche restrictions
  de:
    - ohne Fahrordnung fahren, welche Einschränkungen
    - weiss nicht, ob ich hier Halt habe
    - darf der Zugbegleiter die Halteorte bestätigen
    - Einfahrt auf Sicht ab Geschwindigkeitsschwelle ohne LEA
    - kein Fahrplan mehr, im Zweifel anhalten
    - ich habe keinen Fahrplan mehr und weiss nicht, ob ich hier halte
    - wie fahre ich ohne Fahrordnung in den Haltebahnhof ein
    - darf mir der Kondukteur die Halte durchgeben, Tablet ist tot
    - fehlende Fahrordnung Einschränkungen
  it:
    - circolare senza orario di marcia
    - non so se ho la fermata
    - entrata a vista senza LEA
    - sono senza orario e non so se devo fermarmi qui
    - entrata in stazione senza orario di marcia
  en:
    - driving with no timetable
    - unsure whether I call at this station
    - enter on sight when the schedule is missing
    - I have no timetable and don’t know if I stop here
    - entering stations without a schedule
cff-3.0:3:
  fr:
    - quand consulter TIP 2
    - restriction dans TIP mais rien de noté en cabine
    - vérifier les infos du véhicule avant chaque prestation
    - faut-il ouvrir TIP2 lors d’une relève en personne
    - contrôle TIP au début du travail
    - rien n’est noté en cabine mais TIP 2 affiche une restriction
    - je dois regarder TIP avant chaque train que je prends
    - quand consulter TIP2
  de:
    - wann muss ich TIP 2 abfragen
    - Einschränkung nur im TIP, kein Zettel im Führerstand
    - TIP2 vor jeder Leistung prüfen
    - Fahrzeugübernahme ohne persönliche Übergabe, Infos nachschauen
    - im Führerstand hängt kein Zettel, aber TIP 2 zeigt eine Einschränkung
    - muss ich vor jeder Leistung ins TIP schauen
    - TIP2 wann abfragen
  it:
    - quando consultare TIP 2
    - restrizione in TIP ma nessuna nota in cabina
    - in cabina non c’è nulla ma TIP 2 mostra una restrizione
  en:
    - when to check TIP 2
    - restriction in TIP but no note in the cab
    - must I check TIP 2 before each train
cff-3.0:4:
  fr:
    - complément CFF sur la phonie GSM-R
    - chapitre radio sol-train des prescriptions d’exploitation
    - quel chiffre des PCT le chapitre GSM-R CFF complète-t-il
  de:
    - SBB-Ergänzung zur fernmündlichen Übermittlung
    - Kapitel Zugfunk GSM-R
    - welche FDV Ziffer ergänzt das SBB Kapitel GSM-R
  it:
    - complemento FFS sulla fonia GSM-R
    - capitolo radio di bordo
    - quale cifra PCT completa il capitolo GSM-R
  en:
    - SBB supplement on GSM-R voice
    - train radio chapter
    - which national rule does the SBB GSM-R chapter supplement
cff-3.0:4.1:
  fr:
    - quel réseau choisir sur la CabRadio
    - puis-je rester en roaming là où il y a du GSM-R
    - sélectionner GSM-R CH
    - réglage du réseau radio en zone couverte
    - ma radio me propose plusieurs réseaux, je prends lequel
    - je peux rester sur le réseau public alors que je capte le GSM-R
    - choix réseau CabRadio
  de:
    - welches Netz am CabRadio einstellen
    - Netzwahl GSM-R CH
    - darf ich bei GSM-R-Abdeckung im Public-Netz bleiben
    - Zugfunk auf richtiges Mobilnetz umschalten
    - mein Funk bietet mehrere Netze an, welches nehme ich
    - darf ich im Roaming bleiben, obwohl GSM-R Empfang da ist
    - CabRadio Netzwahl
  it:
    - quale rete selezionare sulla CabRadio
    - tratta coperta da GSM-R CH, impostazione radio
    - la radio di cabina mostra più reti, quale scelgo
  en:
    - which network to select on the cab radio
    - GSM-R CH coverage radio setting
    - which network do I pick on the cab radio
cff-3.0:4.2.1:
  fr:
    - ligne sans couverture GSM-R parcourue régulièrement
    - roaming national Public CH
    - natel sur son support avec mains libres
    - dois-je dire au CC que la CabRadio ne capte pas sur ma ligne habituelle
    - quel équipement faut-il au véhicule hors réseau GSM-R
    - annoncer le portable en mode fonctionnel à la place de la radio
    - ma ligne habituelle n’a pas de GSM-R, le natel suffit
    - je roule avec le portable dans son support, je préviens le CC
    - roaming Public CH mains libres
  de:
    - planmässige Fahrten ohne GSM-R-Abdeckung
    - National Roaming Public CH
    - Natel in Halterung mit Freisprechanlage koppeln
    - muss der Fdl wissen, dass das CabRadio auf der Stammstrecke kein Netz hat
    - Handy funktional anmelden auf Nebenlinie
    - meine Stammstrecke hat kein GSM-R, reicht das Natel in der Halterung
    - ich fahre planmässig mit Handy statt CabRadio, muss der Fdl das wissen
    - National Roaming Freisprechanlage
  it:
    - corse regolari senza copertura GSM-R
    - roaming nazionale sulla radio di cabina
    - cellulare nel supporto con vivavoce
    - la mia linea abituale non ha GSM-R, basta il cellulare in vivavoce
  en:
    - regular service on a line without GSM-R
    - national roaming public network
    - mobile in cradle hands-free
    - my regular route has no GSM-R, will a hands-free mobile do
cff-3.0:4.2.2:
  fr:
    - course occasionnelle sur une ligne sans GSM-R
    - dévié hors couverture radio et pas de roaming
    - donner mon numéro de natel au chef-circulation
    - comment rester joignable avec un train spécial sans réseau
    - je passe exceptionnellement sur une ligne sans GSM-R, comment rester joignable
    - ni roaming ni support, je donne mon numéro de natel au CC
  de:
    - unregelmässige Fahrt ohne GSM-R-Empfang
    - Umleitung über Strecke ohne Zugfunk und kein Roaming
    - dem Fdl meine Handynummer angeben
    - Erreichbarkeit mit Extrazug ohne Funknetz
    - ich fahre ausnahmsweise durchs Gebiet ohne GSM-R, wie bleibe ich erreichbar
    - kein Roaming, keine Halterung, gebe ich dem Fdl meine Handynummer
  it:
    - corsa occasionale senza rete GSM-R
    - dare il numero di cellulare al capomovimento
    - come restare raggiungibile senza roaming
    - passo eccezionalmente senza copertura GSM-R, do il mio numero al capomovimento
  en:
    - one-off run outside GSM-R coverage
    - give the signaller my mobile number
    - no roaming on a diversion route
    - one-off trip with no GSM-R or roaming, how can they reach me
cff-3.0:5.1:
  fr:
    - quand allumer le portable de service
    - puis-je éteindre le natel GSM-R pendant la pause
    - s’enregistrer avec le code de fonction
    - qui appelle qui entre contrôleur et mécano avant le départ
    - prise de contact de l’agent de train au rebroussement
    - téléphone de service enclenché tout le tour
    - je peux éteindre mon natel de service pendant la pause
    - je monte dans le train, quand dois-je me loguer avec ma fonction
    - on change de sens, c’est le contrôleur qui m’appelle ou moi
    - prise de contact chef de train mécanicien
  de:
    - wann muss das Diensthandy eingeschaltet sein
    - mit Funktionscode anmelden
    - meldet sich der Zugchef am Ausgangsbahnhof beim Lokführer
    - Kontaktaufnahme im Wendebahnhof
    - darf ich das GSM-R-Natel vor Dienstende ausschalten
    - darf ich das Diensthandy in der Pause ausschalten
    - bis wann muss ich mich mit dem Funktionscode einloggen
    - wir wenden, ruft der Kondukteur mich an oder ich ihn
    - Kontaktaufnahme Zugchef Lokführer Ausgangsbahnhof
  it:
    - quando accendere il cellulare di servizio
    - registrarsi con il codice di funzione
    - il capotreno contatta il macchinista alla stazione di regresso
    - posso spegnere il telefono di servizio durante il turno
    - alla stazione di partenza chi chiama, capotreno o macchinista
  en:
    - when must the duty phone be on
    - log in with function code
    - guard contacts driver at origin or reversal
    - when must my work phone be on and logged in
    - does the guard call me at the starting station
cff-3.0:5.2:
  fr:
    - train dévié, dois-je avertir le contrôleur
    - détournement entente avec l’agent de train
    - voitures à deux étages sur l’itinéraire de déviation, se concerter
    - procédure de départ à convenir sur la ligne détournée
    - on passe par une autre ligne, qui informe qui à bord
    - on nous fait passer par une autre ligne, je le dis au contrôleur
    - train dévié avec des deux étages, je discute quoi avec le chef de train
    - détournement concertation
  de:
    - Umleitung mit dem Zugchef absprechen
    - wir werden umgeleitet, wer informiert das Zugpersonal
    - Doppelstockwagen und Vmax auf Umleitungsstrecke klären
    - Abfahrprozess bei anderem Laufweg vereinbaren
    - wir werden umgeleitet, muss ich das dem Kondukteur sagen
    - andere Route mit Doppelstöckern, was bespreche ich mit dem Zugchef
    - Umleitung Absprache Abfahrprozess
  it:
    - treno deviato, avvisare il capotreno
    - intesa su restrizioni e partenza sul percorso alternativo
    - ci deviano su un’altra linea, cosa concordo col capotreno
  en:
    - tell the guard about a diversion
    - agree restrictions and dispatch method when rerouted
    - we’re being diverted, what do I agree with the guard
cff-3.0:5.3:
  fr:
    - mon train change de numéro, prévenir le contrôleur
    - nouveau numéro de train imprévu
    - renumérotation en route information du personnel à bord
    - l’agent de train doit-il me signaler un autre numéro
    - on vient de me donner un autre numéro de train, j’avertis le contrôleur
    - train renuméroté qui informer à bord
  de:
    - Zugnummer ändert ausserplanmässig
    - neue Zugnummer dem Zugchef mitteilen
    - Zugnummernwechsel gegenseitige Verständigung
    - wir werden umnummeriert, wer muss es wissen
    - wir bekommen plötzlich eine neue Zugnummer, sage ich es dem Kondukteur
    - Zugnummernwechsel Zugpersonal verständigen
  it:
    - cambio imprevisto del numero del treno
    - informare il capotreno del nuovo numero
    - cambia il numero del treno, devo dirlo al capotreno
  en:
    - train number changes unexpectedly
    - tell the conductor about the new headcode
    - our train number is changing, do I tell the guard
cff-3.0:6:
  fr:
    - quel numéro pour appeler le chef-circulation
    - numéro court 1300
    - joindre le CC du secteur suivant
    - comment téléphoner au poste ou au centre d’exploitation
    - où trouver le numéro d’un autre aiguilleur
    - contacter à l’avance une gare plus loin
    - je veux joindre le poste, je compose quel numéro
    - je dois prévenir le CC du secteur suivant, où trouver son téléphone
    - 1300 c’est qui
    - numéro court chef-circulation
  de:
    - welche Nummer hat der Fahrdienstleiter
    - Kurzwahl 1300
    - wie rufe ich die Betriebszentrale an
    - Fdl des nächsten Bereichs im Voraus erreichen
    - Telefonnummer Stellwerk im RADN
    - ich will das Stellwerk anrufen, welche Nummer wähle ich
    - ich muss den Fdl weiter vorne vorwarnen, wo steht sein Telefon
    - wen erreiche ich mit 1300
    - Kurzwahl Fahrdienstleiter
  it:
    - che numero faccio per il capomovimento
    - chiamare un altro CMov in anticipo
    - numero breve 1300
    - che numero faccio per chiamare il capomovimento
    - devo avvisare il capomovimento successivo, dove trovo il telefono
  en:
    - what number do I dial for the signaller
    - call the next control area in advance
    - short code 1300
    - calling a signaller further down the line
