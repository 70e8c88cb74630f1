"""The first screen of practice mode: three things to try."""

from assistant.services.practice import EXAMPLES, WAITING_TRAINS
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Notice
from assistant.ui.procedure.reading_screen import print_card
from assistant.ui.screen import Screen


class ExamplesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        t = self.t
        self._examples = EXAMPLES[self.app.settings.network]
        self.add_header(t("Examples"), t("Try anything. Your real journal is not touched."))
        offers = (
            (
                t("Drive an example train"),
                t("The whistle fails. Answer, tick, and see the restriction appear at the top."),
                "train",
                self._drive,
            ),
            (
                t("Handle an example fault at the desk"),
                t("Trains are waiting. Walk the procedure and give the first train its order."),
                "monitor-dashboard",
                self._signal,
            ),
            (
                t("See a card"),
                t("The same procedure as in the cab, laid out for paper."),
                "card-text-outline",
                lambda: print_card(ui, self._examples.in_cab),
            ),
            (
                t("Read the guide"),
                t("For drivers and for signallers"),
                "help-circle-outline",
                lambda: ui.go("guide"),
            ),
        )
        buttons = (
            Button(
                ui,
                title,
                action,
                kind="card",
                icon=icon,
                detail=detail,
                trailing="chevron-right",
                wide=True,
                height=56 if ui.theme.compact else 88,
                icon_size=38,
            )
            for title, detail, icon, action in offers
        )
        emergency = t("In a real emergency, leave practice. Your red tiles then show at once.")
        self.add_scroll(Notice(ui, emergency, "caution"), *buttons)

    def _drive(self) -> None:
        ui = self.ui
        ui.window.practice.begin("driver")
        if ui.app.settings.network == "ch":
            trains = ui.app.calculations.trains
            trains.keep(trains.examples()[0])
        ui.open(self._examples.in_cab)

    def _signal(self) -> None:
        ui = self.ui
        ui.window.practice.begin("signaller")
        particulars = {"place": ui.app.settings.desk_location, "element": self._examples.element}
        fault = ui.app.faults.open(particulars)
        ui.app.faults.expect(fault.id, WAITING_TRAINS)
        ui.app.fault_walks.begin(self._examples.at_desk, fault.id)
        ui.reload()
