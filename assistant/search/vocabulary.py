"""The railway vocabulary: which words and phrases mean the same. docs/search.md has the format."""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from assistant.base.messages import ContentError, Message, Problem
from assistant.base.schema import LANGUAGES, Id, Language, Record
from assistant.base.yaml_files import load_yaml
from assistant.rules.reference import SpecialRailway
from assistant.search.figures import Quantity
from assistant.search.words import fold, written_words

FILE_NAME = "vocabulary.yaml"
# Where a subject is ruled, when that is in none of our documents.
Elsewhere = Literal["i-30111", "radn", "rolling-stock", "level-2", "rfn", "no-operating-rule"]
Opening = Literal["question", "meaning"]


class Notion(Record, frozen=True):
    fr: tuple[str, ...] = ()
    de: tuple[str, ...] = ()
    it: tuple[str, ...] = ()
    en: tuple[str, ...] = ()
    # May mean this in a query, but often means something else in a rule.
    loose: tuple[str, ...] = ()
    # In a rule its words mean only this: a "flamme rouge" is no fire.
    fixed: tuple[str, ...] = ()
    # A query also means it when it names all the notions of one of these lists.
    made_of: tuple[tuple[Id, ...], ...] = ()
    # Beside one of these notions, it is neither implied nor an emergency.
    unless: tuple[Id, ...] = ()
    # A title that names one of these, and not this notion, is about something else.
    opposite: tuple[Id, ...] = ()
    # A query that names it gets an emergency procedure first.
    emergency: bool = False
    # It says where, when or how much, and counts for less than the subject of a query.
    minor: bool = False
    asks: tuple[Quantity, ...] = ()
    railway: SpecialRailway | None = None
    elsewhere: Elsewhere | None = None

    @property
    def phrases(self) -> tuple[str, ...]:
        return (*self.fr, *self.de, *self.it, *self.en)

    @property
    def others(self) -> tuple[str, ...]:
        """The notions that it refers to."""
        return (*(name for each in self.made_of for name in each), *self.unless, *self.opposite)


class Vocabulary(Record, frozen=True):
    ignored: tuple[str, ...] = ()
    # Words of conversation. They are rare in rules, yet say little.
    filler: dict[Language, tuple[str, ...]] = {}
    # Words whose ending matters: "franchi" has happened, "franchir" is wanted.
    unstemmed: tuple[str, ...] = ()
    # How a question begins, and one that asks what a term means.
    openings: dict[Opening, tuple[str, ...]] = {}
    notions: dict[Id, Notion] = {}


def read_vocabulary(path: Path) -> Vocabulary:
    """Empty if the file is faulty: search must go on, and `railrules check` says why."""
    try:
        return load_yaml(path, Vocabulary).value
    except ContentError:
        return Vocabulary()


def vocabulary_problems(path: Path) -> Iterator[Problem]:
    try:
        file = load_yaml(path, Vocabulary)
    except ContentError as error:
        yield from error.problems
        return
    ignored = set(map(fold, file.value.ignored))
    for name, notion in file.value.notions.items():
        if not notion.phrases and not notion.made_of:
            empty = Message("“{name}” needs a term in at least one language.", name=name)
            yield file.problem(empty, "notions", name)
        for other in notion.others:
            if other not in file.value.notions:
                unknown = Message("There is no notion “{name}”.", name=other)
                yield file.problem(unknown, "notions", name)
        for key in (*LANGUAGES, "loose", "fixed"):
            for index, phrase in enumerate(getattr(notion, key)):
                words = (match[0] for match in written_words(phrase))
                if all(fold(word) in ignored and not word.isupper() for word in words):
                    useless = Message("“{term}” holds no word to search for.", term=phrase)
                    yield file.problem(useless, "notions", name, key, index)
