id: ch-brake-isolated
title: Frein paralysé ou à paralyser
applies: Un frein à air est en dérangement et doit être paralysé, en tout ou en partie.
roles: [driver]
topic: brakes
keywords: [frein isolé, isoler le frein, paralyser, frein hors service, frein défectueux, bogie isolé, poids-frein, rapport de freinage, véhicule non freiné, frein isolé sur une rame, frein isolé sur une voiture, frein de la locomotive paralysé, frein de la locomotive de tête isolé, un seul bogie freiné]
steps:
  stop-train:
    do: Si le frein devient inutilisable ou trop faible en marche, arrêter le train au plus vite.
    cites: [pct-9:12.1.1]
    to: tell-signaller
  tell-signaller:
    do: Aviser le chef-circulation.
    inform: [Chef-circulation]
    cites: [pct-13:4.1]
    to: report
  report:
    do: Annoncer le dérangement au Helpdesk Matériel roulant.
    inform: [Helpdesk Matériel roulant]
    cites: [cff-9.11:2.1]
    to: which
  which:
    ask: Quel frein faut-il paralyser ?
    cites: [cff-9.12:1.1.2, cff-9.12:1.2, cff-9.12:1.3, pct-9:12.3.4]
    answers:
      - {label: "Le frein automatique du véhicule de tête, en tout ou en partie (hors rame automotrice)", to: leading-ban}
      - {label: Des freins d’une rame automotrice, to: unit}
      - {label: Une partie seulement du frein d’une voiture qui n’est pas en tête, to: partial}
      - {label: Tout le frein du dernier véhicule, to: tail}
      - {label: Le frein d’un autre véhicule, to: ratio}
      - {label: "Le frein entier de l’avant-dernier véhicule, alors que le dernier est déjà sans frein", to: tail-several}
  leading-ban:
    warn: Marche interdite avec le frein du véhicule de tête paralysé.
    restriction: {stop: true, name: ch-leading-brake}
    cites: [cff-9.12:1.1.2]
    to: leading
  leading:
    ask: Quelle part de ce frein faut-il paralyser ?
    doubt: "[9.12] ne traite pas le frein paralysé en partie sur le véhicule de tête. Seuls sont admis ici les deux cas où [9.11] fait rouler un véhicule moteur avec le frein d’un essieu paralysé."
    cites: [cff-9.12:1.1.2, cff-9.11:3.1]
    answers:
      - {label: Tout le frein automatique, to: forbidden}
      - {label: "Un essieu au bandage déplacé, sans risque qu’il glisse de côté ou quitte la roue", to: tyre-30}
      - {label: Un essieu moteur aux bielles démontées, to: rods-40}
      - {label: "Une partie, dans tout autre cas", to: forbidden}
  tyre-30:
    do: Rouler à 30 km/h au plus, moteur de traction de cet essieu isolé.
    restriction: {vmax_kmh: 30}
    lifts: [ch-leading-brake]
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1, cff-9.11:3.1.1]
    to: ratio
  rods-40:
    do: Limiter la vitesse à 40 km/h.
    restriction: {vmax_kmh: 40}
    lifts: [ch-leading-brake]
    states: [ch-traction-axle-unbraked]
    cites: [cff-9.11:3.1]
    to: ratio
  forbidden:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    states: [ch-brake-isolated-leading]
    cites: [cff-9.12:1.1.2]
  unit:
    ask: Pour le freinage, la rame compte comme un seul véhicule. Que lui reste-t-il ?
    cites: [cff-9.12:1.2]
    answers:
      - {label: "Une partie de ses freins, même sans ceux de la voiture de tête ou de queue", to: unit-partly}
      - {label: "Aucun frein, et elle est en tête", to: forbidden}
      - {label: "Aucun frein, et elle est en queue", to: tail}
      - {label: "Aucun frein, et elle est au milieu du train", to: ratio}
  unit-partly:
    observe: "La position de ces freins n’impose aucune limite de vitesse : le rapport de freinage décide."
    cites: [cff-9.12:1.2]
    to: ratio
  partial:
    do: Compter seulement la part de frein intacte et contrôlée, au plus sur la base de la valeur R (noir).
    cites: [cff-9.12:1.3]
    to: ratio
  ratio:
    do: Recalculer le rapport de freinage avec les freins restants.
    opens: brake-ratio
    isolates: true
    states: [ch-brake-isolated-middle]
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage"}
    cites: [pct-9:12.3.3]
    to: sufficient
  sufficient:
    ask: Le rapport de freinage suffit-il, et les conditions du rapport de freinage partiel sont-elles remplies ?
    details:
      - "Rapport de freinage : le comparer aux catégories que le RADN donne pour le tronçon. En dessous, il doit suffire pour la vitesse la plus basse et la déclivité déterminante, selon le tableau de freinage (I-30111)."
      - "Rapport partiel : le même tableau donne le minimum, pour la déclivité, à 25 km/h (10 km/h sur Pfäffikon SZ – Arth-Goldau et Wädenswil – Einsiedeln)."
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
    answers:
      - {label: Les deux sont en ordre, to: brake-sheet}
      - {label: L’un des deux au moins ne l’est pas, to: insufficient, when: {figure: may_run, at_most: 0}}
      - {label: Je ne sais pas, to: unknown}
  unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  tail-several:
    outcome: Ne pas poursuivre avec plusieurs véhicules non freinés en queue.
    restriction: {stop: true, until: jusqu’à ce que la queue du train respecte les règles de formation}
    states: [ch-brake-isolated-rear]
    cites: [pct-9:12.3.4, pct-5:3.5.6]
  tail:
    card: "Frein paralysé en queue du train"
    ask: Dans quelle situation la queue du train se trouve-t-elle sans frein ?
    states: [ch-brake-isolated-rear]
    cites: [pct-9:12.3.4, cff-5.3:3.2.1, cff-5.3:3.2.3]
    answers:
      - {label: "Train-navette, autre qu’un train de matériel vide allant à l’entretien", to: tail-forbidden}
      - {label: Montée d’une forte pente sur la ligne Pfäffikon SZ – Arth-Goldau ou Wädenswil – Einsiedeln, to: tail-forbidden}
      - {label: "Autre train : un seul véhicule, paralysé après le départ de la gare initiale", to: tail-ratio}
      - {label: "Autre train : plusieurs véhicules, ou frein paralysé dès la gare initiale", to: tail-other}
  tail-forbidden:
    outcome: Ne pas poursuivre avec ce véhicule non freiné en queue.
    doubt: "[5.3] pose cette interdiction pour la formation des trains, sans parler d’une panne en route. Par prudence, elle est appliquée dans les deux cas."
    restriction: {stop: true, where: avec le véhicule non freiné en queue, local: false}
    cites: [cff-5.3:3.2.1, cff-5.3:3.2.3]
  tail-other:
    outcome: Ne pas partir sans avoir appliqué les règles de formation pour un véhicule non freiné en queue.
    opens: ch-unbraked-tail-vehicle
    restriction: {stop: true, until: jusqu’à ce que la queue du train respecte les règles de formation, name: ch-tail-formation}
    optional_because: Le départ reste interdit tant que cette procédure n’a pas levé l’interdiction.
    cites: [pct-9:12.3.4, cff-5.3:3.2, pct-5:3.5.6]
  tail-ratio:
    do: Recalculer le rapport de freinage et le rapport partiel ; pour celui du véhicule de queue, compter au plus les deux véhicules qui le précèdent.
    opens: brake-ratio
    isolates: true
    prefill: {unbraked_tail: on-the-way}
    restriction: {condition: "Frein paralysé : vitesse selon le nouveau rapport de freinage"}
    cites: [pct-9:12.3.4]
    to: tail-coupling
  tail-coupling:
    do: Tendre fortement l’attelage devant ce véhicule ; relier si possible la conduite générale jusqu’en queue.
    cites: [pct-9:12.3.4]
    to: tail-handbrake
  tail-handbrake:
    do: Si des voyageurs occupent cette voiture, faire occuper son frein d’immobilisation, manœuvrable depuis le véhicule.
    cites: [pct-9:12.3.4]
    to: tail-conditions
  tail-conditions:
    ask: Ces mesures sont-elles prises, et les deux rapports suffisent-ils pour la vitesse la plus basse et la déclivité déterminante ?
    details: [Le tableau de freinage (I-30111) donne ces minimums.]
    cites: [pct-9:12.3.4, pct-5:3.1, cff-5.3:3.1]
    answers:
      - {label: Tout est rempli, to: tail-limit}
      - {label: Une condition au moins manque, to: tail-gradient, when: {figure: partial_ratio_sufficient, at_most: 0}}
      - {label: Je ne sais pas, to: tail-unknown}
  tail-unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  tail-limit:
    warn: Ce véhicule ne reste en queue que jusqu’au prochain changement de composition ou de direction.
    restriction: {condition: "Véhicule non freiné en queue : attelage tendu, frein d’immobilisation occupé s’il y a des voyageurs", until: "jusqu’au prochain changement de composition ou de direction, au plus tard"}
    cites: [pct-9:12.3.4]
    to: brake-sheet
  tail-gradient:
    ask: Comment le train est-il placé ?
    cites: [pct-9:12.3.4]
    answers:
      - {label: "En palier ou véhicule moteur côté pente, et rapport de freinage suffisant pour la vitesse la plus basse et la déclivité", to: tail-40}
      - {label: "En palier ou véhicule moteur côté pente, mais rapport de freinage insuffisant", to: insufficient}
      - {label: Véhicule moteur côté rampe, to: tail-secure}
  tail-40:
    do: Rouler selon le rapport de freinage, à 40 km/h au plus, et seulement jusqu’à la prochaine gare.
    details: ["Si le calculateur a interdit la marche, l’ouvrir ici et reprendre son résultat."]
    opens: brake-ratio
    prefill: {unit_downhill: "yes"}
    restriction: {vmax_kmh: 40, stop: true, stop_at: la prochaine gare}
    cites: [pct-9:12.3.4]
    to: brake-sheet
  tail-secure:
    outcome: Ne pas poursuivre la marche. Assurer le train contre la dérive.
    restriction: {stop: true}
    opens: ch-secure-train
    required: true
    enter_at: parking-brakes
    cites: [pct-9:12.3.4]
  brake-sheet:
    card: "Frein paralysé : bulletin et essai"
    do: Établir un bulletin de freinage.
    opens: ch-brake-sheet
    cites: [cff-5.3:6.2.2.1]
    to: enter-data
  enter-data:
    do: "Saisir les nouvelles données du train : ZUB, ETCS et LEA."
    details: ["Si le véhicule calcule lui-même un rapport de freinage, saisir le plus faible des deux."]
    shows_result: true
    cites: [cff-5.3:5.4, cff-5.3:5.2]
    to: test-possible
  test-possible:
    ask: Un essai du frein est-il possible sur place ?
    cites: [pct-9:12.3.3]
    answers:
      - {label: Essai possible, to: test}
      - {label: Essai impossible, to: untested}
  test:
    do: Faire l’essai du frein, depuis le sol même si la cabine a des indicateurs. Essai complet si la cause n’est pas certaine.
    opens: ch-brake-test
    cites: [pct-9:12.3.3, pct-9:12.3.1, pct-9:12.3.5]
    to: go-on
  go-on:
    outcome: Si l’essai est bon, poursuivre selon le nouveau rapport de freinage, dans les limites déjà fixées. Au départ, faire un essai de roulement (5 à 10 km/h).
    cites: [pct-9:12.3.3, cff-4.1:5.1.2]
  untested:
    warn: "Sans essai du frein : 40 km/h au plus, si la suite permet de repartir."
    restriction: {vmax_kmh: 40, condition: Au plus la moitié de la vitesse de la catégorie de train et de freinage, until: jusqu’à l’essai du frein à la prochaine gare appropriée, name: ch-brake-untested}
    cites: [pct-9:12.3.3]
    to: cause-known
  cause-known:
    ask: La cause du dérangement est-elle établie avec certitude ?
    cites: [pct-9:12.3.1]
    answers:
      - {label: Cause certaine, to: remaining}
      - {label: Cause incertaine, to: full-test}
  full-test:
    warn: Ne pas repartir sans un essai du frein complet.
    restriction: {stop: true, until: jusqu’à l’essai du frein complet, name: ch-full-test-due}
    opens: ch-brake-test
    doubt: Les PCT exigent l’essai complet quand la cause est incertaine, sans dire s’il peut attendre la prochaine gare. La lecture la plus prudente est retenue.
    cites: [pct-9:12.3.1, pct-9:12.3.3]
    to: full-test-result
  full-test-result:
    ask: Où en est l’essai du frein complet ?
    cites: [pct-9:12.3.1, pct-9:13.7]
    answers:
      - {label: "Réussi, et tout danger est exclu", to: full-test-passed}
      - {label: "Pas encore fait, raté, ou un doute subsiste", to: full-test-open}
  full-test-open:
    outcome: Rester à l’arrêt.
    cites: [pct-9:12.3.1, pct-9:11.1]
  full-test-passed:
    observe: L’essai du frein est réussi.
    lifts: [ch-full-test-due, ch-brake-untested]
    cites: [pct-9:12.3.1]
    to: go-on
  remaining:
    ask: Le poids-frein restant et le rapport partiel suffisent-ils pour la vitesse la plus basse et la déclivité déterminante ?
    details: [Le tableau de freinage (I-30111) donne ces minimums.]
    cites: [pct-9:12.3.3, pct-5:3.1, cff-5.3:3.1]
    answers:
      - {label: Ils suffisent, to: half-speed}
      - {label: Ils ne suffisent pas, to: insufficient}
      - {label: Je ne sais pas, to: remaining-unknown}
  half-speed:
    do: Rouler à la moitié de la vitesse que donne le calcul de freinage, et à 40 km/h au plus.
    cites: [pct-9:12.3.3]
    to: effectiveness
  effectiveness:
    do: Dès le départ, faire un essai de roulement (5 à 10 km/h), puis un essai d’efficacité des freins.
    cites: [pct-9:12.3.3, cff-4.1:5.1.2]
    to: test-later
  test-later:
    outcome: Faire l’essai du frein à la prochaine gare appropriée, depuis le sol même si la cabine a des indicateurs.
    opens: ch-brake-test
    due: à la prochaine gare appropriée
    due_while: ch-brake-untested
    cites: [pct-9:12.3.3, pct-9:12.3.5]
  remaining-unknown:
    outcome: Ne pas repartir avant de le savoir. Chercher les minimums dans le RADN et dans le tableau de freinage (I-30111), puis revenir à la question.
    restriction: {stop: true, until: jusqu’à ce que les deux rapports soient vérifiés}
    cites: [pct-9:12.3.3, pct-5:3.7.1, pct-5:3.5.4, cff-5.3:3.1]
  insufficient:
    outcome: Ne pas poursuivre la marche.
    restriction: {stop: true}
    cites: [pct-9:12.3.3]
