cff-5.3:1.1:
  fr:
    - train international à la frontière, règles de freinage suisses ou étrangères
    - l’essai des freins fait à l’étranger est-il valable
    - à partir de quand appliquer le freinage suisse à un train entrant
    - train sortant de Suisse, prescriptions de frein de l’autre compagnie
    - changement de formation en zone frontalière et calcul de freinage
    - bulletin d’une ETF étrangère accepté
    - je reprends un train venu d’Allemagne, leur essai de frein vaut chez nous
    - on a changé la compo après la frontière, règles de frein suisses maintenant
    - mon train sort de Suisse, dès où freine-t-on à l’étrangère
    - freinage ETF étrangère
  de:
    - internationaler Zug im Grenzgebiet, welche Bremsvorschriften gelten
    - zählt die ausländische Bremsprobe
    - ab wann Schweizer Bremsregeln bei der Einreise
    - Zug verlässt die Schweiz, Bremsvorschrift des fremden EVU
    - Formationsänderung nach der Grenze und Bremsrechnung
    - übernehme einen Zug aus Italien, gilt deren Bremsprobe bei uns
    - nach der Grenze wurde umformiert, gelten jetzt Schweizer Bremsregeln
    - mein Zug geht ins Ausland, ab wo zählen die fremden Bremsvorschriften
    - Bremsregeln ausländische EVU
  it:
    - treno internazionale al confine, quali norme di frenatura
    - vale la prova freni fatta all’estero
    - da quando valgono le regole svizzere sui freni in entrata
    - prendo un treno dall’Italia, vale la loro prova freni
    - da quando valgono le regole di frenatura svizzere
  en:
    - whose braking rules apply to a cross border train
    - is a foreign brake test valid
    - Swiss brake rules after a formation change
    - taking over a train from abroad, do their brake rules still hold
    - foreign braking rules at the border
cff-5.3:2.1:
  fr:
    - où trouver si je peux compter R+Mg, R+E ou R+EP
    - poids-frein EP non inscrit sur la voiture
    - pente de plus de 45 pour mille, compter R ou V
    - semelles en fonte et vitesse sous le point de commutation
    - freins additionnels d’une navette dans le calcul
    - frein R dépendant de la vitesse en très forte déclivité
    - le poids-frein EP n’est pas écrit sur la caisse, je le trouve où
    - je descends lentement une pente très raide avec semelles fonte, je compte le R
    - j’ai le droit de compter les patins Mg sur ma navette
    - poids-frein V au-delà de 45 pour mille
  de:
    - wo steht, ob ich R+Mg, R+E oder R+EP anrechnen darf
    - EP-Bremsgewicht nicht am Wagen angeschrieben
    - Gefälle über 45 Promille, R oder P anrechnen
    - Graugusssohlen und Geschwindigkeit unter dem Umschaltpunkt
    - anrechenbare Zusatzbremsen bei Pendelzug und Triebzug
    - das EP-Bremsgewicht steht nicht am Wagen, wo finde ich es
    - fahre mit Graugusssohlen langsam ein sehr steiles Gefälle runter, zählt R
    - darf ich beim Pendelzug die Mg mitrechnen
    - V-Bremsgewicht über 45 Promille
  it:
    - dove vedo se posso contare R+Mg o R+EP
    - pendenza oltre 45 per mille, quale peso-freno
    - ceppi in ghisa sotto la velocità di commutazione
    - il peso-freno EP non è scritto sulla cassa, dove lo trovo
    - ceppi in ghisa oltre 45 per mille conto R o V
  en:
    - where to find whether R+Mg or R+E counts
    - EP brake weight not marked on the vehicle
    - cast iron R brake on gradients above 45 per mille
    - EP brake weight isn’t painted on the vehicle, where is it
    - cast iron blocks on very steep grades
cff-5.3:2.2.1:
  fr:
    - loc remorquée avec Vst IIId, puis-je compter le frein R
    - position du commutateur pour que le frein R agisse en télécommande
    - quelles conduites relier pour le R d’un engin remorqué
    - robinets des réservoirs principaux ouverts sur la machine en véhicule
    - câble de commande multiple et poids-frein R
    - frein R télécommande IIId
    - je traîne une loc avec le câble IIId branché, je compte son frein R
    - quels robinets et quel commutateur pour garder le R de la machine remorquée
    - Vst IIId frein R
  de:
    - geschleppte Lok mit Vst IIId, R-Bremse anrechenbar
    - Schalterstellung, damit R bei Vielfachsteuerung wirkt
    - welche Leitungen kuppeln für R am geschleppten Triebfahrzeug
    - Hauptluftbehälterhahnen offen und Speiseleitung verbunden
    - Vielfachkabel und R-Bremsgewicht
    - schleppe eine Lok mit gestecktem IIId-Kabel, zählt ihre R-Bremse
    - welche Hahnen und welcher Schalter, damit die geschleppte Lok in R bremst
    - Vst IIId R-Bremse
  it:
    - locomotiva trainata con Vst IIId, conto il freno R
    - quali condotte collegare per il freno R in telecomando
    - rubinetti dei serbatoi principali aperti sulla motrice rimorchiata
    - traino una loc col cavo IIId collegato, conto il freno R
    - condizioni freno R con Vst IIId
  en:
    - does the R brake count on a hauled Vst IIId loco
    - pipes and multiple working cable needed for R
    - switch position for R brake on a towed unit
    - hauling a dead loco with the IIId cable in, does R count
    - Vst IIId brake conditions
cff-5.3:2.2.2:
  fr:
    - loc froide reliée seulement par la conduite générale, quel frein compter
    - engin remorqué sans conduite d’alimentation, poids-frein V
    - le frein complémentaire compte-t-il dans le rapport de freinage
    - machine en véhicule avec inverseur mécanique M V R
    - frein complémentaire et rapport partiel
    - un seul boyau raccordé à la locomotive tractée
    - la loc froide n’a qu’un seul boyau branché, je compte quel frein
    - machine en véhicule sans conduite d’alimentation, V ou R
    - le frein complémentaire de la loc remorquée compte-t-il
  de:
    - kalte Lok nur an der Hauptleitung, welche Bremse zählt
    - geschlepptes Triebfahrzeug ohne Speiseleitung Bremsgewicht
    - zählt die Nachbremse nur fürs Teilbremsverhältnis
    - Schlepplok mit mechanischer Umstellvorrichtung G P R
    - nur ein Luftschlauch zur geschleppten Maschine
    - an der kalten Lok hängt nur ein Schlauch, welche Bremse rechne ich
    - Schlepplok ohne Speiseleitung, V oder R
    - zählt die Nachbremse der geschleppten Lok fürs Teilbremsverhältnis
  it:
    - locomotiva fredda collegata solo alla condotta generale
    - quale peso-freno per motrice trainata senza condotta di alimentazione
    - freno complementare solo per il rapporto parziale
    - la loc fredda ha solo la condotta principale, che freno conto
    - freno complementare della loc trainata
  en:
    - dead loco on brake pipe only, which brake counts
    - hauled engine without main reservoir pipe
    - supplementary brake counts for partial ratio only
    - the dead engine has only the brake pipe connected, which brake counts
    - towed loco without main reservoir pipe
cff-5.3:3.1:
  fr:
    - rapport de freinage partiel minimal entre Pfäffikon et Arth-Goldau
    - quel tableau de freinage pour le rapport partiel vers Einsiedeln
    - freinage partiel sur les lignes SOB
    - vitesse de référence du rapport partiel Wädenswil Einsiedeln
    - véhicules non freinés sur la Südostbahn, pourcentage partiel exigé
    - j’ai des wagons isolés pour Einsiedeln, quel pourcentage partiel il me faut
    - rapport partiel minimal entre Pfäffikon et Goldau, quel tableau
    - freinage partiel SOB
  de:
    - kleinstes Teilbremsverhältnis Pfäffikon bis Arth-Goldau
    - welche Bremstabelle fürs Teilbremsverhältnis nach Einsiedeln
    - Teilbremsverhältnis SOB-Südnetz
    - für welche Geschwindigkeit Teilbremsprozente ab Wädenswil
    - ungebremste Wagen über Rothenthurm, nötiger Teilwert
    - habe ungebremste Wagen nach Einsiedeln, wie viele Teilbremsprozente brauche ich
    - welche Bremstabelle fürs kleinste Teilbremsverhältnis Pfäffikon Goldau
    - Teilbremsverhältnis Südostbahn
  it:
    - rapporto di frenatura parziale Pfäffikon Arth-Goldau
    - quale tabella per il rapporto parziale verso Einsiedeln
    - frenatura parziale minima sulle linee SOB
    - ho carri non frenati per Einsiedeln, che rapporto parziale serve
    - rapporto parziale Pfäffikon Goldau
  en:
    - minimum partial brake ratio Pfäffikon to Arth-Goldau
    - which brake table for partial ratio to Einsiedeln
    - partial braking percentage on SOB lines
    - unbraked wagons to Einsiedeln, what partial ratio do I need
    - SOB partial braking table
cff-5.3:3.2:
  fr:
    - complément CFF sur le véhicule de queue non freiné
    - dernier véhicule sans frein, renvoi PCT
    - chapitre queue non freinée
    - complément CFF sur le dernier véhicule sans frein
  de:
    - SBB-Ergänzung ungebremstes Schlussfahrzeug
    - letztes Fahrzeug ohne Bremse Verweis FDV
    - Kapitel ungebremster Zugschluss
  it:
    - complemento FFS sul veicolo di coda non frenato
    - ultimo veicolo senza freno, rimando PCT
    - complemento FFS sull’ultimo veicolo senza freno
  en:
    - SBB supplement on an unbraked last vehicle
    - swinger at the rear cross reference
cff-5.3:3.2.1:
  fr:
    - voiture de commande en queue avec frein paralysé, puis-je garder les voyageurs
    - loc de queue non freinée sur une navette
    - rame réversible dont le dernier véhicule ne freine pas
    - navette à vide vers l’entretien avec queue sans frein
    - frein isolé à l’arrière du train-navette
    - ma voiture pilote en queue ne freine plus, je garde les voyageurs
    - la loc qui pousse ma navette a le frein isolé, je vais où
    - navette queue non freinée
  de:
    - Steuerwagen am Schluss ungebremst, dürfen Reisende mit
    - schiebende Lok am Pendelzug mit ausgeschalteter Bremse
    - letztes Fahrzeug des Pendels bremst nicht
    - Pendelzug leer in den Unterhalt mit ungebremstem Schluss
    - Wendezug hinten Bremse abgesperrt
    - mein Steuerwagen hinten bremst nicht mehr, dürfen die Leute drinbleiben
    - die Lok am Schluss meines Pendels hat die Bremse aus, wohin noch
    - Pendelzug Schluss ungebremst
  it:
    - carrozza pilota in coda senza freno, con viaggiatori
    - treno spola con locomotiva di coda non frenata
    - navetta vuota in officina con ultimo freno escluso
    - la pilota in coda non frena più, tengo i viaggiatori
    - treno spola con coda non frenata
  en:
    - unbraked driving trailer at the rear with passengers
    - push pull set with rear loco brake isolated
    - empty to depot with an unbraked tail
    - the rear driving trailer has no brakes, can I keep passengers
    - push-pull unbraked tail
cff-5.3:3.2.2:
  fr:
    - train de service dont le dernier wagon est non freiné
    - faut-il une étiquette véhicule de queue
    - dernier wagon sans conduite générale utilisable
    - acheminer un wagon avarié à la conduite crevée tout à l’arrière
    - train de service, étiquetage du véhicule sans frein
    - je mets un wagon à la conduite crevée tout derrière mon train de service
    - quelle étiquette pour le wagon sans frein au bout du train de service
    - train de service wagon de queue
  de:
    - ungebremster Wagen am Schluss eines Dienstzugs
    - als Schlussläufer bezetteln
    - letzter Wagen ohne funktionierende Hauptleitung
    - Schadwagen mit kaputter Luftleitung hinten anhängen
    - Dienstzug Zettel für bremsloses Fahrzeug
    - hänge einen Wagen mit kaputter Hauptleitung hinten an den Dienstzug, geht das
    - welcher Zettel kommt an den ungebremsten Wagen im Dienstzug
    - Schlussläufer Dienstzug
  it:
    - carro non frenato in coda a un treno di servizio
    - etichetta veicolo da mettere in coda
    - ultimo carro senza condotta generale funzionante
    - metto un carro con condotta rotta in fondo al treno di servizio
    - etichetta per veicolo di coda non frenato
  en:
    - unbraked wagon at the back of a service train
    - label as rear only vehicle
    - last wagon has no working brake pipe
    - can a wagon with a broken pipe trail my departmental train
    - swinger label on a service train
cff-5.3:3.2.3:
  fr:
    - queue non freinée à la montée vers Einsiedeln
    - dernier wagon sans frein entre Pfäffikon et Arth-Goldau
    - puis-je gravir la rampe SOB avec le frein de queue paralysé
    - véhicule non freiné à l’arrière au départ de Wädenswil
    - forte rampe Südostbahn, interdiction en queue
    - je monte vers Einsiedeln et mon dernier wagon ne freine pas
    - queue sans frein permise dans la rampe de Pfäffikon à Goldau
    - SOB montée queue non freinée
  de:
    - ungebremster Schluss bergwärts nach Einsiedeln
    - letzter Wagen ohne Bremse Pfäffikon bis Arth-Goldau
    - darf ich die SOB-Steigung mit ausgeschalteter Schlussbremse hinauf
    - Schlussläufer ab Wädenswil
    - Bergfahrt Südostbahn hinterstes Fahrzeug bremslos
    - fahre nach Einsiedeln hoch und der letzte Wagen bremst nicht
    - ungebremster Schluss in der Steigung Pfäffikon Goldau erlaubt
    - SOB Bergfahrt Schlussläufer
  it:
    - coda non frenata in salita verso Einsiedeln
    - ultimo carro senza freno tra Pfäffikon e Arth-Goldau
    - rampa SOB con freno di coda escluso
    - salgo a Einsiedeln e l’ultimo carro non frena
    - coda non frenata in salita SOB
  en:
    - unbraked last vehicle uphill to Einsiedeln
    - swinger between Pfäffikon and Arth-Goldau
    - climbing the SOB line with the rear brake isolated
    - climbing to Einsiedeln with no brake on the last wagon
    - SOB uphill unbraked tail
cff-5.3:4.1.1:
  fr:
    - toutes mes locs ont le frein électrique, restrictions en forte pente
    - le frein hydrodynamique vaut-il un frein E
    - tracteur avec frein à courants de Foucault en descente raide
    - descendre le Gothard avec la récupération en ordre
    - forte pente avec frein E fonctionnel
    - diesel à ralentisseur assimilé au frein électrique
    - toutes mes machines récupèrent bien, j’ai une limite dans la grande descente
    - mon diesel a un ralentisseur hydraulique, ça vaut un frein électrique
    - frein à courants de Foucault en forte pente
  de:
    - alle Loks mit E-Bremse, Einschränkungen im starken Gefälle
    - gilt die hydrodynamische Bremse als elektrische Bremse
    - Traktor mit Wirbelstrombremse auf Steilstrecke
    - Talfahrt mit funktionierender Rekuperation nach Bremsverhältnis
    - Diesellok mit Retarder gleichgestellt
    - alle meine Loks rekuperieren, gibt es im Steilgefälle eine Auflage
    - mein Diesel hat einen Retarder, zählt der als E-Bremse
    - Wirbelstrombremse im starken Gefälle
  it:
    - forte pendenza con freno elettrico funzionante
    - il freno idrodinamico equivale al freno E
    - trattore con freno a correnti parassite in discesa
    - tutte le mie loc recuperano, ho limiti nella forte discesa
    - il freno idrodinamico vale come elettrico
  en:
    - steep descent with all electric brakes working
    - does a hydrodynamic brake count as electric
    - eddy current brake on steep gradients
    - all my locos have working regen, any limits on the steep descent
    - retarder counts as electric brake
cff-5.3:4.1.2:
  fr:
    - combien de tonnes de locs remorquées derrière une Re 460 en forte pente
    - train de locomotives dont une seule a le frein électrique
    - poids maximal d’engins sans frein E avec une Re 420 ou Re 450
    - limite de machines froides derrière un Domino RBDe 560
    - Am 843 ou demi frein E, tonnage admis
    - faut-il paralyser le frein des locs remorquées en pente A ou B
    - loc servant de voiture de commande en UM, frein en descente
    - je descends avec ma Re 420 et des locs froides, combien de tonnes
    - une des deux machines n’a plus de récup, l’autre suffit dans la pente
    - ma 460 n’a que la moitié du frein électrique, je traîne quel poids d’engins
    - paralyser les locs remorquées en pente A ou B
  de:
    - wie viele Tonnen geschleppte Loks hinter Re 460 im starken Gefälle
    - Lokzug, nur eine Maschine mit E-Bremse
    - Höchstgewicht Triebfahrzeuge ohne elektrische Bremse mit Re 420 oder Re 450
    - kalte Loks hinter Domino RBDe 560 oder SOB BDe 576
    - Am 843 oder halbe E-Bremse Gewichtsgrenze
    - Bremse der Schlepploks im Gefälle A oder B ausschalten
    - Lok als Steuerwagen in Vielfachsteuerung talwärts
    - fahre mit der Re 420 und kalten Loks talwärts, wie viele Tonnen
    - eine von zwei Loks hat keine Reku mehr, reicht die andere im Gefälle
    - meine 460 hat nur die halbe E-Bremse, wie viel Lokgewicht darf mit
    - Schlepploks im Gefälle A oder B ausschalten
  it:
    - quante tonnellate di locomotive trainate in forte pendenza
    - treno di locomotive con un solo freno elettrico
    - escludere il freno delle motrici rimorchiate in pendenza A o B
    - limite con mezzo freno E sulla Re 460
    - scendo con loc fredde al traino, quante tonnellate posso avere
    - peso massimo di motrici senza freno elettrico
  en:
    - tonnage of dead locos behind one with electric brake downhill
    - light engine convoy weight limit on steep gradients
    - isolate hauled loco brakes on gradient A or B
    - going downhill with dead locos in tow, how many tonnes allowed
    - only one engine has dynamic brake
cff-5.3:4.1.3.1:
  fr:
    - puis-je m’engager sur une pente A sans frein électrique
    - loc sans récupération sur forte pente de catégorie A
    - frein E déjà hors service avant la descente A
    - exceptions à l’interdiction en pente A
    - engin dépourvu de frein dynamique, déclivité A
    - ma machine n’a pas de récup, je peux m’engager dans une pente A
    - il y a des exceptions pour descendre en catégorie A sans frein électrique
    - pente A sans frein E
  de:
    - darf ich ohne E-Bremse ins Gefälle A
    - Lok ohne Rekuperationsbremse auf Steilstrecke Kategorie A
    - elektrische Bremse schon vor der Talfahrt A ausser Betrieb
    - Ausnahmen vom Verbot im starken Gefälle A
    - Triebfahrzeug ohne dynamische Bremse Kategorie A
    - meine Lok hat keine Reku, darf ich ins Gefälle A
    - gibt es Ausnahmen für Kategorie A ohne elektrische Bremse
    - Gefälle A ohne E-Bremse
  it:
    - pendenza A senza freno elettrico, è permesso
    - locomotiva priva di freno E su forte discesa categoria A
    - eccezioni al divieto in pendenza A
    - la mia loc non ha freno elettrico, posso fare una pendenza A
    - eccezioni in categoria A senza recupero
  en:
    - may I enter a category A gradient without electric brake
    - loco lacking dynamic brake on steep grade A
    - exceptions to the gradient A ban
    - my engine has no regen, may I start down a category A grade
    - gradient A without electric brake
cff-5.3:4.1.3.2:
  fr:
    - le frein électrique lâche en pleine descente de catégorie A
    - plus de récupération en pente A, à quelle vitesse réduire
    - rapport de freinage minimal pour continuer sans frein E en pente A
    - voitures plus légères que les locs après la panne du frein E, pente A
    - deux conditions de sécurité catégorie A
    - freinage gradué ou arrêt à la prochaine gare en forte pente A
    - la récup vient de me lâcher en pleine descente de catégorie A
    - je n’ai plus que l’air dans la pente A, je ralentis à combien
    - frein électrique perdu en pente A et mes wagons sont plus légers que la loc
    - pourcentage minimal après panne frein E pente A
  de:
    - E-Bremse fällt mitten im Gefälle A aus
    - Rekuperation weg auf Talfahrt Kategorie A, wie schnell
    - Mindestbremsverhältnis für Weiterfahrt ohne elektrische Bremse Gefälle A
    - Wagen leichter als Loks nach E-Bremsausfall Kategorie A
    - zwei Sicherheitsbedingungen starkes Gefälle A
    - Sägezahnmethode oder Halt im nächsten Bahnhof, Steilstrecke A
    - mitten im Gefälle A ist mir die Reku ausgestiegen
    - habe auf der A-Rampe nur noch Luft, auf wie viel runter
    - E-Bremse weg im Gefälle A und die Wagen sind leichter als die Lok
    - nötige Bremsprozente nach E-Bremsausfall Kategorie A
  it:
    - il freno elettrico cede in discesa di categoria A
    - velocità dopo guasto del freno E in pendenza A
    - due condizioni di sicurezza per proseguire in pendenza A
    - il freno elettrico mi ha mollato in piena discesa A
    - a quanto rallento senza recupero in categoria A
  en:
    - electric brake fails going down a category A gradient
    - speed after losing regen on steep grade A
    - brake percentage needed to continue on gradient A
    - regen just died halfway down a category A descent
    - conditions to continue on air only, gradient A
cff-5.3:4.1.4:
  fr:
    - quelles lignes SOB ont des conditions en plus de la catégorie A
    - Pfäffikon Arth-Goldau, règles supplémentaires de forte pente
    - Wädenswil Einsiedeln est-elle une pente A
    - les lignes SOB ont-elles des conditions en plus de la pente A
  de:
    - welche SOB-Strecken haben Zusatzbedingungen zur Kategorie A
    - Pfäffikon bis Arth-Goldau ergänzende Gefällevorschriften
    - ist Wädenswil bis Einsiedeln ein Gefälle A
    - gelten auf den SOB-Rampen Zusatzbedingungen zur Kategorie A
  it:
    - linee SOB con condizioni oltre la categoria A
    - forte pendenza Wädenswil Einsiedeln regole aggiuntive
    - condizioni in più sulle linee SOB oltre la categoria A
  en:
    - which SOB lines add to category A rules
    - extra gradient conditions Pfäffikon to Arth-Goldau
    - extra conditions on SOB lines beyond category A
cff-5.3:4.1.4.1:
  fr:
    - faut-il paralyser le frein d’une loc remorquée en descendant vers Arth-Goldau
    - machine froide à la montée sur la SOB, frein en service
    - train de locomotives vers Einsiedeln, garder les freins
    - rame automotrice remorquée sur la ligne de Pfäffikon
    - engin utilisé en voiture de commande à la descente SOB
    - je descends sur Wädenswil avec une loc froide, je coupe son frein
    - en montant à Einsiedeln la machine remorquée garde son frein
    - engin remorqué SOB paralyser
  de:
    - Bremse der geschleppten Lok talwärts nach Arth-Goldau ausschalten
    - kalte Maschine bergwärts auf der SOB, Bremse eingeschaltet
    - Lokzug nach Einsiedeln, Bremsen drin lassen
    - geschleppter Triebzug auf der Strecke Pfäffikon
    - Triebfahrzeug als Steuerwagen auf SOB-Talfahrt
    - fahre mit einer kalten Lok nach Wädenswil runter, ihre Bremse ausschalten
    - bleibt bergwärts nach Einsiedeln die Bremse der Schlepplok drin
    - geschlepptes Triebfahrzeug SOB
  it:
    - escludere il freno della locomotiva trainata scendendo ad Arth-Goldau
    - motrice rimorchiata in salita sulla SOB
    - treno di locomotive per Einsiedeln, freni inseriti
    - scendo a Wädenswil con una loc fredda, escludo il suo freno
    - motrice trainata sulle rampe SOB
  en:
    - isolate a hauled loco’s brake descending to Arth-Goldau
    - dead engine uphill on the SOB, brake on
    - towed multiple unit on the Einsiedeln line
    - heading down to Wädenswil with a dead loco, cut its brake out
    - towed engine on SOB grades
cff-5.3:4.1.4.2:
  fr:
    - une Re 460 haut-le-pied peut-elle descendre la ligne SOB
    - Re 460 seules entre Pfäffikon et Arth-Goldau
    - panne du frein E d’une 460 vers Einsiedeln
    - Lok 2000 en forte pente A, conditions de sécurité
    - deux Re 460 sans voitures dans la descente
    - je peux descendre haut-le-pied sur Goldau par le SOB avec une 460
    - ma Re 460 perd la récup entre Einsiedeln et Wädenswil
    - Re 460 seule SOB
  de:
    - darf eine Re 460 allein die SOB-Strecke hinunter
    - Re 460 als Lokzug Pfäffikon bis Arth-Goldau
    - E-Bremsausfall an der 460 Richtung Wädenswil
    - Lok 2000 im Gefälle A Sicherheitsbedingungen
    - zwei Re 460 ohne Wagen talwärts
    - darf ich mit der 460 solo über die SOB nach Goldau runter
    - meine Re 460 verliert zwischen Einsiedeln und Wädenswil die Reku
    - Re 460 Lokzug Südostbahn
  it:
    - Re 460 isolata in discesa sulla linea SOB
    - guasto al freno E della 460 verso Arth-Goldau
    - Re 460 senza carrozze in pendenza A
    - posso scendere con la 460 isolata sulla linea SOB
    - Re 460 senza freno elettrico verso Goldau
  en:
    - Re 460 light engine down the SOB line
    - class 460 loses electric brake near Einsiedeln
    - Re 460 conditions on category A descents
    - can I take a light Re 460 down the SOB line
    - Re 460 regen failure near Einsiedeln
cff-5.3:4.1.4.3:
  fr:
    - faut-il le frein magnétique pour rouler en catégorie R sur la SOB
    - combien de bogies avec frein Mg par nombre d’essieux
    - freins à disques ou semelles LL vers Einsiedeln
    - patins magnétiques hors service entre Pfäffikon et Arth-Goldau, catégorie A
    - semelles composites en forte pente, Mg activé
    - mes voitures à disques n’ont pas de patins, je reste en R vers Einsiedeln
    - combien de bogies Mg par essieux sur le SOB
    - semelles LL catégorie R SOB
  de:
    - braucht Zugreihe R auf der SOB die Magnetschienenbremse
    - wie viele Mg-Drehgestelle pro Anzahl Achsen
    - Scheibenbremsen oder LL-Sohlen nach Einsiedeln
    - ohne Mg-Bremse Pfäffikon bis Arth-Goldau nur Reihe A
    - Kunststoffsohlen im Steilgefälle, Mg einschalten
    - meine Scheibenbremswagen haben keine Mg, bleibe ich nach Einsiedeln in Reihe R
    - wie viele Mg-Drehgestelle pro Achsen auf der SOB
    - Kunststoffsohlen Zugreihe R SOB
  it:
    - serve il freno magnetico per la categoria R sulla SOB
    - quanti carrelli con freno Mg per numero di assi
    - freni a disco senza Mg verso Einsiedeln
    - senza pattini magnetici resto in categoria R verso Einsiedeln
    - quanti carrelli Mg sulla SOB
  en:
    - track brakes required for category R on the SOB
    - how many Mg bogies per axle count
    - disc braked stock without magnetic brake to Einsiedeln
    - no track brakes on my disc-braked stock, still category R on the SOB
    - Mg bogies per axles
cff-5.3:4.1.5.1:
  fr:
    - descendre une pente B avec une loc sans frein électrique
    - rapport de freinage exigé en catégorie B sans frein E
    - wagons moins lourds que les machines en pente B, quelle vitesse
    - semelles composites ou très usées, descente B permise
    - Re 460 remorquée dans un train sans frein E
    - contrôler depuis le sol freins et bandages avant la forte pente B
    - conditions de sécurité catégorie B et freinage gradué
    - mon tracteur ne freine qu’à l’air, je peux descendre une pente B
    - pas de récup et trop peu de wagons freinés en catégorie B, à combien
    - mes semelles sont bien usées et je n’ai pas de frein électrique, pente B
    - deux conditions de sécurité pente B
  de:
    - Gefälle B mit Lok ohne elektrische Bremse befahren
    - nötiges Bremsverhältnis Kategorie B ohne E-Bremse
    - Wagen leichter als Triebfahrzeuge im Gefälle B, wie schnell
    - Verbundstoffsohlen oder abgenutzte Klötze, Talfahrt B erlaubt
    - geschleppte Re 460 im Zug ohne E-Bremse
    - Bremsen und Radreifen vor Steilstrecke B vom Boden prüfen
    - Sicherheitsbedingungen Kategorie B Sägezahnbremsung
    - mein Traktor bremst nur mit Luft, darf ich ins Gefälle B
    - keine Reku und zu wenig gebremste Wagen in Kategorie B, wie schnell
    - meine Klötze sind abgefahren und ich habe keine E-Bremse, Gefälle B
    - zwei Sicherheitsbedingungen Gefälle B
  it:
    - pendenza B con locomotiva senza freno elettrico
    - condizioni di sicurezza non rispettate in categoria B, che velocità
    - ceppi consumati o compositi prima della discesa B
    - Re 460 trainata senza freno E nel treno
    - freno solo ad aria, posso scendere una pendenza B
    - condizioni di sicurezza in categoria B senza freno elettrico
  en:
    - category B gradient with no electric brake fitted
    - speed on grade B when safety conditions are unmet
    - extra checks on blocks and tyres before descent B
    - my engine only has air brakes, can I descend a category B grade
    - gradient B safety conditions
cff-5.3:4.1.5.2:
  fr:
    - le frein électrique tombe en panne dans une descente B
    - perte de la récupération en pente de catégorie B, dois-je ralentir
    - arrêt à la prochaine gare après panne du frein E en pente B
    - continuer au frein à air seul en forte pente B
    - frein E disjoncté en déclivité B, une condition manque
    - la récup saute pendant que je dévale une pente B
    - frein électrique perdu en catégorie B, je dois m’arrêter à la prochaine gare
    - panne frein E pente B vitesse
  de:
    - E-Bremse steigt während der Talfahrt B aus
    - Rekuperation verloren im Gefälle Kategorie B, muss ich abbremsen
    - Halt im nächsten Bahnhof nach E-Bremsausfall Gefälle B
    - nur mit Luftbremse die Steilstrecke B hinunter
    - elektrische Bremse gestört, eine Sicherheitsbedingung fehlt, Kategorie B
    - die Reku fliegt raus, während ich ein Gefälle B runterfahre
    - E-Bremse in Kategorie B verloren, muss ich im nächsten Bahnhof halten
    - Tempo nach E-Bremsausfall Gefälle B
  it:
    - freno elettrico guasto durante la discesa B
    - perso il recupero in pendenza B, devo rallentare
    - fermarsi alla prossima stazione senza freno E in categoria B
    - il recupero salta mentre scendo una pendenza B
    - guasto al freno elettrico in categoria B devo fermarmi
  en:
    - electric brake drops out on a category B descent
    - lost regen on grade B, must I slow
    - continuing on air brake alone down gradient B
    - dynamic brake dropped out on my way down a B gradient
    - speed after regen failure, category B
cff-5.3:5.1:
  fr:
    - vitesse maximale d’un train de locomotives
    - quelle catégorie de freinage pour une loc haut-le-pied
    - à combien rouler machine seule
    - plusieurs locs et automotrices accouplées sans voitures
    - restrictions de frein en commande multiple pour un train de locs
    - HLP vmax
    - je rentre haut-le-pied, je peux monter à combien
    - on est trois locs accouplées sans wagons, je prends quelle catégorie
    - vmax train de locs
    - machine seule R 115
  de:
    - Höchstgeschwindigkeit Lokzug
    - welche Zug- und Bremsreihe für eine Lok allein
    - wie schnell als Leerfahrt ohne Wagen
    - mehrere Loks und Triebwagen zusammen überführen
    - Einschränkungen bei Lokzug in Vielfachsteuerung
    - fahre solo mit der Lok heim, wie schnell darf ich
    - wir sind drei Loks ohne Wagen, welche Reihe nehme ich
    - Vmax Lokzug
    - Leerlok Bremsreihe
  it:
    - velocità massima di un treno di locomotive
    - categoria di freno per locomotiva isolata
    - più motrici accoppiate senza carrozze
    - rientro con la loc isolata, a quanto posso andare
    - categoria di un treno di locomotive
  en:
    - light engine maximum speed
    - brake category for a locomotive convoy
    - how fast without any coaches
    - running light engine, how fast may I go
    - loco convoy brake category
cff-5.3:5.2:
  fr:
    - l’écran donne un autre rapport de freinage que mon calcul
    - quel pourcentage prendre si les deux valeurs diffèrent
    - rapport automatique du véhicule ou calcul manuel
    - que saisir dans le ZUB quand les pourcents de frein ne concordent pas
    - l’ordinateur de bord annonce plus de freinage que le bulletin
    - l’écran me donne un autre pourcentage que mon calcul, je prends lequel
    - la rame annonce plus de frein que le papier, je tape quoi
    - rapport de freinage divergent
  de:
    - Display zeigt anderes Bremsverhältnis als meine Rechnung
    - welche Bremsprozente bei zwei verschiedenen Werten
    - Leittechnik oder Handrechnung massgebend
    - was ins ZUB eingeben, wenn die Prozente abweichen
    - Bordrechner meldet mehr als der Bremszettel
    - das Display zeigt andere Bremsprozente als meine Rechnung, welche gelten
    - der Zug meldet mehr Bremse als der Zettel, was tippe ich ein
    - abweichendes Bremsverhältnis
  it:
    - il display dà un rapporto di frenatura diverso dal calcolo
    - quale percentuale vale se i valori non coincidono
    - computer di bordo o calcolo manuale del freno
    - lo schermo dà una percentuale diversa dal mio calcolo, quale prendo
    - rapporto di frenatura discordante
  en:
    - onboard brake percentage differs from my calculation
    - which of two brake ratios do I enter
    - train computer disagrees with the brake sheet
    - the screen shows a different brake percentage from my sums
    - conflicting brake ratios
cff-5.3:5.3.1:
  fr:
    - à combien peuvent rouler les wagons-poste à quatre essieux
    - vmax d’un wagon postal en catégorie R
    - j’ai un wagon de la poste dans mon train, je roule à combien
    - les fourgons postaux à quatre essieux passent en catégorie R
    - vmax wagon-poste
  de:
    - wie schnell dürfen vierachsige Postwagen in Reihe R
    - Höchstgeschwindigkeit Postwagen
    - habe einen Postwagen im Zug, wie schnell darf ich
    - laufen die vierachsigen Pöstler in Zugreihe R
    - Vmax Postwagen
  it:
    - velocità massima dei carri postali a quattro assi
    - ho un carro postale nel treno, a quanto vado
    - velocità vagone postale categoria R
  en:
    - top speed for bogie mail vans
    - I’ve got a mail van in the train, how fast can I go
    - postal van speed limit
cff-5.3:5.3.2:
  fr:
    - vitesse d’un wagon de marchandises selon les étoiles
    - que signifient deux ou trois astérisques dans la grille des charges
    - wagon sans signe au tableau des charges, vmax
    - wagon vide, vitesse admise d’après l’inscription
    - wagon chargé en D, quelle catégorie de train
    - wagon de service dans le train, limite de vitesse
    - il y a deux étoiles sur la grille du wagon, ça roule à combien
    - mon wagon marchandises n’a aucun signe au tableau des charges
    - wagon chargé en D, je prends quelle catégorie
    - vitesse wagon de service vide
  de:
    - Geschwindigkeit Güterwagen nach Sternen im Lastgrenzraster
    - was bedeuten zwei oder drei Sterne am Wagen
    - Wagen ohne Zeichen im Raster Vmax
    - leerer Güterwagen zulässiges Tempo laut Anschrift
    - nach D beladen, welche Zugreihe
    - Dienstwagen Höchstgeschwindigkeit
    - am Lastgrenzraster hat es zwei Sterne, wie schnell läuft der Wagen
    - mein Güterwagen hat gar kein Zeichen im Raster
    - Wagen nach D beladen, welche Zugreihe nehme ich
    - Tempo leerer Dienstwagen
  it:
    - velocità dei carri merci secondo gli asterischi
    - carro senza segno nella tabella di carico
    - sul carro merci vedo due stelle nella tabella, che velocità
    - carro senza segni nella griglia di carico
  en:
    - freight wagon speed from the stars on the load table
    - train category for wagons loaded to D
    - the wagon’s load table shows two stars, what speed
    - unmarked freight wagon limit
cff-5.3:5.3.3:
  fr:
    - vitesse des wagons porte-autos à deux étages
    - train-auto accompagné avec wagons chargés sans toit
    - à combien avec des autos au Simplon ou au faîte du Gothard
    - porte-voitures SNCF à deux essieux
    - autos à l’air libre dans le Hauenstein ou le Lötschberg
    - catégorie de train pour transport d’automobiles
    - je tire des autos sur des wagons à deux niveaux sans toit, à combien
    - porte-autos ouverts dans le Simplon ou le Hauenstein, je ralentis
    - vitesse porte-voitures SNCF à deux essieux
  de:
    - Geschwindigkeit doppelstöckige Autotransportwagen
    - Autoreisezug mit beladenen Wagen ohne Dach
    - wie schnell mit Autos durch Simplon oder Gotthard-Scheiteltunnel
    - zweiachsige SNCF-Autowagen
    - offene Autowagen im Hauenstein-Basistunnel oder Lötschberg
    - ziehe offene Doppelstockwagen voller Autos, wie schnell
    - mit Autotransportern ohne Dach durch den Gotthard-Scheiteltunnel, langsamer
    - Vmax Autoreisezug
  it:
    - velocità dei carri per auto a due piani
    - bisarche scoperte nella galleria del Sempione
    - treno auto accompagnato senza tetto
    - porto auto su carri a due piani scoperti, a quanto vado
    - bisarche nel Sempione velocità
  en:
    - double deck car carrier speed
    - open motorail wagons through the Simplon tunnel
    - SNCF two axle car transporter limit
    - hauling open double-deck car carriers, what speed
    - motorail wagons through the Simplon
cff-5.3:5.4:
  fr:
    - quelles données de train entrer dans l’ETCS
    - saisir dans le ZUB la catégorie réelle ou celle du RADN
    - PASS 3, TILT 6 ou FP 3, que choisir
    - quelle charge par essieu introduire au DMI
    - ICN avec pendulation désactivée, quelle Train Category
    - vmax à saisir selon le pourcentage de freinage d’un train voyageurs
    - données ETCS d’un train de marchandises A ou D
    - saisie ETCS pour loc haut-le-pied
    - quelle catégorie mettre dans le LEA avec baseline 3
    - catégorie de ligne B2, C3 ou D3
    - wagons-poste Z, saisie comme train de voyageurs
    - je tape dans le ZUB ce que vaut mon train ou ce que permet la ligne
    - le DMI me demande la charge par essieu, je mets la vraie
    - ma pendulation est coupée, je choisis TILT ou PASS
    - marchandises lourd en D, quelle Train Category entrer
    - données ETCS pour loc seule
  de:
    - welche Zugdaten ins ETCS eingeben
    - im ZUB effektive Reihe oder die der Strecke laut RADN
    - PASS 3, TILT 6 oder FP 3 wählen
    - welche Achslast am DMI eintippen
    - Neigezug mit ausgeschalteter Neigetechnik Train Category
    - Vmax-Eingabe nach Bremsprozenten beim Reisezug
    - ETCS-Daten für Güterzug Reihe A oder D
    - Dateneingabe Lokzug
    - welche Zug- und Bremsreihe im LEA bei Baseline 3
    - Streckenklasse B2, C3 oder D3
    - tippe ich ins ZUB, was mein Zug kann oder was die Strecke erlaubt
    - das DMI will eine Achslast, gebe ich die echte ein
    - meine Neigetechnik ist aus, wähle ich TILT oder PASS
    - schwerer Güterzug Reihe D, welche Train Category
    - ETCS-Eingabe Lokzug
  it:
    - quali dati del treno inserire nell’ETCS
    - che peso assiale digitare sul DMI
    - PASS 3 o TILT 6 con pendolamento spento
    - nello ZUB la categoria effettiva o quella della linea
    - dati ETCS per treno merci D
    - il DMI mi chiede il peso assiale, metto quello vero
    - cassa non inclinabile, scelgo TILT o PASS
  en:
    - what train data to enter in ETCS
    - which axle load goes into the DMI
    - train category with tilt switched off
    - ZUB entry, actual category or line maximum
    - ETCS data for freight or light engine
    - the DMI wants an axle load, do I type the real one
    - which train category, PASS 3 or FP 3
cff-5.3:6.1.1:
  fr:
    - le poids inscrit sur la voiture comprend-il les voyageurs
    - poids total d’une voiture
    - forfait international pour l’occupation moyenne
    - où lire le poids brut d’une voiture voyageurs
    - faut-il ajouter les passagers au tonnage affiché
    - le poids écrit sur la voiture comprend déjà les gens
    - d’où sort le tonnage peint sur une voiture voyageurs
    - forfait d’occupation
  de:
    - sind die Reisenden im angeschriebenen Gewicht enthalten
    - Gesamtgewicht Reisezugwagen
    - internationale Pauschale für mittlere Besetzung
    - wo lese ich das Bruttogewicht eines Personenwagens
    - Fahrgäste zur Anschrift dazurechnen
    - sind die Leute im angeschriebenen Wagengewicht schon drin
    - woher kommt die Tonnenzahl am Reisezugwagen
    - Pauschale Besetzung Gesamtgewicht
  it:
    - il peso scritto sulla carrozza comprende i viaggiatori
    - peso totale di una vettura
    - forfait per occupazione media
    - il peso scritto sulla carrozza comprende già la gente
    - peso totale forfettario
  en:
    - does the marked coach weight include passengers
    - gross weight of a carriage
    - flat rate for average occupancy
    - does the weight painted on the coach already include people
    - standard passenger load allowance
cff-5.3:6.1.2:
  fr:
    - le poids n’est pas inscrit sur le wagon
    - tare illisible ou douteuse
    - où trouver le poids à vide d’un véhicule remorqué
    - prendre la masse d’un véhicule semblable
    - inscription effacée, tableaux des véhicules
    - le poids à vide est effacé sur ce wagon, je prends quoi
    - le chiffre de tonnage me paraît faux, je vérifie où
    - tare illisible
  de:
    - kein Gewicht am Wagen angeschrieben
    - Tara unleserlich oder zweifelhaft
    - wo finde ich das Eigengewicht eines Wagens
    - Leergewicht von ähnlichem Fahrzeug übernehmen
    - Anschrift übersprayt, Fahrzeugtabelle benutzen
    - das Leergewicht am Wagen ist nicht lesbar, was nehme ich
    - die Tonnenangabe kommt mir falsch vor, wo schaue ich nach
    - Eigengewicht fehlt
  it:
    - manca il peso sul carro
    - tara illeggibile o dubbia
    - usare il peso di un veicolo simile
    - il peso a vuoto è cancellato, cosa prendo
    - tara illeggibile
  en:
    - no weight marked on the wagon
    - tare unreadable or doubtful
    - use a similar vehicle’s empty weight
    - the empty weight is worn off this wagon, what do I use
    - missing tare
cff-5.3:6.1.3:
  fr:
    - comment calculer la charge remorquée
    - mon train est un peu trop lourd pour la loc
    - combien de tonnes de tolérance sur la charge admissible
    - recalculer le tonnage selon les places occupées
    - poids réel du chargement connu, faut-il l’utiliser
    - léger dépassement de la charge normale
    - je suis quelques tonnes trop lourd pour ma loc, je peux recompter
    - train presque vide, je calcule avec les sièges vraiment occupés
    - je connais le vrai poids du chargement, je l’utilise
    - tolérance de charge remorquée
  de:
    - wie berechne ich die Anhängelast
    - Zug ist etwas zu schwer für die Lok
    - wie viele Tonnen Toleranz bei der zulässigen Last
    - Last nach besetzten Sitzplätzen neu rechnen
    - tatsächliches Ladegewicht bekannt
    - Normallast knapp überschritten
    - bin ein paar Tonnen zu schwer für meine Lok, darf ich nachrechnen
    - der Zug ist fast leer, rechne ich nach besetzten Sitzen
    - kenne das echte Ladegewicht, nehme ich das
    - Toleranz Anhängelast
  it:
    - come calcolo il peso rimorchiato
    - treno un po’ troppo pesante, quanta tolleranza
    - ricalcolare secondo i posti occupati
    - sono di poche tonnellate troppo pesante, posso ricalcolare
    - tolleranza sul peso rimorchiato
  en:
    - working out the trailing load
    - train slightly overweight, how many tonnes tolerance
    - recalculate load from occupied seats
    - I’m a few tonnes over for my loco, can I recount
    - trailing load tolerance
cff-5.3:6.1.3.1:
  fr:
    - supplément à la tare pour un fourgon à bagages
    - combien de voyageurs font une tonne
    - voiture avec compartiment fourgon, tonnes à ajouter
    - j’ai deux cents personnes à bord, ça fait combien de tonnes
    - j’ajoute combien à la tare pour le fourgon à bagages
    - supplément compartiment fourgon
  de:
    - Zuschlag zur Tara für Gepäckwagen
    - Wagen mit Gepäckabteil Gewichtszuschlag
    - wie viele Reisende ergeben eine Tonne
    - habe zweihundert Leute im Zug, wie viele Tonnen sind das
    - wie viel schlage ich für den Gepäckwagen drauf
    - Zuschlag Gepäckabteil
  it:
    - quanti viaggiatori fanno una tonnellata
    - supplemento alla tara per bagagliaio
    - ho duecento persone a bordo, quante tonnellate sono
    - supplemento per bagagliaio
  en:
    - how many passengers make a tonne
    - weight allowance for luggage vans
    - two hundred people on board, how many tonnes is that
    - luggage van weight allowance
cff-5.3:6.1.3.2:
  fr:
    - poids d’un conteneur de colis postaux
    - charge forfaitaire d’un wagon postal à quatre essieux
    - je ne sais pas ce que pèsent les colis de la poste, j’ajoute combien
    - combien de tonnes par conteneur postal
    - supplément fourgon postal
  de:
    - Gewicht pro Paketpost-Container
    - Ladungspauschale vierachsiger Postwagen
    - weiss nicht, was die Päckli wiegen, wie viel rechne ich dazu
    - wie viele Tonnen pro Postcontainer
    - Ladezuschlag Postwagen
  it:
    - supplemento per carro postale o container di pacchi
    - non so quanto pesano i pacchi postali, quanto aggiungo
    - tonnellate per container postale
  en:
    - weight allowance for mail vans and parcel containers
    - no idea what the parcels weigh, how much do I add
    - mail container allowance
cff-5.3:6.1.3.3:
  fr:
    - combien de tonnes compter par automobile chargée
    - minibus, auto avec remorque ou camion sur le train-auto, quel poids
    - je compte combien de tonnes par bagnole chargée sur le train
    - il y a un car et un minibus sur mes wagons, quel poids
    - supplément auto avec remorque
  de:
    - wie viele Tonnen pro verladenes Auto
    - Kleinbus, Auto mit Anhänger oder Car auf dem Autozug
    - wie viele Tonnen rechne ich pro verladenes Auto
    - auf dem Autozug stehen ein Car und ein Kleinbus, welches Gewicht
    - Zuschlag PW mit Anhänger
  it:
    - quante tonnellate per ogni auto caricata
    - peso di minibus e camion sul treno navetta auto
    - quante tonnellate conto per ogni auto caricata
    - peso di pullman e camion sul treno navetta
  en:
    - tonnes to add per car on a motorail wagon
    - how many tonnes do I count per car loaded
    - minibus or lorry weight on a car train
cff-5.3:6.1.4:
  fr:
    - comment calculer la longueur de mon train voyageurs
    - combien de mètres compter par voiture
    - longueur moyenne d’une locomotive sans inscription
    - où lire la longueur d’un véhicule
    - estimer la longueur de ma composition
    - rien n’est écrit sur les voitures, je compte combien de mètres chacune
    - j’ai une loc et huit voitures, ça fait quelle longueur
    - longueur moyenne d’une voiture
  de:
    - wie berechne ich die Länge eines Reisezugs
    - wie viele Meter pro Wagen rechnen
    - Durchschnittslänge einer Lok ohne Anschrift
    - wo steht die Fahrzeuglänge
    - Zuglänge der Komposition schätzen
    - an den Wagen steht nichts, wie viele Meter rechne ich pro Stück
    - habe eine Lok und acht Wagen, wie lang bin ich
    - Durchschnittslänge Reisezugwagen
  it:
    - come calcolo la lunghezza del treno viaggiatori
    - quanti metri per carrozza
    - lunghezza media di una locomotiva
    - ho una loc e otto carrozze, quanto sono lungo
    - metri medi per vettura
  en:
    - working out passenger train length
    - how many metres per coach
    - default length for an unmarked loco
    - one loco and eight coaches, how long am I
    - default length per coach
cff-5.3:6.2.1:
  fr:
    - qui m’annonce la longueur et le poids du train
    - avis à quittancer au départ ou au rebroussement
    - le contrôleur doit-il me donner le tonnage d’une rame automotrice
    - voitures ajoutées en route, qui communique les nouveaux mètres
    - annonce de la charge par le préparateur pour train non accompagné
    - personne ne m’a dit mes mètres et mes tonnes, qui doit le faire
    - on rebrousse ici, le chef de train me redonne le poids
    - on a décroché des voitures en route, qui annonce la nouvelle longueur
  de:
    - wer meldet mir Zuglänge und Anhängelast
    - quittungspflichtige Meldung im Ausgangs- oder Wendebahnhof
    - muss der Zugbegleiter beim Triebzug das Gewicht melden
    - unterwegs Wagen beigestellt, wer sagt die neuen Meter und Tonnen
    - Lastmeldung vom Zugvorbereiter bei unbegleitetem Zug
    - niemand hat mir Meter und Tonnen gesagt, wer muss das
    - wir wenden hier, nennt mir der Zugchef das Gewicht nochmals
    - unterwegs wurden Wagen abgehängt, wer meldet die neue Länge
  it:
    - chi mi comunica lunghezza e peso del treno
    - avviso con quietanza nella stazione di regresso
    - peso cambiato in viaggio, chi lo annuncia
    - nessuno mi ha detto metri e tonnellate, chi deve farlo
    - annuncio di peso e lunghezza al regresso
  en:
    - who tells me train length and weight
    - load report at origin or reversal station
    - length changed en route, who advises the driver
    - nobody has told me my metres and tonnes, whose job is it
    - length and weight advice on reversal
cff-5.3:6.2.2.1:
  fr:
    - quand faut-il un bulletin de freinage
    - un frein a été paralysé, nouveau bulletin nécessaire
    - la catégorie de train change, avis écrit
    - voitures plus lentes que la loc, faut-il un papier
    - régime de frein modifié, avis à protocoler
    - on a isolé un frein, il me faut un nouveau papier
    - ma loc va plus vite que les voitures, je dois recevoir un bulletin
    - quand le bulletin de freinage est-il obligatoire
    - catégorie changée nouveau bulletin
  de:
    - wann braucht es einen Bremszettel
    - Bremse ausgeschaltet, neuer Lastzettel nötig
    - Zugreihe oder Bremsreihe ändert, schriftliche Meldung
    - Wagen langsamer als die Lok, braucht es ein Formular
    - Bremsart umgestellt, protokollpflichtig
    - wir haben eine Bremse ausgeschaltet, brauche ich einen neuen Zettel
    - meine Lok kann schneller als die Wagen, kriege ich das schriftlich
    - wann ist ein Bremszettel Pflicht
    - Reihenwechsel Lastzettel
  it:
    - quando serve il bollettino di frenatura
    - freno escluso, occorre un nuovo bollettino
    - cambia la categoria o le carrozze sono più lente della locomotiva
    - abbiamo escluso un freno, mi serve un nuovo foglio
    - quando è obbligatorio il bollettino di frenatura
  en:
    - when is a brake sheet required
    - new brake slip after isolating a brake
    - coaches slower than the loco, written notice
    - we cut out a brake, do I need a fresh slip
cff-5.3:6.2.2.2:
  fr:
    - peut-on me dicter le bulletin de freinage par téléphone
    - bulletin sur papier libre valable
    - recevoir les données de freinage sur le LEA
    - impression ZPG ou courriel comme bulletin
    - moyens admis pour transmettre le bulletin
    - noter et quittancer les données de frein reçues par radio
    - on me dicte les données de frein au téléphone, ça suffit
    - plus de formulaire, j’écris le bulletin sur un bout de papier
    - bulletin de freinage sur la tablette LEA ou par mail
  de:
    - darf der Bremszettel telefonisch diktiert werden
    - Bremszettel auf Notizpapier gültig
    - Bremsdaten aufs LEA erhalten
    - ZPG-Ausdruck oder Mail als Lastzettel
    - Bremsangaben per Funk aufschreiben und quittieren
    - man diktiert mir die Bremsdaten am Funk, reicht das
    - keine Formulare mehr, geht der Bremszettel auf einem Fresszettel
    - Bremszettel aufs LEA oder per Mail
  it:
    - bollettino di frenatura dettato per telefono
    - vale su un foglio qualsiasi o sul LEA
    - mezzi ammessi per trasmettere i dati di frenatura
    - mi dettano i dati di frenatura al telefono, basta
    - bollettino su foglio libero o LEA
  en:
    - can the brake sheet be given by phone
    - brake slip on plain paper or LEA
    - accepted ways to deliver brake data
    - they’re reading me the brake figures over the phone, is that enough
    - brake slip on plain paper
cff-5.3:6.2.2.3:
  fr:
    - que faut-il écrire en plus sur le bulletin de freinage
    - mentionner les freins paralysés sur le bulletin
    - indiquer le poids-frein remorqué sur le bulletin
    - limitation en tunnel à noter sur le bulletin
    - inverseur commuté, où l’inscrire
    - je remplis le bulletin, j’y note aussi les freins coupés
    - la limite de vitesse en tunnel doit figurer sur le papier de frein
    - rubriques CFF en plus sur le bulletin
  de:
    - was muss zusätzlich auf den Bremszettel
    - ausgeschaltete Bremsen im Lastzettel vermerken
    - Bremsgewicht der Anhängelast eintragen
    - Tunnel-Geschwindigkeitsbeschränkung auf dem Bremszettel
    - umgestellte Umstellvorrichtung notieren
    - fülle den Bremszettel aus, kommen die ausgeschalteten Bremsen auch drauf
    - muss das Tunneltempo auf dem Zettel stehen
    - SBB-Zusatzangaben Bremszettel
  it:
    - cosa aggiungere sul bollettino di frenatura
    - indicare freni esclusi e peso-freno rimorchiato
    - limiti in galleria da scrivere sul bollettino
    - compilo il bollettino, ci scrivo anche i freni esclusi
    - limiti in galleria sul bollettino di frenatura
  en:
    - extra entries on the brake sheet
    - list isolated brakes on the slip
    - note tunnel speed limits on the brake form
    - filling in the brake slip, do I list isolated brakes too
    - extra brake sheet entries
cff-5.3:6.3:
  fr:
    - qui établit le bulletin de freinage international
    - IBZ en trafic frontalier
    - la gare de formation remplit-elle le bulletin pour les réseaux étrangers
    - feuille de frein pour plusieurs pays
    - mon train passe la frontière, qui remplit la feuille de frein internationale
    - établir l’IBZ
  de:
    - wer erstellt den internationalen Bremszettel
    - IBZ im Grenzverkehr
    - füllt der Zugbildungsbahnhof den Zettel für alle Bahnen aus
    - Bremszettel für mehrere Länder
    - mein Zug geht über die Grenze, wer schreibt den internationalen Bremszettel
    - IBZ ausstellen
  it:
    - chi compila il bollettino di frenatura internazionale
    - IBZ nel traffico di confine
    - il treno passa il confine, chi compila il bollettino internazionale
  en:
    - who issues the international brake sheet
    - IBZ for cross border trains
    - who makes out the international brake sheet
cff-5.3:6.3.1.1:
  fr:
    - le bulletin suisse est-il valable jusqu’à Singen
    - quel poids-frein prendre pour Schaffhouse Singen
    - remettre à Zurich le bulletin CH destiné au collègue de la DB
    - bulletin de freinage CH vers l’Allemagne
    - plusieurs valeurs de poids-frein inscrites, train pour Singen
    - je vais à Singen, mon papier de frein suisse est valable
    - on me donne à Zurich un bulletin pour le collègue allemand
    - quel poids-frein retenir entre Schaffhouse et Singen
  de:
    - gilt der Schweizer Bremszettel bis Singen
    - welches Bremsgewicht für Schaffhausen bis Singen
    - CH-Bremszettel schon in Zürich für den DB-Lokführer mitgeben
    - Bremszettel CH auf der Gäubahn-Verbindung
    - tiefster angeschriebener Wert für Zug nach Singen
    - fahre nach Singen, gilt dort mein Schweizer Bremszettel
    - in Zürich gibt man mir einen Zettel für den DB-Kollegen mit
    - welches Bremsgewicht zählt Schaffhausen Singen
  it:
    - il bollettino svizzero vale fino a Singen
    - quale peso-freno tra Sciaffusa e Singen
    - consegnare a Zurigo il bollettino CH per il collega DB
    - vado a Singen, vale il bollettino svizzero
    - foglio freni per il collega DB a Sciaffusa
  en:
    - is the Swiss brake sheet valid to Singen
    - brake weight to use Schaffhausen to Singen
    - carry the CH slip from Zurich for the DB driver
    - going to Singen, is my Swiss brake slip valid
    - passing the slip to the DB driver
cff-5.3:6.3.1.2:
  fr:
    - on me donne un bulletin de freinage allemand, est-il valable
    - bulletin DB utilisé par les CFF près de la frontière
    - recevoir le Bremszettel DB dès Zurich
    - formulaire de frein Deutsche Bahn en trafic transfrontalier
    - on me tend une feuille de frein allemande à Zurich, je l’accepte
    - bulletin DB valable aux CFF près de la frontière
  de:
    - ich bekomme einen deutschen Bremszettel, ist der gültig
    - DB-Bremszettel bei SBB im grenznahen Verkehr
    - DB-Zettel bereits ab Zürich
    - Bremsformular der Deutschen Bahn verwenden
    - in Zürich drückt man mir einen deutschen Bremszettel in die Hand, gilt der
    - DB-Bremszettel im Grenzverkehr
  it:
    - bollettino di frenatura tedesco valido per le FFS
    - bollettino DB già da Zurigo
    - modulo freni DB vicino al confine
    - mi danno un foglio freni tedesco a Zurigo, lo accetto
    - bollettino DB vicino al confine
  en:
    - can SBB use a German brake sheet
    - DB brake slip handed over in Zurich
    - DB form near the border
    - handed a German brake sheet in Zurich, can I use it
    - DB slip near the border
cff-5.3:6.4:
  fr:
    - quand le mécanicien détermine-t-il lui-même les données du train
    - personne ne me donne de données pour ma rame automotrice
    - navette non accompagnée sans module, qui calcule
    - train-auto BLS, faut-il recevoir les données
    - loc seule, établir soi-même poids et freinage
    - aucune donnée requise
    - je prends une automotrice et personne ne m’apporte de données, normal
    - navette sans contrôleur ni renfort, je calcule moi-même
    - pour quels trains le mécano établit seul ses données
    - données train-autos BLS
  de:
    - wann ermittelt der Lokführer die Zugdaten selbst
    - niemand gibt mir Angaben für den Gelenktriebwagen
    - unbegleiteter Pendelzug ohne Modul, wer rechnet
    - Autozug BLS ohne Datenmeldung
    - Lokzug oder Triebzug, keine Angaben erforderlich
    - übernehme einen Triebzug und keiner bringt mir Zugdaten, normal
    - Pendel ohne Kondukteur und ohne Modul, rechne ich selber
    - bei welchen Zügen ermittelt der Lokführer die Angaben allein
    - Zugdaten Autozug BLS
  it:
    - quando il macchinista determina da solo i dati del treno
    - nessuno mi dà i dati dell’elettrotreno
    - treno spola non accompagnato senza modulo, chi calcola
    - prendo un elettrotreno e nessuno mi porta i dati, normale
    - per quali treni il macchinista calcola da sé
  en:
    - when does the driver work out train data alone
    - no data given for my multiple unit
    - car shuttle or light engine needs no advice
    - nobody brings me train data for my multiple unit, is that normal
    - when the driver works out his own data
cff-5.3:6.5.1:
  fr:
    - je n’ai pas reçu de bulletin de freinage, selon quelle catégorie rouler
    - puis-je réutiliser le bulletin de la prestation précédente
    - loc et voitures, bulletin de charge permanent minimal
    - catégorie d’une rame automotrice sans bulletin
    - navette conforme au bulletin permanent, aucune information
    - critères non remplis, demander un bulletin ou calculer moi-même
    - vieux bulletin trouvé en cabine
    - je n’ai reçu aucun bulletin pour mon train voyageurs, je roule en quelle catégorie
    - le papier du service d’avant traîne en cabine, je peux le réutiliser
    - loc et voitures sans info de frein, je prends le minimum
    - ma compo ne colle à aucun bulletin permanent
  de:
    - keinen Bremszettel erhalten, nach welcher Reihe fahren
    - darf ich den Zettel der Vorleistung weiterverwenden
    - minimaler Dauerlastzettel für Lok mit Wagen
    - Zug- und Bremsreihe eines Triebzugs ohne Meldung
    - Pendelzug nach Dauerlastzettel ohne Verständigung
    - Kriterien nicht erfüllt, Zettel verlangen oder selber rechnen
    - alter Bremszettel liegt im Führerstand
    - habe für meinen Reisezug keinen Bremszettel bekommen, welche Reihe fahre ich
    - der Zettel der Vorleistung liegt noch da, darf ich ihn brauchen
    - Lok mit Wagen ohne Bremsangaben, gilt das Minimum
    - meine Komposition passt zu keinem Dauerlastzettel
  it:
    - nessun bollettino ricevuto, con che categoria circolo
    - posso riusare il bollettino della corsa precedente
    - bollettino di carico permanente minimo per locomotiva e carrozze
    - non ho ricevuto nessun bollettino, con che categoria viaggio
    - riusare il foglio freni della corsa precedente
  en:
    - no brake sheet received, which category applies
    - reuse the slip from the previous working
    - minimum standing load sheet for loco hauled coaches
    - got no brake slip for my passenger train, which category applies
    - reusing the previous trip’s slip
cff-5.3:6.5.2:
  fr:
    - conditions pour utiliser le bulletin de charge permanent du livret
    - le bulletin permanent vaut-il avec un frein isolé
    - suspension pneumatique coupée et valeurs permanentes de freinage
    - longueur minimale de la composition pour le bulletin permanent
    - pourquoi les valeurs du livret sont-elles plus basses que mon calcul
    - inverseurs en bonne position pour atteindre le rapport du livret
    - j’ai un frein coupé, les valeurs toutes faites du livret tiennent encore
    - suspension à air isolée, le bulletin permanent reste bon
    - ma rame est plus courte que dans le livret
    - conditions bulletin de charge permanent
  de:
    - Voraussetzungen für den Dauerlastzettel im Fahrzeugheft
    - gilt der Dauerlastzettel mit ausgeschalteter Bremse
    - Luftfederung aus, stimmen die Dauerwerte der Lastabbremsung noch
    - Mindestlänge der Formation für den Dauerbremszettel
    - warum zeigt das Fahrzeugheft den ungünstigsten Fall
    - eine Bremse ist aus, stimmen die fixen Werte aus dem Fahrzeugheft noch
    - Luftfeder abgesperrt, gilt der Dauerlastzettel weiter
    - mein Zug ist kürzer als im Heft angegeben
    - Voraussetzungen Dauerlastzettel
  it:
    - condizioni del bollettino di carico permanente nel libretto
    - vale ancora con un freno escluso
    - sospensione pneumatica spenta e valori permanenti di frenatura
    - ho un freno escluso, valgono ancora i valori fissi del libretto
    - condizioni del bollettino di carico permanente
  en:
    - conditions for the standing load sheet in the stock manual
    - is the permanent sheet valid with a brake isolated
    - why booklet brake figures show the worst case
    - one brake is off, do the booklet’s standing figures still hold
    - permanent load sheet conditions
