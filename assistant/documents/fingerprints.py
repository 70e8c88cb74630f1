"""A short digest of a wording, from which the wording cannot be had back.

Released content holds these digests, so the method must never change.
"""

import hashlib
import re
import unicodedata

from assistant.base.schema import Language, Record

# Letters, digits and the signs that change a figure's meaning; not spaces, hyphens or bullets.
_SIGNIFICANT = re.compile(r"[^\W_]+|[<>≤≥=+%‰]|(?<=\d)[.,](?=\d)")


class DocumentFingerprints(Record, frozen=True):
    """An entry of content/fingerprints.yaml."""

    language: Language
    clauses: dict[str, str]


def essence(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).casefold().replace("œ", "oe")
    return "".join(_SIGNIFICANT.findall(plain))


def fingerprint(text: str) -> str:
    return hashlib.sha256(essence(text).encode()).hexdigest()[:16]
