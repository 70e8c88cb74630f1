cff-6.3:1:
  fr:
    - complément CFF sur la commande des portes au départ
    - portes et conditions de départ, renvoi PCT
    - chapitre commande des portes
    - complément CFF sur les portes au départ
  de:
    - SBB-Ergänzung Türbedienung bei Abfahrt
    - Türen als Abfahrbedingung Verweis FDV
    - Kapitel Türsteuerung
  it:
    - complemento FFS sul comando porte in partenza
    - porte e condizioni di partenza, rimando PCT
    - complemento FFS sulle porte alla partenza
  en:
    - SBB supplement on door control at departure
    - doors and departure conditions cross reference
    - SBB supplement on doors at departure
cff-6.3:1.1:
  fr:
    - qui ferme les portes dans un train accompagné
    - combien de secondes avant de verrouiller sans voir le contrôleur monter
    - fermeture par l’agent de train avec UIC 18 pôles ou TB 0
    - le mécanicien peut-il fermer à la place du chef de train
    - quand lancer la fermeture avec du personnel à bord
    - rame sans commande de fermeture pour l’accompagnateur
    - j’ai un contrôleur à bord, c’est lui ou moi qui ferme
    - je ne vois pas si le chef de train est remonté, j’attends combien
    - avec des voitures UIC 18 pôles, qui commande la fermeture
    - secondes avant verrouillage train accompagné
  de:
    - wer schliesst die Türen beim begleiteten Zug
    - wie viele Sekunden warten, wenn ich den Zugbegleiter nicht einsteigen sehe
    - Türschliessung durch Zugpersonal mit UIC 13-polig, LAT oder TB S
    - darf der Lokführer statt des Kondukteurs schliessen
    - wann Türen zu, wenn ein Zugchef mitfährt
    - habe einen Kondukteur dabei, macht er zu oder ich
    - sehe nicht, ob der Zugchef eingestiegen ist, wie lange warten
    - wer schliesst bei Wagen mit UIC 18-polig
    - Sekunden bis Verriegelung begleiteter Zug
  it:
    - chi chiude le porte su un treno accompagnato
    - quanti secondi aspettare se non vedo salire il capotreno
    - chiusura porte con cavo UIC da parte del personale
    - ho il capotreno a bordo, chiude lui o io
    - non vedo se è risalito, quanti secondi aspetto
  en:
    - who closes the doors when a guard is aboard
    - seconds to wait if I cannot see the conductor board
    - crew door closing on UIC stock
    - I’ve got a guard, does he shut the doors or do I
    - can’t see the conductor board, how many seconds
cff-6.3:1.2:
  fr:
    - quand fermer les portes sans contrôleur à bord
    - durée maximale d’arrêt avant de verrouiller un train non accompagné
    - les gens bloquent les portes du RER, quelle annonce faire
    - pas de fermeture forcée et je ne vois pas toute la rame
    - une porte ne se ferme pas au départ, aller voir sur place
    - message au micro avant la fermeture des portes
    - quai en courbe, seul à bord, comment fermer
    - je suis seul, c’est l’heure et les gens n’arrêtent pas de monter
    - quai en courbe sans fermeture forcée, je dis quoi au micro
    - quelqu’un tient la porte de mon régional et elle ne ferme pas
    - durée maximale d’arrêt sans contrôleur
  de:
    - wann Türen schliessen im unbegleiteten Zug
    - nach wie vielen Sekunden Haltezeit darf ich verriegeln
    - Leute blockieren die S-Bahn-Türen, welche Durchsage
    - keine Zwangsschliessung und Zug nicht ganz überblickbar
    - Tür geht bei Abfahrt nicht zu, vor Ort nachsehen
    - kondukteurloser Betrieb Türverriegelung
    - fahre allein, es ist Zeit und die Leute steigen immer noch ein
    - Perron in der Kurve und keine Zwangsschliessung, was sage ich durch
    - einer blockiert die Tür meiner S-Bahn, muss ich nach hinten
    - maximale Haltezeit kondukteurlos
  it:
    - quando chiudere le porte su treno non accompagnato
    - annuncio per far liberare le porte
    - tempo massimo di fermata prima del bloccaggio
    - senza chiusura forzata e treno non visibile
    - sono solo, è ora e la gente continua a salire
    - annuncio prima di chiudere senza chiusura forzata
  en:
    - closing doors on a driver only train
    - maximum dwell before locking the doors
    - stand clear announcement without forced closing
    - I’m on my own, it’s time and people keep piling in
    - driver-only door closing announcement
cff-6.3:1.3:
  fr:
    - puis-je partir avec le témoin rouge des portes allumé
    - le voyant de verrouillage ne s’éteint pas à quai
    - démarrer portes non verrouillées
    - lampe rouge encore allumée au moment du départ
    - interdiction de rouler sans verrouillage des portes
    - c’est l’heure mais le rouge des portes est encore allumé, je démarre
    - j’ai verrouillé et la lampe ne s’éteint pas, je peux partir
    - départ avec témoin de verrouillage
  de:
    - darf ich mit roter Türlampe abfahren
    - Verriegelungslampe erlischt am Perron nicht
    - losfahren mit unverriegelten Türen
    - rote Meldelampe brennt noch bei Abfahrt
    - Fahrverbot ohne Türverriegelung
    - es ist Abfahrtszeit, aber die Türlampe ist noch rot, losfahren
    - habe verriegelt und das Licht bleibt an, darf ich weg
    - Abfahrt mit Verriegelungslampe
  it:
    - posso partire con la spia rossa delle porte accesa
    - la lampada di bloccaggio non si spegne in stazione
    - partenza con porte non bloccate
    - è ora ma la spia di bloccaggio è ancora rossa, parto
    - partenza con spia porte accesa
  en:
    - can I depart with the red door lamp lit
    - door lock light will not go out at the platform
    - moving off with doors unlocked
    - time to go but the lock light is still red
    - departing without door interlock
cff-6.3:2:
  fr:
    - complément CFF sur les conditions pour le départ
    - prêt commercial, renvoi PCT
    - chapitre conditions de départ voyageurs
    - complément CFF aux conditions de départ
  de:
    - SBB-Ergänzung Bedingungen für die Abfahrt
    - kundendienstliche Bereitschaft Verweis FDV
    - Kapitel Abfahrbedingungen Reisezug
    - SBB-Ergänzung zu den Abfahrbedingungen
  it:
    - complemento FFS sulle condizioni di partenza
    - prontezza commerciale, rimando PCT
    - complemento FFS alle condizioni di partenza
  en:
    - SBB supplement on departure conditions
    - commercial readiness cross reference
cff-6.3:2.1:
  fr:
    - combien de secondes au minimum rester à quai
    - temps d’arrêt minimal
    - personne ne monte, puis-je repartir aussitôt
    - croisement en gare sans passage sous-voie, attendre plus longtemps
    - les voyageurs doivent traverser la voie pour rejoindre le second train
    - prolonger l’arrêt quand l’accès est barré par le croiseur
    - personne sur le quai et je suis en retard, je repars tout de suite
    - on croise et les gens doivent traverser la voie pour monter, j’attends
    - combien de secondes d’arrêt au minimum
    - arrêt prolongé sans passage sous-voie
  de:
    - wie viele Sekunden muss ich mindestens halten
    - Mindesthaltezeit Reisezug
    - niemand steigt ein, sofort wieder abfahren
    - Kreuzung im Bahnhof ohne Unterführung, länger warten
    - Gegenzug versperrt den Reisenden den schienengleichen Zugang
    - niemand auf dem Perron und ich bin spät, gleich wieder los
    - wir kreuzen und die Leute müssen übers Gleis zum Zug, länger warten
    - wie viele Sekunden muss ich mindestens stehen
  it:
    - tempo minimo di fermata
    - quanti secondi devo restare al marciapiede
    - incrocio in stazione senza sottopassaggio, prolungare la sosta
    - marciapiede vuoto e sono in ritardo, riparto subito
    - sosta minima in secondi
  en:
    - minimum dwell time
    - nobody boarding, can I leave straight away
    - wait longer when trains cross at a station without subway
    - platform is empty and I’m late, can I leave straight away
cff-6.3:2.2:
  fr:
    - un gyrophare jaune tourne sur le quai, puis-je démarrer
    - clignotants de chargement
    - on charge des bagages dans le fourgon, faut-il un feu
    - le clignotant s’éteint, est-ce le prêt au départ
    - le Mobilift pour fauteuil roulant a-t-il un feu clignotant
    - les voitures peuvent bouger à l’attelage pendant le déchargement
    - un gyrophare jaune tourne sur le quai à côté de mon train
    - ils chargent encore des colis et ça clignote, je peux bouger
    - le clignotant du chariot s’est éteint, ça veut dire prêt
    - le lift pour fauteuil roulant a-t-il un clignotant
    - essai de frein pendant le chargement
  de:
    - gelbes Drehlicht auf dem Perron, darf ich anfahren
    - Verladeblinker einschalten
    - Gepäck oder Post wird eingeladen, Zug bewegen
    - Blinklicht aus, gilt das als Fertigmeldung
    - hat der Mobilift für Rollstühle ein Blinklicht
    - Wagen rucken beim Kuppeln oder Lösen während des Verlads
    - auf dem Perron dreht ein gelbes Licht neben meinem Zug
    - sie laden noch Pakete ein und es blinkt, darf ich anziehen
    - der Ladeblinker ist aus, heisst das fertig
    - hat der Rollstuhllift ein Blinklicht
    - Kuppeln während dem Verlad
  it:
    - lampeggiante giallo sul marciapiede, posso muovermi
    - carico e scarico bagagli dal treno viaggiatori
    - il Mobilift ha il lampeggiante
    - un lampeggiante giallo gira sul marciapiede, posso muovermi
    - il Mobilift ha il lampeggiante di carico
  en:
    - yellow beacon flashing on the platform, may I move
    - loading lights off, does that mean ready
    - wheelchair lift has no warning flasher
    - a yellow beacon is flashing on the platform by my train
    - loading light off, does that mean ready
cff-6.3:2.3:
  fr:
    - comment annoncer prêt au départ au chef de train
    - un collègue lève une carte jaune sur le quai
    - prêt devant, prêt derrière
    - feuille jaune fluo ou lampe blanche, ça veut dire quoi
    - qui annonce bagages prêt
    - signe des agents en tête et en queue avant le départ
    - je suis en queue, comment je montre au chef de train que c’est bon
    - un collègue lève un carton jaune sur le quai, ça veut dire quoi
    - de nuit je signale prêt avec ma lampe blanche
    - prêt devant prêt derrière
  de:
    - wie melde ich dem Zugchef abfahrbereit
    - Kollege hält gelbe Karte hoch
    - vorne fertig, hinten fertig
    - leuchtgelbes Blatt oder weisses Licht auf dem Perron
    - Fertigmeldung Gepäck
    - stehe hinten, wie zeige ich dem Zugchef, dass alles gut ist
    - eine Kollegin hält auf dem Perron eine gelbe Karte hoch
    - nachts melde ich mit der weissen Lampe fertig, geht das
    - vorne fertig hinten fertig
  it:
    - come annunciare pronto per la partenza
    - cartoncino giallo o luce bianca sul marciapiede
    - pronto davanti, pronto dietro
    - sono in coda, come mostro al capotreno che è tutto pronto
    - cartellino giallo alzato sul marciapiede
  en:
    - how staff signal ready to depart
    - yellow card held up on the platform
    - ready front and ready rear calls
    - a colleague is holding up a yellow card on the platform
    - showing ready from the rear
cff-6.3:2.3.1:
  fr:
    - un agent écarte les deux bras à l’horizontale
    - comment faire signe d’attendre au chef de train
    - des voyageurs montent encore, montrer que je ne suis pas prêt
    - signe attendre
    - bras en croix sur le quai
    - des gens montent encore chez moi, quel geste pour faire patienter le chef de train
    - l’agent sur le quai écarte les deux bras
  de:
    - Mitarbeiter streckt beide Arme waagrecht aus
    - wie zeige ich dem Zugchef, dass er warten soll
    - es steigen noch Leute ein, nicht bereit signalisieren
    - Handzeichen Warten
    - ausgebreitete Arme auf dem Perron
    - bei mir steigen noch Leute ein, wie zeige ich dem Zugchef warten
    - der Kollege auf dem Perron streckt beide Arme seitlich aus
  it:
    - braccia aperte in orizzontale sul marciapiede
    - come segnalare di attendere al capotreno
    - gesto per non ancora pronto
    - da me salgono ancora, che gesto faccio per far aspettare
    - collega a braccia aperte sul marciapiede
  en:
    - both arms stretched out on the platform
    - hand sign for wait before departure
    - how to show boarding is not finished
    - staff on the platform has both arms stretched out sideways
    - not ready yet gesture
cff-6.3:2.4:
  fr:
    - qui me dit que tout le monde est descendu au terminus
    - annonce du contrôleur avant de continuer à vide
    - contrôle intérieur terminé, oralement ou par téléphone
    - un SMS suffit-il pour dire que la rame est vide
    - attendre l’agent de train avant de déplacer la composition
    - annonce de prêt pour matériel vide
    - au terminus j’attends que le contrôleur me dise que c’est vide
    - j’ai fait le tour des voitures, je peux prévenir le mécano par SMS
    - on repart à vide, qui confirme que tous sont descendus
    - annonce rame vide
  de:
    - wer meldet mir am Endbahnhof, dass alle ausgestiegen sind
    - Meldung des Zugbegleiters vor Weiterfahrt als Leermaterialzug
    - Innenkontrolle beendet, mündlich oder telefonisch
    - Zug leer Meldung an Lokführer
    - vor dem Wegstellen auf den Kondukteur warten
    - am Endbahnhof warte ich, bis der Kondukteur sagt, dass alle draussen sind
    - bin durch alle Wagen, wie melde ich das dem Lokführer
    - es geht als Leermaterial weiter, wer bestätigt den leeren Zug
    - Leermeldung Zugbegleiter
  it:
    - chi mi dice che al capolinea sono scesi tutti
    - annuncio del capotreno prima del materiale vuoto
    - controllo interno finito, a voce o per telefono
    - al capolinea aspetto che il capotreno mi dica che è vuoto
    - annuncio treno vuoto a voce o per telefono
  en:
    - guard confirms train is empty at the terminus
    - all clear before running as empty stock
    - can the interior check be reported by phone
    - at the terminus must the guard tell me everyone is off
    - all clear before empty stock move
cff-6.3:3:
  fr:
    - faut-il allumer la lumière dans les voitures en plein jour
    - éclairage des compartiments voyageurs
    - puis-je éteindre l’éclairage intérieur
    - voiture sombre ouverte aux passagers
    - lumière obligatoire jour et nuit dans le train
    - il fait grand soleil, je peux éteindre la lumière dans les voitures
    - faut-il laisser allumé chez les voyageurs en journée
    - éclairage intérieur
  de:
    - muss das Licht im Wagen auch tagsüber brennen
    - Innenbeleuchtung Reisezug
    - darf ich die Zugbeleuchtung ausschalten
    - dunkler Wagen mit Fahrgästen
    - Abteillicht bei Tag und Nacht
    - die Sonne scheint, darf ich das Licht in den Wagen löschen
    - muss es bei den Fahrgästen auch tagsüber brennen
    - Wagenbeleuchtung am Tag
  it:
    - luci delle carrozze accese anche di giorno
    - posso spegnere l’illuminazione interna
    - vettura al buio aperta ai viaggiatori
    - c’è il sole, posso spegnere le luci nelle carrozze
    - illuminazione interna di giorno
  en:
    - must coach lights be on in daytime
    - saloon lighting rule
    - unlit carriage open to passengers
    - it’s broad daylight, can I turn the coach lights off
cff-6.3:4:
  fr:
    - complément CFF sur les signaux du personnel au départ
    - signaux pour l’autorisation de départ, renvoi PCT
    - chapitre autorisation de départ
  de:
    - SBB-Ergänzung Signale des Personals zur Abfahrt
    - Abfahrerlaubnis Verweis FDV
    - Kapitel Abfahrerlaubnis
    - SBB-Ergänzung Signale des Personals zur Abfahrerlaubnis
  it:
    - complemento FFS sui segnali del personale in partenza
    - permesso di partenza, rimando PCT
    - complemento FFS sui segnali del personale alla partenza
  en:
    - SBB supplement on staff departure signals
    - departure permission cross reference
    - SBB supplement on staff dispatch signals
cff-6.3:4.1:
  fr:
    - comment reçoit-on normalement l’autorisation de départ
    - départ par SMS
    - qui envoie le texto de départ au mécanicien
    - signal fixe d’autorisation de départ ou message
    - moyen habituel du préparateur de train pour donner le départ
    - d’habitude je reçois le départ par texto ou par la boîte sur le quai
    - par quel moyen normal le chef de train me dit de partir
    - SMS de départ
  de:
    - wie kommt die Abfahrerlaubnis normalerweise
    - Abfahrt per SMS
    - wer schickt dem Lokführer die Abfahr-SMS
    - ortsfestes Signal für Abfahrerlaubnis oder Kurznachricht
    - üblicher Weg des Zugvorbereiters zum Abfertigen
    - kommt mein Abfahren normalerweise aufs Handy oder über das Signal am Perron
    - wie schickt mich der Zugchef üblicherweise los
    - Abfahr-SMS Normalfall
  it:
    - come arriva di solito il permesso di partenza
    - partenza via SMS
    - segnale fisso per l’autorizzazione a partire
    - di solito il via mi arriva per messaggino o dal segnale fisso
    - SMS di partenza
  en:
    - usual way to get the right away
    - departure permission by text message
    - who operates the fixed departure indicator
    - do I normally get the right away by text message
    - usual dispatch method
cff-6.3:4.2:
  fr:
    - le SMS de départ ne passe pas
    - peut-on donner le départ au sifflet à roulette
    - pas de signal fixe de départ sur ce quai, quelle alternative
    - on n’entend pas le coup de sifflet dans les cabines modernes
    - autorisation de départ de remplacement par natel
    - le texto de départ ne passe pas, on fait comment
    - pas de signal de départ sur ce quai, je peux siffler pour une rame moderne
    - départ sans SMS
    - sifflet à roulette
  de:
    - Abfahr-SMS kommt nicht an
    - darf man mit der Trillerpfeife abfertigen
    - kein Abfahrerlaubnissignal am Perron, welcher Ersatz
    - Mundpfeife im modernen Führerstand nicht hörbar
    - Abfahrerlaubnis ersatzweise per Handy
    - das Abfahr-SMS geht nicht durch, wie machen wir es
    - kein Abfahrsignal an diesem Perron, darf ich beim modernen Zug pfeifen
    - Abfahrerlaubnis ohne SMS
    - Trillerpfeife Abfertigung
  it:
    - l’SMS di partenza non arriva
    - si può dare la partenza col fischietto
    - manca il segnale fisso di partenza, alternativa
    - l’SMS di partenza non arriva, come facciamo
    - dare il via col fischietto su treni moderni
  en:
    - departure text will not go through
    - can the guard use a whistle on modern stock
    - no departure indicator here, what instead
    - the dispatch text won’t go through, what instead
    - whistle dispatch on modern stock
cff-6.3:4.3:
  fr:
    - que dire au téléphone pour donner le départ
    - quel code de fonction pour appeler le mécanicien avant le départ
    - comment quittancer l’ordre train en route
    - le contrôleur doit-il me demander si le signal est ouvert
    - autorisation de départ par l’interphone UIC
    - formule sortie à voie libre
    - déroulement du départ par GSM-R
    - le chef de train m’appelle et dit en route, je réponds quoi
    - je donne le départ par téléphone, quel code pour joindre le mécano
    - je vois moi-même le signal ouvert, je dois quand même lui demander
    - formule de départ GSM-R
  de:
    - Wortlaut für Abfahrerlaubnis am Telefon
    - welcher Funktionscode, um den Lokführer vor Abfahrt anzurufen
    - wie quittiere ich Zug abfahren
    - muss der Zugbegleiter fragen, ob die Ausfahrt offen ist
    - Abfahrerlaubnis über UIC-Sprechstelle
    - Ablauf Abfertigung mit GSM-R
    - der Zugchef ruft an und sagt abfahren, was antworte ich
    - fertige per Telefon ab, mit welchem Code erreiche ich den Lokführer
    - sehe das offene Signal selber, muss ich ihn trotzdem fragen
    - Wortlaut Abfahrerlaubnis GSM-R
  it:
    - cosa dire al telefono per dare la partenza
    - come quietanzo il permesso di partenza via GSM-R
    - il capotreno deve chiedere se l’uscita è libera
    - il capotreno mi dà il via al telefono, cosa rispondo
    - frase di partenza via GSM-R
  en:
    - wording for giving the right away by phone
    - driver’s readback of a GSM-R departure permission
    - function code to call the driver before leaving
    - the guard phones me the right away, what do I say back
    - GSM-R dispatch wording
