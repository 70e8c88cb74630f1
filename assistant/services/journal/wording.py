"""What the window, the terminal and the exports say about a journal entry."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from assistant.base.messages import InputError
from assistant.calc.vehicle import FIELD_OF
from assistant.language.translator import Translator
from assistant.orders.writing import written
from assistant.services.wording import network_name
from assistant.store.journal import Entry

if TYPE_CHECKING:
    from assistant.services.app import App

# A heading and its lines.
Detail = tuple[str, list[str]]


def entry_facts(entry: Entry, t: Translator) -> str:
    """Such as "10:05:31 · Order · Train 0123 · CFF (Switzerland)"."""
    kinds = {
        "procedure": t("Procedure"),
        "answer": t("Step"),
        "restriction": t("Restriction"),
        "calculation": t("Calculation"),
        "order": t("Order"),
        "device": t("Device"),
    }
    facts = (
        f"{entry.at:%H:%M:%S}",
        kinds.get(entry.kind, entry.kind),
        entry_train(entry, t),
        network_name(entry.network, t),
    )
    return " · ".join(filter(None, facts))


def entry_train(entry: Entry, t: Translator) -> str:
    return t("Train {number}", number=entry.train) if entry.train else ""


def entry_details(entry: Entry, app: "App") -> list[Detail]:
    """A calculation's inputs and workings, or an order's fields, as they were recorded."""
    readers = {"calculation": _calculation, "order": _order}
    found = readers[entry.kind](entry.details, app) if entry.kind in readers else ()
    return [(heading, lines) for heading, lines in found if lines]


def _calculation(details: dict[str, Any], app: "App") -> Iterator[Detail]:
    t, book = app.t, app.rulebook
    vehicles = [
        f"{number}. " + " · ".join(_vehicle_value(key, text, t) for key, text in vehicle.items())
        for number, vehicle in enumerate(details.get("vehicles", ()), 1)
    ]
    workings = [
        " · ".join((line["text"], *map(book.citation, line["cites"])))
        for line in details.get("workings", ())
    ]
    yield t("Warnings"), details.get("warnings", [])
    yield t("Entered"), details.get("given", [])
    yield t("Vehicles"), vehicles
    yield t("Workings"), workings


def _vehicle_value(key: str, text: str, t: Translator) -> str:
    try:
        field = FIELD_OF[key]
        return t("{subject}: {detail}", subject=field.label, detail=field.shown(field.parse(text)))
    except (KeyError, InputError):
        # An entry outlives the fields of the version that wrote it.
        return t("{subject}: {detail}", subject=key, detail=text)


def _order(details: dict[str, Any], app: "App") -> Iterator[Detail]:
    t, form = app.t, app.forms.all().get(details.get("form", ""))
    values, lines = dict(details.get("values", {})), []
    for field in form.fields if form else ():
        if value := values.pop(field.id, ""):
            lines.append((field.name, written(field, value, t.render) or t("Yes")))
    # What remains belongs to a definition that has since been replaced.
    lines += values.items()
    yield t("Entered"), [t("{subject}: {detail}", subject=k, detail=v) for k, v in lines if v]
