"""What a translation must carry over unchanged: figures, units, modes and placeholders."""

import re
from collections import Counter
from collections.abc import Callable, Iterator

from assistant.base.messages import Message

_UNITS = {
    "km/h": "km/h",
    "km": "km|kilomètres?|kilometern?|chilometr[io]|kilometres?",
    "m": "m|mètres?|metern?|metr[io]|metres?",
    "t": "t|tonnes?|tonnen|tonnellat[ae]",
    "h": "h|heures?|stunden?|or[ae]|hours?",
    "min": "min|minut(?:es?|en|[io])",
    "s": "s|secondes?|sekunden?|second[io]|seconds?",
    "d": "jours?|tag(?:en?)?|giorn[io]|days?",
    "bar": "bars?",
    **{unit: unit for unit in ("%", "‰", "°C", "kN", "kg", "kV", "mm", "cm", "ms", "Hz")},
}
_GROUP_MARK = re.compile(r"(?<=\d)['’ \u00a0\u202f](?=\d{3}(?!\d))")
_NUMBER = r"\d+(?:[.,]\d+)*"
_QUANTITY = re.compile(
    rf"({_NUMBER})[\s-]?(?:" + "|".join(f"({each})" for each in _UNITS.values()) + r")(?![\w’'/])",
    re.IGNORECASE,
)
_MODE = re.compile(
    r"(?<![^\W\d])(?:FS|LS|OS|SR|SH|UN|PS|SL|SB|TR|PT|SF|IS|NP|NL|SN|RV|EB)(?![^\W\d])"
)
_PLACEHOLDER = re.compile(r"\{[^{}]*\}|[{}]")


def differences(source: str, translation: str) -> Iterator[Message]:
    """A text may repeat a mode or a placeholder more or less often, but not a figure."""
    marks: tuple[Callable[[str], Counter[str]], ...] = (
        _figures,
        _quantities,
        _modes,
        _placeholders,
    )
    for mark in marks:
        wanted, found = mark(source), mark(translation)
        if wanted != found:
            yield Message(
                "The source has {wanted}, but the translation has {found}.",
                wanted=", ".join((wanted - found).elements()) or "–",
                found=", ".join((found - wanted).elements()) or "–",
            )
            return


def _figures(text: str) -> Counter[str]:
    return Counter(
        each.replace(",", ".") for each in re.findall(_NUMBER, _GROUP_MARK.sub("", text))
    )


def _quantities(text: str) -> Counter[str]:
    units = list(_UNITS)
    return Counter(
        f"{each[1].replace(',', '.')} {units[(each.lastindex or 2) - 2]}"
        for each in _QUANTITY.finditer(_GROUP_MARK.sub("", text))
    )


def _modes(text: str) -> Counter[str]:
    return Counter(set(_MODE.findall(text)))


def _placeholders(text: str) -> Counter[str]:
    return Counter(set(_PLACEHOLDER.findall(text)))
