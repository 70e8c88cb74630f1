pct-9:1:
  fr:
    - dérangement pendant une manœuvre en gare, faut-il un ordre écrit
    - sur un embranchement particulier une simple quittance remplace-t-elle le protocole
    - le technicien peut-il commander le poste à ma place
    - chef-circulation sans accès à l’enclenchement, déléguer les manipulations
    - je manœuvre en gare et c’est en panne, dois-je écrire l’ordre
    - je n’arrive plus à commander mon poste, le technicien peut le faire pour moi
    - dérangement sur un embranchement, ordre écrit ou simple quittance
    - avarie en triant des wagons chez un industriel, répéter l’ordre suffit-il
    - mon pupitre est inaccessible, puis-je charger l’électricien de presser les touches
  de:
    - Störung beim Rangieren im Bahnhof, protokollpflichtig oder nur quittieren
    - braucht es auf dem Anschlussgleis einen schriftlichen Befehl
    - darf der Techniker das Stellwerk für den Fdl bedienen
    - Sicherungsanlage nicht bedienbar, Auftrag an den technischen Dienst
    - Störung beim Rangieren im Anschlussgleis, muss ich den Befehl aufschreiben
    - ich kann nichts mehr bedienen, darf der Techniker für mich schalten
    - Rangierstörung quittieren statt protokollieren
    - darf der Monteur auf meine ausdrückliche Anweisung die Tasten drücken
  it:
    - guasto in manovra su binario di raccordo, basta la quietanza
    - il tecnico può azionare l’apparato centrale al posto del capomovimento
    - guasto mentre manovro in stazione, devo scrivere l’ordine o basta ripeterlo
    - il tecnico può comandare l’impianto al posto mio
    - il banco non mi risponde, posso incaricare l’elettricista di premere i tasti
  en:
    - is a written order needed for shunting in sidings during a fault
    - can the technician work the interlocking for the signaller
    - fault while I shunt in a siding, must I write the order down
    - can the technician work the panel for me
    - my workstation is down, may the maintainer operate it on my instruction
pct-9:1.1:
  fr:
    - que dire aux voyageurs quand on est bloqué par une panne
    - annonce clientèle motif et durée du retard
    - se coordonner entre collègues sur les conséquences d’un retard
    - prévenir les passagers des risques pendant un dérangement
    - on est plantés et les gens s’énervent, je leur dis quoi
    - dois-je dire au micro pourquoi on attend et combien de temps
    - des passagers risquent quelque chose pendant la panne, faut-il les prévenir
    - annonce retard clientèle
    - je ne sais pas quand on repart, faut-il quand même renseigner les usagers
    - qui veille à la sécurité des gens pendant une longue immobilisation
  de:
    - muss ich bei Verspätung eine Durchsage machen
    - Reisende über Grund und Dauer der Störung informieren
    - gegenseitige Absprache des Personals bei Unregelmässigkeiten
    - Fahrgäste während der Panne auf Gefahren hinweisen
    - Verständigung bei Störungen
    - wir stehen schon ewig, was sage ich den Leuten hinten
    - muss ich durchsagen, warum und wie lange es nicht weitergeht
    - mit wem spreche ich mich über die Folgen der Verspätung ab
    - Kundeninfo Störung
    - ich weiss nicht, wann es weitergeht, trotzdem die Passagiere über Lautsprecher orientieren
  it:
    - cosa annuncio ai viaggiatori se siamo fermi per un guasto
    - informare su causa e durata del ritardo
    - avvisi in caso di perturbazioni
    - siamo fermi da un pezzo, cosa dico ai passeggeri
    - devo spiegare il motivo e quanto durerà l’attesa
    - annuncio ritardo
    - non so quando si riparte, parlo comunque ai clienti dall’altoparlante
    - durante la sosta forzata devo mettere in guardia la gente dai rischi
  en:
    - what to tell passengers about a delay
    - staff keeping each other informed during disruption
    - we’re stuck and people are asking, what do I tell them
    - delay announcement
    - should I explain over the PA why we are held up
pct-9:1.2.1:
  fr:
    - qui peut confirmer que le train est complet
    - constat d’intégralité par le mécanicien ou le chef de manœuvre
    - voir la queue du convoi suffit-il pour le dire entier
    - modifier la composition sur un tronçon en dérangement
    - le poste me demande si j’ai encore tous mes wagons, je peux répondre moi-même
    - je vois passer la lanterne arrière, ça prouve que le train est entier
    - puis-je décrocher ou ajouter des wagons sur le tronçon en panne
    - qui constate l’intégralité
    - comment s’assurer que la rame n’a rien semé en route
    - ai-je le droit de changer de locomotive dans la section perturbée
  de:
    - wer darf die Vollständigkeit des Zuges feststellen
    - Fdl sieht den Zugschluss, gilt der Zug als ganz
    - Rangierleiter bestätigt, dass alle Wagen da sind
    - darf ich im gestörten Abschnitt Wagen abhängen oder beistellen
    - Vollständigkeit einer Fahrt feststellen
    - der Fdl fragt, ob ich noch alle Wagen dran habe
    - ich sehe das Schlusslicht vorbeifahren, gilt der Zug als komplett
    - darf ich im gestörten Abschnitt Wagen abhängen
    - wer stellt Vollständigkeit fest
    - ist ein Lokwechsel innerhalb des gestörten Abschnitts erlaubt
  it:
    - chi accerta la completezza del treno
    - cambiare composizione nella tratta perturbata
    - accertamento della completezza di una corsa
    - mi chiedono se ho ancora tutti i carri, posso confermarlo io
    - vedo passare la coda, il treno è intero
    - accertare completezza
    - il capomanovra può attestare che al suo convoglio non manca nulla
    - posso sganciare vagoni o cambiare locomotiva dentro la sezione perturbata
  en:
    - who can confirm the train is complete
    - train integrity check by tail signal
    - signaller asks whether I still have all my wagons
    - who confirms train complete
    - may the shunter vouch that nothing was left behind by his move
pct-9:1.2.2:
  fr:
    - aller voir sur le terrain si l’élément est libre
    - quels appareils peuvent faire l’objet d’un contrôle sur place
    - jusqu’où inspecter les branches d’une aiguille occupée
    - quelles indications donner à l’agent envoyé vérifier le circuit de voie
    - on m’envoie voir à pied si l’aiguille est libre, jusqu’où je regarde
    - j’envoie un collègue vérifier dehors, comment être sûr qu’il regarde au bon endroit
    - quels éléments peut-on contrôler sur place
    - contrôle local branches aiguille
    - faut-il faire répéter à l’agent l’emplacement de l’appareil à inspecter
    - suffit-il de regarder le côté droit de l’aiguille ou aussi la déviation
  de:
    - wie läuft eine örtliche Kontrolle ab
    - draussen nachschauen, ob Weiche oder Bahnübergang frei ist
    - alle Weichenstränge bis zum Ende der Gleisfreimeldung abschreiten
    - welche Standortangaben gibt der Fdl dem Kontrollierenden
    - ich soll draussen nachschauen, ob die Weiche frei ist, wie weit
    - ich schicke jemanden raus, welche Angaben zum Standort braucht er
    - welche Elemente lassen sich vor Ort prüfen
    - örtliche Kontrolle
    - muss der Kollege beim Augenschein die Lage des Elements quittieren
  it:
    - controllo sul posto di scambio o passaggio a livello
    - fin dove verificare che i rami dello scambio siano liberi
    - mi mandano a vedere se lo scambio è libero, fin dove guardo
    - che indicazioni do al collega che va a verificare fuori
    - controllo sul posto
    - nel sopralluogo guardo solo il ramo diritto o anche quello deviato
  en:
    - on-site check that the failed element is clear
    - how far to inspect each leg of the points
    - I’m sent out to see whether the points are clear, how far
    - on-site check
    - which equipment can be proved unoccupied by someone walking out to look
pct-9:1.2.3:
  fr:
    - quand appeler le piquet des installations de sécurité
    - je n’arrive pas à lever le dérangement au poste
    - l’installation ne revient pas en position normale après le passage
    - alerter le dépanneur signalisation
    - j’ai tout essayé au poste et la panne reste, j’appelle qui
    - un train a passé et l’installation ne revient toujours pas
    - quand faire venir le piquet
    - le défaut persiste malgré mes manipulations, faut-il mobiliser la maintenance
  de:
    - wann muss der Fdl den Pikett aufbieten
    - Stellwerkstörung lässt sich nicht selber beheben
    - Anlage geht trotz Befahren nicht in Grundstellung
    - Störungsdienst rufen
    - Aufbieten des technischen Dienstes
    - ich kriege die Störung nicht weg, wen biete ich auf
    - auch nach dem Befahren geht die Anlage nicht in Grundstellung
    - Pikett aufbieten
    - Fehler bleibt trotz aller Versuche bestehen, muss der Monteur ausrücken
  it:
    - quando chiamare il servizio tecnico
    - l’impianto non torna in posizione normale dopo il transito
    - intervento del servizio tecnico
    - non riesco a togliere il guasto, chi faccio venire
    - chiamare il picchetto tecnico
    - l’anomalia persiste nonostante i tentativi, devo far uscire la manutenzione
  en:
    - when must the signaller call out the technicians
    - fault will not clear even after a train passed
    - I can’t clear the fault from the box, who do I call out
    - equipment refuses to normalise, is it time to send for maintenance
pct-9:2.1.1:
  fr:
    - le signal ne veut pas s’ouvrir, panne ou oubli de ma part
    - première chose à vérifier quand l’itinéraire ne s’établit pas
    - à partir de quand parle-t-on de dérangement au poste
    - quels éléments composent une installation de sécurité
    - j’ai tracé mais mon signal ne s’ouvre pas, j’ai oublié quelque chose
    - le poste refuse ma commande, vraie panne ou erreur de ma part
    - quels appareils comptent comme éléments de sécurité
    - signal refuse de s’ouvrir côté poste
    - rien ne réagit quand je commande, un autre mouvement empêche peut-être l’ouverture
    - faut-il exclure une fausse manipulation avant de conclure à une avarie
  de:
    - Signal kommt nicht auf Fahrt, Fehlbedienung oder Störung
    - erste Abklärungen, wenn die Fahrstrasse nicht einläuft
    - Bedienung vergessen oder betrieblicher Hinderungsgrund
    - zählen Block und Fahrstrassenverschluss zu den Elementen der Sicherungsanlage
    - Kernprozess Störungen, erste Abklärungen
    - ich stelle ein, aber das Signal kommt nicht, habe ich etwas vergessen
    - das Stellwerk nimmt meine Bedienung nicht, ist das schon eine Störung
    - was zählt zu den Elementen der Sicherungsanlage
    - erste Abklärungen Kernprozess
    - Stellbefehl wird abgewiesen, muss ich erst einen eigenen Fehler ausschliessen
  it:
    - il segnale non va a via libera, errore mio o guasto
    - primi accertamenti all’apparato centrale
    - processo chiave perturbazioni, primi accertamenti
    - ho comandato il percorso ma il segnale non si apre
    - è un guasto vero o ho dimenticato un comando
    - primi accertamenti
    - l’itinerario viene rifiutato, forse lo impedisce un motivo d’esercizio
    - blocco, scambi e barriere fanno parte dell’impianto di sicurezza
  en:
    - signal will not clear, what does the signaller check first
    - which items count as interlocking elements
    - I set the route but the signal won’t clear
    - real failure or did I miss something
    - route request rejected, should I rule out operator error before declaring a fault
pct-9:2.1.2:
  fr:
    - panne confirmée au poste, faut-il bloquer l’élément
    - protéger l’appareil défectueux
    - poser une protection sur le signal ou l’aiguille en dérangement
    - c’est bien une panne au poste, je bloque d’abord l’élément
    - j’ai trouvé ce qui déconne dans l’enclenchement, dois-je le protéger
    - protection élément défectueux
    - une fois l’avarie avérée, faut-il condamner l’organe fautif au pupitre
  de:
    - gestörtes Element sichern
    - Störung bestätigt, muss ich im Stellwerk eine Sperre setzen
    - defektes Anlageteil nach der ersten Abklärung schützen
    - gestörtes Element der Sicherungsanlage sichern
    - es ist wirklich defekt, muss ich im Stellwerk zuerst eine Sperre setzen
    - Störung bestätigt, was mache ich mit dem kaputten Element
    - der Defekt steht fest, wie verhindere ich die Benützung dieses Anlageteils
  it:
    - assicurare l’elemento perturbato
    - guasto confermato, devo mettere un blocco
    - assicuramento dell’elemento perturbato
    - il guasto è confermato, devo bloccare subito quell’elemento
    - assicurare elemento perturbato
    - accertata l’avaria, va protetto il componente difettoso sull’apparato
  en:
    - protect the failed element
    - fault confirmed, apply a reminder or block
    - fault confirmed, do I put a block on the failed equipment
    - what is the next step once interlocking equipment is known to be defective
pct-9:2.1.3:
  fr:
    - la voie reste rouge à l’écran alors qu’elle est vide
    - remise à zéro du compteur d’essieux après contrôle sur place
    - occupation intempestive ELV, commande de secours
    - le reset a réussi, puis-je enlever les protections
    - mon écran montre la voie occupée mais il n’y a rien dessus
    - le collègue a vu que c’est vide, je peux réinitialiser le compteur d’essieux
    - l’occupation fantôme a disparu après le reset, j’enlève mes protections
    - remise à zéro ELV
    - la section s’allume sans train, l’agent sur place confirme qu’elle est dégagée
    - les essieux ont été mal comptés, puis-je acquitter après inspection visuelle
  de:
    - Rotausleuchtung, obwohl nichts im Gleis steht
    - Achszähler nach örtlicher Kontrolle grundstellen
    - Gleisfreimeldeeinrichtung gestört, Notbedienung erlaubt
    - GFM nach Reset wieder frei, Sicherung aufheben
    - das Gleis zeigt belegt, obwohl gar nichts drauf steht
    - der Kollege hat nachgeschaut, darf ich den Achszähler jetzt grundstellen
    - Falschbelegung nach dem Reset weg, kann ich die Sicherung aufheben
    - GFM Grundstellung
    - Achszähler hat sich verzählt, Gleis ist nach Augenschein leer, zurücksetzen erlaubt
  it:
    - binario risulta occupato ma è vuoto
    - azzerare il conta-assi dopo il controllo sul posto
    - ABL perturbato
    - il binario risulta occupato ma non c’è niente sopra
    - hanno visto che è vuoto, posso azzerare il conta-assi
    - occupazione fantasma
    - dopo il ripristino la falsa occupazione è sparita, levo le protezioni
    - la sezione è rossa sullo schermo ma il collega la vede sgombra
  en:
    - track shows occupied with nothing there
    - axle counter reset after a site check
    - track shows occupied with nothing on it, can I reset
    - axle counter reset
    - ghost occupation vanished after the reset, can the protection come off
pct-9:2.1.4:
  fr:
    - que doit noter le chef-circulation avant d’envoyer un train dans la zone en panne
    - déterminer le dernier convoi passé sur l’élément
    - délimiter le tronçon en dérangement
    - vérifier que personne n’est engagé ni autorisé dans la section perturbée
    - je remplis ma checklist de panne, je note quel train a passé en dernier
    - comment je délimite la zone perturbée pour le train suivant
    - dois-je vérifier que personne n’est dedans ni autorisé à y entrer
    - protocoler dernier convoi
    - faut-il inscrire le numéro de la circulation précédente sur l’appareil défaillant
  de:
    - gestörten Abschnitt festlegen und protokollieren
    - welche Fahrt war zuletzt auf dem defekten Element
    - was prüft der Fdl vor der nächsten Fahrt durch die Störung
    - sicherstellen, dass keine andere Zustimmung in den Störungsbereich besteht
    - gestörten Abschnitt bestimmen
    - ich fülle die Checkliste aus, welcher Zug fuhr zuletzt darüber
    - von wo bis wo lege ich den gestörten Abschnitt fest
    - muss ich prüfen, ob noch jemand drin ist oder Zustimmung hat
    - letzte Fahrt protokollieren
    - muss ich Zugnummer des Vorzugs und Grenzen des Störungsbereichs aufschreiben
  it:
    - definire la tratta perturbata e l’ultima corsa
    - cosa protocolla il capomovimento prima del prossimo treno
    - definire la sezione perturbata
    - devo annotare quale treno è passato per ultimo sul guasto
    - come delimito la tratta perturbata per il prossimo treno
    - registrare ultima corsa
    - devo accertare che nella zona guasta non ci sia nessuno né un consenso già dato
  en:
    - define the faulty section and log the last movement
    - make sure nothing is in or authorised into the failed section
    - what do I log before sending the next train over the failure
    - define faulty section
    - must I record the previous train and the limits of the affected area
pct-9:2.2:
  fr:
    - à quelle allure traverser un tronçon en dérangement
    - les passages à niveau sont-ils fiables dans la section perturbée
    - marche à vue obligatoire dans la zone de la panne d’enclenchement
    - le deuxième train peut-il rouler à pleine vitesse
    - je suis le premier à traverser la zone en panne, je roule à combien
    - dans le secteur dérangé, je peux me fier aux barrières
    - je passe en deuxième, ai-je le droit de rouler normalement
    - vitesse tronçon perturbé
    - faut-il traverser prudemment tout le secteur touché par l’avarie de signalisation
  de:
    - wie schnell durch den gestörten Abschnitt
    - gelten Bahnübergänge im Störungsbereich als gestört
    - Fahrt auf Sicht wegen Stellwerkstörung
    - darf der zweite Zug wieder Streckengeschwindigkeit fahren
    - Geschwindigkeit über den gestörten Abschnitt
    - ich bin der Erste durch die Störung, wie schnell darf ich
    - kann ich im gestörten Abschnitt den Barrieren trauen
    - vor mir ist schon einer durch, darf ich normal fahren
    - Tempo gestörter Abschnitt
    - muss ich durch die ganze Störungszone auf Sichtdistanz anhalten können
  it:
    - a che velocità percorro la tratta perturbata
    - corsa a vista per guasto, i passaggi a livello funzionano
    - velocità sulla sezione perturbata
    - sono il primo a passare nella zona guasta, a quanto vado
    - nella tratta perturbata posso fidarmi delle barriere
    - velocità tratta perturbata
    - sono il secondo convoglio nella zona dell’avaria, posso tenere la velocità di linea
  en:
    - speed through a section with a signalling fault
    - treat level crossings as failed in the faulty section
    - I’m first through the failed section, how fast
    - can I trust crossings inside the faulty section
    - may the second train through the failure area run at full speed
pct-9:2.2.1:
  fr:
    - quand peut-on supprimer la marche à vue pour les trains suivants
    - conditions pour lever la MàV dès le deuxième convoi
    - le gestionnaire n’a rien prévu, puis-je quand même renoncer à la marche à vue
    - premier train sorti complet, dispenser le suivant de rouler à vue
    - le premier est sorti entier, je peux laisser filer les suivants à pleine vitesse
    - les retards s’accumulent, dois-je faire rouler tout le monde à vue
    - notre infrastructure n’a rien prévu pour lever la marche à vue
    - conditions deuxième convoi
    - sans directive du GI, tous les trains restent-ils à vue jusqu’à la réparation
  de:
    - Bedingungen für das Aufheben der Fahrt auf Sicht ab der zweiten Fahrt
    - erster Zug vollständig durch, muss der nächste noch auf Sicht
    - ISB hat keine Vorgaben zum Verzicht auf FaSi
    - was prüft der Fdl, bevor Folgezüge normal fahren
    - Aufhebung der Fahrt auf Sicht
    - der erste Zug ist komplett raus, dürfen die nächsten voll fahren
    - alles staut sich, muss wirklich jeder auf Sicht durch
    - unsere Betriebsvorschriften sagen nichts zum Aufheben der Sichtfahrt
    - Bedingungen ab zweiter Fahrt
    - wer legt fest, wann Nachfolger bei einer Störung nicht mehr schleichen müssen
  it:
    - quando si può sopprimere la corsa a vista dalla seconda corsa
    - primo treno uscito completo, il successivo va ancora a vista
    - revoca della corsa a vista
    - il primo è uscito intero, i prossimi possono andare a piena velocità
    - devo far andare tutti a vista durante il guasto
    - soppressione corsa a vista
    - il gestore non ha direttive, posso comunque esonerare i treni dalla marcia a vista
  en:
    - conditions to drop on-sight running from the second train
    - no infrastructure manager rule for lifting caution
    - first train is out complete, can the rest run at line speed
    - lifting on-sight running
    - what must I verify before exempting following trains from running at caution
pct-9:2.3.1:
  fr:
    - faut-il tracer l’itinéraire malgré le dérangement
    - établir et protéger le parcours en cas de panne
    - le signal ne s’ouvrira pas, je trace et bloque quand même le chemin
    - protéger le parcours pendant une panne
    - dois-je placer et immobiliser les aiguilles du trajet avant un passage sur ordre
  de:
    - Fahrweg trotz Störung einstellen und sichern
    - muss der Fdl bei einer Panne den Weg soweit möglich festlegen
    - Signal geht nicht, muss ich den Weg trotzdem stellen und sichern
    - Fahrweg sichern bei Störung
    - vor der Fahrt auf Befehl alle Weichen im Weg richtig legen und sperren
  it:
    - disporre e assicurare il percorso durante un guasto
    - disporre e assicurare l’itinerario
    - con il guasto devo comunque predisporre e assicurare il percorso
    - prima di far passare su ordine devo girare e bloccare gli scambi del tragitto
  en:
    - set and secure the route despite a failure
    - do I still set and secure the route during a failure
    - should the path be lined up and protected before talking a train through
pct-9:2.3.2:
  fr:
    - réinitialiser le block avant le train suivant
    - reset ELV de voie sans aller voir, avec marche à vue prescrite
    - le canton ne se libère pas, ordre d’abord ou annulation d’abord
    - block en panne, peut-on se passer de l’ordre de rouler à vue
    - le block est resté coincé, je peux le remettre à zéro pour le suivant
    - personne ne peut aller voir la voie, je réinitialise après avoir donné l’ordre
    - faut-il prescrire la marche à vue avant le reset
    - déblocage de secours
    - l’intervalle entre deux gares reste bloqué, que dicter avant de le réarmer
  de:
    - Blockstörung, wann darf ich grundstellen
    - Gleisfreimeldung zurücksetzen, nachdem Fahrt auf Sicht befohlen ist
    - Rückmeldung fehlt, Block bleibt belegt
    - Achszählergrundstellung für die nächste Fahrt ohne Sichtbefehl
    - gestörte GFM oder gestörter Block
    - der Block hängt, darf ich ihn für den nächsten Zug zurücksetzen
    - niemand kann nachschauen, darf ich die Gleisfreimeldung trotzdem grundstellen
    - zuerst Sichtfahrt befehlen oder zuerst zurücksetzen
    - Blockstörung Grundstellung
    - Streckenblock löst nicht auf, was diktiere ich vor dem Rückstellen
  it:
    - blocco guasto, quando rimetterlo in posizione normale
    - ripristino del conta-assi dopo l’ordine di corsa a vista
    - ABL o blocco perturbato
    - il blocco è rimasto inchiodato, posso ripristinarlo per il prossimo treno
    - prima ordino la corsa a vista o prima azzero
    - guasto al blocco
    - la sezione di blocco non si libera, dal secondo treno posso azzerare senza ordine
  en:
    - block failure, reset for the next train
    - reset track detection after ordering on-sight running
    - block is stuck, may I reset it for the next train
    - block failure reset
    - section will not release, must the written order come before the reset
pct-9:2.3.3:
  fr:
    - tourner une aiguille indiquée occupée
    - l’aiguille est rouge mais rien dessus, puis-je la forcer
    - commande de secours d’aiguille après vérification sur le terrain
    - contourner l’isolation d’aiguille
    - l’aiguille s’affiche occupée alors qu’elle est vide, je peux la forcer
    - je dois tourner une aiguille malgré l’isolation allumée
    - inversion de secours aiguille occupée
    - l’aiguillage croit qu’un wagon est dessus et refuse de basculer
  de:
    - Weiche trotz Belegtmeldung umstellen
    - Weichenisolierung umgehen
    - Weiche rot ausgeleuchtet, aber leer, darf ich sie umlegen
    - Notumstellung nach Kontrolle vor Ort
    - Weiche trotz angezeigter Belegung umstellen
    - die Weiche zeigt belegt, ist aber leer, darf ich sie umlegen
    - muss jemand nachschauen, bevor ich die Isolierung umgehe
    - Notumstellung belegte Weiche
    - das Stellwerk meint, es stehe ein Wagen auf der Weiche, wie umsteuern
  it:
    - girare uno scambio che risulta occupato
    - comando di soccorso dello scambio dopo verifica sul posto
    - inversione dello scambio nonostante l’occupazione
    - lo scambio risulta occupato ma è vuoto, posso girarlo lo stesso
    - comando di soccorso scambio
    - il deviatoio crede di avere un carro sopra, serve un sopralluogo prima di manovrarlo
  en:
    - move points that show occupied
    - override point track locking after checking they are clear
    - points show occupied but are clear, can I force them over
    - does someone have to look before I emergency throw a falsely occupied switch
pct-9:2.4.1:
  fr:
    - comment autoriser un train à partir quand le signal est en panne
    - moyens de donner l’assentiment lors d’un dérangement
    - choisir entre commande de secours, signal auxiliaire et ordre 1
    - assentiment en cas de panne sur une ligne sans signaux principaux
    - mon signal est en rade, par quels moyens je fais avancer le train
    - quelles possibilités pour donner l’assentiment en cas de dérangement
    - panne sur une ligne sans signaux principaux, comment j’autorise le train
    - le feu ne passe pas au vert, comment donner la permission de rouler au convoi
  de:
    - wie erteile ich einem Zug die Zustimmung bei Störung
    - Notfahrtstellung, Hilfssignal oder Befehl 1, was gibt es
    - Möglichkeiten, den Zug in den gestörten Abschnitt zu lassen
    - Störungsfall auf Strecke ohne Hauptsignale, wer regelt die Zustimmung
    - Zustimmung bei Zügen im Störungsfall
    - mein Signal streikt, welche Möglichkeiten habe ich, den Zug fahren zu lassen
    - Arten der Zustimmung bei Störung
    - Störung auf Strecke ohne Hauptsignale, wie lasse ich fahren
    - womit gebe ich die Fahrerlaubnis, wenn das Ausfahrsignal nicht grün wird
  it:
    - come dare il consenso a un treno in caso di guasto
    - segnale ausiliario, comando di soccorso oppure ordine 1
    - consenso per i treni in caso di perturbazione
    - il segnale è guasto, in quali modi posso far proseguire il treno
    - modi di consenso in caso di perturbazione
    - su una linea priva di segnali principali chi stabilisce come autorizzare in caso di avaria
  en:
    - ways to authorise a train during a signalling failure
    - options when the main signal cannot be cleared normally
    - signal has failed, what ways do I have to authorise the train
    - who defines movement authority during faults on lines with no main signals
pct-9:2.4.2:
  fr:
    - ouvrir le signal en secours, quel ordre donner avant
    - ordre 6 avant mise à voie libre forcée
    - faut-il prescrire la marche à vue si je force le signal au vert
    - ouverture de secours du signal principal
    - je vais forcer l’ouverture du signal, je dicte quoi au mécano avant
    - j’ouvre en secours, le train doit-il rouler à vue
    - ordre 6 avant ouverture forcée
    - dès le deuxième train, puis-je ouvrir en secours sans redicter l’ordre 6
  de:
    - Hauptsignal mit Notbedienung auf Fahrt stellen
    - Befehl 6 vor der Notfahrtstellung
    - Signal notmässig öffnen, muss der Lokführer auf Sicht fahren
    - Blockumgehung, welcher Befehl zuerst
    - ich stelle das Signal mit Notbedienung auf Fahrt, was diktiere ich vorher
    - kriegt der Lokführer einen Befehl, wenn ich das Grün erzwinge
    - Notfahrtstellung Befehl 6
    - darf ich ab dem zweiten Zug ohne Befehl 6 notmässig auf Fahrt stellen
  it:
    - aprire il segnale principale con comando di soccorso
    - ordine 6 prima della via libera forzata
    - via libera con operazione di soccorso
    - apro il segnale con il comando di soccorso, che ordine detto prima
    - apertura forzata ordine 6
    - se forzo il verde devo prima prescrivere la marcia a vista al macchinista
  en:
    - clearing the main signal by emergency override
    - order 6 before forcing the signal to proceed
    - I’m forcing the signal to clear, which order comes first
    - must the driver be cautioned before I override the signal to green
pct-9:2.4.3:
  fr:
    - j’ai reçu l’ordre 1, jusqu’où rouler à vue
    - passer un signal rouge avec le signal auxiliaire
    - le signal auxiliaire s’éteint avant que je l’atteigne
    - l’ordre de franchissement vaut-il aussi pour les nains fermés ou éteints
    - entrée sur voie occupée avec signal auxiliaire, avis en plus
    - prolonger la marche à vue au-delà du signal suivant ouvert
    - après avoir franchi le rouge sur ordre, à quoi m’attendre au prochain signal
    - signal auxiliaire allumé, comment dois-je rouler
    - on m’a dicté l’ordre pour passer le rouge, je roule comment et jusqu’où
    - j’ai l’ordre 1 et un nain est fermé devant moi, je passe
    - le signal auxiliaire s’est éteint juste avant que j’arrive dessus
    - le signal d’après est vert, je peux reprendre ma vitesse après l’ordre 1
    - je le fais entrer sur voie occupée au signal auxiliaire, dois-je le prévenir
    - marche à vue au-delà du signal suivant, quel ordre
    - franchir signal fermé
    - autorisé à dépasser le signal fermé, le suivant risque-t-il d’être rouge aussi
    - où se termine la marche prudente commencée au signal auxiliaire
    - les petits signaux au sol sont noirs après le signal auxiliaire, je continue
  de:
    - Hilfssignal leuchtet, wie fahre ich weiter
    - mit Befehl 1 am roten Signal vorbei, wie weit auf Sicht
    - Hilfssignal erlischt vor der Zugspitze
    - gilt Befehl 1 auch für dunkle oder Halt zeigende Zwerge
    - besetztes Gleis bei Einfahrt mit Hilfssignal extra melden
    - Sichtfahrt über das nächste offene Hauptsignal hinaus anordnen
    - nach Vorbeifahrt auf Befehl beim Folgesignal Halt erwarten
    - ich darf am Roten vorbei, wie fahre ich danach und bis wo
    - habe Befehl 1 und der Zwerg zeigt Halt, darf ich weiter
    - das Hilfssignal ist ausgegangen, bevor ich vorbei war
    - nächstes Signal ist grün, ist die Sichtfahrt nach Befehl 1 vorbei
    - mit Hilfssignal ins besetzte Gleis, muss ich das extra sagen
    - Sichtfahrt übers nächste Hauptsignal hinaus vorschreiben
    - Vorbeifahrt Halt zeigendes Signal
    - wo endet die Sichtfahrt, die am Hilfssignal begonnen hat
    - nach dem Hilfssignal sind die Zwerge erloschen, muss ich nochmals fragen
  it:
    - segnale ausiliario acceso, fin dove vado a vista
    - superare il segnale rosso con l’ordine 1, vale per i segnali nani
    - il segnale ausiliario si spegne prima che passi
    - superamento del segnale su posizione di fermata
    - mi hanno dato l’ordine per passare il rosso, come vado e fin dove
    - il segnale ausiliario si è spento prima che lo superassi
    - ho l’ordine 1 e il segnale basso è chiuso, passo
    - ordine 1 corsa a vista
    - entro su binario occupato col segnale ausiliario, serve un avviso in più
    - per prolungare la corsa a vista oltre il prossimo segnale aperto che ordine serve
    - dopo l’ordine 1 devo aspettarmi chiuso anche il segnale successivo
  en:
    - passing a red signal on order 1, how far on sight
    - auxiliary signal went out before I reached it
    - does the authority cover dwarf signals at stop
    - I’ve been authorised past the red, how do I drive now
    - auxiliary signal went dark before I reached it
    - does order 1 cover dwarf signals
    - should I expect the next signal at danger after being talked past one
    - which order extends on-sight running beyond the following clear signal
pct-9:2.4.4:
  fr:
    - le nain reste fermé pour ma manœuvre, comment passer
    - franchir un signal de manœuvre à l’arrêt en gare
    - un seul ordre vaut-il pour plusieurs allers-retours devant le nain en panne
    - autorisation verbale au chef de manœuvre pour dépasser le signal nain
    - je manœuvre et le nain ne veut pas s’ouvrir, qui me laisse passer
    - j’ai déjà eu le droit de passer ce nain fermé, ça vaut encore au retour
    - le signal de manœuvre reste bloqué, un accord par radio suffit
    - franchir nain fermé manœuvre
    - on fait plusieurs tiroirs devant un nain en rade, redemander à chaque fois
  de:
    - Zwerg geht beim Rangieren nicht auf
    - am Halt zeigenden Rangiersignal vorbeifahren
    - braucht jede Rangierfahrt einen neuen Auftrag am gestörten Zwergsignal
    - Fdl erlaubt dem Rangierleiter die Vorbeifahrt quittungspflichtig
    - Rangierbewegung am Halt zeigenden Zwergsignal vorbei
    - ich rangiere und der Zwerg geht nicht auf, wie komme ich vorbei
    - gilt die Erlaubnis am geschlossenen Zwerg auch für die nächste Bewegung
    - Rangiersignal klemmt auf Halt, reicht ein Funkspruch
    - Zwergsignalstörung Rangierfahrt
    - wir sägen hin und her am defekten Zwerg, jedes Mal neu anfragen
  it:
    - in manovra il segnale nano resta su fermata
    - serve un ordine per ogni movimento oltre il segnale di manovra chiuso
    - superare il segnale basso su fermata
    - sto manovrando e il segnale basso non si apre, come passo
    - il permesso di superarlo chiuso vale anche per il prossimo movimento
    - segnale di manovra bloccato
    - facciamo avanti e indietro davanti al nano guasto, richiedo il permesso ogni volta
  en:
    - shunting past a dwarf signal stuck at stop
    - separate permission for each shunt past a failed signal
    - I’m shunting and the dwarf won’t clear, how do I get past
    - fresh permission for each shunt move
    - is a read-back enough to shunt past a failed ground signal
pct-9:2.4.5:
  fr:
    - envoyer une manœuvre en pleine voie dans un tronçon en dérangement
    - ordre 6 pour une course de manœuvre en ligne
    - manœuvre hors gare avec block en panne, marche à vue à prescrire
    - quelle formalité avant l’assentiment à une manœuvre sur la ligne perturbée
    - j’envoie une manœuvre en ligne dans la zone en panne, quel ordre
    - ma draisine part en pleine voie pendant un dérangement, il me faut l’ordre 6
    - manœuvre pleine voie tronçon perturbé
    - quand une manœuvre en ligne est-elle dispensée de l’ordre 6 pendant une panne
  de:
    - Rangierbewegung auf die Strecke bei Störung
    - Befehl 6 für Streckenrangierfahrt
    - Rangierfahrt ausserhalb des Bahnhofs durch gestörten Abschnitt, Sichtfahrt vorschreiben
    - was braucht es vor der Zustimmung zum Rangieren auf gestörter Strecke
    - ich schicke eine Rangierfahrt auf die gestörte Strecke, welcher Befehl
    - der Traktor muss raus durch die Störung, braucht er Befehl 6
    - Rangierbewegung Strecke Störung
    - wann entfällt der Sichtbefehl für eine Rangierfahrt auf gestörter Strecke
  it:
    - movimento di manovra sulla tratta con guasto
    - ordine 6 per manovra in piena linea
    - manovra sulla tratta, sezione perturbata
    - mando una manovra sulla tratta guasta, che ordine le do
    - manovra in tratta ordine 6
    - il trattore esce di stazione in manovra col blocco guasto, va prescritta la marcia a vista
  en:
    - shunt move onto the open line during a fault
    - order 6 for line shunting through a failed section
    - sending a shunt move onto the faulty open line, which order
    - must a shunt leaving the station be cautioned through the failure
pct-9:2.4.6:
  fr:
    - dérangement sur une voie interdite, que dire au chef de la sécurité
    - train de travaux dans un tronçon en panne, marche à vue maintenue
    - ordre à protocoler au CS pour les manœuvres du chantier
    - interdit de lever la marche à vue sur voie barrée perturbée
    - il y a une panne dans la voie interdite, je dis quoi au chef de sécurité
    - nos engins de chantier traversent la zone dérangée, doivent-ils rester à vue
    - tronçon barré pour travaux et installation défaillante, l’avis au CS se fait-il par écrit
  de:
    - Störung im gesperrten Gleis, Sicherheitschef verständigen
    - Bauzug durch gestörten Abschnitt, Fahrt auf Sicht bleibt
    - protokollpflichtige Meldung an den SC vor der Zustimmung
    - Rangieren in der Sperrung bei defekter Sicherungsanlage
    - Rangierbewegung in gesperrte Gleise, gestörter Abschnitt
    - Störung im gesperrten Gleis, was sage ich dem Sicherheitschef
    - müssen unsere Baumaschinen im gestörten Abschnitt auf Sicht bleiben
    - Anlagedefekt in der Baustellensperre, muss der Sicherheitschef die Meldung mitschreiben
  it:
    - guasto su binario sbarrato, avvisare il capo della sicurezza
    - manovra di cantiere nella tratta perturbata resta a vista
    - manovra sul binario sbarrato, sezione perturbata
    - guasto sul binario sbarrato, cosa comunico al capo della sicurezza
    - i mezzi di cantiere possono rinunciare alla corsa a vista se l’impianto è guasto
  en:
    - fault within a closed track, what to tell the safety chief
    - works movements must stay on sight in the failed section
    - failure inside the possession, what do I tell the safety chief
    - can engineering vehicles drop on-sight running where the signalling has failed
pct-9:2.5:
  fr:
    - le train a quitté la zone en panne, puis-je retirer ses protections
    - lever les mesures prises pour un seul convoi
    - libération partielle du tronçon en dérangement
    - débloquer les aiguilles après le passage sur ordre
    - le train est ressorti de la zone en panne, j’enlève les blocages mis pour lui
    - il a dégagé la moitié du secteur dérangé, je peux déjà libérer ce bout
    - lever protections après passage
    - quand annuler les sécurités posées exprès pour la circulation passée sur ordre
  de:
    - Sicherungsmassnahmen nach der Fahrt aufheben
    - Zug hat den gestörten Abschnitt verlassen, Sperren entfernen
    - Teil des Störungsbereichs geräumt, darf ich entsichern
    - wann die für diesen Zug gesetzten Verschlüsse lösen
    - der Zug ist durch die Störung, darf ich seine Sperren rausnehmen
    - er hat erst einen Teil geräumt, kann ich den schon freigeben
    - Sicherungsmassnahmen nach Fahrt aufheben
    - Fahrt auf Befehl ist angekommen, wann lösche ich die eigens gesetzten Sperren
  it:
    - togliere le misure di sicurezza dopo il passaggio del treno
    - tratta perturbata liberata in parte
    - revoca delle misure di sicurezza
    - il treno ha lasciato la zona guasta, tolgo i blocchi messi per lui
    - revoca misure dopo il passaggio
    - il convoglio ha sgomberato metà della zona guasta, posso già sbloccare quel pezzo
  en:
    - remove the protection set for one train once it is through
    - train has cleared part of the faulty section
    - train has cleared the faulty stretch, can I remove its protections
    - when can reminders applied for one cautioned movement be taken off
pct-9:2.6:
  fr:
    - la panne est réparée, comment reprendre le service normal
    - clôturer un dérangement d’enclenchement
    - faut-il l’intégralité du dernier train à la fin du dérangement
    - ELV actifs en permanence, renoncer au constat de train complet
    - le technicien dit que c’est réparé, que vérifier avant de reprendre normalement
    - tout remarche, dois-je encore demander si le dernier train était entier
    - quand peut-on renoncer à l’intégralité après réparation
    - clôturer le dérangement
    - l’installation refonctionne, à quelles conditions retirer toutes les protections du tronçon
  de:
    - Störung behoben, zurück zum Normalbetrieb
    - Abschluss der Stellwerkstörung
    - Vollständigkeit der letzten Fahrt nach Störungsende nötig
    - durchgehende Gleisfreimeldung, auf Zugschlusskontrolle verzichten
    - der Techniker meldet repariert, was prüfe ich vor dem Normalbetrieb
    - alles läuft wieder, brauche ich noch die Vollständigkeit vom letzten Zug
    - Verzicht auf Vollständigkeit bei dauernd wirkender Gleisfreimeldung
    - Störung abschliessen
    - Anlage ist wieder in Ordnung, wann dürfen alle Sperren des Abschnitts weg
  it:
    - guasto riparato, come tornare all’esercizio normale
    - fine della perturbazione, completezza dell’ultimo treno
    - dicono che è riparato, cosa verifico prima di tornare alla normalità
    - serve ancora la completezza dell’ultimo treno
    - fine perturbazione
    - con annuncio di binario libero sempre attivo posso saltare la verifica della completezza
  en:
    - fault fixed, returning to normal working
    - must the last train be proved complete when the failure ends
    - fault is fixed, what do I check before normal working
    - closing out a failure
    - with continuous track detection can I skip the completeness check after repair
pct-9:3.1:
  fr:
    - plusieurs signaux rouges de suite, un seul ordre suffit-il
    - ordre 1 du premier au dernier signal
    - faut-il préciser voie de gauche ou de droite sur l’ordre de franchissement
    - série de signaux de block fermés
    - j’ai trois rouges de suite à passer, un seul papier suffit
    - je dicte un ordre pour toute une série de signaux, j’écris lesquels
    - faut-il préciser la voie de gauche sur l’ordre 1
    - ordre 1 plusieurs signaux
    - toute une enfilade de feux reste fermée en double voie, comment libeller l’autorisation
  de:
    - mehrere rote Signale hintereinander mit einem Befehl
    - erstes und letztes Signal im Befehl 1 nennen
    - Streckengleis links oder rechts beim Vorbeifahrbefehl angeben
    - ganze Reihe Blocksignale auf Halt
    - Vorbeifahrt an mehreren Halt zeigenden Signalen
    - drei Rote hintereinander, reicht mir ein einziger Zettel
    - ich diktiere für eine ganze Reihe Signale, welche trage ich ein
    - muss das Streckengleis auf dem Befehl 1 stehen
    - Befehl 1 mehrere Signale
    - auf der Doppelspur bleiben alle Signale zu, für jedes einzeln diktieren
  it:
    - più segnali rossi consecutivi con un solo ordine
    - indicare primo e ultimo segnale e binario nell’ordine 1
    - superamento di più segnali su fermata
    - ho tre rossi di fila da superare, basta un solo foglio
    - devo scrivere anche il binario di tratta nell’ordine 1
    - più segnali chiusi
    - su doppio binario restano chiusi vari segnali, ne detto uno per ciascuno
  en:
    - one order for several signals at danger
    - name first and last signal and the line on order 1
    - three reds in a row, is one form enough
    - order 1 several signals
    - consecutive signals have failed on double track, must I state which line
pct-9:3.2:
  fr:
    - le signal reste vert derrière le train
    - signal auxiliaire toujours allumé après le passage
    - pas de fermeture automatique du signal principal
    - refermer à la main un signal bloqué ouvert
    - le train a passé et mon signal est toujours au vert
    - le signal auxiliaire ne s’éteint plus derrière le train
    - signal ne retombe pas
    - le signal pour PN en dérangement reste allumé alors que le convoi est parti
  de:
    - Signal bleibt nach dem Zug grün
    - Hauptsignal fällt nicht auf Halt zurück
    - Hilfssignal brennt nach der Durchfahrt weiter
    - Signal von Hand in Grundstellung bringen
    - Hauptsignal bleibt auf Fahrt
    - der Zug ist durch und das Signal bleibt grün
    - das Hilfssignal brennt nach der Durchfahrt einfach weiter
    - Signal fällt nicht zurück
    - Signal für den gestörten Bahnübergang leuchtet nach der Zugfahrt immer noch
  it:
    - il segnale resta verde dopo il treno
    - richiudere a mano il segnale ausiliario rimasto acceso
    - segnale principale resta su via libera
    - il treno è passato e il segnale è ancora verde
    - segnale non si richiude
    - il segnale per passaggio a livello perturbato rimane acceso dopo il transito
  en:
    - signal stays green behind the train
    - signal failed to return to danger
    - train has gone by and the signal is still green
    - auxiliary signal is still lit after the train, do I replace it manually
pct-9:3.3:
  fr:
    - le signal est retombé au rouge devant moi
    - fermeture intempestive du signal principal
    - le feu s’est refermé sous mon nez et je l’ai dépassé, comment repartir
    - remise à l’arrêt prématurée, ordre écrit ou quittance
    - le signal m’est tombé au nez alors que j’arrivais
    - c’était vert et tout d’un coup c’est rouge devant moi
    - il s’est refermé et j’ai fini derrière, il me faut un ordre écrit
    - fermeture intempestive
    - on m’a repris la voie libre à quelques mètres du signal, je plante les freins
    - le feu a basculé trop tôt, dois-je appeler le poste
  de:
    - Signal fällt vor mir auf Rot
    - vorzeitiger Haltfall des Hauptsignals
    - Signal zugefallen und erst dahinter zum Stehen gekommen
    - genügt nach Signalrückfall eine quittierte Zustimmung zur Weiterfahrt
    - Hauptsignal fällt vorzeitig auf Halt
    - das Signal ist mir vor der Nase zugefallen
    - war grün und springt plötzlich auf Rot
    - nach dem Rückfall stehe ich hinter dem Signal, reicht eine mündliche Zustimmung
    - vorzeitiger Signalrückfall
    - Signal wurde mir kurz davor weggenommen, ich bin durchgerutscht, wen anrufen
  it:
    - il segnale è tornato rosso davanti a me
    - chiusura prematura, fermo oltre il segnale, come riparto
    - segnale principale in anticipo su fermata
    - il segnale mi si è chiuso in faccia
    - era verde, è diventato rosso e mi sono fermato oltre
    - chiusura anticipata segnale
    - mi hanno tolto la via libera all’ultimo momento, inchiodo e chiamo
    - segnale ricaduto troppo presto, per ripartire basta il consenso a voce
  en:
    - signal dropped back to red in front of me
    - stopped beyond a signal that reverted early
    - signal went back to red in my face
    - it dropped and I stopped beyond it, how do I restart
    - green was taken away at the last moment, is verbal authority enough afterwards
pct-9:3.4:
  fr:
    - le signal de barrage ne s’éteint pas
    - franchir un signal de barrage bloqué à l’arrêt
    - quel avis pour passer le barrage en panne
    - croix du signal de barrage toujours allumée
    - le signal de barrage reste allumé, comment je le passe
    - je n’arrive pas à effacer le barrage, je dis quoi au mécano
    - barrage bloqué à l’arrêt
    - signal de barrage figé, faut-il un ordre écrit au chef de manœuvre
  de:
    - Sperrsignal lässt sich nicht löschen
    - am gestörten Sperrsignal vorbeifahren
    - Sperrsignal bleibt auf Halt, genügt quittungspflichtige Verständigung
    - wer erlaubt die Fahrt über ein defektes Sperrsignal
    - das Sperrsignal geht nicht aus, wie komme ich vorbei
    - ich kann das Sperrsignal nicht löschen, reicht eine Verständigung
    - Sperrsignal gestört
    - Sperrsignal hängt fest, braucht der Rangierleiter etwas Schriftliches
  it:
    - il segnale di sbarramento non si spegne
    - superare un segnale di sbarramento guasto
    - segnale di sbarramento perturbato
    - il segnale di sbarramento resta acceso, come lo supero
    - sbarramento non si spegne
    - sbarramento inchiodato su fermata, al capomanovra basta un avviso con quietanza
  en:
    - blocking signal will not go out
    - passing a failed barrage signal at stop
    - the barring signal won’t go out, how do I pass it
    - does a stuck blocking signal need a written order or just read-back
pct-9:3.5:
  fr:
    - annonciateur de voie libre éteint alors que l’avancé de sortie était ouvert
    - je passe sans arrêt et la flèche d’annonce est noire
    - dois-je stopper si l’annonciateur ne s’allume pas
    - prévenir le mécanicien d’un annonciateur défectueux
    - l’avancé de sortie était ouvert mais l’annonciateur est noir, je m’arrête
    - je traverse la gare et l’annonciateur de voie libre ne s’allume pas
    - je sais que l’annonciateur est grillé, dois-je prévenir les trains
    - annonciateur obscur sans avoir été averti, dois-je craindre une sortie fermée
  de:
    - Fahrtstellungsmelder dunkel bei Durchfahrt
    - Ausfahrvorsignal zeigte Fahrt, aber der Melder leuchtet nicht
    - muss ich bei erloschenem Fahrtstellungsmelder anhalten
    - Fdl kennt den defekten Fahrtstellungsmelder, Lokführer verständigen
    - dunkler Fahrtstellungsmelder
    - Ausfahrvorsignal war offen, aber der Fahrtstellungsmelder ist dunkel
    - ich fahre durch und der Melder leuchtet nicht, muss ich anhalten
    - Fahrtstellungsmelder defekt, Lokführer verständigen
    - Fahrtstellungsmelder ohne Vorwarnung aus, muss ich mit geschlossener Ausfahrt rechnen
  it:
    - annunciatore di via libera spento in transito
    - avanzato d’uscita aperto ma indicatore buio, devo fermarmi
    - avvisatore di via libera spento
    - l’avanzato d’uscita era aperto ma l’annunciatore di via libera è spento
    - transito e l’annunciatore non si accende, mi fermo
    - so che l’annunciatore di via libera è bruciato, devo avvertire i macchinisti
  en:
    - proceed indicator dark on a non-stopping train
    - exit distant was clear but the clear-aspect indicator is unlit
    - exit distant was clear but the proceed indicator is dark
    - nobody warned me the proceed indicator is out, expect the exit at danger
pct-9:3.6:
  fr:
    - signal nain éteint sur mon itinéraire
    - une seule lampe du bas allumée au nain
    - le nain ne montre que le feu du haut, ça veut dire quoi
    - ampoule grillée au signal nain, qui m’autorise à continuer
    - image douteuse d’un nain connue du chef-circulation
    - le petit signal au sol est tout noir sur mon chemin
    - il n’y a qu’une lampe en bas qui brille sur le nain
    - seul le feu du haut est allumé au nain, ça veut dire quoi
    - je sais quel nain a une ampoule grillée, j’avertis qui
    - arrêté devant un nain éteint, qui me fait repartir
    - nain douteux
    - en train je tombe sur un nain borgne sans avoir été prévenu, je stoppe
  de:
    - Zwergsignal dunkel
    - am Zwerg brennt nur eine untere Lampe
    - nur das obere Licht am Zwergsignal, was gilt
    - zweifelhaftes Zwergsignalbild, wer gibt die Weiterfahrt frei
    - Fdl weiss von defekter Zwerglampe, Rangierleiter informieren
    - unklares Signalbild am Zwergsignal
    - das kleine Signal am Boden ist ganz dunkel
    - beim Zwerg brennt unten nur ein Licht
    - nur die obere Lampe am Zwerg leuchtet, was gilt
    - ich weiss, welcher Zwerg eine kaputte Birne hat, wem sage ich es
    - stehe vor erloschenem Zwerg, wer lässt mich weiter
    - Zwergsignal zweifelhaft
    - in meiner Zugfahrstrasse ist ein Zwerg halb ausgefallen, ohne dass ich verständigt wurde
  it:
    - segnale nano spento
    - al nano è accesa solo la luce in alto o una in basso
    - immagine del segnale basso incerta
    - il segnale piccolo a terra è tutto spento
    - sul nano è accesa una sola luce in basso
    - brilla solo la lampada in alto del segnale basso
    - fermo davanti a un nano con lampadina bruciata, chi mi autorizza a continuare
    - so quale segnale basso è difettoso, devo avvisare macchinista o capomanovra
  en:
    - dwarf signal dark or showing one light
    - only the top lamp lit on a ground signal
    - the little ground signal is completely dark
    - only one lamp lit on the dwarf
    - ground signal has a blown bulb and nobody told me, must I stop
pct-9:3.7:
  fr:
    - le bouton de demande d’arrêt ne marche plus dans la rame
    - signal d’arrêt sur demande en panne à la halte
    - faut-il desservir tous les arrêts facultatifs si le système est défectueux
    - prescrire l’arrêt aux trains quand l’appel du quai est hors service
    - les boutons de demande d’arrêt ne marchent plus dans ma rame, je m’arrête partout
    - le signal d’arrêt sur demande de la halte est en panne, je préviens les trains
    - arrêt sur demande défectueux
    - les passagers ne peuvent plus demander à descendre, dois-je desservir chaque halte
  de:
    - Halt auf Verlangen defekt
    - Haltewunschtaste im Zug geht nicht, überall anhalten
    - Bedarfshaltsignal an der Haltestelle gestört
    - Fdl ordnet Halt an, weil die Halteanforderung ausgefallen ist
    - Störung am Signal für Bedarfshalt
    - die Halteknöpfe im Zug gehen nicht, muss ich überall halten
    - das Bedarfshaltsignal an der Haltestelle ist kaputt, was ordne ich an
    - Halt auf Verlangen gestört
    - Reisende können ihren Aussteigewunsch nicht melden, jede Bedarfshaltestelle bedienen
  it:
    - pulsante di fermata a richiesta guasto
    - segnale di fermata facoltativa fuori uso
    - perturbazione al segnale per fermata facoltativa
    - i pulsanti di richiesta fermata non vanno, mi fermo dappertutto
    - segnale di fermata a richiesta guasto
    - i viaggiatori non riescono a prenotare la discesa, servo tutte le fermate facoltative
  en:
    - request stop button not working
    - request stop signal failed at the halt
    - stop request buttons are dead, do I call everywhere
    - platform request signal is broken, must every train be told to call
pct-9:3.8:
  fr:
    - signal de section de protection éteint alors qu’elle est déclenchée
    - le signal lumineux baissez panto ne s’allume pas
    - signal de changement de tension en panne, qui avertit le mécanicien
    - feu de zone commutable défectueux
    - le signal pour baisser le panto ne s’allume pas, je préviens le mécano
    - la section de protection est coupée mais son signal reste noir
    - signal de changement de tension ou de zone commutable en panne
    - l’avancé de la zone neutre est grillé, un avis quittancé suffit-il
  de:
    - Schutzstreckensignal bleibt dunkel
    - Senksignal lässt sich nicht einschalten, Lokführer verständigen
    - Lichtsignal für Systemwechsel ausgefallen
    - Signal zur umschaltbaren Fahrleitungszone gestört
    - Stromabnehmersignal oder Systemwechselsignal nicht beleuchtet
    - das Senksignal lässt sich nicht einschalten, muss ich den Lokführer anrufen
    - Schutzstrecke ist aus, aber ihr Signal bleibt dunkel
    - Lichtsignal für Spannungswechsel oder Umschaltzone defekt
    - Vorsignal der ausgeschalteten Schutzstrecke brennt nicht, genügt quittierte Meldung
  it:
    - segnale della tratta di protezione non si accende
    - segnale luminoso per pantografi o cambio tensione guasto
    - segnali per l’esercizio elettrico non illuminati
    - il segnale per abbassare il pantografo non si accende, avviso il macchinista
    - segnale della sezione di protezione spento
    - il segnale della zona commutabile resta buio, come informo i treni
  en:
    - neutral section signal will not light
    - electric traction light signal failed, tell the driver
    - neutral section signal won’t light, do I warn the driver
    - lower pantograph or voltage change signal is unlit, how are drivers advised
pct-9:4.1:
  fr:
    - aiguille entrebâillée, puis-je passer dessus
    - lame pas plaquée
    - position d’aiguille douteuse
    - la lanterne d’aiguille est à mi-course
    - la lame est entrebâillée, je peux quand même rouler dessus
    - je ne vois pas bien de quel côté l’aiguille est tournée
    - aiguille à moitié tournée
    - il reste un jour entre lame et rail, ai-je le droit de m’engager
  de:
    - Weiche klafft, darf ich drüber
    - Zunge liegt nicht an
    - zweifelhafte Weichenstellung
    - Weiche steht in Mittellage ohne Endlage
    - die Zunge klafft, darf ich trotzdem drüber
    - ich erkenne nicht, wohin die Weiche steht
    - Weiche halb umgelaufen
    - zwischen Zunge und Schiene bleibt ein Spalt, ist Befahren erlaubt
  it:
    - scambio socchiuso, posso passare
    - indicazione dubbia della posizione dello scambio
    - scambio non in posizione finale
    - l’ago è rimasto a metà, posso passarci sopra
    - non capisco da che parte è girato lo scambio
    - resta una fessura tra ago e rotaia, è vietato transitare
  en:
    - points standing half open
    - may I run over points with a doubtful indication
    - the blades are gaping, can I run over them
    - I cannot tell which way the switch is lying, may I proceed
pct-9:4.2:
  fr:
    - l’aiguille ne se verrouille pas dans l’itinéraire
    - absence de verrouillage, le signal refuse de s’ouvrir
    - empêcher une aiguille non enclenchée de tourner
    - bloquer individuellement les aiguilles au poste
    - mon aiguille ne se verrouille pas dans l’itinéraire et le signal reste fermé
    - comment empêcher une aiguille non enclenchée de tourner toute seule
    - verrouillage aiguille absent
    - l’itinéraire ne fige pas un aiguillage, comment éviter qu’il bascule sous le train
  de:
    - Weichenverschluss fehlt
    - Weiche wird in der Fahrstrasse nicht verschlossen
    - unverschlossene Weiche gegen Umstellen sichern
    - Einzelverschluss setzen, weil das Signal nicht kommt
    - Weiche mit fehlendem Verschluss
    - die Weiche wird in der Fahrstrasse nicht verschlossen, Signal bleibt zu
    - wie verhindere ich, dass die unverschlossene Weiche plötzlich umläuft
    - Fahrstrasse legt eine Weiche nicht fest, wie schütze ich sie am Stellwerk
  it:
    - lo scambio non si blocca nel percorso
    - manca la chiusura dello scambio, come assicurarlo
    - scambio con vincolo mancante
    - lo scambio non si blocca nel percorso e il segnale resta chiuso
    - manca bloccaggio scambio
    - l’itinerario non vincola un deviatoio, come evito che giri sotto il treno
  en:
    - points will not lock in the route
    - secure unlocked points against accidental movement
    - points won’t lock in the route, how do I stop them moving
    - route locking is missing on a turnout and the signal stays red
pct-9:4.3.1:
  fr:
    - l’aiguille ne tourne pas, premier geste
    - levier d’aiguille très dur
    - aiguille à fils qui force, la ramener en arrière
    - remettre l’aiguille coincée dans sa position de départ
    - le levier d’aiguille est très dur, je force ou je reviens
    - l’aiguille ne veut pas aller de l’autre côté, premier geste
    - aiguille coincée remettre en arrière
    - je dois tirer comme un fou pour amener l’aiguille à tringles au bout
  de:
    - Weiche läuft nicht um, was zuerst
    - Weichenhebel geht schwer
    - Drahtzugweiche oder Gestängeweiche klemmt
    - Weiche sofort in die Ausgangslage zurückstellen
    - Weiche nicht umstellbar
    - der Weichenhebel geht brutal streng, soll ich durchdrücken
    - die Weiche läuft nicht um, stelle ich sie gleich zurück
    - Weiche klemmt
    - Handweiche kommt nur mit viel Kraft in die Endlage, so lassen
  it:
    - lo scambio non gira, prima mossa
    - leva dello scambio dura, riportarla indietro
    - lo scambio non può essere invertito
    - la leva dello scambio è durissima, forzo o torno indietro
    - scambio incastrato prima mossa
    - il deviatoio a filo arriva in fondo solo con fatica, lo rimetto com’era
  en:
    - points will not move, put them back
    - stiff rod or wire worked points
    - points won’t go over, do I put them straight back
    - the lever takes huge effort to go home, should I reverse it
pct-9:4.3.2:
  fr:
    - pourquoi l’aiguille refuse de bouger
    - caillou ou saleté dans les lames
    - causes d’une aiguille bloquée
    - chercher l’origine d’une aiguille qui ne répond pas
    - mon aiguille ne bouge pas, ça peut venir de quoi
    - un caillou ou de la crasse peut bloquer les lames
    - causes aiguille bloquée
    - l’aiguillage ignore ma commande, est-ce le courant, un verrouillage ou une fausse occupation
  de:
    - warum lässt sich die Weiche nicht umstellen
    - Schotterstein oder Dreck zwischen Zunge und Stockschiene
    - Ursachen einer Weichenstörung
    - Fremdkörper blockiert die Weiche
    - Weiche nicht umstellbar, mögliche Ursachen
    - meine Weiche rührt sich nicht, woran kann das liegen
    - steckt vielleicht ein Stein oder Dreck zwischen den Zungen
    - Ursachen Weichenstörung
    - Weiche reagiert nicht, liegt es an Strom, Verschluss oder falscher Belegung
  it:
    - perché lo scambio non si muove
    - sasso o sporcizia tra gli aghi
    - cause che impediscono l’inversione dello scambio
    - lo scambio non si muove, da cosa può dipendere
    - il deviatoio ignora il comando, sarà corrente, vincolo o falsa occupazione
  en:
    - why are the points stuck
    - stone or dirt jamming the switch blades
    - why won’t my points move, could a stone be jamming them
    - what are the usual reasons a turnout refuses to throw
pct-9:4.3.3:
  fr:
    - quand puis-je déverrouiller une aiguille
    - aiguille restée enclenchée, la libérer
    - annuler le verrouillage alors qu’un véhicule approche
    - conditions pour débloquer l’aiguille prise dans un itinéraire
    - l’aiguille est restée enclenchée, je peux la débloquer
    - un train approche, ai-je le droit de déverrouiller l’aiguille
    - conditions déverrouillage
    - un signal est encore ouvert sur l’aiguille, puis-je la désenclencher
  de:
    - wann darf ich den Weichenverschluss aufheben
    - Weiche bleibt verschlossen
    - Weiche entriegeln, obwohl eine Zustimmung besteht
    - Verschluss lösen, wenn kein Fahrzeug naht
    - die Weiche ist noch verschlossen, darf ich sie lösen
    - es rollt etwas heran, kann ich den Verschluss trotzdem aufheben
    - Weiche entriegeln Bedingungen
    - ein Signal zeigt noch Fahrt über die Weiche, darf ich sie entsperren
  it:
    - quando posso sbloccare uno scambio
    - scambio rimasto bloccato dal percorso
    - scambio vincolato
    - lo scambio è rimasto bloccato dall’apparecchio, quando posso sbloccarlo
    - condizioni sbloccaggio scambio
    - un veicolo si avvicina o c’è ancora un consenso, posso svincolare lo scambio
  en:
    - when may locked points be released
    - unlock points with no movement approaching
    - points are still locked, when may I release them
    - can I unlock a switch while an authority over it still stands
pct-9:4.3.4:
  fr:
    - plus de courant au moteur d’aiguille
    - tourner l’aiguille à la manivelle
    - fusible ou disjoncteur d’aiguille sauté
    - éviter que l’aiguille reparte au retour de l’alimentation
    - le moteur d’aiguille n’a plus de jus, je regarde quoi
    - les plombs de l’aiguille ont sauté, je les change
    - je vais tourner l’aiguille à la main, et si le courant revient
    - manivelle aiguille
    - j’ai réarmé le disjoncteur et l’aiguille reste morte, précaution avant de mouliner
  de:
    - Weichenantrieb ohne Strom
    - Weiche von Hand kurbeln
    - Sicherung oder Schutzschalter der Weiche ausgelöst
    - Handkurbel, Weiche gegen Anlaufen bei Stromrückkehr sichern
    - Stromversorgung der Weiche unterbrochen
    - der Weichenmotor hat keinen Strom, was schaue ich an
    - die Sicherung der Weiche ist rausgeflogen
    - ich will kurbeln, was wenn der Strom wiederkommt
    - Handkurbel Weiche
    - Automat wieder eingeschaltet und die Weiche bleibt tot, was vor dem Kurbeln
  it:
    - motore dello scambio senza corrente
    - girare lo scambio con la manovella, controllare i fusibili
    - alimentazione dello scambio interrotta
    - il motore dello scambio è senza corrente, cosa guardo
    - è saltato il fusibile, posso girarlo a mano
    - manovella scambio
    - riarmato l’interruttore lo scambio resta morto, come evito che scatti al ritorno della corrente
  en:
    - no power to the point motor
    - hand cranking points after a blown fuse
    - point motor has no power, can I wind it by hand
    - points fuse blown
    - breaker reset did not help, how to stop the points moving when power returns
pct-9:4.3.5:
  fr:
    - même à la manivelle l’aiguille ne bouge pas
    - manivelle bloquée, qui décide de la suite
    - je mouline et rien ne tourne, qui décide de la suite
    - l’aiguillage résiste aussi en manuel, faut-il attendre les consignes du spécialiste
  de:
    - Weiche geht auch mit der Kurbel nicht
    - Kurbeln erfolglos, wer weiss weiter
    - selbst mit der Kurbel bewegt sich die Weiche nicht
    - Kurbeln bringt nichts, wer sagt mir wie weiter
    - Handkurbel blockiert, muss ich auf Anweisungen des Fachdienstes warten
  it:
    - lo scambio non gira nemmeno a manovella
    - nemmeno con la manovella lo scambio si muove
    - la manovella gira a vuoto, aspetto le istruzioni dei tecnici
  en:
    - points will not move even with the crank
    - even hand cranking won’t shift the points
pct-9:4.4:
  fr:
    - gare non occupée, le chef-circulation ne voit pas la position des aiguilles
    - on me demande de m’arrêter devant les aiguilles pour les vérifier
    - télécommande en panne, le mécanicien contrôle le groupe d’aiguilles
    - les trains suivants doivent-ils aussi stopper avant l’aiguille incertaine
    - que regarder sur l’aiguille après un ordre de franchissement en gare déserte
    - personne dans cette gare et le poste ne voit plus ses aiguilles, je descends regarder
    - j’ai passé le rouge et dois stopper devant l’aiguille, je vérifie quoi
    - le premier a contrôlé les aiguilles, les suivants doivent aussi s’arrêter
    - position inconnue gare non desservie
    - aiguilles vérifiées et correctes en gare télécommandée, dois-je rappeler avant de redémarrer
  de:
    - Weichenlage im unbesetzten Bahnhof unbekannt
    - Fernsteuerung ausgefallen, Lokführer muss Weichen anschauen
    - Halt vor der Weichengruppe, weil der Fdl die Stellung nicht sieht
    - müssen Folgezüge vor der geprüften Weiche nochmals halten
    - Weiche liegt richtig und ist unbeschädigt, darf ich selber weiterfahren
    - Weichenstellung nicht feststellbar
    - Bahnhof unbesetzt und der Fdl sieht die Weichenlage nicht, muss ich aussteigen
    - nach dem Befehl soll ich vor der Weichengruppe halten, worauf achte ich
    - müssen die Folgezüge auch vor den Weichen halten
    - Weichenstellung ungewiss
    - im verwaisten Bahnhof soll ich die Weichen auf Fremdkörper und Lage absuchen
  it:
    - stazione impresenziata, posizione degli scambi incerta
    - il macchinista si ferma e controlla gli scambi
    - posizione dello scambio non accertata
    - stazione deserta e il capomovimento non vede gli scambi, devo scendere a guardare
    - anche i treni dopo devono fermarsi davanti agli scambi
    - posizione scambi incerta
    - scambi controllati e in ordine nella stazione senza personale, richiamo prima di ripartire
  en:
    - signaller cannot see how the points lie at an unstaffed station
    - driver asked to stop and inspect the points
    - unstaffed station and the signaller can’t tell how the points lie
    - must following trains stop at the points too
    - unstaffed station and the signaller cannot see the lie, what do I inspect
    - do later trains also stop short of the points I checked
pct-9:4.5:
  fr:
    - l’aiguille clignote au poste, plus de contrôle de fin de course
    - à quelle vitesse prendre par la pointe une aiguille sans contrôle
    - vitesse par le talon quand la surveillance d’aiguille manque
    - faut-il réexaminer l’aiguille avant chaque passage
    - qui peut aller vérifier les lames d’une aiguille décontrôlée
    - faire inspecter l’aiguille sans contrôle par le mécanicien avant l’ordre 1
    - perte de contrôle d’aiguille et examen pas concluant
    - aiguille en bon état mais sans contrôle électrique, comment faire passer les trains
    - mon aiguille a perdu son contrôle à l’écran et rien ne s’ouvre
    - on me demande de descendre voir si la lame colle bien
    - l’aiguille sans contrôle a l’air bonne, je la prends par la pointe à combien
    - quelle vitesse par le talon sans contrôle de fin de course
    - dois-je refaire regarder l’aiguille avant chaque train
    - je ne suis pas sûr que la lame plaque, on passe quand même
    - aiguille sans surveillance
    - aiguille décontrôlée prise en talon, faut-il la revoir après chaque inversion
    - jusqu’à quand dicter un ralentissement sur l’aiguille sans détection
    - aiguille sans contrôle jugée saine, dois-je la bloquer au poste
  de:
    - Weichenüberwachung fehlt
    - Weiche blinkt im Stellwerk, keine Endlagemeldung
    - wie schnell spitz über eine Weiche ohne Überwachung
    - Geschwindigkeit von der Wurzel her bei fehlender Weichenkontrolle
    - wie oft muss die nicht überwachte Weiche vor Ort geprüft werden
    - Lokführer soll die Endlage prüfen, bevor er Befehl 1 erhält
    - Überwachung weg und Befund unklar, noch befahrbar
    - Weiche mechanisch in Ordnung, aber ohne elektrische Kontrolle befahren
    - meine Weiche meldet keine Endlage und kein Signal geht auf
    - ich soll aussteigen und schauen, ob die Zunge anliegt
    - Weiche ohne Überwachung sieht gut aus, wie schnell spitz drüber
    - wie schnell von der Wurzel her ohne Endlagemeldung
    - muss vor jedem Zug wieder jemand die Weiche anschauen
    - bin unsicher, ob die Zunge schliesst, darf man fahren
    - Weiche ohne Rückmeldung stumpf befahren, nach jedem Umstellen neu besichtigen
    - wie lange diktiere ich die Langsamfahrt über die Weiche ohne Überwachung
    - darf Zugpersonal die Weiche ohne Endlagemeldung begutachten
  it:
    - manca il controllo di fine corsa dello scambio
    - velocità su scambio senza controllo preso di punta o di calcio
    - ogni quanto riesaminare lo scambio non controllato
    - mancanza del controllo dello scambio
    - lo scambio ha perso il controllo e non si apre nessun segnale
    - mi chiedono di scendere a vedere se l’ago aderisce
    - a quanto passo di punta o di calcio senza controllo
    - va riguardato prima di ogni treno lo scambio senza controllo
    - lo scambio senza controllo è rovinato o l’esame lascia dubbi, si transita
    - fino a quando prescrivo il rallentamento sul deviatoio senza controllo elettrico
  en:
    - loss of point detection
    - speed over undetected points facing or trailing
    - must undetected points be inspected before every train
    - I’ve lost detection on a set of points
    - asked to climb down and see if the blade is tight
    - facing and trailing speed without detection
    - points have lost detection, what speed facing and what speed trailing
    - can train crew examine points that are out of correspondence
pct-9:4.6.1:
  fr:
    - a-t-on le droit de talonner une aiguille
    - aiguille talonnable, exception
    - forcer une aiguille mal placée par le talon
    - l’aiguille est contre moi, je peux la forcer avec les roues
    - a-t-on le droit de talonner
    - aiguille talonnable exception
    - pourquoi est-il défendu de pousser les lames avec les essieux
  de:
    - darf man Weichen aufschneiden
    - auffahrbare Weiche als Ausnahme
    - falsch liegende Weiche von hinten aufdrücken verboten
    - Weichenaufschneidung verboten
    - die Weiche liegt falsch, darf ich sie von hinten einfach aufdrücken
    - ist Aufschneiden erlaubt
    - aufschneidbare Weiche
    - welche Weichen darf man mit den Rädern aufdrücken
  it:
    - è permesso tallonare uno scambio
    - scambi tallonabili
    - tallonamento di scambi
    - lo scambio è contro di me, posso forzarlo con le ruote
    - è permesso tallonare
    - quali deviatoi si possono prendere di calcio in posizione sbagliata
  en:
    - is running through points allowed
    - trailable points exception
    - points are set against me, may I just push through
    - which switches may be run through when set against me
pct-9:4.6.2:
  fr:
    - je viens de talonner une aiguille
    - j’ai pris l’aiguille à l’envers, puis-je reculer
    - dans quel sens dégager une aiguille talonnée
    - talonnage d’une aiguille à crémaillère
    - mesures immédiates après avoir forcé une aiguille
    - j’ai pris une aiguille à l’envers et ça a claqué
    - je suis arrêté sur l’aiguille que j’ai forcée, j’avance ou je recule
    - on a talonné sur la crémaillère, je bouge encore
    - dégager aiguille talonnée
    - un wagon a forcé l’aiguillage, faut-il stopper les autres mouvements et avertir tout le monde
  de:
    - Weiche aufgeschnitten, was jetzt
    - über falsch gestellte Weiche gefahren, darf ich zurücksetzen
    - in welche Richtung die aufgefahrene Weiche freifahren
    - Zahnstangenweiche aufgeschnitten
    - Sofortmassnahmen nach Weichenaufschneidung
    - ich bin von hinten in die falsch stehende Weiche, es hat geknallt
    - stehe auf der aufgefahrenen Weiche, vorwärts oder zurück
    - Zahnstangenweiche aufgeschnitten, darf ich noch bewegen
    - Weiche aufgeschnitten Sofortmassnahmen
    - Rangierfahrt hat eine Weiche aufgefahren, gefährdete Fahrten stoppen und wen informieren
  it:
    - ho tallonato uno scambio
    - in che direzione liberare lo scambio tallonato, anche a cremagliera
    - ho preso lo scambio al contrario e ho sentito un colpo
    - sono fermo sullo scambio forzato, avanzo o retrocedo
    - scambio a cremagliera tallonato
    - un carro ha forzato il deviatoio, fermo gli altri movimenti e avviso tutti
  en:
    - I have just run through the points
    - which way to clear trailed points
    - I’ve just run through a set of points
    - standing on split points, forward or back
    - we split the points from behind, is it safe to set back
pct-9:4.6.3:
  fr:
    - qui inspecte une aiguille après talonnage
    - le technicien tarde, peut-on rouler sur l’aiguille talonnée
    - vitesse sur une aiguille talonnée sans dégât visible
    - essayer l’aiguille forcée dans les deux positions
    - talonnage et contrôle de fin de course toujours absent
    - le piquet n’arrive pas avant des heures, je peux faire rouler sur l’aiguille talonnée
    - j’ai regardé l’aiguille forcée des deux côtés, rien de cassé, on passe à combien
    - qui inspecte après un talonnage
    - le ralentissement sur l’aiguille talonnée doit-il être dicté par écrit
    - puis-je remettre le poste en ordre après un talonnage sans casse
  de:
    - wer prüft die aufgeschnittene Weiche
    - Fachdienst kommt lange nicht, aufgefahrene Weiche trotzdem befahren
    - wie schnell über eine aufgeschnittene Weiche ohne sichtbaren Schaden
    - Betriebspersonal kontrolliert nach Aufschneiden beide Lagen
    - nach Aufschneidung fehlt weiterhin die Überwachung
    - Kontrolle einer aufgeschnittenen Weiche
    - das Pikett kommt erst in Stunden, darf ich über die aufgeschnittene Weiche fahren lassen
    - beide Lagen angeschaut und nichts kaputt, wie schnell drüber
    - wer prüft nach dem Aufschneiden
    - darf ich nach dem Aufschneiden ohne Schaden das Stellwerk normalisieren
  it:
    - chi controlla lo scambio tallonato
    - velocità sullo scambio tallonato in attesa dei tecnici
    - il tecnico arriva tra ore, posso far passare sullo scambio tallonato
    - visto nelle due posizioni senza danni, a che velocità
    - la riduzione di velocità sullo scambio tallonato va data con ordine scritto
  en:
    - who inspects points after a run-through
    - speed over trailed points before the technicians arrive
    - technician is hours away, can trains use the run-through points, how fast
    - technician is hours away, may operating staff inspect the run-through points
pct-9:4.6.4:
  fr:
    - lame tordue après talonnage
    - tringle d’aiguille cassée, peut-on encore passer
    - doute sur l’état de l’aiguille talonnée après inspection
    - après le talonnage la tringle est tordue, on peut encore passer
    - je ne sais pas dire si l’aiguille forcée est abîmée
    - des pièces de l’aiguillage forcé sont faussées, qui dit la suite
  de:
    - Weichenzunge nach Aufschneiden verbogen
    - mechanisch beschädigte Weiche noch befahrbar
    - Kontrolle der aufgefahrenen Weiche ergibt kein klares Bild
    - nach dem Auffahren ist das Gestänge verbogen, darf noch jemand drüber
    - kann nicht sagen, ob die aufgeschnittene Weiche kaputt ist
    - an der aufgefahrenen Weiche sind Teile gebrochen, wer bestimmt das Weitere
  it:
    - scambio danneggiato dopo il tallonamento
    - ago piegato, si può ancora transitare
    - scambio danneggiato nella parte meccanica
    - dopo il tallonamento il tirante è storto, si passa ancora
    - l’ispezione del deviatoio forzato lascia dubbi, resta chiuso al transito
  en:
    - points bent after a run-through
    - inspection of trailed points inconclusive
    - rodding is bent after the run-through, can anything pass
    - stretcher bar is bent after a run-through, are the points out of use
pct-9:4.6.5:
  fr:
    - le technicien n’a rien trouvé sur l’aiguille talonnée
    - reprendre la vitesse normale après talonnage sans dommage
    - le technicien n’a rien trouvé sur l’aiguille talonnée, on reprend à pleine vitesse
    - aiguille intacte après talonnage
    - le spécialiste déclare l’aiguillage forcé en bon état, reste-t-il une restriction
  de:
    - Fachdienst findet keinen Schaden an der aufgeschnittenen Weiche
    - aufgefahrene Weiche wieder normal befahren
    - der Fachdienst hat an der aufgeschnittenen Weiche nichts gefunden, wieder volles Tempo
    - Weiche nach Aufschneiden unbeschädigt
    - Monteur gibt die aufgefahrene Weiche frei, bleibt eine Einschränkung
  it:
    - scambio tallonato senza danni, transito normale
    - il tecnico non ha trovato danni allo scambio tallonato, si torna normali
    - lo specialista dichiara integro il deviatoio forzato, resta qualche limitazione
  en:
    - technicians found no damage to the trailed points
    - technician found no damage after the run-through, back to normal
pct-9:4.7:
  fr:
    - comment caler une aiguille
    - bloquer les lames avec un coin ou une griffe
    - je dois caler une aiguille, où est-ce expliqué
    - qui fixe la façon d’immobiliser les lames
  de:
    - Weiche verkeilen
    - wer regelt das Festklemmen der Weichenzunge
    - ich muss eine Weiche verkeilen, wo steht wie
    - wer regelt das Festklemmen der Zungen
  it:
    - come immobilizzare uno scambio con un cuneo
    - incuneamento di uno scambio
    - devo incuneare uno scambio, dove è spiegato
  en:
    - clip and scotch the points
    - where are the rules for clamping and wedging points
pct-9:7.1.1:
  fr:
    - à quoi reconnaît-on un passage à niveau en panne
    - une voiture a arraché la barrière
    - le signal reste fermé à cause du PN
    - lisse cassée par un camion, avec qui convenir de la suite
    - une voiture a arraché la barrière, on s’organise comment
    - à quoi je remarque qu’un passage à niveau est en panne
    - barrière cassée par un camion
    - un automobiliste a défoncé l’installation du PN, qui se concerte
  de:
    - woran erkenne ich eine gestörte Bahnübergangsanlage
    - Auto hat die Barriere abgefahren
    - Hauptsignal bleibt wegen dem BUe auf Halt
    - Schlagbaum von aussen beschädigt, Vorgehen absprechen
    - Störung an überwachter Bahnübergangsanlage
    - ein Auto hat den Schlagbaum abgefahren, wie weiter
    - woran merke ich, dass der Bahnübergang gestört ist
    - Schranke von Lastwagen beschädigt
    - Lieferwagen hat den Schrankenantrieb gerammt, wer einigt sich über das Vorgehen
  it:
    - un’auto ha divelto la barriera
    - come si riconosce un passaggio a livello guasto
    - perturbazione al passaggio a livello sorvegliato
    - un’auto ha divelto la barriera, come ci si accorda
    - da cosa capisco che il passaggio a livello è guasto
    - un furgone ha sfondato le sbarre, con chi concordo il seguito
  en:
    - a lorry has knocked the barrier off
    - how does a level crossing fault show itself
    - how does a failed crossing show itself
    - a lorry has smashed the crossing boom, who agrees what happens next
pct-9:7.1.2:
  fr:
    - le feu de contrôle du passage à niveau ne clignote pas
    - vitesse jusqu’au dernier PN avec le signal pour passage à niveau en dérangement
    - quelle allure sur les aiguilles avec le signal de PN perturbé
    - freinage automatique déclenché à l’approche d’un passage à niveau
    - quand annoncer un feu de contrôle éteint
    - aviser les trains suivants d’un PN défaillant
    - PN couvert par un signal principal en panne, quel processus appliquer
    - le feu avant le passage à niveau ne clignote pas, je fais quoi
    - j’ai un rouge qui clignote au signal avant les barrières, je roule à combien
    - la machine m’a freiné à l’approche du passage, dois-je l’annoncer et quand
    - un mécano me signale un feu de contrôle noir, j’avertis les suivants
    - vitesse sur les aiguilles avec le signal pour PN en dérangement
    - barrières en panne couvertes par un signal principal, quel processus
    - lampe de contrôle du PN noire, puis-je appeler seulement après la dernière route
    - jusqu’où vaut la limitation donnée par le signal de PN en dérangement
  de:
    - Kontrolllicht am Bahnübergang dunkel
    - wie schnell beim Hauptsignal für gestörte Bahnübergangsanlage
    - Tempo über Weichen bei Zustimmung mit dem BUe-Störungssignal
    - Zugbeeinflussung spricht vor dem Bahnübergang an
    - bis wann dem Fdl melden, dass das Kontrolllicht nicht blinkt
    - Folgezüge über den gestörten Übergang verständigen
    - signalgedeckte Barriere gestört, gilt der Kernprozess
    - gestörte überwachte Bahnübergangsanlage, dunkles Kontrolllicht
    - das Kontrolllicht vor dem Übergang blinkt nicht
    - am Hauptsignal blinkt es rot wegen der Barriere, wie schnell darf ich
    - die Zugbeeinflussung spricht vor dem Bahnübergang an, wann melde ich das
    - ein Lokführer meldet dunkles Kontrolllicht, warne ich die Nächsten
    - Tempo über Weichen beim Signal für gestörte Bahnübergangsanlage
    - Schrankenstörung mit Hauptsignal, gilt der Kernprozess
    - Kontrolllicht aus, darf ich erst nach dem letzten Übergang anrufen
    - bis wohin gilt die Höchstgeschwindigkeit ab dem Signal für gestörten Bahnübergang
  it:
    - luce di controllo del passaggio a livello spenta
    - velocità con segnale principale per passaggio a livello perturbato
    - quando annunciare il PL guasto al capomovimento
    - la luce di controllo prima del passaggio a livello non lampeggia
    - rosso lampeggiante al segnale per le barriere guaste, a quanto vado
    - entro quando segnalo la luce di controllo spenta
    - il treno frena da solo prima del passaggio a livello, lo considero guasto
    - che velocità sugli scambi col segnale per passaggio a livello perturbato
    - mi annunciano la luce di controllo spenta, avverto i treni successivi
  en:
    - level crossing control light not flashing
    - speed limit with the signal for a failed crossing
    - train protection tripped approaching a crossing
    - the crossing’s control light isn’t flashing
    - flashing red for a failed crossing, what speed
    - when do I report a dark crossing light
    - crossing proving light is dark, by when must I report it
    - train protection tripped approaching a level crossing, treat it as failed
pct-9:7.1.3:
  fr:
    - les barrières sont restées ouvertes, comment traverser
    - faut-il siffler et rouler au pas sur un PN en panne
    - quand réaccélérer après un passage à niveau défaillant
    - passage à niveau défectueux mais gardé, quelle vitesse
    - franchir un PN sans gardien quand les feux ne marchent pas
    - les barrières sont restées en l’air et il n’y a personne, je traverse comment
    - les voitures passent encore devant moi, je siffle et j’avance au pas
    - ma loc a traversé la route, je peux déjà remettre les gaz
    - quelqu’un bloque la route au passage en panne, je dois ralentir
    - franchir PN en dérangement
    - le PN ne s’est pas fermé, dois-je marquer l’arrêt et klaxonner
    - faut-il rester au pas jusqu’à ce que toute la rame ait traversé la chaussée
  de:
    - Barrieren offen, wie fahre ich über den Übergang
    - im Schritttempo und mit Pfeifen über gestörten Bahnübergang
    - ab wann nach dem defekten BUe wieder beschleunigen
    - wie schnell, wenn der Übergang örtlich bewacht ist
    - Schranke oben und niemand sichert die Strasse
    - Befahren einer gestörten Bahnübergangsanlage
    - die Barrieren sind oben und niemand ist da, wie fahre ich drüber
    - Autos fahren noch über das Gleis, pfeifen und Schritttempo
    - die Lok ist über die Strasse, darf ich schon aufschalten
    - jemand sperrt die Strasse am defekten Übergang, muss ich bremsen
    - gestörten BUe befahren
    - Schranken schliessen nicht, muss ich vor der Strasse stoppen und hupen
  it:
    - barriere rimaste aperte, come attraverso
    - passo d’uomo e fischio al passaggio a livello guasto
    - velocità se il passaggio è sorvegliato sul posto
    - percorrere un passaggio a livello perturbato
    - le sbarre sono rimaste su e non c’è nessuno, come attraverso
    - la loc ha passato la strada, posso già accelerare
    - passaggio guasto ma sorvegliato, devo rallentare
    - le barriere non scendono e passano le auto, devo fermarmi e suonare
    - resto a passo d’uomo finché tutto il treno ha attraversato
  en:
    - barriers are up, how do I cross
    - walking pace and horn at a failed crossing
    - speed when an attendant guards the crossing
    - barriers are up and nobody’s there, how do I cross
    - front is over the failed crossing, can I speed up
    - gates did not come down, do I crawl across sounding the horn
pct-9:7.1.4:
  fr:
    - prévenir le garde-barrière avant chaque train
    - attendre la confirmation que la route est barrée avant l’assentiment
    - dire au mécanicien que le PN en panne est gardienné
    - avis de gardiennage nécessaire si le train roule déjà à vue
    - j’ai un gardien au passage en panne, je l’appelle avant chaque train
    - dois-je attendre qu’il me confirme que les voitures sont arrêtées
    - faut-il dire au mécano que la route est gardée
    - PN gardienné avis
    - un agent arrête les autos au PN défectueux, quel échange avant d’expédier le train
  de:
    - Bewachungsposten am Bahnübergang über die Abfahrt informieren
    - Bestätigung, dass der Strassenverkehr angehalten ist
    - Lokführer verständigen, dass der gestörte Übergang bewacht wird
    - entfällt die Meldung der Bewachung bei Fahrt auf Sicht
    - Verständigung bei örtlicher Bewachung
    - ich habe einen Posten am defekten Übergang, rufe ich ihn vor jedem Zug an
    - muss er mir bestätigen, dass die Autos stehen
    - sage ich dem Lokführer, dass die Strasse bewacht ist
    - örtliche Bewachung Verständigung
    - jemand hält am defekten Übergang den Verkehr auf, welche Absprache vor dem Ablassen
  it:
    - avvisare il guardiano del passaggio a livello prima del treno
    - conferma che il traffico stradale è fermo
    - passaggio a livello, sorveglianza sul posto
    - ho un guardiano al passaggio guasto, lo chiamo prima di ogni treno
    - deve confermarmi che le auto sono ferme
    - se il treno va già a vista devo dirgli che il passaggio è presidiato
  en:
    - warn the crossing attendant before sending a train
    - confirmation that road traffic is stopped
    - I have an attendant at the failed crossing, who do I call first
    - must the crossing attendant confirm road traffic is stopped before I authorise
pct-9:7.1.5:
  fr:
    - les barrières ne remontent pas après le train
    - ouvrir un passage à niveau en secours
    - les feux clignotants du PN ne s’arrêtent plus
    - voitures bloquées devant des barrières fermées, quand puis-je lever
    - le train est loin et les barrières restent en bas, je peux les lever
    - les automobilistes klaxonnent, les feux clignotent toujours sans train
    - ouverture de secours barrières
    - le signal couvrant le PN ne se referme pas en secours, puis-je relever les barrières
    - un bouchon se forme au passage fermé, que vérifier avant de le rouvrir
  de:
    - Barriere bleibt nach dem Zug unten
    - Notöffnung der Schranken, welche Bedingungen
    - Blinklichtanlage schaltet nicht aus
    - Autos stauen sich, Bahnübergang von Hand ausschalten
    - Ausschalten der überwachten Bahnübergangsanlage
    - der Zug ist längst weg und die Schranken bleiben unten, darf ich öffnen
    - die Autofahrer hupen, das Blinklicht schaltet nicht ab
    - Notöffnung Barriere
    - Deckungssignal lässt sich nicht notmässig auf Halt stellen, Schranken trotzdem heben
  it:
    - le barriere non si rialzano
    - apertura di soccorso del passaggio a livello
    - disinserimento del passaggio a livello sorvegliato
    - il treno è passato e le sbarre restano giù, posso alzarle
    - apertura di soccorso barriere
    - i lampeggianti non si spengono e si forma la colonna, cosa verifico prima di disinserirli
  en:
    - barriers stay down after the train
    - when may I open the crossing by emergency control
    - train’s long gone and barriers are still down, may I raise them
    - barriers are stuck down with cars queuing, when may I raise them
pct-9:7.2.1:
  fr:
    - les feux du carrefour ne donnent pas le passage au train
    - demander manuellement l’ouverture du signal routier ferroviaire
    - comment se manifeste une panne de régulation du trafic
    - mettre hors service les feux bloqués en zone de chemin de fer routier
    - mon train roule sur la route et le feu du carrefour ne s’ouvre pas
    - je peux demander le passage à la main au signal routier bloqué
    - comment se voit une panne de régulation du trafic
  de:
    - Verkehrsregelungsanlage gestört, was zeigt das Signal
    - Ampel gibt dem Zug keine Fahrt
    - Strassenbahnsignal von Hand anfordern im Eisenbahnbetrieb
    - Lichtsignalanlage ausser Betrieb nehmen
    - Störung an der Verkehrsregelungsanlage
    - mein Zug steht an der Strassenkreuzung und die Ampel gibt nicht frei
    - kann ich mich am Strassenbahnsignal von Hand anmelden
    - Verkehrsregelungsanlage gestört erkennen
  it:
    - il semaforo non dà via libera al treno
    - richiesta manuale all’impianto di regolazione del traffico
    - impianto di regolazione del traffico perturbato
    - il mio treno è all’incrocio stradale e il semaforo non apre, lo richiedo a mano
  en:
    - road traffic lights will not give the train a proceed
    - manual request at a failed street-running signal
    - my train’s at a street junction and the lights won’t change, manual request
pct-9:7.2.2:
  fr:
    - traverser en train un carrefour aux feux hors service
    - feu ferroviaire sur route bloqué à l’arrêt, comment passer
    - feux routiers en panne, rouler comme sur un PN en dérangement
    - quelles règles au croisement quand la régulation du trafic est coupée
    - les feux du carrefour sont hors service, je traverse comment avec mon train
    - le signal routier reste fermé, je le traite en PN dérangé
  de:
    - mit dem Zug über die Kreuzung bei ausgefallener Ampel
    - Strassenbahnsignal bleibt auf Halt, wie am gestörten Bahnübergang fahren
    - Signal zeigt ausser Betrieb im Strassenbahnbereich
    - defekte Verkehrsregelungsanlage befahren
    - die Ampelanlage ist ausser Betrieb, wie fahre ich mit dem Zug über die Kreuzung
    - Strassenbahnsignal bleibt auf Halt, gilt das wie ein gestörter Übergang
  it:
    - attraversare in treno l’incrocio con semaforo fuori servizio
    - segnale per tranvie fisso su fermata in esercizio ferroviario
    - circolazione su impianti di regolazione fuori esercizio
    - semafori fuori servizio, come attraverso l’incrocio con il treno
    - segnale stradale resta chiuso, passo come a un passaggio guasto
  en:
    - taking a train over a junction with the lights out of service
    - street-running signal stuck at stop, how to pass
    - traffic lights are out, how do I take my train across
pct-9:7.2.3:
  fr:
    - signal de tram lié au poste, faut-il un ordre écrit
    - franchir un feu de type tram enclenché avec l’appareil d’enclenchement
    - signal routier dépendant de l’enclenchement hors service
    - ce signal routier dépend du poste et reste fermé, il me faut un ordre écrit
    - signal routier enclenché hors service
  de:
    - stellwerkabhängiges Strassenbahnsignal zeigt Halt
    - braucht es einen Befehl am Tramsignal mit Stellwerkabhängigkeit
    - ins Stellwerk eingebundenes Punktsignal ausser Betrieb
    - Strassenbahnsignal in Abhängigkeit mit dem Stellwerk
    - das Strassenbahnsignal hängt am Stellwerk und bleibt zu, brauche ich einen Befehl
    - stellwerkabhängiges Strassenbahnsignal ausser Betrieb
  it:
    - segnale tranviario dipendente dall’apparato centrale, serve un ordine
    - superare il segnale stradale collegato alla cabina
    - segnali per tranvia dipendenti dall’apparecchio centrale
    - il segnale tranviario dipende dall’apparecchio centrale ed è chiuso, serve un ordine scritto
  en:
    - interlocked tramway signal at stop or out of service
    - written order for a street signal tied to the interlocking
    - street signal tied to the interlocking is stuck, do I need a written order
pct-9:8.1:
  fr:
    - on me signale un rail cassé, que dois-je demander
    - voie déformée par la chaleur annoncée au chef-circulation
    - ballast emporté par l’eau, localiser le dégât
    - secousse ressentie en ligne, lieu et nature du défaut
    - un mécano m’appelle pour un rail cassé, je lui demande quoi
    - on me signale une voie déformée ou du ballast emporté, quelles infos prendre
    - annonce défaut de voie
    - on m’annonce un rail fendu
    - un mécanicien signale une voie gondolée
    - ballast emporté annoncé, que demander
    - trou sous les traverses signalé
    - où est la rupture de rail
    - un conducteur a senti un coup de raquette, quelles précisions lui réclamer
  de:
    - Schienenbruch gemeldet, was muss der Fdl erfragen
    - Gleisverwerfung bei Hitze
    - Unterspülung, Ort und Art des Schadens klären
    - Lokführer meldet einen Schlag im Gleis
    - Unregelmässigkeit an der Fahrbahn, Gleisverwerfung
    - ein Lokführer meldet mir einen Schienenbruch, was frage ich ihn
    - Gleis verworfen oder unterspült gemeldet, welche Angaben brauche ich
    - Meldung Fahrbahnschaden
    - Schienenbruch wird mir gemeldet
    - Lokführer meldet Gleisverwerfung
    - Unterspülung gemeldet, was fragen
    - wo genau ist der Gleisschaden
    - Lokführer spürte starkes Schlingern im Gleis, Kilometer und Schadensbild erfragen
  it:
    - segnalata una rotaia rotta, cosa chiedere
    - binario deformato o scalzato, luogo e tipo del danno
    - irregolarità al binario, slineamento
    - un macchinista mi segnala una rotaia rotta, cosa gli chiedo
    - binario deformato o eroso, quali dati raccolgo
    - mi annunciano una rotaia rotta
    - segnalato binario deformato
    - massicciata erosa, cosa chiedere
    - un macchinista ha sentito un sobbalzo sul binario, chiedo chilometro e tipo di difetto
  en:
    - broken rail reported, what to find out
    - track buckle or washout report
    - driver reports a broken or buckled rail, what do I ask
    - driver reports a cracked rail
    - buckled track reported
    - washout reported, what to ask
    - driver reports a rough ride or buckled rail, what details do I take
pct-9:8.1.1:
  fr:
    - mesures du chef-circulation après annonce d’un défaut de voie
    - faut-il interdire le tronçon pour une rupture de rail
    - dévier les trains pour éviter la voie abîmée
    - on ne sait pas si la voie est praticable, laisser passer ou non
    - on m’annonce un gros choc dans la voie, je ferme ou je laisse rouler
    - je n’ai pas d’autre voie que celle qui est abîmée
    - je ne sais pas si le rail est encore praticable, j’avertis qui
    - rail fissuré, je barre la voie
    - voie affaissée, peut-on encore passer
    - traverses dans le vide, protéger le tronçon
    - il manque un bout de rail
    - voie déformée par la chaleur
    - le ballast est parti
    - défaut de rail annoncé, dois-je détourner le trafic et mobiliser le service de la voie
  de:
    - Massnahmen des Fdl bei Gleisschaden
    - Strecke wegen Schienenbruch sperren
    - schadhafte Fahrbahn umfahren und Fachdienst aufbieten
    - unklar, ob das Gleis noch befahrbar ist
    - Massnahmen bei Unregelmässigkeit an der Fahrbahn
    - mir wird ein harter Schlag im Gleis gemeldet, sperren oder fahren lassen
    - ich habe kein anderes Gleis als das beschädigte
    - unklar, ob die Schiene noch befahrbar ist, wen biete ich auf
    - Schiene gerissen, Gleis sperren
    - Gleis abgesackt, noch befahrbar
    - Schotter weggeschwemmt
    - Schwellen hängen in der Luft
    - Gleis von der Hitze verbogen
    - Gleislagefehler gemeldet, Züge übers Nachbargleis leiten und Bahndienst rufen
  it:
    - misure del capomovimento per un danno al binario
    - sbarrare la tratta se non è più percorribile
    - provvedimenti per irregolarità al binario
    - mi segnalano un forte colpo sul binario, chiudo o lascio circolare
    - non so se la rotaia è ancora percorribile
    - rotaia incrinata, sbarrare il binario
    - binario ceduto, si passa ancora
    - massicciata portata via
    - rotaia difettosa, devio i treni sull’altro binario e chiamo la manutenzione
  en:
    - signaller actions after a track defect report
    - close the line or keep running over damaged track
    - bad bump reported on the track, do I close the line
    - cracked rail, close the line
    - track has sunk, still passable
    - ballast washed away
    - track defect reported and no diversion available, block the line or keep running
pct-9:8.1.2:
  fr:
    - à quelle vitesse le premier train passe sur un défaut de voie présumé
    - reconnaissance de la voie après un choc signalé
    - le mécanicien n’a rien vu, quelle limite pour les suivants
    - le conducteur confirme le rail cassé
    - jusqu’à quand maintenir le ralentissement sur la voie suspecte
    - j’envoie le prochain train regarder le rail suspect, à quelle vitesse
    - il n’a vu aucun défaut de voie, les suivants roulent à combien
    - le deuxième mécano confirme que le rail est cassé
    - jusqu’à quand ralentir après une secousse signalée
    - défaut de voie suspecté et pas encore de panneaux de ralentissement, que faire en plus
  de:
    - wie schnell fährt der erste Zug über die vermutete Schadstelle im Gleis
    - Erkundungsfahrt nach gemeldetem Schlag
    - nichts festgestellt, welches Tempo für die nächsten Züge
    - Lokführer bestätigt den Schienenbruch
    - wie lange gilt die Einschränkung bis der Fahrbahndienst kommt
    - der nächste Zug soll die verdächtige Schiene anschauen, wie langsam
    - er hat am Gleis nichts bemerkt, wie schnell dürfen die Folgenden
    - der zweite Lokführer bestätigt den Gleisschaden
    - wie lange gilt das Tempolimit nach gemeldetem Schlag
    - vermuteter Gleisschaden und noch keine Langsamfahrsignale aufgestellt, was gilt zusätzlich
  it:
    - velocità del primo treno sul presunto difetto del binario
    - nessun danno visto, limite per i treni seguenti
    - mando il prossimo treno a guardare la rotaia sospetta, a che velocità
    - non ha visto niente sul binario, a quanto vanno gli altri
    - il macchinista in ricognizione conferma la rotaia rotta, sbarro il binario
    - fino a quando vale il rallentamento sul punto sospetto del binario
  en:
    - speed for the first train over a suspected rail defect
    - driver found nothing after a rough ride report
    - next train is to examine the suspect rail, what speed
    - he found nothing wrong with the track, now what
    - asked to examine the line for a bump, how slowly do I go
pct-9:9.1:
  fr:
    - on m’annonce un fil de contact qui pend, quelles questions poser
    - bras de retenue défectueux signalé
    - localiser une avarie de caténaire
    - lieu et nature du dégât à la ligne aérienne
    - on m’appelle pour un fil qui pendouille, je demande quoi
    - un mécano signale un bras de caténaire cassé, quelles infos noter
    - on m’annonce un fil qui pend
    - caténaire abîmée signalée, que demander
    - bras de retenue cassé annoncé
    - un riverain téléphone pour un câble décroché au-dessus des rails, que lui demander
  de:
    - Fahrleitungsschaden gemeldet, was klärt der Fdl ab
    - Meldung über herunterhängenden Fahrdraht
    - Spurhalter defekt
    - Ort und Art der Oberleitungsstörung
    - Unregelmässigkeit an der Fahrleitung, Spurhalter
    - jemand meldet mir einen herunterhängenden Draht, was muss ich erfragen
    - Meldung defekter Spurhalter, welche Angaben
    - hängender Fahrdraht wird mir gemeldet
    - Fahrleitungsschaden gemeldet, was fragen
    - defekter Spurhalter gemeldet
    - Anwohner ruft wegen losem Kabel über dem Gleis an, was kläre ich
  it:
    - segnalato un filo di contatto pendente
    - dove e quale danno alla catenaria
    - irregolarità alla linea di contatto
    - mi segnalano un filo che penzola, cosa devo chiedere
    - mi annunciano un filo penzolante
    - segnalato danno alla catenaria
    - un passante telefona per un braccio della catenaria rotto, che dati raccolgo
  en:
    - report of hanging contact wire, what to establish
    - locating overhead line damage
    - someone reports a dangling wire, what details do I take
    - hanging wire reported to me
    - driver reports damaged catenary
    - someone phones about a dangling overhead wire, what must I find out
pct-9:9.1.1:
  fr:
    - je vois la caténaire arrachée devant moi
    - baisser le panto d’urgence
    - un câble est tombé sur le train, les voyageurs peuvent-ils descendre
    - puis-je repartir après avoir accroché la ligne de contact
    - quand évacuer sous un fil à terre
    - que fait le chef-circulation en cas de caténaire endommagée
    - interdire le tronçon pour avarie de ligne aérienne
    - je vois le fil qui pend devant moi, premier réflexe
    - j’ai arraché la caténaire, je peux encore repartir
    - le câble est tombé sur la rame et les gens veulent descendre
    - un mécano m’annonce la caténaire abîmée, je barre la voie
    - quand évacuer avec un fil par terre
    - caténaire arrachée
    - le fil pend devant moi
    - la caténaire est par terre
    - j’ai arraché la caténaire
    - câble tombé sur le train
    - fil électrique sur le toit
    - la ligne de contact a cassé
    - le fil balance très fort
    - panto pris dans les fils
    - un câble traîne sur le ballast
    - branche a arraché le fil
    - arbre tombé sur la caténaire
    - mât de caténaire plié
    - un bras pendouille sous la caténaire
    - le fil a fouetté mon pare-brise
    - câble rompu qui fait des étincelles
    - fil à terre, voyageurs veulent descendre
    - caténaire trop basse devant
    - fil arraché, on peut évacuer
    - isolateur cassé qui pend
    - on a tout arraché là-haut
    - caténaire douteuse et pas de détour possible, quand puis-je encore y envoyer un convoi
    - comment garder les gens à bord tant que le fil arraché n’est pas sécurisé
  de:
    - Fahrleitung hängt vor mir herunter
    - Bügel sofort senken bei Oberleitungsschaden
    - Draht liegt auf dem Zug, dürfen Reisende aussteigen
    - Weiterfahrt, wenn der Stromabnehmer heil geblieben ist
    - wann evakuieren bei gerissenem Fahrdraht
    - Massnahmen des Fdl bei beschädigter Fahrleitung
    - Abschnitt wegen Fahrleitungsriss sperren
    - Massnahmen bei Schäden an der Fahrleitung
    - vor mir hängt der Draht herunter, Bügel sofort runter
    - ich habe die Fahrleitung heruntergerissen, darf ich noch weiter
    - das Kabel liegt auf dem Zug und die Leute wollen raus
    - mir wird ein Fahrleitungsschaden gemeldet, muss ich sperren
    - wann evakuieren bei Draht am Boden
    - Fahrleitungsriss Sofortmassnahmen
    - Fahrdraht hängt herunter
    - Fahrleitung liegt am Boden
    - habe die Fahrleitung heruntergerissen
    - Kabel auf den Zug gefallen
    - Draht liegt auf dem Dach
    - Oberleitung gerissen
    - Fahrdraht schwingt wild
    - Bügel im Draht verheddert
    - Baum in die Fahrleitung gestürzt
    - Fahrleitungsmast geknickt
    - Ausleger baumelt herab
    - Draht schlug gegen die Frontscheibe
    - gerissenes Stromkabel funkt
    - Leitung unten, Reisende wollen aussteigen
    - Fahrleitung hängt durch
    - Isolator gebrochen, hängt runter
    - Fahrleitung zweifelhaft und keine Umleitung, wann darf noch ein Zug hinein
  it:
    - catenaria strappata davanti al treno
    - filo caduto sul convoglio, i passeggeri possono scendere
    - abbassare subito i pantografi per danno alla linea
    - provvedimenti per danni alla linea di contatto
    - vedo il filo che pende davanti a me, abbasso subito
    - il cavo è caduto sul treno e la gente vuole scendere
    - ho strappato la catenaria, posso ripartire
    - il filo penzola davanti
    - catenaria per terra
    - ho strappato la linea di contatto
    - cavo caduto sul treno
    - pantografo impigliato nei fili
    - albero sulla catenaria
    - palo della linea piegato
    - cavo spezzato che fa scintille
    - filo a terra, viaggiatori vogliono scendere
    - linea aerea rotta
    - mi annunciano la linea aerea rovinata, proteggo la tratta e chiamo i tecnici
    - quando posso evacuare il treno con il cavo a terra
  en:
    - wires down ahead of my train
    - keep passengers on board with a fallen overhead wire
    - signaller actions for a dewirement
    - wires are down ahead of me
    - cable’s lying on the train and passengers want out
    - wires are down
    - wire hanging in front of me
    - I pulled the wires down
    - cable fell on the train
    - pantograph tangled in the wires
    - tree on the overhead line
    - catenary mast bent
    - snapped cable sparking
    - wire down, passengers want out
    - overhead wire sagging
    - wires are down around my train, must passengers stay aboard until made safe
pct-9:9.1.2:
  fr:
    - faire passer les trains sous une caténaire abîmée
    - ordre 9 pour franchir panto baissé
    - une locomotive diesel peut-elle passer l’avarie de ligne de contact
    - le mécanicien ne peut pas dire si la caténaire est franchissable
    - jusqu’à quand passer sur l’erre sous le fil défectueux
    - je fais passer le suivant sur l’élan sous le fil abîmé, quel ordre
    - un diesel peut-il rouler sous la caténaire endommagée
    - le mécano ne sait pas dire si ça passe sous le fil
    - ordre 9 panto baissé
    - passer le fil abîmé panto baissé
    - caténaire avariée, envoyer un diesel
    - train suivant sous la caténaire endommagée
    - le premier mécanicien déclare la caténaire infranchissable, dois-je barrer la voie
  de:
    - nächster Zug unter schadhafter Fahrleitung
    - Befehl 9 mit gesenktem Stromabnehmer
    - darf eine Diesellok die Fahrleitungsschadstelle passieren
    - Lokführer kann Befahrbarkeit der Oberleitung nicht beurteilen
    - wie lange mit Bügel tief durchrollen lassen
    - Schadenstelle mit gesenkten Stromabnehmern befahren
    - der Nächste soll mit Schwung unter dem kaputten Draht durch, welcher Befehl
    - darf eine Diesellok unter der Schadstelle fahren
    - der Lokführer kann nicht beurteilen, ob es unter der Fahrleitung geht
    - Befehl 9 Bügel tief
    - Schadstelle mit gesenktem Bügel befahren
    - Fahrleitung defekt, Diesellok schicken
    - erster Lokführer hält die Fahrleitungsstelle für unpassierbar, Gleis sperren
  it:
    - ordine 9 per transitare a pantografi abbassati
    - passare con trazione diesel sotto la catenaria danneggiata
    - sezione danneggiata con pantografi abbassati
    - faccio passare il prossimo per inerzia sotto il filo rovinato, che ordine
    - un diesel può passare sotto la catenaria danneggiata
    - passare il danno a pantografo abbassato
    - catenaria guasta, mandare un diesel
    - il macchinista non sa giudicare se si passa sotto il filo, sbarro il binario
  en:
    - coasting under damaged wires with order 9
    - may diesel trains pass the overhead line defect
    - can the next train coast under the damaged wire, which order
    - coast under damaged wires
    - next train past damaged catenary
    - which order tells trains to coast pan down under damaged wires
pct-9:9.2:
  fr:
    - plus de jus à la caténaire en roulant
    - le voltmètre tombe à zéro, jusqu’où continuer sur l’élan
    - coupure de courant, faut-il baisser le panto aux sectionnements
    - la tension est revenue, puis-je repartir normalement
    - le courant ne revient pas, qui appeler
    - ouvrir un signal vers un tronçon hors tension
    - je n’ai plus de jus, le voltmètre est à zéro et je roule encore
    - le courant ne revient pas, jusqu’où je me laisse rouler
    - j’arrive sans tension à un sectionnement, je baisse le panto
    - le jus est revenu, je repars normalement
    - mon secteur n’est plus alimenté, je referme les signaux
    - coupure caténaire
    - plus de jus
    - plus de courant à la caténaire
    - la tension est tombée à zéro
    - voltmètre de ligne à zéro
    - coupure de courant en roulant
    - la haute tension ne revient pas
    - la caténaire est morte
    - j’ai perdu les 15 kV
    - panne d’électricité sur la ligne
    - je roule sur l’élan, sans tension
    - black-out en pleine voie
    - le courant est revenu
    - sans alimentation, mes freins tiendront-ils et puis-je dépasser la prochaine gare
    - la caténaire a disjoncté, dois-je passer en marche à vue
  de:
    - Fahrleitung spannungslos während der Fahrt
    - Strom weg, wie weit darf ich rollen
    - bei Spannungsausfall Bügel an der Streckentrennung senken
    - Spannung wieder da, ohne Einschränkung weiter
    - kein Saft mehr, wo anhalten und wen anrufen
    - Fdl nimmt Zustimmung in stromlosen Abschnitt zurück
    - der Strom ist weg, Voltmeter auf null und ich rolle noch
    - der Saft kommt nicht wieder, wie weit lasse ich ausrollen
    - ohne Spannung auf die Streckentrennung zu, Bügel senken
    - Spannung ist zurück, darf ich normal weiter
    - mein Abschnitt ist stromlos, nehme ich die Signale zurück
    - Fahrleitung spannungslos
    - kein Strom mehr
    - Spannung ist weg
    - Fahrdrahtspannung auf null
    - Stromausfall während der Fahrt
    - kein Pfuus in der Leitung
    - Fahrleitung ist tot
    - 15 kV weg
    - Spannung kommt nicht zurück
    - rolle stromlos weiter
    - Strom ist wieder da
    - ohne Fahrstrom, darf ich über den nächsten Bahnhof hinaus rollen
    - hängt das Weiterrollen ohne Spannung von der Bremsart ab
  it:
    - manca tensione alla linea di contatto in corsa
    - senza corrente, fin dove posso proseguire
    - tensione tornata, riparto normalmente
    - è andata via la corrente e sto ancora viaggiando
    - la tensione non torna, fin dove mi lascio andare
    - è tornata la corrente, riparto normalmente
    - non c’è più corrente
    - tensione a zero
    - saltata la corrente in corsa
    - la tensione non torna
    - catenaria disalimentata
    - blackout in linea
    - senza alimentazione devo andare a vista e abbassare il pantografo ai sezionamenti
    - la tratta è disalimentata, ritiro il consenso già dato al treno
  en:
    - lost line voltage while running
    - power cut, how far may I coast
    - routing trains into a dead section
    - I’ve lost the juice and I’m still rolling
    - power is back on the wire, can I carry on
    - lost line voltage
    - no power in the wires
    - power cut while running
    - overhead is dead
    - line volts at zero
    - power not coming back
    - line voltage has gone, may I coast beyond the next station
    - must I withdraw an authority into a dead section
pct-9:10.1:
  fr:
    - freinage d’urgence automatique alors que le signal était vert
    - le ZUB ou l’ETCS m’arrête à un signal ouvert
    - avertissement inattendu en franchissant un signal à voie libre
    - repartir après une prise en charge au feu vert
    - le signal était vert et je me suis fait freiner d’office
    - le ZUB m’a planté en passant un signal ouvert, je repars seul
    - avertissement inattendu en cabine au signal à voie libre
    - ça sonne en cabine au passage d’un feu vert, l’a-t-on refermé exprès
  de:
    - Zwangsbremsung trotz grünem Signal
    - Zugsicherung spricht am offenen Hauptsignal an
    - unerwartete Warnung bei Fahrt zeigendem Signal
    - wer erlaubt die Weiterfahrt nach Auslösung bei Grün
    - Ansprechen der Zugbeeinflussung bei Fahrt zeigendem Hauptsignal
    - Signal war grün und trotzdem hat es mich zwangsgebremst
    - ZUB hat am offenen Signal ausgelöst, darf ich selber weiter
    - unerwartete Warnung bei Fahrt zeigendem Hauptsignal
    - es hupt im Führerstand beim grünen Signal, wurde es absichtlich zurückgenommen
  it:
    - frenatura imposta con segnale verde
    - il controllo della marcia interviene a via libera
    - reazione del controllo della marcia con segnale aperto
    - il segnale era verde e mi è partita la frenatura automatica
    - posso ripartire da solo dopo l’intervento a segnale aperto
    - suona l’avvertimento passando un segnale verde, devo pensare che l’abbiano richiuso
  en:
    - tripped at a green signal
    - unexpected train protection warning at a clear main signal
    - signal was green yet I got tripped, can I restart
    - got tripped passing a green, whose permission do I need to move
pct-9:10.2:
  fr:
    - message d’erreur balise en passant un signal
    - à qui annoncer un aimant de voie défectueux
    - j’ai été avisé d’une balise en panne, dois-je m’arrêter si ça déclenche
    - prévenir les mécaniciens d’un défaut permanent de l’équipement au sol
    - PN protégé seulement par une balise défaillante
    - j’ai un message d’erreur en passant sur une balise, j’annonce quoi
    - on m’a prévenu que l’aimant de ce signal déconne, je dois quand même stopper
    - une balise est durablement en panne, j’avise tous les trains
    - balise défectueuse et passage à niveau
    - l’écran affiche un code de défaut sol, dois-je donner le nom du signal
  de:
    - Balisenfehler am Signal melden
    - Streckenausrüstung der Zugbeeinflussung gestört
    - Gleismagnet defekt und angekündigt, muss ich beim Ansprechen halten
    - Fdl verständigt Lokführer über dauernde Balisenstörung
    - Bahnübergang nur mit gestörtem Gleisgerät überwacht
    - Störung an Streckengeräten der Zugbeeinflussung
    - beim Überfahren der Balise kam eine Fehlermeldung, was melde ich
    - man hat mich vor dem defekten Gleismagnet gewarnt, muss ich trotzdem halten
    - Streckenausrüstung dauernd gestört, verständige ich jeden Zug
    - Balisenfehler und Bahnübergang
    - Display zeigt einen Streckenfehlercode, muss ich Signalname und Fehlerart angeben
  it:
    - errore di balisa al passaggio del segnale
    - apparecchiatura di terra del controllo della marcia guasta
    - perturbazioni ad apparecchi di tratta
    - passando sulla balisa mi è uscito un errore, cosa segnalo
    - mi hanno avvisato del magnete guasto, devo fermarmi comunque
    - il passaggio a livello è protetto solo da una balisa difettosa, vale come guasto
  en:
    - balise error message, who to tell
    - known trackside train protection fault
    - I got an error passing a balise, what do I report
    - warned of a faulty balise, must I still stop if it triggers at green
pct-9:10.3:
  fr:
    - ZUB ou ETCS de bord en panne, à quelle vitesse continuer seul
    - contrôle de la marche isolé avec un deuxième mécanicien, quelle limite
    - combien d’heures rouler en tête sans contrôle de la marche
    - faut-il demander un collègue en cabine quand le Signum est hors service
    - sortir du dépôt avec la surveillance de marche défectueuse
    - rapatrier à l’atelier une loc sans arrêt automatique après le délai
    - passages à niveau quand le contrôle de la marche embarqué est coupé
    - j’ai dû isoler le ZUB et je suis seul devant, je roule à combien
    - un collègue est monté avec moi, quelle vitesse sans contrôle de la marche
    - combien d’heures je peux garder cette loc en tête sans Signum
    - la machine sort de l’atelier avec le ZUB en rade, je la prends
    - le délai est passé, je peux rentrer au dépôt sans contrôle de la marche
    - ZUB isolé et passages à niveau
    - protection de train plombée puis isolée, quelle qualification pour celui qui m’assiste
    - peut-on placer devant une machine dont le contrôle de la marche est défaillant
    - depuis quel moment court le délai avec le ZUB isolé
  de:
    - Zugbeeinflussung auf der Lok ausgefallen, wie schnell allein
    - ZUB abgetrennt, Tempo mit zweitem Lokführer
    - wie viele Stunden ohne Zugsicherung an der Spitze
    - Begleiter im Führerstand anfordern bei ETCS-Ausfall
    - mit defekter Zugbeeinflussung aus der Werkstatt fahren
    - Überfuhr zur Instandhaltung ohne Zugsicherung nach Ablauf der Frist
    - Bahnübergänge bei ausgeschaltetem Fahrzeuggerät
    - Ausfall der Zugbeeinflussung auf dem Spitzenfahrzeug
    - ich musste das ZUB abschalten und bin allein, wie schnell
    - ein Kollege ist zugestiegen, welches Tempo ohne Zugbeeinflussung
    - wie viele Stunden darf die Lok ohne Zugsicherung vorne bleiben
    - Fahrzeug kommt mit defektem ZUB aus der Werkstatt
    - Frist abgelaufen, darf ich ohne Signum noch ins Depot
    - Zugbeeinflussung ausgefallen, was gilt an Bahnübergängen
    - welche Prüfung braucht die Begleitperson bei ausgefallener Zugsicherung
    - ab wann läuft die Frist mit defekter Zugbeeinflussung
  it:
    - controllo della marcia dei treni guasto a bordo, velocità da solo
    - quante ore in testa con ZUB escluso
    - secondo macchinista in cabina per protezione treno fuori uso
    - mancato funzionamento del controllo della marcia
    - ho escluso lo ZUB e sono solo in cabina, a quanto vado
    - con un secondo macchinista che velocità senza controllo della marcia
    - quante ore in testa con il controllo treni guasto
    - posso uscire dall’officina con la protezione treno in avaria
    - scaduto il termine posso rientrare in deposito senza ZUB e a quali condizioni
    - con lo ZUB escluso come tratto i passaggi a livello
  en:
    - onboard train protection failed, how fast alone
    - speed with a second driver and protection isolated
    - how many hours may a unit lead without train protection
    - I’ve isolated train protection and I’m alone, how fast
    - how many hours may it lead without ATP
    - train protection is isolated, who qualifies to ride with me
    - may I run to the depot after the time limit with failed train protection
pct-9:10.4:
  fr:
    - l’homme-mort ne fonctionne plus
    - vitesse seul en cabine avec la veille automatique isolée
    - qui peut m’accompagner quand la pédale de sécurité est en panne
    - combien d’heures avec le dispositif de sécurité défectueux
    - montrer à l’accompagnant comment arrêter le train
    - quitter l’atelier ou y rentrer avec la VACMA hors service
    - ma pédale d’homme mort ne marche plus, je continue à combien
    - j’ai isolé la veille, le contrôleur peut venir devant avec moi
    - combien d’heures en tête sans homme mort
    - je peux ramener la rame à l’atelier sans veille automatique
    - homme mort défectueux en sortie de dépôt
    - une rame à la veille défaillante doit-elle éviter de rouler en tête
    - délai dépassé sans homme-mort, faut-il être deux pour rejoindre l’entretien
  de:
    - Totmann defekt
    - wie schnell ohne Sicherheitssteuerung allein im Führerstand
    - Sifa ausgefallen, zweite Person anfordern und instruieren
    - wie lange darf das Fahrzeug mit kaputtem Totmannpedal führen
    - Fahrt in die Werkstatt mit abgeschalteter Wachsamkeitskontrolle
    - mit gestörter Sicherheitssteuerung aus dem Unterhalt
    - Ausfall der Sicherheitssteuerung
    - mein Totmannpedal geht nicht mehr, wie schnell darf ich allein
    - Sifa ausgeschaltet, kann der Zugbegleiter zu mir nach vorne
    - wie viele Stunden ohne Sicherheitssteuerung an der Spitze
    - darf ich ohne Totmann noch in die Werkstatt fahren
    - mit defekter Sifa aus dem Unterhalt
    - Frist ohne Totmann abgelaufen, muss zur Werkstatt jemand mitfahren
    - was zeige ich dem Begleiter, wenn die Sifa überbrückt ist
  it:
    - uomo morto guasto, a che velocità proseguo
    - quante ore con il dispositivo di sicurezza escluso
    - seconda persona in cabina per vigilante fuori uso
    - mancato funzionamento del comando di sicurezza
    - il pedale dell’uomo morto non funziona, a quanto proseguo
    - può venire il capotreno in cabina con la vigilanza esclusa
    - quante ore senza uomo morto
    - cosa devo mostrare a chi mi accompagna con il vigilante isolato
    - posso uscire dall’officina o rientrarvi con l’uomo morto difettoso
  en:
    - dead man’s device failed, what speed
    - how long may I run with vigilance isolated
    - second person to stop the train if the DSD is out
    - my dead man’s pedal has failed, how fast alone
    - how long without the vigilance device
    - vigilance device isolated, must I teach the guard how to stop the train
pct-9:10.5:
  fr:
    - équipement de sécurité en panne sur la crémaillère
    - quelle vitesse en crémaillère avec une surveillance défaillante
    - faut-il débarquer les voyageurs du train de montagne après la panne
    - un seul canal du système redondant fonctionne en crémaillère
    - jusqu’où continuer sur la denture sans homme-mort
    - une sécurité lâche en pleine crémaillère, je m’arrête tout de suite
    - je n’arrive pas à réparer la sécurité sur la crémaillère, je descends à combien
    - crémaillère avec sécurité en panne, où faire sortir les gens
    - crémaillère, un seul des deux circuits redondants marche encore
  de:
    - Sicherheitseinrichtung auf der Zahnradbahn ausgefallen
    - wie schnell in der Zahnstange mit defekter Überwachung
    - Fahrgäste der Bergbahn nach Ausfall aussteigen lassen
    - redundantes System läuft noch zur Hälfte auf Zahnstangenstrecke
    - wie weit mit Totmannstörung im Zahnradbetrieb
    - auf der Zahnstange fällt eine Sicherheitseinrichtung aus, sofort anhalten
    - Zahnradbahn, Überwachung bleibt defekt, wie schnell und wie weit noch
    - Zahnradbahn mit ausgefallener Sicherung, müssen die Gäste raus
    - Zahnradfahrzeug, nur ein redundanter Kanal läuft
  it:
    - dispositivo di sicurezza guasto sulla cremagliera
    - velocità e sbarco viaggiatori su ferrovia a dentiera con avaria
    - dispositivo di sicurezza su tratta a cremagliera
    - sulla cremagliera si guasta un dispositivo di sicurezza, mi fermo subito
    - cremagliera con sicurezza guasta, a quanto proseguo e i passeggeri
  en:
    - safety equipment failure on a rack railway
    - cog train speed with one redundant channel left
    - safety device has failed on the rack, can I go on
pct-9:11.1:
  fr:
    - puis-je partir avec un wagon qui présente un défaut dangereux
    - avarie au matériel roulant risquant de blesser quelqu’un
    - qui règle les alarmes des détecteurs au sol surveillant les trains
    - détecteur de boîte chaude, dispositions du gestionnaire
    - ça fume et ça cogne sous un wagon, je peux continuer
    - une pièce traîne sous la rame et pourrait blesser quelqu’un, je pars quand même
    - qui règle les détecteurs au sol qui surveillent les trains
    - avarie dangereuse véhicule
    - une pièce traîne sous le wagon
    - quelque chose pend sous la loc
    - un morceau se détache du train
    - roue cassée, je peux rouler
    - essieu tordu, on repart
    - tampon à moitié arraché
    - tôle qui bat sur le côté
    - gerbes d’étincelles sous un wagon
    - capot prêt à s’envoler
    - wagon dangereux, partir quand même
    - timonerie traîne sur le ballast
    - le wagon penche dangereusement
    - un défaut de ma rame risque d’abîmer la voie, dois-je rester à l’arrêt
  de:
    - darf ich mit einem gefährlichen Fahrzeugmangel abfahren
    - Wagenschaden gefährdet Personen oder Anlagen
    - wer regelt die Zugkontrolleinrichtungen
    - Heissläuferortung ZKE Ausführungsbestimmungen
    - Unregelmässigkeiten an Fahrzeugen, Zugkontrolleinrichtungen
    - unter einem Wagen qualmt und schlägt es, darf ich weiter
    - ein Teil hängt herunter und könnte jemanden treffen, trotzdem abfahren
    - gefährlicher Fahrzeugschaden
    - Teil schleift unter dem Wagen
    - etwas hängt unter der Lok
    - Stück löst sich vom Zug
    - Rad gebrochen, weiterfahren
    - Puffer halb abgerissen
    - Blech steht seitlich ab
    - Funkenregen unter einem Wagen
    - Gestänge schleift im Schotter
    - Wagen hängt gefährlich schief
    - gefährlicher Fahrzeugschaden, trotzdem abfahren
    - ein Defekt am Zug könnte die Gleisanlage beschädigen, muss ich stehen bleiben
  it:
    - posso partire con un veicolo con difetto pericoloso
    - impianti di controllo dei treni, chi emana le disposizioni
    - irregolarità ai veicoli
    - sotto un carro fuma e batte, posso continuare
    - un pezzo penzola dal treno, parto lo stesso
    - un pezzo striscia sotto il carro
    - qualcosa pende dalla locomotiva
    - ruota rotta, posso proseguire
    - respingente quasi staccato
    - scintille sotto un carro
    - carro pericolosamente inclinato
    - un difetto del convoglio rischia di rovinare gli impianti, devo restare fermo
  en:
    - may a train move with a dangerous vehicle defect
    - who sets the rules for wayside train monitoring
    - something’s smoking and banging under a wagon, can I carry on
    - something dragging under the train
    - part hanging off the loco
    - broken wheel, can I continue
    - buffer nearly torn off
    - sparks under a wagon
    - wagon leaning badly
    - something is dragging under a wagon and could hurt someone, may I continue
pct-9:11.2:
  fr:
    - qui décide si le train peut continuer avec une avarie
    - bruit anormal sous un wagon, je ne sais pas juger
    - de quel côté descendre pour inspecter la rame
    - dépanner un véhicule côté entrevoie sans zone de sécurité
    - j’ai trouvé un défaut sur un wagon et je ne sais pas si c’est grave
    - je descends inspecter ma rame, je marche de quel côté
    - qui décide si le train avarié peut repartir
    - appeler le dépannage matériel
    - bruit bizarre à la loc, qui décide
    - défaut au wagon, je ne sais pas juger
    - ça vibre, appeler le service technique
    - de quel côté inspecter le train
    - ça cogne, puis-je continuer
    - l’avarie du wagon n’est accessible que du côté où passent les trains
  de:
    - wer entscheidet über Weiterfahrt bei Fahrzeugschaden
    - komisches Geräusch am Wagen, technischen Dienst beiziehen
    - auf welcher Seite aussteigen, um den Zug zu kontrollieren
    - Störung am Fahrzeug neben dem Nachbargleis ohne Sicherheits-Zwischenraum beheben
    - erste Abklärungen bei Unregelmässigkeit am Fahrzeug
    - ich habe etwas am Wagen gefunden und weiss nicht, ob es schlimm ist
    - ich gehe den Zug ablaufen, auf welcher Seite
    - wer entscheidet über die Weiterfahrt mit Fahrzeugmangel
    - Helpdesk beiziehen
    - komisches Geräusch, wer entscheidet Weiterfahrt
    - kann den Fahrzeugschaden nicht beurteilen
    - Lok vibriert, technischen Dienst rufen
    - von welcher Seite nachschauen
    - an den Wagenschaden komme ich nur von der befahrenen Gleisseite heran
  it:
    - chi decide se proseguire con un’anomalia al veicolo
    - da che lato scendo per ispezionare il treno
    - primi accertamenti, irregolarità a un veicolo
    - ho trovato un difetto su un carro e non so se è grave
    - scendo a ispezionare il treno, da che lato cammino
    - rumore strano, chi decide se proseguire
    - non so valutare il guasto
    - da che lato controllare il carro
    - il guasto al vagone si raggiunge solo dal lato dove passano i treni
  en:
    - who decides whether a defective vehicle can continue
    - which side to get down to inspect the train
    - I found a wagon defect and can’t judge it
    - which side do I walk to inspect my train
    - odd noise, who decides to continue
    - cannot judge the vehicle fault
    - which side to inspect from
    - I cannot judge whether the coach is fit to run, who helps decide
pct-9:11.3.1:
  fr:
    - porte ouverte en pleine marche
    - paroi coulissante d’un wagon mal fermée
    - toit ouvrant resté béant sur un train marchandises
    - une portière bat
    - une porte est restée grande ouverte en roulant
    - je vois un wagon avec la paroi ou le toit pas refermé
    - porte ouverte en marche
    - porte ouverte en roulant
    - une portière bat au vent
    - paroi coulissante grande ouverte
    - toit du wagon resté ouvert
    - on roule porte béante
    - train croiseur avec porte ouverte
    - un accès voyageurs bâille, puis-je attendre le terminus pour le refermer
  de:
    - Aussentür während der Fahrt offen
    - Schiebewand am Güterwagen steht auf
    - Schiebedach nicht geschlossen
    - Zug mit offener Türe gesehen
    - offene Aussentüren, Seitenwände, Schiebedächer
    - eine Tür steht während der Fahrt sperrangelweit offen
    - am Güterwagen ist die Schiebewand oder das Dach nicht zu
    - offene Aussentür
    - Tür offen während der Fahrt
    - Wagentüre schlägt im Wind
    - Schiebewand steht offen
    - Schiebedach nicht zu
    - Gegenzug mit offener Tür
    - Einstieg klafft unterwegs, darf das Schliessen bis zum Endbahnhof warten
  it:
    - porta aperta durante la corsa
    - parete o tetto scorrevole del carro aperto
    - porte laterali, pareti e tetti scorrevoli aperti
    - una porta è rimasta spalancata in corsa
    - carro con parete o tetto scorrevole aperto
    - porta aperta in corsa
    - parete scorrevole spalancata
    - tetto del carro aperto
    - uno sportello sbatte in viaggio, va richiuso subito o al capolinea
  en:
    - door open on a moving train
    - wagon sliding wall or roof left open
    - a door is hanging open on the move
    - door open while moving
    - sliding wall wide open
    - wagon roof left open
    - a carriage door is swinging open, must it be shut straight away
pct-9:11.3.2:
  fr:
    - le chargement a glissé
    - des grumes dépassent du wagon
    - marchandise déplacée à réarrimer
    - cargaison de travers
    - les troncs ont glissé et dépassent du wagon
    - la cargaison a bougé et penche d’un côté
    - chargement déplacé
    - des troncs dépassent du wagon
    - conteneur de travers
    - les tuyaux ont bougé
    - la cargaison penche
    - sangles lâchées, palettes déplacées
    - la charge va tomber
    - la cargaison a ripé, faut-il la réarrimer sur-le-champ
  de:
    - Ladung verrutscht
    - Ladeverschiebung am Güterwagen
    - Holzstämme ragen seitlich heraus
    - Ladegut neu richten und sichern
    - verschobene Ladungen
    - die Baumstämme sind verrutscht und ragen über den Wagen
    - die Fracht hängt schief, muss ich sie richten lassen
    - Ladung verschoben
    - Ladung ist verrutscht
    - Baumstämme ragen aus dem Wagen
    - Container steht schief
    - Rohre haben sich verschoben
    - Gurte gerissen, Fracht verrutscht
    - Paletten sind gekippt, muss sofort neu verzurrt werden
  it:
    - carico spostato
    - merce scivolata sul carro da rifissare
    - spostamento del carico
    - i tronchi sono scivolati e sporgono dal carro
    - il carico è scivolato
    - tronchi sporgono dal carro
    - container storto
    - i bancali si sono mossi, vanno risistemati e legati subito
  en:
    - shifted load
    - cargo has slipped on a wagon
    - the load has slipped and is leaning off the wagon
    - load has shifted
    - logs sticking out of the wagon
    - container sitting crooked
    - cargo has slid sideways on a wagon, must it be restrapped now
pct-9:11.3.3:
  fr:
    - wagon remis sur les rails, peut-il rouler
    - qui autorise le déplacement après relevage
    - véhicule réenraillé
    - repartir avec un essieu qui était sorti de la voie
    - on a remis le wagon sur les rails, je peux l’emmener
    - l’essieu était par terre, qui donne le feu vert pour rouler
    - après réenraillement
    - wagon remis sur rails, on repart
    - loc relevée, qui autorise à bouger
    - rouler après réenraillement
    - le bogie a été reposé au vérin, puis-je le tirer sans l’avis du spécialiste
  de:
    - Wagen wieder aufgegleist, darf er fahren
    - wer gibt ein entgleistes Fahrzeug frei
    - nach dem Eingleisen verschieben
    - Achse war neben den Schienen, Zustimmung des technischen Dienstes
    - entgleiste Fahrzeuge nach dem Aufgleisen
    - der Wagen steht wieder auf den Schienen, darf ich ihn mitnehmen
    - die Achse war im Schotter, wer gibt das Fahrzeug frei
    - nach dem Aufgleisen
    - Wagen wieder aufgegleist, weiterfahren
    - wer gibt aufgegleiste Lok frei
    - Drehgestell wurde zurück aufs Gleis gehoben, ohne Fachdienst wegziehen
  it:
    - veicolo rimesso sui binari, può circolare
    - chi autorizza lo spostamento dopo un deragliamento
    - veicoli sviati dopo il rialzo
    - abbiamo rimesso il carro sulle rotaie, posso portarlo via
    - chi autorizza a muovere un veicolo sviato
    - carro rimesso sui binari, ripartire
    - muovere dopo il recupero sulle rotaie
    - il carrello è stato risollevato sul binario, posso trainarlo senza il tecnico
  en:
    - may a rerailed vehicle be moved
    - clearance after derailment
    - wagon is back on the rails, may I move it
    - wagon rerailed, can it move
    - who releases a rerailed loco
    - wagon has been jacked back on the rails, whose approval to haul it
pct-9:11.3.4:
  fr:
    - plus aucun phare à l’avant
    - feux de tête en panne de jour, quelle vitesse
    - rouler de nuit avec une lampe portative blanche
    - pas de lanterne de secours dans le brouillard, puis-je continuer
    - faut-il siffler quand l’éclairage frontal est mort
    - dégager la ligne sans feux avant sur instruction du chef-circulation
    - tous mes phares sont morts mais il fait jour, je continue
    - il fait nuit et je n’ai plus aucune lumière devant
    - je peux mettre ma lampe de poche blanche à l’avant
    - brouillard, pas de phares ni de lanterne, je peux dégager la ligne
    - dois-je siffler en roulant sans éclairage frontal
    - plus aucun phare
    - mes feux avant sont morts
    - phares éteints en pleine nuit
    - tout est noir devant la loc
    - avec une simple lampe à main devant, dois-je ralentir si on me voit mal
    - jusqu’où rouler avec tous les projecteurs grillés et à qui l’annoncer
  de:
    - Stirnbeleuchtung komplett ausgefallen
    - Spitzenlicht dunkel bei Tag, wie schnell weiter
    - nachts mit weisser Handlampe an der Front fahren
    - keine Ersatzlampe bei Nebel oder Dunkelheit, stehen bleiben
    - pfeifen, wenn alle Scheinwerfer kaputt sind
    - ohne Frontlicht auf Anweisung des Fdl die Strecke räumen
    - Ausfall der Frontscheinwerfer
    - alle Scheinwerfer sind tot, aber es ist hell, darf ich weiter
    - es ist Nacht und vorne brennt gar nichts mehr
    - kann ich eine weisse Handlampe vorne hinstellen
    - Nebel, kein Licht und keine Ersatzlampe, darf ich die Strecke räumen
    - Stirnbeleuchtung ausgefallen, muss ich pfeifen
    - alle Scheinwerfer ausgefallen
    - vorne kein Licht mehr
    - Stirnlampen nachts tot
    - mit Notlampe vorne bin ich schlecht erkennbar, muss ich langsamer fahren
    - wie weit darf ich ohne Spitzenlicht und wem melde ich es
  it:
    - fari anteriori tutti spenti
    - di notte senza luci di testa con lampada portatile
    - proseguire di giorno con fanali guasti
    - avaria totale dei fanali anteriori
    - tutti i fari sono morti ma è giorno, proseguo
    - è notte e davanti non ho più nessuna luce
    - posso mettere una torcia bianca in testa
    - fari tutti spenti
    - senza luci davanti di notte
    - nebbia, niente fari né lampada di scorta, posso almeno liberare la linea
    - senza luci frontali devo fischiare e fin dove posso arrivare
  en:
    - all headlights have failed
    - running in the dark with a portable white lamp
    - no front lights in daylight, what speed
    - all my headlights are out and it’s dark
    - can I use a white handlamp on the front
    - all headlights dead
    - no front lights at night
    - headlamps are all out after dark and I have no portable lamp
pct-9:11.3.5:
  fr:
    - le klaxon ne marche plus
    - sifflet en panne avant un passage à niveau où il faut siffler
    - un seul ton de l’avertisseur fonctionne
    - jusqu’où rouler sans sifflet
    - j’appuie sur le klaxon et rien ne sort
    - je ne peux plus siffler et j’arrive à un passage à niveau
    - il ne me reste qu’un des deux tons, je roule normalement
    - sifflet en panne
    - le sifflet est muet
    - klaxon mort
    - je ne peux plus siffler
    - avertisseur aphone, dois-je le signaler au poste et réduire l’allure
  de:
    - Lokpfeife defekt
    - Horn geht nicht, wie über Bahnübergang mit Pfeiftafel
    - nur noch ein Ton vom Makrofon
    - wie weit darf ich ohne Hupe fahren
    - Ausfall der Lokpfeife
    - ich drücke aufs Horn und es kommt nichts
    - kann nicht mehr pfeifen und ein Bahnübergang kommt
    - nur noch ein Ton geht, darf ich normal fahren
    - Pfeife geht nicht
    - Horn bleibt stumm
    - Hupe kaputt
    - Signalhorn eingefroren, muss ich den Fdl informieren und Tempo drosseln
  it:
    - fischio della locomotiva guasto
    - funziona un solo tono della tromba
    - avaria del fischietto della locomotiva
    - premo la tromba e non esce niente
    - non posso fischiare e arrivo a un passaggio a livello
    - funziona un solo tono del fischio
    - il fischio non va
    - tromba muta
    - l’avvisatore acustico è muto, lo annuncio e fin dove posso viaggiare
  en:
    - horn not working
    - approaching a whistle crossing with a failed horn
    - my horn has packed up
    - only one horn tone works, can I run normally
    - horn is dead
    - whistle won’t sound
    - horn has packed up, must I be ready to stop at whistle crossings
pct-9:11.3.6:
  fr:
    - train passé sans feu rouge à l’arrière
    - signal de queue éteint, faut-il arrêter le convoi
    - impossible de réparer la lanterne arrière, puis-je repartir
    - feux de fin de convoi éteints de nuit sur ligne sans block
    - on me dit que ma queue manque, que vérifier
    - je vois passer un train sans aucun feu rouge derrière
    - on m’arrête parce que ma lanterne arrière est morte, je vérifie quoi
    - pas moyen de remplacer le feu de queue, je peux repartir
    - queue éteinte de nuit sur ligne sans block, prévenir les gares suivantes
    - train passé sans feu rouge arrière
    - lanterne de queue éteinte
    - pas de queue au train
    - j’ai remplacé le falot arrière, dois-je m’annoncer prêt à repartir
  de:
    - Zugschlusssignal fehlt oder ist dunkel
    - Fdl sieht kein Schlusslicht, Zug stellen
    - Schlusslaterne nicht reparierbar, Weiterfahrt vereinbaren
    - nachts erloschener Zugschluss auf Strecke ohne Block, nächste Bahnhöfe verständigen
    - rote Lampe hinten aus, Vollständigkeit prüfen
    - Ausfall des Zugschlusssignals
    - da fährt ein Zug ohne Schlusslicht an mir vorbei
    - man stoppt mich, weil hinten nichts leuchtet, was prüfe ich
    - ich habe keinen Ersatz fürs Zugschlusssignal, darf ich weiter
    - nachts Schluss dunkel auf Strecke ohne Block, nächste Bahnhöfe verständigen
    - Zug ohne Schlusslicht durchgefahren
    - hinten kein rotes Licht
    - Schlusslampe ersetzt, muss ich mich beim Fdl wieder fahrbereit melden
  it:
    - segnale di coda spento o mancante
    - fanale posteriore non riparabile, posso ripartire
    - avaria del segnale di coda
    - vedo passare un treno senza luci rosse dietro
    - il fanale di coda è morto e non ho ricambio, riparto
    - treno senza luci di coda
    - fanale di coda spento
    - di notte su linea senza blocco la coda è buia, avviso le stazioni seguenti
    - mi fermano per il fanalino posteriore, devo verificare che il treno sia intero
  en:
    - train passed with no tail lamp
    - tail light cannot be repaired, may we continue
    - a train just passed with no tail light
    - tail lamp can’t be fixed, may I go on
    - train passed without tail lamp
    - tail lights out
    - a train passed with no tail lamp, where should I have it stopped
pct-9:11.3.7:
  fr:
    - le compteur de vitesse est mort
    - tachymètre bloqué à zéro
    - estimer son allure avec les points kilométriques
    - comment rouler sans indicateur de vitesse
    - mon compteur reste à zéro alors que je roule
    - je ne sais plus à combien je vais, je me repère aux bornes
    - tachymètre en panne
    - compteur de vitesse mort
    - tachy bloqué à zéro
    - je ne vois plus ma vitesse
    - l’affichage des km/h est figé, de combien dois-je lever le pied
  de:
    - Tacho ausgefallen
    - Geschwindigkeitsmesser zeigt nichts an
    - Tempo anhand der Kilometertafeln schätzen
    - wie weiterfahren ohne V-Anzeige
    - Ausfall des Geschwindigkeitsmessers
    - mein Tacho steht auf null, obwohl ich fahre
    - ich weiss nicht mehr, wie schnell ich bin, nach Kilometertafeln schätzen
    - Geschwindigkeitsmesser ausgefallen
    - Tachonadel klemmt
    - sehe mein Tempo nicht mehr
    - die km/h-Anzeige ist eingefroren, muss ich deutlich langsamer fahren
  it:
    - tachimetro guasto
    - stimare la velocità con i cippi chilometrici
    - mancato funzionamento del tachimetro
    - il tachimetro segna zero mentre viaggio
    - non so più a quanto vado, stimo dai chilometri
    - tachimetro morto
    - non vedo più la velocità
    - il contachilometri è bloccato, devo rallentare molto per non sforare il limite
  en:
    - speedometer failed
    - judge speed from kilometre posts
    - my speedo has died while running
    - speedo is dead
    - speedometer stuck at zero
    - speedo has frozen, can I judge my pace from the kilometre posts
pct-9:11.3.8:
  fr:
    - inhibition du frein d’urgence en panne, puis-je prendre le tunnel
    - pontage du signal d’alarme hors service
    - demande de freinage d’urgence défectueuse, lignes interdites
    - NBÜ en dérangement
    - je ne peux plus ponter le frein d’urgence, ai-je le droit de prendre le tunnel
    - NBÜ en panne sur une ligne où c’est exigé
    - demande de freinage d’urgence défectueuse
    - je ne peux plus neutraliser l’alarme voyageurs, quels parcours me sont fermés
  de:
    - Notbremsüberbrückung defekt
    - darf ich ohne NBÜ auf die Tunnelstrecke
    - Notbremsanforderung ausgefallen
    - NBA gestört, welche Strecken sind tabu
    - Ausfall der Notbremsüberbrückung oder Notbremsanforderung
    - die Notbremsüberbrückung geht nicht, darf ich in den langen Tunnel
    - NBA defekt, welche Strecken sind tabu
    - NBÜ Ausfall
    - Fahrgastnotbremse lässt sich nicht mehr übersteuern, darf der Zug überall verkehren
  it:
    - esclusione del freno d’emergenza guasta
    - richiesta di frenatura d’emergenza fuori uso, tratte vietate
    - ponteggio o domanda di freno d’emergenza in avaria
    - l’inibizione del freno d’emergenza non va, posso percorrere la tratta dove è prescritta
    - non riesco più a neutralizzare l’allarme passeggeri, quali linee mi sono precluse
  en:
    - emergency brake override not working
    - may I enter a line requiring passenger alarm override without it
    - emergency brake override is broken, can I use a line that requires it
    - passenger alarm override is defective, am I barred from routes requiring it
pct-9:11.3.9:
  fr:
    - radio de cabine en panne avant le départ
    - GSM-R tombé en route, continuer avec le natel
    - plus de liaison phonie avec le chef-circulation
    - quand remplacer la radio sol-train défectueuse
    - ma radio est morte avant le départ, je peux partir
    - la radio a lâché en route mais j’ai mon natel, je continue
    - quand faut-il changer la rame dont la radio est muette
    - GSM-R en panne
    - le combiné de cabine est muet mais l’appel d’urgence passe encore, je poursuis
  de:
    - Zugfunk defekt, darf ich abfahren
    - GSM-R unterwegs ausgefallen, mit Handy weiter
    - Cab Radio tot, Notruf noch möglich
    - wann muss das kaputte Funkgerät ersetzt werden
    - Ausfall des Kommunikationssystems
    - mein Funk ist schon im Ausgangsbahnhof tot, darf ich los
    - unterwegs Funk ausgestiegen, reicht mein Handy
    - wann muss das defekte Funkgerät getauscht werden
    - Zugfunk Ausfall
    - Sprechverbindung weg, aber der Notruf geht noch, darf der Zug weiter
  it:
    - radio del treno guasta alla partenza
    - GSM-R fuori uso, proseguo col cellulare
    - avaria del sistema di comunicazione
    - la radio è morta prima di partire, posso andare
    - radio guasta in viaggio ma ho il telefonino, continuo
    - la fonia non va ma la chiamata d’emergenza sì, quando va sostituito l’apparecchio
  en:
    - cab radio failed before departure
    - continue with a mobile phone after GSM-R failure
    - cab radio is dead before departure, can I leave
    - radio failed en route, is my mobile enough
    - cab radio died en route, is my mobile phone enough to carry on
pct-9:12.1.1:
  fr:
    - le train freine mal
    - plus de freins en pleine marche
    - ça ne ralentit pas comme d’habitude
    - efficacité de freinage insuffisante, réaction immédiate
    - je freine et ça ne ralentit presque pas
    - le train tire beaucoup plus long que d’habitude au freinage
    - plus de freins en route
    - freinage mou
    - ça ne freine plus
    - je n’ai plus de freins
    - les freins ont lâché
    - le train ne ralentit pas
    - ça freine mal
    - frein tout mou
    - je serre et rien ne se passe
    - je n’arrive pas à m’arrêter
    - mon train s’emballe dans la descente
    - je prends de la vitesse freins serrés
    - le frein ne mord pas
    - robinet de frein sans effet
    - freinage beaucoup trop faible
    - le frein répond à peine
    - distance d’arrêt bien trop longue
    - frein mort en pleine marche
    - impossible de retenir le train
    - les freins faiblissent
    - ça freinait presque pas
    - panne de frein en roulant
    - la décélération me semble trop faible, puis-je pousser jusqu’à la gare
  de:
    - Zug bremst schlecht
    - Bremse versagt während der Fahrt
    - ungenügende Bremswirkung, sofort anhalten
    - Bremsweg viel länger als normal
    - Bremsstörung, Sofortmassnahmen
    - ich bremse und er wird kaum langsamer
    - der Zug zieht beim Bremsen viel weiter als sonst
    - Bremse versagt unterwegs
    - schlechte Bremswirkung
    - Zug bremst nicht
    - keine Bremsen mehr
    - Bremse versagt
    - Zug wird nicht langsamer
    - bremst viel zu schwach
    - Bremse zieht nicht
    - kann nicht anhalten
    - werde im Gefälle immer schneller
    - Bremse greift kaum
    - Bremsventil ohne Wirkung
    - Bremsweg viel zu lang
    - Bremsen lassen nach
    - kann den Zug nicht halten
    - Bremsversagen unterwegs
    - hat kaum gebremst
    - ich bremse und nichts passiert
    - die Verzögerung kommt mir zu gering vor, noch bis zum Bahnhof fahren
  it:
    - il treno frena male
    - freno inutilizzabile in corsa
    - perturbazione ai freni, provvedimenti immediati
    - freno e il treno quasi non rallenta
    - sono rimasto senza freni in viaggio
    - frenata fiacca
    - non frena più
    - sono senza freni
    - i freni hanno ceduto
    - il treno non rallenta
    - frena pochissimo
    - non riesco a fermarmi
    - prendo velocità in discesa
    - il freno non risponde
    - frenata troppo lunga
    - freno fiacco
    - la decelerazione mi pare scarsa, posso tirare fino alla stazione
  en:
    - brakes feel weak
    - brake failure while running
    - I’m braking and she’s hardly slowing
    - poor brakes en route
    - no brakes
    - brakes have failed
    - train won’t slow down
    - I can’t stop
    - speeding up downhill despite braking
    - brake not biting
    - brake handle does nothing
    - brakes fading
    - barely braking
    - brakes feel spongy and barely bite, must I stop right away
pct-9:12.2.1:
  fr:
    - train coupé en deux, puis-je fermer le robinet de la conduite
    - l’air fuit au dernier wagon après rupture d’attelage
    - accord du mécanicien pour isoler le boyau arraché
    - robinet d’arrêt de la partie avant
    - le train s’est coupé et l’air fuit au bout, je peux fermer le robinet
    - attelage cassé, dois-je demander au mécano avant d’isoler la conduite
    - train coupé, je ferme le robinet
    - attelage cassé, l’air s’échappe
    - boyau arraché après la rupture d’attelage
    - attelage rompu, qui ferme la conduite
    - la rame s’est scindée, l’agent de train peut-il stopper la fuite de lui-même
  de:
    - nach Zugtrennung Luftabsperrhahn schliessen
    - Kupplung gerissen, Hauptleitung bläst ab
    - wer erlaubt das Zumachen des Hahns am vorderen Zugteil
    - Bremsschlauch getrennt, Einverständnis des Lokführers
    - Bremskupplung nach Zugtrennung
    - der Zug ist gerissen und hinten zischt es, darf ich den Hahn schliessen
    - nach Zugtrennung Luft absperren ohne den Lokführer zu fragen
    - Zug getrennt, Hahn schliessen
    - Kupplung gerissen, Luft zischt raus
    - Zugtrennung, Bremsschlauch bläst
    - Zughaken gebrochen, darf der Zugbegleiter eigenmächtig die Luft abstellen
  it:
    - treno spezzato, posso chiudere il rubinetto della condotta
    - rottura dell’aggancio, aria che sfiata
    - spezzamento del treno, accoppiamento del freno
    - il treno si è spezzato e perde aria, posso chiudere il rubinetto
    - treno spezzato, chiudo il rubinetto
    - gancio rotto, esce aria
    - convoglio diviso in due, il capotreno può fermare lo sfiato senza chiedermi
  en:
    - train divided, may I close the brake cock
    - air escaping after a broken coupling
    - train has parted and air is blowing, may I shut the cock
    - train parted, close the cock
    - coupling broke, air blowing out
    - train has parted, may the guard shut the air cock without asking me
pct-9:12.2.2:
  fr:
    - reculer pour raccrocher les wagons perdus
    - refouler seul après une rupture d’attelage
    - quelles règles pour réunir les deux parties du train
    - accoster la rame détachée
    - j’ai perdu la moitié du train, je peux reculer pour la raccrocher
    - je suis seul et dois refouler vers les wagons décrochés
    - recoller après rupture d’attelage
    - reculer vers les wagons perdus
    - recoller les deux moitiés du train
    - attelage cassé, refouler pour raccrocher
    - sans accompagnateur, qui m’autorise à faire marche arrière vers le tronçon de rame dételé
  de:
    - nach Zugtrennung zurücksetzen und wieder kuppeln
    - unbegleiteter Zug, darf ich allein an den hinteren Teil anfahren
    - Zugteile zusammenführen, gelten Rangiervorschriften
    - abgerissene Wagen wieder anhängen
    - Zusammenfahren nach Zugtrennung
    - ich habe den halben Zug verloren, darf ich zurücksetzen und wieder anhängen
    - bin allein und will an die abgerissenen Wagen anfahren
    - zu den verlorenen Wagen zurücksetzen
    - getrennte Zughälften wieder zusammenfahren
    - nach Zugtrennung wieder ankuppeln
    - wer erlaubt mir ohne Begleiter rückwärts zum abgetrennten Zugteil zu drücken
  it:
    - retrocedere per riagganciare la parte staccata
    - accostamento dopo lo spezzamento del treno
    - ho perso mezzo treno, posso retrocedere per riagganciarlo
    - accostare dopo rottura dell’aggancio
    - retrocedere verso i carri persi
    - riunire le due metà del treno
    - senza accompagnatore chi mi autorizza la retromarcia verso i vagoni sganciati
  en:
    - setting back to recouple a divided train
    - driver alone reversing onto the rear portion
    - I’ve lost half my train, can I set back to recouple
    - set back to the lost wagons
    - rejoin a divided train
    - driver only and the train has divided, may I set back to recouple
pct-9:12.2.3:
  fr:
    - laisser des wagons en pleine voie et continuer avec la tête
    - jusqu’où avancer avec la première partie sans joindre le chef-circulation
    - immobiliser la tranche abandonnée
    - qui protège le tronçon où reste une partie du train
    - je dois laisser des wagons en ligne et partir avec l’avant
    - je n’atteins pas le poste, jusqu’où avancer avec ma moitié de train
    - qui cale la partie qui reste sur place
    - des wagons sont restés en pleine voie, je protège le tronçon
    - la queue reste en pleine voie
    - repartir avec la moitié du train
    - caler les wagons décrochés
    - impossible de raccrocher, je laisse l’arrière
    - je pars avec l’avant seulement et le signal est vert, puis-je le dépasser sans entente
  de:
    - Zugteil auf der Strecke stehen lassen
    - wie weit mit dem vorderen Teil ohne Absprache mit dem Fdl
    - zurückgelassene Wagen gegen Entlaufen sichern
    - nach Kupplungsbruch nur mit halbem Zug weiter, Abschnitt sichern
    - Zurücklassen von Zugteilen
    - ich muss Wagen auf der Strecke stehen lassen und vorne wegfahren
    - erreiche den Fdl nicht, wie weit darf ich mit dem halben Zug
    - wer sichert den zurückgelassenen Teil gegen Wegrollen
    - Zugteil steht draussen, Abschnitt sichern
    - hinterer Zugteil bleibt stehen
    - mit halbem Zug weiterfahren
    - abgerissene Wagen sichern
    - nur mit dem vorderen Teil unterwegs, ohne Absprache am grünen Signal vorbei
  it:
    - lasciare una parte del treno in linea
    - fin dove proseguire con la prima parte senza accordo
    - abbandono e assicuramento di parti di treno
    - devo lasciare dei carri in linea e partire con la parte davanti
    - fin dove avanzo con mezzo treno senza accordo
    - la coda resta in linea
    - ripartire con mezzo treno
    - chi immobilizza i vagoni abbandonati e chi protegge la tratta
  en:
    - leaving part of the train on the line
    - how far may the front portion go without the signaller
    - I have to leave the rear portion behind, how far may I go
    - leave the rear portion behind
    - continue with half the train
    - leaving the rear portion behind, may I pass the next green without agreement
pct-9:12.3.1:
  fr:
    - problème de frein sans cause trouvée, quel essai
    - panne de freinage inexpliquée
    - faut-il un essai complet si je ne sais pas d’où venait le défaut
    - les freins ont déconné et je ne trouve pas pourquoi
    - ça a serré tout seul sans raison claire, quel essai refaire
    - panne de frein inexpliquée
    - le défaut de freinage a disparu de lui-même, un essai partiel suffit-il
  de:
    - Ursache der Bremsstörung nicht gefunden
    - Hauptbremsprobe nach unerklärlichem Bremsproblem
    - welche Probe, wenn der Bremsfehler unklar bleibt
    - Ursache einer Bremsstörung nicht feststellbar
    - die Bremse hat gesponnen und ich finde nicht warum
    - hat von selbst angelegt, Grund unklar, welche Probe
    - Bremsstörung Ursache unbekannt
    - Bremsfehler ist von allein verschwunden, genügt eine Zusatzbremsprobe
  it:
    - causa del guasto ai freni non trovata
    - prova completa del freno dopo anomalia inspiegata
    - perturbazione ai freni, causa non constatabile
    - i freni hanno fatto i capricci e non trovo il motivo
    - guasto inspiegato, quale prova del freno
    - il difetto al freno è sparito da solo, basta una prova parziale
  en:
    - cause of brake fault unknown
    - full brake test after an unexplained problem
    - brakes played up and I can’t find why, which test
    - brake trouble went away by itself, is a full test required
pct-9:12.3.2:
  fr:
    - train raccroché, aucun frein isolé, comment repartir
    - essai de frein impossible en ligne après réparation, quelle vitesse
    - aller rechercher les wagons laissés, conditions de freinage
    - essai d’efficacité dès la reprise après rupture d’attelage
    - où rattraper l’essai du frein quand la fuite est réparée
    - j’ai changé le boyau, rien d’isolé, mais personne pour l’essai, je roule à combien
    - le train est raccroché et tous les freins marchent, je repars comment
    - réparé sans rien paralyser, où rattraper l’essai de frein
    - fuite colmatée et essai réussi sans rien isoler, puis-je reprendre l’allure normale
  de:
    - Bremsstörung behoben, keine Bremse ausgeschaltet, wie weiter
    - wieder gekuppelt, aber Bremsprobe nicht möglich, wie schnell
    - zurückgelassenen Zugteil abholen, welche Bremsregeln
    - Wirkungsprobe nach Zugtrennung
    - Bremsprobe im nächsten geeigneten Bahnhof nachholen
    - Weiterfahrt nach Bremsstörung, keine Bremsen ausgeschaltet
    - Schlauch gewechselt, nichts ausgeschaltet, aber keine Bremsprobe möglich, wie schnell
    - Zug wieder gekuppelt und alle Bremsen gehen, wie fahre ich weiter
    - Störung behoben ohne Ausschalten, wo hole ich die Probe nach
    - Leck behoben, alle Bremsen eingeschaltet und Probe bestanden, wieder normales Tempo
  it:
    - treno riagganciato senza freni esclusi, come riparto
    - velocità se la prova del freno è impossibile dopo la riparazione
    - proseguimento, nessun freno disinserito
    - ho cambiato il tubo senza escludere freni ma non posso fare la prova, a quanto vado
    - treno riagganciato con tutti i freni, come riparto
    - riparato senza isolare nulla, devo provare l’efficacia dei freni appena riparto
  en:
    - recoupled with all brakes working, how to continue
    - speed when no brake test is possible after the repair
    - hose replaced, nothing isolated, no brake test possible, what speed
    - hose replaced with no brakes cut out but no test possible, what speed
pct-9:12.3.3:
  fr:
    - j’ai dû isoler le frein d’un wagon en route
    - refaire le calcul de freinage après avoir paralysé un frein
    - freins isolés et pas d’essai possible, vitesse jusqu’à la prochaine gare
    - frein serré purgé et mis hors service, le poids-frein restant suffit-il
    - rapport de freinage partiel après isolement
    - un wagon restait serré, je l’ai isolé, je peux repartir
    - j’ai coupé des freins en route, dois-je refaire le calcul
    - freins isolés et essai impossible, quelle vitesse jusqu’à la gare
    - paralyser un frein en ligne
    - bogie condamné en ligne, faut-il un freinage d’essai dès le redémarrage
  de:
    - unterwegs Bremse eines Wagens ausgeschaltet
    - Bremsrechnung nach Ausschalten neu machen
    - Bremsen abgesperrt und keine Bremsprobe möglich, welches Tempo
    - feste Bremse ausgelöst und isoliert, reicht das Bremsgewicht
    - Teilbremsverhältnis nach Bremsausfall prüfen
    - Bremsen weiterer Fahrzeuge ausgeschaltet
    - ein Wagen blieb fest, ich habe ihn ausgeschaltet, darf ich weiter
    - unterwegs Bremsen abgesperrt, muss ich neu rechnen
    - Bremsen ausgeschaltet und keine Probe möglich, wie schnell zum Bahnhof
    - feste Bremse ausschalten Weiterfahrt
    - Drehgestellbremse abgetrennt, reicht der Rest fürs massgebende Gefälle ohne Probe
  it:
    - ho escluso il freno di un carro in viaggio
    - ricalcolare il rapporto di frenatura dopo l’isolamento
    - freni di altri veicoli disinseriti
    - un carro restava frenato e l’ho isolato, posso ripartire
    - ho escluso dei freni, devo rifare il calcolo
    - freni esclusi senza prova, che velocità
    - isolati alcuni freni, il peso frenato rimasto basta per la pendenza determinante
  en:
    - had to isolate a wagon’s brake en route
    - speed with brakes cut out and no test possible
    - a wagon’s brake was dragging so I cut it out, what now
    - recalculate after isolating brakes
    - cut out a dragging brake en route, must I recalculate and retest
pct-9:12.3.4:
  fr:
    - le dernier wagon ne freine plus, puis-je continuer
    - voiture de queue sans frein avec des voyageurs à bord
    - serrer l’attelage du véhicule non freiné à l’arrière
    - frein de queue isolé en montée, conditions non remplies
    - queue non freinée en descente ou en palier, vitesse jusqu’à la gare
    - combien de véhicules sans frein tolérés en fin de train et jusqu’où
    - rapport partiel calculé avec les wagons qui précèdent le dernier
    - j’ai dû isoler le frein du tout dernier wagon, je continue
    - la voiture de queue ne freine plus et il y a des gens dedans
    - dernier wagon sans frein et ça monte, j’ai le droit de rouler
    - faut-il serrer l’attelage du wagon de queue non freiné
    - queue non freinée à plat ou en descente, quelle vitesse
    - puis-je garder le wagon de queue sans frein après un rebroussement
    - faut-il laisser la conduite générale raccordée jusqu’au dernier véhicule isolé
    - quelqu’un doit-il tenir le frein à main de la dernière voiture isolée
  de:
    - letzter Wagen ungebremst, darf ich weiter
    - Schlusswagen ohne Bremse mit Reisenden, Handbremse besetzen
    - Kupplung zum ungebremsten Schlussläufer straff anziehen
    - Bremse am Zugschluss ausgeschaltet in der Steigung
    - wie schnell bis zum nächsten Bahnhof mit Lok talseitig und ungebremstem Schluss
    - wie viele bremslose Fahrzeuge hinten und bis wohin
    - Teilbremsverhältnis mit den Wagen vor dem letzten rechnen
    - Weiterfahrt mit ungebremstem Fahrzeug am Zugschluss
    - ich musste am allerletzten Wagen die Bremse ausschalten, darf ich weiter
    - der hinterste Wagen bremst nicht und es sitzen Leute drin
    - Schlusswagen ungebremst und es geht bergauf
    - muss ich die Kupplung zum ungebremsten Schlussläufer straff ziehen
    - ungebremster Zugschluss im Gefälle, wie schnell
    - darf der ungebremste Schlusswagen nach einem Richtungswechsel dranbleiben
    - muss die Hauptleitung bis zum ausgeschalteten letzten Wagen verbunden sein
  it:
    - ultimo carro senza freno, posso proseguire
    - carrozza di coda non frenata con viaggiatori
    - coda sfrenata in salita
    - proseguimento con veicolo non frenato in coda
    - ho isolato il freno dell’ultimo carro, posso continuare
    - l’ultima carrozza non frena e c’è gente dentro
    - coda non frenata in salita
    - devo stringere il gancio e collegare la condotta fino al carro di coda sfrenato
    - coda senza freno in piano o in discesa, a quanto arrivo alla stazione
  en:
    - last vehicle unbraked, may I continue
    - unbraked rear coach with passengers
    - rear brake isolated on a rising gradient
    - I had to cut out the brake on the very last wagon
    - unbraked tail vehicle going uphill
    - rear coach is unbraked with people aboard, must someone staff the handbrake
pct-9:12.3.5:
  fr:
    - après une panne de frein l’essai à l’écran suffit-il
    - essai du frein depuis le sol sur une automotrice
    - puis-je me fier aux voyants de cabine après un dérangement de freinage
    - après une panne de frein, je peux faire l’essai à l’écran depuis ma cabine
    - dois-je descendre vérifier les freins malgré les voyants
    - après une avarie de frein, faut-il longer la rame au lieu de lire l’afficheur
  de:
    - genügt nach Bremsstörung die Bremsprobe am Display
    - Triebzug, Bremsen von aussen kontrollieren
    - Anzeigevorrichtung im Führerstand bei Störung nicht ausreichend
    - Bremsprobeanzeigen im Störungsfall
    - nach der Bremsstörung, reicht die Probe am Display im Führerstand
    - muss ich trotz Anzeige aussen nachschauen, ob sie anlegen
    - nach einem Bremsdefekt dem Triebzug entlanglaufen statt auf den Bildschirm schauen
  it:
    - dopo un guasto basta la prova del freno dal display
    - prova del freno da terra sull’elettrotreno
    - prova del freno con annunci in cabina
    - dopo un guasto al freno basta la prova dal display o devo scendere
    - dopo un’avaria ai freni posso fidarmi delle spie sul banco
  en:
    - is the cab display brake test enough after a fault
    - brake test from the ground on a multiple unit
    - after a brake fault can I test from the cab display
    - after a brake fault must I walk the unit instead of trusting the screen
pct-9:12.3.6:
  fr:
    - repartir après une panne de frein sur un véhicule à crémaillère
    - frein de roue dentée défaillant, quelles prescriptions
    - ma rame à crémaillère a eu un souci de frein, quelles règles pour repartir
  de:
    - Weiterfahrt nach Bremsstörung am Zahnradfahrzeug
    - Zahnradbremse defekt, wessen Vorschriften gelten
    - mein Zahnradfahrzeug hatte eine Bremsstörung, wonach fahre ich weiter
  it:
    - proseguire dopo un guasto ai freni su veicolo a cremagliera
    - perturbazione ai freni, veicoli a cremagliera
    - guasto al freno sul veicolo a cremagliera, con quali regole riparto
  en:
    - continuing after a brake fault on a rack vehicle
    - brake trouble on my rack vehicle, whose rules for going on
pct-9:13.1:
  fr:
    - dans quel ordre agir en cas d’accident
    - alarmer d’abord ou secourir d’abord
    - réflexes face à un danger ferroviaire
    - étapes à suivre en situation d’urgence
    - il vient d’arriver un truc grave, je commence par quoi
    - j’appelle d’abord ou je secours d’abord
    - ordre des étapes lors d’un accident
    - je panique après un choc, quelle est la check-list des priorités
  de:
    - Reihenfolge beim Unfall
    - zuerst alarmieren oder zuerst retten
    - Grundverhalten bei Gefahr im Bahnbetrieb
    - Notfallschema Schritte
    - Vorgehen bei Gefährdung oder Unfall
    - gerade ist etwas Schlimmes passiert, womit fange ich an
    - zuerst anrufen oder zuerst retten
    - Reihenfolge im Ereignisfall
    - nach einem Crash, welche Prioritäten vom Erkennen bis zum Weiterbetrieb
  it:
    - in che ordine agire in caso d’incidente
    - prima allarmare o prima soccorrere
    - comportamento in caso di pericoli e incidenti
    - è appena successo qualcosa di grave, da dove comincio
    - prima chiamo o prima soccorro
    - dopo uno schianto quali sono le priorità, dal valutare al salvare
  en:
    - order of actions in an emergency
    - raise the alarm or rescue first
    - something serious just happened, what comes first
    - something terrible just happened, do I raise the alarm or rescue first
pct-9:13.2:
  fr:
    - qu’est-ce qui compte comme mise en danger de l’exploitation
    - la conduite générale se vide toute seule, est-ce un danger
    - arbre ou obstacle sur la voie
    - avalanche ou glissement de terrain menaçant la ligne
    - un train reste planté sans explication
    - dérive, tamponnement, signal rouge dépassé, liste des dangers
    - une citerne qui fuit est-elle un événement dangereux
    - ma conduite générale se vide sans raison, ça compte comme un danger
    - un train ne bouge plus et personne ne sait pourquoi, c’est une mise en danger
    - un arbre ou une coulée menace la voie, est-ce classé comme danger
    - liste des dangers d’exploitation
    - mon train s’est coupé en deux
    - l’attelage a cassé en route
    - j’ai perdu des wagons
    - secousse inexpliquée en roulant
    - train planté sans raison apparente
    - train arrêté, mécanicien muet
    - le talus menace de glisser
    - risque d’avalanche sur la ligne
    - arbre prêt à tomber
    - objet suspect au bord des voies
    - aiguille défoncée, est-ce un danger
    - la pente bouge au-dessus des rails
    - le torrent menace la voie
    - une dérive compte comme danger
    - signal dépassé, est-ce un danger
    - quels événements sont des dangers
  de:
    - was gilt als Gefährdung im Eisenbahnbetrieb
    - Hauptleitungsdruck fällt plötzlich ab
    - Baum oder Hindernis im Gleis
    - Lawine oder Erdrutsch droht
    - Zug steht ohne ersichtlichen Grund
    - entlaufene Wagen, Anprall, Signalfall als Gefahrenarten
    - zählt ein undichter Kesselwagen oder ein Notruf als Gefährdung
    - Arten von Gefährdungen
    - die Hauptleitung verliert plötzlich Druck, gilt das als Gefährdung
    - ein Zug steht und keiner weiss warum, ist das ein Gefahrenfall
    - zählen Erdrutsch, Lawine oder entlaufene Wagen als Gefahr
    - Zug ist auseinandergerissen
    - Kupplung während der Fahrt gerissen
    - habe Wagen verloren
    - unerklärlicher Ruck im Zug
    - Zug steht grundlos still
    - Hang droht abzurutschen
    - Lawinengefahr an der Strecke
    - Baum droht umzustürzen
    - Gegenstand dicht neben dem Gleis
    - Wildbach bedroht das Trassee
    - gilt ein Signalfall als Gefährdung
    - was zählt als Gefährdung
  it:
    - quali eventi sono considerati pericoli
    - ostacolo sul binario, frana o valanga
    - calo di pressione nella condotta principale
    - tipi di messa in pericolo
    - la condotta si svuota senza motivo, conta come pericolo
    - frana o ostacolo sui binari è una messa in pericolo
    - il treno si è spezzato
    - ho perso dei carri
    - scossone inspiegabile in corsa
    - treno fermo senza motivo
    - il pendio sta franando
    - rischio di valanga
    - albero pericolante vicino al binario
    - cosa conta come pericolo
  en:
    - what counts as an operating hazard
    - tree on the line or landslide threat
    - sudden brake pipe pressure drop
    - does a sudden brake pipe drop count as a hazard
    - list of operating dangers
    - my train has split
    - coupling snapped while running
    - lost some wagons
    - unexplained jolt while running
    - train standing for no reason
    - slope about to slide
    - avalanche risk on the line
    - what counts as a danger
pct-9:13.3:
  fr:
    - à partir de quand parle-t-on d’accident ferroviaire
    - j’ai heurté une vache ou un cerf, est-ce un accident
    - collision avec une auto ou un gros objet
    - incendie, blessé ou pollution, classement de l’événement
    - j’ai tapé une vache, ça compte comme un accident
    - j’ai touché une voiture ou un gros objet sans blessé, c’est un accident
    - un incendie est-il classé accident d’exploitation
    - vache tuée, est-ce un accident
    - un cheval blessé compte comme accident
    - gros gibier mort, accident ou pas
    - voiture juste éraflée, est-ce un accident
    - dégâts matériels seulement, accident
    - blessé léger, ça compte comme accident
    - mât abîmé, est-ce un accident
    - pollution du ruisseau, accident ferroviaire
    - un incendie compte comme accident
    - quand parle-t-on d’accident
    - un wagon sorti des rails sans victime est-il classé comme accident
  de:
    - was gilt als Bahnunfall
    - Kuh oder Hirsch angefahren
    - Zusammenstoss mit Auto oder grossem Gegenstand, ist das ein Unfall
    - Brand, Verletzte, Umweltschaden als Unfallarten
    - Arten von Unfällen
    - ich habe eine Kuh erwischt, gilt das als Unfall
    - Auto oder grossen Gegenstand gestreift, niemand verletzt, ist das ein Unfall
    - was zählt als Bahnbetriebsunfall
    - tote Kuh, gilt das als Unfall
    - verletztes Pferd, ein Unfall
    - Auto nur gestreift, Unfall
    - nur Sachschaden, trotzdem Unfall
    - Leichtverletzter, zählt das als Unfall
    - Umweltschaden, gilt als Unfall
    - zählt ein Brand als Unfall
    - was gilt als Unfall
    - wird eine Entgleisung ohne Opfer als Unfall eingestuft
  it:
    - quando si parla di incidente ferroviario
    - investito un animale grosso o un’auto
    - tipi di incidenti
    - ho investito una mucca, conta come incidente
    - ho urtato un’auto senza feriti, è un incidente
    - mucca uccisa, è un incidente
    - solo danni materiali, è incidente
    - auto graffiata conta come incidente
    - ferito leggero, è un incidente
    - quando si parla di incidente
    - uno sviamento, un rogo o un inquinamento sono classificati come incidente
  en:
    - what is classed as a railway accident
    - hit a cow or a large object
    - I’ve hit a cow, does that count as an accident
    - dead cow, is that an accident
    - only damage, still an accident
    - scraped car counts as accident
    - minor injury, an accident
    - what counts as an accident
    - does hitting livestock or damaging infrastructure count as a railway accident
pct-9:13.4:
  fr:
    - le feu à bord dans un tunnel, m’arrêter ou sortir
    - où immobiliser un train en détresse, pas sur un pont
    - fumée dans une voiture, premiers gestes du mécanicien
    - que fait le chef-circulation pour parer un danger imminent
    - lancer l’appel d’urgence et allumer le signal d’alerte
    - des wagons partent tout seuls, les stopper
    - danger sur un chantier, le protecteur fait dégager la voie
    - les consignes propres à un tunnel priment-elles
    - ça brûle dans mon train et je suis dans le tunnel, je sors ou je m’arrête
    - des wagons partent tout seuls, comment limiter la casse
    - je vois quelqu’un sur les rails depuis le poste, je ferme tout et je coupe
    - fumée à bord, où éviter de m’immobiliser, pont ou galerie
    - un train flambe dans le tunnel, je retiens les autres
    - ce tunnel a ses propres consignes de sauvetage, lesquelles priment
    - quelqu’un marche sur les rails
    - des gamins jouent sur la voie
    - un homme couché entre les rails
    - une femme est tombée du quai
    - poussette tombée sur les voies
    - un type traverse devant mon train
    - ouvriers encore dans ma voie
    - promeneur dans le tunnel
    - j’ai percuté quelqu’un
    - un suicidaire s’est jeté devant moi
    - j’ai écrasé un piéton
    - cycliste happé par le train
    - voyageur traîné le long du quai
    - des vaches sur la voie
    - troupeau de moutons sur les rails
    - un cheval galope devant moi
    - j’ai tapé un cerf
    - sanglier percuté
    - voiture coincée entre les barrières
    - camion bloqué sur le passage à niveau
    - bus en panne sur les rails
    - j’ai embouti un tracteur
    - auto tombée sur la voie
    - arbre en travers des rails
    - sapin couché devant le train
    - rocher sur la voie
    - éboulement devant moi
    - coulée de boue sur les rails
    - une avalanche est descendue
    - la voie est sous l’eau
    - le talus brûle
    - pelleteuse engage le gabarit
    - j’ai heurté un gros objet
    - vélo jeté sur les rails
    - des wagons partent tout seuls
    - ma rame dérive sans personne
    - un train arrive en face
    - j’ai grillé un signal rouge
    - j’ai brûlé le signal fermé
    - on a déraillé
    - wagon sorti des rails
    - on a tamponné un autre train
    - je vois un rail cassé
    - la voie est tordue devant moi
    - une citerne fuit
    - ça sent le gaz dehors
  de:
    - Zug brennt im Tunnel, anhalten oder rausfahren
    - geeigneter Halteort im Notfall, nicht auf Brücke oder in Galerie
    - Rauch im Wagen, Zugsammelschiene ausschalten
    - Sofortmassnahmen des Fdl bei drohender Gefahr
    - Notruf absetzen und Warnsignal einschalten
    - entlaufene Wagen aufhalten
    - Gefahr auf der Baustelle, Sicherheitswärter lässt räumen
    - gehen objektbezogene Rettungskonzepte vor
    - Gefahr vermindern
    - es brennt im Zug und ich bin im Tunnel, rausfahren oder halten
    - Wagen rollen von allein weg, wie verhindere ich Schlimmeres
    - ich sehe Leute im Gleis, Signale zu und Strom aus
    - Rauch an Bord, darf ich auf der Brücke stehen bleiben
    - ein Zug brennt im Tunnel, halte ich die anderen zurück
    - gehen die Regeln aus dem Rettungskonzept des Bauwerks vor
    - Person im Gleis
    - Kinder spielen auf den Schienen
    - Mann liegt auf dem Geleise
    - Frau vom Perron gestürzt
    - Kinderwagen ins Gleis gerollt
    - Leute laufen übers Trassee
    - Arbeiter noch in meinem Gleis
    - habe jemanden überfahren
    - jemand vor den Zug gesprungen
    - Personenunfall, Suizid
    - Velofahrer erfasst
    - Kühe auf dem Gleis
    - Schafherde auf der Strecke
    - Pferd rennt vor dem Zug
    - Hirsch angefahren
    - Wildschwein erwischt
    - Auto zwischen den Barrieren eingeschlossen
    - Lastwagen steckt auf dem Bahnübergang
    - Postauto steht auf den Schienen
    - Traktor gerammt
    - Baum liegt quer im Gleis
    - Felsbrocken auf den Schienen
    - Steinschlag vor mir
    - Murgang hat die Strecke verschüttet
    - Lawine niedergegangen
    - Gleis steht unter Wasser
    - Böschung brennt
    - Bagger ragt ins Profil
    - Wagen rollen von selbst davon
    - Zug kommt mir entgegen
    - rotes Signal überfahren
    - wir sind entgleist
    - mit anderem Zug zusammengestossen
    - sehe eine gebrochene Schiene
    - Kesselwagen leckt
  it:
    - incendio a bordo in galleria, fermarsi o uscire
    - lanciare la chiamata d’emergenza e ridurre il pericolo
    - fermare veicoli in fuga
    - riduzione del pericolo
    - il treno brucia e sono in galleria, esco o mi fermo
    - dei carri scappano da soli, come limito i danni
    - fumo a bordo, posso fermarmi sul ponte
    - persona sui binari
    - bambini giocano sulle rotaie
    - uomo caduto dal marciapiede
    - ho investito qualcuno
    - si è buttato sotto il treno
    - mucche sul binario
    - ho preso un cervo
    - auto bloccata tra le barriere
    - camion fermo sul passaggio a livello
    - albero caduto sui binari
    - frana davanti a me
    - massi sulle rotaie
    - binario allagato
    - carri partiti da soli
    - ho passato il segnale rosso
    - siamo deragliati
    - treno contro di me
    - vedo una rotaia spezzata
    - cisterna che perde
  en:
    - train on fire in a tunnel, stop or keep going
    - where to stop in an emergency
    - signaller’s immediate steps to limit danger
    - my train’s on fire in a tunnel, stop or keep going
    - wagons are running away, how do I limit the harm
    - someone on the track
    - kids playing on the line
    - passenger fell off the platform
    - I hit a person
    - man jumped in front
    - cows on the line
    - struck a deer
    - car stuck on the crossing
    - hit a lorry
    - tree across the rails
    - rockfall ahead
    - track under water
    - wagons rolling away
    - ran a red signal
    - we have derailed
    - train coming straight at me
    - I see a broken rail
    - tanker is leaking
pct-9:13.5:
  fr:
    - qui prévenir en premier après un accident
    - que dire dans le message d’alarme
    - qui quoi où quand
    - signaler un danger au chef-circulation
    - je viens de voir un accident, j’appelle qui et je dis quoi
    - j’ai percuté quelqu’un, quelles infos donner au poste
    - contenu du message d’alarme
    - accident, qui j’appelle
    - qui prévenir, quelqu’un sous le train
    - il faut une ambulance, qui alerter
    - que dire en donnant l’alarme
    - comment annoncer une collision
    - signaler des gens près des voies
    - annoncer du bétail au bord des rails
    - à qui signaler un obstacle
    - avertir le poste d’un éboulement
    - j’ai vu un accident, qui aviser
    - annoncer un déraillement au CC
    - témoin d’un drame sur la ligne, dois-je donner mon nom, le lieu et l’heure
  de:
    - wen alarmiere ich bei einem Unfall
    - Inhalt der Notfallmeldung an den Fdl
    - Meldeschema wer was wo wann
    - Gefahr gesehen, wie melden
    - ich habe einen Unfall gesehen, wen rufe ich an und was sage ich
    - habe jemanden überfahren, welche Angaben will der Fdl
    - Unfall, wen rufe ich an
    - brauche Ambulanz, wen alarmieren
    - was sage ich beim Alarmieren
    - Kollision dem Fdl melden
    - Leute in Gleisnähe melden
    - Vieh neben der Strecke melden
    - wem melde ich ein Hindernis
    - wer was wo wann
    - Entgleisung sofort melden
    - Meldeschema bei Unfall
    - Zeuge eines Unglücks, muss ich Name, Ort und Uhrzeit durchgeben
  it:
    - chi avviso per primo dopo un incidente
    - cosa dire nell’allarme al capomovimento
    - messa in allarme
    - ho visto un incidente, chi chiamo e cosa dico
    - schema di allarme chi cosa dove quando
    - incidente, chi chiamo
    - serve un’ambulanza, chi avviso
    - cosa dire dando l’allarme
    - segnalare gente vicino ai binari
    - annunciare un ostacolo al capomovimento
    - chi cosa dove quando
    - testimone di una disgrazia, devo dare nome, luogo e ora
  en:
    - who do I call after an accident
    - what to say in an emergency report
    - I’ve just seen an accident, who do I ring and what do I say
    - accident, who do I call
    - need an ambulance, who to alert
    - what to say raising the alarm
    - report trespassers near the line
    - report an obstruction
    - who what where when
    - I witnessed a crash, which four facts does the signaller need
pct-9:13.6:
  fr:
    - protéger les secouristes sur les voies
    - les pompiers interviennent, faut-il couper et mettre à terre la caténaire
    - dégager un animal ou un blessé en sécurité
    - ralentir les trains et poster des protecteurs près du sinistre
    - les pompiers veulent aller sur les voies, comment je les protège
    - on doit sortir un blessé de sous le train, faut-il couper le courant
    - sécuriser les secours
    - les ambulanciers travaillent près de la voie voisine, faut-il la barrer ou ralentir
  de:
    - Rettungskräfte im Gleis schützen
    - Feuerwehr im Einsatz, Fahrleitung ausschalten und erden
    - Tier oder Verletzten sicher bergen
    - Sicherheitswärter und Langsamfahrt an der Unfallstelle
    - Retten, Schutzmassnahmen für die Unfallstelle
    - die Feuerwehr will ins Gleis, wie schütze ich sie
    - wir müssen einen Verletzten bergen, Strom abschalten und erden
    - Schutz der Retter
    - Sanitäter arbeiten neben dem Nachbargleis, sperren oder Tempo herabsetzen
  it:
    - proteggere i soccorritori sui binari
    - pompieri sul posto, disinserire e mettere a terra
    - soccorso e protezione del luogo dell’incidente
    - i pompieri vogliono entrare sui binari, come li proteggo
    - per recuperare un ferito devo togliere corrente
    - i sanitari recuperano una persona, servono guardiani di sicurezza o un rallentamento
  en:
    - protecting rescuers on the track
    - isolate and earth the wires for the fire brigade
    - firefighters want to go on the track, how do I protect them
    - paramedics are recovering someone lineside, do we need lookouts or a speed restriction
pct-9:13.7:
  fr:
    - quand reprendre le trafic après un accident
    - la police a libéré les lieux, peut-on rouvrir la ligne
    - lever les mesures une fois le danger écarté
    - la police a fini sur place, je peux refaire rouler
    - quand rouvrir la ligne après un accident
    - plus de danger mais les enquêteurs sont encore là, peut-on rétablir la circulation
  de:
    - wann darf der Betrieb nach dem Unfall wieder laufen
    - Polizei hat die Unfallstelle freigegeben
    - Gefahr vorbei, Massnahmen aufheben
    - Weiterführen des Betriebs
    - die Polizei ist fertig, darf ich wieder fahren lassen
    - wann Strecke nach Unfall freigeben
    - Gefahr ist gebannt, aber die Ermittler sind noch da, Verkehr wieder aufnehmen
  it:
    - quando riprendere la circolazione dopo un incidente
    - luogo liberato dagli inquirenti
    - proseguimento dell’esercizio
    - la polizia ha finito, posso far ripartire la circolazione
    - pericolo cessato ma gli inquirenti sono ancora sul posto, riapro la linea
  en:
    - when can traffic resume after an accident
    - investigators have released the site
    - police have finished, can trains run again
    - danger is over but the inquiry team is still there, may we reopen
pct-9:14.1:
  fr:
    - un train d’en face me montre des feux rouges
    - j’aperçois le signal d’alerte
    - appel d’urgence incompréhensible à la radio
    - combien de minutes rouler à vue après une alarme radio sans nouvelles
    - entrer dans un tunnel après un appel de détresse brouillé
    - repartir après le signal d’alerte si personne n’a besoin d’aide
    - le train d’en face me montre le signal d’alerte, je fais quoi
    - j’ai reçu un appel d’urgence et je n’ai rien compris
    - ça crie et ça grésille sur l’alarme radio et un tunnel arrive
    - personne ne répond après l’appel de détresse, combien de minutes avant de rouler normalement
    - le train d’en face clignote en alerte
    - je vois un signal d’alerte
    - appel d’urgence incompréhensible
    - appel d’urgence, que des grésillements
    - quelqu’un crie à la radio, rien compris
    - appel d’urgence coupé net
    - alarme radio et personne ne parle
    - alarme radio inaudible et poste injoignable, quand reprendre la vitesse de ligne
  de:
    - Gegenzug zeigt vorne rote Lichter
    - Warnsignal gesehen, sofort anhalten
    - unverständlicher Notruf am Funk
    - wie viele Minuten auf Sicht nach unklarem Notruf
    - nur Rauschen im Notruf und Fdl nicht erreichbar, in den Tunnel fahren
    - Weiterfahrt nach Warnsignal, wenn keine Hilfe nötig
    - Warnsignal erkannt oder unklarer Notruf
    - der Gegenzug zeigt mir das Warnsignal, muss ich anhalten
    - es kam ein Notruf und ich habe kein Wort verstanden
    - nur Rauschen im Notruf und vor mir kommt ein Tunnel
    - keiner antwortet nach dem unklaren Notruf, nach wie vielen Minuten normal weiter
    - Gegenzug zeigt Warnsignal
    - Notruf nicht verstanden
    - Notruf, nur Rauschen
    - jemand schreit unverständlich am Funk
    - Notruf abgebrochen
    - Notruf und keiner spricht
    - wegen Warnsignal angehalten, der Kollege braucht nichts, darf ich wieder los
  it:
    - chiamata d’emergenza incomprensibile
    - il treno incrociante mostra il segnale d’allarme
    - quanti minuti a vista dopo una chiamata confusa
    - segnale d’avvertimento o chiamata d’emergenza non chiara
    - il treno incrociante mi mostra il segnale d’allarme
    - è arrivata una chiamata d’emergenza e non ho capito niente
    - quanti minuti a vista se nessuno risponde
    - treno incrociante con segnale d’allarme
    - urla confuse alla radio
    - dopo un allarme radio disturbato posso entrare in galleria
    - fermato per il segnale d’allarme, il collega non ha bisogno d’aiuto, riparto
  en:
    - garbled emergency call on the radio
    - oncoming train showing the alert signal
    - how long on sight after an unclear emergency call
    - an emergency call came through and I couldn’t make it out
    - oncoming train is showing the alert signal
    - oncoming train shows the alert signal
    - garbled emergency call
    - emergency call, only static
    - should I keep out of tunnels after an unintelligible distress call
pct-9:14.2:
  fr:
    - un voyageur a tiré le signal d’alarme
    - qui informer quand je ponte le frein d’urgence
    - le contrôleur peut-il réarmer la poignée rouge
    - remettre en place le frein de secours tiré
    - quelqu’un a tiré la poignée et je ponte, je préviens qui
    - le contrôleur peut réarmer la poignée d’alarme sans me demander
    - frein d’urgence tiré par un voyageur
    - j’ai ponté l’alarme, qui avertir
    - je peux réarmer la poignée d’alarme
    - remettre la poignée rouge en place
    - je neutralise l’alarme tirée en voiture, faut-il une annonce au micro
  de:
    - Fahrgast hat die Notbremse gezogen
    - Notbremse überbrückt, Zugbegleiter und Reisende informieren
    - wer darf den Notbremsgriff zurückstellen
    - Notbremse nur nach Absprache mit dem Lokführer rückstellen
    - Notbremse betätigt
    - jemand hat die Notbremse gezogen und ich überbrücke, wem sage ich es
    - darf der Zugbegleiter den Griff einfach zurückstellen
    - Fahrgastnotbremse betätigt
    - Notbremse überbrückt, wen informieren
    - Notbremsgriff zurückstellen
    - ich übersteuere die gezogene Notbremse, braucht es eine Lautsprecherdurchsage
  it:
    - un passeggero ha tirato il freno d’emergenza
    - chi può riarmare la maniglia d’allarme
    - freno d’emergenza azionato
    - qualcuno ha tirato la maniglia e io la inibisco, chi avviso
    - il capotreno può riarmare il freno d’emergenza senza chiedermi
    - freno d’emergenza escluso, chi avviso
    - riarmare la maniglia d’allarme
    - scavalco l’allarme tirato in carrozza, devo dirlo a personale e viaggiatori
  en:
    - passenger pulled the emergency brake
    - who may reset the alarm handle
    - someone pulled the alarm and I’m overriding, who do I tell
    - overrode the alarm, who to tell
    - reset the emergency handle
    - can the conductor put the pulled handle back without consulting the driver
pct-9:14.3:
  fr:
    - j’ai demandé le secours mais la loc remarche, puis-je repartir
    - bouger le train en attendant la machine de secours
    - panne résolue avant l’arrivée du dépannage
    - déplacer un convoi en détresse
    - j’ai demandé une loc de secours mais ma machine remarche, je peux y aller
    - le dépannage est en route, je peux avancer de quelques mètres
    - bouger avant l’arrivée des secours
    - secours appelés, je peux bouger
    - ça remarche, la dépanneuse arrive
    - avancer avant l’arrivée des secours
    - j’ai commandé un remorquage puis réussi à redémarrer, faut-il l’accord du poste
  de:
    - Hilfslok bestellt, Zug läuft wieder, darf ich los
    - liegengebliebenen Zug vor Eintreffen der Hilfe bewegen
    - Störung selbst behoben, Abschleppen schon angefordert
    - auf Hilfe warten, Zustimmung zum Verschieben
    - Weiterfahrt vor Eintreffen der Hilfe
    - Hilfslok ist bestellt, aber meine läuft wieder, darf ich los
    - Hilfe ist unterwegs, kann ich ein Stück vorziehen
    - bewegen nach Hilfeanforderung
    - Hilfe bestellt, darf ich fahren
    - läuft wieder, Hilfslok schon unterwegs
    - Abschlepplok ist aufgeboten, darf ich inzwischen in den Bahnhof zurückrollen
  it:
    - ho chiesto soccorso ma il treno riparte, posso muovermi
    - spostarsi prima dell’arrivo della locomotiva di soccorso
    - proseguimento prima dell’arrivo dei soccorsi
    - ho chiesto soccorso ma la loc è ripartita, posso andare
    - posso spostarmi mentre aspetto l’aiuto
    - soccorso chiamato, posso muovermi
    - riparte ma il soccorso sta arrivando
    - ho ordinato il traino ma ho risolto da solo, serve il consenso per spostarmi
  en:
    - assistance requested but the fault has cleared
    - may I move before the rescue loco arrives
    - I called for a rescue loco but mine’s working again, can I move
    - help called, may I move
    - fixed it, rescue loco coming
    - I declared a failure and asked for a tow, can I roll on meanwhile
pct-9:14.4:
  fr:
    - feux rouges d’arrêt de secours allumés sur un chantier
    - qui autorise à repartir après l’arrêt d’urgence d’un chantier
    - signal de secours allumé et chef de la sécurité injoignable
    - impossible d’éteindre l’arrêt de secours du chantier
    - personne sur le chantier, premier train à vue jusqu’où
    - plusieurs feux rouges s’allument au bord du chantier devant moi
    - l’arrêt de secours est allumé et personne ne répond sur le chantier
    - le chef de sécurité dit que c’est bon, comment je fais repartir le train
    - impossible d’éteindre l’arrêt de secours du chantier, quel ordre donner
    - arrêt de secours allumé au chantier
    - le chantier m’arrête d’urgence
    - signal de secours, chantier désert
    - le premier train n’a rien vu d’anormal au chantier, puis-je éteindre l’arrêt de secours
  de:
    - Nothaltsignal auf der Arbeitsstelle leuchtet
    - rote Blitzlichter an der Baustelle, wer gibt die Weiterfahrt
    - Baustellennothalt und Sicherheitschef nicht erreichbar
    - Nothaltanlage lässt sich nicht ausschalten
    - Arbeitsstelle unbesetzt, erster Zug mit Befehl am Nothalt vorbei
    - Signal Nothalt auf Arbeitsstellen
    - an der Baustelle gehen vor mir mehrere rote Lichter an
    - Nothalt leuchtet und auf der Arbeitsstelle nimmt niemand ab
    - der Sicherheitschef gibt Entwarnung, wie lasse ich den Zug weiter
    - Nothaltsignal lässt sich nicht löschen, welcher Befehl
    - Nothaltsignal bei der Baustelle leuchtet
    - Baustelle gibt Nothalt
    - Nothaltsignal an, niemand da
    - erster Zug sah auf der Baustelle nichts Auffälliges, Nothalt jetzt löschen
  it:
    - segnale di fermata d’emergenza acceso sul cantiere
    - capo della sicurezza irraggiungibile e il segnale non si spegne
    - fermata d’emergenza sulle aree di lavoro
    - al cantiere si accendono più luci rosse davanti a me
    - fermata d’emergenza accesa e sul cantiere non risponde nessuno
    - fermata d’emergenza accesa al cantiere
    - il cantiere mi ferma d’urgenza
    - il capo della sicurezza dà il via libera, come faccio ripartire il treno fermato dal cantiere
    - cantiere deserto con fermata d’emergenza accesa, fin dove va a vista il primo treno
  en:
    - work site emergency stop signal lit
    - nobody at the work site and the stop lights will not go off
    - several red lights just came on at the work site
    - site emergency stop is lit and nobody answers
    - worksite emergency stop signal lit
    - emergency stop signal, site empty
    - first train found nothing wrong at the worksite, may the emergency stop be extinguished
pct-9:14.5:
  fr:
    - accident avec un wagon de produits chimiques, où sont les consignes
    - que doit contenir l’aide-mémoire marchandises dangereuses
    - dois-je avoir la fiche RID sur moi
    - fuite toxique, autoprotection et annonce selon l’OPAM
    - une citerne fuit et ça sent le produit chimique, où sont mes consignes
    - dois-je avoir sur moi la fiche pour les produits toxiques
    - que contient l’aide-mémoire marchandises dangereuses
    - accident chimique, quel aide-mémoire
    - wagon de chlore accidenté, me protéger
    - acide répandu, où sont les consignes
    - citerne toxique renversée, fiche réflexe
    - la fiche matières dangereuses dit-elle comment identifier le produit et guider les pompiers
    - qui rédige et distribue les consignes pour accident chimique
  de:
    - Gefahrgutunfall, wo stehen die Sofortmassnahmen
    - Inhalt des Merkblatts für gefährliche Güter
    - muss ich die RID-Karte dabei haben
    - Chemie läuft aus, Selbstschutz und Meldung nach Störfallverordnung
    - Unfälle mit gefährlichen Gütern
    - ein Kesselwagen tropft und es stinkt nach Chemie, wo steht mein Vorgehen
    - muss ich das Gefahrgutmerkblatt immer dabeihaben
    - was gehört ins Merkblatt nach Störfallverordnung
    - Chemieunfall, welches Merkblatt
    - Chlorwagen verunfallt, Selbstschutz
    - Säure ausgelaufen, wo ist die Checkliste
    - wer erstellt und verteilt das Gefahrgutmerkblatt mit Stofferkennung und Einweisung der Feuerwehr
  it:
    - incidente con merci pericolose, promemoria
    - devo portare con me la scheda per sostanze tossiche
    - una cisterna perde e c’è odore chimico, dove trovo le istruzioni
    - devo avere addosso il promemoria merci pericolose
    - incidente chimico, quale promemoria
    - cisterna tossica rovesciata, come proteggermi
    - chi redige e distribuisce la scheda per riconoscere le sostanze e guidare i pompieri
  en:
    - dangerous goods accident instructions
    - must I carry the hazmat card
    - a tank wagon is leaking chemicals, where are my instructions
    - chemical accident, which checklist
    - toxic spill, protecting myself
    - who writes and hands out the hazmat incident instructions for staff
pct-9:14.6:
  fr:
    - accident de personne, peut-on rouler par-dessus le corps
    - faut-il couvrir la victime
    - s’occuper d’un témoin en état de choc
    - puis-je laisser un blessé seul
    - il y a un corps sur la voie, les trains peuvent passer par-dessus
    - quelqu’un est blessé, je peux le laisser seul
    - mon collègue tremble après l’accident, qui s’en occupe
    - couvrir la victime
    - un blessé gît près du train
    - il saigne, je peux le laisser
    - un corps sur les rails, passer dessus
    - faut-il couvrir le mort
    - témoin en état de choc
    - cadavre sous le train, avancer
    - la victime respire encore
    - faut-il mettre un drap sur le défunt et rester auprès de lui
  de:
    - Personenunfall, darf über die Leiche gefahren werden
    - Tote zudecken und bewachen
    - Menschen unter Schock betreuen
    - Verletzte nicht allein lassen
    - Umgang mit betroffenen Personen
    - ein Toter liegt im Gleis, darf man darüberfahren
    - kann ich den Verletzten allein lassen
    - der Kollege steht unter Schock, wer kümmert sich
    - Personenunfall Opfer zudecken
    - Verletzter liegt neben dem Zug
    - er blutet, allein lassen
    - Leiche im Gleis, darüberfahren
    - Toten zudecken
    - Kollege steht unter Schock
    - Opfer atmet noch
    - muss jemand beim Verstorbenen bleiben und eine Decke darüberlegen
  it:
    - investimento di persona, coprire la vittima
    - assistere feriti e persone sotto shock
    - comportamento verso le persone coinvolte
    - c’è un corpo sul binario, i treni possono passarci sopra
    - posso lasciare solo un ferito o chi è sotto choc
    - ferito accanto al treno
    - coprire il cadavere
    - passare sopra la vittima
    - testimone sotto shock
    - bisogna stendere un telo sulla salma e restare a vegliarla
  en:
    - person hit by a train, may trains pass over the body
    - caring for injured or shocked people
    - there’s a body on the line, can trains pass over it
    - injured man beside the train
    - cover the body
    - drive over the victim
    - witness in shock
    - must someone stay with a casualty or a traumatised colleague
pct-9:14.7:
  fr:
    - ne rien toucher sur les lieux avant l’enquête
    - qui autorise à déplacer un cadavre
    - combien de mois garder la bande tachygraphique et les enregistrements
    - relever les coordonnées des témoins
    - marquer la position des véhicules avant de les bouger
    - qui décide de la surveillance du site à l’arrivée des enquêteurs
    - je peux déplacer les débris avant que la police arrive
    - qui a le droit de faire enlever le cadavre
    - combien de mois garder la bande et les enregistrements radio
    - des gens ont tout vu, je prends leurs coordonnées
    - les enquêteurs sont là, qui commande sur les lieux
    - je peux déplacer le corps
    - enlever les débris avant la police
    - toucher à rien après l’accident
    - les témoins veulent partir
    - bouger la voiture accidentée
    - on a dû déplacer quelque chose pour secourir, faut-il le signaler aux enquêteurs
    - dois-je conserver les ordres écrits et l’état des dispositifs après le sinistre
  de:
    - Unfallstelle unverändert lassen, Spuren sichern
    - wer erlaubt das Wegtragen einer Leiche
    - wie lange Fahrdaten und Gesprächsaufzeichnungen aufbewahren
    - Namen und Adressen von Zeugen notieren
    - ursprüngliche Lage von Fahrzeugen markieren
    - Untersuchungsbehörde bestimmt die Bewachung des Ereignisorts
    - Sicherung der Unfallsituation
    - darf ich Trümmer wegräumen, bevor die Polizei da ist
    - wer erlaubt, die Leiche wegzubringen
    - wie viele Monate Fahrdaten und Funkgespräche aufbewahren
    - Leute haben alles gesehen, soll ich ihre Adressen notieren
    - Spurensicherung Unfallstelle
    - darf ich die Leiche wegtragen
    - Trümmer wegräumen vor der Polizei
    - Unfallstelle nicht verändern
    - Zeugen wollen gehen
    - für die Rettung mussten wir etwas verschieben, ist das zu dokumentieren
    - müssen Befehlsformulare nach dem Unglück für die Untersuchung aufbewahrt werden
  it:
    - non modificare il luogo dell’incidente
    - per quanto conservare le registrazioni dopo un sinistro
    - annotare i testimoni
    - messa in sicurezza del luogo dell’incidente
    - posso spostare i rottami prima che arrivi la polizia
    - per quanti mesi si conservano le registrazioni
    - devo prendere i nomi dei testimoni
    - posso spostare il corpo
    - togliere i rottami prima della polizia
    - i testimoni vogliono andarsene
    - devo marcare la posizione di veicoli e oggetti prima di rimuoverli
    - arrivati gli inquirenti, chi decide sulla sorveglianza del luogo
  en:
    - preserving evidence at the accident scene
    - how long to keep recorder data
    - who may allow a body to be moved
    - can I move anything before investigators arrive
    - how long to keep recorder data after an accident
    - may I move the body
    - clear wreckage before police arrive
    - witnesses want to leave
    - should we mark where vehicles and victims lay before shifting them
pct-9:15.1:
  fr:
    - panne de tram, quand faut-il la permission de la centrale
    - qui dirige lors d’une perturbation du réseau de tramway
    - personne au centre de gestion, quelle procédure
    - compétences de l’équipe d’intervention tram sur place
    - mon tram a un souci, quand dois-je demander la permission à la centrale
    - personne à la régulation tram cette nuit, qui dirige en cas de panne
  de:
    - Tramstörung, wann braucht es die Erlaubnis der Leitstelle
    - wer führt bei Störungen im Strassenbahnbetrieb
    - Leitstelle nicht besetzt
    - Befugnisse des Interventionsdienstes beim Tram
    - Störungen im Trambetrieb, Leitstelle
    - mein Tram hat ein Problem, wann brauche ich das Okay der Leitstelle
    - Tramleitstelle nicht besetzt, wer führt bei Störungen
  it:
    - perturbazione tranviaria, quando serve il permesso della centrale
    - centrale operativa del tram non presidiata
    - perturbazioni del tram, centrale di comando
    - problema con il tram, quando serve il permesso della centrale
  en:
    - who is in charge during tram disruption
    - tram control centre unstaffed
    - tram trouble, when do I need control’s permission
pct-9:15.1.1:
  fr:
    - tram bloqué, que dire aux passagers
    - annoncer la cause et la durée du retard en tramway
    - quand appeler le service d’intervention tram
    - avertir les usagers du tram des risques pendant une panne
    - mon tram est bloqué, je dis quoi aux passagers
    - tram en retard, faut-il annoncer la cause et la durée
  de:
    - Durchsage im Tram bei Verspätung
    - Fahrgäste der Strassenbahn über Störungsdauer informieren
    - wer regelt das Aufgebot des Tram-Interventionsdienstes
    - Absprache unter Trampersonal bei Unregelmässigkeit
    - mein Tram steckt fest, was sage ich den Fahrgästen
    - Tramverspätung, Grund und Dauer durchsagen
  it:
    - tram fermo, cosa dire ai passeggeri
    - annuncio del ritardo sul tram
    - il tram è bloccato, cosa dico ai passeggeri
  en:
    - tram delayed, what to tell passengers
    - calling out the tram response team
    - my tram is held up, what do I tell passengers
pct-9:15.1.2:
  fr:
    - le feu du tram ne s’ouvre pas, oubli ou panne
    - l’aiguille de tram ne réagit pas, premier contrôle
    - quels éléments peuvent être en dérangement en tramway
    - en tram mon feu ne vient pas, j’ai raté une commande ou c’est en panne
    - quels éléments peuvent être en dérangement sur le réseau tram
  de:
    - Tramsignal kommt nicht, Anmeldung vergessen oder Störung
    - Tramweiche reagiert nicht, erste Abklärung
    - welche Anlageteile zählen im Strassenbahnbetrieb als Elemente
    - im Tram kommt mein Signal nicht, Bedienfehler oder Störung
    - Tram erste Abklärung, welche Elemente
  it:
    - il segnale del tram non si apre, dimenticanza o guasto
    - primi accertamenti in esercizio tranviario
    - in tram il segnale non apre, errore mio o guasto
  en:
    - tram signal will not clear, first checks
    - missed command or real fault on the tramway
    - tram signal won’t come, my mistake or a fault
pct-9:15.2.1:
  fr:
    - aiguille de tram entrouverte, puis-je passer
    - signal d’aiguille douteux en tramway
    - lame de tram pas en butée
    - l’aiguille devant mon tram est entrouverte, je passe
    - tram, position d’aiguille pas claire
  de:
    - Tramweiche halb offen
    - unklares Weichensignal bei der Strassenbahn
    - mit dem Tram über Weiche ohne Endlage
    - die Weiche vor meinem Tram steht halb offen, darf ich drüber
    - Tramweiche Stellung unklar
  it:
    - scambio del tram socchiuso
    - posizione dubbia dello scambio tranviario
    - lo scambio davanti al tram è a metà, passo
  en:
    - tram points not fully over
    - doubtful tram point indicator
    - points ahead of my tram are half open
pct-9:15.2.2:
  fr:
    - l’aiguille du tram ne tourne pas
    - même avec la tringle je n’arrive pas à faire l’aiguille
    - gravier dans l’aiguille à gorge, causes possibles
    - aiguille de tramway dure, la remettre et appeler la centrale
    - l’aiguille ne tourne pas pour mon tram, ça vient de quoi
    - même avec la tringle je ne bouge pas l’aiguille du tram, j’appelle qui
    - aiguille de tram dure ou encrassée
  de:
    - Tramweiche stellt nicht um
    - auch mit dem Stelleisen geht die Weiche nicht
    - Dreck in der Rillenweiche, mögliche Ursachen
    - schwergängige Strassenbahnweiche der Leitstelle melden
    - Tramweiche nicht umstellbar, Weichenstelleisen
    - die Weiche stellt für mein Tram nicht um, woran liegt es
    - auch mit dem Stelleisen geht die Tramweiche nicht, wen rufe ich
    - Tramweiche verdreckt oder streng
  it:
    - lo scambio del tram non gira
    - nemmeno con l’asta riesco a muovere lo scambio
    - tram, asta per scambi
    - lo scambio del tram non gira nemmeno con l’asta, chi chiamo
  en:
    - tram points will not throw
    - point bar does not shift the switch
    - tram points won’t budge even with the point iron
pct-9:15.2.3:
  fr:
    - le signal d’aiguille du tram n’indique pas le verrouillage
    - où m’arrêter si l’aiguille de tramway n’est pas verrouillée
    - refaire l’aiguille à la tringle faute de verrouillage
    - qui fixe la vitesse du tram sur une aiguille sans fin de course
    - en tram le témoin de verrouillage de l’aiguille ne s’allume pas, où je m’arrête
    - je peux passer en tram une aiguille pas verrouillée
  de:
    - Verriegelungsanzeige der Tramweiche fehlt
    - vor der Zunge halten, wenn die Strassenbahnweiche nicht verriegelt
    - unverriegelte Weiche nochmals oder mit Stelleisen stellen
    - wer bestimmt das Tempo über Tramweichen ohne Endlageanzeige
    - Tramweiche mit fehlendem Verschluss
    - im Tram fehlt mir die Verriegelungsanzeige der Weiche, wo halte ich
    - darf das Tram über eine unverriegelte Weiche
  it:
    - scambio tranviario senza indicazione di bloccaggio
    - fermarsi prima dell’ago non bloccato col tram
    - tram, scambio con vincolo mancante
    - in tram non compare il bloccaggio dello scambio, dove mi fermo
  en:
    - no lock indication at tram points
    - may a tram cross unlocked points
    - no lock indication on the tram points, do I stop
pct-9:15.2.4:
  fr:
    - j’ai talonné une aiguille avec le tram
    - dans quel sens dégager l’aiguille de tramway forcée
    - le wattman peut-il contrôler lui-même une aiguille talonnée
    - aiguille de tram abîmée après talonnage
    - j’ai forcé une aiguille à l’envers avec mon tram
    - qui contrôle une aiguille de tram talonnée avant de repasser
  de:
    - mit dem Tram eine Weiche aufgeschnitten
    - aufgefahrene Strassenbahnweiche in welche Richtung räumen
    - darf der Wagenführer die aufgeschnittene Weiche selber prüfen
    - Tramweiche nach Aufschneiden beschädigt
    - Weichenaufschneidung beim Tram
    - ich habe mit dem Tram eine Weiche von hinten aufgedrückt
    - wer prüft die aufgeschnittene Tramweiche
  it:
    - ho tallonato uno scambio col tram
    - chi controlla lo scambio tranviario tallonato
    - tram, tallonamento di scambi
    - ho forzato uno scambio al contrario con il tram
  en:
    - tram ran through the points
    - who checks trailed tramway points
    - I’ve run through points with my tram
pct-9:15.2.5:
  fr:
    - caler une aiguille de tram
    - condamner un aiguillage de tramway
    - qui dit comment caler ou condamner une aiguille de tram
  de:
    - Tramweiche verkeilen
    - Strassenbahnweiche ausser Betrieb nehmen
    - wer regelt das Verkeilen oder Stilllegen einer Tramweiche
  it:
    - bloccare o mettere fuori servizio uno scambio tranviario
    - tram, incuneamento di uno scambio
    - chi stabilisce come incuneare uno scambio del tram
  en:
    - wedge tram points out of use
    - who decides how tram points are wedged out of use
pct-9:15.3:
  fr:
    - le feu du tram reste fermé au carrefour
    - demander la phase tram à la main
    - feux en panne, qui fixe les droits du wattman face aux voitures
    - couper une signalisation lumineuse défaillante en tramway
    - mon tram attend au carrefour et le feu ne change jamais
    - je peux demander la phase du tram à la main
    - qui fixe les droits du personnel tram face aux voitures, feux en panne
  de:
    - Tramampel bleibt auf Halt
    - Handanmeldung an der Lichtsignalanlage
    - Befugnisse des Trampersonals gegenüber dem Autoverkehr bei Ampelstörung
    - gestörte LSA im Strassenbahnbetrieb abschalten
    - Tram, Störung an Verkehrsregelungsanlagen
    - mein Tram wartet an der Kreuzung und die Ampel schaltet nie
    - kann ich die Tramphase von Hand anfordern
    - Lichtsignalanlage gestört, Befugnisse des Trampersonals gegenüber Autos
  it:
    - il semaforo del tram resta su fermata
    - richiesta manuale della fase tram
    - tram, impianto di regolazione del traffico perturbato
    - il tram aspetta all’incrocio e il semaforo non cambia mai
  en:
    - tram lights stuck at stop
    - manual demand at failed tram traffic lights
    - my tram’s waiting at the junction and the lights never change
pct-9:15.3.1:
  fr:
    - traverser en tram un carrefour aux feux hors service
    - un policier me fait signe alors que le signal tram est fermé
    - feu de tram bloqué et personne ne règle la circulation
    - prudence au croisement quand la signalisation du tramway est coupée
    - les feux sont hors service, je traverse le carrefour comment en tram
    - un policier fait signe à mon tram alors que mon feu est fermé
    - tram au feu bloqué sans agent sur place
  de:
    - mit dem Tram über die Kreuzung bei ausgeschalteter Ampel
    - Polizist winkt, aber das Tramsignal zeigt Halt
    - Strassenbahnsignal auf Halt und kein Verkehrsdienst vor Ort
    - Tram bei LSA ausser Betrieb, erhöhte Vorsicht
    - Tram befährt gestörte Verkehrsregelungsanlage
    - Ampel ausser Betrieb, wie fahre ich mit dem Tram über die Kreuzung
    - ein Polizist winkt mein Tram durch, obwohl das Signal zu ist
    - Tramsignal bleibt auf Halt, niemand regelt
  it:
    - attraversare col tram l’incrocio a semaforo spento
    - un agente mi fa passare col segnale del tram chiuso
    - un vigile fa passare il mio tram ma il segnale è chiuso
    - semaforo fuori servizio, come attraverso in tram
  en:
    - tram crossing a junction with lights out
    - police waving the tram past a stop signal
    - police wave my tram on against a stop signal
pct-9:15.4.1:
  fr:
    - je vois un rail cassé devant mon tram
    - signaler une voie de tramway abîmée à la centrale
    - arrêter le tram avant un aiguillage endommagé
    - tram, voie abîmée, que dire à la centrale
  de:
    - Schienenbruch vor dem Tram entdeckt
    - Gleisschaden der Leitstelle melden
    - Strassenbahn vor der schadhaften Weiche anhalten
    - Tram, Unregelmässigkeit an Gleisen und Weichen
    - vor meinem Tram ist die Schiene gebrochen
    - Tramgleis beschädigt, was melde ich der Leitstelle
  it:
    - rotaia rotta davanti al tram
    - segnalare alla centrale un danno al binario tranviario
    - tram, irregolarità ai binari e agli scambi
    - vedo una rotaia rotta davanti al tram
  en:
    - tram driver spots damaged track
    - reporting a broken tram rail to control
    - I can see a broken rail ahead of my tram
pct-9:15.4.2:
  fr:
    - que fait la centrale quand une voie de tram est endommagée
    - retenir les trams suivants pour un défaut de rail
    - interdire une aiguille de tramway impraticable
    - envoyer l’équipe d’intervention sur un dégât de voie tram
    - je suis à la centrale, un wattman signale un rail abîmé, je retiens les trams
    - fermer une voie de tram impraticable
  de:
    - Massnahmen der Leitstelle bei Tramgleisschaden
    - nachfolgende Kurse wegen Schienenbruch stoppen
    - unbefahrbare Tramweiche sperren lassen
    - Interventionsdienst zum defekten Strassenbahngleis schicken
    - ich sitze in der Leitstelle, Gleisschaden gemeldet, stoppe ich die nächsten Trams
    - Tramgleis unbefahrbar sperren
  it:
    - cosa fa la centrale per un binario del tram danneggiato
    - fermare i tram seguenti e sbarrare lo scambio
    - in centrale mi segnalano un binario rotto, fermo i tram seguenti
  en:
    - control centre actions for a tram track defect
    - hold following trams and close the track
    - I’m in control and tram track damage is reported
pct-9:15.5.1:
  fr:
    - fil aérien qui pend devant le tram
    - baisser le panto du tramway et avertir la centrale
    - je remarque un dégât à la ligne de contact en tram
    - le fil pend devant mon tram, je stoppe ou je baisse le panto
    - signaler une ligne aérienne de tram abîmée
  de:
    - Fahrdraht hängt vor dem Tram
    - Tramfahrleitung beschädigt, Bügel senken
    - Oberleitungsschaden der Leitstelle melden
    - Tram, Unregelmässigkeit an der Fahrleitung
    - vor meinem Tram hängt der Draht, anhalten oder Bügel runter
    - Tram Oberleitungsschaden melden
  it:
    - filo pendente davanti al tram
    - segnalare alla centrale un danno alla linea aerea tranviaria
    - tram, irregolarità alla linea di contatto
    - il filo pende davanti al mio tram
  en:
    - tram driver sees damaged overhead wire
    - drop the tram pantograph and call control
    - the wire is sagging in front of my tram
pct-9:15.5.2:
  fr:
    - câble tombé sur le tram, laisser sortir les passagers ou non
    - que fait le centre de gestion pour une ligne aérienne arrachée
    - quand évacuer un tramway sous un fil à terre
    - stopper les trams suivants et fermer le tronçon pour avarie de caténaire
    - le câble est tombé sur mon tram et les gens veulent sortir
    - à la centrale on m’annonce un fil arraché, je bloque les trams suivants
  de:
    - Fahrdraht liegt auf dem Tram, Türen zu lassen
    - Leitstelle bei Fahrleitungsriss
    - wann Strassenbahn unter gerissener Oberleitung räumen
    - Folgekurse anhalten und Abschnitt wegen Fahrleitungsschaden sperren
    - der Draht liegt auf meinem Tram und die Leute wollen aussteigen
    - Leitstelle erfährt von Fahrleitungsriss, folgende Trams anhalten
  it:
    - filo caduto sul tram, far scendere i passeggeri
    - misure della centrale per linea aerea strappata
    - il cavo è caduto sul tram e la gente vuole scendere
  en:
    - wire down on the tram, keep passengers inside
    - tram control actions for overhead damage
    - wire has fallen on my tram and people want off
pct-9:15.5.3:
  fr:
    - les trams suivants peuvent-ils passer panto baissé
    - franchir en tramway une ligne aérienne abîmée
    - les trams suivants peuvent passer sur l’élan sous le fil abîmé
  de:
    - dürfen folgende Trams mit gesenktem Bügel durchrollen
    - Strassenbahn unter Fahrleitungsschadstelle, wessen Vorgaben
    - dürfen die nächsten Trams mit gesenktem Bügel unter der Schadstelle durch
  it:
    - i tram seguenti possono passare a pantografo abbassato
    - i tram seguenti possono passare per inerzia sotto il filo rovinato
  en:
    - may following trams coast under the damaged wire
pct-9:15.5.4:
  fr:
    - plus de courant dans le tram
    - où arrêter le tramway en cas de coupure
    - rouler sur l’élan jusqu’à l’arrêt sans bloquer le carrefour
    - ligne aérienne du tram hors tension
    - mon tram n’a plus de courant, je me laisse rouler jusqu’où
    - tram sans jus au milieu du carrefour, où m’arrêter
    - tram sans courant
    - plus de jus dans mon tram
  de:
    - Tram hat keinen Strom mehr
    - wo mit der Strassenbahn bei Spannungsausfall halten
    - bis zur Haltestelle ausrollen, Kreuzung freihalten
    - Tramfahrleitung spannungslos
    - Tram, Fahrleitung spannungslos
    - mein Tram hat keinen Strom mehr, wie weit rolle ich
    - Tram stromlos auf der Kreuzung, wo halte ich
    - Tram hat keinen Strom
    - Spannung weg im Tram
  it:
    - tram senza corrente
    - dove fermare il tram se manca tensione
    - tram, linea di contatto senza tensione
    - il tram è senza corrente, fin dove mi lascio andare
  en:
    - tram has lost power
    - where to stop a tram in a power cut
    - my tram has lost power, where do I roll to
    - tram lost power
pct-9:15.6.1:
  fr:
    - homme-mort du tram en panne
    - combien d’heures un tramway peut rouler sans veille automatique
    - demander un accompagnant en cabine du tram et l’instruire
    - rentrer le tram au dépôt avec le dispositif de sécurité défectueux
    - sortir de l’atelier un tram à la veille hors service
    - l’homme mort de mon tram ne marche plus, il me faut quelqu’un à côté
    - combien d’heures un tram roule sans veille
    - rentrer le tram au dépôt sans homme mort
  de:
    - Totmann im Tram defekt
    - wie viele Stunden darf die Strassenbahn ohne Sicherheitssteuerung fahren
    - zweite Person im Tramführerstand instruieren
    - Einfahrt ins Depot mit ausgefallener Sifa am Tram
    - Tram mit gestörter Sicherheitssteuerung aus der Werkstatt
    - Tram, Ausfall der Sicherheitssteuerung
    - der Totmann im Tram geht nicht, brauche ich eine zweite Person
    - wie viele Stunden darf das Tram ohne Sicherheitssteuerung
    - Tram ohne Totmann ins Depot
  it:
    - uomo morto del tram guasto
    - quante ore circola il tram senza dispositivo di sicurezza
    - tram, comando di sicurezza in avaria
    - l’uomo morto del tram è guasto, per quante ore posso girare
  en:
    - tram dead man’s handle failed
    - how long may a tram run without vigilance device
    - dead man’s device failed on my tram, how long may it run
pct-9:15.7.1:
  fr:
    - tram avec un défaut dangereux, puis-je continuer
    - qui décide de changer la rame de tramway
    - échange de véhicule par le centre de gestion
    - surveillance technique des trams en marche, qui édicte les règles
    - mon tram a un défaut dangereux, je finis quand même la course
    - qui décide de changer le tram en panne
  de:
    - Tram mit gefährlichem Mangel weiterfahren
    - wer entscheidet über den Fahrzeugtausch bei der Strassenbahn
    - Leitstelle wechselt defekten Kurs aus
    - Zugkontrolleinrichtungen im Trambetrieb
    - mein Tram hat einen gefährlichen Defekt, fahre ich den Kurs fertig
    - wer entscheidet über den Tramtausch
  it:
    - tram con difetto pericoloso, posso continuare
    - chi decide la sostituzione della vettura tranviaria
    - il tram ha un difetto pericoloso, chi decide di sostituirlo
  en:
    - tram with a dangerous defect
    - who decides on a tram changeover
    - my tram has a dangerous defect, who swaps it
pct-9:15.7.2:
  fr:
    - anomalie sur mon tram, je ne sais pas si je peux rouler
    - demander conseil à la centrale pour une avarie de rame
    - de quel côté intervenir sur un tramway en panne
    - bruit bizarre sur mon tram, je ne sais pas si je peux continuer
    - je sors regarder mon tram, de quel côté
  de:
    - Defekt am Tram, unsicher ob Weiterfahrt möglich
    - Leitstelle bei Fahrzeugstörung um Rat fragen
    - von welcher Seite die Strassenbahn kontrollieren
    - komisches Geräusch am Tram, ich weiss nicht, ob ich weiter darf
    - auf welcher Seite schaue ich am Tram nach
  it:
    - anomalia al tram, chi decide se ripartire
    - da che lato ispezionare il tram
    - rumore strano sul tram, non so se posso continuare
  en:
    - not sure my tram is fit to continue
    - which side to inspect a faulty tram
    - odd noise on my tram and I can’t decide whether to go on
pct-9:15.7.3:
  fr:
    - le clignotant du tram ne marche plus
    - sonnette ou avertisseur du tramway en panne
    - porte de tram ouverte en roulant
    - tram remis sur les rails, qui autorise à le déplacer
    - phares ou feux arrière du tram éteints
    - compteur de vitesse du tramway hors service
    - radio du tram muette
    - tram sans inhibition du frein d’urgence en état
    - le clignotant de mon tram ne marche plus
    - je roule en tram avec une porte ouverte
    - la cloche de mon tram est muette
    - mon tram n’a plus de phares ou de feux arrière
    - le compteur du tram reste à zéro
    - tram remis sur les rails, je peux le bouger
    - radio du tram morte
    - tram sans pontage du frein d’urgence
  de:
    - Blinker am Tram defekt
    - Warnglocke oder Pfeife der Strassenbahn ausgefallen
    - Tramtüre während der Fahrt offen
    - entgleistes Tram nach dem Aufgleisen bewegen
    - Frontlicht oder Schlusslicht am Tram kaputt
    - Tacho im Tram geht nicht
    - Tramfunk gestört
    - Notbremsüberbrückung der Strassenbahn ausgefallen
    - Tram, Ausfall von Richtungsblinker oder Frontscheinwerfer
    - der Blinker an meinem Tram geht nicht
    - eine Tramtür bleibt beim Fahren offen
    - die Warnglocke am Tram ist stumm
    - mein Tram hat vorne oder hinten kein Licht
    - der Tacho im Tram zeigt nichts
    - Tram wieder aufgegleist, darf ich fahren
    - Tramfunk tot
    - Tram Notbremsüberbrückung defekt
  it:
    - freccia del tram guasta
    - campanello, fari o tachimetro del tram fuori uso
    - porta aperta o radio guasta sul tram
    - la freccia del tram non funziona
    - il tram ha i fari spenti o la campana muta
    - porta del tram aperta in corsa
    - tachimetro o radio del tram guasti
  en:
    - tram indicator not working
    - tram bell, lights or speedometer failed
    - moving a rerailed tram
    - my tram’s indicator has stopped working
    - tram bell, lights or speedo failed
pct-9:15.8.1:
  fr:
    - le tram freine mal
    - frein du tramway hors d’usage en ligne
    - freinage faible en tram, s’arrêter et chercher la cause
    - mon tram ne freine presque plus
    - frein du tram qui lâche en ligne
  de:
    - Tram bremst schlecht
    - Bremsversagen bei der Strassenbahn
    - schwache Bremswirkung im Tram, anhalten und Ursache suchen
    - Tram, Bremsstörung, Sofortmassnahmen
    - mein Tram bremst kaum noch
    - Trambremse versagt unterwegs
  it:
    - il tram frena male
    - freno del tram fuori uso in corsa
    - il mio tram quasi non frena più
  en:
    - tram brakes are weak
    - tram brake failure in service
    - my tram is barely braking
pct-9:15.8.2:
  fr:
    - panne de frein du tram inexpliquée
    - essai du frein avant de repartir en tramway
    - le frein du tram a déconné sans que je sache pourquoi, je refais un essai
  de:
    - Ursache der Bremsstörung am Tram unklar
    - Bremsprobe vor Weiterfahrt der Strassenbahn
    - Trambremse hat gesponnen, Grund unklar, brauche ich eine Bremsprobe
  it:
    - prova del freno del tram dopo guasto senza causa
    - guasto al freno del tram senza causa chiara, rifaccio la prova
  en:
    - brake test after an unexplained tram brake fault
    - tram brake fault with no clear cause, do I test
pct-9:15.8.3:
  fr:
    - continuer avec une remorque de tram sans frein
    - qui règle la marche d’un tramway non freiné
    - la remorque de mon tram ne freine plus, je peux continuer
  de:
    - Weiterfahrt mit ungebremstem Tramanhänger
    - wer regelt die Fahrt mit bremslosem Strassenbahnwagen
    - mein Tramanhänger bremst nicht mehr, darf ich weiter
  it:
    - proseguire con un rimorchio del tram non frenato
    - il rimorchio del tram non frena, posso proseguire
  en:
    - continuing with an unbraked tram car
    - my tram trailer is unbraked, can I continue
pct-9:15.9.1:
  fr:
    - accident de tram, dans quel ordre agir
    - réflexes du wattman face à un danger
    - étapes d’urgence en tramway
    - je viens d’avoir un accident de tram, je commence par quoi
    - tram, ordre des gestes en cas de danger
  de:
    - Tramunfall, was kommt zuerst
    - Verhalten des Wagenführers bei Gefahr
    - Notfallschema Strassenbahn
    - ich hatte gerade einen Tramunfall, was kommt zuerst
    - Tram Reihenfolge bei Gefahr
  it:
    - incidente col tram, in che ordine agire
    - primi passi del tranviere in emergenza
    - ho appena avuto un incidente con il tram, da dove comincio
  en:
    - tram accident, order of actions
    - tram emergency steps
    - just had a tram crash, what comes first
pct-9:15.9.2:
  fr:
    - qu’est-ce qui compte comme danger en tramway
    - inondation ou tempête sur le réseau tram
    - tram à la dérive ou feu grillé, est-ce une mise en danger
    - rame de tram endommagée ou immobile sans raison
    - la rue est inondée, ça compte comme un danger pour le tram
    - liste des mises en danger en tram
  de:
    - was gilt als Gefährdung im Trambetrieb
    - Hochwasser oder Sturm auf dem Tramnetz
    - entlaufenes Tram oder überfahrenes Haltsignal als Gefahr
    - Strassenbahn nicht fahrtüchtig oder steht grundlos
    - die Strasse steht unter Wasser, gilt das als Gefährdung fürs Tram
    - Gefahrenarten Trambetrieb
  it:
    - quali sono i pericoli nell’esercizio tranviario
    - piena o tempesta sulla rete dei tram
    - strada allagata o tempesta, conta come pericolo per il tram
  en:
    - what counts as a tramway hazard
    - flood or storm on the tram network
    - does flooding count as a tramway hazard
pct-9:15.9.3:
  fr:
    - accrochage entre tram et voiture, est-ce un accident
    - définition d’un accident de tramway
    - piéton ou gros animal heurté par le tram
    - tram déraillé ou incendié, classement
    - j’ai rayé une voiture avec le tram, c’est déjà un accident
    - définition accident de tram
  de:
    - Streifkollision Tram mit Auto, gilt das als Unfall
    - Unfallarten im Strassenbahnbetrieb
    - Fussgänger oder grosses Tier vom Tram erfasst
    - Tram entgleist oder ausgebrannt, Einstufung
    - ich habe mit dem Tram ein Auto gestreift, ist das schon ein Unfall
    - was gilt als Tramunfall
  it:
    - urto tra tram e auto, è un incidente
    - tipi di incidente tranviario
    - ho strisciato un’auto con il tram, è già un incidente
  en:
    - what is classed as a tram accident
    - tram hit a car or pedestrian
    - I scraped a car with my tram, is that an accident
pct-9:15.9.4:
  fr:
    - tram en feu dans un tunnel
    - allumer les warnings du tram et lancer l’appel d’urgence
    - où arrêter le tramway en cas de danger
    - la centrale suspend le trafic tram
    - chantier de tram menacé, faire dégager la voie
    - rattraper un tram qui part tout seul
    - mon tram brûle dans le tunnel, je sors ou je m’arrête
    - danger devant mon tram, je mets les warnings et j’appelle
    - un tram part tout seul, limiter les dégâts
  de:
    - Tram brennt im Tunnel
    - Warnblinker am Tram einschalten und Notruf senden
    - wo die Strassenbahn im Notfall anhalten
    - Leitstelle stellt den Trambetrieb ein
    - Trambaustelle bei Gefahr räumen
    - wegrollendes Tram stoppen
    - mein Tram brennt im Tunnel, rausfahren oder halten
    - Gefahr vor dem Tram, Warnblinker und Notruf
    - ein Tram rollt führerlos weg, Folgen mindern
  it:
    - tram in fiamme in galleria
    - lampeggianti e chiamata d’emergenza sul tram
    - il tram brucia in galleria, esco o mi fermo
  en:
    - tram on fire in a tunnel
    - limiting danger after a tram incident
    - my tram is on fire in the tunnel
pct-9:15.9.5:
  fr:
    - qui appeler après un accident de tram
    - contenu du message d’alarme au centre de gestion
    - appel général à tous les trams
    - j’ai renversé un piéton en tram, je dis quoi à la centrale
    - alerter tous les trams par appel collectif
  de:
    - wen alarmiere ich beim Tramunfall
    - Notfallmeldung an die Leitstelle, wer was wo wann
    - Sammelruf an alle Kurse
    - ich habe mit dem Tram einen Fussgänger erwischt, was melde ich der Leitstelle
    - Sammelruf an alle Trams nach Unfall
  it:
    - chi chiamo dopo un incidente col tram
    - cosa dire nell’allarme alla centrale
    - ho investito un pedone con il tram, cosa dico alla centrale
  en:
    - reporting a tram accident to control
    - network-wide call to all trams
    - my tram hit a pedestrian, what do I tell control
pct-9:15.9.6:
  fr:
    - personne coincée sous le tram, protéger les secours
    - couper la ligne aérienne du tramway pour les pompiers
    - sécuriser le lieu d’un accident de tram avec du renfort
    - quelqu’un est coincé sous le tram, comment protéger ceux qui le dégagent
    - couper le courant du tram pour les pompiers
  de:
    - Person unter dem Tram, Retter schützen
    - Tramfahrleitung für die Feuerwehr ausschalten und erden
    - Unfallstelle der Strassenbahn mit Hilfspersonal absichern
    - jemand klemmt unter dem Tram, wie schützen wir die Helfer
    - Tramfahrleitung für die Feuerwehr abschalten
  it:
    - proteggere i soccorsi dopo un incidente tranviario
    - togliere tensione al filo del tram per i pompieri
    - qualcuno è incastrato sotto il tram, come proteggo i soccorritori
  en:
    - protecting rescuers at a tram accident
    - isolate the tram wire for emergency services
    - someone’s trapped under the tram, how do we protect rescuers
pct-9:15.9.7:
  fr:
    - quand les trams peuvent-ils recirculer après un accident
    - la police a terminé, rouvrir la ligne de tramway
    - le constat de police est fini, les trams peuvent repartir
  de:
    - wann fahren die Trams nach dem Unfall wieder
    - Polizei gibt die Tramstrecke frei
    - die Polizei hat den Unfall aufgenommen, dürfen die Trams wieder fahren
  it:
    - quando ripartono i tram dopo l’incidente
    - la polizia ha finito i rilievi, i tram possono ripartire
  en:
    - resuming tram service after an accident
    - police are done, can trams run again
pct-9:15.10.1:
  fr:
    - le tram d’en face a ses feux de détresse
    - appel d’urgence inaudible en tramway
    - combien de minutes de prudence en tram si la centrale ne répond pas
    - warnings sur une autre rame, dois-je m’arrêter
    - éviter le tunnel en tram après une alarme radio confuse
    - le tram d’en face a mis ses warnings, je fais quoi
    - appel d’urgence incompréhensible dans mon tram, combien de minutes de prudence
  de:
    - entgegenkommendes Tram hat Warnblinker an
    - unklarer Notruf im Tramfunk
    - wie viele Minuten vorsichtig, wenn die Leitstelle nicht antwortet
    - Pannenblinker am anderen Kurs, muss ich halten
    - mit der Strassenbahn nach wirrem Notruf in den Tunnel
    - das Tram gegenüber hat die Warnblinker an, muss ich halten
    - unverständlicher Notruf im Tram, wie viele Minuten vorsichtig
  it:
    - un altro tram ha i lampeggianti d’emergenza accesi
    - chiamata d’emergenza confusa sul tram, quanti minuti
    - il tram di fronte ha le quattro frecce accese
    - chiamata d’emergenza confusa sul tram
  en:
    - another tram is showing hazard lights
    - garbled emergency call on the tram radio
    - oncoming tram has its hazards on
    - garbled emergency call on my tram
pct-9:15.10.2:
  fr:
    - un passager a tiré l’alarme dans le tram
    - informer les voyageurs du pontage du frein d’urgence en tramway
    - qui réarme la poignée de secours du tram
    - un passager a tiré l’alarme dans mon tram et je ponte, dois-je l’annoncer
    - qui réarme la poignée d’urgence du tram
  de:
    - Notbremse im Tram gezogen
    - Fahrgäste der Strassenbahn über Notbremsüberbrückung informieren
    - wer stellt den Notbremsgriff im Tram zurück
    - ein Fahrgast zog im Tram die Notbremse, ich überbrücke, Durchsage nötig
  it:
    - freno d’emergenza tirato sul tram
    - riarmare la maniglia d’allarme del tram
    - un passeggero ha tirato il freno d’emergenza sul tram, chi lo riarma
  en:
    - emergency brake pulled on a tram
    - resetting the tram alarm handle
    - passenger pulled the tram’s emergency handle, who resets it
