"""Phrases for what a layer adds, which the window, the terminal and the paper share."""

import datetime
from collections.abc import Iterable

from assistant.language.translator import Translator
from assistant.rules.additions import LocalNote, Ruling
from assistant.rules.facts import Combination
from assistant.rules.procedure import Step
from assistant.rules.reference import Summary, Table


def note_line(note: LocalNote, t: Translator) -> str:
    first, last, text = note.valid_from, note.valid_until, note.text
    if first and last:
        return t("Local note, {first} to {last}: {text}", first=first, last=last, text=text)
    if first:
        return t("Local note, from {date}: {text}", date=first, text=text)
    if last:
        return t("Local note, until {date}: {text}", date=last, text=text)
    return t("Local note: {text}", text=text)


def note_lines(notes: Iterable[LocalNote], today: datetime.date, t: Translator) -> list[str]:
    return [note_line(each, t) for each in notes if each.holds_on(today)]


def ruling_line(ruling: Ruling, t: Translator) -> str:
    line = t("Ruling by {name}, {date}: {text}", name=ruling.by, date=ruling.date, text=ruling.text)
    return (
        f"{line} {t('This ruling was given on an earlier wording.')}" if ruling.outdated else line
    )


def doubt_text(doubted: Step | Summary | Table | Combination, t: Translator) -> str:
    """The doubt, and under it the operator's ruling. Empty where there is no doubt."""
    ruling = ruling_line(doubted.ruling, t) if doubted.ruling else ""
    return "\n".join(filter(None, (doubted.doubt, ruling)))
