"""From the train to its bulletin de freinage."""

from typing import TYPE_CHECKING

from assistant.calc.result import Result
from assistant.services.calculations.brake_sheet import FORM
from assistant.ui.calculators.result_view import network_notice, warnings
from assistant.ui.kit import Label, Option, Sheet

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def offer_brake_sheet(ui: "Ui", brakes: Result) -> None:
    """The form has no place for warnings, so they are shown once more."""
    app, t = ui.app, ui.t
    values = app.brake_sheet.of_current_train(brakes)

    def preview() -> None:
        ui.preview(
            FORM, lambda _paper, language: app.brake_sheet.pdf(values, language), any_language=True
        )

    options = [Option(t("Print"), preview, "primary"), Option(t("Cancel"))]
    if app.settings.network == "ch":
        options.insert(1, Option(t("Complete on screen"), lambda: ui.open(FORM, values)))
    Sheet(
        ui,
        t("Brake sheet"),
        Label(
            ui,
            t(
                "It is filled from the train. What the vehicles do not tell, such as dangerous "
                "goods, is left for you to complete."
            ),
        ),
        *network_notice(ui),
        *warnings(ui, brakes),
        options=options,
    )
