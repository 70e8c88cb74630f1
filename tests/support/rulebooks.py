"""An invented rulebook, and the official documents where they are at hand."""

import csv
import sqlite3
from contextlib import closing
from pathlib import Path

from assistant.documents.importing import split_file
from assistant.documents.model import Identity

COLLECTION = "cff-p20000800-v40.fr.txt"
L1 = "cff-p20190017-etcs-l1.fr.txt"
NNTR_2016 = "oft-rtnn-ccs-2016.fr.txt"
NNTR_2024 = "oft-nntv-ccs-2024.de-en.txt"
SNCF = "sncf-rfn-ig-se-02-c-00-017.fr.md"

TRAMWAY = """Règlement du tramway des Prés
Case postale
3000 Berne

1 Généralités

1.1 Objet

Le présent règlement s’applique à la manœuvre et à la circulation sur toute la ligne. Les vi-
tesses sont fixées au chiffre 2.1.

1.2 Personnel

Le conducteur emporte:
- une lanterne
- un fanion.
\f2 Vitesses

2.1 Traversée du marché

La vitesse est limitée à 25 km/h pendant les jours de marché.

2.2 Brouillard

Le conducteur sonne tous les 50 m.
"""


def clauses_of(data, name="rules.txt", document_id="tram"):
    """By number; with no id, by ref."""
    data = data.encode() if isinstance(data, str) else data
    documents = split_file(data, name, document_id and Identity(document_id, "ch"))
    return {
        each.number if document_id else f"{document.identity.id}:{each.number}": each
        for document in documents
        for each in document.sections
        if each.number
    }


def expected_refs(file_name):
    with (Path(__file__).parents[1] / "cases" / "clauses.tsv").open(encoding="utf-8") as file:
        return [
            row["ref"] for row in csv.DictReader(file, delimiter="\t") if row["file"] == file_name
        ]


def saved(folder, data, name="tram.txt"):
    path = folder / name
    path.write_bytes(data.encode() if isinstance(data, str) else data)
    return path


def source_text(official_documents, file_name):
    return (official_documents / "sources" / file_name).read_text(encoding="utf-8")


def misread_by_earlier_version(app):
    with closing(sqlite3.connect(app.library.path)) as connection, connection:
        connection.execute("update editions set reader = 1, fingerprint = 'other'")
        connection.execute("delete from sections where number = '2.2'")
