- id: ch-lowered-pantograph-notice
  title: "Tronçon à franchir pantographes abaissés : signalisation et annonce"
  topic: running
  cites: [pct-6:4.3.1, pct-6:4.3.2, pct-6:4.3.3, pct-6:4.3.4]
  keywords: [baissez panto, caténaire sans tension, Senksignal, Bügel tief, segnale di abbassamento]
  text: |-
    Un tronçon à franchir pantographes abaissés, parce que la ligne de contact y est sans tension ou endommagée, est marqué par des signaux de manœuvre de pantographes.
    Le gestionnaire de l’infrastructure doit annoncer la pose, le retrait et le kilomètre des panneaux mobiles. Les entreprises de transport avisent les mécaniciens, qui doivent avoir ces annonces avec eux.
    La pose doit être annoncée dans le délai que fixe le gestionnaire ; le retrait, assez tôt pour que les mécaniciens l’apprennent avant.
    Délai non tenu : il doit donner l’emplacement aux gares voisines et aux entreprises concernées. Jusqu’à la fin du délai, ces gares doivent l’indiquer aux mécaniciens par ordre à protocoler.
- id: ch-lowered-pantograph-unsigned
  title: "Pantographes abaissés sans signaux : où baisser, où relever"
  topic: running
  cites: [pct-6:4.3.5]
  keywords: [baisser le panto en gare, Bügel senken, Befehl 8, abbassare il pantografo]
  text: |-
    À l’entrée d’une gare : tous les pantographes bas avant le signal d’entrée, jusqu’à l’arrêt ou jusqu’au bâtiment, respectivement au milieu de la gare. Si le véhicule moteur s’arrête côté entrée, ne relever qu’avec l’accord du chef-circulation.
    À la sortie : tous les pantographes bas dès le bâtiment, respectivement le milieu de la gare. Ne relever qu’après le signal d’entrée du sens opposé.
    Au passage : tous les pantographes bas avant le signal d’entrée. Ne relever qu’après celui du sens opposé.
    Le chef-circulation doit indiquer au mécanicien, par ordre à protocoler, où est le tronçon et que les signaux manquent.
- id: ch-street-running-zone
  title: Zone pour les chemins de fer routiers
  topic: running
  roles: [driver]
  cites: [pct-6:4.4]
  keywords: [voie dans la rue, chaussée, Strassenverkehrsgesetz, strada]
  text: |-
    Dans cette zone, la marche à vue est obligatoire, et la loi sur la circulation routière s’applique aussi.
    Le gestionnaire de l’infrastructure y fixe la vitesse maximale, selon les véhicules et les lieux.
- id: ch-right-track-signals
  title: "Voie de droite en exploitation à voie unique : quels signaux valent"
  topic: running
  roles: [driver]
  cites: [pct-6:4.5.3, pct-6:4.5.2]
  keywords: [contre-voie, rouler à droite, Gegengleis, circolare a destra]
  text: |-
    Sur la voie de droite, le train obéit aux signaux de la voie de gauche, sauf si la voie de droite a les siens.
    Le mécanicien est avisé contre quittance sur les tronçons que le gestionnaire de l’infrastructure désigne pour des raisons techniques.
- id: ch-exceptional-stop-or-pass
  title: Arrêt exceptionnel ou passage sans arrêt
  topic: running
  cites: [pct-6:4.7]
  keywords: [arrêt supplémentaire, supprimer un arrêt, Extrahalt, Halt auslassen, fermata soppressa]
  text: |-
    Le chef-circulation avise le mécanicien contre quittance de tout arrêt exceptionnel, et de tout passage exceptionnel sans arrêt.
- id: ch-timed-crossing-slow-train
  title: "Passage à niveau à déclenchement temporisé : arrêt ou marche lente"
  topic: running
  cites: [pct-6:4.9]
  keywords: [commande temporelle, barrières se rouvrent, Einschaltkontakt, Zeitausschaltung, contatto d’inserimento]
  text: |-
    Un train s’arrête ou roule lentement entre le point d’enclenchement et un passage à niveau surveillé qui se déclenche après un certain temps : les PCT ne disent pas que faire. Le gestionnaire de l’infrastructure doit le régler dans ses prescriptions d’exploitation.
- id: ch-level-access-notice
  title: "Gare sans accès dénivelé : quelle voie, qui aviser"
  topic: running
  roles: [signaller]
  cites: [pct-6:5.1.1, pct-6:5.1.2, pct-6:5.1.3, pct-6:5.1]
  keywords: [sans passage sous voies, voyageurs traversent, ohne Unterführung, gleichzeitige Einfahrt, entrata contemporanea]
  text: |-
    Si le premier de plusieurs trains à entrer transporte des voyageurs, il doit prendre la voie principale la plus proche du bâtiment.
    Si c’est le train entrant après un train de voyageurs qui prend cette voie, les mécaniciens concernés doivent être avisés.
    Lors d’entrées simultanées dont une avec voyageurs, les mécaniciens concernés doivent aussi être avisés.
    Gare non occupée : le mécanicien doit être avisé s’il prend une voie principale plus proche du bâtiment que celle où s’arrêtent d’habitude les trains de voyageurs. L’avis peut être omis si la gare a des quais et que le train ne franchit aucun passage pour voyageurs avant son point d’arrêt usuel.
    Ces règles ne valent pas si des barrières protègent les accès des voyageurs.
- id: ch-level-access-entry
  title: "Gare sans accès dénivelé : vitesse d’entrée et forme de l’avis"
  topic: running
  cites: [pct-6:5.1.4]
  keywords: [sans passage sous voies, voyageurs traversent, ohne Unterführung, senza sottopassaggio]
  doubt: "La phrase française semble ne lier la vitesse qu’à la fin du quai. Le texte allemand l’impose sur tout le trajet : il est suivi ici."
  text: |-
    Le train avisé doit rouler en marche à vue, à 20 km/h au plus, du début du quai jusqu’à l’arrêt ou jusqu’à ce que sa tête soit au bout du quai.
    Sans quai, cela vaut d’un signal limite de garage à l’autre, entre les aiguilles d’entrée et de sortie.
    L’avis est donné par le signal prévu pour ces entrées, par les tableaux des parcours, ou par le chef-circulation contre quittance. Dans ce dernier cas, le signal d’entrée ne peut être ouvert qu’après l’avis.
- id: ch-latest-stopping-point
  title: Point d’arrêt limite, aussi avec un signal de groupe
  topic: running
  roles: [driver]
  cites: [pct-6:5.2.1, pct-6:5.2.2]
  keywords: [jusqu’où avancer, Profilzeichen, wo anhalten, dove fermarsi]
  text: |-
    Un train doit s’arrêter au plus tard devant le signal principal, le signal de barrage ou le signal de chemin de fer routier qui est à l’arrêt.
    Si le signal nain qui dépend du signal principal ou de groupe est juste devant lui, et à l’arrêt lui aussi, s’arrêter avant le nain.
    Signal de groupe à l’arrêt, placé avant l’aiguille de sortie : s’arrêter au plus tard devant lui.
    Signal de groupe à l’arrêt, placé après le signal limite de garage de cette aiguille : s’arrêter au plus tard à la limite de garage.
    Avec un indicateur de point d’arrêt pour signal de groupe : s’arrêter au plus tard devant lui. La voie doit être libre de là à la limite de garage de la prochaine aiguille prise en talon.
    La position de l’aiguille côté sortie est indifférente.
- id: ch-usual-stopping-point
  title: Point d’arrêt usuel, et arrêt avant ou après lui
  topic: running
  cites: [pct-6:5.2.3, pct-6:5.2.4, pct-6:5.2.5]
  keywords: [arrêt court, tirer plus loin, Halteorttafel, vorrücken, Winken, tavola di fermata]
  text: |-
    En gare, un train avec arrêt prescrit doit s’arrêter au point d’arrêt usuel : là où l’échange des voyageurs ou des marchandises se fait le mieux.
    Un indicateur de point d’arrêt ou de longueur peut le marquer. La marche ou le gestionnaire de l’infrastructure peuvent fixer des points particuliers.
    Arrêt exceptionnel avant ce point : le chef-circulation avise le mécanicien contre quittance, et n’ouvre le signal principal qu’ensuite. Un endroit difficile à reconnaître doit être montré d’un signe de la main.
    Arrêt exceptionnel après ce point : même avis contre quittance. S’il est impossible, le chef-circulation ou la personne désignée doit faire avancer le train en balançant le bras.
- id: ch-waved-past-signal
  title: Entrée prolongée au-delà d’un signal à l’arrêt, sur signe du bras
  topic: running
  cites: [pct-6:5.2.6]
  keywords: [balancement du bras, Winken, cenni]
  text: |-
    Un train entrant ne peut dépasser sans s’arrêter un signal de barrage, de tronçon de voie ou de sortie à l’arrêt que dans les cas inscrits aux dispositions d’exécution du gestionnaire de l’infrastructure.
    Le chef-circulation ou la personne désignée doit alors lui faire signe d’avancer en balançant le bras.
- id: ch-dead-end-tracks
  title: Gares et voies en cul-de-sac
  topic: running
  cites: [pct-6:5.3]
  keywords: [heurtoir, butoir, terminus, Prellbock, paraurti]
  text: |-
    Les tableaux des parcours indiquent les gares en cul-de-sac, et les voies en cul-de-sac d’une gare de passage.
    Une telle voie isolée peut ne pas y figurer si l’on y entre sur l’image itinéraire court, ou si un feu rouge en marque le bout à la hauteur des signaux de sortie voisins.
    Sur les voies en cul-de-sac de longueur normale figurant aux tableaux et désignées par le gestionnaire de l’infrastructure, des véhicules peuvent occuper une certaine longueur au fond, sans que l’entrée compte comme entrée sur voie occupée.
- id: ch-occupied-track-entry
  title: Entrée sur voie occupée
  topic: running
  cites: [pct-6:5.4.2, pct-6:5.4.1, pct-6:5.4.4, cff-6.5:3.1]
  keywords: [accoster, jonction, besetzte Einfahrt, Besetztsignal, direktes Anfahren, accostamento diretto]
  text: |-
    Sur voie occupée, entrer à 40 km/h au plus au seuil de vitesse, puis en marche à vue dès qu’une distance de freinage est parcourue après ce seuil.
    Aucun véhicule ne peut stationner avant la fin de cette distance, dont le gestionnaire de l’infrastructure fixe le minimum.
    Le mécanicien l’apprend par le signal de voie occupée au signal principal, par les tableaux des parcours, par la marche ou par l’ordre 5 à protocoler.
    Les PCT permettent d’accoster des véhicules sans s’arrêter d’abord. Aux CFF, il faut un ordre clair avec l’attelage UIC. Avec l’attelage automatique, il faut que la répartition ou une information préalable le prévoie, et que les deux véhicules soient prêts à l’attelage.
- id: ch-restricted-use-track
  title: Voie à utilisation restreinte
  topic: running
  roles: [driver]
  cites: [pct-6:5.5]
  keywords: [signe du RADN, Stumpengleis, binario tronco]
  text: |-
    Cette voie se parcourt sans restriction jusqu’au point d’arrêt usuel seulement, et non jusqu’au point d’arrêt limite.
    Ce sont les entrées vers un cul-de-sac de sécurité ou son signal, vers un signal nain à l’arrêt, ou limitées par le signal limite de garage de la première aiguille mal orientée.
    Les tableaux des parcours marquent ces voies d’un signe. Il est sans effet si le mécanicien voit le signal de sortie à voie libre pour son train.
- id: ch-open-crossing-before-exit
  title: Passage à niveau ouvert avant le signal de sortie
  topic: running
  cites: [pct-6:5.6]
  keywords: [barrières ouvertes en gare, offene Schranken, barriere aperte]
  text: |-
    Le train qui fait arrêt doit s’immobiliser au point d’arrêt usuel, et en tout cas avant le passage à niveau ouvert.
    Une telle entrée n’est permise que si rien ne restreint le parcours jusqu’à ce point d’arrêt.
    Les tableaux des parcours marquent ces gares d’un signe, même si le passage suit un indicateur de point d’arrêt pour signal de groupe. Le signe est sans effet si le mécanicien voit le signal de sortie à voie libre pour son train.
- id: ch-test-runs
  title: Courses d’essai
  topic: running
  cites: [pct-6:6.1.1, pct-6:6.1.2, pct-6:6.1.3]
  keywords: [marche d’essai, train de mesure, Testfahrt, Messfahrt, collaudo]
  text: |-
    Une course d’essai teste du matériel roulant ou des installations.
    Elle est annoncée comme train facultatif, train spécial ou manœuvre en pleine voie.
    Le gestionnaire de l’infrastructure et l’entreprise de transport doivent convenir par écrit des mesures éventuelles, telles que dérogations aux PCT ou accompagnement exceptionnel.
- id: ch-snow-clearing-runs
  title: Courses de déneigement
  topic: running
  cites: [pct-6:6.2.1, pct-6:6.2.2]
  keywords: [fraiseuse, hiver, Schneepflug, Schneeschleuder, spazzaneve]
  text: |-
    Le déneigement se fait avec un véhicule moteur à chasse-neige fixe, un chasse-neige poussé ou un chasse-neige rotatif sur roues.
    Le service compétent décide du moment et des moyens. La course est annoncée comme train facultatif, train spécial ou manœuvre en pleine voie.
