# What search knows of railway language. docs/search.md describes the format.

# Words that say nothing about the subject. In capitals they still count: « UN », « AT », « MA ».
ignored: [
  le, la, les, un, une, des, du, de, au, aux, et, ou, en, dans, sur, par, pour, que, qui, quoi,
  quel, quelle, quels, quelles, ce, cet, cette, ces, ça, cela, se, sa, ses, leur, leurs, mon, ma,
  mes, me, moi, je, il, ils, elle, elles, on, nous, vous, lui, est, sont, suis, être, été, ai, as,
  ont, avoir, ne, si, dont, lors, lorsque, quand, comment, combien, faire, fait, faut, doit, dois,
  doivent, peut, peux, puis, peuvent, très, aussi, alors, donc, mais, chez, qu, vers, cas,
  quelque, toujours, encore, juste, svp, veux, voudrais, parce, pourquoi,
  der, die, das, den, dem, ein, eine, einen, einem, einer, eines, und, oder, im, in, an, auf, zu,
  zum, zur, von, vom, bei, beim, für, ist, sind, wird, werden, hat, habe, ich, es, sich, wie, was,
  wenn, tun, muss, darf, kann, mehr, viele, wieviel, wieviele, mein, meine, welche, am, lässt, lassen, wir, liegt,
  lo, gli, uno, una, di, da, del, dello, della, dei, degli, delle, dal, dalla, al, allo, alla, alle,
  nel, nella, nei, sul, sulla, su, per, che, cosa, come, fare, ho, ha, devo, quanti, quante,
  sui, sugli, sulle, col, hanno, abbiamo,
  the, of, to, for, and, or, is, are, be, has, have, it, its, my, at, by, from, do, does, what,
  how, when, if, can, must, should, may, many, much, that, this, there, which, we, will,
]

# The terms of one notion find each other. Case, accents and endings do not matter.
notions:
  # States and events
  # Search knows this one by name: a denial asks for trouble.
  not:
    fr: [pas, plus, non, aucun, aucune, impossible, impossibilité, refuse, jamais, arrive pas,
      arrive plus, veut pas, veut plus]
    de: [nicht, kein, keine, unmöglich, nichts]
    it: [non, nessun, nessuna, impossibile, niente]
    en: [not, no, cannot, unable, won, doesn, don, isn, didn, wont, doesnt, cant, nothing, aren]
    loose: [sans]
  # Search knows this one by name: after an emergency, there is time.
  after:
    fr: [après, suite]
    de: [nach]
    it: [dopo]
    en: [after]
  without:
    fr: [sans, absence, absent, manque, manquant, disparu, dépourvu]
    de: [ohne, fehlt, fehlen, fehlend]
    it: [senza, manca, mancante, assente, mancano]
    en: [without, missing, absent, lacking]
    loose: [pas, perdu, oublié, arraché]
  # Search knows this one by name: it is implied by a subject typed alone.
  fault:
    fr: [panne, dérangement, dérangé, défaut, défectueux, défectueuse, défaillance, défaillant,
      dysfonctionnement, avarie, avarié, inutilisable, hors service, HS, h s, KO, kaputt, foutu,
      foutue, naze, marche pas, marche plus, fonctionne pas, fonctionne plus, fonctionnent pas,
      fonctionnent plus, marchent pas, marchent plus, répond plus, répond pas, va plus, planté,
      plante, bug, rade, carafe, souci, problème, inopérant, dysfonctionne, plantage, inactif,
      répondent plus, répondent pas]
    de: [Störung, gestört, defekt, Ausfall, ausgefallen, fällt aus, ausser Betrieb,
      funktioniert nicht, geht nicht, Fehler, abgestürzt, unbrauchbar, liegen geblieben,
      liegengeblieben, Problem, Panne, Versagen, versagt, gehen nicht, funktionieren nicht,
      wirkt nicht, reagiert nicht]
    it: [guasto, guasta, guasti, perturbazione, perturbato, difettoso, difetto, avaria,
      fuori servizio, fuori uso, non funziona, problema, non va, non funzionano]
    en: [failure, failed, fail, fault, faulty, defect, defective, malfunction, out of order,
      out of service, not working, not work, breakdown, crashed, problem, trouble, broken down,
      broke down]
    loose: [cassé, mort, morte, bloqué, figé, gelé, muet, noir, lâché, grillé, perte, perdu, dead,
      broken, down, stuck, frozen, rotto, coincé, déconne, irrégularité, anomalie, erreur, zéro,
      fichu, flingué, cuit, nase, pété, foire, lâche, manque, silencieux, tot, morto, muto]
  damage:
    fr: [cassé, casse, brisé, rompu, rupture, endommagé, abîmé, dégât, dommage, fissuré, fissure,
      fendu, fêlé, éclaté, pété, étoilé, explosé, troué, trou, arraché, détérioré, avarie, tordu,
      déformé, plié, cabossé, enfoncé, vandalisé, éclat]
    de: [gebrochen, Bruch, beschädigt, Beschädigung, Schaden, Schäden, Riss, gerissen, gesprungen,
      zerbrochen, Sprung, Loch, verbogen, abgerissen]
    it: [rotto, rotta, rottura, danneggiato, danno, crepa, crepato, incrinato, spaccato, piegato,
      strappato, deformato]
    en: [broken, damaged, cracked, crack, shattered, smashed, snapped, bent, torn, buckled]
    loose: [impact, défoncé, caillassé, caillassage, kaputt, HS]
  irregularity:
    fr: [irrégularité, anomalie, anormal, incident, événement]
    de: [Unregelmässigkeit, Ereignis, Vorfall]
    it: [irregolarità, anomalia, evento]
    en: [irregularity, anomaly, event, abnormal]
    loose: [bizarre, étrange]
  stuck:
    fr: [bloqué, blocage, coincé, grippé]
    de: [blockiert, klemmt, verklemmt, fest]
    it: [bloccato, incastrato, inceppato]
    en: [stuck, jammed, blocked, seized]
  stays:
    fr: [reste]
    de: [bleibt, bleiben]
    it: [resta, rimane, restano, rimangono]
    en: [stays, remains]
    loose: [bloqué, coincé, stuck, still, bloccato, immer noch, sempre]
  by-itself:
    fr: [tout seul, toute seule, spontanément]
    de: [von selbst, von alleine, selbsttätig]
    en: [itself, themselves]
    loose: [solo, sola, own, seul]
  again:
    fr: [repasse, retombe, referme]
    de: [zurückgefallen, fällt zurück]
    it: [tornato, richiuso]
    en: [went back, gone back, reverted]
  isolated:
    fr: [isolé, isoler, isolation, paralysé, paralyser, paralysage, condamné, condamner, neutralisé,
      désactivé]
    de: [ausgeschaltet, ausschalten, abgetrennt, abtrennen, abgesperrt, absperren, isoliert]
    it: [isolato, escluso, escludere, disinserito]
    en: [isolated, cut out, disabled, locked out]
    loose: [coupé, moins]
  switched-off:
    fr: [déclenché, déclencher, déclenchement, couper, coupure, hors tension, sans tension,
      plus tension, pas tension, plus courant, pas courant, plus jus, pas jus, sans courant,
      sans jus, panne courant]
    de: [spannungslos, stromlos, keine Spannung, abschalten, Abschaltung, ohne Strom, kein Strom,
      ohne Spannung, Stromausfall]
    it: [senza tensione, disinserire, disinserimento, senza corrente, manca corrente,
      manca tensione]
    en: [switch off, no power, no voltage, power cut, power failure]
  switched-on:
    fr: [enclenché, enclencher, enclenchement, sous tension, activer, activation]
    de: [einschalten, eingeschaltet, aktivieren]
    it: [inserire, inserito, attivare]
    en: [switch on, activate, energised]
    loose: [allumer]
  dark:
    fr: [éteint, éteinte, noir, noire, sombre, plus rien, sans affichage, plus affichage,
      plus image, pas affichage]
    de: [dunkel, erloschen, schwarz]
    it: [spento, buio, nero]
    en: [dark, unlit, blank, black]
    loose: [vide]
  lit:
    fr: [allumé, allumage, allume]
    de: [leuchtet, leuchten, aufleuchten]
    it: [acceso, accende, accendono]
    en: [lit, illuminated, stays on]
  flashing:
    fr: [clignote, clignotant, clignotement]
    de: [blinkt, blinken]
    it: [lampeggia, lampeggiante, lampeggiano]
    en: [flashing, blinking, flicker]
  red:
    fr: [rouge]
    de: [rot, rote]
    it: [rosso]
    en: [red]
  green:
    fr: [vert]
    de: [grün]
    it: [verde]
    en: [green]
    loose: [clear]
  open:
    fr: [ouvert, ouvrir, ouverture, ouvre]
    de: [offen, öffnen, geöffnet, Öffnung]
    it: [aperto, aprire, apertura, apre, aprono]
    en: [open]
    loose: [oben, alzato, up, levée]
  closed:
    fr: [fermé, fermer, fermeture]
    de: [geschlossen, schliessen, schliesst, Schliessung]
    it: [chiuso, chiudere, chiusura, chiude, chiudono]
    en: [closed, close, shut]
  locked:
    fr: [verrouillé, verrouiller, verrouillage]
    de: [verriegeln, verriegelt, abschliessen]
    it: [bloccaggio porte, chiuso chiave]
    en: [locked, lock]
  loss:
    fr: [perte, perdu, perdre, interruption]
    de: [Verlust, verloren, Unterbruch, Abbruch]
    it: [perdita, perso]
    en: [loss, lost]
    loose: [coupure, plus]
  reset:
    fr: [reset, réinitialiser, réinitialisation, redémarrage, reboot, relancer]
    de: [Neustart, zurücksetzen]
    it: [riavvio, riavviare, ripristino]
    en: [restart]
    loose: [redémarrer]
  check:
    fr: [contrôle, contrôler, vérifier, vérification, essai, test, tester]
    de: [Kontrolle, kontrollieren, Prüfung, prüfen, Probe]
    it: [controllo, verifica, prova]
    en: [check, inspection]
    loose: [visite]
  report:
    fr: [annonce, annoncer, aviser, avis, informer, avertir, prévenir]
    de: [melden, Meldung, verständigen, informieren, meldet, gemeldet]
    it: [annunciare, annuncio, avvisare]
    en: [report, inform, notify]
  call:
    fr: [appeler, appel, joindre, téléphoner]
    de: [anrufen, Anruf]
    it: [chiamare, chiamata]
    en: [call, contact]
  unreachable:
    fr: [injoignable, pas réponse, sans réponse, personne répond, impossible joindre, pas joignable,
      pas contacté]
    de: [nicht erreichbar, keine Antwort, antwortet nicht]
    it: [irraggiungibile, non risponde]
    en: [unreachable, no answer, cannot reach]
    loose: [répond pas, répond plus]
  forbidden:
    fr: [interdit, interdiction, défendu]
    de: [verboten, Verbot]
    it: [vietato, divieto]
    en: [forbidden, prohibited, banned]
  allowed:
    fr: [autorisé, autorisation, permis, permission, admis, droit]
    de: [erlaubt, zulässig, Bewilligung, Berechtigung, Erlaubnis, zugelassen]
    it: [permesso, autorizzazione, ammesso]
    en: [allowed, permitted, authorisation, authorization, permit]
  retract:
    fr: [rentrer, rentré, escamoter, rabattre, replier]
    de: [einfahren, einklappen]
    it: [rientrare, rientrano]
    en: [retract]
  loose-part:
    fr: [disloqué, détaché]
    de: [lose, locker]
    it: [allentato]
    en: [loose]
    loose: [déplacé, tourné, bougé]
  several:
    fr: [plusieurs, deux]
    de: [mehrere, zwei]
    it: [due]
    en: [several, two]
  outdoors:
    fr: [plein air, air libre, dehors]
    de: [draussen, Freien]
    en: [outdoors, open air]
    loose: [extérieur]
  night:
    fr: [nuit, nocturne, obscurité]
    de: [Nacht, nachts]
    it: [notte]
    en: [night]
  daily:
    fr: [quotidien, journalier, chaque jour]
    de: [täglich]
    it: [giornaliero]
    en: [daily]
  prepare:
    fr: [préparer, préparation]
    de: [vorbereiten, Vorbereitung]
    it: [preparare]
    en: [prepare]
  responsible:
    fr: [responsable, responsabilité]
    de: [verantwortlich, zuständig]
    it: [responsabile]
    en: [responsible]
  meaning:
    fr: [définition, signifie, signification, veut dire]
    de: [Bedeutung, bedeutet, Begriff]
    it: [significa, definizione]
    en: [meaning, means]
  tolerance:
    fr: [tolérance, marge]
    de: [Toleranz]
    it: [tolleranza]
    en: [margin]
  required:
    fr: [obligatoire, nécessaire, prescrit, exigé, requis, besoin]
    de: [Pflicht, nötig, vorgeschrieben]
    it: [obbligatorio, necessario]
    en: [required, mandatory, needed]
  maximum:
    fr: [maximum, maximal, max, maxi, limite, limité]
    de: [Höchst, höchstens]
    it: [massimo]
    en: [limit]
  minimum:
    fr: [minimum, minimal, min, mini]
    de: [Mindest]
    it: [minimo]
    en: [least]
  calculation:
    fr: [calcul, calculateur, calculette, calculer, formule, déterminer]
    de: [berechnen, Berechnung, Rechnung]
    it: [calcolo, calcolare]
    en: [calculate, calculation, formula]
  count:
    fr: [nombre]
    de: [Anzahl]
    it: [quantità]
    en: [number]
  duration:
    fr: [durée, temps, délai, longtemps]
    de: [Dauer, Zeit, Frist, lange]
    it: [durata, tempo]
    en: [time, duration, how long]
  change:
    fr: [changer, changement, modifier, modification]
    de: [ändern, Änderung, Wechsel, wechseln]
    it: [cambio, cambiare, modifica]
    en: [change]
  keep:
    fr: [conserver, conservation, garder, archiver]
    de: [aufbewahren]
    it: [conservare, conservazione]
    en: [keep, retain]
    loose: [jeter, détruire]
  wrong:
    fr: [faux, fausse, mauvais, mauvaise, incorrect, erroné, pas correct]
    de: [falsch]
    it: [sbagliato, errato]
    en: [wrong]
  different:
    fr: [différent, différence, écart]
    de: [abweichend, Abweichung]
    it: [diverso, differenza]
    en: [differs, mismatch]
  unexpected:
    fr: [inopiné, inattendu, imprévu, intempestif, involontaire, accidentel, brusque, soudain]
    de: [unerwartet, unbeabsichtigt, plötzlich]
    it: [imprevisto, indebito, improvviso]
    en: [unexpected, unplanned, unintended, sudden]
    loose: [coup]
  refused:
    fr: [refusé, refus, rejeté, échec, échoué, raté, non réussi, pas concluant, non concluant]
    de: [abgelehnt, verweigert, fehlgeschlagen]
    it: [rifiutato, fallito]
    en: [refused, rejected]
  low:
    fr: [faible, insuffisant, déchargé, plat]
    de: [schwach, ungenügend, entladen]
    it: [scarico, insufficiente, debole]
    en: [low, flat, insufficient]
    loose: [vide, basse, morte, leer, mal, schlecht, poor, weak, badly, male, poco]
  leak:
    fr: [fuite, étanchéité, étanche, fuit, perte air]
    de: [Dichtigkeit, Dichtheit, undicht, Leck, Luftverlust]
    it: [tenuta, ermeticità, perdita aria]
    en: [leak, leakage, tightness]
  drop:
    fr: [chute, baisse, dépression]
    de: [Abfall, sinkt]
    it: [calo, caduta, cala]
    en: [drop, dropping]
    loose: [tombe, vide, scende, losing, falling, fällt]
  fallen:
    fr: [tombé, par terre, pend]
    de: [heruntergefallen, umgestürzt, hängt herunter, am Boden]
    it: [caduto, pende]
    en: [fallen, came down, hanging]
    loose: [down, runter, dropped]
  noise:
    fr: [bruit, cognement, claquement, vibration, grincement, boum, cogne]
    de: [Geräusch, Lärm, rumpelt, klopft, quietscht]
    it: [rumore, botto]
    en: [noise, bang, knocking, rattling, grinding]
  jolt:
    fr: [secousse, secoue, tremble]
    de: [Ruck, ruckelt, rüttelt, vibriert]
    it: [scossone, sobbalzo, vibra]
    en: [jolt, shaking]
  sparks:
    fr: [étincelles]
    de: [Funkenflug, Funkenschlag]
    it: [scintille]
    en: [sparks]
    loose: [Funken]
  flash:
    fr: [éclair, arc électrique]
    de: [Blitz, Lichtbogen]
    it: [lampo, arco elettrico]
    en: [flash, arcing]
  smell:
    fr: [odeur, sent, pue]
    de: [Geruch, riecht, stinkt, Gestank]
    it: [odore, puzza]
    en: [smell, stinks]

  # Danger
  fire:
    emergency: true
    fr: [incendie, feu bord, feu train, prend feu, pris feu, départ feu, flamme, brûle, crame,
      incendié, embrasement, train feu, feu tunnel, feu voiture, feu wagon, feu cabine]
    de: [Brand, Feuer, brennt, Flammen]
    it: [incendio, fuoco, fiamme, brucia]
    en: [fire, burning, flames, blaze]
    loose: [feu, fumée, fume, brûlé, cramé, Rauch, fumo, smoke, sent brûlé, verbrannt, bruciato,
      burnt]
  smoke:
    emergency: true
    fr: [fumée, fume, enfumé]
    de: [Rauch, raucht, Qualm]
    it: [fumo]
    en: [smoke]
  fire-detection:
    fr: [détecteur incendie, détection incendie, détecteur fumée, détection fumée, détecteur feu,
      BMA]
    de: [Brandmelder, Brandmeldeanlage, Rauchmelder]
    it: [rilevatore incendio, rilevazione incendi, rivelatore incendio, rilevatore fumo]
    en: [fire detector, fire detection, smoke detector]
    loose: [alarme incendie, fire alarm]
  extinguisher:
    fr: [extincteur]
    de: [Feuerlöscher, Löscher]
    it: [estintore]
    en: [extinguisher]
  embankment:
    fr: [talus]
    de: [Böschung]
    it: [scarpata]
    en: [embankment]
  emergency:
    fr: [urgence, secours, détresse]
    de: [Notfall]
    it: [emergenza, soccorso]
    en: [emergency]
    loose: [SOS]
  emergency-brake:
    fr: [frein alarme, frein urgence, signal alarme, poignée alarme, poignée urgence, poignée rouge,
      sonnette alarme, frein secours, tiré alarme, alarme voyageur, SAI, tiré poignée,
      poignée tirée, tiré frein, frein tiré, alarme tirée, tirette]
    de: [Notbremse, Fahrgastnotbremse]
    it: [freno emergenza, freno allarme, maniglia emergenza]
    en: [emergency brake, passenger alarm, alarm handle, passcom, emergency handle, alarm pulled,
      pulled cord, communication cord]
    loose: [poignée]
  brake-override:
    fr: [NBA, NBÜ, demande freinage urgence, pontage frein urgence, inhibition frein urgence]
    de: [Notbremsanforderung, Notbremsüberbrückung]
    it: [richiesta frenatura emergenza, esclusione freno emergenza]
    en: [emergency brake override, emergency brake request]
  bridge-over:
    fr: [pontage, ponter, inhibition, inhiber]
    de: [Überbrückung, überbrücken]
    it: [esclusione]
    en: [bypass]
  pulled:
    fr: [tiré, tirer, actionné, actionnement]
    de: [gezogen, betätigt, gedrückt]
    it: [tirato, azionato, premuto]
    en: [pulled, operated, pressed]
  emergency-stop:
    fr: [arrêt urgence, arrêt secours]
    de: [Nothalt]
    it: [fermata emergenza, arresto emergenza]
    en: [emergency stop]
  distress:
    fr: [détresse, bouton SOS, appel SOS, SOS, appel aide]
    de: [Hilferuf, Notruftaste, SOS-Taste]
    it: [richiesta aiuto]
    en: [distress, call for aid]
    loose: [malaise]
  emergency-call:
    fr: [appel urgence]
    de: [Notruf]
    it: [chiamata emergenza]
    en: [emergency call]
  alarm:
    fr: [alarme, alerte, sonnerie]
    de: [Alarm]
    it: [allarme]
    en: [alarm, alert]
    loose: [sonne, bipe]
  collision:
    fr: [collision, heurt, heurté, percuté, tamponnement, tapé, écrasé, renversé, accident, embouti,
      emplafonné, accrochage]
    de: [Kollision, Zusammenstoss, Anprall, angefahren, überfahren Tier, Unfall]
    it: [collisione, urto, investito, investimento, incidente, scontro]
    en: [struck, hit, crash, ran over, run over]
    loose: [choc, suicide, touché, shooté, touché]
  injured:
    fr: [blessé]
    de: [verletzt, Verletzter]
    it: [ferito]
    en: [injured, casualty]
  shock:
    fr: [choc]
    de: [Schlag, Stoss]
    it: [colpo]
    en: [shock, impact]
    loose: [coup, tapé, cogné, heurté]
  animal:
    fr: [animal, animaux, bête, gibier, vache, cerf, chevreuil, sanglier, cheval, bétail, mouton,
      biche, chien, chamois, troupeau, renard]
    de: [Tier, Wild, Kuh, Reh, Hirsch, Kühe, Schaf, Pferd, Hund, Wildschwein]
    it: [animale, mucca, cervo, mucche, pecora, cavallo, cinghiale, cane]
    en: [cow, deer, cattle, animal, sheep, horse, dog]
  obstacle:
    fr: [obstacle, objet, arbre, rocher, éboulement, caillou, pierre, branche, tronc, débris]
    de: [Hindernis, Baum, Gegenstand, Bäume, Ast, Stein, Fels, Felsbrocken]
    it: [ostacolo, albero, masso, sasso, ramo, oggetto]
    en: [obstruction, tree, object, obstacle, rock, boulder, debris]
  track-blocked:
    emergency: true
    fr: [voie obstruée, chose voie, chose rails, travers voie]
    de: [Gleis versperrt, etwas Gleis, etwas Schienen]
    it: [binario ostruito, qualcosa binari, qualcosa binario]
    en: [line blocked, track blocked, something track, something line]
  natural-hazard:
    emergency: true
    fr: [danger naturel, éboulement, avalanche, coulée boue, chute pierres, inondation, inondé,
      eau voie]
    de: [Naturgefahr, Erdrutsch, Lawine, Steinschlag, Murgang, Felssturz, Hochwasser, überschwemmt,
      überflutet, Wasser Gleis]
    it: [frana, valanga, caduta massi, allagato, alluvione, acqua binari]
    en: [landslide, landslip, avalanche, rockfall, mudslide, flood, water track]
    fixed: [glissement terrain]
  road-vehicle:
    fr: [véhicule routier, camion, camionnette, autocar]
    de: [Strassenfahrzeug, Lastwagen, LKW, Traktor]
    it: [veicolo stradale, camion, autocarro]
    en: [road vehicle, truck]
    loose: [voiture, auto, car, bus, macchina, tracteur, lorry]
  gas:
    fr: [gaz]
    de: [Gas]
    it: [gas]
    en: [gas, fumes]
  dangerous-goods:
    fr: [marchandises dangereuses, matières dangereuses]
    de: [Gefahrgut]
    it: [merci pericolose]
    en: [dangerous goods, hazmat]
  derailment:
    emergency: true
    fr: [déraillement, déraillé, dérailler, sorti rails, sorti voie]
    de: [Entgleisung, entgleist, aus Schienen]
    it: [sviamento, sviato, deragliamento, deragliato]
    en: [derailment, derailed, off rails]
  rerailed:
    fr: [enraillement, enraillé, réenraillé, remis rails, remis voie]
    de: [aufgegleist, aufgleisen]
    it: [rimesso binari, rimesso rotaie]
    en: [rerailed]
  evacuation:
    fr: [évacuation, évacuer]
    de: [Evakuierung, evakuieren, räumen]
    it: [evacuazione, evacuare]
    en: [evacuate]
  danger:
    fr: [danger, dangereux]
    de: [Gefahr, Gefährdung]
    it: [pericolo]
    en: [hazard]
  detonator:
    fr: [pétard, détonation, détonateur, explosion]
    de: [Knallkapsel, Knall]
    it: [petardo, scoppio, esplosione]
    en: [detonator]
    loose: [bang]
  flare:
    fr: [torche]
    de: [Fackel]
    it: [torcia]
    en: [flare]
    fixed: [flamme rouge, rote Flamme, roter Flamme, fiamma rossa, red flame]

  # People
  driver:
    fr: [mécanicien, mécanicienne, mécano, méca, MEC, conducteur, conductrice, pilote, ADC]
    de: [Lokführer, Lokführerin, LF, Lokpersonal]
    it: [macchinista]
    en: [driver]
  signaller:
    fr: [chef-circulation, CC, aiguilleur, agent-circulation, SGC, régulateur, centre exploitation,
      gestion circulations]
    de: [Fahrdienstleiter, FDL, Betriebszentrale]
    it: [capomovimento]
    en: [signaller, signalman, dispatcher]
    loose: [AC, poste]
  guard:
    fr: [accompagnateur train, accompagnateur, accompagnatrice, contrôleur, contrôleuse,
      agent train, chef train, assistant clientèle, ASCT, AT]
    de: [Zugbegleiter, Kondukteur, Zugchef, Kundenbegleiter, Zugpersonal, Schaffner]
    it: [accompagnatore, capotreno, controllore]
    en: [guard, attendant, conductor, train manager]
    loose: [agent, agente]
  accompanied:
    fr: [accompagné, accompagnement, accompagner]
    de: [begleitet, Begleitung]
    it: [accompagnato, accompagnamento, scortato]
    en: [accompanied, staffed]
    loose: [contrôleur]
  passenger:
    fr: [voyageur, passager, client, pax, usager]
    de: [Reisende, Fahrgast, Fahrgäste, Passagier]
    it: [viaggiatore, passeggero]
    en: [passenger]
    loose: [gens, plein, monde]
  person:
    fr: [personne, gens, individu, quelqu, piéton, intrus, promeneur, randonneur]
    de: [Person, Leute, jemand, Mensch, Fussgänger, Spaziergänger]
    it: [persona, qualcuno, gente, pedone]
    en: [people, person, someone, somebody, trespasser, pedestrian]
    loose: [monde, enfant, gamin, homme, femme, Kind, Kinder, Mann, Frau, bambino, ragazzi, uomo,
      child, children, kids, man, woman, type, jeunes]
  visitor:
    fr: [visiteur, invité, accompagnement cabine, voyage cabine, accès cabine]
    de: [Mitfahrt, mitfahren, Besucher, Gast]
    it: [visitatore, ospite]
    en: [visitor, cab ride, guest]
    loose: [ami, copain, collègue, enfant, famille, journaliste, stagiaire, fils, fille, épouse,
      photographe, touriste, apprenti, aspirant, policier, tiers]
  helpdesk:
    fr: [helpdesk, help desk, hotline, support, assistance, dépannage]
    de: [Leitstelle]
    it: [assistenza]
    en: [help line]
  preparer:
    fr: [préparateur, visiteur train]
    de: [Zugvorbereiter]
    it: [preparatore]
    en: [preparer]
  talk:
    fr: [parler, conversation, discuter, bavarder]
    de: [sprechen, Gespräch]
    it: [parlare]
    en: [talk]
  assault:
    fr: [agression, agressé, menacé, bagarre, violence]
    de: [Angriff, bedroht, Tätlichkeit, angegriffen]
    it: [aggressione]
    en: [assault, threatened]

  # Vehicles
  train:
    fr: [train, convoi, composition, compo]
    de: [Zug, Züge]
    it: [treno, convoglio]
    en: [train]
    loose: [rame]
  traction-unit:
    fr: [véhicule moteur, engin moteur, locomotive, loc, loco, motrice]
    de: [Triebfahrzeug, Lok, Lokomotive, Tfz]
    it: [veicolo motore, locomotiva]
    en: [traction unit]
    loose: [machine, engin, engine]
  multiple-unit:
    fr: [rame automotrice, automotrice, rame]
    de: [Triebzug, Triebwagen]
    it: [elettrotreno]
    en: [multiple unit, EMU, trainset]
    loose: [Flirt, Domino, Kiss, Dosto, Giruno, ICN]
  push-pull:
    fr: [train-navette, navette, rame réversible]
    de: [Pendelzug]
    it: [treno spola]
    en: [push-pull]
  driving-trailer:
    fr: [voiture commande, voiture pilote]
    de: [Steuerwagen]
    it: [veicolo comando, carrozza pilota]
    en: [driving trailer, control car]
  coach:
    fr: [voiture, wagon]
    de: [Wagen]
    it: [carrozza, vagone, carro]
    en: [coach, carriage]
  vehicle:
    fr: [véhicule]
    de: [Fahrzeug]
    it: [veicolo]
    en: [vehicle]
    loose: [wagon, voiture]
  light-engine:
    fr: [train locomotives, haut pied, HLP, machine seule, loc seule]
    de: [Lokzug]
    it: [treno locomotive]
    en: [light engine, locomotive train]
  empty-stock:
    fr: [matériel vide, train vide, rame vide, sans voyageurs]
    de: [Leermaterial, Leerzug]
    it: [materiale vuoto, treno vuoto]
    en: [empty stock, empty train]
  intercity:
    fr: [InterCity, IC]
  interregio:
    fr: [InterRegio, IR]
  dining-car:
    fr: [voiture-restaurant, wagon-restaurant, restaurant, bistro, wagon resto, voiture resto]
    de: [Speisewagen]
    it: [carrozza ristorante, ristorante]
    en: [dining car]
  sleeper:
    fr: [voiture-lits, wagon-lits, couchettes]
    de: [Schlafwagen]
    it: [carrozza letti]
    en: [sleeping car]
  goods:
    fr: [marchandises, fret]
    de: [Güter, Waren]
    it: [merci]
    en: [freight, goods]
    loose: [colis]
  parcel:
    fr: [colis, coursier, envoi, courrier, vélocoursier, swissconnect]
    de: [Kurier, Sendung, Velokurier]
    it: [corriere, pacco]
    en: [parcel, courier]
    loose: [paquet, Paket]
  medical:
    fr: [médical, médicament, sang, organe]
    de: [medizinisch, Blut]
    it: [medico, sangue]
    en: [blood, medicine]
  mail:
    fr: [poste, postal]
    de: [Post]
    it: [postale]
    en: [mail]
  car-carrier:
    fr: [automobiles, autos, porte-autos]
    de: [Autotransport, Autozug]
    it: [automobili]
    en: [car carrier]
  cab:
    fr: [cabine, cabine conduite, poste conduite, pupitre]
    de: [Führerstand, Führerraum, Kabine]
    it: [cabina, cabina guida]
    en: [cab]
  front:
    fr: [tête, frontal, frontale]
    de: [Spitze, Front, Stirn, vorne]
    it: [testa, anteriore]
    en: [front, leading, head]
    loose: [avant, devant]
  rear:
    fr: [queue, arrière]
    de: [Schluss, hinten, Heck, hinteren]
    it: [coda, posteriore]
    en: [rear, tail]
    loose: [dernier, dernière, derrière, last, letzter, ultimo]
  door:
    fr: [porte, portière]
    de: [Tür, Türe, Türen]
    it: [porta]
    en: [door]
  step:
    fr: [marchepied, marche-pied, comble-lacune, marche escamotable, marche mobile]
    de: [Trittbrett, Schiebetritt, Klapptritt, Tritt]
    it: [predellino, gradino, pedana]
    en: [footstep, footboard, sliding step, folding step]
    loose: [step]
  window:
    fr: [vitre, fenêtre, carreau, vitrage]
    de: [Fenster, Scheibe]
    it: [finestrino, finestra, vetro]
    en: [window, glass, pane]
    loose: [glace]
  windscreen:
    fr: [pare-brise, parebrise, vitre frontale, vitre avant, vitre cabine]
    de: [Frontscheibe, Windschutzscheibe, Stirnscheibe]
    it: [parabrezza, vetro frontale]
    en: [windscreen, windshield]
  hopper-window:
    fr: [fenêtre soufflet, imposte, vasistas, fenêtre basculante]
    de: [Klappfenster, Kippfenster]
    it: [finestrino ribalta]
    en: [hopper window]
  mirror:
    fr: [rétroviseur, rétro, rétrovision, miroir, caméra]
    de: [Rückspiegel, Spiegel, Kamera]
    it: [retrovisore, specchio, specchietto, telecamera]
    en: [mirror]
  horn:
    fr: [sifflet, typhon, klaxon, klaxonner, avertisseur, corne, trompe, siffler]
    de: [Pfeife, Lokpfeife, Horn, Hupe, Makrofon, Signalhorn]
    it: [fischio, tromba, clacson]
    en: [horn, whistle]
  headlights:
    fr: [feux avant, feu avant, phare, feux tête, feux frontaux, fanal, fanaux, feux blancs,
      éclairage frontal, éclairage avant, signal tête, projecteur, feux éteints, lumières avant]
    de: [Stirnlampe, Stirnlicht, Stirnbeleuchtung, Frontbeleuchtung, Scheinwerfer, Spitzenlicht,
      Spitzensignal, Frontlicht]
    it: [fari, faro, fanali, luci frontali, luci anteriori]
    en: [headlight, headlamp, front lights, head lights]
    loose: [feux, lights]
  tail-signal:
    fr: [signal queue, signalisation queue, feu queue, feux arrière, disque queue, lanterne queue,
      lanterne]
    de: [Zugschlusssignal, Schlusssignal, Schlusslicht, Zugschluss]
    it: [segnale coda, luci coda]
    en: [tail lamp, tail light, tail signal]
  lamp:
    fr: [lampe, témoin, voyant, lampe témoin, loupiote, LED]
    de: [Lampe, Leuchte, Meldelampe, Kontrolllampe]
    it: [spia, lampada]
    en: [lamp, indicator light, warning light]
    loose: [lumière, light, luce, Licht]
  lighting:
    fr: [éclairage, lumière, éclairé]
    de: [Beleuchtung, Licht]
    it: [illuminazione, luce, luci]
    en: [lighting, lights]
  speedometer:
    fr: [indicateur vitesse, compteur vitesse, compteur, tachy, tachymètre, affichage vitesse]
    de: [Geschwindigkeitsmesser, Geschwindigkeitsanzeige, Tachometer, Tacho]
    it: [tachimetro, indicatore velocità]
    en: [speedometer, speedo, speed indicator]
    loose: [tachygraphe, tacho]
  recorder:
    fr: [enregistreur, système inscription, enregistrement données, boîte noire, tachygraphe, Teloc,
      mouchard, bande graphique]
    de: [Fahrdatenschreiber, Fahrtenschreiber, Registrierung, Datenaufzeichnung]
    it: [registratore, scatola nera, tachigrafo]
    en: [recorder, black box, data logger]
  vigilance:
    fr: [dispositif sécurité, homme mort, veille automatique, VACMA, pédale, dispositif veille,
      veille, pédale sécurité]
    de: [Sicherheitssteuerung, Totmann, Sifa, Totmannpedal, Wachsamkeitskontrolle]
    it: [uomo morto, dispositivo sicurezza, vigilante]
    en: [dead man, deadman, vigilance device, safety device, DSD, vigilance]
  train-protection:
    fr: [contrôle marche trains, contrôle marche, arrêt automatique]
    de: [Zugbeeinflussung, Zugsicherung]
    it: [controllo marcia treni]
    en: [train protection, ATP]
    loose: [ZUB, Signum, ETM, Integra]
  sounder:
    fr: [signal acoustique, émetteur acoustique, buzzer, bip, ronfleur, sonore, acoustique]
    de: [Summer, akustisch, Signalgeber, Warnton]
    it: [cicalino, acustico]
    en: [sounder, audible, beep]
    loose: [son, sound]
  axle-box:
    fr: [boîte essieu, boîte, roulement essieu, palier]
    de: [Achslager, Radsatzlager, Lager]
    it: [boccola]
    en: [axle box, axlebox, bearing]
    loose: [roulement]
  hot-box:
    fr: [boîte chaude, boîte très chaude, boîte essieu chaude, essieu chaud, roulement chaud,
      essieu chauffe, boîte chauffe, palier chaud]
    de: [Heissläufer, heisses Achslager]
    it: [boccola calda, boccola surriscaldata]
    en: [hot box, hotbox, hot axle box, hot axle, hot bearing]
    loose: [essieu fume, roue chaude, roulement fume, bogie chaud]
  hot:
    fr: [chaud, chauffe, surchauffe, brûlant]
    de: [heiss, überhitzt]
    it: [caldo, surriscaldato]
    en: [hot, overheated]
  axle:
    fr: [essieu, essieux]
    de: [Achse, Radsatz]
    it: [asse, sala]
    en: [axle]
  wheel:
    fr: [roue]
    de: [Rad, Räder]
    it: [ruota]
    en: [wheel]
  wheel-flat:
    fr: [méplat, plat roue, roue plate, roue carrée, facette]
    de: [Flachstelle]
    it: [sfaccettatura, appiattimento]
    en: [wheel flat, flat spot]
    loose: [plat]
  tyre:
    fr: [bandage]
    de: [Radreifen, Bandage]
    it: [cerchione]
    en: [tyre]
  spring:
    fr: [ressort, spire, flexicoil]
    de: [Feder]
    it: [molla]
    en: [spring, coil]
  damper:
    fr: [amortisseur]
    de: [Dämpfer]
    it: [ammortizzatore]
    en: [damper, shock absorber]
  suspension:
    fr: [suspension]
    de: [Federung]
    it: [sospensione]
    en: [suspension]
    loose: [amortisseur, penche, affaissé]
  air-suspension:
    fr: [suspension pneumatique, suspension air, coussin air, coussin, ressort pneumatique,
      soufflet suspension]
    de: [Luftfeder, Luftfederung]
    it: [sospensione pneumatica, molla aria]
    en: [air suspension, air spring, air bag]
  deflated:
    fr: [dégonflé, crevé]
    de: [platt]
    it: [sgonfio]
    en: [deflated]
  rail-guard:
    fr: [chasse-corps, chasse-pierres, chasse-obstacle]
    de: [Bahnräumer, Schienenräumer]
    it: [cacciapietre, scacciapietre]
    en: [rail guard, lifeguard, obstacle deflector]
    loose: [chasse-neige]
  buffer:
    fr: [tampon, appareil choc, appareil traction, crochet]
    de: [Puffer, Zughaken]
    it: [respingente, gancio]
    en: [buffer, draw gear, drawhook]
  buffer-stop:
    fr: [butoir, heurtoir]
    de: [Prellbock]
    it: [paraurti]
    en: [buffer stop]
  skate:
    fr: [Diplory, lorry, chariot secours, bogie secours, essieu auxiliaire]
    de: [Hilfsdrehgestell, Rollbock]
    it: [carrello soccorso]
    en: [wheelskate, skate]
  rods:
    fr: [bielle]
    de: [Stange, Kuppelstange]
    it: [biella]
    en: [rod]
  wheel-slide:
    fr: [anti-enrayeur, antienrayeur, anti-enrayage, antiblocage, ABS]
    de: [Gleitschutz]
    it: [antipattinante, antislittante, antibloccaggio, antislittamento, antipattinamento,
      anti-slittamento, anti-pattinamento]
    en: [wheel slide protection, WSP, anti-skid]
  battery:
    fr: [batterie, accu, accumulateur]
    de: [Batterie, Akku]
    it: [batteria]
    en: [battery, batteries]
  motor:
    fr: [moteur traction, moteur, MT]
    de: [Fahrmotor, Motor]
    it: [motore trazione]
    en: [traction motor]
    loose: [bogie, Drehgestell]
  air-conditioning:
    fr: [climatisation, clim, ventilation]
    de: [Klimaanlage, Klima, Lüftung]
    it: [climatizzazione, aria condizionata]
    en: [air conditioning, aircon, HVAC]
  toilet:
    fr: [WC, toilettes]
    de: [Toilette]
    it: [gabinetto]
    en: [toilet]
  loudspeaker:
    fr: [haut-parleur, sonorisation, KIS, annonces voyageurs, interphone]
    de: [Lautsprecher, Durchsage]
    it: [altoparlante]
    en: [loudspeaker, public address]
    loose: [micro, sono]
  gangway:
    fr: [passerelle, intercirculation]
    de: [Übergang, Wagenübergang]
    it: [passerella, intercomunicante]
    en: [gangway]
  roof:
    fr: [toit, toiture]
    de: [Dach]
    it: [tetto]
    en: [roof]
  engine-room:
    fr: [compartiment machines, salle machines, local machines]
    de: [Maschinenraum]
    it: [sala macchine, vano macchine]
    en: [engine room, machine room]
  label:
    fr: [étiquette, autocollant, étiqueter]
    de: [Kleber, Aufkleber, Zettel, Etikette]
    it: [etichetta, adesivo]
    en: [label, sticker]
  flag:
    fr: [fanion, drapeau]
    de: [Fahne, Flagge]
    it: [bandierina]
    en: [flag]
  headphones:
    fr: [casque, écouteurs, oreillette, airpods]
    de: [Kopfhörer]
    it: [cuffie, auricolari]
    en: [headphones, earphones, earbuds, headset]
    loose: [musique, music, Musik, podcast, Spotify]
  ear-protection:
    fr: [protecteur ouïe, protection auditive, protection ouïe, tampons auriculaires,
      bouchons oreilles, boules Quies, pamir]
    de: [Gehörschutz]
    it: [protezione udito]
    en: [ear protection, ear plugs]

  # Electricity
  pantograph:
    fr: [pantographe, panto, archet, trolley]
    de: [Stromabnehmer, Bügel]
    it: [pantografo]
    en: [pantograph]
    loose: [pan]
  overhead-line:
    fr: [ligne contact, caténaire, fil contact, ligne aérienne, LC]
    de: [Fahrleitung, Oberleitung, Fahrdraht]
    it: [linea contatto, catenaria]
    en: [overhead line, contact line, catenary, OLE, wires]
    loose: [fil]
  neutral-section:
    fr: [section protection, section neutre, zone neutre, section séparation, sectionnement]
    de: [Schutzstrecke]
    it: [tratta protezione, tratto neutro, sezione protezione]
    en: [neutral section, dead section]
  lowered:
    fr: [abaissé, abaisser, abaissement, baisser]
    de: [senken, gesenkt]
    it: [abbassare, abbassato]
    en: [lower, lowered]
  voltage:
    fr: [tension, voltage]
    de: [Spannung]
    it: [tensione]
    en: [voltage]
    loose: [courant, jus, Strom]
  circuit-breaker:
    fr: [disjoncteur, DJ, disjoncter]
    de: [Hauptschalter]
    it: [interruttore principale]
    en: [circuit breaker, main switch]
  train-line:
    fr: [ligne train, ligne chauffage, câble chauffage]
    de: [Zugsammelschiene, Heizleitung]
    it: [condotta elettrica]
    en: [train line, train supply]
  preheating:
    fr: [préchauffage]
    de: [Vorheizen, Vorheizanlage]
    it: [preriscaldamento]
    en: [preheating, shore supply]
  cable:
    fr: [câble, câblot]
    de: [Kabel]
    it: [cavo]
    en: [jumper]
  bi-mode:
    fr: [bimode, bi-mode]
    de: [Zweikraft]
    it: [bimodale]
    en: [dual mode]

  # Brakes
  brake:
    fr: [frein, freinage, freiner]
    de: [Bremse, bremsen, Bremsung, bremst]
    it: [freno, frenatura, frena]
    en: [brake, braking]
  effect:
    fr: [efficacité]
    de: [Wirkung]
    it: [efficacia]
    en: [effect]
  electric-brake:
    fr: [frein électrique, frein E, frein rhéostatique, frein récupération, récupération, récup,
      frein dynamique, frein moteur]
    de: [elektrische Bremse, E-Bremse, Rekuperation]
    it: [freno elettrico]
    en: [electric brake, dynamic brake, regenerative brake]
  magnetic-brake:
    fr: [frein magnétique, frein Mg, Mg, patins magnétiques]
    de: [Magnetschienenbremse, Magnetbremse]
    it: [freno magnetico]
    en: [magnetic brake, track brake]
  parking-brake:
    fr: [frein immobilisation, frein main, frein parking, frein stationnement, frein parc,
      frein vis]
    de: [Feststellbremse, Handbremse]
    it: [freno stazionamento, freno mano, freno immobilizzazione]
    en: [parking brake, handbrake, hand brake]
  spring-brake:
    fr: [frein ressort, frein accumulation]
    de: [Federspeicherbremse, Federspeicher]
    it: [freno molla]
    en: [spring brake]
  air-brake:
    fr: [frein air, frein pneumatique, frein automatique]
    de: [Luftbremse, Druckluftbremse]
    it: [freno aria, freno pneumatico]
    en: [air brake]
  brake-pipe:
    fr: [conduite générale, CG, conduite frein]
    de: [Hauptleitung, HL, Hauptluftleitung]
    it: [condotta principale, condotta generale]
    en: [brake pipe]
  feed-pipe:
    fr: [conduite alimentation, conduite principale, CP]
    de: [Speiseleitung]
    it: [condotta alimentazione]
    en: [main reservoir pipe, feed pipe]
  brake-valve:
    fr: [robinet mécanicien, robinet frein, manipulateur frein, robinet conducteur]
    de: [Führerbremsventil, Bremsventil]
    it: [rubinetto comando, rubinetto macchinista, rubinetto freno]
    en: [brake valve, brake handle, brake controller]
  pressure:
    fr: [pression]
    de: [Druck]
    it: [pressione]
    en: [pressure]
  release:
    fr: [desserrer, desserrage, desserré, lâcher, lâche, relâcher, défreiner]
    de: [lösen, löst, gelöst]
    it: [allentare, sfrenare, allenta, allentano]
    en: [release]
    loose: [débloquer]
  applied:
    fr: [serré, serrer, serrage]
    de: [angezogen, anziehen]
    it: [serrato]
    en: [applied, dragging]
    loose: [collé, bloqué, fest]
  forced-braking:
    fr: [serrage imposé, freinage imposé, freinage forcé, freinage automatique, prise charge,
      pris charge, freine tout seul, freiné tout seul, pilé]
    de: [Zwangsbremsung, bremst selbst]
    it: [frenatura imposta, frenatura forzata, frenato solo]
    en: [enforced brake application, brake intervention, braked itself]
  unbraked:
    fr: [non freiné, sans frein, pas freiné]
    de: [ungebremst]
    it: [senza freno]
    en: [unbraked]
    loose: [non frenato]
  brake-test:
    fr: [essai frein, test frein]
    de: [Bremsprobe]
    it: [prova freno]
    en: [brake test]
  brake-ratio:
    fr: [rapport freinage, pourcentage freinage, pourcentage frein, pourcent frein, taux freinage,
      pourcentage masse freinée]
    de: [Bremsverhältnis, Bremsprozent, Bremshundertstel]
    it: [rapporto frenatura, percentuale frenatura]
    en: [brake ratio, brake percentage, braking ratio]
  brake-weight:
    fr: [poids-frein, masse freinée]
    de: [Bremsgewicht]
    it: [peso-freno, massa frenata]
    en: [brake weight, braked mass]
  brake-sheet:
    fr: [bulletin freinage, bulletin frein, feuille freinage, fiche freinage]
    de: [Bremszettel]
    it: [bollettino frenatura]
    en: [brake sheet, brake slip]
  partial:
    fr: [partiel, partielle]
    de: [Teil]
    it: [parziale]
    en: [partial]
  holding-force:
    fr: [effort retenue, force retenue]
    de: [Festhaltekraft]
    it: [forza ritenuta, sforzo ritenuta]
    en: [holding force]
  scotch:
    fr: [sabot, sabot arrêt, cale, caler]
    de: [Hemmschuh, Keil]
    it: [scarpa, staffa, cuneo]
    en: [scotch, chock]
  secure:
    fr: [assurer, immobiliser, immobilisation]
    de: [sichern]
    it: [assicurare, immobilizzare]
    en: [secure]
    loose: [sécuriser]
  runaway:
    emergency: true
    fr: [dérive, partir seul, rouler tout seul, part tout seul, roule tout seul]
    de: [Entlaufen, entrollen, rollt weg, wegrollen]
    it: [fuga veicoli, muove solo]
    en: [runaway, rolling away]
  overcharge:
    fr: [surcharge basse pression, égalisation]
    de: [Niederdrucküberladung, Angleicher]
    it: [sovraccarico bassa pressione]
    en: [overcharge]
  filling-stroke:
    fr: [à-coup remplissage, coup remplissage]
    de: [Füllstoss]
    it: [colpo riempimento, colpo carica]
    en: [filling stroke]
  adhesion:
    fr: [adhérence, rail glissant, voie glissante, rail gras, glissant, glisse, glissement,
      patinage, patine, enrayage, feuilles mortes, rail mouillé]
    de: [Adhäsion, rutschig, schleudern, gleiten, Laub, schlüpfrig]
    it: [aderenza, scivoloso, slittamento, slitta, slittano, slittare, pattinamento, pattina,
      pattinano, pattinare, scivola, scivolano]
    en: [adhesion, slippery, wheel slip, sliding, wet leaves, leaf fall, leaves line]
    loose: [feuilles]

  # Forming and moving trains
  towing:
    fr: [remorquage, remorquer, remorque, tracter, tractage, tiré autre train, demande secours,
      train secours]
    de: [abschleppen, schleppen, geschleppt, abgeschleppt, Schlepp, Hilfszug]
    it: [rimorchio, rimorchiare, traino, trainare]
    en: [towing, tow, towed, haul dead, rescue train]
    loose: [secourir, dépanner, rescue]
  coupling:
    fr: [attelage, atteler, attelé, accoupler, accouplement, coupler, coupleur, raccorder, brancher,
      ratteler, réatteler, raccrocher]
    de: [kuppeln, Kupplung]
    it: [agganciare, aggancio, accoppiare, accoppiamento]
    en: [coupler, coupling]
    loose: [accrocher]
  uncoupling:
    fr: [dételage, dételer, découpler, désaccoupler, décrocher, débrancher]
    de: [entkuppeln, abkuppeln, abhängen]
    it: [sganciare, sgancio]
    en: [uncouple, uncoupling]
  emergency-coupler:
    fr: [attelage secours, attelage fortune, attelage auxiliaire, coupleur secours,
      adaptateur attelage]
    de: [Hilfskupplung, Notkupplung]
    it: [accoppiamento soccorso, gancio soccorso, accoppiamento ausiliario]
    en: [emergency coupler, rescue coupler, adapter coupler]
  automatic:
    fr: [automatique, auto]
    de: [automatisch]
    it: [automatico]
    en: [automatic]
    loose: [Scharfenberg]
  parting:
    fr: [rupture attelage, attelage cassé, attelage rompu, train coupé, train séparé,
      séparation train, train scindé, train cassé deux, perdu wagon, perdu voiture,
      dételage intempestif]
    de: [Zugtrennung, Zug getrennt]
    it: [spezzamento, treno spezzato]
    en: [train division, train parted, train divided, train parting, train split, came apart]
  joining:
    fr: [accostage, accoster, raccordement, jonction]
    de: [anfahren, vereinigen]
    it: [accostamento, accostare]
    en: [buffer up, joining]
  banking:
    fr: [renfort, double traction, pousse]
    de: [Vorspann, Schiebedienst, Doppeltraktion]
    it: [rinforzo, doppia trazione]
    en: [banking, double heading, assisting]
  position-in-train:
    fr: [classement, classer, placer, incorporer, emplacement]
    de: [einreihen]
    it: [collocare, disposizione]
    en: [marshalling]
    loose: [position, mettre]
  load:
    fr: [charge, tonnage]
    de: [Last, Anhängelast]
    it: [carico]
    en: [load]
    loose: [poids, tonnes]
  weight:
    fr: [poids, masse, tare]
    de: [Gewicht]
    it: [peso]
    en: [weight, mass]
  overload:
    fr: [surcharge, trop lourd, dépassement charge, excédent]
    de: [Überlast, zu schwer]
    it: [sovraccarico, troppo pesante]
    en: [overload, too heavy, overweight]
  reduced:
    fr: [réduit, réduire, réduction, diminué, ralentir]
    de: [reduziert, vermindert, Reduktion]
    it: [ridotto, riduzione]
    en: [reduced]
  length:
    fr: [longueur, long]
    de: [Länge, lang]
    it: [lunghezza, lungo]
    en: [length]
  slope:
    fr: [pente, descente, déclivité]
    de: [Gefälle, Talfahrt, Neigung, bergab]
    it: [discesa, pendenza]
    en: [slope, downhill, gradient, descent]
  climb:
    fr: [rampe, montée, côte]
    de: [Steigung, Bergfahrt]
    it: [salita]
    en: [uphill, climb]
  steep:
    fr: [forte, raide]
    de: [stark, steil]
    it: [ripido]
    en: [steep]
  curve:
    fr: [courbe, virage, rayon]
    de: [Kurve, Bogen, Radius, Radien]
    it: [curva, raggio]
    en: [curve]
  tight:
    fr: [étroit, petit rayon, courbe serrée]
    de: [eng, enge]
    it: [stretto]
    en: [tight, sharp]
  category:
    fr: [catégorie, cat]
    de: [Kategorie, Reihe]
    it: [categoria]
    en: [category]
  speed:
    fr: [vitesse, vmax, allure, vite]
    de: [Geschwindigkeit, Tempo, schnell]
    it: [velocità]
    en: [speed, fast]
  speed-limit:
    fr: [limitation, ralentissement, LTV, restriction vitesse]
    de: [Langsamfahrstelle, Geschwindigkeitseinschränkung]
    it: [rallentamento, limitazione]
    en: [speed restriction, TSR]
  walking-pace:
    fr: [homme pas]
    de: [Schritttempo]
    it: [passo uomo]
    en: [walking pace]
  on-sight:
    fr: [marche vue, MAV]
    de: [Fahrt auf Sicht]
    it: [corsa vista, marcia vista]
    en: [on sight]
  run:
    fr: [circuler, rouler, roule]
    de: [fahren, Fahrt, verkehren]
    it: [circolare, corsa]
    en: [run, drive]
    loose: [conduire]
  running:
    minor: true
    fr: [pendant marche]
    de: [während Fahrt]
    it: [durante corsa, durante marcia]
    en: [while moving, while running]
  resume:
    fr: [repartir, poursuivre, poursuite, continuer, remise marche, reprise marche, remettre marche]
    de: [weiterfahren, Weiterfahrt]
    it: [proseguire, ripartire]
    en: [continue, proceed, resume, move off]
    loose: [redémarrer]
  stop:
    fr: [arrêt, arrêté, arrêter, stoppé, immobilisé]
    de: [Halt, halten, anhalten, Stillstand, steht, stehen, stehen geblieben, stehengeblieben,
      bleibt stehen, angehalten, gestoppt, hält]
    it: [fermata, arresto, fermo, fermarsi, fermato]
    en: [stop, stopped, standstill]
    loose: [planté, bloqué, coincé, stuck]
  reverse:
    fr: [marche arrière, recul, reculer, refouler, refoulement, retour arrière]
    de: [rückwärts, Rückwärtsfahren, zurücksetzen Zug]
    it: [retromarcia, retrocedere]
    en: [reverse, reversing, set back]
  turn-back:
    fr: [rebrousser, rebroussement, demi-tour, changer extrémité, changement extrémité,
      direction opposée, sens inverse, autre sens, changer bout, CHEX]
    de: [wenden, Gegenrichtung, Richtungswechsel]
    it: [inversione marcia, regresso, direzione opposta]
    en: [change ends, turn back, opposite direction]
  wrong-line:
    fr: [contre-sens, contresens, contre-voie, VUT]
    de: [Gegengleis, Falschfahrt]
    it: [binario illegale, contromano]
    en: [wrong direction, wrong line]
  propelling:
    fr: [pousse, pousser, refoulement]
    de: [schieben, geschoben, stossen]
    it: [spinta, spingere]
    en: [propelling, pushing]
    loose: [refouler]
  shunting:
    fr: [manœuvre, manœuvrer]
    de: [rangieren, Rangier, Rangierfahrt, Rangierbewegung, Manöver]
    it: [manovra]
    en: [shunting, shunt]
  stabling:
    fr: [garage, garer, remisage, stationnement, stationner, parquer, parc]
    de: [abstellen, abgestellt, Parkstellung, parkieren]
    it: [stazionamento, ricovero, parcheggiare]
    en: [stabling, stabled, park]
    loose: [remiser, laisser]
  move:
    fr: [déplacer, déplacement, acheminer, acheminement, transfert, bouger]
    de: [überführen, verschieben]
    it: [spostare, trasferimento]
    en: [move, transfer]
  departure:
    fr: [départ, démarrage]
    de: [Abfahrt, abfahren]
    it: [partenza, partire]
    en: [departure, depart]
    loose: [partir, démarrer]
  departure-permission:
    fr: [autorisation départ, ordre départ]
    de: [Abfahrerlaubnis, Abfahrbefehl]
    it: [permesso partenza]
    en: [right away, permission to depart]
  ready:
    fr: [prêt]
    de: [bereit, Bereitschaft]
    it: [pronto]
    en: [ready]
  door-release:
    fr: [libération portes, libérer portes, déverrouiller portes, déverrouillage portes,
      débloquer portes]
    de: [Türfreigabe]
    it: [sblocco porte]
    en: [door release]
  request-stop:
    fr: [arrêt facultatif, arrêt demande, demande arrêt]
    de: [Halt auf Verlangen, Bedarfshalt]
    it: [fermata richiesta, fermata facoltativa]
    en: [request stop]
  platform:
    fr: [quai, perron]
    de: [Bahnsteig]
    it: [marciapiede, banchina]
    en: [platform]
  beyond:
    fr: [au-delà, dépassé, dépassement, dépasser, trop loin]
    de: [überfahren, überschritten]
    it: [oltre, superato, superamento]
    en: [beyond, overrun, overshoot, exceeded]
    loose: [raté, loupé, grillé]
  open-line:
    minor: true
    fr: [pleine voie]
    de: [offene Strecke, freie Strecke]
    it: [piena linea, piena tratta]
    en: [open line, between stations]
  station:
    fr: [gare]
    de: [Bahnhof]
    it: [stazione]
    en: [station]
  terminus:
    fr: [terminus, gare terminale, fin course]
    de: [Endbahnhof, Endstation]
    it: [capolinea]
    en: [terminal]
  track:
    fr: [voie]
    de: [Gleis, Gleise]
    it: [binario, binari]
    en: [track]
    loose: [rail, Schiene, rotaia, line, linea]
  rail:
    fr: [rail]
    de: [Schiene]
    it: [rotaia]
    en: [rail]
  occupied:
    fr: [occupé, occupation]
    de: [besetzt, belegt, Belegung]
    it: [occupato]
    en: [occupied]
  tunnel:
    fr: [tunnel]
    de: [Tunnel]
    it: [galleria]
    en: [tunnel]
  base-tunnel:
    fr: [tunnel base]
    de: [Basistunnel]
    it: [galleria base]
    en: [base tunnel]
  gotthard:
    fr: [GBT, Gothard, Saint-Gothard]
    de: [Gotthard]
    it: [Gottardo]
  loetschberg:
    fr: [LBT, Lötschberg]
  ceneri:
    fr: [CBT, Ceneri]
  new-line:
    fr: [NBS, Rail 2000, Mattstetten, nouveau tronçon, ligne nouvelle]
    de: [Neubaustrecke, Bahn 2000]
  high-speed-line:
    fr: [LGV, ligne grande vitesse]
    de: [Schnellfahrstrecke]
    it: [alta velocità]
    en: [high-speed line]
  germany:
    fr: [Allemagne, allemand, DB]
    de: [Deutschland]
    it: [Germania]
    en: [Germany]
  border:
    fr: [frontière, frontalier, transfrontalier, étranger, international]
    de: [Grenze, Ausland]
    it: [confine, estero]
    en: [border, abroad]
  diversion:
    fr: [détournement, détourné, déviation, dévié]
    de: [Umleitung]
    it: [deviazione]
    en: [diversion, diverted]
  route:
    fr: [itinéraire]
    de: [Fahrstrasse]
    it: [percorso]
    en: [route]
  route-knowledge:
    fr: [connaissance ligne, connaissance parcours, connais pas ligne, ligne inconnue]
    de: [Streckenkenntnis]
    it: [conoscenza linea, conoscenza tratta]
    en: [route knowledge]
  inspection:
    fr: [visite train, visite]
    de: [Zuguntersuchung, Untersuchung]
    it: [verifica treno]
    en: [train inspection]
  maintenance:
    fr: [entretien, atelier, maintenance, réparation, réparer]
    de: [Unterhalt, Werkstatt, Instandhaltung, Reparatur]
    it: [manutenzione, officina]
    en: [workshop, repair]
  historic:
    fr: [historique, Historic, musée, vapeur]
    de: [historisch, Dampf]
    it: [storico]
    en: [heritage, steam]
    loose: [ancien]
  modified:
    fr: [modifications essentielles, transformé, transformation]
    de: [umgebaut, Umbau]
    it: [trasformato]
    en: [modified, rebuilt]
  set-aside:
    fr: [différer, retirer service, retirer voiture, réformer]
    de: [aussetzen]
    it: [scartare]
    en: [take out of service, detach]
  works:
    fr: [travaux, chantier]
    de: [Arbeiten, Baustelle]
    it: [lavori, cantiere]
    en: [works]
  end-of-day:
    fr: [fin prestation journalière, fin journée, fin service]
    de: [Tagesleistung]
    it: [prestazione giornaliera]
    en: [end of day]
  handover:
    fr: [remise service, relève]
    de: [Dienstübergabe, Ablösung]
    it: [consegna servizio]
    en: [handover, relief]
  leave:
    fr: [quitter, abandonner, sortir]
    de: [verlassen]
    it: [lasciare, abbandonare]
    en: [leave]
  board:
    fr: [monter, embarquer]
    de: [einsteigen, aufsteigen]
    it: [salire]
    en: [board]
  alight:
    fr: [descendre, débarquer, sauter]
    de: [aussteigen, absteigen, abspringen]
    it: [scendere]
    en: [alight, jump]
  crowd:
    fr: [affluence, bondé, fréquentation, debout, surchargé]
    de: [überfüllt, Andrang]
    it: [affollato]
    en: [crowded]
    loose: [plein]
  lost-property:
    fr: [objets trouvés, objet perdu, objet oublié]
    de: [Fundsachen]
    it: [oggetti smarriti]
    en: [lost property]
  winter:
    fr: [hiver, hivernal, hivernale, froid]
    de: [Winter, Kälte]
    it: [inverno, invernale, freddo]
    en: [cold]
    loose: [gel, neige]
  frost:
    fr: [gel, gelé, givre, glace, verglas]
    de: [Frost, Eis, gefroren, vereist]
    it: [gelo, ghiaccio]
    en: [ice, freezing, frozen]
    loose: [froid, degrés, température]
  snow:
    fr: [neige, enneigé, poudreuse]
    de: [Schnee, Flugschnee]
    it: [neve]
    en: [snow]
  water:
    fr: [eau]
    de: [Wasser]
    it: [acqua]
    en: [water]
  drain:
    fr: [vider, vidange, vidanger, purger, purge]
    de: [entleeren, entwässern]
    it: [svuotare]
    en: [drain]

  # Signals and ETCS
  signal:
    fr: [signal, signalisation]
    de: [Signal]
    it: [segnale]
    en: [signal]
    loose: [feu]
  at-danger:
    fr: [signal fermé, signal arrêt, signal rouge, feu rouge, carré fermé]
    de: [Halt zeigendes Signal, Signal auf Halt, rotes Signal]
    it: [segnale chiuso, segnale rosso, segnale fermata]
    en: [signal at danger, red signal, signal at stop]
    loose: [carré]
  signal-fault:
    fr: [signal panne, signal dérangement, signal HS, signal défectueux]
    de: [Signalstörung, Signal defekt]
    it: [segnale guasto, guasto segnale]
    en: [signal failure, signal fault]
  passing:
    fr: [franchir, franchissement, franchi]
    de: [vorbeifahren, Vorbeifahrt, befahren]
    it: [oltrepassare, superare]
    en: [passing]
    loose: [traverser, dépasser, pass, passer]
  spad:
    emergency: true
    fr: [franchissement intempestif, dépassement fin autorisation, signal grillé, grillé signal,
      grillé carré, grillé rouge, brûlé signal, brûlé carré, signal brûlé, bouffé carré,
      franchi sans autorisation, EOA dépassé, dépassé EOA, signal franchi fermé,
      franchi signal fermé, franchi rouge, passé rouge, signal dépassé, brûlé rouge, grillé feu,
      passé signal rouge]
    de: [Signalfall, Signal überfahren, rotes Signal überfahren, Rot überfahren,
      Haltsignal überfahren, Rot durchgefahren]
    it: [superamento indebito, passato rosso, superato segnale rosso, superato segnale chiuso]
    en: [SPAD, passed at danger, passed signal danger, ran red, passed red, ran red light,
      through red]
  trip:
    fr: [trip, train trip, TR]
  dwarf-signal:
    fr: [signal nain, nain]
    de: [Zwergsignal, Zwerg]
    it: [segnale basso, segnale nano]
    en: [dwarf signal, ground signal]
  group-signal:
    fr: [signal groupe]
    de: [Gruppensignal]
    it: [segnale gruppo]
    en: [group signal]
  auxiliary-signal:
    fr: [signal auxiliaire]
    de: [Hilfssignal]
    it: [segnale ausiliario]
    en: [auxiliary signal]
  distant-signal:
    fr: [signal avancé]
    de: [Vorsignal]
    it: [segnale avanzato]
    en: [distant signal]
  main-signal:
    fr: [signal principal]
    de: [Hauptsignal]
    it: [segnale principale]
    en: [main signal]
  consent:
    fr: [assentiment]
    de: [Zustimmung]
    it: [consenso]
    en: [consent]
  hand-signal:
    fr: [signaux main, signal main, gestes]
    de: [Handzeichen, Handsignal]
    it: [segnali mano]
    en: [hand signal]
  call-out:
    fr: [annonce signaux, annoncer signaux]
    de: [Signale melden, Signalmeldung]
    it: [annuncio segnali]
    en: [call out, calling signals]
  marker:
    fr: [repère, repère arrêt, cocarde, jalon]
    de: [Haltmarke, Halttafel, Tafel]
    it: [cartello, tavola]
    en: [marker, marker board]
    loose: [panneau, pancarte]
  plate:
    fr: [plaque]
    de: [Schild]
    it: [targa]
    en: [plate]
  points:
    fr: [aiguille, aiguillage, appareil voie]
    de: [Weiche]
    it: [scambio, deviatoio, scambi]
    en: [turnout]
    loose: [points, switch]
  trailed:
    fr: [talonné, talonnage, talonnement]
    de: [aufgeschnitten, aufgefahren]
    it: [tallonato]
    en: [trailed, run through]
  level-crossing:
    fr: [passage niveau, PN]
    de: [Bahnübergang, Bahnübergangsanlage, Bue]
    it: [passaggio livello, PL]
    en: [level crossing, LX]
    loose: [barrière, Schranke, Barriere, crossing, barrier, sbarre]
  interlocking:
    fr: [poste aiguillage, installation sécurité]
    de: [Stellwerk, Sicherungsanlage]
    it: [apparato centrale]
    en: [interlocking]
  balise:
    fr: [balise, eurobalise, point information]
    de: [Balise]
    it: [boa]
    en: [beacon]
  detected:
    fr: [détecté, détection, lu, lue]
    de: [erkannt, gelesen]
    it: [rilevato]
    en: [detected]
  end-of-authority:
    fr: [EOA, fin autorisation, fin autorisation mouvement, fin autorisation circuler]
    de: [Ende Fahrerlaubnis]
    it: [fine autorizzazione]
    en: [end of authority]
  movement-authority:
    fr: [MA, autorisation mouvement, autorisation circuler]
    de: [Fahrerlaubnis]
    it: [autorizzazione movimento]
    en: [movement authority]
  display:
    fr: [DMI, écran, afficheur, display, moniteur]
    de: [Bildschirm]
    it: [schermo]
    en: [screen]
    loose: [tableau bord]
  shown:
    fr: [affiché, affichage, indication]
    de: [Anzeige, angezeigt, zeigt]
    it: [indicazione, visualizzato]
    en: [displayed, shown, shows]
  message:
    fr: [message, texte, textuel]
    de: [Textmeldung, Text]
    it: [messaggio]
    en: [text message]
    loose: [Meldung]
  symbol:
    fr: [symbole, icône, pictogramme, picto, signe]
    de: [Symbol, Zeichen]
    it: [simbolo]
    en: [icon]
  unknown:
    fr: [inconnu, inhabituel, non utilisé]
    de: [unbekannt]
    it: [sconosciuto]
    en: [unknown, unused]
    loose: [bizarre]
  language:
    fr: [langue]
    de: [Sprache]
    it: [lingua]
    en: [language]
  etcs:
    fr: [ETCS, ERTMS]
  level-1:
    fr: [L1, level 1, niveau 1, ETCS 1, N1]
    it: [livello 1]
  level-2:
    fr: [L2, level 2, niveau 2, ETCS 2, N2]
    it: [livello 2]
  baseline:
    fr: [baseline, BL]
  mode:
    fr: [mode, mode exploitation]
    de: [Betriebsart, Modus]
    it: [modo, modalità]
  mode-sr:
    fr: [SR, staff responsible, responsabilité agent]
  mode-os:
    fr: [OS, mode marche vue]
    en: [on sight mode]
    loose: [on sight]
  mode-sh:
    fr: [SH, mode manœuvre, mode shunting]
    loose: [shunting]
  mode-fs:
    fr: [FS, full supervision, supervision complète]
    de: [Vollüberwachung]
  mode-ls:
    fr: [LS, limited supervision, supervision limitée]
  mode-nl:
    fr: [NL, non leading, non menant]
    de: [nicht führend]
  mode-un:
    fr: [unfitted, mode UN]
  system-failure:
    fr: [system failure, SF, panne système, défaillance système]
    de: [Systemfehler, Systemausfall]
    it: [guasto sistema]
  on-board:
    fr: [bord, embarqué, EVC]
    de: [Fahrzeugausrüstung]
    it: [bordo]
    en: [onboard, on-board]
  trackside:
    fr: [sol, équipement voie]
    de: [Streckenausrüstung, streckenseitig]
    it: [terra]
    en: [trackside, lineside]
  transition:
    fr: [transition, basculement, bascule]
    de: [Levelwechsel]
    it: [transizione]
    loose: [entrée, passage, passer]
  data-entry:
    fr: [saisie, saisir, introduire, introduction, encoder]
    de: [Eingabe, eingeben]
    it: [immissione, immettere]
    en: [entry, enter, input]
    loose: [entrer, rentrer, taper]
  data:
    fr: [données, paramètres]
    de: [Daten]
    it: [dati]
    en: [data]
  train-number:
    fr: [numéro train]
    de: [Zugnummer]
    it: [numero treno]
    en: [train number, headcode]
  release-speed:
    fr: [vitesse libération, vitesse approche]
    de: [Befreiungsgeschwindigkeit]
    it: [velocità liberazione]
    en: [release speed]
  braking-curve:
    fr: [courbe freinage]
    de: [Bremskurve]
    it: [curva frenatura]
    en: [braking curve]
  odometry:
    fr: [odométrie, odomètre, mesure distance, calcul distance]
    de: [Odometrie, Wegmessung]
    it: [odometria]
    en: [odometry]
  packet:
    fr: [paquet, P 44]
    de: [Paket]
    it: [pacchetto]
    en: [packet]
  change-request:
    fr: [change request, CR, demande modification]
    de: [Änderungsantrag]
  location:
    fr: [position kilométrique, PK, point kilométrique, kilométrage]
    de: [Kilometrierung]
    it: [progressiva]
    en: [kilometre position, geographical position]
  acknowledge:
    fr: [quittancer, quittance, acquitter, acquittement]
    de: [quittieren]
    it: [quietanzare]
    en: [acknowledge]

  # Communication and documents
  radio:
    fr: [radio, CabRadio, cab radio, GSM-R, GSMR, radio sol-train, RST]
    de: [Funk, Zugfunk, Funkgerät]
    it: [radio]
  phone:
    fr: [téléphone, portable, natel, mobile, smartphone]
    de: [Handy, Telefon, Mobiltelefon]
    it: [telefono, cellulare]
    en: [phone]
  coverage:
    fr: [couverture, zone blanche, roaming]
    de: [Empfang, Abdeckung, Funkloch]
    it: [copertura]
    en: [coverage, reception]
    loose: [réseau]
  connection:
    fr: [communication, connexion, liaison, session]
    de: [Verbindung]
    it: [collegamento, connessione]
    en: [connection, link]
  lea:
    fr: [LEA, tablette, iPad, LOPAS]
    de: [Tablet]
  timetable:
    fr: [horaire, marche train, fiche train]
    de: [Fahrordnung, Fahrplan]
    it: [orario]
    en: [timetable]
  update:
    fr: [mise jour, mettre jour, actualiser, synchroniser, MAJ]
    de: [Aktualisierung, aktualisieren]
    it: [aggiornamento]
    en: [update]
  order:
    fr: [ordre]
    de: [Befehl]
    it: [ordine]
    en: [order]
  instruction:
    fr: [IE, instruction européenne]
    de: [europäische Anweisung]
    it: [istruzione europea]
    en: [European Instruction, EI]
  form:
    fr: [formulaire, formule ordre]
    de: [Formular]
    it: [modulo, formulario]
    en: [form]
  written:
    fr: [protocoler, protocolé, écrit]
    de: [protokollieren, schriftlich]
    it: [protocollo, scritto]
    en: [written]
  fill-in:
    fr: [remplir, rédiger, établir]
    de: [ausfüllen]
    it: [compilare]
    en: [fill out]
  cancel:
    fr: [annuler, annulation, supprimer, révoquer, révocation]
    de: [aufheben, widerrufen]
    it: [annullare, revocare]
    en: [cancel, revoke]
  abbreviation:
    fr: [abréviation, sigle, acronyme]
    de: [Abkürzung]
    it: [abbreviazione]
    en: [abbreviation, acronym]
  alphabet:
    fr: [alphabet, épeler, épellation]
    de: [buchstabieren]
    it: [alfabeto]
    en: [spelling]
  scope:
    fr: [champ application]
    de: [Geltungsbereich]
    it: [campo applicazione]
    en: [scope]
    loose: [concerné]
