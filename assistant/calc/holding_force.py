"""The parking brakes and scotches that secure a train."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import plain, quantity
from assistant.calc.fields import MissingError
from assistant.calc.inputs import Case
from assistant.calc.result import Result
from assistant.calc.train import known, per_vehicle, vehicle_name
from assistant.calc.weights import vehicle_weights

_REQUIRED, _FORCES, _ORDER = "pct-5:2.2", "pct-5:2.6", "cff-5.2:3"
_ON_SLOPE = "pct-4:1.7.2"


def holding_force(case: Case) -> Result:
    if not case.vehicles:
        raise MissingError("Enter the train’s vehicles first.", field="consist")
    result = Result("holding-force")
    weights = vehicle_weights(case, result)
    required = _required(case, sum(weights, Fraction()), result)
    securing = _Securing(case, weights, _parking_forces(case, weights, result), result)
    if securing.force < required and _scotches_count(case, result):
        securing.place_scotches(required)
    securing.secure_on_slope(required)
    force, scotches = securing.force, securing.scotches
    values = {"force": plain(force), "required": required}
    if force >= required:
        result.step(Message("{force} kN reaches the {required} kN required.", **values), _REQUIRED)
    else:
        text = Message(
            "The train is not secured: {force} kN is all that counts, of {required} kN required.",
            **values,
        )
        result.warn(text, _REQUIRED)
    result.figures.update(
        available_kn=plain(force),
        scotches=scotches.total(),
        sufficient=force >= required,
        required_kn=plain(required),
        scotches_by_vehicle=[scotches[index] for index in range(len(weights))],
    )
    result.show(Message("Holding force"), quantity(force, "kN"), main=True, alarm=force < required)
    result.show(Message("Scotches"), str(scotches.total()), main=True)
    result.show(Message("Required holding force"), quantity(required, "kN"))
    return result


def _required(case: Case, weight: Fraction, result: Result) -> Fraction:
    if case.table is None:
        force = case.entries.number("required_kn")
        result.step(Message("Required force, as entered: {force} kN.", force=force), _REQUIRED)
        return force
    if "required_kn" in case.entries:
        raise InputError("Give this value or a table, not both.", field="required_kn")
    gradient = abs(case.entries.number("gradient"))
    rows = (tuple(map(Fraction, row)) for row in case.table.rows)
    row = next((each for each in rows if each[0] >= weight and each[1] >= gradient), None)
    if row is None:
        raise InputError(
            "{file} has no row for {weight} t on {gradient} ‰.",
            field="gradient",
            file=case.table.name,
            weight=weight,
            gradient=gradient,
        )
    text = Message(
        "{file}, row {weight} t and {gradient} ‰: {force} kN required.",
        file=case.table.name,
        weight=row[0],
        gradient=row[1],
        force=row[2],
    )
    result.step(text, _REQUIRED, "cff-5.2:1.1")
    if row[:2] != (weight, gradient):
        result.choice(Message("between rows, the heavier and steeper one is taken."), _REQUIRED)
    return row[2]


def _parking_forces(case: Case, weights: list[Fraction], result: Result) -> list[Fraction]:
    forces, details = [], []
    for index, (each, weight) in enumerate(zip(case.vehicles, weights, strict=True)):
        if each.parking_brake_unmarked and each.parking_brake_kn is None:
            most = case.rules["parking-brake-unmarked"]
        else:
            most = Fraction(known(each.parking_brake_kn, case.vehicles, index, "parking_brake_kn"))
        forces.append(min(weight, most))
        detail = Message(
            "parking brake, {weight} t as kN and {most} kN at most: {force} kN.",
            weight=weight,
            most=most,
            force=forces[-1],
        )
        details.append((detail, (_FORCES, "cff-5.2:2.1")) if most else None)
    for text, cites in per_vehicle(case.vehicles, details):
        result.step(text, *cites)
    result.step(Message("Apply all parking brakes: {force} kN.", force=sum(forces)), _ORDER)
    return forces


def _scotches_count(case: Case, result: Result) -> bool:
    steepest, gradient = case.rules["scotch-gradient"], case.entries.optional("gradient")
    if gradient is not None and abs(gradient) > steepest:
        text = Message(
            "Above {gradient} ‰ the infrastructure manager says how scotches count. "
            "None is counted here.",
            gradient=steepest,
        )
        result.warn(text, _FORCES)
        return False
    text = Message(
        "Up to {gradient} ‰, a scotch holds the axle load in t × {factor}, {most} kN at most.",
        gradient=steepest,
        factor=case.rules["scotch-factor"],
        most=case.rules["scotch-most"],
    )
    result.step(text, _FORCES)
    return True


@dataclass
class _Securing:
    case: Case
    weights: list[Fraction]
    parking: list[Fraction]
    result: Result

    def __post_init__(self) -> None:
        self.force = sum(self.parking, Fraction())
        self.scotches: Counter[int] = Counter()

    def place_scotches(self, required: Fraction) -> None:
        # Every coach without a parking brake gets one, even if fewer would do.
        bare = [n for n in self._of_role("coach") if not self.parking[n]]
        self._stage(iter(bare), None, Message("One scotch"), _ORDER)
        further = Message("Further scotches")
        self._stage(self._other_axles(bare), required, further, "cff-5.2:3.1")
        self._stage(self._free_axles(), required, further, "cff-5.2:3.2.1")
        instead = Message("One scotch, with any parking brake released")
        self._stage(self._wagons(), required, instead, "cff-5.2:3.2.2")
        if self.scotches:
            self.result.note(Message("Put all scotches on the same side of the train."), _ORDER)

    def secure_on_slope(self, required: Fraction) -> None:
        """On a slope one scotch comes on top of the force required."""
        case, result = self.case, self.result
        steep, gradient = case.rules["scotch-always-gradient"], case.entries.optional("gradient")
        if gradient is None:
            text = Message(
                "Whether a further scotch is due, as it is above {gradient} ‰: enter the gradient.",
                gradient=steep,
            )
            result.leave_open(text, _ON_SLOPE, key="gradient")
            return
        if abs(gradient) <= steep:
            return
        text = Message(
            "Above {gradient} ‰, stabled vehicles need a scotch on top of the force required.",
            gradient=steep,
        )
        result.step(text, _ON_SLOPE)
        if any(self.force - self._gain(index) >= required for index in self.scotches):
            result.step(Message("The force is reached without one of the scotches."), _ON_SLOPE)
            return
        index = min(range(len(self.weights)), key=self._place_for_one_more)
        self.scotches[index] += 1
        detail = Message("one more scotch, which is not counted in the force.")
        name = vehicle_name(case.vehicles, index)
        result.warn(Message("{subject}: {detail}", subject=name, detail=detail), _ON_SLOPE)

    def _place_for_one_more(self, index: int) -> tuple[bool, int, bool, Fraction]:
        vehicle = self.case.vehicles[index]
        # Under a wagon, a scotch would put its parking brake out of the count.
        voids_brake = vehicle.role == "wagon" and bool(self.parking[index])
        return voids_brake, self.scotches[index], vehicle.powered, -self.weights[index]

    def _stage(
        self, places: Iterator[int], until: Fraction | None, what: Message, cite: str
    ) -> None:
        placed: Counter[int] = Counter()
        # The places are worked out lazily: unknown axles matter only if a scotch goes there.
        while (until is None or self.force < until) and (index := next(places, None)) is not None:
            placed[index] += 1
            self.force += self._gain(index)
        details = [
            (
                Message(
                    "{what}, {count} × {force} kN.",
                    what=what,
                    count=placed[index],
                    force=plain(self._scotch(index)),
                ),
                (cite,),
            )
            if placed[index]
            else None
            for index in range(len(self.weights))
        ]
        for text, cites in per_vehicle(self.case.vehicles, details):
            self.result.step(text, *cites)
        self.scotches += placed

    def _other_axles(self, coaches: list[int]) -> Iterator[int]:
        for index in self._heaviest_first(coaches):
            yield from [index] * (self._axles(index) - 1)

    def _free_axles(self) -> Iterator[int]:
        """Those that the vehicle's parking brake does not act on."""
        vehicles = self.case.vehicles
        usable = [
            index
            for index, each in enumerate(vehicles)
            if self.parking[index]
            and (each.role == "coach" or (each.powered and each.parking_axles is not None))
        ]
        for index in self._heaviest_first(usable):
            axles, held = self._axles(index), vehicles[index].parking_axles
            if held is None:
                text = Message(
                    "where it is not entered, a coach’s handbrake is taken to act on one of two "
                    "bogies. Check this on the vehicle."
                )
                self.result.choice(text, "cff-5.2:3.2.1")
                # A coach of two or three axles has no bogies.
                held = axles - axles // 2 if axles > 3 else axles
            yield from [index] * (axles - held)

    def _wagons(self) -> Iterator[int]:
        yield from (n for n in self._heaviest_first(self._of_role("wagon")) if self._gain(n) > 0)

    def _of_role(self, role: str) -> list[int]:
        return [index for index, each in enumerate(self.case.vehicles) if each.role == role]

    def _heaviest_first(self, indexes: list[int]) -> list[int]:
        return sorted(indexes, key=lambda n: (-self.weights[n] / self._axles(n), self.parking[n]))

    def _axles(self, index: int) -> int:
        return known(self.case.vehicles[index].axles, self.case.vehicles, index, "axles")

    def _scotch(self, index: int) -> Fraction:
        rules, axle_load = self.case.rules, self.weights[index] / self._axles(index)
        return min(axle_load * rules["scotch-factor"], rules["scotch-most"])

    def _gain(self, index: int) -> Fraction:
        is_wagon = self.case.vehicles[index].role == "wagon"
        return self._scotch(index) - (self.parking[index] if is_wagon else 0)
