- id: fr-scope
  title: Portée des dispositions ETCS
  topic: general
  cites: [sncf-017:1, sncf-017:1.1, sncf-017:2]
  keywords: [STI OPE, champ d’application, trains travaux, superposition, SGC, aiguilleur, agent-circulation]
  text: |-
    Le document de SNCF Réseau complète l’appendice A de la STI OPE sur les lignes dont elle gère les circulations.
    Il laisse de côté :
    - la circulation des trains travaux ;
    - la superposition de l’ETCS et de la signalisation nationale, et les transitions entre eux, que traite le document RFN-IG-SE 02 C-00-n°002.
    « Agent-circulation » est le mot de cette application ; le document dit agent du service chargé de la gestion des circulations (SGC).
    Arrêté devant un EOA, ou après une prise en charge par l’ETCS, le conducteur annonce son niveau, son mode, son kilomètre, sa voie, le repère et, s’il y a lieu, la raison de la prise en charge.

- id: fr-vocabulary
  title: Abréviations et termes ETCS
  topic: general
  cites: [sncf-017:1.4, sncf-017:1.5]
  keywords: [sigle, abréviation, glossaire, définition, zone de proximité, PLD, distance but]
  tables: [fr-abbreviations, fr-terms]
  text: |-
    Les deux tableaux donnent les sigles et les termes du document de SNCF Réseau.
    En niveau 2, la zone de proximité couvre les 200 mètres qui précèdent l’EOA, ou 500 mètres sur une voie à quai. La MA peut s’y renouveler en mode OS.

- id: fr-limits-not-displayed
  title: Limitations absentes du DMI
  topic: etcs
  cites: [sncf-017:101.1]
  keywords: [TIV pentagonal, pancarte L, renseignements techniques, attestation de compatibilité, engin moteur, limitation permanente]
  text: |-
    Le train reçoit les limitations permanentes de vitesse avec l’allocation de voie, y compris celles du document A, §3, des renseignements techniques.
    En revanche, l’ETCS ne gère pas et n’affiche pas les limitations propres à certains engins moteur, qu’elles viennent :
    - des renseignements techniques ;
    - d’une attestation de compatibilité ;
    - d’un TIV pentagonal avec pancarte L.

- id: fr-national-messages
  title: Messages textuels nationaux
  topic: etcs
  cites: [sncf-017:101.2, sncf-017:101.3]
  keywords: [message DMI, acquitter un message, Proximité chantier, LTV ≤ à 50 km/h, texte]
  text: |-
    Le DMI peut afficher des messages nationaux. Chacun est un ordre ou une information, et le conducteur agit selon sa nature. Sur le réseau, les messages textuels ne s’acquittent pas.
    Deux d’entre eux concernent les limitations temporaires de vitesse (LTV) :
    - « Proximité chantier » annonce une zone de LTV, sur ligne conventionnelle en niveau 1 avec signalisation au sol ;
    - « LTV ≤ à 50 km/h » accompagne une telle limitation sur LGV, en mode FS ou OS.

- id: fr-marker-plates
  title: Plaques des repères d’arrêt ETCS
  topic: infrastructure
  cites: [sncf-017:102.1]
  keywords: [plaque de repérage, numéro du repère, point kilométrique, PK, plaque arrière, où suis-je]
  text: |-
    En niveau 2 et en niveau 1 sans signalisation au sol, chaque repère d’arrêt ETCS porte une plaque à fond blanc, qui n’est pas éclairée la nuit :
    - le numéro du repère y est écrit en noir ;
    - son point kilométrique, arrondi à l’hectomètre, y est écrit en rouge.
    Certains repères ont aussi une plaque au dos, pour le conducteur qui les aborde à revers.

- id: fr-hand-signals
  title: Signaux à main sur LGV
  topic: shunting
  cites: [sncf-017:102.2]
  keywords: [signaux de manœuvre, raccordement de rames, voie à quai, secours, faible amplitude]
  text: |-
    Sur LGV, les signaux à main de manœuvre sont admis quel que soit le mode, pour de petits déplacements :
    - pour raccorder des rames sur une voie à quai ;
    - dans des cas très exceptionnels, tels qu’un incident ou un secours.

- id: fr-modes
  title: Modes ETCS sur le réseau
  topic: etcs
  cites: [sncf-017:202.1, sncf-017:202.2, sncf-017:202.3, sncf-017:202.4, sncf-017:202.5, sncf-017:202.6, ope-a:6.12, ope-b2:9]
  keywords: [mode FS, mode LS, Full Supervision, Limited Supervision, transfrontalier, Entering FS, marche à vue, vitesse par mode]
  tables: [fr-mode-speeds]
  text: |-
    En mode FS, le conducteur ne dépasse pas la vitesse permise. Tant que « Entering FS » est affiché, il garde la vitesse ou le mode le plus restrictif que lui donnait auparavant le DMI ou la signalisation au sol.
    Le mode LS contrôle la vitesse et le franchissement des signaux. Il sert sur certaines sections transfrontalières en niveau 1 avec signalisation au sol, et l’on y passe selon la consigne locale d’exploitation. Le conducteur y observe et respecte les signaux.
    Marcher à vue, c’est avancer avec prudence, sans dépasser la vitesse maximale de la marche à vue, de façon à pouvoir s’arrêter dans la partie de voie visible avant un véhicule, un signal d’arrêt ou un obstacle. Cela ne vaut pas pour un obstacle qui surgit en deçà de la distance d’arrêt.
    Le tableau donne les vitesses et les interdictions des autres modes.

- id: fr-forbidden-functions
  title: Fonctions interdites au conducteur
  topic: etcs
  cites: [sncf-017:306, sncf-017:307, ope-a:6.54]
  keywords: [VBC, couvercle de balise virtuelle, Virtual Balise Cover, position kilométrique, Baseline 2, position géographique]
  text: |-
    - VBC : le conducteur ne doit ni poser ni retirer à la main un couvercle de balise virtuelle.
    - « Position kilométrique » : le conducteur ne doit pas se servir de cette fonction quand son train, équipé en Baseline 2, circule en niveau 1 avec signalisation au sol.

- id: fr-unused-functions
  title: Fonctions ETCS inutilisées sur le réseau
  topic: etcs
  cites: [sncf-017:annexe-1, sncf-017:304]
  keywords: [annexe 1, fonctions non mises en œuvre, symbole anormal, rail glissant, trou radio, niveau 0, Reversing, ATO]
  tables: [fr-unused-symbols]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Les fonctions du tableau ne sont pas en service sur le réseau. Si le symbole de l’une d’elles apparaît, c’est une anomalie de signalisation : le conducteur s’arrête d’urgence, puis avise l’agent-circulation.
    Il ne fait pas ce que le symbole demanderait sur un autre réseau.
