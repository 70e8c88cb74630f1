ope-b2:1:
  fr:
    - ai-je le droit de sabler sur les aiguilles
    - en dessous de quelle vitesse éviter le sablage au freinage
    - sable à l’arrêt
    - je vais glisser au-delà du signal, puis-je sabler
    - sablières au démarrage
    - essai des sablières autorisé
    - où ne pas mettre de sable
    - je patine sur les aiguilles, ai-je le droit de sabler
    - je glisse vers le signal fermé, je mets du sable même au pas
    - sous quelle vitesse éviter le sable en freinant
    - je veux essayer mes sablières à l’arrêt
    - je n’arrive pas à décoller, je peux sabler au démarrage
    - sablage interdit où
  de:
    - darf ich auf Weichen sanden
    - unter welchem Tempo beim Bremsen nicht sanden
    - Sand bei drohendem Signalfall
    - Sander beim Anfahren oder im Stillstand testen
    - ich schleudere auf den Weichen, darf ich sanden
    - ich rutsche aufs rote Signal zu, Sand auch ganz langsam
    - Sander im Stand testen
  it:
    - posso sabbiare sugli scambi
    - sotto quale velocità evitare la sabbia
    - sabbiere in partenza o per evitare un superamento
    - slitto sugli scambi, posso usare la sabbia
    - sabbiatura da fermo o a bassa velocità
  en:
    - may I sand over points
    - below what speed avoid sanding
    - sanders to prevent a SPAD
    - sliding towards a red, can I drop sand over points
    - below what speed should I avoid sanding
ope-b2:2:
  fr:
    - conditions pour partir d’une gare selon la STI
    - puis-je partir avant l’heure
    - service du train terminé et signal ouvert, je démarre
    - quand repartir après un arrêt commercial
    - départ de la gare origine
    - partir en avance
    - le signal est ouvert et les portes fermées, je peux y aller
    - tout le monde est monté, puis-je partir avant l’heure
    - il me faut quoi pour quitter la gare après un arrêt prévu
    - les trois conditions pour démarrer de la gare origine
    - conditions de départ
  de:
    - Voraussetzungen für die Abfahrt nach TSI
    - darf ich vorzeitig abfahren
    - wann nach planmässigem Halt losfahren
    - Zustimmung, Abfahrbereitschaft und Abfahrzeit
    - Signal offen, Türen zu, darf ich los
    - alle sind drin, darf ich vor der Zeit abfahren
    - Voraussetzungen für die Abfahrt
  it:
    - condizioni per partire dalla stazione
    - posso partire in anticipo
    - ripartire dopo una fermata prevista
    - segnale aperto e porte chiuse, posso andare
  en:
    - conditions for departure
    - may I leave early
    - when can I go after a booked stop
    - got the signal and doors are shut, can I go
ope-b2:3:
  fr:
    - c’est l’heure et le signal reste fermé
    - toujours pas d’autorisation de mouvement, j’appelle
    - on me laisse attendre sans explication
    - MA qui n’arrive pas à l’heure prévue
    - dois-je prévenir l’aiguilleur si le départ ne s’ouvre pas
    - c’est l’heure et le signal reste fermé, personne ne me dit rien
    - je poireaute au départ sans autorisation, j’appelle l’aiguilleur
    - je crois qu’on m’a oublié, toujours pas de voie
    - qui prévenir si l’autorisation n’arrive pas à l’heure prévue
    - attente sans explication
  de:
    - Abfahrzeit da aber keine Zustimmung
    - Signal bleibt ohne Grund zu Fdl anrufen
    - Fahrerlaubnis kommt nicht zur erwarteten Zeit
    - warte ohne Information
    - Abfahrtszeit ist durch und das Signal bleibt zu, keiner sagt was
    - ich glaube, der Fdl hat mich vergessen
    - Zustimmung bleibt aus
  it:
    - è l’ora ma manca l’autorizzazione
    - segnale chiuso senza spiegazione
    - chiamare il regolatore se la MA non arriva
    - è ora di partire ma il segnale resta chiuso senza motivo
    - credo si siano dimenticati di me
  en:
    - due out but no authority
    - held with no reason given
    - signal not cleared on time
    - time to go and still no signal, nobody has said why
    - I think the signaller forgot me
ope-b2:4:
  fr:
    - plus aucun phare à l’avant
    - fanaux de tête éteints de nuit
    - panne totale des feux avant par bonne visibilité
    - rouler avec une lanterne blanche portative
    - pas de lampe de secours, puis-je continuer
    - à quelle allure sans signalisation d’avant
    - siffler quand les projecteurs sont HS
    - jusqu’où aller sans éclairage frontal
    - tous mes phares sont grillés, je peux continuer de jour
    - il fait nuit et je n’ai plus aucune lumière à l’avant
    - j’ai mis une lanterne blanche devant, je roule jusqu’où
    - plus de fanaux et pas de lampe portative, je reste sur place
    - dois-je siffler quand je roule sans feux avant
    - extinction signal d’avant
  de:
    - Spitzenlicht komplett ausgefallen
    - ohne Stirnlampen bei Dunkelheit weiter
    - tragbare weisse Ersatzlampe vorne
    - keine Notlampe vorhanden Strecke räumen
    - wie schnell und wie weit ohne Scheinwerfer
    - vorne brennt kein einziges Licht mehr, darf ich weiter
    - Scheinwerfer tot und keine Handlampe dabei
    - mit Notlaterne an der Spitze bis wohin
    - Spitzensignal ausgefallen
  it:
    - fanali anteriori tutti spenti
    - proseguire con lampada bianca portatile
    - senza fari e senza lanterna di riserva
    - ho tutti i fari spenti davanti, posso proseguire
    - fanali guasti e nessuna lanterna portatile
  en:
    - all headlights failed
    - run with a portable white lamp
    - no front lights and no spare
    - all my headlights are out, can I keep going
    - no portable lamp for the front
ope-b2:5:
  fr:
    - feux de queue éteints
    - l’aiguilleur voit passer un train sans signalisation d’arrière
    - vérifier que le train est complet faute de lanternes
    - lanterne de queue irréparable, puis-je repartir
    - plus de feux rouges derrière
    - remplacer le signal de queue et rendre compte
    - je viens de voir passer un train sans feux rouges derrière
    - l’aiguilleur me dit que ma queue est éteinte
    - dois-je aller voir si mon train est entier quand les feux arrière manquent
    - je n’arrive pas à réparer les lanternes de queue, je repars
    - signal d’arrière éteint
  de:
    - Zugschlusssignal ganz ausgefallen
    - Fdl sieht Zug ohne Schlusslicht
    - Vollständigkeit prüfen wenn die Schlusslaterne fehlt
    - Weiterfahrt ohne reparierbares Rücklicht
    - da ist ein Zug ohne Schlusslicht an mir vorbei
    - der Fdl sagt, hinten sei bei mir alles dunkel
    - Zugschlusssignal nicht reparierbar, darf ich weiter
  it:
    - segnale di coda spento
    - treno visto passare senza luci rosse
    - verificare la completezza se manca il fanale di coda
    - è passato un treno senza luci di coda
    - non riesco a riparare i fanali posteriori
  en:
    - tail lamp out
    - signaller sees a train with no rear lights
    - can I continue without a tail signal
    - a train just went by with no tail lights
    - cannot fix the tail lamp, may I continue
ope-b2:6:
  fr:
    - le sifflet ne marche plus
    - klaxon en panne à l’approche d’un PN
    - un seul ton de l’avertisseur fonctionne
    - jusqu’où rouler sans avertisseur sonore
    - trompe muette, faut-il ralentir
    - avarie du sifflet, qui aviser
    - j’appuie sur le klaxon et rien ne sort
    - mon sifflet est mort et j’ai des passages à niveau devant
    - il ne me reste qu’un ton sur les deux, je roule normalement
    - jusqu’où puis-je aller sans avertisseur sonore
    - sifflet HS
  de:
    - Lokpfeife defekt
    - Bahnübergang ohne funktionierendes Horn
    - nur ein Ton des Makrofons geht
    - wie weiter mit ausgefallener Pfeife
    - ich drücke auf die Pfeife und es kommt nichts
    - ohne Horn über den Bahnübergang, muss ich anhalten
    - nur noch ein Ton geht, normal weiterfahren
  it:
    - tromba guasta
    - passaggio a livello senza fischio funzionante
    - funziona un solo tono
    - premo la tromba e non suona
    - funziona un solo tono del fischio
  en:
    - horn not working
    - level crossing with a failed horn
    - only one horn tone left
    - my horn is dead and there are crossings ahead
    - only one horn tone works
ope-b2:7:
  fr:
    - franchir un PN en dérangement
    - les barrières ne se ferment pas, peut-on laisser passer les trains
    - raté de fermeture de passage à niveau
    - quand réaccélérer après un PN en panne
    - une voiture s’engage sur le PN défaillant
    - faut-il siffler au passage à niveau défectueux
    - chaque conducteur doit-il être autorisé pour le PN en défaut
    - les barrières ne descendent plus, puis-je laisser passer les trains
    - on m’a autorisé à passer un PN en panne, je siffle
    - ma cabine a passé le PN en dérangement, je peux réaccélérer
    - une voiture s’engage sur le PN défectueux devant moi
    - raté de fermeture PN
  de:
    - gestörten Bahnübergang befahren nach TSI
    - Schranken bleiben offen Züge durchlassen
    - wann nach dem defekten Übergang beschleunigen
    - Auto auf dem gestörten Übergang
    - pfeifen vor ausgefallener Barriere
    - die Schranken gehen nicht runter, dürfen Züge noch drüber
    - ab wann darf ich nach dem gestörten Bahnübergang beschleunigen
    - ein Auto fährt auf den defekten Übergang vor mir
  it:
    - attraversare un passaggio a livello guasto
    - le barriere non si chiudono
    - quando riaccelerare dopo il PL difettoso
    - le barriere non scendono, come passo
    - quando riaccelero dopo il passaggio a livello guasto
  en:
    - passing a failed level crossing
    - barriers stuck open
    - when to accelerate after a defective crossing
    - barriers are stuck up, how do I go over
    - when can I speed up after the faulty crossing
ope-b2:8:
  fr:
    - radio sol-train en panne avant le départ
    - puis-je continuer avec mon portable si la radio est HS
    - plus de phonie en route
    - partir sans radio
    - jusqu’où rouler sans aucun moyen de joindre l’aiguilleur
    - prévenir le poste par un autre moyen quand le GSM-R lâche
    - ma radio ne marche pas à la prise de service, je pars quand même
    - je n’entends plus personne à la radio, j’appelle avec mon portable
    - radio morte mais j’ai un téléphone, puis-je finir mon train
    - aucun moyen de joindre l’aiguilleur, je roule jusqu’où
    - panne radio sol-train
  de:
    - Zugfunk defekt darf ich abfahren
    - mit dem Handy statt Funk weiterfahren
    - Sprechfunk fällt unterwegs aus
    - ohne Ersatzverbindung bis wohin
    - der Funk ist schon vor der Abfahrt tot, darf ich los
    - Zugfunk kaputt, reicht mein Handy zum Weiterfahren
    - ohne jede Sprechverbindung bis wohin fahren
  it:
    - radio di bordo guasta posso partire
    - proseguire col cellulare al posto della radio
    - fonia interrotta durante la corsa
    - la radio è morta ma ho il cellulare, posso continuare
    - partire con la radio guasta
  en:
    - cab radio broken before departure
    - carry on using a mobile phone
    - voice radio fails en route
    - radio is dead, can I carry on using my mobile
    - may I enter service without a working radio
ope-b2:9:
  fr:
    - c’est quoi la marche à vue selon la STI
    - pouvoir s’arrêter dans la partie de voie visible
    - adapter l’allure à la visibilité
    - obstacle surgissant au dernier moment en marche à vue
    - devant quoi dois-je pouvoir stopper en roulant à vue
    - marche à vue dans le brouillard ou en courbe
    - on me dit de rouler à vue, concrètement je fais comment
    - en courbe je ne vois pas loin, à quelle allure en marche à vue
    - devant quoi dois-je pouvoir m’arrêter en roulant à vue
    - un animal surgit juste devant en marche à vue, suis-je fautif
    - définition marche à vue
  de:
    - Fahrt auf Sicht europäische Definition
    - innerhalb der Sichtweite anhalten können
    - plötzlich auftauchendes Hindernis bei Sichtfahrt
    - Tempo der Sicht anpassen
    - ich soll auf Sicht fahren, wie mache ich das genau
    - wovor muss ich bei Fahrt auf Sicht halten können
    - gilt Sichtfahrt auch für plötzlich auftauchende Hindernisse
  it:
    - definizione europea di marcia a vista
    - fermarsi nello spazio visibile
    - ostacolo improvviso durante la marcia a vista
    - mi dicono di andare a vista, come mi regolo
    - davanti a cosa devo potermi fermare a vista
  en:
    - what running on sight means
    - stop within the distance I can see
    - sudden obstacle while at caution
    - told to go on sight, how slow is that
    - what must I be able to stop short of
ope-b2:10:
  fr:
    - train en détresse, demander le secours
    - j’ai réparé après ma demande de secours, puis-je bouger
    - secours par l’avant ou par l’arrière
    - quoi convenir avec l’aiguilleur pour une machine de secours
    - faire entrer la loco de secours dans le canton occupé
    - que dire au conducteur du train de secours
    - essai de frein après accrochage du secours
    - repartir avec le convoi remorqué
    - je suis planté en pleine voie
    - ma machine est morte en pleine voie, il me faut du secours
    - j’ai demandé le secours mais ça remarche, je peux repartir
    - je dis quoi à l’aiguilleur pour qu’on vienne me chercher
    - j’envoie une loco dépanner un train, je dis quoi à son conducteur
    - on est attelé au train en panne, faut-il un essai de frein
    - le convoi secouru est prêt, qui appelle avant de bouger
    - secours par l’avant ou l’arrière
    - train en détresse
  de:
    - Zug liegen geblieben Hilfslok anfordern
    - Störung behoben darf ich trotz Hilfsanforderung fahren
    - Hilfe von vorne oder hinten vereinbaren
    - Hilfszug in den besetzten Abschnitt einlassen
    - Bremsprobe nach dem Ankuppeln der Hilfslok
    - Einschränkungen vor dem Abschleppen melden
    - ich bin liegen geblieben und brauche eine Hilfslok
    - Hilfe ist bestellt, jetzt läuft die Lok wieder, darf ich fahren
    - wann lasse ich den Hilfszug zum defekten Zug hinein
    - nach dem Ankuppeln zum Abschleppen Bremsprobe machen
  it:
    - treno in panne chiedere soccorso
    - guasto risolto posso muovermi dopo la richiesta
    - prova freno dopo l’aggancio della locomotiva di soccorso
    - cosa dire al macchinista del soccorso
    - sono rimasto in panne, mi serve una locomotiva di soccorso
    - ho chiesto soccorso ma ora funziona, posso muovermi
  en:
    - broken down need a rescue loco
    - fault cleared after asking for assistance may I move
    - brake test after coupling the assisting train
    - letting the rescue train into the section
    - broken down and need a tow
    - fault cleared after I asked for rescue, can I move
ope-b2:11:
  fr:
    - faut-il toujours une autorisation pour dépasser une fin d’autorisation
    - règle commune de franchissement d’un signal fermé
    - jusqu’où respecter la vitesse imposée après franchissement autorisé
    - consignes données par l’aiguilleur avec l’ordre de franchir
    - quand reprendre la marche normale après un EOA franchi sur ordre
    - puis-je dépasser de moi-même la fin de mon autorisation
    - on m’a permis de franchir, je garde la restriction jusqu’où
    - je laisse passer un train au-delà du point d’arrêt, quelles consignes donner
    - règle commune pour franchir une fin d’autorisation
    - franchissement autorisé
  de:
    - gemeinsame Regel Vorbeifahrt am Ende der Fahrerlaubnis
    - wie lange gilt die Beschränkung nach erlaubter Vorbeifahrt
    - Anweisungen des Fdl zum Passieren des Haltpunkts
    - EOA nur mit Zustimmung überfahren
    - darf ich von mir aus über das Ende der Fahrerlaubnis
    - bis wo gilt das Tempolimit nach erlaubter Vorbeifahrt
    - gemeinsame Regel Vorbeifahrt EOA
  it:
    - serve un’autorizzazione per oltrepassare l’EOA
    - fin dove vale la limitazione dopo il superamento autorizzato
    - istruzioni date con l’ordine di superare
    - posso superare da solo la fine dell’autorizzazione
  en:
    - common rule for authority past a stop signal
    - how long does the restriction last after passing
    - instructions given with permission to pass
    - can I go past my end of authority on my own
    - how long does the restriction last after being talked past
ope-b2:12:
  fr:
    - signal éteint
    - feux incohérents sur un panneau
    - signal masqué par la végétation ou le soleil
    - séquence de signaux anormale
    - indication douteuse, prendre la plus restrictive
    - dois-je signaler un signal mal visible
    - aspect inconnu sur un signal latéral
    - le signal devant moi est complètement éteint
    - je vois des feux bizarres qui ne veulent rien dire
    - j’ai le soleil dans les yeux, impossible de lire le signal
    - la suite des signaux n’est pas logique, je le signale
    - signal douteux
  de:
    - Signal dunkel
    - zweifelhaftes Signalbild wie verhalten
    - Signalfolge stimmt nicht
    - Signal schlecht erkennbar melden
    - das Signal vor mir ist ganz dunkel
    - die Lampen zeigen ein Bild, das es nicht gibt
    - Signal zugeschneit oder Signalfolge unlogisch, was nehme ich an
  it:
    - segnale spento
    - aspetto dubbio o irregolare
    - sequenza di segnali anomala o poco visibile
    - il segnale davanti a me è spento
    - vedo un aspetto strano e non lo capisco
  en:
    - blank signal
    - irregular aspect or wrong sequence
    - signal obscured what do I assume
    - the signal ahead is showing nothing at all
    - odd aspect or I cannot make it out
ope-b2:13:
  fr:
    - je reçois un appel d’urgence radio
    - alerte radio en cabine, ralentir ou s’arrêter
    - jusqu’à quand marcher à vue après une alerte
    - puis-je parler pendant un appel d’urgence
    - repartir après un ordre d’arrêt reçu par alerte
    - le GSM-R sonne l’alarme
    - réception REC
    - je reçois une alerte radio
    - l’alarme radio retentit
    - j’entends mayday à la radio
    - appel d’urgence sur le GSM-R
    - un collègue hurle à la radio
    - ça sonne urgence en cabine
    - alerte reçue, personne ne parle
    - appel d’urgence incompréhensible
    - l’alerte concerne un autre train
    - je peux parler pendant l’alerte
    - alerte reçue, je repars quand
    - j’ai entendu un appel de détresse
    - l’alerte radio sonne dans ma cabine, je fais quoi
    - j’entends un appel d’urgence qui n’est pas pour moi, je ralentis
    - puis-je parler pendant l’alerte d’un collègue
    - après l’alerte radio je reste à vue jusqu’à quand
    - on m’a fait stopper sur alerte, je repars tout seul
    - réception alerte radio
  de:
    - Notruf empfangen was tun
    - nach Notruf wie lange auf Sicht
    - darf ich in den Notruf hineinsprechen
    - Weiterfahrt nach Haltauftrag per Notruf
    - Notruf empfangen
    - Funkalarm geht los
    - höre Mayday am Funk
    - Kollege schreit am Funk
    - Notruf und keiner spricht
    - Notruf betrifft anderen Zug
    - darf ich beim Notruf reinreden
    - nach Notruf wieder losfahren
    - bei mir im Führerstand geht ein Notruf ein
    - darf ich beim Notruf eines anderen dazwischenreden
    - wie lange nach dem Notruf noch auf Sicht fahren
  it:
    - ricevo una chiamata di emergenza
    - fino a quando a vista dopo l’allarme radio
    - posso intervenire nella chiamata di emergenza
    - ricevo una chiamata d’emergenza
    - suona l’allarme radio
    - sento mayday alla radio
    - un collega urla alla radio
    - ripartire dopo l’allarme radio
    - mi suona la chiamata di emergenza in cabina
    - dopo l’allarme radio quando riprendo velocità
  en:
    - emergency call received
    - how long on sight after a REC
    - may I speak during an emergency call
    - emergency call coming in
    - radio alarm going off
    - I hear mayday
    - colleague shouting on the radio
    - moving again after an emergency call
    - an emergency call is coming through, do I slow down
    - should I speak during someone else’s emergency call
ope-b2:14:
  fr:
    - je vois un danger pour les trains
    - obstacle sur la voie voisine, lancer l’alerte radio
    - qui doit arrêter les circulations en cas de danger
    - l’aiguilleur apprend un danger, comment prévenir les conducteurs
    - mon train est menacé, m’arrêter tout de suite
    - mesures immédiates de tout agent témoin d’un risque
    - quand émettre un appel d’urgence
    - quelqu’un marche sur les rails
    - des gamins jouent sur la voie
    - un homme couché entre les rails
    - une femme est tombée du quai
    - poussette tombée sur les voies
    - des gens dans les emprises
    - ouvriers encore dans ma voie
    - j’ai percuté quelqu’un
    - un suicidaire s’est jeté devant moi
    - j’ai écrasé un piéton
    - des vaches sur la voie
    - moutons en divagation sur les rails
    - un cheval galope devant moi
    - j’ai tapé un sanglier
    - cerf percuté
    - voiture coincée entre les barrières
    - camion bloqué sur le PN
    - car en panne au passage à niveau
    - j’ai embouti un tracteur
    - arbre en travers des rails
    - rocher sur la voie
    - éboulement devant moi
    - coulée de boue ou avalanche
    - la voie est sous l’eau
    - le talus brûle
    - pelleteuse engage le gabarit
    - j’ai heurté un gros objet
    - des wagons partent tout seuls
    - un train arrive en face
    - on a déraillé
    - on a tamponné un autre train
    - je vois un rail cassé
    - la voie est tordue devant moi
    - la caténaire pend
    - fil tombé sur le train
    - une citerne fuit
    - ça sent le gaz
    - mon train brûle
    - la motrice est en flammes
    - de la fumée dans une voiture
    - ça sent le cramé à bord
    - train croiseur en feu
    - chargement qui dépasse du train croiseur
    - porte ouverte sur le train croiseur
    - je n’arrive plus à m’arrêter
    - explosion près des voies
    - je vois un arbre couché sur la voie d’à côté
    - il y a un camion sur les rails, comment arrêter les trains
    - on me signale un danger, comment j’avertis tous les conducteurs
    - mon train est menacé, je stoppe et je lance l’alerte
    - premier réflexe de tout agent qui découvre un danger
    - obstacle sur la voie
  de:
    - Gefahr für Züge entdeckt Sofortmassnahmen
    - wann Notruf auslösen
    - Fdl warnt alle Lokführer vor Gefahr
    - Hindernis im Gleis Züge stoppen
    - Person im Gleis
    - Kinder spielen auf den Schienen
    - Frau vom Bahnsteig gestürzt
    - habe jemanden überfahren
    - jemand vor den Zug gesprungen
    - Kühe auf der Strecke
    - Wildschwein angefahren
    - Auto zwischen den Schranken
    - Lastwagen steckt auf dem Bahnübergang
    - Baum liegt im Gleis
    - Erdrutsch vor mir
    - Felsbrocken auf den Schienen
    - Gleis überschwemmt
    - Böschung brennt
    - Wagen rollen davon
    - Zug kommt mir entgegen
    - wir sind entgleist
    - Schiene gebrochen
    - Fahrdraht hängt herunter
    - Kesselwagen leckt
    - mein Zug brennt
    - Rauch im Wagen
    - es riecht verbrannt
    - da liegt ein Baum im Gleis, was mache ich zuerst
    - mir wird eine Gefahr gemeldet, wie warne ich alle Lokführer
    - mein Zug ist in Gefahr, anhalten und Notruf auslösen
  it:
    - vedo un pericolo per i treni
    - quando lanciare la chiamata di emergenza
    - il regolatore avverte tutti i macchinisti
    - persona sui binari
    - uomo caduto dal marciapiede
    - ho investito qualcuno
    - mucche sul binario
    - auto bloccata al passaggio a livello
    - albero sulle rotaie
    - frana davanti a me
    - binario allagato
    - carri partiti da soli
    - siamo deragliati
    - rotaia spezzata
    - catenaria per terra
    - il treno brucia
    - fumo in carrozza
    - vedo un albero sui binari, cosa faccio subito
    - come avverto tutti i macchinisti di un pericolo
  en:
    - I spot a danger to trains
    - when to press the emergency call
    - signaller warns all drivers of a hazard
    - someone on the track
    - passenger fell off the platform
    - I hit a person
    - cattle on the line
    - car stuck on the crossing
    - tree across the rails
    - landslide ahead
    - track flooded
    - wagons rolling away
    - we have derailed
    - broken rail ahead
    - wires are down
    - my train is on fire
    - smoke in a coach
    - tanker leaking
    - there is a lorry on the line, what comes first
    - how do I warn every driver of a danger
ope-b2:15:
  fr:
    - un équipement de bord tombe en panne, quoi annoncer
    - avarie matériel qui gêne la marche
    - puis-je repartir sans l’accord de l’aiguilleur après une panne à bord
    - qui fixe les restrictions d’un train avarié
    - l’agent-circulation refuse que je poursuive la mission
    - règle commune défaillance embarquée
    - l’entreprise ferroviaire définit les pannes gênantes
    - ma machine est en panne
    - la loc ne tire plus
    - plus de traction
    - le disjoncteur ne referme pas
    - le panto ne monte plus
    - compresseur mort
    - moteur calé en ligne
    - un bogie moteur a lâché
    - la veille automatique est en panne
    - VACMA hors service
    - un frein reste collé
    - les portes ne ferment plus
    - essuie-glace mort, je ne vois rien
    - la rame ne démarre plus
    - pupitre tout éteint
    - avarie à bord, qui prévenir
    - suspension crevée
    - convertisseur en rideau
    - dépanné, je peux repartir
    - engin en carafe
    - un appareil de ma machine lâche et ça gêne la marche, j’annonce quoi
    - j’ai dépanné à moitié, puis-je repartir sans l’accord de l’aiguilleur
    - l’aiguilleur refuse que je continue avec mon avarie
    - qui décide quelles pannes à bord empêchent de rouler
    - avarie équipement de bord
  de:
    - Ausfall einer Fahrzeugeinrichtung was melden
    - Weiterfahrt mit Defekt nur mit Erlaubnis des Fdl
    - wer legt Einschränkungen bei Fahrzeugstörung fest
    - Fdl verweigert die Fortsetzung der Fahrt
    - meine Lok ist kaputt
    - Lok zieht nicht mehr
    - keine Zugkraft
    - Hauptschalter geht nicht rein
    - Bügel hebt nicht
    - Kompressor ausgefallen
    - Motor abgestorben
    - Sifa defekt
    - eine Bremse löst nicht
    - Türen schliessen nicht mehr
    - Scheibenwischer tot, sehe nichts
    - Zug fährt nicht an
    - Führerpult dunkel
    - Panne, wen informieren
    - Störung behoben, darf ich los
    - bin mit Defekt liegengeblieben
    - an meiner Lok ist ein Gerät ausgefallen, was melde ich
    - darf ich mit dem Fahrzeugdefekt ohne Erlaubnis des Fdl weiter
    - wer legt fest, welche Bordstörungen die Fahrt beeinträchtigen
  it:
    - guasto a un’apparecchiatura di bordo cosa comunicare
    - ripartire con avaria solo col permesso
    - chi stabilisce le restrizioni del treno guasto
    - locomotiva in panne
    - non tira più
    - l’interruttore non chiude
    - il pantografo non sale
    - compressore guasto
    - motore spento in linea
    - vigilante guasto
    - le porte non chiudono
    - banco tutto spento
    - guasto riparato, posso ripartire
    - si è guastato un apparato di bordo, cosa comunico
    - posso ripartire con l’avaria senza permesso
  en:
    - onboard equipment fault what to report
    - need permission to continue with a defect
    - who defines restrictions for a faulty train
    - my loco has broken down
    - lost traction
    - main breaker won’t close
    - pantograph won’t rise
    - compressor failed
    - engine died
    - deadman device faulty
    - doors won’t close
    - desk has gone dead
    - fault fixed, may I go
    - something on my train has failed, what do I report
    - need the signaller’s OK to continue with a defect
ope-b2:16:
  fr:
    - j’ai grillé un signal
    - fin d’autorisation dépassée sans permission
    - l’aiguilleur voit un train franchir un signal fermé
    - confirmer le freinage d’urgence déclenché par le système
    - protéger les autres circulations après un franchissement
    - comment repartir après un dépassement non autorisé
    - SPAD règle commune
    - j’ai grillé le rouge
    - j’ai bouffé un carré
    - j’ai brûlé le signal
    - j’ai dépassé le repère d’arrêt
    - j’ai glissé au-delà du signal
    - signal fermé franchi
    - pas pu m’arrêter avant le carré
    - le signal rouge est derrière moi
    - arrêté quelques mètres après le signal
    - j’ai raté l’EOA
    - j’ai dépassé ma fin d’autorisation
    - parti sans autorisation, signal fermé
    - je n’ai pas vu le rouge
    - un train a grillé mon signal
    - le nez a passé le repère
    - pris en charge au carré fermé
    - j’ai loupé le point d’arrêt du signal
    - franchissement intempestif
    - il file après le signal fermé
    - je suis passé au rouge
    - j’ai grillé le signal fermé, je fais quoi
    - je n’ai pas réussi à m’arrêter et j’ai dépassé le repère
    - un train vient de bouffer le carré sous mes yeux au poste
    - l’automatisme m’a arrêté après le point d’arrêt, je confirme le freinage
    - comment repartir après un franchissement intempestif
    - carré franchi
  de:
    - Haltsignal unerlaubt überfahren
    - Fdl bemerkt Signalfall
    - Zwangsbremsung der Zugbeeinflussung unterstützen
    - andere Fahrten sichern und nach dem Überfahren weiter
    - rotes Signal überfahren
    - bei Rot durchgefahren
    - am Haltsignal vorbeigerutscht
    - Halttafel überfahren
    - EOA verpasst
    - Signal zu spät gesehen
    - stehe hinter dem roten Signal
    - über das Ende der Fahrerlaubnis
    - gegen Halt abgefahren
    - Signalfall
    - Zug hat mein Signal überfahren
    - Zwangsbremsung nach rotem Signal
    - ich bin über Rot gerutscht, was jetzt
    - ein Zug ist mir ohne Erlaubnis am Halt vorbeigefahren
    - wie geht es nach einem Signalfall weiter
  it:
    - ho superato un segnale chiuso
    - il regolatore vede un superamento indebito
    - ripartire dopo aver oltrepassato l’EOA senza permesso
    - ho passato il rosso
    - ho bruciato il segnale
    - scivolato oltre il segnale chiuso
    - superato il cartello di fermata ETCS
    - oltre la fine dell’autorizzazione
    - partito col rosso
    - fermo dopo il segnale rosso
    - un treno ha saltato il segnale
    - ho bruciato il rosso, cosa faccio
    - un treno ha superato il segnale senza permesso
  en:
    - passed a signal at danger
    - signaller notices an overrun
    - what happens after an unauthorised EOA pass
    - I ran a red
    - had a SPAD
    - slid past the signal
    - overshot the stop marker
    - went past my EOA
    - started against a red
    - stopped just beyond the signal
    - train ran through my signal
    - I have just run past a red
    - SPAD, what does the signaller do
ope-b2:17:
  fr:
    - caténaire abîmée, qui prévenir
    - je constate une installation fixe en panne
    - fil de contact qui pend
    - défaut d’un équipement au sol vu depuis la cabine
    - qui décide si l’avarie d’infrastructure gêne la circulation
    - instructions du gestionnaire en cas de panne de voie
    - je vois un fil de caténaire qui pend, je préviens qui
    - j’ai remarqué un équipement cassé au bord de la voie
    - une installation au sol a l’air abîmée, dois-je le signaler vite
    - qui décide si une panne d’installation gêne les trains
    - avarie caténaire
  de:
    - Fahrleitungsschaden gesehen melden
    - defekte Streckeneinrichtung bemerkt
    - wer beurteilt die Folgen einer Infrastrukturstörung
    - Fahrdraht hängt herunter
    - da hängt ein Fahrdraht runter, wem melde ich das
    - mir ist an der Strecke eine kaputte Anlage aufgefallen
    - wer gibt Anweisungen bei Fahrleitungsschaden
  it:
    - linea di contatto danneggiata chi avviso
    - impianto di terra guasto visto dalla cabina
    - chi valuta l’avaria dell’infrastruttura
    - vedo un filo della catenaria che pende
    - ho notato un impianto rotto lungo la linea
  en:
    - damaged overhead line seen
    - report faulty lineside equipment
    - who judges an infrastructure failure
    - overhead wire is hanging down, who do I tell
    - spotted broken lineside equipment
ope-b2:18:
  fr:
    - réception sur voie occupée
    - entrée imprévue dans un canton où se trouve un autre train
    - prévenir les deux conducteurs avant de faire pénétrer
    - s’assurer que la rame en place ne bougera pas
    - que doit obtenir l’aiguilleur avant d’envoyer sur voie déjà prise
    - deuxième train sur la même voie à quai
    - je dois faire entrer un train là où il y en a déjà un
    - ce n’était pas prévu, dois-je avertir les deux conducteurs de la voie occupée
    - comment être sûr que la rame à quai ne bougera pas vers l’autre
    - que vérifier avant d’autoriser l’entrée en canton occupé
  de:
    - Einfahrt in besetztes Gleis nach TSI
    - beide Lokführer vor ungeplanter Besetzteinfahrt verständigen
    - Bestätigung dass der stehende Zug nicht entgegenfährt
    - zweiten Zug in belegten Abschnitt lassen
    - ich muss einen Zug in ein Gleis lassen, wo schon einer steht
    - ungeplante Einfahrt ins besetzte Gleis, wen informiere ich
    - Bestätigung, dass der stehende Zug sich nicht bewegt
  it:
    - ingresso su binario occupato
    - avvisare i macchinisti prima del ricevimento imprevisto
    - conferma che il treno fermo non si muoverà
    - devo far entrare un treno dove ce n’è già uno
    - ingresso imprevisto su binario occupato
  en:
    - sending a train into an occupied section
    - unplanned platform sharing tell both drivers
    - confirm the standing train will not move
    - need to put a second train into an occupied platform
    - must the standing train promise not to move
