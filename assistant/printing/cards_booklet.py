"""Cards in the full layout, with a cover, contents and an index."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from assistant.base.schema import Network
from assistant.calc.vocabulary import folded
from assistant.language.translator import SOURCE_LANGUAGE, UNTRANSLATED_MARK
from assistant.printing.cards import card
from assistant.printing.cards_blocks import Block, Line
from assistant.printing.cards_pages import CONTENTS, Part, parts_pdf
from assistant.printing.cards_setting import Setting
from assistant.rules.procedure import Procedure

Chapter = tuple[str, Sequence[Procedure]]


def booklet_pdf(network: Network, procedures: Sequence[Procedure], setting: Setting) -> bytes:
    t, name = setting.t, setting.network_name(network)
    chapters, printed = chapters_of(procedures, setting), {each.id for each in procedures}
    parts = [
        Part(t("Procedure cards"), name, list(_cover(name, procedures, setting))),
        Part(t("Contents"), name, [_title(t("Contents"), CONTENTS), *_contents(chapters)]),
    ]
    for title, members in chapters:
        for each in members:
            opening = [(title, 0)] if each is members[0] else []
            parts.append(card(each, setting, printed, [*opening, (each.title, 1)]))
    index = [_title(t("Index"), "index"), *_index(procedures, setting)]
    parts.append(Part(t("Index"), name, index))
    return parts_pdf(parts, f"{t('Procedure cards')} · {name}", setting.imprint, setting.paper, t)


def chapters_of(procedures: Sequence[Procedure], setting: Setting) -> list[Chapter]:
    """Emergencies first, then by topic."""
    topics = setting.rulebook.topics
    procedures = sorted(procedures, key=lambda each: alphabetical(each.title))
    chapters = {setting.t("Emergencies"): [each for each in procedures if each.emergency]}
    chapters |= {topic.title: [] for topic in topics.values() if topic.title not in chapters}
    for each in procedures:
        if not each.emergency:
            title = topics[each.topic].title if each.topic in topics else each.topic
            chapters.setdefault(title, []).append(each)
    return [(title, members) for title, members in chapters.items() if members]


def _cover(network: str, procedures: Sequence[Procedure], setting: Setting) -> Iterator[Block]:
    t = setting.t
    count = t.plural("{count} procedure", "{count} procedures", len(procedures))
    yield Block([Line(t("Procedure cards"), 32, True), Line(network, 22, True, "inverted")])
    yield Block([Line(count, 14)], space_above=4)
    ways_in = ((t("Contents"), CONTENTS), (t("Index"), "index"))
    yield Block([Line(text, 16, True, "shaded", link) for text, link in ways_in], space_above=14)
    how = t(
        "Start a card at step 1 and follow the arrows: the step printed below is not always the "
        "next one. On a screen, tap an answer to go to its step."
    )
    yield Block([Line(how)], space_above=14)
    yield Block([Line(setting.disclaimer, look="boxed")], space_above=10)
    cited = {each.id for p in procedures for each in setting.rulebook.documents_of(p.cites)}
    documents = (each for each in setting.rulebook.documents.values() if each.id in cited)
    editions = ", ".join(f"{d.label} ({d.edition})".replace(" ", "\u00a0") for d in documents)
    yield Block([Line(t("Sources: {editions}", editions=editions))], space_above=10)


def _contents(chapters: Sequence[Chapter]) -> Iterator[Block]:
    for title, members in chapters:
        yield _heading(title)
        yield from (_entry(each.title, each) for each in members)


def _index(procedures: Sequence[Procedure], setting: Setting) -> Iterator[Block]:
    entries = [(each.title, each.title, each) for each in procedures]
    # Keywords are not translated.
    if setting.t.language == SOURCE_LANGUAGE["content"]:
        entries += [
            (word, f"{word} → {each.title}", each)
            for each in procedures
            for word in each.keywords
            if alphabetical(word) != alphabetical(each.title)
        ]
    entries.sort(key=lambda entry: alphabetical(entry[0]))
    for letter, group in groupby(entries, lambda entry: initial(entry[0])):
        yield _heading(letter)
        for word, text, procedure in group:
            yield _entry(text, procedure, bold=word == text)


def _title(text: str, anchor: str) -> Block:
    return Block([Line(text, 20, True)], anchor, bookmarks=[(text, 0)])


def _heading(text: str) -> Block:
    return Block([Line(text, 14, True)], space_above=10, keep_with_next=True)


def _entry(text: str, procedure: Procedure, *, bold: bool = False) -> Block:
    return Block([Line(text, bold=bold, look="ruled", link=procedure.id)])


def alphabetical(text: str) -> str:
    return folded(text.removeprefix(UNTRANSLATED_MARK).lower().replace("œ", "oe"))


def initial(text: str) -> str:
    first = alphabetical(text)[:1]
    return first.upper() if first.isalpha() else "0–9"
