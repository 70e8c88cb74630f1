# The edition of July 2016. documents.yaml marks it as superseded.
- id: ch-nntr-2016-ccs-001
  title: "CCS-001 (2016) : admission sur les lignes ETCS"
  topic: national-rules
  cites: [nntr-2016:CCS-001]
  keywords: [conditions d’utilisation, admission des véhicules, homologation, DE-OCF]
  text: |-
    Les STI ne suffisant pas encore à assurer le fonctionnement et la sécurité de l’ensemble, la Suisse ajoute ses conditions. Sol, véhicules et prescriptions d’exploitation doivent s’accorder.
    Ces conditions, techniques, d’exploitation et de processus, sont dans le document « Conditions pour l’utilisation de véhicules sur les tronçons équipés d’ETCS » (V 2.4 du 20.07.2016), que nous n’avons pas. L’OFT le publie, et l’annexe 3 des DE-OCF y renvoie.
    L’édition 2024 ne contient plus cette règle.

- id: ch-nntr-2016-ccs-003
  title: "CCS-003 (2016) : paquet 44"
  topic: national-rules
  cites: [nntr-2016:CCS-003]
  keywords: [paquet 44, P44, NID_XUSER, ETM, ZUB 262, SIGNUM, transmission]
  tables: [ch-etcs-packet-44]
  text: |-
    À chaque changement de niveau ou de mode, le bord ETCS doit ouvrir ou couper, selon le tableau, le relais des paquets 44 (NID_XUSER=2) vers SIGNUM et ZUB.
    - La commutation doit prendre moins de 1700 ms.
    - L’indisponibilité tolérée est de 10⁻⁴/h.
    - Si la liaison du bord ETCS avec l’ETM ou le ZUB 262 est coupée, par exemple sur défaut, le relais doit être actif.
    Motif : passé la limite du Level 0 au Level 2, un paquet 44 d’arrêt retient le véhicule de tête dépourvu d’ETCS. Celui qui a bien commuté ne doit pas subir ce freinage. Le relais doit reprendre au retour en Level 0.
    Versions visées : 2.2.2+ et 2.3.0d. La règle vaut tant que le véhicule réunit l’ETCS et les équipements SIGNUM / ZUB 262 / ETM.

- id: ch-nntr-2016-ccs-005
  title: "CCS-005 (2016) : qualité de service GSM-R"
  topic: national-rules
  cites: [nntr-2016:CCS-005]
  keywords: [QoS, Quality of Service, certificat, Subset-093, O-2475, canal de données]
  text: |-
    Pour une exploitation fiable en L2, le canal de données ETCS doit tenir les paramètres de qualité de service (QoS) du Subset-093 V2.3.0.
    - Les essais suivent la version 3.0 du document O-2475, auquel ce Subset renvoie.
    - Dès la SRS 3.6.0, il faut toujours prendre les versions à jour.
    Versions visées : de 2.2.2+ à 3.6.0. L’édition 2024 ne contient plus cette règle.

- id: ch-nntr-2016-ccs-006
  title: "CCS-006 (2016) : Non Leading non autorisé"
  topic: national-rules
  cites: [nntr-2016:CCS-006]
  keywords: [Non Leading, Non-leading permitted, NL pas valable, NL not allowed, véhicule de tête]
  text: |-
    La règle vaut sur toutes les lignes suisses à voie normale en Level 2.
    - Le bord ne peut passer en Non Leading que si l’interface train reçoit « Non-leading permitted ». Ce signal suppose la certitude que réservoir principal et conduite générale sont séparés. Il ne doit pas dépendre du commutateur du sens de marche.
    - En Non Leading sans ce signal, le DMI doit afficher un message. Si le véhicule roule, le bord doit en plus déclencher un freinage système.
    - Selon la langue, le message est « NL pas valable », « Betriebsart NL unzulässig », « NL non valido » ou « NL not allowed ».
    Motif : aucun véhicule de tête ne doit rouler dans ce mode, et aucun autre ne doit réalimenter la conduite générale pendant un freinage.
    Versions visées : de 2.2.2+ à 3.6.0.

- id: ch-nntr-2016-ccs-007
  title: "CCS-007 (2016) : courbes de freinage"
  topic: national-rules
  cites: [nntr-2016:CCS-007]
  keywords: [courbe de freinage, Bremskurven, paramétrage, Baseline 2]
  text: |-
    Les courbes de freinage d’un bord en Baseline 2 doivent suivre la version 1.0 du document « Anforderungen an die Parametrisierung und Validierung der Bremskurven für ETCS Level 2 », que nous n’avons pas.
    Règle liée : CH-TSI LOC&PAS-035.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2016-ccs-008
  title: "CCS-008 (2016) : Change Requests exigés"
  topic: national-rules
  cites: [nntr-2016:CCS-008]
  keywords: [Change Request, CR, CR 919, SRS, implémentation minimale]
  tables: [ch-etcs-change-requests-2016]
  text: |-
    En plus de sa version de SRS, le bord ETCS doit intégrer les Change Requests (CR) du tableau, avec ces conditions :
    - CR 138, au minimum : à l’arrêt en Reversing, un freinage doit pouvoir être levé, et aucun ne doit se déclencher, même si la distance de recul restante est de 0 m ou dépassée. Sa modification du paragraphe 4.4.18.1.3 de la SRS est à omettre, le CR 907 étant exigé en entier.
    - CR 154 : seule la partie sur le mode Reversing est exigée.
    - CR 458 : exigé seulement si le bord peut émettre le paquet 1 sans groupe de balises en voie, par exemple sur un défaut d’odométrie.
    - CR 500 : seule la modification du paragraphe 3.18.3.4 de la SRS est exigée.
    - CR 600 : seul est exigé l’envoi des rapports de position en mode UN, selon leurs paramètres.
    - CR 919 : exigé seulement des véhicules de maintenance qui roulent dans la plage de vitesse étendue de la ligne de base du Saint-Gothard. S’il n’est pas intégré en entier, le bord doit au moins accepter en mode SB la « List of balises in SH area », même sans données de train valides (contrairement au CR 650).
    Versions visées : 2.2.2+ et 2.3.0d.
  doubt: "Notre copie a perdu les colonnes des croix : les versions visées par chaque groupe de CR ne se lisent pas avec certitude. La longue liste n’a qu’une croix pour deux versions : par prudence, elle est exigée des deux."

- id: ch-nntr-2016-ccs-011
  title: "CCS-011 (2016) : lecture de l’Euroloop"
  topic: national-rules
  cites: [nntr-2016:CCS-011]
  keywords: [Euroloop, boucle, infill, vitesse de libération]
  text: |-
    Le bord ETCS doit savoir lire et exploiter les télégrammes d’une Euroloop.
    - Là où la distance de glissement après le signal de sortie est très courte ou nulle, la boucle envoie, signal fermé, une autorisation « infill » à vitesse de libération de 0 km/h. Le train ne peut pas franchir le signal.
    - Signal ouvert, son télégramme permet le passage.
    - Si elle détecte un défaut, elle émet des données de surveillance restrictives.
    - Elle équipe aussi des tronçons à la capacité critique.
    Versions visées : 3.4.0 et 3.6.0.

- id: ch-nntr-2016-ccs-015
  title: "CCS-015 (2016) : deux canaux GSM-R"
  topic: national-rules
  cites: [nntr-2016:CCS-015]
  keywords: [deux liaisons, canaux de données, RBC, Handing Over RBC, Accepting RBC, handover]
  text: |-
    Le bord ETCS doit pouvoir tenir deux liaisons de données à la fois : l’une avec le RBC que le train quitte, l’autre avec celui qui le reprend.
    Motif : sur des lignes en Level 2 très chargées, le passage d’un RBC à l’autre ne doit pas faire perdre de temps.
    Règle liée : CH-TSI LOC&PAS-024.
    Versions visées : de 2.2.2+ à 3.6.0. L’édition 2024 ne contient plus cette règle.

- id: ch-nntr-2016-ccs-016
  title: "CCS-016 (2016) : paramètres suisses"
  topic: national-rules
  cites: [nntr-2016:CCS-016]
  keywords: [paramètres nationaux, national values, étranger, pantographe, courants de Foucault]
  text: |-
    Si le bord contient aussi des paramètres étrangers, un moyen technique doit garantir que seuls les paramètres suisses servent sur les lignes ETCS suisses.
    Sont visés ceux que les valeurs nationales ne remplacent pas : freinage, pantographe, commande des freins à courants de Foucault, par exemple. La sécurité ou la compatibilité en dépendent.
    Versions visées : de 2.2.2+ à 3.6.0.

- id: ch-nntr-2016-ccs-018
  title: "CCS-018 (2016) : pas de niveau STM ou NTC"
  topic: national-rules
  cites: [nntr-2016:CCS-018]
  keywords: [STM, NTC, ZUB, SIGNUM, niveau interdit, Level 0]
  text: |-
    Pour ZUB/SIGNUM, le bord ne doit offrir ni le niveau STM (BL2) ni le niveau NTC (BL3) : le réseau suisse à voie normale ne les gère pas.
    Hors des lignes en Level 2, un véhicule BL2 roule en Level 0 et un véhicule BL3 en L1 LS.
    Versions visées : de 2.2.2+ à 3.6.0. L’édition 2024 ne contient plus cette règle.

- id: ch-nntr-2016-ccs-019
  title: "CCS-019 (2016) : données du train reprises"
  topic: national-rules
  cites: [nntr-2016:CCS-019]
  keywords: [données du train, acquisition automatique, rame automotrice, train interface]
  text: |-
    Sur une rame automotrice, le bord ETCS doit pouvoir reprendre les données du train par l’interface train. Le DMI doit les présenter au mécanicien, qui les corrige au besoin et les valide.
    Cela réduit les erreurs de saisie. La fonction n’est à configurer qu’en cas de besoin.
    Règle liée : CH-TSI LOC&PAS-034.
    Versions visées : de 2.2.2+ à 3.6.0.
  doubt: À la lettre, le bord transmet les données à l’interface train. Le titre et le motif parlent d’une acquisition automatique, d’où notre lecture en sens inverse.

- id: ch-nntr-2016-ccs-022
  title: "CCS-022 (2016) : marche arrière en Unfitted"
  topic: national-rules
  cites: [nntr-2016:CCS-022]
  keywords: [Unfitted, UN, marche arrière, Reverse movement protection, pupitre unique]
  text: |-
    Sur tout véhicule soumis à l’obligation d’ETCS, la fonction « Reverse movement protection » doit agir en mode Unfitted.
    Si la cabine n’a qu’un pupitre, un moyen technique doit rendre l’orientation toujours simple à établir et sans équivoque, selon le mode et le sens de marche.
    Motif : le véhicule ne doit pas reculer sur une transition de niveau ETCS sans changer de niveau.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2016-ccs-023
  title: "CCS-023 (2016) : messages texte"
  topic: national-rules
  cites: [nntr-2016:CCS-023]
  keywords: [message texte, 40 caractères, défilement, DMI]
  text: |-
    Un message texte venu du sol doit tenir en entier sur le DMI, sans défilement, jusqu’à 40 caractères.
    Motif : le mécanicien doit le repérer et le lire tout de suite.
    Versions visées : 2.2.2+ et 2.3.0d.

- id: ch-nntr-2016-ccs-024
  title: "CCS-024 (2016) : catégories de train"
  topic: national-rules
  cites: [nntr-2016:CCS-024]
  keywords: [catégorie de train, NC_TRAIN, M_AXLELOAD, V_MAXTRAIN, PASS 3, FP 3, FG 3, TILT, poids par essieu, train pendulaire]
  tables: [ch-etcs-train-categories-2016, ch-etcs-train-types-2016]
  text: |-
    La saisie de NC_TRAIN, M_AXLELOAD et V_MAXTRAIN doit permettre au train de rouler dans sa meilleure catégorie suisse, selon le tableau des catégories. Une locomotive apte à R, A et D doit accepter les trois ; un train pendulaire doit aussi pouvoir rouler en R ≤ 18 t.
    - Train international : NC_TRAIN se choisit par le label de la Baseline 3 (de préférence), ou par le type de train et la position de freinage. La saisie ne doit pas demander d’insuffisance de dévers.
    - Train international : M_AXLELOAD se choisit par la catégorie de poids par essieu de la Baseline 3 (de préférence), ou se saisit en tonnes.
    - Train qui reste en Suisse : même saisie, ou choix direct de la catégorie suisse (R, A, D…).
    - Aucune valeur ne doit correspondre à une catégorie ou à une vitesse pour laquelle le train n’est pas homologué. Elles doivent refléter ce qui est réellement admis en Suisse.
    - Pour la certification, il faut pouvoir montrer quelles valeurs ETCS découlent de celles du DMI, au moins pour ces trois données et L_TRAIN.
    Les notes du tableau ajoutent des exigences et des exceptions.
    Versions visées : de 2.2.2+ à 3.6.0.

- id: ch-nntr-2016-ccs-026
  title: "CCS-026 (2016) : surveillance du sol"
  topic: national-rules
  cites: [nntr-2016:CCS-026]
  keywords: [Online Monitoring, monitoring en ligne, disponibilité]
  text: |-
    Un véhicule ETCS qui roule en Suisse doit participer au monitoring des équipements au sol. Il suit le « Generisches Lastenheft Online Monitoring auf ETCS Fahrzeugen », en version 1.2 ou ultérieure, que nous n’avons pas.
    Motif : des lignes plus disponibles, donc moins de risques liés aux défauts du sol.
    Versions visées : de 2.2.2+ à 3.6.0.

- id: ch-nntr-2016-ccs-032
  title: "CCS-032 (2016) : un seul numéro de train"
  topic: national-rules
  cites: [nntr-2016:CCS-032]
  keywords: [numéro de train, CabRadio, GSM-R, adressage fonctionnel]
  text: |-
    Un moyen technique doit garantir que le bord ETCS et la CabRadio portent le même numéro de train, saisi une seule fois. Les deux appareils doivent avoir l’interface et les fonctions voulues.
    Motif : c’est par ce numéro que l’on appelle le mécanicien, et il doit être joignable aussitôt, surtout dans un long tunnel.
    Règle liée : CH-TSI LOC&PAS-021.
    Versions visées : de 2.2.2+ à 3.6.0.
