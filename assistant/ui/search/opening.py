"""Where a tap on a result leads."""

from typing import TYPE_CHECKING

from assistant.search.entries import Entry

if TYPE_CHECKING:
    from assistant.search.engine import Hit
    from assistant.ui.context import Ui


def starts_at_once(entry: Entry) -> bool:
    """An emergency leaves no time to read, and a guide sets nothing."""
    return entry.emergency or entry.guide


def open_hit(ui: "Ui", hit: "Hit") -> None:
    if hit.entry.kind == "procedure" and not starts_at_once(hit.entry):
        read_hit(ui, hit)
    else:
        open_entry(ui, hit.entry)


def read_hit(ui: "Ui", hit: "Hit") -> None:
    """Show where the extract stands."""
    if hit.quoted.kind in ("summary", "table"):
        open_entry(ui, hit.quoted)
    else:
        ui.go("reading", procedure_id=hit.entry.id, step=hit.step or "")


def open_entry(ui: "Ui", entry: Entry) -> None:
    """A procedure begins at its start, whichever step was found."""
    if entry.kind == "term":
        from assistant.ui.reference.remarks import show_meanings

        terms = ui.app.rulebook.glossary
        show_meanings(ui, [t for t in terms if (t.term, t.network) == (entry.id, entry.network)])
    elif entry.place is None:
        ui.open(entry.id)
    elif entry.cites:
        ui.go("reader", document_id=entry.place[0], ref=entry.cites[0])
    else:
        ui.go("reader", document_id=entry.place[0], position=entry.place[1])
