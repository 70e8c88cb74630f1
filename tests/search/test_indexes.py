import pytest

from assistant.services.app import App

RULEBOOK = """Avant-propos sur le funiculaire du belvédère.

1 Généralités
Le gripman salue.

2 Crémaillère
2.1 Entrée
Le gripman ralentit devant la lame.
"""


@pytest.fixture
def tram(app, tmp_path):
    path = tmp_path / "tram.txt"
    path.write_text(RULEBOOK, encoding="utf-8")
    app.library.import_file(path, "tram", "ch")


def found(app, query, network="ch"):
    return [hit.entry.id for hit in app.search.find(query, network).hits]


def test_imported_text_is_found_on_its_network_until_it_is_removed(app, tram):
    assert found(app, "gripman ralentit")[0] == "tram:2.1"
    assert found(app, "tram 2.1")[0] == "tram:2.1"
    assert found(app, "gripman", "fr") == []
    app.library.remove(app.library.document("tram").editions)
    assert found(app, "gripman") == []


def test_text_outside_the_clauses_is_found_by_page(app, tram):
    (hit,) = app.search.find("belvédère", "ch").hits
    assert (hit.cites, hit.entry.place) == ((), ("tram", 0, 1))


def test_an_import_leaves_the_content_searchable_and_its_index_alone(app, tram):
    before = (app.cache / "search-content").stat().st_mtime_ns
    meanwhile = []
    app.search.prepare(lambda share: meanwhile.append(app.search.find_now("klaxon", "ch").hits[0]))
    assert {hit.entry.id for hit in meanwhile} == {"ch-horn-failure"}
    assert (app.cache / "search-content").stat().st_mtime_ns == before


def _cut_short(path):
    path.write_bytes(path.read_bytes()[:-40])


def _alter(path):
    path.write_bytes(path.read_bytes().replace(b"gripman", b"gripmen"))


def _block(path):
    path.unlink()
    path.mkdir()


@pytest.mark.parametrize("spoil", [_cut_short, _alter, _block])
def test_an_index_that_cannot_be_used_is_rebuilt_with_progress(app, tram, spoil):
    app.search.prepare()
    spoil(app.cache / "search-library")
    again, shares = App(app.home), []
    again.search.prepare(shares.append)
    assert len(shares) > 1 and shares == sorted(shares)
    assert found(again, "gripman ralentit")[0] == "tram:2.1"


def test_a_cancelled_build_is_taken_up_again(app, tram):
    def cancel(_share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        app.search.prepare(cancel)
    assert found(app, "gripman ralentit")[0] == "tram:2.1"


def test_a_procedure_and_its_clause_are_one_hit(app, official_documents):
    app.library.import_file(official_documents / "sources" / "cff-p20190017-etcs-l1.fr.txt")
    results = app.search.find("PN hors service", "ch")
    assert results.hits[0].entry.id == "ch-l1-e-crossing-balise"
    assert "cff-l1:6.1" in [each.id for each in results.hits[0].related]
    assert "cff-l1:6.1" not in [hit.entry.id for hit in results.hits]
    assert results.of_kind(["text"])[0].entry.id == "cff-l1:6.1"


def test_procedures_are_found_before_the_rest_is_indexed(app):
    (app.cache / "search-content").unlink()

    def look(_share):
        if app.search.is_ready:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        app.search.prepare(look)
    assert not app.search.is_whole
    assert app.search.find_now("klaxon HS", "ch").hits[0].entry.id == "ch-horn-failure"
