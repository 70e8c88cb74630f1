id: ch-shunting-orders
title: Ordres de manœuvre en trois langues
topic: shunting
cites: [pct-4:2.5.2, pct-4:7.2.7]
keywords: [commandements, radio, Rangierbefehle, ordini di manovra]
columns:
  - {key: french, label: Français, literal: true}
  - {key: german, label: Allemand, literal: true}
  - {key: italian, label: Italien, literal: true}
rows:
  - [en avant, vorwärts, avanti]
  - [en arrière, rückwärts, indietro]
  - [garer, anfahren, accostare]
  - [un wagon, wagenlang, un vagone]
  - [demi, halbe, mezzo]
  - [quatre mètres, vier, quattro]
  - [deux mètres, zwo, due]
  - [un mètre, einen, uno]
  - [arrêter, anhalten, fermare]
  - [ralentir, langsamer, rallentare]
  - [appuyer, bewegen, appoggiare]
  - [coupé, abgehängt, sganciato]
  - [pousser, schieben, spingere lentamente]
  - [pousser plus lentement, langsamer schieben, spingere più adagio]
  - [pousser plus fort, schneller schieben, spingere più in fretta]
  - [retirer, zurückziehen, retrocedere]
  - [lancer (tampon), Stoss, colpo]
notes:
  - "Le chef de manœuvre doit donner au mécanicien des ordres séparés pour chaque mouvement : par signaux optiques et acoustiques, ou bien de vive voix ou en phonie, avec « locomotive / R … »."
  - L’ordre de garer se complète par le sens, avant ou arrière. L’ordre de pousser, seul, veut dire pousser lentement.
  - Les cinq derniers ordres n’existent pas pour les tramways.
