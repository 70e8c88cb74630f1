"""Cross-references in an official text: "chiffre 4.1.5.1", "[9.11]", "Article 402"."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

_DOCUMENT = (
    r"\[(?P<booklet>\d{1,2}\.A?\d{1,2})\]|\bR ?300\.(?P<pct>\d{1,2})\b(?!-)"
    r"|(?P<foreign>\b(?:[A-Z][ -]?\d{5,8}|R ?3\d\d\.\d+|RFN-[A-Z]{2}|SUBSET-\d+"
    r"|[A-Z]{2}-(?:OCF|EBV))\b|\[[^\[\]]{2,12}\])"
)
_CLAUSE = (
    r"\b(?i:chiffres?|ch\.|chapitre|articles?|artikel|art\.|ziffer|ziff\.|cifra|sections?|point"
    r"|clause|paragraph|(?P<annex>annexe?))\s?(?P<number>\d{1,3}(?:\.\d{1,3})*)\b"
    r"|\bCH-TSI[- ](?P<rule>CCS-\d{3})"
)
_REFERENCE = re.compile(f"{_DOCUMENT}|{_CLAUSE}")
_TITLE = r"(?:\s?«[^«»]{0,120}»)?"
# Between a document and its clause, and between a clause and its document.
_THEN_CLAUSE = re.compile(
    rf"(?: des PCT)?{_TITLE}(?:,? \(?P ?\d{{8}}\)?)?[ ,(]{{0,3}}(?:(?:au|aux|à l['’]) ?)?"
)
_OF_DOCUMENT = re.compile(
    rf"{_TITLE},? (?:du|des|de la|de l['’]|de|dans|of|der)\s?"
    r"(?:(?:le |la )?(?:livret|document|PCT|prescriptions?) )?"
)
_ANOTHER_TEXT = re.compile(
    r"STI|TSI|arrêté|décret|code|loi|directive|règlement|appendice|annexe|SUBSET|the TSI"
)


@dataclass(frozen=True)
class Reference:
    start: int
    end: int
    document: str
    number: str | None


def references(text: str, document: str) -> Iterator[Reference]:
    """A clause of a document that we cannot name gets no link, rather than a wrong one."""
    found = list(_REFERENCE.finditer(text))
    owner: str | None = document
    named_until = -1
    for place, match in enumerate(found):
        number = match["number"] or match["rule"]
        if not number:
            if not (match["foreign"] and match.start() < named_until):
                owner = _document(match)
                follows = _THEN_CLAUSE.match(text, match.end())
                named_until = follows.end() if follows else match.end()
                if owner:
                    yield Reference(match.start(), match.end(), owner, None)
            continue
        following = found[place + 1] if place + 1 < len(found) else None
        target = owner if match.start() == named_until else _owner(match, following, document)
        if target:
            number = f"{match['annex'].lower()}-{number}" if match["annex"] else number
            yield Reference(match.start(), match.end(), target, number)


def _document(match: re.Match[str]) -> str | None:
    if match["booklet"]:
        return f"cff-{match['booklet']}"
    return f"pct-{int(match['pct'])}" if match["pct"] else None


def _owner(match: re.Match[str], following: re.Match[str] | None, document: str) -> str | None:
    """The document named after the clause, else the one being read."""
    text = match.string
    of = _OF_DOCUMENT.match(text, match.end())
    if not of:
        return document
    if following and following.start() == of.end() and not following["number"]:
        return _document(following)
    if text.startswith(("STI OPE", "appendice A"), of.end()):
        return "ope-a"
    return None if _ANOTHER_TEXT.match(text, of.end()) else document
