id: fr-pantograph-message
title: Message de pantographe au DMI
applies: Le DMI affiche un message BIMODE ou un rappel de la butée du pantographe.
roles: [driver]
topic: running
keywords: [Baissez panto BIMODE, Levez panto BIMODE, bimode, butée pantographe, baisser panto, traction électrique, tension]
steps:
  message:
    ask: Qu’affiche le DMI ?
    who: Conducteur
    cites: [sncf-017:101.4.1, sncf-017:101.4.2]
    answers:
      - {label: La tension en aval et « Baissez panto BIMODE vers xxx », to: lower}
      - {label: La tension et « Levez panto BIMODE », to: raise}
      - {label: Un symbole ou un message de butée du pantographe, to: limiter}
  lower:
    outcome: Abaisser les pantographes.
    who: Conducteur
    cites: [sncf-017:101.4.2]
  raise:
    outcome: Il est permis de lever les pantographes, compte tenu de leur position.
    who: Conducteur
    cites: [sncf-017:101.4.2]
  limiter:
    refer: "Cette ligne demande de limiter le débattement du pantographe par une butée : voir la documentation du matériel."
    who: Conducteur
    details:
      - Au sol, une signalisation peut compléter à cet effet le signal « Baisser panto », sur LGV par exemple.
    cites: [sncf-017:101.4.1]
