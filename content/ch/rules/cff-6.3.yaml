- id: ch-loading-at-platform
  title: Chargement et déchargement à quai
  topic: running
  cites: [cff-6.3:2.2]
  keywords: [clignotants de chargement, gyrophare jaune, Mobilift, bagages, chaise roulante, tampons, lumière jaune qui tourne sur le quai, chargement du fourgon]
  text: |-
    Charger ou décharger un train de voyageurs se fait clignotants de chargement allumés. Tant que ces clignotants ou le gyrophare jaune fonctionnent sur le quai, le train ne bouge pas. Leur extinction ne vaut pas « Prêt au départ ».
    - Les tampons se détendent à l’accouplement et au desserrage des freins pour l’essai : les véhicules peuvent alors bouger un peu.
    - Le Mobilift n’a pas de clignotants de chargement.
- id: ch-ready-to-depart
  title: Annoncer « Prêt au départ » ou « Attendre »
  topic: running
  cites: [cff-6.3:2.3, cff-6.3:2.3.1]
  keywords: [carte jaune, Prêt devant, Prêt derrière, Bagages prêt, lampe blanche, bras tendus, prêt commercial, carte jaune sur le quai, bras tendus à l’horizontale]
  text: |-
    Depuis la tête et depuis la queue, le personnel occupé au train annonce « Prêt au départ » à celui qui donne l’autorisation de départ. Moyens admis :
    - carte spéciale jaune ;
    - feuille jaune fluo ;
    - lampe à feu blanc ;
    - voix : « Prêt devant », « Prêt derrière », « Bagages prêt ».
    Tant que le train n’est pas commercialement prêt, il faut adresser le signe « Attendre » à celui qui donne l’autorisation de départ : les deux bras tendus à l’horizontale.
- id: ch-terminus-ready-report
  title: "Terminus : annonce de l’accompagnateur"
  topic: running
  cites: [cff-6.3:2.4]
  keywords: [gare terminus, matériel vide, contrôle intérieur, train vide, voyageurs descendus]
  text: |-
    Un train arrivé à son terminus va être déplacé, ou repartir comme matériel vide. L’accompagnateur confirme alors deux choses au mécanicien, de vive voix ou par téléphone :
    - le contrôle intérieur est achevé ;
    - plus aucun voyageur n’est à bord.
- id: ch-coach-lighting
  title: Éclairage des voitures
  topic: running
  cites: [cff-6.3:3]
  keywords: [lumière, éclairage de jour, voiture éteinte]
  text: |-
    Toute voiture accessible aux voyageurs reste éclairée, le jour comme la nuit.
