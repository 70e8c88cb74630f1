"""Importing files one after the other. It goes on while the user is on another screen."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from assistant.base.messages import InputError
from assistant.base.schema import Network
from assistant.documents.importing import UnknownDocumentError
from assistant.services.library.importing import Imported, Progress

if TYPE_CHECKING:
    from assistant.ui.background import Task
    from assistant.ui.context import Ui

Work = Callable[[Progress], list[Imported]]


class ImportQueue(QObject):
    changed = Signal()
    progressed = Signal(float)

    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui.owner)
        self._ui = ui
        self._waiting: list[tuple[Path, Work]] = []
        self._task: Task | None = None
        self.current: Path | None = None
        self.share = 0.0
        # Since the last import began: what came of each file, and the files that need an id.
        self.results: dict[Path, list[Imported] | InputError] = {}
        self.unknown: list[Path] = []

    @classmethod
    def of(cls, ui: "Ui") -> "ImportQueue":
        return ui.owner.findChild(cls) or cls(ui)

    def add(self, paths: Iterable[Path]) -> None:
        library = self._ui.app.library
        self._enqueue((path, partial(library.import_file, path, None, None)) for path in paths)

    def read_again(self) -> None:
        library = self._ui.app.library
        self._enqueue(
            (Path(editions[0].file_name), partial(library.read_again, editions))
            for editions in library.read_by_earlier_version().values()
        )

    def add_as(self, path: Path, document_id: str, network: Network) -> None:
        self._forget(path)
        self._start(path, partial(self._ui.app.library.import_file, path, document_id, network))

    def skip(self, path: Path) -> None:
        self._forget(path)
        self.changed.emit()

    def cancel(self) -> None:
        self._waiting.clear()
        if self._task:
            self._task.cancel()
        self._next()

    def _enqueue(self, jobs: Iterable[tuple[Path, Work]]) -> None:
        if not self.current:
            self.results.clear()
        self._waiting += jobs
        if not self.current:
            self._next()

    def _forget(self, path: Path) -> None:
        self.unknown = [each for each in self.unknown if each != path]

    def _next(self) -> None:
        if self._waiting:
            self._start(*self._waiting.pop(0))
        else:
            self.current = self._task = None
            self.changed.emit()

    def _start(self, path: Path, work: Work) -> None:
        self.current, self.share = path, 0
        ended = partial(self._ended, path)
        self._task = self._ui.in_background(self, work, ended, progress=self._note, failed=ended)
        self.changed.emit()

    def _note(self, share: float) -> None:
        self.share = share
        self.progressed.emit(share)

    def _ended(self, path: Path, outcome: list[Imported] | Exception) -> None:
        if isinstance(outcome, UnknownDocumentError):
            self._forget(path)
            self.unknown.append(path)
        elif isinstance(outcome, list | InputError):
            self.results[path] = outcome
        if self._ui.window.route.name != "documents":
            self._tell(path, outcome)
        # A cancelled import can still end, after the next one has begun.
        if self._task and self._task.running:
            self.changed.emit()
        else:
            self._next()
        if not isinstance(outcome, list | InputError):
            raise outcome

    def _tell(self, path: Path, outcome: list[Imported] | Exception) -> None:
        t = self._ui.t
        if not isinstance(outcome, list):
            news = t("{file} was not imported. See “Official documents”.", file=path.name)
        elif any(each.doubts for each in outcome):
            news = t("{file} is imported, with doubts. See “Official documents”.", file=path.name)
        else:
            news = t("{file} is imported.", file=path.name)
        self._ui.notify(news)
