"""A consist file that cannot be read as it is: the user says what its columns hold."""

from collections.abc import Callable
from pathlib import Path

from assistant.base.messages import InputError, Message
from assistant.calc.sheets.consist import CONSIST, consist_from
from assistant.calc.sheets.layout import find_layouts
from assistant.calc.train import Train
from assistant.calc.vehicle import LONGEST_NAME, ROLES
from assistant.ui.context import Ui
from assistant.ui.kit import Label, Notice, Option, Sheet, add, clear, column
from assistant.ui.operator_tables.matching import ColumnMatcher, Matching
from assistant.ui.reference.table_view import table_with_cue


def open_consist(ui: Ui, path: Path, use: Callable[[Train], object]) -> None:
    t, matching, outcome = ui.t, Matching(find_layouts(path, CONSIST)), column()

    def read() -> tuple[Train, Message | None]:
        layout = matching.complete_layout(t)
        vehicles, remark = consist_from(layout)
        return Train(Path(layout.file).stem[:LONGEST_NAME], vehicles), remark

    def take() -> None:
        train, remark = read()
        use(train)
        if remark and not matching.keys:
            Sheet(ui, t("Check the train"), Label(ui, t.render(remark)))

    def show() -> None:
        clear(outcome)
        clear(cause)
        try:
            add(outcome, table_with_cue(ui, t("Preview"), _rows(ui, read()[0])))
        except InputError as error:
            add(cause, Notice(ui, t.render(error.message), "caution"))

    try:
        read()
    except InputError:
        cause = column()
        show()
        options = [Option(t("Open"), take, "primary"), Option(t("Cancel"))]
        matcher = ColumnMatcher(ui, matching, show)
        Sheet(ui, matching.layouts[0].file, cause, matcher, outcome, options=options, width=1000)
    else:
        take()


def _rows(ui: Ui, train: Train) -> list[list[str]]:
    t = ui.t
    return [[t("Name"), t("Role"), t("Weight"), t("Brake weight"), t("Brake isolated")]] + [
        [
            each.vehicle,
            t("{value}", value=ROLES[each.role]),
            t.number(each.weight_t),
            "" if each.brake_weight_t is None else t.number(each.brake_weight_t),
            t("Yes") if each.isolated else t("No"),
        ]
        for each in train.vehicles
    ]
