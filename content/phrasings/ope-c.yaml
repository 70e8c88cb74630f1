ope-c:C1.1:
  fr:
    - les communications de sécurité sont-elles prioritaires
    - quel appel passe avant les autres
    - champ des règles européennes d’échange conducteur aiguilleur
    - interrompre une conversation pour un message de sécurité
    - j’ai deux appels, celui de sécurité passe-t-il en premier
    - priorité des communications de sécurité
  de:
    - haben Sicherheitsgespräche Vorrang
    - Geltungsbereich der TSI-Kommunikationsregeln
    - welches Gespräch geht vor
    - zwei Anrufe gleichzeitig, geht das Sicherheitsgespräch vor
  it:
    - priorità delle comunicazioni di sicurezza
    - ambito delle regole europee di comunicazione
    - la comunicazione di sicurezza passa prima delle altre
  en:
    - do safety calls take priority
    - scope of the safety communication rules
    - do safety calls come before all other calls
ope-c:C1.2.1:
  fr:
    - comment me présenter à la radio
    - que doit contenir un message de sécurité
    - abréviations permises au téléphone avec le poste
    - donner sa position et sa fonction
    - comment l’aiguilleur s’identifie-t-il
    - parler bref et clair
    - j’appelle le poste, je dois dire quoi au minimum
    - puis-je parler en abréviations dans un message de sécurité
    - dois-je préciser où je suis et ma fonction quand j’appelle
    - par quoi s’identifient conducteur et aiguilleur
    - contenu message de sécurité
    - je m’annonce par le nom du poste ou par mon secteur
    - dois-je préciser l’action attendue dans mon message de sécurité
  de:
    - wie melde ich mich am Funk nach TSI
    - Mindestinhalt einer Sicherheitsmeldung
    - Abkürzungen im Gespräch vermeiden
    - womit identifiziert sich der Fdl
    - ich rufe das Stellwerk an, was muss ich mindestens sagen
    - darf ich in Sicherheitsmeldungen Abkürzungen brauchen
    - Standort und Funktion nennen
    - meldet sich der Fdl mit Stellwerkstandort oder Zuständigkeitsbereich
    - wie kurz und deutlich muss eine Sicherheitsdurchsage sein
  it:
    - come presentarsi alla radio
    - contenuto minimo di un messaggio di sicurezza
    - indicare posizione e funzione
    - chiamo il posto di comando, cosa devo dire almeno
    - posso usare abbreviazioni nei messaggi di sicurezza
    - il macchinista si identifica con numero del treno e località
  en:
    - how to identify myself on the radio
    - what a safety message must contain
    - are abbreviations allowed in calls
    - calling the box, what must I say at least
    - are abbreviations OK in a safety message
    - does the signaller give the box name or the control area
ope-c:C1.2.2:
  fr:
    - faut-il faire collationner le message
    - répétition obligatoire pour un message d’urgence
    - qui vérifie qu’on parle au bon conducteur
    - appel reçu d’un train d’un autre secteur
    - la communication a coupé, revérifier l’interlocuteur
    - corriger une erreur et dire comment me rappeler
    - il n’a pas répété mon message, je dois insister
    - en urgence faut-il quand même faire collationner
    - ça a coupé, dois-je revérifier que je parle au bon conducteur
    - je ne suis pas sûr que ce train soit dans mon secteur
    - je me suis trompé dans mon message, je corrige
    - collationnement obligatoire
    - deux secteurs radio se chevauchent, qui s’assure du bon interlocuteur
  de:
    - Meldung wiederholen lassen
    - muss ein Notruf quittiert werden
    - wer stellt sicher dass der richtige Lokführer dran ist
    - nach Unterbruch Gesprächspartner neu prüfen
    - er hat meine Meldung nicht wiederholt, muss ich nachhaken
    - muss ein Notfallspruch zurückgelesen werden
    - nach dem Unterbruch prüfen, ob der richtige Lokführer dran ist
    - Funkbereiche überlappen, gehört der Anrufer wirklich in meinen Sektor
    - muss ich sagen, wie man mich zurückrufen kann
    - ich habe etwas Falsches durchgegeben, muss ich es berichtigen
  it:
    - far ripetere il messaggio
    - ripetizione necessaria in emergenza
    - chi verifica di parlare col macchinista giusto
    - non ha ripetuto il mio messaggio, devo insistere
    - è caduta la linea, devo ricontrollare con chi sto parlando
    - devo dire come possono richiamarmi dopo il messaggio
  en:
    - is a read-back required
    - repeat back an emergency message
    - making sure it is the right driver
    - call dropped, must I check I have the right driver
    - can read-back be skipped in an emergency
    - radio areas overlap here, who checks the caller belongs to my panel
ope-c:C1.2.3:
  fr:
    - formules radio normalisées
    - quand dire à vous ou terminé
    - Mayday obligatoire avec le GSM-R
    - quel mot pour faire répéter
    - dire reçu ou correct après collationnement
    - l’autre a mal répété, quelle expression
    - faire patienter ou annoncer que je rappelle
    - phrase d’identification ici train numéro
    - faut-il traduire mayday
    - je n’ai rien compris à la radio, quel mot pour faire répéter
    - je dis quoi pour passer la parole ou pour raccrocher
    - il a mal répété, quelle formule pour le reprendre
    - quelle phrase pour me présenter avec mon numéro de train
    - je veux le faire patienter ou le rappeler plus tard, je dis quoi
    - quand dois-je dire mayday
    - à vous, reçu, correct, terminé
    - quelle différence entre attendez et je rappelle à la radio
    - par quelle phrase l’aiguilleur appelle-t-il un train
  de:
    - Standardredewendungen am Funk nach TSI
    - wann sagt man antworten oder Schluss
    - Mayday trotz Notruftaste nötig
    - Wort für falsch wiederholt
    - um Wiederholung bitten oder warten lassen
    - Anrufformel hier Zug Nummer
    - ich habe nichts verstanden, mit welchem Wort lasse ich wiederholen
    - was sage ich am Funk zum Übergeben, Warten und Beenden
    - muss ich Mayday rufen, wenn ich eine Notruftaste habe
    - mit welchem Satz melde ich mich mit Zugnummer
    - Redewendungen richtig, Fehler, verstanden
    - darf Mayday in die Landessprache übersetzt werden
    - was sage ich, wenn ich auflege und später nochmals anrufe
    - mit welchem Wort bestätige ich eine fehlerfreie Wiederholung
  it:
    - frasi standard alla radio
    - quando dire passo o chiudo
    - mayday va tradotto
    - parola per far ripetere
    - non ho capito, che formula uso per far ripetere
    - quando devo dire mayday
    - quale parola uso per confermare che la ripetizione è esatta
    - cosa dico per far attendere o per richiamare più tardi
  en:
    - standard radio phrases
    - over versus out
    - when to say mayday
    - word for a wrong read-back
    - what do I say to hand over or end the call
    - do I say mayday if I have GSM-R
    - reception is crackly, which phrase asks for a repeat
    - what do I say to keep the other party holding
ope-c:C1.2.4:
  fr:
    - qui fournit le lexique ferroviaire bilingue
    - glossaire pour rouler sur un réseau étranger
    - vocabulaire dans la langue du gestionnaire d’infrastructure
    - dictionnaire des termes remis par l’entreprise ferroviaire
    - je roule à l’étranger, qui me fournit le lexique des mots ferroviaires
    - glossaire bilingue de l’entreprise
    - faut-il un lexique distinct pour chaque réseau parcouru
  de:
    - wer erstellt das Fachwörterbuch fürs Ausland
    - Glossar in der Betriebssprache
    - zweisprachige Begriffsliste des EVU
    - ich fahre ins Ausland, wer gibt mir das Fachwörterbuch
    - braucht es für jedes befahrene Netz ein eigenes Glossar
  it:
    - chi prepara il glossario ferroviario bilingue
    - termini nella lingua operativa del gestore
    - vado all’estero, chi mi dà il glossario ferroviario bilingue
    - in quali lingue deve essere il vocabolario dell’impresa ferroviaria
  en:
    - who supplies the railway glossary
    - terms in the operating language of a foreign network
    - driving abroad, who gives me the railway phrase list
    - which languages must the operator’s list of railway terms cover
ope-c:C1.3:
  fr:
    - règles pour être bien compris quel que soit le moyen
    - mêmes règles de diction par radio et téléphone
    - éviter les malentendus dans les échanges de sécurité
    - les règles pour bien se comprendre valent-elles par téléphone comme par radio
  de:
    - Verständlichkeitsregeln für jedes Kommunikationsmittel
    - gleiche Sprechregeln für Funk und Telefon
    - gelten die Sprechregeln am Telefon genauso wie am Funk
  it:
    - regole per farsi capire con ogni mezzo
    - stesse regole per radio e telefono
    - le regole di comunicazione valgono con qualsiasi mezzo
  en:
    - clarity rules for any means of communication
    - same speaking rules by phone and radio
    - do the speaking rules apply on phone and radio alike
ope-c:C1.3.1:
  fr:
    - alphabet phonétique international
    - comment épeler un nom de gare
    - dire la lettre d’un signal ou d’une aiguille
    - Alpha Bravo Charlie
    - quel mot pour la lettre Q
    - alphabet OTAN à la radio
    - il ne comprend pas le nom de la gare, comment je l’épelle
    - je dois dire la lettre d’un signal à la radio
    - c’est quel mot pour Q, W ou Y quand j’épelle
    - quand faut-il employer l’alphabet phonétique
    - alpha bravo charlie
    - deux gares ont un nom qui se ressemble, dois-je épeler
  de:
    - internationale Buchstabiertafel
    - Ortsnamen am Funk buchstabieren
    - Buchstabe einer Weiche oder eines Signals durchgeben
    - NATO-Alphabet am Funk
    - er versteht den Ortsnamen nicht, wie buchstabiere ich
    - wie sage ich den Buchstaben einer Weiche am Funk
    - Buchstabiertabelle Funk
    - welches Buchstabierwort gilt für J, X oder Z
  it:
    - alfabeto fonetico internazionale
    - come compitare una località
    - dire la lettera di un segnale
    - non capisce il nome della stazione, come faccio lo spelling
    - alfabeto fonetico
    - come detto alla radio la sigla di uno scambio lettera per lettera
  en:
    - phonetic alphabet
    - spell a place name on the radio
    - say a signal’s letters
    - how do I spell out a signal’s letters on the radio
    - which code word do I use for the letter J or Q
ope-c:C1.3.2:
  fr:
    - comment énoncer les nombres à la radio
    - numéro de train chiffre par chiffre
    - dire douze ou un deux
    - prononcer un kilomètre ou une vitesse dans un message
    - je lis mon numéro de train d’un bloc ou chiffre après chiffre
    - je dis cent vingt ou un deux zéro à la radio
    - prononciation des nombres
  de:
    - Zahlen einzeln aussprechen
    - Zugnummer Ziffer für Ziffer
    - wie sage ich Nummern am Funk
    - sage ich die Zugnummer am Stück oder Ziffer für Ziffer
    - Zahlen am Funk aussprechen
  it:
    - numeri cifra per cifra
    - come pronunciare il numero del treno
    - dico il numero intero o una cifra alla volta
    - alla radio dico centoventi oppure uno due zero
  en:
    - how to say numbers on the radio
    - read digits one at a time
    - do I say one two zero or a hundred and twenty
    - should my train number be read out as separate digits
ope-c:C2:
  fr:
    - liste des instructions européennes
    - quel numéro d’IE pour marche à vue, vitesse réduite ou PN
    - IE 9 restriction d’alimentation électrique
    - comment annuler un ordre écrit
    - révoquer une IE 3 sans IE 4
    - puis-je noter un ordre en roulant
    - l’ordre écrit prime-t-il sur le DMI et les signaux
    - deux vitesses différentes entre l’ordre et l’écran
    - mentions obligatoires d’une instruction
    - numéro d’identification unique de l’ordre
    - à partir de quel numéro les instructions nationales
    - formule préparez procédure
    - erreur pendant la dictée d’un ordre
    - vérifier que l’instruction est bien pour mon train
    - que contient le livret de formulaires et qui le rédige
    - peut-on ajouter une case au formulaire européen
    - que signifie le x devant les numéros de champ
    - délivrer l’ordre au plus près de la zone concernée
    - quelles IE sont obligatoires en ETCS
    - ne pas oublier un ordre reçu longtemps à l’avance
    - ordre transmis par voie numérique, orale ou papier
    - je ne sais plus quel numéro d’instruction européenne sert à quoi
    - l’aiguilleur veut me dicter un ordre, puis-je écrire en roulant
    - j’ai donné un ordre écrit qui ne sert plus, comment l’annuler
    - mon ordre dit une vitesse et l’écran une autre, je suis laquelle
    - une IE 1 suffit-elle pour lever l’ordre de rester à l’arrêt
    - je me suis trompé en dictant le formulaire, je dis quoi
    - quelles mentions doivent figurer au minimum sur une instruction
    - l’ordre reçu porte un autre numéro de train que le mien
    - puis-je ajouter une case au formulaire européen, et que signifie le x
    - qui me fournit le carnet de formulaires et que contient-il
    - puis-je utiliser un ordre national au lieu de l’européen, numéroté comment
    - on me donne l’ordre très en avance, comment ne pas l’oublier
    - quelle formule pour annoncer que je vais dicter une procédure
    - liste IE 1 à 9
    - la date, l’heure et la signature sont-elles obligatoires sur un ordre
    - puis-je dicter une instruction sans avoir identifié le numéro du train
    - que répondre quand je suis prêt à noter la procédure
    - peut-on retirer du formulaire européen les cases inutilisées ou changer la présentation
    - peut-on joindre une notice de remplissage aux instructions européennes
    - je roule sur plusieurs réseaux, formulaires génériques ou réduits
    - qui surveille la bonne délivrance des instructions opérationnelles
    - à quoi servent les numéros d’instruction 10 à 20
    - comment demander de dicter l’ordre plus lentement
  de:
    - welche europäischen Befehle gibt es
    - Befehlsnummer für Sichtfahrt, Langsamfahrt, Bahnübergang oder Stromeinschränkung
    - schriftlichen Befehl mit Befehl 4 widerrufen
    - darf ich einen Befehl während der Fahrt aufschreiben
    - geht der Befehl dem Signal und DMI vor
    - Mindestangaben und eindeutige Kennung eines Befehls
    - ab welcher Nummer nationale Befehle
    - Fehler beim Diktieren Redewendung
    - wer erstellt das Befehlsheft und was steht drin
    - Felder im Formular hinzufügen oder weglassen
    - prüfen ob der Befehl meinen Zug betrifft
    - welche Befehle sind bei ETCS Pflicht
    - Befehl möglichst nahe am Ort erteilen und abrufbar halten
    - welcher Europäische Befehl hat welche Nummer
    - darf ich einen Befehl während der Fahrt mitschreiben
    - wie hebe ich einen schriftlichen Befehl wieder auf
    - Befehl und Display zeigen verschiedene Geschwindigkeiten, was gilt
    - ich habe mich beim Diktieren versprochen, was sage ich
    - welche Angaben müssen mindestens auf dem Befehl stehen
    - wer erstellt das Befehlsbuch und was steht drin
    - nationale Befehle statt europäische, darf man Felder ergänzen
    - der Befehl nennt nicht meine Zugnummer
    - müssen Datum, Uhrzeit und Unterschrift auf dem Befehl stehen
    - hebt ein Befehl 1, 2 oder 7 den Befehl 3 auf
    - was bedeutet das x vor der Feldnummer im Befehlsformular
    - darf ein Befehl digital oder mündlich statt auf Papier übermittelt werden
    - was antworte ich, wenn ich zum Mitschreiben bereit bin
    - wer überwacht die Abgabe und Anwendung der Befehle
    - welche Befehlsformulare bekomme ich für mehrere Netze
    - darf man Ausfüllhinweise zum europäischen Befehl hinzufügen
  it:
    - elenco delle istruzioni europee
    - come revocare un ordine scritto
    - posso scrivere l’ordine in marcia
    - l’istruzione prevale su segnali e DMI
    - dati minimi di una prescrizione
    - errore durante la dettatura
    - contenuto del libro dei moduli
    - posso scrivere l’istruzione mentre viaggio
    - come annullo un’istruzione europea già data
    - ordine e DMI indicano velocità diverse, quale vale
    - quale numero di istruzione europea serve per la marcia a vista
    - l’ordine ricevuto riporta un altro numero di treno
    - da quale numero partono le istruzioni nazionali
    - si possono aggiungere caselle al modulo europeo
  en:
    - list of European Instructions
    - how to cancel a written order
    - must the train be stopped to write an instruction
    - does an instruction override the DMI
    - minimum content of an operational instruction
    - mistake while dictating a form
    - what is in the book of forms
    - can I write down an instruction while moving
    - how do I cancel a European Instruction I issued
    - written order and screen disagree, which wins
    - can instruction 1 lift an order to remain at standstill
    - which phrase opens the dictation of a written order
    - when may a national form replace a European Instruction
