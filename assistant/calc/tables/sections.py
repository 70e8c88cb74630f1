"""Line sections: what one tells the calculators, and the speed that it allows a train."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from assistant.base.messages import InputError, Message, shortened
from assistant.calc.arithmetic import as_typed
from assistant.calc.tables.table import Heading, OperatorTable, Values

_CATEGORY = re.compile(r"([NWRAD]) ?([0-9]{2,3})? ?%?", re.IGNORECASE)
# Whose speeds a train takes, in this order, where the table lists none for its own category.
_LETTERS = {"N": "NRA", "R": "RA", "A": "A", "D": "D"}


def check_row(row: Values) -> None:
    if "category" in row and not _CATEGORY.fullmatch(row["category"]):
        raise InputError(
            "“{text}” is not a train category such as R 135 or A.",
            field="category",
            text=shortened(row["category"]),
        )
    if row.get("speed_kmh") == "0":
        raise InputError("This must be at least 1.", field="speed_kmh")


@dataclass(frozen=True)
class Section:
    table: Heading
    name: str
    rows: tuple[Values, ...]

    @property
    def label(self) -> Message:
        return Message("{name}, from {table}", name=self.name, table=self.table.label)

    @property
    def gradients(self) -> Message:
        uphill = self.inputs("reduced-load").get("gradient")
        descent = Decimal(self.inputs("steep-slope")["descent"])
        if uphill is None:
            return Message("Down {down} ‰", down=descent)
        return Message("Up {up} ‰, down {down} ‰", up=Decimal(uphill), down=descent)

    @property
    def has_speeds(self) -> bool:
        return any("speed_kmh" in row for row in self.rows)

    def inputs(self, calculator: str) -> dict[str, str]:
        """Its values for that calculator's fields. A lone gradient counts both up and down."""
        gradients = self._numbers("gradient_permille")
        descents = [abs(each) for each in self._numbers("descent_permille") or gradients]
        steepest = as_typed(max(map(abs, (*gradients, *descents))))
        slopes = {row.get("slope") for row in self.rows}
        slope = next((code for code in ("a", "sob", "b") if code in slopes), "")
        uphill = {"gradient": as_typed(max(Decimal(), *gradients)) if gradients else ""}
        downhill = {"slope": slope, "descent": as_typed(max(descents))}
        on_sob = {"slope": "", "sob": "yes"} if slope == "sob" else {}
        values = {
            "reduced-load": uphill,
            "coupling-load": uphill,
            "holding-force": {"gradient": steepest},
            "steep-slope": downhill,
            "brake-ratio": {**downhill, **on_sob, "gradient": steepest},
        }
        return {key: text for key, text in values.get(calculator, {}).items() if text}

    def speed(self, letter: str, ratio: int) -> tuple[str, int] | None:
        """The best listed category that the train reaches, and its speed."""
        for wanted in (*_LETTERS[letter], ""):
            reached = [each for each in self._speeds() if each[0] == wanted and each[1] <= ratio]
            if reached:
                _, threshold, speed = max(reached, key=lambda each: (each[1], -each[2]))
                # A speed without a category holds for every train.
                speed = min([speed, *(each[2] for each in self._speeds() if not each[0])])
                return f"{wanted} {threshold or ''}".strip(), speed
        return None

    def _numbers(self, key: str) -> list[Decimal]:
        return [Decimal(row[key]) for row in self.rows if key in row]

    def _speeds(self) -> Iterator[tuple[str, int, int]]:
        for row in self.rows:
            if "speed_kmh" in row:
                match = _CATEGORY.fullmatch(row.get("category", ""))
                letter, threshold = (match[1].upper(), int(match[2] or 0)) if match else ("", 0)
                yield letter, threshold, int(row["speed_kmh"])


def sections_of(table: OperatorTable) -> list[Section]:
    by_name: dict[str, list[Values]] = {}
    for row in table.rows:
        ends = " – ".join(row[key] for key in ("start", "end") if key in row)
        by_name.setdefault(" · ".join(filter(None, (row.get("section"), ends))), []).append(row)
    return [Section(table.heading, name, tuple(rows)) for name, rows in by_name.items()]
