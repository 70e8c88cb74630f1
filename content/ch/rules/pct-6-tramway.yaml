- id: ch-tram-route-and-consent
  title: "Tramway : parcours et assentiment pour circuler"
  topic: running
  only_for: tramway
  cites: [pct-6:7.1.4, pct-6:7.1.5, pct-6:7.1.1, pct-6:7.1.2]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Tout tram a besoin d’un assentiment. Le chef-circulation le donne au fur et à mesure si le parcours est libre, les aiguilles bien orientées, leur verrouillage indiqué là où il le faut, et si les signaux le permettent.
    Il manœuvre les aiguilles et commande les installations de régulation du trafic en respectant les priorités.
    L’assentiment finit à un obstacle, à un signal à l’arrêt, à la limite de l’exploitation ferroviaire, et après chaque arrêt.
    Le parcours s’établit progressivement dans le sens de marche, selon les processus d’exploitation, parfois automatiquement. Le mécanicien doit surveiller les automatismes pour son convoi et, au besoin, intervenir à la main.
- id: ch-tram-signals-and-stops
  title: "Tramway : signaux et points d’arrêt"
  topic: running
  only_for: tramway
  cites: [pct-6:7.1.3, pct-6:7.5.1, pct-6:7.5.2]
  keywords: [tram, Haltelinie, Trambetrieb, linea di arresto]
  text: |-
    Le mécanicien doit observer les signaux qui le concernent, et arrêter son train à ceux qui montrent l’arrêt.
    Le gestionnaire de l’infrastructure règle le cas du tram qui n’a pas pu s’arrêter à temps.
    Le tram doit s’arrêter au plus tard devant le signal à l’arrêt, ou devant la ligne d’arrêt tracée juste avant lui.
    Un arrêt prescrit doit se faire au point d’arrêt usuel, le plus commode pour les voyageurs. Un indicateur ou un marquage peut le signaler. La marche ou le gestionnaire peuvent fixer des points particuliers.
- id: ch-tram-track-use
  title: "Tramway : voie à utiliser et clignotant"
  topic: running
  only_for: tramway
  cites: [pct-6:7.1.6, pct-6:7.4.6]
  keywords: [tram, Wendeschlaufe, Blinker, cappio di ritorno]
  text: |-
    En ligne, le tram roule sur la voie de droite ; dans une boucle de rebroussement, dans le sens prévu.
    Le gestionnaire de l’infrastructure fixe le sens et la voie là où la ligne a une seule voie ou plus de deux, et les conditions sur les voies de service ouvertes aux trains.
    Le clignotant s’emploie selon le droit routier : par exemple pour tourner, ou pour avertir les autres usagers quand la sécurité l’exige, surtout avant de démarrer. L’entreprise peut ajouter des consignes, aussi pour les clignotants d’avertissement.
- id: ch-tram-speeds
  title: "Tramway : seuils de vitesse et vitesses maximales"
  topic: running
  only_for: tramway
  cites: [pct-6:7.2.1, pct-6:7.2.2, pct-6:7.4.1, pct-6:7.4.2, pct-6:7.4.3]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Une vitesse plus basse doit être atteinte au plus tard lorsque la tête du train arrive au seuil.
    Pour une vitesse plus haute, n’accélérer qu’une fois le seuil passé par la queue du train.
    Le gestionnaire de l’infrastructure peut permettre d’accélérer dès que la tête est à l’écran de vitesse, par un signe complémentaire ou une règle pour tout le réseau.
    Sur les tronçons, aiguilles et croisements, la vitesse maximale vient des signaux de vitesse ou de ses prescriptions d’exploitation.
    Il peut aussi fixer des vitesses par type d’élément d’infrastructure, à inscrire dans ces prescriptions, ou par situation, telle une rencontre de trains.
- id: ch-tram-departure
  title: "Tramway : départ"
  topic: running
  only_for: tramway
  cites: [pct-6:7.3.2, pct-6:7.3.1, pct-6:7.3.3]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Avec l’assentiment, le tram ne peut partir que préparé, portes fermées et, là où c’est requis, commercialement prêt. L’entreprise de transport dit quand il faut en plus une autorisation de départ, et sous quelle forme.
    Ces conditions réunies, le train doit partir, ou repartir après un arrêt.
    Un train est commercialement prêt quand l’échange des voyageurs et des marchandises est fini, et que l’heure de départ est atteinte ou qu’un départ en avance est permis.
- id: ch-tram-restricted-sections
  title: "Tramway : ralentissements et tronçons sans tension"
  topic: running
  only_for: tramway
  cites: [pct-6:7.4.4, pct-6:7.4.5]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Un ralentissement temporaire est marqué par des signaux. Le gestionnaire de l’infrastructure doit en annoncer la pose, le retrait, le lieu et la vitesse, et peut fixer un délai d’annonce. L’entreprise de transport informe les mécaniciens.
    Tant que les signaux manquent, le processus des dérangements s’applique.
    Le gestionnaire dit si l’on peut passer là où la ligne de contact est sans tension ou endommagée, et comment.
- id: ch-tram-special-runs
  title: "Tramway : courses d’essai et de déneigement"
  topic: running
  only_for: tramway
  cites: [pct-6:7.6.1, pct-6:7.6.2]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Une course d’essai teste du matériel roulant ou des installations.
    Le gestionnaire de l’infrastructure et l’entreprise de transport doivent convenir par écrit des mesures éventuelles, telles que dérogations aux PCT ou accompagnement exceptionnel.
    Le déneigement suit les consignes du gestionnaire.
