"""A vehicle, and the fields that describe it in the editor and in files."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Literal

import msgspec

from assistant.base.messages import InputError, Message
from assistant.base.schema import Record
from assistant.calc import plausibility
from assistant.calc.arithmetic import as_typed
from assistant.calc.fields import Entries, Field

VehicleRole = Literal["traction", "towed", "coach", "wagon"]
# With the letters that German-speaking crews use.
POSITIONS = {"R": "R", "V": "V (P)", "M": "M (G)"}
LONGEST_NAME = 80
MOST_AXLES = 200
MOST_MOTORS = 64


class Vehicle(Record, frozen=True):
    """None is unknown. The names are the columns of a consist file, and the stored keys."""

    role: VehicleRole
    weight_t: Decimal
    vehicle: str = ""
    brake_weight_t: Decimal | None = None
    position: Literal["R", "V", "M"] | None = None
    isolated: bool = False
    length_m: Decimal | None = None
    axles: int | None = None
    parking_brake_kn: Decimal | None = None
    motors: int | None = None
    motors_isolated: int = 0
    normal_load_t: Decimal | None = None
    e_brake: Literal["yes", "no"] | None = None
    complementary_brake: bool = False
    unit_class: str | None = None
    six_tenths: bool = False
    vmax_kmh: int | None = None
    intact_percent: Decimal | None = None
    black_r_t: Decimal | None = None
    brake_type: str | None = None
    mg_bogies: int | None = None
    changeover_kmh: Decimal | None = None
    brake_weight_v_t: Decimal | None = None
    parking_brake_unmarked: bool = False
    parking_axles: int | None = None
    passengers: int | None = None
    cargo: str | None = None
    cargo_count: int | None = None
    unit_kind: str | None = None
    control: str | None = None
    mail_van: bool = False
    lost_brake_weight_t: Decimal | None = None
    # The operator's table that these values were taken from, with its date.
    source: str = ""

    @property
    def hauled(self) -> bool:
        return self.role != "traction"

    @property
    def powered(self) -> bool:
        return self.role in ("traction", "towed")

    @property
    def unbraked(self) -> bool:
        all_lost = self.lost_brake_weight_t and self.lost_brake_weight_t == self.brake_weight_t
        return self.isolated or bool(all_lost) or 0 in (self.brake_weight_t, self.intact_percent)

    @property
    def partly_isolated(self) -> bool:
        reduced = self.lost_brake_weight_t or self.intact_percent not in (None, 100)
        return bool(reduced) and not self.unbraked

    @property
    def kind(self) -> str | None:
        """One of `UNIT_KINDS`, as entered or as the class tells it."""
        return self.unit_kind or _KIND_OF_CLASS.get(self.unit_class or "")


ROLES: dict[str, Message | str] = {
    "traction": Message("Working unit"),
    "towed": Message("Towed unit"),
    "coach": Message("Coach"),
    "wagon": Message("Wagon"),
}
UNIT_CLASSES: dict[str, Message | str] = {
    "re-420": "Re 420, Re 450",
    "re-460": "Re 460",
    "re-460-half": Message("Re 460 with half its E brake"),
    "rbde-560": "RBDe 560 DO, 561, 566, BDe 576",
    "am-843": "Am 843",
    "other": Message("Another class"),
}
UNIT_KINDS = {
    "locomotive": Message("Locomotive"),
    "railcar": Message("Railcar"),
    "multiple-unit": Message("Multiple unit"),
    "tractor": Message("Shunting tractor"),
}
_KIND_OF_CLASS = {
    **dict.fromkeys(("re-420", "re-460", "re-460-half", "am-843"), "locomotive"),
    "rbde-560": "railcar",
}
CONTROLS = {
    "remote": Message("Remote-controlled from the head"),
    "assisting": Message("Assists, with its own driver"),
    "conveyed": Message("Moves only its own weight (Loc Q)"),
}
CARGOES: dict[str, Message] = {
    "luggage-compartments": Message("Luggage compartments"),
    "luggage-vans": Message("Luggage vans"),
    "post-containers": Message("Parcel containers"),
    "post-wagons": Message("Four-axle mail vans"),
    "cars": Message("Cars"),
    "minibuses": Message("Minibuses, cars with a trailer"),
}
_BRAKE_TYPES = {
    "cast-iron": Message("Cast-iron blocks"),
    "disc": Message("Discs"),
    "composite": Message("Synthetic or composite blocks"),
}
_WORKING, _POWERED, _COACH = ("traction",), ("traction", "towed"), ("coach",)

# fmt: off
VEHICLE_FIELDS = (
    Field("vehicle", Message("Name"), "text"),
    Field("role", Message("Role"), "choice", choices=ROLES),
    Field("weight_t", Message("Weight"), unit="t",
          hint=Message("The marked total weight; the tare if you add passengers or cargo.")),
    Field("brake_weight_t", Message("Brake weight"), unit="t",
          hint=Message("As marked for the position in use.")),
    Field("position", Message("Brake position"), "choice",
          choices=POSITIONS),
    Field("isolated", Message("Brake isolated"), "flag"),
    Field("length_m", Message("Length"), unit="m"),
    Field("axles", Message("Axles"), "count"),
    Field("parking_brake_kn", Message("Parking brake"), unit="kN",
          hint=Message("0 if it has none. A mark in tonnes counts as kN.")),
    Field("motors", Message("Traction motors"), "count", only=_WORKING),
    Field("motors_isolated", Message("Motors isolated"), "count", only=_WORKING),
    Field("normal_load_t", Message("Normal load"), unit="t", only=_WORKING,
          hint=Message("For the gradient ahead. Empty takes the calculator’s value or table.")),
    Field("e_brake", Message("E brake"), "choice", only=_WORKING,
          choices={"yes": Message("In working order"), "no": Message("None, or out of use")}),
    Field("complementary_brake", Message("Braked by its complementary brake only"), "flag",
          only=("towed",)),
    Field("unit_class", Message("Class"), "choice", choices=UNIT_CLASSES, only=_POWERED, rare=True),
    Field("unit_kind", Message("Kind of unit"), "choice", choices=UNIT_KINDS, only=_POWERED,
          rare=True),
    Field("control", Message("Its part, if it does not lead"), "choice", choices=CONTROLS,
          only=_WORKING, rare=True),
    Field("mail_van", Message("Mail van of series 50 85 00-73 571 to 590"), "flag",
          only=("wagon",), rare=True),
    Field("six_tenths", Message("Load table marked 6/10"), "flag", only=_WORKING, rare=True),
    Field("vmax_kmh", Message("Maximum speed"), "count", "km/h", rare=True),
    Field("intact_percent", Message("Intact share of a partly isolated brake"), unit="%",
          only=_COACH, rare=True),
    Field("black_r_t", Message("Black R brake weight"), unit="t", only=_COACH, rare=True),
    Field("lost_brake_weight_t", Message("Brake weight lost by a partly isolated brake"), unit="t",
          only=(*_POWERED, "wagon"), rare=True),
    Field("brake_type", Message("Type of brake"), "choice", choices=_BRAKE_TYPES, rare=True),
    Field("mg_bogies", Message("Bogies with an active Mg brake"), "count", rare=True),
    Field("changeover_kmh", Message("Changeover speed of a cast-iron R brake"), unit="km/h",
          rare=True),
    Field("brake_weight_v_t", Message("Brake weight V"), unit="t", rare=True),
    Field("parking_brake_unmarked", Message("Parking brake of unmarked force"), "flag", rare=True),
    Field("parking_axles", Message("Axles held by the parking brake"), "count", rare=True),
    Field("passengers", Message("Passengers"), "count", rare=True),
    Field("cargo", Message("Cargo"), "choice", choices=CARGOES, rare=True),
    Field("cargo_count", Message("Quantity of that cargo"), "count", rare=True),
    Field("source", Message("Source of these values"), "text", rare=True),
)
# fmt: on
FIELD_OF = {each.key: each for each in VEHICLE_FIELDS}


def vehicle_from(typed: Mapping[str, str]) -> Vehicle:
    entries = Entries(VEHICLE_FIELDS, typed)
    entries.word("role")
    entries.number("weight_t")
    vehicle = msgspec.convert(entries.values, Vehicle)
    _check_ranges(vehicle)
    refuse_impossible(vehicle)
    if vehicle.lost_brake_weight_t and vehicle.role == "coach":
        raise InputError("For a coach, give the intact share.", field="lost_brake_weight_t")
    if vehicle.complementary_brake and vehicle.role != "towed":
        raise InputError("This is for towed units only.", field="complementary_brake")
    if vehicle.intact_percent is not None and vehicle.role != "coach":
        raise InputError("This is for coaches only.", field="intact_percent")
    if vehicle.motors_isolated and vehicle.motors is None:
        raise InputError("Give the number of motors as well.", field="motors")
    if vehicle.cargo_count and not vehicle.cargo:
        raise InputError("Say which cargo this is.", field="cargo")
    return vehicle


def refuse_impossible(vehicle: Vehicle) -> None:
    heaviest = plausibility.HEAVIEST_VEHICLE
    if vehicle.axles:
        heaviest = min(heaviest, vehicle.axles * plausibility.HEAVIEST_AXLE)
    elif not vehicle.powered or vehicle.kind == "locomotive":
        heaviest = plausibility.HEAVIEST_OF_UNKNOWN_AXLES
    plausibility.refuse_above(vehicle.weight_t, heaviest, "t", "weight_t")
    for key in ("brake_weight_t", "black_r_t", "brake_weight_v_t"):
        plausibility.refuse_impossible_ratio(getattr(vehicle, key) or 0, vehicle.weight_t, key)
    for field in VEHICLE_FIELDS:
        if most := plausibility.MOST_BY_UNIT.get(field.unit):
            plausibility.refuse_above(getattr(vehicle, field.key) or 0, most, field.unit, field.key)


def typed_of(vehicle: Vehicle) -> dict[str, str]:
    """The inverse of `vehicle_from`. What is unknown or usual is left out."""
    return {
        each.name: _text(value)
        for each in msgspec.structs.fields(Vehicle)
        if (value := getattr(vehicle, each.name)) != each.default
    }


def _text(value: str | bool | int | Decimal) -> str:
    if isinstance(value, str):
        return value
    return "yes" if value is True else as_typed(value)


def _check_ranges(vehicle: Vehicle) -> None:
    if len(vehicle.vehicle) > LONGEST_NAME:
        raise InputError("Use {limit} characters at most.", field="vehicle", limit=LONGEST_NAME)
    for key in ("weight_t", "length_m", "axles", "motors", "vmax_kmh"):
        value = getattr(vehicle, key)
        # Spreadsheets give a coach 0 motors.
        if value is not None and value < 1 and not (key == "motors" and vehicle.hauled):
            raise InputError("This must be at least 1.", field=key)
    highest = {
        "axles": MOST_AXLES,
        "motors": MOST_MOTORS,
        "motors_isolated": vehicle.motors,
        "parking_axles": vehicle.axles,
        "intact_percent": 100,
        "lost_brake_weight_t": vehicle.brake_weight_t,
    }
    for key, limit in highest.items():
        if limit is not None and (getattr(vehicle, key) or 0) > limit:
            raise InputError("This must not be more than {limit}.", field=key, limit=limit)
