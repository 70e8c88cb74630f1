# Abbreviations and ETCS modes: one entry per network and meaning.
# Terms are matched as whole words, and case counts.
# The Swiss sources give most ETCS modes by their letters only; the names are those of SUBSET-026.

# Switzerland
- term: ADL
  network: ch
  meaning: Indications de vitesse affichées sur le LEA (« Vopt »), que le mécanicien annonce par « ADL ».
  cites: [cff-13.3:4.2, cff-13.3:4.3]
- term: AT
  network: ch
  meaning: Accompagnateur de train.
  cites: [pct-1:2.5.2]
- term: B2
  network: ch
  meaning: "Baseline 2 de l’ETCS : SRS 2.2.2+ et 2.3.0d."
  cites: [nntr-2024:CCS-007]
- term: B2
  network: ch
  meaning: Catégorie de poids par essieu, dans les données de train ETCS.
  cites: [nntr-2016:CCS-024]
- term: B3MR1
  network: ch
  meaning: Version de la Baseline 3 de l’ETCS qui correspond à la SRS 3.4.0.
  cites: [nntr-2024:CCS-008]
- term: B3R2
  network: ch
  meaning: Version de la Baseline 3 de l’ETCS qui correspond à la SRS 3.6.0.
  cites: [nntr-2024:CCS-008]
- term: B4R1
  network: ch
  meaning: Baseline de l’ETCS qui correspond à la SRS 4.0.0.
  cites: [nntr-2024:CCS-008]
- term: Baseline
  network: ch
  meaning: Génération des spécifications ETCS à laquelle un équipement de bord est conforme.
  cites: [nntr-2024:CCS-008, cff-l1:1.1]
- term: BL2
  network: ch
  meaning: Baseline 2 de l’ETCS. Sous signalisation extérieure, ces véhicules roulent en Level 0.
  cites: [cff-9.10:1.1.1, cff-l1:1.1]
- term: BL3
  network: ch
  meaning: Baseline 3 de l’ETCS. Sous signalisation extérieure, ces véhicules roulent en Level 1.
  cites: [cff-9.10:1.1.1, cff-l1:1.1]
- term: BMA
  network: ch
  meaning: Détection d’incendie du véhicule. Le test BMA en vérifie la transmission.
  cites: [cff-9.11:4.10]
- term: BV
  network: ch
  meaning: "« Robinet BV » : un robinet du véhicule moteur. Les prescriptions ne développent pas le sigle."
  cites: [cff-4.1:3.4.1, cff-5.4:4.6.2]
- term: CAB
  network: ch
  meaning: Panneaux de début et de fin de la signalisation en cabine (Level 2).
  cites: [cff-13.3:3.9]
- term: CabRadio
  network: ch
  meaning: Radio GSM-R de la cabine de conduite.
  cites: [nntr-2024:CCS-032, cff-3.0:4.1]
- term: CBT
  network: ch
  meaning: Tunnel de base situé entre Giubiasco/San Antonino et Vezia (Ceneri).
  cites: [cff-13.2:2.1, cff-5.1:7]
- term: CC
  network: ch
  meaning: "Chef-circulation : il règle et protège les circulations de trains et les manœuvres."
  cites: [pct-1:2.5.2]
- term: CCS
  network: ch
  meaning: Sous-système de contrôle-commande et de signalisation, dont relèvent l’ETCS et le GSM-R.
  cites: [nntr-2016:CCS-001]
- term: CFF
  also: [SBB, FFS]
  network: ch
  meaning: Chemins de fer fédéraux. Ces prescriptions valent pour CFF Voyageurs.
  cites: [cff-1.0:1.2]
- term: CGT
  network: ch
  meaning: Service auquel l’accompagnateur de train demande de l’aide. Les prescriptions ne développent pas le sigle.
  cites: [cff-9.13:2.2.1]
- term: CH
  network: ch
  meaning: Suisse. Sur un véhicule, marque son admission dans le pays.
  cites: [cff-1.0:3.5]
- term: CJ
  network: ch
  meaning: Une des entreprises de transport soumises à ces prescriptions.
  cites: [cff-1.0:1.2]
- term: CL-C
  network: ch
  meaning: "Check-list circulation : marche à suivre obligatoire pour traiter un dérangement et pour protéger."
  cites: [pct-1:2.5.2]
- term: CMAN
  network: ch
  meaning: Chef de manœuvre.
  cites: [pct-1:2.5.2]
- term: CMC
  network: ch
  meaning: Coupe-circuits automatiques du véhicule.
  cites: [cff-4.1:3.3.3]
- term: CR
  network: ch
  meaning: "Change Request : modification des spécifications ETCS, à intégrer en plus d’une version de SRS."
  cites: [nntr-2024:CCS-008]
- term: D_NVROLL
  network: ch
  meaning: "Valeur ETCS de la distance de recul tolérée : 10 m en Suisse."
  cites: [nntr-2024:CCS-022]
- term: DE-OCF
  network: ch
  meaning: Dispositions d’exécution de l’ordonnance sur les chemins de fer.
  cites: [nntr-2016:CCS-001, pct-1:1.2.3]
- term: Diplory
  network: ch
  meaning: Appui à essieux que l’on monte sous un véhicule avarié pour l’acheminer.
  cites: [cff-9.11:5]
- term: DIS
  network: ch
  meaning: Système semblable au LEA, qui s’utilise de la même façon.
  cites: [cff-3.0:2.1]
- term: DMI
  network: ch
  meaning: "Driver Machine Interface : l’écran et les commandes en cabine."
  cites: [pct-1:2.5.2]
- term: DPZ
  network: ch
  meaning: Train-navette à Re 450.
  cites: [cff-0.0:1.2.3]
- term: DTZ
  network: ch
  meaning: Rame RABe 514.
  cites: [cff-0.0:1.2.1]
- term: eAC
  network: ch
  meaning: "Enhanced Automatic Conferencing : service radio supplémentaire des CFF."
  cites: [nntr-2024:CCS-033]
- term: EB
  network: ch
  meaning: Serrage imposé par l’ETCS, lors d’un Trip.
  cites: [cff-l1:8.1]
- term: ECF
  network: ch
  meaning: Entreprise de chemin de fer.
  cites: [pct-1:2.5.2]
- term: ELV
  also: [GFM, ABL]
  network: ch
  meaning: Dispositif qui contrôle qu’une voie est libre de véhicules.
  cites: [pct-1:2.5.2]
- term: EMAN
  network: ch
  meaning: Employé de manœuvre.
  cites: [pct-1:2.5.2]
- term: EoA
  network: ch
  meaning: "End of Authority : fin de l’autorisation de circuler. « Override EoA » permet de la franchir."
  cites: [cff-l1:2.1, cff-l1:4.1]
- term: EP
  network: ch
  meaning: Frein électropneumatique, et son câble de commande.
  cites: [cff-5.1:7.5, cff-4.A1:3.5.3]
- term: ETCS
  network: ch
  meaning: "European Train Control System : système européen de contrôle de la marche des trains."
  cites: [cff-l1:1.1]
- term: ETF
  also: [EVU, ITF]
  network: ch
  meaning: Entreprise de transport ferroviaire.
  cites: [pct-1:2.5.2, cff-1.0:1.1]
- term: ETM
  network: ch
  meaning: Module de bord qui lit les paquets 44 des balises ETCS pour SIGNUM et ZUB.
  cites: [nntr-2024:CCS-003]
- term: ETM-S
  network: ch
  meaning: Équipement de contrôle de la marche sans surveillance continue de la vitesse (ZUB).
  cites: [cff-9.10:1.2]
- term: Euroloop
  network: ch
  meaning: Boucle au sol qui transmet au bord ETCS l’autorisation donnée par un signal.
  cites: [nntr-2024:CCS-011]
- term: EuroZUB
  network: ch
  meaning: Successeur de ZUB et de SIGNUM, qui passe par des Eurobalises.
  cites: [cff-l1:1.1]
- term: FC
  network: ch
  meaning: Code de fonction, sous lequel un téléphone est enregistré. FC 10 joint le chef de train.
  cites: [cff-9.13:2.3.2, cff-9.13:2.3.1]
- term: FG
  network: ch
  meaning: Catégorie ETCS d’un train de marchandises freiné en position G.
  cites: [nntr-2016:CCS-024]
- term: FP
  network: ch
  meaning: Catégorie ETCS d’un train de marchandises freiné en position P.
  cites: [nntr-2016:CCS-024]
- term: frein E
  network: ch
  meaning: Frein électrique d’un véhicule moteur.
  cites: [cff-5.3:4.1.1]
- term: FS
  network: ch
  meaning: Full Supervision, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: GBT
  network: ch
  meaning: Tunnel de base situé entre Rynächt et Pollegio (Saint-Gothard).
  cites: [cff-13.2:2.1, cff-5.1:7]
- term: GI
  network: ch
  meaning: Gestionnaire de l’infrastructure.
  cites: [pct-1:2.5.2]
- term: GSM-R
  network: ch
  meaning: Réseau radio ferroviaire, pour la voix et les données.
  cites: [nntr-2024:CCS-032, cff-3.0:4]
- term: HVZ
  network: ch
  meaning: Un type de train à deux étages.
  cites: [cff-0.0:1.2.3]
- term: IBZ
  network: ch
  meaning: Bulletin de freinage international.
  cites: [cff-5.3:6.3]
- term: ICN
  network: ch
  meaning: Rame RABDe 500.
  cites: [cff-0.0:1.2.1]
- term: ICT
  also: [ZKE]
  network: ch
  meaning: Installation de contrôle qui peut constater une boîte chaude.
  cites: [cff-9.11:4.5]
- term: IS
  network: ch
  meaning: Isolation, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: KIS
  network: ch
  meaning: Système d’information des voyageurs, par annonces et affichages.
  cites: [cff-9.13:3.1, cff-5.1:7.6.1]
- term: KIS-APFZ
  network: ch
  meaning: Type de KIS qui signale aux voyageurs qu’un frein d’alarme a été tiré.
  cites: [cff-9.13:3.1]
- term: kN
  network: ch
  meaning: Kilonewton, l’unité de l’effort de retenue.
  cites: [pct-1:2.5.2]
- term: L1
  network: ch
  meaning: ETCS Level 1, employé sur les lignes à signalisation extérieure.
  cites: [cff-l1:1.1]
- term: L2
  network: ch
  meaning: ETCS Level 2, avec signalisation en cabine.
  cites: [nntr-2016:CCS-005, cff-13.3:3.9]
- term: LBT
  network: ch
  meaning: Tunnel de base du Lötschberg.
  cites: [cff-1.0:3.2.1]
- term: LEA
  network: ch
  meaning: Assistant électronique du mécanicien. Le terme couvre aussi DIS et LOPAS.
  cites: [cff-3.0:2.1]
- term: LL
  network: ch
  meaning: Type de semelle de frein en matière composite.
  cites: [cff-5.3:4.1.4.3]
- term: Loc Q
  network: ch
  meaning: Un ou plusieurs véhicules moteurs, desservis et en service, qui roulent en queue sans mouvoir autre chose qu’eux-mêmes.
  cites: [cff-1.0:2.1]
- term: LOPAS
  network: ch
  meaning: Système semblable au LEA, qui s’utilise de la même façon.
  cites: [cff-3.0:2.1]
- term: LS
  network: ch
  meaning: "Limited Supervision : le mode ETCS de la marche normale en Level 1."
  cites: [cff-l1:2.1, nntr-2016:CCS-018]
- term: M_AXLELOAD
  network: ch
  meaning: "Donnée de train ETCS : le poids par essieu."
  cites: [nntr-2016:CCS-024]
- term: M_AXLELOADCAT
  network: ch
  meaning: "Donnée de train ETCS : la catégorie de poids par essieu, dès la SRS 3.4.0."
  cites: [nntr-2024:CCS-024]
- term: MEC
  network: ch
  meaning: Mécanicien de locomotive.
  cites: [pct-1:2.5.2]
- term: Mg
  network: ch
  meaning: Frein magnétique sur rail.
  cites: [cff-5.3:2.1, cff-5.3:4.1.4.3, cff-9.11:4.8]
- term: NBA
  network: ch
  meaning: Système de demande de freinage d’urgence.
  cites: [cff-5.1:5, cff-5.1:5.1]
- term: NBS
  network: ch
  meaning: "Ligne Rail 2000 : Mattstetten – Rothrist et Wanzwil – Solothurn, en Level 2."
  cites: [cff-1.0:2.2]
- term: NBÜ
  network: ch
  meaning: Pontage du frein d’urgence. Un véhicule homologué pour l’Allemagne porte cette inscription même s’il a le NBA.
  cites: [cff-5.1:5.1, cff-5.1:5.2]
- term: NC_CDTRAIN
  network: ch
  meaning: Donnée de train ETCS qui, dès la SRS 3.4.0, fixe la catégorie du train avec NC_TRAIN.
  cites: [nntr-2024:CCS-024]
- term: NC_TRAIN
  network: ch
  meaning: "Donnée de train ETCS : la catégorie du train."
  cites: [nntr-2016:CCS-024]
- term: NID_XUSER
  network: ch
  meaning: Variable du paquet 44. La valeur 2 désigne les paquets destinés à SIGNUM et ZUB.
  cites: [nntr-2024:CCS-003]
- term: NL
  network: ch
  meaning: "Non Leading : le mode ETCS d’un véhicule qui n’est pas en tête."
  cites: [nntr-2024:CCS-006, nntr-2016:CCS-006]
- term: NNTR
  network: ch
  meaning: Règle technique nationale notifiée (RTNN en français, NNTV en allemand).
  cites: [nntr-2024:CCS-003]
- term: NP
  network: ch
  meaning: No Power, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: NTC
  network: ch
  meaning: Niveau ETCS de la Baseline 3 pour un système national, tel ZUB/SIGNUM.
  cites: [nntr-2016:CCS-018]
- term: OFT
  also: [BAV, UFT]
  network: ch
  meaning: Office fédéral des transports.
  cites: [pct-1:1.1]
- term: OS
  network: ch
  meaning: On Sight, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: Override
  network: ch
  meaning: "« Override EoA » : fonction ETCS qui permet de franchir, avec un assentiment, la fin de l’autorisation de circuler."
  cites: [cff-l1:2.1]
- term: PASS
  network: ch
  meaning: Catégorie ETCS d’un train de voyageurs.
  cites: [nntr-2016:CCS-024]
- term: PCT
  also: [FDV]
  network: ch
  meaning: Prescriptions suisses de circulation des trains, R 300.1 à R 300.15.
  cites: [pct-1:1.1]
- term: PE-PCT
  network: ch
  meaning: Directive sur la façon d’édicter les prescriptions d’exploitation et de circulation.
  cites: [pct-1:1.2.1]
- term: PL
  network: ch
  meaning: Passage à niveau, dans le message italien « PL fuori servizio ».
  cites: [cff-l1:6.1]
- term: PMS
  network: ch
  meaning: Frein d’immobilisation magnétique sur rail, à aimants permanents.
  cites: [pct-1:2.5.2]
- term: PN
  network: ch
  meaning: Passage à niveau.
  cites: [cff-l1:5.1, cff-l1:6.1]
- term: PRT
  network: ch
  meaning: Préparateur de train, chargé de la visite du train.
  cites: [pct-1:2.5.2]
- term: PT
  network: ch
  meaning: "Post Trip : le mode ETCS qui suit un Trip, une fois celui-ci quittancé à l’arrêt."
  cites: [cff-l1:4.1]
- term: PT
  network: ch
  meaning: "Dans « arrêt d’urgence PT » : l’arrêt que l’accompagnateur de train émet de son téléphone."
  cites: [cff-9.13:2.3.1]
- term: PV
  network: ch
  meaning: Production Voyageurs des CFF.
  cites: [cff-9.11:2.3, cff-0.0:1.2.3]
- term: QoS
  network: ch
  meaning: "Quality of Service : qualité de service du canal de données GSM-R."
  cites: [nntr-2016:CCS-005]
- term: RADN
  network: ch
  meaning: Document I-30131, qui donne les caractéristiques de chaque ligne, dont ses déclivités.
  cites: [cff-5.1:10.3, cff-0.0:1.3.1]
- term: RBC
  network: ch
  meaning: "Radio Block Centre : le poste au sol avec lequel le bord ETCS communique en Level 2."
  cites: [nntr-2016:CCS-015]
- term: RIC
  network: ch
  meaning: Agrément qui permet à un véhicule de rouler aussi à l’étranger.
  cites: [cff-1.0:3.5]
- term: RIC
  network: ch
  meaning: Une position du commutateur de régime de frein.
  cites: [cff-9.11:4.9]
- term: RTNN
  network: ch
  meaning: Règle technique nationale notifiée.
  cites: [nntr-2016:CCS-001]
- term: RV
  network: ch
  meaning: "Reversing : le mode ETCS de recul sur une distance surveillée."
  cites: [nntr-2024:CCS-003, nntr-2024:CCS-008]
- term: SAP
  network: ch
  meaning: Système informatique où s’inscrivent les restrictions d’un véhicule, que TIP 2 reprend.
  cites: [cff-5.4:2.3]
- term: SB
  network: ch
  meaning: "Service Brake : serrage par le système, à distinguer du serrage imposé (EB)."
  cites: [cff-l1:8.1, cff-5.1:2.3]
- term: SB
  network: ch
  meaning: "Dans « mode SB » : Stand By, un mode d’exploitation ETCS."
  cites: [nntr-2024:CCS-003, nntr-2016:CCS-008]
- term: SCab
  network: ch
  meaning: Signalisation en cabine.
  cites: [pct-1:2.5.2]
- term: SE
  network: ch
  meaning: Un mode d’exploitation ETCS. La règle renvoie à la SRS pour son nom.
  cites: [nntr-2024:CCS-003]
- term: SEC
  network: ch
  meaning: Appel d’urgence de manœuvre, par GSM-R.
  cites: [nntr-2024:CCS-033]
- term: SF
  network: ch
  meaning: System Failure, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: SH
  network: ch
  meaning: Shunting, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: SIGNUM
  network: ch
  meaning: Un des deux systèmes suisses de contrôle de la marche des trains, avec ZUB.
  cites: [nntr-2024:CCS-003]
- term: SL
  network: ch
  meaning: Sleeping, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: SN
  network: ch
  meaning: National System, un mode d’exploitation ETCS.
  cites: [nntr-2024:CCS-003]
- term: SOB
  network: ch
  meaning: Une des entreprises de transport soumises à ces prescriptions.
  cites: [cff-1.0:1.2]
- term: SR
  network: ch
  meaning: "Staff Responsible : le mode ETCS dans lequel on roule après « Override EoA » ou « Start », jusqu’au passage en LS."
  cites: [cff-l1:2.1, cff-l1:4.1, cff-l1:7.1]
- term: SRS
  network: ch
  meaning: Spécification du système ETCS (SUBSET-026).
  cites: [nntr-2024:CCS-003]
- term: STI
  also: [TSI]
  network: ch
  meaning: Spécification technique d’interopérabilité de l’Union européenne.
  cites: [pct-1:1.2]
- term: STM
  network: ch
  meaning: Niveau ETCS de la Baseline 2 pour un système national, tel ZUB/SIGNUM.
  cites: [nntr-2016:CCS-018]
- term: STOP STAFF
  network: ch
  meaning: "Message de la CabRadio : arrêt d’urgence émis par l’agent de train."
  cites: [cff-9.13:2.3.2]
- term: SV2.1
  network: ch
  meaning: Une version système de l’ETCS.
  cites: [nntr-2024:CCS-008]
- term: SV2.2
  network: ch
  meaning: Une version système de l’ETCS.
  cites: [nntr-2024:CCS-008]
- term: SV3.0
  network: ch
  meaning: Une version système de l’ETCS.
  cites: [nntr-2024:CCS-008]
- term: TES
  also: [LRZ]
  network: ch
  meaning: Train d’extinction et de sauvetage.
  cites: [cff-0.0:1.2.3]
- term: TILT
  network: ch
  meaning: Famille de catégories de train ETCS, dont celles des trains pendulaires.
  cites: [nntr-2016:CCS-024]
- term: TIP
  network: ch
  meaning: "TIP 2 : système où le mécanicien consulte les informations et les restrictions de chaque train."
  cites: [cff-3.0:3]
- term: TR
  network: ch
  meaning: "Trip : le mode ETCS du serrage imposé, à quittancer après l’arrêt."
  cites: [cff-l1:4.1, cff-l1:8.1]
- term: Trip
  network: ch
  meaning: Serrage imposé par l’ETCS, par exemple au-delà de la fin de l’autorisation de circuler.
  cites: [cff-l1:4.1, cff-l1:8.1]
- term: UIC
  network: ch
  meaning: "Dans « câble UIC » : le câble de commande qui relie les véhicules, à 13 ou 18 pôles."
  cites: [cff-4.A1:3.5.2, cff-6.3:1.1]
- term: UIC
  network: ch
  meaning: "Dans « code UIC » : le numéro à 12 chiffres qui désigne un véhicule."
  cites: [cff-5.1:2]
- term: UN
  network: ch
  meaning: Unfitted, un mode d’exploitation ETCS du Level 0.
  cites: [nntr-2024:CCS-003, nntr-2024:CCS-022]
- term: V_MAXTRAIN
  network: ch
  meaning: "Donnée de train ETCS : la vitesse maximale."
  cites: [nntr-2016:CCS-024]
- term: VGCS
  network: ch
  meaning: Appel de groupe GSM-R, employé à la manœuvre.
  cites: [nntr-2024:CCS-033]
- term: vmax
  network: ch
  meaning: Vitesse maximale.
  cites: [cff-9.10:1.2]
- term: Vst IIId
  network: ch
  meaning: Télécommande d’anciens trains-navettes, et son câble. Ses voitures de commande sont toutes réformées.
  cites: [cff-0.0:3, cff-4.A1:3.5.1, cff-5.3:2.2.1]
- term: ZPG
  network: ch
  meaning: Un moyen informatique d’établir le bulletin de freinage. Les prescriptions ne développent pas le sigle.
  cites: [cff-5.3:6.2.2.2]
- term: ZUB
  network: ch
  meaning: Système suisse de contrôle de la marche des trains, qui surveille la vitesse en continu.
  cites: [cff-9.10:1.2, nntr-2024:CCS-003]

# France
- term: AD
  network: fr
  meaning: "Automatic Driving : le mode de conduite automatique."
  cites: [ope-a:4.2]
- term: ATO
  network: fr
  meaning: "Automated Train Operation : conduite automatisée du train."
  cites: [ope-a:4.2]
- term: BAPR
  network: fr
  meaning: Type de block. Un sémaphore de BAPR franchi sans train trip relève du document RFN-IG-SE 01 B-00-n°007.
  cites: [sncf-017:301.2.2]
- term: Baseline
  network: fr
  meaning: Génération des spécifications ETCS à laquelle un équipement de bord est conforme.
  cites: [sncf-017:307]
- term: BMM
  network: fr
  meaning: "Big Metal Mass : grande masse métallique."
  cites: [ope-a:4.2]
- term: BPL
  network: fr
  meaning: LGV Bretagne – Pays de la Loire.
  cites: [sncf-017:1.4]
- term: BTM
  network: fr
  meaning: "Balise Transmission Module : module de transmission par balise."
  cites: [ope-a:4.2]
- term: CCS
  network: fr
  meaning: Contrôle-commande et signalisation, objet de la STI CCS.
  cites: [sncf-017:1.4]
- term: CG
  network: fr
  meaning: Conduite générale.
  cites: [sncf-017:101.3]
- term: CHEX
  network: fr
  meaning: Formulaire qui ordonne au conducteur de changer d’extrémité, sur LGV.
  cites: [sncf-017:303.2]
- term: Cv
  network: fr
  meaning: Carré violet.
  cites: [sncf-017:1.4]
- term: DAS
  network: fr
  meaning: "Driver Advisory System : système de conseils de conduite."
  cites: [ope-a:4.2]
- term: DMI
  network: fr
  meaning: "Driver Machine Interface : l’interface entre le conducteur et le bord ETCS."
  cites: [sncf-017:1.4, ope-a:4.2]
- term: EE
  network: fr
  meaning: LGV Est européenne.
  cites: [sncf-017:1.4]
- term: EOA
  network: fr
  meaning: "End Of Authority : fin d’autorisation de mouvement."
  cites: [sncf-017:1.4]
- term: ERTMS
  network: fr
  meaning: "European Rail Traffic Management System : système européen de gestion du trafic ferroviaire."
  cites: [ope-a:4.2]
- term: ETCS
  network: fr
  meaning: "European Train Control System : système européen de contrôle des trains."
  cites: [sncf-017:1.4]
- term: FS
  network: fr
  meaning: "Full Supervision : le mode de supervision complète."
  cites: [sncf-017:1.4]
- term: GA
  network: fr
  meaning: Guidon d’arrêt.
  cites: [sncf-017:1.4]
- term: GSM-R
  network: fr
  meaning: "Global System for Mobile Communication – Railways : le réseau radio ferroviaire."
  cites: [sncf-017:1.4, ope-a:4.2]
- term: GSM-R DATA
  network: fr
  meaning: Échange de données entre le sol et le bord par le réseau GSM-R.
  cites: [sncf-017:1.5]
- term: IE
  network: fr
  meaning: Instruction européenne.
  cites: [sncf-017:1.4]
- term: LGV
  network: fr
  meaning: Ligne à grande vitesse.
  cites: [sncf-017:1.4]
- term: LPV
  network: fr
  meaning: Limitation permanente de vitesse.
  cites: [sncf-017:101.3, sncf-017:101.1]
- term: LS
  network: fr
  meaning: "Limited Supervision : mode du niveau 1 avec signalisation au sol. L’ETCS n’y contrôle que la vitesse et le franchissement, aux signaux équipés."
  cites: [sncf-017:1.5]
- term: LTV
  network: fr
  meaning: Limitation temporaire de vitesse.
  cites: [sncf-017:1.4]
- term: MA
  network: fr
  meaning: "Movement Authority : autorisation de rouler jusqu’à un point donné, sous contrôle de vitesse."
  cites: [sncf-017:1.4, ope-a:4.2]
- term: NL
  network: fr
  meaning: "Non Leading : le mode d’un engin moteur qui n’est pas en tête."
  cites: [sncf-017:1.4]
- term: NTC
  network: fr
  meaning: "National Train Control : niveau où vaut le système national (TVM ou signalisation au sol)."
  cites: [sncf-017:1.4, sncf-017:1.5]
- term: OCAR
  network: fr
  meaning: Ordre de circuler avec restriction.
  cites: [sncf-017:202.9.1]
- term: OPE
  network: fr
  meaning: Exploitation et gestion du trafic, objet de la STI OPE.
  cites: [sncf-017:1.4]
- term: OS
  network: fr
  meaning: "On Sight : le mode de marche à vue."
  cites: [sncf-017:1.4]
- term: Override
  network: fr
  meaning: Fonction du bord qui permet de franchir un EOA sur autorisation, à 30 km/h au plus.
  cites: [sncf-017:301.1, ope-a:6.39]
- term: PI
  network: fr
  meaning: "Point d’information : en ETCS, une ou plusieurs balises qui renseignent le bord."
  cites: [sncf-017:1.4, sncf-017:1.5]
- term: PLD
  network: fr
  meaning: "Point limite de domaine : on y change de niveau ETCS ou de système de signalisation."
  cites: [sncf-017:1.4, sncf-017:1.5]
- term: PS
  network: fr
  meaning: "Passive Shunting : le mode de manœuvre passive."
  cites: [sncf-017:1.4]
- term: RBC
  network: fr
  meaning: "Radio Block Centre : le poste au sol qui gère les circulations ETCS en niveau 2."
  cites: [ope-a:4.2]
- term: REC
  network: fr
  meaning: "Radio Emergency Call : appel d’urgence par radio."
  cites: [ope-a:4.2]
- term: RFN
  network: fr
  meaning: Début de la référence des documents de SNCF Réseau.
  cites: [sncf-017:1]
- term: RV
  network: fr
  meaning: "Reversing : le mode de recul d’urgence."
  cites: [sncf-017:1.4, ope-a:4.2]
- term: SEE
  network: fr
  meaning: LGV Sud-Est européenne.
  cites: [sncf-017:1.4]
- term: SGC
  network: fr
  meaning: Service chargé de la gestion des circulations, dont relève l’agent-circulation.
  cites: [sncf-017:303, sncf-017:102.3]
- term: SH
  network: fr
  meaning: "Shunting : le mode de manœuvre."
  cites: [sncf-017:1.4]
- term: SL
  network: fr
  meaning: Sleeping, un mode de l’ETCS.
  cites: [ope-a:4.2]
- term: SN
  network: fr
  meaning: "National System : le mode du système national."
  cites: [ope-a:4.2]
- term: SR
  network: fr
  meaning: "Staff Responsible : le mode de marche sous la responsabilité du personnel."
  cites: [sncf-017:1.4]
- term: STI
  also: [TSI]
  network: fr
  meaning: Spécifications techniques d’interopérabilité.
  cites: [sncf-017:1.4]
- term: STM
  network: fr
  meaning: Specific Transmission Module. « Niveau STM » est l’autre nom du niveau NTC.
  cites: [sncf-017:1.4, sncf-017:1.5]
- term: TIMS
  network: fr
  meaning: "Train Integrity Monitoring System : contrôle de l’intégrité du train."
  cites: [ope-a:4.2]
- term: TIV
  network: fr
  meaning: Tableau indicateur de vitesse.
  cites: [sncf-017:1.4]
- term: train trip
  network: fr
  meaning: Freinage d’urgence déclenché par l’ETCS, irrévocable jusqu’à l’arrêt.
  cites: [ope-a:4.2, sncf-017:301.2.1]
- term: TVM
  network: fr
  meaning: Transmission voie-machine.
  cites: [sncf-017:1.4]
- term: UN
  network: fr
  meaning: "Unfitted : le mode sur ligne non équipée."
  cites: [sncf-017:1.4]
- term: VBC
  network: fr
  meaning: "Virtual Balise Cover : couvercle de balise virtuelle."
  cites: [sncf-017:1.4]
- term: VUT
  network: fr
  meaning: Voie unique temporaire.
  cites: [sncf-017:202.3]
