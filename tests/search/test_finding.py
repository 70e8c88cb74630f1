import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from assistant.base.resources import Resources
from assistant.base.schema import NETWORKS, clause_order
from assistant.search.vocabulary import FILE_NAME, vocabulary_problems
from benchmarks.search.quality import UNSEEN, finder_of, measure, read_cases, share


def first(search, query, network="ch"):
    return search.find(query, network).hits[0]


def test_the_shipped_vocabulary_is_sound():
    assert list(vocabulary_problems(Resources.shipped().content / FILE_NAME)) == []


@pytest.mark.parametrize("path", UNSEEN, ids=lambda path: path.stem)
def test_the_unseen_queries_are_answered_no_worse_than_they_were(search, path):
    verdicts = measure(read_cases(path), finder_of(search))
    floors = {"first": 0.84, "first three": 0.9, "shown": 0.72, "confident": 0.9, "admits": 0.85}
    if path.stem in ("company", "short"):
        floors |= {"first": 0.93, "shown": 0.82, "figure": 0.85}
    assert {k: share(v) for k, v in verdicts.items() if share(v) < floors.get(k, 0)} == {}


@pytest.mark.parametrize(
    ("query", "network", "expected"),
    [
        ("PN hors service", "ch", "ch-l1-e-crossing-balise"),
        ("PL fuori servizio", "ch", "ch-l1-e-crossing-balise"),
        ("STOP STAFF", "ch", "ch-stop-staff"),
        ("tachy HS", "ch", "ch-speedometer-failure"),
        ("Geschwindigkeitsmesserausfall", "ch", "ch-speedometer-failure"),
        ("broken horn", "ch", "ch-horn-failure"),
        ("homme mo", "ch", "ch-vigilance-failure"),
        ("rétrov", "ch", "ch-mirror-failure"),
        ("ordre 1", "ch", "ch-order-1"),
        ("ordre 6", "ch", "ch-order-6"),
        ("IE 2", "fr", "ie-2"),
        ("ie7", "fr", "ie-7"),
        ("calcul charge des attelages", "ch", "coupling-load"),
    ],
)
def test_what_comes_first(search, query, network, expected):
    assert first(search, query, network).entry.id == expected


@pytest.mark.parametrize(
    ("subjects", "expected"),
    [
        ("porte Tür porta door", "ch-door-fault"),
        ("frein Bremse freno brake", "ch-symptom-brakes"),
        ("feu incendie Brand fuoco fire", "ch-fire-on-board"),
        ("radio Funk", "ch-cab-radio-failure"),
        ("panto", "ch-pantograph-shock"),
        ("antislittamento", "ch-wheel-slide-protection-failure"),
    ],
)
def test_a_subject_alone_leads_to_trouble_with_it(search, subjects, expected):
    assert {first(search, each).entry.id for each in subjects.split()} == {expected}


@pytest.mark.parametrize(
    "query",
    ["incendie", "fumée", "feu", "flammes", "Brand im Zug", "Flammen", "fiamme", "fire on board"],
)
def test_a_fire_in_france_is_a_danger_and_never_a_flare(search, query):
    found = [hit.entry.id for hit in search.find(query, "fr").hits if hit.confident]
    assert found[0] == "fr-danger"
    assert "fr-presumed-derailment" not in found


@pytest.mark.parametrize(
    ("queries", "network", "expected"),
    [
        ("flamme rouge|rote Flamme|fiamma rossa|red flare", "fr", "fr-presumed-derailment"),
        ("gens sur les rails|quelqu'un sur les voies|personne sur la voie", "ch", "ch-danger"),
        ("arbre sur la voie|Baum auf dem Gleis|frana|we have derailed", "ch", "ch-danger"),
        ("quelqu'un sur les voies|Kühe auf den Schienen|landslide", "fr", "fr-danger"),
        ("voiture bloquée sur le PN|car stuck on level crossing", "ch", "ch-danger"),
        ("caténaire par terre|Fahrdraht am Boden", "ch", "ch-overhead-line-damage-seen"),
        ("signal bloqué au rouge|Signal bleibt rot", "fr", "fr-pass-eoa"),
        ("Bremsversagen|ça ne freine plus|train won't stop", "ch", "ch-symptom-brakes"),
    ],
)
def test_what_a_driver_sees_leads_to_its_procedure(search, queries, network, expected):
    found = {each: first(search, each, network).entry.id for each in queries.split("|")}
    assert found == dict.fromkeys(found, expected)


@pytest.mark.parametrize("query", ["signal bloqué au rouge", "segnale resta rosso"])
def test_a_signal_that_stays_red_gives_the_call_and_the_way_past_it(search, query):
    found = {hit.entry.id for hit in search.find(query, "ch").hits[:3]}
    assert {"ch-observing-signals", "ch-l1-a-signal"} <= found


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("personne sur la voie", "ch-signaller-alarm"),
        ("signal reste rouge", "ch-interlocking-fault"),
    ],
)
def test_a_signaller_gets_the_signallers_procedure(search, query, expected):
    assert search.find(query, "ch", "signaller").hits[0].entry.id == expected


@pytest.mark.parametrize(
    ("plain", "denied"),
    [
        ("fermer les portes", "les portes ne ferment plus"),
        ("Türen schliessen", "Tür schliesst nicht"),
        ("chiudere le porte", "porta non chiude"),
        ("close the doors", "door won't close"),
        ("close the doors", "can't close the door"),
    ],
)
def test_a_denial_asks_for_trouble(search, plain, denied):
    assert first(search, plain).entry.id == "ch-departure"
    assert first(search, denied).entry.id == "ch-door-fault"


def test_a_document_alone_is_listed_in_its_own_order(search):
    hits = search.find("P 20000831", "ch").hits
    ids = [hit.entry.id for hit in hits]
    own = [hit.cites[0] for hit in hits[: ids.index("ch-cab-radio-failure") + 1]]
    assert own == sorted(own, key=clause_order)
    assert {"cff-9.11:1.3", "cff-9.11:4.9", "cff-9.11:4.10", "cff-9.11:8"} <= set(own)
    # It only borrows the clause on whom to call.
    assert ids.index("ch-brake-leak-test") >= len(own)


@pytest.mark.parametrize("query", ["pattinano", "pattinamento", "slittano", "wet leaves"])
def test_sliding_wheels_are_found_in_other_languages(search, query):
    assert "ch-wheel-slide-e-brake" in [hit.entry.id for hit in search.find(query, "ch").hits[:2]]


@pytest.mark.parametrize(
    ("query", "network", "clause"),
    [
        ("[9.11] 4.3", "ch", "cff-9.11:4.3"),
        ("9.11 4.3", "ch", "cff-9.11:4.3"),
        ("cff-9.11:4.10", "ch", "cff-9.11:4.10"),
        ("P20000831, chiffre 4.9", "ch", "cff-9.11:4.9"),
        ("P 20000831", "ch", "cff-9.11:"),
        ("[4.A1] 3.2", "ch", "cff-4.A1:3.2"),
        ("[4.3] 2.1", "ch", "cff-4.3:2.1"),
        ("R 300.9 7.1.3", "ch", "pct-9:7.1.3"),
        ("ETCS L1 6.1", "ch", "cff-l1:6.1"),
        ("CCS-022", "ch", "nntr-2024:CCS-022"),
        ("ccs 22", "ch", "nntr-2024:CCS-022"),
        ("art. 303.2", "fr", "sncf-017:303.2"),
        ("305", "fr", "sncf-017:305"),
    ],
)
def test_a_reference_leads_to_its_clause(search, query, network, clause):
    assert first(search, query, network).cites[0].startswith(clause)


def test_a_reference_gives_the_rule_before_a_term_that_it_defines(search):
    assert not first(search, "art. 303.2", "fr").entry.defines


def test_the_clause_that_matches_best_leads(search):
    assert first(search, "STOP STAFF").cites[0].startswith("cff-9.13:2.3")
    assert first(search, "manœuvre rame freins paralysés").cites[0] == "cff-4.1:9.4.1"


def test_a_slip_is_corrected_visibly(search):
    results = search.find("pantograhpe choc", "ch")
    assert results.corrections == {"pantograhpe": "pantographe"}
    assert results.hits[0].entry.id == "ch-pantograph-shock"


@pytest.mark.parametrize("query", ["1838", "P 20000899", "frein", "remorq", "ordre 77"])
def test_numbers_known_words_and_beginnings_are_never_corrected(search, query):
    assert search.find(query, "ch").corrections == {}


def test_superseded_rules_come_last(search):
    superseded = [hit.entry.superseded for hit in search.find("paquet 44", "ch").hits]
    assert set(superseded) == {False, True}
    assert superseded == sorted(superseded)


def test_the_other_network_is_only_counted(search):
    here, there = search.find("pétard", "ch"), search.find("pétard", "fr")
    assert here.on_other_network == len(there.hits) > 0
    assert search.find("Diplory", "ch").on_other_network == 0


@given(st.text() | st.text("[]()\"'*:^~-.,/\\ 019aeéßİ²AND"), st.sampled_from(NETWORKS))
@example('"frein OR (porte AND NOT [9.11 title:* ~2', "ch")
@example("porte " * 50_000, "ch")
@example("9" * 50_000, "fr")
@example("Türstörung" * 5_000, "ch")
@example("\ud800 \x00 frein", "fr")
def test_any_text_is_a_query_and_networks_never_mix(search, query, network):
    for hit in search.find(query, network).hits[:3]:
        assert hit.entry.network == network
        assert all(0 <= start < end <= len(hit.extract.text) for start, end in hit.extract.marks)
