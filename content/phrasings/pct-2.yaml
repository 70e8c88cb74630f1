pct-2:1.1.1:
  fr:
    - le signal est tout noir, aucune lampe ne brûle, il vaut quoi
    - image douteuse, combinaison de feux bizarre
    - signal avancé éteint, je le prends comme un avertissement
    - à partir de quand utiliser les signaux de nuit
    - lanterne en plein jour par brouillard ou en tunnel
    - peut-on employer un signal qui ne figure pas au règlement
    - le signal devant moi est tout noir, je passe ou je plante
    - je vois un mélange de feux bizarre qui ne veut rien dire
    - l’avancé a les ampoules grillées, je le prends comment
    - il y a du brouillard en plein jour, je sors la lanterne
    - à partir de quand utilise-t-on les signaux de nuit
    - image douteuse
    - on peut utiliser un signal inventé, absent du règlement
    - rouge et vert brillent ensemble, comment interpréter ce signal
    - un signal spécial est-il admis pour des essais ou une particularité locale
    - les figures montrent-elles les signaux vus dans le sens de marche
  de:
    - Signal ist dunkel, gilt das als Halt
    - zweifelhaftes Signalbild, komische Lampenkombination
    - Vorsignal erloschen, was bedeutet das
    - ab wann gelten Nachtsignale, Dämmerung
    - Laterne auch tagsüber bei Nebel oder im Tunnel
    - sind andere Signale für Versuche oder örtliche Verhältnisse zulässig
    - Gültigkeit der Signale
    - das Signal vor mir ist komplett dunkel, muss ich stehen bleiben
    - da leuchtet eine komische Kombination, die ich nicht kenne
    - am Vorsignal brennt keine Lampe, wie fasse ich das auf
    - gelten im Tunnel und bei Nebel die Nachtsignale
    - zweifelhaftes Signalbild
    - Rot und Grün brennen gleichzeitig, wie werte ich das
    - sind die Signale so abgebildet, wie ich sie in Fahrrichtung sehe
  it:
    - segnale spento o immagine dubbia, vale come fermata
    - quando si usano i segnali notturni
    - luci strane sul segnale, non capisco cosa mostra
    - validità dei segnali, posizione dubbia
    - il segnale davanti a me è tutto buio, mi fermo
    - vedo luci strane che non capisco sul segnale
    - l’avanzato ha le lampadine bruciate, lo considero un avvertimento
    - con nebbia fitta o in galleria uso la lanterna anche di giorno
  en:
    - dark signal, how should I treat it
    - doubtful aspect with odd lights
    - when are night signals used
    - the signal ahead is completely dark, do I treat it as red
    - I see a weird mix of lights that makes no sense
    - night signals in fog or tunnels
    - does an unlit distant count as a caution
pct-2:1.1.2:
  fr:
    - un panneau a disparu au bord de la voie, qui prévenir
    - signal caché par des branches
    - pancarte illisible, taguée ou pleine de neige
    - annoncer un signal fixe manquant
    - un panneau a disparu au bord de la voie, je le dis à qui
    - des branches cachent le signal, on ne le voit presque plus
    - la pancarte est taguée et illisible, je dois l’annoncer
    - signal manquant
    - la tempête a arraché un écriteau de signalisation, faut-il appeler le poste
    - un panneau est tordu et couvert de saleté, à qui le rapporter
  de:
    - Tafel fehlt an der Strecke, wem melden
    - Signal von Ästen verdeckt
    - Schild versprayt oder verschneit, nicht lesbar
    - schlecht erkennbares ortsfestes Signal dem Fdl melden
    - fehlende ortsfeste Signaltafel
    - da fehlt eine Tafel, die gestern noch stand, wem sage ich das
    - das Signal ist zugewachsen, ich sehe es kaum
    - Signaltafel versprayt oder umgefallen melden
    - der Sturm hat ein Schild umgeknickt, muss ich das Stellwerk anrufen
  it:
    - manca una tavola lungo la linea, chi avviso
    - segnale coperto dalla vegetazione
    - tavola di segnale fissa mancante
    - il segnale è coperto dai rami e non si riconosce
    - un cartello è caduto o imbrattato, lo dico al capomovimento
    - la neve rende illeggibile una tavola, devo annunciarlo
  en:
    - lineside sign missing or knocked over
    - who to tell about an obscured signal
    - a lineside sign has gone missing, who do I tell
    - signal hidden by bushes or graffiti
    - should I report a snow-covered unreadable board to the signaller
pct-2:1.1.3:
  fr:
    - de quel côté de la voie est mon signal
    - un signal planté à droite peut-il me concerner
    - deux signaux côte à côte au milieu du tunnel
    - signal de tram suspendu à la caténaire
    - un marquage au sol peut-il remplacer un signal
    - le signal est planté à ma droite, il est pour moi
    - dans le tunnel je vois deux signaux côte à côte au milieu
    - de quel côté de la voie sont les signaux
    - en tram, une marque peinte par terre remplace le panneau
    - en double voie, où est implanté le signal de la voie de droite
    - gauche et droite s’entendent-elles selon mon sens de circulation
  de:
    - stehen Signale links oder rechts vom Gleis
    - Rechtsaufstellung auf Einspur oder beim äussersten Gleis
    - zwei Signale nebeneinander in der Mitte vom Doppelspurtunnel
    - Tramsignal hängt an der Fahrleitung
    - Bodenmarkierung statt Signal erlaubt
    - Aufstellung der Signale
    - das Signal steht rechts von mir, gilt es für mein Gleis
    - im Tunnel hängen zwei Signale nebeneinander in der Mitte
    - Signalstandort links oder rechts
    - darf beim Tram das Signal an der Fahrleitung hängen
    - auf welcher Seite suche ich auf der Doppelspur mein Signal
    - darf ein Signal wegen schlechter Sicht auf die andere Seite
  it:
    - da che lato del binario stanno i segnali
    - segnale posato a destra, vale per me
    - collocazione dei segnali
    - il segnale sta alla mia destra, vale per me
    - in galleria due segnali sono affiancati tra i binari, qual è il mio
    - su binario unico il segnale può stare dall’altra parte per visibilità
  en:
    - which side of the track is my signal on
    - tram signals hung overhead or painted on the road
    - the signal is on my right, is it mine
    - which side of the track do signals stand
    - two signals sit side by side mid-tunnel, which applies to me
pct-2:1.1.4:
  fr:
    - je n’ai pas compris le geste du collègue
    - faire répéter un signal à main ambigu
    - comment donner les signaux pour éviter un malentendu
    - limiter les coups de sifflet au minimum
    - le collègue gesticule et je ne pige pas ce qu’il veut
    - je ne suis pas sûr du geste, je lui fais refaire
    - j’ai peur qu’il comprenne mon signe de travers
    - faut-il éviter de siffler pour rien
    - je distingue mal la lanterne du manœuvre, dois-je stopper et attendre
    - faut-il ajouter une explication orale quand un signe prête à confusion
  de:
    - Handzeichen nicht verstanden, muss ich anhalten
    - unklares Winken, Wiederholung verlangen
    - Signale ruhig und deutlich geben
    - unnötiges Pfeifen vermeiden
    - Abgabe von Signalen des Personals
    - der Kollege fuchtelt herum und ich weiss nicht, was er meint
    - ich habe das Handzeichen nicht sicher erkannt, soll ich anhalten
    - mein Zeichen könnte missverstanden werden, muss ich zusätzlich etwas sagen
  it:
    - non ho capito il gesto del collega
    - chiedere di ripetere un segnale a mano
    - segnalazioni del personale
    - il collega si sbraccia e non capisco cosa vuole
    - gesto poco chiaro, lo faccio ripetere
    - temo un malinteso sul mio cenno, aggiungo un avviso a voce
    - bisogna limitare i fischi allo stretto necessario
  en:
    - not sure what the hand signal meant
    - keep audible signals to a minimum
    - my mate is waving and I can’t tell what he means
    - unclear hand signal, ask to repeat
    - I could not make out the shunter’s lamp, should I stop and wait
pct-2:1.1.5:
  fr:
    - que veut dire le dièse à côté d’un signal
    - anciens signaux interdits dans les nouvelles installations
    - c’est quoi ce dièse à côté de certains signaux
    - anciens signaux interdits dans les installations neuves
    - peut-on encore poser un signal marqué d’un hashtag lors d’une rénovation
  de:
    - was bedeutet das Rautezeichen beim Signalbild
    - alte Signale bei Neubau oder Erneuerung verwenden
    - was soll das Gartenhag-Zeichen neben dem Signalbild
    - Raute, Signal nicht für Neubauten
  it:
    - simbolo cancelletto accanto a un segnale
    - cosa vuol dire il cancelletto accanto al segnale
    - i segnali col cancelletto sono ammessi su impianti o veicoli nuovi
  en:
    - hash mark next to a signal in the rulebook
    - what does the hash mark beside a signal mean
    - may obsolete hash-marked aspects be fitted to new installations
pct-2:1.1.6:
  fr:
    - le règlement des signaux vaut-il pour le tram
    - compléments sur les signaux non applicables aux tramways
    - je conduis un tram, le règlement des signaux vaut aussi pour moi
  de:
    - gelten die Signalvorschriften auch fürs Tram
    - welche Signalkapitel betreffen den Strassenbahnbetrieb
  it:
    - le prescrizioni sui segnali valgono per il tram
    - le prescrizioni sui segnali valgono anche per il tram
  en:
    - do the signal rules apply to tramways
    - do the signal rules apply to trams too
pct-2:1.2.1:
  fr:
    - code couleur des signaux
    - à quoi correspond un feu violet
    - différence entre jaune et orange dans la signalisation
    - que veulent dire rouge, vert et blanc en général
    - je vois un feu violet, cette couleur sert à quoi
    - quelle différence entre le jaune et l’orange sur les signaux
    - code couleur des feux
    - rouge, vert, blanc, ça veut dire quoi en gros
    - quelle teinte est réservée à la traction électrique ou aux nains
  de:
    - Bedeutung der Signalfarben
    - wofür steht ein violettes Licht
    - Unterschied gelb und orange bei Signalen
    - wo wird weisses Licht verwendet
    - ich sehe ein violettes Licht, wofür steht die Farbe
    - was ist der Unterschied zwischen Gelb und Orange
    - Signalfarben Bedeutung
    - welche Farbe steht für Gefahr, welche für Vorsicht oder elektrischen Betrieb
  it:
    - significato dei colori dei segnali
    - cosa indica il colore viola o giallo
    - vedo una luce viola, a cosa serve quel colore
    - colori dei segnali
    - che differenza c’è tra giallo e arancione nella segnaletica
  en:
    - signal colour code
    - what is purple or yellow used for
    - what does a purple light stand for
    - what do red, amber, green and white generally stand for
pct-2:1.2.2:
  fr:
    - comment un feu clignotant est dessiné dans le règlement
    - symbole du clignotement sur les figures
    - comment on voit sur le dessin qu’un feu clignote
  de:
    - wie wird Blinklicht in den Zeichnungen dargestellt
    - Symbol für blinkende Lampe
    - wie ist Blinken in den Zeichnungen dargestellt
  it:
    - come è disegnata una luce lampeggiante
  en:
    - how flashing lights are drawn in the figures
    - how do the drawings show a flashing light
pct-2:1.2.3:
  fr:
    - notation des sons longs et courts sur les dessins
    - symbole du son oscillant
    - comment sont dessinés les sons longs et courts
  de:
    - Darstellung langer und kurzer Töne in Abbildungen
    - Zeichen für auf- und abschwellenden Ton
    - Darstellung akustischer Signale
    - wie sind lange und kurze Töne gezeichnet
  it:
    - simboli per suono lungo, breve e oscillante
    - rappresentazione dei segnali acustici
    - come sono disegnati i suoni lunghi e brevi
  en:
    - notation for long, short and warbling sounds
    - how are long and short sounds drawn
pct-2:1.2.4:
  fr:
    - pointillés et traitillés sur les dessins des gestes
    - comment est figuré un geste rapide ou lent
    - pointillés ou traitillés sur le dessin d’un geste
  de:
    - gepunktete oder gestrichelte Linie bei Handsignalen
    - schnelle und langsame Armbewegung in der Zeichnung
    - gepunktete oder gestrichelte Linie im Handsignalbild
  it:
    - linea punteggiata o tratteggiata nei disegni dei gesti
    - linea punteggiata o tratteggiata nel disegno del gesto
  en:
    - dotted versus dashed lines in hand signal drawings
    - dotted or dashed line in hand signal drawings
pct-2:2.1.1:
  fr:
    - signal de barrage fermé, que signifie-t-il
    - quelle image précède un signal de barrage
    - mon itinéraire de train finit devant un barrage
    - j’arrive sur un signal de barrage fermé, je peux passer en manœuvre
    - mon train finit sa course devant un barrage, j’ai quoi avant
    - le barrage est allumé devant moi, je m’arrête où
    - signal de barrage
    - un barrage fermé est-il annoncé par avertissement ou itinéraire court
  de:
    - Sperrsignal zeigt Halt
    - was zeigt das Signal vor einem Sperrsignal
    - Zugfahrstrasse endet am Sperrsignal
    - vor mir ist das Sperrsignal zu, darf ich vorbei
    - meine Einfahrt endet am Sperrsignal, was zeigt das Signal davor
    - Sperrsignal Bedeutung
    - kündigt Warnung oder kurze Fahrt ein geschlossenes Sperrsignal an
  it:
    - significato del segnale di sbarramento
    - ho davanti il segnale di sbarramento chiuso, posso passare
    - cosa precede un segnale di sbarramento
    - il mio percorso treno termina allo sbarramento, dove devo arrestarmi
  en:
    - meaning of a blocking signal
    - the blocking signal is on in front of me, may I pass
    - barrage signal meaning
    - which aspect precedes a train route ending at a blocking signal
pct-2:2.1.2:
  fr:
    - comment voir si le dérailleur est sur le rail
    - lanterne du sabot de déraillement
    - sabot d’arrêt rabattu, que montre le signal
    - aiguille tournée vers le cul-de-sac de sécurité, quelle image
    - comment je vois si le dérailleur est encore sur le rail
    - la lanterne du sabot ne montre rien, il est enlevé
    - l’aiguille m’envoie dans le tiroir de sécurité, que montre sa lanterne
    - signal du sabot de déraillement
    - le signal lumineux du taquet dérailleur ordonne-t-il de s’arrêter devant
    - que montre la lanterne quand l’aiguille ne mène plus au cul-de-sac de sécurité
  de:
    - woran sehe ich, ob die Entgleisungsvorrichtung aufliegt
    - Laterne am Sperrschuh
    - Entgleiser abgeklappt, welches Bild
    - Signal der Schutzweiche ins Stumpengleis ohne Nutzlänge
    - Weiche von Schutzstumpen, Kennzeichnung
    - woran sehe ich, ob der Entgleiser noch auf der Schiene liegt
    - die Laterne beim Sperrschuh zeigt nichts, ist er abgeklappt
    - Signal Entgleisungsvorrichtung Schutzweiche
    - was zeigt die Schutzweiche, wenn sie nicht in den Stumpen führt
    - muss ich vor dem Lichtsignal des aufgelegten Sperrschuhs halten
  it:
    - lanterna della scarpa di deragliamento
    - come vedo se il dispositivo di sviamento è abbassato
    - staffa di protezione, binario tronco di protezione
    - come vedo se la scarpa di sviamento è ancora sul binario
    - lanterna del dispositivo di sviamento
    - la lanterna girevole della scarpa non mostra nulla, è ribaltata
  en:
    - derailer position indicator
    - lamp at trap points leading to a safety stub
    - how can I tell if the derailer is on the rail
    - trap point lantern shows nothing
    - must I stop short of the derail indicator when it shows stop
pct-2:2.2.1:
  fr:
    - cible rouge plantée au milieu de la voie
    - comment couvrir une voie interdite sur le terrain
    - pas de cible rouge sous la main, un drapeau suffit-il
    - feu rouge sur le butoir en bout de voie
    - plaque tournante ou transbordeur non verrouillé, feu rouge ou blanc
    - cible devant le pont-bascule ou le gabarit mobile
    - cible d’arrêt avec lettre N ou S sur voie à trois rails
    - peut-on garer des wagons contre le heurtoir
    - quelle image avant une cible rouge en fin d’itinéraire
    - cible rouge de jour, feu rouge de nuit
    - cible vue de profil à la plaque tournante
    - il y a un disque rouge planté entre les rails devant moi
    - je dois barrer une voie et je n’ai qu’un drapeau rouge
    - la plaque tournante montre un feu blanc, je peux monter dessus
    - j’ai le droit de coller les wagons contre le butoir
    - une cible rouge avec un N ou un S, c’est pour moi
    - comment est marqué le bout d’une voie en impasse
    - cible rouge devant la bascule ou le gabarit
    - impossible de protéger la voie interdite à l’enclenchement, que poser sur place
    - un cul-de-sac de sécurité a-t-il un feu ou seulement une cible
    - le pont-bascule est bien éclairé, faut-il un signal de nuit
    - comment est indiquée la fin de l’écartement étroit sur quatre rails
  de:
    - rote Scheibe steht im Gleis
    - gesperrtes Gleis mit Haltsignal decken
    - keine Haltscheibe da, genügt rote Flagge oder Laterne
    - rotes Licht am Prellbock, Gleisende
    - Drehscheibe oder Schiebebühne nicht verriegelt, Signal
    - Haltscheibe bei Gleiswaage oder Lademass
    - Haltsignal mit N oder S im Dreischienengleis
    - darf man Wagen direkt am Prellbock abstellen
    - welches Signalbild vor einer Haltscheibe am Fahrstrassenende
    - weisses Licht oder schmale Seite der Scheibe an der Drehscheibe
    - Haltsignal, Decken eines Hindernisses
    - mitten im Gleis steckt eine rote Scheibe, was mache ich
    - ich muss ein gesperrtes Gleis decken und habe nur eine Fahne
    - an der Drehscheibe oder Schiebebühne brennt rot, darf ich drauf
    - darf ich Wagen direkt an den Prellbock stellen
    - Haltsignal mit N oder S am Dreischienengleis
    - rote Tafel vor der Gleiswaage
    - Gleis lässt sich im Stellwerk nicht sichern, was stelle ich draussen auf
    - hat der Schutzstumpen ein Licht oder nur eine Scheibe
    - braucht die gut beleuchtete Gleiswaage ein Nachtsignal
    - wie ist das Ende der Normalspur im Vierschienengleis angezeigt
  it:
    - bersaglio rosso in mezzo al binario
    - coprire un binario sbarrato con bandiera rossa
    - luce rossa sul paraurti o sulla piattaforma girevole
    - segnale di fermata, protezione di un ostacolo
    - c’è un disco rosso piantato in mezzo al binario
    - posso lasciare i carri contro il paraurti
    - luce rossa alla piattaforma girevole
    - non ho il disco rosso, in urgenza basta una lanterna
    - segnale di fermata con lettera N o S, vale per il mio scartamento
    - il carrello trasbordatore non è bloccato, che segnale vedo
  en:
    - red target standing between the rails
    - protecting a closed track with a stop board
    - red light at buffer stop or turntable
    - there’s a red disc stuck between the rails ahead
    - can I stable wagons against the buffer stop
    - turntable shows a white light
    - no stop board to hand, will a red flag do for now
    - stop disc lettered N or S on mixed gauge track
pct-2:2.2.2:
  fr:
    - petite lampe orange qui clignote avant le passage à niveau
    - comment savoir si les barrières sont baissées
    - panneau triangulaire qui annonce le feu de contrôle
    - chiffre sur la plaque sous le feu de contrôle
    - feu blanc clignotant sur poteau noir et blanc
    - un petit feu orange clignote avant le passage à niveau, c’est bon
    - comment je sais depuis la cabine que les barrières sont en bas
    - il y a un chiffre sous le feu de contrôle, ça veut dire quoi
    - je vois un triangle qui annonce le feu du passage à niveau
    - feu de contrôle PN blanc clignotant
    - un seul feu de contrôle peut-il couvrir plusieurs passages à niveau
    - le feu de contrôle est triangulaire ou sans repère rayé, est-il valable
    - pourquoi pas de plaque chiffrée au feu de contrôle en zone imbriquée
  de:
    - oranges Blinklicht vor dem Bahnübergang
    - woran sehe ich, dass die Barriere unten ist
    - Dreieckstafel als Vorsignal zum Kontrolllicht
    - Zahl auf der Zusatztafel beim Kontrolllicht
    - weiss blinkende Lampe am schwarz-weissen Mast
    - Kontrolllicht zur Bahnübergangsanlage
    - vor dem Bahnübergang blinkt es orange, sind die Barrieren unten
    - unter dem Kontrolllicht hängt eine Zahl, was heisst die
    - woran merke ich im Führerstand, dass der Übergang eingeschaltet ist
    - Vorsignal zum Kontrolllicht Dreieck
    - kann ein Kontrolllicht mehrere Schranken zugleich überwachen
    - gilt das alte dreieckige Kontrolllicht auch ohne schwarz-weisse Markierung
    - warum fehlt am Kontrolllicht in der Verschachtelung die Anzahltafel
  it:
    - luce di controllo del passaggio a livello
    - lampada arancione lampeggiante prima delle barriere
    - prima del passaggio a livello lampeggia una luce arancione, va bene
    - numero sotto la luce di controllo
    - come capisco dalla cabina che le sbarre sono abbassate
    - la luce di controllo lampeggia bianca, l’impianto è inserito
  en:
    - flashing orange light before a level crossing
    - number plate under the crossing control light
    - an orange light is blinking before the crossing, are the barriers down
    - crossing control light number plate
    - does a blinking white light confirm the crossing is activated
pct-2:2.2.3:
  fr:
    - klaxonner pour avertir des gens près des rails
    - un seul coup de sifflet de la loc, ça veut dire quoi
    - combien de temps et à quelle force siffler
    - avertir au sifflet de poche ou à la corne
    - cloche ou klaxon pour avertir en tram
    - des gens traînent près des rails, je leur mets un coup de klaxon
    - ils ne m’ont pas entendu arriver, je resiffle
    - je suis à pied, avec quoi j’avertis qu’un convoi arrive
    - un seul coup de sifflet, signification
    - un promeneur me tourne le dos, puis-je corner plusieurs fois
    - faut-il siffler plus fort quand les ouvriers sont loin
  de:
    - Achtungssignal geben
    - hupen, um Leute am Gleis zu warnen
    - wie lang und wie laut muss der Achtungspfiff sein
    - mit Mundpfeife oder Rufhorn auf eine Fahrt aufmerksam machen
    - Tram warnt mit Glocke oder Horn
    - Achtungssignal mit der Lokpfeife
    - da stehen Leute nah am Gleis, wie mache ich sie aufmerksam
    - die hören mich nicht, soll ich nochmals hupen
    - Achtungssignal Lokpfeife Rufhorn
    - ein Spaziergänger bemerkt meinen Zug nicht, darf ich mehrmals pfeifen
  it:
    - fischiare per avvisare persone vicino ai binari
    - un solo fischio, segnale di attenzione
    - c’è gente vicino ai binari, suono per avvisarli
    - un fischio di attenzione
    - gli operai non mi sentono, ripeto il fischio più forte e a lungo
    - sono a terra, avverto del convoglio con fischietto o corno
  en:
    - sound the horn to warn people
    - what one whistle blast from the loco means
    - people are near the line, should I sound the horn
    - one whistle blast meaning
    - track workers have not noticed me, can I blow the horn repeatedly
pct-2:2.2.4:
  fr:
    - panneau siffler
    - pancarte qui oblige à klaxonner
    - horaires inscrits sous le panneau de sifflet
    - dois-je siffler à ce panneau pour tous les trains
    - je passe une pancarte qui demande de klaxonner, c’est obligatoire
    - il y a des heures écrites sous le panneau siffler
    - je dois siffler au panneau même la nuit
    - tableau siffler
    - la plaque sous le panneau limite-t-elle le coup de sifflet à certains convois
  de:
    - Pfeiftafel Bedeutung
    - Schild, bei dem ich hupen muss
    - Uhrzeiten auf Zusatztafel unter der Pfeiftafel
    - gilt die Pfeiftafel nur für bestimmte Züge
    - ich fahre an der Pfeiftafel vorbei, muss ich immer hupen
    - unter der Pfeiftafel stehen Uhrzeiten
    - Pfeifsignal nur für bestimmte Züge
    - muss ich ausserhalb der angeschriebenen Zeiten an der Tafel pfeifen
  it:
    - tavola di fischio
    - cartello che obbliga a fischiare solo in certi orari
    - passo la tavola del fischio, devo sempre suonare
    - orari scritti sotto la tavola fischiare
    - la tavola complementare limita il fischio a determinati treni
  en:
    - whistle board
    - sign telling me to sound the horn at certain hours
    - do I always have to honk at the whistle board
    - times shown under the whistle sign
    - does the whistle board apply only to certain trains
pct-2:2.3.1:
  fr:
    - panneau avec deux vitesses l’une sur l’autre, laquelle prendre
    - écran de vitesse avant une courbe
    - où commence une réduction de vitesse permanente
    - quand réaccélérer après la courbe, tête ou queue
    - écrans pour trains pendulaires
    - y a-t-il des écrans de vitesse entre les aiguilles d’une gare
    - quel chiffre de l’écran vaut pour la manœuvre
    - le panneau avant la courbe a deux chiffres, je prends lequel
    - je sors de la courbe limitée, je peux remettre des gaz quand
    - à partir d’où je dois tenir la vitesse d’une limitation permanente
    - je roule en pendulaire, j’ai mes propres panneaux de courbe
    - en manœuvre je suis le nombre du haut ou du bas
    - pourquoi pas d’écrans de vitesse entre les aiguilles de la gare
    - avec un marchandises de catégorie inférieure, quel nombre de l’écran respecter
    - le dernier wagon doit-il avoir quitté la réduction permanente avant d’accélérer
    - où débute et finit la réduction de vitesse propre aux pendulaires
  de:
    - Tafel mit zwei Zahlen übereinander, welche gilt
    - Kurventafel Vorsignal verminderte Geschwindigkeit
    - wo beginnt die ständige Geschwindigkeitseinschränkung
    - wann nach der Kurve wieder beschleunigen
    - Geschwindigkeitstafeln für Neigezüge
    - stehen Kurventafeln auch im Bahnhof
    - welche Zahl der Geschwindigkeitstafel gilt für Rangierfahrten
    - Anfangssignal und Endsignal verminderte Geschwindigkeit
    - auf der Kurventafel stehen zwei Zahlen übereinander, welche gilt für mich
    - wann darf ich nach der Kurve wieder aufschalten
    - ab wo gilt die dauernde Geschwindigkeitsreduktion
    - ich fahre einen Neigezug, habe ich eigene Tafeln
    - Geschwindigkeitstafeln im Bahnhof
    - gilt für die höhere Zugreihe die obere oder die untere Zahl
    - muss der Zugschluss am Endsignal der Kurve vorbei sein
    - wo beginnt und endet die Kurveneinschränkung für Neigezüge
  it:
    - tavola con due velocità, quale vale
    - tavole di velocità in curva per treni ad assetto variabile
    - fine della riduzione permanente di velocità
    - segnale d’inizio della riduzione di velocità
    - la tavola prima della curva ha due numeri, quale vale
    - quando posso riaccelerare dopo la curva
    - tavole di velocità per treni ad assetto variabile
    - per la categoria di treno inferiore vale la cifra sopra o sotto
    - ci sono tavole di velocità tra gli scambi di una stazione
  en:
    - board with two speeds one above the other
    - permanent speed restriction boards for a curve
    - tilting train speed boards
    - the curve board shows two numbers, which one is mine
    - when can I speed up after a permanent restriction
    - does a shunting move follow the upper or lower figure on the board
pct-2:2.3.2:
  fr:
    - signalisation continue de la vitesse, jusqu’où vaut le chiffre
    - écran de vitesse sans signal d’exécution ni de fin
    - la limite s’applique-t-elle déjà au signal avancé
    - où trouver les lignes à vitesse signalée en continu
    - sur cette ligne il n’y a jamais de panneau de fin de limitation
    - la vitesse affichée vaut jusqu’où quand elle est signalée en continu
    - signalisation continue de la vitesse
    - la vitesse signalée en continu cesse-t-elle à la gare suivante
  de:
    - durchgehende Geschwindigkeitssignalisierung
    - nach der Tafel kommt weder Anfangs- noch Endsignal
    - gilt das Tempo schon ab Vorsignal bis zur nächsten Tafel
    - welche Strecken sind durchgehend mit Tempotafeln signalisiert
    - auf dieser Strecke kommt nie ein Endsignal, wie lange gilt die Tafel
    - endet das durchgehend signalisierte Tempo im nächsten Bahnhof
  it:
    - segnalazione continua della velocità
    - tavola senza segnale d’inizio né finale, fin dove vale
    - qui non arriva mai la tavola di fine, fin dove vale
    - con segnalazione continua il limite vale già dal segnale avanzato
  en:
    - continuous speed signing on a railway line
    - speed board with no start or end board
    - no end boards on this line, how far does the limit hold
    - continuous speed signing
    - with continuous signing, does the limit bite right at the advance board
pct-2:2.3.3:
  fr:
    - repère de changement de vitesse
    - repère là où la vitesse du RADN change
    - à partir d’où respecter la nouvelle vitesse au point kilométrique
    - repère de modification de vitesse en gare
    - mon livret change de vitesse à un kilomètre, je le repère comment dehors
    - où exactement commence la nouvelle vitesse de ligne
    - une modification kilométrée de vitesse en gare vaut-elle dès le repère
  de:
    - Merktafel Änderung der Höchstgeschwindigkeit
    - Tafel, wo das Streckentempo wechselt
    - ab wo gilt der Geschwindigkeitswechsel mit Kilometerangabe
    - Tempowechsel im Bahnhof markiert
    - laut Streckentabelle ändert das Tempo hier, woran sehe ich die Stelle
    - Merktafel Änderung Höchstgeschwindigkeit
    - gilt die neue Höchstgeschwindigkeit im Bahnhof genau ab der Merktafel
  it:
    - indicatore di cambiamento della velocità massima
    - da dove vale la nuova velocità al chilometro indicato
    - tavola di avviso, cambiamento della velocità massima
    - dove comincia esattamente la nuova velocità di linea
    - tavola di cambio velocità
    - la tabella di tratta cambia velocità a un chilometro, come trovo il punto
  en:
    - marker for a change of line speed
    - where exactly the route table speed changes
    - where exactly does the new line speed start
    - speed change marker
    - how is a route table speed change marked at the lineside
pct-2:2.3.4:
  fr:
    - panneau avec un chiffre et des lampes qui clignotent la nuit
    - limitation temporaire de chantier, le chiffre fois dix
    - où débute le tronçon de ralentissement
    - signal final après les travaux
    - quand reprendre de la vitesse après un ralentissement
    - signal de suppression après l’aiguille, puis-je accélérer aussitôt
    - deux ralentissements qui se suivent, un seul feu orange clignotant
    - signal de ralentissement répété après l’arrêt à quai
    - flèche sur un panneau de ralentissement entre deux voies
    - voies inscrites sur un panneau complémentaire de ralentissement
    - je vois un panneau de chantier qui clignote avec un 5, je roule à combien
    - ma loc a passé la fin du ralentissement, je peux accélérer
    - on m’a annoncé un ralentissement mais l’aiguille m’envoie ailleurs
    - deux ralentissements se suivent et le second est plus rapide
    - un seul feu orange clignote sur le panneau de ralentissement
    - je repars du quai et je retrouve le même panneau de ralentissement
    - le panneau de chantier est entre deux voies avec une flèche
    - signal de suppression, je reprends ma vitesse quand
    - la tête du train suffit-elle au signal de suppression pour reprendre
    - un avancé de ralentissement plus rapide remplace-t-il le signal final
    - le deuxième avancé de ralentissement déclenche-t-il l’avertissement en cabine
    - quand faut-il poser un signal de répétition de ralentissement dans une halte
    - un second signal d’exécution au bout du quai, suis-je encore limité
  de:
    - Tafel mit Zahl und nachts blinkenden Lampen
    - Langsamfahrsignale bei der Baustelle, Zahl mal zehn
    - Anfangssignal der Langsamfahrstelle
    - wann darf ich nach der La wieder aufschalten
    - Aufhebungssignal nach der Weiche, sofort beschleunigen
    - zwei Langsamfahrstellen hintereinander, nur ein oranges Blinklicht
    - Langsamfahrsignal nach dem Halteort wiederholt
    - Zusatztafel mit Pfeil oder Gleisnummer am Langsamfahrsignal
    - Vorsignal und Endsignal Langsamfahrstelle
    - an der Baustellentafel blinkt es und da steht eine 5, wie schnell
    - die Lok ist aus der Langsamfahrstelle raus, darf ich beschleunigen
    - Langsamfahrstelle angekündigt, aber ich zweige vorher ab
    - zwei Langsamfahrstellen hintereinander, die zweite ist schneller
    - nach dem Perron steht das Langsamfahrsignal nochmals
    - Pfeil über der Langsamfahrtafel zwischen zwei Gleisen
    - Aufhebungssignal Langsamfahrstelle
    - genügt beim Aufhebungssignal die Zugspitze, um wieder Tempo zu machen
    - ersetzt ein Vorsignal mit höherer Zahl das Endsignal der Langsamfahrstelle
    - spricht die Zugbeeinflussung am wiederholten Langsamfahr-Vorsignal an
    - wann braucht es an der Haltestelle ein zweites Anfangssignal
    - gilt die Langsamfahrstelle nur für die Gleise auf der Zusatztafel
  it:
    - tavola con numero e luci lampeggianti di notte
    - segnale finale del tratto di rallentamento, quando accelero
    - segnale di annullamento del rallentamento
    - due rallentamenti consecutivi
    - segnale avanzato del tratto di rallentamento
    - la tavola del cantiere lampeggia con un 5, a quanto vado
    - quando posso accelerare dopo il rallentamento
    - due rallentamenti uno dopo l’altro
    - la coda deve aver superato il segnale finale del rallentamento
    - dopo lo scambio trovo l’annullamento, posso riprendere subito velocità
    - la freccia sopra la tavola di rallentamento indica quale binario
    - dopo la fermata il segnale di rallentamento è ripetuto, perché
  en:
    - board with a number and lamps flashing at night
    - temporary speed restriction signs
    - end board after the works, when can I speed up
    - arrow plate on a slow zone board
    - a flashing roadworks style board shows 5, how fast may I go
    - must my tail clear the temporary speed restriction first
    - slow zone cancelled after the points
    - the second works board has one flashing orange lamp and a higher figure
    - why is the slow zone board repeated beyond the platform
pct-2:2.3.5:
  fr:
    - panneau de vitesse à l’entrée de la remise
    - à combien passer sur la bascule à wagons
    - vitesse affichée aux freins de voie
    - chiffre au début d’un embranchement industriel, dès où vaut-il
    - il y a un chiffre à l’entrée de la remise, il vaut depuis où
    - je passe sur la balance à wagons, à quelle allure
    - panneau de vitesse frein de voie ou embranchement
    - la limite affichée au hangar vaut-elle dès le panneau
  de:
    - Tempotafel vor der Remise oder dem Depot
    - wie schnell über die Gleiswaage
    - angeschriebene Geschwindigkeit bei Gleisbremsen
    - ab wo gilt das Temposchild im Anschlussgleis
    - Geschwindigkeit über Gleisbrückenwaagen, in Depotanlagen
    - am Depottor hängt eine Geschwindigkeitstafel, ab wo gilt sie
    - wie schnell über die Gleiswaage oder Gleisbremse
    - gilt die Tafel an der Waage nur fürs Überfahren
  it:
    - velocità indicata per pesa a ponte e freni di binario
    - cartello di velocità davanti alla rimessa
    - velocità su bilance a ponte e impianti di deposito
    - a che velocità passo sulla pesa
    - tavola di velocità all’entrata della rimessa
    - da dove vale il limite esposto sul raccordo industriale
  en:
    - speed sign at a weighbridge or retarder
    - speed plate at shed or private siding entrance
    - how fast over the weighbridge or retarder
    - speed sign at the shed entrance
    - from where does the posted limit apply entering a depot building
pct-2:2.3.6:
  fr:
    - panneau avec la lettre C ou F en montagne
    - à quelle vitesse engrener dans la crémaillère
    - combien de mètres entre signal avancé et début de crémaillère
    - où finit le rail denté
    - lettres A et E sur une ligne à crémaillère
    - je vois un panneau C avant la crémaillère, ça commence là
    - à quelle allure j’engrène dans la crémaillère d’après le panneau
    - combien de mètres entre l’avancé et le début de la crémaillère
    - lettre F crémaillère
  de:
    - Tafel mit A oder E auf der Bergbahn
    - wie schnell in die Zahnstange einfahren
    - Abstand Vorsignal bis Zahnstangenanfang
    - Endsignal Zahnstangenabschnitt
    - Buchstaben C und F bei der Zahnradbahn
    - Signale für Zahnstange
    - vor der Zahnstange steht ein A, was heisst das
    - wie weit vor der Zahnstangeneinfahrt steht das Vorsignal
    - Tafel E, ist die Zahnstange hier fertig
  it:
    - segnali di inizio e fine cremagliera
    - velocità d’imbocco della dentiera
    - tratto a cremagliera, segnale avanzato
    - vedo una C prima della cremagliera, inizia qui
    - segnale di fine cremagliera
  en:
    - rack section boards with letters C and F
    - entry speed sign for the cog rail
    - what do the letters on rack section boards mean
    - how far before the rack is the warning board
pct-2:2.3.7:
  fr:
    - panneau de vitesse du tram, dès où vaut-il
    - panneau rond avec un chiffre avant un virage de tram
    - flèche sur l’écran de vitesse à une aiguille de tramway
    - la fin de courbe est-elle signalée en tram
    - tram, accélérer dès que la tête a passé
    - voies de service du tram sans écran de vitesse
    - tramway avec ou sans signalisation continue de la vitesse
    - couleur des écrans de vitesse du tram
    - en tram je vois un panneau rond avec un chiffre avant le virage
    - au tram, la limite affichée vaut jusqu’à quel endroit
    - mon tram sort du virage et rien n’indique la fin
    - panneau de vitesse tram avec flèche à l’aiguille
  de:
    - Geschwindigkeitstafel beim Tram
    - runde Tafel mit Zahl vor der Tramkurve
    - Richtungspfeil auf der Tempotafel bei Tramweichen
    - wird das Kurvenende bei der Strassenbahn signalisiert
    - Tram ab Zugspitze beschleunigen, Zusatzsignal
    - Dienstgleise im Trambetrieb ohne Tempotafeln
    - Strassenbahn mit oder ohne durchgehende Geschwindigkeitssignalisierung
    - Farbe der Tramgeschwindigkeitstafeln
    - Kurvengeschwindigkeitstafel im Trambetrieb
    - im Tram sehe ich vor der Kurve eine runde Tafel mit Zahl
    - bis wohin gilt beim Tram das angeschriebene Tempo
    - Tram Geschwindigkeitstafel mit Pfeil
    - keine Tempotafeln auf dem Dienstgleis beim Tram
  it:
    - tavole di velocità del tram
    - cartello rotondo con numero prima di una curva tranviaria
    - la fine curva del tram è segnalata
    - tavole di velocità in curva, esercizio di tram
    - in tram vedo un cartello rotondo con un numero prima della curva
  en:
    - tram speed limit signs
    - round number sign before a tram curve
    - how far a tramway speed board applies
    - round number sign before a bend on my tram route
    - how far does a tram speed board apply
pct-2:2.3.8:
  fr:
    - ralentissement de chantier sur une ligne de tram
    - dès quelle vitesse faut-il un signal avancé de ralentissement en tramway
    - plaque rectangulaire chiffrée près du panneau de travaux du tram
    - tram, quand accélérer après le signal final
    - mon tram arrive sur des travaux, où je lis la vitesse
    - en tram, je réaccélère quand après le chantier
    - dès quelle vitesse un ralentissement de tram est-il annoncé à l’avance
  de:
    - Langsamfahrstelle beim Tram
    - ab welchem Tempo braucht die Tram-La ein Vorsignal
    - rechteckige Zusatztafel mit Zahl an der Trambaustelle
    - Strassenbahn Endsignal Langsamfahrt, letzter Wagen
    - Langsamfahrsignale im Trambetrieb
    - mit dem Tram komme ich zur Baustelle, wo steht das Tempo
    - wann darf das Tram nach der Langsamfahrstelle wieder zügig fahren
    - Tram Langsamfahrstelle Vorsignal ab wie viel km/h
  it:
    - segnali di rallentamento per il tram
    - cantiere tranviario, quando riprendo velocità
    - col tram arrivo ai lavori, dove leggo la velocità
    - fine rallentamento tram
  en:
    - temporary slow zone signs on a tramway
    - when a tram restriction needs an advance board
    - my tram reaches track works, where is the speed shown
    - tram slow zone advance sign
pct-2:2.4.1:
  fr:
    - à quoi servent les signaux nains
    - comment sont numérotés les nains
    - chiffre et lettre inscrits sur le petit signal au sol
    - à quoi servent les petits signaux au ras du sol
    - les nains protègent-ils les trains contre les manœuvres
  de:
    - wozu dienen Zwergsignale
    - wie werden Zwerge bezeichnet
    - Nummer und Buchstabe auf dem kleinen Bodensignal
    - wozu sind die kleinen Signale am Boden da
    - wie sind Zwerge angeschrieben
    - schützen Zwerge Rangierfahrten voreinander und vor Zügen
  it:
    - a cosa servono i segnali nani
    - numero e lettera sul segnale basso
    - a cosa servono i segnali bassi per terra
    - i segnali bassi proteggono le manovre tra loro e dai treni
  en:
    - purpose of dwarf signals
    - how ground signals are numbered
    - what are the little ground signals for
    - do dwarfs protect shunting moves from each other and from trains
pct-2:2.4.2:
  fr:
    - pour quelle voie vaut ce nain
    - petite flèche allumée sur un nain placé à droite
    - trait lumineux en biais au dos du nain
    - N ou S lumineux sur un signal nain
    - nain fixé en hauteur sur un mât
    - pourquoi un nain au milieu d’une voie sans aiguille
    - flèche peinte en blanc derrière le nain
    - le nain est à ma droite avec une flèche allumée, c’est le mien
    - je vois le nain de dos avec une barre en biais allumée
    - un N ou un S brille sur le nain, je peux y aller
    - pourquoi un nain en pleine longueur de voie sans aiguille
    - le nain est accroché en hauteur sur un mât
    - puis-je savoir depuis derrière si un nain est ouvert
    - un nain peut-il couvrir un passage à niveau ou couper une longue voie
    - les nains sont-ils posés près des limites d’ELV
  de:
    - für welches Gleis gilt der Zwerg
    - leuchtender Pfeil am rechts stehenden Zwergsignal
    - schräger Lichtstreifen auf der Rückseite vom Zwerg
    - Zwergsignal mit N oder S
    - Zwerg hoch am Mast montiert
    - Zwergsignal ohne Weiche, vor Bahnübergang oder im langen Gleis
    - aufgemalter weisser Pfeil hinten am Zwerg
    - Rechtsaufstellung und Rücklicht der Zwergsignale
    - der Zwerg steht rechts und hat einen Leuchtpfeil, ist das meiner
    - ich sehe den Zwerg von hinten, ein schräger Strich leuchtet
    - am Zwergsignal leuchtet ein N oder S
    - Zwerg hoch am Mast oder ohne Weiche
    - erkenne ich am Rücklicht, ob der Zwerg offen ist
    - gilt der Zwerg im Dreischienengleis nur für meine Spurweite
    - stehen Zwerge bei den Grenzen der Gleisfreimeldung
  it:
    - freccia luminosa sul segnale nano a destra
    - striscia obliqua sul retro del nano
    - per quale binario vale il segnale basso
    - collocazione e luce posteriore del segnale basso
    - il segnale basso è a destra con una freccia, è mio
    - vedo il nano da dietro con una barra accesa
    - sul nano è accesa una N o una S, per quale scartamento
    - il segnale basso può essere montato in alto su un palo
  en:
    - which track does this dwarf apply to
    - diagonal light on the back of a ground signal
    - the dwarf is on my right with an arrow, is it mine
    - slanted light on the back of a dwarf
    - can I tell from behind whether a ground signal is off
pct-2:2.4.3:
  fr:
    - que montrent les nains sur un itinéraire de train
    - nain sur avancer prudemment avant un signal principal rouge
    - les nains sont-ils ouverts pour un train
    - image du nain précédant un signal de barrage fermé
    - je roule en train, les nains sur mon chemin doivent montrer quoi
    - en entrant en gare le nain avant le rouge est sur prudence
    - nains dans un itinéraire de train
    - mon train rencontre un nain sur prudence, qu’annonce-t-il pour le signal suivant
  de:
    - was zeigen Zwerge in einer Zugfahrstrasse
    - Zwerg zeigt Vorsicht vor rotem Hauptsignal
    - stehen Zwergsignale bei Zugfahrten auf Fahrt
    - letzter Zwerg vor geschlossenem Sperrsignal
    - ich fahre als Zug, was müssen die Zwerge unterwegs zeigen
    - der Zwerg vor dem roten Hauptsignal zeigt Vorsicht, normal
    - Zwergsignale Zugfahrstrasse
    - bei der Einfahrt als Zug steht ein Zwerg auf Vorsicht, was folgt
  it:
    - cosa mostrano i nani nel percorso treno
    - nano su prudenza prima del segnale principale chiuso
    - segnali bassi nei percorsi treno
    - viaggio come treno, cosa devono mostrare i segnali bassi
    - nano prima del segnale principale chiuso
    - entrando come treno trovo un nano su prudenza, cosa segue
  en:
    - dwarf aspects within a train route
    - ground signal shows caution before a red main signal
    - running as a train, what should the dwarfs show
    - dwarf at caution before a red main signal
    - should all ground signals show proceed along my train’s path
pct-2:2.4.4:
  fr:
    - dernier nain à la sortie de la gare
    - que montre le nain vers la pleine voie pour une manœuvre
    - nain de sortie, image différente pour un train et une manœuvre
    - je sors de la gare en manœuvre, le dernier nain montre quoi
    - tout dernier nain avant la ligne, différence entre train et manœuvre
    - pourquoi le nain côté ligne ne donne-t-il que prudence à ma manœuvre
  de:
    - letzter Zwerg Richtung Strecke
    - was zeigt das äusserste Zwergsignal beim Rangieren auf die Strecke
    - Zwerg am Bahnhofende, Unterschied Zug und Rangierfahrt
    - letztes Zwergsignal gegen die Strecke
    - was zeigt der letzte Zwerg, wenn ich auf die Strecke rausfahre
    - letztes Zwergsignal Zug oder Rangierfahrt
    - warum bekomme ich rangierend am streckenseitigen Zwerg nur Vorsicht
  it:
    - ultimo segnale nano verso la tratta
    - nano in uscita per treno o manovra
    - ultimo segnale basso verso la tratta
    - cosa mostra l’ultimo nano prima di uscire in linea
    - perché in manovra il nano lato linea dà solo prudenza
  en:
    - last dwarf before the open line
    - final ground signal aspect for train versus shunt
    - what does the last dwarf show when leaving the station
    - why does the outermost dwarf give my shunt only caution
pct-2:2.4.5:
  fr:
    - petit signal à feux blancs au ras du sol
    - que veut dire avancer prudemment au nain
    - nain fermé
    - peut-il y avoir un wagon juste derrière le nain sur avancer prudemment
    - que montre le nain suivant quand le mien indique avancer
    - le nain me donne prudence, je dois m’attendre à quoi derrière
    - mon nain est sur avancer, le suivant peut être fermé
    - le petit signal au sol est fermé, je m’arrête où
    - il peut y avoir des wagons juste après un nain ouvert
    - les trois images du nain
    - avancer prudemment
    - un nain à l’arrêt est-il toujours annoncé par le précédent
    - avancer prudemment peut-il vouloir dire que c’est le dernier nain
    - le nain vient de s’ouvrir, puis-je démarrer
  de:
    - kleines Signal am Boden mit weissen Lampen
    - was heisst Fahrt mit Vorsicht am Zwerg
    - Zwergsignalbilder erklärt
    - Hindernis direkt hinter dem Zwerg mit Vorsicht möglich
    - Zwerg zeigt Fahrt, was zeigt der nächste
    - Signalisierung an Zwergsignalen
    - der Zwerg zeigt Vorsicht, kann gleich dahinter etwas stehen
    - mein Zwerg ist offen, kann der nächste zu sein
    - das kleine Bodensignal ist zu, wo halte ich
    - Fahrt mit Vorsicht Bedeutung
    - wird ein Halt zeigender Zwerg vom vorherigen angekündigt
    - kann Vorsicht auch heissen, dass kein weiterer Zwerg mehr folgt
  it:
    - piccolo segnale a luci bianche vicino al suolo
    - cosa significa corsa con prudenza al nano
    - immagini del segnale basso
    - segnale basso, via libera con prudenza
    - il nano mi dà prudenza, cosa trovo dopo
    - il segnale basso è aperto, il prossimo può essere chiuso
    - che differenza c’è tra avanzare e avanzare con prudenza al nano
    - il segnale basso è chiuso, dove devo arrestare la manovra
  en:
    - small ground signal with white lights
    - dwarf signal aspects stop, caution, proceed
    - the dwarf gives me caution, could wagons be right behind it
    - ground signal shows proceed, what will the next show
    - dwarf aspects
    - what is the difference between proceed and caution on a dwarf
pct-2:2.4.6:
  fr:
    - nain au milieu d’une anglaise, où m’arrêter
    - nain près des lames, vaut-il pour les deux branches
    - point d’arrêt devant un nain fermé en venant du talon
    - nain placé après le cœur d’aiguille
    - le nain est au milieu de l’anglaise, je m’arrête où
    - un nain fermé à côté des lames, il vaut pour les deux voies
    - j’arrive par le talon sur un nain fermé, jusqu’où j’avance
    - nain près du cœur d’aiguille
    - un nain entre le cœur et la limite de garage vaut pour quelle branche
    - j’aborde l’aiguille par la pointe avec le nain fermé, où stopper
  de:
    - Zwerg mitten in der Kreuzungsweiche, wo anhalten
    - Zwergsignal bei den Weichenzungen gilt für beide Stränge
    - Halteort vor dem Zwerg von der Wurzel her
    - Zwerg zwischen Herzstück und Sicherheitszeichen
    - Zwergsignale im Bereich von Weichen
    - der Zwerg steht mitten im Engländer, wo muss ich halten
    - gilt der Zwerg bei den Zungen für beide Stränge
    - Zwergsignal beim Herzstück
    - ich fahre die Weiche spitz an und der Zwerg ist zu, wo halten
    - gilt der Zwerg hinter dem Herzstück nur für einen Strang
  it:
    - nano al centro di uno scambio inglese, dove fermarsi
    - segnale basso presso gli aghi vale per i due rami
    - segnale basso a metà di una crociera
    - il nano sta in mezzo allo scambio inglese, dove mi fermo
    - segnale basso vicino agli aghi
    - il nano vicino al cuore dello scambio vale per un solo ramo
    - arrivo dal tallone col nano chiuso, fin dove avanzo
  en:
    - dwarf in the middle of a slip, where to stop
    - ground signal beside the switch blades
    - the dwarf sits in the middle of a slip, where do I stop
    - dwarf beside the switch blades
    - does a dwarf near the frog apply to one leg only
pct-2:2.5.1:
  fr:
    - quels types de signaux d’aiguille existent
    - aiguille en courbe, quelle branche compte comme droite
    - la lanterne d’aiguille montre-t-elle pareil des deux côtés
    - de quel côté est posée la lanterne d’aiguille
    - lanterne pivotante, à volets ou écran en tôle à une aiguille
    - les deux branches tournent, laquelle compte comme tout droit
    - la lanterne d’aiguille montre pareil des deux côtés
    - quelles sortes de signaux d’aiguille existent
    - la branche intérieure d’un aiguillage cintré compte-t-elle comme déviation
  de:
    - Arten von Weichensignalen
    - Bogenweiche, welcher Strang gilt als gerade
    - zeigt die Weichenlaterne in beide Richtungen dasselbe
    - auf welcher Seite steht das Weichensignal
    - drehbare Laterne, Blenden oder Blechtafel an der Weiche
    - Weichen-Lichtsignal und Weichensignaltafel
    - beide Stränge sind gebogen, welcher gilt als gerade
    - sieht die Weichenlaterne von beiden Seiten gleich aus
    - ist bei gebogener Weiche der innere Strang die Ablenkung
  it:
    - tipi di segnali degli scambi
    - scambio in curva, quale ramo è quello diritto
    - lanterne girevoli e tavole per scambi
    - i due rami sono in curva, quale conta come diritto
    - tipi di segnali di scambio
    - il segnale dello scambio mostra la stessa immagine nei due sensi
  en:
    - kinds of point indicators
    - which leg of a curved turnout counts as straight
    - both legs curve, which counts as straight
    - kinds of points indicator
    - does a points lantern look the same from both directions
pct-2:2.5.2:
  fr:
    - comment lire la lanterne d’une aiguille simple
    - aiguille tout droit ou en déviation
    - flèche sur la lanterne d’une aiguille symétrique
    - le signal d’aiguille clignote ou reste noir
    - comment je vois à la lanterne si je pars tout droit ou dévié
    - la lumière de l’aiguille clignote, elle est bien collée
    - la lanterne me montre une flèche à gauche, je vais où
    - signal d’aiguille simple éteint
    - aiguillage en Y, comment savoir s’il mène à gauche ou à droite
  de:
    - Weichenlaterne lesen, gerade oder Ablenkung
    - Pfeil auf der Laterne einer symmetrischen Weiche
    - Weichenlichtsignal blinkt oder ist dunkel
    - einfache Weiche hat keine Endlage, Anzeige
    - einfache Weiche in ablenkender Stellung
    - wie sehe ich an der Laterne, ob es geradeaus oder ablenkend geht
    - das Weichensignal blinkt, liegt die Weiche richtig an
    - Pfeil auf der Weichenlaterne
    - einfache Weiche Signal dunkel
    - führt die Y-Weiche nach links oder rechts, woran sehe ich das
  it:
    - lanterna dello scambio semplice, diritto o deviato
    - il segnale dello scambio lampeggia
    - scambio semplice in posizione deviata
    - come vedo dalla lanterna se vado diritto o in deviata
    - la luce dello scambio lampeggia
    - cosa indica la freccia sulla lanterna di uno scambio simmetrico
    - segnale dello scambio spento, gli aghi sono a fine corsa
  en:
    - how to read a simple turnout lantern
    - point indicator flashing or dark
    - how do I read if the points are set straight or diverging
    - points indicator flashing or dark
    - what does the arrow on a symmetrical turnout lantern mean
pct-2:2.5.4:
  fr:
    - lanterne de traversée jonction simple
    - position d’une demi-anglaise
    - TJS, direction principale ou transversale
    - comment voir si la TJ simple est en déviation
    - je suis devant une demi-anglaise, je lis comment où elle mène
    - TJS droite ou déviée
  de:
    - Signalbilder einfache Kreuzungsweiche
    - halber Engländer, wie liegt er
    - EKW Hauptrichtung oder Querrichtung
    - Laterne der einfachen Kreuzungsweiche zeigt Ablenkung
    - einfache Kreuzungsweiche, Durchquerungsgleis
    - ich stehe vor einem halben Engländer, wohin führt er
    - einfache Kreuzungsweiche Signalbild EKW
  it:
    - posizione dello scambio inglese semplice
    - lanterna del mezzo inglese
    - scambio a crociera semplice
    - come leggo la posizione di un mezzo inglese
    - lo scambio inglese semplice è disposto per la direzione principale o trasversale
  en:
    - single slip indicator
    - which way a single slip is set
    - how do I read a single slip indicator
    - is the single slip set for the main or the crossing road
pct-2:2.5.5:
  fr:
    - lire la lanterne d’une aiguille anglaise double
    - lanterne à volets mobiles d’une traversée double
    - TJD, tout droit ou dévié
    - signal électrique de traversée double éteint ou clignotant
    - image de TJD interdite en voie normale
    - je ne sais jamais lire la lanterne d’une anglaise double
    - le signal de la TJD clignote, je peux m’engager
    - la lanterne à volets m’envoie tout droit ou en travers
    - la traversée double est-elle en fin de course si son signal reste noir
  de:
    - Doppelkreuzungsweiche Laterne lesen
    - feste Weichenlaterne mit beweglichen Blenden
    - DKW gerade oder ablenkend
    - Lichtsignal am Engländer blinkt
    - welches DKW-Bild ist auf Normalspur verboten
    - Stellung doppelter Kreuzungsweichen
    - ich kann die Laterne vom doppelten Engländer nicht lesen
    - das Signal der DKW blinkt oder ist dunkel
    - Doppelkreuzungsweiche Stellung erkennen
    - liegt die Doppelkreuzungsweiche in Hauptrichtung oder quer
  it:
    - lanterna dello scambio inglese doppio
    - segnale dell’inglese doppio spento o lampeggiante
    - scambio a crociera doppia
    - non so leggere la lanterna dello scambio inglese doppio
    - segnale dell’inglese doppio lampeggia
    - l’inglese doppio mi manda diritto o sul binario trasversale
  en:
    - double slip lantern aspects
    - points lantern with moving shutters
    - I can’t read the lantern on a double slip
    - double slip indicator flashing
    - is the double slip fully thrown when its indicator is dark
pct-2:2.5.6:
  fr:
    - lanterne d’aiguille verte et blanche
    - comment reconnaître une aiguille talonnable
    - lampe de contrôle de l’aiguille à ressort éteinte
    - puis-je prendre par le talon une aiguille à signal vert
    - la lanterne de l’aiguille est verte, je peux la prendre à revers
    - le voyant de l’aiguille à ressort clignote quand j’arrive par la pointe
    - comment voir que l’aiguille talonnable est revenue en position de base
  de:
    - grün-weisse Weichenlaterne
    - woran erkenne ich eine Rückfallweiche
    - Kontrolllampe der Rückfallweiche blinkt
    - auffahrbare Weiche von der Wurzel befahren, Signal
    - auffahrbare Weiche, Auffahren gestattet
    - die Weichenlaterne ist grün-weiss, darf ich die aufschneiden
    - bei der Rückfallweiche blinkt die Kontrolllampe
    - auffahrbare Weiche erkennen
    - ist die auffahrbare Weiche in Endlage, wenn ich sie spitz befahre
  it:
    - segnale verde e bianco dello scambio tallonabile
    - spia dello scambio a ritorno elastico spenta
    - scambio tallonabile, tallonamento permesso
    - la lanterna dello scambio è verde, posso tallonarlo
    - spia dello scambio tallonabile spenta
    - arrivo di punta sullo scambio tallonabile e la spia lampeggia
  en:
    - green and white point lantern
    - spring points indicator light is out
    - the points lantern is green, can I trail through
    - spring points lamp is flashing
    - how do I recognise trailable points and their normal position
pct-2:2.5.7:
  fr:
    - jusqu’où garer un wagon sans engager l’aiguille
    - repère entre deux voies qui convergent
    - signal limite de garage
    - limite de garage différente pour trucs ou voie à trois rails
    - jusqu’où je peux laisser mon wagon sans me faire accrocher à l’aiguille
    - c’est quoi la marque entre deux voies qui se rejoignent
    - limite de garage
    - avec des trucs porteurs, il y a deux repères de garage
    - quel repère ne pas dépasser pour éviter une prise en écharpe
  de:
    - wie nah an die Weiche darf ich Wagen abstellen
    - Zeichen zwischen zusammenlaufenden Gleisen
    - Sicherheitszeichen, profilfrei stehen
    - eigenes Grenzzeichen für Rollschemel und Dreischienengleis
    - Sicherheitszeichen für Weichen und Kreuzungen
    - wie nah an die Weiche darf ich den Wagen stellen, ohne zu streifen
    - was ist die Marke zwischen zwei zusammenlaufenden Gleisen
    - Sicherheitszeichen profilfrei
    - bis zu welcher Marke stehe ich ohne Gefahr einer Flankenfahrt
  it:
    - segnale di sicurezza tra due binari convergenti
    - fin dove posso lasciare un carro prima dello scambio
    - segno di sicurezza per scambi e crociere
    - fin dove posso lasciare il carro senza ingombrare lo scambio
    - segnale limite di sicurezza
    - con i carrelli trasportatori vale un altro segno di sicurezza
  en:
    - fouling point marker
    - how close to the points can wagons stand
    - how close to the points can I leave a wagon
    - which marker shows I am clear of the converging track
pct-2:2.5.8:
  fr:
    - piquet jaune au bord du rail
    - boîte à câbles peinte en jaune
    - où m’arrêter pour que l’aiguille puisse encore tourner
    - limite de la zone isolée ELV
    - c’est quoi ce piquet jaune à côté du rail
    - je m’arrête où pour que le poste puisse encore tourner l’aiguille
    - boîte de câble jaune, bout du circuit de voie
    - garé après le piquet jaune, est-ce que je bloque le dérailleur
  de:
    - gelber Pfosten neben dem Gleis
    - gelb gestrichener Kabelendverschluss
    - wo halten, damit die Weiche noch umläuft
    - Grenze der Gleisfreimeldung, Isolierung markiert
    - gelber Pflock, Kennzeichnung der GFM
    - was bedeutet der gelbe Pfosten neben der Schiene
    - wo muss ich stehen, damit der Fdl die Weiche noch umstellen kann
    - Isolierung Gleisfreimeldung Markierung
    - blockiere ich hinter dem gelben Pflock Entgleiser oder Sperrschuh
  it:
    - picchetto giallo vicino alla rotaia
    - dove fermarsi per non bloccare lo scambio isolato
    - contrassegno di settori con ABL
    - cos’è quel paletto giallo vicino alla rotaia
    - dove mi fermo per non bloccare lo scambio
    - cosa segnala la cassetta dei cavi dipinta di giallo
  en:
    - yellow stake beside the track
    - marker for the end of a track detection section
    - what is that yellow post by the rail
    - where to stand so the points can still be moved
    - why is that cable box painted yellow near the points
pct-2:2.5.9:
  fr:
    - signal d’aiguille du tram, tout droit ou dévié
    - comment voir que l’aiguille de tram est verrouillée
    - le feu de l’aiguillage du tram clignote
    - cadre de couleur autour du signal d’aiguille de tramway
    - à quelle vitesse passer sur le récepteur de commande d’aiguille
    - numéro de voie lumineux au dépôt des trams
    - écran en tôle à une aiguille de tram
    - y a-t-il un signal côté talon en tramway
    - signal d’aiguille de tram à lumière blanche, jaune ou orange
    - numéro de voie blanc, jaune ou orange pour le tram
    - en tram, comment je vois de quel côté l’aiguille m’envoie
    - le feu de l’aiguille clignote devant mon tram
    - comment savoir si l’aiguille du tram est verrouillée
    - cadre de couleur autour du signal d’aiguille du tram
    - au tram, un numéro de voie s’allume, je regarde quand même les lames
  de:
    - Tramweichensignal gerade oder Ablenkung
    - Verriegelungsanzeige der Tramweiche
    - Weichensignal beim Tram dunkel oder blinkend
    - farbiger Rahmen zeigt Weichentyp bei der Strassenbahn
    - wie schnell über den Empfänger der Weichensteuerung
    - Gleisnummernanzeige im Tramdepot, Weichen trotzdem prüfen
    - Blechtafel als Weichensignal beim Tram
    - Tramweiche nur von der Spitze signalisiert
    - Tramweichensignal leuchtet weiss, gelb oder orange
    - Gleisnummer fürs Tram in Weiss, Gelb oder Orange
    - Verschlussanzeige am Weichensignal im Trambetrieb
    - wie sehe ich im Tram, wohin die Weiche liegt
    - das Weichensignal vor meinem Tram ist dunkel oder blinkt
    - Tramweiche verriegelt Anzeige
    - Gleisnummer leuchtet beim Tram, muss ich die Weichen trotzdem prüfen
  it:
    - segnale dello scambio del tram
    - indicazione di scambio tranviario bloccato
    - numero di binario luminoso per il tram
    - indicatore di vincolo, scambio del tram
    - in tram come vedo da che parte va lo scambio
    - scambio del tram bloccato, indicazione
  en:
    - tram point indicator aspects
    - how do I know tram points are locked
    - tramway switch signal is flashing
    - how do I see which way the tram points lie
    - tram points locked indication
pct-2:2.5.10:
  fr:
    - limite de garage du tram
    - marque peinte sur la chaussée entre deux voies de tramway
    - jusqu’où avancer en tram sans accrocher l’autre rame
    - repère de dégagement à un croisement de tram
    - où j’arrête mon tram pour que l’autre passe à la bifurcation
    - limite de garage du tram peinte sur la chaussée
  de:
    - Sicherheitszeichen beim Tram
    - aufgemalte Marke auf der Strasse zwischen Tramgleisen
    - wie weit vorfahren, ohne das andere Tram zu streifen
    - profilfrei an der Tramkreuzung
    - wo halte ich mit dem Tram, damit das andere vorbeikommt
    - Sicherheitszeichen Tram auf der Strasse aufgemalt
  it:
    - limite di sicurezza agli scambi del tram
    - segno dipinto sull’asfalto tra binari tranviari
    - segno di sicurezza in esercizio di tram
    - dove fermo il tram per lasciar passare l’altro allo scambio
  en:
    - tram fouling mark painted on the road
    - how far a tram may approach a junction
    - tram clearance mark painted on the road
pct-2:2.6.1:
  fr:
    - panneau qui signale un aimant ou une balise isolée
    - indicateur de balise surveillant un PN sans feu de contrôle
    - pancarte indiquant un contrôle de vitesse par balise
    - pourquoi un équipement de voie loin du signal est-il marqué
    - un panneau signale un aimant alors qu’il n’y a aucun signal
    - pourquoi cette balise a sa propre pancarte
    - repère de balise qui contrôle la vitesse ou un passage à niveau
    - le panneau de balise est posé à la verticale, est-ce le même
  de:
    - Merktafel Streckengerät der Zugbeeinflussung
    - Tafel bei Magnet für Bahnübergang ohne Kontrolllicht
    - Schild für Geschwindigkeitsüberwachung durch Balise
    - Gleismagnet steht nicht beim Hauptsignal, Kennzeichnung
    - da steht eine Tafel für einen Gleismagneten ohne Signal
    - wann sind Balisen mit einer Merktafel gekennzeichnet
    - Merktafel Zugbeeinflussung Bahnübergang oder Geschwindigkeit
    - darf die Magnet-Merktafel aus Profilgründen hochkant stehen
  it:
    - tavola che indica un magnete o una balisa isolata
    - indicatore del controllo treni per passaggio a livello
    - tavola indicatrice per apparecchi di tratta
    - una tavola indica un magnete ma non c’è nessun segnale
    - tavola per balise
    - quale tavola indica che la balisa controlla la velocità
  en:
    - sign marking a train protection magnet
    - marker for a speed check balise
    - a board marks a track magnet with no signal nearby
    - balise marker board
    - which board marks a magnet supervising a crossing without control light
pct-2:2.6.2:
  fr:
    - où commence et finit la boucle d’impulsion
    - panneaux qui délimitent la boucle de commande en ligne ferroviaire
    - où commence et finit la boucle qui capte mon impulsion
    - panneau récepteur d’impulsion train
  de:
    - Merktafel Impulsempfänger Eisenbahn
    - wo beginnt und endet die Empfängerschlaufe
    - Gleisschlaufe für Impulsempfänger
    - wo fängt die Schlaufe für meinen Impuls an
  it:
    - inizio e fine della spira del ricevitore d’impulsi
    - bobina di binario, ricevitore di impulsi
    - dove inizia la spira del ricevitore d’impulsi
  en:
    - boards marking start and end of an impulse receiver loop
    - where does the impulse receiver loop start and end
pct-2:2.6.3:
  fr:
    - où envoyer la commande d’aiguille ou de feu en tram
    - panneau du récepteur d’impulsion de tramway
    - flèche sur l’indicateur du récepteur
    - en tram, à quel endroit j’appuie pour commander l’aiguille ou le feu
    - panneau du récepteur tram avec flèche
  de:
    - wo muss ich im Tram Weiche oder Ampel anfordern
    - Merktafel Impulsempfänger Strassenbahn
    - Richtungspfeil bei der Empfängertafel
    - wo muss ich im Tram drücken, um Weiche oder Ampel anzufordern
    - Tram Empfänger Tafel mit Pfeil
  it:
    - dove si trova il ricevitore per comandare lo scambio del tram
    - tavola del ricevitore d’impulsi tranviario
    - in tram dove premo per comandare lo scambio
  en:
    - tram sign showing the point control receiver
    - where a tram triggers the signal request
    - where does my tram trigger the points or lights
pct-2:2.6.4:
  fr:
    - panneau avec l’abréviation de la gare
    - comment repérer la limite de manœuvre vers la pleine voie
    - pancarte avec des initiales au dos du signal d’entrée
    - où commence une gare sans signal d’entrée
    - le panneau de début de gare est-il toujours posé
    - je vois un panneau avec le sigle de la gare, c’est sa limite
    - jusqu’où je peux tirer en manœuvre sans sortir en ligne
    - pas de signal d’entrée ici, où commence la gare
    - panneau fin de gare
    - le panneau de fin de gare peut-il se trouver à droite
    - sans signal d’entrée, début et fin de gare sont-ils affichés ensemble
  de:
    - Tafel mit Bahnhofkürzel
    - Bahnhofanfangtafel und Bahnhofendetafel
    - wo ist die Rangiergrenze zur Strecke angeschrieben
    - Abkürzung des Bahnhofs hinten am Einfahrsignal
    - Bahnhofgrenze ohne Einfahrsignal erkennen
    - da steht eine Tafel mit dem Bahnhofkürzel, ist das die Grenze
    - wie weit darf ich beim Rangieren Richtung Strecke ausziehen
    - Bahnhofanfangtafel Bahnhofendetafel
    - steht die Bahnhofanfangtafel im System N immer, im System L nicht
    - darf die Bahnhofendetafel rechts vom Gleis hängen
  it:
    - tavola con la sigla della stazione
    - indicatore di fine stazione, limite di manovra
    - vedo una tavola con la sigla della stazione
    - fin dove posso manovrare senza uscire in linea
    - dove comincia una stazione che non ha segnale d’entrata
  en:
    - board with the station abbreviation
    - station limit sign for shunting
    - a board shows the station’s abbreviation, is that its boundary
    - limit of shunt board
    - how do I see where the station ends and open line begins
pct-2:2.6.5:
  fr:
    - panneau avec un grand et un petit nombre
    - indicateur de pente ou de rampe en pour mille
    - pancarte annonçant un palier
    - dès quelle variation la déclivité est-elle affichée
    - un panneau avec un grand et un petit nombre, ça monte de combien
    - comment je sais sur quelle longueur ça descend
    - panneau de pente pour mille
    - dès quel changement de déclivité pose-t-on un indicateur
    - que donne le petit chiffre sur le panneau de montée ou descente
  de:
    - Neigungszeiger lesen
    - Schild mit grosser und kleiner Zahl
    - Tafel für Steigung, Gefälle oder Horizontale
    - ab wie viel Promille Änderung steht eine Neigungstafel
    - auf der Tafel steht eine grosse und eine kleine Zahl, wie steil
    - wie lange geht es noch bergab laut Tafel
    - Neigungszeiger Promille
    - welche Zahl nennt die Länge der ebenen Strecke oder Rampe
    - stehen Neigungszeiger auf Doppelspur nur auf einer Seite
  it:
    - indicatore di pendenza, salita o discesa
    - cartello con numero grande e numero piccolo
    - tavola con un numero grande e uno piccolo, quanto sale
    - indicatore di pendenza
    - per quanti metri continua la discesa secondo il cartello
  en:
    - gradient post
    - sign with per mille figure and length
    - sign with a big and a small number, how steep is it
    - how long is the climb or level stretch shown on the post
pct-2:2.6.6:
  fr:
    - comment lire mon point kilométrique sur les plaques
    - deux nombres superposés sur le poteau caténaire
    - borne hectométrique
    - plaque avec kilomètres et mètres
    - on me demande mon kilomètre, je lis comment la plaque
    - deux nombres l’un sur l’autre au bord de la voie, c’est ma position
    - borne PK hectomètre
    - le chiffre du bas sur la plaquette, c’est des hectomètres ou des mètres
  de:
    - Kilometertafel ablesen
    - zwei Zahlen übereinander am Fahrleitungsmast
    - Hektometertafel Bedeutung
    - bei welchem Streckenkilometer stehe ich, Metertafel
    - der Fdl will meinen Kilometer, wie lese ich das Täfelchen
    - Kilometertafel Hektometer obere und untere Zahl
    - sind unten auf dem Schild Hektometer oder Meter angeschrieben
  it:
    - come leggere le tavole chilometriche
    - cippo ettometrico con due numeri
    - mi chiedono il chilometro, come leggo la targa
    - tavola ettometrica
    - il numero sotto sulla targhetta indica ettometri o metri
  en:
    - reading kilometre posts
    - small plate with two stacked numbers on the mast
    - how do I read my location off the kilometre post
    - hectometre plate
    - is the lower figure on the location plate metres or hectometres
pct-2:2.6.7:
  fr:
    - panneau qui indique le canal radio
    - pancarte indiquant le moyen de communication mobile
    - où changer de réseau ou de fréquence en ligne
    - indicateur de canal de communication
    - un panneau m’indique un canal, je change ma radio ici
    - à partir d’où je bascule sur l’autre réseau radio
    - panneau canal radio
  de:
    - Tafel für den Funkkanal, Bedeutung
    - Schild nennt das mobile Kommunikationsmittel
    - ab wo muss ich den Funk umschalten
    - Tafel mit Kanalnummer
    - Kommunikationskanal-Tafel
    - auf der Tafel steht ein Funkkanal, muss ich hier umschalten
    - Kanaltafel Funk
  it:
    - tavola del canale radio
    - cartello che dice di cambiare rete radio
    - tavola del canale di comunicazione
    - una tavola indica un canale, cambio la radio qui
    - da che punto devo usare il mezzo di comunicazione indicato sul cartello
  en:
    - radio channel change board
    - lineside sign saying which mobile network to use
    - a sign shows a radio channel, do I switch here
    - from which point must I retune the cab radio
pct-2:2.6.8:
  fr:
    - où est le téléphone de voie le plus proche
    - panneau signalant un téléphone
    - lanterne qui marque un téléphone dans le tunnel
    - flèche vers le poste téléphonique
    - je suis à pied dans le tunnel, où est le téléphone
    - pas de réseau, de quel côté marcher pour trouver un poste fixe
    - flèche téléphone de voie
    - mon natel ne capte pas, comment sont indiqués les téléphones fixes
  de:
    - wo ist das nächste Streckentelefon
    - Tafel für ein Telefon
    - Laterne beim Tunneltelefon
    - Pfeil zeigt zum Telefonstandort
    - ich stehe im Tunnel, wo finde ich das nächste Telefon
    - Pfeil zum Streckentelefon
    - kein Handyempfang, wie sind die festen Apparate markiert
  it:
    - dove trovo il telefono più vicino in galleria
    - cartello del telefono di linea
    - contrassegno del posto telefonico
    - sono in galleria, dove trovo il telefono più vicino
    - il cellulare non prende, le frecce portano a un telefono fisso
  en:
    - nearest lineside telephone sign
    - arrows pointing to a phone in the tunnel
    - which way do I walk to the nearest lineside phone
    - no mobile coverage, how are fixed telephones marked
pct-2:2.6.9:
  fr:
    - panneau qui montre où l’on peut se tenir entre les voies
    - indicateur de zone intermédiaire de sécurité
    - pancarte autorisant à rester entre le mur et la voie
    - quel panneau me dit que je peux rester entre ces deux voies
    - la pancarte permet de bosser entre le mur et la voie
    - indicateur de zone intermédiaire
    - le panneau n’autorise-t-il à travailler qu’entre les deux voies du milieu
  de:
    - Merktafel Sicherheits-Zwischenraum
    - Schild zeigt, wo man zwischen Gleisen stehen darf
    - Tafel für Aufenthalt zwischen Mauer und Gleis
    - welche Tafel zeigt, dass ich zwischen den Gleisen stehen darf
    - Kennzeichnung Sicherheits-Zwischenraum
    - erlaubt die Tafel den Aufenthalt nur zwischen den mittleren Gleisen
  it:
    - tavola dello spazio intermedio di sicurezza
    - quale tavola dice che posso stare tra i binari
    - il cartello permette di sostare solo tra ostacolo fisso e binario
  en:
    - sign showing a safe space between tracks
    - which sign says I may stand between the tracks
    - does the board allow working only between the two middle tracks
pct-2:2.6.10:
  fr:
    - plaque numérotée au passage à niveau
    - comment savoir si un PN est surveillé ou à sécurité intrinsèque
    - kilomètre inscrit près des barrières
    - identifier un passage à niveau sur place
    - il y a un numéro affiché au passage à niveau, c’est quoi
    - comment je vois sur place si le PN est surveillé ou à sécurité intrinsèque
  de:
    - Nummerntafel am Bahnübergang
    - woran erkenne ich überwachte oder eigensichere Anlage
    - Kilometerzahl bei der Schranke angeschrieben
    - Kennzeichnung Bahnübergangsanlage
    - am Bahnübergang hängt ein Schild mit einer Zahl
    - woran sehe ich, ob der Übergang überwacht oder eigensicher ist
  it:
    - targa con numero al passaggio a livello
    - riconoscere un impianto sorvegliato o a sicurezza intrinseca
    - contrassegno dell’impianto di passaggio a livello
    - cos’è il numero esposto al passaggio a livello
    - come distinguo dalla targa un passaggio a livello sorvegliato
  en:
    - level crossing identification plate
    - is this crossing monitored or fail-safe
    - how can I tell a monitored crossing from a fail-safe one
    - what is the kilometre figure displayed at the barriers
pct-2:2.6.11:
  fr:
    - même marque sur chaque mât près de plusieurs passages à niveau
    - zone d’imbrication de PN
    - feu de contrôle éteint en zone imbriquée, quels passages sont concernés
    - tous les PN suivants sont-ils à considérer en dérangement
    - chaque poteau porte la même marque et les passages à niveau s’enchaînent
    - feu de contrôle éteint en zone imbriquée, je traite tous les PN suivants
    - zone d’imbrication
    - la balise me freine en zone d’imbrication, comment franchir les PN suivants
    - signal principal pour PN dérangé en zone imbriquée, lesquels sont touchés
  de:
    - gleiche Markierung an jedem Mast bei mehreren Bahnübergängen
    - Bereich mit verschachtelten Bahnübergangsanlagen
    - Kontrolllicht dunkel in der Verschachtelung, welche Übergänge betroffen
    - gelten alle folgenden Barrieren als gestört
    - Zone mit Verschachtelung
    - an jedem Mast dieselbe Markierung, mehrere Bahnübergänge kurz hintereinander
    - Kontrolllicht dunkel bei verschachtelten Übergängen, gelten alle als gestört
    - Zugbeeinflussung spricht in der Verschachtelung an, wie befahre ich die nächsten Übergänge
    - Hauptsignal meldet gestörte Anlage in verschachtelter Zone, welche sind gemeint
  it:
    - zona con passaggi a livello concatenati
    - contrassegno su ogni palo tra più passaggi a livello
    - zona con concatenamento
    - passaggi a livello concatenati, valgono tutti come guasti
    - marca su ogni palo tra i passaggi a livello
    - luce di controllo spenta nella zona concatenata, come supero i successivi
  en:
    - overlapping level crossings zone marking
    - do all following crossings count as faulty
    - overlapping crossings and the light is out, are they all faulty
    - nested crossing zone marking
    - train protection tripped in a nested crossing zone, which crossings are affected
pct-2:2.6.12:
  fr:
    - panneau de début de voie de raccordement
    - où commence l’embranchement privé de l’usine
    - limite entre le réseau et la voie industrielle
    - comment je vois que j’entre sur la voie privée de l’usine
    - panneau début et fin d’embranchement
  de:
    - Merktafel Anschlussgleis
    - wo beginnt das private Industriegleis
    - Schild an der Grenze zwischen Bahninfrastruktur und Werkgleis
    - woran sehe ich, dass hier das Firmengleis beginnt
    - Tafel Anschlussgleis Grenze
  it:
    - tavola d’inizio e fine del binario di raccordo
    - dove comincia il raccordo privato
    - come vedo dove inizia il raccordo della ditta
    - quale cartello segna il confine tra rete ferroviaria e binario industriale
  en:
    - private siding boundary sign
    - where the industrial track begins
    - where does the private siding begin
    - which board shows I am leaving the factory siding for the network
pct-2:2.6.13:
  fr:
    - panneau de limite entre deux réseaux de tram
    - où change le gestionnaire d’infrastructure en tramway
    - mon tram passe sur le réseau d’une autre compagnie, quel panneau
  de:
    - Infrastrukturgrenze beim Tram
    - Schild beim Übergang ins Netz eines anderen Trambetriebs
    - Tafel, wo mein Tram aufs Netz eines anderen Betreibers wechselt
  it:
    - confine d’infrastruttura tra reti tranviarie
    - limite dell’infrastruttura, tram
    - cartello dove il tram passa a un altro gestore
  en:
    - boundary sign between two tram networks
    - sign where my tram enters another operator’s network
pct-2:2.7.1:
  fr:
    - un agent fait des moulinets avec le bras
    - on me fait des ronds avec une lanterne blanche
    - geste pour dépasser le point d’arrêt habituel
    - assentiment de manœuvre donné en balançant le bras
    - un agent fait des moulinets avec le bras, il veut quoi
    - sur le quai quelqu’un tourne une lampe blanche en rond
    - on me fait signe de tirer plus loin que l’arrêt habituel
    - balancement du bras
    - puis-je donner l’assentiment de manœuvre en tournant un drapeau roulé
  de:
    - jemand kreist mit dem Arm
    - Winken mit weisser Laterne oder gerollter Flagge
    - Handzeichen zum Vorziehen über den üblichen Halteort
    - Zustimmung zur Rangierbewegung durch Heranwinken
    - einer kreist mit dem Arm, was will er von mir
    - auf dem Perron dreht jemand eine weisse Lampe im Kreis
    - Winken, über den Halteort vorziehen
    - darf ich die Rangierzustimmung mit einem gut sichtbaren Gegenstand winken
  it:
    - qualcuno ruota il braccio in cerchio
    - gesto per avanzare oltre il punto di fermata abituale
    - cenno dato dal personale
    - un agente fa girare il braccio in tondo, cosa vuole
    - lanterna bianca mossa in cerchio
    - posso dare il consenso alla manovra ruotando la bandiera arrotolata
  en:
    - person swinging an arm in circles
    - waved on past the usual stopping point
    - someone is circling his arm at me, what does he want
    - a white lamp is being swung in circles, may my shunt go
pct-2:2.7.2:
  fr:
    - un agent tend le bras sans bouger sur le quai
    - geste pour s’arrêter à sa hauteur
    - signe de la main
    - lampe blanche tenue à bout de bras, immobile
    - un agent tient son bras tendu sans bouger, je m’arrête vers lui
    - comment montrer au mécano de stopper à ma hauteur
    - de nuit, comment indiquer au train l’endroit précis où s’immobiliser
  de:
    - jemand streckt auf dem Perron den Arm waagrecht aus
    - Handzeichen, bei dieser Person anhalten
    - weisse Lampe ruhig seitlich hinausgehalten
    - Halteort mit ausgestrecktem Arm anzeigen
    - Handsignal, Halt bei der signalgebenden Person
    - jemand streckt den Arm ruhig quer zum Gleis aus
    - wie zeige ich dem Lokführer, dass er bei mir halten soll
    - Handzeichen Halteort
    - wie markiere ich nachts mit der Lampe die gewünschte Haltestelle der Lok
  it:
    - agente con il braccio teso fermo
    - cenno della mano per fermarsi alla sua altezza
    - segnale a mano per la fermata
    - un agente tiene il braccio teso fermo, mi fermo da lui
    - di notte uno tiene una lampada bianca immobile a braccio teso
  en:
    - person holding one arm straight out
    - hand sign to stop level with him
    - a man holds his arm out still, do I stop beside him
    - a steady white lamp is held out sideways at night
pct-2:2.8.1:
  fr:
    - panneau annonçant que le train va rouler dans la rue
    - début de la zone pour chemins de fer routiers
    - jusqu’où valent les règles de la zone routière
    - signal final du tronçon sur chaussée, dernier véhicule
    - mon train va rouler dans la rue, quel panneau marque le début
    - je quitte la chaussée, les règles routières valent jusqu’à la queue
    - panneau zone chemin de fer routier
  de:
    - Tafel, ab der die Bahn auf der Strasse fährt
    - Vorsignal und Anfangssignal Strassenbahnbereich
    - wie lange gelten die Regeln des Strassenbahnbereichs
    - Endsignal nach der Ortsdurchfahrt im Strassenraum
    - mein Zug fährt gleich auf der Strasse, welche Tafel zeigt das an
    - wann bin ich aus dem Strassenbahnbereich ganz draussen
    - Anfangssignal Strassenbahnbereich
  it:
    - inizio e fine della zona tranviaria su strada
    - tavola dove il treno entra nella carreggiata
    - segnali per zona tranvie
    - il mio treno entra sulla strada, quale tavola lo indica
    - fine della zona tranviaria
    - le regole della circolazione su strada valgono finché passa l’ultimo veicolo
  en:
    - street running zone boards
    - where on-road rules end for my train
    - which board tells me street running begins
    - end of street running zone
    - must my last vehicle clear the street zone end board
pct-2:2.8.2:
  fr:
    - feux du tram au carrefour
    - barre lumineuse ou rangée de points au feu du tramway
    - le feu du tram indique la direction à gauche ou à droite
    - point qui clignote, feux du carrefour hors service
    - jaune clignotant au carrefour, le tram peut-il passer
    - indication d’annonce ou de changement de phase pour tram ou bus
    - au carrefour mon feu de tram est une barre lumineuse, je la lis comment
    - le feu pour le tram ne fait que clignoter, je passe
    - les feux du carrefour sont en panne pour mon train routier
    - flèche ou numéro de ligne sur le feu du tram
    - faut-il une marche prudente quand la régulation du trafic est hors service
  de:
    - Tramampel an der Kreuzung
    - Leuchtbalken oder Punktreihe am Strassenbahnsignal
    - Tramampel zeigt Richtung links oder rechts
    - Punkt blinkt, Lichtsignalanlage ausser Betrieb
    - Ampel blinkt gelb, darf das Tram fahren
    - Zusatzanzeige Anmeldung, Linie oder Phasenwechsel
    - Strassenbahnsignal der Verkehrsregelungsanlage
    - an der Kreuzung zeigt meine Tramampel einen Leuchtbalken
    - am Strassenbahnsignal blinkt nur ein Punkt, darf ich fahren
    - Ampel ausser Betrieb, gelb blinkend fürs Tram
    - muss ich vorsichtig fahren, wenn die Verkehrsregelungsanlage ausgefallen ist
  it:
    - semaforo del tram con barra luminosa
    - impianto semaforico fuori servizio, punto lampeggiante
    - segnali per tranvie, impianto di regolazione del traffico
    - all’incrocio il semaforo del tram mostra una barra
    - il semaforo del tram lampeggia soltanto
    - semafori stradali fuori uso, il mio treno prosegue con prudenza
  en:
    - lit bar tram lights at a road junction
    - tram signal flashing, traffic lights out of service
    - my tram light at the junction shows a bar
    - tram traffic light just blinking
    - road traffic lights have failed, how does my train cross the junction
pct-2:2.9:
  fr:
    - panneau de passage du régime train au régime tram
    - où commence l’exploitation ferroviaire en venant de la ville
    - limite tram-train
    - à quel panneau je passe des règles du train à celles du tram
  de:
    - Tafel Wechsel von Eisenbahn- zu Strassenbahnbetrieb
    - ab wo fahre ich wieder als Eisenbahn statt als Tram
    - Systemgrenze Tram Bahn
    - Grenze zwischen Bahnbetrieb und Trambetrieb
    - ab welcher Tafel fahre ich als Tram statt als Eisenbahn
    - Grenze Trambetrieb Bahnbetrieb
  it:
    - confine tra esercizio ferroviario e tranviario
    - da dove circolo come tram
    - limite tra esercizio ferroviario e di tram
    - da quale tavola passo da treno a tram
  en:
    - sign where railway operation becomes tramway
    - tram-train changeover board
    - which sign switches me from railway to tram rules
pct-2:3.1:
  fr:
    - qui définit les signaux fixes de manœuvre pour le tram
    - les signaux de manœuvre ferroviaires valent-ils au dépôt des tramways
    - qui définit les signaux de manœuvre pour les trams
  de:
    - wer legt ortsfeste Rangiersignale beim Tram fest
    - gelten Eisenbahn-Rangiersignale im Tramdepot
    - wer legt beim Tram die festen Rangiersignale fest
  it:
    - segnali fissi di manovra nell’esercizio tranviario
    - chi definisce i segnali di manovra per i tram
  en:
    - who defines fixed shunting signals for trams
pct-2:3.1.1:
  fr:
    - rôle des signaux de manœuvre
    - comment est désigné un signal de manœuvre, lettre et numéro
    - à quoi sert un signal de manœuvre et comment il est numéroté
    - les signaux de manœuvre servent-ils aussi à protéger les trains
  de:
    - Zweck der Rangiersignale
    - Bezeichnung eines Rangiersignals mit Buchstabe und Zahl
    - wozu dienen Rangiersignale und wie sind sie angeschrieben
    - schützen Rangiersignale auch Züge vor Rangierfahrten
  it:
    - funzione e denominazione dei segnali di manovra
    - a cosa servono i segnali di manovra
    - come leggo lettera e numero sulla targa del segnale di manovra
  en:
    - what shunting signals are for and how they are named
    - what are shunting signals for and how are they named
    - do shunt signals keep shunting moves away from trains
pct-2:3.1.2:
  fr:
    - feu blanc au dos d’un signal de manœuvre
    - plaque fléchée sur un signal de manœuvre à droite
    - un même signal peut-il montrer arrêt de manœuvre, évacuation et barrage
    - à quelle voie s’adresse ce signal de manœuvre
    - je vois un feu blanc derrière le signal de manœuvre, il est ouvert
    - le signal de manœuvre est à droite avec une flèche, pour quelle voie
    - un même signal peut montrer arrêt de manœuvre et évacuation
    - que m’apprend le feu arrière allumé d’un signal d’évacuation
    - un signal de manœuvre peut-il combiner des lampes et un panneau
  de:
    - weisses Rücklicht hinten am Rangiersignal
    - Pfeiltafel am rechts aufgestellten Rangiersignal
    - Rangierhalt, Räumung und Sperrsignal am selben Signal
    - für welches Gleis gilt das Rangiersignal
    - Rechtsaufstellung und Rückseite der Rangiersignale
    - hinten am Rangiersignal brennt ein weisses Licht, ist es offen
    - Rangiersignal rechts mit Pfeiltafel, für welches Gleis
    - verrät mir die Rückseite, ob das Räumungssignal Rangieren erlaubt
    - kann ein Rangiersignal aus Licht und Tafel kombiniert sein
  it:
    - luce bianca sul retro del segnale di manovra
    - freccia sul segnale di manovra posato a destra
    - luce posteriore del segnale di manovra
    - vedo una luce bianca dietro il segnale di manovra
    - lo stesso segnale può mostrare fermata di manovra, sgombero e sbarramento
  en:
    - white back light on a shunting signal
    - arrow plate on a right-hand shunt signal
    - white light on the back of the shunt signal, is it off
    - which track does a shunt signal on the right apply to
pct-2:3.1.3:
  fr:
    - images d’un signal de manœuvre
    - signal d’arrêt de manœuvre pour plusieurs voies, où s’arrêter
    - le signal d’évacuation se ferme, dois-je dégager la voie
    - manœuvrer malgré l’interdiction avec l’accord du CC
    - que signifie manœuvre autorisée
    - jusqu’où vaut un signal d’évacuation
    - le signal d’évacuation se ferme pendant que je manœuvre, je dégage
    - un seul signal de manœuvre fermé pour plusieurs voies, je m’arrête où
    - le poste me dit de continuer malgré manœuvre interdite, j’ose
    - signal d’arrêt de manœuvre ouvert, je peux y aller
    - dois-je libérer tout de suite l’itinéraire quand manœuvre interdite s’allume
    - signal de manœuvre commun fermé, faut-il rester avant la limite de garage
  de:
    - Signalbilder am Rangiersignal
    - Rangierhaltsignal für mehrere Gleise, wo anhalten
    - Räumungssignal zeigt Rangieren verboten
    - mit Zustimmung des Fdl trotz Räumungssignal rangieren
    - was heisst Rangieren gestattet
    - Geltungsbereich des Räumungssignals
    - Halt für Rangierbewegung am Rangierhaltsignal
    - das Räumungssignal kommt, während ich rangiere, muss ich sofort weg
    - ein Rangierhaltsignal für mehrere Gleise, wo halte ich
    - der Fdl lässt mich trotz Rangieren verboten weitermachen
    - Rangieren gestattet Bedeutung
    - heisst Rangieren gestattet, dass keine Zugfahrstrasse eingestellt ist
    - muss ich beim gemeinsamen Rangierhaltsignal vor dem Sicherheitszeichen bleiben
  it:
    - segnale di sgombero, manovra vietata
    - segnale di fermata per la manovra su più binari
    - segnale di sgombero, manovra permessa
    - il segnale di sgombero si chiude mentre manovro
    - un segnale di fermata manovra per più binari
    - col consenso del capomovimento posso manovrare nonostante il divieto
    - dove è stabilito il raggio di validità del segnale di sgombero
  en:
    - clearance signal shows shunting prohibited
    - shunt stop signal covering several tracks
    - the clearing signal comes on while I’m shunting, must I get out
    - one shunt stop signal for several tracks
    - can the signaller let me keep shunting despite the prohibition aspect
pct-2:3.2.1:
  fr:
    - que signifie le V sur une locomotive
    - quels feux sur le tracteur de manœuvre la nuit en gare
    - comment reconnaître l’avant d’une loc de manœuvre
    - numéro de service affiché quand plusieurs locs manœuvrent
    - V blanc allumé et deux feux blancs sur la loc
    - c’est quoi le V en haut de la loc de manœuvre
    - je manœuvre de nuit en gare, j’allume quels phares
    - comment savoir où est l’avant du locotracteur
    - de jour, le V du locotracteur doit-il être éclairé
    - que porte l’arrière de la machine de manœuvre la nuit
  de:
    - was bedeutet das V an der Lok
    - Beleuchtung der Rangierlok nachts im Bahnhof
    - wo ist bei der Rangierlok vorne
    - Dienstnummer anschreiben bei mehreren Rangierloks
    - weiss leuchtendes V und zwei weisse Lichter an der Lok
    - Kennzeichnung der Rangierlok
    - was bedeutet das V oben an der Rangierlok
    - ich rangiere nachts im Bahnhof, welche Lichter schalte ich ein
    - Dienstnummer an der Rangierlok
    - muss das V am Traktor tagsüber leuchten
    - welche Lampen brennen nachts hinten an der Rangierlok
  it:
    - lettera V sulla locomotiva di manovra
    - luci della loc di manovra in stazione di notte
    - contrassegno della locomotiva di manovra
    - cos’è la V sulla locomotiva di manovra
    - quali fari accendo per manovrare di notte in stazione
    - più locomotive manovrano insieme, devono esporre il numero di servizio
  en:
    - V sign on a shunting loco
    - lights for a shunter in the station at night
    - what is the V on the shunter for
    - which lights for station shunting at night
    - which end of the shunting engine counts as the front
pct-2:3.2.2:
  fr:
    - quels phares pour une manœuvre en pleine voie
    - faut-il une lanterne sur les wagons poussés en ligne la nuit
    - feu de queue d’un mouvement de manœuvre sur la ligne
    - éclairage avec un lorry ou une échelle roulante
    - feux d’un engin rail-route
    - engin en ligne avec seulement deux feux blancs devant
    - je pars en ligne comme manœuvre, je mets quels feux
    - on refoule des wagons de nuit en pleine voie, quelle lampe devant
    - je tire un lorry et je ne peux pas y accrocher de lanterne
    - éclairage d’un engin rail-route
    - de jour, les wagons d’une manœuvre en ligne portent-ils un signal
    - ma loc n’est pas en tête de la manœuvre en ligne, j’éteins ses phares
    - un camion rail-route peut-il garder son éclairage routier
  de:
    - Beleuchtung bei Rangierbewegung auf die Strecke
    - Lampe am geschobenen Wagen nachts auf der Strecke
    - Schlusslicht der Rangierfahrt weiss oder rot
    - Signale bei Rollwagen oder Rollleiter
    - welches Licht am Zweiwegefahrzeug
    - Fahrzeug auf der Strecke mit nur zwei weissen Lichtern vorne
    - Kennzeichnung bei Rangierbewegungen auf der Strecke
    - ich fahre als Rangierbewegung auf die Strecke, welche Lichter brauche ich
    - wir schieben nachts Wagen auf der Strecke, welche Lampe vorne
    - Zweiwegefahrzeug oder Rollwagen Beleuchtung
    - brauchen Wagen einer Rangierfahrt auf der Strecke tagsüber ein Signal
    - Lok schiebt auf der Strecke als Rangierfahrt, Stirnlampen löschen
    - darf der Zweiwegebagger mit Strassenbeleuchtung fahren
  it:
    - luci per un movimento di manovra in tratta
    - fanali di un veicolo strada-rotaia
    - contrassegno dei movimenti di manovra sulla tratta
    - esco in linea come manovra, che luci metto
    - luci del veicolo strada-rotaia
    - di notte la manovra in tratta ha in coda luce bianca o rossa
    - non posso fissare le lanterne al vagonetto, bastano sul veicolo motore
  en:
    - lights for a shunting move on the open line
    - what lamps on a road-rail vehicle or trolley
    - which lamps do I show shunting out on the open line
    - road-rail vehicle lights
    - do wagons need a tail light on a night shunt between stations
pct-2:3.2.3:
  fr:
    - quels feux sur un tram qui manœuvre
    - éclairage du tramway en manœuvre au dépôt
    - je manœuvre mon tram au dépôt, je change les feux
  de:
    - Beleuchtung des Trams beim Rangieren
    - Strassenbahn manövriert, gleiche Lichter wie im Zugdienst
    - welche Lichter braucht mein Tram beim Rangieren
  it:
    - luci del tram durante la manovra
    - che luci tiene il tram in manovra
  en:
    - tram lights while shunting
    - which lights does a tram show when shunting
pct-2:3.2.4:
  fr:
    - feu rouge accroché à un wagon garé
    - comment signaler une voiture qu’il ne faut pas tamponner
    - accostage interdit
    - protéger des deux côtés un véhicule à ne pas toucher
    - un wagon garé porte un feu rouge, je peux venir taper dedans
    - comment je marque une rame que personne ne doit toucher
    - des ouvriers bossent sur une voiture, quel signal empêche de la bousculer
    - sans signal d’accostage interdit sous la main, que poser à la place
  de:
    - rote Lampe am abgestellten Wagen
    - Fahrzeuge kennzeichnen, an die nicht angefahren werden darf
    - Anfahrverbot am Wagen
    - Wagen nicht berühren, Haltsignal davor und dahinter
    - am abgestellten Wagen hängt ein rotes Licht, darf ich anfahren
    - wie markiere ich Wagen, an die niemand ranfahren darf
    - Anfahrverbot Fahrzeuge
    - kein Anfahrverbotssignal zur Hand, womit decke ich die Wagen ersatzweise
  it:
    - veicoli che è vietato accostare
    - luce rossa su un carro in sosta
    - un carro fermo ha una luce rossa, posso accostare
    - veicoli da non toccare
    - come segnalo dai due lati un vagone da non urtare
  en:
    - not to be moved sign on a wagon
    - red light on stabled vehicles, may I buffer up
    - a parked wagon carries a red lamp, can I buffer up
    - not to be moved sign
    - how do I flag vehicles that nobody may couple onto
pct-2:3.2.5:
  fr:
    - pancarte de préchauffage accrochée aux voitures garées
    - rame branchée au préchauffage, comment la signaler
    - faut-il un panneau de préchauffage sur une navette
    - wagon alimenté par une prise fixe, ligne de train sous tension
    - je branche la rame sur la prise de chauffage, je pose une pancarte
    - un panneau de préchauffage pend à la voiture, il y a du jus
    - faut-il le panneau sur une navette chauffée par sa loc
    - une loc sans personne à bord chauffe la rame, faut-il la signaler
    - une navette avec voitures de renfort est-elle dispensée du panneau de préchauffage
  de:
    - Tafel am vorgeheizten abgestellten Reisezugwagen
    - wann Vorheiztafel anbringen
    - braucht ein Pendelzug eine Vorheiztafel
    - Wagen hängt am Fremdstrom, Zugsammelschiene unter Spannung kennzeichnen
    - ich hänge die Wagen an die Vorheizanlage, braucht es eine Tafel
    - am Wagen hängt die Vorheiztafel, ist Strom drauf
    - Pendelzug vorheizen ohne Tafel
    - unbesetzte Lok heizt die Komposition, muss ich eine Tafel aufhängen
    - gilt die Vorheiztafel auch bei Stromversorgung zu anderen Zwecken
  it:
    - tavola di preriscaldamento
    - carrozze collegate all’impianto fisso, come segnalarle
    - attacco le carrozze al preriscaldamento, metto il cartello
    - cartello di preriscaldamento, c’è tensione
    - il treno spola preriscaldato dalla propria motrice richiede il cartello
  en:
    - preheating board on coaches
    - warning sign for stock on shore supply
    - do I hang a sign when coaches are on shore supply
    - preheating board meaning
    - an unmanned loco is heating the stock, is a warning board needed
pct-2:3.2.6:
  fr:
    - pancarte qui avertit qu’un sabot est sous les roues
    - panneau de mise en garde sabot
    - comment signaler que la rame est calée
    - une pancarte me prévient qu’il y a des cales sous la rame
    - panneau attention sabot
    - je prends une rame avec un écriteau sabot, est-elle encore calée
  de:
    - Warntafel Hemmschuh
    - Schild am Wagen, dass ein Schuh unterlegt ist
    - unterkeilte Fahrzeuge kennzeichnen
    - Hemmschuhwarntafel Bedeutung
    - eine Tafel warnt, dass Hemmschuhe unter dem Zug liegen
    - Hemmschuh Warntafel
    - welches Schild zeigt, dass der Zug mit Schuhen gegen Entlaufen gesichert ist
  it:
    - tavola di avvertimento per scarpa d’arresto
    - cartello che indica carri assicurati con staffe
    - un cartello avvisa che ci sono le scarpe sotto i carri
    - quale tavola ricorda che i vagoni sono calzati contro la fuga
  en:
    - scotch warning board
    - sign that chocks are under the wheels
    - sign warning that chocks are under the wheels
    - which board shows wagons are secured against rolling with skids
pct-2:3.3.1:
  fr:
    - faut-il siffler et faire les gestes quand on manœuvre à la radio
    - avec quoi donner les signaux de manœuvre la nuit
    - sifflet de poche confirmé par le bras
    - manœuvre sans radio, principe des signaux à main
    - je commande la manœuvre à la radio, je siffle quand même
    - en manœuvre le sifflet suffit ou il faut aussi le geste
    - quelle lampe pour faire les signes de manœuvre la nuit
    - je donne les ordres de vive voix, puis-je laisser tomber sifflet et gestes
  de:
    - braucht es Pfeifsignale beim Rangieren mit Funk
    - welche Lampe für Rangierzeichen nachts
    - Mundpfeife mit Armbewegung bestätigen
    - Rangieren ohne Funk, Grundsatz Handsignale
    - Signale des Personals bei Rangierbewegungen
    - reicht beim Rangieren die Mundpfeife oder muss ich auch winken
    - welche Lampe nehme ich nachts für die Rangierzeichen
    - entfallen Pfiff und Winken, wenn ich die Rangierbefehle zurufe
  it:
    - segnali di manovra con fischietto e braccio
    - servono i gesti se si manovra via radio
    - segnali di manovra con lo zufolino
    - in manovra basta il fischietto o serve anche il gesto
    - di notte che lampada uso per i gesti di manovra
  en:
    - are hand signals needed when shunting by radio
    - pocket whistle and lamp for shunting at night
    - is the whistle enough for shunting or must I gesture too
    - do spoken shunting orders replace the whistle and arm signals
pct-2:3.3.2:
  fr:
    - un long coup de sifflet du chef de manœuvre
    - geste pour faire avancer la loc
    - bras levé qui décrit un demi-cercle
    - signal en avant
    - le chef de manœuvre siffle un long coup et lève le bras
    - comment je fais signe au mécano d’avancer
    - geste en avant
    - combien de fois siffler pour faire tirer la manœuvre en avant
  de:
    - ein langer Pfiff vom Rangierleiter
    - Handsignal vorwärts
    - erhobener Arm macht einen Halbkreis
    - wie winke ich die Lok nach vorne
    - der Rangierleiter pfeift einmal lang und macht einen Halbkreis
    - wie zeige ich dem Lokführer vorwärts
    - wie oft pfeife ich, damit die Rangierlok vorzieht
  it:
    - un fischio lungo in manovra
    - gesto per avanti
    - il capomanovra fa un fischio lungo e un semicerchio
    - come ordino al macchinista di muoversi in avanti senza radio
  en:
    - one long whistle from the shunter
    - hand signal for move forward
    - the shunter gives one long whistle and a half circle
    - hand signal go forward
    - how do I wave the loco ahead without a radio
pct-2:3.3.3:
  fr:
    - deux longs coups de sifflet en manœuvre
    - geste pour faire reculer
    - deux demi-cercles avec le bras en l’air
    - signal en arrière, refouler
    - j’entends deux longs coups de sifflet en manœuvre, je recule
    - comment je fais signe au mécano de reculer
    - geste marche arrière
    - comment commander un refoulement au sifflet et au bras
  de:
    - zwei lange Pfiffe beim Rangieren
    - Handsignal rückwärts
    - zwei Halbkreise mit erhobenem Arm
    - wie zeige ich retour fahren
    - ich höre beim Rangieren zwei lange Pfiffe, soll ich zurück
    - wie winke ich die Lok retour
    - wie oft pfeife ich, damit die Lok zurücksetzt
  it:
    - due fischi lunghi in manovra
    - gesto per indietro
    - sento due fischi lunghi in manovra, vado indietro
    - gesto per retrocedere
    - il capomanovra disegna due semicerchi col braccio alzato, cosa vuole
  en:
    - two long whistles while shunting
    - hand signal to set back
    - two long whistles from the shunter, do I set back
    - hand signal reverse
    - the shunter draws two half circles overhead, do I back up
pct-2:3.3.4:
  fr:
    - il lève et rapproche les deux bras en rond
    - geste pour accoster des wagons
    - combien de coups de sifflet pour garer en avant ou en arrière
    - faut-il aussi dire garer à voix haute
    - il ramène ses deux bras en rond au-dessus de lui en sifflant
    - quel geste pour faire venir la loc contre des wagons
    - je dois aussi crier garer en plus du signe
    - deux longs coups et les bras rapprochés deux fois, je recule contre quoi
  de:
    - beide Arme kreisförmig zusammenführen
    - Handsignal Anfahren an Wagen
    - vorwärts oder rückwärts anfahren, wie viele Pfiffe
    - muss der Befehl anfahren zusätzlich gerufen werden
    - er pfeift lang und führt beide Arme im Kreis zusammen
    - welches Zeichen gebe ich, um an stehende Wagen heranzufahren
    - Handsignal anfahren
    - zweimal lang gepfiffen und zweimal die Arme zusammen, was ist befohlen
  it:
    - gesto per accostare ai carri
    - due braccia alzate e riunite in cerchio
    - fischia e avvicina le due braccia in cerchio
    - per accostare all’indietro devo anche dare l’ordine a voce
  en:
    - hand signal to approach standing wagons
    - both arms raised and brought together in a circle
    - he whistles and brings both arms together in a circle
    - hand signal to approach wagons
    - how do I signal backing onto an obstacle, and must I shout too
pct-2:3.3.5:
  fr:
    - le chef de manœuvre balance lentement le bras vers le bas
    - signal de liaison visuelle
    - geste pour montrer au mécanicien qu’on est toujours là
    - quand cesser le balancement de contact visuel
    - le manœuvre balance lentement le bras vers le bas pendant qu’on roule
    - comment je montre au mécano que je suis toujours là
    - liaison visuelle geste
    - faut-il continuer à balancer le bras une fois les distances annoncées
  de:
    - Rangierleiter pendelt langsam mit gesenktem Arm
    - Handsignal Kommen, Sichtverbindung
    - Zeichen, dass der Sichtkontakt zum Lokführer besteht
    - wann hört das langsame Schwenken auf
    - der Rangierer pendelt langsam mit dem Arm nach unten
    - wie zeige ich dem Lokführer, dass ich noch da bin
    - Sichtverbindung Zeichen
    - pendle ich mit dem Arm weiter, wenn die Entfernungsangaben beginnen
  it:
    - segnale di collegamento visivo
    - il capomanovra dondola piano il braccio in basso
    - segnale collegamento a vista
    - il manovratore dondola piano il braccio verso il basso
    - quando smetto di oscillare il braccio per il contatto col macchinista
  en:
    - shunter slowly swinging a lowered arm
    - keep coming hand signal for visual contact
    - the shunter keeps slowly swinging his lowered arm
    - when does the contact swing stop and the distance countdown begin
pct-2:3.3.6:
  fr:
    - un wagon, demi, quatre, deux, un
    - comment annoncer les distances à l’accostage
    - bras levé deux fois à hauteur d’épaule
    - décompte des mètres avant les tampons
    - on approche des wagons, je dis quoi au mécano pour la distance
    - il lève deux fois le bras à l’épaule, il reste combien
    - un wagon, demi, et ensuite
    - décompte avant l’accostage
    - quel geste accompagne chaque distance criée en approchant du butoir
  de:
    - wagenlang, halbe, vier, zwei, einen
    - Entfernungsangaben beim Anfahren
    - Arm zweimal auf Schulterhöhe gehoben
    - wie zähle ich die Meter bis zum Puffer herunter
    - wir kommen den Wagen näher, wie zähle ich die Distanz herunter
    - er hebt den Arm zweimal auf Schulterhöhe, wie weit noch
    - Wagenlang, halbe, Distanzangaben
    - welche Armbewegung gehört zu jeder zugerufenen Distanz vor dem Prellbock
  it:
    - indicazioni di distanza in manovra
    - un carro, mezzo, quattro metri, quale gesto
    - ci avviciniamo ai carri, come indico quanto manca
    - un carro, mezzo, quattro metri
    - alza due volte il braccio all’altezza della spalla, quanti metri restano
  en:
    - counting down distances when buffering up
    - arm raised to shoulder height twice
    - how do I count the driver down to the wagons
    - he raises his arm twice, how far is left
    - which distances do I call out when closing on a buffer stop
pct-2:3.3.7:
  fr:
    - un coup de sifflet bref puis un long
    - geste pour lancer des wagons
    - bras agité vite vers le bas jusqu’à la bonne vitesse
    - wagons des deux côtés de la loc, sens du lancer
    - quel ordre suit le lancer
    - j’entends un coup bref puis un long, je mets la gomme
    - quel geste pour envoyer un wagon tout seul
    - j’ai des wagons des deux côtés, je précise le sens du lancer
    - l’ordre de lancer doit-il aussi être crié au mécanicien
  de:
    - kurzer und dann langer Pfiff
    - Handsignal Abstossen
    - gesenkten Arm schnell schwenken, bis das Tempo stimmt
    - Wagen beidseits der Lok, Stossrichtung angeben
    - welcher Befehl folgt auf Stoss
    - ein kurzer und ein langer Pfiff, soll ich Gas geben
    - wie zeige ich dem Lokführer das Abstossen an
    - Handsignal Stoss
    - muss ich den Stoss zusätzlich zum Pfiff mündlich befehlen
  it:
    - segnale per il lancio dei carri
    - un fischio breve e uno lungo
    - segnale colpo in manovra
    - un fischio breve e uno lungo, devo lanciare
    - gesto per il lancio
    - ho carri davanti e dietro la loc, devo dire la direzione del lancio
  en:
    - hand signal for kicking wagons
    - short then long whistle in the yard
    - short then long whistle, is that kick the wagons
    - fly shunting hand signal
    - the shunter swings his lowered arm fast, do I keep accelerating
pct-2:3.3.8:
  fr:
    - geste pour aller moins vite en manœuvre
    - bras tendu qui bat doucement de haut en bas
    - signal à main ralentir
    - il agite un peu son bras tendu de haut en bas
    - la manœuvre va trop vite, quel geste pour calmer le mécano
    - geste ralentir
    - comment demander de lever le pied pendant un refoulement sans radio
  de:
    - Handsignal langsamer
    - ausgestreckter Arm wippt leicht auf und ab
    - wie zeige ich dem Lokführer, er soll Tempo wegnehmen
    - er wippt leicht mit dem ausgestreckten Arm
    - die Lok kommt zu schnell, wie zeige ich langsamer
    - mit welchem Wink drossle ich die Rangierfahrt, ohne sie zu stoppen
  it:
    - gesto per rallentare la manovra
    - braccio teso mosso leggermente su e giù
    - muove appena il braccio teso su e giù
    - la manovra arriva troppo veloce, che cenno faccio per andare più piano
  en:
    - slow down hand signal
    - outstretched arm moving gently up and down
    - he’s gently flapping his outstretched arm
    - hand signal slow down
    - the shunt is coming in too fast, how do I wave it down
pct-2:3.3.9:
  fr:
    - trois coups de sifflet brefs en manœuvre
    - geste pour stopper la manœuvre
    - lampe rouge secouée de haut en bas
    - arrêter une manœuvre de nuit avec une lampe blanche
    - j’entends trois petits coups de sifflet pendant la manœuvre
    - comment je stoppe la loc sans radio
    - je veux arrêter la manœuvre de nuit et je n’ai qu’une lampe blanche
    - geste stop manœuvre
    - le chef de manœuvre secoue vite son bras tendu, dois-je freiner
  de:
    - drei kurze Pfiffe beim Rangieren
    - Handsignal Anhalten
    - rote Lampe schnell auf und ab bewegt
    - Rangierfahrt nachts mit weissem Licht stoppen
    - drei kurze Pfiffe beim Rangieren, was heisst das
    - wie stoppe ich die Rangierfahrt ohne Funk
    - nachts Rangierhalt geben ohne rote Lampe
    - der Rangierleiter schlägt den gestreckten Arm hastig auf und ab
  it:
    - tre fischi brevi in manovra
    - gesto per fermare la manovra di notte
    - sento tre fischi brevi durante la manovra
    - come fermo la manovra senza radio
    - non ho la lampada rossa, fermo la manovra con quella bianca
  en:
    - three short whistles from the shunter
    - stop hand signal for a shunting move
    - three short whistles while shunting
    - how do I stop the shunt move by hand
    - may I halt a night shunt with a white lamp instead of red
pct-2:3.3.10:
  fr:
    - il fait mine d’applaudir les bras en avant
    - geste pour comprimer les tampons
    - signal appuyer
    - deux coups de sifflet brefs pendant l’attelage
    - il fait comme s’il applaudissait avec les bras devant lui
    - je veux que la loc serre les tampons pour décrocher, quel signe
    - geste appuyer
    - le mécanicien est trop loin pour m’entendre, comment demander d’appuyer
  de:
    - Hände wie beim Klatschen zusammen und auseinander
    - Handsignal Bewegen, Puffer andrücken
    - zwei kurze Pfiffe beim Kuppeln
    - Zeichen zum Aufdrücken fürs Abhängen
    - er tut so, als würde er vor der Brust klatschen
    - die Lok soll zum Abhängen die Puffer zusammendrücken, welches Zeichen
    - Handsignal drücken
    - Lokführer hört mich beim Entkuppeln nicht, wie verlange ich das Andrücken
  it:
    - gesto per premere i respingenti
    - mani che si avvicinano e si allontanano
    - segnale appoggiare
    - fa come se battesse le mani davanti a sé
    - due fischi brevi mentre sgancia i carri, devo premere piano
  en:
    - ease up signal for coupling
    - shunter making a clapping motion
    - he looks like he’s clapping with arms out front
    - ease up signal for uncoupling
    - two short whistles during uncoupling, do I squeeze the buffers
pct-2:3.3.11:
  fr:
    - geste pour avancer juste un petit bout
    - reculer de quelques mètres, quel signal
    - long coup de sifflet et bras baissé agité lentement
    - déplacement sur courte distance, arrêt imminent
    - je veux que la loc bouge juste d’un poil, quel geste
    - il siffle long et remue doucement le bras en bas
    - petit déplacement en manœuvre
    - après le signal de petit déplacement, dois-je m’attendre à stopper aussitôt
  de:
    - Handsignal nur ein kleines Stück vorziehen
    - wenige Meter zurück, welches Zeichen
    - langer Pfiff und gesenkter Arm langsam in Fahrrichtung
    - Bewegung auf kurze Distanz, Halt folgt gleich
    - Vorwärtsfahren oder Rückwärtsfahren über kurze Entfernung
    - die Lok soll nur ein kleines Stück rücken, wie zeige ich das
    - Handsignal kurze Distanz vor oder zurück
    - muss ich nach dem Zeichen für kurzes Rücken sofort mit Halt rechnen
  it:
    - gesto per spostarsi di pochi metri
    - avanti o indietro su breve distanza
    - avanzare o retrocedere su brevi tratti
    - voglio spostare la loc solo di poco, che gesto faccio
    - fischio lungo e braccio basso mosso lentamente, mi fermerà subito
  en:
    - signal to move just a short way
    - inching forward or back by hand signal
    - how do I signal to move just a tiny bit
    - long whistle with a low slow arm, will a stop follow shortly
pct-2:3.3.12:
  fr:
    - j’entends long, court, long
    - assentiment donné à la corne de manœuvre
    - sonnerie d’entente
    - une sonnette peut-elle autoriser la manœuvre
    - j’entends une corne faire long court long, je peux manœuvrer
    - une sonnerie peut me donner le feu vert pour la manœuvre
    - dans quels cas un coup de klaxon codé vaut-il assentiment de manœuvre
  de:
    - Hupton lang kurz lang
    - Zustimmung mit dem Rangierhorn
    - Verständigungswecker läutet
    - darf eine Klingel die Rangierfahrt erlauben
    - Rangierklingel und Rangierhupe
    - es hornt lang kurz lang, darf ich losrangieren
    - Zustimmung mit Klingel oder Rangierhorn
    - genügt bei einfachen Verhältnissen ein Läutesignal als Rangierzustimmung
  it:
    - suono lungo, breve, lungo
    - consenso con corno di manovra o suoneria
    - avvisatore acustico di manovra
    - sento lungo breve lungo dalla tromba di manovra
    - in situazioni semplici un campanello può autorizzare la manovra
  en:
    - long short long on the horn
    - shunting consent given by bell
    - a horn sounds long short long in the yard
    - in simple layouts can a klaxon code authorise my shunt
pct-2:3.4.1:
  fr:
    - borne à haut-parleur sur poteau rayé orange et noir
    - interphone sur support noir et blanc, dois-je appeler
    - lampe blanche qui clignote au-dessus du haut-parleur
    - appel obligatoire au poste d’annonce même si le signal est ouvert
    - il y a un interphone sur un poteau rayé orange, je dois appeler
    - la lampe blanche clignote au-dessus du haut-parleur
    - borne rayée noir et blanc, l’appel est obligatoire
    - le signal après l’interphone est ouvert, je m’annonce quand même
    - puis-je parler au poste par l’interphone sans descendre de cabine
  de:
    - Sprechsäule mit schwarz-orangem Mast
    - schwarz-weiss gestreifte Meldestelle, muss ich anrufen
    - weisse Lampe blinkt über dem Lautsprecher
    - Meldepflicht an der Gegensprechanlage trotz offenem Signal
    - Lokwechselsprechstelle, Lokmeldestelle
    - obligatorischer oder fakultativer Ruf
    - da steht eine schwarz-orange gestreifte Sprechsäule, muss ich mich melden
    - über dem Lautsprecher blinkt ein weisses Licht
    - Meldestelle schwarz-weiss
    - kann ich die Sprechstelle vom Führerstand aus bedienen
  it:
    - citofono su palo a strisce nere e arancioni
    - chiamata obbligatoria o facoltativa al posto d’annuncio
    - citofoni e punti d’annuncio per locomotive
    - c’è un citofono su un palo a strisce arancioni, devo chiamare
    - lampeggia la luce sopra l’altoparlante
    - il segnale dopo il citofono è aperto, devo annunciarmi lo stesso
  en:
    - intercom post with black and orange stripes
    - must I call at the driver’s reporting point
    - intercom on an orange striped post, must I call in
    - white lamp flashing above the loudspeaker
    - is calling optional at a black and white striped intercom post
pct-2:3.4.2:
  fr:
    - rayures jaunes et noires sur un mur ou un pilier
    - attention au profil
    - obstacle zébré tout près de la voie
    - marquage d’un passage étroit dangereux
    - pourquoi ce mur est zébré jaune et noir près de la voie
    - hachures sur le bord de la rampe, attention au profil
  de:
    - gelb-schwarze Streifen an Rampe oder Tor
    - Achtung Profil
    - Warnanstrich an Hindernis nahe am Gleis
    - Engstelle beim Lichtraumprofil markiert
    - Warnzeichen Vorsicht Profil
    - warum ist die Rampe gelb-schwarz gestreift
    - Warnanstrich Hindernis nahe am Profil
    - worauf muss ich bei schwarz-gelb markierten Pfeilern besonders aufpassen
  it:
    - strisce gialle e nere vicino al binario
    - attenzione al profilo
    - segni di pericolo, attenzione profilo
    - perché quel muro è a strisce gialle e nere
    - come sono marcati gli ostacoli a ridosso della sagoma
  en:
    - yellow and black stripes on a structure
    - limited clearance marking
    - why is that pillar striped yellow and black
    - what do wasp stripes on a wall beside the line warn of
pct-2:4.1.1:
  fr:
    - signal fixe sur le quai pour l’essai des freins
    - signal lumineux serrer ou lâcher
    - image fixe pour frein bon
    - quel signal demande de serrer les freins magnétiques
    - le signal d’essai de frein s’allume sur le quai, il me demande quoi
    - comment le signal fixe me dit que les freins sont en ordre
    - signal lumineux pour essayer les patins magnétiques
    - quel signal fixe me demande de desserrer pendant l’essai
  de:
    - festes Signal am Perron für die Bremsprobe
    - Bremsprobesignal bremsen oder lösen
    - ortsfestes Signal Bremse gut
    - Lichtsignal für Probe der Magnetschienenbremse
    - am Perron leuchtet das Bremsprobesignal, was will es von mir
    - Lichtsignal bremsen, lösen, Bremse gut
    - Signal für die Magnetschienenbremse bei der Probe
    - welche ortsfeste Anzeige verlangt bei der Bremsprobe das Lösen
  it:
    - segnali luminosi fissi per la prova dei freni
    - luci sul marciapiede per frenare e sfrenare
    - segnale fisso frenare, allentare, freno buono
    - si accende il segnale della prova freno sul marciapiede
    - quale segnale fisso chiede di provare i freni magnetici
  en:
    - fixed brake test indicator lights
    - platform signal to apply magnetic track brakes
    - the brake test indicator on the platform lights up
    - how does the fixed indicator tell me to release or that brakes are good
pct-2:4.1.2:
  fr:
    - essai des freins sans radio, quels gestes
    - mains jointes au-dessus de la tête et trois coups de sifflet
    - ordre de serrer de nuit avec la lanterne
    - deux coups brefs et bras levé qui balance, desserrer
    - il me montre la paume, dois-je quittancer frein bon
    - feu blanc levé en demi-cercle puis baissé vite
    - le visiteur joint les mains au-dessus de la tête, je freine
    - pas de radio pour l’essai de frein, quels gestes je fais
    - il siffle deux fois et balance le bras en l’air, je lâche
    - il me montre sa paume après l’essai, je dois répondre
    - signe pour serrer les freins de nuit
    - trois coups brefs pendant l’essai de frein, qu’attend le visiteur
    - quand faut-il recourir au sifflet pour l’essai des freins
  de:
    - Bremsprobe ohne Funk mit Handzeichen
    - Hände über dem Kopf zusammen und drei Pfiffe
    - Bremsen anlegen nachts mit der Laterne zeigen
    - zwei kurze Pfiffe und Arm schwenken zum Lösen
    - Handfläche gezeigt, muss ich Bremse gut quittieren
    - weisses Licht im Halbkreis gehoben und rasch gesenkt
    - Signale des Personals für die Bremsprobe
    - der Visiteur hält die Hände über dem Kopf zusammen, soll ich bremsen
    - Bremsprobe ohne Funk, welche Zeichen gebe ich
    - zwei kurze Pfiffe und Armschwenken, lösen
    - er zeigt mir die Handfläche, muss ich Bremse gut erwidern
    - drei kurze Pfiffe während der Bremsprobe, was will der Prüfende
    - wann wird die Bremsprobe mit der Mundpfeife geleitet
  it:
    - gesti per la prova dei freni
    - mani giunte sopra la testa
    - confermare freno buono con la mano
    - il verificatore unisce le mani sopra la testa
    - gesti per la prova freno senza radio
    - due fischi brevi e braccio alzato che oscilla, devo sfrenare
    - di notte come ordino di frenare con la lanterna bianca
  en:
    - brake test hand signals
    - palms joined above the head
    - raised palm for brakes OK
    - the examiner puts his hands together over his head
    - brake test hand signals without radio
    - must the driver return the brakes good hand signal
pct-2:4.2:
  fr:
    - geste pour annoncer prêt
    - l’agent de train lève le bras vers son collègue avant le départ
    - annonce de prêt la nuit avec un feu blanc
    - ma porte est en ordre, comment je le montre à celui qui donne le départ
    - le contrôleur lève le bras vers son collègue avant de partir
    - geste prêt
    - vers qui lever la lampe blanche quand l’embarquement est terminé
  de:
    - Fertigmeldung mit Handzeichen
    - Zugbegleiter hebt vor der Abfahrt den Arm zum Kollegen
    - fertig melden nachts mit weissem Licht
    - Signal Bereitschaft, bereit
    - wie zeige ich dem Zugchef, dass bei mir alles parat ist
    - Fertigmeldung Arm heben
    - wem halte ich nachts die weisse Lampe hoch, wenn alle eingestiegen sind
  it:
    - annuncio di pronto con il braccio alzato
    - come segnalo al capotreno che sono pronti
    - segnale di prontezza
    - come segnalo al capotreno che sono pronto
    - di notte alzo la luce bianca verso chi dà la partenza
  en:
    - ready signal between train crew
    - arm raised towards the dispatcher before departure
    - how do I show the guard I’m ready to go
    - the conductor holds up a white light towards the dispatcher, what is that
pct-2:5.1.1:
  fr:
    - différence entre signal avancé et signal principal
    - un signal avancé peut-il montrer l’arrêt
    - image de base des signaux pour les trains
    - quels systèmes de signaux existent en Suisse
    - un signal avancé peut se mettre au rouge
    - au repos, un principal et un avancé montrent quoi
    - différence entre signal avancé et principal
    - un signal principal peut-il afficher toutes les images possibles
  de:
    - Unterschied Vorsignal und Hauptsignal
    - kann ein Vorsignal Halt zeigen
    - Grundstellung der Zugsignale
    - welche Signalsysteme gibt es für Züge
    - kann ein Vorsignal überhaupt Halt zeigen
    - Grundstellung von Haupt- und Vorsignal
    - kann ein Hauptsignal grundsätzlich jeden Begriff anzeigen
  it:
    - differenza tra segnale avanzato e principale
    - immagine di base dei segnali per i treni
    - un segnale avanzato può mostrare fermata
    - quali sistemi di segnali per i treni esistono in Svizzera
  en:
    - distant versus main signal
    - default aspect of train signals
    - can a distant signal ever show stop
    - which two lineside signalling systems do Swiss trains run under
pct-2:5.1.2:
  fr:
    - c’est quoi le système L
    - signaux où la vitesse se lit à la combinaison des couleurs
    - signal à plusieurs lampes sans chiffre
    - sur les signaux sans chiffre, comment la vitesse est-elle montrée
    - système L, combinaison de feux
  de:
    - was ist Signalsystem L
    - Geschwindigkeit aus Farbkombination ablesen
    - Signale mit mehreren Lampen ohne Ziffer
    - wie zeigen die Signale ohne Ziffer das Tempo an
    - System L Farbkombination
  it:
    - cos’è il sistema L
    - velocità indicata con più luci colorate
    - sistema di segnaletica L
    - come indica la velocità il sistema L
  en:
    - what is system L
    - signals showing speed by colour combinations
    - how do type L signals show speed
pct-2:5.1.3:
  fr:
    - c’est quoi le système N
    - signaux à un seul feu avec un chiffre
    - signalisation numérique de la vitesse
    - le signal n’a qu’un feu et un chiffre, c’est quel système
    - système N, principe
  de:
    - was ist Signalsystem N
    - Signale mit nur einem Lichtpunkt und Ziffer
    - numerische Signalisierung
    - nur ein Licht und eine Ziffer, welches Signalsystem ist das
    - System N Prinzip
  it:
    - cos’è il sistema N
    - segnali con una sola luce e una cifra
    - sistema di segnaletica N
    - una sola luce e una cifra, che sistema è
  en:
    - what is system N
    - signals with one light and a number
    - one light and a digit, which signal system is that
pct-2:5.1.4:
  fr:
    - signal entouré d’un cadre carré réfléchissant
    - plaque blanche avec deux étoiles noires
    - à quoi sert un signal répétiteur
    - le répétiteur compte-t-il comme prochain signal
    - ai-je la distance de freinage depuis le répétiteur
    - quelles images peut montrer un signal avancé L ou N
    - le signal a un cadre carré autour des feux, c’est lequel
    - je vois une plaque blanche avec deux étoiles sous le signal
    - le répétiteur compte comme prochain signal
    - depuis le répétiteur j’ai encore la place de freiner
    - que peut afficher un signal avancé
    - la courbe masque le prochain signal, peut-il être répété avant
    - un avancé peut-il donner une exécution de vitesse
  de:
    - Signal mit viereckigem reflektierendem Rahmen
    - Tafel mit zwei schwarzen Sternen
    - wozu dient ein Wiederholungssignal
    - zählt der Wiederholer als nächstes Signal
    - reicht der Bremsweg ab dem Wiederholungssignal
    - welche Begriffe kann ein Vorsignal zeigen
    - das Signal hat einen viereckigen Rahmen, was ist das für eins
    - am Signal hängt eine Tafel mit zwei Sternen
    - welche Bilder kann ein Vorsignal zeigen
    - warum steht vor der unübersichtlichen Kurve ein zusätzliches Signal
    - kann ein Vorsignal auch eine Geschwindigkeitsausführung zeigen
  it:
    - segnale con cornice quadrata
    - segnale ripetitore con due stelle
    - quali immagini mostra un segnale avanzato
    - segnale di ripetizione
    - il segnale ha una cornice quadrata, che segnale è
    - due stelle nere sul segnale ripetitore
    - dal ripetitore ho ancora tutta la distanza di frenatura
    - il ripetitore conta come prossimo segnale
  en:
    - signal with a square reflective frame
    - plate with two black stars
    - does a repeater count as the next signal
    - the signal has a square frame, what kind is it
    - two black stars on a repeater
    - is there full braking distance left from a repeater signal
pct-2:5.1.5:
  fr:
    - signal aux lampes cerclées de blanc
    - plaque blanche avec un point noir au milieu
    - comment reconnaître un signal principal L
    - petit signal à deux lampes posé sur un nain
    - signal principal mini, où et jusqu’à quelle vitesse
    - quelles images peut donner un signal principal
    - rouge de secours décalé sur le côté
    - signal aux lampes alignées sur une seule colonne
    - le signal a un rond blanc autour des lampes, c’est un principal
    - c’est quoi la plaque blanche avec un point noir au milieu
    - au triage je vois un tout petit signal à deux lampes sur le nain
    - comment je reconnais un principal du système L
    - vitesse maximale là où il y a des signaux mini
    - quelles images un signal principal mini peut-il présenter
    - le signal mini du dépôt vaut-il pour plusieurs voies
    - un principal N peut-il indiquer lui-même voie occupée
  de:
    - weisser Ring um die Signallampen
    - weisse Tafel mit schwarzem Punkt
    - woran erkenne ich ein Hauptsignal System L
    - kleines Signal mit zwei Lampen auf dem Zwerg
    - Mini-Hauptsignal, wo und bis zu welchem Tempo
    - mögliche Signalbilder am Hauptsignal
    - Notrot seitlich versetzt
    - Signal mit allen Lampen in einer senkrechten Reihe
    - das Signal hat einen weissen Ring, ist das ein Hauptsignal
    - was heisst die weisse Tafel mit dem schwarzen Punkt
    - über dem Zwerg sitzt ein kleines Signal mit zwei Lampen
    - welche Bilder kann ein Hauptsignal zeigen
    - welche Begriffe kann das Minihauptsignal im Güterbahnhof zeigen
    - gilt ein Minihauptsignal nur für ein einziges Gleis
    - kann das Hauptsignal N selbst ein besetztes Gleis anzeigen
  it:
    - segnale con cerchio bianco attorno alle luci
    - mini segnale principale vicino al suolo
    - tavola bianca con punto nero
    - minisegnale principale
    - il segnale ha un cerchio bianco attorno alle luci
    - piccolo segnale a due lampade sopra il nano
    - in quali impianti e fino a che velocità si usano i minisegnali
    - come riconosco un principale L dalla fila verticale di lampade
  en:
    - signal with a white ring around the lamps
    - mini main signal above a dwarf
    - white plate with a black dot
    - white ring round the lamps, is it a main signal
    - mini main signal in the yard
    - which aspects can a mini main signal in a depot show
pct-2:5.1.6:
  fr:
    - signal avancé éteint sous un signal principal rouge, est-ce normal
    - deux signaux sur le même mât, à quoi se rapporte l’avancé
    - avancé noir avec itinéraire court
    - signal avancé et principal L au même endroit
    - deux signaux sur le même mât, l’avancé parle de quel signal
    - l’avancé sous le principal rouge est éteint, c’est normal
    - pourquoi l’avancé reste-t-il sombre quand le principal donne l’image 6
  de:
    - Vorsignal dunkel unter rotem Hauptsignal, ist das normal
    - zwei Signale am gleichen Mast, wofür gilt das Vorsignal
    - Vorsignal bleibt bei kurzer Fahrt aus
    - Haupt- und Vorsignal am selben Standort
    - zwei Signale am gleichen Mast, worauf bezieht sich das Vorsignal
    - das Vorsignal unter dem roten Hauptsignal ist dunkel, normal
    - darf das Vorsignal Warnung zeigen, während das Hauptsignal daneben rot ist
  it:
    - avanzato spento sotto il principale rosso
    - due segnali sullo stesso palo
    - l’avanzato sotto il principale rosso è spento, è normale
    - l’avanzato sullo stesso palo si riferisce al principale successivo
  en:
    - distant unlit below a red main signal
    - main and distant on the same post
    - the distant on the same post as a red is dark, normal
    - which main signal does a distant sharing the post refer to
pct-2:5.1.7:
  fr:
    - que veut dire l’astérisque dans le nom d’un signal
    - lettre et numéro sur la plaque du signal principal
    - comment s’appelle le signal devant moi
    - deux ou trois étoiles après la lettre
    - on me demande le nom du signal, je lis quoi sur la plaque
    - une lettre suivie d’une étoile sur le mât, ça désigne quoi
    - lettre et numéro d’un signal
    - comment distinguer un répétiteur d’un avancé d’après son nom
  de:
    - Stern hinter dem Signalnamen
    - Buchstabe und Gleisnummer am Hauptsignal
    - wie heisst das Signal vor mir
    - Signalbezeichnung mit zwei oder drei Sternchen
    - Kennzeichnung der Hauptsignale und Vorsignale
    - der Fdl fragt nach dem Signalnamen, wie lese ich das Schild
    - Buchstabe mit Sternchen am Signal
    - wie viele Sterne trägt der Name eines Wiederholungssignals
  it:
    - asterisco nel nome del segnale
    - come sono denominati i segnali principali
    - contrassegno dei segnali
    - lettera con asterisco sulla targa del segnale
    - il capomovimento chiede il nome del segnale, cosa leggo sulla targa
  en:
    - asterisk in a signal’s name
    - how main signals are lettered
    - what do the letter and asterisks on a signal plate mean
    - the signaller asks which signal I am at, how is it identified
pct-2:5.2.1:
  fr:
    - une baisse de vitesse est-elle toujours annoncée au signal précédent
    - le signal donne plus vite que ce qui était annoncé
    - principe d’enchaînement des images
    - exécution de vitesse inférieure sans annonce
    - un signal peut m’imposer de ralentir sans que le précédent prévienne
    - le signal me donne plus vite que ce qui était annoncé, normal
    - enchaînement des vitesses aux signaux
    - une hausse de vitesse doit-elle être préannoncée au signal d’avant
  de:
    - muss eine tiefere Geschwindigkeit vorsignalisiert sein
    - Signal zeigt mehr als angekündigt
    - Grundsatz der Signalfolge
    - Ausführung ohne vorherige Ankündigung möglich
    - Beziehung der Zugsignale zueinander
    - darf ein Signal ein tieferes Tempo verlangen ohne Vorankündigung
    - das Signal erlaubt mehr als angekündigt, stimmt das
    - braucht eine höhere Geschwindigkeit am Signal eine Vorankündigung
  it:
    - una riduzione di velocità è sempre preannunciata
    - principio di successione dei segnali
    - relazione fra i segnali per treni
    - un segnale può impormi meno velocità senza preavviso
    - il segnale concede più velocità di quella annunciata, è regolare
  en:
    - is a lower speed always announced first
    - signal sequence principle
    - can a signal demand a lower speed without prior warning
    - the signal allows more than was announced, is that right
pct-2:5.2.2:
  fr:
    - le signal est à l’orange
    - que faire à l’avertissement
    - préavertissement, à quel signal dois-je m’arrêter
    - distance de freinage trop courte, arrêt au deuxième signal
    - je viens de passer un avancé à l’orange, je fais quoi
    - l’avancé est fermé, je dois pouvoir m’arrêter où
    - j’ai un préavertissement, le rouge est dans combien de signaux
    - je commence à freiner dès que je vois l’avertissement
    - différence avertissement préavertissement
    - quelle image montre le signal qui suit un préavertissement
    - pourquoi freiner déjà deux signaux avant le rouge
  de:
    - Signal zeigt orange
    - Vorsignal zeigt Warnung
    - Vorwarnung, bei welchem Signal muss ich halten
    - Halt erst am übernächsten Signal
    - ich bin gerade an einem orangen Vorsignal vorbei, was jetzt
    - das Vorsignal ist zu, bis wo muss ich stehen können
    - Vorwarnung, beim wievielten Signal kommt Halt
    - Warnung Bedeutung
    - was zeigt das nächste Signal nach einer Vorwarnung
    - warum muss ich schon zwei Signale vor dem Rot bremsen
  it:
    - il segnale mostra arancione
    - cosa significa avvertimento
    - preavvertimento, fermata al secondo segnale
    - ho appena passato un avanzato arancione, cosa faccio
    - preavvertimento, dove devo fermarmi
    - con l’avvertimento devo frenare per fermarmi al prossimo segnale
  en:
    - signal showing orange
    - caution aspect
    - preliminary warning, stop at the second signal
    - I just passed an amber distant, where must I stop
    - preliminary caution meaning
    - why must I start braking two signals before the red
pct-2:5.2.3:
  fr:
    - feu rouge au signal principal
    - signal fermé, signification
    - un rouge est-il toujours précédé d’un avertissement
    - quelle image vient avant l’arrêt
    - j’ai un rouge devant moi, je m’arrête où
    - le principal est fermé, qu’est-ce que j’aurais dû voir avant
    - je peux tomber sur un rouge sans avoir eu d’avertissement
    - signal à l’arrêt signification
    - un itinéraire court ou un simple panneau peut-il précéder le rouge
  de:
    - rotes Licht am Hauptsignal
    - Signalbild Halt
    - kommt vor Rot immer Warnung
    - geschlossenes Signal ohne vorherige Warnung, Ausnahme
    - vor mir ist rot, wo muss ich stehen
    - kann ein Halt kommen, ohne dass vorher Warnung war
    - Hauptsignal geschlossen Bedeutung
    - kann kurze Fahrt oder bloss eine Tafel dem Halt vorausgehen
  it:
    - luce rossa al segnale principale
    - il rosso è sempre preceduto dall’avvertimento
    - ho il rosso davanti, dove mi fermo
    - cosa precede un segnale chiuso
    - posso trovare un rosso preceduto solo da una tavola
  en:
    - red aspect meaning
    - what comes before a signal at danger
    - I have a red ahead, where do I stop
    - what comes before a stop aspect
    - can a red come without a caution aspect before it
pct-2:5.2.4:
  fr:
    - le signal avancé annonce que le suivant est ouvert
    - annonce de voie libre
    - image 1 étoile
    - l’avancé est ouvert en grand, je peux garder ma vitesse au suivant
    - l’avancé m’annonce que c’est libre, ça vaut dès où
    - avec l’annonce de voie libre, la vitesse du RADN vaut dès où
  de:
    - Vorsignal kündigt offenes Hauptsignal an
    - Ankündigung freie Fahrt
    - Fahrbegriff 1 Stern
    - das Vorsignal ist ganz offen, wie schnell ab dem nächsten Signal
    - ab wo gilt nach angekündigter freier Fahrt die Streckentabelle
  it:
    - annuncio di via libera
    - avviso di via libera
    - l’avanzato annuncia via libera, a quanto vado dal prossimo
    - cosa significa l’immagine 1 con asterisco all’avanzato
  en:
    - expect clear aspect
    - the distant shows clear, how fast from the next signal
    - what does aspect 1 star on the distant promise
pct-2:5.2.5:
  fr:
    - le signal est au vert
    - à quelle vitesse rouler avec voie libre
    - image 1 au signal principal
    - signal vert sans chiffre
    - j’ai le vert sans restriction, je monte à combien
    - le principal est grand ouvert, où je trouve ma vitesse
    - image 1 voie libre
    - avec voie libre, puis-je rouler au maximum du tableau des parcours
  de:
    - Signal zeigt grün
    - wie schnell bei freier Fahrt
    - Fahrbegriff 1
    - Hauptsignal grün ohne Ziffer
    - ich habe grün ohne Einschränkung, wie schnell darf ich
    - Fahrbegriff 1 freie Fahrt
    - darf ich bei freier Fahrt das volle Tempo der Streckentabelle fahren
  it:
    - il segnale è verde
    - che velocità con via libera
    - ho il verde pieno, a quanto posso andare
    - immagine 1 via libera
    - con via libera vale la velocità massima della tabella di tratta
  en:
    - signal showing green
    - how fast on a clear aspect
    - I have a plain green, how fast can I go
    - clear aspect meaning
    - does a clear aspect allow the full route table speed
pct-2:5.2.6:
  fr:
    - un feu et un chiffre annonçant une vitesse
    - annonce de vitesse 40, 60 ou 90, dès où la respecter
    - image 2, 3 ou 5 étoile
    - vitesses annoncées plus basses en voie étroite
    - l’avancé m’annonce 60, je dois y être à quel endroit
    - on m’annonce un 8 pour le prochain signal, ça fait combien
    - j’ai l’image 2 étoile mais mon livret dit moins
    - image 3 ou 5 à l’avancé, quelle vitesse
    - vitesse annoncée sur voie étroite
    - par combien multiplier le nombre de l’annonce de vitesse
    - avec 60 annoncé, le tableau des parcours peut-il permettre davantage
  de:
    - Lichtpunkt mit Ziffer kündigt Tempo an
    - Geschwindigkeitsankündigung 40, 60 oder 90, ab wo gilt sie
    - Fahrbegriff 2, 3 oder 5 Stern
    - angekündigtes Tempo auf Schmalspur tiefer
    - Geschwindigkeits-Ankündigung
    - das Vorsignal kündigt 60 an, ab wo muss ich so langsam sein
    - mir wird eine 8 angekündigt, wie viel km/h sind das
    - Fahrbegriff 2, 3 oder 5 am Vorsignal
    - Geschwindigkeitsankündigung Bedeutung
    - 40 angekündigt, aber die Streckentabelle nennt weniger, was gilt
    - kann die Streckentabelle bei angekündigten 60 mehr zulassen
  it:
    - luce con una cifra che annuncia la velocità
    - annuncio di velocità, da dove vale
    - avviso di velocità
    - l’avanzato mi annuncia 60, da dove vale
    - annuncio di velocità con cifra
    - mi annunciano 40 ma la tabella indica meno, quale rispetto
  en:
    - light with a number announcing a speed
    - where an announced speed starts to apply
    - the distant announces 60, where must I be down to it
    - speed announcement digit
    - does the announced speed start at the next signal or its points
pct-2:5.2.7:
  fr:
    - un feu et un chiffre, vitesse valable dès ce signal
    - exécution de vitesse, dès le signal ou dès l’aiguille
    - combien de km/h avec l’image 2, 3 ou 5
    - le tableau des parcours donne une autre vitesse que l’image 3
    - j’entre en dévié avec l’image 2, je roule à combien
    - le principal m’ouvre avec un 6, c’est quelle vitesse dès maintenant
    - image 3 mais mon tableau des parcours donne plus, je prends quoi
    - le 40 vaut dès le signal ou dès l’aiguille
    - image 5 vitesse
    - image 2 alors que le RADN indique 30, laquelle l’emporte
    - les réseaux métriques peuvent-ils abaisser les vitesses d’exécution
  de:
    - Lichtpunkt mit Ziffer, Tempo gilt ab diesem Signal
    - Geschwindigkeitsausführung ab Signal oder ab Weiche
    - wie viel km/h bei Fahrbegriff 2, 3 oder 5
    - Streckentabelle nennt anderes Tempo als Fahrbegriff 3
    - Geschwindigkeits-Ausführung
    - ich fahre mit Fahrbegriff 2 ablenkend ein, wie schnell
    - das Hauptsignal geht mit einer 6 auf, welches Tempo gilt
    - gilt der Vierziger ab Signal oder ab Weiche
    - Geschwindigkeitsausführung Fahrbegriff 3 oder 5
    - Fahrbegriff 2, aber im RADN steht 30, was geht vor
    - dürfen Schmalspurbahnen tiefere Ausführungsgeschwindigkeiten vorschreiben
  it:
    - che velocità con l’immagine 2, 3 o 5
    - esecuzione di velocità, luce con cifra
    - entro in deviata con immagine 2, a quanto vado
    - il principale si apre con un 6
    - la velocità segnalata vale dal segnale o dallo scambio
  en:
    - what speed for aspect 2, 3 or 5
    - light with a number, speed applies from this signal
    - the main signal clears with a 6, what speed now
    - how fast on aspect 2, 3 or 5
    - aspect 3 but the route table allows more, which do I follow
pct-2:5.2.8:
  fr:
    - quelle vitesse sur itinéraire court
    - image 6
    - le prochain signal est fermé et tout proche
    - on me donne l’image 6, le rouge est tout près
    - j’entre sur un parcours raccourci, je roule à combien
    - qu’est-ce qui m’attend au bout d’un itinéraire court
    - itinéraire court vitesse
    - un itinéraire court peut-il finir à un barrage ou au heurtoir
    - sur itinéraire court, le tableau des parcours peut-il imposer moins
  de:
    - wie schnell bei kurzer Fahrt
    - Fahrbegriff 6
    - nächstes Haltsignal folgt in verkürztem Abstand
    - ich bekomme kurze Fahrt, kommt das Rot gleich danach
    - wie schnell bei Fahrbegriff 6
    - was steht am Ende einer verkürzten Einfahrt
    - kann die kurze Fahrt am Sperrsignal oder Prellbock enden
    - gilt bei kurzer Fahrt ein tieferer Wert der Streckentabelle
  it:
    - velocità con corsa breve, itinerario corto
    - mi danno itinerario corto, il rosso è vicino
    - velocità con immagine 6
    - la corsa breve può terminare a un paraurti con luce rossa
  en:
    - speed on a short route aspect
    - I get a short route aspect, is the red close
    - aspect 6 speed
    - can a short route end at a buffer stop or blocking signal
pct-2:5.3.1:
  fr:
    - signal de voie occupée allumé
    - comment le signal m’indique qu’il y a déjà des wagons sur ma voie
    - quelle image accompagne voie occupée
    - le signal me dit qu’il y a déjà une rame sur ma voie
    - j’entre pour m’accoupler, quel signal s’allume en plus
    - voie occupée allumé et l’avancé est noir, normal
    - signal voie occupée
    - dois-je compter avec un obstacle derrière le signal de voie occupée
    - que montre le signal précédent avant une entrée sur voie occupée
  de:
    - Besetztsignal leuchtet
    - wie zeigt das Signal, dass schon Fahrzeuge im Gleis stehen
    - welcher Fahrbegriff gehört zum besetzten Gleis
    - das Signal sagt mir, dass schon ein Zug im Gleis steht
    - ich fahre zum Vereinigen ein, welches Zusatzsignal leuchtet
    - Besetztsignal Bedeutung
    - muss ich hinter dem Besetztsignal mit einem Hindernis rechnen
    - warum ist das Vorsignal beim leuchtenden Besetztsignal dunkel
  it:
    - segnale di binario occupato acceso
    - il segnale dice che c’è già un treno sul mio binario
    - segnale di binario occupato
    - quale immagine mostra il principale insieme a binario occupato
  en:
    - occupied track indicator
    - the signal says another train is already in my platform
    - which aspect goes with the occupied platform indication
pct-2:5.3.2:
  fr:
    - signal pour gare sans passage sous-voies
    - signal complémentaire d’entrées simultanées
    - signal lumineux pour entrer côté bâtiment voyageurs
    - quelle image avec le signal de quais sans accès dénivelé
    - quel signal me prévient que la gare n’a pas de sous-voie
    - le feu pour entrées simultanées est allumé, ça veut dire quoi
    - j’entre côté bâtiment où les gens traversent à niveau, quel signal
    - l’avancé est-il éteint quand le signal de gare sans accès dénivelé brille
  de:
    - Signal für Bahnhof ohne schienenfreie Zugänge
    - Zusatzsignal gleichzeitige Einfahrten
    - Anzeige Einfahrt ins Gleis beim Aufnahmegebäude
    - Zusatzlicht, wenn Reisende ohne Unterführung übers Gleis gehen
    - welches Signal zeigt die Einfahrt in einen Bahnhof ohne Unterführung
    - Zusatzsignal gleichzeitige Einfahrten, nicht schienenfreier Zugang
    - welcher Fahrbegriff gehört zum Signal für nicht schienenfreie Perronzugänge
  it:
    - segnale per stazione senza sottopassaggio
    - segnale di entrate simultanee
    - segnale per entrate contemporanee, sottopassaggi o sovrapassaggi
    - quale segnale avvisa che la stazione è senza sottopasso
    - quale segnale indica l’entrata sul binario più vicino al fabbricato
  en:
    - signal for a station with no subway to platforms
    - simultaneous entry indicator
    - which signal warns of a station with no underpass
    - which indicator says I am entering the track nearest the station building
pct-2:5.3.3:
  fr:
    - numéro lumineux sur le signal principal L
    - direction affichée au signal principal
    - indicateur de direction
    - comment savoir vers quelle voie ou quel faisceau je vais
    - un numéro s’allume à côté du principal, c’est ma voie
    - comment je vois au signal vers quelle ligne on m’envoie
    - indicateur de direction système L
    - l’affichage de direction se rapporte-t-il au signal du même mât
  de:
    - Gleisnummernsignal lesen
    - Richtungsanzeige am Hauptsignal L
    - Richtungssignal Bedeutung
    - woran sehe ich, aus oder in welches Gleis die Fahrstrasse führt
    - am Hauptsignal leuchtet eine Gleisnummer, was sagt sie mir
    - wie sehe ich am Signal, in welche Richtung es geht
    - Richtungssignal System L
    - zeigt mir das Richtungssignal, in welche Gleisgruppe ich komme
  it:
    - indicatore del numero di binario
    - indicatore di direzione sul segnale
    - si accende un numero di binario sul segnale
    - indicatore di direzione
    - come capisco dal segnale verso quale linea o fascio mi mandano
  en:
    - lit track number on the signal
    - route indicator on the signal
    - a track number lights up on the signal
    - route indicator meaning
    - how do I see from the signal which line I am routed to
pct-2:5.3.4:
  fr:
    - flèche allumée sur un signal de groupe
    - signal de sortie commun avec une flèche, pour quelle voie
    - flèche indicatrice, de quelle voie part l’itinéraire
    - une flèche s’allume sur le signal commun, c’est moi qui pars
    - un signal de sortie pour plusieurs voies, la flèche montre quoi
  de:
    - Hinweispfeil am Gruppensignal
    - gemeinsames Ausfahrsignal mit Leuchtpfeil, wer ist gemeint
    - Pfeil zeigt, aus welchem Gleis die Ausfahrt steht
    - am gemeinsamen Ausfahrsignal leuchtet ein Pfeil, bin ich gemeint
    - Hinweispfeil Gruppensignal
  it:
    - freccia sul segnale di gruppo
    - per quale binario vale la freccia del segnale d’uscita
    - freccia d’indicazione per segnale di gruppo
    - si accende una freccia sul segnale di gruppo, tocca a me
    - due treni aspettano alla stessa uscita, la freccia dice chi parte
  en:
    - arrow on a group signal
    - shared exit signal, which track the arrow means
    - an arrow lights on the shared exit signal, is it for me
    - two trains wait at one starter, does the arrow say who goes
pct-2:5.3.5:
  fr:
    - signal annonciateur de voie libre
    - petit signal lumineux qui confirme que la sortie est ouverte pour ma voie
    - un petit signal sur ma voie me dit que la sortie est ouverte
    - l’annonciateur s’allume, le principal est ouvert pour moi
    - annonciateur de voie libre
    - je ne vois pas la sortie, quel signal confirme son ouverture pour ma voie
  de:
    - Fahrtstellungsmelder Bedeutung
    - kleine Anzeige bestätigt offenes Hauptsignal für mein Gleis
    - ein Melder an meinem Gleis leuchtet, ist die Ausfahrt für mich offen
    - ich sehe das Ausfahrsignal nicht, welcher Melder zeigt seine Fahrtstellung
  it:
    - annunciatore di via libera
    - indicatore che conferma il segnale principale aperto
    - avvisatore della posizione di via libera
    - si accende l’annunciatore, il principale è aperto per me
    - non vedo l’uscita, quale luce conferma che è aperta dal mio binario
  en:
    - proceed indicator for my track
    - indicator showing the main signal is off
    - the off indicator on my track is lit, what does it mean
    - I cannot see the starter, what confirms it has cleared for my road
pct-2:5.3.6:
  fr:
    - où m’arrêter quand le signal de groupe est fermé
    - panneau Im suivi d’un chiffre
    - comment savoir si le signal de groupe ouvert est pour moi
    - annonciateur allumé au panneau d’arrêt du signal de groupe, puis-je partir
    - plaque d’image de voie libre au point d’arrêt habituel
    - la sortie commune est fermée, je m’arrête où sur ma voie
    - il est écrit Im 2 sur le panneau devant moi
    - le signal de groupe s’ouvre, comment je sais que je peux partir
    - la sortie commune montre autre chose que ma plaque Im
    - l’indicateur d’arrêt du signal de groupe précède-t-il la limite de garage
    - image identique à la plaque Im, est-ce mon assentiment pour circuler
  de:
    - wo halten bei geschlossenem Gruppensignal
    - Halttafel beim Gruppensignal
    - Tafel mit dem Fahrbegriff für mein Gleis
    - gilt das offene Gruppensignal für mein Gleis, Fahrbegriffstafel
    - Fahrtstellungsmelder an der Halteorttafel leuchtet, darf ich ausfahren
    - Gruppensignal-Halttafel mit Fahrbegrifftafel
    - das Gruppensignal ist zu, wo halte ich in meinem Gleis
    - auf der Tafel vor mir steht ein Fahrbegriff, wann darf ich los
    - Halteorttafel Gruppensignal Fahrbegriffstafel
    - steht die Gruppensignal-Halttafel vor dem Sicherheitszeichen oder der Isolierung
    - Gruppensignal zeigt denselben Begriff wie meine Tafel, ist das die Zustimmung
  it:
    - dove fermarsi con il segnale di gruppo chiuso
    - tavola con l’immagine di via libera del mio binario
    - tavola di fermata per segnale di gruppo
    - tavola indicatrice d’immagine
    - il segnale di gruppo è chiuso, dove mi fermo
    - sulla tavola c’è scritto Im 2
    - il segnale di gruppo mostra l’immagine della mia tavola, posso partire
  en:
    - stop marker for a group signal
    - board with Im and a number
    - the group signal is red, where do I stop on my track
    - board says Im 2
    - the group signal matches my aspect board, is that authority to leave
pct-2:5.3.7:
  fr:
    - signal de cul-de-sac
    - lanterne sur l’aiguille qui mène à une impasse
    - où le train doit-il s’arrêter avant la voie en cul-de-sac
    - la lanterne montre que l’aiguille mène au butoir, mon train s’arrête où
    - signal de cul-de-sac sur une aiguille
  de:
    - Stumpengleissignal Bedeutung
    - Laterne an der Weiche ins Sackgleis
    - wo muss der Zug vor dem Stumpen anhalten
    - die Laterne zeigt, dass die Weiche in den Stumpen führt, wo halten
  it:
    - segnale di binario tronco
    - lanterna sullo scambio che porta al tronchino
    - la lanterna indica che lo scambio porta al tronchino
    - il treno deve arrestarsi prima dello scambio verso il binario morto
  en:
    - dead-end track signal
    - lantern on points leading to a stub
    - the lantern shows the points lead to a dead end
    - must my train stop short of points set for the stub track
pct-2:5.4.1:
  fr:
    - panneau à la place du signal avancé d’entrée
    - gare sans avancé, dois-je m’attendre à l’entrée fermée
    - pancarte seule avant l’entrée, faut-il freiner
    - j’ai juste un panneau à la place de l’avancé d’entrée, je freine
    - cette gare n’a pas d’avancé, je m’attends à quoi à l’entrée
    - le panneau d’absence d’avancé est-il à distance de freinage de l’entrée
  de:
    - Tafel statt Einfahrvorsignal
    - kein Vorsignal vor dem Bahnhof, mit Halt rechnen
    - Merktafel fehlendes Einfahrvorsignal
    - Merktafel fehlendes Vorsignal zum Einfahrsignal
    - statt dem Einfahrvorsignal steht nur eine Tafel, muss ich bremsen
    - steht die Ersatztafel fürs Vorsignal auf Bremsweg zum Einfahrsignal
  it:
    - tavola al posto del segnale avanzato d’entrata
    - stazione senza avanzato, aspettarsi l’entrata chiusa
    - segnale d’entrata privo di segnale avanzato
    - al posto dell’avanzato d’entrata c’è solo una tavola
    - dalla tavola di avanzato mancante quanto spazio ho per frenare
  en:
    - board in place of a distant signal
    - no distant before the home signal
    - only a board instead of the home distant, should I brake
    - after the no-distant board must I expect the home at danger
pct-2:5.4.2:
  fr:
    - panneau avec un grand S
    - pancarte annonçant une gare sans signal d’entrée
    - à quelle distance de la première aiguille est le panneau S
    - je vois un panneau S avant la gare, ça annonce quoi
    - pas de signal d’entrée, comment je sais que la première aiguille approche
  de:
    - S-Tafel Bedeutung
    - Schild mit grossem S vor dem Bahnhof
    - Ankündigung Station ohne Einfahrsignal
    - Merktafel S, fehlendes Einfahrsignal
    - vor dem Bahnhof steht eine S-Tafel, was kündigt sie an
    - Tafel für Bahnhof ohne Einfahrsignal
    - wie weit ist es von der S-Tafel bis zur ersten Weiche
  it:
    - tavola con la lettera S
    - stazione senza segnale d’entrata, come è annunciata
    - tavola d’orientamento S, segnale d’entrata mancante
    - vedo una tavola S prima della stazione
    - quanto dista la tavola S dal primo scambio
  en:
    - board with a big S
    - sign for a station without a home signal
    - what is the S board before a station
    - how far is the S board from the first points
pct-2:5.5.1:
  fr:
    - panneau avec un H en pleine voie
    - pancarte qui annonce une halte
    - à quelle distance du quai se trouve le H
    - je passe un panneau H, il me reste combien jusqu’au quai
    - quel repère pour commencer à freiner avant une halte
    - la distance du panneau H se compte-t-elle jusqu’au milieu de la halte
  de:
    - H-Tafel auf der Strecke
    - Schild kündigt Haltestelle an
    - wie weit vor der Haltestelle steht das H
    - Merktafel H
    - ich fahre an einem H vorbei, wie weit noch bis zum Perron
    - Haltestellentafel Bremsweg
    - reicht der Bremsweg ab der H-Tafel bis zur Haltestellenmitte
  it:
    - tavola con la lettera H in tratta
    - cartello che annuncia una fermata
    - tavola d’orientamento H
    - passo una tavola H, quanto manca alla fermata
    - quale cartello mi dice dove iniziare a frenare per la fermata
  en:
    - H board on the open line
    - sign warning of a halt ahead
    - I pass an H board, how far to the halt
    - which sign marks the braking point for a wayside stop
pct-2:5.5.2:
  fr:
    - lampes allumées sur le quai d’une halte
    - signal d’arrêt sur demande
    - un voyageur a pressé le bouton, dois-je m’arrêter
    - signal d’arrêt facultatif à une seule lampe
    - quelqu’un a appuyé sur le bouton à la halte, le feu est allumé
    - comment je sais qu’un voyageur veut monter à l’arrêt sur demande
    - signal arrêt sur demande
    - quels trains doivent desservir la halte quand le signal facultatif brille
  de:
    - Signallampen am Perron der Haltestelle
    - Signal Halt auf Verlangen
    - Fahrgast hat den Knopf gedrückt, muss ich halten
    - Bedarfshaltsignal mit nur einer Lampe
    - Signal für Bedarfshalt
    - jemand hat an der Haltestelle gedrückt, die Lampe leuchtet
    - Halt auf Verlangen Signal, muss ich halten
    - welche Züge müssen laut Fahrordnung beim leuchtenden Bedarfshaltsignal stoppen
  it:
    - segnale di fermata a richiesta
    - luci sul marciapiede della fermata
    - segnale per fermata facoltativa
    - la luce della fermata a richiesta è accesa, mi fermo
    - un viaggiatore ha premuto il pulsante, quali treni devono fermarsi
  en:
    - request stop signal
    - signal lamps on the halt platform
    - the request stop light is on, must I call there
    - a passenger pressed the request button, which trains have to call
pct-2:5.5.3:
  fr:
    - panneau près de l’avancé d’entrée pour le seuil de vitesse
    - la vitesse d’entrée ne vaut que dès la première aiguille
    - seuil de vitesse d’entrée système L
    - quel panneau dit que la vitesse d’entrée ne compte qu’à la première aiguille
    - panneau de seuil vers l’avancé d’entrée système L
  de:
    - Merktafel Einfahrgeschwindigkeitsschwelle
    - Einfahrtempo gilt erst ab der ersten Weiche
    - Zusatzschild am Einfahrvorsignal System L
    - Merktafel für Geschwindigkeitsschwelle, Signalsystem L
    - welche Tafel sagt, dass das Einfahrtempo erst ab der ersten Weiche gilt
    - Geschwindigkeitsschwelle Tafel System L
  it:
    - soglia di velocità al primo scambio
    - tavola presso l’avanzato d’entrata del sistema L
    - tavola della soglia di velocità al primo scambio
    - quale cartello sposta l’inizio della velocità d’entrata al primo scambio
  en:
    - speed threshold at the first points board
    - plate at the system L entry distant
    - board saying entry speed starts at the first points
    - which board lets me delay entry speed until the first turnout
pct-2:5.5.4:
  fr:
    - panneau qui dit que le prochain signal est celui d’entrée
    - préannonce du signal d’entrée N
    - répétiteur après le panneau de préannonce
    - en système N, comment je sais que le prochain signal est l’entrée
    - panneau de préannonce suivi d’un répétiteur
  de:
    - Tafel kündigt Einfahrsignal System N an
    - woran merke ich, dass als Nächstes das Einfahrsignal kommt
    - Wiederholungssignal nach der Ankündetafel
    - Voranzeige Einfahrsignal N
    - woran merke ich im System N, dass als Nächstes die Einfahrt kommt
    - Ankündetafel Einfahrsignal
  it:
    - preannuncio del segnale d’entrata del sistema N
    - tavola che indica che segue l’entrata
    - preavviso di un segnale d’entrata N
    - come so che il prossimo segnale N è quello d’entrata
    - dopo la tavola di preannuncio c’è un ripetitore, qual è l’entrata
  en:
    - board saying the next signal is the home signal
    - system N entry pre-announcement
    - how do I know the next N signal is the home
    - a repeater follows the pre-announcement board, which signal is the home
pct-2:5.5.5:
  fr:
    - panneau à partir duquel je reprends la vitesse de ligne
    - seuil de vitesse de pleine voie en système N
    - pancarte après la sortie qui permet d’accélérer
    - je sors de gare en système N, quel panneau me laisse reprendre la vitesse
    - panneau vitesse de ligne après la sortie
  de:
    - ab welcher Tafel gilt die Streckengeschwindigkeit
    - Geschwindigkeitsschwelle System N
    - Schild nach der Ausfahrt zum Beschleunigen
    - Merktafel für Streckengeschwindigkeit
    - ab welcher Tafel darf ich nach der Ausfahrt Streckentempo fahren
    - Tafel Streckengeschwindigkeit System N
  it:
    - tavola da cui vale la velocità di tratta
    - soglia di velocità nel sistema N
    - tavola d’orientamento per velocità di tratta
    - da quale tavola riprendo la velocità di linea
  en:
    - resume line speed board
    - system N speed threshold after the exit
    - which board lets me resume line speed after the exit
pct-2:5.5.6:
  fr:
    - pourquoi l’avertissement sonne alors que l’avancé est ouvert
    - panneau juste avant l’avancé annonçant que le Signum réagit
    - contrôle de la marche actif aussi à voie libre
    - ça sonne en cabine à l’avancé alors qu’il est ouvert, il y avait un panneau
    - panneau qui prévient que l’aimant réagit même à voie libre
  de:
    - warum spricht die Zugsicherung bei offenem Vorsignal an
    - Merktafel Ansprechen der Zugbeeinflussung
    - Schild kurz vor dem Vorsignal, Warnung auch bei Fahrt
    - die Zugsicherung spricht am offenen Vorsignal an, davor stand eine Tafel
    - Tafel Ansprechen bei Fahrt
  it:
    - il controllo treni interviene anche con avanzato aperto
    - tavola che annuncia l’intervento del controllo della marcia
    - tavola per l’attivazione del controllo della marcia
    - il controllo treno interviene con avanzato aperto, c’era una tavola
    - perché suona l’avviso in cabina con l’avanzato a via libera
  en:
    - warning sounds although the distant shows proceed
    - board announcing train protection will trigger
    - board warning that train protection triggers even on a proceed aspect
    - which board explains a cab warning at a cleared distant
pct-2:5.5.7:
  fr:
    - où m’arrêter à quai selon la longueur de ma rame
    - petits panneaux 1, 15, 2, 25 le long du quai
    - mon train est entre deux longueurs affichées
    - la loc compte-t-elle dans la longueur des panneaux d’arrêt
    - ancien panneau d’arrêt en nombre d’essieux
    - j’ai 200 mètres de rame, je m’arrête à quel panneau du quai
    - les chiffres 1, 15, 2 le long du quai veulent dire quoi
    - ma longueur tombe entre deux pancartes, je me mets où
    - la loc compte dans la longueur du panneau d’arrêt
    - vieux panneau d’arrêt en essieux
    - à combien de mètres correspond le 05 ou le 35 sur le quai
    - quel panneau fixe l’arrêt de tous les trains de voyageurs
  de:
    - wo am Perron halten mit meiner Zuglänge
    - Täfelchen 1, 15, 2, 25 am Perron
    - Zuglänge liegt zwischen zwei Halteorttafeln
    - zählt die Lok bei der Zuglängentafel mit
    - alte Halteorttafel mit Achsenzahl
    - mein Zug ist 200 Meter lang, bei welcher Tafel halte ich
    - was bedeuten die Zahlen entlang dem Perron
    - meine Länge liegt zwischen zwei Halteorttafeln
    - Zuglängentafel mit Achsenzahl
    - für wie viele Meter steht die 05 oder 35 am Perron
    - welche Tafel gibt den Halteort für alle Reisezüge an
  it:
    - dove fermarsi al marciapiede secondo la lunghezza del treno
    - tavole con numeri lungo il marciapiede
    - tavola per posto di fermata
    - ho 200 metri di treno, a quale tavola mi fermo
    - numeri lungo il marciapiede
    - la lunghezza sulla tavola di fermata comprende anche la locomotiva
    - il mio treno è tra due lunghezze indicate, dove mi arresto
  en:
    - car stop markers by train length
    - numbers 1, 2, 3 along the platform
    - my train is 200 metres, which platform marker do I stop at
    - car stop boards
    - do platform length markers include the loco or count axles
pct-2:5.5.8:
  fr:
    - comment est marqué le point d’arrêt du tram
    - qui fixe les repères d’arrêt aux stations de tramway
    - qui décide comment est marqué l’endroit où mon tram s’arrête
  de:
    - Haltepunktmarkierung beim Tram
    - wer bestimmt die Halteortsignale der Strassenbahn
    - wie ist der Halteort fürs Tram markiert
  it:
    - segnalazione del punto di fermata del tram
    - come è segnato il punto di fermata del tram
  en:
    - tram stopping point markers
    - how is a tram’s stopping point marked
pct-2:5.5.9:
  fr:
    - affichage qui montre à l’avance l’état du feu du tram
    - l’affichage d’état vaut-il comme signal avancé
    - préindication avant un carrefour en tramway
    - en tram, un voyant annonce l’état du prochain feu, je peux m’y fier
  de:
    - Zustandsanzeige für Strassenbahnsignale
    - gilt die Voranzeige der Tramampel als Vorsignal
    - Anzeige, was das nächste Tramsignal voraussichtlich zeigt
    - Statusanzeige für Strassenbahnsignale
    - im Tram kündigt eine Anzeige die nächste Ampel an, ist das ein Vorsignal
  it:
    - indicatore di stato del semaforo del tram
    - il preavviso tranviario vale come segnale avanzato
    - visualizzazione dello stato, segnali per tranvie
    - in tram un indicatore anticipa il semaforo, vale come avanzato
  en:
    - tram signal status display
    - is the tram preview light a distant signal
    - is the tram’s advance light indicator a distant signal
pct-2:5.6:
  fr:
    - peut-on donner le départ quand la sortie est encore fermée
    - condition avant de transmettre le signal de départ
    - autorisation de départ avant l’assentiment
    - je peux donner le départ alors que la sortie est encore fermée
    - faut-il attendre le signal ouvert avant d’envoyer le train
    - l’agent de train peut-il expédier le convoi sans assentiment de sortie
  de:
    - Abfahrerlaubnis bei geschlossenem Ausfahrsignal geben
    - Voraussetzung für das Abfahrsignal
    - erst Zustimmung, dann Abfahrbefehl
    - darf ich abfertigen, wenn die Ausfahrt noch rot ist
    - Abfahrerlaubnis erst nach Zustimmung
    - darf der Zugchef abwinken, bevor die Ausfahrt freigegeben ist
  it:
    - dare la partenza con il segnale d’uscita chiuso
    - condizione per il permesso di partenza
    - posso dare la partenza con l’uscita ancora chiusa
    - il capotreno può licenziare il treno prima del consenso d’uscita
  en:
    - can right away be given before the exit clears
    - precondition for the departure signal
    - can I give right away while the exit is still red
    - may the guard dispatch before the starter has been cleared
pct-2:5.6.1:
  fr:
    - signal fixe d’autorisation de départ
    - lampe qui me donne le départ
    - le signal de départ s’allume sur le quai, c’est quoi
    - feu d’autorisation de départ
  de:
    - ortsfestes Signal Abfahrerlaubnis
    - Abfahrbefehl per Lampe
    - am Perron leuchtet das Abfahrsignal auf
  it:
    - segnale fisso di permesso di partenza
    - si accende il segnale di partenza sul marciapiede
    - quale segnale luminoso trasmette al macchinista l’autorizzazione a partire
  en:
    - fixed right away indicator
    - the right away indicator lights up on the platform
    - which lineside light gives the driver permission to depart
pct-2:5.6.2:
  fr:
    - donner le départ au sifflet à roulette
    - agent qui balance la palette
    - lampe de poche verte agitée sur le quai
    - pas de signal fixe de départ, comment faire partir le train
    - long coup de sifflet et bras levé avec feu blanc ou vert
    - le boîtier de départ est en panne, comment j’envoie le train à la main
    - le chef de train siffle longuement et lève le bras
    - quelqu’un balance une lampe verte sur le quai
    - jusqu’à quand j’agite la palette
    - de quelle couleur doit être la lampe pour expédier un train la nuit
  de:
    - Abfahrerlaubnis mit der Schrillpfeife
    - jemand schwenkt die Kelle, Befehlsstab
    - grüne Taschenlampe auf dem Perron geschwenkt
    - Zug abwinken ohne ortsfestes Abfahrsignal
    - langer Pfiff und erhobener Arm mit weissem oder grünem Licht
    - Abfahrstab oder Handlaterne
    - der Abfahrkasten geht nicht, wie fertige ich von Hand ab
    - jemand schwenkt auf dem Perron die Kelle oder ein grünes Licht
    - Abfahrt mit Trillerpfeife
    - muss ich die Kelle schwenken, bis der Zug anrollt
    - welche Lampenfarbe nehme ich nachts zum Abfertigen
  it:
    - dare la partenza con paletta o fischietto
    - lanterna verde agitata sul marciapiede
    - paletta di comando, fischietto a trillo
    - il capotreno fischia a lungo e alza il braccio
    - partenza con la paletta
    - il segnale fisso di partenza è guasto, come licenzio a mano
  en:
    - dispatch by whistle and raised arm
    - green lamp or baton waved on the platform
    - someone is swinging a green lamp on the platform
    - dispatch by whistle or baton
    - the departure indicator has failed, how is right away given by hand
pct-2:5.7.1:
  fr:
    - combien de phares allumés en tête du train
    - feux de la deuxième loc en unité multiple
    - feu blanc à l’arrière de la locomotive
    - éclairage frontal d’une machine intercalée
    - trois feux blancs à l’avant
    - combien de phares je dois avoir allumés devant
    - ma loc est la deuxième de l’unité multiple, j’éteins tout
    - je peux laisser un feu blanc à l’arrière de la loc
    - feux de tête du train
    - la voiture de commande d’une navette porte-t-elle les mêmes feux qu’une loc
    - en double traction, la seconde machine garde-t-elle ses phares allumés
  de:
    - wie viele Stirnlampen an der Zugspitze
    - Licht zwischen Loks in Vielfachsteuerung
    - weisses Licht hinten an der Lok
    - Spitzensignal der Zwischenlok löschen
    - drei weisse Lichter vorne
    - Kennzeichnung der arbeitenden Triebfahrzeuge
    - wie viele Lampen müssen vorne an meinem Zug brennen
    - meine Lok läuft als zweite in Vielfachsteuerung, Lichter aus
    - Spitzensignal Stirnbeleuchtung
    - gilt für den Pendelzug dieselbe Beleuchtung wie für Triebfahrzeuge
  it:
    - tre luci bianche in testa al treno
    - fanali tra locomotive in comando multiplo
    - contrassegno dei veicoli motore attivi
    - quanti fari devo avere accesi davanti
    - luci tra le loc in comando multiplo
    - la locomotiva non è in testa, devo spegnere i fari anteriori
  en:
    - train headlight code
    - lights between units in multiple
    - how many headlights must be on at the front
    - lights between locos in multiple
    - may the loco show a white light at its rear end
pct-2:5.7.2:
  fr:
    - quel signal de queue pour un train de marchandises
    - plaques rouges et blanches sur le dernier wagon
    - un seul feu rouge à l’arrière suffit-il
    - lanterne de queue clignotante autorisée
    - feux arrière d’un train voyageurs ou d’un tram
    - deux feux rouges sur le dernier véhicule
    - je mets quoi au cul du dernier wagon
    - un seul feu rouge derrière, ça suffit
    - des plaques réfléchissantes vont aussi pour un train de voyageurs
    - lanterne de queue clignotante
    - signal de queue marchandises
    - sur quelles lignes une seule cible de queue est-elle tolérée
    - à quelle hauteur accrocher les signaux de fin de convoi
  de:
    - Zugschlusssignal beim Güterzug
    - rot-weisse Scheiben am letzten Wagen
    - genügt ein einziges Schlusslicht
    - blinkende Schlusslaterne erlaubt
    - Rücklichter bei Reisezug oder Tram
    - zwei rote Lichter am letzten Fahrzeug
    - Kennzeichnung des Zugschlusses
    - was hänge ich hinten an den letzten Wagen
    - reicht ein einzelnes rotes Schlusslicht
    - Schlussscheiben am Güterzug oder Reisezug
    - Zugschlusssignal blinkend
    - auf welchen Strecken reicht eine einzelne Schlussscheibe
    - wo über den Puffern werden die Schlusssignale aufgesteckt
  it:
    - segnale di coda del treno
    - basta una sola luce rossa in coda
    - dischi bianchi e rossi sull’ultimo carro
    - contrassegno della coda del treno
    - cosa metto in coda all’ultimo carro
    - basta una sola luce rossa dietro
    - un treno viaggiatori può avere in coda solo dischi riflettenti
    - su quali linee è ammessa una lanterna di coda lampeggiante
  en:
    - tail lamp requirements
    - red and white reflective plates on the last wagon
    - what do I hang on the last wagon
    - is one tail lamp enough
    - is a flashing tail light allowed on non-interoperable lines
pct-2:5.7.3:
  fr:
    - quel feu sur le wagon de tête d’un train poussé
    - signal de tête en conduite indirecte
    - train refoulé de jour, lampe obligatoire hors tunnel
    - un seul feu blanc en tête d’un train
    - mon train est poussé wagons devant, quelle lampe sur le premier
    - de jour en conduite indirecte, il faut un feu en tête
    - le wagon de tête d’un train refoulé doit-il être éclairé en tunnel
  de:
    - Lampe am vordersten Wagen beim geschobenen Zug
    - Spitzensignal bei indirekter Führung
    - geschobener Zug am Tag ohne Licht, Tunnel
    - nur ein weisses Licht an der Zugspitze
    - Kennzeichnung indirekt geführter Züge
    - mein Zug wird geschoben, welches Licht kommt an den vordersten Wagen
    - Spitzenlicht indirekt geführter Zug am Tag
    - braucht der geschobene Zug im Tunnel auch tagsüber ein Spitzenlicht
  it:
    - luce in testa a un treno spinto
    - segnale di testa con guida indiretta
    - il treno è spinto, che luce metto sul primo carro
    - di giorno fuori galleria il treno spinto può viaggiare senza fanale
  en:
    - head lamp on a propelled train
    - is a front light needed by day when pushing
    - which lamp on the leading wagon of a propelled train
    - must a pushed train carry a white lamp through tunnels in daylight
pct-2:5.7.4:
  fr:
    - feux de la loc de pousse non attelée
    - où mettre le signal de queue avec un renfort non attelé
    - éclairage de la machine de pousse au retour en gare
    - loc de pousse avec trois feux blancs devant et un derrière
    - je pousse un train sans être accroché, j’allume quoi
    - avec une pousse non attelée, qui porte le signal de queue
  de:
    - Beleuchtung der ungekuppelten Schiebelok
    - wo kommt der Zugschluss hin beim Nachschieben
    - Lichter der Schiebelok bei der Rückfahrt
    - Schiebelok mit drei weissen Lichtern vorne und einem hinten
    - Kennzeichnung nicht gekuppelter Schiebelok
    - ich schiebe ungekuppelt nach, welche Lichter zeige ich
    - Zugschluss bei nicht gekuppelter Schiebelok
  it:
    - luci della locomotiva di spinta non agganciata
    - segnale di coda con rinforzo non accoppiato
    - spingo in coda senza essere agganciato, che luci accendo
    - che fanali tiene la loc di spinta quando rientra in stazione
  en:
    - lights on an uncoupled banker
    - where the tail signal goes when banking
    - I’m banking uncoupled, which lights do I show
    - which lamps does the helper engine show returning to the station
pct-2:7:
  fr:
    - les panneaux de caténaire doivent-ils être visibles la nuit
    - visibilité nocturne des signaux de traction électrique
    - les panneaux de caténaire doivent se voir la nuit
  de:
    - müssen Fahrleitungssignale nachts erkennbar sein
    - Sichtbarkeit der Signale für elektrischen Betrieb im Dunkeln
  it:
    - visibilità notturna dei segnali per la trazione elettrica
    - i segnali di trazione elettrica devono vedersi di notte
  en:
    - must electric traction signs be visible at night
pct-2:7.1.1:
  fr:
    - drapeau rouge accroché à une perche sur la caténaire
    - lampe rouge pendue au fil de contact
    - comment est signalée une mise à terre
    - un diesel peut-il passer la perche de mise à terre
    - un drapeau rouge pend à une perche accrochée à la caténaire
    - je suis en diesel, je peux passer sous la perche de terre
    - feu rouge sur la mise à terre, je m’arrête avec le panto levé
    - la perche de terre engage le gabarit, tous les convois doivent-ils stopper
  de:
    - rote Flagge an einer Stange an der Fahrleitung
    - rotes Licht hängt am Fahrdraht
    - Kennzeichnung der Erdungsstange
    - gilt die Erdungsflagge im Profil auch für Dieselloks
    - Kennzeichnung der Erdungsvorrichtung
    - an der Erdungsstange hängt eine rote Fahne, darf ich durch
    - gilt das rote Licht an der Erdung auch für Diesel
    - geerdete Fahrleitung Signal
    - muss ich mit gehobenem Bügel vor dem geerdeten Abschnitt anhalten
  it:
    - bandiera rossa sull’asta di messa a terra
    - luce rossa appesa alla linea di contatto
    - contrassegno dei dispositivi di messa a terra
    - c’è una bandiera rossa sul fioretto di messa a terra
    - con una diesel posso passare sotto l’asta di terra segnalata
  en:
    - red flag on an earthing pole
    - red lamp hanging from the overhead wire
    - a red flag hangs on an earthing pole, can I pass
    - does the earthing flag stop diesels too when it hangs in the gauge
pct-2:7.1.2:
  fr:
    - panneau jaune pour baisser le pantographe
    - signal avancé d’abaissement
    - où baisser le panto au plus tard
    - à quel signal puis-je relever le pantographe
    - signal de suppression d’abaissement
    - panneau baissez panto seul sur une voie de raccordement
    - signal d’abaissement lumineux, mobile ou pivotant
    - signal d’abaissement lumineux sous un triangle blanc
    - on m’annonce de baisser le panto, il doit être en bas où
    - j’ai passé le trou sans fil, quand je peux remonter le panto
    - on m’avait annoncé baissez panto mais je pars sur une autre voie
    - panneau baissez panto sur une lanterne d’aiguille
    - j’arrive au signal d’abaissement avec l’archet encore en haut
    - le signal d’abaissement peut-il arriver sans avancé en gare
    - l’abaissement annoncé est annulé, puis-je garder le pantographe levé
  de:
    - gelbe Tafel zum Bügelsenken
    - Vorsignal zum Senksignal
    - wo muss der Bügel spätestens unten sein
    - Endsignal, Stromabnehmer wieder heben
    - Aufhebungssignal zum Senksignal
    - Senksignal allein im Anschlussgleis
    - Senksignal als Lichtsignal oder drehbare Tafel
    - leuchtendes Senksignal unter weissem Dreieck
    - Stromabnehmersignale Bedeutung
    - mir wird Bügel ab angekündigt, wo muss er spätestens unten sein
    - wann darf ich den Stromabnehmer wieder hochlassen
    - Senksignal im Anschlussgleis
    - kann das Senksignal im Bahnhof ohne Vorsignal kommen
    - bedeutet das Senksignal Halt, wenn der Panto noch oben ist
  it:
    - segnale di abbassamento del pantografo
    - quando posso rialzare il pantografo
    - segnali per pantografi, segnale terminale
    - dove devo avere il pantografo giù al più tardi
    - arrivo al segnale di abbassamento col pantografo ancora su, mi fermo
    - l’abbassamento annunciato è annullato, quale segnale lo dice
  en:
    - lower pantograph sign
    - where can I raise the pan again
    - where must my pan be down at the latest
    - when can I put the pantograph back up
    - my pan is still up at the lowering sign, must I stop
pct-2:7.1.3:
  fr:
    - où ouvrir le disjoncteur avant la section neutre
    - quand réenclencher le DJ après la section de protection
    - section de protection facultative, le signal lumineux montre enclenchement
    - signal avancé de déclenchement
    - tram, couper la traction au signal de déclenchement
    - j’arrive sur une zone neutre, je coupe le disjoncteur où
    - à quel panneau je peux remettre le jus sur la loc
    - le signal lumineux de la section montre enclenché, je coupe quand même
    - en tram je passe le signal de déclenchement sans tirer ni freiner
    - section de protection facultative
    - la section de protection est alimentée, puis-je passer sans ouvrir le DJ
    - comment distinguer une section de protection permanente d’une facultative
  de:
    - wo Hauptschalter aus vor der Schutzstrecke
    - Einschaltsignal, wann Hauptschalter wieder ein
    - fakultative Schutzstrecke zeigt Einschaltbild
    - Vorsignal zum Ausschaltsignal
    - Tram stromlos fahren nach dem Ausschaltsignal
    - Signale für Dauerschutzstrecken
    - ich komme zur Schutzstrecke, wo muss der Hauptschalter raus
    - ab welcher Tafel darf ich wieder einschalten
    - das Lichtsignal der Schutzstrecke zeigt ein, muss ich ausschalten
    - Ausschaltsignal beim Tram stromlos durchrollen
    - Schutzstrecke steht unter Spannung, darf der Hauptschalter drin bleiben
    - welches Signal bereitet mich aufs Ausschalten vor
  it:
    - segnali della tratta di protezione
    - dove disinserire l’interruttore principale
    - segnale di disinserimento e d’inserimento
    - arrivo al tratto neutro, dove apro l’interruttore principale
    - da quale segnale posso reinserire
    - il segnale luminoso mostra inserimento, attraverso senza aprire l’interruttore
  en:
    - neutral section signs
    - where to open and close the main breaker
    - neutral section ahead, where do I open the breaker
    - where can I close the main switch again
    - the switchable neutral section is live, may I keep power on
pct-2:7.1.4:
  fr:
    - signal de sectionnement
    - caténaire de la ligne coupée, jusqu’où aller avec le panto levé
    - panneau à la séparation électrique entre gare et pleine voie
    - où commence le sectionnement côté ligne
    - la ligne est sans courant après la gare, jusqu’où j’avance panto levé
    - où est la séparation entre la caténaire de gare et celle de ligne
    - en arrivant de la ligne, le signal d’entrée marque-t-il le sectionnement
  de:
    - Streckentrennungssignal Bedeutung
    - Streckenfahrleitung ausgeschaltet, wie weit mit gehobenem Bügel
    - Tafel an der elektrischen Trennung Bahnhof Strecke
    - wo beginnt die Streckentrennung von aussen her
    - die Strecke ist stromlos, wie weit darf ich mit gehobenem Bügel
    - Streckentrennung Signal
    - markiert von der Strecke her das Einfahrsignal die elektrische Trennung
  it:
    - segnale di sezionamento
    - linea di contatto della tratta disinserita, dove fermarsi
    - la linea è senza corrente, fin dove avanzo col pantografo alzato
    - dove finisce l’alimentazione della stazione e inizia quella di tratta
  en:
    - overhead line section gap sign
    - how far with pan up when the line is dead
    - the line beyond is dead, how far with my pan up
    - which sign marks the electrical boundary between station and open line
pct-2:7.1.5:
  fr:
    - panneau de l’isolateur de section du tram
    - où est la zone de séparation électrique en tramway
    - repère de coupure sur le fil du tram
    - quel panneau montre l’isolateur sur le fil du tram
  de:
    - Trennersignal beim Tram
    - wo liegt die Trennstelle der Tramfahrleitung
    - Schild beim Streckentrenner der Strassenbahn
    - welche Tafel zeigt dem Tram die Trennstelle im Fahrdraht
  it:
    - segnale della zona di separazione del tram
    - cartello del sezionatore tranviario
    - punto di separazione, tram
    - quale cartello indica il sezionatore del tram
  en:
    - tram section insulator sign
    - marker for the electrical gap on a tramway
    - which sign marks a tram section insulator
pct-2:7.2.1:
  fr:
    - quel signal avant une section entre deux courants différents
    - baisser le panto à la frontière entre deux systèmes électriques
    - section de séparation franchissable seulement pantographes abaissés
    - on change de courant, quel signal marque où rouler panto en bas
  de:
    - welches Signal vor der Systemschutzstrecke
    - Bügel senken zwischen zwei Stromsystemen
    - Senksignal an der Systemtrennstelle
    - Stromabnehmersignal vor Systemschutzstrecken
    - welches Signal steht vor der Systemtrennstelle, die nur gesenkt befahren wird
  it:
    - abbassare il pantografo tra due sistemi di corrente
    - segnale all’inizio della tratta neutra tra correnti diverse
    - tratta di protezione fra sistemi di corrente diversi
    - quale segnale c’è prima del tratto tra due correnti diverse
  en:
    - pan down between two power systems
    - sign at the start of a system separation section
    - which sign starts a pan down gap between two supply systems
pct-2:7.2.2:
  fr:
    - signal protégeant une zone commutable
    - une loc monocourant peut-elle entrer dans la zone commutable
    - polycourant en gare frontière, passer disjoncteur ouvert
    - limite entre deux courants dans une gare
    - en gare frontière je peux passer la limite de courant panto levé
    - ma loc est monocourant, je m’arrête avant la zone commutable
    - en polycourant il suffit de couper le disjoncteur dans la gare commutable
    - mes pantographes acceptent les deux courants, dois-je les baisser en gare commutable
  de:
    - Zonenschutzsignal Bedeutung
    - darf eine Einsystemlok in die umschaltbare Zone
    - Mehrsystemlok im Grenzbahnhof mit Hauptschalter aus vorbeifahren
    - Stromsystemgrenze innerhalb des Bahnhofs
    - Zonen-Schutzstreckensignal
    - darf ich im Grenzbahnhof mit gehobenem Bügel ins andere Stromsystem
    - Einsystemlok vor der Schutzstrecke im umschaltbaren Bahnhof
    - mein Bügel taugt für beide Stromarten, muss er im umschaltbaren Bahnhof runter
  it:
    - segnale di protezione della zona commutabile
    - locomotiva policorrente, passare con interruttore aperto
    - in stazione commutabile posso passare col pantografo alzato
    - con una loc monocorrente devo fermarmi prima della zona commutabile
  en:
    - switchable zone protection signal
    - may a single-system loco pass with pan raised
    - can my single voltage loco pass the switchable zone protection signal
    - can a multi-system loco coast past the zone signal with breaker open
pct-2:7.2.3:
  fr:
    - chiffre lumineux 15, 25 ou 3 près de la caténaire
    - quelle tension dans la voie commutable
    - le signal de zone affiche zéro
    - que veut dire 11 ou 1 avec un tiret
    - un 15 ou un 25 est allumé vers la caténaire, c’est la tension
    - l’afficheur de la voie commutable montre zéro
    - un 3 avec un trait, c’est quel courant
    - comment voir si la voie est en 3000 volts continu ou en alternatif
  de:
    - Leuchtzahl 15, 25 oder 3 an der Fahrleitung
    - welche Spannung liegt im umschaltbaren Gleis an
    - Zonensignal zeigt Null
    - was heisst 11 oder 1 mit Strich, Gleichstrom
    - bei der Fahrleitung leuchtet 15 oder 25, welche Spannung liegt an
    - die Anzeige am umschaltbaren Gleis zeigt null
    - 3 mit Strich Gleichstrom
    - woran sehe ich, ob das umschaltbare Gleis Wechselstrom führt oder spannungslos ist
  it:
    - che tensione c’è nella zona commutabile
    - numero luminoso 15 o 3 sulla linea di contatto
    - segnale di zona
    - vedo un 3 col trattino, che tensione c’è
    - l’indicatore della zona commutabile mostra zero
    - quale cifra indica 25 kV a 50 Hz sul segnale di zona
  en:
    - lit number showing catenary voltage
    - zone signal displays zero
    - display shows 15 or 25, what voltage is on the wire
    - switchable track shows zero
    - how do I tell whether the switchable wire is AC, DC or dead
pct-2:7.2.4:
  fr:
    - panneau avec deux tensions l’une sur l’autre
    - signal avancé de commutation, que dit le nombre
    - passer de 15 kV à 25 kV, quels signaux
    - franchir le signal de commutation panto levé en polycourant
    - signal final de changement de tension
    - de quel côté du fil sont les signaux de commutation
    - le panneau montre 15 en haut et 25 en bas, je fais quoi
    - on m’annonce une autre tension plus loin, je baisse le panto
    - à partir d’où je repars sous le nouveau courant
    - signal de commutation polycourant
    - ma machine monocourant arrive au signal de commutation, dois-je stopper
    - quand le changement de tension est-il signalé par des signaux lumineux
    - lequel des deux nombres donne le courant après la section
  de:
    - Tafel mit zwei Spannungszahlen übereinander
    - Vorsignal zum Umschaltsignal, was sagt die Zahl
    - Systemwechsel von 15 auf 25 kV, Signale
    - mit gehobenem Bügel am Umschaltsignal vorbei
    - Endsignal der Umschaltstrecke
    - Systemwechselsignale links oder rechts vom Fahrdraht
    - auf der Tafel steht oben 15 und unten 25, was tun
    - ab wo fahre ich mit dem neuen Stromsystem weiter
    - Systemwechsel Umschaltsignal Mehrsystemlok
    - muss eine Einsystemlok vor dem Umschaltsignal anhalten
    - wann wird der Spannungswechsel mit Lichtsignalen statt Tafeln angezeigt
    - nennt die untere Zahl die Spannung nach der Schutzstrecke
  it:
    - segnale di cambio di tensione
    - tavola con due tensioni sovrapposte
    - fine della tratta di commutazione
    - segnale per il cambiamento di corrente
    - la tavola mostra due tensioni una sopra l’altra
    - segnale di cambio tensione
    - con la policorrente passo il cambio di tensione a interruttore aperto
  en:
    - voltage changeover signs
    - board with two voltages stacked
    - end of the system change section
    - the sign shows one voltage above another, what do I do
    - may I keep a dual-voltage pantograph raised through the changeover
pct-2:8.1.1:
  fr:
    - quelqu’un agite un drapeau rouge au bord de la voie
    - comment arrêter un train en urgence depuis le sol
    - pas de lampe rouge, faire signe avec les mains
    - signal arrêt danger au sifflet de la loc
    - une personne gesticule avec une lumière devant mon train
    - un type agite un drapeau rouge comme un fou au bord de la voie
    - je dois stopper un train qui fonce et je n’ai rien de rouge
    - quelqu’un secoue une lampe dans la nuit devant mon train
    - je continue d’agiter jusqu’à ce qu’il soit arrêté
    - signal arrêt danger
    - un obstacle menace le train qui arrive, où me placer pour l’arrêter
    - on me fait de grands signes affolés, dois-je serrer à fond
  de:
    - jemand schwenkt eine rote Fahne am Gleis
    - wie stoppe ich einen Zug bei Gefahr vom Boden aus
    - keine rote Lampe, mit Hand oder weissem Licht winken
    - Gefahrsignal Halt mit der Lokpfeife
    - Person fuchtelt wild mit einer Lampe
    - Haltsignal bei Gefahr
    - da schwenkt einer wild eine rote Fahne neben dem Gleis
    - ich muss einen Zug stoppen und habe nichts Rotes dabei
    - nachts fuchtelt jemand mit einer Lampe vor meinem Zug
    - Haltsignal bei Gefahr geben
    - wo stelle ich mich hin, um einen gefährdeten Zug aufzuhalten
    - wie lange muss ich die rote Flagge bei Gefahr schwenken
  it:
    - qualcuno agita una bandiera rossa
    - come fermare un treno in caso di pericolo a gesti
    - segnale fermata pericolo
    - uno agita una bandiera rossa come un matto
    - devo fermare un treno e non ho niente di rosso
    - qualcuno si sbraccia disperato lungo la linea, devo frenare subito
    - il macchinista dà la fermata per pericolo con il fischio
  en:
    - someone waving a red flag at me
    - how to stop a train by hand in an emergency
    - someone is frantically waving a red flag at me
    - how do I stop a train with just my hands
    - a person is swinging a white light wildly, must I brake hard
pct-2:8.1.2:
  fr:
    - le train d’en face présente le signal d’alerte
    - signal d’alerte
    - quel signal pour faire arrêter les trains de la voie voisine
    - je croise une loc avec le signal d’alerte, dois-je m’arrêter
    - le train d’en face montre le signal d’alerte, je plante tout
    - comment faire arrêter ceux qui roulent sur la voie d’à côté
    - signal d’alerte signification
    - le signal d’alerte oblige-t-il aussi les manœuvres voisines à s’immobiliser
  de:
    - Gegenzug zeigt das Warnsignal
    - Warnsignal an der Lok
    - mit welchem Signal Züge auf dem Nachbargleis stoppen
    - entgegenkommende Lok mit Alarmsignal, muss ich anhalten
    - der Gegenzug zeigt das Warnsignal, muss ich anhalten
    - welches Signal stoppt die Züge auf dem Nachbargleis
    - müssen auch Rangierfahrten auf Parallelgleisen beim Warnsignal stehen bleiben
  it:
    - il treno che incrocio mostra il segnale d’allarme
    - segnale d’allarme per i binari paralleli
    - segnale d’avvertimento per i binari paralleli
    - il treno di fronte mostra il segnale d’allarme, mi fermo
    - con quale segnale blocco i convogli sul binario accanto
  en:
    - oncoming train showing the alert signal
    - alert signal to stop trains on adjacent lines
    - an oncoming train shows the alert signal, must I stop
    - does the alert signal also halt shunting on parallel tracks
pct-2:8.1.3:
  fr:
    - plusieurs feux rouges s’allument le long du chantier
    - arrêt de secours de chantier
    - plusieurs lampes rouges près des ouvriers, dois-je stopper
    - plein de feux rouges s’allument d’un coup sur le chantier
    - je passe des travaux et une série de lampes devient rouge
    - arrêt de secours chantier
    - l’arrêt de secours du chantier vaut-il aussi pour une manœuvre
  de:
    - mehrere rote Lichter bei der Baustelle
    - Nothalt auf Arbeitsstellen
    - rote Lampen beim Bautrupp, muss ich bremsen
    - bei der Baustelle gehen plötzlich mehrere rote Lichter an
    - Nothalt Arbeitsstelle Signal
    - gilt der Baustellen-Nothalt auch für Rangierfahrten
  it:
    - più luci rosse lungo il cantiere
    - fermata d’emergenza sull’area dei lavori
    - al cantiere si accendono di colpo tante luci rosse
    - vedo diverse lampade rosse presso gli operai, devo arrestarmi
  en:
    - several red lights at a work site
    - worksite emergency stop signal
    - several red lights suddenly come on at the work site
    - must I stop for a set of red lamps by the track gang
pct-2:8.2.2:
  fr:
    - signal auxiliaire allumé près du signal rouge
    - le feu rouge clignote, puis-je passer
    - signal auxiliaire, faut-il marcher à vue
    - signal principal éteint avec signal auxiliaire allumé
    - à quoi m’attendre au signal suivant après le signal auxiliaire
    - signal auxiliaire N et panneau de vitesse de pleine voie
    - le rouge se met à clignoter devant moi, je peux y aller
    - le principal reste fermé mais l’auxiliaire s’allume, je roule comment
    - après un rouge clignotant, je m’attends à quoi au signal suivant
    - le principal est noir et on me donne l’auxiliaire
    - signal auxiliaire L ou N
    - le signal auxiliaire vaut-il assentiment pour dépasser un signal fermé
    - après l’auxiliaire et le panneau de vitesse de pleine voie, encore un rouge
  de:
    - Hilfssignal leuchtet beim roten Signal
    - Rot blinkt, darf ich vorbeifahren
    - Hilfssignal, gilt Fahrt auf Sicht
    - dunkles Hauptsignal mit leuchtendem Hilfssignal
    - was zeigt das nächste Signal nach dem Hilfssignal
    - Hilfssignal N und Tafel Streckengeschwindigkeit
    - das Rot fängt an zu blinken, darf ich fahren
    - das Hauptsignal bleibt zu, aber das Hilfssignal leuchtet
    - womit muss ich nach dem Hilfssignal am nächsten Signal rechnen
    - Hilfssignal Fahrt auf Sicht
    - ist das Hilfssignal die Zustimmung zur Vorbeifahrt am geschlossenen Signal
    - kommt nach Hilfssignal und Streckengeschwindigkeitstafel noch ein Halt zeigendes Hauptsignal
  it:
    - luce rossa lampeggiante, posso passare
    - segnale ausiliario e corsa a vista
    - il rosso comincia a lampeggiare, posso andare
    - si accende il segnale ausiliario
    - dopo il segnale ausiliario devo aspettarmi il prossimo chiuso
    - il principale è spento ma l’ausiliario è acceso, posso superarlo
  en:
    - flashing red on the main signal
    - auxiliary signal meaning
    - the red has started flashing, can I go
    - auxiliary signal lit with the main at danger
    - do I run on sight after a calling-on signal
pct-2:8.2.3:
  fr:
    - rouge clignotant pour un passage à niveau en panne
    - signal principal qui indique un PN en dérangement
    - plaque chiffrée sous le signal principal, combien de passages à niveau
    - le block fonctionne-t-il avec l’image passage à niveau dérangé
    - le principal clignote rouge à cause des barrières en panne, je passe
    - un chiffre sur le signal dit combien de passages à niveau sont dérangés
    - avec l’image PN en dérangement, le block marche encore
    - les aiguilles restent-elles contrôlées avec l’image de PN en dérangement
    - que montre l’avancé avant un principal signalant des barrières défectueuses
  de:
    - blinkendes Rot wegen defektem Bahnübergang
    - Hauptsignal zeigt gestörte Bahnübergangsanlage
    - Zusatztafel mit Anzahl Übergänge am Hauptsignal
    - funktioniert der Block beim Signalbild Barriere gestört
    - das Hauptsignal blinkt rot wegen gestörter Barriere, darf ich vorbei
    - Zusatztafel mit Anzahl Bahnübergänge am Hauptsignal
    - Signalbild gestörte Bahnübergangsanlage
    - ist die Fahrstrasse beim Signalbild für gestörte Schranken normal gesichert
    - was zeigt das Vorsignal vor dem Hauptsignal mit gestörtem Übergang
  it:
    - rosso lampeggiante per passaggio a livello guasto
    - tavola con il numero di passaggi a livello sul segnale principale
    - segnale principale per passaggio a livello perturbato
    - il principale lampeggia rosso per le barriere guaste
    - con l’immagine di passaggio a livello guasto il blocco funziona ancora
  en:
    - main signal aspect for a faulty level crossing
    - flashing red for a failed crossing
    - main signal flashes red for a failed level crossing
    - does the plate on the main signal count the crossings it supervises
pct-2:9.1.1:
  fr:
    - signal barré d’une croix noire et blanche
    - signal emballé dans une bâche
    - comment reconnaître un signal hors service
    - croisillon d’annulation
    - il y a une grande croix sur le signal, je l’ignore
    - le signal est emballé dans un sac, il compte
    - signal barré hors service
    - un signal tout neuf est encore sous housse, dois-je le respecter
  de:
    - Signal mit schwarz-weissem Kreuz
    - Signal ist mit Sack abgedeckt
    - woran erkenne ich ein ungültiges Signal
    - Ungültigkeitskreuz am Signal
    - ungültiges Signal verhüllt
    - auf dem Signal ist ein Kreuz montiert, gilt es noch
    - das Signal ist eingepackt oder abgedeckt
    - ungültiges Signal
    - ein neues Signal steckt noch unter der Plane, muss ich es beachten
  it:
    - segnale con una croce bianca e nera
    - segnale coperto, non valido
    - segnale non valevole
    - c’è una croce sul segnale, lo ignoro
    - segnale coperto da un sacco
    - un segnale nuovo è ancora incappucciato, devo rispettarlo
  en:
    - signal with a black and white X on it
    - bagged signal not in use
    - there’s a big cross on the signal, do I ignore it
    - bagged signal
    - how is a signal marked as not yet commissioned
pct-2:9.1.2:
  fr:
    - un signal barré d’une croix est allumé
    - sur le même mât un seul signal est masqué, l’autre compte-t-il
    - signal non valable allumé pour des essais
    - le signal porte une croix mais il est allumé quand même
    - sur le mât un seul signal est barré, l’autre compte toujours
    - un signal annulé peut-il afficher du vert pendant des tests
  de:
    - durchkreuztes Signal leuchtet trotzdem
    - nur ein Signal am Mast abgedeckt, gilt das andere
    - ungültiges Signal zeigt Bild zu Testzwecken
    - das durchgekreuzte Signal leuchtet trotzdem
    - am Mast ist nur eines abgedeckt, gilt das andere
    - darf ein ausser Kraft gesetztes Signal für Versuche Licht zeigen
  it:
    - segnale con la croce ma acceso
    - sullo stesso palo solo un segnale è coperto
    - il segnale con la croce è acceso lo stesso
    - un segnale annullato può accendersi per delle prove
  en:
    - crossed-out signal is showing a light
    - one head covered, is the other valid
    - a crossed out signal is lit anyway
    - may an out-of-use signal display aspects during testing
pct-2:9.2.1:
  fr:
    - triangle blanc au-dessus d’un signal
    - signal éteint coiffé d’un triangle, dois-je m’arrêter
    - signal lumineux à validité temporaire
    - le signal est éteint et il a un triangle blanc dessus, je continue
    - c’est quoi ce chapeau triangulaire sur le feu
    - signal à validité temporaire
    - un signal sombre sous un triangle blanc compte-t-il comme douteux
  de:
    - weisses Dreieck über dem Signal
    - dunkles Signal mit Dreieckstafel, muss ich halten
    - zeitweise gültiges Lichtsignal
    - Lichtsignal mit dreieckigem Aufsatz
    - das Signal ist dunkel und hat oben ein weisses Dreieck
    - zeitweise gültiges Signal
    - darf ich am erloschenen Signal mit weissem Dreiecksaufsatz einfach weiterfahren
  it:
    - triangolo bianco sopra il segnale
    - segnale spento a validità temporanea
    - segnale con capitello triangolare
    - il segnale è spento e ha un triangolo bianco sopra
    - posso ignorare un segnale buio sormontato dal triangolo
  en:
    - white triangle on top of a signal
    - unlit signal with a triangle, can I ignore it
    - dark signal with a white triangle on top, can I carry on
    - how are part-time light signals marked on the post
pct-2:9.2.2:
  fr:
    - quels signaux sans triangle peuvent rester éteints
    - indicateur de direction ou de numéro de voie éteint, est-ce grave
    - signal de voie occupée ou d’arrêt facultatif noir
    - signal de section de protection facultative éteint
    - l’indicateur de direction est éteint, c’est une panne
    - quels signaux ont le droit d’être noirs sans triangle
    - le feu d’arrêt sur demande n’est pas allumé, ça compte
    - le signal auxiliaire L ou celui d’entrées simultanées est éteint, est-ce normal
    - signal de changement de tension ou de zone commutable noir, a-t-il un sens
  de:
    - welche Signale ohne Dreieck dürfen dunkel sein
    - Gleisnummernsignal oder Richtungssignal leuchtet nicht
    - Besetztsignal oder Bedarfshaltsignal aus, ohne Bedeutung
    - Signal der fakultativen Schutzstrecke dunkel
    - Lichtsignale ohne dreieckigen Aufsatz
    - das Gleisnummernsignal ist dunkel, ist das eine Störung
    - welche Signale dürfen ohne Dreieck dunkel sein
    - Hilfssignal L oder Signal für gleichzeitige Einfahrten dunkel, ist das normal
    - hat ein erloschenes Zonenschutzsignal oder Umschaltsignal eine Bedeutung
  it:
    - quali segnali spenti non hanno significato
    - indicatore di direzione spento
    - segnali luminosi senza capitello triangolare
    - quali segnali possono essere spenti senza triangolo
    - il segnale di binario occupato o di fermata a richiesta è buio, conta
  en:
    - which signals mean nothing when unlit
    - route indicator is dark
    - which signals mean nothing when unlit even without a triangle
    - does an unlit voltage change or track number signal mean anything
pct-2:10:
  fr:
    - les alarmes de chantier concernent-elles le mécanicien
    - alarme lumineuse des ouvriers, dois-je réagir en cabine
    - je conduis, les gyrophares et sirènes du chantier me concernent
    - signaux de travaux valables pour le mécanicien
  de:
    - gelten Baustellenwarnsignale für den Lokführer
    - Warnleuchten beim Bautrupp, muss ich im Führerstand reagieren
    - Signale für Arbeiten im Gleisbereich
    - gehen mich als Lokführer die Warnsignale der Baustelle etwas an
  it:
    - i segnali di cantiere valgono per il macchinista
    - segnali di lavori nella zona dei binari
    - gli allarmi del cantiere valgono per me macchinista
  en:
    - do track workers’ warning signals apply to the driver
    - do work site warning signals concern me as a driver
pct-2:10.1.1:
  fr:
    - alarme lumineuse sur le chantier
    - alarme optique pour les ouvriers
    - l’alarme lumineuse peut-elle remplacer la sirène
    - sur le chantier les lampes d’alarme s’allument sans sirène, ça compte
    - alarme lumineuse de chantier
  de:
    - Warnleuchte auf der Baustelle
    - optische Warnanlage
    - darf das Warnlicht das Warnhorn ersetzen
    - optische Alarmanlage
    - auf der Baustelle gehen nur die Warnleuchten an, ohne Horn
  it:
    - luce d’allarme sul cantiere
    - allarme ottico al posto di quello acustico
    - in cantiere si accendono le luci d’allarme senza sirena
    - chi decide se le lampade d’allarme sostituiscono la tromba in cantiere
  en:
    - warning light at a work site
    - can the visual alarm replace the horn
    - the site warning lights come on with no siren
    - who decides whether beacons alone may warn the track gang
pct-2:10.1.2:
  fr:
    - un long coup de corne sur le chantier
    - deux longs sons de sirène, sur quelle voie arrive le train
    - série de coups brefs du protecteur
    - différence entre signal d’alarme 1 et 2
    - combien de sons pour l’alarme danger
    - je bosse sur la voie et la corne sonne deux fois
    - un seul long coup de sirène, le train vient sur quelle voie
    - le protecteur klaxonne plein de petits coups à la suite
    - alarme 1 et alarme 2, différence
    - quelle alarme annonce un convoi sur la voie où nous travaillons
    - la sirène du chantier part en rafale, y a-t-il danger immédiat
  de:
    - ein langer Hornton auf der Baustelle
    - zwei lange Töne, auf welchem Gleis kommt der Zug
    - viele kurze Hupstösse vom Sicherheitswärter
    - Unterschied Alarmsignal 1 und 2
    - wie viele Töne beim Alarmsignal Gefahr
    - akustischer Alarm auf Arbeitsstellen
    - ich arbeite im Gleis und es hornt zweimal lang
    - ein langer Ton auf der Baustelle, wo kommt der Zug
    - der Sicherheitswärter hornt viele Male kurz
    - Alarmsignal 1 und 2
    - welcher Alarm kündigt eine Fahrt auf dem Arbeitsgleis an
    - welches Hornsignal gilt nur fürs Nachbargleis
  it:
    - uno o due suoni lunghi sul cantiere
    - serie di suoni brevi, allarme pericolo
    - segnale d’allarme acustico 1 e 2
    - lavoro sul binario e la tromba suona due volte
    - tanti suoni brevi di fila in cantiere
    - un solo suono lungo di sirena, il treno arriva sul binario vicino
    - quanti suoni brevi servono per l’allarme di pericolo immediato
  en:
    - lookout’s horn, one or two long blasts
    - rapid short blasts at a work site
    - I’m working on the track and the horn sounds twice
    - rapid short blasts from the lookout
    - which site alarm means a train on the line we are working on
pct-2:10.2:
  fr:
    - où relever la lame du chasse-neige
    - repère d’obstacle pour le déneigement
    - repères avant et après un passage à niveau pour la fraiseuse
    - je passe le chasse-neige, où je dois lever la lame
    - repère pour relever la fraise avant un passage à niveau
    - comment sont balisés les obstacles cachés sous la neige pour l’étrave
  de:
    - wo den Schneepflug anheben
    - Merkzeichen Schneeräumung
    - Markierungen vor und nach dem Bahnübergang für die Schneeschleuder
    - ich fahre den Schneepflug, wo muss ich die Schar anheben
    - wie sind unter dem Schnee verborgene Hindernisse für den Räumdienst markiert
  it:
    - dove alzare il vomere dello spazzaneve
    - contrassegno di ostacolo per lo sgombero neve
    - guido lo spazzaneve, dove devo alzare la lama
    - un passaggio a livello è segnato alle due estremità per la fresa da neve
  en:
    - raise snowplough marker
    - obstacle markers for the snow blower
    - where do I lift the snowplough blade
    - are long obstacles marked at both ends for snow clearing
pct-2:10.3:
  fr:
    - où ne pas épandre de désherbant
    - petit repère au sol pour nappe phréatique
    - où commence et finit le secteur de protection des eaux
    - je traite les mauvaises herbes, où je dois couper le produit
    - repère de nappe phréatique
    - quel repère indique que l’eau s’infiltre vers une nappe protégée
  de:
    - wo darf kein Herbizid gespritzt werden
    - Merkzeichen Grundwasserschutzzone
    - Bodentafel am Anfang und Ende des Einsickerungsgebiets
    - Merktafel Fassungsbereich Grundwasserschutzzone
    - wo darf ich kein Unkrautmittel spritzen
    - Grundwasserschutzzone Markierung
  it:
    - contrassegni della zona di protezione della falda
    - dove è vietato spargere diserbante
    - zona di protezione delle acque sotterranee
    - dove non posso spruzzare il diserbante
    - quale contrassegno a terra indica inizio e fine della zona d’infiltrazione
  en:
    - groundwater protection zone markers
    - where the weedkiller train must not spray
    - where must weedkiller spraying stop for groundwater
    - which low markers show the start and end of a groundwater infiltration zone
pct-2:annexe-1-1:
  fr:
    - les signaux SIM concernent-ils mon train
    - pour qui valent les signaux violets du Simplon
    - manœuvre avec des wagons SIM, signaux à observer
    - je n’ai pas un train SIM, ces signaux violets me concernent
    - pour qui valent les signaux Simplon-Inter-Modal
  de:
    - gelten SIM-Signale für meinen Zug
    - wen betreffen die violetten Signale am Simplon
    - Rangieren mit SIM-Wagen, Signale beachten
    - Huckepacksignale Bedeutung
    - ich habe keinen SIM-Zug, gelten die violetten Signale für mich
  it:
    - per quali treni valgono i segnali SIM
    - cosa vuol dire Simplon-Inter-Modal
    - segnali per il traffico Huckepack
    - non ho un treno SIM, quei segnali valgono per me
  en:
    - who must obey SIM signals
    - do Simplon intermodal signals apply to me
    - do SIM signals apply to my ordinary train
pct-2:annexe-1-1.1:
  fr:
    - où annoncer mon numéro de train à l’entrée du corridor SIM
    - panneaux initial et final d’annonce du corridor
    - quand l’annonce SIM est-elle terminée
    - j’entre dans le corridor SIM, où j’annonce mon numéro de train
    - panneaux d’annonce du corridor
  de:
    - wo Zugnummer bei Einfahrt in den SIM-Korridor melden
    - Anfangs- und Endtafel Korridoranmeldung
    - wann ist die SIM-Anmeldung abgeschlossen
    - Merktafeln für Eintrittskorridor-Anmeldung
    - wo melde ich bei der Einfahrt in den SIM-Korridor meine Zugnummer
  it:
    - tavole d’annuncio d’entrata nel corridoio SIM
    - dove annunciare il numero del treno SIM
    - dove annuncio il numero del treno entrando nel corridoio SIM
  en:
    - SIM corridor entry boards
    - where the train number is reported for the corridor
    - where do I report my train number entering the SIM corridor
pct-2:annexe-1-1.2:
  fr:
    - panneau violet pointu près du sol
    - panneau d’interdiction SIM, pour quelle voie
    - pancarte basse qui arrête les trains SIM
    - avec mon train SIM je vois un panneau pointu au ras du sol
    - la pointe du panneau SIM vise quelle voie
    - le panneau d’interdiction SIM peut-il être posé à droite
  de:
    - violette spitze Tafel am Boden
    - SIM-Sperrtafel, für welches Gleis
    - niedriges Verbotsschild für SIM-Züge
    - Huckepack-Verbottafel
    - mit dem SIM-Zug sehe ich eine spitze Tafel am Boden
    - SIM-Verbotstafel Bedeutung
    - auf welches Gleis zeigt die Spitze der SIM-Verbotstafel
  it:
    - tavola di divieto SIM
    - cartello viola a punta vicino al suolo
    - tavola di divieto Huckepack
    - col treno SIM vedo una tavola a punta per terra
    - verso quale binario è rivolta la punta della tavola SIM
  en:
    - SIM prohibition board
    - low pointed purple sign beside the track
    - low pointed board ahead of my SIM train
    - which track does the tip of the SIM board point to
pct-2:annexe-1-1.3.1:
  fr:
    - signal avancé SIM à l’avertissement
    - feu violet qui annonce un arrêt pour train SIM
    - que suit l’avancé SIM
    - l’avancé SIM est allumé, je dois m’arrêter où
  de:
    - SIM-Vorsignal zeigt Warnung
    - violettes Licht kündigt Halt für SIM-Zug an
    - was folgt auf das SIM-Vorsignal
    - Huckepack-Vorsignal
    - das SIM-Vorsignal leuchtet, wo muss ich halten
  it:
    - segnale avanzato SIM
    - luce viola di avvertimento
    - segnale avanzato Huckepack
    - l’avanzato SIM è acceso, dove mi fermo
  en:
    - SIM distant signal
    - purple warning light ahead of a SIM stop
    - the SIM distant is lit, where must I stop
pct-2:annexe-1-1.3.2:
  fr:
    - signal d’interdiction SIM allumé
    - feux violets, mon train SIM doit-il s’arrêter
    - signal d’arrêt lumineux SIM
    - le signal d’interdiction SIM s’allume devant mon train, je peux passer
  de:
    - SIM-Sperrsignal leuchtet
    - violette Lichter, muss mein SIM-Zug halten
    - Haltlichtsignal für SIM
    - Huckepack-Verbotsignal
    - das SIM-Verbotssignal leuchtet vor meinem Zug, darf ich vorbei
  it:
    - segnale di divieto SIM acceso
    - luci viola, fermata per treno SIM
    - segnale di divieto Huckepack
    - il segnale di divieto SIM è acceso, posso passare
  en:
    - SIM stop signal lit
    - purple lights, must my intermodal train stop
    - the SIM prohibition signal is on, may I pass
pct-2:annexe-1-1.4:
  fr:
    - panneau avec un point violet
    - quels parcours sont permis à un train SIM
    - franchir un signal fermé avec un train SIM, quelle aiguille éviter
    - je franchis un rouge avec un train SIM, c’est quoi le point violet
    - panneau des parcours permis SIM
  de:
    - Tafel mit violettem Punkt
    - SIM-Fahrwegtafel, erlaubte Fahrwege
    - mit SIM-Zug am Halt zeigenden Signal vorbei, vor welcher Weiche halten
    - Huckepack-Wegtafel
    - was heisst der violette Punkt auf der SIM-Fahrwegtafel
  it:
    - tavola di percorso SIM
    - cartello con punto viola prima dello scambio
    - tavola di percorso Huckepack
    - cosa indica il punto viola sulla tavola SIM
    - supero un segnale chiuso col treno SIM, davanti a quale scambio mi fermo
  en:
    - SIM route board
    - sign with a purple dot before the points
    - what does the purple dot on the SIM route board mean
    - passing a red with a SIM train, which points must I stop at
pct-2:annexe-2-1.1.1:
  fr:
    - vieux signal mécanique avec le bras à l’horizontale
    - sémaphore fermé
    - feu de nuit d’un sémaphore à l’arrêt
    - sémaphore avec un feu rouge la nuit
    - le vieux signal mécanique a le bras à l’horizontale
    - quelle image peut précéder un sémaphore à l’aile horizontale
  de:
    - altes Flügelsignal mit waagrechtem Arm
    - Formsignal zeigt Halt
    - Nachtbild beim geschlossenen Semaphor
    - Formsignal nachts mit rotem Licht
    - beim alten Flügelsignal steht der Arm waagrecht
    - Formsignal Halt
    - was kann vor einem geschlossenen Flügelsignal angezeigt sein
  it:
    - semaforo ad ala orizzontale
    - vecchio segnale meccanico chiuso
    - il vecchio segnale ad ala è orizzontale
    - che luce mostra di notte il segnale ad ala chiuso
  en:
    - semaphore arm horizontal
    - old mechanical signal at danger
    - the old semaphore arm is horizontal
    - what light does a semaphore at stop show after dark
pct-2:annexe-2-1.1.2:
  fr:
    - signal mécanique avec un bras levé en biais
    - sémaphore à voie libre, quelle vitesse
    - que peut montrer le signal après un sémaphore ouvert
    - sémaphore avec un feu vert la nuit
    - le vieux signal a un seul bras levé en biais, je roule à combien
    - sémaphore ouvert
  de:
    - ein Flügel schräg nach oben
    - Formsignal freie Fahrt, wie schnell
    - was folgt nach offenem Semaphor
    - Formsignal nachts mit grünem Licht
    - ein Flügel zeigt schräg nach oben, wie schnell darf ich
  it:
    - un’ala alzata obliquamente
    - segnale ad ala a via libera
    - il segnale ad ala ha un braccio alzato in obliquo
    - di notte il segnale meccanico mostra un verde, che velocità tengo
  en:
    - semaphore with one arm raised
    - mechanical signal showing clear
    - one semaphore arm is raised at an angle
    - what can the next signal show after a clear semaphore
pct-2:annexe-2-1.1.3:
  fr:
    - signal mécanique avec deux bras levés
    - quelle vitesse avec un sémaphore à deux ailes
    - sémaphore vert sur orange la nuit
    - le signal mécanique a ses deux bras levés, quelle vitesse
    - sémaphore à deux ailes, la limite vaut-elle dès l’aiguille
  de:
    - zwei Flügel schräg nach oben
    - wie schnell beim zweiflügligen Formsignal
    - Semaphor nachts grün über orange
    - Formsignal Geschwindigkeits-Ausführung
    - beide Flügel zeigen schräg nach oben, welches Tempo gilt
    - gilt das Tempo beim Zweiflügler ab Signal oder ab Weiche
  it:
    - due ali alzate, che velocità
    - segnale ad ala con verde e arancione
    - due ali alzate sul segnale, a quanto vado
    - con due ali alzate e tabella più bassa, quale velocità vale
  en:
    - semaphore with two arms raised
    - speed past a two-arm mechanical signal
    - both semaphore arms are up, what speed
    - a semaphore shows green over amber at night, how fast
pct-2:annexe-2-2.1:
  fr:
    - deux palettes bleu et blanc croisées
    - feu bleu en manœuvre
    - ailes rabattues à la verticale, puis-je manœuvrer
    - manœuvrer malgré le sémaphore d’évacuation fermé
    - feu blanc au sémaphore d’évacuation
    - je vois une croix bleue et blanche sur un mât, je peux manœuvrer
    - un feu bleu la nuit dans la gare, c’est quoi
    - les ailes bleues sont repliées à la verticale
    - les ailes se croisent pendant ma manœuvre, dois-je dégager l’itinéraire
  de:
    - blau-weisse Flügel übers Kreuz
    - blaues Licht beim Rangieren
    - mechanisches Räumungssignal senkrecht, darf ich rangieren
    - trotz gekreuzter Flügel mit Zustimmung Fdl rangieren
    - weisses Licht am mechanischen Räumungssignal
    - Räumungssignal als Formsignal
    - am Mast steht ein blau-weisses Kreuz, darf ich rangieren
    - nachts leuchtet ein blaues Licht am mechanischen Räumungssignal
    - die Flügel gehen übers Kreuz, muss ich die Zugfahrstrasse räumen
  it:
    - ali bianche e blu incrociate
    - luce blu, segnale di sgombero meccanico
    - vedo una croce bianca e blu, posso manovrare
    - le ali blu sono ripiegate in verticale, la manovra è permessa
  en:
    - blue and white crossed arms
    - blue light on a mechanical shunting signal
    - blue and white cross or blue light, may I shunt
    - the blue arms are folded upright, is shunting allowed
pct-2:annexe-3-1.2.1:
  fr:
    - signal surmonté d’un demi-cercle blanc
    - signal de bosse éteint, que vaut-il
    - à qui s’adressent les signaux de débranchement
    - distinguer un signal de butte d’un signal de manœuvre
    - le signal à la butte a un demi-rond blanc dessus
    - le signal de la bosse est éteint, ça veut dire quelque chose
    - les ordres du signal de débranchement sont pour qui
    - le signal de débranchement se voit-il des deux faces
    - le signal de la bosse peut-il aussi commander le retrait
  de:
    - Signal mit weissem Halbkreis oben
    - Ablaufsignal dunkel, hat es eine Bedeutung
    - für wen gelten die Signale am Ablaufberg
    - Ablaufsignal vom Rangiersignal unterscheiden
    - Ablaufsignal mit halbkreisförmigem Aufsatz
    - am Ablaufberg hat das Signal oben einen weissen Halbkreis
    - das Ablaufsignal ist dunkel, hat das eine Bedeutung
    - zeigt das Ablaufsignal sein Bild auf beiden Seiten
    - befiehlt das Bergsignal dem Lokführer direkt Abdrücken und Zurückziehen
  it:
    - segnale con semicerchio bianco
    - segnale della sella di lancio spento
    - alla sella di lancio il segnale ha un semicerchio bianco
    - gli ordini del segnale di lancio valgono direttamente per il macchinista
  en:
    - signal topped by a white half circle
    - hump signal unlit
    - the hump signal is dark or has a white half circle
    - how do I tell a hump signal from an ordinary shunt signal
pct-2:annexe-3-1.2.2:
  fr:
    - image pousser à la bosse
    - le signal de débranchement ordonne l’arrêt
    - quand refouler lentement vers la butte de triage
    - le signal de la bosse me dit de pousser, j’y vais à quelle allure
    - images arrêt et pousser à la butte
  de:
    - Signalbild Schieben am Ablaufberg
    - Ablaufsignal zeigt Halt
    - wann langsam gegen den Berg abdrücken
    - das Ablaufsignal zeigt Schieben, wie fahre ich auf den Berg
    - Ablaufsignal Halt
  it:
    - immagine spingere alla sella di lancio
    - fermata al segnale di lancio
    - il segnale della sella dice di spingere, come vado
    - quale immagine ferma la spinta dei carri verso la parigina
  en:
    - hump signal aspects
    - signal to push slowly towards the hump
    - the hump signal says push, how do I move
    - which aspect tells me to stop propelling over the hump
pct-2:complement-1-1.1:
  fr:
    - légende des schémas de pose des signaux de ralentissement
    - comment lire l’emplacement d’un signal sur les croquis de ralentissement
    - comment lire les schémas de pose des panneaux de ralentissement
  de:
    - Legende zu den Aufstellungsbeispielen der Langsamfahrsignale
    - Signalstandort in den La-Skizzen lesen
    - wie lese ich die Skizzen zum Aufstellen der Langsamfahrsignale
  it:
    - legenda degli schemi di posa dei segnali di rallentamento
    - legenda degli schemi di posa dei rallentamenti
  en:
    - key to the slow zone sign layout diagrams
