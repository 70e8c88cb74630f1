"""The columns of a consist whose title leaves open what they hold. Their cells decide."""

import re
from dataclasses import replace

from assistant.base.messages import Message
from assistant.calc.fields import Field
from assistant.calc.sheets.layout import Column, Layout
from assistant.calc.sheets.titles import name_and_unit, squeezed
from assistant.calc.sheets.words import STATES
from assistant.calc.vehicle import FIELD_OF
from assistant.calc.vocabulary import BRAKE_STATES, folded

TARE = Field("tare_t", Message("Tare"), unit="t")
TOTAL_WEIGHT = Field("total_weight_t", Message("Total weight"), unit="t")
LOAD = Field("load_t", Message("Weight of the load"), unit="t")
_WEIGHT_IN_TEXT = re.compile(r"\d ?(t|to|kg|tonn?\w*)\b")


def settled(layout: Layout) -> Layout:
    return _with_brakes_settled(_with_cargo_settled(layout))


def is_weighed(layout: Layout) -> bool:
    return not layout.keys.isdisjoint(("weight_t", TOTAL_WEIGHT.key, LOAD.key))


def _with_cargo_settled(layout: Layout) -> Layout:
    """`Ladung` may hold a weight, a known cargo or free text. `Anzahl` counts what is there."""
    for column in [each for each in layout.columns if each.key in ("cargo", LOAD.key)]:
        cells = [each for each in layout.sample(column) if folded(each)]
        if column.matched or name_and_unit(column.title)[1] or any(map(LOAD.reads, cells)):
            layout = layout if column.matched else _rekeyed(layout, {column: LOAD.key})
        elif column.key == "cargo" and any(map(FIELD_OF["cargo"].reads, cells)):
            counts = [each for each in layout.columns if each.key == "copies" and not each.matched]
            if "cargo_count" not in layout.keys:
                layout = _rekeyed(layout, dict.fromkeys(counts, "cargo_count"))
        elif cells and _is_of_no_weight(layout.matched({column.index: ""}), cells):
            layout = layout.matched({column.index: ""})
    return layout


def _is_of_no_weight(others: Layout, free_text: list[str]) -> bool:
    """Beside a count or a bare tare, or with a weight in it, what the text says would matter."""
    has_weight = any(
        each[0].isdigit() or _WEIGHT_IN_TEXT.search(folded(each)) for each in free_text
    )
    if has_weight and TOTAL_WEIGHT.key not in others.keys:
        return False
    return others.keys.isdisjoint(("cargo_count", "copies")) and is_weighed(others)


def _with_brakes_settled(layout: Layout) -> Layout:
    """`Bremse` may say "ein" and "aus", and `Bremsart` may hold the type of blocks."""
    states = {word for each in BRAKE_STATES.values() for word in each}
    for column in [each for each in layout.columns if not (each.key or each.matched)]:
        name = name_and_unit(column.title)[0]
        cells = [each for each in layout.sample(column) if folded(each)]
        if name in map(squeezed, STATES) and states.intersection(map(folded, cells)):
            key = "isolated"
        elif name == "bremsart" and cells and all(map(FIELD_OF["brake_type"].reads, cells)):
            key = "brake_type"
        else:
            continue
        layout = layout if key in layout.keys else _rekeyed(layout, {column: key})
    return layout


def _rekeyed(layout: Layout, keys: dict[Column, str]) -> Layout:
    columns = (replace(each, key=keys.get(each, each.key)) for each in layout.columns)
    return replace(layout, columns=tuple(columns))
