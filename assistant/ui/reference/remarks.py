"""What goes with any statement: warnings about its source, its abbreviations, the user's note."""

from collections.abc import Iterable, Sequence
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.schema import Network
from assistant.rules.glossary import terms_in
from assistant.rules.reference import Term
from assistant.services.personal import Note
from assistant.services.review.review_text import approval_line
from assistant.services.rule_text import edition_warnings
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Citations, Label, Notice, Option, Sheet, TextArea, add


def edition_warning(ui: Ui, cites: Sequence[str]) -> list[QWidget]:
    warnings = edition_warnings(cites, ui.app.library.changed_clauses(), ui.app.rulebook, ui.t)
    return [Notice(ui, text, "caution", title=title) for title, text in warnings]


def doubt_notice(ui: Ui, doubt: str | None) -> list[QWidget]:
    title = ui.t("Doubtful reading")
    return [Notice(ui, doubt, title=title, icon="comment-question-outline")] if doubt else []


def caveat_labels(ui: Ui, cites: Iterable[str]) -> list[QWidget]:
    return [Label(ui, caveat, "small", "muted") for caveat in ui.app.rulebook.caveats(cites)]


def approval_label(ui: Ui, item_id: str) -> Label:
    line = approval_line(ui.app.reviews.standing(item_id, ui.app.language), ui.t)
    return Label(ui, line, "small", "muted")


def term_chips(ui: Ui, texts: Iterable[str], network: Network | None = None) -> list[QWidget]:
    """`network` is that of the texts, where it may not be the active one."""
    meanings: dict[str, list[Term]] = {}
    for each in terms_in(texts, ui.app.rulebook.glossary, network or ui.app.settings.network):
        meanings.setdefault(each.term, []).append(each)
    chip = partial(
        Button, ui, kind="quiet", icon="help-circle-outline", style="small", icon_size=20
    )
    return [chip(term, partial(show_meanings, ui, found)) for term, found in meanings.items()]


def show_meanings(ui: Ui, meanings: Sequence[Term]) -> None:
    sheet = Sheet(ui, meanings[0].term)
    for each in meanings:
        add(sheet.body, Label(ui, each.meaning), Citations(ui, each.cites))


class NoteButton(Button):
    """Shows the user's note on a step or clause, or offers to write one."""

    ui: Ui

    def __init__(self, ui: Ui, subject: str, title: str) -> None:
        super().__init__(
            ui, "", self._edit, kind="quiet", icon="note-edit-outline", style="small", icon_size=20
        )
        self._subject, self._title = subject, title
        self._show()

    def _show(self) -> None:
        t, note = self.ui.t, self.ui.app.personal.note_on(self._subject)
        self.kind = "card" if note else "quiet"
        self.set_text(t("Your note, not a rule") if note else t("Add a note"), note)

    def _edit(self) -> None:
        ui, t, draft = self.ui, self.ui.t, f"note {self._subject}"
        text = ui.drafts.get(draft, ui.app.personal.note_on(self._subject))
        editor = TextArea(ui, self._title, text, partial(ui.drafts.__setitem__, draft), lines=5)

        def save() -> None:
            ui.app.personal.save_note(Note(self._subject, self._title, editor.text))
            ui.drafts.pop(draft, None)
            self._show()

        def flag() -> None:
            ui.app.acknowledgements.flag(self._subject, self._title, editor.text)
            ui.drafts.pop(draft, None)
            ui.notify(t("Flagged. It goes with your next export of acknowledgements."))

        cancel = Option(t("Cancel"), partial(ui.drafts.pop, draft, None))
        options = [Option(t("Save"), save, "primary"), cancel]
        if "/" in self._subject:
            options.insert(1, Option(t("Flag for the rules manager"), flag))
        Sheet(ui, t("Your note"), editor, options=options)
        editor.setFocus()


class BookmarkButton(Button):
    ui: Ui

    def __init__(self, ui: Ui, item_id: str) -> None:
        super().__init__(ui, ui.t("Bookmark"), self._toggle, kind="quiet", icon_only=True)
        self._item_id = item_id
        self._show()

    def _show(self) -> None:
        marked = self.ui.app.personal.is_bookmarked(self._item_id)
        self.set_icon("bookmark" if marked else "bookmark-outline")
        self.set_text(self.ui.t("Remove the bookmark") if marked else self.ui.t("Bookmark"))

    def _toggle(self) -> None:
        personal = self.ui.app.personal
        personal.set_bookmark(self._item_id, not personal.is_bookmarked(self._item_id))
        self._show()
