"""What differs between two sets of rules, item by item and line by line."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

from msgspec.structs import replace

from assistant.base.messages import InputError
from assistant.base.schema import Language, Network, Role
from assistant.language.prose import prose_of
from assistant.language.translator import Translator
from assistant.orders.definition import Form
from assistant.orders.loader import FormFolder
from assistant.packs.ledger import Pack
from assistant.rules.complements import Complement
from assistant.rules.digests import without_keywords
from assistant.rules.facts import Combination, Fact
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reading_order import line_numbers, reading_order
from assistant.rules.reference import Contact, Document, Figure, Summary, Table, Term
from assistant.rules.rulebook import Rulebook
from assistant.services.addition_text import note_line, ruling_line
from assistant.services.content import Content
from assistant.services.packs.as_installed import earlier_rulebook
from assistant.services.packs.installed import Packs
from assistant.services.rule_text import restriction_line

How = Literal["added", "removed", "changed", "translated"]
Kind = Literal[
    "procedure", "summary", "table", "form", "figure", "document", "term",
    "fact", "combination", "contact", "complement",
]  # fmt: skip
_Titled = Procedure | Summary | Table | Form | Document | Fact
_Record = _Titled | Figure | Term | Combination | Contact | Complement
_Key = tuple[Kind, Network, str]


@dataclass(frozen=True)
class ChangedPart:
    """A step with its number, or without one the rest of an item. A side that lacks it is empty."""

    number: int | None
    before: str
    after: str


@dataclass(frozen=True)
class Change:
    change: How
    kind: Kind
    network: Network
    id: str
    title: str
    # The lines that only the old item has, and those that only the new one has.
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    parts: tuple[ChangedPart, ...] = ()
    # Whom it concerns. Empty where that is everyone.
    roles: tuple[Role, ...] = ()


def changes_between(
    packs: Packs, old: Pack | None, new: Pack | None, t: Translator
) -> list[Change]:
    """What differs between two packs. None is the program's rules. Any thread may call it."""
    old_source, was = _records(packs, old, t.language, earlier_rulebook)
    new_source, now = _records(packs, new, t.language, Content.rulebook)
    found = []
    for key in now | was:
        if was.get(key) == now.get(key) and old_source[key] == new_source[key]:
            continue
        how: How = "added" if key in now else "removed"
        if key in was and key in now:
            how = "translated" if old_source[key] == new_source[key] else "changed"
        before, after = (_lines(side[key], t) if key in side else {} for side in (was, now))
        found.append(
            Change(
                how,
                *key,
                _title(key, now.get(key) or was[key]),
                tuple(line for gist, line in before.items() if gist not in after),
                tuple(line for gist, line in after.items() if gist not in before),
                tuple(_changed_parts(was.get(key), now.get(key), t)),
                _roles(now.get(key) or was[key], now.values()),
            )
        )
    return found


def changed_steps(old: Rulebook, new: Rulebook) -> tuple[str, ...]:
    """The new and altered steps of the procedures that both have, as `procedure/step`.

    A new phone number does not count: it would mark every step that informs that party.
    """
    return tuple(
        f"{key}/{step_id}"
        for key, procedure in new.procedures.items()
        if key in old.procedures
        for step_id, step in procedure.steps.items()
        if step != old.procedures[key].steps.get(step_id)
    )


def _records(
    packs: Packs,
    pack: Pack | None,
    language: Language,
    read: Callable[[Content, Language], Rulebook],
) -> tuple[dict[_Key, _Record], dict[_Key, _Record]]:
    """A pack's records, in French and in the language."""
    if pack and not pack.is_whole(packs.folder):
        raise InputError("Rule update {version} is not installed.", version=str(pack.version))
    content = packs.content_of(pack)
    forms = [*FormFolder(content.resources.forms, content.own_forms).forms.values()]
    source = _named(read(content, "fr"), forms)
    shown = _named(read(content, language), content.translator(language).localized(forms))
    # The two differ only in their wording, and so in the names of contacts.
    return dict(source), {key: each for (key, _), (_, each) in zip(source, shown, strict=True)}


def _named(book: Rulebook, forms: list[Form]) -> list[tuple[_Key, _Record]]:
    shelves: dict[Kind, list[_Titled | Combination]] = {
        "procedure": [*book.procedures.values()],
        "summary": [*book.summaries.values()],
        "table": [*book.tables.values()],
        "form": [*forms],
        "document": [*book.documents.values()],
        "fact": [*book.facts.values()],
        "combination": [*book.combinations.values()],
    }
    named: list[tuple[_Key, _Record]] = [
        ((kind, each.network, each.id), without_keywords(each))
        for kind, shelf in shelves.items()
        for each in shelf
    ]
    named += [(("figure", "ch", name), figure) for name, figure in book.figures.items()]
    named += [(("term", term.network, term.term), term) for term in book.glossary]
    named += [(("contact", c.network, _contact_id(c)), replace(c, also=())) for c in book.contacts]
    named += [(("complement", p.network, f"{p.clause} · {p.base}"), p) for p in book.complements]
    return named


def _contact_id(contact: Contact) -> str:
    """A layer may give a party several numbers."""
    return " · ".join(filter(None, (contact.name, contact.written_in and contact.holds_for)))


def _roles(record: _Record, others: Iterable[_Record]) -> tuple[Role, ...]:
    """A procedure also concerns whoever is led into it."""
    if not isinstance(record, Procedure):
        return record.roles if isinstance(record, Summary) else ()
    procedures = (each for each in others if isinstance(each, Procedure))
    leading = (p for p in procedures if any(s.opens == record.id for s in p.steps.values()))
    return tuple(sorted({role for each in (record, *leading) for role in each.roles}))


def _changed_parts(
    old: _Record | None, new: _Record | None, t: Translator
) -> Iterator[ChangedPart]:
    was, now = (_parts(each, t) if each else {} for each in (old, new))
    numbers = line_numbers(reading_order(new)) if isinstance(new, Procedure) else {}
    for key in now | was:
        (old_gist, before), (new_gist, after) = (side.get(key, ("", "")) for side in (was, now))
        if old_gist != new_gist:
            yield ChangedPart(numbers.get(key), before, after)


def _parts(record: _Record, t: Translator) -> dict[str, tuple[str, str]]:
    """By step, what is compared and what is shown. The key of all else is empty."""
    is_procedure = isinstance(record, Procedure)
    rest = "\n".join(_lines(replace(record, steps={}) if is_procedure else record, t).values())
    parts = {"": (rest, rest)}
    if isinstance(record, Procedure):
        for step_id in line_numbers(reading_order(record)):
            parts[step_id] = _step_line(record.steps[step_id], record, t)
    return parts


def _additions(record: object, t: Translator) -> list[str]:
    notes, ruling = getattr(record, "local_notes", ()), getattr(record, "ruling", None)
    return [*(note_line(each, t) for each in notes), *([ruling_line(ruling, t)] if ruling else [])]


def _title(key: _Key, record: _Record) -> str:
    if isinstance(record, Combination):
        return record.text
    if isinstance(record, Contact):
        return record.name
    return record.title if isinstance(record, _Titled) else key[2]


def _lines(record: _Record, t: Translator) -> dict[str, str]:
    """What is compared, and for each what is shown."""
    if isinstance(record, Procedure):
        steps = dict(_step_line(step, record, t) for step in record.steps.values())
        return {line: line for line in prose_of(replace(record, steps={}))} | steps
    lines = prose_of(replace(record, rows=()) if isinstance(record, Table) else record)
    if isinstance(record, Table):
        lines += map(" · ".join, record.rows)
    elif isinstance(record, Figure):
        lines.append(f"{record.value} {record.unit}".strip())
    elif isinstance(record, Document):
        lines.append(record.edition)
    elif isinstance(record, Combination):
        lines.append(restriction_line(record.restriction, t))
    elif isinstance(record, Contact):
        lines.append(record.number)
    return {line: line for line in (*lines, *_additions(record, t))}


def _step_line(step: Step, procedure: Procedure, t: Translator) -> tuple[str, str]:
    parts = prose_of(replace(step, restriction=None, answers=()))
    if step.restriction:
        parts.append(restriction_line(step.restriction, t))
    parts += _additions(step, t)
    own, labels = " · ".join(parts), [answer.label for answer in step.answers] or [""]
    ways = (
        f"{label} → {procedure.steps[target].text}".strip()
        for label, target in zip(labels, step.targets, strict=False)
    )
    # A step has not changed just because the one after it is reworded.
    return f"{own} {labels} {step.targets}", "\n".join([own, *ways])
