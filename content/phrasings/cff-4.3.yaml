cff-4.3:1.1:
  fr:
    - puis-je reculer sans changer de cabine
    - pousse non accompagnée aux CFF
    - refouler seul sans personne devant
    - manœuvrer l’automotrice depuis la cabine arrière
    - accoster avec la loc depuis le poste arrière
    - quelle cabine occuper en manœuvre
    - je peux reculer ma rame de quelques mètres sans changer de cabine
    - je refoule tout seul sans personne devant, c’est permis aux CFF
    - pour accoster avec la loc, je peux rester dans la cabine arrière
    - pousse non accompagnée CFF
  de:
    - darf ich rückwärts rangieren ohne Führerstandswechsel
    - unbegleitetes Schieben
    - Triebzug vom hinteren Führerstand zurücksetzen
    - zum Anfahren an die Wagen hinten auf der Lok bleiben
    - allein zurückstossen, niemand an der Spitze
    - darf ich den Triebzug ein paar Meter zurücksetzen, ohne den Führerstand zu wechseln
    - ich will allein rückwärts stossen, niemand steht vorne
    - kann ich zum Anfahren an die Wagen hinten in der Lok bleiben
    - unbegleitetes Schieben SBB
  it:
    - spinta non accompagnata
    - retrocedere senza cambiare cabina
    - accostare con la loc dalla cabina posteriore
    - posso retrocedere di pochi metri senza cambiare cabina
    - spinta non accompagnata FFS
  en:
    - reverse without changing ends
    - unaccompanied propelling
    - which cab when buffering up
    - can I back up a few metres without changing ends
    - propelling with nobody in front
cff-4.3:1.2:
  fr:
    - le marchepied ne rentre pas, puis-je manœuvrer
    - marche coulissante sortie, à quelle allure déplacer la rame
    - comble-lacune déployé qui engage le gabarit
    - faut-il quelqu’un dehors pour surveiller le marchepied
    - risque de toucher un obstacle avec les marches dehors
    - la marche ne rentre plus et je dois déplacer la rame au dépôt
    - marchepied coincé dehors, je manœuvre à quelle vitesse
    - quelqu’un doit marcher à côté si le marchepied dépasse
  de:
    - rangieren mit ausgefahrenem Schiebetritt
    - Trittbrett fährt nicht ein, wie schnell verschieben
    - Klapptritt ragt ins Lichtraumprofil
    - muss jemand von aussen die Tritte beobachten
    - Schritttempo wegen Trittstufe
    - der Schiebetritt geht nicht rein und ich muss den Zug verschieben
    - Trittbrett klemmt draussen, wie schnell darf ich rangieren
    - muss jemand nebenher laufen, wenn der Klapptritt heraussteht
  it:
    - manovrare con i predellini estratti
    - gradino fuori sagoma, a che velocità
    - osservare dall’esterno la pedana che non rientra
    - il gradino non rientra e devo manovrare
    - velocità di manovra con predellini fuori
  en:
    - shunting with steps extended
    - sliding step stuck out fouling the gauge
    - walking pace with a lookout for footsteps
    - the step is stuck out and I need to shunt
    - shunting speed with steps extended
cff-4.3:1.3:
  fr:
    - quelle barre d’attelage est autorisée
    - flèche d’attelage sans arceau de sécurité
    - la barre peut-elle se décrocher du crochet
    - timon rigide en manœuvre, sécurité exigée
    - je veux tirer avec une barre, je peux prendre n’importe laquelle
    - ma barre d’attelage n’a pas d’arceau de sécurité
  de:
    - welche Kuppelstange darf ich verwenden
    - Kuppelstange ohne Sicherungsbügel
    - Aushängesicherung unter dem Zughaken
    - mit Stange rangieren, Bedingung
    - ich will mit einer Stange ziehen, darf ich jede nehmen
    - an der Kuppelstange fehlt der Sicherungsbügel gegen Aushängen
  it:
    - quale barra d’accoppiamento è ammessa
    - staffa di sicurezza sotto il gancio di trazione
    - la barra di traino non ha l’archetto di sicurezza, posso usarla
  en:
    - which coupling bar may be used
    - tow bar safety loop under the drawhook
    - can I use a tow bar with no safety catch
cff-4.3:2.1:
  fr:
    - vitesse maximale de manœuvre en gare aux CFF
    - à combien puis-je manœuvrer
    - ai-je droit au 40 en manœuvre chez CFF Voyageurs
    - vmax manœuvre Thurbo, SOB, RegionAlps, Tilo
    - limite en km/h pour rentrer la rame au faisceau
    - je suis aux CFF Voyageurs, je peux manœuvrer à combien en gare
    - j’ai le droit à l’exception pour manœuvrer plus vite en gare
    - je ramène ma rame RegionAlps au garage, je roule à combien
    - vmax manœuvre CFF
  de:
    - wie schnell darf ich im Bahnhof rangieren
    - Rangiergeschwindigkeit SBB Personenverkehr
    - gilt die Ausnahme mit höherem Manövertempo bei uns
    - Vmax Rangierfahrt Thurbo SOB RegionAlps
    - ich bin beim Personenverkehr, wie schnell darf ich im Bahnhof rangieren
    - gilt die Ausnahme für schnelleres Rangieren auch bei uns
    - ich bringe den Thurbo ins Abstellgleis, welches Tempo
    - Rangiergeschwindigkeit SBB SOB
  it:
    - velocità massima di manovra in stazione
    - a quanto posso manovrare con Tilo
    - limite km/h corsa di manovra FFS
    - sono di Tilo, a quanto posso manovrare in stazione
    - velocità massima manovra FFS
  en:
    - maximum shunting speed in stations
    - how fast may SBB drivers shunt
    - yard move speed limit
    - how fast may I shunt in a station as an SBB driver
    - SBB shunting speed cap
