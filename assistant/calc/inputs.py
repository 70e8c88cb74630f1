"""What each calculator asks for. Screens and command-line options are built from this."""

from collections.abc import Mapping
from dataclasses import dataclass

from assistant.base.messages import Message
from assistant.calc.fields import Entries, Field, Value
from assistant.calc.rule_values import RuleValues
from assistant.calc.tables.sections import Section
from assistant.calc.train import UserTable, Vehicles
from assistant.calc.vehicle import CARGOES, UNIT_CLASSES


@dataclass(frozen=True)
class Case:
    """All that a calculator works from. Without vehicles, it takes typed totals."""

    rules: RuleValues
    entries: Entries
    vehicles: Vehicles = ()
    table: UserTable | None = None
    # Ask for the brake sheet's figures, not for totals, while neither is entered.
    from_sheet: bool = False
    section: Section | None = None

    def for_calculator(self, calculator: str, **values: Value) -> "Case":
        """The same vehicles for another calculator, with the entries that the two share."""
        entries = Entries(INPUTS[calculator], {})
        shared = {key: value for key, value in self.entries.values.items() if key in entries.fields}
        entries.values.update(shared | values)
        return Case(self.rules, entries, self.vehicles)


FORMATIONS = {
    "passenger": Message("Passenger train or multiple unit"),
    "tilting": Message("Tilting train"),
    "locomotive": Message("Locomotive train"),
    "freight-a": Message("Freight train A"),
    "freight-d": Message("Freight train D"),
}
FREIGHT = ("freight-a", "freight-d")
WITH_PASSENGERS = ("passenger", "tilting")
# The calculators that can work from the vehicles, and the one that can work from nothing else.
TAKE_TRAIN = ("brake-ratio", "reduced-load", "steep-slope", "holding-force", "passenger-load")
NEED_TRAIN = ("holding-force",)
TAKES_SHEET = "brake-ratio"
TABLE_TITLES = {
    "reduced-load": Message("Table of normal loads"),
    "brake-ratio": Message("Table of partial ratios"),
    "holding-force": Message("Table of holding forces"),
}
_TYPED, _TRAIN, _SHEET = ("typed",), ("train",), ("sheet",)
_NO_VEHICLES = ("sheet", "typed")
_UNBRAKED_TAIL = {
    "on-the-way": Message("Isolated on the way, not a push-pull train"),
    "shuttle": Message("Push-pull train in service"),
    "shuttle-empty": Message("Push-pull train, empty to maintenance"),
    "damaged": Message("Its buffing or draw gear works at one end only"),
    "service": Message("Service train, its brake pipe is broken"),
    "other": Message("Another reason"),
}
_SLOPES = {"a": Message("Category A"), "b": Message("Category B")}
_MIXED = ("e_brake", ("mixed",))

# fmt: off
_COUPLING = (
    Field("passenger", Message("Passenger train"), "flag"),
    Field("six_tenths", Message("Load table marked 6/10"), "flag"),
)
_ONBOARD = Field("onboard_ratio", Message("Ratio shown on board"), unit="%",
                 hint=Message("If the vehicle works one out itself."))
_DESCENT = (
    Field("descent", Message("Steepest descent"), unit="‰", only=_TRAIN, rare=True),
    Field("line_speed", Message("Speed permitted on that descent"), unit="km/h", only=_TRAIN,
          rare=True),
)

INPUTS: dict[str, tuple[Field, ...]] = {
    "reduced-load": (
        Field("normal_load", Message("Normal load"), unit="t", from_table=True,
              hint=Message("From the rolling-stock booklet. Never the increased normal load.")),
        Field("motors", Message("Traction motors"), "count", only=_TYPED),
        Field("isolated", Message("Motors isolated"), "count", only=_TYPED),
        Field("trailing_load", Message("Hauled load"), unit="t", only=_TYPED),
        Field("gradient", Message("Gradient"), unit="‰", negative=True,
              hint=Message("For the table and the coupling load. Downhill, enter 0.")),
        *_COUPLING,
        Field("other_units_load", Message("Normal load of the other working units"), unit="t",
              only=_TYPED, rare=True),
    ),
    "coupling-load": (
        Field("gradient", Message("Gradient"), unit="‰", negative=True),
        *_COUPLING,
        Field("trailing_load", Message("Hauled load"), unit="t"),
    ),
    "brake-ratio": (
        Field("weight", Message("Train weight"), unit="t", only=_TYPED,
              hint=Message("The working units and the hauled load.")),
        Field("brake_weight", Message("Brake weight"), unit="t", only=_TYPED,
              hint=Message("The total that counts, without isolated brakes.")),
        Field("hauled_weight", Message("Hauled load"), unit="t", only=_SHEET,
              hint=Message("0 for a multiple unit on its own.")),
        Field("hauled_brake_weight", Message("Hauled brake weight"), unit="t", only=_SHEET),
        Field("lost_brake_weight", Message("Brake weight lost"), unit="t", only=_SHEET,
              hint=Message("Of the brakes isolated since the sheet was written.")),
        Field("traction_weight", Message("Weight of the working units"), unit="t", only=_SHEET),
        Field("traction_brake_weight", Message("Their brake weight"), unit="t", only=_SHEET,
              hint=Message("As it counts in the position in use.")),
        Field("formation", Message("Formation"), "choice", choices=FORMATIONS),
        Field("tilt_off", Message("Tilting switched off"), "flag",
              when=("formation", ("tilting",))),
        _ONBOARD,
        Field("required_partial_ratio", Message("Partial ratio required"), unit="%", only=_TRAIN,
              from_table=True,
              hint=Message("From the brake table of I-30111, if a vehicle is unbraked.")),
        Field("gradient", Message("Ruling gradient"), unit="‰", negative=True,
              only=(*_TRAIN, *_SHEET), rare=True,
              hint=Message("For the coupling load and the partial ratio. Downhill is negative.")),
        Field("sob", Message("Pfäffikon SZ – Arth-Goldau or Wädenswil – Einsiedeln"), "flag",
              only=_TRAIN, rare=True),
        Field("unbraked_tail", Message("Why the last vehicle is unbraked"), "choice",
              choices=_UNBRAKED_TAIL, only=_TRAIN, rare=True),
        Field("unit_downhill", Message("On level track, or the working unit at the lower end"),
              "flag", only=_TRAIN, rare=True, when=("unbraked_tail", ("on-the-way",))),
        Field("sheet_category", Message("Category on the brake sheet"), "choice",
              choices={"R": "R, N", "A": "A", "D": "D"}, only=_NO_VEHICLES, rare=True),
        Field("hauled_vmax", Message("Maximum speed of the hauled load"), "count", "km/h",
              only=_NO_VEHICLES, rare=True),
        Field("length", Message("Train length"), unit="m", only=_NO_VEHICLES, rare=True),
        Field("formation_fault", Message("A fault leaves a vehicle off the brake pipe, or "
              "working units at too many places"), "flag", rare=True),
        Field("slope", Message("Steep slope"), "choice", choices=_SLOPES, only=_TRAIN, rare=True),
        *_DESCENT,
    ),
    "steep-slope": (
        Field("slope", Message("Steep slope"), "choice", choices={
            **_SLOPES,
            "sob": Message("Pfäffikon SZ – Arth-Goldau or Wädenswil – Einsiedeln"),
        }),
        Field("e_brake", Message("E brake"), "choice", only=_TYPED, choices={
            "failed": Message("Fails on the way down"),
            "none": Message("No unit has one"),
            "mixed": Message("Some units are towed or have none"),
            "all": Message("Works on every unit"),
        }),
        Field("e_brake_fails", Message("The E brake fails on the way down"), "flag", only=_TRAIN),
        Field("formation", Message("Formation"), "choice", choices=FORMATIONS, only=_TRAIN),
        Field("ratio", Message("Brake ratio"), unit="%", only=_TYPED),
        Field("braked_weight", Message("Weight of the braked coaches and wagons"), unit="t",
              only=_TYPED),
        Field("units_weight", Message("Weight of all traction units, working or towed"), unit="t",
              only=_TYPED),
        Field("re_460", Message("The train has a Re 460"), "flag", only=_TYPED,
              when=("slope", ("sob",))),
        Field("unit_class", Message("Unit with E brake"), "choice", choices=UNIT_CLASSES,
              only=_TYPED, when=_MIXED),
        Field("weight_without_e_brake", Message("Weight of the units towed or without E brake"),
              unit="t", only=_TYPED, when=_MIXED),
        Field("locomotive_train", Message("Locomotive train"), "flag", only=_TYPED, when=_MIXED),
        _ONBOARD,
        *_DESCENT,
    ),
    "holding-force": (
        Field("required_kn", Message("Required holding force"), unit="kN", from_table=True,
              hint=Message("From supplement 1 of R 300.5, by train weight and gradient.")),
        Field("gradient", Message("Ruling gradient"), unit="‰", negative=True),
    ),
    "passenger-load": (
        Field("passengers", Message("Passengers"), "count", only=_TYPED),
        Field("tare", Message("Tare"), unit="t", only=_TYPED),
        *(Field(code.replace("-", "_"), label, "count", only=_TYPED, rare=True)
          for code, label in CARGOES.items()),
        Field("road_vehicles", Message("Actual weight of buses, lorries and trailers"), unit="t",
              only=_TYPED, rare=True),
        Field("formation", Message("Formation"), "choice", choices=FORMATIONS, only=_TRAIN),
    ),
}
# fmt: on


def prefilled(calculator: str, prefill: Mapping[str, str]) -> tuple[dict[str, str], str | None]:
    """A procedure's values as the screen holds them, and the case they leave no choice about."""
    given = [each for each in INPUTS[calculator] if prefill.get(each.key)]
    cases = {case for each in given for case in each.only}
    values = {each.key: each.canonical(prefill[each.key]) for each in given}
    return values, cases.pop() if len(cases) == 1 else None
