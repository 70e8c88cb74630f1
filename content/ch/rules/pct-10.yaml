- id: ch-filling-in-forms
  title: "Remplir un formulaire : cases et un seul ordre"
  topic: communication
  cites: [pct-10:1.1]
  keywords: [cocher, croix, plusieurs ordres sur un formulaire, ankreuzen, Befehlsformular, crociare]
  text: |-
    Un formulaire ne porte qu’un seul ordre. Pour la même situation, des annonces supplémentaires le complètent au besoin dans la case prévue.
    Une question oui/non a toujours ses deux cases, un choix une case par possibilité. Il faut toujours cocher celle qui convient.
    L’entreprise peut mettre son logo et changer la présentation ou le format.

- id: ch-first-category-forms
  title: "Formulaires de première catégorie : les ordres"
  topic: communication
  cites: [pct-10:2, pct-10:2.1, pct-10:2.1.1, pct-10:2.1.2]
  keywords: [classification des formulaires, modèle, Befehlsformular, Kreuzungs- und Überholungsbefehl, formulario d’ordine]
  text: |-
    Les formulaires se rangent en trois catégories selon leur contenu. Leur répertoire des modèles manque dans notre copie.
    La première réunit les ordres 1, 3, 4, 5, 6, 8 et 9, ainsi que l’ordre de croisement et de dépassement. Un ordre par circulaire a la même valeur.
    Leurs textes sont obligatoires et doivent être compris à la transmission. Titres et numéros ne se changent pas.
    Un ordre à quittancer transmis comme ordre à protocoler demande le formulaire correspondant.
    L’entreprise peut omettre les ordres jamais utilisés, et changer leur suite si elle y gagne.

- id: ch-order-numbers-and-boxes
  title: Numéros des ordres et cases du formulaire
  topic: communication
  cites: [pct-10:2.1.3, pct-10:2.1.4]
  keywords: [numérotation, champ Z, identifiant unique, Nummerierung, numerazione]
  text: |-
    Les ordres 1 à 20 sont ceux de l’harmonisation européenne. Les ordres nationaux ou propres à un gestionnaire de l’infrastructure commencent à 21. Les numéros des PCT s’imposent.
    Dans les ordres 1 à 20, chaque case a sa désignation propre. Une case inutile peut être retirée, aucune ne peut être ajoutée.
    Le contenu de la case Z, l’identification unique, est fixé par le gestionnaire de l’infrastructure.

- id: ch-other-form-categories
  title: Formulaires de deuxième et de troisième catégorie
  topic: communication
  cites: [pct-10:2.2, pct-10:2.2.1, pct-10:2.3, pct-10:2.3.1]
  keywords: [classification des formulaires, Anzeige Gleissperrung, sbarramento di binario]
  doubt: Le texte allemand dit ces contenus obligatoires sous conditions, le français obligatoires. Le français, plus strict, est retenu.
  text: |-
    Deuxième catégorie, transmise en général au cas par cas : bulletin de freinage, marche d’un train ou d’une manœuvre en pleine voie, annonce d’interdiction de voie. Ces noms servent de titre, sans modules numérotés.
    Troisième catégorie, remise en principe d’avance : marche imprimée et tableau des parcours. Le titre en montre le but, et l’entreprise peut y ajouter ses informations.
    Dans les deux, le contenu est obligatoire et reprend les textes et données prescrits. Pour la deuxième, la transmission doit être compréhensible.
