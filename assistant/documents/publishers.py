"""The documents we know: how each is recognised and named. The splitter is the same for all."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace

from assistant.documents import ope
from assistant.documents.booklets import booklet_index, read_date, split_booklets
from assistant.documents.candidates import Hints
from assistant.documents.model import Identity, Line, Section, SplitDocument
from assistant.documents.pct import chapter_sections
from assistant.documents.splitter import Splitter

_HEAD_LINES = 150


@dataclass(frozen=True)
class Profile:
    recognises: Callable[[list[Line]], object]
    # Takes the lines without furniture, the opening text with it, and the file's name.
    split: Callable[[list[Line], str, str], list[SplitDocument]]
    furniture: re.Pattern[str] | None = None
    hints: Hints = Hints()  # noqa: RUF009


def head_of(lines: list[Line], count: int = _HEAD_LINES) -> str:
    return "\n".join(line.text[:500] for line in lines[:count])


def _opens_with(*patterns: str, within: int = _HEAD_LINES) -> Callable[[list[Line]], bool]:
    return lambda lines: all(re.search(each, head_of(lines, within), re.M) for each in patterns)


def _stated(pattern: str, head: str) -> str:
    found = re.search(pattern, head, re.M)
    return found[1] if found else ""


_CFF = Hints(lead=re.compile(r"(?:Complément|Ergänzung|Complemento|Integrazione) .{0,20}R ?300"))
_CFF_FURNITURE = re.compile(
    r"^(?:Titulaire processus/doc.*|Document: \d{8} Valable.*|C2 Interne?|DMS ID: .*© ?\w{3})$"
    r"|^P \d{8}\n.{3,80}(?=\n\d{1,2}\.A?\d{1,2}$)",
    re.M,
)


def _split_cff(lines: list[Line], head: str, name: str) -> list[SplitDocument]:
    return split_booklets(Splitter(lines, _CFF), name)


def _split_l1(lines: list[Line], head: str, name: str) -> list[SplitDocument]:
    identity = Identity("cff-l1", "ch", edition=_stated(r"^(\d{1,2}-\d) ", head))
    return [SplitDocument(identity, Splitter(lines, Hints()).as_one_document())]


def _split_sncf(lines: list[Line], head: str, name: str) -> list[SplitDocument]:
    version = _stated(r"Version (\d+) du", head)
    valid_from = read_date(_stated(r"à partir du (\d\d.\d\d.\d{4})", head))
    identity = Identity("sncf-017", "fr", "", version and f"v{version}", valid_from)
    hints = Hints(divider=re.compile(r"Fiche d['’]identification$"))
    return [SplitDocument(identity, Splitter(lines, hints).as_one_document())]


_PCT = r"^(?:Chemins de fer suisses|Schweizerische Eisenbahnen|Ferrovie svizzere)\s+R 300\.(\d+)\b"


def _split_pct(lines: list[Line], head: str, name: str) -> list[SplitDocument]:
    identity = Identity(f"pct-{int(_stated(_PCT, head)[:3])}", "ch")
    return [SplitDocument(identity, chapter_sections(lines))]


_NNTR = Hints(
    heading=re.compile(
        r"(?:\d{1,2}\.\d{1,2}\s|ID\s(?=.*Stat))CH-TSI[- ](?P<number>CCS-(?P<rank>\d{3}))\s*"
        r"(?P<rest>(?!.*Statu[st]:).*|)"
    ),
    divider=re.compile(r"\d CH-(?:TSI|STI)-CCS"),
)
_NNTR_DATE = r"CH-TSI[- ]CCS-\d{3}\s(?:V\d|.*Stat).*?\s(\w+ 20\d\d)$"
_NNTR_TITLE = re.compile(
    r"^(?:Titre|Titel|Titolo|Title): ?(.+?)(?:\n|$| (?=Office compétent))", re.M
)


def _split_nntr(lines: list[Line], head: str, name: str) -> list[SplitDocument]:
    """A rule printed in two languages is one clause, in the order of printing."""
    splitter = Splitter(lines, _NNTR)
    sections: dict[object, Section] = {}
    for each in (each for part in splitter.parts for each in splitter.sections(part)):
        if each.number and not each.title and (title := _NNTR_TITLE.search(each.text)):
            each = replace(each, title=title[1], text=each.text.replace(title[0], "", 1))
        if first := sections.get(each.number):
            each = replace(first, text=f"{first.text}\n{each.wording}")
        sections[each.number or len(sections)] = each
    dates = re.findall(_NNTR_DATE, head_of(lines, len(lines)) + "\n" + head, re.M)
    edition = max(dates, key=lambda date: date[-4:])
    identity = Identity(f"nntr-{edition[-4:]}", "ch", edition=edition)
    return [SplitDocument(identity, list(sections.values()))]


def _is_ope(lines: list[Line]) -> bool:
    named = _opens_with(r"2019/773", r"(?i)operation\s+and\s+traffic\s+management", within=40)
    return (named(lines) and ope.has_appendices(lines)) or ope.is_extract(lines)


PROFILES = (
    Profile(lambda lines: "0.0" in booklet_index(lines), _split_cff, _CFF_FURNITURE),
    Profile(
        _opens_with(
            r"aide-mémoire\sETCS\sCirculation\s«\s?L1", r"^\d Aide-mémoire A «\s?L1", within=300
        ),
        _split_l1,
        _CFF_FURNITURE,
    ),
    Profile(
        _opens_with(
            r"RFN-IG-SE 02 C-00[- ]n° ?017", "(?i)complémentaires\\sau\\ssystème", within=25
        ),
        _split_sncf,
    ),
    Profile(_opens_with(_PCT, within=10), _split_pct),
    Profile(
        _opens_with(_NNTR_DATE),
        _split_nntr,
        re.compile(r"^Règles techniques nationales notifiées \(RTNN\)$", re.M),
        _NNTR,
    ),
    Profile(_is_ope, lambda lines, head, name: ope.split_appendices(lines)),
)
