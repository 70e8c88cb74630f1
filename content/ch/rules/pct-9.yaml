- id: ch-fault-principles
  title: "Dérangements : règles communes"
  topic: infrastructure
  cites: [pct-9:1, pct-9:1.1, pct-9:1.2.3, pct-9:4.7]
  keywords: [avis contre quittance, manœuvre en gare, voie de raccordement, service technique, retard, informer les voyageurs, caler une aiguille]
  text: |-
    Pour une manœuvre en gare ou sur une voie de raccordement, un avis contre quittance tient lieu d’ordre à protocoler.
    Le chef-circulation appelle le service technique s’il ne parvient pas à lever le dérangement, ou si l’installation ne revient pas en position normale après un passage.
    S’il ne peut pas desservir lui-même l’installation de sécurité, il peut, à titre exceptionnel, ordonner formellement les manipulations à une personne du service technique compétent.
    Le calage d’une aiguille suit, s’il y en a, les dispositions d’exécution du gestionnaire d’infrastructure.
    Les agents concernés s’accordent au besoin sur les irrégularités, les retards, leurs effets et les mesures. En cas de retard, les voyageurs en apprennent la raison et, si elle est connue, la durée probable. Les personnes concernées sont tenues en sécurité et averties des dangers.
- id: ch-completeness-and-local-check
  title: Intégralité et contrôle sur place
  topic: infrastructure
  cites: [pct-9:1.2.1, pct-9:1.2.2]
  keywords: [train complet, signal de queue, intégralité du convoi, ELV, état libre de la voie, contrôle sur place]
  text: |-
    Peuvent constater qu’un convoi est complet :
    - son mécanicien ;
    - son chef de manœuvre, pendant une manœuvre ;
    - le chef-circulation, s’il voit sur place le signal de queue.
    La formation, véhicules moteurs et charge remorquée, doit alors rester la même sur le tronçon en dérangement.
    Le contrôle sur place sert à établir qu’un élément en dérangement est libre. Il vaut pour une aiguille, un passage à niveau surveillé ou un dispositif de contrôle de l’état libre de la voie (ELV). Sur une aiguille, il porte sur toutes les branches, jusqu’au bout des ELV.
    Pour que le bon élément soit contrôlé, le chef-circulation donne contre quittance à la personne désignée de quoi le situer.
- id: ch-dangers-and-accidents
  title: Ce qui compte comme danger ou accident
  topic: danger
  cites: [pct-9:13.1, pct-9:13.2, pct-9:13.3]
  keywords: [définition, danger, accident, ordre des mesures, train immobile]
  text: |-
    L’ordre des actions est imposé : reconnaître le danger, en évaluer les suites, le réduire, donner l’alarme, sauver les personnes, puis reprendre l’exploitation.
    Est un danger tout ce qui cause ou peut causer un accident, notamment :
    - au train : conduite générale qui se vide, attelage rompu, chargement déplacé, fuite de matières ou marchandises dangereuses, anomalie inexpliquée en marche ;
    - dans la circulation : déraillement, tamponnement ou accostage, véhicules à la dérive, signal à l’arrêt dépassé, train arrêté sans motif visible ;
    - sur la ligne : obstacle inattendu sur la voie ou près d’elle, dommage à la voie, à une aiguille ou à la ligne de contact, danger naturel tel qu’un glissement de terrain ou une avalanche ;
    - tout appel d’urgence ou toute alerte reçus.
    Est un accident un événement qui entraîne notamment :
    - des morts ou des blessés, personnes ou gros animaux ;
    - un déraillement, un incendie, ou des dégâts à l’infrastructure, à des véhicules ferroviaires ou routiers ;
    - un choc avec un objet, sur la voie ou près d’elle, assez gros ou solide pour menacer l’exploitation ;
    - des lésions qui peuvent être graves ou une atteinte à l’environnement, par exemple du fait de marchandises dangereuses.
- id: ch-who-reduces-danger
  title: Qui fait quoi face à un danger
  topic: danger
  cites: [pct-9:13.4, pct-9:13.5, pct-9:14.2]
  keywords: [diminuer le danger, protecteur, employé de manœuvre, chantier, concept d’alerte, frein d’urgence ponté]
  text: |-
    Quiconque constate un danger ou un accident en limite aussitôt les suites, sans négliger sa propre sécurité. Par exemple :
    - chacun : appel d’urgence, arrêt des véhicules à la dérive, avertissement des personnes menacées ;
    - employé de manœuvre : ordre d’arrêt ;
    - sur un chantier : voie évacuée par le protecteur, signal arrêt de secours allumé ;
    - chef-circulation : signaux à l’arrêt, ligne de contact déclenchée, passages à niveau enclenchés, voies protégées, vitesse réduite, tunnel laissé au seul convoi qui doit en sortir ;
    - mécanicien : train en feu sorti du tunnel ; arrêt hors tunnel, galerie ou pont, au besoin en pontant le frein d’urgence ; signal d’alerte, appel d’urgence, ligne de train déclenchée.
    Les règles que le gestionnaire d’infrastructure fixe pour certains ouvrages passent avant.
    Le chef-circulation est avisé sans délai : qui appelle, quoi, où et quand.
    Le mécanicien qui ponte le frein d’urgence le dit aux accompagnateurs et aux voyageurs. Ce frein ne se réarme qu’en accord avec lui.
