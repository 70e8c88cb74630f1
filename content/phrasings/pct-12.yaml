pct-12:1.1.1:
  fr:
    - quand un chantier exige-t-il des mesures de sécurité
    - on travaille à côté des rails, faut-il une protection
    - un engin pourrait déborder sur la voie par mégarde
    - on bosse juste à côté des rails, faut-il quand même une protection
    - ma pelle pourrait déborder sur la voie, dois-je prévoir quelque chose
  de:
    - wann braucht es Sicherheitsmassnahmen bei Gleisarbeiten
    - Baustelle neben den Schienen absichern nötig
    - Arbeiter könnten unabsichtlich in den Gleisbereich geraten
    - wir arbeiten nur neben den Schienen, braucht es trotzdem Schutz
    - ab wann sind Sicherheitsmassnahmen bei Gleisarbeiten nötig
  it:
    - quando servono misure di sicurezza per lavori vicino ai binari
    - lavoriamo solo accanto ai binari, servono misure di sicurezza
  en:
    - when does lineside work need safety measures
    - only working beside the track, do we need protection
pct-12:1.1.2:
  fr:
    - à quoi servent les mesures de sécurité d’un chantier ferroviaire
    - but de la protection des ouvriers et des trains
    - les mesures de chantier protègent-elles les ouvriers ou les trains
  de:
    - Ziel der Sicherheitsmassnahmen auf Bahnbaustellen
    - wozu Arbeitsstellen im Gleis sichern
    - schützen die Baustellenmassnahmen die Arbeiter oder die Züge
  it:
    - scopo delle misure di sicurezza sui cantieri ferroviari
    - le misure di cantiere proteggono gli operai o i treni
  en:
    - purpose of track worksite protection
    - what are work site safety measures meant to achieve
pct-12:1.2.1:
  fr:
    - principaux dangers pour les ouvriers de la voie
    - risques d’un chantier, trains, haute tension, engins
    - les machines de chantier menacent-elles les circulations
    - qu’est-ce que je risque surtout en travaillant sur les voies
    - un cantonnier risque-t-il plutôt d’être happé, électrocuté ou blessé par un engin
    - en quoi une pelleteuse met-elle en péril le trafic ferroviaire
  de:
    - Hauptgefahren für Gleisbauer
    - Risiken durch Züge, Hochspannung und Arbeitsmittel
    - gefährden Baumaschinen den Bahnbetrieb
    - was ist für mich beim Gleisbau am gefährlichsten
    - drohen dem Bautrupp eher Stromschlag, Anfahren oder Verletzung durch Geräte
  it:
    - pericoli principali lavorando sui binari
    - cosa rischio di più lavorando sui binari
    - escavatori e ruspe possono mettere a rischio la circolazione dei treni
    - tra alta tensione, convogli e attrezzi cosa minaccia gli operai
  en:
    - main hazards for track workers
    - what are the main hazards of track work
    - can diggers and other plant endanger passing rail traffic
pct-12:1.2.2:
  fr:
    - les ouvriers doivent-ils guetter eux-mêmes les trains
    - être prévenu assez tôt pour dégager sans courir
    - principes de sécurité sur un chantier de voie
    - dois-je guetter les trains moi-même pendant que je travaille
    - l’équipe peut-elle se concentrer sur sa tâche sans se soucier des circulations
  de:
    - müssen Gleisarbeiter selber auf Züge achten
    - rechtzeitig gewarnt ohne Hast räumen
    - Sicherheitsgrundsätze Arbeitsstelle
    - muss ich beim Schaffen selber dauernd nach Zügen schauen
    - darf sich der Bautrupp ganz auf die Arbeit konzentrieren statt auf den Verkehr
  it:
    - gli operai devono badare da soli ai treni
    - sgomberare il binario senza fretta
    - devo guardare io i treni mentre lavoro
    - la squadra va avvertita abbastanza presto da allontanarsi con calma
  en:
    - must track workers watch for trains themselves
    - warning in time to clear without rushing
    - must I watch for trains myself while working
    - should the gang be able to concentrate on the job and walk clear calmly
pct-12:1.3:
  fr:
    - qui répond de la sécurité sur le chantier d’un tiers près des voies
    - maître d’ouvrage externe et responsabilité du GI
    - le chantier près des rails est à la commune, qui répond de la sécurité
    - un promoteur construit en bordure de ligne, le gestionnaire d’infrastructure reste-t-il garant des prescriptions
  de:
    - wer ist bei Baustellen Dritter am Gleis verantwortlich
    - bahnfremde Bauherrschaft, Verantwortung der ISB
    - die Gemeinde baut am Gleis, wer haftet für die Sicherheitsvorschriften
    - steht die Infrastrukturbetreiberin für die Einhaltung der Vorschriften auf eigenen Baustellen ein
  it:
    - responsabilità per cantieri di terzi presso la ferrovia
    - il cantiere è di terzi, chi risponde della sicurezza
    - un committente esterno costruisce lungo la linea, ne risponde il gestore dell’infrastruttura
  en:
    - who answers for third party works near the railway
    - outside client builds by the railway, who answers for safety
    - is the infrastructure manager accountable when a developer builds next to the line
pct-12:1.4:
  fr:
    - conditions pour une entreprise privée travaillant sur les voies
    - sous-traitants sur chantier ferroviaire
    - je suis d’une boîte externe, à quelles conditions travailler sur les voies
  de:
    - Bedingungen für Privatfirmen im Gleisbereich
    - Fremdpersonal von Bauunternehmen einsetzen
    - ich bin von einer Fremdfirma, darf ich im Gleis arbeiten
  it:
    - personale di ditte private sui binari
    - sono di una ditta esterna, posso lavorare sui binari
  en:
    - conditions for contractors working on the railway
    - I am a contractor, on what terms can I work trackside
pct-12:2.1.1:
  fr:
    - j’arrive sur le chantier et personne ne m’a briefé
    - auprès de qui se renseigner sur le DISPO
    - la sécurité passe-t-elle avant l’avancement des travaux
    - obligations de chaque ouvrier avant de commencer
    - j’arrive sur le chantier et personne ne m’a rien expliqué
    - on est en retard, le boulot passe-t-il avant la sécurité
    - je remplace un collègue au chantier et j’ignore les consignes de protection
    - intérimaire, j’ai raté la séance d’information du chantier, vers qui me tourner
  de:
    - komme auf die Baustelle und wurde nicht instruiert
    - Sicherheitsdispositiv unbekannt, wen fragen
    - haben Sicherheitsmassnahmen Vorrang vor der Arbeit
    - Pflichten jedes Gleisarbeiters vor Arbeitsbeginn
    - ich komme auf die Baustelle und keiner hat mich eingewiesen
    - geht die Arbeit vor, wenn es pressiert
    - ich habe als Aushilfe die Sicherheitsorientierung verpasst, muss ich mich beim Sicherheitschef erkundigen
  it:
    - arrivo in cantiere senza essere stato informato
    - a chi chiedere del dispositivo di sicurezza
    - arrivo in cantiere e nessuno mi ha spiegato niente
    - ho perso la riunione iniziale del cantiere, devo informarmi prima di cominciare
    - in cantiere la sicurezza ha la precedenza anche se siamo in ritardo
  en:
    - I missed the site safety briefing
    - does safety take priority over the job
    - just arrived on site and nobody has briefed me
    - joined the gang late and don’t know the protection arrangements, who do I ask
pct-12:2.1.2:
  fr:
    - à quoi servent les signaux d’alarme de chantier
    - pourquoi on corne sur un chantier
    - pourquoi on donne des coups de corne sur un chantier
  de:
    - Zweck der Alarmsignale
    - wozu wird auf der Baustelle gehornt
  it:
    - a cosa servono i segnali d’allarme
    - a cosa servono i segnali d’allarme in cantiere
  en:
    - what worksite alarm signals are for
    - what are work site alarm signals for
pct-12:2.1.3:
  fr:
    - l’alarme retentit sur le chantier, quels réflexes
    - les trois tâches en cas d’alarme
    - mon collègue n’a pas entendu la corne et reste dans la voie
    - que faire des outils quand un train est annoncé
    - ça corne et mon collègue continue de bosser, je le tire de là
    - l’alarme sonne, je laisse mes outils sur le rail
    - les trois tâches à l’alarme
    - la sirène du chantier hurle, puis-je finir de serrer mon boulon
    - à l’alarme dois-je vérifier que ma tirefonneuse ne gêne pas le convoi
    - un ouvrier avec son casque antibruit ignore l’alerte, dois-je l’empoigner
  de:
    - es hornt auf der Baustelle, was muss ich tun
    - drei Aufgaben bei Alarm
    - Kollege reagiert nicht aufs Warnsignal, wegziehen
    - Werkzeug liegt noch im Gleis bei Alarm
    - es hornt und mein Kollege arbeitet einfach weiter
    - Alarm, was mache ich mit dem Werkzeug im Gleis
    - drei Aufgaben beim Alarmsignal
    - die Sirene heult, darf ich die Schraube noch fertig anziehen
    - muss ich beim Warnton schauen, ob die Kameraden auch weggehen
  it:
    - suona l’allarme in cantiere, i tre compiti
    - il collega non reagisce al corno
    - suona l’allarme e il collega non reagisce
    - suona la sirena, posso finire quello che sto facendo sul binario
    - all’allarme devo controllare che pale e attrezzi non intralcino il convoglio
    - devo trascinare via un compagno che non ha sentito l’allarme
  en:
    - three duties when the site warning sounds
    - workmate ignores the horn, tools still on the track
    - horn sounds and my mate keeps working
    - siren goes off on site, can I finish tightening this bolt
    - should I drag a colleague clear if he misses the warning
pct-12:2.1.4:
  fr:
    - combien de fois donner le signal d’alarme
    - personne ne réagit, puis-je corner à nouveau
    - répéter l’alarme sonore
    - le gyrophare prolonge-t-il l’alarme acoustique
    - j’ai corné et personne ne bouge, je recommence
    - combien de fois donner l’alarme sonore
    - le protecteur doit-il klaxonner sans arrêt jusqu’au passage du train
    - la corne s’est tue mais les lampes tournent, l’alerte continue-t-elle
  de:
    - wie oft wird das Alarmsignal gegeben
    - niemand reagiert, nochmals hornen
    - akustischen Alarm wiederholen
    - verlängert das Drehlicht den Hornalarm
    - ich habe gehornt und keiner reagiert, nochmals
    - wie oft wird das akustische Alarmsignal gegeben
    - muss der Wärter ununterbrochen tuten oder genügt ein einziges Mal
  it:
    - quante volte si emette il segnale d’allarme
    - ripetere l’allarme se nessuno reagisce
    - ho suonato e nessuno si muove, ripeto
    - il corno tace ma la luce lampeggia, l’allarme si prolunga
    - basta suonare una volta sola per avvertire la squadra
  en:
    - may the lookout repeat the warning
    - how many times is the alarm sounded
    - I sounded the horn and nobody moved, repeat it
    - does the flashing light carry on the warning once the horn stops
pct-12:2.1.5:
  fr:
    - j’entends l’alarme 1, où me mettre
    - signal d’alarme 1 comportement
    - peut-on rester sur la voie interdite à l’alarme un
    - j’entends l’alarme 1, je me mets où
    - au signal d’alarme un puis-je rester sur la voie fermée
    - à l’alarme 1 faut-il poser les outils côté voie voisine et reculer
  de:
    - Alarmsignal 1 gehört, wohin
    - Verhalten bei Alarm eins
    - darf ich bei Alarm 1 im gesperrten Gleis bleiben
    - ich höre Alarmsignal 1, wohin gehe ich
    - darf ich bei Alarm eins im gesperrten Gleis bleiben
    - muss ich bei Warnsignal 1 die Arbeit unterbrechen und zurücktreten
  it:
    - sento il segnale d’allarme 1, dove vado
    - comportamento con allarme uno
    - sento l’allarme 1, dove mi metto
    - con l’allarme 1 posso ritirarmi sul binario sbarrato
    - all’allarme uno bisogna smettere di lavorare e indietreggiare
  en:
    - what to do on hearing alarm signal 1
    - alarm one, stay on the closed track
    - I hear alarm signal 1, where do I go
    - do we down tools and step back on warning number one
pct-12:2.1.6:
  fr:
    - j’entends l’alarme 2, où me réfugier
    - signal d’alarme 2 comportement
    - quand rejoindre le dégagement de sécurité
    - j’entends l’alarme 2, je dois sortir de toutes les voies
    - où me réfugier au signal d’alarme deux
    - à l’alarme 2 toute l’équipe doit-elle gagner l’abri convenu
  de:
    - Alarmsignal 2 ertönt, wohin ausweichen
    - Verhalten bei Alarm zwei
    - wann in den Fluchtraum gehen
    - ich höre Alarmsignal 2, muss ich ganz raus
    - bei Alarm zwei in den Fluchtraum
    - muss bei Warnsignal 2 der ganze Trupp sämtliche Gleise räumen
  it:
    - sento l’allarme 2, dove mi riparo
    - quando raggiungere lo spazio di fuga
    - sento l’allarme 2, devo uscire da tutti i binari
    - con l’allarme due tutta la squadra deve sgomberare e andare al rifugio stabilito
  en:
    - what to do on hearing alarm signal 2
    - when to move to the place of safety
    - alarm signal 2 just sounded, where do I stand
    - does warning number two mean clearing every line to the agreed refuge
pct-12:2.1.7:
  fr:
    - j’entends l’alarme danger sur le chantier
    - réaction au signal d’alarme danger
    - alarme d’urgence, quelles voies quitter
    - le protecteur sonne le danger, je lâche tout et je cours
    - réaction à l’alarme danger
    - à l’alarme danger puis-je rester sur la voie fermée ou faut-il déguerpir
  de:
    - Alarmsignal Gefahr ertönt, was tun
    - Verhalten bei Gefahrenalarm auf der Baustelle
    - Notalarm, welche Gleise verlassen
    - der Wärter hornt Gefahr, alles fallen lassen und weg
    - Verhalten beim Alarmsignal Gefahr
    - muss ich beim Gefahrenalarm auch aus dem gesperrten Gleis flüchten
  it:
    - sento il segnale d’allarme pericolo
    - allarme pericolo, quali binari lasciare
    - suonano l’allarme pericolo, scappo subito
    - con l’allarme pericolo bisogna abbandonare anche il binario chiuso
  en:
    - danger alarm sounds on the worksite
    - reaction to the emergency warning for track workers
    - danger alarm is sounding on site, do I run
    - must everyone get off all tracks at once on the danger warning
pct-12:2.1.8:
  fr:
    - je ne sais pas si c’était l’alarme 1 ou 2
    - coup de corne mal compris
    - doute sur le signal d’alarme
    - avec le bruit je n’ai pas compris quelle alarme c’était
    - je ne sais plus ce que veut dire ce coup de corne
    - j’hésite sur le sens de la sirène du chantier, j’évacue par précaution
    - mes collègues interprètent l’alarme autrement que moi, on sort des voies
  de:
    - unsicher, ob Alarm 1 oder 2
    - Hornsignal nicht verstanden
    - Zweifel über Bedeutung des Alarmsignals
    - im Lärm habe ich nicht verstanden, welcher Alarm das war
    - unsicher, was das Hornen bedeutet
    - wir sind uneinig, was der Warnton heisst, vorsichtshalber alle Gleise räumen
  it:
    - non ho capito quale allarme era
    - dubbio sul segnale d’allarme
    - col rumore non ho capito quale allarme era
    - sono incerto sul significato della sirena, sgombero tutti i binari per prudenza
  en:
    - not sure which alarm I heard
    - unclear horn signal on site
    - not sure which alarm that was
    - couldn’t make out the site siren, should we clear all lines anyway
pct-12:2.1.9:
  fr:
    - le gyrophare tourne encore, puis-je retourner dans la voie
    - feux d’alarme du chantier allumés
    - traverser pendant l’alarme optique
    - le train est passé mais le gyrophare tourne encore, j’y retourne
    - les lampes du chantier clignotent, puis-je traverser
    - puis-je aller ramasser un outil tant que les flashs du chantier clignotent
  de:
    - Drehlicht läuft noch, darf ich ins Gleis
    - Blitzleuchten der Warnanlage blinken
    - Gleis betreten während optischer Warnung
    - der Zug ist durch, aber das Drehlicht läuft noch
    - darf ich ins Gleis, solange die Warnleuchten blinken
    - darf ich schnell ein Werkzeug holen, während die Rundumleuchte noch dreht
  it:
    - la luce rotante è ancora accesa, posso rientrare
    - accesso al binario con allarme ottico
    - il treno è passato ma il lampeggiante gira ancora
    - posso attraversare le rotaie finché le lampade del cantiere lampeggiano
  en:
    - warning beacons still flashing, can I go back
    - entering the track during a visual alarm
    - train has gone but the beacons are still flashing
    - can I fetch a tool from the track while the strobes are on
pct-12:2.1.10:
  fr:
    - le train est passé, peut-on recommencer à travailler
    - qui autorise la reprise du travail après l’alarme
    - feu vert du protecteur
    - le train a passé, je peux me remettre au boulot tout seul
    - qui donne le feu vert pour retourner dans la voie
    - le dernier wagon vient de passer, faut-il attendre le signe du guetteur
  de:
    - Zug ist durch, dürfen wir weiterarbeiten
    - wer erlaubt die Wiederaufnahme der Arbeit nach Alarm
    - Freigabe durch Sicherheitswärter abwarten
    - der Zug ist vorbei, darf ich einfach weiterschaffen
    - wer erlaubt mir, wieder ins Gleis zu gehen
    - der letzte Wagen ist durch, braucht es das Okay vom Aufpasser zum Weitermachen
  it:
    - il treno è passato, possiamo riprendere
    - chi autorizza la ripresa del lavoro
    - passato il treno, chi mi dice di riprendere
    - serve il via libera del guardiano per tornare sulle rotaie
  en:
    - train has passed, may we resume work
    - who lets the gang back on the track
    - who says we can go back to work after a train
    - do we need the lookout’s all clear before picking up tools again
pct-12:2.2.1:
  fr:
    - rôle de la direction de la sécurité
    - qui prescrit le dispositif de sécurité du chantier
    - responsabilité DSEC
    - c’est quoi le rôle de la direction de la sécurité
    - qui fait évoluer le plan de protection au fil des phases du chantier
    - la DSEC agit-elle sous la responsabilité du gestionnaire d’infrastructure
  de:
    - wofür ist die Sicherheitsleitung verantwortlich
    - wer schreibt das Sicherheitsdispositiv vor
    - Rolle SL Baustelle
    - wofür ist die Sicherheitsleitung eigentlich zuständig
    - welche Stelle passt das Dispositiv dem Baufortschritt an und überwacht es
  it:
    - ruolo della direzione della sicurezza
    - chi prescrive il dispositivo di sicurezza
    - di cosa risponde la direzione della sicurezza
    - quale servizio aggiorna il dispositivo man mano che i lavori avanzano
  en:
    - role of the safety management on track works
    - who prescribes the site safety plan
    - what is the safety management office responsible for
    - which office updates the safety plan as the works progress
pct-12:2.3.1:
  fr:
    - de quoi répond le chef de la sécurité
    - qui fait appliquer les mesures sur le chantier
    - responsabilité CS
    - on me nomme chef de la sécurité, je réponds de quoi
    - qui est le garant sur le terrain de l’exécution des protections du chantier
  de:
    - Verantwortung Sicherheitschef
    - wer setzt die Sicherheitsmassnahmen vor Ort um
    - wofür steht der SC gerade
    - ich bin neu Sicherheitschef, wofür stehe ich gerade
    - wer trägt draussen auf der Arbeitsstelle die Verantwortung für die Durchführung der Schutzmassnahmen
  it:
    - responsabilità del capo della sicurezza
    - chi attua le misure in cantiere
    - sono capo della sicurezza, di cosa rispondo
    - chi è responsabile sul posto di far applicare le protezioni del cantiere
  en:
    - site safety chief responsibility
    - who is in charge of safety on the worksite
    - what am I answerable for as site safety chief
    - who is accountable on the ground for applying the protection measures
pct-12:2.4.1:
  fr:
    - mission du protecteur
    - le PROT peut-il donner un coup de main aux travaux
    - que fait le protecteur quand un train approche
    - vérifier qu’aucun second train n’arrive avant de libérer l’équipe
    - qui s’assure que plus personne n’est dans la voie
    - je suis protecteur, puis-je donner un coup de main à l’équipe
    - je surveille pour l’équipe et un train arrive, je fais quoi
    - avant de les renvoyer au travail je regarde s’il en vient un autre
    - le protecteur a-t-il le droit de manier la radio et la centrale d’alarme
    - le contremaître me demande de pelleter alors que je suis protecteur
    - le protecteur doit-il veiller au démarrage des sirènes automatiques quand un convoi arrive
  de:
    - Aufgaben Sicherheitswärter
    - darf der Siwä nebenbei mitarbeiten
    - was macht der Sicherheitswärter, wenn ein Zug naht
    - nach der Durchfahrt auf zweiten Zug achten
    - wer prüft, dass niemand mehr im Gleis steht
    - ich bin Sicherheitswärter, darf ich kurz mit anpacken
    - ich passe für die Gruppe auf und ein Zug kommt
    - was prüfe ich als SiWä nach der Durchfahrt
    - darf der Sicherheitswärter daneben Funk und Warnanlage bedienen
    - muss der Wärter kontrollieren, ob die automatischen Hörner wirklich losgehen
    - der Polier will, dass ich als Sicherheitswärter mitschaufle
  it:
    - compiti del guardiano di sicurezza
    - il guardiano può svolgere altri lavori
    - sono guardiano di sicurezza, posso dare una mano
    - il guardiano deve verificare che nessuno resti sulle rotaie prima del transito
    - dopo il passaggio il guardiano controlla che non sopraggiunga un secondo convoglio
  en:
    - lookout duties when a train approaches
    - may the site warden do other jobs
    - I am the lookout, can I help with the work
    - must the lookout check for a second train before giving the all clear
    - may the lookout operate the radio and the warning unit
pct-12:2.4.2:
  fr:
    - que doit avoir le protecteur sur lui
    - qui porte le casque blanc
    - matériel du PROT de nuit
    - drapeau, corne et DISPO du protecteur
    - je fais protecteur cette nuit, je prends quoi avec moi
    - le protecteur porte un casque de quelle couleur
    - le protecteur a-t-il besoin d’une lampe rouge et blanche dans l’obscurité
    - une radio pour recevoir les annonces fait-elle partie du paquetage du protecteur
  de:
    - Ausrüstung Sicherheitswärter
    - wer trägt den weissen Helm
    - was braucht der Siwä nachts
    - Flagge, Horn und Dispositiv beim Wärter
    - ich bin heute Nacht Sicherheitswärter, was packe ich ein
    - welche Helmfarbe trägt der SiWä
    - braucht der Sicherheitswärter im Dunkeln eine Laterne mit rotem und weissem Licht
    - gehören Funkgerät und rote Fahne zur Grundausstattung des Wärters
  it:
    - equipaggiamento del guardiano di sicurezza
    - casco bianco e bandiera del guardiano
    - cosa deve portare con sé il guardiano di sicurezza
    - di notte il guardiano deve avere lanterna, radio e corno
  en:
    - lookout’s kit list
    - white hat and red flag for the site warden
    - what kit does the site lookout need
    - does the lookout need a red and white lamp after dark
pct-12:2.5.1:
  fr:
    - mission de la sentinelle
    - le protecteur ne quittance pas mon annonce de train
    - radio de la sentinelle en panne, arrêter le convoi
    - la SENT peut-elle faire autre chose
    - j’annonce un train et le protecteur ne me répond pas
    - je suis posté en sentinelle et ma radio est morte, j’arrête le train
    - la sentinelle peut-elle faire autre chose en attendant
    - posté en amont du chantier, comment je signale au protecteur qu’un convoi arrive
    - dans quels cas la sentinelle présente-t-elle le signal arrêt-danger au mécanicien
  de:
    - Aufgaben Vorwarner
    - Sicherheitswärter quittiert meine Zugmeldung nicht
    - Funk des Vorwarners defekt, Zug anhalten
    - darf der Vorwarner andere Arbeiten erledigen
    - ich melde einen Zug und der Sicherheitswärter antwortet nicht
    - ich bin Vorwarner und mein Funk ist tot, Zug anhalten
    - darf der Vorwarner nebenbei arbeiten
    - wann muss der Vorwarner dem Lokführer das Gefahrsignal Halt zeigen
    - womit kündigt der Vorposten dem Sicherheitswärter eine nahende Fahrt an
  it:
    - compiti della sentinella
    - il guardiano non conferma l’annuncio, fermare il treno
    - annuncio un treno e il guardiano non risponde
    - sono di vedetta e la radio è guasta, devo fermare il convoglio
    - la sentinella può sbrigare altre faccende durante il servizio
  en:
    - distant lookout gets no acknowledgement
    - advance lookout radio fails with a train coming
    - I am advance lookout and nobody acknowledges my warning
    - may the distant lookout do other jobs between trains
pct-12:2.5.2:
  fr:
    - équipement de la sentinelle
    - que prendre comme SENT la nuit
    - la sentinelle a-t-elle un drapeau et un casque blanc
    - on m’envoie en sentinelle, j’emporte quel matériel
    - la sentinelle doit-elle emporter une radio et une lanterne pour l’obscurité
  de:
    - Ausrüstung Vorwarner
    - was nimmt der Vorwarner nachts mit
    - Vorwarner weisse Kopfbedeckung und Fahne
    - ich gehe als Vorwarner raus, was nehme ich mit
    - gehören Funkgerät, Laterne und rote Flagge zur Grundausstattung des Vorwarners
  it:
    - equipaggiamento della sentinella
    - lanterna della sentinella di notte
    - faccio la sentinella, che materiale porto
    - la sentinella deve avere copricapo bianco, bandiera rossa e radio
  en:
    - advance lookout equipment
    - what the distant lookout carries at night
    - what does an advance lookout carry
    - does the distant lookout need a white hat, red flag and radio
pct-12:3.1.1:
  fr:
    - qui fait l’analyse de risques d’un chantier
    - sur quoi la DSEC fonde ses mesures
    - apprécier les dangers réciproques entre trains et travaux
    - je prépare un chantier, qui analyse les dangers et choisit les protections
    - faut-il aussi étudier ce que le chantier fait courir aux trains
  de:
    - wer macht die Risikobeurteilung der Arbeitsstelle
    - worauf stützt die Sicherheitsleitung ihre Massnahmen
    - gegenseitige Gefährdung Bahnbetrieb und Baustelle einschätzen
    - ich plane eine Baustelle, wer macht die Risikobeurteilung
    - muss die Gefahrenanalyse auch die Auswirkung der Baustelle auf die Züge abdecken
  it:
    - chi valuta i rischi del cantiere
    - analisi dei pericoli prima dei lavori
    - chi valuta i rischi prima di un cantiere
    - su quale base la direzione della sicurezza decide le protezioni da adottare
  en:
    - who does the worksite risk assessment
    - basis for deciding track safety measures
    - who assesses the risks before track work
    - must the hazard analysis cover danger from the works to trains too
pct-12:3.1.2:
  fr:
    - critères de l’évaluation des risques d’un chantier
    - faut-il tenir compte de l’effectif et de la vitesse des trains
    - tunnel, pont, caténaire sous tension dans l’analyse de risque
    - je dois tenir compte de quoi pour juger les risques du chantier
    - la nature des travaux et les engins employés pèsent-ils dans l’analyse des risques
    - faut-il considérer les manœuvres et la zone intermédiaire de sécurité en évaluant les risques
  de:
    - Kriterien der Risikobeurteilung Gleisbaustelle
    - zählen Personalbestand und Zuggeschwindigkeit fürs Risiko
    - Tunnel, Brücke, Schaltzustand Fahrleitung berücksichtigen
    - was muss ich bei der Risikobeurteilung der Arbeitsstelle alles anschauen
    - fliessen Arbeitsart, Maschineneinsatz und Rangierverkehr in die Gefahrenanalyse ein
    - spielt Sicherheits-Zwischenraum oder offenes Gelände bei der Risikobeurteilung eine Rolle
  it:
    - criteri per valutare i rischi del cantiere
    - contano velocità dei treni e numero di operai
    - quali criteri considero nella valutazione dei rischi del cantiere
    - galleria, ponte e linea sotto tensione contano nell’analisi dei rischi
  en:
    - factors in a track work risk assessment
    - crew size, location and line speed as risk criteria
    - what factors go into a work site risk assessment
    - do tunnels, bridges and live wires count when assessing site risk
pct-12:3.1.3:
  fr:
    - éliminer ou réduire le danger, dans quel ordre
    - comment choisir les mesures de sécurité du chantier
    - que comprennent les mesures d’alarme
    - risque résiduel et système d’avertissement
    - je cherche d’abord à supprimer le danger ou je mets une alarme
    - impossible d’écarter le danger sur le chantier, faut-il des protections complémentaires
    - désigner voie en travaux et voie contiguë fait-il partie des mesures d’alarme
  de:
    - Gefahr zuerst ausschliessen oder vermindern
    - Wahl der Sicherheitsmassnahmen Rangfolge
    - was gehört zu den Alarmmassnahmen
    - Restgefährdung und Warnsystem festlegen
    - zuerst die Gefahr beseitigen oder einfach warnen
    - die Gefahr lässt sich auf der Baustelle nicht ausschalten, braucht es ergänzende Massnahmen
    - gehören Gleisbezeichnung, Fristen und Signale zu den Alarmmassnahmen
  it:
    - eliminare o ridurre il pericolo in cantiere
    - cosa comprendono le misure d’allarme
    - prima elimino il pericolo o basta l’allarme
    - in base a quali rischi residui si sceglie il sistema d’avvertimento
  en:
    - hierarchy of worksite safety measures
    - what warning measures consist of
    - remove the hazard first or just set up warnings
    - the hazard cannot be removed from the site, how is it reduced
pct-12:3.1.4:
  fr:
    - le DISPO doit-il être écrit
    - qui garde le dispositif de sécurité sur le chantier
    - intervention urgente de dépannage, quel DISPO
    - forme et contenu du plan de sécurité
    - faut-il un plan de sécurité écrit et qui le garde sur place
    - on part dépanner en urgence, quel dispositif de sécurité vaut
    - des consignes orales suffisent-elles comme DISPO pour un chantier programmé
    - qui repère d’avance les endroits critiques pour les interventions du piquet
    - le protecteur doit-il avoir son exemplaire papier du dispositif
  de:
    - muss das Sicherheitsdispositiv schriftlich sein
    - bei wem liegt das Sidi auf der Baustelle
    - kurzfristiger Einsatz zur Störungsbehebung, Dispositiv
    - Form und Inhalt des Sidi
    - muss das Sicherheitsdispositiv schriftlich sein und wer hat es
    - wir rücken kurzfristig zur Störung aus, welches Dispo gilt
    - wer bestimmt vorab die kritischen Einsatzorte für den Pikettdienst
    - genügt ein mündliches Dispositiv bei geplanten Gleisarbeiten
  it:
    - il dispositivo di sicurezza va scritto
    - dispositivo per interventi a breve termine
    - il dispositivo di sicurezza deve essere scritto
    - chi tiene la copia cartacea del dispositivo in cantiere
    - chi stabilisce prima i punti critici per gli interventi di picchetto
  en:
    - must the site safety plan be in writing
    - safety plan for urgent fault repair
    - who holds the paper copy of the safety plan on site
pct-12:3.1.5:
  fr:
    - faut-il des moyens d’alarme sur chaque chantier
    - travaux avec protecteur et corne
    - exceptions à l’obligation d’avoir une alarme
    - faut-il une corne ou une alarme sur chaque chantier
    - qui actionne les avertisseurs du chantier, protecteur, sentinelle ou installation d’annonce
  de:
    - braucht jede Arbeitsstelle Alarmmittel
    - Arbeiten mit Sicherheitswärter und Horn
    - Ausnahmen von der Alarmmittelpflicht
    - braucht wirklich jede Baustelle Alarmmittel
    - werden die Warnmittel mit Wärter, Vorwarner oder Ankündigungsanlage eingesetzt
  it:
    - servono mezzi d’allarme in ogni cantiere
    - lavori con guardiano di sicurezza
    - ogni cantiere deve avere mezzi d’allarme
    - quali lavori fanno eccezione all’obbligo dei mezzi d’allarme
  en:
    - does every worksite need warning devices
    - working with a lookout and horn
    - does every work site need warning devices
    - which jobs are exempt from having horns or sirens on site
pct-12:3.1.6:
  fr:
    - puis-je travailler seul dans les voies
    - combien de personnes au maximum sans protecteur
    - autoprotection, quelles connaissances
    - jusqu’à quelle vitesse des convois peut-on se passer de PROT
    - garde-voie en tournée, qui répond de sa sécurité
    - dans quels cas pas besoin de protecteur
    - on n’est que deux pour un contrôle, faut-il quelqu’un qui surveille
    - je vais seul dans les voies, qui répond de ma sécurité
    - jusqu’à quelle vitesse des convois peut-on se passer de protecteur
    - travail en autoprotection
    - nous sommes trois pour une inspection des rails, un protecteur est-il obligatoire
    - au dépôt tout roule à vue à 20 km/h, faut-il un guetteur
    - sans protecteur, dois-je connaître les lieux et planifier moi-même ma protection
    - sans guetteur faut-il voir venir tous les convois et pouvoir se garer vite
    - chantier proche des voies avec avertisseur automatique, est-on dispensé de protecteur
  de:
    - darf ich allein im Gleis arbeiten
    - wie viele Personen höchstens ohne Sicherheitswärter
    - Selbstschutz Voraussetzungen
    - bis zu welcher Geschwindigkeit ohne Siwä arbeiten
    - Streckenwärter selbst für Sicherheit verantwortlich
    - wann kann man auf den Wärter verzichten
    - wir sind nur zu zweit, brauchen wir einen Aufpasser
    - ich gehe allein ins Gleis, was muss ich können
    - wann geht es ohne Sicherheitswärter, Selbstschutz
    - wir sind zu dritt auf Gleiskontrolle, ist ein Sicherheitswärter Pflicht
    - im Depot fährt alles auf Sicht mit 20 km/h, braucht es einen Wärter
    - muss ich ohne Wärter ortskundig sein und meinen Schutz selber planen
    - ohne Aufpasser arbeiten, wenn wir jede Fahrt sehen und rasch ausweichen können
  it:
    - lavorare senza guardiano di sicurezza
    - autoprotezione, quante persone al massimo
    - siamo solo in due, serve il guardiano di sicurezza
    - posso fare un’ispezione da solo lungo i binari senza nessuno che sorvegli
    - fino a che velocità dei convogli si può lavorare senza guardiano
    - senza guardiano devo conoscere i luoghi e proteggermi da me
  en:
    - working alone on the track without a lookout
    - how many people may work under self protection
    - just two of us, can we work without a lookout
    - up to what train speed can we work with no lookout
    - patrolling the line on my own, am I responsible for my safety
pct-12:3.1.7:
  fr:
    - quand un chantier n’a-t-il pas besoin d’alarme
    - toutes les voies sont fermées, faut-il encore avertir
    - chantier derrière une barrière rigide sans alarme
    - voie unique interdite, mesures d’alarme
    - travaux à la caténaire sans avertissement
    - zone clôturée près des voies
    - toutes les voies sont fermées, faut-il encore une alarme
    - on travaille derrière une barrière solide, peut-on se passer d’avertissement
    - une palissade empêche hommes et machines d’approcher les rails, l’alarme reste-t-elle nécessaire
    - on répare le fil de contact sans toucher à la voie voisine, faut-il avertir
  de:
    - Arbeitsstelle ohne Alarmmassnahmen
    - Totalsperre, braucht es noch eine Warnung
    - Baustelle hinter fester Absperrung ohne Alarm
    - Einspur gesperrt, Warnung nötig
    - Fahrleitungsarbeiten ohne Alarmierung
    - abgezäunter Bereich in Gleisnähe
    - alle Gleise sind gesperrt, müssen wir trotzdem warnen
    - wir arbeiten hinter einer festen Absperrung, braucht es Alarm
    - ein Bauzaun hält Leute und Maschinen vom Gleis fern, entfällt die Warnung
    - Doppelspur gleichzeitig komplett gesperrt, können wir auf Hörner verzichten
  it:
    - cantiere senza misure d’allarme
    - tutti i binari sbarrati, serve l’allarme
    - tutti i binari sono sbarrati, serve ancora l’allarme
    - lavoriamo dietro una transenna o recinzione, si può rinunciare all’allarme
    - linea a binario unico chiusa, occorre comunque avvertire gli operai
  en:
    - when no warning arrangements are needed
    - fenced worksite or all lines closed
    - all lines are blocked, do we still need warnings
    - single line closed or working behind a barrier, can we skip the alarms
pct-12:3.2.1:
  fr:
    - quelles sont les mesures de sécurité d’exploitation
    - avec qui convenir à l’avance des mesures d’exploitation d’un chantier
    - quelles protections côté exploitation puis-je convenir d’avance pour mon chantier
    - avec quel service faut-il s’entendre assez tôt sur annonces, restrictions et interdictions
  de:
    - was zählt zu den betrieblichen Sicherheitsmassnahmen
    - betriebliche Massnahmen frühzeitig mit der ISB planen
    - welche betrieblichen Sicherheitsmassnahmen kann ich für die Baustelle vereinbaren
    - mit welcher Stelle spreche ich Meldungen, Einschränkungen und Sperrungen rechtzeitig ab
  it:
    - quali sono le misure di sicurezza d’esercizio
    - quali misure d’esercizio posso concordare per il cantiere
    - con quale servizio si pianificano per tempo annunci, limitazioni e sbarramenti
  en:
    - types of operational safety measures for works
    - which operational safety measures can a work site arrange
    - who do I agree advices, restrictions and blockages with ahead of works
pct-12:3.2.2:
  fr:
    - à quoi servent les annonces au chantier
    - prévenir l’équipe qu’un train passe par une autre voie
    - quelles annonces peut-on convenir
    - chantier averti d’un train franchissant un signal fermé
    - à quoi sert que le poste prévienne le chantier d’un train inhabituel
    - les annonces du poste doivent-elles concorder avec les mesures d’alarme du chantier
  de:
    - wozu dienen Meldungen an die Arbeitsstelle
    - Baustelle über abweichende Gleisbenützung informieren
    - welche Meldungen können vereinbart werden
    - Warnsystem greift nicht bei Fahrt an Halt zeigendem Signal
    - wozu meldet der Fdl der Baustelle Fahrten auf einem anderen Gleis
    - müssen die Zugmeldungen auf die Alarmmassnahmen der Baustelle abgestimmt sein
  it:
    - a cosa servono gli annunci al cantiere
    - avvisare il cantiere di un uso diverso dei binari
    - perché avvisare gli operai se un treno supera un segnale chiuso
  en:
    - purpose of train advices to a worksite
    - which notifications can be agreed for works
    - why does the signaller tell the site about unusual moves
    - why warn the gang when a train is talked past a red signal
pct-12:3.2.3:
  fr:
    - exemples de restrictions d’exploitation pour un chantier
    - imposer un sens de marche pendant les travaux
    - secteur de maintenance enclenché comme mesure de sécurité
    - puis-je faire ralentir les trains ou imposer un sens pour mon chantier
    - réduire l’allure des trains permet-il d’alarmer le chantier assez tôt
    - qui fixe la liste des restrictions qu’un chantier peut obtenir
  de:
    - welche Betriebseinschränkungen gibt es für Baustellen
    - Fahrrichtung während Arbeiten festlegen
    - Erhaltungsbezirk einschalten als Sicherheitsmassnahme
    - kann ich für meine Baustelle Tempo oder Fahrrichtung einschränken lassen
    - hilft eine Temporeduktion, die Baustelle früh genug zu alarmieren
    - wer legt fest, welche Betriebseinschränkungen vereinbart werden dürfen
  it:
    - limitazioni d’esercizio per un cantiere
    - fissare il senso di marcia durante i lavori
    - posso far imporre un senso di marcia per il cantiere
    - inserire il settore di manutenzione vale come misura di sicurezza
  en:
    - operating restrictions available for a worksite
    - fixed direction of traffic during works
    - can trains be slowed or kept one way for my site
    - does switching in a maintenance zone count as a safety measure
pct-12:3.2.4:
  fr:
    - quand faut-il interdire une voie
    - la grue pivote au-dessus de la voie d’à côté
    - travaux à la caténaire, fermeture de voie obligatoire
    - pas de refuge pour l’équipe, faut-il barrer la voie
    - rail coupé ou machine fixée à la voie
    - voie impraticable après éboulement ou accident, interdiction
    - pas sûr de dégager la voie à temps
    - ma grue va tourner au-dessus de la voie d’à côté, faut-il la fermer
    - on n’a nulle part où se réfugier, dois-je faire barrer la voie
    - on coupe un rail ou on touche la caténaire, interdiction obligatoire
    - on nettoie ou répare une aiguille devenue infranchissable, doit-elle être interdite
    - le bras de la pelleteuse mord quelques secondes sur le gabarit voisin
    - un appareil boulonné au rail dépasse dans le gabarit, faut-il fermer la voie
    - une avalanche ou une inondation bloque la ligne, doit-on l’interdire
  de:
    - wann muss ein Gleis gesperrt werden
    - Bagger schwenkt ins Profil des Nachbargleises
    - Fahrleitungsarbeiten Gleissperrung nötig
    - kein Fluchtraum vorhanden, sperren
    - Schiene getrennt oder Gerät am Gleis befestigt
    - Weiche nach Unfall oder Naturereignis unbefahrbar, Sperrung
    - Räumung des Gleises nicht zuverlässig möglich
    - mein Kran schwenkt kurz übers Nachbargleis, muss es zu sein
    - wir haben keinen Platz zum Ausweichen, Gleis sperren lassen
    - bei welchen Arbeiten ist eine Sperrung zwingend
    - Weiche wegen Reinigung oder Reparatur nicht befahrbar, muss sie gesperrt werden
    - ein Lastwagen der Baustelle ragt kurz ins Lichtraumprofil nebenan, ist eine Sperre nötig
    - wir wechseln ein Schienenstück aus, geht das ohne Gleissperre
  it:
    - quando si deve sbarrare un binario
    - la gru invade la sagoma del binario vicino
    - lavori senza spazio di fuga
    - la gru gira sopra il binario vicino, va sbarrato
    - una frana o un incidente rende il binario impraticabile, va sbarrato
    - per sostituire una rotaia o riparare la catenaria bisogna chiudere il binario
    - non siamo certi di sgomberare in tempo, occorre lo sbarramento
  en:
    - when is a line blockage required
    - crane slews foul of the adjacent line
    - no refuge, must the track be closed
    - crane will swing over the next line, must it be blocked
    - do we need a possession to cut a rail or work on the wires
    - landslide or accident has made the points impassable, must they be closed
pct-12:3.2.5:
  fr:
    - à qui demander à l’avance une interdiction planifiée
    - demande de dernière minute directement au CC
    - comment fixer l’heure de fin de l’interdiction
    - réserver un intervalle de travaux
    - il me faut la voie tout de suite, je demande directement au poste
    - à quelle heure prévoir la fin de l’interdiction avant le prochain train
    - travaux imprévus, puis-je exceptionnellement solliciter le chef-circulation sans préavis
    - faut-il garder une réserve entre la restitution prévue et le premier convoi
  de:
    - wo geplante Sperrung im Voraus bestellen
    - kurzfristiges Begehren direkt beim Fdl
    - Ende der Sperre vor dem nächsten Zug festlegen
    - Intervall anmelden
    - ich brauche das Gleis kurzfristig, direkt beim Fdl fragen
    - wie plane ich das Sperrende vor dem nächsten Zug
    - ungeplante Arbeit, darf ich ausnahmsweise ohne Voranmeldung beim Stellwerk eine Sperre verlangen
  it:
    - richiedere in anticipo uno sbarramento pianificato
    - richiesta a breve termine al capomovimento
    - mi serve il binario subito, chiedo direttamente al capomovimento
    - come fissare l’ora di fine dello sbarramento prima del prossimo convoglio
    - a quale ufficio prenoto l’intervallo per lavori programmati
  en:
    - booking a possession in advance
    - short notice request straight to the signaller
    - need a block at short notice, who do I ask
    - how early before the next train should the possession be planned to end
pct-12:3.2.6:
  fr:
    - commander une coupure de caténaire pour des travaux
    - coordonner mise hors tension et interdiction de voie
    - à qui demander un déclenchement planifié
    - il me faudra le courant coupé pour mon chantier, je commande ça où
    - la consignation de la caténaire se réserve-t-elle en même temps que la fermeture de voie
  de:
    - Fahrleitungsausschaltung für Bauarbeiten bestellen
    - Sperrung und Abschaltung koordinieren
    - geplante Schaltung wo beantragen
    - ich brauche nächste Woche die Fahrleitung stromlos, wo bestellen
    - müssen Stromabschaltung und Gleissperre zeitlich aufeinander abgestimmt werden
  it:
    - richiedere il disinserimento della linea di contatto per lavori
    - dove chiedo in anticipo di togliere tensione per il cantiere
    - il taglio della corrente va coordinato con la chiusura del binario
  en:
    - booking an overhead line isolation with a possession
    - how do I book an overhead isolation for planned work
    - must the power cut be coordinated with the line closure
pct-12:3.2.7:
  fr:
    - plusieurs chantiers sur la même voie interdite, qui coordonne
    - quand un COC est-il obligatoire
    - tâches du coordinateur de chantier
    - qui rend la voie quand il y a plusieurs équipes
    - une seule annonce écrite pour tous les chantiers
    - qui décide d’engager un COC
    - on est plusieurs équipes sur la même voie fermée, qui coordonne
    - des trains de travaux roulent entre nos chantiers, faut-il un coordinateur
    - rôle du COC
    - le nom du coordinateur doit-il figurer sur l’avis écrit d’interdiction
    - le COC doit-il connaître à l’avance les travaux de chaque équipe
    - un chef de la sécurité peut-il servir de coordinateur des chantiers
    - qui annonce le premier chantier quand l’interdiction est partagée
  de:
    - mehrere Baustellen in derselben Sperrung
    - wann ist ein Arbeitsstellenkoordinator zwingend
    - Aufgaben AKO
    - wer meldet bei mehreren Gruppen fahrbar
    - Sperrung nur einmal schriftlich für alle Arbeitsstellen ankündigen
    - wer bestimmt den Einsatz des Koordinators
    - mehrere Gruppen im selben gesperrten Gleis, wer hat den Lead
    - Bauzüge zwischen mehreren Baustellen, ist ein Koordinator Pflicht
    - Aufgaben Arbeitsstellenkoordinator
    - muss der Koordinator in der schriftlichen Sperrankündigung genannt sein
    - muss der AKO vorher über die Arbeiten aller Equipen Bescheid wissen
    - kann ein Sicherheitschef die Koordination übernehmen und die erste Baustelle anmelden
  it:
    - più cantieri sullo stesso binario sbarrato
    - quando è obbligatorio il coordinatore
    - più squadre sullo stesso binario sbarrato, chi coordina
    - con più cantieri chi restituisce la tratta quando tutti hanno finito
    - ci sono manovre tra diversi cantieri, serve per forza un coordinatore
  en:
    - several worksites in one possession
    - when is a worksite coordinator compulsory
    - several gangs in one possession, who coordinates
    - who hands the line back when several gangs share the blockage
pct-12:3.3.1:
  fr:
    - qui instruit le chef de la sécurité
    - briefing du CS par la DSEC
    - je suis chef de la sécurité, qui doit me briefer
    - qui veille à ce que le CS connaisse les protections à mettre en œuvre
  de:
    - wer instruiert den Sicherheitschef
    - Einweisung des SC durch die Sicherheitsleitung
    - wer weist mich als Sicherheitschef ein
    - wer sorgt dafür, dass der SC die vorgesehenen Schutzmassnahmen kennt
  it:
    - chi istruisce il capo della sicurezza
    - chi si accerta che il capo della sicurezza conosca le misure previste
  en:
    - who briefs the site safety chief
    - who makes sure the person in charge of site safety knows the measures
pct-12:3.3.2:
  fr:
    - le DISPO ne correspond pas au terrain
    - le CS peut-il modifier le dispositif en arrivant
    - contrôle des lieux avant le chantier
    - sur place ça ne ressemble pas au plan de sécurité, je le modifie
    - contrôler le DISPO en arrivant
    - j’ai corrigé le DISPO après la reconnaissance des lieux, qui dois-je informer
  de:
    - Dispositiv passt nicht zur Lage vor Ort
    - darf der Sicherheitschef das Sidi bei Ankunft anpassen
    - örtliche Verhältnisse der Baustelle überprüfen
    - vor Ort sieht es anders aus als im Dispo, darf ich anpassen
    - Sicherheitsdispositiv vor Beginn überprüfen
    - ich habe das Sidi nach der Begehung korrigiert, wem melde ich das
  it:
    - il dispositivo non corrisponde alla situazione sul posto
    - verifica locale del capo della sicurezza
    - sul posto è diverso dal dispositivo, posso adattarlo
    - dopo il sopralluogo le misure mi sembrano inadeguate, chi informo della modifica
  en:
    - safety plan does not match the site
    - safety chief checks local conditions on arrival
    - site does not match the safety plan, can I change it
    - walked the site and the planned measures look unsuitable, who do I tell
pct-12:3.3.3:
  fr:
    - contenu du briefing de sécurité de l’équipe
    - qui explique les signaux d’alarme aux ouvriers
    - qui instruit protecteurs et sentinelles
    - je dis quoi à mon équipe au briefing avant d’attaquer
    - qui explique leur rôle aux protecteurs et sentinelles
    - le chef de la sécurité doit-il présenter l’organisation et les étapes du travail
  de:
    - Inhalt der Sicherheitsinstruktion für die Gruppe
    - wer erklärt den Arbeitern die Alarmsignale
    - wer weist Sicherheitswärter und Vorwarner ein
    - was erzähle ich meiner Gruppe vor Arbeitsbeginn
    - wer instruiert Sicherheitswärter und Vorwarner
    - muss der Sicherheitschef dem Trupp Organisation und Ablauf der Arbeiten erläutern
  it:
    - cosa spiega il capo della sicurezza alla squadra
    - chi istruisce guardiani e sentinelle
    - cosa spiego alla squadra prima di iniziare
    - chi illustra agli operai il significato dei suoni d’allarme e lo svolgimento dei lavori
  en:
    - what the site briefing must cover
    - who instructs the lookouts
    - what do I cover in the gang’s briefing
    - who explains the horn meanings and the job sequence at the toolbox talk
pct-12:3.3.4:
  fr:
    - peut-on commencer avant que la protection soit en place
    - conditions pour démarrer les travaux en voie
    - tester les équipements de sécurité avant le chantier
    - l’alarme n’est pas encore installée, on peut déjà commencer
    - faut-il tester le matériel d’avertissement avant le travail
    - l’équipe s’impatiente, peut-elle descendre dans la voie avant l’essai des sirènes
  de:
    - dürfen wir anfangen, bevor alles gesichert ist
    - Voraussetzungen für Arbeitsbeginn im Gleis
    - Sicherheitsausrüstung vor Baustart prüfen
    - die Warnanlage steht noch nicht, dürfen wir schon anfangen
    - Sicherheitsausrüstung vor Arbeitsbeginn testen
    - der Trupp drängt, darf er vor der Hornprobe schon ins Gleis
  it:
    - condizioni per iniziare i lavori sui binari
    - controllare le attrezzature di sicurezza prima di cominciare
    - l’allarme non è ancora montato, possiamo cominciare
    - gli operai possono scendere sui binari prima della prova delle sirene
  en:
    - what must be in place before track work starts
    - testing safety equipment before the job
    - warning kit is not set up yet, can we start
    - can the gang go on the line before the sirens are checked
pct-12:3.3.5:
  fr:
    - l’installation d’alarme du chantier tombe en panne
    - la situation change d’un coup, l’équipe n’est plus protégée
    - quand reprendre après une panne du système d’avertissement
    - sécurité du chantier plus garantie, qui aviser
    - l’installation d’alarme vient de lâcher en plein travail
    - tout a changé d’un coup, on n’est plus en sécurité sur le chantier
    - la sirène du chantier reste muette, faut-il faire sortir tout le monde
    - avertisseur toujours en dérangement, peut-on reprendre avec d’autres mesures du CS
  de:
    - Warnanlage auf der Baustelle ausgefallen
    - Lage ändert plötzlich, Gruppe nicht mehr geschützt
    - wann nach Störung des Warnsystems weiterarbeiten
    - Sicherheit der Arbeitsstelle nicht mehr gewährleistet
    - die Warnanlage ist mitten in der Arbeit ausgestiegen
    - plötzlich ist es auf der Baustelle nicht mehr sicher
    - wann nach dem Ausfall weiterarbeiten
    - das Horn bleibt stumm, müssen alle raus und der Sicherheitschef Bescheid wissen
    - Warnsystem noch kaputt, dürfen wir mit Ersatzmassnahmen des SC weitermachen
  it:
    - impianto d’avvertimento del cantiere guasto
    - sicurezza non più garantita, sgomberare
    - l’impianto d’allarme si è guastato mentre lavoriamo
    - la sirena del cantiere non funziona più, chi avviso e quando riprendiamo
    - la situazione in cantiere cambia all’improvviso, facciamo uscire tutti
  en:
    - worksite warning system has failed
    - site suddenly unsafe, when can work restart
    - the warning system just died while we are working
    - site siren is broken, do we pull everyone off the track
pct-12:3.4.1:
  fr:
    - comment annoncer un chantier au chef-circulation
    - un autre chantier est déjà annoncé sur ma voie
    - avec un COC, qui parle au CC
    - qui fournit les formulaires du chantier
    - faire approuver mes travaux par le coordinateur
    - j’ouvre mon chantier, je m’annonce à qui
    - une deuxième équipe s’annonce sur la même voie, je préviens la première
    - avec un coordinateur, qui parle au chef-circulation
    - l’annonce du chantier se fait-elle dans le même appel que la demande de protection
    - le gestionnaire peut-il exiger d’annoncer un chantier dans d’autres cas
  de:
    - Arbeitsstelle beim Fahrdienstleiter anmelden
    - im selben Gleis ist schon eine Baustelle angemeldet
    - wer spricht mit dem Fdl, wenn ein Koordinator da ist
    - wer stellt die Formulare für die Arbeitsstelle
    - Arbeiten vom AKO genehmigen lassen
    - bei wem melde ich meine Baustelle an
    - eine zweite Gruppe meldet sich im selben Gleis, wen informiere ich
    - wer redet mit dem Fdl, wenn es einen Koordinator gibt
    - erfolgt die Anmeldung der Baustelle zusammen mit dem Verlangen der betrieblichen Massnahmen
    - kann die ISB weitere Fälle für eine Anmeldung der Arbeitsstelle festlegen
  it:
    - annunciare il cantiere al capomovimento
    - altro cantiere già annunciato sullo stesso binario
    - a chi annuncio il mio cantiere
    - il capomovimento deve informare i capi sicurezza che c’è un’altra squadra sul binario
    - i miei lavori devono essere approvati dal coordinatore dei cantieri
  en:
    - signing a worksite on with the signaller
    - who talks to the signaller when there is a coordinator
    - who do I sign my work site in with
    - must the signaller tell each gang about other sites on the same line
pct-12:3.4.2:
  fr:
    - comment le CS demande qu’on lui annonce les trains
    - demande d’annonces à protocoler
    - je veux que le poste m’annonce les trains, je demande comment
    - un simple coup de fil suffit-il pour réclamer les annonces de convois au chantier
  de:
    - wie verlangt der Sicherheitschef Zugmeldungen
    - Meldungen beim Fdl protokollpflichtig anfordern
    - ich will Zugmeldungen für die Baustelle, wie verlange ich die
    - reicht ein formloser Anruf, um Fahrten für die Baustelle gemeldet zu bekommen
  it:
    - chiedere gli annunci dei treni al capomovimento
    - come chiedo che mi annuncino i treni in cantiere
    - la richiesta di annunci per il cantiere va messa a protocollo
  en:
    - asking the signaller for train advices to the site
    - how do I ask the signaller for train advices
    - must the site’s request to be told of trains be written down
pct-12:3.4.3:
  fr:
    - comment le chef de la sécurité demande une restriction d’exploitation
    - faut-il protocoler la demande de restriction
    - je demande une restriction pour mon chantier, faut-il protocoler
    - qui appelle le poste pour faire introduire la restriction d’exploitation du chantier
  de:
    - wie verlangt der SC eine Betriebseinschränkung
    - Einschränkung beim Fdl anfordern, Protokoll nötig
    - ich verlange eine Betriebseinschränkung für die Baustelle, protokollpflichtig
    - wer ruft im Stellwerk an, um die Betriebseinschränkung einführen zu lassen
  it:
    - richiedere una limitazione d’esercizio al capomovimento
    - come chiedo una limitazione d’esercizio per il cantiere
    - la domanda di restrizione per i lavori va protocollata
  en:
    - requesting an operating restriction from the signaller
    - how do I request an operating restriction for my site
    - does the site’s request for a traffic restriction have to be logged
pct-12:3.4.4:
  fr:
    - que fait le CC après une demande d’annonces ou de restrictions
    - confirmer au CS que la restriction est effective
    - protéger au poste un chantier avec annonces
    - le chantier me demande annonces ou restrictions, je protège avant de confirmer
    - comment le chantier sait-il que les annonces convenues sont bien en vigueur
  de:
    - was tut der Fdl nach verlangten Meldungen oder Einschränkungen
    - Wirksamkeit der Betriebseinschränkung bestätigen
    - Arbeitsstelle mit Meldungen im Stellwerk sichern
    - die Baustelle will Meldungen oder Einschränkungen, zuerst sichern, dann bestätigen
    - woher weiss die Baustelle, dass die vereinbarten Meldungen jetzt in Kraft sind
  it:
    - confermare che annunci e limitazioni sono attivi
    - il capomovimento assicura il cantiere con annunci
    - il cantiere chiede annunci, cosa proteggo e confermo
    - come sa il cantiere che la limitazione richiesta è davvero in vigore
  en:
    - signaller confirms restrictions are in force
    - protecting a site that asked for train advices
    - site wants advices or restrictions, what do I protect and confirm
    - how does the gang know the agreed advices have taken effect
pct-12:3.4.5:
  fr:
    - le chantier ne répond pas, puis-je envoyer le train
    - chef de la sécurité injoignable, marche à vue
    - comment transmettre une annonce de train au CS
    - où le CS note les annonces reçues
    - manœuvre en gare à aviser quand le chantier est inatteignable
    - je dois annoncer un train et le chantier ne décroche pas
    - le poste m’annonce un convoi, je le note où
    - une manœuvre en gare s’annonce comment au chantier
    - je tombe sur le répondeur de l’équipe travaux, quel ordre donner au mécanicien
    - chantier injoignable, sur quelle longueur le train roule-t-il à vue
    - faut-il suivre une check-list pour annoncer un convoi au chantier
  de:
    - Baustelle nimmt nicht ab, darf der Zug fahren
    - Sicherheitschef nicht erreichbar, Fahrt auf Sicht vorschreiben
    - vereinbarte Meldung an den SC übermitteln
    - wo trägt der Sicherheitschef Meldungen ein
    - Rangierfahrt im Bahnhof verständigen, Arbeitsstelle unerreichbar
    - ich muss einen Zug melden und die Baustelle nimmt nicht ab
    - wo schreibe ich als Sicherheitschef die Zugmeldung auf
    - Rangierfahrt im Bahnhof der Baustelle melden
    - beim Bautrupp kommt nur die Combox, welchen Befehl bekommt der Lokführer
    - Arbeitsstelle nicht erreichbar, für welchen Abschnitt gilt die Sichtfahrt
    - brauche ich eine Checkliste für die Zugmeldung an die Baustelle
  it:
    - il cantiere non risponde, corsa a vista
    - trasmettere gli annunci al capo della sicurezza
    - devo annunciare un treno e il cantiere non risponde
    - la squadra lavori è irraggiungibile al telefono, che ordine do al macchinista
    - su quale modulo il capo della sicurezza annota gli annunci ricevuti
  en:
    - cannot reach the worksite before a train
    - passing agreed advices to the safety chief
    - cannot reach the work site and a train is due
    - track gang isn’t answering the phone, must I caution the driver on sight
pct-12:3.4.6:
  fr:
    - comment demander l’interdiction d’une voie au CC
    - que dire pour faire barrer une aiguille
    - indications à donner pour prendre la voie
    - qui demande la fermeture de voie
    - j’appelle pour faire fermer la voie, je dois préciser quoi
    - demander l’interdiction d’une aiguille
    - pour faire barrer la voie dois-je préciser gare ou pleine voie et son numéro
  de:
    - Gleissperrung beim Fdl verlangen
    - welche Angaben, um eine Weiche sperren zu lassen
    - Sperre einführen Ort und Gleisnummer nennen
    - wer beantragt vor Ort die Sperrung
    - ich rufe an, um das Gleis sperren zu lassen, was sage ich
    - Weichensperrung verlangen
    - muss ich beim Sperrbegehren Bahnhof oder Strecke und die genaue Gleisbezeichnung angeben
  it:
    - chiedere lo sbarramento del binario
    - quali dati indicare per sbarrare uno scambio
    - chiamo per far sbarrare il binario, cosa preciso
    - per chiudere un binario ai lavori devo indicare luogo e numero esatto
  en:
    - asking the signaller to block the line
    - details to give when taking a possession
    - ringing up to block a line, what must I state
    - do I give the location and track or points number when requesting a blockage
pct-12:3.4.7:
  fr:
    - formule pour confirmer qu’une voie est interdite
    - à partir de quand l’interdiction est-elle effective
    - le CC protège le tronçon avant de l’accorder
    - texte voie interdite
    - j’ai bloqué la voie pour l’équipe, quelle phrase pour confirmer
    - comment je sais que ma voie est vraiment interdite
    - l’équipe réclame la voie, dois-je la protéger au poste avant de dire interdite
  de:
    - Wortlaut Bestätigung Gleis gesperrt
    - ab wann gilt die Sperrung
    - Fdl sichert den zu sperrenden Abschnitt
    - Sperre dem Sicherheitschef bestätigen
    - ich habe das Gleis gesichert, mit welchem Wortlaut bestätige ich
    - woher weiss ich, dass die Sperrung wirklich steht
    - der Bautrupp will das Gleis, muss ich erst sichern, bevor ich gesperrt sage
  it:
    - formula di conferma binario sbarrato
    - il capomovimento assicura la tratta da sbarrare
    - con che frase confermo che il binario è sbarrato
    - da quale momento lo sbarramento è effettivo e la conferma va protocollata
  en:
    - wording to confirm the track is blocked
    - signaller protects and grants the possession
    - what words confirm the line is blocked
    - gang wants the line, do I protect it before saying it is closed
pct-12:3.4.8:
  fr:
    - où trouver la procédure de coupure de caténaire pour un chantier
    - déclencher la ligne de contact au début des travaux
    - où est la marche à suivre pour couper le courant du chantier
  de:
    - wo ist das Ausschalten der Fahrleitung für Baustellen geregelt
    - Fahrleitung bei Arbeitsbeginn abschalten
    - wo steht das Ausschalten der Fahrleitung für Baustellen
  it:
    - dove è regolato il disinserimento per il cantiere
    - dove trovo come disinserire la linea per il cantiere
  en:
    - where to find the isolation procedure for works
    - where is the procedure to switch off wires for work
pct-12:3.4.9:
  fr:
    - quand poser un signal d’arrêt devant le chantier
    - impossible de protéger le chantier à l’enclenchement
    - va-et-vient répétés, faut-il couvrir la voie
    - couverture d’un chantier
    - le poste ne peut pas bloquer ma voie, je pose un signal d’arrêt
    - ça fait des allers-retours sans arrêt, faut-il couvrir la voie
    - qui décide des autres situations où un chantier doit être couvert
    - l’aiguilleur ne peut rien verrouiller pour nous, faut-il couvrir sur le terrain
  de:
    - wann muss eine Arbeitsstelle gedeckt werden
    - Baustelle lässt sich im Stellwerk nicht sichern
    - wiederholtes Hin- und Herfahren, Gleis decken
    - Haltscheibe vor Baustelle aufstellen
    - das Stellwerk kann mein Gleis nicht sichern, Haltsignal aufstellen
    - es wird dauernd hin und her gefahren, Gleis decken
    - wer bestimmt die weiteren Fälle, in denen eine Baustelle zu decken ist
  it:
    - quando coprire il cantiere con segnali di fermata
    - impossibile assicurare il cantiere all’apparato centrale
    - quando devo mettere un segnale di fermata davanti al cantiere
    - i veicoli fanno avanti e indietro di continuo, il binario va coperto
  en:
    - when to put stop boards out at a worksite
    - site cannot be protected in the interlocking
    - when must I put stop boards out for my site
    - repeated back and forth moves, does the track need covering with stop signals
pct-12:3.5.1:
  fr:
    - qui autorise un train de travaux à entrer sur la voie interdite
    - accord du CS pour manœuvrer dans l’interdiction
    - que régler avant de donner au CC l’autorisation de manœuvre
    - je veux entrer avec le train de travaux sur la voie fermée, qui autorise
    - une draisine veut aller dans l’interdiction, il me faut l’accord de qui
    - la bourreuse attend devant la voie barrée, faut-il le feu vert du chef de sécurité
    - le chef de manœuvre doit-il être avisé avant que le CS autorise la course
  de:
    - wer erlaubt dem Bauzug die Fahrt ins gesperrte Gleis
    - Einverständnis des Sicherheitschefs zum Rangieren in der Sperrung
    - was muss vor der Erlaubnis an den Fdl erledigt sein
    - ich will mit dem Bauzug ins gesperrte Gleis, wer erlaubt das
    - muss der Rangierleiter informiert sein, bevor der Sicherheitschef zustimmt
    - die Stopfmaschine wartet vor der Sperre, braucht es das Okay des Sicherheitschefs
  it:
    - chi autorizza la manovra sul binario sbarrato
    - treno di lavoro entra nello sbarramento
    - voglio entrare col treno lavori sul binario sbarrato, chi autorizza
    - la rincalzatrice vuole muoversi sul binario chiuso, serve il benestare del capo sicurezza
  en:
    - who authorises an engineering train into the possession
    - safety chief permission for shunting on a closed track
    - who lets my engineering train into the possession
    - tamper wants to move on the blocked line, whose go-ahead is needed
pct-12:3.5.2:
  fr:
    - manœuvre près d’une équipe sans protecteur
    - précautions spéciales pour traverser la zone de chantier
    - faut-il informer le chef de manœuvre des mesures particulières
    - des gars bossent sans protecteur là où passe la manœuvre, qui prévenir
    - la draisine doit traverser un chantier aux consignes spéciales, qui doit les connaître
  de:
    - Rangierfahrt bei Arbeitern ohne Sicherheitswärter
    - besondere Massnahmen beim Rangieren durch die Arbeitsstelle
    - muss der Rangierleiter von Auflagen der Baustelle wissen
    - im Baubereich arbeiten Leute ohne Wärter, muss der Rangierleiter das wissen
    - der Bautraktor fährt durch eine Arbeitsstelle mit Sonderauflagen, wer muss sie kennen
  it:
    - misure particolari per manovre nella zona del cantiere
    - il capomanovra va avvisato delle misure particolari nel cantiere
    - si manovra vicino a operai senza guardiano, chi va informato
  en:
    - special precautions when shunting through a worksite
    - must the shunter be told about special site precautions
    - shunting past workers who have no lookout, who needs to know
pct-12:3.5.3:
  fr:
    - peut-on rouler sans marche à vue sur voie interdite
    - qui décide de lever la marche à vue hors du chantier
    - conditions pour supprimer la marche à vue du train de travaux
    - se concerter avec les autres chantiers pour rouler plus vite
    - le chantier est encore loin, dois-je rouler à vue sur toute la voie fermée
    - qui peut lever la marche à vue sur voie interdite
    - la levée de la marche à vue doit-elle être inscrite au DISPO
    - pour lever la marche à vue, le chantier doit-il être facile à repérer
  de:
    - im gesperrten Gleis ohne Fahrt auf Sicht fahren
    - wer hebt die Fahrt auf Sicht ausserhalb der Arbeitsstelle auf
    - Bedingungen Aufhebung Sichtfahrt für Bauzug
    - Absprache mit anderen Baustellen, um schneller zu fahren
    - die Baustelle ist noch weit, muss ich die ganze Sperrung auf Sicht fahren
    - wer hebt Fahrt auf Sicht im gesperrten Gleis auf
    - muss der Verzicht auf Sichtfahrt im Sicherheitsdispositiv vorgesehen sein
    - Sichtfahrt aufheben, muss der Abschnitt klar abgrenzbar und die Baustelle gut erkennbar sein
  it:
    - sopprimere la corsa a vista sul binario sbarrato
    - chi decide di togliere la corsa a vista fuori cantiere
    - chi può sopprimere la corsa a vista sul binario sbarrato
    - devo accordarmi con gli altri cantieri per togliere la marcia a vista
  en:
    - lifting on sight running inside a possession
    - may a works train go faster outside the worksite
    - can on-sight running be lifted inside a possession
    - must I consult other worksites before waiving running on sight
pct-12:3.5.4:
  fr:
    - que dit le CS au chef de manœuvre avant chaque course
    - avis contre quittance au CMAN sur voie interdite
    - faut-il répéter les consignes du chantier à chaque convoi
    - je dis quoi au chef de manœuvre avant chaque passage dans mon chantier
    - qui indique au chef de manœuvre le tronçon dispensé de marche à vue
  de:
    - was sagt der Sicherheitschef dem Rangierleiter vor jeder Fahrt
    - Rangierleiter im gesperrten Gleis quittungspflichtig verständigen
    - Auflagen der Baustelle für jede einzelne Fahrt wiederholen
    - was sage ich dem Rangierleiter vor jeder Fahrt durch meine Baustelle
    - wer nennt dem Rangierleiter den Abschnitt, in dem die Sichtfahrt entfällt
  it:
    - avviso al capomanovra prima di ogni corsa in cantiere
    - cosa comunica il capo della sicurezza al capomanovra
    - cosa dico al capomanovra prima di ogni corsa nel cantiere
    - il capomanovra deve quietanzare l’avviso sul tratto senza corsa a vista
  en:
    - what the safety chief tells the shunter
    - briefing before each move in a possession
    - what do I tell the shunter before each move through site
    - must the shunter read back which stretch is exempt from on-sight running
pct-12:3.6.1:
  fr:
    - qui inspecte régulièrement les chantiers
    - visites de contrôle de la DSEC
    - audit de l’efficacité des mesures sur le chantier
    - la direction de la sécurité doit-elle venir voir mon chantier
    - lors de sa tournée la DSEC peut-elle renforcer des protections insuffisantes
  de:
    - wer kontrolliert die Baustellen regelmässig
    - Kontrollbesuch der Sicherheitsleitung
    - Wirksamkeit der Massnahmen auf der Arbeitsstelle auditieren
    - muss die Sicherheitsleitung auf meiner Baustelle vorbeikommen
    - darf die Sicherheitsleitung beim Rundgang ungenügende Massnahmen ergänzen
  it:
    - visite della direzione della sicurezza ai cantieri
    - la direzione della sicurezza deve visitare il cantiere
    - chi ispeziona periodicamente il cantiere per vedere se le protezioni sono efficaci
  en:
    - who inspects track worksites regularly
    - must safety management visit the site
    - who tops up the measures if a site inspection finds them lacking
pct-12:3.6.2:
  fr:
    - le chef de la sécurité peut-il s’absenter
    - présence permanente du CS
    - les travaux évoluent en cours de route, adapter le DISPO
    - qui surveille le respect des mesures pendant le chantier
    - je suis chef de la sécurité, puis-je m’absenter un moment
    - le travail change en cours de route, j’adapte le dispositif
    - le CS peut-il partir manger pendant que l’équipe continue à travailler
    - j’ai modifié le dispositif en plein chantier, dois-je avertir la DSEC
  de:
    - darf der Sicherheitschef die Baustelle verlassen
    - Anwesenheitspflicht SC
    - Änderung während der Arbeiten, Dispositiv nachführen
    - wer überwacht laufend die Sicherheitsmassnahmen
    - darf ich als Sicherheitschef kurz von der Baustelle weg
    - die Arbeit ändert sich unterwegs, Dispo nachführen
    - darf der SC in die Znünipause, während der Trupp weiterarbeitet
    - Sidi mitten in der Schicht geändert, muss die Sicherheitsleitung das erfahren
  it:
    - il capo della sicurezza può assentarsi
    - cambiamenti durante i lavori, adattare il dispositivo
    - sono capo della sicurezza, posso assentarmi un attimo
    - il capo della sicurezza deve essere sempre presente mentre la squadra lavora
  en:
    - may the safety chief leave the site
    - job changes midway, updating the safety plan
    - can the safety chief leave the site for a while
    - can the gang carry on while the safety chief goes for lunch
pct-12:3.7.1:
  fr:
    - comment rendre la voie après les travaux
    - formule pour annoncer la voie praticable
    - des wagons restent sur la voie interdite en gare
    - que contrôler avant de lever l’interdiction
    - peut-on laisser une machine en pleine voie à la restitution
    - retirer outillage et signaux d’arrêt en fin de travaux
    - quand le CC enlève la protection de l’interdiction
    - on a fini, je contrôle quoi avant de rendre la voie
    - il reste des wagons en gare, puis-je quand même rendre la voie
    - quelle phrase pour dire que les trains peuvent repasser
    - voie praticable
    - comment énumérer au chef-circulation les voies qui restent occupées à la restitution
    - la réparation n’est pas achevée, puis-je déjà déclarer l’aiguille praticable
    - la remise en service de la voie doit-elle être protocolée
  de:
    - Gleis nach den Arbeiten fahrbar melden
    - Wortlaut Fahrbarmeldung
    - Wagen bleiben im gesperrten Bahnhofgleis stehen
    - was prüfen vor Aufhebung der Sperrung
    - darf bei Rückgabe eine Maschine auf der Strecke bleiben
    - Haltsignale und Geräte vor der Freigabe wegräumen
    - wann entfernt der Fdl die Sicherung der Sperre
    - wir sind fertig, was prüfe ich, bevor ich das Gleis zurückgebe
    - es stehen noch Wagen drin, trotzdem fahrbar melden
    - wie nenne ich bei der Fahrbarmeldung die Gleise, die belegt bleiben
    - die Reparatur ist nicht ganz fertig, darf ich die Weiche schon freigeben
    - ist die Rückgabe des Gleises protokollpflichtig und wird die Belegung quittiert
  it:
    - annunciare il binario percorribile
    - restano veicoli sul binario a fine sbarramento
    - cosa togliere prima di restituire il binario
    - abbiamo finito, come restituisco il binario
    - con quale frase riconsegno il binario se alcuni binari rimangono occupati
    - posso riaprire la tratta con una macchina ancora ferma in piena linea
  en:
    - handing back the line after works
    - wording for track fit for traffic
    - wagons left when giving up a possession
    - work is done, how do I hand the line back
    - must stop boards and tools be removed before reopening the line
    - when may the signaller take the protection off after a possession
pct-12:3.7.2:
  fr:
    - lever une restriction d’exploitation du chantier
    - la restriction n’est plus utile, qui prévenir
    - le CC retire la protection de la restriction
    - mon chantier n’a plus besoin de la restriction, comment la lever
    - qui dit au poste que la limitation liée aux travaux peut tomber
  de:
    - Betriebseinschränkung aufheben
    - Einschränkung der Baustelle nicht mehr nötig, wem melden
    - Fdl nimmt Sicherung der Einschränkung zurück
    - wir brauchen die Betriebseinschränkung nicht mehr, wie aufheben
    - wer sagt dem Stellwerk, dass die baubedingte Einschränkung wegfallen kann
  it:
    - revocare le limitazioni d’esercizio del cantiere
    - la limitazione per il cantiere non serve più, come la tolgo
    - la fine della restrizione per lavori va comunicata con protocollo
  en:
    - cancelling a worksite operating restriction
    - my site no longer needs the restriction, how to lift it
    - when can the signaller remove the protection for a works restriction
pct-12:3.7.3:
  fr:
    - plus besoin qu’on nous annonce les trains
    - mettre fin aux annonces au chantier
    - suppression des annonces à protocoler
    - plus besoin qu’on m’annonce les trains, je le dis comment
    - le chantier renonce aux annonces, le chef-circulation peut-il ôter ses protections
  de:
    - wir brauchen keine Zugmeldungen mehr
    - Meldungen an die Arbeitsstelle aufheben
    - Meldungen protokollpflichtig abbestellen
    - der Fdl muss mir keine Züge mehr melden, wie abbestellen
    - die Baustelle verzichtet auf Meldungen, darf der Fdl die Sicherung entfernen
  it:
    - gli annunci al cantiere non servono più
    - non mi servono più gli annunci dei treni
    - il cantiere disdice gli annunci, il capomovimento può levare le protezioni
  en:
    - stopping train advices to the worksite
    - how do I cancel train advices to my site
    - gang no longer wants calls about trains, can the signaller drop the protection
pct-12:3.7.4:
  fr:
    - remettre la caténaire sous tension après le chantier
    - où est réglé le réenclenchement en fin de travaux
    - travaux finis, où est la procédure pour remettre le courant
  de:
    - Fahrleitung nach Bauarbeiten wieder einschalten
    - wo ist das Zuschalten nach Arbeitsende geregelt
    - Arbeit fertig, wo steht das Wiedereinschalten der Fahrleitung
  it:
    - reinserire la linea di contatto dopo i lavori
    - lavori finiti, dove trovo come ridare tensione
  en:
    - re-energising the overhead line after works
    - work finished, where is the re-energising procedure
pct-12:3.7.5:
  fr:
    - quand le chantier n’est-il plus annoncé pour le CC
    - faut-il désannoncer le chantier séparément
    - tout est levé, dois-je encore désannoncer le chantier au poste
    - la dernière mesure d’exploitation est levée, le chantier existe-t-il encore pour le poste
  de:
    - wann gilt die Arbeitsstelle beim Fdl als abgemeldet
    - Baustelle separat abmelden nötig
    - alles aufgehoben, muss ich die Baustelle noch extra abmelden
    - letzte betriebliche Massnahme ist weg, führt das Stellwerk die Baustelle noch als angemeldet
  it:
    - quando il cantiere non è più annunciato al capomovimento
    - tolte tutte le misure, devo ancora disannunciare il cantiere
    - revocata l’ultima misura d’esercizio, il cantiere risulta ancora notificato
  en:
    - when is the worksite signed off with the signaller
    - all measures lifted, is my site signed off with the signaller
    - does the signaller still count the site as active after the last measure ends
pct-12:3.8:
  fr:
    - qui clôt le chantier
    - travaux terminés, dernières étapes du CS
    - replier et lever le chantier
    - tout le monde est sorti, qui clôt le chantier
    - faut-il évacuer et lever les protections avant de déclarer le chantier terminé
  de:
    - wer hebt die Arbeitsstelle auf
    - Arbeit fertig, letzte Schritte des Sicherheitschefs
    - Baustelle räumen und beenden
    - alle sind draussen, wer beendet die Arbeitsstelle
    - Feierabend auf der Baustelle, erst räumen und Massnahmen aufheben, dann abschliessen
  it:
    - chi chiude il cantiere a fine lavori
    - sono usciti tutti, chi chiude il cantiere
    - prima di smobilitare il cantiere bisogna sgomberare e revocare le misure
  en:
    - closing down the worksite when the job is done
    - everyone is clear, who closes the work site
    - packing up for the day, what comes before the safety chief ends the worksite
pct-12:4.1.1:
  fr:
    - qui planifie l’engagement des protecteurs et sentinelles
    - remplacer une sentinelle par une installation automatique
    - garantir que l’alarme soit entendue en tout temps
    - puis-je remplacer mes sentinelles par une installation automatique
    - que doit garantir la planification des protecteurs
    - les guetteurs doivent-ils être répartis pour garder le chantier à l’œil en permanence
  de:
    - wer plant den Einsatz von Sicherheitswärtern und Vorwarnern
    - Vorwarner durch Ankündigungsanlage ersetzen
    - Baustelle ständig überwachen und jederzeit alarmieren können
    - kann ich meine Vorwarner durch eine automatische Anlage ersetzen
    - was muss die Einsatzplanung der Sicherheitswärter gewährleisten
    - muss die Wärtereinteilung sicherstellen, dass Signale wahrgenommen und Fristen eingehalten werden
  it:
    - pianificare l’impiego di guardiani e sentinelle
    - sostituire la sentinella con un impianto automatico
    - posso sostituire le sentinelle con un impianto automatico
    - chi organizza le vedette perché il cantiere sia sorvegliato senza interruzione
  en:
    - planning lookout cover
    - replacing lookouts with automatic warning equipment
    - can automatic warning replace my lookouts
    - who arranges lookouts so the site is watched constantly and warnings are heard
pct-12:4.1.2:
  fr:
    - combien de protecteurs et de sentinelles faut-il
    - où placer la sentinelle
    - bruit et visibilité pour poster les PROT
    - la sentinelle doit-elle pouvoir arrêter le train depuis son poste
    - chantier bruyant en courbe, il me faut combien de guetteurs
    - où je place ma sentinelle
    - la taille de l’équipe et les engins influencent-ils le nombre de protecteurs
  de:
    - wie viele Sicherheitswärter und Vorwarner braucht es
    - Standort des Vorwarners wählen
    - Lärm und Sicht bei der Postenplanung
    - muss der Vorwarner von seinem Platz den Zug stoppen können
    - laute Baustelle in der Kurve, wie viele Wärter brauche ich
    - wo stelle ich den Vorwarner hin
    - hängt die Anzahl Wärter von Gruppengrösse, Maschinen und Art der Arbeit ab
  it:
    - quanti guardiani e sentinelle servono
    - dove posizionare la sentinella
    - quanti guardiani servono e dove li metto
    - rumore e scarsa visibilità influiscono sul numero di vedette
    - dalla sua postazione la sentinella deve poter fermare il treno in emergenza
  en:
    - how many lookouts are needed
    - where to position the distant lookout
    - how many lookouts do I need and where
    - do noise, sighting and gang size affect where lookouts are posted
pct-12:4.2.1:
  fr:
    - c’est quoi le délai de sécurité
    - de quoi dépend le temps d’avertissement d’un chantier
    - où est fixé le délai de sécurité et quand le revoir
    - c’est quoi le temps qu’il faut pour avertir et sortir l’équipe
    - la situation change, je refixe le délai de sécurité
    - le délai de sécurité varie-t-il selon les lieux et le genre de travail
  de:
    - was ist die Sicherheitsfrist
    - wovon hängt die Vorwarnzeit ab
    - Sicherheitsfrist bei geänderter Lage neu festlegen
    - wie heisst die Zeit zum Warnen und Räumen, wo steht sie
    - Sicherheitsfrist bei neuer Lage neu festlegen
    - steht die Sicherheitsfrist im Dispositiv und berücksichtigt sie Arbeitsort und Geräte
  it:
    - cos’è il termine di sicurezza
    - da cosa dipende il tempo di preavviso
    - cos’è il tempo di sicurezza di un cantiere
    - le condizioni del cantiere sono cambiate, va ridefinito il tempo per avvertire e sgomberare
  en:
    - what is the worksite warning time
    - when must the safety time be reset
    - what is the site warning time and where is it set
    - does the time allowed to warn and clear depend on location and plant
pct-12:4.2.2:
  fr:
    - comment calculer le délai de sécurité
    - quels temps additionner pour avertir l’équipe
    - temps de dégagement et marge pour imprévu
    - temps de réaction sentinelle et protecteur
    - j’additionne quels temps pour calculer mon délai de sécurité
    - faut-il une marge pour imprévu en plus du temps de dégagement
    - la transmission radio entre sentinelle et protecteur compte-t-elle dans le délai
  de:
    - Sicherheitsfrist berechnen
    - aus welchen Zeiten besteht die Warnzeit
    - Räumungszeit und Sicherheitszuschlag
    - Reaktionszeit Vorwarner und Wärter einrechnen
    - welche Zeiten zähle ich für die Sicherheitsfrist zusammen
    - Räumzeit plus Reaktionszeit plus Zuschlag
    - zählen Übermittlung und Quittung zwischen Vorwarner und Wärter zur Frist
  it:
    - come si calcola il termine di sicurezza
    - tempo di sgombero e margine
    - quali tempi sommo per il tempo di sicurezza
    - nel preavviso conto la reazione di sentinella e guardiano più una riserva per imprevisti
  en:
    - components of the warning time
    - adding reaction, clearing time and margin
    - what do I add up to get the warning time
    - does the warning time include a buffer for the unexpected
pct-12:4.2.3:
  fr:
    - combien de secondes au minimum sur la voie en travaux
    - délai de sécurité minimal voie de travail
    - combien de temps avant le train alarmer sur notre voie
    - le train vient sur notre voie, combien de secondes avant faut-il avertir
    - délai minimal voie en travaux
    - un préavis de quinze secondes suffit-il pour la voie où l’on travaille
  de:
    - wie viele Sekunden mindestens im Arbeitsgleis
    - minimale Sicherheitsfrist Arbeitsgleis
    - wie früh vor dem Zug im eigenen Gleis warnen
    - der Zug kommt auf unserem Gleis, wie viele Sekunden vorher warnen
    - Mindestfrist Arbeitsgleis
    - reichen fünfzehn Sekunden Vorwarnung für das Gleis, in dem wir arbeiten
  it:
    - quanti secondi minimi sul binario di lavoro
    - preavviso minimo sul binario dei lavori
    - quanti secondi di preavviso sul binario dove lavoriamo
    - bastano quindici secondi per avvertire chi lavora sul binario percorso dal treno
  en:
    - minimum warning seconds on the working track
    - shortest safety time for the line being worked on
    - minimum seconds of warning on the line we work on
    - is fifteen seconds enough notice for a train on our own track
pct-12:4.2.4:
  fr:
    - combien de secondes pour la voie contiguë
    - délai minimal pour un train sur la voie d’à côté
    - le délai est-il plus court pour la voie voisine
    - le train passe sur la voie d’à côté, combien de secondes d’avance
    - délai minimal voie contiguë
    - peut-on descendre sous dix secondes de préavis pour la voie parallèle
  de:
    - wie viele Sekunden fürs Nachbargleis
    - minimale Sicherheitsfrist Nachbargleis
    - kürzere Warnzeit für Züge auf dem Gleis nebenan
    - der Zug fährt nebenan durch, wie viele Sekunden Vorwarnung
    - Mindestfrist Nachbargleis
    - darf die Vorwarnung fürs Parallelgleis unter zehn Sekunden liegen
  it:
    - quanti secondi per il binario adiacente
    - preavviso minimo per il binario vicino
    - quanti secondi di preavviso per il binario accanto
    - per il binario attiguo il tempo di sicurezza può essere più breve
  en:
    - minimum warning time for the adjacent line
    - seconds of warning for trains on the next track
    - minimum warning for trains on the next line
    - can the notice be shorter for trains on the parallel track
pct-12:4.2.5:
  fr:
    - c’est quoi la distance d’approche
    - à quelle distance du chantier faut-il voir le train
    - chemin parcouru pendant le délai de sécurité
    - à quelle distance du chantier dois-je voir venir le train
    - distance d’approche
    - entre quels points mesure-t-on les mètres de visibilité nécessaires au protecteur
  de:
    - Annäherungsdistanz bestimmen
    - wie weit vor der Baustelle muss der Zug gesehen werden
    - Weg des Zuges während der Sicherheitsfrist
    - wie weit vor der Baustelle muss ich den Zug sehen
    - Annäherungsdistanz Baustelle
    - von wo bis wo misst man die Annäherungsstrecke vor der Arbeitsstelle
  it:
    - distanza di avvicinamento
    - da quanto lontano si deve vedere il treno dal cantiere
    - a che distanza dal cantiere devo vedere il treno
    - quanta strada percorre il convoglio durante il tempo di sicurezza
  en:
    - required sighting distance for a lookout
    - approach distance to the worksite
    - how far out must I spot the train
    - between which points is the lookout’s approach distance measured
pct-12:4.3.1:
  fr:
    - ralentir les trains sur la voie voisine pour protéger l’équipe
    - longueur du ralentissement le long du chantier
    - enlever le ralentissement quand les ouvriers sont partis
    - réduction de vitesse et changement d’équipe
    - les trains nous frôlent trop vite, peut-on les ralentir à côté
    - l’équipe est partie, je laisse le ralentissement de protection
    - le ralentissement pour protéger les ouvriers peut-il dépasser l’étendue du chantier
  de:
    - Langsamfahrstelle im Nachbargleis zum Personalschutz
    - wie lang darf die Schutz-Langsamfahrstelle sein
    - Tempolimit aufheben, wenn die Arbeiter weg sind
    - Geschwindigkeitseinschränkung bei Schichtwechsel
    - die Züge rasen nebenan an uns vorbei, Langsamfahrstelle einrichten
    - die Schicht ist weg, bleibt die Schutzlangsamfahrstelle
    - darf die Temporeduktion zum Schutz der Arbeiter über die Baustelle hinausreichen
  it:
    - rallentamento sul binario vicino per proteggere gli operai
    - togliere il rallentamento a fine turno
    - i treni ci sfiorano troppo veloci, si possono rallentare
    - la riduzione di velocità a tutela della squadra può essere più lunga del cantiere
  en:
    - speed restriction on the adjacent line to protect workers
    - remove the slowing when the gang leaves
    - can trains on the next line be slowed to protect us
    - does the slow order protecting workers stay on between shifts
pct-12:4.4.1:
  fr:
    - qui choisit le type de système d’avertissement automatique
    - règles d’emploi des installations d’annonce
    - qui choisit le modèle d’installation d’avertissement automatique du chantier
  de:
    - wer bestimmt den Typ der automatischen Warnanlage
    - Einsatzbestimmungen Ankündigungsanlagen
    - wer bestimmt, welche automatische Warnanlage wir einsetzen
  it:
    - chi sceglie gli impianti d’avvertimento automatici
    - chi sceglie il tipo di impianto d’avvertimento automatico
  en:
    - who decides which automatic warning systems are used
    - who picks the type of automatic warning system
pct-12:4.4.2:
  fr:
    - l’alarme automatique suffit-elle sans protecteur
    - conditions pour un système d’avertissement sans PROT
    - avertisseur automatique seul et engins hors gabarit
    - on a une alarme automatique, peut-on renvoyer le protecteur
    - nous devons intervenir sur une voie en service, la sirène automatique seule est-elle admise
  de:
    - genügt die automatische Warnanlage ohne Sicherheitswärter
    - Bedingungen Warnsystem ohne Siwä
    - Warnanlage allein, wenn niemand im Betriebsgleis arbeitet
    - wir haben eine automatische Warnanlage, geht es ohne Sicherheitswärter
    - ein Gerät ragt ins Lichtraumprofil, ist die automatische Warnung ohne Wärter noch zulässig
  it:
    - sistema d’avvertimento automatico senza guardiano
    - basta l’allarme automatico da solo
    - abbiamo l’allarme automatico, possiamo fare senza guardiano
    - un macchinario invade la sagoma, l’impianto automatico senza guardiano è ancora ammesso
  en:
    - automatic track warning without a lookout
    - conditions for unattended warning equipment
    - we have automatic warning, can we drop the lookout
    - can automatic sirens alone protect us if we must step onto an open line
pct-12:4.4.3:
  fr:
    - qui détermine les moyens d’alarme admis
    - quelles sortes de cornes ou sirènes sur le chantier
    - qui décide quelles cornes ou sirènes on utilise au chantier
  de:
    - wer legt die zulässigen Alarmmittel fest
    - welche Art Hörner auf der Baustelle
    - wer legt fest, welche Hörner wir auf der Baustelle brauchen
  it:
    - chi stabilisce i mezzi d’allarme ammessi
    - chi decide quali corni usare in cantiere
  en:
    - who specifies worksite warning devices
    - who decides which horns a site uses
pct-12:4.4.4:
  fr:
    - peut-on combiner alarme sonore et lumineuse
    - signaux acoustiques complétés ou remplacés
    - peut-on ajouter des lampes à la corne du chantier
    - des flashs peuvent-ils parfois tenir lieu de sirène sur un chantier
  de:
    - akustische Alarmsignale mit Licht kombinieren
    - Horn ergänzen oder ersetzen
    - darf man das Horn mit Warnlampen ergänzen
    - können Blitzlichter auf der Baustelle manchmal an die Stelle der Sirene treten
  it:
    - combinare allarme acustico e ottico
    - si possono aggiungere luci all’allarme acustico
    - i lampeggianti possono talvolta sostituire la sirena del cantiere
  en:
    - can audible warnings be combined with lights
    - can lights be added to the site horn
    - can beacons sometimes stand in for the site siren
pct-12:4.4.5:
  fr:
    - quand les gyrophares sont-ils obligatoires sur un chantier
    - chantier très bruyant, on n’entend pas la corne
    - quand allumer et éteindre l’alarme optique
    - tout le monde doit-il voir les feux d’alarme sur un grand chantier
    - les machines font un boucan terrible, faut-il des gyrophares en plus
    - j’allume et j’éteins les feux d’alarme à quel moment
    - qui met en marche les flashs quand le convoi atteint la distance d’approche
    - puis-je couper les gyrophares avant que le train ait dépassé le chantier
  de:
    - wann sind Drehlichter auf der Baustelle Pflicht
    - laute Grossbaustelle, Horn kaum hörbar
    - wann optische Warnung ein- und ausschalten
    - müssen alle die Warnleuchten sehen
    - die Maschinen sind höllisch laut, brauchen wir zusätzlich Drehlichter
    - wann schalte ich die Warnleuchten ein und aus
    - wer startet die Blitzleuchten, wenn der Zug die Annäherungsdistanz erreicht
    - darf ich das Drehlicht löschen, bevor der Zug die Baustelle passiert hat
  it:
    - allarme ottico nei cantieri grandi o rumorosi
    - quando accendere e spegnere le luci rotanti
    - cantiere rumoroso, quando accendo e spengo i lampeggianti
    - le luci d’allarme devono essere visibili a tutti gli operai
  en:
    - flashing lights on large or noisy sites
    - when to switch the visual warning on and off
    - noisy site, when do the beacons go on and off
    - must every worker be able to see the warning strobes
pct-12:4.4.6:
  fr:
    - travaux de nuit sans corne pour les riverains
    - alarme uniquement lumineuse, faut-il interdire la voie
    - gyrophare seul sans son
    - les voisins dorment, peut-on avertir seulement avec les lampes
    - alarme lumineuse seule, la voie doit-elle être fermée
    - qui fixe les cas où l’on peut couper les sirènes contre les nuisances sonores
  de:
    - Nachtarbeit ohne Horn wegen Anwohnern
    - nur optisch warnen, Gleis sperren nötig
    - stille Warnung mit Drehlicht allein
    - die Anwohner schlafen, dürfen wir nur mit Licht warnen
    - nur optischer Alarm, muss das Gleis gesperrt sein
    - wer regelt, wann wegen Nachtruhe und Lärmklagen die Hörner schweigen dürfen
  it:
    - lavori notturni senza allarme sonoro
    - solo allarme ottico, binario da sbarrare
    - di notte possiamo avvertire solo con le luci
    - i residenti protestano per il rumore notturno, possiamo spegnere le sirene del cantiere
  en:
    - lights only warning at night to cut noise
    - must the track be closed with silent warnings
    - neighbours are asleep, can we warn with lights only
    - residents complain about night noise, who allows muting the site horns
pct-12:4.4.7:
  fr:
    - quand donner le signal d’alarme 1
    - notre voie est interdite et un train arrive à côté, quelle alarme
    - émettre l’alarme un
    - notre voie est fermée et un train arrive à côté, je corne quoi
    - quand donner l’alarme 1
    - équipe sur voie barrée, quelle sonnerie pour un convoi sur la voie parallèle
  de:
    - wann gebe ich Alarmsignal 1
    - unser Gleis gesperrt, Zug auf Nachbargleis, welches Signal
    - Alarm eins abgeben
    - unser Gleis ist gesperrt, nebenan kommt einer, was horne ich
    - Trupp in der Sperre, welcher Warnton gilt für eine Fahrt auf dem Parallelgleis
  it:
    - quando dare il segnale d’allarme 1
    - binario sbarrato e treno su quello vicino, quale allarme
    - il nostro binario è sbarrato e arriva un treno accanto, quale allarme
    - squadra sul binario chiuso, cosa suona il guardiano per un transito su quello attiguo
  en:
    - when to sound alarm signal 1
    - which warning for a train next to a closed track
    - our line is blocked, train on the next, which alarm
    - gang is inside a possession, what does the lookout blow for adjacent traffic
pct-12:4.4.8:
  fr:
    - quand donner le signal d’alarme 2
    - train sur la voie où l’on travaille, quelle alarme
    - équipe près d’une voie en service, quel coup de corne
    - on bosse sur une voie ouverte et un train arrive, je corne quoi
    - quand donner l’alarme 2
    - notre voie n’est pas barrée et un convoi vient sur la voisine, quelle sonnerie
  de:
    - wann gebe ich Alarmsignal 2
    - Zug kommt auf dem Arbeitsgleis, welches Signal
    - Arbeitsstelle neben Betriebsgleis, wie hornen
    - wir arbeiten im Betriebsgleis und ein Zug naht, was horne ich
    - unser Gleis ist nicht gesperrt und nebenan naht eine Fahrt, welcher Warnton
  it:
    - quando dare il segnale d’allarme 2
    - treno sul binario di lavoro, quale allarme
    - lavoriamo su un binario in esercizio, quale allarme do
    - il nostro binario è aperto al traffico e arriva un treno accanto, cosa suono
  en:
    - when to sound alarm signal 2
    - which warning when working on an open line
    - working on a live line, which alarm do I give
    - our track is open to traffic and a train nears next door, which warning
pct-12:4.4.9:
  fr:
    - quand donner l’alarme danger
    - accident imminent sur le chantier, quel signal émettre
    - alarme danger réservée à quels cas
    - un gars va se faire happer, quelle alarme je donne
    - quand sonner l’alarme danger
    - puis-je utiliser l’alarme danger juste pour presser une équipe qui traîne
  de:
    - wann gebe ich das Alarmsignal Gefahr
    - unmittelbar drohender Unfall auf der Baustelle, welches Hornsignal
    - Gefahrenalarm nur im Notfall
    - gleich wird einer erfasst, welches Signal horne ich
    - wann darf ich das Alarmsignal Gefahr geben
    - darf ich den Gefahrenalarm brauchen, nur um den Trupp anzutreiben
  it:
    - quando emettere l’allarme pericolo
    - pericolo imminente in cantiere, quale segnale
    - quando posso dare l’allarme pericolo
    - un operaio sta per essere investito, quale allarme suona il guardiano
  en:
    - when to sound the danger alarm
    - imminent danger on site, which signal to give
    - when may I sound the danger alarm
    - a worker is about to be hit, which alarm does the lookout blow
pct-12:4.4.10:
  fr:
    - travaux sous un pont, avertir quand même des trains
    - alarme 2 juste pour information
    - éviter que les ouvriers au-dessus de la voie soient surpris
    - on travaille sous le pont, puis-je corner pour éviter la surprise d’un train
    - des peintres sur la passerelle risquent de sursauter au passage d’un train, quel signal
  de:
    - Arbeiten unter der Brücke, trotzdem vor Zügen warnen
    - Alarmsignal 2 nur zur Information
    - Erschrecken der Arbeiter über dem Gleis vermeiden
    - wir arbeiten unter der Brücke, darf ich hornen, damit keiner erschrickt
    - Maler auf der Überführung könnten vom Zug überrascht werden, welches Signal ist erlaubt
  it:
    - allarme 2 a titolo informativo
    - lavori sopra o sotto il binario, evitare sorprese
    - lavoriamo sotto il ponte, posso suonare solo per informare
    - operai sul cavalcavia potrebbero spaventarsi al transito, quale segnale posso dare
  en:
    - courtesy warning for work above or below the line
    - alarm 2 for information only
    - working above the line, can I sound a courtesy warning
    - painters on an overbridge might be startled by a train, which alarm is allowed
pct-12:5.1:
  fr:
    - but des mesures de sécurité sur un chantier de tram
    - pourquoi protéger les travaux sur les voies du tramway
    - à quoi servent les protections d’un chantier de tram
  de:
    - Ziel der Sicherheitsmassnahmen auf Trambaustellen
    - wozu Arbeitsstellen der Strassenbahn sichern
    - wozu dienen die Schutzmassnahmen auf einer Trambaustelle
  it:
    - scopo della sicurezza nei cantieri tranviari
    - a cosa servono le misure in un cantiere tranviario
  en:
    - aim of tramway worksite protection
    - what are tram work site measures for
pct-12:5.1.1:
  fr:
    - dangers pour les ouvriers sur les voies de tram
    - voitures et courant, risques d’un chantier de tramway
    - les engins menacent-ils les trams
    - je bosse sur les rails du tram, quels dangers à part les autos
  de:
    - Gefahren beim Arbeiten im Tramgleis
    - Autoverkehr und Spannung als Risiko auf der Trambaustelle
    - gefährden Baumaschinen die Strassenbahn
    - was ist im Tramgleis ausser den Autos gefährlich
  it:
    - pericoli dei lavori sui binari del tram
    - quali pericoli corro lavorando sui binari del tram
  en:
    - hazards of tram track work including road traffic
    - what are the hazards of working on tram tracks
pct-12:5.1.2:
  fr:
    - un ouvrier lève le bras devant mon tram
    - contact visuel entre chantier et wattman
    - comment faire signe au tram de s’arrêter au chantier
    - les ouvriers doivent-ils surveiller les trams
    - un tram arrive sur notre chantier, comment lui faire signe de stopper
  de:
    - Arbeiter hebt den Arm vor meinem Tram
    - Blickkontakt zwischen Bauarbeiter und Tramführer
    - Handzeichen zum Anhalten an der Trambaustelle
    - müssen Gleisbauer aufs Tram achten
    - ein Tram kommt auf unsere Baustelle zu, wie winke ich es ab
    - ein Arbeiter hebt vor meinem Tram den Arm
  it:
    - operaio alza il braccio davanti al tram
    - contatto visivo con il conducente del tram
    - un operaio alza il braccio davanti al mio tram
  en:
    - worker raises an arm at my tram
    - eye contact between track gang and tram driver
    - a worker raises his arm at my tram
pct-12:5.1.3:
  fr:
    - qui répond d’un chantier de tiers près du tram
    - maître d’ouvrage externe sur voies de tramway
    - un tiers creuse près du tram, qui répond de la sécurité
  de:
    - Verantwortung bei fremden Baustellen am Tramgleis
    - Drittbauherr im Strassenbahnbereich
    - ein Dritter gräbt am Tramgleis, wer ist verantwortlich
  it:
    - responsabilità per cantieri di terzi lungo il tram
    - terzi scavano vicino al tram, chi risponde
  en:
    - who answers for third party works by the tramway
    - third party digs by the tramway, who is responsible
pct-12:5.1.4:
  fr:
    - entreprise privée sur un chantier de tram
    - conditions pour sous-traitants du tramway
    - mon entreprise privée peut-elle travailler sur les voies du tram
  de:
    - Privatfirma arbeitet im Tramgleis
    - Bedingungen für Fremdpersonal bei der Strassenbahn
    - darf meine Baufirma im Tramgleis arbeiten
  it:
    - ditte private nei cantieri tranviari
    - la mia ditta privata può lavorare sui binari del tram
  en:
    - contractors on tram tracks
    - can contractors work on tram tracks
pct-12:5.2:
  fr:
    - pas briefé sur le chantier de tram, à qui demander
    - questionner le RESCT avant de commencer
    - priorité de la sécurité pour le personnel des travaux tramway
    - j’arrive au chantier du tram sans briefing, je demande à qui
  de:
    - auf der Trambaustelle nicht instruiert worden
    - vor Arbeitsbeginn beim Tram-Verantwortlichen nach dem Dispositiv fragen
    - Vorrang der Arbeitssicherheit im Tramgleis
    - ich komme ohne Einweisung auf die Trambaustelle, wen frage ich
  it:
    - non informato nel cantiere del tram, a chi chiedere
    - obblighi del personale nei lavori tranviari
    - arrivo al cantiere del tram senza istruzioni, a chi chiedo
  en:
    - not briefed on a tram worksite
    - staff duties on tramway works
    - no briefing at the tram site, who do I ask
pct-12:5.2.1:
  fr:
    - rôle de la DSEC pour le tramway
    - quel service établit le DISPO d’un chantier de tram
    - direction de la sécurité tram
    - que fait la direction de la sécurité pour un chantier de tram
  de:
    - Rolle der Sicherheitsleitung bei der Strassenbahn
    - welche Stelle erstellt das Sidi für Trambaustellen
    - Sicherheitsleitung Tram
    - was macht die Sicherheitsleitung bei Trambaustellen
  it:
    - direzione della sicurezza per lavori tranviari
    - cosa fa la direzione della sicurezza nei cantieri tranviari
  en:
    - safety management role for tram works
    - what does safety management do for tram works
pct-12:5.2.2:
  fr:
    - de quoi répond le RESCT
    - qui applique les mesures sur un chantier de tram
    - responsable de chantier tramway
    - je suis responsable du chantier tram, je réponds de quoi
  de:
    - Arbeitsstellenverantwortlicher Strassenbahn
    - wer setzt auf der Trambaustelle die Sicherheit um
    - Sicherheitschef beim Tram
    - ich leite die Trambaustelle, wofür stehe ich gerade
  it:
    - responsabile del cantiere tranviario
    - sono responsabile del cantiere tram, di cosa rispondo
  en:
    - person in charge of a tram worksite
    - what is the tram site supervisor responsible for
pct-12:5.2.3:
  fr:
    - qui règle la circulation des voitures et des trams au chantier
    - agent de trafic sous les ordres de qui
    - service de la circulation chantier tram
    - je fais la circulation des autos et des trams au chantier, sous quels ordres
  de:
    - wer regelt Autos und Trams an der Baustelle
    - wem untersteht der Verkehrsdienst
    - Verkehrslotse Trambaustelle
    - ich regle Autos und Trams an der Baustelle, wem unterstehe ich
  it:
    - chi regola il traffico stradale al cantiere del tram
    - addetto al servizio del traffico
    - dirigo auto e tram al cantiere, da chi dipendo
  en:
    - traffic marshal at tram works
    - who directs cars and trams past the site
    - I direct cars and trams at the works, who is my boss
pct-12:5.3.1:
  fr:
    - analyse de risques pour un chantier de tram
    - la marche à vue des trams suffit-elle à protéger les ouvriers
    - critères de risque tramway, trafic routier, effectif, lieu
    - qui décide si des mesures sont nécessaires sur voie de tram
    - la marche à vue des trams suffit-elle à protéger mon chantier
    - critères de risque chantier tramway
  de:
    - Risikobeurteilung Trambaustelle
    - genügt Fahrt auf Sicht zum Schutz der Arbeiter im Tramgleis
    - Kriterien Strassenverkehr, Umfeld, Personalbestand bei Tramarbeiten
    - wer entscheidet, ob Massnahmen im Tramgleis nötig sind
    - reicht es für meine Baustelle, dass Trams auf Sicht fahren
    - Kriterien Risikobeurteilung Trambaustelle
  it:
    - valutazione dei rischi per cantiere tranviario
    - basta la corsa a vista del tram a proteggere gli operai
    - come valuto i rischi di un cantiere tranviario
  en:
    - tram worksite risk assessment criteria
    - is line of sight driving enough to protect workers
    - how do I assess risk for tram track work
pct-12:5.3.2:
  fr:
    - quand un chantier de tram exige-t-il des mesures
    - impossible de dégager vite la voie du tram
    - engin risquant d’empiéter sur le tramway
    - on ne peut pas dégager vite quand le tram vient, faut-il des mesures
  de:
    - wann braucht eine Trambaustelle Sicherheitsmassnahmen
    - Tramgleis kann nicht rasch geräumt werden
    - Gerät könnte unerwartet ins Tramprofil ragen
    - wir kommen nicht schnell genug aus dem Tramgleis, braucht es Massnahmen
  it:
    - quando servono misure nel cantiere del tram
    - binario del tram non sgomberabile in fretta
    - non riusciamo a sgomberare in fretta per il tram, servono misure
  en:
    - when do tram works need safety measures
    - tram track cannot be cleared quickly
    - we cannot clear quickly for trams, are measures needed
pct-12:5.3.3:
  fr:
    - petits travaux de tram sans DISPO
    - faut-il un dispositif quand aucune mesure n’est requise au tramway
    - petit boulot au tram sans mesures particulières, faut-il un DISPO
  de:
    - kleine Arbeit im Tramgleis ohne Dispositiv
    - Sidi nötig bei Tramarbeiten ohne Sicherheitsmassnahmen
    - kleine Arbeit am Tramgleis ohne Massnahmen, brauche ich ein Dispo
  it:
    - piccoli lavori tranviari senza dispositivo di sicurezza
    - lavoretto al tram senza misure, serve il dispositivo
  en:
    - minor tram works without a safety plan
    - small tram job without measures, do I need a plan
pct-12:5.3.4:
  fr:
    - types de mesures de sécurité sur un chantier de tram
    - quand interdire une voie de tramway
    - faut-il des signaux d’arrêt sur une voie de tram barrée
    - utilise-t-on une corne d’alarme au tramway
    - dévier le trafic routier et guider les clients au chantier
    - barrages et limitation des machines près du tram
    - caler ou verrouiller une aiguille de tram pour travaux
    - rail de tram coupé ou engin fixé à la voie
    - quelles protections puis-je mettre sur un chantier de tram
    - on coupe le rail du tram, faut-il fermer et poser un signal d’arrêt
    - utilise-t-on des cornes d’alarme sur un chantier de tram
  de:
    - organisatorische, technische, betriebliche Massnahmen Trambaustelle
    - wann Tramgleis sperren
    - gesperrtes Tramgleis mit Haltsignal decken
    - Alarmmittel bei der Strassenbahn einsetzen
    - Verkehrsführung und Kundenlenkung an der Trambaustelle
    - Absperrung und Maschinenbegrenzung neben dem Tram
    - Tramweiche für Arbeiten verkeilen oder verriegeln
    - Tramschiene unterbrochen oder Gerät am Gleis montiert
    - womit kann ich eine Trambaustelle absichern
    - wir trennen die Tramschiene, sperren und Haltsignal stellen
    - wird auf Trambaustellen gehornt
  it:
    - tipi di misure di sicurezza nei cantieri tranviari
    - quando sbarrare un binario del tram
    - segnali di fermata sul binario tranviario sbarrato
    - quando va sbarrato un binario del tram per lavori
  en:
    - kinds of safety measures for tram works
    - when to close a tram track
    - are warning horns used on tram sites
    - when must a tram track be closed for work
pct-12:5.3.5:
  fr:
    - DISPO écrit pour un chantier de tram
    - dispositif standard pour un dépannage sur le tramway
    - chez qui se trouve le DISPO du chantier tram
    - contenu du plan de sécurité tramway
    - dépannage urgent au tram, puis-je prendre un plan de sécurité standard
    - qui garde le DISPO écrit au chantier tram
  de:
    - schriftliches Dispositiv für Trambaustelle
    - Standard-Sidi für Störungseinsatz Strassenbahn
    - wer hat das Dispositiv auf der Trambaustelle
    - Inhalt Sicherheitsdispositiv Tram
    - dringende Reparatur am Tramgleis, reicht ein Standarddispo
    - wer hat auf der Trambaustelle das schriftliche Dispositiv
  it:
    - dispositivo scritto per il cantiere tranviario
    - dispositivi standard per interventi urgenti sul tram
    - riparazione urgente al tram, basta un dispositivo standard
  en:
    - written safety plan for tram works
    - standard plan for urgent tramway repairs
    - can I use a standard safety plan for urgent tram repairs
pct-12:5.3.6:
  fr:
    - qui instruit le RESCT
    - briefing du responsable de chantier tram par la DSEC
    - qui me briefe quand je suis responsable de chantier tram
  de:
    - wer instruiert den Verantwortlichen der Trambaustelle
    - Einweisung durch Sicherheitsleitung Strassenbahn
    - wer weist mich als Verantwortlichen der Trambaustelle ein
  it:
    - chi istruisce il responsabile del cantiere tranviario
    - chi istruisce il responsabile del cantiere tram
  en:
    - who briefs the tram site supervisor
pct-12:5.3.7:
  fr:
    - le DISPO ne colle pas au chantier de tram
    - le RESCT peut-il adapter le dispositif sur place
    - vérifier les lieux avant des travaux tramway
    - au chantier tram le plan ne colle pas au terrain, je l’adapte
  de:
    - Dispositiv passt nicht zur Trambaustelle
    - darf der Tram-Verantwortliche das Sidi vor Ort ändern
    - örtliche Lage vor Tramarbeiten prüfen
    - auf der Trambaustelle passt das Dispo nicht zur Lage
  it:
    - verifica sul posto del cantiere tranviario
    - al cantiere tram il piano non corrisponde al posto
  en:
    - safety plan does not fit the tram site
    - tram site differs from the plan, may I adapt it
pct-12:5.3.8:
  fr:
    - que dit le RESCT à l’équipe
    - briefing des ouvriers d’un chantier de tram
    - qui explique le déroulement des travaux tramway
    - j’explique quoi à mes gars avant les travaux sur le tram
  de:
    - Instruktion der Gruppe auf der Trambaustelle
    - wer erklärt Ablauf und Massnahmen bei Tramarbeiten
    - Briefing Gleisbau Strassenbahn
    - was erkläre ich meinen Leuten vor der Arbeit am Tramgleis
  it:
    - informare la squadra del cantiere tranviario
    - cosa spiego alla squadra prima dei lavori al tram
  en:
    - briefing the gang on tram works
    - what do I tell the gang before tram track work
pct-12:5.3.9:
  fr:
    - faut-il annoncer le chantier de tram au centre de gestion
    - conditions pour commencer sur les voies du tramway
    - équipements de sécurité contrôlés avant travaux tram
    - avant d’attaquer sur le tram, dois-je appeler la centrale et tout installer
  de:
    - Trambaustelle bei der Leitstelle anmelden
    - Voraussetzungen für Arbeitsbeginn im Tramgleis
    - Sicherungsmaterial vor Tramarbeiten kontrollieren
    - muss ich vor Beginn am Tramgleis die Leitstelle anrufen und alles aufstellen
  it:
    - annunciare il cantiere tranviario alla centrale
    - prima di iniziare sui binari del tram
    - prima dei lavori al tram devo chiamare la centrale
  en:
    - telling tram control before work starts
    - what must be set up before tram track work
    - what must be in place before tram work starts
pct-12:5.3.10:
  fr:
    - le chantier de tram devient dangereux
    - interrompre les travaux et aviser le RESCT
    - quand reprendre après un problème de sécurité au tramway
    - ça devient dangereux sur notre chantier de tram, on arrête tout
    - quand reprendre les travaux au tram après un problème de sécurité
  de:
    - Trambaustelle nicht mehr sicher
    - Arbeit im Tramgleis abbrechen, wen informieren
    - wann nach Sicherheitsproblem bei der Strassenbahn weiterarbeiten
    - auf unserer Trambaustelle wird es gefährlich, sofort aufhören
    - wann am Tramgleis wieder weiterarbeiten
  it:
    - cantiere del tram non più sicuro
    - interrompere i lavori tranviari
    - il cantiere del tram non è più sicuro, ci fermiamo
  en:
    - tram worksite no longer safe
    - restarting tram works after a safety problem
    - our tram site is no longer safe, do we stop
pct-12:5.3.11:
  fr:
    - entrer en tram sur une voie barrée
    - autorisation du RESCT pour manœuvrer
    - véhicule de service sur voie de tramway interdite
    - je veux entrer sur la voie de tram fermée, qui m’autorise
  de:
    - mit dem Tram ins gesperrte Gleis fahren
    - wer erlaubt Rangieren in der Tramsperrung
    - Dienstfahrzeug auf gesperrtem Strassenbahngleis
    - ich will ins gesperrte Tramgleis fahren, wer erlaubt es
  it:
    - manovra su binario tranviario sbarrato
    - chi autorizza il tram a entrare nel cantiere
    - chi mi autorizza a entrare sul binario tram sbarrato
  en:
    - moving a tram onto a closed track
    - permission to shunt in a tramway possession
    - who lets me onto a closed tram track
pct-12:5.3.12:
  fr:
    - le RESCT doit-il rester sur place
    - qui inspecte les chantiers de tram
    - changement en cours de travaux tramway, adapter le DISPO
    - responsable du chantier tram, puis-je m’absenter et qui vient contrôler
  de:
    - muss der Verantwortliche immer auf der Trambaustelle sein
    - wer kontrolliert Trambaustellen regelmässig
    - Änderung während Tramarbeiten, Dispositiv anpassen
    - darf ich als Verantwortlicher die Trambaustelle verlassen, wer kontrolliert
  it:
    - il responsabile deve restare nel cantiere del tram
    - ispezioni ai cantieri tranviari
    - il responsabile deve restare sempre nel cantiere tram
  en:
    - must the tram site supervisor stay on site
    - inspections of tram worksites
    - must the supervisor stay on the tram site
pct-12:5.3.13:
  fr:
    - rendre la voie du tram après travaux
    - que vérifier avant de déclarer la voie de tramway praticable
    - enlever les signaux d’arrêt du chantier tram, dans quel ordre
    - appeler un spécialiste avant de rouvrir au tram
    - on a fini, je fais quoi avant de laisser repasser les trams
    - quand enlever les signaux d’arrêt du chantier tram
  de:
    - Tramgleis wieder fahrbar melden
    - was prüfen vor Aufhebung der Tramsperrung
    - Haltsignale der Trambaustelle wann entfernen
    - Fachperson beiziehen vor Freigabe für die Strassenbahn
    - wir sind fertig, was tun, bevor die Trams wieder fahren
    - wann nehme ich die Haltsignale im Tramgleis weg
  it:
    - riaprire il binario del tram dopo i lavori
    - togliere i segnali di fermata dal cantiere tranviario
    - finito, cosa faccio prima di far ripassare i tram
  en:
    - reopening a tram track after works
    - lifting tramway operational safety measures
    - what do I do before reopening the tram track
pct-12:5.3.14:
  fr:
    - dire au centre de gestion que le chantier est fini
    - qui clôt un chantier de tram
    - travaux tramway terminés
    - dois-je dire à la centrale que le chantier tram est terminé
  de:
    - Trambaustelle bei der Leitstelle abmelden
    - wer beendet die Arbeitsstelle der Strassenbahn
    - Tramarbeiten fertig
    - muss ich der Leitstelle das Ende der Trambaustelle melden
  it:
    - annunciare la fine del cantiere tranviario alla centrale
    - devo dire alla centrale che il cantiere tram è finito
  en:
    - signing off a tram worksite with control
    - do I tell control the tram works are over
