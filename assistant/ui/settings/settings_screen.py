"""Language, display, who the user is, and what this program is."""

from functools import partial
from typing import Any

from assistant import __version__
from assistant.base.files import write_bytes
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.rule_text import disclaimer
from assistant.ui.context import Ui
from assistant.ui.frame.shortcuts import show_shortcuts
from assistant.ui.kit import Button, Card, Choices, Field, Flow, Grid, Label, Notice
from assistant.ui.kit.theme import TEXT_SIZES
from assistant.ui.practice_offer import practice_button
from assistant.ui.screen import Screen
from assistant.ui.settings.device_check import check_device


class SettingsScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        guide = Button(ui, self.t("Guide"), partial(ui.go, "guide"), icon="help-circle-outline")
        self.add_header(self.t("Settings"), actions=[guide, practice_button(ui)])
        self.add_scroll(self._display(), self._person(), self._device())

    def _display(self) -> Card:
        ui, t, settings = self.ui, self.t, self.app.settings
        caption = partial(Label, ui, style="small", tone="muted")
        sizes = {size: f"{size} %" for size in TEXT_SIZES}
        themes = {"": t("As the system"), "day": t("Day"), "night": t("Night")}
        return Card(
            ui,
            Label(ui, t("Display"), "heading"),
            caption(t("Language")),
            Choices(ui, LANGUAGE_NAMES, self.app.language, partial(self._change, "language")),
            caption(t("Text size")),
            Choices(ui, sizes, settings.text_percent, partial(self._change, "text_percent")),
            caption(t("Day or night")),
            Choices(
                ui, themes, settings.theme or "", lambda name: self._change("theme", name or None)
            ),
            gap=6,
        )

    def _person(self) -> Card:
        ui, t = self.ui, self.t
        labels = {
            "name": t("Your name"),
            "function": t("Your function"),
            "desk_location": t("Signaller’s desk: place"),
            "desk_prefix": t("Signaller’s desk: prefix of its orders"),
        }
        fields = [
            Field(ui, label, getattr(self.app.settings, key), partial(self._keep, key))
            for key, label in labels.items()
        ]
        return Card(
            ui, Label(ui, t("For orders and forms"), "heading"), Grid(fields, ui.theme.px(400))
        )

    def _device(self) -> Card:
        ui, t = self.ui, self.t
        buttons = [
            Button(ui, t("Backup and rule updates"), partial(ui.go, "updates"), icon="update"),
            Button(
                ui, t("For rules managers"), partial(ui.go, "rules-manager"), icon="layers-outline"
            ),
            Button(
                ui, t("Keyboard shortcuts"), partial(show_shortcuts, ui), icon="keyboard-outline"
            ),
            Button(ui, t("Full screen"), ui.window.toggle_full_screen, icon="fullscreen"),
            Button(ui, t("Check this device"), partial(check_device, ui), icon="stethoscope"),
            Button(
                ui, t("Export searches that found no rule"), self._export_unanswered, icon="magnify"
            ),
        ]
        return Card(
            ui,
            Label(ui, f"railrules {__version__}", "heading"),
            Flow(buttons),
            Notice(ui, disclaimer(t), "caution", title=t("An unofficial aid")),
            Label(ui, t("Your data is in {folder}.", folder=self.app.home), "small", "muted"),
        )

    def _export_unanswered(self) -> None:
        ui, t = self.ui, self.t
        if path := ui.file_to_save(t("Export as CSV"), "unanswered.csv"):
            write_bytes(path, self.app.unanswered.csv())
            ui.notify(t("Written: {file}", file=path.name))

    def _change(self, key: str, value: Any) -> None:
        self.ui.window.change_settings(**{key: value})

    def _keep(self, key: str, text: str) -> None:
        self.app.change_settings(**{key: text.strip()})
