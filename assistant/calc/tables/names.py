"""Finding a place, a vehicle or a section by part of its name."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Generic, TypeVar

from assistant.base.messages import InputError, shortened
from assistant.calc.vocabulary import folded

T = TypeVar("T")


@dataclass(frozen=True)
class Place:
    name: str
    abbreviation: str = ""


class Names(Generic[T]):
    """Case, accents and punctuation do not count. An item's first name is the one shown."""

    def __init__(self, items: Iterable[T], names: Callable[[T], Iterable[str]]) -> None:
        self._names = names
        self._entries = [([folded(name) for name in names(each) if name], each) for each in items]

    def __len__(self) -> int:
        return len(self._entries)

    def matching(self, text: str) -> list[T]:
        """Whole names first, then those that begin so, then those with words that begin so."""
        wanted = folded(text)
        starts = [f" {word}" for word in wanted.split()]
        found: tuple[list[T], list[T], list[T]] = ([], [], [])
        for names, item in self._entries:
            if wanted in names:
                found[0].append(item)
            elif any(name.startswith(wanted) for name in names):
                found[1].append(item)
            elif any(all(start in f" {name}" for start in starts) for name in names):
                found[2].append(item)
        return [item for items in found for item in items]

    def exactly(self, text: str) -> list[T]:
        wanted = folded(text)
        return [item for names, item in self._entries if wanted in names]

    def only(self, text: str, field: str) -> T:
        found = self.exactly(text) or self.matching(text)
        if not found or not folded(text):
            raise InputError("No loaded table lists “{text}”.", field=field, text=shortened(text))
        if len(found) > 1:
            raise InputError(
                "“{text}” fits several entries: {names}.",
                field=field,
                text=shortened(text),
                names="; ".join(next(iter(self._names(each))) for each in found[:6]),
            )
        return found[0]
