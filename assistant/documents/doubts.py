"""What an import doubts: the signs that a document was not read whole."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

from assistant.documents.contents import Entry
from assistant.documents.model import Doubt, SplitDocument

# 4.2bis is "4." and 2. The national rules, CCS-003, are names and have no sequence.
_NUMBER = re.compile(r"(?P<stem>(?:.*[.-])?)(?P<own>0|[1-9]\d*)[a-z]*")
_RESTARTED = re.compile(r"part\d+-")


def with_doubts(
    documents: list[SplitDocument], contents: Sequence[Entry], pages_without_text: Sequence[int]
) -> list[SplitDocument]:
    numbers = [[s.number for s in each.sections if s.number] for each in documents]
    as_printed = {form for each in numbers for n in each for form in (n, n.rpartition("-")[2])}
    unseen = [n for n in dict.fromkeys(e.number for e in contents) if n not in as_printed]
    doubted = []
    for place, (document, own) in enumerate(zip(documents, numbers, strict=True)):
        pages = [str(n) for n in pages_without_text if _holder(documents, n) == place]
        listed = unseen if own and not place else []
        firsts = {found[0]: n for n in reversed(own) if (found := _RESTARTED.match(n))}
        found_doubts = (
            Doubt("pages-without-text", tuple(pages)),
            Doubt("only-in-contents", tuple(listed)),
            Doubt("gaps", tuple(n for n in _gaps(own) if not set(n.split("–")) <= set(listed))),
            Doubt("restarts", tuple(reversed(firsts.values()))),
        )
        doubts = [*([] if own else [Doubt("no-clause")]), *(d for d in found_doubts if d.places)]
        doubted.append(replace(document, doubts=tuple(doubts)))
    return doubted


def _holder(documents: list[SplitDocument], page: int) -> int:
    """Of the documents in one file, the one that began last before this page."""
    starts = [(d.sections[0].page, n) for n, d in enumerate(documents) if d.sections]
    return max((each for each in starts if each[0] <= page), default=(0, 0))[1]


def _gaps(numbers: Sequence[str]) -> Iterator[str]:
    """The numbers left out between siblings. A heading counts as present through its clauses."""
    siblings: dict[str, set[int]] = defaultdict(set)
    for number in numbers:
        while found := _NUMBER.fullmatch(number):
            siblings[found["stem"]].add(int(found["own"]))
            number = found["stem"][:-1] if found["stem"].endswith(".") else ""
    for stem, present in siblings.items():
        # An extract may begin at any chapter, but a chapter begins at its first clause.
        before = 0 if stem.endswith(".") else min(present)
        for own in sorted(present):
            if own > before + 1 and not _opens_block(own, before):
                first, last = f"{stem}{before + 1}", f"{stem}{own - 1}"
                yield first if first == last else f"{first}–{last}"
            before = own


def _opens_block(number: int, before: int) -> bool:
    """Some publishers count by tens, or begin each chapter at the next hundred."""
    return (number % 10 == 0 and number - before > 2) or (number > 100 and number % 100 == 1)
