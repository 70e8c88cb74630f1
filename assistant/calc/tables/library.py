"""A vehicle library: each row gives a vehicle in several states, of which the user picks one."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product

from assistant.base.messages import InputError, Message
from assistant.calc.fields import Entries, Field
from assistant.calc.sheets.consist import BRAKE_M, BRAKE_R
from assistant.calc.sheets.consist_columns import TARE, TOTAL_WEIGHT
from assistant.calc.sheets.layout import Shape
from assistant.calc.tables.table import Heading, Values
from assistant.calc.vehicle import FIELD_OF, ROLES, VEHICLE_FIELDS, Vehicle, vehicle_from

# They describe one journey, not the vehicle.
_OF_THE_DAY = (
    *("isolated", "motors_isolated", "intact_percent", "lost_brake_weight_t", "control"),
    *("passengers", "cargo", "cargo_count", "source"),
)
SHAPE = Shape(
    (
        *(each for each in VEHICLE_FIELDS if each.key not in _OF_THE_DAY),
        TARE,
        TOTAL_WEIGHT,
        BRAKE_R,
        Field("brake_r_mg_t", Message("Brake weight R + Mg"), unit="t"),
        BRAKE_M,
        Field("brake_towed_t", Message("Brake weight when towed"), unit="t"),
        Field("vmax_towed_kmh", Message("Maximum speed when towed"), "count", "km/h"),
        Field("parking_empty_kn", Message("Parking brake, empty"), unit="kN"),
        Field("parking_loaded_kn", Message("Parking brake, loaded"), unit="kN"),
    ),
    (("vehicle",), ("weight_t", TOTAL_WEIGHT.key, TARE.key)),
    most_rows=2000,
)
# By the code of each choice: its name, and the column that it takes.
_LOADS = {
    "empty": (Message("Empty"), TARE.key),
    "loaded": (Message("Loaded"), TOTAL_WEIGHT.key),
    "listed": (Message("As listed"), "weight_t"),
}
_BRAKES: dict[str, tuple[Message | str, str]] = {
    "R": ("R", BRAKE_R.key),
    "R+Mg": ("R + Mg", "brake_r_mg_t"),
    "V": ("V (P)", "brake_weight_v_t"),
    "M": ("M (G)", BRAKE_M.key),
    "when-towed": (Message("When towed"), "brake_towed_t"),
    "marked": (Message("As listed"), "brake_weight_t"),
}


def _choice(
    key: str, label: Message, options: Mapping[str, tuple[Message | str, str]], row: Values
) -> Field:
    choices = {
        code: Message("{name} · {weight} t", name=name, weight=SHAPE.field(each).parse(row[each]))
        for code, (name, each) in options.items()
        if each in row
    }
    return Field(key, label, "choice", choices=choices)


def _states(row: Values) -> list[Field]:
    role = row.get("role")
    # A locomotive weighs the same empty and loaded, and nothing need be asked.
    if row.get(TARE.key) == row.get(TOTAL_WEIGHT.key):
        row = {key: text for key, text in row.items() if key != TARE.key}
    roles = [role, "towed"] if role == "traction" else [role] if role else list(ROLES)
    return [
        Field("role", Message("Role"), "choice", choices={each: ROLES[each] for each in roles}),
        _choice("load", Message("Weight"), _LOADS, row),
        _choice("brake", Message("Brake weight"), _BRAKES, row),
    ]


def _typed(row: Values, role: str, load: str, brake: str) -> Values:
    typed = {key: text for key, text in row.items() if key in FIELD_OF}
    typed.update(role=role, weight_t=row[_LOADS[load][1]])
    if force := row.get(f"parking_{load}_kn"):
        typed["parking_brake_kn"] = force
    if brake:
        typed["brake_weight_t"] = row[_BRAKES[brake][1]]
    if brake[:1] in FIELD_OF["position"].choices:
        typed["position"] = brake[0]
    if (role == "towed" or brake == "when-towed") and "vmax_towed_kmh" in row:
        typed["vmax_kmh"] = row["vmax_towed_kmh"]
    return typed


def check_row(row: Values) -> None:
    """Every state must be a possible vehicle. The fault is told of the column that it came from."""
    _, loads, brakes = _states(row)
    for load, brake in product(loads.choices, brakes.choices or [""]):
        try:
            vehicle_from(_typed(row, row.get("role", "towed"), load, brake))
        except InputError as error:
            columns = {"weight_t": _LOADS[load][1], "brake_weight_t": _BRAKES[brake or "marked"][1]}
            error.field = columns.get(error.field or "", error.field)
            raise


@dataclass(frozen=True)
class ListedVehicle:
    table: Heading
    row: Values
    # Picked as a working unit, so that nothing is asked about towing.
    working: bool = False

    @property
    def name(self) -> str:
        return self.row["vehicle"]

    @property
    def states(self) -> list[Field]:
        if not self.working:
            return _states(self.row)
        role, *others = _states({k: v for k, v in self.row.items() if k != "brake_towed_t"})
        return [replace(role, choices={"traction": ROLES["traction"]}), *others]

    @property
    def questions(self) -> list[Field]:
        """What the table leaves to the user: the role, the load, the brake in use."""
        return [each for each in self.states if len(each.choices) > 1]

    def vehicle(self, answers: Mapping[str, str], source: str) -> Vehicle:
        states = self.states
        settled = {each.key: code for each in states for code in each.choices}
        asked = Entries(self.questions, answers)
        settled.update({key: asked.word(key) for key in asked.fields})
        role, load, brake = (settled.get(each.key, "") for each in states)
        if role == "towed" and "brake_towed_t" in self.row and brake != "when-towed":
            raise InputError("The table gives another brake weight when towed.", field="brake")
        return vehicle_from({**_typed(self.row, role, load, brake), "source": source})
