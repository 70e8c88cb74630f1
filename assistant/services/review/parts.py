"""Everything that a reviewer reads of an item, part by part."""

from collections.abc import Callable, Iterator

import msgspec

from assistant.base.schema import Language, Network
from assistant.language.translator import Translator
from assistant.rules.digests import HEADING, digest, pieces_of
from assistant.rules.facts import Combination
from assistant.rules.procedure import Procedure, Step
from assistant.rules.reference import Summary, Table
from assistant.rules.rulebook import Rulebook
from assistant.services.addition_text import doubt_text, note_line
from assistant.services.content import Content
from assistant.services.review.decisions import Part
from assistant.services.rule_text import contact_line, restriction_line, role_name

Reviewed = Procedure | Summary | Table
# The keys that the lines put into words. Any other is shown as the file has it.
_WORDED = """
    id network written_in title topic roles applies keywords steps text appearance columns rows
    notes tables ask do observe warn outcome refer who details say doubt ruling local_notes inform
    due opens required cites derived_figures answers label to restriction vmax_kmh on_sight stop
    stop_at condition where until within_hours
""".split()  # noqa: SIM905


def find_item(book: Rulebook, item_id: str) -> Reviewed | None:
    return book.procedures.get(item_id) or book.summaries.get(item_id) or book.tables.get(item_id)


def with_dependents(book: Rulebook, item: Reviewed) -> list[Reviewed | Combination]:
    """The item, then what its reader is led through: required procedures, tables, joint limits."""
    if isinstance(item, Procedure):
        whole = [item, *book.whole(item.id).includes.values()]
        return [*whole, *{c.id: c for each in whole for c in book.combinations_with(each)}.values()]
    tables = item.tables if isinstance(item, Summary) else ()
    return [item, *(book.tables[each] for each in tables if each in book.tables)]


def parts_of(content: Content, item: Reviewed, language: Language) -> dict[str, Part]:
    """By `item` or `item/step`. A translation's digest covers the French too, which governs."""
    source, book = content.rulebook("fr"), content.rulebook(language)
    t, parts = content.translator(language), {}
    shown_items = with_dependents(book, find_item(book, item.id) or item)
    for french, shown in zip(with_dependents(source, item), shown_items, strict=True):
        originals = pieces_of(french)
        for key, piece in pieces_of(shown).items():
            if isinstance(piece, Step):
                numbers = [contact_line(each) for each in book.contacts_of(piece, item.network)]
                lines = step_lines(piece, item.network, book, t)
                name, mark = f"{shown.id}/{key}", digest(originals[key], piece, numbers)
                cites = piece.cites
            else:
                lines, cites = (
                    item_lines(shown, t),
                    () if isinstance(shown, Procedure) else shown.cites,
                )
                name, mark = shown.id, digest(originals[HEADING], piece)
            parts[name] = Part(mark, "\n".join(filter(None, [*lines, ", ".join(cites)])))
    return parts


def step_lines(
    step: Step, network: Network, book: Rulebook, t: Translator, name: Callable[[str], object] = str
) -> list[str]:
    """The step's text, then all else that it says or does. `name` gives what to call a step."""
    opened = book.procedures.get(step.opens or "")
    title = opened.title if opened else step.opens
    labelled = (
        (t("Who acts"), step.who),
        (t("To say"), step.say),
        (t("Restriction"), step.restriction and restriction_line(step.restriction, t)),
        (t("To inform"), ", ".join(step.inform)),
        (t("Contact"), ", ".join(map(contact_line, book.contacts_of(step, network)))),
        (t("Opens"), None if step.required else title),
    )
    lines = [step.text, *step.details, t("Due: {when}", when=step.due) if step.due else ""]
    lines += [t("{subject}: {detail}", subject=label, detail=x) for label, x in labelled if x]
    lines.append(t("Required: {title}", title=title) if step.required else "")
    lines += [*(note_line(each, t) for each in step.local_notes), *_doubt(step, t)]
    lines.append(_settings(step, step.restriction))
    lines += [f"• {a.label} →\u00a0{name(a.to)}  {_settings(a)}".strip() for a in step.answers]
    return [*filter(None, lines), *([f"→ {name(step.to)}"] if step.to else [])]


def item_lines(item: Reviewed | Combination, t: Translator) -> list[str]:
    """An article whole, or a procedure without its steps."""
    if isinstance(item, Combination):
        lines = [item.text, restriction_line(item.restriction, t), *_doubt(item, t)]
        return [*lines, _settings(item)]
    lines = [item.title]
    if isinstance(item, Table):
        lines += [*map(" | ".join, item.shown_rows()), *item.notes]
    else:
        lines += [item.applies or ""] if isinstance(item, Procedure) else item.text.splitlines()
        lines.append(", ".join(role_name(each, t, item.network) for each in item.roles))
    if isinstance(item, Summary):
        lines.append(item.appearance or "")
    if not isinstance(item, Procedure):
        lines += [*(note_line(each, t) for each in item.local_notes), *_doubt(item, t)]
    return [*filter(None, [*lines, _settings(item)])]


def _doubt(doubted: Step | Summary | Table | Combination, t: Translator) -> Iterator[str]:
    if doubted.doubt:
        yield from t("Doubtful reading: {doubt}", doubt=doubt_text(doubted, t)).splitlines()


def _settings(*records: object) -> str:
    values = {key: v for each in records if each for key, v in msgspec.to_builtins(each).items()}
    found = [f"{key}: {_plain(value)}" for key, value in values.items() if key not in _WORDED]
    return f"[{'; '.join(found)}]" if found else ""


def _plain(value: object) -> str:
    if isinstance(value, dict):
        return ", ".join(f"{key} = {each}" for key, each in value.items())
    return ", ".join(value) if isinstance(value, list | tuple) else str(value)
