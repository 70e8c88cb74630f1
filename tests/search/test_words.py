import pytest

from assistant.search.analysis import Analyzer
from assistant.search.extracts import Highlighter
from assistant.search.vocabulary import Notion, Vocabulary, vocabulary_problems

ANALYZER = Analyzer(
    Vocabulary(
        ignored=("le", "un", "de"),
        notions={
            "door": Notion(fr=("porte",), de=("Tür",)),
            "fault": Notion(fr=("panne", "hors service"), de=("Störung",)),
            "stop": Notion(fr=("arrêt",), it=("fermata",)),
        },
    )
)


def stems(text):
    return [word.stem for word in ANALYZER.words(text)]


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("manœuvre", "MANOEUVRES"),
        ("sécurité", "securite"),
        ("fermé", "fermées"),
        ("remorquer", "remorquage"),
        ("signal", "signaux"),
        ("l’arrêt d'urgence", "l arret d urgence"),
        ("frein à main", "FREIN A MAIN"),
        ("Türstörung", "Tueren Stoerungen"),
        ("IE2", "ie 2"),
        ("1'400", "1400"),
        ("26,4", "26.4"),
    ],
)
def test_forms_of_the_same_words_meet(one, other):
    assert stems(one) == stems(other) != []


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("ordre 1", "ordre 6"),
        ("frein E", "frein"),
        ("catégorie A", "catégorie"),
        ("ne ferme pas", "ne ferme"),
        ("mode UN", "mode"),
        ("4.10", "4.1"),
    ],
)
def test_letters_digits_and_negations_count(one, other):
    assert stems(one) != stems(other)


def test_a_term_of_one_language_is_not_seen_in_another():
    assert [m.term for m in ANALYZER.mentions(stems("fermata"), ["it"], ["fermata"])] == ["#stop"]
    assert list(ANALYZER.mentions(stems("fermé"), ["fr"], ["ferme"])) == []


def test_an_extract_is_the_stretch_with_the_words_and_their_synonyms():
    text = "Rien ici. " * 40 + "Les portes\nsont hors service. " + "Rien là. " * 40
    found = Highlighter(ANALYZER).extract(text, "fr", {"port", "#fault"})
    assert [found.text[start:end] for start, end in found.marks] == ["portes", "hors service"]
    assert found.text.startswith("… ") and found.text.endswith(" …") and len(found.text) < 290


@pytest.mark.parametrize(
    ("notion", "cause"),
    [
        ("{es: [puerta]}", "unknown key"),
        ("{loose: [porte]}", "needs a term"),
        ("{fr: [porte, le]}", "“le” holds no word"),
    ],
)
def test_a_faulty_vocabulary_is_reported_with_its_line(tmp_path, notion, cause):
    path = tmp_path / "vocabulary.yaml"
    path.write_text(f"ignored: [le]\nnotions:\n  door: {notion}\n", encoding="utf-8")
    (problem,) = vocabulary_problems(path)
    assert problem.line == 3
    assert cause in str(problem.message)
