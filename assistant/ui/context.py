"""What a screen may ask of the window. Every widget gets this one object."""

import os
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from PySide6 import QtCore, QtWidgets
from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from assistant.base.file_names import portable_name
from assistant.base.messages import InputError, StaleError, StorageError
from assistant.base.schema import Language
from assistant.language.translator import Translator
from assistant.services.app import App
from assistant.services.own_files import refuse_own_file
from assistant.store.failures import DamagedError
from assistant.ui.background import Report, Task
from assistant.ui.kit import Label, Option, Sheet
from assistant.ui.kit.double_tap import Tap
from assistant.ui.kit.tap import Action
from assistant.ui.kit.theme import Theme
from assistant.ui.navigation import Frame

T = TypeVar("T")
# Takes a calculator's result back to the step that asked for it, such as {"ratio_percent": "74"}.
GiveBack = Callable[[dict[str, str]], None]


class Ui:
    def __init__(self, app: App, window: Frame, owner: QWidget, theme: Theme) -> None:
        self.app = app
        self.window = window
        # The window as a Qt object: the parent of dialogs, and of work that outlasts a screen.
        self.owner = owner
        self.theme = theme
        # What was typed or chosen and is not stored, under a key of the screen's choosing.
        self.drafts: dict[str, Any] = {}
        self.last_tap: Tap | None = None
        self._tasks: list[Task] = []
        self._last_folder: Path | None = None

    @property
    def t(self) -> Translator:
        return self.app.t

    @property
    def fault_in_view(self) -> str:
        """The id of the fault that the screen is about, if any."""
        return self.window.page.fault_id if self.window.page else ""

    def go(self, screen: str, **arguments: Any) -> None:
        self.window.go(screen, arguments)

    def stay(self, **arguments: Any) -> None:
        """Change the arguments that the current screen will be rebuilt with."""
        self.window.route.arguments = arguments

    def reload(self) -> None:
        self.window.show_route()

    def back(self) -> None:
        self.window.back()

    def open(
        self,
        item_id: str,
        prefill: Mapping[str, str] | None = None,
        give_back: GiveBack | None = None,
        *,
        fault_id: str = "",
        demands: Sequence[str] = (),
    ) -> None:
        """Open a procedure, summary, table, calculator or form by its id.

        A procedure or an order that is opened with `fault_id` belongs to that fault.
        """
        self.app.live_settings.follow_duty()
        item = self.app.items.get(item_id)
        if item.network != self.app.settings.network:
            raise InputError("“{id}” belongs to the other network.", id=item.title)
        if item.kind == "procedure":
            run = self.app.fault_walks.begin(item_id, fault_id)
            self.go("procedure", run_id=run.id, resumed=bool(run.moves))
        elif item.kind == "calculator":
            self.go("calculator", calculator_id=item_id, prefill=prefill, give_back=give_back)
        elif item.kind == "form":
            self.go("order", form_id=item_id, prefill=prefill, fault_id=fault_id, demands=demands)
        else:
            self.go("article", item_id=item_id)
        self.app.personal.note_visit(item_id)

    def citation(self, ref: str) -> str:
        return self.app.rulebook.citation(ref)

    def show_clause(self, ref: str) -> None:
        self.window.show_clause(ref)

    def preview(
        self,
        name: str,
        make_pdf: Callable[[str, Language], bytes],
        papers: Sequence[str] = ("A4",),
        *,
        any_language: bool = False,
        slow: bool = False,
    ) -> None:
        """Preview, print or save `make_pdf(paper, language)`; `name` is offered for the file.

        With `slow` it runs in the background, where it must not touch `app.database`.
        """
        if self.app.is_practice:
            make_pdf = partial(_marked_as_practice, make_pdf, self.app)
        choices = {"papers": papers, "any_language": any_language}
        self.go("print", name=name, make_pdf=make_pdf, slow=slow, **choices)

    def file_to_open(self, title: str, patterns: str) -> Path | None:
        name, _ = QtWidgets.QFileDialog.getOpenFileName(
            self.owner, title, str(self._folder), patterns
        )
        return self._chosen([name])[0] if name else None

    def files_to_open(self, title: str, patterns: str) -> list[Path]:
        names, _ = QtWidgets.QFileDialog.getOpenFileNames(
            self.owner, title, str(self._folder), patterns
        )
        return self._chosen(names)

    def _chosen(self, names: Sequence[str]) -> list[Path]:
        paths = [Path(name) for name in names]
        self._last_folder = paths[0].parent if paths else self._last_folder
        return paths

    def folder_to_open(self, title: str) -> Path | None:
        name = QtWidgets.QFileDialog.getExistingDirectory(self.owner, title, str(self._folder))
        return self._chosen([name])[0] if name else None

    def file_to_save(self, title: str, name: str) -> Path | None:
        if self.app.is_practice:
            name = f"{self.t('PRACTICE')}-{name}"
        offered = self._folder / portable_name(name)
        chosen, _ = QtWidgets.QFileDialog.getSaveFileName(
            self.owner, title, str(offered), f"*{offered.suffix}"
        )
        if not chosen:
            return None
        path, completed = Path(chosen), Path(chosen + offered.suffix)
        # Not every system's dialog adds the suffix, and none asked about replacing that file.
        if path.suffix.lower() != completed.suffix and not (path.exists() or completed.exists()):
            path = completed
        refuse_own_file(self.app.home, path)
        self._last_folder = path.parent
        return path

    @property
    def _folder(self) -> Path:
        """Where a file dialog starts: the folder used last, or the user's documents."""
        documents = QtCore.QStandardPaths.writableLocation(
            QtCore.QStandardPaths.StandardLocation.DocumentsLocation
        )
        folders = (str(self._last_folder or ""), documents)
        # Unlike Path's, this test does not raise for a stick that has been pulled out.
        return Path(next(filter(os.path.isdir, folders), str(Path.home())))

    def restrictions_changed(self) -> None:
        self.window.refresh_restrictions()

    def show_number_pad(self) -> None:
        self.window.show_number_pad()

    def notify(self, text: str) -> None:
        """A passing confirmation, such as "Saved"."""
        self.window.notify(text)

    def ask(self, title: str, text: str, *options: Option) -> Sheet:
        """A question; Cancel is added."""
        return Sheet(self, title, Label(self, text), options=[*options, Option(self.t("Cancel"))])

    def attempt(self, action: Action) -> None:
        """Run a user's action. If it is refused, say why."""
        try:
            action()
        except InputError as error:
            self.explain(error)

    def explain(self, error: Exception) -> None:
        if not isinstance(error, InputError):
            raise error
        if isinstance(error, StaleError):
            self.reload()
            if self.window.sheets():
                # The screen itself has gone, and that has been explained.
                return
        cause = Label(self, self.t.render(error.message))
        if isinstance(error, DamagedError):
            # A new file has been begun, so recording goes on.
            Sheet(self, self.t("Not recorded"), cause)
        elif isinstance(error, StorageError) and self.app.database.durable:
            carry_on = Option(
                self.t("Go on without recording"),
                lambda: self.window.work_without_recording(error),
                "primary",
            )
            Sheet(self, self.t("Not recorded"), cause, options=[carry_on, Option(self.t("Close"))])
        else:
            Sheet(self, self.t("That did not work"), cause)

    def in_background(
        self,
        owner: QObject,
        work: Callable[[Report], T],
        done: Callable[[T], object],
        *,
        progress: Callable[[float], object] | None = None,
        failed: Callable[[Exception], object] | None = None,
    ) -> Task:
        def finish(result: T) -> None:
            self.attempt(lambda: done(result))

        task = Task(owner, work, finish, failed or self.explain, progress)
        self._tasks = [*(each for each in self._tasks if each.running), task]
        return task

    @property
    def is_busy(self) -> bool:
        return any(task.running for task in self._tasks)

    def stop_tasks(self) -> None:
        for task in self._tasks:
            task.cancel_and_wait()


def _marked_as_practice(
    make_pdf: Callable[[str, Language], bytes], app: App, paper: str, language: Language
) -> bytes:
    from assistant.services.stamping import stamped

    t = app.content.translator(language)
    return stamped(make_pdf(paper, language), t("PRACTICE"))
