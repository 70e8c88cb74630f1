"""An invented railway's layer, with invented documents."""

import json
from pathlib import Path

import pypdfium2

BOOKLET = """\
1 Objet
Règles inventées.
2 Annonces
2.1 Dérangements
Annoncer au bureau.
9 Avertisseur
9.1 Panne
Avec un seul ton, rouler à {speed} km/h.
"""
OWN_RULES = """\
1 Luftfeder
Bei leerer Luftfeder höchstens 60 km/h fahren.
2 Schluss
Erfundene Regeln.
"""
OWN_PROCEDURE = """\
id: ch-own-bellows
title: Federbalg geplatzt
roles: [driver]
topic: vehicle
steps:
  slow:
    do: Höchstens 60 km/h fahren.
    restriction: {vmax_kmh: 60}
    cites: [own-ch:1]
    to: tell
  tell:
    do: Den Fahrdienstleiter verständigen.
    inform: [Fahrdienstleiter]
    cites: [own-ch:1]
    to: end
  end:
    outcome: Bis zur Werkstatt fahren.
    cites: [own-ch:1]
"""


def invented_layer(cli, folder, language="de"):
    layer = folder / "layer"
    cli.json("layer", "new", layer, "--operator", "Invented Rail", "--language", language)
    (layer / "ch/procedures").mkdir(parents=True)
    (layer / "ch/procedures/ch-own-bellows.yaml").write_text(OWN_PROCEDURE, "utf-8")
    return layer


def install(cli, layer, version=1):
    key, pack = layer.parent / "operations.key", layer.parent / f"rules-{version}.rrpack"
    if not key.exists():
        cli.json("pack", "keygen", key.with_suffix(""))
        cli.json("pack", "trust", key.with_suffix(".pub"))
    cli.json("pack", "build", layer, pack, "--key", key, "--version", version)
    cli.json("pack", "install", pack)


def problems(cli, layer):
    found = json.loads(cli("check", "--content", layer, "--json").stdout)["problems"]
    return [f"{Path(each['file']).name}:{each['line']}: {each['message']}" for each in found]


def import_text(cli, folder, document_id, text):
    path = folder / f"{document_id}.txt"
    path.write_text(text, "utf-8")
    cli.json("import", path, "--id", document_id, "--network", "ch")


def states(cli, layer, *options):
    listed = cli.json("review", "status", "--content", layer, *options)
    return {each["id"]: each["state"] for each in listed if each["state"] != "unreviewed"}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), "utf-8")


def pdf_words(data):
    return " ".join(w for page in pypdfium2.PdfDocument(data) for w in _text(page).split())


def _text(page):
    return page.get_textpage().get_text_bounded()
