pct-10:1.1:
  fr:
    - puis-je donner deux ordres sur la même feuille
    - faut-il toujours cocher oui ou non
    - mettre le logo de l’entreprise sur un formulaire
    - changer le format ou la mise en page du carnet d’ordres
    - ajouter une annonce complémentaire à un ordre
    - remplir les cases à choix multiple
    - j’ai deux ordres à donner, je les mets sur la même feuille
    - la réponse est non, je laisse la case vide ou je coche
    - peut-on mettre notre logo et changer la mise en page du formulaire
    - faut-il une nouvelle page du carnet pour chaque ordre dicté
  de:
    - mehrere Befehle auf einem Formular
    - muss Ja oder Nein immer angekreuzt sein
    - Firmenlogo auf dem Befehlsformular
    - Layout oder Format des Vordrucks ändern
    - Befehl mit zusätzlicher Meldung ergänzen
    - Auswahlkästchen leer lassen
    - ich habe zwei Befehle, passen die auf einen Zettel
    - muss ich auch NEIN ankreuzen oder leer lassen
    - dürfen wir Logo und Format des Formulars ändern
    - braucht jeder diktierte Befehl ein frisches Blatt
  it:
    - due ordini sullo stesso formulario
    - bisogna sempre crociare sì o no
    - logo dell’impresa sui moduli
    - posso scrivere due ordini sullo stesso modulo
    - posso aggiungere una comunicazione supplementare all’ordine per la stessa situazione
    - è permesso cambiare formato o impaginazione del modulo
  en:
    - two orders on one form
    - must yes or no always be ticked
    - company logo and layout on forms
    - can I put two orders on one form
    - may I leave a multiple choice box blank on the form
pct-10:2:
  fr:
    - combien de catégories de formulaires existe-t-il
    - où trouver les modèles de formulaires
    - il y a combien de sortes de formulaires
  de:
    - wie viele Formularkategorien gibt es
    - wo ist das Musterverzeichnis der Vordrucke
    - wie viele Sorten Formulare gibt es
  it:
    - quante categorie di formulari esistono
    - quante categorie di moduli ci sono
  en:
    - how are forms classified
    - how many classes of form are there
pct-10:2.1:
  fr:
    - quels ordres sont des formulaires de première catégorie
    - peut-on renommer ou renuméroter un ordre
    - un ordre donné par circulaire a-t-il la même valeur
    - quel papier quand un ordre à quittancer est protocolé
    - catégorie de l’ordre de croisement
    - je fais écrire un ordre qu’il suffisait de quittancer, quel papier prendre
    - un ordre dans une circulaire vaut-il autant que sur formulaire
    - formulaires de première catégorie
    - quel titre doit figurer en haut d’un formulaire d’ordre
  de:
    - welche Befehle gehören zur ersten Formularkategorie
    - darf man Titel oder Nummer eines Befehls ändern
    - gilt ein Befehl im Zirkular gleich viel
    - quittungspflichtigen Befehl protokollieren, welches Formular
    - Kategorie des Kreuzungs- und Überholungsbefehls
    - ich lasse einen quittungspflichtigen Befehl aufschreiben, welches Blatt
    - zählt ein Befehl im Zirkular gleich viel
    - Formulare erster Kategorie
    - welche Überschrift muss auf einem Befehlsformular stehen
  it:
    - quali ordini sono formulari di prima categoria
    - un ordine in circolare ha lo stesso valore
    - un ordine in una circolare vale come quello sul modulo
    - faccio scrivere un ordine che bastava quietanzare, quale modulo uso
    - si può rinumerare o ribattezzare un ordine
  en:
    - which orders are first category forms
    - does an order in a circular count the same
    - does an order in a circular count like one on a form
    - which form applies when a read-back order is written down instead
pct-10:2.1.1:
  fr:
    - peut-on reformuler le texte d’un ordre
    - libellé obligatoire des formulaires d’ordres
    - puis-je reformuler à ma façon le texte imprimé d’un ordre
    - les phrases préimprimées des ordres sont-elles à reprendre mot pour mot
  de:
    - darf der Befehlstext umformuliert werden
    - verbindlicher Wortlaut der Befehlsformulare
    - darf ich den vorgedruckten Befehlstext in eigenen Worten sagen
    - müssen die Sätze im Befehl wörtlich und verständlich übermittelt werden
  it:
    - il testo degli ordini è vincolante
    - posso riformulare il testo stampato di un ordine
    - le frasi prestampate degli ordini vanno dettate parola per parola
  en:
    - is the wording on order forms mandatory
    - may I reword the printed text of an order
pct-10:2.1.2:
  fr:
    - enlever du carnet les ordres dont on ne se sert jamais
    - changer la suite des ordres sur le formulaire
    - formulaire d’ordres raccourci
    - peut-on enlever du bloc les ordres jamais utilisés ou les réordonner
    - notre compagnie peut-elle mettre les ordres les plus fréquents en premier
  de:
    - nie gebrauchte Befehle im Formular weglassen
    - Reihenfolge der Befehle umstellen
    - gekürzter Befehlsblock
    - dürfen wir nie gebrauchte Befehle vom Block streichen oder umsortieren
    - darf unsere Bahn die häufigsten Befehle zuoberst drucken
  it:
    - togliere dal modulo gli ordini mai usati
    - cambiare la sequenza degli ordini
    - si possono togliere dal modulo gli ordini mai usati
    - la nostra ferrovia può stampare per primi gli ordini più frequenti
  en:
    - drop unused orders from the form
    - rearrange the orders on the pad
    - can unused orders be dropped from the form
    - may our company print the most common orders first
pct-10:2.1.3:
  fr:
    - quels numéros sont réservés aux ordres européens
    - à partir de quel numéro commencent les ordres nationaux
    - numéroter un ordre propre au gestionnaire d’infrastructure
    - pourquoi les ordres suisses commencent seulement à 21
    - un réseau peut-il attribuer d’autres chiffres aux ordres que ceux des PCT
  de:
    - welche Nummern haben die europäischen Befehle
    - ab welcher Nummer beginnen nationale Befehle
    - eigenen Befehl der ISB nummerieren
    - warum fangen die nationalen Befehle erst bei 21 an
    - sind die Befehlsnummern der FDV für alle Bahnen bindend
  it:
    - numeri riservati agli ordini europei
    - da che numero partono gli ordini nazionali
    - perché gli ordini nazionali partono dal 21
    - che numero dare a un ordine creato dal gestore dell’infrastruttura
  en:
    - numbers reserved for European instructions
    - where national order numbers start
    - why do Swiss national orders start at 21
    - are the order numbers in the national rules binding on every railway
pct-10:2.1.4:
  fr:
    - que mettre dans la case Z
    - ajouter un champ à un ordre européen
    - supprimer les cases inutiles d’un ordre
    - identifiant unique de l’ordre
    - j’écris quoi dans la case Z de l’ordre
    - il me manque une case sur l’ordre, puis-je en rajouter une
    - qui définit la référence qui distingue chaque ordre dicté
  de:
    - was kommt ins Feld Z
    - neues Feld in einen harmonisierten Befehl einfügen
    - unnötige Felder im Befehl streichen
    - eindeutige Befehlskennung
    - was schreibe ich ins Feld Z des Befehls
    - darf ich im Befehl ein Feld dazumachen oder weglassen
    - wer bestimmt, wie die Identifikationsnummer eines Befehls aufgebaut ist
  it:
    - cosa scrivere nella casella Z
    - aggiungere o togliere campi a un ordine
    - cosa scrivo nella casella Z dell’ordine
    - chi stabilisce il codice identificativo univoco di un ordine
  en:
    - what goes in box Z
    - add or remove fields on a European order
    - what goes in box Z of the order
    - who decides how an order’s unique reference is made up
pct-10:2.2:
  fr:
    - quels sont les formulaires de deuxième catégorie
    - catégorie du bulletin de freinage
    - l’annonce d’interdiction de voie a-t-elle des modules numérotés
    - titre du formulaire de marche pour train ou manœuvre en ligne
    - mon bulletin de freinage, c’est quelle catégorie de formulaire
    - quels documents sont remis seulement au besoin, sans rubriques numérotées
  de:
    - welche Formulare gehören zur zweiten Kategorie
    - Kategorie des Bremszettels
    - hat die Meldung einer Gleissperrung nummerierte Module
    - Titel der Fahrordnung für Zug oder Streckenrangierfahrt
    - zu welcher Formularkategorie gehören Bremszettel und Sperranzeige
    - welche Papiere werden nur bei Bedarf und ohne nummerierte Teile übermittelt
  it:
    - quali sono i formulari di seconda categoria
    - categoria del bollettino di frenatura
    - quali moduli sono di seconda categoria
    - l’annuncio di sbarramento di un binario a quale classe di moduli appartiene
  en:
    - which forms are second category
    - category of the brake sheet or track closure notice
    - which forms have no numbered modules and are sent only when needed
pct-10:2.2.1:
  fr:
    - contenu obligatoire d’un formulaire de deuxième catégorie
    - textes et données imposés pour annoncer un train spécial
    - les textes d’un formulaire de deuxième catégorie sont-ils imposés
    - puis-je rédiger librement un bulletin de freinage ou une marche de train spécial
  de:
    - verbindlicher Inhalt der Formulare zweiter Kategorie
    - vorgeschriebene Texte und Angaben für Extrazugmeldung
    - ist der Wortlaut auf Formularen zweiter Kategorie verbindlich
    - darf ich Bremszettel oder Extrazugfahrordnung frei formulieren
  it:
    - contenuto obbligatorio dei formulari di seconda categoria
    - i testi dei moduli di seconda categoria sono obbligatori
    - quali dati vanno indicati sul modulo per un treno speciale
  en:
    - required content of second category forms
    - is the wording on second category forms fixed
pct-10:2.3:
  fr:
    - quels sont les formulaires de troisième catégorie
    - catégorie du tableau des parcours et de l’horaire imprimé
    - documents de marche distribués à l’avance
    - mon horaire imprimé et le tableau des parcours comptent-ils comme formulaires
    - le titre d’un horaire papier doit-il montrer à quoi il sert
  de:
    - welche Formulare gehören zur dritten Kategorie
    - Einstufung von Streckentabelle und gedruckter Fahrordnung
    - im Voraus abgegebene Fahrunterlagen
    - zählen gedruckte Fahrordnung und Streckentabelle als Formulare
    - muss der Titel eines Papierfahrplans seinen Zweck erkennen lassen
  it:
    - quali sono i formulari di terza categoria
    - tabella delle tratte e orario stampato consegnati in anticipo
    - quali moduli sono di terza categoria
    - il titolo di un orario cartaceo deve far capire a cosa serve
  en:
    - which forms are third category
    - route tables and printed schedules issued in advance
    - which forms are handed out in advance
pct-10:2.3.1:
  fr:
    - l’entreprise peut-elle ajouter ses infos au tableau des parcours
    - données imposées dans une marche imprimée
    - ma compagnie peut-elle ajouter ses infos au tableau des parcours
    - a-t-on le droit d’imprimer des remarques internes sur l’horaire de service
  de:
    - darf die Bahn die Streckentabelle mit eigenen Angaben ergänzen
    - Pflichtdaten in Formularen dritter Kategorie
    - darf meine Bahn eigene Infos in die Streckentabelle schreiben
    - sind firmeninterne Hinweise im gedruckten Dienstfahrplan zulässig
  it:
    - aggiungere informazioni aziendali alla tabella delle tratte
    - l’impresa può aggiungere informazioni ai moduli di terza categoria
    - sono ammesse note interne sull’orario di servizio stampato
  en:
    - may a company add its own notes to route tables
    - can the company add its own notes to route tables
