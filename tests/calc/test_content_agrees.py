"""The calculators against the tables and procedures that state or use the same things."""

import shutil
from decimal import Decimal

import pytest

from assistant.base.resources import Resources
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.inputs import INPUTS, prefilled
from assistant.calc.rule_values import RuleValues, numbers_in
from assistant.services.app import App
from tests.support.trains import locomotive, vehicle

SUPPLEMENT_ROWS = {
    "Voyageurs": (1, "passengers-per-tonne", "passengers-round-up-from"),
    "compartiment fourgon": ("supplement-luggage-compartments",),
    "Fourgon à bagages": ("supplement-luggage-vans",),
    "Porte-conteneurs": ("supplement-post-containers",),
    "Wagon postal": ("supplement-post-wagons",),
    "Automobile avec remorque": ("supplement-minibuses",),
    "Automobile": ("supplement-cars",),
}
SLOPE_ROWS = {
    "moitié": ("re-460-half",),
    "Re 420": ("re-420", "re-460"),
    "RBDe 560": ("rbde-560",),
    "Am 843": ("am-843",),
}


@pytest.fixture
def rules(app):
    return RuleValues(app.source_rulebook)


def listed_for(label, rows):
    return next(names for words, names in rows.items() if words in label)


def figures_named(rules, *prefixes):
    return {name for name in rules.rulebook.figures if name.startswith(prefixes)}


def test_the_supplements_are_those_of_the_reference_table(rules):
    compared = set()
    for label, cell in rules.rows("ch-weight-supplements", "load", "supplement"):
        if cell != "Poids effectif":
            names = listed_for(label, SUPPLEMENT_ROWS)
            assert numbers_in(cell) == [1 if n == 1 else rules[n] for n in names], label
            compared.update(names)
    assert compared - {1} == figures_named(rules, "supplement-", "passengers-")


@pytest.mark.parametrize("column", ["locomotives", "others"])
def test_the_slope_weights_are_those_of_the_reference_table(rules, column):
    in_table = {
        f"slope-{unit}-{column}": numbers_in(cell)[0]
        for label, cell in rules.rows("ch-steep-slope-weights", "unit", column)
        for unit in listed_for(label, SLOPE_ROWS)
    }
    names = (name for name in figures_named(rules, "slope-") if name.endswith(column))
    assert in_table == {name: rules[name] for name in names}


def test_what_a_step_prefills_is_an_input_of_its_calculator(app):
    opening = [
        (f"{procedure.id}/{step_id}", step)
        for procedure in app.source_rulebook.procedures.values()
        for step_id, step in procedure.steps.items()
        if step.opens in CALCULATORS
    ]
    assert opening
    for place, step in opening:
        fields = {each.key: each for each in INPUTS[step.opens]}
        assert step.prefilled.keys() <= fields.keys(), place
        for key, text in step.prefilled.items():
            fields[key].parse(text)


def test_a_prefill_may_settle_whether_the_train_is_used():
    assert prefilled("steep-slope", {"slope": "B"}) == ({"slope": "b"}, None)
    assert prefilled("steep-slope", {"e_brake": "failed"})[1] == "typed"
    assert prefilled("steep-slope", {"e_brake_fails": "true"}) == (
        {"e_brake_fails": "yes"},
        "train",
    )


def calculators_before(procedure, step_id, seen=frozenset()):
    """Those that may have been opened last on the way to this step."""
    if (opens := procedure.steps[step_id].opens) in CALCULATORS:
        return {opens}
    earlier = (name for name, step in procedure.steps.items() if step_id in step.targets)
    return {
        calculator
        for name in set(earlier) - seen
        for calculator in calculators_before(procedure, name, seen | {step_id})
    }


def test_an_answer_compares_a_number_that_its_calculator_gives(app, calc):
    train = [locomotive(e_brake="no"), vehicle(isolated=True), vehicle()]
    results = [
        calc("reduced-load", train, normal_load=600, gradient=10),
        calc("coupling-load", gradient=10, trailing_load=100),
        calc("brake-ratio", train, formation="passenger", required_partial_ratio=20),
        calc("steep-slope", train, slope="a", formation="passenger", e_brake_fails=True),
        calc("holding-force", train, required_kn=10),
        calc("passenger-load", train, formation="passenger"),
    ]
    given = {each.calculator: app.calculations.figures(each) for each in results}
    assert given.keys() == CALCULATORS.keys()
    compared = [
        (f"{procedure.id}/{step_id}", answer.when.figure, calculators_before(procedure, step_id))
        for procedure in app.source_rulebook.procedures.values()
        for step_id, step in procedure.steps.items()
        for answer in step.answers
        if answer.when
    ]
    assert compared
    for place, figure, calculators in compared:
        values = [given[each][figure] for each in calculators if figure in given[each]]
        assert values, f"{place}: none of {calculators} gives {figure}"
        assert all(Decimal(each).is_finite() for each in values), place


def test_what_a_figure_is_also_in_exists(rules):
    book = rules.rulebook
    named = {owner for figure in book.figures.values() for owner in figure.also_in}
    assert named and named <= {*book.procedures, *book.tables}


def test_older_content_takes_the_figures_that_it_lacks_from_the_program(tmp_path):
    tables = Resources.shipped().content / "ch" / "tables"
    shutil.copytree(tables, tmp_path / "rules" / "content" / "ch" / "tables")
    figures = "loc-q-speed: {value: 70, cites: [cff-5.1:1.5]}"
    (tmp_path / "rules" / "content" / "ch" / "figures.yaml").write_text(figures, "utf-8")
    app = App(tmp_path / "home", resources=Resources(tmp_path / "rules"))
    train = [locomotive(), vehicle(), locomotive(120, 150)]
    result = app.calculations.calculate("brake-ratio", {"formation": "passenger"}, train)
    app.close()
    assert result.figures["train_vmax_kmh"] == 70
