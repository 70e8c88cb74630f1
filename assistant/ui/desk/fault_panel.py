"""One fault on the desk: what holds there, its trains, and what can be done."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.services.desk.fault_text import fault_name, fault_nature, fault_span
from assistant.services.desk.overview import Overview, TrainAtFault
from assistant.services.orders.order_text import train_name
from assistant.services.rule_text import restriction_headline, restriction_scope
from assistant.store.faults import Fault
from assistant.ui.context import Ui
from assistant.ui.desk import closing, particulars, trains
from assistant.ui.frame.restriction_list import by_urgency, time_limit
from assistant.ui.frame.train_sheet import show_train_sheet
from assistant.ui.kit import Button, Card, Flow, Grid, Label, Notice, add, column
from assistant.ui.kit.button import Kind
from assistant.ui.kit.tap import Action

_STAGES: dict[str, tuple[str, Kind]] = {
    "expected": ("clock-outline", "plain"),
    "unfinished": ("alert-outline", "caution"),
    "served": ("train", "soft"),
    "through": ("check", "card"),
}


@dataclass(frozen=True)
class Command:
    keys: str
    text: str
    icon: str
    action: Action

    def button(self, ui: Ui, kind: Kind = "plain", *, with_keys: bool) -> Button:
        button = Button(ui, self.text, self.action, kind=kind, icon=self.icon, icon_size=22)
        if with_keys:
            button.set_keys(self.keys.replace("Ctrl", ui.t("Ctrl")))
        return button


# Those for every train, the most pressing first, and those that are needed now and then.
Commands = tuple[list[Command], list[Command]]


def fault_commands(ui: Ui, seen: Overview) -> Commands:
    t, fault = ui.t, seen.fault
    unfinished = next((run for run in seen.open_runs if not run.walk.finished), None)
    serve = partial(ui.go, "next-train", fault_id=fault.id)
    resume = partial(ui.go, "procedure", run_id=unfinished and unfinished.id)
    walk = partial(particulars.choose_procedure, ui, fault)
    procedure = Command("Ctrl+L", t("Procedure"), "sitemap-outline", walk)
    through = partial(trains.ask_first_through, ui, seen)
    offered = (
        (ui.app.next_train.is_possible(fault), Command("Ctrl+N", t("Next train"), "train", serve)),
        (unfinished, Command("Ctrl+G", t("Go on"), "play-circle-outline", resume)),
        (not fault.title, procedure),
        (
            any(not each.is_only_expected for each in fault.waiting),
            Command("Ctrl+K", t("Through"), "check", through),
        ),
        (
            True,
            Command(
                "Ctrl+I", t("Expect"), "clock-outline", partial(trains.ask_expected, ui, fault)
            ),
        ),
    )
    others = (
        ("Ctrl+B", t("Order"), "plus", partial(particulars.choose_order, ui, fault)),
        ("Ctrl+E", t("Edit"), "pencil-outline", partial(particulars.ask_particulars, ui, fault.id)),
        ("Ctrl+P", t("Report"), "printer-outline", partial(print_report, ui, fault)),
        ("Ctrl+W", t("End"), "flag-checkered", partial(closing.end_fault, ui, fault.id)),
    )
    return (
        [command for possible, command in offered if possible],
        [*([procedure] if fault.title else []), *(Command(*each) for each in others)],
    )


def print_report(ui: Ui, fault: Fault) -> None:
    name = f"{ui.t('Fault report')} {fault.opened_at:%Y-%m-%d %H%M}"
    ui.preview(name, lambda _paper, _language: ui.app.handover.report_pdf(fault.id))


class FaultPanel(Card):
    def __init__(self, ui: Ui, seen: Overview, commands: Commands, *, with_keys: bool) -> None:
        self._ui, self._seen = ui, seen
        self._age = Label(ui, "", "small", "muted")
        title = Label(ui, fault_name(seen.fault, ui.t), "title")
        super().__init__(ui, column(title, self._age, gap=0), gap=6, margin=14)
        first, *usual = commands[0]
        buttons = [first.button(ui, "primary", with_keys=with_keys)]
        buttons += [each.button(ui, with_keys=with_keys) for each in usual]
        others = (each.button(ui, "card", with_keys=with_keys) for each in commands[1])
        add(self.body, Flow(buttons, gap=6), *self._limits(bans=True), *self._trains())
        add(self.body, *self._limits(bans=False), *self._particulars(), Flow(others, gap=6))
        self.show_age()

    def show_age(self) -> None:
        t, fault = self._ui.t, self._seen.fault
        self._age.setText(f"{fault_nature(fault, t)} · {fault_span(fault, self._ui.app.now(), t)}")

    def _heading(self, text: str) -> Label:
        label = Label(self._ui, text, "strong", "muted")
        label.setContentsMargins(0, 8, 0, 0)
        return label

    def _limits(self, *, bans: bool) -> Iterator[QWidget]:
        """What bars every train stands above the trains, and the rest below them."""
        ui, t, seen = self._ui, self._ui.t, self._seen
        line = partial(Button, ui, action=partial(show_train_sheet, ui, seen.fault.id), wide=True)
        tiles = [
            line(
                restriction_headline(limit, t),
                kind="danger" if bans else "caution",
                icon="hand-back-right" if limit.stop else "speedometer-slow",
                detail=" · ".join(filter(None, (restriction_scope(limit), time_limit(ui, each)))),
            )
            for each in by_urgency(seen.restrictions)
            if (limit := each.restriction).bars_trains == bans
        ]
        for to_do in () if bans else seen.to_do:
            due = t("Due: {when}", when=to_do.step.due)
            tiles.append(line(to_do.step.text, icon="clock-outline", detail=due))
        if tiles and not bans:
            yield self._heading(t("In force here"))
        if tiles:
            yield Grid(tiles, ui.theme.px(900 if bans else 420), gap=6)

    def _trains(self) -> Iterator[QWidget]:
        ui, t, seen = self._ui, self._ui.t, self._seen
        if not seen.trains:
            return
        yield self._heading(t("Trains"))
        yield Grid(map(self._train, seen.trains), ui.theme.px(420), gap=6)
        for train in (each for each in seen.trains if each.stage == "served"):
            if (checked := train.passage.checked) and checked.afterwards:
                steps = "\n".join(t.content(each) for each in checked.afterwards)
                title = t("Then, for train {number}", number=train.passage.train)
                yield Notice(ui, steps, title=title, icon="hand-pointing-right")
        if hidden := len(seen.fault.passages) - len(seen.trains):
            yield Label(
                ui, t("Earlier trains, in the report: {count}", count=hidden), "small", "muted"
            )

    def _train(self, train: TrainAtFault) -> Button:
        ui, (icon, kind) = self._ui, _STAGES[train.stage]
        name, ask = train_name(train.passage.train, ui.t), trains.ask_about
        action = partial(ask, ui, self._seen.fault, train)
        return Button(ui, name, action, kind=kind, icon=icon, detail=train.line(ui.t), wide=True)

    def _particulars(self) -> Iterator[QWidget]:
        ui, t = self._ui, self._ui.t
        yield self._heading(t("Particulars"))
        lines = (
            Label(
                ui,
                t("{label}: {value}", label=name, value=text or t("not noted")),
                "small",
                "ink" if text else "muted",
            )
            for name, text in self._seen.particulars(t).items()
        )
        yield Grid(lines, ui.theme.px(420), gap=6)
