"""Each fault has its own walks and restrictions, and each train its own checks."""

import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from assistant.base.messages import InputError, StaleError
from assistant.rules.movement import Experience, answers_of, next_movement
from assistant.rules.walk import walk_with
from assistant.services.app import App
from assistant.store import rescue
from tests.support.desk import (
    FACING,
    FIRST_ORDERS,
    POINTS,
    TRAILING,
    points_fault,
    served,
    walked,
)

RELEASE = Path(__file__).parents[1] / "fixtures" / "releases" / "1.0.0"
CORE = "ch-fault-section-movement"
WAIVED = {f"{CORE}/waiver": 0, f"{CORE}/last-complete": 0}
WAIVED |= {f"{CORE}/movement-waived": 0, f"{CORE}/means-waived": 2}


def speeds(app, fault):
    return sorted(filter(None, (e.restriction.vmax_kmh for e in app.restrictions(None, fault.id))))


def is_on_sight(app, fault):
    return any(each.restriction.on_sight for each in app.restrictions(None, fault.id))


def test_the_same_procedure_for_other_points_is_another_fault(desk):
    first = desk.runs.forward(desk.fault_walks.begin(POINTS))
    second = desk.fault_walks.begin(POINTS)
    assert second.fault_id not in ("", first.fault_id) and not second.moves
    assert desk.fault_walks.begin(POINTS) == second
    desk.now.move(hours=9)
    assert desk.fault_walks.begin(POINTS, first.fault_id) == first


def test_a_driver_opens_no_fault(app):
    assert not app.fault_walks.begin(POINTS).fault_id
    assert not app.faults.all()


def test_a_lift_ends_the_restriction_of_its_own_fault_alone(desk):
    sion, martigny = (walked(desk, "ch-track-damage", (1, 1, 0), place)[0] for place in "SM")
    own = desk.runs.tick_all(desk.runs.start("ch-track-damage"))
    desk.runs.forward(desk.runs.forward(own, 1), 1)
    walked(desk, "ch-track-damage-report", (1,), fault=sion)
    assert (speeds(desk, sion), speeds(desk, martigny)) == ([40], [10])
    assert [each.restriction.vmax_kmh for each in desk.restrictions()] == [10]


def test_a_waiver_holds_for_one_train(desk):
    fault = points_fault(desk)
    values = FIRST_ORDERS | {"ch-order-1": FIRST_ORDERS["ch-order-1"] | {"exempt": "yes"}}
    assert served(desk, fault, "1703", FACING | WAIVED, values)[1].values["exempt"] == "yes"
    assert is_on_sight(desk, fault)
    assert "exempt" not in served(desk, fault, "1705", FACING)[1].values
    again = desk.next_train.plan(fault.id, FACING | {f"{CORE}/waiver": 0})
    assert again.movement.is_asking and again.movement.walk.path[-1] == f"{CORE}/last-complete"
    assert "exempt" not in served(desk, fault, "1707", FACING | WAIVED)[1].values


def test_a_waiver_in_the_walk_itself_leaves_running_on_sight_for_the_next_train(desk):
    fault, run = walked(desk, CORE, (0, 1, 0, 0, 0, 0))
    assert "consent-waived" in run.walk.path and is_on_sight(desk, fault)


def test_the_checks_before_each_movement_are_in_the_journal(desk):
    served(desk, points_fault(desk), "1703", FACING)
    noted = "\n".join(each.summary for each in desk.journal.entries(train="1703"))
    assert "repeated before each facing movement" in noted
    assert "Is the section clear" in noted


@pytest.mark.parametrize("change", ["direction", "section", "revoked"])
def test_no_order_is_copied_once_the_circumstances_differ(desk, change):
    fault = points_fault(desk)
    if change == "section":
        desk.faults.describe(fault.id, {"section": "A3 – C14"})
    if change == "revoked":
        wrong = desk.overviews.orders_of(fault)[0]
        desk.orders.confirm(desk.orders.prepared(desk.orders.revocation_of(wrong)), "Rey", "MEC")
    plan = desk.next_train.plan(fault.id, TRAILING if change == "direction" else FACING)
    slow = desk.next_train.serve(plan, "1703")[0]
    assert slow.status == "draft" and "approach-from" not in slow.values
    assert slow.values["speed"] == ("40" if change == "direction" else "10")
    assert slow.values["location"] == desk.faults.get(fault.id).location


def test_an_occupied_section_gives_no_order_and_does_not_bar_the_next_try(desk):
    fault = points_fault(desk)
    occupied = FACING | {f"{CORE}/section-clear": 1}
    assert served(desk, fault, "1703", occupied) == []
    assert "Ne pas donner" in desk.next_train.plan(fault.id, occupied).movement.outcome.text
    assert desk.faults.get(fault.id).passage_of("1703").is_only_expected
    assert len(served(desk, fault, "1703", FACING)) == 2


def test_damage_found_for_one_train_bars_the_others_at_that_fault(desk):
    fault, other = points_fault(desk), points_fault(desk, "Bex")
    assert served(desk, fault, "1703", {f"{POINTS}/result": 1}) == []
    assert desk.overviews.barred() == {fault.id}
    with pytest.raises(InputError, match="No train may pass"):
        served(desk, fault, "1705", FACING)
    assert len(served(desk, other, "1705", FACING)) == 2


def test_checks_made_again_replace_the_orders_not_yet_transmitted(desk):
    fault = points_fault(desk)
    for direction in (TRAILING, FACING):
        plan = desk.next_train.plan(fault.id, direction)
        desk.next_train.serve(plan, "1703")
    assert [each.values.get("speed") for each in desk.register.unconfirmed()].count("40") == 0
    assert len(desk.register.unconfirmed()) == 2
    with pytest.raises(StaleError):
        desk.next_train.serve(plan, "1705")


def test_the_first_train_cannot_skip_the_procedure(desk):
    fault, _ = walked(desk, "ch-track-damage", (1, 1))
    with pytest.raises(InputError, match="first train"):
        desk.next_train.plan(fault.id, {})


def test_every_way_that_gives_an_order_to_each_train_passes_the_core_checks(desk):
    """Whatever is answered, the Swiss core process gives no order without pct-9:2.1.4."""
    procedure, waiting, ends = desk.source_rulebook.whole("ch-interlocking-fault"), [{}], 0
    while waiting:
        given = waiting.pop()
        movement = next_movement(procedure, Experience({}, (), False), given)
        visits = movement.walk.visits
        if movement.is_asking:
            waiting += [given | {visits[-1].key: n} for n in range(movement.walk.ways_on)]
        elif any(visits[place].procedure.id == CORE for place in movement.orders):
            ends += 1
            assert f"{CORE}/section-clear" in {visits[place].key for place in movement.checks}
    assert ends > 20


def test_an_emergency_opens_its_fault_while_the_journal_is_locked(desk):
    with closing(sqlite3.connect(desk.database.path)) as other:
        other.execute("begin immediate")
        run = desk.runs.tick_all(desk.fault_walks.begin("ch-track-damage"))
        assert [each.id for each in desk.faults.open_ones()] == [run.fault_id]
    desk.database.write_deferred()
    with closing(App(desk.home)) as again:
        assert again.runs.open_runs(again.faults.open_ones()[0].id) == [run]


def test_a_restore_names_the_faults_that_go_and_come_back(desk, cli, tmp_path):
    old = points_fault(desk)
    cli.json("backup", tmp_path / "desk")
    desk.fault_walks.close(old.id)
    walked(desk, "ch-track-damage", (1, 0), "Martigny")
    result = cli.json("restore", tmp_path / "desk", "--lang", "en")
    assert result["ended_restrictions"][0].startswith("Martigny")
    assert result["returned_restrictions"][0].startswith("Sion")
    assert desk.faults.all() == [old] and speeds(desk, old) == [10, 40]
    assert len(served(desk, old, "1703", FACING)) == 2


def test_a_relief_cannot_acknowledge_a_list_that_has_changed(desk):
    shown = desk.handover.parts()
    desk.faults.open({"place": "Sion"}, "closure")
    with pytest.raises(StaleError):
        desk.handover.acknowledge(shown, "Gay")
    assert desk.settings.name == "Favre"


def test_a_file_from_before_the_desk_is_rescued_whole(app, tmp_path):
    """Its runs and orders lack the columns that name a fault."""
    old = shutil.copy(next(RELEASE.rglob("journal.sqlite")), tmp_path)
    with app.database.write() as sql, closing(sqlite3.connect(old)) as source:
        rescue.copy_readable_rows(Path(old), sql)
        for table in ("runs", "orders"):
            [(count,)] = source.execute(f"select count(*) from {table}")
            assert sql[table].count == count > 0


def test_no_way_through_a_desks_procedure_gives_an_order_past_a_ban(app):
    """Every answer is tried, so that new content is held to it too."""
    book, refusals = app.source_rulebook, 0
    for procedure in (book.whole(each.id) for each in book.procedures.values() if each.desk):
        waiting, asked = [{}], set()
        while waiting:
            given = waiting.pop()
            movement = next_movement(procedure, Experience({}, (), False), given)
            walk = movement.walk
            if movement.is_asking:
                if (state := (walk.path[-1], bool(movement.orders))) not in asked:
                    asked.add(state)
                    waiting += [given | {walk.visits[-1].key: n} for n in range(walk.ways_on)]
                continue
            ends = (s for s in walk.to_next_question().steps if s.is_end and not s.required)
            if any(step.restriction and step.restriction.stop for step in ends):
                refusals += 1
                assert not (movement.orders or movement.afterwards), walk.path
    assert refusals > 10


@pytest.mark.parametrize(
    ("procedure", "answers", "given", "check"),
    [
        (CORE, (0, 0, 0, 0), {}, f"{CORE}/reset"),
        (CORE, (0, 0, 0, 0), {}, f"{CORE}/occupied-points"),
        (CORE, (0, 1, 0, 0, 0, 2), WAIVED, f"{CORE}/occupied-points-waived"),
        ("ch-signaller-fire", (2, 1), {}, "ch-signaller-fire/keep-clear"),
        ("ch-overhead-line-damage", (1, 1, 0, 0), {}, "ch-overhead-line-damage/safe"),
        ("ch-signaller-alarm", (1, 1), {}, "ch-signaller-alarm/let-out"),
        ("ch-signaller-alarm", (0, 1), {}, "ch-signaller-alarm/rescue"),
        (
            "fr-sudden-speed-limit",
            (0,),
            {"fr-sudden-speed-limit/which-train": 0},
            "fr-sudden-speed-limit/check-route",
        ),
    ],
)
def test_a_duty_for_each_movement_is_checked_again(app, procedure, answers, given, check):
    whole = app.source_rulebook.whole(procedure)
    first = walk_with(whole, answers)
    before = Experience(answers_of(first), {visit.key for visit in first.visits}, False)
    movement = next_movement(whole, before, given)
    assert check in {movement.walk.visits[place].key for place in movement.checks}


@pytest.mark.parametrize(("other_element", "forms"), [(0, []), (1, ["ch-order-6"])])
def test_the_crossing_signal_lets_a_further_train_go(desk, other_element, forms):
    fault, _ = walked(desk, CORE, (0, 0, 0, 3, other_element))
    movement = desk.next_train.plan(fault.id, {}).movement
    assert movement.afterwards and not movement.outcome
    assert [movement.walk.steps[place].opens for place in movement.orders] == forms


def test_the_notice_of_a_faulty_crossing_does_not_depend_on_its_optional_order(desk):
    fault, _ = walked(desk, "ch-crossing-fault", (0, 2))
    assert served(desk, fault, "1703") == []
    checked = desk.faults.get(fault.id).passage_of("1703").checked
    assert "avis contre quittance" in str(checked)


EOA_MODE = "fr-pass-eoa/mode"
NO_MA = {"fr-trackside-failure/after-stop": 1}


@pytest.mark.parametrize(
    ("procedure", "first_train"),
    [
        ("fr-pass-eoa", (1,)),
        ("fr-pass-eoa", (0, 1)),
        ("fr-trackside-failure", (0, 1, 1)),
        ("fr-trackside-failure", (0, 0, 1)),
    ],
    ids=["first in LS", "second in LS", "balise, first in LS", "balise, second in LS"],
)
def test_a_train_in_limited_supervision_does_not_bar_the_next(desk, procedure, first_train):
    desk.change_settings(network="fr")
    fault, _ = walked(desk, procedure, first_train)
    given = NO_MA if procedure == "fr-trackside-failure" else {}
    assert served(desk, fault, "6101", given | {EOA_MODE: 1}) == []
    assert not desk.next_train.is_barred(fault.id)
    plan = desk.next_train.plan(fault.id, given | {EOA_MODE: 0, "fr-pass-eoa/directions": 1})
    assert [order.form.id for order in desk.next_train.serve(plan, "6103")] == ["ie-1"]


@pytest.mark.parametrize("first_train", [(0, 0, 1), (0, 1, 0, 1)], ids=["new MA", "no MA"])
def test_each_train_at_a_faulty_balise_says_whether_it_needs_an_order(desk, first_train):
    desk.change_settings(network="fr")
    fault, _ = walked(desk, "fr-trackside-failure", first_train)
    assert desk.next_train.plan(fault.id, {}).movement.is_asking
    given = NO_MA | {EOA_MODE: 0, "fr-pass-eoa/directions": 1}
    for train in ("6101", "6103"):
        orders = desk.next_train.serve(desk.next_train.plan(fault.id, given), train)
        assert [order.form.id for order in orders] == ["ie-1"]
