cff-4.1:1.1:
  fr:
    - dans quel état laisser la navette au rebroussement
    - remise de service en position Parc
    - je trouve la rame éteinte, puis-je la rallumer
    - quelqu’un travaille peut-être sur la navette déclenchée
    - quitter la compo sans relève
    - contrôle avant de réenclencher un train-navette
    - je laisse ma navette au collègue, je la mets en Parc
    - je trouve la navette tout éteinte, je peux la rallumer direct
    - je change de bout au terminus, dans quel état laisser la navette
  de:
    - Pendelzug in Parkstellung übergeben
    - wie hinterlasse ich den Pendel beim Wenden
    - Zug ausgeschaltet angetroffen, darf ich einschalten
    - vor dem Aufrüsten prüfen, ob jemand am Fahrzeug arbeitet
    - Dienstübergabe ohne Ablösung
    - ich übergebe den Pendel dem Kollegen, lasse ich ihn in Parkstellung
    - der Pendelzug steht ganz ausgeschaltet da, darf ich einfach einschalten
    - Übergabe Pendelzug Wende
  it:
    - consegna del treno spola in posizione Parco
    - trovo il convoglio spento, posso reinserirlo
    - verificare che nessuno lavori sul veicolo
    - trovo il treno spola spento, posso riaccenderlo subito
    - consegna treno spola in posizione parco
  en:
    - hand over a push-pull set in park mode
    - found the train shut down, may I power up
    - leaving the set at turnaround
    - I find the push-pull set shut down, can I just power up
cff-4.1:2.1:
  fr:
    - faut-il fermer à clé la rame garée dehors
    - verrouiller les portes voyageurs au remisage
    - protéger un train stationné contre les vandales
    - boucler la cabine pour la nuit
    - portes d’accès d’une compo remisée sous tension
    - je laisse la rame dehors pour la nuit, je ferme quoi à clé
    - je gare sous tension, je bloque les portes voyageurs depuis la cabine
    - verrouiller rame garée vandales
  de:
    - abgestellten Zug abschliessen
    - Einstiegstüren beim Abstellen im Freien verriegeln
    - Vandalismus an parkierten Fahrzeugen verhindern
    - muss der Führerstand über Nacht zugesperrt werden
    - ich lasse den Zug über Nacht draussen, was schliesse ich ab
    - Zug bleibt eingeschaltet stehen, verriegle ich die Einstiegstüren
    - abgestellte Fahrzeuge absperren Vandalen
  it:
    - chiudere a chiave i veicoli in sosta all’aperto
    - bloccare le porte viaggiatori al ricovero
    - vandali sul treno posteggiato
    - lascio il treno fuori per la notte, cosa chiudo a chiave
  en:
    - lock a stabled train
    - passenger doors locked in the sidings
    - securing parked stock against vandals
    - leaving the unit outside overnight, which doors do I lock
cff-4.1:2.2:
  fr:
    - laisser l’automotrice sous tension pour la nuit
    - brancher les voitures au préchauffage en garant
    - éviter que les batteries se vident au remisage
    - pas de poste de préchauffage sur cette voie
    - couper les consommateurs de la voiture-pilote garée longtemps
    - comment remiser une rame voyageurs
    - je gare ma rame pour la nuit, je la laisse allumée
    - je pose des voitures, faut-il les brancher à la borne
    - pas de prise de préchauffage ici, comment ne pas vider les batteries
  de:
    - Triebzug eingeschaltet in Parkstellung remisieren
    - Wagen an die Vorheizanlage anschliessen
    - Tiefentladung der Batterie durch stille Verbraucher
    - keine Vorheizanlage am Abstellgleis
    - Verbraucher im Steuerwagen bei längerem Abstellen ausschalten
    - ich stelle den Triebzug ab, lasse ich ihn am Strom
    - muss ich die abgestellten Wagen an die Vorheizanlage hängen
    - kein Heizanschluss da, wie bleibt die Batterie vom Steuerwagen voll
  it:
    - ricoverare l’elettrotreno sotto tensione
    - collegare le carrozze all’impianto di preriscaldamento
    - evitare batterie scariche in sosta lunga
    - ricovero l’elettrotreno, lo lascio sotto tensione
    - manca il preriscaldamento, come salvo le batterie delle carrozze
  en:
    - stable a unit powered up overnight
    - connect coaches to shore supply
    - avoid flat batteries on stabled coaches
    - no shore supply for the stabled coaches, will batteries go flat
cff-4.1:2.3:
  fr:
    - garer un wagon-restaurant sans courant
    - les frigos du restaurant vont s’arrêter
    - chaîne du froid au remisage
    - qui avertir si le bistro reste hors tension
    - puis-je déclencher une rame avec voiture-restaurant
    - je dois couper le courant et il y a un resto dans la rame
    - les frigos du wagon-restaurant garé vont s’arrêter, j’appelle qui
    - chaîne du froid
  de:
    - Speisewagen stromlos abstellen
    - Kühlkette im Restaurant unterbrochen
    - Kühlschränke im Bistro ohne Spannung, wen anrufen
    - darf ich den Zug mit Speisewagen ausschalten
    - Lebensmittel verderben, Helpdesk melden
    - ich muss den Speisewagen ohne Strom stehen lassen, wen rufe ich an
    - die Kühlschränke im abgestellten Restaurant gehen aus
    - Kühlkette Abstellen
  it:
    - carrozza ristorante in sosta senza corrente
    - catena del freddo interrotta
    - chi avviso se i frigoriferi restano spenti
    - lascio la carrozza ristorante senza corrente, i frigoriferi si spengono
  en:
    - stabling a dining car without power
    - restaurant car fridges cold chain
    - who to tell if the bistro loses supply
    - the stabled dining car has no power for its fridges
cff-4.1:3.1:
  fr:
    - à partir de quelle température garer sous tension
    - il fait froid cette nuit, laisser la loc enclenchée
    - quand s’applique le garage hivernal
    - grosse neige annoncée, véhicules dehors
    - vider l’eau des voitures de réserve si gel annoncé
    - voiture différée dans une gare intermédiaire en hiver
    - il va cailler cette nuit, je laisse la machine allumée dehors
    - dès combien de degrés garer sous tension
    - on laisse une voiture en route et il va geler, je vide l’eau
  de:
    - ab wie viel Grad eingeschaltet abstellen
    - wann gilt Winterbetrieb beim Parkieren
    - kalte Nacht, Lok unter Spannung lassen
    - starker Schneefall oder Vorheizen, Fahrzeuge im Freien
    - Reservewagen und ausgesetzte Wagen bei Frostwarnung entwässern
    - heute Nacht wird es saukalt, lasse ich die Lok draussen eingeschaltet
    - ab wie viel Grad unter Spannung abstellen
    - Frost angesagt, muss das Wasser aus den Reservewagen raus
  it:
    - sotto quanti gradi lasciare i veicoli in tensione
    - sosta all’aperto con forte nevicata
    - svuotare l’acqua dei veicoli di riserva
    - stanotte fa molto freddo, lascio il treno acceso all’aperto
    - sotto quanti gradi stazionare sotto tensione
  en:
    - below what temperature stable under power
    - cold night, leave the loco switched on
    - drain spare vehicles when frost is forecast
    - below what temperature do I leave stabled trains powered
cff-4.1:3.2.1:
  fr:
    - qui doit protéger les véhicules contre les intempéries
    - une rame d’une autre compagnie risque de geler
    - dois-je agir de moi-même par grand froid
    - mesures hivernales en accord avec le support
    - la loc d’une autre compagnie est en train de geler, c’est mon problème
    - qui protège les véhicules garés des intempéries
  de:
    - wer ist für Frostschutz an Fahrzeugen verantwortlich
    - fremder Zug droht einzufrieren, muss ich handeln
    - Wetterschäden verhindern in Absprache mit dem Support
    - Pflicht aller Mitarbeitenden bei Winterwetter
    - die Lok einer anderen Bahn friert ein, geht mich das etwas an
    - wer schützt abgestellte Fahrzeuge vor Wetterschäden
  it:
    - chi deve proteggere i veicoli dal maltempo
    - il treno di un’altra impresa rischia di gelare
    - il veicolo di un’altra impresa rischia danni da gelo, devo intervenire
  en:
    - whose job is protecting stock from weather damage
    - another operator’s train is about to freeze
    - another operator’s loco is freezing up, is that my job
cff-4.1:3.2.2:
  fr:
    - les rondes d’hiver figurent-elles dans le tour de service
    - planifier la mise sous tension des engins en hiver
    - consignes pour lieux de garage très exposés
    - plan de travail contrôles hivernaux
    - les rondes d’hiver sur les locs doivent figurer dans mon tour
  de:
    - Winterkontrollen im Dienstplan einteilen
    - Einschaltaufträge bei Kälte planen
    - Weisung für exponierte Abstellorte
    - stehen Frostrundgänge im Arbeitsplan
    - müssen Winterkontrollen und Einschalten in meinem Dienstplan stehen
  it:
    - controlli invernali nei piani di lavoro
    - istruzioni per luoghi di sosta molto esposti
    - i controlli invernali dei veicoli vanno previsti nei turni
  en:
    - winter vehicle checks in the roster
    - instructions for exposed stabling points
    - must winter vehicle checks be built into rosters
cff-4.1:3.3.1:
  fr:
    - combien de jours en position Parc sans contrôle
    - combien d’heures une loc sans Parc reste sous tension sans surveillance
    - durée maximale de garage sans ronde
    - combien de jours ma rame peut rester en Parc sans visite
    - ma loc sans position Parc reste allumée, combien d’heures sans surveillance
    - je la laisse sous tension tout le week-end sans que personne passe
  de:
    - wie viele Tage Parkstellung ohne Kontrolle
    - wie lange darf eine Lok ohne Parkstellung unbeaufsichtigt eingeschaltet stehen
    - Richtzeiten Abstelldauer
    - wie viele Tage darf der Zug in Parkstellung unbeaufsichtigt bleiben
    - meine Lok hat keine Parkstellung, wie viele Stunden ohne Kontrolle
    - kann ich sie übers Wochenende eingeschaltet allein lassen
  it:
    - quanti giorni in Parco senza controllo
    - quanti giorni può restare in parco senza controllo
  en:
    - how long in park mode unattended
    - how long can a powered loco stand unattended
cff-4.1:3.3.2:
  fr:
    - puis-je garer hors tension une loc sans position Parc
    - comment stationner un engin étranger en hiver
    - garage d’une machine allemande ou autrichienne, quelles consignes
    - cas spéciaux de garage hivernal
    - je dois garer une machine étrangère en hiver, je suis quelles consignes
    - ma loc n’a pas de Parc, je peux la laisser éteinte
  de:
    - Lok ohne Parkstellung ausgeschaltet abstellen erlaubt
    - ausländische Fahrzeuge im Winter parkieren
    - Abstellen nach Vorgaben des Fahrzeughalters
    - Sonderfälle Winterabstellung
    - ich stelle im Winter eine ausländische Lok ab, nach wessen Regeln
    - darf ich eine Lok ohne Parkstellung auch stromlos abstellen
  it:
    - stazionare senza tensione una loc priva di posizione Parco
    - sosta invernale di veicoli esteri
    - devo stazionare un veicolo estero d’inverno, quali istruzioni seguo
  en:
    - stable a loco without park mode switched off
    - winter stabling of foreign vehicles
    - whose instructions apply to stabling a foreign loco in winter
cff-4.1:3.3.3:
  fr:
    - garer une rame CFF en Allemagne, quelles règles
    - reprise d’un véhicule venant de la DB, contrôler les disjoncteurs
    - coupe-circuits déclenchés après un séjour allemand
    - je gare ma rame CFF en Allemagne, quelles règles je suis
    - je reprends un train qui revient d’Allemagne, je regarde les disjoncteurs
  de:
    - SBB-Fahrzeug auf DB-Netz abstellen
    - Schaltautomaten prüfen nach Übernahme aus Deutschland
    - ich stelle den SBB Zug in Deutschland ab, welche Vorschrift gilt
    - das Fahrzeug kommt von der DB, muss ich die Sicherungsautomaten anschauen
  it:
    - stazionare veicoli FFS in Germania
    - controllare gli interruttori automatici dopo la rete DB
    - riprendo un veicolo arrivato dalla Germania, controllo gli interruttori automatici
  en:
    - stabling SBB stock on the DB network
    - check circuit breakers on stock from Germany
    - taking over a unit back from Germany, check the circuit breakers
cff-4.1:3.4:
  fr:
    - quels freins laisser serrés en garant dehors l’hiver
    - faut-il lâcher le frein à air pour la nuit par gel
    - loc à l’air libre frein de parc serré
    - desserrer le frein pneumatique des voitures stationnées au froid
    - effort de retenue au garage hivernal
    - je laisse la loc dehors en hiver, je lâche le frein à air
    - garé dans le froid, les freins des voitures restent serrés ou pas
    - quel frein pour garer en plein air
  de:
    - Luftbremse beim Abstellen im Winter lösen
    - Lok im Freien mit angezogener Feststellbremse
    - welche Bremse bleibt über Nacht bei Frost fest
    - Anhängelast gelöst parkieren, Mindestfesthaltekraft
    - ich lasse die Lok im Winter draussen, löse ich die Luftbremse
    - bleiben die Wagen beim Abstellen in der Kälte eingebremst
    - welche Bremse beim Abstellen im Freien
  it:
    - quale freno lasciare serrato in sosta invernale all’aperto
    - allentare il freno ad aria di notte col gelo
    - lascio la loc all’aperto d’inverno, sciolgo il freno ad aria
  en:
    - release the air brake when stabling outdoors in winter
    - parking brake on for a loco left outside
    - parking the loco outside in winter, air brake on or off
cff-4.1:3.4.1:
  fr:
    - check-list pour garer dehors une loc sans position Parc
    - position du robinet de mécanicien et du robinet BV au garage hivernal
    - faut-il ouvrir les portes de la salle des machines en hiver
    - laisser la ligne de train enclenchée sur la compo garée
    - quels chauffages laisser allumés la nuit
    - chauffe-glaces au stationnement
    - fermer fenêtres et portes d’intercirculation contre la neige et la poussière
    - garer une Re 420 sous tension à l’air libre
    - ma vieille loc n’a pas de Parc, comment la laisser dehors au froid
    - je laisse le chauffage et la ligne de train en partant
    - je mets où le robinet de mécanicien et le BV pour garer
    - la neige entre dans les voitures garées, je ferme les portes d’intercirculation
    - j’ouvre la salle des machines et je coupe les chauffe-glaces
  de:
    - Elektrolok ohne Parkstellung im Freien abstellen, Vorgehen
    - BV-Hahn und Führerbremsventil beim Winterparkieren
    - Maschinenraumtüren offen lassen
    - Zugsammelschiene am abgestellten Zug einschalten
    - welche Heizungen bleiben an, auch die Scheibenheizung
    - Fenster und Stirntüren wegen Flugschnee und Staub schliessen
    - Re 420 draussen eingeschaltet stehen lassen
    - meine alte Lok hat keine Parkstellung, wie lasse ich sie draussen stehen
    - lasse ich Heizung und Zugsammelschiene beim Abstellen an
    - wohin mit Führerbremsventil und BV-Hahn, wenn ich im Winter abstelle
    - Schnee weht in die abgestellten Wagen, Stirntüren und Fenster zu
    - Maschinenraumtüren auf und Scheibenheizung aus beim Abstellen
  it:
    - come lasciare all’aperto una loc elettrica senza Parco
    - rubinetto BV e riscaldamenti in sosta invernale
    - porte della sala macchine aperte
    - linea del treno inserita sul convoglio posteggiato
    - la mia loc non ha la posizione parco, come la lascio fuori
    - lascio acceso il riscaldamento del treno stazionato
  en:
    - outdoor stabling checklist for an electric loco
    - which heaters stay on overnight
    - brake valve position and machine room doors in winter
    - how do I leave an electric loco outside without park mode
    - heaters and windows when stabling
cff-4.1:3.4.2:
  fr:
    - que vérifier lors de la ronde des locs garées sous tension
    - température maximale du transfo au stationnement
    - durée sans surveillance dépassée, qui contrôle
    - objet posé contre le radiateur de la cabine
    - vérifier batterie et réserve d’air d’un engin garé
    - la répartition me demande un contrôle des véhicules stationnés
    - on m’envoie faire la ronde des locs garées allumées, je regarde quoi
    - le transfo de la machine garée est chaud, combien de degrés maximum
    - un sac traîne contre le radiateur de la loc garée
    - ronde batterie et réserve d’air
  de:
    - Kontrollgang bei eingeschaltet abgestellten Loks
    - wie heiss darf der Trafo im Stillstand sein
    - Abstellzeit überschritten, wer kontrolliert
    - Gegenstände am Heizkörper im Führerstand Brandgefahr
    - Batterieladung und Luftvorrat am parkierten Fahrzeug prüfen
    - ich soll nach den eingeschaltet abgestellten Loks schauen, was prüfe ich
    - wie heiss darf der Trafo der abgestellten Lok sein
    - in der parkierten Lok liegt etwas am Heizkörper
    - Kontrollgang Batterie Luftvorrat
  it:
    - giro di controllo dei veicoli in sosta sotto tensione
    - temperatura massima del trasformatore da fermo
    - verificare batteria, aria e riscaldamento della cabina
    - devo fare il giro delle loc stazionate accese, cosa guardo
    - temperatura massima del trasformatore
  en:
    - inspection round of stabled live locos
    - maximum transformer temperature when parked
    - check battery, air and cab heater on stabled stock
    - sent to look over live stabled locos, what do I check
cff-4.1:3.5:
  fr:
    - après combien d’heures sans courant vidanger l’eau des voitures
    - l’eau des WC risque de geler
    - voiture avariée envoyée à l’atelier par gel
    - vider les réservoirs en hiver
    - wagons sans chauffage par température négative
    - les voitures restent sans courant et il gèle, je vidange l’eau
    - après combien d’heures sans alimentation vider les réservoirs
    - j’envoie une voiture en panne à l’atelier par grand froid
  de:
    - nach wie vielen Stunden stromlos Wassertanks leeren
    - WC-Wasser friert ein
    - defekten Wagen bei Frost ins Werk überführen
    - Wasserbehälter entleeren Frostgefahr
    - die Wagen stehen bei Minusgraden ohne Strom, muss das Wasser raus
    - nach wie vielen Stunden Wassertanks entleeren
    - defekter Wagen geht bei Frost in die Werkstatt
  it:
    - dopo quante ore senza corrente svuotare i serbatoi
    - l’acqua delle carrozze rischia di gelare
    - carrozza guasta verso l’officina col gelo
    - gela e le carrozze sono senza corrente, dopo quante ore svuoto l’acqua
  en:
    - hours without power before draining water tanks
    - coach toilet water may freeze
    - defective coach to works in frost
    - freezing and coaches unpowered, when to drain the water tanks
cff-4.1:3.5.1:
  fr:
    - garer une voiture-lits par gel
    - WLABmz AB33s en hiver
    - alimentation externe du wagon-lit, quelle tension et quel ampérage
    - vidanger le chauffage à eau chaude avant acheminement
    - mettre les voitures BTEX en halle hors gel
    - je gare un wagon-lits et il va geler, je le branche où
    - voiture-lits sans courant à acheminer, faut-il vider le chauffage
  de:
    - Schlafwagen frostsicher abstellen
    - WLABmz Warmwasserheizung entleeren
    - Fremdeinspeisung für BTEX-Wagen, wie viel Volt und Ampere
    - defekter Schlafwagen ohne Strom bei Minusgraden überführen
    - ich stelle einen Schlafwagen bei Frost ab, wo stecke ich ihn ein
    - WLABmz ohne Strom überführen, Warmwasserheizung ablassen
  it:
    - carrozza letti in sosta con rischio di gelo
    - scaricare il riscaldamento ad acqua calda WLABmz
    - alimentazione esterna vagone letto
    - come proteggo dal gelo una carrozza letti stazionata
  en:
    - sleeping car frost protection
    - drain the sleeper’s hot water heating
    - external supply for WLABmz
    - how do I keep a stabled sleeping car from freezing
cff-4.1:3.6.1:
  fr:
    - la neige s’entasse sur le panto à l’arrêt
    - baisser et lever le pantographe quand il neige
    - comment éviter que l’archet se charge de neige
    - loc stationnée sous les flocons, que fait le mécano
    - je suis à l’arrêt et la neige s’entasse sur le panto
    - il neige fort, je monte et baisse l’archet de temps en temps
    - panto enneigé stationnement
  de:
    - Schnee sammelt sich auf dem Stromabnehmer
    - Bügel regelmässig senken und heben
    - es schneit auf die stehende Lok
    - Panto abschütteln im Stillstand
    - ich stehe und der Schnee bleibt auf dem Bügel liegen
    - es schneit stark, soll ich den Panto ab und zu bewegen
    - Stromabnehmer eingeschneit Stillstand
  it:
    - neve che si accumula sul pantografo in sosta
    - abbassare e alzare il pantografo quando nevica
    - sono fermo e la neve si accumula sul pantografo
  en:
    - snow building up on the pantograph
    - cycle the pan while stabled in snowfall
    - snow is piling up on my pan while parked
cff-4.1:3.6.2:
  fr:
    - qui aide le mécanicien quand il neige sur les pantos
    - rôle du personnel d’entretien lors de chutes de neige
    - coup de main des agents de formation des trains en hiver
    - qui donne un coup de main au mécano quand il neige
  de:
    - wer hilft dem Lokführer bei Schneefall
    - Unterhaltspersonal unterstützt bei verschneiten Bügeln
    - Aufgabe Zugbildungspersonal bei Schnee
    - wer hilft mir als Lokführer bei Schneefall mit den abgestellten Loks
  it:
    - chi aiuta il macchinista quando nevica
    - personale di manutenzione e neve sui pantografi
    - chi aiuta il macchinista quando nevica sui veicoli stazionati
  en:
    - who assists the driver during snowfall
    - maintenance staff help with snowy pantographs
    - who helps drivers with stabled locos when it snows
cff-4.1:3.6.3:
  fr:
    - la neige ne tombe pas du panto malgré les manœuvres
    - qui appeler pour déneiger le pantographe
    - archet trop chargé de neige lourde
    - lever et baisser ne sert à rien
    - j’ai beau baisser et lever le panto, la neige reste dessus
    - trop de neige sur l’archet, j’appelle qui
  de:
    - Schnee bleibt trotz Heben und Senken auf dem Bügel
    - wen rufe ich zur Schneeräumung am Stromabnehmer
    - Panto eingeschneit, Support melden
    - Nassschnee geht nicht von der Wippe
    - Bügel rauf und runter bringt nichts, der Schnee klebt
    - wen rufe ich an, wenn der Stromabnehmer nicht schneefrei wird
  it:
    - la neve non si stacca dal pantografo
    - chi chiamare per sgomberare la neve dall’archetto
    - alzo e abbasso il pantografo ma la neve resta, chi chiamo
  en:
    - snow will not shake off the pantograph
    - who to call to clear a snowed-up pan
    - cycling the pantograph won’t shift the snow, who do I call
cff-4.1:3.7.1:
  fr:
    - PMS gelés sur la Re 460
    - le frein à aimants permanents tient-il par grand froid
    - tester la retenue de la 460 en tractionnant
    - la 460 bouge malgré le frein de parc givré
    - quand caler une Re 460 avec des sabots en hiver
    - les patins magnétiques de ma 460 sont givrés, elle va tenir
    - je tire un peu et la Re 460 gelée bouge quand même
    - tester PMS gelés
  de:
    - Permanentmagnetschienenbremse vereist
    - PMS der Re 460 eingefroren
    - Festhaltewirkung mit Zugkraft prüfen
    - 460 hält bei Frost nicht, Hemmschuhe legen
    - die Magnete meiner 460 sind vereist, hält sie noch
    - ich schalte auf und die Re 460 rutscht trotz gefrorener Permanentmagnetbremse
    - PMS vereist prüfen
  it:
    - PMS ghiacciati sulla Re 460
    - provare la tenuta del freno a magneti permanenti in trazione
    - staffe se la 460 non tiene col gelo
    - i pattini magnetici della Re 460 sono ghiacciati, tiene ancora
  en:
    - frozen permanent magnet brake Re 460
    - test holding force by applying power
    - iced parking brake needs scotches
    - my Re 460 magnet parking brake is iced up, will it hold
cff-4.1:4.1:
  fr:
    - garer deux locs accouplées, combien de freins à main
    - faut-il serrer le frein de parc sur chaque machine
    - stationner une UM de locomotives
    - immobiliser un groupe d’engins moteurs
    - je gare deux locs accrochées, un seul frein à main suffit
    - je laisse un paquet de machines, je serre sur chacune
    - garer locs en UM
  de:
    - mehrere gekuppelte Loks abstellen
    - Handbremse auf jeder Lok anziehen
    - reicht eine Feststellbremse bei Doppeltraktion
    - Lokgruppe sichern
    - ich stelle zwei gekuppelte Loks ab, reicht eine Handbremse
    - muss ich beim Lokpaket jede Maschine einzeln festmachen
    - Doppeltraktion abstellen Feststellbremse
  it:
    - stazionare più locomotive accoppiate
    - freno d’immobilizzazione su ogni veicolo motore
    - lascio due loc agganciate, basta un freno a mano
  en:
    - stabling coupled locomotives
    - handbrake on every loco or just one
    - parking two coupled locos, is one handbrake enough
cff-4.1:4.2:
  fr:
    - assurer des voitures laissées sur une voie
    - le frein à air suffit-il pour des wagons décrochés
    - combien de temps avec un seul sabot ou frein à main
    - empêcher un groupe de voitures de partir tout seul
    - caler une voiture voyageurs moins d’une demi-heure
    - je pose des voitures vingt minutes, un sabot suffit
    - je décroche une tranche de voitures, je peux la laisser sur l’air
    - comment empêcher des voitures voyageurs garées de partir toutes seules
    - caler voitures demi-heure
  de:
    - abgestellte Reisezugwagen gegen Entlaufen sichern
    - genügt die Luftbremse für abgehängte Wagen
    - wie lange reicht eine Handbremse oder ein Hemmschuh
    - Wagengruppe kurz stehen lassen
    - Wagen könnten wegrollen
    - ich stelle Personenwagen zwanzig Minuten weg, reicht ein Hemmschuh
    - darf ich die abgehängten Reisezugwagen nur mit Luft stehen lassen
    - wie verhindere ich, dass die Wagengruppe davonrollt
    - Reisezugwagen sichern halbe Stunde
  it:
    - assicurare le carrozze contro la fuga
    - per quanto tempo basta un freno a mano o una staffa
    - gruppo di vagoni lasciato sul binario
    - lascio delle carrozze per venti minuti, basta una staffa
    - assicurare carrozze contro la fuga
  en:
    - securing detached coaches against runaway
    - how long is one handbrake or scotch enough
    - is the air brake sufficient for parked carriages
    - dropping coaches for twenty minutes, is one scotch enough
    - securing parked coaches
cff-4.1:5.1.1:
  fr:
    - vérifier que les freins à main sont lâchés avant de partir
    - Re 420 ou 620, contrôler le frein à main dans les deux cabines
    - manivelle assurée par le loquet
    - faut-il aller voir sur place le frein à vis
    - ne pas démarrer avec un frein à main oublié
    - je prends une 420, je dois aller voir les deux manivelles
    - avant de partir, comment être sûr que les freins à main sont lâchés
    - loquet manivelle Re 620
  de:
    - vor Abfahrt Handbremsen gelöst kontrollieren
    - Re 420 und Re 620 Handbremse in beiden Führerständen nachsehen
    - Handbremskurbel mit Klinke sichern
    - muss ich die Spindelbremse vor Ort prüfen
    - ich übernehme eine Re 4/4, muss ich in beide Führerstände zur Kurbel
    - wie stelle ich vor dem Losfahren sicher, dass die Handbremsen offen sind
    - Handbremskurbel Klinke Re 620
  it:
    - controllare i freni a mano prima della partenza
    - manovella assicurata col nottolino Re 420 e 620
    - verifica sul posto in ogni cabina
    - prima di partire devo andare a vedere se i freni a mano sono sciolti
  en:
    - check handbrakes are off before departure
    - Re 620 handbrake crank latched in both cabs
    - must I walk to both cabs to check handbrakes are off
cff-4.1:5.1.2:
  fr:
    - quand faire l’essai de roulement
    - à quelle vitesse laisser rouler pour tester
    - la loc roule mal au démarrage, comme retenue
    - lampe antipatinage clignote et courant différentiel élevé
    - comment reconnaître un frein de parc resté serré
    - vérifier que ça roule librement après avoir pris une loc remisée
    - essai de roulage après dételage automatique ou panne de frein
    - charge fraîchement attelée en manœuvre, tester le roulement
    - je démarre et la loc se traîne comme si quelque chose retenait
    - je sors une machine garée, je dois la laisser rouler pour voir
    - la lampe de patinage clignote au départ, un frein est resté serré
    - je viens d’accrocher des voitures en manœuvre, je teste si ça roule libre
    - à quelle vitesse se fait l’essai de roulement
    - quand refaire l’essai de roulement, après panne de frein ou dételage
  de:
    - wann ist eine Rollprobe nötig
    - mit wie viel km/h Rollprobe
    - Lok läuft beim Anfahren schwer
    - Schleuderschutzlampe blinkt, hoher Differenzstrom
    - woran merke ich eine angezogene Feststellbremse
    - freien Lauf prüfen nach Übernahme einer unbesetzten Lok
    - Rollversuch nach Entkuppeln, Anhängen oder Bremsstörung
    - ich fahre an und die Lok läuft zäh, als ob etwas festhält
    - ich hole eine abgestellte Lok, muss ich sie kurz rollen lassen
    - Schleuderlampe blinkt beim Anfahren, hoher Differenzstrom, ist die Handbremse noch zu
    - gerade Wagen angehängt, prüfe ich, ob alles frei läuft
    - wie schnell bei der Rollprobe
    - Rollprobe nach Bremsstörung oder Entkuppeln
  it:
    - quando fare la prova di rotolamento
    - la loc avanza a fatica, freno a mano dimenticato
    - a che velocità verificare lo scorrimento libero
    - spia antislittamento lampeggia in partenza
    - parto e la loc fatica come se fosse frenata
    - quando e a che velocità fare la prova di rotolamento
  en:
    - when is a roll test required
    - speed for the free rolling check
    - loco feels held back on starting
    - signs the parking brake is still on
    - the loco drags as I pull away, is a handbrake on
    - when is a roll test needed
cff-4.1:5.2:
  fr:
    - à quoi sert le fanion de frein à main
    - petit drapeau dans la cabine de la Re 420
    - chaque cabine a-t-elle son fanion
    - rendre visible un frein d’immobilisation serré
    - il y a un petit drapeau dans la cabine de la 420, pourquoi
    - à quoi sert le fanion
  de:
    - wozu dient die Handbremsfahne
    - Fähnchen im Führerstand der Re 420
    - hat jede Kabine einen Handbremswimpel
    - im Führerstand der Re 420 hängt ein Fähnchen, wozu
    - Zweck Handbremsflagge
  it:
    - a cosa serve la bandierina del freno a mano
    - bandierina nella cabina della Re 420
    - a cosa serve la bandierina nella cabina della Re 420
  en:
    - what is the handbrake flag for
    - small flag in the Re 420 cab
    - what is the little flag in the Re 420 cab for
cff-4.1:5.2.1:
  fr:
    - où accrocher le fanion quand je serre le frein à main
    - drapeau à la fenêtre d’angle
    - signaler de l’extérieur le frein à main tiré
    - fanion pendu à la vitre de la loc
    - j’ai serré le frein à main, j’accroche le drapeau où
    - je vois un fanion pendu à la vitre de la loc
  de:
    - wohin mit der Fahne bei angezogener Handbremse
    - Wimpel hängt am Eckfenster
    - feste Handbremse von aussen kennzeichnen
    - Handbremse ist angezogen, wo hänge ich das Fähnchen hin
    - am Eckfenster der Lok hängt ein Wimpel
  it:
    - dove appendere la bandierina a freno a mano serrato
    - bandierina al finestrino d’angolo
    - ho stretto il freno a mano, dove appendo la bandierina
  en:
    - where to hang the flag with handbrake applied
    - flag showing in the corner window
    - handbrake is on, where do I hang the flag
cff-4.1:5.2.2:
  fr:
    - où ranger le fanion après avoir desserré
    - drapeau aimanté derrière la porte
    - frein à main lâché, que faire du fanion
    - j’ai lâché le frein à main, je range le drapeau où
    - place du fanion aimanté en roulant
  de:
    - Handbremsfahne nach dem Lösen versorgen
    - Wimpel mit Magnet hinter die Führerstandstür
    - wo gehört das Fähnchen bei gelöster Handbremse hin
    - Handbremse ist offen, wo versorge ich das Fähnchen
    - Platz der Magnetflagge während der Fahrt
  it:
    - dove riporre la bandierina dopo aver allentato
    - bandierina magnetica dietro la porta
    - ho sciolto il freno a mano, dove ripongo la bandierina
  en:
    - where to stow the flag after releasing the handbrake
    - magnetic flag behind the cab door
    - handbrake is off, where do I stow the flag
cff-4.1:5.3:
  fr:
    - voyant frein à main serré allumé sur la Re 420
    - pas de traction et lampe blanche du graduateur
    - la surveillance couvre-t-elle tous les freins à main du train
    - blocage de traction depuis la voiture de commande BDt
    - qui contrôle les freins à main non surveillés
    - que porte le fanion comme symbole et inscription
    - ma 420 refuse de tirer et la lampe blanche du graduateur brille
    - le voyant frein à main est éteint, ça vaut pour tout le train
    - pas de traction depuis la voiture pilote, un frein à main serait serré
    - qu’est-ce qui est écrit sur le fanion
  de:
    - Meldelampe Handbremse angezogen leuchtet Re 420
    - weisse Stufenschalterlampe brennt, keine Zugkraft
    - überwacht die Lampe alle Handbremsen im Zug
    - Traktionssperre vom Steuerwagen aus wegen Handbremse
    - übrige Handbremsen bei der Hauptbremsprobe prüfen
    - Aufschrift und Symbol auf der Handbremsfahne
    - meine Re 420 zieht nicht und die weisse Stufenschalterlampe brennt
    - Handbremslampe ist dunkel, gilt das für den ganzen Zug
    - vom Steuerwagen aus Fahrsperre, ist eine Handbremse schuld
    - was steht auf dem Handbremsfähnchen
  it:
    - spia freno a mano serrato sulla Re 420
    - trazione bloccata e lampada bianca del graduatore
    - sorveglianza del freno a mano
    - la Re 420 non tira e la spia bianca del graduatore è accesa
  en:
    - Re 420 handbrake warning light
    - no traction and white tap changer lamp lit
    - does handbrake monitoring cover the whole train
    - Re 420 won’t take power and the white tap changer lamp is lit
cff-4.1:6.1:
  fr:
    - quel frein de parc serrer pour garer une navette
    - frein d’immobilisation côté loc ou côté voiture-pilote
    - assurer deux navettes en commande multiple
    - dans quelle cabine serrer le frein à main du train réversible
    - je gare ma navette pour la nuit, je serre côté loc ou pilote
    - deux navettes accouplées à garer, quel frein de parc je mets
    - immobiliser train-navette quelle cabine
  de:
    - Pendelzug abstellen, welche Feststellbremse
    - Handbremse auf der Lok oder im Steuerwagen
    - Pendelzüge in Vielfachsteuerung sichern
    - Endführerstand des Triebfahrzeugs festbremsen
    - ich stelle den Pendel über Nacht ab, Handbremse auf Lok oder Steuerwagen
    - zwei Pendel in Vielfachsteuerung parkieren, wo ziehe ich fest
    - Pendelzug abstellen Feststellbremse
  it:
    - quale freno d’immobilizzazione per stazionare un treno spola
    - freno a mano sulla loc o sulla carrozza pilota
    - ricovero il treno spola, freno a mano sulla loc o sulla pilota
  en:
    - which parking brake when stabling a push-pull train
    - handbrake at loco end or driving trailer
    - stabling a push-pull, parking brake on loco or driving trailer
cff-4.1:6.2:
  fr:
    - courte pause, le frein à main de la voiture de commande suffit-il
    - combien de minutes pour un garage de courte durée
    - quitter le train un quart d’heure
    - stationnement bref avec frein automatique en plus
    - assurer la navette depuis la cabine occupée
    - je pars un quart d’heure, le frein à main de la pilote suffit
    - petite pause café, je dois aller serrer sur la loc à l’autre bout
    - garage court combien de minutes
  de:
    - Zug kurz abstellen, reicht die Steuerwagenhandbremse
    - bis wie viele Minuten gilt Kurzabstellung
    - kurze Wendezeit, Feststellbremse im besetzten Führerstand
    - zusätzlich automatische Bremse bei kurzer Pause
    - ich bin nur eine Viertelstunde weg, reicht die Handbremse im Steuerwagen
    - kurze Kaffeepause, muss ich zum Festmachen bis zur Lok laufen
    - kurzes Abstellen wie viele Minuten
  it:
    - sosta breve col freno a mano della carrozza pilota
    - quanti minuti dura uno stazionamento di breve durata
    - mi assento un quarto d’ora, basta il freno della carrozza pilota
  en:
    - short stabling using the driving trailer handbrake
    - how many minutes count as brief parking
    - quick break, can I just use the driving trailer’s handbrake
cff-4.1:7.1:
  fr:
    - est-ce à moi d’atteler la loc
    - où est indiqué que le mécano accroche lui-même
    - attelage par le mécanicien mention dans la marche
    - dans quelles gares dois-je crocher seul
    - comment je sais si c’est à moi d’accrocher la loc ici
    - où est noté que le mécano attelle lui-même
  de:
    - muss ich als Lokführer selber kuppeln
    - wo steht, wer die Lok anhängt
    - Kuppeln durch Lokpersonal Vermerk in Fahrordnung
    - in welchen Bahnhöfen selbst ankuppeln
    - woher weiss ich, ob ich hier die Lok selber anhängen muss
    - wo steht Kuppeln durch Lokführer
  it:
    - devo agganciare io la locomotiva
    - dove è indicato l’aggancio da parte del macchinista
    - come so se tocca a me agganciare la loc
  en:
    - do I couple the loco myself
    - where driver coupling is listed
    - how do I know if I couple the loco myself here
cff-4.1:7.1.1:
  fr:
    - je décroche ma loc, comment laisser la rame
    - qui décide de l’immobilisation quand le mécano dételle
    - se renseigner sur le lieu et la durée du remisage
    - dételage seul, avec qui m’entendre
    - je décroche ma loc moi-même, avec qui décider comment caler le train
    - avant de dételer je demande où et combien de temps la rame reste
  de:
    - ich hänge die Lok selber ab, wie den Zug sichern
    - Abstellort und Dauer vor dem Abkuppeln erfragen
    - wer legt die Sicherungsart fest, wenn der Lokführer entkuppelt
    - ich hänge die Lok selber ab, mit wem kläre ich das Sichern
    - wen frage ich vor dem Abkuppeln, wie lange der Zug stehen bleibt
  it:
    - sgancio io la loc, come immobilizzo il treno
    - chiedere luogo e durata della sosta prima di sganciare
    - sgancio io la loc, con chi decido come immobilizzare il treno
  en:
    - driver uncouples, who decides how to secure the train
    - ask where and how long the stock stays
    - uncoupling my own loco, who agrees how the train is secured
cff-4.1:8.1:
  fr:
    - peut-on accoupler deux rames dans une courbe
    - attelage automatique sur une aiguille déviée
    - rayon minimal pour coupler des automotrices
    - jonction en courbe en S
    - s’assurer que les deux rames sont prêtes à l’accouplement
    - que faire après avoir séparé deux unités
    - l’autre rame est arrêtée dans la courbe, je peux m’accoupler là
    - je dois réunir deux FLIRT pile sur une aiguille
    - je viens de séparer deux rames, il reste un essai à faire
    - attelage automatique courbe en S
  de:
    - Triebzüge im Bogen kuppeln erlaubt
    - automatische Kupplung auf ablenkender Weiche
    - Mindestradius zum Vereinigen
    - Kuppeln in der S-Kurve
    - Kuppelbereitschaft beider Einheiten, was nach dem Trennen
    - der andere Triebzug steht im Bogen, darf ich dort kuppeln
    - ich soll zwei FLIRT genau auf der Weiche vereinigen
    - was prüfe ich vor dem Zusammenfahren und nach dem Trennen zweier Einheiten
    - automatische Kupplung S-Kurve
  it:
    - accoppiare due elettrotreni in curva
    - aggancio automatico su scambio deviato
    - raggio minimo per unire le composizioni
    - l’altro elettrotreno è in curva, posso accoppiare lì
    - accoppiamento automatico sugli scambi
  en:
    - coupling units on a curve
    - auto coupler over diverging points
    - minimum radius to attach multiple units
    - can I join two units standing on points or a curve
    - autocoupler minimum radius
cff-4.1:9.1:
  fr:
    - manœuvrer un engin avec frein complémentaire
    - conduite générale à moitié pleine, puis-je déplacer la loc
    - bouger une machine sans air, faut-il purger
    - vider la CG avant un mouvement non freiné
    - frein complémentaire activé condition de manœuvre
    - je déplace une loc froide à frein complémentaire, je fais quoi de la conduite
    - je veux bouger la machine sans air, je vide et je purge
  de:
    - Lok mit Nachbremse rangieren
    - Hauptleitung ganz leer oder gefüllt zum Verschieben
    - Triebfahrzeug ohne Luft bewegen, Bremse auslösen
    - Ergänzungsbremse eingeschaltet beim Manöver
    - ich verschiebe eine kalte Lok mit Nachbremse, Hauptleitung voll oder leer
    - Triebfahrzeug mit Zusatzbremse ohne Luft bewegen, vorher auslösen
  it:
    - manovrare un veicolo motore con freno complementare
    - vuotare la condotta principale e scaricare il freno per spostare la loc
    - sposto una loc con freno complementare, condotta piena o vuota
  en:
    - shunting a loco with supplementary brake
    - vent brake pipe and bleed brakes before moving unbraked
    - shunting a dead loco with supplementary brake, pipe full or empty
cff-4.1:9.2.1:
  fr:
    - combien de Re 460 non occupées déplacer ensemble
    - tirer une 460 froide avec la conduite générale branchée
    - quel essai de frein pour manœuvrer une Re 460 non desservie
    - bouger une 460, frein complémentaire actif
    - serrage rapide avant de déplacer la 460
    - je tire des 460 sans personne dedans, combien à la fois
    - j’ai branché l’air sur la 460 inoccupée, quel essai avant de bouger
  de:
    - wie viele unbediente Re 460 zusammen verschieben
    - kalte 460 mit gekuppelter Hauptleitung rangieren
    - Bremsprobe mit Schnellbremsung an unbesetzter Re 460
    - Re 460 Nachbremse in Betrieb
    - ich ziehe unbesetzte 460er mit Nachbremse, wie viele aufs Mal
    - Luft an der unbedienten Re 460 angeschlossen, welche Bremsprobe vor dem Verschieben
  it:
    - quante Re 460 non presenziate spostare insieme
    - prova del freno con frenatura rapida sulla 460 in manovra
    - quante Re 460 non presenziate posso spostare insieme
  en:
    - how many unmanned Re 460 can be moved together
    - shunt a dead 460 with brake pipe connected
    - how many unmanned Re 460s can I shunt with air connected
cff-4.1:9.2.2:
  fr:
    - déplacer une Re 460 sans air
    - 460 non freinée vitesse en pente
    - relever les PMS pour bouger la loc
    - puis-je manœuvrer deux 460 sans conduite générale
    - tirer une 460 boyaux non raccordés
    - je peux bouger une 460 sans brancher les boyaux
    - ça descend et je déplace une Re 460 non freinée, quelle vitesse
    - lever PMS déplacement sans air
  de:
    - Re 460 ohne Luft verschieben
    - ungebremste 460 im Gefälle wie schnell
    - PMS heben zum Rangieren
    - darf ich zwei Re 460 ohne Hauptleitung bewegen
    - 460 ungeschlaucht ziehen
    - darf ich eine 460 verschieben, ohne die Schläuche zu kuppeln
    - wie schnell mit ungebremster Re 460 im Gefälle
    - PMS heben Verschieben ohne Luft
  it:
    - spostare una Re 460 senza condotta principale
    - velocità in discesa con una 460 non frenata
    - sollevare i PMS per la manovra
    - posso spostare una Re 460 senza collegare l’aria
  en:
    - move a Re 460 unpiped
    - unbraked 460 speed on a gradient
    - lift magnet brakes to shunt
    - moving a Re 460 unpiped, how fast on a slope
cff-4.1:9.3:
  fr:
    - manœuvrer un véhicule à frein à ressort sans air
    - faut-il brancher la conduite générale avec un frein à accumulateur
    - déplacer en gare une rame à frein à ressort
    - boyaux obligatoires frein à ressort
    - je déplace juste un engin à frein à ressort, faut-il brancher l’air
    - manœuvre frein à ressort sans boyaux
  de:
    - Fahrzeug mit Federspeicher rangieren
    - muss die Hauptleitung bei Federspeicherbremse gekuppelt sein
    - ohne Luft verschieben trotz Federspeicher
    - ich verschiebe kurz ein Fahrzeug mit Federspeicher, muss die Luft dran
    - Federspeicherbremse rangieren ohne Schläuche
  it:
    - manovrare un veicolo con freno a molla
    - condotta principale collegata con accumulatore a molla
    - manovro un veicolo con freno a molla, devo collegare l’aria
  en:
    - shunting a vehicle with spring brakes
    - must the brake pipe be charged for spring-applied brakes
    - must I pipe up to shunt a spring-braked vehicle
cff-4.1:9.3.1:
  fr:
    - frein à ressort débloqué à la main, comment retenir le véhicule
    - après le desserrage de secours faut-il des sabots
    - tirette de déblocage actionnée, plus de frein de parc
    - assurer une rame aux ressorts neutralisés
    - j’ai tiré le déblocage des ressorts, comment empêcher l’engin de partir
    - frein à ressort lâché à la main, je cale avec quoi
  de:
    - Federspeicher notgelöst, wie sichern
    - nach Notlösung Hemmschuhe unterlegen
    - Notlösezug gezogen, keine Feststellbremse mehr
    - mechanisch gelöstes Fahrzeug an anderes kuppeln gegen Entlaufen
    - ich habe den Federspeicher notgelöst, wie hält das Fahrzeug jetzt
    - Notlösezug gezogen, brauche ich Hemmschuhe
  it:
    - freno a molla sbloccato d’emergenza, come assicurare
    - staffe dopo lo sblocco manuale
    - ho sbloccato a mano il freno a molla, come fermo il veicolo
  en:
    - spring brake manually released, how to secure
    - scotches after emergency release
    - I’ve manually released the spring brakes, what stops it rolling
cff-4.1:9.4.1:
  fr:
    - manœuvrer une automotrice avec des freins isolés
    - à combien manœuvrer avec la majorité des freins paralysés
    - rame presque sans freins à rentrer au dépôt
    - vitesse manœuvre FLIRT bogies isolés
    - presque tous les freins de ma rame sont isolés, je manœuvre à combien
    - je rentre l’automotrice au dépôt avec plus de la moitié des freins coupés
  de:
    - Triebzug mit ausgeschalteten Bremsen rangieren
    - wie schnell im Manöver, wenn über die Hälfte der Bremsen abgesperrt ist
    - schlecht gebremsten Triebzug ins Depot stellen
    - Rangiergeschwindigkeit viele Bremsen aus
    - fast alle Bremsen am Triebzug sind ausgeschaltet, wie schnell darf ich rangieren
    - ich fahre den Triebzug mit über der Hälfte abgesperrter Bremsen ins Depot
  it:
    - manovra di un elettrotreno con freni esclusi
    - velocità con più di metà dei freni isolati
    - più di metà freni esclusi sull’elettrotreno, a quanto manovro
  en:
    - shunting a unit with brakes isolated
    - speed when over half the brakes are cut out
    - most brakes on my unit are isolated, how fast can I shunt
cff-4.1:9.5:
  fr:
    - le frein d’urgence doit-il marcher pendant la manœuvre
    - comment le chef de manœuvre arrête-t-il depuis la cabine
    - coup de poing d’urgence en refoulant
    - manœuvre de voitures avec demande de freinage d’urgence
    - stopper la compo avec le robinet de mécanicien en manœuvre
    - je guide la manœuvre depuis la cabine, comment je plante tout en urgence
    - la poignée d’alarme doit marcher quand on refoule la compo
    - frein d’urgence en manœuvre
  de:
    - muss die Notbremse beim Rangieren wirken
    - wie hält der Rangierleiter im Führerstand notfallmässig an
    - Notschlagtaste beim Zurückstossen
    - Wagen mit Notbremsanforderung im Manöver
    - ich stehe als Rangierleiter im Führerstand, womit halte ich im Notfall an
    - muss die Notbremse beim Zurückstossen der Komposition wirken
    - Notbremsanforderung beim Rangieren
  it:
    - il freno d’emergenza deve funzionare in manovra
    - capomanovra in cabina, pulsante d’emergenza
    - dirigo la manovra dalla cabina, come fermo in emergenza
  en:
    - must the emergency brake work while shunting
    - shunter in the cab stops with emergency plunger
    - I’m the shunter riding in the cab, how do I emergency stop
cff-4.1:9.5.1:
  fr:
    - faut-il couper le NBA ep pour refouler
    - manœuvre indirecte avec Re 460 et NBA
    - chef de manœuvre en cabine, le NBA ep reste-t-il enclenché
    - déclencher NBA Re 420 Re 421 en manœuvre
    - je refoule avec la 460, je coupe le NBA ep
    - le chef de manœuvre est sur la plateforme, NBA ep dedans ou dehors
  de:
    - NBA ep beim Rangieren ausschalten
    - indirekt geführte Rangierfahrt Re 460 Notbremsanforderung
    - Rangierleiter im Steuerwagen, bleibt NBA ep ein
    - Re 420 Re 421 schieben mit NBA
    - ich stosse mit der 460 zurück, schalte ich die NBA ep aus
    - Rangierleiter steht auf der Plattform, NBA ep an der Re 420 ein oder aus
  it:
    - disinserire NBA ep in manovra
    - corsa di manovra a guida indiretta con Re 460
    - spingo in manovra con la Re 460, disinserisco l’NBA ep
  en:
    - switch off NBA ep for shunting
    - propelling with Re 420 and emergency brake request
    - propelling with a Re 420, do I switch off NBA ep
cff-4.1:9.5.2:
  fr:
    - NBA Regio en manœuvre enclenché ou non
    - pourquoi allumer le signal de queue avant de manœuvrer
    - contrôler le NBA Regio avant la course de manœuvre
    - feux de queue nécessaires au NBA
    - je manœuvre avec le NBA Regio, je le laisse allumé
    - pourquoi allumer les feux de queue avant de manœuvrer avec NBA Regio
  de:
    - NBA Regio beim Rangieren einschalten
    - warum Zugschlusssignal vor der Rangierfahrt aktivieren
    - NBA Regio vor dem Manöver prüfen
    - ich rangiere mit NBA Regio, bleibt sie eingeschaltet
    - warum das Schlusslicht vor dem Rangieren mit NBA Regio einschalten
  it:
    - NBA Regio inserito in manovra
    - attivare il segnale di coda prima di manovrare
    - manovro con NBA Regio, devo accendere il segnale di coda
  en:
    - NBA Regio on for shunting
    - tail lights needed for NBA Regio to work
    - does NBA Regio stay on for shunting
