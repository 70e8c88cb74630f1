"""The brake ratio, the verdict on the whole train, and the values to enter."""

import math
from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import half_up, plain, quantity
from assistant.calc.brake_positions import check_positions
from assistant.calc.brake_weights import counted_brake_weights
from assistant.calc.categories import Category, categories
from assistant.calc.from_tables import check_section_speed
from assistant.calc.hauling_rules import check_hauling
from assistant.calc.inputs import FORMATIONS, Case
from assistant.calc.line_rules import check_line
from assistant.calc.load_rules import check_load
from assistant.calc.partial_ratio import add_partial_ratio
from assistant.calc.ratio import FROM_SHEET, TOTALS, governing_ratio, typed_totals
from assistant.calc.result import Result
from assistant.calc.typed_rules import check_typed
from assistant.calc.unbraked_ends import check_ends
from assistant.calc.unit_rules import check_towed_axles, check_units, formation_of
from assistant.calc.verdict import FAST, Findings
from assistant.calc.weights import hauled_weight, train_length, vehicle_weights

_RATIO, _TABLE, _LIMITS = "pct-5:3.2", "cff-5.3:5.4", "pct-5:3.7.2"
_ENTRY_KEYS = ("category", "vmax_kmh", "etcs_train_category", "axle_load_t", "line_category")


def brake_ratio(case: Case) -> Result:
    result = Result("brake-ratio")
    result.figures.update(ratio_percent=None, **dict.fromkeys(_ENTRY_KEYS))
    found = Findings(result)
    formation, weight, brake_weight = (_of_train if case.vehicles else _of_typed)(case, found)
    ratio = governing_ratio(case, weight, brake_weight, result)
    result.figures.update(ratio_percent=ratio, formation=case.entries.word("formation"))
    result.figures.update(weight_t=weight, brake_weight_t=brake_weight)
    _check_formation_fault(case, found)
    reached = _highest(categories(case.rules, formation), ratio)
    rows = formation if found.allows("A") else "freight-d"
    possible = [each for each in categories(case.rules, rows) if found.allows(each.letter)]
    category = _highest(possible, ratio)
    check_towed_axles(case, formation, category, found)
    check_section_speed(case, category, found)
    details, result.headlines = result.headlines, []
    found.conclude(ratio, reached, category)
    result.show(Message("Brake ratio"), quantity(ratio, "%"))
    if category:
        _add_entry(case, rows, category, result)
    higher = next((each for each in possible if each.threshold > ratio), None)
    _add_shortfall(case, higher, weight, brake_weight, result)
    result.show(Message("Train weight"), quantity(weight, "t"))
    result.show(Message("Brake weight"), quantity(brake_weight, "t"))
    result.headlines += details
    _leave_the_line_open(case, category, result)
    return result


def _of_typed(case: Case, found: Findings) -> tuple[str, int, int]:
    if case.entries.flag("sob"):
        raise InputError("This check needs the train’s vehicles.", field="sob")
    weight, brake_weight = typed_totals(case, found.result)
    formation = case.entries.word("formation")
    check_typed(case, found)
    if (hauled := case.entries.optional("hauled_weight")) is not None:
        check_hauling(case, hauled, formation, found)
    if (length := case.entries.optional("length")) is not None:
        _check_length(case, math.ceil(length), found)
    return formation, weight, brake_weight


def _of_train(case: Case, found: Findings) -> tuple[str, int, int]:
    case.entries.refuse_with_train(*TOTALS, *FROM_SHEET, "lost_brake_weight", "length")
    result, vehicles = found.result, case.vehicles
    weights = vehicle_weights(case, result)
    counted = counted_brake_weights(case, result)
    formation, length = formation_of(case, found), train_length(case, result)
    hauled = [c.for_ratio for c, each in zip(counted, vehicles, strict=True) if each.hauled]
    result.figures.update(
        length_m=length,
        hauled_weight_t=half_up(hauled_weight(case, weights)),
        hauled_brake_weight_t=sum(hauled),
        unbraked_vehicles=[n for n, each in enumerate(vehicles, 1) if each.unbraked],
    )
    result.show(Message("Length"), quantity(length, "m") if length else Message("Unknown"))
    result.counts_isolation = any(each.isolated or each.partly_isolated for each in vehicles)
    check_ends(case, found)
    add_partial_ratio(case, weights, [each.for_partial_ratio for each in counted], found)
    check_units(case, weights, formation, found)
    check_load(case, weights, formation, found)
    check_hauling(case, hauled_weight(case, weights), formation, found)
    check_positions(case, weights, formation, found)
    check_line(case, formation, found)
    if length:
        _check_length(case, length, found)
    return formation, half_up(sum(weights)), sum(each.for_ratio for each in counted)


def _highest(possible: list[Category], ratio: int) -> Category | None:
    return next((each for each in reversed(possible) if each.threshold <= ratio), None)


def _check_length(case: Case, length: int, found: Findings) -> None:
    found.result.figures["length_m"] = length
    for letter in (*FAST, "A" if found.allows("A") else "D"):
        if length > (longest := case.rules[f"longest-train-{letter}"]):
            text = Message(
                "At {length} m the train is longer than the {limit} m allowed in category "
                "{letter}.",
                length=length,
                limit=longest,
                letter=letter,
            )
            if letter in FAST:
                found.bar((letter,), text, _LIMITS)
            else:
                found.forbid(text, _LIMITS)


def _check_formation_fault(case: Case, found: Findings) -> None:
    if case.entries.flag("formation_fault"):
        speed = case.rules["formation-fault-speed"]
        text = Message("A fault keeps the train from its normal form: {speed} km/h.", speed=speed)
        found.limit(speed, text, "cff-5.1:1.1")


def _leave_the_line_open(case: Case, category: Category | None, result: Result) -> None:
    speed, fast = result.figures["train_vmax_kmh"], case.rules["least-load-speed"]
    if isinstance(speed, int) and speed > fast:
        text = Message(
            "The least hauled load for more than {speed} km/h: see the rolling-stock booklet.",
            speed=fast,
        )
        result.leave_open(text, _LIMITS)
    if category and category.letter == "D":
        text = Message("Whether the line admits category D: see I-30131.")
        result.leave_open(text, "cff-5.3:5.3.2")
    text = Message(
        "The line’s speeds, gradients and access conditions: see the RADN and the rolling-stock "
        "booklet. Damage and special consignments bring their own limits."
    )
    if result.figures.get("section_vmax_kmh"):
        text = Message(
            "Local speeds and access conditions: see the RADN and the rolling-stock booklet. "
            "Damage and special consignments bring their own limits."
        )
    result.leave_open(text, "pct-5:3.7.1", "pct-5:1.4.1")


def _add_entry(case: Case, formation: str, category: Category, result: Result) -> None:
    tilt_off = category.etcs != category.etcs_tilt_off and case.entries.flag("tilt_off")
    etcs = category.etcs_tilt_off if tilt_off else category.etcs
    axle_load = plain(category.axle_load_t)
    values = (category.name, category.vmax_kmh, etcs, axle_load, category.line_category)
    result.figures.update(zip(_ENTRY_KEYS, values, strict=True))
    if result.figures["may_run"]:
        result.show(Message("DMI: vmax"), quantity(category.vmax_kmh, "km/h"))
        result.show(Message("DMI: train category"), etcs)
        result.show(Message("DMI: axle load"), quantity(axle_load, "t"))
        result.show(Message("DMI: line category"), category.line_category)
        result.to_enter = Message(
            "Brake ratio {ratio} %. LEA: {category}. DMI: {vmax} km/h, {etcs}, {axle} t, {line}.",
            ratio=result.figures["ratio_percent"],
            category=category.name,
            vmax=category.vmax_kmh,
            etcs=etcs,
            axle=axle_load,
            line=category.line_category,
        )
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
    result.note(
        Message("The DMI speed is the value to enter. Line speeds are in the RADN."), _TABLE
    )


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
    if result.figures["may_run"] is not False:
        result.show(Message("Missing for {category}", category=higher.name), quantity(missing, "t"))
