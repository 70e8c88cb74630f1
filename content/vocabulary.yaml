# What search knows of railway language. docs/search.md describes the format.

# Words that say nothing about the subject. In capitals they still count: « UN », « AT », « MA ».
ignored: [le, la, les, un, une, des, du, de, au, aux, et, ou, en, dans, sur, par, pour, que, qui,
  quoi, quel, quelle, quels, quelles, ce, cet, cette, ces, ça, cela, se, sa, ses, leur, leurs, mon,
  ma, mes, me, moi, je, il, ils, elle, elles, on, nous, vous, lui, est, sont, suis, être, été, ai,
  as, ont, avoir, ne, si, dont, lors, lorsque, quand, comment, faire, fait, faut, doit, dois,
  doivent, peut, peux, puis, peuvent, très, aussi, alors, donc, mais, chez, qu, vers, cas, quelque,
  toujours, encore, juste, svp, veux, voudrais, parce, pourquoi, der, die, das, den, dem, ein, eine,
  einen, einem, einer, eines, und, oder, im, in, an, auf, zu, zum, zur, von, vom, bei, beim, für,
  ist, sind, wird, werden, hat, habe, ich, es, sich, wie, was, wenn, tun, muss, darf, kann, mehr,
  mein, meine, welche, am, lässt, lassen, wir, liegt, lo, gli, uno, una, di, da, del, dello, della,
  dei, degli, delle, dal, dalla, al, allo, alla, alle, nel, nella, nei, sul, sulla, su, per, che,
  cosa, come, fare, ho, ha, devo, sui, sugli, sulle, col, hanno, abbiamo, the, of, to, for, and, or,
  is, are, be, has, have, it, its, my, at, by, from, do, does, what, how, when, if, can, must,
  should, may, that, this, there, which, we, will, avec, laquelle, lequel, lesquels, lesquelles,
  mit, als, dass, welcher, welches, welchen, welchem, meinen, meinem, meiner, mir, mich, sie, ins,
  ans, aufs, wo, wann, warum, womit, wodurch, weshalb, soll, sollte, müssen, dürfen, können, kannst,
  sein, bin, haben, wurde, wurden, worden, obwohl, weil, ob, auch, aber, dann, denn, dieser, diese,
  dieses, quale, quali, qual, quando, dove, perché, cui, deve, devono, posso, può, possono, essere,
  viene, vengono, mio, mia, miei, questo, questa, sullo, nello, nelle, negli, dai, dagli, dalle,
  agli, faccio, bisogna, occorre, anche, with, where, why, being, been, were, you, your, our, they,
  their, them, into, would, could, shall, did, had, any, some, so, than, these, those, cos, sous,
  chaque]

# Words of conversation, which count for little in a query of that language.
filler:
  fr: [tout, toute, tous, toutes, va, vais, vont, aller, vient, viens, venir, vois, voit, voir, vu,
    dit, dire, sais, sait, savoir, pense, crois, semble, paraît, a, y, était, sera, serait, avait,
    aurait, faudra, faudrait, pouvoir, devoir, dû, pu, veut, vouloir, peu, beaucoup, bien, trop,
    assez, déjà, maintenant, ici, là, voilà, chose, truc, machin, façon, manière, moment, fois,
    petit, petite, gros, grosse, grand, grande, vraiment, complètement, simplement, exactement,
    normalement, également, notamment, actuellement, depuis, pendant, jusque, selon, afin, comme,
    car, même, autre, autres, certains, certaines, quelques, tel, telle, notre, nos, votre, vos,
    son, celui, celle, ceux, entre, près, côté, règle, règles, procédure, mesures, consigne,
    conduite tenir, appliquer, applique, applicable, concernant, effectuer, effectué, réaliser,
    agir, réagir, procéder, comporter, utiliser, utilisé, mettre, mis, prendre, pris, donner, donné,
    laisser, trouve, trouver, existe, arrive, possible, suffit, vaut, regarder, aperçois, constate,
    remarque, entends, montre, présente, apparaît, indique, situation, conditions, général,
    générale, principe, différents, différentes, respecter, observer, lieu, endroit, bon, bonne,
    hier, oui, merci, bonjour, aide, dirait, rien, chez, bientôt, tellement, presque, là-bas, quoi,
    soir, matin, aujourd, hui, collègue, exemple, part, suivre, sorte, genre, justement,
    soudainement, reçois, reçu, dedans, dessus, dessous, entièrement, dix, vingt, trente, quarante,
    cinquante, quinze, cent, veulent, cause, ensuite, soit, eu, eux, toi, lequel, face, explique,
    décide, suffisant, essaie, essaye, obligé, voulais, devrais, devrait, pourrait, pourrais, étais,
    avais, avons, sommes, fais, font, ferai, sinon, puisque, pourtant, quelqu, plutôt, environ,
    seulement, parfois, souvent, ailleurs, partout]
  de: [man, noch, nur, schon, sehr, ganz, ganze, ganzen, gerade, jetzt, hier, dort, da, so, doch,
    mal, eigentlich, etwas, alle, alles, jeder, jede, jedem, andere, anderen, viel, zu, aus, um,
    bis, über, unter, durch, vor, zwischen, neben, gegen, seit, ab, weg, hin, her, wieder, immer,
    einfach, genau, überhaupt, trotzdem, gibt, geben, gebe, gegeben, geht, gehen, gehe, kommt,
    kommen, komme, macht, machen, mache, gemacht, sehe, sieht, sehen, höre, hört, sagt, sagen, sage,
    weiss, will, möchte, brauche, braucht, gilt, gelten, nehmen, nehme, stellen, verwendet,
    verwenden, benutzen, beachten, beachtet, vorgehen, verhalten, verhält, erfolgt, erfolgen,
    durchgeführt, durchführen, ausgeführt, Massnahmen, Regel, Regeln, Fall, Falle, Bedingungen,
    Voraussetzungen, Umständen, Situation, möglich, reicht, genügt, gross, grosse, grossen, klein,
    kleine, kleiner, gut, bitte, wer, wem, wen, wohin, woran, worauf, wofür, dabei, damit, dafür,
    davon, ihr, ihre, ihm, er, uns, unser, seine, seinen, war, bekomme, passiert, befindet,
    grundsätzlich, allgemein, verschiedenen, Hilfe, dran, drin, los, stellt, fest, heute, gleich,
    bald, irgendwo, irgendwie, fast, ziemlich, Stück, würde, wäre, hätte, hatte, bist, keiner,
    jeweils, bereits, ständig, oben, unten, drüber, genommen, Kollege, richtig, ja, nun, eben,
    sofort, statt, bzw, etwa, zehn, zwanzig, dreissig, vierzig, fünfzig, hundert, paar, einige,
    nach, erst, zuerst, zunächst, danach, ihn, ihnen, dessen, deren, sonst, also, sowie,
    beziehungsweise, selbst, selber, einzig, dauernd, knapp, klappt, erscheint, reagiere, schaut,
    fühlt, liegen, sollen, sollten, könnte, müsste, dürfte, wollen, nimmt, tut, oft, manchmal,
    vielleicht, ungefähr, wirklich]
  it: [tutto, tutti, tutta, tutte, molto, troppo, poco, già, ancora, ora, adesso, qui, qua, lì, ci,
    ne, mi, ti, vi, li, con, tra, fra, sotto, sopra, verso, fino, durante, mentre, se, ma, ed, ad,
    ai, oppure, quindi, però, altro, altra, altri, ogni, alcuni, qualche, suo, sua, suoi, loro,
    nostro, vedo, vede, vedere, sento, dice, dire, dico, so, voglio, vuole, fa, fatto, fanno, vado,
    andare, va, sta, sto, stato, stata, era, sia, avere, metto, mettere, prendere, dare, dato,
    usare, utilizzare, utilizzato, basta, vale, valgono, trova, mostra, appare, succede,
    comportarsi, comporto, procedere, effettuare, eseguire, eseguita, applicare, osservare,
    rispettare, caso, casi, modo, regola, regole, misure, condizioni, situazione, possibile, grande,
    piccolo, bene, grazie, chi, quello, quella, generale, diversi, aiuto, sono, proprio, solo,
    subito, quasi, stesso, oggi, stanotte, appena, qualcosa, collega, successo, manda, pieno, parla,
    diventa, dieci, venti, trenta, quaranta, cento, causa, dirgli, dirle, vengo, siamo, abbia,
    avevo, aveva, sarà, dovrei, dovrebbe, potrei, potrebbe, dobbiamo, possiamo, questi, queste,
    quelli, quelle, poi, allora, invece, magari, circa, spesso, davvero, accanto, stare]
  en: [I, all, very, too, just, still, already, now, here, also, only, about, up, out, off, over,
    under, between, through, while, during, until, then, again, other, another, each, every, get,
    got, gets, go, goes, going, gone, went, come, comes, came, see, seen, saw, hear, heard, say,
    says, said, tell, tells, told, know, think, seems, looks, want, wants, need, needs, make, made,
    take, took, put, give, given, use, used, using, find, found, keeps, happens, happened, apply,
    applies, rule, rules, procedure, action, actions, steps, case, conditions, situation, possible,
    enough, thing, way, big, small, little, really, completely, exactly, please, help, who, whom,
    he, she, his, her, us, ok, okay, like, ahead, but, almost, nearly, something, somewhere, today,
    tonight, colleague, quite, bit, one, own, ve, ll, feels, ten, twenty, thirty, forty, fifty, few,
    else, anything, myself, himself, itself, well, might, ought, supposed, actually, maybe, around,
    often, sometimes, rather, such, both, either, whether, because, though, although, having, doing,
    done, getting, taking, taken, let]

# Words whose ending changes their meaning: « franchi » has happened, « franchir » is wanted.
unstemmed: [franchi, franchie, franchis, passed, superato, oltrepassato, porter, montant, vois,
  Drucker, mano, courant, signaler, entre, tender, resto, rôle, Rolle, pane, prix, Preis, portare]

# How a question begins, and one that asks what a term means.
openings:
  question: [quel, quelle, quels, quelles, à quel, à quelle, dans quel, dans quelle, dans quels,
    de quel, de quelle, sur quel, sur quelle, sous quelles, comment, quand, qui, où, pourquoi,
    combien, à quoi, à partir de, jusqu’où, en quoi, que doit, que doivent, que contient,
    que faut-il, welche, welcher, welches, welchen, in welcher, in welchem, unter welchen,
    mit welcher, bei welchen, wie, wann, wer, wo, warum, wozu, womit, wofür, ab wann, bis wann,
    bis wo, was muss, was gilt, was enthält, was zeigt, quale, quali, qual, in quale, in quali,
    a che, a quale, a cosa, come, quando, chi, dove, perché, quanti, quante, quanto, fino a,
    cosa deve, che cosa, which, how, when, who, where, why, what does, what must, what are,
    in which, at what, under what]
  meaning: [qu’est-ce qu’un, qu’est-ce qu’une, qu’est-ce que le, qu’est-ce que la, qu’est-ce que l’,
    c’est quoi, was ist ein, was ist eine, was ist der, was ist das, was sind, was gilt als,
    was heisst, cos’è, che cos’è, cosa è, che cosa è, cosa sono, che cosa sono, what is a,
    what is an, what’s a]

# The terms of one notion find each other. Case, accents and endings do not matter.
notions:
  # States and events
  # Search knows this one by name: a denial asks for trouble.
  not:
    fr: [pas, plus, non, aucun, aucune, impossible, impossibilité, refuse, jamais, arrive pas,
      arrive plus, veut pas, veut plus]
    de: [nicht, kein, keine, unmöglich, nichts, nie]
    it: [non, nessun, nessuna, impossibile, niente]
    en: [not, no, cannot, unable, won, doesn, don, isn, didn, wont, doesnt, cant, nothing, aren,
      never, hasn, haven]
    loose: [sans, più]
  # Search knows this one by name: after an emergency, there is time.
  after:
    minor: true
    fr: [après]
    de: [nachdem, nach Brand, nach Feuer, nach Entgleisung]
    it: [dopo]
    en: [after]
    loose: [nach]
  without:
    fr: [sans, absence, absent, manque, manquant, disparu, dépourvu]
    de: [ohne, fehlt, fehlen, fehlend]
    it: [senza, manca, mancante, assente, mancano]
    en: [without, missing, absent, lacking]
    loose: [pas, perdu, oublié, arraché]
  # Search knows this one by name: it is implied by a subject typed alone.
  fault:
    opposite: [check]
    fr: [panne, dérangement, dérangé, défaut, défectueux, défectueuse, défaillance, défaillant,
      dysfonctionnement, avarie, avarié, inutilisable, hors service, HS, h s, KO, kaputt, foutu,
      foutue, naze, marche pas, marche plus, fonctionne pas, fonctionne plus, fonctionnent pas,
      fonctionnent plus, marchent pas, marchent plus, répond plus, répond pas, va plus, planté,
      plante, bug, rade, carafe, souci, problème, inopérant, dysfonctionne, plantage, inactif,
      répondent plus, répondent pas, morte, déconne, lâché, foire]
    de: [Störung, gestört, defekt, Ausfall, ausgefallen, fällt aus, ausser Betrieb,
      funktioniert nicht, geht nicht, Fehler, abgestürzt, unbrauchbar, liegen geblieben,
      liegengeblieben, Problem, Panne, Versagen, versagt, gehen nicht, funktionieren nicht,
      wirkt nicht, reagiert nicht, tot, spinnt, streikt, Fehlfunktion, Defekt, tut nicht,
      läuft nicht]
    it: [guasto, guasta, guasti, perturbazione, perturbato, difettoso, difetto, avaria,
      fuori servizio, fuori uso, non funziona, problema, non va, non funzionano, rotto, anomalo,
      malfunzionamento, non risponde]
    en: [failure, failed, fail, fault, faulty, defect, defective, malfunction, out of order,
      out of service, not working, not work, breakdown, crashed, problem, trouble, broken down,
      broke down, dead, unusable, inoperative, playing up, packed up, stopped working, doesn work,
      won work, gone wrong]
    loose: [cassé, mort, bloqué, figé, gelé, muet, noir, grillé, perte, perdu, broken, down, stuck,
      frozen, coincé, irrégularité, anomalie, erreur, zéro, fichu, flingué, cuit, nase, pété, lâche,
      manque, silencieux, morto, muto, errore, error]
  damage:
    fr: [cassé, casse, brisé, rompu, rupture, endommagé, abîmé, dégât, dommage, fissuré, fissure,
      fendu, fêlé, éclaté, pété, étoilé, explosé, troué, trou, arraché, détérioré, avarie, tordu,
      déformé, plié, cabossé, enfoncé, vandalisé, éclat, crevé, déchiré, défoncé]
    de: [gebrochen, Bruch, beschädigt, Beschädigung, Schaden, Schäden, Riss, gerissen, gesprungen,
      zerbrochen, Sprung, Loch, verbogen, abgerissen, kaputt, zersplittert, eingeschlagen,
      gebrochene, zerstört, eingedrückt]
    it: [rotto, rotta, rottura, danneggiato, danno, crepa, crepato, incrinato, spaccato, piegato,
      strappato, deformato, frantumato, scheggiato, distrutto, sfondato]
    en: [broken, damaged, cracked, crack, shattered, smashed, snapped, bent, torn, buckled, chipped,
      split, hole, dented, fractured]
    loose: [impact, défoncé, caillassé, caillassage, kaputt, HS]
  irregularity:
    fr: [irrégularité, anomalie, anormal, incident, événement]
    de: [Unregelmässigkeit, Ereignis, Vorfall]
    it: [irregolarità, anomalia, evento]
    en: [irregularity, anomaly, event, abnormal]
    loose: [bizarre, étrange]
  stuck:
    fr: [bloqué, blocage, coincé, grippé, collé]
    de: [blockiert, klemmt, verklemmt, festgefahren, hängt fest, steckt fest, sitzt fest]
    it: [bloccato, incastrato, inceppato, bloccata, grippato, inchiodato]
    en: [stuck, jammed, blocked, seized]
    loose: [fest]
  stays:
    fr: [reste]
    de: [bleibt, bleiben]
    it: [resta, rimane, restano, rimangono]
    en: [stays, remains]
    loose: [bloqué, coincé, stuck, still, bloccato, immer noch, sempre]
  by-itself:
    fr: [tout seul, toute seule, spontanément, tout seuls, elle-même, lui-même, sans raison,
      sans toucher, rien touché]
    de: [von selbst, von alleine, selbsttätig, von allein, selbstständig, selbständig, grundlos]
    it: [spontaneamente]
    en: [itself, themselves, spontaneously]
    loose: [own, seul, solo, sola]
  again:
    fr: [repasse, retombe, referme, retombé, refermé, repassé]
    de: [zurückgefallen, fällt zurück, zugefallen, Rückfall, Haltfall, zurückgenommen]
    it: [tornato, richiuso, ricaduto]
    en: [went back, gone back, reverted, dropped back]
  isolated:
    fr: [isolé, isoler, isolation, paralysé, paralyser, paralysage, condamné, condamner, neutralisé,
      désactivé]
    de: [ausgeschaltet, ausschalten, abgetrennt, abtrennen, abgesperrt, absperren, isoliert,
      abgeschaltet, ausser Betrieb genommen]
    it: [isolato, escluso, escludere, disinserito, isolare, esclusa, paralizzato]
    en: [isolated, cut out, locked out, isolate, isolating, cut off]
    loose: [coupé, moins, disabled]
  switched-off:
    opposite: [switched-on]
    fr: [déclenché, déclencher, déclenchement, couper, coupure, hors tension, sans tension,
      plus tension, pas tension, plus courant, pas courant, plus jus, pas jus, sans courant,
      sans jus, panne courant, coupé, coupée, éteindre, plus alimenté, absence tension]
    de: [spannungslos, stromlos, keine Spannung, abschalten, Abschaltung, ohne Strom, kein Strom,
      ohne Spannung, Stromausfall, Spannungsausfall, Spannung weg, Strom weg, kein Saft,
      abstellen Strom, Strom abstellen]
    it: [senza tensione, disinserire, disinserimento, senza corrente, manca corrente,
      manca tensione, togliere tensione, mancanza tensione, spegnere, disalimentata]
    en: [switch off, no power, no voltage, power cut, power failure, de-energised, dead line,
      turn off, switched off, without power, lost power, power loss]
    loose: [ausschalten, ausgeschaltet, éteint, éteinte, spento, coupé, abgestellt]
  switched-on:
    opposite: [switched-off]
    fr: [enclenché, enclencher, enclenchement, activer, activation, réenclencher, remettre tension]
    de: [einschalten, eingeschaltet, aktivieren, wiedereinschalten, unter Spannung, aufgerüstet]
    it: [inserire, inserito, attivare, inserimento, sotto tensione, accendere]
    en: [activate, energised, live, powered up]
    loose: [allumer, tension]
  dark:
    fr: [éteint, éteinte, noir, noire, sombre, plus rien, sans affichage, plus affichage,
      plus image, pas affichage, allume pas, allume plus, aucune lampe, aucun feu, aucune lumière]
    de: [dunkel, erloschen, schwarz, leuchtet nicht, kein Licht, zeigt nichts, brennt nicht,
      brennt kein, finster]
    it: [spento, buio, nero, nessuna luce, non accende]
    en: [dark, unlit, blank, black, no light, no aspect, not lit, extinguished, gone out]
    loose: [vide]
  lit:
    fr: [allumé, allumage, allume, éteint pas, éteint plus]
    de: [leuchtet, leuchten, aufleuchten, erlischt nicht, geht nicht aus, aufgeblitzt]
    it: [acceso, accende, accendono, non spegne]
    en: [lit, illuminated, lights up]
  flashing:
    fr: [clignote, clignotant, clignotement, scintillement]
    de: [blinkt, blinken, flackert, blinkend, Blinklicht]
    it: [lampeggia, lampeggiante, lampeggiano, sfarfalla, lampeggio]
    en: [flashing, blinking, flicker, flashes]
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
    opposite: [closed]
    fr: [ouvert, ouvrir, ouverture, ouvre]
    de: [offen, öffnen, geöffnet, Öffnung]
    it: [aperto, aprire, apertura, apre, aprono]
    en: [open]
    loose: [oben, alzato, up, levée]
  closed:
    opposite: [open]
    fr: [fermé, fermer, fermeture]
    de: [geschlossen, schliessen, schliesst, Schliessung, zugehen, zumachen]
    it: [chiuso, chiudere, chiusura, chiude, chiudono]
    en: [closed, close, shut]
  locked:
    fr: [verrouillé, verrouiller, verrouillage, fermer clé, fermé clé]
    de: [verriegeln, verriegelt, abschliessen, abgeschlossen]
    it: [bloccaggio porte, chiuso chiave, chiudere chiave]
    en: [locked, lock]
  loss:
    fr: [perte, perdu, perdre, interruption, perds, perd]
    de: [Verlust, verloren, Unterbruch, Abbruch, verliert, verliere]
    it: [perdita, perso, perde, perdo, sparito]
    en: [loss, lost, losing, lose, disappeared]
    loose: [coupure, plus]
  reset:
    fr: [reset, réinitialiser, réinitialisation, redémarrage, reboot, relancer]
    de: [Neustart, zurücksetzen]
    it: [riavvio, riavviare, ripristino]
    en: [restart]
    loose: [redémarrer]
  check:
    opposite: [fault]
    fr: [contrôle, contrôler, vérifier, vérification, essai, test, tester]
    de: [Kontrolle, kontrollieren, Prüfung, prüfen, Probe, testen, Test, überprüfen, prüft,
      kontrolliert, geprüft]
    it: [controllo, verifica, prova, controllare, verificare, provare]
    en: [check, inspection, test, testing, verify]
    loose: [visite]
  report:
    fr: [annonce, annoncer, aviser, avis, informer, avertir, prévenir, signaler, signalé, signalée]
    de: [melden, Meldung, verständigen, informieren, meldet, gemeldet, benachrichtigen, orientieren,
      Verständigung, Bescheid, mitteilen]
    it: [annunciare, annuncio, avvisare, informare, segnalare, comunicare, avviso]
    en: [report, inform, notify, announce, notice, advise]
  call:
    minor: true
    fr: [appeler, appel, joindre, téléphoner]
    de: [anrufen, Anruf, rufe, rufen, telefonieren, erreichen]
    it: [chiamare, chiamata, chiamo, telefonare, contattare]
    en: [call, contact, dial, ring, reach, phone up]
  unreachable:
    fr: [injoignable, pas réponse, sans réponse, personne répond, impossible joindre, pas joignable,
      pas contacté]
    de: [nicht erreichbar, keine Antwort, antwortet nicht]
    it: [irraggiungibile, non risponde, non raggiungibile]
    en: [unreachable, no answer, cannot reach]
    loose: [répond pas, répond plus]
  forbidden:
    fr: [interdit, interdiction, défendu]
    de: [verboten, Verbot, untersagt]
    it: [vietato, divieto, proibito]
    en: [forbidden, prohibited, banned, not allowed, not permitted, inhibited]
  allowed:
    minor: true
    fr: [autorisé, autorisation, permis, permission, admis, droit]
    de: [erlaubt, zulässig, Bewilligung, Berechtigung, Erlaubnis, zugelassen, gestattet]
    it: [permesso, autorizzazione, ammesso, consentito, autorizzato]
    en: [allowed, permitted, authorisation, authorization, permit, authorised, permission]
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
    minor: true
    fr: [nuit, nocturne, obscurité]
    de: [Nacht, nachts]
    it: [notte]
    en: [night]
  daily:
    fr: [quotidien, journalier, quotidienne, tous jours]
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
    de: [verantwortlich, zuständig, Verantwortung, Zuständigkeit]
    it: [responsabile, responsabilità]
    en: [responsible, responsibility]
  meaning:
    minor: true
    fr: [définition, signifie, signification, veut dire, entend, appelle-t-on, désigne, défini,
      terme]
    de: [Bedeutung, bedeutet, Begriff, versteht, heisst, bedeuten, Definition, definiert, gemeint]
    it: [significa, definizione, significato, intende, vuol dire, termine]
    en: [meaning, means, mean, definition, define, term]
  tolerance:
    asks: [number]
    fr: [tolérance, marge]
    de: [Toleranz]
    it: [tolleranza]
    en: [margin]
  required:
    minor: true
    fr: [obligatoire, nécessaire, prescrit, exigé, requis, besoin]
    de: [Pflicht, nötig, vorgeschrieben, notwendig, erforderlich, obligatorisch]
    it: [obbligatorio, necessario]
    en: [required, mandatory, needed, necessary, compulsory]
  maximum:
    minor: true
    asks: [number]
    fr: [maximum, maximal, max, maxi, limite, limité]
    de: [Höchst, höchstens, maximal, Maximum]
    it: [massimo, massima]
    en: [limit, maximum, top]
  minimum:
    minor: true
    asks: [number]
    fr: [minimum, minimal, min, mini]
    de: [Mindest, mindestens, minimal]
    it: [minimo, almeno, minima]
    en: [least, minimum]
  calculation:
    fr: [calcul, calculateur, calculette, calculer, formule, déterminer]
    de: [berechnen, Berechnung, Rechnung, rechnen, ausrechnen, ermitteln, bestimmen]
    it: [calcolo, calcolare, calcola, determinare]
    en: [calculate, calculation, formula, work out, compute]
  count:
    minor: true
    asks: [number]
    fr: [nombre]
    de: [Anzahl]
    it: [quantità]
    en: [number]
  duration:
    minor: true
    asks: [time]
    fr: [durée, temps, délai, longtemps, combien temps]
    de: [Dauer, Zeit, Frist, lange]
    it: [durata, tempo, quanto tempo]
    en: [time, duration, deadline, long]
  change:
    fr: [changer, changement, modifier, modification]
    de: [ändern, Änderung, Wechsel, wechseln]
    it: [cambio, cambiare, modifica]
    en: [change]
  keep:
    fr: [conserver, conservation, garder, archiver]
    de: [aufbewahren, aufheben, behalten]
    it: [conservare, conservazione, tenere]
    en: [keep, retain]
    loose: [jeter, détruire]
  wrong:
    fr: [faux, fausse, mauvais, mauvaise, incorrect, erroné, pas correct, erreur]
    de: [falsch, Versehen, versehentlich, irrtümlich]
    it: [sbagliato, errato, errore, sbaglio]
    en: [wrong, mistake, incorrect, error]
  different:
    fr: [différent, différence, écart, diffère, correspond pas, contradiction, divergence]
    de: [abweichend, Abweichung, unterschiedlich, Unterschied, stimmt nicht]
    it: [diverso, differenza, non corrisponde, differente]
    en: [differs, mismatch, different, difference, discrepancy]
  unexpected:
    fr: [inopiné, inattendu, imprévu, intempestif, involontaire, accidentel, brusque, soudain]
    de: [unerwartet, unbeabsichtigt, plötzlich, unvorhergesehen, ausserplanmässig, ungeplant]
    it: [imprevisto, indebito, improvviso, inatteso, accidentale]
    en: [unexpected, unplanned, unintended, sudden, unscheduled, accidental]
    loose: [coup]
  refused:
    fr: [refusé, refus, rejeté, échec, échoué, raté, non réussi, pas concluant, non concluant]
    de: [abgelehnt, verweigert, fehlgeschlagen]
    it: [rifiutato, fallito]
    en: [refused, rejected]
  low:
    fr: [faible, insuffisant, déchargé, plat, mou, molle, mordent mal, freine mal, peine]
    de: [schwach, ungenügend, entladen, träge, kaum, zieht schlecht, lahm]
    it: [scarico, insufficiente, debole, fiacco]
    en: [low, flat, insufficient, sluggish, barely, hardly, spongy]
    loose: [vide, basse, morte, leer, mal, schlecht, poor, weak, badly, male, poco]
  leak:
    fr: [fuite, étanchéité, étanche, fuit, perte air, siffle air, air siffle, air échappe, écoule,
      coule, échappe]
    de: [Dichtigkeit, Dichtheit, undicht, Leck, Luftverlust, zischt, tritt aus, läuft aus,
      austreten, auslaufen, Austritt, tropft, leckt, Dichtigkeitsprüfung]
    it: [tenuta, ermeticità, perdita aria, perde, fuoriuscita, fuoriesce, sibilo, fuga]
    en: [leak, leakage, tightness, hissing, leaking, spill, escaping]
  drop:
    fr: [chute, baisse, dépression, descend]
    de: [Abfall, sinkt, Druckabfall, absinken, fällt ab, fällt, sackt]
    it: [calo, caduta, cala, diminuisce, scende, crolla]
    en: [drop, dropping, falls, sinking]
    loose: [tombe, vide, losing, falling]
  fallen:
    fr: [tombé, pend]
    de: [heruntergefallen, umgestürzt, hängt herunter, baumelt, hängt herab]
    it: [caduto, pende, penzola, divelto, terra cavo]
    en: [fallen, came down, hanging, dangling, lying ground]
    loose: [down, runter, dropped, terre, Boden]
  noise:
    fr: [bruit, cognement, claquement, vibration, grincement, boum, cogne, claque, grince,
      cliquetis, crissement, martèle, tape, raffut]
    de: [Geräusch, Lärm, rumpelt, klopft, quietscht, schlägt, klappert, rattert, hämmert, poltert,
      kreischt, schleift, gekracht, kracht, Krach, Schlaggeräusch]
    it: [rumore, botto, batte, colpi, stride, cigola, sferraglia, tonfo, schianto]
    en: [noise, bang, knocking, rattling, grinding, thumping, banging, clunk, squealing, screeching,
      hammering, thud, crash noise, rumble]
  jolt:
    fr: [secousse, secoue, tremble, à-coup, cahot, tangue]
    de: [Ruck, ruckelt, rüttelt, vibriert, holpert, schaukelt, Schlagen]
    it: [scossone, sobbalzo, vibra, scossa, strattone]
    en: [jolt, shaking, bump, lurch, rough ride, vibration]
  sparks:
    fr: [étincelles]
    de: [Funkenflug, Funkenschlag, Funken, sprüht]
    it: [scintille]
    en: [sparks, sparking]
  flash:
    fr: [éclair, arc électrique]
    de: [Blitz, Lichtbogen]
    it: [lampo, arco elettrico]
    en: [flash, arcing]
  smell:
    fr: [odeur, sent, pue, senti]
    de: [Geruch, riecht, stinkt, Gestank, riechen]
    it: [odore, puzza]
    en: [smell, stinks, smells, odour]

  # Danger
  fire:
    emergency: true
    unless: [after, extinguisher, historic, check, fire-detection]
    fr: [incendie, feu bord, feu train, prend feu, pris feu, départ feu, flamme, brûle, crame,
      incendié, embrasement, train feu, feu tunnel, feu voiture, feu wagon, feu cabine, feu loc,
      feu locomotive, feu toilettes, feu talus]
    de: [Brand, Feuer, brennt, Flammen, brennen]
    it: [incendio, fuoco, fiamme, brucia, fumo fiamme]
    en: [fire, burning, flames, blaze]
    loose: [feu, fumée, fume, brûlé, cramé, Rauch, fumo, smoke, sent brûlé, verbrannt, bruciato,
      burnt]
  smoke:
    emergency: true
    unless: [after, cigarette, historic, axle-box, wheel, brake, axle, bogie, fire-detection]
    fr: [fumée, fume, enfumé]
    de: [Rauch, raucht, Qualm, qualmt]
    it: [fumo, fuma]
    en: [smoke, smoking]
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
    fr: [frein alarme, frein urgence, poignée alarme, poignée urgence, poignée rouge,
      sonnette alarme, frein secours, tiré alarme, alarme voyageur, SAI, tiré poignée,
      poignée tirée, tiré frein, frein tiré, alarme tirée, tirette]
    de: [Notbremse, Fahrgastnotbremse, Notbremsgriff]
    it: [freno emergenza, freno allarme, maniglia emergenza, maniglia allarme]
    en: [emergency brake, passenger alarm, alarm handle, passcom, emergency handle, alarm pulled,
      pulled cord, communication cord]
    loose: [poignée, signal alarme]
  brake-override:
    fr: [NBA, NBÜ, demande freinage urgence, pontage frein urgence, inhibition frein urgence,
      ponter frein urgence]
    de: [Notbremsanforderung, Notbremsüberbrückung, Notbremse überbrückt, Notbremse überbrücken]
    it: [richiesta frenatura emergenza, esclusione freno emergenza, freno emergenza escluso]
    en: [emergency brake override, emergency brake request, emergency brake overridden,
      override emergency brake]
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
    fr: [collision, heurt, heurté, percuté, tamponnement, tapé, écrasé, renversé, accident,
      emplafonné, accrochage, écrasée, emboutir]
    de: [Kollision, Zusammenstoss, Anprall, angefahren, überfahren Tier, Unfall, zusammengestossen,
      aufgeprallt, erfasst, gerammt, Personenunfall]
    it: [collisione, urto, investito, investimento, incidente, scontro, urtato, tamponamento,
      travolto]
    en: [struck, hit, crash, ran over, run over, collided, collision, accident]
    loose: [choc, suicide, touché, shooté, touché, überfahren]
  injured:
    fr: [blessé, victime, blessure, mort homme, tué, cadavre, saigne, inconscient]
    de: [verletzt, Verletzter, Verletzte, Opfer, Tote, Verletzung, bewusstlos, blutet]
    it: [ferito, vittima, feriti, lesione, svenuto, sanguina]
    en: [injured, casualty, injury, victim, hurt, fatality, unconscious, bleeding]
  shock:
    fr: [choc]
    de: [Schlag, Stoss]
    it: [colpo]
    en: [shock, impact]
    loose: [coup, tapé, cogné, heurté]
  animal:
    fr: [animal, animaux, bête, gibier, vache, cerf, chevreuil, sanglier, cheval, bétail, mouton,
      biche, chien, chamois, troupeau, renard, oiseau, chèvre, rapace]
    de: [Tier, Wild, Kuh, Reh, Hirsch, Kühe, Schaf, Pferd, Hund, Wildschwein, Vogel, Ziege, Rind,
      Fuchs]
    it: [animale, mucca, cervo, mucche, pecora, cavallo, cinghiale, cane, uccello, capriolo, capra,
      bestiame]
    en: [cow, deer, cattle, animal, sheep, horse, dog, bird, boar, goat, livestock]
  obstacle:
    fr: [obstacle, objet, arbre, rocher, éboulement, caillou, pierre, branche, tronc, débris]
    de: [Hindernis, Baum, Gegenstand, Bäume, Ast, Stein, Fels, Felsbrocken]
    it: [ostacolo, albero, masso, sasso, ramo, oggetto]
    en: [obstruction, tree, object, obstacle, rock, boulder, debris]
  track-blocked:
    emergency: true
    made_of: [[obstacle, track], [animal, track], [fallen, track], [road-vehicle, level-crossing],
      [obstacle, rail], [coach, stuck, level-crossing]]
    unless: [signal, after, meaning, points, shunting]
    fr: [voie obstruée, chose voie, chose rails, travers voie]
    de: [Gleis versperrt, etwas Gleis, etwas Schienen]
    it: [binario ostruito, qualcosa binari, qualcosa binario]
    en: [line blocked, track blocked, something track, something line]
  natural-hazard:
    emergency: true
    unless: [window, windscreen]
    fr: [danger naturel, éboulement, avalanche, coulée boue, chute pierres, inondation, inondé,
      eau voie]
    de: [Naturgefahr, Erdrutsch, Lawine, Steinschlag, Murgang, Felssturz, Hochwasser, überschwemmt,
      überflutet, Wasser Gleis]
    it: [frana, valanga, caduta massi, allagato, alluvione, acqua binari]
    en: [landslide, landslip, avalanche, rockfall, mudslide, flood, water track]
    fixed: [glissement terrain]
  road-vehicle:
    fr: [véhicule routier, camion, camionnette, autocar, véhicule route, voiture automobile]
    de: [Strassenfahrzeug, Lastwagen, LKW, Traktor, Auto]
    it: [veicolo stradale, camion, autocarro]
    en: [road vehicle, truck, lorry]
    loose: [voiture, auto, car, bus, macchina, tracteur, lorry]
  gas:
    fr: [gaz]
    de: [Gas]
    it: [gas]
    en: [gas, fumes]
  dangerous-goods:
    fr: [marchandises dangereuses, matières dangereuses, produit chimique, produit dangereux,
      toxique, RID, plaque orange, wagon-citerne]
    de: [Gefahrgut, gefährliche Güter, Chemikalien, giftig, Kesselwagen, Säure]
    it: [merci pericolose, sostanze pericolose, prodotto chimico, tossico, carro cisterna]
    en: [dangerous goods, hazmat, chemical, toxic, tank wagon, hazardous]
  derailment:
    emergency: true
    unless: [after, rerailed, speed, scotch, meaning, check, signal]
    fr: [déraillement, déraillé, dérailler, sorti rails, sorti voie]
    de: [Entgleisung, entgleist, aus Schienen]
    it: [sviamento, sviato, deragliamento, deragliato]
    en: [derailment, derailed, off rails]
    fixed: [sabot déraillement, dispositif déraillement]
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
    fr: [pétard, détonation, détonateur, explosion, déflagration]
    de: [Knallkapsel, Knall, Explosion, Böller, knallt, geknallt, Petarde]
    it: [petardo, scoppio, esplosione, detonazione, botto, mortaretto]
    en: [detonator, explosion, firecracker, firework, gunshot]
    loose: [bang]
  flare:
    fr: [torche]
    de: [Fackel]
    it: [torcia]
    en: [flare]
    fixed: [flamme rouge, rote Flamme, roter Flamme, fiamma rossa, red flame]

  # People
  driver:
    minor: true
    fr: [mécanicien, mécanicienne, mécano, méca, MEC, conducteur, conductrice, pilote, ADC]
    de: [Lokführer, Lokführerin, LF, Lokpersonal]
    it: [macchinista]
    en: [driver]
  signaller:
    fr: [chef-circulation, CC, aiguilleur, agent-circulation, SGC, centre exploitation,
      gestion circulations]
    de: [Fahrdienstleiter, FDL, Betriebszentrale, Stellwerker, Fdl]
    it: [capomovimento, dirigente movimento, CMOV]
    en: [signaller, signalman, dispatcher, controller, traffic control]
    loose: [AC, poste, régulateur]
  guard:
    fr: [accompagnateur train, accompagnateur, accompagnatrice, contrôleur, contrôleuse,
      agent train, chef train, assistant clientèle, ASCT, AT]
    de: [Zugbegleiter, Kondukteur, Zugchef, Kundenbegleiter, Zugpersonal, Schaffner, Zugbegleiterin,
      Kontrolleur]
    it: [accompagnatore, capotreno, controllore, personale treno]
    en: [guard, attendant, conductor, train manager, train crew, ticket inspector]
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
    it: [persona, qualcuno, pedone, gente]
    en: [people, person, someone, somebody, trespasser, pedestrian]
    loose: [monde, enfant, gamin, homme, femme, Kind, Kinder, Mann, Frau, bambino, ragazzi, uomo,
      child, children, kids, woman, type, jeunes]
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
    minor: true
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
    de: [Wagen, Waggon]
    it: [carrozza, vagone, carro]
    en: [coach, carriage, wagon]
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
    loose: [colis, Paket, pacco, pacchi, parcel]
  parcel:
    fr: [colis, coursier, envoi, courrier, vélocoursier, swissconnect, paquets]
    de: [Kurier, Sendung, Velokurier, Paket, Päckli]
    it: [corriere, pacco, pacchi]
    en: [parcel, courier, package]
    loose: [paquet, Paket]
  medical:
    fr: [médical, médicament, sang, organe]
    de: [medizinisch, Blut, Organ]
    it: [medico, sangue]
    en: [blood, medicine]
    loose: [Medikamente]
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
    de: [Führerstand, Führerraum, Kabine, Führerkabine, Führerpult, Pult]
    it: [cabina, cabina guida, banco, banco guida]
    en: [cab, driving cab, desk]
  front:
    fr: [tête, frontal, frontale]
    de: [Spitze, Front, Stirn, vorne, vorderer, vordere, vorderste, vorn, führend]
    it: [testa, anteriore, davanti]
    en: [front, leading, head, first vehicle]
    loose: [avant, devant]
  rear:
    fr: [queue, arrière]
    de: [Schluss, hinten, Heck, hinteren, hintere, hinterste, Ende Zug]
    it: [coda, posteriore, dietro, fondo treno]
    en: [rear, tail, back end, last vehicle, last coach]
    loose: [dernier, dernière, derrière, last, letzter, ultimo]
  door:
    fr: [porte, portière]
    de: [Tür, Türe, Türen]
    it: [porta]
    en: [door]
  step:
    fr: [marchepied, marche-pied, comble-lacune, marche escamotable, marche mobile, marche sortie,
      marche coulissante, marche reste]
    de: [Trittbrett, Schiebetritt, Klapptritt, Tritt, Stufe, Trittstufe]
    it: [predellino, gradino, pedana, scalino]
    en: [footstep, footboard, sliding step, folding step, steps, footplate]
    loose: [step]
  window:
    fr: [vitre, fenêtre, carreau, vitrage, hublot, verre]
    de: [Fenster, Scheibe, Seitenscheibe, Scherben, Glas]
    it: [finestrino, finestra, vetro]
    en: [window, glass, pane]
    loose: [glace]
  windscreen:
    made_of: [[window, cab], [window, front], [window, animal]]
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
    fr: [sifflet, typhon, klaxon, klaxonner, avertisseur, corne, trompe, siffler, siffle,
      sirène loc]
    de: [Pfeife, Lokpfeife, Horn, Hupe, Makrofon, Signalhorn, pfeifen, Pfiff, hupen, Typhon]
    it: [fischio, tromba, clacson, fischiare, fischi, avvisatore acustico]
    en: [horn, whistle, hooter, audible warning, blow horn]
  headlights:
    fr: [feux avant, feu avant, phare, feux tête, feux frontaux, fanal, fanaux, feux blancs,
      éclairage frontal, éclairage avant, signal tête, projecteur, feux éteints, lumières avant,
      lampes avant, lumière avant]
    de: [Stirnlampe, Stirnlicht, Stirnbeleuchtung, Frontbeleuchtung, Scheinwerfer, Spitzenlicht,
      Spitzensignal, Frontlicht, Frontlampen, Licht vorne, Lichter vorne, vorne Licht]
    it: [fari, faro, fanali, luci frontali, luci anteriori, luci testa, luci davanti,
      fanali anteriori]
    en: [headlight, headlamp, front lights, head lights, front lamps, front end light,
      marker lights]
    loose: [feux, lights]
  tail-signal:
    fr: [signal queue, signalisation queue, feu queue, feux arrière, disque queue, lanterne queue,
      lanterne, feux rouges arrière]
    de: [Zugschlusssignal, Schlusssignal, Schlusslicht, Zugschluss, Rücklicht, Schlusslaterne,
      Schlussscheibe]
    it: [segnale coda, luci coda, fanale coda, luce coda]
    en: [tail lamp, tail light, tail signal, rear light, rear lamp, rear end signal,
      red lights rear]
  lamp:
    fr: [lampe, témoin, voyant, lampe témoin, loupiote, LED]
    de: [Lampe, Leuchte, Meldelampe, Kontrolllampe, Lämpchen]
    it: [spia, lampada, lucina]
    en: [lamp, indicator light, warning light]
    loose: [lumière, light, luce, Licht]
  lighting:
    fr: [éclairage, lumière, éclairé]
    de: [Beleuchtung, Licht, Lichter, beleuchten]
    it: [illuminazione, luce, luci]
    en: [lighting, lights, light]
  speedometer:
    fr: [indicateur vitesse, compteur vitesse, compteur, tachy, tachymètre, affichage vitesse,
      aiguille compteur, aiguille vitesse, cadran vitesse]
    de: [Geschwindigkeitsmesser, Geschwindigkeitsanzeige, Tachometer, Tacho, Tachonadel, V-Messer]
    it: [tachimetro, indicatore velocità, contachilometri, lancetta]
    en: [speedometer, speedo, speed indicator, speed display, speed gauge]
    loose: [tachygraphe, tacho]
  recorder:
    fr: [enregistreur, système inscription, enregistrement données, boîte noire, tachygraphe, Teloc,
      mouchard, bande graphique]
    de: [Fahrdatenschreiber, Fahrtenschreiber, Registrierung, Datenaufzeichnung]
    it: [registratore, scatola nera, tachigrafo]
    en: [recorder, black box, data logger]
  vigilance:
    fr: [dispositif sécurité, homme mort, veille automatique, VACMA, pédale, dispositif veille,
      pédale sécurité, veille]
    de: [Sicherheitssteuerung, Totmann, Sifa, Totmannpedal, Wachsamkeitskontrolle, Sicherheitspedal,
      Totmanneinrichtung]
    it: [uomo morto, dispositivo sicurezza, vigilante, pedale]
    en: [dead man, deadman, vigilance device, safety device, DSD, vigilance, pedal]
  train-protection:
    fr: [contrôle marche trains, contrôle marche, arrêt automatique]
    de: [Zugbeeinflussung, Zugsicherung]
    it: [controllo marcia treni]
    en: [train protection, ATP]
    loose: [ZUB, Signum, ETM, Integra]
  sounder:
    fr: [signal acoustique, émetteur acoustique, buzzer, bip, ronfleur, sonore, acoustique, bipe,
      biper, tonalité, son contrôle, gong]
    de: [Summer, akustisch, Signalgeber, Warnton, piepst, piepsen, Piepston, piept, Ton,
      Kontrollton, Signalton]
    it: [cicalino, acustico, suono, tono, segnale acustico, suona]
    en: [sounder, audible, beep, tone, beeping, chime, bleep]
    loose: [son, sound]
  axle-box:
    fr: [boîte essieu, boîte, roulement essieu, palier]
    de: [Achslager, Radsatzlager, Lager]
    it: [boccola]
    en: [axle box, axlebox, bearing]
    loose: [roulement]
  hot-box:
    made_of: [[axle-box, hot], [axle-box, smoke], [axle, hot], [axle, smoke], [wheel, smoke],
      [wheel, hot], [bogie, smoke], [bogie, hot]]
    unless: [brake]
    fr: [boîte chaude, boîte très chaude, boîte essieu chaude, essieu chaud, roulement chaud,
      essieu chauffe, boîte chauffe, palier chaud]
    de: [Heissläufer, heisses Achslager]
    it: [boccola calda, boccola surriscaldata]
    en: [hot box, hotbox, hot axle box, hot axle, hot bearing]
    loose: [essieu fume, roue chaude, roulement fume, bogie chaud]
  hot:
    fr: [chaud, chauffe, surchauffe, brûlant, rougeoie, incandescent, bouillant]
    de: [heiss, überhitzt, glüht, glühend, warm, Hitze]
    it: [caldo, surriscaldato, rovente, scalda, bollente]
    en: [hot, overheated, glowing, overheating, red hot]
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
    made_of: [[wheel, noise], [wheel, shock]]
    fr: [méplat, plat roue, roue plate, roue carrée, facette]
    de: [Flachstelle]
    it: [sfaccettatura, appiattimento]
    en: [wheel flat, flat spot, flat wheel]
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
      soufflet suspension, boudin, ballon]
    de: [Luftfeder, Luftfederung, Luftbalg, Federbalg, Luftkissen, Balg, Bälge, Luftbälge]
    it: [sospensione pneumatica, molla aria, soffietto sospensione, cuscino aria, soffietto]
    en: [air suspension, air spring, air bag, bellows, air cushion]
  deflated:
    fr: [dégonflé, crevé]
    de: [platt, luftleer]
    it: [sgonfio, sgonfia]
    en: [deflated, burst]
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
    en: [buffer stop, stop blocks]
  skate:
    fr: [Diplory, chariot secours, bogie secours, essieu auxiliaire]
    de: [Hilfsdrehgestell, Rollbock]
    it: [carrello soccorso]
    en: [wheelskate, skate]
    loose: [lorry]
  rods:
    fr: [bielle]
    de: [Stange, Kuppelstange]
    it: [biella]
    en: [rod]
  wheel-slide:
    fr: [anti-enrayeur, antienrayeur, anti-enrayage, antiblocage, ABS]
    de: [Gleitschutz]
    it: [antipattinante, antislittante, antibloccaggio, antislittamento, antipattinamento,
      antiscivolamento, anti-slittamento, anti-pattinamento]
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
  air-conditioning:
    fr: [climatisation, clim, ventilation]
    de: [Klimaanlage, Klima, Lüftung]
    it: [climatizzazione, aria condizionata]
    en: [air conditioning, aircon, HVAC]
  toilet:
    fr: [WC, toilettes]
    de: [Toilette, Klo]
    it: [gabinetto, bagno, toilette]
    en: [toilet, loo, lavatory, restroom]
  loudspeaker:
    fr: [haut-parleur, sonorisation, KIS, annonces voyageurs, interphone]
    de: [Lautsprecher, Durchsage, Beschallung]
    it: [altoparlante, diffusione sonora]
    en: [loudspeaker, public address, PA, announcement, speaker]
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
    it: [etichetta, adesivo, cartellino]
    en: [label, sticker, tag]
  flag:
    fr: [fanion, drapeau]
    de: [Fahne, Flagge]
    it: [bandierina]
    en: [flag]
  headphones:
    fr: [casque, écouteurs, oreillette, airpods]
    de: [Kopfhörer, Ohrstöpsel, Ohrhörer, In-Ear]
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
    fr: [pantographe, panto, archet]
    de: [Stromabnehmer, Bügel]
    it: [pantografo]
    en: [pantograph]
    loose: [pan, trolley]
  overhead-line:
    fr: [ligne contact, caténaire, fil contact, ligne aérienne, LC]
    de: [Fahrleitung, Oberleitung, Fahrdraht, Fahrleitungsdraht]
    it: [linea contatto, catenaria, filo contatto, linea aerea]
    en: [overhead line, contact line, catenary, OLE, wires, contact wire, overhead wire]
    loose: [fil, Draht, wire, filo]
  neutral-section:
    fr: [section protection, section neutre, zone neutre, section séparation, sectionnement]
    de: [Schutzstrecke, Trennstelle, neutrale Zone, stromlose Abschnitt]
    it: [tratta protezione, tratto neutro, sezione protezione, tratta neutra, sezione neutra]
    en: [neutral section, dead section, protective section]
  lowered:
    opposite: [raised]
    fr: [abaissé, abaisser, abaissement, baisser, descendu, baissé]
    de: [senken, gesenkt, absenken, Senk]
    it: [abbassare, abbassato, abbassamento]
    en: [lower, lowered, lowering, drop pantograph]
  voltage:
    fr: [tension, voltage, kV, volts]
    de: [Spannung, Volt, Stromsystem]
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
    fr: [câble, câblot, fiche câble]
    de: [Kabel, Stecker]
    it: [cavo, spina]
    en: [jumper, plug]
  bi-mode:
    fr: [bimode, bi-mode]
    de: [Zweikraft]
    it: [bimodale]
    en: [dual mode]

  # Brakes
  brake:
    fr: [frein, freinage, freiner, freine]
    de: [Bremse, bremsen, Bremsung, bremst]
    it: [freno, frenatura, frena, frenare]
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
    de: [Führerbremsventil, Bremsventil, Bremshebel, Bremssteller]
    it: [rubinetto comando, rubinetto macchinista, rubinetto freno, leva freno]
    en: [brake valve, brake handle, brake controller, brake lever]
  pressure:
    asks: [pressure]
    unless: [drop, leak, loss]
    fr: [pression]
    de: [Druck]
    it: [pressione]
    en: [pressure]
  release:
    fr: [desserrer, desserrage, desserré, lâcher, lâche, relâcher, défreiner]
    de: [lösen, löst, gelöst, gelöste, auslösen]
    it: [allentare, sfrenare, allenta, allentano, allentamento, sbloccare]
    en: [release, releasing, released]
    loose: [débloquer]
  applied:
    fr: [serré, serrer, serrage]
    de: [angezogen, anziehen, anlegen, angelegt, schleifende]
    it: [serrato, serrare, serraggio]
    en: [applied, dragging, apply brakes, binding, rubbing]
    loose: [collé, bloqué, fest]
  forced-braking:
    fr: [serrage imposé, freinage imposé, freinage forcé, freinage automatique, prise charge,
      pris charge, freine tout seul, freiné tout seul, pilé]
    de: [Zwangsbremsung, bremst selbst, Schnellbremsung selbst, bremst alleine, Systembremsung]
    it: [frenatura imposta, frenatura forzata, frenato solo, frenatura automatica]
    en: [enforced brake application, brake intervention, braked itself, stopped itself,
      brakes came on, automatic brake application, penalty brake]
  unbraked:
    fr: [non freiné, sans frein, pas freiné]
    de: [ungebremst]
    it: [senza freno]
    en: [unbraked]
    loose: [non frenato]
  brake-test:
    fr: [essai frein, test frein]
    de: [Bremsprobe, Bremsversuch, Bremskontrolle]
    it: [prova freno, prova freni]
    en: [brake test, brake check]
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
    de: [Hemmschuh, Keil, Radvorleger]
    it: [scarpa, staffa, cuneo, calzatoia]
    en: [scotch, chock, drag shoe, brake shoe skid, wheel chock, stop block]
  secure:
    fr: [assurer, immobiliser, immobilisation]
    de: [sichern, gesichert, Sicherung]
    it: [assicurare, immobilizzare, assicurato]
    en: [secure, securing, immobilise, hold]
    loose: [sécuriser]
  runaway:
    emergency: true
    unless: [secure, scotch, stabling, parking-brake, message, meaning]
    fr: [dérive, partir seul, rouler tout seul, part tout seul, roule tout seul, échappé, emballé]
    de: [Entlaufen, entrollen, rollt weg, wegrollen, entlaufene, davongerollt, rollt davon,
      rollen weg]
    it: [fuga veicoli, muove solo, sfuggito, deriva, fuga carri]
    en: [runaway, rolling away, rolled away, running away]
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
      patinage, patine, enrayage, feuilles mortes, rail mouillé, emballent, bruine]
    de: [Adhäsion, rutschig, schleudern, gleiten, Laub, schlüpfrig, glitschig, Schienenzustand,
      rutscht, Räder drehen durch, Blätter, Nieselregen, schmierige Schienen]
    it: [aderenza, scivoloso, slittamento, slitta, slittano, slittare, pattinamento, pattina,
      pattinano, pattinare, scivola, scivolano, foglie, rotaie viscide]
    en: [adhesion, slippery, wheel slip, sliding, wet leaves, leaf fall, leaves line, slip, slide,
      greasy rail, poor rail, drizzle, wheelspin]
    loose: [feuilles]

  # Forming and moving trains
  towing:
    fr: [remorquage, remorquer, remorque, tracter, tractage, tiré autre train, demande secours,
      train secours, hâler, secouru]
    de: [abschleppen, schleppen, geschleppt, abgeschleppt, Schlepp, Hilfszug, Abschleppung,
      Schleppfahrt]
    it: [rimorchio, rimorchiare, traino, trainare, rimorchiato, trainato]
    en: [towing, tow, towed, haul dead, rescue train, hauled dead, dead loco, rescued,
      assisting train, assistance]
    loose: [secourir, dépanner, rescue]
  coupling:
    opposite: [uncoupling]
    fr: [attelage, atteler, attelé, accoupler, accouplement, coupler, coupleur, raccorder, brancher,
      ratteler, réatteler, raccrocher]
    de: [kuppeln, Kupplung, ankuppeln, anhängen, gekuppelt]
    it: [agganciare, aggancio, accoppiare, accoppiamento, attaccare, gancio trazione]
    en: [coupler, coupling, couple, coupled, attach, recouple, connect]
    loose: [accrocher]
  uncoupling:
    opposite: [coupling]
    fr: [dételage, dételer, découpler, désaccoupler, décrocher, débrancher]
    de: [entkuppeln, abkuppeln, abhängen, trennen, abgehängt]
    it: [sganciare, sgancio, staccare, sganciato, disaccoppiare]
    en: [uncouple, uncoupling, detach, disconnect]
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
      dételage intempestif, coupé deux, séparé deux, scindé]
    de: [Zugtrennung, Zug getrennt, Zug zerrissen, Kupplung gerissen, Kupplungsbruch,
      Wagen verloren]
    it: [spezzamento, treno spezzato, rottura aggancio, treno diviso, spezzato due]
    en: [train division, train parted, train divided, train parting, train split, came apart,
      divided, broken coupling, coupling broke, lost wagons]
  joining:
    fr: [accostage, accoster, raccordement, jonction]
    de: [anfahren, vereinigen, anfahren stehende Wagen, anfahren stehende Fahrzeuge]
    it: [accostamento, accostare, accostare veicoli]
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
    asks: [weight]
    fr: [charge, tonnage, chargement, cargaison]
    de: [Last, Anhängelast, Ladung, Beladung]
    it: [carico]
    en: [load, cargo]
    loose: [poids, tonnes]
  weight:
    asks: [weight]
    fr: [poids, masse, tare, lourd, pèse]
    de: [Gewicht, schwer, wiegt]
    it: [peso, pesante, pesa]
    en: [weight, mass, heavy, weigh]
  overload:
    fr: [surcharge, trop lourd, dépassement charge, excédent]
    de: [Überlast]
    it: [sovraccarico, troppo pesante]
    en: [overload, too heavy, overweight]
  reduced:
    fr: [réduit, réduire, réduction, diminué, ralentir]
    de: [reduziert, vermindert, Reduktion]
    it: [ridotto, riduzione]
    en: [reduced]
  length:
    asks: [length]
    unless: [duration]
    fr: [longueur, long]
    de: [Länge, lang]
    it: [lunghezza, lungo]
    en: [length, long]
  slope:
    fr: [pente, descente, déclivité]
    de: [Gefälle, Talfahrt, Neigung, bergab, Gefäll, abwärts, hinunter]
    it: [discesa, pendenza, pendio, in discesa]
    en: [slope, downhill, gradient, descent]
  climb:
    fr: [rampe, montée, côte, grimper]
    de: [Steigung, Bergfahrt, bergauf]
    it: [salita, in salita]
    en: [uphill, climb, rising gradient, hill]
    loose: [monte]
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
    minor: true
    asks: [speed]
    fr: [vitesse, vmax, allure, vite, km h, kmh, combien roule, combien rouler, combien circuler]
    de: [Geschwindigkeit, Tempo, schnell, Stundenkilometer]
    it: [velocità, veloce, quanto andare]
    en: [speed, fast, mph, quickly, faster]
  speed-limit:
    fr: [limitation, ralentissement, LTV, restriction vitesse]
    de: [Langsamfahrstelle, Geschwindigkeitseinschränkung, Langsamfahr]
    it: [rallentamento, limitazione]
    en: [speed restriction, TSR, slow zone, speed reduction]
  walking-pace:
    fr: [homme pas]
    de: [Schritttempo, Schrittgeschwindigkeit]
    it: [passo uomo]
    en: [walking pace, walking speed]
  on-sight:
    fr: [marche vue, MAV, marcher vue, rouler vue, circuler vue]
    de: [Fahrt auf Sicht, Sichtfahrt, auf Sicht fahren, Fahren auf Sicht, Sicht fahren]
    it: [corsa vista, marcia vista, marciare vista, circolare vista]
    en: [on sight]
  run:
    minor: true
    fr: [circuler, rouler, roule, conduisant]
    de: [fahren, Fahrt, verkehren, fahre, fährt]
    it: [circolare, corsa, viaggiare, marciare, guidare]
    en: [run, drive, running, travel, driving]
    loose: [conduire]
  running:
    minor: true
    fr: [pendant marche, cours route]
    de: [während Fahrt, unterwegs]
    it: [durante corsa, durante marcia, viaggio]
    en: [while moving, while running, moving]
  resume:
    fr: [repartir, poursuivre, poursuite, continuer, remise marche, reprise marche, remettre marche]
    de: [weiterfahren, Weiterfahrt, weiter, losfahren]
    it: [proseguire, ripartire, continuare, riprendere marcia, prosecuzione, riparto]
    en: [continue, proceed, resume, move off, restart train, get going]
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
    de: [rückwärts, Rückwärtsfahren, zurücksetzen Zug, zurückfahren, zurückstossen]
    it: [retromarcia, retrocedere, indietro, retrocessione]
    en: [reverse, reversing, set back, back up, backwards]
  turn-back:
    fr: [rebrousser, rebroussement, demi-tour, changer extrémité, changement extrémité,
      direction opposée, sens inverse, autre sens, changer bout, CHEX]
    de: [wenden, Gegenrichtung, Richtungswechsel]
    it: [inversione marcia, regresso, direzione opposta]
    en: [change ends, turn back, opposite direction]
  wrong-line:
    fr: [contre-sens, contresens, contre-voie, VUT, voie droite]
    de: [Gegengleis, Falschfahrt, rechtes Gleis, falsches Gleis]
    it: [binario illegale, contromano, binario destra]
    en: [wrong direction, wrong line, right-hand track]
  propelling:
    fr: [pousse, pousser, refoulement]
    de: [schieben, geschoben, stossen]
    it: [spinta, spingere]
    en: [propelling, pushing]
    loose: [refouler]
  shunting:
    fr: [manœuvre, manœuvrer]
    de: [rangieren, Rangier, Rangierfahrt, Rangierbewegung, Manöver, Rangieren, rangiert,
      Manövrieren]
    it: [manovra, manovrare]
    en: [shunting, shunt, shunter move]
  stabling:
    fr: [garage, garer, remisage, stationnement, stationner, parquer, parc, garé, garée, garés,
      garées, stationné, remisé]
    de: [abstellen, abgestellt, Parkstellung, parkieren, Abstellung, parkiert, parken]
    it: [stazionamento, ricovero, parcheggiare, sosta, ricoverare, stazionato, parcheggiato]
    en: [stabling, stabled, park, parked, parking, stable]
    loose: [remiser, laisser, gare]
  move:
    fr: [déplacer, déplacement, acheminer, acheminement, transfert, bouger]
    de: [überführen, verschieben]
    it: [spostare, trasferimento]
    en: [move, transfer]
  departure:
    fr: [départ, démarrage]
    de: [Abfahrt, abfahren, abfahrt, losfahren, fahre ab]
    it: [partenza, partire, parto]
    en: [departure, depart, leaving, set off, start away]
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
    it: [marciapiede, banchina, marciapiedi]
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
    minor: true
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
    fr: [voie, voies]
    de: [Gleis, Gleise, Geleise, Fahrbahn]
    it: [binario, binari, via]
    en: [track, tracks, permanent way]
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
    it: [verifica treno, visita treno, visita]
    en: [train inspection]
  maintenance:
    fr: [entretien, atelier, maintenance, réparation, réparer]
    de: [Unterhalt, Werkstatt, Instandhaltung, Reparatur]
    it: [manutenzione, officina]
    en: [workshop, repair]
  historic:
    fr: [historique, Historic, musée]
    de: [historisch]
    it: [storico]
    en: [heritage]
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
    de: [Arbeiten, Baustelle, Arbeitsstelle, Bauarbeiten]
    it: [lavori, cantiere]
    en: [worksite, work site, engineering work, construction site, engineering works]
    loose: [works]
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
    fr: [quitter, abandonner]
    de: [verlassen]
    it: [lasciare, abbandonare]
    en: [leave]
    loose: [sortir]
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
    en: [crowded, standing passengers]
    loose: [plein]
  lost-property:
    elsewhere: no-operating-rule
    unless: [terminus, check]
    fr: [objets trouvés, objet perdu, objet oublié, oublié par voyageur]
    de: [Fundsachen, liegen gelassen]
    it: [oggetti smarriti, dimenticato viaggiatore]
    en: [lost property, left behind]
  winter:
    fr: [hiver, hivernal, hivernale, froid]
    de: [Winter, Kälte, kalt, saukalt, eiskalt]
    it: [inverno, invernale, freddo]
    en: [cold]
    loose: [gel, neige]
  frost:
    fr: [gel, gelé, givre, glace, verglas, geler, gèle]
    de: [Frost, Eis, gefroren, vereist, einfrieren, eingefroren, angefroren, festgefroren, gefriert,
      Minusgrade]
    it: [gelo, ghiaccio, gelato, gela, congelato, ghiacciato]
    en: [ice, freezing, frozen, frost, freeze, iced]
    loose: [froid, degrés, température]
  snow:
    fr: [neige, enneigé, poudreuse, flocons, congère]
    de: [Schnee, Flugschnee, schneit, Schneefall, Schneegestöber, Pulverschnee, Schneestaub]
    it: [neve, nevica, nevicata]
    en: [snow, snowfall, snowing, snowdrift]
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
    de: [Halt zeigendes Signal, Signal auf Halt, rotes Signal, Signal rot, Haltsignal,
      Signal zeigt Halt, Signal steht Halt, geschlossenes Signal]
    it: [segnale chiuso, segnale rosso, segnale fermata, segnale disposto fermata, via impedita]
    en: [signal at danger, red signal, signal at stop, stop signal, signal red, red light,
      stop aspect]
    loose: [carré]
  signal-fault:
    fr: [signal panne, signal dérangement, signal HS, signal défectueux]
    de: [Signalstörung, Signal defekt]
    it: [segnale guasto, guasto segnale]
    en: [signal failure, signal fault]
  passing:
    opposite: [spad, passed]
    fr: [franchir, franchissement]
    de: [vorbeifahren, Vorbeifahrt, befahren]
    it: [oltrepassare, superare]
    en: [passing]
    loose: [traverser, dépasser, pass, passer, franchi, passed, superato]
  spad:
    emergency: true
    made_of: [[passed, at-danger], [passed, signal, stop], [passed, signal, closed], [passed,
      end-of-authority], [passed, marker], [passed, semaphore], [passing, unauthorised], [passed,
      unauthorised], [passed, red]]
    unless: [order, instruction, auxiliary-signal, consent]
    opposite: [passing]
    fr: [franchissement intempestif, dépassement fin autorisation, signal grillé, grillé signal,
      grillé carré, grillé rouge, brûlé signal, brûlé carré, signal brûlé, bouffé carré,
      franchi sans autorisation, EOA dépassé, dépassé EOA, signal franchi fermé,
      franchi signal fermé, franchi rouge, passé rouge, signal dépassé, brûlé rouge, grillé feu,
      passé signal rouge]
    de: [Signalfall, Signal überfahren, rotes Signal überfahren, Rot überfahren,
      Haltsignal überfahren, Rot durchgefahren]
    it: [superamento indebito, passato rosso, superato segnale rosso, superato segnale chiuso]
    en: [SPAD, passed at danger, passed signal danger, ran red, passed red, ran red light]
  trip:
    fr: [trip, train trip, TR]
  dwarf-signal:
    fr: [signal nain, nain]
    de: [Zwergsignal, Zwerg]
    it: [segnale basso, segnale nano]
    en: [dwarf signal, ground signal, shunt signal]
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
    fr: [assentiment, feu vert]
    de: [Zustimmung]
    it: [consenso, assenso]
    en: [consent, movement permission]
  hand-signal:
    fr: [signaux main, signal main, gestes, geste, signe main, signe bras]
    de: [Handzeichen, Handsignal, Winkzeichen, winkt]
    it: [segnali mano, gesto, segnale manuale]
    en: [hand signal, gesture, waving, arm signal]
  call-out:
    fr: [annonce signaux, annoncer signaux]
    de: [Signale melden, Signalmeldung]
    it: [annuncio segnali]
    en: [call out, calling signals]
  marker:
    fr: [repère, repère arrêt, cocarde, jalon]
    de: [Haltmarke, Halttafel, Tafel, Merktafel]
    it: [cartello, tavola]
    en: [marker, marker board, board, sign]
    loose: [panneau, pancarte, écriteau, Schild, pannello]
  plate:
    fr: [plaque]
    de: [Schild]
    it: [targa]
    en: [plate]
  points:
    fr: [aiguille, aiguillage, appareil voie]
    de: [Weiche, Weichen]
    it: [scambio, deviatoio, scambi]
    en: [turnout, points, set points]
    loose: [switch]
  trailed:
    fr: [talonné, talonnage, talonnement, talon, forcé aiguille]
    de: [aufgeschnitten, aufgefahren, Aufschneiden, Weichenaufschneidung]
    it: [tallonato, tallonamento]
    en: [trailed, run through, trailing, split points, ran through points]
  level-crossing:
    fr: [passage niveau, PN]
    de: [Bahnübergang, Bahnübergangsanlage, Bue, BÜ, Übergang Strasse]
    it: [passaggio livello, PL]
    en: [level crossing, LX, grade crossing, railway crossing]
    loose: [barrière, Schranke, Barriere, crossing, barrier, sbarre]
  interlocking:
    fr: [poste aiguillage, installation sécurité, appareil enclenchement, poste directeur]
    de: [Stellwerk, Sicherungsanlage]
    it: [apparato centrale, impianto sicurezza]
    en: [interlocking, signal box, signalling installation]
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
    de: [Bildschirm, Display, Monitor]
    it: [schermo, display, monitor]
    en: [screen, display]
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
    fr: [inconnu, inhabituel, non utilisé, connais pas, jamais vu]
    de: [unbekannt, kenne nicht, komisch, seltsam]
    it: [sconosciuto, non conosco, strano]
    en: [unknown, unused, strange, unfamiliar, weird, don know]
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
    elsewhere: level-2
    fr: [L2, level 2, niveau 2, ETCS 2, N2, RBC]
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
    fr: [bord, embarqué, EVC, ordinateur bord, technique commande, calculateur bord]
    de: [Fahrzeugausrüstung, Leittechnik, Bordcomputer, Fahrzeugrechner]
    it: [bordo, computer bordo]
    en: [onboard, on-board, on-board computer, TCMS]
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
    fr: [saisie, saisir, introduire, introduction, encoder, retaper]
    de: [Eingabe, eingeben, eintippen, Dateneingabe]
    it: [immissione, immettere, inserire dati, digitare]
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
    de: [Funk, Zugfunk, Funkgerät, Funkverbindung, Cab Radio, funken]
    it: [radio]
    en: [GSM-R]
  phone:
    fr: [téléphone, portable, natel, mobile, smartphone, tél, combiné]
    de: [Handy, Telefon, Mobiltelefon, Natel, Diensthandy, Hörer]
    it: [telefono, cellulare, telefonino]
    en: [phone, mobile, handset, cellphone]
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
    it: [ordine, ordini]
    en: [order, orders]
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
    loose: [Zettel, feuille, foglio, sheet]
  written:
    fr: [protocoler, protocolé, écrit]
    de: [protokollieren, schriftlich, protokollpflichtig, Protokoll, aufschreiben]
    it: [protocollo, scritto, protocollare, iscritto]
    en: [written, write down, logged, writing]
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
    de: [buchstabieren, Buchstabiertabelle]
    it: [alfabeto, compitare, sillabare]
    en: [spelling, spell, phonetic]
  scope:
    fr: [champ application]
    de: [Geltungsbereich]
    it: [campo applicazione]
    en: [scope]
    loose: [concerné]

  # Questions that ask for a figure
  how-many:
    minor: true
    asks: [number]
    fr: [combien]
    de: [viele, vielen, wieviel, wieviele, viel]
    it: [quanti, quante, quanto, quanta]
    en: [many, much]
  how-often:
    minor: true
    asks: [time]
    fr: [fréquence, intervalle, périodicité]
    de: [oft, häufig, Intervall]
    it: [spesso, frequenza]
    en: [often, frequency, interval]
  distance:
    minor: true
    asks: [length]
    fr: [distance, écart, loin, hauteur, éloignement]
    de: [Abstand, Distanz, Entfernung, weit, Höhe, entfernt]
    it: [distanza, lontano, altezza]
    en: [distance, far, clearance, gap, height]
  metres:
    minor: true
    asks: [length]
    fr: [mètres, mm, cm, centimètres, millimètres]
    de: [Meter, Zentimeter, Millimeter]
    it: [metri, centimetri]
    en: [metres, meters]
  time-units:
    minor: true
    asks: [time]
    fr: [heures, minutes, secondes]
    de: [Stunden, Minuten, Sekunden, Uhr, Uhrzeit]
    it: [ore, minuti, secondi]
    en: [hours, minutes, seconds]
  tonnes:
    minor: true
    asks: [weight]
    fr: [tonnes, kN]
    de: [Tonnen]
    it: [tonnellate]
    en: [tonnes, tons]
  percent:
    minor: true
    asks: [share]
    fr: [pourcent, pourcentage]
    de: [Prozent, Promille]
    it: [percento, percentuale]
    en: [percent, percentage]
    loose: [mille]
  temperature:
    asks: [number]
    fr: [température, degrés]
    de: [Temperatur, Grad]
    it: [temperatura, gradi]
    en: [temperature, degrees]
  phone-number:
    asks: [phone]
    fr: [numéro téléphone, numéro appel, tél]
    de: [Telefonnummer, Rufnummer]
    it: [numero telefono]
    en: [phone number, telephone number]
  number:
    asks: [phone]
    fr: [numéro, numérotation]
    de: [Nummer, Nummerierung]
    it: [numero, numerazione]
    en: [numbering]
    loose: [number]

  # What has happened, as against what is wanted
  passed:
    opposite: [passing]
    fr: [franchi, franchie, franchis, grillé, brûlé feu, bouffé]
    de: [vorbeigefahren, überfahren, durchgefahren, missachtet, drübergefahren, vorbeigerutscht]
    it: [superato, oltrepassato]
    en: [passed, overran, overshot, ran past, went past, went through, gone through, slid past,
      run past]
    loose: [dépassé, passé, raté, loupé, passato]
  unauthorised:
    fr: [sans autorisation, sans ordre, sans assentiment, sans permission]
    de: [ohne Erlaubnis, ohne Zustimmung, ohne Befehl, unerlaubt]
    it: [senza autorizzazione, senza consenso, senza ordine]
    en: [without authority, without permission, without authorisation, without consent,
      unauthorised]
  before:
    minor: true
    fr: [avant]
    de: [bevor, vorher]
    it: [prima]
    en: [before, prior]
  raised:
    opposite: [lowered]
    fr: [lever, levé, relever]
    de: [heben, gehoben, anheben]
    it: [alzare, sollevare, alzato]
    en: [raise, raised]
  doubtful:
    fr: [douteux, douteuse, doute, incertain, confus, pas clair, illisible, ambigu,
      incompréhensible, pas compris]
    de: [zweifelhaft, Zweifel, unklar, unsicher, unverständlich, nicht verstanden, undeutlich,
      nicht eindeutig, Rauschen]
    it: [dubbio, incerto, confuso, poco chiaro, incomprensibile, non capito]
    en: [doubtful, doubt, unclear, uncertain, garbled, not sure, ambiguous, not understood]
    loose: [grésille]
  purpose:
    minor: true
    fr: [but, rôle, fonction, utilité, objectif, sert, servent]
    de: [Zweck, Aufgabe, Funktion, Ziel, wozu, dient, dienen]
    it: [scopo, funzione, ruolo, servono]
    en: [purpose, role, function]
    loose: [serve]
  tasks:
    minor: true
    fr: [tâches, devoirs, obligations]
    de: [Aufgaben, Pflichten]
    it: [compiti, doveri, obblighi]
    en: [tasks, duties]
  contents:
    minor: true
    fr: [contenu, contenir, contient, comprend, indications]
    de: [Inhalt, enthalten, enthält, Angaben, umfasst]
    it: [contenuto, contiene, contenere, comprende]
    en: [content, contain, include]
  kinds:
    minor: true
    fr: [genres, types, sortes]
    de: [Arten, Typen]
    it: [tipi, generi]
    en: [kinds, types]
  valid:
    fr: [valable, validité]
    de: [gültig, Gültigkeit]
    it: [valido, validità]
    en: [valid, validity]
  invalid:
    fr: [non valable, invalide, annulé croix]
    de: [ungültig]
    it: [non valido]
    en: [invalid, not valid]
  start:
    fr: [début, commencement, commence, débute]
    de: [Anfang, Beginn, beginnt, anfangen, fängt]
    it: [inizio, inizia, comincia]
    en: [beginning, begins]
  end:
    fr: [fin, final, terminer]
    de: [Ende, beenden]
    it: [fine, finale, terminare]
    en: [end, finish]
  request:
    fr: [demande, demander]
    de: [verlangen, anfordern, beantragen, Anforderung, verlangt]
    it: [richiesta, chiedere, richiedere]
    en: [request, ask]
  repeat:
    fr: [répéter, répétition, collationner, collationnement, relire]
    de: [wiederholen, Wiederholung, zurücklesen]
    it: [ripetere, ripetizione]
    en: [repeat, read back, say again]
  transmit:
    fr: [transmettre, transmission, remettre, délivrer]
    de: [übermitteln, Übermittlung, erteilen, erteilt, abgeben, Abgabe]
    it: [trasmettere, trasmissione, impartire, consegnare]
    en: [transmit, issue, hand over]
  observe:
    fr: [observation, surveiller, surveillance]
    de: [beobachten, beobachtet, Beobachtung, überwachen]
    it: [osservazione, sorvegliare, sorveglianza]
    en: [observe, watch, monitor, lookout duty]
  wait:
    fr: [attendre, attente]
    de: [warten]
    it: [attendere, aspettare]
    en: [wait]
  late:
    fr: [retard]
    de: [Verspätung, verspätet, vorzeitig]
    it: [ritardo, anticipo]
    en: [late, delay, early]
  exceptional:
    fr: [exceptionnel, exceptionnellement]
    de: [ausserordentlich, ausnahmsweise, aussergewöhnlich]
    it: [eccezionale, straordinario]
    en: [exceptional, exceptionally]
  visibility:
    fr: [visibilité, visible, brouillard]
    de: [Sichtverhältnisse, sichtbar, Nebel]
    it: [visibilità, visibile, nebbia]
    en: [visibility, visible, fog]
  not-visible:
    fr: [vois pas, voit pas, sans voir, pas visible, invisible, masqué]
    de: [sehe nicht, nicht sichtbar, nicht sehen, nicht erkennbar, verdeckt]
    it: [non vedo, non visibile, senza vedere]
    en: [cannot see, cant see, not visible, without seeing, out sight, hidden]
  accelerate:
    fr: [accélérer, reprendre vitesse, augmenter vitesse]
    de: [beschleunigen, Geschwindigkeit erhöhen]
    it: [accelerare, aumentare velocità]
    en: [accelerate, speed up]
  too-fast:
    fr: [trop vite, excès vitesse, survitesse, dépassement vitesse]
    de: [zu schnell gefahren, Geschwindigkeitsüberschreitung, überhöhte Geschwindigkeit]
    it: [troppo veloce, eccesso velocità]
    en: [too fast, overspeed, speeding]
  leaning:
    fr: [penche, affaissé, incliné]
    de: [schief, Schieflage, abgesackt]
    it: [inclinata, storto, pende lato]
    en: [leaning, sagging, lopsided, tilted]
  shifted:
    fr: [déplacé chargement, chargement déplacé, chargement glissé, mal arrimé, chargement bougé,
      bâche]
    de: [Ladung verschoben, verschobene Ladung, Ladung verrutscht, Ladeverschiebung, Plane]
    it: [carico spostato, telone]
    en: [shifted load, load shifted, load moved, insecure load, tarpaulin]

  # Colours and shapes
  colour:
    fr: [couleur]
    de: [Farbe]
    it: [colore]
    en: [colour, color]
  white:
    fr: [blanc, blanche]
    de: [weiss, weisse, weisses]
    it: [bianco, bianche]
    en: [white]
  yellow:
    fr: [jaune]
    de: [gelb]
    it: [giallo]
    en: [yellow]
    loose: [orange, arancione, amber]
  orange:
    fr: [orange]
    de: [orange]
    it: [arancione, arancio]
    en: [orange, amber]
    loose: [jaune, gelb, giallo, yellow]
  blue:
    fr: [bleu]
    de: [blau]
    it: [blu, azzurro]
    en: [blue]
  violet:
    fr: [violet, violette]
    de: [violett]
    it: [viola]
    en: [violet, purple]
  triangle:
    fr: [triangle, triangulaire]
    de: [Dreieck, dreieckig]
    it: [triangolo]
    en: [triangle, triangular]
  disc:
    fr: [disque, cible, rond]
    de: [rund]
    it: [disco, rotondo]
    en: [disc, target, round]
    loose: [Scheibe]
  cross:
    fr: [croix]
    de: [Kreuz]
    it: [croce]
    en: [cross]
  arrow:
    fr: [flèche]
    de: [Pfeil]
    it: [freccia]
    en: [arrow]
  star:
    fr: [étoile, astérisque]
    de: [Stern]
    it: [stella, asterisco]
    en: [star, asterisk]
  letter:
    fr: [lettre]
    de: [Buchstabe]
    it: [lettera]
    en: [letter]
  digit:
    fr: [chiffre]
    de: [Ziffer, Zahl]
    it: [cifra]
    en: [digit, figure, numeral]
  diagonal:
    fr: [oblique, diagonale, biais]
    de: [schräg, diagonal]
    it: [obliquo, diagonale]
    en: [diagonal, slanting]
  horizontal:
    fr: [horizontal, horizontalement]
    de: [waagrecht, waagerecht, horizontal]
    it: [orizzontale]
    en: [horizontal]
  vertical:
    fr: [vertical, verticalement]
    de: [senkrecht, vertikal]
    it: [verticale]
    en: [vertical]
  left:
    fr: [gauche]
    de: [links]
    it: [sinistra]
    en: [left]
  right:
    fr: [droite]
    de: [rechts]
    it: [destra]
    en: [right]
  short:
    fr: [court, bref, brève]
    de: [kurz]
    it: [breve, corto]
    en: [short, brief]
  three:
    fr: [trois]
    de: [drei]
    it: [tre]
    en: [three]
  arm:
    fr: [bras]
    de: [Arm]
    it: [braccio, braccia]
    en: [arm]
  aspect:
    fr: [image, aspect]
    de: [Signalbild, Fahrbegriff]
    it: [immagine, aspetto]
    en: [aspect]
  signal-light:
    fr: [feu]
    de: [Signallicht]
    it: [luce segnale]
    en: [signal light]
    loose: [lumière, Licht, luce, light]

  # The base rulebooks: people
  shunting-leader:
    fr: [chef manœuvre, CMAN]
    de: [Rangierleiter, RL]
    it: [capomanovra]
    en: [shunting leader, shunting supervisor, head shunter, shunting manager]
  shunter:
    fr: [employé manœuvre, EMAN, atteleur]
    de: [Rangierer, Rangierarbeiter]
    it: [manovratore]
    en: [shunter]
  safety-chief:
    fr: [chef sécurité, CS]
    de: [Sicherheitschef, SC]
    it: [capo sicurezza]
    en: [safety chief, safety supervisor, person in charge safety]
  safety-management:
    fr: [direction sécurité, DSEC]
    de: [Sicherheitsleitung]
    it: [direzione sicurezza]
    en: [safety management]
  protector:
    fr: [protecteur, PROT]
    de: [Sicherheitswärter, SIWÄ, Siwa]
    it: [guardiano sicurezza, protettore]
    en: [lookout, safety warden, protector]
  sentinel:
    fr: [sentinelle]
    de: [Vorwarner]
    it: [sentinella]
    en: [advance lookout, sentry]
  infrastructure-manager:
    fr: [gestionnaire infrastructure, GI]
    de: [Infrastrukturbetreiberin, Infrastrukturbetreiber, ISB]
    it: [gestore infrastruttura]
    en: [infrastructure manager]
  undertaking:
    fr: [entreprise transport ferroviaire, ETF]
    de: [Eisenbahnverkehrsunternehmen, EVU]
    it: [impresa trasporto ferroviario, ITF]
    en: [railway undertaking, train operator]
  staff:
    fr: [personnel, collaborateur, employé, ouvrier]
    de: [Personal, Mitarbeiter, Mitarbeitende, Arbeiter]
    it: [personale, collaboratore, operaio]
    en: [staff, employee, worker]
  unfit:
    fr: [inapte, inaptitude, malaise, vertige, sens mal, sens pas bien, nausée, fatigue, fatigué,
      épuisé, somnolence, endors, pas apte, plus apte, étourdi, somnolent, tête tourne, fièvre,
      pas forme, yeux ferment, vertiges]
    de: [dienstunfähig, unwohl, übel, schwindlig, Schwindel, müde, Müdigkeit, übermüdet,
      fühle schlecht, Übelkeit, benommen, schläfrig, Kopfweh, Fieber, Sekundenschlaf, Kreislauf,
      Dienstfähigkeit, fahrtüchtig]
    it: [malore, sento male, vertigini, stanco, stanchezza, inabile, nausea, stordito, assonnato,
      sonno, stanchissimo, febbre, capogiro, esausto]
    en: [unfit, unwell, dizzy, tired, fatigue, drowsy, feel sick, feel ill, faint, sleepy, groggy,
      fever, exhausted, fit duty]
    loose: [malade, krank, malato, sick, ill]
  alcohol:
    fr: [alcool, bière, vin, ivre, drogue, cannabis, stupéfiants, médicaments, bu, pilule,
      comprimé somnifère, somnifère, cachet]
    de: [Alkohol, Bier, Wein, betrunken, Drogen, getrunken, Medikament, Tablette, Schlafmittel,
      Kater]
    it: [alcol, alcool, birra, vino, ubriaco, droga, farmaci, medicinale, medicina, sonnifero,
      pastiglia]
    en: [alcohol, beer, wine, drunk, drugs, medication, drink, pills, medicine, hangover]
  attention:
    fr: [attention, distraction, distrait, concentration]
    de: [Aufmerksamkeit, ablenken, abgelenkt]
    it: [attenzione, distrazione]
    en: [attention, distraction, distracted]
    loose: [Ablenkung]
  clothing:
    fr: [vêtement, gilet, veste, habit, tenue, haute visibilité, EPI, équipement protection]
    de: [Kleidung, Warnweste, Weste, Jacke, Warnkleidung, Schutzausrüstung, Kleider]
    it: [indumenti, gilet, giacca, vestiti, abbigliamento]
    en: [clothing, vest, jacket, hi-vis, high visibility, PPE]
  wear:
    fr: [porter]
    de: [tragen]
    it: [indossare]
    en: [wear]
  equipment:
    fr: [équipement, équipé]
    de: [Ausrüstung, ausgerüstet]
    it: [equipaggiamento, attrezzatura, dotazione]
    en: [equipment, equipped, kit]
  cigarette:
    fr: [cigarette, fumeur, vapoteur, clope, fumé]
    de: [Zigarette, Raucher, geraucht]
    it: [sigaretta, fumatore, fumato]
    en: [cigarette, smoker, vaping, smoked]
  regulations:
    fr: [PCT, prescriptions circulation trains]
    de: [FDV, Fahrdienstvorschriften]
    it: [prescrizioni circolazione treni]
    en: [rulebook, rule book]
  operating-rules:
    fr: [prescriptions exploitation]
    de: [Betriebsvorschriften]
    it: [prescrizioni esercizio]
    en: [operating rules, operating regulations]

  # The base rulebooks: places, signals and movements
  siding:
    fr: [voie raccordement, embranchement, voie industrielle]
    de: [Anschlussgleis, Industriegleis]
    it: [binario raccordo, raccordo]
    en: [private siding, industrial siding, siding]
  dead-end:
    fr: [cul-de-sac, impasse, voie tiroir]
    de: [Stumpengleis, Stumpfgleis, Kopfgleis, Kopfbahnhof, Sackgleis]
    it: [binario tronco, stazione testa]
    en: [dead end, dead-end track, bay platform, terminal track]
  halt:
    fr: [halte]
    de: [Haltestelle]
    en: [halt]
  closed-track:
    fr: [voie interdite, voie barrée, interdiction voie, interdire voie, voie fermée, barrer voie,
      fermer voie]
    de: [gesperrtes Gleis, Gleissperrung, Gleis sperren, Gleis gesperrt, Sperrung, Streckensperrung]
    it: [binario sbarrato, sbarramento, sbarrare binario, binario chiuso, binario interrotto]
    en: [closed track, track closure, possession, line blockage, close track, blocked track]
  passable:
    fr: [praticable, rouvrir, réouverture]
    de: [fahrbar, befahrbar, freigeben]
    it: [percorribile, riaprire]
    en: [passable, reopen, hand back]
  adjacent-track:
    fr: [voie contiguë, voie voisine, voie adjacente, voie parallèle]
    de: [Nachbargleis, Nebengleis]
    it: [binario attiguo, binario adiacente, binario vicino]
    en: [adjacent track, adjacent line, next track, neighbouring track]
  between-tracks:
    fr: [entre voies, entrevoie, zone intermédiaire sécurité, entre deux voies]
    de: [Sicherheits-Zwischenraum, Sicherheitszwischenraum, zwischen Gleisen, zwischen zwei Gleisen]
    it: [spazio intermedio sicurezza, tra binari, intervia]
    en: [between tracks, six-foot, safety space]
  cross-tracks:
    fr: [traverser voies, traversent voies]
    de: [Gleise überqueren, Gleise queren, queren Gleise, Gleise überschreiten]
    it: [attraversare binari]
    en: [cross tracks, crossing tracks]
  no-subway:
    fr: [sans accès dénivelé, sans passage sous-voie, sans passage inférieur, sans souterrain]
    de: [ohne schienenfreie, ohne Unterführung, nicht schienenfrei]
    it: [senza sottopassaggio, senza accesso livelli separati]
    en: [without subway, no subway, without underpass, no underpass, no footbridge]
  single-line:
    fr: [voie unique, simple voie]
    de: [einspurig, Einspur, eingleisig, Einspurbetrieb]
    it: [binario unico, semplice binario]
    en: [single line, single track]
  block:
    fr: [block, canton]
    de: [Block, Blockabschnitt, Streckenblock]
    it: [blocco]
    en: [block section]
  track-vacancy:
    made_of: [[track, occupied, shown], [track, occupied, wrong]]
    fr: [compteur essieux, circuit voie, contrôle état libre, ELV, occupation intempestive,
      fausse occupation, occupation fantôme]
    de: [Achszähler, Gleisfreimeldung, Gleisfreimeldeeinrichtung, Gleisstromkreis, Rotausleuchtung,
      Isolierung, Falschbelegung, Belegtmeldung]
    it: [conta-assi, contaassi, circuito binario, annuncio binario libero, occupazione indebita]
    en: [axle counter, track circuit, track vacancy, false occupation, train detection]
  emergency-operation:
    fr: [commande secours, manipulation secours]
    de: [Notbedienung, Notauflösung]
    it: [comando soccorso, comando emergenza]
    en: [emergency operation, emergency release]
  fault-section:
    fr: [tronçon dérangement]
    de: [gestörter Abschnitt]
    it: [tratta perturbata]
    en: [affected section, faulty section]
  end-position:
    fr: [fin course aiguille, position fin course, contrôle aiguille]
    de: [Endlage, Weichenüberwachung]
    it: [posizione finale, controllo scambio]
    en: [end position, points detection]
  broken-rail:
    made_of: [[rail, damage]]
    unless: [rail-guard]
    fr: [rail cassé, rupture rail, déjettement, voie déformée, affouillement, irrégularité voie]
    de: [Schienenbruch, Gleisverwerfung, Unterspülung, Fahrbahn Unregelmässigkeit,
      Unregelmässigkeit Fahrbahn, Gleisschaden, Gleislagefehler]
    it: [rotaia rotta, rottura rotaia, binario deformato, irregolarità binario]
    en: [broken rail, buckled track, track defect, washout, track buckle]
  completeness:
    fr: [intégralité, train complet, train entier]
    de: [Vollständigkeit, vollständig]
    it: [integrità, completezza, treno completo]
    en: [completeness, train integrity, train complete]
  arrival-report:
    fr: [avis arrivée, annonce arrivée]
    de: [Rückmeldung, rückmelden, Ankunftsmeldung]
    it: [avviso arrivo, annuncio arrivo]
    en: [arrival report, report arrival]
  crossing-of-trains:
    fr: [croisement, croiser, train croiseur]
    de: [Kreuzung, kreuzen, Gegenzug, Zugbegegnung]
    it: [incrocio, incrociare]
    en: [crossing trains, oncoming train, passing train, meet]
  entry:
    fr: [entrée, entrer gare]
    de: [Einfahrt]
    it: [entrata, ingresso]
    en: [entering, arrival]
  exit:
    fr: [sortie]
    de: [Ausfahrt]
    it: [uscita]
    en: [exit]
  stopping-point:
    fr: [point arrêt, lieu arrêt]
    de: [Halteort, Haltepunkt, Halteposition]
    it: [punto fermata, luogo fermata]
    en: [stopping point, stopping place, stop position]
  speed-threshold:
    fr: [seuil vitesse]
    de: [Geschwindigkeitsschwelle]
    it: [soglia velocità]
    en: [speed threshold, speed change point]
  shunting-limit:
    fr: [limite manœuvre]
    de: [Rangiergrenze]
    it: [limite manovra]
    en: [shunting limit, limit shunt]
  shunting-route:
    fr: [parcours manœuvre]
    de: [Rangierfahrstrasse, Rangierfahrweg]
    it: [percorso manovra]
    en: [shunting route]
  path:
    fr: [parcours]
    de: [Fahrweg]
    it: [tragitto]
    en: [path]
  fouling-point:
    fr: [limite garage, profil espace libre, gabarit, garage franc]
    de: [Sicherheitszeichen, Grenzzeichen, Lichtraumprofil, profilfrei]
    it: [segno sicurezza, sagoma, profilo spazio libero]
    en: [fouling point, clearance marker, loading gauge, foul]
  fly-shunting:
    fr: [lancer, laisser-couler]
    de: [abstossen, Abstoss]
    it: [lancio, lanciare, lasciar correre]
    en: [fly shunting, kicking, loose shunting, gravity shunting]
  hump:
    fr: [bosse, débranchement, dos âne, triage, butte]
    de: [Ablaufberg, Ablaufanlage, Rangierbahnhof, Eselsrücken]
    it: [sella lancio, parigina, smistamento]
    en: [hump, marshalling yard]
  rope:
    fr: [prolonge, corde, cabestan, treuil]
    de: [Seil, Spill, Seilwinde]
    it: [fune, argano, cabestano]
    en: [rope, capstan, winch]
  by-hand:
    fr: [manuellement, main]
    de: [von Hand, Hand, manuell]
    it: [mano, manualmente, braccia spinta]
    en: [hand, manually]
  turntable:
    fr: [plaque tournante, transbordeur]
    de: [Drehscheibe, Schiebebühne]
    it: [piattaforma girevole, trasbordatore]
    en: [turntable, traverser]
  derailer:
    fr: [dérailleur, taquet]
    de: [Entgleisungsvorrichtung, Entgleisungsweiche]
    it: [scarpa fermacarri, dispositivo sviamento]
    en: [derailer, trap points]
    loose: [sabot déraillement]
  indirect:
    fr: [indirect, indirecte]
    de: [indirekt]
    it: [indiretta]
    en: [indirect, indirectly]
  direct:
    opposite: [indirect]
    fr: [direct, directe]
    de: [direkt]
    it: [diretta]
    en: [direct]
  unaccompanied:
    fr: [non accompagné, sans accompagnateur, sans contrôleur, sans personne devant, agent seul]
    de: [unbegleitet, ohne Zugbegleiter, ohne Kondukteur, kondukteurlos]
    it: [non scortato, non accompagnato, senza capotreno, senza accompagnatore]
    en: [unaccompanied, no guard, no conductor, without guard, without conductor, driver only]
  forward:
    fr: [avancer, marche avant]
    de: [vorwärts, vorziehen]
    it: [avanti, avanzare]
    en: [forward]
  caution:
    fr: [prudemment, prudence]
    de: [Vorsicht, vorsichtig]
    it: [prudenza, cautela]
    en: [caution, carefully]
  warning:
    fr: [avertissement]
    de: [Warnung]
    it: [avvertimento]
    en: [warning]
  line-clear:
    fr: [voie libre]
    de: [freie Fahrt, Fahrtstellung]
    it: [via libera]
    en: [line clear, proceed aspect, clear aspect]
  clear-indicator:
    fr: [annonciateur voie libre]
    de: [Fahrtstellungsmelder]
    it: [annunciatore via libera]
    en: [proceed indicator, clear indicator]
  repeater:
    fr: [répétiteur]
    de: [Wiederholungssignal]
    it: [ripetitore]
    en: [repeater]
  barrage-signal:
    fr: [signal barrage]
    de: [Sperrsignal]
    it: [segnale sbarramento]
    en: [blocking signal]
  alert-signal:
    fr: [signal alerte, trois feux rouges]
    de: [Warnsignal, drei rote Lichter]
    it: [segnale allerta, tre luci rosse]
    en: [alert signal, three red lights]
  alarm-signal:
    fr: [signal alarme]
    de: [Alarmsignal]
    it: [segnale allarme]
    en: [alarm signal]
  semaphore:
    fr: [sémaphore, palette]
    de: [Formsignal, Flügelsignal]
    it: [segnale ala, semaforo ala]
    en: [semaphore]
  control-light:
    fr: [feu contrôle]
    de: [Kontrolllicht]
    it: [luce controllo]
    en: [control light, crossing indicator]
  barrier:
    fr: [barrière]
    de: [Schranke, Barriere]
    it: [barriera, sbarre]
    en: [barrier, gates]
  indicator:
    fr: [indicateur]
    de: [Anzeiger, Merkzeichen]
    it: [indicatore]
    en: [indicator]
  cab-signalling:
    fr: [signalisation cabine, SCab]
    de: [Führerstandsignalisierung, FSS]
    it: [segnalazione cabina]
    en: [cab signalling]
  street-running:
    fr: [chemins fer routiers, chaussée, rue]
    de: [Strassenbahnbereich, Strasse]
    it: [strada]
    en: [street, road]
  earthing:
    fr: [mise terre, mettre terre]
    de: [erden, Erdung, geerdet, Erdungsstange]
    it: [messa terra, mettere terra]
    en: [earthing, earthed, grounding]
  switching-order:
    fr: [ordre enclenchement, ordre déclenchement]
    de: [Schaltauftrag, Schaltbefehl]
    it: [ordine inserimento, ordine disinserimento]
    en: [switching order]
  electric-shock:
    fr: [électrocution, électrisé, haute tension, courant électrique]
    de: [Stromschlag, Hochspannung, elektrischer Strom]
    it: [folgorazione, alta tensione, corrente elettrica]
    en: [electric shock, electrocution, high voltage]
  safety-plan:
    fr: [DISPO, plan sécurité, dispositif sécurité chantier]
    de: [Sicherheitsdispositiv, SiDi]
    it: [dispositivo sicurezza cantiere]
    en: [safety plan]
  safety-time:
    fr: [délai sécurité]
    de: [Sicherheitsfrist, Räumungszeit]
    it: [termine sicurezza, tempo sicurezza]
    en: [safety time, warning time]
  cover:
    fr: [couvrir]
    de: [decken, Deckung]
    it: [coprire]
    en: [cover]
  protect:
    fr: [protéger, protection]
    de: [schützen, Schutz]
    it: [proteggere, protezione]
    en: [protect, protection]
  safety:
    fr: [sécurité]
    de: [Sicherheit]
    it: [sicurezza]
    en: [safety]
  special-load:
    fr: [transport exceptionnel, hors gabarit]
    de: [aussergewöhnliche Sendung, Lademassüberschreitung]
    it: [trasporto eccezionale]
    en: [exceptional load, out of gauge, exceptional transport]
  test-run:
    fr: [course essai]
    de: [Probefahrt, Versuchsfahrt, Messfahrt]
    it: [corsa prova]
    en: [test run, trial run]
  snowplough:
    fr: [chasse-neige, déneigement]
    de: [Schneepflug, Schneeräumung, Schneeschleuder, Schneeräumfahrt]
    it: [spazzaneve, sgombero neve]
    en: [snowplough, snow plough, snow clearing]
  sand:
    fr: [sable, sablage, sabler, sablière]
    de: [Sand, sanden, Sandstreuer]
    it: [sabbia, sabbiatura, sabbiare]
    en: [sand, sanding]
  bogie:
    fr: [bogie, boggie]
    de: [Drehgestell]
    it: [carrello]
    en: [bogie]
  traction:
    fr: [traction, effort traction]
    de: [Traktion, Zugkraft, Antrieb]
    it: [trazione]
    en: [traction, tractive effort]
  traction-loss:
    made_of: [[traction, fault], [traction, not], [traction, loss], [motor, fault]]
    unless: [buffer, banking, coupling]
    fr: [panne traction, perte puissance, avance plus, tire plus, détresse train, train détresse]
    de: [Traktionsstörung, Traktionsausfall, Antriebsstörung, zieht nicht, Leistungsverlust]
    it: [guasto trazione, perdita potenza]
    en: [traction failure, loss traction, no traction, failed train]
  rolling-test:
    fr: [essai roulement]
    de: [Rollprobe]
    it: [prova scorrimento, prova rotolamento]
    en: [rolling test, roll test]
  effectiveness-test:
    fr: [essai efficacité]
    de: [Bremsprobe Wirkung, Wirkungsbremsprobe, Wirkungsprobe]
    it: [prova efficacia]
    en: [running brake test, effectiveness test]
  complete:
    fr: [complet, complète]
    de: [Hauptbremsprobe, komplett]
    it: [completo]
    en: [full, complete]
  additional-test:
    fr: [essai frein partiel, essai partiel]
    de: [Zusatzbremsprobe, Teilbremsprobe]
    it: [prova parziale, prova freno parziale]
    en: [partial brake test]
  changeover:
    fr: [dispositif inversion, régime frein, régime freinage, vide chargé]
    de: [Umstellvorrichtung, Bremsstellung, Lastwechsel, Bremsart]
    it: [dispositivo inversione, regime frenatura]
    en: [changeover, brake position, brake regime, brake mode]
  brake-block:
    fr: [semelle, sabot frein, garniture]
    de: [Bremsklotz, Bremsklötze, Bremssohle, Bremsbelag]
    it: [ceppo, ceppi, suola]
    en: [brake block, brake pad, brake shoe]
  distributor:
    fr: [distributeur frein, triple valve]
    de: [Steuerventil]
    it: [distributore freno]
    en: [distributor, control valve]
  vacuum-brake:
    fr: [frein vide]
    de: [Vakuumbremse, Saugluftbremse]
    it: [freno vuoto]
    en: [vacuum brake]
  shunting-brake:
    fr: [frein manœuvre, frein direct]
    de: [Rangierbremse, direkte Bremse]
    it: [freno manovra, freno diretto]
    en: [shunting brake, direct brake, straight air brake]
  eddy-brake:
    fr: [courants Foucault]
    de: [Wirbelstrombremse]
    it: [correnti parassite]
    en: [eddy current]
  rapid-braking:
    fr: [serrage rapide, freinage urgence]
    de: [Schnellbremsung, Notbremsung]
    it: [frenatura rapida]
    en: [rapid braking, emergency braking]
  sawtooth:
    fr: [dents scie]
    de: [Sägezahn, Sägezahnmethode]
    it: [dente sega, denti sega]
    en: [sawtooth, saw-tooth]
  compressor:
    fr: [compresseur]
    de: [Kompressor]
    it: [compressore]
    en: [compressor]
  air:
    fr: [air]
    de: [Luft]
    it: [aria]
    en: [air]
  hose:
    fr: [boyau, flexible, tuyau]
    de: [Schlauch]
    it: [tubo, manichetta]
    en: [hose]
  cock:
    fr: [robinet]
    de: [Hahn, Absperrhahn]
    it: [rubinetto]
    en: [cock, tap]
  inscription:
    fr: [inscription, inscrit, marquage]
    de: [Anschrift, Aufschrift, angeschrieben]
    it: [iscrizione, scritta]
    en: [marking, inscription, marked]
    loose: [écrit dessus, angeschrieben, scritto, steht drauf]
  rounding:
    fr: [arrondi, arrondir]
    de: [runden, Rundung, gerundet]
    it: [arrotondare, arrotondamento]
    en: [rounding, round off]
  sequence:
    fr: [succession]
    de: [Reihenfolge]
    it: [sequenza, successione]
    en: [sequence]
  key:
    fr: [clé, clef]
    de: [Schlüssel]
    it: [chiave]
    en: [key]
  button:
    fr: [bouton, touche, poussoir]
    de: [Taste, Knopf, Taster]
    it: [pulsante, tasto, bottone]
    en: [button]
  bridge:
    fr: [pont, viaduc]
    de: [Brücke, Viadukt]
    it: [ponte, viadotto]
    en: [bridge, viaduct]
  override:
    fr: [override]
    de: [Override]
    it: [override]
    en: [override]
  self-test:
    fr: [autotest, auto-test]
    de: [Selbsttest]
    it: [autotest, autodiagnosi]
    en: [self-test, self test]
  registration:
    fr: [numéro fonctionnel, enregistrement radio, désinscrire, désenregistrer]
    de: [funktionale Nummer, anmelden, abmelden]
    it: [numero funzionale, registrazione]
    en: [functional number, register, deregister, de-registration]
  radio-hole:
    fr: [trou radio, zone sans radio]
    de: [Funkloch]
    it: [buco radio]
    en: [radio hole]
  no-stop-area:
    fr: [zone non arrêt, arrêt interdit, interdit arrêter, éviter arrêt]
    de: [Halteverbot, nicht anhalten]
    it: [divieto fermata, vietato fermarsi]
    en: [non-stopping area, no stopping]

  # Railways other than the main line
  tramway:
    railway: tramway
    fr: [tram, tramway]
    de: [Tram, Strassenbahn, Trambetrieb, Strassenbahnbetrieb]
    it: [tram, tranvia, tranviario]
    en: [tram, tramway, streetcar]
  rack:
    railway: rack
    fr: [crémaillère]
    de: [Zahnrad, Zahnradbahn, Zahnstange]
    it: [cremagliera, dentiera]
    en: [rack, cog, cogwheel]
  steam:
    railway: steam
    fr: [vapeur, chaudière, tender, charbon, foyer feu]
    de: [Dampf, Dampflok, Dampflokomotive, Dampfkessel, Heizer, Kohle, Tender]
    it: [vapore, caldaia, fuochista, carbone]
    en: [steam, boiler, fireman, coal, firebox]

  # Subjects that are ruled in documents that railrules lacks
  infrastructure-rules:
    elsewhere: i-30111
    fr: [I-30111, 30111, DE-PCT, I-30121, 30121, prescriptions locales]
    de: [AB-FDV, lokale Bestimmungen, lokale Vorschriften]
    it: [prescrizioni locali]
    en: [local instructions, local rules]
  route-tables:
    elsewhere: radn
    fr: [RADN, 30131, vitesse ligne, vitesse tronçon, longueur quai, tableaux parcours]
    de: [Streckengeschwindigkeit, Streckentabelle, Perronlänge, Gleislänge]
    it: [velocità linea, tabella tratta, lunghezza marciapiede]
    en: [line speed, route table, platform length, length platform]
  vehicle-handling:
    elsewhere: rolling-stock
    fr: [livret matériel roulant, manuel utilisation, code défaut, code erreur, convertisseur,
      onduleur, transformateur, essuie-glace, lave-glace, fusible, huile, siège, puissance, kW,
      chauffage cabine, places assises, année construction, prise courant, girouette]
    de: [Fahrzeugheft, Bedienungsanleitung, Fehlercode, Störungscode, Stromrichter, Umrichter,
      Transformator, Trafo, Scheibenwischer, Scheibenwaschwasser, Öl, Ölstand, Sitz, Sitzheizung,
      Sitzplätze, Baujahr, Zielanzeige, Steckdose]
    it: [fascicolo materiale rotabile, codice errore, convertitore, trasformatore, tergicristallo,
      fusibile, olio, sedile, potenza, posti sedere, anno costruzione]
    en: [rolling-stock booklet, fault code, error code, converter, inverter, transformer, wiper,
      fuse, oil, seat, horsepower, destination display, socket]
  french-signalling:
    elsewhere: rfn
    fr: [KVB, TVM, crocodile, RSO, DAAT, BAL, feu jaune clignotant, rappel ralentissement]
  foreign-systems:
    elsewhere: no-operating-rule
    fr: [PZB, LZB, SCMT, Indusi, AWS, TPWS, ASFA]

  # Subjects on which operating rules say nothing
  employment:
    elsewhere: no-operating-rule
    unless: [unfit, alcohol, visitor, parcel, lea, handover]
    fr: [salaire, paie, prime, indemnité, vacances, congé, retraite, pension, syndicat, grève,
      mutuelle, impôts, heures supplémentaires, note frais, ressources humaines, RH, mutation,
      candidature, tour service, planning, pause, repos, temps travail, uniforme, badge, casier,
      vestiaire, certificat médical, visite médicale, examen médical, démission, contrat travail,
      maternité, paternité]
    de: [Lohn, Gehalt, Zulage, Ferien, Urlaub, Pension, Pensionskasse, Rente, Gewerkschaft, Streik,
      Steuererklärung, Steuern, Überstunden, Überzeit, Spesen, Personalabteilung, Bewerbung,
      Dienstplan, Einteilung, Schichtplan, Pause, Ruhezeit, Arbeitszeit, Uniform, Spind,
      Arztzeugnis, krankmelden, Kündigung, Vaterschaftsurlaub]
    it: [stipendio, salario, indennità, ferie, vacanze, congedo, pensione, sindacato, sciopero,
      imposte, straordinari, rimborso spese, risorse umane, candidatura, turno, pausa, riposo,
      uniforme, divisa, armadietto, certificato medico, guadagna]
    en: [salary, wage, payslip, bonus, holiday, vacation, annual leave, pension, retirement, union,
      strike, tax, overtime, expenses, HR, roster, shift swap, lunch break, rest period,
      working hours, uniform, locker, sick note, sick leave]
  fares:
    elsewhere: no-operating-rule
    fr: [billet, abonnement, tarif, prix, coûte, amende, remboursement, rembourser, réservation,
      réserver, demi-tarif, première classe, fraudeur, correspondance, fauteuil roulant,
      titre transport]
    de: [Billett, Fahrkarte, Ticket, Abo, Halbtax, Generalabonnement, Preis, kostet, Busse,
      Rückerstattung, Reservation, reservieren, Gebühr, Rollstuhl, Schwarzfahrer, Trinkgeld]
    it: [biglietto, abbonamento, tariffa, prezzo, costo, costa, multa, rimborso, prenotazione,
      prenotare, coincidenza]
    en: [ticket, price, cost, refund, reservation, booking, railcard, first class, wheelchair]
  office:
    elsewhere: no-operating-rule
    fr: [mot passe, messagerie, courriel, e-mail, imprimante, ordinateur, wifi, Outlook, Teams,
      Excel, intranet, login, VPN, bureau]
    de: [Passwort, Kennwort, Drucker, Computer, Laptop, WLAN, Büro]
    it: [password, stampante, computer, ufficio]
    en: [password, email, printer, laptop, computer, office]
  daily-life:
    elsewhere: no-operating-rule
    fr: [cantine, recette, repas, menu, manger, hôtel, taxi, météo, football, match, anniversaire,
      appartement, loyer, autoroute, pneu, cinéma, escalator, ascenseur, machine café, pizzeria,
      découché]
    de: [Kantine, Kaffee, Rezept, Mittagessen, Hotel, Taxi, Wetterbericht, Wetterprognose, Fussball,
      Geburtstag, Wohnung, Miete, Kino, Rolltreppe, Lift, Pizzeria]
    it: [mensa, caffè, ricetta, pranzo, mangiare, albergo, meteo, calcio, compleanno, appartamento,
      affitto, autostrada, pizza, pizzeria]
    en: [canteen, coffee, recipe, lunch, hotel, taxi, weather forecast, football, birthday,
      flat rent, motorway, flight, escalator, pizza]
  signal-stays-red:
    made_of: [[signal, stays, red], [signal, stuck, red], [signal, stays, closed], [at-danger,
      stays], [signal, not, open]]
    unless: [passed]
    opposite: [spad, passed]
    fr: [signal reste fermé, signal reste rouge, signal reste arrêt, signal bloqué rouge,
      signal ouvre pas, signal met pas voie libre]
    de: [Signal bleibt rot, Signal kommt nicht, Signal nicht Fahrt stellen, Signal geht nicht Fahrt]
    it: [segnale resta rosso, non diventa verde, segnale non apre, segnale non dispone via libera]
    en: [signal stays red, signal won clear, signal not clear]
  person-on-track:
    emergency: true
    made_of: [[person, track], [person, rail]]
    unless: [works, between-tracks, protector, staff, shunting, meaning, no-subway, allowed,
      required, signal, station]
    fr: [personne voie]
  hissing:
    made_of: [[horn, air], [loss, air], [air, leak]]
    fr: [fuite air, chuinte, souffle]
    de: [zischen, bläst ab, abblasen, Luft entweicht]
    it: [soffia, sfiata]
    en: [hiss, air leak, blowing]
  swirl:
    fr: [tourbillon, tourbillonne, voltige]
    de: [wirbelt, Wirbel, aufgewirbelt]
    it: [turbine, vortice]
    en: [swirling, blowing snow, drifting]
  start-of-duty:
    fr: [prise service, prendre service, début service]
    de: [Dienstantritt, Dienst antreten, Dienstbeginn, Schichtbeginn]
    it: [inizio servizio, prendere servizio]
    en: [start shift, sign on duty, before shift]
  overshoot:
    made_of: [[passed, platform], [beyond, platform], [refused, platform], [passed, halt], [beyond,
      stopping-point]]
    unless: [signal]
    fr: [raté quai, loupé quai, manqué quai, dépassé quai, raté arrêt, dépassement quai]
    de: [Bahnsteig verpasst, Perron verpasst, Perron hinaus, weit gerutscht, Halt verpasst]
    it: [mancato marciapiede, oltre marciapiede]
    en: [overshot platform, missed platform, platform overrun, missed stop]
  ballast:
    fr: [ballast]
    de: [Schotter]
    it: [massicciata, pietrisco]
    en: [ballast]
  wind:
    fr: [vent, tempête, rafale]
    de: [Wind, Sturm]
    it: [vento, tempesta]
    en: [wind, storm, gale]
  vandalism:
    fr: [vandalisme, vandale, tagueur, tag, graffiti]
    de: [Vandalismus, Vandalen, Sprayer]
    it: [vandali, vandalismo]
    en: [vandal, vandalism, graffiti]
  gauge:
    fr: [manomètre]
    de: [Manometer, Druckanzeige]
    it: [manometro]
    en: [pressure gauge]
  needle:
    fr: [cadran]
    de: [Nadel, Zeiger]
    en: [needle, dial gauge]
  value:
    fr: [valeur]
    de: [Wert]
    it: [valore]
    en: [value]
  refresh:
    fr: [rafraîchir, rafraîchissement, recyclage]
    de: [auffrischen, Auffrischung]
    it: [rinfrescare, aggiornare conoscenze]
    en: [refresh, refresher]
  throw-away:
    fr: [jeter, poubelle]
    de: [wegwerfen, entsorgen]
    it: [buttare, gettare]
    en: [throw away, discard]
  paper:
    fr: [papier, fiche, feuille, document, paperasse]
    de: [Zettel, Papiere, Unterlagen, Dokument]
    it: [foglio, documenti, carte]
    en: [paperwork, papers, documents, sheet]
  police:
    fr: [police, policier, gendarme, enquête]
    de: [Polizei, Polizist, Untersuchungsbehörde]
    it: [polizia, poliziotto]
    en: [police, investigation]
  rescuers:
    fr: [pompiers, ambulance, sauveteurs]
    de: [Feuerwehr, Sanität, Rettungsdienst]
    it: [pompieri, vigili fuoco, ambulanza]
    en: [fire brigade, firefighters, ambulance, paramedics]
  touch:
    fr: [toucher]
    de: [anfassen, berühren]
    it: [toccare]
    en: [touch]
  liquid:
    fr: [liquide]
    de: [Flüssigkeit]
    it: [liquido]
    en: [liquid, fluid]
  grease:
    fr: [graisse]
    de: [Fett]
    it: [grasso]
    en: [grease]
  half:
    fr: [moitié, demi]
    de: [Hälfte, halb]
    it: [metà, mezzo]
    en: [half]
  lever:
    fr: [levier, manette]
    de: [Hebel]
    it: [leva]
    en: [lever]
  siren:
    fr: [sirène]
    de: [Sirene]
    it: [sirena]
    en: [siren]
  wave:
    fr: [agiter, agite, balancer, balancement]
    de: [schwenkt, schwenken, winken]
    it: [agita, agitare, sventola]
    en: [wave, swinging]
  stick-out:
    fr: [saillant, sorti]
    de: [ragt, steht heraus, ausgefahren]
    it: [sporge, sporgente]
    en: [sticking out, protruding, stuck out, extended]
  second-person:
    fr: [deuxième mécanicien, second mécanicien, deuxième personne, deuxième homme, deux cabine]
    de: [zweiter Lokführer, zweite Person, zweit, zweiter Mann]
    it: [secondo macchinista, seconda persona]
    en: [second driver, second person, second man]
  alone:
    fr: [seul]
    de: [allein, alleine]
    en: [alone, single-handed]
  next:
    minor: true
    fr: [prochain, suivant]
    de: [nächste, nächsten, folgende, nachfolgend]
    it: [prossimo, successivo, seguente]
    en: [next, following]
  rotating-light:
    fr: [gyrophare, clignotant chargement]
    de: [Drehlicht, Drehleuchte, Rundumleuchte]
    it: [girofaro, lampeggiante giallo]
    en: [beacon light, rotating light]
  luggage:
    fr: [bagages, fourgon]
    de: [Gepäck, Gepäckwagen]
    it: [bagagli, bagagliaio]
    en: [luggage, baggage, van]
  depot:
    fr: [dépôt, faisceau]
    de: [Depot, Abstellanlage, Gleisfeld]
    it: [deposito]
    en: [depot, yard, sidings]
  diverging:
    fr: [position déviée, voie déviée, branche déviée]
    de: [Ablenkung, ablenkend]
    it: [posizione deviata]
    en: [diverging, turnout side]
  line:
    minor: true
    fr: [ligne, tronçon]
    de: [Strecke, Linie, Abschnitt]
    it: [linea, tratta]
    en: [section, stretch]
    loose: [line]
  roll:
    fr: [laisser rouler]
    de: [rollen, rollt]
    it: [rotolare]
    en: [roll, rolling, coast]
  name:
    fr: [désignation, nom, dénomination]
    de: [Bezeichnung, bezeichnet, Name, benannt]
    it: [designazione, denominazione, nome]
    en: [name, designation]
  panel:
    fr: [tableau contrôle optique, pupitre poste, TCO]
    de: [Stelltisch, Lupenbild, Iltis]
    it: [banco comando]
    en: [signalling panel]
  help:
    fr: [aide]
    de: [Hilfe]
    it: [aiuto]
    en: [help]
  horn-switch:
    fr: [interrupteur cornes]
    de: [Hörnerschalter]
    it: [interruttore corna]
    en: [horn switch]
  approach:
    fr: [approcher, approche]
    de: [nähern, Annäherung, heranfahren]
    it: [avvicinarsi, avvicinamento]
    en: [approach]
  functioning:
    fr: [fonctionnement, comment marche]
    de: [Wirkungsweise, Funktionsweise]
    it: [funzionamento]
    en: [working principle]
  stiff:
    fr: [avec peine, dur manœuvrer, force anormalement]
    de: [schwergängig, geht schwer]
    it: [duro, fatica]
    en: [stiff, hard move]
  safe-area:
    fr: [zone sûre, endroit sûr, arrêter sécurité]
    de: [sicherer Bereich, sicher anhalten]
    it: [zona sicura, area sicura, fermarmi sicurezza, fermarsi sicurezza]
    en: [safe area, safe place, stop safely]
  wet:
    fr: [mouillé, humide]
    de: [nass, feucht]
    it: [bagnato, umido]
    en: [wet, damp]
  mast:
    fr: [mât, poteau]
    de: [Mast, Pfosten]
    it: [palo]
    en: [mast, pole]
  stripe:
    fr: [rayé, bande, barre]
    de: [Streifen, gestreift, Balken]
    it: [striscia, strisce]
    en: [stripe, bar]
  forgotten:
    fr: [oublié, omis]
    de: [vergessen, unterlassen]
    it: [dimenticato, omesso]
    en: [forgot, forgotten, omitted]
  retry:
    fr: [réessayer, nouvel essai]
    de: [nochmals versuchen, erneut versuchen]
    it: [riprovare]
    en: [try again, retry]
  france:
    fr: [France, français]
    de: [Frankreich, französisch]
    it: [Francia, francese]
    en: [France, French]
  italy:
    fr: [Italie, italien]
    de: [Italien, italienisch]
    it: [Italia, italiano]
    en: [Italy, Italian]
  direct-current:
    fr: [courant continu]
    de: [Gleichstrom]
    it: [corrente continua]
    en: [direct current]
