# The edition of June 2024. Where its German and English texts differ, we follow the German.
- id: ch-nntr-2024-ccs-003
  title: "CCS-003 : paquet 44 vers SIGNUM/ZUB"
  topic: national-rules
  cites: [nntr-2024:CCS-003]
  keywords: [paquet 44, Packet 44, P44, NID_XUSER, ETM, ZUB 262, transmission, changement de Level]
  tables: [ch-etcs-packet-44]
  text: |-
    À chaque changement de niveau ou de mode, le bord ETCS doit ouvrir ou couper, selon le tableau, le relais des paquets 44 (NID_XUSER=2) vers SIGNUM et/ou ZUB.
    - La commutation doit prendre 1700 ms au plus.
    - L’indisponibilité tolérée est de 10⁻⁴/h.
    - Si la liaison du bord ETCS avec l’ETM ou le ZUB 262 est coupée, par exemple sur défaut, le relais doit être actif.
    Motif : passé la limite du Level 0 au Level 2, un paquet 44 d’arrêt retient le véhicule de tête dépourvu d’ETCS. Celui qui a bien commuté ne doit pas subir ce freinage. Le relais doit reprendre au retour en Level 0.
    Versions visées : 2.2.2+ et 2.3.0d. La règle vaut tant que le véhicule réunit l’ETCS et SIGNUM / ZUB / ETM ou SIGNUM / ZUB 262.

- id: ch-nntr-2024-ccs-006
  title: "CCS-006 : perte de l’autorisation NL"
  topic: national-rules
  cites: [nntr-2024:CCS-006]
  keywords: [Non Leading, non leading permitted, NL not allowed, NL pas valable, véhicule non menant, renfort]
  text: |-
    En mode Non Leading, si l’entrée « non leading input signal » de l’interface train n’est pas à l’état « non leading permitted », le DMI doit afficher « NL not allowed », dans la langue choisie. Le mécanicien peut ainsi réagir aussitôt.
    - Le libellé de la STI CCS 2023/1695 (annexe E, index 39) est aussi admis.
    - La solution de cette STI pour SV3.0 (CR 1374 et CR 1383) est tenue pour équivalente.
    - Règle liée : CH-TSI LOC&PAS-019.
    Versions visées : de 2.2.2+ à 4.0.0 SV2.2, mais pas SV3.0.
    La règle est facultative pour un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS.

- id: ch-nntr-2024-ccs-007
  title: "CCS-007 : courbes de freinage en Baseline 2"
  topic: national-rules
  cites: [nntr-2024:CCS-007]
  keywords: [courbe de freinage, Bremskurven, paramétrage, validation, Baseline 2]
  text: |-
    Les courbes de freinage d’un bord en Baseline 2 doivent suivre la version 1.1 du document « Anforderungen an die Parametrisierung und Validierung der Bremskurven für ETCS Level 2 », que nous n’avons pas.
    Pour un projet concret, il est recommandé de demander l’état des connaissances au gestionnaire du système ETCS Suisse.
    Règle liée : CH-TSI LOC&PAS-035.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2024-ccs-008
  title: "CCS-008 : Change Requests exigés"
  topic: national-rules
  cites: [nntr-2024:CCS-008]
  keywords: [Change Request, CR, SRS, correctif, implémentation minimale, Baseline]
  tables: [ch-etcs-change-requests, ch-etcs-change-request-conditions]
  text: |-
    En plus de sa version de SRS, le bord ETCS doit intégrer les Change Requests (CR) du premier tableau. Le second donne les conditions propres à certains d’entre eux.
    Tout point obscur doit être soumis au gestionnaire du système ETCS Suisse.
    Versions visées : de 2.2.2+ à 3.6.0.
  doubt: "Notre copie a perdu les colonnes des croix : les versions visées par chaque groupe de CR ne se lisent pas avec certitude. Nous rattachons à la Baseline 2 les deux groupes déjà présents en 2016, et à la Baseline 3 les deux autres, d’après la liste des modifications de 2024. Un groupe qui n’a qu’une croix est exigé, par prudence, des deux versions possibles. Vérifier dans l’original ou auprès du gestionnaire du système ETCS Suisse."

- id: ch-nntr-2024-ccs-011
  title: "CCS-011 : lecture de l’Euroloop"
  topic: national-rules
  cites: [nntr-2024:CCS-011]
  keywords: [Euroloop, loop, boucle, infill, release speed, vitesse de libération, signal de sortie]
  text: |-
    Le bord ETCS doit savoir lire et exploiter les télégrammes d’une Euroloop.
    - Là où la distance de glissement après le signal de sortie est très courte ou nulle, la boucle envoie, signal fermé, une autorisation « infill » à vitesse de libération de 0 km/h. Le train ne peut pas franchir le signal.
    - Signal ouvert, son télégramme permet le passage.
    - Si elle détecte un défaut, elle émet des données de surveillance restrictives.
    - Elle équipe aussi des tronçons à la capacité critique.
    Versions visées : de 3.4.0 à 4.0.0 SV3.0.
    Un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS peut s’en dispenser, avec la confirmation favorable du gestionnaire d’infrastructure concerné.

- id: ch-nntr-2024-ccs-016
  title: "CCS-016 : paramètres et fonctions suisses"
  topic: national-rules
  cites: [nntr-2024:CCS-016]
  keywords: [paramètres nationaux, valeurs nationales, étranger, pantographe, ESC, RSC, dossier de sécurité]
  text: |-
    Sur les lignes ETCS suisses, un moyen technique doit garantir que seuls servent les paramètres et les fonctions ETCS valables en Suisse.
    - Cela ne concerne que les paramètres que le sol ne peut pas transmettre. Ils touchent la sécurité (courbes de freinage) ou la compatibilité (choix du pantographe).
    - Tout écart du bord, en plus ou en moins, par rapport aux STI et aux règles nationales (ESC/RSC compris) doit être déclaré. La démonstration de sécurité le traite pour l’intégration du bord au véhicule et du véhicule à la ligne.
    - Le concept de démonstration de sécurité, référencé par CH-CSM-RA-001, en fixe les exigences principales.
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.
    La règle est facultative pour un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS.

- id: ch-nntr-2024-ccs-019
  title: "CCS-019 : données du train proposées"
  topic: national-rules
  cites: [nntr-2024:CCS-019]
  keywords: [données du train, saisie, valeurs proposées, bus du train, CR 1381, stored values]
  text: |-
    Quand le mécanicien ouvre lui-même la saisie pour modifier les données du train, l’écran peut proposer des valeurs d’une autre source que l’ETCS, même si celles en mémoire dans l’ETCS sont valides. C’est une permission, non une obligation.
    - De nouvelles données ne devraient devenir valables qu’après un geste conscient du mécanicien.
    - Une donnée qui change sur le bus du train ne devrait pas lancer d’elle-même une demande de modification ou de confirmation.
    - Voir aussi le CR 1381.
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.
  doubt: Le texte anglais réserve cette règle aux rames automotrices ; le texte allemand vise tout bord ETCS. Nous suivons l’allemand, plus large.

- id: ch-nntr-2024-ccs-022
  title: "CCS-022 : marche arrière en mode Unfitted"
  topic: national-rules
  cites: [nntr-2024:CCS-022]
  keywords: [Unfitted, UN, marche arrière, recul, D_NVROLL, Reverse movement protection, Yellow Fleet, transition de niveau]
  text: |-
    Sur un véhicule qui n’a qu’une cabine pour les deux sens de marche, à un ou deux pupitres, la marche arrière (choix du sens) doit être empêchée en mode Unfitted. Il s’agit en général des véhicules de la « Yellow Fleet ».
    - Un recul de 10 m est toléré : c’est la valeur suisse de D_NVROLL.
    - Le moyen est libre, par exemple un dispositif du véhicule ou la fonction « Reverse movement protection » dans ce mode.
    Motif : le véhicule ne doit pas reculer sur une transition de niveau ETCS sans changer de niveau (paquet 41).
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.
    La règle est facultative pour un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS.
  doubt: Le texte anglais parle de « level crossing ». Le texte allemand, que nous suivons, désigne une transition de niveau ETCS et non un passage à niveau.

- id: ch-nntr-2024-ccs-023
  title: "CCS-023 : messages texte sur le DMI"
  topic: national-rules
  cites: [nntr-2024:CCS-023]
  keywords: [message texte, 40 caractères, défilement, affichage, écran]
  text: |-
    Un message texte venu du sol doit tenir en entier sur le DMI, sans défilement, jusqu’à 40 caractères.
    Motif : le mécanicien doit le repérer et le lire tout de suite.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2024-ccs-024
  title: "CCS-024 : saisie souple des données du train"
  topic: national-rules
  cites: [nntr-2024:CCS-024]
  keywords: [données du train, catégorie de train, NC_TRAIN, NC_CDTRAIN, M_AXLELOAD, V_MAXTRAIN, train types, saisie flexible]
  text: |-
    La saisie doit permettre de rouler au mieux, et en sécurité, dans les catégories de train admises en Suisse (catégories ETCS des PCT comprises).
    - En Baseline 2, cela porte sur NC_TRAIN, M_AXLELOAD et V_MAXTRAIN ; dès 3.4.0, sur NC_TRAIN, NC_CDTRAIN, M_AXLELOADCAT et V_MAXTRAIN.
    - Le choix doit se limiter aux valeurs pour lesquelles le véhicule est conçu.
    - En mode suisse, les valeurs proposées doivent être valables en Suisse.
    - Pour employer en trafic transfrontalier des données non homologuées en Suisse pour ce véhicule, il faut montrer comment les risques sont maîtrisés. Cette analyse doit être concertée avec les gestionnaires d’infrastructure concernés, responsables du système global.
    Exemples : une rame à saisie fixe, apte aux catégories R et N, doit offrir un type de train pour chacune. Une locomotive à saisie flexible, apte à R, A et D, doit accepter les données des trois.
    Une réglementation de branche sur ces catégories est annoncée.
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.
  doubt: La règle limite le choix aux valeurs pour lesquelles le véhicule est conçu ; la liste des modifications parle de celles pour lesquelles il a été contrôlé. Par prudence, respecter les deux.

- id: ch-nntr-2024-ccs-026
  title: "CCS-026 : surveillance du sol par le bord"
  topic: national-rules
  cites: [nntr-2024:CCS-026]
  keywords: [Online Monitoring, monitoring en ligne, SUBSET-149, CR 1362, disponibilité, diagnostic]
  text: |-
    Le bord ETCS doit pouvoir recueillir et transmettre les informations du monitoring en ligne des équipements au sol. Il doit satisfaire à la version 1.3.4 du « Generisches Lastenheft Online Monitoring auf ETCS Fahrzeugen », que nous n’avons pas.
    Motif : des lignes plus disponibles, donc moins de risques liés aux défauts du sol.
    L’emploi en Suisse du SUBSET-149, issu du CR 1362, est encore à l’étude. Avant tout projet concret, il faut demander l’état actuel au gestionnaire du système ETCS Suisse.
    Versions visées : de 3.4.0 à 4.0.0 SV3.0.
    Un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS peut s’en dispenser, avec la confirmation favorable du gestionnaire d’infrastructure concerné.

- id: ch-nntr-2024-ccs-032
  title: "CCS-032 : un seul numéro de train"
  topic: national-rules
  cites: [nntr-2024:CCS-032]
  keywords: [numéro de train, CabRadio, GSM-R, adressage fonctionnel, saisie unique, CR 372]
  text: |-
    Le bord ETCS et la CabRadio GSM-R doivent disposer du même numéro de train.
    - Tapé au DMI, il n’est saisi qu’une fois, et un moyen technique doit le fournir aux deux.
    - Repris d’un sous-système hors CCS, il doit aussi parvenir aux deux.
    - Les deux appareils doivent avoir l’interface et les fonctions voulues.
    Motif : c’est par ce numéro que l’on appelle le mécanicien, et il doit être joignable aussitôt, surtout dans un long tunnel. Voir aussi le CR 372.
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.

- id: ch-nntr-2024-ccs-033
  title: "CCS-033 : GSM-R des engins de manœuvre"
  topic: national-rules
  cites: [nntr-2024:CCS-033]
  keywords: [GSM-R Voice, radio de manœuvre, appel de groupe, VGCS, SEC, eAC, ER-GSM, changement de cellule]
  text: |-
    Le terminal GSM-R d’un engin moteur de manœuvre doit assurer :
    - le changement de cellule en moins de 500 ms pendant un appel de groupe, en parole comme en écoute, avec SI10bis/ter ;
    - les appels point à point dans les bandes ER-GSM ;
    - dans ces mêmes bandes, les appels de groupe de manœuvre (VGCS), appel d’urgence de manœuvre (SEC) compris ;
    - le service CFF « Enhanced Automatic Conferencing » (eAC), sur le réseau public Swisscom et sur le réseau GSM-R des CFF.
    La preuve doit être faite dans un laboratoire reconnu ou certifié qui reproduit le réseau GSM-R suisse. Selon leur emploi, les véhicules d’entretien sont aussi concernés.
    Motif : ménager la capacité du réseau, et éviter qu’une coupure du son de contrôle n’arrête une manœuvre.
    Versions visées : toutes, de 2.2.2+ à 4.0.0 SV3.0.

- id: ch-nntr-2024-ccs-034
  title: "CCS-034 : passage en mode Non Leading"
  topic: national-rules
  cites: [nntr-2024:CCS-034]
  keywords: [Non Leading, NL, non leading permitted, véhicule non menant, condition 46]
  text: |-
    Le bord ETCS ne peut passer en Non Leading que si ces trois conditions sont réunies :
    - le mécanicien choisit ce mode ;
    - le véhicule est à l’arrêt ;
    - l’entrée « non leading input signal » est à l’état « non leading permitted ».
    La règle étend à la Baseline 2 la condition [46] que la SRS contient dès 3.4.0. Règle liée : CH-TSI LOC&PAS-019.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2024-ccs-038
  title: "CCS-038 : odométrie trop imprécise"
  topic: national-rules
  cites: [nntr-2024:CCS-038]
  keywords: [odométrie, intervalle de confiance, mesure de distance, SUBSET-041, CR 1389, précision]
  text: |-
    Si l’odométrie sort des exigences du SUBSET-041, chiffre 5.3.1.1, le mécanicien doit en être averti sans équivoque : il doit comprendre que la mesure du chemin n’a plus la précision requise.
    - L’intégrateur du bord doit fixer ce que le mécanicien fait alors, en tenant compte de la solution du CR 1389.
    - La lettre de l’OFT à la branche du 30 septembre 2019 précise la mise en œuvre.
    Versions visées : de 2.2.2+ à 3.6.0.
    La règle est facultative pour un véhicule qui, en Suisse, ne roule que sur des lignes frontalières et uniquement en L1 LS.
