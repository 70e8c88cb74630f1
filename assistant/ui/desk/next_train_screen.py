"""A further train at a fault: its number, then only what is due for each movement."""

from collections.abc import Iterator, Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout, QWidget

from assistant.base.messages import InputError
from assistant.services.desk.fault_text import fault_name, particular_names
from assistant.services.desk.faults import checked_train
from assistant.services.rule_text import restriction_line
from assistant.ui.context import Ui
from assistant.ui.desk.particulars import SELECTED, ask_particulars
from assistant.ui.desk.trains import transmit
from assistant.ui.frame.restriction_list import by_urgency, restriction_card
from assistant.ui.kit import (
    Button,
    Card,
    Citations,
    Icon,
    Label,
    Notice,
    NumberField,
    Sheet,
    TickBox,
    add,
    column,
    row,
)
from assistant.ui.kit.read_through import ReadThrough
from assistant.ui.screen import Screen

_ROOM_FOR_LONG_LINES, _ROOM_FOR_TWO_COLUMNS = 1000, 1500


class NextTrainScreen(Screen):
    """`given` and `optional` hold the choices made for this train. None outlasts the screen."""

    # The restrictions stand beside the checks, which need the height.
    has_bar = False

    def __init__(
        self,
        ui: Ui,
        fault_id: str,
        train: str | None = None,
        given: Mapping[str, int] | None = None,
        optional: Mapping[str, bool] | None = None,
    ) -> None:
        super().__init__(ui)
        t, self.fault_id = self.t, fault_id
        self._given, self._optional = dict(given or {}), dict(optional or {})
        self._plan = self.app.next_train.plan(fault_id, self._given)
        fault, movement = self._plan.fault, self._plan.movement
        self._is_barred = self.app.next_train.is_barred(fault_id)
        self._limits = by_urgency(self.app.restrictions(None, fault_id))
        expected = (each.train for each in fault.waiting if each.is_only_expected)
        number = next(expected, "") if train is None else train
        self._is_numbered = bool(train)
        self._number = NumberField(ui, t("Train number"), number, lambda _text: self._keep())
        self._number.setFixedWidth(ui.theme.px(220))
        self._number.edit.returnPressed.connect(self.setFocus)
        self.setAccessibleName(t("Next train"))
        title = Label(ui, f"{t('Next train')} · {fault_name(fault, t)}", "title")
        self.body.setSpacing(8)
        heading = column(None, title, *self._trains_ahead(), gap=0)
        self.body.addLayout(row(self._number, heading, gap=20, grow=1))
        self._scroll = ReadThrough(ui, *self._warnings(), gap=6)
        self.body.addWidget(self._scroll, 1)
        if not self._is_barred:
            add(self._scroll.body, self._question() if movement.is_asking else self._checks())
            self._add_bar()

    def entered(self) -> None:
        if self._is_numbered:
            self.setFocus()
        else:
            self._number.setFocus()
            self._number.edit.selectAll()

    def keep_up(self) -> None:
        is_open = (fault := self.app.faults.find(self.fault_id)) and not fault.closed_at
        if (
            not is_open
            or self.app.next_train.plan(self.fault_id, self._given) != self._plan
            or by_urgency(self.app.restrictions(None, self.fault_id)) != self._limits
        ):
            self.ui.reload()

    def _keep(self, **changes: Any) -> None:
        chosen = {"train": self._number.text, "given": self._given, "optional": self._optional}
        self.ui.stay(fault_id=self.fault_id, **chosen | changes)

    def _trains_ahead(self) -> Iterator[Label]:
        t = self.t
        if ahead := [each.train for each in self._plan.fault.waiting if not each.is_only_expected]:
            text = t("{label}: {value}", label=t("Not reported through"), value=", ".join(ahead))
            yield Label(self.ui, f"! {text}", "strong", "caution")

    def _warnings(self) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        if self._is_barred:
            yield Notice(ui, t("No train may pass here. Lift that restriction first."), "danger")
            for each in self._limits:
                if each.restriction.bars_trains:
                    yield restriction_card(ui, each, ui.reload)
        if not self.app.runs.is_current(self._plan.run):
            text = t("The rules have changed. This procedure ends on its earlier edition.")
            yield Notice(ui, text, icon="update")

    def _question(self) -> QWidget:
        place = len(self._plan.shown.moves)
        step = self._plan.shown.step
        for index in range(min(len(step.answers), 9)):
            self.shortcut(str(index + 1), partial(self._answer, place, index))
        question = Label(self.ui, step.text, "title")
        keys = self.t("After the train’s number: Enter, then the answer’s digit")
        return Card(
            self.ui,
            question,
            *self._about(place),
            Label(self.ui, keys, "small", "muted"),
            fill="accent_soft",
            edge="accent",
            gap=8,
        )

    def _about(self, place: int) -> Iterator[QWidget]:
        """A step's notes, the answers that it has, and its clauses."""
        ui, step = self.ui, self._plan.shown.steps[place]
        yield from (Label(ui, each, "small", "muted") for each in step.details)
        for index, answer in enumerate(step.answers):
            give, icon = (
                partial(self._answer, place, index),
                f"numeric-{min(index + 1, 9)}-box-outline",
            )
            yield Button(ui, answer.label, give, icon=icon, wide=True, style="heading", height=56)
        yield Citations(ui, step.cites)

    def _checks(self) -> QWidget:
        """The checks from top to bottom, and beside them what they lead to."""
        ui, t, plan = self.ui, self.t, self._plan
        heading = partial(Label, ui, style="strong", tone="muted")
        intro = heading(t("Check each line for this train. Open an answer to change it."))
        lines = Card(ui, intro, *map(self._check, plan.movement.checks), None, gap=4, margin=12)
        results: list[QWidget] = [*map(self._order, plan.movement.orders)]
        if plan.movement.outcome:
            results.append(Notice(ui, plan.shown.step.text, "caution", title=t("No order follows")))
        if afterwards := [plan.shown.steps[place].text for place in plan.movement.afterwards]:
            steps = "\n".join(afterwards)
            results.append(Notice(ui, steps, title=t("Afterwards"), icon="hand-pointing-right"))
        if limits := dict.fromkeys(restriction_line(each.restriction, t) for each in self._limits):
            results.append(
                Notice(
                    ui,
                    "\n".join(f"– {each}" for each in limits),
                    "caution",
                    title=t("In force here"),
                )
            )
        both, beside = QWidget(), Card(ui, heading(t("Orders")), *results, None, gap=6, margin=12)
        if ui.owner.width() >= ui.theme.px(_ROOM_FOR_TWO_COLUMNS):
            both.setLayout(panes := row(gap=12))
            panes.addWidget(lines, 7)
            panes.addWidget(beside, 3)
        else:
            both.setLayout(column(lines, beside))
        return both

    def _check(self, place: int) -> QLayout:
        ui, t, shown = self.ui, self.t, self._plan.shown
        step, answer = shown.steps[place], shown.answer_at(place)
        noted = self._plan.fault.particulars
        recorded = "\n".join(
            t("{label}: {value}", label=name, value=noted.get(key) or t("not noted"))
            for key, name in particular_names(t).items()
            if key in step.records
        )
        line = row(Icon(ui, "help-circle-outline" if answer else "hand-pointing-right"))
        line.addWidget(Label(ui, step.text, "body" if answer else "strong"), 3)
        change = (
            partial(ask_particulars, ui, self.fault_id)
            if recorded
            else partial(self._show_step, place)
        )
        button = Button(
            ui,
            answer or recorded or ui.citation(step.cites[0]),
            change,
            kind="soft" if answer or recorded else "quiet",
            trailing="pencil-outline" if answer or recorded else None,
            style="strong" if answer else "small",
            wide=True,
        )
        button.setMinimumWidth(1)
        is_narrow = ui.owner.width() < ui.theme.px(_ROOM_FOR_LONG_LINES)
        line.addWidget(button, 3 if is_narrow else 2)
        if is_narrow:
            # Checks of several lines each would otherwise read as one paragraph.
            line.setContentsMargins(0, 3, 0, 3)
        return line

    def _order(self, place: int) -> QWidget:
        ui, step = self.ui, self._plan.shown.steps[place]
        title = self.app.forms.get(step.opens or "").title
        if step.each_movement == "order":
            show, icon = partial(self._show_step, place), "file-document-edit-outline"
            return Button(ui, title, show, kind="soft", icon=icon, detail=step.text, wide=True)

        def want(is_wanted: bool) -> None:
            self._optional[step.opens or ""] = is_wanted
            self._keep()

        return TickBox(ui, title, self._is_wanted(place), want, detail=step.text)

    def _is_wanted(self, place: int) -> bool:
        """An optional order is offered again once a train has had one here."""
        form_id = self._plan.shown.steps[place].opens or ""
        return self._optional.get(form_id, form_id in self._plan.given_before)

    def _show_step(self, place: int) -> None:
        Sheet(self.ui, self._plan.shown.steps[place].text, *self._about(place), width=820)

    def _add_bar(self) -> None:
        """The button that confirms appears only once every line has been on screen."""
        if self._plan.movement.is_asking:
            return
        t, button = self.t, partial(Button, self.ui, height=64, style="heading")
        self._more = button(
            t("Show the remaining lines"), self._scroll.read_on, kind="soft", icon="arrow-down"
        )
        self._done = button(
            t("All checked for this train"), self._serve, kind="primary", icon="check-all"
        )
        self.main_shortcut(self._go_on, self._more, self._done)
        self.body.addLayout(row(None, self._more, self._done))
        self._done.hide()
        self._scroll.all_seen.connect(self._offer_done, Qt.ConnectionType.QueuedConnection)

    def _offer_done(self) -> None:
        if self._more.hasFocus():
            self.setFocus()
        self._more.hide()
        self._done.show()

    def _go_on(self) -> None:
        if self._scroll.was_all_seen:
            self._serve()
        else:
            self._scroll.read_on()

    def _answer(self, place: int, index: int) -> None:
        visits = self._plan.shown.visits
        earlier = {visit.key for visit in visits[:place]}
        given = {key: move for key, move in self._given.items() if key in earlier}
        self._keep(given=given | {visits[place].key: index})
        self.ui.reload()

    def _serve(self) -> None:
        try:
            train = checked_train(self._number.text)
        except InputError as error:
            self._number.show_error(self.t.render(error.message))
            self._number.setFocus()
            return
        wanted = [place for place in self._plan.movement.orders if self._is_wanted(place)]
        orders = self.app.next_train.serve(self._plan, train, wanted)
        self.ui.drafts[SELECTED] = self.fault_id
        self.ui.window.begin_at_home()
        if orders:
            transmit(self.ui, orders)
