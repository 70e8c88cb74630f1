pct-14:1:
  fr:
    - frein à courants de Foucault sur le rail autorisé en Suisse
    - le frein hydrodynamique compte-t-il comme frein électrique
    - qui règle les freins des véhicules historiques ou à crémaillère
    - compléments de l’ETF sur l’entretien des freins
    - ai-je le droit d’utiliser un frein de Foucault sur le rail
    - je conduis du matériel historique, qui règle ses particularités de freinage
  de:
    - darf ich die Wirbelstrombremse auf die Schiene benutzen
    - gilt der Retarder als elektrische Bremse
    - wer regelt Bremsen historischer Fahrzeuge und Zahnradfahrzeuge
    - Ergänzungen des EVU zum Bremsunterhalt
    - darf ich eine Wirbelstrombremse brauchen, die auf die Schiene wirkt
    - zählt mein Retarder als elektrische Bremse
  it:
    - freno a correnti parassite sulla rotaia ammesso
    - regole per i freni dei veicoli storici
    - il freno idrodinamico conta come freno elettrico
  en:
    - are eddy current track brakes allowed
    - does a retarder count as electric brake
    - are eddy current track brakes allowed in Switzerland
pct-14:2.1.1:
  fr:
    - comment bien freiner un train
    - freiner en anticipant avec peu de manipulations
    - que surveiller pendant un freinage, manomètres et vitesse
    - je tripote sans arrêt le robinet, comment freiner proprement
    - que faut-il surveiller pour bien doser un freinage
    - que dois-je connaître et estimer pour freiner en douceur
    - comment juger la décélération et la distance qui reste
  de:
    - Grundsätze für sauberes Bremsen
    - vorausschauend bremsen mit wenig Manipulationen
    - worauf beim Bremsen achten, Manometer und Tacho
    - ich hantiere dauernd am Bremshebel, wie bremst man sauber
    - vorausschauend bremsen Grundsatz
    - was muss ich kennen und abschätzen, um gefühlvoll zu bremsen
    - wie schätze ich Verzögerung und Distanz beim Bremsen ein
  it:
    - come frenare correttamente
    - frenare in anticipo con poche manipolazioni
    - come freno bene con poche manovre
    - devo guardare manometri e tachimetro per dosare la frenata
  en:
    - good braking technique
    - what to watch while braking
    - what makes for good braking technique
    - should I plan ahead and move the brake handle less
pct-14:2.1.2:
  fr:
    - en double traction, qui commande le frein
    - quelle loc freine le train avec un renfort
    - frein automatique avec plusieurs machines
    - on est deux machines, c’est qui qui freine le train
    - en double traction quelle loc commande le frein
    - je suis en pousse, est-ce à moi de manier le frein automatique
  de:
    - wer bremst bei Vorspann
    - welche Lok bedient die automatische Bremse
    - Doppeltraktion Bremsbedienung
    - wir sind zwei Loks, wer bremst den Zug
    - Bremsbedienung bei Vorspann
    - bedient die vorderste Maschine die Zugbremse oder ich auf der hinteren
  it:
    - in doppia trazione chi comanda il freno
    - quale locomotiva frena il treno
    - siamo in due locomotive, chi comanda il freno
    - sono sulla macchina di rinforzo, tocca a me frenare il convoglio
  en:
    - who controls the brake when double heading
    - which loco works the train brake
    - two locos on the train, who works the brake
    - I am on the banker, does the leading driver do the braking
pct-14:2.2.1:
  fr:
    - quel frein utiliser en priorité avec un train
    - le frein électrique ne suffit pas, ajouter l’air
    - comment arrêter une loc haut-le-pied
    - machine seule, frein direct ou automatique
    - pour ralentir mon train je prends d’abord l’électrique ou l’air
    - je roule haut-le-pied, avec quel frein je m’arrête
    - la récup ne retient pas assez, j’ajoute quoi
    - puis-je ralentir ma rame uniquement au pneumatique alors que la récupération marche
  de:
    - welche Bremse zuerst bei Zugfahrten
    - E-Bremse reicht nicht, Luft dazunehmen
    - womit halte ich einen Lokzug an
    - alleinfahrende Lok Rangierbremse zum Anhalten
    - nehme ich zum Verlangsamen zuerst die E-Bremse oder Luft
    - ich fahre mit der Lok allein, womit halte ich an
    - Wahl der Bremse bei Zugfahrt
    - soll ich den Zug lieber mit den Motoren als pneumatisch verzögern
  it:
    - quale freno usare per primo con un treno
    - fermare una locomotiva isolata
    - per rallentare uso prima il freno elettrico o l’aria
    - il recupero non trattiene abbastanza il treno, aggiungo il freno automatico
    - viaggio con la sola macchina, mi arresto col diretto
  en:
    - which brake to use first on a train
    - stopping a light engine
    - running light engine, which brake do I stop with
    - regen is not slowing the train enough, do I add air
pct-14:2.2.2:
  fr:
    - quel frein utiliser en manœuvre
    - puis-je manœuvrer seulement au frein direct
    - quelques wagons, le frein de la loc suffit-il
    - frein électrique en manœuvre
    - je déplace deux wagons, le frein direct de la loc suffit
    - quel frein j’utilise pour manœuvrer une longue rame
    - je refoule des wagons dispensés d’air, le frein de manœuvre seul est-il admis
    - je déplace la machine seule au dépôt, quel frein prendre
  de:
    - welche Bremse beim Rangieren
    - darf ich nur mit der Rangierbremse bremsen
    - kleine Wagengruppe mit direkter Bremse
    - E-Bremse im Rangierdienst
    - ich verschiebe nur zwei Wagen, reicht die direkte Bremse
    - womit bremse ich beim Rangieren normalerweise
    - nur Rangierbremse erlaubt wann
    - Anhängelast darf luftlos rangiert werden, genügt die Lokbremse
    - ich stelle die Lok allein im Depot um, welche Bremse
  it:
    - quale freno usare in manovra
    - basta il freno di manovra con pochi carri
    - sposto due carri, basta il freno diretto
    - manovro carri senz’aria, posso frenare solo con la macchina
    - in manovra è permesso rallentare col freno elettrico
  en:
    - which brake when shunting
    - may I shunt on the direct brake alone
    - shunting a couple of wagons, is the loco brake enough
    - moving unpiped wagons in the yard, which brake do I use
pct-14:2.2.3:
  fr:
    - quel frein laisser serré à l’arrêt quand je suis en cabine
    - tenir le train immobile au signal
    - le frein de manœuvre ne retient pas le train arrêté
    - immobiliser une loc occupée
    - j’attends au signal dans ma cabine, quel frein je laisse serré
    - je suis à bord et le direct ne tient pas le train
    - maintien à l’arrêt loc occupée
    - arrêté en rampe, assis aux commandes, mon train commence à reculer
    - frein direct en panne, comment rester immobile à quai
  de:
    - welche Bremse im Stillstand, wenn ich im Führerstand bin
    - Zug vor dem Signal festhalten
    - Rangierbremse hält den stehenden Zug nicht
    - besetztes Triebfahrzeug sichern
    - ich warte im Führerstand, welche Bremse lasse ich angezogen
    - die direkte Bremse hält meinen Zug im Stand nicht
    - besetzte Lok festhalten
    - ich stehe in der Steigung und der Zug rollt langsam zurück
    - Rangierbremse defekt, womit bleibe ich am Perron stehen
  it:
    - tenere fermo il treno con macchinista a bordo
    - il freno di manovra non trattiene da fermo
    - aspetto fermo in cabina, quale freno tengo serrato
    - fermo in salita sono ai comandi e il treno arretra piano
  en:
    - holding the train at a stand
    - direct brake will not hold the stationary train
    - sitting at a signal, which brake holds the train
    - stopped on a slope and creeping back with the loco brake on
pct-14:2.2.4:
  fr:
    - je quitte la loc, quel frein serrer
    - assurer une machine sans mécanicien
    - frein de parc sur véhicule moteur inoccupé
    - frein d’immobilisation desserrable par la conduite générale
    - je descends de la loc pour un café, je serre quoi
    - je laisse la machine sans personne, l’air suffit-il
    - assurer loc inoccupée
    - je vais aux toilettes, la cabine reste vide, dois-je mettre le frein à main
  de:
    - ich verlasse die Lok, welche Bremse anziehen
    - unbesetztes Triebfahrzeug gegen Entlaufen sichern
    - Handbremse bei abgestellter Lok
    - Feststellbremse, die über die Hauptleitung löst
    - ich steige kurz von der Lok, was muss ich anziehen
    - niemand auf der Maschine, reicht die Luftbremse
    - unbesetztes Triebfahrzeug sichern
    - ich gehe aufs WC und der Führerstand bleibt leer, Federspeicher anlegen
  it:
    - lascio la locomotiva, quale freno serrare
    - assicurare un veicolo motore incustodito
    - scendo dalla locomotiva, che freno devo mettere
    - vado in pausa e la macchina resta sola, serve il freno di stazionamento
  en:
    - leaving the loco unattended
    - parking brake on an unmanned traction unit
    - leaving the loco unattended, which brake goes on
    - popping out for a break, must the engine’s handbrake be on
pct-14:2.2.5:
  fr:
    - freiner en hiver
    - il gèle, vérifier que les roues tournent au départ
    - neige et glace sur les semelles, freiner plus tôt
    - faut-il des sabots d’arrêt en plus quand il neige
    - desserrer tout de suite après l’arrêt par grand froid
    - en dessous de quelle température contrôler le libre roulement
    - il gèle ce matin, je vérifie que toutes les roues tournent au départ
    - il y a de la glace sur les semelles, le frein à main tiendra
    - il neige, dois-je commencer à freiner plus tôt
    - par grand froid je lâche les freins tout de suite en gare
    - neige tassée entre garniture et disque, dois-je caler les wagons garés
    - comment déglacer mes freins en roulant avant un arrêt
  de:
    - Bremsen im Winterbetrieb
    - Minustemperaturen, rollen alle Wagen frei
    - vereiste Bremsscheiben, früher bremsen
    - bei Schnee zusätzlich Hemmschuhe zur Handbremse
    - bei Frost nach dem Halt sofort lösen
    - ab welcher Temperatur Freilauf prüfen
    - es hat Minusgrade, muss ich schauen, ob alle Räder drehen
    - Eis an den Klötzen, brauche ich zusätzlich Hemmschuhe
    - bei Schnee früher bremsen und nach dem Halt gleich lösen
    - Pressschnee zwischen Belag und Scheibe, hält die Feststellbremse noch
    - wie bremse ich Schnee und Eis von den Reibflächen weg
  it:
    - uso dei freni in inverno
    - neve e ghiaccio sui ceppi, servono le scarpe d’arresto
    - nevica e gela, come devo usare i freni
    - siamo sotto zero, controllo alla partenza che le ruote girino
    - col gelo devo sfrenare subito dopo la fermata in stazione
  en:
    - braking in snow and ice
    - below freezing, check wheels turn freely
    - it is below freezing, what changes with the brakes
    - packed snow on the pads, do parked wagons need scotches too
    - should I release straight after a station stop in frost
pct-14:2.3.1:
  fr:
    - à quoi sert l’essai du frein
    - que prouve un essai de frein
    - continuité de la conduite, serrage et desserrage vérifiés pourquoi
    - pourquoi on s’embête à essayer les freins, ça prouve quoi
    - l’essai montre-t-il que l’air passe jusqu’en queue
    - l’essai est-il concluant si je dois tirer la purge pour desserrer
    - l’essai doit-il montrer que chaque essieu freiné serre puis lâche
  de:
    - Zweck der Bremsprobe
    - was wird mit der Bremsprobe festgestellt
    - Durchgängigkeit der Hauptleitung, Anlegen und Lösen nachweisen
    - wozu mache ich überhaupt eine Bremsprobe
    - zeigt die Probe, ob die Luft überall durchgeht
    - gilt die Bremsprobe, wenn ein Wagen nur mit dem Lösezug löst
    - soll die Probe zeigen, dass jede gebremste Achse anlegt
  it:
    - scopo della prova dei freni
    - cosa dimostra la prova freno
    - a cosa serve davvero la prova del freno
    - la prova freno vale se devo tirare lo scarico per allentare
  en:
    - why do a brake test
    - what a brake continuity test proves
    - what does a brake test actually prove
    - does the test count if a wagon only releases by the cord
pct-14:2.3.2:
  fr:
    - quand peut-on commencer l’essai du frein
    - pression de service combien de bars
    - réservoirs pas encore pleins avant l’essai
    - pression de régime en voie étroite
    - je gonfle encore la rame, puis-je déjà commencer l’essai
    - combien de bars faut-il avant d’essayer les freins
    - pression de service voie étroite
    - les réservoirs principaux doivent-ils être pleins avant d’essayer les freins
    - quelle est la pression normale de la conduite en voie normale
  de:
    - wann darf die Bremsprobe beginnen
    - wie viel bar Betriebsdruck
    - Behälter noch nicht gefüllt vor der Probe
    - Regeldruck Schmalspur und Normalspur
    - ich fülle noch, kann ich schon mit der Bremsprobe anfangen
    - wie viel bar brauche ich vor der Probe
    - Betriebsdruck Schmalspur
    - muss der Hauptluftbehälter voll sein, bevor wir die Bremsen probieren
    - muss das Vakuum überall aufgebaut sein vor Probebeginn
  it:
    - quando si può iniziare la prova dei freni
    - pressione d’esercizio quanti bar
    - quanti bar servono prima di iniziare la prova freno
    - quale pressione di regime vale sulle ferrovie a scartamento ridotto
  en:
    - when can the brake test start
    - normal brake pipe pressure in bar
    - still charging up, can I start the brake test
    - what working pressure do narrow gauge air brakes use
pct-14:2.3.3:
  fr:
    - combien de minutes pour gonfler un train vide d’air
    - durée de remplissage des freins vides
    - durée pour faire le vide dans la rame
    - le remplissage est long avec un train de marchandises
    - ma rame est vide d’air, j’en ai pour combien de minutes
    - ça met une éternité à gonfler mon marchandises, c’est normal
    - durée pour faire le vide
    - un train plus long met-il plus de temps à se charger en air
    - combien attendre pour remplir une voiture en régime voyageurs
  de:
    - wie lange dauert das Füllen entlüfteter Wagen
    - Füllzeit der Bremsapparate in Minuten
    - Evakuierungszeit Vakuumbremse
    - langer Güterzug braucht ewig zum Aufpumpen
    - der Zug ist ganz leer, wie lange pumpe ich auf
    - mein Güterzug füllt ewig, ist das normal
    - Füllzeit Bremsapparate
    - wie lange warte ich, bis ein druckloser Reisezugwagen gefüllt ist
  it:
    - quanti minuti per caricare i freni vuoti
    - tempo per creare il vuoto nel treno
    - quanti minuti ci vogliono per caricare i freni vuoti
    - il merci è lungo e scarico d’aria, quanto devo aspettare
  en:
    - how long to charge an empty brake system
    - time to pump up a freight train
    - how long to pump up an empty train
    - how many minutes to create vacuum throughout the train
pct-14:2.3.4:
  fr:
    - combien de perte de pression admise par minute
    - essai d’étanchéité avant l’essai complet
    - la conduite générale fuit-elle trop
    - étanchéité avant un essai partiel ou simplifié
    - chute de vide tolérée en cmHg pompe arrêtée
    - je coupe l’alimentation et l’aiguille descend, j’ai droit à combien par minute
    - comment je vérifie que ma rame ne fuit pas avant l’essai
    - une petite baisse est-elle tolérée avant un essai partiel
    - pompe arrêtée, combien de cmHg puis-je perdre en dix secondes
    - je perds un demi-bar en une minute à l’arrêt, est-ce acceptable
    - sous quelle valeur le vide ne doit-il pas tomber au test d’étanchéité
  de:
    - wie viel Druckverlust pro Minute ist zulässig
    - Dichtheitsprobe vor Hauptbremsprobe
    - Verdacht auf undichte Hauptleitung prüfen
    - Dichtigkeit vor Zusatzbremsprobe oder vereinfachter Probe
    - erlaubter Vakuumabfall bei abgestellter Pumpe
    - Nachspeisung aus und der Zeiger sinkt, wie viel darf es sein
    - wie prüfe ich vor der Bremsprobe, ob der Zug dicht ist
    - erlaubter Vakuumverlust bei abgestellter Pumpe
    - ich verliere im Stand ein halbes bar pro Minute, geht das noch
    - unter welchen Wert darf das Vakuum bei der Dichtheitsprobe nicht fallen
  it:
    - prova di tenuta della condotta generale
    - perdita di pressione ammessa al minuto
    - quanta pressione posso perdere in un minuto
    - prima della prova parziale la lancetta può scendere un poco
    - a pompa spenta quanto vuoto posso perdere in dieci secondi
  en:
    - brake pipe leak test limit
    - allowed vacuum drop with the exhauster off
    - how much leak-off is allowed before the brake test
    - is any gauge drop tolerated before a partial or simplified test
pct-14:2.3.5:
  fr:
    - essai des freins à la mise en service de la loc
    - quels freins contrôler après un changement de cabine
    - j’ai dételé la machine, quel contrôle du frein
    - pas de manomètre de cylindre, contrôler depuis le sol
    - de combien abaisser la conduite pour tester la loc seule
    - essai du frein des locs en unité multiple ou remorquées
    - tester le frein de manœuvre à quelle pression
    - vérifier l’efficacité dès que la machine roule
    - je mets la loc en route le matin, comment j’essaie ses freins
    - je viens de changer de bout, quels freins je recontrôle
    - ma machine n’a pas de manomètre de cylindre, je descends regarder
    - je viens de décrocher la loc, je teste le direct
    - de combien baisser la conduite pour essayer une loc seule
    - puis-je me fier à l’indicateur serré desserré pour tester ma machine
    - à combien de cmHg essayer le frein à vide de la loc
    - comment essayer le frein automatique du tracteur avant de manœuvrer
  de:
    - Bremsprobe bei Inbetriebnahme der Lok
    - welche Bremsen nach Führerstandswechsel prüfen
    - Lok abgekuppelt, Rangierbremse kontrollieren
    - kein Bremszylindermanometer, vom Boden aus prüfen
    - wie viel absenken für die Probe am Lokzug
    - Bremsprobe an vielfachgesteuerten oder geschleppten Triebfahrzeugen
    - mit welchem Druck die Rangierbremse testen
    - Bremswirkung gleich nach dem Anrollen der Lok
    - ich nehme die Lok in Betrieb, wie teste ich ihre Bremsen
    - Führerstand gewechselt, welche Bremsen prüfe ich nochmals
    - kein Zylindermanometer, muss ich von aussen schauen
    - Bremskontrolle an geschleppter oder vielfachgesteuerter Lok
    - genügt die Bremsanzeige statt des Manometers beim Aufrüsten der Lok
    - auf wie viel cmHg gehe ich zum Prüfen der Vakuumbremse am Triebfahrzeug
    - wie prüfe ich die automatische Bremse der Rangierlok vor Arbeitsbeginn
  it:
    - prova dei freni alla messa in servizio della locomotiva
    - controllo dei freni dopo il cambio di cabina
    - manca il manometro del cilindro
    - ho cambiato cabina, quali freni della locomotiva ricontrollo
    - ho appena sganciato la macchina, devo riprovare il freno diretto
    - come verifico i freni delle locomotive trainate o in comando multiplo
    - appena mossa la locomotiva devo sentire se frena
  en:
    - loco brake test at start up
    - brake check after changing ends
    - testing brakes on locos in multiple
    - just changed ends, which loco brakes do I check
    - no cylinder gauge or indicator, must I check from the ground
    - just uncoupled the engine, do I retest the straight air
pct-14:2.3.6:
  fr:
    - de combien de bars baisser pour l’essai du frein du train
    - on me demande serrez, quelle dépression
    - comment desserrer pendant l’essai de frein
    - à-coup de remplissage lors de l’essai
    - le visiteur me dit serrez, je baisse de combien
    - pendant l’essai on me dit lâchez, je donne un à-coup
    - dépression essai de frein train
    - pour essayer les freins de la rame, serrage ordinaire ou rapide
  de:
    - um wie viel bar absenken bei der Zugbremsprobe
    - Aufforderung Bremsen bei der Probe, welche Stufe
    - wie löse ich bei der Bremsprobe
    - Füllstoss und Niederdrucküberladung bei der Probe
    - der Kollege ruft bremsen, um wie viel senke ich ab
    - löse ich bei der Bremsprobe mit Füllstoss
    - Absenkung Bremsprobe Zug
    - mache ich für die Probe am Zug eine Betriebsbremsung oder Schnellbremsung
  it:
    - di quanti bar scaricare per la prova freno del treno
    - come sfrenare durante la prova
    - mi dicono frenate per la prova, di quanto scarico
    - il verificatore chiede di allentare, do un colpo di carica
  en:
    - pressure reduction for a train brake test
    - how to release during the brake test
    - how far do I drop the pipe for the train brake test
    - examiner calls for release, do I give an overcharge
pct-14:2.3.7:
  fr:
    - quand faire l’essai d’efficacité du frein
    - tâter les freins après le départ
    - freinage d’essai avant une forte pente ou une gare en cul-de-sac
    - après la relève du mécanicien, essai de frein en marche
    - neige poudreuse, essayer le frein de temps en temps
    - essai d’efficacité avec ou sans frein électrique
    - composition modifiée ou rebroussement, freinage de contrôle
    - je viens de partir, dois-je tâter les freins en roulant
    - j’ai relevé un collègue, je donne un coup de frein pour voir
    - avant la grande descente ou le cul-de-sac je teste si ça freine
    - neige poudreuse, je refais un freinage d’essai de temps en temps
    - je coupe l’électrique pour l’essai d’efficacité
    - on a ajouté des voitures, dois-je retester le freinage une fois lancé
    - faut-il purger le frein de la loc pendant le freinage d’essai
    - qui fixe l’essai d’efficacité avec des semelles composites
  de:
    - wann Bremsprobe auf Wirkung
    - Wirkungsbremsung nach der Abfahrt
    - Probebremsung vor starkem Gefälle oder Kopfbahnhof
    - nach Lokführerwechsel Bremse während der Fahrt testen
    - Flugschnee und grosse Kälte, periodisch anbremsen
    - Wirkungsprobe ohne E-Bremse, Lok auslösen
    - Formation geändert oder gewendet, Kontrollbremsung
    - gerade abgefahren, muss ich mal anbremsen, ob es zieht
    - vor dem Kopfbahnhof oder Gefälle die Bremse spüren
    - nach Ablösung oder bei Flugschnee Probebremsung machen
    - Wirkungsbremsprobe ohne E-Bremse
    - Wagen abgehängt, muss ich nach dem Losfahren nochmals probebremsen
    - wer regelt die Wirkungsprobe bei Verbundstoffsohlen
  it:
    - quando fare la prova d’efficacia del freno
    - frenata di prova prima di una forte discesa
    - prova in corsa dopo il cambio macchinista
    - appena partito devo provare se i freni mordono
    - prima di entrare in una stazione di testa devo saggiare i freni
    - con neve farinosa o gran freddo ripeto ogni tanto una frenata
    - dopo il regresso o una composizione modificata provo il freno in marcia
  en:
    - when is a running brake test required
    - test the brakes before a terminus or steep descent
    - running test in powder snow
    - when do I do a running brake test
    - just relieved another driver, must I feel the brakes once moving
    - do I keep the dynamic brake off for the running test
pct-14:2.3.8:
  fr:
    - comment essayer le frein de sécurité
    - qui règle le test du frein de sécurité
    - où est-ce écrit comment j’essaie le frein de sécurité
  de:
    - Probe der Sicherheitsbremse
    - wo ist die Prüfung der Sicherheitsbremse geregelt
    - wo steht, wie ich die Sicherheitsbremse teste
  it:
    - prova del freno di sicurezza
    - dove trovo come provare il freno di sicurezza
  en:
    - testing the safety brake
    - who sets how the safety brake is tested
pct-14:2.4.1:
  fr:
    - différence entre serrage à fond et serrage rapide
    - première dépression minimale combien de bars
    - premier palier avec semelles composites ou freins à disques
    - train de marchandises à semelles K, de combien abaisser
    - quelle baisse de pression pour un serrage à fond
    - c’est quoi un serrage imposé
    - serrage d’urgence ou serrage rapide, même effet
    - genres de freinage à air comprimé
    - serrage ordinaire avec semelles en fonte
    - pour mon premier coup de frein je baisse de combien
    - mon marchandises a des semelles composites, quelle première dépression
    - je freine plus fort en rapide qu’à fond ou pas
    - quelle différence entre serrage d’urgence et serrage imposé à air comprimé
    - combien de bars pour un serrage à fond
    - quel serrage fait tomber les patins magnétiques et agir les accélérateurs
    - j’avais purgé la loc, refreine-t-elle lors d’un serrage rapide
    - quelle première dépression pour un train de voyageurs à disques
    - un appareil de sécurité a vidé ma conduite, quel genre de serrage
    - la première dépression se fait-elle franchement ou lentement
  de:
    - Unterschied Vollbremsung und Schnellbremsung
    - erste Bremsstufe mindestens wie viel bar
    - Anbremsen mit Kunststoffsohlen oder Scheibenbremsen
    - Güterzug mit K-Sohlen, wie stark absenken
    - welche Druckabsenkung ergibt eine Vollbremsung
    - was ist eine Zwangsbremsung
    - wirkt die Notbremsung wie eine Schnellbremsung
    - Bremsarten Druckluftbremse
    - Betriebsbremsung mit Graugusssohlen
    - wie viel senke ich beim ersten Anbremsen ab
    - Güterzug mit Kunststoffsohlen, wie gross die erste Stufe
    - bremst die Schnellbremsung stärker als die Vollbremsung
    - Unterschied Notbremsung und Zwangsbremsung bei Druckluft
    - bei welcher Bremsung kommen Magnetschienenbremse und Beschleuniger dazu
    - wirkt die ausgelöste Lokbremse bei einer Schnellbremsung wieder
    - welche erste Absenkung beim Reisezug mit Scheibenbremsen
    - der Fahrzeugrechner entleert die Hauptleitung, wie heisst diese Bremsung
  it:
    - differenza tra frenatura a fondo e rapida
    - prima depressione minima in bar
    - cos’è la frenatura imposta
    - di quanto scarico alla prima frenata con freni a disco
    - merci con suole composite, quanto dev’essere il primo gradino
    - quanti bar tolgo per ottenere la massima forza frenante
    - con la rapida lo spazio d’arresto è più corto
  en:
    - full service versus emergency application
    - minimum initial brake pipe reduction
    - what is a penalty brake application
    - is a rapid application stronger than full service
    - how big a first reduction with cast iron blocks
    - which application brings in the track brakes and accelerators
pct-14:2.4.2:
  fr:
    - quand desserrer en position de remplissage
    - quand éviter la surcharge à basse pression
    - à-coup de remplissage, combien de bars au-dessus au maximum
    - lâcher les freins après avoir attelé ou ajouté des wagons
    - puis-je donner un à-coup avec les freins déjà lâchés
    - jusqu’à quelle longueur de train desserrer sans remplissage
    - utiliser l’égalisation au bas d’une pente
    - je viens de m’atteler, je lâche en position de remplissage
    - je dois refreiner tout de suite, je donne quand même un à-coup
    - les freins sont déjà lâchés, puis-je remettre une surcharge
    - de combien puis-je dépasser la pression normale avec l’à-coup
    - jusqu’à quelle longueur de train lâcher sans remplissage
    - un collègue va reprendre le frein depuis l’autre cabine, j’évite la surcharge
    - à la mise en service de la navette, je gonfle en position de remplissage
    - j’ai serré avant que la surcharge soit résorbée, comment lâcher
    - en dents de scie, la position de remplissage est-elle déconseillée
  de:
    - wann in Füllstellung lösen
    - wann Niederdrucküberladung vermeiden
    - Füllstoss höchstens wie viel über Normaldruck
    - Bremsen lösen nach Ankuppeln oder Beistellen von Wagen
    - Angleicher bei schon gelösten Bremsen betätigen
    - bis zu welcher Zuglänge ohne Füllstellung lösen
    - am Ende des Gefälles richtig lösen
    - gerade angekuppelt, löse ich in Füllstellung
    - ich muss gleich wieder bremsen, trotzdem Füllstoss geben
    - alles schon gelöst, darf ich noch angleichen
    - wie viel Überdruck beim Füllstoss, und bei kurzen Zügen
    - gleich übernimmt ein anderes Führerbremsventil, soll ich noch überladen
    - Pendelzug in Betrieb nehmen, fülle ich in Füllstellung
    - gebremst, bevor die Überladung abgebaut war, wie löse ich jetzt
    - ist die Füllstellung beim Sägezahnfahren zu vermeiden
  it:
    - quando sfrenare in posizione di riempimento
    - quando evitare il sovraccarico a bassa pressione
    - colpo di carica a freni già allentati
    - quando devo sfrenare con il colpo di carica
    - di quanto posso superare la pressione normale col colpo di carica
    - a fine discesa o dopo aver aggiunto carri come allento
    - fino a quanti metri di treno sfreno senza riempimento
  en:
    - when to use the quick release position
    - when to avoid an overcharge
    - releasing the brakes after coupling up
    - when should I release using the overcharge position
    - brakes are already off, may I still overcharge the pipe
    - up to what train length can I release in running position
pct-14:2.5.1:
  fr:
    - genres de serrages avec le frein à vide
    - combien de cmHg pour un serrage ordinaire
    - serrage rapide ou à fond au frein à vide
    - freinage d’urgence ou imposé sur un train à vide d’air
    - avec le frein à vide je descends à combien pour ralentir
    - je laisse entrer tout l’air d’un coup au frein à vide, ça fait quoi
    - genres de serrage frein à vide
    - comment obtenir l’arrêt le plus court avec un train freiné au vide
  de:
    - Bremsarten der Vakuumbremse
    - wie viele cmHg bei einer Betriebsbremsung
    - Schnellbremsung oder Vollbremsung mit Vakuum
    - Notbremsung und Zwangsbremsung bei Saugluftbremse
    - auf wie viel cmHg gehe ich beim normalen Bremsen mit Vakuum
    - ich reisse das Vakuumventil ganz auf, was passiert
    - Voll-, Not- und Zwangsbremsung Vakuumbremse
    - wie erreiche ich mit der Saugluftbremse den kürzesten Bremsweg
  it:
    - tipi di frenatura con freno a vuoto
    - quanti cmHg per la frenatura ordinaria
    - con il freno a vuoto a quanto scendo per rallentare
    - un dispositivo di sicurezza annulla tutto il vuoto, che frenatura è
  en:
    - types of vacuum brake application
    - vacuum level for service braking
    - what kinds of application does a vacuum brake have
    - what happens when I destroy the vacuum all at once
pct-14:2.5.2:
  fr:
    - à quel régime faire tourner la pompe à vide en route
    - desserrer plus vite un frein à vide
    - grande vitesse de la pompe après formation du train
    - en roulant je laisse la pompe à vide sur petite vitesse
    - quand faire tourner la pompe à vide plus vite
  de:
    - Drehzahl der Vakuumpumpe während der Fahrt
    - Vakuumbremse schneller lösen
    - wann Pumpe auf hohe Stufe
    - lasse ich die Vakuumpumpe unterwegs langsam laufen
    - hohe Pumpendrehzahl zum schnellen Lösen
  it:
    - regime della pompa del vuoto in marcia
    - sfrenare più in fretta il freno a vuoto
    - in marcia a che regime tengo la pompa a vuoto
  en:
    - exhauster speed while running
    - faster release of the vacuum brake
    - when do I run the vacuum exhauster fast
pct-14:2.6.1:
  fr:
    - quand utiliser la récupération
    - engager le frein électrique assez tôt
    - garder de la marge si le frein électrique lâche
    - retenir en descente au frein électrique
    - j’attaque la descente, je mets la récup dès maintenant
    - pourquoi enclencher le frein électrique bien à l’avance
    - si la récupération décroche, aurai-je le temps de rattraper à l’air
  de:
    - wann rekuperieren
    - elektrische Bremse frühzeitig einsetzen
    - Reserve, falls die E-Bremse ausfällt
    - im Gefälle immer elektrisch bremsen
    - es geht bergab, soll ich schon jetzt rekuperieren
    - E-Bremse früh einsetzen, falls sie ausfällt
    - bleibt genug Zeit für die Luftbremse, wenn die Rekuperation aussetzt
  it:
    - quando usare il freno elettrico
    - margine se il freno a recupero viene meno
    - perché devo inserire presto il freno elettrico
    - devo sempre sfruttare il recupero nelle discese e nei rallentamenti
  en:
    - when to use regenerative braking
    - allow time in case the dynamic brake drops out
    - why put the dynamic brake in early
pct-14:2.6.2:
  fr:
    - réduire le frein électrique sur les aiguilles déviées à 40
    - effort de récupération en unité multiple
    - deux locs en tête, laquelle freine électriquement
    - frein électrique dans un ralentissement avec attelage à vis
    - locomotive de pousse et frein électrique
    - je passe des aiguilles déviées à 40, puis-je freiner électrique à fond
    - on est deux locs devant, chacun peut mettre toute sa récup
    - effort de frein électrique en commande multiple
  de:
    - E-Bremskraft über ablenkende Weichen mit 40 reduzieren
    - elektrische Bremskraft in Vielfachsteuerung
    - Vorspann, welche Lok darf voll elektrisch bremsen
    - Rekuperation in Langsamfahrstelle mit Schraubenkupplung
    - Schiebelok elektrisch bremsen
    - ich fahre mit 40 über ablenkende Weichen, volle E-Bremse erlaubt
    - zwei Loks vorne, wie stark darf die zweite elektrisch bremsen
    - E-Bremskraft Vielfachsteuerung Schraubenkupplung
  it:
    - freno elettrico ridotto su scambi in deviata
    - sforzo frenante elettrico in comando multiplo
    - sugli scambi deviati a 40 posso usare tutto il freno elettrico
    - siamo due macchine in testa, quanto recupero può dare ciascuna
  en:
    - dynamic brake limit over slow turnouts
    - electric braking with two locos at the front
    - two locos up front, how much electric brake may each use
    - must I ease the regen through a 40 crossover
pct-14:2.7.1:
  fr:
    - freiner un train de marchandises sur des aiguilles déviées
    - j’ai freiné fort sur les aiguilles, faut-il visiter le train
    - dépression maximale en déviation à 40 avec des wagons
    - arrêt avec plus d’un bar en déviation, contrôle avant de repartir
    - j’entre en déviation avec mon marchandises, je peux freiner fort
    - j’ai planté les freins sur les aiguilles avec des wagons, je dois aller voir
    - dépression maximale sur aiguilles déviées à 40
    - en cas de danger sur les aiguilles déviées, puis-je dépasser le demi-bar
    - j’inspecte le convoi frein serré ou lâché après un arrêt brutal en déviation
  de:
    - Güterzug auf ablenkenden Weichen bremsen
    - stark gebremst im Weichenbereich, Zug kontrollieren
    - maximale Absenkung bei Ablenkung 40 mit Güterwagen
    - Halt mit über einem bar in der Ablenkung, vor Weiterfahrt abschreiten
    - mit dem Güterzug über Ablenkung, wie stark darf ich Luft nehmen
    - auf den Weichen hart angehalten, muss ich den Zug ablaufen
    - Kontrolle nach über 1 bar Absenkung
    - gilt das sanfte Bremsen über Ablenkung auch für Bauzüge mit Dienstfahrzeugen
    - kontrolliere ich nach hartem Halt auf Weichen mit gelöster Bremse
  it:
    - frenare un treno merci sugli scambi in deviata
    - controllare il treno dopo forte frenata sugli scambi
    - ho frenato forte sugli scambi col merci, devo controllare il treno
    - quanta aria posso togliere con carri merci su scambi a 40
  en:
    - braking a freight over diverging points
    - inspect the train after a heavy stop on turnouts
    - stopped a freight hard over slow points, must I walk it
    - how gently must I brake wagons through a slow turnout
pct-14:2.7.2:
  fr:
    - méthode en dents de scie
    - combien de secondes entre desserrage et nouveau serrage en descente
    - frein électrique en panne dans une longue pente
    - freinage gradué, quelle pression tenir
    - éviter la surchauffe et l’épuisement des freins en descente
    - durée maximale d’un freinage en pente
    - faut-il lâcher le frein de la loc en descendant
    - la récupération ne tient plus la vitesse dans la pente
    - dans la descente la récup ne tient plus la vitesse, comment je freine
    - combien de secondes laisser entre deux coups de frein en pente
    - plus de frein électrique et une longue pente, quelle pression tenir
    - j’ai peur de cuire ou d’épuiser mes freins en descendant
    - dents de scie
    - à partir de quelle vitesse autorisée faut-il descendre en dents de scie
    - dans quelle position du robinet lâcher entre deux serrages en pente
    - puis-je descendre avec la conduite juste sous la limite de desserrage
    - jusqu’à combien de bars abaisser à chaque dent de scie
  de:
    - Sägezahnmethode anwenden
    - wie viele Sekunden zwischen Lösen und nächster Bremsung im Gefälle
    - Talfahrt mit ausgefallener E-Bremse
    - Regulierbremsung, welchen Hauptleitungsdruck halten
    - Überhitzen und Erschöpfen der Bremsen bergab vermeiden
    - wie lange höchstens am Stück bremsen im Gefälle
    - Lokbremse bei Talfahrt auslösen oder nicht
    - Rekuperation hält die Geschwindigkeit bergab nicht
    - im Gefälle hält die E-Bremse das Tempo nicht mehr
    - wie lange bremsen und wie lange Pause bei der Talfahrt
    - ohne elektrische Bremse den Berg runter, welchen Druck halten
    - Sägezahnmethode Gefälle
    - ab welcher zulässigen Geschwindigkeit fahre ich im Gefälle Sägezahn
    - löse ich bergab zwischen den Bremsungen nur in Fahrstellung
    - darf ich knapp an der Lösegrenze zu Tal schleifen
    - auf wie viel bar senke ich beim Sägezahn ab
  it:
    - metodo a dente di sega in discesa
    - discesa con freno elettrico guasto
    - quanti secondi tra sfrenatura e frenatura
    - in discesa il freno elettrico non basta, come freno
    - senza recupero che pressione mantengo per scendere a velocità costante
    - come evito di surriscaldare ruote e ceppi giù per la rampa
    - quanto può durare al massimo ogni frenata in discesa
  en:
    - sawtooth braking on a long descent
    - going downhill without dynamic brake
    - recharge time between applications on a gradient
    - going downhill, how long between releasing and braking again
    - how do I avoid cooking the brakes down a long bank
    - should the loco brake stay on when descending on air only
pct-14:2.7.3:
  fr:
    - comment freiner à l’approche d’un heurtoir
    - frein électrique permis pour entrer en cul-de-sac
    - aborder un signal fermé avec une réserve de freinage
    - freinage pour entrer sur voie occupée
    - approcher de barrières ouvertes en freinant
    - j’arrive sur un butoir, je peux compter sur le frein électrique seul
    - comment doser mon freinage vers un signal rouge
    - j’approche de wagons ou de barrières ouvertes, je garde de la réserve
    - j’entre en impasse avec une automotrice, quelles consignes de freinage
    - voie à utilisation restreinte, dois-je ralentir tôt et modérément
  de:
    - wie auf den Prellbock zu bremsen
    - E-Bremse bei Einfahrt ins Stumpfgleis erlaubt
    - rotes Signal mit Bremsreserve anfahren
    - Bremsweise bei Einfahrt in besetztes Gleis
    - vor offenen Schranken frühzeitig abbremsen
    - ich fahre auf den Prellbock zu, reicht die E-Bremse
    - wie bremse ich ein rotes Signal richtig an
    - Bremsreserve vor besetztem Gleis oder offener Schranke
    - mit dem Triebzug ins Kopfgleis, welche Bremsvorschrift gilt
    - darf ich vor dem geschlossenen Signal spät und scharf bremsen
  it:
    - frenare verso il paraurti di un binario tronco
    - avvicinarsi al segnale rosso con riserva di frenatura
    - entro su un binario tronco, posso usare il freno elettrico
    - entro su binario occupato, devo rallentare presto e dolcemente
    - barriere aperte davanti, quanto margine di frenata tengo
  en:
    - braking towards buffer stops
    - electric brake when entering a dead end platform
    - how should I brake towards buffers or a red
    - should I keep braking in hand approaching an occupied platform
pct-14:2.7.4:
  fr:
    - freiner la rame avant de décrocher la loc
    - quel frein serrer pour changer de cabine
    - navette immobilisée pendant le changement de bout
    - on va décrocher ma loc, je serre d’abord la rame
    - je traverse la navette pour changer de bout, quel frein je laisse
    - freiner avant dételage
    - la machine part faire le tour, les voitures restent-elles serrées à l’air
  de:
    - Wagen bremsen vor dem Abhängen der Lok
    - welche Bremse während des Führerstandswechsels
    - Pendelzug beim Wenden festhalten
    - die Lok wird gleich abgehängt, muss ich die Wagen einbremsen
    - ich gehe in den anderen Führerstand, welche Bremse bleibt angelegt
    - Pendelzug wenden Bremse
    - die Lok umfährt den Zug, bleiben die Wagen mit Luft gebremst
  it:
    - frenare i vagoni prima di sganciare la locomotiva
    - quale freno durante il cambio di cabina
    - stacco la locomotiva, devo prima frenare i vagoni
    - passo all’altro banco del treno navetta, cosa lascio serrato
  en:
    - apply the train brake before uncoupling the loco
    - securing the unit while changing ends
    - about to uncouple, do I brake the coaches first
    - walking to the other cab, which brake stays applied
pct-14:2.7.5:
  fr:
    - à partir de quand un train est-il considéré comme garé
    - serrer avant de mettre la cabine hors service
    - conduite générale plus réalimentée, éviter l’épuisement
    - rame laissée sans alimentation en air
    - je coupe ma cabine, je fais un serrage avant
    - plus personne n’alimente la conduite, le train compte comme garé
    - train garé au sens du freinage
    - je retire la clé du pupitre, la conduite va se vider lentement, que serrer
  de:
    - ab wann gilt ein Zug bremstechnisch als abgestellt
    - Betriebsbremsung vor dem Abrüsten des Führerstands
    - Nachspeisung unterbrochen, Erschöpfung verhindern
    - Zugteil ohne Luftversorgung stehen lassen
    - ich rüste den Führerstand ab, vorher noch einbremsen
    - ab wann gilt mein Zug ohne Nachspeisung als abgestellt
    - Führerbremsventil länger abgesperrt als für die Dichtheitsprobe, gilt das als abgestellt
  it:
    - quando un treno è considerato ricoverato per i freni
    - frenare prima di disattivare la cabina
    - disattivo la cabina, devo prima frenare
    - nessuno rialimenta più la condotta, come evito che i freni si esauriscano
  en:
    - when does a train count as stabled for braking
    - apply brakes before shutting down the cab
    - when does a train with no air feed count as stabled
    - keying out and the pipe will leak away, do I apply first
pct-14:3.1.1:
  fr:
    - deux grandes causes des pannes de frein à air
    - d’où viennent les dérangements de frein
    - d’où viennent en général mes ennuis de frein à air
  de:
    - Arten von Bremsstörungen
    - woher kommen Störungen der Luftbremse
    - woher kommen Luftbremsstörungen meistens
  it:
    - origine dei guasti ai freni ad aria
    - da cosa nascono di solito i guasti ai freni
  en:
    - main kinds of air brake fault
    - what are the two main sources of air brake trouble
pct-14:3.1.2:
  fr:
    - erreurs typiques de préparation des freins
    - boyau mal accouplé ou robinet à moitié fermé
    - frein à main oublié serré
    - levier d’inversion entre deux positions
    - ça freine mal, qu’a-t-on pu oublier en préparant la rame
    - je trouve un robinet à moitié fermé et un boyau mal accroché
    - erreurs de préparation des freins
    - des freins mal remplis ou surchargés, est-ce une faute de manipulation
  de:
    - typische Fehler bei der Bremsvorbereitung
    - Schlauch nicht gekuppelt oder Hahn halb zu
    - Handbremse vergessen zu lösen
    - Umstellhebel in Zwischenstellung
    - es bremst komisch, was kann beim Vorbereiten vergessen worden sein
    - Hahn halb zu und Umstellhebel in Mittelstellung gefunden
    - zählen ungenügend gefüllte oder überladene Bremsapparate als Bedienfehler
  it:
    - errori nella preparazione dei freni
    - rubinetto in posizione sbagliata o tubo non collegato
    - trovo un rubinetto mezzo chiuso, è un errore di preparazione
    - leva rimasta a metà o freno a mano dimenticato, è una negligenza
  en:
    - common brake preparation mistakes
    - cock left closed or handbrake left on
    - what set-up mistakes cause brake trouble
    - is a changeover lever left halfway a preparation error
pct-14:3.1.3:
  fr:
    - signes d’un frein en mauvais état
    - faut-il souffler la conduite avant d’atteler
    - suspendre les boyaux inutilisés à leur support
    - usure et saletés dans les appareils de frein
    - je laisse pendre les boyaux qui ne servent pas ou je les raccroche
    - dois-je souffler la conduite avant d’accoupler
    - saleté et usure dans les freins
    - valves et pistons grippés, est-ce le vieillissement ou le manque de graisse
    - faut-il raccrocher le tendeur inutilisé pour éviter des avaries
  de:
    - Anzeichen für schadhafte Bremsen
    - Leitung vor dem Kuppeln ausblasen
    - unbenutzte Bremsschläuche in die Halter hängen
    - Verschleiss und Fremdkörper in Bremsventilen
    - darf ich unbenutzte Schläuche baumeln lassen
    - soll ich die Leitung vor dem Kuppeln ausblasen
    - Dreck und Verschleiss in Bremsventilen
    - Kolben und Schieber klemmen, liegt es an Alterung oder fehlender Schmierung
    - gehört die unbenutzte Schraubenkupplung sofort in den Aufhängehaken
  it:
    - soffiare la condotta prima di agganciare
    - appendere i tubi del freno inutilizzati
    - devo soffiare la condotta prima di agganciare
    - valvole inceppate per sporcizia, usura o poco grasso
  en:
    - blow out the pipe before coupling
    - stow unused brake hoses to prevent defects
    - should I hang up unused hoses and blow the pipe through
    - can dirt, ageing or poor lubrication make brake valves stick
pct-14:3.1.4:
  fr:
    - panne de frein d’origine inconnue, par où commencer
    - chercher la cause d’un dérangement de frein
    - je n’arrive pas à réparer le frein du wagon
    - ordre des contrôles lors d’une avarie de frein
    - le frein déconne et je ne sais pas pourquoi, je commence par où
    - je ne trouve pas la panne de frein du wagon, je l’isole
    - recherche panne frein
  de:
    - Bremsstörung unklar, wo anfangen
    - Fehlersuche an der Bremse
    - Bremsdefekt lässt sich nicht beheben
    - zuerst Vorbereitung oder technischen Zustand prüfen
    - die Bremse spinnt und ich weiss nicht warum, wo anfangen
    - ich finde den Bremsfehler am Wagen nicht, ausschalten
  it:
    - cercare la causa di un guasto al freno
    - guasto al freno non eliminabile
    - il freno fa i capricci, da dove comincio a cercare
    - non riesco a riparare il freno, devo isolare il veicolo
  en:
    - troubleshooting an unexplained brake fault
    - brake defect cannot be fixed
    - brake fault with no obvious cause, where do I start
    - do I check cocks and levers before suspecting a defective brake
pct-14:3.2.1:
  fr:
    - la conduite se vide trop vite pour la longueur du train
    - plausibilité pendant l’essai du frein
    - remplissage anormalement rapide à l’essai
    - que surveiller au manomètre durant l’essai
    - la conduite se vide bien trop vite pour un si long train
    - pendant l’essai ça se regonfle en un clin d’œil, c’est louche
    - plausibilité essai de frein
    - l’échappement au robinet est étonnamment court pour trente wagons
  de:
    - Hauptleitung leert sich zu schnell für die Zuglänge
    - Plausibilität bei der Bremsprobe
    - auffällig kurze Füllzeit bei der Probe
    - was beobachtet der Lokführer während der Bremsprobe
    - die Leitung ist viel zu schnell leer für so einen langen Zug
    - worauf achte ich bei der Bremsprobe am Manometer
    - das Bremsventil bläst bei dreissig Wagen verdächtig kurz ab
  it:
    - la condotta si svuota troppo in fretta durante la prova
    - plausibilità della pressione secondo la lunghezza
    - la condotta si riempie troppo in fretta per un treno così lungo
    - durante la prova lo sfiato dura pochissimo, è sospetto
  en:
    - pipe charges too quickly for the train length
    - plausibility check during a brake test
    - pipe empties suspiciously fast for a train this long
    - should exhaust time match the train length when testing
pct-14:3.2.2:
  fr:
    - semelles collées par le gel
    - sabots gelés, faut-il tous les contrôler
    - frein pris dans la glace à l’essai
    - un sabot est collé à la roue par le gel, je contrôle tous les autres
    - semelles prises dans la glace à l’essai
  de:
    - Bremsklötze angefroren
    - festgefrorene Sohlen einzeln kontrollieren
    - Eis an der Klotzbremse bei der Bremsprobe
    - ein Bremsklotz ist am Rad angefroren, muss ich alle anschauen
    - vereiste Bremssohlen bei der Probe
  it:
    - ceppi dei freni gelati
    - controllare ogni ceppo ghiacciato
    - un ceppo è gelato sulla ruota, li controllo tutti
    - trovo ghiaccio che incolla le suole, basta un controllo a campione
  en:
    - brake blocks frozen to the wheels
    - check every shoe when iced up
    - found a brake block frozen to the wheel
    - one shoe is iced solid, is a spot check enough
pct-14:3.3.1:
  fr:
    - wagon pas raccordé à la conduite générale
    - faut-il purger les freins d’un véhicule non relié
    - vider l’air des wagons sans boyau accouplé
    - ce wagon n’est pas branché à l’air, je dois le purger
    - boyaux pas accouplés, je tire la tringle de vidange
    - je remorque des wagons sans air, leurs cylindres peuvent-ils rester sous pression
  de:
    - Wagen nicht an Hauptleitung angeschlossen
    - Bremsen luftlos mitgeführter Fahrzeuge entlüften
    - ungeschlauchte Wagen auslösen
    - der Wagen hängt nicht an der Luft, muss ich ihn entlüften
    - Fahrzeug ohne Hauptleitung auslösen
    - darf Restluft in Wagen bleiben, die ich ungeschlaucht ziehe
  it:
    - veicolo non collegato alla condotta generale
    - scaricare i freni dei carri non allacciati
    - il carro non è collegato all’aria, devo scaricarlo
    - traino vagoni coi tubi staccati, devo svuotare l’aria residua
  en:
    - vehicle not connected to the brake pipe
    - bleed the brakes on unpiped wagons
    - wagon is not piped up, do I bleed its brake
    - hauling wagons with hoses off, must leftover air be drained
pct-14:3.3.2:
  fr:
    - compresseur en panne en route
    - le réservoir principal baisse et ne remonte plus
    - plus de production d’air, jusqu’à quand rouler
    - quand s’arrêter sans compresseur
    - ma loc ne fait plus d’air, je peux rouler encore combien
    - compresseur en panne
    - le compresseur ne tourne plus, puis-je rallier la prochaine gare
    - jusqu’à quelle pression laisser descendre le réservoir principal avant l’arrêt
  de:
    - Kompressor während der Fahrt ausgefallen
    - Hauptluftbehälterdruck sinkt ständig
    - Lok macht keine Luft mehr, wie lange weiterfahren
    - Luftpresser defekt anhalten
    - meine Lok macht keine Luft mehr, wann muss ich halten
    - der Hauptluftbehälter sinkt und sinkt
    - Kompressor ausgefallen
    - Kompressor läuft nicht mehr an, schaffe ich es zum nächsten Bahnhof
    - wie tief darf der Hauptbehälterdruck fallen, bevor ich stehen muss
  it:
    - compressore guasto in corsa
    - la pressione del serbatoio principale scende
    - il compressore non carica più, quando devo fermarmi
    - la macchina non produce più aria, arrivo alla prossima stazione
  en:
    - compressor fails on the move
    - main reservoir pressure keeps falling
    - compressor has quit and main reservoir is dropping
    - the loco has stopped making air, how long can I carry on
pct-14:3.3.3:
  fr:
    - conduite générale surchargée, les freins ne lâchent pas
    - j’ai trop gonflé le train
    - éliminer une petite surcharge au régulateur de pression
    - de combien abaisser avant de tirer les valves de desserrage
    - qui aviser avant de purger des freins surchargés
    - j’ai trop gonflé la conduite et les freins restent collés
    - je suis resté trop longtemps en remplissage, faut-il purger chaque wagon
    - puis-je rattraper une petite surcharge avec le régulateur de pression
    - le manomètre de conduite indique bien plus de 5 bars et la rame reste bloquée
    - dois-je ramener lentement le régulateur à la pression normale
  de:
    - Hauptleitung überladen, Bremsen lösen nicht
    - zu lange gefüllt, Zug hängt fest
    - kleine Überladung mit dem Druckregler abbauen
    - wie weit absenken vor dem Ziehen der Löseventile
    - wen vor dem Auslösen überladener Wagen verständigen
    - ich habe zu viel Druck reingelassen, jetzt löst nichts mehr
    - zu lange in Füllstellung, muss ich jeden Wagen auslösen
    - Überladung mit dem Druckregler wegbringen
    - Hauptleitung steht weit über 5 bar und Angleichen hilft nicht
    - drehe ich den Druckregler danach langsam wieder zurück
  it:
    - condotta sovraccarica, i freni non si allentano
    - eliminare il sovraccarico con il regolatore
    - ho caricato troppo la condotta e i freni restano serrati
    - di quanto abbasso la condotta sovraccarica prima di tirare le valvole
    - avviso il capotreno prima di scaricare i freni sovraccarichi
  en:
    - overcharged brake pipe, brakes stuck on
    - how to clear an overcharge
    - overcharged the pipe and the brakes will not come off
    - who do I tell before pulling release cords on an overcharged train
pct-14:3.3.4:
  fr:
    - un wagon freine tout seul alors que la conduite est étanche
    - frein qui traîne en marche, comment le libérer
    - serrage intempestif sans fuite
    - serrer puis lâcher pour débloquer un véhicule
    - un wagon freine tout seul alors que rien ne fuit
    - ça retient derrière, je tente de serrer puis relâcher
    - frein qui traîne conduite étanche
    - une voiture reste serrée en route, un bref coup de frein peut-il la décoller
  de:
    - Wagen bremst von selbst, Leitung ist dicht
    - schleifende Bremse während der Fahrt lösen
    - ungewolltes Bremsen ohne Leck
    - kurz anbremsen und lösen bei fester Bremse
    - ein Wagen bremst von selbst, obwohl alles dicht ist
    - hinten schleift eine Bremse, kurz anbremsen und lösen
    - hilft eine Niederdrucküberladung, wenn unterwegs ein Wagen hängen bleibt
  it:
    - un carro frena da solo con condotta stagna
    - sbloccare in corsa un freno che striscia
    - un carro frena da solo anche se non ci sono perdite
    - una carrozza resta frenata in viaggio, provo un breve colpo di freno
  en:
    - dragging brake with no leak
    - apply and release to free a sticking wagon
    - brakes dragging though the pipe is tight
    - can a quick application and overcharge shake off a stuck brake
pct-14:3.3.5:
  fr:
    - ça siffle fort sous un wagon, grosse fuite d’air
    - fuite impossible à colmater, différer ou mettre en queue
    - une petite fuite d’air est-elle grave
    - véhicule qui perd de l’air malgré le frein isolé
    - ça siffle fort sous un wagon et je n’arrive pas à colmater
    - une petite fuite d’air, c’est grave
    - le wagon qui fuit, je le laisse ou je le mets en queue
    - un wagon perd tant d’air que tout le train freine mal
  de:
    - es zischt laut unter einem Wagen
    - starker Luftverlust, aussetzen oder an den Zugschluss
    - ist ein kleines Leck schlimm
    - Wagen bläst trotz ausgeschalteter Bremse ab
    - unter einem Wagen zischt es stark und ich kriege es nicht dicht
    - undichten Wagen aussetzen oder an den Schluss stellen
    - kleiner Luftverlust schlimm
    - ein Leck stört die Bremsen im ganzen Zug, darf der Wagen mit
  it:
    - forte perdita d’aria su un carro
    - scartare il veicolo che perde aria o metterlo in coda
    - un carro soffia forte e non riesco a fermare la perdita
    - sento un leggero sibilo d’aria da un vagone, posso proseguire
    - il carro sfiata anche col freno isolato, lo lascio in stazione
  en:
    - loud hissing air leak on a wagon
    - leaking vehicle, detach or marshal at the rear
    - big air leak on one wagon that I cannot stop
    - wagon still blows after isolating, do I set it out
pct-14:3.4:
  fr:
    - pas de robinet d’isolement sur le véhicule
    - paralyser un frein sans dispositif prévu
    - je ne trouve aucun robinet pour isoler le frein de ce véhicule
  de:
    - Fahrzeug hat keinen Bremsausschalthahn
    - Bremse ohne Ausschaltvorrichtung ausser Betrieb nehmen
    - das Fahrzeug hat gar keinen Hahn zum Ausschalten der Bremse
  it:
    - veicolo senza dispositivo d’esclusione del freno
    - il veicolo non ha un rubinetto per isolare il freno
  en:
    - vehicle has no brake isolating cock
    - this vehicle has no brake isolating cock
pct-14:3.4.1:
  fr:
    - comment isoler le frein d’un wagon
    - paralyser un frein, dans quel ordre
    - fermer le robinet et tirer la purge
    - quel contrôle après avoir isolé un frein défectueux
    - freins isolés pour raison d’exploitation, train de plus de 1200 t
    - le frein d’un wagon est fichu, comment je le mets hors service
    - j’ai fermé le robinet et purgé, je contrôle encore quoi
    - j’isole juste à cause du tonnage, faut-il le serrage rapide de contrôle
    - paralyser un frein
    - après avoir isolé une voiture, dois-je vérifier par un serrage rapide qu’elle reste lâchée
    - l’inverseur n’a pas la position prescrite, j’isole et je contrôle quoi
  de:
    - wie schalte ich die Bremse eines Wagens aus
    - Bremse abstellen Reihenfolge
    - Hahn schliessen und Lösezug ziehen
    - welche Kontrolle nach Ausschalten einer defekten Bremse
    - Bremsen betrieblich ausschalten bei über 1200 t
    - die Bremse eines Wagens ist hin, wie schalte ich sie aus
    - Hahn zu und ausgelöst, was prüfe ich danach
    - Bremse nur aus betrieblichen Gründen ausschalten, welche Kontrolle
    - braucht es nach dem Ausschalten eine Zusatzbremsprobe mit Schnellbremsung
    - verlangte Bremsstellung fehlt am Wagen, reicht nach dem Ausschalten die Lösekontrolle
  it:
    - come escludere il freno di un carro
    - controllo dopo aver isolato il freno
    - come escludo il freno di un carro guasto
    - chiudo prima il rubinetto o tiro prima la valvola di scarico
    - isolo freni su un merci oltre 1200 t, basta vederli allentati
  en:
    - steps to isolate a wagon brake
    - test after cutting out a defective brake
    - how do I cut out the brake on one wagon
    - cock closed and cord pulled, how do I prove the brake stays off
pct-14:3.4.2:
  fr:
    - semelle cassée ou usée, faut-il isoler le frein
    - bandage déplacé sur une roue
    - ressort de suspension calé
    - bielles démontées sur la loc
    - dégât au roulement et frein impossible à isoler
    - les semelles sont usées jusqu’au fer, je coupe le frein du wagon
    - le bandage a tourné ou un ressort est calé, que faire du frein
    - bielles démontées et frein impossible à isoler
    - garniture de sabot fendue et frein non isolable, le wagon peut-il continuer
  de:
    - Bremssohle gebrochen oder abgenützt, Bremse ausschalten
    - loser Radreifen
    - Tragfeder unterkeilt
    - Triebstangen oder Kuppelstangen abgebaut
    - Laufwerkschaden und Bremse nicht ausschaltbar, aussetzen
    - die Klötze sind völlig runter, muss die Bremse raus
    - loser Radreifen oder unterkeilte Feder, Bremse ausschalten
    - Kuppelstangen abgebaut und Bremse nicht ausschaltbar
    - Bremsklotz gerissen, darf der Wagen eingeschaltet weiterlaufen
  it:
    - ceppo rotto o consumato, escludere il freno
    - cerchione allentato
    - i ceppi sono consumatissimi, devo isolare il freno
    - molla della sospensione bloccata con cunei, il freno resta inserito
    - bielle smontate e freno non escludibile, scarto il veicolo
  en:
    - which damage requires isolating the brake
    - loose tyre or worn brake block
    - blocks worn out or tyre loose, do I isolate
    - coupling rods removed or spring wedged, must the brake be cut out
pct-14:3.4.3:
  fr:
    - anti-enrayeur en panne
    - ABS de la voiture défectueux, quel régime de frein
    - quand mettre l’inverseur sur P ou RIC
    - défaut antienrayage, isoler le frein
    - l’ABS d’une voiture est en panne, je mets le levier sur quoi
    - anti-enrayeur en défaut et impossible de passer en P
    - le voyant d’antienrayage signale un défaut, la voiture peut-elle rester en R
  de:
    - Gleitschutz gestört
    - Gleitschutzdefekt, welche Bremsstellung
    - wann von R auf P oder RIC umstellen
    - Blockierschutz ausgefallen, Bremse ausschalten
    - der Gleitschutz eines Wagens ist gestört, wohin stelle ich den Hebel
    - ABS defekt und Umstellen auf P geht nicht
    - Gleitschutzlampe meldet Störung, darf der Wagen in R bleiben
  it:
    - dispositivo antislittamento guasto
    - antipattinante difettoso, quale regime di freno
    - l’antipattinante di una carrozza è guasto, dove metto la leva
    - ABS della carrozza guasto e la leva non va su P
  en:
    - wheel slide protection failed
    - brake setting with defective WSP
    - wheel slide protection failed on a coach
    - WSP fault and no P setting available, do I isolate
pct-14:3.5:
  fr:
    - frein magnétique en panne
    - dérangement du frein Mg, quelles consignes
    - mes patins magnétiques ne marchent plus, quelle consigne suivre
    - frein Mg en panne
  de:
    - Magnetschienenbremse gestört
    - Mg-Bremse defekt, welche Weisung
    - meine Magnetschienenbremse geht nicht, wo schaue ich nach
    - Störung Mg-Bremse
  it:
    - guasto al freno magnetico
    - il freno magnetico non funziona, quali direttive valgono
  en:
    - magnetic track brake fault
    - my magnetic track brake is faulty
pct-14:3.6.1:
  fr:
    - le train tire lourd comme s’il était freiné
    - contrôle d’étanchéité en roulant
    - je soupçonne un frein serré en route
    - la pression baisse au test d’étanchéité en marche, m’arrêter
    - mon train tire lourd comme si un frein était resté serré
    - en roulant je teste l’étanchéité et l’aiguille baisse, je m’arrête
    - la rame ne roule pas librement, comment vérifier en marche
    - je perds de la vitesse sans raison, comme si quelque chose retenait derrière
  de:
    - Zug läuft schwer wie angebremst
    - Dichtheitsprüfung während der Fahrt
    - Verdacht auf feste Bremse unterwegs
    - Druck fällt bei der Dichtheitskontrolle in Fahrt, anhalten
    - der Zug läuft schwer, als ob etwas bremst
    - ich prüfe unterwegs die Dichtheit und der Druck sinkt
    - Verdacht auf feste Bremse während der Fahrt
    - ich verliere grundlos Tempo, irgendetwas hält hinten zurück
  it:
    - il treno sembra frenato in corsa
    - controllo di tenuta durante la marcia
    - il treno è pesante come se qualcosa frenasse
    - provo la tenuta viaggiando e la lancetta scende, devo fermarmi
  en:
    - train feels heavy as if brakes are dragging
    - leak check while moving
    - train feels heavy as if something is braking
    - losing speed for no reason and the leak check shows a drop
pct-14:3.6.2:
  fr:
    - la conduite générale chute toute seule en marche
    - l’aiguille du manomètre descend sans que je freine
    - perte de pression CG, où mettre le robinet
    - dépression inattendue, serrage rapide
    - l’aiguille de la conduite tombe sans que j’aie touché à rien
    - je perds mon air en pleine ligne, je mets le robinet où
    - chute de pression CG
    - la conduite passe sous les 5 bars en roulant, dois-je freiner d’urgence
  de:
    - Hauptleitungsdruck fällt plötzlich während der Fahrt
    - Manometer sinkt, ohne dass ich bremse
    - Druckabfall HL, Führerbremsventil wohin
    - unerwarteter Druckverlust Schnellbremsung einleiten
    - der Zeiger der Hauptleitung fällt, ohne dass ich etwas mache
    - mir geht unterwegs die Luft weg, wohin mit dem Bremsventil
    - Druckabfall HL
    - Hauptleitung sackt in Fahrt unter den eingestellten Wert ab
  it:
    - la pressione della condotta cala da sola
    - caduta di pressione in corsa, posizione del rubinetto
    - la pressione in condotta cala senza che io tocchi nulla
    - perdo aria in piena corsa, metto subito la rapida
  en:
    - brake pipe pressure drops unexpectedly
    - gauge falling though I am not braking
    - brake pipe is dropping and I did not touch anything
    - losing my air at speed, do I go straight to emergency
pct-14:3.6.3:
  fr:
    - je pense que mon train s’est coupé en deux
    - rupture d’attelage supposée, position du robinet
    - attelage cassé, dois-je faire un serrage rapide
    - j’ai peut-être perdu des wagons, comment freiner
    - grosse secousse et plus d’air, je crois que mon train s’est coupé
    - j’ai peut-être perdu des wagons, je laisse le robinet en marche
    - attelage cassé position du robinet
    - convoi probablement scindé, que faire du robinet juste avant l’immobilisation
  de:
    - ich glaube, der Zug ist zerrissen
    - vermutete Zugtrennung Führerbremsventil
    - Kupplungsbruch, in Fahrstellung bleiben
    - vielleicht Wagen verloren, wie bremsen
    - ein Ruck und die Luft ist weg, ich glaube der Zug ist gerissen
    - vielleicht Wagen verloren, Bremsventil in Fahrstellung lassen
    - Zugtrennung vermutet
    - Zug wohl auseinandergerissen, welche Ventilstellung kurz vor dem Stillstand
  it:
    - sospetto che il treno si sia spezzato
    - rottura dell’aggancio, posizione del rubinetto
    - uno strappo e l’aria cala, credo che il treno si sia spezzato
    - forse ho perso la coda, lascio il rubinetto in marcia
  en:
    - I suspect the train has divided
    - brake handle position after a coupling breaks
    - I think my train has split, where does the handle go
    - a jolt and the air went, I may have lost the rear portion
pct-14:3.7.1:
  fr:
    - arrêter le train au plus vite en cas de danger
    - le train ne ralentit pas malgré le freinage
    - les freins ne répondent plus, quels moyens
    - que fait le mécanicien de la loc de renfort lors d’un freinage d’urgence
    - coup de poing ou robinet d’urgence
    - peut-on lâcher le frein de la loc pendant un arrêt de danger
    - je freine et le train ne ralentit presque pas
    - quelqu’un sur la voie, comment m’arrêter le plus court possible
    - je suis sur la deuxième loc et je vois un danger, je freine aussi
    - même le rapide ne suffit pas, je tape le coup de poing
    - j’ai beaucoup abaissé la conduite et ça ne mord pas
    - puis-je laisser agir l’homme mort pour stopper un train emballé
    - obstacle devant moi, j’attends la récupération ou je mets tout l’air
  de:
    - Zug bei Gefahr sofort anhalten
    - Zug wird trotz Bremsung nicht langsamer
    - Bremsversagen, welche Mittel bleiben
    - Schnellbremsung auch von der Schiebelok unterstützen
    - Nothalttaste oder Nothahn
    - Lokbremse bei Gefahrbremsung wirken lassen
    - ich bremse und der Zug wird kaum langsamer
    - jemand im Gleis, wie stehe ich am schnellsten
    - ich bin auf der hinteren Lok und sehe Gefahr, auch bremsen
    - Bremsversagen Nothalttaste
    - stark abgesenkt und kaum Wirkung, der Zug geht mir durch
    - darf ich die Sicherheitssteuerung ansprechen lassen, um den Zug zu stoppen
    - Hindernis voraus, sofort Luft ohne Rücksicht auf die E-Bremse
  it:
    - fermare subito il treno in caso di pericolo
    - il treno non rallenta, i freni non rispondono
    - pulsante d’arresto d’emergenza
    - freno ma il treno non rallenta
    - ostacolo sul binario, come mi arresto nel minor spazio
    - sono sulla macchina di spinta, devo dare anch’io la rapida
  en:
    - emergency stop for danger ahead
    - brakes not biting, train running away
    - assisting loco driver in an emergency stop
    - I am braking and the train is not slowing
    - brakes have failed, what else can I use to stop
pct-14:3.7.2:
  fr:
    - rail glissant, comment conduire
    - ça enraye au freinage sur les feuilles mortes
    - quand sabler
    - mauvaise adhérence, ralentir malgré le retard
    - aborder une descente sur rail gras
    - les rails sont une savonnette, je ralentis même si je prends du retard
    - mes roues se bloquent sur les feuilles mortes, comment freiner
    - rail gras avant une descente, je freine et je sable quand
    - sur rail mouillé et glissant, mieux vaut répartir le freinage sur tous les essieux
    - dois-je éviter de forcer sur la récupération quand ça glisse
  de:
    - rutschige Schienen, wie fahren
    - Räder gleiten beim Bremsen auf Laub
    - wann sanden
    - schlechte Adhäsion, langsamer trotz Verspätung
    - Einfahrt ins Gefälle bei schmierigem Gleis
    - die Schienen sind wie Seife, soll ich trotz Verspätung langsamer fahren
    - ich rutsche auf Laub, wie bremse ich am besten
    - glitschig vor dem Gefälle, früh bremsen und sanden
    - bei nassen Schienen die Bremskraft auf alle Achsen verteilen
    - soll ich bei Rutschgefahr starkes elektrisches Bremsen vermeiden
  it:
    - rotaie scivolose, come frenare
    - scarsa aderenza, usare la sabbia
    - le rotaie sono saponate, come freno
    - foglie bagnate sul binario, rallento anche se accumulo ritardo
    - imbocco una discesa viscida, quando comincio a frenare
  en:
    - driving in poor adhesion
    - sliding on leaves, when to sand
    - rails are greasy and I keep sliding, how do I brake
    - railhead is slippery, should I slow down even if I lose time
pct-14:complement-1-1.1:
  fr:
    - à quoi servent les freins
    - rôle du freinage ferroviaire
    - à quoi servent au juste les freins d’un train
  de:
    - Zweck der Bremsen
    - wozu haben Züge Bremsen
    - wozu hat ein Zug eigentlich Bremsen
  it:
    - a cosa servono i freni
    - a cosa servono i freni di un treno
  en:
    - purpose of train brakes
    - what are a train’s brakes for
pct-14:complement-1-1.2:
  fr:
    - quels systèmes de freinage existent
    - familles de freins ferroviaires
    - freins sans frottement mécanique
    - je révise, quelles familles de freins existent sur les trains
    - dans quelle famille ranger les freins hydrostatiques ou sur roue dentée
  de:
    - welche Bremssysteme gibt es
    - Übersicht Bremsbauarten Schienenfahrzeuge
    - verschleissfreie Bremsen ohne Reibung
    - ich lerne für die Prüfung, welche Bremsbauarten gibt es
    - zu welchem Bremssystem gehören hydrostatische und hydrodynamische Bremsen
  it:
    - quali sistemi di frenatura esistono
    - quali famiglie di freni esistono sui treni
    - esistono freni ferroviari che lavorano senza attrito meccanico
  en:
    - overview of railway braking systems
    - what kinds of braking system do trains have
    - which railway brakes work without any mechanical friction
pct-14:complement-1-1.2.1:
  fr:
    - différence frein à sabots et frein à disques
    - c’est quoi un frein à friction
    - frein à tambour ou à ruban
    - frein à main actionné du sol ou de la plate-forme
    - je confonds freins à sabots, à disques et à tambour
    - quel frein à manivelle sert aussi à ralentir une manœuvre
    - en quelle matière sont les semelles qui frottent sur le bandage
    - tous les wagons ont-ils un frein manœuvrable à la main
  de:
    - Unterschied Klotzbremse Scheibenbremse
    - was sind Reibungsbremsen
    - Trommelbremse und Bandbremse
    - Handbremse vom Boden oder von der Plattform bedienbar
    - ich verwechsle Klotz-, Scheiben- und Trommelbremse
    - welche Kurbelbremse taugt nur zum Sichern, welche zum Abbremsen
    - aus welchem Material sind die Klötze, die auf den Radreifen drücken
    - hat jeder Güterwagen eine von Hand bedienbare Bremse
  it:
    - freni a ceppi e freni a disco
    - cos’è un freno ad attrito
    - che differenza c’è tra freni a ceppi e a disco
    - il freno a mano si aziona da terra o dal veicolo
  en:
    - tread brakes versus disc brakes
    - types of friction brake
    - how do tread brakes differ from disc brakes
    - which handbrakes only secure a wagon and which control shunting speed
pct-14:complement-1-1.2.2:
  fr:
    - comment fonctionne le frein électrique
    - récupération ou rhéostatique, différence
    - avantages de freiner avec les moteurs
    - où va l’énergie de freinage
    - où part le courant quand je freine avec les moteurs
    - avantages de la récupération et du rhéostatique
    - freiner avec les moteurs fait-il moins de bruit et d’usure
    - le courant retourne-t-il à la caténaire ou chauffe-t-il des résistances
  de:
    - wie funktioniert die elektrische Bremse
    - Rekuperationsbremse oder Widerstandsbremse
    - Vorteile der E-Bremse
    - wohin geht die Bremsenergie
    - wohin geht der Strom, wenn ich mit den Motoren bremse
    - Vorteile Rekuperation und Widerstandsbremse
    - ist Bremsen mit den Fahrmotoren leiser und schont es die Beläge
    - arbeiten die Motoren als Generator und speisen in die Fahrleitung zurück
  it:
    - come funziona il freno elettrico
    - freno a recupero o reostatico
    - dove va la corrente quando freno con i motori
    - frenare coi motori riduce usura, rumore e riscaldamento degli assi
  en:
    - regenerative versus rheostatic braking
    - benefits of the dynamic brake
    - where does the energy go when the motors brake
    - do the traction motors act as generators feeding the overhead line
pct-14:complement-1-1.2.3:
  fr:
    - de quoi est fait un frein sur rails
    - patins suspendus sous le bogie
    - patin magnétique plaqué sur le rail
    - c’est quoi ces patins suspendus sous le bogie
  de:
    - Aufbau der Schienenbremse
    - Bremsmagnete unter dem Drehgestell
    - Schleifschuh wird auf den Schienenkopf gezogen
    - was sind das für Schleifschuhe unten am Drehgestell
  it:
    - com’è fatto il freno a pattini
    - cosa sono quei pattini appesi sotto il carrello
  en:
    - what a track brake is made of
    - what are those shoes hanging under the bogie
pct-14:complement-1-1.3:
  fr:
    - qu’est-ce que le frein automatique
    - exigences d’un frein continu
    - pourquoi les deux parties s’arrêtent quand le train se coupe
    - un frein électrique ou direct peut-il servir de frein automatique
    - si le train se coupe, les deux morceaux freinent-ils tout seuls
    - quelles exigences doit remplir un frein automatique continu
    - le frein continu doit-il tenir sans source d’énergie extérieure
    - peut-on commander les freins de tout le convoi depuis un seul poste
  de:
    - was ist die automatische Bremse
    - Anforderungen an eine durchgehende Bremse
    - warum bremsen bei Zugtrennung beide Teile selbsttätig
    - kann eine elektrische oder direkte Bremse als automatische gelten
    - bremsen beide Teile von selbst, wenn der Zug reisst
    - was muss eine durchgehende automatische Bremse können
    - muss die durchgehende Bremse ohne Fremdenergie lange genug wirken
    - muss die automatische Bremse aus jedem besetzten Wagen auslösbar sein
  it:
    - cos’è il freno automatico
    - requisiti del freno continuo
    - perché il freno si chiama automatico
    - se il treno si spezza, i due tronconi si fermano da soli
  en:
    - what makes a brake automatic
    - requirements for a continuous brake
    - what makes a brake automatic and continuous
    - will both halves stop by themselves if a coupling parts
pct-14:complement-1-1.4:
  fr:
    - quelles sortes de freins à air
    - différence frein automatique et frein de manœuvre
    - l’air sert-il à la fois de force et de commande
    - j’ai deux freins à air en cabine, lequel agit sur quoi
  de:
    - Arten von Luftbremsen
    - Unterschied indirekte Bremse und Rangierbremse
    - Luft als Kraftquelle und Steuerung
    - ich habe zwei Luftbremsen im Führerstand, welche wirkt worauf
    - Unterschied direkte und indirekte Bremse
  it:
    - tipi di freni ad aria
    - differenza tra freno automatico e di manovra
    - che differenza c’è tra freno diretto e indiretto
  en:
    - kinds of air brake
    - automatic versus direct air brake
    - direct versus indirect air brake
pct-14:complement-1-2.1:
  fr:
    - d’où viennent les méplats
    - pourquoi un train freine plus long qu’une voiture
    - force du sabot supérieure à l’adhérence
    - rôle du limiteur de pression contre le blocage
    - pourquoi mes roues font des plats quand je serre trop
    - pourquoi un train s’arrête moins vite qu’une auto
  de:
    - wie entstehen Flachstellen
    - warum hat ein Zug längeren Bremsweg als ein Auto
    - Klotzkraft grösser als Haftkraft
    - Kräfte zwischen Bremsklotz, Rad und Schiene
    - warum gibt es Flachstellen, wenn ich zu fest bremse
    - wieso braucht ein Zug länger zum Halten als ein Auto
  it:
    - come nascono le sfaccettature delle ruote
    - forze tra ceppo, ruota e rotaia
    - perché un treno frena più lungo di un’auto
    - perché le ruote strisciano se il ceppo stringe oltre l’aderenza
  en:
    - what causes wheel flats
    - why trains take longer to stop than cars
    - why does braking too hard give wheel flats
    - what limits cylinder pressure so the wheels do not skid
pct-14:complement-1-2.2:
  fr:
    - qu’est-ce qui rend le rail glissant
    - quand l’adhérence est-elle la meilleure
    - effet de la bruine, du givre, du sel ou de l’huile sur le rail
    - coefficient d’adhérence
    - pourquoi ça glisse plus aux premières gouttes que sous l’averse
    - givre, sel, huile, qu’est-ce qui rend le rail glissant
    - le brouillard ou le salage des passages à niveau diminuent-ils l’adhérence
  de:
    - was macht die Schienen glitschig
    - wann ist der Haftwert am höchsten
    - Einfluss von Nieselregen, Reif, Streusalz oder Öl
    - Adhäsionskoeffizient Rad Schiene
    - warum rutscht es bei Niesel mehr als bei starkem Regen
    - wann haftet das Rad am besten auf der Schiene
    - greifen die Räder bei Nebel oder auf gesalzenen Bahnübergängen schlechter
  it:
    - cosa rende scivolosa la rotaia
    - coefficiente di aderenza
    - nebbia, brina e prime gocce di pioggia riducono la presa delle ruote
  en:
    - what causes low rail adhesion
    - grip in drizzle, frost or leaf fall
    - why is drizzle more slippery than heavy rain
    - is grip best on a clean dry or rain washed railhead
pct-14:complement-1-2.3:
  fr:
    - la fonte freine-t-elle moins bien à grande vitesse
    - frottement des semelles K, L, LL comparé aux disques
    - de quoi dépend le coefficient de frottement
    - pourquoi limiter l’effort du sabot à basse vitesse
    - pourquoi la fonte freine mal vite et mord à la fin
    - frottement des semelles K et LL selon la vitesse
    - le frottement des disques reste-t-il le même à toute allure
  de:
    - bremst Grauguss bei hohem Tempo schlechter
    - Reibwert Verbundsohlen K, L, LL und Scheibenbremse
    - wovon hängt der Reibungskoeffizient ab
    - warum Klotzdruck bei kleiner Geschwindigkeit begrenzen
    - warum packen Graugussklötze erst bei wenig Tempo richtig zu
    - Reibwert K-Sohle und Scheibe im Vergleich
    - bleibt die Reibung der Scheibenbremse bei jedem Tempo gleich
  it:
    - attrito dei ceppi in ghisa e compositi
    - coefficiente d’attrito secondo la velocità
    - perché i ceppi in ghisa frenano meno ad alta velocità
    - l’attrito dei dischi resta costante quando si va più forte
  en:
    - cast iron versus composite block friction
    - how brake friction varies with speed
    - why do cast iron blocks fade at speed
pct-14:complement-1-3.1:
  fr:
    - schéma du frein d’un wagon de marchandises
    - nom des pièces de la timonerie
    - comment la force passe du cylindre aux semelles
    - de la manivelle du frein à main aux roues
    - triangle de frein, balancier, tirant
    - comment s’appellent toutes ces tringles sous le wagon
    - par où passe la force du piston ou de la manivelle jusqu’aux roues
    - à quoi servent la vis, l’écrou et l’arbre du frein à manivelle
  de:
    - Schema Bremsausrüstung Güterwagen
    - Bauteile des Bremsgestänges
    - Kraftfluss vom Bremszylinder zu den Sohlen
    - von der Handbremskurbel über die Spindel zum Rad
    - Bremsdreieck, Hebel, Zugstange
    - wie heissen all die Stangen und Hebel unter dem Güterwagen
    - Kraftweg vom Zylinder oder von der Kurbel zum Rad
    - wo sitzen Rückzugfeder, Festpunkt und Bremswelle am Güterwagen
  it:
    - schema del freno di un carro merci
    - componenti della timoneria
    - come si chiamano i pezzi del freno sotto un carro
    - come arriva la forza dalla manovella ai ceppi del carro
  en:
    - freight wagon brake parts diagram
    - how brake rigging transmits force
    - names of the brake rigging parts on a wagon
    - how does turning the handbrake crank press the blocks on
pct-14:complement-1-3.2:
  fr:
    - c’est quoi un bloc frein
    - unité de frein compacte par roue
    - chaque roue a son petit ensemble cylindre et semelle, c’est quoi
  de:
    - was ist eine Klotzbremseinheit
    - kompakter Bremsblock pro Rad
    - jedes Rad hat eine eigene kompakte Klotzbremseinheit, wie wirkt die
  it:
    - cos’è un blocco freno
    - cos’è il blocco freno compatto su ogni ruota
  en:
    - what is a tread brake unit
    - what is a compact tread brake unit
pct-14:complement-1-3.3:
  fr:
    - à quoi sert le régleur de timonerie
    - rattraper le jeu des semelles usées
    - course du piston trop longue, conséquences
    - qu’est-ce qui rattrape le jeu quand les semelles s’usent
    - pourquoi une course de piston trop longue freine moins
    - pourquoi des sabots usés font-ils consommer plus d’air
  de:
    - wozu dient der Gestängesteller
    - Klotzspiel bei abgenützten Sohlen nachstellen
    - Folgen von zu grossem Kolbenhub
    - was gleicht das Spiel aus, wenn die Klötze dünner werden
    - wozu Gestängesteller
    - warum steigt der Luftverbrauch bei abgefahrenen Sohlen
  it:
    - a cosa serve il regolatore della timoneria
    - corsa del pistone troppo lunga
    - cosa recupera il gioco quando i ceppi si consumano
  en:
    - what a slack adjuster does
    - effect of long piston stroke
    - what does the slack adjuster do
    - why do worn shoes use more air and respond more slowly
pct-14:complement-1-3.4:
  fr:
    - comment marche le dispositif vide-chargé
    - freinage adapté au poids du wagon
    - frein autovariable
    - inverseur de charge manuel ou automatique
    - à quoi sert le levier vide chargé sur le wagon
    - un wagon plein freine-t-il plus fort automatiquement
    - pourquoi le rapport de freinage baisse-t-il sur un wagon autovariable très chargé
  de:
    - wie funktioniert der Lastwechsel leer beladen
    - Bremskraft dem Wagengewicht anpassen
    - automatische Lastabbremsung
    - stufenlose oder handbediente Lastumstellung
    - wozu ist der Hebel leer beladen am Wagen
    - passt sich die Bremskraft von selbst der Ladung an
    - warum sinkt das Bremsverhältnis trotz Lastautomatik bei sehr schwerer Ladung
  it:
    - dispositivo vuoto carico
    - frenatura proporzionale al carico
    - a cosa serve la leva vuoto carico
    - un carro pieno frena automaticamente più forte di uno scarico
  en:
    - how the empty loaded changeover works
    - load proportional braking
    - what is the empty loaded lever for
    - does a wagon adjust its brake force to its weight by itself
pct-14:complement-1-4:
  fr:
    - combien vaut la pression atmosphérique
    - un bar en colonne d’eau ou de mercure
    - un bar ça fait combien en colonne d’eau ou de mercure
  de:
    - wie gross ist der atmosphärische Luftdruck
    - ein bar in Wassersäule oder Quecksilbersäule
    - wie viel Wassersäule oder Quecksilber entspricht dem Luftdruck
  it:
    - valore della pressione atmosferica
    - a quanto mercurio corrisponde la pressione atmosferica
  en:
    - atmospheric pressure in bar and mercury
    - how much mercury equals atmospheric pressure
pct-14:complement-1-4.1:
  fr:
    - propriétés de l’air comprimé
    - dans quel sens l’air s’écoule entre deux réservoirs
    - surpression mesurée par rapport à quoi
    - pourquoi l’air pousse le piston
    - pourquoi l’air passe d’un réservoir plein à un vide et pousse le piston
    - de quoi dépend la rapidité d’écoulement de l’air dans un tuyau
  de:
    - Eigenschaften der Druckluft
    - Druckausgleich zwischen zwei Behältern
    - worauf bezieht sich der Überdruck
    - warum schiebt Pressluft den Kolben
    - warum strömt Druckluft in den leeren Behälter und schiebt den Kolben
    - wovon hängt ab, wie schnell Druckluft durch ein Rohr strömt
  it:
    - proprietà dell’aria compressa
    - equilibrio di pressione tra due serbatoi
    - come si comporta l’aria compressa tra due serbatoi
  en:
    - how compressed air behaves
    - pressure equalisation between reservoirs
    - how does compressed air equalise between reservoirs
pct-14:complement-1-4.2:
  fr:
    - comment se crée le vide
    - c’est quoi une dépression par rapport à l’atmosphère
    - c’est quoi physiquement le vide que fait la pompe
  de:
    - wie entsteht ein Vakuum
    - Eigenschaften von Unterdruck
    - was ist physikalisch der Unterdruck, den die Pumpe macht
  it:
    - come si crea il vuoto
    - cos’è fisicamente il vuoto creato dalla pompa
  en:
    - how a vacuum is created
    - what physically is the vacuum the pump makes
pct-14:complement-1-5.1:
  fr:
    - comment les conduites d’air sont reliées entre véhicules
    - peut-on confondre les têtes d’accouplement des boyaux
    - l’attelage automatique raccorde-t-il l’air
    - est-ce que je risque de brancher ensemble les mauvais boyaux
    - l’attelage automatique raccorde-t-il l’air tout seul
    - quel raccord pneumatique trouve-t-on au minimum à chaque bout de wagon
  de:
    - Luftverbindung zwischen den Wagen
    - kann man Schlauchköpfe verwechseln
    - kuppelt die automatische Kupplung die Luft mit
    - kann ich aus Versehen die falschen Schläuche zusammenstecken
    - verbindet die automatische Kupplung die Luft gleich mit
    - welche Luftanschlüsse hat jedes Fahrzeugende mindestens
  it:
    - collegamento dei tubi dell’aria tra veicoli
    - teste d’accoppiamento diverse
    - posso collegare per sbaglio i tubi sbagliati
    - l’aggancio automatico collega e separa da solo anche l’aria
  en:
    - air hose connections between vehicles
    - can the wrong hoses be coupled together
    - can I join the wrong air hoses by mistake
pct-14:complement-1-5.1.1:
  fr:
    - rôle de la conduite générale
    - robinet d’arrêt en bout de wagon, ouvert dans quelle position
    - pourquoi le boyau se vide quand on ferme le robinet
    - couvercle obturateur du frein à vide
    - la poignée en bout de wagon est verticale, c’est ouvert ou fermé
    - ça souffle quand je ferme le robinet de la traverse, normal
    - comment boucher le boyau du frein à vide
    - pourquoi y a-t-il deux robinets de conduite générale sur la même traverse
  de:
    - Aufgabe der Hauptleitung
    - Kupplungshahn waagrecht oder senkrecht offen
    - warum entlüftet der Schlauch beim Schliessen des Hahns
    - Verschlussdeckel der Vakuumleitung
    - der Griff am Wagenende steht senkrecht, offen oder zu
    - wozu dient die Hauptleitung
    - Deckel auf dem Vakuumschlauch
    - warum hat es zwei Hauptleitungshähne am selben Stossbalken
  it:
    - funzione della condotta generale
    - rubinetto di testata aperto in quale posizione
    - la maniglia in testata è verticale, aperto o chiuso
    - perché il tubo sfiata quando chiudo il rubinetto di testata
  en:
    - what the brake pipe does
    - angle cock handle open position
    - which way is the end cock handle when open
    - why does the hose vent when I shut the angle cock
pct-14:complement-1-5.1.2:
  fr:
    - quand faut-il accoupler la conduite d’alimentation
    - deuxième boyau nécessaire avec voiture de commande
    - à quoi sert la conduite principale d’alimentation
    - conduite d’alimentation et frein EP direct ou commandé par le vide
    - dois-je brancher aussi le deuxième boyau pour rouler en voiture pilote
    - quand la conduite d’alimentation est-elle indispensable aux freins
    - comment ferme-t-on la conduite d’alimentation entre deux véhicules
  de:
    - wann muss die Speiseleitung gekuppelt sein
    - zweiter Schlauch bei Steuerwagen nötig
    - wozu dient die Hauptluftbehälterleitung
    - Speiseleitung für direkte EP-Bremse oder vakuumgesteuerte Bremse
    - muss ich für den Steuerwagen auch den zweiten Schlauch kuppeln
    - wann braucht die Bremse die Speiseleitung
    - wie wird die Speiseleitung zwischen zwei Wagen abgesperrt
  it:
    - quando collegare la condotta d’alimentazione
    - condotta d’alimentazione con carrozza pilota
    - quando devo collegare anche la condotta di alimentazione
  en:
    - when must the main reservoir pipe be coupled
    - feed pipe for a driving trailer
    - do I need the second air hose connected when driving from the cab car
pct-14:complement-1-5.1.3:
  fr:
    - conduite frein de manœuvre entre locs en unité multiple
    - pas de robinet sur le boyau du frein direct
    - soupape de retenue dans la tête d’accouplement
    - le boyau du frein direct entre les locs n’a pas de robinet, normal
  de:
    - Rangierbremsleitung bei Vielfachsteuerung
    - kein Absperrhahn am Schlauch der direkten Bremse
    - Rückschlagventil im Kupplungskopf
    - der Schlauch der Rangierbremse zwischen den Loks hat keinen Hahn
  it:
    - condotta del freno di manovra
    - il tubo del freno di manovra non ha rubinetto, è normale
  en:
    - direct brake pipe between locos in multiple
    - why has the direct brake pipe no cock
pct-14:complement-1-6.1:
  fr:
    - pourquoi dit-on frein indirect
    - éléments d’un frein à air comprimé
    - robinet d’isolement du frein, poignée verticale ou horizontale
    - comment voir si le frein d’un wagon est en service
    - la poignée d’isolement sur le flanc est horizontale, le frein marche ou pas
    - pourquoi dit-on frein indirect et de quoi est-il fait
    - quels appareils pneumatiques une loc a-t-elle de plus qu’un wagon
  de:
    - warum heisst sie indirekte Bremse
    - Bestandteile der Druckluftbremse
    - Bremsausschalthahn Griff senkrecht oder waagrecht
    - woran sehe ich, ob die Wagenbremse eingeschaltet ist
    - der Ausschalthahn seitlich am Wagen steht waagrecht, Bremse ein oder aus
    - woraus besteht die indirekte Druckluftbremse
    - welche Druckluftapparate hat die Lok zusätzlich zum Wagen
  it:
    - perché si chiama freno indiretto
    - maniglia del rubinetto d’esclusione verticale o orizzontale
    - rubinetto d’isolamento orizzontale, il freno è inserito o no
    - quali apparecchi compongono il freno pneumatico di un vagone
  en:
    - components of the automatic air brake
    - isolating cock handle position when cut in
    - isolating handle is horizontal, is the wagon brake on or off
pct-14:complement-1-6.1.1:
  fr:
    - trajet de l’air du compresseur aux réservoirs auxiliaires
    - que se passe-t-il quand on remplit le frein à air comprimé
    - quand le frein à air est-il prêt à l’emploi
    - par où passe l’air du compresseur aux wagons quand je lâche
    - qu’est-ce qui ramène le piston du cylindre quand je regonfle
  de:
    - Weg der Luft vom Kompressor zum Hilfsluftbehälter
    - was passiert beim Füllen der Druckluftbremse
    - wann ist die Luftbremse betriebsbereit
    - welchen Weg nimmt die Luft vom Kompressor zu den Wagen
    - was drückt den Bremskolben beim Lösen wieder zurück
  it:
    - percorso dell’aria dal compressore ai serbatoi ausiliari
    - che strada fa l’aria dal compressore ai vagoni
  en:
    - how the air brake system charges
    - how does air get from the compressor to the wagons
pct-14:complement-1-6.1.2:
  fr:
    - pourquoi ça freine quand la pression baisse
    - d’où vient l’air du cylindre au serrage
    - principe du serrage à air comprimé
    - pourquoi ça freine quand j’enlève de l’air de la conduite
  de:
    - warum bremst es, wenn der Druck sinkt
    - woher kommt die Luft im Bremszylinder
    - Ablauf Bremsvorgang Druckluftbremse
    - warum bremst es, wenn ich Luft aus der Leitung lasse
  it:
    - perché frena quando cala la pressione
    - perché frena quando tolgo aria dalla condotta
  en:
    - why lowering pipe pressure applies the brakes
    - why does letting air out put the brakes on
pct-14:complement-1-6.2.1:
  fr:
    - à quoi sert le distributeur
    - qualités d’un distributeur de frein
    - frein inépuisable et modérable
    - à quoi sert le distributeur et quelles qualités donne-t-il au frein
    - le distributeur compense-t-il tout seul un cylindre qui fuit
    - le distributeur réagit-il à de minimes variations de pression
  de:
    - wozu dient das Steuerventil
    - Eigenschaften des Steuerventils
    - unerschöpfbare mehrlösige Bremse
    - wozu ist das Steuerventil da und was leistet es
    - speist das Steuerventil einen undichten Bremszylinder selbst nach
    - reagiert das Steuerventil auf kleine Druckschwankungen
  it:
    - a cosa serve il distributore
    - freno inesauribile e moderabile
    - a cosa serve il distributore del freno
    - il distributore compensa da sé le perdite del cilindro
  en:
    - what the distributor does
    - features of a brake control valve
    - what does the distributor do for the brake
    - does the distributor top up a leaking brake cylinder
pct-14:complement-1-6.2.2:
  fr:
    - principe des trois pressions
    - couleurs du schéma du distributeur
    - distributeur à ressort sans réservoir de commande
    - c’est quoi les trois pressions et les couleurs du schéma du distributeur
    - que représentent le bleu, le jaune, le vert et le rouge du distributeur
  de:
    - Dreidruckprinzip erklärt
    - Farben im Schema des Steuerventils
    - Feder statt Steuerbehälter
    - was bedeuten Dreidruckprinzip und die Farben im Steuerventilschema
    - wofür stehen blau, gelb, grün und rot beim Steuerventil
  it:
    - principio delle tre pressioni
    - cos’è il principio delle tre pressioni
  en:
    - three pressure distributor principle
    - what is the three pressure principle
pct-14:complement-1-6.2.3:
  fr:
    - que fait le distributeur au remplissage
    - comment se remplit le réservoir de commande
    - cylindre à l’air libre par la tige creuse
    - quelles chambres du distributeur se remplissent quand je gonfle
  de:
    - Steuerventil beim Füllen
    - wie wird der Steuerbehälter gefüllt
    - Zylinder über hohle Stange entlüftet
    - welche Kammern im Steuerventil füllen sich beim Aufpumpen
  it:
    - distributore durante il riempimento
    - quali camere del distributore si riempiono caricando
  en:
    - inside the distributor while charging
    - which distributor chambers fill while charging
pct-14:complement-1-6.2.4:
  fr:
    - que se passe-t-il dans le distributeur au serrage
    - le piston de commande ouvre la valve d’admission
    - valves de retenue fermées lors d’une dépression
    - qu’est-ce qui bouge dans le distributeur quand je serre
  de:
    - Steuerventil in Bremsstellung
    - Steuerkolben öffnet das Einlassventil
    - Rückschlagventile schliessen bei Druckabsenkung
    - was bewegt sich im Steuerventil, wenn ich bremse
  it:
    - distributore in posizione di frenatura
    - cosa si muove nel distributore quando freno
  en:
    - inside the distributor during an application
    - what moves inside the distributor when I brake
pct-14:complement-1-6.2.5:
  fr:
    - position neutre du distributeur
    - comment un palier de freinage se stabilise
    - équilibre entre piston de réglage et piston de commande
    - comment le distributeur garde un palier de freinage stable
    - que se passe-t-il quand réservoir auxiliaire et cylindre sont à pression égale
  de:
    - Abschlussstellung des Steuerventils
    - wie wird eine Bremsstufe gehalten
    - Gleichgewicht zwischen Regelkolben und Steuerkolben
    - wie hält das Steuerventil eine Bremsstufe in Abschlussstellung
    - ist die Bremskraft maximal, wenn Hilfsluftbehälter und Zylinder ausgeglichen sind
  it:
    - posizione neutra del distributore
    - come mantiene il distributore un gradino di frenatura
  en:
    - distributor lap position holding a brake step
    - how does the distributor lap and hold a step
pct-14:complement-1-6.2.6:
  fr:
    - comment fonctionne le desserrage par paliers
    - lâcher partiellement, réaction du distributeur
    - desserrage gradué
    - que fait le distributeur quand je lâche seulement un peu
  de:
    - wie funktioniert stufenweises Lösen
    - Lösestufe im Steuerventil
    - Bremse nur teilweise lösen, Vorgang
    - was macht das Steuerventil, wenn ich nur stufenweise löse
  it:
    - come funziona la sfrenatura graduale
    - cosa fa il distributore se sfreno solo un po’
  en:
    - how graduated release works
    - how does graduated release work inside the distributor
pct-14:complement-1-6.2.7:
  fr:
    - quand le frein est-il entièrement lâché
    - desserrage complet et réservoir auxiliaire rempli
    - à quel moment mon frein est-il vraiment lâché en entier
  de:
    - wann ist die Bremse ganz gelöst
    - vollständiges Lösen erst bei Ausgangsdruck
    - wann ist meine Bremse wirklich ganz gelöst
  it:
    - quando il freno è completamente allentato
    - quando il freno è davvero tutto allentato
  en:
    - when is the brake fully released
    - when is the brake truly fully released
pct-14:complement-1-6.3:
  fr:
    - à quelle dépression le cylindre atteint son maximum
    - limite de desserrage combien sous la pression de service
    - refaire freiner la loc après avoir purgé son cylindre
    - relation pression conduite et cylindre
    - si je baisse encore la conduite, le cylindre monte-t-il plus haut
    - à combien sous la pression de service les freins lâchent-ils
    - pourquoi la limite de desserrage aide-t-elle la queue des longs trains à lâcher
  de:
    - bei welcher Absenkung maximaler Zylinderdruck
    - Lösegrenze wie viel unter Betriebsdruck
    - ausgelöste Lok durch weitere Absenkung wieder bremsen
    - Verhältnis Hauptleitungsdruck zu Bremszylinderdruck
    - bei welcher Absenkung ist der Zylinderdruck am Maximum
    - wo liegt die Lösegrenze unter dem Betriebsdruck
    - warum hilft die Lösegrenze den hintersten Wagen langer Züge
  it:
    - rapporto tra pressione in condotta e nel cilindro
    - limite di sfrenatura
    - con quale depressione il cilindro arriva al massimo
    - a quanti bar sotto il regime il cilindro si svuota del tutto
  en:
    - brake pipe versus cylinder pressure
    - release threshold below running pressure
    - what pipe drop gives maximum cylinder pressure
    - how much further reduction brings the loco brake back after bailing off
pct-14:complement-1-6.4:
  fr:
    - à quelle vitesse le freinage atteint la queue du train
    - vitesse de propagation air comprimé en m/s
    - rôle de la valve accélératrice du distributeur
    - à quelle vitesse mon coup de frein à air arrive au dernier wagon
    - comment mesure-t-on le délai de réaction du dernier véhicule au serrage
  de:
    - wie schnell erreicht die Bremsung den letzten Wagen
    - Durchschlagsgeschwindigkeit Druckluftbremse
    - Beschleunigungsventil im Steuerventil
    - wie schnell kommt meine Druckluftbremsung hinten an, Durchschlagsgeschwindigkeit
    - wie misst man die Durchschlagszeit bis zum hintersten Bremszylinder
  it:
    - velocità di propagazione del freno ad aria compressa
    - quanto in fretta la frenata ad aria arriva in coda
  en:
    - air brake propagation speed to the rear
    - how fast does an air application reach the last wagon
pct-14:complement-1-6.5:
  fr:
    - différence entre régime voyageurs et marchandises
    - pourquoi un frein lent pour les trains longs
    - frein V ou M, pourquoi deux régimes
    - pourquoi un marchandises a un frein lent et un voyageurs un rapide
    - quel régime de frein réduit les efforts longitudinaux avec des chargements inégaux
  de:
    - Unterschied P-Bremse und G-Bremse
    - warum langsam wirkende Bremse für lange Züge
    - Personenzugbremse oder Güterzugbremse, wieso zwei
    - warum bremsen Güterzüge träge und Reisezüge schnell
    - welche Bremsart mindert Längskräfte bei ungleich beladenen Wagen
  it:
    - differenza tra freno viaggiatori e merci
    - perché un freno lento per treni lunghi
    - perché i merci hanno un freno lento e i viaggiatori rapido
  en:
    - passenger versus goods brake timing
    - why long freights need slow acting brakes
    - why slow brakes for freight and quick ones for passengers
pct-14:complement-1-6.6.1:
  fr:
    - c’est quoi le frein V
    - temps de serrage et de desserrage en régime voyageurs
    - pour quels trains le frein à action rapide
    - attelages tendus en régime P
    - en régime V, combien de secondes pour serrer et pour lâcher
    - pour quels trains le frein V
  de:
    - was ist die P-Bremse
    - Füllzeit und Lösezeit in Stellung P
    - für welche Züge die schnell wirkende Bremse
    - straff gekuppelt bei Personenzugbremse
    - wie viele Sekunden braucht die P-Bremse zum Anlegen und Lösen
    - für welche Züge Stellung P
  it:
    - cos’è il freno viaggiatori
    - tempi di frenatura in regime P
    - in quanti secondi serra e allenta il freno viaggiatori
  en:
    - P brake application and release times
    - which trains use the passenger brake
    - apply and release times in passenger setting
pct-14:complement-1-6.6.2:
  fr:
    - c’est quoi le frein R
    - à quelle vitesse le freinage renforcé s’enclenche et retombe
    - frein haute puissance avec semelles en fonte
    - régime R avec freins à disques
    - en R je sens que ça freine moins vers 50, pourquoi
    - qu’apporte le frein R de plus que le V
    - jusqu’à quelle vitesse le frein R est-il prévu
    - pourquoi le frein R à semelles composites n’a-t-il pas deux étages
  de:
    - was ist die R-Bremse
    - bei welchem Tempo schaltet die hohe Abbremsung um
    - Hochleistungsbremse mit Graugusssohlen
    - Stellung R bei Scheibenbremsen
    - in R lässt die Bremse bei etwa 50 nach, warum
    - was kann die R-Bremse mehr als P
    - bis zu welcher Geschwindigkeit ist die R-Bremse gedacht
    - braucht die R-Bremse mit Verbundsohlen eine tempoabhängige Umschaltung
  it:
    - cos’è il freno R
    - frenatura rinforzata ad alta velocità
    - cosa dà in più il freno R ad alta velocità
    - sotto quale velocità il freno R torna alla forza normale
  en:
    - how the R brake works
    - speed dependent high power braking
    - why does the R brake push harder at speed
    - at what speed does the R brake step back down
pct-14:complement-1-6.7:
  fr:
    - c’est quoi le frein M
    - combien de secondes pour serrer et desserrer en régime marchandises
    - éviter chocs et chevauchement de tampons dans un train lourd
    - premier temps de serrage, quelle pression
    - régime G et chemin de freinage allongé
    - en régime M ça met très longtemps à lâcher, combien de secondes
    - pourquoi le frein M mord un peu puis monte lentement
    - pour quels trains longs ou hétérogènes utilise-t-on le régime M
    - mal manier le frein marchandises peut-il faire dérailler
  de:
    - was ist die G-Bremse
    - wie viele Sekunden Füllzeit und Lösezeit in Stellung G
    - Zerrungen und Überpufferung bei schweren Güterzügen vermeiden
    - Ansprung durch Mindestdruckventil, welcher Druck
    - längerer Bremsweg mit Güterzugbremse
    - in Stellung G löst es ewig nicht, wie viele Sekunden
    - warum spricht die G-Bremse kurz an und steigt dann langsam
    - für welche langen oder gemischten Züge ist Stellung G gedacht
    - kann falsches Bedienen der Güterzugbremse zur Entgleisung führen
  it:
    - cos’è il freno merci
    - tempi di sfrenatura in regime G
    - quanto ci mette il freno merci ad allentarsi
    - perché il freno merci morde subito un poco e poi cresce piano
  en:
    - G brake timings
    - how the goods brake limits buffing forces
    - how long does the goods brake take to release
    - what cylinder pressure does the goods brake inshot reach
pct-14:complement-1-6.8:
  fr:
    - à quoi sert le levier MV ou MVR
    - positions de l’inverseur de régime de frein
    - RIC, R, R+Mg sur la poignée
    - c’est quoi ce levier marqué M V R ou RIC
  de:
    - wozu dient die Umstellvorrichtung GPR
    - Stellungen des Bremsartwechsels
    - Hebel RIC, R, R+Mg
    - was stelle ich mit dem Hebel G P R um
  it:
    - dispositivo d’inversione del regime di frenatura
    - leva G P R
    - a cosa serve la leva del regime di frenatura
  en:
    - brake mode changeover lever
    - G P R selector positions
    - what is the G P R changeover lever for
pct-14:complement-1-6.9:
  fr:
    - positions du robinet de mécanicien
    - que fait la position de marche, compensation des fuites
    - robinet en position neutre
    - de combien monte la surcharge en position de remplissage
    - comment le robinet vide la conduite en serrage ou en urgence
    - que fait chaque cran de ma poignée de frein
    - en neutre ou en marche, les fuites sont-elles compensées
    - la surcharge disparaît-elle seule en position de marche sans faire serrer
    - quelle position du robinet coupe la réalimentation de la conduite
  de:
    - Stellungen des Führerbremsventils
    - was bewirkt die Fahrstellung, Nachspeisen
    - Führerbremsventil in Abschlussstellung
    - wie hoch ist die Niederdrucküberladung in Füllstellung
    - wie entlüftet das Bremsventil in Brems- und Schnellbremsstellung
    - was macht jede Raste an meinem Führerbremsventil
    - speist es in Abschlussstellung oder Fahrstellung nach
    - baut sich die Überladung in Fahrstellung ab, ohne dass es bremst
    - welche Ventilstellung trennt Hauptluftbehälter und Hauptleitung
  it:
    - posizioni del rubinetto del macchinista
    - rubinetto di comando in posizione neutra
    - cosa fa ogni posizione del rubinetto del macchinista
    - in posizione di marcia il rubinetto compensa le piccole perdite
  en:
    - driver’s brake valve positions
    - what running and neutral do on the brake handle
    - what does each position of the driver’s brake valve do
    - which handle position cuts the feed from the main reservoir
pct-14:complement-1-6.10:
  fr:
    - à quoi sert la valve de décharge
    - où est la tirette de purge sur un wagon
    - lâcher un frein sans remonter la conduite
    - purger les cylindres de la loc depuis la cabine
    - à quoi sert la tirette sur le côté du wagon
    - desserrer un véhicule sans remonter la conduite
    - peut-on tirer la purge des deux côtés de la voiture
    - la valve de décharge de la loc est-elle au tableau pneumatique
  de:
    - wozu dient das Auslöseventil
    - wo ist der Lösezug am Wagen
    - Bremse lösen ohne Hauptleitungsdruck
    - Lokbremszylinder vom Führerstand entlüften
    - wozu ist der Lösezug seitlich am Wagen
    - Lokbremse vom Führerstand aus auslösen
    - kann ich den Wagen von beiden Seiten auslösen
    - finde ich das Auslöseventil der Lok an der Pneumatiktafel
  it:
    - a cosa serve la valvola di scarico
    - dov’è il tirante per sfrenare il carro
    - a cosa serve il tirante di scarico sul fianco del carro
    - posso svuotare i cilindri della locomotiva restando in cabina
  en:
    - where is the brake release cord
    - bail off the loco brake from the cab
    - what does the release cord on a wagon do
pct-14:complement-1-6.11:
  fr:
    - c’est quoi le frein EP
    - que se passe-t-il si la commande électropneumatique lâche
    - tous les véhicules freinent en même temps
    - deux types de frein électropneumatique
    - si le câble EP lâche, est-ce que je freine encore
    - pourquoi toutes les voitures freinent en même temps avec l’EP
    - l’électropneumatique réduit-il les secousses et compressions dans un long train
  de:
    - was ist die EP-Bremse
    - was passiert bei Ausfall der elektropneumatischen Steuerung
    - alle Wagen bremsen gleichzeitig
    - zwei Bauarten der ep-Bremse
    - bremst es noch, wenn die ep-Steuerung ausfällt
    - was bringt mir die elektropneumatische Bremse
    - verringert die ep-Bremse Stauchungen in langen Zügen
  it:
    - cos’è il freno elettropneumatico
    - se il comando EP si guasta
    - se il comando EP si guasta freno ancora
    - perché con l’elettropneumatico tutte le carrozze frenano insieme
  en:
    - how the EP brake works
    - fallback if electropneumatic control fails
    - do I still have brakes if the EP fails
pct-14:complement-1-6.11.1:
  fr:
    - fonctionnement du frein EP direct
    - électrovalve réglant directement la pression des cylindres
    - ordre de freinage proportionnel par la conduite EP
    - comment l’EP direct règle la pression des cylindres
  de:
    - Funktion der direkten EP-Bremse
    - Magnetventil regelt den Zylinderdruck unmittelbar
    - proportionaler Bremsbefehl über EP-Leitung
    - wie steuert die direkte ep-Bremse die Zylinder an
  it:
    - freno EP a comando diretto
    - come funziona il freno EP diretto
  en:
    - direct acting EP brake
    - how does the direct EP brake work
pct-14:complement-1-6.11.2:
  fr:
    - fonctionnement du frein EP indirect
    - électrovalves qui vident et remplissent la conduite générale
    - EP en parallèle du frein automatique
    - que font les électrovalves de l’EP indirect sur la conduite
  de:
    - Funktion der indirekten EP-Bremse
    - Magnetventile entlüften und füllen die Hauptleitung
    - EP parallel zur automatischen Bremse
    - was machen die Magnetventile der indirekten ep-Bremse
  it:
    - freno EP a comando indiretto
    - cosa fanno le elettrovalvole del freno EP indiretto
  en:
    - indirect EP assist on the brake pipe
    - how does the indirect EP brake act on the pipe
pct-14:complement-1-7.1:
  fr:
    - de quoi se compose un frein à vide
    - équipement d’un véhicule freiné au vide
    - cylindre à deux chambres et pompe à vide
    - de quelles pièces est fait un frein à vide
  de:
    - Aufbau der Vakuumbremse
    - Bestandteile der Saugluftbremse
    - Zylinder mit Ober- und Unterkammer
    - aus welchen Teilen besteht eine Vakuumbremse
  it:
    - componenti del freno a vuoto
    - di quali pezzi è fatto il freno a vuoto
  en:
    - parts of a vacuum brake
    - what parts make up a vacuum brake
pct-14:complement-1-7.1.1:
  fr:
    - combien de cmHg pour un frein à vide desserré
    - comment le frein à vide se lâche
    - la pompe évacue les deux chambres
    - qu’est-ce qui limite et maintient le vide sur la loc
    - je dois lire combien de cmHg pour que le frein à vide soit lâché
    - pourquoi l’air ne rentre-t-il pas quand la pompe à vide s’arrête
  de:
    - wie viele cmHg bei gelöster Vakuumbremse
    - wie löst die Vakuumbremse
    - Pumpe evakuiert beide Kammern
    - was begrenzt und hält das Vakuum auf der Lok
    - wie viel Vakuum muss ich sehen, damit die Bremse gelöst ist
    - warum strömt keine Aussenluft ein, wenn die Vakuumpumpe stillsteht
  it:
    - quanti cmHg a freno a vuoto allentato
    - come si allenta il freno a vuoto
    - quanti cmHg servono perché il freno a vuoto sia allentato
  en:
    - working vacuum with brakes released
    - how the vacuum brake releases
    - how much vacuum means the brake is off
pct-14:complement-1-7.1.2:
  fr:
    - pourquoi le frein à vide serre quand l’air entre
    - que se passe-t-il dans le cylindre à vide au freinage
    - vide conservé dans la chambre supérieure
    - pourquoi le piston serre quand je laisse entrer l’air au frein à vide
  de:
    - warum bremst die Vakuumbremse bei Lufteinlass
    - Vorgang im Vakuumzylinder beim Bremsen
    - Unterdruck bleibt in der Oberkammer
    - warum zieht der Vakuumzylinder an, wenn ich Luft einlasse
  it:
    - perché il freno a vuoto frena quando entra aria
    - perché il freno a vuoto serra quando entra aria
  en:
    - how admitting air applies a vacuum brake
    - why does admitting air apply a vacuum brake
pct-14:complement-1-7.2:
  fr:
    - vitesse de propagation du frein à vide
    - combien de m/s au vide en serrage normal ou rapide
    - à combien de mètres par seconde le frein à vide atteint la queue
  de:
    - Durchschlagsgeschwindigkeit Vakuumbremse
    - wie schnell pflanzt sich die Vakuumbremsung fort
    - wie schnell läuft die Vakuumbremsung durch den Zug
  it:
    - velocità di propagazione del freno a vuoto
  en:
    - vacuum brake propagation rate
    - how fast does a vacuum application travel down the train
pct-14:complement-1-7.3:
  fr:
    - comment marche le frein à air commandé par le vide
    - rôle du distributeur à vide
    - sous quelle pression d’alimentation le train à vide freine tout seul
    - avantages de l’air commandé par le vide
    - surveillance de pression minimale
    - ma voiture freine à l’air mais se commande au vide, comment ça marche
    - sous quelle pression d’alimentation le frein commandé par le vide serre tout seul
  de:
    - wie funktioniert die vakuumgesteuerte Druckluftbremse
    - Aufgabe des Vakuumsteuerventils
    - unter welchem Speiseleitungsdruck bremst der Vakuumzug selbsttätig
    - Vorteile gegenüber reiner Vakuumbremse
    - Mindestdrucküberwachung der Speiseleitung
    - mein Wagen bremst mit Druckluft, gesteuert über Vakuum, wie geht das
    - ab welchem Speisedruck bremst die vakuumgesteuerte Bremse von selbst
  it:
    - freno ad aria compressa comandato dal vuoto
    - pressione minima d’alimentazione con comando a vuoto
    - come funziona il freno ad aria comandato dal vuoto
  en:
    - vacuum controlled air brake
    - minimum feed pressure on vacuum controlled stock
    - how does a vacuum controlled air brake work
pct-14:complement-1-8:
  fr:
    - c’est quoi le frein de manœuvre
    - sur quels véhicules agit le frein direct
    - frein direct depuis la voiture de commande
    - réglage continu de la pression au frein de la loc
    - quand je tire le frein direct, quels véhicules freinent
    - le frein de manœuvre se dose-t-il en continu
    - qu’est-ce qui empêche de surfreiner avec le frein direct
  de:
    - was ist die Rangierbremse
    - auf welche Fahrzeuge wirkt die direkte Bremse
    - Rangierbremse vom Steuerwagen aus
    - Zusatzbremse stufenlos regulieren
    - welche Fahrzeuge bremsen, wenn ich die direkte Bremse ziehe
    - Rangierbremse vom Steuerwagen aus stufenlos
    - was verhindert ein Überbremsen mit der Rangierbremse
  it:
    - cos’è il freno di manovra
    - su quali veicoli agisce il freno diretto
    - su quali veicoli agisce il freno di manovra
    - il freno diretto si può dosare senza gradini
  en:
    - what is the straight air brake
    - which vehicles the independent brake acts on
    - which vehicles does the straight air brake act on
    - does the direct brake also work on locos in multiple
pct-14:complement-1-9:
  fr:
    - à quoi sert le frein magnétique
    - le frein sur rails dépend-il de l’adhérence
    - patins pour raccourcir l’arrêt sur route
    - frein sur rails pour immobiliser ou remplacer le frein électrique
    - dans quels cas les patins magnétiques me servent-ils
    - le frein sur rails dépend-il de l’adhérence des roues
    - les patins fonctionnent-ils par électro-aimants ou par aimants permanents
  de:
    - wofür wird die Magnetschienenbremse eingesetzt
    - wirkt die Schienenbremse unabhängig von der Adhäsion
    - Bremsweg im Strassenbereich mit Mg verkürzen
    - Schienenbremse als Feststellbremse oder Ersatz der E-Bremse
    - wofür habe ich die Magnetschienenbremse eigentlich
    - taugt die Schienenbremse auch zum Feststellen
    - arbeitet die Schienenbremse mit Elektromagneten oder Dauermagneten
  it:
    - quando si usa il freno magnetico
    - freno a pattini indipendente dall’aderenza
    - in quali casi serve il freno sulle rotaie
    - i pattini magnetici accorciano lo spazio d’arresto nella rapida
  en:
    - uses of the magnetic track brake
    - track brake as parking brake
    - what are magnetic track brakes used for
pct-14:complement-1-10:
  fr:
    - à quoi sert le frein d’alarme
    - quels véhicules ont une poignée d’alarme
    - quels véhicules doivent avoir une poignée d’alarme et pourquoi
  de:
    - Zweck der Notbremseinrichtung
    - welche Fahrzeuge haben eine Notbremse
    - in welchen Wagen muss es einen Notbremsgriff haben
  it:
    - quali veicoli hanno il freno d’emergenza
    - quali veicoli hanno la maniglia d’allarme
  en:
    - which vehicles have a passenger emergency brake
    - which vehicles have an emergency brake handle
pct-14:complement-1-10.1:
  fr:
    - un voyageur a tiré la poignée d’alarme, comment la réarmer
    - sifflement dans la voiture après le signal d’alarme
    - remettre le frein d’alarme avec la clé carrée
    - robinet d’alarme des fourgons et wagons
    - un voyageur a tiré la poignée et ça siffle, comment je réarme
    - que se passe-t-il dans la conduite quand on tire l’alarme
    - quel outil faut-il pour refermer une alarme tirée par un passager
  de:
    - Fahrgast hat die Notbremse gezogen, wie zurückstellen
    - es pfeift im Wagen nach Notbremsgriff
    - Notbremsventil mit Vierkant schliessen
    - Notbremshahn in Gepäckwagen und Güterwagen
    - jemand hat den roten Griff gezogen und es pfeift, wie zurückstellen
    - Notbremsventil mit Wagenschlüssel schliessen
    - hat der Notbremshahn im Dienstwagen eine Rückstellvorrichtung
  it:
    - ripristinare il freno d’emergenza tirato da un viaggiatore
    - fischio nella carrozza dopo la maniglia d’allarme
    - hanno tirato l’allarme e fischia, come lo ripristino
    - serve la chiave quadra per richiudere la valvola d’allarme
  en:
    - resetting a pulled emergency brake handle
    - whistle in the coach after the alarm is pulled
    - passenger pulled the handle and it whistles, how to reset
    - which key restores the passenger alarm valve in a coach
pct-14:complement-1-10.2:
  fr:
    - pourquoi inhiber le frein d’alarme
    - systèmes évitant un arrêt au mauvais endroit après alarme voyageur
    - qu’est-ce qui évite qu’un voyageur nous arrête au mauvais endroit
  de:
    - wozu gibt es NBÜ und NBA
    - Halt an ungeeigneter Stelle nach Fahrgastnotbremse vermeiden
    - was verhindert, dass ein Fahrgast uns am falschen Ort stoppt
  it:
    - sistemi per evitare l’arresto in luogo inadatto
    - cosa evita che un viaggiatore ci fermi nel posto sbagliato
  en:
    - why trains have emergency brake override systems
    - what stops a passenger alarm halting us somewhere bad
pct-14:complement-1-10.2.1:
  fr:
    - comment fonctionne le pontage du frein d’urgence
    - le mécanicien peut-il annuler le freinage déclenché par un voyageur
    - peut-on ponter une rupture d’attelage
    - inhibition du frein d’alarme NBÜ
    - on a tiré l’alarme, puis-je annuler le freinage depuis ma cabine
    - le pontage marche-t-il aussi si l’attelage casse
  de:
    - wie funktioniert die Notbremsüberbrückung
    - kann der Lokführer die Fahrgastnotbremsung aufheben
    - lässt sich eine Zugtrennung überbrücken
    - NBÜ Anzeige im Führerstand
    - Notbremse gezogen, kann ich das vorne überbrücken
    - wirkt die NBÜ auch bei Zugtrennung
  it:
    - come funziona l’esclusione del freno d’emergenza
    - il macchinista può annullare la frenata del viaggiatore
    - posso escludere dalla cabina la frenata d’allarme
    - l’esclusione dell’allarme funziona anche se si rompe un aggancio
  en:
    - how the emergency brake override works
    - can a burst pipe be overridden
    - can I override the passenger emergency brake from the cab
    - does the cab get an indication when an overridable alarm is pulled
pct-14:complement-1-10.2.2:
  fr:
    - alarme voyageur signalée mais le train ne freine pas
    - c’est quoi la demande de freinage d’urgence
    - poignée tirée, seulement un voyant en cabine
    - l’alarme voyageur sonne en cabine mais le train ne freine pas
    - demande de freinage d’urgence
  de:
    - Notbremse gezogen, aber Zug bremst nicht
    - was ist die Notbremsanforderung
    - NBA nur Meldung im Führerstand
    - Notbremse wird vorne angezeigt, aber der Zug bremst nicht
    - Notbremsanforderung NBA
  it:
    - maniglia tirata ma il treno non frena
    - richiesta di frenatura d’emergenza
    - l’allarme suona in cabina ma il treno non frena
  en:
    - passenger alarm shows in cab without braking
    - what is an emergency brake request
    - passenger alarm shows in the cab but nothing brakes
pct-14:complement-1-11:
  fr:
    - à quoi sert l’accélérateur de vidange
    - valve d’action rapide du frein à vide
    - après un serrage rapide l’air s’échappe jusqu’à vider la conduite
    - quand les accélérateurs se referment
    - après un rapide les voitures soufflent jusqu’à ce que la conduite soit vide
    - rôle de l’accélérateur de vidange
  de:
    - wozu dient der Schnellbremsbeschleuniger
    - Schnellbremsventil bei Vakuumwagen
    - nach Schnellbremsung bläst es bis die Leitung leer ist
    - wann schliessen die Entlüftungsbeschleuniger wieder
    - nach der Schnellbremsung blasen die Wagen, bis die Leitung leer ist
    - wozu Schnellbremsbeschleuniger
  it:
    - acceleratore di scarico della condotta
    - valvola ad azione rapida
    - a cosa serve l’acceleratore di scarico
  en:
    - what a brake pipe accelerator does
    - when do emergency vent valves close again
    - what does a brake pipe accelerator do
pct-14:complement-1-12:
  fr:
    - c’est quoi le frein remorque
    - freiner les wagons par le frein de manœuvre
    - valve-relais pilotant la conduite générale
    - comment mon frein direct peut-il faire freiner aussi les wagons
  de:
    - was ist die Anhängerbremse
    - Wagen über die Rangierbremse mitbremsen
    - Relaisventil steuert Hauptleitung nach Zylinderdruck
    - wie kann meine Rangierbremse auch die angehängten Wagen bremsen
  it:
    - cos’è il freno rimorchio
    - frenare i carri con il freno di manovra
    - come fa il freno di manovra a frenare anche i carri
  en:
    - what is the trailer brake
    - working the wagon brakes from the direct brake
    - how can the direct brake also work the wagons’ brakes
pct-14:complement-1-13.1:
  fr:
    - frein complémentaire d’un tracteur remorqué
    - à quelle dépression agit le frein complémentaire
    - la loc remorquée ne freine pas en serrage normal
    - quand le frein complémentaire se desserre
    - le tracteur que je remorque ne freine qu’en rapide, c’est normal
    - à quelle pression remonter pour libérer le frein complémentaire de la machine remorquée
  de:
    - Nachbremse am geschleppten Traktor
    - bei welcher Absenkung spricht die Nachbremse an
    - geschleppte Lok bremst bei Betriebsbremsung nicht mit
    - wann löst die Ergänzungsbremse wieder
    - der geschleppte Traktor bremst nur bei Schnellbremsung, normal
    - ab welcher Absenkung wirkt die Nachbremse
    - spricht die Nachbremse bei Vollbremsung oder mit der Anhängerbremse an
  it:
    - freno complementare del trattore rimorchiato
    - a quale depressione agisce il freno complementare
    - quando interviene il freno complementare del trattore rimorchiato
  en:
    - supplementary brake on a hauled shunter
    - pressure drop that triggers the supplementary brake
    - when does a towed tractor’s supplementary brake come on
    - why does the dead loco not brake in a service application
pct-14:complement-1-13.2:
  fr:
    - quand le frein à crémaillère des voitures entre en action
    - frein à crémaillère retardé, seuil en cmHg
    - descente en crémaillère au seul frein à adhérence
    - en crémaillère, à partir de quand le frein à roue dentée des voitures mord
  de:
    - wann greift die Zahnradbremse der Wagen
    - verzögerte Zahnradbremse ab wie viel cmHg
    - Talfahrt auf Zahnstange nur mit Adhäsionsbremse
    - ab wann greift auf der Zahnstange die verzögerte Zahnradbremse der Wagen
  it:
    - quando interviene il freno a cremagliera delle carrozze
    - freno ritardato su linee miste
    - in cremagliera quando interviene il freno ritardato delle carrozze
  en:
    - when the delayed rack brake cuts in
    - adhesion and rack brake on coaches
    - on the rack, when does the coaches’ delayed cog brake bite
pct-14:complement-1-14:
  fr:
    - à quoi sert le frein antipatinage
    - les roues s’emballent au démarrage
    - bouton antipatinage, léger serrage
    - mes roues s’emballent au démarrage, que fait le bouton antipatinage
    - le frein antipatinage est-il automatique ou faut-il appuyer sur un bouton
  de:
    - wozu dient die Schleuderbremse
    - Räder drehen beim Anfahren durch
    - Schleuderschutztaste leicht anbremsen
    - die Räder drehen beim Anfahren durch, was macht die Schleuderbremse
    - wirkt die Schleuderbremse automatisch oder nur auf Knopfdruck
  it:
    - freno antislittamento in trazione
    - le ruote girano a vuoto in partenza
    - le ruote slittano in partenza, cosa fa il freno antislittamento
  en:
    - what the anti slip brake does
    - wheelspin when starting
    - wheels spin on starting, what does the anti-slip brake do
pct-14:complement-1-15:
  fr:
    - comment fonctionne l’anti-enrayeur
    - ABS du train
    - qu’est-ce qui empêche les roues de se bloquer au freinage
    - le cylindre se vide quand un essieu glisse
    - comment l’ABS du train empêche les roues de se bloquer
    - quand l’anti-enrayeur rétablit-il le freinage sur l’essieu qui glissait
    - un essieu bloqué allonge-t-il la distance d’arrêt
  de:
    - wie funktioniert der Gleitschutz
    - ABS bei der Bahn
    - was verhindert blockierende Räder beim Bremsen
    - Zylinder entlüftet bei Drehzahlunterschied der Achsen
    - wie merkt der Gleitschutz, dass eine Achse blockiert
    - wann gibt der Gleitschutz die Bremskraft wieder frei
    - verlängert eine blockierte Achse den Bremsweg
  it:
    - come funziona l’antipattinante in frenata
    - evitare il bloccaggio delle ruote
    - come fa l’antipattinante a evitare il blocco delle ruote
    - perché il cilindro si scarica quando un asse gira più lento
  en:
    - how wheel slide protection works
    - what stops wheels locking under braking
    - how does wheel slide protection stop wheels locking
pct-14:complement-1-16:
  fr:
    - frein commandé par ordinateur
    - serrage rapide possible si le calculateur plante
    - commande du frein par bus de données
    - si l’ordinateur de frein plante, puis-je encore faire un serrage rapide
    - l’électronique de frein est figée, le robinet de secours agit-il quand même
  de:
    - Fahrzeuge mit Bremsrechner
    - Schnellbremsung bei Rechnerausfall möglich
    - Bremssteuerung über Fahrzeugbus
    - kann ich noch schnellbremsen, wenn der Bremsrechner abstürzt
    - Leittechnik hängt, wirkt der Notbremshahn trotzdem direkt auf die Hauptleitung
  it:
    - veicoli con calcolatore del freno
    - frenatura rapida indipendente dal computer
    - se il computer del freno si blocca posso ancora frenare
  en:
    - computer controlled brakes
    - emergency braking if the brake computer fails
    - can I still stop if the brake computer crashes
pct-14:complement-1-17:
  fr:
    - c’est quoi un frein de sécurité
    - à partir de quelle pente faut-il un frein de sécurité
    - frein indépendant de l’adhérence exigé sur route
    - à partir de quelle pente me faut-il un frein de sécurité
    - quels freins ne dépendent pas de l’adhérence
  de:
    - was ist eine Sicherheitsbremse
    - ab wie viel Promille braucht es eine Sicherheitsbremse
    - adhäsionsunabhängige Bremse im Strassenbahnbereich nötig
    - ab wie viel Promille brauche ich eine Sicherheitsbremse
    - welche Bremsen zählen als Sicherheitsbremse
  it:
    - cos’è il freno di sicurezza
    - da quale pendenza serve il freno di sicurezza
    - da quale pendenza serve un freno di sicurezza
  en:
    - what counts as a safety brake
    - gradient above which a safety brake is used
    - above what gradient is a safety brake needed
pct-14:complement-1-18:
  fr:
    - à quoi sert le frein à ressort
    - frein à accumulateur comme frein de parc
    - le frein à ressort me sert-il seulement pour stationner
  de:
    - wofür dient die Federspeicherbremse
    - Federspeicher als Parkbremse
    - ist der Federspeicher nur zum Parkieren da
  it:
    - a cosa serve il freno a molla
    - il freno a molla serve solo per stazionare
  en:
    - what spring brakes are used for
    - is the spring brake only for parking
pct-14:complement-1-18.1:
  fr:
    - comment fonctionne le frein à ressort
    - faut-il de l’air pour lâcher le frein à ressort
    - d’où vient la force du frein à accumulateur
    - pourquoi faut-il de la pression pour lâcher le frein à ressort
    - le ressort de frein se desserre-t-il à l’huile, à l’air ou électriquement
  de:
    - wie funktioniert der Federspeicher
    - braucht die Federspeicherbremse Luft zum Lösen
    - Federkraft im Bremszylinder
    - warum braucht der Federspeicher Druck zum Lösen
    - wird der Federspeicher hydraulisch, pneumatisch oder elektromagnetisch gelöst
  it:
    - come funziona il freno ad accumulo a molla
    - perché serve pressione per allentare il freno a molla
  en:
    - how a spring applied brake works
    - why does a spring brake need pressure to release
pct-14:complement-1-18.2:
  fr:
    - le frein à ressort ne lâche pas, plus d’air
    - desserrage de secours du frein à ressort
    - le frein de parc tient-il encore après déverrouillage manuel
    - débloquer mécaniquement le frein à accumulateur
    - plus d’air et le frein à ressort reste bloqué, comment le lâcher
    - j’ai débloqué le ressort à la main, tient-il encore le véhicule
    - machine morte à remorquer, comment libérer son frein à ressort
  de:
    - Federspeicher löst nicht, keine Luft
    - Notlösen der Federspeicherbremse
    - wirkt der Federspeicher nach dem Notlösen noch
    - Parkbremse von Hand entriegeln
    - keine Luft und der Federspeicher geht nicht auf
    - ich habe notgelöst, hält die Federspeicherbremse noch
    - tote Lok abschleppen, wie bekomme ich den Federspeicher auf
  it:
    - sblocco d’emergenza del freno a molla
    - il freno a molla non si allenta senza aria
    - ho sbloccato a mano il freno a molla, tiene ancora
    - devo trainare un veicolo spento con le molle del freno serrate
  en:
    - manual release of a spring parking brake
    - does the spring brake work after emergency release
    - no air and the spring brake is stuck on
    - I wound off the spring brake by hand, can the vehicle roll away
