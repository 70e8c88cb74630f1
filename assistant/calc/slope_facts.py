"""What the steep-slope rules ask about a train, from typed values or from its vehicles.

Each fact is worked out when it is asked for, so that the user is asked only for what matters.
"""

from fractions import Fraction

from assistant.base.messages import Message
from assistant.calc.arithmetic import half_up
from assistant.calc.brake_weights import counted_brake_weights
from assistant.calc.fields import MissingError
from assistant.calc.inputs import Case
from assistant.calc.ratio import governing_ratio, with_onboard_ratio
from assistant.calc.result import Result
from assistant.calc.train import known
from assistant.calc.weights import vehicle_weights

_RE_460 = ("re-460", "re-460-half")


class TypedFacts:
    def __init__(self, case: Case, result: Result) -> None:
        self.case, self.entries, self.result = case, case.entries, result

    def e_brake(self) -> str:
        """`all`, `mixed`, `none` or `failed`."""
        return "failed" if self.entries.flag("e_brake_fails") else self.entries.word("e_brake")

    def ratio(self) -> int:
        return with_onboard_ratio(self.case, half_up(self.entries.number("ratio")), self.result)

    def braked_weight(self) -> Fraction:
        return self.entries.number("braked_weight")

    def units_weight(self) -> Fraction:
        return self.entries.number("units_weight")

    def classes_with_e_brake(self) -> list[str]:
        return [self.entries.word("unit_class")]

    def weight_without_e_brake(self) -> Fraction:
        return self.entries.number("weight_without_e_brake")

    def is_locomotive_train(self) -> bool:
        return self.entries.flag("locomotive_train")

    def has_re_460(self) -> bool:
        return self.entries.flag("re_460") or self.entries.is_one_of("unit_class", _RE_460)

    def bar_to_slow_descent(self) -> Message | None:
        """A further condition of category B that is known to fail."""
        return None


class TrainFacts(TypedFacts):
    def __init__(self, case: Case, result: Result) -> None:
        super().__init__(case, result)
        typed = (key for key, each in self.entries.fields.items() if each.only == ("typed",))
        self.entries.refuse_with_train(*typed)
        self.vehicles = case.vehicles
        self.weights = vehicle_weights(case, result)
        self.units = [index for index, each in enumerate(self.vehicles) if each.powered]
        if all(each.hauled for each in self.vehicles):
            raise MissingError("The train has no working unit.")
        if any(each.unbraked for each in self.vehicles):
            text = Message(
                "The train has unbraked vehicles. Their place and the partial ratio are checked "
                "with the brake ratio, not here."
            )
            result.warn(text, "pct-5:3.5.1", "pct-5:3.5.4")

    def e_brake(self) -> str:
        if self.entries.flag("e_brake_fails"):
            return "failed"
        braking = self._with_e_brake()
        return "all" if braking == self.units else "mixed" if braking else "none"

    def ratio(self) -> int:
        brake_weight = sum(each.for_ratio for each in counted_brake_weights(self.case, self.result))
        return governing_ratio(self.case, half_up(sum(self.weights)), brake_weight, self.result)

    def braked_weight(self) -> Fraction:
        return self._weight(
            [n for n, each in enumerate(self.vehicles) if not (each.powered or each.unbraked)]
        )

    def units_weight(self) -> Fraction:
        return self._weight(self.units)

    def classes_with_e_brake(self) -> list[str]:
        return [self._class(index) for index in self._with_e_brake()]

    def weight_without_e_brake(self) -> Fraction:
        return self.units_weight() - self._weight(self._with_e_brake())

    def is_locomotive_train(self) -> bool:
        return self.entries.word("formation") == "locomotive"

    def has_re_460(self) -> bool:
        return any(self._class(index) in _RE_460 for index in self.units)

    def bar_to_slow_descent(self) -> Message | None:
        units = [self.vehicles[index] for index in self.units]
        if any(each.unbraked for each in units):
            return Message("The brake of a traction unit is not in service.")
        if any(each.brake_type == "composite" for each in units):
            return Message("A traction unit has composite blocks.")
        if any(each.hauled and each.unit_class in _RE_460 for each in units):
            return Message("The train has a towed Re 460.")
        return None

    def _with_e_brake(self) -> list[int]:
        vehicles = self.vehicles
        working = (index for index in self.units if not vehicles[index].hauled)
        return [n for n in working if known(vehicles[n].e_brake, vehicles, n, "e_brake") == "yes"]

    def _class(self, index: int) -> str:
        return known(self.vehicles[index].unit_class, self.vehicles, index, "unit_class")

    def _weight(self, indexes: list[int]) -> Fraction:
        return sum((self.weights[index] for index in indexes), Fraction())
