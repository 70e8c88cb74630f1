pct-3:1.1:
  fr:
    - que couvre le règlement sur les annonces et transmissions
    - les alarmes automatiques relèvent-elles des règles de communication
    - de quoi parle le règlement sur les annonces et transmissions
  de:
    - Geltungsbereich Anordnungen und Übermittlung
    - fallen Datenübertragung und automatische Warnsysteme unter die Kommunikationsregeln
    - worum geht es in der Vorschrift über Anordnungen und Übermittlung
  it:
    - campo d’applicazione delle regole di trasmissione
    - di cosa tratta il regolamento sulle comunicazioni
  en:
    - scope of the communication rules
    - what do the communication rules cover
pct-3:1.2:
  fr:
    - quel appel passe en premier
    - la sécurité peut-elle reposer sur une liaison radio
    - priorité des messages de sécurité
    - compter sur le fait de joindre quelqu’un pour être en sécurité
    - j’ai deux appels en même temps, je prends lequel d’abord
    - je peux miser la sécurité sur le fait que l’appel passera
    - je fais une annonce aux voyageurs et un appel de sécurité arrive
    - priorité des communications
    - puis-je interrompre une discussion de service pour un message de sécurité
  de:
    - welches Gespräch hat Vorrang
    - darf die Sicherheit von einer Funkverbindung abhängen
    - Priorität sicherheitsrelevanter Meldungen
    - sich darauf verlassen, jemanden zu erreichen
    - Vorrang sicherheitsrelevanter Kommunikation
    - zwei Anrufe gleichzeitig, welchen nehme ich zuerst
    - darf die Sicherheit davon abhängen, dass ich jemanden erreiche
    - Vorrang sicherheitsrelevante Gespräche
    - darf ich ein Dispositionsgespräch für eine Sicherheitsmeldung abbrechen
  it:
    - priorità delle comunicazioni di sicurezza
    - la sicurezza può dipendere dal collegamento radio
    - comunicazione rilevante per la sicurezza
    - ho due chiamate insieme, quale prendo prima
    - un messaggio di sicurezza passa davanti alle altre telefonate
  en:
    - which call takes priority
    - may safety rely on getting through by radio
    - two calls at once, which do I take first
    - can safety rely on getting through on the radio
    - does a safety message come before routine conversations
pct-3:1.3:
  fr:
    - dans quelle langue parler au chef-circulation
    - il me répond en suisse allemand et je ne comprends pas
    - langue des ordres écrits
    - qui règle la frontière linguistique
    - le régulateur me parle en suisse allemand et je ne comprends rien
    - je peux exiger du français à la radio
    - j’écris l’ordre dans quelle langue
    - dialecte au téléphone
    - on ne s’entend pas sur la langue, celle du lieu s’impose-t-elle
  de:
    - darf ich am Funk Mundart sprechen
    - Fdl redet Französisch, wir verstehen uns nicht
    - Hochdeutsch für schriftliche Meldungen
    - Regelung an der Sprachgrenze
    - Amtssprache oder Dialekt
    - darf ich am Funk Mundart reden
    - der Fdl spricht französisch und wir verstehen uns nicht
    - muss ich Schriftliches auf Hochdeutsch verfassen
    - welche Sprache gilt im Tessin, wenn wir uns nicht einigen
  it:
    - in che lingua parlo con il capomovimento
    - si può usare il dialetto alla radio
    - lingua ufficiale o dialetto
    - il capomovimento mi parla in tedesco e non capisco
    - posso parlare dialetto alla radio
    - in che lingua vanno redatti gli ordini scritti
    - chi regola il passaggio al confine linguistico
  en:
    - which language to use with the signaller
    - is dialect allowed on the radio
    - the signaller speaks Swiss German and I can’t follow
    - which language on the radio
    - we cannot understand each other, does the local official language apply
pct-3:1.4:
  fr:
    - qui organise l’information des voyageurs
    - accord entre GI et ETF pour renseigner la clientèle
    - qui organise l’info aux voyageurs entre infrastructure et compagnie
  de:
    - wer regelt die Kundeninformation
    - Absprache ISB und EVU über Fahrgastinfo
    - wer regelt, wie die Reisenden informiert werden
  it:
    - chi regola l’informazione alla clientela
    - informazione ai clienti
    - chi organizza l’informazione ai viaggiatori
  en:
    - who arranges passenger information
    - who arranges how passengers are kept informed
pct-3:2.1:
  fr:
    - de quoi se compose un message
    - faut-il nommer expéditeur et destinataire
    - j’envoie un message, je dois mettre de qui et pour qui
    - les éléments d’un message
  de:
    - Bestandteile einer Meldung
    - gehören Absender und Empfänger in die Nachricht
    - Inhalt von Nachrichten
    - muss ich in die Meldung schreiben, von wem und für wen
  it:
    - da cosa è composto un messaggio
    - contenuto dei messaggi
    - cosa deve contenere un messaggio oltre al testo
  en:
    - what parts make up a message
    - must a message name its sender and recipient
pct-3:2.2:
  fr:
    - qu’entend-on par message dans les PCT
    - ordres, avis et annonces sont-ils des messages
    - un ordre ou un avis, ça compte comme message
    - définition d’un message
  de:
    - was gilt als Meldung im Sinne der FDV
    - Meldungsarten Anordnung, Befehl, Verständigung
    - Art der Nachrichten
    - was zählt im Bahnbetrieb alles als Meldung
  it:
    - quali generi di messaggi esistono
    - tipi di messaggi
    - cosa conta come messaggio in ferrovia
  en:
    - what counts as an operational message
    - what counts as a message in railway operation
pct-3:2.3:
  fr:
    - comment formuler un message clair et bref
    - ai-je le droit d’utiliser des abréviations
    - qui répond de l’exactitude d’un message
    - textes imposés ou mes propres mots
    - je peux mettre mes propres abréviations dans un message
    - j’ai transmis une info fausse, c’est la faute de qui
    - comment tourner mon annonce pour qu’elle soit nette et courte
    - dois-je employer les désignations complètes et les termes officiels
  de:
    - wie formuliere ich eine Meldung kurz und eindeutig
    - welche Abkürzungen sind in Meldungen erlaubt
    - wer haftet für die Richtigkeit der Nachricht
    - vorgeschriebener Wortlaut oder eigene Worte
    - Abfassen von Nachrichten
    - darf ich eigene Abkürzungen in die Meldung schreiben
    - ich habe etwas Falsches durchgegeben, wer ist verantwortlich
    - Meldung kurz und klar abfassen
    - muss ich in Meldungen die vollständigen offiziellen Bezeichnungen verwenden
  it:
    - come redigere un messaggio chiaro
    - chi è responsabile dell’esattezza del messaggio
    - redazione di messaggi
    - posso usare le mie abbreviazioni in un messaggio
    - chi risponde di un messaggio sbagliato
    - devo usare il testo prescritto o posso dirlo a parole mie
  en:
    - how to word a message
    - who is responsible for a message being correct
    - can I use my own abbreviations in a message
    - who is to blame for a wrong message
    - must I stick to the prescribed wording in a message
pct-3:3.1:
  fr:
    - transmettre avec ou sans appareil
    - qu’est-ce qu’un dispositif technique de transmission
    - c’est quoi un dispositif technique de transmission
  de:
    - Übermittlung mit oder ohne Gerät
    - was sind technische Übermittlungseinrichtungen
    - was gilt als technische Übermittlungseinrichtung
  it:
    - trasmissione con o senza dispositivi tecnici
    - cos’è un dispositivo tecnico di trasmissione
  en:
    - what is a technical transmission device
    - what counts as technical transmission equipment
pct-3:3.2:
  fr:
    - un SMS ou un mail compte-t-il comme télécopie
    - que veut dire en phonie
    - différence entre de vive voix et par téléphone
    - liste des moyens de transmission, papier, fax, radio
    - un SMS ou un mail, ça compte comme écrit ou comme télécopie
    - ça veut dire quoi en phonie
    - je lui dis en face, c’est quel mode de transmission
    - un pager ou un message codé à l’écran relève de quel mode
    - une circulaire remise en main propre est-elle une transmission écrite
  de:
    - gilt SMS oder E-Mail als fernschriftlich
    - was heisst fernmündlich
    - Unterschied mündlich und per Funk
    - Übermittlungsinstrumente Papier, Fax, Telefon
    - schriftlich, fernschriftlich, mündlich, fernmündlich
    - zählt ein SMS oder Mail als schriftlich oder fernschriftlich
    - Übermittlungsarten Papier, Funk, mündlich
    - wozu zählen Pager, Intranet und codierte Meldungen am Bildschirm
    - gilt die Gegensprechanlage oder das Natel als fernmündlich
  it:
    - un SMS vale come trasmissione scritta a distanza
    - quali strumenti di trasmissione esistono
    - mezzo scritto, telescritto, verbale, telefonico
    - un SMS conta come scritto
    - cosa vuol dire in fonia
    - il citofono e il cellulare contano come fonia
  en:
    - does a text or email count as telecopy
    - written, face to face and voice transmission types
    - does a text or email count as written
    - ways of sending a message
    - is an intercom or mobile phone classed as voice transmission
pct-3:3.3:
  fr:
    - téléphone, radio ou papier, lequel choisir
    - qui décide du moyen de transmission si rien n’est prévu
    - rien n’est précisé, j’appelle ou j’envoie un mail
    - qui choisit le moyen pour faire passer un message
  de:
    - Telefon, Funk oder Papier, was nehmen
    - wer wählt das Übermittlungsmittel
    - Wahl der Mittel zur Übermittlung
    - nichts ist vorgegeben, soll ich anrufen oder schreiben
    - Wahl des Übermittlungsmittels
  it:
    - quale strumento scegliere per trasmettere
    - scelta dei mezzi di trasmissione
    - non è previsto niente, telefono o scrivo
  en:
    - radio, phone or paper, who chooses
    - nothing is specified, do I phone or write
pct-3:3.4:
  fr:
    - faut-il remplir le formulaire pour un message dicté par radio
    - puis-je noter sur un bout de papier au lieu du formulaire
    - formulaire obligatoire au téléphone
    - on me dicte au téléphone, je peux noter sur un bout de papier
    - il faut sortir le carnet de formules même par radio
    - un ordre reçu oralement par natel doit-il aller sur l’imprimé officiel
  de:
    - Formular auch bei Durchgabe per Funk ausfüllen
    - genügt ein Notizzettel statt des Formulars
    - Formularpflicht am Telefon
    - Formulare bei fernmündlicher Übermittlung
    - mir wird am Funk diktiert, reicht ein Fresszettel
    - Formular auch am Telefon benutzen
    - gehört eine telefonische Durchsage auf den offiziellen Vordruck
  it:
    - serve il modulo anche per telefono
    - posso annotare su un foglietto invece del formulario
    - impiego di formulari
    - mi dettano al telefono, basta un foglietto qualsiasi
    - via radio devo comunque compilare lo stampato ufficiale
  en:
    - must the form be used over the radio
    - scrap paper instead of the form
    - it’s dictated by radio, do I still need the form
pct-3:4.1:
  fr:
    - les trois procédures de transmission
    - différence entre protocoler, quittancer et informer
    - classement des messages selon l’importance pour la sécurité
    - quelles sont les trois façons de transmettre selon l’importance
    - je confonds protocoler, quittancer et informer
  de:
    - die drei Übermittlungsverfahren
    - Unterschied protokollpflichtig, quittungspflichtig, informieren
    - Einstufung der Meldungen nach Sicherheitsbedeutung
    - protokollpflichtig, quittungspflichtig oder informativ
    - ich verwechsle protokollieren, quittieren und informieren
    - welche drei Übermittlungsverfahren gibt es
  it:
    - le tre procedure di trasmissione
    - differenza tra protocollo, quietanza e informazione
    - obbligo di protocollo o di quietanza
    - quali sono le tre procedure di trasmissione
  en:
    - three levels of message transmission
    - recorded versus acknowledged versus informative
    - what are the three levels of message transmission
pct-3:4.2.1:
  fr:
    - que veut dire protocoler
    - dois-je écrire l’ordre et le relire mot à mot
    - combien de temps garder un ordre écrit
    - faut-il noter nom, fonction, date et heure
    - le CC doit-il écrire avant de dicter
    - confirmer un ordre à protocoler reçu par fax
    - un accusé automatique suffit-il pour protocoler
    - ordre protocolé sans confirmation, est-il valable
    - le poste me dicte un ordre, je dois l’écrire et tout relire
    - je peux jeter la feuille d’ordre à la fin du service
    - ça a coupé avant que je confirme l’ordre écrit, il est valable
    - je dois remplir ma feuille avant d’appeler le mécano
    - je note quoi en bas, mon nom, la date, l’heure
    - un accusé automatique suffit pour un message à protocoler
    - j’ai reçu l’ordre par fax, je renvoie une copie
    - combien d’heures garder un ordre protocolé
    - l’ordre écrit doit-il rester sous mes yeux en cabine
    - l’expéditeur doit-il lui aussi garder une trace du message protocolé
    - une check-list peut-elle servir à protocoler un message
  de:
    - was heisst protokollpflichtig
    - Befehl mitschreiben und wörtlich wiederholen
    - wie lange muss ich den Befehl aufbewahren
    - Name, Funktion, Datum und Uhrzeit eintragen
    - muss der Fdl vor dem Diktieren aufschreiben
    - protokollpflichtige Meldung per Fax bestätigen
    - reicht eine automatische Rückmeldung beim Protokollieren
    - Bestätigung fehlt, gilt der Befehl als übermittelt
    - Protokollieren einer Nachricht
    - der Fdl diktiert mir etwas, muss ich mitschreiben und wörtlich vorlesen
    - wann darf ich den Befehlszettel wegwerfen
    - die Verbindung brach vor der Bestätigung ab, gilt der protokollierte Befehl
    - muss ich das Formular ausfüllen, bevor ich den Lokführer anrufe
    - protokollpflichtig per Fax, reicht der Sendebericht
    - Name, Funktion, Datum und Zeit aufs Protokoll
    - muss der Befehl im Führerstand gut sichtbar liegen
    - bewahren Absender und Empfänger beide das Protokoll auf
    - darf ich auf einer Checkliste protokollieren
  it:
    - cosa significa con obbligo di protocollo
    - per quanto tempo conservare un ordine scritto
    - trascrivere e ripetere parola per parola
    - protocollare un messaggio
    - mi dettano un ordine, devo scriverlo e rileggerlo
    - quando posso buttare il foglio dell’ordine
    - obbligo di protocollo
    - senza conferma l’ordine protocollato vale come trasmesso
    - devo scrivere nome, funzione, data e ora sul foglio
    - devo preparare il testo per iscritto prima di dettarlo
  en:
    - how long to keep a written order
    - write down and read back word for word
    - is an automatic receipt enough for a recorded order
    - do I write it down and read it back word for word
    - how long do I keep a written order
    - cut off before confirming the dictated order
    - must the dictated order stay in view in my cab
    - do I send a copy back to confirm a faxed order
pct-3:4.2.2:
  fr:
    - que signifie contre quittance
    - dois-je noter un avis à quittancer
    - répéter le message avec mon nom et ma fonction
    - la confirmation de lecture vaut-elle quittance
    - pas de quittance reçue, le message compte-t-il
    - avis valable au-delà de mon tour de service
    - on me dit un truc contre quittance, je réponds juste ok
    - l’autre n’a pas répété ce que j’ai dit, c’est transmis
    - l’avis vaut encore après ma relève, je le note
    - la confirmation de lecture du mail vaut quittance
    - je donne mon nom quand je répète un avis
    - quittancer, ça veut dire quoi
    - puis-je quittancer par un message écrit en retour
    - faut-il quittancer à son tour un accusé de réception
  de:
    - was heisst quittungspflichtig
    - muss ich eine quittierte Meldung aufschreiben
    - Inhalt mit Name und Funktion wiederholen
    - gilt die Lesebestätigung als Quittung
    - keine Quittung erhalten, ist die Meldung übermittelt
    - Meldung gilt länger als meine Schicht
    - Quittieren einer Nachricht
    - reicht ein Okay, wenn ich etwas quittieren soll
    - der andere hat nichts wiederholt, gilt meine Meldung
    - die Meldung gilt über mein Dienstende hinaus, aufschreiben
    - zählt die Lesebestätigung als Quittung
    - quittungspflichtig Bedeutung
    - darf ich mit einer eigenen Textnachricht quittieren
    - muss die Empfangsbestätigung selber nochmals quittiert werden
  it:
    - cosa significa con quietanza
    - devo annotare un avviso da quietanzare
    - la conferma di lettura vale come quietanza
    - quietanzare un messaggio
    - basta dire ok per quietanzare
    - l’altro non ha ripetuto, il messaggio vale
    - l’avviso resta valido dopo il mio turno, lo trascrivo
    - nel ripetere l’avviso devo dire nome e funzione
  en:
    - how to acknowledge a message
    - no acknowledgement received, does it count
    - is saying OK enough to acknowledge
    - he never repeated my message, does it count
    - does an automatic read receipt count as an acknowledgement
    - the notice outlasts my shift, should I note it down
pct-3:4.2.3:
  fr:
    - dois-je répéter une simple information
    - message pour info sans quittance
    - renseignement sans importance pour la sécurité
    - c’est juste pour info, je dois quand même répéter
    - un simple renseignement, il faut le noter
    - pourquoi un message purement informatif n’exige-t-il aucune confirmation
  de:
    - muss ich eine blosse Information wiederholen
    - Mitteilung ohne Quittung und Protokoll
    - nicht sicherheitsrelevante Info
    - Informieren ohne Quittung
    - das ist nur zur Info, muss ich es trotzdem wiederholen
    - blosse Auskunft aufschreiben
    - warum braucht ein reiner Hinweis keine Bestätigung
  it:
    - devo ripetere una semplice informazione
    - messaggio solo informativo
    - informare senza quietanza
    - è solo per informazione, devo ripetere
    - una notizia senza peso per la sicurezza va confermata
  en:
    - do I read back plain information
    - for-information message
    - it’s only for information, must I read it back
pct-3:4.3:
  fr:
    - comment savoir s’il faut protocoler ou quittancer
    - la procédure de transmission prévue est techniquement impossible
    - aucune procédure prescrite pour ce message
    - je ne sais pas si ce message se protocole ou se quittance
    - l’appareil est en rade et je ne peux pas transmettre comme prévu
    - le fax est en panne, puis-je passer le message par un autre moyen
  de:
    - wo steht, ob protokolliert oder quittiert wird
    - vorgesehenes Übermittlungsverfahren geht technisch nicht
    - kein Verfahren vorgeschrieben, wer entscheidet
    - woher weiss ich, ob ich protokollieren oder nur quittieren muss
    - das Gerät streikt, ich kann nicht wie vorgeschrieben übermitteln
    - der Fax ist ausgefallen, darf ich auf einen anderen sicheren Weg ausweichen
  it:
    - quale procedura di trasmissione applicare
    - procedura prevista impossibile per motivi tecnici
    - l’apparecchio è guasto e non posso trasmettere come prescritto
    - nessuna regola dice se protocollare o quietanzare, chi decide
  en:
    - which transmission procedure applies
    - prescribed method unavailable for technical reasons
    - the prescribed way of sending isn’t working, what instead
    - no rule says whether to record or acknowledge, who decides
pct-3:5:
  fr:
    - le tram a-t-il une marche et un tableau des parcours
    - règles d’horaire en exploitation des tramways
    - les règles sur l’horaire et les parcours valent pour le tram
  de:
    - gelten Fahrordnung und Streckentabelle beim Tram
    - Fahrplanunterlagen im Strassenbahnbetrieb
    - gelten Fahrordnung und Streckentabelle auch beim Tram
  it:
    - orario e tabella della tratta per il tram
    - orario e tabella delle tratte valgono per il tram
  en:
    - do timetable and route table rules apply to trams
    - do the timetable and route table rules cover trams
pct-3:5.1.1:
  fr:
    - qui établit l’horaire et les marches
    - qui tient à jour le RADN
    - responsable des horaires graphiques
    - qui fabrique et met à jour mon horaire et le tableau des parcours
  de:
    - wer erstellt Fahrplan und Fahrordnungen
    - wer führt die Streckentabelle nach
    - Zuständigkeit grafischer Fahrplan
    - Erstellung von Streckentabelle und Fahrplan
    - wer erstellt und aktualisiert Fahrplan und Streckentabelle
  it:
    - chi allestisce l’orario
    - chi aggiorna la tabella della tratta
    - allestimento di orario e tabella della tratta
    - chi prepara e aggiorna l’orario e le tabelle
  en:
    - who draws up the timetable
    - who updates the route table
    - who draws up timetables and route tables
pct-3:5.1.2:
  fr:
    - qui annonce la mise en marche d’un train spécial
    - qui communique la suppression d’un train
    - annonce des trains facultatifs et des modifications
    - qui annonce qu’un train est supprimé
    - un spécial va rouler, qui le met en marche
    - qui fait savoir qu’une course est annulée sur une partie du trajet
  de:
    - wer ordnet einen Extrazug an
    - wer gibt einen Zugausfall bekannt
    - Anordnung von Fakultativzügen und Abweichungen
    - Anordnung von Extrafahrten
    - wer gibt bekannt, dass ein Zug ausfällt
    - wer teilt einen Teilausfall oder eine geänderte Anordnung mit
  it:
    - chi annuncia un treno speciale
    - chi comunica la soppressione di un treno
    - ordinazione di corse speciali
    - chi annuncia la soppressione o un treno speciale
    - chi mette in circolazione una corsa facoltativa o ne comunica le modifiche
  en:
    - who announces extra trains
    - who notifies a train cancellation
    - who announces a cancelled or extra train
    - who tells staff that a service is partly cancelled
pct-3:5.1.3:
  fr:
    - qui doit recevoir la marche
    - train mis en marche à la dernière minute, que dois-je noter
    - le chef de manœuvre reçoit-il la marche en pleine voie
    - distribution des horaires au personnel
    - on me change de numéro de train au dernier moment, je note quoi
    - qui doit me donner ma marche avant de partir
    - le chef de manœuvre reçoit aussi l’horaire pour aller en ligne
    - une mise en marche à court terme m’est-elle annoncée contre quittance
    - qui envoie les documents d’horaire aux entreprises ferroviaires
  de:
    - wer bekommt die Fahrordnung
    - kurzfristige Anordnung, muss ich die Zugnummer aufschreiben
    - erhält der Rangierleiter die Fahrordnung für die Strecke
    - Verteilung der Fahrplanunterlagen
    - ich bekomme kurzfristig einen Zug angeordnet, was muss ich aufschreiben
    - von wem kriege ich meine Fahrordnung
    - braucht der Rangierleiter die Fahrordnung auch
    - muss der Fdl mich bei kurzfristiger Anordnung gegen Quittung verständigen
    - wer leitet die Fahrplanunterlagen rechtzeitig an die EVU weiter
  it:
    - a chi va consegnata la marcia
    - annuncio a breve termine, cosa devo annotare
    - distribuzione degli orari di marcia
    - mi danno un treno all’ultimo momento, cosa devo annotare
    - anche il capomanovra riceve la marcia per andare in tratta
  en:
    - who gets the train schedule
    - short notice path, what must the driver write down
    - I’m given a train at short notice, what must I jot down
    - does the shunter in charge get a copy of the schedule
pct-3:5.2:
  fr:
    - quels documents me faut-il pour conduire
    - où le mécanicien prend-il les données de marche et de ligne
    - documents de conduite en trafic transfrontalier selon STI
    - je prends où les données pour conduire mon train
    - je passe la frontière, mes documents de conduite suivent quel format
  de:
    - welche Unterlagen braucht der Lokführer zum Fahren
    - woher nehme ich Fahrplan- und Streckendaten
    - Fahrunterlagen im Grenzverkehr nach TSI
    - Unterlagen für den LF
    - aus welchen Unterlagen hole ich meine Angaben zum Fahren
    - Fahrunterlagen im Grenzverkehr TSI
  it:
    - documenti necessari al macchinista per la condotta
    - documenti nel traffico transfrontaliero
    - documentazione per il MAC
    - da quali documenti prendo i dati per guidare
  en:
    - which documents the driver works from
    - cross-border driver documents under the TSI
    - which documents do I drive from, also across the border
pct-3:5.3.1:
  fr:
    - que doit contenir une marche
    - indications minimales de la fiche horaire du train
    - la catégorie de freinage figure-t-elle dans la marche
    - qu’est-ce qui doit au moins figurer sur ma fiche horaire
    - ma marche n’indique pas la catégorie de freinage, c’est admis
    - la période de circulation doit-elle figurer dans la marche
  de:
    - was muss in der Fahrordnung stehen
    - Mindestangaben im Zugfahrplan
    - gehört die Zug- und Bremsreihe in die Fahrordnung
    - Inhalt der Fahrordnung
    - was muss mindestens auf meinem Fahrplanblatt stehen
    - Inhalt Fahrordnung
    - müssen Zugnummer, Verkehrszeiten und Verkehrsperiode in der Fahrordnung stehen
  it:
    - contenuto minimo della marcia
    - cosa figura nell’orario del singolo treno
    - cosa deve esserci almeno sul mio orario di marcia
    - la marcia deve riportare numero, orari e categoria di freno
  en:
    - minimum contents of a train schedule
    - what the working timetable sheet must show
    - what must my schedule card show at least
pct-3:5.3.2:
  fr:
    - que préciser en plus pour un train spécial
    - jour de circulation d’un train facultatif
    - indiquer si le train spécial est accompagné
    - je fais un spécial, l’annonce dit s’il y a un contrôleur
  de:
    - Zusatzangaben für Extrazüge
    - Verkehrstag beim Fakultativzug angeben
    - muss stehen, ob der Extrazug begleitet ist
    - Angaben für fakultative Züge und Extrazüge
    - ich fahre einen Extrazug, steht irgendwo, ob er begleitet ist
    - Verkehrstag Fakultativzug
  it:
    - indicazioni supplementari per treni speciali e facoltativi
    - indicare se il treno speciale è scortato
    - faccio un treno speciale, è indicato se è scortato
  en:
    - extra details for special trains
    - running day of a conditional train
    - does the notice for a special say if it’s staffed
pct-3:5.3.3:
  fr:
    - marche simplifiée
    - ma marche ne donne que l’heure de départ et les arrêts
    - peut-on omettre les heures de passage
    - je n’ai que l’heure de départ et les arrêts, c’est suffisant
    - avec une marche simplifiée, qui règle la circulation au fur et à mesure
  de:
    - vereinfachte Fahrordnung
    - nur Abfahrtszeit und Halte angegeben
    - dürfen Durchfahrzeiten fehlen
    - ich habe nur Abfahrtszeit und Halte bekommen, reicht das
    - wer regelt bei vereinfachter Fahrordnung laufend den tatsächlichen Verkehr
  it:
    - marcia semplificata
    - orario con sola partenza e fermate
    - ho solo l’ora di partenza e le fermate, basta
    - mancano gli orari di transito, chi regola la corsa man mano
  en:
    - simplified schedule
    - only departure time and stops are listed
    - I only have a departure time and stops, is that enough
pct-3:5.3.4:
  fr:
    - faut-il deux marches pour un aller-retour en manœuvre
    - desserte d’un raccordement en pleine voie avec avis d’arrivée
    - marche séparée pour rentrer de l’embranchement
    - je dessers un embranchement en ligne, il me faut deux marches
    - aller et retour séparés avec avis d’arrivée
  de:
    - getrennte Fahrordnung für Hin- und Rückfahrt
    - Anschlussgleis auf der Strecke bedienen mit Ankunftsmeldung
    - eigene Fahrordnung für den Rückweg der Rangierfahrt
    - Fahrordnung für Rangierbewegungen auf die Strecke
    - ich bediene ein Anschlussgleis auf der Strecke, brauche ich zwei Fahrordnungen
  it:
    - marce separate per andata e ritorno
    - manovra in tratta verso un raccordo con avviso d’arrivo
    - orario di marcia, manovra sulla tratta
    - servo un raccordo in linea, servono due marce
  en:
    - separate schedules out and back
    - shunt move to a siding with arrival report
    - do I need separate out and back schedules for a lineside siding
pct-3:5.3.5:
  fr:
    - que mettre dans la marche d’une manœuvre spéciale en pleine voie
    - marche pour aller chercher un train en détresse
    - mentionner la voie interdite dans la marche
    - plusieurs manœuvres sur la même voie ou derrière un train, à indiquer
    - je vais chercher un train en panne, ma marche doit le dire
    - on sera plusieurs manœuvres sur la même voie en ligne, c’est écrit où
    - je prépare une marche pour entrer sur voie interdite, j’y mets quoi
    - manœuvre spéciale qui suit un train, mention
    - la marche d’une manœuvre spéciale indique-t-elle le jour et la voie empruntée
    - on va récupérer des wagons abandonnés en ligne, la marche le mentionne
  de:
    - Angaben in der Fahrordnung einer Extra-Rangierbewegung auf die Strecke
    - Fahrordnung zum Abholen eines liegengebliebenen Zuges
    - gesperrtes Gleis in der Fahrordnung vermerken
    - mehrere Rangierfahrten im selben Streckengleis oder Nachfahren angeben
    - Extrafahrten von Rangierbewegungen
    - ich hole einen liegengebliebenen Zug, was steht in der Fahrordnung
    - mehrere Rangierfahrten im gleichen Streckengleis, muss das vermerkt sein
    - Fahrordnung ins gesperrte Gleis oder hinter einem Zug her
    - stehen Verkehrstag und Fahrweg von bis in der Extra-Rangierfahrordnung
    - wir holen einen zurückgelassenen Zugteil, muss die Fahrordnung das erwähnen
  it:
    - marcia per una manovra speciale in tratta
    - cosa indicare per soccorrere un treno in panne
    - corse speciali di movimenti di manovra
    - vado a prendere un treno guasto, cosa dice la marcia
    - la marcia deve dire che la manovra entra su un binario sbarrato
  en:
    - schedule for a special shunt move on the line
    - what the path must say when rescuing a failed train
    - what goes on the schedule for a special open line shunt move
    - must the schedule say the shunt follows a preceding train
pct-3:5.4.1:
  fr:
    - que trouve-t-on dans le tableau des parcours
    - où lire la déclivité déterminante
    - contenu du RADN
    - document donnant les kilomètres des gares et les vitesses de ligne
    - où je trouve les pentes, les kilomètres et les vitesses de la ligne
    - qu’y a-t-il dans le tableau des parcours
  de:
    - was steht in der Streckentabelle
    - wo finde ich die massgebende Neigung
    - Inhalt RADN
    - Unterlage mit Bahnhofkilometern und Streckengeschwindigkeiten
    - wo finde ich Gefälle, Kilometer und Geschwindigkeiten der Strecke
    - Inhalt Streckentabelle RADN
  it:
    - contenuto della tabella della tratta
    - dove trovo la pendenza determinante
    - dove trovo pendenze, chilometri e velocità della linea
  en:
    - what the route table contains
    - where to find the ruling gradient
    - where do I find the line’s gradients, distances and speeds
pct-3:5.5.1:
  fr:
    - lettre F, P ou Y après le numéro de train
    - que veut dire R derrière le numéro
    - R 125 en haut de la marche
    - qu’est-ce qu’une marche cadencée
    - mention loc dans l’en-tête
    - il y a un F derrière mon numéro de train, c’est quoi
    - ça veut dire quoi R 125 en haut de ma marche
    - lettre P, Y ou R après le numéro
    - ma marche porte juste une lettre, elle est cadencée
    - quelle lettre désigne un train de marchandises qui prend des voyageurs
    - comment savoir quels trains suivent la même marche cadencée
  de:
    - Buchstabe F, P oder Y hinter der Zugnummer
    - was heisst R nach der Nummer
    - R 125 im Kopf der Fahrordnung
    - was ist eine Taktfahrordnung
    - Vermerk Lok im Fahrordnungskopf
    - hinter meiner Zugnummer steht ein F, P oder Y
    - was heisst R 125 oben auf der Fahrordnung
    - Taktfahrordnung Buchstabe
    - welcher Buchstabe steht für Güterzug oder Dienstzug mit Personenbeförderung
    - wie ist ein an den übrigen Tagen fakultativer Zug bezeichnet
  it:
    - lettera F o R dopo il numero del treno
    - intestazione della marcia cadenzata
    - intestazione dell’orario di marcia cadenzato
    - c’è una lettera dopo il mio numero di treno
    - cosa vuol dire R 125 in alto
    - quale lettera indica una manovra in tratta dopo il numero
  en:
    - letter suffix after the train number
    - reading the schedule header
    - what’s the letter after my train number
    - R 125 at the top of my schedule
    - what does Y or P after the running number mean
pct-3:5.5.2:
  fr:
    - heure entre parenthèses dans ma marche
    - H entre parenthèses dans l’horaire
    - heure en gras, arrêt ou passage
    - deux tirets à la place de l’heure
    - signe à gauche de l’heure de circulation
    - pourquoi seulement les minutes ou pas d’heure d’arrivée
    - l’heure est entre parenthèses sur ma marche, je m’arrête ou pas
    - j’ai un H entre parenthèses dans mon horaire
    - pourquoi certaines heures sont en gras
    - un signe à gauche de l’heure de départ
    - comment la marche signale-t-elle un arrêt facultatif
    - où ma marche montre-t-elle une entrée sur voie occupée
    - quand l’heure d’arrivée est-elle imprimée en plus du départ
  de:
    - Zeit in Klammern in der Fahrordnung
    - H in Klammern im Fahrplan
    - fett gedruckte Zeit, Halt oder Durchfahrt
    - zwei Striche statt Uhrzeit
    - Zeichen links neben der Verkehrszeit
    - warum nur Minuten oder keine Ankunftszeit
    - Zeitspalte mit Verkehrszeiten
    - die Zeit steht in Klammern, halte ich da oder nicht
    - ein H in Klammern in meinem Fahrplan
    - fett gedruckte Zeit oder zwei Striche
    - wie ist ein Bedarfshalt in der Fahrordnung dargestellt
    - zeigt die Zeitspalte eine Einfahrt in besetztes Gleis oder nötige Abfahrerlaubnis
  it:
    - orario tra parentesi nella marcia
    - H tra parentesi o ora in grassetto
    - colonna degli orari di circolazione
    - l’ora è tra parentesi, mi fermo o transito
    - una H nel mio orario
    - come riconosco una fermata a richiesta nel mio orario
    - due trattini al posto dell’ora, cosa indicano
  en:
    - time in brackets on my schedule
    - bold times and dashes in the timetable column
    - the time is in brackets, do I stop there
    - bold times and H in my schedule
    - how is a request stop shown in my timings
pct-3:5.6.1:
  fr:
    - symbole à gauche du nom de la gare dans le RADN
    - C sort. 80 ou C a.H, ça veut dire quoi
    - deux vitesses à côté du nom de la gare
    - aucune vitesse inscrite pour la gare, laquelle appliquer
    - signe pour gare en cul-de-sac ou sans signal avancé
    - comment voir dans le tableau si la ligne est banalisée
    - Im 2 ou numéros de voies sous le nom de gare
    - VR et km entre deux gares
    - signe pour autorisation de départ par le CC ou passage à niveau ouvert
    - c’est quoi le petit signe à gauche du nom de la gare
    - deux vitesses l’une sur l’autre à côté de la gare dans mon livret
    - je lis C sort. 80 entre deux gares
    - aucune vitesse n’est écrite pour cette gare, je roule à combien
    - comment le tableau montre une gare en cul-de-sac ou sans avancé
    - VR et un kilomètre dans le tableau des parcours
    - où je vois si la double voie est banalisée
    - comment le RADN indique-t-il une gare sans passage sous-voies vers les quais
    - que signifie C 95-85 avec deux chiffres pour des courbes
    - un kilomètre seul entre deux gares marque-t-il un changement de vitesse
    - comment distinguer une halte d’une gare dans le tableau
    - où le tableau donne-t-il la vitesse selon image 3
    - quel signe annonce un avis pour circuler sur la voie de droite
    - comment sont notées les voies à utilisation restreinte sous la gare
  de:
    - Zeichen links vom Bahnhofnamen in der Streckentabelle
    - Kurvengeschwindigkeit zwischen den Bahnhofnamen lesen
    - zwei Zahlen beim Bahnhof, Einfahrt und Ausfahrt
    - keine Bahnhofgeschwindigkeit eingetragen, was gilt
    - Symbol für Kopfbahnhof oder fehlendes Vorsignal
    - woran sehe ich Wechselbetrieb im RADN
    - Fahrbegriff oder Gleisnummern unter dem Stationsnamen
    - Anschlussgleis und Streckenweiche mit km in der Tabelle
    - Zeichen für Abfahrerlaubnis durch Fdl oder offenen Bahnübergang
    - Bahnhofspalte der Streckentabelle
    - was heisst das Symbol links vom Bahnhofnamen in der Streckentabelle
    - beim Bahnhof stehen zwei Geschwindigkeiten übereinander
    - für diesen Bahnhof ist kein Tempo eingetragen, was gilt
    - Kurvengeschwindigkeit zwischen den Stationsnamen lesen
    - wo sehe ich in der Tabelle Kopfbahnhof, Anschlussgleis oder Wechselbetrieb
    - wie zeigt das RADN Bahnhöfe ohne schienenfreien Perronzugang
    - zwei Kurven nacheinander mit zwei Werten, wie lese ich das
    - woran erkenne ich in der Streckentabelle Doppelspur ohne Einrichtung für Einspurbetrieb
    - was bedeutet eine abgestufte Geschwindigkeit mit Bindestrich beim Bahnhof
    - wo steht die Geschwindigkeit für Fahrbegriff 3 in der Tabelle
    - wie ist ein Strassenbahnbereich zwischen den Bahnhöfen eingetragen
    - welches Zeichen in der Bahnhofspalte meint Einfahrt in besetztes Gleis
  it:
    - simboli accanto al nome della stazione nella tabella
    - velocità d’entrata e d’uscita nella colonna delle stazioni
    - velocità in curva tra due stazioni
    - cos’è il simbolo accanto al nome della stazione
    - due velocità accanto alla stazione nella tabella
    - la stazione non ha velocità indicata nella tabella, quale vale
    - come vedo nella tabella una stazione di testa o senza segnale avanzato
    - dove leggo la velocità su uno scambio in piena via
  en:
    - symbols beside station names in the route table
    - no station speed listed, which applies
    - curve speed entries between stations
    - what’s the symbol beside the station name in my route book
    - no speed listed for this station
    - how does the route table show a terminus or missing distant signal
    - where is bidirectional working marked in the route book
pct-3:5.6.2:
  fr:
    - XX dans le tableau des parcours
    - quelle colonne de vitesse pour mon rapport de freinage
    - lire la vitesse de pleine voie selon la catégorie
    - deux croix à la place de la vitesse
    - il y a XX dans ma colonne, je peux passer
    - quelle colonne de vitesse je lis avec mon pourcentage de freins
    - vitesse de ligne selon rapport de freinage dans le tableau
    - quel signe dit que le tronçon est interdit à ma catégorie de freinage
  de:
    - XX in der Streckentabelle
    - welche Geschwindigkeitsspalte für mein Bremsverhältnis
    - Streckengeschwindigkeit nach Zugreihe ablesen
    - zwei Kreuze statt Tempo
    - in meiner Spalte steht XX, darf ich da fahren
    - welche Geschwindigkeitsspalte gilt für meine Bremsprozente
    - woran sehe ich, dass der Abschnitt mit meiner Bremsreihe verboten ist
  it:
    - XX nella tabella della tratta
    - colonna delle velocità secondo il rapporto di frenatura
    - nella mia colonna c’è XX, posso passare
    - da quale punto vale la velocità di linea scritta nella colonna
  en:
    - XX in the route table
    - which speed column for my brake percentage
    - my speed column shows XX, can I run there
    - which mark bars a section for my brake category
pct-3:5.6.3:
  fr:
    - où trouver le numéro abrégé du CC
    - colonne radio du tableau des parcours
    - trait horizontal dans la colonne GSM
    - quel canal pour joindre le chef-circulation de ce tronçon
    - où je trouve dans le livret le numéro pour joindre le poste
    - un trait horizontal dans la colonne radio, c’est quoi
    - comment le RADN marque-t-il la limite entre deux systèmes radio
  de:
    - wo finde ich die Kurzwahl des Fdl
    - Funkspalte der Streckentabelle
    - Querstrich in der GSM-Spalte
    - welcher Kanal für den zuständigen Fahrdienstleiter
    - Spalte für Mobilkommunikation
    - wo steht in der Streckentabelle die Kurzwahl vom Fdl
    - Querstrich in der Funkspalte
    - wo endet laut Streckentabelle das eine Funksystem
  it:
    - dove trovo il numero breve del capomovimento
    - colonna radio nella tabella
    - colonna della comunicazione mobile
    - dove trovo nella tabella il numero del capomovimento
    - cosa indica la riga orizzontale nella colonna GSM
  en:
    - where to find the signaller’s short code
    - radio column of the route table
    - where does the route book list the signaller’s number
    - what does a horizontal line in the GSM column mean
pct-3:5.6.4:
  fr:
    - où lire le kilomètre des signaux de block
    - triangle dans la colonne des blocks
    - L ou F à côté du symbole de section de protection
    - chiffre devant le symbole siffler dans le RADN
    - signal de protection dans le tableau des parcours
    - où je vois dans mon livret les signaux de block et leur kilomètre
    - un triangle à côté du nom du block, c’est quoi
    - un L ou un F vers la section de protection dans le tableau
    - un chiffre à gauche du symbole siffler
    - comment le tableau note-t-il les équipements contrôlant un passage à niveau
    - pourquoi manque-t-il le kilomètre de certains signaux siffler
    - comment repérer une section de protection longue ou facultative dans le RADN
  de:
    - wo stehen die Blocksignale mit Kilometer
    - Dreieck in der Blockspalte, Spurwechsel
    - L oder F beim Schutzstreckensymbol
    - Zahl vor dem Pfeiftafelzeichen im RADN
    - Deckungssignal in der Streckentabelle
    - Blocksignalspalte Bedeutung
    - wo sehe ich in der Tabelle, wo die Blocksignale stehen
    - Dreieck beim Blocknamen, Spurwechsel
    - L oder F bei der Schutzstrecke in der Streckentabelle
    - wie sind Gleisgeräte zur Bahnübergangsüberwachung in der Blockspalte eingetragen
    - warum fehlt bei manchen Pfeiftafeln in der Tabelle der Kilometer
  it:
    - colonna dei segnali di blocco
    - triangolo o lettera F nella tabella della tratta
    - dove vedo nella tabella i segnali di blocco
    - dove trovo nella tabella le sezioni di protezione e i segnali di fischio
  en:
    - block signal column in the route table
    - triangle symbol for crossovers
    - where are block signals and neutral sections in the route book
    - what does the number beside the whistle symbol mean
pct-3:6.1:
  fr:
    - qu’est-ce qu’une annonce d’exploitation
    - messages à court terme lors de perturbations ou restrictions
    - qu’est-ce qu’on appelle une annonce d’exploitation
    - messages de dernière minute lors d’une perturbation, ça s’appelle comment
  de:
    - was sind betriebliche Anordnungen
    - kurzfristige Meldungen bei Störung oder Einschränkung
    - was versteht man unter betrieblichen Anordnungen bei Störungen
  it:
    - cosa sono gli annunci d’esercizio
    - cosa si intende per annuncio d’esercizio
  en:
    - what operational notices are
    - what is meant by an operational notice
pct-3:6.2.1:
  fr:
    - à quel endroit transmettre un ordre au mécanicien
    - peut-on donner un ordre longtemps à l’avance
    - un ordre se transmet-il protocolé ou contre quittance
    - ordres et formulaires de première catégorie
    - je donne l’ordre maintenant ou j’attends que le train soit plus près
    - un ordre sur formulaire, ça se protocole ou ça se quittance
    - je peux dicter un ordre trois gares à l’avance
    - faut-il remettre l’ordre juste avant l’endroit où il s’applique
  de:
    - wo soll ein Befehl übermittelt werden
    - darf der Befehl weit im Voraus gegeben werden
    - Befehle protokollpflichtig oder gegen Quittung
    - Befehl und Formulare der ersten Kategorie
    - Übermittlung der Befehle
    - gebe ich den Befehl jetzt schon oder erst kurz vor der Stelle
    - Befehl protokollieren oder quittieren
    - soll der Befehl möglichst nahe beim Ausführungsort abgegeben werden
  it:
    - dove va trasmesso un ordine
    - ordine il più vicino possibile al luogo d’esecuzione
    - do l’ordine adesso o aspetto che il treno sia vicino
    - posso dettare un ordine con diverse stazioni di anticipo
  en:
    - how early may an order be issued
    - are orders recorded or just acknowledged
    - do I issue the order now or closer to the spot
pct-3:6.2.2:
  fr:
    - à quel mécanicien remettre l’ordre en double traction
    - qui avise la loc de queue et les agents de train d’un ordre
    - comment retransmettre l’ordre 9 aux collègues
    - j’ai reçu un ordre, dois-je informer le reste du personnel
    - on est deux mécanos sur le train, qui reçoit l’ordre
    - j’ai reçu un ordre, je dois le dire au collègue de la pousse
    - comment je fais suivre un ordre 9 aux autres du train
    - dois-je faire quittancer le contrôleur quand je lui relaie un ordre
  de:
    - welcher Lokführer bekommt den Befehl bei Vorspann
    - wer verständigt Schiebelok und Zugpersonal über den Befehl
    - Befehl 9 an Kollegen weitergeben
    - Befehl erhalten, wen muss ich noch informieren
    - Abgabe eines Befehls direkt
    - wir sind zwei Lokführer am Zug, wer bekommt den Befehl
    - muss ich den Befehl dem Zugpersonal weitersagen
    - Befehl 9 an die Schiebelok weitergeben
    - muss der Zugbegleiter quittieren, wenn ich ihm den Befehl weitergebe
  it:
    - a quale macchinista si consegna l’ordine
    - ritrasmettere l’ordine 9 al resto del personale
    - siamo due macchinisti, chi riceve l’ordine
    - devo passare l’ordine ai colleghi del treno
    - l’ordine 9 va protocollato anche quando lo giro al collega dietro
  en:
    - which driver receives the order
    - passing order 9 on to other crew
    - two drivers on the train, who gets the order
    - do I pass the order on to my crew
    - must the guard acknowledge when I relay an order to him
pct-3:6.2.3:
  fr:
    - faire remettre un ordre par une autre gare
    - le CC peut-il déléguer un ordre à remettre
    - à qui confirmer que l’ordre a été remis
    - faut-il confirmer la remise d’un ordre 1
    - je peux demander à la gare voisine de donner l’ordre à ma place
    - j’ai apporté l’ordre au mécano pour un collègue, je le rappelle
    - faut-il confirmer la remise d’un ordre 1 délégué
    - le mandat de porter un ordre doit-il lui-même être protocolé
    - le mécanicien peut-il confirmer lui-même à la gare émettrice
    - quand prendre les mesures de sécurité si je délègue un ordre
  de:
    - Befehl durch anderen Bahnhof aushändigen lassen
    - darf der Fdl die Befehlsabgabe delegieren
    - wem die Abgabe des Befehls bestätigen
    - muss die Aushändigung von Befehl 1 bestätigt werden
    - Abgabe eines Befehls im Auftrag
    - kann ein Kollege den Befehl für mich dem Lokführer bringen
    - ich habe den Befehl im Auftrag abgegeben, wem bestätige ich das
    - muss der Auftrag zur Befehlsabgabe selber protokolliert werden
    - darf der Lokführer den Erhalt direkt dem ausstellenden Bahnhof bestätigen
    - Sicherungsmassnahmen vor oder nach dem Delegieren des Befehls treffen
  it:
    - far consegnare un ordine da un’altra stazione
    - confermare la consegna di un ordine su incarico
    - posso far consegnare l’ordine da un collega
    - va confermata la consegna di un ordine 1 delegato
  en:
    - having someone else hand over an order
    - confirming delivery to the issuing station
    - can someone else hand the order to the driver for me
    - does delegated delivery of an order 1 need confirming
pct-3:6.2.4:
  fr:
    - puis-je ouvrir le signal avant d’avoir donné l’ordre
    - d’abord l’ordre protocolé ou d’abord l’assentiment
    - garder le signal fermé jusqu’à la remise confirmée
    - je peux ouvrir le signal avant d’avoir dicté l’ordre
    - je ne sais pas encore si le mécano a son papier, j’ouvre
    - d’abord l’ordre ou d’abord l’assentiment
    - le collègue n’a pas confirmé la remise, puis-je laisser partir la manœuvre
  de:
    - darf ich das Signal vor der Befehlsabgabe öffnen
    - zuerst Befehl oder zuerst Zustimmung
    - Signal auf Halt lassen, bis die Abgabe bestätigt ist
    - Zustimmung erst nach Abgabe des Befehls
    - darf ich das Signal öffnen, bevor der Befehl diktiert ist
    - die Aushändigung ist noch unbestätigt, darf ich den Zug fahren lassen
  it:
    - aprire il segnale prima di aver dato l’ordine
    - consenso solo dopo la consegna dell’ordine
    - posso aprire il segnale prima di dettare l’ordine
    - la consegna non è ancora confermata, posso dare via libera
  en:
    - can I clear the signal before issuing the order
    - written order first or consent first
    - can I clear the signal before dictating the order
    - delivery is not confirmed yet, may I let the train proceed
pct-3:6.2.5:
  fr:
    - comment annuler un ordre déjà donné
    - à quoi sert l’ordre 4
    - l’ordre écrit n’est plus nécessaire
    - un ordre 1 lève-t-il un ordre 3
    - l’ordre que j’ai dicté ne sert plus, comment je l’annule
    - le poste me dit d’oublier l’ordre, ça suffit comme ça
    - un ordre 1 peut lever un ordre 3
    - ordre 4 annulation
    - je me suis ravisé, faut-il un écrit pour retirer l’ordre protocolé
  de:
    - wie hebe ich einen erteilten Befehl auf
    - wofür ist Befehl 4
    - Befehl wird nicht mehr gebraucht, widerrufen
    - hebt Befehl 1 den Befehl 3 auf
    - Aufhebung eines protokollpflichtigen Befehls
    - der diktierte Befehl ist hinfällig, wie nehme ich ihn zurück
    - der Fdl sagt nur, vergiss den Befehl, reicht das
    - braucht es Befehl 4, wenn nach Befehl 3 ein Befehl 1 folgt
  it:
    - come revocare un ordine già dato
    - a cosa serve l’ordine 4
    - l’ordine dettato non serve più, come lo annullo
    - ordine 4 revoca
    - basta dire a voce che l’ordine scritto è ritirato
    - un ordine 1 annulla da solo un ordine 3
  en:
    - how to cancel a written order
    - does order 1 lift order 3
    - the order I dictated is no longer needed, how to cancel
    - order 4 revoke
    - can a recorded order be withdrawn by word of mouth
pct-3:7.1:
  fr:
    - vérifier le destinataire avant d’envoyer un fax ou un mail
    - nommer le destinataire dans un SMS de sécurité
    - éviter d’envoyer un message écrit au mauvais train
    - j’envoie un SMS de sécurité, j’écris dedans pour qui c’est
    - comment être sûr que mon mail part au bon mécano
    - un courriel de sécurité sans nom de destinataire est-il correct
  de:
    - Empfänger prüfen vor Fax oder Mail
    - Adressat im Text einer sicherheitsrelevanten SMS nennen
    - Textnachricht nicht an den falschen Zug schicken
    - Identifikation bei fernschriftlicher Übermittlung
    - ich schicke eine sicherheitsrelevante SMS, muss der Empfänger im Text stehen
    - richtigen Adressaten vor dem Senden prüfen
    - ist eine sicherheitsrelevante E-Mail ohne genannten Empfänger in Ordnung
  it:
    - verificare il destinatario prima di inviare un messaggio scritto
    - destinatario nel testo del fax
    - mando un SMS di sicurezza, scrivo per chi è
    - come evito di spedire la mail al treno sbagliato
  en:
    - check the recipient before sending a text
    - name the addressee in a safety email
    - must a safety text name who it is for
pct-3:7.2:
  fr:
    - puis-je lire un SMS en conduisant
    - long message sur la tablette en roulant
    - quel appareil pour recevoir un ordre par voie électronique
    - un long message arrive sur ma tablette, je le lis en roulant
    - je peux regarder un SMS de service en conduisant
    - l’appareil du destinataire convient pour un ordre écrit à distance
    - une notification s’affiche à l’écran en route, dois-je attendre l’arrêt
  de:
    - darf ich während der Fahrt eine Nachricht lesen
    - langer Text auf dem Tablet nur im Stillstand
    - Anforderungen ans Gerät für fernschriftliche Befehle
    - fernschriftliche Übermittlung, Textmeldungen lesen
    - auf dem Tablet kommt ein langer Text, darf ich ihn fahrend lesen
    - Dienst-SMS während der Fahrt anschauen
    - eine Mitteilung poppt am Bildschirm auf und lenkt mich beim Fahren ab
  it:
    - posso leggere un messaggio mentre guido
    - testi lunghi solo a treno fermo
    - arriva un messaggio lungo sul tablet, lo leggo in corsa
    - il dispositivo del destinatario è adatto a ricevere ordini scritti
  en:
    - reading a text message while driving
    - long written notices only at a standstill
    - can I read a long tablet message while driving
    - a notification pops up on the move, must I wait until stopped
pct-3:8.1.1:
  fr:
    - puis-je utiliser la radio de service pour un appel privé
    - ai-je le droit de changer de canal
    - radio utilisée hors du plan de réseau
    - bavarder à la radio
    - je peux papoter avec un collègue sur la radio de service
    - le canal est encombré, j’ai le droit d’en prendre un autre
    - j’emporte ma radio pour l’utiliser dans une autre gare
    - en cas d’urgence, puis-je basculer sur une autre fréquence
  de:
    - Privatgespräche über den Dienstfunk
    - darf ich den Funkkanal einfach wechseln
    - Funkgerät ausserhalb des Netzplans einsetzen
    - plaudern am Funk
    - Einsatz der fernmündlichen Übermittlung
    - darf ich über den Dienstfunk privat plaudern
    - der Kanal ist voll, darf ich einfach einen anderen nehmen
    - darf ich im Notfall auf eine fremde Frequenz umschalten
  it:
    - uso privato della radio di servizio
    - quando posso cambiare canale radio
    - posso chiacchierare sulla radio di servizio
    - posso cambiare canale di testa mia
    - posso usare la ricetrasmittente fuori dal luogo previsto nel piano di rete
  en:
    - private calls on the railway radio
    - may I switch radio channel on my own
    - can I chat privately on the work radio
    - may I just pick another channel
    - may I use my handset somewhere outside the network plan
pct-3:8.1.2:
  fr:
    - faut-il une liaison radio avec la loc de renfort
    - essai radio entre mécaniciens avant le départ
    - surveillance continue de la liaison pour un train poussé
    - plusieurs mécaniciens dans le même train, communication
    - j’ai une loc de renfort derrière, on teste la radio avant de partir
    - je n’arrive pas à joindre le mécano de la pousse avant le départ
    - train conduit indirectement, la liaison doit être surveillée sans arrêt
    - la machine intercalée ne répond pas à la radio, peut-on partir
  de:
    - braucht es Funk zur Schiebelok oder Vorspannlok
    - Verbindungsprobe zwischen Lokführern vor Abfahrt
    - dauernde Verbindungsüberwachung beim indirekt geführten Zug
    - mehrere Lokführer im Zug, Verständigung
    - Kommunikation für die Zugführung
    - ich habe Vorspann oder Schiebelok, müssen wir vor Abfahrt den Funk testen
    - indirekt geführter Zug, welche Verbindung braucht es
    - die Zwischenlok antwortet nicht am Funk, dürfen wir abfahren
  it:
    - collegamento radio con la locomotiva di rinforzo
    - prova radio tra macchinisti prima della partenza
    - ho una loc di rinforzo, proviamo la radio prima di partire
    - con la guida indiretta il collegamento va sorvegliato di continuo
  en:
    - radio link with the assisting engine
    - must all drivers on a train be in contact
    - with a banker or pilot, must we test the radio before leaving
    - the mid-train driver cannot hear me, may we depart
pct-3:8.1.3:
  fr:
    - comment tester ma radio à la mise en service
    - que dire pour un essai radio
    - peut-on donner un ordre avant le contrôle de fonctionnement
    - combiner test radio et annonce de prise de service
    - je viens d’allumer mon portatif, comment je vérifie qu’il marche
    - je peux donner un ordre avant d’avoir fait l’essai radio
    - je combine le test radio avec ma prise de service
    - par quelle phrase commencer l’appel pour vérifier mon appareil
  de:
    - Funkgerät bei Inbetriebnahme testen
    - was sage ich bei der Funkprobe
    - Befehl vor der Funktionskontrolle übermitteln
    - Funktest mit Dienstantrittsmeldung verbinden
    - Funktionskontrolle Mobilkommunikation
    - ich habe das Funkgerät eben eingeschaltet, wie teste ich es
    - darf ich vor der Funkprobe schon einen Befehl geben
    - mit welchem Satz beginnt der Testanruf nach dem Einschalten
  it:
    - come provare la radio alla messa in servizio
    - cosa dire per il controllo di funzionamento
    - ho appena acceso la radio, come la provo
    - posso dare un ordine prima di aver provato il portatile
  en:
    - how to do a radio check
    - can orders be sent before the radio test
    - I just switched my handset on, how do I radio check
    - can the radio test double as booking on for duty
pct-3:8.2:
  fr:
    - comment joindre la bonne personne sur un réseau à plusieurs postes
    - adressage verbal ou technique des appels
    - on est plusieurs sur le réseau, comment viser la bonne personne
  de:
    - richtige Person im Netz mit mehreren Teilnehmern erreichen
    - Adressierung mündlich oder technisch
    - Adressierung im Funknetz
    - wir sind viele im Funknetz, wie spreche ich den Richtigen an
  it:
    - indirizzare le chiamate in una rete con più posti
    - siamo in tanti in rete, come chiamo quello giusto
  en:
    - addressing calls on a multi-user network
    - many people on the net, how do I address one
pct-3:8.2.1:
  fr:
    - qu’est-ce qu’un appel sélectif
    - appeler une seule personne en composant son numéro
    - plusieurs appareils répondent à mon appel individuel
    - je veux faire sonner une seule radio, c’est quel type d’appel
    - mon appel sélectif a réveillé plusieurs appareils
  de:
    - was ist ein Selektivruf
    - nur einen Teilnehmer gezielt anwählen
    - mehrere Geräte reagieren auf den Einzelruf
    - selektiver Ruf
    - ich will nur ein einziges Gerät anwählen
    - Selektivruf, mehrere nehmen ab
  it:
    - cos’è una chiamata selettiva
    - chiamare un solo partecipante
    - voglio chiamare una sola radio, chiamata selettiva
  en:
    - what a selective call is
    - dialling one person individually
    - I want to ring just one radio, selective call
pct-3:8.2.2:
  fr:
    - qu’est-ce qu’un appel ouvert
    - tout le monde entend-il un appel de groupe
    - appeler quelqu’un par son nom sur le canal
    - si j’appelle par le nom sur le canal, tout le monde m’entend
    - appel ouvert ou de groupe
  de:
    - was ist ein offener Anruf
    - hören beim Gruppenruf alle mit
    - jemanden mit Rufnamen über den Kanal ausrufen
    - hören alle mit, wenn ich jemanden auf dem Kanal rufe
    - offener Anruf Gruppenruf
  it:
    - cos’è una chiamata aperta
    - tutti sentono la chiamata di gruppo
    - se chiamo a voce sul canale mi sentono tutti
  en:
    - what an open call is
    - can everyone hear a group call
    - can everyone hear an open or group call
pct-3:8.2.3:
  fr:
    - combien de secondes écouter avant de parler à la radio
    - écoute brève
    - quelqu’un parle déjà sur le canal, puis-je couper
    - vérifier que la fréquence est libre avant d’appuyer
    - j’attends combien de secondes avant d’appuyer pour parler
    - d’autres causent déjà sur le canal, je peux les couper
    - écoute brève radio
    - c’est urgent et la fréquence est occupée, ai-je le droit d’intervenir
  de:
    - wie viele Sekunden vor dem Sprechen reinhören
    - Kurzhören am Funk
    - Kanal besetzt, darf ich dazwischenreden
    - vor dem Drücken der Sprechtaste horchen
    - Freihören vor dem Sprechen
    - wie lange muss ich reinhören, bevor ich die Sprechtaste drücke
    - es reden schon zwei, darf ich dazwischenfunken
    - es ist dringend und der Kanal belegt, darf ich unterbrechen
  it:
    - quanti secondi ascoltare prima di parlare
    - posso interrompere una conversazione radio
    - quanti secondi ascolto prima di parlare alla radio
    - prima di premere il tasto devo sentire se il canale è libero
  en:
    - how long to listen before transmitting
    - may I cut in on a busy channel
    - how long do I listen before pressing to talk
    - it is an emergency and others are talking, may I interrupt
pct-3:8.2.4:
  fr:
    - quel indicatif utiliser à la radio
    - comment appeler le mécanicien de la loc de pousse
    - quel mécanicien répond à un appel ouvert au train
    - noms d’appel qui prêtent à confusion
    - on appelle le mécano du train et je suis en queue, je réponds
    - comment j’appelle la deuxième loc à la radio
    - choisir un indicatif sans confusion
    - deux collègues ont presque le même indicatif, comment éviter la méprise
  de:
    - welchen Rufnamen verwende ich
    - wie rufe ich den Lokführer der Schiebelok
    - welcher Lokführer ist beim offenen Anruf gemeint
    - verwechselbare Funknamen
    - jemand ruft den Lokführer und ich bin hinten, bin ich gemeint
    - Rufname für die Schiebelok
    - zwei Kollegen haben fast denselben Rufnamen, wie vermeiden wir Verwechslungen
  it:
    - quale nome di chiamata usare
    - come chiamare il macchinista della loc di spinta
    - chiamano il macchinista e io sono in coda, rispondo
    - due colleghi hanno un nominativo quasi uguale alla radio
  en:
    - which call sign to use
    - how to call the banking engine’s driver
    - they call the driver and I’m on the rear loco, is it me
    - two call signs sound alike, how do we avoid a mix-up
pct-3:8.2.5:
  fr:
    - dois-je dire où je suis quand j’appelle
    - je ne sais pas qui est au bout du fil
    - comment indiquer ma position au CC
    - s’assurer de parler au bon train
    - je ne suis pas sûr d’avoir le bon train au bout du fil
    - quand j’appelle le poste, je dois dire où je suis
    - je n’ai pas saisi qui m’appelle, je redemande
    - donner sa position à la radio
    - je me situe par le point kilométrique ou par le signal devant moi
  de:
    - muss ich am Funk meinen Standort nennen
    - weiss nicht, wer am Apparat ist
    - Position mit Kilometer oder Signal angeben
    - sicher sein, dass ich den richtigen Zug habe
    - Identifikation des Empfängers mit Standort
    - ich bin nicht sicher, ob der richtige Zug am Apparat ist
    - muss ich beim Anruf sagen, wo ich stehe
    - ich habe den Rufnamen nicht mitbekommen
    - muss auch die Betriebszentrale am Telefon ihren Standort nennen
  it:
    - devo indicare la mia posizione alla radio
    - non ho capito chi sta chiamando
    - non sono sicuro di avere in linea il treno giusto
    - devo dire dove mi trovo quando chiamo
    - per dire dove sono uso il chilometro o il segnale davanti
  en:
    - must I state my location when calling
    - making sure who I am talking to
    - not sure I’ve got the right train on the line
    - must I say where I am when calling
    - I missed the caller’s name, should I ask again
pct-3:8.3:
  fr:
    - dois-je m’arrêter pour écrire un ordre
    - remplir le formulaire d’ordre en roulant
    - dérogation pour noter un ordre en marche
    - pourquoi le comportement à la radio compte pour la sécurité
    - le poste veut me dicter un ordre pendant que je roule
    - je dois m’arrêter pour remplir le formulaire
    - écrire un ordre en marche
    - qui peut autoriser de prendre une dictée sans arrêter le convoi
  de:
    - muss ich zum Aufschreiben eines Befehls anhalten
    - Befehlsformular während der Fahrt ausfüllen
    - Ausnahme vom Stillstand beim Mitschreiben, Risikobeurteilung
    - warum ist das Verhalten am Funk sicherheitsrelevant
    - der Fdl will mir während der Fahrt einen Befehl diktieren
    - muss ich zum Ausfüllen des Formulars anhalten
    - wer darf erlauben, Befehle ohne Anhalten zu notieren
  it:
    - devo fermarmi per scrivere un ordine
    - compilare il modulo d’ordine in corsa
    - vogliono dettarmi un ordine mentre viaggio, devo fermarmi
    - esistono deroghe per annotare un ordine senza fermare il convoglio
  en:
    - must I stop to write down an order
    - filling in an order form on the move
    - must I stop before writing down an order
    - are there exemptions for taking dictation without stopping the train
pct-3:8.3.1:
  fr:
    - comment prononcer un numéro de train à la radio
    - dire les nombres chiffre par chiffre
    - peut-on raccourcir le numéro du train
    - dire Bravo 9 plutôt que B 9
    - quand faut-il épeler un mot
    - surnoms locaux des voies à la radio
    - discipline radio, parler chacun son tour
    - je dis mon numéro de train d’un bloc ou chiffre par chiffre
    - je peux raccourcir le numéro du train à la radio
    - comment je prononce voie B 9 au micro
    - je peux utiliser le surnom local d’une voie
    - il ne comprend pas le nom, j’épelle
    - discipline radio
    - puis-je dire cinquante-cinq quarante-trois pour un numéro de train
    - à la radio, peut-on dire voie des abattoirs ou de l’atelier
  de:
    - wie spreche ich die Zugnummer am Funk aus
    - Zahlen Ziffer für Ziffer durchgeben
    - darf ich die Zugnummer abkürzen
    - Bravo 9 statt B 9 sagen
    - wann muss buchstabiert werden
    - ortsübliche Gleisnamen am Funk
    - Sprechdisziplin, abwechselnd reden
    - Sprechverhalten und Sprechdisziplin
    - sage ich die Zugnummer am Stück oder Ziffer für Ziffer
    - darf ich die Zugnummer am Funk abkürzen
    - darf ich den Übernamen vom Gleis verwenden
    - Sprechdisziplin Buchstaben aussprechen
    - darf ich am Funk fünfundfünfzig dreiundvierzig statt Einzelziffern sagen
    - muss ich beim Wechselsprechen Pausen machen
  it:
    - come pronunciare il numero del treno
    - dire i numeri cifra per cifra
    - disciplina di conversazione ed espressioni locali
    - dico il numero del treno cifra per cifra
    - posso usare il soprannome del binario alla radio
    - alla radio dico la lettera del binario o una parola intera
    - posso abbreviare il numero del treno parlando
  en:
    - how to say train numbers on the radio
    - digit by digit
    - radio discipline and local nicknames
    - do I say the train number digit by digit
    - local nicknames for tracks on the radio
    - should I say a whole word instead of a single track letter
pct-3:8.3.2:
  fr:
    - que veulent dire compris, répondez, terminé
    - que dire si je n’ai rien entendu
    - juste ou faux après la répétition
    - différence entre attendez et je rappelle
    - quand dire mayday
    - peut-on omettre répondez au téléphone
    - quelle formule si je me suis trompé en dictant un ordre
    - formule pour retirer un ordre
    - dire je répète ou j’épelle
    - je dis quoi à la radio quand je n’ai rien capté
    - il a mal répété, quel mot pour le corriger
    - je finis ma phrase par répondez ou par terminé
    - quand est-ce que je crie mayday plutôt que presser le bouton
    - je me suis trompé en dictant l’ordre, je dis quoi
    - comment faire patienter ou dire que je rappellerai
    - au téléphone à deux, je peux laisser tomber compris et répondez
    - que signifie erreur, préparez un nouvel ordre
    - le mot mayday est-il le même dans toutes les langues
    - les formules sont-elles obligatoires au téléphone pour un message de sécurité
  de:
    - was bedeuten verstanden, antworten, Schluss
    - was sage ich, wenn ich nichts gehört habe
    - richtig oder falsch nach der Wiederholung
    - Unterschied warten und ich rufe wieder
    - wann sagt man Mayday
    - darf man am Telefon antworten weglassen
    - Redewendung bei Fehler im diktierten Befehl
    - Sprechformel zum Widerruf eines Befehls
    - ich wiederhole oder ich buchstabiere ansagen
    - vorgeschriebene Redewendungen
    - was sage ich am Funk, wenn ich nichts verstanden habe
    - er hat falsch wiederholt, mit welchem Wort korrigiere ich
    - wann sage ich antworten und wann Schluss
    - Mayday rufen oder Notruftaste drücken
    - ich habe mich beim Diktieren vertan, welche Redewendung
    - was bedeutet Fehler, neuen Befehl vorbereiten
    - ist Mayday in allen Sprachen gleich
    - sind die Redewendungen am Telefon bei Sicherheitsmeldungen Pflicht
  it:
    - formule di conversazione capito, rispondere, terminato
    - quando si dice mayday
    - cosa dire se non ho capito alla radio
    - cosa dico alla radio se non ho capito
    - quando dico rispondete e quando terminato
    - formule di conversazione
    - che parola uso per correggere una ripetizione sbagliata
    - come chiedo di attendere o dico che richiamo
    - dico mayday anche se ho il tasto d’emergenza
  en:
    - standard radio phrases
    - when to say mayday
    - how to say over, out and say again
    - what do I say when I didn’t catch the message
    - when do I say over and when out
    - radio prowords
    - do I shout mayday when there is an emergency button
    - which word confirms that a readback was correct
pct-3:8.3.3:
  fr:
    - déroulement type d’une conversation radio en alternat
    - qui nommer en premier, moi ou l’appelé
    - ordre des formules en mode interphone
    - schéma d’un dialogue au talkie-walkie
    - au talkie je dis d’abord son nom ou le mien
    - déroulement d’un échange radio où on parle chacun son tour
    - après le son de l’appel sélectif en interphone, qui parle le premier
  de:
    - Gesprächsablauf beim Wechselsprechen
    - wen nenne ich zuerst, mich oder den Gerufenen
    - Reihenfolge der Redewendungen am Handfunk
    - Schema Funkgespräch mit offenem oder selektivem Anruf
    - Redewendungen im Wechselsprechmodus
    - nenne ich am Funk zuerst ihn oder mich
    - wer spricht beim Wechselsprechen nach dem Rufton zuerst
  it:
    - svolgimento di una conversazione in alternata
    - chi nomino per primo alla radio
    - alla radio dico prima il suo nome o il mio
    - dopo il tono della chiamata selettiva in alternata chi parla per primo
  en:
    - push-to-talk conversation sequence
    - whose name comes first in a radio call
    - on the walkie-talkie, whose name comes first
pct-3:8.3.4:
  fr:
    - déroulement d’un appel téléphonique entre deux postes
    - comment m’annoncer en décrochant
    - formules quand on peut parler en même temps
    - je décroche le téléphone au poste, je m’annonce comment
    - déroulement d’un appel à deux en duplex
  de:
    - Gesprächsablauf beim Gegensprechen
    - wie melde ich mich am Diensttelefon
    - Schema Telefonat zwischen zwei Stellwerken
    - Redewendungen bei gleichzeitigem Sprechen
    - wie melde ich mich, wenn ich im Stellwerk das Telefon abnehme
    - Gesprächsablauf Gegensprechen
  it:
    - svolgimento di una telefonata di servizio
    - come annunciarsi quando si può parlare insieme
    - come mi annuncio quando rispondo al telefono di servizio
  en:
    - duplex phone call sequence
    - how to answer a call from another signal box
    - how does a two-way phone call between signallers go
pct-3:8.3.5:
  fr:
    - les conversations radio sont-elles enregistrées
    - sauvegarder les enregistrements après un accident
    - peut-on réécouter mon appel avec le CC
    - ce que je dis à la radio est enregistré
    - il y a eu un accident, on fait quoi des bandes audio
    - les enregistrements servent-ils à surveiller la discipline radio
  de:
    - werden Funkgespräche aufgezeichnet
    - Sprachaufnahmen nach Unfall sichern
    - kann mein Gespräch mit dem Fdl abgehört werden
    - Aufzeichnung der Gespräche
    - wird aufgenommen, was ich am Funk sage
    - Gesprächsaufzeichnung nach Unfall sichern
    - dürfen Tonaufnahmen zur Überwachung der Funkdisziplin dienen
  it:
    - le conversazioni radio sono registrate
    - conservare le registrazioni dopo un incidente
    - quello che dico alla radio viene registrato
    - dopo un’irregolarità l’audio va messo al sicuro per l’inchiesta
  en:
    - are radio calls recorded
    - securing voice recordings for the investigation
    - are my radio calls being recorded
    - can managers replay calls to monitor radio discipline
pct-3:9.1:
  fr:
    - quand s’appliquent les règles radio de la manœuvre
    - règles de communication de manœuvre pour un train en conduite indirecte
    - je guide un train poussé depuis l’avant, j’applique la radio de manœuvre
  de:
    - wann gelten die Regeln der Rangierkommunikation
    - Rangierfunkregeln auch für indirekt geführte Züge
    - gelten die Rangierfunkregeln auch für indirekt geführte Züge
  it:
    - quando valgono le regole di comunicazione di manovra
    - le regole radio di manovra valgono per i treni spinti
  en:
    - do shunting radio rules cover propelled trains
pct-3:9.2:
  fr:
    - deux équipes de manœuvre sur le même canal
    - combien de groupes par canal de manœuvre
    - partager un appel de groupe avec une autre équipe
    - une autre équipe de manœuvre cause sur notre canal, c’est permis
    - deux équipes sur la même fréquence
  de:
    - zwei Rangierteams auf demselben Kanal
    - wie viele Gruppen pro Rangierkanal
    - Gruppenruf mit anderer Equipe teilen
    - Netzaufbau, Rangierfunkkanal
    - ein anderes Rangierteam funkt auf unserem Kanal, geht das
    - zwei Gruppen gleicher Rangierkanal
  it:
    - due squadre di manovra sullo stesso canale
    - quanti gruppi per canale di manovra
    - un’altra squadra di manovra usa il nostro canale
  en:
    - two shunting teams on one channel
    - sharing a shunting group call
    - another shunting crew is on our channel
pct-3:9.3:
  fr:
    - où trouver les canaux radio de manœuvre
    - plan des liaisons radio pour manœuvrer
    - où je vois qui je peux joindre sur ce canal de manœuvre
  de:
    - wo stehen die Rangierfunkkanäle
    - Netzplan oder Verbindungsplan Rangierfunk
    - Verbindungsplan der Rangiergruppenrufe
    - wo sehe ich, wen ich auf welchem Rangierkanal erreiche
  it:
    - dove trovo i canali radio di manovra
    - dove vedo chi raggiungo sui canali di manovra
  en:
    - where shunting radio channels are listed
    - where is the plan of shunting radio channels
pct-3:9.3.1:
  fr:
    - quand faire l’essai radio dans l’équipe de manœuvre
    - j’ai changé l’accu de ma radio de manœuvre
    - un nouveau collègue rejoint l’équipe, test radio
    - contrôle radio après changement de loc ou de canal en manœuvre
    - j’ai changé l’accu de ma radio de manœuvre, je refais un essai
    - un nouveau rejoint l’équipe de manœuvre, il teste avec qui
    - on a changé de loc ou de canal, on refait le contrôle radio
    - on commence à manœuvrer, j’appelle chacun pour tester
    - après la relève en manœuvre, je teste avec toute l’équipe ou un seul
    - on m’a donné un autre portatif de manœuvre, dois-je l’essayer
  de:
    - wann Funkprobe im Rangierteam
    - Akku am Rangierfunk gewechselt, neu testen
    - neuer Rangierer kommt dazu, Funktionskontrolle
    - Funkkontrolle nach Lokwechsel oder Kanalwechsel beim Rangieren
    - Funktionskontrolle in der Rangiergruppe
    - ich habe beim Rangieren den Akku gewechselt, nochmals Funkprobe
    - ein Neuer kommt ins Rangierteam, mit wem testet er
    - Funktionskontrolle nach Lokwechsel oder Kanalwechsel
    - nach der Ablösung im Rangierdienst, Funkprobe mit allen oder nur einem
    - ich habe ein Ersatzgerät fürs Rangieren bekommen, muss ich es testen
  it:
    - quando fare la prova radio nella squadra di manovra
    - batteria della radio di manovra sostituita
    - ho cambiato la batteria della radio di manovra, rifaccio la prova
    - prova radio con la squadra di manovra
    - cambiato canale in manovra, provo la radio con tutti
  en:
    - when the shunting team must do a radio check
    - radio test after swapping battery or loco
    - swapped my shunting radio battery, do I test again
    - radio check with the shunting crew
    - a new shunter joins us, who does he test his radio with
pct-3:9.4.1:
  fr:
    - peut-on laisser tomber compris et répondez en manœuvre
    - dois-je redire mon nom à chaque message de manœuvre
    - quels messages de manœuvre répéter mot à mot
    - conversation simplifiée entre mécaniciens du même train
    - en manœuvre je dois redire mon nom à chaque phrase
    - entre nous dans l’équipe, on peut sauter compris et répondez
    - en double traction on peut parler en abrégé à la radio
    - faut-il répéter aussi les messages de manœuvre sans rapport avec la sécurité
  de:
    - beim Rangieren verstanden und antworten weglassen
    - muss ich bei jedem Rangierspruch Name und Standort nennen
    - welche Rangiermeldungen wörtlich wiederholen
    - vereinfachte Gesprächsform zwischen Lokführern im selben Zug
    - vereinfachtes Sprechverhalten
    - muss ich beim Rangieren jedes Mal meinen Namen sagen
    - dürfen wir im Team verstanden und antworten weglassen
    - muss ich beim Rangieren auch nicht sicherheitsrelevante Meldungen wiederholen
  it:
    - conversazione semplificata in manovra
    - si può omettere capito e rispondere manovrando
    - in manovra devo ripetere il mio nome ogni volta
    - in doppia trazione possiamo parlare in forma abbreviata
  en:
    - shortened radio procedure when shunting
    - which shunting messages need a word-for-word readback
    - can our shunting crew drop the full radio formulas
    - may drivers of a double-headed train use the shortened radio form
pct-3:9.4.2:
  fr:
    - comment demander un parcours de manœuvre par radio
    - que signifie établi dit par le CC
    - le CC répond attendez à ma demande de parcours
    - pourquoi ne pas répéter un parcours pas encore prêt
    - le CC a répété ma demande, puis-je partir sans le nain
    - l’aiguilleur a répété ma demande de parcours, je peux déjà rouler
    - pas de nains ici, quel mot me dit que je peux y aller
    - je ne peux pas tracer tout de suite, je réponds quoi à la manœuvre
    - le poste me répond attendez quand je demande une voie
    - parcours établi
    - avec des nains, que répond le chef de manœuvre à la répétition du parcours
    - sans nains, le CC trace-t-il le parcours avant de quittancer
  de:
    - Rangierfahrweg per Funk verlangen
    - was heisst eingestellt vom Fdl
    - Fdl sagt warten auf meine Fahrweganforderung
    - Fahrweg noch nicht bereit, Anforderung nicht wiederholen
    - Fdl hat wiederholt, gilt das schon als Zustimmung trotz Zwerg
    - Anforderung und Zustimmung für Rangierbewegungen
    - der Fdl hat meinen Fahrweg wiederholt, darf ich schon los
    - keine Zwerge hier, mit welchem Wort kommt die Zustimmung
    - ich kann den Rangierfahrweg noch nicht stellen, was antworte ich
    - Fahrweg verlangen am Funk
    - was antwortet der Rangierleiter, wenn der Fdl den Fahrweg korrekt wiederholt
    - muss der Fahrweg ohne Zwerge vor dem Quittieren gestellt sein
  it:
    - chiedere un percorso di manovra via radio
    - consenso alla manovra senza segnali fissi, cosa dice il capomovimento
    - hanno ripetuto la mia richiesta di percorso, posso già partire
    - senza nani quale parola dà il consenso
    - non posso ancora disporre il percorso di manovra, cosa rispondo
  en:
    - requesting a shunting route by radio
    - does the signaller’s readback count as consent to shunt
    - the signaller repeated my shunt request, can I move yet
    - what do I answer if I can’t set the route
    - with no ground signals, which spoken word authorises the shunt
pct-3:9.4.3:
  fr:
    - renseigner le mécanicien en manœuvre sans qu’il démarre
    - commencer par le mot information
    - quand ajouter attendez après une info au mécanicien
    - je veux expliquer la manœuvre au mécano sans qu’il démarre
    - par quel mot je commence un simple renseignement au mécanicien
    - comment clore un renseignement au mécano si aucun ordre de manœuvre ne suit
  de:
    - Lokführer beim Rangieren orientieren, ohne dass er losfährt
    - Durchsage mit dem Wort Information beginnen
    - wann nach der Orientierung warten sagen
    - Orientierung an den LF
    - ich will dem Lokführer etwas erklären, ohne dass er losfährt
    - Wort Information beim Rangierfunk
    - wie beende ich eine Orientierung, wenn kein Fahrbefehl folgt
  it:
    - informare il macchinista in manovra senza farlo partire
    - iniziare con la parola informazione
    - voglio spiegare la manovra al macchinista senza che parta
    - dopo l’informazione non segue subito l’ordine di avanzare, cosa aggiungo
  en:
    - briefing the driver without giving a move order
    - prefix the word information when shunting
    - how do I brief the driver without him moving off
pct-3:9.4.4:
  fr:
    - dois-je répéter chaque ordre de manœuvre à la radio
    - faut-il quittancer toutes les distances
    - dois-je répéter l’ordre d’arrêt
    - la radio grésille pendant que je refoule
    - ordre de manœuvre pas clair, je démarre ou pas
    - faut-il voir le chef de manœuvre quand on a la radio
    - donner les ordres de vive voix à côté de la loc
    - ça grésille pendant que je refoule, je m’arrête
    - je dois répéter chaque distance que le manœuvre m’annonce
    - il crie stop à la radio, je réponds ou je freine d’abord
    - je n’ai pas bien compris l’ordre de manœuvre, je bouge
    - avec la radio je dois encore voir le chef de manœuvre
    - il est juste à côté de ma cabine, il peut commander sans radio
    - avec la radio, dois-je aussi faire les gestes et siffler en manœuvre
    - puis-je donner la première distance en même temps que l’ordre de rouler
    - je crains de ne plus entendre le stop en refoulant
  de:
    - muss ich jeden Rangierbefehl am Funk wiederholen
    - welche Entfernungsangabe wird quittiert
    - Haltbefehl quittieren oder sofort bremsen
    - Funk rauscht und stockt beim Zurückstossen
    - Rangierbefehl unklar, darf ich anfahren
    - braucht es Sichtkontakt beim Funkrangieren
    - Befehle in Rufweite ohne Funk geben
    - Befehlsübermittlung beim Rangieren
    - es rauscht im Funk, während ich schiebe, soll ich anhalten
    - muss ich jede Distanzangabe wiederholen
    - er ruft Halt, zuerst quittieren oder bremsen
    - der Rangierbefehl war unklar, fahre ich trotzdem
    - darf er mir in Rufweite ohne Funk befehlen
    - braucht es beim Funkrangieren zusätzlich Handzeichen und Mundpfeife
    - wie früh muss die erste Distanzangabe kommen
    - darf die erste Entfernung zusammen mit dem Fahrbefehl kommen
  it:
    - devo ripetere le indicazioni di distanza
    - radio disturbata durante la manovra
    - l’ordine di fermata va quietanzato
    - la radio gracchia mentre spingo, mi fermo
    - devo ripetere ogni distanza che mi annuncia
    - non ho capito bene l’ordine di manovra, mi muovo lo stesso
    - il capomanovra è accanto alla cabina, può comandare a voce
  en:
    - do I read back every distance call
    - radio breaking up while shunting
    - must a stop order be acknowledged
    - the radio is breaking up while I’m propelling
    - do I repeat every distance the shunter calls
    - must I acknowledge a stop call
    - are hand signals still used when shunting by radio
pct-3:9.4.5:
  fr:
    - le bip s’arrête pendant la pousse
    - quand enclencher le son de contrôle
    - puis-je rouler sans entendre la tonalité
    - pas de son de contrôle, répéter rouler toutes les combien de secondes
    - quand la surveillance de liaison n’est-elle pas exigée
    - qui émet la surveillance de liaison
    - parler à la radio pendant les bips
    - couper le son de contrôle à l’ordre d’arrêt
    - je n’entends plus le bip pendant que je refoule
    - j’ai répété l’ordre mais le bip ne vient pas, je démarre
    - ma radio n’a pas de tonalité, je dis rouler tous les combien
    - à quel moment j’enclenche et je coupe le son de contrôle
    - il faut le bip aussi pour appuyer ou à la bosse
    - je peux parler sur le canal pendant que ça bipe
    - deux agents peuvent-ils émettre le son de contrôle en même temps
    - dois-je encore dire juste si j’enclenche la tonalité
    - silence radio soudain en pleine pousse, faut-il stopper
  de:
    - Piepton fällt beim Schieben aus
    - wann den Kontrollton einschalten
    - darf ich ohne Kontrollton losfahren
    - kein Kontrollton, alle wie viele Sekunden kommen sagen
    - Ausnahmen von der Verbindungsüberwachung, Ablaufberg
    - wer sendet die Verbindungsüberwachung
    - in den laufenden Kontrollton hineinfunken
    - Kontrollton beim Haltbefehl ausschalten
    - das Piepsen ist weg, während ich rückwärts schiebe
    - ich habe quittiert, aber höre keinen Kontrollton, darf ich fahren
    - mein Gerät hat keinen Ton, wie oft sage ich kommen
    - wann schalte ich die Verbindungsüberwachung ein und aus
    - braucht es den Ton auch beim Drücken
    - dürfen zwei gleichzeitig den Kontrollton senden
    - kann ich richtig weglassen, wenn ich den Ton einschalte
    - plötzlich Funkstille beim Stossen der Wagen, sofort anhalten
  it:
    - il tono di controllo si interrompe durante la spinta
    - ogni quanti secondi ripetere venire
    - quando attivare la sorveglianza del collegamento
    - non sento più il bip mentre spingo i carri
    - senza tono di controllo ogni quanti secondi parlo
    - posso partire in retromarcia prima di sentire il tono
    - serve il tono di controllo anche sulla sella di lancio
  en:
    - confidence tone stops while propelling
    - how often to repeat keep coming
    - when to switch on link monitoring
    - the beep stopped while I was setting back
    - no confidence tone, how often do I say keep coming
    - is the tone needed when easing up or hump shunting
pct-3:10.1:
  fr:
    - qui fixe les canaux et numéros de téléphone du chantier
    - que prévoir si la liaison du chantier tombe
    - peut-on changer de moyen de communication sans le chef de la sécurité
    - comment la sentinelle annonce un train au protecteur
    - fiabilité de la liaison pour l’annonce des trains
    - sur le chantier, qui décide du canal ou du numéro qu’on utilise
    - je veux passer de la radio au natel sur le chantier, je demande à qui
    - où est écrit ce qu’on fait si la liaison du chantier tombe
    - je suis sentinelle, comment je formule mon annonce au protecteur
    - les règles radio du chantier valent-elles pour appeler la gare ou la sous-station
    - le protecteur doit-il quittancer l’annonce de la sentinelle
  de:
    - wer bestimmt Funkkanal und Telefonnummern der Arbeitsstelle
    - Organisationsplan bei Verbindungsausfall auf der Baustelle
    - Verbindungsmittel ohne Sicherheitschef wechseln
    - wie meldet der Vorwarner dem Sicherheitswärter einen Zug
    - zuverlässige rechtzeitige Zugmeldung an die Baustelle
    - Baukommunikation Bedeutung
    - wer bestimmt auf der Baustelle Kanal und Telefonnummer
    - darf ich auf der Arbeitsstelle einfach vom Funk aufs Natel wechseln
    - wo steht, was bei Verbindungsausfall auf der Baustelle gilt
    - gilt die Baukommunikation auch für Anrufe an Bahnhof oder Unterwerk
    - muss der Sicherheitswärter die Zugmeldung des Vorwarners quittieren
  it:
    - chi stabilisce i collegamenti sul cantiere
    - come la sentinella annuncia un treno al guardiano
    - in cantiere chi decide il canale da usare
    - posso passare dalla radio al natel in cantiere
    - dove è scritto cosa fare se cade il collegamento del cantiere
  en:
    - who sets the work site communication plan
    - changing radio or phone on site without the safety chief
    - who picks the radio channel on a work site
    - may I swap to my mobile on site
    - which plan says what to do if site communications fail
pct-3:10.2.1:
  fr:
    - quand tester les radios sur un chantier
    - essai radio après changement d’accu sur le chantier
    - nouvel arrivant ou relève sur le réseau radio des travaux
    - contrôle de fonctionnement après déplacement sur le chantier
    - je me suis déplacé sur le chantier, je reteste ma radio
    - on relève le protecteur, il faut un nouvel essai radio
    - batterie changée sur la radio de chantier
    - au début des travaux, faut-il essayer la radio avec chaque participant
  de:
    - wann Funkprobe auf der Baustelle
    - Baufunk nach Akkuwechsel testen
    - Ablösung oder neuer Teilnehmer im Baustellenfunk
    - Funktionskontrolle nach Standortwechsel auf der Arbeitsstelle
    - ich habe auf der Baustelle den Standort gewechselt, neue Funkprobe
    - Baufunk testen nach Ablösung oder Akkuwechsel
    - muss ich bei Arbeitsbeginn den Baufunk mit jedem Teilnehmer testen
  it:
    - quando provare le radio sul cantiere
    - prova radio dopo il cambio del personale di cantiere
    - mi sono spostato in cantiere, riprovo la radio
    - ho sostituito batteria o apparecchio in cantiere, con chi faccio la prova
  en:
    - when to test radios on a work site
    - site radio check after a battery change
    - when must work site radios be tested again
    - a new worker joins the site radio net, must he test
pct-3:10.2.2:
  fr:
    - toutes les combien de minutes contrôler la liaison avec la sentinelle
    - plus de nouvelles de la sentinelle depuis un moment
    - un bip suffit-il comme contrôle de liaison au chantier
    - la sentinelle a changé de place, vérifier la liaison
    - ça fait un moment que ma sentinelle ne dit rien, je l’appelle
    - toutes les combien de minutes vérifier la radio d’annonce des trains
    - un simple bip suffit pour vérifier la liaison du chantier
    - aucun train annoncé depuis un quart d’heure, faut-il vérifier la liaison
  de:
    - alle wie viele Minuten Verbindungskontrolle mit dem Vorwarner
    - lange nichts vom Vorwarner gehört
    - genügt der Rufton als Verbindungskontrolle
    - Vorwarner hat den Standort gewechselt, Verbindung prüfen
    - Verbindungsprüfung auf der Arbeitsstelle
    - mein Vorwarner hat lange nichts gesagt, wann muss ich nachfragen
    - Verbindungskontrolle Baustelle nach wie vielen Minuten
    - reicht der Rufton als Kontrolle
    - seit einer Viertelstunde keine Zugmeldung, muss ich die Verbindung prüfen
  it:
    - ogni quanti minuti controllare il collegamento con la sentinella
    - basta il tono di chiamata come controllo
    - la sentinella tace da un po’, dopo quanti minuti controllo
    - la sentinella ha cambiato posto, va verificato il collegamento
  en:
    - how often to check the link with the lookout
    - is a tone enough for the site link check
    - my advance lookout has gone quiet, how often do I check in
    - the lookout has moved position, must we recheck the link
pct-3:10.2.3:
  fr:
    - dois-je dire mon nom à chaque prise de parole sur le chantier
    - nom d’appel à la radio des travaux
    - à la radio de chantier je redis mon nom à chaque fois
  de:
    - auf der Baustelle jeden Funkspruch mit eigenem Namen beginnen
    - Rufname im Baufunk
    - Rufname und Identifikation im Baufunk
    - muss ich am Baufunk jedes Mal meinen Namen voranstellen
  it:
    - dire il proprio nome a ogni messaggio sul cantiere
    - alla radio di cantiere ripeto il mio nome ogni volta
  en:
    - start each site radio message with my call sign
    - do I start every work site transmission with my name
pct-3:10.2.4:
  fr:
    - canal réservé entre sentinelle et protecteur
    - peut-on parler d’autre chose sur le canal d’annonce des trains
    - plusieurs protecteurs, dans quel ordre quittancer
    - je peux commander du matériel sur le canal de la sentinelle
    - on est plusieurs protecteurs, qui répond en premier
    - la sentinelle peut-elle partager sa fréquence avec les machinistes du chantier
  de:
    - eigener Kanal für Vorwarner und Sicherheitswärter
    - andere Gespräche auf dem Warnkanal erlaubt
    - mehrere Sicherheitswärter, Reihenfolge beim Quittieren
    - Verbindung zwischen VW und SIWÄ
    - darf ich auf dem Vorwarnerkanal über anderes reden
    - mehrere Sicherheitswärter, wer quittiert zuerst
    - darf der Vorwarner seine Frequenz mit den Maschinisten der Baustelle teilen
  it:
    - canale riservato tra sentinella e guardiano
    - più guardiani, in che ordine quietanzare
    - posso parlare d’altro sul canale della sentinella
    - la sentinella può condividere la frequenza con gli operai del cantiere
  en:
    - dedicated channel for lookouts
    - order of acknowledgement with several protectors
    - can the lookout channel be used for anything else
pct-3:complement-1-1:
  fr:
    - que répondre si on me demande si la ligne de train est coupée
    - dire oui alors que ce n’est pas encore fait
    - exemple de réponse logique à une question
    - on me demande si le chauffage est coupé, je vais le faire, je dis oui
    - répondre oui alors que ce n’est pas encore fait
  de:
    - was antworte ich auf die Frage, ob die Zugsammelschiene aus ist
    - ja sagen, obwohl noch nicht erledigt
    - Beispiel logische Formulierung
    - folgerichtige Formulierungen
    - er fragt, ob die Heizleitung aus ist, ich mache es gleich, sage ich ja
    - logisch antworten Beispiel
  it:
    - esempio di risposta logica
    - dire sì quando la linea del treno è ancora inserita
    - posso rispondere sì se non l’ho ancora fatto
  en:
    - example of a logical answer
    - saying yes before the train supply is actually off
    - can I answer yes when I’m only about to do it
pct-3:complement-1-2:
  fr:
    - éviter les négations à la radio
    - dire voie occupée plutôt que pas libre
    - exemples de formulations positives
    - attendez au lieu de ne pas rouler
    - je dis la voie n’est pas libre ou elle est occupée
    - pourquoi éviter ne pas rouler à la radio
    - phrases sans négation
  de:
    - Verneinungen am Funk vermeiden
    - besetzt sagen statt nicht frei
    - Beispiele positive Formulierung
    - warten statt nicht fahren
    - sage ich nicht frei oder besetzt
    - warum soll ich am Funk keine Verneinung brauchen
  it:
    - evitare le negazioni alla radio
    - dire occupato invece di non libero
    - dico binario non libero oppure occupato
  en:
    - avoid negatives in radio messages
    - say occupied rather than not clear
    - should I say not clear or occupied on the radio
pct-3:complement-1-3:
  fr:
    - exemple d’appel d’urgence
    - que dire pour arrêter tous les trains par radio
    - faut-il répéter le mayday plusieurs fois
    - appel de détresse sans écouter d’abord
    - je dois faire stopper tous les trains à la voix, je crie quoi
    - je répète mon mayday plusieurs fois
    - exemple d’appel de détresse
    - après le mayday, la suite de la discussion passe-t-elle en appel sélectif
  de:
    - Beispiel Notruf am Funk
    - Wortlaut, um alle Züge sofort anzuhalten
    - Mayday mehrmals wiederholen
    - Notruf ohne Kurzhören absetzen
    - Übermittlung eines Notrufes
    - ich muss alle Züge per Funk stoppen, was rufe ich
    - Beispiel Notruf Mayday wiederholen
    - soll das Gespräch nach dem Notruf selektiv weitergeführt werden
  it:
    - esempio di chiamata d’emergenza
    - cosa dire per fermare tutti i treni
    - devo fermare tutti i treni via radio, cosa grido
    - per il mayday posso interrompere chi parla senza ascoltare prima
  en:
    - emergency call wording example
    - what to say to stop all trains
    - what do I shout to stop all trains by radio
    - should a mayday be repeated several times over other calls
pct-3:complement-1-4:
  fr:
    - exemple de dialogue pour un ordre à quittancer
    - comment demander par radio un arrêt exceptionnel
    - modèle d’avis pour faire monter du personnel en gare
    - comment je demande par radio un arrêt exceptionnel pour prendre du personnel
    - exemple de dialogue contre quittance
  de:
    - Mustergespräch quittungspflichtiger Befehl
    - ausserordentlichen Halt per Funk anordnen, Wortlaut
    - Beispiel Extrahalt zum Einsteigen von Personal
    - wie sage ich dem Lokführer, er soll ausserordentlich für Personal halten
  it:
    - esempio di ordine con quietanza
    - come chiedere via radio una fermata straordinaria
    - esempio di dialogo per una fermata straordinaria con quietanza
  en:
    - sample dialogue for an acknowledged order
    - wording for an unscheduled stop to pick up staff
    - sample call asking a driver for a special stop
pct-3:complement-1-5:
  fr:
    - exemple de dictée d’un ordre 1
    - comment lire les champs du formulaire à la radio
    - le mécanicien a mal répété le numéro du signal, comment corriger
    - dialogue modèle pour franchir un signal fermé
    - je n’ai jamais dicté un ordre 1, ça se dit comment
    - dans quel ordre je lis les cases du formulaire à la radio
    - le mécano relit le mauvais signal, je reprends toute la dictée
    - quel champ de l’ordre reçoit la signature, l’heure et la confirmation dictées
  de:
    - Beispiel Befehl 1 diktieren
    - wie lese ich die Formularfelder am Funk vor
    - Lokführer wiederholt falsche Signalnummer, wie korrigieren
    - Mustergespräch Vorbeifahrt am Halt zeigenden Signal
    - Beispiel protokollpflichtiger Befehl
    - ich habe noch nie einen Befehl 1 diktiert, wie tönt das
    - in welcher Reihenfolge lese ich die Felder vor
    - in welches Feld kommen beim Diktat Unterschrift, Uhrzeit und Bestätigung
  it:
    - esempio di dettatura dell’ordine 1
    - correggere una ripetizione sbagliata dell’ordine
    - come si detta un ordine 1 alla radio, esempio
    - in che sequenza leggo le caselle del modulo alla radio
  en:
    - sample dictation of order 1
    - example dialogue for passing a signal at danger
    - show me how dictating an order 1 sounds
    - the driver read back the wrong signal number, how do I correct it
pct-3:complement-1-6:
  fr:
    - exemple d’information transmise au poste directeur
    - comment signaler par radio un sac sur les voies
    - dialogue modèle pour un simple renseignement
    - j’ai vu un sac sur les voies, je le dis comment au poste
    - exemple de simple information par radio
  de:
    - Mustergespräch Information ans Stellwerk
    - Reisetasche im Gleis per Funk melden, Beispiel
    - Wortlaut für eine einfache Mitteilung an den Fdl
    - da liegt eine Tasche im Gleis, wie melde ich das am Funk
  it:
    - esempio di trasmissione di un’informazione
    - segnalare via radio una borsa sui binari
    - ho visto una borsa sui binari, come lo dico
  en:
    - sample call passing on information
    - example of reporting a bag on the track
    - sample call telling the signaller about a bag on the track
pct-3:complement-1-7.1:
  fr:
    - exemple de dialogue radio de manœuvre simplifié
    - que dire au mécanicien pour garer en arrière sur des wagons
    - modèle de demande de parcours avec signaux nains
    - exemple d’essai radio entre chef de manœuvre et mécanicien
    - dialogue simplifié avec le poste sans signaux de manœuvre
    - montre-moi un dialogue complet entre chef de manœuvre, poste et mécano
    - comment je demande d’aller de Bravo 3 à Alpha 4
    - exemple radio pour aller ajouter des wagons à un train
    - exemple où le chef de manœuvre annonce un wagon puis demi
    - comment demander au poste où sont les wagons à ajouter
  de:
    - Mustergespräch Rangierfunk im vereinfachten Verfahren
    - Wortlaut rückwärts anfahren an Wagen
    - Beispiel Fahrweg verlangen mit Zwergsignalen
    - Beispiel Funkprobe Rangierleiter und Lokführer
    - vereinfachter Dialog mit dem Stellwerk ohne Rangiersignale
    - wie tönt ein ganzes Rangiergespräch zwischen Rangierleiter, Fdl und Lokführer
    - Funkbeispiel Wagen beistellen vereinfacht
    - Funkbeispiel mit den Distanzen ein Wagen und halb
    - wie frage ich das Stellwerk, wo die Beistellwagen stehen
  it:
    - esempio di dialogo di manovra semplificato
    - cosa dire al macchinista per accostare indietro
    - esempio di dialogo radio tra capomanovra e macchinista
    - come chiedo alla radio di andare da Bravo 3 a Delta 3
  en:
    - sample simplified shunting radio dialogue
    - example wording to set back onto wagons
    - sample shunting radio dialogue for attaching wagons
pct-3:complement-1-7.1.1:
  fr:
    - exemple de refoulement guidé au téléphone
    - dialogue rouler, rouler sans son de contrôle
    - guider la loc au natel, que dire
    - exemple où je répète rouler, rouler au téléphone faute de bip
    - je guide le refoulement sans tonalité, ça donne quoi comme dialogue
  de:
    - Beispiel Rangieren mit dem Handy
    - Mustergespräch kommen, kommen ohne Kontrollton
    - Lok per Telefon zurücklotsen, Wortlaut
    - Kontrollsprechen Bedeutung
    - Beispiel, wie ich ohne Kontrollton dauernd fahren, fahren sage
  it:
    - esempio di manovra guidata per telefono
    - dialogo senza tono di controllo
    - esempio di dialogo di manovra senza tono di controllo
  en:
    - example of shunting by mobile phone
    - sample dialogue with no confidence tone
    - sample dialogue guiding a shunt with no control tone
pct-3:complement-1-7.2:
  fr:
    - exemple de demande de parcours en procédure complète
    - comment annoncer une pousse non accompagnée au poste
    - mécanicien seul qui demande à changer de voie, dialogue
    - je suis seul sur ma loc, comment je demande ma manœuvre au poste
    - exemple pour annoncer une pousse non accompagnée
  de:
    - Beispiel Fahrweganforderung ohne vereinfachtes Verfahren
    - unbegleitete Rückwärtsfahrt beim Fdl verlangen, Wortlaut
    - Lokführer rangiert allein, Mustergespräch
    - ich rangiere allein, wie verlange ich den Fahrweg in voller Form
  it:
    - esempio di richiesta di percorso senza procedura semplificata
    - annunciare una spinta non accompagnata
    - manovro da solo, come chiedo il percorso alla radio
  en:
    - full procedure example for a shunt route request
    - wording for an unaccompanied propelling move
    - I’m shunting alone, how do I word the route request
pct-3:complement-1-8.1:
  fr:
    - exemple d’essai radio sur un chantier
    - dialogue de test entre chef de la sécurité et protecteur
    - je dis quoi pour tester la radio avec mon protecteur
  de:
    - Mustergespräch Funkprobe auf der Baustelle
    - Wortlaut Funktionskontrolle Sicherheitschef und Sicherheitswärter
    - was sage ich bei der Funkprobe mit dem Sicherheitswärter
  it:
    - esempio di prova radio sul cantiere
    - cosa dico per provare la radio col protettore
  en:
    - sample work site radio check dialogue
    - wording of a radio check with the site lookout
pct-3:complement-1-8.2:
  fr:
    - comment ordonner un changement de canal sur le chantier
    - exemple de passage sur une autre fréquence avec le protecteur
    - dialogue de test après le nouveau canal
    - comment je dis à mon protecteur de passer sur un autre canal
    - exemple changement de fréquence chantier
  de:
    - Kanalwechsel auf der Baustelle ansagen
    - Mustergespräch Umschalten auf anderen Funkkanal
    - Wortlaut Probe nach dem Frequenzwechsel
    - Kanalwechsel im Baufunk
    - wie sage ich dem Sicherheitswärter, dass wir den Kanal wechseln
  it:
    - esempio di cambio di canale sul cantiere
    - dire al guardiano di passare su un altro canale
    - come dico al protettore di cambiare canale
  en:
    - sample dialogue for changing site radio channel
    - telling the protector to switch channel
    - how do I tell the lookout to switch channel
pct-3:complement-1-8.3:
  fr:
    - que dit la sentinelle quand un train arrive
    - exemple d’annonce de train au protecteur
    - la deuxième sentinelle doit-elle quittancer
    - je suis sentinelle et un train arrive, je dis quoi exactement
    - l’autre sentinelle doit aussi répondre à l’annonce du train
  de:
    - was sagt der Vorwarner, wenn ein Zug kommt
    - Mustergespräch Zugmeldung an den Sicherheitswärter
    - muss der zweite Vorwarner quittieren
    - Zugsmeldung Bedeutung
    - ich bin Vorwarner und ein Zug kommt, was funke ich genau
  it:
    - cosa dice la sentinella quando arriva un treno
    - esempio di annuncio di un treno al cantiere
    - sono sentinella e arriva un treno, cosa dico
  en:
    - what the lookout says when a train approaches
    - does the second lookout acknowledge
    - I’m the advance lookout and a train’s coming, what do I say
pct-3:complement-1-8.4:
  fr:
    - que dire pour rendre la voie après les travaux
    - exemple d’annonce de voie praticable
    - dialogue entre chef de la sécurité et CC en fin de chantier
    - on a fini le boulot, avec quels mots je rends la voie
    - exemple d’appel voie praticable
    - faut-il dire signature et mon nom en annonçant la voie praticable
  de:
    - Wortlaut Gleis fahrbar melden
    - Mustergespräch Fahrbarmeldung
    - wie gibt der Sicherheitschef das Gleis am Funk zurück
    - wir sind fertig, mit welchen Worten melde ich das Gleis fahrbar
    - nenne ich bei der Fahrbarmeldung am Funk Unterschrift und Namen
  it:
    - esempio di annuncio di binario percorribile
    - cosa dire per restituire il binario dopo i lavori
    - abbiamo finito, con che parole annuncio il binario percorribile
    - come risponde il capomovimento quando il capo della sicurezza rende il binario
  en:
    - wording for handing back the track
    - sample line fit for traffic call
    - work’s done, what words hand the track back
pct-3:complement-2:
  fr:
    - alphabet radio
    - comment épeler une lettre
    - Alpha Bravo Charlie, la liste
    - quel mot pour Q, X ou Y en alphabet OTAN
    - je dois épeler un nom, on dit quoi pour le Q
    - alphabet radio alpha bravo charlie
    - quel mot pour la lettre du signal
    - à quelle lettre correspondent Foxtrot, Sierra ou Tango
  de:
    - internationale Buchstabiertabelle
    - Funkalphabet Liste
    - wie buchstabiere ich einen Signalnamen
    - welches Wort für J, Q oder Z im NATO-Alphabet
    - ich muss buchstabieren, wie heisst das Wort für Q
    - Funkalphabet Buchstabiertabelle
    - für welche Buchstaben stehen Foxtrot, Sierra oder Tango
  it:
    - alfabeto fonetico
    - tabella di compitazione delle lettere
    - devo fare lo spelling, che parola per la Q
    - a quali lettere corrispondono Foxtrot, Sierra e Tango
  en:
    - phonetic alphabet
    - NATO spelling words for letters
    - what’s the word for Q when spelling
    - NATO phonetic alphabet
    - how do I spell a station name over the radio
