cff-9.13:1:
  fr:
    - quels papiers remettre après un incident
    - à qui donner la bande tachygraphique après une irrégularité
    - faut-il garder les ordres et le bulletin de freinage après un accident
    - documents du train pour l’enquête
    - mon chef réclame le disque et la marche
    - conserver les preuves après un événement
    - j’ai eu un incident, je donne quels papiers à mon chef
    - après le pépin je garde les ordres et la bande tachy
    - documents à remettre après irrégularité
  de:
    - welche Unterlagen nach einem Vorfall abgeben
    - wem gebe ich den Tachostreifen nach einer Unregelmässigkeit
    - Befehlsformulare und Bremszettel nach Unfall aufbewahren
    - Zugpapiere für die Untersuchung
    - Vorgesetzter will Registrierscheibe und Fahrordnung
    - hatte einen Vorfall, welche Zettel will mein Chef haben
    - was mache ich nach dem Ereignis mit Befehlen und Tachostreifen
    - Unterlagen abgeben nach Unregelmässigkeit
  it:
    - quali documenti consegnare dopo un incidente
    - a chi do la zona tachigrafica dopo un’irregolarità
    - ordini e bollettino di frenatura al superiore
    - ho avuto un incidente, quali carte consegno al capo
    - zona tachigrafica e ordini dopo un’irregolarità
  en:
    - which papers to hand in after an incident
    - who gets the speed recorder tape
    - keep order forms and brake sheet for the investigation
    - I had an incident, what paperwork does my manager need
    - handing in speed tapes and orders
cff-9.13:2:
  fr:
    - complément CFF pour diminuer le danger
    - mesures immédiates, renvoi PCT
    - chapitre premières mesures face au danger
    - complément CFF pour réduire le danger
  de:
    - SBB-Ergänzung Gefahr verringern
    - Sofortmassnahmen Verweis FDV
    - Kapitel erste Massnahmen bei Gefährdung
    - SBB-Ergänzung Gefahr vermindern
  it:
    - complemento FFS per ridurre il pericolo
    - misure immediate, rimando PCT
  en:
    - SBB supplement on reducing danger
    - immediate measures cross reference
cff-9.13:2.1.1:
  fr:
    - quand appuyer sur l’arrêt d’urgence climatisation
    - nuage toxique près de la voie, couper la ventilation
    - de la fumée dehors risque d’entrer dans les voitures
    - je vais croiser un train à vapeur
    - la conduite générale se vide, faut-il déclencher la ligne de train
    - couper le chauffage du train après un frein d’alarme tiré
    - accident chimique ou usine en feu le long de la ligne
    - éviter une électrocution par la ligne de train en cas de danger
    - nuage toxique dehors
    - usine en feu près des voies
    - la fumée du dehors entre
    - couper la clim d’urgence
    - explosion à côté de la ligne
    - je traverse un nuage de fumée
    - vapeurs chimiques aspirées dans le train
    - je croise une loc à vapeur
    - danger, couper la ligne de train
    - forêt en feu, couper la ventilation
    - une usine brûle près de la voie, je coupe la ventilation
    - je vais croiser une loc à vapeur, j’arrête la clim
    - ma conduite se vide d’un coup, je déclenche le chauffage du train
    - un nuage toxique dehors, comment éviter qu’il entre dans les voitures
    - quand presser arrêt d’urgence clim
  de:
    - wann Klima-Notaus drücken
    - Giftwolke neben dem Gleis, Lüftung abstellen
    - Rauch von draussen wird in die Wagen gesaugt
    - Kreuzung mit Dampfzug, Brandmelder soll nicht ansprechen
    - Druckabfall in der Hauptleitung, Zugsammelschiene ausschalten
    - Heizleitung nach gezogener Notbremse abschalten
    - Chemieunfall oder Grossbrand an der Strecke
    - Hochspannungsunfall durch Zugsammelschiene verhindern
    - Giftwolke neben der Strecke
    - Fabrik brennt neben dem Gleis
    - Rauch von aussen kommt rein
    - Klima sofort aus
    - Explosion neben der Strecke
    - fahre durch Rauchschwaden
    - Dampfzug kommt entgegen, Lüftung
    - Gefahr, Zugsammelschiene ausschalten
    - neben dem Gleis brennt eine Fabrik, soll ich die Lüftung abstellen
    - gleich kreuze ich einen Dampfzug, Klima aus
    - die Hauptleitung fällt plötzlich ab, muss die Heizleitung raus
    - draussen ist eine Giftwolke, wie halte ich sie aus den Wagen
  it:
    - quando premere l’arresto d’emergenza della climatizzazione
    - nube tossica vicino ai binari, spegnere la ventilazione
    - incrocio con un treno a vapore
    - disinserire la condotta elettrica se cala la condotta generale
    - nube tossica fuori
    - fabbrica in fiamme vicino ai binari
    - entra fumo da fuori
    - spegnere subito il climatizzatore
    - incrocio un treno a vapore
    - c’è fumo tossico vicino al binario, spengo la ventilazione
    - incrocio un treno a vapore, fermo il clima
  en:
    - when to hit the air conditioning emergency stop
    - toxic gas beside the line, shut off ventilation
    - passing a steam train
    - switch off train supply after brake pipe pressure drop
    - toxic cloud outside
    - factory burning beside the line
    - outside smoke getting in
    - kill the air conditioning
    - toxic smoke by the line, how do I keep it out of the coaches
    - when to hit aircon emergency stop
cff-9.13:2.1.2:
  fr:
    - puis-je couper le courant d’asservissement en cas de danger
    - garder la radio alimentée après un accident
    - faut-il laisser la batterie de commande enclenchée en urgence
    - le signal d’alerte s’éteint si je mets la cabine hors tension
    - ne pas tout éteindre après une collision
    - accident, je coupe tout sur la loc
    - urgence, laisser l’asservissement
    - garder la radio alimentée après l’accident
    - après l’accident je peux tout éteindre sur la machine
    - si je coupe l’asservissement je perds la radio et les feux d’alerte
    - courant de commande en cas de danger
  de:
    - darf ich im Notfall den Steuerstrom ausschalten
    - Zugfunk muss nach Unfall gespeist bleiben
    - Warnsignal erlischt, wenn ich die Lok ganz abrüste
    - Steuerstrom bei Gefahr eingeschaltet lassen
    - nach Kollision alles stromlos machen
    - Unfall, Lok ganz ausschalten
    - Notfall, Steuerstrom anlassen
    - Funk muss nach Unfall laufen
    - darf ich nach dem Unfall die Lok ganz ausschalten
    - verliere ich ohne Steuerstrom Funk und Warnsignal
    - Steuerstrom im Notfall
  it:
    - posso togliere la corrente di comando in emergenza
    - tenere alimentata la radio dopo un incidente
    - segnale d’allarme senza corrente
    - incidente, spengo tutto
    - emergenza, lasciare la corrente di comando
    - dopo l’incidente posso spegnere tutto sulla loc
    - corrente di comando per radio e segnale d’allarme
  en:
    - should I cut control power in an emergency
    - keep the radio powered after an accident
    - warning lights need the control supply on
    - accident, switch everything off
    - keep control current on
    - after the accident can I shut the whole cab down
    - control power for radio and hazard lights
cff-9.13:2.1.3:
  fr:
    - je dois descendre voir après un choc, que faire avant de quitter la cabine
    - laisser un mot avec mon numéro sur le pupitre
    - assurer le train avant d’aller constater l’accident
    - faut-il informer les voyageurs avant de sortir de la loc
    - mécanicien qui abandonne son poste en urgence, se protéger
    - serrer les freins avant d’aller sur la voie après un incident
    - je descends voir ce que j’ai heurté
    - sortir de la cabine après le choc
    - je dois aller voir derrière
    - laisser mon numéro sur le pupitre
    - quitter la loc en urgence
    - je vais voir le blessé, et le train
    - je dois descendre voir ce que j’ai heurté, je fais quoi avant
    - je sors de la cabine en urgence, je laisse mon numéro sur le pupitre
    - je pars le long du train après l’incident, quels freins serrer
    - quitter la cabine après accident
  de:
    - ich muss nach dem Aufprall nachschauen, was vor dem Verlassen des Führerstands
    - Zettel mit Handynummer aufs Führerpult legen
    - Zug sichern, bevor ich zur Unfallstelle gehe
    - Durchsage machen, bevor der Lokführer aussteigt
    - Eigenschutz des Lokführers beim Aussteigen im Ereignisfall
    - steige aus und schaue nach
    - nach Aufprall Führerstand verlassen
    - muss nach hinten, nachsehen
    - Zettel mit Nummer aufs Pult
    - im Notfall von der Lok weg
    - ich muss raus und schauen, was ich erwischt habe, was vorher
    - gehe im Notfall vom Führerstand weg, Zettel mit Natelnummer hinlegen
    - laufe nach dem Vorfall dem Zug entlang, welche Bremsen anziehen
    - Führerstand verlassen Ereignis
  it:
    - cosa fare prima di lasciare la cabina dopo un incidente
    - biglietto con il mio numero sul banco di guida
    - assicurare il treno prima di scendere a controllare
    - scendo a vedere cosa ho urtato
    - lasciare la cabina dopo l’urto
    - biglietto col numero sul banco
    - devo scendere a vedere cosa ho urtato, cosa faccio prima
    - biglietto col mio numero sul banco
  en:
    - what to do before leaving the cab in an emergency
    - leave a note with my phone number on the desk
    - secure the train before going to look
    - getting down to check the impact
    - leaving the cab after an incident
    - leave my number on the desk
    - I need to climb down and see what I hit, what first
    - leaving the cab in an emergency
cff-9.13:2.2:
  fr:
    - le contrôleur doit-il tirer le frein d’alarme dans un tunnel
    - feu à bord sur un viaduc, l’agent de train tire-t-il la poignée
    - agent de train face à un problème inconnu, appeler le mécanicien
    - éviter le signal d’alarme sur un pont
    - premier réflexe de l’accompagnateur quand quelque chose cloche
    - le chef de train veut connaître la cause du dérangement
    - feu en tunnel, je tire l’alarme
    - contrôleur, tirer la poignée sur un pont
    - agent de train, problème inconnu en tunnel
    - contrôleuse, bruit inquiétant, tirer le frein
    - je suis contrôleur, ça fume et on est dans le tunnel, je tire la poignée
    - bruit inquiétant sur le viaduc, j’appelle d’abord le mécano
    - agent de train frein d’alarme sur un pont
  de:
    - soll der Zugbegleiter im Tunnel die Notbremse ziehen
    - Feuer auf der Brücke, zieht der Kondukteur den Griff
    - Zugpersonal bei unbekannter Störung, Lokführer anrufen
    - Notbremse auf Viadukt vermeiden
    - erste Reaktion des Kundenbegleiters bei unklarer Lage
    - Brand im Tunnel, Notbremse ziehen
    - Zugbegleiter, Notbremse auf der Brücke ziehen
    - Kondukteur, unklare Störung im Tunnel
    - bin Zugbegleiterin, es qualmt im Tunnel, soll ich die Notbremse ziehen
    - komisches Geräusch auf dem Viadukt, zuerst den Lokführer anrufen
    - Kondukteur Notbremse auf Brücke
  it:
    - il capotreno deve tirare il freno d’allarme in galleria
    - guasto sconosciuto, l’accompagnatore contatta il macchinista
    - evitare il freno d’emergenza su un ponte
    - fuoco in galleria, tiro l’allarme
    - capotreno, tirare il freno sul ponte
    - sono capotreno, c’è fumo in galleria, tiro l’allarme
    - freno d’emergenza su un ponte per guasto ignoto
  en:
    - should the guard pull the alarm in a tunnel
    - conductor’s first step with an unknown fault
    - avoid the emergency handle on a bridge
    - fire in tunnel, pull the handle
    - guard, pull alarm on a bridge
    - I’m the guard and there’s smoke in a tunnel, pull the handle
    - conductor stopping the train on a bridge
cff-9.13:2.2.1:
  fr:
    - le mécanicien ne répond pas à l’agent de train
    - conducteur injoignable, peut-être un malaise
    - que faire avant d’aller voir en cabine si le mécano reste muet
    - vider la conduite générale par un robinet avant de rejoindre la loc
    - le contrôleur appelle le CGT pour demander de l’aide
    - train arrêté et aucune nouvelle du pilote
    - le mécano ne répond plus
    - personne ne décroche en cabine
    - conducteur injoignable, peut-être évanoui
    - je vais voir le mécanicien muet
    - on est arrêtés et le mécano ne décroche pas
    - je vais voir devant si le conducteur a un malaise, comment bloquer le train
    - pas de réponse de la cabine, j’appelle qui à l’aide
    - mécanicien injoignable
  de:
    - Lokführer antwortet dem Zugbegleiter nicht
    - Lokführer nicht erreichbar, vielleicht bewusstlos
    - Notbremse ziehen, bevor ich nach vorne zur Lok gehe
    - Kupplungshahn der Hauptleitung öffnen, weil sich vorne niemand meldet
    - Zugchef fordert selber Hilfe bei der Betriebszentrale an
    - Lokführer antwortet nicht
    - im Führerstand nimmt keiner ab
    - Lokführer unerreichbar, vielleicht bewusstlos
    - wir stehen und der Lokführer nimmt nicht ab
    - will vorne nachsehen, ob er ohnmächtig ist, wie sichere ich den Zug
    - keine Antwort aus dem Führerstand, wo hole ich Hilfe
    - Lokführer nicht erreichbar
  it:
    - il macchinista non risponde al capotreno
    - conducente irraggiungibile, forse un malore
    - aprire un rubinetto della condotta prima di andare in cabina
    - il macchinista non risponde
    - nessuno risponde in cabina
    - siamo fermi e il macchinista non risponde
    - vado in testa a cercarlo, come blocco il treno
  en:
    - guard cannot reach the driver
    - driver not answering, maybe collapsed
    - apply the brake before walking up to the cab
    - driver not answering
    - cannot reach the driver
    - we’ve stopped and the driver isn’t picking up
    - guard can’t reach driver
cff-9.13:2.2.2:
  fr:
    - que fait le contrôleur avant de descendre du train en cas d’accident
    - l’agent de train doit-il informer les passagers avant de sortir
    - accompagnateur qui part sur la voie, sa propre sécurité
    - consignes aux voyageurs avant que le chef de train s’absente
    - quitter la rame en tant qu’agent d’accompagnement
    - contrôleur, je descends sur la voie
    - agent de train, sortir après l’incident
    - chef de train, laisser les voyageurs seuls
    - je suis agent de train et je dois descendre sur le ballast après l’incident
    - le contrôleur sort du train, il dit quoi aux gens avant
    - accompagnateur quitte la rame
  de:
    - was tut der Zugbegleiter, bevor er im Ereignisfall aussteigt
    - Reisende orientieren, ehe der Kondukteur den Zug verlässt
    - Selbstschutz des Zugpersonals im Gleis
    - Verhaltensanweisung an Fahrgäste, Zugchef geht nach draussen
    - Kundenbegleiter verlässt den Zug nach Unfall
    - Zugbegleiter steigt auf offener Strecke aus
    - Kondukteur verlässt Zug nach Ereignis
    - bin Zugbegleiter und muss nach dem Vorfall in den Schotter raus
    - was sage ich als Kondukteur den Leuten, bevor ich aussteige
    - Zugpersonal verlässt Zug
  it:
    - cosa fa il capotreno prima di scendere in emergenza
    - informare i viaggiatori prima che l’accompagnatore lasci il treno
    - autoprotezione del personale del treno
    - capotreno, scendo in linea
    - accompagnatore lascia il treno dopo l’evento
    - sono controllore e devo scendere sulla massicciata, cosa dico prima
    - accompagnatore lascia il treno
  en:
    - what the conductor does before leaving the train
    - brief passengers before the guard gets off
    - train crew self protection when stepping out
    - guard getting off after an incident
    - conductor leaving the stranded train
    - I’m the conductor and have to get down onto the track
    - guard leaving the train
cff-9.13:2.3.1:
  fr:
    - le contrôleur agressé peut-il arrêter le train avec son natel
    - combien de fois presser la touche pour l’arrêt d’urgence PT
    - quels codes de fonction permettent l’arrêt d’urgence par portable
    - agent de train en danger de mort sans accès au frein d’alarme
    - conditions pour émettre un arrêt d’urgence PT
    - accompagnateur coincé dans la porte, stopper par téléphone
    - un type m’agresse et je n’atteins pas la poignée, comment stopper le train
    - je suis contrôleuse coincée dans la porte, j’arrête le train avec mon natel
    - combien d’appuis sur le portable pour l’arrêt d’urgence
    - code de fonction arrêt PT
  de:
    - kann der Zugbegleiter den Zug mit dem Handy stoppen
    - wie oft die Taste drücken für Nothalt ZP
    - mit welchem Funktionscode geht der Nothalt per Mobiltelefon
    - Kondukteur in Lebensgefahr, Notbremse unerreichbar
    - wann darf das Zugpersonal den Nothalt auslösen
    - Zugchef in der Tür eingeklemmt oder angegriffen
    - einer geht auf mich los und ich komme nicht an die Notbremse
    - bin als Zugbegleiter in der Tür eingeklemmt, Zug per Handy stoppen
    - wie oft die Taste drücken für den Nothalt
    - Funktionscode Nothalt Zugpersonal
  it:
    - il capotreno può fermare il treno dal cellulare
    - quante volte premere il tasto per la fermata d’emergenza
    - accompagnatore minacciato e freno d’allarme irraggiungibile
    - mi aggrediscono e non arrivo al freno, fermo il treno col natel
    - quante volte premere per l’arresto d’emergenza
  en:
    - can the guard stop the train from a mobile
    - how many button presses for a staff emergency stop
    - conductor in danger and cannot reach the alarm
    - I’m being attacked and can’t reach the alarm, stop the train by phone
    - how many presses for staff emergency stop
cff-9.13:2.3.2:
  fr:
    - STOP STAFF s’affiche sur la radio
    - le numéro 1839 apparaît sur la CabRadio
    - une voix en trois langues crie de s’arrêter immédiatement
    - arrêt d’urgence de l’agent de train reçu en tunnel, dois-je stopper
    - arrêt de secours dans le haut-parleur du plafond
    - chef de train injoignable après son arrêt d’urgence
    - signal d’alerte et appel d’urgence après un arrêt PT
    - ma radio affiche STOP STAFF, c’est quoi
    - le haut-parleur crie de m’arrêter en trois langues et je suis dans un tunnel
    - je vois 1839 sur la CabRadio
    - arrêt de secours du contrôleur reçu, le chef de train ne répond pas
  de:
    - STOP STAFF auf dem Funkdisplay
    - CabRadio zeigt 1839
    - Deckenlautsprecher ruft Nothalt sofort anhalten
    - Nothalt vom Zugpersonal im Tunnel oder auf Brücke erhalten
    - Zugchef nach Nothalt ZP nicht erreichbar
    - Warnsignal und Notruf nach Nothalt des Kondukteurs
    - auf meinem Funk steht STOP STAFF, was soll das
    - der Lautsprecher schreit dreisprachig Nothalt und ich bin im Tunnel
    - ich sehe 1839 auf dem CabRadio
    - Nothalt vom Zugpersonal erhalten, Zugchef nimmt nicht ab
  it:
    - sulla radio compare STOP STAFF
    - l’altoparlante dice fermarsi immediatamente
    - ricevo il 1839 in galleria, mi fermo
    - chi chiamo dopo l’arresto d’emergenza del capotreno
    - la radio mostra STOP STAFF e grida di fermarmi
    - numero 1839 sulla CabRadio
  en:
    - radio shows STOP STAFF
    - 1839 on the cab radio
    - ceiling speaker shouts stop in three languages
    - staff emergency stop received in a tunnel
    - my radio shows STOP STAFF and is shouting at me
    - 1839 on the cab radio in a tunnel
cff-9.13:2.3.3:
  fr:
    - quand repartir après un arrêt d’urgence PT
    - faut-il savoir quel agent a déclenché le STOP STAFF
    - qui autorise la reprise après l’arrêt demandé par le contrôleur
    - arrêt d’urgence du personnel de train émis par erreur, continuer
    - se concerter avec l’équipe après un 1839
    - le contrôleur m’a stoppé avec son portable, quand est-ce que je repars
    - on ne sait pas qui a lancé le STOP STAFF, je peux y aller
    - reprise après arrêt PT
  de:
    - wann nach Nothalt ZP weiterfahren
    - muss klar sein, wer STOP STAFF ausgelöst hat und warum
    - wer erlaubt die Weiterfahrt nach dem Nothalt des Zugbegleiters
    - versehentlicher Nothalt per Handy, wieder losfahren
    - Absprache mit Zugpersonal und Fdl nach 1839
    - der Kondukteur hat mich per Handy gestoppt, wann darf ich wieder los
    - wir wissen nicht, wer STOP STAFF ausgelöst hat, trotzdem fahren
    - Weiterfahrt nach Nothalt Zugpersonal
  it:
    - quando ripartire dopo lo STOP STAFF
    - identificare chi ha lanciato la fermata d’emergenza
    - permesso del capomovimento dopo l’arresto chiesto dal capotreno
    - il capotreno mi ha fermato col telefono, quando riparto
    - ripresa dopo STOP STAFF
  en:
    - restarting after a staff emergency stop
    - must we know who sent STOP STAFF
    - who authorises moving after the guard’s stop call
    - the guard stopped me by phone, when can I get going
    - restarting after STOP STAFF
cff-9.13:3:
  fr:
    - un voyageur a tiré le frein d’alarme
    - signal d’alarme actionné dans un tunnel, puis-je ponter
    - à quelle vitesse continuer après avoir quittancé la demande de freinage d’urgence
    - NBA clignote en cabine sur un pont
    - qui cherche la poignée tirée et la raison
    - qui informer après un pontage du frein d’urgence
    - frein d’urgence tiré et déraillement, s’arrêter quand même
    - libérer les portes d’un train non accompagné à la halte de secours
    - jusqu’où rouler avec le NBÜ actif
    - quelqu’un a tiré la poignée rouge
    - quelqu’un a tiré l’alarme
    - un voyageur a tiré la poignée rouge
    - frein d’urgence tiré dans le tunnel
    - sonnette d’alarme tirée
    - alarme tirée sur le viaduc
    - demande de freinage d’urgence clignote
    - un gamin a actionné le frein d’alarme
    - ponter pour sortir du tunnel
    - signal d’alarme actionné au départ
    - alarme tirée à quai, ouvrir les portes
    - frein d’urgence ponté, quelle vitesse
    - déraillement en tunnel, ponter ou stopper
    - quelqu’un a tiré la poignée rouge et je suis en plein tunnel
    - j’ai ponté l’alarme sur le viaduc, je continue à combien
    - un voyageur a tiré le signal d’alarme, je préviens qui
    - alarme tirée et je crois qu’on a déraillé, je ponte quand même
    - arrêté à quai sur alarme sans contrôleur, j’ouvre les portes
    - qui cherche la poignée tirée
  de:
    - Fahrgast hat die Notbremse gezogen
    - Notbremse im Tunnel, darf ich überbrücken
    - wie schnell nach quittierter Notbremsanforderung
    - NBA blinkt auf der Brücke
    - wer sucht den gezogenen Notbremsgriff
    - wen verständigen nach Notbremsüberbrückung
    - Notbremse bei Entgleisung trotzdem überbrücken
    - Türen am unbegleiteten Zug in der Nothaltestelle freigeben
    - mit NBÜ bis zum geeigneten Halteort fahren
    - jemand hat die Notbremse gezogen
    - Fahrgast zog den roten Griff
    - Notbremse im Tunnel gezogen
    - Notbremse auf dem Viadukt
    - Notbremsanforderung blinkt
    - NBA spricht an
    - überbrücken bis zum Tunnelausgang
    - Notbremse am Perron, Türen freigeben
    - Notbremse überbrückt, wie schnell
    - entgleist im Tunnel, überbrücken oder halten
    - jemand hat den roten Griff gezogen und ich bin mitten im Tunnel
    - habe die Notbremse auf der Brücke überbrückt, wie schnell weiter
    - ein Fahrgast hat die Notbremse gerissen, wen informiere ich
    - Notbremse gezogen und wir sind wohl entgleist, trotzdem überbrücken
    - stehe nach Notbremsung allein am Perron, Türen freigeben
    - NBA quittieren
  it:
    - un viaggiatore ha tirato il freno d’allarme
    - posso escludere il freno d’emergenza in galleria
    - velocità dopo aver quietanzato la richiesta di frenata
    - chi cerca la maniglia tirata
    - sbloccare le porte alla fermata di soccorso
    - hanno tirato il freno d’emergenza
    - viaggiatore ha tirato la maniglia rossa
    - allarme tirato in galleria
    - allarme tirato sul viadotto
    - richiesta di frenata d’emergenza lampeggia
    - escludere l’allarme per uscire dal tunnel
    - qualcuno ha tirato la maniglia rossa e sono in galleria
    - a quanto proseguo col freno d’emergenza escluso
    - allarme passeggeri tirato
  en:
    - passenger pulled the emergency brake
    - can I override the passenger alarm in a tunnel
    - speed after acknowledging an emergency brake request
    - who finds the pulled handle
    - derailment while overriding the alarm
    - someone pulled the emergency brake
    - passenger pulled the red handle
    - alarm pulled in a tunnel
    - cord pulled on a bridge
    - emergency brake request flashing
    - override to clear the tunnel
    - someone pulled the red handle and I’m inside a tunnel
    - how fast after overriding the passenger alarm
    - passcom pulled
cff-9.13:3.1:
  fr:
    - les voyageurs sont-ils avertis automatiquement quand le frein d’alarme est tiré
    - annonce KIS après un signal d’alarme
    - pourquoi pas de message vocal en gare après la poignée tirée
    - affichage APFZ frein d’urgence
    - les écrans des voitures indiquent un frein d’alarme
    - l’alarme est tirée, les gens sont avertis tout seuls par les écrans
    - pourquoi aucune annonce automatique quand on tire la poignée en gare
    - KIS frein d’alarme
  de:
    - automatische Durchsage bei gezogener Notbremse
    - KIS-APFZ Anzeige Notbremse
    - warum keine Ansage nach Notbremse im Bahnhofbereich
    - informiert das Kundeninformationssystem über den Notbremsgriff
    - Bildschirme im Wagen melden Notbremsung
    - Notbremse gezogen, kommt die Durchsage für die Leute von selbst
    - warum sagt das System im Bahnhof nach der Notbremse nichts an
    - KIS Notbremsansage
  it:
    - annuncio automatico quando si tira il freno d’allarme
    - KIS-APFZ e freno d’emergenza
    - perché nessun messaggio vocale in stazione
    - tirato l’allarme, parte da solo un annuncio ai viaggiatori
    - KIS muto in stazione dopo il freno d’emergenza
  en:
    - automatic announcement when the alarm is pulled
    - KIS display for emergency brake
    - why no alarm message within station limits
    - does the train announce a pulled alarm by itself
    - KIS alarm message
cff-9.13:4.1:
  fr:
    - quelqu’un a pressé le bouton SOS des toilettes
    - appel de détresse dans un train sans contrôleur
    - qui va voir quand un voyageur déclenche le signal de détresse
    - alarme du WC handicapés, attendre le prochain arrêt
    - aviser le chef-circulation avant d’aller vérifier un appel à l’aide
    - l’interphone d’urgence compte-t-il comme signal de détresse
    - rame avec affichage d’appel de détresse sans personnel d’accompagnement
    - prévenir l’agent de train d’un appel au secours
    - appel de détresse aux toilettes
    - SOS allumé dans les WC
    - un voyageur a pressé le bouton détresse
    - voyant de détresse, je suis seul
    - ça sonne au WC handicapés
    - le signal de détresse reste actif
    - appel à l’aide d’une voiture
    - quelqu’un a appuyé sur le SOS des toilettes et je suis seul à bord
    - un appel à l’aide sonne en cabine, j’attends le prochain arrêt
    - je vais voir qui a sonné au secours, je préviens le CC
  de:
    - jemand hat im WC den SOS-Knopf gedrückt
    - Hilferuf im unbegleiteten Zug
    - wer schaut nach beim Notsignal eines Reisenden
    - Alarm aus der Behindertentoilette, bis zum nächsten Halt warten
    - Fdl informieren, bevor ich dem Hilferuf nachgehe
    - zählt die Notsprechstelle als Hilferuf
    - Zug mit Hilferufanzeige ohne Zugbegleiter verkehren
    - Hilferuf aus dem WC
    - SOS aus der Toilette
    - Fahrgast drückte die Hilferuftaste
    - Hilferuf leuchtet, kein Zugbegleiter
    - Alarm im Rollstuhl-WC
    - Hilferuf bleibt aktiv
    - jemand hat im WC den SOS-Knopf gedrückt und ich fahre allein
    - ein Hilferuf piepst bei mir, reicht es beim nächsten Halt nachzusehen
    - gehe wegen dem Hilferuf nach hinten, Fdl vorher anrufen
  it:
    - qualcuno ha premuto il pulsante SOS in bagno
    - richiesta d’aiuto su treno non accompagnato
    - chi controlla dopo un segnale di soccorso
    - il citofono d’emergenza vale come chiamata d’aiuto
    - richiesta d’aiuto dalla toilette
    - SOS acceso nel WC
    - viaggiatore ha premuto il tasto aiuto
    - segnale di soccorso, sono solo
    - hanno premuto l’SOS del bagno e sono solo sul treno
    - chi controlla la chiamata di soccorso
  en:
    - call for aid from the accessible toilet
    - passenger distress signal on a driver only train
    - who checks when the SOS button is pressed
    - is the emergency intercom a distress signal
    - call for aid from the toilet
    - SOS light from the loo
    - passenger pressed the help button
    - distress signal, no guard aboard
    - someone pressed the toilet help button and I’ve no guard
    - passenger call for aid
cff-9.13:5.1:
  fr:
    - dans quel ordre agir en cas de feu dans un train
    - quel mot-clé pour annoncer de la fumée à bord
    - alarmer sauver éteindre
    - ça sent le brûlé, comment le dire au centre d’exploitation
    - simple soupçon d’incendie, quelle formule utiliser
    - le livret du véhicule prime-t-il sur les principes incendie
    - mon train brûle
    - au feu dans le train
    - la loc est en flammes
    - ça fume dans une voiture
    - de la fumée dans la cabine
    - ça sent le brûlé à bord
    - odeur de plastique cramé
    - les toilettes sont en feu
    - une poubelle brûle dans la rame
    - flammes sous une voiture
    - fumée noire derrière moi
    - la salle des machines fume
    - une armoire électrique a pris feu
    - batterie de trottinette en feu
    - un siège flambe
    - voiture complètement enfumée
    - le wagon-restaurant crame
    - les voyageurs crient au feu
    - je crois que ça brûle
    - une valise fume dans le compartiment
    - je crois que ça fume dans le train, je dis quel mot au CC
    - ça brûle à bord, j’éteins d’abord ou je donne l’alerte
    - ordre des priorités au feu
    - mot-clé incendie
  de:
    - Reihenfolge bei Brand im Zug
    - welches Stichwort bei Rauchentwicklung an den Fdl
    - alarmieren retten löschen
    - es riecht verbrannt, wie melde ich es der Betriebszentrale
    - Brandverdacht im Reisezug Grundsatz
    - abweichende Brandregeln im Fahrzeugheft
    - mein Zug brennt
    - Feuer im Wagen
    - Lok steht in Flammen
    - es qualmt im Abteil
    - Rauch im Führerstand
    - es riecht verbrannt im Zug
    - stinkt nach verschmortem Kabel
    - WC brennt
    - Abfallkübel brennt im Zug
    - Flammen unter dem Wagen
    - Maschinenraum raucht
    - Schaltschrank hat Feuer gefangen
    - E-Bike-Akku brennt
    - Wagen voller Rauch
    - Reisende rufen Feuer
    - ich glaube es brennt
    - ich glaube, es raucht im Zug, welches Stichwort sage ich dem Fdl
    - es brennt an Bord, zuerst löschen oder Alarm schlagen
    - Reihenfolge im Brandfall
    - Stichwort Brand im Zug
  it:
    - in che ordine agire per un incendio sul treno
    - parola chiave per annunciare fumo a bordo
    - allarmare salvare spegnere
    - il treno brucia
    - fuoco in carrozza
    - locomotiva in fiamme
    - fumo in cabina
    - puzza di bruciato a bordo
    - toilette in fiamme
    - cestino che brucia
    - batteria del monopattino a fuoco
    - carrozza piena di fumo
    - fiamme sotto la carrozza
    - mi pare ci sia fumo a bordo, che parola dico al capomovimento
    - prima spegnere o dare l’allarme
  en:
    - order of priorities for a train fire
    - keyword for reporting smoke on board
    - suspected fire, what phrase to use
    - my train is on fire
    - flames in a coach
    - loco is burning
    - smoke in the cab
    - burning smell on board
    - toilet on fire
    - bin burning in the carriage
    - scooter battery caught fire
    - coach full of smoke
    - engine room smoking
    - I think there’s smoke on board, what keyword do I give
    - fire priorities order
cff-9.13:5.2:
  fr:
    - que se passe-t-il quand un détecteur de fumée réagit
    - ça sonne et ça clignote dans une voiture, détecteur d’incendie
    - l’alarme incendie est-elle transmise en cabine
    - signal optique et acoustique du détecteur
    - le mécanicien voit-il toujours l’alarme feu
    - si le capteur de fumée part dans une voiture, je le vois en cabine
    - ça sonne et ça clignote dans la voiture, c’est le détecteur de feu
    - report alarme fumée
  de:
    - was passiert, wenn ein Rauchmelder anspricht
    - es piepst und blinkt im Wagen vom Brandmelder
    - wird der Feueralarm in den Führerstand übertragen
    - optische und akustische Brandmeldung
    - bekommt der Lokführer jeden Brandalarm mit
    - merke ich vorne, wenn hinten ein Rauchmelder losgeht
    - im Wagen piepst und blinkt es, ist das der Brandmelder
    - Anzeige Brandalarm
  it:
    - cosa succede quando scatta un rilevatore di fumo
    - l’allarme incendio arriva in cabina
    - suono e luce del rilevatore in carrozza
    - se scatta il sensore di fumo lo vedo in cabina
    - come avvisa il rilevatore d’incendio
  en:
    - what happens when a smoke detector trips
    - is the fire alarm relayed to the cab
    - detector beeping and flashing in a coach
    - will I see it in the cab if a smoke alarm goes off
    - how a fire detector alerts
cff-9.13:5.3:
  fr:
    - l’extinction automatique s’est déclenchée
    - le brouillard d’eau gicle dans la voiture
    - où trouver la procédure après l’activation du système d’extinction
    - sprinkler parti suite à une détection
    - gaz d’extinction libéré dans le compartiment des machines
    - l’extinction automatique s’est mise à gicler, je regarde où
    - le système anti-feu s’est vidé tout seul, quelle procédure
    - brumisation déclenchée
  de:
    - Löschanlage hat ausgelöst
    - Wassernebel sprüht im Wagen
    - wo steht das Vorgehen nach Ansprechen der Brandbekämpfungsanlage
    - Sprinkler durch Brandmelder losgegangen
    - Löschgas im Maschinenraum ausgeströmt
    - die Löschanlage hat von selbst losgesprüht, wo schaue ich nach
    - welches Vorgehen nach Auslösen der Brandbekämpfung
    - Sprinkler ausgelöst
  it:
    - è partito l’impianto di spegnimento automatico
    - nebbia d’acqua in carrozza
    - procedura dopo l’attivazione dell’antincendio
    - l’impianto di spegnimento è partito da solo, dove guardo
    - estinzione automatica scattata
  en:
    - fire suppression system has discharged
    - water mist spraying in a coach
    - where is the procedure after sprinklers trigger
    - the automatic extinguisher has gone off, where is the procedure
    - suppression system discharged
cff-9.13:5.4:
  fr:
    - mon train brûle, que doit faire le mécanicien
    - alarme incendie en cabine pendant la marche
    - à quelle vitesse rouler avec le feu à bord
    - de la fumée sort d’une voiture et un tunnel approche
    - flammes dans la rame en plein tunnel, s’arrêter ou sortir
    - comment couper la climatisation en cas d’incendie
    - où s’arrêter pour évacuer un train en feu
    - incendie dans le tunnel de base du Gothard ou du Lötschberg, point d’arrêt
    - train non accompagné en feu au Ceneri, Vezia ou Giubiasco
    - quand libérer les portes lors d’un incendie
    - appel d’urgence et signal d’alerte pour un feu
    - odeur de brûlé et fumée derrière la cabine
    - mon train brûle et un tunnel arrive, je m’arrête avant
    - j’ai une alarme feu au pupitre en roulant, je ralentis à combien
    - il y a des flammes dans une voiture, je coupe la clim et j’appelle qui
    - feu à bord dans le Gothard de base, où stopper
    - seul avec une alarme incendie dans le Ceneri, je vise Vezia
    - arrêté avec le feu à bord, quand ouvrir les portes
    - incendie tâches mécano
  de:
    - mein Zug brennt, was macht der Lokführer
    - Brandalarm im Führerstand während der Fahrt
    - wie schnell mit Feuer an Bord
    - Wagen qualmt und vor mir kommt ein Tunnel
    - Flammen im Zug mitten im Tunnel, anhalten oder hinausfahren
    - Klimaanlage bei Brand abstellen
    - wo mit brennendem Zug zum Evakuieren halten
    - Brand im GBT oder LBT, Halteort mit Fdl klären
    - unbegleiteter Zug brennt im Ceneri, Vezia oder San Antonino
    - wann bei Feuer die Türen freigeben
    - Notruf, Warnsignal und Helpdesk bei Zugbrand
    - Rauch und Brandgeruch hinter dem Führerstand
    - mein Zug brennt und vorne kommt ein Tunnel, vorher anhalten
    - habe während der Fahrt Feueralarm auf dem Pult, auf wie viel runter
    - Flammen im Wagen, Klima abstellen und Notruf absetzen
    - Feuer an Bord im Gotthard-Basistunnel, wo halte ich
    - unbegleitet mit Brandalarm im Ceneri, wo evakuieren
    - stehe mit brennendem Zug, wann gebe ich die Türen frei
    - Brand Aufgaben Lokführer
  it:
    - il treno va a fuoco, cosa fa il macchinista
    - velocità con incendio a bordo
    - fumo da una carrozza prima di una galleria
    - incendio nella galleria del Ceneri, dove fermarsi
    - quando sbloccare le porte con fiamme sul treno
    - spegnere l’aria condizionata per un incendio
    - il treno brucia e sta arrivando una galleria, mi fermo prima
    - allarme fuoco nel Ceneri, dove mi fermo
    - a quanto rallento con un incendio
  en:
    - my train is on fire, driver’s actions
    - how fast with a fire on board
    - smoke from a coach and a tunnel ahead
    - where to stop for a fire in a base tunnel
    - when to release doors during a fire
    - fire alarm sounding in the cab
    - my train is on fire with a tunnel ahead, stop short
    - fire alarm on my desk, slow to what
    - fire in the base tunnel
cff-9.13:5.5:
  fr:
    - que fait le contrôleur quand une voiture brûle
    - l’agent de train doit-il utiliser l’extincteur
    - fermer les portes coupe-feu sans les verrouiller
    - faire passer les passagers dans une autre voiture à cause de la fumée
    - à qui l’accompagnateur signale le lieu et l’ampleur du feu
    - le chef de train peut-il entrer dans la loc télécommandée qui fume
    - je contrôle les billets et je vois des flammes dans un compartiment
    - j’ai sorti les gens de la voiture enfumée, je verrouille les portes
    - je suis agent de train, je peux entrer dans la loc qui fume
    - contrôleur extincteur
  de:
    - was macht der Zugbegleiter, wenn ein Wagen brennt
    - soll der Kondukteur mit dem Feuerlöscher löschen
    - Brandschutztüren schliessen, aber nicht verriegeln
    - Reisende wegen Rauch in andere Wagen schicken
    - wem meldet das Zugpersonal Ort und Ausmass des Feuers
    - darf der Zugchef die ferngesteuerte Lok betreten
    - bin am Billette kontrollieren und sehe Flammen im Abteil
    - habe die Leute aus dem verrauchten Wagen geholt, Brandschutztüren abschliessen
    - darf ich als Zugbegleiter in die qualmende ferngesteuerte Lok
    - Kondukteur Feuerlöscher
  it:
    - compiti del capotreno in caso d’incendio
    - chiudere le porte tagliafuoco senza bloccarle
    - l’accompagnatore usa l’estintore e sposta i viaggiatori
    - controllo i biglietti e vedo fiamme in uno scompartimento
    - il capotreno chiude le porte tagliafuoco
  en:
    - conductor’s duties when a coach is burning
    - close fire doors without locking them
    - may the guard enter a remote controlled loco on fire
    - I’m checking tickets and spot flames in a compartment
    - guard’s duties in a fire
cff-9.13:5.6:
  fr:
    - fausse alarme incendie, puis-je repartir
    - quelqu’un a vapoté ou fumé aux toilettes et le détecteur a sonné
    - feu de poubelle éteint, reprise de la marche
    - qui réinitialise la détection incendie de la locomotive
    - faut-il lire la mémoire des événements après une alarme feu
    - garnitures de frein à disques brûlées, isoler et continuer
    - sièges carbonisés, à quelle vitesse acheminer la rame
    - surveiller en tunnel une voiture endommagée par le feu
    - incendie sur l’équipement haute tension, appeler CFF Intervention
    - combien d’heures surveiller un véhicule après un gros incendie
    - quand le diagnosticien doit-il contrôler après un petit feu
    - laque ou déodorant a déclenché l’alarme
    - c’était juste un gars qui vapotait aux WC, je peux repartir
    - la poubelle qui fumait est éteinte, on continue normalement
    - seules les plaquettes ont cramé, j’isole le frein et je roule
    - des sièges ont brûlé, je ramène la rame à combien
    - le feu a touché la haute tension, on peut encore bouger
    - fausse alerte feu sur la loc, je réarme
    - combien d’heures surveiller un véhicule incendié
  de:
    - Brandmelder Fehlalarm, darf ich weiterfahren
    - Raucher oder E-Zigarette im WC hat Alarm ausgelöst
    - Abfallkübel hat gemottet, ist gelöscht, Weiterfahrt
    - wer setzt die Brandmeldeanlage der Lok zurück
    - Ereignisspeicher nach Brandalarm auslesen
    - Bremsbeläge der Scheibenbremse verbrannt, ausschalten und weiter
    - Sitze angebrannt, wie schnell überführen
    - brandgeschädigten Wagen im Tunnel überwachen
    - Brand an Hochspannungsteilen, Intervention mit Lösch- und Rettungszug
    - wie viele Stunden Brandwache nach Grossbrand
    - Kontrolle durch Diagnostiker nach Kleinbrand
    - Haarspray löst Rauchmelder aus
    - es hat nur einer im WC gedampft, darf ich weiterfahren
    - der Abfallkübel hat gemottet und ist gelöscht, geht es normal weiter
    - nur die Bremsbeläge sind verschmort, Bremse aus und los
    - Sitze sind angebrannt, wie schnell überführe ich den Zug
    - das Feuer war an der Hochspannung, darf ich noch fahren
    - Fehlalarm auf der Lok, Brandmelder zurückstellen
    - wie viele Stunden Brandwache am Fahrzeug
  it:
    - falso allarme incendio, posso ripartire
    - sigaretta in bagno ha fatto scattare il rilevatore
    - cestino bruciato e spento, proseguire la corsa
    - sedili danneggiati dal fuoco, a che velocità
    - guarnizioni dei freni a disco bruciate
    - quante ore di sorveglianza dopo un grosso incendio
    - era solo uno che fumava in bagno, posso ripartire
    - sedili bruciati, a quanto porto via il treno
    - falso allarme incendio
  en:
    - false fire alarm, can we carry on
    - vaping in the toilet set off the detector
    - bin fire put out, resume the journey
    - speed with fire damaged seats
    - burnt brake pads, isolate and continue
    - how long to watch a vehicle after a major fire
    - it was only someone vaping in the loo, can I carry on
    - seats got burnt, what speed afterwards
    - bin fire put out
