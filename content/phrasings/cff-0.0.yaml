cff-0.0:1.1:
  fr:
    - quelle est la version actuelle des prescriptions d’exploitation CFF
    - sommaire des fascicules du règlement CFF
    - à quel livret correspond ce numéro P
    - date d’édition de chaque chapitre des PE
    - bibliographie P 20000800
    - où retrouver les articles CFF dans l’appli à côté des PCT
    - je ne sais pas si mes prescriptions CFF sont la dernière édition
    - sommaire des fascicules P 20000800
  de:
    - Inhaltsverzeichnis der SBB Betriebsvorschrift
    - welche Version der BV Verkehr ist aktuell
    - Ausgabedatum und Dokumentnummer der einzelnen Hefte
    - sind die BV-Artikel in der Vorschriften-App beim FDV-Artikel verlinkt
    - Übersicht aller Teile im Sammel-PDF
    - ich weiss nicht, ob meine Betriebsvorschriften noch die neuste Ausgabe sind
    - Verzeichnis Betriebsvorschriften Versionen
  it:
    - indice delle prescrizioni d’esercizio FFS
    - qual è l’ultima edizione di ogni fascicolo
    - numero P e data dei documenti
    - cerco l’elenco dei fascicoli FFS con versione e data
  en:
    - list of SBB operating rule booklets
    - which edition of the operating rules is current
    - document numbers and issue dates
    - is my copy of the SBB operating rules the latest edition
cff-0.0:1.2:
  fr:
    - les livrets des véhicules paraissent-ils à part
    - où chercher les règles propres à un type d’engin
    - livret véhicule absent du PDF général
    - où trouver les règles propres à mon engin, publiées à part
  de:
    - werden die Fahrzeughefte separat herausgegeben
    - wo stehen fahrzeugspezifische Vorschriften
    - Rollmaterialheft fehlt im Sammel-PDF
    - wo stehen die separat herausgegebenen Regeln für meinen Fahrzeugtyp
  it:
    - i libretti dei veicoli escono separatamente
    - dove cerco le norme specifiche di un rotabile
    - i libretti dei rotabili sono pubblicati a parte
  en:
    - are rolling stock booklets published separately
    - where to find vehicle-specific rules
cff-0.0:1.2.1:
  fr:
    - numéro du livret FLIRT, Evo ou Traverso
    - quel document pour l’ICN, le Giruno ou l’Astoro
    - liste des livrets des automotrices
    - référence du fascicule FV Dosto, RABe 511, 512, DTZ
    - le livret TGV, ICE 4 ou KISS existe-t-il en français
    - doc Regiolis Léman Express, NINA, GTW
    - je cherche le numéro du livret FLIRT, Giruno ou ICN
    - le livret du Dosto ou de l’Astoro existe en français
  de:
    - Verzeichnis der Fahrzeughefte für Triebzüge
    - welche P-Nummer hat das Heft Giruno, ICN oder ETR 610
    - Dokument für FV-Dosto, RABe 511, 512 und DTZ
    - in welchen Sprachen gibt es das Heft ICE 4, KISS, TGV
    - Heftnummer FLIRT, Traverso, GTW, NINA, Regiolis
    - ich suche die Dokumentnummer vom Heft für FLIRT, GTW oder DTZ
    - Rollmaterialheft Triebzüge Sprachen
  it:
    - elenco dei libretti degli elettrotreni
    - il libretto del Giruno o dell’Astoro esiste in italiano
    - numero documento FLIRT
    - il libretto del Giruno o ETR 610 esiste in italiano
  en:
    - multiple unit booklet numbers
    - which document covers the Giruno or ICN
    - languages of the FLIRT and Dosto booklets
    - document number of the TGV, ICE 4 or KISS booklet
cff-0.0:1.2.2:
  fr:
    - numéro du livret Re 460 IC 2000 ou Domino
    - référence du fascicule Railjet, IC2, DPZ, HVZ
    - liste des livrets des trains-navettes
    - je cherche le numéro du livret Domino ou navette Re 460
    - le livret DPZ ou Railjet existe dans quelle langue
  de:
    - Heftnummer Pendelzug Re 460, Domino, DPZ, HVZ
    - Dokument für Railjet oder IC2
    - Verzeichnis der Fahrzeughefte für Pendelzüge
    - welche Nummer hat das Heft für DPZ, HVZ oder IC 2000
    - Rollmaterialhefte Pendelzüge Liste
  it:
    - numero del libretto dei treni spola Domino e Re 460
    - numero del libretto dei treni spola Domino
  en:
    - push-pull set booklet numbers
    - which booklet covers the Railjet
    - which booklet covers Railjet or IC2 push-pull sets
cff-0.0:1.2.3:
  fr:
    - quel livret s’applique quand le train de sauvetage nous remorque
    - code débiteur acheminement par TES
    - quel document pour loc et voitures
    - livret des engins de manœuvre, véhicules SOB ou d’autres détenteurs
    - le train d’extinction nous tire, on roule sous quel code débiteur
    - quel livret vaut quand le TES nous remorque
    - numéro du livret des engins de manœuvre
  de:
    - Dokument für Lok mit Wagen
    - welches Fahrzeugheft gilt beim Abschleppen durch den Lösch- und Rettungszug
    - Debitorencode Überfuhr mit LRZ
    - Heft für Rangierfahrzeuge, SOB und fremde Halter
    - der Lösch- und Rettungszug schleppt uns ab, welcher Debicode gilt
    - ich suche das Heft für Lok mit Wagen oder Rangierfahrzeuge
  it:
    - codice debitore con il treno di spegnimento e salvataggio
    - documento per veicoli di manovra
    - ci traina il treno di spegnimento e salvataggio, quale libretto vale
  en:
    - which booklet applies when the rescue train tows us
    - document for loco and coaches
    - rescue train is towing us, which debtor code applies
cff-0.0:1.3.1:
  fr:
    - liste des réglementations complémentaires CFF
    - numéro de document de l’aide-mémoire ETCS L1 et L2
    - où est le tableau de correspondance des catégories RADN et SNCF
    - quel règlement pour les ateliers et centres d’entretien
    - référence du document sur l’homologation et les restrictions de circulation
    - document véhicules sans verrouillage des portes frontière italienne
    - je cherche le numéro de l’aide-mémoire ETCS L1 ou L2
    - quel document pour les ateliers ou les correspondances franco-suisses
  de:
    - Verzeichnis der ergänzenden Regelungen
    - Dokumentnummer Merkblatt ETCS Level 1 und 2
    - welches Dokument gilt in Serviceanlagen und Werken
    - Regelung Fahrzeuge ohne Türverriegelung Grenzstrecke Italien
    - wo finde ich die Vergleichstabelle Zugreihe RADN und SNCF
    - ich suche die Nummer vom ETCS Merkblatt
    - ergänzende Regelungen Liste Serviceanlagen Grenzstrecken Italien
  it:
    - elenco dei regolamenti complementari
    - documento per veicoli senza blocco porte al confine italiano
    - numero del promemoria ETCS
    - quale documento per veicoli senza blocco porte al confine italiano
  en:
    - list of supplementary regulations
    - document number of the ETCS aide-memoire
    - where is the Swiss-French train category conversion table
    - list of supplementary SBB regulations and ETCS memos
cff-0.0:2.1:
  fr:
    - quels textes priment sur les prescriptions CFF
    - hiérarchie PCT, DE PCT, prescriptions locales
    - documents de rang supérieur et associés
    - quels textes passent avant les prescriptions d’exploitation CFF
  de:
    - übergeordnete und zugehörige Dokumente
    - welche Vorschriften haben Vorrang vor der BV
    - Rangordnung FDV, AB FDV, lokale Bestimmungen
    - übergeordnete und mitgeltende Dokumente zur Betriebsvorschrift
  it:
    - documenti sovraordinati e correlati
    - quali norme prevalgono sulle prescrizioni FFS
    - quali documenti prevalgono sulle prescrizioni d’esercizio FFS
  en:
    - which documents take precedence over the operating rules
    - parent and related regulations
    - which documents rank above the SBB operating rules
cff-0.0:2.2:
  fr:
    - de quoi se compose le livret du conducteur
    - contenu du livret de lignes
    - quels documents trouve-t-on dans la V-App
    - structure STI des règlements
    - le RADN fait partie de quel livret
    - qu’est-ce que je dois trouver dans ma V-App
    - contenu du livret de lignes selon STI
  de:
    - was gehört zum Triebfahrzeugführerheft
    - woraus besteht das Streckenbuch
    - welche Unterlagen sind in der V-App
    - Gliederung der Vorschriften nach TSI
    - was finde ich als Lokführer alles in der V-App
    - Streckenbuch und Regelbuch nach TSI
  it:
    - cosa comprende il manuale del macchinista
    - fascicolo linea secondo STI
    - documenti disponibili nella V-App
    - cosa trovo nell’app delle prescrizioni come macchinista
  en:
    - what makes up the driver’s rule book
    - route book contents
    - TSI document structure in the V-App
    - what makes up the driver’s rule book and route book
cff-0.0:3:
  fr:
    - quels règlements ont été abrogés
    - le livret 420 des navettes est-il encore valable
    - voitures de commande Vst IIId réformées
    - documents supprimés sans remplacement
    - je ne retrouve plus le livret des navettes Re 420
    - règlements supprimés
  de:
    - aufgehobene Regelungen
    - gilt das Heft Pendelzug Re 420 noch
    - Steuerwagen Vst IIId ausgemustert
    - welche Vorschrift wurde ersatzlos gestrichen
    - ich finde das Heft Pendelzug Re 420 nicht mehr
  it:
    - regolamenti abrogati
    - il libretto dei treni spola Re 420 vale ancora
    - il libretto dei treni spola Re 420 è stato abrogato
  en:
    - withdrawn regulations
    - is the Re 420 push-pull booklet still in force
    - which SBB regulations have been withdrawn
