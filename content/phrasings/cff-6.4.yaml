cff-6.4:1.1:
  fr:
    - complément CFF sur les tronçons à pantographes abaissés
    - passer panto baissé, renvoi PCT
    - chapitre franchissement archet en bas
    - complément CFF pour passer panto baissé
  de:
    - SBB-Ergänzung Fahren mit gesenkten Stromabnehmern
    - Senkstrecke Verweis FDV
    - Kapitel Abschnitte mit Bügel unten
    - SBB-Ergänzung Fahren mit gesenktem Bügel
  it:
    - complemento FFS sulle tratte a pantografi abbassati
    - transito a pantografo giù, rimando PCT
    - complemento FFS per tratte a pantografo abbassato
  en:
    - SBB supplement on lowered pantograph sections
    - coasting pan down cross reference
cff-6.4:1.1.1:
  fr:
    - j’ai reçu l’ordre de baisser le panto, faut-il faire un essai
    - test d’abaissement
    - vérifier combien de temps le pantographe met à descendre
    - quand essayer la descente de l’archet
    - essai préalable avant un tronçon à passer panto bas
    - je viens de recevoir l’ordre de baisser plus loin, j’essaie avant
    - comment savoir combien de temps mon panto met à descendre
    - essai de descente panto
  de:
    - Befehl zum Stromabnehmer senken erhalten, muss ich testen
    - Senkprobe Stromabnehmer
    - prüfen, wie lange der Bügel zum Absenken braucht
    - wann mache ich den Absenktest
    - Senkzeit vor der Schwungfahrt ausprobieren
    - habe gerade den Befehl zum Senken bekommen, soll ich es vorher ausprobieren
    - wie finde ich raus, wie lange mein Bügel runter braucht
  it:
    - prova di abbassamento del pantografo
    - ricevuto l’ordine di abbassare, devo provare prima
    - verificare il tempo di discesa del pantografo
    - ho ricevuto l’ordine di abbassare, faccio prima una prova
    - quanto ci mette il pantografo a scendere
  en:
    - pantograph lowering test
    - ordered to drop the pan, do I try it first
    - check how long the pantograph takes to come down
    - just got an order to drop the pan ahead, try it first
    - lowering time test
cff-6.4:1.2:
  fr:
    - je suis arrêté dans une section de protection
    - planté sous la zone neutre panto levé
    - immobilisé juste avant le tronçon hors tension
    - plus de courant à l’arrêt sous le sectionnement
    - je suis planté dans la zone neutre avec le panto en haut
    - arrêté pile là où il n’y a pas de jus
    - arrêt sous section de protection
  de:
    - in der Schutzstrecke stehen geblieben
    - Halt im spannungslosen Abschnitt mit gehobenem Bügel
    - kurz vor der Trennstelle zum Stillstand gekommen
    - gestrandet unter der Fahrleitungsschutzstrecke
    - bin mit gehobenem Bügel im stromlosen Stück stehen geblieben
    - stehe genau dort, wo kein Saft ist
    - Halt in Schutzstrecke
  it:
    - fermo nella tratta di protezione
    - bloccato nel tratto neutro col pantografo alzato
    - sono rimasto fermo nel tratto neutro col pantografo su
    - arresto nella tratta di protezione
  en:
    - stopped in a neutral section
    - stranded in the dead section with pan up
    - I’ve stalled in the neutral section with the pan up
    - gapped in a dead section
cff-6.4:1.2.1:
  fr:
    - puis-je laisser rouler pour sortir de la section de protection
    - arrêté en pente dans la zone neutre
    - sortir par gravité du tronçon sans tension
    - disjoncteur ouvert pour se laisser descendre hors de la section
    - lâcher les freins pour retrouver du courant
    - coincé dans la section neutre mais ça descend, je laisse couler
    - je sors de la zone morte par gravité, disjoncteur ouvert ou fermé
    - section de protection en pente
  de:
    - darf ich aus der Schutzstrecke herausrollen
    - im Gefälle im stromlosen Abschnitt stehen
    - mit Schwerkraft aus der Trennstelle
    - Hauptschalter aus beim Wegrollen aus der Schutzstrecke
    - Bremse lösen, bis wieder Spannung kommt
    - stecke in der Schutzstrecke und es geht bergab, einfach rollen lassen
    - rolle aus dem toten Abschnitt, Hauptschalter drin oder draussen
    - Schutzstrecke im Gefälle
  it:
    - posso lasciar scorrere il treno fuori dalla tratta di protezione
    - fermo in pendenza nel tratto neutro
    - uscire per gravità con interruttore aperto
    - fermo nel tratto neutro in discesa, lo lascio scorrere
    - uscire per gravità dalla tratta di protezione
  en:
    - can I roll out of the neutral section
    - stopped on a slope in a dead section
    - freewheel clear with the main breaker open
    - stuck in the neutral section on a slope, can I roll out
    - coasting clear by gravity
cff-6.4:1.2.2:
  fr:
    - lever l’autre panto pour sortir de la section de protection
    - coincé à plat dans la zone neutre, impossible de rouler
    - les deux pantographes peuvent-ils être levés ensemble sous le sectionnement
    - éviter le court-circuit en changeant de pantographe
    - faut-il déclencher avant de permuter les pantos
    - utiliser l’archet arrière pour retrouver la tension
    - bloqué à plat dans la zone neutre, je lève le panto de l’autre bout
    - sous la section je peux avoir les deux pantos en l’air
    - comment permuter sans court-circuit sous une section de protection
  de:
    - anderen Stromabnehmer heben, um aus der Schutzstrecke zu kommen
    - in der Ebene im spannungslosen Abschnitt, Rollen unmöglich
    - dürfen in der Schutzstrecke beide Bügel gleichzeitig oben sein
    - Kurzschluss beim Stromabnehmerwechsel vermeiden
    - Hauptschalter aus vor dem Umbügeln
    - stehe eben in der Schutzstrecke, hilft der hintere Bügel
    - dürfen im toten Abschnitt kurz beide Pantos oben sein
    - Stromabnehmerwechsel ohne Kurzschluss in der Schutzstrecke
  it:
    - cambiare pantografo nella tratta di protezione
    - due pantografi alzati insieme nel tratto neutro, cortocircuito
    - in piano senza tensione, usare l’altro pantografo
    - fermo in piano nel tratto neutro, alzo l’altro pantografo
    - due pantografi su nella tratta di protezione
  en:
    - swap pantographs to escape a neutral section
    - both pans up could bridge the dead section
    - cannot roll clear, use the rear pantograph
    - gapped on the level, can I raise the other pan
    - both pantographs up in a neutral section
cff-6.4:2:
  fr:
    - les boutons de demande d’arrêt manquent, dois-je m’arrêter partout
    - sonorisation en panne et arrêts sur demande
    - haut-parleurs muets, desservir les haltes facultatives
    - voiture sans bouton stop dans la composition
    - quand un arrêt facultatif devient-il obligatoire
    - personne n’a sonné mais la sono est HS
    - mes haut-parleurs sont morts, je m’arrête aux haltes sur demande
    - une de mes voitures n’a pas de bouton stop, je peux brûler la halte
    - personne n’a sonné mais la sono est en panne
    - arrêt sur demande obligatoire
  de:
    - Wagen ohne Haltewunschtaste, muss ich überall halten
    - Lautsprecher defekt und Halt auf Verlangen
    - wann wird der Bedarfshalt zur Pflicht
    - Fahrzeug ohne Beschallung im Zug, Bedarfshaltestellen bedienen
    - keine Durchsagen möglich, darf ich ohne Halteanforderung durchfahren
    - meine Lautsprecher sind tot, muss ich bei Halt auf Verlangen anhalten
    - ein Wagen hat keinen Halteknopf, darf ich durchfahren
    - niemand hat gedrückt, aber die Durchsagen gehen nicht
    - Bedarfshalt zwingend
  it:
    - altoparlanti guasti e fermata a richiesta
    - carrozza senza pulsante di fermata, devo fermarmi sempre
    - quando la fermata facoltativa diventa obbligatoria
    - altoparlanti guasti, mi fermo alle fermate a richiesta
    - carrozza senza pulsante di fermata
  en:
    - PA broken, must I call at request stops
    - coach without stop buttons in the train
    - when does a request stop become compulsory
    - the PA is dead, must I call at request stops
    - coach without stop buttons
