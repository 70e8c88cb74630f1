- id: ch-signal-danger-stop
  title: Signal arrêt – danger
  topic: signals
  signal: danger
  cites: [pct-2:8.1.1]
  keywords: [arrêter un train, drapeau rouge agité, Haltsignal bei Gefahr, rote Flagge, banderuola rossa]
  appearance: Drapeau rouge agité, de nuit lampe rouge ; à défaut, la main ou un feu blanc. La suite des coups de sifflet n’est pas décrite.
  text: |-
    Trains et manœuvres s’arrêtent par tous les moyens.
    Il faut le donner pour arrêter un convoi qu’un danger menace : tout près de sa voie, plusieurs fois au besoin, en agitant jusqu’à l’arrêt complet.
    Le mécanicien le donne au sifflet de la locomotive.
- id: ch-signal-alert
  title: Signal d’alerte
  topic: signals
  signal: danger
  cites: [pct-2:8.1.2]
  keywords: [train croiseur, voie voisine, Gegenzug]
  text: |-
    Trains et manœuvres doivent s’arrêter sur les voies parallèles.
- id: ch-signal-worksite-stop
  title: Arrêt de secours sur les chantiers
  topic: signals
  signal: danger
  cites: [pct-2:8.1.3]
  keywords: [arrêt d’urgence chantier, Baustelle, cantiere]
  appearance: Plusieurs feux rouges.
  text: |-
    Trains et mouvements de manœuvre doivent s’arrêter.
- id: ch-signal-obstacle
  title: Signal d’arrêt couvrant un obstacle
  topic: signals
  signal: danger
  cites: [pct-2:2.2.1]
  keywords: [voie interdite, disque rouge, gesperrtes Gleis, binario sbarrato]
  appearance: De jour une cible rouge, de nuit un feu rouge.
  text: |-
    S’arrêter devant le signal, ou devant l’objet qu’il couvre.
    Il couvre une voie interdite, surtout si l’enclenchement ne peut pas la protéger. En urgence, faute de cible, une lanterne rouge ou un drapeau rouge déployé suffit.
    Si un itinéraire de train s’y termine, le signal d’avant peut montrer l’avertissement, l’itinéraire court, la voie occupée ou, vers un cul-de-sac, 40 km/h.
- id: ch-signal-track-end
  title: Signal d’arrêt en bout de voie
  topic: signals
  signal: shunting
  cites: [pct-2:2.2.1]
  keywords: [heurtoir, butoir, Prellbock, paraurti]
  appearance: "Voie en impasse : cible rouge ou feu rouge. Cul-de-sac de sécurité : cible rouge seule."
  text: |-
    S’arrêter devant le signal.
    Sur trois ou quatre rails, avec un N il ne vaut que pour la voie normale, avec un S que pour la voie étroite, qui finit là. Il peut être joint à une lanterne d’aiguille.
    Les prescriptions d’exploitation de l’infrastructure peuvent permettre de garer tout contre un heurtoir.
- id: ch-signal-turntable
  title: Signal de plaque tournante, transbordeur ou pont-bascule
  topic: signals
  signal: shunting
  cites: [pct-2:2.2.1]
  keywords: [chariot transbordeur, gabarit mobile, Schiebebühne, Ladeprofil]
  appearance: "Plaque et chariot : feu rouge, parfois cible rouge ; ou feu blanc, ou cible de profil. Pont-bascule et gabarit : cible rouge, sans signal de nuit si l’éclairage suffit."
  text: |-
    Rouge : interdit de passer ; la plaque ou le chariot n’est pas verrouillé, ou le passage du pont-bascule ou du gabarit mobile n’est pas libre.
    Feu blanc ou cible de profil : la plaque ou le chariot est verrouillé, on peut y circuler.
- id: ch-signal-clearance
  title: Attention au profil
  topic: signals
  signal: danger
  cites: [pct-2:3.4.2]
  keywords: [gabarit, obstacle, Warnzeichen, segni di pericolo]
  appearance: Bandes noires et jaunes.
  text: |-
    Être particulièrement prudent : un obstacle frôle le profil d’espace libre, ou un danger se remarque mal.
- id: ch-signal-alarm-1
  title: Signal d’alarme 1
  topic: signals
  signal: danger
  cites: [pct-2:10.1.2, pct-2:10]
  keywords: [chantier, sirène, Baustelle, Horn, cantiere]
  appearance: Un son long, continu ou oscillant.
  text: |-
    Un convoi approche sur la voie contiguë.
    Les signaux pour les travaux ne s’adressent pas au mécanicien.
- id: ch-signal-alarm-2
  title: Signal d’alarme 2
  topic: signals
  signal: danger
  cites: [pct-2:10.1.2, pct-2:10]
  keywords: [chantier, sirène, Baustelle, Horn, cantiere]
  appearance: Deux sons longs, continus ou oscillants.
  text: |-
    Un convoi approche sur la voie en travaux, ou sur sa voisine.
    Les signaux pour les travaux ne s’adressent pas au mécanicien.
- id: ch-signal-alarm-danger
  title: Signal d’alarme danger
  topic: signals
  signal: danger
  cites: [pct-2:10.1.2, pct-2:10]
  keywords: [chantier, sirène, Baustelle, Horn, cantiere]
  appearance: Au moins 4 sons courts, en rafale.
  text: |-
    Le danger est immédiat.
    Les signaux pour les travaux ne s’adressent pas au mécanicien.
- id: ch-signal-alarm-optical
  title: Alarme optique de chantier
  topic: signals
  signal: danger
  cites: [pct-2:10.1.1, pct-2:10]
  keywords: [gyrophare, chantier, Drehleuchte, Baustelle]
  text: |-
    Elle s’ajoute à l’alarme acoustique, ou en tient lieu selon les instructions du gestionnaire de l’infrastructure.
    Les signaux pour les travaux ne s’adressent pas au mécanicien.
- id: ch-signal-safety-space
  title: Indicateur de zone intermédiaire de sécurité
  topic: signals
  signal: danger
  cites: [pct-2:2.6.9]
  keywords: [entrevoie, se tenir entre les voies, Aufenthalt zwischen Gleisen]
  text: |-
    On peut se tenir et travailler dans l’espace qu’il désigne, en restant vigilant.
    Selon l’indicateur, c’est entre des voies ou entre une voie et un obstacle fixe ; seulement entre les deux voies du milieu ; ou seulement entre l’obstacle fixe et sa voie voisine.
    Il peut être adapté au lieu.
