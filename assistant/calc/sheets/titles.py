"""What a column's title says: its field, and its unit."""

import re
from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from assistant.base.numbers import UNIT_SPELLINGS
from assistant.calc.fields import Field
from assistant.calc.sheets.words import FILLERS, HEADERS
from assistant.calc.vocabulary import folded

# By the unit written and the unit wanted. A parking brake's mark in tonnes counts as kN.
SCALES = {("kg", "t"): Fraction(1, 1000), ("mm", "m"): Fraction(1, 1000), ("t", "kN"): Fraction(1)}


@lru_cache(maxsize=4096)
def title_words(title: str) -> str:
    return folded(title.replace("%o", "‰").replace("%", " percent "))


_UNITS = {
    title_words(spelling): unit
    for unit, spellings in UNIT_SPELLINGS.items()
    for spelling in (unit, *spellings)
}
_WITH_UNIT = re.compile(rf"(.*?)(?:(?:^| )(?:in|en))?(?:^| )({'|'.join(_UNITS)})")


# "(yes/no)", "[R/P/G]", "(x)", but not "(km/h)".
_HINT = re.compile(r"(?i)\s*[(\[](?!km|o/oo)(x|[^\W\d]+(\s*/\s*[^\W\d]+)+)[)\]]")


def name_and_unit(title: str) -> tuple[str, str]:
    """`Brems-gewicht in [t]` is `bremsgewicht` and `t`."""
    words = title_words(_HINT.sub("", title[:200]))
    match = _WITH_UNIT.fullmatch(words)
    return (squeezed(match[1]), _UNITS[match[2]]) if match else (squeezed(words), "")


def squeezed(words: str) -> str:
    """The same however a title is wrapped, and with `ae` for `ä`."""
    return "".join(
        re.sub(r"(?<=[aou])e", "", each) for each in words.split() if each not in FILLERS
    )


class Titles:
    """The titles that name these fields. Of two fields with the same title, the later has it."""

    def __init__(self, fields: Iterable[Field]) -> None:
        self._keys: dict[str, str] = {}
        self._by_unit: dict[str, list[str]] = {}
        for each in fields:
            self._by_unit.setdefault(each.unit, []).append(each.key)
            for name in (title_words(str(each.label)), *HEADERS.get(each.key, ())):
                self._keys[squeezed(name)] = each.key
        for key in (key for keys in self._by_unit.values() for key in keys):
            self._keys[squeezed(folded(key))] = key

    def unit(self, title: str) -> str:
        """The M of `Poids-frein M` is part of the name, and no metre."""
        return "" if squeezed(title_words(title[:200])) in self._keys else name_and_unit(title)[1]

    def key(self, title: str) -> str:
        """Empty if the title is not known."""
        name, unit = name_and_unit(title)
        if key := self._keys.get(squeezed(title_words(title[:200]))) or self._keys.get(name):
            return key
        # The same in several languages.
        if len(parts := re.split(r"\s/\s|(?<=\w{3})/(?=\w{3})", title[:200])) > 1:
            keys = set(map(self.key, parts))
            return keys.pop() if len(keys) == 1 else ""
        # A bare unit will do where only one field has it.
        with_unit = self._by_unit.get(unit, []) if unit and not name else []
        return with_unit[0] if len(with_unit) == 1 else ""
