"""Print preview: choosing paper and language, saving and printing. `ui.preview` opens it."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QWidget

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.language.translator import LANGUAGE_NAMES
from assistant.ui.kit import (
    Button,
    Choices,
    EmptyState,
    Flow,
    Label,
    Option,
    Progress,
    Sheet,
    clear,
    column,
    row,
)
from assistant.ui.printing.page_view import PageView
from assistant.ui.printing.pages import Pages
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class PrintScreen(Screen):
    def __init__(
        self,
        ui: "Ui",
        name: str,
        make_pdf: Callable[[str, Language], bytes],
        papers: Sequence[str] = ("A4",),
        any_language: bool = False,
        slow: bool = False,
        chosen: tuple[str, Language] | None = None,
    ) -> None:
        super().__init__(ui)
        t = self.t
        self._name, self._make_pdf, self._slow = name.removesuffix(".pdf"), make_pdf, slow
        self._pages: Pages | None = None
        self._preparing = False
        paper, language = chosen or (papers[0], self.app.language)
        self._paper = Choices(ui, {each: each for each in papers}, paper, self._choose)
        self._language = Choices(ui, LANGUAGE_NAMES, language, self._choose)
        self._actions = (
            Button(ui, t("Save as PDF"), self._save, icon="content-save-outline"),
            Button(ui, t("Print"), self._print, kind="primary", icon="printer-outline"),
        )
        self._place = Label(ui, "", "small", "muted")
        heading = column(Label(ui, t("Print preview"), "title"), self._place, gap=0)
        self.setAccessibleName(t("Print preview"))
        self.body.addLayout(row(heading, *(column(b, None) for b in self._actions), gap=8, grow=0))
        offered: dict[QWidget, bool] = {self._paper: len(papers) > 1, self._language: any_language}
        if choices := [each for each, shown in offered.items() if shown]:
            self.body.addWidget(Flow(choices, gap=20))
        self._holder = column()
        self.body.addLayout(self._holder, 1)
        self.shortcut("Ctrl+S", self._save)
        self.shortcut("Ctrl+P", self._print)
        if slow:
            self._prepare()
        else:
            # A refusal here keeps the user on the screen where it can be put right.
            self._show(self._made(paper, language))

    def entered(self) -> None:
        (self.findChild(PageView) or self).setFocus()

    @property
    def _chosen(self) -> tuple[str, Language]:
        assert self._paper.value and self._language.value
        return self._paper.value, self._language.value

    def _made(self, paper: str, language: Language) -> Pages:
        return Pages(self._make_pdf(paper, language), self._name)

    def _choose(self, _value: object) -> None:
        self.ui.stay(**{**self.ui.window.route.arguments, "chosen": self._chosen})
        if self._slow:
            self._prepare()
            return
        try:
            self._show(self._made(*self._chosen))
        except InputError as error:
            self._show_failure(error)

    def _prepare(self) -> None:
        """Make the PDF in the background. A choice made meanwhile waits for its turn."""
        self._hold(EmptyState(self.ui, "timer-sand", self.t("Preparing the pages…")))
        if not self._preparing:
            self._preparing, chosen = True, self._chosen
            ended = partial(self._prepared, chosen)
            self.ui.in_background(self, lambda _: self._made(*chosen), ended, failed=ended)

    def _prepared(self, chosen: tuple[str, Language], result: Pages | Exception) -> None:
        self._preparing = False
        if chosen != self._chosen:
            self._prepare()
        elif isinstance(result, Exception):
            self._show_failure(result)
        else:
            self._show(result)

    def _show(self, pages: Pages) -> None:
        def reached(number: int) -> None:
            count = len(pages.sizes)
            self._place.setText(self.t("Page {number} of {count}", number=number, count=count))

        view = PageView(self.ui, pages, reached)
        self._hold(view, pages)
        if self.hasFocus():
            view.setFocus()

    def _show_failure(self, error: Exception) -> None:
        cause = self.t.render(error.message) if isinstance(error, InputError) else ""
        self._hold(EmptyState(self.ui, "alert-outline", self.t("That did not work"), cause))
        if not cause:
            raise error

    def _hold(self, widget: QWidget, pages: Pages | None = None) -> None:
        self._pages = pages
        self._place.setText(" ")
        clear(self._holder)
        self._holder.addWidget(widget)
        if not pages:
            self._holder.addStretch(1)
        for button in self._actions:
            button.setEnabled(pages is not None)

    def _up_to_date(self) -> Pages | None:
        """The pages made anew: an order may have ended while its preview was open."""
        if self._pages and not self._slow:
            self._show(self._made(*self._chosen))
        return self._pages

    def _save(self) -> None:
        path = self._pages and self.ui.file_to_save(self.t("Save as PDF"), f"{self._name}.pdf")
        if path and (pages := self._up_to_date()):
            write_bytes(path, pages.data)
            self.ui.notify(self.t("Written: {file}", file=path.name))

    def _print(self) -> None:
        ui, t, pages = self.ui, self.t, self._up_to_date()
        if not pages:
            return
        printer = pages.printer()
        dialog = QPrintDialog(printer, self)
        dialog.setMinMax(1, len(pages.sizes))
        if not dialog.exec():
            return
        progress = Progress(ui, t("Printing…"))
        stop = Option(t("Cancel"), lambda: task.cancel())
        sheet = Sheet(ui, t("Printing…"), progress, options=[stop], dismissable=False)

        def ended(error: Exception | None) -> None:
            sheet.dismiss()
            if error:
                ui.explain(error)
            else:
                ui.notify(t("Sent to the printer"))

        work = partial(pages.print_on, printer)
        task = ui.in_background(sheet, work, ended, progress=progress.set_fraction, failed=ended)
