"""The end of a shift: what the relief takes over, and their acknowledgement by name."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from assistant.base.messages import InputError, StaleError
from assistant.services.desk.handover import Item
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Field, Grid, Label, column, row
from assistant.ui.screen import Screen

_RELIEF = "handover.relief"


class HandoverScreen(Screen):
    has_bar = False

    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t, settings = self.t, self.app.settings
        self._parts = self.app.handover.parts()
        sheet = Button(ui, t("Hand-over sheet"), self._print, icon="printer-outline")
        about = " · ".join(filter(None, (settings.desk_location, settings.name)))
        self.add_header(t("Hand-over"), about, [sheet])
        self.add_scroll(*self._lists(), gap=8)
        typed = ui.drafts.get(_RELIEF, "")
        self._name = Field(ui, t("Name of the relief"), typed, self._keep_typed)
        text = t("I take over this desk")
        take = Button(ui, text, self._take_over, kind="primary", icon="check", height=56)
        self.body.addLayout(row(self._name, column(None, take), grow=0))
        self.shortcut("Ctrl+P", self._print)
        self.main_shortcut(self._take_over, take)

    def entered(self) -> None:
        self._name.setFocus()

    def keep_up(self) -> None:
        if self.app.handover.parts() != self._parts:
            self._show_anew()

    def _lists(self) -> Iterator[QWidget]:
        ui = self.ui
        for part in self._parts:
            yield Label(ui, part.title, "heading")
            cards = [self._card(item) for item in part.items]
            yield (
                Grid(cards, ui.theme.px(540), 8) if cards else Label(ui, part.nothing, tone="muted")
            )

    def _card(self, item: Item) -> Card:
        ui = self.ui
        bans = (Label(ui, f"! {each}", "strong", "danger") for each in item.bans)
        warnings = (Label(ui, f"! {each}", "strong", "caution") for each in item.warnings)
        lines = [Label(ui, "\n".join(item.lines), "small")] if item.lines else []
        heading = Label(ui, item.heading, "strong")
        return Card(ui, heading, *bans, *warnings, *lines, None, gap=2, margin=12)

    def _keep_typed(self, text: str) -> None:
        self.ui.drafts[_RELIEF] = text

    def _show_anew(self) -> None:
        self.ui.reload()
        self.ui.notify(self.t("The desk has changed meanwhile. Read the list again."))

    def _take_over(self) -> None:
        try:
            self.app.handover.acknowledge(self._parts, self._name.text)
        except StaleError:
            self._show_anew()
        except InputError as error:
            if error.field != "name":
                raise
            self._name.show_error(self.t.render(error.message))
        else:
            del self.ui.drafts[_RELIEF]
            self.ui.window.begin_at_home()
            self.ui.notify(self.t("{name} has the desk.", name=self.app.settings.name))

    def _print(self) -> None:
        handover = self.app.handover
        self.ui.preview(
            f"{self.t('Hand-over sheet')} {self.app.now():%Y-%m-%d %H%M}",
            lambda _paper, language: handover.pdf(language=language),
            any_language=True,
        )
