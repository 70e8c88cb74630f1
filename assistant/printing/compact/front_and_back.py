"""What a booklet holds beside its cards: the cover, how to read a card, the doubts, the index."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from assistant.base.fonts import Weight
from assistant.base.schema import Network
from assistant.printing.cards_booklet import alphabetical, initial
from assistant.printing.cards_setting import Setting
from assistant.printing.compact.card import doubts_of
from assistant.printing.compact.rows import BODY_PT, SMALL_PT, Marker, Row, heading, plain
from assistant.printing.compact.steps import DOUBT_MARK, doubt_anchor
from assistant.printing.compact.text import Run, page_reference
from assistant.rules.procedure import Procedure

_BACK_PT = 8


def section_title(text: str, anchor: str) -> Row:
    return Row([[Run(text, "Bold")]], 14, "title", anchor=anchor)


def entry(
    text: str, anchor: str, setting: Setting, size: float = BODY_PT, weight: Weight = "Regular"
) -> Row:
    page = page_reference(anchor, setting.t)
    return Row([[Run(text, weight)]], size, "ruled", corner=page, link=anchor)


def cover(title: str, network: Network, setting: Setting, anchor: str = "") -> list[Row]:
    whose = [setting.role_name(setting.role, network)] if setting.role else []
    scope, size = (
        " · ".join([setting.network_name(network), *whose]),
        28 if setting.paper == "A4" else 20,
    )
    return [
        Row([[Run(title, "Bold")]], size, "banner", anchor=anchor),
        Row([[Run(scope, "Semibold")]], 0.6 * size, space_above=2),
    ]


def reading_guide(setting: Setting, *, brief: bool = False) -> Iterator[Row]:
    t, size = setting.t, 12 if setting.paper == "A4" else 8.5
    jump, end = Run("→\u00a012", "Bold", "ringed"), Run(f"■\u00a0{t('END')}", "Bold")
    ending = t("Stop reading. If another card sent you here, go back to it as it says.")
    signs: list[tuple[Marker, list[Run]]] = [
        ("tick", [Run(t("Do it, then read the next line."))]),
        ("question", [Run(t("Read all the answers on its line, and follow only the true one."))]),
        ("note", [jump, Run("  " + t("Go to step 12 of the same card."))]),
        ("note", [end, Run(f"  {ending}")]),
    ]
    if not brief:
        other = [Run(f"→\u00a0{t('Title')} ■", "Bold"), Run("  " + t("Go on with that card."))]
        required = Run(t("Required: {title}", title=t("Title")), "Bold")
        duty = Run("  " + t("Follow that card now, from the step named."))
        signs += [("note", other), ("note", [required, duty])]
    yield heading(t("How to read a card"), size)
    yield from (Row([runs], size, marker=marker) for marker, runs in signs)
    limit = Run(t("A frame holds a restriction. White on black is a ban."))
    yield Row([[limit]], size, "framed", "warning")
    if not brief:
        lasting = t("It also holds on the next card, until its term is reached or a step lifts it.")
        together = t("The restrictions that you meet all apply: the strictest governs.")
        yield Row([[Run(f"{lasting} {together}")]], size, marker="note")
        codes = t("Each card ends with a code. railrules tells whether that code is still current.")
        doubt = t("The source is unclear here. The reading taken is at the end of the booklet.")
        yield Row([[Run(f"{DOUBT_MARK}  ", "Bold"), Run(doubt)]], size, marker="note")
        yield Row([[Run(codes)]], size, marker="note")
    yield plain(setting.disclaimer, SMALL_PT if brief else 0.85 * size, space_above=5)


def doubt_rows(
    procedures: Sequence[Procedure], setting: Setting, size: float = _BACK_PT
) -> Iterator[Row]:
    for each in sorted(procedures, key=lambda each: alphabetical(each.title)):
        if doubts := doubts_of(each, setting):
            title = [Run(f"{each.title}, ", "Bold"), page_reference(each.id, setting.t)]
            anchor = doubt_anchor(each.id)
            yield Row([title], size, anchor=anchor, space_above=2, keep_with_next=True)
            yield from (Row([[Run(f"{n}  ", "Bold"), Run(doubt)]], size) for n, doubt in doubts)


def index_rows(
    procedures: Sequence[Procedure], symptoms: Mapping[str, Sequence[str]], setting: Setting
) -> Iterator[Row]:
    entries = {(each.title, each.id): [Run(each.title, "Semibold")] for each in procedures}
    for each in procedures:
        for word in symptoms.get(each.id, ()):
            if not alphabetical(each.title).startswith(alphabetical(word)):
                entries[word, each.id] = [Run(word, "Semibold"), Run(f" → {each.title}")]
    ordered = sorted(entries, key=lambda key: alphabetical(key[0]))
    for letter, keys in groupby(ordered, lambda key: initial(key[0])):
        yield heading(letter, _BACK_PT)
        for key in keys:
            page = page_reference(key[1], setting.t, bare=True)
            yield Row([entries[key]], _BACK_PT, "ruled", corner=page, link=key[1])
