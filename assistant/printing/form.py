"""A form on paper, blank or filled."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import accumulate

from reportlab.lib import colors
from reportlab.lib.enums import TA_CENTER
from reportlab.lib.units import mm
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.platypus import Flowable, Spacer, Table

from assistant.base.messages import shortened
from assistant.language.translator import Translator
from assistant.orders.definition import YES, Field, Form, Paper, Section, rows_of
from assistant.orders.writing import answers, written
from assistant.printing.form_grid import THICK, Cell, Metrics, Row, in_pieces
from assistant.printing.paper import (
    FOOTER_HEIGHT,
    MARGIN,
    PAGE_SIZES,
    build_pdf,
    font,
    paragraph,
    text_width,
)

_METRICS: dict[Paper, Metrics] = {
    "A4": Metrics(caption=9, label=11.5, entry=14, line=7 * mm, pad=1.4 * mm),
    "A5": Metrics(caption=7, label=9, entry=11, line=5.2 * mm, pad=0.8 * mm),
}
# A longer entry takes a row of its own, which can run over several pages.
_LONG_ENTRY = 90
_HAND_LINES = 3
# A form is drawn as large as still fits on one page.
_SCALES = (1.45, 1.3, 1.15, 1)


def form_pdf(
    form: Form,
    values: Mapping[str, str],
    t: Translator,
    status: Sequence[str],
    footer: str,
    paper: Paper | None = None,
) -> bytes:
    """`status` says what has become of the order, the most important line first."""
    paper = paper or form.paper
    # Orders are read in the hand and keep to one look; other forms are read from further away.
    for scale in _SCALES[-2:] if form.code else _SCALES:
        story = _story(form, values, t, status, _METRICS[paper].scaled(scale), text_width(paper))
        if _fits_on_a_page(story, paper):
            break
    known_by = (form.holding("train"), form.holding("identification"))
    names = [form.code or form.name, *(values.get(f.id, "") for f in known_by if f)]
    name = " · ".join(shortened(" ".join(each.split())) for each in names if each)

    def foot(page: int) -> str:
        return f"{footer} · {name} · " + t("Page {number}", number=page)

    return build_pdf(story, title=form.title, footer=foot, paper=paper)


def _story(
    form: Form,
    values: Mapping[str, str],
    t: Translator,
    status: Sequence[str],
    metrics: Metrics,
    width: float,
) -> list[Flowable]:
    story: list[Flowable] = [_heading(form, metrics, width)]
    for index, line in enumerate(status):
        story.append(paragraph(line, metrics.label, bold=index == 0, spaceBefore=metrics.pad / 2))
    widest = max(
        (each.number or "" for each in form.fields if each.kind == "tick"), key=len, default=""
    )
    for section in form.sections:
        story += _section(section, values, t, metrics, widest)
    story.append(Spacer(0, metrics.pad))
    return story + [paragraph(note, metrics.caption, spaceBefore=1) for note in form.all_notes]


def _fits_on_a_page(story: list[Flowable], paper: Paper) -> bool:
    width, room = text_width(paper), PAGE_SIZES[paper][1] - 2 * MARGIN - FOOTER_HEIGHT
    heights = (
        each.wrap(width, room)[1] + each.getSpaceBefore() + each.getSpaceAfter() for each in story
    )
    return all(used <= room for used in accumulate(heights))


def _heading(form: Form, metrics: Metrics, width: float) -> Table:
    size = metrics.entry * (2.6 if form.poster else 1.2)
    name = paragraph(form.name, size, True, alignment=TA_CENTER if form.poster else 0)
    padding = metrics.pad * (6 if form.poster else 1.5)
    rules: list[tuple[object, ...]] = [
        ("BOX", (0, 0), (-1, -1), THICK, colors.black),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        ("FONTNAME", (0, 0), (-1, -1), font()),
        ("TOPPADDING", (0, 0), (-1, -1), padding),
        ("BOTTOMPADDING", (0, 0), (-1, -1), padding + size / 6),
    ]
    if not form.code:
        return Table([[name]], [width], style=rules)  # type: ignore[arg-type]
    code_size = metrics.entry * 1.6
    code = paragraph(form.code, code_size, True, alignment=TA_CENTER, textColor=colors.white)
    code_width = min(stringWidth(form.code, font(True), code_size) + 8 * mm, width / 2)
    rules.append(("BACKGROUND", (0, 0), (0, 0), colors.black))
    return Table([[code, name]], [code_width, width - code_width], style=rules)  # type: ignore[arg-type]


def _section(
    section: Section, values: Mapping[str, str], t: Translator, metrics: Metrics, widest: str
) -> Iterator[Flowable]:
    yield Spacer(0, metrics.pad * 1.2)
    if section.title:
        yield paragraph(section.title, metrics.label, True, spaceAfter=metrics.pad)
    rows: list[list[tuple[Field, str]]] = []
    for fields in rows_of(section.fields):
        row = [(field, values.get(field.id, "")) for field in fields]
        if any(_is_long(value) for _, value in row):
            rows += [[(f, piece)] for f, value in row for piece in in_pieces(value) or [""]]
        else:
            rows.append(row)
    for index, row in enumerate(rows):
        total = sum(field.width for field, _ in row)
        cells = [_cell(f, value, f.width / total, t, metrics) for f, value in row]
        cells = [c if c.tick is None else replace(c, widest_number=widest) for c in cells]
        yield Row(cells, metrics, (index == 0, index == len(rows) - 1))


def _is_long(value: str) -> bool:
    return len(value) > _LONG_ENTRY or "\n" in value


def _cell(field: Field, value: str, share: float, t: Translator, metrics: Metrics) -> Cell:
    number = field.number or ""
    if field.kind == "tick":
        ticked = value == YES
        return Cell(share, number, paragraph(field.label, metrics.label, ticked), tick=ticked)
    caption = paragraph(field.label, metrics.caption)
    if field.is_box:
        boxes = tuple((label, key == value) for key, label in answers(field, t.render).items())
        return Cell(share, number, caption, answers=boxes)
    entry = paragraph(written(field, value, t.render), metrics.entry, True) if value else None
    lines = _HAND_LINES if field.kind == "lines" and not value else 1
    return Cell(share, number, caption, entry=entry, unit=field.shown_unit, hand_lines=lines)
