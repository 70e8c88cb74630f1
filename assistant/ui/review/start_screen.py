"""Where a rules manager begins: starting a layer, or opening a folder."""

from functools import partial
from pathlib import Path

from assistant.base.files import as_text
from assistant.base.messages import InputError
from assistant.language.translator import LANGUAGE_NAMES
from assistant.services.layers.editing import start_layer
from assistant.services.own_files import refuse_own_file
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Choices, Field, Flow, Label
from assistant.ui.review.form_sheet import form_sheet
from assistant.ui.screen import Screen


class ManagerStartScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t = self.t
        self.add_header(t("For rules managers"))
        text = t(
            "A layer is a folder of plain files with your approvals, contacts, notes, rulings and "
            "procedures. It lies over the shipped rules, so you keep getting our corrections. "
            "Nothing changes for users until you publish it."
        )
        buttons = [
            Button(ui, t("Start a layer"), self._start, kind="primary", icon="layers-plus"),
            Button(ui, t("Open a folder"), self._choose, icon="folder-open-outline"),
        ]
        scroll = self.add_scroll(Card(ui, Label(ui, text), Flow(buttons)))
        if last := self.app.settings.layer_folder:
            again = partial(open_folder, ui, Path(last))
            scroll.body.addWidget(
                Button(
                    ui, Path(last).name, again, kind="card", icon="history", detail=last, wide=True
                )
            )

    def _choose(self) -> None:
        if folder := self.ui.folder_to_open(self.t("Open a folder")):
            open_folder(self.ui, folder)

    def _start(self) -> None:
        ui, t = self.ui, self.t
        language = Choices(ui, LANGUAGE_NAMES, self.app.language)

        def start(typed: dict[str, str]) -> None:
            if not typed["operator"].strip():
                raise InputError("This must not be empty.", field="operator")
            if folder := ui.folder_to_open(t("Choose an empty folder")):
                refuse_own_file(self.app.home, folder)
                start_layer(folder, typed["operator"], language.value or self.app.language)
                open_folder(ui, folder)

        caption = Label(ui, t("The one language in which you write"), "small", "muted")
        fields = {"operator": Field(ui, t("Your railway"))}
        button = t("Choose an empty folder")
        form_sheet(ui, t("Start a layer"), fields, button, start, caption, language)


def open_folder(ui: Ui, folder: Path) -> None:
    ui.go("workbench", bench=ui.app.workbench(folder))
    ui.app.change_settings(layer_folder=as_text(folder.absolute()))
