id: ch-shunting-closed-track
title: Manœuvrer sur une voie interdite
applies: Un mouvement de manœuvre entre sur une voie interdite, en gare ou en pleine voie, y circule et en ressort.
roles: [driver]
topic: shunting
keywords: [train de travaux, chantier, voie barrée, gesperrtes Gleis, Bauzug, binario sbarrato]
steps:
  on-sight:
    warn: Sur la voie interdite, circuler en marche à vue, sauf là où le chef de la sécurité l’a supprimée.
    restriction: {on_sight: true, local: false, where: sur la voie interdite, until: "jusqu’à la sortie, ou sa suppression par le chef de la sécurité"}
    cites: [pct-4:5.1.4, pct-4:5.2.1]
    to: limits
  limits:
    do: Obtenir du chef de la sécurité les limites de l’interdiction, la désignation du mouvement et les mesures à observer.
    who: Chef de manœuvre
    cites: [pct-4:5.3.2, pct-4:5.3.3, pct-4:5.2.1]
    to: prepare
  prepare:
    do: "Préparer le convoi avec le mécanicien. Freinage et essai du frein : règles de la manœuvre en gare, des trains en pleine voie."
    who: Chef de manœuvre
    cites: [pct-4:5.3.3, pct-4:5.3.4]
    to: speed
  speed:
    do: Déterminer la vitesse maximale.
    opens: ch-shunting-find-speed
    required: true
    cites: [pct-4:3.6.2, pct-4:3.6.4]
    to: crossings
  crossings:
    do: Prévoir le franchissement des passages à niveau.
    opens: ch-shunting-crossings
    required: true
    cites: [pct-4:5.5.4]
    to: enter
  enter:
    do: "N’entrer qu’avec l’assentiment du chef-circulation : quittancé ou, après entente et avis quittancé de l’interdiction, par signal nain."
    who: Chef de manœuvre
    cites: [pct-4:5.4.2]
    to: arrived
  arrived:
    do: En venant par une manœuvre en pleine voie, annoncer l’arrivée au chef-circulation, contre quittance.
    who: Chef de manœuvre
    cites: [pct-4:4.7.1]
    to: points
  points:
    ask: Faut-il franchir une aiguille, un dérailleur, un croisement ou une traversée ?
    cites: [pct-4:5.5.1, pct-4:5.5.3]
    answers:
      - {label: Aucun de ces appareils, to: no-consent}
      - {label: Au moins l’un d’eux, to: position}
  no-consent:
    observe: On peut circuler sans assentiment. Signaux principaux, signaux et limites de manœuvre ne sont alors pas observés.
    cites: [pct-4:5.5.1]
    to: several
  position:
    do: Ne présumer d’aucune position. Convenir des aiguilles avec le chef de la sécurité ; au besoin, les demander au chef-circulation.
    who: Chef de manœuvre
    cites: [pct-4:5.5.3]
    to: point-consent
  point-consent:
    do: "Pour un appareil centralisé, obtenir l’assentiment du chef-circulation : unique ou global, éventuellement par signal nain."
    who: Chef de manœuvre
    cites: [pct-4:5.5.3]
    to: several
  several:
    warn: À plusieurs mouvements, convenir de leur genre et de leur ordre entre chefs de manœuvre, avec le chef de la sécurité.
    cites: [pct-4:5.5.1]
    to: composition
  composition:
    warn: Annoncer tout changement de composition au chef de la sécurité, contre quittance.
    cites: [pct-4:5.5.2]
    to: leave
  leave:
    do: Pour sortir de la voie interdite, demander l’assentiment au chef-circulation, et l’attendre.
    who: Chef de manœuvre
    cites: [pct-4:5.6.1, pct-4:5.6.2]
    to: left
  left:
    outcome: Tout le convoi sorti, donner l’annonce d’arrivée au chef de la sécurité, contre quittance.
    who: Chef de manœuvre
    inform: [Chef de la sécurité]
    cites: [pct-4:5.7]
