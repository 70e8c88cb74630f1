cff-5.1:1.1:
  fr:
    - à combien d’endroits peut-on placer des locs en service
    - machines en tête, au milieu et en queue
    - une loc commutée en voiture de commande compte-t-elle
    - engins télécommandés comptés dans le maximum
    - vitesse si des véhicules ne sont pas reliés à la conduite générale
    - classement des engins moteurs non conforme après une panne
    - j’ai des locs qui tirent un peu partout dans le train, combien d’endroits permis
    - la machine en mode voiture pilote compte dans le nombre de locs
    - après la panne tout n’est pas relié à la conduite générale, quelle vitesse
  de:
    - an wie vielen Stellen dürfen arbeitende Loks eingereiht sein
    - Triebfahrzeuge vorne, in der Mitte und hinten
    - zählen ferngesteuerte oder als Steuerwagen geschaltete Loks mit
    - wie schnell, wenn nicht alle Fahrzeuge an der Hauptleitung sind
    - Einreihung bei Störung nicht einhaltbar Vmax
    - an wie vielen Stellen im Zug dürfen arbeitende Loks stehen
    - zählt eine ferngesteuerte oder als Steuerwagen geschaltete Lok mit
    - nach der Panne hängt nicht alles an der Hauptleitung, wie schnell
  it:
    - in quanti punti del treno possono stare le loc in servizio
    - velocità se non tutti i veicoli sono sulla condotta principale
    - le loc telecomandate contano
    - in quanti punti del treno posso avere loc in servizio
  en:
    - how many positions for working locos in a train
    - speed if some vehicles are not piped
    - do remote-controlled units count
    - in how many places can working locos be in my train
cff-5.1:1.2:
  fr:
    - dois-je savoir s’il y a une cabine en queue en Level 2
    - cabine arrière utilisable sur ligne ETCS
    - poste de conduite de queue en panne avant un tronçon à signalisation en cabine
    - composition sans voiture-pilote sur ligne L2
    - je pars en Level 2, je dois savoir s’il y a une cabine derrière
    - signalisation en cabine, poste de conduite utilisable en queue
  de:
    - muss ich wissen, ob hinten ein Führerstand ist auf Level 2
    - funktionsfähiger Führerstand am Zugschluss ETCS
    - Steuerwagen defekt vor Strecke mit Führerstandsignalisierung
    - Zug ohne hintere Kabine auf FSS-Strecke
    - ich fahre auf Level 2, muss ich wissen, ob hinten ein Führerstand geht
    - Führerstandssignalisierung funktionsfähiger Führerstand am Schluss
  it:
    - cabina funzionante in coda su linee ETCS Level 2
    - devo sapere se c’è una cabina posteriore con segnalazione in cabina
    - con segnalazione in cabina devo sapere se ho una cabina in coda
  en:
    - working rear cab on cab signalling lines
    - must I know about the back cab in Level 2
    - on cab signalled lines must I know if the rear cab works
cff-5.1:1.3.1:
  fr:
    - que veut dire pointe avant ou pointe arrière
    - sens du genou du pantographe
    - panto unijambiste orientation de l’articulation
    - le coude du panto regarde vers l’avant, ça s’appelle comment
    - pointe avant pointe arrière
  de:
    - was heisst Spiessgang und Kniegang
    - Einholmstromabnehmer Gelenk in Fahrtrichtung
    - Knie voraus oder hinten beim Bügel
    - das Knie vom Bügel zeigt nach vorne, wie nennt man das
    - Spiessgang Kniegang Einholmstromabnehmer
  it:
    - pantografo monobraccio con ginocchio in avanti
    - cosa significa punta avanti e punta indietro
    - come si chiama il pantografo col ginocchio in avanti
  en:
    - knuckle leading or trailing
    - single-arm pantograph orientation
    - what is knuckle leading on a single-arm pantograph
cff-5.1:1.3.2:
  fr:
    - quand lever le panto avant
    - quel pantographe avec une voiture panoramique derrière la loc
    - wagon d’autos juste après la machine, choix du panto
    - deuxième loc ou voiture-pilote collée derrière, protéger son pare-brise
    - panto avant ou arrière
    - j’ai une voiture panoramique juste derrière la loc, je lève quel panto
    - des autos sont chargées sur le premier wagon, panto avant ou arrière
    - un pare-brise suit directement ma machine, quel archet
  de:
    - wann den vorderen Stromabnehmer heben
    - Panoramawagen direkt hinter der Lok, welcher Bügel
    - Autotransportwagen an erster Stelle Pantowahl
    - Frontscheibe des nachfolgenden Fahrzeugs, vorderer oder hinterer Bügel
    - direkt hinter der Lok läuft ein Panoramawagen, welchen Bügel nehme ich
    - auf dem ersten Wagen stehen Autos, vorderer oder hinterer Panto
    - Steuerwagen mit Frontscheibe gleich hinter mir, welcher Stromabnehmer
  it:
    - quando usare il pantografo anteriore
    - carrozza panoramica o carro auto dietro la loc
    - quale pantografo alzare
    - ho una carrozza panoramica dietro la loc, quale pantografo alzo
  en:
    - when to use the front pantograph
    - panorama coach behind the loco, which pan
    - car carrier or windscreen right behind
    - cars loaded right behind my loco, which pan do I raise
cff-5.1:1.3.3:
  fr:
    - je dois rouler moins vite à cause des pantos, qui avertir
    - annoncer au CC une limitation due aux pantographes
    - plusieurs pantos levés vitesse réduite à signaler
    - je dois rouler moins vite à cause des pantos, je préviens qui
    - vitesse réduite pantographes annoncer au CC
  de:
    - wegen Stromabnehmern langsamer, wem melden
    - Fdl über Bügel-Einschränkung verständigen
    - reduzierte Vmax durch Pantostellung mitteilen
    - wegen der Bügel kann ich nicht voll fahren, muss der Fdl das wissen
    - Tempolimit Stromabnehmer melden
  it:
    - velocità ridotta per i pantografi, chi avvisare
    - annunciare al capomovimento la restrizione dei pantografi
    - devo andare più piano per i pantografi, chi avviso
  en:
    - report a pantograph speed restriction
    - slower because of pans, tell the signaller
    - my pantographs limit my speed, who do I tell
cff-5.1:1.4:
  fr:
    - loc de renfort devant un train sans contrôleur
    - renfort en tête permis sur un régional non accompagné
    - deux mécanos, qui fait quoi en double traction sans agent de train
    - ajouter une machine devant un RER
    - on me met une loc devant et je n’ai pas de contrôleur, c’est permis
    - renfort en tête sans agent de train, qui fait quoi
  de:
    - Vorspann an unbegleitetem Reisezug erlaubt
    - Vorspannlok vor der S-Bahn
    - Aufgabenteilung der zwei Lokführer ohne Zugbegleiter
    - Vorspanndienst kondukteurlos
    - ich bekomme eine Lok vorgespannt und habe keinen Kondukteur, geht das
    - Vorspann am unbegleiteten Reisezug, wer macht was
  it:
    - rinforzo in testa su treno non scortato
    - due macchinisti senza capotreno, chi fa cosa
    - mi mettono una loc di rinforzo davanti su un treno non scortato
  en:
    - pilot loco on a driver-only passenger train
    - double heading without a guard
    - can a pilot loco assist a driver-only passenger train
cff-5.1:1.5:
  fr:
    - poids maximal des locs Q en queue
    - vitesse avec une machine de plus de 90 t à l’arrière
    - acheminer une loc en service en fin de train
    - puis-je prendre deux locs Q
    - Re 620 en queue à combien rouler
    - on m’accroche une machine en service tout derrière, je roule à combien
    - combien de tonnes de locs je peux emmener en queue
    - loc Q lourde vitesse
  de:
    - Q-Lok Höchstgewicht
    - wie schnell mit schwerer Lok am Zugschluss
    - arbeitende Lok hinten mitführen
    - Q-Lok über 90 Tonnen Vmax
    - zwei Maschinen am Schluss überführen
    - hinten hängt eine eingeschaltete Lok dran, wie schnell darf ich
    - wie viele Tonnen Loks darf ich am Schluss mitnehmen
    - schwere Q-Lok Höchstgeschwindigkeit
  it:
    - peso massimo della loc Q
    - velocità con locomotiva oltre 90 t in coda
    - trasferire una loc in servizio in fondo al treno
    - ho una loc in servizio in coda, a quanto posso andare
    - peso massimo loc Q
  en:
    - Q loco weight limit
    - speed with a heavy live loco at the rear
    - conveying a running engine on the tail
    - a live loco is riding on my tail, what speed and weight
cff-5.1:2:
  fr:
    - quand une loc est-elle considérée comme remorquée
    - qui a le droit de préparer une machine froide
    - que noter sur le formulaire de transfert, vmax et poids-frein
    - engin non homologué à remorquer, transport exceptionnel
    - machine de chantier dans le train sans admission
    - code 85 dans le numéro UIC ou CH dans la grille
    - loc commutée en véhicule intermédiaire
    - je dois emmener une loc froide, qui a le droit de la préparer
    - on me donne une machine de chantier non homologuée, c’est un transport exceptionnel
    - je note quelle vitesse et quel poids-frein sur la feuille de la loc morte
    - quand un engin compte-t-il comme remorqué
    - numéro UIC 85 ou CH remorquage
  de:
    - wann gilt ein Triebfahrzeug als geschleppt
    - wer darf eine Lok schleppbereit machen
    - Schleppbedingungen Vmax und Bremsgewicht ins Formular
    - Baumaschine ohne Netzzulassung als aussergewöhnliche Sendung
    - Ländercode 85 oder CH im Raster
    - kalte Lok als Zwischenfahrzeug geschaltet
    - ich soll eine kalte Lok mitnehmen, wer darf sie schleppbereit machen
    - Baumaschine ohne Netzzulassung im Zug, ist das eine aussergewöhnliche Sendung
    - welches Tempo und Bremsgewicht schreibe ich auf den Schleppzettel
    - UIC Nummer 85 oder CH Schleppen
  it:
    - quando un veicolo motore è considerato rimorchiato
    - chi può preparare una loc fredda
    - macchina di cantiere non omologata trasporto eccezionale
    - devo portare una loc fredda, chi può prepararla
    - macchina di cantiere non omologata al traino
  en:
    - when is a loco classed as hauled dead
    - who may prepare an engine for towing
    - unapproved on-track machine as exceptional load
    - who may prepare a dead loco for hauling
    - is an unapproved track machine an exceptional load
cff-5.1:2.1.1:
  fr:
    - remorquer une loc à frein à ressort
    - conduite générale obligatoire pour une machine froide à accumulateur
    - tirer un engin moteur à ressorts sans air
    - préparation au remorquage frein à accumulation
    - je prends en remorque une loc à frein à ressort, l’air doit être branché
    - remorquer accumulation à ressort conduite vide
  de:
    - Lok mit Federspeicherbremse schleppen
    - Hauptleitung gefüllt bei Schleppfahrt mit Federspeicher
    - kaltes Triebfahrzeug ohne Luft abschleppen möglich
    - ich schleppe eine Lok mit Federspeicher, muss die Hauptleitung gefüllt sein
    - Federspeicherlok ohne Luft abschleppen
  it:
    - rimorchiare una loc con freno ad accumulo a molla
    - condotta principale piena per il traino della loc fredda
    - traino una loc con freno ad accumulo, serve la condotta piena
  en:
    - towing a loco with spring parking brake
    - brake pipe charged on a dead engine
    - hauling a dead spring-braked loco, must the pipe be charged
cff-5.1:2.1.2:
  fr:
    - quand isoler le frein d’une loc remorquée
    - bielles démontées, faut-il paralyser le frein
    - machine froide non reliée à l’air de la loc de tête
    - dans quelle gare paralyser avant une forte pente
    - frein de l’engin en remorque en ou hors service
    - je tire une loc morte, je dois isoler son frein
    - les bielles sont démontées, je laisse le frein de la machine remorquée
    - forte pente plus loin, je coupe le frein de la loc froide dès le départ
  de:
    - wann Bremse der geschleppten Lok ausschalten
    - Triebstangen abgebaut, Luftbremse absperren
    - Schlepplok nicht an der Luft angeschlossen
    - Bremse schon im Ausgangsbahnhof ausschalten wegen starkem Gefälle
    - ich ziehe eine tote Lok, muss ich ihre Bremse absperren
    - die Triebstangen sind abgebaut, bleibt die Bremse der Schlepplok ein
    - später kommt starkes Gefälle, Bremse der kalten Lok schon am Start ausschalten
  it:
    - quando escludere il freno della loc rimorchiata
    - bielle smontate, isolare il freno
    - escludere già alla stazione d’origine per forti pendenze
    - traino una loc spenta, quando devo escludere il suo freno
  en:
    - when to isolate the brake on a dead loco
    - coupling rods removed, cut out air brake
    - isolate at origin for steep gradients
    - when do I cut out the brake on a dead loco
cff-5.1:2.1.3.1:
  fr:
    - où coller la feuille de transfert sur la loc remorquée
    - qu’écrire sous observations du formulaire de remorquage
    - signaler des semelles composites sur l’engin en remorque
    - indiquer que le frein de la machine froide est inutilisable
    - étiquette des deux côtés de la loc
    - j’ai rempli la feuille de transfert, je la colle où sur la loc
    - la machine remorquée a des semelles composites ou un frein inutilisable, je l’écris où
  de:
    - wo den Schleppzettel anbringen
    - Formular Überfuhr geschlepptes Triebfahrzeug Bemerkungen
    - Kunststoffsohlen auf dem Zettel vermerken
    - Hinweis Bremse unbrauchbar an der Schlepplok
    - Schleppzettel ist ausgefüllt, wo klebe ich ihn an die Lok
    - Schlepplok hat Kunststoffsohlen oder unbrauchbare Bremse, wo vermerke ich das
  it:
    - dove affiggere il modulo di trasferimento della loc rimorchiata
    - annotare suole in materiale composito o freno inutilizzabile
    - dove attacco il modulo di trasferimento sulla loc trainata
  en:
    - where to fix the dead loco transfer form
    - remarks on composite blocks or unusable brake
    - where do I stick the transfer form on a dead loco
cff-5.1:2.1.3.2:
  fr:
    - quelle note laisser après avoir mis la loc en remorque
    - dans quelle cabine déposer le billet de remorquage
    - date, heure, état des freins et signature
    - comment savoir si la machine est prête à être remorquée
    - mise en remorque selon le manuel
    - j’ai mis la loc en remorque, j’écris quoi sur le billet
    - je laisse le mot dans quelle cabine de la machine froide
    - annotation prêt pour remorquage
  de:
    - welche Notiz nach dem Schleppbereitmachen
    - Zettel in Führerstand 1 legen
    - Vermerk mit Datum, Bremse ein oder aus, Unterschrift
    - woran sehe ich, dass die Lok zum Schleppen vorbereitet ist
    - ich habe die Lok schleppbereit gemacht, was schreibe ich auf die Notiz
    - in welchen Führerstand der kalten Lok lege ich den Zettel
    - Vermerk Schleppbereitschaft Unterschrift
  it:
    - quale annotazione lasciare dopo la preparazione al rimorchio
    - biglietto firmato nella cabina 1
    - ho preparato la loc al traino, che biglietto lascio in cabina
  en:
    - note to leave after preparing a loco for towing
    - which cab gets the ready to tow note
    - loco is set up for towing, what note do I leave
cff-5.1:2.1.3.3:
  fr:
    - que faire à la fin du remorquage
    - assurer la loc froide avant de la décrocher
    - biffer la note après normalisation
    - enlever les feuilles de transfert à l’arrivée
    - remettre en état normal un engin remorqué
    - on est arrivés avec la loc morte, je fais quoi avant de la décrocher
    - la machine remorquée remarche, je biffe la note et j’enlève les feuilles
    - fin de remorquage
  de:
    - was tun nach der Schleppfahrt
    - geschleppte Lok vor dem Abhängen sichern
    - Eintrag nach dem Normalisieren durchstreichen und visieren
    - Schleppzettel am Ziel entfernen
    - wir sind mit der kalten Lok angekommen, was tun vor dem Abhängen
    - Schlepplok ist wieder normal, streiche ich den Vermerk und nehme die Zettel ab
    - Schleppfahrt beenden
  it:
    - cosa fare a fine rimorchio
    - assicurare la loc trainata prima di sganciarla
    - togliere i moduli e cancellare l’annotazione
    - siamo arrivati con la loc trainata, cosa faccio prima di sganciarla
  en:
    - tasks at the end of a tow
    - secure the dead loco before uncoupling
    - remove transfer forms after normalising
    - we’ve arrived with the dead loco, what before unhooking it
cff-5.1:2.1.3.4:
  fr:
    - train de locs, puis-je me passer du formulaire de remorquage
    - je prépare, conduis et remets en service moi-même les machines
    - dispense de paperasse pour un convoi de locomotives
    - je prépare, conduis et rallume les locs moi-même, il faut la paperasse
    - train de locs sans formulaire de remorquage
  de:
    - Lokzug ohne Schleppzettel
    - ich mache die Loks selber schleppbereit und nehme sie wieder in Betrieb
    - wann auf die Schleppdokumentation verzichten
    - ich richte, fahre und starte die Loks selber, braucht es den Papierkram
  it:
    - treno di locomotive senza modulo di rimorchio
    - preparo e rimetto in servizio io stesso le loc
    - preparo e conduco io il treno di loc, serve il modulo
  en:
    - skip towing paperwork on a light engine convoy
    - same driver prepares and restores the dead locos
    - I prep and drive the loco convoy myself, can I skip paperwork
cff-5.1:2.2.1:
  fr:
    - où placer une loc froide dans le train
    - machine remorquée de plus de 90 t derrière la loc de tête
    - position d’un tracteur de plus de 20 t
    - automotrice remorquée en queue possible
    - ordre des engins dans un train de locs
    - je dois ajouter une loc froide, je la mets où dans le train
    - la machine morte fait plus de 90 tonnes, elle peut aller derrière
    - place d’un tracteur ou d’une automotrice remorqués
  de:
    - wo geschleppte Lok einreihen
    - kalte Lok über 90 Tonnen Platz im Zug
    - Traktor über 20 t Einreihung
    - darf der geschleppte Triebwagen an den Schluss
    - Reihenfolge im Lokzug
    - ich bekomme eine kalte Lok mit, wo reihe ich sie ein
    - die tote Lok wiegt über 90 Tonnen, darf sie ganz nach hinten
    - geschleppter Traktor oder Triebwagen Einreihung
  it:
    - dove inserire la loc rimorchiata nel treno
    - posizione di trattore o automotrice trainata
    - loc fredda oltre 90 t
    - devo aggiungere una loc fredda, dove la metto nel treno
  en:
    - where to marshal a dead loco
    - position of a hauled tractor or railcar
    - dead engine over 90 tonnes placement
    - where in the train does a dead loco go
cff-5.1:2.2.2:
  fr:
    - combien de locs remorquées dans un train
    - deux machines froides en catégorie R
    - nombre d’essieux maximal d’un train de locs
    - limite d’engins en remorque catégorie A ou D
    - combien de locs mortes je peux prendre en catégorie R
    - on me rajoute des machines froides, j’ai droit à combien d’essieux
    - train de locs longueur maximale
  de:
    - wie viele Loks darf ich schleppen
    - geschleppte Triebfahrzeuge in Zugreihe R
    - maximale Achszahl Lokzug
    - Achsen kalter Loks bei Reihe A oder D
    - wie viele kalte Loks darf ich in Zugreihe R mitnehmen
    - sie hängen mir noch mehr tote Maschinen an, wie viele Achsen gehen
    - Lokzug maximale Achszahl
  it:
    - quante loc rimorchiate sono ammesse
    - numero massimo di assi treno di locomotive
    - loc fredde in categoria R
    - quante loc fredde posso trainare in un treno
  en:
    - how many dead locos per train
    - axle limit for a loco convoy
    - hauled engines in category R
    - how many dead locos can I haul at once
cff-5.1:2.3:
  fr:
    - remorquer une automotrice vide
    - comment freiner une rame remorquée éteinte
    - le Service Brake agit-il sur la rame déclenchée
    - de quoi dépend la vitesse en tirant une rame sans voyageurs
    - abaisser la conduite générale plutôt que freiner en SB
    - remorquage d’une rame ou navette étrangère
    - je tire une rame vide éteinte, comment je la fais freiner
    - je ramène une FLIRT morte à l’atelier, je roule à combien
    - le Service Brake suffit avec une rame déclenchée derrière
    - remorquer rame étrangère vide
  de:
    - leeren Triebzug abschleppen
    - ausgeschalteten Triebzug über die Hauptleitung bremsen
    - wirkt Service Brake auf die geschleppte Einheit
    - Vmax beim Schleppen ohne Reisende
    - ausländischen Triebzug oder Pendel überführen
    - ich ziehe einen leeren ausgeschalteten Triebzug, wie bremst der mit
    - ich bringe einen toten FLIRT in die Werkstatt, wovon hängt das Tempo ab
    - reicht die Service Brake mit abgerüsteter Einheit hinten
    - ausländischen Triebzug leer schleppen
  it:
    - rimorchiare un elettrotreno senza viaggiatori
    - come frenare la composizione trainata spenta
    - Service Brake e condotta principale nel traino
    - traino un elettrotreno vuoto e spento, come lo freno
  en:
    - towing an empty multiple unit
    - braking a dead unit via the brake pipe
    - service brake does not act on the hauled set
    - dragging an empty dead unit, how do I brake it
cff-5.1:2.3.1:
  fr:
    - condamner les portes de la rame vide remorquée
    - les portes peuvent s’ouvrir en croisant dans un tunnel
    - tirer sur chaque porte avant le départ en remorque
    - automotrice éteinte, verrouillage des accès
    - je remorque une rame vide éteinte, les portes risquent de s’ouvrir en tunnel
    - je dois secouer chaque porte de la rame morte avant de partir
  de:
    - Türen am leeren geschleppten Triebzug verriegeln
    - Türe könnte bei Zugbegegnung im Tunnel aufgehen
    - vor der Überfuhr an den Einstiegstüren rütteln
    - stromloser Triebzug Türen abschliessen
    - ich schleppe einen leeren toten Triebzug, können die Türen im Tunnel aufgehen
    - muss ich vor dem Abschleppen an jeder Türe rütteln
  it:
    - bloccare le porte dell’elettrotreno vuoto rimorchiato
    - porte che si aprono incrociando in galleria
    - traino un elettrotreno spento vuoto, devo bloccare le porte
  en:
    - lock the doors of an empty dead unit
    - push and pull test on doors before towing
    - towing an empty dead unit, must I lock and tug the doors
cff-5.1:2.3.2:
  fr:
    - effort de traction maximal avec l’attelage de secours
    - à quelle vitesse pousser avec l’attelage auxiliaire
    - refouler sur aiguilles déviées avec l’adaptateur d’attelage
    - combien d’ampères avec deux Re 420 en dépannage
    - puis-je utiliser le frein électrique de la loc de secours
    - monter un attelage de secours sur une Re 460
    - kN admis sur le coupleur de dépannage
    - je pousse la rame en panne avec l’adaptateur, à combien je peux aller
    - je tire avec deux 420 sur l’attelage de secours, combien d’ampères
    - je peux freiner à l’électrique avec l’attelage de fortune
    - on peut monter l’attelage de secours sur une 460
    - pousser sur aiguilles déviées avec attelage de secours
  de:
    - maximale Zugkraft mit Hilfskupplung
    - wie schnell schieben mit Notkupplung
    - mit Hilfskupplung über ablenkende Weichen stossen
    - Fahrmotorstrom zwei Re 420 beim Abschleppen
    - elektrische Bremse der Hilfslok erlaubt
    - passt die Übergangskupplung an die Re 460
    - ich schiebe den defekten Zug mit der Hilfskupplung, wie schnell
    - wie viel Zugkraft oder Ampere hält die Notkupplung aus
    - darf ich mit dem Kupplungsadapter elektrisch bremsen
    - passt die Hilfskupplung an eine Re 460
  it:
    - sforzo di trazione massimo con l’accoppiamento di soccorso
    - velocità in spinta con gancio ausiliario su scambi deviati
    - aggancio di soccorso sulla Re 460
    - spingo il treno guasto col gancio di soccorso, a che velocità
    - sforzo massimo sul gancio ausiliario
  en:
    - tractive effort limit on the emergency coupler
    - propelling speed with adapter coupling
    - dynamic brake with rescue coupler
    - pushing a failed unit with the adapter coupler, how fast
    - emergency coupler pulling limit
cff-5.1:3:
  fr:
    - quand s’applique le remorquage en cas d’événement
    - jusqu’où tirer un train en panne avec ses passagers
    - caténaire sans courant longtemps, se faire remorquer
    - les vitesses du livret valent-elles avec des voyageurs à bord
    - dépanner jusqu’au prochain point d’évacuation
    - plus de courant depuis longtemps et mon train est plein, quelle procédure de remorquage
    - jusqu’où on nous tire avec les gens à bord
  de:
    - wann gilt Abschleppen im Ereignisfall
    - wie weit darf ein besetzter Zug geschleppt werden
    - längerer Fahrleitungsausfall, Zug herausziehen
    - gelten die Schleppgeschwindigkeiten aus dem Fahrzeugheft mit Reisenden
    - bis zum nächsten Evakuierungsort schleppen
    - seit langem kein Strom und der Zug ist voll, welches Abschleppverfahren gilt
    - bis wohin schleppt man uns mit den Leuten drin
  it:
    - quando vale il rimorchio in caso di evento
    - fin dove trainare un treno guasto con passeggeri
    - linea senza tensione a lungo, farsi rimorchiare
    - siamo in panne con viaggiatori, fin dove ci trainano
  en:
    - when does incident towing apply
    - how far may a failed train be hauled with passengers
    - rescue after a long power outage
    - stranded with passengers, how far can we be towed
cff-5.1:3.1:
  fr:
    - peut-on remorquer avec des voyageurs dedans
    - que préparer avant de se faire tirer avec les passagers
    - annonce aux clients avant le dépannage, plus de lumière
    - avec qui fixer la destination du remorquage
    - remorquage impossible, évacuer sur place
    - dégâts mécaniques empêchant de tracter le train plein
    - je suis en rade, on peut me tirer sans faire descendre les gens
    - je dis quoi aux voyageurs avant qu’on nous remorque
    - impossible de tirer le train plein, il faut évacuer sur place
  de:
    - darf ich mit Reisenden an Bord abgeschleppt werden
    - Vorbereitung vor dem Abschleppen eines vollen Zuges
    - Durchsage vor der Schleppfahrt, Licht geht aus
    - Schleppziel mit dem Fdl festlegen
    - Abschleppen unmöglich wegen mechanischem Schaden, vor Ort evakuieren
    - ich bin liegengeblieben, dürfen die Leute beim Abschleppen sitzen bleiben
    - was sage ich den Fahrgästen durch, bevor wir geschleppt werden
    - Abschleppen mit Reisenden geht nicht, müssen alle hier raus
    - mit wem lege ich das Schleppziel fest
  it:
    - si può rimorchiare con i viaggiatori a bordo
    - annuncio ai passeggeri prima del traino
    - rimorchio impossibile, evacuare sul posto
    - sono in panne, possono trainarmi senza far scendere la gente
    - annuncio ai viaggiatori prima del traino
  en:
    - can we be towed with passengers on board
    - steps before rescuing a loaded train
    - tow impossible so evacuate on site
    - I’ve broken down, can passengers stay aboard for the tow
cff-5.1:3.2:
  fr:
    - qui freine la partie tirée si l’attelage de secours casse
    - à quelle vitesse remorquer un train avec voyageurs
    - quels modes de remorquage pour un train en détresse
    - rame tirée avec disjoncteur principal enclenché vmax
    - se faire remorquer sur batterie seulement
    - couper les consommateurs pour ménager la batterie pendant le remorquage
    - vitesse si la rame en panne est complètement éteinte
    - qui doit rester dans la cabine du train remorqué
    - mode Non Leading sur la rame secourue
    - on me tire avec des voyageurs et je n’ai que la batterie, quelle vitesse
    - mon train plein est complètement éteint, on le remorque à combien
    - remorqué avec le disjoncteur enclenché, je passe en Non Leading
    - qui doit rester dans la cabine du train remorqué avec voyageurs
    - trois modes de remorquage
  de:
    - wer bremst bei Bruch der Hilfskupplung
    - Non Leading und Zugbeeinflussung aus am abgeschleppten Zug
    - wie schnell abschleppen mit Reisenden
    - Schlepparten im Ereignisfall
    - Schleppen mit eingeschaltetem Hauptschalter Vmax
    - nur Batterie und Steuerstrom, wie weit und wie schnell schleppen
    - Geschwindigkeit, wenn der defekte Zug ganz ausgeschaltet ist
    - muss der Führerstand des geschleppten Zuges besetzt sein
    - wir werden mit Reisenden geschleppt und ich habe nur Batterie, wie schnell
    - mein voller Zug ist ganz tot, mit welchem Tempo abschleppen
    - geschleppt mit Hauptschalter ein, stelle ich auf Non Leading
    - wer muss im Führerstand des abgeschleppten Zuges sitzen
    - Schlepparten Ereignisfall
  it:
    - a che velocità rimorchiare con viaggiatori
    - traino solo a batteria o a treno spento
    - chi occupa la cabina del treno soccorso
    - modalità di rimorchio con interruttore principale inserito
    - mi trainano con viaggiatori e ho solo la batteria, che velocità
    - chi resta in cabina sul treno trainato
  en:
    - Non Leading on the rescued unit
    - towing speed with passengers aboard
    - hauled on battery only or fully dead
    - who stays in the failed train’s cab
    - being towed with passengers on battery only, how fast
    - towing modes and speeds
cff-5.1:3.2.1:
  fr:
    - quelles instructions pour remorquer des voyageurs à l’attelage de secours
    - remorquage avec attelage de secours, où sont les consignes
    - on nous dépanne avec voyageurs et attelage de secours, quelles consignes valent
  de:
    - Reisezug mit Hilfskupplung abschleppen, welche Vorgaben
    - Abschleppen mit Reisenden und Hilfskupplung, welche Vorgaben gelten
  it:
    - rimorchiare un treno con l’accoppiamento di soccorso
    - traino con viaggiatori e gancio di soccorso, quali istruzioni
  en:
    - towing a failed train with the emergency coupler
    - which instructions cover the rescue coupler with passengers aboard
cff-5.1:3.3:
  fr:
    - quel essai de frein avant de remorquer un train en détresse
    - essai partiel sur le dernier véhicule secouru
    - faut-il raccorder la conduite générale pour le dépannage avec voyageurs
    - freins en dérangement sur le train à tirer
    - la loc de secours est accrochée à mon train plein, quel essai de frein
    - avant de nous remorquer avec les voyageurs, quelqu’un contrôle le dernier véhicule à pied
  de:
    - welche Bremsprobe vor dem Abschleppen im Ereignisfall
    - Zusatzbremsprobe am letzten geschleppten Fahrzeug vom Boden aus
    - Hauptleitung zum liegengebliebenen Zug verbinden
    - Bremsstörung am abzuschleppenden Zug
    - die Hilfslok hängt an meinem vollen Zug, welche Bremsprobe jetzt
    - muss vor dem Abschleppen mit Reisenden jemand hinten die Bremse anschauen
  it:
    - quale prova del freno prima di soccorrere un treno
    - prova parziale da terra sull’ultimo veicolo rimorchiato
    - la loc di soccorso è agganciata al treno pieno, quale prova freno
  en:
    - brake test before hauling a failed train
    - brake pipe connected to the rescued set
    - rescue loco is on my loaded train, which brake test
cff-5.1:3.4:
  fr:
    - portes pendant un remorquage avec des passagers
    - puis-je condamner au carré les portes des voitures occupées
    - fermer à la main les portes de la rame éteinte
    - faut-il du personnel d’Intervention réparti dans le train tiré
    - quelle cabine commande les portes du train secouru
    - on nous tire avec les gens dedans, je condamne les portes au carré
    - train éteint à remorquer avec voyageurs, une porte est restée ouverte
    - qui encadre les passagers pendant le remorquage sans courant
  de:
    - Türen beim Abschleppen mit Reisenden
    - darf ich besetzte Wagen mit dem Vierkant abschliessen
    - offene Türen am stromlosen Zug von Hand schliessen
    - SBB Intervention im geschleppten Zug verteilen
    - wer steuert die Türen bei der Schleppfahrt
    - wir werden mit Leuten geschleppt, schliesse ich die Türen mit dem Vierkant ab
    - Zug ist stromlos und eine Türe steht vor dem Abschleppen offen
    - wer betreut die Fahrgäste im ausgeschaltet geschleppten Zug
  it:
    - porte durante il rimorchio con viaggiatori
    - chiudere con la chiave quadra le carrozze occupate
    - personale d’intervento distribuito nel treno trainato
    - ci trainano con gente a bordo, blocco le porte con la chiave quadra
  en:
    - doors while towing with passengers
    - may occupied coaches be locked with the square key
    - intervention staff spread through the dead train
    - being towed with people aboard, do I key the doors locked
cff-5.1:4.1:
  fr:
    - où classer une voiture fermée au public
    - faut-il dire au mécano que des voitures sont condamnées
    - signaler aux clients les wagons fermés
    - module fermé sans agent dans un train non accompagné
    - voitures hors service en queue
    - on a des voitures interdites au public, on les met où
    - j’ai condamné une voiture, je dois le dire au mécano et l’afficher
    - un module fermé peut rouler sans personne dedans
  de:
    - geschlossene Wagen wo einreihen
    - muss der Lokführer von abgesperrten Wagen wissen
    - Wagen für Reisende als geschlossen kennzeichnen
    - abgeschlossenes Modul ohne Begleitung mitführen
    - wir haben abgeschlossene Wagen dabei, wo gehören die hin
    - ich habe einen Wagen gesperrt, muss der Lokführer das wissen
    - braucht das geschlossene Modul Begleitung oder eine Beschriftung
  it:
    - dove mettere le carrozze chiuse
    - avvisare il macchinista dei vagoni chiusi al pubblico
    - contrassegnare le vetture fuori servizio
    - abbiamo carrozze chiuse al pubblico, dove vanno messe
  en:
    - where to marshal locked-out coaches
    - tell the driver about closed carriages
    - closed portion running unstaffed
    - where do locked-out coaches go and who must know
cff-5.1:4.1.1:
  fr:
    - train bondé, ouvrir les voitures fermées
    - les gens sont debout et un module est fermé
    - forte affluence places assises supplémentaires
    - quand libérer les wagons condamnés
    - c’est bondé, les gens sont debout, j’ouvre les voitures fermées
    - forte affluence voitures condamnées
  de:
    - Zug überfüllt, geschlossene Wagen öffnen
    - Reisende stehen, Zusatzmodul ist zu
    - grosser Andrang Stehplätze vermeiden
    - es ist rappelvoll und die Leute stehen, öffne ich die gesperrten Wagen
    - Grossandrang geschlossene Wagen freigeben
  it:
    - treno affollato, aprire le carrozze chiuse
    - viaggiatori in piedi con vagoni chiusi
    - il treno è strapieno, apro le carrozze chiuse
  en:
    - overcrowded, open the locked coaches
    - passengers standing while carriages are closed
    - it’s packed and people are standing, open the locked coaches
cff-5.1:4.2:
  fr:
    - wagon de marchandises dans un train de voyageurs, où le mettre
    - véhicule de service au milieu de la rame
    - wagon sans liaisons à classer en queue
    - ajouter un fourgon entre les voitures
    - on ajoute un wagon marchandises à mon train voyageurs, il va où
    - je peux mettre un fourgon au milieu des voitures
  de:
    - Güterwagen im Reisezug einreihen
    - Dienstwagen zwischen Personenwagen erlaubt
    - Fahrzeug ohne durchgehende Leitungen an den Schluss
    - an meinen Reisezug kommt ein Güterwagen, wo hänge ich ihn hin
    - darf ein Dienstwagen mitten zwischen die Personenwagen
  it:
    - carro merci in un treno viaggiatori, dove
    - veicolo senza collegamenti in coda
    - aggiungono un carro merci al treno viaggiatori, dove va
  en:
    - freight wagon position in a passenger train
    - non-passenger vehicle between coaches
    - where does a freight wagon go in a passenger train
cff-5.1:5:
  fr:
    - le test NBA a échoué
    - faut-il enclencher la demande de freinage d’urgence
    - isoler le NBA défectueux
    - contrôle NBÜ à la préparation
    - interrupteur d’isolement NBA quand l’utiliser
    - le test du NBA a raté, je le coupe
    - je dois allumer et essayer le pontage du frein d’urgence
    - NBA NBÜ contrôle négatif
  de:
    - NBA-Test nicht bestanden
    - muss die Notbremsüberbrückung eingeschaltet sein
    - Notbremsanforderung mit Abtrennschalter ausschalten
    - NBÜ prüfen bei der Zugvorbereitung
    - der NBA Test ist durchgefallen, schalte ich sie ab
    - muss ich die Notbremsüberbrückung immer einschalten und prüfen
    - NBA Prüfung negativ Abtrennschalter
  it:
    - test NBA fallito
    - la richiesta di frenatura d’emergenza va inserita
    - escludere NBA con l’interruttore
    - la prova NBA è fallita, devo escluderlo
  en:
    - NBA test failed
    - must emergency brake override be switched on
    - isolate the passenger alarm request system
    - the emergency brake request test failed, do I isolate it
cff-5.1:5.1:
  fr:
    - sur quelles lignes le NBA est-il obligatoire
    - passer le tunnel de base sans pontage du frein d’urgence
    - NBÜ exigé vers Annemasse
    - ligne Rail 2000 sans inhibition du signal d’alarme
    - tronçons à demande de freinage d’urgence
    - mon NBA est hors service, quelles lignes me sont interdites avec des voyageurs
    - je vais à Annemasse, il me faut le pontage du frein d’urgence
  de:
    - auf welchen Strecken ist NBA oder NBÜ Pflicht
    - ohne Notbremsüberbrückung durch den Basistunnel
    - Neubaustrecke mit Reisenden ohne Notbremsanforderung
    - Genf Annemasse NBÜ nötig
    - meine NBA geht nicht, welche Strecken sind mit Reisenden tabu
    - darf ich ohne Notbremsüberbrückung auf die Neubaustrecke oder in den Basistunnel
  it:
    - su quali tratte è obbligatorio NBA o NBÜ
    - galleria di base senza esclusione del freno d’emergenza
    - senza NBA posso passare il Gottardo o il Ceneri con viaggiatori
  en:
    - lines requiring emergency brake override
    - base tunnel or Annemasse without NBA
    - which lines need emergency brake override on passenger trains
cff-5.1:5.2:
  fr:
    - la voiture est marquée NBÜ mais a le NBA
    - inscription NBÜ véhicules admis en Allemagne
    - marquage NBA ou NBÜ sur la caisse
    - c’est écrit NBÜ sur la caisse alors que la voiture a le NBA
  de:
    - Anschrift NBÜ obwohl NBA eingebaut
    - Wagen mit Deutschlandzulassung NBÜ-Zeichen
    - was sagt die NBÜ-Beschriftung aus
    - am Wagen steht NBÜ, obwohl er NBA hat, warum
  it:
    - iscrizione NBÜ sui veicoli ammessi in Germania
    - scritta NBÜ ma impianto NBA
    - sul veicolo c’è scritto NBÜ ma ha l’NBA
  en:
    - NBÜ marking on German-approved vehicles
    - labelled NBÜ but fitted with NBA
    - why are Germany-approved vehicles always marked NBÜ
cff-5.1:6.1:
  fr:
    - ma rame est-elle admise sur la ligne Rail 2000
    - homologation NBS où vérifier
    - restrictions du véhicule sur Mattstetten Rothrist
    - comment savoir si ma rame a le droit de prendre la ligne nouvelle
    - admission Rail 2000 véhicule
  de:
    - darf mein Fahrzeug auf die Neubaustrecke
    - NBS-Zulassung nachschlagen
    - Einschränkungen Rollmaterial Bahn 2000
    - woher weiss ich, ob meine Komposition auf die Neubaustrecke darf
    - Fahrzeugzulassung Bahn 2000
  it:
    - il mio veicolo è ammesso sulla NBS
    - omologazione linea Ferrovia 2000
    - come so se il mio treno è ammesso sulla NBS
  en:
    - is my stock cleared for the Rail 2000 line
    - NBS vehicle approval
cff-5.1:6.2:
  fr:
    - toilettes à chute directe sur la NBS
    - WC étanches obligatoires entre Wanzwil et Mattstetten
    - vieilles voitures à WC ouverts sur Rail 2000
    - mes vieilles voitures ont des toilettes qui donnent sur la voie, Mattstetten possible
    - WC Rail 2000
  de:
    - Plumpsklo auf der Neubaustrecke
    - geschlossenes WC-System Wanzwil Mattstetten
    - alte Wagen mit offener Toilette über die NBS
    - meine alten Wagen haben Plumpsklos, darf ich über die Neubaustrecke
    - Toiletten Wanzwil Mattstetten
  it:
    - gabinetti a scarico libero sulla NBS
    - WC a circuito chiuso Wanzwil Mattstetten
    - ho gabinetti a caduta, posso fare Wanzwil Mattstetten
  en:
    - open toilets on the Rail 2000 line
    - retention toilets Wanzwil Mattstetten
    - can coaches with drop toilets use the Mattstetten line
cff-5.1:7:
  fr:
    - conditions d’accès aux tunnels de base
    - exigences pour passer Lötschberg, Gothard, Ceneri
    - quel chiffre des PCT complètent les conditions d’accès aux tunnels de base
  de:
    - Zugangsbedingungen Basistunnel
    - Anforderungen für LBT, GBT und CBT
    - welche FDV Ziffer ergänzen die Zugangsbedingungen der Basistunnel
  it:
    - condizioni d’accesso alle gallerie di base
    - requisiti per Lötschberg, Gottardo e Ceneri
    - condizioni d’accesso alle gallerie di base, riferimento PCT
  en:
    - base tunnel access conditions
    - requirements for LBT GBT CBT
    - base tunnel access conditions, which national rule
cff-5.1:7.1:
  fr:
    - l’autocollant GBT vaut-il pour le Ceneri
    - mon véhicule est-il homologué pour le tunnel de base
    - inscription GBT dans la grille
    - aptitude CBT comment la reconnaître
    - j’ai seulement l’autocollant GBT en cabine, ça vaut pour le Ceneri
    - où voir si ma rame est admise dans les tunnels de base
  de:
    - gilt der GBT-Kleber auch für den Ceneri
    - ist mein Fahrzeug basistunneltauglich
    - Anschrift GBT im Streckenraster
    - Zulassung Lötschberg-Basistunnel nachschauen
    - im Führerstand klebt nur GBT, gilt das auch für den Ceneri
    - wo sehe ich, ob mein Fahrzeug in den Basistunnel darf
  it:
    - l’adesivo GBT vale anche per il Ceneri
    - veicolo omologato per la galleria di base
    - in cabina ho solo l’adesivo GBT, vale anche per il Ceneri
  en:
    - does the GBT sticker cover Ceneri
    - is this vehicle approved for base tunnels
    - does the GBT sticker also cover the Ceneri
cff-5.1:7.2:
  fr:
    - combien de voitures au minimum dans le tunnel de base
    - passer le Gothard avec une seule voiture
    - composition minimale pour l’évacuation LBT GBT
    - train voyageurs très court au Lötschberg
    - je n’ai qu’une voiture, je peux passer le Gothard de base
    - combien de voitures minimum au Lötschberg
  de:
    - Mindestanzahl Wagen im Basistunnel
    - mit nur einem Wagen durch den GBT
    - kürzeste Komposition für Evakuierung im Lötschberg
    - ich habe nur einen Personenwagen, darf ich durch den Basistunnel
    - Mindestzahl Wagen Gotthard Lötschberg
  it:
    - numero minimo di carrozze nella galleria di base
    - una sola vettura nel Gottardo
    - quante carrozze al minimo per la galleria di base del Gottardo
  en:
    - minimum coaches for the Gotthard base tunnel
    - single carriage through Lötschberg
    - can I take a single coach through the Lötschberg base tunnel
cff-5.1:7.3.1:
  fr:
    - il manque un extincteur avant le tunnel de base
    - extincteur volé, puis-je passer le Ceneri sans contrôleur
    - ronde de l’agent de train faute d’extincteur
    - extincteurs obligatoires au Gothard et au Lötschberg
    - voiture sans extincteur, vérifier les toilettes
    - il manque un extincteur et on arrive au tunnel de base
    - on a piqué l’extincteur, je suis seul, je peux passer le Ceneri
    - extincteurs obligatoires GBT
  de:
    - Feuerlöscher fehlt vor dem Basistunnel
    - unbegleitet ohne Löscher durch den CBT
    - Kontrollgang inklusive WC wegen fehlendem Handfeuerlöscher
    - Feuerlöscherpflicht Gotthard Lötschberg
    - ein Feuerlöscher fehlt und gleich kommt der Basistunnel
    - Löscher geklaut, darf ich unbegleitet durch den Ceneri
    - Feuerlöscherpflicht Gotthard
  it:
    - manca un estintore prima della galleria di base
    - treno non scortato senza estintori nel Ceneri
    - controllo delle toilette se mancano estintori
    - manca un estintore, posso entrare nel Ceneri senza scorta
    - estintore mancante prima della galleria di base
  en:
    - fire extinguisher missing before a base tunnel
    - driver-only through Ceneri with no extinguisher
    - guard’s check when extinguishers are absent
    - an extinguisher is missing and the base tunnel is next
cff-5.1:7.3.2:
  fr:
    - détecteur de fumée en panne avant le Gothard
    - installation d’extinction hors service, tunnel de base autorisé
    - détection incendie défectueuse train non accompagné CBT
    - qui inspecte les voitures sans détection de feu
    - prévenir le contrôleur d’une panne de l’alarme incendie
    - ronde anti-feu avant d’entrer au Lötschberg
    - le détecteur de fumée est en panne avant le Gothard, on fait une ronde
    - l’extinction automatique est hors service, je peux passer le Ceneri seul
    - détection incendie défectueuse qui prévenir à bord
  de:
    - Brandmeldeanlage gestört vor dem Basistunnel
    - Löschanlage defekt, darf ich durch den GBT
    - Rauchmelder ausgefallen unbegleitet im Ceneri
    - wer kontrolliert Wagen ohne Branddetektion
    - Zugchef über defekte Brandbekämpfungsanlage informieren
    - der Rauchmelder ist gestört vor dem Gotthard, muss jemand durchlaufen
    - Löschanlage ausgefallen, darf ich ohne Kondukteur durch den Ceneri
    - Brandmeldeanlage defekt Basistunnel WC kontrollieren
  it:
    - rilevatore d’incendio guasto prima della galleria di base
    - impianto antincendio difettoso nel Ceneri senza capotreno
    - chi ispeziona le carrozze senza rilevatori di fumo
    - il rilevatore di fumo è guasto, posso passare il Ceneri
    - impianto antincendio difettoso galleria di base
  en:
    - fire detection faulty before a base tunnel
    - suppression system out, Ceneri driver-only
    - who patrols coaches with failed smoke detectors
    - smoke detector is faulty, can we enter the base tunnel
cff-5.1:7.4:
  fr:
    - WC ouverts dans le tunnel de base
    - toilettes en circuit fermé exigées au Gothard
    - voiture à chute directe au Lötschberg ou au Ceneri
    - mes toilettes se vident sur la voie, je peux prendre le tunnel de base
    - WC fermés Gothard
  de:
    - offenes WC im Basistunnel erlaubt
    - geschlossene Toiletten Pflicht GBT LBT CBT
    - Wagen mit Fallrohrklo durch den Gotthard
    - darf ein Wagen mit Plumpsklo durch den Basistunnel
    - geschlossenes WC Gotthard Lötschberg
  it:
    - WC a sistema chiuso nelle gallerie di base
    - toilette a caduta nel Gottardo
    - gabinetti a scarico libero ammessi nella galleria di base
  en:
    - retention toilets in base tunnels
    - drop toilets through Gotthard or Ceneri
    - are drop toilets allowed in the base tunnels
cff-5.1:7.5:
  fr:
    - frein EP en panne, à combien dans le Gothard
    - à partir de quelle vitesse le frein électropneumatique est exigé au Ceneri
    - EP hors service sur la moitié arrière du train
    - tunnel de base sans frein EP
    - mon frein EP ne marche plus derrière, à combien dans le Gothard
    - dès quelle vitesse faut-il l’électropneumatique au Ceneri
  de:
    - EP-Bremse ausgefallen, wie schnell im GBT
    - ab welchem Tempo braucht es die ep-Bremse im Ceneri
    - hintere Zughälfte ohne elektropneumatische Bremse
    - Gotthard-Basistunnel ohne EP
    - hinten geht die EP-Bremse nicht, wie schnell durch den Gotthard
    - ab welchem Tempo braucht es im Ceneri die elektropneumatische Bremse
  it:
    - freno EP guasto, velocità nel Gottardo
    - freno elettropneumatico nella seconda metà del treno CBT
    - freno EP guasto in coda, a quanto vado nel Gottardo
  en:
    - EP brake failed, speed in the Gotthard base tunnel
    - electro-pneumatic brake needed in rear half
    - EP brake failed at the rear, how fast through the Gotthard
cff-5.1:7.6:
  fr:
    - haut-parleurs en panne avant le tunnel de base
    - quand tester le câble UIC avec le mécano
    - essai d’interphone depuis la dernière voiture
    - après combien d’heures d’arrêt refaire le contrôle de liaison
    - combien de voitures sans sono par accompagnateur
    - pas de contact phonique avec la loc, peut-on passer le Gothard
    - voitures ajoutées, vérifier la sonorisation
    - la sono est muette dans des voitures, on peut prendre le tunnel de base
    - je n’arrive pas à joindre le mécano depuis la dernière voiture
    - la rame est restée trois heures, je refais l’essai d’interphone
    - combien de voitures sans haut-parleur par agent dans le Gothard
  de:
    - Lautsprecher defekt vor dem Basistunnel
    - wann Sprechprobe über das UIC-Kabel
    - Verbindungskontrolle von der hintersten Sprechstelle
    - nach wie vielen Stunden Stillstand Sprechverbindung neu prüfen
    - wie viele Wagen ohne Beschallung pro Zugbegleiter
    - keine Durchsagen möglich, durch GBT oder LBT fahren
    - in ein paar Wagen hört man keine Durchsagen, dürfen wir in den Basistunnel
    - ich erreiche den Lokführer von der hintersten Sprechstelle nicht
    - Zug stand drei Stunden, muss ich die Sprechprobe übers UIC-Kabel wiederholen
    - wie viele Wagen ohne Lautsprecher pro Zugbegleiter im Gotthard
  it:
    - altoparlanti guasti prima della galleria di base
    - prova giornaliera del cavo UIC col macchinista
    - quante carrozze senza diffusione sonora per accompagnatore
    - gli altoparlanti non vanno, possiamo entrare nella galleria di base
    - quando provare il citofono col cavo UIC
  en:
    - PA failure before a base tunnel
    - daily UIC cable intercom test
    - how many coaches without speakers per guard
    - the PA is dead in some coaches before the base tunnel
    - daily intercom check
cff-5.1:7.6.1:
  fr:
    - KIS en panne dans le Ceneri
    - annonces automatiques hors service, train non accompagné CBT
    - qui informe les voyageurs d’un incident sans système d’information
    - les annonces automatiques sont en panne et je suis seul au Ceneri
    - KIS défectueux CBT
  de:
    - KIS defekt im Ceneri-Basistunnel
    - Kundeninformationssystem ausgefallen, Ereignis live durchsagen
    - unbegleitet im CBT ohne automatische Ansagen
    - das Kundeninfosystem spinnt, muss ich im Ceneri selber durchsagen
    - KIS defekt unbegleitet CBT
  it:
    - KIS guasto nel Ceneri
    - annunci a voce del macchinista senza sistema d’informazione
    - informazione clienti guasta nel Ceneri, faccio io gli annunci
  en:
    - passenger information system failed in Ceneri
    - live announcements when KIS is down
    - passenger information is down in the Ceneri, do I announce myself
cff-5.1:7.6.2:
  fr:
    - interphone d’urgence voyageurs en panne, passer le Ceneri
    - jusqu’à quand rouler dans le CBT avec une borne SOS défectueuse
    - poste d’appel hors service train non accompagné
    - finir la journée avec un bouton d’appel muet
    - le bouton SOS des voyageurs ne marche plus, je passe encore le Ceneri
    - interphone d’urgence en panne CBT jusqu’à quand
  de:
    - Notsprechstelle defekt im CBT
    - wie lange mit kaputter Notrufstelle durch den Ceneri
    - SOS-Taste geht nicht, Tagesleistung beenden
    - der SOS-Knopf im Abteil ist tot, darf ich noch durch den Ceneri
    - Notsprechstelle defekt CBT wie lange
  it:
    - citofono d’emergenza guasto nel Ceneri
    - fino a quando circolare con il posto di chiamata SOS difettoso
    - il citofono SOS è guasto, fino a quando posso passare il Ceneri
  en:
    - passenger emergency intercom faulty in Ceneri
    - how long with a defective call point
    - passenger help point is broken, can I still run through the Ceneri
cff-5.1:7.7:
  fr:
    - matériel vide dans le tunnel de base sans NBA
    - train de mesure au Gothard, exigences incendie
    - rame vide non homologuée voyageurs par le GBT
    - train de service dispensé des conditions du tunnel
    - je passe le Gothard à vide, les exigences incendie comptent quand même
    - train de mesure sans NBA dans le tunnel de base
  de:
    - Leermaterialzug durch den Basistunnel
    - Messzug im GBT ohne Brandschutzanforderungen
    - leer ohne Notbremsüberbrückung durch den Lötschberg
    - Dienstextrazug braucht Tunnelzulassung für Reisende
    - ich fahre leer durch den Basistunnel, gelten die Brandschutzauflagen trotzdem
    - Messzug ohne Notbremsüberbrückung durch den Gotthard
  it:
    - materiale vuoto nella galleria di base
    - treno di misura esente dalle norme antincendio
    - passo il Gottardo a vuoto, valgono i requisiti antincendio
  en:
    - empty stock through a base tunnel
    - test train exempt from fire and emergency brake rules
    - running empty through the base tunnel, do fire rules apply
cff-5.1:7.8:
  fr:
    - voitures fermées non admises au tunnel de base dans un train commercial
    - la partie fermée doit-elle être homologuée GBT
    - acheminer un module vide avec des voyageurs devant au Gothard
    - ma deuxième rame est fermée, elle doit quand même être admise au Gothard
    - voitures fermées non homologuées tunnel de base
  de:
    - geschlossener Zugteil im Basistunnel
    - brauchen abgeschlossene Wagen die GBT-Zulassung
    - leere Einheit am besetzten Zug durch den Lötschberg
    - meine zweite Einheit ist abgeschlossen, braucht sie trotzdem die Basistunnelzulassung
    - geschlossener Zugteil im Gotthard
  it:
    - parte di treno chiusa nella galleria di base
    - le carrozze chiuse devono essere ammesse nel Gottardo
    - la parte chiusa del treno deve essere ammessa in galleria di base
  en:
    - locked portion through a base tunnel
    - do closed coaches need tunnel approval
    - must the locked portion be approved for the base tunnel too
cff-5.1:8:
  fr:
    - véhicule transformé sans autorisation d’exploitation
    - peut-il rouler par ses propres moyens après une grosse modification
    - acheminer un engin sortant de modernisation
    - isoler les composants pas encore approuvés
    - l’engin sort de transformation sans autorisation, il peut rouler tout seul
    - je déplace un véhicule modifié pas encore homologué, j’isole quoi
  de:
    - umgebautes Fahrzeug ohne Betriebsbewilligung überführen
    - nach wesentlicher Änderung nur geschleppt
    - nicht bewilligte Komponenten elektrisch und pneumatisch abtrennen
    - darf der Zug nach dem Refit selbst rangieren
    - das Fahrzeug ist frisch umgebaut und ohne Bewilligung, darf es selber fahren
    - Überführung nach Umbau ohne Betriebsbewilligung, was abtrennen
  it:
    - veicolo modificato senza autorizzazione d’esercizio
    - trasferimento dopo modifiche sostanziali solo a rimorchio
    - il veicolo è stato modificato e non è ancora autorizzato, come lo sposto
  en:
    - moving a modified vehicle without operating permit
    - isolate unapproved components after a rebuild
    - unit was rebuilt and isn’t authorised yet, can it move itself
cff-5.1:9.1:
  fr:
    - wagon avec un tampon cassé, où le mettre
    - crochet de traction arraché, acheminer en queue
    - vitesse si le côté abîmé est tourné vers le train
    - combien de véhicules aux organes de choc avariés
    - faut-il tourner ou différer la voiture sans tampon
    - un wagon a un tampon arraché, je peux l’emmener tout derrière
    - le crochet cassé est du côté du train, je roule à combien
    - combien de véhicules à attelage avarié en queue
  de:
    - Wagen mit defektem Puffer mitnehmen
    - Zughaken gerissen, als Schlussläufer einreihen
    - wie schnell, wenn die beschädigte Seite nach vorne zeigt
    - wie viele Fahrzeuge mit kaputter Zug- und Stossvorrichtung
    - Wagen abdrehen oder aussetzen wegen fehlendem Puffer
    - ein Wagen hat einen abgerissenen Puffer, darf er hinten mit
    - die kaputte Seite zeigt zum Zug, wie schnell mit beschädigtem Zughaken
    - Schlussläufer defekte Zug- und Stossvorrichtung
  it:
    - carro con respingente rotto in coda
    - velocità con il gancio danneggiato verso il treno
    - organi di trazione avariati, girare o scartare
    - un carro ha un respingente rotto, posso metterlo in coda
  en:
    - vehicle with a broken buffer at the rear
    - damaged drawgear speed limit
    - turn or detach a wagon with missing buffers
    - a wagon has a broken buffer, can it go on the rear
cff-5.1:10.1.1:
  fr:
    - de combien de tonnes puis-je dépasser la charge
    - tolérance de surcharge
    - train un peu trop lourd
    - marge sur le tonnage remorqué
    - mon train fait dix tonnes de trop, je peux quand même partir
    - je suis un poil trop lourd pour la loc, il y a une marge
    - tolérance surcharge train
  de:
    - wie viele Tonnen Überlast sind erlaubt
    - Lasttoleranz Zuggewicht
    - Zug ist knapp zu schwer
    - Spielraum bei der Anhängelast
    - mein Zug ist zehn Tonnen zu schwer, darf ich trotzdem los
    - ich bin knapp über der Last, gibt es Spielraum
    - Toleranz Anhängelast
  it:
    - tolleranza sul carico rimorchiato
    - di quante tonnellate posso superare il peso
    - il treno pesa dieci tonnellate di troppo, posso partire
  en:
    - load tolerance in tonnes
    - train slightly overweight
    - my train is a few tonnes overweight, is there any leeway
cff-5.1:10.2:
  fr:
    - c’est quoi la charge des attelages
    - de quoi dépend ce que supportent les crochets
    - résistance des appareils de traction et déclivité
    - comment déterminer la limite de rupture d’attelage
    - de quoi dépend ce que les crochets supportent en montée
    - définition charge des attelages
  de:
    - was ist die Zughakenlast
    - wovon hängt die Belastbarkeit der Kupplungen ab
    - Fahrwiderstände und Zugvorrichtung Berechnung
    - Definition Zughakenlast
    - wovon hängt ab, wie viel die Kupplungen bergauf aushalten
    - Zughakenlast Begriff
  it:
    - cos’è il carico ai ganci
    - da cosa dipende la resistenza degli organi di trazione
    - da cosa dipende il carico che reggono i ganci
  en:
    - what is the coupler load limit
    - drawgear strength and gradient definition
    - what is meant by coupling load
cff-5.1:10.2.1:
  fr:
    - combien de tonnes au crochet sur une rampe de 26 pour mille
    - tableau charge des attelages par rampe
    - mention 6/10 dans le tableau des charges
    - tonnage maximal aux attelages d’un train de voyageurs
    - combien de tonnes au crochet dans une rampe de 26 pour mille
    - je lis 6/10 en haut du tableau de ma loc
    - poids maximal aux attelages d’un train voyageurs
  de:
    - Zughakenlast Tabelle nach Steigung
    - wie viele Tonnen am Haken bei 26 Promille
    - Vermerk 6/10 in der Lasttabelle
    - höchste Zughakenlast für Reisezüge
    - wie viele Tonnen darf ich bei 26 Promille am Haken haben
    - in der Lasttabelle meiner Lok steht 6/10
    - höchste Zughakenlast Reisezug
  it:
    - tabella del carico ai ganci per pendenza
    - indicazione 6/10
    - tonnellate massime al gancio treni viaggiatori
    - quante tonnellate al gancio su una rampa del 26 per mille
  en:
    - coupler load table by gradient
    - what 6/10 means in load tables
    - drawhook tonnage cap for passenger trains
    - how many tonnes can the couplings take on this gradient
cff-5.1:10.3:
  fr:
    - définition de la charge normale
    - qu’est-ce qui limite le tonnage d’une loc
    - charge admissible et échauffement des moteurs
    - que veut dire charge normale
    - ça veut dire quoi la charge normale d’une loc
    - comment s’appelle le poids que je tire sans surchauffer les moteurs
  de:
    - was ist die Normallast
    - Begriff Normallast
    - zulässige Anhängelast wegen Motorerwärmung
    - was begrenzt die Last einer Lok
    - was ist mit Normallast gemeint
    - wie heisst das Gewicht, das die Lok ohne Überhitzen zieht
  it:
    - cos’è il carico normale
    - peso rimorchiabile e riscaldamento dei motori
    - cosa si intende per carico normale
  en:
    - what is the normal load
    - thermal limit on trailing tonnage
    - what does a loco’s normal load mean
cff-5.1:10.3.1:
  fr:
    - où trouver combien ma loc peut tirer
    - ma rampe tombe entre deux valeurs du tableau
    - quelle charge normale en descente
    - interpoler le tableau des charges
    - où je vois combien ma loc peut tirer dans cette montée
    - ma rampe tombe entre deux lignes du tableau, je prends quoi
    - charge normale en descente
  de:
    - wo finde ich die Normallasttabelle
    - Steigung liegt zwischen zwei Tabellenwerten
    - welche Last gilt im Gefälle
    - wie viel darf meine Lok ziehen, Mittelwert bilden
    - wo sehe ich, wie viel meine Lok den Berg hochzieht
    - meine Steigung liegt zwischen zwei Tabellenwerten, welchen nehme ich
    - Normallast im Gefälle
  it:
    - dove sono le tabelle dei carichi normali
    - pendenza tra due valori, fare la media
    - quale carico in discesa
    - la mia pendenza è tra due valori della tabella dei carichi
  en:
    - where are the loco load tables
    - gradient between two table values
    - which load applies downhill
    - my gradient falls between two rows of the load table
cff-5.1:10.3.2:
  fr:
    - quelle rampe puis-je gravir avec des moteurs isolés
    - rampe maximale en remorquant une rame
    - vais-je passer la montée avec une traction réduite
    - où lire la déclivité limite du véhicule
    - j’ai des moteurs coupés, quelle montée je peux encore grimper
    - rampe maximale en remorque
  de:
    - maximale Steigung mit abgetrennten Fahrmotoren
    - welche Rampe schaffe ich beim Schleppen
    - komme ich mit halber Leistung den Berg hinauf
    - massgebende Höchststeigung Fahrzeugheft
    - ich habe Motoren abgetrennt, welche Steigung schaffe ich noch
    - grösste Steigung beim Schleppen
  it:
    - rampa massima con motori esclusi
    - quale salita è ammessa rimorchiando
    - ho motori esclusi, che salita posso ancora fare
  en:
    - steepest gradient with motors cut out
    - maximum climb when hauling a dead unit
    - motors cut out, what’s the steepest climb allowed
cff-5.1:10.4:
  fr:
    - quand appliquer la charge normale augmentée
    - faut-il aviser le CC en cas de charge majorée
    - tirer plus lourd que la charge normale sur certains tronçons
    - éviter de s’arrêter en montée avec un train lourd
    - charge augmentée seulement avec loc intacte
    - je tire plus lourd que la charge normale sur ce tronçon, j’avertis le CC
    - avec la charge augmentée, je peux m’arrêter dans la montée
  de:
    - wann gilt die erhöhte Normallast
    - muss der Fdl von erhöhter Last wissen
    - schwerer als Normallast auf bestimmten Abschnitten
    - Halt in der Steigung mit schwerem Zug vermeiden
    - ich fahre mit erhöhter Normallast, muss der Fdl das wissen
    - darf ich mit der Mehrlast in der Rampe anhalten
  it:
    - quando vale il carico normale aumentato
    - avvisare il capomovimento per il carico maggiorato
    - evitare fermate in salita col treno pesante
    - viaggio con carico normale aumentato, devo avvisare il capomovimento
  en:
    - when may the increased normal load be used
    - tell the signaller about enhanced load
    - avoid stopping on the climb when heavy
    - running at increased normal load, do I tell the signaller
cff-5.1:10.5.1:
  fr:
    - combien puis-je tirer avec un moteur de traction isolé
    - calculer la charge réduite
    - formule tonnage moteurs hors service
    - charge augmentée utilisable avec un moteur en moins
    - prendre la rampe réelle jusqu’à la prochaine gare
    - j’ai perdu un moteur, combien de tonnes je peux encore tirer
    - avec un moteur isolé, je peux compter la vraie rampe jusqu’à la prochaine gare
    - formule charge réduite
  de:
    - wie viel Last mit ausgefallenem Fahrmotor
    - reduzierte Normallast berechnen
    - Formel Anhängelast bei abgetrennten Motoren
    - erhöhte Normallast trotz Motorausfall
    - effektive Steigung bis zum nächsten Bahnhof verwenden
    - mir ist ein Fahrmotor ausgestiegen, wie viele Tonnen darf ich noch ziehen
    - darf ich mit abgetrenntem Motor die erhöhte Last oder echte Steigung nehmen
    - reduzierte Normallast Formel
  it:
    - calcolare il carico normale ridotto
    - quanto posso trainare con un motore escluso
    - pendenza effettiva fino alla prossima stazione
    - ho perso un motore, quante tonnellate posso ancora trainare
  en:
    - reduced load formula
    - how much can I haul with a traction motor isolated
    - use actual gradient to the next station
    - I’ve lost a traction motor, how much can I still pull
cff-5.1:10.5.2:
  fr:
    - exemple de calcul de charge réduite
    - Re 460 avec un bogie isolé par Kandersteg
    - navette trop lourde pour la ligne de faîte du Lötschberg
    - décrocher le module à Spiez ou prendre un renfort
    - cas chiffré de surcharge avec demi-puissance
    - un bogie de ma 460 est isolé, je passe Kandersteg avec le module
    - exemple chiffré de charge réduite
  de:
    - Rechenbeispiel reduzierte Normallast
    - Re 460 Drehgestell abgetrennt über Kandersteg
    - Pendel zu schwer für die Lötschberg-Bergstrecke
    - Modul in Spiez abhängen oder Vorspann
    - ein Drehgestell der 460 ist weg, komme ich mit Modul über Kandersteg
    - Rechenbeispiel reduzierte Last
  it:
    - esempio di calcolo del carico ridotto
    - Re 460 con un carrello escluso via Kandersteg
    - esempio di calcolo con un carrello della Re 460 escluso
  en:
    - worked example of reduced load
    - Re 460 with one bogie cut out over Kandersteg
    - worked load example with one Re 460 bogie isolated
