"""Summaries and tables, for the booklet that is read on a tablet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from assistant.printing.cards_setting import Setting
from assistant.printing.compact.card import titled
from assistant.printing.compact.columns import Article
from assistant.printing.compact.rows import BODY_PT, SMALL_PT, Row, heading, plain
from assistant.printing.compact.steps import DOUBT_MARK
from assistant.printing.compact.text import Run, page_reference, width_of
from assistant.rules.reference import Summary, Table

_CELL_PT = 9.5


def summaries_article(title: Row, summaries: Sequence[Summary], setting: Setting) -> Article:
    rows = [row for each in summaries for row in _summary(each, setting)]
    return titled(title, setting, rows, columns=2 if setting.paper == "A4" else 1)


def table_article(table: Table, setting: Setting, width: float) -> Article:
    labels, *cells = table.shown_rows()
    shares = _shares([labels, *cells], width)
    header = Row([[Run(each, "Bold")] for each in labels], _CELL_PT, "shaded", shares=shares)
    rows = [Row([[Run(each)] for each in row], _CELL_PT, "ruled", shares=shares) for row in cells]
    rows += [plain(note, _CELL_PT, space_above=2) for note in table.notes]
    title = Row([[Run(table.title, "Bold")]], BODY_PT + 1, "title", anchor=table.id)
    article = titled(title, setting, [*rows, *_small_print(table, setting)])
    return replace(article, head=[title, header], resumed=[*article.resumed, header])


def _summary(summary: Summary, setting: Setting) -> Iterator[Row]:
    t, tables = setting.t, setting.rulebook.tables
    yield heading(summary.title, anchor=summary.id)
    if scope := setting.scope(summary):
        yield Row([[Run(scope, "Bold")]], keep_with_next=True)
    if summary.appearance:
        yield Row([[Run(summary.appearance, "It")]], keep_with_next=True)
    for line in filter(None, summary.text.splitlines()):
        is_item = line.startswith("- ")
        yield Row([[Run(line.removeprefix("- "))]], marker="note" if is_item else "")
    for table in (tables[each] for each in summary.tables if each in tables):
        see = Run(t("See: {title}", title=table.title) + ", ", "It")
        yield Row([[see, page_reference(table.id, t)]], link=table.id)
    yield from _small_print(summary, setting)


def _small_print(item: Summary | Table, setting: Setting) -> Iterator[Row]:
    for warning in setting.clause_warnings(item.cites):
        yield Row([[Run(warning, "Bold")]], look="framed")
    yield from (Row([[Run(each, "Semibold")]]) for each in setting.local_notes(item))
    if item.doubt:
        doubt = setting.t("Doubtful reading: {doubt}", doubt=setting.doubt(item))
        yield plain(f"{DOUBT_MARK}\u00a0{doubt}", _CELL_PT)
    yield plain(", ".join(map(setting.clause, item.cites)), SMALL_PT)


def _shares(rows: Sequence[Sequence[str]], width: float) -> list[float]:
    """Each column gets its longest word, and of the rest a part that grows with its text."""
    columns = list(zip(*rows, strict=False))
    words = [[word for cell in column for word in cell.split()] or [""] for column in columns]
    least = [max(width_of(word, _CELL_PT, "Bold") for word in each) + 7 for each in words]
    wanted = [max(map(len, column)) + 1 for column in columns]
    spare = max(0, width - sum(least)) / sum(wanted)
    widths = [own + spare * more for own, more in zip(least, wanted, strict=True)]
    return [each / sum(widths) for each in widths]
