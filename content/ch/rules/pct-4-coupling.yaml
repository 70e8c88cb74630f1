- id: ch-coupling-order
  title: Dans quel ordre atteler et dételer
  topic: shunting
  cites: [pct-4:annexe-1-1.1.1, pct-4:annexe-2-1.1.1, pct-4:annexe-1-1.1.2]
  keywords: [crocher, décrocher, Kupplungsreihenfolge, kuppeln, successione dell’accoppiamento]
  text: |-
    Atteler d’abord l’attelage mécanique, puis les conduites d’air, puis les liaisons électriques, enfin l’intercirculation. Dételer dans l’ordre inverse. Cela vaut pour l’attelage à vis UIC comme pour le tampon central.
    Ranger sur son support tout organe inutilisé, puis contrôler l’attelage du regard.
    Avec l’attelage à vis UIC, on peut changer cet ordre si chaque partie du train est attelée à un véhicule moteur occupé, ou si la conduite générale est vide et les véhicules assurés par sabots d’arrêt ou frein d’immobilisation.

- id: ch-screw-coupling
  title: Attelage à vis UIC
  topic: shunting
  cites: [pct-4:annexe-1-2.2, pct-4:annexe-1-1.2]
  keywords: [serrer l’attelage, manille, Schraubenkupplung, Kupplungsschwengel, tenditore a vite]
  text: |-
    Dans un train, serrer l’attelage à vis jusqu’à ce que les tampons se touchent en alignement et en palier.
    Un seul tendeur se croche à l’autre véhicule. Bien enfoncer dans le crochet un étrier dur, pour qu’il ne saute pas. Poser le levier sur sa sûreté ; sans elle, le laisser pendre à la verticale.
    Le gestionnaire de l’infrastructure désigne les courbes de moins de 150 m de rayon et les contre-courbes serrées. L’entreprise de transport dit pour quels véhicules et rayons détendre l’attelage, ou employer une prolonge ou une flèche.

- id: ch-coupling-air-pipes
  title: Accoupler les conduites d’air
  topic: shunting
  cites: [pct-4:annexe-1-3.1, pct-4:annexe-1-3.2, pct-4:annexe-1-3.3, pct-4:annexe-2-3.3]
  keywords: [tuyaux, Bremsschläuche, Speiseleitung, Rangierbremsleitung, raccordi pneumatici]
  text: |-
    Avec l’attelage à vis UIC, toujours accoupler la conduite générale d’un train, et celle d’une manœuvre qui utilise le frein à air.
    Relier si possible les boyaux du même côté, et ouvrir les robinets. La diagonale n’est permise que sans pli ni tension.
    Toujours accoupler la conduite d’alimentation, entre véhicules comme au véhicule moteur.
    En commande multiple, avec attelage à vis ou tampon central, relier les boyaux du frein de manœuvre si les deux engins en ont. Ce frein doit être desserré pour les accoupler ou les séparer.
  doubt: L’allemand et l’italien ajoutent que la conduite générale d’un train est toujours accouplée ; le français l’omet ici.

- id: ch-train-line-connecting
  title: Quand et comment accoupler la ligne de train
  topic: shunting
  cites: [pct-4:annexe-1-4.1.1, pct-4:annexe-2-4.1.1]
  keywords: [câble de chauffage, Zugsammelschiene kuppeln, Heizkabel, condotta ad alta tensione]
  text: |-
    La ligne de train est toujours accouplée dans les trains. Avec tampon central, un train de marchandises ne l’a que si des véhicules ont besoin d’énergie.
    La tenir pour sous tension jusqu’à preuve du contraire. N’y toucher que pantographe abaissé, préchauffage fixe déclenché ou moteur diesel arrêté, selon ce qui l’alimente. L’employé de manœuvre doit obtenir du mécanicien la confirmation qu’elle est déclenchée.
    Le train formé, donner au mécanicien l’ordre de l’enclencher.

- id: ch-train-line-switching-on
  title: Quand enclencher la ligne de train
  topic: shunting
  roles: [driver]
  cites: [pct-4:annexe-1-4.1.2, pct-4:annexe-2-4.1.2]
  keywords: [chauffage du train, Zugsammelschiene einschalten, inserire la condotta]
  text: |-
    Sur un train tiré par une locomotive, enclencher la ligne de train sur ordre ; sans ordre, juste avant le départ.
    Sur un train-navette, même renforcé, l’enclencher en mettant la cabine en service. Le mécanicien doit être avisé s’il ne faut pas le faire, ou s’il faut interrompre préchauffage ou préclimatisation.
    En gare de rebroussement, si des véhicules à ajouter attendent sur la voie de réception, attendre l’ordre ; sans ordre, enclencher juste avant le départ.

- id: ch-train-line-switching-off
  title: Quand déclencher la ligne de train
  topic: shunting
  roles: [driver]
  cites: [pct-4:annexe-1-4.1.3, pct-4:annexe-2-4.1.3]
  keywords: [couper le chauffage, Zugsammelschiene ausschalten, disinserire la condotta, couper la ligne de train à l’arrivée]
  text: |-
    Le mécanicien doit déclencher la ligne de train sur ordre, ou si elle est endommagée sur un véhicule quelconque.
    Là où la composition change, il la déclenche après le signal d’entrée et avant le quai, sauf pour des rames automotrices à attelage automatique.
    Avec l’attelage à vis UIC, il doit aussi la déclencher si la pression de la conduite générale baisse sans qu’il l’ait voulu.
    Avec tampon central, sur un train-navette à frein à vide conduit d’une voiture de commande, ne la déclencher que juste après l’arrêt.

- id: ch-uic-cable-poles
  title: Câble UIC à 13 ou 18 pôles
  topic: shunting
  cites: [pct-4:annexe-1-4.2]
  keywords: [UIC-Steuerleitung, 18-polig, condotta di comando UIC]
  text: |-
    Une fiche UIC à 13 pôles entre dans une prise à 18 pôles, mais pas l’inverse. Une marque rouge distingue les fiches et prises à 18 pôles.
    Brancher chaque fiche à sa prise. Aux portes frontales, tenir le câble par ses pinces, hors du passage des voyageurs.
    Selon les PCT, on peut le brancher ou le débrancher avec le véhicule moteur en service.

- id: ch-coupling-gangways
  title: Passerelles, soufflets et portes frontales
  topic: shunting
  cites: [pct-4:annexe-1-5.1, pct-4:annexe-2-5.1, pct-4:annexe-1-5.2, pct-4:annexe-2-5.2]
  keywords: [intercirculation, Übergangsbrücke, Faltenbalg, Stirnwandtür, mantice]
  text: |-
    Abaisser les passerelles entre véhicules qui en ont, dans tout train de voyageurs ou à fourgon ou ambulant postal desservi. Face à un véhicule sans intercirculation, et au dételage, les relever et les verrouiller.
    Verrouiller la porte frontale côté véhicule moteur, et celle de la queue du train.
    Dans un train de voyageurs, relier les soufflets entre eux, ou aux bourrelets avec l’attelage UIC. Au dételage, sauf réemploi immédiat, les replier dans leur cadre et fermer tous leurs verrous.

- id: ch-centre-buffer-coupling
  title: Attelage à tampon central
  topic: shunting
  cites: [pct-4:annexe-2-2.2.2, pct-4:annexe-2-2.2.3, pct-4:annexe-2-2.2.1]
  keywords: [voie métrique, voie étroite, Mittelpufferkupplung, Pufferhub, respingente centrale]
  text: |-
    Avec crochets latéraux, crocher les deux attelages : rouler attelé d’un seul côté est interdit. Dans un train, serrer jusqu’au contact des tampons, sans tendre, en laissant autant de filet libre des deux côtés.
    Avec crochet central, dans un train, regarder les tampons avant de serrer : s’il leur reste moins de 50 mm de course, ne pas serrer à fond.
    Bien enfoncer dans le crochet un étrier dur. Poser le levier sur sa sûreté ; sans elle, le laisser pendre à la verticale.
    Suspendre un tendeur inutilisé à son étrier de sécurité ; à défaut, l’ôter et le ranger.

- id: ch-centre-buffer-connections
  title: "Tampon central : conduites et câble LBT"
  topic: shunting
  cites: [pct-4:annexe-2-3.1, pct-4:annexe-2-3.2, pct-4:annexe-2-4.2]
  keywords: [voie métrique, Vakuumbremse, LBT-Steuerleitung, freno a vuoto]
  text: |-
    Avec tampon central, la conduite générale d’un train est toujours accouplée, des deux côtés s’il freine au vide. En manœuvre en gare, un côté suffit. Après le dételage, remettre les capuchons.
    La conduite d’alimentation s’accouple d’un seul côté, véhicule moteur compris.
    Avec des voyageurs, brancher le câble LBT (haut-parleurs, éclairage, portes) ; s’il manque, chaque conduite à part.
    Le câble LBT se manipule véhicule moteur en service ; mais pour réunir ou séparer deux engins en service en commande multiple, il faut l’assentiment du mécanicien.
