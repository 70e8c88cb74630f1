- id: ch-worksite-principles
  title: "Travaux sur et aux abords des voies : principes"
  topic: works
  cites: [pct-12:1.1.1, pct-12:1.1.2, pct-12:1.2.1, pct-12:1.2.2, pct-12:1.3, pct-12:1.4]
  keywords: [chantier, responsabilité, Baustelle, Privatunternehmen, cantiere]
  text: |-
    Il faut des mesures de sécurité pour tout travail sur les voies ou à leurs abords, et dès que des personnes ou des équipements risquent d’y entrer, même sans le vouloir.
    Elles protègent le personnel, menacé par les circulations, la haute tension et ses équipements. Elles protègent aussi l’exploitation, menacée surtout par les machines de chantier.
    Le personnel doit pouvoir travailler sans surveiller le trafic, et être averti assez tôt pour évacuer sans hâte.
    Le gestionnaire de l’infrastructure répond du respect de ces règles, même sur le chantier d’un tiers. Il fixe les conditions pour le personnel des entreprises privées.
- id: ch-worksite-alarm-response
  title: "Alarme sur un chantier : que faire"
  topic: works
  cites: [pct-12:2.1.5, pct-12:2.1.6, pct-12:2.1.7, pct-12:2.1.8, pct-12:2.1.3, pct-12:2.1.9, pct-12:2.1.10, pct-12:2.1.2]
  keywords: [corne, gyrophare, Alarmsignal, Fluchtraum, Rottenwarnung, segnale d’allarme]
  text: |-
    Signal d’alarme 1 : cesser le travail sur la voie concernée et à ses abords, et se retirer sur la voie interdite.
    Signal d’alarme 2 : quitter toutes les voies et gagner le dégagement de sécurité prévu.
    Signal d’alarme danger : sortir immédiatement de toutes les voies.
    Doute sur le signal : évacuer aussitôt toutes les voies, ou suivre les consignes du DISPO.
    Toute alarme avertit le personnel et impose à chacun trois tâches immédiates : cesser le travail et évacuer ; voir si les autres réagissent, au besoin les alerter et les tirer de là ; vérifier qu’aucun équipement proche ne menace le convoi.
    Tant que l’alarme optique fonctionne, la voie et ses abords sont interdits d’accès.
    Seul le protecteur peut autoriser la reprise du travail.
- id: ch-worksite-alarm-choice
  title: Quel signal d’alarme donner sur un chantier
  topic: works
  cites: [pct-12:4.4.7, pct-12:4.4.8, pct-12:4.4.9, pct-12:4.4.10, pct-12:2.1.4]
  keywords: [émettre, corne, Alarm abgeben, emissione]
  text: |-
    Signal d’alarme 1 : le chantier est sur une voie interdite, et un convoi approche sur la voie contiguë.
    Signal d’alarme 2 : le chantier est sur une voie en service ou à côté, et un convoi approche sur la voie en travaux ou la voie contiguë.
    Signal d’alarme danger : seulement en cas impératif, devant un danger imminent.
    Sur un chantier sans mesure d’alarme, par exemple au-dessus ou au-dessous d’une voie, le signal 2 peut servir d’information, contre l’effet de surprise.
    En principe, l’alarme acoustique se donne une seule fois. Ne la répéter que si c’est indispensable, par exemple faute de réaction. L’alarme optique, s’il y en a une, la prolonge.
- id: ch-worksite-visual-alarm
  title: Alarme optique et moyens d’alarme d’un chantier
  topic: works
  cites: [pct-12:4.4.5, pct-12:4.4.6, pct-12:4.4.4, pct-12:4.4.3, pct-12:4.4.1]
  keywords: [gyrophare, Drehleuchte, Warnanlage, Nachtarbeit, luce girevole]
  text: |-
    L’alarme optique doit compléter l’alarme acoustique sur tout grand chantier et, selon les lieux, sur un chantier bruyant. Tout le personnel doit pouvoir la voir.
    Le protecteur ou l’installation l’allume quand le convoi atteint la distance d’approche. Elle ne s’éteint qu’une fois le convoi passé.
    Elle peut remplacer l’alarme acoustique dans les cas que fixe le gestionnaire de l’infrastructure, par exemple contre le bruit la nuit. La voie doit alors être interdite.
    Le gestionnaire choisit les types de moyens d’alarme, d’installations d’annonce et de systèmes d’avertissement automatiques, et en règle l’emploi.
- id: ch-worksite-safety-leads
  title: "Chef de la sécurité et direction de la sécurité : qui répond de quoi"
  topic: works
  cites: [pct-12:2.3.1, pct-12:3.6.2, pct-12:2.2.1, pct-12:3.6.1]
  keywords: [CS, DSEC, SC, SL, DS]
  text: |-
    Le chef de la sécurité répond de l’application des mesures sur le chantier. Il doit y être en permanence et en surveille le respect. Si la situation change, il adapte le DISPO et en informe la direction de la sécurité.
    La direction de la sécurité prescrit et surveille le DISPO, et l’adapte à l’avancement des travaux, sous la responsabilité du gestionnaire de l’infrastructure.
    La direction de la sécurité doit passer régulièrement sur les chantiers, vérifier que les mesures sont respectées et efficaces, et les compléter au besoin.
- id: ch-worksite-lookout
  title: "Protecteur : tâches et équipement"
  topic: works
  cites: [pct-12:2.4.1, pct-12:2.4.2]
  keywords: [PROT, casque blanc, SIWÄ, Siwa, GS]
  text: |-
    Le protecteur alarme le personnel assez tôt pour qu’il évacue la voie et ses abords en sécurité.
    Quand un convoi approche, il doit donner l’alarme ou veiller au départ de l’alarme automatique, puis vérifier avant le passage que personne n’est resté.
    Après le passage, il s’assure que rien d’autre n’approche, puis autorise la reprise du travail.
    Toute autre tâche lui est interdite, sauf desservir les moyens de communication et l’installation d’alarme.
    Équipement du protecteur : DISPO, couvre-chef blanc, drapeau rouge, lanterne rouge et blanche de nuit, moyens de communication et d’alarme prévus.
- id: ch-worksite-advance-lookout
  title: "Sentinelle : tâches et équipement"
  topic: works
  cites: [pct-12:2.5.1, pct-12:2.5.2]
  keywords: [SENT, VW, Halt-Gefahr, fermata-pericolo]
  text: |-
    La sentinelle annonce à temps les convois au protecteur, par le moyen que prévoit le DISPO. Tout autre travail lui est interdit.
    Elle doit arrêter le convoi par le signal arrêt-danger si le protecteur ne quittance pas comme prévu, ou si ce moyen est en panne.
    Équipement de la sentinelle : couvre-chef blanc, drapeau rouge, lanterne rouge et blanche de nuit, moyens de communication prévus.
- id: ch-worksite-risk-assessment
  title: "Chantier : évaluer les risques et choisir les mesures"
  topic: works
  cites: [pct-12:3.1.1, pct-12:3.1.2, pct-12:3.1.3]
  keywords: [analyse de risque, Risikobeurteilung, valutazione del rischio]
  text: |-
    La direction de la sécurité choisit les mesures après avoir évalué en quoi l’exploitation menace le chantier, et l’inverse.
    Elle doit considérer surtout la nature et le lieu du travail, les équipements, les effectifs, les trains et manœuvres, leur vitesse, et si la haute tension et les lignes de contact sont enclenchées.
    Un danger doit être éliminé si les lieux et l’exploitation le permettent, et sinon réduit par d’autres mesures.
    Les mesures d’alarme répondent au danger restant : elles désignent les voies, fixent délais de sécurité et signaux, et choisissent le système d’avertissement.
- id: ch-worksite-safety-plan
  title: "DISPO : le plan de sécurité d’un chantier"
  topic: works
  cites: [pct-12:3.1.4]
  keywords: [Sicherheitsdispositiv, SiDi, dispositivo di sicurezza]
  text: |-
    Le DISPO réunit toutes les mesures que la direction de la sécurité a retenues pour un chantier.
    Il doit être écrit si les travaux sont planifiés. Le chef de la sécurité et le protecteur l’ont alors sur place.
    Pour les interventions à bref délai, tel un dépannage, la direction doit définir d’avance les lieux critiques et leurs mesures.
    Sa forme et son contenu sont fixés par le gestionnaire de l’infrastructure.
- id: ch-worksite-without-lookout
  title: Quand peut-on travailler sans protecteur
  topic: works
  cites: [pct-12:3.1.6, pct-12:4.4.2, pct-12:3.1.5]
  keywords: [travailler seul, PROT, Selbstschutz, ohne SIWÄ, autoprotezione]
  text: |-
    Travailler sans protecteur n’est permis que dans ces cas :
    - 2 personnes au plus, qui peuvent observer tous les convois et évacuer vite et sûrement à tout moment ;
    - tronçon toujours parcouru, de par son concept d’exploitation, en marche à vue et à 20 km/h au plus ;
    - chantier proche des voies avec avertissement automatique, si personne ne doit travailler sur une voie en service et qu’aucun équipement n’est un danger, profil d’espace libre respecté ;
    - chantier qui n’a besoin d’aucune mesure d’alarme.
    Chacun répond alors de sa sécurité et planifie sa protection. Il faut assez connaître l’autoprotection et les lieux.
    Tout autre chantier doit en principe avoir des moyens d’alarme, avec protecteur, sentinelle ou installation d’annonce et d’alarme.
- id: ch-worksite-without-alarm
  title: Chantiers sans mesure d’alarme
  topic: works
  cites: [pct-12:3.1.7]
  keywords: [interdiction totale, Totalsperre, Absperrung, barriera protettiva]
  text: |-
    Aucune mesure d’alarme n’est nécessaire quand les dangers pour le personnel ou l’exploitation peuvent être éliminés, en particulier :
    - si la voie unique, ou toutes les voies à la fois, sont interdites ;
    - aux seuls abords d’une voie, derrière un barrage ;
    - aux lignes de contact, tant qu’aucun travail près des voies contiguës ne demande d’alarme ;
    - près des voies, si leur accès est délimité et que ni personne ni équipement ne peut y entrer par mégarde.
- id: ch-worksite-operating-measures
  title: "Chantier : planifier annonces, restrictions et interdictions"
  topic: works
  cites: [pct-12:3.2.1, pct-12:3.2.2, pct-12:3.2.3, pct-12:3.2.5, pct-12:3.2.6]
  keywords: [intervalle, betriebliche Sicherheitsmassnahmen, Erhaltungsbezirk, restrizioni d’esercizio]
  text: |-
    Les mesures de sécurité d’exploitation sont les annonces, les restrictions et l’interdiction de voies ou d’aiguilles. Elles doivent être convenues et demandées d’avance au service compétent du gestionnaire de l’infrastructure. Par exception, une demande à bref délai peut aller au chef-circulation.
    Les annonces permettent d’alarmer à temps quand le système d’avertissement est mis en défaut, par exemple si un train franchit un signal à l’arrêt ou change de voie.
    Les restrictions laissent le temps d’alarmer (vitesse réduite) ou protègent par elles-mêmes (sens de marche fixé, secteur de maintenance).
    Annonces et restrictions doivent s’accorder avec les mesures d’alarme ou de sécurité. Le gestionnaire dit lesquelles peuvent être convenues.
    Une interdiction doit finir assez tôt pour que la voie soit annoncée praticable avant le convoi suivant.
    Le déclenchement de la ligne de contact doit être coordonné avec l’interdiction et, s’il est planifié, demandé d’avance selon les règles du gestionnaire.
- id: ch-track-closure-needed
  title: Quand faut-il interdire ou couvrir une voie
  topic: works
  cites: [pct-12:3.2.4, pct-12:3.4.9]
  keywords: [barrer, fermer une voie, Gleissperrung, Deckung, sbarramento]
  text: |-
    Une voie ou une aiguille doit être interdite si la sécurité du personnel ou de l’exploitation le demande, ou si elle est impraticable : travaux, entretien, nettoyage, événement naturel, accident ou autre cause.
    L’interdiction s’impose en particulier :
    - si la voie est coupée, ou si un équipement qui y est fixé menace les convois, profil d’espace libre considéré ;
    - si l’évacuation n’est pas fiable, ou s’il n’y a pas de dégagement de sécurité ;
    - pour travailler à la ligne de contact ;
    - pour une voie contiguë dont une grue, une machine ou un véhicule engage le profil, même un instant.
    Il faut couvrir un chantier que l’appareil d’enclenchement ne peut pas protéger, et une voie où des allers et retours se répètent, en gare ou en pleine voie. Le gestionnaire de l’infrastructure fixe les autres cas.
- id: ch-worksite-coordinator
  title: "Plusieurs chantiers : le coordinateur de chantier"
  topic: works
  cites: [pct-12:3.2.7, pct-12:3.4.1]
  keywords: [COC, AKO, COAL]
  text: |-
    Un coordinateur est obligatoire quand des voies interdites portent plusieurs chantiers et que l’on y manœuvre en même temps. Sans manœuvres, il est facultatif.
    C’est un chef de la sécurité, que la direction de la sécurité doit prévoir d’avance. Il coordonne tout le tronçon, annonce le premier chantier et, tous les travaux finis, annonce la voie praticable.
    L’interdiction fait l’objet d’une seule annonce écrite, qui doit le nommer. Tous les travaux doivent lui être annoncés d’avance et avoir son accord. Il répond des échanges avec le chef-circulation.
- id: ch-worksite-before-start
  title: "Avant d’ouvrir un chantier : vérifier et orienter"
  topic: works
  cites: [pct-12:3.3.4, pct-12:3.3.1, pct-12:3.3.2, pct-12:3.3.3, pct-12:2.1.1]
  keywords: [briefing, instruction, Orientierung, orientamento]
  text: |-
    Le travail ne commence qu’avec toutes les mesures de sécurité en place, et leurs équipements en service et contrôlés.
    La direction de la sécurité veille à ce que le chef de la sécurité connaisse les mesures.
    Celui-ci vérifie que le DISPO et ses mesures conviennent aux lieux tels qu’ils sont. Au besoin, il l’adapte et en informe la direction.
    Il explique au personnel l’organisation et le déroulement du travail, les mesures et le sens exact des signaux d’alarme. Il instruit protecteurs et sentinelles.
    Qui n’a pas été orienté sur le DISPO doit le lui demander avant de commencer. Les mesures de sécurité passent avant tout autre travail.
- id: ch-worksite-no-longer-safe
  title: La sécurité du chantier n’est plus assurée
  topic: works
  cites: [pct-12:3.3.5]
  keywords: [Warnsystem ausgefallen, räumen, sgomberare, système d’avertissement en panne]
  text: |-
    Il faut évacuer les voies et leurs abords, et aviser le chef de la sécurité, par exemple si le système d’avertissement est en panne ou si la situation change brusquement.
    Le travail ne reprend qu’une fois le dérangement levé, ou d’autres mesures prises par lui.
- id: ch-worksite-registration
  title: Annoncer un chantier et y mettre fin
  topic: works
  cites: [pct-12:3.4.1, pct-12:3.7.5, pct-12:3.8, pct-12:3.4.8, pct-12:3.7.4]
  keywords: [Anmeldung, Abmeldung, annuncio di chiusura]
  text: |-
    Le chef de la sécurité annonce le chantier au chef-circulation en lui demandant les mesures de sécurité d’exploitation. Le gestionnaire de l’infrastructure peut exiger l’annonce dans d’autres cas, et fournit les formulaires.
    Pour le chef-circulation, le chantier cesse d’être annoncé dès que toutes ces mesures sont levées.
    Le chef de la sécurité clôt le chantier une fois les travaux finis, les lieux évacués et les mesures levées.
    La ligne de contact se déclenche et se réenclenche selon le R 300.11.
- id: ch-worksite-shunting
  title: "Manœuvrer dans un chantier : autorisation et marche à vue"
  topic: works
  cites: [pct-12:3.5.1, pct-12:3.5.2, pct-12:3.5.4, pct-12:3.5.3]
  keywords: [train de travaux, Bauzug, gesperrtes Gleis, Aufhebung, binario sbarrato]
  text: |-
    Toute manœuvre sur une voie interdite demande l’autorisation du chef de la sécurité. Il ne la donne au chef-circulation qu’une fois l’avis au chef de manœuvre fait ou ordonné.
    Cet avis se donne contre quittance, pour chaque convoi, avant l’assentiment. Il dit les mesures particulières dans le chantier, par exemple en l’absence de protecteur, et où la marche à vue est supprimée.
    La marche à vue ne peut être supprimée qu’en dehors du chantier, si le DISPO le prévoit, sur un tronçon bien défini, et si le chantier se reconnaît aisément.
    Le chef de la sécurité en décide selon la situation. Il doit se concerter avec les autres chantiers de la même voie.
- id: ch-worksite-lookout-planning
  title: Combien de protecteurs et de sentinelles, et où
  topic: works
  cites: [pct-12:4.1.1, pct-12:4.1.2]
  keywords: [planification, Standort, SIWÄ, posizione]
  text: |-
    La direction de la sécurité doit les prévoir pour que le chantier soit toujours surveillé, l’alarme toujours possible et perçue, et le délai de sécurité tenu. Une installation d’annonce et d’alarme peut les compléter ; un système automatique, les remplacer en partie.
    Leur nombre et leur place dépendent du travail, des équipements, du bruit, de l’effectif, de la vue sur la distance d’approche et des mesures d’alarme.
    De sa place, la sentinelle doit pouvoir montrer au convoi le signal arrêt-danger.
- id: ch-worksite-safety-time
  title: Délai de sécurité et distance d’approche
  topic: works
  cites: [pct-12:4.2.3, pct-12:4.2.4, pct-12:4.2.1, pct-12:4.2.2, pct-12:4.2.5]
  keywords: [temps d’évacuation, Räumungszeit, Vorwarnzeit, tempo di sgombero]
  text: |-
    Sur la voie en travaux, le délai de sécurité est de 20 secondes au moins.
    Sur la voie contiguë, il est en général plus court, mais de 10 secondes au moins si elle demande des mesures d’alarme.
    C’est le temps qu’il faut pour avertir et évacuer. Il dépend des lieux, du travail, des dangers et des mesures prises. Le DISPO le fixe ; il doit être revu si la situation change.
    Il additionne la réaction et l’annonce de la sentinelle, la réaction et l’alarme du protecteur, l’évacuation complète, et une marge pour l’imprévu.
    La distance d’approche est ce que le convoi parcourt pendant ce délai, du point où il doit être vu ou annoncé jusqu’au chantier.
- id: ch-worksite-adjacent-speed
  title: Ralentissement sur la voie contiguë à un chantier
  topic: works
  cites: [pct-12:4.3.1]
  keywords: [Schutz des Personals, protezione del personale]
  text: |-
    Si la protection du personnel le demande, les voies contiguës doivent recevoir un ralentissement.
    Il doit se limiter à la longueur du chantier, et être levé à chaque changement d’équipe, une fois le personnel parti.
