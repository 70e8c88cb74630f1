"""The bulletin de freinage, filled from the train. What the train does not tell stays empty."""

from collections.abc import Mapping
from contextlib import suppress
from typing import TYPE_CHECKING

from assistant.base.messages import InputError
from assistant.calc.inputs import FREIGHT
from assistant.calc.result import Result
from assistant.calc.train import Vehicles
from assistant.orders.filling import by_id
from assistant.orders.order import Order

if TYPE_CHECKING:
    from assistant.services.app import App

FORM = "ch-brake-sheet"


def brake_sheet_draft(app: "App") -> Order:
    """For the current train, in the register, to be completed on screen."""
    values = _values(app, app.calculations.of_train("brake-ratio"))
    if values.get("freight") == "yes":
        with suppress(InputError):
            force = app.calculations.of_train("holding-force").figures["available_kn"]
            values["holding-force"] = str(force)
    draft = app.orders.new(FORM)
    return app.orders.save_draft(draft, {**draft.values, **values})


def brake_sheet_pdf(app: "App", brakes: Result, others: Mapping[str, str]) -> bytes:
    """`others` are further fields of the form."""
    now, form = app.now(), app.forms.get(FORM)
    moment = {"date": now.date().isoformat(), "time": now.strftime("%H:%M")}
    dated = {each.id: moment[each.holds] for each in form.fields if each.holds in moment}
    return app.forms.pdf(
        FORM, {**dated, **_values(app, brakes), **by_id(form, others)}, complete=False
    )


def _values(app: "App", brakes: Result) -> dict[str, str]:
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
    # An operator's own version of the form may lack some of these.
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
