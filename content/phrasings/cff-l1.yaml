cff-l1:1.1:
  fr:
    - quels véhicules circulent en ETCS Level 1
    - Baseline 2 sous signalisation extérieure, quel level
    - à quoi servent les aide-mémoire L1
    - passage du ZUB et Signum aux Eurobalises
    - nouveautés de la version 2-0 des aide-mémoire
    - différence entre BL2 et BL3 sur ligne classique
    - ma rame est en Baseline 2, je roule en Level 0 ou 1
    - à quoi servent les aide-mémoire L1 et qu’est-ce qui a changé
  de:
    - welche Fahrzeuge fahren in ETCS Level 1
    - Baseline 2 bei Aussensignalen in Level 0
    - Zweck der Checklisten L1
    - Umrüstung von ZUB und Signum auf EuroZUB
    - was ist neu in Version 2-0 der L1-Checklisten
    - mein Zug hat Baseline 3, in welchem Level fahre ich bei Aussensignalen
    - wozu gibt es die L1-Checklisten und was ist neu
  it:
    - quali veicoli circolano in Level 1
    - Baseline 2 con segnali esterni, che livello
    - scopo delle liste di controllo L1
    - con la Baseline 3 e segnali esterni in che livello viaggio
  en:
    - which vehicles run in Level 1
    - does Baseline 2 stay in Level 0
    - purpose and changes of the L1 checklists
    - which level does a Baseline 3 train use under lineside signals
cff-l1:1.2:
  fr:
    - les aide-mémoire L1 sont-ils obligatoires
    - dois-je connaître par cœur les processus Level 1
    - que dire au CC lors d’un dérangement en L1
    - annoncer le mode actif et la position de la tête en Level 1
    - une autre entreprise peut-elle utiliser les check-lists L1
    - aide-mémoire ETCS valables pour Cargo et Infrastructure
    - je dois savoir les processus Level 1 par cœur
    - en panne en L1, je dis quoi au CC sur ma position et mon mode
    - je suis chez Cargo, les fiches L1 sont obligatoires pour moi
  de:
    - sind die L1-Checklisten Pflicht
    - muss ich die Level-1-Prozesse auswendig können
    - was bespreche ich bei einer L1-Störung mit dem Fdl
    - Betriebsart und Standort der Zugspitze in Level 1 melden
    - gelten die ETCS-Checklisten für Cargo und andere EVU
    - muss ich die Level-1-Abläufe auswendig können
    - Störung in L1, was sage ich dem Fdl zu Standort und Betriebsart
    - fahre für Cargo, sind die L1-Checklisten für mich Pflicht
  it:
    - le liste di controllo L1 sono obbligatorie
    - processi Level 1 da sapere a memoria
    - comunicare modo e posizione al capomovimento in L1
    - devo sapere a memoria i processi Level 1
    - chi deve usare i promemoria L1
  en:
    - who must use the L1 checklists
    - do I need Level 1 processes by heart
    - what to agree with the signaller during an L1 fault
    - do I need the Level 1 processes by heart
cff-l1:1.3:
  fr:
    - quels documents priment sur l’aide-mémoire L1
    - règlements associés aux check-lists Level 1
    - références PCT, I-30111 et RADN de l’aide-mémoire
    - quels règlements priment sur les aide-mémoire L1
  de:
    - welche Vorschriften gehen den L1-Checklisten vor
    - mitgeltende Dokumente Level 1
    - übergeordnete Regelwerke FDV, I-30111, RADN zur Checkliste
    - welche Regelwerke gehen den L1-Checklisten vor
  it:
    - documenti prioritari rispetto alle liste L1
    - regolamenti collegati al promemoria Level 1
    - quali documenti prevalgono sui promemoria L1
  en:
    - which documents outrank the L1 checklists
    - related rule books for the Level 1 aide-memoire
cff-l1:2.1:
  fr:
    - passer un signal au rouge en Level 1 avec un véhicule BL3
    - signal éteint en L1, sur quoi appuyer au DMI
    - signal auxiliaire allumé, faut-il faire Override
    - ordre 1 reçu en L1 LS, étapes pour franchir le signal
    - jusqu’à quelle vitesse activer Override EoA en roulant
    - à quelle distance du signal faut-il deux Override
    - vitesse de libération nulle, la loop me freine avant le signal
    - balises délocalisées d’empêchement au départ devant un signal en dérangement
    - quand revient le mode LS après un signal fermé franchi en SR
    - aide-mémoire A
    - le signal ne s’ouvre pas, éviter le trip en Baseline 3
    - en Level 1 j’ai l’ordre de passer le rouge, j’appuie sur quoi
    - le signal est tout noir et je suis en L1, comment passer sans me faire planter
    - j’ai le signal auxiliaire en Baseline 3, il faut faire Override
    - je suis arrêté loin du signal avec une loop, j’overide deux fois
    - en L1 je peux presser Override en roulant, jusqu’à quelle vitesse
    - j’ai passé le rouge en SR, quand revient le LS
  de:
    - rotes Signal in Level 1 mit BL3-Fahrzeug überfahren auf Befehl
    - dunkles Signal in L1, was drücke ich am DMI
    - Hilfssignal leuchtet, brauche ich Override
    - Befehl 1 erhalten in L1 LS, Ablauf
    - bis zu welcher Geschwindigkeit Override EoA während der Fahrt
    - ab wie vielen Metern vor dem Signal zweimal Override
    - Release Speed null, Loop bremst mich vor dem Signal
    - Abfahrverhinderung mit vorgezogenen Balisen am gestörten Hauptsignal
    - wann kommt LS nach Vorbeifahrt in SR zurück
    - Checkliste A
    - habe in Level 1 den Befehl, am Roten vorbeizufahren, was drücke ich
    - das Signal ist dunkel und ich bin in L1, wie vorbei ohne Zwangsbremsung
    - Hilfssignal leuchtet, brauche ich mit Baseline 3 Override
    - stehe weit vor dem Signal mit Loop, zweimal Override
    - bis zu welchem Tempo geht Override in L1 im Rollen
    - bin in SR am Halt vorbei, wann kommt LS zurück
    - Checkliste A L1
  it:
    - superare un segnale rosso in Level 1
    - segnale spento in L1, devo premere Override
    - segnale ausiliario con veicolo Baseline 3
    - a che distanza servono due Override EoA
    - velocità di liberazione zero con loop
    - in Level 1 ho l’ordine di passare il rosso, cosa premo
    - segnale spento in L1, come passo senza frenata
    - Override con segnale ausiliario
  en:
    - passing a signal at danger in Level 1
    - dark signal with a Baseline 3 unit, DMI steps
    - maximum speed to select Override EoA on the move
    - override twice when far from the signal
    - auxiliary signal in L1 limited supervision
    - I’ve an order to pass the red in Level 1, what do I press
    - dark signal in L1, how to avoid a trip
    - override while rolling
cff-l1:3.1:
  fr:
    - signal de groupe fermé en Level 1
    - faut-il faire deux fois Override pour un signal de groupe
    - balise au signal nain avant le signal de groupe en dérangement
    - passer l’indicateur de point d’arrêt puis le signal commun en SR
    - signal de voie à balises délocalisées, Override à chaque fois
    - aide-mémoire B
    - sortie d’un faisceau avec ordre 1 en BL3, signal de groupe en panne
    - marche à vue et retour en LS après le signal de groupe
    - en L1 la sortie commune à plusieurs voies reste rouge, je fais Override où
    - j’ai déjà overidé au nain avec balise, je recommence au signal de groupe
    - des balises sont posées bien avant mon signal de voie en panne, Level 1
    - double Override signal de groupe
  de:
    - Gruppensignal auf Halt in Level 1
    - zweimal Override beim gestörten Gruppensignal
    - Balise beim Zwergsignal vor dem Gruppenausfahrsignal
    - Halteorttafel für Gruppensignal in SR passieren
    - abgesetzte Balisen eines Gleissignals, jedes Mal Override
    - Checkliste B
    - Ausfahrt mit Befehl 1 oder Hilfssignal am Gruppensignal mit BL3
    - in L1 bleibt die gemeinsame Ausfahrt mehrerer Gleise rot, wo Override
    - habe beim Zwerg mit Balise schon gedrückt, am Gruppensignal nochmals
    - vor meinem gestörten Gleissignal liegen abgesetzte Balisen, Level 1
    - zweimal Override Gruppensignal
  it:
    - segnale di gruppo chiuso in Level 1
    - doppio Override per il segnale di gruppo guasto
    - balisa al segnale nano prima del segnale di gruppo
    - lista di controllo B
    - in L1 il segnale di gruppo resta rosso, dove faccio Override
    - già premuto al segnale nano, lo rifaccio
  en:
    - group signal at danger in Level 1
    - do I override again at the group signal
    - balise at the dwarf before a failed group signal
    - checklist B
    - shared exit signal stuck at red in Level 1, override twice
    - L1 group signal balise
cff-l1:4.1:
  fr:
    - trip en Level 1, comment repartir
    - le signal est retombé au rouge devant moi et l’ETCS a freiné
    - TR affiché au DMI sous signalisation extérieure
    - j’ai dépassé ma fin d’autorisation de circuler en L1
    - mode PT, quand presser Start
    - le CC a repris le signal, freinage d’urgence en BL3
    - aide-mémoire C
    - après un trip, marche à vue en SR jusqu’où
    - le signal s’est refermé sous mon nez en L1 et le train a pilé
    - j’ai TR à l’écran en Level 1, comment je repars
    - j’ai quittancé le trip en L1, je suis en PT, je presse Start
    - le CC m’a repris le signal et l’ETCS m’a planté
    - trip Level 1
  de:
    - Trip in Level 1, wie weiter
    - Signal fiel vor mir auf Halt und ETCS hat zwangsgebremst
    - TR quittieren bei Aussensignalisierung
    - Ende der Fahrerlaubnis in L1 überfahren
    - Post Trip, wann Main Start wählen
    - Fdl hat das Signal zurückgenommen, BL3-Fahrzeug steht
    - Checkliste C
    - nach Trip in SR auf Sicht bis wohin
    - das Signal fiel in L1 vor meiner Nase zu und es hat mich zusammengebremst
    - habe TR auf dem Display in Level 1, wie komme ich weg
    - Trip in L1 quittiert, stehe in PT, darf ich Start drücken
    - der Fdl hat mir das Signal zurückgenommen und ETCS hat ausgelöst
    - Trip Level 1
  it:
    - trip in Level 1, come riparto
    - il segnale si è richiuso davanti a me e l’ETCS ha frenato
    - superata la fine dell’autorizzazione in L1
    - modo PT, quando premere Start
    - in L1 il segnale mi si è chiuso in faccia e il treno ha inchiodato
    - ripartire dopo un trip in Level 1
  en:
    - tripped in Level 1, how to restart
    - signal went back to red in my face, ETCS braked
    - overran end of authority in L1
    - post trip then Main Start
    - signal went back in my face in Level 1 and I got tripped
    - L1 post trip restart
cff-l1:5.1:
  fr:
    - passage à niveau en panne derrière un signal principal fermé en L1
    - barrières ouvertes et signal de protection au rouge, Override
    - pourquoi je reste bridé en SR après le PN
    - puis-je accélérer après le passage à niveau avant le mode LS
    - ordre 1 pour un PN couvert par signal en Baseline 3
    - aide-mémoire D
    - étapes au DMI pour un signal qui surveille un PN dérangé
    - en L1 le signal reste rouge parce que les barrières ne descendent pas
    - j’ai passé le PN en panne en SR, pourquoi je ne peux pas accélérer
    - ordre 1 pour un signal qui couvre un passage à niveau, je fais Override
  de:
    - gestörter Bahnübergang hinter Halt zeigendem Hauptsignal in L1
    - Schranken offen und Deckungssignal rot, Override
    - warum bleibe ich nach dem Bahnübergang in SR begrenzt
    - darf ich nach dem BUe beschleunigen, bevor LS kommt
    - Befehl 1 für signalüberwachte Bahnübergangsanlage mit BL3
    - Checkliste D
    - in L1 bleibt das Signal rot, weil die Barriere nicht runtergeht
    - bin in SR über den gestörten Übergang, warum kann ich nicht beschleunigen
    - Befehl 1 am Deckungssignal vor dem Bahnübergang, Override drücken
    - Checkliste D L1
  it:
    - passaggio a livello guasto protetto da segnale principale in L1
    - barriere aperte e segnale rosso, serve Override
    - perché resto limitato in SR dopo il PL
    - in L1 il segnale resta rosso perché le barriere non scendono
    - dopo il PL guasto resto limitato in SR
  en:
    - failed level crossing behind a red main signal in L1
    - still capped in SR after the crossing
    - override for a signal protecting faulty barriers
    - Level 1 signal held at red because the barriers won’t drop
    - still in SR after the faulty crossing
cff-l1:6.1:
  fr:
    - PN hors service s’affiche sur le DMI
    - l’ETCS me freine à l’approche d’un passage à niveau sans signal
    - à quelle vitesse la courbe me limite jusqu’au milieu du PN
    - le message reste affiché avec plusieurs passages à niveau
    - balise annonçant des barrières en dérangement en Level 1
    - aide-mémoire E
    - PN surveillé par équipement de voie, rester en LS
    - mon écran écrit tout à coup PN hors service, je freine
    - en L1 la courbe me descend au pas devant un passage à niveau
    - j’ai passé le premier PN et le message reste affiché
    - que veut dire Bue ausser Betrieb au DMI
  de:
    - Bue ausser Betrieb auf dem DMI
    - ETCS bremst mich vor einem Bahnübergang ohne Signal herunter
    - auf welche Geschwindigkeit überwacht die Bremskurve bis Mitte Übergang
    - Meldung bleibt bei mehreren Bahnübergängen stehen
    - Balise meldet gestörte Barriere in Level 1
    - Checkliste E
    - Bahnübergang mit Streckengerät überwacht, weiter in LS
    - auf dem Display steht plötzlich Bue ausser Betrieb, soll ich bremsen
    - in L1 drückt mich die Kurve vor dem Übergang auf Schritttempo
    - bin über den ersten Bahnübergang und die Meldung bleibt stehen
    - auf welches Tempo überwacht L1 am gestörten BUe
  it:
    - sul DMI compare PL fuori servizio
    - l’ETCS mi frena prima di un passaggio a livello
    - velocità fino a metà del PL guasto sorvegliato da balisa
    - il messaggio resta con più passaggi a livello
    - sullo schermo compare PL fuori servizio, devo frenare
    - in L1 la curva mi porta a passo d’uomo al passaggio a livello
  en:
    - DMI says level crossing out of service
    - braking curve speed to the middle of the crossing
    - balise reports failed barriers in Level 1
    - crossing message stays on for several crossings
    - my Level 1 display suddenly says the crossing is out of service
    - supervised speed at a failed crossing in L1
cff-l1:7.1:
  fr:
    - modifier les données du train en cours de route en Level 1
    - on a ajouté des voitures, changer la longueur dans l’ETCS
    - faut-il remettre la cabine en service après un changement de catégorie
    - l’autorisation de circuler reste-t-elle valable si je change le rapport de freinage
    - nouvelle charge par essieu en gare intermédiaire, départ en SR ou LS
    - aide-mémoire F
    - corriger la vmax au DMI après avoir dételé un module
    - autorisation ramenée en tête de train suite à la saisie
    - on m’a ajouté des voitures en route, je retape la longueur en L1
    - ma catégorie de train change ici, je dois éteindre et rallumer la cabine
    - j’ai modifié le pourcentage de frein en LS, je garde mon autorisation
    - changer la charge par essieu Level 1
  de:
    - Zugdaten unterwegs in Level 1 ändern
    - Wagen beigestellt, Zuglänge im ETCS anpassen
    - Führerstand ab- und aufrüsten nach Wechsel der Zugreihe
    - bleibt die Fahrerlaubnis bei neuem Bremsverhältnis gültig
    - andere Achslast im Zwischenbahnhof, Abfahrt in SR oder LS
    - Checkliste F
    - nach Stärken oder Schwächen Vmax am DMI korrigieren
    - unterwegs wurden Wagen angehängt, wie tippe ich in L1 die neue Länge ein
    - meine Zugreihe ändert hier, muss ich den Führerstand ab- und aufrüsten
    - habe in LS die Bremsprozente geändert, bleibt die Fahrerlaubnis
    - Achslast ändern Level 1
  it:
    - cambiare i dati del treno in una stazione intermedia in L1
    - nuova categoria di treno, riavviare la cabina
    - l’autorizzazione resta valida se modifico la lunghezza
    - carrozze aggiunte, aggiornare l’ETCS
    - mi hanno aggiunto carrozze, come cambio i dati in L1
    - nuova categoria di treno, devo spegnere la cabina
  en:
    - changing train data en route in Level 1
    - close and reopen the desk after a category change
    - is my authority kept after editing train length
    - new axle load at an intermediate station
    - coaches were added en route, how do I retype the data in Level 1
    - category change needs cab restart
cff-l1:8.1:
  fr:
    - balise non détectée, le train s’est arrêté tout seul
    - freinage ETCS sans raison avec un message d’erreur de balise
    - loop en dérangement en Level 1
    - erreur de calcul de distance, comment repartir
    - serrage SB ou EB après une balise manquée, quelle différence
    - le frein s’est relâché à l’arrêt mais je n’ai plus d’autorisation
    - Override ou Start après un défaut de balise
    - aide-mémoire G
    - problème d’odométrie, immobilisé en L1
    - en L1 le train a freiné tout seul et parle d’une balise manquante
    - voie libre et pourtant stoppé, message d’erreur de loop
    - le freinage SB s’est relâché mais je n’ai plus d’autorisation, Level 1
    - après une erreur de balise, Start ou Override
    - erreur d’odométrie L1
  de:
    - Balise nicht gefunden, Zug hat von selbst angehalten
    - ETCS bremst grundlos mit Meldung Balisenfehler
    - Loop gestört in Level 1
    - falsche Wegmessung, wie weiterfahren
    - Systembremsung SB oder Zwangsbremsung EB nach Balisenstörung
    - Bremse löst im Stillstand, Fahrerlaubnis auf Zugspitze gekürzt
    - Override oder Start nach Linking-Fehler
    - Checkliste G
    - Odometriefehler in L1
    - in L1 bremst der Zug von selbst und meldet eine fehlende Balise
    - Signal grün und trotzdem gestoppt, Loop-Fehler auf dem Display
    - die Systembremsung hat gelöst, aber meine Fahrerlaubnis ist weg, Level 1
    - nach Balisenfehler Start oder Override
    - Wegmessfehler L1
  it:
    - balisa non rilevata, il treno si è fermato da solo
    - frenata ETCS per errore di distanza in L1
    - loop guasto, Override o Start
    - frenatura SB o EB dopo errore di balisa
    - in L1 il treno ha frenato da solo per una balisa non letta
    - dopo errore di balisa Start oppure Override
  en:
    - missed balise brought the train to a stand
    - balise read error in Level 1, how to proceed
    - service brake or trip after a linking fault
    - odometry error or faulty loop stopped me
    - Level 1 stopped me with a missed balise message
    - service brake or trip after loop fault
