"""What a rule update adds, removes and changes."""

from functools import partial
from typing import get_args

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.packs.ledger import Pack
from assistant.services.packs import pack_text
from assistant.services.packs.changes import Change, How, changes_between
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, EmptyState, Grid, Label, Notice, Sheet, add, clear
from assistant.ui.screen import Screen

_ICONS: dict[How, str] = {
    "added": "plus-circle-outline",
    "removed": "minus-circle-outline",
    "changed": "pencil-outline",
    "translated": "translate",
}


class ChangesScreen(Screen):
    def __init__(self, ui: Ui, old: Pack | None, new: Pack | None) -> None:
        super().__init__(ui)
        t = self.t
        self._notes = new.notes if new else ""
        self._old, self._new = old, new
        printing = partial(self._print, old, new)
        self.add_header(
            t("What changed"),
            f"{pack_text.pack_name(old, t)} → {pack_text.pack_name(new, t)}",
            [Button(ui, t("Print what changed"), printing, icon="printer-outline")],
        )
        self._list = self.add_scroll(Label(ui, t("Comparing…"), "body", "muted"), gap=8)
        ui.in_background(
            self, lambda _report: changes_between(self.app.packs, old, new, self.app.t), self._show
        )

    def _print(self, old: Pack | None, new: Pack | None) -> None:
        from assistant.services.cards.printing import Format

        cards, network = self.app.cards, self.app.settings.network

        def changed(paper: str, language: Language) -> bytes:
            if not (ids := [each.id for each in cards.changed(old, new, network, language)]):
                raise InputError("This update changes no card.")
            return cards.changed_pdf(new, ids, Format(paper, language))

        self.ui.preview("railrules-changed", changed, ("A4", "A5"), any_language=True, slow=True)

    def _show(self, changes: list[Change]) -> None:
        ui, t, body = self.ui, self.t, self._list.body
        here = [each for each in changes if each.network == self.app.settings.network]
        clear(body)
        if self._notes:
            add(body, Notice(ui, self._notes, icon="message-text-outline"))
        add(body, *self._acknowledging(changes))
        for how in get_args(How):
            if buttons := [self._button(each) for each in here if each.change == how]:
                add(body, Label(ui, pack_text.change_name(how, t), "strong", "muted"))
                add(body, Grid(buttons, ui.theme.px(420), gap=8))
        if not here:
            add(body, EmptyState(ui, "check-all", t("No rule of this network has changed.")))
        if elsewhere := len(changes) - len(here):
            text = t("Changes on the other network: {count}", count=elsewhere)
            add(body, Label(ui, text, "small", "muted"))
        add(body, None)

    def _acknowledging(self, changes: list[Change]) -> list[QWidget]:
        ui, t, old, new = self.ui, self.t, self._old, self._new
        if new is None or (old and old.version > new.version):
            return []
        reading = self.app.acknowledgements.reading(new)
        if reading and not reading.unread:
            text = t(
                "Rule update {version} acknowledged by {name}",
                version=str(new.version),
                name=reading.name,
            )
            return [Notice(ui, text, icon="check-circle-outline")]
        due = self.app.acknowledgements.for_user(changes)
        button = Button(
            ui,
            t("Read and acknowledge"),
            partial(ui.go, "acknowledge", pack=new, due=due),
            kind="primary",
            icon="check-all",
            detail=t("Changes for your role: {count}", count=len(due)),
            wide=True,
        )
        return [button]

    def _button(self, change: Change) -> Button:
        return Button(
            self.ui,
            change.title,
            partial(self._explain, change),
            kind="card",
            icon=_ICONS[change.change],
            detail=pack_text.changed_kind_name(change.kind, self.t),
            trailing="chevron-right",
            wide=True,
        )

    def _explain(self, change: Change) -> None:
        ui, t = self.ui, self.t
        sides = ((t("Before"), change.before, "muted"), (t("Now"), change.after, "ink"))
        parts: list[QWidget] = [
            Card(
                ui,
                Label(ui, side, "strong", "accent"),
                *(Label(ui, line, "body", tone) for line in lines),
            )
            for side, lines, tone in sides
            if lines
        ]
        if not parts:
            parts = [Label(ui, t("Its wording is the same. Its clauses or settings differ."))]
        name = Label(ui, pack_text.change_name(change.change, t), "small", "muted")
        Sheet(ui, change.title, name, *parts, width=900)
