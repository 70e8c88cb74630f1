"""The signals of the active network, by family or by typed words."""

from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.reference import SignalFamily, Summary
from assistant.services.signals import appearance_line, family_names, matching, signals_of
from assistant.ui.context import Ui
from assistant.ui.kit import (
    Button,
    Choices,
    EmptyState,
    Field,
    Grid,
    Label,
    add,
    ask_choice,
    clear,
    column,
    row,
)
from assistant.ui.screen import Screen

_ICON = "sign-direction"


def signals_button(ui: Ui) -> Button:
    return Button(
        ui,
        ui.t("Look up a signal"),
        partial(ui.go, "signals"),
        kind="soft",
        icon=_ICON,
        detail=ui.t("By name or appearance"),
        wide=True,
    )


class SignalsScreen(Screen):
    def __init__(self, ui: Ui, family: SignalFamily | None = None, typed: str = "") -> None:
        super().__init__(ui)
        t = self.t
        self._signals = signals_of(self.app.rulebook, self.app.settings.network)
        title = t("Look up a signal")
        self.add_header(title)
        if not self._signals:
            text = t("Switch to the Swiss network to see them.")
            none = t("No signals are listed for this network")
            self.add_scroll(EmptyState(ui, "swap-horizontal", none, text))
            return
        used = {each.signal for each in self._signals}
        names = {key: name for key, name in family_names(t).items() if key in used}
        self._family = family if family in names else next(iter(names))
        hint = t(
            "Our copy of the rules has no pictures, and its text gives few colours. "
            "The signal that you see may be missing from a list by appearance."
        )
        self._hint, self._list = Label(ui, hint, "small", "muted"), column()
        field = Field(ui, t("Name or appearance"), typed, self._show)
        self._families: QWidget
        if ui.theme.compact:
            ask = partial(ask_choice, ui, title, names, self._family, self._open_family)
            self._families = Button(ui, names[self._family], ask, kind="soft", trailing="menu-down")
            self.add_scroll(
                row(field, column(None, self._families), grow=0), self._hint, self._list
            )
        else:
            self._families = Choices(ui, names, self._family, self._pick)
            self.add_scroll(field, self._hint, self._families, self._list)
        self._show(typed)

    def _pick(self, family: SignalFamily) -> None:
        self._family = family
        self._show("")

    def _open_family(self, family: SignalFamily) -> None:
        self.ui.stay(family=family)
        self.ui.reload()

    def _show(self, typed: str) -> None:
        ui, t, filtered = self.ui, self.t, bool(typed.strip())
        ui.stay(family=self._family, typed=typed)
        self._families.setHidden(filtered)
        self._hint.setVisible(filtered)
        if filtered:
            found = matching(self._signals, typed)
        else:
            found = [each for each in self._signals if each.signal == self._family]
        clear(self._list)
        if found:
            add(self._list, Grid(map(self._button, found), ui.theme.px(420), gap=8))
        else:
            title = t("No signal is named or described so")
            text = t("Try fewer words, or empty the field to browse by family.")
            add(self._list, EmptyState(ui, _ICON, title, text))

    def _button(self, signal: Summary) -> QWidget:
        meaning = signal.text.partition("\n")[0]
        looks = appearance_line(signal, self.t) if signal.appearance else ""
        return Button(
            self.ui,
            signal.title,
            partial(self.ui.open, signal.id),
            kind="card",
            detail="\n".join(filter(None, (meaning, looks))),
            trailing="chevron-right",
            wide=True,
            height=56,
        )
