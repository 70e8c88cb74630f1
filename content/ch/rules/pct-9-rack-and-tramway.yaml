- id: ch-rack-safety-equipment-failure
  title: "Crémaillère : panne d’un équipement de sécurité"
  topic: safety-equipment
  roles: [driver]
  only_for: rack
  cites: [pct-9:10.5]
  keywords: [chemin de fer de montagne, Zahnradbahn, Zahnstange]
  text: |-
    Le cas échéant, s’arrêter aussitôt et tenter de lever le dérangement. Si l’équipement refonctionne, on peut continuer.
    S’il reste en panne : moitié de la vitesse admise, et les voyageurs doivent descendre au premier endroit approprié.
    Si une partie d’un système redondant fonctionne encore, la vitesse normale est permise.
    Dans les deux cas, on ne roule que jusqu’au premier lieu d’examen ou de réparation par le service technique. Ensuite valent les directives de l’entreprise de transport.

- id: ch-tramway-fault-principles
  title: "Tramway : règles communes en cas de dérangement"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.1, pct-9:15.1.1, pct-9:15.1.2]
  keywords: [tram, retard, régulation, Leitstelle, Interventionsdienst]
  text: |-
    Quand il est occupé, le centre de gestion dirige la régulation et l’information, ordonne les mesures et les lève.
    Le gestionnaire de l’infrastructure dit quand il faut sa permission, que faire en son absence, et règle l’appel, les pouvoirs et l’équipement des services d’intervention et techniques.
    Le personnel se concerte au besoin. En cas de retard, les voyageurs doivent en apprendre la cause et, si on la connaît, la durée. Les personnes touchées doivent être tenues en sécurité et averties des dangers.
    Si un signal, une aiguille ou une installation de régulation du trafic n’obéit pas, supposer d’abord un oubli ou une raison d’exploitation, et sinon un dérangement.

- id: ch-tramway-points-fault
  title: "Tramway : aiguille en dérangement"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.2.1, pct-9:15.2.2, pct-9:15.2.3, pct-9:15.2.5]
  keywords: [tram, aiguillage bloqué, Stelleisen, Endlage]
  text: |-
    Il est interdit de franchir une aiguille dont la position indiquée est douteuse ou qui n’est pas en fin de course.
    Si elle tourne mal ou pas du tout (corps étranger, verrouillage, fausse occupation, courant coupé, annonce manquante), la ramener aussitôt. Si ni la commande locale ni la tringle n’y font rien, aviser le centre de gestion.
    Si l’indication de verrouillage manque, s’arrêter avant la lame et, si possible, remanœuvrer l’aiguille ou la placer à la tringle.
    Le gestionnaire de l’infrastructure dit si l’on peut alors passer, après quel contrôle et à quelle vitesse. Il règle aussi le calage et la mise hors service.

- id: ch-tramway-points-trailed
  title: "Tramway : aiguille talonnée"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.2.4]
  keywords: [tram, talonnage, aufschneiden]
  text: |-
    Talonner est interdit. Si c’est arrivé, arrêter aussitôt les mouvements menacés et aviser tous les intéressés.
    Puis protéger l’aiguille, la dégager du talon vers la pointe, et la faire contrôler mécaniquement, en principe par le service technique. Le gestionnaire dit si le personnel d’exploitation peut le faire.
    Endommagée ou douteuse, elle ne se franchit plus. Le service technique fixe la suite.

- id: ch-tramway-traffic-lights-fault
  title: "Tramway : régulation du trafic en dérangement"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.3.1, pct-9:15.3]
  keywords: [tram, feux de carrefour, Ampel, Lichtsignal, semaforo]
  text: |-
    Si le signal montre l’image hors service, franchir la zone avec une prudence redoublée.
    S’il reste à l’arrêt, demander si possible la voie libre à la main, ou faire mettre l’installation hors service.
    Signal à l’arrêt : si quelqu’un règle le trafic sur place, passer selon le droit routier ; sinon, selon les consignes du gestionnaire de l’infrastructure.
    Celui-ci fixe ces consignes, et les compétences du personnel envers le trafic routier, avec le canton et la commune.

- id: ch-tramway-track-or-wire-damage
  title: "Tramway : voie ou ligne de contact endommagée"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.4.1, pct-9:15.5.1, pct-9:15.4.2, pct-9:15.5.2, pct-9:15.5.3]
  keywords: [tram, rail cassé, fil arraché, Schienenbruch]
  text: |-
    S’arrêter si possible avant le dommage ou, pour la ligne de contact, abaisser les pantographes. Dire aussitôt au centre de gestion où il est et en quoi il consiste.
    Le centre arrête au besoin le convoi suivant, vérifie si possible avec le personnel si l’on peut passer, avise les autres convois et les services d’intervention et techniques. Si l’on ne passe plus, il fait interdire l’endroit.
    Convoi immobilisé : le mécanicien ou le chef de manœuvre doit juger si un fil arraché ou pendant menace. Si oui, garder les voyageurs à bord jusqu’aux mesures de sécurité ; n’évacuer que tout danger écarté.
    Les convois suivants passent selon les consignes du gestionnaire, par exemple pantographes abaissés.

- id: ch-tramway-no-voltage
  title: "Tramway : ligne de contact sans tension"
  topic: infrastructure
  only_for: tramway
  cites: [pct-9:15.5.4]
  keywords: [tram, panne de courant, Stromausfall]
  text: |-
    Si la tension ne revient pas tout de suite, continuer avec une prudence redoublée. S’arrêter à un endroit adapté, à la prochaine halte au plus tard, si possible sans gêner le trafic.

- id: ch-tramway-vigilance-failure
  title: "Tramway : panne du dispositif de sécurité"
  topic: safety-equipment
  only_for: tramway
  cites: [pct-9:15.6.1]
  keywords: [tram, homme mort, Totmann]
  text: |-
    En tête, le véhicule peut rouler encore 6 heures au plus dès la panne. Le mécanicien doit demander à la première occasion une seconde personne d’une entreprise de chemin de fer, et lui montrer comment arrêter en urgence.
    Passé ce délai, seule reste permise la course directe vers la maintenance, avec cette personne instruite en cabine.
    Un tel véhicule ne va en tête que si c’est nécessaire, et ne sort jamais ainsi de la maintenance.

- id: ch-tramway-vehicle-faults
  title: "Tramway : irrégularité à un véhicule"
  topic: vehicle
  only_for: tramway
  cites: [pct-9:15.7.1, pct-9:15.7.2]
  keywords: [tram, avarie, Fahrzeugstörung]
  text: |-
    Si elle peut menacer des personnes, des installations ou des véhicules, il est interdit de partir ou de continuer.
    Le personnel responsable en juge d’après les prescriptions d’exploitation. S’il ne le peut pas, il doit appeler le centre de gestion, qui décide aussi d’un échange du véhicule avec les services techniques.
    Contrôler et dépanner si possible du côté opposé à la voie, selon les règles de sécurité au travail.
    Le gestionnaire qui utilise des installations de contrôle des trains doit en régler l’emploi.

- id: ch-tramway-particular-faults
  title: "Tramway : portes, feux, sifflet, clignotants, indicateur de vitesse"
  topic: vehicle
  only_for: tramway
  cites: [pct-9:15.7.3]
  keywords: [tram, cloche en panne, Glocke defekt]
  text: |-
    Une porte extérieure ouverte doit être fermée aussitôt.
    Un véhicule remis sur rails ne bouge qu’avec l’assentiment du service technique, et comme il le dit.
    Sifflet ou clignotant de direction en panne : redoubler de prudence, aviser le centre de gestion, gagner le plus proche lieu de réparation ou d’échange.
    Indicateur de vitesse en panne : ralentir fortement, pour ne pas dépasser la vitesse permise. L’entreprise règle la suite.
    Là où l’inhibition du frein d’urgence ou la demande de freinage d’urgence est prescrite, on ne circule que si elle fonctionne.
    Pour une panne des feux avant, du signal de queue ou de la phonie, l’entreprise fixe la procédure.

- id: ch-tramway-brake-fault
  title: "Tramway : dérangement aux freins"
  topic: brakes
  only_for: tramway
  cites: [pct-9:15.8.1, pct-9:15.8.2, pct-9:15.8.3]
  keywords: [tram, freine mal, Bremse defekt]
  text: |-
    Si le frein lâche ou agit trop peu, s’arrêter au plus vite et chercher la cause, selon les prescriptions du véhicule.
    Sans cause certaine, il faut un essai du frein.
    L’entreprise de transport règle la poursuite avec un véhicule non freiné.

- id: ch-tramway-dangers
  title: "Tramway : ce qui compte comme danger ou accident"
  topic: danger
  only_for: tramway
  cites: [pct-9:15.9.2, pct-9:15.9.3]
  keywords: [tram, définition, Ereignis]
  text: |-
    Un danger cause ou peut causer un accident, notamment : véhicule inapte ou endommagé, déraillement, tamponnement, dérive, anomalie ou arrêt inexpliqués, voie ou ligne de contact abîmée, signal fermé dépassé, appel d’urgence ou alerte, crue, tempête, incendie.
    Un accident entraîne notamment : morts ou blessés, gros animaux compris, déraillement, incendie, dégâts à l’infrastructure ou à des véhicules, même routiers, choc avec un objet dangereux, atteinte grave possible aux personnes ou à l’environnement.

- id: ch-tramway-danger-response
  title: "Tramway : réduire le danger et alarmer"
  topic: danger
  only_for: tramway
  cites: [pct-9:15.9.1, pct-9:15.9.4, pct-9:15.9.5]
  keywords: [tram, accident, collision, feu, Unfall]
  text: |-
    Dans l’ordre : reconnaître le danger, en peser les suites, le réduire, alarmer, sauver, reprendre l’exploitation.
    Chacun agit aussitôt, en se protégeant : appel d’urgence, ordre d’arrêt, véhicules à la dérive retenus, voie évacuée, exploitation arrêtée, personnes averties.
    Le mécanicien sort du tunnel un train en feu. Il s’arrête hors tunnel, galerie ou pont, au besoin en pontant le frein d’urgence, ou allume le clignotant d’avertissement et appelle. Les règles propres à un ouvrage priment.
    Aviser immédiatement le centre de gestion : qui, quoi, où, quand. Il prend la suite, par exemple en informant les autres convois.

- id: ch-tramway-rescue
  title: "Tramway : sauvetage et reprise de l’exploitation"
  topic: danger
  only_for: tramway
  cites: [pct-9:15.9.6, pct-9:15.9.7]
  keywords: [tram, accident, Unfallstelle]
  text: |-
    Protéger ceux qui sauvent et qui sont sauvés, par exemple : voie barrée, vitesse réduite, ligne de contact déclenchée et à la terre, service d’intervention ou auxiliaires appelés.
    Les mesures peuvent être levées quand tout danger est exclu, que les enquêteurs ont libéré les lieux et qu’aucun service ne s’y oppose.

- id: ch-tramway-warnings
  title: "Tramway : clignotants d’avertissement, appel confus, frein d’urgence"
  topic: danger
  only_for: tramway
  cites: [pct-9:15.10.1, pct-9:15.10.2]
  keywords: [tram, feux de détresse, warning]
  text: |-
    À la vue de clignotants d’avertissement, redoubler aussitôt de prudence, s’arrêter s’il le faut et s’informer en cas de doute. Sans danger ni aide à apporter, on peut continuer.
    Appel d’urgence confus : redoubler aussitôt de prudence, éviter les tunnels, appeler le centre de gestion. Sans liaison ni instruction, la restriction tombe après 10 minutes.
    Le mécanicien qui ponte le frein d’urgence doit le dire aux voyageurs. Ce frein ne se réarme qu’avec son accord.
