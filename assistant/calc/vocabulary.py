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


def words(listed: str) -> tuple[str, ...]:
    return tuple(listed.split(", "))


YES = words("y, true, 1, x, oui, o, vrai, ja, j, wahr, si, s, vero")
NO = words("n, false, 0, non, faux, nein, falsch, falso")

# In a cell: nothing, or no.
DASHES = ("-", "–", "—", "−", "--", "---", "/")
MARKS = {**dict.fromkeys("✓✔☑☒✅×", "yes"), **dict.fromkeys((*DASHES, "☐"), "no")}
# What a column of isolated brakes may say in place of yes and no.
BRAKE_STATES = {
    "yes": words(
        "isolated, isole, isolee, paralyse, ausgeschaltet, isoliert, isolato, escluso, aus, "
        "hors service, hs, cut out, abgesperrt, ausser betrieb"
    ),
    "no": words("in service, en service, eingeschaltet, in betrieb, in servizio, inserito, ein"),
}

SYNONYMS = {
    "yes": YES,
    "no": NO,
    "traction": words(
        "locomotive, loco, vehicule moteur, automotrice, triebfahrzeug, lok, lokomotive, "
        "traktion, triebwagen, trazione, locomotiva, veicolo motore, working unit, engine, power "
        "car, railcar, multiple unit, emu, loc, motrice, rame automotrice, engin moteur, tfz, "
        "triebzug, triebkopf, zuglok, elettromotrice, elettrotreno, locomotore, tractor, "
        "tracteur, traktor, trattore, zugfahrzeug"
    ),
    "towed": words(
        "remorque, remorquee, vehicule moteur remorque, geschleppt, geschlepptes triebfahrzeug, "
        "rimorchiato, rimorchiata, trainato, trainata, towed unit, towed locomotive, dead "
        "locomotive, locomotive remorquee, loc remorquee, geschleppte lok, lok geschleppt, "
        "geschleppte lokomotive, schlepplok, kalte lok, locomotiva rimorchiata, locomotiva "
        "trainata"
    ),
    "coach": words(
        "voiture, reisezugwagen, personenwagen, carrozza, vettura, carriage, passenger coach, "
        "passenger car, driving trailer, control car, cab car, dining car, restaurant car, "
        "sleeping car, sleeper, couchette, luggage van, baggage car, voiture voyageurs, voiture "
        "pilote, voiture de commande, voiture intermediaire, voiture restaurant, wagon "
        "restaurant, voiture lits, wagon lits, voiture couchettes, fourgon, fourgon a bagages, "
        "steuerwagen, zwischenwagen, speisewagen, schlafwagen, liegewagen, gepackwagen, "
        "gepaeckwagen, doppelstockwagen, reisewagen, carrozza pilota, vettura pilota, veicolo di "
        "comando, semipilota, carrozza semipilota, carrozza ristorante, carrozza letti, carrozza "
        "viaggiatori, bagagliaio, carrozza passeggeri, bistrowagen, panoramawagen, salonwagen, "
        "voiture panoramique, voiture salon, voiture bistro, driving van trailer"
    ),
    "wagon": words(
        "wagon de marchandises, guterwagen, gueterwagen, carro, carro merci, freight wagon, goods "
        "wagon, freight car, tank wagon, flat wagon, wagon marchandises, wagon citerne, wagon "
        "plat, kesselwagen, flachwagen, containerwagen, tragwagen, schiebewandwagen, vagone "
        "merci, carro cisterna"
    ),
    "R": words("r mg, r ep, r e"),
    "V": words("p, ric"),
    "M": words("g"),
    "cast-iron": words("fonte, fonte grise, grauguss, ghisa, gg, cast iron blocks, graugusssohlen"),
    "disc": words(
        "disque, disques, scheibe, scheibenbremse, disco, dischi, d, discs, disk, frein a "
        "disques, scheibenbremsen"
    ),
    "composite": words(
        "k, ll, synthetic, synthetique, kunststoff, verbundstoff, composito, l, k sohle, ll "
        "sohle, komposit, composites, k sohlen, ll sohlen, semelles k, semelles ll, k blocks, "
        "ll blocks, ceppi k, ceppi ll"
    ),
    "locomotive": words("loco, loc, lok, lokomotive, locomotiva"),
    "railcar": words("automotrice, triebwagen"),
    "multiple-unit": words("emu, rame automotrice, triebzug, elettrotreno"),
    "tractor": words("tracteur, traktor, trattore"),
    "remote": words("telecommande, ferngesteuert, telecomandato"),
    "assisting": words("renfort, schiebelok, rinforzo"),
    "conveyed": words("loc q, q lok, lok q"),
    "other": words("autre, andere, altro"),
    "re-420": words("re 450"),
    "rbde-560": words("rbde 560 do, bde 576, rbde 561, rbde 566"),
    "a": words("kategorie a, categorie a, category a, categoria a"),
    "b": words("kategorie b, categorie b, category b, categoria b"),
    "none": words("no, non, nein, aucune, keine, nessuna"),
}
