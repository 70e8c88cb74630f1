"""The list of calculators, under the train that serves them all."""

from functools import partial
from typing import TYPE_CHECKING

from assistant.calc.catalogue import CALCULATORS
from assistant.ui.calculators.result_view import network_notice
from assistant.ui.calculators.train_drawing import train_button
from assistant.ui.kit import Button, Grid
from assistant.ui.screen import Screen

if TYPE_CHECKING:
    from assistant.ui.context import Ui


class CalculatorsScreen(Screen):
    def __init__(self, ui: "Ui") -> None:
        super().__init__(ui)
        t = self.t
        tables = Button(ui, t("Tables"), partial(ui.go, "operator-tables"), icon="table")
        self.add_header(
            t("Calculators"), t("Swiss rules. Each result shows its workings."), [tables]
        )
        tiles = [
            Button(
                ui,
                t.render(each.title),
                partial(self._open, each.id),
                kind="card",
                icon=each.icon,
                detail=t.render(each.purpose),
                style="heading",
                wide=True,
                height=112,
                icon_size=44,
            )
            for each in CALCULATORS.values()
        ]
        train = train_button(ui, self.app.calculations.trains.current(), height=96)
        self.add_scroll(*network_notice(ui), train, Grid(tiles, ui.theme.px(420)))

    def _open(self, calculator_id: str) -> None:
        if CALCULATORS[calculator_id].network == self.app.settings.network:
            self.ui.open(calculator_id)
        else:
            self.ui.go("calculator", calculator_id=calculator_id)
