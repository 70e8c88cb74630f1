id: ch-etcs-train-types-2016
title: NC_TRAIN par type de train (2016)
topic: national-rules
cites: [nntr-2016:CCS-024]
keywords: [NC_TRAIN, PASS 3, FP 3, FG 3, position de freinage, train international]
columns:
  - {key: type, label: Type de train et position de freinage}
  - {key: label, label: Label, literal: true}
  - {key: nc-train, label: NC_TRAIN (SRS 2.3.0d), literal: true}
rows:
  - [Voyageurs, PASS 3, 000 1000 0001 0000]
  - ["Marchandises, position P", FP 3, 000 0010 0000 1000]
  - ["Marchandises, position G", FG 3, 000 0100 0000 1000]
