"""A result: its figures, its warnings, and its workings with their clauses."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import groupby
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError, Message
from assistant.calc.fields import MissingError
from assistant.calc.result import Headline, Line, Result
from assistant.services.calculations.calculating import SWISS_ONLY, worded
from assistant.ui.calculators.vehicle_sheet import mend_vehicle
from assistant.ui.kit import (
    Button,
    Card,
    Citations,
    Flow,
    Grid,
    Icon,
    Label,
    Notice,
    add,
    column,
    row,
)
from assistant.ui.kit.theme import TextStyle
from assistant.ui.reference.remarks import term_chips

if TYPE_CHECKING:
    from assistant.ui.context import Ui

_LONGEST_LARGE_VALUE = 9
_TONES = {"step": "ink", "choice": "muted", "note": "muted", "warning": "caution"}


def network_notice(ui: "Ui") -> list[QWidget]:
    """Empty on the Swiss network."""
    if ui.app.settings.network == "ch":
        return []
    return [Notice(ui, ui.t.render(SWISS_ONLY), "caution")]


def no_result(ui: "Ui", error: InputError) -> Notice:
    cause = ui.t.render(error.message)
    if isinstance(error, MissingError):
        return Notice(ui, cause, title=ui.t("No result yet"))
    return Notice(ui, cause, "caution", title=ui.t("No result"))


def outcome(ui: "Ui", result: Result, ask_for: Callable[[str], object]) -> Iterator[QWidget]:
    """The main figures and why, then what must not be missed, then the other figures.

    `ask_for` leads to the calculator's input with that key.
    """
    main = [_tile(ui, each) for each in result.headlines if each.main]
    yield Grid(main, ui.theme.px(240), gap=8, spread=True)
    yield from (Label(ui, _cited(ui, line.text, line.cites), "strong") for line in result.reasons)
    yield from _notices(ui, result.other_warnings)
    parts = [_open_points(ui, result, ask_for)] if result.open_points else []
    if others := [_figure(ui, each, "heading") for each in result.headlines if not each.main]:
        figures = Card(ui, Grid(others, ui.theme.px(156), gap=8, spread=True), margin=14)
        # What may yet lift a prohibition matters more than the figures.
        parts.insert(len(parts) if result.figures.get("may_run") is False else 0, figures)
    yield from parts
    yield from (Label(ui, ui.t.render(each), "small", "muted") for each in result.sources)


def warnings(ui: "Ui", result: Result) -> Iterator[Notice]:
    return _notices(ui, result.warnings)


def _notices(ui: "Ui", lines: Iterable[Line]) -> Iterator[Notice]:
    return (Notice(ui, _cited(ui, line.text, line.cites), "caution") for line in lines)


def _cited(ui: "Ui", text: Message, cites: Iterable[str]) -> str:
    clauses = (ui.app.rulebook.citation(ref).replace(" ", "\u00a0") for ref in cites)
    return ui.t("{text} ({clauses})", text=text, clauses=", ".join(clauses))


def _open_points(ui: "Ui", result: Result, ask_for: Callable[[str], object]) -> Card:
    card = Card(ui, Label(ui, ui.t("Not checked"), "strong", "caution"), gap=6, margin=14)
    for point in result.open_points:
        text = _cited(ui, point.text, point.cites)
        line = row(Label(ui, text, "small"), gap=8, grow=0)
        if point.key:
            settle = (
                partial(ask_for, point.key)
                if point.vehicle is None
                else partial(mend_vehicle, ui, point.vehicle, point.key)
            )
            name = ui.t("Settle: {text}", text=point.text)
            line.addWidget(
                Button(ui, name, settle, kind="soft", icon="pencil-outline", icon_only=True)
            )
        add(card.body, _rule(ui), line)
    return card


def workings(ui: "Ui", result: Result) -> Iterator[QWidget]:
    t = ui.t
    yield Label(ui, t("Workings (Swiss rules)"), "strong", "muted")
    card = Card(ui, gap=6, margin=14)
    for cites, lines in groupby(result.workings, key=lambda line: line.cites):
        texts = (Label(ui, t.render(line.text), "small", _TONES[line.kind]) for line in lines)
        clauses = Citations(ui, cites)
        clauses.setFixedWidth(ui.theme.px(172))
        if card.body.count():
            add(card.body, _rule(ui))
        add(card.body, row(column(*texts, gap=6), column(clauses, None), grow=0))
    yield card
    labels = (each.label for each in result.headlines)
    yield abbreviations(ui, [*labels, *(line.text for line in result.workings)])
    yield from (Label(ui, each, "small", "muted") for each in ui.app.calculations.caveats(result))


def abbreviations(ui: "Ui", texts: Iterable[Message]) -> QWidget:
    """With their Swiss meanings on either network, as the calculators follow Swiss rules."""
    return Flow(term_chips(ui, map(ui.t.render, texts), "ch"))


def _rule(ui: "Ui") -> QWidget:
    rule = QWidget()
    rule.setStyleSheet(f"background: {ui.theme.colours.line};")
    rule.setFixedHeight(1)
    return rule


def _tile(ui: "Ui", headline: Headline) -> Card:
    short = len(worded(headline.value, ui.t)) <= _LONGEST_LARGE_VALUE
    figure = _figure(ui, headline, "display" if short else "step")
    fill = "danger_soft" if headline.alarm else "accent_soft"
    return Card(ui, figure, fill=fill, edge=None, margin=14)


def _figure(ui: "Ui", headline: Headline, style: TextStyle) -> QWidget:
    value = Label(ui, worded(headline.value, ui.t), style, "danger" if headline.alarm else "ink")
    line = row(value, gap=6, grow=0)
    if headline.alarm:
        line.insertWidget(0, Icon(ui, "alert-octagon", "danger"))
    figure = QWidget()
    caption = Label(ui, ui.t.render(headline.label), "small", "muted")
    figure.setLayout(column(caption, line, None, gap=0))
    return figure
