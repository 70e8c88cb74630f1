"""What the import is doing, what it needs to know, and what came of it."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.base.schema import NETWORKS, Network
from assistant.services.library import edition_text
from assistant.services.library.importing import Imported
from assistant.services.rule_text import network_name
from assistant.ui.kit import Button, Card, Choices, Field, Flow, Label, Notice, Progress, row
from assistant.ui.library.import_queue import ImportQueue

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def import_status(ui: "Ui", queue: ImportQueue) -> Iterator[QWidget]:
    if queue.current:
        yield _progress(ui, queue, queue.current)
    elif queue.unknown:
        yield _Naming(ui, queue, queue.unknown[0])
    elif ui.app.library.read_by_earlier_version():
        yield _offer_to_read_again(ui, queue)
    for path, outcome in queue.results.items():
        if isinstance(outcome, InputError):
            yield Notice(ui, ui.t.render(outcome.message), "caution", title=ui.t("Not imported"))
        else:
            yield _success(ui, path, outcome)


def _progress(ui: "Ui", queue: ImportQueue, path: Path) -> Card:
    doing = ui.t("Importing {file}…", file=path.name)
    bar = Progress(ui, doing)
    bar.set_fraction(queue.share)
    queue.progressed.connect(bar.set_fraction)
    cancel = Button(ui, ui.t("Cancel"), queue.cancel)
    return Card(ui, row(Label(ui, doing, "strong"), cancel, grow=0), bar)


def _offer_to_read_again(ui: "Ui", queue: ImportQueue) -> Card:
    offer = ui.t("An earlier version imported some documents, and may have misread clauses.")
    again = Button(ui, ui.t("Read again"), queue.read_again, icon="refresh")
    return Card(ui, row(Label(ui, offer), again, grow=0))


def _success(ui: "Ui", path: Path, results: list[Imported]) -> Notice:
    t, shelf = ui.t, ui.app.library.documents()
    lines = list(edition_text.outcome_lines(results, t))
    if any(shelf[r.id].network != ui.app.settings.network for r in results if r.id in shelf):
        lines.append(t("It belongs to the other network. Switch network to read it."))
    if doubts := edition_text.doubt_lines(results, t):
        return Notice(ui, "\n".join([*lines, *doubts]), "caution", title=path.name)
    return Notice(ui, "\n".join(lines), title=path.name, icon="check-circle-outline")


class _Naming(Card):
    def __init__(self, ui: "Ui", queue: ImportQueue, path: Path) -> None:
        t = ui.t
        self._ui, self._queue, self._path = ui, queue, path
        suggested = edition_text.suggested_id(path.stem)
        self._draft = ui.drafts.setdefault(f"import {path}", {"id": suggested, "network": None})
        self._id = Field(
            ui,
            t("Id of the document"),
            self._draft["id"],
            lambda text: self._draft.update(id=text),
            hint=t("For a new edition, give the id of the earlier one."),
        )
        self._network: Choices[Network] = Choices(
            ui,
            {each: network_name(each, t) for each in NETWORKS},
            self._draft["network"],
            lambda network: self._draft.update(network=network),
        )
        buttons = [
            Button(ui, t("Import under this id"), self._confirm, kind="primary"),
            Button(ui, t("Cancel"), partial(queue.skip, path)),
        ]
        request = t(
            "{file} is not a document that railrules knows. Give it an id and a network.",
            file=path.name,
        )
        super().__init__(ui, Label(ui, request, "strong"), self._id, self._network, Flow(buttons))
        self._id.edit.returnPressed.connect(partial(ui.attempt, self._confirm))

    def _confirm(self) -> None:
        try:
            identity = self._ui.app.library.identity(self._id.text.strip(), self._network.value)
        except InputError as error:
            self._id.show_error(self._ui.t.render(error.message))
        else:
            self._queue.add_as(self._path, identity.id, identity.network)
