"""Orders carry what their step demands, and unlikely ones are questioned."""

import pytest

from assistant.orders.filling import FormError, cautions
from tests.support.desk import POINTS
from tests.support.orders import HEAD, SLOW, confirmed

IE_1 = {"pass": "yes", "at-signal": "1234"}
EXAMINE = {"examine": "yes", "examine-reason": "obstacle"}


def faults_of(app, values, procedure_id=POINTS, step_id="facing"):
    step = app.rulebook.procedure(procedure_id).steps[step_id]
    order = app.orders.new(step.opens, step.prefilled, step.demands)
    try:
        app.orders.check(app.orders.save_draft(order, order.values | HEAD | values))
    except FormError as error:
        return [field.id for field, _ in error.faults]
    return []


def test_order_5_needs_the_approach_speed_without_boards_and_always_the_consent(desk):
    assert faults_of(desk, SLOW) == ["approach-from", "consent"]
    assert faults_of(desk, SLOW | {"boards": "yes"}) == ["consent"]


def test_the_ie_2_that_is_to_carry_a_speed_limit_needs_it_and_its_place(desk):
    step = ("fr-sudden-speed-limit", "in-trip-order")
    assert faults_of(desk, {"start-sr": "yes"}, *step) == ["speed-limit", "location"]
    assert faults_of(desk, SLOW | {"start-sr": "yes"}, *step) == []


def test_a_driver_writes_only_what_is_dictated(app):
    assert faults_of(app, SLOW | {"identification": "LS-1"}) == []


def test_an_operators_form_gets_the_supplements_too(desk):
    (desk.home / "forms").mkdir()
    shipped = (desk.content.resources.forms / "ch-order-5.yaml").read_text(encoding="utf-8")
    own = shipped.partition("supplements:")[0]
    (desk.home / "forms" / "own.yaml").write_text(own, encoding="utf-8")
    assert faults_of(desk, SLOW) == ["approach-from", "consent"]


def test_every_step_that_gives_order_5_or_6_demands_the_consent(app):
    lacking = [
        f"{procedure.id}/{step_id}"
        for procedure in app.rulebook.procedures.values()
        for step_id, step in procedure.steps.items()
        if step.opens in ("ch-order-5", "ch-order-6") and "signaller" in procedure.roles
        if "consent" not in step.demands
    ]
    assert lacking == []


@pytest.mark.parametrize(
    ("form_id", "values", "words"),
    [
        ("ie-1", IE_1 | {"speed-limit": "yes", "speed": "30", "exempt": "yes"}, None),
        ("ie-1", IE_1 | {"speed-limit": "yes", "speed": "160"}, "Is this speed right?"),
        ("ie-1", IE_1 | {"further-signals": "1236"}, "several ETCS Stop Markers"),
        ("ie-1", IE_1 | EXAMINE | {"exempt": "yes"}, "have the line examined"),
        ("ie-7", EXAMINE | {"start-sr": "yes", "exempt": "yes"}, "have the line examined"),
        ("ie-5", SLOW, None),
        ("ie-5", SLOW | {"to": ""}, "Where does this restriction end?"),
    ],
)
def test_unlikely_orders_are_questioned_and_the_journal_keeps_it(desk, form_id, values, words):
    order = desk.orders.shown(confirmed(desk, form_id, values))
    assert [words in each.text for each in cautions(order.form, order.values)] == [True] * bool(
        words
    )
    assert ("confirmed despite" in desk.journal.entries()[0].summary) == bool(words)


@pytest.mark.parametrize("values", [{"exempt": "yes"}, EXAMINE])
def test_repeat_leaves_out_what_depends_on_the_moment(desk, values):
    repeated = desk.orders.repeat(confirmed(desk, "ie-1", IE_1 | values)).values
    assert repeated.items() >= IE_1.items() and repeated.keys().isdisjoint(values)
