"""The bulletin de freinage, filled from the train. What the train does not tell stays empty."""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.calc.inputs import FREIGHT
from assistant.calc.result import Result
from assistant.calc.train import Vehicles
from assistant.orders.filling import by_id

if TYPE_CHECKING:
    from assistant.services.app import App

FORM = "ch-brake-sheet"


def brake_sheet_values(app: "App", brakes: Result) -> dict[str, str]:
    """For the current train, with its number and, if it was worked out, its holding force."""
    values = {"train": app.settings.train, **values_from(app, brakes)}
    if values.get("freight") == "yes":
        with suppress(InputError):
            force = app.calculations.of_train("holding-force").figures["available_kn"]
            values["holding-force"] = str(force)
    return _on_form(app, values)


def brake_sheet_pdf(
    app: "App",
    values: Mapping[str, str],
    language: Language | None = None,
) -> bytes:
    now, form = app.now(), app.forms.get(FORM)
    moment = {"date": now.date().isoformat(), "time": now.strftime("%H:%M")}
    dated = {each.id: moment[each.holds] for each in form.fields if each.holds in moment}
    filled = {**dated, **by_id(form, values)}
    return app.forms.pdf(FORM, filled, language=language, paper="A4", complete=False)


def values_from(app: "App", brakes: Result) -> dict[str, str]:
    figures, vehicles = brakes.figures, brakes.vehicles
    if not vehicles:
        raise InputError("The brake sheet needs the train’s vehicles.", field="brake_sheet")
    speeds = [each.vmax_kmh or 0 for each in vehicles if each.hauled]
    freight = figures["formation"] in FREIGHT
    values = {
        "category": figures["category"],
        "length": figures["length_m"],
        "hauled-weight": figures["hauled_weight_t"],
        "brake-weight": figures["hauled_brake_weight_t"],
        # One unknown speed leaves the whole unknown.
        "vmax": min(speeds, default=0) or None,
        "freight": "yes" if freight else "no",
        "isolated-brakes": _isolated(app, vehicles),
        **(_of_freight(vehicles) if freight else _of_passengers(app, vehicles)),
    }
    return _on_form(app, values)


def _on_form(app: "App", values: Mapping[str, object]) -> dict[str, str]:
    """An operator's own version of the form may lack some fields."""
    form = app.forms.get(FORM)
    return {
        k: str(value) for k, value in values.items() if value not in (None, "") and form.find(k)
    }


def _isolated(app: "App", vehicles: Vehicles) -> str:
    return ", ".join(
        app.t("no. {number}", number=number)
        if each.unbraked
        else app.t("no. {number} in part", number=number)
        for number, each in enumerate(vehicles, 1)
        if each.unbraked or each.intact_percent not in (None, 100)
    )


def _of_passengers(app: "App", vehicles: Vehicles) -> dict[str, object]:
    changed = (
        app.t("no. {number} in {position}", number=number, position=each.position)
        for number, each in enumerate(vehicles, 1)
        if each.position in ("V", "M") and not each.unbraked
    )
    return {"changeover": ", ".join(changed)}


def _of_freight(vehicles: Vehicles) -> dict[str, object]:
    in_m = [each.position == "M" for each in vehicles if not each.unbraked]
    types = [each.brake_type for each in vehicles if not each.powered]
    return {
        "vehicles": len(vehicles),
        "disc-or-composite": None if None in types else len(types) - types.count("cast-iron"),
        "m-brake": "none" if not any(in_m) else "all" if all(in_m) else "some",
    }
