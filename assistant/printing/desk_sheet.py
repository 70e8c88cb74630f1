"""A desk's lists on paper: the hand-over sheet, and the report of a fault."""

from collections.abc import Sequence
from typing import Protocol

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable, KeepTogether, Spacer

from assistant.language.translator import Translator
from assistant.printing.form_grid import Cell, Metrics, Row, in_pieces
from assistant.printing.paper import build_pdf, paragraph

_SIGNATURES = Metrics(caption=9, label=11, entry=13, line=12 * mm, pad=1.4 * mm)


class Item(Protocol):
    @property
    def heading(self) -> str: ...
    @property
    def bans(self) -> Sequence[str]: ...
    @property
    def warnings(self) -> Sequence[str]: ...
    @property
    def lines(self) -> Sequence[str]: ...


class Part(Protocol):
    @property
    def title(self) -> str: ...
    @property
    def items(self) -> Sequence[Item]: ...
    @property
    def nothing(self) -> str: ...


def desk_pdf(
    title: str, subtitle: str, parts: Sequence[Part], t: Translator, signer: str | None = None
) -> bytes:
    """With `signer`, even an empty one, it ends with the boxes that both signallers sign."""
    story: list[Flowable] = [paragraph(title, 22, True), paragraph(subtitle, 11, spaceBefore=2)]
    for part in parts:
        story += [CondPageBreak(35 * mm), paragraph(part.title, 14, True, spaceBefore=7 * mm)]
        story.append(_rule(1.2))
        for item in part.items:
            story += [CondPageBreak(18 * mm), paragraph(item.heading, 12, True)]
            story += [_line(f"! {each}", bold=True) for each in (*item.bans, *item.warnings)]
            story += [_line(piece) for line in item.lines for piece in in_pieces(line)]
            story.append(_rule(0.4))
        if not part.items:
            story.append(paragraph(part.nothing, 11))
    if signer is not None:
        story.append(KeepTogether([Spacer(0, 9 * mm), _signatures(signer, t)]))

    def footer(page: int) -> str:
        note = t("Unofficial aid. It lists only what was recorded on this device.")
        return f"{note} · " + t("Page {number}", number=page)

    return build_pdf(story, title=title, footer=footer)


def _line(text: str, *, bold: bool = False) -> Flowable:
    return paragraph(text, 10.5, bold, leftIndent=8 * mm, firstLineIndent=-3 * mm, spaceBefore=1.5)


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
