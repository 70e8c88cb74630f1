cff-4.A1:1.1:
  fr:
    - manœuvrer dans une courbe très serrée
    - vitesse sur un rayon de moins de 150 m
    - combien de voitures tirer ou pousser dans un petit rayon
    - à partir de quel rayon détendre l’attelage
    - quand faut-il une barre d’attelage en courbe
    - quels engins admis sur une voie de 60 ou 35 m de rayon
    - tableau des restrictions pour courbes étroites
    - je dois entrer dans un virage très serré, combien de voitures je prends
    - courbe de 130 mètres de rayon, je détends les attelages
    - dès quel rayon faut-il une barre d’attelage
    - à quelle vitesse passer une toute petite courbe avec le tracteur
  de:
    - rangieren im engen Bogen
    - wie schnell bei Radius unter 150 m
    - wie viele Wagen durch enge Kurve ziehen oder schieben
    - ab welchem Radius Kupplung lang machen
    - Kuppelstange bei kleinem Gleisradius
    - kleinster Radius für Traktor und Rangierlok
    - ich muss durch eine ganz enge Kurve, wie viele Wagen darf ich mitnehmen
    - Bogen mit 130 Meter Radius, muss ich die Kupplung lang machen
    - ab welchem Radius brauche ich die Kuppelstange
    - wie schnell mit dem Traktor durch enge Bögen
  it:
    - manovra in curve molto strette
    - velocità con raggio inferiore a 150 m
    - quante carrozze e quando allentare il tenditore in curva
    - devo entrare in una curva strettissima, quante carrozze posso portare
    - velocità con raggio sotto 150 metri
  en:
    - shunting round tight curves
    - speed and coach limit on small radius track
    - slacken the coupling on sharp bends
    - very tight curve ahead, how many coaches can I shunt
    - slacken couplings small radius
cff-4.A1:2.1:
  fr:
    - faut-il brancher la conduite d’alimentation entre deux locs
    - conduite principale 10 bars en double traction
    - Am 843 conduite d’alimentation exception
    - loc de queue en service, raccorder le deuxième boyau
    - engin avec pression d’alimentation plus basse
    - j’accroche deux locs, je branche aussi le deuxième boyau d’air
    - avec une Am 843, je relie la conduite d’alimentation
    - conduite 10 bars entre machines exceptions
  de:
    - Speiseleitung zwischen zwei Loks kuppeln
    - Am 843 Speiseleitung Ausnahme
    - zweiter Luftschlauch bei Doppeltraktion
    - Triebfahrzeug mit weniger als 10 bar verbinden
    - Q-Lok am Schluss Speiseleitung nötig
    - ich kupple zwei Loks, muss der zweite Luftschlauch auch dran
    - verbinde ich die Speiseleitung auch mit einer Am 843
    - Speiseleitung zwischen Triebfahrzeugen Ausnahmen
  it:
    - collegare la condotta d’alimentazione tra locomotive
    - eccezione Am 843 o meno di 10 bar
    - aggancio due loc, collego anche la condotta di alimentazione
  en:
    - main reservoir pipe between locomotives
    - when not to connect the feed pipe loco to loco
    - coupling two locos, do I connect the main reservoir pipe
cff-4.A1:2.2:
  fr:
    - conduite d’alimentation obligatoire pour manœuvrer des voitures
    - suffit-il de brancher la conduite générale en manœuvre
    - air pour les portes et les coussins de suspension
    - déplacer des voitures à suspension pneumatique
    - je déplace juste des voitures, je peux laisser le boyau d’alimentation débranché
    - en manœuvre les portes et la suspension ont besoin d’air
  de:
    - Speiseleitung beim Rangieren mit Reisezugwagen
    - reicht im Manöver nur die Hauptleitung
    - Luft für Türen und Luftfederung beim Verschieben
    - beide Schläuche kuppeln für Rangierfahrt
    - ich verschiebe nur Personenwagen, kann ich mir die Speiseleitung sparen
    - brauchen Türen und Luftfederung beim Rangieren Luft
  it:
    - condotta d’alimentazione in manovra con carrozze
    - aria per porte e sospensioni pneumatiche
    - manovro solo delle carrozze, serve la condotta di alimentazione
  en:
    - main reservoir pipe when shunting coaches
    - air for doors and suspension on a shunt move
    - only shunting coaches, can I skip the main reservoir hose
cff-4.A1:3.1:
  fr:
    - ligne de train toujours enclenchée sur une navette
    - deux locs peuvent-elles alimenter le chauffage du train
    - double alimentation de la ligne de train
    - navette avec une machine à chaque bout, qui fournit le courant
    - j’ai une loc à chaque bout, les deux peuvent alimenter le chauffage
    - sur ma navette je laisse toujours la ligne de train allumée
  de:
    - Zugsammelschiene im Pendelzug immer ein
    - dürfen zwei Loks dieselbe Heizleitung speisen
    - Doppelspeisung von beiden Enden
    - Sandwich-Pendel Zugheizung
    - ich habe an beiden Enden eine Lok, dürfen beide heizen
    - bleibt die Zugsammelschiene beim Pendelzug immer eingeschaltet
  it:
    - linea del treno sempre inserita sui treni spola
    - alimentare il riscaldamento dalle due estremità
    - ho una loc per estremità, possono alimentare entrambe la condotta elettrica
  en:
    - train supply on push-pull sets
    - two locos feeding the same heating line
    - loco at each end, can both feed the train supply
cff-4.A1:3.2:
  fr:
    - quand utiliser le câble auxiliaire de chauffage
    - loc remorquée entre la machine et les voitures, passer le courant
    - où trouver ou commander un câble auxiliaire
    - à qui rendre le câble de ligne de train après usage
    - fermer le robinet du contacteur de chauffage
    - quelle loc alimente avec la rallonge de ligne de train
    - contrôler le contacteur ouvert sauf Re 460
    - une loc froide est entre moi et les voitures, comment passer le chauffage
    - il me faut une rallonge de ligne de train, je la trouve où
    - j’ai fini avec le câble auxiliaire, je le rends à qui
    - plusieurs machines avec câble auxiliaire, laquelle chauffe et quel robinet fermer
  de:
    - wann braucht es das Hilfsheizkabel
    - geschleppte Lok oder Steuerwagen vor den Wagen, Zugsammelschiene durchverbinden
    - Hilfskabel beim Helpdesk bestellen
    - wohin mit dem Hilfskabel nach Gebrauch
    - Lufthahn zum Heizhüpfer schliessen und Stellung prüfen
    - welche Lok speist mit Hilfskabel
    - zwischen mir und den Wagen hängt eine kalte Lok, wie heize ich durch
    - ich brauche ein Hilfsheizkabel, wo bekomme ich eins
    - mehrere Loks mit Hilfskabel, welche speist und welchen Hahn am Heizhüpfer schliessen
  it:
    - cavo ausiliario per la linea del treno
    - dove trovo e a chi restituisco il cavo di riscaldamento
    - chiudere il rubinetto del contattore
    - ho una loc trainata davanti alle carrozze, come passo il riscaldamento
    - dove trovo il cavo ausiliario
  en:
    - auxiliary train supply jumper
    - feed coaches through a dead loco
    - where to get and return the heating cable
    - dead loco between me and the coaches, how to get heating through
    - spare train supply jumper
cff-4.A1:3.3.1:
  fr:
    - vérifier que les pantos sont en bas avant de toucher le câble de chauffage
    - qui contrôle l’abaissement avant d’atteler la ligne de train
    - je ne vois pas tous les pantographes depuis l’attelage
    - la confirmation du mécano suffit-elle pour débrancher le chauffage
    - à quel moment regarder les pantos en dételant
    - le mécano dit que c’est coupé, je peux toucher le câble de chauffage
    - je ne vois pas tous les pantos avant de brancher la ligne de train
    - quand vérifier pantos baissés pour atteler
  de:
    - Stromabnehmer gesenkt vor dem Kuppeln der Zugsammelschiene
    - Sichtkontrolle Bügel unten vor Heizkabel ziehen
    - ich sehe nicht alle Pantos, wer bestätigt
    - genügt die Meldung Heizung aus zum Stecken
    - der Lokführer sagt ausgeschaltet, darf ich das Heizkabel gleich anfassen
    - ich sehe vor dem Stecken der Zugsammelschiene nicht alle Bügel
    - Sichtkontrolle Stromabnehmer gesenkt vor Kuppeln
  it:
    - pantografi abbassati prima di collegare la linea del treno
    - controllo visivo prima di staccare il cavo del riscaldamento
    - il macchinista dice che è spento, posso toccare il cavo del riscaldamento
    - controllo pantografi abbassati prima di agganciare
  en:
    - check pantographs down before plugging train supply
    - visual check before pulling the heating jumper
    - driver says it’s off, do I still check the pans before plugging in
cff-4.A1:3.3.2:
  fr:
    - voitures branchées au poste de préchauffage, puis-je dételer
    - retirer d’abord le câble fixe de préchauffage
    - séparer un groupe de voitures en préchauffe
    - ordre des opérations avec l’alimentation de quai
    - les voitures sont branchées à la borne, je peux défaire le câble entre elles
    - j’accroche la loc à une rame encore sur le préchauffage
  de:
    - Wagen hängen an der Vorheizanlage, Heizkabel kuppeln
    - zuerst Vorheizkabel ausstecken
    - vorgeheizte Wagengruppe trennen
    - Reihenfolge bei ortsfester Zugvorheizung
    - die Wagen hängen am Heizposten, darf ich dazwischen das Kabel ziehen
    - ich kupple die Lok an, Vorheizkabel steckt noch
  it:
    - carrozze allacciate al preriscaldamento fisso, sganciare
    - togliere prima il cavo dell’impianto
    - le carrozze sono attaccate al preriscaldamento, cosa stacco per primo
  en:
    - uncoupling coaches on shore supply
    - unplug the preheating cable first
    - coaches still on shore supply, what do I unplug first
cff-4.A1:3.3.3:
  fr:
    - à Domodossola le manœuvre me demande la clé du panto
    - remise de la clé de verrouillage à Luino
    - atteler le chauffage en gare italienne
    - clés des locs télécommandées à donner aussi
    - à Domo le manœuvre me réclame la clé du panto
    - à Luino je donne quoi avant qu’on branche le chauffage
  de:
    - Stromabnehmerschlüssel in Domodossola abgeben
    - Luino Rangierer verlangt den Verriegelungsschlüssel
    - Heizleitung kuppeln im italienischen Grenzbahnhof
    - Schlüssel der ferngesteuerten Lok auch übergeben
    - in Domo will der Rangierer meinen Stromabnehmerschlüssel
    - was gebe ich in Luino vor dem Kuppeln des Heizkabels ab
  it:
    - consegnare la chiave del pantografo al manovratore
    - aggancio della linea del treno a Luino
    - a Domodossola chiavi delle loc telecomandate
    - a Luino il manovratore mi chiede la chiave del pantografo
    - consegna chiave a Domodossola
  en:
    - hand over the pantograph key at Domodossola
    - Luino train supply coupling key rule
    - the shunter at Domodossola wants my pantograph key
cff-4.A1:3.4:
  fr:
    - qui me dit de relever le panto après l’attelage
    - ordre pour réenclencher la ligne de train
    - puis-je remettre le chauffage de moi-même
    - remise sous tension avec ou sans ligne de train
    - ils ont fini d’atteler, qui me dit de remettre le chauffage du train
    - j’attends un ordre pour relever le panto et enclencher la ligne de train
  de:
    - wer gibt den Auftrag zum Wiedereinschalten nach dem Kuppeln
    - darf ich die Zugsammelschiene selbst einschalten
    - Befehl Heizung ein oder aus
    - Bügel hoch nach dem Anhängen
    - fertig gekuppelt, wer sagt mir, dass ich wieder heizen darf
    - brauche ich einen Auftrag zum Einschalten der Zugsammelschiene
  it:
    - ordine per reinserire la linea del treno
    - chi mi dice di ridare tensione dopo l’aggancio
    - hanno finito di agganciare, chi mi dice di reinserire il riscaldamento
  en:
    - instruction to switch train supply back on
    - who tells me to power up after coupling
    - who tells me to switch the train supply back on
cff-4.A1:3.4.1:
  fr:
    - je vois que l’atteleur a fini derrière la loc, puis-je réenclencher
    - attelage à la machine visible depuis la cabine
    - relever le panto sans chauffage après dételage à la loc
    - je vois que l’atteleur a fini derrière ma loc, je peux relever le panto
    - attelage sous mes yeux, je réenclenche sans le chauffage
  de:
    - Kuppeln direkt an der Lok beendet, darf ich einschalten
    - ich sehe den Rangierer fertig, Bügel heben ohne Heizung
    - Wiedereinschalten bei Sichtkontakt zur Kuppelstelle
    - ich sehe, der Kuppler ist direkt hinter der Lok fertig, darf der Bügel hoch
    - Kuppeln in Sichtweite, Lok wieder einschalten
  it:
    - aggancio alla loc finito e visibile, posso reinserire
    - ridare tensione senza linea del treno se vedo il manovratore
    - vedo che hanno finito dietro la loc, posso rialzare il pantografo
  en:
    - I can see coupling at the loco is finished
    - power up without train supply when the shunter is visible
    - I can see he’s done behind my loco, can I power up
cff-4.A1:3.4.2:
  fr:
    - on attelle au milieu du train et je ne vois rien, quand réenclencher
    - l’ordre serrer les freins permet-il de relever le panto
    - dételage entre voitures sans ordre de remise sous tension
    - ils attellent loin derrière, je ne vois rien, quand relever le panto
    - on me dit de serrer les freins, je peux réenclencher la loc
  de:
    - Kuppeln zwischen den Wagen ausser Sicht, wann einschalten
    - beim Auftrag Bremsen anlegen den Bügel heben
    - kein Einschaltbefehl nach Wagenbeistellung hinten
    - sie kuppeln weit hinten, ich sehe nichts, wann darf ich einschalten
    - ich bekomme nur den Befehl Bremsen, darf der Bügel wieder hoch
  it:
    - aggancio tra le carrozze non visibile, quando reinserire
    - ridare tensione all’ordine di frenare
    - agganciano in fondo e non vedo, quando ridò tensione alla loc
  en:
    - coupling mid-train out of sight, when to power up
    - apply brakes order as cue to raise the pan
    - they’re coupling out of sight, when can I raise the pan
cff-4.A1:3.5:
  fr:
    - que faire des câbles de commande après le dételage de la loc
    - fiche bien enfoncée et assurée
    - prise libre, fermer le couvercle
    - à qui remettre le câble démonté
    - règles pour brancher les câblots
    - j’ai décroché la loc, je fais quoi des câbles que j’ai enlevés
    - une prise de commande reste vide, je dois la bloquer
    - assurer fiches câbles de commande
  de:
    - wohin mit dem Steuerkabel nach dem Abhängen
    - Stecker richtig einstecken und sichern
    - unbenützte Steckdosen verriegeln
    - wer versorgt das abgenommene Kabel auf der Lok
    - Lok ist abgehängt, wem gebe ich die abgenommenen Kabel
    - eine Steckdose bleibt leer, muss ich den Deckel verriegeln
    - Steuerkabel Stecker sichern
  it:
    - a chi consegnare i cavi di comando smontati
    - spine inserite e prese libere bloccate
    - ho sganciato la loc, a chi do i cavi tolti
  en:
    - what to do with control jumpers after uncoupling
    - secure plugs and unused sockets
    - loco is off, who gets the jumper cables I removed
cff-4.A1:3.5.1:
  fr:
    - brancher le câble de commande multiple IIId
    - faut-il couper l’asservissement avant d’enficher le câble d’UM
    - fiche avec marque blanche de quel côté
    - le manœuvre demande confirmation du courant de commande coupé
    - débrancher le câble Vst
    - je branche le câble d’unité multiple, le mécano doit couper quoi avant
    - la fiche a une marque blanche, elle va de quel côté
    - câble Vst IIId
  de:
    - Vielfachsteuerkabel IIId stecken
    - Steuerstrom aus vor dem Kuppeln des Vst-Kabels
    - weiss markierter Stecker auf welche Seite
    - Rangierer verlangt Bestätigung Steuerstrom ausgeschaltet
    - ich stecke das Vielfachkabel, muss der Steuerstrom vorher aus
    - der Stecker hat eine weisse Markierung, auf welche Lok gehört er
    - Vst IIId Kabel trennen
  it:
    - collegare il cavo del comando multiplo IIId
    - togliere la corrente di comando prima
    - spina con marcatura bianca
    - collego il cavo del comando multiplo, va tolta la corrente di comando
  en:
    - plugging the IIId multiple working cable
    - control current off before the MU jumper
    - white marked plug which end
    - which end does the white-marked multiple working plug go
cff-4.A1:3.5.2:
  fr:
    - faut-il raccorder le câble UIC sur un train de marchandises
    - branchement du câble UIC train voyageurs
    - câble UIC entre deux locs
    - sur un marchandises, je dois brancher le câble UIC entre les locs
    - où raccorder le cordon UIC sur un train voyageurs
  de:
    - UIC-Kabel im Güterzug kuppeln
    - UIC-Leitung beim Reisezug verbinden
    - UIC-Steuerkabel zwischen Loks nötig
    - muss ich beim Güterzug das UIC-Kabel zwischen den Loks stecken
    - wonach verbinde ich die UIC-Leitung im Reisezug
  it:
    - collegare il cavo UIC sui treni merci
    - cavo UIC tra due locomotive
    - sul merci devo collegare il cavo UIC tra le loc
  en:
    - UIC cable on freight trains
    - when to connect the UIC jumper
    - do I plug the UIC cable in on a freight
cff-4.A1:3.5.3:
  fr:
    - puis-je brancher le câble EP loc enclenchée
    - clé sur 0 sur la Re 460 pour le câble EP
    - câble EP et câble de chauffage du même côté
    - débrancher la ligne du frein électropneumatique
    - verrouiller le coffret de commande Re 420 avant d’enficher
    - je peux débrancher le câble EP pendant que la loc est allumée
    - je mets le câble EP du même côté que celui du chauffage
    - position de la clé Re 460 pour brancher l’EP
  de:
    - EP-Kabel stecken bei eingeschalteter Lok
    - Schlüsselschalter Re 460 auf Null für EP-Leitung
    - EP-Kabel und Heizkabel auf derselben Seite
    - Re 420 Schalterkasten verriegeln vor dem Ausstecken
    - darf ich das EP-Kabel ziehen, solange die Lok eingeschaltet ist
    - kommt das EP-Kabel auf dieselbe Seite wie das Heizkabel
    - Schlüsselschalter Re 460 Schaltkasten Re 420 beim EP Stecken
  it:
    - collegare il cavo EP a loc inserita
    - cavo EP e linea del treno dallo stesso lato
    - interruttore a chiave su zero Re 460
    - posso staccare il cavo EP con la loc accesa
  en:
    - connect the EP cable with loco live
    - EP jumper and train supply on the same side
    - can I unplug the EP cable with the loco live
cff-4.A1:4.1:
  fr:
    - les tôles de passage entre voitures font une marche
    - on risque de s’encoubler dans le soufflet
    - vérifier les passerelles après l’attelage
    - dans quel ordre rabattre les ponts d’intercirculation
    - voyageur qui trébuche entre deux wagons
    - les tôles entre deux voitures font une marche, on va s’encoubler
    - je viens d’atteler, le passage entre voitures n’est pas plat
    - passerelles ordre d’abaissement
  de:
    - Stolperfalle im Wagenübergang
    - Übergangsbleche nach dem Kuppeln kontrollieren
    - Übergangsbrücken in umgekehrter Reihenfolge ablegen
    - Blech steht im Faltenbalg hoch
    - die Bleche zwischen zwei Wagen stehen auf, da stolpert jemand
    - nach dem Kuppeln liegt der Übergang nicht flach
    - Übergangsbrücken Stolperfalle
  it:
    - rischio d’inciampo tra le carrozze
    - controllare le passerelle dopo l’aggancio
    - abbassare i ponticelli in ordine inverso
    - le pedane tra le carrozze fanno uno scalino, si inciampa
  en:
    - trip hazard in the gangway
    - check gangway plates after coupling
    - lower the fall plates the other way round
    - the gangway plates stick up after coupling, someone could trip
