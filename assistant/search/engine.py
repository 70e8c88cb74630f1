"""A query in, hits out."""

import unicodedata
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from assistant.base.schema import NETWORKS, Language, Network, Role, clause_order
from assistant.rules.reference import Document
from assistant.search.analysis import Analyzer
from assistant.search.clause_order import ordered_cites
from assistant.search.entries import Entry, Kind, in_language
from assistant.search.extracts import Highlighter, Marked
from assistant.search.index import Index
from assistant.search.lexicon import Lexicon
from assistant.search.query import QueryReader
from assistant.search.ranking import Group, ranked
from assistant.search.references import ReferenceReader
from assistant.search.scoring import Match, Scorer
from assistant.search.words import LONGEST_QUERY

_WORTH_A_LOOK = 0.7
_AS_IF_SEEN = 3
_MAINLY = 0.4


@dataclass(frozen=True)
class _Asked:
    terms: set[str]
    clauses: dict[str, float]
    role: Role
    language: Language
    highlighter: Highlighter
    scorer: Scorer


class Hit:
    """One result. Its texts are worked out on demand, since most hits are never shown."""

    def __init__(self, group: Group, asked: _Asked) -> None:
        self._group, self._asked = group, asked
        self.entry = group.lead.entry
        # Of the user who asked.
        self.role = asked.role
        # The summaries, tables and official clauses that it stands for too.
        self.related = [match.entry for match, _ in group.members]

    @cached_property
    def cites(self) -> tuple[str, ...]:
        return ordered_cites(self._group, self._asked.clauses, self._asked.scorer.citers)

    @cached_property
    def title(self) -> Marked:
        asked = self._asked
        return asked.highlighter.marked(*in_language(self.entry.title, asked.language), asked.terms)

    @cached_property
    def extract(self) -> Marked:
        asked, match = self._asked, self._quoted
        entry = match.entry
        wordings = [*(part.wording for part in entry.parts), entry.context]
        scores = match.part_scores or [0.0] * len(wordings)
        # On a tie, when a procedure applies says more than one of its steps.
        order = [-1, *range(len(entry.parts))] if entry.kind != "text" else range(len(entry.parts))
        best = max((n for n in order if wordings[n]), key=scores.__getitem__, default=-1)
        return asked.highlighter.extract(*in_language(wordings[best], asked.language), asked.terms)

    @property
    def quotes_official_text(self) -> bool:
        return self._quoted.entry.kind == "text"

    @property
    def _quoted(self) -> Match:
        group = self._group
        return group.lead if group.lead.coverage or not group.members else group.members[0][0]

    def of_kind(self, kinds: Collection[Kind]) -> list["Hit"]:
        """Itself, or else what it stands for."""
        if self.entry.kind in kinds:
            return [self]
        members = (Group(*each) for each in self._group.members if each[0].entry.kind in kinds)
        return [Hit(each, self._asked) for each in members]


@dataclass(frozen=True)
class Results:
    hits: list[Hit]
    # Each word that was taken for a slip, and the word searched for in its place.
    corrections: dict[str, str]
    on_other_network: int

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
        documents: Iterable[Document],
    ) -> None:
        self._analyzer, self._highlighter = analyzer, Highlighter(analyzer)
        self._scorers = {network: Scorer(indexes[network]) for network in NETWORKS}
        every = [index for network in NETWORKS for index in indexes[network]]
        listed = {
            name: dict.fromkeys(words, _AS_IF_SEEN) for name, words in analyzer.spellings.items()
        }
        spellings = [*(index.spellings for index in every), listed]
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
        groups = {
            each: ranked(
                scorer.resting_on(reference.clauses)
                if is_browsing
                else scorer.matches(query, reference.clauses),
                role,
                scorer.citing,
            )
            for each, scorer in self._scorers.items()
        }
        terms = query.highlighted
        asked = _Asked(
            terms, reference.clauses, role, language, self._highlighter, self._scorers[network]
        )
        hits = [Hit(group, asked) for group in groups.pop(network)]
        if is_browsing:
            hits.sort(key=lambda hit: _place_in_document(hit, reference.clauses))
        (others,) = groups.values()
        is_worth_a_look = any(each.coverage >= _WORTH_A_LOOK for each in others)
        return Results(hits, query.corrections, len(others) if is_worth_a_look else 0)


def _place_in_document(hit: Hit, clauses: Collection[str]) -> tuple[bool, bool, list[str]]:
    """A sort key by the clause shown. What rests mainly on other documents follows."""
    entry = hit.entry
    is_borrowed = entry.cites[0] not in clauses and entry.share_on(clauses) < _MAINLY
    return entry.superseded, is_borrowed, clause_order(hit.cites[0])
