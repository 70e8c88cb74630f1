"""A PCT clause and the booklet's clause that completes or replaces it, shown together."""

from collections.abc import Iterable, Iterator, Sequence

from PySide6.QtWidgets import QWidget

from assistant.base.schema import document_of
from assistant.documents.model import is_within
from assistant.rules.complements import Pairing
from assistant.services.rule_text import pairing_line
from assistant.ui.context import Ui
from assistant.ui.item_list import item_button
from assistant.ui.kit import Card, Citations, Label, Notice
from assistant.ui.library.official_wording import OfficialWording

# More clauses than this are offered, and not laid out.
_MOST_IN_FULL = 2
_MOST_ITEMS = 3


def pairing_notice(ui: Ui, pairing: Pairing) -> Notice:
    line = pairing_line(pairing, ui.app.rulebook, ui.t)
    if pairing.replaces:
        return Notice(ui, line, "caution", icon="swap-horizontal")
    return Notice(ui, line, icon="link-variant")


def pairings_with_links(
    ui: Ui, found: Iterable[Pairing], cites: Sequence[str]
) -> Iterator[QWidget]:
    """Each replacement is a warning. The complements share one quiet card."""
    quiet: list[QWidget] = []
    links: dict[str, None] = {}
    for pairing in found:
        others = pairing.other_side(cites)
        if pairing.replaces:
            yield pairing_notice(ui, pairing)
            yield from [Citations(ui, others)] if others else []
        else:
            quiet.append(Label(ui, pairing_line(pairing, ui.app.rulebook, ui.t), "small"))
            links |= dict.fromkeys(others)
    if quiet:
        yield Card(ui, *quiet, *([Citations(ui, links)] if links else []), gap=6, margin=14)


def other_side_in_full(ui: Ui, found: Iterable[Pairing], ref: str) -> Iterator[QWidget]:
    """In the official wording where it is imported, and otherwise in our words."""
    others = list(dict.fromkeys(other for each in found for other in each.other_side([ref])))
    if len(others) > _MOST_IN_FULL:
        yield Citations(ui, others)
        return
    for other in others:
        if document_of(other) in ui.app.library.documents():
            yield OfficialWording(ui, other)
            continue
        rules = ui.app.items.rules()
        near = (cited for each in rules for cited in each.cites if cited.startswith(other))
        within = {cited for cited in near if is_within(cited, other)}
        items = [
            each for each in rules if within.intersection(each.cites) and ref not in each.cites
        ]
        # What cites few clauses is about this one.
        items.sort(key=lambda each: len(each.cites))
        yield Citations(ui, [other])
        yield from (item_button(ui, each, detail=False) for each in items[:_MOST_ITEMS])
