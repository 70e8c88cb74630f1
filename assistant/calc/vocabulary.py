"""The words that users' files may hold, in English, French, German and Italian.

All are written as `folded` gives them.
"""

import re
import unicodedata


def folded(text: str) -> str:
    """Without case, accents or punctuation: `Poids-frein (t)` is `poids frein t`."""
    letters = unicodedata.normalize("NFKD", text.casefold().replace("‰", " permille "))
    bare = "".join(each for each in letters if not unicodedata.combining(each))
    # A sign is kept, so that -1 is not read as 1.
    return " ".join(re.findall(r"(?:^-)?[^\W_]+", bare))


def _words(listed: str) -> tuple[str, ...]:
    return tuple(listed.split(", "))


YES = _words("y, true, 1, x, oui, o, vrai, ja, j, wahr, si, vero")
NO = _words("n, false, 0, non, faux, nein, falsch, falso")

SYNONYMS = {
    "yes": YES,
    "no": NO,
    "traction": _words(
        "locomotive, loco, vehicule moteur, automotrice, triebfahrzeug, lok, lokomotive, "
        "traktion, triebwagen, trazione, locomotiva, veicolo motore"
    ),
    "towed": _words(
        "remorque, remorquee, vehicule moteur remorque, geschleppt, "
        "geschlepptes triebfahrzeug, rimorchiato, rimorchiata, trainato, trainata"
    ),
    "coach": _words("voiture, reisezugwagen, personenwagen, carrozza, vettura"),
    "wagon": _words("wagon de marchandises, guterwagen, gueterwagen, carro, carro merci"),
    "R": _words("r mg, r ep, r e"),
    "V": _words("p, ric"),
    "M": _words("g"),
    "cast-iron": _words("fonte, fonte grise, grauguss, ghisa"),
    "disc": _words("disque, disques, scheibe, scheibenbremse, disco, dischi"),
    "composite": _words("k, ll, synthetic, synthetique, kunststoff, verbundstoff, composito"),
    "other": _words("autre, andere, altro"),
    "re-420": _words("re 450"),
    "rbde-560": _words("rbde 560 do, bde 576, rbde 561, rbde 566"),
}

# A column is also known by its key. Either may be followed by its unit.
HEADERS = {
    "vehicle": _words("name, vehicule, nom, fahrzeug, bezeichnung, veicolo, nome"),
    "role": _words("type, genre, fonction, rolle, typ, art, funktion, ruolo, tipo"),
    "weight_t": _words(
        "weight, total weight, poids, poids total, masse, gewicht, gesamtgewicht, peso, peso totale"
    ),
    "brake_weight_t": _words(
        "brake weight, braked weight, poids frein, poids de frein, masse freinee, bremsgewicht, "
        "peso freno, peso frenato, peso frenante, massa frenata"
    ),
    "position": _words(
        "brake position, regime, regime de frein, position du frein, stellung, bremsstellung, "
        "posizione, posizione freno, posizione del freno"
    ),
    "isolated": _words(
        "brake isolated, isole, isolee, frein isole, paralyse, frein paralyse, ausgeschaltet, "
        "bremse ausgeschaltet, isoliert, abgesperrt, isolato, freno isolato, escluso, "
        "freno escluso, disinserito"
    ),
    "length_m": _words("length, longueur, lange, laenge, lunghezza"),
    "axles": _words("essieux, nombre d essieux, achsen, achszahl, assi, sale"),
    "parking_brake_kn": _words(
        "parking brake, frein d immobilisation, frein immobilisation, frein a main, "
        "frein de stationnement, effort de retenue, feststellbremse, handbremse, festhaltekraft, "
        "freno di stazionamento, freno stazionamento, freno d immobilizzazione, freno a mano"
    ),
    "parking_brake_unmarked": _words("sans inscription, ohne anschrift, senza iscrizione"),
    "parking_axles": _words("essieux immobilises, festgestellte achsen, assi immobilizzati"),
    "motors": _words("moteurs, moteurs de traction, motoren, fahrmotoren, motori"),
    "motors_isolated": _words(
        "isolated motors, moteurs isoles, abgetrennte motoren, motoren ausgeschaltet, "
        "motori isolati"
    ),
    "normal_load_t": _words("normal load, charge normale, normallast, carico normale, peso norma"),
    "six_tenths": _words("6 10"),
    "e_brake": _words("frein e, frein electrique, e bremse, freno e, freno elettrico"),
    "unit_class": _words("serie, baureihe"),
    "complementary_brake": _words("frein complementaire, nachbremse, freno complementare"),
    "intact_percent": _words("intact, part intacte, intakter anteil, parte intatta"),
    "black_r_t": _words("black r, r noir, r schwarz, r nero"),
    "brake_type": _words("type de frein, bremsbauart, tipo di freno"),
    "mg_bogies": _words("bogies mg, mg drehgestelle, carrelli mg"),
    "changeover_kmh": _words("changeover, point de commutation, umschaltpunkt, commutazione"),
    "brake_weight_v_t": _words("brake weight v, poids frein v, bremsgewicht p, peso freno v"),
    "vmax_kmh": _words("vmax, vitesse maximale, hochstgeschwindigkeit, velocita massima"),
    "passengers": _words("voyageurs, reisende, viaggiatori"),
    "cargo": _words("chargement, ladung, carico"),
    "cargo_count": _words("quantite, anzahl, quantita"),
    "gradient_permille": _words(
        "gradient, rampe, declivite, pente, steigung, neigung, pendenza, salita"
    ),
    "required_kn": _words(
        "required, holding force, effort de retenue, effort de retenue minimal, festhaltekraft, "
        "mindestfesthaltekraft, forza di ritenuta, sforzo di ritenuta"
    ),
}
UNIT_WORDS = {
    "t": _words("t, tonnes, tonnen, tonnellate"),
    "m": _words("m, metres, meter, metri"),
    "kN": _words("kn"),
    "km/h": _words("kmh, km h"),
    "‰": _words("permille, per mille, pour mille, promille"),
}
