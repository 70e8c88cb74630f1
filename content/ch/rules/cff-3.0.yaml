- id: ch-keeping-messages
  title: Conserver les ordres et messages
  topic: communication
  cites: [cff-3.0:1]
  keywords: [garder un ordre, protocoler, formulaire, 24 heures, archiver, délai, jeter un ordre, papier d’un ordre après le service]
  text: |-
    Le mécanicien garde lui-même tout message qu’il a protocolé ou reçu par écrit, et le remet si on le lui demande.
    Il le garde au moins 24 heures après le dernier événement dont parle le message.

- id: ch-lea-use
  title: "LEA : emploi et mises à jour"
  topic: communication
  cites: [cff-3.0:2.1, cff-3.0:2.2, cff-3.0:2.3]
  keywords: [assistant électronique, DIS, LOPAS, RADN, synchroniser, documents à emporter, train spécial, ralentissements]
  tables: [ch-lea-updates]
  text: |-
    Ce qui est dit du LEA, l’assistant électronique du mécanicien, vaut aussi pour les systèmes semblables, comme DIS ou LOPAS.
    Qui dispose d’un LEA doit l’utiliser et y prendre les informations pour conduire le train.
    Il faut emporter en plus les pages RADN en vigueur des lignes attribuées et de détournement, sur papier ou sur un autre appareil. Une liste des tronçons de ralentissement est superflue : les marches électroniques les contiennent.
    Le mécanicien doit être informé quand la marche d’un train spécial contient des instructions d’exploitation supplémentaires ou particulières pour le personnel roulant. Font exception les marches personnelles qui lui sont remises sur papier.
    Le LEA se met à jour au rythme propre à chaque entreprise, donné par le tableau. Des instructions de travail internes complètent ces règles.

- id: ch-lea-display
  title: "LEA : barre verte, signes et lettre R"
  topic: communication
  cites: [cff-3.0:2.4.1, cff-3.0:2.4.2, cff-3.0:2.4.3]
  keywords: [accolade, parties de gare, croisement, dépassement, course de manœuvre, numéro de train R]
  text: |-
    - Barre verte : elle tient lieu d’accolade et relie plusieurs points horaires. Pour l’exploitation, ils forment une seule gare.
    - Signes I, II et V (dépassements et croisements) : un seul est affiché par point d’exploitation, sans numéro de train, même s’il y en a plusieurs.
    - R après le numéro de train : il peut désigner une course de manœuvre entre deux gares voisines. La ligne des remarques dit où et comment l’assentiment est donné.

- id: ch-tip-2
  title: Consulter TIP 2
  topic: communication
  cites: [cff-3.0:3]
  keywords: [TIP2, restrictions du véhicule, prise de service, annotation en cabine]
  text: |-
    Le mécanicien qui a TIP 2 y lit tout ce qui compte pour la marche de chaque train. Il le fait avant de commencer le travail, puis avant chaque prestation sans remise personnelle du véhicule.
    Une restriction de TIP 2 s’applique même si rien n’est noté en cabine.

- id: ch-crew-communication
  title: Liaison entre mécanicien et accompagnateurs
  topic: communication
  cites: [cff-3.0:5.1, cff-3.0:5.2, cff-3.0:5.3]
  keywords: [téléphone portable, natel, code de fonction, détournement, changement de numéro de train, chef de train, GSM-R, prévenir le contrôleur d’un détournement, changement du numéro de train]
  text: |-
    Mécanicien et accompagnateurs allument leur portable GSM-R avant le service et le laissent allumé jusqu’à la fin. Ils s’annoncent avec leur code de fonction, au plus tard une fois à bord.
    Dans les gares de départ et de rebroussement, l’accompagnateur prend contact avec le mécanicien pour échanger les informations utiles.
    Ils se préviennent l’un l’autre :
    - d’un détournement à venir ; ils s’accordent alors sur les restrictions possibles (vitesse maximale ou voitures à deux étages, par exemple) et sur les procédures de départ du tronçon détourné ;
    - d’un changement exceptionnel du numéro de train à venir.

- id: ch-calling-the-signaller
  title: Appeler le chef-circulation
  topic: communication
  cites: [cff-3.0:6]
  keywords: ["1300", numéro de téléphone, joindre le CC, appel sélectif, radio, numéro de téléphone du chef-circulation]
  text: |-
    En principe, composer le 1300.
    Pour informer à l’avance un chef-circulation qui n’est pas celui du moment, composer le numéro donné par le RADN.
