- id: ch-timetable-duties
  title: Qui établit, annonce et distribue les marches
  topic: running
  cites: [pct-3:5.1.1, pct-3:5.1.2, pct-3:5.1.3, pct-3:5.2, pct-3:5]
  keywords: [horaire, train supprimé, mise en marche, Fahrplan, Zugausfall]
  text: |-
    Le gestionnaire de l’infrastructure tient à jour le tableau des parcours et l’horaire (marches, graphiques) des trains et des manœuvres en pleine voie.
    Il annonce les convois réguliers, facultatifs et spéciaux, les changements et les suppressions, à temps pour ses services et les entreprises de transport.
    Le mécanicien reçoit marches et tableau des parcours, et y prend ses données de conduite. Le chef de manœuvre reçoit aussi la marche d’une manœuvre en pleine voie.
    À court terme, le chef-circulation avise le mécanicien contre quittance ; celui-ci doit écrire au moins le numéro du train.
    En trafic transfrontalier interopérable, l’entreprise de transport structure ces documents selon la STI.
    Les tramways ont leurs propres prescriptions d’exploitation sur ces points.

- id: ch-schedule-content
  title: Contenu de la marche d’un train
  topic: running
  tables: [ch-schedule-signs]
  cites: [pct-3:5.3.1, pct-3:5.3.2, pct-3:5.3.3]
  keywords: [horaire, marche cadencée, Extrazug, Taktfahrordnung]
  text: |-
    Une marche donne au moins le numéro du convoi et ses heures, lieu par lieu. Au besoin s’y ajoutent la période de circulation, les catégories de train et de freinage et d’autres indications. Des marches cadencées sont admises.
    Pour un train facultatif ou spécial, l’annonce dit en plus le jour ou la période ; pour un train spécial, s’il est accompagné.
    Une marche simplifiée se limite au départ initial, aux arrêts et aux heures utiles à la gestion du trafic. Le gestionnaire de l’infrastructure règle le reste au fur et à mesure.

- id: ch-open-line-shunting-schedule
  title: Marche d’une manœuvre en pleine voie
  topic: shunting
  cites: [pct-3:5.3.5, pct-3:5.3.4]
  keywords: [course de secours, aller et retour, Hilfsfahrt]
  text: |-
    Une manœuvre spéciale a dans sa marche, outre les données ordinaires, le jour et le trajet, au besoin la voie.
    Cette marche doit aussi dire si d’autres manœuvres sont sur la même voie (même prévues à l’horaire), s’il faut secourir un train ou une partie de train, si l’on emprunte ou quitte une voie interdite, et si l’on suit un train.
    Vers une voie de raccordement avec avis d’arrivée, l’aller et le retour ont chacun leur marche.
