cff-6.5:1:
  fr:
    - complément CFF sur la libération des portes
    - portes à l’entrée en gare, renvoi PCT
    - chapitre déverrouillage à l’arrivée
    - complément CFF sur les portes à l’arrivée
  de:
    - SBB-Ergänzung Türfreigabe
    - Türen bei Einfahrt Verweis FDV
    - Kapitel Freigabe bei Ankunft
    - SBB-Ergänzung Türfreigabe bei Einfahrt
  it:
    - complemento FFS sullo sblocco delle porte
    - porte all’entrata, rimando PCT
    - complemento FFS sulle porte all’arrivo
  en:
    - SBB supplement on door release
    - doors on arrival cross reference
    - SBB supplement on doors on arrival
cff-6.5:1.1:
  fr:
    - quand puis-je libérer les portes
    - de quel côté déverrouiller à l’arrivée
    - qui débloque les portes en gare
    - ouvrir avant l’arrêt complet
    - libération côté quai
    - j’arrive en gare, je débloque les portes quand et de quel côté
    - je roule encore au pas, je peux déjà laisser ouvrir
    - qui libère les portes à quai
  de:
    - wann darf ich die Türen freigeben
    - auf welcher Seite entriegeln bei Ankunft
    - wer gibt im Bahnhof die Türen frei
    - öffnen vor dem Stillstand
    - Türfreigabe perronseitig
    - ich fahre ein, wann und auf welcher Seite mache ich auf
    - rolle noch ganz langsam, darf ich die Türen schon freigeben
    - wer gibt am Perron die Türen frei
  it:
    - quando posso sbloccare le porte
    - da che lato aprire all’arrivo
    - chi libera le porte in stazione
    - arrivo in stazione, quando e da che lato sblocco
    - chi libera le porte al marciapiede
  en:
    - when may I release the doors
    - which side to unlock on arrival
    - opening before the train has stopped
    - pulling in, when and which side do I unlock
    - who releases the doors
cff-6.5:1.2:
  fr:
    - puis-je présélectionner les portes avant l’arrêt
    - présélection du côté en roulant
    - sur quels véhicules anticiper la libération
    - appuyer sur le bouton des portes déjà à l’entrée en gare
    - conditions de la présélection anticipée
    - je peux choisir le côté des portes déjà pendant l’entrée
    - sur quelles rames on appuie à l’avance sur la libération
    - présélection portes
  de:
    - darf ich die Türseite vor dem Halt vorwählen
    - Türvorwahl während der Einfahrt
    - auf welchen Fahrzeugen ist vorzeitige Vorwahl erlaubt
    - Freigabetaste schon im Rollen drücken
    - Bedingungen Türvorwahl Fahrzeugheft
    - darf ich die Türseite schon während der Einfahrt wählen
    - bei welchen Zügen kann ich die Freigabe im Voraus drücken
    - Türvorwahl erlaubt
  it:
    - preselezione delle porte prima della fermata
    - su quali veicoli posso preselezionare il lato
    - premere il tasto porte già in entrata
    - posso scegliere il lato porte già mentre entro
    - preselezione porte
  en:
    - preselecting doors before stopping
    - which units allow early door selection
    - arming the door side while running in
    - can I pick the door side before I’ve stopped
    - door preselection
cff-6.5:1.3:
  fr:
    - ai-je le droit d’ouvrir toutes les portes depuis la cabine
    - ouverture forcée des portes
    - ouverture centralisée avec une rame en mode transfert
    - tout ouvrir d’un coup en cas d’urgence
    - véhicules fermés en transfert, ouverture générale permise
    - je peux ouvrir toutes les portes d’un coup depuis la cabine
    - j’ai une rame en transfert derrière, j’ose l’ouverture centralisée
    - ouverture forcée permise
  de:
    - darf ich alle Türen vom Führerstand aus öffnen
    - Zwangsöffnung Türen
    - zentrale Türöffnung mit Fahrzeugen im Überfuhrmodus
    - im Notfall sämtliche Türen auf einmal auf
    - Zentralöffnung bei mitgeführter leerer Einheit
    - darf ich vom Führerstand aus alle Türen auf einmal aufmachen
    - hinten hängt eine Einheit im Überfuhrmodus, trotzdem zentral öffnen
    - Zwangsöffnung erlaubt
  it:
    - apertura forzata delle porte
    - posso aprire tutte le porte dalla cabina
    - apertura centralizzata con veicoli in modalità trasferimento
    - posso spalancare tutte le porte insieme dalla cabina
    - apertura forzata con veicoli in trasferimento
  en:
    - may I force all doors open from the cab
    - central door opening
    - open all with a unit in transfer mode
    - can I open every door at once from the cab
    - forced opening with a unit in transfer mode
cff-6.5:2:
  fr:
    - complément CFF sur le point d’arrêt usuel
    - point d’arrêt des trains, renvoi PCT
    - chapitre lieu d’arrêt
    - complément CFF au point d’arrêt usuel
  de:
    - SBB-Ergänzung üblicher Halteort
    - Halteort der Züge Verweis FDV
    - Kapitel Haltepunkt
    - SBB-Ergänzung zum üblichen Halteort
  it:
    - complemento FFS sul punto di fermata abituale
    - punto d’arresto dei treni, rimando PCT
    - complemento FFS al punto di fermata abituale
  en:
    - SBB supplement on the usual stopping point
    - train stopping place cross reference
cff-6.5:2.1:
  fr:
    - de combien de mètres puis-je rater le panneau d’arrêt
    - tolérance de point d’arrêt
    - précision d’arrêt en trafic régional
    - marge autour de l’indicateur pour un InterCity
    - je me suis arrêté un peu après la pancarte
    - écart admis en grandes lignes
    - j’ai raté le panneau d’arrêt de quelques mètres, c’est grave
    - avec mon régional je dois viser à combien près
    - marge d’arrêt d’un InterCity
    - précision d’arrêt
  de:
    - wie viele Meter darf ich neben der Halteorttafel stehen
    - Halteorttoleranz am Perron
    - Haltegenauigkeit im Regionalverkehr
    - Spielraum beim Anhalten im Fernverkehr
    - etwas zu früh oder zu spät bei der Tafel gehalten
    - habe die Haltetafel um ein paar Meter verpasst, ist das schlimm
    - wie genau muss ich mit der S-Bahn treffen
    - Halteorttoleranz Meter
  it:
    - tolleranza del punto di fermata
    - di quanti metri posso sbagliare la tavola
    - precisione d’arresto regionale e lunga percorrenza
    - ho mancato la tavola di fermata di qualche metro
    - tolleranza di fermata regionale
  en:
    - stopping point tolerance
    - how many metres off the stop board is allowed
    - stopping accuracy regional versus intercity
    - I missed the stop board by a few metres, is that okay
    - stopping accuracy margin
cff-6.5:2.2:
  fr:
    - le panneau de point d’arrêt est fixé sur le mât du signal
    - à combien de mètres avant le signal portant l’indicateur m’arrêter
    - pancarte de longueur sur un signal d’arrêt ETCS
    - où stopper quand la plaque est au signal principal
    - indicateur monté sur un signal de position
    - mon panneau de longueur est vissé sur le mât du signal, je stoppe où
    - la plaque d’arrêt est sur le repère ETCS, je colle au pied
    - combien de mètres avant l’indicateur fixé au signal
  de:
    - Halteorttafel hängt am Signalmast
    - wie viele Meter vor dem Hauptsignal mit Tafel anhalten
    - Längentafel am ETCS-Haltsignal
    - wo halten, wenn die Tafel am Ausfahrsignal montiert ist
    - Halteort beim ETCS-Standortsignal
    - meine Längentafel hängt am Signalmast, wo bleibe ich stehen
    - die Haltetafel ist am ETCS-Haltsignal, fahre ich ganz heran
    - wie viele Meter vor der Halteorttafel am Hauptsignal
  it:
    - tavola di fermata fissata al segnale principale
    - quanti metri prima del segnale con la tavola mi fermo
    - indicatore sul segnale di fermata ETCS
    - la tavola di fermata è sul palo del segnale, dove mi fermo
    - quanti metri prima della tavola sul segnale
  en:
    - stop board mounted on the signal post
    - how far short of a signal carrying the car marker
    - stopping marker on an ETCS marker board
    - my car stop board is on the signal post, where do I stop
    - distance short of a signal-mounted marker
cff-6.5:2.3.1:
  fr:
    - mon train est plus long que le quai
    - les dernières voitures seront hors quai, qui prévenir
    - condamner la queue du train et déplacer les gens
    - composition trop longue sans contrôleur
    - avertir l’agent de train que la rame dépasse
    - faire changer de voiture avant un quai court
    - mes dernières voitures ne seront pas à quai, je fais déplacer les gens
    - ma rame dépasse du quai et je n’ai pas de contrôleur
    - qui prévenir quand la composition est plus longue que le quai
    - fermer les voitures de queue
  de:
    - mein Zug ist länger als das Perron
    - hinterste Wagen stehen neben dem Perron, wen informieren
    - Schlusswagen räumen und abschliessen
    - überlanger Zug ohne Zugbegleiter
    - Reisende vor kurzem Bahnsteig nach vorne bitten
    - meine hintersten Wagen passen nicht ans Perron, müssen die Leute nach vorn
    - mein Zug ist länger als das Perron und ich fahre allein
    - wem sage ich, dass die Komposition zu lang ist
    - Schlusswagen abschliessen Überlänge
  it:
    - treno più lungo del marciapiede
    - chiudere le carrozze di coda e spostare i viaggiatori
    - composizione troppo lunga senza capotreno
    - le ultime carrozze restano fuori dal marciapiede, sposto la gente
    - treno troppo lungo avvisare il capotreno
  en:
    - train longer than the platform
    - lock the end coaches and move people
    - tell the guard we will overhang
    - my rear coaches won’t fit the platform, do we move people
    - overlength passenger train
cff-6.5:2.3.2:
  fr:
    - des voyageurs peuvent-ils rester dans les voitures hors quai
    - exception quai trop court
    - train trop long bondé, impossible de vider la queue
    - conditions I-30111 pour laisser occupées les voitures qui dépassent
    - le train est bondé, les gens peuvent rester dans les voitures hors quai
    - dérogation quai trop court voitures occupées
  de:
    - dürfen Wagen ausserhalb des Perrons besetzt bleiben
    - Ausnahme Perron zu kurz
    - überlanger Zug voll, Räumen nicht möglich
    - Bedingungen nach I-30111 für besetzte überstehende Wagen
    - der Zug ist rappelvoll, dürfen Leute in den Wagen neben dem Perronende bleiben
    - Ausnahme zu kurzes Perron besetzte Wagen
  it:
    - carrozze fuori marciapiede possono restare occupate
    - eccezione marciapiede troppo corto
    - treno strapieno, possono restare nelle carrozze fuori marciapiede
  en:
    - may overhanging coaches stay occupied
    - short platform exception
    - train is packed, may off-platform coaches stay occupied
cff-6.5:2.4:
  fr:
    - j’ai dépassé le bout du quai
    - la tête du train est dans le ballast, puis-je ouvrir
    - arrêt trop long, la première porte est-elle à quai
    - glissé au-delà du quai, vérifier avant de libérer
    - la loc dépasse l’extrémité du perron
    - j’ai glissé un peu trop loin, mon nez dépasse du quai, j’ouvre
    - ma cabine est après le bout du quai, je vérifie quoi
    - la première porte donne sur le ballast
    - quai dépassé
  de:
    - übers Perronende hinausgerutscht
    - Zugspitze steht im Schotter, darf ich öffnen
    - zu weit gefahren, ist die erste Tür noch am Perron
    - verbremst, vorderste Tür vor Freigabe prüfen
    - Lok steht hinter der Perronkante
    - bin etwas zu weit gerutscht, die Nase steht übers Perron hinaus
    - mein Führerstand ist hinter dem Perronende, darf ich aufmachen
    - die vorderste Tür steht über dem Schotter
    - Perron überfahren
  it:
    - ho superato la fine del marciapiede
    - testa del treno oltre la banchina, posso aprire
    - la prima porta è ancora al marciapiede
    - sono andato lungo, il muso è oltre il marciapiede, apro
    - prima porta fuori dal marciapiede
  en:
    - overshot the platform end
    - cab is past the ramp, can I open
    - is the first door still on the platform
    - I slid a bit far and my nose is past the platform
    - overshoot first door check
cff-6.5:3:
  fr:
    - complément CFF sur l’entrée en voie occupée
    - garer sur des véhicules, renvoi PCT
    - chapitre voie occupée
    - complément CFF pour garer sur des véhicules
  de:
    - SBB-Ergänzung Einfahrt in besetztes Gleis
    - Anfahren an Fahrzeuge Verweis FDV
    - Kapitel Besetzteinfahrt
  it:
    - complemento FFS sull’entrata in binario occupato
    - accostare a veicoli, rimando PCT
    - complemento FFS entrata su binario occupato
  en:
    - SBB supplement on entering an occupied track
    - closing up to vehicles cross reference
cff-6.5:3.1:
  fr:
    - puis-je accoster directement sans m’arrêter avant
    - coupler deux rames en entrant en gare sans arrêt de sécurité
    - accostage avec attelage automatique, quelles conditions
    - faut-il un ordre pour venir au contact avec attelage UIC
    - jonction directe prévue dans la répartition
    - l’autre rame doit-elle être prête à atteler
    - je viens m’accoupler à l’autre rame, je peux y aller sans marquer l’arrêt
    - attelage à vis, il me faut un ordre pour toucher directement
    - conditions pour accoster d’une traite en attelage automatique
    - accostage direct
  de:
    - darf ich ohne Zwischenhalt direkt anfahren
    - zwei Einheiten bei der Einfahrt ohne Sicherheitshalt vereinigen
    - Bedingungen für Direktkuppeln mit automatischer Kupplung
    - braucht es bei Schraubenkupplung einen klaren Auftrag zum Anfahren
    - beide Fahrzeuge kuppelbereit gemäss Einteilung
    - ich fahre auf die andere Einheit auf, geht das ohne Zwischenhalt
    - Schraubenkupplung, brauche ich einen Auftrag zum direkten Anfahren
    - wann darf ich mit automatischer Kupplung in einem Zug ankuppeln
    - Vereinigen ohne Halt
  it:
    - posso accostare senza fermarmi prima
    - unire due composizioni in entrata con aggancio automatico
    - serve un ordine per accostare con gancio UIC
    - vado ad agganciare l’altra composizione, posso senza fermarmi prima
    - accostamento diretto con accoppiamento automatico
  en:
    - may I buffer up without stopping first
    - coupling straight on arrival with automatic couplers
    - clear order needed with screw couplings
    - joining the other unit, can I buffer up without stopping first
    - direct coupling conditions
cff-6.5:3.2:
  fr:
    - ouvrir les portes avant ou après l’accouplement
    - les voyageurs veulent descendre alors que je dois encore accoster
    - portes verrouillées pendant la jonction
    - quand libérer les portes lors d’une réunion de rames
    - arrêt juste avant l’autre rame, déverrouiller
    - je suis arrêté juste avant l’autre rame, je laisse déjà descendre les gens
    - on s’accouple à quai, j’ouvre avant ou après
    - portes pendant l’accostage
  de:
    - Türen vor oder nach dem Kuppeln freigeben
    - Reisende wollen raus, ich muss aber noch anfahren
    - Türen beim Vereinigen verriegelt lassen
    - wann Türfreigabe beim Zusammenführen zweier Züge
    - Halt kurz vor der anderen Einheit, schon öffnen
    - stehe kurz vor der anderen Einheit, lasse ich die Leute schon raus
    - wir kuppeln am Perron, Türen vorher oder nachher auf
    - Türfreigabe beim Vereinigen
  it:
    - aprire le porte prima o dopo l’aggancio
    - porte bloccate durante l’accostamento
    - quando far scendere se devo unire i treni
    - agganciamo al marciapiede, apro prima o dopo
    - porte durante l’accostamento
  en:
    - release doors before or after coupling
    - keep doors locked while attaching
    - passengers want off before we join the other unit
    - we’re coupling up at the platform, doors before or after
    - door release when attaching
