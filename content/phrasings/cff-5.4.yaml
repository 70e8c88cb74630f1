cff-5.4:1.1:
  fr:
    - qui répond d’un attelage mal fait sur un train de voyageurs
    - responsable du verrouillage des portes d’intercirculation
    - une jupe ou un clapet de service est resté ouvert, la faute à qui
    - dois-je revérifier le travail du collègue qui a attelé
    - qui garantit qu’une porte défectueuse est bien verrouillée
    - repérer et signaler les dégâts visibles sur la rame
    - c’est le collègue qui a attelé, je dois repasser derrière lui
    - une trappe est restée ouverte sur le flanc, c’est la faute à qui
    - qui répond du verrouillage des portes entre voitures
    - responsabilité attelage et jupes
  de:
    - wer haftet für falsches Kuppeln am Reisezug
    - verantwortlich für das Abschliessen der Übergangstüren
    - Schürze oder Serviceklappe offen geblieben, wer ist zuständig
    - muss ich die Arbeit des Kupplers nachprüfen
    - auf sichtbare Schäden achten und melden
    - Verantwortung fürs Verriegeln defekter Einstiegstüren
    - der Kollege hat gekuppelt, muss ich das nachkontrollieren
    - eine Serviceklappe ist offen geblieben, wer ist schuld
    - wer haftet fürs Abschliessen der Übergangstüren
    - Verantwortung Kuppeln und Schürzen
  it:
    - chi risponde di un aggancio fatto male
    - responsabile della chiusura delle porte intercomunicanti
    - sportello di servizio o carenatura rimasti aperti
    - ha agganciato il collega, devo ricontrollare io
    - chi risponde di sportelli e carenature chiusi
  en:
    - who is responsible for correct coupling of coaches
    - locking gangway doors, whose job
    - skirt or service flap left open
    - my mate did the coupling, must I check his work
    - who answers for skirts and flaps
cff-5.4:1.2:
  fr:
    - que contrôler dans la rame au terminus
    - ramasser les objets oubliés en fin de course
    - faut-il fermer les fenêtres à l’arrivée
    - tour intérieur si j’ai le temps
    - un sac perdu trouvé lors du passage de contrôle
    - j’ai un peu de temps au terminus, je dois traverser la rame
    - je trouve un sac oublié en bout de ligne
    - il va pleuvoir, je ferme les fenêtres à l’arrivée
    - ronde au terminus
  de:
    - was kontrolliere ich am Endbahnhof im Zug
    - Fundgegenstände nach der Fahrt einsammeln
    - Fenster bei Ankunft schliessen
    - Kontrollgang, wenn die Zeit reicht
    - vergessene Tasche beim Durchgang gefunden
    - habe am Endbahnhof etwas Zeit, muss ich durch den Zug
    - finde an der Endstation eine liegen gelassene Tasche
    - es kommt Regen, mache ich nach Ankunft die Fenster zu
    - Kontrollgang Wendebahnhof
  it:
    - giro di controllo al capolinea
    - raccogliere gli oggetti smarriti a fine corsa
    - chiudere i finestrini all’arrivo
    - ho un po’ di tempo al capolinea, devo fare il giro
    - oggetti smarriti e finestrini a fine corsa
  en:
    - walk through at the terminus
    - collecting lost property after the trip
    - close windows at the end of the run
    - I’ve a few minutes at the terminus, should I walk through
    - lost property sweep
cff-5.4:1.3:
  fr:
    - un voyageur endormi est resté dans la rame au garage
    - qui vérifie que le train est vide avant de le remiser
    - pas le temps de contrôler à quai, le faire sur la voie de garage
    - puis-je ramener le train à quai pour une personne handicapée oubliée
    - raccompagner un passager hors du faisceau
    - contrôle des modules de renfort avant de les retirer
    - garer avec des gens encore à bord
    - je suis au garage et je trouve un type endormi dans la rame
    - je pars garer sans avoir pu regarder si c’est vide
    - une dame en fauteuil est restée à bord au faisceau, on retourne à quai
    - on retire le module de renfort, qui vérifie qu’il n’y a personne
  de:
    - schlafender Fahrgast im abgestellten Zug
    - wer prüft vor dem Wegstellen, ob der Zug leer ist
    - Innenkontrolle erst im Abstellgleis machen
    - darf ich wegen vergessenem Rollstuhlfahrer ans Perron zurück
    - Reisenden aus dem Gleisfeld begleiten
    - Verstärkungsmodul vor dem Abhängen auf Personen kontrollieren
    - mit Leuten an Bord in die Abstellanlage
    - stehe im Abstellfeld und finde einen Schlafenden im Zug
    - soll wegstellen, konnte aber nicht schauen, ob alle raus sind
    - eine Frau im Rollstuhl ist mit aufs Abstellgleis gefahren, zurück ans Perron
    - wir hängen das Modul ab, wer prüft, ob es leer ist
  it:
    - viaggiatore addormentato nel treno ricoverato
    - chi verifica che il treno sia vuoto prima del fascio
    - riportare il treno al marciapiede per un disabile rimasto a bordo
    - controllo dei moduli di rinforzo prima di staccarli
    - sono al ricovero e trovo uno che dorme a bordo
    - chi controlla che sia vuoto prima di ricoverare
  en:
    - passenger overcarried into the sidings
    - who checks the train is empty before stabling
    - return to a platform for someone left aboard
    - check strengthening coaches before detaching
    - I’m in the sidings and found someone asleep on board
    - checking for overcarried passengers before stabling
cff-5.4:2.1.1:
  fr:
    - que comprend la visite technique du train
    - qui vérifie les organes de sécurité et l’aptitude au roulement
    - contrôle de l’inventaire, des sabots et des moyens de signalisation
    - visite technique faite à l’entretien chez CFF et Thurbo
    - la fermeture automatique des portes est-elle testée à l’atelier
    - c’est à moi de compter les sabots et l’inventaire ou à l’atelier
    - que regarde l’entretien lors de la visite technique
    - visite technique Thurbo
  de:
    - was gehört zur technischen Zuguntersuchung
    - wer prüft sicherheitsrelevante Bauteile und Lauffähigkeit
    - Inventar, Hemmschuhe und Signalmittel kontrollieren
    - technische Untersuchung im Unterhalt bei SBB und Thurbo
    - wird die automatische Türschliessung in der Werkstatt getestet
    - muss ich Hemmschuhe und Inventar zählen oder macht das der Unterhalt
    - was wird bei der technischen Zuguntersuchung angeschaut
    - technische Untersuchung Thurbo
  it:
    - cosa comprende la visita tecnica del treno
    - chi controlla inventario, staffe e mezzi di segnalazione
    - verifica tecnica durante la manutenzione
    - tocca a me contare staffe e inventario o all’officina
    - contenuto della visita tecnica
  en:
    - what the technical train inspection covers
    - who checks inventory, scotches and signalling kit
    - safety component checks during regular maintenance
    - do I check scotches and inventory or does the depot
    - technical train inspection scope
cff-5.4:2.1.2:
  fr:
    - quand faire la visite opérationnelle du train
    - check-list du préparateur avant le départ d’un train voyageurs
    - combien de fois par jour visiter la rame
    - composition nouvellement formée ou modifiée, que vérifier
    - répartition des freins, inverseurs et effort de retenue à contrôler
    - contrôle de liaison par câble UIC lors de la préparation
    - test NBA et détecteur d’incendie font-ils partie de la visite
    - s’assurer que le mécanicien a ses données
    - je prépare le train voyageurs ce matin, je dois vérifier quoi
    - on vient de modifier la compo, il faut refaire toute la visite
    - à quelle fréquence la visite opérationnelle
    - check-list du préparateur
  de:
    - wann ist die betriebliche Zuguntersuchung fällig
    - Checkliste des Zugvorbereiters für den Reisezug
    - wie oft pro Tag den Zug untersuchen
    - neu gebildete oder geänderte Komposition, was prüfen
    - Bremsverteilung, Umstellvorrichtungen und Festhaltekraft kontrollieren
    - Verbindungskontrolle über UIC-Kabel bei der Vorbereitung
    - gehören NBA-Test und Brandmelder zur Zuguntersuchung
    - mache heute früh den Reisezug parat, was muss ich alles prüfen
    - wir haben eben umformiert, braucht es die ganze Untersuchung nochmals
    - wie oft betriebliche Zuguntersuchung
    - Checkliste Zugvorbereiter
  it:
    - quando si fa la visita d’esercizio del treno
    - cosa verifica il preparatore su un treno appena formato
    - quante volte al giorno controllare la composizione
    - forza di ritenuta e cavo UIC nella preparazione
    - preparo il treno viaggiatori stamattina, cosa devo verificare
    - ogni quanto la visita operativa
  en:
    - when is the operational train inspection due
    - train preparer’s checklist for passenger stock
    - checks on a newly formed or altered train
    - daily preparation items
    - prepping a passenger train this morning, what must I check
    - how often is the operational inspection
cff-5.4:2.1.3:
  fr:
    - contrôle simplifié quotidien des portes
    - quand faut-il essayer entièrement la commande des portes
    - après un échange de voitures ou l’ajout d’un module, tester les portes
    - en mode 13 pôles, la liaison UIC suffit-elle chaque jour
    - essayer les portes à quai ou au faisceau
    - voir si le témoin s’éteint en cabine lors de la visite
    - retester les portes après un dérangement de leur commande
    - pour le test du matin, il suffit que le voyant des portes s’éteigne
    - on a échangé une voiture, je refais l’essai complet des portes
    - je peux tester les portes à quai au milieu des gens
    - contrôle simplifié des portes
  de:
    - vereinfachte tägliche Türkontrolle
    - wann braucht es die vollständige Türprüfung
    - nach Wagentausch oder Modulbeistellung Türen testen
    - genügt im 13-poligen Modus die Verbindung ab letzter Sprechstelle
    - Türprobe am Perron oder im Abstellfeld
    - Funktionskontrolle nach Störung der Türsteuerung
    - reicht es am Morgen, wenn die Türlampe beim Schliessen ausgeht
    - wir haben einen Wagen getauscht, braucht es die grosse Türprobe
    - darf ich die Türen am Perron zwischen den Leuten testen
    - vereinfachte Türkontrolle
  it:
    - controllo semplificato giornaliero delle porte
    - quando serve la prova completa delle porte
    - provare le porte dopo l’aggiunta di un modulo
    - abbiamo aggiunto un modulo, rifaccio la prova completa delle porte
    - controllo porte semplificato quotidiano
  en:
    - daily simplified door check
    - when is a full door test needed
    - test doors after swapping coaches
    - we swapped a coach, do I redo the full door test
    - daily door check
cff-5.4:2.1.3.1:
  fr:
    - comment faire l’essai complet des portes en commande sélective
    - ouvrir une porte de la dernière voiture avec l’interrupteur de service pour le test
    - que doit confirmer le mécanicien pendant l’essai des portes
    - loc attelée juste avant le départ, contrôle des portes
    - étapes du test avec déverrouillage par côté
    - témoin allumé puis éteint, essai des portes réussi
    - je suis à la dernière voiture pour tester les portes sélectives, j’ouvre comment
    - le collègue ouvre derrière et me demande si ma lampe s’allume
    - la loc est attelée juste avant le départ, quand tester les portes
    - étapes essai portes sélectives
  de:
    - Ablauf der vollständigen Türprüfung bei seitenselektiver Steuerung
    - Tür am letzten Wagen mit Dienstschalter zum Test öffnen
    - was bestätigt der Lokführer bei der Türprobe
    - Lok oder Modul erst kurz vor Abfahrt gekuppelt, Türkontrolle
    - Kontrolllampe an und aus, Türtest bestanden
    - stehe für die seitenselektive Türprobe am letzten Wagen, wie weiter
    - der Kollege öffnet hinten und fragt, ob meine Lampe kommt
    - die Lok kam erst kurz vor Abfahrt dran, wann Türen prüfen
    - Ablauf vollständige Türprobe selektiv
  it:
    - prova completa delle porte con comando selettivo
    - aprire l’ultima porta con l’interruttore di servizio per il test
    - cosa conferma il macchinista nella prova porte
    - il collega apre in coda e mi chiede se la spia si accende
    - prova completa porte selettive
  en:
    - full door test steps with selective release
    - driver confirms the lamp during the door test
    - door check when the loco couples just before departure
    - my colleague opens a rear door and asks if my lamp lights
    - full selective door test steps
cff-5.4:2.1.3.2:
  fr:
    - essai complet des portes en UIC 13 pôles
    - dans combien de voitures ouvrir les portes pour le test
    - ma propre porte reste ouverte pendant l’essai, est-ce normal
    - tester la télécommande de fermeture avec l’ancien câble
    - procédure portes 13 conducteurs
    - j’ai des vieilles voitures en 13 pôles, comment je teste la fermeture
    - tout s’est fermé sauf ma porte, l’essai est bon
    - combien de voitures ouvrir pour l’essai UIC 13
  de:
    - vollständige Türprüfung UIC 13-polig
    - an wie vielen Wagen Türen für den Test öffnen
    - eigene Tür bleibt bei der Probe offen, ist das richtig
    - Fernschliessung mit altem Kabel prüfen
    - Türtest 13-adrig Ablauf
    - habe alte 13-polige Wagen, wie teste ich das Schliessen
    - alles ging zu ausser meiner Tür, ist die Probe gut
    - wie viele Wagen öffnen bei Türprobe UIC 13
  it:
    - prova completa porte UIC 13 poli
    - in quante carrozze aprire le porte per il test
    - la mia porta resta aperta durante la prova
    - si è chiuso tutto tranne la mia porta, la prova è buona
    - prova porte a 13 poli
  en:
    - full door test in 13 pin UIC mode
    - how many coaches to open for the door check
    - my own door stays open during the test
    - every door shut except mine, has the test passed
    - 13-pin door test
cff-5.4:2.1.3.3:
  fr:
    - vérifier la porte côté opposé au quai avant de partir de la gare d’origine
    - qui surveille les portes pendant le trajet
    - porte à contre-voie de la dernière voiture verrouillée
    - contrôle périodique des portes en service
    - commande sélective, test du mauvais côté par le contrôleur
    - avant le premier départ je dois essayer la porte côté voie en queue
    - faut-il garder un œil sur les portes pendant le trajet
    - porte à contre-quai verrouillée
  de:
    - perronabgewandte Tür am letzten Wagen vor Abfahrt prüfen
    - wer überwacht die Türen unterwegs
    - gleisseitige Tür im Ausgangsbahnhof verriegelt
    - regelmässige Türkontrolle im Betrieb
    - Zugbegleiter testet die falsche Seite bei Seitenselektivität
    - muss ich vor der ersten Abfahrt hinten die gleisseitige Tür probieren
    - soll ich die Türen unterwegs immer wieder beobachten
    - perronabgewandte Tür verriegelt
  it:
    - verificare la porta lato opposto al marciapiede all’origine
    - chi sorveglia le porte durante il viaggio
    - ultima carrozza, porta lato binario bloccata
    - prima di partire provo in coda la porta lato binario
    - sorvegliare le porte durante il viaggio
  en:
    - check the offside door on the last coach at origin
    - who monitors doors during the journey
    - wrong side door locked before first departure
    - before leaving origin do I try the offside door at the back
    - monitoring doors en route
cff-5.4:2.2:
  fr:
    - visite de voitures qui n’appartiennent pas aux CFF
    - matériel étranger, quelle étendue de visite
    - contrôler des véhicules d’un autre propriétaire selon les PCT
    - rame louée à une autre compagnie, préparation
    - ces voitures ne sont pas aux CFF, je les visite selon quoi
    - visite de matériel d’une autre compagnie
  de:
    - Zuguntersuchung bei Fahrzeugen fremder Eigentümer
    - ausländische Wagen, welcher Prüfumfang
    - Mietfahrzeuge nach FDV untersuchen
    - Rollmaterial anderer Bahnen vorbereiten
    - die Wagen gehören nicht der SBB, wonach untersuche ich sie
    - Zuguntersuchung Fremdfahrzeuge
  it:
    - visita di veicoli di altri proprietari
    - carrozze estere, quale estensione del controllo
    - queste carrozze non sono FFS, come le visito
  en:
    - inspecting vehicles owned by others
    - scope of checks on foreign coaches
    - these coaches belong to another company, which inspection applies
cff-5.4:2.3:
  fr:
    - comment savoir si ma loc a une restriction d’utilisation
    - avis au personnel des locomotives posé en cabine
    - saisir un défaut dans SAP pour qu’il apparaisse dans TIP 2
    - faut-il un avis papier si l’écran signale déjà la panne
    - remettre en service un véhicule avec un défaut, qui informer
    - étiquettes latérales sur une voiture de navette à restriction
    - une feuille sur le pupitre indique une vitesse réduite
    - la loc ressort bridée de l’atelier, comment le mécano le saura
    - je trouve un avis au personnel des locs sur le pupitre
    - le défaut s’affiche déjà à l’écran, il faut quand même un papier
    - saisir une restriction dans SAP et TIP 2
  de:
    - woher weiss ich, ob meine Lok eine Einsatzbeschränkung hat
    - Formular Mitteilung an das Lokpersonal im Führerstand
    - Mangel in SAP erfassen, damit er in TIP 2 erscheint
    - braucht es den Zettel, wenn die Diagnose die Störung anzeigt
    - Fahrzeug mit Mängeln wieder in Betrieb geben
    - eingeschränkten Wagen im Pendelzug seitlich bezetteln
    - die Lok kommt gedrosselt aus der Werkstatt, wie erfährt das der Lokführer
    - auf dem Pult liegt eine Mitteilung ans Lokpersonal
    - der Mangel steht schon im Display, braucht es trotzdem ein Formular
    - Einschränkung in SAP und TIP 2 erfassen
  it:
    - come so se la locomotiva ha restrizioni d’impiego
    - avviso al personale di locomotiva in cabina
    - registrare le limitazioni in SAP e TIP 2
    - la loc esce limitata dall’officina, come lo sa il macchinista
    - avviso al personale di locomotiva sul banco
  en:
    - how are vehicle restrictions passed to the driver
    - notice to drivers form in the cab
    - logging operating restrictions in SAP and TIP 2
    - the loco is released with a limitation, how will the driver know
    - defect notice in the cab
cff-5.4:3.1:
  fr:
    - il manque un extincteur dans le train
    - qui contrôle la date et les plombs des extincteurs
    - vérifier les extincteurs avant le tunnel de base
    - train non accompagné au Ceneri, contrôle des extincteurs le soir
    - présence des extincteurs à la première mise en service
    - extincteur volé, à qui le dire
    - il manque un extincteur dans une voiture, je le dis à qui
    - je passe par le tunnel de base, je dois compter les extincteurs
    - je gare le soir ma rame du Ceneri, je regarde les extincteurs
    - qui vérifie plomb et date des extincteurs
  de:
    - Feuerlöscher fehlt im Zug
    - wer prüft Ablaufdatum und Plombe der Löscher
    - Feuerlöscher vor Fahrt durch GBT oder LBT kontrollieren
    - unbegleiteter Ceneri-Zug, Löscherkontrolle abends beim Abstellen
    - Handlöscher bei erster Inbetriebnahme vorhanden
    - in einem Wagen fehlt der Feuerlöscher, wem sage ich das
    - fahre durch den Basistunnel, muss ich die Löscher zählen
    - stelle abends den Ceneri-Zug ab, Löscher nachschauen
    - wer prüft Plombe und Ablaufdatum der Feuerlöscher
  it:
    - manca un estintore sul treno
    - chi controlla scadenza e piombi degli estintori
    - estintori da verificare la sera per la galleria del Ceneri
    - manca un estintore in carrozza, a chi lo dico
    - ricovero la sera il treno del Ceneri, controllo gli estintori
  en:
    - fire extinguisher missing
    - who checks extinguisher seals and expiry
    - extinguisher check for base tunnel trains
    - an extinguisher is missing from a coach, who do I tell
    - extinguisher check before base tunnels
cff-5.4:3.2:
  fr:
    - faut-il tester le détecteur d’incendie à la mise en service
    - le test de détection de fumée est-il automatique sur les rames
    - contrôle de l’alarme feu d’une navette, où est-ce décrit
    - défaut de transmission de l’alarme découvert à la préparation
    - essai BMA lors de la visite
    - à la mise en service je dois tester moi-même les détecteurs de fumée
    - sur ma navette le test incendie se fait comment
    - autotest détection feu automotrice
  de:
    - muss ich die Brandmeldeanlage bei der Inbetriebnahme prüfen
    - läuft der Rauchmeldertest beim Triebzug automatisch
    - Brandmelderkontrolle am Pendelzug, wo beschrieben
    - Fehler der Alarmübertragung bei der Vorbereitung entdeckt
    - BMA-Prüfung Zuguntersuchung
    - muss ich beim Aufrüsten die Rauchmelder selber testen
    - wie läuft der Brandmeldetest bei meinem Pendelzug
    - Selbsttest Brandmelder Triebzug
  it:
    - devo provare il rilevatore d’incendio alla messa in servizio
    - test antincendio automatico sugli elettrotreni
    - difetto dell’allarme scoperto in preparazione
    - alla messa in servizio provo io i rilevatori di fumo
    - test antincendio automatico
  en:
    - testing fire detectors during preparation
    - is the smoke alarm self test automatic on units
    - alarm transmission fault found at start up
    - do I test the smoke detectors myself during prep
    - fire detector self test
cff-5.4:4.1:
  fr:
    - quand peut-on sauter le contrôle d’étanchéité
    - test de fuite de la conduite générale sur une rame automotrice
    - étanchéité obligatoire lors d’un essai simplifié
    - où est décrite l’épreuve d’étanchéité du frein
    - vérifier à la main les pertes d’air avant l’essai
    - sur mon automotrice je peux sauter le test de fuite
    - essai simplifié, je dois quand même regarder si la conduite perd
    - contrôle d’étanchéité dispense
  de:
    - wann darf die Dichtheitsprüfung entfallen
    - Dichtigkeit der Hauptleitung beim Triebzug prüfen
    - Dichtheitskontrolle bei vereinfachter Bremsprobe
    - wo ist die Dichtprobe beschrieben
    - Luftverlust von Hand kontrollieren
    - darf ich beim Triebzug den Lecktest weglassen
    - vereinfachte Bremsprobe, muss ich trotzdem schauen, ob Luft verloren geht
    - Dichtheitsprüfung Verzicht
  it:
    - quando si può saltare la prova di tenuta
    - tenuta della condotta su un elettrotreno
    - controllo delle perdite con prova freno semplificata
    - sull’elettrotreno posso saltare la prova delle perdite
    - controllo di tenuta manuale
  en:
    - when can the leak test be skipped
    - brake pipe tightness check on multiple units
    - leakage test with a simplified brake test
    - can I skip the leak test on a multiple unit
    - air tightness check waiver
cff-5.4:4.2.1:
  fr:
    - quel équipement faut-il pour essayer les freins depuis la cabine
    - essai du frein sans descendre, conditions
    - boutons et lampes-témoins pour l’essai de frein au pupitre
    - faut-il des cylindres de frein à pression surveillée
    - faire l’essai de frein seul depuis le poste de conduite
    - il me faut quoi au pupitre pour essayer les freins sans descendre
    - équipement requis pour l’essai de frein en cabine
    - surveillance cylindres et lampes
  de:
    - welche Ausrüstung braucht die Bremsprobe vom Führerstand aus
    - Bremsprobe ohne Aussteigen Voraussetzungen
    - Taster und Meldelampen für die Führerstandsbremsprobe
    - Überwachung des Bremszylinderdrucks nötig
    - Bremsen allein am Pult prüfen
    - was brauche ich am Pult, um die Bremsen ohne Aussteigen zu prüfen
    - nötige Ausrüstung für Führerstandsbremsprobe
    - Zylinderdrucküberwachung und Meldelampen
  it:
    - requisiti per la prova freno dalla cabina
    - provare i freni senza scendere
    - spie e sorveglianza dei cilindri per la prova
    - cosa mi serve sul banco per provare i freni senza scendere
    - requisiti prova freno dalla cabina
  en:
    - equipment needed for a brake test from the cab
    - testing brakes without walking the train
    - indicator lamps and cylinder pressure monitoring
    - what do I need on the desk to test brakes without getting out
    - cab brake test equipment
cff-5.4:4.2.2:
  fr:
    - sur quelles rames l’essai de frein depuis la cabine est-il permis
    - ma navette est-elle autorisée pour l’essai au pupitre
    - liste des véhicules admis à l’essai en cabine
    - livret et conditions par véhicule pour l’essai depuis le poste
    - ma rame a le droit à l’essai de frein depuis le siège
    - où est la liste des navettes admises à l’essai en cabine
  de:
    - auf welchen Zügen ist die Führerstandsbremsprobe erlaubt
    - ist mein Pendelzug für die Bremsprobe am Pult zugelassen
    - Liste der Triebzüge mit Bremsprobe ab Führerstand
    - fahrzeugbezogene Auflagen dazu im Fahrzeugheft
    - darf ich bei meinem Zug die Bremsprobe vom Sitz aus machen
    - wo stehen die Pendelzüge mit erlaubter Führerstandsbremsprobe
  it:
    - su quali composizioni è ammessa la prova freno dalla cabina
    - il mio treno spola è autorizzato alla prova dal banco
    - il mio treno è ammesso alla prova freno dalla cabina
  en:
    - which trains are approved for cab brake tests
    - is my push pull set allowed a desk brake test
    - is my unit approved for a brake test from the cab
cff-5.4:4.3:
  fr:
    - essai de frein avec les voyants sur la caisse, un côté suffit-il
    - freins à disques, regarder les indicateurs serré desserré
    - l’autre côté du train est inaccessible pour l’essai
    - BDe 576 remorquée, contrôler tous les essieux
    - véhicule que je ne connais pas, comment vérifier ses freins
    - la voiture a des voyants de frein sur le flanc, je regarde les deux côtés
    - je n’arrive pas à passer de l’autre côté pour voir les indicateurs
    - je ne connais pas ce wagon, je contrôle chaque essieu
    - essai de frein BDe 576 remorquée
  de:
    - Bremsprobe mit Anzeigevorrichtung am Wagenkasten, reicht eine Seite
    - Schauzeichen fest und lose bei Scheibenbremsen
    - andere Zugseite für die Bremsprobe schlecht zugänglich
    - geschleppter BDe 576 an allen Achsen prüfen
    - unbekanntes Fahrzeug, Bremsen beidseitig kontrollieren
    - der Wagen hat Bremsanzeiger an der Seite, muss ich beidseitig schauen
    - komme nicht auf die andere Seite zu den Schauzeichen
    - kenne diesen Wagen nicht, prüfe ich jede Achse
    - Bremsprobe geschleppter BDe 576
  it:
    - prova freno con gli indicatori sulla cassa, basta un lato
    - veicolo sconosciuto, controllare tutti gli assi
    - BDe 576 trainata nella prova dei freni
    - non arrivo agli indicatori del freno sull’altro lato
    - veicolo sconosciuto controllo ogni asse
  en:
    - brake test using bodyside indicators, one side enough
    - unfamiliar vehicle, check every axle
    - far side hard to reach during the brake test
    - can’t get round to the brake indicators on the far side
    - brake testing an unfamiliar vehicle
cff-5.4:4.4.1:
  fr:
    - quand contrôler le câble EP
    - je compte le frein électropneumatique, faut-il le tester
    - essai de la ligne de commande EP
    - rouler en R+EP sans avoir vérifié le câble
    - frein EP pendant l’essai de frein
    - je veux compter le frein électropneumatique, je teste le câble avant
    - quand contrôler la ligne EP
    - essai câble EP
  de:
    - wann die EP-Steuerleitung prüfen
    - ich rechne die elektropneumatische Bremse an, muss ich sie testen
    - EP-Kabel Kontrolle
    - mit R+EP fahren ohne Leitungsprüfung
    - ep-Bremse bei der Bremsprobe
    - will die elektropneumatische Bremse anrechnen, muss ich das Kabel testen
    - wann wird die EP-Steuerleitung geprüft
    - EP-Probe nötig
  it:
    - quando controllare il cavo EP
    - conto il freno elettropneumatico, va provato
    - linea di comando EP nella prova freno
    - voglio contare il freno elettropneumatico, provo prima il cavo
    - controllo cavo EP
  en:
    - when to test the EP cable
    - counting the electropneumatic brake needs a check
    - EP control line during brake test
    - I want to count the electropneumatic brake, test the cable first
    - EP line check
cff-5.4:4.5.1:
  fr:
    - à quoi sert le test NBA
    - le contrôle NBA et NBÜ est-il automatique
    - vérifier que la boucle de frein d’urgence est continue
    - savoir avant le départ si une poignée d’alarme est tirée
    - quand le NBÜ des voitures isolées est-il contrôlé
    - ça sert à quoi ce test NBA du matin
    - sur ma navette le contrôle du pontage se fait tout seul
    - comment savoir avant le départ si une poignée d’alarme est tirée
  de:
    - wozu dient der NBA-Test
    - läuft die NBÜ-Prüfung beim Triebzug von selbst
    - Durchgang der Notbremsschleife prüfen
    - vor Abfahrt feststellen, ob ein Notbremsgriff gezogen ist
    - wann wird die NBÜ von Einzelwagen kontrolliert
    - wozu ist der NBA-Test am Morgen gut
    - läuft die NBÜ-Prüfung bei meinem Pendel von selbst
    - wie merke ich vor Abfahrt, ob die Notbremsschleife durchgeht
  it:
    - a cosa serve il test NBA
    - il controllo NBÜ è automatico
    - continuità del circuito del freno d’emergenza
    - a cosa serve il test NBA del mattino
  en:
    - purpose of the NBA test
    - is the override check automatic
    - emergency brake loop continuity
    - what is the morning NBA test actually for
cff-5.4:4.5.2:
  fr:
    - quand tester la demande de freinage d’urgence à la main
    - l’autotest NBA a montré une anomalie
    - train sans contrôle NBA automatique
    - essai NBA manuel obligatoire
    - l’autotest NBA a bogué, je dois le faire à la main
    - mon train ne teste pas le NBA tout seul
    - quand contrôle NBA manuel
  de:
    - wann die Notbremsanforderung von Hand prüfen
    - NBA-Selbsttest mit Unregelmässigkeit
    - Zug ohne automatische NBA-Prüfung
    - manueller NBA-Test Pflicht
    - der NBA-Selbsttest hat gesponnen, muss ich von Hand prüfen
    - mein Zug testet die Notbremsanforderung nicht selber
    - wann manuelle NBA-Prüfung
  it:
    - quando provare a mano la richiesta di frenata d’emergenza
    - autotest NBA irregolare
    - treno senza controllo NBA automatico
    - l’autotest NBA ha dato errore, lo faccio a mano
    - quando serve il controllo NBA manuale
  en:
    - when is a manual NBA test required
    - NBA self test showed an irregularity
    - train has no automatic brake request check
    - the NBA self test glitched, do I do it by hand
    - when is a manual NBA check needed
cff-5.4:4.5.2.1:
  fr:
    - comment faire le test NBA ep
    - qui presse la touche de contrôle sur la dernière voiture
    - essai NBA ep avant ou après le desserrage
    - le mécanicien suit le test à l’écran et donne le résultat
    - bouton d’essai au bout de la conduite EP
    - je suis en queue pour le test NBA ep, j’appuie quand
    - le préparateur presse le bouton derrière, je regarde quoi à l’écran
    - touche d’essai NBA ep
  de:
    - wie geht der Test NBA ep
    - wer drückt die Prüftaste am letzten Wagen
    - NBA ep vor oder nach dem Lösen prüfen
    - Lokführer verfolgt den Test am Bildschirm und meldet das Ergebnis
    - Prüfknopf am Ende der EP-Leitung
    - stehe für den NBA-ep-Test am Schluss, wann drücke ich
    - der Vorbereiter drückt hinten den Knopf, was schaue ich am Bildschirm
    - Prüftaste NBA ep
  it:
    - come si fa il test NBA ep
    - chi preme il tasto di prova sull’ultima carrozza
    - il macchinista segue la prova NBA sullo schermo
    - sono in coda per il test NBA ep, quando premo
    - chi annuncia l’esito della prova NBA ep
  en:
    - how to run the NBA ep test
    - who presses the test button on the last coach
    - driver watches the NBA result on screen
    - I’m at the back for the NBA ep test, when do I press
    - NBA ep test button
cff-5.4:4.5.2.2:
  fr:
    - test NBA Regio, marche à suivre
    - combien de secondes presser NBA-Test
    - carte NBA dans l’armoire S1
    - la touche rouge NBA clignote pendant l’essai
    - le bouton NBA reste allumé en cabine après le test
    - comment savoir que l’autocontrôle Regio a réussi
    - je tiens le bouton dans l’armoire S1 combien de secondes
    - la touche rouge NBA clignote pendant le test Regio, c’est bon
    - j’ai relâché derrière et NBA reste allumé devant
    - test NBA Regio
  de:
    - NBA Regio prüfen Ablauf
    - wie viele Sekunden die Taste NBA-Test drücken
    - NBA-Karte im Schrank S1
    - rote NBA-Taste blinkt während der Prüfung
    - NBA-Leuchttaste erlischt nach dem Test nicht
    - wie viele Sekunden halte ich den Knopf im Schrank S1
    - die rote NBA-Taste blinkt beim Regio-Test, ist das gut
    - habe hinten losgelassen und vorne leuchtet NBA weiter
    - Prüfung NBA Regio
  it:
    - prova NBA Regio
    - quanti secondi premere NBA-Test nell’armadio S1
    - il tasto NBA resta acceso dopo la prova
    - quanti secondi tengo premuto nell’armadio S1
    - il tasto NBA resta acceso dopo il test Regio
  en:
    - NBA Regio test steps
    - how long to hold the NBA-Test button
    - NBA button stays lit after testing
    - how long do I hold the button in cabinet S1
    - NBA Regio light stays on after test
cff-5.4:4.5.3:
  fr:
    - le test NBA échoue en automatique et en manuel
    - puis-je passer sur NBÜ si le NBA ne marche pas
    - isoler le NBA après un essai raté
    - qui informer quand le contrôle NBA n’aboutit pas
    - restrictions de ligne et régulation des locs après échec du test
    - le test NBA rate en automatique et à la main, je fais quoi
    - essai NBA loupé, je l’isole et je pars en NBÜ
    - qui avertir après un contrôle NBA négatif
  de:
    - NBA-Test automatisch und manuell fehlgeschlagen
    - darf ich auf NBÜ wechseln, wenn NBA nicht geht
    - NBA nach misslungener Prüfung abtrennen
    - wen informieren bei erfolgloser NBA-Kontrolle
    - Streckeneinschränkungen und Lokleitung nach negativem Test
    - der NBA-Test scheitert automatisch und von Hand, was jetzt
    - NBA-Probe misslungen, abtrennen und mit NBÜ losfahren
    - wen informieren nach negativer NBA-Prüfung
  it:
    - test NBA fallito sia automatico sia manuale
    - passare all’NBÜ se l’NBA non va
    - chi avvisare dopo la prova NBA negativa
    - il test NBA fallisce sia da solo che a mano
    - isolo l’NBA e parto con NBÜ
  en:
    - NBA test fails both ways
    - fall back to NBÜ after a failed check
    - who to tell when the NBA test will not pass
    - NBA test fails both automatically and by hand
cff-5.4:4.6.1:
  fr:
    - un agent technique peut-il faire l’essai de frein sans mécanicien
    - le visiteur a-t-il le droit de déplacer la loc
    - que doit contenir la note laissée en cabine après l’essai
    - j’ai trouvé un billet frein bon sur le pupitre
    - le technicien paralyse un frein, étiquette à poser
    - gros défaut découvert sur la loc par l’agent qui fait l’essai
    - qui avertit le chef de train d’un nouveau calcul de freinage
    - le mécano n’est pas là, le technicien peut faire l’essai de frein depuis la loc
    - j’ai fait les freins sans le conducteur, j’écris quoi sur le billet
    - je suis du service technique, je peux avancer la machine d’un mètre
    - le visiteur a isolé un frein, il l’étiquette
  de:
    - darf der technische Dienst die Bremsprobe ohne Lokführer machen
    - darf der Visiteur die Lok bewegen
    - was gehört auf die Notiz nach der Bremsprobe
    - Zettel Bremse gut auf dem Führerpult gefunden
    - Techniker schaltet Bremse aus, Wagen bezetteln
    - Mitarbeiter entdeckt bei der Probe grosse Störung an der Lok
    - wer informiert den Zugbegleiter über zusätzliche Bremsrechnung
    - der Lokführer ist nicht da, darf der Techniker ab der Lok die Bremsprobe machen
    - habe die Bremsen ohne Lokführer geprüft, was schreibe ich auf die Notiz
    - bin vom technischen Dienst, darf ich die Lok einen Meter bewegen
    - Visiteur hat Bremse ausgeschaltet, bezetteln
  it:
    - il servizio tecnico può fare la prova freno senza macchinista
    - cosa scrivere sul biglietto lasciato in cabina dopo la prova
    - il verificatore può spostare la locomotiva
    - il macchinista non c’è, il tecnico può provare i freni dalla loc
    - cosa scrivo sul biglietto freno buono
  en:
    - can technical staff test brakes without a driver
    - contents of the brake test note left in the cab
    - may the examiner move the loco
    - no driver yet, can the technician run the brake test from the loco
    - note left for the driver after testing
cff-5.4:4.6.2:
  fr:
    - dans quel état laisser la loc après l’essai de frein sans mécanicien
    - à combien de bars laisser la conduite générale
    - robinet BV ouvert et robinet de mécanicien au neutre
    - Re 460, position du manipulateur après l’essai
    - il gèle, faut-il laisser les freins des voitures desserrés
    - laisser la machine enclenchée avec la ligne de train et le frein à main
    - j’ai fini l’essai sans mécano, je laisse la loc comment
    - il gèle, je laisse les freins des voitures serrés après l’essai
    - je quitte la 460 après l’essai, la conduite à combien de bars
  de:
    - wie die Lok nach der Bremsprobe ohne Lokführer hinterlassen
    - auf wie viel bar die Hauptleitung absenken und stehen lassen
    - BV-Hahn offen, Führerbremsventil in Abschlussstellung
    - Re 460 Bremshebel nach der Probe
    - bei Frost Wagenbremsen gelöst lassen, nur Feststellbremse
    - Lok mit Zugsammelschiene eingeschaltet zurücklassen
    - bin mit der Probe ohne Lokführer fertig, wie lasse ich die Lok stehen
    - es friert, bleiben die Wagenbremsen nach der Probe angezogen
    - verlasse die 460 nach der Bremsprobe, wie viel bar in der Hauptleitung
  it:
    - come lasciare la locomotiva dopo la prova freno del tecnico
    - a quanti bar lasciare la condotta generale
    - con il gelo solo freno di stazionamento
    - finita la prova senza macchinista, come lascio la loc
    - gela, lascio frenate le carrozze dopo la prova
  en:
    - how to leave the loco after a staff brake test
    - brake pipe pressure to leave set
    - freezing weather, hold the train on parking brake only
    - finished the test with no driver, how do I leave the loco
    - freezing weather, leave coach brakes applied
cff-5.4:4.6.3:
  fr:
    - je reprends une loc dont l’essai de frein a déjà été fait
    - après combien d’heures refaire un essai partiel
    - essai simplifié à la prise en charge après le visiteur
    - qui répond du frein d’immobilisation à la reprise de l’engin
    - puis-je faire moi-même l’essai partiel en reprenant la machine
    - je monte sur la loc, le technicien a déjà fait les freins, je refais
    - le billet frein bon date de trois heures, il vaut encore
    - délai de validité de l’essai fait par le service technique
  de:
    - ich übernehme eine Lok mit schon gemachter Bremsprobe
    - nach wie vielen Stunden braucht es eine Zusatzbremsprobe
    - vereinfachte Bremsprobe bei Übernahme vom technischen Dienst
    - wer ist bei der Übernahme für die Feststellbremse verantwortlich
    - Teilbremsprobe selber ausführen beim Übernehmen
    - komme auf die Lok, der Techniker hat die Bremsen schon geprüft, nochmals
    - der Zettel Bremse gut ist drei Stunden alt, gilt er noch
    - wie lange gilt die Bremsprobe des technischen Dienstes
  it:
    - riprendo una locomotiva con prova freno già fatta
    - dopo quante ore serve una prova parziale
    - responsabilità del freno di stazionamento alla presa in consegna
    - salgo sulla loc, il tecnico ha già provato i freni, rifaccio
    - dopo quante ore serve la prova parziale
  en:
    - taking over a loco already brake tested
    - after how many hours is a partial test needed
    - who answers for the parking brake on takeover
    - the technician tested the brakes three hours ago, do I redo it
    - taking over a pretested loco
cff-5.4:4.7:
  fr:
    - j’ai remis un frein en service, faut-il un essai
    - essai partiel après une réparation sur les freins
    - frein réenclenché sur une voiture, le contrôler
    - semelles changées, vérifier le serrage
    - cas supplémentaires d’essai du frein partiel aux CFF
    - j’ai remis en service le frein d’une voiture, je dois l’essayer
    - l’atelier a bricolé les freins de ce wagon, quel essai
    - essai partiel après réenclenchement
  de:
    - Bremse wieder eingeschaltet, braucht es eine Probe
    - Zusatzbremsprobe nach Arbeiten an der Bremse
    - wieder zugeschalteten Wagen kontrollieren
    - Bremssohlen gewechselt, Anlegen prüfen
    - weitere Fälle der Teilbremsprobe bei SBB
    - habe die Bremse eines Wagens wieder eingeschaltet, muss ich sie testen
    - an diesem Wagen wurde an der Bremse geschraubt, welche Probe
    - Zusatzbremsprobe nach Reparatur
  it:
    - freno reinserito, serve una prova
    - prova parziale dopo lavori ai freni
    - ceppi sostituiti, controllare il veicolo
    - ho reinserito il freno di una carrozza, devo provarlo
  en:
    - brake cut back in, do I test it
    - partial brake test after brake repairs
    - check a coach after block replacement
    - I’ve cut a coach’s brake back in, must I test it
    - partial test after brake repairs
cff-5.4:5.1:
  fr:
    - faut-il annoncer le remplissage d’eau sur un train prêt à partir
    - petite réparation sur la rame à quai
    - travaux accessoires sur la voie de départ
    - quelqu’un bricole sur mon train avant le départ
    - quels travaux au train doivent être signalés
    - je vais remplir l’eau du train à quai, je dois le dire
    - petite réparation sur une rame prête à partir, faut s’annoncer
    - travaux accessoires voie de départ
  de:
    - muss Wasserfüllen am abfahrbereiten Zug gemeldet werden
    - kleine Reparatur am Zug am Perron
    - Nebenarbeiten im Abfahrgleis
    - jemand hantiert vor der Abfahrt an meinem Zug
    - welche Arbeiten am Reisezug sind meldepflichtig
    - will am Perron Wasser in den Zug füllen, muss ich das sagen
    - kleine Reparatur am bereitstehenden Zug, anmelden
  it:
    - annunciare il rifornimento d’acqua sul binario di partenza
    - piccola riparazione al treno in stazione
    - lavori accessori sul treno viaggiatori
    - vado a fare acqua al treno in partenza, devo dirlo
    - lavori accessori sul binario di partenza
  en:
    - must watering coaches be reported before departure
    - minor repairs on a train at the platform
    - ancillary work on the departure track
    - I’m about to water the train at the platform, must I tell anyone
    - servicing on the departure road
cff-5.4:5.1.1:
  fr:
    - combien de minutes avant le départ finir les travaux sur le train
    - pas fini de faire l’eau et le train va partir
    - tirer le frein d’alarme pour retenir le train pendant une réparation
    - à qui s’annoncer pour travailler sur un train à l’horaire
    - dispense d’annonce si je termine assez tôt
    - travaux de dernière minute sur un train régulier
    - le train part bientôt et mon tuyau est encore branché
    - je n’ai pas fini et je ne trouve pas le chef de train, comment le retenir
    - combien de minutes avant l’heure publiée arrêter de travailler
  de:
    - wie viele Minuten vor Abfahrt müssen Arbeiten am Zug fertig sein
    - Wasserfüllen nicht beendet und der Zug fährt gleich
    - Notbremse ziehen, um den Zug während der Reparatur zurückzuhalten
    - bei wem anmelden für Arbeiten am fahrplanmässigen Zug
    - keine Meldung nötig, wenn früh genug fertig
    - der Zug fährt gleich und mein Schlauch hängt noch dran
    - bin nicht fertig und finde den Zugchef nicht, wie halte ich den Zug zurück
    - wie viele Minuten vor der Fahrplanzeit Arbeiten einstellen
  it:
    - quanti minuti prima della partenza finire i lavori al treno
    - tirare il freno d’allarme per trattenere il treno durante una riparazione
    - a chi annunciarsi per lavori su treno in orario pubblico
    - il treno parte tra poco e ho ancora il tubo attaccato
    - quanti minuti prima dell’orario smetto di lavorare
  en:
    - how many minutes before departure must servicing stop
    - still working on a timetabled train about to leave
    - pull the alarm to hold the train for repairs
    - the train leaves soon and my hose is still connected
    - minutes before booked departure to stop work
cff-5.4:5.1.2:
  fr:
    - travailler sur un train spécial ou de matériel vide avant son départ
    - personne à bord pour annoncer mes travaux, puis-je commencer
    - un billet au porte-horaire signale des travaux sur la rame
    - train hors horaire public, attendre l’annonce de fin des travaux
    - s’entendre par GSM-R avec le mécanicien qui arrive pendant l’intervention
    - annonce obligatoire pour train non publié
    - je dois bosser sur un train spécial et je ne connais pas son heure
    - personne sur la rame hors horaire, je laisse un mot en cabine et je commence
    - un billet sur mon porte-horaire dit que quelqu’un travaille au train, je pars
  de:
    - Arbeiten an Extrazug oder Leerzug im Abfahrgleis
    - niemand da zum Anmelden, darf ich mit der Arbeit beginnen
    - Notiz am Fahrplanhalter wegen Arbeiten am Zug
    - nicht publizierter Zug, Abfahrt erst nach Meldung Arbeitsende
    - Verständigung über GSM-R, wenn der Lokführer später kommt
    - muss an einem Extrazug arbeiten und kenne seine Abfahrtszeit nicht
    - niemand beim unveröffentlichten Zug, Zettel in den Führerstand und anfangen
    - am Fahrplanhalter steckt eine Notiz, dass jemand am Zug arbeitet, darf ich los
  it:
    - lavori su un treno speciale non pubblicato
    - nessuno a bordo, posso iniziare e lasciare un biglietto
    - partire solo dopo l’annuncio di fine lavori
    - devo lavorare su un treno speciale e non c’è nessuno
    - biglietto sul portaorario lavori in corso
  en:
    - working on an unadvertised or empty train before departure
    - no crew present, leave a note on the timetable clip
    - wait for the work finished report
    - I need to work on an unadvertised special and nobody is around
    - note in my cab says someone’s working on the train
cff-5.4:5.1.3:
  fr:
    - le diagnosticien a pris ma clé des pantographes
    - réparation sous la rame, comment empêcher l’enclenchement
    - il me rend la clé, les travaux sont-ils finis
    - ligne de train à laisser hors tension pendant une grosse réparation
    - qui informe le chef de train quand la réparation commence et finit
    - le dépanneur va se glisser sous le train et veut ma clé de panto
    - il m’a rendu la clé, ça veut dire qu’il a fini
    - je préviens le chef de train d’une grosse réparation à quai
  de:
    - Diagnostiker hat meinen Stromabnehmerschlüssel mitgenommen
    - Reparatur unter dem Zug, Einschalten verhindern
    - Schlüssel zurück, sind die Arbeiten damit beendet
    - Zugsammelschiene muss bei grosser Reparatur aus bleiben
    - wer meldet dem Zugchef Beginn und Ende der Reparatur
    - der Diagnostiker kriecht unter den Zug und will meinen Bügelschlüssel
    - er hat mir den Schlüssel zurückgegeben, ist er damit fertig
    - sage ich dem Zugchef Bescheid bei grosser Reparatur am Perron
  it:
    - il diagnostico ha preso la chiave dei pantografi
    - riparazione sotto i veicoli in stazione
    - la restituzione della chiave vale come fine lavori
    - il tecnico va sotto il treno e vuole la chiave dei pantografi
    - chiave restituita vale fine lavori
  en:
    - technician took the pantograph key
    - repairs underneath the train at the platform
    - does getting the key back mean work is done
    - the fitter is going underneath and wants my pantograph key
    - key handed back means work finished
