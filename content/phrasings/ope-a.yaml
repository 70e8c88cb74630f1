ope-a:4.2:
  fr:
    - définitions des termes ERTMS européens
    - c’est quoi une MA
    - différence entre repère d’arrêt et repère de position ETCS
    - que veut dire train trip
    - définition de la vitesse de libération et de la vitesse permise
    - comment se détermine la vitesse limite applicable en SR
    - qu’est-ce qu’un RBC ou un DMI
    - numéro fonctionnel, enregistrement, désenregistrement GSM-R définitions
    - sens de tandem, refoulement et manœuvre dans la STI
    - qu’appelle-t-on trou radio ou zone de non-arrêt
    - sigles BMM, BTM, TIMS, DAS
    - que signifie acquittement en ETCS
    - qu’est-ce qui vaut autorisation de mouvement ERTMS
    - définition point de transition et passage de frontière
    - livret ligne, données train, préparateur du train vocabulaire
    - ordre d’arrêt d’urgence et révocation de MA définition
    - modes SL, SN, AD abréviations
    - zone de refoulement d’urgence et vitesse maximale RV c’est quoi
    - je ne comprends rien aux sigles ERTMS, où est le lexique
    - mon moniteur parle de MA et d’EOA, ça veut dire quoi
    - c’est quoi le RBC dont tout le monde parle
    - que signifient FS, OS, SR, SH, LS, NL, RV, SL, SN et UN
    - sigles ATO, AD, DAS, TIMS, VBC, BTM, BMM, STM, NTC
    - quelles vitesses comparer pour connaître ma limite applicable en SR
    - différence de définition entre repère d’arrêt ETCS et jalon de position
    - qu’appelle-t-on un trip ou un ordre d’arrêt d’urgence
    - sens des mots numéro fonctionnel, enregistrement et désenregistrement GSM-R
    - que veut dire tandem, refoulement ou manœuvre dans le vocabulaire ERTMS
    - définition trou radio, zone de non-arrêt, point de transition
    - sous quelles formes existe une autorisation de mouvement ERTMS
    - que désignent DMI, acquittement, données train et livret ligne
    - qu’entend-on par catégorie opérationnelle de train ETCS
    - que désigne exactement la vitesse override EOA
    - quelle est la définition d’un aspect permissif de signal
    - comment la STI définit-elle l’immobilisation des véhicules
    - qu’appelle-t-on limitation temporaire de vitesse dans le lexique ERTMS
    - que recouvrent les termes bord ETCS et bord GSM-R
    - que veut dire adressage selon la fonction ou la localisation
    - quelle définition pour mode, réseau et repère de réseau GSM-R
    - que désignent message texte et communication radio en ERTMS
    - que veulent dire les abréviations IM, RU et REC
  de:
    - ERTMS-Begriffe der TSI erklärt
    - was ist eine Movement Authority
    - Unterschied ETCS-Halttafel und Standorttafel
    - was bedeutet Trip
    - Definition Release Speed und erlaubte Geschwindigkeit
    - welche Werte bestimmen die massgebende SR-Geschwindigkeit
    - wofür stehen BMM, BTM, TIMS und DAS
    - was ist eine funktionale Nummer, Anmeldung und Abmeldung
    - Begriffe Tandem, Schieben, Rangierbewegung, Sichern
    - was heisst Funkloch und Nichthaltebereich
    - was zählt als Zustimmung zur ERTMS-Zugfahrt
    - Definition RBC, DMI, Quittierung, Levelübergang
    - Begriff Nothaltauftrag, Streckenbuch, Zugvorbereiter
    - ich verstehe die ERTMS-Kürzel nicht, wo sind sie erklärt
    - der Ausbilder redet von MA, EOA und RBC, was heisst das
    - wofür stehen FS, OS, SR, SH, LS, NL, RV, SL
    - Abkürzungen ATO, DAS, TIMS, VBC, BTM, STM, NTC
    - was versteht man unter Release Speed und erlaubter Geschwindigkeit
    - Begriffe Trip, Nothaltbefehl, Funkloch und Transition erklärt
    - Definition ETCS-Haltetafel und Standorttafel
    - was bedeutet funktionale Nummer, Registrierung und Deregistrierung
    - aus welchen Werten ergibt sich die geltende Geschwindigkeit in SR
    - was ist mit betrieblicher ETCS-Zugkategorie gemeint
    - wie ist die Override-Geschwindigkeit in der TSI definiert
    - was versteht man unter Notrückfahrbereich und RV-Höchstgeschwindigkeit
    - was heisst ortsabhängige Adressierung beim GSM-R
    - wie sind Fahrtbegriff und vorübergehende Langsamfahrstelle definiert
    - wofür stehen die Kürzel IM, RU und REC
    - was bedeuten Textmeldung, Zugdaten und Widerruf der MA
    - wie sind GSM-R-Modus, Netztafel und Grenzübergang definiert
  it:
    - glossario ERTMS della STI
    - cos’è una autorizzazione al movimento MA
    - definizione di velocità di rilascio
    - differenza tra stop marker e location marker
    - cosa significano BTM, TIMS e RBC
    - non capisco le sigle ERTMS, dove trovo il glossario
    - l’istruttore parla di MA, EOA e RBC, cosa vogliono dire
    - che cosa si intende per buco radio o punto di transizione
    - cosa indicano le sigle FS, OS, SR e SH
    - qual è la definizione di numero funzionale GSM-R
  en:
    - ERTMS definitions and acronyms
    - what is a movement authority
    - stop marker versus location marker meaning
    - what does trip mean
    - define release speed
    - what do BMM and TIMS stand for
    - I keep hearing MA, EOA and RBC, what do they stand for
    - what does trip mean in ERTMS jargon
    - ERTMS glossary
    - what is meant by propelling or tandem in ERTMS
    - which limits make up the applicable speed in SR
ope-a:5.1:
  fr:
    - principes de base de la conduite sous ETCS
    - l’aiguilleur doit-il vérifier le niveau du train avant de donner un ordre
    - quelle IE pour quel cas, départ SR, EOA ou trip
    - dois-je m’arrêter à un repère d’arrêt quand je n’ai pas de MA
    - quand s’arrêter devant un repère de position ETCS
    - comment me sont données les limitations inférieures à la vitesse SR
    - puis-je repartir sans ordre après un trip
    - seules quelles instructions permettent de passer un EOA
    - faut-il aussi tenir compte des panneaux au sol en plus du DMI
    - plusieurs niveaux ETCS sur la même ligne, quelles règles
    - je roule sans MA et j’arrive sur un repère, je m’arrête ou pas
    - je passe devant un jalon de position sans autorisation à l’écran, dois-je stopper
    - ma ligne a deux niveaux ETCS, dois-je demander lequel avant de dicter
    - avec quel ordre je donne un ralentissement à un train en SR
    - en ETCS je regarde seulement l’écran ou aussi les pancartes dehors
    - quel numéro d’instruction pour démarrer, franchir une EOA ou repartir après trip
    - principes de base ETCS
    - mon autorisation finit pile au repère, où dois-je m’immobiliser
    - avec des signaux latéraux faut-il quand même une IE 7 pour démarrer
    - le ralentissement figure déjà sur sa tablette, dois-je le dicter au train en SR
    - sans MA, sur quel ordre dois-je stopper à un jalon
  de:
    - Grundsätze für das Fahren mit ETCS nach TSI
    - muss der Fdl vor einem Befehl den Level des Zuges klären
    - ohne Fahrerlaubnis an der Halttafel anhalten
    - wann halte ich an der ETCS-Standorttafel
    - wie erfahre ich Langsamfahrstellen unter der SR-Geschwindigkeit
    - welcher europäische Befehl für SR-Start, EOA und Trip
    - Tafeln an der Strecke zusätzlich zum DMI beachten
    - ich fahre ohne MA auf eine Haltetafel zu, muss ich anhalten
    - muss ich an der ETCS-Standorttafel stehen bleiben
    - zwei Level auf meiner Strecke, muss ich vor dem Befehl nachfragen
    - wie teile ich einem Zug in SR eine Langsamfahrstelle mit
    - welcher Europäische Befehl für Start, EOA und Trip
    - braucht der SR-Start bei Aussensignalen auch einen Befehl 7
    - Langsamfahrstelle steht schon in seinen Unterlagen, trotzdem Befehl für SR
    - mit welchen Befehlen allein darf ein EOA passiert werden
  it:
    - principi generali della condotta ETCS
    - devo fermarmi allo stop marker senza MA
    - quando arrestarsi al location marker
    - il regolatore deve accertare il livello del treno
    - viaggio senza MA e vedo la tavola di arresto, mi fermo
    - guardo solo il DMI o anche le tavole lungo la linea
    - con segnali laterali serve l’istruzione 7 per muoversi in SR
    - come comunico un rallentamento a un treno in SR
  en:
    - basic ETCS operating principles
    - must I stop at a location marker
    - running without an MA towards a stop marker
    - signaller checks the train’s level before instructing
    - no MA and a location marker is coming up, do I stop
    - must I ask which level the train is in before instructing it
    - how are speed restrictions passed to a train running in SR
ope-a:6.1:
  fr:
    - j’allume l’ETCS, quoi saisir
    - message Radio network registration failed
    - changer mon identifiant conducteur en roulant
    - corriger le numéro de train dans le DMI
    - entrer l’identité et le téléphone du RBC
    - modifier le niveau à la main seulement à l’arrêt
    - mise en service du bord ETCS
    - échec d’inscription au réseau radio au démarrage
    - je viens d’allumer l’ETCS, il me demande quoi comme saisies
    - l’écran dit échec d’enregistrement au réseau radio à la mise en route
    - je relève un collègue, puis-je changer l’identifiant conducteur en roulant
    - je me suis trompé de niveau ou de numéro RBC, comment corriger
    - mon train change de numéro, je le retape dans l’ETCS
    - démarrage bord ETCS
    - le DMI me redemande de valider mon matricule à la mise sous tension
    - faut-il être arrêté pour changer le réseau radio de l’ETCS
  de:
    - ETCS aufstarten welche Eingaben
    - Funknetz-Registrierung fehlgeschlagen
    - Lokführernummer während der Fahrt ändern
    - RBC-Kennung und Rufnummer eintippen
    - Level von Hand nur im Stillstand wechseln
    - ich schalte das ETCS ein, was muss ich alles eintippen
    - beim Aufstarten steht Funknetzregistrierung fehlgeschlagen
    - darf ich die Lokführer-ID während der Fahrt ändern
    - Level oder RBC-Nummer von Hand korrigieren
    - beim Aufrüsten verlangt das DMI nochmals Personalnummer und Zugnummer
    - muss ich stillstehen, um das ETCS-Funknetz umzustellen
  it:
    - accensione ETCS quali dati inserire
    - registrazione alla rete radio fallita
    - cambiare identificativo macchinista o livello
    - ho appena acceso l’ETCS, quali dati mi chiede
    - posso cambiare l’identificativo del macchinista in corsa
    - devo essere fermo per modificare il numero di telefono dell’RBC
    - ho sbagliato il numero treno sul DMI, come lo correggo
  en:
    - switching on the ETCS what to enter
    - radio network registration failed
    - change driver ID while moving
    - just powered up ETCS and it says radio network registration failed
    - can I change my driver ID on the move
    - I keyed in the wrong RBC phone number, can I fix it moving
ope-a:6.2:
  fr:
    - j’ai appuyé sur Start et SR clignote
    - départ en SR avec une IE 7
    - début de mission sans MA
    - jusqu’où vaut l’instruction européenne 7
    - démarrer en SR quand je ne suis pas devant un repère
    - une seule IE 7 pour passer deux repères d’arrêt
    - que vérifie l’aiguilleur avant d’autoriser un départ en SR
    - faut-il faire override au départ devant le repère
    - dispense de marche à vue à la mise en route
    - pupitres de la rame menée fermés en unité multiple
    - start of mission avec signaux latéraux
    - préparer un mouvement en train, en manœuvre ou en tandem
    - j’ai appuyé sur Start et il me propose SR au lieu d’une MA
    - je suis à l’origine au pied du repère, comment je pars sans autorisation
    - je démarre loin de tout repère, jusqu’où vaut mon instruction 7
    - un conducteur m’appelle pour partir en SR, je vérifie quoi avant
    - puis-je faire passer deux repères avec une seule IE 7
    - dois-je faire override au départ avec mon ordre 7
    - la voie est libre, puis-je le dispenser de marche à vue au départ
    - en UM, le pupitre de la machine menée doit-il rester fermé
    - début de mission
    - mes données sont saisies, j’appuie sur quoi pour partir
    - dois-je inscrire les ralentissements de chantier sur l’IE 7
    - à quelle allure partir tant que l’override reste affiché en début de mission
    - l’ordre 7 m’interdit l’override, je passe le repère comment
    - puis-je remettre plusieurs IE 7 pour des repères qui se suivent
  de:
    - nach Start blinkt die SR-Quittierung
    - Abfahrt mit europäischem Befehl 7
    - wie weit gilt die Erlaubnis zum Start in SR
    - Start of Mission zwischen zwei Halttafeln
    - zwei Halttafeln mit einem Befehl 7 passieren
    - was prüft der Fdl vor dem SR-Start
    - Führerpulte der ferngesteuerten Einheit geschlossen halten
    - Befreiung von Fahrt auf Sicht beim Fahrtbeginn
    - ich habe Start gedrückt und bekomme nur SR angeboten
    - wie weit gilt mein Befehl 7, wenn ich mitten im Abschnitt starte
    - ich stehe beim Start direkt an der Haltetafel, brauche ich Override
    - was prüfe ich, bevor ich die erste Abfahrt in SR erlaube
    - darf ein Befehl 7 für zwei Tafeln gelten
    - muss das Pult der ferngesteuerten Lok geschlossen bleiben
    - gehören Langsamfahrstellen in den Befehl 7 hinein
    - wie schnell nach dem Start, solange das Override-Symbol leuchtet
    - SR blinkt beim Start auf einer Strecke mit Aussensignalen
    - darf ich mehrere Befehle 7 für Tafeln hintereinander ausstellen
  it:
    - dopo Start lampeggia SR
    - partenza con istruzione europea 7
    - fin dove vale l’autorizzazione a partire in SR
    - banchi chiusi sull’unità telecomandata
    - ho premuto Start e mi propone solo SR
    - fin dove vale l’istruzione 7 alla partenza
    - inizio missione
    - cosa controlla il regolatore prima di dettare l’istruzione 7
    - parto davanti alla tavola di arresto, devo usare override
    - una sola istruzione 7 può coprire due tavole
  en:
    - pressed Start and SR is flashing
    - start of mission with European Instruction 7
    - how many stop markers can one instruction 7 cover
    - starting in SR away from a marker
    - desks closed on the remote controlled unit
    - pressed Start and only got offered SR, who do I call
    - start of mission
    - what does the signaller check before issuing instruction 7
    - can on-sight running be waived at start of mission
ope-a:6.3:
  fr:
    - passer en mode manœuvre ETCS
    - SH clignote, quoi faire avant d’acquitter
    - changer de cabine sans perdre le SH
    - Maintain Shunting
    - sortir du mode shunting à la fin des manœuvres
    - message SH request failed
    - demande de manœuvre refusée par le RBC, qui prévenir
    - dépasser la limite de la zone de manœuvre en SH
    - je dois déplacer quelques wagons sous ETCS, je sélectionne quoi
    - j’ai demandé le mode manœuvre et l’écran répond SH refusé
    - je change de bout en pleine manœuvre, comment garder le mode SH
    - j’ai fini mes évolutions, comment je sors du mode manœuvre
    - le symbole SH clignote mais personne ne m’a expliqué le mouvement
    - ma rame doit sortir de la zone de manœuvre ETCS
    - demande SH échouée
    - je ferme le pupitre pour aller dans l’autre cabine en restant en manœuvre
    - dois-je connaître le mouvement prévu avant de valider SH
  de:
    - Rangieren in Betriebsart SH nach TSI
    - Führerstand wechseln und Shunting beibehalten
    - Rangiermodus beenden Exit Shunting
    - SH-Anfrage fehlgeschlagen oder abgelehnt
    - blinkendes SH-Symbol bestätigen
    - über die Grenze des Rangierbereichs fahren
    - ich will unter ETCS rangieren und es kommt SH abgelehnt
    - ich wechsle beim Rangieren den Führerstand, bleibt SH erhalten
    - fertig rangiert, wie komme ich aus Shunting raus
    - SH blinkt, darf ich gleich quittieren
    - über die Grenze des ETCS-Rangierbereichs hinaus
    - was drücke ich vor dem Abrüsten des Pults, damit Rangieren bleibt
    - muss ich den Rangierauftrag kennen, bevor ich SH bestätige
  it:
    - entrare e uscire dal modo manovra SH
    - cambiare cabina mantenendo Shunting
    - richiesta SH rifiutata
    - ho chiesto la manovra e il DMI dice SH rifiutato
    - cambio cabina in manovra, come resto in SH
    - devo spostare dei carri sotto ETCS, quale modo seleziono
    - la manovra deve oltrepassare il limite dell’area ETCS
  en:
    - how to enter and exit shunting mode
    - keep SH while changing cabs
    - SH request failed
    - crossing the shunting area limit
    - asked for shunting and the screen says SH request failed
    - changing ends mid-shunt, can I use Maintain Shunting
    - I need to move some wagons about under ETCS, which mode
ope-a:6.4:
  fr:
    - quelles données train saisir dans l’ETCS
    - longueur, pourcentage de freinage et vitesse maxi à entrer
    - on a ajouté des wagons, refaire la saisie
    - message Train data changed
    - frein isolé en route, mettre à jour les paramètres ETCS
    - valider des valeurs préremplies sans vérifier la composition
    - gabarit, charge à l’essieu et étanchéité dans le DMI
    - le train a freiné parce que ses données ont changé
    - qui saisit les données, conducteur ou préparateur
    - on m’a rajouté trois wagons, dois-je retaper la longueur dans l’ETCS
    - j’ai isolé un frein, faut-il modifier le pourcentage à l’écran
    - ça freine tout seul et j’ai le message données train modifiées
    - les valeurs sont déjà préremplies au DMI, je valide sans regarder
    - quelles données train saisir, gabarit, charge à l’essieu, vitesse maxi
    - saisie données ETCS
    - faut-il aussi renseigner les paramètres STM et ATO à la préparation
    - données train modifiées et plus de MA, comment repartir
    - quand acquitter le freinage après un changement des données train
  de:
    - welche Zugdaten verlangt ETCS nach TSI
    - Zuglänge und Bremsprozente eingeben
    - Meldung Zugdaten geändert mit Bremsung
    - nach Abhängen von Wagen Daten neu erfassen
    - vorbelegte Werte mit der Komposition vergleichen
    - Achslast, Lichtraumprofil und Druckdichtheit eintragen
    - Wagen wurden abgehängt, muss ich die ETCS-Zugdaten neu eintippen
    - es bremst und auf dem Display steht Zugdaten geändert
    - Länge und Bremsprozente sind vorausgefüllt, einfach bestätigen
    - welche Werte gehören zur Zugdateneingabe
    - muss ich auch Zusatzdaten für STM und ATO erfassen
    - Zugdaten geändert und keine neue MA, wie geht es weiter
    - nach einem Bremsdefekt stimmen die ETCS-Werte nicht mehr
  it:
    - quali dati treno inserire nell’ETCS
    - composizione cambiata aggiornare lunghezza e massa frenata
    - messaggio dati treno modificati
    - hanno aggiunto dei carri, devo reinserire i dati treno ETCS
    - frena da solo con il messaggio dati treno modificati
    - i valori sono già precompilati, devo confrontarli con la composizione
    - ho isolato un freno, cambio la percentuale sul DMI
  en:
    - which train data must be entered
    - Train data changed message
    - re-enter length and brake percentage after detaching wagons
    - we dropped some wagons, do I retype length and brake percentage
    - brakes came on with train data changed showing
    - the train data is pre-filled, must I check it against the consist
ope-a:6.7:
  fr:
    - annonce de transition vers le niveau 0
    - symbole niveau zéro qui clignote
    - je quitte l’ETCS pour une ligne non équipée
    - quelles règles en level 0
    - acquitter l’entrée en N0
    - l’écran m’annonce que je vais passer en niveau zéro
    - le symbole niveau 0 clignote, j’appuie dessus
    - me voilà en niveau 0, quelles règles je suis
    - faut-il acquitter l’entrée en niveau 0
    - transition N0
    - j’arrive sur un tronçon sans équipement ETCS, le zéro clignote
  de:
    - Wechsel nach Level 0 angekündigt
    - Level-null-Symbol blinkt quittieren
    - welche Regeln gelten laut TSI in L0
    - Einfahrt in Strecke ohne ETCS
    - das Display kündigt mir Level null an
    - Level 0 blinkt, muss ich drauf drücken
    - welche Regeln gelten im Level-0-Bereich
    - gleich endet die ETCS-Ausrüstung und Level 0 will bestätigt werden
  it:
    - annuncio di passaggio al livello 0
    - simbolo livello zero lampeggiante
    - quali norme in L0
    - lo schermo annuncia che passo al livello zero
    - il livello 0 lampeggia, devo confermare
    - sto entrando in una tratta non attrezzata, livello 0 annunciato
  en:
    - level 0 transition announced
    - flashing level zero icon
    - which rules apply in level 0
    - level zero is flashing at me, do I press it
    - entering level 0
    - I am about to run onto an unfitted line in level 0
ope-a:6.8:
  fr:
    - le DMI annonce le niveau 1
    - pictogramme level 1 affiché, ça implique quoi
    - approche d’une zone ETCS1 règle européenne
    - se préparer aux règles du N1
    - à partir de quand appliquer le niveau 1
    - je vois sur l’écran que le niveau 1 approche
    - je viens de basculer en niveau un, ça change quoi
    - que doit faire le conducteur à l’annonce du niveau 1
    - transition N1
  de:
    - Ankündigung Level 1 auf dem DMI
    - ab wann gelten die L1-Regeln
    - Symbol Level eins erscheint
    - Annäherung an Level-1-Bereich TSI
    - mir wird Level eins angekündigt, worauf stelle ich mich ein
    - ich bin jetzt in Level 1, was gilt
    - Einfahrt Level 1
  it:
    - annuncio del livello 1 sul DMI
    - da quando valgono le regole L1
    - icona livello uno
    - sto per entrare nel livello uno, come mi preparo
    - transizione livello 1
    - è comparso il simbolo del livello 1, quali norme seguo adesso
  en:
    - level 1 announcement symbol
    - when do level 1 rules start to apply
    - approaching an L1 area
    - my screen says level one is coming up
    - entering level 1
    - the display has switched over to level 1, which rules now
ope-a:6.9:
  fr:
    - le DMI annonce le niveau 2
    - à partir de quand appliquer les règles ETCS2
    - l’aiguilleur me demande de confirmer l’intégrité du train
    - valider train complet à l’écran en roulant
    - pictogramme level 2 affiché
    - approche d’une zone N2 règle européenne
    - j’arrive sur la ligne en niveau deux, l’annonce s’affiche
    - l’aiguilleur veut que je confirme à l’écran que mon train est entier
    - puis-je valider l’intégrité du train au DMI en roulant
    - je viens de basculer en niveau 2, quelles règles suivre
    - transition N2
    - on me demande d’attester au DMI que je n’ai perdu aucun wagon
  de:
    - Ankündigung Level 2 auf dem DMI
    - Zugvollständigkeit von Hand bestätigen
    - darf ich die Integrität während der Fahrt quittieren
    - ab wann gelten die L2-Regeln
    - gleich wechsle ich in Level zwei, die Ankündigung ist da
    - der Fdl will die Zugvollständigkeit am DMI bestätigt haben
    - Zugintegrität während der Fahrt bestätigen erlaubt
    - ich soll am Bildschirm bestätigen, dass kein Wagen fehlt
  it:
    - annuncio del livello 2 sul DMI
    - confermare l’integrità del treno solo da fermo
    - da quando valgono le regole L2
    - mi chiedono di confermare sul DMI che il treno è completo
    - ingresso nel livello 2
    - posso attestare l’integrità del convoglio mentre sono in movimento
  en:
    - level 2 announcement symbol
    - signaller asks me to confirm train integrity
    - when do level 2 rules begin
    - signaller wants me to confirm train integrity, must I stop first
    - level two announced on my screen
    - may I confirm on screen that my train is complete while rolling
ope-a:6.11:
  fr:
    - transition vers le système national annoncée
    - symbole NTC qui clignote
    - sortie de l’ETCS vers TVM ou KVB, acquitter
    - quelles règles en niveau NTC
    - le nom du système national apparaît au DMI
    - passage en niveau STM
    - je quitte l’ETCS et l’écran m’annonce le système national
    - le nom du système national clignote au changement de niveau, j’appuie
    - je roule maintenant en niveau NTC, quel règlement vaut
    - faut-il acquitter le passage en NTC
    - transition NTC
    - chaque système national a-t-il son propre pictogramme au DMI
  de:
    - Wechsel ins nationale Zugbeeinflussungssystem angekündigt
    - NTC-Symbol blinkt
    - welche Vorschriften in Level NTC
    - Übergang auf STM quittieren
    - ich verlasse ETCS und das nationale System wird angekündigt
    - das NTC-Symbol blinkt beim Levelwechsel, quittieren
    - Fahren im Level NTC
    - hat jedes nationale System ein eigenes Symbol im DMI
  it:
    - passaggio al sistema nazionale NTC
    - simbolo NTC lampeggia
    - quali regole in livello STM
    - esco dall’ETCS e lampeggia il nome del sistema nazionale
    - passaggio al livello NTC
    - devo riconoscere sul DMI il passaggio alla protezione nazionale
  en:
    - transition to national train control announced
    - flashing NTC icon
    - leaving ETCS for a class B system
    - leaving ETCS and the national system’s name is flashing
    - transition to NTC
    - does each national system have its own icon on the display
ope-a:6.12:
  fr:
    - rouler en supervision complète
    - mode FS obligations du conducteur
    - Entering FS, la queue est encore dans la limitation
    - suis-je obligé de suivre la vitesse conseillée DAS
    - signal ouvert en niveau 1 mais pas de nouvelle MA, je peux avancer
    - conseils d’éco-conduite, erre et points d’arrêt en FS
    - ne pas dépasser la vitesse permise en Full Supervision
    - je suis en supervision complète, je peux monter jusqu’à quelle vitesse
    - l’écran affiche entrée en FS, puis-je accélérer tout de suite
    - l’aide à la conduite me conseille de laisser rouler, suis-je obligé
    - en niveau 1 le signal s’ouvre mais ma MA n’a pas bougé
    - ma queue de train n’est pas encore couverte par la MA FS
    - mode FS
    - puis-je demander au DAS de sauter un arrêt en FS
    - l’aide à la conduite m’invite à ouvrir les portes en supervision complète
  de:
    - Fahren in Vollüberwachung nach TSI
    - Entering FS gilt die Beschränkung noch für den Zugschluss
    - muss ich der Fahrempfehlung des DAS folgen
    - Signal zeigt Fahrt aber keine neue MA in Level 1
    - Ausrollhinweis und Haltepunkte in FS
    - auf dem Display steht Einfahrt in FS, darf ich schon beschleunigen
    - muss ich in Vollüberwachung der Fahrempfehlung folgen
    - Level 1, Signal geht auf, aber noch keine neue MA
    - kann ich in FS über das DAS einen Halt auslassen
    - das Assistenzsystem fordert mich in Vollüberwachung zur Türbedienung auf
  it:
    - marcia in supervisione completa
    - Entering FS e coda del treno
    - velocità consigliata DAS obbligatoria
    - leggo ingresso in FS, posso già accelerare
    - in supervisione completa devo seguire la velocità consigliata
    - in livello 1 il segnale è a via libera ma manca la nuova MA
    - l’assistente di guida suggerisce di andare per inerzia in FS
  en:
    - driving in full supervision
    - Entering FS and the rear of the train
    - is the DAS advice speed optional
    - it says Entering FS, can I open up straight away
    - do I have to follow the advice speed in full supervision
    - level 1 signal has cleared but my authority has not updated
ope-a:6.13:
  fr:
    - le symbole OS clignote
    - acquitter On Sight puis marcher à vue
    - Entering OS, limitation pour l’arrière du train
    - obligations en mode OS règle européenne
    - dois-je rester à vue tant que l’icône OS est là
    - le symbole OS clignote devant moi, j’acquitte et ensuite
    - l’ETCS m’a mis en marche à vue, ça dure jusqu’à quand
    - j’ai le message entrée en OS, et les limitations pour ma queue
    - comment conduire en mode On Sight
    - acquittement OS
    - en OS puis-je monter jusqu’à la vitesse permise affichée
  de:
    - OS-Symbol blinkt was tun
    - On Sight quittieren und auf Sicht fahren
    - Entering OS Beschränkung für den hinteren Zugteil
    - OS blinkt auf dem Bildschirm, was mache ich
    - wie lange muss ich in On Sight auf Sicht fahren
    - Meldung Einfahrt in OS, was gilt für den Zugschluss
    - darf ich in OS bis zur angezeigten Geschwindigkeit fahren
  it:
    - simbolo OS lampeggiante
    - confermare On Sight e marciare a vista
    - messaggio Entering OS
    - mi lampeggia OS sul monitor, confermo e poi
    - fino a quando resto a vista in modo OS
    - entro in OS ma la coda è ancora nel rallentamento
  en:
    - flashing On Sight symbol
    - driver duties in OS mode
    - Entering OS message
    - OS is flashing, what happens after I acknowledge
    - how long must I keep driving cautiously in On Sight
ope-a:6.14:
  fr:
    - puis-je acquitter SR sans autorisation
    - marche à vue obligatoire en Staff Responsible
    - en SR j’arrive au repère d’arrêt suivant
    - qui peut me dispenser de rouler à vue en SR
    - obligations en mode responsabilité agent
    - faut-il rappeler l’aiguilleur à chaque repère en SR
    - plusieurs ordres d’avance pour des repères successifs
    - SR clignote, puis-je acquitter avant d’avoir reçu l’autorisation
    - je roule sous ma responsabilité en SR, suis-je en marche à vue
    - toujours en SR et le repère suivant arrive, j’appelle l’aiguilleur
    - mon ordre me dispense de marche à vue en SR, c’est valable
    - quelle vitesse tenir en responsabilité agent
    - mode SR
    - quelles instructions européennes lèvent la marche à vue en SR
    - mon ordre couvre déjà ce repère, dois-je rappeler en SR
  de:
    - darf ich SR ohne Zustimmung quittieren
    - muss ich in Staff Responsible auf Sicht fahren
    - in SR an der nächsten Halttafel wieder anrufen
    - Pflichten in Betriebsart SR nach TSI
    - mehrere Befehle für aufeinanderfolgende Tafeln
    - SR blinkt, darf ich ohne Zustimmung schon quittieren
    - ich bin immer noch in SR und die nächste Tafel kommt
    - muss ich in Staff Responsible immer auf Sicht fahren
    - welche Befehle befreien in SR von der Sichtfahrt
    - was muss ich zur Geschwindigkeit prüfen, bevor ich SR quittiere
  it:
    - confermare SR senza autorizzazione
    - marcia a vista obbligatoria in Staff Responsible
    - in SR arrivo allo stop marker successivo
    - sono ancora in SR e arriva la prossima tavola
    - in SR devo sempre marciare a vista
    - quale limite di velocità controllo prima di riconoscere SR
    - quale istruzione mi esonera dalla marcia a vista in SR
  en:
    - what is needed before acknowledging SR
    - must I run on sight in Staff Responsible
    - reaching the next stop marker in SR
    - still in SR and the next stop marker is coming up
    - can I acknowledge SR before I have authority
    - which instructions let me drop running on sight in SR
ope-a:6.15:
  fr:
    - symbole LS qui clignote
    - acquitter la supervision limitée
    - que dit la STI sur le mode LS
    - Limited Supervision règles non harmonisées
    - le symbole LS clignote, je dois appuyer
    - je me retrouve en supervision limitée, quelles règles je suis
    - mode LS
  de:
    - LS-Symbol blinkt
    - Limited Supervision quittieren nach TSI
    - gelten in LS nationale Regeln
    - LS blinkt bei mir, soll ich bestätigen
    - Fahren in Limited Supervision
  it:
    - simbolo LS lampeggiante
    - confermare la supervisione limitata
    - mi lampeggia LS, supervisione limitata, devo confermare
  en:
    - flashing LS symbol
    - European rule for limited supervision
    - LS just popped up, what applies in limited supervision
ope-a:6.16:
  fr:
    - symbole UN qui clignote
    - acquitter le mode non équipé
    - rouler en Unfitted quelles règles
    - mode UN en niveau 0
    - l’écran me demande d’acquitter UN
    - je roule en mode non équipé, qu’est-ce qui s’applique
    - mode Unfitted
  de:
    - UN-Symbol blinkt
    - Unfitted quittieren
    - welche Regeln in Betriebsart UN laut TSI
    - das Display will UN bestätigt haben
    - Fahren in Betriebsart Unfitted
  it:
    - simbolo UN lampeggiante
    - marcia in modo non attrezzato
    - il monitor mi chiede di confermare il modo UN
  en:
    - flashing UN symbol
    - rules for unfitted mode
    - UN is flashing, what applies in unfitted mode
ope-a:6.17:
  fr:
    - symbole SN qui clignote
    - acquitter le mode système national
    - rouler en SN quelles règles
    - mode STM national affiché
    - SN clignote sur mon écran, j’acquitte
    - je roule en mode système national, quel règlement suivre
    - mode SN
  de:
    - SN-Symbol blinkt
    - Betriebsart nationales System bestätigen
    - was gilt im Modus SN
    - SN blinkt, muss ich das quittieren
    - Betriebsart nationales System
  it:
    - simbolo SN lampeggiante
    - marcia in modo sistema nazionale
    - mi compare il modo SN, sistema nazionale
  en:
    - flashing SN symbol
    - rules in national system mode
    - SN mode is flashing and wants acknowledging
ope-a:6.18:
  fr:
    - à quoi sert la vitesse de libération
    - release speed affichée près de l’EOA
    - puis-je m’approcher du repère alors que la distance but est à zéro
    - le signal s’est rouvert en niveau 1, avancer à la vitesse d’approche
    - accoster un heurtoir situé juste après l’EOA
    - petit chiffre de vitesse en fin d’autorisation
    - ma distance but est à zéro mais le repère est encore devant
    - puis-je avancer jusqu’au heurtoir juste après la fin de mon autorisation
    - une petite vitesse s’affiche près de l’EOA, elle me permet quoi
    - en niveau 1 le signal s’est ouvert, je passe à la vitesse de libération
    - release speed
    - puis-je serrer le jalon au ralenti alors que la courbe est finie
  de:
    - wozu dient die Release Speed
    - mit Befreiungsgeschwindigkeit ans Signal heranfahren
    - Prellbock kurz hinter dem EOA
    - Signal geht auf Fahrt in L1 mit Freigabegeschwindigkeit weiter
    - die Zieldistanz ist null, aber die Tafel steht noch weiter vorne
    - darf ich mit Release Speed bis zum Prellbock vorziehen
    - wozu dient die Befreiungsgeschwindigkeit vor der EOA
    - darf ich langsam bis zur Standorttafel knapp hinter dem EOA vorrücken
  it:
    - a cosa serve la velocità di rilascio
    - avvicinarsi al segnale poco oltre l’EOA
    - segnale aperto in L1 avanzare con release speed
    - la distanza è a zero ma la tavola è più avanti
    - cosa mi permette la velocità di rilascio
    - posso accostare piano al paraurti subito dopo la fine autorizzazione
  en:
    - what does release speed allow
    - draw up to a buffer stop just beyond the EOA
    - signal cleared while release speed is shown
    - can I creep up to the buffers just past my EOA
    - release speed showing and the signal has cleared
    - target distance reads zero but the marker board is still ahead
ope-a:6.19:
  fr:
    - le DMI me demande si la voie est libre devant
    - demande TAF
    - quand puis-je confirmer voie libre en aval
    - jusqu’où dois-je voir pour répondre oui
    - Track Ahead Free en niveau 2
    - l’écran me demande si la voie devant moi est libre
    - brouillard, je ne vois pas jusqu’au repère, je réponds oui quand même
    - jusqu’où dois-je voir pour confirmer voie libre au DMI
    - quand peut-on valider une demande track ahead free
    - une courbe me cache le signal et le DMI attend ma confirmation voie libre
  de:
    - DMI fragt ob das Gleis voraus frei ist
    - TAF bestätigen
    - bis wohin muss ich das Gleis überblicken
    - Freimeldeanfrage vor der Halttafel
    - das Display fragt, ob das Gleis vor mir frei ist
    - ich sehe nicht bis zur Tafel, darf ich trotzdem frei bestätigen
    - TAF-Anfrage bestätigen
    - eine Kurve verdeckt das Signal und das DMI will die Freimeldung
  it:
    - il DMI chiede se il binario davanti è libero
    - conferma TAF
    - fino a dove devo vedere libero
    - il DMI mi chiede se il binario davanti è libero
    - con la nebbia non vedo la tavola, posso confermare binario libero
  en:
    - track ahead free prompt
    - when may I answer yes to TAF
    - confirm line clear to the next marker
    - screen is asking if the track ahead is clear
    - cannot see the marker, may I confirm TAF
    - how far must I see before confirming nothing is in front
ope-a:6.20:
  fr:
    - symbole baissez panto au DMI
    - quand puis-je relever les pantographes en ETCS
    - zone à franchir panto bas
    - pancarte européenne d’abaissement sans MA
    - garder l’archet descendu dans la section
    - tenir compte de la position du panto arrière avant de remonter
    - l’écran ETCS me dit de baisser le panto
    - j’ai passé la zone panto bas, quand puis-je le relever
    - je roule sans MA et je vois la pancarte baissez panto
    - mon panto est à l’arrière, j’en tiens compte pour le remonter
    - baissez panto ETCS
    - rien au DMI mais une pancarte de baisser panto sur la ligne ETCS
  de:
    - Symbol Stromabnehmer senken im DMI
    - wann darf der Bügel unter ETCS wieder hoch
    - Senkstrecke ohne Fahrerlaubnis Tafel beachten
    - Abschnitt mit gesenktem Pantograf
    - das ETCS zeigt mir Bügel runter an
    - wann darf ich den Stromabnehmer laut DMI wieder heben
    - Senkstrecke ohne MA, gilt die Tafel
    - muss der Stromabnehmer unten bleiben, solange das Symbol steht
  it:
    - simbolo abbassare il pantografo sul DMI
    - quando rialzare i pantografi in ETCS
    - tratto a pantografi abbassati
    - il DMI mi dice di abbassare il pantografo
    - quando posso rialzare il pantografo in ETCS
    - viaggio senza MA e incontro la tavola di abbassamento archetti
  en:
    - lower pantograph icon
    - when can I raise the pan again under ETCS
    - pan down section marker boards
    - screen is telling me to drop the pan
    - when can the pantograph go back up under ETCS
    - does the position of my rear pantograph matter before raising it
ope-a:6.21:
  fr:
    - changement de tension annoncé au DMI
    - passer de 1500 V à 25 kV en ETCS
    - symbole de ligne sans caténaire devant moi
    - vérifier que la commutation de courant s’est faite
    - pancarte de nouveau système d’alimentation
    - j’arrive sur une voie non électrifiée, icône ETCS
    - l’écran m’annonce une autre tension, je dois commuter
    - j’entre sous un autre courant, je vérifie que la machine a basculé
    - le DMI me prévient qu’il n’y a bientôt plus de caténaire
    - sans MA, je suis la pancarte de changement d’alimentation
    - changement de tension ETCS
    - le DMI indique que je suis arrivé sur une section hors caténaire
  de:
    - Systemwechsel der Fahrleitungsspannung im DMI
    - Stromsystem umschalten unter ETCS
    - Symbol Strecke ohne Fahrleitung voraus
    - prüfen ob die neue Spannung gewählt ist
    - das DMI kündigt eine andere Spannung an, muss ich umschalten
    - die Anzeige warnt vor einer Strecke ohne Fahrleitung
    - Systemwechsel Bahnstrom ETCS
    - ohne MA komme ich an die Tafel für den Spannungswechsel
  it:
    - cambio tensione annunciato sul DMI
    - commutare il sistema di alimentazione in ETCS
    - simbolo linea non elettrificata
    - il monitor annuncia un’altra tensione, devo commutare
    - avviso ETCS di linea non elettrificata
    - devo controllare che la macchina abbia commutato sulla nuova corrente
  en:
    - voltage changeover symbol
    - switch traction supply under ETCS
    - icon for unelectrified line ahead
    - screen shows a different voltage coming up
    - ETCS warns the wires are about to end
    - must I check the loco has switched to the new supply
ope-a:6.22:
  fr:
    - symbole coupez courant au DMI
    - ouvrir le disjoncteur au sectionnement en ETCS
    - quand refermer le DJ
    - section neutre, couper seulement la traction suffit-il
    - reprendre l’effort après la zone de séparation
    - pancarte européenne d’ouverture disjoncteur sans MA
    - l’écran me demande de couper le courant, j’ouvre le DJ
    - j’ai passé le sectionnement en ETCS, quand refermer le disjoncteur
    - puis-je juste couper la traction sans disjoncter dans la section neutre
    - sans MA je tombe sur la pancarte coupez courant
    - ouverture disjoncteur ETCS
    - faut-il attendre que le panto arrière soit sorti pour réenclencher en ETCS
  de:
    - Hauptschalter aus Symbol im DMI
    - Schutzstrecke unter ETCS befahren
    - wann Hauptschalter wieder einschalten
    - genügt Zugkraft abschalten in der Phasentrennstelle
    - das DMI will den Hauptschalter aus haben
    - reicht es in der ETCS-Schutzstrecke, nur die Zugkraft wegzunehmen
    - wann darf ich nach dem Symbol wieder einschalten und ziehen
    - muss ich beim Wiedereinschalten unter ETCS die Lage der Stromabnehmer beachten
  it:
    - aprire l’interruttore principale al tratto neutro
    - quando richiudere l’interruttore in ETCS
    - basta togliere trazione nella sezione neutra
    - il DMI mi chiede di aprire l’interruttore principale
    - tratto neutro ETCS, quando posso ritrazionare
    - il gestore permette di lasciare chiuso l’interruttore nel tratto neutro
  en:
    - neutral section symbol on DMI
    - when to close the main circuit breaker again
    - coast with the breaker closed allowed
    - neutral section on the DMI, do I open the breaker
    - can I just shut off power instead of switching off
    - when may I take power again after the ETCS dead section
ope-a:6.23:
  fr:
    - symbole arrêt interdit au DMI
    - zone de non-arrêt annoncée
    - puis-je m’arrêter dans une zone où l’arrêt est déconseillé
    - éviter de s’immobiliser dans cette section ETCS
    - non stopping area
    - l’écran m’indique un endroit où il ne faut pas s’arrêter
    - je voulais stopper mais le symbole arrêt déconseillé est affiché
    - une zone de non-arrêt est annoncée devant moi
    - que fait le conducteur dans une zone d’arrêt à éviter
    - non-stopping area
  de:
    - Nichthaltebereich angekündigt
    - Symbol hier nicht anhalten
    - darf ich in der Halteverbotszone stoppen
    - Anhalten vermeiden ETCS-Anzeige
    - das Display zeigt, dass ich hier nicht anhalten soll
    - vor mir wird ein Bereich mit Halteverbot angekündigt
    - Nichthaltebereich ETCS
  it:
    - zona di non arresto annunciata
    - simbolo evitare la fermata
    - posso fermarmi nell’area vietata
    - lo schermo indica un tratto dove non dovrei fermarmi
    - zona di non arresto
    - volevo arrestarmi ma il DMI sconsiglia la sosta in questo punto
  en:
    - non-stopping area icon
    - can I halt in a no stopping zone
    - avoid stopping symbol
    - display says I should not stop along here
    - no stopping zone ahead
    - I wanted to pull up but the avoid stopping icon is showing
ope-a:6.24:
  fr:
    - symbole patins magnétiques interdits
    - frein magnétique en urgence dans une zone d’inhibition
    - relever les patins avant la section
    - où ne pas utiliser le frein électromagnétique sur rail
    - inhibition frein Mg
    - l’écran m’interdit les patins magnétiques sur ce bout de ligne
    - urgence dans une zone sans frein magnétique, je m’en sers quand même
    - mes patins sont appliqués et le symbole d’inhibition apparaît
    - inhibition frein magnétique
  de:
    - Magnetschienenbremse verboten Symbol
    - Mg-Bremse im Notfall trotz Sperre
    - Schienenbremse vor dem Abschnitt lösen
    - Mg-Verbotszone ETCS
    - das DMI verbietet mir hier die Magnetschienenbremse
    - darf ich im Notfall trotz Sperre die Mg-Bremse brauchen
    - Mg-Verbot ETCS
  it:
    - freno a pattini magnetici vietato
    - pattini in emergenza nella zona di inibizione
    - simbolo esclusione freno magnetico
    - il DMI mi vieta i pattini magnetici, anche in emergenza
    - inibizione freno magnetico
    - ho i pattini abbassati e compare il divieto, devo rilasciarli
  en:
    - magnetic track brake inhibited
    - may I use the shoe brake in an emergency
    - Mg brake ban icon
    - screen says no magnetic track brake, what about emergencies
    - magnetic shoe inhibition
    - my track brakes are down and the inhibition icon has appeared
ope-a:6.25:
  fr:
    - symbole frein à courants de Foucault interdit
    - frein Foucault permis en urgence dans la zone
    - relâcher le frein linéaire avant la section
    - inhibition frein à induction
    - où couper le frein de Foucault en ETCS
    - l’écran me dit de ne pas utiliser le frein à courants de Foucault
    - je freine au Foucault et le symbole d’interdiction arrive
    - en urgence ai-je droit au frein de Foucault malgré l’inhibition
    - inhibition Foucault
  de:
    - Wirbelstrombremse verboten Symbol
    - Wirbelstrombremse im Notfall trotz Sperre
    - WB vor dem Abschnitt ausschalten
    - Verbotszone lineare Bremse
    - die Anzeige sperrt mir die Wirbelstrombremse
    - Notfall im gesperrten Abschnitt, Wirbelstrom trotzdem erlaubt
    - Wirbelstrombremsverbot ETCS
  it:
    - freno a correnti parassite vietato
    - correnti di Foucault in emergenza
    - simbolo inibizione freno a induzione
    - lo schermo mi vieta il freno a correnti parassite
    - correnti di Foucault inibite in emergenza
    - sto frenando a correnti parassite e arriva il divieto, devo sfrenare
  en:
    - eddy current brake inhibited
    - eddy brake allowed in an emergency
    - release eddy brake icon
    - display tells me to release the eddy current brake
    - eddy brake ban
    - danger ahead, can I use the eddy brake despite the ban
ope-a:6.26:
  fr:
    - symbole récupération interdite
    - freiner en récup dans une zone d’inhibition
    - ne pas renvoyer de courant à la caténaire
    - frein électrique régénératif permis en urgence
    - couper la récupération avant la section ETCS
    - l’écran m’interdit de freiner en récupération ici
    - je suis en récup et le symbole d’inhibition s’allume
    - en urgence puis-je renvoyer du courant malgré l’interdiction ETCS
    - inhibition récupération
  de:
    - Rekuperation verboten Symbol
    - Nutzbremse im Notfall trotz Sperre
    - keine Rückspeisung in diesem Abschnitt
    - Rekuperationsbremse lösen ETCS
    - das DMI sagt, ich darf hier nicht rekuperieren
    - Nutzbremse im Notfall trotz Sperrsymbol
    - Rekuperationsverbot ETCS
  it:
    - frenatura a recupero vietata
    - recupero in emergenza nella zona inibita
    - simbolo esclusione freno rigenerativo
    - il monitor mi vieta la frenatura a recupero
    - recupero inibito, vale anche in emergenza
    - posso rimandare corrente in linea con il simbolo di divieto acceso
  en:
    - regenerative brake inhibited
    - no regen section
    - regen allowed in an emergency
    - screen says no regen on this stretch
    - regenerative braking ban in an emergency
    - must I stop feeding power back into the wires on this icon
ope-a:6.27:
  fr:
    - fermer les prises d’air de la clim
    - symbole étanchéité au DMI
    - quand rouvrir les clapets de ventilation
    - section à ondes de pression
    - volets de climatisation fermés sur ordre ETCS
    - l’écran me demande de fermer les prises d’air de la clim
    - quand puis-je rouvrir les clapets de ventilation
    - je garde les volets d’air fermés tant que le symbole reste
    - que faire à l’approche d’une zone d’étanchéité à la pression
    - clapets clim ETCS
  de:
    - Lüftungsklappen schliessen Symbol
    - Druckschutz einschalten ETCS
    - wann Frischluft der Klimaanlage wieder öffnen
    - Abschnitt mit Druckdichtheit
    - das Display will die Lüftungsklappen zu haben
    - wann darf die Klimaanlage wieder Frischluft ansaugen
    - Druckschutz ETCS
  it:
    - chiudere le prese d’aria del climatizzatore
    - simbolo tenuta di pressione
    - quando riaprire le serrande
    - il DMI mi chiede di chiudere le prese d’aria
    - quando riapro le serrande del climatizzatore
    - devo tenere chiuse le bocchette di ventilazione finché resta il simbolo
  en:
    - close air con intakes symbol
    - pressure sealing section
    - when to reopen the vents
    - screen wants the air con vents shut
    - when can I reopen the air intakes
    - do the fresh air flaps stay shut while the icon shows
ope-a:6.28:
  fr:
    - symbole klaxon au DMI
    - dois-je siffler quand l’icône d’avertisseur apparaît
    - pancarte sifflez ETCS
    - avertisseur sonore demandé par la signalisation de cabine
    - corner sur indication à l’écran
    - un symbole sur l’écran me demande de siffler
    - sans MA je croise la pancarte sifflez, je klaxonne
    - suis-je obligé de corner quand le DMI l’affiche
    - sifflet ETCS
    - une règle nationale peut-elle m’interdire de siffler malgré le symbole
  de:
    - Pfeifsymbol im DMI
    - muss ich bei der Hornanzeige pfeifen
    - Pfeiftafel unter ETCS
    - Achtungssignal auf Anzeige geben
    - das DMI fordert mich zum Pfeifen auf
    - ohne MA an der Pfeiftafel vorbei, muss ich hupen
    - Pfeifsymbol ETCS
    - kann eine nationale Regel das Pfeifen trotz DMI-Symbol verbieten
  it:
    - simbolo dell’avvisatore acustico sul DMI
    - devo fischiare con l’icona
    - tavola di fischio ETCS
    - il monitor mi chiede di fischiare
    - simbolo tromba ETCS
    - senza MA passo la tavola del fischio, devo suonare
  en:
    - horn symbol on DMI
    - ETCS whistle board
    - must I sound the horn on the icon
    - the display is telling me to blow the horn
    - running without authority past a whistle board, do I sound
ope-a:6.29:
  fr:
    - quand sélectionner rail glissant sur le DMI
    - faut-il prévenir l’aiguilleur si j’active Slippery rail
    - l’agent-circulation apprend que ça glisse, que fait-il
    - fonction adhérence réduite ETCS
    - icône de faible adhérence affichée
    - changer le facteur d’adhérence
    - ça patine sur les feuilles, puis-je sélectionner rail glissant à l’écran
    - j’ai activé rail glissant de moi-même, dois-je prévenir l’aiguilleur
    - un conducteur me dit que ça glisse, j’active quoi côté ETCS
    - le symbole d’adhérence réduite vient d’apparaître tout seul
    - facteur d’adhérence
    - impossible d’activer l’adhérence réduite au poste, quelles mesures prendre
    - l’aiguilleur m’annonce un rail gras, je change le réglage du DMI
  de:
    - darf ich Slippery Rail selber wählen
    - reduzierte Adhäsion im ETCS aktivieren Fdl
    - Haftwert umstellen und melden
    - Symbol schlüpfrige Schiene erscheint
    - es ist schmierig, darf ich am DMI rutschige Schiene wählen
    - ein Lokführer meldet Glätte, was schalte ich im ETCS ein
    - muss ich melden, dass ich Slippery Rail gesetzt habe
    - die ETCS-Funktion für schlechte Haftung lässt sich im Stellwerk nicht einschalten
    - der Fdl meldet nasses Laub, darf ich den Haftwert umstellen
  it:
    - quando selezionare rotaia scivolosa
    - il regolatore attiva l’aderenza ridotta
    - avvisare se cambio il fattore di aderenza
    - slitto sulle foglie, posso selezionare rotaia scivolosa
    - funzione ETCS aderenza ridotta
    - un macchinista segnala binario viscido, cosa attivo nell’ETCS
  en:
    - when may I select slippery rail
    - signaller sets reduced adhesion function
    - tell the signaller after changing adhesion factor
    - wheels are sliding on leaves, can I select slippery rail
    - driver reports poor grip, do I turn on reduced adhesion
    - the low adhesion icon came up without me selecting it
ope-a:6.30:
  fr:
    - symbole trou radio, puis-je continuer
    - zone sans couverture connue en niveau 2
    - ma MA se termine dans la zone blanche
    - arrêté à l’EOA avec l’icône trou radio
    - traverser une zone d’ombre GSM-R en ETCS
    - autorisation encore valable dans un trou radio
    - l’écran m’annonce une zone sans couverture radio, je continue
    - je suis au bout de ma MA et toujours dans le trou radio
    - mon autorisation reste-t-elle bonne dans une zone blanche prévue
    - que faire quand le symbole trou radio s’affiche
    - radio hole
  de:
    - Funklochsymbol darf ich weiterfahren
    - Fahrerlaubnis endet im Funkloch
    - bekannter Abschnitt ohne Empfang in Level 2
    - am EOA und Radio Hole noch angezeigt
    - das Funklochsymbol ist da, darf ich weiterfahren
    - meine MA endet mitten im angezeigten Funkloch
    - geplante Lücke in der Funkabdeckung Level 2
  it:
    - simbolo buco radio posso proseguire
    - la MA finisce nella zona senza copertura
    - zona d’ombra in livello 2
    - compare il simbolo del buco radio, posso proseguire
    - sono fermo a fine autorizzazione con il simbolo del buco radio, chi avviso
  en:
    - radio hole symbol may I carry on
    - authority ends inside a radio hole
    - known dead spot in level 2
    - ran out of authority with the radio hole symbol still up
    - can I keep going through a known dead spot
    - is my movement authority still good in a planned coverage gap
ope-a:6.32:
  fr:
    - circulation en tandem ETCS
    - je conduis la deuxième machine, quel mode choisir
    - confirmer au conducteur de tête que je suis en NL
    - quitter le Non Leading à l’arrêt
    - deux locos avec chacune son conducteur
    - serrer les freins en fin de tandem
    - je suis sur la deuxième machine en double traction, quel mode ETCS
    - je fais la pousse attelée, je dis quoi au collègue de tête
    - ma machine menée n’est plus en NL, je serre les freins
    - quand sélectionner Non-Leading
    - double traction ETCS
    - je suis en renfort derrière, dois-je annoncer la sortie du mode NL
  de:
    - Tandemfahrt unter ETCS
    - zweite besetzte Lok wählt Non Leading
    - dem vorderen Lokführer NL bestätigen
    - NL verlassen und bremsen im Stillstand
    - ich sitze auf der zweiten Lok, welche ETCS-Betriebsart wähle ich
    - was melde ich dem vorderen Lokführer, wenn NL erscheint
    - Tandem beendet, meine Lok ist nicht mehr in NL
    - ich schiebe gekuppelt nach, muss ich Non Leading wählen
  it:
    - marcia in tandem ETCS
    - seconda locomotiva presenziata quale modo
    - confermare NL al macchinista di testa
    - sono sulla seconda locomotiva in doppia trazione, che modo scelgo
    - uscita dal modo NL
    - finita la spinta devo frenare e avvisare il collega davanti
  en:
    - tandem working under ETCS
    - second driver selects non-leading
    - what to confirm to the leading driver when NL ends
    - I am driving the second loco, which ETCS mode
    - what do I tell the lead driver about NL
    - banking is finished, do I apply the brakes when leaving non-leading
ope-a:6.33:
  fr:
    - retirer une MA déjà donnée
    - raccourcissement coopératif d’autorisation
    - l’aiguilleur veut reprendre mon autorisation de mouvement
    - ordre de rester à l’arrêt avant de changer les dispositions
    - effacer la MA restée à bord
    - faire repartir un train après révocation de son autorisation
    - IE 3 pour changer l’ordre des trains
    - j’ai déjà donné la MA mais je veux faire passer un autre train
    - je dois reprendre un itinéraire, comment retirer l’autorisation au train ETCS
    - l’aiguilleur me dit de rester sur place et d’effacer ma MA
    - j’ai modifié mon plan, comment je fais repartir le train retenu
    - raccourcissement coopératif MA
    - le raccourcissement coopératif est impossible, comment retenir le train
    - faut-il annuler l’IE 3 après avoir changé l’ordre de passage
  de:
    - erteilte Fahrerlaubnis zurücknehmen
    - kooperative MA-Kürzung
    - Befehl 3 vor dem Umdisponieren
    - verbleibende MA im Fahrzeug löschen
    - Weiterfahrt nach Widerruf der Zustimmung
    - ich habe die MA schon gegeben und will jetzt umdisponieren
    - der Fdl verlangt, dass ich stehen bleibe und die MA lösche
    - kooperative Kürzung der Fahrerlaubnis
    - kooperative Kürzung geht nicht, wie halte ich den Zug zurück
    - muss ich nach dem Umdisponieren den Befehl 3 aufheben
  it:
    - revocare una MA già concessa
    - accorciamento cooperativo dell’autorizzazione
    - ordine di restare fermo prima di cambiare programma
    - ho già dato la MA ma devo cambiare itinerario
    - revoca dell’autorizzazione al movimento
    - il regolatore mi ordina di cancellare la MA rimasta a bordo
    - come faccio ripartire il treno dopo avergli ritirato l’autorizzazione
  en:
    - withdraw a movement authority
    - co-operative MA shortening
    - hold the train with instruction 3 before replanning
    - I need to take back an MA I already gave
    - co-operative shortening
    - signaller told me to stay put and delete my authority
ope-a:6.34:
  fr:
    - message Emergency stop au DMI
    - l’aiguilleur peut-il arrêter les trains par l’ETCS
    - quand lever l’ordre d’arrêt d’urgence du RBC
    - faire repartir les trains après une urgence en ETCS
    - maintenir les trains arrêtés avec une IE 3 pendant le danger
    - marche à vue jusqu’au prochain signal après une urgence en niveau 1
    - reprise des trains non déclenchés après alerte
    - coup de poing arrêt d’urgence niveau 2
    - danger sur ma ligne en niveau 2, comment j’arrête tous les trains
    - mon écran affiche arrêt d’urgence et le train a pilé
    - l’alerte est finie, dans quel ordre je fais repartir les trains ETCS
    - quand puis-je lever la commande d’arrêt d’urgence envoyée aux trains
    - je repars après une urgence en niveau 1, à vue jusqu’où
    - maintenir les trains arrêtés par IE 3 pendant un danger
    - faut-il un ordre écrit pour relancer avec restrictions un train non trippé
    - dois-je révoquer l’IE 3 une fois le danger écarté
  de:
    - Meldung Nothalt auf dem DMI
    - Fdl stoppt Züge per ETCS-Nothaltauftrag
    - wann darf der Nothalt aufgehoben werden
    - Wiederanfahrt nach Notfall mit oder ohne Trip
    - nach Notlage in L1 auf Sicht bis zum nächsten Signal
    - Gefahr auf meiner Level-2-Strecke, wie stoppe ich die Züge sofort
    - auf dem DMI steht Nothalt und ich stehe
    - Gefahr vorbei, wann darf ich den Nothaltbefehl zurücknehmen
    - nach dem Notfall in Level 1 auf Sicht bis wohin
    - wie halte ich die gestoppten Züge im Notfall mit Befehl 3 fest
    - brauchen nicht getrippte Züge nach dem Notfall einen Befehl mit Auflagen
  it:
    - messaggio arresto di emergenza sul DMI
    - il regolatore ferma i treni tramite RBC
    - ripresa dopo un’emergenza in ETCS
    - sul DMI leggo arresto di emergenza e il treno ha inchiodato
    - finito il pericolo, come faccio ripartire i treni ETCS
    - quando posso revocare il comando di arresto di emergenza
    - dopo l’emergenza in livello 1 vado a vista fino a dove
  en:
    - Emergency stop text on the DMI
    - when can the signaller revoke an emergency stop order
    - restarting trains after an ETCS emergency
    - Emergency stop just came up on my screen
    - danger is over, how do I get the ETCS trains moving
    - how do I stop every level 2 train at once
ope-a:6.35:
  fr:
    - où m’arrêter en sécurité dans un tunnel en ETCS
    - afficher les zones d’arrêt sûres au DMI
    - distance restante jusqu’à la zone refuge
    - panneau de fin de zone sûre
    - faire tenir tout le train dans l’aire de sécurité
    - chercher un point d’arrêt sûr
    - je dois m’arrêter, comment voir à l’écran un endroit sûr
    - je vise la zone d’arrêt sûre, tout mon train doit y tenir
    - combien de mètres me reste-t-il jusqu’à la zone sécurisée
    - je viens de passer la pancarte de fin de zone sûre
    - safe area
    - sans MA, quelle pancarte me montre le début de la zone sûre
  de:
    - sichere Haltebereiche im DMI einblenden
    - wie weit bis zur Nothaltestelle
    - ganzen Zug im sicheren Bereich anhalten
    - Tafel Ende des sicheren Bereichs
    - ich muss halten, wo zeigt mir das DMI eine sichere Stelle
    - passt mein ganzer Zug in den sicheren Haltebereich
    - ohne MA, woran erkenne ich den Anfang des sicheren Bereichs
  it:
    - mostrare le aree di sosta sicura sul DMI
    - quanto manca al punto di arresto sicuro
    - cartello di fine area sicura
    - devo fermarmi, come vedo sul DMI un posto sicuro
    - area di arresto sicura
    - devo tenere conto della lunghezza del treno nell’area sicura
  en:
    - show safe stopping areas on the DMI
    - distance to the tunnel safe area
    - end of safe area board
    - I need somewhere safe to stop, can the DMI show me
    - will my whole train fit inside the safe stopping place
ope-a:6.36:
  fr:
    - reculer en urgence en mode RV
    - comment déclencher le Reversing
    - message RV distance exceeded
    - j’ai refoulé trop loin en RV
    - sortir du mode RV
    - vitesse et distance à respecter en marche arrière d’urgence
    - fuir en arrière dans la zone de refoulement
    - qui aviser une fois le recul RV terminé
    - je dois reculer d’urgence pour sortir du tunnel en ETCS
    - en marche arrière ça a freiné avec distance RV dépassée
    - j’ai fini de reculer, comment je quitte le mode RV
    - jusqu’où et à quelle allure puis-je refouler en RV
    - le symbole de recul autorisé apparaît à l’arrêt, je préviens qui
    - mode Reversing
    - la distance de recul n’a pas été prolongée, j’acquitte et je desserre
    - puis-je lancer le RV sans avoir joint l’aiguilleur
  de:
    - Rückwärtsflucht in Betriebsart RV nach TSI
    - Reversing auslösen und quittieren
    - RV-Distanz überschritten
    - Führerpult schliessen um RV zu verlassen
    - nach dem Zurücksetzen in RV melden
    - ich muss im Notfall unter ETCS rückwärts aus dem Tunnel
    - beim Zurücksetzen kommt RV-Distanz überschritten
    - fertig zurückgefahren, wie beende ich Reversing
    - wie schnell und wie weit darf ich in RV zurück
    - RV-Distanz nicht verlängert, wann quittiere ich und löse die Bremse
  it:
    - retrocessione di emergenza in RV
    - distanza RV superata
    - come uscire dal modo Reversing
    - devo retrocedere d’urgenza in modo RV
    - messaggio distanza RV superata
    - a che velocità e per quanti metri posso arretrare in RV
    - finita la retromarcia di emergenza devo chiudere il banco
  en:
    - emergency reversing in RV
    - RV distance exceeded
    - how to leave reversing mode
    - I have to back out in an emergency using RV
    - done reversing, how do I get out of the mode
    - how fast and how far can I set back in RV
ope-a:6.37:
  fr:
    - message Runaway movement
    - le train a roulé tout seul et l’ETCS a freiné
    - dérive détectée par le bord
    - j’ai reculé en rampe, prise en charge
    - acquitter le freinage anti-dérive
    - immobiliser après un mouvement involontaire
    - mon train est parti tout seul et l’ETCS l’a freiné
    - j’ai un peu reculé en rampe et l’écran affiche dérive
    - j’étais arrêté, ça a bougé, j’immobilise avant d’acquitter
    - que faire au message mouvement intempestif
    - anti-dérive ETCS
    - la rame a glissé dans la pente pendant le stationnement, freinage ETCS
  de:
    - Meldung Runaway movement
    - Zug ist weggerollt ETCS bremst
    - Rollüberwachung hat angesprochen
    - nach ungewollter Bewegung sichern und quittieren
    - mein Zug ist weggerollt und das ETCS hat gebremst
    - ich bin am Berg zurückgerollt, Meldung auf dem Display
    - Wegrollschutz quittieren
    - die Komposition ist im Gefälle von selbst angerollt, ETCS hat eingegriffen
  it:
    - messaggio Runaway movement
    - il treno si è mosso da solo e l’ETCS ha frenato
    - movimento indebito da fermo
    - messaggio movimento indebito
    - sono scivolato indietro in salita, immobilizzo prima di riconoscere la frenata
  en:
    - runaway movement message
    - rolled back and ETCS braked
    - rollaway protection acknowledge
    - train crept away and ETCS put the brakes on
    - Runaway movement message
    - must I secure the train before acknowledging the rollaway brake
ope-a:6.38:
  fr:
    - message Route unsuitable
    - itinéraire incompatible avec mon gabarit
    - le DMI dit que ma charge à l’essieu est trop lourde pour la ligne
    - système de traction inadapté au parcours
    - freinage de service ou d’urgence si itinéraire inapte
    - envoyé sur une voie qui ne convient pas à mon train
    - l’écran dit que l’itinéraire ne convient pas à mon gabarit
    - l’ETCS me trouve trop lourd à l’essieu pour cette voie
    - on m’envoie sous un courant que ma machine ne prend pas, message DMI
    - itinéraire incompatible, je m’arrête au frein de service ou d’urgence
    - route unsuitable
    - qui prévenir quand le bord juge le parcours inadapté à ma rame
  de:
    - Meldung Fahrweg ungeeignet
    - Lichtraumprofil passt nicht zur Strecke laut DMI
    - Achslast zu hoch Route unsuitable
    - falsches Stromsystem für den Fahrweg anhalten
    - das DMI meldet, der Fahrweg passt nicht zu meinem Lichtraumprofil
    - laut ETCS ist meine Achslast zu hoch für die Strecke
    - Fahrweg ungeeignet Stromsystem
    - Betriebsbremse oder Schnellbremsung bei der Meldung Fahrweg ungeeignet
  it:
    - messaggio itinerario non idoneo
    - sagoma o peso assiale incompatibile sul DMI
    - sistema di trazione inadatto al percorso
    - il DMI dice che l’itinerario non è adatto alla mia sagoma
    - itinerario incompatibile peso assiale
    - percorso non idoneo sul DMI, mi fermo con la frenatura di servizio
  en:
    - route unsuitable message
    - DMI says my train is out of gauge
    - too heavy for the route ahead
    - screen says I am too heavy or too big for this route
    - route unsuitable traction system
    - wrongly routed according to the DMI, service brake or emergency
ope-a:6.39:
  fr:
    - procédure IE 1
    - comment franchir un EOA avec override
    - que contrôle l’aiguilleur avant de délivrer l’instruction européenne 1
    - je n’ai pas de MA, passer le repère fermé sur ordre
    - dispenser de marche à vue lors du franchissement d’EOA
    - plusieurs IE 1 pour des repères consécutifs
    - quand appuyer sur override
    - inscrire les LTV sur l’ordre de franchissement
    - je suis planté devant le repère et la MA ne vient pas
    - je n’arrive pas à envoyer d’autorisation, comment faire passer le train
    - j’ai noté mon ordre 1, j’appuie sur quoi pour avancer
    - je contrôle quoi sur l’itinéraire avant de dicter une IE 1
    - le canton est sûrement vide, puis-je enlever la marche à vue de l’IE 1
    - plusieurs repères à passer de suite, un ordre pour chacun
    - quelle allure tant que le symbole override reste allumé
    - franchissement EOA
    - dois-je contrôler ma vitesse limite avant d’appuyer sur override
    - un chantier ralentit après le repère, je l’ajoute sur l’IE 1
  de:
    - EOA mit europäischem Befehl 1 überfahren
    - wann drücke ich Override
    - was prüft der Fdl vor Befehl 1
    - Verzicht auf Fahrt auf Sicht bei freiem Gleis hinter dem EOA
    - mehrere Befehle 1 auf einmal
    - ich stehe vor der Tafel und es kommt keine Fahrerlaubnis
    - Befehl 1 habe ich, wann drücke ich Override
    - was kontrolliere ich, bevor ich ihn über die EOA lasse
    - Gleis ist sicher frei, darf ich im Befehl 1 Fahrt auf Sicht erlassen
    - mehrere Haltetafeln hintereinander überfahren
    - müssen Langsamfahrstellen im Befehl 1 eingetragen werden
    - wie schnell darf ich, solange das Override-Symbol angezeigt wird
  it:
    - superare l’EOA con istruzione europea 1
    - quando premere override
    - verifiche del regolatore prima di autorizzare il superamento
    - sono fermo alla tavola e la MA non arriva
    - ho l’istruzione 1, quando premo override
    - a che velocità vado finché resta acceso il simbolo override
    - binario libero, posso togliere la marcia a vista dall’istruzione 1
  en:
    - override procedure with European Instruction 1
    - signaller checks before authorising past an EOA
    - exemption from on sight when passing end of authority
    - stuck at the marker and no MA is coming
    - got my instruction 1, what do I press now
    - do temporary speed restrictions have to go on instruction 1
    - how fast while the override icon is lit
ope-a:6.40:
  fr:
    - message Train is rejected
    - le RBC refuse mon train au démarrage
    - SH proposé alors que je veux partir en train
    - imprévu au début de mission en niveau 2
    - train rejeté, qui appeler
    - après Start le DMI demande d’acquitter manœuvre
    - à la mise en service l’écran me dit train rejeté
    - je voulais partir en train et il me propose d’acquitter SH
    - le RBC ne veut pas de mon train au départ
    - après Start j’ai le mode manœuvre qui clignote, je préviens qui
    - train refusé RBC
    - SH clignote par surprise au départ, j’appelle avant ou après l’acquittement
  de:
    - Meldung Zug abgewiesen
    - RBC lehnt die Anmeldung ab
    - nach Start wird unerwartet SH angeboten
    - Überraschung beim Start of Mission in Level 2
    - beim Aufstarten steht Zug abgewiesen auf dem Display
    - ich will als Zug los, aber nach Start blinkt SH
    - RBC lehnt Anmeldung ab
    - SH blinkt unerwartet beim Start, zuerst melden oder zuerst quittieren
  it:
    - messaggio treno rifiutato
    - l’RBC respinge il treno all’avvio
    - dopo Start compare SH invece della partenza
    - all’avvio il DMI dice treno rifiutato
    - dopo Start mi propone SH invece della partenza
    - la centrale radio non accetta il mio treno a inizio missione, chi chiamo
  en:
    - train is rejected message
    - RBC refuses my start of mission
    - unexpected SH prompt after Start
    - the RBC has rejected my train at start-up
    - pressed Start and got a shunting prompt instead
    - unexpected SH at start-up, do I call before acknowledging
ope-a:6.41:
  fr:
    - je me suis pris un train trip
    - freinage d’urgence ETCS avec symbole TR
    - repartir après un trip avec l’IE 2
    - puis-je reculer après un déclenchement s’il y a danger
    - acquitter le trip et serrer les freins
    - post trip, quoi dire à l’aiguilleur
    - Communication error pendant la reprise après trip
    - Start ou Shunting après un trip
    - repartir dans l’autre sens après un trip
    - fin de mission si le train déclenché ne repart pas
    - manœuvre déclenchée à la limite de zone
    - vérifications de l’agent-circulation avant l’instruction européenne 2
    - l’ETCS vient de me prendre en charge, urgence jusqu’à l’arrêt
    - je me suis fait tripper, j’acquitte et après
    - après le trip ai-je le droit de reculer pour fuir un danger
    - j’ai reçu l’ordre 2, je fais Start ou manœuvre pour repartir
    - un train s’est fait tripper chez moi, je vérifie quoi avant l’IE 2
    - erreur de communication pendant la reprise après trip, quel ordre
    - je dois renvoyer le train trippé dans l’autre sens
    - le train trippé ne repartira pas, je lui fais faire fin de mission
    - ma manœuvre a déclenché en dépassant la limite de zone
    - post trip
    - la voie est libre, puis-je dispenser de marche à vue sur l’IE 2
    - faut-il reporter les limitations temporaires sur l’ordre de reprise après trip
    - après un trip je rebrousse sans être dans la cabine de tête
    - j’ai reculé après le trip et je suis arrêté, qui aviser
  de:
    - ETCS-Trip was nun
    - Weiterfahrt nach Trip mit Befehl 2
    - darf ich nach dem Trip bei Gefahr zurücksetzen
    - Trip quittieren Post Trip melden
    - Kommunikationsfehler beim Neustart nach Trip
    - nach Zwangsbremsung TR in Gegenrichtung weiter
    - getrippter Zug bleibt stehen End of Mission
    - Rangierfahrt an der Bereichsgrenze getrippt
    - das ETCS hat mich getrippt, Zwangsbremsung bis zum Stillstand
    - darf ich nach dem Trip wegen Gefahr zurücksetzen
    - welchen Befehl brauche ich zum Weiterfahren nach Trip
    - nach dem Trip kommt auch noch Kommunikationsfehler
    - der getrippte Zug soll in die Gegenrichtung zurück
    - getrippter Zug bleibt stehen, End of Mission anordnen
    - Trip an der Rangiergrenze
    - was prüft der Fdl, bevor er Befehl 2 ausstellt
    - darf im Befehl 2 auf Sichtfahrt verzichtet werden
    - wähle ich nach dem Trip Start oder Shunting
    - nach dem Trip zurückfahren, ohne im vorderen Führerstand zu sein
  it:
    - train trip cosa fare
    - ripartire dopo il trip con istruzione 2
    - retrocedere dopo il trip in caso di pericolo
    - errore di comunicazione dopo il trip
    - l’ETCS mi ha mandato in trip, come riparto
    - dopo il trip posso retrocedere per un pericolo
    - istruzione europea 2
    - cosa verifica il regolatore prima di dare l’istruzione 2
    - dopo il trip devo tornare indietro, quali istruzioni servono
    - il treno in trip non riparte, ordino la fine missione
  en:
    - I have been tripped
    - restart after trip with European Instruction 2
    - move backwards in post trip
    - opposite direction after a trip
    - communication error during trip recovery
    - I have just been tripped, what now
    - need to send a tripped train back the other way
    - restart with instruction 2
    - do I select Start or Shunting after being tripped
    - my shunt move got tripped at the area boundary
ope-a:6.42:
  fr:
    - message Trackside malfunction
    - le DMI signale un dysfonctionnement sol
    - défaut équipement de voie affiché, dois-je l’annoncer
    - dérangement ETCS côté infrastructure reçu à bord
    - qui prévenir pour un texte de défaillance sol
    - mon écran m’annonce un défaut des équipements au sol
    - j’ai le message panne sol ETCS, je le dis à qui
    - le bord dit que l’installation de voie ETCS déraille, je signale
    - dysfonctionnement sol
  de:
    - Meldung Trackside malfunction
    - DMI zeigt Störung Streckenausrüstung
    - muss ich den angezeigten Streckenfehler melden
    - ETCS-Infrastruktur gestört Text
    - auf dem DMI steht Streckenstörung, wem sage ich das
    - das ETCS meldet einen Defekt draussen an der Strecke
    - Trackside malfunction
  it:
    - messaggio Trackside malfunction
    - il DMI segnala guasto di terra
    - chi avvisare per anomalia impianto ETCS
    - il DMI segnala un guasto di terra, chi avviso
    - avaria ETCS di terra
    - compare un avviso di malfunzionamento degli apparati di linea, devo riferirlo
  en:
    - trackside malfunction message
    - DMI reports lineside equipment fault
    - do I report a trackside fault text
    - Trackside malfunction just came up, who do I tell
    - ETCS lineside fault message
ope-a:6.43:
  fr:
    - message Trackside not compatible
    - sol incompatible avec mon bord, trip
    - version ETCS de la ligne non reconnue
    - puis-je continuer en ETCS après incompatibilité
    - déclenchement pour incompatibilité sol-bord
    - ça a pilé et l’écran dit sol non compatible
    - ma machine ne comprend pas l’ETCS de cette ligne
    - puis-je continuer en ETCS après un message d’incompatibilité
    - incompatibilité sol bord
  de:
    - Meldung Strecke nicht kompatibel
    - Trip wegen unverträglicher ETCS-Version
    - darf ich nach Inkompatibilität mit ETCS weiter
    - Fahrzeug und Streckenausrüstung passen nicht zusammen
    - Zwangsbremsung und die Meldung Strecke nicht kompatibel
    - meine Lok verträgt sich nicht mit dem ETCS hier, darf ich weiter
    - Inkompatibilität Fahrzeug Strecke
  it:
    - messaggio terra non compatibile
    - trip per incompatibilità terra-bordo
    - versione ETCS della linea non riconosciuta
    - frenata e messaggio terra non compatibile, posso continuare
    - incompatibilità terra bordo
    - la mia locomotiva non dialoga con l’ETCS di questa linea ed è scattato il trip
  en:
    - trackside not compatible message
    - tripped by a version mismatch
    - can I continue in ETCS after incompatibility
    - tripped with Trackside not compatible, can I carry on
    - my ETCS does not match this line
ope-a:6.44:
  fr:
    - symbole PN non protégé au DMI
    - message Level crossing not protected
    - l’ETCS annonce des barrières ouvertes
    - icône passage à niveau en cabine
    - quelle règle pour un PN signalé en défaut à l’écran
    - l’écran m’affiche passage à niveau non protégé
    - un symbole de PN apparaît sur mon DMI, je fais quoi
    - l’ETCS me prévient que les barrières devant ne protègent pas
    - quelle règle suivre au message PN non protégé
    - symbole PN ETCS
  de:
    - Symbol ungesicherter Bahnübergang im DMI
    - Meldung Level crossing not protected
    - ETCS zeigt offene Schranken an
    - BÜ-Icon im Führerstand
    - das DMI meldet Bahnübergang nicht gesichert
    - auf dem Display erscheint ein Bahnübergangssymbol
    - ungesicherter BÜ unter ETCS
  it:
    - simbolo passaggio a livello non protetto
    - l’ETCS segnala barriere aperte
    - icona PL sul DMI
    - il DMI mi dice passaggio a livello non protetto
    - simbolo PL sul monitor
    - il monitor avvisa che l’attraversamento stradale davanti non è protetto
  en:
    - level crossing not protected message
    - LX icon on the DMI
    - ETCS warns of an open crossing
    - my screen says the crossing ahead is not protected
    - level crossing icon on DMI
    - which rule applies when the cab display flags an unprotected crossing
ope-a:6.45:
  fr:
    - message Balise read error
    - erreur de lecture balise avec freinage sans trip
    - balise ratée, plus de MA à l’arrêt
    - les erreurs de balise se répètent
    - le train a freiné en passant une eurobalise
    - repartir après un défaut de lecture balise
    - ça freine tout seul avec erreur de lecture balise
    - j’ai raté une balise, je suis arrêté et plus de MA
    - c’est la deuxième fois que j’ai un défaut balise
    - un conducteur me signale une balise mal lue sans trip
    - erreur balise
    - la machine a mal lu une balise, quel ordre pour la faire repartir
  de:
    - Balisenlesefehler mit Bremsung
    - Balise verpasst keine neue Fahrerlaubnis
    - Balisenfehler tritt wiederholt auf
    - Balise read error ohne Trip melden
    - es bremst und da steht Balisenlesefehler
    - nach dem Balisenfehler stehe ich ohne neue MA
    - schon wieder eine Balise nicht gelesen
    - Eurobalise falsch gelesen, braucht der Zug einen Befehl zum Weiterfahren
  it:
    - errore di lettura balise
    - frenata per boa non letta senza trip
    - l’errore balise si ripete
    - frena da solo con errore di lettura boa
    - di nuovo una balise non letta
    - fermo senza nuova MA dopo una boa letta male, come riparto
  en:
    - balise read error
    - braked after a missed balise no trip
    - repeated balise faults
    - brakes came on with a balise read error
    - keeps missing balises, no new MA
    - second balise misread on this journey, which rules apply now
ope-a:6.46:
  fr:
    - le changement de niveau ne s’est pas fait
    - j’ai passé le panneau de transition et je suis toujours dans l’ancien niveau
    - pas de MA après le point de transition
    - transition ratée avec trip
    - sélectionner le bon niveau à la main après un échec
    - le niveau voulu n’est pas proposé à bord
    - dois-je m’arrêter si la bascule de niveau échoue
    - à quoi ressemble le repère de transition de niveau
    - j’ai passé la pancarte de transition et le niveau n’a pas changé
    - je me suis fait tripper pile au changement de niveau
    - je suis resté dans l’ancien niveau, je le change à la main
    - le niveau qu’il me faut n’est pas dans la liste du bord
    - transition ratée
    - trippé à la transition, je corrige le niveau avant ou après Start
  de:
    - Levelwechsel hat nicht geklappt
    - nach der Übergangstafel noch im alten Level
    - keine Fahrerlaubnis hinter der Levelgrenze Trip
    - richtigen Level nach missglückter Transition wählen
    - benötigter Level im Fahrzeug nicht verfügbar
    - ich bin über die Levelgrenze und nichts hat umgeschaltet
    - Trip genau beim Levelwechsel, wie weiter
    - das nötige Level lässt sich auf meiner Lok nicht wählen
    - muss ich anhalten, wenn der Levelwechsel ausbleibt
  it:
    - transizione di livello fallita
    - oltre il confine sono ancora nel livello precedente
    - livello richiesto non disponibile a bordo
    - ho passato il punto di transizione ma il livello non cambia
    - sono andato in trip proprio al cambio di livello
    - devo fermarmi e impostare a mano il livello giusto
  en:
    - level transition failed
    - still in the old level past the transition board
    - required level not available on board
    - went past the transition board and the level never changed
    - tripped right at the level border
    - do I stop and select the level by hand after a missed changeover
ope-a:6.47:
  fr:
    - message Communication error avec freinage
    - plus d’informations du RBC hors trou radio
    - le train freine tout seul après un silence radio en niveau 2
    - pas de nouvelle MA après erreur de communication
    - quand appeler l’aiguilleur après une coupure RBC
    - timeout RBC sans trip
    - en pleine ligne ça freine et j’ai erreur de communication
    - le RBC ne me parle plus alors qu’il n’y a pas de trou radio
    - arrêté après une coupure RBC, la MA ne revient pas
    - je préviens quand après un freinage pour silence du RBC
    - perte RBC
    - quel ordre donner au train freiné faute de nouvelles du RBC
  de:
    - Kommunikationsfehler mit Bremsung in Level 2
    - RBC sendet nichts mehr
    - nach Verbindungsabbruch im Stillstand keine MA
    - Communication error ausserhalb Funkloch
    - mitten auf der Strecke bremst es mit Kommunikationsfehler
    - vom RBC kommt nichts mehr, obwohl kein Funkloch ist
    - nach RBC-Ausfall stehe ich ohne MA
    - melde ich den RBC-Unterbruch erst nach dem Anhalten
  it:
    - errore di comunicazione con frenatura in L2
    - l’RBC non manda più dati
    - fermo senza nuova MA dopo caduta del collegamento
    - in piena linea frena con errore di comunicazione
    - l’RBC non mi manda più niente
    - collegamento RBC caduto senza trip, avviso subito o da fermo
  en:
    - communication error and the brakes came on
    - nothing from the RBC outside a radio hole
    - no MA after RBC timeout
    - braking by itself with Communication error showing
    - RBC has gone quiet and I have stopped
    - RBC link timed out and no authority came back, how to move
ope-a:6.48:
  fr:
    - symbole de connexion radio perdue
    - impossible d’établir la session avec le RBC
    - vérifier le numéro du RBC et le réseau quand ça ne se connecte pas
    - panne de liaison radio ETCS sur la machine menée
    - pas de connexion ETCS alors que je dois manœuvrer
    - icône liaison perdue, quoi contrôler
    - partir malgré l’échec de connexion data
    - je n’arrive pas à me connecter au RBC, je vérifie quoi
    - le symbole de liaison radio ETCS perdue reste affiché
    - numéro RBC et réseau sont bons mais ça ne se connecte toujours pas
    - je suis en machine menée et ma connexion ETCS ne marche pas
    - échec connexion RBC
    - j’ai corrigé les paramètres et la liaison RBC échoue encore, qui aviser
  de:
    - Symbol Funkverbindung gestört ETCS
    - Verbindung zum RBC kommt nicht zustande
    - RBC-Nummer, Funknetz und Level kontrollieren
    - Datenfunkausfall auf der nicht führenden Lok
    - ohne RBC-Session weiterfahren
    - ich kriege keine Verbindung zum RBC, was kontrolliere ich
    - RBC-Nummer stimmt und trotzdem kein Verbindungsaufbau
    - ETCS-Funkverbindung auf der zweiten Lok gestört, wem melden
    - Einstellungen korrigiert und immer noch keine RBC-Verbindung, wen verständigen
  it:
    - simbolo connessione radio assente
    - non riesco a collegarmi all’RBC
    - controllare numero RBC e rete
    - non riesco a collegarmi all’RBC, cosa controllo
    - simbolo connessione radio ETCS persa
    - sulla locomotiva di spinta manca la connessione ETCS, avviso il titolare
  en:
    - radio connection lost symbol
    - cannot establish an RBC session
    - data radio failure on the non-leading unit
    - cannot connect to the RBC, which settings do I check
    - lost connection icon on the non-leading loco
    - settings are right but the RBC still will not connect
ope-a:6.49:
  fr:
    - l’autotest ETCS échoue
    - éteindre et rallumer le bord après un test raté
    - même défaut au deuxième démarrage de l’ETCS
    - demander une autre machine pour autotest ETCS négatif
    - reset ETCS à la préparation
    - déplacer un engin dont l’ETCS ne passe pas le test
    - à l’allumage l’ETCS rate son test, j’éteins et je rallume
    - j’ai redémarré le bord et le même défaut revient au test
    - autotest ETCS toujours mauvais, je demande une autre machine
    - il faut déplacer l’engin qui a raté son autotest ETCS
    - échec autotest ETCS
    - dois-je tenter le guide de dépannage après deux autotests ETCS ratés
  de:
    - ETCS-Selbsttest fehlgeschlagen
    - Fahrzeuggerät aus- und wieder einschalten
    - Fehler bleibt nach Neustart Ersatzlok verlangen
    - Prüflauf ETCS negativ
    - das ETCS fällt beim Einschalten durch den Selbsttest
    - aus und wieder ein, der gleiche ETCS-Fehler kommt nochmals
    - brauche ich nach missglücktem ETCS-Test eine Ersatzlok
    - die Lok mit misslungenem ETCS-Selbsttest muss trotzdem weggestellt werden
  it:
    - autotest ETCS fallito
    - spegnere e riaccendere l’apparato di bordo
    - chiedere un’altra locomotiva dopo test negativo
    - l’ETCS non passa l’autotest, spengo e riaccendo
    - autotest fallito due volte, cambio locomotiva
    - devo spostare il mezzo che ha fallito la prova iniziale ETCS
  en:
    - ETCS self test fails
    - reboot the onboard after a failed test
    - ask for another loco when the fault returns
    - ETCS failed its start-up test, do I reboot it
    - same self test fault after restart
    - the loco failed its ETCS power-up check but has to be moved
ope-a:6.50:
  fr:
    - modem radio ETCS du train en panne
    - équipement radio data de bord HS à la préparation
    - faut-il changer d’engin si la radio ETCS est défaillante
    - avarie du module radio en ligne en niveau 2
    - éteindre l’ETCS si la machine reste sur place
    - défaut radio embarquée avec infill radio
    - le modem radio de mon ETCS est mort, je peux partir
    - radio de données du bord en panne à la préparation, autre machine
    - l’équipement radio ETCS lâche en route en niveau 2
    - l’engin reste garé avec sa radio ETCS HS, j’éteins le bord
    - avarie radio bord ETCS
    - en niveau 1 avec réouverture par radio, mon modem tombe en panne
  de:
    - ETCS-Funkmodul im Fahrzeug defekt
    - Datenfunkgerät ausgefallen Lok tauschen
    - Modemstörung unterwegs in Level 2
    - Triebfahrzeug mit defektem ETCS-Funk verschieben
    - das ETCS-Datenfunkgerät meiner Lok ist kaputt
    - Funkmodem defekt vor der Abfahrt in Level 2, Lok tauschen
    - ETCS-Funkausrüstung fällt unterwegs aus
    - Lok mit defektem Datenfunk bleibt stehen, ETCS ausschalten
    - Funkausrüstung defekt in Level 1 mit Radio-Infill
  it:
    - modem radio ETCS di bordo guasto
    - sostituire il mezzo per avaria radio dati
    - guasto apparato radio ETCS in corsa
    - il modem radio dell’ETCS è rotto, posso partire
    - guasto apparato radio di bordo livello 2
    - il mezzo con la radio dati rotta resta fermo, spengo l’ETCS
  en:
    - onboard ETCS radio equipment failed
    - data modem faulty change traction unit
    - moving a loco with a dead ETCS radio
    - my ETCS data radio has died, do I need another loco
    - on-board radio equipment fault in level 2
    - loco stays put with a failed data radio, switch ETCS off
ope-a:6.51:
  fr:
    - DMI en panne
    - écran ETCS noir ou figé
    - puis-je utiliser le deuxième écran du pupitre
    - l’afficheur de cabine ne répond plus
    - plus d’image sur l’interface conducteur
    - mon écran ETCS est devenu tout noir
    - l’affichage est figé, je ne vois plus ma vitesse
    - un DMI est mort mais j’en ai un second au pupitre
    - quelle règle en cas de panne de l’afficheur cabine
    - DMI HS
    - l’écran tactile ETCS s’est éteint et je n’en ai pas d’autre
  de:
    - DMI ausgefallen
    - ETCS-Bildschirm schwarz oder eingefroren
    - auf Ersatzdisplay weiterfahren
    - Anzeige im Führerpult tot
    - mein ETCS-Bildschirm ist plötzlich schwarz
    - Display eingefroren, darf ich mit dem zweiten weiterfahren
    - der ETCS-Touchscreen reagiert nicht mehr und es gibt keinen zweiten
  it:
    - DMI guasto
    - schermo ETCS nero o bloccato
    - usare il secondo monitor del banco
    - lo schermo ETCS è diventato nero
    - DMI bloccato, uso quello di riserva
    - il display di cabina si è spento e non ne ho un altro
  en:
    - DMI failure
    - ETCS screen blank or frozen
    - use the spare display on the desk
    - my ETCS screen has gone blank
    - DMI frozen but there is a spare display
    - the cab touchscreen has died and there is no backup
ope-a:6.52:
  fr:
    - symbole System Failure
    - l’ETCS est passé en mode SF
    - défaillance système du bord, tenter un dépannage
    - le calculateur ETCS a planté
    - panne système impossible à lever
    - l’ETCS a planté complètement, symbole de défaillance système
    - j’ai essayé de dépanner le bord ETCS, rien à faire
    - le calculateur ETCS s’est mis en défaut, je sors le guide de dépannage
    - que faire en System Failure
    - panne système ETCS
  de:
    - Symbol Systemfehler ETCS
    - Betriebsart SF was tun
    - Bordrechner abgestürzt Störung beheben
    - System Failure lässt sich nicht beseitigen
    - das ganze ETCS ist abgestürzt, Symbol Systemfehler
    - ich kriege die ETCS-Systemstörung nicht weg
    - System Failure
  it:
    - simbolo guasto di sistema ETCS
    - modo SF cosa fare
    - computer di bordo in blocco
    - l’ETCS è andato in tilt, simbolo guasto di sistema
    - non riesco a ripristinare il bordo ETCS
    - avaria totale dell’ETCS, provo prima con la guida di depannage
  en:
    - system failure symbol
    - ETCS dropped into SF
    - EVC crashed troubleshooting
    - ETCS has crashed with the system failure icon
    - troubleshooting did not bring ETCS back
    - should I try the fault guide first after an ETCS system failure
ope-a:6.53:
  fr:
    - message NTC failed
    - le DMI annonce la panne du système national
    - KVB ou TVM en défaut affiché par l’ETCS
    - acquitter une défaillance STM
    - module national hors service
    - le DMI me dit que le système national est en panne
    - j’ai un message NTC défaillant, je l’acquitte
    - l’équipement de classe B tombe en défaut sur l’écran ETCS
    - panne NTC
  de:
    - Meldung NTC ausgefallen
    - STM-Störung quittieren
    - nationales Zugsicherungsmodul defekt laut DMI
    - Klasse-B-System failed
    - das DMI meldet das nationale Zugsicherungssystem als ausgefallen
    - NTC gestört, muss ich quittieren
  it:
    - messaggio NTC guasto
    - avaria del modulo STM
    - sistema nazionale in difetto sul DMI
    - il DMI dice che il sistema nazionale è guasto
    - avaria NTC
    - devo riconoscere il messaggio di guasto della protezione nazionale
  en:
    - NTC failed message
    - STM fault acknowledge
    - national system failure shown on DMI
    - screen says the national train protection has failed
ope-a:6.54:
  fr:
    - gestion d’un VBC selon la STI
    - cache de balise virtuel règle européenne
    - Virtual Balise Cover harmonisé ou non
    - on me demande de poser un masque virtuel de balise
    - gestion VBC
  de:
    - VBC nach TSI handhaben
    - virtuelle Balisenabdeckung europäische Regel
    - ich soll eine virtuelle Balisenabdeckung VBC setzen
  it:
    - gestione VBC secondo la STI
    - copertura virtuale balise regola europea
    - devo impostare una copertura virtuale delle boe VBC
  en:
    - European rule on virtual balise covers
    - is VBC handling harmonised
    - I have been told to set a virtual balise cover
ope-a:6.55:
  fr:
    - enclencher la conduite automatique
    - comment couper l’ATO
    - sauter un arrêt en pilotage automatique
    - l’ATO s’est arrêté à côté du repère de quai, recaler le train
    - reculer un peu en mode AD, avec quel accord
    - portes à commander en ATO
    - quel mode après désengagement de l’ATO
    - freiner désactive-t-il le pilote automatique
    - quand puis-je laisser le train conduire tout seul
    - je veux reprendre la main sur le pilote automatique
    - l’ATO m’a arrêté trop loin du quai, puis-je reculer un peu
    - je dois sauter un arrêt en conduite automatique
    - en ATO c’est moi qui ouvre les portes
    - l’ATO a décroché, je suis quel mode maintenant
    - l’ATO s’est arrêté trop court, dois-je avertir les voyageurs avant d’avancer
    - appuyer sur override coupe-t-il la conduite automatique
  de:
    - ATO einschalten
    - automatisches Fahren beenden
    - Halt auslassen im Modus AD
    - Halteposition nach ATO-Halt von Hand korrigieren
    - Türen bedienen bei Autopilot
    - welche Regel nach dem Abschalten von ATO
    - wann darf ich den Autopiloten einschalten
    - wie übernehme ich wieder selbst vom ATO
    - ATO hat falsch gehalten, darf ich von Hand nachrücken
    - Halt auslassen und Türen bedienen im automatischen Betrieb
    - muss ich die Reisenden warnen, bevor ich nach dem ATO-Halt nachziehe
    - schaltet Bremsen oder Override das automatische Fahren ab
  it:
    - inserire la guida automatica
    - come disattivare l’ATO
    - saltare una fermata o correggere la posizione in AD
    - voglio riprendere il controllo dalla guida automatica
    - l’ATO si è fermato lungo, posso arretrare
    - con la guida automatica chi apre e chiude le porte
    - se tocco il freno l’ATO si disinserisce
  en:
    - engage automatic driving
    - ways to disengage ATO
    - skip a stop or adjust position under ATO
    - how do I take back control from the autopilot
    - ATO overshot the platform, may I set back
    - ATO stopped short, must I warn passengers before drawing forward
ope-a:6.56:
  fr:
    - panne TIMS
    - le contrôle d’intégrité du train ne fonctionne plus
    - surveillance train complet HS en niveau 2
    - détecteur d’intégrité défaillant avant le départ
    - rouler sans TIMS là où l’intégrité est exigée
    - l’appareil qui contrôle que mon train est entier ne marche plus
    - mon TIMS est en panne et je dois entrer en niveau 2
    - à la préparation je trouve le contrôle d’intégrité en défaut
  de:
    - TIMS ausgefallen
    - Zugvollständigkeitsüberwachung defekt
    - ohne Integritätskontrolle in Level 2 fahren
    - Zugintegritätssystem gestört vor Abfahrt
    - die Überwachung der Zugvollständigkeit ist bei mir ausgefallen
    - TIMS defekt vor der Level-2-Strecke
  it:
    - guasto TIMS
    - controllo integrità treno fuori uso
    - circolare in L2 senza verifica di completezza
    - il controllo di integrità del treno non funziona più
    - in preparazione trovo guasto il dispositivo che verifica il treno completo
  en:
    - TIMS failure
    - train integrity monitor not working
    - completeness detection lost in level 2
    - my train integrity monitor has packed up
    - TIMS fault
    - integrity monitoring failed during preparation and I am booked through level 2
ope-a:6.57:
  fr:
    - message odometer impaired
    - odométrie dégradée
    - la mesure de distance ETCS déraille
    - capteurs de vitesse du bord imprécis
    - odomètre en défaut, quelle règle
    - l’écran affiche odométrie dégradée, je peux continuer
    - l’ETCS dit qu’il mesure mal la distance parcourue
    - j’ai un message de défaut d’odomètre en roulant
    - panne odométrie
  de:
    - Meldung Odometer beeinträchtigt
    - Wegmessung gestört nach TSI
    - Odometriefehler auf dem DMI
    - Wegimpulsgeber ungenau
    - das DMI meldet, die Wegmessung sei beeinträchtigt
    - Odometrie gestört, darf ich weiter
  it:
    - messaggio odometro degradato
    - misura dello spazio imprecisa
    - guasto odometria ETCS
    - mi compare odometro degradato, posso proseguire
    - guasto odometria
    - l’ETCS avvisa che conta male i metri percorsi, quale regola applico
  en:
    - odometer impaired message
    - odometry fault
    - distance measurement degraded
    - odometer impaired just came up
    - ETCS says its distance measuring is off
    - which rule applies when the onboard warns about its odometry
ope-a:7.1:
  fr:
    - radio en mode manœuvre alors que je pars en train
    - changer de mode GSM-R
    - basculer la radio de train à manœuvre
    - mauvais mode affiché sur le poste radio
    - quel mode radio pour manœuvrer
    - ma radio est restée en manœuvre alors que je pars en ligne
    - je vais manœuvrer, dois-je basculer le poste GSM-R
    - le poste radio affiche le mauvais mode pour mon travail
    - mode train ou manœuvre GSM-R
  de:
    - GSM-R von Zugfunk auf Rangierfunk umstellen
    - falscher Modus am Funkgerät
    - Cab Radio noch im Rangiermodus
    - Funkbetriebsart wählen
    - mein Funk steht noch auf Rangieren, ich fahre aber als Zug
    - GSM-R-Modus umstellen
  it:
    - cambiare modo GSM-R treno o manovra
    - radio nel modo sbagliato
    - quale modalità radio per manovrare
    - la radio è rimasta in manovra ma parto come treno
    - cambio modo GSM-R
    - comincio a manovrare, devo commutare l’apparecchio radio di cabina
  en:
    - switch GSM-R between train and shunting mode
    - cab radio in the wrong mode
    - select radio mode
    - radio is still in shunting mode and I am leaving as a train
    - switch GSM-R mode
    - about to start shunting, does the cab radio setting need changing
ope-a:7.2:
  fr:
    - quand enregistrer mon numéro de train à la radio
    - saisie du numéro fonctionnel
    - le train change de numéro, se réinscrire en GSM-R
    - s’identifier sur la radio avant le départ
    - qui entre le numéro dans le poste GSM-R
    - je tape mon numéro de train dans la radio à quel moment
    - mon train change de numéro en route, je refais la radio
    - je viens de monter en cabine, j’enregistre le GSM-R tout de suite
    - quand saisir le numéro fonctionnel
    - inscription GSM-R
  de:
    - wann Zugnummer am Funk anmelden
    - funktionale Nummer eingeben
    - Zugnummernwechsel GSM-R neu registrieren
    - Funkanmeldung vor der Abfahrt
    - wann tippe ich meine Zugnummer ins Funkgerät
    - neue Zugnummer unterwegs, muss ich den Funk neu anmelden
  it:
    - quando registrare il numero funzionale
    - cambio numero treno sulla radio
    - registrazione GSM-R prima della partenza
    - quando inserisco il numero del treno nella radio
    - cambio numero, devo registrarmi di nuovo
    - quanto prima della partenza devo annunciare il treno sul GSM-R
  en:
    - when to register the cab radio
    - enter functional number
    - headcode changes re-register GSM-R
    - when do I put my train number into the radio
    - headcode changed, register again
    - how early before departure should I log on to the radio
ope-a:7.3:
  fr:
    - changer de réseau GSM-R à la frontière
    - panneau de changement de réseau radio
    - appel d’urgence en cours au passage de la frontière
    - désactiver la sélection automatique de réseau
    - choisir le réseau radio du pays voisin
    - l’ETCS commute-t-il la radio tout seul en changeant de pays
    - j’arrive à la frontière, je change de réseau radio moi-même
    - je suis en appel d’urgence au moment de passer sur le réseau étranger
    - le livret ligne me dit de couper la sélection automatique du réseau
    - je vois une pancarte qui indique un autre réseau GSM-R
    - bascule GSM-R frontière
    - le sol ETCS a déjà basculé ma radio, dois-je encore choisir le réseau
  de:
    - GSM-R-Netz an der Grenze wechseln
    - Netzwechseltafel Funk
    - Notruf läuft beim Grenzübertritt Netz umschalten
    - automatische Netzwahl sperren
    - ich komme an die Landesgrenze, muss ich das Funknetz umstellen
    - Notruf läuft gerade, soll ich trotzdem das Netz wechseln
    - automatische Netzwahl in Grenznähe sperren
    - das ETCS hat das Funknetz schon umgeschaltet, muss ich noch wählen
  it:
    - cambiare rete GSM-R al confine
    - cartello cambio rete radio
    - chiamata di emergenza in corso alla frontiera
    - arrivo al confine, devo cambiare rete radio
    - cambio rete durante una chiamata di emergenza
    - vicino alla frontiera devo bloccare la scelta automatica della rete
  en:
    - change GSM-R network at the border
    - emergency call active at the network marker
    - inhibit automatic network selection
    - crossing the border, do I switch radio network myself
    - on an emergency call at the network change board
    - ETCS already changed my radio network, do I still select it
ope-a:7.4:
  fr:
    - se désinscrire de la radio au terminus
    - quand libérer mon numéro de train GSM-R
    - l’aiguilleur me demande de me désenregistrer
    - désenregistrement manuel en fin de parcours
    - je suis au terminus, dois-je enlever mon numéro de la radio
    - l’aiguilleur me demande de me désinscrire du GSM-R
    - fin de service, je libère le numéro de train du poste
    - désenregistrement GSM-R
  de:
    - Zugnummer am Funk abmelden
    - GSM-R Abmeldung am Endbahnhof
    - Fdl verlangt Deregistrierung
    - ich bin am Endbahnhof, muss ich mich am Funk abmelden
    - der Fdl will, dass ich meine Zugnummer ausbuche
  it:
    - cancellare la registrazione GSM-R a fine corsa
    - quando deregistrare il numero treno
    - sono al capolinea, tolgo il numero dalla radio
    - deregistrazione GSM-R
    - il regolatore mi chiede di disconnettere il mio numero dal GSM-R
  en:
    - deregister the radio at journey’s end
    - signaller asks me to log off GSM-R
    - end of the run, do I log off the radio
    - deregister GSM-R
    - must I release my train number from the radio at the terminus
ope-a:7.6:
  fr:
    - la radio affiche Self-test failed
    - autotest GSM-R raté
    - le poste radio ne passe pas son test à l’allumage
    - échec du test radio de cabine, qui prévenir
    - essai automatique radio sol-train négatif
    - j’allume la radio et elle affiche échec du test
    - le poste GSM-R rate son autotest, je préviens qui
    - ma radio de cabine se met en défaut dès le démarrage
    - autotest radio raté
  de:
    - Selbsttest Cab Radio fehlgeschlagen
    - Funkgerät meldet Testfehler beim Einschalten
    - GSM-R Self-test failed
    - Zugfunk Eigenprüfung negativ melden
    - beim Einschalten zeigt das Funkgerät Selbsttest fehlgeschlagen
    - Zugfunk besteht den Test nicht, wem melden
  it:
    - autotest della radio di cabina fallito
    - GSM-R errore all’accensione
    - test radio negativo chi avviso
    - accendo la radio e dice autotest fallito
    - test radio di cabina non superato
    - la radio segnala errore nella prova iniziale, devo dirlo al regolatore
  en:
    - cab radio self-test failed
    - GSM-R fails its start-up check
    - radio test error who to tell
    - cab radio says self-test failed when I switch on
    - GSM-R start-up test fault
ope-a:7.7:
  fr:
    - la radio affiche pas de réseau en ligne
    - plus de signal GSM-R en roulant
    - message No network
    - aucune barre sur le poste radio pendant le trajet
    - perte de couverture phonie après le départ
    - en route ma radio affiche pas de réseau
    - je ne capte plus rien en GSM-R depuis quelques kilomètres
    - plus de barres sur le poste alors que je suis parti
    - absence réseau GSM-R
  de:
    - Funk zeigt kein Netz unterwegs
    - GSM-R Signal fehlt während der Fahrt
    - kein Empfang am Zugfunk
    - Meldung No network
    - unterwegs zeigt der Funk plötzlich kein Netz
    - ich habe keinen GSM-R-Empfang mehr
  it:
    - la radio indica nessuna rete in corsa
    - segnale GSM-R assente
    - senza campo dopo la partenza
    - in viaggio la radio dice nessuna rete
    - non ho più campo GSM-R
    - sono sparite le tacche della radio in piena linea, quale regola vale
  en:
    - no network on the cab radio en route
    - GSM-R signal missing
    - lost voice coverage in service
    - radio says no network mid-journey
    - the signal bars on my cab radio vanished after departure
ope-a:7.9:
  fr:
    - impossible de me désenregistrer du GSM-R
    - mon numéro de train reste bloqué dans la radio
    - échec de désinscription
    - la radio refuse de libérer le numéro fonctionnel
    - déconnexion radio ratée, qui aviser
    - je n’arrive pas à enlever mon numéro de train de la radio
    - le poste refuse de me désinscrire au terminus
    - mon ancien numéro reste collé dans le GSM-R
    - échec désenregistrement
  de:
    - Abmeldung am Funk geht nicht
    - Zugnummer bleibt im GSM-R hängen
    - Deregistrierung fehlgeschlagen
    - funktionale Nummer lässt sich nicht löschen
    - ich kriege die Zugnummer nicht aus dem Funkgerät raus
    - Abmelden am GSM-R klappt nicht
  it:
    - deregistrazione GSM-R impossibile
    - il numero treno resta nella radio
    - cancellazione del numero fallita
    - non riesco a togliere il numero dalla radio
    - deregistrazione fallita
    - a fine servizio la radio non mi lascia uscire, chi avviso
  en:
    - cannot deregister the radio
    - number stuck in GSM-R
    - log-off failed
    - the radio will not let me log off
    - deregistration failed
ope-a:7.10:
  fr:
    - message Number not available
    - la radio dit numéro indisponible
    - numéro fonctionnel inconnu, réessayer
    - deuxième refus pour numéro non disponible
    - faute de frappe dans le numéro de train GSM-R
    - je tape mon train et la radio répond numéro non disponible
    - j’ai ressaisi le bon numéro, toujours indisponible
    - le GSM-R dit que mon numéro n’est pas disponible, je réessaie
    - numéro fonctionnel indisponible
  de:
    - Funk meldet Nummer nicht verfügbar
    - funktionale Nummer unbekannt nochmals versuchen
    - Number not available auch beim zweiten Mal
    - Zugnummer am Funk vertippt
    - der Funk sagt Nummer nicht verfügbar
    - auch beim zweiten Versuch ist meine Zugnummer nicht verfügbar
  it:
    - numero funzionale non disponibile
    - la radio non riconosce il numero
    - riprovare dopo Number not available
    - la radio risponde numero non disponibile
    - riprovo e il numero resta indisponibile
    - forse ho digitato male il numero e la radio lo dà indisponibile
  en:
    - number not available on GSM-R
    - functional number unknown try again
    - mistyped train number on the radio
    - radio says number not available
    - tried again and my number is still unavailable
ope-a:7.11:
  fr:
    - mon numéro de train est déjà pris à la radio
    - message Number already used
    - un collègue est resté enregistré sous mon numéro
    - forcer le désenregistrement de l’autre
    - j’appelle le numéro en double et personne ne répond
    - numéro fonctionnel déjà attribué
    - doublon GSM-R
    - la radio me dit que mon numéro de train est déjà pris
    - le collègue d’avant a oublié de se désinscrire, je l’appelle
    - personne ne décroche sur mon numéro, puis-je forcer le désenregistrement
    - quelqu’un d’autre est enregistré sous mon train
    - numéro déjà attribué
    - le collègue a libéré mon numéro, je recommence l’inscription
    - l’autre conducteur refuse de rendre mon numéro GSM-R, qui prévenir
  de:
    - Zugnummer am Funk schon belegt
    - anderer Lokführer noch mit meiner Nummer angemeldet
    - Zwangsabmeldung wenn niemand antwortet
    - Nummer bereits vergeben anrufen
    - meine Zugnummer ist im Funk schon vergeben
    - der Kollege hat sich nicht abgemeldet und nimmt nicht ab
    - Zwangsabmeldung GSM-R
    - der Kollege hat die Nummer freigegeben, melde ich mich neu an
    - der andere weigert sich, meine Funknummer freizugeben
  it:
    - numero funzionale già in uso
    - un collega è registrato col mio numero
    - deregistrazione forzata se nessuno risponde
    - la radio dice che il mio numero è già in uso
    - nessuno risponde, posso forzare la deregistrazione
    - devo telefonare al collega che occupa il mio numero radio
  en:
    - number already allocated
    - someone else is logged on with my train number
    - forced de-registration when nobody answers
    - no answer, can I force them off
    - the other driver answers but will not give up my number
ope-a:7.12:
  fr:
    - impossible d’enregistrer mon numéro sur le GSM-R
    - l’inscription radio échoue
    - échec d’enregistrement fonctionnel, qui prévenir
    - la radio ne prend pas mon numéro de train
    - pas moyen de me loguer à la radio
    - impossible d’inscrire mon train dans la radio, ça ne passe pas
    - le GSM-R n’accepte aucun enregistrement, je préviens qui
    - je dois partir et je ne suis toujours pas enregistré au poste radio
    - échec enregistrement GSM-R
  de:
    - Funkanmeldung klappt nicht
    - funktionale Registrierung unmöglich
    - GSM-R nimmt die Zugnummer nicht an
    - Anmeldefehler Cab Radio dem Fdl melden
    - ich kann mich am Zugfunk einfach nicht anmelden
    - Registrierung der Zugnummer scheitert, wem sage ich es
  it:
    - registrazione del numero funzionale impossibile
    - la radio non accetta il numero treno
    - iscrizione GSM-R fallita
    - non riesco proprio a registrare il treno sulla radio
    - registrazione GSM-R fallita
    - ogni tentativo di accesso al GSM-R fallisce, a chi lo comunico
  en:
    - cannot register on GSM-R
    - functional registration fails
    - radio will not take my train number
    - I just cannot get the radio to register
    - GSM-R registration failure
ope-a:7.13:
  fr:
    - ligne couverte par le GSM public au lieu du GSM-R
    - panneau d’entrée en réseau mobile public
    - choisir l’opérateur indiqué au livret ligne
    - revenir sur le GSM-R en sortie de zone publique
    - GSM grand public comme radio principale
    - le GSM-R manque au retour de la zone GSM
    - la pancarte me dit de passer sur un opérateur mobile public
    - cette ligne n’a que du GSM ordinaire, je sélectionne quoi
    - je quitte la ligne en GSM public, je remets le GSM-R
    - au retour en zone GSM-R le réseau est introuvable
    - GSM public réseau principal
    - la radio passe toute seule sur le GSM public, dois-je intervenir
  de:
    - Strecke mit öffentlichem Mobilfunk als Zugfunk
    - Tafel Wechsel ins Public-GSM
    - zurück auf GSM-R am Ende des Abschnitts
    - Handynetz laut Streckenbuch wählen
    - die Tafel schickt mich ins öffentliche Handynetz
    - Strecke mit öffentlichem GSM endet, zurück auf GSM-R schalten
    - öffentliches Netz als Hauptfunk
    - am Ende der Mobilfunkstrecke ist kein GSM-R zu finden
  it:
    - linea con GSM pubblico come rete principale
    - cartello di ingresso in rete pubblica
    - tornare al GSM-R a fine tratta
    - la tavola mi dice di passare alla rete mobile pubblica
    - linea con solo GSM pubblico
    - finita la tratta in rete pubblica non trovo il GSM-R
  en:
    - public GSM as the main radio network
    - marker board for a public network
    - switch back to GSM-R at the board
    - this line uses the public mobile network, what do I select
    - board says go back to GSM-R
    - back from the public network section and GSM-R is unavailable
ope-a:7.14:
  fr:
    - GSM-R tombé, puis-je passer sur un réseau public
    - repli sur un opérateur mobile
    - roaming de secours de la radio de cabine
    - qui autorise le réseau GSM de remplacement
    - quand rebasculer sur le GSM-R après la panne
    - le GSM-R est tombé, puis-je basculer sur un réseau grand public
    - qui m’autorise à passer chez un opérateur mobile en secours
    - l’aiguilleur me dit de quitter le réseau de secours et revenir au GSM-R
    - repli GSM public
    - mon poste bascule automatiquement en secours, faut-il choisir un opérateur
  de:
    - bei GSM-R-Ausfall ins öffentliche Netz wechseln
    - Rückfallebene Mobilfunk Roaming
    - wer erlaubt das Ersatznetz
    - nach der Störung wieder GSM-R wählen
    - GSM-R ist weg, darf ich aufs normale Handynetz ausweichen
    - wann schalte ich von der Rückfallebene zurück auf GSM-R
    - mein Funkgerät wählt das Ersatznetz selbst, muss ich eingreifen
  it:
    - GSM-R caduto posso usare la rete pubblica
    - roaming di riserva della radio
    - quando tornare al GSM-R dopo il guasto
    - il GSM-R è caduto, posso usare la rete pubblica
    - rete mobile di riserva
    - chi mi autorizza a usare un operatore mobile di ripiego
  en:
    - fall back to public GSM when GSM-R drops
    - backup mobile network permission
    - return to GSM-R after an outage
    - GSM-R dropped out, can I roam onto a public network
    - fall-back to public GSM
    - signaller tells me to leave the backup network and reselect GSM-R
ope-a:9:
  fr:
    - tableau des catégories de train ETCS
    - PASS 1, 2 ou 3 quelle différence
    - insuffisance de dévers par catégorie
    - FP ou FG pour un fret
    - catégories TILT des pendulaires
    - quel label pour un marchandises au régime G
    - combien de millimètres pour FP 3
    - l’écran me propose FP ou FG, je prends quoi pour mon fret
    - je conduis un pendulaire, c’est quel TILT
    - ça correspond à quoi PASS 1, PASS 2 et PASS 3
    - quelle insuffisance de dévers pour chaque catégorie ETCS
    - catégories de train ETCS
    - quelle catégorie ETCS pour un train de voyageurs à 150 d’insuffisance
  de:
    - Liste der ETCS-Zugkategorien
    - Überhöhungsfehlbetrag bei PASS 3
    - Güterzug FP oder FG Bremsstellung
    - TILT-Stufen für Neigezüge
    - Güterzug in Stellung G, wähle ich FG oder FP
    - welcher Überhöhungsfehlbetrag gehört zu PASS und TILT
    - ETCS-Zugkategorien Tabelle
    - welche ETCS-Kategorie hat ein Reisezug in Bremsstellung P
  it:
    - elenco delle categorie treno ETCS
    - insufficienza di sopraelevazione per PASS e TILT
    - merci FP o FG
    - per il mio merci scelgo FP o FG
    - categorie ETCS e insufficienza di sopraelevazione
    - quale categoria TILT scelgo per un treno ad assetto variabile
  en:
    - ETCS train category table
    - cant deficiency for PASS 2
    - FP versus FG freight label
    - which do I pick, PASS, TILT, FP or FG
    - cant deficiency per train category
    - which ETCS label fits a goods train braked in G
