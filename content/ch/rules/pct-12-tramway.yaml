- id: ch-tram-worksite-principles
  title: "Tramway : principes sur les chantiers"
  topic: works
  only_for: tramway
  cites: [pct-12:5.1.2, pct-12:5.1, pct-12:5.1.1, pct-12:5.1.3, pct-12:5.1.4]
  keywords: [tram, Trambetrieb, Baustelle, cantiere]
  text: |-
    Le personnel doit pouvoir travailler sans surveiller les trams. Dès qu’il voit le mécanicien ou le chef de manœuvre d’un convoi, il cherche son regard et, s’il faut s’arrêter, lève le bras ou fait un autre signe clair.
    Les mesures protègent le personnel, menacé par les trams, le courant, la route et ses équipements. Elles protègent aussi l’exploitation, menacée surtout par les machines de chantier.
    Le gestionnaire de l’infrastructure répond du respect de ces règles, même sur le chantier d’un tiers. Il fixe les conditions pour le personnel des entreprises privées.
- id: ch-tram-worksite-roles
  title: "Tramway : qui répond de quoi sur un chantier"
  topic: works
  only_for: tramway
  cites: [pct-12:5.2.2, pct-12:5.3.12, pct-12:5.2.1, pct-12:5.2.3, pct-12:5.3.11]
  keywords: [tram, RESCT, AVT, Verkehrsdienst, RALT]
  text: |-
    Le responsable de chantier tramway applique et surveille les mesures, et doit être présent selon le DISPO. Si la situation change, il adapte le DISPO et en informe la direction de la sécurité.
    Celle-ci décide, sous la responsabilité du gestionnaire de l’infrastructure, s’il faut des mesures. Elle établit alors le DISPO et l’adapte à l’avancement.
    La direction de la sécurité doit passer régulièrement sur les chantiers, vérifier que les mesures sont respectées et efficaces, et les compléter au besoin.
    Le service de la circulation règle le trafic routier et les trams selon le droit routier ; sur un chantier avec mesures de sécurité, sous l’autorité du responsable.
    Manœuvrer sur une voie interdite demande l’autorisation du responsable. Le gestionnaire règle la procédure, les mesures et l’avis.
- id: ch-tram-worksite-risk
  title: "Tramway : quand un chantier demande des mesures et un DISPO"
  topic: works
  only_for: tramway
  cites: [pct-12:5.3.2, pct-12:5.3.1, pct-12:5.3.3, pct-12:5.3.5]
  keywords: [tram, Risikobeurteilung, valutazione del rischio]
  text: |-
    Il faut des mesures si des personnes ou des équipements peuvent entrer à l’improviste dans la zone des voies, et si le chantier ne s’évacue pas assez vite. Elles sont à envisager surtout quand la marche à vue générale ne suffit pas.
    La direction de la sécurité en décide après avoir évalué les risques dans les deux sens : nature et lieu du travail, trafic routier, équipements, effectifs, circulations, vitesse, alimentation et lignes de contact.
    Sans mesures, il ne faut ni DISPO ni autre planification.
    Le DISPO réunit toutes les mesures. Pour des travaux planifiés, il doit être écrit ; le responsable de chantier l’a sur place. Le gestionnaire de l’infrastructure en fixe forme et contenu, et peut en standardiser pour les interventions à bref délai.
- id: ch-tram-worksite-measures
  title: "Tramway : mesures de sécurité et interdiction de voie"
  topic: works
  only_for: tramway
  cites: [pct-12:5.3.4]
  keywords: [tram, Trambetrieb, esercizio di tram]
  text: |-
    Les mesures sont d’organisation (guider et ralentir les autres usagers), techniques (barrages, limites aux machines) ou d’exploitation (vitesse réduite, interdiction, calage ou verrouillage d’aiguilles, signalisation adaptée, régulation des trams).
    Une voie ou une aiguille doit être interdite si la sécurité du personnel ou de l’exploitation le demande, ou si elle est impraticable : travaux, entretien, nettoyage, événement naturel, accident ou autre cause.
    C’est le cas surtout si la voie est coupée, ou si un équipement fixé à elle menace les convois. Ce qui est interdit est toujours couvert sur place par des signaux d’arrêt.
    En général, le chantier se passe de moyens d’alarme. S’il en emploie, les signaux du chemin de fer s’imposent.
- id: ch-tram-worksite-start
  title: "Tramway : avant d’ouvrir un chantier"
  topic: works
  only_for: tramway
  cites: [pct-12:5.3.9, pct-12:5.3.6, pct-12:5.3.7, pct-12:5.3.8, pct-12:5.2]
  keywords: [tram, Leitstelle, centrale di comando]
  text: |-
    Le travail ne commence qu’avec toutes les mesures de sécurité en place, et leurs équipements en service et contrôlés.
    Le gestionnaire de l’infrastructure dit quand s’annoncer au centre de gestion et s’entendre avec lui.
    La direction de la sécurité veille à ce que le responsable de chantier connaisse les mesures.
    Celui-ci vérifie que le DISPO et ses mesures conviennent aux lieux tels qu’ils sont. Au besoin, il l’adapte et en informe la direction.
    Il explique au personnel l’organisation, le déroulement et les mesures. Les règles de la sécurité au travail valent pour tous.
    Qui n’a pas été orienté sur le DISPO doit le lui demander avant de commencer. Les mesures de sécurité passent avant tout autre travail.
- id: ch-tram-worksite-end
  title: "Tramway : interrompre un chantier ou y mettre fin"
  topic: works
  only_for: tramway
  cites: [pct-12:5.3.10, pct-12:5.3.13, pct-12:5.3.14]
  keywords: [tram, fahrbar melden, percorribile]
  text: |-
    Si la sécurité n’est plus assurée, il faut cesser aussitôt le travail et aviser le responsable de chantier.
    Le travail ne reprend qu’une fois le dérangement levé, ou d’autres mesures prises par lui.
    Une mesure d’exploitation devenue inutile doit être levée. Avant d’annoncer une voie praticable, il faut supprimer les causes de l’interdiction, au besoin avec les spécialistes, mettre les équipements hors de danger, puis ôter les signaux d’arrêt.
    Le responsable clôt le chantier une fois celui-ci évacué et les mesures levées. Le gestionnaire de l’infrastructure dit quand associer ou aviser le centre de gestion.
