"""What the bar of restrictions says, line by line."""

import textwrap
from collections import defaultdict
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from msgspec import Struct
from msgspec.structs import replace

from assistant.base.messages import shortened
from assistant.rules.restrictions import add_up
from assistant.services.in_force import InForce
from assistant.services.rule_text import limits_line, restriction_headline, restriction_line
from assistant.ui.frame.restriction_list import (
    by_urgency,
    circumstances,
    for_train,
    other_train,
    time_limit,
)

if TYPE_CHECKING:
    from assistant.orders.order import Order
    from assistant.ui.context import Ui

_LONGEST_PLACE = 36
# An order's places are typed by hand. The list behind the bar has them in full.
LONGEST_PART = 220


class BarLine(Struct, frozen=True):
    what: str
    circumstances: str
    tone: str = "ink"
    # What stays in sight when there is no room for the line, and when there is even less.
    brief: str = ""
    briefest: str = ""
    until: str = ""
    # It holds no speed, no deadline and no other train's number, so its end may be cut.
    is_words_only: bool = False

    def briefest_within(self, length: int) -> str:
        """Cut between words, so that no number in them loses a digit."""
        if not self.is_words_only:
            return self.briefest
        return textwrap.shorten(self.briefest, length, placeholder=" …")

    def circumstances_within(self, length: int) -> str:
        """The circumstances cut short, but never without the time limit."""
        cut = shortened(self.circumstances, length)
        return cut if self.until in cut else f"{cut} · {self.until}"


def bar_lines(ui: "Ui", everywhere: list[InForce]) -> list[BarLine]:
    """`everywhere` holds the restrictions of both networks."""
    app, t = ui.app, ui.t
    here = [each for each in everywhere if each.network == app.settings.network]
    lines = list(_restriction_lines(ui, here))
    if app.settings.role == "driver" and not ui.fault_in_view:
        listed = {each.source_id for each in here}
        orders = (order for order in app.orders.in_force() if order.id not in listed)
        lines += [_order_line(ui, order) for order in orders]
    lines += _state_lines(ui)
    if elsewhere := len(everywhere) - len(here):
        lines.append(BarLine("", t("In force on the other network: {count}", count=elsewhere)))
    return list(dict.fromkeys(lines))


def _order_line(ui: "Ui", order: "Order") -> BarLine:
    title, code = (
        for_train(ui, order.train, each) for each in (order.title, order.form.code or "")
    )
    return BarLine(title, order.identification, brief=code)


def _restriction_lines(ui: "Ui", restrictions: list[InForce]) -> Iterator[BarLine]:
    """What set them is named once, and a restriction that was set twice has one line."""
    ordered = by_urgency(restrictions)
    outdone = list(_outdone(ui, ordered))
    origins, said = set(), set()
    for each in sorted(ordered, key=outdone.__contains__):
        same = (restriction_line(each.restriction, ui.t), each.deadline, each.train, each.origin)
        if same not in said:
            named = replace(each, origin="") if each.origin in origins else each
            yield _line_of(ui, named, is_outdone=each in outdone)
        said.add(same)
        origins.add(each.origin)


def _outdone(ui: "Ui", ordered: list[InForce]) -> Iterator[InForce]:
    """Another train's limit outdoes none of this train's."""
    by_train = defaultdict(list)
    for each in ordered:
        by_train[other_train(ui, each.train)].append(each)
    for limits in by_train.values():
        governing = _governing(limits)
        yield from (each for each in limits if _is_outdone(each, governing))


def _governing(ordered: list[InForce]) -> InForce | None:
    """The ban or the lowest speed that is known to hold everywhere."""
    for each in ordered:
        limit = each.restriction
        if limit.forbids or (limit.holds_everywhere and limit.vmax_kmh and not limit.on_sight):
            return each
    return None


def _is_outdone(in_force: InForce, governing: InForce | None) -> bool:
    """Whether this is only a speed, which changes nothing while the governing limit holds."""
    limit = in_force.restriction
    has_more = limit.on_sight or limit.stop or limit.condition or in_force.deadline
    if not governing or in_force is governing or has_more or not limit.vmax_kmh:
        return False
    return limit.vmax_kmh >= (governing.restriction.vmax_kmh or 0)


def _line_of(ui: "Ui", in_force: InForce, *, is_outdone: bool) -> BarLine:
    t, limit, until = ui.t, in_force.restriction, time_limit(ui, in_force)
    what = shortened(restriction_headline(limit, t), LONGEST_PART)
    tone = "danger" if limit.stop else "caution" if limit.on_sight else "ink"
    named = partial(for_train, ui, in_force.train)
    line = BarLine(named(what), circumstances(ui, in_force), tone, until=until)
    if is_outdone:
        return line
    # No speed that matters is ever left out, and none stands without its place.
    figure = limits_line(add_up([limit]), t)
    where = (limit.where or "") if figure or limit.local else ""
    if limit.condition and (in_force.is_emergency or in_force.source == "order"):
        gist = what
    else:
        # The dots say that the figure is not the whole of it.
        gist = f"{figure} …" if figure and limit.condition else figure
    brief = " ".join(filter(None, (what, shortened(where, LONGEST_PART), until)))
    briefest = gist and " ".join(filter(None, (gist, shortened(where, _LONGEST_PLACE), until)))
    if until and not gist:
        briefest = t("Time limit: {until}", until=until)
    is_words_only = not (figure or until or other_train(ui, in_force.train))
    return replace(line, brief=named(brief), briefest=named(briefest), is_words_only=is_words_only)


def _state_lines(ui: "Ui") -> list[BarLine]:
    """One line that says there is more on the train's sheet."""
    t, state = ui.t, ui.app.state_of(ui.fault_in_view)
    to_do, facts = len(state.to_do()), [each.fact.title for each in state.facts().values()]
    left = t("Still to do: {count}", count=to_do) if to_do else ""
    return [BarLine(left, " · ".join(facts), brief=left)] if left or facts else []
