sncf-017:1:
  fr:
    - les trains travaux sont-ils couverts par les dispositions ETCS de SNCF Réseau
    - ce que le document ETCS français ne traite pas
    - dans quel texte trouver la superposition ETCS et signalisation nationale
    - quelle version de l’appendice A est complétée par SNCF Réseau
    - desserte de chantier hors champ du référentiel ETCS
    - le texte ETCS de SNCF Réseau couvre-t-il les trains travaux et la superposition
  de:
    - gelten die französischen ETCS-Bestimmungen auch für Bauzüge
    - was regelt das ETCS-Dokument der SNCF nicht
    - wo steht die Überlagerung von ETCS und französischer Signalisierung
    - gilt das französische ETCS-Dokument auch für Bauzüge
  it:
    - treni cantiere esclusi dalle disposizioni ETCS francesi
    - quale versione della STI OPE integra il documento SNCF
    - cosa non tratta il documento ETCS francese
  en:
    - do the French ETCS provisions cover engineering trains
    - topics left out of the SNCF ETCS document
    - what the French ETCS document leaves out
sncf-017:1.1:
  fr:
    - à quoi sert le document ETCS de SNCF Réseau
    - sur quelles lignes valent les compléments français à la STI OPE
    - but des dispositions complémentaires ETCS
    - champ d’application ETCS réseau ferré national
    - à quoi sert le complément SNCF Réseau à la STI OPE
  de:
    - Zweck der ETCS-Ergänzungen von SNCF Réseau
    - für welche Strecken gelten die französischen Zusätze zur TSI OPE
    - Zweck der SNCF-Ergänzung zur TSI OPE
  it:
    - scopo delle disposizioni ETCS di SNCF Réseau
    - su quali linee valgono i complementi francesi alla STI
    - scopo del complemento SNCF alla STI OPE
  en:
    - purpose of the SNCF supplement to the OPE TSI
    - which lines do the French ETCS additions apply to
sncf-017:1.4:
  fr:
    - liste des sigles ETCS de la SNCF
    - que veut dire PLD
    - signification de Cv, C et GA
    - c’est quoi une IE en abrégé
    - LGV BPL, EE, SEE ça correspond à quelles lignes
    - que signifient les lettres LTV et TIV
    - acronyme TVM
    - abréviation PI ETCS
    - mode PS ça veut dire quoi
    - développer STI OPE et STI CCS
    - je lis PLD sur mon ordre, ces lettres veulent dire quoi
    - l’aiguilleur parle d’IE et d’EOA, je ne connais pas ces sigles
    - ça signifie quoi BPL, EE et SEE
    - que veulent dire Cv, GA et TIV
    - abréviations ETCS SNCF
  de:
    - Abkürzungsverzeichnis ETCS SNCF
    - wofür steht PLD
    - was heisst Cv oder GA in Frankreich
    - Kürzel LTV, TIV und TVM erklärt
    - was bedeutet LGV BPL, EE oder SEE
    - französische Kürzel IE, PI und STI
    - auf dem französischen Befehl steht PLD, wofür stehen die Buchstaben
    - was heissen LTV, TVM und GA
    - SNCF-Abkürzungen ETCS
  it:
    - sigle ETCS della rete francese
    - cosa vuol dire PLD
    - significato di LTV, TIV e TVM
    - cosa vogliono dire le sigle francesi PLD e LTV
    - abbreviazioni ETCS SNCF
  en:
    - SNCF ETCS acronyms
    - what does PLD stand for
    - meaning of Cv and GA
    - LGV BPL spelled out
    - what do the French letters PLD and IE stand for
sncf-017:1.5:
  fr:
    - c’est quoi la zone de proximité
    - à combien de mètres de l’EOA commence la zone de proximité
    - longueur de la zone de proximité sur voie à quai
    - définition de la distance but
    - qu’appelle-t-on point limite de domaine
    - PI avancé ou PI signal c’est quoi
    - que désigne le système bord
    - GSM-R DATA définition
    - quand la mise en service ETCS est-elle terminée
    - sens du terme niveau NTC ou STM
    - définition française de Limited Supervision
    - lexique ETCS SNCF Réseau
    - on me parle de zone de proximité, ça fait combien de mètres
    - c’est quoi au juste la distance but
    - je ne comprends pas ce qu’est un point limite de domaine
    - un PI ETCS, c’est une balise ou plusieurs
    - quand finit la mise en service du système bord
    - définition niveau NTC, GSM-R DATA, Limited Supervision
  de:
    - wie lang ist die Nahzone vor dem EOA in Frankreich
    - Nahbereich am Perrongleis wie viele Meter
    - was versteht die SNCF unter Zielentfernung
    - Begriff Bereichsgrenzpunkt PLD
    - was ist ein ETCS-Informationspunkt
    - Definition Bordsystem und GSM-R DATA
    - wann gilt die ETCS-Inbetriebnahme als abgeschlossen
    - SNCF-Glossar Level NTC und Limited Supervision
    - wie viele Meter hat in Frankreich die Nahzone vor dem EOA
    - was meint die SNCF mit Zielentfernung und Informationspunkt
    - Glossar Bereichsgrenze, Bordsystem, Level NTC
  it:
    - quanto è lunga la zona di prossimità
    - definizione di distanza obiettivo
    - cos’è un punto informativo ETCS
    - glossario SNCF punto limite di dominio
    - quanti metri misura la zona di prossimità
    - cos’è la distanza obiettivo
  en:
    - how long is the proximity zone before the EOA
    - target distance definition
    - what is an ETCS information point
    - SNCF glossary domain boundary point
    - how long is the proximity zone before an EOA
    - what is a domain boundary point
sncf-017:2:
  fr:
    - arrêté devant l’EOA, qu’est-ce que j’annonce à l’aiguilleur
    - quelles infos donner après une prise en charge ETCS
    - où trouver les formulaires IE à la SNCF
    - livret des instructions européennes référence
    - faut-il dire mon niveau et mon mode à l’agent-circulation
    - indiquer PK, voie et repère quand j’appelle le poste
    - je me suis fait prendre par l’ETCS, quoi dire à la radio
    - contenu de l’annonce du conducteur à l’arrêt en ETCS
    - faut-il expliquer pourquoi le bord a freiné
    - je suis planté devant l’EOA, je donne quoi comme infos à l’aiguilleur
    - l’ETCS m’a pris en charge, je dois dire mon niveau et mon mode
    - j’appelle le poste, je précise le PK, la voie et le repère
    - dans quel livret je trouve les formulaires IE
    - infos à annoncer après prise en charge
  de:
    - was melde ich dem Fdl beim Halt vor dem EOA in Frankreich
    - Angaben nach ETCS-Systemeingriff
    - Level, Betriebsart und Standort durchgeben
    - in welchem SNCF-Heft stehen die europäischen Befehle
    - Grund der Zwangsbremsung am Funk nennen
    - stehe in Frankreich vor dem EOA, was sage ich dem Stellwerk
    - ETCS hat eingegriffen, muss ich Level und Betriebsart nennen
    - wo finde ich die Europäischen Befehle der SNCF
  it:
    - cosa comunico al regolatore fermo davanti all’EOA
    - dove trovo il libretto francese delle istruzioni europee
    - indicare livello, modo e chilometro dopo intervento ETCS
    - sono fermo davanti all’EOA, che dati do al regolatore
    - libretto delle istruzioni europee
  en:
    - what to tell the signaller when stopped at an EOA in France
    - details to report after an ETCS intervention
    - which SNCF booklet holds the European Instructions
    - state level, mode and location
    - stopped at the EOA, what details do I give the signaller
    - where are the European Instruction forms
sncf-017:101.1:
  fr:
    - TIV pentagonal avec pancarte L en ETCS
    - la limite propre à ma machine n’apparaît pas à l’écran
    - l’ETCS gère-t-il les restrictions de vitesse de mon engin moteur
    - vitesse des renseignements techniques absente du DMI
    - limitation de l’attestation de compatibilité contrôlée ou pas
    - les limitations permanentes sont-elles envoyées au bord
    - quelles vitesses dois-je surveiller moi-même en signalisation de cabine
    - tableau à cinq côtés pour certaines locomotives
    - restriction par série de loco non supervisée
    - je vois un TIV pentagonal avec un L mais mon écran ne baisse pas
    - ma machine est limitée ici aux RT, l’ETCS le sait
    - le DMI m’autorise plus que mon attestation de compatibilité
    - je peux me fier à l’écran pour les limites propres à mon engin
    - les limitations permanentes arrivent-elles avec l’allocation de voie
    - restriction engin moteur hors DMI
  de:
    - fahrzeugspezifische Geschwindigkeit fehlt auf dem DMI
    - fünfeckige Geschwindigkeitstafel mit L
    - überwacht ETCS die Beschränkung meiner Lokbaureihe
    - werden ständige Langsamfahrstellen in Frankreich an den Zug übertragen
    - Tempolimit aus der Kompatibilitätsbescheinigung selber einhalten
    - sehe eine fünfeckige Tafel mit L, aber mein Display zeigt nichts
    - meine Lok darf hier weniger, weiss das ETCS davon
    - fahrzeugspezifische Limiten nicht im DMI
  it:
    - limite di velocità della mia locomotiva non appare sul DMI
    - tabella pentagonale con cartello L
    - l’ETCS controlla le restrizioni proprie del mezzo di trazione
    - la mia loc ha un limite proprio, l’ETCS lo conosce
    - TIV pentagonale assente dal DMI
  en:
    - loco class speed restriction not shown on the DMI
    - pentagonal speed board with L plate
    - which speed limits does ETCS not supervise in France
    - are permanent restrictions sent to the train
    - my loco has its own limit here, will ETCS show it
    - pentagonal board with L plate
sncf-017:101.2:
  fr:
    - faut-il acquitter un message texte national
    - un texte en français s’affiche sur mon DMI
    - message SNCF à l’écran, ordre ou simple information
    - acquittement des messages textuels sur le réseau français
    - comment réagir à un message national ETCS
    - dois-je valider le texte envoyé par le sol
    - messages nationaux DMI
    - pas de bouton pour confirmer le message écrit
    - un texte en français vient de s’afficher, je dois appuyer dessus
    - j’ai une phrase à l’écran, c’est un ordre ou juste une info
    - faut-il valider les messages propres au réseau
    - le DMI m’écrit quelque chose sans demander d’acquit, normal
  de:
    - muss ich nationale Textmeldungen in Frankreich quittieren
    - französischer Text erscheint auf dem Display
    - ist die SNCF-Textmeldung Befehl oder Hinweis
    - nationale DMI-Meldung bestätigen
    - Reaktion auf landesspezifische Klartextmeldung
    - auf dem Display kam ein französischer Text, muss ich ihn wegdrücken
    - ist die Textzeile ein Befehl oder nur Info
    - nationale Textmeldung quittieren
  it:
    - devo confermare i messaggi di testo nazionali in Francia
    - scritta in francese sul DMI
    - messaggio nazionale ordine o informazione
    - è comparso un testo francese, devo confermarlo
    - messaggi di testo nazionali
  en:
    - do national text messages need acknowledging in France
    - French wording pops up on the DMI
    - is a national message an order or information
    - SNCF plain text messages
    - a French text popped up, do I have to tap it
    - national text messages
sncf-017:101.3:
  fr:
    - la CG se vide toute seule dans un ralentissement
    - je vois une torche rouge sur une zone de chantier
    - quand présumer un déraillement sur une LTV
    - message Proximité chantier
    - lueur rouge en traversant une limitation à 30
    - fuite conduite générale à basse vitesse sur LGV
    - que signifie le message LTV ≤ 50
    - en dessous de quel taux une dépression fait supposer un déraillement
    - présomption de déraillement LPV
    - ralentissement sur ordre écrit en SR et chute de pression
    - train peut-être sorti des rails dans la zone de travaux
    - ma CG se vide toute seule dans un ralentissement à 40
    - je vois une lueur rouge de torche en traversant le chantier au ralenti
    - l’écran m’affiche Proximité chantier, ça annonce quoi
    - j’ai le message LTV ≤ à 50 sur LGV, je fais attention à quoi
    - en SR avec un ordre de ralentir à 30, j’ai une fuite d’air
    - quand présumer que mon train a déraillé
  de:
    - Druckabfall in der Hauptleitung in einer Langsamfahrstelle
    - rote Fackel bei der Baustelle gesehen
    - wann muss ich in Frankreich eine Entgleisung annehmen
    - Meldung Proximité chantier Bedeutung
    - bis zu welcher Geschwindigkeit gilt der Entgleisungsverdacht
    - Luftverlust bei Langsamfahrt auf der Schnellfahrstrecke
    - in der Langsamfahrstelle fällt mir plötzlich die Hauptleitung ab
    - sehe in der Baustelle eine rote Fackel brennen, bin ich entgleist
    - was bedeutet Proximité chantier auf dem DMI
  it:
    - calo di pressione in condotta durante un rallentamento
    - torcia a fiamma rossa vicino al cantiere
    - quando presumere lo svio in zona a velocità ridotta
    - nel rallentamento la condotta si svuota da sola, sono sviato
    - messaggio Proximité chantier
  en:
    - brake pipe drops inside a low speed restriction
    - red flare seen at a worksite
    - when must I assume my train has derailed
    - Proximité chantier message meaning
    - brake pipe dropped by itself inside a slow zone, assume derailment
    - red flare in a low speed restriction
sncf-017:101.4.1:
  fr:
    - butée panto
    - limiter la hauteur du pantographe en entrant sur LGV
    - signal en plus du baissez panto, c’est pour quoi
    - rappel au DMI de mettre la butée
    - quand restreindre le débattement de l’archet
    - panto en position grande vitesse
    - symbole de butée à l’écran
    - pourquoi brider la levée du pantographe sur certaines lignes
    - il y a un panneau en plus sous le baissez panto avant la LGV
    - mon écran me rappelle de limiter la hauteur du panto
    - pourquoi je dois empêcher l’archet de monter trop haut ici
    - un symbole de butée apparaît au DMI
  de:
    - Hubbegrenzung Stromabnehmer auf der LGV
    - Zusatzsignal zum Senksignal für den Anschlag
    - Pantograf Höhenanschlag einlegen
    - DMI erinnert an Bügelbegrenzung
    - wo muss der Stromabnehmerhub beschränkt werden
    - vor der Schnellfahrstrecke steht ein Zusatzschild beim Senksignal
    - mein Display erinnert mich, den Bügelhub zu begrenzen
    - Höhenanschlag Stromabnehmer
  it:
    - fine corsa del pantografo sulle linee veloci
    - limitare l’escursione del pantografo
    - segnale aggiuntivo per il limitatore di altezza
    - lo schermo mi ricorda di limitare l’altezza del pantografo
    - battuta del pantografo su LGV
  en:
    - pantograph height limiter sign
    - restrict pan travel on high speed line
    - DMI reminder for pantograph stop
    - extra board beside lower pantograph signal
    - my screen reminds me to cap the pan height
    - pantograph stop sign
sncf-017:101.4.2:
  fr:
    - message Baissez panto BIMODE
    - Levez panto BIMODE affiché, je peux remonter
    - rame bimode, quand descendre les pantos en ETCS
    - tension en aval indiquée avec un texte bimode
    - engin bi-mode fin de caténaire signalisation de cabine
    - automotrice électrique et thermique, relever le pantographe
    - le DMI parle de bimode, que dois-je faire
    - repasser en électrique avec un bimode
    - l’écran me dit Baissez panto BIMODE, je descends tout
    - je roule en thermique, quand est-ce que je peux relever
    - j’ai Levez panto BIMODE avec une tension affichée
    - mon engin fait diesel et électrique, le DMI annonce un autre courant
    - message bimode
  de:
    - Zweikraftfahrzeug Stromabnehmer senken unter ETCS
    - Meldung Baissez panto BIMODE
    - wann darf der Hybridzug den Bügel wieder heben
    - Spannungsanzeige mit Text BIMODE
    - Levez panto bei Zweikraftlok
    - auf dem Display steht Baissez panto BIMODE, Bügel runter
    - fahre mit Diesel, wann darf ich wieder anbügeln
    - Zweikraftfahrzeug Textmeldung
  it:
    - treno bimodale quando abbassare il pantografo
    - messaggio Levez panto BIMODE
    - rialzare i pantografi con mezzo ibrido
    - leggo Baissez panto BIMODE, abbasso tutto
    - quando rialzo il pantografo col bimodale
  en:
    - bi-mode train lower pantograph message
    - when may a dual mode unit raise the pan
    - BIMODE text with voltage on DMI
    - electro-diesel pantograph instruction
    - running on diesel, when can I put the pan back up
    - bi-mode pantograph message
sncf-017:102.1:
  fr:
    - que veulent dire les chiffres rouges sous le repère
    - où lire le numéro du repère d’arrêt
    - plaque blanche avec un nombre noir
    - PK inscrit sur le repère ETCS
    - la plaque du repère est-elle éclairée de nuit
    - identifier un repère vu de dos
    - plaque de repérage arrière
    - à quelle précision est donné le kilomètre sur la plaque
    - je prends le repère à revers, comment savoir lequel c’est
    - je vois deux nombres, noir et rouge, sous le repère, lequel est le PK
    - l’aiguilleur veut le numéro du repère, je le lis où
    - il fait nuit et la plaque du repère n’est pas allumée
    - j’arrive à l’envers, comment identifier le repère de dos
    - le kilomètre du repère est arrondi à combien
    - plaque repère ETCS
  de:
    - rote Zahl am ETCS-Haltsignal in Frankreich
    - wo steht die Nummer der Halttafel
    - Kennzeichnungsschild nachts unbeleuchtet
    - Haltmarke von hinten erkennen
    - Kilometerangabe auf dem Schild unter der Tafel
    - unter der Halttafel stehen eine schwarze und eine rote Zahl, welche ist was
    - komme von hinten, wie erkenne ich die Nummer der ETCS-Tafel
    - Kennschild nachts unbeleuchtet
  it:
    - numeri rossi e neri sulla targa del segnale ETCS
    - riconoscere la tavola di fermata da dietro
    - dove leggo la progressiva chilometrica sul cartello
    - sotto il cartello ETCS c’è un numero nero e uno rosso
    - targa posteriore del segnale di fermata
  en:
    - red figures on the stop marker plate
    - where is the marker board number
    - identify a stop marker from behind
    - is the ID plate lit at night
    - black and red numbers under the marker, which is the kilometre
    - marker board ID plate
sncf-017:102.2:
  fr:
    - signaux à main sur LGV
    - un agent me guide par gestes pour accoster à quai
    - raccordement de deux rames TGV aux signaux de manœuvre
    - dans quels modes ETCS peut-on obéir aux gestes
    - petit déplacement commandé à la main sur ligne à grande vitesse
    - accostage du secours guidé au sol
    - mise en UM à quai en ETCS
    - gestes de manœuvre permis en FS ou OS
    - un agent me fait des gestes sur la LGV, je peux les suivre
    - on raccorde deux rames à quai sur ligne nouvelle, il me guide à la main
    - pour accoster la rame en panne sur LGV, la lanterne suffit
    - je suis en FS et on me fait signe d’avancer de quelques mètres
    - signaux à main dans quels modes
  de:
    - Handzeichen auf der Hochgeschwindigkeitsstrecke
    - zwei Einheiten am Perron mit Winksignalen vereinigen
    - in welchen ETCS-Betriebsarten gelten Rangierhandsignale
    - kurze Bewegung auf Handsignal bei Hilfeleistung
    - TGV kuppeln mit Einweiser
    - auf der Schnellfahrstrecke winkt mich einer heran, darf ich folgen
    - wir kuppeln zwei TGV am Perron nach Handzeichen
    - Handsignale LGV Betriebsart
  it:
    - segnali a mano sulla linea ad alta velocità
    - unire due convogli al marciapiede guidati a gesti
    - piccolo spostamento con segnali manuali in ETCS
    - sull’alta velocità un agente mi fa dei gesti, li seguo
    - segnali a mano per unire due convogli
  en:
    - hand signals on a high speed line
    - coupling two sets at a platform by hand signal
    - which ETCS modes allow shunting hand signals
    - short move waved on during a rescue
    - someone is waving me forward on the high speed line
    - hand signals for coupling on LGV
sncf-017:102.3:
  fr:
    - le panneau bleu et jaune a disparu
    - cocarde du repère arrachée par le vent
    - repère d’arrêt vandalisé, qui prévenir
    - il ne reste que le mât du repère ETCS
    - repère à moitié cassé
    - cocarde manquante égale raté de fermeture
    - mesures de l’aiguilleur pour les trains en SR quand un repère manque
    - repère ETCS tombé après la tempête
    - signaler une cible de repère abîmée
    - le vent a arraché le panneau du repère, il reste le poteau
    - je viens de passer un repère à moitié cassé, je préviens qui
    - un conducteur me signale une cocarde disparue, que faire des trains en SR
    - des vandales ont démonté un repère d’arrêt
    - cocarde absente raté de fermeture
  de:
    - ETCS-Halttafel fehlt
    - Haltmarke vom Sturm weggerissen
    - wem melde ich eine beschädigte ETCS-Tafel in Frankreich
    - Vandalismus am ETCS-Haltsignal
    - Folgen für SR-Fahrten bei fehlendem Tafelbild
    - der Sturm hat die ETCS-Halttafel weggerissen, nur der Pfosten steht
    - ein Lokführer meldet eine halbe Tafel, was gilt für Züge in SR
    - Halttafel fehlt Vandalismus
  it:
    - tavola di fermata ETCS mancante
    - cartello ETCS divelto dal vento chi avviso
    - segnale ETCS danneggiato da vandali e treni in SR
    - il vento ha strappato il cartello di fermata ETCS
    - cartello mancante e treni in SR
  en:
    - stop marker board missing
    - ETCS marker blown down or vandalised
    - who to tell about a damaged marker face
    - signaller action for SR trains when a marker is gone
    - the stop marker has blown off its post
    - vandalised marker board and SR trains
sncf-017:201.1:
  fr:
    - je passe le PLD vers le niveau 1, quoi vérifier
    - entrée en ETCS1 depuis la TVM
    - bip et symbole niveau 1 avant la limite de domaine
    - faut-il acquitter en passant de N2 à N1
    - le dernier signal vu compte-t-il encore après l’entrée en niveau 1
    - je bascule en OS dès l’entrée en ETCS1
    - quelle vitesse tenir juste après la transition niveau 1
    - ce que doit montrer le DMI en arrivant en niveau 1
    - quitter la signalisation latérale pour l’ETCS 1
    - Entering FS au PLD niveau 1
    - ça bipe et un symbole niveau 1 apparaît, je fais quoi à la pancarte
    - je viens d’entrer en ETCS 1, le dernier signal compte encore
    - je passe du 2 au 1 et rien à acquitter, c’est normal
    - j’entre en niveau 1 et je me retrouve à vue
    - Entering FS à l’entrée en niveau 1, je tiens quelle vitesse
    - bascule TVM vers ETCS1
  de:
    - Einfahrt in Level 1 in Frankreich was prüfen
    - Wechsel von TVM auf ETCS L1
    - muss ich von Level 2 nach Level 1 quittieren
    - gilt das letzte Aussensignal nach dem Übergang in L1 noch
    - am PLD direkt in OS bei Level 1
    - Tempo nach dem Levelwechsel auf L1
    - es piepst und Level 1 wird angekündigt, was prüfe ich an der Grenze
    - bin eben in Level 1 gewechselt, gilt das letzte Signal noch
    - von Level 2 nach 1 ohne Quittierung
  it:
    - passaggio al livello 1 al PLD cosa controllare
    - dal livello 2 al livello 1 serve la conferma
    - dalla TVM all’ETCS L1
    - suona e compare il livello 1, cosa controllo al confine
    - passaggio da TVM a ETCS 1
  en:
    - checks at the French boundary into level 1
    - acknowledge when going from level 2 to level 1
    - does the last lineside signal still count after entering L1
    - TVM to ETCS1 changeover
    - it beeps and announces Level 1, what do I check at the boundary
    - no acknowledgement from Level 2 to 1
sncf-017:201.2:
  fr:
    - entrée sur LGV en niveau 2, que contrôler à l’écran
    - quand le bord appelle-t-il le RBC avant le PLD
    - transition TVM vers ETCS2
    - acquittement nécessaire de N1 à N2
    - signal sonore et symbole niveau 2 à l’approche de la frontière de domaine
    - j’arrive en ETCS2 directement en OS, est-ce normal
    - oublier le dernier panneau une fois en niveau 2
    - ouverture de session radio à l’entrée du domaine ETCS 2
    - franchissement du PLD N2
    - j’approche de la LGV et le train appelle le RBC tout seul
    - je bascule en niveau 2, je dois voir quoi à l’écran
    - une fois en ETCS 2 j’oublie ce que disait la TVM
    - du 1 au 2 il ne me demande pas d’acquit
    - je rentre en niveau 2 directement en OS, pourquoi
    - entrée ETCS2 au PLD
  de:
    - Übergang in Level 2 am PLD
    - wann baut der Zug vor der Grenze die RBC-Verbindung auf
    - von L1 nach L2 ohne Quittierung
    - was muss das DMI bei Einfahrt auf die LGV mit Level 2 zeigen
    - On Sight gleich beim Eintritt in L2
    - TVM-Anzeige nach Wechsel auf Level 2 ungültig
    - vor der LGV wählt sich mein Zug von selbst beim RBC ein
    - wechsle nach Level 2, was muss auf dem Display stehen
    - Einfahrt Level 2 direkt in OS
  it:
    - ingresso in livello 2 sulla rete francese
    - quando il treno chiama l’RBC prima del confine di dominio
    - da L1 a L2 devo confermare
    - entro nel livello 2, cosa devo vedere sullo schermo
    - transizione a ETCS 2 in OS
  en:
    - what to check passing the PLD into level 2
    - when does the train call the RBC before entry
    - level 1 to level 2 acknowledgement needed
    - dropped into OS on entering ETCS2
    - switching into Level 2, what should my screen show
    - does the TVM still count after entering ETCS 2
sncf-017:202.1:
  fr:
    - quelle vitesse tant que Entering FS est affiché en France
    - le canton devant s’est libéré mais ma MA ne s’allonge pas
    - pourquoi passer par OS avant de retrouver FS sur la LGV Est
    - bloqué en FS derrière un train sur BPL
    - dois-je avancer jusqu’à la proposition OS
    - renouvellement d’autorisation en supervision complète LGV EE
    - mode FS particularités SNCF
    - le train précédent est parti et l’EOA reste
    - garder le taux le plus restrictif à l’entrée en FS
    - j’ai Entering FS à l’écran, je peux déjà accélérer
    - le train devant est parti mais mon autorisation ne s’allonge pas
    - sur la LGV Est je dois avancer pour qu’il me propose OS
    - sur BPL le canton s’est libéré et je reste bloqué en FS
    - quelle vitesse en entrant en supervision complète
    - renouvellement MA en FS
  de:
    - Tempo bei Entering FS auf dem SNCF-Netz
    - Block wieder frei aber Fahrerlaubnis wird nicht verlängert
    - auf der LGV Est vorziehen bis OS angeboten wird
    - Vollüberwachung hinter besetztem Abschnitt auf BPL
    - warum erst OS quittieren um FS zu bekommen
    - auf dem Display steht Entering FS, darf ich schon aufschalten
    - der Vorzug ist weg, aber meine Fahrerlaubnis wird nicht länger
    - LGV Est Vollüberwachung erst nach OS
  it:
    - velocità con Entering FS in Francia
    - sezione liberata ma la MA non si allunga
    - avanzare fino alla proposta OS sulla LGV Est
    - leggo Entering FS, posso già accelerare
    - il treno davanti è partito ma la MA non si allunga
  en:
    - speed while Entering FS shows on SNCF lines
    - block ahead cleared but MA not extended
    - draw forward until OS is offered on LGV Est
    - full supervision renewal on BPL
    - screen says Entering FS, can I speed up yet
    - train ahead has gone but my authority won’t extend
sncf-017:202.2:
  fr:
    - à combien rouler en OS sur le réseau français
    - vitesse maxi On Sight SNCF
    - quand le DMI me propose-t-il le mode OS
    - l’acquittement OS n’apparaît pas devant le canton occupé
    - jusqu’où dure le mode OS
    - Entering OS, quel taux respecter
    - sous quelle vitesse descendre pour obtenir l’OS
    - entrer en canton occupé derrière un autre train en ETCS2
    - plafond marche à vue ETCS
    - conditions de la demande d’acquiescement OS
    - je suis à vue sous ETCS, je ne dépasse pas combien
    - je m’approche du canton occupé et il ne me propose toujours pas OS
    - j’ai acquitté la marche à vue, elle dure jusqu’où
    - Entering OS s’affiche, je garde quelle allure
    - à quelles conditions arrive la demande d’acquiescement OS
    - vitesse On Sight SNCF
  de:
    - wie schnell in On Sight in Frankreich
    - wann kommt die OS-Quittierung vor dem besetzten Block
    - bis wohin bleibt OS aktiv
    - OS wird mir nicht angeboten
    - Geschwindigkeit bei Entering OS SNCF
    - fahre in Frankreich mit ETCS auf Sicht, wie schnell höchstens
    - rolle auf den besetzten Block zu und OS wird nicht angeboten
    - wie weit bleibt On Sight aktiv
  it:
    - velocità massima in OS in Francia
    - quando compare la richiesta di conferma OS
    - fino a dove resta il modo On Sight
    - vado a vista in ETCS in Francia, a quanto al massimo
    - quando mi viene proposto il modo OS
  en:
    - maximum On Sight speed in France
    - when is OS offered before an occupied block
    - how far does OS mode last
    - what speed with Entering OS on SNCF
    - how fast can I go on sight under French ETCS
    - creeping up to an occupied block and no OS offer
sncf-017:202.3:
  fr:
    - vitesse maxi en SR à la SNCF
    - à combien en SR à contresens sur VUT
    - voie unique temporaire en Staff Responsible
    - jusqu’où reste-t-on en SR en niveau 1
    - vitesse d’approche d’un heurtoir après le PI de proximité
    - quel taux d’approche devant un signal de protection
    - en SR faut-il regarder les signaux latéraux
    - le bord me déclenche-t-il si je passe un repère en SR
    - quand repasse-t-on de SR à FS en ETCS1
    - plafond responsabilité agent
    - arrivée sur butoir en SR
    - je suis reparti sous ma responsabilité, je roule à combien
    - on m’envoie à contresens sur VUT en SR, quelle vitesse
    - en SR je dois regarder les signaux dehors
    - en niveau 1 je reste en SR jusqu’où
    - j’arrive en SR sur un heurtoir, quelle vitesse d’approche s’affiche
    - le bord m’arrête si je grille un carré en SR
    - vitesse Staff Responsible
  de:
    - wie schnell in SR in Frankreich
    - Staff Responsible im Gegengleis bei zeitweiligem Einspurbetrieb
    - Annäherungsgeschwindigkeit vor dem Prellbock nach SR
    - wann endet SR in Level 1 mit Aussensignalen
    - welche Signale überwacht das Fahrzeug in SR
    - Annäherungstempo vor dem Deckungssignal
    - fahre in Frankreich in SR, wie schnell darf ich
    - im Gegengleis auf zeitweise eingleisiger Strecke in SR, welches Tempo
    - wo endet SR in Level 1 vor Prellbock oder Signal
  it:
    - velocità massima in SR sulla rete francese
    - SR contromano su binario unico temporaneo
    - velocità di avvicinamento al paraurti dopo SR
    - sono ripartito in SR in Francia, a quanto vado
    - SR in senso opposto su binario unico temporaneo
  en:
    - SR ceiling speed in France
    - wrong direction on temporary single line in Staff Responsible
    - approach speed to buffer stop or protecting signal
    - where does SR end in level 1
    - I’m running in Staff Responsible in France, what’s my limit
    - SR wrong direction on temporary single line
sncf-017:202.4:
  fr:
    - où utilise-t-on le mode LS en France
    - Limited Supervision sur ligne frontalière
    - en LS, signaux au sol ou DMI
    - que contrôle le bord en supervision limitée
    - consigne locale pour le passage en LS
    - mode LS tronçon transfrontalier
    - l’ETCS surveille-t-il vitesse et franchissement en LS
    - j’arrive de l’étranger en L1 LS côté SNCF
    - près de la frontière mon écran passe en LS, je regarde les signaux
    - en supervision limitée le système contrôle quoi
    - sur quelles lignes françaises je peux me retrouver en LS
    - j’arrive de Suisse en LS, le DMI ou les panneaux font foi
    - mode LS transfrontalier
  de:
    - wo gibt es Limited Supervision in Frankreich
    - L1 LS auf der französischen Grenzstrecke
    - gelten in LS bei der SNCF die Aussensignale
    - was überwacht die Betriebsart LS
    - örtliche Weisung für den Wechsel in LS
    - komme aus der Schweiz in LS nach Frankreich, gelten die Aussensignale
    - was überwacht Limited Supervision bei der SNCF
    - LS Grenzstrecke
  it:
    - modo LS sulle tratte di confine francesi
    - in supervisione limitata valgono i segnali laterali
    - cosa controlla il modo LS in Francia
    - vicino al confine francese passo in LS, guardo i segnali
    - dove si usa il modo LS in Francia
  en:
    - where is LS used in France
    - limited supervision on cross-border sections
    - obey lineside signals in LS on SNCF
    - what does LS mode enforce
    - near the French border I drop into LS, do lineside signals rule
    - what Limited Supervision checks
sncf-017:202.5:
  fr:
    - vitesse maxi en SH en France
    - ai-je le droit de sélectionner manœuvre en niveau 2
    - SH refused sur LGV Est ou BPL
    - j’ai dépassé un peu le quai, puis-je reculer en SH
    - refouler sur ordre après une erreur de direction
    - balise Stop if in SH
    - mode SH sur voie principale à quelle condition
    - shunting en avant et en arrière sur voie de service
    - mode PS interdit
    - reculer sans agent au sol sur dépêche
    - le DMI m’impose SH à la réception sur voie de service
    - SH en niveau NTC autorisé ou non
    - mouvement à contre-voie de ma propre initiative
    - manœuvre guidée en ETCS1
    - arrêt raté en pleine ligne, marche arrière
    - j’appuie sur manœuvre et il me répond SH refused
    - je refoule en mode manœuvre, pas plus de combien
    - j’ai dépassé un peu le quai en niveau 1, je peux reculer en SH
    - l’aiguilleur m’a mal dirigé et me demande de reculer sans personne derrière
    - j’ai le droit de passer en SH ou PS en niveau 2
    - j’entre sur voie de service et l’écran m’impose la manœuvre
    - SH sur voie principale en tête du mouvement
  de:
    - wie schnell in Shunting auf dem SNCF-Netz
    - ist SH in Level 2 in Frankreich erlaubt
    - Halteort knapp überfahren darf ich in SH zurücksetzen
    - nach Fehlleitung ohne Rangierbegleiter zurückstossen
    - Balise Stop if in SH
    - Rangiermodus auf Hauptgleis oder Nebengleis
    - Passive Shunting verboten
    - SH refused auf der LGV
    - SH-Profil bei Einfahrt ins Abstellgleis
    - drücke Rangieren und es kommt SH refused
    - bin in Frankreich etwas übers Perron gerutscht, in SH zurücksetzen
    - wie schnell im Rangiermodus bei der SNCF
    - fehlgeleitet, ohne Begleiter in SH zurück
  it:
    - velocità massima in SH in Francia
    - modo manovra vietato in livello 2
    - ho superato di poco la fermata posso retrocedere in SH
    - regresso dopo errato istradamento senza agente a terra
    - premo manovra e risponde SH refused
    - a quanto retrocedo in modo SH in Francia
  en:
    - shunting mode speed limit in France
    - is SH or PS allowed in level 2 on SNCF
    - overshot the platform may I set back in SH
    - propel back after wrong routing with nobody on the ground
    - Stop if in SH balise
    - I pressed shunt and got SH refused
    - overran the platform, can I set back in SH
sncf-017:202.6:
  fr:
    - mode NL autorisé en niveau 2 en France
    - machine de pousse en ETCS1, quel mode
    - double traction en ETCS à la SNCF
    - message No track condition en pousse
    - Non Leading proposé sur LGV Sud-Est, je peux le prendre
    - je suis le deuxième conducteur en DT niveau 1
    - NL interdit ETCS2
    - renfort en queue sous ETCS
    - quelles règles pour la loco menée en France
    - je suis la machine de pousse, je me mets dans quel mode
    - deuxième conducteur en double traction sur niveau 2, je peux prendre NL
    - l’écran dit No track condition
    - le bouton NL est proposé sur la LGV Sud-Est, j’y touche
    - Non Leading autorisé où
  de:
    - ist Non Leading in Level 2 in Frankreich verboten
    - Schiebelok in ETCS L1 bei der SNCF
    - Meldung No track condition auf der zweiten Lok
    - Vorspann Betriebsart NL Frankreich
    - NL auf der LGV Südost wählbar
    - ich schiebe in Frankreich hinten nach, welche Betriebsart nehme ich
    - zweite Lok in Level 2, darf ich NL wählen
    - Meldung No track condition
  it:
    - modo NL vietato in livello 2 francese
    - locomotiva di spinta in ETCS L1
    - doppia trazione messaggio No track condition
    - sono la loc di spinta, che modo scelgo
    - NL in doppia trazione al livello 2
  en:
    - is non-leading allowed in level 2 in France
    - banking engine under ETCS level 1
    - No track condition message in NL
    - double heading on SNCF with NL
    - I’m banking at the rear, which mode do I pick
    - is Non Leading allowed in French Level 2
sncf-017:202.7.1:
  fr:
    - repartir après un arrêt imprévu en niveau 1
    - arrêt accidentel ETCS1
    - je me suis arrêté en pleine voie en N1, marche à vue ou pas
    - après combien de kilomètres reprendre la marche normale si le canton n’est pas fini
    - vitesse maxi jusqu’au dégagement du canton après arrêt inopiné
    - se considérer en SR après s’être arrêté
    - le DMI est-il encore fiable après un stationnement en niveau 1
    - canton très long en marche à vue après un arrêt
    - redémarrage après signal d’alarme en ETCS 1
    - ordre écrit plus restrictif après arrêt accidentel
    - je me suis arrêté en pleine voie en niveau 1, je repars comment
    - après un arrêt imprévu en ETCS 1 l’écran dit voie libre, je fonce
    - ça fait trois bornes que je roule à vue et le canton n’en finit pas
    - j’ai calé en ligne en niveau 1, je marche à vue jusqu’où
    - vitesse maxi pour finir le canton après arrêt accidentel
  de:
    - Weiterfahrt nach unvorhergesehenem Halt in Level 1
    - Fahrt auf Sicht bis Blockende nach Zwischenhalt in Frankreich
    - nach wie vielen Kilometern wieder normal fahren
    - Höchsttempo bis der Zugschluss den Block geräumt hat
    - auf offener Strecke stehen geblieben L1 wie SR verhalten
    - musste in Level 1 auf offener Strecke halten, wie fahre ich weiter
    - fahre nach dem Zwischenhalt seit drei Kilometern auf Sicht, Block endet nicht
    - unvorhergesehener Halt ETCS 1 Frankreich
  it:
    - ripartire dopo fermata accidentale in livello 1
    - dopo quanti chilometri finisce la marcia a vista
    - arresto imprevisto in linea L1 velocità fino a fine sezione
    - mi sono fermato in linea al livello 1, come riparto
    - quanti chilometri a vista dopo fermata accidentale
  en:
    - restart after an out of course stop in level 1
    - how many kilometres on sight after an unplanned stop
    - speed cap until the rear clears the block
    - treat as SR after accidental stop
    - I stopped out of course in Level 1, how do I restart
    - how far on sight after an unplanned stop
sncf-017:202.7.2:
  fr:
    - arrêt accidentel ETCS2
    - repartir après un arrêt imprévu en niveau 2
    - arrêté en pleine LGV en N2, je me fie au DMI
    - marche à vue nécessaire après arrêt inopiné en niveau 2
    - quoi vérifier avant de redémarrer en ETCS 2
    - reprise de marche après immobilisation fortuite sous RBC
    - je me suis arrêté tout seul en niveau 2, je repars à l’écran
    - après un arrêt imprévu en ETCS 2 il faut rouler à vue
    - souci réglé en pleine LGV niveau 2, je vérifie quoi avant de tractionner
  de:
    - unvorhergesehener Halt in Level 2 Frankreich
    - nach Zwischenhalt in L2 einfach nach DMI weiterfahren
    - auf der LGV stehen geblieben was vor dem Anfahren prüfen
    - habe in Level 2 ungeplant angehalten, fahre ich einfach nach Display weiter
    - braucht es nach Zwischenhalt in ETCS 2 Fahrt auf Sicht
    - unvorhergesehener Halt Level 2
  it:
    - fermata accidentale in livello 2
    - ripartire secondo il DMI dopo arresto imprevisto in L2
    - fermata imprevista al livello 2, riparto secondo lo schermo
    - arresto accidentale ETCS 2
  en:
    - unplanned stop in level 2 in France
    - can I just follow the DMI after stopping in L2
    - accidental stop ETCS2 restart
    - unplanned stop in Level 2, do I just follow the screen
    - restarting after stopping in ETCS 2
sncf-017:202.8.1:
  fr:
    - deuxième train dans la file devant le repère en niveau 1
    - quand me faire reconnaître s’il y a un train devant moi
    - plusieurs trains à la queue leu leu en ETCS1 sans signaux
    - j’appelle l’aiguilleur ou j’attends d’être en tête
    - bouchon devant un repère d’arrêt N1
    - reconnaissance du train suiveur niveau 1
    - un autre convoi attend entre moi et le repère
    - on fait la queue devant le repère en niveau 1, j’appelle déjà
    - il y a un train entre moi et le repère en ETCS 1
    - je suis deuxième de la file sans signaux au sol, quand me faire reconnaître
    - plusieurs trains arrêtés ETCS1
  de:
    - mehrere Züge vor derselben Halttafel in Level 1
    - wann melde ich mich als zweiter Zug beim Fdl
    - Stau vor dem ETCS-Haltsignal ohne Aussensignale
    - erst als vorderster Zug anrufen
    - wir stehen in Level 1 Schlange vor der Halttafel, soll ich schon anrufen
    - bin Zweiter vor der Tafel ohne Aussensignale, wann melde ich mich
    - mehrere Züge vor Halttafel L1
  it:
    - più treni fermi davanti alla stessa tavola in livello 1
    - quando annunciarmi se ho un treno davanti
    - coda al segnale ETCS L1
    - siamo in coda davanti al cartello al livello 1, chiamo già
    - secondo treno quando si annuncia
  en:
    - queue of trains at a stop marker in level 1
    - when do I call in as the second train
    - wait until first in line before contacting the signaller
    - queuing behind another train at the marker in Level 1, call now
    - second in line reporting
sncf-017:202.8.2:
  fr:
    - je reçois une MA alors qu’un train est encore devant moi
    - autorisation OS destinée au premier train
    - train suiveur dans la zone de proximité en niveau 2
    - ma MA s’annule quand le précédent passe le repère
    - deux rames arrêtées devant le même repère en ETCS2
    - puis-je suivre le DMI si je ne suis pas en tête de file
    - prolongation répercutée au second train
    - collé derrière la queue d’un TGV en OS
    - je suis derrière un train en niveau 2 et mon autorisation s’allonge d’un coup
    - j’ai reçu une MA puis elle a disparu quand celui de devant est parti
    - l’écran me dit d’y aller mais il y a une rame devant le repère
    - cette MA en OS est pour moi ou pour le premier
    - train suiveur ETCS2
  de:
    - Fahrerlaubnis erhalten obwohl noch ein Zug vor mir steht
    - zweiter Zug in der Nahzone Level 2
    - MA verschwindet wenn der Vorzug die Tafel passiert
    - darf der Folgezug die OS-Verlängerung nutzen
    - zwei Züge hintereinander vor der Haltmarke L2
    - stehe in Level 2 hinter einem Zug und kriege plötzlich Fahrerlaubnis
    - meine MA war wieder weg, als der Vordere losfuhr
    - Folgezug in OS vor Halttafel
  it:
    - ricevo una MA ma ho ancora un treno davanti
    - secondo treno in OS nella zona di prossimità
    - autorizzazione annullata quando il primo supera la tavola
    - sono dietro un treno al livello 2 e ricevo una MA
    - autorizzazione sparita quando il primo è partito
  en:
    - got an MA with another train still ahead
    - following train picks up the first train’s authority
    - MA withdrawn as the train in front passes the marker
    - two trains at one marker level 2
    - I got an authority in Level 2 but there’s a train in front
    - my MA vanished when the first train left
sncf-017:202.9.1:
  fr:
    - ordre OCAR
    - défaut de voie signalé, comment faire ralentir les trains en ETCS
    - LTV inopinée
    - quel formulaire pour imposer un ralentissement imprévu
    - mettre la limitation dans l’IE 2 après un trip
    - l’OCAR est-il obligatoire en niveau 2
    - qui lève une limitation de vitesse inopinée
    - prévenir le conducteur du ralentissement avant de tracer l’itinéraire
    - dépêche de la maintenance pour rendre la vitesse normale
    - poser une restriction depuis le poste sur ligne ETCS2
    - abords de la voie dangereux, réduire l’allure des circulations
    - on me signale un défaut de voie, comment je fais ralentir les trains ETCS
    - l’aiguilleur veut me dicter un OCAR, c’est pour quoi
    - le train a fait un trip, je mets le ralentissement sur quelle IE
    - j’ai posé la limitation dans le système en niveau 2, il faut encore un ordre écrit
    - jusqu’à quand je continue à brider les trains, j’attends la dépêche
  de:
    - unerwartete Langsamfahrstelle unter ETCS in Frankreich anordnen
    - was ist der Befehl OCAR
    - Gleisschaden gemeldet Züge verlangsamen
    - Geschwindigkeitsbeschränkung in Befehl 2 nach Trip aufnehmen
    - wer hebt die kurzfristige Beschränkung auf
    - braucht es in Level 2 einen schriftlichen Langsamfahrbefehl
    - mir wird ein Gleisschaden gemeldet, wie bremse ich die ETCS-Züge ein
    - das Stellwerk will mir einen OCAR diktieren, was ist das
    - wann darf ich die unvorhergesehene Langsamfahrstelle aufheben
  it:
    - rallentamento improvviso in ETCS come notificarlo
    - ordine scritto OCAR
    - chi revoca la limitazione di velocità imprevista
    - mi segnalano un difetto al binario, come rallento i treni ETCS
    - ordine OCAR rallentamento improvviso
  en:
    - emergency speed restriction under ETCS in France
    - what is an OCAR order
    - track defect reported how to slow trains
    - who lifts an unplanned speed limit
    - a track defect was just reported, how do I slow ETCS trains
    - OCAR emergency speed restriction
sncf-017:202.9.2:
  fr:
    - ça patine, dois-je freiner avant la courbe ETCS
    - rail gras en signalisation de cabine SNCF
    - avis d’enrayage reçu
    - feuilles mortes, anticiper le freinage
    - l’anti-enrayeur travaille sans arrêt
    - faut-il attendre l’indication du DMI quand ça glisse
    - adhérence dégradée conduite en France
    - givre ou bruine, les roues se bloquent
    - zone réputée glissante en ETCS
    - ça glisse avec les feuilles mortes, je peux suivre la courbe de l’écran
    - je patine depuis le départ, je freine avant que le DMI le demande
    - on m’a passé un avis d’enrayage, je change quoi en ETCS
    - mes anti-enrayeurs n’arrêtent pas de claquer sous la bruine
    - rail gras freinage anticipé
  de:
    - rutschige Schienen früher bremsen als das DMI verlangt
    - Gleitschutz spricht an in Frankreich
    - Laub und Nässe unter ETCS SNCF
    - Räder schleudern Bremsung vorziehen
    - Meldung über Gleiten erhalten
    - es ist schmierig vom Laub, kann ich mich auf die Bremskurve verlassen
    - meine Räder schleudern, bremse ich früher als das DMI sagt
    - schlechte Adhäsion ETCS Frankreich
  it:
    - rotaie scivolose frenare prima dell’indicazione DMI
    - le ruote slittano in ETCS in Francia
    - avviso di pattinamento ricevuto
    - si scivola per le foglie, freno prima di quanto dice lo schermo
    - scarsa aderenza in ETCS
  en:
    - brake earlier than the DMI in poor adhesion
    - wheel slide protection keeps cutting in
    - leaf fall under French ETCS
    - slide warning received
    - leaves on the line, can I trust the braking curve
    - slippery rail brake early
sncf-017:203:
  fr:
    - l’aiguilleur ne répond pas et je suis arrêté au repère
    - impossible de me faire reconnaître
    - personne au bout du fil devant un carré fermé en ETCS1
    - puis-je repartir si je n’arrive pas à joindre le poste
    - agent-circulation injoignable en niveau 2
    - pas de contact devant sémaphore ou guidon d’arrêt sous ETCS
    - attendre ou avancer sans liaison avec le SGC
    - mes appels restent sans réponse devant l’EOA
    - je suis arrêté au repère et personne ne répond au poste
    - plus de radio ni de téléphone devant le carré en niveau 1
    - impossible de joindre l’aiguilleur en niveau 2, je peux avancer quand même
    - ça fait vingt minutes que j’appelle dans le vide devant l’EOA
    - reconnaissance impossible
  de:
    - Fdl nicht erreichbar vor der ETCS-Halttafel in Frankreich
    - niemand nimmt ab darf ich weiterfahren
    - kann mich beim Stellwerk nicht melden Level 2
    - keine Verbindung vor geschlossenem Carré in L1
    - warten bis Anweisungen kommen
    - stehe an der Halttafel und im Stellwerk nimmt keiner ab
    - erreiche in Level 2 niemanden, darf ich trotzdem vorrücken
    - keine Verbindung vor geschlossenem Carré
  it:
    - il regolatore non risponde e sono fermo alla tavola ETCS
    - impossibile farsi riconoscere
    - senza contatto col posto di movimento posso ripartire
    - sono fermo al cartello e al posto non risponde nessuno
  en:
    - cannot reach the signaller at a stop marker
    - nobody answers while held at an EOA in France
    - unable to identify myself at a closed carré
    - wait or go with no contact
    - stopped at the marker and nobody answers at the box
    - can’t contact the signaller, may I move
sncf-017:301.1:
  fr:
    - à quelle vitesse franchir un repère avec override en France
    - l’override ne marche pas malgré l’autorisation
    - l’aiguilleur doit-il me dire vers quelle voie je vais
    - invalider la position du train pour passer en SR
    - vitesse de franchissement d’un carré sous ETCS
    - j’ai mon IE 1 mais le bord refuse de passer l’EOA
    - plusieurs directions possibles après le repère fermé
    - plafond override SNCF
    - passer un carré violet ou un guidon sur ordre en ETCS
    - le mode SR ne vient pas après l’ordre de franchir
    - j’ai l’autorisation de passer le repère, à combien avec l’override
    - on me laisse franchir mais je ne sais pas vers quelle voie je pars
    - j’ai mon IE et le train refuse de passer l’EOA
    - je fais franchir un carré avant une bifurcation, je dois dire la direction
    - le SR ne vient pas, je dois invalider ma position
    - vitesse override SNCF
  de:
    - wie schnell mit Override in Frankreich
    - trotz Befehl komme ich nicht über das EOA
    - muss der Fdl mir die Fahrtrichtung nennen
    - Zugposition ungültig machen um SR zu erhalten
    - Tempo bei erlaubter Vorbeifahrt am Carré
    - darf in Frankreich an der Halttafel vorbei, wie schnell mit Override
    - habe den Befehl, aber der Zug lässt mich nicht übers EOA
    - muss mir das Stellwerk die Fahrtrichtung an der Verzweigung sagen
  it:
    - velocità con override sulla rete francese
    - autorizzato ma non riesco a superare l’EOA
    - il regolatore deve dirmi la direzione
    - posso superare il cartello, a quanto con l’override
    - autorizzato ma il treno non passa l’EOA
  en:
    - override speed in France
    - authorised but the train will not pass the EOA
    - must the signaller tell me which route is set
    - invalidate train position to get SR
    - cleared to pass the marker, how fast on override
    - authorised but the train won’t go past the EOA
sncf-017:301.2.1:
  fr:
    - j’ai bouffé un carré en ETCS1 et le train a déclenché
    - quels franchissements provoquent un train trip
    - repère grillé avec freinage d’urgence
    - guidon d’arrêt dépassé, prise en charge
    - EOA franchi par erreur avec trip sur le réseau français
    - quel texte pour franchir un signal fermé en mode LS après déclenchement
    - franchissement intempestif avec trip
    - j’ai glissé au-delà du repère et le bord m’a arrêté
    - j’ai bouffé le carré et l’ETCS m’a mis l’urgence
    - j’ai glissé au-delà du repère et je suis en trip
    - passé le guidon d’arrêt fermé, le train s’est bloqué tout seul
    - quels franchissements déclenchent un train trip
    - pris en charge en LS au signal fermé, quel texte pour repartir
  de:
    - Carré überfahren und Trip ausgelöst
    - welche Vorbeifahrten lösen in Frankreich einen Trip aus
    - Signalfall mit Zwangsbremsung SNCF
    - über die Halttafel gerutscht und getrippt
    - Vorbeifahrt in LS nach Trip welche Vorschrift
    - habe das Carré überfahren und ETCS hat zwangsgebremst
    - bin in Frankreich über die Halttafel gerutscht und stehe im Trip
    - Signalfall mit Train Trip
  it:
    - superato un carré con intervento del trip
    - quali superamenti indebiti causano il train trip in Francia
    - oltrepassata la tavola con frenatura d’urgenza
    - ho bucato il carré e l’ETCS ha frenato d’urgenza
    - superamento indebito con train trip
  en:
    - SPAD with train trip in France
    - ran past a carré and got tripped
    - which overruns trigger a trip on SNCF
    - slid past the marker and ETCS braked
    - I slid past the marker and got tripped
    - French SPAD with train trip
sncf-017:301.2.2:
  fr:
    - j’ai dépassé le repère mais rien n’a déclenché
    - carré violet franchi sans prise en charge
    - sémaphore de BAPR grillé en ETCS1
    - franchissement intempestif sans trip
    - IE 1 ou IE 2 quand il n’y a pas eu de trip
    - arrêté juste après le signal, avant la balise
    - repère sans balise stop if in SR dépassé
    - comment faire repartir un train ayant mordu le signal sans déclenchement
    - fait-on comme si le train était encore devant le signal
    - le nez a passé le carré et l’ETCS n’a pas réagi
    - j’ai grillé le violet et le train n’a même pas freiné
    - mon nez dépasse le repère d’un mètre mais pas de trip
    - j’ai passé un sémaphore de BAPR fermé sans prise en charge
    - un train a dépassé le repère en SR sans déclencher, je lui donne quelle IE
    - repère sans balise stop if in SR franchi
    - franchissement sans trip
  de:
    - Haltsignal überfahren ohne Trip
    - violettes Carré passiert keine Zwangsbremsung
    - welcher Befehl zur Weiterfahrt wenn kein Trip kam
    - BAPR-Blocksignal versehentlich überfahren
    - in SR an der Halttafel vorbei und nichts passiert
    - knapp hinter dem Signal vor der Balise gehalten
    - bin am violetten Signal vorbei und nichts hat gebremst
    - meine Spitze steht knapp hinter der Halttafel, aber kein Trip
    - welcher Befehl nach Signalfall ohne Zwangsbremsung
  it:
    - segnale superato senza intervento del trip
    - quale istruzione per ripartire se il trip non è scattato
    - oltrepassato un carré violet senza frenatura
    - ho passato il segnale viola e il treno non ha frenato
    - quale IE dopo superamento senza trip
  en:
    - passed the marker but no trip occurred
    - SPAD without ETCS intervention
    - which instruction restarts a train that overran untripped
    - BAPR semaphore passed at danger
    - I’m just past the marker but nothing tripped
    - which instruction after a SPAD without trip
sncf-017:302.1:
  fr:
    - écran ETCS tout noir sur LGV, quelles solutions
    - la panne bord persiste après le guide de dépannage
    - ordre de rouler comme en SR avec bord en panne
    - antenne balise HS en France
    - puis-je basculer sur le système national quand l’ETCS est mort
    - rejoindre un garage sans signalisation de cabine
    - rebrousser ou demander le secours après avarie ETCS
    - jusqu’où vaut l’ordre de rouler sans DMI
    - autotest raté, options avec l’agent-circulation
    - quelles règles après le PLD avec un bord en panne
    - texte de l’ordre annoté pour panne ETCS embarqué
    - panne BTM
    - changer de cabine pour sortir du domaine avec ETCS hors service
    - mon écran ETCS est tout noir et le reset n’a rien donné
    - l’autotest du bord échoue, je peux dégager par mes propres moyens
    - le lecteur de balises est mort, je repasse sur le système national
    - un train a son ETCS en rade, je lui dicte quoi pour rejoindre un garage
    - on me dit de rouler comme en SR, ça vaut jusqu’où
    - cab en panne, demi-tour ou secours
    - panne bord DMI éteint
  de:
    - ETCS-Fahrzeuggerät ausgefallen in Frankreich welche Möglichkeiten
    - Bildschirm dunkel weiterfahren wie in SR
    - Balisenantenne defekt auf der LGV
    - auf nationales Zugsicherungssystem umschalten nach ETCS-Ausfall
    - bis wohin gilt der Befehl ohne Führerstandsignalisierung
    - umkehren oder Hilfslok bei bleibender Bordstörung
    - welche Regeln ab dem PLD mit gestörtem ETCS
    - mein ETCS-Bildschirm ist schwarz und der Neustart bringt nichts
    - Bordgerät tot in Frankreich, weiterfahren, umkehren oder Hilfslok
    - wie weit gilt der Befehl, wie in SR zu fahren
  it:
    - guasto ETCS di bordo in Francia quali opzioni
    - schermo spento proseguire come in SR
    - passare al sistema nazionale o chiedere soccorso
    - antenna balise guasta
    - lo schermo ETCS è nero e il riavvio non serve
    - guasto di bordo, proseguo o chiedo soccorso
  en:
    - onboard ETCS dead in France what are my options
    - run as if in SR with a blank screen
    - balise reader failure on SNCF
    - switch to the national system or ask for rescue
    - how far is the order valid without cab signalling
    - my ETCS screen is black and a reboot didn’t help
    - onboard failure, reverse or call for rescue
sncf-017:302.2:
  fr:
    - le DMI affiche des messages qui font penser à un défaut au sol
    - panne sol ETCS
    - faut-il lire le message exact à l’aiguilleur
    - l’agent-circulation doit-il noter le signalement d’une panne sol
    - balises en dérangement présumé, qui aviser
    - prendre attachement d’un défaut ETCS infrastructure
    - traçabilité des messages d’erreur rapportés par le conducteur
    - installation ETCS de la ligne en avarie SNCF
    - mon écran affiche des erreurs qui semblent venir de la voie
    - j’ai un message de défaut balise, je le lis mot à mot à l’aiguilleur
    - un conducteur me signale une panne côté sol, je la note où
    - je pense que ce sont les installations qui déconnent, pas mon train
  de:
    - streckenseitige ETCS-Störung in Frankreich melden
    - Wortlaut der Fehlermeldung dem Fdl durchgeben
    - muss der Fdl die gemeldete Streckenstörung protokollieren
    - Meldungen deuten auf defekte Streckenausrüstung
    - Anlagenstörung ETCS SNCF
    - mein Display meldet Fehler, die wohl von der Strecke kommen
    - Lokführer meldet eine streckenseitige ETCS-Störung, muss ich das aufschreiben
    - Streckenausrüstung gestört Textmeldung
  it:
    - sospetto guasto ETCS di terra in Francia
    - riferire al regolatore il testo esatto dei messaggi
    - registrare la segnalazione di avaria a terra
    - lo schermo dà errori che sembrano venire dalla linea
    - guasto ETCS di terra da annotare
  en:
    - suspected trackside ETCS fault on SNCF
    - quote the exact message wording to the signaller
    - must the signaller log a reported ground fault
    - messages suggest lineside failure
    - my screen shows errors that look like a trackside fault
    - logging a ground equipment failure
sncf-017:302.3:
  fr:
    - plus de liaison RBC sur LGV, quelles options
    - passer de l’ETCS2 à la TVM sur ordre verbal
    - RBC injoignable, faire rebrousser le train
    - perte de connexion niveau 2 et demande de secours
    - que peut ordonner l’aiguilleur si la session radio ne revient pas
    - repli TVM
    - changer de bout après coupure GSM-R data
    - le train n’arrive plus à se connecter au centre radio en France
    - j’ai perdu la liaison avec le RBC et elle ne revient pas
    - plus de data en niveau 2, je peux repasser en TVM
    - un train n’arrive pas à se connecter, je le fais rebrousser ou secourir
    - l’aiguilleur me dit de vive voix de quitter le niveau 2, ça suffit
    - perte connexion RBC
  de:
    - RBC-Verbindung weg in Frankreich was kann der Fdl anordnen
    - von Level 2 auf TVM wechseln
    - Führerstand wechseln und zurück nach Funkausfall L2
    - Hilfe anfordern weil keine Datenverbindung
    - Rückfallebene TVM mündlicher Befehl
    - habe die Verbindung zum RBC verloren und sie kommt nicht wieder
    - kein Datenfunk in Level 2, darf ich auf TVM umschalten
    - Zug ohne RBC zurückschicken oder abschleppen
  it:
    - collegamento RBC perso sulla LGV quali soluzioni
    - passare da livello 2 a TVM
    - tornare indietro o soccorso senza connessione radio
    - ho perso il collegamento con l’RBC e non torna
    - senza radio dati posso passare in TVM
  en:
    - RBC link lost on a French high speed line
    - fall back from level 2 to TVM
    - change ends after losing the data connection
    - signaller options when the RBC session cannot be restored
    - lost the link to the RBC and it won’t come back
    - fall back from Level 2 to TVM
sncf-017:303:
  fr:
    - modification d’itinéraire en ETCS à la SNCF
    - l’aiguilleur veut changer mon parcours déjà tracé
    - détruire un itinéraire devant un train ETCS
    - quelles dispositions le SGC applique pour retracer
    - je dois changer un itinéraire déjà tracé pour un train ETCS
    - quelles règles SNCF pour une modification d’itinéraire
  de:
    - Fahrstrasse unter ETCS in Frankreich ändern
    - eingestellten Fahrweg umstellen SNCF
    - Fahrwegänderung Ergänzung zur TSI
    - muss eine gestellte Fahrstrasse für einen ETCS-Zug in Frankreich ändern
  it:
    - modifica dell’itinerario in ETCS in Francia
    - cambiare un percorso già predisposto
    - devo cambiare un itinerario già tracciato per un treno ETCS
  en:
    - route change under French ETCS
    - signaller alters a route already set
    - changing a route already set for an ETCS train
sncf-017:303.1:
  fr:
    - trip pendant que l’aiguilleur change l’itinéraire
    - l’IE 2 annule-t-elle l’IE 3
    - repartir dans le même sens après modification d’itinéraire
    - déclenchement quand on m’a repris le parcours
    - faut-il révoquer l’ordre de rester à l’arrêt après un trip
    - itinéraire retracé, je continue vers l’avant
    - IE2 vaut révocation
    - j’ai repris l’itinéraire et le train a fait un trip, il repart dans le même sens
    - j’ai une IE 3 puis on me donne une IE 2, la première tombe
    - on m’a retracé la route devant et ça m’a déclenché
    - faut-il révoquer l’IE3 à part après un trip
  de:
    - Trip während der Fahrstrassenänderung
    - hebt Befehl 2 den Befehl 3 auf
    - in gleicher Richtung weiter nach Umstellen des Fahrwegs
    - Zwangsbremsung weil die Fahrstrasse zurückgenommen wurde
    - habe die Fahrstrasse umgestellt und der Zug ist getrippt, er fährt vorwärts weiter
    - hebt Befehl 2 meinen Befehl 3 auf
    - Fahrstrassenänderung gleiche Richtung
  it:
    - trip durante la modifica dell’itinerario
    - l’istruzione 2 revoca la 3
    - ripartire nello stesso senso dopo cambio di percorso
    - ho cambiato itinerario e il treno è andato in trip, riparte avanti
    - la IE2 revoca la IE3
  en:
    - tripped while the route was being changed
    - does instruction 2 cancel instruction 3
    - continue in the same direction after rerouting
    - the route change tripped the train, it continues the same way
    - does IE2 cancel IE3
sncf-017:303.2:
  fr:
    - formulaire CHEX
    - repartir en sens inverse après changement d’itinéraire
    - ordre de changer de cabine sur LGV
    - fin de mission demandée avec l’IE 3
    - peut-on remplacer le CHEX par les instructions complémentaires
    - reculer en SH pour dégager le signal d’origine de l’itinéraire
    - rebroussement ordonné par le SGC
    - libellé de l’ordre de refoulement en ETCS1
    - faire demi-tour après avoir été mal aiguillé
    - protection du personnel pour le changement d’extrémité
    - on me renvoie d’où je viens, je dois clôturer ma mission
    - je fais changer de bout un TGV, il faut un CHEX ou l’IE 3 suffit
    - je dois faire reculer un train en niveau 1 derrière le signal d’origine, je dicte quoi
    - itinéraire modifié, je vais à l’autre cabine pour repartir en sens inverse
  de:
    - Formular CHEX Führerstandwechsel
    - nach Fahrwegänderung in Gegenrichtung abfahren
    - End of Mission zusammen mit Befehl 3
    - in SH zurück bis hinter das Startsignal der Fahrstrasse
    - Wenden auf der LGV welcher Befehl
    - Zusatzfeld von Befehl 3 statt CHEX
    - man schickt mich zurück, muss ich die Mission beenden
    - lasse einen TGV den Führerstand wechseln, braucht es das Formular CHEX
    - Wortlaut zum Zurücksetzen nach Fahrstrassenänderung in Level 1
  it:
    - modulo CHEX cambio banco
    - ripartire in senso opposto dopo modifica itinerario
    - retrocedere in SH fino a liberare il segnale
    - mi rimandano indietro, devo fare fine missione
    - modulo CHEX per cambio banco
  en:
    - CHEX form for changing ends
    - restart in the opposite direction after a route change
    - set back in SH to clear the entry signal
    - end of mission ordered with instruction 3
    - they’re sending me back the way I came, end of mission first
sncf-017:304:
  fr:
    - un symbole que je ne connais pas s’affiche au DMI
    - affichage bizarre en cabine, dois-je m’arrêter d’urgence
    - anomalie de signalisation ETCS
    - le signal au sol et l’écran ne disent pas la même chose
    - qui appelle la maintenance après une indication anormale
    - pictogramme non utilisé en France, conduite à tenir
    - discordance DMI et signal en niveau 1, est-ce une anomalie
    - rendre compte d’une indication de cabine aberrante
    - icône inattendue en roulant, qui aviser
    - un pictogramme que je n’ai jamais vu vient d’apparaître, je pile
    - ce que montre mon écran n’a aucun sens, je m’arrête
    - le signal dehors et le DMI ne disent pas pareil en niveau 1, c’est une anomalie
    - un conducteur s’est arrêté pour un affichage bizarre, j’appelle la maintenance
    - à qui rendre compte d’une indication anormale en cabine
    - anomalie DMI
  de:
    - unbekanntes Symbol auf dem DMI in Frankreich
    - Schnellbremsung bei unplausibler Führerstandanzeige
    - Aussensignal und Display widersprechen sich in Level 1
    - wer bietet den Unterhalt nach einer Anzeigeanomalie auf
    - seltsame ETCS-Anzeige melden
    - auf dem Display ist ein Symbol, das ich nie gesehen habe, Schnellbremsung
    - Aussensignal und DMI widersprechen sich in Level 1, ist das eine Störung
    - unplausible Führerstandsanzeige melden
  it:
    - simbolo sconosciuto sul DMI devo fermarmi
    - indicazione anomala in cabina in Francia
    - segnale e display non concordano in livello 1
    - è comparso un simbolo mai visto, freno d’urgenza
    - segnale esterno e DMI non concordano
  en:
    - unfamiliar symbol on the DMI in France
    - emergency stop for odd cab signalling
    - lineside signal and screen disagree in level 1
    - who to tell about an abnormal ETCS indication
    - an icon I’ve never seen just appeared, emergency stop
    - cab display makes no sense
sncf-017:305:
  fr:
    - j’ai entendu une détonation sous le train
    - pétard en ETCS
    - sur combien de mètres marcher à vue après un pétard
    - ça a claqué sous les roues alors que le DMI donne voie libre
    - puis-je repartir après avoir écrasé des pétards
    - distance de couverture des obstacles après explosion
    - gros bang sur le rail sans personne en vue
    - quand reprendre la marche normale après un pétard isolé
    - arrêt d’urgence sur détonation
    - ça a pété sous les roues
    - j’ai roulé sur un pétard
    - détonation sur le rail
    - boum sous la motrice
    - comme un coup de feu sous le train
    - trois explosions sous mes roues
    - un pétard vient de claquer
    - pétards alors que le DMI est normal
    - repartir après un pétard
    - ça vient de péter sous mes roues et l’écran dit voie libre
    - j’ai entendu une détonation sur le rail et il n’y a personne
    - après le pétard je roule à vue sur combien de mètres
    - j’ai roulé sur des pétards, quand je reprends ma vitesse
    - rien en vue après l’explosion, je peux repartir seul
  de:
    - Knallkapsel überfahren
    - lauter Knall unter dem Zug in Frankreich
    - wie weit Fahrt auf Sicht nach einer Petarde
    - DMI zeigt freie Fahrt aber es hat geknallt
    - Weiterfahrt nach Knallsignal
    - Knall unter den Rädern
    - über eine Knallkapsel gefahren
    - Petarde explodiert
    - wie ein Schuss unter der Lok
    - dreimal geknallt auf der Schiene
    - nach Knallkapsel weiterfahren
    - unter meinen Rädern hat es geknallt, das Display zeigt aber frei
    - wie weit auf Sicht nach einer Knallkapsel
    - Knallsignal ETCS Frankreich
  it:
    - scoppio di un petardo sul binario
    - quanti metri a vista dopo la detonazione
    - botto sotto le ruote con DMI a via libera
    - scoppio sotto le ruote
    - sono passato su un petardo
    - come uno sparo sotto il treno
    - ripartire dopo un petardo
    - è scoppiato qualcosa sotto le ruote ma lo schermo dà via libera
    - quanti metri a vista dopo un petardo
  en:
    - ran over a detonator
    - loud bang under the wheels
    - how far on sight after a detonator explodes
    - may I restart after a track torpedo
    - bang under the wheels
    - like a gunshot under the train
    - detonators went off
    - something went bang under my wheels but the screen shows clear
    - distance on sight after a detonator
sncf-017:306:
  fr:
    - ai-je le droit de poser un VBC en France
    - retirer un cache de balise virtuel à la main
    - menu VBC interdit au conducteur
    - masquer des balises depuis le DMI à la SNCF
    - saisir un code Virtual Balise Cover
    - couvercle virtuel pose manuelle
    - je vois un menu VBC, j’ai le droit d’y toucher
    - je peux masquer des balises moi-même depuis la cabine
    - on me demande d’enlever un couvercle virtuel à la main
    - pose manuelle VBC
  de:
    - darf ich in Frankreich ein VBC setzen
    - virtuelle Balisenabdeckung von Hand entfernen
    - VBC-Menü bei der SNCF verboten
    - sehe ein VBC-Menü, darf ich da ran
    - kann ich Balisen vom Führerstand aus selber ausblenden
    - virtuelle Balisenabdeckung setzen
  it:
    - posso inserire un VBC in Francia
    - rimozione manuale della copertura virtuale balise
    - vedo un menu VBC, posso usarlo
    - copertura virtuale delle balise a mano
  en:
    - may the driver set a VBC in France
    - manual virtual balise cover removal banned
    - VBC menu on SNCF
    - there’s a VBC menu, am I allowed to touch it
    - manually removing a virtual balise cover
sncf-017:307:
  fr:
    - puis-je afficher le PK sur le DMI
    - fonction position kilométrique interdite
    - Baseline 2 en niveau 1, me fier au kilomètre affiché
    - bouton de position géographique ETCS
    - donner ma localisation d’après l’écran en ETCS1
    - point kilométrique à l’écran utilisable ou non
    - je peux afficher mon PK sur l’écran pour le donner à l’aiguilleur
    - en Baseline 2 niveau 1 je me fie au kilomètre du DMI
    - le bouton qui montre où je suis est-il permis
  de:
    - darf ich die Kilometeranzeige im DMI benutzen
    - geografische Position bei Baseline 2 in Level 1
    - Streckenkilometer vom Display ablesen verboten
    - darf ich meinen Kilometer vom Display ablesen und durchgeben
    - Standortanzeige mit Baseline 2 in Level 1 erlaubt
    - Funktion Kilometerposition
  it:
    - posso usare la progressiva chilometrica del DMI
    - funzione posizione geografica vietata con Baseline 2
    - posso leggere il chilometro dallo schermo in Baseline 2
    - funzione posizione chilometrica
  en:
    - may I use the kilometre readout on the DMI
    - geographical position function Baseline 2
    - location display banned in level 1
    - can I read my kilometre off the screen on Baseline 2
    - geographical position button
sncf-017:401:
  fr:
    - arrêté au repère en niveau 1 sans signaux, comment repartir
    - pas de nouvelle MA à l’arrêt en ETCS1
    - se faire reconnaître devant un repère N1
    - quel ordre pour redémarrer d’un repère d’arrêt en niveau 1
    - rien ne s’affiche pour repartir, l’aiguilleur me donne une IE 1
    - planté devant le panneau ETCS en N1
    - remise en marche ETCS1 sans signalisation latérale
    - dois-je appeler le poste une fois arrêté au repère niveau 1
    - je suis au pied du repère en niveau 1 et rien ne se rouvre
    - pas de signaux dehors et pas de nouvelle autorisation en ETCS 1, j’appelle
    - un train niveau 1 attend au repère, je lui donne quelle IE
    - comment je redémarre d’un repère sans info à l’écran
    - repartir d’un repère ETCS1
  de:
    - vor der Halttafel in Level 1 ohne Aussensignale wie weiter
    - keine neue Fahrerlaubnis im Stillstand L1
    - welcher Befehl zum Anfahren an der Haltmarke in Level 1
    - beim Fdl melden nach Halt an der ETCS-Tafel
    - Wiederanfahrt ETCS1 Frankreich
    - stehe in Level 1 an der Halttafel und es kommt nichts Neues
    - welchen Befehl gebe ich dem Level-1-Zug an der Tafel ohne Aussensignale
    - Weiterfahrt ab Halttafel L1
  it:
    - fermo alla tavola in livello 1 senza segnali come riparto
    - nessuna nuova MA da fermo in L1
    - quale ordine per ripartire dal segnale ETCS
    - sono al cartello al livello 1 e non arriva niente
    - quale IE per ripartire dal cartello in ETCS 1
  en:
    - stopped at a marker in level 1 without signals
    - no fresh MA at standstill in L1
    - which instruction gets me moving from a level 1 marker
    - call in when held at the stop board
    - sat at the marker in Level 1 and nothing updates
    - restarting from a stop marker without lineside signals
sncf-017:402:
  fr:
    - mon train s’est coupé en deux en ETCS1
    - rupture d’attelage niveau 1
    - puis-je reculer seul pour raccrocher
    - quel mode pour aller rechercher la deuxième partie
    - attelage cassé, refouler en SH
    - wagons décrochés en ligne sous ETCS
    - faut-il un ordre pour refaire l’attelage
    - réatteler après séparation du convoi
    - mon train s’est coupé en deux en niveau 1, je peux reculer le chercher
    - j’ai perdu des wagons, je passe en SH pour raccrocher
    - il me faut l’accord du poste pour refouler sur ma deuxième partie
    - l’attelage a cassé sur BPL et il est réparable
    - rupture d’attelage ETCS1
  de:
    - Zugtrennung in Level 1 Frankreich
    - darf ich selbständig zurücksetzen um wieder zu kuppeln
    - Kupplung gerissen welche Betriebsart
    - hinteren Zugteil in SH holen
    - Wagen verloren unter ETCS
    - mein Zug ist in Level 1 auseinandergerissen, darf ich zurück zum Rest
    - habe Wagen verloren, wähle ich SH zum Wiederankuppeln
    - Zugtrennung ETCS Frankreich
  it:
    - spezzamento del treno in livello 1
    - posso retrocedere da solo per riagganciare
    - gancio rotto quale modo ETCS
    - il treno si è spezzato al livello 1, posso retrocedere a riagganciare
    - rottura dell’aggancio modo SH
  en:
    - train divided in level 1
    - may I set back to recouple without an order
    - broken coupling which ETCS mode
    - reverse in SH to the rear portion
    - my train has split in Level 1, can I back up to recouple
    - divided train SH
sncf-017:403:
  fr:
    - EOA en OS mais aucun repère sur le terrain
    - comment récupérer le FS en fin de canton
    - avancer jusqu’à la balise pour renouveler la MA
    - vitesse d’approche en mode OS sans repère d’arrêt
    - ma marche à vue se termine au milieu de nulle part
    - faire lire le PI de fin de canton
    - prolonger le mode OS au canton suivant
    - dois-je m’arrêter à un EOA sans panneau en OS
    - je suis à vue, mon autorisation finit ici et il n’y a aucun repère
    - en OS au bout du canton rien ne se renouvelle, j’avance encore
    - je dois rouler jusque sur la balise pour récupérer le FS
    - quelle allure pour approcher une fin d’autorisation sans panneau
    - vitesse d’approche en OS
  de:
    - EOA in On Sight ohne Halttafel
    - bis zur Balise am Blockende vorziehen
    - wie komme ich von OS wieder in FS
    - Annäherungsgeschwindigkeit zum Erneuern der Fahrerlaubnis in OS
    - Fahrerlaubnis endet wo keine Tafel steht
    - fahre auf Sicht, meine Erlaubnis endet hier und es steht keine Tafel
    - muss ich in OS bis über die Balise rollen, damit FS kommt
    - Annäherungsgeschwindigkeit EOA ohne Halttafel
  it:
    - EOA in OS senza tavola di fermata
    - avanzare fino alla balise per rinnovare la MA
    - tornare da OS a FS a fine sezione
    - sono in OS, l’autorizzazione finisce e non c’è nessun cartello
    - avanzare fino alla balisa per rinnovare la MA
  en:
    - EOA in OS with no stop marker there
    - creep to the balise to renew the MA
    - getting back from OS to FS at block end
    - approach speed in On Sight
    - on sight, my authority ends here but there’s no marker
    - creep onto the balise to renew the MA
sncf-017:annexe-1:
  fr:
    - quels symboles ETCS ne sont pas utilisés en France
    - le mode RV existe-t-il à la SNCF
    - niveau 0 ou mode UN affiché sur le réseau français
    - icône rail glissant normale en France ou pas
    - symbole trou radio sur le RFN
    - zone d’arrêt non souhaité fonction non déployée
    - pictogrammes d’interdiction patin magnétique, Foucault, récupération en France
    - fonction TAF voie libre utilisée ou non en France
    - symbole marche sur l’erre
    - conduite automatique ATO disponible sur le réseau
    - icône de ligne sans système de traction à la SNCF
    - liste des fonctions ETCS absentes du réseau
    - mon écran annonce le niveau 0, ça existe en France
    - j’ai le picto rail glissant ou trou radio, c’est normal ici
    - le DMI me propose de reculer en RV
    - on me demande à l’écran de valider la voie libre devant
    - il me propose la conduite automatique ATO
    - symbole d’interdiction des patins magnétiques, de la récupération ou de zone sans arrêt
    - liste des symboles ETCS inutilisés
    - mode UN ou marche sur l’erre affiché
  de:
    - welche ETCS-Funktionen gibt es in Frankreich nicht
    - Reversing auf dem SNCF-Netz vorhanden
    - Level 0 oder Unfitted in Frankreich angezeigt
    - Symbole Funkloch und rutschige Schiene bei der SNCF ungenutzt
    - Verbotssymbole Magnetschienenbremse, Wirbelstrom, Rekuperation in Frankreich
    - Track Ahead Free und Nichthaltebereich nicht eingeführt
    - ATO und Ausrollsymbol im französischen Netz
    - Symbol Strecke ohne Fahrstrom SNCF
    - mein Display kündigt Level 0 an, gibt es das in Frankreich
    - sehe das Symbol für Funkloch oder Wirbelstrombremsverbot, ist das hier normal
    - mir wird Reversing oder ATO angeboten
    - bei der SNCF nicht verwendete ETCS-Funktionen
  it:
    - funzioni ETCS non usate in Francia
    - esiste il modo RV sulla rete SNCF
    - simboli ATO e buco radio non previsti
    - lo schermo mi propone Reversing o ATO, esiste in Francia
    - simboli ETCS non usati sulla rete francese
  en:
    - ETCS functions not implemented in France
    - is reversing mode used on SNCF
    - list of DMI symbols that should never appear
    - ATO or level 0 icon on the French network
    - I’m getting a track ahead free prompt, is that used in France
    - ETCS functions not implemented by SNCF
