cff-14.3:1.1:
  fr:
    - des voitures restent serrées en commençant l’essai des freins
    - les freins ne lâchent pas avant l’essai
    - groupe de wagons bloqué à la préparation
    - impossible de desserrer pour commencer l’essai de frein
    - je commence l’essai des freins et quelques voitures restent serrées
    - une tranche ne veut pas lâcher au début de l’essai
  de:
    - Bremsen lösen zu Beginn der Bremsprobe nicht
    - einzelne Wagen bleiben vor der Bremsprobe fest
    - Wagengruppe löst bei der Vorbereitung nicht aus
    - ich beginne die Bremsprobe und ein paar Wagen bleiben fest
    - eine Wagengruppe löst vor der Probe nicht
  it:
    - i freni non si allentano all’inizio della prova
    - alcune carrozze restano frenate prima della prova del freno
    - inizio la prova freno e alcune carrozze restano frenate
  en:
    - brakes will not release at the start of the brake test
    - some coaches stay applied before testing
    - starting the brake test and some coaches won’t release
cff-14.3:1.1.1:
  fr:
    - première chose à essayer si ça ne desserre pas à l’essai des freins
    - utiliser la touche d’égalisation
    - surcharge basse pression pour débloquer
    - quand puis-je serrer après avoir égalisé
    - attendre la résorption de la surcharge
    - des freins collent à l’essai, j’essaie quoi en premier
    - j’ai pressé la touche d’égalisation, quand je peux resserrer
    - surcharge basse pression essai
  de:
    - Angleicher drücken, wenn Bremsen bei der Probe fest bleiben
    - Niederdrucküberladung zum Lösen
    - wann darf ich nach dem Angleichen anlegen
    - Abbau der Überladung abwarten
    - bei der Probe kleben Bremsen, was versuche ich zuerst
    - ich habe den Angleicher gedrückt, wann darf ich wieder anlegen
    - Niederdrucküberladung Bremsprobe
  it:
    - usare il tasto di uguagliamento per sfrenare
    - sovraccarico a bassa pressione
    - quando frenare dopo il sovraccarico
    - ho premuto il tasto di egualizzazione, quando posso frenare di nuovo
  en:
    - low pressure overcharge to release brakes
    - use the equalising button
    - when to apply after the overcharge bleeds off
    - brakes stick during the test, do I overcharge first
cff-14.3:1.1.2:
  fr:
    - toujours serré malgré l’égalisation
    - donner un à-coup haute pression à l’essai des freins
    - Re 460 passer en régime N puis revenir en EP-IC
    - pas d’à-coup possible, tirer les valves de décharge
    - purger à la main les voitures qui ne lâchent pas
    - position du robinet après le coup de remplissage
    - j’ai égalisé et ça reste toujours serré, je fais quoi ensuite
    - comment donner un à-coup avec la 460, je passe en N
    - pas d’à-coup possible, je vais tirer les purges des voitures bloquées
  de:
    - Angleichen hilft nicht, Bremsen bleiben fest
    - Hochdruckfüllstoss bei der Bremsprobe
    - Re 460 auf Bremsart N und zurück auf EP-IC
    - kein Füllstoss möglich, Auslöseventil ziehen
    - Wagen von Hand auslösen, danach Fahrstellung
    - Angleichen hat nichts gebracht, die Wagen sind immer noch fest
    - wie gebe ich mit der 460 einen Füllstoss, auf N umstellen
    - kein Füllstoss möglich, ziehe ich an den festen Wagen die Auslösezüge
  it:
    - ancora frenato dopo il sovraccarico
    - colpo di carica ad alta pressione Re 460 regime N
    - tirare le valvole di scarico
    - la sovraccarica non basta e i freni restano chiusi
    - colpo di carica con la Re 460
  en:
    - overcharge did not release the brakes
    - Re 460 brake mode N for a filling stroke
    - pull the release cords on stuck coaches
    - overcharge didn’t free the brakes, do I pull the release cords
cff-14.3:2.1:
  fr:
    - le compteur est-il fiable sur rail glissant
    - tous les essieux moteurs glissent en freinage électrique
    - vitesse affichée fausse par mauvaise adhérence
    - pourquoi le tachymètre se trompe sur les feuilles mortes
    - le rail est gras, je peux croire mon compteur en freinant à l’électrique
    - pourquoi le tachy ment quand les roues glissent
  de:
    - stimmt der Tacho bei schlüpfrigen Schienen
    - alle Triebachsen gleiten mit der E-Bremse
    - falsche Geschwindigkeitsanzeige bei schlechter Adhäsion
    - Laub, Rekuperation und Geschwindigkeitsmesser
    - die Schienen sind schmierig, kann ich dem Tacho beim elektrischen Bremsen trauen
    - warum zeigt der Tacho beim Gleiten falsch
  it:
    - il tachimetro è affidabile con scarsa aderenza
    - tutti gli assi motori slittano col freno elettrico
    - rotaie scivolose, posso fidarmi del tachimetro col freno elettrico
  en:
    - speedometer unreliable on slippery rails
    - all driven axles slide under dynamic brake
    - greasy rails, can I trust the speedo under electric braking
cff-14.3:2.1.1:
  fr:
    - vérifier la vraie vitesse en descente sur rail gras
    - relâcher de temps en temps le frein électrique en pente
    - j’ai l’impression d’aller plus vite que le compteur en descendant
    - longue descente en récupération par temps humide
    - je descends en récup sur rail mouillé, comment connaître ma vraie vitesse
    - longue pente glissante, je relâche le frein électrique par moments
  de:
    - echte Geschwindigkeit im Gefälle bei nassen Schienen prüfen
    - E-Bremse bei Talfahrt kurz zurücknehmen
    - bergab schneller als der Tacho zeigt
    - ich fahre rekuperierend auf nassen Schienen bergab, wie prüfe ich mein echtes Tempo
    - rutschiges Gefälle, E-Bremse zwischendurch zurücknehmen
  it:
    - verificare la velocità reale in discesa con rotaie viscide
    - ridurre ogni tanto il freno elettrico in pendenza
    - scendo col freno elettrico su rotaie bagnate, come verifico la velocità vera
  en:
    - check true speed downhill on greasy rail
    - ease the electric brake now and then on a descent
    - going downhill on regen over wet rails, what’s my real speed
cff-14.3:2.1.2:
  fr:
    - le compteur tombe à zéro alors que je roule encore
    - roues bloquées en freinant à l’électrique
    - le frein de parc automatique s’est serré en glissant
    - tractionner pour refaire tourner les essieux
    - l’aiguille de vitesse s’effondre au freinage
    - enrayage, le train luge
    - je freine et le compteur tombe à zéro alors que j’avance encore
    - mes roues sont bloquées sur les feuilles, comment les refaire tourner
    - le frein de parc s’est mis tout seul pendant que je glisse
    - aiguille de vitesse s’effondre
  de:
    - Tacho fällt auf null, obwohl der Zug noch rollt
    - Räder blockieren beim elektrischen Bremsen
    - automatische Feststellbremse legt beim Rutschen an
    - Zugkraft aufschalten, damit die Achsen wieder drehen
    - Anzeige sackt beim Bremsen plötzlich ab
    - ich bremse und der Tacho fällt auf null, obwohl ich noch rutsche
    - die Triebachsen stehen auf dem Laub, wie drehen sie wieder
    - die Feststellbremse ist beim Gleiten von selbst eingefallen
    - Tacho sackt ab
  it:
    - il tachimetro va a zero ma il treno si muove
    - ruote bloccate in frenatura elettrica
    - dare trazione per far girare gli assi
    - freno e il tachimetro va a zero ma sto ancora scivolando
    - ruote motrici bloccate dal freno elettrico
  en:
    - speedo drops to zero while still moving
    - wheels locked under electric braking
    - automatic parking brake came on during a slide
    - speedo dropped to zero but I’m still sliding
    - wheels locked under electric brake
