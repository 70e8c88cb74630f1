"""The titles and labels of users' spreadsheets, in four languages, as `folded` gives them."""

import re

from assistant.calc.vocabulary import words

# A column is also known by its field's key and label. Each may be followed by a unit.
HEADERS = {
    "vehicle": words(
        "name, vehicule, nom, fahrzeug, bezeichnung, veicolo, nome, vehicle name, vehicle number, "
        "designation, numero de vehicule, no vehicule, n vehicule, wagen, wagennummer, wagen nr, "
        "fahrzeugnummer, fahrzeug nr, numero veicolo, denominazione, evn, engin, "
        "materiel, rotabile, unit"
    ),
    "role": words(
        "type, genre, fonction, rolle, typ, art, funktion, ruolo, tipo, vehicle type, kind, "
        "type de vehicule, genre de vehicule, categorie, category, fahrzeugtyp, fahrzeugart, "
        "wagentyp, wagenart, kategorie, gattung, tipo di veicolo, genere, categoria, funzione, "
        "fz typ, fz art, nature, tipo veicolo, type vehicule"
    ),
    "weight_t": words(
        "weight, mass, vehicle weight, train weight, poids, masse, poids du vehicule, "
        "poids du train, gewicht, fahrzeuggewicht, wagengewicht, dienstgewicht, zuggewicht, "
        "zugsgewicht, peso, massa, peso del treno, tonnage, gew"
    ),
    "brake_weight_t": words(
        "brake weight, braked weight, poids frein, poids de frein, masse freinee, bremsgewicht, "
        "peso freno, peso frenato, peso frenante, massa frenata, braking weight, brake mass, "
        "braked mass, poids freine, poids de freinage, pf, bremsgew, bremsmasse, bremse gewicht, "
        "frein poids, massa frenante"
    ),
    "position": words(
        "brake position, regime, regime de frein, position du frein, stellung, bremsstellung, "
        "posizione, posizione freno, posizione del freno, brake mode, brake setting, brake regime, "
        "brake, regime de freinage, position de freinage, frein, bremsart, bremse, "
        "bremse stellung, regime di frenatura, regime del freno, freno, mode, br stellung"
    ),
    "isolated": words(
        "brake isolated, isole, isolee, frein isole, paralyse, frein paralyse, ausgeschaltet, "
        "bremse ausgeschaltet, isoliert, abgesperrt, isolato, freno isolato, escluso, "
        "freno escluso, disinserito, isolated brake, brake off, brake cut out, cut out, unbraked, "
        "freins isoles, frein hors service, frein declenche, non freine, bremse aus, "
        "bremse isoliert, bremse abgesperrt, bremse ausser betrieb, ausgeschaltete bremse, "
        "ungebremst, freno disinserito, freno fuori servizio, non frenato, isolement, "
        "abgeschaltet, bremse abgeschaltet, bremse abgestellt, br aus, frein hs"
    ),
    "brake_in_service": words(
        "brake on, brake active, brake working, brake ok, braked, frein en service, frein actif, "
        "frein ok, bremse in betrieb, bremse ein, bremse eingeschaltet, bremse aktiv, bremse ok, "
        "gebremst, freno in servizio, freno attivo, freno inserito"
    ),
    "length_m": words(
        "length, longueur, lange, laenge, lunghezza, length over buffers, longueur hors tampons, "
        "longueur hors tout, lht, lange uber puffer, lup, fahrzeuglange, lunghezza fuori tutto"
    ),
    "axles": words(
        "essieux, nombre d essieux, achsen, achszahl, assi, sale, number of axles, axle count, "
        "nb essieux, anzahl achsen, achsenzahl, radsatze, numero di assi, n assi"
    ),
    "parking_brake_kn": words(
        "parking brake, frein d immobilisation, frein immobilisation, frein a main, "
        "frein de stationnement, effort de retenue, feststellbremse, handbremse, festhaltekraft, "
        "freno di stazionamento, freno stazionamento, freno d immobilizzazione, freno a mano, "
        "handbrake, holding force, parking, handbremsgewicht, forza di ritenuta"
    ),
    "parking_brake_unmarked": words("sans inscription, ohne anschrift, senza iscrizione"),
    "parking_axles": words("essieux immobilises, festgestellte achsen, assi immobilizzati"),
    "motors": words(
        "moteurs, moteurs de traction, motoren, fahrmotoren, motori, number of motors, "
        "nombre de moteurs, anzahl motoren, anzahl fahrmotoren, motori di trazione"
    ),
    "motors_isolated": words(
        "isolated motors, moteurs isoles, abgetrennte motoren, motoren ausgeschaltet, "
        "motori isolati"
    ),
    "normal_load_t": words(
        "normal load, charge normale, normallast, carico normale, peso norma, load, charge, last, "
        "anhangelast, carico"
    ),
    "six_tenths": words("6 10"),
    "e_brake": words("frein e, frein electrique, e bremse, freno e, freno elettrico"),
    "unit_kind": words("genre de vehicule moteur, triebfahrzeugart, genere di veicolo motore"),
    "control": words("commande, steuerung, comando"),
    "mail_van": words("wagon poste, postwagen, carro postale"),
    "lost_brake_weight_t": words("poids frein perdu, bremsgewichtsverlust, peso freno perso"),
    "unit_class": words("serie, baureihe"),
    "complementary_brake": words(
        "frein complementaire, nachbremse, freno complementare, "
        "freine par son seul frein complementaire, nur mit der nachbremse gebremst, "
        "frenato solo dal freno di notifica"
    ),
    "intact_percent": words(
        "intact, part intacte, intakter anteil, parte intatta, intakt, bremse intakt, "
        "frein intact, freno intatto, brake intact, intact share"
    ),
    "black_r_t": words(
        "black r, r noir, r schwarz, r nero, poids frein r noir, schwarzes r bremsgewicht, "
        "peso freno r nero, bremsgewicht r schwarz, brake weight r black, black r brake weight"
    ),
    "brake_type": words(
        "type de frein, bremsbauart, tipo di freno, brake blocks, semelles, bremstyp, bremssohlen, "
        "sohlen, ceppi"
    ),
    "mg_bogies": words("bogies mg, mg drehgestelle, carrelli mg"),
    "changeover_kmh": words("changeover, point de commutation, umschaltpunkt, commutazione"),
    "brake_weight_v_t": words(
        "brake weight v, poids frein v, bremsgewicht p, peso freno v, brake v, brake p, "
        "brake weight p, poids frein p, masse freinee v, masse freinee p, bremsgewicht v, "
        "peso freno p, p bremsgewicht, p bremsgewicht v"
    ),
    "vmax_kmh": words(
        "vmax, vitesse maximale, hochstgeschwindigkeit, velocita massima, max speed, top speed, "
        "speed, vitesse, vitesse max, geschwindigkeit, max geschwindigkeit, velocita, "
        "velocita max"
    ),
    "passengers": words(
        "voyageurs, reisende, viaggiatori, passagers, fahrgaste, passagiere, passeggeri"
    ),
    "cargo": words(
        "chargement, ladung, carico, goods, marchandise, ladegut, merce, beladung, inhalt, "
        "cargaison, contenu, contents, contenuto, marchandises, merci"
    ),
    "gradient_permille": words(
        "gradient, rampe, declivite, pente, steigung, neigung, pendenza, salita, ruling gradient, "
        "ascent, slope, rampe determinante, declivite determinante, massgebende steigung, "
        "massgebende neigung, pendenza determinante, ascesa, gefalle"
    ),
    "required_kn": words(
        "required, holding force, effort de retenue, effort de retenue minimal, festhaltekraft, "
        "mindestfesthaltekraft, forza di ritenuta, sforzo di ritenuta, force, effort, kraft, "
        "forza, minimum holding force, effort de retenue exige, verlangte festhaltekraft, "
        "forza di ritenuta richiesta"
    ),
    "total_weight_t": words(
        "total weight, gross weight, gross, total mass, gross mass, loaded, loaded weight, "
        "poids total, masse totale, poids brut, masse brute, brut, poids en charge, "
        "masse en charge, gesamtgewicht, gesamtmasse, bruttogewicht, brutto, totalgewicht, "
        "gewicht total, gewicht brutto, gewicht beladen, peso totale, peso lordo, massa totale, "
        "massa lorda, lordo"
    ),
    "tare_t": words(
        "tare, tare weight, empty weight, empty, poids a vide, masse a vide, tara, eigengewicht, "
        "leergewicht, gewicht leer, peso a vuoto"
    ),
    "load_t": words(
        "last, fracht, load, payload, load weight, net weight, charge, charge utile, "
        "poids du chargement, masse du chargement, poids net, ladegewicht, ladungsgewicht, "
        "gewicht der ladung, zuladung, nutzlast, nettogewicht, netto, peso del carico, peso netto, "
        "net, cargo weight, freight weight, poids de la charge, carico utile"
    ),
    "brake_r_t": words(
        "brake r, brake weight r, poids frein r, masse freinee r, bremsgewicht r, peso freno r, "
        "r bremsgewicht"
    ),
    "brake_r_mg_t": words(
        "brake r mg, brake weight r mg, poids frein r mg, masse freinee r mg, bremsgewicht r mg, "
        "peso freno r mg"
    ),
    "brake_m_t": words(
        "brake m, brake g, brake weight m, brake weight g, poids frein m, poids frein g, "
        "masse freinee m, bremsgewicht g, peso freno m, peso freno g, g bremsgewicht, "
        "g bremsgewicht m"
    ),
    "brake_towed_t": words(
        "brake towed, towed brake weight, poids frein remorque, bremsgewicht geschleppt, "
        "peso freno rimorchiato, poids frein si remorque, peso freno se rimorchiato"
    ),
    "parking_empty_kn": words(
        "parking empty, parking brake empty, effort de retenue a vide, festhaltekraft leer, "
        "forza di ritenuta a vuoto, frein d immobilisation a vide, feststellbremse leer, "
        "freno d immobilizzazione a vuoto"
    ),
    "parking_loaded_kn": words(
        "parking loaded, parking brake loaded, effort de retenue en charge, "
        "festhaltekraft beladen, forza di ritenuta a carico, frein d immobilisation en charge, "
        "feststellbremse beladen, freno d immobilizzazione a carico"
    ),
    "vmax_towed_kmh": words(
        "vmax towed, vmax remorque, vmax geschleppt, vmax rimorchiato, "
        "vitesse maximale si remorque, hochstgeschwindigkeit geschleppt, "
        "velocita massima se rimorchiato"
    ),
    "copies": words(
        "count, quantity, qty, number of vehicles, quantite, nombre, nombre de vehicules, anzahl, "
        "anz, anzahl wagen, anzahl fahrzeuge, stuck, menge, quantita, "
        "nombre de vehicules identiques, anzahl gleicher fahrzeuge, numero di veicoli uguali, "
        "qte, nb, nbre, stk, pcs, pces, pezzi, qta, q ta, numero di veicoli"
    ),
    "source": words("cited source, quelle, fonte"),
    "descent_permille": words(
        "descent, steepest descent, pente, pente determinante, descente, gefalle, "
        "massgebendes gefalle, discesa, plus forte pente, starkstes gefalle, discesa piu ripida"
    ),
    "required_percent": words(
        "min, minimum, required, partial ratio, ratio, rapport de freinage, "
        "rapport de freinage partiel, rapport partiel, bremsverhaltnis, teilbremsverhaltnis, "
        "bremsprozente, rapporto di frenatura, rapporto di frenatura parziale, "
        "rapport partiel exige, verlangtes teilbremsverhaltnis, rapporto minimo di parte, "
        "rapporto minimo di parte richiesto"
    ),
    "section": words(
        "name, line, line section, route, troncon, ligne, parcours, nom, strecke, abschnitt, "
        "streckenabschnitt, tratta, linea, nome"
    ),
    "start": words("from, de, depuis, von, da"),
    "end": words("to, a, vers, jusqu a, nach, bis"),
    "slope": words(
        "steep slope, slope category, forte pente, categorie de pente, categorie de forte pente, "
        "starkes gefalle, gefallekategorie, forte pendenza, categoria di pendenza, forte discesa"
    ),
    "category": words(
        "train category, categorie, categorie de train, zugreihe, zug und bremsreihe, reihe, "
        "categoria, categoria di treno"
    ),
    "speed_kmh": words("speed, vmax, vitesse, geschwindigkeit, velocita"),
    "place": words(
        "name, station, station name, stop name, operating point, nom, gare, nom de la gare, "
        "libelle, lieu, point d exploitation, bahnhof, haltestelle, name haltestelle, "
        "betriebspunkt, bezeichnung, ort, nome, stazione, localita"
    ),
    "abbreviation": words(
        "abbr, code, short name, abreviation, sigle, trigramme, abkurzung, abkurzung bahnhof, abk, "
        "kurzel, abbreviazione, sigla"
    ),
}
HEADERS["weight_t"] += HEADERS["total_weight_t"]

FILLERS = words("of, the, du, des, d, la, le, l, der, di, del, dell, della")
SUMMARY_STARTS = re.compile(
    r"((sub|sous |grand )?tot(als?|ale|ali|aux)?|(zwischen|gesamt)?summe|sum|somme|somma|gesamt\w*|"
    r"insgesamt|(poids|peso|masse) totale?|zugs?gewicht|anhangelast|charge remorquee|hauled load|"
    r"train weight|poids du train|brems(verhaltnis|prozente?|hundertstel)|rapport de freinage|"
    r"brake (ratio|percentage)|rapporto di frenatura|(train|treno|convoi)$|"
    r"(zug|train|treno) (totale?|gesamt))\b"
)
NOTE_STARTS = re.compile(
    r"(?i)[*#(`]|(notes?|nota|remar\w+|bemerkung\w*|hinweis|stand|etat|état|stato|source|quelle|"
    r"fonte|dat(e|um|a)|vis(a|um)|version|page|seite|pagina|legend\w*)\b"
)

# The titles of a consist's columns that are not read.
RUNNING_NUMBERS = words(
    "n, no, nr, num, numero, number, nummer, lfd nr, pos, position, posizione, rang, ordre, "
    "order, reihung, reihenfolge, ordine"
)
TRAIN_NUMBERS = words(
    "train, train no, train number, no train, n train, numero de train, zug, zug nr, zugnummer, "
    "treno, n treno, numero treno, convoi, convoglio, course, umlauf"
)
DATES = words("date, datum, data, day, jour, tag, giorno")
# Over words such as "in service" and "isolated", these name the state of the brake.
STATES = words("status, state, etat, zustand, stato, brake, frein, bremse, freno")
# Text for people, and figures worked out from the other columns.
HARMLESS = words(
    "note, notes, remark, remarks, comment, comments, remarque, remarques, observation, "
    "observations, commentaire, bemerkung, bemerkungen, kommentar, notiz, hinweis, nota, "
    "osservazioni, date, datum, data, owner, keeper, detenteur, halter, detentore, destination, "
    "ziel, destinazione, seats, places, places assises, sitzplatze, posti, axle load, "
    "charge par essieu, achslast, radsatzlast, peso assiale, brake ratio, brake percentage, "
    "rapport de freinage, bremsverhaltnis, bremsprozent, bremsprozente, bremshundertstel, "
    "rapporto di frenatura"
)
BEARS_ON_RESULT = re.compile(
    r"weight|mass|poids|gew\b|gewicht|peso|\btar[ae]\b|load|charge|last\b|lad(ung|en)|carico|"
    r"tonn|brak|frein|brems|fren[oa]|speed|vitesse|geschw|velocit|v ?max|axle|essieu|achs|"
    r"length|longueur|\bla?e?nge|lange\b|lunghezza|mot(or|eur)|isol|schalt|defe[ck]t|defaut|"
    r"towed|remorqu|schlepp|rimorch|anzahl|fracht|freight|fret\b|storung|panne|avari|guast|"
    r"^(hs|x|aus|off)$"
)
BEARS_ON_SECTION = re.compile(
    r"^[nwrad] ?\d|km ?h|permille|speed|vitesse|geschw|velocit|v ?max|gradient|slope|descent|"
    r"pente|rampe|decliv|gefa|steig|neig|penden|discesa|salita"
)
TELLS_OF_ISOLATION = re.compile(
    r"\bisol[aeio]|paralys|ausgesch|abgesperrt|esclus|disinserit|ungebremst|unbraked|cut out|"
    r"non fre[in]|(sans|ohne|keine|senza|no) (frein|bremse|freno|brake)s?$|"
    r"(brake|frein|bremse|freno)[sn]? (\w+ ){0,4}"
    r"((aus|off|out|hs)\b|hors|defe|ausser|guast|fuori|avari|abge(stellt|schaltet)|inactif)"
)
# Other things are isolated too.
NO_BRAKE = re.compile(r"^(?!.*(brak|frein|brems|fren[oa])).*\b(doors?|port[ae]s?|turen?|tur|wc)\b")
# A remark that the reader should see, although it is not read.
WORTH_QUOTING = re.compile(r"\d ?km ?h|v ?max|towed|remorqu|schlepp|rimorch|loc q")
# "5 x B", "B x5"
COUNT_IN_NAME = re.compile(
    r"(?i)^[0-9]{1,2} ?[x×] |[ (][x×] ?[0-9]{1,2}\)?$|[ (][0-9]{1,2} ?[x×]\)?$"
)
# What a vehicle's word may come with, and keep its role.
QUALIFIERS = re.compile(
    r"\b([12](re|ere|e|eme|st|nd|a)?|first|second|premiere|deuxieme|erste|zweite|prima|seconda|"
    r"class|classe|klasse|kl|cl|(elektr|electr|elettr)(ische?|ic|ique|ic[ao])|e|diesel|"
    r"double deck|a deux (niveaux|etages)|a due piani)\b|\b(elektro|diesel|doppelstock)"
)
