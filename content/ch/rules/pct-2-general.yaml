- id: ch-signal-dark-or-doubtful
  title: Signal éteint, douteux ou manquant
  topic: signals
  cites: [pct-2:1.1.1, pct-2:1.1.2]
  keywords: [signal éteint, signal sombre, panneau manquant, illisible, Signal dunkel, erloschen, zweifelhaftes Signalbild, segnale spento, immagine dubbia, signal tout noir, aucune lampe allumée au signal, vert et rouge à la fois, image anormale]
  text: |-
    Un signal éteint alors qu’il devrait être allumé, ou à l’image douteuse, ordonne l’arrêt.
    Un signal avancé ainsi éteint ou douteux vaut avertissement.
    Qui remarque un signal fixe absent ou mal reconnaissable doit le dire au chef-circulation.
- id: ch-signal-night
  title: Quand utiliser les signaux de nuit
  topic: signals
  cites: [pct-2:1.1.1, pct-2:7]
  keywords: [obscurité, brouillard, Nachtsignale, Dämmerung, segnali notturni, crepuscolo]
  text: |-
    Les signaux de nuit s’emploient du crépuscule au lever du jour, dans les tunnels et par mauvaise visibilité.
    Le personnel doit aussi les donner en plein jour si, la visibilité étant mauvaise, ils se voient mieux que ceux de jour.
    Un signal vaut à toute heure, jour et nuit.
    Ceux de la traction électrique doivent rester bien reconnaissables la nuit.
- id: ch-signal-permitted
  title: "Signaux admis, et symbole #"
  topic: signals
  cites: [pct-2:1.1.1, pct-2:1.1.5]
  keywords: [dièse, ancien signal, Gültigkeit der Signale, Neubau, validità dei segnali]
  text: |-
    Seuls sont admis les signaux et les images qui figurent dans les PCT. Des prescriptions d’exploitation spéciales peuvent y déroger, pour des essais ou une situation locale particulière.
    Le symbole # marque un signal ou une image qu’il est interdit d’employer dans une installation ou un véhicule neuf ou renouvelé.
- id: ch-signal-position
  title: "Emplacement des signaux : à gauche ou à droite"
  topic: signals
  cites: [pct-2:1.1.3]
  keywords: [côté de la voie, quel côté, implantation, Aufstellung der Signale, links oder rechts, collocazione dei segnali]
  text: |-
    Un signal fixe se trouve à gauche de sa voie, vu dans le sens de marche.
    En simple voie, il peut être à droite pour être mieux vu.
    En gare et sur une ligne à plusieurs voies, la voie la plus à droite peut avoir ses signaux à sa droite.
    En tunnel à double voie, ils peuvent être réunis entre les deux voies.
- id: ch-signal-given-by-staff
  title: "Signal du personnel : le donner, ne pas le comprendre"
  topic: signals
  cites: [pct-2:1.1.4]
  keywords: [geste mal compris, signal à main douteux, Signale des Personals, Missverständnis, segnali del personale, malinteso]
  text: |-
    Devant un signal peu clair ou mal perçu, s’arrêter, puis attendre ou demander qu’il soit répété.
    Un signal se donne posément, de façon réfléchie et nette. Il doit être suivi à la lettre.
    S’il risque d’être mal compris, il faut en plus avertir ceux à qui il s’adresse.
    Les signaux acoustiques se limitent à l’indispensable.
  doubt: Le français dit de s’arrêter au besoin ; l’allemand et l’italien disent de s’arrêter, sans réserve.
- id: ch-signal-colours
  title: Couleurs des signaux
  topic: signals
  cites: [pct-2:1.2.1]
  keywords: [couleur des feux, Signalfarben, colore dei segnali]
  text: |-
    En règle générale, la couleur d’un signal optique signifie :
    - rouge : danger ou arrêt ;
    - orange : avertissement, prudence ou ralentissement ;
    - vert : voie libre ;
    - jaune : signal de la traction électrique ;
    - violet : signal SIM ;
    - blanc : entre autres, indicateurs, signaux nains et d’aiguilles, et feux qui confirment ou remplacent un signal acoustique.
- id: ch-signal-drawings
  title: Lire les dessins officiels des signaux
  topic: signals
  cites: [pct-2:1.2.4, pct-2:1.2.2, pct-2:1.2.3, pct-2:1.1.1, pct-2:complement-1-1.1]
  keywords: [figure, légende, symbole, Darstellung, punktierte Linie, rappresentazione, linea tratteggiata]
  text: |-
    Un geste rapide y est dessiné en pointillé, un geste lent en traits discontinus.
    Le clignotement et les sons long, court et oscillant ont chacun leur symbole, qui manque dans notre copie.
    Sauf mention contraire, un signal fixe est dessiné comme on le voit en roulant vers lui.
    Les compléments dessinent des exemples : pose des signaux de ralentissement, où le haut du signal marque son emplacement, successions de signaux, signalisation continue de la vitesse. Ces dessins manquent aussi.
- id: ch-signal-main-and-distant
  title: Systèmes L et N, signaux principaux et avancés
  topic: signals
  cites: [pct-2:5.1.1, pct-2:5.1.2, pct-2:5.1.3]
  keywords: [différence, position de base, Signalsystem L und N, Zugsignale, Grundstellung, sistema di segnaletica]
  text: |-
    Le système L annonce et impose une vitesse par une combinaison de feux de couleur ; le système N, par un seul feu et un nombre.
    Un signal principal est à l’arrêt en position de base, et peut en principe montrer toute image.
    Un signal avancé est à l’avertissement en position de base, et ne montre jamais l’arrêt.
    Les uns et les autres s’adressent aux trains.
- id: ch-signal-sequence
  title: Enchaînement des signaux pour les trains
  topic: signals
  cites: [pct-2:5.2.1]
  keywords: [succession, Signalfolge, successione dei segnali]
  text: |-
    Une vitesse plus basse n’est imposée qu’après avoir été annoncée par un signal précédent.
    Une vitesse plus haute peut apparaître sans annonce.
- id: ch-signal-same-mast
  title: Signal avancé et signal principal L au même endroit
  topic: signals
  cites: [pct-2:5.1.6]
  keywords: [même mât, avancé éteint, gleicher Standort, Vorsignal dunkel, stesso palo]
  text: |-
    Le signal avancé renseigne toujours sur le signal principal suivant, pas sur celui qu’il accompagne.
    Tant que celui qu’il accompagne est à l’arrêt, il est éteint ou à l’avertissement.
    Tant que celui-ci montre l’itinéraire court, il reste éteint.
- id: ch-signal-names
  title: "Désignation des signaux : lettres, nombres, étoiles"
  topic: signals
  cites: [pct-2:5.1.7, pct-2:2.4.1, pct-2:3.1.1]
  keywords: [plaque, nom du signal, astérisque, Kennzeichnung der Signale, Stern, contrassegno, stella]
  text: |-
    Un signal principal porte une lettre, suivie s’il le faut du numéro de sa voie.
    Un signal avancé reprend le nom du signal principal qui suit, avec une étoile ; un répétiteur, avec deux ou trois.
    Un signal nain porte un nombre et une lettre ; un signal de manœuvre, une lettre et un nombre.
- id: ch-signal-meaningless-when-dark
  title: Signaux sans signification quand ils sont éteints
  topic: signals
  cites: [pct-2:9.2.2]
  keywords: [normalement éteint, zeitweise gültige Lichtsignale, unbeleuchtet, privo di significato]
  text: |-
    Même sans triangle blanc, ces signaux lumineux ne signifient rien une fois éteints :
    - dans le système L, le signal auxiliaire et celui de voie occupée ;
    - les indicateurs de direction et de numéro de voie ;
    - ceux des entrées simultanées et de l’arrêt facultatif ;
    - ceux de changement de tension, de protection des zones commutables et de section de protection facultative, tous trois marqués #.
