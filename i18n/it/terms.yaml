# Swiss railway Italian, after the Italian PCT (R 300.1-15).
# `french`: beginnings of words. `use`: the term, then the stems or forms that count as it.
terms:
  # People
  - {french: [chef-circulation, chefs-circulation], use: [capomovimento, capimovimento], source: "R 300.1 2.5.2"}
  - {french: [mécanicien], use: [macchinista, macchinisti, rubinetto di comando, rubinetti di comando], source: "R 300.1 2.5.2; R 300.14 2.4.1"}
  - {french: [chef de manœuvre], use: [capomanovra], source: "R 300.1 2.5.2"}
  - {french: [employé de manœuvre], use: [manovratore], source: "R 300.1 2.5.2"}
  - {french: [accompagnateur], use: [accompagnatore, accompagnatori], source: "R 300.1 2.5.2"}
  - {french: [préparateur de train], use: [preparatore del treno], source: "R 300.1 2.5.2"}
  - {french: [chef de la sécurité], use: [capo della sicurezza], source: "R 300.1 2.5.2"}
  - {french: [gestionnaire de l’infrastructure], use: [gestore dell’infrastruttura], source: "R 300.1 2.5.2"}
  - {french: [agent-circulation], use: [agente di circolazione], source: none (model-chosen)}
  # Running and orders
  - {french: [marche à vue], use: [corsa a vista], source: "R 300.1 2.5.2"}
  - {french: [assentiment], use: [consenso, consensi], source: "R 300.9 2.4"}
  - {french: [autorisation de départ], use: [permesso di partenza], source: "R 300.6 3.5"}
  - {french: [quittanc], use: [quietanza, quietanz], source: "R 300.3 6.2.1"}
  - {french: [protocol], use: [protocollo, protocoll], source: "R 300.3 6.2.1"}
  - {french: [mouvement de manœuvre, mouvements de manœuvre], use: [movimento di manovra, movimenti di manovra], source: "R 300.1 2.5.2"}
  - {french: [conduite indirecte], use: [guida indiretta], source: "R 300.1 2.5.2"}
  - {french: [appel d’urgence], use: [chiamata d’emergenza], source: "R 300.9 14.1"}
  - {french: [signal d’alerte], use: [segnale d’avvertimento], source: "R 300.9 14.1"}
  - {french: [tronçon en dérangement], use: [sezione perturbata], source: "R 300.1 2.5.2"}
  # Track and signals
  - {french: [signal principal], use: [segnale principale], source: "R 300.9 2.4.1"}
  - {french: [signal avancé], use: [segnale avanzato], source: "R 300.9 3.5"}
  - {french: [signal nain, signaux nains], use: [segnale basso, segnali bassi], source: "R 300.9 3.6"}
  - {french: [signal auxiliaire], use: [segnale ausiliario], source: "R 300.9 2.4.3"}
  - {french: [signal de barrage], use: [segnale di sbarramento], source: "R 300.9 3.4"}
  - {french: [signal de queue], use: [segnale di coda], source: "R 300.9 11.3.6"}
  - {french: [signalisation en cabine], use: [segnalazione in cabina], source: "R 300.1 2.5.2"}
  - {french: [aiguille], use: [scambio, scambi, lancetta], source: "R 300.9 4"}  # lancetta: a dial's needle
  - {french: [talonn], use: [tallonato, tallon], source: "R 300.9 4.6"}
  - {french: [passage à niveau, passages à niveau], use: [passaggio a livello, passaggi a livello], source: "R 300.9 7.1"}
  - {french: [ligne de contact], use: [linea di contatto], source: "R 300.9 9"}
  - {french: [installation de sécurité], use: [impianto di sicurezza], source: "R 300.1 2.5.2"}
  - {french: [contrôle de la marche des trains], use: [controllo della marcia dei treni], source: "R 300.1 2.5.2"}
  - {french: [zone intermédiaire de sécurité], use: [spazio di sicurezza intermedio], source: "R 300.1 2.5.2"}
  - {french: [déclivité], use: [pendenza, pendenze], source: "R 300.1 2.5.2"}
  - {french: [forte pente, fortes pentes], use: [forte discesa, forti discese, forte pendenza, forti pendenze], source: "R 300.1 2.5.2"}
  # Vehicles
  - {french: [véhicule moteur, véhicules moteurs], use: [veicolo motore, veicoli motore], source: "R 300.1 2.5.2"}
  - {french: [véhicule de tête], use: [veicolo di testa], source: "R 300.1 2.5.2"}
  - {french: [voiture de commande, voitures de commande], use: [veicolo di comando, veicoli di comando], source: "R 300.13 3.1.1"}
  - {french: [rame automotrice, rames automotrices], use: [elettrotreno, elettrotreni], source: "R 300.1 2.5.2"}
  - {french: [train-navette, trains-navettes], use: [treno spola, treni spola], source: "R 300.1 2.5.2"}
  - {french: [train de locomotives], use: [treno loc], source: "R 300.1 2.5.2"}
  - {french: [train pendulaire, trains pendulaires], use: [treno ad assetto variabile, treni ad assetto variabile], source: "R 300.5 3.7.2"}
  - {french: [calées], use: [inzeppate], source: "R 300.14 3.4.2"}
  - {french: [chandelle], use: [supporto della molla], source: none (model-chosen)}
  - {french: [commande multiple], use: [comando multiplo], source: "R 300.5 1.3.1"}
  - {french: [ligne de train], use: [condotta elettrica], source: "R 300.9 13.4"}
  - {french: [pantographe], use: [pantografo, pantografi], source: "R 300.9 9.1.1"}
  - {french: [rupture d’attelage], use: [spezzamento del treno, spezzament], source: "R 300.9 12.2"}
  - {french: [déraill], use: [sviamento, svia], source: "R 300.9 13.2"}
  - {french: [visite du train], use: [verifica del treno], source: "R 300.5 4"}
  - {french: [charge remorquée], use: [peso rimorchiato], source: "R 300.1 2.5.2"}
  - {french: [charge normale, charges normales], use: [peso-norma, pesi-norma], source: "R 300.1 2.5.2"}
  # Brakes
  - {french: [rapport de freinage], use: [rapporto di frenatura], source: "R 300.1 2.5.2"}
  - {french: [rapport de freinage partiel], use: [rapporto di frenatura minimo di parte], source: "R 300.5 3.5.4"}
  - {french: [poids-frein], use: [peso-freno, pesi-freno], source: "R 300.1 2.5.2"}
  - {french: [catégorie de freinage], use: [categoria di freno], source: "R 300.1 2.5.2"}
  - {french: [calcul de freinage], use: [calcolo di frenatura], source: "R 300.1 2.5.2"}
  - {french: [bulletin de freinage], use: [bollettino di frenatura], source: "R 300.10 2.2"}
  - {french: [conduite générale], use: [condotta principale], source: "R 300.14 2.3.1"}
  - {french: [conduite d’alimentation], use: [condotta d’alimentazione], source: "R 300.5, allegato 1, 1.1.3"}
  - {french: [robinet de mécanicien], use: [rubinetto di comando], source: "R 300.14 2.4.1"}
  - {french: [serrage rapide], use: [frenatura rapida], source: "R 300.14 2.4.1"}
  - {french: [serrage imposé], use: [frenatura imposta], source: "R 300.14 2.4.1"}
  - {french: [serrage ordinaire], use: [frenatura d’esercizio], source: "R 300.14 2.4.1"}
  - {french: [freinage gradué], use: [frenatura di regolazione], source: "R 300.14 2.7.2"}
  - {french: [anti-enrayeur], use: [antislittamento], source: "R 300.14 3.4.3"}
  - {french: [frein complémentaire], use: [freno di notifica], source: "R 300.5 4.3.5"}
  - {french: [essai du frein, essai de frein, essai des freins], use: [prova dei freni, prova principale, prova supplementare, prova del freno], source: "R 300.5 4.3"}
  - {french: [frein d’immobilisation, freins d’immobilisation], use: [freno d’immobilizzazione, freni d’immobilizzazione], source: "R 300.1 2.5.2"}
  - {french: [frein de manœuvre], use: [freno di manovra], source: "R 300.14 2.2.2"}
  - {french: [frein d’urgence], use: [freno d’emergenza], source: "R 300.9 14.2"}
  - {french: [pontage], use: [ponteggio], source: "R 300.9 11.3.8"}
  - {french: [dispositif d’inversion, dispositifs d’inversion], use: [dispositivo d’inversione, dispositivi d’inversione], source: "R 300.1 2.5.2"}
  - {french: [paralys], use: [disinserire, disinser], source: "R 300.9 12.3.3"}
  - {french: [effort de retenue], use: [forza di ritenuta], source: "R 300.1 2.5.2"}
  - {french: [sabot], use: [staffa d’arresto, staff], source: "R 300.5 2.6"}
  - {french: [dérive], use: [fuga], source: "R 300.5 2.1"}

phrases:
  - {french: PN hors service, use: PL fuori servizio, source: "cff-l1:6.1"}
  - {french: NL pas valable, use: NL non valido, source: "nntr-2016:CCS-006"}
  - {french: frein bon, use: freno buono, source: "R 300.5 4.3.7"}
  - {french: Train … frein bon, use: Treno … freno buono, source: "R 300.5 4.3.7"}
  - {french: Arrêt, use: Arresto, source: "R 300.9 10.1"}
  - {french: avertissement, use: avvertimento, source: "R 300.9 10.1"}
  - {french: hors service, use: fuori esercizio, source: "R 300.9 7.2.1"}
  - {french: Fermé, use: Chiuso, source: "R 300.13 3.2.4"}
  - {french: Ouvert, use: Aperto, source: "R 300.13 3.2.4"}
  - {french: Itinéraire court, use: Corsa breve, source: "R 300.13 3.2.4"}
  - {french: Arrêter ! - Feu de contrôle éteint, use: Fermare! - Luce di controllo spenta, source: "R 300.13 3.2.4"}
  - {french: Absence de zone intermédiaire de sécurité, use: Mancanza di uno spazio di sicurezza intermedio, source: "R 300.9 11.2"}
  - {french: Irrégularité à la ligne de contact, use: Irregolarità alla linea di contatto, source: "R 300.9 9"}

plain_words:
  - Impossible
  - Allumage continu
  - en principe
  - avancer prudemment  # the aspect; the call-out « Avancer prudemment » stays French
  - arrêt  # the signal's aspect, fermata; « Arrêt » is the train protection's function
  - LBT, GBT ou GBT
  - Ligne Rail 2000
  - fin de la prestation journalière
  - Fin de la prestation journalière
  - Au prochain entretien
  - frontales
  - d’extrémité
  - aiguilles 40 km/h
  - autres
  - durant la marche
  - train
  - très chaude
  - les deux conditions
  - pas calées
  - notamment
  - bouton-poussoir d’urgence
  - robinet BV
  - Robinet BV
  - câble UIC
  - code UIC
  - mode SB
  - arrêt d’urgence PT
  - Charges normales augmentées
  - Agent-circulation

never: [ß, marcia a vista, condotta generale, deviatoio, deviatoi, dirigente movimento, massa frenata, deragliament, frenatura graduata, antipattinante]
