"""The index of the phrasings, with one record for each clause."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Mapping
from itertools import count

import msgspec

from assistant.base.schema import LANGUAGES, NETWORKS, Language, Network, document_of
from assistant.search.analysis import Analyzer
from assistant.search.phrasings import Phrasings
from assistant.search.postings import joined_stems
from assistant.search.terms import Posting, StoredTerms, store_terms

_USUAL_PHRASINGS = 20
# A clause such as "any danger" has hundreds, each on another thing. None says less for that.
_LARGEST_BULK = 2.5
_LENGTH_EFFECT, _SATURATION = 0.5, 1.5


class Clause(msgspec.Struct, array_like=True):
    ref: str
    # The number of words in each phrasing.
    sizes: list[int]
    # Their stems in order, between spaces, to look for phrases in.
    stems: str


class StoredClauses(msgspec.Struct):
    clauses: list[Clause]
    spellings: dict[Language, dict[str, int]]
    terms: StoredTerms


def bulk(phrasings: int) -> float:
    """1 for a usual number of them."""
    return min(phrasings / _USUAL_PHRASINGS, _LARGEST_BULK)


def build_clauses(
    phrasings: Phrasings,
    networks: Mapping[str, Network],
    analyzer: Analyzer,
    progress: Callable[[float], None],
) -> dict[Network, StoredClauses]:
    """`networks` gives the network of each document."""
    done = count()

    def build(network: Network) -> StoredClauses:
        clauses, spellings = [], {each: Counter[str]() for each in LANGUAGES}

        def read() -> Iterator[dict[str, Posting]]:
            for ref in phrasings:
                if networks.get(document_of(ref)) == network:
                    progress(next(done) / len(phrasings))
                    clause, postings = _read(ref, phrasings[ref], analyzer, spellings)
                    clauses.append(clause)
                    yield postings

        terms = store_terms(read())
        return StoredClauses(clauses, {name: dict(n) for name, n in spellings.items()}, terms)

    return {network: build(network) for network in NETWORKS}


def _read(
    ref: str,
    phrasings: Mapping[Language, list[str]],
    analyzer: Analyzer,
    spellings: dict[Language, Counter[str]],
) -> tuple[Clause, dict[str, Posting]]:
    """The places of a posting are the clause's phrasings."""
    phrases: list[list[str]] = []
    places, languages = defaultdict[str, int](int), defaultdict[str, set[Language]](set)
    for language, texts in phrasings.items():
        for text in texts:
            written, stems, terms = analyzer.terms(text, language)
            spellings[language].update(written)
            for term in terms:
                places[term] |= 1 << len(phrases)
                languages[term].add(language)
            phrases.append(stems)
    length = 1 - _LENGTH_EFFECT + _LENGTH_EFFECT * bulk(len(phrases))
    postings = {}
    for term, bits in places.items():
        # A notion is held in every language, and must not outweigh a word for that.
        weight = bits.bit_count() / len(languages[term]) ** 0.5 / length
        postings[term] = (weight / (weight + _SATURATION), bits)
    return Clause(ref, [len(each) for each in phrases], joined_stems(phrases)), postings
