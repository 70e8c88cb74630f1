cff-4.2:1:
  fr:
    - on va couper la caténaire au-dessus d’une rame en Parc
    - faut-il déclencher les véhicules avant de mettre la voie hors tension
    - loc à moitié sous le secteur déclenché
    - impossible d’éteindre l’engin, poser des signaux d’arrêt
    - reprendre une rame parquée sous une ligne de contact coupée
    - risque de court-circuit en levant le panto au dépôt
    - on va couper la caténaire et une rame en Parc est dessous
    - ma loc dépasse un peu sous le fil hors tension, je l’éteins
    - impossible d’éteindre l’engin sous la caténaire coupée, je pose un signal
    - je reprends une rame parquée, le courant doit être revenu au-dessus
  de:
    - Fahrleitung über parkiertem Zug ausschalten
    - zuerst Fahrzeuge ausschalten, dann das Gleis spannungslos
    - Lok steht teilweise im abgeschalteten Sektor
    - Triebfahrzeug lässt sich nicht ausschalten, Haltsignale aufstellen
    - Übernahme aus Parkstellung, Bügel hebt in stromlosen Abschnitt, Kurzschluss
    - wir schalten die Fahrleitung ab und darunter steht ein Zug in Parkstellung
    - meine Lok ragt halb unter den stromlosen Draht, muss sie aus
    - Fahrzeug unter abgeschalteter Fahrleitung lässt sich nicht ausschalten, Haltsignal stellen
    - Übernahme aus Parkstellung, Kurzschluss durch gehobenen Bügel vermeiden
  it:
    - disinserire la linea di contatto sopra veicoli in Parco
    - loc in parte sotto il settore senza tensione
    - cortocircuito alzando il pantografo alla messa in servizio
    - togliamo tensione alla linea e sotto c’è un treno in parco
    - loc accesa in parte sotto la linea disinserita
  en:
    - isolating the overhead line above a parked live train
    - unit partly under the dead section
    - short circuit risk when leaving park mode
    - we’re isolating the overhead and a live unit is parked underneath
    - loco partly under dead wire
cff-4.2:2:
  fr:
    - puis-je garer la rame contre le butoir
    - attelage automatique contre des tampons
    - coller une automotrice à une voiture classique
    - appuyer le Scharfenberg sur le heurtoir
    - stationner au contact d’un véhicule à attelage à vis
    - je peux coller ma FLIRT contre le heurtoir
    - je gare ma rame tout contre un wagon à tampons, c’est permis
    - attelage automatique contre butoir
  de:
    - darf ich den Triebzug an den Prellbock stellen
    - automatische Kupplung gegen Puffer
    - an Wagen mit Schraubenkupplung anfahren und abstellen
    - FLIRT auf Berührung parkieren
    - darf ich mit dem FLIRT bis an den Prellbock anfahren
    - ich will den Triebzug direkt an einen Wagen mit Puffern stellen
    - automatische Kupplung Prellbock berühren
  it:
    - accostare l’elettrotreno al paraurti
    - aggancio automatico contro veicolo con respingenti
    - stazionare a contatto col fermacarri
    - posso appoggiare l’elettrotreno contro il paraurti
    - gancio automatico contro respingenti
  en:
    - park a unit against the buffer stop
    - auto coupler touching a vehicle with buffers
    - stabling up against screw-coupled stock
    - can I park my unit touching the buffer stop
    - autocoupler against buffered wagon
