ope-b1:1:
  fr:
    - principe d’espacement des trains
    - garder une distance sûre entre deux circulations
    - éviter le rattrapage, principe fondamental européen
    - l’autorisation de mouvement doit-elle garantir un intervalle
    - pourquoi je dois toujours laisser un écart entre deux trains
    - quel principe fondamental évite qu’un train en rattrape un autre
    - principe d’espacement
    - quel principe empêche deux convois de se suivre de trop près
  de:
    - Grundsatz sicherer Zugabstand
    - Abstandhaltung zwischen Zügen nach TSI
    - Auffahren verhindern Betriebsgrundsatz
    - warum muss ich immer Abstand zwischen zwei Zügen lassen
    - Grundprinzip sichere Zugfolge
    - welcher Grundsatz verhindert, dass Züge zu dicht hintereinander fahren
  it:
    - principio del distanziamento dei treni
    - intervallo sicuro tra due convogli
    - perché devo sempre tenere i treni distanziati
    - quale principio impedisce a un treno di tamponare quello davanti
  en:
    - safe separation principle
    - keeping trains apart fundamental rule
    - which basic principle keeps trains safely apart
    - must the way movements are authorised guarantee a gap between trains
ope-b1:2:
  fr:
    - compatibilité du train avec la ligne
    - mon convoi a-t-il le droit d’emprunter cette section
    - composition inadaptée à l’infrastructure
    - principe d’aptitude matériel et voie
    - puis-je envoyer ce convoi sur une ligne pas faite pour lui
    - ma rame doit-elle être adaptée à la ligne empruntée
    - principe de compatibilité train infrastructure
    - un convoi peut-il circuler là où la voie ne supporte pas ses véhicules
  de:
    - Grundsatz Zug passt zur Strecke
    - Streckenkompatibilität der Komposition
    - darf diese Formation den Abschnitt befahren
    - darf ich auf eine Strecke, für die mein Zug nicht passt
    - Grundprinzip Verträglichkeit Zug und Infrastruktur
    - müssen alle eingereihten Fahrzeuge für die befahrene Infrastruktur taugen
  it:
    - compatibilità tra composizione e linea
    - il convoglio è ammesso su questa tratta
    - posso andare su una linea non adatta al mio treno
    - tutti i veicoli devono essere idonei all’infrastruttura che percorro
  en:
    - route compatibility principle
    - may this consist use that line
    - can I run over a line my train is not suited to
    - does the formation have to match the infrastructure it runs on
ope-b1:3:
  fr:
    - voyageurs et chargement en sécurité avant de partir
    - principe de transport sûr des personnes et marchandises
    - s’assurer que personne ne risque rien à bord avant de poursuivre
    - sécurité du fret et du personnel transportés
    - je pars sans savoir si voyageurs et chargement sont en sécurité
    - quel principe protège passagers, agents et fret avant le départ
    - principe transport sûr
    - avant de reprendre la route, faut-il garantir la sécurité des occupants
  de:
    - Reisende und Ladung vor Abfahrt sicher
    - Grundsatz sichere Beförderung
    - Personal und Güter ungefährdet vor der Weiterfahrt
    - darf ich los, ohne dass Reisende und Ladung sicher sind
    - Grundprinzip sichere Beförderung
    - muss vor der Weiterreise feststehen, dass Fahrgäste und Fracht sicher mitfahren
  it:
    - viaggiatori e merci al sicuro prima di partire
    - principio del trasporto sicuro
    - prima di partire passeggeri e merci devono essere al sicuro
    - prima di riprendere il viaggio va garantita l’incolumità di personale e carico
  en:
    - passengers and load safe before the journey
    - safe carriage principle
    - must people and cargo be safe before I set off
    - must crew and freight be safely carried before resuming the journey
ope-b1:4:
  fr:
    - pas de mouvement sans autorisation, principe européen
    - que doit avoir un train avant de bouger
    - connaître les conditions de son autorisation de circuler
    - un train peut-il avancer sans accord
    - puis-je bouger mon train sans que personne m’y ait autorisé
    - j’ai le feu vert mais j’ignore à quelles conditions
    - principe pas de mouvement sans autorisation
    - l’autorisation suffit-elle sans les renseignements qui en fixent les limites
  de:
    - Grundsatz keine Fahrt ohne Zustimmung
    - was braucht ein Zug bevor er sich bewegt
    - Bedingungen der Fahrerlaubnis kennen
    - darf ich losrollen, ohne dass es mir jemand erlaubt hat
    - Grundprinzip keine Fahrt ohne Erlaubnis
    - genügt die Erlaubnis zum Fahren ohne Angaben zu ihren Bedingungen
  it:
    - nessun movimento senza autorizzazione
    - cosa serve al treno prima di muoversi
    - posso muovere il treno senza alcuna autorizzazione
    - basta il permesso di muoversi senza conoscerne le condizioni
  en:
    - no movement without authority principle
    - what a train needs before it moves
    - can I ever move without authority and its conditions
    - is permission to move enough without knowing the terms attached
ope-b1:5:
  fr:
    - doute sur l’état de la ligne, retenir les trains
    - ne pas envoyer un train vers une section suspecte
    - voie peut-être dangereuse, principe de précaution
    - un simple soupçon suffit-il pour interdire le passage
    - j’ai un doute sur l’état de la voie, je laisse passer le train
    - un simple soupçon de danger suffit-il pour retenir les circulations
    - principe ligne suspecte
    - jusqu’à quand interdire un tronçon que l’on croit dangereux
  de:
    - Verdacht auf unsichere Strecke Züge zurückhalten
    - keinen Zug in gefährdeten Abschnitt lassen
    - Grundsatz bei zweifelhafter Befahrbarkeit
    - ich vermute nur eine Gefahr am Gleis, Zug trotzdem durchlassen
    - Grundprinzip unsichere Strecke
    - wie lange bleibt ein möglicherweise gefährlicher Abschnitt für Züge tabu
  it:
    - tratta sospetta trattenere i treni
    - non inviare treni su linea forse pericolosa
    - sospetto che la linea non sia sicura, trattengo il treno
    - fino a quando va impedito l’accesso a un tratto ritenuto pericoloso
  en:
    - hold trains when the line may be unsafe
    - suspicion enough to block a section
    - I only suspect the line is unsafe, do I hold the train
    - how long must trains be kept off a doubtful stretch of line
ope-b1:6:
  fr:
    - train reconnu dangereux, peut-il continuer
    - principe d’arrêt d’un convoi non sûr
    - défaut de sécurité découvert sur la rame en route
    - remédier avant de laisser repartir un train à risque
    - je sais que ma rame est dangereuse, puis-je finir le parcours
    - quand un train reconnu pas sûr peut-il repartir
    - principe train dangereux
    - un convoi jugé à risque peut-il rouler avant toute mesure corrective
  de:
    - unsicherer Zug darf nicht weiter
    - Sicherheitsmangel am Zug entdeckt Grundsatz
    - erst Massnahmen dann Weiterfahrt mit schadhaftem Zug
    - mein Zug ist nicht mehr sicher, darf ich die Fahrt beenden
    - Grundprinzip unsicherer Zug
    - darf eine als gefährlich erkannte Komposition ohne Abhilfe weiterrollen
  it:
    - treno non sicuro può proseguire
    - difetto pericoloso scoperto sul convoglio
    - il mio treno non è sicuro, posso finire la corsa
    - quando può ripartire un convoglio che è stato giudicato pericoloso
  en:
    - may an unsafe train carry on
    - dangerous defect found on the train principle
    - found my train is unsafe, can I finish the trip
    - what must happen before a train judged dangerous runs again
