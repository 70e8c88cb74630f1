"""A short digest of a wording, from which the wording cannot be had back.

Released content holds these digests, so the method must never change.
"""

import hashlib
import re
import unicodedata
from collections.abc import Iterable

from assistant.base.schema import Language, Record
from assistant.documents.model import is_within

# Letters, digits and the signs that change a figure's meaning; not spaces, hyphens or bullets.
_SIGNIFICANT = re.compile(r"[^\W_]+|[<>≤≥=+%‰]|(?<=\d)[.,](?=\d)")


class DocumentFingerprints(Record, frozen=True):
    """An entry of content/fingerprints.yaml."""

    language: Language
    clauses: dict[str, str]
    # For a cited clause, the later clauses in which extraction left its table.
    displaced: dict[str, tuple[str, ...]] = {}

    def behind(self, number: str, numbers: Iterable[str]) -> list[str]:
        """Those of `numbers` that a citation of the clause stands for."""
        displaced = self.displaced.get(number, ())
        return [each for each in numbers if is_within(each, number) or each in displaced]


def essence(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).casefold().replace("œ", "oe")
    return "".join(_SIGNIFICANT.findall(plain))


def fingerprint(text: str) -> str:
    return hashlib.sha256(essence(text).encode()).hexdigest()[:16]
