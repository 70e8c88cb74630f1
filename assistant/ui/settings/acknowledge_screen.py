"""Reading the changes of a rule update one by one, and acknowledging each."""

from collections.abc import Iterator, Sequence

from PySide6.QtWidgets import QWidget

from assistant.documents.comparison import word_changes
from assistant.packs.ledger import Pack
from assistant.services.packs import pack_text
from assistant.services.packs.changes import Change
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Field, Label, Progress, row
from assistant.ui.library.official_text import changed_words
from assistant.ui.screen import Screen


class AcknowledgeScreen(Screen):
    def __init__(self, ui: Ui, pack: Pack, due: Sequence[Change]) -> None:
        """It opens at the first change that the user has not read."""
        super().__init__(ui)
        t, self._pack, self._due = self.t, pack, due
        reading = self.app.acknowledgements.reading(pack)
        unread = [each for each in due if not reading or each.id not in reading.read]
        self._shown = [each for each in unread if each.id == unread[0].id]
        done, bar = len(due) - len(unread), Progress(ui, t("Read and acknowledge"))
        bar.set_fraction(done / max(len(due), 1))
        subtitle = pack_text.pack_name(pack, t)
        if unread:
            subtitle += " · " + t("Change {number} of {total}", number=done + 1, total=len(due))
        self.add_header(unread[0].title if unread else t("Nothing is left to read."), subtitle)
        self.body.addWidget(bar)
        self._scroll = self.add_scroll(
            *(w for each in self._shown for w in change_cards(ui, each)), gap=8
        )
        self._name = Field(ui, t("Your name"), self.app.settings.name)
        button = Button(
            ui, t("I have read this"), self._read, kind="primary", icon="check", height=64
        )
        self.body.addLayout(row(self._name, button, grow=0))

    def _read(self) -> None:
        bar = self._scroll.verticalScrollBar()
        if bar.value() < bar.maximum():
            bar.setValue(bar.value() + bar.pageStep() * 4 // 5)
            self.ui.notify(self.t("Read to the end first."))
            return
        if not self._name.text.strip():
            self._name.show_error(self.t("Give your name."))
            return
        acknowledge = self.app.acknowledgements.acknowledge
        reading = acknowledge(self._pack, self._name.text, self._due, self._shown)
        self.app.change_settings(name=reading.name)
        if reading.unread:
            bar.setValue(0)
            self.ui.reload()
            return
        version, t = str(self._pack.version), self.t
        self.ui.window.leave_for_good(pack=self._pack)
        self.ui.window.go_to_section("home")
        self.ui.notify(
            t("Rule update {version} acknowledged by {name}", version=version, name=reading.name)
        )


def change_cards(ui: Ui, change: Change) -> Iterator[QWidget]:
    """A card for each step that differs."""
    t = ui.t
    facts = [pack_text.change_name(change.change, t), pack_text.changed_kind_name(change.kind, t)]
    if change.change in ("changed", "translated"):
        facts.append(t("Struck out: before. Underlined: now."))
    yield Label(ui, " · ".join(facts), "small", "muted")
    for part in change.parts:
        if change.change == "added":
            text: QWidget = Label(ui, part.after)
        else:
            text = changed_words(ui, list(word_changes(part.before, part.after)), whole=True)
        number = [Label(ui, t("Step {number}", number=part.number), "strong", "accent")]
        yield Card(ui, *(number if part.number else ()), text, gap=4, margin=12)
    if not change.parts:
        yield Label(ui, t("Its wording is the same. Its clauses or settings differ."))
