pct-8:1.1:
  fr:
    - puis-je aller près des voies sans y avoir de travail
    - longer les rails comme raccourci
    - principe de la sécurité au travail ferroviaire
    - je peux longer les rails pour rentrer plus vite chez moi
    - j’ai le droit de traîner près des voies pendant ma pause
    - puis-je me promener sur le ballast en dehors de mon service
    - pourquoi faut-il une vigilance constante dans les métiers du rail
  de:
    - darf ich ohne Auftrag in den Gleisbereich
    - Abkürzung den Gleisen entlang nehmen
    - Grundsatz Arbeitssicherheit bei der Bahn
    - darf ich auf dem Heimweg den Gleisen entlang abkürzen
    - in der Pause im Gleisbereich herumstehen
    - darf ich privat zum Fotografieren ans Trassee gehen
    - warum verlangt der Bahnbetrieb von allen ständige Aufmerksamkeit
  it:
    - posso stare vicino ai binari senza lavorarci
    - principio della sicurezza sul lavoro
    - posso stare vicino ai binari se non ci lavoro
    - posso costeggiare la ferrovia come scorciatoia per tornare a casa
  en:
    - may I go trackside without a task
    - basic principle of personal safety
    - may I be on the lineside when I’ve no job there
    - can I take a shortcut along the line when off duty
pct-8:1.2:
  fr:
    - les trois règles de base pour ne pas se blesser
    - identifier, éviter, diminuer
    - les trois réflexes de base pour ne pas me blesser au travail
    - quelle démarche de prévention suivre contre les accidents professionnels
  de:
    - drei Grundregeln gegen Arbeitsunfälle
    - Gefahren erkennen, vermeiden, vermindern
    - die drei Grundregeln, damit ich mich bei der Arbeit nicht verletze
    - nach welchem Schema beuge ich Verletzungen im Dienst vor
  it:
    - tre regole di base contro gli infortuni
    - le tre regole di base per non farmi male
    - riconoscere, evitare e ridurre i pericoli sul lavoro
  en:
    - three basic rules to avoid injury
    - three basic rules for not getting hurt at work
    - spotting, avoiding and reducing hazards as a railway worker
pct-8:1.2.1:
  fr:
    - quels risques évaluer avant de commencer un travail
    - danger d’être écrasé ou happé par un wagon
    - risque de trébucher ou de recevoir une charge
    - brûlure, acide ou intoxication au travail
    - avant de m’y mettre, à quels risques je dois penser
    - qu’est-ce qui peut m’arriver en bossant autour des wagons
    - risque de me faire coincer, de trébucher ou de me brûler
    - évaluer les dangers avant le travail
    - un objet qui dépasse du gabarit peut-il me percuter
    - je risque de m’encoubler sur du matériel qui traîne
    - un wagon non calé pourrait me rouler dessus
    - une fuite de produit chimique fait-elle partie des risques à évaluer
  de:
    - welche Gefahren vor Arbeitsbeginn beurteilen
    - Risiko, überfahren oder eingeklemmt zu werden
    - stolpern, abstürzen, von Material getroffen werden
    - Verbrennung, Verätzung oder Vergiftung bei der Arbeit
    - woran muss ich denken, bevor ich mit der Arbeit anfange
    - was kann mir zwischen den Wagen alles passieren
    - Gefahren erkennen, stolpern, eingeklemmt, verätzt
    - können mich Teile treffen, die ins Lichtraumprofil ragen
    - beim Abladen könnte mir etwas auf den Kopf fallen
    - gehört auslaufendes Gefahrgut in meine persönliche Risikobeurteilung
    - Sturzgefahr beim Absteigen oder bei Arbeiten in der Höhe einschätzen
  it:
    - quali pericoli valutare prima di iniziare
    - rischio di essere schiacciati o di inciampare
    - a quali rischi devo pensare prima di cominciare
    - rischio di essere schiacciato o inciampare
    - rischio ustioni o avvelenamento maneggiando merci pericolose
    - durante lo scarico può cadermi addosso del materiale
  en:
    - hazards to assess before starting work
    - risk of being crushed, struck or tripping
    - what risks should I think about before starting
    - hazards like crushing, tripping and burns
    - could I be poisoned by a leak or hit by falling cargo
pct-8:1.2.2:
  fr:
    - puis-je sauter d’un wagon qui roule
    - jusqu’à quelle vitesse monter sur un véhicule en marche
    - dois-je prendre le passage sous-voies
    - comment éviter les dangers, signaler une situation risquée
    - choisir un endroit sûr pour travailler
    - je peux sauter sur le marchepied pendant que ça roule
    - jusqu’à quelle allure j’ose descendre d’un wagon en mouvement
    - je coupe par les voies ou je prends le sous-voie
    - j’ai repéré un endroit dangereux, je dois le dire
    - comment éviter de m’exposer au travail
    - la rame roule au pas, ai-je le droit d’en descendre
    - dois-je enlever ou baliser un objet qui peut blesser un collègue
    - vaut-il mieux faire ce travail à l’écart des rails
  de:
    - darf ich vom fahrenden Wagen abspringen
    - bis zu welchem Tempo auf- und absteigen
    - muss ich die Unterführung benützen
    - Gefahren vermeiden, gefährliche Situation melden
    - sicheren Arbeitsstandort wählen
    - darf ich auf den rollenden Wagen aufspringen
    - bis zu welchem Tempo darf ich abspringen
    - quer über die Gleise oder durch die Unterführung
    - ich sehe eine gefährliche Stelle, muss ich sie melden
    - ist Aufsteigen im Schritttempo noch erlaubt
    - soll ich eine Stolperfalle wegräumen oder markieren
    - muss ich Warnhinweise beachten und Schutzvorrichtungen benützen
    - Fahrleitung ausschalten und erden, um die Gefahr ganz zu vermeiden
  it:
    - salire o scendere da un veicolo in movimento
    - devo usare il sottopassaggio
    - posso saltare sul predellino mentre il carro si muove
    - taglio per i binari o prendo il sottopasso
    - posso scendere dal carro se va a passo d’uomo
    - ho notato una situazione pericolosa, devo segnalarla o eliminarla
  en:
    - getting on or off a moving vehicle
    - use the subway rather than cross the tracks
    - can I hop on or off a moving wagon
    - cut across the tracks or use the subway
    - is walking pace slow enough to step off a vehicle
    - should I remove or report a hazard I have spotted
pct-8:1.2.3:
  fr:
    - le gilet de protection est-il obligatoire près des voies
    - puis-je porter une veste rouge
    - équipement de protection individuelle, casque et chaussures
    - habits haute visibilité en tram
    - allumer l’éclairage et utiliser les poignées pour réduire le risque
    - je descends juste deux minutes dans les voies, je mets le gilet
    - je peux porter une veste rouge près des rails
    - casque et chaussures de sécurité, qui décide
    - gilet obligatoire aussi au tram
    - il fait sombre où je travaille, j’allume l’éclairage
    - j’ai oublié ma chasuble orange, puis-je aller sur le ballast
    - dois-je crier à un collègue qui se met en danger
    - quelle couleur est défendue pour la tenue de travail
  de:
    - Warnweste im Gleisbereich Pflicht
    - darf ich eine rote Jacke tragen
    - persönliche Schutzausrüstung PSA
    - Warnkleidung im Trambetrieb
    - Licht einschalten und Aufstiegshilfen benützen
    - ich gehe nur kurz ins Gleis, brauche ich die Weste
    - darf ich eine rote Jacke im Gleisbereich tragen
    - Helm und Schutzausrüstung PSA Pflicht
    - Warnkleidung beim Tram
    - Leuchtweste vergessen, darf ich trotzdem ins Gleisfeld
    - muss ich einen gefährdeten Kollegen warnen
    - welche Farbe ist bei der Schutzkleidung verboten
  it:
    - giubbotto ad alta visibilità obbligatorio
    - indumenti rossi vietati vicino ai binari
    - scendo un attimo sui binari, metto il gilet
    - posso portare una giacca rossa
    - chi stabilisce quali dispositivi di protezione individuale devo indossare
    - come riduco un rischio che non posso evitare
  en:
    - is hi-vis required trackside
    - can I wear red protective clothing
    - do I need my hi-vis just to step down briefly
    - can I wear a red jacket trackside
    - what PPE must I wear when a hazard cannot be avoided
pct-8:2.1:
  fr:
    - comment traverser les voies à pied
    - à quelle distance du rail s’arrêter avant de traverser
    - à combien de mètres passer d’un wagon arrêté
    - peut-on marcher sur le rail ou sur les lames d’aiguille
    - repérer un chemin de fuite
    - traverser avec un chariot à bagages ou un élévateur
    - marcher à reculons dans les voies
    - je dois traverser les voies à pied, je fais attention à quoi
    - je passe à combien de mètres derrière un wagon arrêté
    - je peux poser le pied sur le rail ou dans l’aiguille
    - je me tiens à quelle distance du rail
    - je traverse avec le chariot à bagages, je m’arrête d’abord
    - je peux marcher à reculons dans les voies
    - repérer où me sauver si un train vient
    - une sonnerie ou un feu interdit la traversée, puis-je passer à pied
    - faut-il regarder à gauche et à droite avant d’enjamber les rails
    - puis-je me faufiler entre deux rames garées pour traverser
    - où poser les pieds pour ne pas glisser dans les voies
  de:
    - wie überquere ich die Gleise zu Fuss
    - Sicherheitshalt in welchem Abstand zur Schiene
    - wie viele Meter Abstand zu stehenden Wagen
    - darf ich auf Schienenkopf oder Weichenzunge treten
    - Fluchtweg vor dem Betreten festlegen
    - mit Gepäckwagen oder Stapler übers Gleis
    - rückwärts gehen im Gleisfeld
    - ich muss zu Fuss über die Gleise, worauf achte ich
    - wie viele Meter Abstand zum stehenden Wagen beim Queren
    - darf ich auf die Schiene oder Weichenzunge treten
    - wie weit weg von der Schiene muss ich stehen
    - mit dem Stapler übers Gleis, Sicherheitshalt und Fluchtweg
    - die Warnanlage am Dienstübergang läutet, darf ich noch rüberlaufen
    - muss ich vor dem Überschreiten nach beiden Seiten schauen
    - darf ich durch die Lücke zwischen abgestellten Wagen schlüpfen
    - wo trete ich im Schotter sicher auf, wie lange darf ich bleiben
  it:
    - come attraversare i binari a piedi
    - a quanti metri passare da un carro fermo
    - si può camminare sulla rotaia
    - devo attraversare i binari a piedi, a cosa bado
    - a quanti metri passo da un carro fermo
    - posso camminare sulla rotaia
    - devo guardare dai due lati e scegliere una via di fuga
    - a che distanza dalla rotaia mi fermo col carrello elevatore
    - posso mettere il piede sugli aghi di uno scambio
  en:
    - how to cross the tracks on foot
    - how far from a standing wagon may I cross
    - stepping on rails or switch blades
    - I need to walk across the tracks, what do I check
    - how far from a parked wagon may I cross
    - can I step on the rail
    - how far back from the nearest rail should I stand
    - must I plan an escape route and look both ways first
pct-8:2.1.1:
  fr:
    - ai-je le droit de me tenir dans l’entrevoie
    - travailler entre un mur et la voie
    - condition pour longer mon train côté voie voisine
    - quand faut-il une zone intermédiaire de sécurité
    - je peux rester entre deux voies pendant que les trains passent
    - je dois bosser entre la voie et un mur, il faut quoi
    - je longe ma rame côté entrevoie, à quelle condition
    - puis-je attendre entre une clôture et les rails pendant un passage
    - quel espace doit exister pour faire une visite entre deux voies
  de:
    - darf ich mich zwischen zwei Gleisen aufhalten
    - arbeiten zwischen Mauer und Gleis
    - Voraussetzung, um auf der Nachbargleisseite dem Zug entlangzugehen
    - wann braucht es einen Sicherheits-Zwischenraum
    - darf ich zwischen zwei Gleisen stehen, wenn Züge fahren
    - ich muss zwischen Gleis und Mauer arbeiten, was braucht es
    - darf ich zwischen Lärmschutzwand und Gleis einen Zug abwarten
    - welcher Freiraum muss für eine Wagenkontrolle zwischen den Gleisen da sein
  it:
    - posso sostare tra due binari
    - lavorare tra un muro e il binario
    - posso restare tra due binari mentre passano i treni
    - serve uno spazio intermedio di sicurezza per lavorare nell’interbinario
    - posso aspettare tra una recinzione e le rotaie
  en:
    - may I stand between two tracks
    - working between a wall and the line
    - may I stand between two tracks while trains run
    - what space is needed to work between the line and a fence
pct-8:2.1.2:
  fr:
    - pas assez de place entre les voies pour descendre contrôler mon train
    - faire protéger la voie voisine par le CC
    - je ne sais pas si l’entrevoie est assez large
    - qui aviser quand je suis ressorti de l’entrevoie
    - zone intermédiaire de sécurité manquante
    - je dois aller voir mon train mais c’est trop serré avec la voie voisine
    - je ne sais pas s’il y a assez de place dans l’entrevoie
    - je demande au poste de bloquer la voie d’à côté pour descendre
    - je suis remonté en cabine, je dis que la protection peut tomber
    - un mécano veut sortir côté entrevoie, je protège quoi
    - la demande de protection de l’entrevoie doit-elle être quittancée
    - dois-je attendre la confirmation du CC avant d’entrer dans l’entrevoie
    - quand puis-je lever la protection après le contrôle du mécanicien à pied
  de:
    - zu wenig Platz zwischen den Gleisen für die Zugkontrolle
    - Nachbargleis vom Fdl sichern lassen
    - unsicher, ob der Gleisabstand reicht
    - wieder im Führerstand, Sicherung des Nebengleises aufheben lassen
    - kein Sicherheits-Zwischenraum vorhanden
    - ich muss dem Zug entlang, aber zum Nachbargleis ist es zu eng
    - ich weiss nicht, ob zwischen den Gleisen genug Platz ist
    - Nebengleis sichern lassen zum Aussteigen
    - ich bin wieder draussen aus dem Zwischenraum, wem melde ich das
    - muss der Fdl die Sicherung bestätigen, bevor ich zwischen die Gleise gehe
    - Lokführer will im engen Zwischenraum nachschauen, was sichere ich als Fdl
  it:
    - poco spazio tra i binari, chiedere la protezione
    - far proteggere il binario adiacente per scendere
    - devo controllare il treno ma tra i binari è troppo stretto
    - chiedo di proteggere il binario accanto
    - ho finito tra i binari, chi avviso per togliere la protezione
    - non sono sicuro che l’interbinario sia abbastanza largo per entrarci
  en:
    - no safe space between the tracks
    - ask the signaller to protect the adjacent line before I get down
    - I need to walk my train but the next track is too close
    - ask the signaller to block the adjacent line
    - I am back from between the tracks, who lifts the protection
pct-8:2.2:
  fr:
    - à pied sur les voies du tram, quelles règles
    - le code de la route vaut-il pour le personnel du tramway
    - tondre ou balayer sur le site propre du tram
    - je marche sur les voies du tram en pleine rue, quelles règles
    - je passe la tondeuse sur le site propre du tram
  de:
    - zu Fuss im Tramgleis, welche Regeln
    - gilt das Strassenverkehrsrecht fürs Trampersonal
    - Rasen mähen oder reinigen auf dem Eigentrassee
    - ich laufe auf der Strasse im Tramgleis, welche Regeln gelten
    - Rasen mähen auf dem Eigentrassee vom Tram
  it:
    - comportamento a piedi sui binari del tram
    - tagliare l’erba sulla sede propria tranviaria
    - cammino sui binari del tram in strada, che regole valgono
  en:
    - staff on foot on tram tracks
    - mowing or sweeping on segregated tramway
    - mowing or walking on reserved tram track
pct-8:2.3.1:
  fr:
    - je dois passer sous le train, qui prévenir
    - précautions avant d’entrer entre deux wagons pour atteler
    - s’assurer que la rame ne bouge pas pendant la réparation
    - faut-il un harnais en toiture
    - intervenir sur un train déjà visité ou en gare intermédiaire
    - annoncer que j’ai fini de travailler au wagon
    - je dois me glisser sous un wagon, je préviens qui
    - je passe entre les tampons, comment être sûr que rien ne bouge
    - le train est déjà visité et je dois encore bricoler dessous
    - je grimpe sur le toit d’une voiture, je m’attache
    - j’ai fini sous la rame, je dois le dire
    - l’ordre d’avancer est déjà donné et je dois retourner entre les wagons
    - puis-je escalader un wagon sans échelle pour contrôler le chargement
    - qui avertir avant de dépanner une voiture pendant un arrêt en route
  de:
    - muss unter den Zug kriechen, wen verständigen
    - was vor dem Dazwischentreten zum Kuppeln beachten
    - Wagen dürfen während der Reparatur nicht wegrollen
    - Absturzsicherung auf dem Fahrzeugdach
    - am fertig untersuchten Zug oder im Zwischenbahnhof hantieren
    - Ende der Arbeit am Fahrzeug melden
    - ich muss unter den Wagen kriechen, wem sage ich Bescheid
    - ich gehe zwischen die Puffer, wie verhindere ich, dass es anfährt
    - brauche ich auf dem Wagendach eine Absturzsicherung
    - bin fertig unter dem Zug, muss ich mich abmelden
    - Fahrbefehl schon erteilt, ich muss nochmals zwischen die Wagen
    - muss ich zum Hochsteigen aufs Fahrzeug Leiter oder feste Tritte nehmen
    - wen informiere ich vor dem Abhängen oder einer Störungsbehebung am Wagen
  it:
    - devo andare sotto il treno, chi avviso
    - entrare tra i carri per agganciare
    - imbracatura sul tetto del veicolo
    - devo infilarmi sotto un carro, chi avviso
    - entro tra i respingenti, come evito che si muova
    - la visita del treno è conclusa ma devo ancora intervenire sotto
    - devo annunciare che ho terminato la riparazione al veicolo
    - quale scala uso per salire a controllare il carico
  en:
    - going under or between vehicles
    - fall protection on a vehicle roof
    - who to tell before working on the train
    - I have to crawl under a wagon, who do I tell
    - going in between the buffers safely
    - the move is already ordered and I need to go back in between
    - must I report when I have finished underneath the train
pct-8:2.3.2:
  fr:
    - où me tenir quand j’accompagne un wagon
    - voyager sur le marchepied, à quoi faire attention
    - un collègue peut-il monter en cabine avec moi
    - ne pas distraire le mécanicien en l’accompagnant
    - je peux prendre un collègue en cabine juste pour le trajet
    - je me mets où sur le wagon pendant qu’on refoule
    - celui qui est avec moi en cabine n’arrête pas de causer
    - je suis sur le marchepied et on longe une rampe
    - puis-je me faire transporter sur la loc sans raison de service
    - accroché au wagon, dois-je me méfier des portiques et passages étroits
    - a-t-on le droit de bavarder avec le conducteur en route
  de:
    - wo stehe ich beim Mitfahren auf dem Wagen
    - auf dem Trittbrett an Rampen und Toren vorbei
    - darf ein Kollege im Führerstand mitfahren
    - Lokführer als Begleiter nicht ablenken
    - darf ein Kollege einfach so im Führerstand mitfahren
    - wo stelle ich mich beim Mitfahren auf dem Wagen hin
    - ich stehe auf dem Trittbrett und es kommt eine Rampe
    - darf ich ohne dienstlichen Grund auf der Rangierlok mitreiten
    - mein Begleiter im Führerstand schwatzt und stört mich
  it:
    - viaggiare sul predellino di un carro
    - un collega può salire in cabina
    - posso far salire un collega in cabina
    - dove mi metto sul carro durante la manovra
    - l’accompagnatore in cabina può distrarre il macchinista chiacchierando
    - sul predellino devo badare a rampe e portali lungo il percorso
  en:
    - riding on a wagon step
    - may a colleague ride in the cab
    - can a colleague ride in my cab
    - where do I stand when riding a wagon
    - my cab visitor keeps chatting and distracting me
pct-8:2.4.1:
  fr:
    - puis-je grimper sur un wagon sous la caténaire
    - la ligne est coupée mais pas mise à terre, est-ce sûr
    - faut-il toujours considérer le fil comme sous tension
    - impossible de mettre à la terre, à qui s’adresser
    - qui peut monter sur un chargement avec la caténaire enclenchée
    - je dois grimper sur une citerne sous la caténaire, je peux
    - on m’a dit que le fil est coupé, je peux m’y fier
    - la bâche a bougé, je monte sur le chargement
    - impossible de mettre à terre, je m’adresse à qui
    - qui a le droit de monter sur un wagon avec le courant
    - que vérifier à la caténaire avant d’aller en toiture voir le pantographe
    - le câble de chauffage est-il réputé sous tension tant que rien n’est vérifié
    - quand faire appel à une PECIE, et que peut faire une PIIE
  de:
    - darf ich unter der Fahrleitung auf den Kesselwagen klettern
    - ausgeschaltet, aber nicht geerdet, ist das sicher
    - gilt der Fahrdraht immer als unter Spannung
    - Erden nicht möglich, wen beiziehen
    - wer darf bei eingeschalteter Fahrleitung auf die Ladung steigen
    - ich muss unter der Fahrleitung auf einen Kesselwagen klettern
    - der Draht ist angeblich aus, darf ich aufs Dach
    - erden geht nicht, an wen wende ich mich
    - wer darf bei eingeschalteter Fahrleitung auf die Ladung
    - muss die Leitung gegen Wiedereinschalten gesichert sein, bevor ich hochklettere
    - gilt die Zugsammelschiene als spannungsführend, solange nichts geprüft ist
    - dürfen instruierte Personen ausnahmsweise unter Spannung auf hohe Fahrzeugteile
  it:
    - salire sul tetto sotto la linea di contatto
    - la linea va sempre considerata sotto tensione
    - devo salire su una cisterna sotto la linea di contatto
    - mi dicono che il filo è spento, mi fido
    - non si riesce a mettere a terra, a chi mi rivolgo
    - chi può eccezionalmente salire sul carico con la corrente inserita
  en:
    - climbing on a wagon under the wires
    - is the overhead line live until earthed
    - can I climb on a tank wagon under the wires
    - do I assume the overhead is live
    - must the catenary be isolated and earthed before I go on the roof
pct-8:2.4.2:
  fr:
    - quand risque-t-on l’électrocution
    - loc déraillée encore sous tension, comment en sortir
    - véhicule arrêté sur du sable, de la rouille ou de la glace, danger électrique
    - débrancher la ligne de train sous charge
    - fil de contact qui pend, danger en s’approchant
    - grue, nacelle ou chargement trop près de la caténaire
    - changer une ampoule de signal près du fil
    - faut-il baisser le panto après un déraillement
    - je peux prendre une décharge sans toucher le fil
    - ma loc est sortie des rails, je baisse le panto et je saute
    - la machine est arrêtée sur du sable ou de la glace, risque électrique
    - je débranche le câble de chauffage sous tension, c’est dangereux
    - un fil pend, je risque quoi si je m’approche
    - quels travaux me rapprochent trop de la caténaire, grue, échelle, ampoule
    - le nettoyeur haute pression est-il un risque près des éléments sous tension
    - je prends des mesures avec une perche près du fil, est-ce mortel
    - ouvrir un interrupteur à cornes en charge, quel danger
    - nettoyer un panneau ou un lampadaire en hauteur près de la caténaire
    - faut-il couper la ligne de train quand une voiture déraille
  de:
    - wann droht ein Stromschlag
    - entgleiste Lok unter Spannung, abspringen
    - Fahrzeug steht auf Sand, Rost oder Eis, Rückstrom unterbrochen
    - Heizkabel oder Hörnerschalter unter Last trennen
    - herunterhängender Fahrdraht, Lebensgefahr bei Annäherung
    - Kran oder Hebebühne zu nahe an der Fahrleitung
    - Signallampe wechseln oder Tafeln putzen nahe der Leitung
    - nach Entgleisung sofort Stromabnehmer senken
    - kann ich einen Schlag kriegen, ohne den Draht zu berühren
    - meine Lok ist entgleist, Bügel runter und rausspringen
    - Fahrzeug steht auf Sand, Rost oder Eis, Stromgefahr
    - Heizkabel unter Spannung trennen
    - mit Kran oder Leiter zu nah an der Fahrleitung
    - ist der Hochdruckreiniger nahe spannungsführender Teile lebensgefährlich
    - Vermessen mit der Latte unter dem Fahrdraht, Sicherheitsabstand gefährdet
    - nach der Entgleisung auch die Zugsammelschiene ausschalten
    - Lok steht aufgebügelt auf Schnee oder Dreck, ist Aussteigen gefährlich
  it:
    - quando c’è rischio di folgorazione
    - locomotiva deragliata sotto tensione, saltare giù
    - filo di contatto penzolante, pericolo di morte
    - posso prendere la scossa senza toccare il filo
    - la loc è deragliata, abbasso il pantografo e salto giù
    - è pericoloso staccare il cavo del riscaldamento sotto carico
    - veicolo fermo su sabbia, ruggine o neve col pantografo alzato
    - la gru o la piattaforma elevatrice arriva troppo vicino alla catenaria
  en:
    - electrocution risks near the overhead line
    - derailed with pantograph up, how to get out
    - loco standing on sand or ice still live
    - can I get a shock without touching the wire
    - derailed under the wires, do I jump out
    - is it deadly to unplug the train supply jumper under load
    - a crane or cherry picker could get too near the catenary
pct-8:2.4.3:
  fr:
    - puis-je arroser au jet près de la caténaire
    - laver une loc au tuyau sous le fil
    - lance à eau et haute tension
    - diffuseur à courte portée autorisé
    - je peux laver le pare-brise au jet sous la caténaire
    - je veux arroser près des fils avec un tuyau
    - petit pulvérisateur près du courant, c’est permis
    - puis-je éteindre un feu à la lance avec la caténaire enclenchée
    - qui fixe les règles pour un brumisateur de faible portée
  de:
    - mit dem Schlauch unter der Fahrleitung spritzen
    - Lok abspritzen bei eingeschalteter Leitung
    - Wasserstrahl und Hochspannung
    - Sprühdüse mit kurzer Reichweite erlaubt
    - darf ich unter der Fahrleitung mit dem Schlauch abspritzen
    - Wasserstrahl oder Sprühlanze in der Nähe von Strom
    - darf ich mit dem Strahlrohr löschen, solange der Fahrdraht Spannung führt
    - wer regelt den Einsatz von Zerstäubern neben elektrischen Anlagen
  it:
    - usare il getto d’acqua vicino alla linea di contatto
    - lavare con la canna sotto tensione
    - posso lavare col getto d’acqua sotto la linea di contatto
    - posso usare l’idrante se ci sono impianti in tensione a tiro
    - è ammesso un nebulizzatore a corta gittata vicino ai fili
  en:
    - using a hose near live wires
    - are short range spray nozzles allowed
    - can I hose down the cab under live wires
    - can a water jet be used within reach of energised equipment
