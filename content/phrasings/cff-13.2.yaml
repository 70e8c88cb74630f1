cff-13.2:1:
  fr:
    - responsabilités après un événement, complément CFF
    - qui est compétent lors d’un incident au véhicule
    - quel chiffre PCT complètent les responsabilités CFF lors d’événements
  de:
    - Verantwortung bei Ereignissen SBB-Ergänzung
    - Zuständigkeit nach Vorfall am Fahrzeug
    - welche FDV Ziffer ergänzt die SBB Verantwortung bei Ereignissen
  it:
    - responsabilità in caso di eventi
    - competenza dopo un incidente al veicolo
    - responsabilità in caso di eventi, riferimento PCT
  en:
    - responsibilities after an incident
    - who is in charge after a vehicle event
    - which national rule underlies SBB incident responsibilities
cff-13.2:1.1:
  fr:
    - j’ai tapé un cerf ou une vache, puis-je repartir
    - contrôle du train après un choc avec un objet ou une voiture
    - aiguille prise beaucoup trop vite, que vérifier
    - chantier franchi en gros excès de vitesse
    - qui inspecte la rame après un accident de personne, moi ou la relève
    - quel essai de frein après une collision
    - à qui décrire les dégâts et les salissures avant de continuer
    - termes clés pour le CC, voie ou caténaire peut-être abîmée
    - j’ai tapé une vache, je peux repartir tout de suite
    - j’ai pris l’aiguille beaucoup trop vite, je dois descendre regarder le train
    - je relève un collègue après un choc, qui contrôle et essaie les freins
    - j’ai heurté une auto, à qui décrire les dégâts avant de continuer
    - l’avant est sale et cabossé après la collision, je le signale comment
  de:
    - Hirsch oder Kuh angefahren, darf ich weiterfahren
    - Kontrolle nach Aufprall auf Gegenstand oder Auto
    - viel zu schnell über die Weiche oder Baustelle gefahren
    - wer prüft den Zug nach Personenunfall, der Ablöser
    - welche Bremsprobe nach Kollision
    - Schäden und Verschmutzung vor der Weiterfahrt melden
    - Schlüsselbegriffe für den Fdl bei möglichem Gleisschaden
    - ich habe einen Hirsch erwischt, darf ich gleich weiter
    - ich bin viel zu schnell über die Weiche, muss ich den Zug anschauen
    - ich löse nach einem Anprall ab, wer macht Kontrolle und Bremsprobe
    - Auto gerammt, wem beschreibe ich die Schäden vor der Weiterfahrt
    - Front nach Zusammenstoss verschmutzt und verbeult, wie melden
  it:
    - ho investito un grosso animale, posso ripartire
    - controllo del treno e prova del freno dopo un urto
    - scambio percorso a velocità eccessiva
    - a chi annunciare danni e sporcizia
    - ho investito un grosso animale, posso ripartire subito
    - dopo un urto chi controlla il treno e prova i freni
  en:
    - hit a deer, may I continue
    - inspection and brake test after a collision
    - took the points far too fast
    - who checks the train after striking a person
    - I hit a cow, can I just carry on
    - took the points far too fast, must I inspect the train
cff-13.2:2:
  fr:
    - connaissance de ligne, complément CFF
    - chapitre sur les connaissances des parcours et des gares
    - quel chiffre PCT le chapitre CFF sur la connaissance de ligne complète
  de:
    - Strecken- und Bahnhofkenntnis SBB-Ergänzung
    - Kapitel Streckenkunde
    - welche FDV Ziffer ergänzt das SBB Kapitel Streckenkenntnis
  it:
    - conoscenza delle linee e delle stazioni
    - complemento FFS sulla conoscenza di tratta
    - conoscenza delle linee FFS, riferimento PCT
  en:
    - route and station knowledge supplement
    - route knowledge chapter
    - which national rule underlies SBB route knowledge
cff-13.2:2.1:
  fr:
    - on me dévie sur une ligne que je ne connais pas
    - quelles lignes sont interdites sans connaissance même en perturbation
    - passer par la ligne de faîte du Gothard ou Kandersteg sans la connaître
    - tunnel de base ou NBS sans connaissance de ligne
    - Lausanne Villeneuve jamais parcouru
    - entrer à Olten triage, Constance ou Bâle badoise sans connaître la gare
    - détournement par Moutier, Huttwil, le Seetal ou Samstagern sans connaissances
    - on me dévie par la vieille ligne du Gothard que je ne connais pas
    - je n’ai jamais fait Lausanne Villeneuve, je peux y aller en dépannage
    - on m’envoie à Constance ou Olten RB sans connaître la gare
    - lignes interdites sans connaissance même en perturbation
  de:
    - Umleitung ohne Streckenkenntnis, wo verboten
    - nicht streckenkundig über die Gotthard-Bergstrecke oder Kandersteg
    - Basistunnel oder NBS bei Störung ohne Kenntnis befahren
    - Olten RB, Konstanz, Basel Bad ohne Bahnhofkenntnis
    - unkundig über Samstagern, Seetal, Huttwil oder Bauma
    - Solothurn Moutier oder Burgdorf noch nie gefahren
    - sie leiten mich über Kandersteg um, da war ich noch nie
    - darf ich bei Störung ohne Kundigkeit über die NBS oder durch den Basistunnel
    - ich soll nach Konstanz oder Basel Bad und kenne den Bahnhof nicht
    - welche Strecken nie ohne Streckenkenntnis
  it:
    - deviazione su una linea che non conosco
    - linee vietate senza conoscenza in caso di perturbazione
    - Ceneri o linea di montagna del Gottardo senza conoscenza
    - mi deviano sulla linea di montagna del Gottardo che non conosco
    - linee vietate senza conoscenza anche in perturbazione
  en:
    - diverted over a route I do not sign
    - lines barred without route knowledge during disruption
    - Gotthard mountain line with no route knowledge
    - diverted via Kandersteg and I don’t sign the route
    - lines barred without route knowledge
cff-13.2:2.2:
  fr:
    - apprendre une ligne par vidéo est-ce admis
    - connaissance de ligne sur film aux CFF et à la SOB
    - reconnaissance virtuelle des gares
    - je peux apprendre une ligne en regardant des films
  de:
    - Streckenkenntnis per Video erwerben erlaubt
    - Streckenfilme bei SBB und SOB
    - Bahnhofkunde am Bildschirm
    - darf ich eine Strecke mit Filmen lernen
  it:
    - imparare una linea con i video
    - conoscenza di tratta tramite filmati FFS e SOB
    - posso imparare una linea guardando dei video
  en:
    - route learning by video allowed
    - route videos at SBB and SOB
    - can I learn a route from videos
cff-13.2:2.2.1:
  fr:
    - combien de courses pour apprendre une nouvelle ligne
    - combien de fois regarder la vidéo d’un parcours inconnu
    - faut-il une reconnaissance de nuit
    - première acquisition de la connaissance de ligne
    - allers-retours nécessaires pour un tronçon jamais fait
    - je découvre une nouvelle ligne, combien de vidéos et d’allers-retours
    - pour apprendre un parcours inconnu, je dois le faire de nuit
  de:
    - wie viele Fahrten für eine neue Strecke
    - wie oft das Video bei unbekannter Strecke anschauen
    - braucht es eine Kundefahrt bei Nacht
    - Ersterwerb Streckenkenntnis
    - ich lerne eine ganz neue Strecke, wie oft Video und wie oft fahren
    - muss ich für die erste Streckenkunde auch im Dunkeln mit
  it:
    - quante corse per imparare una linea nuova
    - serve un viaggio di notte
    - quante volte guardare il video di una tratta sconosciuta
    - linea nuova per me, quanti video e quante corse
  en:
    - how many trips to learn a new route
    - night run needed for route learning
    - video viewings for an unknown line
    - brand new route, how many video viewings and trips
cff-13.2:2.2.2:
  fr:
    - rafraîchir ma connaissance de ligne
    - pas roulé là depuis longtemps, la vidéo suffit-elle
    - combien de visionnages pour une remise à niveau
    - réviser un parcours déjà appris
    - ça fait longtemps que je n’ai pas fait cette ligne, la vidéo suffit
    - rafraîchir connaissance de ligne
  de:
    - Streckenkenntnis auffrischen
    - lange nicht mehr dort gefahren, reicht das Video
    - wie oft den Film zur Auffrischung ansehen
    - ich war ewig nicht mehr auf der Strecke, reicht das Video
  it:
    - rinfrescare la conoscenza della linea
    - non ci passo da tempo, basta il video
    - non faccio questa linea da tempo, basta il video
  en:
    - refresh route knowledge
    - not driven it for ages, is a video enough
    - haven’t driven this route in ages, is a video enough
