"""Figures with a unit, as our content and the official texts write them."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal

_UNITS = {
    "km/h": r"km ?/ ?h",
    "t": r"t|tonnes?|tonnen|tonnellate|tons?",
    "m": r"m|mètres?|metern?|metres?|meters|metri",
    "%": r"%|pour[ -]?cent",
    "‰": r"‰|pour[ -]mille|0/00",
    "h": r"h|heures?|stunden?|hours?|or[ae]",
    "min": r"min|minut(?:es?|en|[io])",
}
_NUMBER_WORDS = (
    "un une one eine una|deux two zwei due|trois three drei tre|quatre four vier quattro"
    "|cinq five fünf cinque|six sechs sei|sept seven sieben sette|huit eight acht otto"
    "|neuf nine neun nove|dix ten zehn dieci|onze eleven elf undici|douze twelve zwölf dodici"
)
_VALUE_OF_WORD = {
    word: Decimal(value)
    for value, words in enumerate(_NUMBER_WORDS.split("|"), 1)
    for word in words.split()
}
_SPACE = "[ \xa0\u202f]"
_NUMBER = (
    r"(?<!\d)(?<!\d[.,])"
    rf"(?:\d{{1,3}}(?:(?:['’]|{_SPACE})\d{{3}})+(?!\d)|\d{{1,9}})(?:[.,]\d{{1,6}})?"
)
_UNIT = "(?:" + "|".join(f"(?P<u{n}>{each})" for n, each in enumerate(_UNITS.values())) + ")"
_AFTER_UNIT = r"(?![^\W\d]|['’/²³]|-[^\W\d])"
_LINK = rf"{_SPACE}?(?:[-–/,]|ou|et|à|oder|und|bis|or|and|to|resp\.){_SPACE}?(?:de )?"
# In "40 ou 30 km/h" the unit belongs to both.
_FIGURES = re.compile(
    rf"(?P<numbers>(?:{_NUMBER}{_LINK}){{0,4}}{_NUMBER})\s?{_UNIT}{_AFTER_UNIT}", re.IGNORECASE
)
_IN_WORDS = re.compile(
    rf"\b(?P<word>{'|'.join(_VALUE_OF_WORD)})\s{_UNIT}{_AFTER_UNIT}", re.IGNORECASE
)
_NUMBERS = re.compile(_NUMBER)
_CELLS = re.compile(r"(?<![\w.,])\d{1,9}(?:['’]\d{3})*(?:[.,]\d{1,6})?(?![\w]|[.,]\d)")
_LONE_UNIT = re.compile(rf"(?<![\w'’/])(?<!\d ){_UNIT}{_AFTER_UNIT}", re.IGNORECASE)
# A row begins or ends with a number, or has two side by side.
_HAS_CELLS = re.compile(r"\t|^\W*\d+(?![.)\d])|\d\W{1,3}\d|\d(?:\W{0,3}\w){0,3}\W{0,3}$")
_NAME_BEFORE = re.compile(r"(?:\b[A-Z]\w{0,4}|chiffres?|ordre) $")


@dataclass(frozen=True)
class Quantity:
    value: Decimal
    unit: str
    written: str = field(default="", compare=False)


def stated_quantities(text: str) -> Iterator[Quantity]:
    for found in _FIGURES.finditer(text):
        unit = _unit(found)
        numbers = _NUMBERS.findall(found["numbers"])
        # In "Re 460, 80 km/h" and "ordre 5 à 40 km/h" the first number is a name.
        if ", " in found["numbers"] or _NAME_BEFORE.search(text[: found.start()][-10:]):
            numbers = numbers[-1:]
        for number in numbers:
            yield Quantity(_value(number), unit, f"{number} {unit}")


def contained_quantities(text: str) -> set[Quantity]:
    """Every reading of an official text: "100 120 km/h" may be one number or two cells."""
    found = {
        Quantity(_VALUE_OF_WORD[each["word"].lower()], _unit(each))
        for each in _IN_WORDS.finditer(text)
        if each["word"].lower() in _VALUE_OF_WORD
    }
    for each in _FIGURES.finditer(text):
        for number in _NUMBERS.findall(each["numbers"]):
            found |= {Quantity(_value(one), _unit(each)) for one in (number, number.split()[-1])}
    return found


def cut_at_figures(text: str) -> Iterator[tuple[str, set[Quantity]]]:
    """The whole text in stretches. One that is a figure comes with its readings."""
    done = 0
    for found in sorted([*_FIGURES.finditer(text), *_IN_WORDS.finditer(text)], key=re.Match.span):
        if found.start() >= done:
            yield text[done : found.start()], set()
            yield found[0], contained_quantities(found[0])
            done = found.end()
    yield text[done:], set()


def table_rows(text: str) -> str:
    """The lines that are not sentences."""
    lines = text.split("\n")
    return "\n".join(each for each in lines if "\t" in each or not each.endswith((".", ";", ":")))


def cell_quantities(rows: str) -> set[Quantity]:
    """The bare numbers of a table, in each unit that its headers name."""
    units = {_unit(each) for each in _LONE_UNIT.finditer(rows)}
    if "vmax" in rows.casefold():
        units.add("km/h")
    lines = _FIGURES.sub(" ", rows).split("\n")
    cells = "\n".join(filter(_HAS_CELLS.search, lines))
    numbers = [*_CELLS.findall(cells), *re.findall(r"\b\d{1,3} \d{3}\b", cells)]
    return {Quantity(_value(number), unit) for number in numbers for unit in units}


def _unit(found: re.Match[str]) -> str:
    return next(unit for place, unit in enumerate(_UNITS) if found[f"u{place}"])


def _value(number: str) -> Decimal:
    return Decimal(re.sub(r"['’\s]", "", number).replace(",", "."))
