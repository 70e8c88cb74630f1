- id: fr-level-0
  title: Niveau 0 et mode UN (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.7, ope-a:6.16, sncf-017:annexe-1, sncf-017:304]
  keywords: [niveau zéro, Unfitted, ligne non équipée]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. Le conducteur acquitte le niveau 0 quand le cadre clignote. L’annonce, l’acquittement du mode UN et la marche suivent les règles nationales.

- id: fr-track-ahead-free
  title: Demande de voie libre en aval (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.19, sncf-017:annexe-1, sncf-017:304]
  keywords: [TAF, track ahead free, confirmer la voie libre]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. En niveau 2, le conducteur ne peut confirmer que s’il constate la voie libre de la tête du train au prochain signal ou repère.

- id: fr-non-stopping-area
  title: Zone d’arrêt non souhaité (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.23, sncf-017:annexe-1, sncf-017:304]
  keywords: [zone de non-arrêt, ne pas s’arrêter]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. Un symbole annonce la zone ; tant que le suivant est affiché, le conducteur évite de s’arrêter.

- id: fr-brake-inhibition
  title: Zone où un frein est interdit (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.24, ope-a:6.25, ope-a:6.26, sncf-017:annexe-1, sncf-017:304]
  keywords: [patin magnétique, courants de Foucault, frein par récupération, frein interdit]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. L’interdiction vise le frein à patins magnétiques, à courants de Foucault ou par récupération. À l’annonce, le conducteur desserre ce frein ; dans la zone, il ne s’en sert pas. L’urgence fait exception dans les deux cas.

- id: fr-adhesion-function
  title: Réglage de l’adhérence dans l’ETCS (fonction inutilisée)
  topic: etcs
  cites: [ope-a:6.29, sncf-017:annexe-1, sncf-017:304]
  keywords: [Slippery rail, facteur d’adhérence, adhérence réduite ETCS]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. Si une valeur nationale le permet, le conducteur peut sélectionner « Slippery rail » par faible adhérence ou sur avis de l’agent-circulation ; s’il le fait de lui-même, il l’avise. Le symbole affiché, il suit les règles de son entreprise. L’agent-circulation informé active si possible la fonction d’adhérence réduite ; sinon il prend les mesures du gestionnaire d’infrastructure, jusqu’au retour à la situation normale.

- id: fr-radio-hole
  title: Trou radio (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.30, sncf-017:annexe-1, sncf-017:304]
  keywords: [radio hole, zone sans couverture, trou radio, fin d’autorisation dans une zone sans radio]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. Le conducteur peut continuer tant que sa MA est valable. S’il atteint l’EOA avec le symbole toujours affiché, il avise l’agent-circulation, et le franchissement demande une IE 1.

- id: fr-reversing
  title: Mode RV (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.36, sncf-017:annexe-1, sncf-017:304]
  keywords: [Reversing, RV distance exceeded, refoulement d’urgence]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. À l’arrêt dans une zone prévue, le conducteur passe en RV, en avisant si possible l’agent-circulation. Il acquitte et refoule selon ses instructions, sans dépasser la vitesse ni la distance permises. Au message « RV distance exceeded », il l’avise, acquitte à l’arrêt si la distance n’est pas prolongée, et desserre le frein. Arrêté à la fin, il rend compte, et ferme le pupitre s’il n’a plus à refouler.

- id: fr-automatic-driving
  title: Conduite automatique, ATO (fonction inutilisée)
  topic: etcs
  roles: [driver]
  cites: [ope-a:6.55, sncf-017:annexe-1, sncf-017:304]
  keywords: [pilote automatique, mode AD, enclencher l’ATO, sauter un arrêt]
  doubt: L’article 304 vise les symboles absents des consignes du conducteur, alors que l’annexe 1 fait de chacun de ses symboles une anomalie. L’arrêt est retenu pour tous.
  text: |-
    Sur le réseau, le symbole de cette fonction est une anomalie : s’arrêter d’urgence et aviser l’agent-circulation.
    Là où elle existe, la STI OPE prévoit ceci. Le conducteur peut enclencher l’ATO quand le DMI le propose. Il fait sauter un arrêt si l’horaire ou un ordre le veut, et manœuvre les portes sur invitation. Il peut corriger à la main le point d’arrêt après avoir prévenu les voyageurs ; en arrière, il faut en plus l’autorisation de l’agent-circulation. Il quitte l’ATO par son bouton, en freinant, en l’éteignant ou par Override, puis suit les règles du mode affiché.
