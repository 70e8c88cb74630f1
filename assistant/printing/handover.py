"""The sheet that a signaller hands over at the end of a shift."""

from collections.abc import Sequence
from dataclasses import dataclass

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, KeepTogether, Spacer

from assistant.language.translator import Translator
from assistant.printing.form_grid import Cell, Metrics, Row, in_pieces
from assistant.printing.paper import build_pdf, paragraph

_SIGNATURES = Metrics(caption=9, label=11, entry=13, line=12 * mm, pad=1.4 * mm)


@dataclass(frozen=True)
class HandoverItem:
    heading: str
    lines: Sequence[str]


def handover_pdf(
    subtitle: str, parts: Sequence[tuple[str, Sequence[HandoverItem]]], name: str, t: Translator
) -> bytes:
    title = t("Hand-over sheet")
    story: list[Flowable] = [paragraph(title, 22, True), paragraph(subtitle, 11, spaceBefore=2)]
    for heading, items in parts:
        story += [CondPageBreak(35 * mm), paragraph(heading, 14, True, spaceBefore=7 * mm)]
        story.append(_rule(1.2))
        for item in items:
            story += [CondPageBreak(18 * mm), paragraph(item.heading, 12, True)]
            pieces = (piece for line in item.lines for piece in in_pieces(line))
            story += [paragraph(piece, 11, leftIndent=5 * mm) for piece in pieces]
            story.append(_rule(0.4))
        if not items:
            story.append(paragraph(t("No orders."), 11))
    story.append(KeepTogether([Spacer(0, 9 * mm), _signatures(name, t)]))

    def footer(page: int) -> str:
        note = t("Unofficial aid. It lists only the orders recorded on this device.")
        return f"{note} · " + t("Page {number}", number=page)

    return build_pdf(story, title=title, footer=footer)


def _rule(thickness: float) -> HRFlowable:
    return HRFlowable("100%", thickness, color=colors.black, spaceBefore=2 * mm, spaceAfter=2 * mm)


def _signatures(name: str, t: Translator) -> Row:
    size = _SIGNATURES.caption
    signed = paragraph(name, _SIGNATURES.entry, True) if name else None
    cells = [
        Cell(0.42, "", paragraph(t("Handed over by (name, signature)"), size), entry=signed),
        Cell(0.42, "", paragraph(t("Taken over by (name, signature)"), size)),
        Cell(0.16, "", paragraph(t("Time"), size)),
    ]
    return Row(cells, _SIGNATURES, (True, True))
