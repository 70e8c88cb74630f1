pct-5:1.1:
  fr:
    - feux de tête et de queue à mettre avant le départ
    - quel signal de queue de nuit sur une ligne sans block
    - dois-je pouvoir allumer le signal d’alerte pour partir
    - lanterne rouge obligatoire avec déblocage manuel
    - je pars de nuit sur une ligne sans block, une plaque suffit à l’arrière
    - avant de partir, qu’est-ce qui doit être allumé devant et derrière
    - je n’arrive pas à présenter le signal d’alerte, je peux partir
    - feu rouge de queue la nuit
    - de nuit sans block, un seul feu clignotant suffit au dernier wagon
    - mon train peut-il quitter la gare sans ses fanaux allumés
  de:
    - Kennzeichnung der Züge
    - Zugspitze und Zugschluss vor der Abfahrt signalisieren
    - welches Schlusslicht nachts auf Strecken ohne Block
    - muss das Warnsignal vor Abfahrt gezeigt werden können
    - rote Laterne bei manueller Rückmeldung nötig
    - ich fahre nachts auf einer Strecke ohne Block, reicht hinten eine Tafel
    - was muss vor der Abfahrt vorne und hinten leuchten
    - ich kann das Warnsignal nicht zeigen, darf ich abfahren
    - genügt nachts ohne Block ein rotes Blinklicht am letzten Wagen
    - braucht es bei Rückmeldung von Hand zwei rote Lampen hinten
  it:
    - contrassegno dei treni
    - segnalare testa e coda prima della partenza
    - fanale di coda di notte su linea senza blocco
    - parto di notte su linea senza blocco, serve la luce rossa in coda
    - segnali di testa e coda
    - con sblocco manuale basta un lampeggiante rosso sull’ultimo vagone
    - posso partire se non riesco ad accendere il segnale d’allarme
  en:
    - head and tail lights needed before departure
    - tail lamp at night on a line without block
    - night run on a line without block, do I need a red tail lamp
    - train lights before departure
    - is a flashing red enough after dark on manually released sections
pct-5:1.2:
  fr:
    - contrôle de la marche obligatoire sur le véhicule de tête
    - wagon sans ETCS ni ZUB devant la loc
    - distance maximale entre le tampon et l’antenne
    - récepteur trop loin de la tête du train
    - le véhicule tout devant n’a pas de capteur pour les balises, je peux partir
    - mon antenne de contrôle de marche est loin derrière les tampons, c’est admis
    - qui fixe la distance entre la tête et le récepteur
    - récepteur actif en tête
    - quand le contrôle de la marche est-il jugé insuffisant à cause de l’antenne
    - un train poussé doit-il aussi avoir un récepteur enclenché devant
  de:
    - Empfangsgerät der Zugbeeinflussung an der Zugspitze
    - braucht das vorderste Fahrzeug eine Zugbeeinflussung
    - Wagen ohne ETCS oder ZUB an der Zugspitze
    - Höchstabstand zwischen Puffer und Antenne
    - Empfänger zu weit hinter der Spitze
    - das vorderste Fahrzeug hat keine Zugbeeinflussung, darf ich so als Zug fahren
    - meine Antenne sitzt weit hinter der Zugspitze, zählt das noch
    - Abstand Empfänger Zugspitze
    - wann gilt die Zugbeeinflussung wegen des Abstands als ungenügend
    - muss auch der geschobene Zug vorne einen eingeschalteten Empfänger haben
  it:
    - dispositivo ricevente sul primo veicolo
    - il primo veicolo deve avere il controllo della marcia
    - distanza massima tra testa del treno e antenna
    - il primo veicolo non ha il ricevitore del controllo marcia, posso partire
    - distanza ricevitore testa del treno
    - l’antenna è troppo lontana dai respingenti, il controllo marcia è insufficiente
  en:
    - must the leading vehicle have train protection
    - antenna too far behind the front of the train
    - my leading vehicle has no train protection receiver, can I go
    - antenna distance from train front
    - does a propelled train need an active receiver on its first vehicle
pct-5:1.2.1:
  fr:
    - conditions de la conduite directe d’un train
    - quand un train est-il conduit directement
    - moyens de signalisation à portée de main du mécanicien
    - peut-on conduire un train depuis deux endroits
    - qu’est-ce qu’il me faut en cabine pour conduire le train moi-même
    - je n’ai pas mes moyens de signalisation sous la main, c’est encore de la conduite directe
    - on peut conduire un train depuis deux cabines à la fois
    - train conduite directe conditions
    - sans pouvoir siffler, mon train est-il encore conduit directement
    - pour conduire directement, dois-je manier moi-même le frein automatique
  de:
    - direktes Führen der Züge
    - direkte Führung eines Zuges Voraussetzungen
    - wann gilt ein Zug als direkt geführt
    - Signalmittel griffbereit beim Lokführer
    - darf ein Zug von zwei Stellen aus geführt werden
    - was brauche ich im Führerstand, damit ich den Zug selber führen darf
    - meine Signalmittel sind nicht griffbereit, ist der Zug noch direkt geführt
    - direkte Zugführung Bedingungen
    - gilt der Zug ohne Pfeife oder freie Sicht noch als direkt geführt
    - muss ich bei direkter Führung die automatische Bremse selber bedienen
  it:
    - guida diretta dei treni
    - condizioni per condurre il treno con visuale, freno e fischio
    - cosa mi serve in cabina per guidare il treno direttamente
    - guida diretta del treno
    - senza poter fischiare il treno è ancora a guida diretta
  en:
    - what makes a train directly driven
    - view, brake and horn needed to drive a train
    - what do I need to hand to drive a train directly
    - driving a train from two cabs
    - is it still direct driving if I cannot sound the horn
pct-5:1.2.2:
  fr:
    - quand la conduite indirecte d’un train est-elle permise
    - conduire le train depuis l’arrière avec un collègue en tête
    - qui autorise un train poussé sans cabine devant
    - où se tient l’agent qui guide un train en conduite indirecte
    - ma cabine avant est morte, je peux conduire de l’arrière avec un collègue devant
    - je dois pousser le train sans voir la voie, qui doit l’autoriser
    - je guide le mécano depuis la tête du train, je me place où
    - train en conduite indirecte
    - faut-il prévenir les agents de train d’une conduite indirecte
    - la conduite indirecte peut-elle être prévue dans ma marche
  de:
    - indirektes Führen der Züge
    - wann ist indirekte Führung eines Zuges erlaubt
    - Zug von hinten fahren mit Kollege an der Spitze
    - wer bewilligt einen geschobenen Zug ohne Steuerwagen
    - Standort des indirekt Führenden bei der Zugfahrt
    - mein vorderer Führerstand ist tot, darf ich von hinten mit einem Kollegen vorne fahren
    - ich soll den Zug ohne Sicht schieben, wer muss das bewilligen
    - indirekt geführter Zug
    - muss das Zugpersonal von der indirekten Führung wissen
    - kann die Fahrordnung eine indirekte Führung vorschreiben
  it:
    - quando è ammessa la guida indiretta del treno
    - condurre da dietro con un collega in testa
    - la cabina davanti è guasta, guido da dietro con un collega in testa
    - guida indiretta del treno autorizzazione
    - dove deve mettersi chi osserva i segnali in testa al treno spinto
    - il personale viaggiante va avvertito della guida indiretta
  en:
    - when may a train be driven indirectly
    - driving a train from the rear with a lookout in front
    - front cab’s dead, can I drive from the rear with a lookout
    - who authorises indirect driving
    - where should the person at the front of a propelled train stand
pct-5:1.3.1:
  fr:
    - où placer la locomotive dans le train
    - la loc doit-elle toujours être devant
    - une UM compte-t-elle comme un seul engin moteur
    - place de la motrice sur une ligne à crémaillère
    - je forme le train, la loc doit forcément être devant
    - j’ai deux locs en UM, elles comptent pour une dans le classement
    - où placer la motrice sur la crémaillère
    - une machine télécommandée peut-elle se trouver ailleurs qu’à l’avant
  de:
    - Einreihen der Triebfahrzeuge
    - wo wird die Lok im Zug eingereiht
    - muss das Triebfahrzeug immer vorne sein
    - zählt Vielfachsteuerung als ein Triebfahrzeug
    - Einreihung von Zahnradtriebfahrzeugen
    - ich stelle den Zug zusammen, muss die Lok zwingend nach vorne
    - zählen meine zwei Loks in Vielfachsteuerung als eine
    - Einreihung Zahnradtriebfahrzeug
    - darf eine ferngesteuerte Lok hinten oder mitten im Zug laufen
  it:
    - ubicazione dei veicoli motore
    - posizione della locomotiva nel treno
    - il comando multiplo conta come un solo veicolo motore
    - compongo il treno, la loc deve stare per forza davanti
    - una motrice telecomandata può stare in fondo al convoglio
  en:
    - where does the loco go in a train
    - do locos in multiple count as one
    - does the loco have to be at the front
    - multiple working counts as one unit
    - may a remotely controlled engine be marshalled at the back
pct-5:1.3.2:
  fr:
    - effort de pousse autorisé
    - peut-on accrocher des wagons derrière la loc de pousse
    - où trouver la force maximale du renfort en queue
    - combien de kN en poussant le train
    - je pousse en queue, je peux mettre combien d’effort
    - je peux accrocher encore des wagons derrière la loc de pousse
    - qui fixe la limite de poussée pour la machine arrière
  de:
    - schiebende Triebfahrzeuge, Stosskräfte
    - zulässige Schiebekraft
    - dürfen hinter der Schiebelok noch Wagen laufen
    - wo steht wie stark nachgeschoben werden darf
    - wie viele kN Druckkraft am Zugschluss
    - ich schiebe hinten nach, wie stark darf ich drücken
    - darf ich hinter der Schiebelok noch Wagen anhängen
    - wer legt fest, wie fest die hintere Maschine stossen darf
  it:
    - veicoli motore di spinta
    - sforzo di spinta ammesso
    - carri dietro la locomotiva di spinta
    - spingo in coda, quanta forza posso dare
    - carri dietro la loc di spinta
    - chi stabilisce il limite di spinta della macchina in coda
  en:
    - permitted banking force
    - can wagons be attached behind the banker
    - can I hang wagons behind the banker
    - who sets how hard the rear engine may push
pct-5:1.3.3:
  fr:
    - la loc de pousse doit-elle être attelée
    - c’est quoi un renfort en queue
    - pousseuse qui quitte le train en pleine ligne
    - pousser un train jusqu’à la caténaire sous tension
    - je donne un coup de main à l’arrière du train, je dois être accroché
    - je pousse dans la rampe puis je lâche le train en route, c’est permis
    - définition renfort en queue
    - qui règle la procédure pour une pousse non attelée
  de:
    - muss die Schiebelok gekuppelt sein
    - was gilt als Schiebedienst
    - Nachschiebelok bleibt unterwegs zurück
    - Zug bis unter die eingeschaltete Fahrleitung schieben
    - ich helfe hinten den Berg hoch, muss ich am Zug gekuppelt sein
    - ich will unterwegs vom Zug wegbleiben, geht Nachschieben ungekuppelt
    - was ist Schiebedienst
    - wer regelt das ungekuppelte Nachschieben bis zum nächsten Abschnitt mit Strom
  it:
    - servizio di spinta
    - la loc di spinta deve essere agganciata
    - rinforzo in coda che lascia il treno sulla tratta
    - aiuto a spingere in salita, devo essere agganciato al treno
    - rinforzo in coda
    - posso spingere il treno senza agganciarmi fino alla linea di contatto alimentata
  en:
    - must a banking engine be coupled
    - banker dropping off on the move
    - I’m banking a train uphill, must I be coupled
    - banker dropping off en route
    - can I shove a train uncoupled until it reaches live wires
pct-5:1.3.4:
  fr:
    - double traction avec deux mécaniciens, qui mène
    - définition du renfort en tête
    - deux locs desservies devant le train
    - on est deux mécanos sur deux locs devant, lequel mène le train
    - c’est quoi un renfort en tête
    - on attelle une machine de secours devant la mienne, qui commande
  de:
    - Vorspann, welcher Lokführer führt den Zug
    - was ist Vorspanndienst
    - zwei einzeln bediente Loks an der Spitze
    - wir sind zwei Lokführer auf zwei Loks vorne, wer führt
    - Vorspann Begriff
    - eine Hilfslok wird vorgespannt, wer hat jetzt das Kommando
  it:
    - servizio di rinforzo in testa
    - doppia trazione in testa, chi conduce
    - cos’è il rinforzo in testa
    - siamo due macchinisti su due loc davanti, chi conduce
    - mi mettono davanti un’altra macchina con il suo macchinista, chi comanda
  en:
    - double heading, which driver is in charge
    - pilot engine at the front
    - we’re double heading, which driver is in charge
    - an assisting engine is coupled ahead of mine, who leads
pct-5:1.3.5:
  fr:
    - locomotive au milieu du train
    - la loc intercalée a-t-elle le droit de pousser
    - où classer un renfort intercalé
    - ma loc est au milieu du train, j’ai le droit de pousser
    - locomotive intercalée placement
    - comment s’appelle une machine desservie placée entre deux groupes de wagons
  de:
    - Lok in der Zugmitte
    - darf die Zwischenlok schieben
    - Einreihung im Zwischendienst
    - meine Lok läuft mitten im Zug, darf ich die vorderen Wagen drücken
    - Zwischenlok einreihen
    - wie nennt man eine besetzte Maschine zwischen zwei Wagengruppen
  it:
    - servizio con locomotive intermedie
    - locomotiva intercalata nel treno
    - la loc in mezzo può spingere
    - la mia loc è a metà treno, posso spingere
    - dove inserire la macchina presenziata tra i vagoni perché non spinga
  en:
    - mid-train helper locomotive
    - may an intermediate loco push
    - my loco is mid-train, may it push the front half
    - where to place a crewed engine between wagons so it never shoves
pct-5:1.3.6:
  fr:
    - acheminer une loc en service en queue du train
    - machine enclenchée qui ne tire que son propre poids
    - à partir de quand une loc acheminée devient un renfort
    - rapatrier une locomotive allumée dans un convoi
    - je ramène une loc allumée en queue de train, je peux tractionner un peu
    - quand une loc acheminée devient-elle un renfort
    - la machine acheminée doit aider à tirer la charge, quelles règles s’appliquent
  de:
    - Überführung von Triebfahrzeugen
    - eingeschaltete Lok am Zugschluss überführen
    - Triebfahrzeug bewegt nur sein Eigengewicht
    - ab wann wird die mitgeführte Lok zur Schiebelok
    - arbeitende Lok im Zug mitgeben
    - ich werde mit eingeschalteter Lok hinten überführt, darf ich Zugkraft geben
    - Lok nur Eigengewicht bewegen
    - die überführte Maschine muss wegen der Last mithelfen, was gilt dann
  it:
    - trasferimento di veicoli motore
    - trasferire una locomotiva in servizio in coda al treno
    - loc che muove solo il proprio peso
    - trasferisco una loc accesa in coda, posso dare trazione
    - la macchina trasferita deve aiutare a tirare, diventa un rinforzo
  en:
    - conveying a live loco within a train
    - loco powering only its own weight
    - my live loco’s hitching a ride at the rear, may I apply power
    - when does an engine being transferred count as assisting the train
pct-5:1.4.1:
  fr:
    - quels véhicules sont admis dans un train
    - remettre dans un train un wagon qui a déraillé
    - peut-on atteler un wagonnet à un train
    - wagon avec étiquette d’avarie, vitesse à respecter
    - charge par essieu, par mètre et gabarit pour incorporer un wagon
    - ce wagon a déraillé hier, je peux le remettre dans le train
    - je peux accrocher un wagonnet derrière mon train
    - le wagon a une étiquette d’avarie, je regarde quoi avant de le prendre
    - ce wagon est lourd par essieu, il peut passer sur ma ligne
    - admission d’un véhicule dans un train
    - qui doit libérer un wagon accidenté avant de l’incorporer
    - l’empattement ou le poids d’un véhicule limite-t-il son admission dans le train
    - quelles consignes pour incorporer une locomotive avariée à transférer
  de:
    - Einreihen der Anhängelast
    - welche Fahrzeuge dürfen in einen Zug
    - entgleisten oder beschädigten Wagen wieder einreihen
    - darf ein Rollwagen oder Kleinwagen im Zug mit
    - Wagen mit Schadzettel, Geschwindigkeit beachten
    - Achslast, Meterlast und Profil bei der Zugbildung
    - der Wagen war entgleist, darf ich ihn wieder mitnehmen
    - darf ich einen Rollwagen an den Zug hängen
    - am Wagen klebt ein Schadzettel, worauf achte ich beim Einreihen
    - Achslast Meterlast Profil Wagen zulassen
    - muss der technische Dienst einen havarierten Wagen zuerst freigeben
    - beschränken Bauart und Achsstand eines Wagens seine Aufnahme in den Zug
  it:
    - ubicazione del peso rimorchiato
    - quali veicoli si possono mettere in un treno
    - carro deragliato o danneggiato, chi lo libera
    - questo carro è deragliato ieri, posso rimetterlo nel treno
    - quali veicoli sono ammessi nel treno
    - posso attaccare un vagonetto in fondo al treno
    - devo controllare sagoma e peso assiale prima di accettare un vagone
  en:
    - which vehicles may be included in a train
    - putting a rerailed wagon back in a train
    - this wagon came off the rails, can it go in my train
    - wagon with a defect label acceptance
    - who has to clear a damaged vehicle before it travels again
pct-5:1.4.2:
  fr:
    - où mettre une voiture occupée dans un train de marchandises
    - voyageurs dans un train de fret
    - voiture d’accompagnement avec passagers devant ou derrière les wagons
    - j’ai une voiture avec des gens dans mon train de fret, je la mets où
    - voyageurs dans train marchandises
    - des militaires voyagent dans un convoi de fret, leur voiture va derrière la loc
  de:
    - besetzte Reisezugwagen in Güterzügen
    - wo kommt ein besetzter Personenwagen in den Güterzug
    - Reisende im Güterzug
    - Begleitwagen mit Passagieren vorne oder hinten einreihen
    - ich habe einen Wagen mit Leuten im Güterzug, wo kommt der hin
    - besetzter Reisezugwagen Güterzug
    - muss der Wagen mit Fahrgästen im Cargozug gleich hinter die Lok
  it:
    - carrozza occupata in un treno merci
    - dove mettere i viaggiatori nel merci
    - ho una carrozza con gente nel treno merci, dove la metto
    - la vettura con passeggeri nel merci va subito dietro la locomotiva
  en:
    - occupied coach in a freight train
    - where do passengers ride in a goods train
    - where does an occupied coach go in my freight
    - must a carriage with people aboard follow the engine in a freight
pct-5:1.4.3:
  fr:
    - wagon RID dans un train de voyageurs
    - distance de protection entre matières dangereuses et voitures occupées
    - wagons d’explosifs, faut-il des wagons tampons
    - doit-on me dire avant le départ que j’ai des marchandises dangereuses
    - classement des citernes à plaques de danger
    - je peux accrocher une citerne d’essence à un train de voyageurs
    - j’ai un wagon d’explosifs, je dois mettre des wagons tampons
    - personne ne m’a dit que je tire des produits dangereux
    - distance de protection RID voitures occupées
    - la composition a changé, doit-on me réannoncer les matières dangereuses
    - quelle séparation pour les wagons étiquetés 1, 1.5 ou 1.6
    - un wagon ouvert au chargement étiqueté RID va dans quels trains
  de:
    - Gefahrgutwagen im Reisezug erlaubt
    - Schutzabstand zwischen RID-Wagen und besetzten Personenwagen
    - Sprengstoffwagen brauchen Schutzwagen
    - muss der Lokführer vor Abfahrt über Gefahrgut verständigt werden
    - Wagen mit Grosszetteln einreihen
    - darf ich einen Benzinwagen an den Reisezug hängen
    - ich habe Sprengstoff im Zug, braucht es Schutzwagen
    - mir hat keiner gesagt, dass ich Gefahrgut ziehe
    - RID Schutzabstand Reisende
    - nach dem Umstellen des Zuges, muss man mir das Gefahrgut erneut melden
    - welcher Abstand gilt für Gefahrzettel 1, 1.5 oder 1.6
    - offener Wagen mit bezettelter Gefahrgutladung, nur im Güterzug
  it:
    - ubicazione di carri con merci pericolose
    - carri con merci pericolose in un treno viaggiatori
    - distanza di protezione per carri con esplosivi
    - avvisare il macchinista dei carri RID
    - posso agganciare una cisterna di benzina a un treno viaggiatori
    - carri scudo per esplosivi
    - un carro di prodotti chimici può stare accanto a una carrozza occupata
  en:
    - marshalling dangerous goods wagons
    - barrier distance for explosives
    - must the driver be told about hazmat before leaving
    - I’ve a wagon of explosives, do I need barrier wagons
    - must the driver be told about dangerous goods
    - may a placarded chemical tanker run in a passenger service
pct-5:1.4.4:
  fr:
    - c’est quoi un transport exceptionnel
    - chargement trop large ou trop lourd dans le train
    - comment le personnel est-il avisé d’un envoi hors gabarit
    - ordre protocolé pour convoi exceptionnel
    - mon chargement est plus large que le wagon, c’est un transport spécial
    - j’ai un transfo hors gabarit dans le train, comment on me donne les conditions
    - définition transport exceptionnel
    - un véhicule vide peut-il être un transport exceptionnel
    - les conditions d’un envoi surdimensionné peuvent-elles être données juste oralement
  de:
    - was ist eine aussergewöhnliche Sendung
    - zu breite oder zu schwere Ladung im Zug
    - wie wird das Personal über Lademassüberschreitung verständigt
    - Sondertransport protokollpflichtig
    - meine Ladung ist zu breit oder zu schwer, ist das ein Spezialtransport
    - ich habe eine Lademassüberschreitung im Zug, wie bekomme ich die Auflagen
    - aussergewöhnliche Sendung Begriff
    - kann auch ein leeres Fahrzeug eine aussergewöhnliche Sendung sein
  it:
    - cos’è un trasporto eccezionale
    - carico fuori sagoma nel treno, come si avvisa il personale
    - il mio carico è fuori sagoma, come mi comunicano le condizioni
    - per una spedizione troppo pesante o ingombrante serve un ordine protocollato
  en:
    - what counts as an exceptional consignment
    - how crews are told about an oversize load
    - I’ve an oversize load in the train, how am I told the conditions
    - does an out of gauge load need a written order each time
pct-5:1.4.5:
  fr:
    - wagons qu’on ne peut pas classer n’importe où
    - signaler un véhicule à mettre en queue
    - restrictions de place pour wagons lourds ou légers
    - ce wagon ne peut pas aller n’importe où dans le train, il doit être marqué
    - wagons lourds ou légers classement
    - un wagon interdit de bosse de débranchement doit-il porter une marque
  de:
    - nicht freizügig einsetzbare Wagen, Schlussläufer
    - Wagen die nicht beliebig eingereiht werden dürfen
    - Schlussläufer kennzeichnen
    - Einschränkung für Schwerwagen und Leichtwagen im Zug
    - dieser Wagen darf nur ganz hinten laufen, muss er gekennzeichnet sein
    - Schlussläufer leichte schwere Wagen
    - muss ein Wagen mit Ablaufbergverbot besonders bezeichnet sein
  it:
    - veicoli non impiegabili liberamente
    - carri che non possono stare ovunque nel treno
    - contrassegnare un veicolo da mettere in coda
    - questo carro può stare solo in coda, va contrassegnato
    - un vagone che non può passare sulla sella di lancio va segnalato
  en:
    - wagons restricted in their train position
    - labelling a rear only vehicle
    - this wagon can only run at the rear, must it be labelled
    - must a wagon barred from the hump carry a marking
pct-5:1.4.6:
  fr:
    - que doit préannoncer le préparateur au chef-circulation
    - animaux ou voyageurs imprévus dans le train, qui aviser
    - wagon à grand écart entre essieux à signaler avant le départ
    - qui prévient les gares suivantes d’un transport exceptionnel ou dangereux
    - annoncer au CC un véhicule à placer en queue
    - j’ai des animaux ou des gens pas prévus dans le train, je préviens le poste
    - je prépare un train avec des matières dangereuses, je dois appeler l’aiguilleur
    - un wagon a les essieux très écartés, à qui je l’annonce
    - on m’annonce un transport exceptionnel au départ, j’avertis les gares suivantes
    - qui fixe l’écart admis entre essieux voisins à préannoncer
    - on charge du bétail hors programme, dois-je l’annoncer avant le départ
  de:
    - Vormeldungen des ZVB
    - was muss der Zugvorbereiter dem Fdl vormelden
    - ausserplanmässig Tiere oder Reisende im Zug
    - Wagen mit grossem Achsabstand vor Abfahrt melden
    - wer informiert die Unterwegsbahnhöfe über Gefahrgut oder Sondersendung
    - Vormeldung Schlussläufer
    - ich habe ungeplant Tiere oder Leute im Zug, muss der Fdl das wissen
    - was muss ich als Zugvorbereiter dem Fdl vor der Abfahrt vormelden
    - Wagen mit grossem Achsabstand oder Gefahrgut den Unterwegsbahnhöfen melden
    - wer bestimmt den zulässigen Abstand benachbarter Achsen für die Vormeldung
    - muss der Abgangsbahnhof den Endbahnhof über den Viehtransport verständigen
  it:
    - preannunci del PRT
    - preannunci del preparatore al capomovimento
    - animali o viaggiatori non previsti sul treno
    - ho animali non previsti sul treno, avviso il capomovimento
    - preannuncio merci pericolose
    - chi avverte le stazioni intermedie e finale di un trasporto eccezionale
  en:
    - what the train preparer must pre-advise to the signaller
    - unplanned livestock or long wheelbase wagon on board
    - what unusual vehicles must I tell the signaller about before leaving
    - who warns stations down the line about special vehicles in a train
pct-5:1.5:
  fr:
    - combien de tonnes ma loc peut-elle tirer
    - train trop lourd pour la rampe
    - charge normale avec deux locomotives
    - où trouver la limite des attelages et la charge de pousse
    - on veut me rajouter des wagons, ma loc peut tirer combien ici
    - j’ai deux locs, j’additionne leurs charges ou les attelages vont lâcher
    - où trouver la charge normale
    - train trop lourd
    - le tonnage dépasse ce que mes machines peuvent remorquer sur ce tronçon
  de:
    - Anhängelast, Normallast, Zughakenlast, Schiebelast
    - wie viele Tonnen darf meine Lok ziehen
    - Zug zu schwer für die Steigung
    - Normallast mit zwei Triebfahrzeugen zusammenzählen
    - wo stehen Zughakenlast und Schiebelast
    - die wollen mir noch Wagen anhängen, wie viel darf meine Lok hier ziehen
    - ich habe zwei Loks, halten die Kupplungen die doppelte Last
    - Normallast Zughakenlast
    - wo schlage ich die Grenzlast meiner Maschine für diesen Abschnitt nach
  it:
    - peso rimorchiato, peso norma
    - peso rimorchiato massimo
    - treno troppo pesante per la locomotiva o per i ganci
    - vogliono aggiungermi dei carri, quanto può tirare la mia loc
    - carico massimo dei ganci
    - con due locomotive posso sommare le tonnellate trainabili
    - il convoglio è sovraccarico per questa salita, dove leggo il limite
  en:
    - maximum trailing load
    - is the train too heavy for the couplings
    - they want to add wagons, how much can my loco haul here
    - can I add up the tonnage ratings of two working engines
pct-5:2.1:
  fr:
    - faut-il assurer un train immobilisé
    - empêcher un train garé de partir en dérive
    - immobiliser un train sur crémaillère, quelles règles
    - mon train est arrêté, je dois l’empêcher de partir tout seul
    - j’immobilise mon train sur la crémaillère, quelles règles comptent
    - une tranche de wagons coupée du train doit-elle aussi être retenue
  de:
    - Sichern stillstehender Züge
    - muss ein stillstehender Zug gesichert werden
    - abgestellten Zugteil gegen Entlaufen sichern
    - Zug auf Zahnstangenstrecke abstellen, was gilt
    - mein Zug steht, muss ich ihn gegen Davonrollen sichern
    - ich bleibe auf der Zahnstange stehen, gilt da die Festhaltekraft
    - muss auch die abgehängte Zughälfte gegen Wegrollen gesichert sein
  it:
    - assicuramento di treni fermi
    - assicurare un treno fermo contro la fuga
    - treno in sosta su cremagliera, quali regole
    - il mio treno è fermo, devo assicurarlo contro la fuga
    - anche una parte di treno staccata va bloccata perché non scappi
  en:
    - securing a stationary train against runaway
    - which rules hold a train parked on a rack section
    - my train’s standing, must I secure it against running away
    - does a detached portion also have to be stopped from rolling away
pct-5:2.2:
  fr:
    - quel effort de retenue faut-il pour mon train
    - combien de freins à main serrer selon la pente
    - où est le tableau des kN nécessaires
    - effort de retenue au-delà de 75 pour mille
    - combien de freins à main je serre pour que le train tienne dans la pente
    - où je lis les kilonewtons qu’il faut pour mon tonnage
    - la pente dépasse septante-cinq pour mille, le tableau ne va pas si loin
    - effort de retenue minimal
    - la somme de mes freins d’immobilisation suffit-elle pour cette déclivité
  de:
    - wie viel Festhaltekraft braucht mein Zug
    - wie viele Handbremsen im Gefälle anziehen
    - wo ist die Tabelle der Mindestfesthaltekraft
    - Festhaltekraft über 75 Promille
    - wie viele Handbremsen muss ich anziehen, damit der Zug im Gefälle hält
    - wo lese ich die nötigen Kilonewton für mein Gewicht ab
    - Mindestfesthaltekraft über 75 Promille
    - reichen alle Feststellbremsen zusammen für diese Neigung aus
  it:
    - forza di ritenuta minima del treno
    - quanti freni a mano stringere in pendenza
    - quanti freni a mano tiro perché il treno tenga in pendenza
    - forza di ritenuta minima
    - chi fissa la forza di ritenuta oltre il 75 per mille
  en:
    - minimum holding force for a gradient
    - how many handbrakes to hold my train
    - how many handbrakes will hold my train on this slope
    - minimum holding force
    - who sets the holding force on gradients steeper than 75 per mille
pct-5:2.3:
  fr:
    - assez de freins d’immobilisation à bord pour partir
    - effort de retenue à garantir au départ du train
    - faut-il emporter des sabots pour la pente du parcours
    - avant de partir, j’ai assez de freins à main pour toute la ligne
    - je dois emporter des sabots au cas où je reste planté en rampe
    - effort de retenue au départ
    - la retenue disponible doit-elle couvrir la pente réelle à tout moment du trajet
  de:
    - genug Feststellbremsen im Zug für die Abfahrt
    - Mindestfesthaltekraft ab Abgangsbahnhof
    - Hemmschuhe mitführen für das Gefälle unterwegs
    - habe ich vor der Abfahrt genug Handbremsen für die steilste Stelle dabei
    - Festhaltekraft bei Abfahrt
    - muss die Festhaltekraft unterwegs jederzeit für die tatsächliche Neigung reichen
  it:
    - forza di ritenuta minima alla partenza
    - forza di ritenuta disponibile alla partenza
    - abbastanza freni a mano per tutto il percorso
    - prima di partire ho abbastanza freni a mano per tutta la linea
    - la ritenuta disponibile deve bastare in ogni punto del viaggio
  en:
    - holding force required at departure
    - enough parking brakes on board for the route
    - before leaving, have I enough parking brakes for the whole route
    - must holding force cover the actual slope throughout the journey
pct-5:2.4:
  fr:
    - combien de temps le frein à air tient-il le train sans compresseur
    - plus de courant, le frein automatique suffit-il
    - loc en panne et l’air s’échappe, serrer à fond
    - une voiture seule peut-elle rester sur le frein automatique
    - je n’ai plus de compresseur, combien de temps l’air tient mon train
    - plus de courant et la pression baisse, je serre à fond
    - je laisse une seule voiture, le frein automatique suffit
    - pantographe baissé et réservoirs qui se vident, combien de minutes ai-je
  de:
    - Wirkung der automatischen Bremse zum Sichern
    - wie lange hält die Luftbremse den Zug ohne Kompressor
    - kein Strom mehr, genügt die automatische Bremse
    - Luftvorrat oder Vakuum geht verloren, Vollbremsung
    - darf ein einzelner Wagen nur mit automatischer Bremse stehen
    - mein Kompressor läuft nicht mehr, wie lange hält die Luftbremse den Zug
    - der Strom ist weg und die Luft schwindet, muss ich voll bremsen
    - einzelner Wagen nur mit Luft gesichert
    - Stromabnehmer unten und Behälter leeren sich, wie viele Minuten hält die Bremse
  it:
    - efficacia del freno automatico
    - per quanto tempo tiene il freno automatico senza compressore
    - manca la corrente, basta il freno ad aria
    - non ho più il compressore, per quanto tiene il freno ad aria
    - posso lasciare un vagone in sosta solo con il freno pneumatico
    - i serbatoi si svuotano da fermo, devo frenare a fondo
  en:
    - how long will the air brake hold with no compressor
    - power lost, can the automatic brake secure the train
    - compressor’s dead, how long will the air hold my train
    - can a parked coach be left on its air brake alone
pct-5:2.5:
  fr:
    - bloqué en ligne pour longtemps, dois-je serrer les freins à main
    - après combien de minutes d’arrêt en pleine voie caler le train
    - arrêt prolongé entre deux gares, sabots
    - wagons laissés en ligne plus d’une demi-heure
    - je suis planté entre deux gares et ça va durer, je serre les freins à main
    - on m’annonce une heure d’attente en ligne, je dois caler le train
    - après combien de temps assurer un train en pleine voie
    - le secours n’arrivera que dans quarante minutes, dois-je immobiliser la rame
  de:
    - von der Luft unabhängige Bremsmittel
    - stehe länger auf der Strecke, Handbremsen anziehen
    - nach wie vielen Minuten Halt auf offener Strecke sichern
    - langer Stillstand zwischen zwei Bahnhöfen, Federspeicher und Hemmschuhe
    - Zugteil bleibt über eine halbe Stunde draussen
    - ich stehe auf offener Strecke und es dauert noch lange, muss ich Handbremsen anziehen
    - der Fdl sagt eine Stunde warten, muss ich Hemmschuhe legen
    - ab wie vielen Minuten Zug auf der Strecke sichern
    - die Hilfslok kommt erst in vierzig Minuten, muss ich den Zug festlegen
  it:
    - mezzi di frenatura indipendenti dall’aria
    - fermo a lungo sulla tratta, devo stringere i freni a mano
    - dopo quanti minuti in linea assicurare il treno
    - sono bloccato in tratta e andrà per le lunghe, tiro i freni a mano
    - sosta oltre mezz’ora
    - il soccorso arriva tra un’ora, devo mettere le staffe in linea
  en:
    - stranded on the line for long, apply handbrakes
    - after how many minutes between stations must I scotch the train
    - stuck between stations for a long while, do I apply handbrakes
    - securing during a long stop
    - rescue is forty minutes away, do I need chocks or parking brakes
pct-5:2.6:
  fr:
    - combien de kN compte un sabot
    - valeur d’un frein à main dans l’effort de retenue
    - convertir des tonnes en kilonewtons pour la retenue
    - pas d’inscription d’effort de retenue sur le wagon
    - sous quel wagon poser les sabots et combien par wagon
    - cumuler frein à main et sabot sur le même wagon
    - frein à main d’un wagon vide, que compter
    - facteur de réduction un quart du poids total
    - sabots comptés sur une pente de plus de 50 pour mille
    - je mets un sabot sous un wagon, ça me fait combien de kilonewtons
    - rien n’est écrit près du frein à main, je compte combien
    - c’est marqué en tonnes et en kN, je prends lequel
    - j’ai serré le frein à main et calé le même wagon, j’additionne
    - je pose mes sabots sous les wagons vides ou les pleins
    - le wagon est vide, je compte toute la valeur inscrite du frein à main
    - sabots comptés au-delà de cinquante pour mille
    - quelle formule avec la charge par essieu pour un sabot d’arrêt
    - quel plafond en kN pour une cale sous un essieu lourd
    - qui règle la pose de sabots sous une locomotive
    - puis-je mettre deux cales sous le même wagon
  de:
    - anrechenbare Bremskräfte für die Festhaltekraft
    - wie viele kN zählt ein Hemmschuh
    - Handbremse an die Festhaltekraft anrechnen
    - Tonnen Handbremsgewicht in Kilonewton umrechnen
    - keine Festhaltekraft am Wagen angeschrieben
    - unter welchen Wagen Hemmschuhe legen und wie viele pro Wagen
    - Feststellbremse und Hemmschuh am selben Wagen zusammenzählen
    - Handbremse beim leeren Wagen, was zählt
    - Reduktionsfaktor ein Viertel des Gesamtgewichts
    - Hemmschuhe anrechnen über 50 Promille
    - ich lege einen Hemmschuh, wie viele Kilonewton bringt der
    - bei der Handbremse steht nichts angeschrieben, was rechne ich
    - da stehen Tonnen und kN, was gilt
    - darf ich Handbremse und Hemmschuh am selben Wagen zusammenzählen
    - lege ich die Hemmschuhe unter leere oder volle Wagen
    - Festhaltekraft anrechnen Reduktionsfaktor
    - wie rechne ich aus der Achslast die Haltekraft des Hemmschuhs
    - wer regelt Hemmschuhe unter Triebfahrzeugen und zusätzliche unter Wagen
    - darf ich mehr anrechnen als das Gesamtgewicht des Wagens
    - in welcher Einheit wird die Festhaltekraft angegeben
  it:
    - pesi-freno computabili, forza di ritenuta
    - quanti kN vale una scarpa d’arresto
    - contare il freno a mano nella forza di ritenuta
    - manca l’iscrizione della forza di ritenuta
    - metto una staffa sotto il carro, quanti kN vale
    - sul freno a mano non c’è scritto niente, quanto conto
    - posso sommare staffa e freno a mano dello stesso vagone
    - le scarpe vanno sotto i carri più pesanti
    - come converto le tonnellate scritte in chilonewton
  en:
    - how many kN does a skid count for
    - handbrake value marked in tonnes or kN
    - counting handbrake and scotch on one wagon
    - how many kilonewtons does one chock give me
    - no handbrake value painted on, what do I count
    - which wagons should the scotches go under, and how many each
pct-5:3:
  fr:
    - prescriptions de freinage des trains à crémaillère
    - qui définit les règles de frein des véhicules à roue dentée
    - quelles prescriptions de freinage pour mon train à crémaillère
  de:
    - Bremsvorschriften für Zahnradzüge
    - wer legt die Bremsregeln der Zahnradbahn fest
    - welche Bremsvorschriften gelten für meinen Zahnradzug
  it:
    - prescrizioni di frenatura per treni a cremagliera
    - prescrizioni di frenatura per veicoli a cremagliera
  en:
    - braking rules for rack trains
    - whose braking rules apply to rack vehicles
pct-5:3.1:
  fr:
    - où trouver le tableau de freinage
    - qui publie la table de freinage à utiliser en cas de dérangement
    - j’ai un souci de frein, où je trouve le tableau de freinage
    - qui fournit les valeurs du tableau pour le rapport partiel
  de:
    - wo finde ich die Bremstabelle
    - wer gibt die Bremstafel für Störungen heraus
    - ich habe eine Bremsstörung, wo finde ich die Bremstabelle
    - wer liefert die Tabellenwerte für das Teilbremsverhältnis
  it:
    - dove trovo la tabella di frenatura
    - chi pubblica i valori di frenatura da usare in caso di guasto
  en:
    - where is the braking table published
    - where do I find the braking table
pct-5:3.2:
  fr:
    - comment calculer le rapport de freinage
    - arrondir les tonnes et les pour-cent de freinage
    - faut-il un calcul de freinage pour chaque train
    - formule du pourcentage de poids-frein
    - calcul de freinage standard ou permanent
    - j’ai le poids et le poids-frein, comment je sors le pourcentage
    - je tombe sur virgule cinq dans mon calcul de frein, j’arrondis comment
    - c’est toujours la même rame, je dois refaire le calcul chaque fois
    - calcul rapport de freinage
    - puis-je utiliser un calcul permanent au lieu de recompter les freins
  de:
    - wie rechne ich das Bremsverhältnis aus
    - Bremsprozente auf- oder abrunden
    - braucht jeder Zug eine Bremsrechnung
    - Formel Bremshundertstel
    - Standardbremsrechnung zulässig
    - ich habe Zuggewicht und Bremsgewicht, wie komme ich auf die Prozente
    - bei der Bremsrechnung kommt Komma fünf raus, runde ich auf
    - muss ich für jeden Zug neu die Bremsen rechnen
    - darf ich eine ständige Bremsrechnung verwenden statt neu zu rechnen
  it:
    - calcolo di frenatura, rapporto di frenatura
    - come calcolare il rapporto di frenatura
    - arrotondare la percentuale di peso frenato
    - ho peso e peso freno, come trovo la percentuale
    - arrotondare il calcolo di frenatura
    - il calcolo dei freni va rifatto per ogni treno
    - mezza tonnellata si arrotonda per eccesso o per difetto
  en:
    - how to work out brake percentage
    - rounding in the brake calculation
    - how do I work out my brake percentage
    - do I round half a percent up or down for braking
pct-5:3.3.1:
  fr:
    - frein en position M ou V pour mon train de marchandises
    - à partir de quel tonnage mettre la loc sur M
    - cinq premiers wagons en régime marchandises
    - réglage des freins d’un train de plus de 1600 tonnes
    - c’est quoi un train de matériel uniforme
    - le wagon n’a pas la position de frein demandée
    - position du levier pour des voitures avec frein magnétique
    - régime de frein de l’autoroute roulante
    - poids minimal d’un wagon à quatre essieux dans un train homogène
    - mon train de fret fait mille trois cents tonnes, je mets les leviers sur quoi
    - je tire huit cents tonnes, ma loc va sur M ou sur V
    - ce wagon n’a pas la position de frein qu’il me faut
    - combien de wagons en tête je passe en régime marchandises
    - mes voitures ont des patins magnétiques, quelle position
    - régime de frein chaussée roulante
    - un wagon articulé est-il admis dans un train de matériel uniforme
    - quel poids par wagon à six ou huit essieux au-delà de 2500 tonnes
    - ma loc n’a pas de position R, je mets quoi
    - faut-il différer des wagons dont le frein a été paralysé faute de position
    - voitures sans frein M en tête d’un marchandises lourd, quel réglage
  de:
    - Bremsstellung G oder P im Güterzug
    - ab welcher Anhängelast Lok auf G
    - lange Lok, erste fünf Wagen umstellen
    - Umstellvorrichtung bei über 1600 Tonnen
    - was gilt als einheitlich beladener Güterzug
    - verlangte Bremsstellung fehlt am Wagen
    - GPR-Wechsel bei Reisezugwagen mit Magnetschienenbremse
    - Bremsart Rollende Landstrasse Huckepack
    - Mindestgewicht Vierachser im Ganzzug für Stellung P
    - mein Güterzug hat dreizehnhundert Tonnen, wie stelle ich die Hebel
    - ich ziehe achthundert Tonnen, kommt die Lok auf G oder P
    - dem Wagen fehlt die verlangte Bremsstellung, schalte ich ihn aus
    - wie viele Wagen vorne auf G, lange Lok
    - wann gilt ein schwerer Zug als einheitlich
    - Bremsstellung Magnetschienenbremse oder Huckepack
    - sind Gelenkwagen oder Zweiachser im einheitlichen Zug erlaubt
    - wie schwer müssen Sechsachser und Achtachser über 2500 Tonnen sein
    - die Stellung R fehlt am Fahrzeug, welche nehme ich
    - Personenwagen ohne G-Bremse vorne im schweren Güterzug, wie einstellen
  it:
    - dispositivo MVR, cambiamento del tipo di freno
    - freno in posizione merci o viaggiatori
    - da quale peso mettere i primi cinque carri in regime merci
    - manca la posizione del freno richiesta sul carro
    - il mio merci pesa milletrecento tonnellate, come metto le leve
    - al carro manca la posizione di freno richiesta
    - regime merci o viaggiatori
    - oltre seicento tonnellate la locomotiva di testa va in regime merci
    - quando un treno pesante conta come materiale uniforme
    - che regime di freno per l’autostrada viaggiante
  en:
    - G or P brake setting for a freight train
    - tonnage at which the first five wagons go to goods
    - brake regime for a heavy uniform block train
    - my freight is thirteen hundred tonnes, G or P
    - wagon lacks the brake setting I need
    - which setting for coaches fitted with magnetic track brakes
    - what brake regime do low floor piggyback trains use
pct-5:3.3.2:
  fr:
    - levier sur vide ou chargé
    - poids d’inversion illisible, quelle position
    - manette vide-chargé coincée sur chargé
    - dès combien de tonnes mettre chargé sur un wagon à deux essieux
    - le wagon est à moitié plein, je mets le levier sur vide ou chargé
    - le levier est coincé sur chargé et le wagon est vide
    - je ne trouve pas le poids d’inversion sur le wagon
    - pile le poids d’inversion
    - sans inscription, dès quel poids un wagon à quatre essieux passe sur chargé
  de:
    - Lastwechsel auf leer oder beladen stellen
    - Umstellgewicht nicht angeschrieben
    - Hebel klemmt auf beladen obwohl der Wagen leer ist
    - ab wie vielen Tonnen Vierachser auf beladen
    - der Wagen ist halb voll, stelle ich auf leer oder beladen
    - der Hebel klemmt auf beladen, der Wagen ist aber leer
    - Umstellgewicht nicht angeschrieben Lastwechsel
    - ab welchem Gewicht kommt ein Zweiachser ohne Anschrift auf beladen
    - Gesamtgewicht gleich Umstellgewicht, wohin lege ich den Hebel
  it:
    - dispositivo vuoto-carico, peso d’inversione
    - leva su vuoto o carico
    - dispositivo vuoto-carico bloccato su carico
    - il carro è mezzo pieno, metto la leva su vuoto o carico
    - leva bloccata su carico
    - manca il peso d’inversione, da quante tonnellate metto su carico
  en:
    - set the lever to empty or loaded
    - load changeover stuck in loaded on an empty wagon
    - wagon’s half full, lever to empty or loaded
    - lever stuck on loaded
    - must I isolate the brake when the handle jams in loaded
pct-5:3.4.1:
  fr:
    - quelle part du poids-frein compter en position M
    - réduction du poids-frein pour un long train de marchandises
    - facteur de longueur au-delà de 500 mètres
    - puis-je compter le frein magnétique ou le frein EP
    - quel poids-frein prendre selon la position R ou V
    - poids-frein E d’une automotrice pris en compte
    - mes wagons sont en régime M, je compte tout le poids-frein
    - mon train de fret fait six cent cinquante mètres, je dois réduire le poids-frein
    - je peux compter les patins magnétiques ou le frein EP
    - facteur de longueur poids-frein
    - quel coefficient pour une charge remorquée de plus de 800 mètres
    - l’informatique peut-elle appliquer des facteurs de longueur intermédiaires
    - pourquoi ne compte-t-on que huit dixièmes en régime marchandises
    - quand puis-je prendre le plus élevé des deux poids-frein inscrits
  de:
    - anrechenbare Bremsgewichte
    - wie viel Bremsgewicht zählt in Stellung G
    - Abzug beim Bremsgewicht für lange Güterzüge
    - Längenfaktor über 500 Meter
    - darf ich Magnetschienenbremse oder EP-Bremse anrechnen
    - welches Bremsgewicht gilt in Stellung R oder P
    - E-Bremsgewicht von Triebzügen mitzählen
    - meine Wagen stehen auf G, zähle ich das volle Bremsgewicht
    - mein Güterzug ist sehr lang, muss ich beim Bremsgewicht etwas abziehen
    - darf ich Magnetschienenbremse, EP oder E-Bremse mitrechnen
    - mit welchem Faktor multipliziere ich bei 700 Metern Anhängelast
    - darf das Computersystem Zwischenwerte beim Längenfaktor rechnen
    - wann darf ich das höhere der zwei angeschriebenen Bremsgewichte nehmen
  it:
    - pesi-freno computabili
    - quanto peso-freno contare in posizione merci
    - fattore di riduzione per treni merci lunghi
    - posso contare il freno magnetico
    - i carri sono in regime merci, conto tutto il peso freno
    - riduzione peso freno per lunghezza
    - che coefficiente applico a un merci lungo settecento metri
  en:
    - brake weight deduction in goods position
    - length factor for long freight trains
    - may magnetic track brakes be counted
    - wagons are in G, do I count full brake weight
    - long freight brake weight factor
    - when may the electropneumatic brake count towards brake weight
pct-5:3.4.2:
  fr:
    - quel poids-frein compter pour ma locomotive
    - que signifie le poids-frein V entre parenthèses
    - lettre E dans le marquage de frein de la loc
    - poids-frein d’un petit tracteur sans frein à air
    - second tracteur desservi, compte-t-il au freinage
    - il y a plusieurs chiffres de frein sur ma loc, je prends lequel
    - sur ma loc le poids-frein V est entre parenthèses, ça veut dire quoi
    - mon petit tracteur n’a pas de frein à air, je compte quoi
    - lettre E inscription frein locomotive
    - le commutateur MVR de ma machine est sur M, combien de tonnes compter
    - le frein de manœuvre d’un locotracteur menant vaut quel poids-frein
  de:
    - Bremsgewicht arbeitender Triebfahrzeuge
    - welches Bremsgewicht zählt für die arbeitende Lok
    - Bremsgewicht in Klammern an der Lok
    - Buchstabe E bei der Bremsanschrift
    - Bremsgewicht Kleintraktor ohne Druckluftbremse
    - zählt ein zweiter bedienter Traktor in der Bremsrechnung
    - auf meiner Lok stehen mehrere Bremsgewichte, welches nehme ich
    - was heisst die Klammer oder das E bei der Bremsanschrift der Lok
    - mein kleiner Traktor hat keine Druckluftbremse, was rechne ich
    - zählt beim führenden Traktor das Dienstgewicht als Bremsgewicht der Rangierbremse
    - woran erkenne ich eine elektrische oder hydrodynamische Bremse in der Anschrift
  it:
    - peso-freno dei veicoli motore attivi
    - peso-freno della locomotiva in servizio
    - peso-freno di un piccolo trattore senza aria
    - sulla mia loc ci sono più pesi freno, quale prendo
    - cosa significano la E e le parentesi nell’iscrizione del freno della loc
  en:
    - brake weight of the working locomotive
    - what the E or brackets mean in loco brake markings
    - several brake weights painted on my loco, which one counts
    - what brake weight for a small shunter without air brakes
pct-5:3.4.3:
  fr:
    - poids-frein d’une loc remorquée
    - machine froide avec frein complémentaire N, que compter
    - loc en véhicule sans position M dans un train lourd
    - locomotive morte dans le calcul de freinage
    - j’ai une loc froide dans le train, je compte son frein
    - la loc remorquée ne va pas sur M et je dépasse mille deux cents tonnes
    - poids-frein avec frein complémentaire N
    - dans quel tableau lire le poids-frein d’une machine tractée hors service
  de:
    - Bremsgewicht einer geschleppten Lok
    - kalte Lok mit Nachbremse anrechnen
    - Schlepplok ohne Stellung G im schweren Zug
    - abgerüstetes Triebfahrzeug in der Bremsrechnung
    - ich habe eine kalte Lok im Zug, zählt ihr Bremsgewicht
    - die geschleppte Lok lässt sich im schweren Zug nicht auf G stellen
    - Nachbremse anrechnen
    - in welcher Tabelle steht das Bremsgewicht einer abgeschleppten Maschine
  it:
    - veicoli motore rimorchiati, freno di notifica
    - peso-freno di una locomotiva rimorchiata
    - loc fredda con freno complementare nel calcolo
    - ho una loc fredda nel treno, conto il suo freno
    - la loc trainata non va in regime merci, devo escluderle il freno
  en:
    - brake weight of a dead loco in tow
    - hauled loco has no goods setting in a heavy train
    - I’m hauling a dead loco, does its brake weight count
    - does a towed engine marked N add any brake weight
pct-5:3.4.4:
  fr:
    - poids-frein d’un wagon sans levier d’inversion
    - aucun poids-frein inscrit sur la voiture
    - peut-on prendre la tare comme poids-frein
    - ce wagon n’a ni levier ni poids-frein marqué, je compte quoi
    - tare comme poids-frein
    - l’inscription du poids-frein est effacée, le poids à vide fait-il l’affaire
  de:
    - Bremsgewicht bei Wagen ohne Umstellvorrichtung
    - kein Bremsgewicht angeschrieben
    - Eigengewicht als Bremsgewicht nehmen
    - der Wagen hat keinen Umstellhebel und kein Bremsgewicht dran, was nehme ich
    - Eigengewicht als Bremsgewicht
    - die Bremsanschrift ist unleserlich, darf ich die Tara einsetzen
  it:
    - veicoli senza dispositivo vuoto-carico
    - peso-freno di un carro senza dispositivo d’inversione
    - manca il peso-freno iscritto, uso la tara
    - il carro non ha leva né peso freno scritto, cosa conto
  en:
    - no brake weight marked on the wagon
    - brake weight without a changeover lever
    - no changeover lever and no brake weight marked, what do I use
    - may I use the tare when the braked weight is missing
pct-5:3.4.5:
  fr:
    - plusieurs poids-frein inscrits pour la même position, lequel prendre
    - lire l’inscription d’une voiture à dispositif d’inversion
    - la voiture affiche trois poids-frein pour la même position, je prends lequel
  de:
    - mehrere Bremsgewichte bei derselben Stellung, welches gilt
    - Anschrift am Wagen mit Umstellvorrichtung lesen
    - am Wagen stehen drei Bremsgewichte für dieselbe Hebelstellung, welches gilt
  it:
    - veicoli con dispositivo d’inversione
    - più pesi-freno iscritti sulla carrozza con invertitore
    - la carrozza indica tre pesi freno per la stessa posizione
  en:
    - reading several brake weights on a coach with a changeover
    - coach shows three brake weights for one lever position
pct-5:3.4.6:
  fr:
    - que signifie la lettre A dans l’inscription du frein
    - poids-frein d’un wagon à freinage automatique de la charge
    - wagon autovariable à moitié chargé, combien compter
    - déduire le poids-frein du pourcentage inscrit sur la voiture
    - il y a un A dans l’inscription du frein, je compte combien de tonnes
    - wagon autovariable à moitié chargé, comment je trouve son poids-frein
    - la voiture indique un pourcentage, il vaut vide ou pleine
    - le rapport de freinage peint vaut-il pour une voiture à moitié occupée
  de:
    - automatische Lastabbremsung, Kennzeichnung A
    - was bedeutet A in der Bremsanschrift
    - Bremsgewicht bei automatischer Lastabbremsung
    - halb beladener Wagen mit Höchstbremsgewicht, wie viel zählen
    - Bremsgewicht aus angeschriebenen Prozenten berechnen
    - in der Bremsanschrift steht ein A, wie viele Tonnen rechne ich
    - automatische Lastabbremsung halb beladen Bremsgewicht ausrechnen
    - gelten die angeschriebenen Bremsprozente nur für den voll besetzten Wagen
  it:
    - frenatura automatica del carico, contrassegno A
    - peso-freno con frenatura automatica del carico
    - lettera A nell’iscrizione del freno
    - c’è una A nella scritta del freno, quante tonnellate conto
    - come ricavo il peso freno dalla percentuale di una carrozza mezza piena
  en:
    - brake weight with automatic load proportional braking
    - part loaded wagon marked A
    - there’s an A in the brake marking, what weight do I count
    - how do I turn a coach’s marked percentage into brake weight
pct-5:3.4.7:
  fr:
    - wagon avec un tableau de poids-frein
    - frein Bozic, que compter
    - quelle ligne de la table du wagon selon le poids total
    - le wagon a une petite grille de poids-frein, je lis quelle ligne
    - frein Bozic
  de:
    - Lastabbremsung mit Bremsgewichttabelle
    - Wagen mit Bremsgewichtstabelle
    - Bozic-Bremse anrechnen
    - welche Stufe der angeschriebenen Tabelle gilt beim Gesamtgewicht
    - am Wagen ist eine kleine Tabelle mit Bremsgewichten, welche Zeile nehme ich
    - Bozic Bremse
  it:
    - frenatura automatica con tabella del peso-freno
    - carro con tabella dei pesi-freno
    - freno Bozic, quanto contare
    - il carro ha una tabellina di pesi freno, quale riga leggo
  en:
    - wagon with a table of brake weights
    - Bozic brake value
    - wagon has a little table of brake weights, which row
pct-5:3.4.8:
  fr:
    - poids-frein avec vide-chargé automatique
    - deux valeurs et pas de levier, laquelle compter
    - poids total juste égal au poids d’inversion, grand ou petit poids-frein
    - le wagon passe tout seul de vide à chargé, je prends quel chiffre
    - poids-frein vide chargé automatique
    - le wagon à inversion automatique reste sous le seuil, quelle valeur retenir
  de:
    - Bremsgewicht bei automatischem Lastwechsel
    - zwei Werte aber kein Hebel, welcher zählt
    - Umstellgewicht genau erreicht, höheres oder tieferes Bremsgewicht
    - der Wagen stellt selber auf beladen um, nehme ich die grosse oder kleine Zahl
    - automatischer Lastwechsel Bremsgewicht
    - der selbstumstellende Wagen bleibt unter dem Umstellgewicht, welcher Wert zählt
  it:
    - dispositivo vuoto-carico automatico
    - peso-freno con vuoto-carico automatico
    - due valori senza leva, quale conto
    - il carro passa da solo da vuoto a carico, quale cifra prendo
    - col cambio automatico sotto il peso d’inversione conto il valore minore
  en:
    - brake weight with automatic empty load changeover
    - higher or lower value on a self-switching wagon
    - wagon switches empty to loaded by itself, which figure counts
pct-5:3.4.9:
  fr:
    - poids-frein avec levier vide-chargé manuel
    - compter selon la position de la manette ou selon la charge
    - valeur lue sur la plaque du levier de charge
    - j’ai mis le levier vide-chargé à la main, je note quel poids-frein
    - poids-frein selon position du levier
  de:
    - manueller Lastwechsel
    - Bremsgewicht bei Handlastwechsel
    - zählt die Hebelstellung oder die Ladung
    - Wert am Schild des Lastwechselhebels
    - ich habe den Lastwechsel von Hand gestellt, welches Bremsgewicht schreibe ich auf
  it:
    - dispositivo vuoto-carico manuale
    - peso-freno con leva vuoto-carico manuale
    - conta la posizione della leva o il carico
    - ho messo a mano la leva vuoto-carico, quale peso freno scrivo
  en:
    - brake weight with a manual empty load lever
    - count by lever position or actual load
    - I set the load lever by hand, which brake weight do I note
pct-5:3.5.1:
  fr:
    - le dernier wagon doit-il être freiné
    - frein isolé sur le premier véhicule du train
    - frein obligatoire en tête et en queue
    - le frein complémentaire suffit-il en dernière position
    - le frein de mon dernier wagon est isolé, je peux partir comme ça
    - le véhicule tout devant ne freine pas, c’est admis
    - premier et dernier véhicule freinés
    - la locomotive de tête compte-t-elle comme premier véhicule à freiner
  de:
    - ungebremste Fahrzeuge, erstes und letztes
    - muss der letzte Wagen gebremst sein
    - Bremse am vordersten Fahrzeug ausgeschaltet
    - wirkende Bremse an Spitze und Schluss
    - genügt die Nachbremse am letzten Fahrzeug
    - beim letzten Wagen ist die Bremse ausgeschaltet, darf ich so abfahren
    - mein vorderstes Fahrzeug bremst nicht, geht das
    - Spitze und Schluss gebremst
    - zählt die Lok mit, wenn das erste Fahrzeug gebremst sein muss
  it:
    - l’ultimo carro deve essere frenato
    - freno escluso sul primo veicolo del treno
    - l’ultimo carro ha il freno escluso, posso partire così
    - basta il freno complementare sul veicolo che chiude il convoglio
  en:
    - must the first and last vehicles be braked
    - brake cut out on the end wagon when forming a train
    - my last wagon’s brake is cut out, can I leave
    - does the tail vehicle need a working automatic brake
pct-5:3.5.2:
  fr:
    - étiqueter un wagon au frein isolé
    - faut-il signaler un frein paralysé sur le véhicule
    - marquage frein hors service
    - je viens d’isoler le frein d’un wagon, je dois coller une étiquette
    - marquer frein paralysé
    - comment les collègues sauront-ils que ce wagon ne freine plus
  de:
    - Kennzeichnung ausgeschalteter Luftbremsen
    - Wagen mit ausgeschalteter Bremse bezetteln
    - muss eine abgesperrte Bremse gekennzeichnet werden
    - Zettel Bremse unbrauchbar
    - ich habe eine Bremse ausgeschaltet, muss ich einen Zettel an den Wagen kleben
    - ausgeschaltete Bremse bezetteln
    - wie sehen die Kollegen, dass dieser Wagen nicht mehr bremst
  it:
    - contrassegno di freni disinseriti
    - etichettare un carro col freno escluso
    - segnalare il freno fuori servizio sul veicolo
    - ho escluso il freno di un carro, devo mettere un’etichetta
    - come faccio sapere ai colleghi che questo vagone non frena
  en:
    - labelling a wagon with its brake isolated
    - must a cut out brake be marked
    - I’ve isolated a wagon’s brake, must I label it
pct-5:3.5.3:
  fr:
    - je trouve un frein isolé sans étiquette
    - puis-je remettre en service un frein paralysé sans motif
    - robinet d’isolement fermé et personne ne sait pourquoi
    - essai après réouverture du robinet d’un wagon
    - je trouve un frein isolé sans étiquette ni défaut visible, je le remets
    - quelqu’un a fermé le robinet de ce wagon et personne ne sait pourquoi
    - essai après réouverture du robinet d’isolement
    - j’ai réenclenché un frein trouvé coupé, puis-je repartir sans le tester
  de:
    - Bremse ohne ersichtlichen Grund ausgeschaltet
    - Bremse ausgeschaltet aber kein Zettel dran
    - darf ich eine grundlos abgesperrte Bremse wieder einschalten
    - Ausschalthahn zu und niemand weiss warum
    - Bremsprobe nach Wiedereinschalten am Wagen
    - ich finde eine ausgeschaltete Bremse ohne Zettel, darf ich sie einschalten
    - jemand hat den Absperrhahn zugemacht und keiner weiss warum
    - darf ich nach dem Öffnen des grundlos geschlossenen Hahns ungeprüft weiterfahren
  it:
    - freno disinserito senza motivo apparente
    - freno escluso senza motivo apparente
    - posso reinserire un freno isolato senza etichetta
    - trovo un freno escluso senza motivo, lo reinserisco
    - ho riaperto il rubinetto d’isolamento trovato chiuso, devo provare quel freno
  en:
    - brake found isolated with no label
    - may I cut a brake back in when no reason is shown
    - I found a brake cut out for no clear reason
    - isolating cock is shut and nobody knows why, do I reopen it
pct-5:3.5.4:
  fr:
    - comment calculer le rapport de freinage partiel
    - plusieurs wagons non freinés à la suite
    - répartition des freins dans le train
    - chaque moitié s’arrêterait-elle en cas de rupture d’attelage
    - quand peut-on se passer du calcul partiel
    - pourcentage partiel minimal pour la pente
    - les cinq premiers wagons ont le frein isolé
    - frein complémentaire compté dans le rapport partiel
    - j’ai plusieurs wagons sans frein à la suite, c’est un problème
    - si mon train casse en deux, chaque morceau freine assez
    - tous mes wagons freinent, je dois quand même calculer le partiel
    - les cinq premiers wagons sont isolés, je dois en déplacer
    - pour quelle vitesse lire le rapport de freinage partiel
    - calcul depuis la queue et la tête
    - jusqu’à quel wagon calculer le rapport partiel depuis la tête
    - quel rapport partiel faut-il sur 20 pour mille avec le tableau G2016
    - qui règle le freinage partiel pour les lignes parcourues sous 25 km/h
  de:
    - wie berechne ich das Teilbremsverhältnis
    - mehrere ungebremste Wagen hintereinander
    - Bremsen gleichmässig im Zug verteilen
    - hält jeder Zugteil bei einer Trennung noch
    - wann muss das Teilbremsverhältnis nicht gerechnet werden
    - kleinstes Teilbremsverhältnis fürs Gefälle
    - die ersten fünf Wagen sind ausgeschaltet, umreihen
    - Nachbremse im Teilbremsverhältnis anrechnen
    - ich habe mehrere ungebremste Wagen hintereinander, ist das ein Problem
    - wenn mein Zug reisst, bremst jedes Stück noch genug
    - alle Wagen bremsen, muss ich das Teilbremsverhältnis trotzdem rechnen
    - die ersten fünf Wagen sind ausgeschaltet, muss ich umreihen
    - Teilbremsverhältnis Mindestwert Gefälle
    - rechne ich das Teilbremsverhältnis von hinten bis zu jeder möglichen Trennstelle
    - für welche Geschwindigkeit muss das kleinste Teilbremsverhältnis reichen
    - was gilt fürs Teilbremsverhältnis bei Bahnen, die generell unter 25 fahren
  it:
    - rapporto di frenatura minimo di parte
    - calcolare il rapporto di frenatura parziale
    - più carri non frenati di seguito
    - distribuzione dei freni nel treno
    - ho più carri senza freno di fila, è un problema
    - rapporto di frenatura parziale
    - se il treno si spezza, ogni troncone frena abbastanza
    - con tutti i veicoli frenati devo calcolare il rapporto parziale
  en:
    - partial brake ratio calculation
    - several unbraked wagons in a row
    - would each portion stop if the train parted
    - several unbraked wagons in a row, is that allowed
    - would each half stop if the train split
    - can I skip the partial ratio when every vehicle is braked
pct-5:3.5.5:
  fr:
    - wagon articulé avec un distributeur isolé
    - l’autre moitié du wagon double peut-elle rester freinée
    - combien de tonnes compter pour l’unité de frein restante
    - faut-il paralyser tous les distributeurs du véhicule
    - j’isole un seul des deux freins d’un wagon articulé, l’autre peut rester
    - une moitié du wagon double freine encore, je compte combien de tonnes
    - plusieurs distributeurs
    - aucune indication par unité de frein sur le wagon double, quel forfait compter
  de:
    - Fahrzeuge mit mehreren Bremseinheiten
    - Gelenkwagen mit einem ausgeschalteten Steuerventil
    - darf die zweite Hälfte des Doppelwagens gebremst bleiben
    - wie viele Tonnen für die verbleibende Bremseinheit
    - müssen alle Steuerventile des Wagens aus
    - ich schalte am Gelenkwagen nur ein Steuerventil aus, darf das andere bleiben
    - der halbe Doppelwagen bremst noch, wie viele Tonnen zähle ich
    - keine Angaben pro Bremseinheit am kurzgekuppelten Wagen, welcher Höchstwert gilt
  it:
    - veicoli con più unità freno
    - carro articolato con un distributore escluso
    - quanto contare per l’unità di freno rimasta
    - escludo un solo distributore del carro articolato, quanto conto
    - sul carro doppio posso lasciare inserito l’altro distributore
  en:
    - one distributor isolated on an articulated wagon
    - brake weight for the remaining brake unit
    - one distributor isolated on an articulated wagon, what can I count
    - must both distributors be cut out on a permanently coupled pair
pct-5:3.5.6:
  fr:
    - quand un wagon non freiné peut-il rouler en queue
    - wagon à l’attelage arraché d’un côté, l’acheminer en dernier
    - véhicule avarié sans frein en fin de train
    - le crochet est arraché d’un côté, je peux traîner ce wagon sans frein en dernier
    - quand un wagon non freiné est-il permis en queue
    - tampons détruits à un bout, ce wagon peut-il suivre non freiné
  de:
    - ungebremstes Fahrzeug am Zugschluss überführen
    - wann darf ein ungebremster Wagen am Zugschluss laufen
    - Zughaken einseitig abgerissen, Wagen hinten mitnehmen
    - Schadwagen ohne Bremse als Schlussläufer
    - dem Wagen fehlt auf einer Seite der Zughaken, darf er ungebremst hinten mit
    - ungebremster Schlusswagen Ausnahme
    - Puffer an einem Ende zerstört, darf der Wagen bremslos hinten mitlaufen
  it:
    - quando è ammesso un veicolo non frenato in coda
    - carro col gancio rotto da un lato in fondo al treno
    - il gancio è strappato da un lato, porto il carro in coda senza freno
    - respingenti distrutti da un lato, il vagone può viaggiare ultimo senza freno
  en:
    - when may an unbraked wagon run at the rear
    - swinger with drawgear damaged at one end
    - drawhook torn off one end, can it run unbraked at the rear
    - buffers smashed at one end, may it trail with no brake
pct-5:3.6:
  fr:
    - qui édicte les règles pour les fortes pentes
    - prescriptions de l’entreprise pour longues rampes
    - je vais descendre une longue pente raide, qui fixe les consignes
  de:
    - wer erlässt Vorschriften für starke Gefälle
    - Betriebsvorschriften für lange Steigungen und Steilrampen
    - ich fahre ein langes starkes Gefälle, wer macht dazu die Vorschriften
  it:
    - prescrizioni per forti discese e lunghe salite
    - chi fissa le regole per forti pendenze e lunghe rampe
  en:
    - who sets rules for steep or long gradients
    - who sets rules for long steep gradients
pct-5:3.7.1:
  fr:
    - quelle catégorie de train et freinage appliquer
    - catégorie normale ou de remplacement
    - le train n’atteint pas le pourcentage prévu dans la marche
    - rouler avec moins de freinage que les tableaux des parcours
    - catégorie d’une loc haut-le-pied
    - rapport de freinage minimal pour pouvoir encore circuler
    - peut-on prescrire une catégorie plus basse que le calcul
    - je n’atteins pas les pourcents prévus dans ma marche, je prends quelle catégorie
    - mon train freine mieux que prévu, je peux rouler dans une catégorie plus haute
    - après une panne je suis sous la plus petite colonne du RADN, je peux rouler
    - je roule haut le pied, c’est quoi ma catégorie
    - peut-on m’annoncer une nouvelle catégorie de train sans celle de freinage
    - après une rupture d’attelage, puis-je rouler sous le pourcentage des tableaux
    - comment s’appelle la catégorie inscrite dans ma marche
  de:
    - Zugreihe und Bremsreihe, Regelreihe, Ersatzreihe
    - welche Zug- und Bremsreihe gilt
    - Normalreihe oder Ersatzreihe
    - Zug erreicht die Bremsprozente der Fahrordnung nicht
    - mit weniger Bremsverhältnis als in der Streckentabelle fahren
    - Reihe für einen Lokzug
    - Mindestbremsverhältnis um überhaupt noch zu fahren
    - darf eine tiefere Bremsreihe vorgeschrieben werden
    - ich erreiche die Bremsprozente der Fahrordnung nicht, welche Reihe nehme ich
    - nach der Störung liege ich unter der tiefsten Bremsreihe, darf ich weiter
    - ich fahre als Lokzug, welche Zugreihe gilt
    - Regelreihe Ersatzreihe
    - müssen Zugreihe und Bremsreihe bei Änderungen immer zusammen genannt werden
    - muss mir die höchstmögliche Ersatzreihe vorgeschrieben werden
  it:
    - categoria di treno e di freno supplementare
    - quale categoria di treno e di freno vale
    - categoria sostitutiva se la frenatura non basta
    - categoria per locomotive isolate
    - non raggiungo la percentuale prevista, quale categoria prendo
    - categoria sostitutiva
    - dopo un guasto posso circolare con meno frenatura di quella in tabella
    - possono prescrivermi una categoria di freno più bassa del calcolo
  en:
    - which train and brake category applies
    - brake percentage below the scheduled category
    - category for light engines
    - I’m short of the booked brake percentage, which category now
    - light engine train category
    - must train and brake category always be given together when changed
pct-5:3.7.2:
  fr:
    - vitesse maximale en catégorie A ou D
    - longueur maximale d’un train de marchandises
    - à combien roule un train R 125
    - catégorie N ou W pour trains pendulaires
    - quelle catégorie au-delà de 20 tonnes par essieu
    - train de plus de 750 mètres
    - je suis en catégorie A, je peux rouler à combien au maximum
    - mon train de fret peut faire combien de mètres
    - j’ai des wagons à plus de vingt tonnes par essieu, c’est du D
    - que veulent dire N, W et R
    - quelle longueur maximale pour un train de catégorie R ou N
    - qui fixe la charge minimale pour rouler à plus de 160
    - jusqu’à quelle charge par essieu va la catégorie D
  de:
    - höchstzulässige Länge der Züge
    - Höchstgeschwindigkeit Zugreihe A oder D
    - wie lang darf ein Güterzug sein
    - wie schnell mit R 135
    - Reihe N Neigezug und W Wankkompensation
    - welche Zugreihe bei über 20 Tonnen Achslast
    - Zug länger als 750 Meter
    - ich fahre Reihe A, wie schnell darf ich höchstens
    - wie lang darf mein Güterzug sein
    - meine Wagen haben über zwanzig Tonnen Achslast, welche Zugreihe
    - Zugreihe N W R Neigezug
    - wie viele Meter darf ein Reisezug der Reihe R messen
    - wer regelt die Mindestanhängelast über 160 km/h
    - welche Bremsprozente gehören zu den Reihen A und D
  it:
    - velocità massima per categoria R, A, D
    - lunghezza massima ammessa del treno
    - sono in categoria D, a quanto posso andare
    - lunghezza massima del treno
    - quanti metri può misurare un merci di categoria A
    - che categoria per assi oltre venti tonnellate
  en:
    - top speed for each train category
    - maximum train length under UIC brake assessment
    - I’m category A, what’s my top speed
    - longest train allowed
    - how fast and how long may a tilting train be
pct-5:3.7.3:
  fr:
    - vitesse et longueur des trains évalués selon les DE-OCF
    - qui fixe les catégories hors évaluation UIC des freins
    - nos freins sont évalués selon les DE-OCF, qui fixe vitesse et longueur
  de:
    - Geschwindigkeit und Zuglänge bei Bremsbewertung nach AB-EBV
    - wer legt Zugreihen ohne UIC-Bremsbewertung fest
    - unsere Bremsen sind nach AB-EBV bewertet, wer bestimmt Tempo und Zuglänge
  it:
    - velocità massime secondo DE-Oferr
    - velocità e lunghezza dei treni secondo DE-Oferr
    - freni valutati secondo DE-Oferr, chi fissa velocità e lunghezza
  en:
    - speeds and lengths under the national brake assessment
    - speed and length limits under Swiss national brake assessment
pct-5:3.7.4:
  fr:
    - vitesse d’un train en conduite indirecte
    - train poussé avec agent en tête, à combien avec ou sans radio
    - réduction de vitesse selon le plan de transport exceptionnel
    - je conduis le train depuis l’arrière, combien de km/h
    - je conduis le train de l’arrière avec un collègue devant à la radio, à combien
    - on pousse le train sans radio entre nous, quelle vitesse
    - le plan de mon transport exceptionnel m’oblige à ralentir
    - vmax train conduite indirecte
    - la liaison phonique avec l’agent en tête manque, à combien limiter le train
  de:
    - Höchstgeschwindigkeit indirekt geführter Züge
    - wie schnell darf ein indirekt geführter Zug fahren
    - geschobener Zug mit oder ohne Funk zur Spitze, Tempo
    - Geschwindigkeit nach Beförderungsplan der aussergewöhnlichen Sendung
    - Zug vom hinteren Führerstand aus, wie viel km/h
    - ich führe den Zug von hinten, der Kollege vorne hat Funk, wie schnell
    - wir schieben den Zug ohne Sprechverbindung, welches Tempo
    - indirekt geführter Zug Höchstgeschwindigkeit
    - ohne Funk zum Mann an der Spitze, wie langsam muss der Zug fahren
  it:
    - velocità del treno a guida indiretta
    - treno spinto con o senza radio, a quanto
    - guido il treno da dietro col collega davanti alla radio, a quanto vado
    - il piano del trasporto eccezionale impone di rallentare
    - senza collegamento radio con chi sta in testa, che velocità tengo
  en:
    - speed limit for an indirectly driven train
    - propelled train with radio link to the front, how fast
    - driving the train from the rear with a radio lookout, how fast
    - how fast may a propelled train go with no voice link
pct-5:3.8.1:
  fr:
    - quelles données du train dois-je avoir avant de partir
    - je n’ai pas reçu le bulletin de freinage
    - qui m’informe si le poids ou la longueur change en route
    - comment m’annonce-t-on une vitesse réduite à cause d’un wagon
    - part de semelles composites et de frein M à indiquer au mécanicien
    - contenu de l’avis de charge
    - je n’ai reçu ni poids ni longueur de mon train, je peux partir
    - on m’a ajouté des wagons en route, qui me donne les nouveaux chiffres
    - un wagon limite ma vitesse, on peut me le dire juste oralement
    - je dois savoir combien de wagons ont des semelles composites ou des disques
    - que contient le bulletin de freinage
    - doit-on me dire où se trouvent les wagons dangereux dans mon train
    - dois-je savoir avant le départ si mon train est accompagné
    - l’effort de retenue figure-t-il dans les données remises au mécanicien
    - faut-il informer le CC quand la vitesse de ma charge est réduite
  de:
    - welche Zugdaten brauche ich vor der Abfahrt
    - keinen Lastzettel oder Bremszettel erhalten
    - wer meldet mir geändertes Gewicht oder Länge unterwegs
    - tiefere Höchstgeschwindigkeit wegen Wagen protokollpflichtig mitteilen
    - Anteil K- und LL-Sohlen, Scheibenbremsen und G-Bremse angeben
    - Angaben für die Zugführung
    - ich habe weder Gewicht noch Länge meines Zuges bekommen, darf ich los
    - unterwegs kamen Wagen dazu, wer gibt mir die neuen Zahlen
    - ein Wagen darf nur langsamer, muss ich das schriftlich bekommen
    - Lastzettel Angaben K-Sohlen Gefahrgut
    - muss ich vor Abfahrt wissen, ob mein Zug begleitet ist
    - gehört die Festhaltekraft beim Güterzug zu den Angaben für den Lokführer
    - der Zug weicht von der ständigen Lasttabelle ab, wer sagt es mir
    - muss der Fdl von der reduzierten Zuggeschwindigkeit erfahren
  it:
    - indicazioni per la condotta del treno
    - dati necessari al macchinista prima della partenza
    - chi comunica le modifiche di peso e lunghezza
    - non ho il bollettino di frenatura
    - non ho ricevuto peso e lunghezza del treno, posso partire
    - dati per la condotta
    - devono dirmi quanti carri hanno freni a disco o suole composite
    - un carro limita la velocità, serve un ordine protocollato
  en:
    - train data the driver needs before leaving
    - no brake sheet received
    - who tells me when the consist data change
    - nobody gave me my train’s weight and length, can I leave
    - driver’s consist sheet
    - must a lower speed for my consist be given in writing
pct-5:3.8.2:
  fr:
    - ma loc est plus lente que la vitesse prévue du train
    - dois-je attendre un ordre pour ralentir avec une machine endommagée
    - réduire de soi-même à cause de la position de la loc
    - puis-je reprendre la vitesse de ma propre initiative
    - ma loc va moins vite que l’horaire, j’attends un ordre pour ralentir
    - ma machine a un dégât, je baisse la vitesse de moi-même
    - réaccélérer sans ordre
    - la restriction de ma machine a disparu, puis-je accélérer sans rien demander
  de:
    - meine Lok ist langsamer als für den Zug vorgeschrieben
    - brauche ich einen Befehl um mit beschädigter Lok langsamer zu fahren
    - wegen Einreihung des Triebfahrzeugs selbständig reduzieren
    - darf ich von mir aus wieder schneller fahren
    - meine Lok darf weniger als die Fahrordnung, brauche ich dafür einen Befehl
    - der Lokschaden ist weg, darf ich von mir aus wieder schneller
    - muss mir jemand sagen, dass meine Ersatzlok weniger schnell fahren darf
  it:
    - la mia loc è più lenta della velocità prescritta
    - ridurre di propria iniziativa per danni al veicolo motore
    - la mia loc è più lenta dell’orario, riduco da solo
    - risolto il difetto della loc, posso riaccelerare senza ordine
  en:
    - my loco is slower than the booked speed
    - slowing on my own initiative for a loco defect
    - my loco’s slower than the schedule, do I slow down unprompted
    - may I speed up again unprompted once the engine restriction ends
pct-5:4.1:
  fr:
    - qui coordonne la visite du train
    - peut-on bouger la rame pendant que le visiteur y travaille
    - espace entre les voies pour longer le train à contrôler
    - ajouter un wagon en pleine visite
    - le visiteur est encore le long du train, je peux avancer un peu
    - je dois longer le train mais il n’y a pas de place entre les voies
    - un chantier borde le train que je dois inspecter, quelles règles suivre
    - qui avertir avant de modifier la rame pendant son inspection
  de:
    - Durchführung der Zuguntersuchung
    - wer koordiniert die Zuguntersuchung
    - darf der Zug bewegt werden während der Visiteur dran ist
    - Sicherheits-Zwischenraum zum Ablaufen des Zuges
    - Wagen beistellen während der Zugkontrolle
    - der Visiteur läuft noch am Zug, darf ich ein Stück vorziehen
    - ich muss den Zug ablaufen, aber zwischen den Gleisen ist kein Platz
    - neben dem zu untersuchenden Zug wird gebaut, was gilt
    - wen muss ich warnen, bevor der Zug während der Untersuchung verschoben wird
  it:
    - chi coordina la visita del treno
    - muovere la composizione durante la verifica
    - il verificatore è ancora lungo il treno, posso avanzare un po’
    - non c’è spazio tra i binari per ispezionare il treno
  en:
    - who coordinates the train inspection
    - moving the train while it is being examined
    - the examiner’s still walking the train, can I move it
    - no safe space between tracks to walk the train for inspection
pct-5:4.2:
  fr:
    - que contrôler lors de la visite technique
    - contenu de la visite opérationnelle
    - à quelle fréquence visiter un train
    - wagon rechargé, nouvelle visite nécessaire
    - vérifier portes, conteneurs et arrimage avant le départ
    - "tour du train : attelages, leviers de frein, équipement"
    - tester la fermeture automatique des portes à la préparation
    - je fais le tour du train avant le départ, je regarde quoi
    - on a rechargé un wagon, il faut le revisiter
    - la rame a déjà été contrôlée hier, je dois recommencer aujourd’hui
    - je dois vérifier les portes, les conteneurs et l’arrimage
    - différence entre visite technique et opérationnelle
    - un train nouvellement formé ou modifié en route doit-il être revisité
    - qui vérifie que les véhicules sont bien attelés et aptes à rouler
    - la visite comprend-elle les agrès et les moyens de signalisation
  de:
    - was gehört zur technischen Zuguntersuchung
    - Umfang der betrieblichen Zuguntersuchung
    - wie oft muss ein Zug untersucht werden
    - Wagen neu beladen, nochmals kontrollieren
    - Türen, Container und Ladungssicherung vor Abfahrt prüfen
    - "Rundgang am Zug: Kupplungen, Bremsstellung, Ausrüstung"
    - automatische Türschliessung bei der Zugvorbereitung testen
    - ich laufe vor der Abfahrt den Zug ab, worauf schaue ich
    - ein Wagen wurde umgeladen, muss er nochmals untersucht werden
    - der Zug wurde gestern kontrolliert, wie oft muss das sein
    - technische und betriebliche Zuguntersuchung Unterschied
    - braucht ein neu gebildeter oder unterwegs veränderter Zug eine betriebliche Untersuchung
    - wer prüft Lauffähigkeit und verriegelte Seitentüren der Wagen
    - gehört die Kontrolle der Signalmittel und Festhaltekraft zur Zuguntersuchung
  it:
    - cosa controllare nella visita tecnica del treno
    - ogni quanto fare la visita d’esercizio
    - carico modificato, serve nuova verifica
    - faccio il giro del treno prima di partire, cosa guardo
    - ogni quanto la visita tecnica
    - chi verifica che porte e container siano chiusi e il carico fissato
    - la visita comprende agganci e posizione delle leve dei freni
  en:
    - what a train inspection covers
    - how often must a train be examined
    - pre-departure check of doors, loads and couplings
    - I’m walking round the train before departure, what do I check
    - how often train inspection
    - does a reloaded wagon need another technical examination
pct-5:4.3:
  fr:
    - quand faut-il faire un essai de frein
    - depuis quelle cabine essayer les freins
    - à quoi sert l’essai du frein d’un train
    - essai des freins d’un train à crémaillère
    - j’ai testé les freins depuis l’autre cabine, ça compte
    - dans quels cas je dois tester les freins avant de partir
    - à quoi sert l’essai du frein
    - essai du frein crémaillère
    - faut-il essayer tous les systèmes de frein comptés dans le calcul
  de:
    - wann ist eine Bremsprobe fällig
    - von welchem Führerstand aus die Bremsprobe machen
    - Zweck der Bremsprobe am Zug
    - Bremsprobe bei Zahnradfahrzeugen
    - ich habe die Bremsen vom anderen Führerstand geprüft, zählt das
    - wann muss ich überhaupt eine Bremsprobe machen
    - Zweck Bremsprobe Zahnradfahrzeuge
    - muss jedes angerechnete Bremssystem vor der Abfahrt geprüft werden
  it:
    - quando va fatta la prova del freno
    - da quale cabina provare i freni
    - ho provato i freni dall’altra cabina, vale lo stesso
    - quando serve la prova dei freni
    - dopo un’inversione di marcia o una modifica della composizione devo provare i freni
  en:
    - when is a brake test required
    - which cab do I test the brakes from
    - I tested the brakes from the other cab, does that count
    - when is a brake test due
    - must brakes be tested after reversing or altering the formation
pct-5:4.3.1:
  fr:
    - déroulement de l’essai de frein, serrer puis lâcher
    - que préparer avant d’essayer les freins
    - contrôle d’étanchéité avant l’essai
    - un wagon ne lâche qu’en tirant la purge pendant l’essai
    - regarder les semelles, le voyant ou le manomètre
    - freins à main pendant l’essai du frein
    - essai de frein depuis la cabine avec indicateurs
    - anomalie pendant l’essai, recommencer
    - c’est mon premier essai de frein, je fais quoi dans quel ordre
    - un wagon n’a lâché qu’en tirant la tirette, je recommence l’essai
    - je laisse les freins à main serrés pendant l’essai
    - je regarde les semelles ou le voyant suffit
    - je peux faire tout l’essai depuis la cabine avec les indications
    - le frein à air doit-il être lâché avant de commencer l’essai
    - en jumelant deux navettes, le manomètre du cylindre suffit-il comme contrôle
    - l’essai se fait-il avec un serrage ordinaire ou rapide
  de:
    - Durchführung der Bremsprobe
    - Ablauf der Bremsprobe, anlegen und lösen
    - was muss vor der Bremsprobe bereit sein
    - Dichtigkeitsprüfung vor der Probe
    - Wagen löst bei der Bremsprobe nur mit dem Auslösezug
    - Bremsklötze, Schauzeichen oder Manometer kontrollieren
    - Handbremsen während der Bremsprobe angezogen lassen
    - Bremsprobe mit Anzeige im Führerstand
    - Unregelmässigkeit bei der Bremsprobe, wiederholen
    - ich mache meine erste Bremsprobe, was kommt in welcher Reihenfolge
    - ein Wagen hat erst mit dem Lösezug gelöst, muss ich wiederholen
    - dürfen Handbremsen während der Bremsprobe angezogen bleiben
    - schaue ich auf die Klötze, die Anzeige oder das Manometer
    - Dichtheit prüfen vor Bremsprobe
    - muss die Luftbremse vor Beginn der Probe gelöst sein
    - genügt beim Vereinigen von Pendelzügen das Bremszylindermanometer
    - muss ich bei der Probe die Sohlen aller Achsen anschauen
  it:
    - come si esegue la prova del freno
    - un carro non si sfrena durante la prova
    - controllo della tenuta prima della prova
    - è la mia prima prova freni, in che ordine procedo
    - un carro si è sfrenato solo tirando la valvola
    - durante la prova posso lasciare tirati i freni di stazionamento
    - guardo i ceppi o l’indicatore per vedere se frena
  en:
    - steps of a brake test
    - wagon only releases by the cord during the test
    - leak check before testing brakes
    - what are the steps of a brake test
    - had to pull the release cord during the test, repeat it
    - something odd happened during the brake test, do I start over
pct-5:4.3.2:
  fr:
    - quand faire un essai de frein complet
    - rame garée toute la nuit, quel essai
    - après combien d’heures de garage contrôler tous les freins
    - le train freine mal à l’essai d’efficacité, tout revérifier
    - essai complet avec l’installation fixe d’air
    - doute sur l’essai de frein déjà fait
    - train nouvellement formé ou locs accouplées, quel essai
    - la rame dort depuis hier matin, je dois contrôler tous les wagons
    - ça freinait mal quand j’ai essayé en roulant, je refais quel essai
    - je ne sais plus si l’essai de frein a vraiment été fait
    - on a testé le train neuf au poste fixe, ça vaut comme complet
    - après combien d’heures de garage un essai complet
    - ma rame roule plusieurs jours sans changement, essai complet chaque jour
    - les tranches ont attendu plus de deux heures leur correspondance, quel essai
    - la loc de tête est-elle contrôlée lors de l’essai complet
  de:
    - wann braucht es eine Hauptbremsprobe
    - Komposition stand die ganze Nacht, welche Bremsprobe
    - nach wie vielen Stunden Abstellzeit alle Bremsen prüfen
    - schlechte Wirkung bei der Wirkungsprobe, ganzen Zug kontrollieren
    - volle Bremsprobe mit ortsfester Druckluftanlage
    - unsicher ob die Bremsprobe richtig gemacht wurde
    - neu gebildeter Zug oder gekuppelte Loks, tägliche Probe
    - der Zug steht seit gestern früh, muss ich jeden Wagen prüfen
    - bei der Wirkungsprobe hat es schlecht gebremst, welche Bremsprobe jetzt
    - ich weiss nicht mehr, ob die Bremsprobe gemacht wurde
    - Hauptbremsprobe mit ortsfester Anlage
    - nach wie vielen Stunden Hauptbremsprobe
    - Komposition läuft tagelang unverändert, braucht sie täglich eine Hauptbremsprobe
    - darf eine andere Lok die Hauptbremsprobe machen
    - Zugteile warteten über zwei Stunden auf den Anschluss, welche Probe
  it:
    - prova principale del freno
    - quando serve la prova completa del freno
    - treno fermo tutta la notte, quale prova
    - dubbi sulla prova del freno eseguita
    - il treno è fermo da ieri mattina, controllo tutti i carri
    - prova freni completa quando
    - dopo quante ore di sosta vanno provati tutti i freni
    - il treno frena male alla prova d’efficacia, ricontrollo tutto
  en:
    - when is a full brake test needed
    - train stabled overnight, which brake test
    - complete test using yard air
    - train’s been stabled since yesterday morning, do I check every wagon
    - full brake test when
    - several locos coupled together and just started up, which brake test
pct-5:4.3.3:
  fr:
    - quand suffit un essai de frein partiel
    - changement de locomotive, quel essai
    - on a ajouté des wagons, lesquels contrôler
    - boyau de frein séparé puis rebranché
    - train garé quelques heures, vérifier le dernier véhicule
    - essai de raccordement après remise en tête à l’autre bout
    - tranche venue d’un train en correspondance, quel contrôle des freins
    - j’ai fait le tour avec la loc et raccroché, je contrôle quel wagon
    - on m’a ajouté deux voitures, je teste lesquelles
    - j’ai défait puis remis un boyau, je dois refaire un essai
    - le train est resté garé cinq heures, quel essai de frein
    - ces wagons arrivent d’un train en correspondance, je vérifie quoi
    - essai partiel après changement de loc
    - l’air du poste fixe était branché au milieu du train, où contrôler ensuite
    - dans quel délai essayer les freins des tranches en correspondance
    - j’attelle ma loc à une rame déjà essayée, que reste-t-il à vérifier
  de:
    - wann genügt eine Zusatzbremsprobe
    - Lokwechsel, welche Bremsprobe
    - Wagen beigestellt, welche Bremsen prüfen
    - Bremsschlauch getrennt und wieder gekuppelt
    - Zug einige Stunden abgestellt, letzten Wagen prüfen
    - Teilbremsprobe nach dem Umfahren der Lok
    - Wagengruppe vom Anschlusszug übernommen, Bremskontrolle hinter der Trennstelle
    - ich habe umfahren und wieder angehängt, welchen Wagen prüfe ich
    - es kamen zwei Wagen dazu, welche Bremsen muss ich anschauen
    - ich habe einen Schlauch getrennt und wieder gekuppelt, braucht es eine Probe
    - der Zug stand fünf Stunden, welche Bremsprobe
    - Zusatzbremsprobe Lokwechsel Anschlusszug
    - die ortsfeste Anlage hing in der Zugmitte, wo prüfe ich danach
    - innert welcher Frist die Zusatzbremsprobe an Kurswagen aus Anschlusszügen
    - ich kupple an einen vorgeprüften Zug, welche Probe fehlt noch
  it:
    - quando basta la prova parziale del freno
    - cambio locomotiva o carri aggiunti, quale prova
    - tubo del freno staccato e ricollegato
    - ho girato la loc e riagganciato, quale carro controllo
    - hanno aggiunto due carrozze, che prova freni
    - il treno è rimasto in sosta cinque ore, basta controllare l’ultimo veicolo
  en:
    - when is a partial brake test enough
    - continuity test after changing locos
    - wagons added, which brakes to check
    - I’ve run round and recoupled, which wagon do I check
    - partial brake test after adding wagons
    - a brake hose was parted and rejoined, which vehicle do I check
pct-5:4.3.4:
  fr:
    - essai de frein simplifié
    - je change de cabine, quel essai faire
    - puis-je tester les freins seul au manomètre
    - train garé moins de deux heures, quel essai
    - après le retrait de la loc de renfort ou d’une rame, essai
    - je change juste de bout au terminus, je peux tester les freins tout seul
    - ma rame est restée une heure à l’arrêt, le manomètre suffit
    - j’ai éteint et rallumé ma cabine, je refais un essai
    - on a enlevé la loc de tête ou un élément, quel essai
    - on a découplé une rame de ma navette, puis-je essayer seul
  de:
    - vereinfachte Bremsprobe
    - Führerstandwechsel, welche Bremsprobe
    - darf ich die Bremse allein am Manometer prüfen
    - Zug kurz abgestellt oder Lok abgerüstet, welche Probe
    - Bremsprobe nach Wegstellen der Vorspannlok oder Schwächen des Pendelzugs
    - ich wechsle am Endbahnhof nur den Führerstand, kann ich die Bremsen allein prüfen
    - mein Zug stand eine Stunde, reicht der Blick aufs Manometer
    - ich habe die Lok aus- und wieder eingeschaltet, welche Bremsprobe
    - vereinfachte Bremsprobe nach Schwächen
    - nach dem Trennen der Triebzüge, genügt die Probe allein im Führerstand
  it:
    - prova semplificata del freno
    - cambio cabina, quale prova del freno
    - cambio solo cabina al capolinea, provo i freni da solo
    - prova freni semplificata
    - dopo un’ora di sosta basta guardare il manometro dei cilindri
    - ho spento e riacceso la locomotiva, che prova freni faccio
  en:
    - simplified brake test
    - changing ends, can I test the brake alone on the gauge
    - I’m just changing ends, can I test the brakes alone
    - I shut the cab down briefly, which brake test now
pct-5:4.3.5:
  fr:
    - comment essayer le frein complémentaire d’une loc remorquée
    - la loc froide ne serre pas à 1 bar de dépression
    - combien de secondes attendre avant le serrage rapide pour le frein N
    - lâcher le frein complémentaire après l’essai
    - la loc remorquée ne serre pas avec un bar de dépression, c’est normal
    - comment je teste le frein complémentaire d’une loc froide
    - combien de secondes avant le serrage rapide
    - puis-je ouvrir le robinet de queue pour faire serrer le frein complémentaire
  de:
    - Bremsprobe der Nachbremse
    - wie prüfe ich die Nachbremse der geschleppten Lok
    - kalte Lok bremst bei 1 bar Absenkung nicht
    - wie viele Sekunden bis zur Schnellbremsung bei der Nachbremsprobe
    - Nachbremse nach der Probe lösen
    - die geschleppte Lok bremst bei einem Bar Absenkung nicht, ist das normal
    - wie prüfe ich die Nachbremse, wie viele Sekunden warten
    - darf ich den Hahn am Zugschluss öffnen, damit die Nachbremse anspricht
  it:
    - prova del freno di notifica
    - provare il freno complementare della loc rimorchiata
    - la loc fredda non frena con frenatura ordinaria
    - la loc rimorchiata non frena con un bar di depressione, è normale
    - quanti secondi aspetto prima della rapida per provare il freno complementare
  en:
    - testing the supplementary brake on a towed loco
    - dead loco does not apply on a service reduction
    - how do I test the supplementary brake on a dead loco
    - how long before the emergency application when testing the supplementary brake
pct-5:4.3.6:
  fr:
    - quand peut-on se passer d’essai de frein
    - on a décroché des wagons en queue, refaire l’essai
    - essai nécessaire après avoir réarmé le signal d’alarme
    - j’ai changé la position M-V, faut-il retester
    - on a juste décroché les derniers wagons, je dois retester les freins
    - un voyageur a tiré la poignée et je l’ai réarmée, faut-il un essai
    - j’ai seulement tourné les leviers de régime, je refais l’essai
    - dispense d’essai du frein
    - j’ai raccourci le train par l’arrière, puis-je repartir sans essai
  de:
    - keine Bremsprobe erforderlich
    - wann ist keine Bremsprobe nötig
    - hinten Wagen abgehängt, nochmals Bremsprobe
    - Bremsprobe nach Rückstellen der Notbremse
    - Umstellvorrichtung umgelegt, neu prüfen
    - wir haben nur hinten Wagen abgehängt, muss ich die Bremsen nochmals prüfen
    - ich habe die gezogene Notbremse zurückgestellt, braucht es eine Bremsprobe
    - ich habe nur die Bremsstellung gewechselt, keine Probe nötig
    - Zug hinten gekürzt, darf ich ohne Bremsprobe weiterfahren
  it:
    - quando non serve la prova del freno
    - carri sganciati in coda o freno d’emergenza ripristinato, riprovare
    - abbiamo solo staccato gli ultimi carri, rifaccio la prova freni
    - prova dopo riarmo del freno d’emergenza
    - ho solo spostato le leve del regime, devo riprovare i freni
  en:
    - when no brake test is needed
    - retest after resetting a passenger alarm or detaching rear wagons
    - we only dropped wagons off the back, retest the brakes
    - brake test after resetting passenger alarm
    - I only moved the changeover levers, is a retest needed
pct-5:4.3.7:
  fr:
    - qui annonce frein bon au mécanicien
    - comment sais-je que l’essai du frein est terminé
    - formule de fin d’essai des freins du train
    - j’ai fini de contrôler les freins du train, je dis quoi au mécano
    - qui doit me dire que les freins sont bons
    - annonce train frein bon
    - l’annonce frein bon doit-elle être quittancée ou un signal suffit-il
  de:
    - wer meldet dem Lokführer Bremse gut
    - woran erkenne ich dass die Bremsprobe fertig ist
    - Wortlaut Abschluss der Bremsprobe am Zug
    - ich bin mit der Bremsprobe durch, was sage ich dem Lokführer
    - wer meldet mir, dass die Bremsen des Zuges gut sind
    - muss ich Bremse gut quittieren oder reicht ein Signal
  it:
    - chi annuncia freno buono al macchinista
    - annuncio di fine prova del freno
    - ho finito la prova freni, cosa dico al macchinista
    - freno buono si può comunicare con un segnale invece che a voce
  en:
    - who reports brakes good to the driver
    - wording at the end of a train brake test
    - brake test’s done, what do I tell the driver
    - can brakes good be given by signal instead of spoken
pct-5:4.4.1:
  fr:
    - quand la préparation du train est-elle terminée
    - qui me dit que le train est prêt
    - que faut-il pour déclarer le train préparé
    - signal de queue et données remis, préparation finie
    - qu’est-ce qui doit être fait avant que je dise train prêt
    - le signal de queue n’est pas encore posé, la préparation est finie
    - qui dit au mécano que le train est préparé
    - il manque encore la visite, puis-je annoncer la préparation terminée
  de:
    - Abschluss der Zugvorbereitung
    - wann ist die Zugvorbereitung abgeschlossen
    - wer sagt dem Lokführer dass der Zug fertig ist
    - Bedingungen für die Meldung Zug vorbereitet
    - Schlusssignal gesteckt und Daten übergeben, alles erledigt
    - was muss alles erledigt sein, bevor ich den Zug fertig melde
    - das Schlusssignal hängt noch nicht, ist die Zugvorbereitung schon abgeschlossen
    - der Lokführer hat die Zugdaten noch nicht, darf ich vorbereitet melden
  it:
    - quando è conclusa la preparazione del treno
    - chi dice al macchinista che il treno è pronto
    - cosa deve essere fatto prima di dire treno pronto
    - manca ancora il segnale di coda, la preparazione è finita
  en:
    - when is train preparation complete
    - who tells the driver the train is prepared
    - what must be done before I call the train prepared
    - can preparation be declared finished without the tail signal on
pct-5:4.4.2:
  fr:
    - le train ne sera pas prêt à l’heure, qui prévenir
    - prêt en avance, peut-on le signaler pour partir plus tôt
    - retard de préparation à annoncer
    - gares où il faut toujours annoncer le train prêt au CC
    - on ne sera pas prêts à l’heure, je préviens qui
    - mon train est prêt en avance, je le dis au poste
    - gares où toujours annoncer la fin de la préparation
    - la formation traîne et on va rater l’heure, quand dois-je l’annoncer
  de:
    - Stand der Zugvorbereitung melden
    - Zug wird nicht rechtzeitig fertig, wen informieren
    - früher bereit, vorzeitige Abfahrt anbieten
    - Verspätung der Zugvorbereitung melden
    - Bahnhöfe wo der fertige Zug immer dem Fdl zu melden ist
    - wir werden nicht rechtzeitig fertig mit dem Zug, wem sage ich das
    - der Zug ist früher parat, kann ich das dem Fdl melden
    - Zugvorbereitung verspätet
    - wie rasch muss ich melden, dass die Vorbereitung die Abfahrtszeit verpasst
  it:
    - il treno non sarà pronto in orario, chi avvisare
    - preparazione finita in anticipo
    - non saremo pronti in orario, chi avviso
    - treno pronto in anticipo
    - in quali stazioni va sempre annunciata al capomovimento la fine della preparazione
  en:
    - train will not be ready on time, who to tell
    - prepared early and able to leave ahead of schedule
    - we won’t be ready on time, who do I tell
    - train prepared early
    - at which stations must the signaller always hear that preparation is done
pct-5:5.1.1:
  fr:
    - feux avant et arrière du tram avant le départ
    - signaler la tête et la queue d’un tramway
    - je sors avec mon tram, je dois avoir les feux devant et derrière
  de:
    - Front- und Schlusslicht am Tram vor der Ausfahrt
    - Spitze und Schluss der Strassenbahn signalisieren
    - ich rücke mit dem Tram aus, müssen vorne und hinten die Lichter brennen
  it:
    - luci di testa e coda del tram prima di partire
    - esco col tram, servono le luci davanti e dietro
  en:
    - tram front and rear lights before departure
    - does my tram need head and tail lights before leaving
pct-5:5.1.2:
  fr:
    - conduite directe d’un tram en ligne
    - que doit avoir le wattman sous la main pour conduire
    - un tramway se conduit-il depuis un seul poste
    - il me faut quoi en cabine pour conduire moi-même le tram en ligne
    - tram conduite directe conditions
  de:
    - direkte Führung eines Tramzugs
    - was muss der Tramführer zum Fahren griffbereit haben
    - Strassenbahn nur von einem Führerstand aus führen
    - was brauche ich im Führerstand, um das Tram auf der Linie selber zu führen
  it:
    - guida diretta del tram in linea
    - condizioni per condurre un tram dalla cabina di testa
    - cosa mi serve per guidare direttamente il tram in linea
  en:
    - direct driving of a tram in service
    - what a tram driver needs in view and within reach
    - what do I need to drive a tram directly in service
pct-5:5.1.3:
  fr:
    - conduire un tram depuis l’arrière en cas de panne
    - conduite indirecte d’un tramway en ligne, qui l’autorise
    - vitesse d’un tram guidé par un collègue à l’avant
    - le poste avant de mon tram est en panne, je conduis de l’arrière avec un collègue
    - qui fixe la vitesse d’un tram en conduite indirecte
  de:
    - Tram bei Störung von hinten führen
    - wer erlaubt indirekte Führung eines Tramzugs
    - wie schnell mit dem Tram wenn vorne ein Kollege schaut
    - der vordere Führerstand meines Trams ist defekt, darf ich von hinten fahren
    - indirekt geführtes Tram Bewilligung
  it:
    - guida indiretta del tram in caso di guasto
    - tram condotto da dietro con collega davanti
    - la cabina davanti del tram è guasta, guido da dietro
  en:
    - driving a tram from the rear after a fault
    - who permits indirect driving of a tram
    - my tram’s front cab failed, can I drive from the back
pct-5:5.1.4:
  fr:
    - ordre motrice et remorque dans un tram
    - remettre en service un tramway déraillé ou accidenté
    - quels véhicules peut-on accoupler en rame de tram
    - deux trams en unité multiple comptent pour un
    - ce tram a déraillé, je peux le remettre en service
    - je forme un tram avec remorque, la motrice va où
  de:
    - Einreihen der Fahrzeuge im Trambetrieb
    - Reihung Motorwagen und Anhänger beim Tram
    - entgleistes oder verunfalltes Tram wieder einsetzen
    - welche Fahrzeuge dürfen in einen Tramzug
    - Doppeltraktion Tram gilt als ein Triebfahrzeug
    - das Tram war entgleist, darf ich damit wieder auf die Linie
    - Motorwagen und Anhänger Tram einreihen
  it:
    - ordine di motrice e rimorchio nel tram
    - rimettere in servizio un tram deragliato
    - questo tram è deragliato, posso rimetterlo in servizio
  en:
    - marshalling motor cars and trailers in a tram
    - may a derailed tram return to service
    - this tram derailed, can it go back into service
pct-5:5.1.5:
  fr:
    - liste des trams et combinaisons soumis à restriction
    - où voir quelles compositions de tramway sont limitées
    - où voir quels trams je peux accoupler ensemble et leurs restrictions
  de:
    - nicht freizügig einsetzbare Trams
    - Verzeichnis der Tramkombinationen mit Einschränkungen
    - wo steht welche Tramtypen Auflagen haben
    - wo sehe ich, welche Tramkombinationen Einschränkungen haben
  it:
    - elenco dei tram e delle combinazioni con restrizioni
    - dove vedo le restrizioni per le combinazioni di tram
  en:
    - list of restricted tram types and combinations
    - where are restricted tram combinations listed
pct-5:5.1.6:
  fr:
    - charge remorquée admise pour un tram
    - longueur maximale d’une rame de tramway
    - mon tram peut tirer quel poids et faire quelle longueur
  de:
    - zulässige Anhängelast beim Tram
    - wie lang darf ein Tramzug sein
    - wie viel darf ich ans Tram anhängen und wie lang darf es sein
  it:
    - peso rimorchiato e lunghezza del tram
    - quanto può rimorchiare il mio tram
  en:
    - permitted tram length and trailing load
    - how much can my tram tow
pct-5:5.1.7:
  fr:
    - remorque de tram sans frein en queue
    - tirer un tramway non freiné, faut-il l’accompagner
    - attelage en état pour emmener un tram sans freins
    - la remorque de mon tram ne freine plus, je peux la traîner derrière
    - accompagner un tram non freiné en queue
  de:
    - ungebremster Tramanhänger am Schluss
    - bremsloses Tram schleppen, Begleitung nötig
    - intakte Kupplung um ein Tram ohne Bremse mitzunehmen
    - der Anhänger meines Trams bremst nicht mehr, darf ich ihn hinten mitnehmen
  it:
    - rimorchio del tram non frenato in coda
    - trainare un tram senza freni
    - il rimorchio del tram non frena più, posso portarlo in coda
  en:
    - unbraked tram at the rear
    - must a towed brakeless tram be staffed
    - my tram’s trailer has no brakes, can I tow it
pct-5:5.2:
  fr:
    - assurer un tram immobilisé en ligne
    - je quitte mon tramway en pente, éviter la dérive
    - je quitte mon tram arrêté en ligne, comment éviter qu’il parte tout seul
  de:
    - stillstehenden Tramzug auf der Linie sichern
    - Tram im Gefälle verlassen ohne dass es wegrollt
    - ich lasse mein Tram auf der Linie stehen, wie verhindere ich das Wegrollen
  it:
    - assicurare un tram fermo in linea
    - lascio il tram fermo in linea, come evito che scappi
  en:
    - securing a tram stopped on the route
    - leaving my tram standing on the line, must I secure it
pct-5:5.3:
  fr:
    - qui renseigne le conducteur de tram sur les freins de sa rame
    - prescriptions de freinage tramway
    - qui me renseigne sur la composition et les freins de mon tram
  de:
    - wer informiert den Tramführer über die Bremseigenschaften
    - Bremsvorschriften Strassenbahn
    - wer informiert mich über Zusammensetzung und Bremsen meines Trams
  it:
    - informazioni sui freni per il conducente del tram
    - chi mi informa su composizione e freni del tram
  en:
    - brake information for tram drivers
    - who tells me about my tram’s make-up and brakes
pct-5:5.3.1:
  fr:
    - qui fixe la vitesse maximale des trams
    - où trouver la vitesse admise d’une rame de tramway
    - où est écrit à combien mon tram peut rouler
  de:
    - wer legt die Höchstgeschwindigkeit der Tramfahrzeuge fest
    - wo steht wie schnell mein Tram fahren darf
    - wo steht, wie schnell mein Tram fahren darf
  it:
    - chi fissa la velocità massima del tram
    - dove è scritta la velocità massima del tram
  en:
    - who sets a tram’s maximum speed
    - who sets my tram’s top speed
pct-5:5.3.2:
  fr:
    - données à fournir au conducteur de tram
    - comment le wattman reçoit les caractéristiques de sa rame
    - quelles données je dois recevoir pour conduire le tram
  de:
    - Angaben für die Zugführung beim Tram
    - welche Zugdaten braucht der Tramführer
    - wie erhält der Wagenführer die Angaben zum Tram
    - welche Angaben muss ich zum Tramfahren bekommen
  it:
    - dati necessari per condurre il tram
    - quali dati devo ricevere per guidare il tram
  en:
    - data a tram driver must be given
    - what data must a tram driver be given
pct-5:5.4.1:
  fr:
    - à quoi sert la visite d’un tram
    - déplacer un tramway pendant son contrôle
    - qui coordonne l’inspection des trams avant la sortie
    - un collègue contrôle encore le tram, je peux l’avancer
    - but de la visite du tram
  de:
    - Zuguntersuchung im Trambetrieb
    - Zweck der Zuguntersuchung beim Tram
    - Tram während der Kontrolle bewegen
    - wer koordiniert die Fahrzeugprüfung vor der Depotausfahrt
    - ein Kollege kontrolliert noch das Tram, darf ich es bewegen
  it:
    - scopo della visita del tram
    - muovere il tram durante il controllo
    - un collega sta ancora controllando il tram, posso spostarlo
  en:
    - purpose of a tram inspection
    - moving a tram while it is being checked
    - someone’s still inspecting the tram, can I move it
pct-5:5.4.2:
  fr:
    - à quelle fréquence contrôler un tram
    - visite quotidienne du tramway
    - je dois faire le tour de mon tram tous les jours
  de:
    - wie oft muss ein Tram untersucht werden
    - tägliche Kontrolle Strassenbahn
    - wie oft muss ich den Rundgang ums Tram machen
  it:
    - ogni quanto controllare il tram
    - ogni quanto va controllato il tram
  en:
    - how often must a tram be inspected
pct-5:5.4.3:
  fr:
    - quand essayer les freins d’un tram
    - essai de frein du tramway après changement de sens
    - anomalie à l’essai des freins du tram
    - conditions avant de tester les freins à la sortie du dépôt des trams
    - je sors le tram du dépôt le matin, je teste les freins
    - j’ai changé de bout avec le tram, je refais l’essai de frein
    - un truc bizarre pendant l’essai de frein du tram, je recommence
  de:
    - wann Bremsprobe beim Tram
    - Bremsen der Strassenbahn nach dem Wenden prüfen
    - Auffälligkeit bei der Trambremsprobe
    - was muss vor der Bremsprobe im Tramdepot erledigt sein
    - ich hole das Tram morgens aus dem Depot, muss ich die Bremsen testen
    - Tram Bremsprobe nach Wenden oder Kuppeln wiederholen
  it:
    - quando provare i freni del tram
    - prova del freno del tram dopo l’inversione
    - prendo il tram dal deposito, devo provare i freni
  en:
    - when to test a tram’s brakes
    - tram brake check after reversing or coupling
    - taking a tram out of the depot, do I test the brakes
pct-5:5.4.4:
  fr:
    - quand un tram est-il prêt à sortir
    - fin de la préparation du tramway
    - quand mon tram est-il considéré prêt à sortir
  de:
    - wann ist das Tram fertig vorbereitet
    - Abschluss der Zugvorbereitung Strassenbahn
    - wann gilt mein Tram als fertig vorbereitet
  it:
    - fine della preparazione del tram
    - quando il tram è considerato pronto
  en:
    - when is a tram’s preparation finished
    - when does my tram count as prepared
pct-5:annexe-1-1.1.1:
  fr:
    - quels freins compter dans un train freiné au vide
    - le frein à air piloté par le vide compte-t-il
    - mon train freine au vide, je peux compter quels freins
  de:
    - welche Bremsen zählen im Zug mit Vakuumbremse
    - vakuumgesteuerte Druckluftbremse anrechenbar
    - mein Zug hat Vakuumbremse, welche Bremsen darf ich zählen
  it:
    - quali freni contare con il freno a vuoto
    - il mio treno frena a vuoto, quali freni conto
  en:
    - which brakes count in a vacuum braked train
    - which brakes count on my vacuum braked train
pct-5:annexe-1-1.1.2:
  fr:
    - poids-frein de la loc en service avec frein à vide
    - motrice à deux seuils de freinage, quelle valeur
    - compter les patins magnétiques alimentés par batterie
    - ma motrice à frein à vide a deux seuils, je prends quel poids-frein
    - frein à vide, je peux compter les patins magnétiques sur batterie
    - avec le frein à vide, faut-il tester chaque jour les patins pour les compter
  de:
    - Bremsgewicht der arbeitenden Lok bei Vakuumbremse
    - Triebfahrzeug mit zwei Bremsstufen, welcher Wert
    - batteriegespeiste Magnetschienenbremse anrechnen
    - mein Vakuum-Triebfahrzeug bremst zweistufig, welches Bremsgewicht nehme ich
    - Vakuumzug Schienenbremse mit Batterie anrechnen
    - muss die Schienenbremse im Vakuumzug täglich geprüft sein, damit sie zählt
  it:
    - peso-freno della motrice in servizio con freno a vuoto
    - contare i pattini magnetici a batteria
    - motrice con freno a vuoto, posso contare i pattini magnetici
    - motrice a vuoto con due stadi di frenatura, quale valore conto
  en:
    - brake weight of a working vacuum braked loco
    - counting battery fed track brakes
    - vacuum braked unit, can I count battery-fed track brakes
pct-5:annexe-1-1.1.3:
  fr:
    - loc remorquée dans un train à frein à vide, freinée ou non
    - machine de chantier tractée au vide, quel poids-frein
    - conduite d’alimentation reliée à l’automotrice remorquée, que compter
    - tracteur remorqué avec réserve d’air suffisante
    - je remorque une loc dans un train à frein à vide, elle compte comme freinée
    - machine de chantier remorquée frein à vide poids-frein
    - motrice remorquée à deux seuils dans un train à vide, poids-frein R ou V
  de:
    - gilt die geschleppte Lok im Vakuumzug als gebremst
    - Baumaschine im Vakuumzug geschleppt, Bremsgewicht
    - Speiseleitung zum geschleppten Triebwagen verbunden, was zählt
    - geschleppter Traktor mit genügend Luftvorrat
    - ich schleppe eine Lok im Vakuumzug, gilt sie als gebremst
    - Vakuumzug geschleppter Traktor Speiseleitung Bremsgewicht
    - geschlepptes zweistufiges Triebfahrzeug im Vakuumzug, welches Bremsgewicht rechne ich
  it:
    - motrice rimorchiata in treno con freno a vuoto
    - peso-freno di una macchina da cantiere trainata a vuoto
    - rimorchio una loc in un treno a vuoto, conta come frenata
  en:
    - is a towed loco braked in a vacuum train
    - brake weight of a hauled track machine with vacuum brakes
    - dead loco in a vacuum train, is it braked
    - does connecting the feed pipe let a towed vacuum unit count as braked
pct-5:annexe-1-1.1.4:
  fr:
    - levier vide-chargé à trois positions
    - que compter en position L16, B22 ou B42
    - poids-frein d’un wagon à vide avec trois crans de charge
    - frein à vide, mon levier de charge a trois crans, je compte quoi
    - positions L16 B22 B42
  de:
    - dreistufiger Lastwechsel
    - was zählt in Stellung L16, B22 oder B42
    - Bremsgewicht Vakuumwagen mit drei Hebelstellungen
    - der Lasthebel am Vakuumwagen hat drei Stellungen, welches Bremsgewicht gilt
  it:
    - dispositivo vuoto-carico a tre posizioni
    - peso-freno in posizione B22
    - la leva di carico ha tre posizioni, freno a vuoto, cosa conto
  en:
    - three position load lever
    - brake weight at setting L16 or B42
    - vacuum wagon’s load lever has three positions, what do I count
pct-5:annexe-1-1.1.5:
  fr:
    - quelles conduites brancher sur un wagon à frein à air commandé par le vide
    - reconnaître une voiture à air comprimé piloté par le vide
    - conduite d’alimentation obligatoire en plus du vide
    - ce wagon freine à l’air mais commandé par le vide, je branche quels tuyaux
  de:
    - welche Leitungen bei vakuumgesteuerter Druckluftbremse kuppeln
    - Wagen mit vakuumgesteuerter Luftbremse erkennen
    - Speiseleitung zusätzlich zum Vakuumschlauch nötig
    - der Wagen hat vakuumgesteuerte Druckluftbremse, welche Schläuche muss ich kuppeln
  it:
    - condotte da collegare con freno ad aria comandato dal vuoto
    - serve l’alimentazione oltre al tubo del vuoto
    - freno ad aria comandato dal vuoto, quali tubi collego
  en:
    - pipes to connect on a vacuum controlled air brake
    - feed pipe needed as well as the vacuum hose
    - vacuum-controlled air brake, which pipes do I connect
pct-5:annexe-1-1.2:
  fr:
    - tirer les clapets de desserrage en bas d’une longue descente
    - frein à vide au terminus après la pente
    - wagon avec valve de compensation, faut-il purger
    - je viens de faire une longue descente au frein à vide, je tire les clapets
    - valve de compensation automatique clapets de desserrage
  de:
    - Betätigen der Belüftungsklappen
    - Löseklappen nach langer Talfahrt ziehen
    - Vakuumbremse am Endbahnhof nach dem Gefälle auslösen
    - Wagen mit automatischem Ausgleichventil auch auslösen
    - ich bin lange mit der Vakuumbremse talwärts gefahren, muss ich die Löseklappen ziehen
  it:
    - azionare le valvole di sfrenatura dopo una lunga discesa
    - freno a vuoto al capolinea dopo la discesa
    - dopo una lunga discesa col freno a vuoto aziono le valvole di sfrenatura
  en:
    - pulling vacuum release valves after a long descent
    - release needed with an automatic equalising valve
    - after a long descent on vacuum brakes, do I pull the release valves
pct-5:annexe-1-2.1:
  fr:
    - essai complet du frein à vide
    - à combien de cm Hg remonter le vide pour l’essai
    - combien de temps attendre à vide zéro, pompe arrêtée
    - demander le desserrage en ouvrant le boyau de queue
    - je teste tout le train au frein à vide, je fais quoi dans l’ordre
    - à combien de centimètres je remonte le vide pour l’essai complet
    - comment demander le desserrage depuis la queue au frein à vide
    - pour l’essai complet, faut-il arrêter la pompe et laisser tomber le vide
  de:
    - Hauptbremsprobe mit Vakuumbremse
    - auf wie viel cm Hg das Vakuum bei der Probe erhöhen
    - wie lange warten bei abgestellter Pumpe und null Vakuum
    - Lösen verlangen durch Öffnen des Schlauchs am Schluss
    - ich prüfe den ganzen Vakuumzug, wie gehe ich vor
    - auf wie viele Zentimeter ziehe ich das Vakuum bei der Hauptbremsprobe
    - muss ich das Vakuum für die Hauptprobe langsam auf null sinken lassen
  it:
    - prova completa del freno a vuoto
    - a quanti cm Hg portare il vuoto per la prova
    - provo tutto il treno col freno a vuoto, come procedo
    - quanto aspetto a pompa ferma prima di rifare il vuoto
  en:
    - full vacuum brake test
    - what vacuum reading during the complete test
    - how do I do a full vacuum brake test
    - how do I ask for release from the rear in a vacuum test
pct-5:annexe-1-2.2:
  fr:
    - essai partiel du frein à vide
    - levier vide-chargé déplacé sur un wagon freiné au vide, contrôler
    - écouter si le boyau du dernier wagon aspire
    - étapes de l’essai partiel au vide avec serrage rapide
    - j’ai bougé le levier vide-chargé sur un wagon à frein à vide, je le reteste
    - essai partiel au vide, j’ouvre le dernier boyau pour voir si ça aspire
  de:
    - Zusatzbremsprobe mit Vakuumbremse
    - Lastwechsel am Vakuumwagen umgestellt, Bremse prüfen
    - saugt der Schlauch am letzten Wagen Luft an
    - Schritte der Teilprobe bei Saugluftbremse
    - ich habe am Vakuumwagen den Lastwechsel umgestellt, muss ich ihn prüfen
    - Zusatzbremsprobe Vakuum, saugt der letzte Schlauch Luft an
  it:
    - prova parziale del freno a vuoto
    - il tubo dell’ultimo carro aspira aria
    - prova parziale col freno a vuoto, controllo se l’ultimo tubo aspira
  en:
    - partial vacuum brake test
    - checking for suction at the last hose
    - partial vacuum test, do I check the last hose sucks
pct-5:annexe-1-2.3:
  fr:
    - essai de frein après avoir tiré les clapets de desserrage
    - frein à vide purgé après la descente, contrôler l’étanchéité
    - quand le frein à vide n’exige pas d’essai
    - j’ai tiré les clapets du frein à vide après la descente, faut-il un essai
  de:
    - Bremsprobe nach dem Ziehen der Löseklappen nötig
    - Vakuumbremse nach Talfahrt ausgelöst, Dichtigkeit prüfen
    - wann entfällt die Vakuumbremsprobe
    - ich habe nach der Talfahrt die Vakuum-Löseklappen gezogen, braucht es eine Bremsprobe
  it:
    - serve la prova dopo le valvole di sfrenatura
    - tenuta del freno a vuoto dopo la discesa
    - ho azionato le valvole del freno a vuoto dopo la discesa, serve la prova
  en:
    - brake test after using the vacuum release valves
    - when a vacuum brake test can be skipped
    - pulled the vacuum release valves after a descent, need a brake test
