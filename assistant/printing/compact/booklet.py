"""Compact cards as loose sheets, as a pocket set, or bound with a cover, tabs and an index."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from assistant.base.schema import NETWORKS, Network
from assistant.printing.cards_booklet import alphabetical, chapters_of
from assistant.printing.cards_setting import Setting
from assistant.printing.compact.card import compact_cards, titled
from assistant.printing.compact.columns import Article
from assistant.printing.compact.front_and_back import (
    cover,
    doubt_rows,
    entry,
    index_rows,
    reading_guide,
    section_title,
)
from assistant.printing.compact.pages import CONTENTS, Page, Sheets, Tab, chapter_anchor, pages_pdf
from assistant.printing.compact.reference import summaries_article, table_article
from assistant.printing.compact.rows import Row, heading
from assistant.rules.procedure import Procedure
from assistant.rules.reference import Summary, Table


@dataclass(frozen=True)
class Booklet:
    title: str
    network: Network
    chosen: Sequence[Procedure]
    # The others that a chosen card cannot be followed without.
    required: Sequence[Procedure] = ()
    # The words to find a card by in the index, by the id of its procedure.
    symptoms: Mapping[str, Sequence[str]] = field(default_factory=dict)
    summaries: Sequence[Summary] = ()
    tables: Sequence[Table] = ()

    @property
    def procedures(self) -> list[Procedure]:
        return [*self.chosen, *self.required]


@dataclass(frozen=True)
class _Chapter:
    title: str
    articles: Sequence[Article]
    in_order: bool = True
    # Whether the contents list each of its articles.
    is_listed: bool = True


def loose_pdf(procedures: Sequence[Procedure], setting: Setting, *, folded: bool = False) -> bytes:
    """Each card starts a page, and one of two sides starts the front of a sheet."""
    pages: list[Page] = []
    for network in NETWORKS:
        sheets = Sheets(setting, network, bound=False)
        if (own := [p for p in procedures if p.network == network]) and len(pages) % 2:
            pages.append(Page(pages[-1].network))
        for card in _cards(own, setting):
            sides = sheets.pages([_bookmarked(card, 0)])
            pages += [Page(network), *sides] if sides[1:] and len(pages) % 2 else sides
    title = procedures[0].title if len(procedures) == 1 else setting.t("Procedure cards")
    return pages_pdf(pages, title, setting, bound=False, folded=folded)


def pocket_pdf(booklet: Booklet, setting: Setting, *, folded: bool = False) -> bytes:
    """A cover that also holds the doubts, then each card on a page of its own."""
    procedures = sorted(booklet.procedures, key=lambda each: alphabetical(each.title))
    sheets, ids = Sheets(setting, booklet.network, bound=False), {each.id for each in procedures}
    body = [entry(each.title, each.id, setting) for each in procedures]
    body += reading_guide(setting, brief=True)
    if doubts := list(doubt_rows(procedures, setting, size=8)):
        body += [heading(setting.t("Doubtful readings"), 9), *doubts]
    head = cover(booklet.title, booklet.network, setting, anchor=CONTENTS)
    pages = sheets.pages([Article(booklet.title, head, body)])
    for card in _cards(procedures, setting, ids):
        pages += sheets.pages([_bookmarked(card, 0)])
    return pages_pdf(pages, booklet.title, setting, bound=False, folded=folded)


def booklet_pdf(booklet: Booklet, setting: Setting, *, folded: bool = False) -> bytes:
    t, sheets = setting.t, Sheets(setting, booklet.network, bound=True)
    columns = 2 if setting.paper == "A4" else 1
    chapters = [*_card_chapters(booklet, setting), *_reference(booklet, setting, sheets.width)]
    if doubts := list(doubt_rows(booklet.procedures, setting)):
        title = section_title(t("Doubtful readings"), "doubts")
        chapters.append(
            _Chapter(title.text, [titled(title, setting, doubts, columns)], True, False)
        )
    index = list(index_rows(booklet.procedures, booklet.symptoms, setting))
    title = section_title(t("Index"), "index")
    chapters.append(_Chapter(title.text, [titled(title, setting, index, columns + 1)], True, False))

    contents = section_title(t("Contents"), CONTENTS)
    listing = titled(contents, setting, list(_contents(chapters, setting)), columns)
    pages = sheets.pages([_cover(booklet, chapters, setting)])
    pages += sheets.pages([_bookmarked(listing, 0)])
    for number, chapter in enumerate(chapters):
        tab = Tab(number, len(chapters), str(number + 1), chapter.title)
        articles = [
            _bookmarked(each, 1) if chapter.is_listed else each for each in chapter.articles
        ]
        pages += sheets.pages(articles, tab, in_order=chapter.in_order)
    name = f"{booklet.title} · {setting.network_name(booklet.network)}"
    return pages_pdf(pages, name, setting, bound=True, folded=folded)


def _cards(
    procedures: Sequence[Procedure], setting: Setting, bound: Collection[str] = ()
) -> list[Article]:
    return [card for each in procedures for card in compact_cards(each, setting, bound)]


def _card_chapters(booklet: Booklet, setting: Setting) -> Iterator[_Chapter]:
    ids = {each.id for each in booklet.procedures}
    chapters = chapters_of(booklet.chosen, setting)
    if booklet.required:
        required = sorted(booklet.required, key=lambda each: alphabetical(each.title))
        chapters.append((setting.t("Required by other cards"), required))
    for title, members in chapters:
        # Emergencies stay in the order of the cover, and lettered cards in that of their letters.
        is_series = all(each.emergency or each.by_heart for each in members)
        yield _Chapter(title, _cards(members, setting, ids), is_series)


def _reference(booklet: Booklet, setting: Setting, width: float) -> Iterator[_Chapter]:
    t, topics = setting.t, setting.rulebook.topics
    by_topic: dict[str, list[Summary]] = {each: [] for each in topics}
    for summary in booklet.summaries:
        by_topic.setdefault(summary.topic, []).append(summary)
    articles = [
        summaries_article(
            section_title(topics[topic].title if topic in topics else topic, f"topic {topic}"),
            members,
            setting,
        )
        for topic, members in by_topic.items()
        if members
    ]
    if articles:
        yield _Chapter(t("Summaries"), articles)
    if tables := sorted(booklet.tables, key=lambda each: alphabetical(each.title)):
        yield _Chapter(t("Tables"), [table_article(each, setting, width) for each in tables], False)


def _cover(booklet: Booklet, chapters: Sequence[_Chapter], setting: Setting) -> Article:
    is_large = setting.paper == "A4"
    head = cover(booklet.title, booklet.network, setting)
    emergencies = [each for each in booklet.chosen if each.emergency]
    if emergencies:
        head.append(heading(setting.t("Emergencies"), 16 if is_large else 13))
    size = 20 if is_large else 14
    body = [
        entry(each.title, each.id, setting, size, "Bold")
        for each in sorted(emergencies, key=lambda each: alphabetical(each.title))
    ]
    ways_in = ((setting.t("Contents"), CONTENTS), (chapters[-1].title, "index"))
    for text, anchor in ways_in:
        body.append(replace(entry(text, anchor, setting, 0.7 * size), space_above=4))
    return Article(
        booklet.title, head, [*body, Row([], space_above=size / 2), *reading_guide(setting)]
    )


def _contents(chapters: Sequence[_Chapter], setting: Setting) -> Iterator[Row]:
    for index, chapter in enumerate(chapters):
        first = entry(f"{index + 1}  {chapter.title}", chapter_anchor(index), setting, 10, "Bold")
        yield replace(first, look="shaded", space_above=3, keep_with_next=chapter.is_listed)
        for each in chapter.articles if chapter.is_listed else ():
            yield entry(each.title, each.head[0].anchor, setting, 9)


def _bookmarked(article: Article, depth: int) -> Article:
    first, *others = article.head
    return replace(article, head=[replace(first, bookmarks=[(article.title, depth)]), *others])
