id: ch-report-vehicle-restriction
title: Signaler une restriction d’utilisation
applies: Un véhicule reprend le service avec un défaut qui restreint son utilisation en exploitation.
roles: [driver]
topic: inspection
keywords: [Avis au personnel des locomotives, étiquette, SAP, TIP 2, vitesse réduite, défaut connu, remise en circulation]
steps:
  record:
    do: Saisir toutes les restrictions dans les systèmes électroniques de la maintenance.
    cites: [cff-5.4:2.3]
    to: sap
  sap:
    do: Saisir dans SAP celles qui touchent l’exploitation, pour qu’elles apparaissent dans TIP 2.
    cites: [cff-5.4:2.3]
    to: driver
  driver:
    ask: Le mécanicien doit-il respecter une restriction du véhicule moteur ou du train-navette, par exemple une vitesse réduite ?
    cites: [cff-5.4:2.3]
    answers:
      - {label: Restriction que les systèmes de bord ne lui signalent pas, to: notice}
      - {label: Restriction que les systèmes de bord lui signalent, to: coach}
      - {label: Aucune restriction de ce genre, to: coach}
  notice:
    do: Placer dans les cabines le formulaire « Avis au personnel des locomotives ».
    opens: ch-loco-notice
    cites: [cff-5.4:2.3]
    to: coach
  coach:
    ask: Le défaut restreint-il l’acheminement d’un véhicule isolé ou d’une voiture de train-navette ?
    cites: [cff-5.4:2.3]
    answers:
      - {label: Acheminement restreint, to: label}
      - {label: Acheminement non restreint, to: done}
  label:
    do: Apposer des étiquettes sur le côté du véhicule.
    cites: [cff-5.4:2.3]
    to: done
  done:
    outcome: Les restrictions sont communiquées.
    cites: [cff-5.4:2.3]
