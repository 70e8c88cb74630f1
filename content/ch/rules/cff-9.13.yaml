- id: ch-records-after-irregularity
  title: Documents à remettre après une irrégularité
  topic: danger
  cites: [cff-9.13:1]
  keywords: [tachygraphe, bande, disque, ordres, bulletin de freinage, enquête, service supérieur]
  text: |-
    Après une irrégularité, le service supérieur doit recevoir immédiatement toutes les pièces disponibles qui concernent le convoi :
    - formulaires d’ordres ;
    - bulletins de freinage ;
    - marches ;
    - bandes et disques du tachygraphe.
- id: ch-train-line-cut-off
  title: Quand couper ligne de train et climatisation
  topic: danger
  cites: [cff-9.13:2.1.1]
  keywords: [Arrêt d’urgence climatisation, train à vapeur, croisement, fumées, gaz toxiques, haute tension, conduite générale]
  text: |-
    Le mécanicien déclenche la ligne de train et appuie sur la touche lumineuse « Arrêt d’urgence climatisation » dans chacun de ces cas :
    - danger ;
    - incident majeur près de la voie ;
    - chute de pression dans la conduite générale ;
    - frein d’urgence actionné, ou demande de freinage d’urgence ;
    - croisement d’un train à vapeur, pour que la détection d’incendie ne réagisse pas.
    Ces deux gestes écartent le risque d’accident à haute tension et empêchent d’aspirer fumées et gaz toxiques.
- id: ch-alarm-brake-announcements
  title: "Frein d’alarme : annonces KIS"
  topic: danger
  cites: [cff-9.13:3.1]
  keywords: [KIS-APFZ, annonce automatique, affichage, information des voyageurs]
  text: |-
    Avec le KIS-APFZ, une annonce vocale et un affichage apprennent aux voyageurs qu’un frein d’alarme a été tiré.
    Certains types de KIS-APFZ restent muets dans le domaine des gares, où le frein d’alarme serre immédiatement.
- id: ch-distress-signal-scope
  title: "Signal de détresse : portée de la règle"
  topic: danger
  cites: [cff-9.13:4.1]
  keywords: [poste d’appel d’urgence, interphone, affichage d’appel de détresse, train non accompagné]
  text: |-
    Un appel passé depuis un poste d’appel d’urgence ne compte pas comme signal de détresse.
    Un train dont l’« affichage d’appel de détresse » s’adresse à l’accompagnateur peut aussi rouler non accompagné, si les autres conditions sont remplies.
- id: ch-fire-principles
  title: "Incendie : principes et détection"
  topic: danger
  cites: [cff-9.13:5.1, cff-9.13:5.2, cff-9.13:5.3]
  keywords: [alarmer sauver éteindre, mot-clé, détecteur d’incendie, fumée, extinction automatique, livret de matériel roulant]
  text: |-
    Face à un incendie dans un train, l’ordre est : alarmer, sauver, éteindre.
    Ces principes visent les trains de voyageurs. Là où un livret de matériel roulant en diverge, c’est lui qui vaut pour ses véhicules et son domaine d’application.
    Fumée ou simple soupçon s’annoncent au chef-circulation ou au centre d’exploitation par le mot-clé « Incendie à bord du train ».
    Un détecteur qui réagit donne une alarme optique et acoustique dans la voiture. Sur certains véhicules, elle arrive aussi en cabine.
    S’il a mis en action un dispositif de lutte contre le feu, suivre le livret du matériel roulant.
