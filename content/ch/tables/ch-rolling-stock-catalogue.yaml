id: ch-rolling-stock-catalogue
title: Catalogue des livrets de matériel roulant
topic: general
cites: [cff-0.0:1.2.1, cff-0.0:1.2.2, cff-0.0:1.2.3]
keywords: [livret de véhicule, numéro de document, rames automotrices, trains-navettes, FLIRT, Giruno, Domino]
columns:
  - {key: booklet, label: Livret, literal: true}
  - {key: vehicles, label: Véhicules}
  - {key: number, label: Numéro, literal: true}
  - {key: languages, label: Langues, literal: true}
rows:
  - ["[ICN]", RABDe 500 ICN, P 20003125, "de, fr, it"]
  - ["[Giruno]", RABe 501, P 20142757, "de, it"]
  - ["[502]", "RABDe 502, RABe 502 FV Dosto", P 20139035, "de, fr, it"]
  - ["[Astoro]", "ETR 610, RABe 503", P 20004772, "de, fr, it"]
  - ["[511]", RABe 511, P 20020942, "de, fr, it"]
  - ["[512]", RABe 512, P 20379176, "de, fr, it"]
  - ["[DTZ]", RABe 514 DTZ, P 20003123, "de, fr"]
  - ["[FLIRT]", "RABe 521-524, 527 FLIRT", P 20003126, "de, fr, it"]
  - ["[GTW]", "RABe 520 Seetal, RABe 526 Thurbo", P 20003149, "de, fr, it"]
  - ["[NINA]", RABe 525 NINA RegionAlps, P 20003428, "de, fr"]
  - ["[SOB FLIRT]", "FLIRT, Traverso", P 20236630, "de, it"]
  - ["[Evo]", "RABe 531, 533 FLIRT Evo", P 20435399, "de, fr"]
  - ["[TGV]", TGV 2N2 Euroduplex, P 20000850, "de, fr"]
  - [–, REGIOLIS LEX tricourant, P 20249082, fr]
  - ["[ICE 4]", "ICE 4, série 412", P 20214105, de]
  - ["[KISS]", "KISS, séries 4010 et 4110", P 20363411, de]
  - ["[460]", "Trains-navettes Re 460, VU IV, IC 2000", P 20003127, "de, fr, it"]
  - ["[DPZ]", Train-navette Re 450 DPZ, P 20006650, de]
  - ["[HVZ]", Trains duplex HVZ, P 20023161, de]
  - ["[Domino]", Train-navette RBDe 560 DO Domino, P 20005282, "de, fr, it"]
  - ["[Railjet]", ÖBB Railjet BR 1116, P 20006072, de]
  - ["[IC2]", Train-navette IC2 avec BR 147.5, P 20432983, de]
  - ["[Lok]", Locomotive et voitures, P 20175031, "de, fr, it"]
  - ["[SOB]", Véhicules SOB, P 20003284, de]
  - [–, Véhicules de manœuvre de CFF Production Voyageurs, P 20424289, "de, fr, it"]
  - [–, Véhicules de divers détenteurs, P 20000825, "de, fr, it"]
notes:
  - Ces livrets ne sont pas repris dans cet assistant.
  - Un train d’extinction et de sauvetage (TES) qui remorque des véhicules de CFF Production Voyageurs suit le livret du TES d’Infrastructure, avec le code débiteur de Production P.
