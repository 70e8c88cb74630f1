- id: ch-signal-lower-distant
  title: Signal avancé d’abaissement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.2]
  keywords: [baisser panto, Bügel senken]
  text: |-
    Avoir abaissé les pantographes au plus tard au signal d’abaissement, qui suit.
    Un signal de suppression peut aussi suivre.
- id: ch-signal-lower
  title: Signal d’abaissement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.2, pct-2:7.2.1]
  keywords: [baisser panto, Bügel senken, Systemschutzstrecke]
  appearance: Panneau fixe, mobile ou pivotant (sur un mât ou une lanterne d’aiguille), ou signal lumineux sous un triangle blanc. Son image n’est pas décrite.
  text: |-
    Aucun véhicule ne le franchit pantographe levé.
    Il peut avoir un signal avancé et un signal final. En gare et sur une voie de raccordement, il peut être seul.
    Il marque aussi le début d’une section de protection entre deux systèmes de courant qui se franchit pantographes abaissés.
- id: ch-signal-lower-end
  title: Signal final d’abaissement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.2]
  keywords: [lever panto, Bügel heben]
  text: |-
    Il est permis de relever les pantographes.
- id: ch-signal-lower-cancelled
  title: Signal de suppression d’abaissement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.2]
  keywords: [abaissement supprimé]
  text: |-
    Dès ici, le parcours n’emprunte pas le tronçon à pantographe abaissé qu’annonçait le signal avancé.
- id: ch-signal-switch-off-distant
  title: Signal avancé de déclenchement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.3]
  keywords: [section de protection, Schutzstrecke, tratta di protezione]
  text: |-
    Se préparer à déclencher : un signal de déclenchement suit.
- id: ch-signal-switch-off
  title: "Section de protection : signal de déclenchement"
  topic: signals
  signal: electric
  cites: [pct-2:7.1.3]
  keywords: [zone neutre, disjoncteur, Hauptschalter aus]
  text: |-
    Le franchir disjoncteur principal déclenché.
    Un signal avancé peut le précéder ; un signal d’enclenchement le suit.
    Une section permanente est marquée à ses deux bouts ; une section facultative l’est par des signaux lumineux.
- id: ch-signal-switch-on
  title: "Section de protection : signal d’enclenchement"
  topic: signals
  signal: electric
  cites: [pct-2:7.1.3]
  keywords: [zone neutre, disjoncteur, Hauptschalter ein]
  text: |-
    Continuer disjoncteur principal enclenché.
    Si une section à signaux lumineux est sous tension et se franchit sans déclencher, son signal avancé et son signal de déclenchement, s’ils sont allumés, montrent eux aussi cette image.
- id: ch-signal-earthing
  title: Signal d’un dispositif de mise à terre
  topic: signals
  signal: electric
  cites: [pct-2:7.1.1]
  keywords: [perche de mise à terre, Erdungsstange]
  appearance: Un drapeau rouge ou un feu rouge.
  text: |-
    Ligne de contact déclenchée et mise à terre : pantographe levé, s’arrêter avant ce tronçon. Si le dispositif pend dans le profil d’espace libre, l’arrêt vaut pour tous.
- id: ch-signal-sectioning
  title: Signal de sectionnement
  topic: signals
  signal: electric
  cites: [pct-2:7.1.4]
  keywords: [caténaire hors tension, Fahrleitung ausgeschaltet]
  text: |-
    Si la ligne de contact de la pleine voie est déclenchée, s’y arrêter quand un pantographe est levé.
    Il marque le sectionnement côté gare. Côté pleine voie, c’est le signal d’entrée qui le marque.
- id: ch-signal-zone-protection
  title: Signal de protection de zone commutable
  topic: signals
  signal: electric
  cites: [pct-2:7.2.2]
  keywords: [gare commutable, gare frontière, umschaltbare Zone]
  text: |-
    Arrêt pour tout véhicule moteur, monocourant ou polycourant, qui a un pantographe levé.
    Exception : un véhicule dont les pantographes conviennent aux deux courants peut passer pantographe levé, disjoncteur principal déclenché.
    Dans une gare à zones commutables, il marque la section de protection entre deux courants.
- id: ch-signal-zone
  title: Signal de zone commutable
  topic: signals
  signal: electric
  cites: [pct-2:7.2.3]
  keywords: [tension de la caténaire, Stromsystem, Spannung, sistema di corrente]
  appearance: "Un nombre : 0, 11, 15, 25, 3– ou 1–."
  text: |-
    Son nombre dit quelle tension alimente la zone.
    - 0 : ligne déclenchée.
    - 11 : 11 000 V à 16,7 Hz.
    - 15 : 15 000 V à 16,7 Hz.
    - 25 : 25 000 V à 50 Hz.
    - 3– : 3 000 V en courant continu.
    - 1– : jusqu’à 1 500 V en courant continu.
- id: ch-signal-changeover-distant
  title: "Changement de tension : signal avancé de commutation"
  topic: signals
  signal: electric
  cites: [pct-2:7.2.4]
  keywords: [changement de système, Systemwechselsignal]
  appearance: "Un nombre : la tension après la section, comme au signal de zone commutable."
  text: |-
    Un signal de commutation suit, puis une section de protection où la tension change.
    Les signaux de changement de tension sont des panneaux ou des feux. On emploie des feux si l’itinéraire peut mener sur la section, et dans les zones commutables sans signal de protection.
- id: ch-signal-changeover
  title: "Changement de tension : signal de commutation"
  topic: signals
  signal: electric
  cites: [pct-2:7.2.4]
  keywords: [changement de système, Systemwechselsignal]
  appearance: "Deux nombres : en haut la tension avant la section de protection, en bas celle d’après."
  text: |-
    Arrêt pour tout véhicule moteur, monocourant ou polycourant, qui a un pantographe levé.
    Exception : un véhicule dont les pantographes conviennent aux deux courants peut passer pantographe levé, disjoncteur principal déclenché.
    En simple voie, il est à gauche du fil de contact. Lumineux, il a un signal avancé. Un signal final le suit.
- id: ch-signal-changeover-end
  title: "Changement de tension : signal final"
  topic: signals
  signal: electric
  cites: [pct-2:7.2.4]
  keywords: [changement de système, Systemwechselsignal]
  text: |-
    Continuer sous le système de courant qu’il affiche.
    En simple voie, il est à droite du fil de contact.
