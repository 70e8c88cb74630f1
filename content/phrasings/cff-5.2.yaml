cff-5.2:1.1:
  fr:
    - quelle pente prendre pour l’effort de retenue minimal
    - ai-je assez de freins à main pour tout le parcours
    - déclivité déterminante RADN retenue au départ
    - le train doit pouvoir tenir immobile partout sur la ligne
    - mes freins à main doivent tenir le train sur quelle pente du parcours
    - je pars du plat, je compte quand même la déclivité RADN pour la retenue
  de:
    - welche Neigung gilt für die Mindestfesthaltekraft
    - reichen die Handbremsen für die ganze Strecke
    - massgebendes Gefälle RADN Festhaltekraft bei Abfahrt
    - Zug muss überall festgehalten werden können
    - für welches Gefälle unterwegs müssen meine Handbremsen reichen
    - ich starte im Flachen, zählt für die Festhaltekraft trotzdem die RADN Neigung
  it:
    - quale pendenza per la forza di ritenuta minima
    - i freni a mano bastano per tutto il percorso
    - per quale pendenza del percorso devono bastare i freni a mano
  en:
    - which gradient for minimum holding force
    - enough parking brakes for the whole route
    - which gradient en route must my handbrakes be able to hold
cff-5.2:2.1:
  fr:
    - pas de kN inscrits sur le véhicule
    - convertir le poids-frein en effort de retenue
    - une tonne de frein à main vaut combien de kN
    - où lire la force de retenue d’une voiture
    - quelle valeur compter pour le frein d’immobilisation
    - je ne trouve pas de kN écrits sur le wagon, je compte quoi
    - le frein à main est donné en tonnes, ça fait combien de kilonewtons
    - effort de retenue par véhicule
  de:
    - keine kN-Anschrift am Wagen
    - Handbremsgewicht in Festhaltekraft umrechnen
    - wie viele Kilonewton pro Tonne
    - wo steht die Festhaltekraft eines Fahrzeugs
    - am Wagen stehen keine kN, womit rechne ich
    - die Handbremse ist in Tonnen angeschrieben, wie viel Kilonewton sind das
    - Festhaltekraft pro Fahrzeug ermitteln
  it:
    - manca l’iscrizione in kN
    - convertire il peso-freno in forza di ritenuta
    - quanto conta il freno a mano di un veicolo
    - sul carro non ci sono i kN, cosa conto
    - convertire peso freno in forza di ritenuta
  en:
    - no kN marking on the vehicle
    - convert brake weight to holding force
    - holding value per vehicle
    - no kN marked on the wagon, what holding force do I count
cff-5.2:3:
  fr:
    - de quel côté du train poser les sabots
    - freins à main d’abord ou cales d’abord
    - voiture sans frein à main à caler
    - immobiliser un train en ligne avec des sabots
    - puis-je mettre des cales à gauche et à droite
    - je cale mon train, je commence par les freins à main ou les sabots
    - je peux mettre des sabots à gauche et à droite du train
    - cette voiture n’a pas de frein à main, je glisse une cale
  de:
    - auf welcher Seite Hemmschuhe legen
    - zuerst Handbremsen oder Hemmschuhe
    - Wagen ohne Feststellbremse unterlegen
    - liegengebliebenen Zug mit Hemmschuhen sichern
    - ich sichere den Zug, zuerst Handbremsen oder Hemmschuhe
    - darf ich die Hemmschuhe mal links, mal rechts legen
    - dieser Wagen hat keine Handbremse, kommt ein Schuh drunter
  it:
    - da che lato posare le staffe
    - prima i freni a mano o le scarpe d’arresto
    - carrozza senza freno d’immobilizzazione
    - assicuro il treno, prima i freni a mano o le staffe
    - staffe tutte dallo stesso lato
  en:
    - which side do the scotches go
    - handbrakes first or chocks first
    - chocking a coach with no parking brake
    - securing the train, handbrakes or scotches first
    - scotches all on one side
cff-5.2:3.1:
  fr:
    - un sabot par voiture ne suffit pas
    - où ajouter des cales supplémentaires
    - deuxième sabot sous une voiture sans frein à main
    - compléter la retenue sur d’autres essieux libres
    - un sabot par voiture ne suffit pas, je mets les suivants où
    - je peux poser deux cales sous une voiture sans frein à main
  de:
    - ein Hemmschuh pro Wagen reicht nicht
    - wo zusätzliche Hemmschuhe legen
    - weitere ungebremste Achsen an Wagen ohne Handbremse unterlegen
    - ein Hemmschuh pro Wagen reicht nicht, wohin mit den nächsten
    - darf ich zwei Schuhe unter einen Wagen ohne Handbremse legen
  it:
    - una staffa per carrozza non basta
    - dove mettere staffe supplementari
    - una staffa per carrozza non basta, dove metto le altre
  en:
    - one scotch per coach is not enough
    - where to add extra chocks
    - one scotch per coach isn’t enough, where do more go
cff-5.2:3.2:
  fr:
    - retenue toujours insuffisante malgré les sabots en plus
    - il manque encore des kN après avoir tout calé
    - dernier recours pour tenir le train
    - j’ai rajouté des sabots et il me manque toujours des kN
  de:
    - Festhaltekraft trotz zusätzlicher Hemmschuhe zu klein
    - es fehlen immer noch kN
    - weitere Massnahmen, wenn der Zug nicht genug gesichert ist
    - trotz zusätzlicher Hemmschuhe fehlt mir immer noch Festhaltekraft
  it:
    - ritenuta ancora insufficiente nonostante le staffe
    - mancano ancora kN
    - ho aggiunto staffe ma la forza di ritenuta non basta ancora
  en:
    - holding force still short after extra scotches
    - still not enough kN
    - extra scotches down and still short of holding force
cff-5.2:3.2.1:
  fr:
    - sabot sous une voiture dont le frein à main est serré
    - puis-je additionner cales et frein à main sur le même véhicule voyageurs
    - quels essieux freine la manivelle de la plate-forme
    - sous quel bogie poser le sabot
    - essieux freinés par le frein de parc d’une automotrice
    - je peux caler une voiture dont j’ai déjà serré le frein à main
    - la manivelle de la plateforme serre quelles roues
    - sabot et frein à main comptent ensemble sur une voiture
  de:
    - Hemmschuh unter Reisezugwagen mit angezogener Handbremse
    - zählen Hemmschuh und Feststellbremse am selben Wagen
    - auf welches Drehgestell wirkt die Handbremskurbel
    - welche Achsen sind beim Triebzug festgebremst
    - darf ich einen Hemmschuh unter einen Personenwagen mit angezogener Handbremse legen
    - auf welche Achsen wirkt die Kurbel auf der Plattform
    - zählen Schuh und Handbremse am Reisezugwagen zusammen
  it:
    - staffa sotto una carrozza col freno a mano serrato
    - su quale carrello agisce la manovella
    - sommare staffe e freno d’immobilizzazione
    - su quali assi agisce la manovella del freno della carrozza
  en:
    - count both scotch and handbrake on one coach
    - which bogie does the handbrake act on
    - can I count both scotch and handbrake on one coach
cff-5.2:3.2.2:
  fr:
    - wagon chargé, frein à main trop faible
    - sabot à la place du frein à vis sur un wagon de marchandises
    - faut-il desserrer le frein à main du wagon calé
    - compter sabot et frein sur un wagon fret
    - obtenir plus de retenue avec des wagons lourds
    - le wagon est chargé à bloc et son frein à main est trop faible
    - j’ai mis un sabot sous le wagon marchandises, je desserre son frein à main
  de:
    - Handbremse zu schwach für beladenen Güterwagen
    - Hemmschuh statt Feststellbremse
    - Handbremse lösen, wenn der Güterwagen auf dem Hemmschuh steht
    - darf ich beim Güterwagen beides anrechnen
    - der Güterwagen ist voll beladen und die Handbremse zu schwach
    - Hemmschuh liegt unter dem Güterwagen, löse ich seine Handbremse und zählt sie noch
  it:
    - freno a mano troppo debole per il carro carico
    - staffa al posto del freno sui carri merci
    - allentare il freno del carro con la staffa
    - il carro è carico e il freno a mano è troppo debole
  en:
    - handbrake too weak for a loaded wagon
    - scotch instead of handbrake on freight
    - release the handbrake of a chocked wagon
    - loaded wagon’s handbrake is too weak, use a scotch instead
