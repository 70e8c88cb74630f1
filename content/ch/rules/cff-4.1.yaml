- id: ch-shuttle-handover
  title: Remise de service d’un train-navette
  topic: shunting
  cites: [cff-4.1:1.1]
  keywords: [relève, rebroussement, position Parc, reprendre un train, réenclencher]
  text: |-
    Un train-navette qui rebrousse ou qui reste inoccupé se remet en principe en position « Parc ».
    Le mécanicien qui le trouve déclenché ne le réenclenche qu’après avoir vérifié que personne n’y travaille.

- id: ch-winter-duties
  title: "Hiver : responsabilités et durées de garage"
  topic: shunting
  cites: [cff-4.1:3.2.1, cff-4.1:3.2.2, cff-4.1:3.3.1, cff-4.1:3.3.2]
  keywords: [exploitation hivernale, service de support, plan de travail, temps de garage, sans surveillance, 4 jours, 8 heures]
  tables: [ch-stabling-times]
  text: |-
    Quand la météo menace des véhicules, chacun doit agir pour les protéger, quelle que soit l’entreprise du véhicule ou la sienne. Les mesures sont adaptées au lieu et convenues avec le service de support compétent.
    En conditions hivernales, les plans de travail doivent contenir les ordres de mettre sous tension et de contrôler véhicules moteurs et trains. Les lieux de garage très exposés ont leurs propres instructions.
    Un véhicule moteur électrique peut rester garé sans contrôle 4 jours en position « Parc », et 8 heures sans cette position. S’il en est dépourvu, il peut aussi être garé hors tension, selon l’instruction prévue pour cela.

- id: ch-stabling-in-germany
  title: Garage sur le réseau de la DB
  topic: shunting
  cites: [cff-4.1:3.3.3]
  keywords: [Allemagne, Deutsche Bahn, CMC, coupe-circuit, reprise de véhicule]
  text: |-
    Les véhicules CFF se garent chez la DB selon les mêmes prescriptions CFF Transport qu’en Suisse.
    En reprenant un véhicule qui est en Allemagne ou qui en vient, contrôler les CMC et coupe-circuits automatiques, et les enclencher au besoin.

- id: ch-re420-handbrake
  title: "Re 420 : fanion et voyant du frein à main"
  topic: brakes
  cites: [cff-4.1:5.2, cff-4.1:5.2.1, cff-4.1:5.2.2, cff-4.1:5.3]
  keywords: [Frein à main serré, traction bloquée, lampe blanche du graduateur, fanion, voyant, pas de traction]
  text: |-
    Chaque cabine de Re 420 a un fanion aimanté, qui rend visible un frein à main serré. Il porte le symbole de ce frein et, en trois langues, « Frein à main serré ».
    - Frein serré : suspendre le fanion à la fenêtre d’angle de cette cabine, côté accès.
    - Frein desserré : le fixer par son aimant derrière la porte d’accès à la cabine.
    Sur certaines Re 420, le frein à main est surveillé et bloque la traction. Le voyant « Frein à main serré » ne renseigne que sur les locomotives ainsi équipées : les autres freins à main du train se contrôlent lors d’un essai du frein complet.
    Dans une cabine sans ce voyant (Re 420 non équipée, St ou BDt), c’est la lampe blanche du graduateur qui s’allume, et la traction est bloquée.

- id: ch-driver-couples
  title: Attelage et dételage par le mécanicien
  topic: shunting
  cites: [cff-4.1:7.1, cff-4.1:7.1.1]
  keywords: [atteler soi-même, dételer la locomotive, couper, immobiliser le train, remisage]
  text: |-
    La marche du train ou les prescriptions locales indiquent, sous la gare concernée, les trains que le mécanicien attelle lui-même.
    Quand il doit dételer, il demande aux services compétents où et pour combien de temps le train sera remisé. Il fixe avec le service compétent comment l’immobiliser, dans le respect des prescriptions.
