"""A query in, hits out."""

import unicodedata
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from itertools import takewhile

from assistant.base.schema import NETWORKS, Language, Network, Role, clause_order
from assistant.rules.reference import Document
from assistant.search.analysis import Analyzer
from assistant.search.answers import Answer
from assistant.search.clauses import Clauses
from assistant.search.confidence import Judge
from assistant.search.entries import Entry, Kind, in_language
from assistant.search.extracts import Highlighter, Marked
from assistant.search.index import Index
from assistant.search.lexicon import Lexicon
from assistant.search.query import Query, QueryReader
from assistant.search.ranking import Group, grouped, in_order
from assistant.search.references import ReferenceReader
from assistant.search.scoring import Match, Scorer
from assistant.search.shelf import Shelf
from assistant.search.vocabulary import Elsewhere
from assistant.search.words import LONGEST_QUERY

_WORTH_A_LOOK = 0.7
_AS_IF_SEEN = 3
_MAINLY = 0.4


@dataclass(frozen=True)
class Asked:
    query: Query
    clauses: dict[str, float]
    role: Role
    language: Language
    highlighter: Highlighter
    shelf: Shelf

    @cached_property
    def terms(self) -> set[str]:
        return self.query.highlighted


class Hit:
    """One result. Its texts are worked out on demand, since most hits are never shown."""

    def __init__(self, group: Group, asked: Asked, *, confident: bool) -> None:
        self.group, self.asked, self.confident = group, asked, confident
        self.entry = group.lead.entry
        # The summaries, tables and official clauses that it stands for too.
        self.related = [match.entry for match in group.members]

    @cached_property
    def answer(self) -> Answer:
        asked = self.asked
        return Answer(self.group, asked.query.intent.quantities, asked.clauses, asked.shelf)

    @property
    def cites(self) -> tuple[str, ...]:
        return self.answer.cites

    @property
    def step(self) -> str | None:
        passage = self.answer.passage
        return passage.part.step if passage else None

    @property
    def quoted(self) -> Entry:
        """The entry that the extract comes from."""
        passage = self.answer.passage
        return passage.match.entry if passage else self.entry

    @cached_property
    def title(self) -> Marked:
        asked = self.asked
        return asked.highlighter.marked(*in_language(self.entry.title, asked.language), asked.terms)

    @cached_property
    def extract(self) -> Marked:
        asked = self.asked
        # Our own sentences are short, and lose their meaning when cut.
        show = asked.highlighter.extract if self.quoted.kind == "text" else asked.highlighter.marked
        return show(*self.answer.text(asked.language), asked.terms)

    def of_kind(self, kinds: Collection[Kind]) -> list["Hit"]:
        """Itself, or else what it stands for."""
        if self.entry.kind in kinds:
            return [self]
        members = (Group(each) for each in self.group.members if each.entry.kind in kinds)
        return [Hit(each, self.asked, confident=self.confident) for each in members]


@dataclass(frozen=True)
class Results:
    # The confident ones come first.
    hits: list[Hit]
    # Each word that was taken for a slip, and the word searched for in its place.
    corrections: dict[str, str]
    # The documents that rule the query's subject, and that we lack.
    elsewhere: tuple[Elsewhere, ...]
    _on_other_network: Callable[[], list[Hit]]

    @cached_property
    def on_other_network(self) -> int:
        """It takes a second search, so it is worked out on demand."""
        return sum(hit.confident for hit in self._on_other_network())

    @property
    def is_answered(self) -> bool:
        return bool(self.hits) and self.hits[0].confident

    @property
    def kinds(self) -> set[Kind]:
        return {entry.kind for hit in self.hits for entry in (hit.entry, *hit.related)}

    def of_kind(self, kinds: Collection[Kind]) -> list[Hit]:
        return [each for hit in self.hits for each in hit.of_kind(kinds)]


class Engine:
    def __init__(
        self,
        analyzer: Analyzer,
        indexes: Mapping[Network, Sequence[Index]],
        clauses: Mapping[Network, Clauses],
        documents: Collection[Document],
    ) -> None:
        self._analyzer, self._highlighter = analyzer, Highlighter(analyzer)
        base = {each.id for each in documents if each.base}
        self._shelves = {
            network: Shelf(indexes[network], clauses.get(network), base) for network in NETWORKS
        }
        every = [index for network in NETWORKS for index in indexes[network]]
        listed = {
            name: dict.fromkeys(words, _AS_IF_SEEN) for name, words in analyzer.spellings.items()
        }
        spellings = [*(index.spellings for index in every), listed]
        spellings += (each.spellings for each in clauses.values())
        self._lexicon = Lexicon(spellings)
        entries: list[Entry] = [entry for index in every for entry in index.entries]
        self._references = ReferenceReader(
            documents,
            {entry.place[0] for entry in entries if entry.place},
            (ref for entry in entries for ref in entry.cites),
        )

    def find(self, text: str, network: Network, role: Role, language: Language) -> Results:
        reference = self._references.read(unicodedata.normalize("NFC", text[:LONGEST_QUERY]))
        query = QueryReader(reference.rest, self._analyzer, self._lexicon).query
        is_browsing = bool(reference.document) and not query.needs

        def hits_on(each: Network, least_coverage: float) -> list[Hit]:
            shelf = self._shelves[each]
            asked = Asked(query, reference.clauses, role, language, self._highlighter, shelf)
            return _listed(asked) if is_browsing else _ranked(asked, least_coverage)

        (other,) = set(NETWORKS) - {network}
        there = partial(hits_on, other, _WORTH_A_LOOK)
        return Results(hits_on(network, 0), query.corrections, query.intent.elsewhere, there)


def _ranked(asked: Asked, least_coverage: float) -> list[Hit]:
    scorer = Scorer(asked.shelf, asked.query, asked.clauses, asked.role)
    if least_coverage and scorer.best_coverage() < least_coverage:
        return []
    groups = grouped(scorer.matches(), asked.shelf.citing)
    if not groups:
        return []
    ordered = in_order(groups, asked.role)
    judge = Judge(asked.query, scorer.examiner, ordered)
    count = len(list(takewhile(judge.is_confident, ordered)))
    return [Hit(group, asked, confident=place < count) for place, group in enumerate(ordered)]


def _listed(asked: Asked) -> list[Hit]:
    """Everything that rests on a document, in the order of its clauses."""
    shelf = asked.shelf
    matches = (
        Match(shelf.entries[number], closeness, referred=True)
        for number, closeness in shelf.referred(asked.clauses).items()
        if not shelf.entries[number].defines
    )
    hits = [Hit(group, asked, confident=True) for group in grouped(matches, shelf.citing)]
    return sorted(hits, key=lambda hit: _place_in_document(hit, asked.clauses))


def _place_in_document(hit: Hit, clauses: Collection[str]) -> tuple[bool, bool, list[str]]:
    """A sort key by the clause shown. What rests mainly on other documents follows."""
    entry = hit.entry
    is_borrowed = entry.cites[0] not in clauses and entry.share_on(clauses) < _MAINLY
    return entry.superseded, is_borrowed, clause_order(hit.cites[0])
