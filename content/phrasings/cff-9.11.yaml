cff-9.11:1.1:
  fr:
    - que veut dire fin de la prestation journalière
    - combien d’heures pour réparer ou différer un véhicule avarié
    - fin de journée du véhicule, c’est minuit ou la fin du tour
    - puis-je encore rejoindre directement le dépôt une fois le délai dépassé
    - définition prestation journalière
    - trajet vers le site de maintenance le lendemain
    - on me dit de rouler jusqu’à fin de prestation, ça veut dire minuit
    - le délai d’un jour est passé, je peux encore amener la rame à l’atelier
    - combien d’heures dure la prestation journalière d’un véhicule avarié
    - définition fin de journée
  de:
    - was bedeutet Ende der Tagesleistung
    - innert wie vielen Stunden muss das Fahrzeug repariert oder ausgesetzt sein
    - Tagesleistung Definition
    - direkte Fahrt in die Serviceanlage nach Ablauf der Frist
    - heisst Tagesende Mitternacht oder Umlaufende
    - es heisst bis Ende Tagesleistung, ist damit mein Feierabend gemeint
    - die Tagesfrist ist um, darf ich den Zug noch direkt zur Werkstatt bringen
    - wie viele Stunden bedeutet Ende der Tagesleistung
    - Begriff Tagesleistung
  it:
    - cosa significa fine della prestazione giornaliera
    - entro quante ore va riparato o scartato il veicolo
    - corsa diretta in officina dopo la scadenza
    - mi dicono fino a fine prestazione giornaliera, vuol dire mezzanotte
  en:
    - meaning of end of daily service
    - how many hours until a defective unit must be withdrawn
    - direct run to the depot after the deadline
    - told to run until end of daily service, does that mean midnight
    - how many hours is a day’s duty for a defective unit
cff-9.11:1.2:
  fr:
    - que signifie au prochain entretien
    - la panne n’a pas pu être réparée à l’entretien, le véhicule peut-il rouler
    - défaut reporté à la maintenance suivante
    - délai prochain entretien
    - quand faut-il au plus tard réparer un défaut toléré jusqu’à la révision
    - passage en centre d’entretien, réparer ou différer
    - le défaut attendra la prochaine révision, ça veut dire quand
    - la rame sort de l’entretien pas réparée, elle peut encore rouler
    - définition prochain entretien
  de:
    - was heisst beim nächsten Unterhalt
    - Mangel konnte bei der Wartung nicht behoben werden, weiter einsetzen
    - Frist nächste Instandhaltung
    - Reparatur auf den nächsten Werkstattaufenthalt verschoben
    - im Unterhaltszentrum reparieren oder aussetzen
    - der Mangel soll bis zum nächsten Unterhalt warten, was heisst das
    - der Zug kommt unrepariert aus dem Service, darf er noch laufen
    - Begriff nächste Instandhaltung
  it:
    - che vuol dire alla prossima manutenzione
    - guasto non riparato in manutenzione, il veicolo circola ancora
    - riparazione rinviata alla prossima entrata in officina
    - il difetto aspetta la prossima manutenzione, cioè quando
    - significato di prossima manutenzione
  en:
    - what does at next maintenance mean
    - defect not fixed at servicing, can it stay in traffic
    - repair deferred to next depot visit
    - the fault is left for the next service, when is that
    - meaning of next maintenance
cff-9.11:1.3:
  fr:
    - il y a un autocollant rond STOP sur le carré
    - puis-je tourner un verrou carré recouvert d’un sticker
    - qui colle la pastille STOP sur les serrures
    - clé carrée interdite sur composant défectueux
    - qui a le droit de manipuler un verrou marqué STOP
    - accord du Helpdesk ou texte SAP avant de toucher au carré
    - il y a un rond STOP collé sur la serrure, je peux tourner
    - je veux mettre ma clé carrée mais une pastille bouche le trou
    - qui a le droit de toucher un carré marqué STOP
    - sticker STOP
  de:
    - runder STOP-Kleber auf dem Vierkant
    - darf ich ein überklebtes Vierkantschloss betätigen
    - wer bringt den STOP-Aufkleber an
    - Vierkantschalter zugeklebt wegen defektem Bauteil
    - Freigabe vom Helpdesk oder SAP-Text für gesperrten Vierkant
    - auf dem Vierkant klebt ein runder STOP-Kleber, darf ich drehen
    - will den Schlüssel ansetzen, aber das Schloss ist zugeklebt
    - wer darf ein Vierkantschloss mit STOP bedienen
    - STOP-Aufkleber Vierkant
  it:
    - adesivo rotondo STOP sulla serratura quadra
    - posso girare il quadro coperto dal bollino
    - chi può manovrare una chiusura con etichetta STOP
    - c’è un bollino STOP sulla serratura quadra, posso girarla
    - chi mette l’adesivo STOP
  en:
    - round STOP sticker over a square key lock
    - may I turn a stickered carriage key switch
    - who may operate a lock marked STOP
    - there’s a round STOP sticker over the square lock, can I turn it
    - who may use a stickered carriage key lock
cff-9.11:1.4:
  fr:
    - comment marquer un véhicule à vitesse limitée
    - où inscrire la vmax réduite sur une voiture avariée
    - étiquette latérale de restriction de vitesse
    - faut-il étiqueter même pour un transfert direct à l’atelier
    - wagon bridé, indication sur le flanc
    - zone des étiquettes vitesse maximale
    - cette voiture est bridée, je colle la vitesse où
    - elle part direct à l’atelier à vitesse réduite, faut quand même l’étiqueter
    - marquage vmax réduite
  de:
    - Fahrzeug mit Geschwindigkeitseinschränkung kennzeichnen
    - wo wird die reduzierte Vmax am Wagen angeschrieben
    - Bezettelung im Zettelfeld bei Tempolimit
    - braucht es den Zettel auch bei direkter Überfuhr in die Werkstatt
    - seitliche Anschrift für langsamen Schadwagen
    - der Wagen darf nur noch langsam laufen, wo schreibe ich das an
    - er geht direkt in die Werkstatt, braucht es trotzdem einen Tempozettel
    - Bezettelung reduzierte Vmax
  it:
    - come contrassegnare un veicolo a velocità ridotta
    - etichetta laterale con la velocità massima
    - cartellino anche per il trasferimento in officina
    - la carrozza può solo andare piano, dove lo scrivo
    - etichetta laterale di velocità ridotta
  en:
    - labelling a speed restricted vehicle
    - where does the reduced speed label go on a coach
    - side label needed for a direct workshop move
    - this coach is speed limited, where do I mark that
    - reduced speed side label
cff-9.11:2.1:
  fr:
    - qui appeler pour une panne technique sur la rame
    - à quoi sert le Helpdesk Matériel roulant
    - dois-je annoncer même un petit défaut du véhicule
    - hotline dépannage
    - qui m’aide à lever un dérangement sur ma loc
    - interlocuteur du personnel roulant pour les avaries
    - ma rame déconne et je ne m’en sors pas, j’appelle qui
    - c’est juste un petit défaut sur la loc, je dois vraiment le signaler
    - à quoi sert le helpdesk
  de:
    - wen rufe ich bei einer technischen Fahrzeugstörung an
    - wofür ist der Helpdesk Rollmaterial zuständig
    - muss ich jeden kleinen Defekt am Zug melden
    - Pannenhilfe für Lokpersonal
    - wer unterstützt mich bei der Störungsbehebung
    - mein Zug spinnt und ich komme nicht weiter, wen rufe ich an
    - ist nur ein kleiner Defekt an der Lok, muss ich den melden
    - wofür ist der Helpdesk Rollmaterial da
    - Pannenhotline Fahrzeug
  it:
    - chi chiamo per un guasto tecnico al treno
    - a cosa serve l’Helpdesk materiale rotabile
    - devo annunciare ogni piccolo difetto
    - il treno fa i capricci, chi chiamo per un aiuto tecnico
    - devo annunciare all’helpdesk anche i piccoli difetti
  en:
    - who do I call about a technical fault on the train
    - role of the rolling stock helpdesk
    - must every minor defect be reported
    - my unit is playing up, who do I ring for technical help
    - must minor defects go to the helpdesk
cff-9.11:2.2:
  fr:
    - numéro de téléphone du Helpdesk
    - numéro court GSM-R du First Level Support
    - comment joindre la Lenkung S-Bahn Zurich
    - contact dépannage pour une rame SOB
    - téléphone TILODESK
    - appeler la dispo Thurbo
    - support pour un véhicule SBB GmbH
    - je suis en rade avec une rame Thurbo, c’est quel numéro
    - je cherche le numéro court GSM-R du First Level Support
    - panne sur un véhicule SOB ou Tilo, je compose quoi
    - téléphone helpdesk
  de:
    - Telefonnummer Helpdesk Rollmaterial
    - GSM-R Kurzwahl First Level Support
    - Nummer der Lenkung S-Bahn Zürich
    - wie erreiche ich die SOB Transportleitstelle
    - Tilo-Zug defekt, welche Nummer
    - Thurbo Dispo anrufen oder mailen
    - Flottenmanager SBB GmbH Kontakt
    - stehe mit einem Thurbo still, welche Nummer hat die Dispo
    - ich suche die Kurzwahl der Lenkung S-Bahn Zürich
    - SOB-Fahrzeug defekt, wie erreiche ich die Transportleitstelle
    - Telefonnummer First Level Support
  it:
    - numero di telefono del TILODESK
    - recapito del supporto tecnico FFS viaggiatori
    - che numero faccio per un veicolo SOB o Thurbo
    - sono fermo con un Tilo, che numero faccio
    - telefono Tilodesk
  en:
    - helpdesk phone number
    - GSM-R short code for first level support
    - support contact for SOB, Tilo or Thurbo units
    - broken down with an SOB unit, what number do I dial
    - helpdesk phone list
cff-9.11:2.3:
  fr:
    - qui veille à retirer à temps un véhicule sous restriction
    - après mon annonce, suis-je encore responsable du délai d’utilisation
    - durée d’engagement dépassée, la faute à qui
    - régulation responsable des rames avariées Tilo ou RegioAlps
    - suivi des délais chez SOB et Thurbo
    - véhicules TRAVYS et CJ avec restriction
    - j’ai signalé le défaut, c’est encore à moi de surveiller le délai
    - qui répond si la rame avariée roule trop longtemps
    - suivi durée d’engagement
  de:
    - wer überwacht die Einsatzdauer eines eingeschränkten Fahrzeugs
    - bin ich nach der Meldung noch für die Frist verantwortlich
    - Lenkung muss Schadfahrzeug rechtzeitig aus dem Umlauf nehmen
    - Zuständigkeit für Einsatzfrist bei SOB, Thurbo, Tilo
    - Einsatzdauer bei TRAVYS und CJ
    - habe den Schaden gemeldet, muss ich die Frist selber im Auge behalten
    - wer ist schuld, wenn das defekte Fahrzeug zu lange läuft
    - Einsatzdauer überwachen
  it:
    - chi controlla la durata d’impiego di un veicolo limitato
    - dopo l’annuncio chi risponde del termine
    - responsabile del ritiro puntuale dei veicoli Tilo
    - ho annunciato il guasto, devo badare io alla scadenza
    - chi risponde della durata d’impiego
  en:
    - who ensures a restricted vehicle is withdrawn in time
    - responsibility for the time limit after reporting
    - fleet control tracks permitted time in service
    - I reported the defect, is the deadline still my problem
    - who tracks how long a restricted vehicle runs
cff-9.11:3.1:
  fr:
    - ressort cassé sur la locomotive, quelle vitesse
    - les deux ressorts hélicoïdaux d’une boîte d’essieu de la loc sont rompus
    - chandelle de suspension brisée sur l’engin moteur
    - essieu avant dont le jeu est entravé, boîtes pas calées
    - boîte chaude sur le véhicule moteur, à combien rouler
    - pantographe abîmé ficelé provisoirement, vitesse permise
    - panto bloqué en position basse par l’atelier, où lire la vmax
    - bielles démontées, faut-il paralyser le frein de l’essieu
    - la loc penche et tape, pièce de suspension cassée
    - avarie mécanique engin de traction
    - bandage de roue qui a tourné
    - bandage desserré risquant de se déboîter latéralement
    - vitesse avec bandage disloqué, moteur et frein isolés
    - remorquer une loc au bandage déplacé après contrôle à l’atelier
    - j’ai trouvé un ressort pété sur la boîte d’essieu de ma loc
    - les deux ressorts à boudin de la machine sont cassés, je roule à combien
    - chandelle rompue sur la loc et l’essieu avant coince
    - un palier de ma machine est brûlant, je rentre à quelle allure
    - j’ai ficelé le panto cassé en bas, quelle vitesse
    - on a démonté les bielles, je ramène la loc à combien
    - le cercle de la roue a tourné, les repères sont décalés
    - le bandage risque de sortir de la roue, je peux bouger
    - vitesse de remorquage avec bandage lâche
  de:
    - Feder an der Lok gebrochen, wie schnell noch
    - beide Schraubenfedern am Achslager des Triebfahrzeugs entzwei
    - Federstütze gebrochen, Spiel der Vorderachse behindert
    - Heissläufer am Triebfahrzeug Geschwindigkeit
    - beschädigter Stromabnehmer provisorisch heruntergebunden, welche Vmax
    - Bügel vom Unterhalt in Tieflage gesichert, wo steht die Geschwindigkeit
    - Triebstangen oder Kuppelstangen abgebaut
    - mechanischer Schaden an der Lok, Achslager nicht unterkeilt
    - Lok hängt schief wegen Aufhängungsbruch
    - loser Radreifen
    - Radreifen droht sich vom Radkörper zu lösen
    - Bandage verdreht, wie schnell mit abgetrenntem Fahrmotor
    - Lok mit verschobener Bandage nach Werkstattkontrolle schleppen
    - an meiner Lok ist eine Schraubenfeder beim Achslager gebrochen
    - beide Federn am Triebfahrzeug sind durch, wie schnell darf ich noch
    - Federstütze gebrochen und die vordere Achse klemmt
    - ein Lager an der Lok ist glühend heiss, mit welchem Tempo weiter
    - habe den kaputten Bügel notdürftig runtergebunden, wie schnell
    - die Kuppelstangen sind abgebaut, wie überführe ich die Lok
    - der Radreifen hat sich verdreht und sitzt locker
    - die Bandage droht seitlich vom Rad zu rutschen, darf ich fahren
    - Schleppgeschwindigkeit loser Radreifen
  it:
    - molla rotta sulla locomotiva, a che velocità
    - pantografo danneggiato legato provvisoriamente
    - boccola calda sul veicolo motore
    - bielle smontate, freno dell’asse da escludere
    - pezzo della sospensione spezzato sulla motrice
    - cerchione allentato o spostato, posso proseguire
    - velocità di traino con cerchione girato
    - ho una molla rotta sulla locomotiva, a quanto posso andare
    - il cerchione si è allentato e ha girato sulla ruota
    - ho legato giù il pantografo rotto, che velocità
    - bielle smontate
  en:
    - broken coil spring on the loco, how fast
    - speed with a damaged pantograph tied down
    - hot axle box on a traction unit
    - coupling rods removed speed limit
    - locomotive suspension link snapped
    - loose wheel tyre speed
    - tyre may come off the wheel centre
    - found a snapped spring on my loco, how fast can I go
    - the tyre has slipped on the wheel, may I move
    - I’ve tied the broken pan down, what speed
    - side rods removed
cff-9.11:3.1.1:
  fr:
    - le chasse-pierres frotte presque le rail
    - hauteur minimale du chasse-corps en millimètres
    - j’ai heurté un objet lourd et l’étrave est pliée vers le bas
    - support du chasse-corps cassé, puis-je rouler
    - j’ai tapé un rocher et le chasse-pierres frôle le rail
    - la tôle devant les roues pend depuis le choc, je peux rouler
    - combien de millimètres au minimum sous le chasse-corps
    - garde chasse-pierres
  de:
    - Bahnräumer streift fast die Schiene
    - wie viele Millimeter Abstand braucht der Schienenräumer
    - nach Aufprall auf schweren Gegenstand Räumer verbogen
    - habe einen Brocken erwischt, der Bahnräumer streift fast die Schiene
    - das Räumblech vorne hängt runter, darf ich so fahren
    - wie viele Millimeter Luft braucht der Schienenräumer
    - Bahnräumer verbogen
  it:
    - cacciapietre troppo vicino alla rotaia
    - distanza minima dello scacciapietre dopo un urto
    - ho preso un masso e il cacciapietre sfiora la rotaia
    - altezza minima del cacciapietre
  en:
    - minimum clearance between obstacle deflector and rail
    - lifeguard bent down after hitting something heavy
    - hit a boulder and the obstacle deflector is nearly scraping the rail
    - minimum lifeguard clearance
cff-9.11:3.2.1:
  fr:
    - cabine avant inutilisable, puis-je conduire depuis l’arrière
    - vitesse quand on conduit depuis la deuxième cabine
    - voiture de commande en panne, pousser depuis la loc
    - faut-il un mécanicien devant si je pilote de derrière
    - sifflet et frein à air en tête nécessaires pour conduire d’une autre cabine
    - conduite indirecte vmax
    - pupitre de tête mort
    - mon pupitre de devant est mort, je peux conduire depuis l’arrière
    - la voiture pilote ne commande plus, un collègue reste devant et je pousse
    - je conduis de la deuxième cabine mais le sifflet avant ne marche pas
    - vitesse en conduite indirecte
  de:
    - vorderer Führerstand defekt, darf ich von hinten fahren
    - wie schnell, wenn nicht von der Spitze aus geführt wird
    - Steuerwagen ausgefallen, von der Lok aus schieben
    - braucht es vorne einen zweiten Lokführer mit Pfeife und Luftbremse
    - indirekte Führung Vmax
    - aus dem hinteren Führerstand weiterfahren
    - mein vorderer Führerstand ist tot, darf ich von hinten fahren
    - der Steuerwagen macht nichts mehr, ein Kollege sitzt vorne und ich schiebe
    - fahre aus der zweiten Kabine, aber vorne geht die Pfeife nicht
    - Tempo indirekte Führung
  it:
    - cabina di testa guasta, posso guidare da dietro
    - velocità guidando dalla seconda cabina
    - serve un macchinista davanti con fischio e freno
    - il banco davanti è morto, posso guidare dalla cabina dietro
    - velocità se non guido dalla testa
  en:
    - front cab dead, can I drive from the rear
    - speed when driving from other than the leading cab
    - second driver up front with horn and brake
    - front desk is dead, can I drive from the back cab
    - speed when driving from a rear cab
cff-9.11:3.2.2:
  fr:
    - pare-brise fissuré
    - un caillou a étoilé la vitre frontale, quelle vitesse
    - à partir de quel diamètre un impact sur le pare-brise limite la marche
    - vitre latérale de la cabine arrachée
    - un oiseau a fait un trou dans la glace avant
    - fenêtre du poste de conduite manquante
    - j’ai pris un caillou dans le pare-brise, il est étoilé
    - un oiseau a fendu la glace devant moi, je ralentis à combien
    - ma fenêtre de côté en cabine est tombée
    - taille d’impact tolérée sur le pare-brise
  de:
    - Frontscheibe gesprungen
    - Steinschlag in der Windschutzscheibe, wie schnell noch
    - ab wie vielen Zentimetern zählt ein Einschlag in der Stirnscheibe
    - Seitenfenster im Führerstand fehlt
    - Vogel hat ein Loch ins Führerstandsfenster geschlagen
    - Riss Frontglas Lok
    - mir ist ein Stein in die Frontscheibe geflogen
    - ein Vogel hat mir einen Sprung ins Glas geschlagen, wie schnell noch
    - mein Seitenfenster im Führerstand ist rausgefallen
    - wie gross darf der Einschlag in der Windschutzscheibe sein
  it:
    - parabrezza crepato, a che velocità
    - sasso contro il vetro frontale della cabina
    - manca il finestrino laterale del macchinista
    - un sasso mi ha crepato il parabrezza, devo rallentare
    - manca il vetro laterale in cabina
  en:
    - cracked windscreen speed limit
    - how big a chip in the windshield matters
    - cab side window missing
    - bird strike holed the front glass
    - a bird has cracked my windscreen, do I slow down
cff-9.11:3.2.3:
  fr:
    - rétroviseur cassé, puis-je continuer
    - l’écran de la caméra de rétrovision est noir
    - le rétro ne se déplie plus
    - comment surveiller le train sans miroir
    - caméra latérale HS, à qui l’annoncer
    - restriction avec rétrovision défectueuse
    - mon rétro a été arraché, je peux continuer
    - l’écran de la caméra latérale est noir, je ne vois plus mon train
    - comment surveiller la rame sans miroir
    - rétro HS
  de:
    - Rückspiegel abgebrochen, darf ich weiterfahren
    - Rückschaukamera zeigt kein Bild
    - Spiegel klappt nicht aus
    - wie den Zug ohne Aussenspiegel beobachten
    - defektes Rücksehsystem dem Helpdesk melden
    - mir hat es den Rückspiegel abgerissen, darf ich weiter
    - das Bild der Seitenkamera ist schwarz, ich sehe nicht nach hinten
    - wie überwache ich den Zug ohne Spiegel
    - Rücksehsystem defekt
  it:
    - specchietto retrovisore rotto
    - telecamera posteriore senza immagine, ci sono limitazioni
    - come sorveglio il treno senza specchi
    - mi si è staccato lo specchietto, posso continuare
    - telecamera retrovisiva nera
  en:
    - wing mirror broken off
    - rear view camera screen is black
    - how to watch the train without mirrors
    - my mirror got knocked off, can I carry on
    - rear view camera blank
cff-9.11:3.3:
  fr:
    - j’ai enclenché sous la mauvaise tension
    - panto levé sous courant continu par erreur
    - puis-je réenclencher après une erreur de système électrique
    - loc mise sous une caténaire au mauvais voltage, contrôle aux ateliers
    - disjoncteur fermé sous tension étrangère en gare frontière
    - fausse tension caténaire
    - j’ai fermé le disjoncteur sous le mauvais courant à la frontière
    - j’ai levé le panto sous du continu par erreur, je peux réenclencher
    - contrôle de la loc après un mauvais voltage
    - fausse tension
  de:
    - unter falscher Fahrleitungsspannung eingeschaltet
    - versehentlich unter Gleichstrom aufgebügelt
    - darf ich nach falschem Stromsystem wieder einschalten
    - Lok nach Fremdspannung ins Industriewerk
    - Hauptschalter im Grenzbahnhof bei verkehrter Spannung eingelegt
    - habe im Grenzbahnhof unter dem falschen Strom eingeschaltet
    - aus Versehen unter Gleichstrom den Hauptschalter rein, darf ich nochmals
    - wohin muss die Lok nach falscher Fahrleitungsspannung
    - falsches Stromsystem erwischt
  it:
    - inserito sotto la tensione sbagliata
    - pantografo alzato per errore sotto corrente continua
    - posso reinserire la locomotiva dopo un voltaggio errato
    - ho inserito la loc sotto la corrente sbagliata, posso riaccenderla
    - tensione errata controllo in officina
  en:
    - switched on under the wrong line voltage
    - raised the pan under DC by mistake
    - workshop check after wrong supply system
    - I closed the breaker under the wrong voltage, can I power up again
    - wrong supply system workshop check
cff-9.11:4:
  fr:
    - bruit bizarre sous une voiture et je ne trouve rien
    - voiture avariée dangereuse, faut-il la retirer tout de suite
    - on signale un gros arc électrique sur un wagon, cause introuvable
    - qui appeler en renfort quand le contrôle d’une voiture ne donne rien
    - voiture très sale ou vandalisée, qui fait l’annonce
    - les restrictions des voitures valent-elles pour les rames automotrices
    - différer un véhicule remorqué dans le doute
    - fracas anormal signalé dans le train
    - ça cogne sous une voiture
    - gros bruit sous le plancher
    - une voiture fait un boucan terrible
    - grincement anormal dans la rame
    - ça claque au bogie d’une voiture
    - détonation dans une voiture, rien trouvé
    - gros flash électrique sous la voiture
    - arc électrique sur une voiture
    - un voyageur a entendu un fracas
    - bruit de ferraille, cause introuvable
    - ça tape fort à l’arrière
    - sifflement bizarre dans une voiture
    - grondement inhabituel en voiture
    - voiture avariée, la retirer
    - voiture saccagée
    - sièges lacérés
    - voiture couverte de vomi
    - voiture dangereuse, la décrocher
    - raclement sous la voiture
    - rien vu mais ça cognait
    - une voiture fait un boucan bizarre et on ne trouve rien
    - on a vu un gros arc sous une voiture, cause introuvable, on la retire
    - un compartiment est saccagé et dégoûtant, je le signale à qui
    - les limites des voitures avariées valent-elles pour les rames automotrices
    - voiture dangereuse à différer
  de:
    - komisches Geräusch unter einem Wagen, nichts gefunden
    - betriebsgefährlichen Schadwagen sofort aussetzen
    - starker Überschlag am Wagen gemeldet, Ursache unklar
    - wen beiziehen, wenn die Kontrolle am Wagen nichts ergibt
    - stark verschmutzten oder beschädigten Reisezugwagen melden
    - gelten Wagenschäden-Regeln auch für Triebzüge
    - lautes Poltern im Zug ohne erkennbaren Grund
    - es klopft unter einem Wagen
    - lautes Poltern unter dem Boden
    - Wagen macht einen Höllenlärm
    - ungewöhnliches Quietschen im Wagen
    - es rumpelt am Drehgestell
    - Knall im Wagen, nichts gefunden
    - greller Blitz unter dem Wagen
    - Lichtbogen am Reisezugwagen
    - Reisende hörten ein Krachen
    - Scheppern ohne erkennbare Ursache
    - hinten hämmert etwas
    - starker Überschlag am Wagen
    - beschädigten Wagen aussetzen
    - Wagen verwüstet
    - Sitze aufgeschlitzt
    - Wagen völlig verdreckt
    - ein Wagen rumpelt ganz komisch und wir finden nichts
    - unter dem Wagen hat es heftig geblitzt, Ursache unklar, aussetzen
    - ein Abteil ist demoliert und völlig verdreckt, wem melde ich das
    - gelten die Regeln für Wagenschäden auch bei Triebzügen
    - betriebsgefährlicher Wagen
  it:
    - rumore strano sotto una carrozza, causa introvabile
    - veicolo rimorchiato pericoloso da scartare subito
    - carrozza molto sporca o danneggiata, chi lo annuncia
    - forte scarica su un vagone senza spiegazione
    - colpi sotto una carrozza
    - forte rumore sotto il pavimento
    - carrozza fa un baccano terribile
    - stridio anomalo in carrozza
    - botto in carrozza, trovato niente
    - lampo elettrico sotto la carrozza
    - rumore di ferraglia senza causa
    - scartare la carrozza danneggiata
    - carrozza devastata
    - carrozza sporchissima
    - una carrozza fa un rumore strano e non troviamo la causa
    - vettura vandalizzata e sporchissima da annunciare
  en:
    - loud banging from a coach and no cause found
    - must a dangerous defective carriage be detached at once
    - reporting a badly soiled coach
    - do coach defect limits apply to multiple units
    - banging under a coach
    - loud rumble under the floor
    - carriage making an awful racket
    - odd screeching in a coach
    - bang in coach, nothing found
    - big flashover on a coach
    - clanking with no cause found
    - take damaged coach out
    - coach vandalised
    - carriage badly soiled
    - a coach is banging loudly and we can’t find out why
    - reporting a trashed or filthy carriage
cff-9.11:4.1:
  fr:
    - ressort hélicoïdal cassé sur une voiture
    - à quelle vitesse acheminer une voiture au ressort à boudin rompu
    - suspension hélicoïdale avariée, faut-il retirer le wagon
    - voiture étrangère avec ressort en spirale brisé, retour au propriétaire
    - ressort de bogie voiture voyageurs pété
    - un ressort à boudin est cassé sous une voiture, on la garde
    - j’amène à l’atelier une voiture au ressort hélicoïdal rompu, à combien
    - ressort hélicoïdal voiture
  de:
    - Schraubenfeder am Reisezugwagen gebrochen
    - wie schnell mit Wagen mit Spiralfederbruch in die Werkstatt
    - Schaden an der Schraubenfederung, Wagen aussetzen
    - ausländischen Wagen mit kaputter Wendelfeder zur Eigentümerbahn überführen
    - Federbruch Personenwagen
    - unter einem Reisezugwagen ist eine Spiralfeder gebrochen, bleibt er im Zug
    - wie schnell bringe ich den Wagen mit Schraubenfederbruch zur Werkstatt
    - Schraubenfederung Wagen
  it:
    - molla elicoidale rotta su una carrozza
    - velocità verso l’officina con molla a spirale spezzata
    - ritirare la vettura con sospensione elicoidale avariata
    - sotto una carrozza c’è una molla elicoidale spezzata
    - velocità verso l’officina con molla a spirale rotta
  en:
    - broken coil spring on a coach
    - speed to the workshop with a snapped helical spring
    - carriage coil suspension damaged
    - a coil spring has gone under one of my coaches
    - coach coil suspension damage speed
cff-9.11:4.2.1:
  fr:
    - flexicoil cassé à la dernière spire
    - vitesse avec une spire d’extrémité rompue
    - le bout du ressort flexicoil est brisé
    - première spire du gros ressort fendue, retirer la voiture
    - rupture en haut ou en bas du flexicoil
    - le gros ressort flexicoil est cassé tout au bout
    - c’est le dernier tour du flexicoil qui a lâché, je roule à combien
    - spire terminale rompue
  de:
    - Endwindung der Flexicoilfeder gebrochen
    - wie schnell mit Bruch der letzten Windung
    - Flexicoil am Ende abgebrochen, Wagen aussetzen
    - oberste oder unterste Federwindung entzwei
    - Endwindungsbruch Überfuhr Werkstatt
    - die Flexicoilfeder ist ganz am Ende abgebrochen
    - nur die oberste Windung ist ab, wie schnell darf der Wagen
    - Endwindung gebrochen
  it:
    - spira terminale della flexicoil rotta
    - velocità con l’ultima spira spezzata
    - molla flexicoil rotta all’estremità
    - la molla flexicoil è rotta proprio in punta
    - velocità con spira terminale spezzata
  en:
    - flexicoil end coil broken
    - how fast with the last turn of the spring snapped
    - flexicoil cracked at top or bottom
    - the flexicoil has snapped right at the tip
    - broken end coil speed
cff-9.11:4.2.2:
  fr:
    - flexicoil cassé en plein milieu
    - vitesse avec une spire intermédiaire rompue
    - le gros ressort de la voiture est coupé en deux
    - rupture d’une spire centrale, acheminement à l’atelier
    - flexicoil brisé ailleurs qu’au bout
    - le flexicoil est cassé en plein milieu
    - le gros ressort est en deux moitiés, j’achemine la voiture à combien
    - spire centrale rompue
  de:
    - Flexicoilfeder in der Mitte gebrochen
    - wie schnell mit Bruch zwischen den Endwindungen
    - mittlere Windung entzwei, Wagen überführen
    - grosse Wagenfeder mittendurch
    - Zwischenwindung Flexicoil defekt
    - die Flexicoilfeder ist mittendrin durchgebrochen
    - die grosse Feder ist in zwei Hälften, wie schnell zur Werkstatt
    - mittlere Windung gebrochen
  it:
    - flexicoil spezzata a metà
    - velocità con spira centrale rotta
    - rottura tra le spire terminali della molla
    - la flexicoil si è spezzata a metà
  en:
    - flexicoil snapped in the middle
    - speed with a centre coil broken
    - spring fracture between the end turns
    - the flexicoil is broken clean through the middle
    - middle coil fracture speed
cff-9.11:4.3:
  fr:
    - coussin d’air crevé, la voiture tape dur
    - suspension pneumatique dégonflée, faut-il déplacer les voyageurs
    - combien de minutes attendre que la caisse d’un deux étages s’abaisse
    - purger les soufflets par la valve, y a-t-il un temps d’attente
    - dois-je abaisser les deux bogies, même un Jakob
    - jusqu’à quand rouler sur les ressorts de secours
    - désactiver la suspension à air à l’arrêt
    - voiture sans conduite d’alimentation en marche de secours
    - ça siffle au bogie et la caisse est affaissée
    - un coussin d’air a éclaté, la voiture penche et tape dur
    - j’ai coupé la suspension du deux étages, j’attends combien avant de partir
    - un seul soufflet fuit, je dégonfle aussi l’autre bogie
    - ça secoue sur les ressorts de secours, je déplace les gens
    - jusqu’à quand rouler avec suspension à air crevée
  de:
    - Luftfeder geplatzt, Wagen läuft hart
    - Luftfederung im Notlauf, Reisende umplatzieren
    - wie viele Minuten warten, bis der Dosto abgesenkt ist
    - Luftbalg über Entlüftungsventil entleeren, Wartezeit
    - beide Drehgestelle absenken, auch beim Jakobsdrehgestell
    - wie lange darf ein Wagen auf der Notfeder bleiben
    - Luftfederung im Stillstand ausschalten
    - Wagenkasten abgesackt, es zischt am Drehgestell
    - ein Luftbalg ist geplatzt, der Wagen hängt schief und schlägt
    - habe beim Dosto die Luftfederung abgesperrt, wie lange muss ich warten
    - nur ein Balg zischt, muss ich beide Drehgestelle absenken
    - es holpert auf der Notfeder, sollen die Leute umsitzen
    - Luftfeder Notlauf Frist
  it:
    - sospensione pneumatica sgonfia
    - quanti minuti attendere che la carrozza a due piani si abbassi
    - soffietto scoppiato, devo spostare i viaggiatori
    - abbassare entrambi i carrelli in marcia d’emergenza
    - è scoppiato un soffietto e la carrozza pende da un lato
    - quanti minuti aspetto dopo aver escluso le molle ad aria del bipiano
  en:
    - air bag suspension burst, rough ride
    - how long to wait for a double decker to settle
    - deflate both bogies after air spring failure
    - move passengers from a coach on emergency springs
    - an air bag has burst and the coach is riding rough
    - wait after deflating double-decker suspension
cff-9.11:4.4:
  fr:
    - ressort à lames cassé
    - barre de torsion rompue, le wagon peut-il rester dans le train
    - ressort parabolique brisé
    - une lame de suspension dépasse du paquet, fendue
    - faut-il différer un wagon à lame maîtresse cassée
    - je vois une lame de ressort cassée sous le wagon
    - la barre de torsion a lâché, il peut rester dans le train
    - ressort parabolique rompu
  de:
    - Blattfeder gebrochen
    - Torsionsstab entzwei, muss der Wagen raus
    - Parabelfeder defekt aussetzen
    - Federblatt am Güterwagen gerissen
    - Drehstabfeder Bruch
    - am Wagen ist ein Federblatt gebrochen, darf er mit
    - der Drehstab ist durch, muss ich den Wagen abhängen
    - Parabelfeder Bruch
  it:
    - balestra rotta
    - barra di torsione spezzata, scartare il carro
    - molla parabolica fratturata
    - vedo una balestra spezzata sotto il carro
    - barra di torsione rotta
  en:
    - broken leaf spring
    - torsion bar snapped, detach the vehicle
    - parabolic spring fracture
    - I can see a cracked leaf spring under the wagon
    - torsion bar broken
cff-9.11:4.5:
  fr:
    - une boîte d’essieu fume sur une voiture
    - roulement brûlant découvert à la main, sans alarme de détecteur
    - vitesse jusqu’à la prochaine gare avec une boîte très chaude
    - ça sent la graisse brûlée près d’une roue
    - où classer un wagon réparé provisoirement après une boîte chaude
    - palier rougi, où différer le véhicule
    - essieu qui surchauffe constaté hors ICT
    - boîte d’essieu brûlante
    - le roulement d’un wagon chauffe
    - boîte d’essieu rougie
    - la boîte d’essieu fume
    - graisse brûlée au bout de l’essieu
    - palier bouillant au toucher
    - essieu surchauffé vu au passage
    - ça fume au bout d’un essieu de voiture et la graisse coule
    - j’ai senti à la main un roulement brûlant, aucun détecteur n’a sonné
    - la voiture qui a chauffé est rafistolée, je la mets où dans le train
    - vitesse boîte chaude voiture
  de:
    - Achslager am Wagen raucht
    - Heissläufer selbst entdeckt, ohne ZKE-Alarm
    - wie schnell mit sehr heissem Lager bis zum nächsten Bahnhof
    - es stinkt nach verbranntem Fett beim Rad
    - notdürftig lauffähigen Heissläufer am Zugschluss einreihen
    - glühende Achsbüchse, wo aussetzen
    - Achslager glüht
    - Radlager kochend heiss
    - Achsbüchse raucht
    - verbranntes Fett am Achslager
    - Heissläufer von Auge entdeckt
    - Lager zu heiss zum Anfassen
    - am Wagen raucht ein Achslager und das Fett läuft raus
    - habe selber ein glühendes Lager entdeckt, ohne Alarm der Anlage
    - der Heissläufer ist notdürftig geflickt, wo reihe ich ihn ein
    - Heissläufer Wagen Tempo
  it:
    - boccola rovente su una carrozza
    - cuscinetto che fuma senza allarme dell’impianto, che velocità
    - dove mettere il carro riparato dopo una boccola calda
    - odore di grasso bruciato vicino alla ruota
    - boccola rovente
    - cuscinetto che scotta
    - la boccola fuma
    - grasso bruciato alla boccola
    - una boccola della carrozza fuma e scotta, a quanto vado
    - dove metto il carro con boccola calda riparata
  en:
    - smoking axle bearing on a coach
    - hot box found without a detector alarm, what speed
    - where to marshal a patched up hot box wagon
    - glowing journal
    - axle box glowing
    - wheel bearing red hot
    - smoking axlebox
    - spotted a hot box myself
    - a coach bearing is smoking hot, no detector caught it
    - hot axle box speed to next station
cff-9.11:4.6:
  fr:
    - vitre cassée dans une voiture voyageurs
    - quelle vitesse avec une fenêtre brisée ou manquante
    - caillassage, une baie du compartiment a éclaté
    - simple fissure dans une vitre, faut-il ralentir
    - seul le verre intérieur du double vitrage est cassé
    - couvrir la fenêtre d’un film plastique
    - vitre de la porte frontale brisée en queue, interdire la plate-forme
    - éclats de verre sur les sièges, fermer la voiture
    - qui organise le retrait d’une voiture à la glace endommagée
    - scotcher la vitre de la porte d’extrémité
    - quelqu’un a caillassé une vitre côté voyageurs, je roule à combien
    - seul le verre intérieur a éclaté, il y a des débris sur les sièges
    - la glace de la porte en queue est brisée, je ferme la plate-forme
    - juste une petite fêlure sur une fenêtre de voiture, faut ralentir
    - scotcher une vitre cassée
  de:
    - Scheibe im Reisezugwagen eingeschlagen
    - wie schnell mit zerbrochenem oder fehlendem Wagenfenster
    - Steinwurf, Abteilfenster zersplittert
    - nur einfacher Riss im Fenster, Geschwindigkeit reduzieren
    - Innenscheibe vom Isolierglas kaputt
    - Fenster mit Folie abkleben
    - Stirntürscheibe am Zugschluss beschädigt, Plattform sperren
    - Glasscherben im Abteil, Wagen schliessen
    - wer organisiert das Aussetzen bei Fensterschaden
    - jemand hat im Abteil eine Scheibe eingeworfen, wie schnell noch
    - nur das innere Glas ist zersplittert, Scherben liegen auf den Sitzen
    - die Scheibe der Stirntür am Schluss ist kaputt, Plattform sperren
    - bloss ein kleiner Riss im Wagenfenster, muss ich langsamer
  it:
    - finestrino della carrozza in frantumi
    - velocità con un vetro mancante
    - solo una crepa nel vetro, devo rallentare
    - pellicola sul vetro della porta frontale
    - schegge del vetro interno nello scompartimento
    - hanno spaccato un finestrino dei viaggiatori, devo rallentare
    - pellicola sul vetro rotto della carrozza
  en:
    - smashed passenger window speed limit
    - only the inner pane of double glazing broke
    - tape film over a shattered end door window
    - single crack in a coach window
    - stone thrown through a carriage window
    - someone has smashed a passenger window, what speed now
    - taping up a cracked coach window
cff-9.11:4.7:
  fr:
    - vitesse avec des fenêtres à soufflet ouvertes
    - impostes ouvertes parce que la clim est en panne
    - puis-je rouler à 200 avec une fenêtre basculante entrouverte
    - vasistas pas fermé dans une voiture
    - fenêtres d’aération ouvertes, limitation en pleine voie
    - la clim est morte et on a entrouvert les impostes, je roule à combien
    - une fenêtre basculante ne se referme plus côté voyageurs
    - vitesse fenêtres à soufflet
  de:
    - wie schnell mit offenen Klappfenstern
    - Kippfenster wegen Hitze geöffnet
    - darf ich 200 fahren, wenn ein Lüftungsfenster offen steht
    - Notlüftungsfenster im Wagen nicht geschlossen
    - Oberlicht offen Streckengeschwindigkeit
    - wegen der Hitze sind die Klappfenster offen, wie schnell darf ich
    - ein Kippfenster im Wagen geht nicht mehr zu
    - Vmax offene Lüftungsfenster
  it:
    - velocità con finestrini a ribalta aperti
    - vasistas aperto in carrozza
    - finestrelle di aerazione non chiuse
    - fa caldo e i finestrini a ribalta sono aperti, a quanto vado
    - velocità con vasistas aperti
  en:
    - speed with hopper windows open
    - tilting vents opened because of the heat
    - ventilation window left open in a coach
    - hopper windows are open because of the heat, how fast can I go
    - open vent windows limit
cff-9.11:4.8:
  fr:
    - batterie de la voiture à plat, qu’est-ce qui ne marche plus
    - témoin haute tension éteint depuis longtemps
    - les accus ne chargent plus sans ligne de train
    - frein magnétique et anti-enrayeur avec batterie faible
    - voiture dans le noir, fermeture des portes inopérante
    - indicateur rouge vert du frein d’immobilisation sans courant
    - frein R et pontage du frein d’urgence en sous-tension
    - les accus d’une voiture sont à plat, qu’est-ce qui ne marche plus
    - la ligne de train est coupée depuis longtemps et la voiture s’éteint
    - sans batterie j’ai encore les patins magnétiques et la fermeture des portes
    - batterie voiture vide
  de:
    - Wagenbatterie leer, was fällt alles aus
    - Kontrolllampe Hochspannung seit langem dunkel
    - keine Batterieladung ohne Zugsammelschiene
    - wirken Mg-Bremse und Gleitschutz bei Unterspannung
    - Wagen stromlos, Türschliessung tot
    - Feststellbremsanzeige und R-Umschaltung bei schwachem Akku
    - ungenügende Batteriespannung Folgen für Notbremsüberbrückung
    - die Akkus im Wagen sind leer, was geht jetzt alles nicht
    - die Zugsammelschiene war lange aus und der Wagen ist dunkel
    - habe ich ohne Batterie noch Magnetschienenbremse und Gleitschutz
    - Wagenbatterie entladen
  it:
    - batteria della carrozza scarica, cosa smette di funzionare
    - spia alta tensione spenta da tempo
    - freno magnetico e porte con tensione insufficiente
    - la carrozza ha le batterie a terra, cosa non funziona più
    - impianti fuori uso con accumulatori scarichi
  en:
    - flat coach battery, which equipment is lost
    - no charging because train supply is off
    - track brake and door closing on low battery
    - a coach has flat batteries, what stops working
    - low battery effect on brakes and doors
cff-9.11:4.9:
  fr:
    - anti-enrayeur en panne
    - l’ABS de la voiture ne fonctionne plus
    - sur quel régime mettre le frein avec l’antienrayage défectueux
    - pas de position RIC ou V, faut-il paralyser
    - les roues se bloquent au freinage, protection anti-glissement HS
    - rail glissant et anti-enrayeur avarié, comment freiner
    - l’ABS d’une voiture est en défaut, je mets la poignée sur quoi
    - l’antiblocage est mort et il n’y a pas de position RIC
    - rails gras et anti-enrayage en panne, je freine comment
    - anti-enrayeur HS
  de:
    - Gleitschutz defekt
    - welche Bremsstellung bei Gleitschutzstörung
    - Wagen hat keine Stellung RIC oder P, Bremse ausschalten
    - Räder blockieren beim Bremsen, ABS ausgefallen
    - starke Bremsungen bei schlechter Adhäsion ohne Gleitschutz
    - das ABS am Wagen meldet Störung, auf was stelle ich um
    - Gleitschutz tot und es gibt keine Stellung RIC, Bremse ausschalten
    - schmierige Schienen und kein Blockierschutz, wie soll ich bremsen
    - Gleitschutzstörung Wagen
  it:
    - antipattinante guasto
    - quale regime del freno con antislittamento difettoso
    - ruote che si bloccano in frenata sulla carrozza
    - l’ABS di una carrozza è guasto, che regime metto
    - antipattinante fuori uso
  en:
    - wheel slide protection failed
    - brake setting for a coach with faulty WSP
    - wheels locking up, anti-skid out of order
    - wheel slide protection has failed on a coach, which brake setting
    - WSP fault
cff-9.11:4.10:
  fr:
    - détection incendie en dérangement sur un véhicule
    - test BMA raté
    - l’installation d’extinction signale un défaut, quand la réparer
    - détecteur de fumée HS, puis-je passer le tunnel de base
    - l’alarme feu n’est pas transmise en cabine, qui prévenir
    - système anti-incendie en panne et accès LBT GBT CBT
    - le détecteur de fumée affiche un défaut, mais rien ne brûle
    - mon test BMA a raté et je dois passer le tunnel de base
    - quand réparer une installation d’extinction en panne
    - défaut détection incendie
  de:
    - Brandmeldeanlage gestört
    - BMA-Test nicht bestanden
    - Löschanlage defekt, bis wann reparieren
    - Rauchmelder ausgefallen, darf ich in den Basistunnel
    - Brandalarm wird nicht übertragen, wem melden
    - Störung Brandbekämpfungsanlage
    - der Rauchmelder zeigt Störung, es brennt aber nichts
    - mein BMA-Test ist durchgefallen und ich muss durch den Basistunnel
    - bis wann muss die Löschanlage repariert sein
  it:
    - impianto di rilevamento incendi guasto
    - test BMA fallito
    - sistema di spegnimento difettoso e galleria di base
    - il rilevatore di fumo segna guasto ma non brucia niente
  en:
    - fire detection system faulty
    - BMA test failed, who to tell
    - defective fire suppression and base tunnel access
    - smoke detection shows a fault but nothing is burning
    - fire suppression out of order
cff-9.11:5:
  fr:
    - à quelle vitesse rouler sur Diplory
    - essieu bloqué posé sur un chariot de secours
    - tous les combien de kilomètres mesurer la température du Diplory
    - Diplory sur aiguille en déviation
    - qui contrôle le montage du lorry avant le départ
    - Diplory Mulhouse ou type SBB vmax
    - charge admise sur le Diplory Zweiweg ou le bogie auxiliaire
    - perches d’attelage si les tampons sont décalés en hauteur
    - gabarit et train spécial pour un véhicule sur diplory
    - qui fixe la vitesse si l’appui sur le chariot est mauvais
    - l’essieu est bloqué, on l’a posé sur un petit chariot, je tire à combien
    - je tracte un wagon sur diplory, je m’arrête quand pour tâter les boîtes
    - je prends une aiguille déviée avec le lorry Mulhouse sous l’essieu
    - qui contrôle le montage et le gabarit du diplory
    - vitesse diplory Zweiweg
  de:
    - wie schnell mit Diplory
    - blockierte Achse auf Rollschemel überführen
    - nach wie vielen Kilometern Lagertemperatur am Diplory messen
    - Diplory über ablenkende Weichen
    - wer prüft den Einbau des Hilfsfahrwerks
    - Typ Mulhouse oder SBB Geschwindigkeit
    - Traglast Zweiweg Universaldiplory und Hilfsdrehgestell
    - Kuppelstange bei zu grossem Pufferhöhenunterschied
    - Lademass und Extrazug bei Abschlepprollwagen
    - die blockierte Achse steht auf einem Rollschemel, wie schnell darf ich ziehen
    - schleppe auf Diplory, nach wie vielen Kilometern Lager anfassen
    - mit dem Hilfswägeli unter der Achse über ablenkende Weichen
    - wer prüft Einbau, Profil und Kuppelstange beim Diplory
    - Hilfsdrehgestell Tempo
  it:
    - velocità con il Diplory
    - ogni quanti chilometri controllare le boccole del carrellino di soccorso
    - Diplory sugli scambi in deviata
    - chi verifica il montaggio del carrello ausiliario
    - l’asse bloccato è su un carrellino, a quanto posso trainare
    - ogni quanti chilometri controllo il diplory
  en:
    - speed on a wheelskate
    - how often to check Diplory bearing temperature
    - wheel skate through diverging points
    - who approves moving a vehicle on a rescue dolly
    - the seized axle is on a wheelskate, how fast can I haul it
    - diplory bearing check intervals
cff-9.11:6:
  fr:
    - complément CFF sur les dérangements aux portes
    - portes extérieures, parois et toits coulissants ouverts, renvoi PCT
    - chapitre pannes de portes
    - complément CFF sur les pannes de portes
  de:
    - SBB-Ergänzung zu Türstörungen
    - offene Aussentüren, Schiebewände und Schiebedächer Verweis FDV
    - Kapitel Türdefekte
  it:
    - complemento FFS sui guasti alle porte
    - pareti e tetti scorrevoli aperti, rimando PCT
  en:
    - SBB supplement on door faults
    - open sliding walls and roofs cross reference
cff-9.11:6.1:
  fr:
    - une porte ne ferme plus, comment la condamner
    - étiquette porte inutilisable
    - faut-il cocher le motif sur l’autocollant de la porte
    - tirer et pousser pour vérifier qu’une porte isolée tient
    - porte voyageurs coincée à mettre hors service
    - une porte condamnée peut-elle s’ouvrir au croisement en tunnel
    - une porte ne ferme plus, je la condamne et je colle quoi dessus
    - j’ai bloqué la porte en panne, je dois tirer dessus pour tester
    - quelle case cocher sur l’autocollant porte inutilisable
    - condamner une porte
  de:
    - Tür schliesst nicht mehr, wie absperren
    - Kleber Tür unbenützbar anbringen
    - Grund auf dem Türzettel ankreuzen
    - abgesperrte Einstiegstür durch Ziehen und Drücken prüfen
    - klemmende Wagentür ausser Betrieb nehmen
    - Türe defekt abtrennen
    - eine Tür geht nicht mehr zu, ich sperre sie ab, welcher Kleber
    - habe die kaputte Tür verriegelt, muss ich noch daran rütteln
    - was kreuze ich auf dem Zettel Tür unbenutzbar an
    - Einstiegstür abtrennen
  it:
    - una porta non si chiude, come la blocco
    - etichetta porta inutilizzabile
    - verificare spingendo che la porta isolata non si apra
    - una porta non si chiude più, la blocco e cosa ci attacco
  en:
    - passenger door jammed, how to lock it out
    - door out of use label
    - push and pull test on an isolated door
    - a door won’t shut, how do I lock it out and label it
    - tug test on an isolated door
cff-9.11:6.1.1:
  fr:
    - commande sélective, combien de portes condamner
    - la porte d’en face peut-elle rester en service en mode sélectif
    - isoler seulement la porte en panne
    - porte avariée sur rame à ouverture par côté
    - étiqueter une seule porte avec déverrouillage sélectif
    - mon train ouvre côté par côté, je condamne seulement la porte cassée
    - avec la sélective, celle d’en face peut rester en service
    - isolement porte commande sélective
  de:
    - seitenselektive Türsteuerung, wie viele Türen absperren
    - darf die gegenüberliegende Tür bei Seitenselektivität in Betrieb bleiben
    - nur die defekte Tür abtrennen
    - Türstörung bei seitenweiser Freigabe
    - einzelne Tür bekleben im selektiven Betrieb
    - mein Zug öffnet seitenweise, reicht es nur die kaputte Tür zu sperren
    - darf bei seitenselektiver Steuerung die Tür gegenüber in Betrieb bleiben
    - Tür absperren seitenselektiv
  it:
    - comando selettivo, quante porte isolare
    - basta bloccare solo la porta guasta
    - porta di fronte utilizzabile con apertura per lato
    - il treno apre un lato alla volta, blocco solo la porta rotta
    - isolare porta con comando selettivo
  en:
    - selective door control, lock out just the faulty one
    - can the opposite door stay in use with side selection
    - isolating one door on side selective stock
    - doors release one side at a time, lock out just the bad one
    - selective control door isolation
cff-9.11:6.1.2:
  fr:
    - commande non sélective, faut-il condamner aussi la porte opposée
    - isoler les deux portes de la plate-forme
    - porte en panne sur vieilles voitures sans sélection du côté
    - deux étiquettes pour une seule porte avariée
    - porte défectueuse en mode non sélectif
    - mes vieilles voitures s’ouvrent des deux côtés, je condamne aussi celle d’en face
    - sans sélection du côté, combien de portes isoler par plate-forme
    - porte avariée non sélective
  de:
    - nicht seitenselektiv, auch die Tür gegenüber absperren
    - beide Türen der Plattform abtrennen
    - Türdefekt bei alten Wagen ohne Seitenwahl
    - zwei Kleber für eine kaputte Einstiegstür
    - Türstörung im nicht selektiven Betrieb
    - meine alten Wagen geben beide Seiten frei, auch die Tür vis-à-vis sperren
    - wie viele Türen pro Plattform abschliessen ohne Seitenwahl
    - Türdefekt nicht seitenselektiv
  it:
    - comando non selettivo, isolare anche la porta opposta
    - bloccare entrambe le porte della piattaforma
    - porta guasta senza selezione del lato
    - le vecchie carrozze aprono sui due lati, blocco anche quella di fronte
    - porta guasta comando non selettivo
  en:
    - non selective doors, lock the opposite one too
    - isolate both doors of the vestibule
    - faulty door on stock without side selection
    - old stock releases both sides, lock the opposite door too
    - non-selective door isolation
cff-9.11:6.2.1:
  fr:
    - les voyageurs peuvent-ils rester dans une voiture avec une porte condamnée
    - combien de portes utilisables par plate-forme pour rouler normalement
    - plate-forme sans porte en service, sortie par la voiture voisine
    - wagon-restaurant sans accès propre, quelles portes doivent marcher
    - porte isolée sans restriction de circulation
    - WRm et portes de la voiture d’à côté
    - j’ai condamné une porte, les gens peuvent rester dans la voiture
    - ils sortent par la voiture d’à côté, je roule sans restriction
    - le restaurant n’a pas de portes, que faut-il chez le voisin
    - minimum de portes utilisables
  de:
    - dürfen Reisende im Wagen mit abgesperrter Tür bleiben
    - wie viele Türen pro Plattform müssen für uneingeschränkten Einsatz gehen
    - Plattform ohne benutzbare Tür, Ausstieg über Nachbarwagen
    - Speisewagen ohne Einstieg, welche Türen müssen funktionieren
    - ohne Einschränkung fahren trotz gesperrter Tür
    - habe eine Tür gesperrt, dürfen die Leute im Wagen sitzen bleiben
    - sie steigen über den Nachbarwagen aus, fahre ich ohne Einschränkung
    - der Speisewagen hat keine Einstiege, was braucht es nebenan
    - Mindestzahl benutzbarer Türen
  it:
    - i viaggiatori possono restare con una porta bloccata
    - quante porte utilizzabili per piattaforma senza restrizioni
    - carrozza ristorante senza accessi, uscita dalla vettura vicina
    - ho bloccato una porta, la gente può restare in carrozza
    - quante porte utilizzabili per piattaforma
  en:
    - can passengers stay in a coach with one door locked out
    - working doors needed per vestibule for unrestricted running
    - dining car relies on the next coach’s doors
    - I’ve locked one door out, can people stay in that coach
    - usable doors needed per vestibule
cff-9.11:6.2.2:
  fr:
    - toutes les portes d’un côté du deux étages sont condamnées
    - trois portes voisines isolées du même côté, jusqu’à quand rouler
    - deux portes de suite hors service sur une rame automotrice
    - plus d’une porte sur deux en panne d’un côté
    - voiture entièrement condamnée mais portes voisines en ordre, jusqu’au soir
    - évacuation restreinte à cause de plusieurs portes isolées
    - WRm dont une porte de la plate-forme voisine est inutilisable
    - toutes les portes de gauche du deux étages sont condamnées, je finis la journée
    - trois portes de suite bloquées du même côté, jusqu’à quand avec du monde
    - deux portes voisines HS sur mon automotrice
    - la majorité des portes d’un flanc isolées, quel délai
  de:
    - beim Doppelstockwagen alle Türen einer Seite gesperrt
    - drei benachbarte Türen abgesperrt, wie lange noch mit Reisenden
    - zwei Türen nacheinander am Triebzug ausser Betrieb
    - mehr als die Hälfte der Türen einseitig defekt
    - alle Türen eines Wagens zu, Nachbarplattform in Ordnung, bis Tagesende
    - eingeschränkte Evakuierung wegen mehrerer Türstörungen
    - Speisewagen WRm, Nachbartür unbenützbar
    - beim Dosto sind links alle Türen gesperrt, darf er den Tag fertig fahren
    - drei Türen hintereinander auf einer Seite zu, wie lange noch mit Leuten
    - an meinem Triebzug sind zwei Einstiege nebeneinander tot
    - Frist wenn über die Hälfte der Türen einseitig abgetrennt ist
  it:
    - tre porte vicine isolate sullo stesso lato
    - due piani con tutte le porte di un lato chiuse
    - oltre metà delle porte guaste, fino a quando con viaggiatori
    - tre porte di fila bloccate sullo stesso lato, finisco la giornata
    - bipiano con un lato tutto chiuso
  en:
    - several adjacent doors locked out on one side
    - double decker with no working doors on one side
    - over half the doors isolated, how long in passenger service
    - three doors in a row locked out on one side, how long with passengers
    - half the doors isolated
cff-9.11:6.2.3:
  fr:
    - trop de portes condamnées, faut-il vider la voiture
    - quand une voiture est-elle interdite aux voyageurs à cause des portes
    - plus aucune sortie utilisable même dans la voiture voisine
    - voiture à fermer pour portes isolées
    - rouler à vide après pannes de portes multiples
    - j’ai tellement de portes condamnées que je dois vider la voiture
    - à partir de quand trop de portes isolées interdisent les voyageurs
    - voiture fermée faute d’issues
  de:
    - zu viele Türen gesperrt, muss der Wagen geräumt werden
    - wann dürfen wegen Türstörungen keine Reisenden mehr mitfahren
    - kein Ausstieg mehr, auch nicht im Nachbarwagen
    - Wagen wegen abgetrennter Türen leer führen
    - Fahrgastverbot bei Türausfällen
    - so viele Türen sind gesperrt, muss ich den Wagen räumen
    - ab wann darf wegen abgetrennter Türen niemand mehr mitfahren
    - Wagen ohne Ausgänge schliessen
  it:
    - troppe porte isolate, devo svuotare la carrozza
    - quando le porte guaste vietano il trasporto di viaggiatori
    - vettura vuota per mancanza di uscite
    - ho troppe porte bloccate, devo svuotare la carrozza
    - vettura vietata ai viaggiatori per porte isolate
  en:
    - too many doors isolated, must the coach be emptied
    - when do door faults bar passengers from a carriage
    - no usable exit left, run the coach empty
    - so many doors are locked out, must I empty the coach
    - too few exits for passengers
cff-9.11:6.3:
  fr:
    - le marchepied reste sorti
    - la marche coulissante ne rentre pas, puis-je partir
    - comble-lacune coincé, faut-il isoler toute la porte
    - vitesse pour retirer un véhicule avec marchepied déployé
    - rentrer à la main un marchepied rabattable
    - marchepied escamotable bloqué à moitié
    - la marche est restée sortie et ne veut pas rentrer
    - j’ai repoussé le comble-lacune à la main, je condamne aussi la porte
    - le marchepied dépasse toujours, je dégage la rame à quelle allure
    - marchepied coulissant coincé
  de:
    - Schiebetritt bleibt draussen
    - Klapptritt klappt nicht ein, darf ich abfahren
    - Trittbrett klemmt, ganze Tür absperren
    - wie schnell mit ausgefahrenem Tritt wegstellen
    - Spaltüberbrückung von Hand in Endlage bringen
    - Tritt steht halb vor
    - der Schiebetritt bleibt draussen und will nicht rein
    - habe den Tritt von Hand reingedrückt, Tür auch sperren
    - die Stufe steht immer noch vor, wie bringe ich den Zug weg
    - Klapptritt klemmt
  it:
    - il gradino scorrevole resta fuori
    - predellino ribaltabile bloccato, posso partire
    - velocità per ritirare un veicolo con pedana estratta
    - il gradino è rimasto fuori e non rientra, posso partire
    - predellino scorrevole bloccato
  en:
    - sliding step stuck out
    - folding footstep will not retract, can I leave
    - gap filler jammed, isolate the whole door
    - the sliding step is stuck out, can I move the train
    - folding step jammed
cff-9.11:6.4.1:
  fr:
    - la lampe rouge des portes clignote en roulant
    - le voyant des portes s’allume une seconde au croisement d’un train
    - témoin de porte qui scintille dans le tunnel
    - dois-je ralentir si le contrôle des portes papillote
    - une porte s’est ouverte en pleine marche
    - bref flash du témoin portes
    - le voyant des portes a flashé quand j’ai croisé un train
    - la lampe rouge des portes papillote en pleine ligne, je ralentis
    - témoin porte qui scintille au tunnel, je continue
    - le voyant a clignoté et une porte est vraiment ouverte
  de:
    - rote Türlampe flackert während der Fahrt
    - Türkontrolllampe blitzt bei Zugbegegnung kurz auf
    - Türmelder leuchtet im Tunnel einen Moment
    - muss ich bei flimmernder Türkontrolle langsamer fahren
    - Tür geht unterwegs auf, sofort anhalten
    - die Türlampe hat beim Kreuzen kurz aufgeblitzt
    - das rote Türlicht flackert auf offener Strecke, soll ich langsamer
    - im Tunnel blinkt die Türkontrolle schnell auf, weiterfahren
    - Lampe zuckt und eine Tür steht tatsächlich offen
  it:
    - spia rossa delle porte lampeggia in corsa
    - la lampada porte si accende un attimo in galleria
    - una porta si è aperta durante la marcia
    - la spia delle porte ha lampeggiato un attimo incrociando un treno
    - spia porte che sfarfalla in galleria
  en:
    - red door light flickers while running
    - door lamp blinks when passing another train
    - a door has come open at speed
    - door light blinked as another train went past
    - flickering door lamp while running
cff-9.11:6.4.2:
  fr:
    - le voyant rouge des portes ne s’éteint plus alors que tout est fermé
    - puis-je ponter le blocage de la traction avec des voyageurs
    - contrôle des portes défectueux, jusqu’à quand circuler
    - faut-il vérifier les portes à pied avant chaque départ
    - pas de traction à cause de la boucle des portes
    - témoin de porte allumé en permanence, contrôle des deux côtés
    - boucle portes shuntée
    - tout est fermé mais le voyant rouge des portes ne s’éteint pas
    - j’ai ponté le blocage traction, je fais le tour à chaque arrêt
    - la boucle des portes est morte, je garde mes voyageurs
    - jusqu’à quand rouler avec témoin portes fixe
  de:
    - rote Türlampe leuchtet dauernd, obwohl alles zu ist
    - darf ich die Traktionssperre mit Reisenden überbrücken
    - Türüberwachung defekt, wie lange noch fahren
    - vor jeder Abfahrt Türen und Schiebetritte vor Ort kontrollieren
    - keine Zugkraft wegen Türschleife
    - Dauerlicht Türkontrolle, beidseitig abschreiten
    - alles ist zu, aber die rote Türlampe geht nicht aus
    - habe die Traktionssperre überbrückt, muss ich bei jedem Halt nachschauen
    - die Türschleife ist defekt, dürfen die Fahrgäste drinbleiben
    - wie lange mit Dauerlicht der Türkontrolle
  it:
    - spia porte sempre accesa anche se tutto è chiuso
    - posso escludere il blocco trazione con viaggiatori
    - controllo porte difettoso, verifica sul posto a ogni partenza
    - è tutto chiuso ma la spia rossa delle porte resta accesa
    - blocco trazione escluso, controllo a ogni fermata
  en:
    - door light stays red though all doors are shut
    - bypassing the traction interlock with passengers aboard
    - door monitoring failed, check on foot at every stop
    - everything is shut but the red door light stays on
    - running with door interlock bypassed
cff-9.11:7:
  fr:
    - wagon remis sur les rails, peut-il repartir
    - vitesse après un enraillement
    - qui autorise la remise en service d’un véhicule déraillé
    - acheminer sans l’accord du service technique après déraillement
    - véhicule réenraillé avec suspension cassée, à combien rouler
    - voiture sortie des voies puis relevée, transfert à l’atelier
    - on a remis le wagon sur les rails, il peut repartir
    - la loc est réenraillée mais aucun technicien ne l’a vue, je roule à combien
    - relevé après déraillement avec un ressort cassé, quelle allure
    - feu vert après enraillement
  de:
    - Wagen wieder aufgegleist, darf er weiter
    - wie schnell nach dem Aufgleisen
    - wer gibt ein entgleistes Fahrzeug frei
    - Überfuhr nach Entgleisung ohne Zustimmung des technischen Dienstes
    - eingegleist mit gebrochener Federung, welche Geschwindigkeit
    - der Wagen steht wieder auf den Schienen, darf er weiter
    - die Lok ist aufgegleist, aber kein Techniker war da, wie schnell
    - nach dem Eingleisen ist eine Feder gebrochen, welches Tempo
    - Freigabe nach Entgleisung
  it:
    - carro rimesso sui binari, può ripartire
    - velocità dopo un deragliamento fino all’officina
    - chi autorizza un veicolo sviato a tornare in servizio
    - abbiamo rimesso il carro sui binari, può ripartire
    - velocità dopo lo svio senza visita tecnica
  en:
    - speed for a rerailed vehicle
    - who clears a derailed wagon for service
    - back on the rails with broken suspension
    - the wagon is back on the rails, can it run
    - rerailed vehicle speed to workshop
cff-9.11:8:
  fr:
    - tous les phares sont éteints à l’avant
    - qu’est-ce qu’une défaillance totale des feux avant
    - il me reste un feu blanc, est-ce une panne totale
    - plus aucune lumière en tête du train
    - définition panne complète de l’éclairage frontal
    - il me reste un seul phare, c’est déjà une panne totale
    - plus aucune lumière blanche devant, ça s’appelle comment
    - définition extinction complète des phares
  de:
    - alle Stirnlampen dunkel
    - was gilt als Totalausfall der Frontbeleuchtung
    - ein weisses Licht brennt noch, ist das ein Totalausfall
    - Spitzensignal komplett erloschen
    - kein Scheinwerfer geht mehr
    - bei mir brennt vorne noch eine Lampe, ist das schon Totalausfall
    - alle weissen Scheinwerfer sind dunkel, als was gilt das
    - Begriff Totalausfall Stirnbeleuchtung
  it:
    - tutti i fari anteriori spenti
    - cosa si intende per guasto totale delle luci frontali
    - resta accesa una sola luce bianca
    - mi resta un solo faro, è già guasto totale
    - nessuna luce bianca davanti
  en:
    - all headlights out
    - what counts as total front light failure
    - one white lamp still works at the front
    - one headlight still works, is that a total failure
    - all white front lights out
cff-9.11:9:
  fr:
    - complément CFF sur la défaillance du sifflet
    - sifflet de locomotive, renvoi aux PCT
    - chapitre panne de sifflet
    - complément CFF au chiffre PCT sur le sifflet
  de:
    - SBB-Ergänzung zum Ausfall der Lokpfeife
    - Lokpfeife Verweis auf FDV
    - Kapitel Pfeifenausfall
    - SBB-Ergänzung zur FDV-Ziffer Lokpfeife
  it:
    - complemento FFS sul guasto al fischio
    - fischio della locomotiva, rimando PCT
    - complemento FFS alla cifra PCT sul fischio
  en:
    - SBB supplement on whistle failure
    - locomotive whistle cross reference
    - SBB supplement to the whistle rule
cff-9.11:9.1:
  fr:
    - le klaxon ne marche plus
    - sifflet muet, dois-je rouler en marche à vue
    - un seul ton du typhon fonctionne, quelle vitesse
    - ton grave et ton aigu en panne
    - avertisseur gelé, aucun son ne sort
    - typhon HS vmax
    - j’appuie sur le klaxon et rien ne sort
    - ma trompe ne fait plus que le son grave, je roule à combien
    - le sifflet a gelé, je dois marcher à vue
    - typhon un seul ton
  de:
    - Horn geht nicht mehr
    - Lokpfeife stumm, muss ich auf Sicht fahren
    - nur ein Ton vom Typhon funktioniert, wie schnell
    - Hochton und Tiefton beide ausgefallen
    - Hupe eingefroren
    - Makrofon defekt Vmax
    - ich drücke aufs Horn und es kommt nichts
    - meine Hupe macht nur noch den tiefen Ton, wie schnell darf ich
    - die Pfeife ist eingefroren, muss ich auf Sicht fahren
    - Makrofon ein Ton defekt
  it:
    - la tromba non suona più
    - fischio guasto, marcia a vista
    - funziona un solo tono del tifone, che velocità
    - premo la tromba e non esce niente
    - funziona un solo tono del fischio, che velocità
  en:
    - horn not working, do I run on sight
    - only one horn tone left, how fast
    - whistle frozen and silent
    - I press the horn and nothing comes out
    - only one horn tone works, what speed
cff-9.11:10.1:
  fr:
    - le compteur de vitesse reste à zéro
    - à combien rouler sans tachymètre
    - jusqu’à quand une loc sans indicateur de vitesse peut rester en tête
    - faut-il tester l’homme mort quand le tachy est en panne
    - signal rouge sur l’indicateur de vitesse, est-il en panne
    - compteur de secours sur l’écran de diagnostic, sans limitation
    - aiguille disparue mais chiffre visible sur le DMI BL3
    - affichage du DMI E2W Siemens cassé
    - mon compteur reste à zéro alors que je roule
    - l’aiguille est figée mais j’ai encore les chiffres au DMI
    - tachy mort, je lis la vitesse sur l’écran de diagnostic, ça suffit
    - sans compteur je dois tester l’homme-mort
    - à combien et jusqu’à quand sans tachymètre
  de:
    - Tacho zeigt nichts mehr an
    - wie schnell ohne Geschwindigkeitsanzeige
    - wie lange darf ein Fahrzeug mit defektem V-Messer an der Spitze bleiben
    - Sicherheitssteuerung prüfen bei Tachoausfall
    - rote Störanzeige am Geschwindigkeitsmesser
    - Ersatzanzeige auf dem Diagnosebildschirm vorhanden
    - BL3 Zeiger weg, Digitalwert noch da
    - Anzeige am Siemens DMI E2W gebrochen
    - mein Tacho steht auf null, obwohl ich fahre
    - der Zeiger hängt, aber die Zahl auf dem DMI stimmt noch
    - V-Messer tot, reicht die Ersatzanzeige auf dem Diagnosebildschirm
    - muss ich ohne Tacho den Totmann prüfen
    - wie schnell und wie lange ohne Geschwindigkeitsanzeige
  it:
    - tachimetro guasto, a che velocità
    - lancetta ferma ma cifra visibile sul DMI
    - indicatore di velocità sostitutivo sullo schermo diagnostico
    - fino a quando in testa senza contachilometri
    - il tachimetro segna zero mentre viaggio
    - a quanto posso andare senza indicatore di velocità
  en:
    - speedometer stuck at zero
    - how fast with a failed speedo
    - backup speed display on the diagnostic screen
    - needle gone but digital speed readable on BL3
    - my speedo reads zero while I’m moving
    - needle frozen but digital speed still shows
cff-9.11:10.2:
  fr:
    - la boîte noire n’enregistre plus
    - enregistreur de données de parcours en panne, jusqu’où rouler en tête
    - Teloc en dérangement
    - puis-je faire le retour avec le tachygraphe défectueux
    - système d’inscription HS, continuer jusqu’au terminus
    - la boîte noire n’enregistre plus, je peux rester en tête
    - enregistreur en panne, arrivé au terminus je peux faire le retour
    - tachygraphe HS
  de:
    - Fahrdatenschreiber defekt
    - Blackbox zeichnet nicht auf, wie weit noch an der Spitze
    - Teloc Registrierung gestört
    - darf ich mit ausgefallener Datenaufzeichnung zum Ausgangsbahnhof zurück
    - Fahrtenschreiber kaputt bis Endbahnhof
    - die Blackbox zeichnet nichts mehr auf, darf ich an der Spitze bleiben
    - Fahrtenschreiber kaputt, darf ich vom Endbahnhof noch zurück
    - Fahrdatenregistrierung gestört
  it:
    - scatola nera guasta
    - registratore dei dati di corsa difettoso, fin dove in testa
    - ritorno all’origine senza registrazione
    - la scatola nera non registra più, posso restare in testa
    - registratore di corsa guasto
  en:
    - data recorder failed
    - how far can I lead with a dead black box
    - return trip with a faulty event recorder
    - the black box has stopped recording, can this unit still lead
    - data recorder fault
cff-9.11:11.1:
  fr:
    - quand le NBA est-il considéré en dérangement
    - le NBÜ affiche une panne, à qui l’annoncer
    - jusqu’à quand circuler avec l’inhibition du frein d’urgence défectueuse
    - demande de freinage d’urgence hors service
    - NBA déclenché ou test échoué, compte comme panne
    - pontage du signal d’alarme HS
    - mon écran affiche un défaut NBÜ, je le signale à qui
    - le NBA est coupé, la rame peut rouler jusqu’à quand
    - quand le pontage du frein d’alarme est-il réputé en panne
    - défaut NBA
  de:
    - wann gilt die NBA als gestört
    - NBÜ zeigt Störung, wem melden
    - wie lange mit defekter Notbremsüberbrückung verkehren
    - Notbremsanforderung ausgeschaltet
    - NBA-Ausfall bis zur nächsten Unterhaltsfrist
    - mein Display zeigt NBÜ-Störung, wem melde ich das
    - die NBA ist ausgeschaltet, wie lange darf der Zug noch laufen
    - wann gilt die Notbremsüberbrückung als gestört
    - Notbremsanforderung defekt
  it:
    - quando l’NBA è considerato guasto
    - esclusione del freno d’emergenza difettosa, fino a quando circolare
    - NBÜ segnala un’avaria
    - lo schermo segna guasto NBÜ, a chi lo dico
    - fino a quando si circola con NBA disinserito
  en:
    - when does NBA count as faulty
    - emergency brake override shows a fault
    - how long can a unit run with defective NBÜ
    - my screen shows an emergency brake override fault, who do I tell
    - when does NBA count as failed
cff-9.11:11.1.1:
  fr:
    - NBA en panne et un long tunnel sur mon parcours
    - puis-je partir de la gare d’origine sans pontage du frein d’urgence
    - quand appeler le chef-circulation avant un tronçon à NBÜ obligatoire
    - dérangement NBA impossible à lever en gare intermédiaire
    - ligne exigeant la demande de freinage d’urgence, dispositif défectueux
    - NBÜ en rade et un long tunnel l’exige plus loin, je pars quand même
    - je n’arrive pas à réparer le NBA, j’appelle le CC au plus tard quand
    - tronçon à NBÜ obligatoire
  de:
    - NBÜ defekt und Strecke mit NBÜ-Pflicht liegt vor mir
    - darf ich im Ausgangsbahnhof ohne Notbremsanforderung abfahren
    - wann spätestens mit dem Fdl die NBA-Störung klären
    - Notbremsüberbrückung nicht behebbar, letzter Halt vor dem Tunnel
    - Weiterfahrt ab Unterwegsbahnhof trotz NBA-Ausfall
    - NBÜ geht nicht und später kommt ein Tunnel mit Pflicht, darf ich losfahren
    - kriege die NBA nicht hin, wann spätestens mit dem Fdl reden
    - Strecke mit NBÜ-Pflicht
  it:
    - NBA guasto prima di una tratta che lo prescrive
    - posso partire senza esclusione del freno d’emergenza
    - quando chiarire con il capomovimento l’avaria NBÜ
    - NBÜ guasto e più avanti è obbligatorio, parto lo stesso
    - quando avviso il capomovimento prima della tratta NBA
  en:
    - override failed and a section ahead requires it
    - can I start the trip with NBA broken
    - when to call the signaller before a mandatory NBÜ section
    - brake override is dead and a tunnel ahead requires it, can I set off
    - section requiring NBA
cff-9.11:11.2:
  fr:
    - batterie faible sur un tronçon à NBA obligatoire
    - voyageurs admis dans une voiture aux accus déchargés avant le tunnel
    - faut-il évacuer la voiture sans tension pour la ligne NBÜ
    - voiture à batterie vide, transférer les passagers
    - sous-tension et pontage du frein d’urgence prescrit
    - voiture aux accus à plat avant un tunnel à NBÜ, je sors les gens
    - voyageurs admis avec batterie faible sur tronçon NBA
    - batterie vide NBÜ
  de:
    - schwache Batterie auf Strecke mit NBA-Pflicht
    - dürfen Reisende im Wagen mit leerem Akku durch den Tunnel
    - Wagen ohne Batteriespannung vor NBÜ-Abschnitt räumen
    - Unterspannung, Fahrgäste umsetzen
    - stromloser Wagen bei vorgeschriebener Notbremsüberbrückung
    - Wagen mit leerem Akku vor dem NBÜ-Tunnel, müssen die Leute raus
    - Reisende bei schwacher Batterie auf NBA-Strecke erlaubt
    - Unterspannung NBÜ
  it:
    - batteria scarica su tratta con obbligo NBA
    - viaggiatori ammessi in carrozza senza tensione in galleria
    - sgomberare la vettura con batterie deboli
    - batterie scariche prima della tratta NBÜ, faccio spostare la gente
    - viaggiatori con batteria debole e obbligo NBA
  en:
    - low battery coach on a section requiring NBÜ
    - may passengers ride in a coach with flat batteries
    - clear the unpowered carriage before an NBA route
    - flat battery coach before an override section, do I move people out
    - low battery on NBA route
cff-9.11:12.1.1:
  fr:
    - radio de cabine en panne, puis-je entrer en Level 2
    - CabRadio HS avant une ligne ETCS L2
    - sans GSM-R en tête sur tronçon à signalisation en cabine
    - le natel suffit-il pour circuler en L2
    - poste radio mort avant Mattstetten-Rothrist ou le tunnel de base
    - ma radio de cabine est morte et j’arrive sur du Level 2
    - je peux entrer en signalisation en cabine avec juste le natel
    - CabRadio HS L2
  de:
    - Zugfunk defekt, darf ich in Level 2 einfahren
    - CabRadio ausgefallen vor ETCS L2
    - ohne Funkgerät auf Strecke mit Führerstandsignalisierung
    - reicht das Handy für die L2-Strecke
    - GSM-R tot vor der Neubaustrecke
    - mein Zugfunk ist tot und gleich kommt Level 2
    - darf ich nur mit dem Handy in die Führerstandsignalisierung
    - CabRadio defekt L2
  it:
    - radio di cabina guasta, posso entrare in Level 2
    - CabRadio fuori uso prima della tratta ETCS L2
    - basta il cellulare con segnalazione in cabina
    - la radio di cabina è morta e arrivo al Level 2
    - entrare in ETCS L2 senza CabRadio
  en:
    - cab radio dead, may I enter Level 2
    - no GSM-R set before an L2 line
    - is a mobile enough on cab signalled sections
    - cab radio is dead and Level 2 is coming up
    - entering cab signalling without a radio
cff-9.11:12.1.2:
  fr:
    - la radio du train ne marche plus sur ligne classique
    - jusqu’à quand rouler avec la CabRadio défectueuse
    - utiliser le natel à la place de la radio de cabine
    - l’appel d’urgence fonctionne-t-il avec l’appli CabRadio du portable
    - écran radio noir hors ETCS L2
    - téléphone de remplacement à garder sous la main
    - ma radio ne s’allume plus, je continue avec le natel sur ligne classique
    - avec l’appli sur le portable j’ai encore l’appel d’urgence
    - jusqu’à quand rouler sans radio de bord hors L2
    - téléphone remplace CabRadio
  de:
    - Funkgerät im Führerstand tot auf konventioneller Strecke
    - wie lange mit defektem CabRadio weiterfahren
    - Natel als Ersatz für den Zugfunk
    - geht der Notruf mit der CabRadio-Oberfläche auf dem Handy
    - Funkdisplay schwarz, Mobiltelefon griffbereit halten
    - mein Funkgerät bleibt dunkel, fahre ich mit dem Natel weiter
    - geht mit der Handy-App als Funkersatz auch der Notruf
    - wie lange ohne Zugfunk auf normalen Strecken
    - Ersatz für CabRadio
  it:
    - radio del treno muta su linea convenzionale
    - usare il telefonino al posto della CabRadio
    - chiamata d’emergenza possibile dall’app sostitutiva
    - la radio non si accende, continuo con il natel
    - la app sostitutiva fa la chiamata d’emergenza
  en:
    - train radio broken on a conventional line
    - use the mobile instead of the cab radio
    - does the backup phone app make emergency calls
    - radio won’t turn on, can I carry on using my mobile
    - how long without cab radio on conventional lines
