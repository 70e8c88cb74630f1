"""A folder under work: its review queue, what it adds, and its publication."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.messages import Problem
from assistant.base.schema import Language
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.layers.workbench import Workbench
from assistant.services.review.reviews import Standing
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Choices, Flow, Label, Notice, Option, add, clear
from assistant.ui.review.additions import Additions
from assistant.ui.review.bench_screen import BenchScreen, open_in_editor
from assistant.ui.review.faults import fault_buttons
from assistant.ui.review.preview import try_out
from assistant.ui.review.publishing import Publishing
from assistant.ui.review.queue_view import QueueView


class WorkbenchScreen(BenchScreen):
    def __init__(
        self, ui: Ui, bench: Workbench, view: str = "review", language: Language | None = None
    ) -> None:
        super().__init__(ui, bench)
        t = self.t
        self._language = language or bench.language
        title = bench.settings.operator if bench.settings else bench.root.name
        preview = Button(ui, t("Try it out"), partial(try_out, ui, bench), icon="play-outline")
        self.add_header(title, str(bench.root), [preview])
        views = {"review": t("Review"), "files": t("Files"), "publish": t("Publish")}
        top: list[QWidget] = [Choices(ui, views, view, partial(self._change, "view"))]
        if view == "review":
            top.append(
                Choices(ui, LANGUAGE_NAMES, self._language, partial(self._change, "language"))
            )
        self.body.addWidget(Flow(top, gap=24))
        self._scroll = self.add_scroll(Label(ui, t("Checking…"), tone="muted"), gap=8)
        reviews, content, network = bench.reviews, bench.content, self.app.settings.network
        if view == "review":
            ui.in_background(self, lambda _: reviews.queue(self._language, network), self._queue)
        elif view == "files":
            ui.in_background(self, lambda _: self.app.checks.of_content(content), self._files)
        else:
            self._fill(*Publishing(ui, bench).cards())

    def _change(self, key: str, value: str) -> None:
        self.ui.stay(**self.ui.window.route.arguments | {key: value})
        self.ui.reload()

    def _fill(self, *widgets: QWidget) -> None:
        clear(self._scroll.body)
        add(self._scroll.body, *widgets)

    def _queue(self, queue: list[Standing]) -> None:
        ui, t = self.ui, self.t
        view, above = QueueView(ui, self.bench, self._language, queue), list[QWidget]()
        if faulty := self.bench.content.faulty_files("fr"):
            text = t(
                "These files have faults, which are listed under Files: {files}",
                files=", ".join(faulty),
            )
            above.append(Notice(ui, text, "caution"))
        if not self.app.library.documents():
            text = t("Import the official documents, to see each step beside its clause.")
            above.append(Button(ui, text, partial(ui.go, "documents"), icon="bookshelf", wide=True))
        self._fill(*above, view)
        self.shortcut("N", view.begin)

    def _files(self, problems: list[Problem]) -> None:
        faults = fault_buttons(self.ui, self.bench, problems)
        if self.bench.settings:
            self._fill(self._add_buttons(), *faults, *self._to_accept(), *self._own_files())
        else:
            self._fill(*faults)

    def _add_buttons(self) -> Flow:
        ui, t, additions = self.ui, self.t, Additions(self.ui, self.bench)
        folder = partial(open_in_editor, ui, self.bench.root)
        return Flow(
            [
                Button(ui, t("Add a contact"), additions.contact, icon="phone-plus-outline"),
                Button(ui, t("Add a procedure"), additions.procedure, icon="playlist-plus"),
                Button(ui, t("Add a table"), additions.table, icon="table-plus"),
                Button(ui, t("Show the folder"), folder, icon="folder-open-outline"),
            ]
        )

    def _to_accept(self) -> Iterator[Button]:
        for subject in self.bench.to_accept():
            text = self.t("Accept our present wording of {id}", id=subject)
            yield Button(self.ui, text, partial(self._ask_accept, subject), icon="check", wide=True)

    def _ask_accept(self, subject: str) -> None:
        def accept() -> None:
            self.bench.editor().accept([subject])
            self.ui.reload()

        t = self.t
        lines = [t("Accept only if your layer still fits. Our rule now reads:")]
        lines += self.bench.shipped_wording(subject, t)
        self.ui.ask(subject, "\n\n".join(lines), Option(t("Accept"), accept, "primary"))

    def _own_files(self) -> Iterator[QWidget]:
        ui, t, bench = self.ui, self.t, self.bench
        yield Label(ui, t("In this layer"), "heading")
        hint = t("Notes, rulings and copies are added from the review of a procedure.")
        yield Label(ui, hint, "small", "muted")
        for path, item in bench.own_files().items():
            name = path.relative_to(bench.root).as_posix()
            if item:
                read = partial(
                    ui.go, "review", bench=bench, item_id=item.id, language=bench.language
                )
                yield Button(
                    ui,
                    item.title,
                    read,
                    kind="card",
                    icon="format-list-checks",
                    detail=name,
                    wide=True,
                )
            else:
                edit = partial(open_in_editor, ui, path)
                yield Button(
                    ui, name, edit, kind="card", icon="file-outline", style="body", wide=True
                )
