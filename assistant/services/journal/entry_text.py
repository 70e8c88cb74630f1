"""What the window, the terminal and the exports say about a journal entry."""

from collections.abc import Iterable, Iterator
from typing import Any

from assistant.base.messages import InputError
from assistant.calc.vehicle import FIELD_OF
from assistant.language.translator import Translator
from assistant.orders.writing import written
from assistant.rules.rulebook import Rulebook
from assistant.services.forms import Forms
from assistant.services.rule_text import network_name
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.journal import Entry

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
        "fault": t("Fault"),
        "handover": t("Hand-over"),
    }
    facts = (
        t.time(entry.at, seconds=True),
        kinds.get(entry.kind, entry.kind),
        entry_train(entry, t),
        network_name(entry.network, t),
    )
    return " · ".join(filter(None, facts))


def entry_train(entry: Entry, t: Translator) -> str:
    return t("Train {number}", number=entry.train) if entry.train else ""


def entry_details(entry: Entry, rules: RulesInEffect, forms: Forms) -> list[Detail]:
    """A calculation's inputs and workings, or an order's fields, as they were recorded."""
    found: Iterable[Detail] = ()
    if entry.kind == "calculation":
        found = _calculation(entry.details, rules.rulebook, rules.t)
    elif entry.kind == "order":
        found = _order(entry.details, forms, rules.t)
    elif entry.kind == "handover":
        found = entry.details.get("listed", {}).items()
    return [(heading, lines) for heading, lines in found if lines]


def _calculation(details: dict[str, Any], book: Rulebook, t: Translator) -> Iterator[Detail]:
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


def _order(details: dict[str, Any], forms: Forms, t: Translator) -> Iterator[Detail]:
    form = forms.all().get(details.get("form", ""))
    values, lines = dict(details.get("values", {})), []
    for field in form.fields if form else ():
        if value := values.pop(field.id, ""):
            lines.append((field.name, written(field, value, t.render) or t("Yes")))
    # What remains belongs to a definition that has since been replaced.
    lines += values.items()
    yield t("Entered"), [t("{subject}: {detail}", subject=k, detail=v) for k, v in lines if v]
