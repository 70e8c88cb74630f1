"""The journal on paper, day by day."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable

from assistant.language.translator import Translator
from assistant.printing.paper import build_pdf, paragraph


@dataclass(frozen=True)
class PrintedEntry:
    day: datetime.date
    facts: str
    summary: str
    details: Sequence[str]


def journal_pdf(
    entries: Sequence[PrintedEntry],
    selection: str,
    printed_at: datetime.datetime,
    paper: str,
    t: Translator,
) -> bytes:
    title = t("Journal")
    story: list[Flowable] = [paragraph(title, 22, True), paragraph(selection, 11, spaceBefore=2)]
    for day, of_day in groupby(entries, lambda each: each.day):
        date = t.date(day)
        story += [CondPageBreak(35 * mm), paragraph(date, 14, True, spaceBefore=6 * mm)]
        for entry in of_day:
            story += [
                CondPageBreak(16 * mm),
                HRFlowable("100%", 0.3, color=colors.grey, spaceBefore=1.5 * mm, spaceAfter=mm),
                paragraph(f"{date} {entry.facts}", 9, True),
                paragraph(entry.summary, 11),
                *(paragraph(line, 9, leftIndent=5 * mm) for line in entry.details),
            ]

    def footer(page: int) -> str:
        note = t("Unofficial aid. It lists only what was recorded on this device.")
        printed = t("Printed on {date}", date=printed_at)
        return " · ".join((note, printed, t("Page {number}", number=page)))

    return build_pdf(story, title=title, footer=footer, paper=paper)
