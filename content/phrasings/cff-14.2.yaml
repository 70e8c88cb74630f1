cff-14.2:1.1:
  fr:
    - quand utiliser le frein magnétique
    - patins magnétiques pour un arrêt normal
    - frein Mg réservé au danger
    - puis-je faire tomber les patins pour ne pas rater le quai
    - j’arrive un peu vite au quai, je peux mettre les patins magnétiques
    - j’ai le droit d’utiliser le frein Mg pour un arrêt normal
    - frein magnétique quand
  de:
    - wann darf ich die Magnetschienenbremse brauchen
    - Mg-Bremse für normalen Halt
    - Schienenbremse nur bei Gefahr
    - Magnete setzen, um das Perron zu treffen
    - ich bin etwas schnell am Perron, darf ich die Magnete runterlassen
    - darf ich die Mg-Bremse für einen normalen Halt nehmen
    - Magnetschienenbremse wann
  it:
    - quando usare il freno magnetico
    - pattini magnetici per una fermata normale
    - posso usare i pattini magnetici per una fermata normale
  en:
    - when may I use the magnetic track brake
    - Mg brake for a normal stop
    - can I use the track brake for an ordinary stop
cff-14.2:2.1:
  fr:
    - neige poudreuse soulevée par le train, comment garder des freins efficaces
    - freiner régulièrement à l’air par grand froid
    - éviter que les freins givrent en roulant
    - chauffer les semelles et les disques en hiver
    - frein électrique seul quand il neige
    - glace sur les garnitures
    - la poudreuse vole autour du train, comment garder des freins qui mordent
    - il fait un froid de canard, je donne un coup d’air de temps en temps
    - j’ai peur que mes freins givrent en roulant
    - freinage neige soufflée
  de:
    - bei Flugschnee regelmässig pneumatisch bremsen
    - Bremsen vereisen während der Fahrt
    - warmbremsen im Winter
    - nur elektrisch bremsen bei grosser Kälte
    - Bremsscheiben eisfrei halten
    - der Pulverschnee wirbelt um den Zug, wie halte ich die Bremsen griffig
    - es ist eisig, soll ich zwischendurch mit Luft anbremsen
    - ich habe Angst, dass mir unterwegs die Bremsen vereisen
    - Flugschnee warmbremsen
  it:
    - frenare ogni tanto con neve polverosa
    - freni che ghiacciano in corsa
    - uso del freno pneumatico con gran freddo
    - la neve turbina attorno al treno, devo frenare ogni tanto
    - freni ghiacciati in corsa
  en:
    - running brake applications in blowing snow
    - keep brakes from icing up
    - use the air brake regularly in severe cold
    - powder snow is swirling, should I brake now and then
    - keeping brakes from icing
cff-14.2:2.2.1:
  fr:
    - souffler les boyaux avant d’atteler en hiver
    - de l’eau dans la conduite générale risque de geler
    - purger la conduite d’alimentation à l’accouplement
    - chasser la condensation des tuyaux d’air
    - il gèle, je souffle les boyaux avant de les raccorder
    - il y a de l’eau dans les tuyaux d’air quand j’attelle en hiver
  de:
    - Luftschläuche vor dem Kuppeln ausblasen
    - Kondenswasser in der Hauptleitung im Winter
    - Speiseleitung kurz durchblasen beim Trennen
    - Leitung friert wegen Wasser zu
    - es gefriert, blase ich die Schläuche vor dem Kuppeln aus
    - im Winter ist Wasser in den Luftleitungen beim Anhängen
  it:
    - soffiare le condotte prima di agganciare d’inverno
    - acqua di condensa nei tubi dell’aria
    - d’inverno devo soffiare i tubi dell’aria prima di unirli
  en:
    - blow out air hoses when coupling in winter
    - water in the brake pipe may freeze
    - do I blow out the air hoses when coupling in winter
cff-14.2:2.2.2:
  fr:
    - attelage automatique plein de neige
    - tête d’accouplement gelée avant la jonction
    - mettre la housse sur le coupleur
    - dégivrer le Scharfenberg
    - la tête d’attelage est pleine de glace et je dois accoupler
    - il neige, je mets la housse sur l’attelage automatique
  de:
    - automatische Kupplung vereist
    - Schnee vom Kupplungskopf entfernen vor dem Vereinigen
    - Schutzhaube auf die Kupplung bei Schneefall
    - Scharfenberg zugeschneit
    - der Kupplungskopf ist voller Eis und ich muss vereinigen
    - es schneit, kommt die Haube über die automatische Kupplung
  it:
    - aggancio automatico pieno di neve
    - togliere il ghiaccio dalla testa d’accoppiamento
    - coprire l’accoppiatore quando nevica
    - il gancio automatico è pieno di ghiaccio e devo accoppiare
  en:
    - auto coupler packed with snow
    - de-ice the coupler head
    - coupler cover in snowfall
    - the autocoupler is packed with snow and I need to couple
cff-14.2:2.3.1:
  fr:
    - peut-on remorquer une loc quand il neige
    - acheminer une machine froide dans la poudreuse
    - quels engins se remorquent par tous les temps
    - Am 843, Ee 922 ou tracteur en remorque sous la neige
    - il neige, je peux emmener une loc en bon état éteinte
    - remorquer une Am 843, Ee 922 ou un tracteur sous la neige
  de:
    - Lok bei Schneefall schleppen erlaubt
    - betriebsfähiges Triebfahrzeug kalt überführen bei Flugschnee
    - Am 843, Ee 922 und Traktoren im Winter schleppen
    - es schneit, darf ich eine fahrtüchtige Lok kalt mitnehmen
    - Am 843, Ee 922 oder Traktor bei Flugschnee schleppen
  it:
    - rimorchiare una loc funzionante mentre nevica
    - eccezione Am 843, Ee 922 e trattori con la neve
    - nevica, posso trainare spenta una loc funzionante
  en:
    - hauling a serviceable loco dead in snow
    - which engines may be towed in snowfall
    - it’s snowing, can I haul a healthy loco dead
cff-14.2:2.3.2:
  fr:
    - de la neige est entrée dans les moteurs de la loc en panne
    - séchage des moteurs avant de réenclencher
    - laisser tourner le diesel pendant le transfert en hiver
    - faut-il vidanger l’eau de refroidissement
    - engin avarié avec antigel, long acheminement par gel
    - de la neige est entrée dans les moteurs, je peux réenclencher
    - je transfère une diesel en panne en hiver, je laisse tourner le moteur
    - long transfert au froid sans antigel, je vide le liquide de refroidissement
  de:
    - Schnee in den Fahrmotoren der defekten Lok
    - Motoren trocknen vor dem Einschalten
    - Dieselmotor bei der Winterüberfuhr laufen lassen
    - Kühlwasser ablassen oder reicht Frostschutz
    - Schnee ist in die Fahrmotoren geweht, darf ich wieder einschalten
    - ich überführe im Winter eine defekte Diesellok, lasse ich den Motor laufen
    - lange Überfuhr ohne Frostschutz, Kühlwasser ablassen
  it:
    - neve nei motori di trazione della loc guasta
    - lasciare acceso il diesel nel trasferimento invernale
    - scaricare il liquido di raffreddamento
    - è entrata neve nei motori della loc guasta, posso ridare tensione
  en:
    - snow got into the traction motors
    - keep the diesel running during a winter transfer
    - drain coolant on a failed loco
    - snow got into the failed loco’s motors, can I power up
cff-14.2:3.1:
  fr:
    - quand faire l’essai d’étanchéité sur un train de voyageurs
    - je soupçonne une fuite d’air à la conduite générale
    - essai d’étanchéité simplifié comment
    - l’aiguille du manomètre descend quand je coupe la réalimentation
    - ça siffle, vérifier si la CG tient la pression
    - j’entends de l’air siffler sur mon train voyageurs, comment vérifier la fuite
    - je dois tester l’étanchéité à chaque fois avec des voitures
    - je coupe la réalimentation et l’aiguille descend
    - essai d’étanchéité simplifié
  de:
    - wann Dichtigkeitsprobe beim Reisezug
    - Verdacht auf Luftverlust in der Hauptleitung
    - vereinfachte Dichtheitsprüfung Vorgehen
    - Manometer sinkt bei unterbrochener Nachspeisung
    - es zischt, hält die Leitung den Druck
    - am Reisezug zischt es irgendwo, wie prüfe ich auf Luftverlust
    - muss ich bei Personenzügen jedes Mal die Dichtheit testen
    - ich unterbreche die Nachspeisung und der Zeiger sinkt
    - vereinfachte Dichtigkeitsprobe
  it:
    - quando fare la prova di tenuta sui treni viaggiatori
    - sospetta perdita d’aria nella condotta principale
    - il manometro scende senza rialimentazione
    - sento sfiatare aria sul treno viaggiatori, come verifico la perdita
    - prova di tenuta semplificata
  en:
    - when is a leak test needed on passenger trains
    - suspected brake pipe air leak
    - simplified tightness check on the gauge
    - I suspect an air leak on my passenger train
    - simplified leak test
cff-14.2:4.1:
  fr:
    - à-coup de remplissage permis sur un train de voyageurs
    - desserrer plus vite en haute pression
    - robinet en position de remplissage avec des voitures
    - coup de charge interdit en service voyageurs
    - je peux envoyer un coup de haute pression pour lâcher mes voitures plus vite
    - à-coup de remplissage train voyageurs permis
  de:
    - Füllstoss beim Reisezug erlaubt
    - mit Hochdruck schneller lösen
    - Führerbremsventil in Füllstellung bei Personenwagen
    - Hochdruckfüllstoss Verbot
    - darf ich die Personenwagen mit einem Füllstoss schneller lösen
    - Hochdruckfüllstoss Reisezug erlaubt
  it:
    - colpo di carica sui treni viaggiatori
    - sfrenare ad alta pressione è permesso
    - posso dare un colpo di carica per sfrenare il treno viaggiatori
  en:
    - high pressure release on a passenger train
    - may I use a filling stroke with coaches
    - can I use a high pressure release on a passenger train
