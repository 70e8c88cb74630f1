"""The bulletin de freinage, filled from the train. What the train does not tell stays empty."""

from collections.abc import Mapping
from contextlib import suppress

from assistant.base.clock import Clock
from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.calc.inputs import FREIGHT
from assistant.calc.result import Result
from assistant.calc.train import Vehicles
from assistant.language.translator import Translator
from assistant.orders.filling import by_id
from assistant.services.calculations.calculating import Calculations
from assistant.services.forms import Forms
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect

FORM = "ch-brake-sheet"


class BrakeSheet:
    def __init__(
        self,
        settings: LiveSettings,
        rules: RulesInEffect,
        forms: Forms,
        calculations: Calculations,
        now: Clock,
    ) -> None:
        self._settings = settings
        self._rules = rules
        self._forms = forms
        self._calculations = calculations
        self._now = now

    def of_current_train(self, brakes: Result) -> dict[str, str]:
        """For the current train, with its number and, if it was worked out, its holding force."""
        values = {"train": self._settings.current.train, **self.values_from(brakes)}
        if values.get("freight") == "yes":
            with suppress(InputError):
                force = self._calculations.of_train("holding-force").figures["available_kn"]
                values["holding-force"] = str(force)
        return self._on_form(values)

    def for_procedure(self, result: Result) -> dict[str, str]:
        """The sheet's values under the form's id, for a later step to open it with."""
        with suppress(InputError):
            if result.figures.get("may_run"):
                return {f"{FORM}.{key}": v for key, v in self.of_current_train(result).items()}
        return {}

    def pdf(
        self,
        values: Mapping[str, str],
        language: Language | None = None,
    ) -> bytes:
        now, form = self._now(), self._forms.get(FORM)
        moment = {"date": now.date().isoformat(), "time": now.strftime("%H:%M")}
        dated = {each.id: moment[each.holds] for each in form.fields if each.holds in moment}
        filled = {**dated, **by_id(form, values)}
        return self._forms.pdf(FORM, filled, language=language, paper="A4", complete=False)

    def values_from(self, brakes: Result) -> dict[str, str]:
        figures, vehicles, t = brakes.figures, brakes.vehicles, self._rules.t
        if figures["may_run"] is False:
            raise InputError(
                "This train must not run, so it gets no brake sheet. {cause}",
                field="brake_sheet",
                cause=brakes.reasons[0].text,
            )
        if "hauled_weight_t" not in figures:
            raise InputError(
                "The brake sheet needs the train’s vehicles, or its hauled load.",
                field="brake_sheet",
            )
        freight = figures["formation"] in FREIGHT
        values = {
            "category": figures["category"],
            "length": figures.get("length_m"),
            "hauled-weight": figures["hauled_weight_t"],
            "brake-weight": figures["hauled_brake_weight_t"],
            "vmax": _top_speed(brakes),
            "freight": "yes" if freight else "no",
        }
        if vehicles:
            values["isolated-brakes"] = _isolated(vehicles, t)
            values |= _of_freight(vehicles) if freight else _of_passengers(vehicles, t)
        return self._on_form(values)

    def _on_form(self, values: Mapping[str, object]) -> dict[str, str]:
        """An operator's own version of the form may lack some fields."""
        form = self._forms.get(FORM)
        return {
            k: str(value) for k, value in values.items() if value not in (None, "") and form.find(k)
        }


def _top_speed(brakes: Result) -> object:
    """A limit below the category's speed must stand on the sheet, whatever its cause."""
    figures = brakes.figures
    if figures["train_vmax_kmh"] != figures["vmax_kmh"]:
        return figures["train_vmax_kmh"]
    # One unknown speed leaves the whole unknown.
    speeds = (each.vmax_kmh or 0 for each in brakes.vehicles if each.hauled)
    return min(speeds, default=0) or figures.get("hauled_vmax_kmh")


def _isolated(vehicles: Vehicles, t: Translator) -> str:
    return ", ".join(
        t("no. {number}", number=number)
        if each.unbraked
        else t("no. {number} in part", number=number)
        for number, each in enumerate(vehicles, 1)
        if each.unbraked or each.partly_isolated
    )


def _of_passengers(vehicles: Vehicles, t: Translator) -> dict[str, object]:
    changed = (
        t("no. {number} in {position}", number=number, position=each.position)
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
