- id: ch-open-line-shunting-when
  title: Train ou manœuvre en pleine voie ?
  topic: shunting
  cites: [pct-4:4.1.1, pct-4:4.1.2, pct-4:4.2.1]
  keywords: [course R, Rangierbewegung auf die Strecke, Streckenabschnitt, manovra sulla tratta]
  text: |-
    En pleine voie, on circule si possible comme train. Il faut un mouvement de manœuvre, sans desservir les signaux principaux, dans trois cas : un train empêcherait l’installation de sécurité de revenir en position normale ; des véhicules ne peuvent pas entrer dans un train ; on va chercher un train en détresse ou une partie abandonnée.
    Une manœuvre en pleine voie doit être annoncée et avoir une marche. Sur voie interdite, d’autres règles valent.
    Elle commence et finit en gare, sur un tronçon ou sur un raccordement de pleine voie, et peut couvrir plusieurs tronçons.
    Un tronçon de pleine voie est borné par la limite de manœuvre côté gare, ailleurs par les signaux principaux de la voie, dans les deux sens.

- id: ch-open-line-shunting-end-point
  title: But d’une manœuvre en pleine voie
  topic: shunting
  cites: [pct-4:4.3.2]
  keywords: [Zielpunkt, punto d’arrivo]
  text: |-
    Peut servir de but : un signal principal, même du sens opposé ; un signal nain ou de barrage ; un raccordement ; la voie de but en gare.
    Dans une gare sans signal d’entrée, le but est l’indicateur de début de gare ou, à défaut, l’aiguille d’entrée.
    En double voie non banalisée, vers la gare, le signal d’entrée est le but pour les deux voies.

- id: ch-open-line-shunting-consent-extent
  title: "Manœuvre en pleine voie : quand faut-il un nouvel assentiment ?"
  topic: shunting
  cites: [pct-4:4.5.1, pct-4:4.5.3, pct-4:4.5.4, pct-4:4.6.2]
  keywords: [retour, rentrer en gare, Rückfahrt, Einfahrt in den Bahnhof, entrata in stazione]
  text: |-
    L’assentiment vaut jusqu’au but, et permet des allers et retours dans ce tronçon, sauf sur des aiguilles. Pour en obtenir un autre, le chef de manœuvre se réannonce prêt au départ.
    Chaque nouveau passage d’aiguille en pleine voie exige un assentiment, sauf si le chef de manœuvre la dessert. Dans le tronçon protégé, un signal nain peut le donner.
    Pour entrer en gare, les signaux nains peuvent, après entente, remplacer l’ordre à quittancer. Le signal d’entrée le peut dans les gares que désigne le gestionnaire de l’infrastructure, qui fixe alors le point d’arrêt limite.
    Si un signal nain ne peut pas s’ouvrir pour une raison technique, suivre le processus principal des dérangements.

- id: ch-open-line-shunting-arrival
  title: Annonce d’arrivée d’une manœuvre en pleine voie
  topic: shunting
  cites: [pct-4:4.7.1, pct-4:4.7.2]
  keywords: [Ankunftsmeldung, Sicherung aufheben, annuncio d’arrivo]
  text: |-
    L’annonce d’arrivée est due à la gare de destination, sur une voie interdite, ou quand des véhicules particuliers sont mis hors voie et que plus rien du mouvement ne reste sur le tronçon.
    Après entente, le chef-circulation peut la demander ailleurs : raccordement, gare intermédiaire, tronçon donné.
    Le convoi arrivé au complet, le chef de manœuvre dit contre quittance « (numéro) R à (endroit/voie) ». Le chef-circulation peut alors lever la protection.
  doubt: Le français dit déraillement des véhicules particuliers ; l’allemand et l’italien montrent qu’il s’agit de leur mise hors voie.

- id: ch-fetching-stranded-train
  title: Dépanner un train en détresse
  topic: shunting
  cites: [pct-4:4.8.2, pct-4:4.8.1, pct-4:4.8.3]
  keywords: [locomotive de secours, panne en ligne, steckengebliebener Zug, Hilfslok, treno incagliato]
  text: |-
    Le secours va vers le train en détresse en marche à vue. Il ne reçoit l’assentiment que s’il est certain que ce train ne bougera pas. Il en va de même pour une partie de train abandonnée.
    Le chef-circulation décide si le convoi repart comme train ou comme manœuvre en pleine voie, et le dit au personnel roulant.
    Le chef de manœuvre s’annonce prêt au départ. Si l’on repart comme train, cela vaut annonce d’arrivée de la manœuvre, et les protections peuvent être levées.

- id: ch-closed-track-shunting-principles
  title: "Manœuvre sur voie interdite : principes"
  topic: shunting
  cites: [pct-4:5.1.1, pct-4:5.1.2, pct-4:5.1.3, pct-4:5.3.1, pct-4:5.3.4]
  keywords: [train de travaux, gesperrtes Gleis, Gleissperrung, binario sbarrato]
  text: |-
    Les règles de la voie interdite valent en gare comme en pleine voie, sur les tronçons et aiguilles interdits selon les règles des travaux. En pleine voie, hors de l’interdiction, celles de la manœuvre en pleine voie reprennent.
    Sur voie interdite, une manœuvre n’est ni annoncée ni protégée à part : elle est soumise à l’interdiction, et doit être planifiée en accord avec le chantier.
    Pour les véhicules freinés autrement qu’à l’air, l’entreprise de transport règle la marche à suivre.

- id: ch-closed-track-shunting-officer
  title: "Manœuvres sur voie interdite : rôle du chef de la sécurité"
  topic: shunting
  cites: [pct-4:5.2.1, pct-4:5.3.2, pct-4:5.3.3]
  keywords: [CS, DISPO, Grenzen der Sperrung, SIDI, limiti dello sbarramento]
  text: |-
    Le chef de la sécurité autorise les manœuvres sur voie interdite, et tient par écrit le compte des mouvements et véhicules présents.
    Il coordonne et avise leur personnel : autres mouvements, état des ouvrages, sécurité du chantier. Il doit garantir que le chef de manœuvre apprend toute mesure particulière ou suppression de la marche à vue.
    Il tient le chef de manœuvre informé des limites de l’interdiction par des signaux d’arrêt. Si elles sont nettes et reconnaissables, un avis à protocoler suffit, ou une copie de l’annonce d’exploitation ou du dispositif du chantier (DISPO).
    Il doit, d’entente avec le chef de manœuvre, désigner chaque mouvement sans équivoque.

- id: ch-closed-track-shunting-consent
  title: Assentiment pour entrer sur une voie interdite ou en sortir
  topic: shunting
  roles: [signaller]
  cites: [pct-4:5.4.1, pct-4:5.4.2, pct-4:5.6.2]
  keywords: [train de travaux, Zustimmung ins gesperrte Gleis, consenso binario sbarrato]
  text: |-
    Avant de laisser entrer une manœuvre sur une voie interdite, le chef-circulation demande l’autorisation du chef de la sécurité.
    Il donne ensuite l’assentiment contre quittance : « établi de (voie) jusqu’à (voie) interdite ». Un signal nain peut le donner, après entente et avis quittancé que la voie est interdite.
    Pour sortir, l’assentiment se donne contre quittance. Après entente, il peut l’être : par signal nain ; par le signal d’entrée d’une gare désignée, si la voie interdite la touche ; par un signal principal, si l’on continue comme train.
  doubt: "Les retraits de la liste sont perdus : l’entente préalable est exigée ici pour les trois signaux."

- id: ch-closed-track-vehicles-left
  title: "Voie praticable : véhicules restés sur la voie interdite"
  topic: shunting
  cites: [pct-4:5.8.1, pct-4:5.8.2, pct-4:5.8.3]
  keywords: [rendre la voie, fin des travaux, Fahrbarmeldung, annuncio di percorribilità]
  text: |-
    En pleine voie, aucun véhicule ne doit rester quand la voie est annoncée praticable.
    Le chef de la sécurité établit l’occupation d’après les annonces d’arrivée et son contrôle écrit ; au moindre doute, il faut contrôler sur place. Les voies libres, il les annonce praticables au chef-circulation.
    Si des voies de gare restent occupées, il le dit dans cette annonce. Le chef-circulation les protège là où il le faut.
