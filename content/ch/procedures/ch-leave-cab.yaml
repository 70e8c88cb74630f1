id: ch-leave-cab
title: Quitter la cabine après un incident
applies: Le mécanicien doit sortir de la cabine lors d’un danger ou d’un accident.
roles: [driver]
topic: danger
keywords: [quitter la cabine de conduite, descendre du train, contrôle sur place, notice sur le pupitre, numéro d’appel, courant d’asservissement, assurer le convoi, descendre voir ce qui s’est passé]
steps:
  control-current:
    warn: "Laisser le courant d’asservissement enclenché : il alimente la radio sol-trains et le signal d’alerte."
    cites: [cff-9.13:2.1.2]
    to: secure
  secure:
    do: Assurer le train avec le frein à air et les freins d’immobilisation.
    cites: [cff-9.13:2.1.3]
    to: inform-passengers
  inform-passengers:
    do: "Informer les voyageurs : causes, consignes de sécurité, etc."
    inform: [Voyageurs]
    cites: [cff-9.13:2.1.3]
    to: inform-signaller
  inform-signaller:
    do: Aviser le chef-circulation que vous quittez le véhicule.
    inform: [Chef-circulation]
    cites: [pct-13:3.2.7]
    to: leave-note
  leave-note:
    do: Poser bien en vue sur le pupitre une notice avec votre numéro d’appel.
    cites: [cff-9.13:2.1.3]
    to: protect-yourself
  protect-yourself:
    outcome: Veiller à sa propre protection.
    cites: [cff-9.13:2.1.3]
