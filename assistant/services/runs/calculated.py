"""A calculator's result, once a run has taken it, as part of the restriction of its step."""

from collections.abc import Callable, Mapping
from decimal import Decimal
from typing import TYPE_CHECKING

from msgspec.structs import replace

from assistant.calc.catalogue import CALCULATORS, MARK_KEY
from assistant.language.translator import Translator
from assistant.rules.procedure import Restriction
from assistant.rules.walk import Walk
from assistant.store.runs import Run

if TYPE_CHECKING:
    from assistant.calc.train import Train


def restriction_at(
    run: Run, seen: Walk, place: int, t: Translator, train: Callable[[], "Train"] | None = None
) -> Restriction | None:
    """`seen` is the run's walk in the language of the interface, and `train` the current one."""
    limit, steps = seen.steps[place].restriction, seen.steps
    worked_out_again = any(
        later in run.figures and later in run.restricting
        for later in range(place + 1, len(steps))
        if steps[later].opens == steps[place].opens
    )
    if not limit or worked_out_again:
        return limit
    found = _with_result(limit, run.figures.get(place, {}), t)
    # After an isolation the step's own condition only stands in for the result.
    own = None if steps[place].isolates else limit.condition
    edited = edited_since(run.figures.get(place, {}), train, t) if train else ""
    conditions = dict.fromkeys(filter(None, (own, found.condition, edited)))
    return replace(found, condition=" · ".join(conditions) or None)


def edited_since(figures: Mapping[str, str], train: Callable[[], "Train"], t: Translator) -> str:
    """A warning if this result was worked out for another state of the train, else nothing."""
    if MARK_KEY in figures and figures[MARK_KEY] != train().mark:
        return t("The train was edited since: calculate again")
    return ""


def last_result(run: Run, place: int) -> Mapping[str, str]:
    """What was taken at the last step, up to this place, that offers a calculator."""
    steps = enumerate(run.seen.steps[: place + 1])
    offers = [n for n, step in steps if step.opens in CALCULATORS]
    return run.figures.get(offers[-1], {}) if offers else {}


def prefill_of_form(run: Run, place: int, form_id: str) -> dict[str, str]:
    prefix, figures = f"{form_id}.", last_result(run, place)
    return {key.removeprefix(prefix): v for key, v in figures.items() if key.startswith(prefix)}


def _with_result(limit: Restriction, figures: Mapping[str, str], t: Translator) -> Restriction:
    if figures.get("may_run") == "0":
        return replace(limit, stop=True, stop_at=None, local=None, condition=figures["reason"])
    if "train_vmax_kmh" in figures:
        speed = min(filter(None, (int(figures["train_vmax_kmh"]), limit.vmax_kmh)))
        category = t(
            "Category {category}, brake ratio {ratio} %",
            category=figures["category"],
            ratio=int(figures["ratio_percent"]),
        )
        limit = replace(limit, vmax_kmh=speed, condition=category)
        if figures.get("next_station_only") == "1" and not limit.stop:
            return replace(limit, stop=True, stop_at=t("the next station"))
    elif "reason" in figures:
        # The tables give this train no speed, so none is known to be safe.
        until = t("until the brake table gives a speed")
        no_row = t("No category at {ratio} %", ratio=int(figures["ratio_percent"]))
        condition = figures["reason"] if "category" in figures else no_row
        return replace(limit, stop=True, stop_at=None, condition=condition, until=until)
    elif "max_load_t" in figures:
        load = t("Hauled load of {load} t at most", load=Decimal(figures["max_load_t"]))
        return replace(limit, condition=load)
    return limit
