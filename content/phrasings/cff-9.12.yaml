cff-9.12:1:
  fr:
    - complément CFF sur les dérangements aux freins
    - pannes de frein des véhicules, renvoi PCT
    - chapitre avaries de frein
    - complément CFF sur les pannes de frein
  de:
    - SBB-Ergänzung zu Bremsstörungen
    - Störungen an Fahrzeugbremsen Verweis FDV
    - Kapitel Bremsdefekte
  it:
    - complemento FFS sui guasti ai freni
    - perturbazioni ai freni dei veicoli, rimando PCT
  en:
    - SBB supplement on brake faults
    - vehicle brake defects cross reference
cff-9.12:1.1.1:
  fr:
    - le robinet de mécanicien ne répond plus
    - manipulateur de frein cassé dans la cabine de tête
    - impossible de commander la conduite générale depuis l’avant
    - robinet de frein HS, faut-il conduire indirectement
    - la poignée du frein automatique est bloquée
    - freiner depuis une autre cabine
    - ma poignée de frein devant ne fait plus rien, comment je rentre
    - le manipulateur est coincé dans la voiture pilote
    - je ne peux plus commander la conduite générale depuis la tête
    - robinet de mécanicien HS
  de:
    - Führerbremsventil unbrauchbar
    - Bremshebel im vorderen Führerstand reagiert nicht
    - Hauptleitung lässt sich von der Spitze nicht mehr steuern
    - FbV defekt, muss ich indirekt führen
    - Bremsventil im Steuerwagen klemmt
    - von einem anderen Führerstand aus bremsen
    - mein Bremshebel vorne tut nichts mehr, wie komme ich heim
    - im Steuerwagen klemmt das Bremsventil
    - kann die Hauptleitung von der Spitze aus nicht mehr regeln
  it:
    - rubinetto del macchinista inutilizzabile
    - la leva del freno in testa non risponde
    - guida indiretta per manipolatore del freno rotto
    - la leva del freno davanti non fa più niente
  en:
    - driver’s brake valve unusable
    - brake handle in the leading cab does nothing
    - drive indirectly after a brake controller failure
    - my brake handle in the front cab does nothing
    - driver’s brake valve failed
cff-9.12:1.1.2:
  fr:
    - j’ai dû isoler le frein de la loc de tête, puis-je continuer
    - voiture de commande non freinée à l’avant
    - frein automatique du premier véhicule paralysé
    - rouler avec une locomotive de tête sans frein à air
    - distributeur de la machine menante hors service
    - frein bloqué sur le véhicule de tête à purger, repartir
    - j’ai dû couper le frein de ma loc de tête, je peux repartir
    - la voiture pilote devant ne freine plus, distributeur isolé
    - a-t-on le droit de rouler avec le premier véhicule non freiné
    - frein de tête paralysé
  de:
    - Bremse der führenden Lok ausgeschaltet, darf ich weiter
    - Steuerwagen an der Spitze ungebremst
    - automatische Bremse am ersten Fahrzeug abgesperrt
    - Spitzenfahrzeug ohne Luftbremse
    - Steuerventil der vordersten Lok defekt, Weiterfahrt
    - musste die Bremse meiner Spitzenlok ausschalten, darf ich weiter
    - der Steuerwagen vorne bremst nicht mehr, Steuerventil abgesperrt
    - darf das vorderste Fahrzeug ungebremst sein
    - Spitzenfahrzeug Luftbremse aus
  it:
    - freno della locomotiva di testa escluso, posso proseguire
    - carrozza pilota davanti senza freno ad aria
    - primo veicolo non frenato
    - ho dovuto escludere il freno della loc di testa, posso ripartire
  en:
    - leading loco brake isolated, can I continue
    - driving trailer unbraked at the front
    - air brake cut out on the first vehicle
    - had to cut out the brake on my leading loco, can I go on
    - front vehicle unbraked
cff-9.12:1.2:
  fr:
    - frein isolé sur la voiture de tête d’une rame automotrice
    - dernier bogie du Flirt paralysé, dois-je ralentir
    - une rame compte-t-elle comme un seul véhicule pour le freinage
    - caisse de queue d’une automotrice sans frein
    - vitesse d’une rame avec un frein d’extrémité hors service
    - ICN frein paralysé en bout de rame
    - j’ai isolé un bogie tout devant sur ma Flirt, je dois ralentir
    - la dernière caisse de mon automotrice ne freine plus, je continue
    - une rame automotrice compte-t-elle comme un seul véhicule au freinage
    - frein d’extrémité automotrice
  de:
    - Bremse am Endwagen des Triebzugs ausgeschaltet
    - vorderstes Drehgestell am Flirt ungebremst, langsamer fahren
    - gilt ein Triebzug bremstechnisch als ein Fahrzeug
    - Kopfwagen ohne Luftbremse, nach Bremsverhältnis fahren
    - Triebzug Schlusswagen Bremse abgesperrt
    - habe beim Flirt das vorderste Drehgestell abgesperrt, muss ich langsamer
    - der hinterste Kasten meines Triebzugs bremst nicht, darf ich weiter
    - zählt ein Triebzug bremstechnisch als ein Fahrzeug
    - Endwagen Triebzug Bremse aus
  it:
    - freno escluso sulla cassa di testa di un elettrotreno
    - l’elettrotreno conta come un solo veicolo per la frenatura
    - ultimo carrello del Flirt non frenato, limiti di velocità
    - ho escluso il freno della prima cassa dell’elettrotreno, devo rallentare
    - l’elettrotreno conta come un solo veicolo per i freni
  en:
    - brake isolated on the end car of a multiple unit
    - does an EMU count as one vehicle for braking
    - speed with the trainset’s rear bogie unbraked
    - brakes cut out on the end car of my multiple unit, any limit
    - is an EMU one vehicle for braking
cff-9.12:1.3:
  fr:
    - un seul bogie paralysé sur une voiture, quel poids-frein compter
    - puis-je prendre la moitié du poids-frein
    - frein partiellement isolé, valeur R noire ou rouge
    - réduction du poids-frein d’une voiture
    - compter la partie du frein encore intacte
    - calcul avec un essieu dont le frein est hors service
    - j’ai coupé un seul bogie de la voiture, je compte combien de tonnes
    - la moitié du frein marche encore, je prends le chiffre rouge ou noir
    - poids-frein d’une voiture partiellement isolée
    - demi poids-frein
  de:
    - nur ein Drehgestell am Wagen ausgeschaltet, welches Bremsgewicht
    - darf ich das halbe Bremsgewicht anrechnen
    - Bremse teilweise abgesperrt, R schwarz oder rot
    - Bremsgewicht eines Reisezugwagens reduzieren
    - intakten Bremsanteil mitzählen
    - habe am Wagen nur ein Drehgestell ausgeschaltet, wie viele Tonnen zählen
    - die halbe Bremse geht noch, nehme ich die rote oder schwarze Zahl
    - Bremsgewicht bei teilweise abgesperrtem Wagen
    - halbes Bremsgewicht
  it:
    - un solo carrello escluso, quale peso-freno conto
    - freno parzialmente isolato, valore R nero
    - metà peso frenato della carrozza
    - ho escluso un solo carrello, quanto peso-freno conto
    - carrozza frenata a metà valore R
  en:
    - one bogie isolated on a coach, what brake weight counts
    - partly cut out brake, black R value
    - can I count half the braked weight
    - only one bogie is cut out, how much brake weight can I count
    - half-braked coach
