- id: ch-brake-fault-causes
  title: Causes d’un dérangement au frein à air
  topic: brakes
  cites: [pct-14:3.1.1, pct-14:3.1.4, pct-14:3.1.2, pct-14:3.1.3]
  keywords: [dépannage, boyau, chercher la panne, Störungssuche, ausblasen, ricerca del guasto]
  text: |-
    Un dérangement vient surtout d’une mauvaise préparation ou d’un défaut. Si la cause est incertaine, contrôler d’abord la préparation, puis l’état ; s’il persiste, isoler si possible le frein.
    Mauvaise préparation : conduites mal raccordées, robinets ou dispositifs d’inversion mal placés, freins d’immobilisation serrés, appareils surchargés ou mal remplis, vide insuffisant.
    Défaut : fuites, pistons, tiroirs ou valves qui fonctionnent mal, souvent par usure, âge, manque de graisse ou corps étranger.
    Pour prévenir ces défauts, raccrocher aussitôt attelages à vis et accouplements inutilisés, et souffler si possible la conduite générale et la conduite d’alimentation avant d’atteler.

- id: ch-brake-pipe-overcharge
  title: Conduite générale surchargée
  topic: brakes
  roles: [driver]
  cites: [pct-14:3.3.3]
  keywords: [trop de pression, freins collés, Überladung, Druckregler, sovraccarica]
  text: |-
    Petite surcharge, avec un régulateur réglable à la main : le mécanicien peut monter la pression jusqu’au desserrage de tous les freins. Il la ramène ensuite lentement à la normale, en suivant le manomètre.
    Si ni la pression normale ni la surcharge à basse pression ne desserrent, il faut mettre la conduite générale 0,5 bar sous la normale, puis actionner les valves de desserrage des véhicules.
    Au besoin, aviser d’abord les préparateurs ou les accompagnateurs.

- id: ch-air-supply-faults
  title: Compresseur en panne, fuite d’air, véhicule non raccordé
  topic: brakes
  cites: [pct-14:3.3.2, pct-14:3.3.5, pct-14:3.3.1]
  keywords: [plus d’air, purger, Luftverlust, Kompressor defekt, fuga d’aria]
  text: |-
    Si le compresseur lâche en marche, le train doit être arrêté avant que le réservoir principal ne tombe sous la pression normale de la conduite générale.
    Une petite fuite est sans effet, une forte peut déranger tout le train. Si on ne peut ni l’arrêter ni la contourner en isolant le frein, le véhicule doit être différé ou mis en queue.
    Un véhicule qui n’est pas raccordé à la conduite générale doit avoir son frein à air vidé.

- id: ch-how-to-isolate-air-brake
  title: Comment et quand isoler un frein à air
  topic: brakes
  cites: [pct-14:3.4.1, pct-14:3.4.2, pct-14:3.4.3, pct-14:3.4]
  keywords: [paralyser, purger, Ausschalthahn, Bremse abschalten, isolare il freno]
  doubt: Le français écrit robinet d’arrêt, nom qu’il donne ailleurs au robinet de la conduite générale en bout de véhicule. L’allemand désigne le robinet d’isolement du frein, retenu ici.
  text: |-
    Pour isoler un frein inutilisable : fermer son robinet d’isolement, actionner la valve de desserrage, puis vérifier par un serrage rapide que ce véhicule reste desserré.
    Pour un isolement d’exploitation (par exemple train de marchandises de plus de 1200 t de charge remorquée, ou position d’inversion absente), constater le desserrage suffit.
    Le frein doit notamment être isolé pour des semelles défectueuses ou très usées, un bandage disloqué, des ressorts calés ou des bielles démontées. Si c’est impossible, le véhicule doit être différé.
    Avec un anti-enrayeur en dérangement, le dispositif d’inversion doit être mis sur P/RIC ; à défaut, le frein doit être isolé.
    Sans dispositif d’isolement, suivre les directives de l’entreprise.

- id: ch-braking-in-danger
  title: Freiner en cas de danger
  topic: brakes
  roles: [driver]
  cites: [pct-14:3.7.1]
  keywords: [arrêt immédiat, le train ne freine pas, Nothalt, Nottaste, Nothahn, arresto d’emergenza]
  text: |-
    Pour un arrêt immédiat, le mécanicien de chaque locomotive reliée à la conduite générale doit faire un serrage rapide, ou renforcer celui de la tête.
    Le frein à air doit agir aussitôt et à plein, véhicules moteurs compris, sans se soucier du frein électrique.
    Le serrage rapide s’impose aussi quand un serrage ordinaire reste trop faible malgré une forte dépression.
    Au besoin, tout moyen doit servir : touche d’arrêt d’urgence, robinet d’urgence, déclenchement des appareils de sécurité.

- id: ch-poor-adhesion
  title: Mauvaise adhérence
  topic: brakes
  cites: [pct-14:3.7.2, pct-14:complement-1-2.2]
  keywords: [rail gras, feuilles mortes, patinage, sable, Laub, rutschige Schienen, sanden, rotaie scivolose]
  text: |-
    Par mauvaise adhérence, le mécanicien doit rouler d’avance beaucoup moins vite, quitte à perdre du temps, et sabler dans les situations critiques s’il le peut.
    Il doit autant que possible répartir le freinage sur tous les essieux, et éviter les efforts trop forts, à l’air ou électriques.
    À l’entrée d’une pente, il doit freiner avant d’atteindre la vitesse maximale.
    L’adhérence est la meilleure sur un rail propre, sec ou lavé par la pluie.
    Elle peut devenir très faible avec les premières gouttes, le brouillard, le givre, le sel des passages à niveau, et surtout les feuilles ou l’huile. L’anti-enrayeur et le sable y remédient.
