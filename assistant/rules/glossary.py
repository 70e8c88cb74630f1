"""Finding the glossary's abbreviations in a text."""

import re
from collections.abc import Iterable

from msgspec.structs import replace

from assistant.base.schema import Network
from assistant.rules.reference import Term


def terms_in(texts: Iterable[str], glossary: Iterable[Term], network: Network) -> list[Term]:
    """Every meaning, on this network, of each term that stands in the texts as a whole word."""
    text = "\n".join(texts)
    return [
        replace(each, term=spelling)
        for each in glossary
        if each.network == network
        for spelling in each.spellings
        if spelling in text and re.search(rf"(?<!\w){re.escape(spelling)}(?!\w)", text)
    ]
