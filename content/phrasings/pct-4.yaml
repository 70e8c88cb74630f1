pct-4:1.1:
  fr:
    - relève du chef de manœuvre
    - mon remplaçant au triage n’est pas là, dois-je laisser un mot
    - passation de service écrite à la manœuvre
    - que transmettre au collègue qui reprend l’équipe de manœuvre
    - je finis mon tour à la manœuvre et le collègue n’est pas encore là
    - je passe la main au prochain chef de manœuvre, je lui dis quoi
    - je dois laisser un mot pour la relève du triage
    - relève manœuvre par écrit
    - je croise mon successeur au triage, un briefing oral suffit-il
  de:
    - Dienstübergabe Rangierleiter
    - Ablösung im Rangierdienst noch nicht da, muss ich etwas aufschreiben
    - Schichtwechsel beim Rangieren schriftlich übergeben
    - was muss der Nachfolger vom Rangierleiter erfahren
    - Dienstübergabe des Rangierleiters
    - ich habe Feierabend beim Rangieren und meine Ablösung ist noch nicht da
    - muss ich dem nächsten Rangierleiter einen Zettel hinterlassen
    - Schichtübergabe Rangierdienst
    - ich treffe den nächsten Rangierleiter persönlich, genügt eine mündliche Orientierung
  it:
    - consegna del servizio del capomanovra
    - cambio turno in manovra, devo lasciare uno scritto al collega
    - consegna del servizio del CMAN
    - stacco dal turno di manovra e non incontro chi mi dà il cambio
    - consegne capomanovra
    - quali informazioni passo al capomanovra che subentra a fine giornata
  en:
    - shunting leader shift handover
    - my relief in the yard is late, must I leave written notes
    - my shunting shift ends before my relief turns up
    - shunter handover note
    - can I just brief the next shunting leader face to face
pct-4:1.2:
  fr:
    - qui commande la manœuvre
    - seul sur la machine, suis-je chef de manœuvre
    - le mécanicien peut-il diriger lui-même la manœuvre
    - qui répartit le travail dans l’équipe de manœuvre
    - changement de responsable en cours de manœuvre
    - je suis tout seul sur la loc pour manœuvrer, c’est moi le chef
    - on est trois dans l’équipe de manœuvre, qui commande et distribue le boulot
    - un collègue reprend le commandement en pleine manœuvre, on se dit quoi
    - le mécano peut-il faire chef de manœuvre
    - qui explique au mécanicien le programme des manœuvres à faire
  de:
    - wer hat beim Rangieren das Sagen
    - bin allein auf der Lok, bin ich Rangierleiter
    - darf der Lokführer die Rangierleitung übernehmen
    - wer verteilt die Aufgaben im Rangierteam
    - Wechsel der Leitung während der Rangierbewegung
    - ich rangiere ganz allein mit der Lok, bin ich jetzt Rangierleiter
    - wir sind zu dritt am Rangieren, wer hat das Sagen und verteilt die Arbeit
    - Wechsel der Rangierleitung
    - wer erklärt dem Lokführer, welche Rangierarbeiten anstehen
  it:
    - chi dirige il movimento di manovra
    - macchinista da solo fa anche il capomanovra
    - direzione del movimento di manovra
    - sono da solo sulla loc, faccio io il capomanovra
    - chi comanda la squadra di manovra
    - subentra un altro capomanovra a metà lavoro, dobbiamo informarci a vicenda
    - chi distribuisce i compiti tra manovratori e macchinista
  en:
    - who is in charge of a shunt
    - can the driver act as shunting leader when alone
    - I’m shunting on my own, does that put me in charge
    - who briefs the shunting crew
    - another shunter takes charge halfway through, what must we tell each other
pct-4:1.3:
  fr:
    - types de manœuvres
    - quelles sortes de mouvements de manœuvre existent
    - "liste des façons de déplacer des wagons : lancer, cabestan, à bras"
    - je révise, quelles sont toutes les façons de bouger des wagons en gare
    - pousser un wagon à la main, ça compte comme une manœuvre
    - sortes de manœuvres
  de:
    - Arten von Rangierbewegungen
    - was zählt alles als Rangieren
    - Übersicht Bewegungsarten Rangierfahrt, Ablauf, Stoss, Seil, von Hand
    - ich lerne für die Prüfung, auf welche Arten kann man Wagen verschieben
    - Bewegungsarten Rangieren aufzählen
  it:
    - generi di movimenti di manovra
    - quali tipi di manovra esistono
    - tipi di movimento, lancio e colpo
    - in quanti modi posso spostare dei carri in stazione
  en:
    - kinds of shunting movement
    - what counts as shunting
    - what kinds of shunting move are there
pct-4:1.3.1:
  fr:
    - conditions pour manœuvrer en conduite directe
    - je vois la voie et je freine moi-même, est-ce une manœuvre directe
    - course de manœuvre directe avec cabine pas en tête
    - faut-il pouvoir siffler pour conduire directement une manœuvre
    - je vois bien devant et je freine moi-même, je peux manœuvrer sans guide
    - mon sifflet est mort, je peux encore manœuvrer en conduite directe
    - je manœuvre moi-même mais ma cabine n’est pas devant, quelles règles
    - conditions manœuvre directe
    - peut-on piloter une manœuvre directe depuis deux postes à la fois
  de:
    - direkt geführte Rangierfahrt Voraussetzungen
    - wann darf ich auf eigene Sicht rangieren
    - direkte Führung beim Rangieren, Führerstand nicht an der Spitze
    - muss ich bei direkter Rangierfahrt selber bremsen und pfeifen können
    - direktes Führen der Rangierfahrten
    - ich sehe alles selber und bremse selber, darf ich ohne Einweiser rangieren
    - meine Pfeife geht nicht, darf ich noch direkt geführt rangieren
    - darf eine direkt geführte Rangierfahrt von zwei Stellen aus bedient werden
  it:
    - corsa di manovra a guida diretta
    - quando posso manovrare guardando io stesso il percorso
    - vedo bene davanti e freno io, posso manovrare senza guida
    - manovra a guida diretta
    - il fischio è guasto, posso ancora manovrare a guida diretta
  en:
    - conditions for a directly driven shunt
    - shunting on my own view with brake and horn at hand
    - I can see ahead and work the brake, may I shunt unguided
    - directly driven shunt conditions
    - my horn has failed, may I still drive the shunt directly
pct-4:1.3.2:
  fr:
    - manœuvre en conduite indirecte
    - je refoule des wagons et ne vois rien devant
    - où se met le chef de manœuvre quand le mécano ne voit pas
    - quand une course de manœuvre est-elle dite indirecte
    - je refoule en gare et les wagons me bouchent complètement la vue
    - je guide le mécano qui ne voit rien en manœuvre, je me mets où
    - à partir de quand une manœuvre est indirecte
    - refoulement guidé
    - le mécanicien pousse à l’aveugle, quel poste d’observation doit prendre son guide
  de:
    - indirekt geführte Rangierfahrt
    - Wagen verdecken mir beim Rangieren die Sicht
    - wo steht der Rangierleiter bei geschobener Rangierfahrt
    - was heisst indirekte Führung im Rangierdienst
    - indirektes Führen der Rangierfahrten
    - ich drücke im Bahnhof zurück und sehe wegen der Wagen nichts
    - ich lotse den Lokführer beim Rangieren, wo stelle ich mich hin
    - der Lokführer schiebt blind, welchen Standort wählt der Einweiser
  it:
    - manovra a guida indiretta
    - spingo i carri e non vedo i segnali, dove sta il capomanovra
    - guida indiretta delle corse di manovra
    - spingo in manovra e i carri mi tolgono la visuale
    - il macchinista spinge alla cieca, dove mi piazzo per guidarlo
  en:
    - indirectly driven shunt
    - propelling wagons with no view, where does the shunter ride
    - I’m setting back in the yard and wagons block my view
    - the driver is pushing blind, where should I position myself to guide him
pct-4:1.4:
  fr:
    - côté de manœuvre
    - de quel côté vais-je recevoir les gestes du manœuvre
    - signaux à main à gauche ou à droite de la loc
    - loc à deux cabines, de quel bord donner les ordres
    - je ne sais pas par quelle fenêtre guetter les gestes du manœuvre
    - je commande à la main et au sifflet, je me mets à gauche ou à droite
    - ma loc a deux cabines, de quel côté le collègue doit faire ses signes
    - qui annonce au mécanicien avant de démarrer le côté des gestes
    - la gare peut-elle imposer un côté fixe pour les signaux à main
  de:
    - Rangierseite festlegen
    - auf welcher Seite gibt der Rangierleiter die Handzeichen
    - links oder rechts winken beim Rangieren
    - Lok mit zwei Führerständen, Bedienseite und Signalabgabe
    - aus welchem Fenster muss ich nach den Handzeichen des Rangierers schauen
    - ich winke der Lok mit zwei Führerständen, stehe ich links oder rechts
    - kann die Seite für Handzeichen örtlich fest vorgegeben sein
  it:
    - lato di manovra
    - da che parte arrivano i segnali a mano del capomanovra
    - da quale finestrino devo guardare i gesti del manovratore
    - loc con due cabine, mi metto a destra o a sinistra per i gesti
  en:
    - which side will the shunter give hand signals from
    - shunting side with a two cab loco
    - which window do I watch for the shunter’s hand signals
    - shunting side left or right
pct-4:1.5:
  fr:
    - jusqu’où puis-je manœuvrer en gare
    - limite de manœuvre sans signal d’entrée
    - tirer jusqu’à l’indicateur de fin de gare
    - double voie non banalisée, où s’arrête la zone de manœuvre
    - peut-on dépasser l’aiguille d’entrée en manœuvrant
    - je tire une longue rame vers la sortie, jusqu’où j’ai le droit d’aller
    - cette petite gare n’a pas de signal d’entrée, je manœuvre jusqu’où
    - je manœuvre sur l’autre voie de la double voie, où est la frontière
    - je peux tirer mes wagons jusqu’au panneau de fin de gare
    - où se situe la limite de manœuvre
  de:
    - wo ist die Rangiergrenze
    - wie weit darf ich im Bahnhof ausziehen
    - Bahnhof ohne Einfahrsignal, rangieren bis Sicherheitszeichen der Einfahrweiche
    - Rangieren bis zur Bahnhofendetafel
    - Doppelspur ohne Wechselbetrieb, gilt die Rangiergrenze für beide Gleise
    - ich ziehe Richtung Strecke aus, wie weit darf ich raus
    - der Bahnhof hat kein Einfahrsignal, wo ist beim Rangieren Schluss
    - ich rangiere auf dem anderen Gleis der Doppelspur ohne Wechselbetrieb, bis wohin
    - Rangiergrenze Bahnhofendetafel
  it:
    - limite di manovra in stazione
    - fin dove posso manovrare se manca il segnale d’entrata
    - tiro i carri verso la tratta, fin dove posso arrivare
    - limite di manovra senza segnale d’entrata
    - posso spingermi in manovra fino alla tavola di fine stazione
    - doppio binario non banalizzato, il limite di manovra vale per entrambi
  en:
    - limit of shunt in a station
    - how far out towards the home signal may I shunt
    - I’m drawing wagons out towards the line, how far can I go
    - limit of shunt
    - this station has no entry signal, where does shunting have to end
pct-4:1.6.1:
  fr:
    - quels feux sur la loc pour manœuvrer
    - signalisation d’un tracteur affecté en permanence à la gare
    - loc de ligne qui manœuvre juste après son train, garder l’éclairage
    - feux de locomotive de manœuvre ou feux de train
    - je manœuvre juste après l’arrivée de mon train, je dois changer mes feux
    - mon tracteur reste toute la journée en gare, j’allume quelles lampes
    - feux loc de manœuvre
  de:
    - welche Lichter an der Lok beim Rangieren
    - Signalisierung ständige Rangierlok im Bahnhof
    - Streckenlok rangiert kurz vor der Zugfahrt, Stirnbeleuchtung ändern
    - Triebfahrzeug als Rangierlokomotive oder als Zug beleuchten
    - Kennzeichnung der Triebfahrzeuge beim Rangieren
    - ich setze nach der Zugfahrt nur kurz um, muss ich die Lichter umschalten
    - meine Lok bleibt den ganzen Tag im Bahnhof, welche Beleuchtung
    - Rangierlok Stirnlampen
  it:
    - quali luci sulla locomotiva in manovra
    - segnalamento della loc di linea che manovra dopo il treno
    - contrassegno dei veicoli motori in manovra
    - manovro subito dopo l’arrivo del treno, devo cambiare i fanali
    - luci locomotiva di manovra
  en:
    - what lights does a loco show when shunting
    - train engine shunting just before departure, keep headlights
    - do I switch headlights for a quick shunt after arriving
    - station pilot lights
pct-4:1.6.2:
  fr:
    - c’est où l’avant et l’arrière en manœuvre
    - sens en avant d’une locomotive à vapeur, cheminée
    - faut-il tourner une loc de manœuvre orientée à l’envers
    - deux machines en manœuvre orientées en sens contraire
    - même sens de marche pour tous les tracteurs de la gare
    - il me fait signe d’avancer mais c’est de quel côté, l’avant
    - ma loc de manœuvre est à l’envers par rapport aux autres, je la tourne
    - on manœuvre avec deux machines orientées différemment, laquelle donne l’avant
    - sur une vapeur, la cheminée indique l’avant en manœuvre
    - impossible de virer le tracteur mal orienté, faut-il s’entendre avec le chef de manœuvre
  de:
    - wo ist beim Rangieren vorwärts und rückwärts
    - Dampflok Kamin Vorwärtsrichtung
    - Rangierlok steht verkehrt zur Bahnhofrichtung, abdrehen
    - zwei bediente Triebfahrzeuge in der Rangierfahrt, welches bestimmt vorwärts
    - gilt im Bahnhof für alle Rangierloks dieselbe Fahrrichtung
    - Fahrrichtung der Rangierbewegung
    - er winkt vorwärts, aber wo ist bei meiner Lok vorne
    - meine Rangierlok steht verkehrt herum, muss ich sie abdrehen
    - wir rangieren mit zwei Loks, welche bestimmt vorwärts
    - Dampflok Kamin Fahrrichtung
    - Vorwärts im Führerstand stimmt nicht mit der Beleuchtung der Rangierlok überein
  it:
    - qual è l’avanti e l’indietro in manovra
    - senso di marcia con due locomotive di manovra o a vapore
    - direzione di corsa della manovra
    - mi fa segno avanti ma qual è il davanti della loc
    - senso di marcia in manovra
    - la loc di manovra è orientata al contrario, devo girarla
  en:
    - which way is forward when shunting
    - shunter loco faces the wrong way for this station
    - he’s waving me forward but which end counts as forward
    - shunting loco facing wrong way
    - two manned locos facing opposite ways in one shunt, which defines forward
pct-4:1.6.3:
  fr:
    - où poser le panneau de préchauffage
    - comment signaler un wagon en réparation
    - citerne branchée pour le dépotage, quel signal mettre
    - voitures reliées par câble à une prise fixe, signalisation
    - faut-il des panneaux sur une navette préchauffée par sa loc
    - de quel côté accrocher le signal accostage interdit à quai
    - je vais bricoler sous un wagon, comment éviter qu’on vienne taper dedans
    - je branche la rame au chauffage fixe, j’accroche le panneau où
    - la citerne est raccordée pour le dépotage, je dois la signaler
    - ma navette est chauffée par sa propre loc, faut-il les panneaux
    - côté où poser le panneau de préchauffage
    - je pose le panneau de préchauffage avant ou après avoir branché le câble
    - sur une navette branchée à la prise fixe, un panneau à chaque bout
    - faut-il signaler le wagon avant de commencer à le réparer
  de:
    - Vorheiztafel wo anbringen
    - Wagen in Reparatur kennzeichnen
    - Kesselwagen hängt an der Umfüllanlage, welches Signal stecken
    - Wagen am Kabel der ortsfesten Anlage signalisieren
    - braucht ein vom Triebfahrzeug vorgeheizter Pendelzug Tafeln
    - Signal Anfahrverbot auf Perronseite oder Rangierseite
    - nicht oder nur vorsichtig anfahren, Kennzeichnung
    - ich flicke an einem Wagen, wie markiere ich ihn, damit niemand anfährt
    - ich stecke das Heizkabel ein, wo hänge ich die Tafel hin
    - der Kesselwagen hängt am Schlauch, muss ich ihn kennzeichnen
    - Vorheiztafel beim Pendelzug nötig
    - kommt die Vorheiztafel vor oder nach dem Einstecken an den Wagen
    - Wagen hängen an einer unbesetzten Lok am Strom, muss ich sie markieren
  it:
    - dove mettere la tavola di preriscaldamento
    - segnalare un carro in riparazione o collegato per il travaso
    - veicoli da accostare solo con prudenza
    - attacco le carrozze al preriscaldamento, dove appendo la tavola
    - segnalare carro in riparazione
    - il treno spola è scaldato dalla sua motrice, servono le tavole
    - la cisterna è attaccata al tubo di travaso, da che lato metto il segnale
  en:
    - where to hang the preheating board
    - marking wagons under repair or connected for unloading
    - I’m plugging coaches into shore supply, where do the boards go
    - marking a wagon under repair
    - does a push-pull set heated by its own loco need warning boards
pct-4:1.6.4:
  fr:
    - signaler des wagons calés avec un sabot
    - faut-il un panneau quand il y a un sabot sous la roue
    - marquage rame sabotée
    - j’ai mis une cale sous la roue, je dois l’indiquer sur le wagon
    - comment prévenir les collègues que j’ai laissé un sabot sous la rame
    - signaler wagon calé
    - faut-il un avertissement visible pour que personne ne tire une rame sabotée
  de:
    - Hemmschuh unter dem Wagen kennzeichnen
    - braucht es eine Warntafel bei unterlegtem Hemmschuh
    - Hemmschuhtafel anbringen
    - mit Hemmschuhen gesicherte Fahrzeuge
    - ich habe einen Hemmschuh untergelegt, muss ich das am Wagen anzeigen
    - Wagen mit Hemmschuh kennzeichnen
    - wie warne ich die Kollegen, dass unter der Komposition ein Hemmschuh liegt
  it:
    - segnalare i veicoli assicurati con scarpe d’arresto
    - serve una tavola se c’è la staffa sotto il carro
    - ho messo una staffa sotto la ruota, devo segnalarlo sul carro
    - come avverto i colleghi che sotto il vagone è rimasto un cuneo
  en:
    - mark wagons secured with a skid
    - warning board for scotched vehicles
    - I’ve chocked a wagon, do I have to flag it
    - how do I warn others that a scotch is under the wheel
pct-4:1.7.1:
  fr:
    - dois-je immobiliser des wagons laissés en stationnement
    - principe contre la dérive des véhicules garés
    - éviter que des wagons garés partent tout seuls
    - je laisse des wagons sur une voie, faut-il toujours les empêcher de partir
    - je gare une tranche, en principe je me fie à l’air ou pas
    - principe wagons en stationnement
  de:
    - Grundsatz abgestellte Fahrzeuge gegen Entlaufen sichern
    - muss ich stehengelassene Wagen immer sichern
    - damit parkierte Wagen nicht wegrollen
    - ich lasse Wagen stehen, muss ich sie immer gegen Wegrollen sichern
    - Grundsatz abgestellte Fahrzeuge
  it:
    - obbligo di assicurare i veicoli in sosta contro la fuga
    - evitare che i carri fermi scappino
    - veicoli ricoverati, assicurare contro la fuga
    - lascio dei carri in sosta, devo sempre bloccarli
  en:
    - must parked wagons always be secured
    - basic rule against stabled vehicles rolling away
    - must I always secure wagons I leave in a siding
pct-4:1.7.2:
  fr:
    - avec quoi caler des wagons garés
    - à partir de quelle pente le sabot est obligatoire
    - combien de temps laisser des wagons sur le frein à air en manœuvre
    - je laisse un wagon seul, l’air suffit-il
    - frein à main ou sabot pour garer une rame
    - garer dans une voie en cuvette ou contre un heurtoir
    - poser un sabot sous une loc malgré chasse-pierres et sablières
    - déclivité maximale pour garer un moment à l’air seulement
    - je reviens chercher les wagons dans dix minutes, l’air suffit pour les tenir
    - je gare dans une forte pente, je mets une cale en plus du frein à main
    - je laisse un seul wagon sur la voie de garage, je le bloque comment
    - je cale une loc et le chasse-pierres risque de pousser le sabot
    - mes wagons sont contre le heurtoir ou dans une cuvette, je dois les caler
    - dès combien de pour mille un sabot est obligatoire
    - avec quoi assurer des wagons garés
    - faut-il un serrage à fond pour laisser une tranche un moment sur l’air
    - la pente commence juste après mes wagons garés, faut-il une cale
    - comment saboter une bourreuse garée avec ses essieux de mesure
  de:
    - womit abgestellte Wagen sichern, Hemmschuh oder Feststellbremse
    - ab wie viel Promille Gefälle zusätzlich Hemmschuh legen
    - wie lange dürfen Wagen beim Rangieren nur mit Luft stehen bleiben
    - einzelnen Wagen abstellen, reicht die Luftbremse
    - Abstellen im Muldengleis oder am Prellbock
    - Hemmschuh unter Lok oder Baumaschine, Schienenräumer und Sander
    - bis zu welcher Neigung kurz mit Vollbremsung abstellen
    - Handbremse anziehen beim Wegstellen von Wagen
    - Sichern von Fahrzeugen, Feststellbremse
    - ich hole die Wagen gleich wieder, reicht so lange die Luftbremse
    - ich stelle im steilen Gefälle ab, braucht es zur Handbremse noch einen Hemmschuh
    - ich lasse einen einzelnen Wagen im Abstellgleis, wie mache ich ihn fest
    - der Schienenräumer der Lok könnte den Hemmschuh wegschieben
    - Wagen am Prellbock oder im Muldengleis sichern
    - ab wie viel Promille Hemmschuh Pflicht
    - gleich hinter den abgestellten Wagen beginnt ein Gefälle, braucht es einen Hemmschuh
    - wie viele Minuten darf eine Wagengruppe vollgebremst ohne Handbremse warten
  it:
    - da quale pendenza serve la scarpa d’arresto per i carri in sosta
    - lasciare un carro isolato solo col freno ad aria
    - per quanto tempo basta il freno ad aria in manovra
    - assicuramento di veicoli, freno d’immobilizzazione
    - torno a prendere i carri tra poco, basta il freno ad aria
    - da quale pendenza serve la staffa
    - lascio un carro isolato, come lo blocco
    - lo scacciapietre o la sabbiera rischiano di spostare la staffa sotto la loc
    - lascio i vagoni contro il paraurti o in una conca, valgono deroghe
  en:
    - how to secure wagons left in a siding
    - gradient above which a parked wagon needs a skid
    - leaving wagons on the air brake briefly while shunting
    - I’ll be back for these wagons shortly, will the air hold them
    - parking on a steep siding, do I need a chock too
    - can a lone wagon be left on air alone
    - the guard iron could knock the chock away from under the loco
pct-4:1.7.3:
  fr:
    - qui enlève les sabots avant le départ du train
    - je décroche la loc à l’arrivée, qui cale la rame
    - responsabilité de l’atteleur pour les freins à main
    - qui desserre le frein d’immobilisation après la mise en tête
    - je viens d’accrocher la loc, c’est à moi de retirer les cales
    - je décroche la machine à l’arrivée, qui serre les freins à main
    - le train est parti avec un sabot dessous, qui devait l’enlever
    - responsabilité atteleur calage
  de:
    - wer nimmt vor der Abfahrt die Hemmschuhe weg
    - Lok abhängen nach Ankunft, wer sichert den Zug
    - Verantwortung des Kupplers für Handbremsen
    - wer löst die Feststellbremsen nach dem Anhängen der Lok
    - Sichern von Zügen
    - ich habe die Lok angehängt, muss ich auch die Hemmschuhe wegnehmen
    - ich hänge nach der Ankunft die Lok ab, wer sichert die Wagen
    - wer löst Handbremsen vor Abfahrt
  it:
    - chi toglie le scarpe prima della partenza
    - chi assicura il treno dopo aver sganciato la locomotiva
    - assicuramento di treni
    - ho agganciato la loc, tocca a me togliere le staffe
    - chi assicura il treno in arrivo
    - chi allenta i freni a mano dei vagoni dopo aver attaccato la locomotiva
  en:
    - who removes the scotches before departure
    - who secures the coaches when the loco is uncoupled
    - I’ve hooked the loco on, is removing the chocks my job
    - who secures an arriving train
    - whose job is it to wind off the handbrakes on a departing train
pct-4:1.7.4:
  fr:
    - quand puis-je entrer entre les wagons pour crocher
    - combien de mètres d’écart pour passer debout entre deux véhicules
    - faut-il se baisser sous les tampons
    - atteler en courbe serrée ou sur une aiguille
    - seul avec la radiocommande, aller atteler
    - peu de place entre voitures, wagons surbaissés ou attelage automatique
    - atteler un wagon au tampon abîmé ou à passerelle abaissée
    - arrêt de sécurité puis appuyer avec l’atteleur dans la voie
    - je peux déjà me mettre entre les wagons pendant que la loc approche
    - il reste deux mètres entre les tampons, je passe debout ou accroupi
    - je dois accrocher des voitures et il n’y a presque pas de place
    - je dois crocher dans un virage serré ou sur une aiguille, j’entre quand
    - je suis seul avec la radiocommande et je dois aller accrocher
    - un tampon est cassé, je peux me glisser entre les wagons
    - combien de mètres d’écart pour entrer sans se baisser
    - entrer entre les tampons
    - le chargement n’a ni ranchers ni paroi de bout, quand entrer pour crocher
    - il faut bouger un peu les wagons pendant que je suis entre eux
    - le nez de la voiture pilote dépasse, puis-je attendre dans la voie pour atteler
  de:
    - wann darf ich zum Kuppeln zwischen die Wagen treten
    - wie viele Meter Lücke um aufrecht hineinzugehen
    - unter den Puffern durch bücken
    - Anhängen im engen Bogen oder auf der Weiche
    - allein mit Funkfernsteuerung kuppeln
    - Berner Raum eingeschränkt bei Reisezugwagen, Niederflurwagen, Mittelpuffer
    - Kuppeln bei defekten Puffern oder heruntergeklappter Stirnwand
    - Sicherheitshalt vor dem Anfahren, Rangierer steht im Gleis
    - Kuppeln von Fahrzeugen, Sicherheitshalt
    - darf ich schon zwischen den Wagen stehen, wenn die Lok kommt
    - die Lücke ist klein, muss ich unter den Puffern durchkriechen
    - ich muss Reisezugwagen oder Niederflurwagen anhängen, wann darf ich dazwischen
    - ich kupple in einer engen Kurve oder auf der Weiche
    - ich bin allein mit der Funkfernsteuerung und muss anhängen
    - wie viele Meter Abstand für aufrechtes Eintreten
    - beladener Wagen ohne Rungen und Stirnwand, wann darf ich zum Anhängen hinein
    - Steuerwagen mit vorstehender Front kuppeln, müssen sich die Puffer schon berühren
    - die Wagen werden leicht bewegt, während ich dazwischen stehe
    - Fahrzeug mit automatischer Kupplung, wann darf ich dazwischentreten
  it:
    - quando posso entrare tra i veicoli per agganciare
    - spazio libero per passare in piedi tra i respingenti
    - agganciare da solo con il radiocomando
    - accoppiamento di veicoli
    - posso stare tra i carri mentre la loc si avvicina
    - devo agganciare in curva stretta, quando entro tra i respingenti
    - quanti metri per entrare senza chinarsi
    - un respingente è rotto, posso infilarmi tra i vagoni
    - ho paura di restare schiacciato agganciando carrozze o carri ribassati
  en:
    - when is it safe to go between wagons to couple
    - gap needed to step in without ducking under buffers
    - coupling on a sharp curve or with remote control
    - can I stand between the wagons while the loco closes up
    - I’m alone with the remote and need to hook on
    - ducking under buffers
    - a buffer is damaged, when may I step in to hook up
    - could I get crushed coupling coaches or low floor wagons
pct-4:1.7.5:
  fr:
    - crocher pendant que ça roule
    - ai-je le droit de dételer en marche
    - décrocher à la perche un wagon en mouvement
    - monter sur les tampons pour décrocher
    - ça roule encore tout doucement, je peux déjà passer la maille
    - je veux décrocher à la volée avec une perche, c’est permis
    - je peux monter sur le tampon pour décrocher en roulant
    - atteler en marche
  de:
    - kuppeln während die Wagen rollen
    - darf ich in Fahrt abhängen
    - mit der Stange aushängen bei bewegten Fahrzeugen
    - zum Entkuppeln auf Puffer oder Zughaken stehen
    - die Wagen rollen noch, darf ich den Bügel schon einhängen
    - darf ich während der Fahrt auf dem Puffer stehend abhängen
    - fliegend entkuppeln
  it:
    - agganciare veicoli in movimento
    - posso sganciare mentre i carri si muovono
    - sganciamento durante la corsa
    - i carri si muovono ancora, posso già agganciare
    - sganciare in movimento
    - posso salire sul respingente per staccare un vagone al volo
  en:
    - coupling on the move
    - may I uncouple rolling wagons with a pole
    - wagons are still rolling, can I throw the link on
    - uncoupling on the move
    - may I stand on the buffers to unhook while we roll
pct-4:1.8.1:
  fr:
    - combien de wagons faut-il mettre à l’air pour manœuvrer
    - manœuvrer sans air, à quelle vitesse
    - tonnage non freiné admis derrière le tracteur selon la pente
    - puis-je manœuvrer sans brancher les boyaux
    - à partir de quelle déclivité toute la manœuvre doit être freinée
    - dernier wagon côté aval freiné à l’air en forte pente
    - charge non freinée derrière un engin rail-route sur pneus
    - combien de fois le poids de la loc sans frein
    - je veux déplacer quelques wagons sans brancher les boyaux, j’ai le droit
    - je manœuvre sans air, combien de tonnes je peux prendre avec mon tracteur
    - ça descend pas mal ici, combien de wagons je raccorde pour manœuvrer
    - je manœuvre dans une pente très raide, le wagon du bas doit freiner
    - mon rail-route sur pneus peut tirer plus lourd sans frein
    - à quelle vitesse manœuvrer sans frein automatique
    - dès quelle pente toute la manœuvre doit être freinée
    - manœuvre sans air
    - sur le plat, suffit-il de freiner un wagon sur deux en manœuvre
    - mon tracteur pèse trente tonnes, quelle charge sans air dans vingt pour mille
  de:
    - wie viele Wagen müssen beim Rangieren an der Luft sein
    - ohne Luft rangieren, wie schnell
    - ungebremste Anhängelast im Verhältnis zum Lokgewicht
    - darf ich rangieren ohne zu schlauchen
    - ab welchem Gefälle muss die ganze Rangierfahrt luftgebremst sein
    - talseitiges Fahrzeug im Steilgefälle beim Rangieren gebremst
    - Zweiwegefahrzeug mit Pneuantrieb ungebremste Last
    - Luftbremse bei Rangierfahrten Promille Tabelle
    - Anwendung der Luftbremse bei Rangierfahrten
    - darf ich ein paar Wagen verschieben, ohne zu schlauchen
    - ich rangiere ohne Luft, wie viele Tonnen darf ich anhängen
    - es geht bergab, wie viele Wagen müssen beim Rangieren an die Luft
    - ich rangiere sehr steil, muss der unterste Wagen gebremst sein
    - Zweiwegefahrzeug ungebremste Last
    - wie schnell rangieren ohne Luftbremse
    - genügt es im flachen Bahnhof, beim Rangieren jeden zweiten Wagen zu bremsen
    - was gilt beim Rangieren über fünfzig Promille für die Luftbremse
  it:
    - quanti carri frenati ad aria servono in manovra
    - manovrare senza aria, peso non frenato ammesso
    - corsa di manovra in forte pendenza, tutti frenati
    - impiego del freno ad aria in manovra
    - posso spostare qualche carro senza collegare i tubi dell’aria
    - quante tonnellate non frenate in manovra
    - manovro in discesa, quanti carri devono frenare
    - a che velocità posso manovrare con i vagoni senza aria
    - in piano basta frenare metà dei carri in manovra
    - su una rampa ripida il carro a valle deve essere frenato
  en:
    - shunting without the air brake connected
    - how much unbraked weight may the shunter haul
    - share of braked wagons in a shunt on a gradient
    - can I move a few wagons without piping them up
    - how much unbraked weight can my shunter take
    - shunting downhill, how many wagons need air
    - how fast may I shunt with the wagons unpiped
    - must the downhill wagon be air braked on a steep shunt
pct-4:1.8.2:
  fr:
    - essai de frein de manœuvre
    - à partir de quel tonnage tester les freins avant de manœuvrer
    - rame lourde derrière le tracteur, sur quel wagon contrôler le frein
    - comment annoncer que le frein de manœuvre est bon
    - j’ai une grosse rame derrière mon petit tracteur, je teste les freins avant de manœuvrer
    - j’ai contrôlé le dernier wagon avant la manœuvre, je dis quoi au mécano
    - dès quel poids faut-il un essai de frein en manœuvre
    - essai frein manœuvre
    - sur quel véhicule vérifier le serrage quand la manœuvre pèse six fois la loc
  de:
    - Rangierbremsprobe wann nötig
    - ab welcher Last braucht die Rangierfahrt eine Bremsprobe
    - schwere Wagengruppe am Traktor, an welchem Wagen Bremse prüfen
    - Wortlaut Meldung Rangierbremsprobe gut
    - ich habe schwere Wagen am kleinen Traktor, muss ich vor dem Rangieren Bremsen prüfen
    - ab welchem Gewicht braucht es eine Rangierbremsprobe
    - was melde ich nach der Rangierbremsprobe
    - die Last wiegt sechsmal so viel wie die Rangierlok, Bremsprobe nötig
  it:
    - prova del freno di manovra
    - da quale peso devo provare i freni prima di manovrare
    - ho tanti carri dietro al trattore, provo i freni prima di manovrare
    - prova freno di manovra
    - su quale vagone si fa la prova del freno di manovra e come si annuncia
  en:
    - brake test before shunting
    - how heavy must a shunt be to need a brake check
    - heavy rake on a small shunter, do I test the brakes first
    - shunting brake test wording
pct-4:1.8.3:
  fr:
    - puis-je tirer le frein d’urgence pour arrêter la manœuvre
    - repérer le robinet d’urgence en montant sur le wagon
    - ouvrir le robinet d’arrêt pour stopper un refoulement
    - frein de secours par l’employé de manœuvre
    - je monte sur la voiture de tête pour refouler, je repère quoi d’abord
    - je peux ouvrir le robinet pour arrêter la manœuvre au bon endroit
    - le mécano ne s’arrête pas et on va taper, je vide la conduite
    - robinet d’urgence manœuvre
  de:
    - Notbremshahn beim Rangieren benützen
    - beim Aufsteigen schauen wo die Notbremse ist
    - darf ich die Rangierfahrt mit dem Absperrhahn anhalten
    - Rangierer reisst bei Gefahr die Luft
    - Benützung der Notbremse, Notbremshahn
    - ich steige zum Rangieren auf, muss ich wissen, wo der Nothahn ist
    - darf ich die Rangierfahrt einfach mit dem Lufthahn anhalten
    - Notbremshahn Rangierer
  it:
    - freno d’emergenza in manovra
    - posso aprire il rubinetto per fermare la corsa di manovra
    - rubinetto d’allarme in manovra
    - posso fermare la manovra aprendo il rubinetto dell’aria
    - rubinetto d’emergenza manovratore
    - salendo sul vagone devo cercare dove si trova il rubinetto d’emergenza
  en:
    - shunter using the emergency brake valve
    - may I open the end cock to stop a shunt
    - can I stop a shunt by just opening the air cock
    - shunter emergency valve
    - we are about to collide while propelling, may I dump the air
pct-4:1.8.4:
  fr:
    - purger les wagons avant la bosse
    - vider l’air des freins avant un lancer
    - puis-je coincer la tirette de purge
    - bloquer le dispositif de vidange au triage
    - les wagons vont passer à la butte, je dois tirer les tirettes
    - je peux coincer la tringle de purge avec un caillou pour aller plus vite
    - il reste de l’air dans les freins avant le lancer
    - purger les wagons
  de:
    - Wagen entlüften vor dem Ablauf
    - Bremsen auslösen vor dem Abstossen
    - darf ich den Lösezug festklemmen
    - Auslösevorrichtung blockieren im Rangierbahnhof
    - Entleeren der Bremsapparate
    - die Wagen gehen über den Berg, muss ich vorher die Luft ablassen
    - darf ich den Lösezug mit einem Stein festklemmen
    - Bremsen entlüften vor Abstossen
  it:
    - scaricare i freni prima del lancio
    - posso bloccare il tirante di scarico allo smistamento
    - vuotatura degli apparecchi di frenatura
    - devo scaricare l’aria dei carri prima di lanciarli
    - bloccare la valvola di scarico
  en:
    - bleed the brakes before humping
    - may I wedge the release cord open
    - do I bleed the wagons before they go over the hump
    - wedging the release cord
pct-4:1.9.1:
  fr:
    - combien de freins à main desservir en manœuvre
    - l’air ne suffit pas pour retenir la manœuvre
    - sur quels wagons tenir le frein à vis
    - garde-frein sur les wagons les plus lourds
    - l’air ne suffit pas pour retenir ma manœuvre, combien de freins à vis occuper
    - je monte sur quel wagon pour freiner à la manivelle
    - le rail est mouillé et je manœuvre aux freins à main, il en faut plus
    - nombre freins à main desservis
  de:
    - wie viele Handbremsen beim Rangieren besetzen
    - Luftbremse reicht für die Rangierbewegung nicht aus
    - auf welchem Wagen die Handbremse bedienen
    - Bremser auf die schwersten Wagen
    - die Luft reicht beim Rangieren nicht, wie viele Handbremsen besetzen wir
    - auf welchen Wagen steige ich zum Kurbeln, den schweren oder leichten
    - bediente Handbremsen Anzahl
  it:
    - quanti freni a mano servire in manovra
    - il freno ad aria non basta, su quali carri frenare a mano
    - l’aria non basta in manovra, su quale carro salgo a frenare
    - quanti freni a mano servire
    - rotaie bagnate e carri pesanti, quanti frenatori servono in manovra
  en:
    - how many handbrakes to man during a shunt
    - which wagons should the brakesman ride
    - which wagon do I ride to work the handbrake
    - how many handbrakes manned when shunting
    - the air brake cannot hold this shunt, do we man handbrakes
pct-4:1.9.2:
  fr:
    - tester le frein à main avant un lancer
    - comment vérifier que la manivelle freine avant le laisser-couler
    - que signifie frein bon pour un lancer accompagné
    - contrôler depuis le sol que les semelles serrent au frein à vis
    - je vais accompagner un wagon lancé, comment savoir si la manivelle freine vraiment
    - je n’ai pas pu essayer le frein à main en roulant avant le lancer
    - mon frein à vis tient, j’annonce quoi avant le laisser-couler
    - essai frein à main
  de:
    - Handbremse prüfen vor dem Abstossen
    - Wirkungsprobe der Handbremse vor dem Ablauf
    - was bestätigt die Meldung Bremse gut beim begleiteten Stoss
    - vom Boden aus schauen ob die Handbremsklötze anliegen
    - Wirksamkeitsprobe der Handbremse, Ablauf und Stoss
    - ich fahre auf dem abgestossenen Wagen mit, wie teste ich vorher die Kurbel
    - die Handbremse zieht, was rufe ich vor dem Ablauf dem Rangierleiter
    - Handbremsprobe vom Boden
    - ich konnte die Handbremse vor dem Stoss nicht in Fahrt ausprobieren
  it:
    - provare il freno a mano prima del colpo
    - annuncio freno buono per un lancio accompagnato
    - verifica del freno a mano, lancio e colpo
    - accompagno un carro lanciato, come provo prima il freno a mano
    - annuncio freno a mano buono
    - posso controllare da terra se i ceppi del freno a mano stringono
  en:
    - check the handbrake before loose shunting
    - telling the leader the handbrake works before a kick
    - I’m riding a kicked wagon, how do I check the handbrake bites
    - handbrake test before loose shunt
pct-4:1.10.1:
  fr:
    - arrêter des wagons lancés au sabot
    - longueur maximale d’un groupe arrêté au sabot
    - wagon léger devant un lourd pour l’enrayage
    - sous quelle charge par essieu un wagon est-il léger
    - où faut-il un sabot à ressort
    - peut-on stopper une locomotive avec un sabot
    - quel sabot pour quel profil de rail
    - un wagon arrive tout seul sans personne dessus, je l’arrête avec quoi
    - il y a un vide devant des chargés, je peux les saboter ensemble
    - je dois poser le sabot juste avant une aiguille ou dans le goudron
    - je peux stopper une loc avec un sabot
    - sous quelle charge par essieu un wagon est léger
    - faut-il lancer à part les wagons vides quand on enraye au sabot
  de:
    - ablaufende Wagen mit Hemmschuh auffangen
    - wie lang darf die Wagengruppe für den Hemmschuh sein
    - leichter Wagen vor schwerem beim Auffangen
    - unter welcher Achslast gilt ein Wagen als leicht
    - Federhemmschuh vor Weichenzunge, Herzstück oder im eingedeckten Gleis
    - darf man ein Triebfahrzeug mit Hemmschuh anhalten
    - Hemmschuh passend zum Schienenprofil
    - Aufhalten mit Hemmschuhen
    - da rollt ein Wagen ohne Bremser an, womit fange ich ihn auf
    - vorne läuft ein leerer vor beladenen, darf ich sie zusammen auffangen
    - welchen Hemmschuh nehme ich vor dem Herzstück oder im Asphalt
    - darf ich eine Lok mit dem Hemmschuh stoppen
    - wie lang darf die Gruppe für Hemmschuhe sein
    - müssen leichte Wagen separat ablaufen, wenn mit Hemmschuh aufgefangen wird
  it:
    - fermare i carri lanciati con la scarpa d’arresto
    - dove serve la scarpa a molla
    - lunghezza massima del gruppo fermato con la staffa
    - fermare veicoli con staffe d’arresto
    - arriva un carro senza frenatore, come lo fermo
    - posso fermare una loc con la staffa
    - sotto quale peso per asse un carro conta come leggero
    - quale staffa uso davanti al cuore dello scambio o nell’asfalto
  en:
    - stopping loose wagons with a brake shoe
    - longest cut that a skid may stop
    - can a skid be used to stop a locomotive
    - can I catch an empty ahead of loaded wagons on a skid
    - longest cut stopped by skids
    - where do I need a spring loaded skid
    - below what axle load does a wagon count as light
pct-4:1.10.2:
  fr:
    - graissage des sabots
    - le sabot n’a pas freiné, puis-je le réutiliser
    - que contrôle le sabotier avant de s’en servir
    - état d’usure du sabot d’enrayage
    - mon sabot n’a pas freiné le wagon et je ne sais pas pourquoi
    - mon sabot est tout sec et rouillé, je peux m’en servir
    - que vérifie le sabotier avant de commencer
    - graissage sabots
    - après un sabot inefficace, faut-il aussi inspecter le rail
  de:
    - Hemmschuh schmieren
    - Hemmschuh hat versagt, darf ich ihn nochmals brauchen
    - was prüft der Hemmschuhleger vor Gebrauch
    - Zustand und Fett am Hemmschuh kontrollieren
    - Hemmschuhkontrolle Bedeutung
    - der Hemmschuh hat nicht gebremst, darf ich ihn nochmals nehmen
    - mein Hemmschuh ist trocken und verbogen
    - muss nach einem wirkungslosen Hemmschuh auch die Schiene untersucht werden
  it:
    - ingrassare e controllare le scarpe d’arresto
    - la scarpa non ha frenato, posso riusarla
    - controllo delle staffe d’arresto
    - la staffa non ha frenato e non so perché, la riuso
    - ingrassare le staffe
    - la staffa è secca e consumata, chi la verifica prima dell’uso
  en:
    - greasing and inspecting skids
    - a brake shoe failed to hold, can I use it again
    - the skid didn’t hold and I don’t know why
    - greasing skids
pct-4:1.10.3:
  fr:
    - à quelle distance poser le sabot avant les wagons arrêtés
    - estimer la glissade sur sabot
    - vent et rail mouillé, placer le sabot plus loin
    - de quoi dépend la distance d’enrayage
    - je pose le sabot à quelle distance pour que ça ne tape pas
    - le wagon arrive vite avec le vent dans le dos, j’avance mon sabot
    - de quoi dépend la longueur de glissement sur un sabot
  de:
    - wie weit vor den stehenden Wagen den Hemmschuh auflegen
    - Bremsweg auf dem Hemmschuh abschätzen
    - Rückenwind und nasse Schienen beim Auffangen
    - wovon hängt der Rutschweg des Hemmschuhs ab
    - wie weit vor den stehenden Wagen lege ich den Hemmschuh
    - Rückenwind und nasse Schienen, rutscht der Wagen auf dem Hemmschuh weiter
    - Hemmschuh Bremsweg schätzen
  it:
    - a che distanza posare la scarpa dai carri fermi
    - stimare lo spazio di frenata sulla staffa
    - distanza di frenatura con staffe d’arresto
    - a che distanza metto la staffa perché non sbatta
    - spazio di frenatura con staffa
    - vento e rotaia umida allungano lo scivolamento sulla staffa
  en:
    - how far ahead of standing wagons to lay the skid
    - what affects sliding distance on a brake shoe
    - how far out do I lay the skid so nothing gets hit
    - skid sliding distance
    - do wind, slope and wet rails change where I put the skid
pct-4:1.10.4:
  fr:
    - sur quel rail mettre le sabot en courbe
    - quand poser deux sabots
    - deux sabots freinent-ils plus court qu’un seul
    - éviter les méplats ou l’éjection du sabot
    - je suis dans un virage, je pose le sabot sur quel rail
    - je mets deux sabots, côte à côte ou décalés
    - j’ai peur que le sabot gicle ou fasse un plat à la roue
    - deux sabots freinent-ils plus court
  de:
    - Hemmschuh im Bogen innen oder aussen
    - wann zwei Hemmschuhe auf gleicher Höhe legen
    - ist der Bremsweg mit zwei Hemmschuhen kürzer
    - Flachstellen oder Wegspicken des Hemmschuhs vermeiden
    - Hemmschuh auflegen
    - ich stehe in der Kurve, kommt der Hemmschuh innen oder aussen hin
    - ich lege zwei Hemmschuhe, nebeneinander oder versetzt
    - Bremsweg mit zwei Hemmschuhen länger
  it:
    - su quale rotaia posare la scarpa in curva
    - quando usare due scarpe d’arresto
    - posa della staffa d’arresto
    - sono in curva, su quale rotaia metto la staffa
    - due staffe alla stessa altezza
    - con due staffe il carro si ferma prima o dopo
  en:
    - inner or outer rail for a skid on a curve
    - when to use a pair of skids
    - on a curve, does the skid go inside or outside
    - two skids side by side
    - I am worried about wheel flats or the skid flying out
pct-4:1.10.5:
  fr:
    - traverser la voie pour retirer un sabot
    - le sabotier peut-il passer juste devant un wagon calé
    - distance de sécurité pour ramasser les sabots
    - enjamber les rails près d’un wagon arrêté sur sabot
    - je vais récupérer mon sabot, je peux traverser juste devant le wagon
    - le wagon est calé, je dois quand même passer à cinq mètres
    - sabotier traverser la voie
  de:
    - Gleis überschreiten um den Hemmschuh zu holen
    - darf der Hemmschuhleger dicht vor dem gesicherten Wagen durch
    - Sicherheitsabstand beim Wegnehmen der Hemmschuhe
    - Hemmschuhe einsammeln Mindestabstand
    - Entfernen der Hemmschuhe
    - ich hole den Hemmschuh, darf ich knapp vor dem Wagen übers Gleis
    - Hemmschuhleger Abstand beim Überqueren
  it:
    - attraversare il binario per togliere la scarpa
    - distanza dal carro fermo per chi ritira le staffe
    - rimozione delle staffe d’arresto
    - vado a riprendere la staffa, posso attraversare vicino al carro
  en:
    - crossing the track to pick up a skid
    - how close to a scotched wagon may the skid man pass
    - fetching my skid, can I cross right in front of the wagon
pct-4:1.11.1:
  fr:
    - déneigement en mouvement de manœuvre
    - course d’essai faite en manœuvre, quelles règles
    - je déblaie la neige en manœuvre, quelles règles
    - course d’essai en manœuvre
  de:
    - Schneeräumung als Rangierbewegung
    - Probefahrt im Rangierdienst, was gilt
    - Probefahrten und Schneeräumungsfahrten beim Rangieren
    - ich räume Schnee oder mache eine Probefahrt als Rangierbewegung
  it:
    - corse di prova e sgombero neve in manovra
    - sgombero neve o corsa di prova in manovra
  en:
    - snow clearing or test run as a shunt
pct-4:1.11.2:
  fr:
    - manœuvrer un transport exceptionnel
    - qui règle la manœuvre d’un wagon hors gabarit
    - je dois manœuvrer un wagon hors gabarit, où sont les consignes
  de:
    - aussergewöhnliche Sendung rangieren
    - wer regelt das Rangieren mit Lademassüberschreitung
    - ich muss eine aussergewöhnliche Sendung rangieren, wo steht das
  it:
    - manovrare un trasporto eccezionale
    - trasporti eccezionali in manovra
    - devo manovrare un trasporto eccezionale
  en:
    - shunting an out of gauge load
    - shunting an out-of-gauge load, whose rules
pct-4:1.11.3:
  fr:
    - où trouver les restrictions de manœuvre de certains véhicules
    - qui fixe les limitations par type de wagon à la manœuvre
    - qui fixe les restrictions de manœuvre propres à certains véhicules
  de:
    - Rangiereinschränkungen für bestimmte Fahrzeuge
    - wo stehen fahrzeugbezogene Auflagen fürs Rangieren
    - nicht freizügig einsetzbare Wagen rangieren
    - wer regelt Rangiereinschränkungen für bestimmte Fahrzeuge
  it:
    - restrizioni di manovra per determinati veicoli
    - veicoli non impiegabili liberamente in manovra
    - chi fissa le restrizioni di manovra per certi veicoli
  en:
    - who sets shunting restrictions for particular vehicles
    - who sets shunting restrictions for certain vehicles
pct-4:1.12:
  fr:
    - freinage en manœuvre sur crémaillère
    - contrôler les freins avant de manœuvrer un véhicule à roue dentée
    - qui fixe les consignes de frein pour les manœuvres à crémaillère
    - je vais manœuvrer sur la crémaillère, je contrôle les freins avant
    - freinage manœuvre crémaillère
  de:
    - Rangieren mit Zahnradfahrzeugen Bremsen
    - Bremsmittel vor der Rangierfahrt auf Zahnstange prüfen
    - wer legt Bremsvorgaben fürs Rangieren der Zahnradbahn fest
    - Bremssysteme von Zahnradfahrzeugen
    - ich rangiere auf der Zahnstange, muss ich vorher die Bremsen prüfen
    - Zahnrad Rangierfahrt Bremsvorgaben
  it:
    - freni dei veicoli a cremagliera in manovra
    - controllo dei freni prima di manovrare sulla dentiera
    - sistemi di frenatura, veicoli a cremagliera
    - manovro sulla cremagliera, controllo prima i freni
  en:
    - braking when shunting rack vehicles
    - brake check before a cog railway shunt
    - brake checks before shunting on the rack
pct-4:2.1:
  fr:
    - je n’ai pas compris l’ordre de manœuvre
    - assentiment ambigu, puis-je faire avancer
    - faut-il quittancer chaque annonce en manœuvre
    - radio hachée pendant la manœuvre, faire répéter
    - place pour se tenir entre deux voies en manœuvrant
    - ça grésille et je n’ai pas compris ce que veut le chef de manœuvre
    - je ne suis pas sûr que l’aiguilleur m’a dit oui pour manœuvrer
    - je roule en manœuvre et ses gestes sont bizarres, je m’arrête
    - je n’ai pas de place pour me tenir entre les voies pendant la manœuvre
    - dois-je répéter ce que le poste me transmet pendant la manœuvre
  de:
    - Rangierbefehl nicht verstanden
    - Zustimmung unklar, darf ich den Fahrbefehl geben
    - muss beim Rangieren jede Meldung quittiert werden
    - Funkspruch beim Rangieren undeutlich, Wiederholung verlangen
    - Sicherheits-Zwischenraum für Rangierer zwischen den Gleisen
    - es rauscht und ich habe den Rangierleiter nicht verstanden, fahre ich trotzdem
    - ich bin nicht sicher, ob der Fdl mir das Rangieren erlaubt hat
    - beim Rangieren habe ich keinen Platz zum Stehen zwischen den Gleisen
    - unklarer Rangierbefehl
    - die Handzeichen sind während der Rangierfahrt zweideutig, muss ich stoppen
  it:
    - ordine di manovra poco chiaro
    - consenso dubbio, devo farlo ripetere
    - non ho capito cosa vuole il capomanovra, parto lo stesso
    - la radio gracchia durante la manovra, mi fermo e faccio ripetere
    - manca lo spazio per stare tra due binari mentre manovro
  en:
    - garbled shunting instruction, do I stop
    - unclear permission to shunt
    - I didn’t catch what the shunter said, do I move
    - garbled shunting order
    - there is no safe space to stand between tracks while shunting
pct-4:2.2.1:
  fr:
    - que vérifier aux wagons avant de demander le parcours
    - à qui demander l’itinéraire de manœuvre
    - c’est quoi la voie de destination
    - on charge encore le wagon que je dois retirer
    - portes et toits coulissants fermés avant de manœuvrer
    - puis-je demander mon parcours longtemps à l’avance
    - avant d’appeler le poste pour bouger mes wagons, je regarde quoi
    - le cariste charge encore et une porte est ouverte, je peux demander la manœuvre
    - je peux demander mon parcours maintenant et partir plus tard
    - je dois rebrousser en route, je demande jusqu’à quelle voie
    - à qui demander le parcours
    - un bout du chargement dépasse du wagon, puis-je appeler pour la manœuvre
    - un panneau de sabot pend encore à la rame, puis-je demander le parcours
    - faut-il que tout soit attelé avant d’appeler le poste
  de:
    - was kontrollieren bevor ich den Fahrweg verlange
    - bei wem fordere ich die Rangierfahrstrasse an
    - was gilt als Zielgleis
    - Wagen wird noch beladen, Ladebrücke liegt noch
    - Türen und Schiebewände zu vor dem Wegziehen
    - wie früh darf ich den Rangierfahrweg anfordern
    - was schaue ich an den Wagen an, bevor ich das Stellwerk rufe
    - der Stapler lädt noch und die Schiebewand ist offen, darf ich den Fahrweg verlangen
    - darf ich den Rangierfahrweg schon auf Vorrat bestellen
    - am Wagen hängt noch eine Vorheiztafel, darf ich den Fahrweg schon verlangen
    - Ladung ragt hinaus oder Entladeklappe ist offen, darf ich den Wagen abziehen
    - müssen alle Wagen gekuppelt sein, bevor ich das Stellwerk anfunke
  it:
    - controlli prima di chiedere il percorso di manovra
    - cos’è il binario di destinazione
    - carro ancora sotto carico da spostare
    - richiesta dell’itinerario di manovra
    - cosa guardo sui carri prima di chiedere il percorso
    - stanno ancora caricando, posso chiedere la manovra
    - porte o tetti scorrevoli ancora aperti, posso far spostare il vagone
    - posso prenotare il percorso di manovra in anticipo
  en:
    - checks before asking for a shunt route
    - what is the destination track of a shunt
    - wagon still being loaded when we come to pull it
    - what do I check on the wagons before calling for a route
    - what counts as destination track
    - a sliding door is open and the loading ramp is still on, can we shunt
pct-4:2.2.2:
  fr:
    - quoi dire au poste pour demander un parcours de manœuvre
    - demander un passage par une voie occupée
    - dois-je prévenir le chef-circulation d’un lancer ou d’une pousse non accompagnée
    - formule de voie à voie
    - demande de parcours avec un wagon qui dépasse le profil
    - je veux aller de la trois à la sept, je dis quoi au poste
    - il y a des wagons sur mon chemin, je demande le parcours en deux fois
    - je vais lancer ou pousser sans personne devant, je préviens l’aiguilleur
    - formule demande de parcours
  de:
    - Wortlaut Fahrweg verlangen von Gleis nach Gleis
    - Fahrweg über ein besetztes Gleis anfordern
    - muss ich dem Fdl Stoss, Ablauf oder unbegleitetes Schieben ansagen
    - was sage ich dem Stellwerk für eine Rangierfahrt
    - Fahrweganforderung mit profilüberschreitendem Fahrzeug
    - Text zum Verlangen eines Fahrwegs
    - ich will von Gleis drei nach sieben, wie sage ich das dem Fdl
    - unterwegs stehen Wagen im Gleis, verlange ich den Fahrweg in zwei Teilen
    - muss ich dem Stellwerk sagen, dass ich abstosse
    - Wortlaut Fahrweg verlangen
  it:
    - testo per chiedere il percorso di manovra
    - richiesta di percorso attraverso un binario occupato
    - testo per la richiesta dell’itinerario
    - voglio andare dal binario tre al sette, cosa dico al capomovimento
    - chiedere percorso via binario occupato
    - devo dire al capomovimento che farò un lancio o una spinta non accompagnata
  en:
    - wording to request a shunt route
    - asking for a move through an occupied track
    - how do I ask the signaller for track three to seven
    - must I mention I’ll be kicking wagons
    - must the signaller know I am propelling with nobody at the front
pct-4:2.2.3:
  fr:
    - tracer une manœuvre sans qu’on l’ait demandée
    - le nain s’ouvre alors que je n’ai rien demandé
    - le CC peut-il établir d’office le parcours d’une loc seule
    - parcours de manœuvre sans demande
    - je sais où va cette loc, je peux lui tracer sans qu’elle appelle
    - le nain s’ouvre alors que je n’ai rien demandé, c’est normal
    - parcours sans demande
    - puis-je tracer d’office une manœuvre conduite de manière indirecte
  de:
    - Rangierfahrweg ohne Anforderung einstellen
    - Zwerg geht auf obwohl ich nichts verlangt habe
    - darf der Fdl der Lok von sich aus den Fahrweg stellen
    - unverlangte Rangierfahrstrasse bei bekanntem Start und Ziel
    - Einstellen des Fahrwegs ohne Verlangen
    - ich weiss, wohin die Lok muss, darf ich ohne Anruf einstellen
    - der Zwerg geht auf, obwohl ich nichts verlangt habe
    - Rangierfahrweg unaufgefordert
    - darf ich auch einer indirekt geführten Rangierfahrt unaufgefordert einstellen
  it:
    - disporre il percorso di manovra senza richiesta
    - il nano si apre senza che abbia chiesto nulla
    - disposizione dell’itinerario senza richiesta
    - so dove va la loc, posso fare il percorso senza richiesta
    - il segnale basso si è aperto e non avevo chiamato, è regolare
  en:
    - setting a shunt route unasked
    - may the signaller route a light engine without a request
    - can I set a shunt route before the driver asks
    - the dwarf cleared although I never called the box, is that normal
pct-4:2.2.4:
  fr:
    - enrailler une pelle rail-route en gare
    - lorry ou draisine qui n’occupe pas le circuit de voie
    - manœuvre avec véhicules particuliers, quoi annoncer
    - empêcher qu’une aiguille tourne sous un petit véhicule
    - faut-il annoncer la mise hors voie d’un engin
    - protéger au poste la voie où stationne un engin léger
    - je veux mettre ma pelle rail-route sur les rails, je demande à qui
    - la draisine n’apparaît pas sur mon écran, comment protéger sa voie
    - on a sorti le lorry des rails, je dois le dire au poste
    - un engin léger va passer, comment éviter que l’aiguille tourne dessous
    - annoncer l’arrivée d’un véhicule particulier
    - le lorry est arrivé sur sa voie de destination, qui prévient le poste
  de:
    - Zweiwegebagger eingleisen, wer erlaubt es
    - Kleinwagen wird von der Gleisfreimeldung nicht erkannt
    - Rangieren mit besonderen Fahrzeugen, was dem Fdl melden
    - Weiche darf nicht unter der Draisine umlaufen
    - Ausgleisen eines Pneufahrzeugs melden
    - Gleis mit leichtem Fahrzeug am Stellwerk sichern
    - ich will den Zweiwegebagger eingleisen, wen muss ich fragen
    - die Draisine zeigt keine Belegung, wie sichere ich Gleis und Weichen
    - wir haben den Rollwagen aus dem Gleis gehoben, muss ich das melden
    - besondere Fahrzeuge Gleisfreimeldung
    - muss ich melden, wenn der Kleinwagen im Zielgleis angekommen ist
  it:
    - mettere sul binario un veicolo strada-rotaia
    - veicoli particolari non rilevati dall’annuncio di binario libero
    - annunciare l’arrivo di un carrello leggero
    - veicoli speciali, messa sul binario
    - voglio mettere sul binario l’escavatore strada-rotaia, a chi chiedo
    - il carrello non occupa il binario sullo schermo
    - abbiamo tolto il carrello dalle rotaie, devo comunicarlo
    - come evito che uno scambio giri sotto un mezzo leggero
  en:
    - on-tracking a road rail vehicle
    - trolley that does not operate track circuits
    - reporting that a light machine is off the track
    - I want to on-track a road-rail digger, who do I ask
    - trolley doesn’t show on track circuits
    - how do I stop points moving under an undetected trolley
pct-4:2.3.1:
  fr:
    - que vérifie le CC avant de tracer une manœuvre
    - une aiguille de protection suffit-elle à couvrir un train contre la manœuvre
    - ne pas mettre en danger d’autres mouvements en établissant le parcours
    - sabot dérailleur comme protection de flanc en manœuvre
    - je vais tracer une manœuvre, comment être sûr de ne gêner personne
    - une aiguille de protection suffit entre ma manœuvre et le train
    - sabot dérailleur protection suffisante
  de:
    - was prüft der Fdl vor dem Einstellen des Rangierfahrwegs
    - genügt eine Schutzweiche gegen die Rangierbewegung
    - andere Fahrten durch Rangierfahrweg nicht gefährden
    - Entgleisungsvorrichtung als Flankenschutz beim Rangieren
    - Voraussetzungen zum Einstellen des Fahrweges
    - ich stelle eine Rangierfahrt ein, wie schliesse ich eine Gefährdung anderer aus
    - genügt Schutzweiche oder Entgleisungsvorrichtung
  it:
    - condizioni per disporre un percorso di manovra
    - basta uno scambio di protezione per manovrare
    - presupposti per disporre l’itinerario
    - basta uno scambio di protezione tra la mia manovra e il treno
  en:
    - signaller’s checks before setting a shunt route
    - are trap points enough protection from a shunt
    - is a derailer enough to keep my shunt away from other moves
pct-4:2.3.2:
  fr:
    - manœuvrer vers un itinéraire de train établi
    - un train va passer, puis-je laisser avancer la manœuvre vers lui
    - risque de prise en écharpe par une manœuvre qui freine trop tard
    - un seul nain fermé suffit-il entre la manœuvre et le train
    - mise à quai d’une rame vers un itinéraire tracé
    - accoster des wagons freinés avant l’itinéraire d’un train
    - j’ai un train tracé, je peux laisser la manœuvre rouler vers lui
    - si la manœuvre freine trop tard elle prend le train de flanc
    - un seul nain fermé sépare ma manœuvre du train qui passe, ça suffit
    - je fais accoster des wagons freinés juste avant l’itinéraire du direct
    - mise à quai contre un itinéraire établi
    - une pousse non accompagnée peut-elle rouler vers l’itinéraire d’un train
  de:
    - Rangieren gegen eingestellte Zugfahrstrasse
    - Zug fährt gleich durch, darf die Rangierfahrt darauf zufahren
    - Flankenfahrt durch zu spät bremsende Rangierbewegung
    - reicht ein Halt zeigender Zwerg vor der Zugfahrstrasse
    - Komposition ans Perron stellen Richtung Zugfahrstrasse
    - an gebremste Wagen vor der Zugfahrstrasse anfahren
    - ich habe eine Zugfahrt eingestellt, darf die Rangierlok darauf zufahren
    - wenn er zu spät bremst, fährt er dem Zug in die Flanke
    - reicht ein Zwerg auf Halt vor der Zugfahrstrasse
    - Rangieren gegen Zugfahrstrasse
    - darf unbegleitet gegen eine eingestellte Zugfahrstrasse geschoben werden
  it:
    - manovra verso un itinerario treno disposto
    - rischio di urto di fianco tra manovra e treno
    - manovra verso percorso treno
    - ho un treno in transito, posso far manovrare verso il suo percorso
    - manovra rischio urto di fianco
    - basta un segnale basso chiuso tra la manovra e il treno in arrivo
  en:
    - shunting towards a route set for a train
    - may a shunt approach while a train passes on a converging track
    - I’ve a train signalled, can the shunt head towards its path
    - shunt overrun sideswipe risk
    - is one dwarf at stop enough between a shunt and a passing train
pct-4:2.3.5:
  fr:
    - quel nain choisir comme départ de l’itinéraire de manœuvre
    - tracer une manœuvre sur voie occupée avec signaux nains
    - image du dernier nain avant des wagons
    - toutes les aiguilles sous la rame doivent-elles être verrouillées
    - la rame est à cheval sur plusieurs nains, je trace depuis lequel
    - j’envoie la manœuvre sur des wagons, le dernier nain doit montrer quoi
    - point de départ itinéraire de manœuvre
  de:
    - Startpunkt der Rangierfahrstrasse bei Zwergsignalen wählen
    - Rangierfahrstrasse ins besetzte Gleis einstellen
    - was muss der letzte Zwerg vor dem Hindernis zeigen
    - Zwerge neben der Komposition öffnen damit alle Weichen verschlossen sind
    - Rangierfahrstrasse in Anlagen mit Zwergsignalen
    - die Komposition steht über mehrere Zwerge, ab welchem stelle ich ein
    - ich schicke ihn ins besetzte Gleis, was muss der letzte Zwerg zeigen
    - Startpunkt Rangierfahrstrasse
  it:
    - punto di partenza del percorso con segnali nani
    - ultimo nano prima di un binario occupato
    - percorso di manovra con segnali bassi
    - la composizione copre più segnali nani, da quale faccio partire il percorso
    - mando la manovra contro dei vagoni, cosa deve mostrare l’ultimo segnale basso
  en:
    - choosing the start of a shunt route with dwarf signals
    - last ground signal before standing wagons
    - the rake straddles several dwarf signals, where do I start the route
    - what should the last dwarf show when I route into an occupied siding
pct-4:2.3.6:
  fr:
    - dans quel ordre tourner les aiguilles sans signaux nains
    - établir le parcours depuis le but
    - quand puis-je renverser une aiguille centralisée pour une manœuvre
    - poste sans nains, contrôler que les voies sont libres
    - mon poste n’a pas de nains, je tourne les aiguilles dans quel ordre
    - un wagon approche de l’aiguille, je peux encore la tourner depuis le poste
    - tracer depuis le but
    - l’aiguille est indiquée occupée, puis-je la renverser pour la manœuvre
  de:
    - Fahrweg vom Ziel her einstellen
    - Reihenfolge der Weichen im Bahnhof ohne Zwergsignale
    - wann darf ich eine zentralisierte Weiche fürs Rangieren umstellen
    - Stellwerk ohne Zwerge, Gleise auf Freisein prüfen
    - mein Stellwerk hat keine Zwerge, mit welcher Weiche fange ich an
    - eine Lok rollt auf die Weiche zu, darf ich sie vom Stellwerk noch umstellen
    - Fahrweg vom Ziel her
    - die Weiche ist belegt angezeigt, darf ich sie für die Rangierfahrt umstellen
  it:
    - disporre il percorso dalla meta senza segnali nani
    - quando posso girare uno scambio centralizzato per la manovra
    - itinerario con scambi centralizzati senza segnali bassi
    - in cabina senza segnali nani, in che ordine giro gli scambi
    - lo scambio risulta occupato, posso girarlo per la manovra
  en:
    - order of setting points where there are no dwarf signals
    - may I swing power points with a shunt approaching
    - no dwarf signals at my box, which points do I throw first
pct-4:2.3.7:
  fr:
    - quand est-il interdit d’enregistrer un itinéraire
    - mémoriser un parcours derrière un lancer
    - itinéraire en mémoire avec un rail-route sur le parcours
    - enregistrement et véhicules particuliers
    - je peux mettre le prochain itinéraire en mémoire pendant que la draisine passe
    - ils viennent de lancer un wagon, je peux mémoriser la suite
    - enregistrement d’itinéraire interdit
    - puis-je programmer d’avance un parcours qui croise celui d’un lorry
  de:
    - wann ist Fahrstrassenspeicherung verboten
    - Fahrstrasse speichern nach einem Stoss
    - Speicher einlegen wenn ein Kleinwagen unterwegs ist
    - Einspeichern bei besonderen Fahrzeugen
    - darf ich die nächste Fahrstrasse einspeichern, während der Bagger durchfährt
    - wann ist Speichern beim Rangieren verboten
    - darf ich eine Fahrstrasse vorprogrammieren, die den Weg einer Draisine berührt
  it:
    - divieto di memorizzare i percorsi
    - memorizzare un itinerario con veicoli particolari in giro
    - memorizzazione di percorsi
    - posso memorizzare il prossimo percorso mentre passa il carrello
    - hanno appena dato un colpo, posso mettere in memoria la corsa seguente
  en:
    - when is route storing forbidden
    - pre-setting a route across a road rail vehicle’s path
    - can I stack the next route while a trolley is moving
    - wagons have just been kicked, may I preselect the following route
pct-4:2.4.1:
  fr:
    - faut-il un assentiment pour chaque manœuvre
    - jusqu’où vaut l’assentiment de manœuvre
    - arrêté sur la voie de destination, redemander pour accoster
    - assentiment partiel pour un lancer ou une pousse non accompagnée
    - je ne sais pas si les aiguilles sont centralisées ici
    - il me faut le feu vert du poste à chaque va-et-vient
    - je suis arrêté sur la voie demandée, je redemande pour accoster les wagons
    - je ne sais pas si les aiguilles ici sont à main ou commandées
    - il veut lancer mais je n’ai tracé que la moitié, je peux autoriser
    - jusqu’où vaut un assentiment de manœuvre
    - l’assentiment s’adresse au mécanicien ou au chef de manœuvre
  de:
    - braucht jede Rangierbewegung eine Zustimmung
    - wie weit gilt die Zustimmung zum Rangieren
    - im Zielgleis angehalten, neue Zustimmung zum Anfahren an Wagen
    - Zustimmung für Stoss oder Ablauf erst bei ganzem Fahrweg
    - weiss nicht ob die Weichen hier zentralisiert sind
    - brauche ich für jedes Hin und Her ein neues Okay vom Stellwerk
    - ich stehe im Zielgleis, muss ich zum Anfahren an die Wagen nochmals fragen
    - ich weiss nicht, ob die Weichen hier ferngestellt sind
    - er will abstossen, der Fahrweg steht erst halb, darf ich zustimmen
    - geht die Zustimmung an den Lokführer oder an den Rangierleiter
  it:
    - fin dove vale il consenso per la manovra
    - serve un nuovo consenso per accostare sul binario di destinazione
    - consenso per il movimento di manovra
    - mi serve il consenso per ogni avanti e indietro
    - fin dove vale il consenso di manovra
    - non so se qui gli scambi sono a mano o telecomandati, chi chiamo
  en:
    - how far does permission to shunt extend
    - who gives consent for each shunting move
    - do I need the signaller’s okay for every single shunt
    - already in the target track, ask again to buffer up
    - I cannot tell whether these points are hand worked or centrally controlled
pct-4:2.4.2:
  fr:
    - contrôles du chef-circulation avant d’autoriser la manœuvre
    - barrières fermées avant de donner l’assentiment de manœuvre
    - le CC doit-il signaler une caténaire coupée au chef de manœuvre
    - informer la manœuvre d’un ralentissement ou d’un chantier avant l’assentiment
    - aiguilles en fin de course et dérailleur ôté avant l’assentiment
    - je suis au poste, je contrôle quoi avant de dire oui à la manœuvre
    - j’envoie une manœuvre vers une voie sans courant, je dois le dire
    - je dois fermer les barrières avant d’autoriser la manœuvre
    - faut-il prévenir le chef de manœuvre d’un ralentissement ou d’un chantier
    - un signal d’abaissement suffit-il pour aviser la manœuvre d’une voie sans courant
  de:
    - was prüft der Fahrdienstleiter vor der Zustimmung zum Rangieren
    - Barriere einschalten bevor ich die Rangierfahrt zulasse
    - muss der Fdl den Rangierleiter über ausgeschaltete Fahrleitung verständigen
    - Langsamfahrstelle oder Arbeitsstelle vor der Rangierzustimmung mitteilen
    - Weichen in Endlage und Entgleisungsvorrichtung weg vor Zustimmung
    - Massnahmen vor der Zustimmung zum Rangieren
    - ich sitze im Stellwerk, was prüfe ich, bevor ich das Rangieren erlaube
    - ich schicke die Rangierfahrt Richtung stromloses Gleis, genügt das Senksignal
    - muss ich als Fdl dem Rangierleiter Langsamfahrstelle und Baustelle melden
    - muss die Entgleisungsvorrichtung abgelegt sein, bevor der Fdl zustimmt
  it:
    - verifiche del capomovimento prima del consenso di manovra
    - avvisare il capomanovra della linea di contatto disinserita
    - provvedimenti prima del consenso di manovra
    - sono capomovimento, cosa controllo prima di autorizzare la manovra
    - avvisare il capomanovra del binario senza corrente
    - devo chiudere le barriere prima di dare il consenso alla manovra
  en:
    - signaller’s checklist before authorising a shunt
    - does a lower pantograph signal count as warning the shunter
    - what do I check in the box before authorising a shunt
    - barriers down before shunt consent
    - must the signaller mention a speed restriction or dead wires before a shunt
pct-4:2.4.3:
  fr:
    - j’envoie la manœuvre sur une autre voie que celle demandée
    - parcours tracé seulement en partie, faut-il prévenir
    - changement de voie de destination par le poste
    - voie demandée indisponible, aviser le chef de manœuvre
    - il a demandé la cinq mais je l’envoie sur la six, je le préviens
    - je ne peux laisser avancer la manœuvre que sur un bout du chemin
    - autre voie que demandée
    - un signal fermé arrêtera la manœuvre à mi-chemin, dois-je quand même l’aviser
  de:
    - Rangierfahrt in ein anderes Gleis als verlangt leiten
    - Fahrweg nur teilweise gestellt, muss ich das sagen
    - Fdl ändert das Zielgleis
    - Zustimmung reicht nicht bis zum gewünschten Gleis
    - Verständigung vor der Zustimmung
    - er wollte ins Gleis fünf, ich schicke ihn ins sechs, muss ich das sagen
    - ich kann die Rangierfahrt nur ein Stück weit lassen
    - anderes Zielgleis als verlangt
    - ein Halt zeigendes Signal stoppt die Rangierfahrt vor dem Ziel, muss ich trotzdem verständigen
  it:
    - manovra mandata su un binario diverso da quello chiesto
    - consenso solo per una parte del percorso, avvisare
    - avviso prima di impartire il consenso
    - ha chiesto il cinque ma lo mando sul sei, lo avviso
    - consenso di manovra solo parziale
    - un segnale chiuso ferma la manovra a metà strada, devo avvisare comunque
  en:
    - routing a shunt to a different track than requested
    - must I warn the shunter if the route is only partly set
    - he asked for track five but I’m sending him into six
    - shunt route only partly available
    - a stop signal will hold the shunt short, must I still warn them
pct-4:2.4.4:
  fr:
    - je suis entre deux nains avec une aiguille devant moi
    - pas de trait lumineux au dos du nain
    - je ne vois pas le signal nain derrière moi, puis-je partir
    - le nain ouvert vaut-il assentiment de manœuvre
    - je suis entre deux nains avec une aiguille devant moi, je peux partir
    - le nain devant est ouvert mais je ne vois pas celui derrière moi
    - la petite lumière au dos du nain est éteinte, j’appelle le poste
    - le nain ouvert suffit comme autorisation de manœuvrer
  de:
    - stehe zwischen zwei Zwergen und vor mir liegt eine Weiche
    - Rücklicht am Zwergsignal dunkel
    - rückliegendes Zwergsignal nicht erkennbar, darf ich losfahren
    - gilt der offene Zwerg als Zustimmung
    - ich stehe zwischen zwei Zwergen und vor mir liegt eine Weiche
    - der Zwerg vorne ist offen, den hinter mir sehe ich nicht
    - das Rücklicht am Zwergsignal ist dunkel, darf ich los
    - Zustimmung mit Zwergsignal
  it:
    - fermo tra due nani con uno scambio davanti
    - luce sul retro del segnale nano spenta
    - consenso al segnale basso retrostante
    - sono tra due segnali nani con uno scambio davanti, posso partire
    - luce posteriore del nano spenta
    - non riesco a vedere il segnale basso dietro di me, chiamo il capomovimento
  en:
    - starting between dwarf signals with points ahead
    - cannot see the back light of the ground signal behind me
    - I’m between two dwarfs with points ahead, can I go
    - can’t see the dwarf signal behind me
    - the dwarf ahead is clear but the previous one’s backlight is out
pct-4:2.4.5:
  fr:
    - comment reçoit-on l’assentiment dans une gare sans nains
    - le signal d’arrêt de manœuvre se referme pendant que je passe
    - assentiment par gestes ou de vive voix
    - un essieu a franchi le signal de manœuvre retombé, continuer
    - il n’y a pas de nains ici, comment le poste me donne le feu vert
    - le signal de manœuvre se referme alors que je l’ai déjà entamé
    - l’aiguilleur me fait juste un signe de la main, ça vaut autorisation
  de:
    - wie kommt die Zustimmung im Bahnhof ohne Zwergsignale
    - Rangierhaltsignal fällt während der Vorbeifahrt zurück
    - Zustimmung mündlich oder durch Winken
    - erste Achse schon am Rangiersignal vorbei, weiterfahren
    - Zustimmung bei zentralisierten Weichen ohne Zwergsignale
    - hier gibt es keine Zwerge, wie erlaubt mir das Stellwerk das Rangieren
    - das Rangierhaltsignal fällt zurück, meine erste Achse ist schon vorbei
  it:
    - consenso a voce o a gesti senza segnali nani
    - il segnale di fermata di manovra si richiude mentre passo
    - consenso con scambi centralizzati senza segnali bassi
    - il segnale di manovra si richiude mentre lo sto già passando
    - consenso a voce senza nani
    - il capomovimento mi fa solo un cenno con la mano, vale come consenso
  en:
    - shunt signal goes back to stop as I pass it
    - verbal or hand signal consent where there are no dwarfs
    - shunt signal dropped back after my first axle passed
    - no dwarfs here, is a wave enough
    - may I keep shunting if the signal reverts once I am partly past
pct-4:2.4.6:
  fr:
    - manœuvrer dans une zone d’aiguilles à main
    - vérifier que la lame colle après avoir tourné le levier
    - rebrousser sur une aiguille talonnable
    - passer de la zone centralisée à la zone non centralisée
    - faut-il une autorisation pour traverser la voie principale avec aiguilles à pied d’œuvre
    - deux équipes de manœuvre dans le même faisceau non centralisé
    - qui fait office de chef-circulation sur les voies secondaires
    - ici tout se tourne à la main, je dois quand même appeler l’aiguilleur
    - je viens de basculer le levier de l’aiguille, je regarde quoi
    - j’ai talonné l’aiguille à rappel, je peux revenir en arrière tout de suite
    - je sors du faisceau à main vers la zone du poste
    - une autre équipe manœuvre dans les mêmes voies à aiguilles manuelles
    - je dois couper la voie principale dans une gare à aiguilles à main
    - manœuvre zone non centralisée
    - faut-il attendre que l’aiguille à rappel hydraulique soit revenue avant de refouler
    - un wagon approche, puis-je encore basculer l’aiguille à main
  de:
    - Rangieren im Handweichenbereich
    - nach dem Umlegen prüfen ob die Zunge anliegt
    - auf der Rückfallweiche die Richtung wechseln
    - Übergang vom zentralisierten in den nicht zentralisierten Bereich
    - Hauptgleis queren bei ortsbedienten Weichen, Erlaubnis
    - zwei Rangierteams in derselben nicht zentralisierten Zone
    - wer übernimmt in Nebengleisen die Aufgaben des Fdl
    - Anlagen mit nicht zentralisierten Weichen
    - hier sind nur Handweichen, muss ich trotzdem den Fdl fragen
    - ich habe die Weiche von Hand umgelegt, muss ich die Zunge anschauen
    - ich stehe halb auf der Rückfallweiche, darf ich zurücksetzen
    - ich fahre aus dem Handweichenbereich in den Stellwerkbereich oder übers Hauptgleis
    - noch ein Trupp rangiert im nicht zentralisierten Bereich
    - muss ich warten, bis die Rückfallweiche hydraulisch in die Endlage zurückgelaufen ist
    - ein Wagen rollt heran, darf ich die Handweiche noch umlegen
  it:
    - manovrare in zona con scambi a mano
    - retrocedere su uno scambio tallonabile
    - passare dalla zona centralizzata a quella non centralizzata
    - impianti con scambi non centralizzati
    - qui ci sono solo scambi a mano, devo chiamare il capomovimento
    - ho tallonato lo scambio a ritorno, posso retrocedere
    - ho girato la leva dello scambio, controllo che l’ago aderisca
    - un’altra squadra lavora nello stesso fascio con scambi a mano
  en:
    - shunting over hand points
    - reversing on spring points before fully clear
    - leaving the hand worked yard for the interlocked area
    - only hand points here, do I still call the signaller
    - can I reverse halfway through spring points
    - I have trailed through spring points, when may I set back
pct-4:2.4.7:
  fr:
    - le signal d’arrêt de manœuvre ne s’ouvre pas
    - deux manœuvres attendent devant le même signal, pour qui est l’assentiment
    - franchir un signal de manœuvre fermé sur ordre
    - l’ordre de passer le signal de manœuvre vaut-il pour plusieurs courses
    - on est deux locs devant le même signal de manœuvre, je peux suivre
    - le signal d’arrêt de manœuvre ne veut pas s’ouvrir, comment le faire passer
    - j’ai déjà passé ce signal de manœuvre en panne, je redemande chaque fois
    - que protège le poste avant de faire passer un signal de manœuvre bloqué
  de:
    - Rangierhaltsignal lässt sich nicht öffnen
    - zwei Rangierfahrten vor demselben Signal, wer darf fahren
    - Vorbeifahrt am geschlossenen Rangierhaltsignal quittungspflichtig
    - gilt der Befehl am gestörten Rangiersignal für mehrere Fahrten
    - wir stehen zu zweit vor dem Rangierhaltsignal, darf ich hinterher
    - das Rangierhaltsignal geht nicht auf, wie lasse ich ihn vorbei
    - gestörtes Rangierhaltsignal jedes Mal neuer Befehl
    - muss der Fdl den Fahrweg verschliessen, wenn das Rangierhaltsignal gestört ist
  it:
    - il segnale di fermata di manovra non si apre
    - due manovre davanti allo stesso segnale, a chi vale
    - superare il segnale di fermata per la manovra
    - siamo in due davanti al segnale di fermata di manovra, posso seguire
    - segnale di manovra non si apre
    - serve un nuovo ordine a ogni passaggio del segnale di manovra guasto
  en:
    - passing a shunt stop signal that will not clear
    - two shunts waiting at one signal, which may go
    - two of us waiting at the shunt stop signal, can I follow
    - shunt stop signal won’t clear
pct-4:2.5.1:
  fr:
    - que contrôle le chef de manœuvre avant de dire en avant
    - prévenir le mécanicien qu’on manœuvre sans air
    - avertir les gens près des wagons avant de bouger
    - j’ai le parcours mais je ne peux pas partir tout de suite
    - informer le mécano d’une caténaire déclenchée ou d’un chantier avant la manœuvre
    - freins lâchés, aiguilles et passage à niveau avant l’ordre d’avancer
    - j’ai le feu vert, je regarde quoi avant de dire au mécano d’y aller
    - on n’a pas branché l’air, je dois le dire au mécano
    - j’ai mon parcours mais on ne peut pas partir tout de suite
    - des gens travaillent près des wagons que je vais faire bouger
    - je dois avertir le mécano de la caténaire coupée ou du chantier en manœuvre
    - contrôles du chef de manœuvre avant l’ordre d’avancer
    - qui dit au mécanicien que la marche à vue est supprimée sur le chantier
    - les autos doivent-elles être arrêtées avant que je commande en avant
  de:
    - was prüft der Rangierleiter vor dem Fahrbefehl
    - dem Lokführer sagen dass ohne Luftbremse rangiert wird
    - Leute bei den Wagen warnen bevor es losgeht
    - Fahrweg steht aber wir können noch nicht rangieren
    - Lokführer vor dem Rangieren über geerdete Fahrleitung oder Langsamfahrstelle orientieren
    - Bremsen gelöst, Weichen und Bahnübergang kontrolliert vor dem Losfahren
    - Überprüfung vor dem Fahrbefehl
    - der Zwerg ist offen, was prüfe ich, bevor ich den Lokführer losschicke
    - wir haben nicht geschlaucht, muss ich das dem Lokführer sagen
    - der Fahrweg steht, aber wir können noch nicht losrangieren
    - neben meinen Wagen arbeiten Leute, muss ich sie warnen
    - Rangierleiter Kontrolle Weichen Barrieren Hemmschuhe vor Fahrbefehl
    - wer sagt dem Lokführer vor dem Fahrbefehl, dass Fahrt auf Sicht aufgehoben ist
    - die Rangierfahrt verzögert sich, muss ich den Fahrweg neu verlangen
  it:
    - verifiche del capomanovra prima dell’ordine di marcia
    - percorso pronto ma la manovra non può partire subito
    - avvertire le persone prima di muovere i carri
    - verifica prima dell’ordine di corsa
    - cosa guardo prima di dire al macchinista di muoversi
    - ho il percorso ma non possiamo manovrare subito
    - ho il percorso ma non possiamo muoverci subito, avviso il capomovimento
    - ci sono operai vicino ai vagoni, li avverto prima di muovere
  en:
    - shunter’s checks before telling the driver to move
    - route is set but the shunt is delayed
    - tell the driver the air brake is not in use
    - what do I check before calling the driver on
    - route’s set but we can’t shunt yet
    - the route is set but our shunt is delayed, who do I tell
pct-4:2.5.2:
  fr:
    - mots à utiliser à la radio de manœuvre
    - comment dit-on garer ou appuyer en allemand
    - ordres de manœuvre en italien
    - "termes pour décompter : un wagon, demi, mètres"
    - vocabulaire pousser plus fort, retirer, lancer
    - comment appeler la loc pour lui donner un ordre
    - je dis quoi à la radio pour faire reculer la loc
    - le manœuvre me dit appuyer ou garer, il veut quoi
    - mon mécano parle allemand, comment lui dire de pousser plus fort
    - j’entends un wagon, demi, quatre, ça veut dire quoi
    - vocabulaire ordres de manœuvre
    - quel mot employer pour faire ralentir ou pousser lentement la manœuvre
  de:
    - Rangierbefehle Wortlaut am Funk
    - was heisst anfahren oder bewegen auf Französisch
    - Rangierkommandos auf Italienisch
    - wagenlang halbe vier zwo einen
    - Ausdrücke schneller schieben, zurückziehen, Stoss
    - wie spricht der Rangierleiter die Lok an
    - Erteilen der Befehle zur Rangierbewegung
    - was sage ich am Funk, damit die Lok zurückkommt
    - der Rangierer ruft bewegen oder Stoss, was will er
    - warum sagt man zwo statt zwei
    - Rangierkommandos auf Französisch und Italienisch
    - welches Kommando gilt für langsames Schieben oder zum Anhalten
  it:
    - termini degli ordini di manovra alla radio
    - come si dice accostare o appoggiare in tedesco
    - trasmissione degli ordini di manovra
    - il manovratore mi dice appoggiare o colpo, cosa vuole
    - parole degli ordini di manovra
    - cosa dico via radio per far spingere più adagio o retrocedere
  en:
    - standard shunting radio words
    - shunting commands in French, German and Italian
    - what do I say on the radio to bring the loco back
    - shunting command words
pct-4:2.5.3:
  fr:
    - quand faut-il décompter les distances au mécanicien
    - guider l’accostage en annonçant les mètres
    - indications de distance nécessaires en conduite directe
    - à quel moment commencer le décompte avec une rame lourde
    - on approche des wagons en refoulant, je commence quand à compter les mètres
    - le mécano voit tout lui-même, je dois quand même lui annoncer les distances
    - la rame est lourde et ça descend, j’annonce la distance plus tôt
    - décompte avant accostage
    - dois-je guider le mécanicien pour placer un wagon pile devant la rampe
  de:
    - wann muss der Rangierleiter Distanzangaben machen
    - Lokführer an stehende Wagen heranzählen
    - Entfernungsangaben bei direkt geführter Rangierfahrt weglassen
    - wie früh bei schwerer Last die Distanz ansagen
    - wir drücken auf die Wagen zu, wann fange ich an runterzuzählen
    - der Lokführer sieht selber, muss ich die Meter trotzdem ansagen
    - Distanzangaben Rangieren
    - der Wagen soll punktgenau an der Rampe stehen, muss ich Distanzen durchgeben
  it:
    - indicazioni di distanza per accostare
    - quando il capomanovra deve contare i metri
    - ci avviciniamo ai carri, quando comincio a contare i metri
    - indicazioni di distanza
    - il macchinista vede da solo, posso tralasciare le distanze e l’ordine di fermare
  en:
    - counting down distances to the driver
    - are distance calls needed when the driver can see
    - when do I start counting the driver down to the wagons
    - calling distances
    - do I call distances to spot a wagon at an exact place
pct-4:2.5.4:
  fr:
    - dois-je répéter l’ordre arrêter en manœuvre
    - quittancer chaque indication de distance ou seulement la première
    - le mécano ne ralentit pas malgré mon décompte
    - faut-il confirmer les ordres de manœuvre donnés par gestes
    - collationner avant d’exécuter l’ordre de manœuvre
    - je lui annonce les mètres et il ne ralentit pas
    - le manœuvre crie arrêter, je réponds ou je freine d’abord
    - je dois répéter chaque distance qu’il me donne à la radio
    - il me commande par gestes, je dois confirmer
    - quittance ordres de manœuvre
    - la première distance vient avec l’ordre d’avancer, une seule quittance suffit-elle
  de:
    - muss ich anhalten beim Rangieren quittieren
    - jede Distanzangabe wiederholen oder nur die erste
    - Lokführer bremst trotz Distanzangabe nicht ab
    - Handsignale und Pfiffe beim Rangieren bestätigen
    - Rangierbefehl zuerst quittieren oder zuerst ausführen
    - Quittieren und Ausführen der Befehle
    - ich zähle runter und er wird einfach nicht langsamer
    - der Rangierer ruft anhalten, antworte ich oder bremse ich zuerst
    - muss ich wagenlang und halbe am Funk wiederholen
    - Handzeichen quittieren
    - die erste Distanz kommt zusammen mit dem Fahrbefehl, genügt einmal quittieren
  it:
    - devo quietanzare l’ordine fermare in manovra
    - il macchinista non rallenta dopo l’indicazione di distanza
    - quietanza ed esecuzione degli ordini
    - gli conto i metri e lui non rallenta
    - devo ripetere l’ordine di fermare
    - gli ordini dati a gesti o col fischietto vanno confermati
  en:
    - which shunting commands must be read back
    - driver not slowing after my distance call
    - I’m counting him down and he isn’t slowing
    - do I read back a stop order when shunting
pct-4:2.5.5:
  fr:
    - le nain s’ouvre, puis-je repartir sans nouvel ordre
    - redémarrer de soi-même après un arrêt au signal de manœuvre
    - entente avec le chef de manœuvre pour continuer à l’ouverture
    - faut-il attendre un nouvel en avant devant le nain
    - le nain se rouvre, je repars tout seul ou j’attends le chef de manœuvre
    - je peux dire au mécano d’y aller dès que ça s’ouvre
    - repartir sans nouvel ordre
  de:
    - Zwerg geht auf, darf ich ohne neuen Fahrbefehl weiter
    - selbständig weiterfahren nach Halt vor dem Rangiersignal
    - Absprache mit dem Rangierleiter über Weiterfahrt bei Signalöffnung
    - nach Halt am Zwergsignal auf vorwärts warten
    - Weiterfahrt nach Halt vor Signal
    - der Zwerg geht wieder auf, darf ich ohne den Rangierleiter weiter
    - selbständig weiterfahren nach Halt beim Rangieren
  it:
    - il nano si apre, posso ripartire senza nuovo ordine
    - proseguire da solo dopo la fermata al segnale di manovra
    - proseguimento della manovra dopo fermata al segnale
    - il nano si riapre, riparto da solo o aspetto il capomanovra
  en:
    - may I restart by myself when the dwarf clears
    - moving off after a shunt signal stop without a new command
    - the dwarf has cleared again, can I go without the shunter’s word
pct-4:2.5.6:
  fr:
    - que faire quand l’atteleur dit coupé
    - décoller la loc de la rame après le dételage
    - de combien avancer pour laisser sortir le manœuvre
    - annonce que la machine est décrochée
    - le collègue me crie coupé, je fais quoi avec ma loc
    - j’ai décroché la machine et je suis encore entre les tampons
    - décoller après dételage
  de:
    - was tun nach der Meldung abgehängt
    - Lok nach dem Entkuppeln vom Zug wegfahren
    - wie weit abrücken damit der Rangierer herauskommt
    - Kuppler steht nach dem Abhängen noch zwischen Lok und Wagen
    - Wegbewegen nach Abhängen
    - der Rangierer ruft abgehängt, wie weit ziehe ich weg
    - ich habe die Lok abgekuppelt und stehe noch dazwischen
    - Lok abrücken
  it:
    - cosa fare dopo l’annuncio sganciato
    - scostare la locomotiva per far uscire il manovratore
    - allontanare il veicolo motore dopo lo sganciamento
    - il manovratore grida sganciato, di quanto mi allontano
    - ho staccato la loc e sono ancora tra i respingenti, chi mi fa spazio
  en:
    - drawing the loco clear after uncoupling
    - shunter says uncoupled, how far do I move off
    - shunter says I’m unhooked, do I ease away to let him out
    - I have unhooked the engine and am still trapped between the buffers
pct-4:2.6.1:
  fr:
    - qui regarde la voie pendant la manœuvre
    - faut-il une lampe en tête du refoulement de nuit
    - éclairer les signaux réfléchissants en manœuvrant dans un tunnel ou le brouillard
    - après un nain oblique, dois-je m’attendre à des wagons
    - pouvoir s’arrêter devant un véhicule dans une gare sans nains
    - je suis sur le wagon de tête dans le noir, il me faut une lampe
    - qui doit regarder devant pendant qu’on refoule
    - le nain montre prudence, je dois m’attendre à trouver des wagons
    - je manœuvre dans le brouillard et les panneaux ne sont pas éclairés
  de:
    - wer beobachtet beim Rangieren den Fahrweg
    - Stirnlampe an der Spitze beim Schieben in der Nacht
    - reflektierende Signale beim Rangieren im Tunnel oder Nebel anleuchten
    - nach Zwerg Fahrt mit Vorsicht mit Wagen rechnen
    - ohne Zwergsignale vor Fahrzeugen anhalten können
    - Beobachten des Fahrweges
    - ich stehe nachts vorne auf dem Wagen, brauche ich eine Stirnlampe
    - wer muss beim Rangieren nach vorne schauen
    - der Zwerg zeigt Vorsicht, muss ich mit Wagen im Gleis rechnen
  it:
    - chi osserva il percorso durante la manovra
    - serve una lampada in testa alla manovra di notte
    - osservazione dell’itinerario
    - manovro al buio sul primo carro, mi serve la torcia
    - chi osserva il percorso di manovra
    - dopo un segnale basso su prudenza devo aspettarmi dei vagoni
  en:
    - who keeps lookout during a shunt
    - torch on the leading wagon when shunting in the dark
    - riding the leading wagon in the dark, do I need a torch
    - who keeps lookout when shunting
    - the dwarf shows caution, must I be able to stop short of wagons
pct-4:2.6.2:
  fr:
    - loc en tête en manœuvre, qui est responsable de regarder
    - le manœuvre sur la machine doit-il aider à observer
    - observation du parcours par le mécanicien en manœuvre directe
    - responsabilité des nains quand je tire les wagons
    - le manœuvre est avec moi en cabine, qui surveille la voie
    - je suis sur la loc à côté du mécano, je dois aussi regarder
    - observation en manœuvre directe
  de:
    - Lok voraus beim Rangieren, wer ist fürs Schauen verantwortlich
    - muss der mitfahrende Rangierer mitbeobachten
    - Fahrwegbeobachtung bei direkt geführter Rangierfahrt
    - gezogene Rangierfahrt, wer achtet auf die Zwerge
    - Fahrweg beobachten, direkt geführte Rangierfahrt
    - der Rangierer fährt bei mir im Führerstand mit, wer schaut auf den Fahrweg
    - direkt geführt rangieren Verantwortung Beobachtung
  it:
    - chi guarda il percorso nella manovra a guida diretta
    - il manovratore sulla loc deve aiutare a osservare
    - il manovratore è in cabina con me, chi guarda il binario
  en:
    - lookout duty when the loco leads the shunt
    - must a shunter riding in the cab help watch
    - the shunter’s in my cab, which of us watches the road
pct-4:2.6.3:
  fr:
    - je ne vois plus le chef de manœuvre
    - perte du contact visuel en refoulant aux gestes
    - le manœuvre disparaît dans la courbe, ralentir ou stopper
    - quelle allure sans liaison visuelle
    - je ne vois plus le collègue qui me fait les signes
    - le manœuvre a disparu derrière les wagons dans la courbe, je continue
    - je refoule aux gestes et j’ai perdu sa lanterne de vue
    - perte contact visuel
  de:
    - ich sehe den Rangierleiter nicht mehr
    - Sichtverbindung beim Schieben mit Handsignalen verloren
    - Rangierer verschwindet im Bogen, bremsen oder anhalten
    - wie schnell ohne Sichtkontakt zum Rangierleiter
    - Sichtverbindung zum RL verloren
    - ich sehe den Rangierer, der mir winkt, plötzlich nicht mehr
    - er ist in der Kurve hinter den Wagen verschwunden, fahre ich weiter
    - Sichtverbindung verloren
  it:
    - non vedo più il capomanovra
    - perso il contatto visivo durante la spinta
    - non vedo più il manovratore che mi fa i segni
    - perso contatto visivo
    - il capomanovra è sparito dietro la curva, proseguo a passo d’uomo
  en:
    - lost sight of the shunter
    - hand signals out of view while propelling
    - the shunter waving me back has vanished behind the wagons
    - lost sight of shunter
    - how slowly must I go when I cannot see the shunter’s hand signals
pct-4:2.6.4:
  fr:
    - passer un sectionnement panto levé en manœuvre
    - faut-il baisser le pantographe sous un isolateur de section
    - caténaire sous tension des deux côtés en manœuvrant
    - franchir une isolation de section avec le tracteur électrique
    - je manœuvre sous un sectionnement, je dois baisser le panto
    - il y a du jus des deux côtés de l’isolateur, je passe archet levé
  de:
    - Streckentrennung beim Rangieren mit gehobenem Stromabnehmer
    - muss der Bügel beim Streckentrenner runter
    - Fahrleitung beidseits eingeschaltet, Trennstelle befahren
    - Gleistrenner mit der Rangierlok passieren
    - ich rangiere unter einer Streckentrennung durch, muss der Bügel runter
    - Streckentrenner beidseitig eingeschaltet befahren
  it:
    - passare un sezionamento in manovra col pantografo alzato
    - devo abbassare sotto l’isolatore di sezione
    - manovro sotto un sezionamento, devo abbassare il pantografo
  en:
    - shunting through a section insulator with pantograph up
    - overhead live on both sides of the gap
    - shunting under a section insulator, can the pan stay up
pct-4:2.7.1:
  fr:
    - manœuvrer dans la rue au milieu des voitures
    - le code de la route vaut-il pour une manœuvre sur chaussée
    - vitesse de manœuvre en zone de chemin de fer routier
    - marche à vue en manœuvre sur voie dans la route
    - je manœuvre dans la rue au milieu des autos, je roule comment
    - mes wagons passent sur la chaussée, le code de la route compte aussi
    - manœuvre zone routière vitesse
    - qui fixe l’allure maximale quand la manœuvre emprunte la chaussée
  de:
    - Rangieren im Strassenbahnbereich
    - gilt das Strassenverkehrsrecht für die Rangierfahrt
    - wie schnell rangieren wenn das Gleis in der Strasse liegt
    - mit Wagen zwischen Autos durchs Quartier fahren
    - Rangierbewegungen im Strassenbahnbereich
    - ich rangiere mitten auf der Strasse zwischen Autos, was gilt
    - Rangieren im Strassenbahnbereich Strassenverkehrsrecht
    - muss ich auf Sicht rangieren, wenn das Gleis in der Fahrbahn liegt
  it:
    - manovra su binario in sede stradale
    - vale il codice della strada per la manovra
    - manovro in mezzo alla strada tra le auto, cosa vale
    - con i vagoni sulla carreggiata devo marciare a vista
  en:
    - shunting along a street
    - do road traffic rules apply to a shunt on the roadway
    - I’m shunting down a street among cars, do road rules apply
    - must staff direct the traffic while we shunt along the road
pct-4:2.7.2:
  fr:
    - passage à niveau sans feux ni croix en manœuvre
    - qui désigne les passages où il faut arrêter les voitures à la main
    - où est-il écrit quels PN doivent être gardés par le personnel
    - ce passage n’a ni feux ni barrières, où voir si je dois arrêter les autos
    - qui désigne les passages à niveau à garder en manœuvre
  de:
    - Bahnübergang ohne Strassensignalisation beim Rangieren
    - wer bestimmt an welchen Übergängen Personal den Verkehr regelt
    - wo steht welche unsignalisierten Übergänge zu bewachen sind
    - Bahnübergänge ohne strassenseitige Signalisierung
    - der Übergang hat kein Blinklicht, wo steht, ob ich die Autos aufhalten muss
  it:
    - passaggio a livello senza segnaletica stradale in manovra
    - chi stabilisce dove il personale regola il traffico
    - dove leggo a quali passaggi senza segnali devo fermare le auto
  en:
    - shunting over an unsigned road crossing
    - which crossings need staff to stop traffic
    - which unsigned crossings need flagging when shunting
pct-4:2.7.3:
  fr:
    - avec quoi arrêter les autos pendant la manœuvre
    - drapeau ou lanterne pour régler la circulation routière
    - faire la circulation au passage à niveau
    - je dois stopper les autos pour laisser passer la manœuvre, avec quoi
    - drapeau rouge circulation routière
  de:
    - womit halte ich beim Rangieren die Autos an
    - Flagge oder Laterne für die Verkehrsregelung
    - Strassenverkehr von Hand stoppen
    - Verkehrsregelung durch Mitarbeitende
    - ich muss für die Rangierfahrt die Autos anhalten, womit winke ich
    - rote Flagge Strassenverkehr
  it:
    - con cosa fermare le auto durante la manovra
    - bandiera rossa per regolare il traffico
    - devo fermare le auto per la manovra, cosa tengo in mano
  en:
    - what do I use to stop cars for a shunt
    - flagging road traffic
    - what do I hold up to stop cars for a shunt
pct-4:2.8.1:
  fr:
    - où une manœuvre doit-elle s’arrêter au plus tard
    - aiguille mal tournée prise par le talon, où stopper
    - dernier point d’arrêt après un assentiment verbal
    - point d’arrêt limite en manœuvre
    - je manœuvre et l’aiguille devant moi est mal tournée côté talon, je m’arrête où
    - le poste m’a dit jusqu’à la quatre, où dois-je être arrêté au plus tard
    - où une manœuvre doit-elle stopper dernier délai
    - point d’arrêt limite manœuvre
    - le poste m’a donné la voie par radio, puis-je rouler au-delà
  de:
    - wo muss die Rangierfahrt spätestens halten
    - Weiche von hinten falsch gestellt, wo anhalten
    - spätester Halteort nach mündlicher Zustimmung
    - vor welchen Punkten ist beim Rangieren Schluss
    - spätester Halteort der Rangierbewegung
    - die Weiche vor mir liegt von hinten falsch, wo halte ich beim Rangieren
    - wo muss ich mit der Rangierfahrt allerspätestens stehen
    - spätester Halteort Rangierbewegung
    - der Fdl hat mir per Funk ein Zielgleis genannt, darf ich darüber hinaus
  it:
    - dove deve fermarsi al più tardi la manovra
    - scambio preso di calcio in posizione sbagliata, dove fermare
    - lo scambio di calcio è girato male, dove mi fermo in manovra
    - punto ultimo di fermata manovra
    - arrivo di calcio su uno scambio girato male, dove mi fermo in manovra
  en:
    - latest stopping point for a shunt
    - trailing points set against me, where do I stop
    - trailing points are set against my shunt, where do I stop
    - latest stopping point shunting
pct-4:2.8.2:
  fr:
    - accoster des wagons à l’arrêt, doivent-ils être calés
    - à combien de mètres s’arrêter d’un wagon en réparation
    - puis-je tamponner une citerne en cours de dépotage
    - se mettre sur une rame en préchauffage
    - crocher et brancher l’air sur des voitures préchauffées
    - les wagons bougent quand j’appuie
    - je vais venir contre des wagons, ils doivent être freinés avant
    - la citerne est encore branchée au tuyau, je peux m’approcher jusqu’où
    - les voitures sont au câble de chauffage, je peux accoster et crocher
    - les wagons ont bougé quand j’ai appuyé
    - combien de mètres avant un wagon en réparation
  de:
    - an stehende Wagen anfahren, müssen sie gesichert sein
    - wie viele Meter Abstand zu Wagen in Reparatur
    - darf ich an einen Kesselwagen am Schlauch anfahren
    - an vorgeheizte Komposition ansetzen
    - Wagen an der Vorheizanlage kuppeln und schlauchen
    - Wagen rollen beim Andrücken weg
    - Anfahren an Fahrzeuge
    - ich fahre an stehende Wagen an, müssen die festgebremst sein
    - der Kesselwagen wird noch abgepumpt, wie nah darf ich ran
    - die Wagen hängen am Heizkabel, darf ich anfahren und kuppeln
    - Abstand zu Wagen in Reparatur
  it:
    - accostare a vetture in preriscaldamento
    - a quanti metri fermarsi da un carro in riparazione
    - posso accostare a una cisterna in travaso
    - la cisterna è ancora attaccata al tubo, quanto posso avvicinarmi
    - accostare carrozze in preriscaldamento
    - a quanti metri mi fermo da un vagone in riparazione
    - posso accostare e agganciare carrozze attaccate al preriscaldamento
  en:
    - buffering up to standing wagons
    - how far to stop from a tank wagon being discharged
    - coupling to coaches on shore supply
    - coaches are on shore heating, can I buffer up and couple
    - how far from a wagon being repaired
    - may I buffer up to a tank wagon that is still being pumped out
pct-4:2.8.3:
  fr:
    - le wagon dépasse la limite de garage
    - garer franc de l’aiguille
    - les tampons peuvent-ils dépasser le nain
    - laisser des wagons sans engager le gabarit de la voie voisine
    - mon dernier tampon dépasse un peu le nain, je peux laisser comme ça
    - je laisse les wagons près de l’aiguille, jusqu’où sans gêner l’autre voie
    - garer hors profil
    - le chargement de mon wagon garé déborde au-delà du signal limite de garage
  de:
    - Wagen ragt über das Sicherheitszeichen
    - profilfrei abstellen
    - dürfen die Puffer über den Zwerg hinausstehen
    - wie nah an der Weiche darf ich Wagen stehen lassen
    - mein Puffer ragt etwas über den Zwerg, kann ich so stehen lassen
    - wie nah an der Weiche darf ich Wagen abstellen
    - profilfrei Sicherheitszeichen
    - die Ladung des abgestellten Wagens steht über das Sicherheitszeichen hinaus
  it:
    - carro oltre il segnale di sicurezza dello scambio
    - posteggiare i veicoli fuori sagoma del binario vicino
    - il respingente sporge oltre il nano, posso lasciare così
    - sostare fuori sagoma scambio
    - quanto vicino allo scambio posso lasciare i vagoni senza ingombrare
  en:
    - wagon left foul of the points
    - stabling inside the clearance marker
    - my buffers stick out past the dwarf, can I leave it
    - stabled foul of points
    - may a parked wagon’s buffers stick out past the dwarf signal
pct-4:2.9.1:
  fr:
    - jusqu’où tirer avant de rebrousser en manœuvre
    - dois-je parcourir tout l’itinéraire jusqu’au nain fermé
    - changer de sens avant d’avoir dépassé le nain opposé
    - s’arrêter sur les aiguilles pour repartir dans l’autre sens
    - je dois rebrousser, je tire jusque derrière quel nain
    - je peux m’arrêter sur les aiguilles pour repartir dans l’autre sens
    - faut-il parcourir tout l’itinéraire de manœuvre
    - puis-je faire demi-tour au milieu de l’itinéraire de manœuvre
  de:
    - wie weit ausziehen vor dem Richtungswechsel
    - muss ich die Rangierfahrstrasse ganz abfahren
    - wenden hinter dem Zwerg der Gegenrichtung
    - Sägefahrt, auf den Weichen anhalten
    - ich mache eine Sägefahrt, muss ich bis hinter den Gegenzwerg ziehen
    - darf ich zum Wenden auf der Weiche stehen bleiben
    - Rangierfahrstrasse ausfahren
    - darf ich mitten in der Rangierfahrstrasse umkehren
  it:
    - fin dove avanzare prima di invertire la manovra
    - devo percorrere tutto l’itinerario fino al nano chiuso
    - devo invertire la marcia, fin dietro quale nano vado
    - per invertire la marcia devo superare il segnale basso opposto
  en:
    - how far to draw forward before setting back
    - must I clear the opposing dwarf before reversing
    - I’m reversing my shunt, must I get behind the opposite dwarf
    - may I change direction before clearing the dwarf for the opposite way
pct-4:2.9.2:
  fr:
    - refermer un nain déjà ouvert
    - reprendre un signal de manœuvre donné par erreur
    - qui prévenir avant de retirer l’assentiment à une manœuvre
    - remettre le nain à l’arrêt alors que la manœuvre roule
    - j’ai ouvert le nain par erreur, je peux le refermer direct
    - je veux reprendre le signal à la manœuvre pour faire passer un train
    - refermer un nain
  de:
    - offenes Zwergsignal zurücknehmen
    - Rangiersignal irrtümlich geöffnet, wieder schliessen
    - wen verständigen vor Rücknahme der Rangierzustimmung
    - Zwerg auf Halt stellen während die Rangierfahrt rollt
    - Rücknahme Fahrt zeigender Zwergsignale
    - ich habe den falschen Zwerg geöffnet, darf ich ihn einfach zurücknehmen
    - wen verständige ich, bevor ich das Rangiersignal wieder schliesse
    - Zwergsignal Rücknahme
  it:
    - richiudere un segnale nano già aperto
    - ritirare il consenso a una manovra in corso
    - ho aperto il nano per sbaglio, posso richiuderlo subito
    - ho aperto il segnale basso sbagliato, posso richiuderlo mentre la manovra si muove
  en:
    - putting a cleared dwarf back to stop
    - taking a shunt signal away from a move
    - I cleared the wrong dwarf, can I just put it back
    - I cleared the wrong dwarf, must the shunt stop before I put it back
pct-4:2.9.3:
  fr:
    - détruire un itinéraire de manœuvre
    - quand puis-je déverrouiller les aiguilles d’une manœuvre
    - annuler le parcours alors que la manœuvre est en mouvement
    - libérer l’enclenchement après le passage de la manœuvre
    - la manœuvre roule encore, je peux déjà annuler son itinéraire
    - je veux déverrouiller l’aiguille derrière la manœuvre
    - destruction itinéraire de manœuvre
  de:
    - Rangierfahrstrasse auflösen
    - wann darf ich den Weichenverschluss beim Rangieren aufheben
    - Fahrweg löschen solange die Rangierbewegung noch fährt
    - Verschluss nach Befahren durch Rangierfahrt zurücknehmen
    - Auflösen von Verschlüssen und Fahrstrassen
    - die Rangierfahrt rollt noch, darf ich die Fahrstrasse schon auflösen
    - Verschluss aufheben Rangieren
  it:
    - sciogliere un percorso di manovra
    - quando togliere il bloccaggio degli scambi alla manovra
    - la manovra è ancora in moto, posso annullare il percorso
    - la manovra è ancora in moto, posso già cancellare il suo percorso
  en:
    - cancelling a shunt route
    - when may I release the locking under a shunting move
    - the shunt’s still rolling, can I cancel its route
    - must the shunt be at a stand before I release the route locking
pct-4:3.1:
  fr:
    - puis-je refouler sans personne en tête
    - pousse non accompagnée conditions
    - combien de mètres de wagons devant ma cabine sans accompagnant
    - reculer seul sur un passage à niveau à croix de Saint-André
    - pousser seul en pleine voie, longueur admise
    - mauvaise visibilité un instant en refoulant seul
    - manœuvrer sans changer de cabine
    - j’ai un wagon devant ma loc et personne dessus, je peux y aller
    - je veux reculer un bout sans changer de cabine, c’est permis
    - je pousse seul et il y a un passage à niveau sans barrières
    - je pousse sans guide et je ne vois rien sur quelques mètres
    - combien de mètres de wagons devant ma cabine sans accompagnateur
    - conditions pousse non accompagnée
    - puis-je refouler sans accompagnant là où la voie est dans la rue
    - qui désigne les gares où l’on pousse seul jusqu’à cent mètres
    - dois-je contrôler le parcours avant de reculer sans personne devant
  de:
    - darf ich ohne Begleiter an der Spitze zurücksetzen
    - unbegleitetes Schieben Bedingungen
    - wie viele Meter darf der Führerstand hinter der Spitze sein
    - allein rückwärts über Bahnübergang mit Andreaskreuz
    - unbegleitete Rückwärtsbewegung auf der Strecke, zulässige Länge
    - kurz schlechte Sicht beim Schieben ohne Rangierer
    - rangieren ohne den Führerstand zu wechseln
    - ich habe einen Wagen vor der Lok und niemand steht vorne drauf
    - darf ich ein Stück zurücksetzen, ohne den Führerstand zu wechseln
    - ich schiebe allein und es kommt ein Übergang nur mit Andreaskreuz
    - wie viele Meter darf ich ohne Mann an der Spitze schieben
    - unbegleitetes Schieben
    - darf ich im Strassenbahnbereich ohne Begleiter rückwärts fahren
    - in welchen Bahnhöfen darf man bis hundert Meter unbegleitet schieben
    - muss der Fahrweg bis ins Zielgleis stehen, bevor ich allein zurücksetze
  it:
    - spinta non accompagnata
    - posso retrocedere senza nessuno in testa
    - quanti metri tra cabina e testa della manovra
    - spinta non scortata
    - ho un carro davanti alla loc e nessuno sopra, posso spingere
    - quanti metri per la spinta non accompagnata
    - posso fare retromarcia senza cambiare cabina e senza nessuno davanti
    - quanti metri di vagoni posso spingere senza accompagnatore
  en:
    - propelling with nobody on the leading end
    - how far behind the front may my cab be
    - setting back alone without changing ends
    - can I push a wagon with nobody riding the front
    - backing up without changing cabs
    - may I reverse alone over an open crossing without changing ends
pct-4:3.2.1:
  fr:
    - quand annoncer lourd au sabotier
    - à partir de combien de tonnes un wagon lancé est lourd
    - le sabotier n’arrive pas à poser à temps
    - attendre le prêt des enrayeurs avant de lancer
    - je n’arrive plus à poser mes sabots à temps, ça vient trop vite
    - je peux lancer avant que le gars aux sabots ait dit prêt
    - dès combien de tonnes je crie lourd
    - faut-il dire d’avance aux sabotiers dans quel ordre arrivent les wagons
  de:
    - wann dem Hemmschuhleger schwer zurufen
    - ab wie vielen Tonnen gilt ein ablaufender Wagen als schwer
    - Hemmschuhleger kommt nicht nach mit Auflegen
    - Bereitschaft der Hemmschuhleger vor dem Abstossen abwarten
    - ich komme mit dem Hemmschuhlegen nicht nach, die Wagen kommen zu dicht
    - darf ich abstossen, bevor der Hemmschuhleger bereit ist
    - ab wie vielen Tonnen rufe ich schwer
    - müssen die Hemmschuhleger die Reihenfolge der Abläufe vorher kennen
  it:
    - informare chi posa le scarpe sulla successione dei lanci
    - da quante tonnellate si annuncia pesante
    - staffista significato
    - non faccio in tempo a posare le staffe, arrivano troppo in fretta
    - quando annunciare carro pesante
    - non faccio in tempo a posare le staffe, come fermo i lanci
  en:
    - warning the skid men of a heavy wagon
    - skid layer cannot keep up with the cuts
    - wagons are coming faster than I can lay skids
    - when to call heavy
pct-4:3.2.2:
  fr:
    - avec quel élan lancer un wagon
    - doser la force du coup de tampon
    - qui estime la vitesse d’un lancer
    - de quoi dépend la vitesse à donner aux wagons lancés
    - je donne un coup de tampon, avec combien d’élan j’envoie le wagon
    - de quoi dépend la vitesse d’un lancer
  de:
    - mit wie viel Schwung abstossen
    - Stossgeschwindigkeit bemessen
    - wer bestimmt wie stark der Stoss sein soll
    - Gewicht und Laufweg beim Abstossen berücksichtigen
    - Abstossen, Geschwindigkeit des Stosses
    - mit wie viel Schwung soll ich den Wagen wegschubsen
    - Abstossgeschwindigkeit abschätzen
  it:
    - con quanta forza dare il colpo ai carri
    - chi calcola la velocità del colpo
    - con quanto slancio do il colpo al carro
    - con quanto slancio do il colpo perché il carro arrivi al punto giusto
  en:
    - how hard to kick a wagon
    - judging speed for loose shunting
    - how hard should I kick this wagon
    - how hard should I kick a wagon given its weight and the slope
pct-4:3.2.3:
  fr:
    - où est-il interdit de lancer des wagons
    - laisser couler de nuit sans éclairage
    - lancer vers une voie traversée par les voyageurs
    - lancer en direction d’une pente, jusqu’à combien de pour mille
    - laisser rouler un wagon vers un portail de dépôt ou un pont-bascule
    - lancer vers une plaque tournante, un chariot ou des trucks
    - lancer sur un passage à niveau non gardé ou dans la chaussée
    - lancer vers un itinéraire de train
    - il fait nuit et le faisceau n’est pas éclairé, je peux lancer
    - je veux envoyer un wagon tout seul vers la remise ou la bascule
    - des voyageurs traversent la voie où je veux laisser rouler le wagon
    - ça descend derrière, je peux quand même donner un coup de tampon
    - lancer vers une plaque tournante ou un passage à niveau
    - endroits où le lancer est interdit
    - faut-il quelqu’un au frein à main pour lancer vers une légère descente
    - peut-on charger un wagon sur un truck en le lançant
  de:
    - wo ist Abstossen verboten
    - Ablaufenlassen im Dunkeln ohne Gleisbeleuchtung
    - Stoss gegen Gleise die Reisende überqueren
    - Abstossen Richtung Gefälle, bis wie viel Promille
    - Wagen gegen Remisentor oder Gleiswaage rollen lassen
    - Stoss auf Drehscheibe, Schiebebühne oder Rollschemel
    - Abstossen über ungesicherten Bahnübergang oder Strassengleis
    - Ablauf in Richtung einer Zugfahrstrasse
    - anlagebedingte Einschränkungen, Ablaufen und Abstossen
    - es ist dunkel und die Gleisbeleuchtung fehlt, darf ich abstossen
    - ich will einen Wagen Richtung Depottor oder Waage rollen lassen
    - Reisende queren das Gleis, in das ich abstossen will
    - bis zu welchem Gefälle darf man ablaufen lassen
    - Abstossverbot Drehscheibe Bahnübergang
    - braucht es beim Abstossen gegen ein leichtes Gefälle eine besetzte Handbremse
  it:
    - dove sono vietati colpi e lanci
    - lanciare carri al buio senza illuminazione
    - colpo verso una rimessa o una pesa
    - è buio e non c’è illuminazione, posso lanciare i carri
    - dove è vietato il colpo
    - è buio e il piazzale non è illuminato, posso lanciare i carri
    - posso dare un colpo verso il portone della rimessa o la pesa
  en:
    - places where loose shunting is banned
    - kicking wagons towards a falling gradient
    - letting wagons roll towards shed doors or a turntable
    - can I let a wagon roll loose towards the shed doors
    - places where kicking is banned
    - may I kick wagons towards a track that passengers walk across
pct-4:3.2.4:
  fr:
    - quels wagons ne doivent pas être lancés
    - peut-on passer une voiture occupée ou un wagon-lits à la bosse
    - lancer une citerne à gaz à bande orange
    - laisser couler une machine de chantier ou une voiture de commande
    - quels véhicules exigent deux sabots ou un frein à main tenu
    - débrancher des wagons portant une longue charge commune
    - lancer contre un wagon prudence ou en réparation
    - laisser couler des voitures vides ou des trucks chargés
    - j’ai une citerne avec une bande orange, je peux l’envoyer à la butte
    - il y a des gens dans la voiture, je peux la lancer
    - je peux laisser rouler un wagon contre une voiture-restaurant ou une machine de chantier
    - deux wagons portent les mêmes longs rails, ils passent à la bosse
    - quels wagons exigent deux sabots ou un frein à main tenu
    - véhicules interdits de lancer
    - peut-on lancer un wagon dont la cargaison a glissé
    - une voiture vide à frein magnétique peut-elle passer à la butte
    - un groupe de plus de quarante mètres peut-il être lancé
    - le wagon de tête a des freins à disques, comment l’enrayer après un lancer
    - lancer un tracteur dans un groupe dont le frein à main est tenu
    - laisser couler des wagons reliés par une flèche d’attelage
    - puis-je lancer vers une citerne en cours de transvasement
    - le wagon porte une inscription qui interdit la bosse
  de:
    - welche Wagen dürfen nicht abgestossen werden
    - besetzte Reisezugwagen oder Speisewagen über den Ablaufberg
    - Gaskesselwagen mit orangem Streifen abstossen
    - Baumaschine oder Steuerwagen ablaufen lassen
    - welche Fahrzeuge brauchen zwei Hemmschuhe oder bediente Handbremse
    - Ablaufverbot bei Langgut über mehrere Wagen
    - Stoss gegen Vorsichtswagen oder Wagen in Reparatur
    - leere Personenwagen oder beladene Rollschemel ablaufen lassen
    - fahrzeugbedingte Einschränkungen, Ablaufen und Abstossen
    - der Kesselwagen hat einen orangen Streifen, darf er über den Ablaufberg
    - im Wagen sitzen Leute, darf ich ihn abstossen
    - darf ich Schlafwagen, Steuerwagen oder Baumaschinen frei rollen lassen
    - welche Wagen brauchen zwei Hemmschuhe
    - Ablaufverbot Fahrzeuge Tabelle
    - darf ein Wagen mit verrutschter Ladung abgestossen werden
    - dürfen leere Reisezugwagen mit Magnetschienenbremse über den Berg
    - Wagengruppe über vierzig Meter ablaufen lassen, was gilt
    - vorne läuft ein beladener Drehgestellwagen oder einer mit Trommelbremsen auf den Hemmschuh
    - darf ein Traktor in einer Gruppe mit bedienter Handbremse abgestossen werden
    - dürfen Rollböcke oder Wagen mit Kuppelstange frei ablaufen
    - darf ich gegen Wagen an der Umfüllanlage abstossen
  it:
    - quali veicoli non si possono lanciare
    - cisterna di gas con fascia arancione sulla sella di lancio
    - carri che richiedono due scarpe o freno a mano servito
    - ho una cisterna con la fascia arancione, posso lanciarla
    - quali carri non passano sulla sella
    - una cisterna di gas con fascia arancione può passare sulla sella di lancio
    - posso lanciare una carrozza con viaggiatori a bordo o un vagone ristorante
  en:
    - vehicles that must not be humped
    - can a gas tanker be loose shunted
    - kicking wagons against occupied coaches
    - can a gas tanker with an orange stripe be humped
    - vehicles not to be loose shunted
    - can a sleeping car or tamper be sent over the hump
    - may wagons sharing one long load be loose shunted
pct-4:3.2.5:
  fr:
    - lancer une locomotive
    - faut-il un mécanicien à bord d’une automotrice lancée
    - comment arrêter une rame automotrice lancée
    - je veux lancer une loc froide, il faut quelqu’un dedans
    - lancer une automotrice
  de:
    - Lokomotive abstossen
    - muss ein abgestossener Triebwagen mit Lokführer besetzt sein
    - womit wird ein abgestossener Triebzug angehalten
    - Lok, Triebzüge und Triebwagen abstossen
    - ich will eine Lok abstossen, muss ein Lokführer drauf sein
    - Triebwagen abstossen Luftbremse
  it:
    - dare un colpo a una locomotiva
    - automotrice lanciata con macchinista a bordo
    - voglio lanciare una locomotiva, deve esserci un macchinista
    - se lancio una locomotiva o un’automotrice deve esserci un macchinista a bordo
  en:
    - loose shunting a locomotive
    - must a kicked multiple unit have a driver aboard
    - if I kick a loco, must a driver be aboard
    - must a kicked railcar have a driver aboard to brake it
pct-4:3.2.6:
  fr:
    - puis-je suivre les wagons que je viens de lancer
    - rouler derrière un lancer sur aiguilles centralisées
    - la loc continue après le coup de tampon
    - je viens de lancer un wagon, je peux rouler derrière lui
    - suivre un lancer aiguilles centralisées
  de:
    - darf ich den abgestossenen Wagen nachfahren
    - dem Stoss folgen bei zentralisierten Weichen
    - Lok rollt hinter dem Stoss her
    - ich habe abgestossen, darf ich dem Wagen im Stellwerkbereich gleich nachfahren
    - Stoss nachfahren
  it:
    - seguire i carri dopo il colpo
    - posso andare dietro al colpo con scambi centralizzati
    - ho appena lanciato un carro, posso andargli dietro
    - dopo il colpo posso correre dietro al vagone sugli scambi centralizzati
  en:
    - following wagons I have just kicked
    - chasing a loose cut over power points
    - can I chase the wagon I just kicked over powered points
    - may I chase a kicked wagon across power operated points
pct-4:3.2.7:
  fr:
    - quand tracer le parcours suivant après un lancer
    - mouvement en diagonale après un lancer
    - attendre l’arrêt de la loc qui a lancé avant de tourner les aiguilles
    - ils viennent de lancer et la loc roule encore, je trace la suite
    - quand établir un parcours en diagonale après un lancer
  de:
    - wann nach einem Stoss den nächsten Fahrweg einstellen
    - Folgefahrt oder Diagonalfahrt nach dem Abstossen
    - muss der abstossende Teil stillstehen bevor ich umstelle
    - Folgefahrten und Querfahrten nach einem Stoss
    - nach dem Stoss rollt die Lok noch, darf ich schon den nächsten Weg stellen
    - kreuzende Bewegung nach Abstossen
  it:
    - quando disporre il percorso successivo dopo un colpo
    - movimento in diagonale dopo il colpo
    - dopo il colpo la loc si muove ancora, preparo già il percorso seguente
  en:
    - setting the next route after a kick
    - must the kicking portion stop before a crossing move
    - loco’s still moving after the kick, can I set the next route
pct-4:3.3.1:
  fr:
    - tirer des wagons avec un câble
    - longueur minimale de la prolonge
    - combien de tonnes à la prolonge
    - puis-je remorquer un wagon avec une chaîne ou une corde nouée
    - où se tenir si la prolonge casse
    - je veux tirer des wagons avec une corde, combien de tonnes au plus
    - mon câble a un nœud, je peux prendre une chaîne à la place
    - je me mets où au cas où le câble pète
    - longueur minimale prolonge
    - le camion qui hale les wagons peut-il rouler entre les rails
    - faut-il tendre doucement le câble avant de tirer
    - le crochet de la prolonge doit-il avoir une poignée
  de:
    - Wagen mit dem Seil ziehen
    - wie lang muss das Rangierseil mindestens sein
    - wie viele Tonnen am Schleppseil
    - darf ich eine Kette oder ein geknotetes Seil nehmen
    - wo stehen falls das Zugseil reisst
    - ich will Wagen mit dem Seil ziehen, wie schwer dürfen sie sein
    - das Seil hat einen Knoten, geht auch eine Kette
    - wo stehe ich, falls das Seil reisst
    - Mindestlänge Rangierseil
    - darf der Lastwagen beim Seilzug im Gleis der Wagen fahren
    - muss ich das Rangierseil zuerst sachte spannen
    - braucht der Haken am Zugseil einen Handgriff
  it:
    - tirare i carri con la fune
    - lunghezza e peso massimo per la manovra con fune
    - voglio tirare dei carri con la fune, quante tonnellate
    - posso usare una catena al posto della fune
    - posso trainare un vagone con una catena o una fune annodata
  en:
    - towing wagons with a rope
    - can I use a chain to pull a wagon
    - can I tow wagons with a chain or knotted rope
    - tow rope length and weight
    - where do I stand in case the tow rope snaps
pct-4:3.3.2:
  fr:
    - charge maximale au cabestan
    - déplacer des wagons au treuil
    - combien de tonnes sur l’œillet de halage
    - qui peut autoriser un tonnage plus élevé au treuil
    - je tire les wagons au treuil, je peux en prendre combien
    - le câble du cabestan est dans l’œillet latéral, quel poids maximum
    - le câble du treuil est au crochet de traction, quelle charge est admise
  de:
    - Höchstlast am Spill
    - Wagen mit der Seilwinde verschieben
    - wie viele Tonnen an Seilhaken oder Seilöse
    - wer darf höhere Lasten für die Spillanlage festlegen
    - ich ziehe Wagen mit der Winde, wie viel darf dran
    - Spill am Seilhaken Höchstgewicht
    - das Windenseil hängt am Zughaken des vordersten Wagens, welche Last gilt
  it:
    - peso massimo con argano o verricello
    - quante tonnellate all’occhiello di traino
    - manovra con l’argano
    - tiro i carri con l’argano, quanto peso posso attaccare
    - quante tonnellate posso tirare con l’argano agganciato all’occhiello
  en:
    - capstan load limit
    - winching wagons by the towing eye
    - how many tonnes can I haul with the winch
pct-4:3.3.3:
  fr:
    - où accrocher la prolonge sur le wagon
    - boucle ovale de la corde en nylon
    - fixer le câble au crochet de halage latéral
    - quel bout de la prolonge va sur la loc
    - j’accroche la corde à quel endroit du wagon
    - prolonge nylon, la boucle ovale va de quel côté
  de:
    - wo das Seil am Wagen einhängen
    - Nylonseil ovale Schlaufe
    - Schleppseil am seitlichen Seilhaken befestigen
    - welches Seilende kommt an den Zughaken der Lok
    - Befestigung am Seilhaken
    - wo am Wagen hänge ich das Seil ein
  it:
    - dove fissare la fune al carro
    - asola ovale della fune di nylon
    - dove attacco la fune al carro
    - in quale punto del vagone attacco la fune di traino
  en:
    - where to hook the tow rope on a wagon
    - which end of a nylon rope goes on the loco
    - where on the wagon do I hook the rope
    - which end of the nylon rope goes on the loco’s drawhook
pct-4:3.3.4:
  fr:
    - tirer à la prolonge un wagon sur la voie d’à côté
    - quand accrocher le câble pour envoyer le wagon sur l’autre voie
    - loc et wagon séparés par plusieurs voies, prolonge permise
    - prolonge et passage d’aiguille avec la locomotive
    - je peux tirer à la corde un wagon qui est deux voies plus loin
    - quand accrocher la prolonge pour envoyer le wagon sur la voie d’à côté
  de:
    - Wagen im Nachbargleis mit der Lok am Seil ziehen
    - wann das Seil einhängen wenn der Wagen über die Weiche soll
    - Seilzug über mehrere Gleise hinweg
    - Seilmanöver mit Triebfahrzeug an der Weiche
    - Ziehen mit Triebfahrzeugen am Rangierseil
    - darf ich mit der Lok einen Wagen im Nachbargleis am Seil ziehen
    - Seil einhängen vor oder nach der Weiche
  it:
    - trainare con la fune un carro sul binario accanto
    - quando agganciare la fune dopo lo scambio
    - con la loc posso tirare a fune un carro sul binario accanto
    - posso trainare con la fune un vagone che sta due binari più in là
  en:
    - rope shunting from the adjacent track
    - when to attach the rope if loco and wagon take different roads
    - can my loco rope a wagon on the next track
    - when do I attach the rope to tow a wagon onto the adjacent track
pct-4:3.3.5:
  fr:
    - tirer un wagon avec un camion, combien de personnes
    - le chauffeur peut-il haler seul un wagon
    - qui décroche la prolonge derrière le tracteur routier
    - je tire un wagon au câble avec le camion, je peux le faire seul
    - deuxième homme prolonge véhicule routier
  de:
    - Wagen mit Lastwagen am Seil ziehen, wie viele Leute
    - darf der Chauffeur allein einen Bahnwagen schleppen
    - wer hängt das Seil beim Strassenfahrzeug aus
    - ich ziehe den Wagen mit dem Lastwagen am Seil, geht das allein
  it:
    - trainare un carro con un camion, quante persone
    - serve un manovratore oltre all’autista
    - tiro il carro a fune col camion, posso farlo da solo
    - l’autista del camion può trainare un vagone senza un manovratore
  en:
    - staff needed to tow a wagon with a lorry
    - can the truck driver rope a wagon alone
    - roping a wagon with a lorry, do I need a second person
    - does a lorry towing wagons by rope need a shunter present
pct-4:3.3.6:
  fr:
    - comment arrêter des wagons tirés au câble
    - freiner une manœuvre au cabestan
    - sabot prêt pendant le halage à la prolonge
    - le wagon que je tire à la corde, je l’arrête comment
    - freiner manœuvre au cabestan
  de:
    - wie am Seil gezogene Wagen anhalten
    - Bremsmittel beim Rangieren mit Spill
    - Hemmschuh bereithalten beim Seilzug
    - wie bringe ich den Wagen am Seil wieder zum Stehen
  it:
    - come fermare i carri tirati con la fune
    - frenare la manovra con argano
    - come fermo il carro tirato con la fune
  en:
    - stopping wagons hauled by rope
    - braking during capstan shunting
    - how do I stop a wagon I’m hauling by rope
pct-4:3.4.1:
  fr:
    - pousser un wagon à la main
    - où me placer avec la pince à wagons
    - puis-je pousser aux tampons entre les rails
    - arrêter un wagon déplacé à bras
    - on pousse un wagon à la main, je peux pousser sur le tampon
    - je déplace un wagon à la pince, je me place où
    - manœuvre à bras
  de:
    - Wagen von Hand schieben
    - wo stehen mit Wagenrücker oder Hebeisen
    - darf ich im Gleis an den Puffern stossen
    - Handverschub jederzeit anhalten können
    - Rangieren mit mechanischen Hilfsmitteln, Wagenschieber
    - wir schieben den Wagen von Hand, darf ich am Puffer drücken
    - ich rücke einen Wagen mit dem Hebeisen, wo stehe ich
    - Wagen Handverschub
  it:
    - spingere un carro a mano
    - dove mettersi con la leva sposta carri
    - manovra a braccia o con mezzi meccanici
    - spingiamo il carro a mano, dove mi metto
    - manovra a braccia
    - spingiamo un vagone a braccia, posso stare tra le rotaie
  en:
    - pushing a wagon by hand
    - where to stand when using a pinch bar
    - we’re pushing a wagon by hand, where do I stand
    - pinch bar shunting
    - moving a wagon with a pinch bar, must I stay at its side
pct-4:3.4.2:
  fr:
    - pousser un wagon avec un élévateur ou un tracteur agricole
    - quel équipement sur un camion pour manœuvrer
    - où appuyer sur le wagon avec un engin routier
    - a-t-on le droit de manœuvrer avec un véhicule routier
    - je peux pousser le wagon avec l’élévateur ou le tracteur agricole
    - je pousse avec un camion, j’appuie à quel endroit du wagon
    - les instructions de service doivent-elles prévoir la manœuvre au camion
  de:
    - Bahnwagen mit dem Stapler verschieben
    - welche Stossvorrichtung braucht das Strassenfahrzeug
    - wo darf der Pneulader am Wagen ansetzen
    - ist Rangieren mit Lastwagen erlaubt
    - Rangierbewegungen mit Strassenfahrzeugen
    - darf ich den Wagen mit dem Gabelstapler wegdrücken
    - Rangieren mit Strassenfahrzeug Stossvorrichtung
    - muss das Verschieben mit dem Strassenfahrzeug in der Dienstanweisung vorgesehen sein
  it:
    - spingere un carro col muletto
    - dispositivo di spinta sul veicolo stradale
    - manovra con veicoli stradali
    - posso spingere il carro con il muletto
    - posso spingere un vagone col muletto o col trattore agricolo
  en:
    - pushing wagons with a forklift
    - equipment a road vehicle needs for shunting
    - can I shove a wagon with a forklift
pct-4:3.4.3:
  fr:
    - le client peut-il déplacer lui-même les wagons sur son embranchement
    - un particulier peut-il aider à pousser un wagon
    - ouvriers de l’usine qui bougent des wagons
    - aide de tiers à la manœuvre
    - les ouvriers de l’usine veulent bouger le wagon eux-mêmes, ils peuvent
    - un passant propose de m’aider à pousser le wagon
    - qui autorise et dirige un bénévole qui donne un coup de main aux wagons
  de:
    - darf der Kunde im Anschlussgleis selber Wagen verschieben
    - Privatperson hilft beim Wagenschieben
    - Firmenpersonal bewegt Bahnwagen
    - Mithilfe Dritter beim Rangieren
    - die Leute der Firma wollen den Wagen selber verschieben, dürfen sie
    - Privatpersonen helfen beim Rangieren
    - wer muss es erlauben, wenn ein Passant beim Wagenschieben anpackt
  it:
    - il cliente può spostare i carri sul raccordo
    - aiuto di privati in manovra
    - gli operai della ditta vogliono spostare il carro da soli
    - gli operai della ditta possono spostare da soli i vagoni nel raccordo
  en:
    - may siding customer staff move wagons
    - members of the public helping push a wagon
    - can the customer’s staff help me move a wagon
    - may a bystander lend a hand pushing a wagon
pct-4:3.5.1:
  fr:
    - quand puis-je monter sur la plaque tournante
    - baisser le panto sur le pont tournant
    - caler la loc avant de déplacer le chariot transbordeur
    - plaque tournante pas verrouillée
    - je veux monter sur le pont tournant avec ma loc, je vérifie quoi
    - on va me tourner sur la plaque, je baisse le panto
    - chariot transbordeur verrouillé
  de:
    - wann darf ich auf die Drehscheibe fahren
    - Stromabnehmer senken auf der Schiebebühne
    - Lok sichern bevor die Scheibe dreht
    - Drehscheibe nicht verriegelt
    - Drehscheiben und Schiebebühnen befahren
    - ich will mit der Lok auf die Drehscheibe, wann darf ich drauf
    - muss der Bügel runter, bevor die Schiebebühne fährt
  it:
    - salire sulla piattaforma girevole
    - abbassare il pantografo sul carro trasbordatore
    - piattaforme girevoli e carrelli trasbordatori
    - salgo sulla piattaforma girevole, devo abbassare il pantografo
    - devo abbassare il pantografo e frenare la loc prima che la piattaforma giri
  en:
    - driving onto a turntable
    - securing a loco before the traverser moves
    - when can I drive onto the turntable or traverser
    - must the turntable be locked before I drive onto it
pct-4:3.5.2:
  fr:
    - c’est quoi un wagon prudence
    - manœuvrer un wagon de bétail ou de fruits
    - étiquette à manœuvrer avec précaution
    - prévenir les collègues d’un wagon de matières dangereuses ou de chars
    - j’ai des vaches ou des pommes dans un wagon, je préviens l’équipe
    - ce wagon porte des chars ou des autos, faut-il y aller doucement
    - un wagon chargé d’engins de chantier est-il à manœuvrer avec ménagement
  de:
    - was gilt als Vorsichtswagen
    - Wagen mit Vieh oder Obst rangieren
    - Zettel vorsichtig rangieren
    - Kollegen auf Gefahrgutwagen oder verladene Panzer und Autos hinweisen
    - ich habe Vieh oder Obst im Wagen, muss ich die Rangierkollegen warnen
    - der Wagen hat Panzer oder Gefahrgut geladen, muss ich sanft rangieren
    - was sind Vorsichtswagen
    - zählt ein Wagen mit verladenen Baumaschinen als Vorsichtswagen
  it:
    - quali sono i carri da manovrare con prudenza
    - manovrare carri con animali vivi o frutta
    - ho un carro con animali vivi, avviso la squadra
    - carri da manovrare con prudenza
    - nel carro ci sono animali vivi o frutta, avverto gli altri manovratori
  en:
    - which wagons count as shunt with care
    - shunting livestock or dangerous goods wagons
    - there’s livestock in this wagon, do I warn the other shunters
    - shunt with care wagons
pct-4:3.5.3:
  fr:
    - manœuvrer des wagons reliés par une barre d’attelage
    - wagon sans tampons au milieu de la manœuvre
    - où placer un véhicule au tampon arraché pour le manœuvrer
    - flèche ou élingue sur un embranchement à courbe serrée
    - ce wagon a un tampon arraché, je peux le manœuvrer au milieu de la rame
    - mes wagons sont reliés par une barre, je les place où en manœuvre
  de:
    - Wagen mit Kuppelstange rangieren
    - Fahrzeug ohne Puffer mitten in der Rangierfahrt
    - wohin mit einem Wagen mit kaputter Stossvorrichtung beim Rangieren
    - Kuppelbaum oder Schlinge im engen Anschlussgleis
    - mit Kupplungsstange verbundene Fahrzeuge
    - dem Wagen fehlt ein Puffer, darf er beim Rangieren in die Mitte
  it:
    - manovrare veicoli uniti da una barra
    - carro con respingenti rotti in mezzo alla manovra
    - al carro manca un respingente, posso manovrarlo in mezzo agli altri
    - un vagone ha perso un respingente, posso manovrarlo in mezzo agli altri
  en:
    - shunting wagons joined by a drawbar
    - wagon with missing buffers between other vehicles
    - wagon’s lost a buffer, can I shunt it between others
    - can a wagon with a smashed buffer be shunted in the middle of a rake
pct-4:3.5.4:
  fr:
    - la cargaison a glissé, comment manœuvrer ce wagon
    - chargement mal arrimé à la manœuvre
    - wagon chargé de travers, éviter les chocs
    - serrer les attelages d’un wagon à charge déplacée
    - les troncs ont glissé sur le wagon, je le manœuvre comment
    - la cargaison est mal attachée, je serre les attelages pour la déplacer
    - manœuvre chargement de travers
  de:
    - Ladung verrutscht, wie rangieren
    - schlecht gesichertes Ladegut im Rangierdienst
    - einseitig beladener Wagen ruckfrei bewegen
    - Kupplung anziehen bei verschobener Ladung
    - Rangieren bei Ladungsverschiebung
    - die Ladung ist verrutscht, wie rangiere ich den Wagen weg
    - der Wagen ist einseitig beladen, was sage ich dem Lokführer beim Rangieren
  it:
    - manovrare un carro col carico spostato
    - carico mal fissato, evitare urti
    - il carico è scivolato, come manovro il carro
    - i tronchi sono scivolati sul vagone, come lo sposto senza scossoni
  en:
    - shunting a wagon with a shifted load
    - badly lashed cargo, avoid jolts
    - the load has slipped, how do I shunt this wagon
    - the load is lopsided, do I tighten the couplings before shunting it
pct-4:3.5.5:
  fr:
    - manœuvrer avec la loc de renfort encore attelée
    - quelles manœuvres sont permises en double traction
    - deux locs en UM comptent-elles pour une en manœuvre
    - couper un train avec pousse pour libérer un passage à niveau
    - j’ai encore la loc de renfort, on peut manœuvrer comme ça
    - on manœuvre avec deux locs en UM, ça compte pour une
    - quelles manœuvres sont permises avec plusieurs machines
    - puis-je ajouter ou retirer des wagons avec le renfort en queue
    - peut-on couper le convoi pour un croisement avec une loc intercalée
  de:
    - Rangieren mit Vorspann oder Schiebelok am Zug
    - welche Manöver sind mit mehreren Triebfahrzeugen erlaubt
    - zählt Vielfachsteuerung beim Rangieren als eine Lok
    - Zug mit Zwischenlok trennen um den Bahnübergang freizumachen
    - die Vorspannlok hängt noch dran, dürfen wir so rangieren
    - Rangieren mit Schiebelok oder Vielfachsteuerung
    - dürfen wir mit Vorspann Wagen beistellen, wegstellen oder zurückdrücken
    - Zug mit Schiebelok für eine Kreuzung oder Überholung teilen
  it:
    - manovrare con la locomotiva di rinforzo
    - manovre ammesse con più veicoli motore
    - ho ancora la loc di rinforzo, possiamo manovrare così
    - abbiamo ancora la loc di rinforzo attaccata, quali manovre sono ammesse
  en:
    - shunting with a banker or pilot attached
    - may two manned locos shunt together
    - the banker’s still attached, what shunting can we do
pct-4:3.6.1:
  fr:
    - adapter l’allure de manœuvre à la visibilité
    - brouillard au triage, dois-je rouler moins vite
    - comment choisir ma vitesse pour m’arrêter au bon endroit en manœuvre
    - je vois mal en manœuvre, je peux quand même rouler au maximum permis
    - ma rame freine mal, j’adapte comment mon allure de manœuvre
  de:
    - Rangiertempo an Sicht und Bremsen anpassen
    - Nebel beim Rangieren, langsamer fahren
    - Geschwindigkeit so wählen dass die Rangierfahrt am Ziel steht
    - Fahrgeschwindigkeit beim Rangieren
    - ich sehe beim Rangieren schlecht, muss ich langsamer als erlaubt fahren
    - Rangiertempo anpassen
  it:
    - adattare la velocità di manovra alla visibilità
    - nebbia in manovra, devo rallentare
    - vedo poco in manovra, devo andare più piano
    - c’è nebbia fitta sul piazzale, devo manovrare più piano del limite
  en:
    - adapting shunting speed to conditions
    - poor visibility in the yard, how to choose speed
    - poor visibility while shunting, how do I judge my speed
    - thick fog and weak brakes, how do I choose my shunting pace
pct-4:3.6.2:
  fr:
    - vitesse maximale de manœuvre en gare
    - à combien entrer dans le dépôt ou la halle
    - faut-il s’arrêter devant la porte de la remise
    - vitesse depuis la cabine arrière ou en pousse non accompagnée
    - à quelle vitesse pousser sur la bosse
    - vitesse sur une voie de débord noyée dans le sol
    - manœuvre sur des voies que les voyageurs traversent, combien de km/h
    - vitesse sur plaque tournante ou rail à gorge en courbe
    - allure à la prolonge, à bras ou avec un véhicule routier
    - vitesse avec plus de wagons non freinés que freinés
    - je déplace ma rame en gare, je peux rouler à combien
    - je rentre dans la halle du dépôt, je m’arrête devant la porte
    - je manœuvre depuis la cabine arrière, c’est combien maximum
    - des voyageurs peuvent traverser là où je manœuvre, quelle allure
    - je pousse à la butte, à quelle vitesse
    - je roule sur la voie de chargement noyée dans le bitume, combien
    - vitesse sur plaque tournante ou à la prolonge
    - vitesse pousse non accompagnée en gare
    - vmax manœuvre gare
    - à quelle allure la loc franchit-elle le sommet de la butte
    - un camion manœuvre des wagons avec ou sans frein à air, quelle vitesse
    - je pousse seul soixante mètres de wagons en gare, à combien
    - faut-il aussi marquer l’arrêt en sortant de l’atelier
    - la butte est pilotée par ordinateur, qui fixe la vitesse de pousse
  de:
    - wie schnell darf ich im Bahnhof rangieren
    - Tempo im Depot oder in der Halle
    - Sicherheitshalt vor dem Remisentor
    - Geschwindigkeit vom hinteren Führerstand oder beim unbegleiteten Schieben
    - wie schnell über den Ablaufberg abdrücken
    - Höchstgeschwindigkeit im eingedeckten Freiverladegleis
    - Rangieren wo Reisende die Gleise queren, wie viel km/h
    - vmax auf Drehscheibe oder Rillenschiene im Bogen
    - Tempo mit Seil, von Hand oder mit Strassenfahrzeug
    - Rangiergeschwindigkeit bei mehr ungebremsten als gebremsten Wagen
    - ich stelle im Bahnhof um, wie schnell darf ich fahren
    - ich fahre in die Halle, muss ich vor dem Tor anhalten
    - ich rangiere vom hinteren Führerstand, wie viel darf ich
    - Reisende könnten übers Gleis laufen, welches Rangiertempo
    - wie schnell drücke ich über den Ablaufberg
    - Tempo auf Drehscheibe, im Depot oder Ladegleis
    - Rangiergeschwindigkeit Bahnhof
    - wie schnell darf die Lok über den Scheitel des Ablaufbergs
    - Strassenfahrzeug zieht Wagen mit oder ohne Luftbremse, welches Tempo
    - ich schiebe sechzig Meter unbegleitet im Bahnhof, wie schnell
    - muss ich auch vor der Ausfahrt aus der Unterhaltsanlage kurz halten
    - rechnergesteuerte Ablaufanlage, wer gibt das Abdrücktempo vor
  it:
    - velocità massima di manovra in stazione
    - a quanto entrare in deposito o in rimessa
    - velocità dalla cabina posteriore in manovra
    - velocità sulla sella di lancio
    - sposto la composizione in stazione, a quanto posso andare
    - entro in rimessa, devo fermarmi davanti al portone
    - velocità di manovra dalla cabina posteriore
    - devo fermarmi prima di entrare o uscire dal capannone
    - a quanti all’ora manovro dalla cabina posteriore
    - che velocità tengo dove i viaggiatori attraversano i binari
  en:
    - shunting speed limit in a station
    - how fast inside a depot or shed
    - speed when shunting from the rear cab
    - hump propelling speed
    - how fast can I go shunting round the station
    - driving into the shed, do I stop at the door
    - shunt speed from rear cab
    - how fast may I drive through the maintenance shed
    - what is the speed limit when shunting from the rear cab
pct-4:3.6.3:
  fr:
    - quand peut-on manœuvrer à 40 en gare
    - rouler plus vite en manœuvre si les voies voisines sont libres
    - vitesse maximale pour un lancer
    - dépasser 30 avec une manœuvre télécommandée ou sur les aiguilles
    - tout est libre à côté et pas d’aiguilles, je peux manœuvrer plus vite
    - quand a-t-on droit à quarante en manœuvre en gare
    - avec la télécommande je peux dépasser trente
    - pour manœuvrer à quarante, tous les wagons doivent-ils être freinés
  de:
    - wann darf ich im Bahnhof mit 40 rangieren
    - schneller rangieren bei freien Nachbargleisen
    - Höchstgeschwindigkeit beim Abstossen
    - über 30 mit Funkfernsteuerung oder im Weichenbereich
    - Ausnahme im Bahnhof, weichenfreie Zonen
    - links und rechts ist frei, keine Weichen, darf ich schneller rangieren
    - wann darf man im Bahnhof mit vierzig rangieren
    - muss für vierzig beim Rangieren der Führerstand vorne und alles luftgebremst sein
  it:
    - quando si può manovrare a 40 in stazione
    - manovra più veloce con binari adiacenti liberi
    - i binari accanto sono liberi, posso manovrare a quaranta
    - binari vicini liberi e nessuno scambio, posso manovrare a quaranta
  en:
    - when may a station shunt run at 40
    - higher shunting speed with both neighbouring tracks clear
    - both neighbouring tracks are empty, can I shunt faster
pct-4:3.6.4:
  fr:
    - vitesse d’une manœuvre en pleine voie
    - à combien sur les aiguilles en manœuvre sur la ligne
    - refouler en ligne sans radio, quelle vitesse
    - à partir d’où vaut la vitesse de pleine voie pour une manœuvre
    - vitesse en ligne avec des wagons sans tampons normaux
    - pousse non accompagnée hors gare, combien de km/h
    - je sors sur la ligne comme manœuvre, je roule à combien
    - je refoule entre deux gares sans radio avec le collègue devant, quelle vitesse
    - je reviens de la ligne en manœuvre, dès où je ralentis
    - vitesse sur les aiguilles manœuvre pleine voie
    - le calcul de freinage limite-t-il ma vitesse de manœuvre en ligne
  de:
    - wie schnell als Rangierbewegung auf die Strecke
    - Tempo über Weichen bei Streckenrangierfahrt
    - geschoben auf der Strecke ohne Funk, Höchstgeschwindigkeit
    - wo liegt die Geschwindigkeitsschwelle zwischen Bahnhof und Strecke beim Rangieren
    - Wagen ohne normale Zug- und Stossvorrichtung auf der Strecke, vmax
    - unbegleitet schieben auf offener Strecke wie viel km/h
    - ich fahre als Rangierbewegung auf die Strecke, wie schnell darf ich
    - ich schiebe auf der Strecke ohne Funk zum Rangierleiter, welches Tempo
    - ab wo gilt bei der Rückkehr wieder das Bahnhof-Rangiertempo
    - Streckenrangierfahrt über Weichen Höchstgeschwindigkeit
    - gelten Streckentabelle und Bremsrechnung für das Tempo der Streckenrangierfahrt
  it:
    - velocità massima della manovra sulla tratta
    - manovra spinta in linea senza radio, a quanto
    - esco in tratta come manovra, a quanto posso andare
    - spingo in tratta senza radio, che velocità
    - spingo in tratta senza radio col capomanovra, a quanto posso andare
  en:
    - speed limit for a shunt on the open line
    - propelling between stations without radio, how fast
    - how fast can I run between stations as a shunt
    - propelling on open line without radio speed
    - how fast over points when shunting out on the open line
pct-4:3.6.5:
  fr:
    - vitesse sur une voie de raccordement
    - à combien rouler sur un embranchement industriel
    - peut-on aller plus vite sur la voie privée du client
    - j’entre chez le client avec mes wagons, je roule à combien
    - vitesse embranchement industriel
  de:
    - Geschwindigkeit im Anschlussgleis
    - wie schnell auf dem Industriegleis
    - darf man im Werkgleis des Kunden schneller fahren
    - Höchstgeschwindigkeit in Anschlussgleisen
    - ich fahre ins Firmengleis, wie schnell darf ich dort
    - Anschlussgleis Tempo
  it:
    - velocità sui binari di raccordo
    - a quanto si va sul binario industriale
    - velocità massima sui binari di raccordo
    - entro nel raccordo della ditta, a quanto vado
    - entro nel raccordo della ditta con i vagoni, a quanto vado
  en:
    - private siding speed limit
    - how fast on an industrial spur
    - how fast can I go in a private siding
    - what speed applies in a factory’s private siding
pct-4:3.7:
  fr:
    - où me tenir sur le wagon pendant la manœuvre
    - de quel côté voyager sur le marchepied
    - puis-je me pencher hors du gabarit en manœuvrant
    - monter ou descendre du wagon quand un train approche sur la voie voisine
    - je me tiens où sur le wagon pendant qu’on roule
    - je suis sur le marchepied et je dépasse côté voie voisine
    - je veux sauter du wagon dans une entrevoie étroite
    - je peux me pencher dehors en accompagnant la manœuvre
    - sur le marchepied, dois-je faire attention aux mâts et autres obstacles
  de:
    - wo darf der Rangierer auf dem Wagen mitfahren
    - auf welcher Seite auf dem Trittbrett stehen
    - beim Rangieren aus dem Fahrzeugprofil hinauslehnen
    - auf- und absteigen ohne Sicherheits-Zwischenraum zum Nachbargleis
    - Aufenthalt auf der Rangierbewegung, Rangiertritt
    - wo darf ich auf dem Wagen mitfahren
    - ich hänge auf dem Trittbrett und rage zum Nachbargleis hinaus
    - ich will absteigen, wo es zwischen den Gleisen eng ist
    - muss ich auf dem Rangiertritt auf Masten und Hindernisse achten
  it:
    - dove stare sul carro durante la manovra
    - viaggiare sul predellino dal lato del binario vicino
    - dove mi tengo sul carro mentre si muove
    - sporgersi dal predellino
    - posso sporgermi dal predellino verso il binario accanto durante la manovra
  en:
    - where may a shunter ride on a wagon
    - leaning out from the step beside another track
    - where can I ride on a moving wagon
    - leaning out from the shunter’s step
    - may I step off the wagon while a train approaches on the next track
pct-4:4.1.1:
  fr:
    - circuler comme train ou comme manœuvre en pleine voie
    - dans quels cas part-on en ligne en manœuvre
    - véhicule non admis dans un train, comment l’acheminer en ligne
    - où commence et finit une manœuvre en pleine voie
    - sous quel régime va-t-on chercher un train en panne
    - je dois aller chercher un train en panne, j’y vais comme train ou manœuvre
    - mon engin ne peut pas être mis dans un train, comment l’amener à la prochaine gare
    - quand sort-on sur la ligne en manœuvre
    - les installations ne reviendraient pas en position normale après un train, partir en manœuvre
    - une manœuvre en ligne peut-elle couvrir plusieurs tronçons
  de:
    - als Zug oder als Rangierbewegung auf die Strecke
    - in welchen Fällen wird auf die Strecke rangiert
    - Fahrzeug darf nicht in einen Zug, wie über die Strecke bringen
    - wo beginnt und endet eine Streckenrangierfahrt
    - Sicherungsanlage käme nach Zugfahrt nicht in Grundstellung
    - ich muss auf die Strecke raus, fahre ich als Zug oder als Rangierbewegung
    - mein Fahrzeug darf in keinen Zug, wie kommt es zum nächsten Bahnhof
    - wo beginnt und endet eine Rangierbewegung auf die Strecke
    - darf eine Rangierbewegung über mehrere Streckenabschnitte führen
    - hole ich einen liegengebliebenen Zug als Rangierbewegung ab
  it:
    - quando si circola come movimento di manovra sulla tratta
    - treno o manovra per andare in linea
    - devo uscire in tratta, vado come treno o come manovra
    - quando si manovra in piena via
    - vado a recuperare un treno guasto, circolo come treno o come manovra
  en:
    - when must a move on the open line run as a shunt
    - train or shunting move between stations
    - do I go out on the line as a train or a shunt
    - when open line shunting applies
pct-4:4.1.2:
  fr:
    - où commence et finit un tronçon de pleine voie
    - quels signaux bornent une section de ligne pour la manœuvre
    - découpage de la pleine voie en tronçons
    - je manœuvre en ligne, mon tronçon va d’où à où
    - limites tronçon de pleine voie
  de:
    - wie ist ein Streckenabschnitt begrenzt
    - welche Signale teilen das Streckengleis fürs Rangieren ab
    - Abgrenzung Streckenabschnitt zum Bahnhof
    - ich rangiere draussen, von wo bis wo geht mein Streckenabschnitt
  it:
    - come è delimitata una sezione di tratta
    - confini della sezione tra stazione e segnali principali
    - dove inizia e finisce una sezione di tratta
  en:
    - boundaries of an open line section
    - what delimits a line section for shunting
    - what bounds an open line section
pct-4:4.2.1:
  fr:
    - faut-il une marche pour manœuvrer en pleine voie
    - annonce d’une manœuvre en ligne
    - horaire nécessaire pour une desserte en manœuvre hors gare
    - je sors en manœuvre sur la ligne, il me faut un horaire
    - marche obligatoire manœuvre pleine voie
  de:
    - braucht die Rangierbewegung auf die Strecke eine Fahrordnung
    - Streckenrangierfahrt ankündigen
    - Anordnung mit Fahrplan fürs Rangieren auf die Strecke
    - ich will als Rangierfahrt auf die Strecke, brauche ich eine Fahrordnung
  it:
    - serve un orario di marcia per la manovra sulla tratta
    - annunciare una manovra in linea
    - esco in tratta come manovra, mi serve un orario
  en:
    - does a shunt onto the line need a schedule
    - advance notice of an open line shunt
    - does my shunt onto the line need a schedule
pct-4:4.2.2:
  fr:
    - quel essai de frein pour une manœuvre en pleine voie
    - calcul de freinage avant de partir en ligne en manœuvre
    - freins comme un train pour manœuvrer hors gare
    - je pars en ligne comme manœuvre, je fais l’essai de frein comme un train
    - calcul de freinage manœuvre pleine voie
  de:
    - welche Bremsprobe für die Rangierbewegung auf die Strecke
    - Bremsrechnung bei Streckenrangierfahrt
    - gelten beim Rangieren ausserhalb des Bahnhofs die Zugbremsvorschriften
    - Bremsvorschriften für Rangierbewegungen auf die Strecke
    - ich fahre nur als Rangierbewegung raus, brauche ich Bremsrechnung und Bremsprobe
  it:
    - prova dei freni per manovra sulla tratta
    - calcolo di frenatura per manovrare in linea
    - esco in tratta in manovra, provo i freni come per un treno
    - esco in tratta come manovra, faccio il calcolo di frenatura come un treno
  en:
    - brake rules for a shunt on the open line
    - full train brake test before shunting out of the station
    - do train brake rules apply to my open line shunt
    - do train brake tests apply to a shunt going out between stations
pct-4:4.2.3:
  fr:
    - une manœuvre peut-elle partir derrière un train
    - suivre un train dans le même canton en manœuvre
    - signal de sortie fermé avant d’envoyer la manœuvre à la suite
    - le train précédent n’a pas libéré le block, envoyer la draisine
    - le train vient de partir, je peux envoyer la manœuvre juste derrière
    - la sortie doit être au rouge avant de laisser suivre la manœuvre
    - sur quels tronçons une manœuvre peut-elle suivre un train à vue
  de:
    - darf eine Rangierbewegung einem Zug nachfahren
    - hinter dem Zug in den belegten Blockabschnitt rangieren
    - Ausfahrsignal auf Halt vor Zustimmung zur Nachfahrt
    - Vorzug noch auf der Strecke, Traktor hinterherschicken
    - Folgefahrt hinter einem Zug
    - der Zug ist noch im Abschnitt, darf ich den Traktor hinterherschicken
    - Rangierbewegung folgt Zug
    - auf welchen Strecken darf man einem Zug auf Sicht nachrangieren
  it:
    - manovra che segue un treno sulla tratta
    - mandare la manovra dietro al treno con blocco occupato
    - il treno è appena partito, posso mandargli dietro la manovra
  en:
    - shunt following a train into the section
    - sending a machine behind a train still in the block
    - can I send a shunt out right behind a train
pct-4:4.2.4:
  fr:
    - qui annonce prêt pour la manœuvre en pleine voie
    - manœuvre préparée pour partir en ligne, qui appeler
    - prêt au départ du chef de manœuvre
    - on est prêts à sortir en ligne en manœuvre, qui appelle le poste
    - prêt au départ manœuvre
  de:
    - wer meldet die Streckenrangierfahrt fahrbereit
    - fertig vorbereitet zum Rangieren auf die Strecke, wen anrufen
    - Bereitschaftsmeldung Rangierleiter an Fdl
    - Melden der Fahrbereitschaft
    - wir sind parat für die Rangierfahrt auf die Strecke, wem melde ich das
  it:
    - annunciare la manovra pronta a partire sulla tratta
    - chi dice al capomovimento che la manovra è pronta
    - siamo pronti a uscire in tratta in manovra, chi avviso
  en:
    - reporting an open line shunt ready to leave
    - who tells the signaller the shunt is prepared
    - we’re ready to shunt onto the line, who do I tell
pct-4:4.3.1:
  fr:
    - protéger le parcours d’une manœuvre en pleine voie
    - puis-je tracer la manœuvre en ligne par étapes
    - parcours partiels jusqu’au but
    - qui fixe le but d’une manœuvre hors gare
    - j’envoie une manœuvre en ligne, je dois tout protéger d’un coup
    - je peux faire avancer la manœuvre de pleine voie par étapes
  de:
    - Fahrweg für die Rangierbewegung auf die Strecke sichern
    - darf ich die Streckenrangierfahrt etappenweise einstellen
    - Teilfahrwege bis zum Ziel
    - wer bestimmt das Fahrziel beim Rangieren auf die Strecke
    - ich schicke eine Rangierfahrt auf die Strecke, wie weit muss ich sichern
    - Teilfahrwege Strecke
  it:
    - disporre e assicurare il percorso della manovra sulla tratta
    - suddividere in percorsi parziali
    - mando una manovra in tratta, posso proteggere il percorso a tappe
    - posso assicurare a tappe il percorso di una manovra in tratta
  en:
    - protecting the route for an open line shunt
    - may the route be given in stages
    - can I protect an open line shunt in stages
    - may I protect an open line shunt one stretch at a time
pct-4:4.3.2:
  fr:
    - quels points peuvent servir de but à une manœuvre en pleine voie
    - un signal à contresens peut-il être le but
    - but dans une gare sans signal d’entrée
    - retour à contre-voie sans banalisation, jusqu’où va le parcours
    - un nain ou un embranchement comme but en ligne
    - j’envoie la manœuvre sur la ligne, je peux lui dire jusqu’à quoi
    - le dos d’un signal peut servir de but
    - il rentre par la mauvaise voie sans signal d’entrée, quel but donner
    - l’indicateur de début de gare peut-il servir de but à la manœuvre
  de:
    - was kann Ziel einer Rangierbewegung auf die Strecke sein
    - Hauptsignal der Gegenrichtung als Fahrziel
    - Ziel bei Bahnhof ohne Einfahrsignal
    - Rückfahrt im falschen Gleis ohne Wechselbetrieb, bis wohin
    - Sperrsignal, Zwerg oder Anschlussgleis als Zielpunkt
    - Zielpunkte im Fahrweg
    - bis zu welchem Punkt darf ich die Rangierfahrt auf der Strecke schicken
    - er kommt auf dem falschen Gleis ohne Einfahrsignal zurück, welches Ziel
    - Gegensignal als Fahrwegziel
    - kann die Bahnhofanfangtafel oder Einfahrweiche das Ziel der Streckenrangierfahrt sein
  it:
    - mete possibili per la manovra sulla tratta
    - segnale della direzione opposta come meta
    - fino a quale punto posso mandare la manovra in tratta
    - fino a quale segnale posso mandare una manovra sulla tratta
  en:
    - valid end points for an open line shunt
    - can a signal facing the other way be the destination
    - what can I name as the end point of a line shunt
pct-4:4.4.1:
  fr:
    - deux manœuvres sur le même tronçon de pleine voie
    - envoyer un second engin en ligne, quel ordre donner
    - faut-il rouler à vue si une autre manœuvre est en ligne
    - aviser par écrit toutes les manœuvres présentes en pleine voie
    - j’ai déjà un tracteur dehors sur la ligne, je peux en envoyer un deuxième
    - on me dit qu’une autre manœuvre est sur mon tronçon, je roule comment
    - deux manœuvres en pleine voie ordre à protocoler
  de:
    - zwei Rangierbewegungen auf derselben Strecke
    - zweiten Traktor auf die Strecke lassen, welcher Befehl
    - Fahrt auf Sicht weil noch eine Rangierfahrt draussen ist
    - alle Streckenrangierfahrten protokollpflichtig verständigen
    - mehrere Rangierbewegungen auf der Strecke
    - ich habe schon einen Traktor draussen, darf ich einen zweiten rausschicken
    - noch eine Rangierfahrt ist auf meiner Strecke, muss ich auf Sicht fahren
  it:
    - più movimenti di manovra sulla stessa tratta
    - mandare una seconda manovra in linea, quale ordine
    - ho già una manovra in tratta, posso mandarne un’altra
    - ho già un mezzo fuori in tratta, posso mandarne un secondo
  en:
    - two shunts in the same line section
    - admitting a second machine onto the open line
    - one shunt’s already out on the line, can I send another
    - another shunt is out on my section, do we both need a written order
pct-4:4.4.2:
  fr:
    - prévenir le chantier avant d’envoyer une manœuvre en ligne
    - annonces à faire avant l’assentiment en pleine voie
    - l’équipe de voie est-elle avertie de la manœuvre
    - je dois prévenir le chantier avant de lâcher la manœuvre sur la ligne
  de:
    - Arbeitsstelle benachrichtigen vor der Streckenrangierfahrt
    - welche Meldungen vor der Zustimmung auf die Strecke
    - weiss die Baustelle von der Rangierbewegung
    - muss ich die Baustelle anrufen, bevor ich die Rangierfahrt auf die Strecke lasse
  it:
    - avvisare il cantiere prima della manovra sulla tratta
    - annunci dovuti prima del consenso in linea
    - avviso il cantiere prima di mandare la manovra in tratta
  en:
    - warn the work site before a shunt goes out
    - messages due before consenting to an open line shunt
    - do I warn the worksite before releasing a line shunt
pct-4:4.5.1:
  fr:
    - jusqu’où vaut l’assentiment en pleine voie
    - puis-je faire des allers-retours en ligne sans redemander
    - faut-il un nouvel assentiment pour revenir de la pleine voie
    - arrivé au but en manœuvre, comment continuer
    - je suis dehors en manœuvre, je peux faire des allers-retours sans rappeler
    - j’ai fini sur la ligne et je veux rentrer, je redemande
    - validité assentiment pleine voie
  de:
    - wie weit gilt die Zustimmung auf die Strecke
    - darf ich im Streckenabschnitt hin und her fahren
    - neue Zustimmung für die Rückfahrt von der Strecke
    - am Ziel der Streckenrangierfahrt, wie geht es weiter
    - Gültigkeit der Zustimmung bis zum Zielpunkt
    - ich bin als Rangierfahrt draussen, darf ich ohne Nachfrage hin und her
    - wir sind auf der Strecke fertig und wollen zurück, braucht es neue Zustimmung
  it:
    - validità del consenso per la manovra sulla tratta
    - posso andare avanti e indietro in linea senza richiedere
    - sono in tratta in manovra, posso andare avanti e indietro senza richiamare
    - ho finito in tratta e voglio rientrare, serve un nuovo consenso
  en:
    - how long is consent for an open line shunt valid
    - moving back and forth within the section
    - out on the line shunting, can I go back and forth
    - may I shuttle back and forth on the section without calling again
pct-4:4.5.2:
  fr:
    - texte de l’assentiment pour une manœuvre en pleine voie
    - formule parcours protégé de à
    - que dire si le parcours n’est protégé qu’en partie
    - dois-je noter le but quand il diffère de la marche
    - je dis quoi exactement pour laisser partir une manœuvre sur la ligne
    - le poste me dit protégé uniquement jusqu’au signal, je dois le noter
    - formule parcours protégé
    - faut-il citer le nom de la gare dans l’assentiment de pleine voie
  de:
    - Wortlaut der Zustimmung für Rangierbewegung auf die Strecke
    - Fahrweg gesichert von bis
    - was sagt der Fdl wenn nur ein Teil gesichert ist
    - muss ich das verkürzte Ziel aufschreiben
    - Zustimmung auf die Strecke erteilen, gesichert
    - was sage ich genau, wenn ich die Rangierfahrt auf die Strecke lasse
    - der Fdl sagt nur gesichert bis zum Signal, muss ich das aufschreiben
    - Wortlaut Fahrweg gesichert
    - muss ich bei Start und Ziel der Streckenrangierfahrt den Bahnhofnamen nennen
  it:
    - testo del consenso per la manovra sulla tratta
    - percorso assicurato solo fino a, devo annotarlo
    - cosa dico esattamente per far uscire la manovra in tratta
    - il percorso in tratta è assicurato solo in parte, devo annotare la meta
  en:
    - wording of consent for an open line shunt
    - route protected only part way, write it down
    - signaller says protected only part way, do I write it down
pct-4:4.5.3:
  fr:
    - repasser une aiguille de pleine voie en manœuvre
    - faut-il un assentiment pour l’aiguille d’embranchement que je tourne moi-même
    - les nains suffisent-ils aux aiguilles en ligne
    - nouvelle autorisation à chaque passage d’aiguille hors gare
    - je repasse sur l’aiguille au milieu de la ligne, je rappelle le poste
    - je tourne moi-même l’aiguille de l’embranchement en ligne, faut-il redemander
  de:
    - Weiche auf der Strecke nochmals befahren
    - Zustimmung für selbst bediente Anschlussweiche auf der Strecke
    - genügen Zwergsignale bei Streckenweichen
    - Spurwechselstelle als Rangierfahrt, jedes Mal neu fragen
    - weiteres Befahren der Weichen auf der Strecke
    - ich muss draussen nochmals über die Weiche, frage ich wieder
    - ich stelle die Streckenweiche selber, brauche ich trotzdem eine Zustimmung
  it:
    - ripassare uno scambio di tratta in manovra
    - scambio in linea azionato dal capomanovra, serve consenso
    - ripasso sullo scambio in piena via, devo richiamare
    - devo richiamare ogni volta che ripasso su uno scambio in tratta
  en:
    - shunting over points out on the line
    - fresh consent for points I work myself between stations
    - crossing the mid-section points again, do I need fresh permission
    - I work the open line points myself, do I need fresh permission
pct-4:4.5.4:
  fr:
    - comment rentrer en gare en revenant de la pleine voie en manœuvre
    - le signal d’entrée ouvert vaut-il pour ma manœuvre
    - entrer en gare aux nains après une manœuvre en ligne
    - où m’arrêter si la manœuvre entre au signal d’entrée
    - je reviens de la ligne en manœuvre et l’entrée est au vert, je peux entrer
    - je peux faire rentrer la manœuvre de pleine voie juste avec les nains
  de:
    - wie komme ich als Rangierfahrt von der Strecke in den Bahnhof
    - gilt das offene Einfahrsignal für meine Rangierbewegung
    - Einfahrt von der Strecke mit Zwergsignalen
    - wo halten wenn die Rangierfahrt auf Einfahrsignal einfährt
    - Zustimmung zur Einfahrt der Rangierbewegung
    - ich komme als Rangierfahrt von der Strecke, gilt das grüne Einfahrsignal für mich
    - Einfahrt von der Strecke mit Zwergsignal
  it:
    - consenso per rientrare in stazione dalla tratta in manovra
    - il segnale d’entrata aperto vale per la manovra
    - rientro dalla tratta in manovra e l’entrata è verde, posso entrare
    - rientro dalla tratta in manovra, il segnale d’entrata verde vale per me
  en:
    - getting a shunt back into the station from the line
    - does a clear home signal authorise my shunt
    - returning as a shunt, does the green home signal let me in
    - returning from the line as a shunt, may I enter on the home signal
pct-4:4.6.1:
  fr:
    - formule de l’ordre d’avancer en pleine voie
    - que dit le chef de manœuvre au mécanicien pour partir en ligne
    - faut-il nommer le but dans l’ordre en avant hors gare
    - on part sur la ligne en manœuvre, je dis quoi à mon mécano
    - ordre d’avancer pleine voie texte
  de:
    - Wortlaut Fahrbefehl bei Rangierbewegung auf die Strecke
    - was sagt der Rangierleiter dem Lokführer zur Abfahrt auf die Strecke
    - Nummer R vorwärts bis Ziel
    - wie sage ich dem Lokführer, dass er auf die Strecke losrangieren soll
  it:
    - testo dell’ordine di marcia per la manovra sulla tratta
    - cosa dice il capomanovra per partire in linea
    - cosa dico al macchinista per partire in manovra sulla tratta
  en:
    - wording of the move command for an open line shunt
    - what the shunter tells the driver to set off down the line
    - what do I tell my driver to start a line shunt
pct-4:4.6.2:
  fr:
    - quels signaux respecter en manœuvre en pleine voie
    - les nains valent-ils pour une manœuvre qui part en ligne
    - nain qui ne s’ouvre pas pour la manœuvre en pleine voie
    - dois-je observer signaux de barrage et de manœuvre en allant en ligne
    - je pars en manœuvre de pleine voie et un nain est fermé, il me concerne
    - quels signaux je peux ignorer en manœuvre sur la ligne
  de:
    - welche Signale gelten für die Rangierbewegung auf die Strecke
    - muss ich als Streckenrangierfahrt die Zwerge beachten
    - Zwergsignal geht für die Fahrt auf die Strecke nicht auf
    - Sperrsignale und Rangiersignale beim Rangieren auf die Strecke
    - ich fahre als Rangierbewegung auf die Strecke, gelten Zwerge und Sperrsignale für mich
    - Rangiersignale bei Streckenrangierfahrt beachten
  it:
    - quali segnali rispettare in manovra sulla tratta
    - valgono nani e segnali di sbarramento andando in linea
    - in manovra sulla tratta trovo un nano chiuso, vale per me
    - esco in manovra verso la tratta, devo rispettare segnali bassi e di sbarramento
  en:
    - which signals apply to an open line shunt
    - must I obey dwarfs when shunting out onto the line
    - which ground signals apply to my open line shunt
    - a dwarf will not clear for my shunt onto the open line
pct-4:4.6.3:
  fr:
    - les barrières se ferment-elles pour une manœuvre en pleine voie
    - qui enclenche le passage à niveau pour une manœuvre en ligne
    - franchir un PN d’une gare intermédiaire en manœuvre
    - passage à niveau garanti fermé, la manœuvre en ligne passe-t-elle normalement
    - je roule en manœuvre sur la ligne, les barrières vont se fermer toutes seules
    - qui enclenche le passage à niveau pour une manœuvre en pleine voie
  de:
    - gehen die Barrieren bei einer Streckenrangierfahrt zu
    - wer schaltet den Bahnübergang für die Rangierbewegung auf der Strecke ein
    - Übergang im Zwischenbahnhof als Rangierfahrt befahren
    - Verkehrsregelungsanlage sicher eingeschaltet, ohne Einschränkung rangieren
    - Bahnübergangsanlagen und Verkehrsregelungsanlagen, Rangierbewegung auf die Strecke
    - ich bin als Rangierfahrt auf der Strecke, gehen die Barrieren von selber zu
    - Bahnübergang einschalten Streckenrangierfahrt
  it:
    - passaggi a livello durante la manovra sulla tratta
    - chi inserisce le barriere per la manovra in linea
    - sono in manovra sulla tratta, le barriere si chiudono da sole
    - sono in manovra sulla tratta, le barriere si abbassano da sole
  en:
    - level crossings during an open line shunt
    - will the barriers come down for a shunt between stations
    - will the barriers drop by themselves for my line shunt
    - will crossing barriers work automatically for a shunt on the open line
pct-4:4.7.1:
  fr:
    - quand annoncer l’arrivée d’une manœuvre en pleine voie
    - texte de l’annonce d’arrivée au chef-circulation
    - rail-route sorti des rails en ligne, dois-je l’annoncer
    - s’annoncer une fois garé au complet sur l’embranchement
    - manœuvre arrivée de la ligne sur la voie interdite, aviser le CC
    - on est rentrés de la ligne avec tous nos wagons, je dis quoi au poste
    - on a sorti l’engin des rails en pleine voie, j’annonce l’arrivée
    - le poste veut que je rappelle une fois dans l’embranchement
    - quand faut-il une annonce d’arrivée
    - le poste peut-il exiger que je m’annonce dans une gare intermédiaire
  de:
    - wann Ankunftsmeldung nach Rangierbewegung auf die Strecke
    - Wortlaut der Ankunftsmeldung an den Fdl
    - Zweiwegefahrzeug auf der Strecke ausgegleist, melden
    - vollständig im Anschlussgleis oder Zwischenbahnhof angekommen
    - von der Strecke ins gesperrte Gleis eingefahren, Fdl Bescheid geben
    - wir sind mit allen Wagen von der Strecke zurück, was melde ich
    - wir haben draussen ausgegleist, muss ich dem Fdl die Ankunft melden
    - Ankunftsmeldung Anschlussgleis Wortlaut
    - darf ich die Ankunft melden, bevor der letzte Wagen von der Strecke ist
  it:
    - annuncio d’arrivo della manovra sulla tratta
    - siamo rientrati completi in stazione, cosa dire
    - siamo rientrati dalla tratta con tutti i carri, cosa annuncio
    - annuncio d’arrivo manovra
    - siamo rientrati dalla tratta con tutti i vagoni, cosa comunico
  en:
    - arrival report after an open line shunt
    - telling the signaller we are complete and clear of the line
    - we’re back off the line complete, what do I report
    - shunt arrival report
pct-4:4.7.2:
  fr:
    - quand lever la protection après une manœuvre en pleine voie
    - manœuvre annoncée arrivée, puis-je libérer la ligne
    - ôter les sécurités au poste après l’annonce d’arrivée
    - la manœuvre m’annonce qu’elle est rentrée, je peux enlever mes protections
    - lever protection après arrivée
  de:
    - wann Sicherung nach der Streckenrangierfahrt aufheben
    - Ankunft gemeldet, darf ich die Strecke freigeben
    - Sperre im Stellwerk nach Ankunftsmeldung entfernen
    - die Rangierfahrt meldet sich zurück, darf ich die Sicherung der Strecke aufheben
  it:
    - togliere la protezione dopo l’annuncio d’arrivo
    - quando liberare la tratta dopo la manovra
    - la manovra è rientrata, posso togliere la protezione
  en:
    - lifting protection after the shunt has arrived
    - when can I free the line after an arrival report
    - the shunt has reported in, can I lift the protection
pct-4:4.8.1:
  fr:
    - aller rechercher des wagons restés en ligne
    - récupérer la partie de train abandonnée
    - deuxième moitié du train laissée en pleine voie
    - je vais rechercher les wagons laissés sur la ligne, quelles règles
  de:
    - zurückgelassenen Zugteil abholen
    - Wagen auf der Strecke stehen geblieben, wie holen
    - hinteren Teil nach Zugtrennung bergen
    - ich hole die auf der Strecke zurückgelassenen Wagen, was gilt
  it:
    - recuperare la parte di treno lasciata sulla tratta
    - andare a prendere i carri rimasti in linea
    - recuperare una parte del treno lasciata sul posto
    - vado a recuperare i carri lasciati in tratta
  en:
    - fetching a portion left in the section
    - recovering wagons abandoned on the line
    - fetching the portion left behind on the line
pct-4:4.8.2:
  fr:
    - comment rouler avec la loc de secours vers le train en panne
    - quand autoriser le secours à entrer dans le tronçon
    - s’assurer que le train en détresse ne bouge plus
    - marche à vue pour aller dépanner
    - je pars avec la loc de secours vers le train en rade, je roule comment
    - avant d’envoyer le secours, je dois être sûr que l’autre ne bouge plus
    - dépannage aller marche à vue
  de:
    - wie fahre ich mit der Hilfslok zum liegengebliebenen Zug
    - wann darf der Fdl die Hilfsfahrt auf die Strecke lassen
    - sicherstellen dass der defekte Zug stehen bleibt
    - Hinfahrt zum Abschleppen auf Sicht
    - Hinfahrt zum steckengebliebenen Zug
    - ich fahre mit der Hilfslok zum liegengebliebenen Zug, wie schnell
    - darf ich die Hilfslok schicken, wenn der defekte Zug vielleicht noch losfährt
    - Hilfsfahrt Hinweg
  it:
    - andare in soccorso a un treno in panne sulla tratta
    - consenso alla loc di soccorso solo se il treno resta fermo
    - recuperare un treno incagliato
    - vado con la loc di soccorso dal treno in panne, come viaggio
    - mandare il soccorso a treno fermo
    - vado con la loc di soccorso verso il treno in panne, marcio a vista
  en:
    - driving the rescue loco to a failed train
    - when may assistance enter the section
    - I’m taking the rescue loco to a failed train, how do I approach
    - assisting engine outward trip
    - must the failed train be confirmed stationary before I send the rescue loco
pct-4:4.8.3:
  fr:
    - on ramène le train en panne comme train ou en manœuvre
    - qui décide du régime après l’accouplement du secours
    - secours attelé, comment repartir
    - le prêt au départ après dépannage vaut-il annonce d’arrivée
    - j’ai accroché le train en panne, on repart comme train ou comme manœuvre
    - le secours est attelé et prêt, j’annonce quoi au poste
    - qui décide du retour après dépannage
    - quand lever les protections si le convoi dépanné continue comme train
  de:
    - Abschleppen als Zug oder als Rangierbewegung
    - wer entscheidet über die Rückfahrt mit dem defekten Zug
    - Hilfslok gekuppelt, wie geht es weiter
    - gilt die Bereitschaftsmeldung nach der Bergung als Ankunftsmeldung
    - Rückfahrt oder Weiterfahrt mit steckengebliebenem Zug
    - ich habe den defekten Zug angehängt, schleppen wir als Zug oder Rangierfahrt ab
    - die Hilfslok ist gekuppelt und bereit, was melde ich
    - wann hebe ich die Sicherung auf, wenn der abgeschleppte Zug als Zug weiterfährt
  it:
    - rientro col treno soccorso come treno o manovra
    - loc di soccorso agganciata, come ripartire
    - ho agganciato il treno guasto, ripartiamo come treno o manovra
    - ho agganciato il treno guasto, chi decide come ripartiamo
  en:
    - hauling the failed train back as a train or shunt
    - rescue loco coupled, who decides how we continue
    - coupled to the failed train, do we return as train or shunt
pct-4:4.9:
  fr:
    - dépasser la limite de manœuvre avec une longue rame
    - tirer un peu au-delà du signal d’entrée puis revenir
    - faut-il un numéro et une marche si la queue reste en gare
    - qui autorise à franchir la limite de manœuvre
    - annoncer le retour complet après avoir débordé sur la ligne
    - ma rame est trop longue, je dois dépasser un peu le signal d’entrée
    - je sors juste le nez de la gare, il me faut un numéro
    - la manœuvre veut mordre sur la ligne, je protège quoi au poste
    - franchir la limite de manœuvre
    - la manœuvre qui avait débordé est rentrée, puis-je lever la protection
  de:
    - über die Rangiergrenze hinaus ausziehen
    - lange Komposition muss kurz am Einfahrsignal vorbei
    - braucht es Nummer und Fahrordnung wenn ein Teil im Bahnhof bleibt
    - wer erlaubt das Überfahren der Rangiergrenze
    - Rückmeldung wenn die Rangierfahrt wieder ganz im Bahnhof ist
    - meine Wagen sind zu lang, ich muss kurz übers Einfahrsignal hinaus
    - ich rage nur mit der Lok aus dem Bahnhof, brauche ich eine Fahrordnung
    - über die Rangiergrenze ausziehen und zurückmelden
    - was sichert der Fdl, wenn die Rangierfahrt kurz auf die Strecke ragt
  it:
    - superare il limite di manovra senza lasciare del tutto la stazione
    - tirare oltre il segnale d’entrata e tornare
    - la composizione è troppo lunga, devo superare un po’ il segnale d’entrata
    - oltrepassare il limite di manovra
    - la composizione è troppo lunga, devo superare di poco il segnale d’entrata
  en:
    - drawing past the limit of shunt
    - long rake needs to poke out beyond the home signal
    - my rake’s too long, I need to poke out past the home signal
    - passing the limit of shunt
    - my rake is too long and must poke past the limit of shunt
pct-4:5.1.1:
  fr:
    - où s’appliquent les règles de manœuvre sur voie interdite
    - voie barrée en gare et en ligne, mêmes prescriptions de manœuvre
    - les règles de manœuvre sur voie interdite valent aussi en gare
  de:
    - Geltungsbereich Rangieren im gesperrten Gleis
    - gelten die Regeln für gesperrte Gleise im Bahnhof und auf der Strecke
    - Rangierbewegungen in gesperrte Gleise
    - wo gelten die Regeln fürs Rangieren im gesperrten Gleis
  it:
    - campo d’applicazione delle manovre su binario sbarrato
    - movimento di manovra sul binario sbarrato
    - dove valgono le regole di manovra su binario sbarrato
  en:
    - scope of the rules for shunting in a possession
    - where do closed track shunting rules apply
pct-4:5.1.2:
  fr:
    - qu’est-ce qui fait partie de la voie interdite
    - les aiguilles sont-elles comprises dans l’interdiction
    - étendue de la zone barrée pour les manœuvres
    - les aiguilles font partie de la voie barrée où je manœuvre
  de:
    - was gehört alles zum gesperrten Gleis
    - zählen Weichen zur Gleissperrung
    - Ausdehnung der Sperrung fürs Rangieren
    - Umfang der Gleissperrung
    - gehören die Weichen auch zu meinem gesperrten Gleis
  it:
    - estensione dello sbarramento del binario
    - gli scambi fanno parte del binario sbarrato
  en:
    - what a closed track includes
    - are points part of the possession
    - are the points part of the closed track
pct-4:5.1.3:
  fr:
    - faut-il protéger chaque manœuvre dans la voie interdite
    - le train de travaux est-il couvert par l’interdiction
    - protection séparée d’un engin sur voie barrée
    - le train de travaux bouge dans la voie barrée, je le protège en plus
    - protection séparée voie interdite
  de:
    - muss jede Rangierbewegung im gesperrten Gleis einzeln gesichert werden
    - ist der Bauzug durch die Sperrung gedeckt
    - separate Sicherung für Fahrten in der Gleissperrung
    - Sicherung der Rangierbewegung in gesperrten Gleisen
    - muss ich den Bauzug in der Sperrung noch extra sichern
  it:
    - protezione separata delle manovre su binario sbarrato
    - il treno lavori è coperto dallo sbarramento
    - devo proteggere a parte il treno lavori nel binario sbarrato
  en:
    - are moves in a possession protected individually
    - does the closure cover the works train
    - do I separately protect a works train inside the possession
pct-4:5.1.4:
  fr:
    - comment rouler sur une voie interdite
    - marche à vue dans la zone de travaux barrée
    - allure d’un train de chantier sur voie fermée
    - je roule avec la bourreuse dans la voie barrée, à quelle allure
    - marche à vue voie interdite
  de:
    - wie fahre ich im gesperrten Gleis
    - Fahrt auf Sicht in der Gleissperrung
    - Fahrweise des Bauzugs im Sperrgleis
    - Fahrt auf Sicht in gesperrten Gleisen
    - ich fahre mit dem Bauzug in der Sperrung, muss ich auf Sicht fahren
    - gesperrtes Gleis Fahrweise
  it:
    - marcia a vista sul binario sbarrato
    - come circolare col treno cantiere sul binario chiuso
    - corsa a vista sul binario sbarrato
    - viaggio sul binario sbarrato, devo andare a vista
    - con la rincalzatrice sul binario sbarrato devo viaggiare a vista
  en:
    - driving on sight in a possession
    - how to drive on a closed track
    - do I drive on sight inside a possession
    - must an engineering train run on sight inside the possession
pct-4:5.2.1:
  fr:
    - qui coordonne les engins sur la voie interdite
    - rôle du chef de la sécurité pour les manœuvres de chantier
    - qui m’avise que la marche à vue est levée sur le chantier
    - tenir la liste des véhicules présents sur la voie barrée
    - qui permet de bouger un train de travaux
    - on est plusieurs machines dans la voie barrée, qui organise tout ça
    - je suis chef de sécurité, je dois noter les engins présents
    - qui peut me dispenser de la marche à vue sur le chantier
  de:
    - wer koordiniert die Fahrten im gesperrten Gleis
    - Aufgaben des Sicherheitschefs beim Rangieren auf der Baustelle
    - wer sagt mir dass Fahrt auf Sicht in der Sperrung aufgehoben ist
    - schriftliche Kontrolle der Fahrzeuge im Sperrgleis
    - wer bewilligt Bewegungen des Bauzugs
    - Koordination der Rangierbewegungen durch den SC
    - wir sind mehrere Maschinen in der Sperrung, wer koordiniert die Fahrten
    - muss ich als Sicherheitschef aufschreiben, welche Fahrzeuge drin sind
    - wer hebt auf der Baustelle die Fahrt auf Sicht auf
  it:
    - chi coordina le manovre sul binario sbarrato
    - il capo della sicurezza tiene l’elenco dei veicoli in cantiere
    - siamo più macchine sul binario sbarrato, chi coordina
    - capo della sicurezza elenco veicoli
    - siamo più macchine sul binario sbarrato, chi organizza e registra i movimenti
  en:
    - who controls movements inside a possession
    - safety chief’s written record of machines on site
    - several machines in the possession, who coordinates our moves
    - who keeps the list of machines inside the possession
pct-4:5.3.1:
  fr:
    - faut-il annoncer les manœuvres sur voie interdite
    - planifier les mouvements du train de travaux
    - circulations de chantier conformes au programme des travaux
    - mes va-et-vient dans la voie barrée doivent être annoncés à l’avance
    - planifier les manœuvres du chantier
  de:
    - müssen Fahrten im gesperrten Gleis angekündigt werden
    - Bauzugbewegungen planen
    - Rangieren mit der Baustellenplanung abstimmen
    - müssen meine Fahrten in der Sperrung angekündigt und geplant sein
  it:
    - pianificare le manovre su binario sbarrato
    - le corse di cantiere vanno annunciate
    - le corse sul binario sbarrato vanno annunciate
  en:
    - planning moves within a possession
    - do works train moves need advance notice
    - must moves inside a possession be announced
pct-4:5.3.2:
  fr:
    - comment savoir où finit la voie interdite
    - qui informe le chef de manœuvre des limites du chantier
    - une copie du dispositif de sécurité suffit-elle pour les limites
    - signaux d’arrêt ou avis protocolé aux extrémités de la zone barrée
    - je ne sais pas où s’arrête la voie barrée, qui doit me le dire
    - une copie du dispo suffit pour montrer les limites au chef de manœuvre
    - l’annonce d’exploitation de l’interdiction suffit-elle pour connaître les limites
  de:
    - woher weiss ich wo die Sperrung aufhört
    - wer nennt dem Rangierleiter die Sperrgrenzen
    - genügt eine Kopie des Sicherheitsdispositivs für die Grenzen
    - Haltsignale oder protokollpflichtige Verständigung am Ende des gesperrten Gleises
    - ich weiss nicht, wo die Sperrung aufhört, wer sagt mir das
    - genügt eine Kopie des Dispo für die Sperrgrenzen
    - reicht eine Kopie der betrieblichen Anordnung, um die Sperrgrenzen bekanntzugeben
  it:
    - come conoscere i limiti del binario sbarrato
    - chi informa il capomanovra su dove finisce lo sbarramento
    - non so dove finisce lo sbarramento, chi me lo dice
    - non so dove finisce il binario sbarrato, chi me lo deve dire
  en:
    - how do I know the possession limits
    - stop boards or written notice at the ends of the closed track
    - I don’t know where the possession ends, who tells me
pct-4:5.3.3:
  fr:
    - quel nom donner aux engins sur la voie interdite
    - qui répond de la préparation du train de travaux
    - identifier sans ambiguïté chaque manœuvre du chantier
    - on a trois engins dans la voie barrée, qui leur donne un nom
    - qui prépare le convoi de chantier sur voie interdite
  de:
    - wie werden Rangierbewegungen im gesperrten Gleis benannt
    - wer ist für die Vorbereitung des Bauzugs verantwortlich
    - eindeutiger Rufname für jede Baumaschine
    - Bezeichnung und Vorbereitung der Rangierbewegung
    - wie nennen wir unsere Maschinen in der Sperrung, und wer macht sie parat
  it:
    - designare le manovre sul binario sbarrato
    - chi risponde della preparazione del convoglio di cantiere
    - chi dà il nome e prepara i convogli sul binario sbarrato
  en:
    - naming each movement in a possession
    - who is responsible for preparing the works train
    - who names and prepares each move in the possession
pct-4:5.3.4:
  fr:
    - quel essai de frein sur voie interdite
    - freinage d’un train de travaux en gare ou en ligne barrée
    - engin de chantier sans frein à air, quelles règles
    - calcul de freinage nécessaire sur une pleine voie fermée
    - je pars dans la voie barrée entre deux gares, quel essai de frein
    - freinage train de travaux voie interdite en gare
    - dans une voie de gare barrée, l’essai de frein de manœuvre suffit-il
  de:
    - welche Bremsprobe im gesperrten Gleis
    - Bremsvorschriften Bauzug im Bahnhof oder auf gesperrter Strecke
    - Baumaschine ohne Luftbremse, was gilt
    - Bremsrechnung in der Streckensperrung nötig
    - Bremsvorschriften in gesperrten Gleisen
    - ich fahre mit dem Bauzug ins gesperrte Streckengleis, welche Bremsprobe
    - Bremsvorschriften gesperrtes Bahnhofgleis
    - genügt im gesperrten Bahnhofgleis die Rangierbremsprobe für den Bauzug
  it:
    - prova del freno su binario sbarrato
    - frenatura del treno lavori in stazione o sulla tratta chiusa
    - entro nel binario sbarrato col treno lavori, quale prova freni
    - che prova del freno serve al treno lavori sulla tratta sbarrata
  en:
    - brake rules inside a possession
    - works machine with no air brake on a closed line
    - which brake test for a works train on closed track
    - which brake test does a works train need on a closed line
pct-4:5.4.1:
  fr:
    - à qui le CC demande-t-il avant d’envoyer un engin sur la voie interdite
    - accord du chef de la sécurité pour entrer dans le chantier
    - un train de travaux veut pénétrer dans la zone barrée
    - un engin veut entrer dans la voie barrée, je demande d’abord à qui
    - accord du chef de sécurité avant l’entrée
  de:
    - wen fragt der Fdl bevor er ins gesperrte Gleis fahren lässt
    - Erlaubnis des Sicherheitschefs zur Einfahrt in die Baustelle
    - Bauzug will in die Sperrung hinein
    - Bewilligung des SC für die Rangierbewegung
    - eine Maschine will in die Sperrung, wen frage ich als Fdl zuerst
  it:
    - a chi chiedere prima di far entrare una manovra nel binario sbarrato
    - permesso del capo della sicurezza per entrare in cantiere
    - una macchina vuole entrare nel binario sbarrato, a chi chiedo prima
    - un mezzo vuole entrare nel cantiere sbarrato, a chi chiede prima il capomovimento
  en:
    - whose permission before sending a move into a possession
    - signaller asks the safety chief to admit a works train
    - a machine wants into the possession, whose okay do I need
    - whose approval does the signaller need to let a machine into the possession
pct-4:5.4.2:
  fr:
    - texte de l’assentiment pour entrer sur une voie interdite
    - le nain suffit-il pour pénétrer sur la voie barrée
    - formule établi jusqu’à voie interdite
    - entrée dans le chantier contre quittance
    - je dis quoi pour envoyer le train de travaux dans la voie barrée
    - le nain suffit pour me faire entrer dans la voie interdite
    - faut-il m’aviser que la voie est interdite avant de m’ouvrir le nain
  de:
    - Wortlaut der Zustimmung ins gesperrte Gleis
    - reicht das Zwergsignal für die Einfahrt in die Sperrung
    - eingestellt von Gleis ins gesperrte Gleis
    - Fahrt in die Baustelle quittungspflichtig
    - was sage ich, wenn ich den Bauzug ins gesperrte Gleis lasse
    - reicht der Zwerg für die Einfahrt in die Sperrung
    - muss mir der Fdl vor dem Zwerg sagen, dass das Zielgleis gesperrt ist
  it:
    - testo del consenso per entrare nel binario sbarrato
    - basta il nano per entrare nel binario chiuso
    - cosa dico per far entrare il treno lavori nel binario sbarrato
    - basta il segnale basso per entrare nel binario sbarrato
  en:
    - wording of consent to enter a closed track
    - can a dwarf signal admit me to the possession
    - what wording lets a works train into the closed track
pct-4:5.5.1:
  fr:
    - puis-je bouger dans la voie interdite sans appeler le poste
    - signal rouge à l’intérieur de la zone barrée, dois-je m’arrêter
    - plusieurs engins sur le chantier, qui passe en premier
    - la limite de manœuvre compte-t-elle sur voie interdite
    - je suis dans la voie barrée devant un signal rouge, je peux passer
    - j’avance et je recule sur le chantier sans aiguille, j’appelle chaque fois
    - deux engins en voie interdite, qui passe en premier
  de:
    - darf ich im gesperrten Gleis ohne Zustimmung fahren
    - rotes Hauptsignal innerhalb der Sperrung beachten
    - mehrere Maschinen auf der Baustelle, Reihenfolge absprechen
    - gilt die Rangiergrenze im Sperrgleis
    - Fahrt ohne Zustimmung im gesperrten Gleis
    - ich stehe in der Sperrung vor einem roten Signal, gilt das für mich
    - darf ich im gesperrten Gleis ohne Fdl hin und her fahren
  it:
    - muoversi sul binario sbarrato senza consenso
    - segnale rosso dentro lo sbarramento, devo fermarmi
    - sul binario sbarrato trovo un segnale rosso, vale per me
    - dentro lo sbarramento trovo un segnale principale rosso, devo rispettarlo
  en:
    - moving within a possession without calling the signaller
    - do main signals apply inside the closed section
    - inside the possession, does a red signal apply to me
    - do red signals apply to me inside a possession
pct-4:5.5.2:
  fr:
    - je décroche un wagon sur le chantier, qui aviser
    - modifier la composition sur voie interdite
    - réunir ou séparer des engins dans la zone barrée
    - j’ai décroché un wagon de ballast dans la voie barrée, je le dis à qui
    - modifier le convoi sur voie interdite
  de:
    - Wagen auf der Baustelle abhängen, wem melden
    - Zusammensetzung im gesperrten Gleis ändern
    - Baumaschinen in der Sperrung trennen oder vereinigen
    - Änderung der Zusammensetzung im gesperrten Gleis
    - ich habe in der Sperrung einen Schotterwagen abgehängt, wem sage ich das
  it:
    - cambiare la composizione sul binario sbarrato
    - sgancio un carro in cantiere, chi avviso
    - ho sganciato un carro nel binario sbarrato, chi avviso
    - ho staccato un vagone di ghiaia nel cantiere sbarrato, chi informo
  en:
    - splitting a works train inside the possession
    - who to tell when the consist changes on a closed track
    - I dropped a wagon inside the possession, who do I tell
    - we dropped a ballast wagon inside the possession, who must know
pct-4:5.5.3:
  fr:
    - passer une aiguille dans la voie interdite
    - les aiguilles du chantier sont-elles dans la bonne position
    - un assentiment global pour plusieurs passages d’aiguille en zone barrée
    - qui fait tourner une aiguille centralisée pendant les travaux
    - dérailleur ou croisement sur voie interdite
    - j’arrive sur une aiguille dans la zone barrée, je peux m’y fier
    - je dois faire tourner une aiguille du chantier, je vois ça avec qui
    - un seul assentiment pour plusieurs passages d’aiguille en voie interdite
  de:
    - Weiche im gesperrten Gleis befahren
    - kann ich mich auf die Weichenlage in der Sperrung verlassen
    - Pauschalzustimmung für mehrere Fahrten über Baustellenweichen
    - wer lässt zentralisierte Weichen während der Arbeiten umstellen
    - Entgleisungsvorrichtung oder Kreuzung im Sperrgleis
    - Befahren von Weichen in gesperrten Gleisen
    - ich komme in der Sperrung an eine Weiche, darf ich einfach drüber
    - wer stellt mir auf der Baustelle die Weiche um
    - pauschale Zustimmung gesperrte Weichen
  it:
    - passare sugli scambi nel binario sbarrato
    - chi fa girare uno scambio in cantiere
    - arrivo a uno scambio nella zona sbarrata, posso passare
    - posso fidarmi della posizione degli scambi nel cantiere sbarrato
  en:
    - crossing points inside a possession
    - one consent for repeated moves over work site points
    - I’ve reached points inside the possession, can I run over them
    - can one permission cover several passes over points in a possession
pct-4:5.5.4:
  fr:
    - passage à niveau sur une voie interdite
    - les barrières fonctionnent-elles pour le train de travaux
    - qui ferme le PN dans la zone barrée
    - feux routiers à enclencher sur place pendant l’interdiction
    - je roule dans la voie barrée et une route traverse, les barrières marchent
    - qui ferme le passage à niveau sur voie interdite
    - le passage à niveau du chantier est garanti enclenché, puis-je passer normalement
  de:
    - Bahnübergang im gesperrten Gleis
    - funktionieren die Schranken für den Bauzug
    - wer schliesst die Barriere in der Sperrung
    - Verkehrsregelungsanlage im Sperrgleis vor Ort einschalten
    - Bahnübergangsanlagen und Verkehrsregelungsanlagen in gesperrten Gleisen
    - ich komme im gesperrten Gleis an einen Bahnübergang, wer schliesst die Schranken
    - der Übergang in der Sperrung ist sicher eingeschaltet, darf ich normal darüber
  it:
    - passaggio a livello su binario sbarrato
    - le barriere funzionano per il treno lavori
    - sul binario sbarrato arrivo al passaggio a livello, chi chiude le barriere
    - chi abbassa le barriere per il treno lavori sul binario sbarrato
  en:
    - level crossing inside a possession
    - who works the barriers for a machine on a closed line
    - level crossing inside the possession, who lowers the barriers
pct-4:5.6.1:
  fr:
    - à qui demander pour sortir de la voie interdite
    - l’engin veut quitter le chantier
    - demande de sortie de la zone barrée
    - on a fini et je veux sortir de la voie barrée, j’appelle qui
    - demander à quitter la voie interdite
  de:
    - wen fragen um das gesperrte Gleis zu verlassen
    - Baumaschine will aus der Baustelle hinaus
    - Ausfahrt aus der Sperrung verlangen
    - Bereitschaft zur Fahrt aus gesperrten Gleisen
    - wir sind fertig und wollen aus der Sperrung raus, wen rufe ich an
  it:
    - a chi chiedere per uscire dal binario sbarrato
    - il mezzo vuole lasciare il cantiere
    - abbiamo finito e voglio uscire dal binario sbarrato, chi chiamo
  en:
    - who do I ask to leave the possession
    - works train ready to exit the closed track
    - we’re done and want out of the possession, who do I call
pct-4:5.6.2:
  fr:
    - comment le CC autorise-t-il la sortie de la voie interdite
    - quitter la zone barrée au nain ou au signal principal
    - rentrer en gare depuis la ligne interdite avec le signal d’entrée
    - repartir du chantier comme train
    - je fais sortir la bourreuse de la voie barrée, je peux juste ouvrir le nain
    - je quitte le chantier et le signal d’entrée passe au vert, ça suffit
    - faut-il une entente préalable pour sortir du chantier sur signal
  de:
    - wie erteilt der Fdl die Zustimmung aus dem gesperrten Gleis
    - Sperrung auf Zwergsignal oder Hauptsignal verlassen
    - von der gesperrten Strecke mit Einfahrsignal in den Bahnhof
    - ab der Baustelle als Zug weiterfahren
    - Zustimmung aus dem gesperrten Bereich
    - wie lasse ich die Stopfmaschine aus der Sperrung, genügt ein Signal
    - Zustimmung Ausfahrt aus gesperrtem Gleis
    - braucht es eine Absprache, um die Sperrung auf Signal zu verlassen
  it:
    - consenso per uscire dalla zona sbarrata
    - lasciare il cantiere col segnale nano o principale
    - come autorizzo la rincalzatrice a uscire dal binario sbarrato
    - posso far uscire il treno lavori dallo sbarramento aprendo solo un segnale
  en:
    - how consent to leave a possession is given
    - exiting the closed line on a signal
    - can I signal the tamper out of the possession
pct-4:5.7:
  fr:
    - à qui annoncer qu’on a quitté la voie interdite
    - train de travaux sorti au complet du chantier
    - annonce d’arrivée au chef de la sécurité
    - je suis sorti de la voie barrée avec tout mon convoi, je préviens qui
    - annonce d’arrivée au chef de sécurité
  de:
    - wem melden dass wir das gesperrte Gleis verlassen haben
    - Bauzug vollständig aus der Sperrung draussen
    - Ankunftsmeldung an den Sicherheitschef
    - Ankunftsmeldung an den SC
    - ich bin mit allem aus der Sperrung draussen, muss der Sicherheitschef das wissen
  it:
    - annuncio d’arrivo al capo della sicurezza
    - abbiamo lasciato completi il binario sbarrato
    - sono uscito completo dal binario sbarrato, chi avviso
    - siamo usciti al completo dal binario sbarrato, avviso il capo della sicurezza
  en:
    - reporting clear of the possession
    - tell the safety chief the machine has left complete
    - I’m completely clear of the possession, who needs to know
    - our whole works train is clear of the possession, who do I report to
pct-4:5.8.1:
  fr:
    - comment être sûr qu’il ne reste aucun engin avant de rendre la voie
    - doute sur un wagon oublié dans le chantier
    - peut-on rendre la pleine voie avec un véhicule dessus
    - contrôle d’occupation avant voie praticable
    - je veux rendre la voie mais je ne sais plus si un engin y est encore
    - je peux laisser un wagon en ligne et rendre la voie
  de:
    - wie feststellen dass kein Fahrzeug mehr in der Sperrung steht
    - unsicher ob ein Wagen auf der Baustelle vergessen wurde
    - darf die Strecke mit Fahrzeugen darauf fahrbar gemeldet werden
    - Belegung prüfen vor der Fahrbarmeldung
    - Belegungszustand vor der Fahrbarmeldung
    - ich will das Gleis zurückgeben, weiss aber nicht, ob noch eine Maschine drin ist
    - Belegung prüfen vor Fahrbarmeldung
  it:
    - accertare che non restino veicoli prima di riconsegnare il binario
    - dubbio su un carro dimenticato in cantiere
    - voglio restituire il binario ma forse c’è ancora un mezzo
    - non sono sicuro che tutti i mezzi siano usciti, posso annunciare il binario percorribile
  en:
    - checking no vehicle is left before handing back
    - unsure whether a machine is still in the possession
    - about to hand back but unsure whether every machine has left
    - a wagon may have been left behind, must I walk the track before handback
pct-4:5.8.2:
  fr:
    - tous les engins sont sortis, qui annonce la voie praticable
    - rendre une voie interdite libre de véhicules
    - restitution au CC d’une voie vide
    - tous les engins sont partis, je rends la voie libre à qui
  de:
    - alle Maschinen draussen, wer meldet das Gleis fahrbar
    - freies gesperrtes Gleis zurückgeben
    - Fahrbarmeldung bei leerem Gleis
    - Fahrbarmeldung bei freien Gleisen
    - alle Maschinen sind draussen, wem melde ich das leere Gleis fahrbar
  it:
    - annunciare percorribile un binario libero da veicoli
    - tutti i mezzi usciti, chi riconsegna il binario
    - tutti i mezzi sono usciti, a chi annuncio il binario percorribile
  en:
    - handing back a closed track that is empty
    - all machines out, who reports the line fit
    - all machines are out, who do I hand the empty track to
pct-4:5.8.3:
  fr:
    - rendre une voie de gare avec des wagons dessus
    - une machine reste garée après la fin des travaux
    - voie praticable mais occupée, que fait le CC
    - les travaux sont finis mais des wagons restent sur la voie en gare
    - rendre une voie occupée
  de:
    - Bahnhofgleis mit abgestellten Wagen fahrbar melden
    - Baumaschine bleibt nach Arbeitsende stehen
    - Gleis fahrbar aber belegt, was macht der Fdl
    - Fahrbarmeldung bei belegten Gleisen
    - wir sind fertig, aber im Bahnhofgleis bleiben Bauwagen stehen
    - besetztes Gleis fahrbar melden
  it:
    - riconsegnare un binario di stazione ancora occupato
    - una macchina resta in sosta a fine lavori
    - i lavori sono finiti ma restano dei carri sul binario in stazione
    - i lavori sono finiti ma in stazione restano vagoni sul binario da restituire
  en:
    - handing back a station track with wagons still on it
    - tamper stays stabled after the work ends
    - work’s finished but wagons stay on the station track
    - can I hand back a station track with a tamper still parked on it
pct-4:6.1:
  fr:
    - qui règle l’emploi des freins de voie au triage
    - prescriptions pour ralentisseurs et chariots transporteurs à la bosse
    - qui fixe les règles des freins de voie au triage
  de:
    - wer regelt den Ablauf mit Gleisbremsen
    - Vorschriften für Förderwagen und Balkenbremsen im Rangierbahnhof
    - Gleisbremsen und Förderanlagen
    - wo stehen die Regeln für Gleisbremsen und Förderwagen am Ablaufberg
  it:
    - freni di binario e carrelli trasportatori allo smistamento
    - chi regola i freni di binario alla sella
  en:
    - rules for hump yard retarders and haulage trolleys
    - who sets rules for hump retarders
pct-4:6.2:
  fr:
    - préparer une rame pour la bosse
    - caler avant de détendre les attelages
    - faut-il raccrocher les boyaux avant le laisser-couler
    - allonger les tendeurs entre les coupes
    - je prépare la rame pour la butte, je cale avant de desserrer les tendeurs
    - les boyaux pendent et risquent de s’arracher à la bosse
  de:
    - Zug für den Ablaufberg vorbereiten
    - vor dem Langmachen der Kupplungen sichern
    - Bremsschläuche vor dem Ablauf aufhängen
    - Schraubenkupplungen an den Trennstellen lockern
    - Langmachen und lösen
    - ich mache die Kupplungen für den Ablauf lang, muss ich vorher sichern
    - die Schläuche baumeln und könnten am Berg abreissen
  it:
    - allentare i ganci prima del lancio
    - appendere i tubi del freno prima della sella
    - preparo i carri per la sella, li blocco prima di allentare i ganci
    - devo bloccare i vagoni prima di allentare i tenditori per la sella
  en:
    - slackening couplings before humping
    - stow brake hoses before cuts roll
    - slackening couplings for the hump, do I secure the wagons first
    - should I hang up the brake hoses so they do not tear when humping
pct-4:6.3:
  fr:
    - tonnage sans air pour amener une rame à la bosse
    - combien de fois le poids de la loc en débranchement
    - retirer des wagons purgés des voies de direction
    - charge non freinée au triage selon la déclivité
    - j’amène la rame purgée à la butte, combien de tonnes sans air
    - charge non freinée au débranchement selon la pente
  de:
    - wie viel Last ohne Luft zum Ablaufberg
    - Vielfaches des Lokgewichts ungebremst in der Ablaufanlage
    - entlüftete Wagen aus den Richtungsgleisen zurückziehen
    - Verzicht auf Luftbremse im Rangierbahnhof nach Neigung
    - ich ziehe den entlüfteten Zug zum Ablaufberg, wie schwer darf er sein
    - ungebremste Last Ablaufanlage
  it:
    - peso non frenato negli impianti di lancio
    - portare i carri alla sella senza aria
    - rinuncia al freno ad aria, impianti di lancio
    - porto i carri senz’aria alla sella, quanto peso è ammesso
    - quante tonnellate senza aria posso portare alla sella di lancio
  en:
    - unbraked tonnage allowed in a hump yard
    - hauling bled wagons to the hump
    - how much unbraked weight can I take to the hump
    - how heavy may a bled rake be when hauled to the hump
pct-4:6.4:
  fr:
    - qui autorise le début du débranchement
    - demander à passer la rame à la bosse
    - commuter le poste en mode débranchement
    - vérifier que le régime de bosse est enclenché
    - on est prêts à pousser à la butte, je demande à qui
    - le poste vérifie quoi avant d’enclencher le débranchement
  de:
    - wer gibt das Abdrücken frei
    - Ablaufbetrieb beim Fdl verlangen
    - Stellwerk auf Ablauf umschalten
    - kontrollieren ob der Ablaufbetrieb eingeschaltet ist
    - wir wollen mit dem Abdrücken anfangen, wer schaltet den Ablaufbetrieb ein
  it:
    - chiedere il consenso per iniziare i lanci
    - commutare l’apparato per l’esercizio di lancio
    - siamo pronti a spingere sulla sella, a chi chiedo
  en:
    - asking to start humping
    - switching the interlocking to hump mode
    - we’re ready to start humping, who gives the go-ahead
pct-4:6.5:
  fr:
    - annoncer la voie de chaque coupe aux aiguilleurs et sabotiers
    - tourner une aiguille devant un wagon qui descend de la bosse
    - qui surveille la zone de débranchement
    - triage non automatisé, désigner les wagons à deux sabots
    - à la butte, je dois annoncer la voie de chaque wagon aux sabotiers
    - le wagon descend déjà de la bosse, je peux encore tourner l’aiguille
  de:
    - Zielgleis jedes Ablaufs an Weichenwärter und Hemmschuhleger ansagen
    - Weiche vor dem anrollenden Wagen noch umstellen
    - wer beobachtet die Ablaufzone
    - nicht automatisierte Ablaufanlage, Wagen für zwei Hemmschuhe ausrufen
    - Abläufe melden, Ablaufzone beobachten
    - muss ich am Berg jeden Ablauf mit Zielgleis ausrufen
    - der Wagen rollt schon vom Berg, darf ich die Weiche noch werfen
  it:
    - annunciare il binario di ogni lancio
    - girare lo scambio davanti a un carro che scende dalla sella
    - il carro scende già dalla sella, posso ancora girare lo scambio
    - il vagone scende già dalla sella, posso ancora girare lo scambio
  en:
    - calling each cut’s road in a manual hump yard
    - throwing points in front of a rolling wagon
    - a cut’s already rolling off the hump, can I still throw the points
    - who calls out the destination siding of each cut to the skid men
pct-4:6.6:
  fr:
    - décrocher à la perche sur la bosse
    - l’attelage ne saute pas au débranchement, y aller à la main
    - faut-il suspendre les tendeurs après le décrochage à la butte
    - arrêter la pousse pour dételer à bras
    - je n’arrive pas à décrocher avec la perche à la butte, j’y vais à la main
    - à la bosse, je dois raccrocher le tendeur à son support
  de:
    - am Ablaufberg mit der Stange aushängen
    - Kupplung springt beim Abdrücken nicht raus, von Hand lösen
    - Kupplungen nach dem Entkuppeln am Berg aufhängen
    - Abdrücken stoppen damit der Entkuppler hinein kann
    - Entkupplungsstange am Ablaufberg
    - ich kriege die Kupplung am Berg mit der Stange nicht raus, darf ich dazwischen
    - Entkupplungsstange Ablaufberg
  it:
    - sganciare con la pertica sulla sella di lancio
    - sgancio a mano durante la spinta alla sella
    - sulla sella non riesco a sganciare con la pertica, entro a mano
    - il gancio non salta con la stanga sulla sella, posso entrare a mano
  en:
    - uncoupling with a pole on the hump
    - coupling stuck at the crest, may I go in by hand
    - the pole won’t lift the coupling on the hump, can I step in
    - must humping stop before I go in to uncouple by hand
pct-4:6.7:
  fr:
    - que mettre au bout des voies de direction
    - sabot à tige ou deux sabots en fin de voie de triage
    - panneau de sabot nécessaire dans le faisceau de débranchement
    - s’attendre à des sabots sous les wagons triés
    - je mets quoi au bout de la voie de triage pour que rien ne sorte
    - dans le faisceau de direction, il peut y avoir un sabot sans panneau
  de:
    - womit das Ende der Richtungsgleise sichern
    - Stockhemmschuh oder zwei Hemmschuhe am Gleisende
    - Hemmschuhtafel in den Richtungsgleisen weglassen
    - unter abgelaufenen Wagen mit Hemmschuhen rechnen
    - Stangenhemmschuh im Richtungsgleis
    - was lege ich ans Ende des Richtungsgleises, damit nichts rausrollt
    - Hemmschuh ohne Warntafel im Richtungsgleis
  it:
    - proteggere la fine dei binari di direzione
    - serve la tavola per le scarpe nel fascio di smistamento
    - cosa metto in fondo al binario di smistamento perché nulla esca
  en:
    - protecting the far end of sorting sidings
    - skid warning board needed in classification tracks
    - what goes at the far end of a sorting siding
pct-4:6.8:
  fr:
    - un wagon s’arrête trop tôt après la bosse
    - repousser un mauvais rouleur sans le caler
    - coupe restée dans les aiguilles du triage
    - accoster un laisser-couler arrêté en route
    - un wagon est resté planté au pied de la butte, je peux le repousser
    - mauvais rouleur accoster sans caler
    - à quelles conditions repousser une coupe arrêtée sans risquer un tamponnement
  de:
    - Wagen bleibt nach dem Ablaufberg zu früh stehen
    - Schlechtläufer ungesichert nachdrücken
    - Ablauf steckt in der Weichenzone
    - an vorzeitig stehengebliebenen Ablauf anfahren
    - ein Wagen ist nach dem Berg zu früh stehen geblieben, darf ich nachdrücken
    - Schlechtläufer beidrücken
    - muss der Fahrweg eingestellt sein, bevor ich einen steckengebliebenen Ablauf nachdrücke
  it:
    - carro lanciato si ferma troppo presto
    - spingere un lancio rimasto corto senza assicurarlo
    - un carro si è fermato troppo presto dopo la sella, posso spingerlo
    - un carro si è piantato sotto la sella, posso spingerlo senza assicurarlo
  en:
    - cut stalls short after the hump
    - pushing down a bad runner without securing it
    - a wagon stalled short below the hump, can I nudge it on
pct-4:7.1.1:
  fr:
    - qui dirige une manœuvre de tram
    - changement de chef de manœuvre au dépôt des tramways
    - responsable quand on déplace un tram
    - on déplace un tram à deux, qui commande
    - changement de chef de manœuvre tram
  de:
    - wer leitet das Rangieren beim Tram
    - Wechsel des Rangierleiters im Tramdepot
    - Verantwortlicher beim Manövrieren der Strassenbahn
    - Leitung der Rangierbewegung im Trambetrieb
    - wir stellen zu zweit ein Tram um, wer hat das Sagen
    - Rangierleitung Tram übergeben
  it:
    - chi dirige la manovra del tram
    - cambio di capomanovra in tranvia
    - spostiamo un tram in due, chi comanda
  en:
    - who leads a tram shunt
    - handing over charge of a tramway shunt
    - two of us are moving a tram, who’s in charge
pct-4:7.1.2:
  fr:
    - types de manœuvres en tramway
    - de quelles façons peut-on déplacer un tram
    - de quelles façons peut-on manœuvrer un tram
  de:
    - Arten von Rangierbewegungen beim Tram
    - wie darf eine Strassenbahn verschoben werden
    - Bewegungsarten im Trambetrieb
    - auf welche Arten darf man ein Tram rangieren
  it:
    - generi di manovra in tranvia
    - tipi di manovra dei tram
  en:
    - kinds of tramway shunting
    - kinds of tram shunting move
pct-4:7.1.3:
  fr:
    - manœuvre de tram en conduite directe
    - quand le wattman peut-il manœuvrer à sa propre vue
    - frein et cloche à portée pour manœuvrer un tram
    - je vois bien devant, je peux manœuvrer mon tram sans guide
    - manœuvre directe tram conditions
  de:
    - direkt geführte Rangierfahrt mit dem Tram
    - wann darf der Tramführer auf eigene Sicht rangieren
    - Bremse und Warnglocke beim Tramrangieren bedienen können
    - ich sehe gut nach vorne, darf ich mein Tram ohne Einweiser rangieren
  it:
    - manovra del tram a guida diretta
    - quando il tranviere può manovrare a vista propria
    - vedo bene davanti, posso manovrare il tram senza guida
  en:
    - directly driven tram shunt
    - conditions for a tram driver to shunt on own view
    - I can see ahead, may I shunt my tram unguided
pct-4:7.1.4:
  fr:
    - reculer un tram sans voir derrière
    - manœuvre indirecte en tramway
    - où se place celui qui guide la marche arrière du tram
    - je recule mon tram au dépôt sans rien voir, le collègue se met où
    - manœuvre indirecte tram
  de:
    - Tram rückwärts rangieren ohne Sicht
    - indirekte Rangierfahrt Strassenbahn
    - wo steht der Einweiser beim Zurücksetzen des Trams
    - ich setze das Tram blind zurück, wo muss der Kollege stehen
  it:
    - manovra indiretta del tram
    - retromarcia del tram senza visuale
    - retrocedo col tram senza vedere, dove si mette il collega
  en:
    - reversing a tram with no view
    - where the guide stands for an indirect tram shunt
    - backing my tram blind, where should my guide stand
pct-4:7.1.5:
  fr:
    - jusqu’où peut-on manœuvrer un tram
    - limite entre voies de service et voies de ligne du tramway
    - quelles règles si le tram manœuvre hors du dépôt
    - limite de manœuvre du tram dans une voie interdite
    - je sors le tram du dépôt, jusqu’où c’est encore une simple manœuvre
    - limite de manœuvre tram voie de service
  de:
    - Rangiergrenze beim Tram
    - Grenze zwischen Dienstgleis und Liniengleis
    - was gilt wenn das Tram ausserhalb des Depots rangiert
    - welche Grenzen zählen fürs Tram innerhalb einer Sperrung
    - Rangiergrenze im Trambetrieb, Liniengleis und Dienstgleis
    - ich fahre mit dem Tram aus dem Depot, wo endet der Rangierbereich
    - Rangiergrenze Tram Liniengleis
  it:
    - limite di manovra in tranvia
    - confine tra binari di servizio e di linea del tram
    - esco col tram dal deposito, fin dove posso manovrare
  en:
    - tramway shunting limits
    - which rules apply when a tram shunts outside the depot
    - leaving the tram depot, where does the shunting area end
pct-4:7.1.6:
  fr:
    - quels feux sur un tram en manœuvre
    - signalisation de la motrice de tramway pour manœuvrer
    - quels feux j’allume pour manœuvrer un tram
  de:
    - Beleuchtung des Trams beim Rangieren
    - Signalisierung Tram-Motorwagen im Rangierdienst
    - welche Lichter braucht mein Tram beim Rangieren
  it:
    - luci del tram in manovra
    - quali luci per manovrare un tram
  en:
    - lights on a tram while shunting
    - which lights when shunting a tram
pct-4:7.1.7:
  fr:
    - qui définit l’avant en manœuvre de tram
    - sens de marche d’un tramway guidé de l’extérieur
    - on me guide avec le tram, qui décide où est l’avant
  de:
    - wer legt beim Tramrangieren vorwärts fest
    - Fahrrichtung bei indirekt geführtem Tram
    - ich werde mit dem Tram eingewiesen, wer bestimmt, wo vorwärts ist
  it:
    - chi stabilisce l’avanti nella manovra del tram
    - mi guidano col tram, chi decide qual è l’avanti
  en:
    - who decides which way is forward in a tram shunt
    - who decides which way is forward when guiding a tram
pct-4:7.1.8:
  fr:
    - signaler un tram en réparation
    - tramway branché par câble à l’atelier
    - autre mesure que le panneau pour un tram à ne pas déplacer
    - que poser avant de travailler sur un tram
    - je vais travailler sous un tram, comment montrer qu’il ne doit pas bouger
    - tram branché à un câble signalisation
  de:
    - Tram in Reparatur kennzeichnen
    - Strassenbahn hängt in der Werkstatt am Kabel
    - Ersatzmassnahme statt Signal wenn das Tram nicht bewegt werden darf
    - was anbringen vor Arbeiten am Tram
    - ich schraube unter dem Tram, wie zeige ich, dass es niemand bewegen darf
    - Tram am Kabel kennzeichnen
  it:
    - segnalare un tram in riparazione
    - tram collegato con cavo in officina
    - lavoro sotto un tram, come segnalo che non va mosso
  en:
    - marking a tram that must not be moved
    - protection before working on a tram in the workshop
    - working under a tram, how do I mark it not to be moved
pct-4:7.1.9:
  fr:
    - immobiliser un tram garé après la manœuvre
    - éviter qu’une remorque de tramway parte au dépôt
    - qui fixe les moyens pour caler les trams en stationnement
    - je gare mon tram au dépôt, comment l’empêcher de partir tout seul
  de:
    - abgestelltes Tram nach dem Rangieren sichern
    - Tramanhänger im Depot gegen Wegrollen
    - wer regelt die Bremsmittel für parkierte Strassenbahnen
    - ich stelle das Tram im Depot ab, wie sichere ich es gegen Wegrollen
  it:
    - assicurare un tram in sosta dopo la manovra
    - evitare la fuga del tram in deposito
    - parcheggio il tram in deposito, come lo blocco
  en:
    - securing a parked tram after shunting
    - stop a stabled tram trailer rolling away
    - parking a tram in the depot, how do I secure it
pct-4:7.1.10:
  fr:
    - freins d’un tram en manœuvre
    - manœuvrer un tramway aux freins isolés
    - repérer le frein d’urgence en montant dans le tram à manœuvrer
    - je dois manœuvrer un tram avec les freins isolés
    - je monte sur le tram pour guider, je repère le frein d’urgence
  de:
    - Bremsen beim Tramrangieren
    - Tram mit ausgeschalteten Bremsen verschieben
    - Rangierer muss im Tram die Notbremse kennen
    - ich muss ein Tram mit ausgeschalteten Bremsen rangieren
    - Notbremse suchen beim Tramrangieren
  it:
    - freni del tram in manovra
    - manovrare un tram con freni esclusi
    - devo manovrare un tram con i freni esclusi
  en:
    - braking a tram shunt
    - moving a tram with brakes isolated
    - shunting a tram with brakes cut out
pct-4:7.2.1:
  fr:
    - qui fait le chef-circulation au dépôt des trams
    - ordre de manœuvre incompris en tramway
    - deux trams manœuvrent en même temps
    - faut-il quittancer les annonces en manœuvre de tram
    - je n’ai pas compris l’ordre du collègue en manœuvrant le tram
    - un autre tram bouge en même temps dans le dépôt
    - qui fait l’aiguilleur au dépôt des trams
  de:
    - wer übernimmt im Tramdepot die Aufgaben des Fahrdienstleiters
    - unklarer Rangierbefehl beim Tram
    - zwei Trams rangieren gleichzeitig
    - Meldungen beim Strassenbahnrangieren quittieren
    - ich habe den Kollegen beim Tramrangieren nicht verstanden
    - im Depot rangiert gleichzeitig noch ein Tram, müssen wir uns absprechen
  it:
    - ordine di manovra poco chiaro in tranvia
    - due tram manovrano insieme in deposito
    - non ho capito l’ordine mentre manovro il tram
  en:
    - unclear instruction during a tram shunt
    - who acts as signaller in a tram depot
    - another tram is moving in the depot at the same time
pct-4:7.2.2:
  fr:
    - enrailler un rail-route sur le réseau de tram
    - véhicule mal détecté par les installations du tramway
    - je veux enrailler un camion rail-route sur la voie du tram
  de:
    - Zweiwegefahrzeug auf Tramgleis eingleisen
    - besondere Fahrzeuge die Tramanlagen nicht auslösen
    - besondere Fahrzeuge im Trambetrieb
    - ich will ein Zweiwegefahrzeug aufs Tramgleis setzen
  it:
    - veicolo strada-rotaia sui binari del tram
    - mettere un veicolo strada-rotaia sul binario del tram
  en:
    - on-tracking a road rail vehicle on a tramway
    - on-tracking a road-rail vehicle on the tramway
pct-4:7.2.3:
  fr:
    - tourner une aiguille de tram à la main
    - vérifier la lame après le coup de sabre au tramway
    - reculer un tram sur une aiguille talonnable
    - quand peut-on changer l’aiguille pour manœuvrer un tram
    - j’ai tourné l’aiguille du tram à la main, je regarde quoi
    - mon tram est à moitié sur l’aiguille talonnable, je peux reculer
  de:
    - Tramweiche mit dem Stelleisen umlegen
    - liegt die Zunge der Tramweiche an
    - mit dem Tram auf aufgeschnittener Weiche zurücksetzen
    - wann darf die Weiche beim Tramrangieren gestellt werden
    - ich habe die Tramweiche von Hand gestellt, was kontrolliere ich
    - mein Tram steht halb auf der auffahrbaren Weiche, darf ich zurück
  it:
    - girare a mano uno scambio del tram
    - retrocedere col tram su scambio tallonabile
    - ho girato a mano lo scambio del tram, cosa controllo
  en:
    - setting tram points by hand
    - reversing a tram over trailable points
    - my tram’s halfway through trailable points, can I reverse
pct-4:7.2.4:
  fr:
    - qui donne l’assentiment pour manœuvrer un tram
    - puis-je m’autoriser moi-même à manœuvrer en tramway
    - qui choisit la voie de destination du tram
    - je manœuvre un tram, je dois demander la permission à quelqu’un
  de:
    - wer gibt beim Tram die Zustimmung zum Rangieren
    - darf ich mir im Trambetrieb die Zustimmung selbst erteilen
    - wer bestimmt das Zielgleis des Trams
    - muss ich jemanden fragen, bevor ich das Tram umstelle
  it:
    - chi dà il consenso per manovrare il tram
    - il capomanovra del tram si autorizza da solo
    - devo chiedere il permesso per manovrare il tram
  en:
    - who authorises a tram shunt
    - self-authorised shunting on a tramway
    - do I need anyone’s permission to shunt a tram
pct-4:7.2.5:
  fr:
    - contrôles avant l’assentiment en manœuvre de tram
    - témoin de verrouillage de l’aiguille du tramway avant de manœuvrer
    - aiguilles et signaux à vérifier pour déplacer un tram
    - avant de m’autoriser à manœuvrer le tram, je regarde quelles aiguilles et signaux
    - témoin de verrouillage aiguille tram
  de:
    - was prüfen vor der Rangierzustimmung beim Tram
    - Verschlussanzeige der Tramweiche vor dem Rangieren
    - Weichenlage und Signale vor dem Verschieben der Strassenbahn
    - was schaue ich an Weichen und Signalen an, bevor ich dem Tram zustimme
  it:
    - verifiche prima del consenso di manovra in tranvia
    - indicazione di bloccaggio dello scambio del tram
    - cosa controllo su scambi e segnali prima di manovrare il tram
  en:
    - checks before consenting to a tram shunt
    - points lock indication before moving a tram
    - point and signal checks before authorising a tram shunt
pct-4:7.2.6:
  fr:
    - que vérifier avant de dire au wattman d’avancer
    - avertir les personnes autour du tram à manœuvrer
    - signaler au conducteur de tram une ligne aérienne coupée
    - je vais dire au wattman d’avancer le tram, je préviens qui avant
    - manœuvre tram vers un fil sans courant
  de:
    - was prüfen vor dem Fahrbefehl an den Tramführer
    - Personen rund ums Tram vor dem Rangieren warnen
    - Wagenführer auf stromlose Fahrleitung hinweisen
    - Tram, Überprüfung vor dem Fahrbefehl
    - bevor ich das Tram loswinke, muss ich Leute warnen oder stromlose Abschnitte melden
  it:
    - controlli prima dell’ordine di marcia al tram
    - avvisare il tranviere della linea aerea disinserita
    - chi avverto prima di far muovere il tram
  en:
    - checks before telling a tram to move
    - warn the tram driver of a dead overhead section
    - who do I warn before calling the tram forward
pct-4:7.2.7:
  fr:
    - mots pour guider un tram en manœuvre
    - ordres de manœuvre tramway en allemand et italien
    - commander un tram à la radio ou par gestes
    - je guide un tram à la radio, j’utilise quels mots
    - ordres de manœuvre tram
  de:
    - Rangierbefehle beim Tram
    - Kommandos für die Strassenbahn auf Französisch und Italienisch
    - Tram per Funk oder Handzeichen einweisen
    - ich lotse ein Tram per Funk, welche Wörter sage ich
    - Rangierkommandos Tram
  it:
    - termini degli ordini di manovra per il tram
    - guidare il tram a voce o a gesti
    - guido un tram via radio, che parole uso
  en:
    - tram shunting command words
    - giving orders to a tram driver by radio or hand
    - which words do I use to guide a tram by radio
pct-4:7.2.8:
  fr:
    - décompter les mètres pour accoster un tram
    - indications de distance en tramway
    - peut-on se passer du décompte si le wattman voit
    - j’approche un tram d’un autre, je dois compter les mètres au conducteur
  de:
    - Distanzangaben beim Tramrangieren
    - Tram an stehendes Fahrzeug heranzählen
    - Meter ansagen obwohl der Tramführer selber sieht
    - Entfernungsangaben beim Tram
    - ich lotse das Tram an ein anderes heran, muss ich die Meter ansagen
  it:
    - indicazioni di distanza per accostare un tram
    - contare i metri al tranviere
    - avvicino un tram a un altro, devo contare i metri
  en:
    - distance calls when closing up trams
    - counting a tram down to a stop
    - must I count down distances when closing up two trams
pct-4:7.2.9:
  fr:
    - le conducteur de tram doit-il répéter les ordres de manœuvre
    - confirmer la première distance d’un coup de cloche
    - le tram ne ralentit pas au décompte
    - quittancer l’ordre d’arrêt en tramway
    - j’annonce les mètres et le tram ne ralentit pas
    - en tram, je peux confirmer la première distance d’un coup de sonnette
  de:
    - muss der Tramführer Rangierbefehle wiederholen
    - erste Distanzangabe mit der Glocke bestätigen
    - Tram wird trotz Distanzangabe nicht langsamer
    - Haltbefehl bei der Strassenbahn quittieren
    - ich zähle runter und das Tram bremst nicht
    - muss ich im Tram den Haltbefehl wiederholen
  it:
    - quietanzare gli ordini di manovra in tranvia
    - confermare la distanza con la campana
    - conto i metri e il tram non rallenta
  en:
    - acknowledging shunt commands on a tram
    - may I confirm a distance call with the bell
    - do I read back shunting orders on a tram
pct-4:7.2.10:
  fr:
    - qui surveille la voie quand un tram manœuvre
    - en reculant le tram je perds de vue mon guide
    - perte de liaison visuelle en tramway
    - je recule mon tram et je ne vois plus celui qui me guide
    - qui surveille la voie en manœuvre de tram
  de:
    - wer beobachtet den Fahrweg beim Tramrangieren
    - sehe beim Zurücksetzen des Trams den Einweiser nicht mehr
    - Sichtverbindung weg bei der Strassenbahn
    - ich setze mit dem Tram zurück und sehe den Einweiser nicht mehr
    - wer beobachtet beim Tramrangieren den Fahrweg
  it:
    - chi osserva il percorso nella manovra del tram
    - dal tram non vedo più chi mi guida
    - retrocedo col tram e non vedo più chi mi guida
  en:
    - lookout during a tram shunt
    - lost sight of the guide while reversing a tram
    - reversing my tram and I’ve lost sight of my guide
pct-4:7.2.11:
  fr:
    - passer un isolateur de ligne aérienne en manœuvrant un tram
    - zone de séparation électrique tramway
    - je manœuvre le tram sous un isolateur, où est la consigne
  de:
    - Streckentrenner mit dem Tram beim Rangieren befahren
    - elektrische Trennstelle Strassenbahn
    - ich rangiere das Tram unter einem Trenner durch, wo ist das geregelt
  it:
    - zone di separazione elettrica del tram in manovra
    - manovro il tram sotto un sezionatore
  en:
    - tram shunting through a section break
    - shunting a tram through a section break
pct-4:7.2.12:
  fr:
    - où un tram en manœuvre doit-il s’arrêter au plus tard
    - aiguille de tram non talonnable mal placée
    - point d’arrêt limite en tramway
    - je manœuvre mon tram et l’aiguille est contre moi, je m’arrête où
    - point d’arrêt limite tram
  de:
    - wo muss das rangierende Tram spätestens halten
    - nicht auffahrbare Tramweiche liegt falsch
    - letzter Halteort Strassenbahn Rangierfahrt
    - Tram rangieren, spätester Halteort
    - wo muss ich mit dem Tram beim Rangieren spätestens stehen
  it:
    - dove fermare al più tardi il tram in manovra
    - scambio del tram non tallonabile in posizione errata
    - dove devo fermarmi al più tardi manovrando il tram
  en:
    - latest stopping point for a tram shunt
    - non-trailable tram points set against me
    - where must my tram shunt stop at the latest
pct-4:7.2.13:
  fr:
    - accoster un autre tram à l’arrêt
    - à quelle distance s’arrêter d’un tram en réparation
    - se mettre contre un tramway branché ou en préchauffage
    - le tram accosté doit-il être freiné
    - le tram devant est en réparation, je peux m’approcher à combien
    - je peux accoster un tram branché au courant du dépôt
  de:
    - an ein stehendes Tram anfahren
    - wie viel Abstand zu einem Tram in Reparatur
    - an eingestecktes oder vorgeheiztes Tram ansetzen
    - muss die stehende Strassenbahn beim Andrücken gesichert sein
    - das Tram vor mir wird repariert, wie nah darf ich ran
    - an eingestecktes Tram anfahren
  it:
    - accostare a un tram fermo
    - distanza da un tram in riparazione
    - il tram davanti è in riparazione, quanto posso avvicinarmi
  en:
    - closing up to a standing tram
    - how far to stop from a tram under repair
    - how close can I pull up to a tram under repair
pct-4:7.2.14:
  fr:
    - garer un tram sans gêner la voie voisine
    - le tramway dépasse la marque de garage
    - exceptions au profil libre au dépôt des trams
    - l’arrière de mon tram garé dépasse la marque près de l’aiguille
  de:
    - Tram profilfrei abstellen
    - Strassenbahn steht über dem Sicherheitszeichen
    - Ausnahmen vom Lichtraum im Tramdepot
    - das Heck meines abgestellten Trams ragt über die Markierung bei der Weiche
  it:
    - posteggiare il tram senza ingombrare il binario vicino
    - tram oltre il segnale di sicurezza
    - la coda del tram in sosta sporge oltre il limite dello scambio
  en:
    - parking a tram clear of the next track
    - tram standing beyond the fouling mark
    - my parked tram overhangs the fouling mark
pct-4:7.3.1:
  fr:
    - pousser un tram à la main
    - déplacer un tramway avec un camion
    - on veut pousser un tram à la main ou avec un camion
  de:
    - Tram von Hand verschieben
    - Strassenbahn mit Lastwagen oder Hilfsgerät bewegen
    - wir wollen ein Tram von Hand oder mit dem Lastwagen verschieben
  it:
    - spostare un tram a mano o con un camion
    - spostare un tram a mano o col camion
  en:
    - moving a tram by hand or with a truck
    - moving a tram by hand or by lorry
pct-4:7.3.2:
  fr:
    - attelage de secours d’un tram
    - relier deux tramways par une barre
    - je dois relier deux trams avec la barre de secours
  de:
    - Notkupplung beim Tram verwenden
    - zwei Trams mit Kuppelstange verbinden
    - Tram mit Hilfskupplung oder Kupplungsstange
    - ich muss zwei Trams mit der Notkupplung verbinden
  it:
    - accoppiamento di soccorso o barra per il tram
    - devo unire due tram con la barra di soccorso
  en:
    - emergency coupler or towbar on a tram
    - joining two trams with the emergency drawbar
pct-4:7.3.3:
  fr:
    - vitesse de manœuvre d’un tram
    - à combien rouler dans le dépôt des tramways
    - les panneaux de vitesse valent-ils pour un tram en manœuvre
    - je déplace un tram dans le dépôt, je peux rouler à combien
    - vitesse manœuvre tram
  de:
    - Rangiergeschwindigkeit Tram
    - wie schnell im Tramdepot
    - gelten Geschwindigkeitstafeln für die rangierende Strassenbahn
    - wie schnell darf ich mit dem Tram im Depot herumfahren
  it:
    - velocità di manovra del tram
    - a quanto andare nel deposito tranviario
    - a quanto posso andare manovrando il tram
  en:
    - tram shunting speed
    - how fast in the tram depot
    - how fast can I shunt a tram
pct-4:7.4.1:
  fr:
    - quelles règles pour manœuvrer un tram sur la ligne en service
    - champ d’application des manœuvres en ligne régulière
  de:
    - welche Regeln beim Rangieren auf dem Liniengleis in Betrieb
    - Geltungsbereich Tramrangieren auf der Linie
    - Rangierbewegungen auf Liniengleisen
    - welche Regeln gelten fürs Tramrangieren auf dem Liniengleis
  it:
    - regole per manovrare il tram sul binario di linea
  en:
    - which rules cover tram shunts on a service line
    - which rules cover tram shunting on a running line
pct-4:7.4.2:
  fr:
    - dois-je appeler la centrale pour manœuvrer le tram en ligne
    - rouler à contresens avec un tram, qui avertit les suivants
    - qui établit le parcours d’un tram qui manœuvre dans la rue
    - avis de fin de manœuvre au centre de gestion
    - je dois reculer mon tram à contresens sur la ligne, qui prévient les suivants
    - j’appelle la centrale avant de manœuvrer le tram en ligne
  de:
    - muss ich die Leitstelle fragen um auf der Linie zu rangieren
    - mit dem Tram gegen die Fahrrichtung, wer warnt die Folgekurse
    - wer stellt den Fahrweg beim Rangieren auf dem Liniengleis
    - Leitstelle nach dem Trammanöver informieren
    - ich muss mit dem Tram gegen die Fahrrichtung zurück, wer warnt die folgenden Kurse
    - Leitstelle fragen Tram rangieren Liniengleis
  it:
    - avvisare la centrale per manovrare il tram in linea
    - tram contromano, chi avverte i seguenti
    - devo tornare contromano col tram, chi avvisa quelli dietro
  en:
    - call control before shunting a tram on the route
    - running a tram wrong way, warning those behind
    - backing my tram the wrong way on the line, do I call control
pct-4:7.4.3:
  fr:
    - dépanner un tram en panne
    - remorquer ou pousser un tramway immobilisé en ligne
    - un tram est en rade devant moi, qui règle le remorquage
  de:
    - defektes Tram abschleppen
    - liegengebliebene Strassenbahn bergen
    - steckengebliebenes Tram abholen
    - vor mir ist ein Tram liegengeblieben, wo ist das Abschleppen geregelt
  it:
    - soccorrere un tram in panne
    - un tram è in panne, chi regola il soccorso
  en:
    - rescuing a broken down tram
    - rescuing a broken-down tram, whose procedure
pct-4:7.5.1:
  fr:
    - règles de manœuvre sur voie de tram interdite, où valent-elles
    - voies de service du tramway barrées aussi concernées
    - où valent les règles de manœuvre sur voie de tram interdite
  de:
    - Geltungsbereich Rangieren auf gesperrtem Tramgleis
    - gilt es auch für gesperrte Dienstgleise der Strassenbahn
  it:
    - campo d’applicazione per binari del tram sbarrati
    - dove valgono le regole per binari tranviari sbarrati
  en:
    - scope of shunting rules on closed tram tracks
    - scope of closed tram track shunting rules
pct-4:7.5.2:
  fr:
    - que comprend une interdiction de voie de tram
    - aiguilles incluses dans le tronçon de tramway barré
    - les aiguilles font partie de la voie de tram barrée
  de:
    - was umfasst die Sperrung eines Tramgleises
    - gehören Tramweichen zum gesperrten Abschnitt
    - gehören die Weichen zur Tramgleissperrung
  it:
    - estensione dello sbarramento in tranvia
    - lo sbarramento del tram comprende gli scambi
  en:
    - extent of a tram track closure
    - does a tram track closure include the points
pct-4:7.5.3:
  fr:
    - qui coordonne les engins sur un chantier de tram
    - compétences du RESCT pour les manœuvres
    - qui permet de circuler sur la voie de tramway barrée
    - je veux bouger mon engin sur le chantier du tram, qui m’autorise
    - rôle du RESCT manœuvres tram
  de:
    - wer koordiniert Fahrten auf der Trambaustelle
    - Aufgaben des Sicherheitsverantwortlichen beim Rangieren im gesperrten Tramgleis
    - wer erlaubt Bewegungen in der Tramsperrung
    - Zuständigkeit des AVT
    - ich will auf der Trambaustelle fahren, wer erlaubt und koordiniert das
  it:
    - chi coordina le manovre nel cantiere del tram
    - chi autorizza i movimenti sul binario tranviario sbarrato
    - chi autorizza i movimenti nel cantiere del tram
  en:
    - who coordinates moves on a tram work site
    - who permits movements on a closed tram track
    - who authorises my moves on a tramway worksite
pct-4:7.5.4:
  fr:
    - planifier les manœuvres d’un chantier de tram
    - mouvements sur voie de tramway barrée selon le programme des travaux
  de:
    - Rangierfahrten auf der Trambaustelle planen
    - Fahrten im gesperrten Tramgleis nach Bauprogramm
  it:
    - pianificare le manovre nel cantiere tranviario
  en:
    - planning moves on a tram work site
    - planning moves on a tramway worksite
pct-4:7.5.5:
  fr:
    - comment sont marquées les limites d’une voie de tram interdite
    - signaux d’arrêt aux bouts du chantier de tramway
    - qui me dit où finit le tronçon de tram barré
    - comment je vois où finit la voie de tram barrée
  de:
    - wie sind die Enden der Tramsperrung markiert
    - Haltsignale an den Grenzen der Trambaustelle
    - wer sagt mir wo das gesperrte Tramgleis aufhört
    - woran sehe ich, wo das gesperrte Tramgleis aufhört
  it:
    - limiti del binario del tram sbarrato
    - segnali di fermata ai capi del cantiere tranviario
    - come vedo dove finisce il binario del tram sbarrato
  en:
    - marking the ends of a tram closure
    - who tells me the limits of the closed tram track
    - how do I see where the tram closure ends
pct-4:7.5.6:
  fr:
    - nommer les convois sur un chantier de tram
    - qui prépare la manœuvre sur voie de tramway interdite
    - qui nomme et prépare les convois sur la voie de tram barrée
  de:
    - Fahrten auf der Trambaustelle eindeutig benennen
    - wer bereitet die Rangierbewegung im gesperrten Tramgleis vor
    - wer benennt die Fahrten im gesperrten Tramgleis und bereitet sie vor
  it:
    - designare e preparare le manovre nel cantiere del tram
    - chi designa e prepara i convogli sul binario tranviario sbarrato
  en:
    - naming and preparing moves on a tram work site
    - who names and prepares moves on closed tram track
pct-4:7.5.7:
  fr:
    - faut-il un assentiment sur une voie de tram interdite
    - tourner une aiguille dans le chantier du tramway
    - où sont réglés feux et ligne aérienne pour traverser le tronçon de tram barré
    - je roule dans la voie de tram barrée, il me faut un assentiment
    - tourner une aiguille sur le chantier du tram
  de:
    - braucht es im gesperrten Tramgleis eine Zustimmung
    - Weiche auf der Trambaustelle umstellen
    - wo sind Ampeln und Fahrleitung für Fahrten in der Tramsperrung geregelt
    - ich fahre im gesperrten Tramgleis, brauche ich eine Zustimmung
    - Weiche stellen Trambaustelle
  it:
    - circolare sul binario del tram sbarrato senza consenso
    - girare scambi nel cantiere tranviario
    - viaggio sul binario del tram sbarrato, serve un consenso
  en:
    - is consent needed on a closed tram track
    - moving points within a tram work site
    - I need to change points inside a tram closure
pct-4:7.5.8:
  fr:
    - entrer ou sortir d’un chantier de tram
    - passer de la voie de tramway barrée à la voie en service
    - je veux sortir du chantier du tram vers la voie en service
  de:
    - in die Trambaustelle hinein oder heraus fahren
    - Übergang vom gesperrten Tramgleis ins Betriebsgleis
    - ich will von der Trambaustelle aufs Betriebsgleis hinaus
  it:
    - entrare e uscire dalla zona sbarrata del tram
    - voglio uscire dal cantiere del tram sul binario in esercizio
  en:
    - entering or leaving a tram closure
    - entering or leaving a tramway worksite
pct-4:7.5.9:
  fr:
    - prévenir les engins restants avant de rouvrir la voie de tram
    - fin du chantier de tramway avec des véhicules encore sur place
    - qui annonce aux manœuvres la levée de l’interdiction du tram
    - je rends la voie du tram mais un engin y est encore, je le préviens
  de:
    - verbleibende Fahrzeuge vor Freigabe des Tramgleises orientieren
    - Trambaustelle endet, Maschinen sind noch da
    - wer teilt den Rangierfahrten das Ende der Tramsperrung mit
    - Orientierung verbleibender Rangierbewegungen
    - ich gebe das Tramgleis frei, eine Maschine ist noch drin, muss ich sie informieren
  it:
    - informare i mezzi rimasti prima di riaprire il binario del tram
    - fine del cantiere tranviario con veicoli presenti
    - riapro il binario del tram ma c’è ancora un mezzo
  en:
    - telling remaining machines the tram closure is ending
    - reopening a tram track with vehicles still there
    - reopening the tram track with a machine still on it
pct-4:annexe-1-1.1.1:
  fr:
    - dans quel ordre atteler avec l’attelage à vis
    - tendeur, boyaux ou câbles en premier
    - par quoi commencer pour dételer des voitures UIC
    - ranger les boyaux inutilisés et contrôler l’attelage à l’œil
    - j’accroche deux wagons, je commence par le tendeur ou les boyaux
    - pour décrocher une voiture UIC, j’enlève quoi en premier
    - je fais quoi du tendeur et du boyau qui ne servent pas
    - ordre attelage à vis
  de:
    - Reihenfolge beim Kuppeln mit Schraubenkupplung
    - zuerst Bügel, Luftschläuche oder Kabel
    - womit beginne ich beim Abhängen von UIC-Wagen
    - unbenützte Schläuche aufhängen und Sichtkontrolle nach dem Anhängen
    - Kupplungsreihenfolge Schraubenkupplung
    - ich hänge an, kommt zuerst die Schraubenkupplung oder der Schlauch
    - was löse ich beim Abhängen als Erstes
    - wohin mit der unbenutzten Kupplung
    - Reihenfolge Kuppeln UIC
  it:
    - ordine per agganciare con il gancio a vite
    - cosa stacco per primo sganciando carrozze UIC
    - aggancio due carri, prima il tenditore o i tubi
    - ordine di sganciamento UIC
    - dopo l’aggancio a vite devo fare un controllo visivo e riporre i tubi
  en:
    - sequence for coupling with a screw coupling
    - hoses or shackle first when uncoupling
    - hooking on, do I do the screw link or hoses first
    - uncoupling sequence
    - do I stow unused hoses and look over the screw coupling afterwards
pct-4:annexe-1-1.1.2:
  fr:
    - puis-je brancher l’air avant de crocher le tendeur
    - déroger à l’ordre d’attelage
    - atteler dans le désordre avec conduite vidée et wagons calés
    - deux parties de train avec loc occupée, ordre d’attelage libre
    - je peux brancher les boyaux avant le tendeur si les wagons sont calés
    - atteler dans un autre ordre
  de:
    - darf ich schlauchen bevor der Bügel eingehängt ist
    - von der Kuppelreihenfolge abweichen
    - andere Abfolge bei entleerter Hauptleitung und gesicherten Wagen
    - beide Zugteile mit besetzter Lok, Reihenfolge frei
    - Ausnahmeregelung zur Kupplungsreihenfolge
    - darf ich zuerst schlauchen, wenn auf beiden Seiten eine besetzte Lok ist
    - Ausnahme Kuppelreihenfolge
  it:
    - eccezione all’ordine di aggancio
    - posso collegare l’aria prima del gancio
    - posso agganciare in un altro ordine se i carri sono bloccati
  en:
    - when may I couple in a different order
    - connecting hoses before the screw coupling
    - when can I couple in a different order
pct-4:annexe-1-1.2:
  fr:
    - détendre les attelages dans une courbe serrée
    - sous quel rayon une courbe est-elle signalée pour l’attelage
    - contre-courbe étroite, barre ou prolonge nécessaire
    - qui désigne les courbes de petit rayon
    - le virage de l’embranchement est très serré, je dois détendre les attelages
    - sous quel rayon une courbe est dite serrée
  de:
    - Kupplung lang machen im engen Bogen
    - unter welchem Radius gilt ein Bogen als eng
    - S-Kurve mit kleinem Radius, Kuppelstange nötig
    - wer bezeichnet enge Bogen und Gegenbogen
    - Gleisbögen und Gegenbögen mit kleinen Radien
    - die Kurve ist extrem eng, muss ich die Kupplungen lang machen
    - Gegenbogen kleiner Radius kuppeln
  it:
    - allentare i ganci nelle curve strette
    - curve e controcurve di piccolo raggio
    - la curva è strettissima, devo allentare i tenditori
  en:
    - loosening couplings for tight curves
    - sharp reverse curve needs a drawbar
    - very tight curve ahead, do I slacken the couplings
pct-4:annexe-1-2.2:
  fr:
    - jusqu’où serrer le tendeur UIC
    - les tampons doivent-ils se toucher dans un train
    - où mettre le levier de l’attelage à vis
    - étrier dur qui risque de sauter du crochet
    - je serre la vis de l’attelage jusqu’où
    - il reste un jour entre les tampons après avoir croché, c’est bon
    - je laisse la poignée du tendeur comment
    - la maille est raide et tient mal dans le crochet
    - il manque le support de sécurité, le levier du tendeur peut-il pendre
  de:
    - wie fest die Schraubenkupplung anziehen
    - müssen sich die Puffer im Zug berühren
    - wohin mit dem Kupplungsschwengel
    - schwergängiger Bügel sitzt nicht recht im Zughaken
    - Kupplungsschwengel und Schwengelsicherung
    - wie fest muss ich die Schraubenkupplung anziehen
    - zwischen den Puffern ist nach dem Anhängen noch Luft
    - wohin mit dem Schwengel
    - die Schwengelsicherung fehlt, darf der Schwengel senkrecht hängen
  it:
    - quanto stringere il tenditore a vite
    - i respingenti devono toccarsi nel treno
    - quanto devo stringere il tenditore
    - i respingenti non si toccano dopo l’aggancio
    - dove metto la maniglia del tenditore se manca il supporto
  en:
    - how tight should a screw coupling be
    - where does the coupling handle go
    - how tight do I wind the screw coupling
    - gap between buffers after coupling
pct-4:annexe-1-3.1:
  fr:
    - quels boyaux de conduite générale accoupler
    - brancher les boyaux de frein en croix
    - ouvrir les robinets après avoir relié la CG
    - boyau plié ou tendu en diagonale
    - les boyaux de frein ne sont pas en face, je peux les croiser
    - j’ai deux tuyaux de conduite générale, je branche lequel
    - faut-il relier la conduite générale pour une simple manœuvre freinée à l’air
  de:
    - welche Hauptleitungsschläuche verbinden
    - Bremsschläuche übers Kreuz kuppeln
    - Absperrhähne nach dem Schlauchen öffnen
    - Luftschlauch diagonal geknickt oder gespannt
    - die Bremsschläuche liegen nicht gegenüber, darf ich übers Kreuz kuppeln
    - Hauptleitung gleiche Seite Hähne öffnen
    - muss die Hauptleitung auch zum Rangieren mit Luft verbunden sein
  it:
    - collegare i tubi della condotta principale
    - accoppiare i tubi del freno in diagonale
    - i tubi del freno non sono di fronte, posso incrociarli
    - dopo aver unito i tubi del freno devo aprire i rubinetti
  en:
    - connecting brake pipe hoses
    - may I cross the hoses diagonally
    - brake hoses are on opposite sides, can I cross them
pct-4:annexe-1-3.2:
  fr:
    - faut-il toujours brancher la conduite d’alimentation avec l’attelage à vis
    - deuxième boyau d’air entre loc et voitures
    - conduite des réservoirs principaux à relier
    - je dois aussi brancher le deuxième tuyau d’air entre les voitures
    - conduite d’alimentation UIC
  de:
    - muss die Speiseleitung bei Schraubenkupplung immer verbunden sein
    - zweiter Luftschlauch zwischen Lok und Wagen
    - Hauptluftbehälterleitung kuppeln
    - muss ich den zweiten Luftschlauch zwischen den Wagen auch verbinden
    - Speiseleitung kuppeln
  it:
    - collegare sempre la condotta d’alimentazione
    - secondo tubo dell’aria tra loc e carrozze
    - devo collegare anche il secondo tubo dell’aria tra le carrozze
  en:
    - must the main reservoir pipe be connected
    - second air hose between coaches
    - do I connect the main reservoir pipe too
pct-4:annexe-1-3.3:
  fr:
    - boyau du frein de manœuvre entre deux locs en UM
    - desserrer le frein direct avant de séparer les boyaux
    - relier le frein de manœuvre en unité multiple avec attelage à vis
    - je mets deux locs en UM, je branche le boyau du frein direct
    - desserrer avant de découpler le frein de manœuvre
  de:
    - Rangierbremsleitung bei Vielfachsteuerung verbinden
    - direkte Bremse lösen vor dem Trennen der Schläuche
    - Rangierbremsschlauch zwischen zwei Loks mit Schraubenkupplung
    - ich kupple zwei Loks in Vielfachsteuerung, muss der Rangierbremsschlauch dran
  it:
    - tubo del freno di manovra in comando multiplo
    - allentare il freno diretto prima di staccare i tubi
    - accoppio due loc in multipla, collego il tubo del freno di manovra
  en:
    - direct brake hose between locos in multiple
    - release the loco brake before parting its hoses
    - two locos in multiple, do I connect the direct brake hose
pct-4:annexe-1-4.1.1:
  fr:
    - brancher le câble de chauffage en sécurité
    - faut-il baisser le panto pour accoupler la ligne de train
    - le câble de chauffage est-il sous tension
    - qui confirme que la ligne de train est coupée
    - arrêter le diesel avant de débrancher le chauffage
    - je vais brancher le gros câble de chauffage et le panto est encore levé
    - comment être sûr qu’il n’y a plus de jus dans le câble de chauffage
    - le diesel tourne, je peux débrancher la ligne de train
    - j’ai fini d’atteler, je dis au mécano de remettre le chauffage
    - faut-il relier la ligne de train UIC même en été
    - dois-je couper le préchauffage fixe avant de retirer la fiche
  de:
    - Heizkabel gefahrlos stecken
    - Stromabnehmer senken zum Kuppeln der Zugsammelschiene
    - steht die Heizleitung unter Spannung
    - wer bestätigt dem Rangierer dass die Zugsammelschiene aus ist
    - Diesel abstellen oder Vorheizanlage aus vor dem Ausstecken
    - ich will das Heizkabel stecken und der Bügel ist noch oben
    - woher weiss ich, dass auf dem Heizkabel kein Strom mehr ist
    - Zugsammelschiene trennen bei laufendem Diesel
    - der Zug ist fertig formiert, wer befiehlt das Einschalten der Zugsammelschiene
    - muss das Heizkabel im Zug immer gekuppelt sein
  it:
    - collegare il cavo del riscaldamento in sicurezza
    - abbassare il pantografo per accoppiare la condotta elettrica del treno
    - accoppiare la condotta elettrica ad alta tensione
    - devo attaccare il cavo del riscaldamento e il pantografo è alzato
    - condotta elettrica sotto tensione
    - chi mi conferma che nel cavo del riscaldamento non c’è più corrente
  en:
    - plugging in the train heating jumper safely
    - pantograph down before touching the train supply cable
    - about to plug the heating jumper with the pan still up
    - is the train supply cable live
    - must the diesel be shut down before I unplug the heating jumper
pct-4:annexe-1-4.1.2:
  fr:
    - quand enclencher la ligne de train
    - personne ne m’a dit de mettre le chauffage avant le départ
    - chauffage d’une navette en prenant la cabine
    - gare de rebroussement avec voitures à ajouter, attendre pour enclencher
    - personne ne m’a rien dit, je mets le chauffage du train quand
    - je prends ma navette, j’enclenche tout de suite la ligne de train
    - je rebrousse et on va m’ajouter des voitures, j’attends pour chauffer
    - qui prévenir si le préchauffage ou la préclimatisation doit être interrompu
  de:
    - wann Zugsammelschiene einschalten
    - niemand hat Heizung ein befohlen, Abfahrt steht bevor
    - Pendelzug Heizung bei Inbetriebnahme des Führerstands
    - Kopfbahnhof mit Verstärkungswagen, mit Einschalten warten
    - niemand hat etwas gesagt, wann schalte ich die Zugheizung ein
    - ich rüste den Pendelzug auf, kommt die Zugsammelschiene gleich rein
    - im Kopfbahnhof kommen Wagen dazu, warte ich mit Heizen
    - muss der Lokführer wissen, dass die Vorklimatisierung unterbrochen werden soll
  it:
    - quando inserire la condotta elettrica del treno
    - nessun ordine di accendere il riscaldamento prima di partire
    - inserire la condotta elettrica ad alta tensione
    - nessuno mi ha detto niente, quando accendo il riscaldamento del treno
    - alla stazione di regresso aggiungono carrozze, aspetto ad accendere il riscaldamento
  en:
    - when to switch on the train supply
    - no order to turn on train heating before departure
    - nobody’s told me anything, when do I switch on train heating
pct-4:annexe-1-4.1.3:
  fr:
    - quand déclencher la ligne de train
    - couper le chauffage en entrant dans une gare où l’on change de loc
    - la conduite générale chute, couper la ligne de train
    - câble de chauffage arraché ou abîmé
    - on va m’enlever des voitures à la prochaine gare, je coupe le chauffage où
    - la conduite générale chute toute seule, je coupe la ligne de train
    - le câble de chauffage est abîmé, je déclenche
    - faut-il couper la ligne de train pour réunir des automotrices à attelage automatique
  de:
    - wann Zugsammelschiene ausschalten
    - Heizung aus bei Einfahrt wenn Wagen abgehängt werden
    - Hauptleitungsdruck fällt ungewollt, Zugheizung abschalten
    - Heizkabel beschädigt
    - im nächsten Bahnhof werden Wagen abgehängt, wo schalte ich die Heizung aus
    - der Hauptleitungsdruck fällt von selbst, muss die Zugsammelschiene raus
    - muss die Zugsammelschiene aus, wenn Triebzüge automatisch gekuppelt werden
  it:
    - quando disinserire la condotta elettrica del treno
    - calo di pressione, spegnere il riscaldamento del treno
    - disinserire la condotta elettrica ad alta tensione
    - alla prossima stazione staccano carrozze, dove spengo il riscaldamento
    - il cavo del riscaldamento è strappato, devo togliere tensione
  en:
    - when to cut the train supply
    - brake pipe pressure drops, switch off train heating
    - coaches come off at the next stop, when do I cut train supply
pct-4:annexe-1-4.2:
  fr:
    - fiche UIC 13 pôles sur prise 18 pôles
    - que signifie la marque rouge sur le câble UIC
    - puis-je brancher le câble UIC avec la loc en service
    - le câble pend dans le passage entre voitures
    - la fiche avec la marque rouge ne rentre pas dans la prise
    - je peux brancher le câble UIC avec la loc allumée
    - le câble pend dans le passage entre les voitures
    - treize pôles sur dix-huit
  de:
    - passt der 13-polige UIC-Stecker in die 18-polige Dose
    - rote Markierung am UIC-Kabel
    - UIC-Leitung stecken bei eingeschalteter Lok
    - Kabel hängt im Wagenübergang im Weg
    - UIC-Steuerleitung
    - der Stecker mit der roten Markierung passt nicht in die Dose
    - darf ich das UIC-Kabel bei eingeschalteter Lok ziehen
    - 13-polig in 18-polig
  it:
    - cavo UIC a 13 o 18 poli
    - collegare il cavo UIC con la loc in servizio
    - la spina col segno rosso non entra nella presa
    - cavo UIC con loc accesa
    - il cavo UIC penzola nel passaggio tra le carrozze, dove lo fisso
  en:
    - 13 pin UIC plug in an 18 pin socket
    - connect the UIC cable with the loco live
    - the red-marked plug won’t fit the socket
    - UIC cable 13 or 18 pin
    - the UIC jumper dangles in the gangway, where do I clip it
pct-4:annexe-1-5.1:
  fr:
    - abaisser les passerelles entre voitures UIC
    - verrouiller la porte frontale en queue du train
    - voiture voisine sans intercirculation, que faire de la passerelle
    - relever les tôles de passage avant de dételer
    - la voiture d’à côté n’a pas de passage, je fais quoi de la tôle
    - je dois fermer à clé la porte tout au bout du train
    - relever les passerelles au dételage
    - faut-il baisser la passerelle vers un fourgon ou un wagon postal occupé
  de:
    - Übergangsbleche zwischen Reisezugwagen herunterlassen
    - Stirntüre am Zugschluss und zur Lok abschliessen
    - Nachbarwagen ohne Übergang, Brücke oben verriegeln
    - Übergangsbrücken vor dem Abhängen hochklappen
    - Übergangsbrücken abklappen
    - der Nachbarwagen hat keinen Durchgang, was mache ich mit dem Übergangsblech
    - muss ich die Stirntür am Zugschluss abschliessen
    - kommt das Übergangsblech auch zum bedienten Gepäckwagen oder Postwagen herunter
  it:
    - abbassare le passerelle tra le carrozze
    - chiudere a chiave la porta frontale in coda
    - devo chiudere a chiave la porta in fondo al treno
    - la carrozza vicina non ha passaggio, blocco la passerella alzata
  en:
    - lowering gangway plates between coaches
    - lock the end door at the rear of the train
    - do I lock the end door and raise the gangway plate
pct-4:annexe-1-5.2:
  fr:
    - raccorder un soufflet à un bourrelet en caoutchouc
    - replier les soufflets après dételage d’une voiture UIC
    - accordéon entre voitures à attelage à vis
    - j’ai séparé les voitures, je fais quoi de l’accordéon
    - raccorder soufflet et bourrelet
  de:
    - Faltenbalg mit Gummiwulst verbinden
    - Balg nach dem Abhängen des UIC-Wagens zurückschieben und verriegeln
    - Wulstübergang im Reisezug
    - Faltenbälge und Gummiwülste
    - ich habe die Wagen getrennt, wie versorge ich den Faltenbalg
    - Faltenbalg an Gummiwulst
  it:
    - unire mantici e tubolari di gomma
    - ripiegare il mantice dopo lo sgancio
    - ho separato le carrozze, come fisso il mantice
  en:
    - joining bellows to a rubber tube gangway
    - stowing bellows after uncoupling UIC coaches
    - I’ve split the coaches, how do I stow the bellows
pct-4:annexe-2-1.1.1:
  fr:
    - ordre d’attelage avec tampon central
    - par quoi commencer pour dételer en voie métrique
    - contrôle visuel et rangement après attelage à tampon central
    - j’accroche des wagons à tampon central, je commence par quoi
    - ordre de dételage tampon central
  de:
    - Kuppelreihenfolge bei Mittelpuffer
    - womit beim Abhängen auf der Schmalspur beginnen
    - Sichtkontrolle und Versorgen nach dem Kuppeln mit Zentralpuffer
    - Kupplungsreihenfolge Mittelpufferkupplung
    - ich hänge Wagen mit Mittelpuffer an, was kommt zuerst
    - Reihenfolge Entkuppeln Zentralpuffer
  it:
    - ordine di aggancio con respingente centrale
    - sequenza di sgancio a scartamento ridotto
    - aggancio carri a respingente centrale, da cosa comincio
  en:
    - coupling order with a centre buffer
    - narrow gauge uncoupling sequence
    - coupling centre buffer stock, what comes first
pct-4:annexe-2-2.2.1:
  fr:
    - où ranger les tendeurs inutilisés d’un tampon central
    - position du levier du tendeur en voie étroite
    - pas d’étrier de sécurité pour déposer le tendeur
    - sur un tampon central, je range où le tendeur qui ne sert pas
    - position du levier de tendeur tampon central
  de:
    - wohin mit unbenützten Schraubenkupplungen beim Mittelpuffer
    - Schwengel der Schmalspurkupplung sichern
    - Sicherheitsbügel zum Ablegen der Kupplung fehlt
    - wohin lege ich beim Mittelpuffer die unbenutzte Schraubenkupplung
    - Schwengel Mittelpufferkupplung
  it:
    - dove riporre i tenditori non usati del respingente centrale
    - leva del tenditore a scartamento ridotto
    - dove ripongo il tenditore inutilizzato col respingente centrale
  en:
    - stowing spare screw links on centre buffer stock
    - handle position on a narrow gauge coupling
    - where do I stow a spare screw link on centre buffer stock
pct-4:annexe-2-2.2.2:
  fr:
    - puis-je rouler avec un seul des deux tendeurs latéraux
    - serrage des attelages de chaque côté du tampon central
    - filetage égal à gauche et à droite
    - atteler avec crochets latéraux
    - tampon central, je peux rouler en ne crochant qu’un des deux côtés
    - je serre combien les deux tendeurs latéraux
  de:
    - darf ich nur einseitig gekuppelt fahren
    - wie stark die beiden seitlichen Kupplungen am Mittelpuffer anziehen
    - freies Gewinde links und rechts gleich
    - Kuppeln mit seitlichen Zughaken
    - Kupplung mit seitlichen Kupplungshaken
    - darf ich beim Mittelpuffer nur eine Seite einhängen
    - wie fest ziehe ich die seitlichen Kupplungen an
  it:
    - circolare agganciati da un solo lato
    - quanto stringere i due tenditori laterali
    - respingente centrale, posso agganciare un solo lato
  en:
    - running with only one side coupling hooked
    - tightening twin screw couplings beside a centre buffer
    - centre buffer, can I run with just one side hook on
pct-4:annexe-2-2.2.3:
  fr:
    - course restante du tampon avant de serrer le tendeur central
    - sous combien de millimètres ne pas serrer à fond
    - attelage à crochet central, tampon presque enfoncé
    - avec le crochet central le tampon est presque enfoncé, je serre à fond
    - course restante du tampon en millimètres
  de:
    - Restweg des Puffers vor dem Anziehen der mittigen Kupplung
    - unter wie vielen Millimetern Pufferhub nicht ganz anziehen
    - zentraler Zughaken, Puffer fast eingedrückt
    - zentraler Kupplungshaken, Pufferhub
    - beim Mittelhaken ist der Puffer fast eingedrückt, darf ich ganz anziehen
  it:
    - corsa residua del respingente con gancio centrale
    - quando non stringere del tutto il tenditore centrale
    - col gancio centrale il respingente è quasi a fondo, stringo tutto
  en:
    - remaining buffer stroke with a central hook
    - when not to tighten the centre screw coupling fully
    - centre hook with little buffer travel left, do I tighten fully
pct-4:annexe-2-3.1:
  fr:
    - frein à vide, accoupler les boyaux des deux côtés
    - un seul boyau suffit-il pour manœuvrer en voie métrique
    - remettre les capuchons sur les têtes de boyau
    - conduite générale avec tampon central
    - frein à vide et tampon central, je branche les tuyaux des deux côtés
    - j’ai décroché, je remets les bouchons sur les têtes de conduite
  de:
    - Vakuumschläuche beidseitig kuppeln
    - reicht beim Rangieren auf der Schmalspur ein Schlauch
    - Deckel nach dem Abhängen auf die Schlauchköpfe
    - Hauptleitung bei Mittelpufferfahrzeugen
    - Mittelpuffer mit Vakuumbremse, reicht beim Rangieren ein Schlauch
    - muss ich nach dem Abhängen die Deckel auf die Schlauchköpfe tun
  it:
    - collegare i tubi del vuoto su entrambi i lati
    - tappi sulle teste dei tubi dopo lo sgancio
    - respingente centrale, collego la condotta generale dai due lati
    - in manovra a scartamento ridotto basta collegare un solo tubo del freno
  en:
    - connect vacuum hoses on both sides
    - capping hose ends after uncoupling centre buffer stock
    - centre buffer stock, do I connect brake hoses on both sides
    - is one brake hose enough for station shunting with centre buffer stock
pct-4:annexe-2-3.2:
  fr:
    - conduite d’alimentation d’un côté ou des deux avec tampon central
    - combien de boyaux d’alimentation en voie étroite
    - tampon central, je branche la conduite d’alimentation d’un côté ou des deux
  de:
    - Speiseleitung beim Mittelpuffer einseitig oder beidseitig
    - wie viele Speiseschläuche auf der Schmalspur verbinden
    - kupple ich die Speiseleitung beim Mittelpuffer einseitig oder beidseitig
  it:
    - condotta d’alimentazione su un solo lato con respingente centrale
    - respingente centrale, condotta d’alimentazione da un lato solo
  en:
    - feed pipe on one side or both with centre buffers
    - centre buffer feed pipe on one side or both
pct-4:annexe-2-3.3:
  fr:
    - boyau du frein de manœuvre en UM à tampon central
    - lâcher le frein direct pour relier deux automotrices à voie métrique
    - deux automotrices à tampon central en UM, je relie le frein de manœuvre
  de:
    - Rangierbremsleitung bei Vielfachsteuerung mit Mittelpuffer
    - direkte Bremse lösen zum Schlauchen zweier Schmalspurtriebwagen
    - Rangierbremsleitung bei Mittelpufferkupplung
    - zwei Mittelpuffer-Triebwagen in Vielfachsteuerung, muss ich die Rangierbremsleitung verbinden
  it:
    - tubo del freno di manovra tra motrici a respingente centrale
    - due motrici a respingente centrale in multipla, collego il freno di manovra
  en:
    - direct brake hose between centre buffer units in multiple
    - centre buffer units in multiple, connect the shunting brake hose
pct-4:annexe-2-4.1.1:
  fr:
    - faut-il brancher la ligne de train sur un marchandises à voie métrique
    - câble de chauffage avec tampon central, baisser le panto
    - confirmation du mécanicien avant de toucher le chauffage en voie étroite
    - wagons à alimenter en courant dans un train de marchandises
    - train marchandises à tampon central, je dois brancher le câble de chauffage
    - tampon central, je peux toucher la ligne de train panto levé
  de:
    - Zugsammelschiene im Schmalspur-Güterzug kuppeln
    - Heizkabel beim Mittelpuffer stecken, Bügel unten
    - Bestätigung des Lokführers vor dem Anfassen der Heizleitung auf Meterspur
    - Güterwagen brauchen Strom ab der Lok
    - muss ich beim Mittelpuffer-Güterzug das Heizkabel stecken
    - Mittelpuffer Zugsammelschiene kuppeln Bügel senken
  it:
    - condotta elettrica nei treni merci a scartamento ridotto
    - collegare il riscaldamento con respingente centrale
    - treno merci a respingente centrale, attacco il cavo del riscaldamento
  en:
    - train supply cable on a narrow gauge freight
    - plugging in heating on centre buffer stock
    - centre buffer freight, do I plug in the heating cable
pct-4:annexe-2-4.1.2:
  fr:
    - quand mettre le chauffage du train en voie métrique
    - enclencher la ligne de train d’une navette à tampon central
    - rebroussement en voie étroite avec voitures à ajouter, mise sous tension
    - rame à tampon central, j’allume le chauffage quand si personne ne me le dit
    - navette tampon central enclencher ligne de train
  de:
    - wann auf der Schmalspur die Zugheizung einschalten
    - Zugsammelschiene beim Pendelzug mit Mittelpuffer ein
    - Wendebahnhof Meterspur mit Zusatzwagen, Heizleitung unter Spannung setzen
    - wann schalte ich beim Mittelpufferzug die Heizung ein, wenn keiner etwas sagt
  it:
    - quando inserire il riscaldamento a scartamento ridotto
    - condotta elettrica del treno spola a respingente centrale
    - treno a respingente centrale, quando inserisco il riscaldamento
  en:
    - when to energise train heating on narrow gauge
    - switching on the supply of a centre buffer push-pull set
    - when do I switch on heating on a centre buffer train
pct-4:annexe-2-4.1.3:
  fr:
    - quand couper la ligne de train en voie métrique
    - navette à frein à vide depuis la voiture pilote, moment du déclenchement
    - chauffage à couper avant une modification de rame à tampon central
    - navette à frein à vide menée en voiture pilote, je coupe le chauffage quand
    - tampon central déclencher ligne de train
    - le câble de chauffage d’une voiture à tampon central est endommagé, dois-je déclencher
  de:
    - wann auf der Schmalspur die Zugsammelschiene ausschalten
    - Pendelzug mit Vakuumbremse ab Steuerwagen, Heizung erst nach Halt aus
    - Heizleitung aus vor Formationsänderung bei Mittelpufferwagen
    - ich fahre den Vakuum-Pendelzug vom Steuerwagen, wann schalte ich die Heizung aus
    - Mittelpuffer Zugsammelschiene ausschalten
    - Heizleitung am Mittelpufferwagen ist beschädigt, muss ich ausschalten
  it:
    - quando disinserire il riscaldamento a scartamento ridotto
    - treno spola con freno a vuoto, spegnere la condotta elettrica
    - treno a respingente centrale, quando spengo il riscaldamento
  en:
    - cutting train supply on narrow gauge
    - vacuum braked push-pull from the driving trailer, when to switch heating off
    - vacuum braked push-pull from the driving trailer, when to cut heating
pct-4:annexe-2-4.2:
  fr:
    - à quoi sert le câble LBT
    - pas de câble LBT pour les haut-parleurs, la lumière et les portes
    - brancher le LBT avec l’automotrice en service
    - accord du mécanicien pour le LBT en commande multiple
    - il manque le câble pour les haut-parleurs, la lumière et les portes
    - je peux débrancher le LBT entre deux motrices allumées
  de:
    - LBT-Kabel kuppeln
    - Leitung für Lautsprecher, Beleuchtung und Türen fehlt
    - LBT stecken bei eingeschaltetem Triebfahrzeug
    - Einverständnis des Lokführers für LBT bei Vielfachsteuerung
    - LBT-Steuerleitung
    - das Kabel für Lautsprecher, Licht und Türen fehlt
    - darf ich das LBT-Kabel bei eingeschaltetem Triebwagen ziehen
  it:
    - collegare il cavo LBT
    - manca il cavo per altoparlanti, luci e porte
    - serve l’accordo del macchinista per staccare il cavo LBT in comando multiplo
  en:
    - connecting the LBT cable
    - no jumper for speakers, lights and doors
    - can I unplug the LBT cable with the unit live
    - without an LBT cable, do I connect each line separately
pct-4:annexe-2-5.1:
  fr:
    - passerelles entre voitures à tampon central
    - fermer à clé la porte d’extrémité en voie métrique
    - relever la passerelle face à un wagon sans passage en voie étroite
    - voitures à tampon central, je baisse ou je relève la tôle de passage
    - verrouiller porte frontale tampon central
  de:
    - Übergangsbleche bei Mittelpufferwagen
    - Stirntüre am Schluss des Schmalspurzugs verriegeln
    - Brücke hochklappen gegen Meterspurwagen ohne Übergang
    - Übergangsbrücken bei Mittelpufferkupplung
    - Mittelpufferwagen, wann klappe ich das Übergangsblech hoch und schliesse die Stirntür
  it:
    - passerelle tra carrozze a respingente centrale
    - porta di testa da bloccare a scartamento ridotto
    - carrozze a respingente centrale, abbasso o alzo la passerella
  en:
    - gangway plates on centre buffer coaches
    - locking end doors on a narrow gauge train
    - centre buffer coaches, gangway plates up or down
pct-4:annexe-2-5.2:
  fr:
    - relier les soufflets des voitures à voie métrique
    - replier et verrouiller le soufflet avec tampon central
    - j’ai décroché des voitures à tampon central, je replie l’accordéon
  de:
    - Faltenbälge im Schmalspur-Reisezug verbinden
    - Balg beim Mittelpufferwagen nach dem Trennen einriegeln
    - muss ich bei Mittelpufferwagen den Faltenbalg verbinden oder verriegeln
  it:
    - mantici delle carrozze a scartamento ridotto
    - carrozze a respingente centrale, come ripiego il mantice
  en:
    - bellows on narrow gauge coaches
    - stowing bellows on centre buffer coaches
