import re

import pytest

from assistant.documents.fingerprints import fingerprint
from tests.support.pdfs import laid_out
from tests.support.rulebooks import (
    COLLECTION,
    L1,
    NNTR_2016,
    NNTR_2024,
    SNCF,
    clauses_of,
    expected_refs,
    source_text,
)

SOURCES = [COLLECTION, L1, NNTR_2016, NNTR_2024, SNCF]


def recognised(data):
    return clauses_of(data, "download (2)", document_id=None)


def digests(clauses):
    return {ref: fingerprint(each.wording) for ref, each in clauses.items()}


def test_the_cases_hold_every_clause():
    assert sum(len(expected_refs(name)) for name in SOURCES) == 646


@pytest.mark.parametrize("name", SOURCES)
def test_text_and_pdf_give_exactly_the_expected_clauses(official_documents, name):
    text = source_text(official_documents, name)
    clauses = recognised(text)
    assert sorted(clauses) == sorted(expected_refs(name))
    printed = re.sub(r"(?m)^#+ |\*\*", "", text)
    for blank_lines in (True, False):
        assert digests(recognised(laid_out(printed, blank_lines=blank_lines))) == digests(clauses)


@pytest.mark.parametrize("name", SOURCES)
def test_windows_1252_gives_the_same_clauses(official_documents, name):
    text = source_text(official_documents, name).replace("\n", "\r\n")
    assert sorted(recognised(text.encode("cp1252", "replace"))) == sorted(expected_refs(name))


@pytest.mark.parametrize(
    ("name", "count", "number", "title", "page"),
    [
        ("de_ch_ebv_742.141.1.md", 92, "11", "Betriebsorganisation", 1),
        ("en_era_subset026_ch4_v330.pdf", 383, "4.6.1.4", "", 41),
        ("en_rssb_gert8000_s4_iss5.pdf", 15, "2.3", "During poor visibility", 8),
        ("fr_epsf_signaux_regimes_2017.pdf", 44, "3.3.1", "La voie unique", 16),
        ("fr_sncf_reseau_drr_2025.pdf", 426, "4.9.3", "MISE EN ŒUVRE PAR SNCF RESEAU", 119),
    ],
)
def test_other_publishers(official_documents, name, count, number, title, page):
    clauses = clauses_of((official_documents / "outside" / name).read_bytes(), name)
    assert (len(clauses), clauses[number].title, clauses[number].page) == (count, title, page)
    headers = r"Page \| \d|CHAPITRE \d - |Page \d+/70|09/15 \d"
    assert [n for n, each in clauses.items() if re.search(headers, each.text)] == []
