"""What the window and the command say about search results."""

from typing import TYPE_CHECKING

from assistant.base.schema import Network
from assistant.language.translator import Translator
from assistant.services.items import kind_name
from assistant.services.rule_text import network_name, other_role_note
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
    kind = t("Official text") if entry.kind == "text" else kind_name(entry.kind, t)
    quoted = entry.kind != "text" and hit.quotes_official_text
    whose = other_role_note(entry.roles, hit.role, t, entry.network)
    extract = t("Extract of the official text") if quoted else ""
    return " · ".join(filter(None, (whose, kind, source, extract)))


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
