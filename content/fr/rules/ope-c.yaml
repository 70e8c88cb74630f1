- id: fr-european-instructions
  title: Instructions européennes (IE)
  topic: communication
  cites: [ope-c:C2, sncf-017:2]
  keywords: [IE, ordre écrit, formulaire, révoquer un ordre, identifiant unique, livret des instructions, instruction nationale]
  tables: [fr-instruction-list, fr-radio-terms]
  text: |-
    Quand une IE existe pour l’ordre à donner, l’agent-circulation doit l’employer. Les IE 1 à 4 et 7 sont obligatoires en ETCS. Une instruction nationale peut la remplacer si un système de classe B demande plus d’informations ; elle en contient au moins autant. Les formulaires sont réunis dans le livret RFN-CG-SE 00 A-00-n°004.
    Une instruction indique au moins :
    - le poste qui l’émet ;
    - la date, sauf si elle est verbale ;
    - le train ou la manœuvre qu’elle vise ;
    - un ordre clair, précis et sans ambiguïté ;
    - l’identifiant unique que fournit l’agent-circulation.
    L’agent-circulation identifie d’abord le train et, au besoin, sa position. Il délivre l’instruction aussi près que possible de la zone concernée.
    Le conducteur l’écrit en principe à l’arrêt ; seule une analyse de risque commune à l’entreprise ferroviaire et au gestionnaire d’infrastructure permet d’y déroger. Avant de l’appliquer, il vérifie qu’elle vise son train et sa position. Si elle ne s’applique que plus loin, il doit pouvoir la retrouver.
    L’instruction l’emporte sur les indications correspondantes des signaux et du DMI. Si une vitesse permise ou une vitesse d’approche est plus basse que la sienne, la plus basse s’applique.
    Une instruction écrite ne se révoque que par une IE 4 qui cite son identifiant unique. Par exception, une IE 1, 2 ou 7 peut aussi révoquer une IE 3.
    Sur un formulaire, les champs gardent leur identifiant et leur ordre. Un champ inutilisé sur le réseau peut être omis ; aucun ne peut être ajouté. Le « x » des champs communs ne devient le numéro de l’IE qu’en transmission numérique.

- id: fr-safety-communications
  title: Communications de sécurité
  topic: communication
  cites: [ope-c:C1, ope-c:C1.1, ope-c:C1.2.1, ope-c:C1.2.2, ope-c:C1.2.3, ope-c:C1.3, ope-c:C1.3.1, ope-c:C1.3.2]
  keywords: [radio, collationnement, répéter, mayday, alphabet phonétique, épeler, s’identifier, chiffre par chiffre]
  tables: [fr-radio-terms, fr-phonetic-alphabet]
  doubt: Seul le texte anglais de la STI OPE a été consulté. Les termes à prononcer en français sont ceux du livret de SNCF Réseau (RFN-CG-SE 00 A-00-n°004).
  text: |-
    Une communication de sécurité passe avant toute autre. Elle est courte, claire et, autant que possible, sans abréviation.
    Celui qui parle donne sa position exacte, sa fonction et l’action attendue. Le conducteur se présente par son numéro de train et sa position, l’agent-circulation par sa zone ou son poste.
    L’émetteur vérifie que le message est reçu et répété quand il le faut, corrige toute erreur et dit au besoin comment le joindre. Un message d’urgence peut ne pas être répété.
    C’est à l’agent-circulation de s’assurer qu’il parle au conducteur d’un train de sa zone, y compris après une coupure.
    Une urgence s’annonce par « Mayday, mayday, mayday », sans traduction. Ces mots sont facultatifs si le train dispose de l’appel d’urgence, par GSM-R par exemple.
    Les nombres se disent chiffre par chiffre. L’alphabet phonétique international sert pour les lettres, les mots et lieux difficiles ou ambigus, et les noms des signaux et des aiguilles.

- id: fr-identifying
  title: Se présenter à la radio
  topic: communication
  cites: [ope-c:C1.2.3, ope-c:C1.2.1]
  keywords: [se présenter, début d’appel, ici le train, formule d’identification]
  doubt: Seul le texte anglais de la STI OPE a été consulté. Les termes à prononcer en français sont ceux du livret de SNCF Réseau (RFN-CG-SE 00 A-00-n°004).
  text: |-
    - L’agent-circulation appelle le train par son numéro, puis se nomme par sa zone ou son poste.
    - Le conducteur se nomme par le numéro de son train, puis dit où il se trouve.

- id: fr-language-glossary
  title: Glossaire de l’entreprise ferroviaire
  topic: communication
  cites: [ope-c:C1.2.4]
  keywords: [langue d’exploitation, conducteur étranger, lexique bilingue]
  text: |-
    S’il y a lieu, l’entreprise ferroviaire établit un glossaire pour chaque réseau qu’elle parcourt. Il donne les termes courants dans la langue qu’elle a choisie et dans la langue d’exploitation du gestionnaire d’infrastructure, d’après le vocabulaire de celui-ci.
