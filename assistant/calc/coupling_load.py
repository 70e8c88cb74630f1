"""The load that the couplings may take."""

import math
from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.arithmetic import plain, quantity
from assistant.calc.inputs import Case
from assistant.calc.result import Result
from assistant.calc.rule_values import numbers_in

_TABLE, _EXCEPTIONS = "cff-5.1:10.2", "cff-5.1:10.2.1"


def coupling_load(case: Case) -> Result:
    result = Result("coupling-load")
    gradient = case.entries.number("gradient")
    if gradient < 0:
        raise InputError("The table has no row for a descent. It starts at 0 ‰.", field="gradient")
    limit = coupling_limit(case, gradient, result)
    result.figures["max_load_t"] = limit
    result.show(Message("Coupling load"), quantity(limit, "t"), main=True)
    add_overload(case.entries.optional("trailing_load"), limit, result, _TABLE)
    return result


def coupling_limit(case: Case, gradient: Fraction, result: Result) -> int:
    rules, entries = case.rules, case.entries
    limits = [_table_load(case, gradient, result)]
    if entries.flag("six_tenths") or any(v.six_tenths and not v.hauled for v in case.vehicles):
        share, most = rules["coupling-six-tenths-share"], rules["coupling-six-tenths"]
        reduced = limits[0] * share / 100
        limits += [reduced, most]
        text = Message(
            "Unit marked 6/10: {share} % of {load} t = {reduced} t, and {most} t at most.",
            share=share,
            load=limits[0],
            reduced=reduced,
            most=most,
        )
        result.step(text, _EXCEPTIONS)
        result.choice(Message("the share is taken of this gradient’s row."), _EXCEPTIONS)
    if entries.flag("passenger") or any(each.role == "coach" for each in case.vehicles):
        limits.append(rules["coupling-passenger"])
        result.step(Message("Passenger train: {most} t at most.", most=limits[-1]), _EXCEPTIONS)
    limit = math.floor(min(limits))
    if len(limits) > 1:
        result.step(Message("Coupling load: {load} t.", load=limit), _EXCEPTIONS)
    return limit


def add_overload(hauled: Fraction | None, limit: int, result: Result, cite: str) -> None:
    overload = None if hauled is None else max(hauled - limit, Fraction())
    result.figures["overload_t"] = None if overload is None else plain(overload)
    if overload is None:
        return
    result.show(Message("Overload"), quantity(overload, "t"), main=True, alarm=overload > 0)
    if overload:
        text = Message(
            "Overload: {hauled} t − {limit} t = {overload} t.",
            hauled=hauled,
            limit=limit,
            overload=overload,
        )
        result.warn(text, cite)
    else:
        text = Message(
            "The hauled load of {hauled} t is within {limit} t.", hauled=hauled, limit=limit
        )
        result.step(text, cite)


def _table_load(case: Case, gradient: Fraction, result: Result) -> Fraction:
    rows = case.rules.rows("ch-coupling-load", "gradient", "load")
    for band, cell in rows:
        edges, load = numbers_in(band), numbers_in(cell)[0]
        if gradient <= edges[-1]:
            text = Message("Table of coupling loads, row {row} ‰: {load} t.", row=band, load=load)
            result.step(text, _TABLE)
            if gradient < edges[0]:
                between = Message(
                    "{gradient} ‰ lies between two rows, and the steeper one is taken.",
                    gradient=gradient,
                )
                result.choice(between, _TABLE)
            return load
    raise InputError(
        "The table of coupling loads ends at {last} ‰.", field="gradient", last=rows[-1][0]
    )
