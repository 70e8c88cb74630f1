"""A folder's faults, by file and line."""

from collections.abc import Iterator, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.messages import Problem
from assistant.services.layers.workbench import Workbench
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Label
from assistant.ui.review.bench_screen import open_in_editor

_MOST_SHOWN = 20


def fault_buttons(ui: Ui, bench: Workbench, problems: Sequence[Problem]) -> Iterator[QWidget]:
    t = ui.t
    count = t.plural("{count} problem", "{count} problems", len(problems))
    yield Label(ui, count, "heading", "caution" if problems else "ink")
    for each in problems[:_MOST_SHOWN]:
        is_own = each.file.is_relative_to(bench.root)
        name = each.file.relative_to(bench.root).as_posix() if is_own else each.file.name
        yield Button(
            ui,
            t.render(each.message),
            partial(open_in_editor, ui, each.file) if is_own else None,
            kind="card",
            icon="alert-outline",
            detail=f"{name}:{each.line}",
            style="body",
            wide=True,
        )
    if problems[_MOST_SHOWN:]:
        yield Label(ui, t("The first {count} are shown.", count=_MOST_SHOWN), "small", "muted")
