"""Which language a document is in, from its commonest words."""

import re
from collections import Counter

from assistant.base.schema import Language

_COMMON_WORDS: dict[Language, str] = {
    "fr": "le les du et est une pour dans au sur doit être",
    "de": "der die das und ist mit für von den wird muss bei",
    "it": "il di che della per è dei con deve gli nel essere",
    "en": "the of and is to for shall with be must that",
}
_SAMPLE = 20_000


def language_of(text: str) -> Language:
    words = Counter(re.findall(r"\w+", text[:_SAMPLE].casefold()))
    return max(
        _COMMON_WORDS, key=lambda each: sum(map(words.__getitem__, _COMMON_WORDS[each].split()))
    )
