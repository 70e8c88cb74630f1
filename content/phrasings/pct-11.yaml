pct-11:1.1:
  fr:
    - que couvre le règlement sur les lignes de contact
    - portée des prescriptions caténaire
    - de quoi parle le règlement sur les caténaires
  de:
    - was regeln die Vorschriften zum Schalten und Erden
    - Geltungsbereich Fahrleitungsvorschriften
    - worum geht es im Reglement über Fahrleitungen
  it:
    - campo d’applicazione delle norme sulle linee di contatto
    - di cosa tratta il regolamento sulle linee di contatto
  en:
    - scope of the overhead line rules
    - what does the overhead line regulation cover
pct-11:2.1.1:
  fr:
    - qui peut faire couper le courant de la caténaire
    - un pompier ou un passant peut-il demander le déclenchement
    - qui a le droit d’ordonner la remise sous tension
    - habilitation PECIE et PIIE pour les ordres de commutation
    - il y a urgence, ai-je le droit de faire couper le courant
    - un pompier peut-il demander de couper la caténaire
    - qui peut ordonner de remettre le jus
    - j’ai fait couper la caténaire, ai-je aussi le droit de la faire réalimenter
    - un policier exige la mise hors tension, est-ce recevable
  de:
    - wer darf die Fahrleitung ausschalten lassen
    - können Feuerwehr oder Passanten im Notfall eine Abschaltung verlangen
    - wer darf das Wiedereinschalten anordnen
    - Berechtigung für Schaltaufträge, sachverständige und instruierte Personen
    - Notfall, darf ich selber den Strom abstellen lassen
    - darf die Feuerwehr das Ausschalten verlangen
    - wer darf das Einschalten der Fahrleitung anordnen
    - ich liess die Fahrleitung abschalten, darf ich sie auch wieder zuschalten lassen
  it:
    - chi può far togliere tensione alla linea di contatto
    - un terzo può chiedere il disinserimento in emergenza
    - è un’emergenza, posso far togliere io la corrente
    - chi è abilitato a ordinare di ridare tensione alla catenaria
    - un pompiere chiede di staccare la linea aerea, ne ha il diritto
  en:
    - who may order the overhead line switched off
    - who can authorise re-energising
    - can anyone ask for the power off in an emergency
    - may a police officer or bystander demand that the wires be made dead
pct-11:2.1.2:
  fr:
    - que dire pour demander une coupure de caténaire
    - à quoi sert le mot de passe de déclenchement
    - réenclencher sans le mot de passe
    - je ne connais pas le numéro de l’interrupteur, décrire les voies
    - en cas de doute couper plus large
    - l’ordre de commutation doit-il être protocolé
    - voie normalement hors tension, une quittance suffit-elle
    - j’appelle pour faire couper le courant, je dois dire quoi
    - on me demande un mot de passe pour remettre la tension
    - je ne sais pas exactement quel secteur couper
    - faut-il protocoler l’ordre de couper la caténaire
    - qui attribue le code secret lors d’une coupure de caténaire
    - faut-il donner nom, fonction et numéro de voie pour une mise hors tension
    - la confirmation que le courant est coupé doit-elle être notée
  de:
    - welche Angaben gehören in einen Schaltauftrag
    - wozu das Kennwort beim Ausschalten der Fahrleitung
    - wiedereinschalten ohne Passwort
    - Schalternummer unbekannt, Gleise beschreiben
    - im Zweifel grossräumig abschalten
    - ist der Schaltbefehl protokollpflichtig
    - normalerweise ausgeschaltetes Gleis, genügt Quittieren
    - ich rufe an, um den Strom abzustellen, welche Angaben braucht es
    - zum Wiedereinschalten wollen sie ein Passwort
    - ich weiss nicht genau, welcher Abschnitt ausgeschaltet werden muss
    - Schaltauftrag protokollieren oder quittieren
    - wer vergibt das Codewort bei einer Abschaltung
    - muss die Vollzugsmeldung der Schaltung mitgeschrieben werden
  it:
    - cosa indicare in un ordine di disinserimento
    - parola d’ordine per reinserire la linea di contatto
    - nel dubbio disinserire una zona più ampia
    - chiamo per togliere tensione, cosa devo indicare
    - chi assegna la password quando si disalimenta la catenaria
    - l’ordine di manovra elettrica e la conferma vanno protocollati
    - per un binario di solito disinserito basta la quietanza
  en:
    - what to say when requesting an isolation
    - password needed to switch the wires back on
    - must switching orders be written down
    - why do they want a password to restore power
    - unsure which section to isolate, should a wider area be switched off
pct-11:2.1.3:
  fr:
    - qui actionne les interrupteurs de caténaire
    - sectionneur télécommandé ou manœuvré sur place
    - couper soi-même le courant d’un secteur de gare ou du dépôt
    - commutation locale de la ligne aérienne du tram
    - puis-je tourner moi-même l’interrupteur de caténaire en gare
    - qui actionne les interrupteurs télécommandés
    - quelle formation faut-il pour basculer le sectionneur local d’un atelier
  de:
    - wer bedient die Fahrleitungsschalter
    - ferngesteuert durch die Leitstelle oder vor Ort schalten
    - Bahnhofsektor oder Depotgleis selber ausschalten
    - örtliche Schaltungen an der Tramfahrleitung
    - darf ich den Fahrleitungsschalter im Depot selber umlegen
    - wer bedient die ferngesteuerten Schalter
    - welche Ausbildung braucht es, um den Mastschalter der Werkstatt zu betätigen
  it:
    - chi manovra gli interruttori della linea di contatto
    - sezionatore telecomandato o locale
    - posso azionare io l’interruttore della linea in stazione
    - chi può azionare a mano il sezionatore del deposito o dell’officina
  en:
    - who operates overhead line switches
    - remote or local switching in a depot
    - may I work the local overhead line switch myself
    - is remote switching of the catenary always done by the control centre
pct-11:2.1.4:
  fr:
    - empêcher que quelqu’un remette le courant par erreur
    - cadenasser l’interrupteur avant de confirmer la coupure
    - le chef-circulation doit-il bloquer les voies hors tension au poste
    - étapes pour remettre la caténaire sous tension
    - quand lever les protections après réenclenchement
    - consignation électrique en tramway
    - j’ai coupé la caténaire, comment éviter qu’un autre la remette
    - je confirme la coupure avant ou après avoir bloqué l’interrupteur
    - le courant est revenu, quand j’enlève mes protections au poste
    - faut-il retirer la condamnation, réalimenter puis confirmer au demandeur
  de:
    - Fahrleitung gegen Wiedereinschalten sichern
    - Schalter abschliessen vor der Ausschaltbestätigung
    - muss der Fdl ausgeschaltete Gleise im Stellwerk sperren
    - Ablauf beim Einschalten der Fahrleitung
    - wann Sicherung nach dem Zuschalten aufheben
    - Schaltung im Trambetrieb sichern
    - ich habe ausgeschaltet, wie verhindere ich, dass einer wieder einschaltet
    - muss ich als Fdl das stromlose Gleis im Stellwerk sichern
    - Strom ist zurück, wann nehme ich die Sicherung weg
    - wann melde ich dem Auftraggeber, dass die Fahrleitung wieder unter Spannung steht
  it:
    - assicurare l’interruttore contro il reinserimento
    - quando togliere le protezioni dopo aver ridato tensione
    - ho tolto tensione, come evito che qualcuno la rimetta
    - il capomovimento deve proteggere sull’apparato i binari disalimentati
    - metto il lucchetto al sezionatore prima o dopo aver confermato
  en:
    - lock off the switch before confirming isolation
    - signaller’s protection of a dead section
    - power is off, how do I stop someone switching it back
    - in what sequence do I unlock, re-energise and report back
pct-11:2.1.5:
  fr:
    - ouvrir un interrupteur à cornes avec un panto levé
    - couper le préchauffage avant de déclencher le sectionneur
    - manœuvrer un interrupteur à cornes en charge
    - chauffage d’aiguilles encore branché lors de la coupure
    - une loc a encore le panto levé, puis-je ouvrir l’interrupteur à cornes
    - le préchauffage des voitures tourne, je peux couper au sectionneur
    - quels consommateurs débrancher avant d’ouvrir le sectionneur à cornes
  de:
    - Hörnerschalter öffnen bei gehobenem Stromabnehmer
    - Zugvorheizung vor dem Ausschalten abstellen
    - Hörnerschalter unter Last
    - Weichenheizung hängt noch am Schalter
    - eine Lok hat den Bügel noch oben, darf ich den Hörnerschalter öffnen
    - Vorheizanlage oder Weichenheizung läuft noch, trotzdem ausschalten
    - welche Verbraucher müssen weg sein, bevor ich den Hörnerschalter ziehe
  it:
    - aprire un interruttore a corna con pantografi alzati
    - spegnere il preriscaldamento prima di disinserire
    - c’è un pantografo alzato, posso aprire l’interruttore a corna
    - il riscaldamento degli scambi è ancora acceso, posso aprire il sezionatore a corna
  en:
    - opening a horn switch under load
    - pantographs down and heating off before switching
    - a pantograph is still up, can I open the horn switch
    - which loads must be disconnected before opening a horn gap isolator
pct-11:2.2.1:
  fr:
    - qui a le droit de poser la perche de terre
    - puis-je mettre la caténaire à la terre moi-même
    - instruction nécessaire pour la mise à terre
    - ai-je le droit de poser moi-même la perche de terre
    - qui peut mettre la caténaire à la terre
    - instruit pour mon dépôt, puis-je poser les terres dans une autre gare
  de:
    - wer darf die Fahrleitung erden
    - darf ich die Erdungsstange selber einhängen
    - Erdungsberechtigung nur für instruierte Anlagen
    - im Depot instruiert, darf ich auch in einem fremden Bahnhof erden
  it:
    - chi può mettere a terra la linea di contatto
    - posso posare io il fioretto di terra
    - posso mettere io il fioretto di terra
    - istruito per il mio deposito, posso collegare a terra anche in un’altra stazione
  en:
    - who may earth the overhead line
    - am I allowed to apply the earthing pole
    - am I allowed to earth the overhead line myself
    - trained for one depot, may I ground the catenary elsewhere too
pct-11:2.2.2:
  fr:
    - perche de terre abîmée
    - détecteur de tension non contrôlé, puis-je m’en servir
    - à qui signaler un tâteur défectueux
    - le câble de ma perche de terre est abîmé, je m’en sers
    - mon testeur de tension n’a pas été contrôlé
    - la date de révision du vérificateur d’absence de tension est dépassée
  de:
    - Erdungsstange beschädigt
    - Spannungsprüfer ohne gültige Prüfung verwenden
    - defekte Erdungsgarnitur melden
    - das Seil der Erdungsstange ist beschädigt, trotzdem brauchen
    - mein Spannungsprüfer ist nicht geprüft
    - die Prüfplakette der Erdungsgarnitur ist abgelaufen, wem melden
  it:
    - fioretto di messa a terra difettoso
    - rivelatore di tensione non verificato
    - il fioretto di terra è rovinato, posso usarlo
    - la revisione del cercatensione è scaduta, a chi lo segnalo
  en:
    - damaged earthing pole
    - voltage tester out of inspection date
    - my earthing pole is damaged, can I still use it
    - who do I tell about a faulty live line tester
pct-11:2.3.1:
  fr:
    - la caténaire d’une voie de débord est-elle sous tension
    - quand mettre le courant pour aller chercher des wagons à la halle
    - recouper et mettre à terre après la sortie de la loc
    - exception pour charger sous une ligne enclenchée
    - je dois aller chercher des wagons au débord en électrique, quand enclencher
    - la loc est ressortie de la halle, je recoupe le courant
    - le fil au-dessus du quai de chargement peut-il rester sous tension
    - quel est l’état normal du fil au-dessus d’une voie où l’on décharge des camions
    - qui accorde une dérogation pour laisser le débord alimenté
  de:
    - ist die Fahrleitung im Freiverlad eingeschaltet
    - wann das Ladegleis für die E-Lok zuschalten
    - nach der Bedienung der Rampe wieder ausschalten und erden
    - Ausnahme für Verlad unter Spannung
    - ich muss elektrisch in den Freiverlad, wann wird eingeschaltet
    - die Lok ist von der Rampe weg, wieder ausschalten und erden
    - darf über dem Ladegleis Strom bleiben
    - wer bewilligt, dass die Leitung am Güterschuppen dauernd eingeschaltet bleibt
  it:
    - la linea sul binario di carico è in tensione
    - quando inserirla per entrare con la locomotiva elettrica
    - la linea sopra il binario di carico può restare in tensione
    - la locomotiva ha lasciato la rampa, devo ridisinserire e mettere a terra
    - chi concede una deroga per tenere alimentato lo scalo merci
  en:
    - are the wires live over a loading siding
    - switching on a goods road for an electric loco
    - can the wires over a loading track stay live
    - loco has left the goods shed, must the wires be isolated and earthed again
pct-11:2.3.2:
  fr:
    - avertir le client qui charge du danger électrique
    - quand dire au chargeur que le courant est coupé
    - prévenir les camionneurs avant de réenclencher la voie de chargement
    - qui informe les clients lors du transbordement
    - un client décharge son wagon et je dois remettre le courant
    - quand puis-je dire au camionneur que le fil est coupé
    - qui avertit les chargeurs du danger électrique
    - un grutier veut charger du bois, puis-je lui dire que c’est coupé avant la mise à terre
  de:
    - Verlader auf die Stromgefahr hinweisen
    - wann dem Kunden sagen, dass ausgeschaltet und geerdet ist
    - Ladepersonal vor dem Wiedereinschalten warnen
    - wer informiert Güterkunden beim Umschlag
    - ein Kunde lädt noch ab und ich muss den Strom einschalten
    - wann darf ich dem Chauffeur sagen, die Leitung sei aus
    - wer warnt die Verlader vor dem Strom
    - der Kranführer will Holz verladen, darf ich vor dem Erden Entwarnung geben
  it:
    - avvertire i clienti che caricano del pericolo elettrico
    - avvisare prima di ridare tensione al binario di carico
    - un cliente sta scaricando e devo ridare tensione
    - il gruista vuole caricare legname, posso dirgli che è spento prima della messa a terra
    - chi avverte i camionisti prima di ridare corrente al binario di carico
  en:
    - warning freight customers about live wires
    - tell loaders before re-energising the siding
    - customer is still unloading and I need the power back on
    - who warns the people unloading wagons before the wires go live again
