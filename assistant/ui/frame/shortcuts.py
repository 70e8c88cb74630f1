"""The keys that work on every screen."""

from functools import partial
from typing import TYPE_CHECKING

from assistant.base.messages import Message
from assistant.ui.kit import Label, Sheet, row
from assistant.ui.kit.tap import Action

if TYPE_CHECKING:
    from assistant.ui.context import Ui

HOME_KEYS = "Ctrl+1"
# On many keyboards "+" needs Shift, and browsers have taught people to do without.
OTHER_KEYS = {"Ctrl++": ("Ctrl+=",)}
_PROCEDURE_KEYS = {
    "1 … 9": Message("Give that answer"),
    "Enter": Message("Tick the step"),
    "A": Message("Tick every step up to the question"),
    "Backspace": Message("Go back one step"),
    "C": Message("Show the clause"),
    "O": Message("Open what the step offers"),
    "M": Message("Map"),
    "R": Message("Read it all"),
    "Ctrl+P": Message("Print"),
    "Ctrl+W": Message("Close the procedure"),
}
_ORDER_KEYS = {
    "1 … 9": Message("Begin that order"),
    "Enter": Message("Next field"),
    "Space": Message("Tick the box"),
    "Ctrl+Enter": Message("Read back, then confirm"),
    "Ctrl+E": Message("Edit after the read-back"),
    "Ctrl+N": Message("Repeat for the next train"),
    "Ctrl+K": Message("Carried out"),
    "Ctrl+U": Message("Revoke"),
    "Ctrl+P": Message("Print"),
}
_DESK_KEYS = {
    "↑ ↓": Message("Choose a fault"),
    "Ctrl+O": Message("New fault"),
    "Ctrl+U": Message("New track closure"),
    "Ctrl+N": Message("Next train"),
    "Ctrl+K": Message("The train is through"),
    "Ctrl+I": Message("Expect"),
    "Ctrl+G": Message("Go on"),
    "Ctrl+L": Message("Procedure"),
    "Ctrl+B": Message("Order"),
    "Ctrl+E": Message("Edit"),
    "Ctrl+P": Message("Report"),
    "Ctrl+W": Message("End"),
    "Ctrl+H": Message("Hand-over"),
}


def window_shortcuts(ui: "Ui") -> dict[str, tuple[Message, Action]]:
    window = ui.window
    return {
        "Ctrl+F": (Message("Search"), window.focus_search),
        HOME_KEYS: (Message("Home"), partial(window.go_to_section, "home")),
        "Ctrl+2": (Message("Rules"), partial(window.go_to_section, "rules")),
        "Ctrl+3": (Message("Calculators"), partial(window.go_to_section, "calculators")),
        "Ctrl+4": (Message("Orders"), partial(window.go_to_section, "orders")),
        "Ctrl+5": (Message("Journal"), partial(window.go_to_section, "journal")),
        "Ctrl+6": (Message("Settings"), partial(window.go_to_section, "settings")),
        "Alt+Left": (Message("Back"), window.back),
        "Ctrl+R": (Message("In force"), window.show_train_sheet),
        "Ctrl+T": (Message("Network, role and train"), window.ask_duty),
        "Ctrl+D": (Message("Day or night"), window.toggle_theme),
        "Ctrl++": (Message("Larger text"), partial(window.change_text_size, 1)),
        "Ctrl+-": (Message("Smaller text"), partial(window.change_text_size, -1)),
        "Ctrl+0": (Message("Usual text size"), partial(window.change_settings, text_percent=100)),
        "F11": (Message("Full screen"), window.toggle_full_screen),
        "F1": (Message("Keyboard shortcuts"), partial(show_shortcuts, ui)),
    }


def show_shortcuts(ui: "Ui") -> None:
    t = ui.t
    sheet = Sheet(ui, t("Keyboard shortcuts"))
    everywhere = {keys: meaning for keys, (meaning, _) in window_shortcuts(ui).items()}
    sheet.body.setSpacing(4)
    groups = {
        t("Everywhere"): everywhere,
        t("In a procedure"): _PROCEDURE_KEYS,
        t("Orders"): _ORDER_KEYS,
        **({t("On the desk"): _DESK_KEYS} if ui.app.settings.role == "signaller" else {}),
    }
    names = {"Alt+Left": "Alt+←", "Space": t("Space bar"), "Backspace": t("Backspace")}
    for title, meanings in groups.items():
        sheet.body.addWidget(Label(ui, title, "heading"))
        for keys, meaning in meanings.items():
            key = Label(ui, names.get(keys, keys), "strong", "accent")
            key.setFixedWidth(ui.theme.px(160))
            sheet.body.addLayout(row(key, Label(ui, t.render(meaning)), grow=1))
