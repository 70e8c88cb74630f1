cff-1.0:1.1:
  fr:
    - qui édite les prescriptions d’exploitation CFF
    - à quoi servent les PE par rapport aux PCT
    - base des dérogations et compléments, directive PE-PCT
    - qui rédige les règles CFF qui complètent les PCT
  de:
    - wer gibt die Betriebsvorschrift heraus
    - wozu braucht es die BV neben den FDV
    - Grundlage für Abweichungen und Ergänzungen der EVU
    - wer schreibt die SBB Ergänzungen und Abweichungen zu den FDV
  it:
    - chi emana le prescrizioni d’esercizio
    - deroghe e complementi alle PCT, su quale direttiva
    - chi redige le prescrizioni d’esercizio FFS
  en:
    - who issues the SBB operating rules
    - why operating rules on top of the national ones
    - who issues the SBB additions to the national rules
cff-1.0:1.2:
  fr:
    - quelles compagnies appliquent le règlement CFF
    - est-ce valable chez TRAVYS, CJ ou RegionAlps
    - liste ETF concernées
    - je roule pour Thurbo ou SOB, mêmes prescriptions
    - je bosse chez TRAVYS ou aux CJ, ces règles me concernent
    - compagnies soumises aux prescriptions CFF
  de:
    - für welche Bahnen gilt die Betriebsvorschrift
    - Liste der EVU
    - gilt die BV auch bei Thurbo und Südostbahn
    - welchen Auszug wendet die SBB GmbH an
    - ich arbeite bei Thurbo, gelten die SBB Vorschriften auch für mich
  it:
    - quali imprese ferroviarie applicano queste prescrizioni
    - elenco ITF
    - valgono anche per SOB e Thurbo
    - per quali imprese ferroviarie valgono le prescrizioni FFS
  en:
    - which train operators use these rules
    - do SBB rules cover Thurbo and RegionAlps
    - railway undertakings list
    - I work for RegionAlps, do the SBB rules cover me
cff-1.0:1.3:
  fr:
    - quelles règles pour les véhicules de CFF Historic
    - je conduis une vieille loc de musée, quel règlement
    - train nostalgique prescriptions applicables
    - matériel historique R 310.4
    - je conduis une vieille machine de CFF Historic, quelles règles valent
    - train nostalgique prescriptions
  de:
    - gilt die Betriebsvorschrift für SBB Historic
    - Nostalgiefahrt mit Museumslok, welche Regeln
    - historische Fahrzeuge Einsatz und Betrieb
    - Oldtimerzug Zusatzbestimmungen
    - ich fahre einen Oldtimer von SBB Historic, welche Vorschriften gelten
    - Nostalgiefahrt Regelwerk
  it:
    - norme per i veicoli storici FFS
    - treno d’epoca, quale regolamento vale
    - guido un treno d’epoca, valgono le stesse prescrizioni
  en:
    - rules for heritage vehicles
    - do the operating rules cover SBB Historic trains
    - which rules cover a heritage loco run
cff-1.0:1.4:
  fr:
    - sur quel réseau les prescriptions CFF sont-elles valables
    - le Seetal est-il un réseau non interopérable
    - champ d’application partiel voie normale
    - les PE valent-elles aussi en ETCS Level 2
    - où sont les particularités de la ligne Lucerne Lenzburg
    - les règles CFF valent aussi dans le Seetal et en Level 2
  de:
    - auf welchen Strecken gilt die BV Verkehr
    - Teil-Geltungsbereich Aussensignalisierung IOP
    - Seetalbahn nicht interoperables Netz
    - Geltung auf Normalspur und mit Führerstandsignalisierung
    - gelten die SBB Betriebsvorschriften auch im Seetal, welcher Teilgeltungsbereich
  it:
    - su quale rete valgono le prescrizioni FFS
    - campo d’applicazione parziale scartamento normale
    - Seetal rete non interoperabile
    - su quale rete valgono le prescrizioni FFS, anche Seetal
  en:
    - on which network do SBB operating rules apply
    - partial scope standard gauge and Level 2
    - Seetal line non-interoperable
    - which parts of the network do SBB operating rules cover
cff-1.0:1.5:
  fr:
    - quel personnel doit appliquer les prescriptions d’exploitation
    - suis-je concerné comme agent d’entretien ou préparateur
    - tableau d’attribution par fonction
    - quels métiers doivent suivre les prescriptions d’exploitation CFF
  de:
    - für welches Personal gilt die Betriebsvorschrift
    - Anwenderkreis Lokpersonal, Zugbegleiter, Unterhalt
    - Zuordnungstabelle nach Funktionen
    - welche Berufsgruppen müssen sich an die SBB Betriebsvorschrift halten
  it:
    - a quali collaboratori si rivolgono le prescrizioni
    - tabella di attribuzione per funzione
    - quale personale deve seguire le prescrizioni d’esercizio
  en:
    - which staff must follow the operating rules
    - applicability by job function
    - which staff must follow the SBB operating rules
cff-1.0:1.6:
  fr:
    - tous les articles des PCT s’appliquent-ils aux CFF
    - quel chiffre PCT n’est pas valable chez nous
    - l’exception en gare pour la manœuvre est-elle exclue
    - répercussions du droit européen
    - annexe d’attribution des directives PCT
    - y a-t-il un article des PCT qui ne vaut pas chez nous
  de:
    - welche FDV-Ziffern gelten bei der SBB nicht
    - Auswirkungen des europäischen Rechts
    - ist die Ausnahme im Bahnhof für uns anwendbar
    - wo steht die Zuordnung der FDV-Vorgaben
    - gibt es eine FDV Ziffer, die bei SBB Personenverkehr nicht gilt
  it:
    - quali articoli PCT non valgono per le FFS
    - effetti del diritto europeo
    - eccezione in stazione esclusa
    - quale articolo PCT non si applica alle FFS
  en:
    - which national rule articles do not apply at SBB
    - effect of European law on the PCT
    - station exception excluded
    - which national rule does not apply to SBB staff
cff-1.0:1.6.1:
  fr:
    - quelles autres prescriptions faut-il respecter en plus
    - je roule sur un réseau absent du I-30111
    - règles des autres gestionnaires d’infrastructure
    - je roule sur un autre réseau, quels règlements valent en plus
  de:
    - weitere gültige Vorschriften neben der BV
    - Fahrt auf fremdem Netz ausserhalb I-30111
    - Regeln anderer Infrastrukturbetreiberinnen
    - ich fahre auf fremdem Netz, welche Vorschriften gelten zusätzlich
  it:
    - altre prescrizioni in vigore
    - circolo su una rete non elencata nella I-30111
    - quali altre prescrizioni valgono oltre a quelle FFS
  en:
    - other regulations in force
    - running on another infrastructure manager’s network
    - which other rule books apply on another company’s network
cff-1.0:1.7:
  fr:
    - la forme masculine vaut-elle aussi pour les mécaniciennes
  de:
    - gilt die männliche Form auch für Lokführerinnen
  it:
    - la forma maschile vale anche per le macchiniste
  en:
    - does masculine wording cover all staff
cff-1.0:2.1:
  fr:
    - c’est quoi une loc Q
    - définition loc Q
    - machine occupée à l’arrière qui ne pousse pas
    - comment appelle-t-on l’engin de queue qui ne tracte que lui-même
    - on me parle de loc Q, ça veut dire quoi
    - une machine occupée suit derrière sans pousser, ça s’appelle comment
  de:
    - was ist eine Q-Lok
    - Begriff Q-Lok
    - besetzte Lok am Schluss, die nicht schiebt
    - Triebfahrzeug hinten fördert nur sein Eigengewicht
    - alle reden von Q-Lok, was ist damit gemeint
    - wie heisst die besetzte Lok hinten, die nur sich selbst bewegt
  it:
    - cosa significa loc Q
    - locomotiva in coda che muove solo sé stessa
    - cosa si intende per loc Q
  en:
    - what is a Q loco
    - manned rear engine moving only its own weight
    - what does Q loco mean
cff-1.0:2.2:
  fr:
    - que veut dire NBS
    - c’est quel tronçon la ligne Rail 2000
    - sigle NBS inscrit sur le véhicule
    - nom de la ligne nouvelle Mattstetten Rothrist
    - je lis NBS sur la caisse, ça veut dire quoi
    - Ligne Rail 2000 c’est quel tronçon
  de:
    - was bedeutet NBS
    - welche Abschnitte zählen zur Neubaustrecke
    - Bahn-2000-Strecke Begriff
    - gehört Wanzwil Solothurn zur NBS
    - am Fahrzeug steht NBS, was heisst das
    - welche Abschnitte gehören zur Neubaustrecke Bahn 2000
  it:
    - cosa vuol dire NBS
    - quali tratte formano la linea Ferrovia 2000
    - cosa significa la sigla NBS
  en:
    - what does NBS stand for
    - Rail 2000 new line definition
cff-1.0:2.3:
  fr:
    - définition voiture de commande
    - c’est quoi une voiture-pilote
    - une loc commutée est-elle une voiture de commande
    - wagon avec cabine pour télécommander la machine
    - c’est quoi au juste une voiture pilote
    - comment s’appelle la voiture avec cabine qui télécommande la loc
  de:
    - was gilt als Steuerwagen
    - Definition Steuerwagen
    - Wagen mit Führerstand zum Fernsteuern der Lok
    - Triebfahrzeug in Steuerwagenschaltung Begriff
    - was gilt eigentlich als Steuerwagen
    - wie heisst der Wagen, von dem ich die Lok fernsteuere
  it:
    - cos’è una carrozza pilota
    - definizione di veicolo di comando
    - che cos’è una carrozza pilota
  en:
    - what counts as a driving trailer
    - control car definition
cff-1.0:3.1:
  fr:
    - que signifient les chiffres entre crochets
    - logique de numérotation des livrets CFF
    - désignation succincte
    - lien entre numéro du fascicule et chapitre R 300
    - que signifient les chiffres entre crochets des fascicules
  de:
    - was bedeuten die Zahlen in eckigen Klammern
    - Kurzbezeichnung der Hefte
    - wie ist die BV nummeriert
    - Heftnummer passt zu welchem FDV-Kapitel
    - was bedeuten die Zahlen in eckigen Klammern bei den Heften
  it:
    - cosa indicano i numeri tra parentesi quadre
    - designazione breve dei fascicoli
    - cosa indicano i numeri tra parentesi quadre dei fascicoli
  en:
    - meaning of the numbers in square brackets
    - booklet short name scheme
    - how do the bracketed booklet numbers work
cff-1.0:3.2.1:
  fr:
    - comment lire un renvoi à un autre document
    - exemples de références croisées
    - manière de citer un chiffre du règlement
    - comment lire un renvoi vers un autre fascicule
  de:
    - wie lese ich einen Verweis in der BV
    - Beispiele für Querverweise
    - Zitierweise von Ziffern
    - wie lese ich einen Querverweis auf ein anderes Heft
  it:
    - come si legge un rimando
    - esempi di riferimenti ad altri documenti
    - esempi di rimandi tra fascicoli
  en:
    - how cross-references are written
    - citation format examples
    - examples of cross references between booklets
cff-1.0:3.3:
  fr:
    - que contient un livret de matériel roulant
    - voiture de navette dans un autre train, quel livret suivre
    - le livret du véhicule remplace-t-il les règles générales
    - VU IV incorporée dans une autre composition, prescriptions valables
    - j’ai des voitures de navette dans un autre train, leur livret compte
    - à quoi sert le livret du véhicule
  de:
    - was regelt das Fahrzeugheft
    - Pendelzugwagen in anderem Zug eingereiht, welches Heft gilt
    - gilt das Rollmaterialheft zusätzlich zur allgemeinen BV
    - Stellenwert der Fahrzeughefte
    - ich habe Pendelzugwagen in einem anderen Zug, gilt deren Heft trotzdem
    - wozu dient das Rollmaterialheft
  it:
    - a cosa serve il libretto del materiale rotabile
    - carrozze di un treno spola in un altro treno, quale libretto
    - ho carrozze di un treno spola in composizione, vale il loro libretto
  en:
    - role of the rolling stock booklet
    - push-pull coaches in another train, which booklet applies
    - does the push-pull booklet apply to its coaches in other trains
cff-1.0:3.4:
  fr:
    - l’inscription sur la caisse ne correspond pas au livret
    - qu’est-ce qui fait foi, le tableau ou le marquage du véhicule
    - données du véhicule contradictoires
    - poids peint sur la voiture différent de la doc
    - à quoi servent les valeurs des livrets
    - le poids peint sur la caisse ne colle pas avec le livret
    - je crois le tableau ou ce qui est écrit sur le véhicule
    - inscription ou livret, qui fait foi
  de:
    - Anschrift am Wagen stimmt nicht mit dem Heft überein
    - was ist massgebend, Fahrzeuganschrift oder Tabelle
    - Fahrzeugdaten widersprechen sich
    - sind die Heftwerte nur für Planung und Ausbildung
    - am Wagen steht etwas anderes als im Heft, was stimmt
    - glaube ich der Tabelle oder der Aufschrift am Fahrzeug
    - Anschrift Rollmaterialheft Widerspruch
  it:
    - le iscrizioni sul veicolo differiscono dal libretto
    - quali dati fanno stato
    - valori della tabella diversi da quelli sulla cassa
    - la scritta sul veicolo non corrisponde al libretto, quale vale
  en:
    - vehicle markings differ from the booklet
    - which vehicle data prevails
    - painted figures versus table
    - figures painted on the vehicle differ from the booklet
cff-1.0:3.5:
  fr:
    - que permet la mention CH sous admission
    - mon véhicule est-il homologué sur tout le réseau suisse
    - ai-je le droit de passer par Rafz Lottstetten Neuhausen
    - quelles lignes demandent une homologation séparée
    - voiture RIC admise à l’étranger
    - admission Seetal, Level 2 ou tronçon frontalier
    - mon livret indique CH, jusqu’où ai-je le droit d’aller
    - je peux passer la frontière avec une voiture RIC
    - quelles lignes demandent une admission séparée
  de:
    - wo darf ein Fahrzeug mit Zulassung CH fahren
    - Netzzulassung Hauptnetz und Ergänzungsnetz
    - darf ich über Lottstetten durch Deutschland
    - welche Strecken brauchen eine separate Zulassung
    - RIC-Wagen im Ausland erlaubt
    - Fahrzeugzulassung Seetal, Grenzstrecken, Level 2
    - im Heft steht Zulassung CH, darf ich damit über Lottstetten fahren
    - darf ich mit RIC Wagen ins Ausland
    - welche Strecken brauchen eine eigene Fahrzeugzulassung
  it:
    - dove può circolare un veicolo omologato CH
    - ammissione sulle tratte di confine
    - carrozze RIC all’estero
    - il mio veicolo è omologato CH, dove posso andare
  en:
    - where may a CH approved vehicle run
    - lines needing separate vehicle authorisation
    - RIC coaches abroad
    - where may a vehicle approved for CH run
cff-1.0:4:
  fr:
    - matériel inadapté à la conduite sans agent de train
    - rame de remplacement sur un régional, faut-il un contrôleur
    - quand un train non accompagné doit-il quand même être accompagné
    - composition pas prévue pour l’autocontrôle
    - ma compo n’est pas faite pour rouler sans contrôleur, il en faut un
    - matériel de remplacement inadapté à la conduite seul à bord
  de:
    - Rollmaterial nicht geeignet für unbegleiteten Betrieb
    - Ersatzkomposition im Regionalverkehr, braucht es einen Zugbegleiter
    - wann muss ein kondukteurloser Zug trotzdem begleitet werden
    - Begleitpflicht wegen ungeeigneter Wagen
    - meine Ersatzkomposition taugt nicht für kondukteurlosen Betrieb, muss jemand mit
    - ungeeignetes Rollmaterial unbegleiteter Zug
  it:
    - materiale non adatto a treni non scortati
    - composizione sostitutiva, serve il capotreno
    - la composizione non è adatta a viaggiare senza capotreno
  en:
    - stock unsuitable for driver-only operation
    - when does an unstaffed train need a guard
    - my stock is unsuitable for driver-only operation
cff-1.0:4.1:
  fr:
    - quels trains doivent avoir un contrôleur à bord
    - mon chef de train n’est pas là, puis-je partir avec l’InterCity
    - IR exceptionnellement sans agent de train
    - train de supporters ou de nuit accompagnement obligatoire
    - TGV, international, auto-train avec personnel d’accompagnement
    - train spécial avec mention accompagné dans la marche
    - le contrôleur n’est pas venu, je peux partir seul avec mon InterCity
    - j’emmène des supporters, il me faut un agent à bord
    - personne ne m’a dit que mon IR roule sans chef de train
    - quels types de trains doivent être accompagnés
  de:
    - welche Zuggattungen fahren mit Zugbegleiter
    - Zugchef fehlt, darf der IC trotzdem fahren
    - InterRegio ausnahmsweise ohne Kondukteur
    - Fanzug, Nachtzug, Autoreisezug Begleitpflicht
    - Extrazug mit Begleitvermerk in der Fahrordnung
    - der Kondukteur ist nicht aufgetaucht, darf ich mit dem IC allein los
    - ich fahre einen Fanzug, muss Zugpersonal dabei sein
    - sagt mir jemand, wenn mein InterRegio ohne Zugchef fährt
    - welche Zuggattungen sind begleitet
  it:
    - quali treni devono essere scortati
    - manca il capotreno sull’InterCity, posso partire
    - treno dei tifosi con accompagnatore
    - manca il capotreno, posso partire da solo con l’InterCity
  en:
    - which trains need a conductor
    - guard has not turned up for my InterCity
    - night train or football special staffing
    - the guard hasn’t turned up, can my InterCity leave
cff-1.0:4.1.1:
  fr:
    - traverser le tunnel de base du Gothard sans contrôleur
    - accompagnement obligatoire au Lötschberg
    - deux rames sans intercirculation dans le GBT, un agent dans chacune
    - personnel formé au sauvetage LBT
    - agent de train sans instruction tunnel de base
    - je peux traverser le Gothard de base sans contrôleur à bord
    - deux rames sans passage au Lötschberg, un agent dans chacune
  de:
    - ohne Zugbegleiter durch den Gotthard-Basistunnel
    - Begleitpflicht Lötschberg LBT
    - Doppeltraktion ohne Durchgang im GBT, Personal in jedem Zugteil
    - Zugchef ohne Tunnelausbildung Alarmierung und Rettung
    - darf ich ohne Kondukteur mit Leuten durch den Gotthard-Basistunnel
    - Doppeltraktion ohne Durchgang im Lötschberg, braucht jeder Teil Personal
  it:
    - galleria di base del San Gottardo senza capotreno
    - personale formato al salvataggio in ogni parte del treno
    - scorta obbligatoria LBT GBT
    - posso passare la galleria di base del Gottardo senza capotreno
  en:
    - Gotthard base tunnel without a conductor
    - rescue-trained staff in each unit Lötschberg
    - GBT onboard crew requirement
    - two units through the Gotthard base tunnel, staff in each
cff-1.0:4.1.2:
  fr:
    - peut-on passer le Ceneri sans agent de train
    - quelles rames sont admises non accompagnées dans le CBT
    - contrôleur formé au sauvetage pour le Ceneri
    - unité multiple non traversable CBT personnel
    - je suis seul à bord avec des voyageurs, je peux passer le Ceneri
    - qui doit accompagner dans le CBT
  de:
    - unbegleitet durch den Ceneri-Basistunnel erlaubt
    - welche Züge brauchen im CBT einen Zugbegleiter
    - Rettungsausbildung Zugpersonal Ceneri
    - nicht durchgehend begehbarer Zug im CBT
    - ich bin allein mit Fahrgästen, darf ich durch den Ceneri
    - Zugbegleitung CBT Pflicht
  it:
    - galleria del Ceneri senza personale di scorta
    - quali treni passano non accompagnati nel CBT
    - doppia composizione nel Ceneri, un agente per parte
    - sono senza personale di scorta, posso passare il Ceneri con viaggiatori
  en:
    - driver-only through the Ceneri tunnel
    - CBT conductor requirement
    - trained staff per portion in Ceneri
    - can I go driver-only through the Ceneri tunnel
cff-1.0:4.1.3:
  fr:
    - aller à Domodossola sans contrôleur
    - accompagnement obligatoire au Simplon
    - pas d’agent de train à Brigue pour l’Italie
    - exception possible Brig Domo avec voyageurs
    - pas de contrôleur à Brigue, je peux descendre sur Domo avec des voyageurs
    - Simplon accompagnateur obligatoire
  de:
    - ohne Zugbegleiter nach Domodossola
    - Simplon Begleitpflicht
    - Zugchef fehlt in Brig, Reisende nach Domo an Bord
    - gibt es Ausnahmen für unbegleitete Züge am Simplon
    - in Brig fehlt der Kondukteur, darf ich mit Reisenden nach Domo
    - Simplon Zugbegleiter Pflicht
  it:
    - Briga Domodossola senza capotreno
    - scorta obbligatoria sul Sempione
    - viaggiatori a bordo verso Domo, serve l’accompagnatore
    - posso andare da Briga a Domodossola senza capotreno
  en:
    - Brig to Domodossola without a guard
    - Simplon passenger train conductor mandatory
    - no guard at Brig, can I take passengers to Domodossola
cff-1.0:4.2:
  fr:
    - un contrôleur monte dans mon train normalement non accompagné
    - l’agent de train doit-il s’annoncer au mécano
    - train exceptionnellement accompagné
    - qui me prévient qu’il y a un accompagnateur aujourd’hui
    - je suis contrôleur sur un train normalement sans agent, je préviens le mécano
    - aujourd’hui j’ai exceptionnellement un chef de train, il doit s’annoncer
  de:
    - ausnahmsweise begleiteter Zug
    - heute fährt ein Kondukteur auf der S-Bahn mit
    - muss sich der Zugbegleiter beim Lokführer melden
    - ungeplant Zugpersonal an Bord, wer verständigt mich
    - ich begleite heute ausnahmsweise einen unbegleiteten Zug, sage ich es dem Lokführer
    - plötzlich ist ein Kondukteur an Bord, muss er sich melden
  it:
    - treno eccezionalmente scortato
    - il capotreno imprevisto deve annunciarsi al macchinista
    - oggi scorto eccezionalmente un treno, devo avvisare il macchinista
  en:
    - conductor unexpectedly on a driver-only train
    - must an extra guard report to the driver
    - a guard is unexpectedly on board, must he tell me
cff-1.0:4.3:
  fr:
    - les IR de la SOB comptent-ils comme accompagnés
    - assistant clientèle SOB est-il un accompagnateur de train
    - Voralpen-Express Lucerne Saint-Gall accompagné ou non
    - InterRegio SOB vers Locarno ou Coire statut du personnel
    - j’ai un assistant clientèle sur mon IR SOB, ça compte comme accompagné
    - InterRegio SOB vers Locarno ou Coire, accompagné ou non
  de:
    - gelten SOB-InterRegio als begleitet
    - Kundenbegleiter der Südostbahn gleich Zugbegleiter
    - Voralpen-Express unbegleitet
    - Treno Gottardo und Aare Linth Bern Chur Begleitung
    - Debitorencode SOB St. Gallen Sargans Chur
    - auf meinem SOB IR fährt ein Kundenbegleiter mit, gilt das als begleitet
    - Südostbahn Luzern St. Gallen unbegleitet
  it:
    - il Treno Gottardo per Locarno è considerato scortato
    - assistenti clienti SOB sugli InterRegio
    - l’InterRegio SOB per Locarno con assistente clienti conta come scortato
  en:
    - do SOB InterRegio trains count as staffed
    - SOB customer assistant not a conductor
    - does the customer assistant on SOB trains count as a guard
cff-1.0:4.4:
  fr:
    - un collègue veut monter dans mon train vide
    - les nettoyeurs à bord du matériel vide doivent-ils s’annoncer
    - voyager dans une rame vide du dépôt à la gare
    - prévenir le mécano en montant et en descendant
    - personnel externe dans une course à vide
    - un collègue veut rentrer avec ma rame vide, il doit me le dire
    - je monte dans un train à vide du dépôt à la gare
    - les nettoyeurs restent à bord du matériel vide sans s’annoncer
  de:
    - Mitfahrt im Leermaterialzug
    - muss sich das Reinigungspersonal im Leerzug anmelden
    - vom Abstellfeld zum Abgangsbahnhof ohne Meldung mitfahren
    - Kollege steigt in die Leerfahrt ein, beim Lokführer abmelden
    - ein Kollege will im Leerzug mitfahren, muss er sich bei mir melden
    - ich fahre vom Abstellfeld zum Bahnhof im leeren Zug mit
    - Putzpersonal im Leermaterialzug abmelden
  it:
    - viaggiare su un treno di materiale vuoto
    - il personale di pulizia deve annunciarsi al macchinista
    - passaggio dal deposito alla stazione di partenza
    - un collega sale sul treno vuoto, deve dirmelo
  en:
    - staff riding on empty stock
    - must cleaners tell the driver they are aboard
    - lift from depot on an empty train
    - can I hitch a ride on empty stock without telling the driver
