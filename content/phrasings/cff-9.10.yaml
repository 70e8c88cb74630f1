cff-9.10:1:
  fr:
    - contrôle de marche en panne, seulement en adhérence
    - pourquoi le titre abrégé pour la panne du contrôle des trains
    - la règle CFF sur le contrôle de marche vaut-elle en crémaillère
    - pourquoi la règle CFF sur le contrôle de marche omet l’adhérence
  de:
    - Ausfall Zugbeeinflussung nur für Adhäsionsbahnen
    - gilt die SBB-Regel zur Zugbeeinflussung auch auf Zahnstange
    - verkürzter Titel Ausfall Zugbeeinflussung Spitzenfahrzeug
    - gilt die SBB-Regel zur Zugbeeinflussung nur für Adhäsionsbahnen
  it:
    - guasto al controllo della marcia, vale solo ad aderenza
    - titolo abbreviato per l’avaria del controllo treni
    - la regola FFS sul controllo della marcia vale solo in aderenza
  en:
    - does the train protection failure supplement cover adhesion lines only
    - shortened title for train protection failure
    - is the SBB train protection supplement for adhesion lines only
cff-9.10:1.1.1:
  fr:
    - le Signum ne marche plus, quelles restrictions s’appliquent
    - quels systèmes comptent comme contrôle de marche en panne
    - module ETM hors service
    - ETCS BL3 en panne sur ligne à signaux extérieurs
    - ETCS BL2 isolé en même temps que le ZUB
    - j’ai dû isoler l’arrêt automatique des trains
    - ETM-S en dérangement
    - ZUB ou homme mort HS, est-ce une panne du contrôle des trains
    - mon Signum est mort, ça compte comme panne du contrôle de marche
    - le module ETM me lâche, je tombe sous les restrictions
    - j’ai isolé l’ETCS BL2 et le ZUB avec, sur ligne à signaux
    - quels appareils en panne entraînent les restrictions en signalisation extérieure
    - ETCS BL3 HS
  de:
    - Signum ausgefallen, welche Einschränkungen gelten
    - welche Systeme zählen als Ausfall der Zugbeeinflussung
    - ETM-Rucksack defekt
    - ETCS Baseline 3 tot bei Aussensignalisierung
    - ETCS BL2 zusammen mit ZUB abgetrennt
    - Integra Zugsicherung ausgeschaltet
    - ETM-S gestört
    - gilt ausgefallene Sicherheitssteuerung oder ZUB als Zugbeeinflussungsausfall
    - mein Integra ist tot, zählt das als Ausfall der Zugbeeinflussung
    - der ETM-Rucksack spinnt, gelten für mich jetzt die Einschränkungen
    - habe ETCS BL2 samt ZUB abgetrennt und fahre nach Aussensignalen
    - welche Systeme gelten als ausgefallene Zugsicherung
    - ETM-S defekt
  it:
    - Signum guasto con segnalazione esterna
    - quali apparecchi contano come avaria del controllo della marcia
    - modulo ETM fuori uso
    - ETCS BL3 isolato su linea con segnali
    - il Signum non va più, conta come guasto al controllo della marcia
    - quali apparecchi guasti fanno scattare le restrizioni con segnali esterni
  en:
    - which systems count as a train protection failure
    - Signum dead on a line with lineside signals
    - ETM module failed
    - BL2 ETCS isolated together with ZUB
    - my Signum has packed up, does that count as train protection failure
    - which failed systems trigger restrictions under lineside signals
cff-9.10:1.1.2:
  fr:
    - le ZUB affiche un dérangement, comment le lever
    - reset ZUB
    - faut-il redémarrer l’équipement ZUB de la loc
    - ZUB planté en cabine
    - réinitialiser le ZUB embarqué
    - la lampe de panne du ZUB est allumée
    - mon ZUB s’est planté, je peux le redémarrer
    - le voyant de défaut ZUB reste allumé, comment je m’en débarrasse
  de:
    - ZUB-Störung beheben
    - ZUB spinnt, hilft ein Neustart
    - Reset ZUB-Fahrzeuggerät
    - muss ich das ZUB aus- und wieder einschalten
    - ZUB hängt, Störlampe leuchtet
    - mein ZUB hat sich aufgehängt, soll ich es neu starten
    - die ZUB-Störungslampe geht nicht mehr aus, wie kriege ich das weg
    - ZUB zurücksetzen
  it:
    - ZUB di bordo bloccato
    - devo riavviare lo ZUB
    - come elimino la perturbazione dello ZUB
    - lo ZUB si è piantato, lo riavvio
    - reset ZUB di bordo
  en:
    - ZUB fault reset
    - onboard ZUB has frozen
    - should I reboot the ZUB unit
    - my ZUB has crashed, do I switch it off and on
    - ZUB reboot
cff-9.10:1.1.3:
  fr:
    - le DMI affiche System Failure
    - mode SF
    - combien de resets ETCS ai-je le droit de tenter
    - l’ETCS a planté et le redémarrage ne sert à rien
    - quand isoler l’ETCS après une défaillance système
    - erreur critique de sécurité de l’équipement ETCS embarqué
    - l’ordinateur ETCS s’est mis en défaut
    - l’écran me met System Failure, je redémarre ou j’isole
    - j’ai déjà relancé l’ETCS une fois et il replante
    - l’ordinateur ETCS a crashé sur un défaut grave
    - combien de resets permis en SF
  de:
    - System Failure auf dem DMI
    - Betriebsart SF
    - wie oft darf ich das ETCS resetten
    - ETCS abgestürzt, Neustart nützt nichts
    - wann ETCS-Fahrzeugausrüstung nach Systemfehler abtrennen
    - sicherheitskritischer Fehler im ETCS-Rechner
    - auf dem DMI steht System Failure, neu booten oder abtrennen
    - habe das ETCS schon einmal neu gestartet und der Fehler kommt wieder
    - der ETCS-Rechner ist mit schwerem Fehler abgestürzt
    - wie viele Resets bei SF
  it:
    - ETCS passato in System Failure
    - quante volte posso fare il reset dell’ETCS
    - riavvio inutile, devo isolare l’ETCS di bordo
    - errore di sistema sul DMI
    - ho già riavviato l’ETCS e torna System Failure, lo isolo
    - quanti reset in modo SF
  en:
    - ETCS crashed into System Failure
    - how many ETCS resets before isolating
    - SF mode still there after reboot
    - safety critical onboard ETCS fault
    - rebooted the ETCS once and System Failure is back, isolate it now
    - how many resets in SF
cff-9.10:1.1.4:
  fr:
    - l’ETCS ne bipe plus
    - aucun son au passage d’un signal avancé à l’avertissement
    - combien d’heures rouler avec le buzzer du contrôle de marche muet
    - ronfleur Signum défectueux
    - ni son ni voyant du contrôle des trains, est-il considéré en panne
    - haut-parleur du DMI silencieux, dois-je réduire la vitesse
    - émetteur acoustique ZUB HS
    - je passe un avancé fermé et ça ne bipe plus, la lampe marche
    - mon DMI est muet quand la vitesse baisse, je peux finir mon tour
    - ni son ni voyant à l’avertissement, c’est une vraie panne
    - combien d’heures avec le buzzer ZUB HS
  de:
    - ETCS piepst nicht mehr
    - kein Dauerton bei Warnung
    - wie viele Stunden mit defektem Summer der Zugbeeinflussung fahren
    - akustischer Signalgeber ausgefallen
    - weder Ton noch Leuchtmelder, gilt die Zugsicherung als defekt
    - DMI stumm, muss ich langsamer fahren
    - bei Warnung piepst nichts mehr, nur die Lampe leuchtet noch
    - mein DMI gibt keinen Ton von sich, darf ich normal weiterfahren
    - weder Summer noch Leuchte kommen, gilt die Zugsicherung als kaputt
    - wie viele Stunden mit defektem ZUB-Horn
  it:
    - il cicalino del controllo treni non suona
    - per quante ore circolo senza avviso acustico ETCS
    - mancano sia suono sia spia del Signum
    - nessun tono all’avvertimento
    - all’avvertimento non sento più il bip ma la spia funziona
    - quante ore con il cicalino ETCS muto
  en:
    - no beep from the train protection at a warning
    - how many hours with a silent ETCS sounder
    - both buzzer and indicator lamp dead
    - DMI has no audio
    - no beep at a warning signal any more but the lamp works
    - how many hours with a silent ETCS buzzer
cff-9.10:1.1.5:
  fr:
    - à quelle vitesse démarrer avec le contrôle de la marche en panne
    - départ avec ETM-S
    - ZUB isolé, jusqu’où rouler lentement après chaque départ
    - limitation au départ d’une halte suivie d’un signal avancé
    - sans Signum, vitesse de sortie de gare jusqu’au premier signal
    - repartir du quai sans protection des trains
    - je repars de la gare avec le ZUB isolé, à combien jusqu’au signal
    - ma machine n’a que l’ETM-S, je dois démarrer doucement à chaque fois
    - je quitte une halte sans contrôle de marche, le prochain est un avancé
    - vitesse de départ ETM-S
  de:
    - wie schnell abfahren bei ausgefallener Zugbeeinflussung
    - Abfahrt mit ETM-S
    - ohne ZUB nach jedem Halt langsam bis zum nächsten Zugsignal
    - gilt die Abfahrbeschränkung auch an Haltestellen vor einem Vorsignal
    - vom Perron losfahren mit abgetrennter Zugsicherung
    - ich fahre mit abgeschaltetem ZUB los, wie schnell bis zum ersten Signal
    - meine Lok hat nur ETM-S, muss ich nach jedem Halt langsam anfahren
    - ab Haltestelle ohne Zugsicherung, als Nächstes kommt ein Vorsignal
    - Abfahrgeschwindigkeit ETM-S
  it:
    - velocità di partenza con controllo della marcia guasto
    - partire con ETM-S fino al prossimo segnale
    - limite in partenza da fermata seguita da segnale avanzato
    - riparto con lo ZUB escluso, a quanto fino al primo segnale
    - velocità di partenza con ETM-S
  en:
    - starting speed with failed train protection
    - ETM-S departure limit up to the next signal
    - leaving a halt without ZUB when next signal is a distant
    - pulling away with train protection isolated, how fast to the first signal
    - ETM-S starting speed
cff-9.10:1.2:
  fr:
    - vitesse maximale d’un véhicule ETM-S avec un seul mécanicien
    - faut-il une autorisation exceptionnelle pour une loc sans ZUB
    - engin historique sans contrôle de marche suffisant
    - seul en cabine sans surveillance continue de la vitesse
    - dérogation pour équipement de sécurité des trains insuffisant
    - vmax ETM-S
    - je suis seul sur une vieille machine avec juste l’ETM-S, je roule à combien
    - on veut sortir une loc historique sans ZUB, il faut une permission
    - un deuxième mécanicien change-t-il la limite avec ETM-S
    - dérogation engin non équipé
  de:
    - wie schnell mit ETM-S allein im Führerstand
    - Ausnahmebewilligung für Fahrzeuge ohne ausreichende Zugbeeinflussung
    - Oldtimer-Lok ohne ZUB, darf sie verkehren
    - einmännig ohne kontinuierliche Geschwindigkeitsüberwachung
    - Höchstgeschwindigkeit ETM-S ohne zweiten Lokführer
    - bin allein auf einer alten Lok nur mit ETM-S, wie schnell darf ich
    - wir wollen mit einem Oldtimer ohne ZUB fahren, braucht das eine Bewilligung
    - Höchsttempo einmännig ohne kontinuierliche Geschwindigkeitsüberwachung
    - Ausnahmebewilligung ungenügende Zugbeeinflussung
  it:
    - velocità massima ETM-S con un solo macchinista
    - deroga per veicoli senza controllo della marcia sufficiente
    - locomotiva priva di ZUB, serve un permesso
    - sono solo in cabina con il solo ETM-S, a quanto posso andare
    - autorizzazione eccezionale per locomotiva senza ZUB
  en:
    - top speed for ETM-S with a single driver
    - exemption for vehicles lacking adequate train protection
    - loco has no continuous speed supervision fitted
    - alone in the cab with only ETM-S fitted, what is my top speed
    - exemption for an engine lacking train protection
cff-9.10:2:
  fr:
    - panne du dispositif de sécurité, seulement en adhérence
    - titre abrégé pour la panne de l’homme mort
    - complément CFF homme mort valable en crémaillère
    - la prescription CFF sur l’homme-mort vise-t-elle seulement l’adhérence
  de:
    - Ausfall Sicherheitssteuerung nur für Adhäsionsbahnen
    - verkürzter Titel zum Ausfall der Sicherheitssteuerung
    - gilt die SBB-Ergänzung zum Totmann auf Zahnstange
    - gilt die SBB-Ergänzung zur Sicherheitssteuerung nur auf Adhäsionsstrecken
  it:
    - dispositivo di sicurezza guasto, vale solo ad aderenza
    - titolo abbreviato per l’avaria dell’uomo morto
    - complemento FFS sul dispositivo di sicurezza solo in aderenza
  en:
    - is the deadman supplement for adhesion railways only
    - shortened title for safety device failure
    - scope of the SBB vigilance device supplement
cff-9.10:2.1:
  fr:
    - l’homme mort ne fonctionne plus, quelle réglementation suivre
    - pédale de veille HS sur véhicule BL3
    - dispositif de sécurité défectueux sur une loc sans ETCS Baseline 3
    - Sifa en panne
    - la veille automatique freine sans raison et doit être isolée
    - panne d’homme mort traitée comme un contrôle de marche défaillant
    - ma pédale d’homme-mort ne répond plus, j’applique quelle règle
    - la veille automatique déconne sur une rame Baseline 3
    - homme-mort isolé sur une ancienne loc, c’est traité comme une panne ZUB
    - panne VA BL3
  de:
    - Totmann geht nicht mehr, welche Regelung gilt
    - Sifa defekt auf BL3-Fahrzeug
    - Sicherheitssteuerung gestört auf Lok ohne Baseline 3
    - Totmannpedal reagiert nicht
    - Wachsamkeitskontrolle ausgefallen, wie Zugbeeinflussungsausfall behandeln
    - Schnellgang Langsamgang spricht nicht an
    - mein Totmannpedal reagiert nicht mehr, welche Regel gilt jetzt
    - die Sifa spinnt auf einem Baseline-3-Zug
    - Totmann auf alter Lok abgeschaltet, zählt das wie ein ZUB-Ausfall
    - Sicherheitssteuerung defekt BL3
  it:
    - uomo morto guasto, quale regola vale
    - pedale di vigilanza non funziona su veicolo BL3
    - dispositivo di sicurezza difettoso senza ETCS Baseline 3
    - il pedale dell’uomo morto non risponde, quale regola applico
    - vigilante guasto su veicolo BL3
  en:
    - deadman pedal not working, which rule applies
    - vigilance device failed on a BL3 unit
    - DSD fault on a vehicle without Baseline 3
    - dead man’s pedal has stopped working, which rule do I follow
    - vigilance fault on Baseline 3
cff-9.10:2.2:
  fr:
    - le contrôleur peut-il venir en cabine quand l’homme mort est en panne
    - agent de train comme deuxième personne sur BL3
    - un seul accompagnateur à bord et veille défectueuse, qui donne le départ
    - circuler comme train non accompagné avec le chef de train en cabine
    - dispositif de sécurité HS, qui peut m’accompagner
    - processus de départ puis l’agent rejoint le poste de conduite
    - homme-mort en panne, je peux prendre le contrôleur avec moi devant
    - mon seul agent de train doit venir en cabine, qui fait le départ
    - la cheffe de train reste à côté de moi, on roule en non accompagné
    - contrôleur comme deuxième homme
  de:
    - darf der Zugbegleiter bei Totmannausfall im Führerstand mitfahren
    - Kondukteur als zweite Person auf BL3-Fahrzeug
    - nur ein Kundenbegleiter an Bord und Sicherheitssteuerung defekt, wie abfahren
    - Zugchef sitzt vorne, verkehren wir als unbegleiteter Zug
    - Führerstandsbegleiter bei Sifa-Störung
    - Totmann kaputt, darf ich den Kondukteur zu mir nach vorne holen
    - mein einziger Zugbegleiter muss in den Führerstand, wer fertigt ab
    - die Zugchefin bleibt wegen der Sifa bei mir, fahren wir unbegleitet
    - Kundenbegleiter als zweiter Mann
  it:
    - il capotreno può stare in cabina con l’uomo morto guasto
    - unico accompagnatore a bordo e vigilanza difettosa, come si parte
    - seconda persona in cabina su BL3
    - uomo morto guasto, posso far venire il controllore in cabina
    - l’unico capotreno sta davanti con me, chi dà la partenza
  en:
    - can the guard ride up front when the deadman fails
    - only one conductor aboard and vigilance device broken, how to depart
    - second person in a BL3 cab
    - deadman failed, can the guard ride up front with me
    - sole conductor as second person, who dispatches
