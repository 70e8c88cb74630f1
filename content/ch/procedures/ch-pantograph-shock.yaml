id: ch-pantograph-shock
title: Choc au pantographe
applies: Le dispositif de protection contre les chocs du pantographe s’est déclenché.
roles: [driver]
topic: infrastructure
keywords: [pantographe abaissé tout seul, panto, protection contre les chocs, Irrégularité à la ligne de contact, archet cassé, dépannage automatique, court-circuit, ADD, descente automatique du pantographe, pantographe tombé, pantographe arraché, éclair en toiture, bruit sur le toit, éclair et disjoncteur déclenché, choc au-dessus de la cabine]
emergency: true
icon: flash-alert
steps:
  lower-if-damaged:
    do: Si la ligne de contact est endommagée, abaisser immédiatement les pantographes.
    cites: [pct-9:9.1.1]
    to: report
  report:
    do: Aviser le chef-circulation, avec le mot-clé et le kilomètre.
    say: « Irrégularité à la ligne de contact »
    inform: [Chef-circulation]
    cites: [cff-9.9:1.1]
    to: line-damage
  line-damage:
    ask: Voyez-vous un dommage à la ligne de contact ?
    cites: [pct-9:9.1.1, cff-9.9:1]
    answers:
      - {label: Ligne de contact endommagée, to: lower}
      - {label: Aucun dommage visible à la ligne, to: recovery}
  lower:
    do: Garder les pantographes abaissés. Arrêter le train s’il le faut.
    cites: [pct-9:9.1.1]
    to: report-damage
  report-damage:
    do: Indiquer au chef-circulation l’endroit et la nature du dommage.
    inform: [Chef-circulation]
    cites: [pct-9:9.1, pct-9:13.5]
    to: safe
  safe:
    ask: Est-il établi que les pantographes sont intacts et que la ligne ne risque pas d’autre dommage ?
    cites: [pct-9:9.1.1]
    answers:
      - {label: Les deux points sont établis, to: recovery}
      - {label: "Pantographe abîmé, risque pour la ligne, ou doute", to: line-stop}
  line-stop:
    warn: Ne pas poursuivre la marche.
    restriction:
      stop: true
    cites: [pct-9:9.1.1]
    to: keep-passengers-in
  keep-passengers-in:
    do: Si la ligne arrachée ou pendante est un danger, retenir les voyageurs à bord jusqu’à sa mise en sécurité. N’évacuer qu’une fois tout danger écarté.
    cites: [pct-9:9.1.1]
    to: report-stopped
  report-stopped:
    outcome: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    opens: ch-pantograph-secured-down
    optional_because: It applies only if the pantograph is then fixed down, and the ban holds until then.
    cites: [cff-9.11:2.1]
  recovery:
    ask: Le véhicule a-t-il un dépannage automatique ?
    cites: [cff-9.9:1.1]
    answers:
      - {label: Dépannage automatique disponible, to: use-recovery}
      - {label: Pas de dépannage automatique possible, to: coast}
  use-recovery:
    do: Lancer le dépannage automatique.
    cites: [cff-9.9:1.1]
    to: recovery-result
  recovery-result:
    ask: Quel est le résultat ?
    cites: [cff-9.9:1.1]
    answers:
      - {label: "Dépannage réussi, sans risque de court-circuit", to: go-on-recovered}
      - {label: Dépannage échoué, to: coast}
      - {label: Le pantographe risque de causer un court-circuit, to: tow}
  go-on-recovered:
    do: Continuer la marche et informer le Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.9:1.1]
    to: check-next-stop
  check-next-stop:
    do: Au prochain arrêt, examiner le pantographe depuis le sol, au besoin avec l’accompagnateur de train.
    due: au prochain arrêt
    cites: [cff-9.9:1.1]
    to: next-stop-result
  next-stop-result:
    ask: Que montre l’examen du pantographe ?
    cites: [cff-9.9:1.1]
    answers:
      - {label: Aucun dommage manifeste, to: go-on}
      - {label: "Dommage manifeste, sans risque de court-circuit", to: damaged}
      - {label: Risque de court-circuit, to: tow}
  coast:
    do: Ne continuer de rouler que tant que le genre de frein garantit de pouvoir s’arrêter.
    cites: [cff-9.9:1.1]
    to: stop
  stop:
    do: S’arrêter à un endroit approprié, à la prochaine gare au plus tard.
    cites: [cff-9.9:1.1]
    to: check
  check:
    do: Examiner le pantographe depuis le sol.
    cites: [cff-9.9:1.1]
    to: result
  result:
    ask: Que montre l’examen du pantographe ?
    cites: [cff-9.9:1.1]
    answers:
      - {label: Aucun dommage manifeste, to: spare}
      - {label: "Dommage manifeste, sans risque de court-circuit", to: damaged}
      - {label: Risque de court-circuit, to: tow}
  spare:
    ask: Quel moyen reste-t-il pour repartir ?
    cites: [cff-9.9:1.1]
    answers:
      - {label: Un autre pantographe, to: change}
      - {label: "Un autre véhicule moteur, en traction multiple", to: switch-off}
      - {label: Aucun des deux, to: tow}
  change:
    do: Changer de pantographe.
    cites: [cff-9.9:1.1]
    to: inform
  switch-off:
    do: Mettre hors service le véhicule touché.
    cites: [cff-9.9:1.1]
    to: inform
  inform:
    do: Informer le chef-circulation et le Helpdesk Matériel roulant.
    inform: [Chef-circulation, Helpdesk Matériel roulant]
    cites: [cff-9.9:1.1]
    to: go-on
  go-on:
    outcome: Poursuivre la marche.
    cites: [cff-9.9:1.1]
  damaged:
    outcome: "Ne pas repartir de son propre chef : demander la marche à suivre au Helpdesk Matériel roulant et informer le chef-circulation."
    inform: [Helpdesk Matériel roulant, Chef-circulation]
    restriction:
      stop: true
      until: jusqu’à la décision du service technique
    doubt: Le texte ne dit pas que faire d’un dommage manifeste sans risque de court-circuit. La lecture la plus prudente est retenue.
    opens: ch-pantograph-secured-down
    optional_because: It applies only if the pantograph is then fixed down, and the ban holds until then.
    cites: [cff-9.9:1.1, pct-9:11.1, pct-9:11.2]
  tow:
    outcome: "Il est interdit de poursuivre la marche : le train doit être remorqué. Informer le chef-circulation et le Helpdesk Matériel roulant."
    inform: [Chef-circulation, Helpdesk Matériel roulant]
    opens: ch-towing-preparation
    optional_because: It begins only when help has come, and the ban holds until then.
    restriction:
      stop: true
      where: par ses propres moyens
      local: false
    cites: [cff-9.9:1.1]
