"""What the window and the command say about search results."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from assistant.base.schema import Network
from assistant.language.translator import Translator
from assistant.search.entries import Kind
from assistant.search.vocabulary import Elsewhere
from assistant.services.items import kind_name
from assistant.services.rule_text import network_name, only_for_note, other_role_note
from assistant.services.rules_in_effect import RulesInEffect

if TYPE_CHECKING:
    from assistant.search.engine import Hit


def other_network(network: Network) -> Network:
    return "fr" if network == "ch" else "ch"


def hit_source(hit: "Hit", rules: RulesInEffect) -> str:
    """Whom a hit is for if not the user, its kind, and its clause or its page."""
    t, book, entry = rules.t, rules.source_rulebook, hit.entry
    source = book.citation(hit.cites[0]) if hit.cites else ""
    if entry.place and not source:
        document, _, page = entry.place
        name = book.citation(document).strip()
        source = t("{document}, page {page}", document=name, page=str(page))
    if entry.superseded:
        source = t("{clause}, superseded", clause=source)
    is_quotation = entry.kind != "text" and hit.quoted.kind == "text"
    notes = (
        other_role_note(entry.roles, hit.asked.role, t, entry.network),
        only_for_note(entry.only_for, t).removesuffix("."),
        _kind_name(entry.kind, t),
        source,
        t("Extract of the official text") if is_quotation else "",
    )
    return " · ".join(filter(None, notes))


def _kind_name(kind: Kind, t: Translator) -> str:
    if kind == "term":
        return t("Glossary")
    return t("Official text") if kind == "text" else kind_name(kind, t)


def elsewhere_notes(documents: Iterable[Elsewhere], network: Network, t: Translator) -> list[str]:
    """For each document of this network that rules the subject, a sentence that names it."""
    names: dict[Elsewhere, str] = {"rolling-stock": t("the vehicle’s rolling-stock booklet")}
    if network == "ch":
        names |= {
            "i-30111": "I-30111",
            "radn": "RADN",
            "level-2": t("the Swiss rules for ETCS level 2"),
        }
    else:
        names["rfn"] = t("SNCF Réseau’s other operating documents")
    return [
        t("Not in railrules: {document}. This subject may be ruled there.", document=names[each])
        for each in documents
        if each in names
    ]


def correction_note(corrections: dict[str, str], t: Translator) -> str:
    return " ".join(
        t("Searched for “{word}” instead of “{typed}”.", word=word, typed=typed)
        for typed, word in corrections.items()
    )


def other_network_note(count: int, active: Network, t: Translator) -> str:
    return t.plural(
        "{count} result on the other network: {network}",
        "{count} results on the other network: {network}",
        count,
        network=network_name(other_network(active), t),
    )
