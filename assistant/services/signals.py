"""Looking up signals by family, by name and by what the text says of their appearance."""

from collections.abc import Iterable
from typing import get_args

from assistant.base.schema import Network
from assistant.language.translator import Translator
from assistant.rules.reference import SignalFamily, Summary
from assistant.rules.rulebook import Rulebook
from assistant.search.words import LONGEST_QUERY, fold, stem, written_words


def family_names(t: Translator) -> dict[SignalFamily, str]:
    return {
        "trains": t("Main and distant"),
        "speed": t("Speed boards"),
        "shunting": t("Dwarf and shunting"),
        "points": t("Points signals"),
        "crossings": t("Crossings and roads"),
        "stations": t("Stations and halts"),
        "staff": t("Hand and whistle"),
        "electric": t("Electric traction"),
        "vehicles": t("On vehicles"),
        "danger": t("Danger and works"),
        "boards": t("Other boards"),
    }


def appearance_line(signal: Summary, t: Translator) -> str:
    if signal.appearance:
        return t("Appearance: {text}", text=signal.appearance)
    return t("The text does not describe its appearance. See the official picture.")


def signals_of(book: Rulebook, network: Network) -> list[Summary]:
    """The main line first, and by family, so that "red" lists Stop before its exceptions."""
    found = [each for each in book.summaries.values() if each.signal and each.network == network]
    families = get_args(SignalFamily)
    return sorted(found, key=lambda each: (each.only_for is not None, families.index(each.signal)))


def matching(signals: Iterable[Summary], typed: str) -> list[Summary]:
    """The signals that have every typed word in their name or appearance, then in a keyword."""
    wanted = _words(typed[:LONGEST_QUERY])
    described, nicknamed = [], []
    for signal in signals:
        description = f"{signal.title} {signal.appearance or ''}"
        if _has_all(description, wanted):
            described.append(signal)
        elif any(_has_all(f"{description} {each}", wanted) for each in signal.keywords):
            nicknamed.append(signal)
    return sorted(described + nicknamed, key=lambda each: each.only_for is not None)


def _words(text: str) -> list[str]:
    return [fold(word[0]) for word in written_words(text)]


def _has_all(text: str, wanted: list[str]) -> bool:
    words = _words(text)
    return all(any(_stands_for(typed, word) for word in words) for typed in wanted)


def _stands_for(typed: str, word: str) -> bool:
    # A figure or a single letter is a name: image 2, panneau H.
    if len(typed) == 1 or typed[:1].isdigit():
        return typed == word
    return word.startswith(typed) or stem(word) == stem(typed)
