"""The brake ratio, the category it reaches, and the values to enter."""

import math
from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import half_up, percent, plain, quantity
from assistant.calc.brake_weights import counted_brake_weights
from assistant.calc.categories import Category, categories
from assistant.calc.inputs import FORMATIONS, Case
from assistant.calc.partial_ratio import add_partial_ratio
from assistant.calc.result import Result
from assistant.calc.train import known, vehicle_name
from assistant.calc.weights import hauled_weight, train_length, vehicle_weights

_RATIO, _TABLE, _SOB = "pct-5:3.2", "cff-5.3:5.4", "cff-5.3:4.1.4.3"
_ENTRY_KEYS = ("category", "vmax_kmh", "etcs_train_category", "axle_load_t", "line_category")


def brake_ratio(case: Case) -> Result:
    result = Result("brake-ratio")
    if case.vehicles:
        _of_train(case, result)
        return result
    weight, brake_weight = case.entries.number("weight"), case.entries.number("brake_weight")
    if not half_up(weight):
        raise InputError("This must be at least 1.", field="weight")
    if weight.denominator > 1 or brake_weight.denominator > 1:
        result.step(Message("Weights are rounded to the tonne, half a tonne upwards."), _RATIO)
    _classify(case, half_up(weight), half_up(brake_weight), result)
    return result


def governing_ratio(case: Case, weight: int, brake_weight: int, result: Result) -> int:
    ratio = percent(brake_weight, weight)
    text = Message(
        "Brake ratio: {brake} t × 100 ÷ {weight} t = {exact} %, rounded half up: {ratio} %.",
        brake=brake_weight,
        weight=weight,
        exact=plain(Fraction(100 * brake_weight, weight)),
        ratio=ratio,
    )
    result.step(text, _RATIO)
    return with_onboard_ratio(case, ratio, result)


def with_onboard_ratio(case: Case, ratio: int, result: Result) -> int:
    if "onboard_ratio" not in case.entries:
        return ratio
    onboard = half_up(case.entries.number("onboard_ratio"))
    if onboard < ratio:
        text = Message(
            "The on-board value of {onboard} % is lower than {ratio} %, and governs.",
            onboard=onboard,
            ratio=ratio,
        )
        result.warn(text, "cff-5.3:5.2")
    else:
        text = Message("The on-board value of {onboard} % is not lower.", onboard=onboard)
        result.step(text, "cff-5.3:5.2")
    return min(ratio, onboard)


def _of_train(case: Case, result: Result) -> None:
    case.entries.refuse_with_train("weight", "brake_weight")
    weights = vehicle_weights(case, result)
    counted = counted_brake_weights(case, result)
    weight, brake_weight = half_up(sum(weights)), sum(each.for_ratio for each in counted)
    category = _classify(case, weight, brake_weight, result)
    length = train_length(case, result)
    hauled = [c.for_ratio for c, each in zip(counted, case.vehicles, strict=True) if each.hauled]
    result.figures.update(
        length_m=length,
        hauled_weight_t=half_up(hauled_weight(case, weights)),
        hauled_brake_weight_t=sum(hauled),
        unbraked_vehicles=[n for n, each in enumerate(case.vehicles, 1) if each.unbraked],
    )
    result.show(Message("Train weight"), quantity(weight, "t"))
    result.show(Message("Brake weight"), quantity(brake_weight, "t"))
    result.show(Message("Length"), quantity(length, "m") if length else Message("Unknown"))
    if category:
        _warn_of_limits(case, category, length, result)
    add_partial_ratio(case, weights, [each.for_partial_ratio for each in counted], result)


def _classify(case: Case, weight: int, brake_weight: int, result: Result) -> Category | None:
    formation = case.entries.word("formation")
    ratio = governing_ratio(case, weight, brake_weight, result)
    result.figures.update(ratio_percent=ratio, **dict.fromkeys(_ENTRY_KEYS))
    result.figures.update(formation=formation, weight_t=weight, brake_weight_t=brake_weight)
    result.show(Message("Brake ratio"), quantity(ratio, "%"), main=True)
    possible = categories(case.rules, formation)
    if case.entries.flag("sob") and not _mg_brakes_suffice(case, result):
        possible = [each for each in possible if each.letter not in ("N", "R")]
    category = next((each for each in reversed(possible) if each.threshold <= ratio), None)
    if category:
        _add_entry(case, category, result)
    else:
        text = Message(
            "The table has no row for “{formation}” at {ratio} %, and so no category.",
            formation=FORMATIONS[formation],
            ratio=ratio,
        )
        result.warn(text, _TABLE)
        result.show(Message("Category (LEA)"), Message("No row"), main=True, alarm=True)
    higher = next((each for each in possible if each.threshold > ratio), None)
    _add_shortfall(case, higher, weight, brake_weight, result)
    return category


def _add_entry(case: Case, category: Category, result: Result) -> None:
    tilt_off = case.entries.flag("tilt_off") and category.etcs != category.etcs_tilt_off
    etcs = category.etcs_tilt_off if tilt_off else category.etcs
    axle_load = plain(category.axle_load_t)
    values = (category.name, category.vmax_kmh, etcs, axle_load, category.line_category)
    result.figures.update(zip(_ENTRY_KEYS, values, strict=True))
    result.show(Message("Category (LEA)"), category.name, main=True)
    result.show(Message("DMI: vmax"), quantity(category.vmax_kmh, "km/h"))
    result.show(Message("DMI: train category"), etcs)
    result.show(Message("DMI: axle load"), quantity(axle_load, "t"))
    result.show(Message("DMI: line category"), category.line_category)
    formation = case.entries.word("formation")
    text = Message(
        "{formation}, row {row} %: {category}, {vmax} km/h, {etcs}, {axle} t, {line}.",
        formation=FORMATIONS[formation],
        row=category.row,
        category=category.name,
        vmax=category.vmax_kmh,
        etcs=etcs,
        axle=axle_load,
        line=category.line_category,
    )
    result.step(text, _TABLE, *(["cff-5.3:5.1"] if formation == "locomotive" else []))
    if category.stepped:
        text = Message(
            "the highest step reached is taken. The PCT give only the range; the steps are from "
            "the German Wikipedia article “Bremsreihe”, which cites their 2020 edition."
        )
        result.choice(text, "pct-5:3.7.2")
    if tilt_off:
        result.step(Message("With tilting switched off, enter {etcs}.", etcs=etcs), _TABLE)
    if tilt_off and category.letter == "N":
        text = Message(
            "Category N is for trains that tilt, but the table changes only the ETCS category. "
            "See the rolling-stock booklet for the category to run in."
        )
        result.warn(text, _TABLE, "pct-5:3.7.2")
    result.note(Message("This speed is the value to enter. Line speeds are in the RADN."), _TABLE)


def _add_shortfall(
    case: Case, higher: Category | None, weight: int, brake_weight: int, result: Result
) -> None:
    result.figures.update(next_category=None, missing_brake_weight_t=None)
    onboard = case.entries.optional("onboard_ratio")
    # More brake weight on paper is of no use while the on-board value holds the ratio down.
    if higher is None or (onboard is not None and half_up(onboard) < higher.threshold):
        return
    missing = math.ceil((higher.threshold - Fraction(1, 2)) * weight / 100) - brake_weight
    result.figures.update(next_category=higher.name, missing_brake_weight_t=missing)
    text = Message(
        "For {category}, {missing} t more brake weight must count.",
        category=higher.name,
        missing=missing,
    )
    result.step(text, _TABLE, _RATIO)
    result.show(Message("Missing for {category}", category=higher.name), quantity(missing, "t"))


def _mg_brakes_suffice(case: Case, result: Result) -> bool:
    vehicles, per_bogie = case.vehicles, case.rules["axles-per-mg-bogie"]
    if not vehicles:
        raise InputError("This check needs the train’s vehicles.", field="sob")
    result.choice(Message("the Mg brakes are counted vehicle by vehicle."), _SOB)
    for index, each in enumerate(vehicles):
        if known(each.brake_type, vehicles, index, "brake_type") == "cast-iron":
            continue
        bogies = 0 if each.unbraked else known(each.mg_bogies, vehicles, index, "mg_bogies")
        if not bogies or bogies * per_bogie < known(each.axles, vehicles, index, "axles"):
            text = Message(
                "{vehicle} lacks one bogie with an active Mg brake per {axles} axles: on these "
                "lines only category A is allowed.",
                vehicle=vehicle_name(vehicles, index),
                axles=per_bogie,
            )
            result.warn(text, _SOB)
            return False
    result.step(Message("The condition on Mg brakes for category R is met."), _SOB)
    return True


def _warn_of_limits(case: Case, category: Category, length: int | None, result: Result) -> None:
    longest = case.rules[f"longest-train-{category.letter}"]
    if length and length > longest:
        text = Message(
            "At {length} m the train is longer than the {limit} m allowed in category {letter}.",
            length=length,
            limit=longest,
            letter=category.letter,
        )
        result.warn(text, "pct-5:3.7.2")
    speeds = [(each.vmax_kmh, n) for n, each in enumerate(case.vehicles) if each.vmax_kmh]
    if speeds and (slowest := min(speeds))[0] < category.vmax_kmh:
        text = Message(
            "{vehicle} may run at {speed} km/h at most.",
            vehicle=vehicle_name(case.vehicles, slowest[1]),
            speed=slowest[0],
        )
        result.warn(text, "pct-5:1.4.1")
