pct-6:1.1:
  fr:
    - comment un itinéraire de train est tracé puis libéré
    - pourquoi verrouiller avant d’ouvrir le signal
    - qui fait les commandes manuelles au poste
    - déroulement automatique avec l’acheminement des trains
    - je trace pour un train, il se passe quoi dans le poste ensuite
    - pourquoi mon itinéraire se bloque avant que le signal s’ouvre
    - c’est l’automate ou moi qui fais les parcours
    - cycle d’un itinéraire
    - qu’est-ce qui empêche de toucher par erreur à un itinéraire déjà tracé
    - le signal se referme-t-il tout seul derrière le convoi
  de:
    - wie wird eine Zugfahrstrasse eingestellt und aufgelöst
    - warum zuerst verschliessen, dann Signal auf Fahrt
    - wer bedient das Stellwerk von Hand
    - Ablauf mit automatischer Zuglenkung
    - Einstellen und Auflösen von Fahrstrassen
    - ich stelle für einen Zug ein, was läuft danach im Stellwerk ab
    - warum wird zuerst verschlossen und erst dann grün
    - stellt die Zuglenkung oder muss ich selber
    - Ablauf Fahrstrasse
    - was schützt eine eingestellte Fahrstrasse vor versehentlicher Fehlbedienung
    - fällt das Signal hinter dem Zug von selbst zurück
  it:
    - come si forma e si scioglie un percorso treno
    - chi aziona a mano l’apparato centrale
    - disposizione e svincolo del percorso
    - comando un percorso per un treno, cosa succede poi nell’apparecchio
    - perché si blocca tutto prima che il segnale apra
    - ciclo del percorso
    - cosa protegge un itinerario già formato da manipolazioni involontarie
  en:
    - how a train route is set, locked and released
    - who works the interlocking by hand
    - what happens in the interlocking when I set a route
    - route life cycle
    - does the signal go back to red by itself behind the train
pct-6:1.1.1:
  fr:
    - dois-je surveiller l’acheminement automatique en permanence
    - l’automate envoie le train au mauvais endroit, reprendre la main
    - laisser tourner le poste sans surveillance en trafic normal
    - contrôle des automatismes par le chef-circulation
    - tout tourne en automatique, je dois garder l’œil sur l’écran
    - l’automate envoie le train au mauvais endroit, je reprends la main
    - surveiller l’acheminement automatique
    - personne ne regarde le poste en automatique, qui est alerté en cas d’incident
    - puis-je m’absenter du pupitre pendant que l’automate trace les parcours
  de:
    - muss der Fdl die Zuglenkung dauernd überwachen
    - Automatik stellt falsch, manuell eingreifen
    - Stellwerk im Normalbetrieb unbeobachtet laufen lassen
    - Alarmierung bei unüberwachtem Automatikbetrieb
    - Überwachen der Automatik, Zuglenksystem
    - alles läuft automatisch, muss ich ständig auf den Bildschirm schauen
    - die Automatik leitet den Zug falsch, greife ich ein
    - Zuglenkung überwachen
    - darf ich den Arbeitsplatz verlassen, solange die Zuglenkung störungsfrei läuft
  it:
    - devo sorvegliare l’instradamento automatico
    - intervenire a mano sugli automatismi dell’apparato
    - sorveglianza del comando automatico
    - va tutto in automatico, devo tenere d’occhio lo schermo
    - l’automatismo sbaglia, intervengo a mano
    - posso lasciare l’apparato in automatico senza nessuno, se l’allarme è garantito
  en:
    - must the signaller monitor automatic route setting
    - overriding the automation manually
    - it’s all on auto, must I keep watching the screen
    - may the panel run unattended in automatic mode during normal traffic
pct-6:1.1.2:
  fr:
    - que vérifier avant de tracer un itinéraire
    - s’assurer que la voie est libre et les aiguilles bien placées
    - barrières fermées et manœuvres arrêtées avant de recevoir un train
    - le poste ne contrôle pas tout, qui s’en charge
    - je vais tracer pour un train, je regarde quoi avant
    - mon vieux poste ne vérifie rien tout seul, c’est à moi de le faire
    - une manœuvre traîne à côté, je peux déjà faire l’itinéraire
    - contrôles avant itinéraire
    - dois-je contrôler l’image des signaux de manœuvre avant de tracer pour un train
    - faut-il exclure une circulation convergente avant d’établir l’itinéraire
  de:
    - Fahrwegprüfung vor dem Einstellen
    - Gleis frei und Weichen richtig, bevor der Zug kommt
    - Rangieren eingestellt und Barrieren zu vor der Zugfahrt
    - Stellwerk prüft nicht selbst, was kontrolliert der Fdl
    - Prüfen der Fahrstrasse
    - ich will für einen Zug einstellen, was schaue ich vorher an
    - mein altes Stellwerk prüft nichts selber, was bleibt an mir
    - nebenan wird rangiert, darf ich die Zugfahrstrasse schon stellen
    - Fahrwegprüfung Zugfahrt
    - muss ich vor dem Einstellen der Zugfahrstrasse die Stellung der Rangiersignale kontrollieren
    - muss ich feindliche Fahrten ausschliessen, bevor ich den Fahrweg stelle
  it:
    - cosa verificare prima di disporre un percorso
    - binario libero, scambi giusti e barriere chiuse
    - verifica del percorso
    - sto per predisporre l’itinerario di un treno, cosa guardo prima
    - il mio vecchio apparecchio non verifica niente, tocca a me
    - controllo del percorso
    - prima di formare l’itinerario devo accertare che nessuna manovra minacci il treno
  en:
    - checks before setting a train route
    - route proving when the interlocking cannot do it
    - about to set a route for a train, what do I check
    - must I make sure of points, crossings and conflicting moves before routing a train
pct-6:1.1.3:
  fr:
    - quand libérer normalement l’itinéraire en gare
    - le train est arrêté sur les aiguilles, puis-je détruire le parcours
    - destruction ordinaire après le passage
    - annuler l’itinéraire avec le passage à niveau encore occupé
    - le train est arrêté en gare encore sur l’aiguille, je peux libérer l’itinéraire
    - il a dégagé les aiguilles et les barrières, je défais le parcours normalement
    - destruction ordinaire
    - en libérant le parcours, comment éviter qu’un autre itinéraire se trace sans le vouloir
    - le poste ne vérifie pas le dégagement des aiguilles, qui le fait avant la destruction
  de:
    - wann darf die Fahrstrasse normal aufgelöst werden
    - Zug steht noch auf den Weichen, Auflösung erlaubt
    - Betriebsauflösung nach der Einfahrt
    - Fahrstrasse ohne Notbedienung freigeben, Bahnübergang noch belegt
    - Fahrstrasse auflösen ohne Notbedienung
    - der Zug steht im Bahnhof noch auf der Weiche, darf ich auflösen
    - er hat Weichen und Übergang geräumt, nehme ich die Fahrstrasse normal zurück
    - Auflösung ohne Notbedienung
    - beim Auflösen könnte ungewollt eine andere Fahrstrasse einlaufen, was sicherstellen
    - wer prüft die Auflösebedingungen, wenn das Stellwerk es nicht kann
  it:
    - quando sciogliere normalmente il percorso in stazione
    - treno fermo sugli scambi, posso liberare l’itinerario
    - svincolo del percorso senza pulsante di soccorso
    - il treno è fermo ancora sullo scambio, posso sciogliere il percorso
    - scioglimento normale del percorso
    - svincolando l’itinerario potrebbe formarsene un altro per sbaglio, cosa accerto
  en:
    - normal route release after the train
    - release the route with the train standing on points
    - train has stopped on the points, can I release the route normally
    - could another route set itself by accident when I release this one
pct-6:1.1.4:
  fr:
    - destruction de secours d’un itinéraire
    - je me suis trompé de voie, annuler le parcours d’urgence
    - l’itinéraire reste enclenché après le passage du train
    - le train doit-il être à l’arrêt pour forcer la libération
    - je me suis trompé de voie en traçant, je peux casser l’itinéraire
    - le train est parti mais le parcours reste bloqué
    - le train est arrêté devant, je peux annuler son itinéraire en secours
    - destruction de secours
    - aucun train n’est concerné, ai-je le droit d’effacer l’itinéraire en secours
    - le train roule encore, puis-je déjà forcer la destruction de son parcours
  de:
    - Notauflösung der Zugfahrstrasse
    - falsche Fahrstrasse eingestellt, wie zurücknehmen
    - Fahrstrasse bleibt nach dem Zug hängen
    - muss der Zug stehen, bevor ich notauflöse
    - Fahrstrasse auflösen mit Notbedienung
    - ich habe falsch eingestellt, darf ich die Fahrstrasse zwangsweise löschen
    - der Zug ist weg, aber die Fahrstrasse bleibt hängen
    - der Zug steht davor und fährt sicher nicht, darf ich notauflösen
    - Notauflösung Zugfahrstrasse
    - kein Zug ist betroffen, darf ich die Fahrstrasse mit der Nottaste löschen
    - gilt nach der Notauflösung hinter dem Zug der Kernprozess Störungen
  it:
    - scioglimento di soccorso del percorso
    - l’itinerario resta bloccato dopo il treno
    - svincolo del percorso con pulsante di soccorso
    - ho sbagliato binario, posso annullare il percorso d’emergenza
    - il treno è andato ma il percorso resta bloccato
    - scioglimento di soccorso
    - il treno è ancora in movimento, posso forzare lo svincolo del suo itinerario
  en:
    - emergency route release conditions
    - route stays locked after the train has gone
    - I set the wrong route, can I force it off
    - route stuck after the train left
    - may I cancel a route with the emergency button while the train is moving
pct-6:1.1.5:
  fr:
    - quand rendre la voie à la gare précédente
    - condition pour donner l’avis d’arrivée
    - débloquer le canton après le passage complet
    - signal refermé avant la reddition du block
    - le train vient d’entrer, quand puis-je rendre la voie à la gare d’avant
    - le signal n’est pas encore refermé, je peux déjà annoncer l’arrivée
    - reddition du block
    - la queue n’a pas encore passé le signal, puis-je annoncer le train arrivé
  de:
    - wann darf ich den Zug rückmelden
    - Voraussetzung für die Rückmeldung
    - Blockabschnitt nach vollständiger Vorbeifahrt freigeben
    - rückblocken erst bei Signal auf Halt
    - Rückmelden der Züge
    - der Zug ist eben eingefahren, wann darf ich dem Nachbarn zurückmelden
    - das Signal ist noch offen, kann ich schon rückblocken
    - Rückmelden Bedingungen
    - der letzte Wagen ist noch nicht am Signal vorbei, darf ich schon rückmelden
  it:
    - quando dare l’avviso d’arrivo
    - liberare la sezione di blocco dietro il treno
    - annuncio d’arrivo dei treni
    - il treno è appena entrato, quando do il giunto alla stazione precedente
    - avviso d’arrivo condizioni
    - la coda deve aver oltrepassato il segnale prima di liberare il blocco
  en:
    - when to send train out of section
    - conditions for clearing the block behind a train
    - when can I give train out of section
    - must the whole train be past the signal before I report it arrived
pct-6:1.2:
  fr:
    - j’ai grillé un signal rouge, puis-je repartir
    - je n’ai pas réussi à m’arrêter avant le signal fermé
    - dépassement de signal à l’arrêt, qui autorise la suite
    - obligation du mécanicien de regarder ses signaux
    - j’ai grillé un rouge, je peux repartir tout seul
    - j’ai glissé de quelques mètres derrière le signal fermé
    - je n’ai pas réussi à m’arrêter à temps au signal, qui m’autorise à bouger
    - quels signaux dois-je regarder en conduisant
    - signal brûlé
    - freinage trop tardif, ma loc s’est immobilisée au-delà du feu rouge
    - j’ai mordu le signal fermé, ai-je besoin de l’accord du poste pour redémarrer
  de:
    - rotes Signal überfahren, was nun
    - Signalfall, wer erlaubt die Weiterfahrt
    - am Halt zeigenden Signal durchgerutscht
    - Pflicht zur Signalbeobachtung
    - Beachten der Signale
    - ich bin über Rot gefahren, darf ich selber weiter
    - bin ein paar Meter am geschlossenen Signal vorbeigerutscht
    - es hat nicht mehr gereicht vor dem Signal, wer erlaubt die Weiterfahrt
    - auf welche Signale muss ich achten
    - Signalfall Weiterfahrt
    - ich habe mich verbremst und stehe mit der Lok hinter dem Haltsignal
  it:
    - ho superato un segnale rosso, posso ripartire
    - obbligo di osservare i segnali
    - osservanza dei segnali
    - ho bruciato un rosso, posso ripartire da solo
    - sono scivolato qualche metro oltre il segnale chiuso
    - chi mi autorizza dopo aver superato il segnale
    - ho frenato tardi e mi sono arrestato al di là del segnale di fermata
  en:
    - I have passed a signal at danger
    - who authorises moving after a SPAD
    - I’ve slid past a red, can I move again
    - SPAD restart
    - I braked too late and overshot the stop signal, whose permission do I need
pct-6:1.2.1:
  fr:
    - j’attends au rouge sans savoir pourquoi
    - le signal ne s’ouvre pas, dois-je appeler
    - on m’a oublié devant le signal fermé
    - s’annoncer à l’arrêt devant un signal principal
    - je poireaute au rouge et je ne vois pas pourquoi
    - ça fait un moment que le signal ne s’ouvre pas, j’appelle
    - on m’a oublié devant le signal d’entrée
    - attente signal fermé
    - la voie paraît libre mais le feu ne passe pas au vert, dois-je me manifester
  de:
    - stehe grundlos vor Rot
    - Signal geht nicht auf, muss ich den Fdl anrufen
    - vor dem geschlossenen Hauptsignal vergessen worden
    - sich bei langem Signalhalt melden
    - Hauptsignal auf Halt
    - ich stehe ewig vor Rot und weiss nicht warum
    - das Signal geht einfach nicht auf, soll ich anrufen
    - hat man mich vor der Einfahrt vergessen
    - Warten vor Halt
    - die Strecke scheint leer und trotzdem wird es nicht grün, melde ich mich
  it:
    - fermo al rosso senza motivo
    - il segnale non si apre, devo chiamare
    - segnale principale su fermata
    - sono fermo al rosso da un pezzo e non capisco perché
    - il segnale non apre, devo chiamare
    - mi hanno dimenticato all’entrata
    - la linea sembra sgombra ma il verde non arriva, devo annunciarmi
  en:
    - held at a red for no obvious reason
    - should I call the signaller when the signal stays on
    - I’ve been sat at a red for ages, should I call
    - held for no reason
    - the line looks empty but the signal won’t clear, do I contact anyone
pct-6:1.2.2:
  fr:
    - pas de signal avancé, à quoi m’attendre
    - signal principal non annoncé
    - ligne sans avertissement préalable, prévoir l’arrêt
    - rien ne m’annonce le prochain signal, je compte sur quoi
    - cette ligne n’a pas d’avancé, je m’attends à un rouge
    - sans signal avancé
    - sans avancé, puis-je supposer que le signal principal suivant sera ouvert
  de:
    - kein Vorsignal vorhanden
    - Hauptsignal ohne Vorankündigung, mit Halt rechnen
    - was erwarte ich auf Strecken ohne Vorsignale
    - nichts kündigt mir das nächste Signal an, womit rechne ich
    - hier gibt es kein Vorsignal, muss ich Rot erwarten
    - fehlendes Vorsignal
    - darf ich ohne Vorsignal annehmen, dass das nächste Hauptsignal offen ist
  it:
    - manca il segnale avanzato, cosa aspettarmi
    - segnale principale senza preavviso
    - nessun segnale avanzato
    - niente mi preannuncia il prossimo segnale, cosa mi aspetto
    - senza segnale avanzato
    - senza avanzato posso presumere che il prossimo principale sia aperto
  en:
    - no distant signal provided
    - expect a stop at an unannounced main signal
    - there’s no distant here, should I expect a red
    - with no advance warning signal, can I assume the next one is clear
pct-6:1.3:
  fr:
    - chaque train a-t-il besoin d’un assentiment
    - circuler sans permission du chef-circulation
    - je roule à vide, il me faut quand même le feu vert du poste
    - un train peut-il circuler sans assentiment
  de:
    - braucht jeder Zug eine Zustimmung zur Fahrt
    - Zugfahrt ohne Erlaubnis möglich
    - ich fahre nur leer, brauche ich trotzdem das Okay vom Fdl
    - braucht jeder Zug eine Zustimmung
  it:
    - ogni treno ha bisogno del consenso per la corsa
    - viaggio a vuoto, mi serve comunque il consenso per la corsa
  en:
    - does every train need a movement authority
pct-6:1.3.1:
  fr:
    - comment le chef-circulation me donne l’assentiment en temps normal
    - le feu vert vaut-il permission de rouler
    - ouverture du signal principal comme accord de circuler
    - le signal passe au vert, c’est ça mon accord pour rouler
    - comment le poste me dit normalement que je peux y aller
    - forme ordinaire de l’assentiment
  de:
    - wie erhalte ich im Normalfall die Zustimmung zur Fahrt
    - ist das grüne Hauptsignal die Fahrerlaubnis
    - Fdl stellt das Signal auf Fahrt, Bedeutung
    - Erteilen der Zustimmung zur Fahrt
    - das Signal wird grün, ist das schon meine Erlaubnis
    - wie sagt mir der Fdl normalerweise, dass ich fahren darf
    - Zustimmung erteilen Regelfall
  it:
    - come viene dato normalmente il consenso per la corsa
    - il verde vale come consenso
    - accordare il consenso per la corsa
    - il segnale diventa verde, è questo il mio consenso
    - come viene dato normalmente il consenso
  en:
    - how is authority to proceed normally given
    - is a cleared main signal my authority
    - is the signal clearing my authority to go
pct-6:1.3.2:
  fr:
    - jusqu’où vaut mon assentiment
    - arrêté en gare, puis-je avancer de quelques mètres vers le signal rouge
    - j’ai stoppé trop court au quai, me replacer
    - deux arrêts prévus dans le même tronçon
    - portée du feu vert en pleine voie
    - je me suis arrêté trop court en gare, je peux avancer un peu
    - j’ai eu le vert, ça vaut jusqu’où
    - à quai avec la sortie fermée, j’ai le droit de me rapprocher du signal
    - deux arrêts prévus sur la même voie, comment ça marche
    - je me suis immobilisé en gare, mon assentiment d’entrée est-il encore bon
    - il me manque une longueur de voiture au quai, faut-il l’accord du poste pour bouger
  de:
    - wie weit gilt die Zustimmung zur Fahrt
    - nach dem Halt im Bahnhof noch bis zum roten Signal vorziehen
    - zu kurz am Perron gehalten, darf ich nachrücken
    - mehrere Halte im selben Abschnitt
    - Reichweite der Fahrerlaubnis auf der Strecke
    - Gültigkeit der Zustimmung zur Fahrt
    - ich habe im Bahnhof zu früh gehalten, darf ich nachziehen
    - ich hatte Grün, bis wohin gilt das
    - Ausfahrt ist zu, kann ich vom Perron ans Signal vorrücken
    - zwei Halte im selben Abschnitt, wie geht das
    - erlischt meine Zustimmung, sobald der Zug im Bahnhof stillsteht
    - die hintersten Türen sind nicht am Perron, brauche ich zum Aufrücken den Fdl
  it:
    - fin dove vale il consenso per la corsa
    - fermo in stazione, posso avanzare verso il segnale chiuso
    - validità del consenso per la corsa
    - mi sono fermato troppo corto in stazione, posso avanzare un po’
    - ho avuto il verde, fin dove vale
    - validità del consenso
    - le ultime porte sono fuori dal marciapiede, serve il capomovimento per spostarmi
    - due fermate previste nella stessa sezione, chi regola la procedura
  en:
    - how far does my authority extend
    - may I draw forward after stopping in the station
    - I stopped short in the station, may I draw forward
    - how far does my green last
    - rear doors are off the platform, do I need the signaller’s consent to move up
pct-6:1.3.3:
  fr:
    - refermer un signal déjà ouvert pour changer l’ordre des trains
    - faut-il prévenir le mécanicien avant de retirer l’assentiment
    - reprise du signal quand aucun train n’approche
    - annuler un départ déjà autorisé
    - j’ai ouvert pour le mauvais train, je peux refermer le signal
    - je veux faire passer un autre avant, dois-je appeler le mécano d’abord
    - personne n’approche, je remets au rouge sans prévenir
    - reprendre un signal
    - le train approche déjà de l’avancé, puis-je lui retirer la voie libre
    - le poste m’appelle pour dire qu’il referme ma sortie, dois-je quittancer
  de:
    - offenes Signal aus betrieblichen Gründen zurücknehmen
    - Lokführer vor der Rücknahme der Zustimmung verständigen
    - Signal wieder schliessen, wenn kein Zug naht
    - Ausfahrt widerrufen wegen Umdisposition
    - Rücknahme der Zustimmung zur Fahrt
    - ich habe für den falschen Zug geöffnet, darf ich wieder zumachen
    - ich will einen anderen vorlassen, muss ich den Lokführer zuerst anrufen
    - keiner nähert sich, kann ich ohne Anruf auf Rot stellen
    - Signal zurücknehmen
    - der Zug rollt schon aufs Vorsignal zu, darf ich ihm die Fahrt wegnehmen
  it:
    - richiudere un segnale già aperto
    - avvisare il macchinista prima di revocare il consenso
    - annullamento del consenso per la corsa
    - ho aperto per il treno sbagliato, posso richiudere
    - devo chiamare il macchinista prima di togliergli il verde
    - revoca del consenso
    - nessun treno si avvicina, posso rimettere il segnale al rosso senza avvisare
  en:
    - taking back a cleared signal
    - tell the driver before withdrawing authority
    - I cleared for the wrong train, can I put it back
    - withdraw authority
    - nothing is approaching, can I replace the signal to danger without calling the driver
pct-6:1.3.4:
  fr:
    - ligne sans signaux principaux, qu’est-ce qui m’autorise à rouler
    - l’horaire ou la marche vaut-il assentiment
    - ordre de croisement comme permission de circuler
    - assentiment oral ou par radio sur une ligne non signalisée
    - ma ligne n’a aucun signal principal, qu’est-ce qui me permet de partir
    - sans signaux principaux, l’horaire suffit pour y aller
    - assentiment par radio sur ligne sans signaux
    - sur un tronçon sans signaux principaux, qui règle la durée et le retrait de l’assentiment
  de:
    - Strecke ohne Hauptsignale, woher kommt die Zustimmung
    - gilt der Fahrplan oder die Fahrordnung als Fahrerlaubnis
    - Kreuzungs- und Überholungsbefehl als Zustimmung
    - mündliche Fahrerlaubnis auf unsignalisierter Linie
    - auf meiner Strecke gibt es keine Hauptsignale, woher weiss ich, dass ich darf
    - genügt ohne Hauptsignale der Fahrplan oder der Kreuzungsbefehl
    - mündliche Zustimmung signallose Strecke
    - wer regelt Gültigkeit und Widerruf der Zustimmung auf Strecken ohne Hauptsignale
  it:
    - consenso su tratte senza segnali principali
    - l’orario o l’ordine d’incrocio vale come consenso
    - consenso su tratte prive di segnali principali
    - la mia linea non ha segnali principali, cosa mi autorizza a partire
    - senza segnali basta l’orario
    - su una linea senza segnali principali il consenso può arrivare a voce o via radio
  en:
    - authority on lines without main signals
    - timetable or crossing order as permission to run
    - no main signals on this line, what lets me go
    - can permission be given by radio on an unsignalled line
pct-6:1.4:
  fr:
    - le choix de la voie est-il libre
    - peut-on faire passer un train sur n’importe quelle voie
    - je peux envoyer un train sur la voie que je veux
    - libre choix des voies
  de:
    - ist die Gleiswahl frei
    - Grundsatz der Gleisbenützung
    - darf ich den Zug auf irgendein Gleis schicken
    - freie Gleiswahl
  it:
    - la scelta del binario è libera
    - utilizzazione del binario
    - posso mandare un treno sul binario che voglio
  en:
    - may any track be used for a train
    - am I free to pick any track
pct-6:1.4.1:
  fr:
    - recevoir un train de voyageurs sur une voie sans quai
    - quelle voie en gare pour un régional qui s’arrête
    - voie à quai obligatoire pour l’arrêt commercial
    - je peux recevoir le régional sur une voie sans quai
    - j’ai des passagers à déposer et on m’envoie là où il n’y a pas de perron
    - voie à quai obligatoire
    - un omnibus qui dessert la gare doit-il forcément longer un quai
  de:
    - Reisezug auf ein Gleis ohne Perron leiten
    - welches Bahnhofgleis für haltende Personenzüge
    - Perronkante Pflicht bei vorgeschriebenem Halt
    - Gleisbenützung im Bahnhof
    - darf ich den Regio auf ein Gleis ohne Perron nehmen
    - meine Leute wollen aussteigen und man schickt mich aufs Gütergleis
    - Perrongleis Pflicht
    - muss eine haltende S-Bahn zwingend an eine Perronkante geführt werden
  it:
    - treno viaggiatori su binario senza marciapiede
    - quale binario per un treno con fermata
    - utilizzazione dei binari in stazione
    - posso ricevere il regionale su un binario senza marciapiede
    - treno viaggiatori con fermata, quale binario
    - i passeggeri devono scendere e mi instradano su un binario merci senza banchina
  en:
    - stopping passenger train routed to a track with no platform
    - must calling trains use platform lines
    - can a stopping passenger train use a track with no platform
    - passengers need to get off but I’m routed onto a goods line
pct-6:1.4.2:
  fr:
    - roule-t-on à gauche ou à droite en double voie
    - voie normale d’une double voie non banalisée
    - où voir l’équipement de la pleine voie
    - en double voie non banalisée, je roule de quel côté
    - où je vois comment la pleine voie est équipée
    - circulation à gauche
  de:
    - links oder rechts fahren auf Doppelspur
    - Regelgleis bei Einrichtung für Einspurbetrieb
    - wo steht die Ausrüstung der Streckengleise
    - Gleisbenützung auf der Strecke
    - auf Doppelspur mit Einspureinrichtung, auf welcher Seite fahre ich normal
    - wo sehe ich, wie die Strecke ausgerüstet ist
    - Linksverkehr Doppelspur
  it:
    - sul doppio binario si circola a sinistra
    - dove vedo l’equipaggiamento della tratta
    - utilizzazione dei binari sulla tratta
    - sul doppio binario da che parte viaggio di solito
    - circolazione a sinistra
  en:
    - left or right hand running on double track
    - normal line on a two-track section
    - which side do I normally run on double track
pct-6:1.5:
  fr:
    - passer de train en manœuvre sans s’arrêter
    - faut-il marquer l’arrêt avant de continuer en manœuvre
    - enchaîner une manœuvre et un départ en ligne
    - j’arrive en train et je continue en manœuvre, je peux enchaîner sans stopper
    - je sors du dépôt en manœuvre, je deviens train en roulant
    - passage train manœuvre
    - arrivé en gare, le nain est déjà ouvert vers le dépôt, dois-je d’abord m’immobiliser
  de:
    - fliegender Übergang von Zugfahrt zu Rangierfahrt
    - muss ich halten, bevor ich als Rangierbewegung weiterfahre
    - vom Rangieren direkt als Zug ausfahren
    - ich komme als Zug an und soll gleich rangieren, geht das fliegend
    - kann ich aus der Rangierfahrt ohne Halt als Zug weiter
    - Übergang Zugfahrt Rangierbewegung
    - der Zwerg ins Depot ist schon offen, muss mein Zug trotzdem zuerst stillstehen
  it:
    - passare da treno a manovra senza fermarsi
    - arresto obbligatorio tra manovra e corsa treno
    - da corsa treno a movimento di manovra
    - arrivo come treno e continuo in manovra, devo fermarmi
    - da manovra a treno senza arresto
    - a fine corsa posso proseguire al volo verso il deposito come manovra
  en:
    - change from train to shunt move without stopping
    - must I stop before continuing as a shunt
    - can I go from train to shunt move without stopping
    - can I roll straight on into the sidings as a shunt after arriving
pct-6:2.1.1:
  fr:
    - où dois-je avoir atteint la vitesse plus basse
    - finir de freiner avant le seuil
    - la réduction vaut-elle dès la locomotive
    - ça tombe à 60 plus loin, je dois y être à quel endroit
    - je peux encore freiner une fois le panneau passé
    - baisse de vitesse tête du train
    - la limite inférieure doit-elle être respectée dès que le nez du convoi y arrive
  de:
    - wo muss das tiefere Tempo erreicht sein
    - bis zur Geschwindigkeitsschwelle fertig abbremsen
    - gilt die Verminderung ab der Zugspitze
    - Geschwindigkeitsverminderung an der Geschwindigkeitsschwelle
    - vorne wird es langsamer, wo muss ich das Tempo unten haben
    - darf ich nach der Tafel noch fertig bremsen
    - Verminderung Zugspitze Schwelle
    - zählt beim Langsamerwerden das vorderste Fahrzeug oder der Zugschluss
  it:
    - dove devo aver già rallentato
    - riduzione con la testa del treno alla soglia di velocità
    - più avanti il limite scende, dove devo aver già rallentato
    - posso finire di frenare dopo la tavola
    - il limite più basso conta già quando ci arriva il muso del convoglio
  en:
    - where must I be down to the lower speed
    - braking complete by the speed change point
    - limit drops ahead, where must I be down to speed
    - does a lower limit apply as soon as the front of the train reaches it
pct-6:2.1.2:
  fr:
    - quand puis-je réaccélérer
    - attendre que tout le train ait passé le seuil
    - reprise de vitesse, tête ou queue
    - ma loc est sortie de la zone lente, je peux remettre la sauce
    - j’attends que le dernier wagon ait passé pour accélérer
    - reprise de vitesse queue
    - la limite remonte, dois-je compter la longueur de mon convoi avant de tractionner
  de:
    - ab wann darf ich beschleunigen
    - Zuglänge abwarten vor dem Aufschalten
    - höhere Geschwindigkeit erst mit dem letzten Wagen
    - Geschwindigkeitserhöhung Bedeutung
    - die Lok ist aus dem langsamen Stück, darf ich schon Gas geben
    - muss der letzte Wagen durch sein, bevor ich aufschalte
    - Beschleunigen Zugschluss
    - das Limit steigt wieder, muss die ganze Komposition über die Schwelle sein
  it:
    - quando posso riaccelerare
    - aspettare che la coda superi la soglia
    - aumento della velocità
    - la loc è fuori dal tratto lento, posso già accelerare
    - aspetto che sia passato l’ultimo carro
    - il limite risale, devo contare la lunghezza del convoglio prima di dare trazione
  en:
    - when may I speed up again
    - wait for the rear to clear before accelerating
    - my loco is out of the slow bit, can I open up
    - limit goes up, must the whole length of my train be through first
pct-6:2.1.3:
  fr:
    - train peu freiné, la vitesse de gare dépasse celle de la ligne
    - quelle vitesse en gare avec un mauvais rapport de freinage
    - le signal permet plus que ma catégorie de freinage
    - mon train freine mal et la gare permet plus que la ligne, je prends quoi
    - le signal m’autorise plus vite que ma vitesse de ligne avec mon faible freinage
    - petit rapport de freinage en gare
    - marchandises lourd mal freiné, je traverse la gare à la vitesse d’avant ou d’après
  de:
    - schwach gebremster Zug, Bahnhofgeschwindigkeit höher als Strecke
    - welches Tempo im Bahnhof bei kleinem Bremsverhältnis
    - Signal erlaubt mehr als meine Bremsreihe
    - Züge mit niedrigem Bremsverhältnis
    - mein Zug bremst schwach und im Bahnhof wäre mehr erlaubt als draussen
    - Signal zeigt mehr als meine Streckengeschwindigkeit, was gilt
    - kleines Bremsverhältnis Bahnhof
    - Güterzug mit wenig Bremsprozenten, zählt im Bahnhof das Streckentempo davor oder danach
  it:
    - treno poco frenato, velocità in stazione
    - velocità di stazione più alta di quella di tratta
    - treni con rapporto di frenatura ridotto
    - il mio treno frena poco e la stazione permette più della linea, quale vale
    - merci con bassa percentuale di freno, in stazione vale la velocità di tratta precedente o successiva
  en:
    - station speed with a low brake ratio
    - station limit higher than my line speed
    - weakly braked train, station speed is higher than my line speed
    - with poor brake percentage, does the line speed before or after the station count
pct-6:2.2.1:
  fr:
    - signal vert, quelle vitesse appliquer
    - où lire la vitesse avec l’image voie libre
    - feu vert sans chiffre, RADN
    - j’ai du vert sans chiffre, je roule à combien
    - tout est ouvert, où je lis ma vitesse
    - voie libre vitesse RADN
  de:
    - wie schnell bei freier Fahrt
    - Grün ohne Ziffer, Tempo aus der Streckentabelle
    - Fahrbegriff 1, wo steht die Geschwindigkeit
    - ich habe Grün ohne Zahl, wie schnell darf ich
    - alles offen, wo lese ich mein Tempo ab
    - freie Fahrt Streckentabelle
  it:
    - segnale verde, quale velocità vale
    - via libera, velocità dalla tabella delle tratte
    - ho il verde senza cifra, a quanto vado
    - con via libera dove leggo la velocità
  en:
    - what speed on a plain green
    - clear aspect, take speed from the route table
    - plain green, where do I find my speed
pct-6:2.2.2:
  fr:
    - où commence la vitesse de gare à l’entrée
    - à combien de mètres du signal d’entrée change la vitesse sans aiguille
    - où reprendre la vitesse de ligne en sortant de la gare au vert
    - vitesses d’entrée et de sortie différentes, où se fait le changement
    - aucune vitesse de gare dans le tableau des parcours
    - vitesses étagées dans la colonne des gares
    - gare en alignement sans aiguille, garder la plus haute des deux vitesses
    - j’entre au vert, la vitesse de la gare commence où
    - pas d’aiguille sur ma voie, combien de mètres après le signal d’entrée
    - je quitte la gare au vert, dès où vaut la vitesse de ligne
    - mon livret donne deux vitesses pour entrer et sortir, ça change où
    - aucune vitesse indiquée pour cette gare, je prends laquelle
    - tout droit sans aiguille au milieu de la gare, je garde la plus haute
    - sortie sans aiguille sur ma voie, la vitesse change-t-elle à hauteur du signal de sortie
    - gare sans quai, où passe-t-on de la vitesse d’entrée à celle de sortie
    - signaux au vert, dois-je tenir la vitesse de gare jusqu’à la dernière aiguille
    - le seuil d’entrée est-il au signal ou à la première aiguille quand tout est ouvert
  de:
    - wo beginnt die Bahnhofgeschwindigkeit bei freier Fahrt
    - wie viele Meter nach dem Einfahrsignal liegt die Schwelle ohne Weiche
    - ab wo gilt bei der Ausfahrt wieder die Streckengeschwindigkeit
    - Einfahr- und Ausfahrtempo verschieden, Wechsel in Perronmitte
    - keine Bahnhofgeschwindigkeit in der Streckentabelle
    - abgestufte Geschwindigkeiten in der Bahnhofspalte
    - gerades weichenloses Bahnhofgleis mit dem höheren Wert befahren
    - Geschwindigkeitsschwelle im Bahnhof
    - ich fahre bei Grün ein, ab wo gilt die Bahnhofgeschwindigkeit
    - keine Weiche in meinem Gleis, wie viele Meter nach dem Einfahrsignal
    - bei freier Ausfahrt, ab wo gilt wieder Streckentempo
    - Ein- und Ausfahrt haben verschiedene Werte, wo wechselt es
    - für diesen Bahnhof steht kein Tempo drin, was nehme ich
    - abgestufte Bahnhofgeschwindigkeiten, wo liegen die Schwellen
    - Ausfahrt ohne Weiche, wechselt das Tempo auf Höhe des Ausfahrsignals
    - Bahnhof ohne Perron, liegt die Schwelle in der Mitte des Aufnahmegebäudes
    - gilt bei Grün die Bahnhofgeschwindigkeit von der ersten bis zur letzten Weiche
  it:
    - dove inizia la velocità di stazione con via libera
    - velocità d’entrata e d’uscita diverse, dove cambia
    - soglia di velocità senza scambi dopo il segnale d’entrata
    - entro con il verde, da dove vale la velocità di stazione
    - entrata e uscita hanno velocità diverse, dove cambia
    - senza scambi quanti metri dopo il segnale d’entrata
    - la tabella non indica una velocità per questa stazione, quale applico
    - uscendo col verde, dopo quale scambio vale la velocità di linea
    - stazione senza marciapiede, la soglia è a metà del fabbricato
  en:
    - where does the station speed start on a clear signal
    - entry and exit speeds differ, where is the change
    - no station speed listed
    - coming in on a green, where does station speed start
    - entry and exit speeds differ, where’s the change
    - leaving on a green, does line speed begin at the last points
    - no points on my track, how many metres past the home signal is the change
pct-6:2.2.3:
  fr:
    - où change la vitesse dans une halte
    - seuil de vitesse au quai d’un simple arrêt
    - courbe à cheval sur une halte, début de la limitation
    - ma vitesse change à une simple halte, à quel endroit exactement
    - la courbe commence avant la halte, où est le seuil
    - dans une halte, la nouvelle limite vaut-elle au début, au milieu ou au bout du quai
  de:
    - Geschwindigkeitsschwelle bei einer Haltestelle
    - wo wechselt das Tempo am Haltestellenperron
    - Kurve beginnt vor der Haltestelle, ab wo gilt sie
    - mein Tempo wechselt an einer Haltestelle, wo genau
    - die Kurve beginnt vor der Haltestelle, wo liegt die Schwelle
    - gilt an der Haltestelle das neue Tempo ab Anfang, Mitte oder Ende des Perrons
  it:
    - soglia di velocità in una fermata
    - curva presso la fermata, dove cambia il limite
    - la velocità cambia a una semplice fermata, in che punto
    - alla fermata il nuovo limite vale da inizio, metà o fine marciapiede
  en:
    - speed change point at a halt
    - curve limit starting around a halt platform
    - speed changes at a halt, where exactly
    - at a halt, does the new limit start halfway along the platform
pct-6:2.3.1:
  fr:
    - qu’entend-on par vitesse signalée
    - le répétiteur compte-t-il comme seuil de vitesse
    - dois-je déjà être à la vitesse au signal répétiteur
    - le répétiteur montre 60, je dois déjà y être là
    - ça veut dire quoi une vitesse signalée
    - répétiteur comme seuil
  de:
    - was heisst signalisierte Geschwindigkeit
    - gilt das Wiederholungssignal als Schwelle
    - muss ich am Wiederholer schon abgebremst haben
    - der Wiederholer zeigt 60, muss ich dort schon so langsam sein
    - wann gilt eine Geschwindigkeit als signalisiert
    - Wiederholungssignal Schwelle
  it:
    - cosa significa velocità segnalata
    - il ripetitore vale come soglia di velocità
    - il ripetitore mostra 60, devo già rispettarlo lì
    - cos’è una velocità segnalata
  en:
    - what is a signalled speed
    - does a repeater mark a speed change
    - repeater shows 60, does it apply from there
pct-6:2.3.2:
  fr:
    - à partir d’où vaut la vitesse annoncée à l’avancé
    - la vitesse d’exécution s’applique-t-elle dès le signal
    - panneau reportant le seuil à la première aiguille en système L
    - aiguilles avant le signal de groupe, où commence la limitation
    - on m’annonce 40, c’est pour ici ou pour le signal d’après
    - le 60 du signal d’entrée vaut dès le mât ou dès l’aiguille
    - j’ai des aiguilles avant le signal de groupe, sa vitesse commence où
    - début vitesse d’exécution
    - le chiffre vu à l’avancé doit être atteint à quel signal
    - où sont réglés les seuils particuliers qui dérogent pour une vitesse signalée
  de:
    - ab wo gilt die angekündigte Geschwindigkeit
    - Ausführung ab dem Signal oder ab der Weiche
    - Merktafel Schwelle bei der ersten Weiche am Einfahrsignal System L
    - Weichen vor dem Gruppensignal, Beginn des signalisierten Tempos
    - mir wird 40 angekündigt, gilt das hier oder am nächsten Signal
    - gelten die 60 ab Einfahrsignal oder erst ab der Weiche
    - Weichen liegen vor dem Gruppensignal, ab wo gilt sein Tempo
    - Beginn Ausführungsgeschwindigkeit
    - bis zu welchem Signal muss ich die am Vorsignal gezeigte Zahl erreicht haben
    - wo sind einzelne abweichende Schwellen für signalisierte Geschwindigkeiten geregelt
  it:
    - da dove vale la velocità annunciata
    - inizio della velocità d’esecuzione con segnale di gruppo
    - inizio della velocità segnalata
    - mi annunciano 40, vale da qui o dal prossimo segnale
    - i 60 valgono dal segnale d’entrata o dal primo scambio
    - gli scambi precedono il segnale di gruppo, da dove rispetto la sua velocità
  en:
    - where does an announced speed begin
    - does the signalled speed apply at the signal or the first points
    - 40 is announced, from here or the next signal
    - where does a signalled speed begin
    - there are points before the group signal, where does its speed start to apply
pct-6:2.3.3:
  fr:
    - jusqu’où tenir la vitesse indiquée par le signal
    - je vois le prochain signal au vert, puis-je déjà accélérer
    - sortie en déviation système L, quand reprendre de la vitesse
    - deux avertissements de suite, jusqu’à combien accélérer
    - fin de la limitation au panneau de vitesse de pleine voie système N
    - le ZUB surveille encore une vitesse basse alors que le signal s’est ouvert
    - remettre la traction après les diagonales d’échange
    - voie étroite, limite plus basse entre deux avertissements
    - je suis sorti en déviation à 40, quand est-ce que je peux tirer
    - je vois le prochain signal au vert, j’accélère déjà
    - j’ai deux avertissements de suite, je remonte à combien
    - le ZUB me surveille encore plus bas alors que le signal s’est ouvert
    - jusqu’où dois-je tenir la vitesse affichée au signal
    - dernier signal système L, fin de la restriction
    - le signal suivant montre plus vite mais je doute qu’il soit pour ma voie, j’accélère
    - ma queue est encore dans les aiguilles déviées, puis-je déjà reprendre de la vitesse
    - la tête doit-elle avoir passé la dernière aiguille avant de relancer
    - après un préavertissement suivi d’un autre, quelle allure maximale en relançant
  de:
    - wie lange gilt die signalisierte Geschwindigkeit
    - nächstes Signal zeigt höheren Begriff, darf ich vorher beschleunigen
    - Ausfahrt über Ablenkung System L, wann aufschalten
    - Warnung folgt auf Warnung, wie schnell höchstens
    - Merktafel für Streckengeschwindigkeit System N
    - Zugbeeinflussung überwacht noch tiefer, obwohl das Signal aufgegangen ist
    - nach der Spurwechselstelle wieder Tempo aufnehmen
    - Schmalspur, tieferes Limit nach Vorwarnung
    - Ende der signalisierten Geschwindigkeit
    - ich bin mit 40 über die Ablenkung raus, wann darf ich aufdrehen
    - ich sehe das nächste Signal grün, kann ich schon beschleunigen
    - zweimal Warnung hintereinander, wie schnell darf ich wieder werden
    - ZUB überwacht noch tiefer, obwohl das Signal aufging
    - wie lange muss ich das Tempo vom Signal halten
    - nach letztem L-Signal oder Spurwechsel schneller fahren
    - ich erkenne das höhere Signalbild nur teilweise, darf ich schon zulegen
    - der Zugschluss ist noch in den ablenkenden Weichen, darf ich schneller werden
    - muss die Spitze über die letzte Weiche sein, bevor ich Tempo aufnehme
    - das nächste Signal kündigt zugleich ein tieferes Tempo an, bis wohin beschleunigen
  it:
    - fin dove vale la velocità segnalata
    - posso accelerare dopo gli scambi in deviazione
    - due avvertimenti di seguito, velocità massima
    - cambiamento o fine della velocità segnalata
    - sono uscito in deviata a 40, quando posso accelerare
    - vedo il prossimo segnale verde, posso già aumentare
    - due avvertimenti di fila, fino a quanto risalgo
    - la coda è ancora sugli scambi deviati, posso già riprendere velocità
    - il controllo della marcia sorveglia ancora un valore basso ma il segnale è migliorato
    - nel sistema N la velocità segnalata finisce alla tavola della velocità di tratta
  en:
    - where does a signalled speed end
    - accelerate early when the next signal shows better
    - speed between two consecutive cautions
    - I left over the turnout at 40, when can I speed up
    - two cautions in a row, how fast
    - my rear is still on the diverging points, may I accelerate yet
    - train protection still enforces a lower speed although the next signal has improved
pct-6:3.1:
  fr:
    - dois-je partir dès que tout est prêt
    - puis-je attendre alors que les conditions de départ sont réunies
    - tout est bon pour partir, j’ai le droit de traîner encore
    - obligation de démarrer
  de:
    - muss ich losfahren, sobald alles erfüllt ist
    - Pflicht zur Abfahrt des Zuges
    - alles ist bereit, darf ich trotzdem noch stehen bleiben
    - Pflicht zur Abfahrt
  it:
    - devo partire appena le condizioni sono soddisfatte
    - è tutto pronto, posso aspettare ancora a partire
  en:
    - must the train leave once everything is ready
    - everything’s ready, am I obliged to leave
pct-6:3.1.1:
  fr:
    - le signal est vert, que faut-il encore pour partir
    - check-list avant le départ du train
    - démarrer avec une porte pas fermée
    - préparation pas finie mais sortie ouverte
    - j’ai le vert à quai, il me manque quoi pour y aller
    - le signal est ouvert mais une porte n’est pas fermée, je démarre
    - on n’a pas fini de préparer le train et la sortie s’ouvre
    - checklist avant de partir
    - le feu vert suffit-il à lui seul pour démarrer de la gare
    - sortie ouverte mais le chef de train n’a pas donné le départ, j’y vais
  de:
    - Signal offen, was fehlt noch zur Abfahrt
    - Abfahrbedingungen für den Lokführer
    - losfahren, bevor die Türen zu sind
    - Zugvorbereitung nicht abgeschlossen, aber Ausfahrt steht
    - Bedingungen für die Abfahrt
    - ich habe Grün am Perron, was fehlt noch zum Losfahren
    - Signal offen, aber eine Tür ist noch auf, darf ich
    - Zug ist nicht fertig vorbereitet und die Ausfahrt kommt
    - Abfahrbedingungen Zug
    - reicht das grüne Ausfahrsignal allein, um den Zug in Bewegung zu setzen
  it:
    - segnale aperto, cosa serve ancora per partire
    - condizioni di partenza, porte chiuse e treno pronto
    - ho il verde al marciapiede, cosa manca per partire
    - segnale aperto ma una porta non è chiusa, parto
    - condizioni di partenza
    - l’uscita è aperta ma la preparazione del treno non è finita, posso muovermi
  en:
    - signal is clear, what else before I leave
    - departure checklist for the driver
    - I’ve got the green at the platform, what else before I go
    - departure conditions
    - can I pull away with a door still open if the signal is clear
pct-6:3.2:
  fr:
    - quand ouvrir le signal de sortie pour partir à l’heure
    - faut-il attendre l’annonce train prêt avant de donner l’assentiment
    - prévenir le mécanicien que la sortie sera retardée
    - gares où le départ dépend de l’annonce de fin de préparation
    - le mécano ne s’est pas annoncé prêt, je peux déjà lui ouvrir
    - je ne pourrai pas ouvrir la sortie à l’heure, je le préviens
    - à quel moment donner le signal pour rester ponctuel
    - l’heure est passée et ma sortie reste fermée, le poste doit-il me dire pourquoi
  de:
    - wann stellt der Fdl die Ausfahrt
    - Zustimmung erst nach der Zugbereitmeldung
    - Lokführer informieren, wenn das Signal später kommt
    - Signal rechtzeitig öffnen für pünktliche Fahrt
    - Zeitpunkt der Zustimmung zur Fahrt
    - der Lokführer hat sich nicht bereit gemeldet, darf ich schon öffnen
    - ich kann die Ausfahrt nicht pünktlich stellen, sage ich es ihm
    - Zeitpunkt der Zustimmung
    - die Abfahrtszeit ist vorbei und die Ausfahrt bleibt zu, muss der Fdl mich orientieren
  it:
    - quando aprire il segnale per partire in orario
    - consenso solo dopo l’annuncio di treno pronto
    - momento per accordare il consenso
    - il macchinista non si è annunciato pronto, posso già aprire
    - non riesco ad aprire in orario, lo avviso
    - in quali stazioni il capomovimento aspetta la fine della preparazione prima di aprire
  en:
    - when should the signaller clear the starting signal
    - wait for the train ready message before giving authority
    - driver hasn’t reported ready, may I clear the signal yet
    - should the signaller tell the driver when the starting signal will be late
pct-6:3.3:
  fr:
    - quels signaux complètent un signal de groupe
    - ma tête a dépassé l’indicateur de point d’arrêt du signal de groupe fermé
    - signal de sortie commun à plusieurs voies, que respecter en plus
    - annoncer ma position entre le panneau d’arrêt et le signal de groupe
    - un seul signal pour plusieurs voies, quels indices en plus dois-je regarder
    - j’ai dépassé le panneau d’arrêt et le signal de groupe est fermé
    - ma loc dépasse l’indicateur de point d’arrêt, je dois le dire au poste
    - signalisation complémentaire de groupe
    - long train arrêté au-delà du repère du signal de groupe, quelle procédure pour repartir
  de:
    - welche Zusatzsignalisierung gibt es beim Gruppensignal
    - Zugspitze steht zwischen Halteorttafel und geschlossenem Gruppensignal
    - ein Ausfahrsignal für mehrere Gleise, was zusätzlich beachten
    - über die Gruppensignal-Halttafel hinaus, Standort melden
    - Zustimmung zur Fahrt bei Gruppensignalen
    - ein Signal für mehrere Gleise, welche Zusatzanzeigen gibt es
    - ich stehe über die Halttafel hinaus und das Gruppensignal ist zu
    - meine Lok ragt über die Gruppensignal-Halttafel, muss ich das melden
    - Zusatzsignalisierung Arten
    - mit langem Zug über die Halttafel geraten, gilt das Gruppensignal nun als ohne Zusatz
  it:
    - segnalazione complementare del segnale di gruppo
    - testa del treno oltre la tavola di fermata del segnale di gruppo
    - consenso ai segnali di gruppo
    - un solo segnale per più binari, quali indicazioni in più esistono
    - ho superato la tavola di fermata e il segnale di gruppo è chiuso
    - treno lungo fermo tra la tavola e il segnale di gruppo, comunico la mia posizione
  en:
    - supplementary indications at a group signal
    - stopped beyond the group signal stop board
    - I’m stood beyond the stop board with the group signal at red
    - my long train is past the group signal marker, must I report my position
pct-6:3.3.1:
  fr:
    - le signal de groupe est vert, est-ce pour ma voie
    - numéro de voie ou flèche allumée au signal de groupe
    - nain et annonciateur présents, faut-il les deux pour partir
    - train sans arrêt, dois-je regarder la signalisation complémentaire
    - l’indicateur d’image ne correspond pas au signal de groupe
    - le signal commun est vert, comment savoir si c’est pour moi
    - le numéro allumé n’est pas celui de ma voie, je pars
    - le nain est ouvert mais l’annonciateur est noir au signal de groupe
    - je passe sans arrêt, dois-je regarder la flèche du signal de groupe
    - signal de groupe ouvert mais la flèche de ma voie reste éteinte, ai-je l’assentiment
    - le nain sur avancer suffit-il à m’attribuer le signal de groupe
    - l’avancé était ouvert et je ne m’arrête pas, puis-je ignorer le numéro de voie
  de:
    - Gruppensignal offen, gilt es für mein Gleis
    - Gleisnummernsignal oder Hinweispfeil leuchtet
    - Zwerg und Fahrtstellungsmelder vorhanden, braucht es beide
    - Zusatzsignal bei Durchfahrt mit offenem Vorsignal beachten
    - Fahrbegriffmelder zeigt etwas anderes als das Gruppensignal
    - Gruppensignal mit Zusatzsignalisierung
    - das gemeinsame Ausfahrsignal ist grün, gilt das mir
    - die leuchtende Gleisnummer ist nicht meine, darf ich los
    - Zwerg offen, aber Fahrtstellungsmelder dunkel beim Gruppensignal
    - ich fahre durch, muss ich auf den Hinweispfeil achten
    - Gruppensignal grün, aber der Pfeil für mein Gleis bleibt dunkel, habe ich die Zustimmung
    - genügt der Zwerg auf Fahrt, damit das Gruppensignal mir gilt
  it:
    - il segnale di gruppo è verde, vale per il mio binario
    - numero di binario o freccia accesa al segnale di gruppo
    - segnale di gruppo con segnalazione complementare
    - il segnale comune è verde, come so se è per me
    - il numero acceso non è quello del mio binario
    - transito, devo guardare la freccia del segnale di gruppo
    - segnale di gruppo aperto ma l’avvisatore di via libera è spento, parto
    - l’indicatore d’immagine mostra altro rispetto al segnale di gruppo
  en:
    - group signal is clear, is it for my track
    - track number or arrow lit at the group signal
    - shared exit signal is green, is it mine
    - lit track number isn’t my track
    - do I need both the dwarf and the proceed indicator at a group signal
pct-6:3.3.2:
  fr:
    - quels nains contrôler avant de partir sur un signal de groupe
    - je ne vois pas tous les signaux nains jusqu’à la sortie
    - aiguille entre ma loc et le prochain nain, regarder celui derrière
    - annonciateur allumé, faut-il encore appeler pour les nains invisibles
    - sortie de groupe ouverte mais je ne vois pas tous les nains devant moi
    - une aiguille entre ma loc et le prochain nain, je regarde celui de derrière
    - quels nains vérifier avant de partir au signal de groupe
    - des wagons me masquent un nain avant le signal de groupe, j’appelle le poste
    - départ donné par signal fixe, dois-je encore vérifier les nains cachés
  de:
    - welche Zwerge vor der Abfahrt am Gruppensignal prüfen
    - sehe nicht alle Zwergsignale bis zur Ausfahrt
    - Weiche vor der Zugspitze, rückliegenden Zwerg kontrollieren
    - Anruf beim Fdl nötig trotz Fahrtstellungsmelder, wenn Zwerge verdeckt sind
    - Gruppensignal offen, aber ich sehe nicht alle Zwerge vor mir
    - zwischen Lok und nächstem Zwerg liegt eine Weiche, schaue ich zurück
    - welche Zwergsignale vor Abfahrt am Gruppensignal prüfen
    - ein Zwerg vor dem Gruppensignal ist zugeschneit, muss ich den Fdl kontaktieren
    - ortsfeste Abfahrerlaubnis leuchtet, entfällt der Anruf wegen nicht sichtbarer Zwerge
  it:
    - quali segnali nani controllare prima di partire col segnale di gruppo
    - non vedo tutti i nani fino all’uscita
    - segnale di gruppo con segnale basso
    - segnale di gruppo aperto ma non vedo tutti i segnali bassi davanti
    - c’è uno scambio tra me e il prossimo nano, guardo quello dietro
    - dei carri coprono un nano prima del segnale di gruppo, chiamo il capomovimento
  en:
    - which dwarfs to check before leaving on a group signal
    - cannot see the ground signals up to the exit
    - group signal is off but I can’t see all the dwarfs
    - do I have to check the dwarf behind me before leaving on a group signal
pct-6:3.3.3:
  fr:
    - deux trains prêts devant un même signal de sortie, lequel part
    - avertir les mécaniciens qui doivent rester avant d’ouvrir le signal de groupe
    - passage d’un direct pendant qu’un train attend au signal commun
    - signal de groupe sans indication de voie
    - j’ai deux trains prêts et un seul signal de sortie, je préviens lequel
    - un direct va passer et un autre attend sous le même signal de groupe
    - éviter que le mauvais train parte
    - le poste me dit que la sortie commune va s’ouvrir pour le train voisin
  de:
    - zwei Züge abfahrbereit, ein Gruppensignal ohne Zusatz
    - wartende Lokführer vor dem Öffnen verständigen
    - Durchfahrt, während ein anderer Zug am gemeinsamen Signal steht
    - wem sagt der Fdl, dass die Ausfahrt nicht für ihn gilt
    - Gruppensignal ohne Zusatzsignalisierung
    - zwei Züge sind bereit und ich habe nur ein Ausfahrsignal, wem sage ich es
    - einer fährt durch, der andere wartet am selben Gruppensignal
    - verhindern, dass der Falsche abfährt
    - der Fdl sagt mir, das Gruppensignal gehe für den Zug nebenan auf
  it:
    - due treni pronti con un solo segnale di gruppo
    - avvisare i macchinisti che non devono partire
    - segnale di gruppo senza segnalazione complementare
    - due treni pronti e un solo segnale d’uscita, chi avviso
    - evitare che parta il treno sbagliato
    - prima di un transito devo avvertire chi aspetta allo stesso segnale di gruppo
  en:
    - two trains waiting at one plain group signal
    - warn the drivers who must not go
    - two trains ready and one shared signal, who do I warn
    - must I warn the waiting driver before clearing the group signal for a through train
pct-6:3.4:
  fr:
    - puis-je partir avant l’heure
    - quelle montre fait foi pour le départ
    - un train marchandises peut-il circuler en avance
    - l’embarquement traîne, prévenir le chef-circulation
    - que signifie commercialement prêt
    - tout le monde est monté, je peux partir une minute avant l’heure
    - ma montre et l’horloge du quai ne disent pas pareil
    - mon marchandises est prêt en avance, je peux filer
    - le chargement traîne et je partirai en retard, j’avertis le poste
    - prêt commercial
    - des voyageurs montent encore à l’heure du départ, le train est-il prêt commercialement
    - mon horaire n’est pas publié, suis-je tenu d’attendre l’heure
    - une chaise roulante à charger va nous retarder, quand l’annoncer au poste
  de:
    - darf ich vorzeitig abfahren
    - welche Uhr gilt für die Abfahrtszeit
    - Güterzug vor Plan verkehren lassen
    - Einsteigen dauert länger, Fdl informieren
    - was heisst kundendienstliche Bereitschaft
    - alle sind drin, darf ich eine Minute zu früh los
    - meine Uhr und die Perronuhr gehen verschieden, welche zählt
    - mein Güterzug ist vorzeitig fertig, kann ich fahren
    - das Einsteigen dauert länger, muss ich den Fdl informieren
    - kundendienstliche Bereitschaft
    - darf ein Leerzug ohne veröffentlichten Fahrplan früher verkehren
    - der Verlad einer Reisegruppe verzögert die Abfahrt, wie früh melde ich das
  it:
    - posso partire in anticipo
    - quale orologio fa stato per la partenza
    - salita dei viaggiatori in ritardo, avvisare
    - prontezza del servizio alla clientela
    - sono saliti tutti, posso partire un minuto prima
    - il carico va per le lunghe, avviso il capomovimento
    - un merci senza orario pubblicato può viaggiare prima dell’ora prevista
  en:
    - may I leave early
    - which clock counts for departure
    - boarding will overrun, tell the signaller
    - everyone’s aboard, can I leave early
    - can an unadvertised freight or empty train run ahead of schedule
pct-6:3.5.1:
  fr:
    - quand faut-il une autorisation de départ
    - qui donne le départ d’un train accompagné
    - dois-je attendre le feu vert du contrôleur
    - gares où le chef-circulation expédie le train
    - j’ai un chef de train à bord, j’attends son feu vert pour démarrer
    - je suis seul, quelqu’un doit-il me donner le départ ici
    - dans quels cas faut-il une autorisation de départ
    - où est-il indiqué que le chef-circulation doit me donner le départ dans cette gare
    - faut-il une nouvelle autorisation de départ après chaque arrêt prescrit
  de:
    - wann braucht es eine Abfahrerlaubnis
    - wer fertigt den begleiteten Zug ab
    - muss ich auf den Zugchef warten
    - Bahnhöfe mit Abfahrbefehl durch den Fdl
    - Abfahrerlaubnis notwendig
    - ich habe einen Zugchef dabei, muss ich auf sein Zeichen warten
    - bin unbegleitet, muss mich hier jemand abfertigen
    - steht in Fahrordnung oder Streckentabelle, wo der Fdl die Abfahrerlaubnis gibt
    - braucht es am Ausgangsbahnhof und nach jedem vorgeschriebenen Halt eine Abfertigung
  it:
    - quando serve il permesso di partenza
    - chi dà la partenza a un treno scortato
    - permesso di partenza necessario
    - ho il capotreno a bordo, aspetto il suo via
    - in quali casi serve il permesso di partenza
    - viaggio senza accompagnatore, qualcuno deve licenziare il treno nella stazione d’origine
  en:
    - when is a right away needed
    - who dispatches a train with a guard
    - do I need the guard’s right away here
    - where is it listed that the signaller has to dispatch me at this station
pct-6:3.5.2:
  fr:
    - comment donner le départ au mécanicien
    - formule orale pour expédier un train
    - que vérifier avant d’envoyer le SMS de départ
    - le contrôleur peut-il donner le départ signal fermé
    - je vais donner le départ au mécano, je vérifie quoi avant
    - je peux lui dire en route de vive voix alors qu’il y a le boîtier
    - départ par SMS ou signal fixe
    - formule orale du départ
    - puis-je envoyer le départ alors que les gens embarquent encore
    - le mécanicien doit-il quittancer quand je lui dis train en route
  de:
    - wie wird die Abfahrerlaubnis erteilt
    - Wortlaut für mündliches Abfahren
    - Abfahrerlaubnis per SMS oder ortsfestem Signal
    - darf der Zugbegleiter bei rotem Signal abfertigen
    - Erteilen der Abfahrerlaubnis
    - ich will den Zug abfertigen, was prüfe ich vorher
    - darf ich mündlich abfahren sagen, obwohl es einen Schalter hat
    - Abfahrerlaubnis per SMS
    - Wortlaut beim Abfertigen
    - darf ich die Abfahrerlaubnis geben, während noch Leute einsteigen
    - muss der Lokführer den mündlichen Abfahrbefehl quittieren
  it:
    - come si trasmette il permesso di partenza
    - partenza via SMS o a voce, cosa verificare prima
    - impartire il permesso di partenza
    - sto per dare la partenza, cosa verifico prima
    - posso dare il via a voce o devo usare l’SMS
    - il capotreno può dare il permesso di partenza con l’uscita ancora chiusa
  en:
    - how to give the right away
    - checks before sending the departure SMS
    - I’m about to dispatch the train, what do I check and say
    - may the guard give the right away verbally when a fixed indicator is available
pct-6:3.6.1:
  fr:
    - je ne vois pas le signal de sortie depuis ma cabine
    - signal caché par la courbe en gare, comment savoir s’il est ouvert
    - le répétiteur ou le SMS de départ suffit-il comme confirmation
    - ma loc est arrêtée au-delà du signal de sortie
    - demander au chef-circulation si l’assentiment existe
    - je suis à quai et la courbe me cache le signal de sortie
    - ma loc est déjà derrière le signal, comment savoir s’il est ouvert
    - je ne vois pas la sortie, le SMS de départ me suffit
    - brouillard en gare, aucun répétiteur, je demande au poste si c’est ouvert
    - un train voisin me masque la sortie, l’annonciateur allumé vaut-il confirmation
    - j’ai vu la sortie ouverte avant de la dépasser et m’arrêter, est-ce suffisant
    - la sortie dépassée montrait itinéraire court, faut-il une confirmation du poste pour repartir
  de:
    - Ausfahrsignal vom Führerstand nicht sichtbar
    - Hauptsignal im Bahnhof verdeckt, woher weiss ich, dass es offen ist
    - genügt Wiederholungssignal oder Abfahr-SMS als Bestätigung
    - Lok steht über das Ausfahrsignal hinaus
    - beim Fdl nachfragen, ob die Zustimmung vorliegt
    - Bestätigung der Zustimmung ohne Sicht aufs Hauptsignal
    - ich stehe am Perron und die Kurve verdeckt das Ausfahrsignal
    - meine Lok steht schon hinter dem Signal, woher weiss ich, ob offen
    - ich sehe die Ausfahrt nicht, genügt das Abfahr-SMS
    - Nebel im Bahnhof, kein Wiederholer, frage ich den Fdl
    - der Nachbarzug versperrt die Sicht aufs Ausfahrsignal, reicht der Fahrtstellungsmelder
    - am offenen Ausfahrsignal vorbei angehalten, es zeigte kurze Fahrt oder Warnung, brauche ich eine Bestätigung
  it:
    - non vedo il segnale d’uscita dalla cabina
    - conferma del consenso con segnale nascosto in stazione
    - conferma del consenso senza visibilità sul segnale
    - sono in stazione e la curva mi nasconde il segnale d’uscita
    - la loc è già oltre il segnale, come so se è aperto
    - non vedo l’uscita, basta il ripetitore
    - un altro treno mi copre l’uscita, devo farmi confermare il consenso dal capomovimento
    - ho visto l’uscita aperta prima di superarla e fermarmi, basta come conferma
  en:
    - cannot see the starting signal from the platform
    - confirmation of authority when the signal is hidden
    - I can’t see the starter from the platform
    - my cab is past the exit signal, how do I know it’s clear
    - another train blocks my view of the exit signal, who confirms it is clear
pct-6:3.6.2:
  fr:
    - à quelle vitesse partir sans voir le signal principal
    - départ sur confirmation orale, quelle limite
    - allure après un départ sur SMS ou annonciateur allumé
    - répétiteur visible au départ, puis-je suivre son image
    - plusieurs confirmations d’assentiment, laquelle retenir
    - le poste me dit que c’est ouvert mais je ne vois rien, je pars à combien
    - je démarre sur le seul annonciateur sans voir la sortie, quelle vitesse
    - j’ai le répétiteur et le SMS, je prends la vitesse la plus haute
    - parti sur confirmation du poste, dois-je m’attendre à un prochain signal fermé
    - départ sans visibilité sur le signal, quand puis-je dépasser la limite de départ
  de:
    - wie schnell abfahren ohne Sicht auf das Hauptsignal
    - Tempo nach mündlicher Bestätigung der Zustimmung
    - Höchstgeschwindigkeit bei Abfahrt auf SMS oder Fahrtstellungsmelder
    - Wiederholer bei der Abfahrt sichtbar, gilt dessen Begriff
    - mehrere Bestätigungen, welche zählt
    - der Fdl sagt, es sei offen, ich sehe nichts, wie schnell fahre ich los
    - Abfahrt nur mit Fahrtstellungsmelder, welches Tempo
    - habe Wiederholer und SMS, darf ich das Höhere nehmen
    - muss ich nach Abfahrt auf Bestätigung des Fdl mit Halt am nächsten Signal rechnen
    - ich habe das Ausfahrsignal vorher offen gesehen, gilt beim Wiederanfahren dessen Tempo
  it:
    - a che velocità parto senza vedere il segnale
    - limite dopo conferma verbale del consenso
    - velocità massima senza visibilità sul segnale principale
    - mi dicono che è aperto ma non vedo il segnale, a quanto parto
    - partenza col solo annunciatore, che velocità
    - ho più conferme del consenso, posso applicare la meno restrittiva
  en:
    - departure speed when the signal is out of sight
    - limit after verbal confirmation of authority
    - leaving a station without seeing the signal, how fast
    - leaving on the departure SMS alone, should I expect the next signal at danger
pct-6:3.7:
  fr:
    - repartir d’une halte sans voir le prochain signal
    - faut-il une confirmation pour quitter un arrêt en pleine voie
    - se souvenir de l’avertissement après l’arrêt à la halte
    - je repars d’un petit arrêt en ligne sans voir le prochain signal
    - j’avais un avertissement avant la halte, j’en tiens compte en repartant
    - quitter une halte signal caché
    - à une halte le signal est derrière la courbe, dois-je appeler avant de redémarrer
  de:
    - Abfahrt an der Haltestelle ohne Sicht aufs Signal
    - brauche ich am Haltepunkt eine Bestätigung des Fdl
    - nach dem Haltestellenhalt an das letzte Vorsignal denken
    - Abfahrt auf Haltestelle ohne Sicht aufs Hauptsignal
    - ich fahre an der Haltestelle los und sehe kein Signal
    - vor der Haltestelle hatte ich Warnung, gilt die nach dem Halt noch
    - Abfahrt Haltestelle ohne Signalsicht
    - an der Haltestelle liegt das Blocksignal hinter der Kurve, darf ich ohne Anruf weiter
  it:
    - ripartire da una fermata senza vedere il segnale
    - tenere conto del segnale precedente dopo la fermata
    - partenza da una fermata senza visibilità
    - riparto da una fermata in linea senza vedere il segnale
    - avevo avvertimento prima della fermata, vale ancora
    - alla fermata il segnale è dietro la curva, devo chiamare prima di ripartire
  en:
    - leaving a halt with no signal in view
    - remember the previous aspect after calling at a halt
    - leaving a halt with no signal in sight, can I go
    - after a stop at a halt, does the yellow I passed earlier still count
pct-6:4.1:
  fr:
    - avancé à l’avertissement puis annonciateur allumé, quelle vitesse
    - la flèche s’allume mais je ne vois pas encore le signal principal
    - puis-je continuer sur l’annonciateur de voie libre après un orange
    - j’ai passé l’avertissement et maintenant l’annonciateur s’allume, je roule à combien
    - je freinais pour le rouge et le petit indicateur dit que c’est ouvert
    - annonciateur allumé après avertissement
    - l’annonciateur s’est allumé après l’avertissement, jusqu’à quand dois-je rester à allure réduite
  de:
    - Vorsignal Warnung, dann Fahrtstellungsmelder hell, wie schnell
    - Melder leuchtet, Hauptsignal noch nicht erkennbar
    - nach Warnung auf den Fahrtstellungsmelder weiterfahren
    - ich hatte Warnung und jetzt leuchtet der Fahrtstellungsmelder, wie schnell
    - bremse auf Halt und der Melder geht an, darf ich lösen
    - Fahrtstellungsmelder nach Warnung
    - wie lange bleibe ich nach dem Fahrtstellungsmelder langsam, bis ich das Hauptsignal erkenne
  it:
    - avvertimento e poi annunciatore di via libera acceso, velocità
    - indicatore acceso ma segnale principale non ancora visibile
    - avvisatore di via libera dopo avvertimento
    - ho passato l’avvertimento e ora si accende l’annunciatore, a quanto vado
    - annunciatore di via libera acceso in corsa
    - con l’avvisatore acceso devo restare lento finché distinguo il segnale principale
  en:
    - caution then proceed indicator lit, what speed
    - indicator lit before I can read the main signal
    - passed a caution and now the proceed indicator is lit, how fast
    - how long must I hold my speed down after the proceed indicator lights up
pct-6:4.2.1:
  fr:
    - comment sont signalées les limitations permanentes
    - écran de vitesse pour une courbe lente
    - restriction fixe de vitesse en ligne
    - cette courbe est toujours limitée, c’est indiqué par quoi
    - signalisation d’une limitation permanente
  de:
    - wie sind ständige Geschwindigkeitseinschränkungen signalisiert
    - Kurventafel für dauernd langsame Stelle
    - feste Tempobeschränkung auf der Strecke
    - ortsfeste Geschwindigkeitsverminderung
    - diese Kurve ist immer langsam, woran sehe ich das draussen
    - dauernde Geschwindigkeitsbeschränkung Tafeln
  it:
    - come sono segnalate le riduzioni permanenti di velocità
    - riduzione fissa della velocità
    - questa curva è sempre limitata, come è segnalata
  en:
    - how are permanent speed restrictions marked
    - how is a permanent speed restriction marked
pct-6:4.2.2:
  fr:
    - comment est indiquée une limitation temporaire
    - qu’est-ce qu’un tronçon de ralentissement
    - zone lente provisoire de chantier
    - il faut lever le pied quelques jours pour des travaux, on pose quoi
    - signalisation d’une limitation provisoire
  de:
    - was ist eine Langsamfahrstelle
    - wie wird ein vorübergehendes Tempolimit angezeigt
    - temporäre La bei Bauarbeiten
    - wegen Bauarbeiten geht es ein paar Tage langsamer, was wird aufgestellt
    - vorübergehende Langsamfahrstelle Kennzeichnung
  it:
    - come è segnalato un rallentamento temporaneo
    - tratti di rallentamento
    - per lavori si va piano qualche giorno, come viene segnalato
  en:
    - how is a temporary speed restriction marked
pct-6:4.2.3:
  fr:
    - qui informe les mécaniciens des ralentissements
    - dois-je avoir la liste des ralentissements avec moi
    - contenu de l’annonce d’une limitation temporaire
    - publier le kilomètre et la vitesse d’un ralentissement
    - comment je sais où sont les ralentissements sur mon tour aujourd’hui
    - dois-je avoir la liste des zones lentes avec moi
    - qui publie kilomètre et vitesse des ralentissements
    - est-ce l’infrastructure ou mon entreprise qui me communique les limitations de chantier
  de:
    - wie erfahre ich von Langsamfahrstellen
    - muss ich das La-Verzeichnis mitführen
    - Inhalt der Bekanntgabe einer Langsamfahrstelle
    - wer meldet Aufstellen und Entfernen der Langsamfahrsignale
    - woher weiss ich, wo heute auf meiner Tour Langsamfahrstellen sind
    - muss ich die La-Liste dabeihaben
    - wer gibt Kilometer und Tempo der Langsamfahrstelle bekannt
    - informiert mich die Infrastruktur oder mein EVU über Tempolimits an Baustellen
  it:
    - chi annuncia i rallentamenti ai macchinisti
    - devo avere con me l’elenco dei rallentamenti
    - distinta dei tratti di rallentamento
    - come so dove sono i rallentamenti oggi
    - chi comunica chilometro e velocità ammessa quando si posano i segnali di rallentamento
  en:
    - how drivers learn of temporary speed restrictions
    - must I carry the restriction list
    - do I have to carry the list of temporary slacks
    - who publishes the location and permitted speed of a worksite slow order
pct-6:4.2.4:
  fr:
    - combien de temps à l’avance annoncer un ralentissement
    - préavis aux entreprises avant la pose des panneaux de ralentissement
    - avertir avant de retirer une limitation temporaire
    - on va poser un ralentissement, je l’annonce combien de temps avant
    - on enlève les panneaux du ralentissement, quand prévenir les entreprises
    - les mécaniciens doivent-ils être au courant avant le démontage des panneaux de ralentissement
  de:
    - wie früh muss eine Langsamfahrstelle angekündigt werden
    - Meldefrist an die EVU für Langsamfahrsignale
    - Aufhebung der La rechtzeitig bekanntgeben
    - Bekanntgabefrist für Langsamfahrsignale
    - wir stellen eine Langsamfahrstelle auf, wie früh muss ich das melden
    - wir räumen die Langsamfahrsignale ab, wann informieren
    - müssen die Lokführer Bescheid wissen, bevor die Langsamfahrtafeln abgebaut werden
  it:
    - con quanto anticipo annunciare un rallentamento
    - preavviso per togliere i segnali di rallentamento
    - termine di notifica dei rallentamenti
    - posiamo un rallentamento, con quanto anticipo va annunciato
    - i macchinisti devono saperlo prima che si smontino le tavole di rallentamento
  en:
    - notice period for a temporary speed restriction
    - advance warning before removing restriction boards
    - how much notice before putting up speed restriction boards
    - must drivers be told before the slow boards are taken down
pct-6:4.2.5:
  fr:
    - ralentissement posé à la dernière minute
    - panneaux de ralentissement en place mais pas publiés
    - qui donne l’ordre écrit pour une limitation annoncée trop tard
    - gares voisines et ralentissement hors délai
    - le ralentissement a été posé à la dernière minute, les mécanos ne savent rien
    - les panneaux sont là mais pas dans la liste, je dicte un ordre à chaque train
    - ralentissement annoncé trop tard
    - jusqu’à quand remettre un ordre à protocoler pour un ralentissement publié hors délai
  de:
    - kurzfristig eingerichtete Langsamfahrstelle
    - Langsamfahrsignale stehen, sind aber nicht publiziert
    - La zu spät gemeldet, Befehl an die Lokführer
    - Nachbarbahnhöfe verständigen bei verpasster Frist für Langsamfahrt
    - Bekanntgabefrist der Langsamfahrstelle nicht eingehalten
    - die Langsamfahrstelle kam kurzfristig, die Lokführer wissen nichts
    - Tafeln stehen, sind aber nicht publiziert, kriegt jeder Zug einen Befehl
    - La Meldefrist verpasst
    - wie lange müssen die Nachbarbahnhöfe eine verspätet gemeldete Langsamfahrstelle protokollpflichtig mitteilen
  it:
    - rallentamento annunciato troppo tardi
    - segnali di rallentamento posati ma non pubblicati
    - rallentamento, mancato rispetto del termine di notifica
    - rallentamento posato all’ultimo momento, i macchinisti non lo sanno
    - rallentamento annunciato in ritardo
    - fino a quando le stazioni vicine danno l’ordine scritto per un rallentamento non preannunciato
  en:
    - speed restriction set up at short notice
    - boards in place but not yet published
    - speed boards went up at short notice, how do drivers find out
    - how long must neighbouring stations issue written orders for a late notified restriction
pct-6:4.2.6:
  fr:
    - limitation urgente sans panneaux sur le terrain
    - que mettre dans l’ordre pour un ralentissement non signalé
    - quelle vitesse d’approche depuis la gare précédente quand les signaux de ralentissement manquent
    - à partir d’où ralentir s’il n’y a pas de balisage
    - je dois faire ralentir les trains mais il n’y a encore aucun panneau dehors
    - j’écris quoi sur l’ordre pour une zone lente pas balisée
    - la zone est à 10 sans panneaux, quelle vitesse depuis le signal d’avant
    - ralentissement non signalé
    - ralentissement à 80 pas encore balisé, quelle vitesse prescrire depuis la gare ou la halte précédente
    - l’ordre doit-il mentionner que les panneaux de ralentissement manquent
  de:
    - Langsamfahrstelle ohne aufgestellte Signale
    - was gehört in den Befehl bei nicht signalisierter La
    - wie schnell ab dem letzten Hauptsignal bis zur unsignalisierten Langsamfahrstelle
    - sofortiges Tempolimit, Tafeln fehlen noch
    - Langsamfahrsignale nicht aufgestellt
    - ich muss die Züge bremsen, aber draussen steht noch keine Tafel
    - was schreibe ich in den Befehl für eine unsignalisierte Langsamfahrstelle
    - Stelle mit 10 ohne Tafeln, wie schnell ab dem Signal davor
    - unsignalisierte Stelle mit 60, welches Tempo schreibe ich ab der vorherigen Haltestelle vor
    - muss im Befehl stehen, dass die Langsamfahrsignale fehlen
  it:
    - rallentamento senza segnali posati
    - velocità d’avvicinamento a un rallentamento non segnalato
    - devo far rallentare i treni ma fuori non c’è ancora nessuna tavola
    - rallentamento non segnalato, che velocità dal segnale precedente
    - nell’ordine devo scrivere luogo, velocità e che mancano le tavole di rallentamento
  en:
    - emergency speed restriction with no boards
    - approach speed to an unmarked restriction
    - trains must slow but no boards are up yet
    - unsigned restriction, what goes on the order
    - what speed do I prescribe from the previous station up to an unboarded slow section
pct-6:4.2.7:
  fr:
    - faut-il indiquer le genre d’assentiment sur l’ordre 5
    - ordre de réduction de vitesse, préciser si le signal sera ouvert
    - mention à ajouter avec l’ordre 6
    - je dicte une baisse de vitesse, dois-je aussi dire comment il aura le signal
    - ordre 5 ou 6, préciser le genre d’assentiment
    - en prescrivant une vitesse réduite par écrit, dois-je noter si le signal principal s’ouvrira
  de:
    - Art der Zustimmung im Befehl 5 angeben
    - Befehl zur Geschwindigkeitsverminderung, kommt das Signal auf Fahrt
    - was muss bei Befehl 6 zusätzlich protokolliert werden
    - Verminderung der Geschwindigkeit mit Befehl
    - ich diktiere ein tieferes Tempo, muss ich auch sagen, wie die Zustimmung kommt
    - Befehl 5 oder 6 Art der Zustimmung
    - gehört zum schriftlichen Befehl für langsamere Fahrt auch die Zustimmungsart
  it:
    - indicare il tipo di consenso nell’ordine 5 o 6
    - ordine di riduzione della velocità, cosa aggiungere
    - detto una riduzione di velocità, devo indicare anche il tipo di consenso
    - nell’ordine da protocollare per andare più piano va scritto come arriva il consenso
  en:
    - state the type of authority on order 5 or 6
    - what else goes with a written speed reduction
    - dictating order 5 or 6, must I state the kind of authority
    - must a written slow down order say how authority to proceed will be given
pct-6:4.3.1:
  fr:
    - comment sait-on où passer panto baissé
    - signalisation d’un tronçon de caténaire hors tension ou abîmé
    - comment je vois dehors qu’il faut passer panto en bas
    - un bout de caténaire est mort, on le marque avec quoi
    - le fil est abîmé sur un bout, quels signaux préviennent de descendre l’archet
  de:
    - wie sind Abschnitte mit gesenktem Stromabnehmer signalisiert
    - Senksignale vor spannungsloser oder beschädigter Fahrleitung
    - spannungslose oder beschädigte Fahrleitungsabschnitte
    - woran sehe ich draussen, dass der Bügel runter muss
    - ein Stück Fahrleitung ist tot, wie wird es gekennzeichnet
    - der Fahrdraht ist auf einem Stück kaputt, welche Signale verlangen das Abbügeln
  it:
    - come sono segnalate le tratte a pantografo abbassato
    - sezioni con pantografi abbassati
    - come vedo in linea che devo passare col pantografo giù
    - il filo è danneggiato per un tratto, quali segnali impongono di abbassare l’archetto
  en:
    - how are lower pantograph sections marked
    - how is a pan-down stretch marked on the line
    - which signs mark a dead or damaged stretch of overhead wire
pct-6:4.3.2:
  fr:
    - qui annonce les panneaux mobiles baissez panto
    - dois-je emporter l’avis des tronçons à pantographe abaissé
    - kilométrage des signaux de pantographes provisoires
    - qui me prévient des panneaux provisoires pour baisser le panto
    - dois-je emporter l’avis des zones à passer archet baissé
  de:
    - wer gibt mobile Stromabnehmersignale bekannt
    - Meldung über Senkstrecken mitführen
    - Kilometer der temporären Bügel-tief-Tafeln
    - Bekanntgabe der Stromabnehmersignale
    - wer sagt mir, wo mobile Senktafeln stehen
    - muss ich die Meldung über Bügel-tief-Abschnitte mitführen
  it:
    - chi annuncia le tavole mobili per i pantografi
    - portare con sé l’avviso delle tratte a pantografo basso
    - comunicazione dei segnali amovibili per pantografi
    - chi mi avvisa delle tavole mobili per abbassare il pantografo
  en:
    - who announces portable pantograph boards
    - carry the notice of coasting sections
    - who tells me about temporary lower-pantograph boards
pct-6:4.3.3:
  fr:
    - préavis pour poser des signaux baissez panto
    - combien de temps avant annoncer un tronçon à pantographes abaissés
    - avertir du retrait des panneaux de pantographes
    - on va poser des panneaux baissez panto, je l’annonce quand
    - préavis pour retirer les signaux de pantographes
  de:
    - Meldefrist für Stromabnehmersignale
    - wie früh eine Senkstrecke den EVU ankündigen
    - Entfernen der Senksignale rechtzeitig melden
    - Bekanntgabefrist für Stromabnehmersignale
    - wir stellen Senksignale auf, wie früh melden wir das
    - Vorlauf fürs Entfernen der Stromabnehmersignale
  it:
    - termine di annuncio dei segnali per pantografi
    - preavviso per una tratta a pantografi abbassati
    - termine di notifica, segnali per pantografi
    - con quanto anticipo annunciare le tavole per i pantografi
  en:
    - notice period for pantograph signs
    - how early to announce a coasting section
    - how much notice for putting up pantograph boards
pct-6:4.3.4:
  fr:
    - panneaux baissez panto posés sans préavis
    - tronçon à pantographes abaissés annoncé trop tard, ordre écrit
    - gares voisines et signaux de pantographes hors délai
    - les panneaux baissez panto ont été mis en urgence, comment j’avertis les trains
    - signaux de pantographes annoncés trop tard
    - jusqu’à quand donner un ordre à protocoler pour des signaux de pantographes non publiés
  de:
    - Senksignale kurzfristig aufgestellt
    - Senkstrecke zu spät gemeldet, Befehl an Lokführer
    - Nachbarbahnhöfe informieren über nicht publizierte Stromabnehmersignale
    - Stromabnehmersignale, Bekanntgabefrist nicht eingehalten
    - die Senktafeln kamen kurzfristig, wie warne ich die Züge
    - Stromabnehmersignale zu spät gemeldet
    - wie lange braucht jeder Zug einen Befehl für nicht angekündigte Senksignale
  it:
    - segnali per pantografi posati senza preavviso
    - tratta a pantografo basso annunciata in ritardo
    - pantografi, mancato rispetto del termine di notifica
    - tavole dei pantografi posate d’urgenza, come avviso i treni
    - fino a quando serve l’ordine da protocollare per tavole dei pantografi non preannunciate
  en:
    - pantograph boards put up at short notice
    - written order for an unpublished coasting section
    - pantograph boards went up at short notice, how do I warn trains
    - until when do adjacent stations hand out orders for late notified pantograph signs
pct-6:4.3.5:
  fr:
    - ordre de baisser le panto sans panneaux sur place
    - entrer en gare pantographes abaissés, depuis où
    - où relever le panto après la sortie de la gare
    - traverser toute la gare sur l’erre
    - arrêté côté entrée, puis-je remonter le pantographe
    - que contient l’ordre quand les signaux de pantographes manquent
    - je dois traverser la gare panto bas sans aucun panneau, je baisse où
    - je sors archet baissé sans signaux, où puis-je le remonter
    - arrêté côté entrée avec le panto en bas, je peux le relever
    - pas de panneaux pour le panto, j’écris quoi au mécano
    - entrée panto baissé sur ordre, dois-je le laisser en bas jusqu’au bâtiment de la gare
    - sortie sans signaux de pantographes, faut-il baisser dès le milieu de la gare
    - faut-il attendre le signal d’entrée du sens opposé pour relever les pantographes
  de:
    - Stromabnehmer senken ohne aufgestellte Signale
    - Einfahrt mit gesenktem Bügel, ab wo
    - wo nach der Ausfahrt wieder heben
    - ganzen Bahnhof mit Schwung und Bügel tief durchfahren
    - auf der Einfahrseite angehalten, darf ich den Stromabnehmer heben
    - Inhalt des Befehls bei fehlenden Senksignalen
    - Stromabnehmersignale nicht aufgestellt
    - ich soll ohne Tafeln mit Bügel tief durch den Bahnhof, wo senke ich
    - Ausfahrt gesenkt ohne Signale, wo darf ich wieder heben
    - stehe auf der Einfahrseite mit Bügel unten, darf er hoch
    - keine Senksignale aufgestellt, was kommt in den Befehl
    - bei der Ausfahrt ohne Senksignale schon ab Bahnhofmitte oder Aufnahmegebäude abbügeln
    - darf ich erst nach dem Einfahrsignal der Gegenrichtung wieder aufbügeln
  it:
    - abbassare i pantografi senza segnali posati
    - dove rialzare il pantografo dopo la stazione
    - entrata in stazione a pantografo abbassato
    - devo attraversare la stazione col pantografo giù senza tavole, dove abbasso
    - senza segnali dove posso rialzare il pantografo
    - fermo lato entrata col pantografo basso, serve l’accordo del capomovimento per alzarlo
    - uscendo senza tavole devo abbassare i pantografi già dal fabbricato di stazione
  en:
    - lower pantograph order with no boards
    - where to raise the pan after coasting through a station
    - may I raise it when stopped on the entry side
    - told to coast through the station with no boards, where do I drop the pan
    - where can I raise it again without boards
    - with no pantograph signs, must all pans be down before the home signal
pct-6:4.4:
  fr:
    - train qui roule dans la rue, quelles règles
    - le code de la route s’applique-t-il au train sur la chaussée
    - marche à vue en zone de chemin de fer routier
    - qui fixe la vitesse dans la traversée du village sur route
    - mon train roule dans la rue au milieu des voitures, je conduis comment
    - le code de la route vaut aussi pour mon train en ville
    - vitesse en zone de chemin de fer routier
  de:
    - Zug fährt auf der Strasse, was gilt
    - Strassenverkehrsgesetz im Strassenbahnbereich
    - Fahrt auf Sicht bei Ortsdurchfahrt im Strassenraum
    - wer legt das Tempo im Strassenbahnbereich fest
    - Zugfahrt im Strassenbahnbereich
    - mein Zug fährt auf der Strasse zwischen Autos, wie fahre ich
    - gilt das Strassenverkehrsgesetz auch für meinen Zug im Dorf
    - Tempo Strassenbahnbereich
  it:
    - treno che circola sulla strada, quali regole
    - vale il codice stradale nella zona tranviaria
    - circolare nella zona tranvie
    - il mio treno viaggia in strada tra le auto, come guido
    - vale il codice della strada anche per il treno
  en:
    - rules for trains running in the street
    - does road traffic law apply in a street-running zone
    - my train runs down the street among cars, which rules apply
pct-6:4.5.1:
  fr:
    - une voie est fermée, faire circuler à contre-voie
    - conditions pour introduire la voie unique temporaire
    - trains encore sur la voie de gauche avant de passer à droite
    - le poste ne se laisse pas commuter en exploitation à voie unique
    - une des deux voies est fermée, je dois envoyer les trains à contresens
    - un train est encore sur la voie de gauche, je peux passer en voie unique
    - mon poste ne se laisse pas commuter pour rouler à droite
    - introduire la voie unique
    - faut-il l’avis d’arrivée du dernier train de gauche avant de circuler à droite
    - les signaux de la voie de gauche doivent-ils tous être fermés avant la voie unique
    - dois-je dire aux trains bloqués à gauche de ne plus bouger sans autorisation
  de:
    - Einspurbetrieb einführen
    - ein Gleis der Doppelspur gesperrt, rechts fahren lassen
    - Züge noch auf dem linken Gleis vor Beginn des Einspurbetriebs
    - Stellwerk lässt sich nicht auf einspurig umschalten
    - Einführung Einspurbetrieb
    - ein Gleis der Doppelspur ist zu, ich muss die Züge rechts schicken
    - links steht noch ein Zug, darf ich schon einspurig fahren
    - das Stellwerk lässt sich nicht aufs falsche Gleis umschalten
    - muss ich vor dem Einspurbetrieb die Rückmeldung des letzten Zuges links abwarten
    - müssen vor dem Rechtsfahren alle Signale des linken Gleises Halt zeigen
    - muss ich dem links liegengebliebenen Zug das Weiterfahren verbieten, bevor ich einspurig fahre
  it:
    - introdurre l’esercizio a binario unico
    - un binario sbarrato, far circolare a destra
    - introduzione dell’esercizio a semplice binario
    - uno dei due binari è chiuso, devo mandare i treni contromano
    - l’apparecchio non si commuta per viaggiare a destra
    - introdurre binario unico
    - un treno è fermo sul binario sinistro, cosa gli dico prima del semplice binario
  en:
    - introducing single line working
    - interlocking cannot be switched for wrong line running
    - one line is blocked and I need to run trains wrong road
    - start single line working
    - a train is stranded on the left line, what before working the other line both ways
pct-6:4.5.2:
  fr:
    - faut-il prévenir le mécanicien qu’il roulera à droite
    - tronçons où la contre-voie exige un avis
    - je l’envoie sur la voie de droite, dois-je prévenir le mécano
    - avis pour rouler à contre-voie
  de:
    - muss der Lokführer über die Fahrt auf dem rechten Gleis verständigt werden
    - Strecken mit Meldepflicht beim Rechtsfahren
    - Verständigung bei Fahrt auf dem rechten Gleis
    - ich schicke ihn aufs rechte Gleis, muss ich den Lokführer anrufen
    - Verständigung Falschfahrt
  it:
    - avvisare il macchinista della corsa sul binario di destra
    - avviso per circolazione sul binario destro
    - lo mando sul binario di destra, devo avvisare il macchinista
  en:
    - must the driver be told about right-hand running
    - must I tell the driver he’s going on the right-hand line
pct-6:4.5.3:
  fr:
    - à contre-voie, quels signaux sont pour moi
    - je roule à droite et les signaux sont sur l’autre voie
    - la voie de droite a ses propres signaux, lesquels suivre
    - je roule sur la voie de droite, quels signaux sont pour moi
    - à contresens sans signaux de mon côté, j’obéis à ceux d’à côté
    - signaux à contre-voie
    - la voie de droite n’est pas équipée, le rouge de la voie de gauche m’arrête-t-il
  de:
    - welche Signale gelten auf dem rechten Gleis
    - Falschfahrt, Signale stehen am Nachbargleis
    - Gegengleis hat eigene Signale im Einspurbetrieb
    - Gültigkeit der Signale im Einspurbetrieb
    - ich fahre auf dem rechten Gleis, welche Signale gelten für mich
    - auf meiner Seite steht nichts, zählen die vom linken Gleis
    - Signale im Einspurbetrieb
    - ich fahre rechts, muss ich vor dem roten Signal am linken Gleis halten
  it:
    - quali segnali valgono sul binario di destra
    - circolo a destra e i segnali sono sull’altro binario
    - validità dei segnali sul binario destro
    - viaggio sul binario di destra, quali segnali valgono per me
    - contromano senza segnali dalla mia parte
    - viaggio a destra, il rosso del binario sinistro obbliga anche me a fermarmi
  en:
    - which signals apply when running wrong line
    - right-hand track has no signals of its own
    - I’m running wrong line, which signals are mine
    - on the right-hand track, does a red on the left line stop me
pct-6:4.5.4:
  fr:
    - revenir à la double voie
    - fin de la voie unique temporaire, qu’attendre
    - dernier train à contre-voie arrivé, rétablir le régime normal
    - la deuxième voie est rendue, quand puis-je reprendre la double voie
    - le dernier à contresens n’est pas encore arrivé, je rétablis
    - travaux finis, quel avis d’arrivée attendre pour reprendre les deux voies
  de:
    - Doppelspurbetrieb wieder aufnehmen
    - Einspurbetrieb aufheben, worauf warten
    - letzter Zug vom rechten Gleis rückgemeldet
    - Wiedereinführung des zweigleisigen Betriebs
    - das zweite Gleis ist wieder frei, wann darf ich zurück auf Doppelspur
    - der letzte Rechtsfahrer ist noch unterwegs, Einspurbetrieb aufheben
    - Sperrung beendet, welche Rückmeldung brauche ich für den normalen zweigleisigen Verkehr
  it:
    - ripristinare l’esercizio a doppio binario
    - fine del binario unico provvisorio
    - ripristino dell’esercizio a doppio binario
    - il secondo binario è di nuovo libero, quando torno al doppio binario
    - lavori finiti, aspetto l’arrivo dell’ultimo treno passato a destra per tornare alla normalità
  en:
    - withdrawing single line working
    - back to double track after the last wrong line train
    - other line is back, when can I end single line working
    - which arrival report do I wait for before resuming normal two track running
pct-6:4.6:
  fr:
    - quand dois-je m’arrêter à un arrêt sur demande
    - quelqu’un attend sur le quai mais n’a pas appuyé
    - à quelle allure approcher une halte facultative
    - un voyageur a pressé le bouton stop
    - où voir que l’arrêt est facultatif
    - personne n’a sonné mais je vois quelqu’un sur le quai, je m’arrête
    - halte sur demande, j’arrive à quelle allure
    - personne n’attend et rien n’est allumé, je peux passer tout droit
    - où je vois que l’arrêt est sur demande
    - le signal de demande d’arrêt de la halte est enclenché, suis-je obligé de stopper
    - un passager m’a demandé de vive voix de descendre à la halte facultative
    - mon entreprise peut-elle imposer une vitesse d’approche aux arrêts sur demande
  de:
    - wann muss ich bei Halt auf Verlangen anhalten
    - Leute auf dem Perron, aber niemand hat gedrückt
    - wie schnell an einen Bedarfshalt heranfahren
    - Haltewunsch im Zug leuchtet
    - wo steht, dass es ein Bedarfshalt ist
    - keiner hat gedrückt, aber jemand steht am Perron, halte ich
    - Bedarfshalt, wie schnell fahre ich heran
    - niemand wartet und nichts leuchtet, darf ich durchfahren
    - wo steht, dass es ein Halt auf Verlangen ist
    - ein Fahrgast hat mir mündlich gesagt, er wolle am Bedarfshalt aussteigen
    - darf das EVU ein Annäherungstempo für Halt auf Verlangen vorschreiben
  it:
    - quando fermarsi a una fermata a richiesta
    - velocità d’avvicinamento alla fermata facoltativa
    - nessuno ha suonato ma vedo qualcuno sul marciapiede, mi fermo
    - fermata a richiesta, a che andatura mi avvicino
    - un passeggero ha premuto il pulsante di richiesta, sono obbligato a fermarmi
  en:
    - when must I call at a request stop
    - approach speed for a request halt
    - nobody pressed but someone’s on the platform, do I stop
    - request stop approach speed
    - nobody is waiting and no stop button was pushed, can I run through the halt
pct-6:4.7:
  fr:
    - arrêt supplémentaire non prévu à l’horaire
    - supprimer un arrêt et passer tout droit
    - comment ordonner un arrêt exceptionnel au mécanicien
    - sauter une gare, faut-il un ordre écrit
    - je veux qu’un direct s’arrête pour prendre du monde, je le dis comment
    - on me demande de sauter une gare prévue, il faut un papier
    - arrêt hors horaire
    - un train supprimé oblige le suivant à desservir une gare en plus, qui avise le mécanicien
  de:
    - ausserordentlicher Halt
    - planmässigen Halt ausfallen lassen
    - wie ordnet der Fdl einen Extrahalt an
    - ausnahmsweise Durchfahrt, genügt Quittung
    - der Schnellzug soll heute ausnahmsweise halten, wie sage ich es ihm
    - ich soll einen Halt auslassen, braucht das etwas Schriftliches
    - ausserordentliche Durchfahrt
    - wegen Verspätung soll der Zug eine Station nicht bedienen, wer verständigt den Lokführer
  it:
    - fermata straordinaria non in orario
    - saltare eccezionalmente una fermata
    - fermata o transito straordinari
    - voglio far fermare un diretto fuori orario, come lo comunico
    - mi chiedono di saltare una fermata
    - per un transito eccezionale basta un avviso con quietanza al macchinista
  en:
    - special stop order
    - told to run through a booked stop
    - I need an express to make an extra stop
    - told to skip a booked stop
    - is a read back enough to order an unscheduled call at a station
pct-6:4.8:
  fr:
    - ralentissement à cheval sur la limite ETCS niveau 2
    - où poser le signal répétiteur de ralentissement en sortie de signalisation en cabine
    - avancé de ralentissement à une ou deux lampes à la frontière de système
    - la distance de freinage compte-t-elle dans le ralentissement en zone de transition
    - un ralentissement est à cheval sur la sortie de la signalisation en cabine, on pose quoi
    - je quitte l’ETCS niveau 2 et vois un avancé de ralentissement à une lampe
    - limite SCab, la distance de freinage compte dans le ralentissement
    - que signifient deux lampes sur l’avancé de ralentissement répété à la fin de la SCab
    - quand dit-on qu’un ralentissement déborde dans la zone de transition
  de:
    - Langsamfahrstelle am Übergang zu ETCS Level 2
    - Wiederholung des Langsamfahrsignals am Ende der Führerstandsignalisierung
    - Vorsignal mit einer oder zwei Lampen an der Systemgrenze
    - zählt der Bremsweg zur La im Übergangsbereich FSS
    - Langsamfahrstelle zwischen Aussensignalisierung und FSS
    - Langsamfahrstelle liegt genau am Ende der Führerstandsignalisierung, was wird aufgestellt
    - ich verlasse Level 2 und sehe ein Langsamfahrvorsignal mit einer oder zwei Lampen
    - FSS Systemgrenze, zählt der Bremsweg zur Langsamfahrstelle
    - wann reicht eine Langsamfahrstelle in den Übergangsbereich zu den Aussensignalen
  it:
    - rallentamento al confine con la segnalazione in cabina
    - segnale avanzato a una o due luci al limite del sistema
    - rallentamento fra segnalazione esterna e SCab
    - rallentamento a cavallo del confine con la segnalazione in cabina, quali segnali
    - lo spazio di frenata fa parte del rallentamento nella zona di transizione ETCS
  en:
    - speed restriction straddling the cab signalling boundary
    - one or two lamps on the repeater at the ETCS border
    - speed restriction straddles the cab signalling boundary, which boards
    - does braking distance count as part of a restriction at the level 2 exit
pct-6:4.9:
  fr:
    - les barrières peuvent-elles se rouvrir si je traîne
    - arrêt après le point d’enclenchement d’un PN temporisé
    - passage à niveau à minuterie et marche lente
    - j’ai traîné avant un passage à niveau qui se rouvre sur minuterie
    - arrêté entre le point d’enclenchement et les barrières temporisées, quelles règles
    - j’avance au pas vers un passage à niveau temporisé, où est fixée la procédure
  de:
    - Bahnübergang mit Zeitabschaltung
    - nach dem Einschaltpunkt angehalten, öffnet die Barriere wieder
    - langsame Fahrt vor zeitgesteuerter Schranke
    - Bahnübergangsanlage mit zeitabhängiger Ausschaltung
    - ich habe vor einem Übergang getrödelt, der nach Zeit wieder öffnet
    - Halt nach dem Einschaltpunkt bei zeitgesteuerter Ausschaltung
    - ich schleiche auf eine Barriere mit Zeitschaltung zu, wo ist das Vorgehen geregelt
  it:
    - passaggio a livello con disinserimento a tempo
    - fermo dopo il punto d’inserimento, le barriere si riaprono
    - passaggio a livello con disinserimento temporizzato
    - mi sono fermato prima di un passaggio a livello che riapre a tempo
    - procedo a passo d’uomo verso sbarre temporizzate, chi stabilisce la procedura
  en:
    - level crossing that times out
    - stopped after the strike-in point
    - I stopped before a crossing that reopens on a timer
    - crawling towards barriers on a timer, who lays down the procedure
pct-6:5.1:
  fr:
    - gare sans passage sous-voies, quand les règles spéciales valent
    - les voyageurs traversent les voies mais il y a des barrières
    - ma gare n’a pas de sous-voie mais des barrières pour les piétons, ces règles valent
    - gare où l’on traverse les rails, champ d’application
  de:
    - Bahnhof ohne schienenfreien Zugang, Geltung
    - keine Unterführung, aber Perronzugang mit Schranken
    - Bahnhof ohne schienenfreie Zugänge
    - keine Unterführung, aber Schranken am Perronzugang, gelten die Einfahrregeln
    - Bahnhof ohne schienenfreie Zugänge Geltung
  it:
    - stazione senza sottopasso, accessi con barriere
    - stazione senza sottopassaggi o sovrapassaggi
    - niente sottopasso ma barriere per i pedoni, valgono queste regole
  en:
    - station without a subway but with gated crossings
    - no subway but gated foot crossing, do the entry rules apply
pct-6:5.1.1:
  fr:
    - croisement en gare sans sous-voie, quelle voie pour le premier train
    - le deuxième train passe entre le bâtiment et le train de voyageurs
    - ordre de réception quand les gens traversent les rails
    - croisement sans passage sous-voie, je mets le premier régional sur quelle voie
    - le deuxième train passera entre le bâtiment et les gens qui descendent
    - ordre d’entrée quand les voyageurs traversent les rails
    - sans passage inférieur, le premier train de voyageurs va-t-il sur la voie côté bâtiment
  de:
    - Kreuzung ohne Unterführung, welches Gleis für den ersten Reisezug
    - zweiter Zug fährt zwischen Gebäude und haltendem Personenzug ein
    - Einfahrreihenfolge, wenn Reisende die Gleise queren
    - Kreuzung ohne Unterführung, auf welches Gleis nehme ich den ersten Regio
    - der zweite Zug fährt zwischen Gebäude und Aussteigenden durch
    - Einfahrreihenfolge, wenn Reisende übers Gleis gehen
    - ohne Personenunterführung fährt der zweite Zug aufs Hausgleis, muss ich beide Lokführer warnen
  it:
    - incrocio senza sottopasso, quale binario per il primo treno
    - secondo treno sul binario vicino al fabbricato
    - incrocio senza sottopasso, su quale binario metto il primo regionale
    - il secondo treno passa tra lo stabile e chi scende
    - senza sottopassaggio il secondo treno entra lato fabbricato, avverto entrambi i macchinisti
  en:
    - which track for the first train where passengers cross the line
    - second train arriving nearest the station building
    - two trains meet where passengers cross the rails, which track first
    - no underpass and the later train uses the track by the building, who is warned
pct-6:5.1.2:
  fr:
    - deux trains entrent en même temps dans une gare sans sous-voie
    - entrées simultanées avec un train de voyageurs, qui aviser
    - deux trains arrivent en même temps et les gens traversent les voies, je préviens qui
    - entrées simultanées sans sous-voie
    - un régional et un marchandises entrent ensemble là où l’on traverse à pied
  de:
    - gleichzeitige Einfahrten ohne schienenfreien Zugang
    - zwei Züge kommen zusammen an, einer mit Reisenden, wen verständigen
    - zwei Züge kommen gleichzeitig und die Leute laufen übers Gleis, wen verständige ich
    - gleichzeitige Einfahrten ohne Unterführung
    - Regio und Güterzug fahren zeitgleich ein, wo der Perronzugang ebenerdig ist
  it:
    - entrate simultanee in stazione senza sottopasso
    - entrata contemporanea
    - due treni entrano insieme e la gente attraversa i binari, chi avviso
    - un regionale e un merci arrivano nello stesso momento dove si attraversa a piedi
  en:
    - simultaneous arrivals at a station with foot crossings
    - two trains arriving at once with no subway, who do I warn
    - a passenger train and a freight run in together where people walk across the tracks
pct-6:5.1.3:
  fr:
    - gare sans personnel ni sous-voie, train sur la voie côté bâtiment
    - aviser le mécanicien quand les voyageurs risquent de traverser devant lui en gare télécommandée
    - renoncer à l’avis si le train s’arrête avant le passage piétons
    - gare déserte sans sous-voie, je fais passer un train plus près du bâtiment que d’habitude
    - il s’arrête avant le passage des piétons, je dois quand même l’aviser
    - personne sur place et changement de voie vers le bâtiment, les piétons peuvent être surpris
  de:
    - unbesetzter Bahnhof ohne Unterführung, Zug auf dem Hausgleis
    - ferngesteuerte Station, Reisende könnten das Einfahrgleis queren
    - keine Verständigung, wenn der Zug vor dem Gleisübergang hält
    - örtlich nicht besetzter Bahnhof ohne schienenfreie Zugänge
    - Bahnhof unbesetzt ohne Unterführung, ich leite einen Zug näher am Gebäude als sonst
    - er hält vor dem Fussgängerübergang, muss ich ihn trotzdem verständigen
    - niemand vor Ort und Gleisänderung Richtung Gebäude, querende Fahrgäste könnten überrascht werden
  it:
    - stazione impresenziata senza sottopasso, treno lato fabbricato
    - rinunciare all’avviso se non si passa l’attraversamento
    - entrata in stazione non occupata sul posto
    - stazione impresenziata senza sottopasso, mando un treno più vicino allo stabile del solito
    - nessuno sul posto e il treno si arresta prima della passerella a raso, devo avvisarlo
  en:
    - unstaffed station, train on the track nearest the building
    - no warning needed if stopping short of the foot crossing
    - unstaffed station, no subway, routing a train nearer the building than usual
    - remotely controlled station without underpass, must I warn the driver about a platform change
pct-6:5.1.4:
  fr:
    - à quelle vitesse entrer quand les voyageurs traversent les voies
    - comment suis-je averti d’une gare sans accès dénivelé
    - jusqu’où rouler à vue le long du quai sans sous-voie
    - pas de quai, sur quel secteur ralentir pour les piétons
    - ouvrir l’entrée seulement après l’avis de traversée à niveau
    - on m’avertit que des gens traversent les voies en gare, j’entre à combien
    - gare sans sous-voie, d’où à où je roule à vue
    - comment j’apprends que l’accès au quai passe sur les rails
    - sans sous-voie, je peux ouvrir l’entrée avant d’avoir avisé
    - je passe sans arrêt une gare où l’on traverse à pied, quand puis-je réaccélérer
    - le signal de gare sans accès dénivelé est allumé, quelle est la limite à quai
  de:
    - wie schnell in einen Bahnhof ohne schienenfreie Zugänge
    - wie erfahre ich, dass Reisende über die Gleise gehen
    - Sichtfahrt von Perronanfang bis wohin
    - ohne Perron, welcher Bereich gilt für die langsame Einfahrt
    - Einfahrsignal erst nach der Verständigung über ebenerdigen Zugang öffnen
    - man warnt mich, dass Reisende übers Gleis gehen, wie schnell fahre ich ein
    - ohne Unterführung, von wo bis wo auf Sicht
    - wie erfahre ich, dass der Perronzugang nicht schienenfrei ist
    - kein Perron und keine Unterführung, welcher Bereich gilt
    - Durchfahrt mit ebenerdigem Perronzugang, darf ich am Perronende wieder beschleunigen
  it:
    - velocità d’entrata in stazione senza accesso a livelli separati
    - corsa a vista lungo il marciapiede con attraversamento a raso
    - avviso ed entrata senza sottopassaggi
    - mi avvisano che i viaggiatori attraversano i binari, a quanto entro
    - senza sottopasso da dove a dove vado a vista
    - senza marciapiede né sottopasso, tra quali scambi devo viaggiare a vista
    - posso aprire l’entrata prima di aver avvisato che manca il sottopassaggio
  en:
    - entry speed where passengers cross the tracks
    - how is the driver warned of level platform access
    - warned that passengers cross the track, how fast do I enter
    - no subway at this station, must I drive on sight along the whole platform
pct-6:5.2.1:
  fr:
    - jusqu’où puis-je avancer au maximum devant un signal fermé
    - nain à l’arrêt juste avant le signal principal rouge, où stopper
    - dernier point d’arrêt admis pour un train
    - jusqu’où je peux avancer au maximum devant un rouge
    - il y a un nain fermé juste avant le grand signal, je stoppe auquel
    - dernier point pour s’arrêter
    - puis-je dépasser le nain fermé pour coller au signal principal rouge
  de:
    - wo muss der Zug spätestens halten
    - Zwerg auf Halt direkt vor dem roten Hauptsignal
    - äusserster Halteort vor Sperrsignal oder Hauptsignal
    - spätester Halteort der Züge
    - wie weit darf ich höchstens ans rote Signal heran
    - kurz vor dem Hauptsignal steht ein geschlossener Zwerg, wo halte ich
    - spätester Halteort
    - darf ich am geschlossenen Zwerg vorbei bis zum roten Hauptsignal aufrücken
  it:
    - dove devo fermarmi al più tardi
    - nano chiuso subito prima del segnale principale rosso
    - posto di fermata più lontano
    - fin dove posso avanzare al massimo davanti a un rosso
    - c’è un nano chiuso subito prima del segnale principale, dove mi fermo
    - posso oltrepassare il segnale basso chiuso per accostarmi al principale rosso
  en:
    - furthest point I may draw up to at a red
    - dwarf at stop just before the main signal
    - dwarf at stop just before the red main signal, where do I stop
    - may I creep past the ground signal at stop to reach the red main signal
pct-6:5.2.2:
  fr:
    - où m’arrêter quand le signal de groupe est fermé
    - signal de groupe après les aiguilles, stopper à la limite de garage
    - panneau de point d’arrêt devant un signal de groupe rouge
    - l’aiguille de sortie peut-elle être mal orientée à mon arrivée
    - le signal commun est fermé et planté après les aiguilles, je m’arrête où
    - je peux tirer jusqu’au signal de groupe ou je reste avant le garage franc
    - panneau d’arrêt pour signal de groupe, limite à ne pas dépasser
    - un nain fermé précède juste le signal de groupe rouge, devant lequel m’immobiliser
    - la voie doit-elle être libre entre l’indicateur de point d’arrêt et la limite de garage
  de:
    - wo halten bei geschlossenem Gruppensignal
    - Gruppensignal hinter der Ausfahrweiche, vor dem Sicherheitszeichen stoppen
    - Halteorttafel bei rotem Gruppensignal
    - darf die Ausfahrweiche bei der Einfahrt falsch liegen
    - spätester Halteort beim Gruppensignal
    - das gemeinsame Signal ist zu und steht hinter den Weichen, wo halte ich
    - darf ich bis ans Gruppensignal oder nur bis zum Sicherheitszeichen
    - Gruppensignal-Halttafel spätester Halt
    - direkt vor dem roten Gruppensignal zeigt ein Zwerg Halt, vor welchem bleibe ich stehen
    - muss das Stück zwischen Gruppensignal-Halttafel und Sicherheitszeichen frei sein
  it:
    - dove fermarsi col segnale di gruppo chiuso
    - arresto prima del segnale limite dello scambio d’uscita
    - posto di fermata più lontano, segnale di gruppo
    - il segnale comune è chiuso e sta dopo gli scambi, dove mi fermo
    - avanzo fino al segnale di gruppo o resto prima del limite di sicurezza
    - entrando verso il segnale di gruppo chiuso, lo scambio d’uscita può essere in posizione qualsiasi
  en:
    - where to stop when the group signal is red
    - stop at the fouling point before the exit points
    - group signal is red and beyond the points, where must I stop
    - may the exit points lie either way when running in towards a red group signal
pct-6:5.2.3:
  fr:
    - où placer mon train le long du quai
    - panneau d’arrêt selon la longueur de la rame
    - emplacement habituel d’arrêt en gare
    - point d’arrêt spécial indiqué dans la marche
    - je m’arrête où le long du quai avec ma rame
    - il y a des panneaux de longueur, je vise lequel
    - meilleur endroit pour faire descendre les gens
    - où immobiliser un train de marchandises en gare pour charger ou décharger
  de:
    - wo am Perron anhalten
    - Halteorttafel nach Zuglänge
    - üblicher Halteort zum Ein- und Aussteigen
    - besonderer Haltepunkt in der Fahrordnung
    - normaler Halteort
    - wo am Perron bleibe ich mit meiner Komposition stehen
    - es hat Tafeln mit Zuglängen, welche ist meine
    - wo stelle ich den Zug im Bahnhof zum Ein- und Ausladen von Gütern hin
  it:
    - dove fermare il treno lungo il marciapiede
    - tavola di fermata secondo la lunghezza
    - posto abituale di fermata
    - dove mi fermo lungo il marciapiede con la mia composizione
    - ci sono tavole con la lunghezza, quale prendo
    - dove arresto il convoglio in stazione per far salire comodamente i passeggeri o caricare merci
  en:
    - where to stop along the platform
    - car stop marker for my train length
    - where along the platform should I pull up
    - no marker board on this platform, where is the normal place to stop
pct-6:5.2.4:
  fr:
    - faire arrêter un train plus tôt que d’habitude en gare
    - arrêt court exceptionnel, prévenir avant d’ouvrir l’entrée
    - montrer à la main où le train doit stopper
    - je veux que le train s’arrête plus tôt que d’habitude, je fais comment
    - le mécano ne verra pas où stopper court, je lui fais signe
    - arrêt court, ouvrir avant ou après l’avis
    - le bout du quai est barré, comment faire stopper le train avant son repère
  de:
    - Zug ausnahmsweise vor dem üblichen Halteort stoppen
    - kürzer halten, Signal erst nach Verständigung öffnen
    - vorverlegten Haltepunkt mit Handzeichen anzeigen
    - Halt vor dem normalen Halteort
    - der Zug soll heute weiter hinten halten als sonst, wie ordne ich das an
    - er sieht nicht, wo er früher stoppen soll, gebe ich Handzeichen
    - Halt vor dem üblichen Ort
    - das Perronende ist abgesperrt, wie lasse ich den Zug vor der gewohnten Stelle anhalten
  it:
    - fermare il treno prima del punto abituale
    - indicare a mano il punto d’arresto anticipato
    - fermata prima del posto abituale
    - voglio che il treno si fermi prima del solito, come faccio
    - devo indicare a mano dove fermarsi corto
    - per una fermata arretrata posso aprire il segnale prima di aver avvisato il macchinista
  en:
    - stopping a train short of its usual mark
    - hand signal to show an earlier stopping point
    - I need the train to stop shorter than usual
    - can I clear the home signal before telling the driver to stop short
pct-6:5.2.5:
  fr:
    - faire tirer un train plus loin que le point d’arrêt habituel
    - un agent balance le bras sur le quai à mon entrée
    - demander au mécanicien d’avancer au bout du quai
    - je veux qu’il tire plus loin que d’habitude au quai
    - j’entre en gare et un agent balance le bras, je continue plus loin
    - dépasser l’arrêt habituel
    - je n’atteins pas le mécanicien, quel geste pour qu’il roule au-delà de son repère
  de:
    - Zug über den üblichen Halteort hinaus vorziehen lassen
    - jemand winkt mich bei der Einfahrt weiter
    - weiter vorne halten als sonst, wie anordnen
    - Halt nach dem normalen Halteort
    - der Zug soll weiter nach vorne ziehen als üblich
    - bei der Einfahrt winkt mich jemand mit dem Arm weiter
    - über den normalen Halteort hinaus
    - ich erreiche den Lokführer nicht, mit welcher Geste hole ich ihn weiter nach vorn
  it:
    - far avanzare il treno oltre il punto abituale
    - un agente mi fa cenno col braccio di proseguire
    - fermata dopo il posto abituale
    - voglio che tiri più avanti del solito al marciapiede
    - entrando qualcuno oscilla il braccio, proseguo
    - non raggiungo il macchinista, con quale gesto lo faccio fermare più in là
  en:
    - asking a train to pull further up the platform
    - waved on past the usual stopping point
    - I want him to pull further up than usual
    - someone on the platform is swinging an arm as I run in, keep going
pct-6:5.2.6:
  fr:
    - on me fait signe de passer le signal de sortie fermé sans m’arrêter
    - dépasser un signal de barrage à l’entrée sur geste du bras
    - cas locaux de franchissement au rouge sans arrêt
    - la sortie est rouge mais le chef me fait signe du bras de continuer
    - où est-il permis de passer un barrage fermé sans s’arrêter en entrant
    - qui peut me faire franchir d’un geste un signal de tronçon de voie fermé
  de:
    - auf Winken ohne Halt am roten Ausfahrsignal vorbei
    - Sperrsignal oder Gleisabschnittsignal bei Einfahrt auf Armzeichen passieren
    - örtlich zugelassene Vorbeifahrt ohne Anhalten
    - Vorrücken über Halt zeigendes Sperrsignal oder Gleisabschnittsignal
    - die Ausfahrt ist rot, aber der Fdl winkt mich vorbei
    - wo darf ich bei der Einfahrt ohne Halt am Sperrsignal vorbeigewinkt werden
    - wer darf einen einfahrenden Zug durch Armschwenken über das Haltsignal holen
  it:
    - superare senza fermarsi il segnale d’uscita chiuso su cenno
    - casi locali di passaggio oltre il segnale di sbarramento
    - l’uscita è rossa ma il capomovimento mi fa cenno di proseguire
    - dove sono elencati i segnali chiusi superabili in entrata su oscillazione del braccio
  en:
    - waved past a red exit signal without stopping
    - local cases for passing a section signal on arm signal
    - exit signal is red but I’m being waved past it
    - where are the stop signals listed that an arriving train may be beckoned past
pct-6:5.3:
  fr:
    - comment savoir que j’entre sur une voie en impasse
    - gare terminus avec heurtoir dans le tableau des parcours
    - wagons garés au butoir, est-ce une voie occupée
    - cul-de-sac signalé par itinéraire court ou feu rouge
    - comment je sais que ma voie finit sur un butoir
    - il y a des wagons au fond de l’impasse, ça compte comme voie occupée
    - ce cul-de-sac n’est pas dans mon livret, c’est normal
    - gare terminus heurtoir
    - quand une voie en impasse peut-elle manquer dans le tableau des parcours
  de:
    - woran erkenne ich ein Kopfgleis
    - Kopfbahnhof in der Streckentabelle
    - Wagen am Prellbock, gilt das als besetztes Gleis
    - Stumpengleis mit kurzer Fahrt oder rotem Licht angezeigt
    - Kopfbahnhöfe und Kopfgleise
    - woher weiss ich, dass mein Gleis am Prellbock endet
    - zuhinterst im Stumpengleis stehen Wagen, gilt das als besetzt
    - dieses Kopfgleis fehlt in der Streckentabelle, ist das normal
    - Kopfbahnhof Einfahrt
    - wann darf ein Stumpengleis im Durchgangsbahnhof ohne Eintrag im RADN bleiben
  it:
    - come so che entro su un binario tronco
    - veicoli al paraurti in stazione di testa
    - stazione di testa, binari di testa
    - come so che il mio binario finisce contro un paraurti
    - ci sono carri in fondo al tronco, conta come occupato
    - il binario tronco non figura nella tabella, basta la luce rossa in fondo
  en:
    - how are dead-end platforms shown
    - vehicles at the buffer stops in a terminus
    - how do I know my platform ends at buffers
    - vehicles at the end of a bay
    - this bay platform is not in the route table, is a red light enough
pct-6:5.4.1:
  fr:
    - comment suis-je prévenu qu’il y a déjà des véhicules sur ma voie d’entrée
    - ordre 5 pour recevoir sur voie occupée
    - moyens d’annoncer une entrée occupée
    - comment on me prévient qu’il y a déjà une rame sur ma voie
    - je fais entrer un train derrière un autre sans signal spécial, quel ordre
    - annonce voie occupée
    - une entrée sur voie occupée peut-elle figurer dans la marche ou le tableau des parcours
  de:
    - wie wird eine Einfahrt in ein besetztes Gleis angekündigt
    - Besetztsignal oder Befehl 5
    - woher weiss ich, dass schon Wagen im Einfahrgleis stehen
    - Verständigung über Einfahrt in besetztes Gleis
    - wie erfahre ich, dass schon ein Zug in meinem Gleis steht
    - ich nehme einen zweiten ins Gleis ohne Besetztsignal, welcher Befehl
    - besetzte Einfahrt ankündigen
    - kann eine Besetzteinfahrt schon in Fahrordnung oder Streckentabelle vorgeschrieben sein
  it:
    - come viene annunciata l’entrata su binario occupato
    - ordine 5 per binario occupato
    - avviso di entrata su binario occupato
    - come mi avvisano che c’è già un treno sul mio binario
    - entrata su binario occupato, quale ordine
    - devo ricevere un secondo treno sullo stesso binario, come informo il macchinista
  en:
    - how am I told the platform is already occupied
    - order 5 for permissive entry
    - how am I told there’s already a train in my platform
    - I need to put a second train into the same platform, how is it notified
pct-6:5.4.2:
  fr:
    - à quelle vitesse entrer sur voie occupée
    - à partir d’où rouler à vue vers la rame déjà à quai
    - à quelle distance du signal peuvent se trouver les wagons garés
    - allure avec le signal de voie occupée
    - j’entre derrière une autre rame, je roule à combien
    - voie occupée, dès où dois-je pouvoir m’arrêter à vue
    - les wagons peuvent être garés à quelle distance de l’entrée
    - vitesse voie occupée
    - des wagons stationnent déjà sur ma voie de réception, quelle limite au seuil de vitesse
    - qui fixe la distance minimale jusqu’aux véhicules garés pour une entrée occupée
  de:
    - wie schnell ins besetzte Gleis
    - ab wo auf Sicht bei Besetzteinfahrt
    - wie nah hinter der Schwelle dürfen Fahrzeuge stehen
    - Tempo bei leuchtendem Besetztsignal
    - Bedingungen für Einfahrt in besetztes Gleis
    - ich fahre hinter einen anderen Zug ein, wie schnell
    - besetztes Gleis, ab wo muss ich auf Sicht fahren
    - wie nah an der Einfahrt dürfen Fahrzeuge stehen
    - Tempo besetzte Einfahrt
    - im Einfahrgleis ist schon eine Komposition abgestellt, welches Höchsttempo gilt an der Schwelle
  it:
    - velocità d’entrata su binario occupato
    - da dove a vista verso i veicoli in sosta
    - entro dietro un altro treno, a quanto vado
    - binario occupato, da dove vado a vista
    - a che distanza minima dalla soglia possono sostare i veicoli sul binario occupato
  en:
    - speed into an occupied track
    - where on-sight running begins on a permissive entry
    - going in behind another train, how fast
    - occupied platform, where does on-sight start
    - how close beyond the speed threshold may parked vehicles stand on an occupied track
pct-6:5.4.4:
  fr:
    - accoster directement une rame en entrant en gare
    - faut-il un arrêt de sécurité avant d’atteler le train à quai
    - venir au contact sans stopper avant
    - j’arrive pour m’accoupler à l’autre rame, dois-je stopper avant de la toucher
    - accoster directement en entrant comme train
    - en réunissant deux rames à quai, puis-je tamponner doucement sans marquer de halte
  de:
    - als Zug direkt an stehende Fahrzeuge anfahren
    - braucht es einen Sicherheitshalt vor dem Kuppeln
    - Vereinigen ohne Zwischenhalt
    - ich fahre zum Kuppeln ein, muss ich vor dem anderen Zug erst halten
    - als Zug direkt an Fahrzeuge anfahren
    - darf ich beim Einfahren in einem Zug bis Puffer an Puffer rollen
  it:
    - accostare ai veicoli senza fermarsi prima
    - agganciare direttamente entrando in stazione
    - arrivo per agganciarmi all’altro treno, devo fermarmi prima di toccarlo
    - per unire due composizioni posso arrivare a contatto dei respingenti senza sosta intermedia
  en:
    - buffer up to vehicles without stopping first
    - is a safety stop needed before coupling on arrival
    - arriving to couple up, must I stop short first
    - joining two units in the platform, may I run straight onto the other one
pct-6:5.5:
  fr:
    - que signifie voie à utilisation restreinte
    - entrer vers un cul-de-sac de sécurité ou un nain fermé
    - puis-je aller jusqu’au signal sur une voie à usage limité
    - le signe de restriction compte-t-il si la sortie est ouverte
    - entrée avec une aiguille en mauvaise position plus loin
    - mon livret marque cette voie comme restreinte, je peux aller jusqu’où
    - j’entre vers un nain fermé ou une aiguille mal tournée, c’est quel cas
    - la sortie est verte, le signe de voie restreinte compte encore
    - où sont répertoriées les voies praticables seulement jusqu’à l’arrêt usuel
  de:
    - was heisst beschränkt befahrbares Gleis
    - Einfahrt gegen Schutzstumpen oder Halt zeigenden Zwerg
    - darf ich im eingeschränkt nutzbaren Gleis bis zum Signal
    - gilt das Zeichen in der Streckentabelle bei offener Ausfahrt
    - Einfahrt gegen eine falsch stehende Weiche
    - beschränkt ausnützbares Gleis
    - mein Gleis ist als beschränkt befahrbar eingetragen, wie weit darf ich
    - ich fahre gegen einen geschlossenen Zwerg oder ein Schutzgleis ein
    - Ausfahrt ist grün, zählt das Zeichen für beschränkte Benützung noch
    - wo sind Gleise verzeichnet, die nur bis zum normalen Halteort uneingeschränkt befahrbar sind
  it:
    - cosa significa binario a utilizzazione limitata
    - entrata verso un tronchino di sicurezza
    - binario utilizzabile limitatamente
    - il mio binario risulta a uso limitato, fin dove posso andare
    - l’uscita è verde, la limitazione del binario conta ancora
    - entro verso un nano chiuso o uno scambio mal disposto, fin dove vado senza restrizioni
  en:
    - what is a restricted use track
    - arriving towards a trap siding or dwarf at stop
    - my track is marked restricted use, how far can I go
    - does the restricted track symbol still matter when I can see the exit signal clear
pct-6:5.6:
  fr:
    - entrer en gare avec les barrières encore levées
    - où m’arrêter si le PN avant le signal de sortie est ouvert
    - signe passage à niveau ouvert dans le tableau des parcours
    - sortie au vert, le symbole de PN ouvert vaut-il encore
    - j’entre en gare et les barrières au bout du quai sont encore levées
    - je peux recevoir un train sans fermer le passage avant la sortie
    - la sortie est verte, le signe du passage ouvert vaut encore
    - les voitures traversent encore avant le signal de sortie, où stopper au plus tard
    - le PN ouvert est après l’indicateur du signal de groupe, est-il aussi répertorié
  de:
    - Einfahrt gegen offene Barriere
    - wo halten, wenn der Bahnübergang vor dem Ausfahrsignal offen ist
    - Zeichen für offenen BUe in der Streckentabelle
    - Ausfahrt steht, gilt der Hinweis auf die offene Schranke noch
    - offene Bahnübergangsanlage vor dem Ausfahrsignal
    - ich fahre ein und die Barriere am Perronende ist noch oben
    - darf ich einfahren lassen, ohne den Übergang vor der Ausfahrt zu schliessen
    - Ausfahrt grün, gilt das Zeichen für offenen Bahnübergang noch
    - vor dem Ausfahrsignal queren noch Autos, wo muss ich spätestens stehen
    - ist ein offener Übergang hinter der Gruppensignal-Halttafel auch in der Streckentabelle vermerkt
  it:
    - entrare in stazione con barriere ancora alzate
    - dove fermarsi col passaggio a livello aperto prima dell’uscita
    - passaggio a livello aperto prima del segnale d’uscita
    - entro in stazione e le sbarre in fondo al marciapiede sono ancora alzate
    - passaggio aperto prima dell’uscita, dove mi fermo
    - posso ricevere un treno lasciando passare le auto al passaggio a livello prima dell’uscita
  en:
    - arriving with the crossing still open ahead
    - stop short of an open crossing before the exit signal
    - running in and the barriers before the starter are still up
    - may I bring a train in while road traffic still uses the crossing before the exit
pct-6:6.1.1:
  fr:
    - à quoi sert une course d’essai
    - marche de test du matériel ou des installations
    - ça sert à quoi une marche d’essai
  de:
    - wozu dienen Probefahrten
    - Testfahrt für Rollmaterial und Anlagen
    - Zweck von Probefahrten
    - wozu macht man eigentlich Probefahrten
  it:
    - a cosa serve una corsa di prova
  en:
    - what are test runs for
pct-6:6.1.2:
  fr:
    - sous quelle forme annoncer une course d’essai
    - train de test, spécial ou manœuvre
    - je dois mettre en marche un essai, je l’annonce comme train ou manœuvre
  de:
    - wie wird eine Probefahrt angeordnet
    - Testfahrt als Extrazug oder Rangierbewegung
    - Anordnung von Probefahrten
    - ich muss eine Testfahrt anordnen, als Extrazug oder Rangierbewegung
  it:
    - corsa di prova come treno speciale o manovra
    - una corsa di prova si annuncia come treno o manovra
  en:
    - is a test run a special train or a shunt
    - is a test run announced as a special train or a shunt
pct-6:6.1.3:
  fr:
    - déroger aux prescriptions pendant un essai
    - accord écrit pour une marche de test
    - accompagnement particulier d’un train d’essai
    - pour nos essais on veut déroger aux règles, il faut un accord écrit
    - qui convient des mesures d’une course d’essai
    - un arrangement oral entre infrastructure et entreprise suffit-il pour une marche d’essai
  de:
    - Abweichung von den Vorschriften bei Probefahrt
    - schriftliche Vereinbarung ISB und EVU für Testfahrten
    - besondere Begleitung eines Versuchszugs
    - Durchführung von Probefahrten
    - für die Messfahrt wollen wir von den Regeln abweichen, braucht es etwas Schriftliches
    - wer vereinbart die Massnahmen für Probefahrten
    - genügt für eine Versuchsfahrt eine mündliche Absprache zwischen Infrastruktur und Bahnunternehmen
  it:
    - deroghe durante una corsa di prova
    - accordo scritto per i treni di prova
    - per le prove vogliamo derogare alle regole, serve un accordo scritto
    - per un collaudo in linea chi concorda l’accompagnamento straordinario
  en:
    - rule exemptions on a test run
    - written agreement for trial trains
    - we need rule exemptions for a test run, who agrees them
    - is a verbal arrangement enough for special measures on a trial trip
pct-6:6.2.1:
  fr:
    - quels engins pour déblayer la neige
    - types de chasse-neige, fraiseuse ou poussé
    - avec quels engins on enlève la neige de la voie
  de:
    - welche Fahrzeuge räumen Schnee
    - Schneepflug oder Schneeschleuder, Arten
    - Schneeräumungsfahrten Bedeutung
    - mit welchen Fahrzeugen räumt man Schnee vom Gleis
  it:
    - tipi di spazzaneve ferroviari
    - corse per lo sgombero della neve
    - con quali mezzi si toglie la neve dal binario
  en:
    - kinds of snow plough and blower runs
    - which vehicles are used to clear snow
pct-6:6.2.2:
  fr:
    - qui décide de sortir le chasse-neige
    - course de déneigement, train spécial ou manœuvre
    - mettre en marche un déblaiement de la ligne
    - il neige fort, qui décide de sortir le chasse-neige
    - la fraiseuse circule comme train ou comme manœuvre
  de:
    - wer ordnet die Schneeräumung an
    - Pflugfahrt als Extrazug oder Rangierbewegung
    - Schneeräumfahrt ankündigen
    - Anordnung von Schneeräumungsfahrten
    - es schneit heftig, wer schickt den Pflug los
    - fährt die Schneeschleuder als Zug oder Rangierbewegung
  it:
    - chi decide le corse di sgombero neve
    - spazzaneve come treno speciale o manovra
    - nevica forte, chi decide di far uscire lo spazzaneve
  en:
    - who orders a snow clearing run
    - how is a plough run announced
    - it’s snowing hard, who sends the plough out
pct-6:6.2.3:
  fr:
    - croiser un chasse-neige en pleine voie
    - faut-il arrêter de déneiger quand un train arrive à côté
    - détourner le jet de la fraiseuse au passage d’un convoi
    - je déneige et un train arrive sur la voie d’à côté
    - ma fraiseuse crache vers l’autre voie, je dois couper au croisement
    - le chasse-neige au travail ne peut-il croiser d’autres convois qu’en gare
  de:
    - Schneepflug begegnet einem Zug auf der Strecke
    - Räumung unterbrechen bei Verkehr auf dem Nachbargleis
    - Auswurf der Schleuder vom Gegenzug wegdrehen
    - Zugbegegnungen bei Schneepflugfahrt
    - ich pflüge und auf dem Nachbargleis kommt ein Zug
    - meine Schleuder wirft aufs andere Gleis, muss ich beim Kreuzen abstellen
    - darf der räumende Pflug anderen Zügen nur im Bahnhof begegnen
  it:
    - incrociare uno spazzaneve in linea
    - deviare il getto della fresa al passaggio di un treno
    - sto sgomberando la neve e arriva un treno sul binario accanto
    - la turbina lancia neve verso l’altro binario e non riesco a girarla, mi fermo
  en:
    - snow plough meeting a train on the adjacent line
    - must the blower stop for a passing train
    - I’m ploughing and a train is coming on the next line
    - I can’t turn the snow jet away from the oncoming train in time
pct-6:7.1.1:
  fr:
    - comment se forme le parcours d’un tram
    - itinéraire de tramway établi au fil de la marche
    - aiguillage automatique du tram en avançant
    - en tram mon chemin se fait au fur et à mesure ou d’un coup
  de:
    - wie wird der Fahrweg beim Tram eingestellt
    - Strassenbahn stellt ihren Weg fortlaufend
    - automatische Fahrwegbildung im Trambetrieb
    - wird mein Weg im Tram laufend oder auf einmal gestellt
  it:
    - come si forma il percorso del tram
    - in tram il percorso si forma man mano
  en:
    - how is a tram’s route set
    - how does my tram’s route get set
pct-6:7.1.2:
  fr:
    - le wattman doit-il surveiller la commande automatique
    - l’automatisme du tram choisit la mauvaise direction
    - reprendre en manuel en tramway
    - l’automatisme n’a pas tourné l’aiguille pour mon tram, j’agis à la main
    - qui surveille la commande automatique en tram
  de:
    - muss der Tramführer die Automatik überwachen
    - automatische Weichensteuerung im Tram stellt falsch
    - in der Strassenbahn von Hand eingreifen
    - die Automatik hat für mein Tram nicht gestellt, greife ich von Hand ein
    - wer überwacht im Tram die Automatismen
  it:
    - il tranviere deve sorvegliare gli automatismi
    - intervenire a mano sul tram
    - l’automatismo non ha funzionato per il mio tram, intervengo io
  en:
    - tram driver monitoring automatic routing
    - manual override on a tram
    - the automatics didn’t work for my tram, do I step in
pct-6:7.1.3:
  fr:
    - j’ai grillé un feu avec le tram
    - pas pu arrêter le tramway avant le signal fermé
    - respect des signaux par le conducteur de tram
    - j’ai grillé un feu fermé avec le tram
    - quels signaux je dois respecter comme wattman
  de:
    - mit dem Tram ein Haltsignal überfahren
    - Strassenbahn konnte vor dem Signal nicht bremsen
    - Signalbeachtung durch den Wagenführer
    - ich bin mit dem Tram über das Haltsignal gerutscht
    - welche Signale muss ich als Trampilot beachten
  it:
    - ho passato col tram un segnale di fermata
    - osservare i segnali in esercizio tranviario
    - ho bruciato un segnale chiuso con il tram
  en:
    - tram overran a stop signal
    - tram driver’s duty to obey signals
    - I overran a stop signal in my tram
pct-6:7.1.4:
  fr:
    - que contrôler avant de m’engager en tram
    - qui donne l’assentiment en tramway
    - aiguille, verrouillage, feu et voie libre avant d’avancer le tram
    - commander les aiguilles du tram en respectant les priorités
    - avant d’engager mon tram dans le carrefour, qu’est-ce qui doit être bon
    - en tram, qui vérifie les aiguilles et donne l’assentiment
  de:
    - Fahrwegprüfung beim Tram
    - wer erteilt im Strassenbahnbetrieb die Zustimmung zur Fahrt
    - Weichenlage, Verriegelung und Signal vor der Tramfahrt prüfen
    - Vortrittsregeln beim Stellen der Tramweichen
    - Tram, Fahrweg prüfen, Fahrvorrechte
    - was muss stimmen, bevor mein Tram in die Kreuzung fährt
    - wer prüft im Trambetrieb Weichen und Vortritt und gibt die Zustimmung
  it:
    - cosa controllare prima di avanzare col tram
    - chi dà il consenso in esercizio tranviario
    - cosa deve essere a posto prima che il tram impegni l’incrocio
  en:
    - route checks before a tram proceeds
    - who gives authority on a tramway
    - what must be right before my tram may proceed
pct-6:7.1.5:
  fr:
    - jusqu’où vaut l’assentiment d’un tram
    - après un arrêt en tramway l’assentiment est-il perdu
    - obstacle ou limite de zone ferroviaire, fin de la permission du tram
    - je me suis arrêté avec le tram, mon assentiment vaut encore
    - en tram j’ai le droit de rouler jusqu’où
  de:
    - wie weit gilt die Zustimmung beim Tram
    - erlischt die Fahrerlaubnis der Strassenbahn nach einem Halt
    - Hindernis oder Grenze zum Eisenbahnbetrieb beendet die Zustimmung
    - Tram, Gültigkeit der Zustimmung zur Fahrt
    - ich habe mit dem Tram gehalten, gilt meine Zustimmung noch
    - bis wohin reicht die Fahrerlaubnis im Trambetrieb
  it:
    - fin dove vale il consenso del tram
    - dopo una fermata il consenso tranviario decade
    - mi sono fermato col tram, il consenso vale ancora
  en:
    - how far does a tram’s authority run
    - does tram authority lapse after a stop
    - I’ve stopped the tram, is my authority still good
pct-6:7.1.6:
  fr:
    - le tram roule-t-il à droite
    - sens de circulation dans une boucle de terminus
    - voie unique ou triple en tramway, qui fixe le sens
    - emprunter une voie de service avec un tram
    - en tram je roule à droite ou à gauche
    - je prends la boucle du terminus dans quel sens avec le tram
    - tram sur voie de service ou voie unique, qui fixe les règles
  de:
    - fährt das Tram rechts
    - Fahrrichtung in der Wendeschleife
    - eingleisige oder mehrgleisige Tramstrecke, wer bestimmt die Richtung
    - Dienstgleis mit der Strassenbahn befahren
    - Gleisbenützung auf dem Liniengleis
    - fahre ich mit dem Tram rechts oder links
    - in welcher Richtung nehme ich mit dem Tram die Wendeschleife
    - Tram auf Dienstgleis oder Einspur, wer regelt das
  it:
    - il tram circola a destra
    - senso di marcia nell’anello di ritorno
    - con il tram tengo la destra o la sinistra
    - in che senso prendo l’anello col tram
  en:
    - which side do trams run on
    - direction round a turning loop
    - do trams keep right, and which way round the loop
pct-6:7.2.1:
  fr:
    - où le tram doit-il avoir ralenti
    - limitation en tramway dès l’avant de la rame
    - freiner le tram avant le panneau de vitesse
    - la limite baisse devant mon tram, où dois-je avoir fini de freiner
  de:
    - wo muss das Tram abgebremst haben
    - tieferes Tempo ab Spitze der Strassenbahn
    - Tram vor der Geschwindigkeitstafel verlangsamen
    - Geschwindigkeitsverminderung beim Tram
    - vor meinem Tram wird es langsamer, wo muss ich fertig gebremst haben
  it:
    - dove deve aver rallentato il tram
    - il limite scende davanti al tram, dove devo aver rallentato
  en:
    - where must a tram be at the lower speed
    - lower limit ahead of my tram, where must I be down to it
pct-6:7.2.2:
  fr:
    - quand réaccélérer en tram
    - puis-je reprendre de la vitesse dès que l’avant du tramway est au panneau
    - attendre l’arrière du tram à la fin d’une limitation
    - l’avant de mon tram a passé le panneau, je peux déjà accélérer
    - tram, attendre l’arrière pour reprendre de la vitesse
  de:
    - ab wann darf das Tram beschleunigen
    - schon mit der Tramspitze an der Tafel schneller fahren
    - Heck der Strassenbahn abwarten nach Tempolimit
    - Geschwindigkeitserhöhung beim Tram
    - mein Tram ist vorne an der Tafel vorbei, darf ich schon beschleunigen
    - Tram schneller erst, wenn das Heck durch ist
  it:
    - quando può riaccelerare il tram
    - accelerare con la testa del tram alla tavola
    - la testa del tram ha passato la tavola, posso accelerare
  en:
    - when may a tram speed up
    - accelerate as the tram’s front reaches the sign
    - front of my tram is past the board, can I speed up
pct-6:7.3.1:
  fr:
    - le tram doit-il partir dès que tout est prêt
    - obligation de repartir de l’arrêt en tramway
    - mon tram est prêt, suis-je obligé de démarrer
  de:
    - muss das Tram sofort abfahren, wenn alles erfüllt ist
    - Abfahrpflicht im Strassenbahnbetrieb
    - mein Tram ist bereit, muss ich jetzt losfahren
  it:
    - il tram deve partire appena pronto
    - il tram è pronto, sono obbligato a partire
  en:
    - must a tram leave once conditions are met
    - my tram is ready, must I move off
pct-6:7.3.2:
  fr:
    - que faut-il pour démarrer avec le tram
    - portes du tramway fermées avant de quitter l’arrêt
    - une autorisation de départ est-elle nécessaire en tram
    - je veux quitter l’arrêt avec mon tram, il faut quoi avant
    - en tram quelqu’un doit me donner le départ
  de:
    - Abfahrbedingungen für das Tram
    - Türen der Strassenbahn zu vor dem Losfahren
    - braucht das Tram eine Abfahrerlaubnis
    - ich will mit dem Tram von der Haltestelle weg, was braucht es vorher
    - muss mich im Tram jemand abfertigen
  it:
    - condizioni per la partenza del tram
    - serve un permesso di partenza sul tram
    - voglio lasciare la fermata col tram, cosa serve prima
  en:
    - what a tram needs before departing
    - does a tram need a right away
    - what’s needed before my tram leaves the stop
pct-6:7.3.3:
  fr:
    - quand le tram est-il commercialement prêt
    - quitter l’arrêt de tramway avant l’heure
    - échange des passagers du tram terminé
    - tout le monde est dans le tram, je peux partir avant l’heure
    - tram prêt commercialement
  de:
    - wann ist das Tram kundendienstlich bereit
    - mit der Strassenbahn zu früh ab der Haltestelle
    - Fahrgastwechsel im Tram beendet
    - kundendienstliche Bereitschaft beim Tram
    - alle sind im Tram, darf ich vor der Zeit abfahren
    - Tram kundendienstlich bereit
  it:
    - quando il tram è commercialmente pronto
    - partire in anticipo col tram
    - sono tutti sul tram, posso partire in anticipo
  en:
    - when is a tram ready for passenger departure
    - tram leaving ahead of time
    - everyone’s on the tram, can I leave early
pct-6:7.4.1:
  fr:
    - où trouver la vitesse autorisée sur une ligne de tram
    - allure du tramway sur les aiguilles et croisements
    - panneaux de vitesse locaux du tram
    - je peux rouler à combien ici avec le tram
    - où est indiquée la vitesse du tram sur les aiguilles et croisements
  de:
    - wie schnell darf das Tram auf diesem Abschnitt
    - Tempo der Strassenbahn über Weichen und Kreuzungen
    - örtliche Höchstgeschwindigkeit im Trambetrieb
    - Tram, ortsabhängige Höchstgeschwindigkeit
    - wie schnell darf ich hier mit dem Tram
    - wo steht das Tramtempo über Weichen und Kreuzungen
  it:
    - dove trovo la velocità massima del tram
    - velocità del tram su scambi e incroci
    - a quanto posso andare qui con il tram
  en:
    - where is the local tram speed limit shown
    - tram speed over points and crossings
    - where do I find the local tram speed limit
pct-6:7.4.2:
  fr:
    - vitesse générale du tram par type d’élément d’infrastructure
    - limite valable sur tout le réseau de tramway pour un genre d’appareil
    - en tram, y a-t-il une vitesse générale par type d’installation
  de:
    - generelle Tramgeschwindigkeit für Fahrwegelemente
    - netzweites Limit je Infrastrukturelement der Strassenbahn
    - Tram, generelle Höchstgeschwindigkeit für Fahrwegelemente
    - gibt es fürs Tram pauschale Tempolimits je Anlagenteil
  it:
    - velocità generale del tram per elemento d’infrastruttura
    - per il tram esistono limiti generali per tipo di impianto
  en:
    - blanket tram speed for types of infrastructure
    - are there blanket tram limits for types of track feature
pct-6:7.4.3:
  fr:
    - ralentir en croisant un autre tram
    - limite de vitesse de tramway selon la situation
    - je croise un autre tram, je dois ralentir
  de:
    - Tempo beim Begegnen zweier Trams
    - situationsbezogene Höchstgeschwindigkeit der Strassenbahn
    - Tram, situationsbedingte Höchstgeschwindigkeit
    - mir kommt ein anderes Tram entgegen, muss ich langsamer
  it:
    - velocità quando due tram si incrociano
    - incrocio un altro tram, devo rallentare
  en:
    - speed limit when trams pass each other
    - must I slow down when meeting another tram
pct-6:7.4.4:
  fr:
    - limitation temporaire sur le réseau de tram
    - qui informe les wattmans d’un ralentissement de chantier
    - panneaux de ralentissement du tramway pas encore posés
    - délai pour annoncer une zone lente en tram
    - travaux sur ma ligne de tram, comment j’apprends où lever le pied
    - ralentissement tram sans panneaux posés
  de:
    - Langsamfahrstelle im Tramnetz
    - wer informiert die Wagenführer über Baustellentempo
    - Langsamfahrsignale der Strassenbahn noch nicht aufgestellt
    - Meldefrist für temporäre Tram-Tempolimits
    - Baustelle auf meiner Tramlinie, wie erfahre ich, wo langsam
    - Tram Langsamfahrstelle noch ohne Tafeln
  it:
    - rallentamento temporaneo sulla rete tranviaria
    - chi informa i tranvieri dei rallentamenti
    - lavori sulla linea del tram, come so dove rallentare
  en:
    - temporary speed restriction on a tramway
    - tram restriction boards not yet up
    - roadworks on my tram route, how are slow zones announced
pct-6:7.4.5:
  fr:
    - le tram peut-il passer un tronçon sans courant
    - rouler en tramway sous un fil abîmé, qui en décide
    - un bout de ligne est sans courant, mon tram peut le passer sur l’élan
  de:
    - darf das Tram einen stromlosen Abschnitt durchrollen
    - wer regelt Strassenbahnfahrten unter beschädigter Fahrleitung
    - ein Stück ist stromlos, darf mein Tram mit Schwung durch
  it:
    - il tram può attraversare una tratta senza tensione
    - un tratto è senza corrente, il tram può passarlo per inerzia
  en:
    - may a tram coast through a dead section
    - may my tram coast through a dead section
pct-6:7.4.6:
  fr:
    - quand mettre le clignotant en tram
    - signaler aux voitures que le tramway démarre
    - indiquer que le tram tourne
    - consignes sur l’usage des warnings du tram
    - je tourne à gauche avec le tram, je mets le clignotant
    - dois-je clignoter en quittant l’arrêt de tram
  de:
    - wann muss das Tram blinken
    - Blinker vor der Abfahrt aus der Haltestelle
    - Richtungsanzeige beim Abbiegen der Strassenbahn
    - Zusatzregeln zum Warnblinker
    - Richtungsblinker beim Tram
    - ich biege mit dem Tram ab, muss ich blinken
    - Blinker stellen beim Wegfahren von der Tramhaltestelle
  it:
    - quando mettere la freccia sul tram
    - segnalare alle auto che il tram svolta o parte
    - svolto con il tram, devo mettere la freccia
  en:
    - when must a tram indicate
    - turn signals before a tram pulls away
    - do I indicate when my tram turns or pulls away
pct-6:7.5.1:
  fr:
    - où arrêter le tram devant un feu fermé
    - ligne d’arrêt au sol avant le signal du tramway
    - jusqu’où avancer en tram au carrefour
    - feu fermé et ligne peinte au sol, j’arrête mon tram où
    - dernier point d’arrêt du tram devant le signal
  de:
    - wo hält das Tram spätestens vor dem Signal
    - Haltelinie vor dem Strassenbahnsignal
    - wie weit mit dem Tram an die Ampel vorziehen
    - Tram, spätester Halteort
    - Signal zu und eine Linie am Boden, wo halte ich mit dem Tram
    - Tram Haltelinie spätester Halt
  it:
    - dove fermare il tram davanti al segnale chiuso
    - linea d’arresto prima del semaforo tranviario
    - segnale chiuso e linea a terra, dove fermo il tram
  en:
    - where must a tram stop at a signal
    - stop line ahead of the tram signal
    - stop signal and a line on the road, where do I stop the tram
pct-6:7.5.2:
  fr:
    - où placer le tram à l’arrêt
    - repère au sol pour la montée des passagers du tramway
    - point d’arrêt particulier d’une ligne de tram
    - je place mon tram où à l’arrêt pour faire monter les gens
    - repère d’arrêt au quai du tram
  de:
    - wo hält das Tram an der Haltestelle
    - Bodenmarkierung für den Halteort der Strassenbahn
    - besonderer Tramhaltepunkt zum Einsteigen
    - Tram, normaler Halteort
    - wo stelle ich mein Tram an der Haltestelle zum Einsteigen hin
    - Haltemarke Traminsel
  it:
    - dove fermare il tram alla fermata
    - marcatura del punto di fermata tranviario
    - dove metto il tram alla fermata per far salire la gente
  en:
    - where to position a tram at the stop
    - tram stopping mark on the platform
    - where do I pull up my tram at the stop
pct-6:7.6.1:
  fr:
    - course d’essai d’un tram
    - dérogations écrites pour tester une rame de tramway
    - accompagnement spécial lors d’essais sur le réseau tram
    - on veut tester un nouveau tram en ligne, il faut convenir quoi
  de:
    - Probefahrt mit dem Tram
    - schriftliche Ausnahmen für Strassenbahn-Testfahrten
    - Begleitung bei Versuchsfahrt im Tramnetz
    - wir wollen ein neues Tram testen, was muss schriftlich abgemacht sein
  it:
    - corsa di prova del tram
    - deroghe scritte per i test tranviari
    - vogliamo provare un nuovo tram, cosa va concordato
  en:
    - tram test run
    - written arrangements for tramway trials
    - we want to test a new tram, what must be agreed
pct-6:7.6.2:
  fr:
    - déneiger les voies du tram
    - chasse-neige sur le réseau de tramway
    - je dois déneiger les voies du tram, selon quelles consignes
  de:
    - Schneeräumung auf Tramgleisen
    - Pflugfahrt der Strassenbahn
    - Schneeräumungsfahrten beim Tram
    - ich soll die Tramgleise vom Schnee räumen, nach welchen Vorgaben
  it:
    - sgombero neve sui binari del tram
    - devo sgomberare la neve dai binari del tram, con quali regole
  en:
    - snow clearing on the tramway
    - whose rules apply to snow clearing on the tramway
