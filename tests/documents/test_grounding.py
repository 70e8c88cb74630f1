from dataclasses import replace

import pytest

from assistant.base.resources import Resources
from assistant.documents.figures import stated_quantities
from assistant.documents.grounding import Grounding
from assistant.rules.loader import ContentFolder
from assistant.rules.statements import statements
from tests.support.rulebooks import clauses_of

RULES = """1 Vitesses

Rouler à vmax.40 km/h, avec 1'400 t au plus, pendant deux heures. Voir le formulaire 70.

1.1 Pentes

Dès 12,5 ‰, rouler à 30 ou 20 km/h.

2 Charges

3 Longueurs

Un train mesure au plus 750 m.
Rampe (‰) Charge (t)
18 950
27 650
\f4 Attente

Délai 15 minutes
"""


@pytest.fixture(scope="module")
def folder():
    return ContentFolder(Resources.shipped().content)


@pytest.fixture
def problems(folder, app):
    def problems(text, number, **derived):
        model = next(statements(folder))
        stated = replace(model, texts=(text,), cites=(f"tram:{number}",), derived_figures=derived)
        grounding = Grounding({"tram": list(clauses_of(RULES).values())})
        return [app.t.render(each.message) for each in grounding.problems([stated])]

    return problems


@pytest.mark.parametrize(
    ("text", "number"),
    [("40 km/h", 1), ("1400 t", 1), ("2 h", 1), ("30 km/h dès 12.5 ‰", 1), ("650 t à 27 ‰", 2)],
)
def test_a_figure_of_the_clause_or_its_displaced_table_passes(problems, text, number):
    assert problems(text, number) == []


@pytest.mark.parametrize(
    ("figure", "number"),
    [
        ("45 km/h", "1"),
        ("40 t", "1"),
        ("70 km/h", "1"),
        ("5 ‰", "1.1"),
        ("40 km/h", "1.1"),
        ("650 km/h", "2"),
        ("750 m", "2"),
        ("15 min", "2"),
    ],
)
def test_any_other_figure_is_reported(problems, figure, number):
    [problem] = problems(f"Au plus {figure}.", number)
    assert problem.startswith(f"{figure} is not in tram:{number}.")


def test_a_clause_that_does_not_exist_is_reported(problems):
    assert problems("Rouler.", 9) == ["The imported document has no clause tram:9."]


def test_an_exception_needs_a_reason(problems):
    assert problems("120 minutes", 1, **{"120 min": "Deux heures."}) == []
    assert "needs a reason" in problems("120 minutes", 1, **{"120 min": " "})[0]


def test_the_content_is_grounded_and_altered_figures_are_not(app, folder, official_documents):
    library = app.library
    for path in (official_documents / "sources").iterdir():
        library.import_file(path)
    assert library.grounding_problems(folder) == []
    shelf = library.documents()
    grounding = Grounding({name: library.sections(each.current) for name, each in shelf.items()})
    altered = [
        replace(each, texts=(f"{figure.value + 10} {figure.unit}",))
        for each in statements(folder)
        if each.cites and all(ref.partition(":")[0] in shelf for ref in each.cites)
        for figure in set(stated_quantities("\n".join(each.texts)))
    ]
    # The rest happen to be another figure of the same clause.
    assert len(list(grounding.problems(altered))) > 0.9 * len(altered) > 200
