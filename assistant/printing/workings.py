"""A calculator's result with its workings, on paper."""

import datetime
from collections.abc import Sequence
from typing import Any

from reportlab.lib import colors
from reportlab.lib.units import mm
from reportlab.platypus import Flowable, Spacer, Table

from assistant.base.messages import Message
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.result import Result
from assistant.calc.vehicle import FIELD_OF
from assistant.language.translator import Translator
from assistant.printing.paper import LIGHT_GREY, build_pdf, font, paragraph, text_width
from assistant.rules.rulebook import Rulebook

_HEADLINES_PER_ROW = 4
_VEHICLE_COLUMNS = (
    "vehicle",
    "role",
    "weight_t",
    "brake_weight_t",
    "position",
    "isolated",
    "length_m",
)


def workings_pdf(
    result: Result, t: Translator, rulebook: Rulebook, at: datetime.datetime, paper: str = "A4"
) -> bytes:
    title, width = t.render(CALCULATORS[result.calculator].title), text_width(paper)
    story: list[Flowable] = [
        paragraph(title, 20, bold=True),
        paragraph(t("Swiss rules (CFF) · calculated on {time}", time=at), 9),
        Spacer(0, 4 * mm),
        _headlines(result, t, width),
        *(
            paragraph(t("Reason: {text}", text=line.text), bold=True, spaceBefore=2 * mm)
            for line in result.reasons
        ),
        *(
            paragraph(t("Warning: {text}", text=line.text), bold=True, spaceBefore=2 * mm)
            for line in result.other_warnings
        ),
    ]
    if result.open_points:
        points = [
            [paragraph(t.render(each.text), 9.5), _clauses(each.cites, rulebook)]
            for each in result.open_points
        ]
        story += [_heading(t("Not checked")), _ruled(points, (15, 4), width)]
    given = [[paragraph(_shown(each, t), 9) for each in pair] for pair in result.given]
    story += [_heading(t("Entered")), _ruled(given, (1, 1), width)]
    if result.vehicles:
        story += [_heading(t("Vehicles")), _vehicles(result, t, width)]
    lines = [
        [
            paragraph(str(number), 9),
            paragraph(t.render(line.text), 9.5, bold=line.kind == "warning"),
            _clauses(line.cites, rulebook),
        ]
        for number, line in enumerate(result.workings, 1)
    ]
    story += [_heading(t("Workings")), _ruled(lines, (1, 14, 4), width)]
    story += [paragraph(each, 8, spaceBefore=2 * mm) for each in rulebook.caveats(result.cites)]
    editions = ", ".join(f"{d.label} ({d.edition})" for d in rulebook.documents_of(result.cites))
    unofficial = t("railrules is an unofficial aid. The official rules prevail.")

    def footer(page: int) -> str:
        return " · ".join((unofficial, t("Page {number}", number=page))) + "\n" + editions

    return build_pdf(story, title=title, footer=footer, paper=paper)


def _shown(value: Message | str, t: Translator) -> str:
    return value if isinstance(value, str) else t.render(value)


def _clauses(cites: Sequence[str], rulebook: Rulebook) -> Flowable:
    return paragraph(", ".join(rulebook.citation(ref).replace(" ", "\u00a0") for ref in cites), 8)


def _heading(text: str) -> Flowable:
    return paragraph(text, 12, bold=True, spaceBefore=5 * mm, spaceAfter=mm)


def _headlines(result: Result, t: Translator, width: float) -> Table:
    cells: list[Any] = [
        [
            paragraph(t.render(each.label), 8.5),
            paragraph(_shown(each.value, t), 17 if each.main else 12, bold=True),
        ]
        for each in result.headlines
    ]
    columns = min(_HEADLINES_PER_ROW, len(cells))
    cells += [""] * (-len(cells) % columns)
    rows = [cells[start : start + columns] for start in range(0, len(cells), columns)]
    return _table(
        rows,
        [width / columns] * columns,
        ("BACKGROUND", (0, 0), (-1, -1), LIGHT_GREY),
        ("INNERGRID", (0, 0), (-1, -1), 2, colors.white),
        ("BOTTOMPADDING", (0, 0), (-1, -1), 6),
    )


def _vehicles(result: Result, t: Translator, width: float) -> Table:
    fields = [FIELD_OF[key] for key in _VEHICLE_COLUMNS]
    rows = [[paragraph(""), *(paragraph(t.render(each.label), 8, bold=True) for each in fields)]]
    for number, vehicle in enumerate(result.vehicles, 1):
        values = ((each, getattr(vehicle, each.key)) for each in fields)
        texts = ("?" if value is None else _shown(each.shown(value), t) for each, value in values)
        rows.append([paragraph(text, 9, bold=vehicle.unbraked) for text in (str(number), *texts)])
    return _ruled(rows, (2, 8, 7, 4, 5, 5, 5, 4), width)


def _ruled(rows: Sequence[Sequence[Flowable]], shares: Sequence[int], width: float) -> Table:
    widths = [width * share / sum(shares) for share in shares]
    everywhere = ((0, 0), (-1, -1))
    return _table(
        rows, widths, ("LINEBELOW", *everywhere, 0.3, colors.grey), ("LEFTPADDING", *everywhere, 0)
    )


def _table(rows: Sequence[Sequence[Any]], widths: list[float], *commands: Any) -> Table:
    common = [("VALIGN", (0, 0), (-1, -1), "TOP"), ("FONTNAME", (0, 0), (-1, -1), font())]
    return Table([list(row) for row in rows], widths, style=[*common, *commands])
