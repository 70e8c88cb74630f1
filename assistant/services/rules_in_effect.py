"""The rules that are due now, and the language in which they are read."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import TypeVar

from msgspec.structs import replace

from assistant.base.schema import Language
from assistant.language.translator import Translator
from assistant.rules.rulebook import Rulebook
from assistant.services.content import Content
from assistant.services.packs.installed import Packs

T = TypeVar("T")


class RulesInEffect:
    """The rules change only in `reload`, so never under the user's hands.

    `fixed` is content that stands in for the program's own and for every pack.
    """

    def __init__(self, packs: Packs, language: Language, fixed: Content | None = None) -> None:
        self.language = language
        self._packs = packs
        self._fixed = fixed
        self._pack = packs.active
        self._forgetters: list[Callable[[], None]] = []
        self.content = fixed or packs.content_of(self._pack)

    @property
    def t(self) -> Translator:
        return self.content.translator(self.language)

    @property
    def rulebook(self) -> Rulebook:
        """The rulebook in the language of the interface."""
        return self.content.rulebook(self.language)

    @property
    def source_rulebook(self) -> Rulebook:
        """The rulebook in French, as it is written."""
        return self.content.rulebook("fr")

    @contextmanager
    def speaking(self, language: Language | None) -> Iterator[None]:
        """Within the block, services answer in this language, as for a sheet to print."""
        before, self.language = self.language, language or self.language
        try:
            yield
        finally:
            self.language = before

    def for_calculators(self) -> Rulebook:
        """The French rulebook. An older pack takes the figures that it lacks from the program."""
        book = self.source_rulebook
        if self._pack is None and self._fixed is None:
            return book
        shipped = self._packs.content_of(None).rulebook("fr")
        return replace(book, figures=shipped.figures | book.figures)

    def reload(self) -> bool:
        """Move to the rules that are due now. True if they are not those used so far."""
        self._packs.look_again()
        if self._pack == self._packs.active:
            return False
        self._pack = self._packs.active
        self.content = self._fixed or self._packs.content_of(self._pack)
        self.forget_derived()
        return True

    def derived(self, build: Callable[[], T]) -> Callable[[], T]:
        """A function that gives what `build` made, and builds it anew after the rules change."""
        remembered = cache(build)
        self._forgetters.append(remembered.cache_clear)
        return remembered

    def forget_derived(self) -> None:
        for forget in self._forgetters:
            forget()
