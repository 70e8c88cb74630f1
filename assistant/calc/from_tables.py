"""What the operator's tables add to a calculation, and how the result names them."""

from fractions import Fraction

from assistant.base.messages import InputError, Message
from assistant.calc.categories import Category
from assistant.calc.fields import Entries
from assistant.calc.inputs import TABLE_TITLES, Case
from assistant.calc.result import Line, Result
from assistant.calc.tables.sections import Section
from assistant.calc.verdict import Findings

_LINE_TABLES, _PARTIAL = "pct-5:3.7.1", "pct-5:3.5.4"


def take_section(entries: Entries, section: Section, calculator: str, case: str) -> list[Line]:
    """Fill in what the user has left empty, and return the lines that say so."""
    lines = []
    for key, text in section.inputs(calculator).items():
        field = entries.fields[key]
        value = field.parse(text)
        words = {"label": field.label, "value": field.shown(value)}
        if key in entries and entries.values[key] != value:
            line = Message("“{label}” is taken as entered. The section has {value}.", **words)
            lines.append(Line("warning", line, (_LINE_TABLES,)))
        elif field.offered(case, {}):
            entries.supply(key, value)
            line = Message("From the section, “{label}”: {value}.", **words)
            lines.append(Line("step", line, (_LINE_TABLES,)))
        elif key in ("slope", "sob"):
            line = Message("The section has a steep slope, which is not checked without vehicles.")
            lines.append(Line("warning", line, ("cff-5.3:4.1",)))
    return lines


def ascent(case: Case) -> Fraction:
    """The climb ahead, 0 if none is known. A section gives the steeper of up and down as well."""
    gradient = case.entries.optional("gradient")
    section = case.section
    if section and gradient in (None, Fraction(section.inputs("brake-ratio")["gradient"])):
        gradient = Fraction(section.inputs("coupling-load").get("gradient", 0))
    return max(gradient or Fraction(), Fraction())


def name_sources(case: Case, result: Result) -> None:
    sources: list[tuple[Message, Message | str]] = [
        (Message("Vehicles from"), source)
        for source in dict.fromkeys(each.source for each in case.vehicles if each.source)
    ]
    if case.section:
        sources.append((Message("Section"), case.section.label))
    # With every vehicle braked, the table of partial ratios is not looked at.
    if case.table and (result.calculator != "brake-ratio" or result.figures.get("couplings")):
        sources.append((TABLE_TITLES[result.calculator], case.table.name))
    result.given += sources
    result.sources = [Message("{subject}: {detail}", subject=a, detail=b) for a, b in sources]


def check_section_speed(case: Case, category: Category | None, found: Findings) -> None:
    if not (section := case.section):
        return
    found.result.figures.update(section=section.name, section_vmax_kmh=None)
    if not category or not section.has_speeds:
        return
    if not (listed := section.speed(category.letter, category.threshold)):
        text = Message(
            "The section lists no speed for {category} or a lower category. See the RADN.",
            category=category.name,
        )
        found.withhold(text, _LINE_TABLES)
        return
    column, speed = listed
    found.result.figures["section_vmax_kmh"] = speed
    if column not in ("", category.letter, category.name):
        text = Message(
            "the section lists no speed for {category}, so that of {lower} is taken.",
            category=category.name,
            lower=column,
        )
        found.result.choice(text, _LINE_TABLES)
    text = Message(
        "{section} allows {speed} km/h in category {category}.",
        section=section.name,
        speed=speed,
        category=column or category.name,
    )
    found.limit(speed, text, _LINE_TABLES)


def required_partial_ratio(case: Case, result: Result) -> Fraction | None:
    """As entered, or else from the table once the gradient is known."""
    if case.table is None:
        return case.entries.optional("required_partial_ratio")
    if "required_partial_ratio" in case.entries:
        raise InputError("Give this value or a table, not both.", field="required_partial_ratio")
    gradients = [abs(case.entries.number(k)) for k in ("gradient", "descent") if k in case.entries]
    if not gradients:
        return None
    row = next((each for each in case.table.rows if Fraction(each[0]) >= max(gradients)), None)
    if row is None:
        raise InputError(
            "{file} has no row for {gradient} ‰: it goes from {first} to {last} ‰.",
            field="gradient",
            file=case.table.name,
            gradient=max(gradients),
            first=case.table.rows[0][0],
            last=case.table.rows[-1][0],
        )
    text = Message(
        "{file}, row {gradient} ‰: {ratio} % required.",
        file=case.table.name,
        gradient=row[0],
        ratio=row[1],
    )
    result.step(text, _PARTIAL)
    if Fraction(row[0]) != max(gradients):
        result.choice(Message("between rows, the steeper one is taken."), _PARTIAL)
    return Fraction(row[1])
