"""Two instances on one folder, doing anything in any order.

For a long run: `RAILRULES_EXAMPLES=300 python -m pytest tests/robustness/test_two_instances.py`.
"""

import functools
import os
import shutil
from contextlib import closing, suppress

import pytest
from hypothesis import HealthCheck, Phase, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    rule,
    run_state_machine_as_test,
)

from assistant.base.messages import InputError
from assistant.services.app import App
from assistant.services.pack_files import key_to_trust
from tests.support.clock import Clock
from tests.support.orders import HEAD, PASS_SIGNAL, SLOW, STOP, draft
from tests.support.packs import Depot

# They set deadlines, end restrictions, and state facts that call for a limit together.
PROCEDURES = (
    "ch-train-protection-failure",
    "ch-horn-failure",
    "ch-front-lights-failure",
    "ch-speedometer-failure",
)
FORMS = {"ch-order-1": PASS_SIGNAL, "ch-order-3": STOP, "ch-order-5": SLOW}
instances, choices = st.integers(0, 1), st.integers(0, 11)


def pick(items, choice):
    return items[choice % len(items)] if items else None


class TwoInstances(RuleBasedStateMachine):
    """The first instance is a driver's and the second a signaller's. Either may refuse."""

    def __init__(self, home, cache, public_key, pack):
        super().__init__()
        shutil.rmtree(home, ignore_errors=True)
        self.home, self.cache, self.pack, self.clock = home, cache, pack, Clock()
        self.apps = [self.started(0), self.started(1)]
        self.apps[0].packs.trust(key_to_trust(public_key))
        self.backup = home / "saved.rrbackup"
        self.apps[0].backups.write(self.backup)
        # The runs as each instance last saw them, which the other may have changed since.
        self.on_screen = [[], []]
        self.held, self.entries, self.deadlines, self.holders = set(), [], {}, {}
        self.has_restored = False

    def started(self, which):
        app = App(self.home, cache=self.cache, language="fr", now=self.clock)
        app.change_settings(role=("driver", "signaller")[which])
        return app

    def teardown(self):
        for app in self.apps:
            app.close()

    @initialize(
        procedures=st.lists(choices, min_size=1, max_size=3), moves=st.lists(choices, max_size=9)
    )
    def troubles(self, procedures, moves):
        for choice in procedures:
            self.begin(0, choice)
            self.answer(0, 0, [*moves, 0, 0])

    @rule(which=instances, choice=choices)
    def begin(self, which, choice):
        app = self.apps[which]
        known = list(app.rulebook.procedures)
        app.runs.start(pick([each for each in PROCEDURES if each in known] or known, choice))
        self.look(which)

    @rule(which=instances)
    def look(self, which):
        self.on_screen[which] = self.apps[which].runs.open_runs()

    @rule(which=instances, choice=choices, moves=st.lists(choices, min_size=1, max_size=6))
    def answer(self, which, choice, moves):
        run = pick(self.on_screen[which], choice)
        with suppress(InputError):
            for move in moves:
                if run and not run.walk.finished:
                    run = self.apps[which].runs.forward(
                        run, move % len(run.walk.step.targets or [0])
                    )
        self.look(which)

    @rule(which=instances, choice=choices, place=choices)
    def undo(self, which, choice, place):
        if (run := pick(self.on_screen[which], choice)) and run.moves:
            with suppress(InputError):
                self.apps[which].runs.back_to(run, place % len(run.moves))
        self.look(which)

    @rule(which=instances, choice=choices)
    def close(self, which, choice):
        if run := pick(self.on_screen[which], choice):
            with suppress(InputError):
                self.apps[which].runs.close(run)

    @rule(which=instances, choice=choices)
    def lift(self, which, choice):
        state = self.apps[which].train_state
        if limit := pick([each for each in state.restrictions() if each.source == "run"], choice):
            state.lift(limit)

    @rule(which=instances, form=st.sampled_from(list(FORMS)))
    def read_back(self, which, form):
        app = self.apps[which]
        if form in app.forms.all():
            app.orders.read_back(
                draft(app, form, FORMS[form] | self.dictated(app.settings.role == "signaller"))
            )

    @rule(which=instances, choice=choices)
    def confirm(self, which, choice):
        app = self.apps[which]
        if order := pick(app.register.unconfirmed(), choice):
            with suppress(InputError):
                current = app.orders.read_back(order) if choice % 2 else order
                app.orders.confirm(current, "Rey", "MEC")

    @rule(which=instances, form=st.sampled_from(list(FORMS)))
    def order(self, which, form):
        app = self.apps[which]
        if form in app.forms.all():
            self.give(
                app, draft(app, form, FORMS[form] | self.dictated(app.settings.role == "signaller"))
            )

    @rule(which=instances, choice=choices)
    def revoke(self, which, choice):
        app = self.apps[which]
        if order := pick(app.register.in_force(), choice):
            new = app.orders.revocation_of(order)
            values = new.values | HEAD | self.dictated(order.side == "issuer")
            self.give(app, app.orders.save_draft(new, values))

    @rule(which=instances, choice=choices)
    def carry_out(self, which, choice):
        app = self.apps[which]
        if order := pick([o for o in app.register.in_force() if o.can_be_carried_out], choice):
            app.orders.carry_out(order)

    @rule(which=instances, train=st.sampled_from(["", "0123", "77"]), kept=choices)
    def change_train(self, which, train, kept):
        app = self.apps[which]
        app.train_state.carry_over(app.train_state.holdings()[kept:], train)
        app.change_settings(train=train)

    @rule(which=instances, days=st.integers(0, 1))
    def install(self, which, days):
        app = self.apps[which]
        app.packs.look_again()
        with suppress(InputError):
            app.packs.install(
                app.pack_files.prepare(self.pack(len(app.packs.ledger.packs) + 1, days))
            )

    @rule(which=instances)
    def roll_back(self, which):
        with suppress(InputError):
            self.apps[which].packs.roll_back()

    @rule(which=instances)
    def back_up(self, which):
        self.apps[which].backups.write(self.backup)

    @rule(which=instances)
    def restore(self, which):
        app = self.apps[which]
        with closing(app.backups.open(self.backup)) as backup:
            app.restoring.restore(backup)
        self.has_restored = True

    @rule(which=instances)
    def restart(self, which):
        self.apps[which].close()
        self.apps[which] = self.started(which)

    @rule(minutes=st.sampled_from([1, 45, 1500]))
    def wait(self, minutes):
        self.clock.move(minutes=minutes)

    @invariant()
    def nothing_ends_without_an_entry(self):
        app = self.caught_up()
        held = {each.identity for each in app.restrictions()}
        held |= {(each.id,) for each in app.orders.in_force_anywhere()}
        entries = app.journal.entries()[::-1]
        new = entries if self.has_restored else entries[len(self.entries) :]
        # After a restore, only its own entries can explain an end.
        keys = ["restored"] if self.has_restored else ["run", "order", "combination"]
        named = {
            each.details.get(key)
            for each in new
            for key in keys
            if each.kind in ("restriction", "order")
        }
        assert {identity[0] for identity in self.held - held} <= named
        if self.has_restored:
            # The restore has said that these ended, so they may begin anew.
            steps = {(each.source_id, each.step_id) for each in app.restrictions()}
            self.deadlines = {key: end for key, end in self.deadlines.items() if key in steps}
        self.held, self.entries, self.has_restored = held, entries, False

    @invariant()
    def no_deadline_moves_later(self):
        for each in self.caught_up().restrictions():
            if each.deadline:
                key = each.source_id, each.step_id
                assert each.deadline <= self.deadlines.setdefault(key, each.deadline)

    @invariant()
    def no_identification_repeats(self):
        for order in self.caught_up().register.orders():
            if order.side == "issuer" and order.identification:
                assert self.holders.setdefault(order.identification, order.id) == order.id

    def caught_up(self):
        """The driver's window follows at once. The signaller's does only when it restarts."""
        app = self.apps[0]
        app.recovery.follow_restore()
        app.rules.reload()
        app.train_state.record_change_of_rules()
        return app

    def dictated(self, is_issuer):
        return {} if is_issuer else {"identification": f"GE-{len(self.entries)}"}

    def give(self, app, order):
        with suppress(InputError):
            app.orders.confirm(app.orders.read_back(order), "Rey", "MEC")


def test_nothing_ends_unrecorded_no_deadline_slips_and_no_identification_repeats(home, tmp_path):
    depot = Depot(tmp_path / "depot")

    @functools.cache
    def pack(version, days):
        return depot.pack(version, first=days).rename(tmp_path / f"{version}-{days}.rrpack")

    run_state_machine_as_test(
        lambda: TwoInstances(tmp_path / "device", home / "cache", depot.public, pack),
        settings=settings(
            max_examples=int(os.environ.get("RAILRULES_EXAMPLES", "8")),
            stateful_step_count=30,
            suppress_health_check=list(HealthCheck),
            phases=[Phase.generate],
        ),
    )


def test_a_run_that_was_read_within_a_failed_write_does_not_linger(app):
    with pytest.raises(ZeroDivisionError), app.database.write():
        app.runs.start("ch-horn-failure")
        assert app.runs.open_runs()
        raise ZeroDivisionError
    assert app.runs.open_runs() == []
