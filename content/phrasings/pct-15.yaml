pct-15:1.1:
  fr:
    - où valent les règles des lignes sans block
    - ligne sans protection technique contre le nez à nez et le rattrapage
    - ma ligne n’a pas de block, quelles règles valent en plus
  de:
    - Geltungsbereich Strecken ohne Block
    - Linie ohne technischen Folge- und Gegenfahrschutz
    - meine Strecke hat keinen Block, welche Regeln gelten
  it:
    - dove valgono le regole per tratte senza blocco
    - la mia linea è senza blocco, che regole valgono
  en:
    - scope of rules for lines with no block system
    - which rules apply on a line without block
pct-15:1.2.1:
  fr:
    - comment voir au tableau des parcours qu’il n’y a pas de block
    - symbole voie unique sans block
    - comment je vois dans mes documents de ligne qu’un tronçon est sans block
    - quelle marque du tableau des parcours désigne une simple voie dépourvue de block
  de:
    - woran erkenne ich in der Streckentabelle fehlenden Block
    - Zeichen Einspur ohne Block
    - woran sehe ich in der Streckentabelle, dass kein Block da ist
    - wie ist ein eingleisiger blockloser Abschnitt in der Streckentabelle gekennzeichnet
  it:
    - simbolo binario unico senza blocco nella tabella delle tratte
    - come vedo nella tabella che la tratta è senza blocco
    - com’è contrassegnato nella tabella un tratto a semplice binario privo di blocco
  en:
    - route table symbol for single line without block
    - how does the route table show a line without block
    - how is an unblocked single track section marked in the route book
pct-15:1.2.2:
  fr:
    - marche simplifiée permise sans block
    - horaire simplifié sur ligne non équipée du block
    - puis-je rouler avec une marche simplifiée sur une ligne sans block
    - on me remet un horaire simplifié pour un tronçon dépourvu de block, est-ce valable
  de:
    - vereinfachte Fahrordnung auf Strecke ohne Block erlaubt
    - blocklose Linie, welche Fahrordnung ist unzulässig
    - darf ich ohne Block mit vereinfachter Fahrordnung fahren
    - ich habe nur einen vereinfachten Fahrplan für die blocklose Strecke, genügt das
  it:
    - orario di marcia semplificato senza blocco
    - posso usare l’orario semplificato su una linea senza blocco
    - è vietata la marcia semplificata dove manca il blocco di linea
  en:
    - simplified schedule on a line without block
    - is a simplified schedule allowed without block
    - I only have simplified timings for a section lacking block, is that valid
pct-15:1.2.3:
  fr:
    - train accompagné sans block, qui reçoit les ordres
    - dois-je informer le contrôleur de l’ordre reçu sur ligne sans block
    - répartir les annonces dans l’équipe du train
    - qui parle avec le CC, mécanicien ou accompagnateur
    - ligne sans block, c’est moi ou le contrôleur qui prend les ordres
    - j’ai reçu un ordre sans block, dois-je le dire aux collègues du train
    - sans block, est-ce l’entreprise de transport qui désigne l’interlocuteur du poste à bord
    - sans block, le chef de train doit-il quittancer l’ordre que je lui répercute
  de:
    - wer nimmt im begleiteten Zug ohne Block Befehle entgegen
    - erhaltenen Befehl dem Zugbegleiter weitergeben
    - Meldungen im Fahrpersonal quittungspflichtig verteilen
    - Ansprechperson des Fdl auf blockloser Strecke
    - Strecke ohne Block, nehme ich oder der Zugbegleiter die Befehle an
    - muss ich ohne Block den Befehl dem übrigen Zugpersonal weitersagen
    - bestimmt ohne Block das EVU, wer an Bord mit dem Fdl kommuniziert
  it:
    - chi riceve gli ordini sul treno scortato senza blocco
    - avvisare il resto del personale viaggiante
    - senza blocco chi riceve gli ordini sul treno accompagnato
    - senza blocco il capotreno deve quietanzare l’ordine che gli riferisco
    - chi designa a bordo il referente del capomovimento sulle linee senza blocco
  en:
    - who takes orders on a crewed train without block
    - passing messages on to the other train crew
    - without block, who in the crew takes the orders
    - must the guard acknowledge an order I relay on a line without block
pct-15:1.3.1:
  fr:
    - que signifie le X dans ma marche
    - lettre F à côté du numéro du train croiseur
    - comment les croisements sont notés dans l’horaire sans block
    - croiseur qui ne circule pas tous les jours, indication
    - ligne sans block, il y a un X et un numéro dans mon horaire
    - que veut dire le F à côté du X sans block
    - comment l’horaire signale-t-il un croisement là où le block prend fin
    - les chiffres après la croix de ma marche désignent-ils le train à croiser
  de:
    - was bedeutet das X in der Fahrordnung
    - Buchstabe F beim Kreuzungszeichen
    - Darstellung von Kreuzungen im Dienstfahrplan ohne Block
    - Gegenzug verkehrt nicht täglich, Verkehrsperiode angeben
    - Strecke ohne Block, in meinem Fahrplan steht ein X mit Nummer
    - was heisst das F beim Kreuzungszeichen ohne Block
    - wie steht die Kreuzung am Übergang zur blocklosen Strecke in der Fahrordnung
    - wie ist ein Gegenzug vermerkt, der nur bei Bedarf fährt
  it:
    - cosa significa la X nell’orario di marcia
    - lettera F accanto al treno incrociante
    - linea senza blocco, cosa vuol dire la X nel mio orario
    - come è indicato nell’orario un incrociante che circola solo in certi giorni
  en:
    - X symbol in my working timetable
    - F next to the crossing train number
    - no block line, what is the X in my timetable
    - how does my schedule show a meet with a train that runs only some days
pct-15:1.3.2:
  fr:
    - le train croiseur n’est pas encore là, puis-je partir
    - X dans la marche mais pas d’arrêt prévu, dois-je attendre
    - je ne sais pas si le train d’en face est arrivé complet
    - qui répond du croisement dans une gare non desservie
    - le signe X vaut-il pour les manœuvres en pleine voie
    - quand repartir après un croisement sans block
    - sans block, le train d’en face n’est pas là, je peux partir
    - j’ai un X mais pas d’arrêt prévu, ligne sans block, j’attends
    - sans block, je ne sais pas si le croiseur est arrivé en entier
    - gare déserte sans block, qui répond du croisement
    - sans block, je ne vois pas la queue du croiseur, qui appeler avant de repartir
    - un ordre protocolé de suppression me dispense-t-il d’attendre au signe X
    - qui fixe la procédure de croisement dans les gares sans personnel
  de:
    - Gegenzug noch nicht da, darf ich weiterfahren
    - Kreuzungszeichen ohne vorgeschriebenen Halt, muss ich warten
    - sehe nicht, ob der Gegenzug vollständig eingetroffen ist
    - Kreuzung im unbesetzten Bahnhof, wer ist verantwortlich
    - gilt das X auch für Rangierbewegungen auf der Strecke
    - Kreuzung abwarten ohne Block
    - ohne Block, der Gegenzug ist noch nicht da, darf ich los
    - ich sehe ohne Block nicht, ob der Gegenzug ganz eingefahren ist
    - unbesetzter Bahnhof ohne Block, wer verantwortet die Kreuzung
    - ohne Block sehe ich den Zugschluss des Gegenzugs nicht, wen frage ich
    - darf ich trotz X weiter, wenn Ausfall oder Verlegung protokolliert ist
    - wer legt das Vorgehen beim Kreuzen auf Stationen ohne Personal fest
  it:
    - il treno incrociante non è arrivato, posso partire
    - incrocio in stazione non presenziata
    - non so se il treno opposto è giunto completo
    - senza blocco il treno incrociante non è arrivato, posso partire
    - ho la X nell’orario ma nessuna fermata prescritta, devo aspettare
    - senza blocco non vedo la coda dell’incrociante, chiedo al capomovimento
    - il segno d’incrocio vale anche per le manovre in piena linea
  en:
    - opposing train has not arrived at the passing loop
    - must I wait at an X with no booked stop
    - crossing at an unstaffed station
    - no block and the opposing train has not turned up
    - can’t see the opposing train’s tail at the loop without block, who confirms it
pct-15:1.4.1:
  fr:
    - quel numéro d’ordre pour un croisement
    - ordre 41, 43 ou 44
    - quand faut-il un ordre de croisement
    - formulaire pour modifier un croisement
    - sans block, je prends l’ordre 41, 43 ou 44 pour ce croisement
    - quel ordre remplir pour un croisement ajouté, annulé ou déplacé
    - à quoi correspond l’ordre 44 sur une ligne sans block
  de:
    - welche Befehlsnummer für Kreuzungen
    - Befehl 41, 43 oder 44
    - wann braucht es den Kreuzungs- und Überholungsbefehl
    - Formular bei Kreuzungsänderung
    - ohne Block, nehme ich Befehl 41, 43 oder 44 für die Kreuzung
    - wofür steht der Befehl 41 auf der blocklosen Strecke
    - welche Nummer hat der Befehl für Ausfall oder Verlegung einer Kreuzung
  it:
    - quale ordine per gli incroci
    - quando usare l’ordine d’incrocio e di sorpasso
    - senza blocco uso l’ordine 41, 43 o 44
    - che numero ha l’ordine per un incrocio straordinario, soppresso o spostato
  en:
    - which order number for a crossing
    - when to use the crossing and overtaking form
    - without block, which order number for which crossing change
    - which form covers an extra, cancelled or relocated meet
pct-15:1.4.2:
  fr:
    - croisement pas prévu dans ma marche, qui m’avise
    - train spécial sur ligne sans block, qui informe les gares
    - croisement facultatif ordre à protocoler
    - déléguer au CC l’avis d’un croisement exceptionnel
    - sans block, je dois croiser un train qui n’est pas dans mon horaire
    - je mets un spécial sur la ligne sans block, qui dois-je aviser
    - celui qui met en marche une course spéciale doit-il prévenir gares et convois concernés
    - une rencontre supplémentaire sans block peut-elle être annoncée au mécanicien sans protocole
  de:
    - Kreuzung steht nicht in der Fahrordnung, wer verständigt den Lokführer
    - Extrazug ohne Block, wer orientiert Bahnhöfe und Züge
    - ausserordentliche Kreuzung anordnen
    - fakultative Kreuzung Verständigung dem Fdl übertragen
    - ohne Block soll ich einen Zug kreuzen, der nicht im Fahrplan steht
    - Extrazug auf Strecke ohne Block, wen verständige ich
    - muss die anordnende Stelle einer Sonderfahrt alle betroffenen Züge und Rangierbewegungen protokollpflichtig verständigen
  it:
    - incrocio straordinario, chi avvisa il macchinista
    - treno speciale e incrocio facoltativo
    - senza blocco devo incrociare un treno non previsto
    - chi ordina una corsa speciale può delegare gli avvisi al capomovimento della stazione presenziata
  en:
    - unscheduled crossing, who tells the driver
    - special train creates an extra meet
    - no block, meeting a train that is not in my schedule
    - can whoever orders a special leave the crossing advice to the local signaller
pct-15:1.4.3:
  fr:
    - le croisement tombe, qui remet l’ordre
    - annuler un croisement
    - train croiseur supprimé, aviser le mécanicien
    - une autre gare peut-elle transmettre la suppression du croisement
    - sans block, le train d’en face est supprimé, qui me libère de l’attendre
    - annuler un croisement ligne sans block
    - le croiseur ne circule pas aujourd’hui, quelle gare doit me l’écrire
  de:
    - Kreuzung fällt aus, wer gibt den Befehl
    - Ausfall einer Kreuzung
    - Gegenzug verkehrt nicht, Fahrpersonal verständigen
    - darf ein anderer Bahnhof den Kreuzungsausfall übermitteln
    - ohne Block fällt der Gegenzug aus, wer sagt mir das
    - Kreuzung aufheben Strecke ohne Block
    - der Kreuzungszug fährt heute nicht, ist der ursprüngliche Kreuzungsbahnhof für den Befehl zuständig
  it:
    - soppressione di un incrocio
    - incrocio annullato, chi consegna l’ordine
    - senza blocco l’incrociante è soppresso, chi mi avvisa
    - la stazione d’incrocio originaria può incaricarne un’altra di trasmettere la soppressione
  en:
    - cancelling a booked crossing
    - who issues the order when a meet is dropped
    - no block, opposing train cancelled, who releases me
    - may another station hand over the order cancelling the meet
pct-15:1.4.4:
  fr:
    - déplacer le croisement dans une autre gare à cause d’un retard
    - quel train aviser en premier lors d’un report de croisement
    - accord de la gare où l’on croisera désormais
    - à partir de quand le croisement est-il reporté
    - qui informe les gares intermédiaires du changement de croisement
    - changement de croisement avec gare non occupée
    - reporter un croisement entre ligne avec et sans block
    - le croisement déplacé doit encore changer
    - quel CC avise quel convoi du croisement déplacé
    - sans block, un train a du retard, je veux les faire croiser ailleurs
    - je déplace un croisement sans block, quel train j’avise en premier
    - sans block, à partir de quand le report du croisement est-il acquis
    - nouvelle gare de croisement déserte sans block, qui prévient les mécaniciens
    - qui avise le train qui croisera plus tôt que prévu sur ligne sans block
    - qui remet l’ordre au convoi qui continue au-delà de la gare de croisement prévue
    - le report vaut-il déjà si les gares entre deux ne sont pas au courant
    - le croisement reporté tombe à l’eau, faut-il refaire toute la procédure
  de:
    - Kreuzung wegen Verspätung in anderen Bahnhof verlegen
    - welchen Zug bei Kreuzungsverlegung zuerst verständigen
    - Zustimmung des neuen Kreuzungsbahnhofs einholen
    - ab wann gilt die Kreuzung als verlegt
    - wer orientiert die Zwischenbahnhöfe über die Verlegung
    - Kreuzungsverlegung bei unbesetztem Bahnhof
    - Kreuzung verschieben am Übergang mit und ohne Block
    - verlegte Kreuzung nochmals ändern
    - welcher Fdl gibt welchem Zug den Verlegungsbefehl
    - ohne Block hat einer Verspätung, ich will woanders kreuzen lassen
    - welchen Zug verständige ich ohne Block zuerst bei der Kreuzungsverlegung
    - wer informiert ohne Block die Zwischenbahnhöfe über die verlegte Kreuzung
    - wer verständigt den Zug, der schon vor dem ursprünglichen Kreuzungsbahnhof kreuzen soll
    - wer gibt dem Zug den Befehl, der über den planmässigen Kreuzungsort hinausfährt
    - die vereinbarte Verlegung klappt nicht, muss das ganze Verfahren wiederholt werden
  it:
    - spostare l’incrocio in un’altra stazione
    - quale treno avvisare per primo del cambio d’incrocio
    - consenso della nuova stazione d’incrocio
    - senza blocco voglio spostare l’incrocio in un’altra stazione
    - da quando l’incrocio si considera spostato e chi avvisa le stazioni intermedie
    - la stazione d’incrocio è impresenziata, chi informa i macchinisti dello spostamento
    - l’incrocio va rinviato una seconda volta, ripeto tutta la procedura
  en:
    - moving a crossing to another loop
    - which train is told first about a changed meet
    - when is a crossing deemed transferred
    - no block, train is late, how do I move the crossing
    - must the new passing place agree before the meet is shifted
    - shifting a meet where block ends, is the crossing order still needed
pct-15:1.5:
  fr:
    - que signifient I et II dans la marche
    - dépassement sur ligne sans block
    - ordre 42
    - je dois me laisser doubler par un autre train, quel signe
    - supprimer un dépassement, quel ordre
    - ligne sans block, j’ai un I ou un II dans mon horaire
    - sans block, quel ordre pour faire doubler un train
    - est-il permis de doubler sur une ligne sans block et qui le règle
    - quel chiffre romain de ma marche indique que je dépasse l’autre convoi
  de:
    - Zeichen I und II in der Fahrordnung
    - Überholung auf Strecke ohne Block
    - Befehl 42
    - ausserordentlich überholen lassen, welcher Befehl
    - Überholung fällt aus
    - ohne Block steht I oder II in meiner Fahrordnung
    - welcher Befehl für eine ungeplante Überholung ohne Block
    - sind Überholungen ohne Block überhaupt erlaubt und wer regelt sie
    - welche römische Ziffer heisst, dass mich ein anderer Zug überholt
  it:
    - segni I e II nell’orario di marcia
    - ordine per sorpasso straordinario o soppresso
    - senza blocco cosa significano I e II nell’orario
    - quale numero romano indica che devo farmi superare da un altro treno
    - un sorpasso facoltativo senza blocco richiede l’ordine 42
  en:
    - overtaking on a line without block
    - I and II marks in the schedule
    - no block, which order lets one train overtake another
    - which Roman numeral means I wait to be passed by another train
pct-15:1.6.1:
  fr:
    - quand expédier le train suivant sans block
    - espacement des trains entre postes de distancement
    - faut-il protocoler l’avis d’arrivée
    - deux trains qui se suivent sur ligne sans block
    - sans block, quand puis-je envoyer le train suivant derrière le premier
    - faut-il noter l’avis d’arrivée sans block
    - sans block, deux trains peuvent-ils se trouver à la suite entre deux postes
    - le premier train n’est pas annoncé arrivé, puis-je lâcher le second sans block
  de:
    - wann darf der Folgezug ohne Block abfahren
    - Abstand zwischen Zugfolgestellen
    - Rückmeldung protokollieren
    - Ankunftsmeldung Zugfolge ohne Block
    - wann darf ich ohne Block den nächsten Zug hinterherschicken
    - Rückmeldung ohne Block protokollieren
    - dürfen ohne Block zwei Züge hintereinander im selben Abschnitt unterwegs sein
  it:
    - distanziamento dei treni senza blocco
    - protocollare l’avviso d’arrivo
    - senza blocco quando mando il treno successivo
    - senza blocco due treni possono seguirsi tra gli stessi posti di distanziamento
  en:
    - spacing of following trains without block
    - must the arrival report be logged
    - without block, when can I send the following train
    - can two trains be in the same section one behind the other without block
pct-15:1.6.2:
  fr:
    - quand peut-on se passer de l’avis d’arrivée
    - une seule navette sur la ligne, annoncer l’arrivée
    - prochain train en sens inverse, avis d’arrivée nécessaire
    - réseau en marche à vue sans avis d’arrivée
    - une seule navette sur ma ligne sans block, dois-je annoncer chaque arrivée
    - quand se passer de l’avis d’arrivée sans block
    - un croisement est ordonné sur la voie unique, l’avis d’arrivée devient-il superflu
  de:
    - wann darf auf das Rückmelden verzichtet werden
    - nur ein Pendelzug unterwegs, Ankunft melden
    - nächste Fahrt in Gegenrichtung, Rückmeldung nötig
    - keine Ankunftsmeldung bei genereller Fahrt auf Sicht
    - nur ein Pendel auf der Strecke ohne Block, trotzdem rückmelden
    - wann entfällt ohne Block die Ankunftsmeldung
    - auf der Einspur ist eine Kreuzung angeordnet, erübrigt sich die Rückmeldung
  it:
    - quando rinunciare all’avviso d’arrivo
    - una sola composizione in linea, serve annunciare l’arrivo
    - senza blocco quando posso tralasciare l’avviso d’arrivo
    - sulla rete si viaggia sempre a vista, l’avviso d’arrivo è superfluo
    - il prossimo convoglio viene in senso opposto con incrocio ordinato, annuncio l’arrivo
  en:
    - when can the arrival report be skipped
    - one train working and arrival messages
    - without block, when can the arrival report be skipped
    - only a shuttle runs on the branch, must each arrival be reported
pct-15:1.6.3:
  fr:
    - annoncer l’arrivée du dernier train du soir
    - avis d’arrivée en fin de journée obligatoire
    - qui règle le traitement des avis d’arrivée
    - c’est le dernier train du soir sans block, je note quand même son arrivée
    - même avec une seule navette, faut-il consigner l’arrivée de la dernière course
  de:
    - letzten Zug des Tages rückmelden
    - Ankunftsmeldung bei Betriebsschluss protokollieren
    - wer regelt die Handhabung der Rückmeldungen
    - letzter Zug am Abend ohne Block, muss ich die Ankunft eintragen
    - muss auch beim Pendelbetrieb die Ankunft der letzten Fahrt festgehalten werden
  it:
    - avviso d’arrivo dell’ultimo treno della giornata
    - ultimo treno della sera senza blocco, registro l’arrivo
    - a fine servizio l’arrivo dell’ultima corsa va sempre messo a protocollo
  en:
    - logging arrival of the last train of the day
    - last train tonight without block, must I log its arrival
    - at close of service is the final arrival always recorded
pct-15:1.7.1:
  fr:
    - à partir de combien de minutes annoncer un retard, gare sans signal d’entrée
    - train en avance vers une gare sans signal d’entrée
    - aviser la gare voisine d’un écart d’horaire sans block
    - sans block ni signal d’entrée, dès combien de minutes annoncer un retard
    - train en avance vers une gare sans signal d’entrée, ligne sans block
    - j’ai six minutes de retard vers une gare dépourvue de signal d’entrée, faut-il protocoler
  de:
    - ab wie vielen Minuten Verspätung melden, Bahnhof ohne Einfahrsignal
    - Zug verkehrt vorzeitig, kein Einfahrsignal
    - Fahrplanabweichung dem Nachbarbahnhof melden ohne Block
    - ohne Block und Einfahrsignal, ab wie vielen Minuten Verspätung melden
    - Zug zu früh, Bahnhof ohne Einfahrsignal und Block
    - sechs Minuten hinter Plan und die Station hat kein Einfahrsignal, protokollpflichtig melden
  it:
    - stazione senza segnale d’entrata, annunciare ritardo
    - da quanti minuti comunicare l’anticipo alla stazione vicina
    - senza blocco né segnale d’entrata, da quanti minuti annuncio il ritardo
    - il treno è fuori orario e la stazione non ha segnale d’entrata, chi avverto
  en:
    - reporting late running where there is no home signal
    - how many minutes early before telling the next station
    - no block or home signal, how late before I report
    - running six minutes behind towards a station lacking an entry signal, who is told
pct-15:1.7.2:
  fr:
    - manœuvrer au-delà de l’aiguille d’entrée sans signaux principaux
    - train attendu en face, combien de minutes de marge pour manœuvrer
    - quand prescrire la marche à demi-distance de vue
    - dépasser l’indicateur de fin de gare en manœuvre sans block
    - faut-il interdire ou couvrir la pleine voie pour tirer hors gare sans signal
    - sans block ni signaux, je veux manœuvrer plus loin que la première aiguille
    - sans block, un train arrive dans dix minutes, je sors quand même manœuvrer
    - tout le monde roule à vue, aucun train attendu, puis-je manœuvrer hors gare sans block
    - la demi-distance de vue se prescrit-elle aussi au train qui vient en face
    - sans block, faut-il aviser les autres manœuvres avant de tirer en pleine voie
  de:
    - über die Einfahrweiche hinaus rangieren ohne Hauptsignale
    - wie viele Minuten vor dem Gegenzug noch ausziehen
    - wann Fahrt auf halbe Sichtweite vorschreiben
    - Rangieren über die Bahnhofendetafel ohne Block
    - Streckengleis sperren oder decken zum Rangieren ohne Einfahrsignal
    - ohne Block und Signale will ich über die Einfahrweiche hinaus rangieren
    - Gegenzug in zehn Minuten ohne Block, Rangieren auf halbe Sichtweite
    - bekommt auch der Gegenzug den Befehl für halbe Sichtdistanz, wenn wir hinausrangieren
    - müssen ohne Block andere Rangierbewegungen verständigt sein, bevor ich auf die Strecke ausziehe
  it:
    - manovra oltre lo scambio d’entrata senza segnali principali
    - corsa a metà distanza visiva con treno opposto atteso
    - senza blocco voglio manovrare oltre lo scambio d’entrata
    - senza blocco quanti minuti prima del treno opposto posso uscire in manovra
    - per manovrare oltre l’indicatore di fine stazione la tratta va sbarrata o coperta
  en:
    - shunting beyond the entry points with no main signals
    - half sighting distance when an opposing train is due
    - no block, can I shunt out past the entry points
    - how many minutes clear of an opposing train to shunt outside the station without block
pct-15:1.7.3:
  fr:
    - où m’arrêter quand la gare n’a aucun signal de sortie
    - pas de signal de sortie, faut-il une autorisation de départ
    - passage sans arrêt en gare occupée sans signal de sortie
    - départ d’une gare non desservie dépourvue de signal de sortie
    - ligne sans block, pas de signal de sortie, je m’arrête où
    - sans block ni signal de sortie, me faut-il l’ordre de départ même sans arrêt
    - pour croiser sans signal de sortie, puis-je dépasser la limite de garage
    - qui règle l’autorisation de départ exceptionnelle dans une gare déserte sans signal de sortie
  de:
    - wo spätestens halten ohne Ausfahrsignal
    - kein Ausfahrsignal, braucht es die Abfahrerlaubnis vom Fdl
    - Halt vor Sicherheitszeichen der Ausfahrweiche bei Kreuzung
    - Durchfahrt im besetzten Bahnhof ohne Ausfahrsignal
    - ausnahmsweise Abfahrerlaubnis im unbesetzten Bahnhof
    - ohne Block und Ausfahrsignal, wo muss ich spätestens halten
    - brauche ich ohne Block und Ausfahrsignal auch bei Durchfahrt eine Abfahrerlaubnis
    - die Station hat kein Ausfahrsignal, darf ich bis auf die letzte Weiche vorziehen
  it:
    - dove fermarsi senza segnale d’uscita
    - permesso di partenza in stazione priva di segnale d’uscita
    - senza blocco né segnale d’uscita dove mi fermo
    - senza segnale d’uscita posso avanzare oltre il segnale limite dell’ultimo scambio
    - transito in stazione presenziata senza segnale d’uscita, serve l’autorizzazione del capomovimento
  en:
    - stopping point at a station with no starting signal
    - departure authority without an exit signal
    - no block and no starter signal, where do I stop
    - no exit signal here, must I stop short of the fouling point marker
pct-15:1.7.4:
  fr:
    - train coupé en deux et pas de signal d’entrée, jusqu’où avancer
    - rupture d’attelage sans liaison, rouler jusqu’au téléphone
    - première partie du train jusqu’à l’aiguille d’entrée
    - attelage rompu sur ligne sans block, personne de joignable
    - train coupé sans block, personne ne répond, jusqu’où avancer avec l’avant
    - j’ai perdu des wagons, pas de réseau, puis-je entrer dans la gare sans signal d’entrée
    - après une rupture d’attelage, puis-je franchir l’indicateur de début de gare pour téléphoner
  de:
    - Zugtrennung und kein Einfahrsignal, wie weit fahren
    - Kupplung gerissen, keine Verbindung, zum nächsten Telefon
    - vorderer Zugteil bis Einfahrweiche oder Bahnhofanfangstafel
    - Weiterfahrt in Teilen ohne Block
    - Zug gerissen ohne Block, keine Verbindung, wie weit mit dem vorderen Teil
    - Wagen verloren und kein Empfang, darf ich in den Bahnhof ohne Einfahrsignal hineinfahren
  it:
    - treno spezzato senza segnale d’entrata, fin dove proseguire
    - prima parte fino al prossimo telefono
    - treno spezzato senza blocco né contatto, fin dove avanzo
    - aggancio rotto e niente campo, posso superare lo scambio d’entrata se manca il segnale
  en:
    - divided train with no home signal and no radio
    - how far may the front portion go to find a phone
    - train split, no block, no contact, how far can the front go
    - coupling snapped, no reception, may I pass the first points without a home signal
pct-15:2.1:
  fr:
    - à qui s’appliquent les règles du groupe de trains
    - les autres PCT valent-elles en groupe de trains
    - quelles règles valent quand on roule en groupe de trains
  de:
    - Geltungsbereich Zugverband
    - gelten die übrigen FDV auch im Zugverband
    - welche Regeln gelten, wenn wir im Zugverband fahren
  it:
    - campo d’applicazione gruppo di treni
    - che regole valgono in un gruppo di treni
  en:
    - scope of the train group rules
    - which rules apply to trains running as a group
pct-15:2.2:
  fr:
    - c’est quoi un groupe de trains
    - train titulaire, précédent, suivant
    - qu’appelle-t-on train supplémentaire
    - dans un groupe de trains, c’est quoi le titulaire et les supplémentaires
    - comment nomme-t-on les rames qui roulent devant et derrière le train titulaire
  de:
    - was ist ein Zugverband
    - Stammzug, Vorzug, Nachzug
    - was heisst Zusatzzug bei Folgezugbetrieb
    - was sind im Zugverband Stammzug, Vorzug und Nachzug
    - wie heissen die Teilzüge, die vor und hinter dem Stammzug verkehren
  it:
    - cos’è un gruppo di treni
    - treno titolare e treni supplementari
    - nel gruppo di treni cos’è il titolare
    - come si chiamano i convogli che precedono o seguono il treno titolare
  en:
    - what is a train group
    - main train and relief portions
    - what are the parts of a train group called
    - what are the extra trains running ahead of or behind the regular one called
pct-15:2.3:
  fr:
    - combien de mètres derrière la rame précédente en groupe de trains
    - distance minimale entre parties de train
    - le train suivant du groupe roule-t-il à vue
    - écart à garder à 12, 28 ou 40 km/h
    - je suis une autre rame en groupe de trains, je laisse combien de mètres
    - deuxième du groupe de trains, je roule à vue
    - ligne limitée à 40, quel espacement garder avec la rame de devant du groupe
    - cinquante ou cent mètres suffisent-ils entre deux rames d’un groupe de trains
  de:
    - wie viele Meter Abstand im Zugverband
    - Mindestabstand zum vorausfahrenden Teilzug
    - muss der Nachzug auf Sicht fahren
    - Folgezug Distanz bei 12, 28 oder 40 km/h
    - ich fahre im Zugverband hinterher, wie viele Meter Abstand
    - muss ich als zweiter Teilzug auf Sicht fahren
    - hängt der Abstand in der Zuggruppe von der Streckenhöchstgeschwindigkeit ab
    - wie nahe darf ich bei 28 km/h auf den vorderen Teilzug aufschliessen
  it:
    - distanza minima tra le parti di un gruppo di treni
    - il treno che segue nel gruppo viaggia a vista
    - nel gruppo di treni quanti metri lascio da quello davanti
    - a 40 km/h quanto posso avvicinarmi alla parte di treno che mi precede
  en:
    - gap between trains running as a group
    - how many metres behind the leading portion
    - following in a train group, how big a gap
    - do the following portions of a train group drive on sight
pct-15:2.4:
  fr:
    - quel numéro porte le train supplémentaire
    - même horaire pour toutes les parties du groupe
    - distinguer les rames d’un groupe de trains
    - marche du train qui double le titulaire
    - en groupe de trains, ai-je le même numéro et horaire que celui de devant
    - faut-il un complément au numéro pour identifier chaque rame de renfort du groupe
    - les trains supplémentaires gardent-ils les croisements et dépassements du titulaire
  de:
    - welche Zugnummer hat der Zusatzzug
    - gleiche Fahrordnung für alle Teilzüge
    - Züge im Zugverband unterscheiden
    - Fahrzeiten des Nachzugs wie Stammzug
    - habe ich im Zugverband dieselbe Nummer und Fahrordnung wie der Vordere
    - braucht jeder Entlastungszug in der Zuggruppe einen Zusatz zur Zugnummer
    - gelten Kreuzungen und Überholungen des Stammzugs auch für die Zusatzzüge
  it:
    - numero del treno supplementare
    - stesso orario per tutto il gruppo di treni
    - nel gruppo di treni ho lo stesso numero degli altri
    - come si distinguono i treni di rinforzo che portano lo stesso numero
  en:
    - train number for portions of a group
    - does the relief portion share the schedule
    - do all trains in a group share one number
    - how are extra portions told apart when they carry the same number
pct-15:2.5:
  fr:
    - croisement déplacé, faut-il aviser chaque partie du groupe de trains
    - groupe de trains, ordre à protocoler ou contre quittance
    - dépassement exceptionnel d’un groupe de trains
    - aviser un groupe de trains sur ligne avec block
    - le croisement change, dois-je aviser chaque rame du groupe de trains
    - groupe de trains, qui reçoit l’ordre écrit et qui quittance seulement
    - je conduis la deuxième rame du groupe, dois-je noter le changement de croisement
    - avec le block, une simple quittance suffit-elle pour toutes les rames du groupe
  de:
    - Kreuzungsverlegung im Zugverband, wen verständigen
    - erster Teilzug protokollpflichtig, übrige quittungspflichtig
    - ausserordentliche Überholung eines Zugverbands
    - Zugverband auf Blockstrecke über Kreuzungsausfall orientieren
    - die Kreuzung ändert, muss ich jeden Teil des Zugverbands verständigen
    - wer im Zugverband bekommt den Befehl protokollpflichtig
    - ich führe den zweiten Teilzug, muss ich die Kreuzungsverlegung aufschreiben oder nur quittieren
  it:
    - cambio d’incrocio per un gruppo di treni
    - quale parte del gruppo riceve l’ordine con protocollo
    - cambia l’incrocio, avviso ogni parte del gruppo di treni
    - sulle linee con blocco basta la quietanza per tutte le parti del gruppo
  en:
    - telling a train group about a changed crossing
    - does each portion need a written order
    - crossing changed, must I tell every train in the group
    - I drive the second portion, is a readback enough for a cancelled overtake
pct-15:2.6:
  fr:
    - disque vert et blanc sur un train
    - feu vert à l’avant ou à l’arrière d’une rame
    - comment signaler qu’un autre train suit
    - la dernière partie du groupe porte-t-elle une cible
    - ce train porte un disque vert et blanc, d’autres le suivent en groupe
    - groupe de trains, comment montrer la nuit qu’une rame me suit
    - je ferme la marche du groupe de trains, dois-je enlever la plaque verte
    - la lampe verte du groupe de trains se met-elle en tête ou en queue
  de:
    - grün-weisse Scheibe am Zug
    - grünes Licht an Zugspitze oder Zugschluss
    - wie zeige ich an, dass ein Zug folgt
    - Folgezugsignal am letzten Teilzug
    - der Zug trägt eine grün-weisse Scheibe, folgt noch einer im Verband
    - wie zeige ich nachts, dass mir ein Teilzug folgt
    - ich bin der Hinterste der Zuggruppe, muss die grüne Tafel weg
  it:
    - disco verde e bianco sul treno
    - luce verde per treno che segue
    - disco verde e bianco su un treno del gruppo, cosa indica
    - l’ultima parte del gruppo deve portare il disco o il fanale verde
  en:
    - green and white disc on a train
    - train following marker at night
    - green and white disc on a train in a group
    - does the green lamp go on the front or rear in a train group
pct-15:2.7:
  fr:
    - le train croiseur porte la cible verte, dois-je attendre
    - croiser un groupe de trains
    - attendre la dernière rame d’en face
    - le croiseur signale que d’autres rames du groupe suivent, j’attends la dernière
    - la première rame d’en face est entrée avec un feu vert, puis-je déjà repartir
  de:
    - Gegenzug trägt grüne Scheibe, muss ich warten
    - Kreuzung mit Zugverband
    - letzten Teilzug abwarten, wer ist verantwortlich
    - der Gegenzug zeigt weitere Teilzüge an, muss ich alle abwarten
    - der erste Gegenzug ist mit grünem Licht eingefahren, darf ich schon abfahren
  it:
    - incrocio con un gruppo di treni
    - il treno opposto segnala che ne segue un altro
    - l’incrociante segnala altri treni del gruppo, li aspetto tutti
    - l’incrociante è arrivato col disco verde e bianco, posso già ripartire
  en:
    - crossing a group of trains
    - opposing train shows another is following
    - opposing train shows more of its group follow, do I wait
    - the train I am meeting carries a green marker, can I leave yet
pct-15:2.8:
  fr:
    - je suis bloqué en ligne et une rame du groupe me suit
    - arrêt imprévu en groupe de trains
    - prévenir les mécaniciens des parties suivantes
    - signal arrêt-danger pour le train suiveur
    - je suis bloqué en ligne et le reste du groupe de trains me suit
    - arrêt imprévu en groupe de trains, comment avertir ceux de derrière
    - ma rame tombe en panne entre deux gares et celle du groupe derrière va me rattraper
  de:
    - bleibe auf der Strecke stehen, Nachzug folgt
    - ausserordentlicher Halt im Zugverband
    - Lokführer der folgenden Teilzüge warnen
    - Gefahrsignal Halt für Folgezug geben
    - ich bleibe stehen und hinter mir kommt der Rest des Zugverbands
    - Teilzug hält unerwartet, wie warne ich die Folgenden
    - Panne auf offener Strecke, der nächste Teilzug könnte auffahren, wer gibt das Haltsignal
  it:
    - fermata imprevista in linea in un gruppo di treni
    - avvisare i macchinisti delle parti che seguono
    - mi fermo in linea e il resto del gruppo mi segue
    - guasto tra due stazioni, la parte successiva del gruppo rischia di tamponarmi
    - chi dà il segnale di fermata di pericolo ai treni del gruppo dietro
  en:
    - stopped out of course with another portion behind
    - warn following drivers in a train group
    - stopped unexpectedly with the rest of the train group behind
    - broken down between stations, how do I stop the next portion running into me
