pct-7:1:
  fr:
    - à quels chemins de fer s’applique le règlement du contrôle de la marche
    - qui règle un système de protection des trains non standard
    - où sont décrits les systèmes standardisés de contrôle des trains
    - notre système d’arrêt automatique n’est pas dans les annexes, qui le règle
  de:
    - für welche Bahnen gilt das Reglement Zugbeeinflussung
    - wer regelt ein nicht standardisiertes Zugsicherungssystem
    - wo sind die Standardsysteme der Zugbeeinflussung beschrieben
    - unsere Zugsicherung steht nicht im Anhang, wer regelt sie
  it:
    - campo d’applicazione del controllo della marcia dei treni
    - il nostro sistema di controllo treni non è negli allegati
  en:
    - scope of the train protection rules
    - which railways do the train protection rules cover
pct-7:2.1:
  fr:
    - à quoi sert le contrôle de marche
    - système qui m’empêche de brûler un signal ou d’aller trop vite
    - la protection des trains assiste-t-elle seulement le mécanicien
    - but de la surveillance en arrière-plan
    - à quoi sert le système qui me surveille pendant que je conduis
    - la sécurité embarquée est là pour m’aider à quoi
    - but du contrôle de la marche
    - le contrôle de marche vérifie-t-il que j’ai bien perçu les signaux
  de:
    - wozu dient die Zugbeeinflussung
    - System gegen Signalfälle und zu schnelles Fahren
    - unterstützt die Zugsicherung den Lokführer nur
    - Zweck der Überwachung im Hintergrund
    - wozu ist das System da, das mich beim Fahren überwacht
    - Zweck der Zugbeeinflussung
    - stellt die Zugbeeinflussung sicher, dass ich die Signale bewusst wahrgenommen habe
  it:
    - a cosa serve il controllo della marcia dei treni
    - sistema che evita di superare segnali e velocità
    - a cosa serve il sistema che mi sorveglia mentre guido
    - la protezione del treno verifica che io abbia percepito i segnali
  en:
    - purpose of train protection
    - system guarding against overruns and overspeed
    - what is the system watching my driving there for
    - does train protection check that I have actually noticed the signals
pct-7:2.2:
  fr:
    - surveillance ponctuelle ou continue
    - le train est-il surveillé en permanence ou par endroits
    - de quoi dépend le type de surveillance
    - la machine me surveille tout le temps ou seulement aux signaux
    - la densité du trafic détermine-t-elle si la ligne est surveillée en continu
  de:
    - punktförmige oder kontinuierliche Überwachung
    - wird der Zug dauernd oder nur stellenweise überwacht
    - wovon hängt die Überwachungsart ab
    - werde ich dauernd überwacht oder nur bei den Signalen
    - punktförmig oder kontinuierlich
    - entscheidet die Verkehrsdichte, ob eine Strecke lückenlos überwacht wird
  it:
    - sorveglianza puntuale o continua
    - il treno è sorvegliato sempre o solo in certi punti
    - sono sorvegliato sempre o solo ai segnali
    - il tipo di sorveglianza dipende dalla densità del traffico e dall’impianto
  en:
    - intermittent versus continuous supervision
    - is the train monitored all the time
    - am I supervised all the time or only at signals
    - does traffic density decide between spot and continuous train supervision
pct-7:2.3:
  fr:
    - à quelle fréquence tester le contrôle de marche
    - essai journalier du ZUB ou de l’ETCS
    - faut-il consigner le résultat du test de l’équipement embarqué
    - tester aussi la voiture de commande
    - je prends la loc le matin, je dois tester l’arrêt automatique
    - je note quelque part que j’ai essayé la sécurité de la voiture pilote
    - à quelle fréquence tester le contrôle de la marche
    - un seul essai du contrôle de la marche par journée suffit-il, selon quelles consignes
  de:
    - wie oft die Zugbeeinflussung prüfen
    - täglicher Test der Zugsicherung
    - muss das Prüfergebnis der Fahrzeugausrüstung eingetragen werden
    - ZUB oder ETCS auch im Steuerwagen testen
    - ich nehme morgens die Lok, muss ich die Zugsicherung prüfen
    - muss ich den Test im Steuerwagen irgendwo eintragen
    - wie oft Zugbeeinflussung testen
    - reicht ein Funktionstest der Zugbeeinflussung pro Tag, und nach wessen Vorgaben
  it:
    - ogni quanto provare il controllo della marcia dei treni
    - registrare la prova giornaliera dell’apparecchiatura di bordo
    - prendo la loc al mattino, devo provare il controllo treno
    - ogni quanto va provato e annotato l’arresto automatico
    - il test quotidiano del controllo della marcia va fatto anche sul veicolo di comando
  en:
    - how often to test train protection
    - logging the daily onboard equipment test
    - do I test the train protection when I take the loco
    - how often is the protection test logged
    - does the driving trailer’s protection equipment need testing every day as well
pct-7:2.4:
  fr:
    - comment la voie transmet ses informations à la loc
    - à quoi servent les balises entre les rails
    - balises, aimants et câble rayonnant
    - sur quoi agit le contrôle de la marche dans le véhicule
    - comment ma loc sait ce que montre le signal
    - c’est quoi ces boîtiers et aimants entre les rails
    - sur quoi agit le contrôle de la marche
    - par quel capteur le calculateur de bord reçoit-il les messages du sol
  de:
    - wie kommen die Streckendaten auf die Lok
    - wozu sind die Balisen zwischen den Schienen
    - Balisen, Gleismagnete und Leckkabel
    - worauf wirkt die Zugbeeinflussung im Fahrzeug
    - woher weiss meine Lok, was das Signal zeigt
    - was machen die Balisen und Magnete im Gleis
    - über welchen Empfänger gelangen die Informationen vom Gleis in den Fahrzeugrechner
  it:
    - come funzionano balise e magneti
    - come arrivano le informazioni dal binario al veicolo
    - come fa la loc a sapere cosa mostra il segnale
    - il controllo della marcia agisce sui freni e sulla logica di comando del veicolo
  en:
    - how balises and magnets talk to the train
    - how train protection works on the brakes
    - how does my loco know what the signal shows
    - how does the onboard computer pick up data from trackside equipment
pct-7:3.1:
  fr:
    - sur quel véhicule du train agit le contrôle de la marche
    - protection des trains en conduite indirecte
    - l’arrêt automatique agit sur quel véhicule, même en conduite indirecte
  de:
    - auf welches Fahrzeug wirkt die Zugbeeinflussung
    - Zugsicherung bei indirekter Führung
    - auf welches Fahrzeug wirkt die Zugbeeinflussung bei indirekter Führung
  it:
    - su quale veicolo agisce il controllo della marcia
  en:
    - which vehicle train protection acts on
    - which vehicle does train protection act on
pct-7:3.2:
  fr:
    - avec quoi est calculée la courbe de freinage
    - qui saisit les données du train
    - pourquoi entrer longueur et rapport de freinage
    - données de voie fixes ou variables
    - pourquoi je dois taper la longueur et les freins de mon train
    - avec quoi l’ordinateur calcule quand je dois freiner
    - la pente et la distance entrent-elles dans le calcul de la courbe de freinage
    - les données de voie changent-elles selon l’image du signal
  de:
    - woraus wird die Bremskurve berechnet
    - wer gibt die Zugdaten ein
    - wozu Zuglänge und Bremsverhältnis eintippen
    - feste oder variable Streckendaten
    - warum muss ich Länge und Bremsprozente eintippen
    - woraus rechnet das Gerät die Bremskurve
    - Zugdaten und Streckendaten
    - fliessen Gefälle, Distanz und Zugreihe in die Bremskurve ein
    - ändern sich die übertragenen Streckendaten je nach Signalbild
  it:
    - dati per calcolare la curva di frenatura
    - chi inserisce i dati del treno
    - perché devo inserire lunghezza e rapporto di frenatura
    - pendenza, distanza e categoria del treno influiscono sulla curva di frenatura
  en:
    - what the braking curve is computed from
    - who enters the train data
    - why do I have to key in length and brake percentage
    - do gradient and train category affect the braking curve calculation
pct-7:3.3:
  fr:
    - liste des fonctions du contrôle de marche
    - que sait surveiller la protection des trains
    - aperçu des fonctions principales de la sécurité embarquée
    - qu’est-ce que le contrôle de la marche sait faire en tout
    - liste des fonctions de protection du train
  de:
    - Übersicht Funktionen der Zugbeeinflussung
    - was kann die Zugsicherung alles überwachen
    - Hauptfunktionen des Zugbeeinflussungssystems
    - was kann die Zugbeeinflussung alles
    - Hauptfunktionen aufzählen
  it:
    - elenco delle funzioni del controllo della marcia
    - cosa sorveglia la protezione dei treni
    - quali funzioni ha il controllo della marcia
  en:
    - list of train protection functions
    - what can the system supervise
    - list the main train protection functions
pct-7:3.3.1:
  fr:
    - pourquoi le train freine tout seul en passant un signal rouge
    - fonction arrêt
    - serrage imposé sur une balise en mode manœuvre
    - déclenchement automatique avant un passage à niveau
    - pourquoi ma loc plante toute seule en passant sur l’aimant du rouge
    - en mode manœuvre une balise peut aussi me bloquer
    - ça peut me freiner d’office devant un passage à niveau
    - la fonction arrêt agit-elle seulement en un point ou tout le long
    - quelle différence entre la fonction arrêt et l’arrêt de manœuvre
  de:
    - warum bremst der Zug am roten Signal von selbst
    - Funktion Halt der Zugbeeinflussung
    - Zwangsbremsung im Rangiermodus, Rangierhalt
    - Haltauswertung vor dem Bahnübergang
    - warum haut es mir beim roten Signal die Bremse rein
    - kann mich eine Balise auch im Rangiermodus stoppen
    - Funktion Halt Zwangsbremsung
    - was unterscheidet die Funktion Rangierhalt von der Funktion Halt
  it:
    - frenatura imposta al passaggio del segnale rosso
    - funzione fermata di manovra
    - perché la loc frena da sola passando il rosso
    - una balise mi blocca anche in modo manovra
    - la funzione di arresto protegge anche i passaggi a livello
  en:
    - train stop function
    - tripped by a balise in shunting mode
    - why do the brakes slam on passing a red
    - can a balise trip me in shunt mode
    - does the stop function also force a brake application at level crossings
pct-7:3.3.2:
  fr:
    - ça sonne et ça s’allume en cabine au signal avancé
    - que se passe-t-il si je ne réagis pas à l’avertissement
    - fonction avertissement du contrôle de la marche
    - freinage automatique faute d’avoir quittancé
    - ça sonne et ça s’allume en cabine à l’avancé, c’est quoi
    - il se passe quoi si je ne réagis pas au bip d’avertissement
    - j’ai raté la quittance et le train a freiné tout seul
    - pourquoi un voyant et un bip m’alertent-ils à l’approche d’une zone à vitesse réduite
  de:
    - es piepst und leuchtet im Führerstand beim Vorsignal
    - was passiert, wenn ich auf die Warnung nicht reagiere
    - Funktion Warnung der Zugsicherung
    - Zwangsbremsung wegen vergessenem Quittieren
    - beim Vorsignal hupt und leuchtet es im Führerstand
    - was passiert, wenn ich auf den Warnton nicht reagiere
    - Funktion Warnung verpasst
    - warum ertönt vor einer Temporeduktion ein Summer, sobald ich die Überwachungskurve erreiche
  it:
    - suona in cabina al segnale avanzato
    - cosa succede se non reagisco all’avvertimento
    - in cabina suona all’avanzato, e se non reagisco
    - funzione avvertimento
    - un cicalino e una spia mi avvertono prima di un rallentamento, poi frena da solo
  en:
    - cab warning sounds at the distant
    - what happens if I ignore the warning
    - the cab buzzes at the distant, what if I ignore it
    - missed the warning and the brakes applied
    - why do a light and a beep alert me ahead of a speed reduction
pct-7:3.3.3:
  fr:
    - le système freine parce que je roule trop vite
    - courbe de freinage surveillée vers un signal fermé
    - qu’est-ce que la vitesse au but
    - quelles vitesses maximales sont surveillées
    - alarme de survitesse avant le serrage
    - je roulais un poil trop vite et la machine m’a freiné
    - j’ai freiné trop tard avant le rouge et le système a pris la main
    - quelles vitesses l’appareil surveille
    - vitesse au but surveillée sans courbe
    - l’appareil surveille-t-il aussi la vitesse en manœuvre ou selon le mode d’exploitation
    - j’ai ignoré l’alarme de dépassement de vitesse, quel serrage va suivre
  de:
    - System bremst, weil ich zu schnell bin
    - Bremskurvenüberwachung vor Halt zeigendem Signal
    - was ist die Zielgeschwindigkeit
    - welche Höchstgeschwindigkeiten werden überwacht
    - Warnton bei Übergeschwindigkeit vor der Systembremsung
    - ich war etwas zu schnell und das System hat gebremst
    - ich habe zu spät gebremst und bin in die Bremskurve gefahren
    - Überwachung Zielgeschwindigkeit und Höchstgeschwindigkeit
    - wird das Tempo auch beim Rangieren oder je nach Betriebsart überwacht
    - ich habe den Alarm wegen Tempoüberschreitung ignoriert, welche Bremsung folgt
  it:
    - il sistema frena per eccesso di velocità
    - sorveglianza della curva di frenatura e della velocità d’arrivo
    - andavo un po’ troppo forte e il sistema ha frenato
    - sorveglianza della curva di frenatura
    - prima della frenatura per velocità eccessiva arriva un allarme sonoro o luminoso
  en:
    - overspeed brake intervention
    - braking curve and target speed supervision
    - I was slightly over the limit and it braked me
    - braked late and hit the curve
    - is there an alarm before the system brakes me for going too fast
pct-7:3.3.4:
  fr:
    - empêchement au départ
    - que se passe-t-il si je démarre contre un signal fermé
    - freiné aussitôt en quittant le quai
    - boucle ou balises qui retiennent un train partant au rouge
    - je démarre du quai signal fermé, quelque chose va me retenir
    - à peine parti contre le rouge, le train se bloque
    - empêchement au départ boucle
    - parti par erreur au rouge, suis-je freiné tout de suite ou seulement aux balises
    - un bip précède-t-il le serrage quand je démarre vers un signal fermé
  de:
    - Funktion Abfahrverhinderung
    - was passiert beim Anfahren gegen Rot
    - gleich nach dem Losfahren am Perron zwangsgebremst
    - Schleife oder Balisen stoppen Abfahrt bei geschlossenem Signal
    - ich fahre am Perron gegen Rot an, hält mich etwas auf
    - Abfahrverhinderung Schleife Balise
    - versehentlich bei Halt abgefahren, stoppt mich das System noch vor dem Gefahrenpunkt
  it:
    - impedimento alla partenza
    - cosa succede se parto con il segnale chiuso
    - parto col segnale chiuso, qualcosa mi trattiene
    - partito per errore col rosso, balise o loop mi frenano prima del punto pericoloso
  en:
    - start prevention against a red signal
    - braked right after pulling away from the platform
    - what stops me starting away against a red
    - if I set off by mistake at a red, am I stopped before the danger point
pct-7:3.3.5:
  fr:
    - j’ai oublié de commuter en crémaillère
    - serrage imposé à l’entrée du tronçon denté
    - surveillance du commutateur adhérence crémaillère
    - délai pour changer de régime en sortant de la crémaillère
    - j’ai oublié de tourner le commutateur en entrant dans la crémaillère
    - le train a planté au passage adhérence crémaillère, pourquoi
  de:
    - Umschalten auf Zahnrad vergessen
    - Zwangsbremsung bei der Zahnstangeneinfahrt
    - Betriebsartenüberwachung Adhäsion Zahnrad
    - Betriebsartenschalter zu spät umgestellt
    - ich habe bei der Zahnstange vergessen umzuschalten, jetzt bremst es
    - Betriebsartenschalter Adhäsion Zahnrad überwacht
  it:
    - dimenticato di commutare su cremagliera
    - sorveglianza del commutatore aderenza cremagliera
    - ho dimenticato di commutare entrando in cremagliera
  en:
    - forgot to switch to rack mode
    - adhesion to rack changeover monitoring
    - forgot to switch to rack mode and it braked
pct-7:4.1:
  fr:
    - quelles dispositions appliquer si le contrôle de la marche est dérangé
    - renvoi en cas de panne de la protection des trains
    - mon contrôle de la marche est en panne, quel chapitre s’applique
  de:
    - welche Bestimmungen gelten bei gestörter Zugbeeinflussung
    - Verweis bei Ausfall der Zugsicherung
    - meine Zugbeeinflussung spinnt, welche Bestimmungen gelten
  it:
    - quali disposizioni per un guasto al controllo della marcia
    - il controllo della marcia è guasto, quali disposizioni valgono
  en:
    - which rules cover a train protection fault
    - train protection has failed, which rules do I turn to
pct-7:4.1.1:
  fr:
    - un système de protection en panne mais l’autre fonctionne
    - ZUB dérangé et ETCS en ordre, puis-je rouler normalement
    - continuer sans restriction grâce à un second système
    - redondance du contrôle de la marche sur le véhicule de tête
    - un de mes deux systèmes est mort mais l’autre marche, je roule normalement
    - je dois ralentir si une autre sécurité couvre la ligne
    - panne d’un seul système de contrôle en tête
    - à quelle condition un autre équipement de bord remplace-t-il le contrôle de marche défaillant
  de:
    - eine Zugsicherung ausgefallen, die andere läuft
    - ZUB gestört und ETCS in Ordnung, normal weiterfahren
    - ohne Einschränkung fahren dank zweitem System
    - Ersatz durch andere Zugbeeinflussung am führenden Fahrzeug
    - ein System ist ausgefallen, das andere läuft, darf ich normal fahren
    - muss ich langsamer, wenn eine zweite Zugsicherung die Strecke abdeckt
    - unter welcher Bedingung übernimmt ein anderes Bordsystem die Funktionen der defekten Zugbeeinflussung
  it:
    - un sistema di controllo guasto ma l’altro funziona
    - proseguire senza restrizioni con un secondo sistema
    - un sistema è guasto ma l’altro funziona, viaggio normalmente
    - devo ridurre la velocità se un altro apparecchio di bordo garantisce le stesse funzioni
  en:
    - one protection system failed but another works
    - run unrestricted on the second onboard system
    - one protection system died but the other works, any restriction
    - can I keep line speed if a second system covers the failed one’s functions
