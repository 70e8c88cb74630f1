- id: ch-driver-responsibility
  title: Responsabilité du mécanicien et qui lui donne des instructions
  topic: general
  roles: [driver]
  cites: [pct-13:2.1.1, pct-13:2.2.1, pct-13:2.2.2, pct-13:1]
  keywords: [apprenti, aspirant, hiérarchie, Weisungsbefugnis, Führergehilfe]
  text: |-
    Le mécanicien répond d’un travail correct et conforme aux prescriptions.
    Il est coresponsable de son aide-mécanicien et, selon le niveau atteint, du mécanicien en formation, lui-même coresponsable dans cette mesure. Il a autorité sur les deux.
    Pour la circulation, ont autorité sur lui : le chef-circulation compétent, le chef de manœuvre ou l’employé de manœuvre, et l’accompagnateur.
    Faute d’une autre personne qualifiée, il décide seul des mesures techniques quand un véhicule moteur est en panne ou endommagé.
    Le R 300.13 vaut pour les mécaniciens en conduite directe ou indirecte, ceux en formation et les aides-mécaniciens.

- id: ch-driver-handover
  title: "Relève du mécanicien : ordres à transmettre"
  topic: general
  roles: [driver]
  cites: [pct-13:2.1.2]
  keywords: [remise de service, changement de conducteur, Dienstübergabe, consegna del servizio]
  text: |-
    Le mécanicien relevé doit transmettre les ordres à quittancer encore en suspens. Il signale les ordres à protocoler non exécutés et les particularités des véhicules ou des installations.
    Dès lors, c’est son successeur qui répond de ces ordres.

- id: ch-several-drivers
  title: "Plusieurs mécaniciens dans un train : responsabilité et excès de vitesse"
  topic: running
  roles: [driver]
  cites: [pct-13:2.1.3, pct-13:3.3.5]
  keywords: [double traction, locomotive de pousse, trop vite, Vorspann, Schiebedienst]
  text: |-
    Si la vitesse permise est dépassée de 10 %, les autres mécaniciens doivent avertir celui de tête et, au besoin, arrêter le convoi.
    Avec un renfort en tête, intercalé ou en queue, ou des trains jumelés, le mécanicien de tête répond en principe de la conduite. Les autres en sont coresponsables autant qu’ils le peuvent, surtout pour la vitesse.

- id: ch-driver-unfit
  title: Mécanicien qui ne se sent plus apte en route
  topic: general
  roles: [driver]
  cites: [pct-13:2.3]
  keywords: [malaise, vertige, malade, choqué, fatigue, Dienstunfähigkeit, unwohl, malore, je me sens mal, vertiges, impossible de continuer]
  text: |-
    Le mécanicien qui ne se sent plus en état, en route ou après une irrégularité, doit s’arrêter.
    Il demande un remplaçant ou, pour continuer, une personne apte d’une entreprise de chemin de fer. Il faut montrer à celle-ci comment arrêter le train en urgence.

- id: ch-acquiring-route-knowledge
  title: Acquérir et garder la connaissance des lignes et des gares
  topic: general
  roles: [driver]
  cites: [pct-13:2.5.2]
  keywords: [connaissance de ligne, validité, pilote, Streckenkunde, Streckenkenntnis, conoscenza della tratta]
  text: |-
    La connaissance d’une ligne s’acquiert en quatre parcours dans les deux sens, dont si possible un de nuit.
    Après trois ans de suite sans passer sur une ligne ou dans une gare, elle ne suffit plus : il faut refaire au moins un parcours dans chaque sens.
    D’autres méthodes, telle la vidéo prise de la cabine, sont admises pour l’acquérir ou la rafraîchir. Le mécanicien est coresponsable de son niveau.
    Sans cette connaissance, il peut rouler piloté par un mécanicien qui l’a.
    En cas de perturbation, il peut aussi rouler sous sa propre responsabilité, en adaptant sa conduite, s’il a les tableaux des parcours et sait appliquer les dispositions d’exécution. L’entreprise de transport désigne les lignes et gares où c’est exclu.

- id: ch-driver-practice
  title: Connaissance des véhicules et pratique minimale
  topic: general
  roles: [driver]
  cites: [pct-13:2.5.3, pct-13:2.5.1]
  keywords: [validité, heures de conduite, Fahrzeugkunde, VTE]
  text: |-
    Après cinq ans de suite sans conduire un type de locomotive, ou sans avoir jamais conduit un type semblable, les connaissances ne suffisent plus et doivent être rafraîchies.
    Le mécanicien doit avoir la pratique minimale que fixe l’ordonnance OCVM. Les PCT n’en donnent pas le chiffre.

- id: ch-driver-daily-checks
  title: Contrôle quotidien des équipements de sécurité
  topic: inspection
  roles: [driver]
  cites: [pct-13:3.1.1, pct-13:3.1.2]
  keywords: [homme mort, test, tachygraphe, mise en service, Registriergerät]
  text: |-
    Une fois par jour au moins, le mécanicien doit essayer les équipements de sécurité des véhicules moteurs et voitures de commande, et protocoler le résultat.
    En prenant son service, et si possible en route, il doit vérifier que la vitesse et le contrôle de la marche des trains sont bien enregistrés.
    Les consignes de l’entreprise de transport disent comment.

- id: ch-which-cab
  title: Quelle cabine occuper, avec quels documents
  topic: running
  roles: [driver]
  cites: [pct-13:3.2.1, pct-13:3.2.2, pct-13:2.4]
  keywords: [cabine arrière, changer de cabine, équipement, hinterer Führerstand, Ausrüstung]
  text: |-
    Sur un véhicule moteur à deux cabines, il faut conduire de celle de l’avant, sauf dérangement.
    Une course de manœuvre peut se conduire de la cabine arrière en conduite indirecte ; en conduite directe, seulement avec une bonne vue sur le parcours.
    Marche, tableaux des parcours et ordres doivent être bien en vue dans la cabine.
    Le mécanicien doit emporter les documents et le matériel qu’exige un travail sûr.

- id: ch-others-in-the-cab
  title: Personnes et marchandises en cabine selon les PCT
  topic: general
  roles: [driver]
  cites: [pct-13:3.2.3, pct-13:3.2.5, pct-13:3.2.6]
  keywords: [passager, visiteur, colis, Mitfahrt, Zutritt]
  text: |-
    En marche, seuls le mécanicien et les personnes autorisées peuvent être dans le véhicule moteur, hors compartiments voyageurs.
    L’entreprise de transport fixe leur nombre maximal en cabine, et peut régler à part les cabines aménagées pour des voyageurs. Experts et instructeurs peuvent déroger au nombre, si le chemin de fuite le permet.
    Le titulaire doit communiquer ses ordres au supérieur, à l’aide ou à l’autre mécanicien présent, même en formation. Celui d’entre eux qui reçoit un ordre doit le lui transmettre.
    Des marchandises ne vont dans la cabine desservie que sans gêner le mécanicien ni le chemin de fuite ; sinon, dans l’autre cabine. L’entreprise dit lesquelles sont admises.

- id: ch-driver-attention
  title: Attention du mécanicien pendant la marche
  topic: running
  roles: [driver]
  cites: [pct-13:3.3.2, pct-13:3.3.1]
  keywords: [distraction, téléphone portable, natel, manière de conduire, Handy, Ablenkung, cellulare]
  text: |-
    En marche, toute occupation ou conversation étrangère à la circulation ou à la conduite est interdite. Si une tâche risque de le distraire, le mécanicien doit ralentir, voire s’arrêter.
    Il regarde la voie, et aussi ses instruments.
    Avant de démarrer, il s’assure autant que possible de ne menacer ni personne ni bien. Sitôt parti, il contrôle son convoi.
    Régulièrement et avant un tunnel, il doit guetter les irrégularités dangereuses, sur son train et sur les autres convois.
    Sa conduite doit être sûre, ponctuelle, confortable et, si possible, économique.

- id: ch-moving-without-consent
  title: Rouler sans assentiment
  topic: running
  roles: [driver]
  cites: [pct-13:3.3.3]
  keywords: [partir sans autorisation, fuir un danger, Fahrbefehl fehlt]
  text: |-
    Seul un danger qui menace permet de mettre en mouvement un train ou une manœuvre sans assentiment ou sans ordre de rouler.

- id: ch-sanding-and-headlights
  title: Sablage, projecteurs et sifflet
  topic: running
  roles: [driver]
  cites: [pct-13:3.3.4]
  keywords: [sable, sablière, grands phares, Sand, Fernlicht, sabbia]
  text: |-
    Éviter si possible de sabler sur les aiguilles et les croisements, ainsi que sous 20 km/h et à l’arrêt, sauf pour démarrer.
    Ne pas éblouir inutilement avec les projecteurs, ni abuser du sifflet.

- id: ch-leaving-traction-unit
  title: Quitter le véhicule moteur
  topic: running
  roles: [driver]
  cites: [pct-13:3.2.7]
  keywords: [s’absenter, sortir de la cabine, toilettes, Lok verlassen, lasciare la locomotiva]
  text: |-
    Le mécanicien ne quitte un véhicule moteur ou une voiture de commande que frein d’immobilisation serré.
    S’il quitte le véhicule moteur hors d’une pause ou d’une interruption de travail prévue, il en avise le chef-circulation.

- id: ch-driver-reports-damage
  title: Signaler un dégât ou une irrégularité
  topic: general
  roles: [driver]
  cites: [pct-13:4.1]
  keywords: [rapport, annonce écrite, avarie, Schadenmeldung, annuncio di danno]
  text: |-
    Un dégât ou une irrégularité, à une installation ou à un véhicule, doit faire l’objet d’une annonce écrite au service compétent. Le mécanicien prend en outre les mesures nécessaires.
    Si la suite de la marche en dépend directement, il doit aussi l’annoncer au chef-circulation.

- id: ch-driving-in-bad-weather
  title: Mauvaise adhérence, neige et glace
  topic: running
  roles: [driver]
  cites: [pct-13:4.2]
  keywords: [rail glissant, feuilles mortes, météo, verglas, Laub, rutschige Schienen, foglie]
  text: |-
    S’il craint une mauvaise adhérence, le mécanicien ralentit de lui-même, surtout en pente.
    Si forte neige, avalanches ou ornières gelées font craindre un déraillement, il peut demander un renfort en tête ou, pour un train-navette, que le véhicule moteur soit placé devant.

- id: ch-steam-crew
  title: "Vapeur : équipe de conduite"
  topic: general
  roles: [driver]
  only_for: steam
  cites: [pct-13:annexe-1-2.1, pct-13:annexe-1-1.1, pct-13:annexe-1-2.2, pct-13:annexe-1-2.3, pct-13:annexe-1-1.2]
  keywords: [locomotive à vapeur, chauffeur, Dampflok, Heizer, fuochista]
  text: |-
    Une locomotive à vapeur ne roule qu’avec un aide-mécanicien en cabine. L’entreprise de transport peut régler à part les courtes manœuvres, et doit désigner les machines qui se conduisent seul.
    Le chauffeur tient le feu et certaines tâches techniques, sans avoir besoin d’un examen de circulation. S’il est aussi aide-mécanicien, ce rôle passe d’abord.
    Le mécanicien a autorité sur le chauffeur et partage la responsabilité de son travail.
    Sauf mention contraire, une automotrice à vapeur suit les mêmes règles.

- id: ch-steam-under-wires
  title: "Vapeur : sous la ligne de contact"
  topic: general
  roles: [driver]
  only_for: steam
  cites: [pct-13:annexe-1-3.1, pct-13:annexe-1-3.5.5]
  keywords: [locomotive à vapeur, caténaire, Dampflok, Kessel]
  text: |-
    Tant que la ligne n’est pas déclenchée, à la terre et assurée contre le réenclenchement, il est interdit de monter sur la chaudière ou le tender et d’arroser le charbon.
    Sous tension, le charbon ne se mouille qu’au stoker, depuis la cabine, et les outils à feu se manient avec grande prudence.
    S’arrêter si possible sans joug ni isolateur au-dessus de la cheminée ou des soupapes. Éviter que l’eau des souffleurs, des purges ou des pompes à air amorce un arc.

- id: ch-steam-checks
  title: "Vapeur : chaudière, tender et chauffage"
  topic: inspection
  roles: [driver]
  only_for: steam
  cites: [pct-13:annexe-1-3.3.1, pct-13:annexe-1-3.3.2, pct-13:annexe-1-3.3.3, pct-13:annexe-1-3.2, pct-13:annexe-1-3.4]
  keywords: [locomotive à vapeur, injecteur, Dampflok, Wasserstand]
  text: |-
    La chaudière doit toujours avoir assez d’eau : lire régulièrement les deux indicateurs, et les purger à l’allumage puis régulièrement en marche.
    Le mécanicien essaie les soupapes de sûreté chaque jour au moins, si possible en marche.
    Tous les injecteurs et pompes d’alimentation se contrôlent avant de rouler.
    Le tender ne se charge pas au-delà de sa limite, et rien ne doit pouvoir en tomber.
    Fermer en cabine le robinet du chauffage à vapeur avant d’atteler ou de dételer un véhicule qui en a la conduite.

- id: ch-steam-running
  title: "Vapeur : étincelles, fumée et purge"
  topic: running
  roles: [driver]
  only_for: steam
  cites: [pct-13:annexe-1-3.5.1, pct-13:annexe-1-3.5.2, pct-13:annexe-1-3.5.3, pct-13:annexe-1-3.5.4]
  keywords: [locomotive à vapeur, escarbilles, Dampflok, Funkenwurf]
  text: |-
    En marche, il est interdit de laisser un outil à feu dépasser le gabarit.
    Éviter les étincelles. Un pare-étincelles prescrit doit toujours être en parfait état.
    Fumer le moins possible, ne pas faire cracher les soupapes sans raison, n’éclabousser personne en remplissant le tender ou en arrosant le charbon.
    Éviter si possible d’ouvrir les purgeurs près des quais, routes, bâtiments ou animaux. Éviter de purger sur des installations de sécurité.

- id: ch-steam-stabling
  title: "Vapeur : quitter et garer la locomotive"
  topic: shunting
  roles: [driver]
  only_for: steam
  cites: [pct-13:annexe-1-3.6.1, pct-13:annexe-1-3.6.2]
  keywords: [locomotive à vapeur, pause, Dampflok, Regulator]
  doubt: Le français fait couper l’arrivée d’eau ; l’allemand et l’italien font fermer les indicateurs de niveau d’eau.
  text: |-
    En principe, une locomotive à vapeur reste occupée pendant la pause.
    S’il faut exceptionnellement la quitter : vérifier régulateur fermé, commande au centre et purgeurs ouverts ; couper l’eau ; fermer la trappe à cendres et les portes.
    Sous pression et inoccupée, elle ne se gare que sur les voies désignées par l’entreprise.
