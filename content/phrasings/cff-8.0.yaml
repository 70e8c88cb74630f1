cff-8.0:1:
  fr:
    - ai-je le droit de sauter sur un véhicule qui roule
    - descendre en marche au pas
    - traverser une rame pour passer de l’autre côté
    - ouvrir une porte avec l’interrupteur de service pour couper à travers le train
    - monter seulement à l’arrêt chez CFF Voyageurs
    - refermer la porte après avoir traversé
    - ça roule encore tout doucement, je peux sauter en bas
    - je veux couper à travers une rame pour rejoindre l’autre voie
    - j’ai ouvert une porte avec l’interrupteur de service, je la laisse ouverte
    - monter en marche CFF
  de:
    - darf ich auf ein rollendes Fahrzeug aufspringen
    - im Schritttempo abspringen
    - durch den Zug auf die andere Seite steigen
    - Tür mit Dienstschalter öffnen zum Durchqueren und wieder schliessen
    - Auf- und Absteigen nur im Stillstand
    - es rollt nur noch ganz langsam, darf ich abspringen
    - will durch einen stehenden Zug aufs andere Gleis klettern
    - habe die Tür mit dem Dienstschalter geöffnet, kann sie offen bleiben
    - Aufspringen SBB Personenverkehr
  it:
    - posso saltare su un veicolo in movimento
    - attraversare il treno con l’interruttore di servizio
    - salire e scendere solo da fermo
    - va ancora pianissimo, posso saltare giù
    - attraversare un treno fermo con l’interruttore di servizio
  en:
    - may I hop on a moving vehicle
    - crossing through a train with the staff door switch
    - getting off before it stops
    - it’s barely rolling, can I hop off
    - cutting through a standing train
cff-8.0:2:
  fr:
    - puis-je voyager sur le marchepied d’une voiture en manœuvre
    - rester accroché sur le côté le long d’une rampe
    - marchepied latéral en passant la porte du dépôt
    - se tenir dehors sur un wagon dans un passage étroit
    - quai de chargement, interdit sur le marchepied
    - risque d’être coincé sur la marche latérale
    - je peux rester accroché sur le côté de la voiture pendant la manœuvre
    - je suis sur la marche et on va longer le quai de chargement
    - on entre dans la halle, je reste dehors sur le marchepied
    - marchepied latéral passage étroit
  de:
    - darf ich beim Rangieren auf dem Seitentritt mitfahren
    - auf dem Trittbrett an der Rampe vorbei
    - seitlich am Wagen stehen bei der Einfahrt durchs Hallentor
    - Engstelle, aussen mitfahren verboten
    - Aufenthalt auf seitlichen Tritten von Reisezugwagen
    - darf ich beim Rangieren aussen am Wagen mitfahren
    - stehe auf dem Tritt und wir kommen an die Laderampe
    - wir fahren durchs Hallentor, kann ich draussen hängen bleiben
    - Seitentritt Engstelle
  it:
    - posso stare sul predellino laterale in manovra
    - sul gradino lungo una rampa di carico
    - aggrappato al carro passando un portone
    - posso restare appeso fuori dalla carrozza in manovra
    - sul predellino laterale vicino a una rampa
  en:
    - riding on the side step while shunting
    - on the footboard past a loading ramp
    - hanging on outside through a shed door
    - can I ride on the outside step past the loading dock
    - side step through shed doors
cff-8.0:3.1:
  fr:
    - entrer dans la salle des machines d’une Re 420
    - déclencher le disjoncteur avant d’emprunter le couloir de la Re 4/4 II
    - traverser une Re 420 enclenchée
    - compartiment des machines sous tension, accès permis
    - changer de cabine par l’intérieur sur Re 420
    - je veux aller voir dans la salle des machines de ma Re 4/4 II
    - je traverse la Re 420 avec le disjoncteur fermé, c’est permis
    - compartiment machines Re 420
  de:
    - Maschinenraum der Re 420 betreten
    - muss der Hauptschalter aus sein, bevor ich durch die Re 4/4 II gehe
    - durch die eingeschaltete BoBo laufen
    - Führerstandswechsel durch den Maschinengang Re 420
    - Zutritt Maschinenraum unter Spannung
    - will in meiner Re 4/4 II hinten im Maschinenraum nachschauen
    - darf ich bei eingeschaltetem Hauptschalter durch die Re 420 laufen
    - Maschinenraum Re 420 betreten
  it:
    - entrare nella sala macchine della Re 420
    - interruttore principale spento prima di attraversare la Re 4/4
    - vano macchine con locomotiva inserita
    - voglio entrare in sala macchine della Re 420 accesa
    - interruttore principale e vano macchine Re 420
  en:
    - entering the Re 420 machine room
    - main breaker open before walking through the loco
    - engine compartment access while live
    - can I walk into the Re 420 engine room while it’s live
    - Re 420 machine room access
