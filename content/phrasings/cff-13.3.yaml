cff-13.3:1:
  fr:
    - faut-il fermer la cabine arrière
    - porte de la cabine inoccupée restée ouverte
    - verrouiller le poste de conduite en changeant de bout
    - empêcher des intrus d’abîmer la cabine vide
    - je change de bout, je dois fermer la cabine que je quitte
    - la porte de la cabine arrière est restée ouverte
    - cabine vide fermer
  de:
    - hinteren Führerstand abschliessen
    - Tür der unbesetzten Kabine steht offen
    - beim Führerstandswechsel zusperren
    - Vandalen im leeren Führerraum verhindern
    - ich wechsle das Ende, muss ich den leeren Führerstand zumachen
    - die Türe zum hinteren Führerstand steht offen
    - unbesetzte Kabine abschliessen
  it:
    - chiudere la cabina non occupata
    - porta della cabina posteriore aperta
    - vandalismo nella cabina vuota
    - cambio banco, devo chiudere la cabina che lascio
  en:
    - lock the unoccupied cab
    - rear cab door left open
    - secure the cab when changing ends
    - changing ends, must I shut the cab I’m leaving
cff-13.3:2.1:
  fr:
    - combien de personnes au maximum en cabine
    - peut-on être cinq devant pendant un examen
    - trop de monde dans le poste de conduite
    - la limite de passagers en cabine vaut-elle en manœuvre
    - l’expert peut-il admettre plus de gens, chemin de fuite
    - on est déjà quatre devant, un cinquième peut monter
    - combien de monde au maximum dans ma cabine
    - à l’examen l’expert peut faire entrer plus de gens
  de:
    - wie viele Personen dürfen im Führerstand mitfahren
    - zu fünft vorne bei der Prüfungsfahrt
    - Höchstzahl Mitfahrer auch beim Rangieren
    - Prüfungsexperte erlaubt mehr Leute, Fluchtweg
    - wir sind schon zu viert vorne, darf noch einer rein
    - wie viele Leute höchstens im Führerstand
    - darf der Prüfungsexperte mehr Mitfahrer zulassen
  it:
    - quante persone al massimo in cabina di guida
    - in cinque in cabina durante un esame
    - siamo già in quattro in cabina, può salire un altro
  en:
    - how many people allowed in the cab
    - examiner may allow more cab riders
    - how many people can ride up front with me
cff-13.3:2.2:
  fr:
    - qui autorise l’accès à la cabine de conduite
    - puis-je emmener un ami ou mon enfant devant
    - différence entre voyageur en cabine et accompagnateur de personnes
    - faut-il l’accord de l’ETF pour monter avec le mécano
    - où sont les conditions CFF pour un tour en cabine
    - mon copain aimerait monter devant avec moi, qui doit dire oui
    - je veux emmener mon fils en cabine, il faut une permission
    - autorisation voyageur en cabine ou accompagnateur
  de:
    - wer bewilligt eine Führerstandsfahrt
    - darf ich einen Freund oder mein Kind vorne mitnehmen
    - Unterschied Mitfahrt und Begleitung von Personen
    - Erlaubnis des EVU für Zutritt zum Führerstand
    - mein Kumpel möchte vorne mitfahren, wer muss das erlauben
    - ich will meinen Sohn in den Führerstand nehmen, braucht es eine Bewilligung
    - Führerstandsfahrt Erlaubnis EVU
  it:
    - chi autorizza l’accesso alla cabina
    - posso portare un amico in cabina
    - serve il permesso dell’impresa ferroviaria
    - un amico vuole salire in cabina, chi deve autorizzarlo
  en:
    - who authorises a cab ride
    - can I take a friend in the cab
    - operator permission for cab access
    - my friend wants a cab ride, who has to approve
cff-13.3:2.3:
  fr:
    - quelle carte donne droit à monter en cabine
    - autocollant cab sur le badge CFF
    - AG FVP avec la lettre L
    - un inspecteur de l’OFT veut voyager devant
    - formulaire 3250, BLS 28 ou SZU 007 valable
    - personne non formée en cabine, qui doit l’escorter
    - sur quelles lignes mon permis vaut-il pour une course en cabine
    - attestation de formation ou laissez-passer Cargo, SOB, Thurbo
    - quelqu’un me montre un badge avec un autocollant cab, je le laisse monter
    - il a un AG avec un L, ça suffit pour la cabine
    - un inspecteur de l’OFT veut venir devant, quelle carte
    - un visiteur sans formation doit être encadré par qui en cabine
    - formulaire 3250
  de:
    - welche Ausweise berechtigen zur Mitfahrt im Führerstand
    - cab-Kleber auf dem SBB-Ausweis
    - GA FVP mit Vermerk L
    - BAV-Mitarbeiter will vorne mitfahren
    - befristete Mitfahrbewilligung Formular 3250, BLS, Cargo, Thurbo
    - wer muss Laien im Führerstand begleiten
    - wo gilt mein Lokführerausweis als Mitfahrberechtigung
    - jemand zeigt mir einen Ausweis mit cab Kleber, lasse ich ihn rein
    - reicht ein FVP GA mit L für den Führerstand
    - einer vom BAV will vorne mitfahren, welche Karte braucht er
    - gültige Mitfahrausweise
  it:
    - quali tessere permettono di viaggiare in cabina
    - adesivo cab o AG FVP con la L
    - ispettore UFT chiede di salire in cabina
    - chi accompagna una persona non formata
    - mi mostra una tessera con adesivo cab, può salire
    - documenti validi per viaggiare in cabina
  en:
    - which passes are valid for cab rides
    - cab sticker on staff ID
    - who must escort an untrained cab visitor
    - someone shows a pass with a cab sticker, is it valid
    - accepted cab passes
cff-13.3:2.4:
  fr:
    - comment se comporter quand on voyage en cabine
    - le visiteur doit-il me montrer son autorisation
    - a-t-on le droit de bavarder avec le mécano en roulant
    - dire pourquoi on monte devant
    - responsabilité d’un collègue formé qui m’accompagne
    - le passager en cabine doit-il dire les signaux selon ses connaissances
    - je monte devant chez un collègue, je lui montre et dis quoi
    - invité en cabine, je peux papoter avec le mécano en roulant
    - comme passager en cabine, j’ai une responsabilité pour les signaux
  de:
    - Verhaltensregeln für Mitfahrer im Führerstand
    - muss der Gast die Bewilligung vorzeigen
    - plaudern während der Fahrt erlaubt
    - Zweck der Mitfahrt dem Lokführer nennen
    - Mitverantwortung eines ausgebildeten Kollegen vorne
    - ich steige beim Kollegen vorne ein, was zeige und sage ich ihm
    - darf ich als Gast unterwegs mit dem Lokführer plaudern
    - trage ich als Mitfahrer im Führerstand Mitverantwortung
  it:
    - come comportarsi da ospite in cabina
    - mostrare l’autorizzazione al macchinista
    - si può chiacchierare durante la corsa
    - salgo in cabina da ospite, posso chiacchierare col macchinista
  en:
    - how cab visitors must behave
    - show the cab pass to the driver
    - chatting while the train is moving
    - I’m a guest in the cab, how should I behave
cff-13.3:2.5:
  fr:
    - un accompagnant me déconcentre, puis-je le faire sortir
    - expulser quelqu’un de la cabine
    - quand répondre aux questions d’un visiteur
    - donner des explications en roulant
    - invité gênant dans le poste de conduite
    - mon passager n’arrête pas de causer, je peux le mettre dehors
    - le visiteur me bombarde de questions en roulant, je réponds
    - faire sortir quelqu’un de la cabine
  de:
    - Mitfahrer stört, darf ich ihn wegweisen
    - jemanden aus dem Führerstand schicken
    - wann darf ich Fragen des Gastes beantworten
    - Besucher lenkt mich ab
    - Erklärungen nur im Stillstand
    - mein Mitfahrer quatscht dauernd, darf ich ihn rauswerfen
    - der Gast löchert mich während der Fahrt mit Fragen, muss ich antworten
    - aus dem Führerstand weisen
  it:
    - l’ospite mi distrae, posso farlo uscire
    - quando rispondere alle domande in cabina
    - l’ospite in cabina mi distrae, posso farlo uscire
  en:
    - visitor is distracting me, can I send them out
    - when may I answer a cab guest’s questions
    - my cab visitor keeps distracting me, can I kick him out
cff-13.3:3:
  fr:
    - qui annonce les signaux quand on est deux en cabine
    - dois-je dire les signaux à voix haute tout seul
    - quittancer l’annonce du collègue
    - course de qualification, qui appelle les signaux
    - auto-annonce des signaux
    - je suis tout seul, je dois dire les signaux à voix haute
    - on est deux mécanos devant, qui appelle les signaux et qui répète
    - en course de qualification c’est moi qui dis les signaux
  de:
    - wer meldet die Signale zu zweit im Führerstand
    - muss ich Signale allein laut aussprechen
    - Signalmeldung des Kollegen quittieren
    - Signale ausrufen bei der Qualifikationsfahrt
    - ich bin allein, muss ich die Signale laut vor mich hin sagen
    - wir sind zwei Lokführer vorne, wer ruft die Signale und wer bestätigt
    - wer meldet Signale auf der Qualifikationsfahrt
  it:
    - chi annuncia i segnali in due in cabina
    - devo dire i segnali ad alta voce da solo
    - annuncio nella corsa di qualifica
    - sono solo, devo dire i segnali ad alta voce
    - in due in cabina chi annuncia i segnali
  en:
    - who calls signals with two in the cab
    - call signals aloud when alone
    - signal calling on an assessment run
    - do I call signals aloud when I’m alone
    - two in the cab, who calls signals
cff-13.3:3.1:
  fr:
    - que dire à voix haute devant un avertissement ou un rouge
    - annoncer ouvert ou fermé
    - faut-il nommer la gare au signal avancé d’entrée
    - formule pour une annonce ou exécution de vitesse
    - comment annoncer itinéraire court, voie occupée ou signal auxiliaire
    - mots à prononcer au signal de groupe
    - appel d’un signal de tronçon côté entrée ou sortie
    - annonce verbale gare aux quais sans accès dénivelé
    - l’avancé montre l’avertissement, je dis quoi à voix haute
    - je dis ouvert ou vert quand le signal est à voie libre
    - à l’avancé d’entrée je dois dire le nom de la gare
    - quels mots pour annoncer itinéraire court, voie occupée ou signal auxiliaire
    - comment appeler un signal de groupe, de tronçon ou une vitesse
  de:
    - was sage ich bei Warnung oder Halt
    - Wortlaut Signalmeldung offen oder zu
    - Bahnhofname am Einfahrvorsignal nennen
    - Geschwindigkeits-Ankündigung laut melden
    - kurze Fahrt, besetztes Gleis, Hilfssignal ausrufen
    - Meldung am Gruppensignal oder Gleisabschnittsignal
    - Ansage Bahnhof ohne schienenfreie Zugänge
    - das Vorsignal zeigt Warnung, was rufe ich laut
    - sage ich offen oder grün, wenn das Signal Fahrt zeigt
    - muss ich beim Einfahrvorsignal den Bahnhofsnamen mitsagen
    - Wortlaut beim Melden von kurzer Fahrt, besetztem Gleis oder Hilfssignal
    - wie rufe ich Gruppensignal, Gleisabschnittsignal oder Geschwindigkeit aus
  it:
    - cosa dire a voce a un segnale d’avvertimento
    - annunciare aperto o chiuso
    - nome della stazione al segnale avanzato d’entrata
    - formula per segnale di gruppo o ausiliario
    - l’avanzato mostra avvertimento, cosa dico ad alta voce
    - come annunciare via libera o binario occupato
  en:
    - wording for calling main and distant signals
    - what to say at a caution aspect
    - name the station at the home distant
    - what do I call out for a warning aspect
    - wording for calling main signals
cff-13.3:3.2:
  fr:
    - formule à dire pour l’annonciateur de voie libre
    - annoncer le panneau de seuil de vitesse système N
    - que dire au panneau H ou à l’arrêt sur demande clignotant
    - mots pour les signaux d’essai des freins
    - annonce verbale autorisation de départ ou signal de barrage
    - je passe le panneau H, je dis quoi à voix haute
    - l’arrêt sur demande clignote, comment je l’annonce en cabine
    - quels mots dire aux signaux d’essai de frein ou d’autorisation de départ
    - annoncer annonciateur de voie libre, signal de barrage ou seuil de vitesse
  de:
    - Fahrtstellungsmelder ausrufen
    - Geschwindigkeitsschwelle System N ansagen
    - Meldung bei H-Tafel und blinkendem Halt auf Verlangen
    - Bremsprobesignal, Abfahrerlaubnis, Sperrsignal aussprechen
    - ich komme an die H-Tafel, was sage ich laut
    - Halt auf Verlangen blinkt, wie rufe ich das aus
    - welche Worte bei Bremsprobesignal oder Abfahrerlaubnis
    - Fahrtstellungsmelder, Sperrsignal oder Geschwindigkeitsschwelle ausrufen
  it:
    - cosa dire alla tavola H o fermata a richiesta
    - formula per permesso di partenza e prova dei freni
    - la fermata a richiesta lampeggia, cosa dico ad alta voce
  en:
    - what to say at a request stop or halt board
    - calling brake test and departure signals
    - what do I call out at the halt board or departure signal
cff-13.3:3.3:
  fr:
    - que dire au nain fermé ou sur avancer
    - comment annoncer un signal nain à voix haute
    - que dire devant un nain en oblique
    - je passe un nain, je dis quoi à voix haute
    - quels mots pour annoncer un nain fermé ou à avancer prudemment
  de:
    - Zwerg zeigt Halt oder Fahrt, was rufe ich
    - Zwergsignal laut melden Wortlaut
    - was sage ich beim Zwerg Fahrt mit Vorsicht
    - was rufe ich laut, wenn der Zwerg Fahrt mit Vorsicht zeigt
    - Wortlaut Zwergsignal melden
  it:
    - cosa dire al segnale basso chiuso
    - come annunciare a voce un segnale basso
    - cosa dico ad alta voce davanti al segnale nano
  en:
    - what to say at a ground signal
    - how to call a dwarf signal
    - what do I call out at a dwarf signal
cff-13.3:3.4:
  fr:
    - mot à dire pour manœuvre interdite ou autorisée
    - faut-il annoncer les nains en circulation de train
    - quand dire les signaux de manœuvre à voix haute
    - appel des nains seulement en manœuvre
    - je roule en train, je dois aussi dire tous les nains
    - je dis quoi à voix haute quand le signal autorise la manœuvre
  de:
    - Rangieren verboten oder gestattet ansagen
    - muss ich Zwerge bei der Zugfahrt melden
    - wann Rangiersignale ausrufen
    - Zwergsignale nur im Manöver ansagen
    - muss ich als Zugfahrt jeden Zwerg auch ausrufen
    - was sage ich laut beim Rangiersignal, offen oder zu
  it:
    - cosa dire a manovra vietata o permessa
    - annunciare i segnali bassi anche in corsa treno
    - quando dire i segnali di manovra
    - come treno devo annunciare anche i segnali nani e di manovra
  en:
    - call-out for shunting prohibited or allowed
    - call dwarf signals on a train movement
    - when are shunting signals called out
    - must I call shunt signals when running as a train
cff-13.3:3.5:
  fr:
    - que dire au signal avancé de courbe
    - annonce verbale fin de réduction de vitesse
    - que dire au signal final d’une courbe
    - je vois le panneau avancé d’une courbe, je dis quoi à voix haute
    - quels mots quand ma queue a quitté la réduction de vitesse
  de:
    - was sage ich am Vorsignal für Kurvengeschwindigkeit
    - Meldung am Ende der Kurvengeschwindigkeit
    - was rufe ich bei der Vortafel einer Kurve
    - was sage ich, wenn der Zugschluss aus der verminderten Geschwindigkeit raus ist
  it:
    - formula per la curva
    - cosa dico ad alta voce al segnale di riduzione per curva
  en:
    - what to say at a curve warning board
    - what do I call out at a curve speed board
cff-13.3:3.6:
  fr:
    - comment annoncer un ralentissement à voix haute
    - quand prononcer dégagé
    - formule au signal de suppression du ralentissement
    - j’approche d’un ralentissement de chantier, je dis quoi à voix haute
    - quels mots au signal final ou de suppression du ralentissement
  de:
    - Langsamfahrstelle laut melden Wortlaut
    - Meldung nach dem Endsignal
    - Aufhebungssignal ausrufen
    - vor mir kommt eine Langsamfahrstelle, was rufe ich aus
    - welche Worte beim Endsignal oder Aufhebungssignal der Langsamfahrstelle
  it:
    - come annunciare a voce un rallentamento
    - cosa dire al segnale finale o di soppressione
    - come annuncio a voce un rallentamento e la sua fine
  en:
    - how to call a temporary speed restriction
    - calling clear after the end board
    - how do I call out a temporary speed restriction
cff-13.3:3.7:
  fr:
    - annoncer l’indicateur de balise du contrôle de marche
    - que dire à l’indicateur barrière, signal ou surveillance de vitesse
    - je dis quoi à voix haute à l’indicateur du contrôle de la marche
  de:
    - Merktafel Streckengerät Zugbeeinflussung melden
    - was sage ich bei der Merktafel für Schranke oder Geschwindigkeitsüberwachung
    - was rufe ich bei der Merktafel für die Zugbeeinflussung aus
  it:
    - annunciare la tavola degli apparecchi di tratta
    - come annuncio la tavola del controllo della marcia dei treni
  en:
    - calling the train protection equipment marker
    - what do I call at a train protection marker board
cff-13.3:3.8:
  fr:
    - annonce verbale du feu de contrôle de passage à niveau
    - que crier si le feu de contrôle ne clignote pas
    - le feu de contrôle du passage clignote, je dis quoi à voix haute
    - quels mots crier si le feu de contrôle reste éteint
  de:
    - Kontrolllicht Bahnübergang ausrufen
    - Wortlaut bei dunklem Kontrolllicht
    - das Kontrolllicht vom Bahnübergang blinkt, was sage ich laut
    - was rufe ich, wenn das Kontrolllicht dunkel bleibt
  it:
    - annuncio a voce della luce di controllo del passaggio a livello
    - cosa dico a voce alla luce di controllo del passaggio a livello
  en:
    - call-out for the level crossing control light
    - what do I call out at a crossing control light
cff-13.3:3.9:
  fr:
    - comment annoncer les signaux de manœuvre ETCS
    - que dire au panneau début ou fin CAB
    - formule à l’entrée et à la sortie du Level 2
    - appel du point d’arrêt ETCS
    - je passe le panneau CAB, je dis quoi à voix haute
    - quels mots en sortant du Level 2
    - annoncer point d’arrêt ou signal de manœuvre ETCS
  de:
    - ETCS-Rangiersignal laut melden
    - was sage ich bei CAB-Anfang und CAB-Ende
    - ETCS-Halteorttafel ansagen
    - ich komme an die CAB Tafel, was rufe ich
    - was sage ich laut beim Verlassen von Level 2
    - ETCS Rangiersignal oder Haltepunkttafel ausrufen
  it:
    - come annunciare i segnali ETCS
    - cosa dire a inizio e fine CAB
    - cosa dico ad alta voce alla tavola di inizio CAB
  en:
    - calling ETCS marker boards
    - what to say entering or leaving Level 2
    - what do I call out entering or leaving Level 2
cff-13.3:3.10:
  fr:
    - annoncer le début et la fin de la zone tramway
    - formule pour un signal de tram éteint
    - j’entre en zone tramway, je dis quoi à voix haute
    - quels mots pour un signal de tram éteint
  de:
    - Strassenbahnbereich Anfang und Ende ansagen
    - was sage ich am dunklen Tramsignal
    - ich fahre in den Strassenbahnbereich, was rufe ich aus
    - was sage ich laut beim dunklen Tramsignal
  it:
    - formula per la zona tranviaria
    - come annuncio a voce la zona tranviaria
  en:
    - call-out for the tramway zone
    - what do I call out at tramway zone signals
cff-13.3:3.11:
  fr:
    - mots à prononcer aux signaux d’abaissement des pantos
    - je vois le signal pour baisser le panto, je dis quoi à voix haute
    - quels mots pour annoncer qu’on relève les pantos
  de:
    - Wortlaut bei Senksignal und Endsignal Stromabnehmer
    - was rufe ich beim Senksignal für den Bügel
    - Wortlaut beim Melden von Stromabnehmer heben
  it:
    - annunciare a voce abbassare i pantografi
    - cosa dico a voce al segnale di abbassamento pantografi
  en:
    - what to say at lower pantograph signs
    - what do I call out at a lower pantograph sign
cff-13.3:3.12:
  fr:
    - annonce verbale d’une section de protection
    - appel du signal de section facultative allumé
    - j’approche d’une section de protection, je dis quoi à voix haute
    - quels mots si la section facultative est allumée
  de:
    - Schutzstrecke ausrufen, auch fakultative
    - vor mir kommt eine Schutzstrecke, was rufe ich aus
    - was sage ich laut, wenn die fakultative Schutzstrecke leuchtet
  it:
    - annunciare a voce la tratta di protezione
    - come annuncio a voce una tratta di protezione
  en:
    - call-out for a neutral section
    - what do I call out before a neutral section
cff-13.3:3.13:
  fr:
    - formule pour le signal siffler
    - que dire à voix haute au panneau siffler
    - je vois le panneau pour siffler, je dois aussi le dire
    - annonce orale signal siffler
  de:
    - was sage ich an der Pfeiftafel
    - Pfeiftafel laut melden
    - muss ich die Pfeiftafel auch laut ausrufen
    - Wortlaut Pfeifsignal melden
  it:
    - cosa dire alla tavola di fischio
    - devo annunciare a voce la tavola di fischio
  en:
    - calling the whistle board
    - do I call out the whistle board
cff-13.3:4:
  fr:
    - faut-il aussi dire à voix haute ce qu’affiche l’écran
    - annonce des affichages LEA et DMI
    - verbaliser les indications de la tablette
    - je dois aussi dire à voix haute ce que montrent mes écrans
  de:
    - muss ich Bildschirmanzeigen auch laut melden
    - Anzeigen von LEA und DMI ausrufen
    - Meldepflicht Displayangaben im Führerstand
    - muss ich auch laut sagen, was meine Bildschirme anzeigen
  it:
    - annunciare anche le indicazioni dello schermo
    - dire a voce i simboli LEA e DMI
    - devo annunciare a voce anche quello che vedo sugli schermi
  en:
    - must screen indications be called out
    - calling LEA and DMI displays
    - must I call out what my screens show too
cff-13.3:4.1:
  fr:
    - annonce verbale de l’étoile ou du sms dans la marche
    - que prononcer pour le T inversé ou l’entrée sur voie occupée dans le LEA
    - annoncer le passage à niveau indiqué dans le LEA
    - je vois une étoile ou sms sur ma tablette, je dis quoi tout haut
    - quels mots pour annoncer le T inversé du LEA
    - dire voie occupée ou passage à niveau lus dans la marche
  de:
    - Stern oder sms in der Fahrordnung ansagen
    - umgekehrtes T im LEA Wortlaut
    - Bahnübergang oder besetztes Gleis aus dem LEA melden
    - auf dem Tablet steht ein Stern oder sms, was sage ich laut
    - wie rufe ich das umgekehrte T im LEA aus
    - besetztes Gleis oder Bahnübergang aus der Fahrordnung melden
  it:
    - asterisco, sms o T rovesciata nell’orario
    - sul tablet vedo una stella o sms, cosa dico ad alta voce
  en:
    - call-out for star or sms in the timetable
    - what do I call out for the star in LEA
cff-13.3:4.2:
  fr:
    - comment annoncer une recommandation ADL Vopt
    - formule pour ADL END
    - ma tablette me conseille une vitesse Vopt, je dis quoi tout haut
    - annoncer ADL END
  de:
    - ADL-Empfehlung Vopt und ADL END laut melden
    - das Tablet empfiehlt mir Vopt, was sage ich laut
    - ADL Ende ausrufen
  it:
    - annunciare a voce la velocità ADL
    - come annuncio a voce la velocità consigliata ADL
  en:
    - calling ADL advisory speed
    - how do I call out an ADL advisory speed
cff-13.3:4.3:
  fr:
    - que dire quand le DMI affiche une nouvelle vitesse ou l’EoA
    - annoncer le symbole de liaison radio établie
    - appel de la section de protection affichée au DMI
    - la vitesse change sur mon écran ETCS, je dois la dire
    - quels mots quand le DMI montre l’EoA ou une section de protection
    - le symbole radio apparaît sur le DMI, je l’annonce comment
  de:
    - was sage ich bei EoA oder neuer Geschwindigkeit am DMI
    - Symbol Datenfunkverbindung ausrufen
    - am DMI angezeigte Schutzstrecke melden
    - auf dem ETCS Display ändert das Tempo, muss ich es ausrufen
    - was sage ich laut bei EoA oder Schutzstrecke auf dem DMI
    - Funksymbol erscheint auf dem DMI, wie melde ich das
  it:
    - cosa dire quando il DMI mostra EoA
    - cambia la velocità sul DMI ETCS, devo dirla a voce
  en:
    - what to say at end of authority on the DMI
    - which ETCS screen indications do I call out
cff-13.3:5.1:
  fr:
    - transporter du sang ou des médicaments en cabine
    - colis médical dans quelle cabine
    - envoi pour un hôpital dans le poste arrière
    - marchandises médicales
    - on me tend une glacière de l’hôpital, je peux la prendre devant
    - médicaments ou sang en cabine
  de:
    - Blutkonserven oder Medikamente im Führerstand mitnehmen
    - medizinische Güter in welcher Kabine
    - Spitalsendung im hinteren Führerstand
    - jemand bringt eine Kühlbox vom Spital, darf die in den Führerstand
    - Medikamente oder Blut vorne mitnehmen
  it:
    - trasportare sangue o medicinali in cabina
    - merci mediche in quale cabina
    - posso portare in cabina medicinali per l’ospedale
  en:
    - carrying medical goods in the cab
    - blood or medicine parcel in which cab
    - can I carry hospital supplies in the cab
cff-13.3:5.2:
  fr:
    - où mettre un colis dans le train
    - pas de fourgon ni d’armoire à courrier
    - puis-je prendre un paquet en cabine
    - marchandise dans le local de service du contrôleur
    - compartiment à bagages inutilisable pour un envoi
    - on me confie un carton et il n’y a pas de fourgon, je le mets où
    - l’armoire à colis est inutilisable, le paquet peut venir en cabine
  de:
    - wohin mit einem Paket im Zug
    - kein Gepäckabteil und kein Kurierschrank
    - darf Ware in den bedienten Führerstand
    - Sendung im Dienstabteil des Zugpersonals
    - ich soll eine Kiste mitnehmen und habe kein Gepäckabteil, wohin damit
    - der Kurierschrank klemmt, darf das Paket in den Führerstand
  it:
    - dove mettere un pacco sul treno
    - manca il bagagliaio o l’armadio corriere
    - merce nel compartimento di servizio
    - mi danno uno scatolone e non c’è bagagliaio, dove lo metto
  en:
    - where to stow a parcel on the train
    - no luggage van or courier locker
    - goods in the driving cab as last resort
    - no luggage compartment for this box, where does it go
cff-13.3:5.3:
  fr:
    - un coursier me tend un pli sur le quai
    - qui vient rechercher l’envoi confié au mécano
    - sur quels trains les coursiers ont-ils un contrat
    - principe du courrier express en cabine
    - un livreur à vélo me tend un paquet, c’est normal
    - sur quels trains les coursiers peuvent déposer un colis
  de:
    - Velokurier will mir eine Sendung mitgeben
    - wer holt das Kurierpaket beim Lokführer ab
    - auf welchen Zügen sind Kuriersendungen vertraglich erlaubt
    - ein Velokurier drückt mir ein Päckli in die Hand, ist das normal
    - auf welchen Zügen dürfen Kuriere Sendungen mitgeben
  it:
    - un corriere mi consegna una busta
    - su quali treni sono ammessi gli invii per corriere
    - un corriere mi consegna un pacco in cabina, è previsto
  en:
    - courier hands me a package
    - which trains carry courier consignments
    - a bike courier hands me a parcel, is that normal
cff-13.3:5.3.1:
  fr:
    - poids et dimensions maximaux d’un colis de coursier
    - à quelles heures accepter un envoi en cabine
    - personne ne vient chercher le paquet
    - combien de minutes avant le départ remettre l’envoi
    - coursier sans badge ou sans lettre de voiture
    - puis-je prendre deux Dispobox ou un animal vivant
    - le coursier peut-il traverser les voies
    - colis dans le compartiment D du Domino
    - personne n’est venu chercher le colis, j’en fais quoi
    - le coursier arrive à 22 heures sans badge, je prends son paquet
    - quel poids, quelle taille et combien de colis en cabine
    - le coursier m’apporte un animal vivant
    - combien de minutes avant le départ le coursier remet l’envoi
    - le livreur veut traverser les voies ou utiliser le compartiment D du Domino
  de:
    - wie gross und schwer darf die Kuriersendung sein
    - zu welchen Uhrzeiten Kurierpakete annehmen
    - Paket wird nicht abgeholt, hafte ich
    - wie viele Minuten vor Abfahrt Übergabe durch den Kurier
    - Kurier ohne Badge oder Frachtbrief
    - zwei Dispoboxen oder lebende Tiere mitnehmen
    - darf der Kurier über die Gleise
    - D-Abteil im Domino für Sendungen
    - niemand holt das Päckli ab, was mache ich damit
    - der Kurier kommt um 22 Uhr ohne Badge, nehme ich die Sendung
    - wie schwer, wie gross und wie viele Kurierpakete im Führerstand
    - der Kurier bringt ein lebendes Tier
    - wie viele Minuten vor Abfahrt muss der Kurier da sein
    - Kurier will übers Gleis oder ins D-Abteil vom Domino
  it:
    - peso e misure massime dell’invio per corriere
    - nessuno ritira il pacco in cabina
    - in quali orari accettare un collo dal corriere
    - corriere senza badge
    - nessuno ritira il pacco del corriere, cosa ne faccio
    - peso, misure e orari dei pacchi in cabina
  en:
    - courier parcel size and weight limit
    - nobody collected the package
    - hours for courier items in the cab
    - live animals by courier
    - nobody came to collect the courier parcel
    - parcel size, weight and hours in the cab
cff-13.3:6:
  fr:
    - puis-je conduire avec des écouteurs
    - musique au casque en cabine
    - AirPods ou oreillette en roulant
    - bouchons d’oreilles autorisés pour le mécano
    - protection auditive dans une loc bruyante
    - je peux écouter de la musique avec mes AirPods en conduisant
    - la loc fait un boucan terrible, j’ai droit aux bouchons d’oreilles
    - je garde juste une oreillette pour un podcast en roulant
    - écouteurs en cabine
  de:
    - darf ich mit Kopfhörern fahren
    - Musik hören mit AirPods im Führerstand
    - In-Ear-Hörer während der Fahrt
    - Gehörschutz oder Ohrstöpsel auf lauter Lok erlaubt
    - darf ich beim Fahren mit AirPods Musik hören
    - die Lok ist höllisch laut, sind Ohrstöpsel erlaubt
    - ich habe unterwegs nur einen Knopf im Ohr für den Podcast
    - Kopfhörer Führerstand
  it:
    - posso guidare con le cuffie
    - auricolari in cabina durante la corsa
    - tappi per le orecchie ammessi
    - posso ascoltare musica con le cuffiette mentre guido
    - tappi per le orecchie in cabina
  en:
    - headphones while driving
    - earbuds in the cab
    - is hearing protection allowed for drivers
    - can I wear earbuds while driving
    - ear defenders in the cab
