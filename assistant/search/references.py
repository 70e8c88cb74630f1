"""References as people write them: "[9.11] 4.3", "art. 303.2", "CCS-022", "P 20000831"."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from assistant.base.schema import document_of
from assistant.rules.reference import Document
from assistant.search.words import fold

_CLAUSE_WORD = (
    r"(?:\b(?:art(?:icle|ikel|icolo)?|ch(?:iffre)?|ziff(?:er)?|cifra|clause|point)\b\.?|§)"
)
# With a unit it is a quantity.
_NUMBER_ENDS = r"(?!\w|\.\d|\s*(?:(?:km|kn|kv|bars?|[tmh])\b|%|‰))"
_CLAUSE = re.compile(
    rf"(?P<announced>{_CLAUSE_WORD}\s*)?(?<![\w.])"
    r"(?:(?P<series>ccs|annexe)[\s-]*(?P<serial>\d{1,4})|(?P<number>\d{1,3}(?:\.\d{1,3})*))"
    rf"{_NUMBER_ENDS}\.?"
)
_WITHIN, _ABOVE, _SAME_DOCUMENT = 0.8, 0.5, 0.6
_ARTICLE_DIGITS = 3


@dataclass(frozen=True)
class Reference:
    # The clauses that may be meant, each with how surely.
    clauses: dict[str, float]
    # The words typed beside the reference.
    rest: str
    # The document, when one is named without a clause and nothing else can be meant.
    document: str | None = None


class ReferenceReader:
    def __init__(self, documents: Iterable[Document], imported: Iterable[str], refs: Iterable[str]):
        self._refs: dict[str, list[str]] = defaultdict(list)
        for ref in sorted(set(refs)):
            self._refs[document_of(ref)].append(ref)
        names = {(each, each) for each in imported}
        for each in documents:
            short = re.sub(r"^(?:P|R|RFN) ", "", each.number or "")
            names |= {(name, each.id) for name in (each.id, each.label, each.number, short) if name}
        longest_first = sorted(names, key=lambda pair: (-len(pair[0]), pair))
        self._names = [(_pattern(name), document) for name, document in longest_first]

    def read(self, text: str) -> Reference:
        if not any(map(str.isdigit, text)):
            return Reference({}, text)
        plain = " ".join(map(fold, text.split(",")))
        named = [(found, name) for pattern, name in self._names if (found := pattern.search(plain))]
        if not named:
            return self._clause(plain, self._refs, announced=False) or Reference({}, text)
        found, document = min(named, key=lambda each: each[0].start())
        rest = f"{plain[: found.start()]} {plain[found.end() :]}"
        if clause := self._clause(rest, [document], announced=True):
            return clause
        clauses = dict.fromkeys(self._refs.get(document, ()), _SAME_DOCUMENT)
        # Without its brackets, "4.3" is a booklet or a clause of any booklet.
        if "[" not in found[0] and (other := self._clause(plain, self._refs, announced=False)):
            clauses |= {ref: _SAME_DOCUMENT * value for ref, value in other.clauses.items()}
            return Reference(clauses, rest)
        return Reference(clauses, rest, document) if clauses else Reference({}, text)

    def _clause(self, text: str, documents: Iterable[str], *, announced: bool) -> Reference | None:
        for found in _CLAUSE.finditer(text):
            number = found["number"] or f"{found['series']}-{int(found['serial'])}"
            rest = f"{text[: found.start()]} {text[found.end() :]}"
            # A bare whole number is more often a speed or a vehicle.
            is_article = len(number) == _ARTICLE_DIGITS and not rest.strip()
            if announced or found["announced"] or is_article or not number.isdigit():
                clauses = {
                    ref: closeness
                    for document in documents
                    for ref in self._refs.get(document, ())
                    if (closeness := _closeness(ref.partition(":")[2], number))
                }
                if clauses and (announced or max(clauses.values()) > _ABOVE):
                    return Reference(clauses, rest)
        return None


def _pattern(name: str) -> re.Pattern[str]:
    """Spaces and dashes are free; the dots of a number are not."""
    body = re.sub(r"[^a-z\d.]+|(?<=[a-z])(?=\d)", r"[^a-z\\d]*", fold(name).strip("[]() "))
    dotted = body.replace(".", r"\.")
    # A name such as "ETCS L1" is also a subject: it counts only before a clause number.
    is_number = re.search(r"\d\d|[\d.]\.\w|-\w*\d", name)
    before_clause = "" if is_number else r"(?=[\s:]+\d+(?:\.\d|\s*$))"
    return re.compile(rf"\[?(?<![\w.]){dotted}{_NUMBER_ENDS}\]?{before_clause}")


def _closeness(own: str, typed: str) -> float:
    if not own[0].isdigit():
        own = re.sub(r"-0+", "-", own.lower())
    if own == typed:
        return 1.0
    if own.startswith(typed + "."):
        return _WITHIN
    return _ABOVE if typed.startswith(own + ".") else 0.0
