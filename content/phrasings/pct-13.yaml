pct-13:1:
  fr:
    - à qui s’appliquent les prescriptions pour mécaniciens
    - les aspirants et aides sont-ils soumis au règlement de conduite
    - je suis aspirant ou aide, les règles des mécaniciens valent pour moi
  de:
    - Geltungsbereich LF und Führergehilfe
    - für wen gelten die Lokführervorschriften
    - fallen Anwärter und Führergehilfen auch darunter
    - ich bin Anwärter oder Führergehilfe, gelten die Lokführervorschriften für mich
  it:
    - ambito di validità, MAC e aiuto MAC
    - a chi si applicano le prescrizioni per i macchinisti
    - sono allievo o aiuto, le regole dei macchinisti valgono per me
  en:
    - who do the driver regulations cover
    - do the driver rules cover trainees and assistants
pct-13:2.1.1:
  fr:
    - qui est responsable quand l’élève conduit
    - faute de l’aspirant, le moniteur répond-il aussi
    - responsabilité du mécanicien pour son travail
    - suis-je coresponsable de mon aide
    - mon stagiaire a fait une bêtise aux commandes, c’est pour ma pomme
    - je suis en formation, je réponds de mes erreurs
    - dois-je répondre du travail de mon aide
    - responsabilité du moniteur
    - la part de responsabilité de l’apprenti dépend-elle de l’avancement de sa formation
  de:
    - Verantwortlichkeit des LF
    - wer ist verantwortlich, wenn der Lehrling fährt
    - Mitverantwortung des Ausbildungslokführers
    - wofür muss der Lokführer geradestehen
    - Fehler des Führergehilfen
    - mein Lehrling hat am Steuer Mist gebaut, hafte ich mit
    - ich bin noch in Ausbildung, bin ich schon verantwortlich
    - stehe ich für meinen Führergehilfen gerade
    - Verantwortung Lehrlokführer
    - hängt die Mitschuld des Auszubildenden von seinem Ausbildungsstand ab
  it:
    - responsabilità del MAC
    - chi è responsabile quando guida l’allievo
    - responsabilità del macchinista per l’aiuto
    - il mio allievo ha sbagliato ai comandi, ne rispondo io
    - sono in formazione, sono già responsabile
    - responsabilità del macchinista
    - la corresponsabilità dell’apprendista dipende dal suo livello di formazione
  en:
    - who is responsible when a trainee drives
    - driver’s responsibility for the assistant
    - my trainee made a mistake driving, is it on me
    - driver’s responsibility
    - does a learner driver share the blame according to how far training has got
pct-13:2.1.2:
  fr:
    - que transmettre au collègue à la relève
    - changement de mécanicien avec un ordre encore en cours
    - signaler les défauts de la loc au remplaçant
    - qui répond des ordres après la passation
    - un collègue me relève, je lui dis quoi avant de descendre
    - j’ai encore un ordre pas exécuté et je finis mon tour
    - je reprends le train, qui répond des ordres reçus avant moi
    - relève consignes
    - le collègue relevé doit-il me répéter un ordre oral en me passant le train
    - à la relève dois-je mentionner une particularité des installations sur la ligne
  de:
    - Dienstübergabe des Lokführers
    - was sage ich dem Ablöser
    - Lokführerwechsel mit noch offenem Befehl
    - Dienstübergabe, Besonderheiten am Fahrzeug melden
    - wer trägt nach der Ablösung die Verantwortung für Befehle
    - ich werde abgelöst, was sage ich dem Kollegen
    - ich habe noch einen offenen Befehl und Feierabend
    - ich übernehme den Zug, wer haftet für die alten Befehle
    - Ablösung Übergabe
    - muss ich beim Personalwechsel auch mündliche Aufträge und Besonderheiten der Anlagen weitergeben
  it:
    - cosa dire al collega al cambio
    - consegna del servizio con ordini non eseguiti
    - un collega mi dà il cambio, cosa gli dico
    - ho ancora un ordine da eseguire e finisco il turno
    - consegna del servizio
    - al cambio di personale devo segnalare le anomalie della loc a chi subentra
    - da quando il macchinista subentrante risponde degli ordini in sospeso
  en:
    - what to pass on at driver handover
    - outstanding orders at crew relief
    - I’m being relieved, what do I pass on
    - handover with outstanding orders
    - taking over a train, when do the previous driver’s orders become my responsibility
pct-13:2.1.3:
  fr:
    - qui commande en double traction
    - responsabilité du mécanicien de la loc de pousse
    - deux trains jumelés, qui conduit
    - la machine intercalée doit-elle surveiller la vitesse
    - on est deux mécanos sur deux locs, c’est qui le chef
    - je pousse en queue, je réponds aussi de la vitesse
    - responsabilité double traction
    - avec une machine de renfort attelée devant moi, lequel de nous mène le convoi
  de:
    - mehrere bediente Triebfahrzeuge
    - wer hat bei Vorspann das Sagen
    - Verantwortung des Lokführers auf der Schiebelok
    - zwei gekuppelte Züge, wer führt
    - Zwischenlok mitverantwortlich für das Tempo
    - wir sind zwei Lokführer auf zwei Loks, wer hat das Sagen
    - ich schiebe hinten, bin ich fürs Tempo mitverantwortlich
    - Verantwortung Vorspann
    - vor meine Lok kommt eine Hilfslok, wer von uns verantwortet die Zugführung
  it:
    - servizio di più veicoli motori
    - chi comanda in doppia trazione
    - responsabilità del macchinista di spinta
    - siamo due macchinisti su due loc, chi comanda
    - spingo in coda, rispondo anch’io della velocità
    - con due treni accoppiati o una loc intercalata chi risponde della condotta
  en:
    - who is in charge when double heading
    - banking driver’s responsibility
    - two drivers on two locos, who’s in charge
    - a pilot engine is coupled ahead of me, which driver answers for the train
pct-13:2.2.1:
  fr:
    - qui peut donner des ordres au mécanicien
    - dois-je obéir au contrôleur ou au chef de manœuvre
    - hiérarchie en cabine avec un aspirant
    - autorité du chef-circulation sur le conducteur
    - le contrôleur me donne un ordre, je dois lui obéir
    - qui a le droit de me commander quand je conduis
    - je peux donner des instructions à mon aspirant
    - autorité sur le mécanicien
    - un simple employé de manœuvre a-t-il le droit de me donner des consignes
  de:
    - Weisungsbefugnis gegenüber dem LF
    - wer ist dem Lokführer weisungsbefugt
    - muss ich dem Zugbegleiter oder Rangierleiter folgen
    - wer befiehlt dem Anwärter und dem Gehilfen
    - Weisungsrecht des Fdl
    - der Zugbegleiter gibt mir eine Anweisung, muss ich folgen
    - wer darf mir als Lokführer etwas befehlen
    - darf ich meinem Anwärter Aufträge geben
    - Weisungsbefugnis Lokführer
    - darf mir auch ein einfacher Rangierer Anordnungen erteilen
  it:
    - facoltà di dare disposizioni al MAC
    - chi può dare ordini al macchinista
    - devo obbedire al capotreno o al capomanovra
    - il capotreno mi dà un ordine, devo obbedire
    - chi può comandarmi quando guido
    - un manovratore o il capomovimento hanno autorità su di me in cabina
  en:
    - who may give instructions to a driver
    - does the guard have authority over me
    - who is allowed to give me instructions as a driver
    - do I have to obey the shunter or the signaller
pct-13:2.2.2:
  fr:
    - qui décide du dépannage de la locomotive
    - seul face à une avarie de l’engin moteur
    - mesures techniques sans spécialiste sur place
    - ma loc est en rade et aucun technicien n’est là, c’est moi qui décide
    - qui tranche sur le dépannage de la machine
    - machine endommagée en ligne sans dépanneur, qui porte la responsabilité des choix techniques
  de:
    - Zuständigkeit bei Störungen an Fahrzeugen
    - wer entscheidet bei einem Lokdefekt
    - allein mit einer Triebfahrzeugstörung
    - technische Massnahmen ohne Fachperson vor Ort
    - meine Lok streikt und kein Fachmann ist da, entscheide ich allein
    - wer bestimmt über technische Massnahmen am Triebfahrzeug
    - Lok unterwegs beschädigt und kein Pikett in der Nähe, wer verantwortet die Behebung
  it:
    - competenza per perturbazioni ai veicoli
    - chi decide in caso di guasto alla locomotiva
    - solo con un’avaria al veicolo motore
    - la loc è in panne e non c’è nessun tecnico, decido io
    - motrice danneggiata e nessuno specialista presente, chi risponde delle misure tecniche
  en:
    - who decides on technical action when the loco fails
    - no fitter present for a traction fault
    - my loco has failed and no fitter is around, is it my call
    - who is responsible for troubleshooting a damaged unit when no technician is present
pct-13:2.3:
  fr:
    - je me sens mal en conduisant
    - trop fatigué pour continuer, je m’endors
    - choqué après un incident, demander la relève
    - malaise en cabine, rouler avec quelqu’un à côté
    - vertiges aux commandes
    - j’ai la tête qui tourne en conduisant
    - je pique du nez, je n’en peux plus
    - je suis secoué après ce qui vient d’arriver, je peux me faire remplacer
    - je me sens mal, quelqu’un peut m’accompagner devant pour finir
    - malaise du conducteur
    - j’ai de la fièvre et des nausées en route, dois-je arrêter le train
    - que montrer à la personne qui m’accompagne parce que je suis souffrant
    - je n’arrive plus à me concentrer après une grosse frayeur
  de:
    - Dienstunfähigkeit während der Fahrt
    - mir ist schlecht im Führerstand
    - zu müde zum Weiterfahren, Sekundenschlaf
    - nach Vorfall unter Schock, Ablösung verlangen
    - nicht mehr dienstfähig, mit Begleitperson weiter
    - Schwindel während der Fahrt
    - mir wird beim Fahren schwindlig und schlecht
    - mir fallen die Augen zu, ich kann nicht mehr
    - ich bin nach dem Vorfall durch den Wind, kann ich Ablösung verlangen
    - fühle mich krank, darf jemand zu mir nach vorne kommen
    - dienstunfähig unterwegs
    - ich habe unterwegs Fieber und Kopfweh bekommen, muss ich anhalten
    - muss ich der Begleitperson das Notbremsen zeigen, wenn ich angeschlagen weiterfahre
  it:
    - incapacità di svolgere il servizio
    - mi sento male mentre guido
    - troppo stanco o scosso, chiedere il cambio
    - mi gira la testa mentre guido
    - mi si chiudono gli occhi, non ce la faccio più
    - sono scosso, posso farmi sostituire
    - ho nausea e febbre durante il viaggio, devo arrestare il treno
    - sto poco bene, chi mi affianca deve saper fermare il treno in emergenza
  en:
    - I feel unwell while driving
    - too tired or shaken to carry on
    - I feel dizzy and sick at the controls
    - too shaken or tired to keep driving
    - I’m ill and can’t concentrate, should I stop and ask for relief
pct-13:2.4:
  fr:
    - que dois-je emporter en service
    - matériel et documents dans le sac du mécanicien
    - équipement personnel de conduite
    - je prends mon service, je mets quoi dans mon sac
    - j’ai oublié mes documents de conduite à la maison
    - matériel du mécano
    - suis-je obligé d’avoir mes règlements et mon outillage sur moi pendant le tour
  de:
    - Ausrüstung des LF
    - was muss der Lokführer dabei haben
    - Unterlagen und Material im Rucksack
    - persönliche Ausrüstung für den Fahrdienst
    - ich trete den Dienst an, was gehört in meinen Rucksack
    - ich habe meine Unterlagen zu Hause vergessen
    - Ausrüstung Lokführer
    - muss ich meine Vorschriften und Arbeitsmittel auf jeder Tour mitnehmen
  it:
    - dotazione del MAC
    - cosa deve portare con sé il macchinista
    - documenti e materiale di servizio
    - prendo servizio, cosa metto nello zaino
    - equipaggiamento del macchinista
    - ho dimenticato a casa i documenti di guida, sono obbligato ad averli
  en:
    - what must a driver carry on duty
    - driver’s kit and documents
    - what must I have in my bag on a driving turn
    - I left my paperwork and equipment at home, must I have them with me
pct-13:2.5.1:
  fr:
    - faut-il un minimum d’heures de conduite
    - je roule peu, pratique exigée par l’OCVM
    - garder la main pour rester admis
    - j’ai très peu roulé cette année, y a-t-il un minimum
    - quelle ordonnance fixe la pratique de conduite
    - après une longue absence, dois-je justifier d’assez de conduite comme mécanicien
  de:
    - Mindestfahrpraxis für Lokführer
    - fahre selten, wo sind die Pflichtstunden geregelt
    - Fahrpraxis nach VTE
    - ich bin dieses Jahr kaum gefahren, gibt es ein Minimum
    - Mindestfahrpraxis Verordnung
    - muss ich nach langer Abwesenheit genug Fahrstunden als Lokführer nachweisen
  it:
    - pratica minima di guida del macchinista
    - guido poco, quale ordinanza vale
    - quest’anno ho guidato pochissimo, c’è un minimo
    - dopo una lunga assenza devo dimostrare abbastanza ore di condotta
  en:
    - minimum driving practice
    - where are required driving hours laid down
    - I’ve hardly driven this year, is there a minimum
    - after a long absence, which ordinance says how much driving I need
pct-13:2.5.2:
  fr:
    - combien de parcours pour acquérir la connaissance de ligne
    - après combien d’années perd-on la connaissance d’une ligne
    - dévié sur une ligne que je ne connais pas
    - rouler avec un pilote sur un parcours inconnu
    - apprendre une ligne en vidéo
    - rafraîchir la connaissance d’une gare
    - faut-il une reconnaissance de nuit
    - lignes interdites sans connaissance même en cas de perturbation
    - on me dévie par une ligne que je n’ai jamais faite
    - je ne suis plus passé là depuis des années, j’ai encore le droit
    - combien de fois parcourir une ligne pour la connaître
    - je peux apprendre le parcours en vidéo
    - un collègue qui connaît le coin peut me piloter
    - combien de trajets pour rafraîchir une ligne
    - faut-il avoir reconnu le parcours dans les deux sens pour y conduire seul
    - détourné sur une ligne inconnue, quels documents me faut-il et comment adapter ma conduite
    - est-ce à moi de veiller à ce que ma connaissance de ligne reste à jour
    - je n’ai jamais mis les pieds dans cette gare, puis-je y conduire
  de:
    - Streckenkenntnisse und Bahnhofkenntnisse
    - wie viele Fahrten für die Streckenkenntnis
    - nach wie vielen Jahren verfällt die Streckenkunde
    - Umleitung über unbekannte Strecke
    - mit Lotse ohne Streckenkenntnis fahren
    - Strecke per Video lernen
    - Bahnhofkenntnis auffrischen
    - braucht es eine Kundefahrt bei Nacht
    - Linien, die auch bei Störung nur streckenkundig befahren werden
    - man leitet mich über eine Strecke um, die ich nie gefahren bin
    - ich war seit Jahren nicht mehr dort, darf ich noch
    - wie oft muss ich mitfahren, bis ich streckenkundig bin
    - kann ich die Strecke per Video lernen
    - darf mich ein ortskundiger Kollege lotsen
    - Streckenkenntnis auffrischen wie viele Fahrten
    - muss ich die Strecke in beiden Richtungen abgefahren haben, um kundig zu sein
    - welche Streckentabellen und Bestimmungen brauche ich für eine Umleitung ohne Streckenkunde
    - bin ich selbst mitverantwortlich, dass meine Streckenkenntnis aktuell bleibt
  it:
    - conoscenze della tratta e delle stazioni
    - quante corse per la conoscenza della tratta
    - deviato su una linea che non conosco
    - dopo quanti anni scade la conoscenza delle linee
    - guidare con un pilota
    - mi deviano su una linea che non ho mai fatto
    - non ci passo da anni, posso ancora guidarci
    - quante corse per conoscere una tratta
    - posso imparare la linea con un video
    - per imparare una linea devo percorrerla nei due sensi e anche di notte
    - in caso di perturbazione posso guidare su una tratta sconosciuta senza pilota
    - quante corse servono per rinfrescare una conoscenza di linea scaduta
  en:
    - how many trips to learn a route
    - diverted over a line I do not sign
    - when does route knowledge lapse
    - driving with a route conductor
    - I’m being diverted over a route I don’t sign
    - how many trips to learn a line
    - during disruption may I drive an unfamiliar line without a pilot
    - can cab videos replace route learning or refresher trips
pct-13:2.5.3:
  fr:
    - je n’ai plus conduit cette loc depuis longtemps
    - après combien d’années la connaissance d’un engin expire
    - jamais roulé avec ce type de rame
    - recyclage sur un véhicule moteur
    - ça fait des années que je n’ai pas touché cette machine
    - on me donne une loc que je n’ai jamais conduite
    - après combien d’ans perd-on un type d’engin
    - suis-je encore habilité sur une série que je n’ai plus menée depuis six ans
  de:
    - Fahrzeugkenntnisse Bedeutung
    - diesen Loktyp lange nicht gefahren
    - wann verfällt die Fahrzeugkenntnis
    - noch nie auf so einem Triebzug gewesen
    - Typenkunde auffrischen
    - ich habe diese Lok seit Jahren nicht mehr angefasst
    - man gibt mir einen Typ, den ich nie gefahren bin
    - nach wie vielen Jahren verfällt die Fahrzeugkenntnis
    - bin ich auf einer Baureihe nach sechs Jahren Pause noch fahrzeugkundig
  it:
    - non guido questa locomotiva da anni
    - quando scade la conoscenza del veicolo
    - sono anni che non tocco questa locomotiva
    - dopo quanti anni scade la conoscenza del veicolo
    - mi assegnano un tipo di elettrotreno mai guidato, serve un aggiornamento
  en:
    - when does traction knowledge expire
    - never driven this class before
    - I haven’t driven this class for years, am I still competent
    - do I need a refresher on a loco type after a long gap
pct-13:3.1.1:
  fr:
    - à quelle fréquence tester l’homme-mort
    - essai quotidien des équipements de sécurité
    - faut-il noter le résultat du test de la veille automatique
    - contrôle journalier sur la voiture de commande
    - je dois tester l’homme mort et le ZUB tous les jours
    - j’ai fait les tests de sécurité ce matin, je les note
    - essai journalier voiture de commande
    - qui fixe la manière d’essayer chaque jour les dispositifs de sécurité de la loc
  de:
    - wie oft Totmann und Zugsicherung prüfen
    - tägliche Kontrolle der Sicherheitseinrichtungen
    - Prüfergebnis im Bordbuch eintragen
    - Tagestest auch auf dem Steuerwagen
    - muss ich Totmann und ZUB jeden Tag testen
    - ich habe die Sicherheitseinrichtungen geprüft, muss ich das eintragen
    - tägliche Prüfung Steuerwagen
    - wer legt fest, wie die Sicherheitssteuerung täglich getestet und protokolliert wird
  it:
    - controllo delle installazioni di sicurezza
    - ogni quanto provare l’uomo morto
    - controllo giornaliero dei dispositivi di sicurezza
    - devo provare uomo morto e ZUB ogni giorno
    - devo annotare la prova dei dispositivi di sicurezza
    - la verifica quotidiana dei dispositivi di sicurezza vale anche per la carrozza pilota
  en:
    - how often to test the safety devices
    - logging the daily vigilance test
    - how often do I test the cab safety devices
    - does the deadman on the driving trailer need a daily check too
pct-13:3.1.2:
  fr:
    - vérifier l’enregistreur à la prise de service
    - la boîte noire fonctionne-t-elle
    - contrôle du tachygraphe en route
    - je monte sur la loc, dois-je vérifier que la boîte noire enregistre
    - quand regarder si la bande de vitesse tourne
    - dois-je m’assurer que les données du contrôle de la marche sont bien enregistrées
  de:
    - Kontrolle der Registriergeräte
    - Fahrdatenschreiber bei Dienstantritt prüfen
    - läuft die Geschwindigkeitsregistrierung
    - Fahrtenschreiber unterwegs kontrollieren
    - ich übernehme die Lok, muss ich schauen, ob der Fahrtenschreiber läuft
    - wann den Tachostreifen kontrollieren
    - muss ich prüfen, ob auch die Daten der Zugbeeinflussung aufgezeichnet werden
  it:
    - controllo degli apparecchi di registrazione
    - controllare il tachigrafo a inizio servizio
    - la scatola nera registra
    - salgo sulla loc, devo verificare che la scatola nera registri
    - devo controllare anche durante il viaggio che la velocità venga registrata
  en:
    - check the data recorder when booking on
    - is the speed recording working
    - do I check that the data recorder is working
    - should I check the black box is logging speed during the journey too
pct-13:3.2.1:
  fr:
    - puis-je conduire depuis la cabine arrière
    - faut-il changer de bout pour manœuvrer
    - quelle cabine occuper sur une loc à deux postes
    - manœuvre depuis l’arrière avec bonne vue
    - j’ai la flemme de changer de bout, je peux conduire depuis l’arrière
    - ma cabine avant est en panne, je prends l’autre
    - pour une petite manœuvre dois-je changer de cabine
    - en manœuvre guidée par un agent, puis-je rester dans le poste opposé au sens de marche
  de:
    - Besetzung des Führerstandes
    - darf ich vom hinteren Führerstand fahren
    - Führerstandwechsel beim Rangieren nötig
    - welche Kabine bei einer Lok mit zwei Führerständen
    - rückwärts rangieren mit guter Übersicht
    - ich mag nicht wechseln, darf ich vom hinteren Führerstand fahren
    - der vordere Führerstand ist defekt, nehme ich den anderen
    - muss ich fürs kurze Rangieren die Kabine wechseln
    - darf ich bei indirekt geführter Rangierfahrt im rückwärtigen Führerstand bleiben
  it:
    - occupazione della cabina di guida
    - posso guidare dalla cabina posteriore
    - cambiare banco per la manovra
    - posso guidare dalla cabina dietro senza cambiare banco
    - per una breve manovra devo cambiare cabina
    - la cabina anteriore è guasta, posso condurre da quella opposta al senso di marcia
  en:
    - may I drive from the rear cab
    - must I change ends to shunt
    - can I drive from the back cab instead of changing ends
    - the leading cab is defective, may I use the trailing one
pct-13:3.2.2:
  fr:
    - où poser l’ordre écrit en cabine
    - la tablette avec l’horaire doit-elle être visible
    - garder marche et tableaux des parcours sous les yeux
    - je peux laisser mon horaire et mes ordres dans le sac
    - où poser la tablette et les papiers en roulant
    - le formulaire d’ordre doit-il rester affiché sur le pupitre pendant le trajet
  de:
    - Fahrplandokumente und Streckendokumente im Führerstand
    - wo lege ich den Befehl im Führerstand hin
    - muss das Tablet mit der Fahrordnung sichtbar sein
    - Streckentabelle im Blickfeld auflegen
    - darf ich Fahrordnung und Befehle in der Tasche lassen
    - wohin mit Tablet und Zetteln während der Fahrt
    - muss das Befehlsformular unterwegs offen auf dem Führerpult liegen
  it:
    - stampati d’orario e della tratta
    - dove tenere gli ordini in cabina
    - orario e tabelle ben visibili
    - posso lasciare orario e ordini nella borsa mentre guido
    - il modulo dell’ordine deve restare in vista sul banco durante il viaggio
  en:
    - where to keep written orders in the cab
    - timetable and route tables in view
    - can my timetable and orders stay in my bag while driving
    - must the order form be displayed on the desk during the trip
pct-13:3.2.3:
  fr:
    - puis-je emmener un ami en cabine
    - combien de personnes dans le poste de conduite
    - qui a le droit de monter sur la loc
    - un examinateur peut-il dépasser le nombre de places
    - voyageurs admis à l’avant d’une automotrice aménagée
    - mon fils aimerait monter devant avec moi, j’ai le droit
    - un passager demande à voir la cabine en roulant
    - on peut être combien devant
    - l’expert veut ajouter une personne en cabine
    - un collègue hors service ou un photographe veut voyager devant, faut-il un laissez-passer
    - un instructeur peut-il admettre plus de monde en cabine si l’issue reste dégagée
  de:
    - darf jemand im Führerstand mitfahren
    - wie viele Leute dürfen in die Kabine
    - Zutrittsberechtigung zur Lok
    - Prüfungsexperte erlaubt mehr Mitfahrer
    - Fahrgäste im Führerraum eines Aussichtstriebwagens
    - mein Sohn möchte vorne mitfahren, darf er
    - ein Fahrgast will während der Fahrt in die Kabine
    - wie viele Leute dürfen vorne sein
    - Führerstandsmitfahrt Bewilligung
    - ein Kollege ausser Dienst oder ein Fotograf will vorne mit, braucht er einen Ausweis
    - gilt das Zutrittsverbot auch für die Fahrgastabteile im Triebwagen
  it:
    - autorizzazione di accesso alla cabina
    - posso portare un amico in cabina
    - quante persone in cabina di guida
    - mio figlio vorrebbe salire davanti con me, si può
    - in quanti possiamo stare in cabina
    - un viaggiatore chiede di visitare la cabina durante la corsa, serve un permesso
    - l’esaminatore può ammettere più persone del massimo in cabina
  en:
    - who may ride in the cab
    - maximum number of people in the cab
    - can my friend ride up front with me
    - how many people in the cab
    - does a visitor or off duty colleague need a cab pass
pct-13:3.2.4:
  fr:
    - à deux en cabine, faut-il dire les signaux à haute voix
    - que dire pour un avertissement ou un feu vert
    - quand annoncer ouvert droit ou ouvert oblique
    - faut-il nommer la gare au signal d’entrée
    - annoncer les nains en marche de train
    - que crier si le feu de contrôle du PN est éteint
    - comment appeler une annonce de vitesse ou un itinéraire court
    - on est deux devant, on doit se dire les signaux à haute voix
    - je dis quoi à mon moniteur quand je vois un avertissement
    - comment j’annonce un nain en oblique au collègue
    - que crier si le feu du passage à niveau ne clignote pas
    - faut-il dire le nom de la gare au signal d’entrée
    - quel mot dire au collègue pour un signal de manœuvre qui interdit ou autorise
    - faut-il ajouter la vitesse après avoir dit ouvert au second agent
    - que dit-on à deux en cabine quand le feu de contrôle clignote
  de:
    - zu zweit im Führerstand Signale ausrufen
    - wann melde ich zu und wann offen
    - Zuruf beim Zwerg, offen gerade oder offen schräg
    - Bahnhofname beim Einfahrsignal nennen
    - Rangiersignale auch bei Zugfahrt gegenseitig melden
    - was rufen, wenn das Kontrolllicht nicht blinkt
    - Wortlaut bei Geschwindigkeitsankündigung oder kurzer Fahrt
    - wir sind zu zweit vorne, müssen wir uns die Signale zurufen
    - was sage ich dem Ausbildner, wenn ich Warnung sehe
    - wie melde ich dem Kollegen einen schrägen Zwerg
    - was rufe ich, wenn das Kontrolllicht nicht blinkt
    - Bahnhofname beim Einfahrsignal ansagen
    - was rufe ich dem Beimann bei einem Rangiersignal mit Verbot oder Erlaubnis zu
    - was sage ich zu zweit, wenn das Kontrolllicht am Bahnübergang blinkt
    - muss auch ein mitfahrender Vorgesetzter die Signalstellung ansagen
  it:
    - annuncio dei segnali
    - aperto diritto, aperto obliquo
    - in due in cabina, chiamare i segnali a voce
    - quando dire aperto o chiuso
    - come annunciare i segnali nani al collega
    - siamo in due davanti, dobbiamo dirci i segnali ad alta voce
    - cosa dico al collega quando vedo un avvertimento
    - al segnale d’entrata devo dire al collega anche il nome della stazione
    - cosa grido al collega se la luce di controllo del passaggio a livello non lampeggia
  en:
    - calling signals aloud with a second person in the cab
    - what to call for a caution or dwarf aspect
    - call-out for a dark crossing light
    - two of us in the cab, do we call the signals out
    - what words for calling a dwarf
    - do we call out dwarf and shunt signals on a train run or only when shunting
pct-13:3.2.5:
  fr:
    - dois-je informer mon accompagnant d’un ordre reçu
    - l’aspirant a pris l’ordre à la radio
    - partager les ordres avec le chef présent en cabine
    - mon chef monte devant, je lui parle de l’ordre que j’ai reçu
    - je suis l’aspirant et c’est moi qui ai pris l’ordre à la radio
    - le second mécanicien a décroché et noté une consigne du poste, doit-il me la répéter
  de:
    - Mitfahrer im Führerstand über Befehle informieren
    - Anwärter hat den Befehl entgegengenommen
    - Gehilfe muss Anordnung an den Lokführer weitergeben
    - mein Chef fährt vorne mit, muss ich ihm vom Befehl erzählen
    - ich bin nur Begleiter und habe den Befehl entgegengenommen
    - der zweite Lokführer hat am Funk einen Auftrag erhalten, muss er ihn mir ausrichten
  it:
    - informare chi è in cabina degli ordini ricevuti
    - l’allievo ha ricevuto un ordine
    - il capo viaggia in cabina, gli dico dell’ordine ricevuto
    - sono l’allievo e ho preso io l’ordine
    - l’aiuto macchinista ha risposto alla radio, deve riferirmi l’ordine
  en:
    - share orders with the other person in the cab
    - trainee took the order, pass it on
    - must I tell the person riding with me about my orders
    - my assistant answered the radio and got an instruction, must it be relayed to me
pct-13:3.2.6:
  fr:
    - puis-je mettre mon vélo ou un colis en cabine
    - bagages qui bloquent la sortie de secours du poste
    - transporter des affaires privées sur la loc
    - je peux prendre mon vélo ou une valise dans la cabine
    - on me confie un gros carton qui bloque la porte
    - colis en cabine
    - mes skis ou mes courses me gênent au pupitre, puis-je les ranger dans l’autre cabine
  de:
    - Transport von Waren im Führerstand
    - darf ich ein Velo oder Paket im Führerstand mitnehmen
    - Gepäck versperrt den Fluchtweg
    - private Waren in der hinteren Kabine transportieren
    - darf ich mein Velo oder einen Koffer in den Führerstand nehmen
    - man gibt mir eine Kiste mit, die die Tür versperrt
    - Pakete im Führerraum
    - Skis oder Einkäufe stören mich beim Fahren, gehören sie in den unbesetzten Führerstand
  it:
    - trasporto di merci in cabina
    - posso portare pacchi o la bici in cabina
    - bagagli sulla via di fuga
    - posso portare la bici o una valigia in cabina
    - uno scatolone mi blocca la via di fuga
    - sci o spesa mi intralciano alla guida, li metto nella cabina non occupata
  en:
    - carrying parcels or a bike in the cab
    - luggage blocking the cab escape route
    - can I carry my bike or a parcel in the cab
    - who decides which private belongings or goods may be stowed in the cab
pct-13:3.2.7:
  fr:
    - je dois descendre de la loc un instant
    - pause toilettes imprévue, prévenir le chef-circulation
    - serrer le frein à main avant de quitter la cabine
    - laisser la voiture de commande sans personne
    - je dois descendre de la loc deux minutes pour aller aux toilettes
    - je sors voir quelque chose, je serre quoi et j’avertis qui
    - quitter la machine hors pause
    - je vais chercher un café hors de ma pause, le poste doit-il le savoir
    - dois-je immobiliser la machine avant d’aller inspecter le train à pied
  de:
    - Verlassen des Triebfahrzeugs
    - muss kurz von der Lok runter
    - ungeplante WC-Pause dem Fdl melden
    - Feststellbremse anziehen vor dem Verlassen des Führerstands
    - Steuerwagen unbesetzt lassen
    - ich muss kurz von der Lok aufs WC
    - ich steige aus, um etwas anzuschauen, welche Bremse und wem sagen
    - Führerstand verlassen
    - ich hole ausserhalb der Pause einen Kaffee, muss ich mich beim Fdl abmelden
  it:
    - abbandono del veicolo motore
    - devo scendere un attimo dalla locomotiva
    - freno di stazionamento prima di lasciare la cabina
    - devo scendere un attimo dalla loc per andare in bagno
    - lascio la cabina, che freno stringo e chi avviso
    - mi allontano dalla motrice fuori dalla pausa prevista, lo dico al capomovimento
  en:
    - leaving the cab for a moment
    - unplanned toilet break, tell the signaller
    - I need to leave the cab for the toilet
    - stepping off the loco, which brake
    - must the parking brake be on before I walk away from the loco
pct-13:3.3.1:
  fr:
    - priorités de conduite entre sécurité, horaire et confort
    - pratiquer l’éco-conduite
    - rouler en douceur et économiser l’énergie
    - je suis en retard, je privilégie l’horaire, le confort ou l’énergie
    - on attend quoi de ma façon de rouler
    - écoconduite mécanicien
    - dois-je éviter les à-coups pour les passagers et consommer le moins possible
  de:
    - Fahrweise des LF
    - Fahrweise sicher, pünktlich und komfortabel
    - energiesparend fahren
    - ruckfrei und wirtschaftlich führen
    - ich bin verspätet, zählt Fahrplan, Komfort oder Stromsparen
    - was erwartet man von meinem Fahrstil
    - soll ich für die Reisenden sanft fahren und möglichst wenig Strom verbrauchen
  it:
    - modo di condurre il treno
    - guida economica e confortevole
    - sicurezza, orario e comfort nella condotta
    - sono in ritardo, conta l’orario, il comfort o il risparmio
    - stile di guida
    - devo evitare scossoni ai passeggeri e consumare meno energia possibile
  en:
    - driving style priorities
    - energy efficient driving
    - what’s expected of my driving style
    - should I drive smoothly and save power as well as keep time
pct-13:3.3.2:
  fr:
    - puis-je téléphoner en conduisant
    - bavarder ou lire pendant la marche
    - une tâche me distrait, faut-il ralentir
    - regarder en arrière juste après le départ
    - observer son train avant un tunnel
    - s’assurer que personne n’est près de la loc avant de démarrer
    - surveiller les trains croiseurs et les instruments
    - je peux téléphoner à ma femme ou lire mes messages en roulant
    - je dois chercher un truc sur la tablette en pleine marche, je ralentis
    - on papote du match en cabine, c’est permis
    - dois-je jeter un œil en arrière après le départ et avant un tunnel
    - avant de bouger la loc je regarde si quelqu’un est autour
    - distraction en cabine
    - ai-je le droit de manger, regarder une vidéo ou remplir des papiers en conduisant
    - dois-je guetter les anomalies sur les convois que je croise
    - faut-il garder un œil sur les cadrans et voyants en plus de la voie
  de:
    - Aufmerksamkeit auf Fahrweg und Strecke
    - darf ich während der Fahrt ans Handy
    - privat plaudern oder lesen im Führerstand
    - abgelenkt durch Nebenarbeit, langsamer fahren
    - Blick zurück nach der Abfahrt
    - Zug vor dem Tunnel beobachten
    - vor dem Anfahren schauen, dass niemand gefährdet ist
    - Strecke, Anzeigen und Gegenzüge im Auge behalten
    - darf ich beim Fahren privat telefonieren oder aufs Handy schauen
    - ich muss unterwegs etwas im Tablet suchen, soll ich bremsen
    - wir plaudern vorne über Fussball, ist das erlaubt
    - muss ich nach der Abfahrt und vor dem Tunnel zurückschauen
    - vor dem Anfahren schauen, ob jemand gefährdet ist
    - Ablenkung im Führerstand
    - darf ich beim Fahren essen, Videos schauen oder Schreibkram erledigen
    - muss ich entgegenkommende Züge und Rangierfahrten auf Unregelmässigkeiten absuchen
  it:
    - attenzione al percorso e alla tratta
    - posso usare il telefono mentre guido
    - distrazione in cabina, rallentare
    - controllare il treno dopo la partenza e prima delle gallerie
    - posso telefonare o leggere i messaggi mentre guido
    - devo cercare qualcosa sul tablet in corsa, rallento
    - devo guardare indietro prima di una galleria
    - posso mangiare, chiacchierare o compilare moduli mentre il treno viaggia
    - prima di muovere la loc devo accertarmi che nessuno sia in pericolo
  en:
    - may I use my phone while driving
    - distracting task, slow down or stop
    - look back along the train after starting
    - can I use my phone or chat while driving
    - do I look back along the train after starting
    - may I text, eat or do paperwork while the train is moving
    - should I watch passing trains for defects and check mine before a tunnel
pct-13:3.3.3:
  fr:
    - bouger sans autorisation pour échapper à un danger
    - puis-je déplacer le train sans assentiment en cas de menace
    - rouler sans ordre en urgence
    - des wagons me foncent dessus, je peux bouger sans autorisation
    - le feu approche de ma rame et personne ne répond, je dégage
    - rouler sans accord en cas de danger
    - un éboulement menace ma rame arrêtée, puis-je la mettre à l’abri de ma propre initiative
  de:
    - fehlende Zustimmung, fehlender Fahrbefehl
    - ohne Zustimmung wegfahren, wenn Gefahr droht
    - darf ich im Notfall ohne Fahrbefehl bewegen
    - Zug eigenmächtig aus der Gefahrenzone bringen
    - Wagen rollen auf mich zu, darf ich ohne Erlaubnis wegfahren
    - neben mir brennt es und keiner antwortet, fahre ich einfach weg
    - ohne Zustimmung bei Gefahr
    - ein Hangrutsch bedroht meinen stehenden Zug, darf ich ihn auf eigene Faust wegstellen
  it:
    - mancanza del consenso o dell’ordine di corsa
    - muoversi senza consenso per sfuggire a un pericolo
    - spostare il treno senza ordine in emergenza
    - dei carri mi vengono addosso, posso muovermi senza consenso
    - una frana o un incendio minaccia il treno fermo, posso spostarlo di mia iniziativa
  en:
    - move without authority to escape danger
    - may I drive off unauthorised in an emergency
    - something’s about to hit me, can I move without authority
    - a fire or landslide threatens my standing train, may I move on my own initiative
pct-13:3.3.4:
  fr:
    - peut-on sabler sur les aiguilles
    - en dessous de quelle vitesse éviter le sable
    - pleins phares qui éblouissent les gens
    - klaxonner pour rien ou pour saluer
    - je patine sur les aiguilles, je peux mettre du sable
    - en dessous de quelle vitesse éviter de sabler
    - je garde les pleins phares quand il y a des gens en face
    - je peux klaxonner pour saluer un copain
    - puis-je utiliser la sablière à l’arrêt pour réussir à démarrer
    - dois-je baisser les projecteurs devant des ouvriers ou des voyageurs
  de:
    - Schutz von Infrastruktur und Umwelt
    - darf ich auf Weichen sanden
    - unter welchem Tempo nicht Sand streuen
    - Fernlicht blendet Leute, abblenden
    - unnötig pfeifen oder zum Gruss hupen
    - ich schleudere auf den Weichen, darf ich sanden
    - unter welchem Tempo keinen Sand streuen
    - lasse ich das Fernlicht an, wenn Leute entgegenschauen
    - darf ich zum Grüssen pfeifen
    - darf ich im Stillstand den Sander betätigen, um anzufahren
    - soll ich die Scheinwerfer vor Gleisarbeitern oder Reisenden dimmen
  it:
    - tutela dell’infrastruttura e dell’ambiente
    - posso sabbiare sugli scambi o a bassa velocità
    - abbaglianti e fischio inutile
    - slitto sugli scambi, posso dare sabbia
    - tengo gli abbaglianti con gente davanti
    - posso fischiare per salutare
    - sotto quale velocità va evitata la sabbiera, salvo per partire
  en:
    - sanding over points or at low speed
    - dazzling with full beam or needless horn use
    - can I drop sand over points or at low speed
    - may I toot the horn for fun
    - should I dip the headlights for people on the platform or trackside
pct-13:3.3.5:
  fr:
    - je suis en pousse et la tête roule trop vite
    - à partir de quel excès avertir le mécanicien de tête
    - survitesse vue depuis la loc de renfort
    - je suis sur la deuxième loc et celui de devant va trop vite
    - en pousse, à partir de combien de pour cent d’excès j’interviens
    - le collègue de tête ne ralentit pas malgré mon appel, puis-je freiner depuis la queue
  de:
    - Überschreitung der Höchstgeschwindigkeit bei Vorspanndienst, vereinigter Führung
    - bin auf der Schiebelok und vorne fährt er zu schnell
    - ab wie viel Prozent Überschreitung den vorderen Lokführer warnen
    - als zweite Lok den Zug wegen Übertempo anhalten
    - ich bin auf der zweiten Lok und der Vordere fährt zu schnell
    - als Schiebelok, ab wie viel Prozent drüber greife ich ein
    - der Kollege an der Spitze bleibt trotz Warnung zu schnell, darf ich von hinten bremsen
  it:
    - velocità superata, rinforzo in testa o condotta riunita
    - sono in spinta e la testa va troppo veloce
    - oltre quale percentuale avvertire il macchinista di testa
    - sono sulla seconda loc e quello davanti corre troppo
    - il collega in testa non rallenta, posso arrestare il convoglio dalla loc di rinforzo
  en:
    - lead driver is speeding and I am banking
    - overspeed margin before warning the front loco
    - I’m banking and the lead driver is speeding
    - may I stop the train from the assisting engine if the front driver keeps speeding
pct-13:4.1:
  fr:
    - à qui signaler un dégât constaté en route
    - faut-il un rapport écrit pour un défaut
    - anomalie qui gêne la suite du trajet, aviser aussi le chef-circulation
    - j’ai remarqué un truc cassé en route, je le signale à qui
    - un petit défaut sur la loc, je fais un rapport écrit
    - quand appeler aussi le poste pour un dégât
    - j’ai vu une installation abîmée le long de la voie, un coup de fil suffit-il
  de:
    - Schäden und Unregelmässigkeiten melden
    - wem melde ich einen festgestellten Schaden
    - schriftliche Mängelmeldung des Lokführers
    - Defekt beeinflusst die Weiterfahrt, zusätzlich Fdl informieren
    - mir ist unterwegs etwas Kaputtes aufgefallen, wem melde ich das
    - kleiner Mangel an der Lok, muss ich einen Rapport schreiben
    - wann Schaden zusätzlich dem Fdl melden
    - ich habe eine beschädigte Anlage neben dem Gleis gesehen, genügt ein Anruf
  it:
    - annunciare danni e irregolarità
    - a chi segnalo un danno constatato
    - rapporto scritto per un’irregolarità
    - ho notato qualcosa di rotto, a chi lo segnalo
    - devo fare un rapporto scritto per un danno
    - il difetto influisce sul proseguimento della corsa, avviso anche il capomovimento
  en:
    - who to report damage to
    - written defect report by the driver
    - I spotted some damage, who gets the written report
    - a fault affects whether I can carry on, must the signaller be told as well
pct-13:4.2:
  fr:
    - rails glissants, feuilles mortes, dois-je ralentir
    - ça patine dans la descente
    - beaucoup de neige, demander une loc devant la voiture pilote
    - glace dans les ornières, peur de dérailler
    - risque d’avalanche avec une rame réversible
    - ça glisse à cause des feuilles mortes, je lève le pied de moi-même
    - rails gras et mouillés dans la descente
    - il y a un mur de neige, je peux demander une loc devant
    - ornières gelées et voiture pilote en tête, j’ai peur de dérailler
    - givre ou bruine sur les rails, faut-il un ordre pour rouler moins vite
    - des congères sur la ligne, puis-je faire tourner la navette motrice devant
  de:
    - witterungsbedingte Massnahmen
    - rutschige Schienen durch Laub, Tempo senken
    - schlechte Adhäsion im Gefälle
    - viel Schnee, Vorspannlok verlangen
    - vereiste Spurrillen, Entgleisungsgefahr
    - Pendelzug bei Lawinengefahr mit Lok voraus
    - es ist rutschig vom Laub, darf ich von mir aus langsamer
    - schmierige nasse Schienen im Gefälle
    - es liegt meterhoch Schnee, kann ich eine Vorspannlok verlangen
    - vereiste Spurrillen und Steuerwagen voraus, ich fürchte eine Entgleisung
    - Raureif oder Nieselregen auf den Schienen, brauche ich einen Befehl zum Langsamerfahren
  it:
    - provvedimenti dovuti alle condizioni atmosferiche
    - rotaie scivolose, devo rallentare
    - molta neve o ghiaccio, chiedere una locomotiva in testa
    - si scivola per le foglie, rallento di mia iniziativa
    - c’è tanta neve, posso chiedere una loc in testa
    - pericolo di valanghe col treno navetta, posso chiedere la motrice davanti
    - brina e poca aderenza in discesa, riduco la velocità da solo
  en:
    - slippery rails, should I slow down
    - heavy snow, ask for a loco on the front
    - rails are greasy with leaves, should I slow down
    - deep snow, can I ask for a loco in front
    - ice in the flangeways or avalanche risk, can my push-pull run with the loco leading
pct-13:annexe-1-1.1:
  fr:
    - rôle du chauffeur sur une machine à vapeur
    - celui qui fait le feu doit-il passer un examen
    - chauffeur et aide-mécanicien à la fois, quelle tâche prime
    - je pellette le charbon sur la vapeur, il me faut un examen
    - sur la vapeur je suis chauffeur et aide à la fois, quoi d’abord
  de:
    - Aufgabe des Heizers auf der Dampflok
    - braucht der Heizer eine Fahrdienstprüfung
    - Heizer zugleich Führergehilfe, was geht vor
    - ich schaufle Kohle auf der Dampflok, brauche ich eine Prüfung
    - auf der Dampflok Heizer und Gehilfe zugleich, was geht vor
  it:
    - fuochista e aiuto MAC
    - compiti del fuochista
    - il fuochista deve avere un esame
    - faccio il fuochista sulla vaporiera, serve un esame
  en:
    - what does the fireman do
    - fireman also acting as driver’s assistant
    - does a steam fireman need a rules exam
pct-13:annexe-1-1.2:
  fr:
    - une automotrice à vapeur compte-t-elle comme locomotive
    - règles pour un autorail à vapeur
    - mon automotrice à vapeur compte comme une locomotive à vapeur
  de:
    - gilt ein Dampftriebwagen als Dampflok
    - Vorschriften für Dampftriebwagen
    - gilt mein Dampftriebwagen als Dampflok
  it:
    - automotrice a vapore equiparata alla locomotiva
    - l’automotrice a vapore conta come locomotiva a vapore
  en:
    - is a steam railcar treated as a locomotive
    - does a steam railcar count as a steam loco
pct-13:annexe-1-2.1:
  fr:
    - puis-je conduire seul une locomotive à vapeur
    - faut-il être deux pour déplacer la vapeur de quelques mètres
    - machines à vapeur à agent unique
    - je suis seul sur la vapeur, je peux la déplacer
    - locomotive à vapeur à un seul agent
  de:
    - Besetzung der Dampflokomotive
    - darf ich die Dampflok allein fahren
    - zweiter Mann für kurzes Rangieren mit Dampf
    - Einmannbedienung von Dampflokomotiven
    - ich bin allein auf der Dampflok, darf ich sie bewegen
    - Dampflok Einmannbedienung
  it:
    - occupazione della locomotiva a vapore
    - posso guidare da solo una locomotiva a vapore
    - aiuto macchinista obbligatorio sulla vaporiera
    - sono solo sulla vaporiera, posso spostarla
  en:
    - may I move a steam loco alone
    - single manning of steam engines
    - can I move a steam engine on my own
pct-13:annexe-1-2.2:
  fr:
    - qui répond des erreurs du chauffeur
    - coresponsabilité du mécanicien vapeur pour la chauffe
    - mon chauffeur se trompe sur la vapeur, j’en réponds aussi
  de:
    - wer verantwortet die Arbeit des Heizers
    - Mitverantwortung des Dampflokführers fürs Feuern
    - mein Heizer macht auf der Dampflok Fehler, hafte ich mit
  it:
    - chi risponde del lavoro del fuochista
    - il fuochista sbaglia sulla vaporiera, ne rispondo anch’io
  en:
    - is the driver answerable for the fireman
    - am I answerable for my steam fireman’s work
pct-13:annexe-1-2.3:
  fr:
    - le chauffeur doit-il obéir au mécanicien
    - qui commande sur la machine à vapeur
    - sur la vapeur, le chauffeur doit-il m’obéir
  de:
    - Weisungsbefugnis gegenüber dem Heizer
    - muss der Heizer dem Lokführer gehorchen
    - wer hat auf der Dampflok das Sagen
    - muss der Heizer auf der Dampflok auf mich hören
  it:
    - dare disposizioni al fuochista
    - chi comanda il fuochista
    - sulla vaporiera il fuochista deve obbedirmi
  en:
    - who gives orders on the footplate
    - does the fireman take my orders on a steam loco
pct-13:annexe-1-3.1:
  fr:
    - grimper sur le tender sous la caténaire
    - mouiller le charbon sous le fil sous tension
    - manier le ringard sous la ligne de contact
    - monter sur la chaudière, risque d’électrocution
    - je peux grimper sur le tender de la vapeur sous la caténaire
    - je veux mouiller le charbon de la vapeur sous le fil
    - long pique-feu sur la vapeur sous tension
  de:
    - Dampflok, Gefahren des elektrischen Stroms
    - unter Fahrleitung auf den Tender klettern
    - Kohle nässen unter eingeschaltetem Fahrdraht
    - Schürhaken unter der Oberleitung
    - auf den Kessel steigen, Stromschlaggefahr
    - darf ich unter dem Draht auf den Tender der Dampflok klettern
    - ich will auf der Dampflok unter der Fahrleitung Kohle nässen
    - Schürhaken Dampflok unter Spannung
  it:
    - vapore, pericoli della corrente elettrica
    - salire sul tender sotto la catenaria
    - bagnare il carbone sotto la linea in tensione
    - posso salire sul tender della vaporiera sotto la catenaria
  en:
    - climbing on the tender under the wires
    - hosing coal below live overhead line
    - can I climb on the steam tender under live wires
pct-13:annexe-1-3.2:
  fr:
    - jusqu’où charger le tender
    - du charbon tombe en route
    - limite de remplissage du combustible
    - je charge la vapeur, je peux faire un gros tas de charbon sur le tender
  de:
    - Vorräte auf dem Tender
    - wie hoch darf der Tender beladen werden
    - Kohle fällt unterwegs herunter
    - Füllgrenze für Brennstoffvorrat
    - ich bekohle die Dampflok, wie hoch darf ich den Tender füllen
  it:
    - scorte del tender
    - fin dove riempire il tender
    - carbone che cade in viaggio
    - fin dove posso riempire di carbone il tender della vaporiera
  en:
    - how full may the tender be
    - coal falling off en route
    - how high can I heap coal on the steam tender
pct-13:annexe-1-3.3.1:
  fr:
    - quand purger le tube de niveau
    - assez d’eau dans la chaudière
    - vérifier les deux indicateurs d’eau de la vapeur
    - je doute du niveau dans le tube de ma vapeur, quand le purger
    - surveiller l’eau de la chaudière à vapeur
  de:
    - wann das Wasserstandsglas durchblasen
    - genug Wasser im Kessel
    - beide Wasserstandsanzeiger vergleichen
    - ich traue dem Schauglas der Dampflok nicht, wann durchblasen
    - Wasserstand Dampfkessel prüfen
  it:
    - quando spurgare l’indicatore di livello
    - abbastanza acqua in caldaia
    - quando spurgo il vetro del livello d’acqua sulla vaporiera
  en:
    - blowing down the gauge glass
    - checking boiler water level
    - when do I blow down the steam loco’s gauge glass
pct-13:annexe-1-3.3.2:
  fr:
    - à quelle fréquence essayer les soupapes de la chaudière
    - test quotidien des soupapes de sûreté
    - vérifier que la vapeur s’échappe en surpression
    - je teste les soupapes de ma vapeur tous les combien
  de:
    - Kesselsicherheitsventile Bedeutung
    - wie oft die Sicherheitsventile prüfen
    - tägliche Kontrolle der Kesselventile
    - Abblasen bei Überdruck testen
    - wie oft muss ich die Sicherheitsventile der Dampflok probieren
  it:
    - ogni quanto provare le valvole di sicurezza della caldaia
    - ogni quanto provo le valvole di sicurezza della vaporiera
  en:
    - how often to test boiler safety valves
    - how often do I test the steam safety valves
pct-13:annexe-1-3.3.3:
  fr:
    - essayer les injecteurs avant de partir
    - contrôle de la pompe à eau de la chaudière
    - quand tester l’alimentation de la vapeur
    - avant de bouger la vapeur je dois essayer les injecteurs
  de:
    - Injektoren vor der Abfahrt testen
    - Speisepumpe kontrollieren
    - wann die Kesselspeisung prüfen
    - muss ich vor dem Losfahren mit der Dampflok Injektor und Speisepumpe testen
  it:
    - iniettori, pompe di alimentazione
    - provare iniettori e pompe prima di muoversi
    - prima di muovere la vaporiera devo provare gli iniettori
  en:
    - test injectors and feed pumps before moving
    - do I try the injectors before moving a steam loco
pct-13:annexe-1-3.4:
  fr:
    - dételer des voitures chauffées à la vapeur
    - fermer le chauffage avant d’accoupler le boyau de vapeur
    - robinet de chauffage en cabine avant attelage
    - je vais décrocher des voitures chauffées à la vapeur, je ferme quoi
  de:
    - Wagen mit Dampfheizung abkuppeln
    - Heizung vor dem Verbinden des Dampfschlauchs abstellen
    - Absperrventil der Dampfheizleitung schliessen
    - ich hänge dampfgeheizte Wagen ab, welchen Hahn drehe ich zu
  it:
    - sganciare carrozze con riscaldamento a vapore
    - chiudere il rubinetto del vapore prima di agganciare
    - sgancio carrozze riscaldate a vapore, cosa chiudo prima
  en:
    - uncoupling steam heated coaches
    - shut off steam heat before coupling
    - uncoupling steam-heated coaches, what do I shut first
pct-13:annexe-1-3.5.1:
  fr:
    - sortir le pique-feu en roulant
    - outil de chauffe qui dépasse du gabarit
    - mon ringard dépasse de la vapeur quand je pique le feu en roulant
  de:
    - Feuergeräte Bedeutung
    - Schürgerät während der Fahrt benutzen
    - Feuerhaken ragt aus dem Profil
    - mein Schüreisen ragt beim Fahren aus der Dampflok hinaus
  it:
    - attrezzi del fuoco fuori sagoma in corsa
    - l’attizzatoio sporge dalla vaporiera mentre viaggiamo
  en:
    - fire irons sticking out while moving
    - my fire iron sticks out of the steam cab on the move
pct-13:annexe-1-3.5.2:
  fr:
    - la cheminée crache des escarbilles
    - pare-étincelles troué
    - éviter de mettre le feu au talus avec la vapeur
    - ma vapeur crache des escarbilles et la grille pare-étincelles est trouée
  de:
    - Funkenwurf Bedeutung
    - Funkenflug der Dampflok
    - Funkenfänger defekt
    - Glut aus dem Kamin vermeiden
    - meine Dampflok sprüht Funken und der Funkenfänger hat ein Loch
  it:
    - emanazione di scintille
    - scintille dal camino della vaporiera
    - parascintille difettoso
    - la vaporiera sputa scintille e il parascintille è bucato
  en:
    - steam loco throwing sparks
    - spark arrester condition
    - my steam engine is throwing sparks, arrester is holed
pct-13:annexe-1-3.5.3:
  fr:
    - trop de fumée noire
    - ouvrir les purgeurs près du quai ou d’animaux
    - éclabousser les gens en faisant de l’eau
    - laisser cracher les soupapes pour rien
    - je peux ouvrir les purgeurs de la vapeur devant les gens à quai
    - ma vapeur enfume et éclabousse tout le monde
  de:
    - Belästigungen durch Rauch, Schlammhahnen
    - Dampflok qualmt stark
    - Zylinderhähne am Perron oder bei Tieren öffnen
    - Leute beim Wasserfassen nass spritzen
    - unnötiges Abblasen, Belästigung der Anwohner
    - darf ich die Zylinderhähne der Dampflok am Perron oder bei Tieren öffnen
    - meine Dampflok qualmt und spritzt die Leute voll
  it:
    - molestie da fumo, spurgatori
    - troppo fumo dalla locomotiva a vapore
    - aprire gli spurghi vicino al marciapiede
    - posso aprire gli spurghi della vaporiera vicino alla gente
  en:
    - excessive smoke nuisance
    - opening drain cocks near platforms or animals
    - can I open the steam drain cocks beside a platform
pct-13:annexe-1-3.5.4:
  fr:
    - où ne pas purger la chaudière
    - vider l’eau chaude sur des appareils de sécurité
    - je peux purger ma vapeur au-dessus des appareils de sécurité de la voie
  de:
    - Schlabbern Bedeutung
    - wo nicht abschlämmen
    - Kesselwasser auf Sicherungseinrichtungen ablassen
    - darf ich die Dampflok über Sicherungseinrichtungen abschlämmen
  it:
    - spurgo sopra le installazioni di sicurezza
    - spurgare sopra i dispositivi di sicurezza
    - posso spurgare la vaporiera sopra i dispositivi di sicurezza
  en:
    - blowing down over signalling equipment
    - may I blow down a steam loco over safety equipment
pct-13:annexe-1-3.5.5:
  fr:
    - arrêter la cheminée sous un isolateur
    - jet de vapeur et arc électrique à la caténaire
    - où stationner la vapeur par rapport aux jougs
    - la cheminée de ma vapeur est pile sous un isolateur, je me déplace
    - arc électrique à cause de l’eau crachée par la vapeur
  de:
    - mit dem Kamin unter einem Isolator halten
    - Lichtbogen durch Dampf und Wasser an der Fahrleitung
    - Dampflok nicht unter dem Joch anhalten
    - der Kamin meiner Dampflok steht genau unter einem Isolator
    - Lichtbogen durch Wasserauswurf der Dampflok
  it:
    - fermarsi col camino sotto un isolatore
    - arco elettrico causato dal vapore
    - il camino della vaporiera è proprio sotto un isolatore
  en:
    - stopping the chimney under an insulator
    - steam causing a flashover
    - my steam loco’s chimney is right under an insulator
pct-13:annexe-1-3.6.1:
  fr:
    - laisser la machine à vapeur seule pendant la pause
    - check-list avant de quitter une loc en chauffe
    - régulateur, purgeurs et cendrier avant d’aller manger
    - on va manger, on peut laisser la vapeur toute seule
    - je quitte la vapeur pour la pause, je ferme quoi
  de:
    - Verlassen der Dampflokomotive, Betriebspause
    - Dampflok in der Pause allein lassen
    - Checkliste vor dem Verlassen der angeheizten Lok
    - Regler zu, Steuerung Mitte, Aschkasten schliessen
    - wir gehen essen, dürfen wir die Dampflok allein lassen
    - Pause auf der Dampflok, was mit Regler und Aschkasten
  it:
    - lasciare sola la locomotiva a vapore in pausa
    - regolatore e ceneratoio prima di allontanarsi
    - andiamo a mangiare, possiamo lasciare sola la vaporiera
  en:
    - leaving a steam loco during a break
    - regulator, reverser and dampers before walking away
    - can we leave the steam engine alone for lunch
pct-13:annexe-1-3.6.2:
  fr:
    - où garer une vapeur sous pression sans personnel
    - voies admises pour une machine en chauffe non gardée
    - je laisse ma vapeur sous pression sans personne, sur quelle voie
  de:
    - Abstellort der Dampflokomotive
    - wo darf eine Dampflok unter Druck unbesetzt stehen
    - Abstellgleis für warme Lok ohne Personal
    - wo darf ich die heisse Dampflok unbesetzt abstellen
  it:
    - dove ricoverare una vaporiera in pressione incustodita
    - dove posso lasciare incustodita la vaporiera in pressione
  en:
    - where to stable an unattended engine in steam
    - where can I stable an unattended loco in steam
