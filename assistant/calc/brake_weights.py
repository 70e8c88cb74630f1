"""The brake weight that counts for each vehicle."""

import math
from dataclasses import dataclass
from fractions import Fraction

from assistant.base.messages import Message
from assistant.calc.arithmetic import half_up, plain
from assistant.calc.inputs import FREIGHT, Case
from assistant.calc.result import Result
from assistant.calc.rule_values import numbers_in
from assistant.calc.train import known, per_vehicle, vehicle_name
from assistant.calc.vehicle import POSITIONS

_COUNTED, _STEEP = "pct-5:3.4.1", "cff-5.3:2.1"


@dataclass(frozen=True)
class Counted:
    for_ratio: int
    for_partial_ratio: int
    detail: Message
    cites: tuple[str, ...] = (_COUNTED,)


def counted_brake_weights(case: Case, result: Result) -> list[Counted]:
    factor = _length_factor(case, result)
    counted = [_counted(case, index, factor, result) for index in range(len(case.vehicles))]
    for text, cites in per_vehicle(case.vehicles, [(c.detail, c.cites) for c in counted]):
        result.step(text, *cites)
    text = Message("each vehicle’s brake weight is rounded, and the train weight as a total.")
    result.choice(text, "pct-5:3.2")
    return counted


def _length_factor(case: Case, result: Result) -> Fraction:
    vehicles = case.vehicles
    if case.entries.word("formation") not in FREIGHT:
        return Fraction(1)
    hauled = (index for index, each in enumerate(vehicles) if each.hauled)
    length = math.ceil(sum(known(vehicles[n].length_m, vehicles, n, "length_m") for n in hauled))
    *bands, above = case.rules.rows("ch-long-train-factors", "length", "factor")
    band, cell = next((row for row in bands if length <= numbers_in(row[0])[-1]), above)
    factor = numbers_in(cell)[0]
    text = Message(
        "The hauled load is {length} m long, row {row} m: brakes in R or V count × {factor}.",
        length=length,
        row=band,
        factor=factor,
    )
    result.step(text, _COUNTED)
    return factor


def _counted(case: Case, index: int, length_factor: Fraction, result: Result) -> Counted:
    vehicles, vehicle = case.vehicles, case.vehicles[index]
    if vehicle.unbraked:
        isolated, none = Message("brake isolated, 0 t."), Message("no brake, 0 t.")
        return Counted(0, 0, isolated if vehicle.isolated else none)
    marked = Fraction(known(vehicle.brake_weight_t, vehicles, index, "brake_weight_t"))
    if vehicle.complementary_brake:
        detail = Message(
            "complementary brake, 0 t; {weight} t for the partial ratio only.",
            weight=half_up(marked),
        )
        return Counted(0, half_up(marked), detail, ("pct-5:3.4.3", "cff-5.3:2.2.2"))
    position = known(vehicle.position, vehicles, index, "position")
    if position == "R":
        marked = _on_steep_descent(case, index, marked, result)
    if vehicle.intact_percent is not None and vehicle.intact_percent < 100:
        marked = _intact_share(case, index, marked, result)
    if vehicle.lost_brake_weight_t:
        marked = _less_what_is_lost(case, index, marked, result)
    factor = case.rules["position-m-factor"] if position == "M" else length_factor
    weight = half_up(marked * factor)
    detail = Message(
        "position {position}, {weight} t.", position=POSITIONS[position], weight=weight
    )
    if weight != marked:
        detail = Message(
            "position {position}, {marked} t × {factor}, rounded: {weight} t.",
            position=POSITIONS[position],
            marked=plain(marked),
            factor=factor,
            weight=weight,
        )
    return Counted(weight, weight, detail)


def _intact_share(case: Case, index: int, marked: Fraction, result: Result) -> Fraction:
    vehicle = case.vehicles[index]
    # In R the marked value may be the red one, or include Mg: the black one must be known.
    if vehicle.position == "R" or vehicle.black_r_t is not None:
        marked = min(marked, Fraction(known(vehicle.black_r_t, case.vehicles, index, "black_r_t")))
    share = marked * Fraction(vehicle.intact_percent or 0) / 100
    text = Message(
        "{vehicle}: {share} % of the brake is intact, of {base} t (the black R value at most): "
        "{weight} t.",
        vehicle=vehicle_name(case.vehicles, index),
        share=vehicle.intact_percent,
        base=marked,
        weight=plain(share),
    )
    result.step(text, "cff-9.12:1.3")
    return share


def _less_what_is_lost(case: Case, index: int, marked: Fraction, result: Result) -> Fraction:
    lost = Fraction(case.vehicles[index].lost_brake_weight_t or 0)
    left = max(marked - lost, Fraction())
    detail = Message(
        "Without the isolated brakes: {brake} t − {lost} t = {left} t.",
        brake=marked,
        lost=lost,
        left=left,
    )
    text = Message("{subject}: {detail}", subject=vehicle_name(case.vehicles, index), detail=detail)
    result.step(text, "cff-9.12:1.2", "pct-5:3.5.5")
    return left


def _on_steep_descent(case: Case, index: int, marked: Fraction, result: Result) -> Fraction:
    vehicle, steep = case.vehicles[index], case.rules["cast-iron-gradient"]
    descent = case.entries.optional("descent")
    if descent is None and vehicle.changeover_kmh is not None:
        text = Message(
            "Above {gradient} ‰ a cast-iron R brake may count less: enter the steepest descent.",
            gradient=steep,
        )
        result.note(text, _STEEP)
    if descent is None or descent <= steep or vehicle.brake_type in ("disc", "composite"):
        return marked
    if vehicle.changeover_kmh is None:
        text = Message(
            "Above {gradient} ‰, a speed-dependent cast-iron R brake counts only as V below its "
            "changeover speed. Enter that speed for each such vehicle.",
            gradient=steep,
        )
        result.warn(text, _STEEP)
        return marked
    if case.entries.number("line_speed") >= Fraction(vehicle.changeover_kmh):
        return marked
    in_v = Fraction(known(vehicle.brake_weight_v_t, case.vehicles, index, "brake_weight_v_t"))
    text = Message(
        "{vehicle}: above {gradient} ‰ and below {speed} km/h, only brake weight V counts: "
        "{weight} t.",
        vehicle=vehicle_name(case.vehicles, index),
        gradient=steep,
        speed=vehicle.changeover_kmh,
        weight=in_v,
    )
    result.step(text, _STEEP)
    return min(in_v, marked)
