"""A step's text and its restriction as one statement, so that nothing is printed twice."""

import re
from collections.abc import Iterator

from assistant.base.typography import bound
from assistant.calc.vocabulary import folded
from assistant.language.translator import Translator
from assistant.printing.compact.text import Run
from assistant.rules.procedure import Restriction

# Short words are mostly articles, but these turn the meaning round.
_WEIGHTY = frozenset({"pas", "ni", "non", "no", "not", "nie", "vor", "ab", "bis", "fin", "mai"})


def is_said(phrase: str, text: str) -> bool:
    """Whether the text has every figure, code and word of the phrase, whatever their endings."""
    said = {_root(word) for word in _words(text)}
    return all(
        _root(word) in said
        for word in _words(phrase)
        if len(word) > 3 or word.isdigit() or word.isupper() or word.lower() in _WEIGHTY
    )


def _words(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", text)


def _root(word: str) -> str:
    return word if word.isdigit() else folded(word.lower())[: 9 if len(word) > 10 else 5]


def with_limit(text: str, limit: Restriction, t: Translator) -> list[Run]:
    """The text with its limit in bold, followed by what it leaves unsaid. A ban is reversed."""
    ban, speed = t("Do not go on"), f"{limit.vmax_kmh}\u00a0km/h" if limit.vmax_kmh else ""
    terms = [each for each in (speed, t("Running on sight") if limit.on_sight else "") if each]
    runs = list(_emphasised(bound(text), terms))
    shown = {run.text.casefold() for run in runs}
    added = [Run(term, "Bold") for term in terms if term.casefold() not in shown]
    if limit.stop_at:
        added.append(Run(t("No further than: {place}", place=limit.stop_at), "Bold", "reversed"))
    elif limit.stop and is_said(ban, text) and len(text) < 2 * len(ban):
        runs = [Run(text, "Bold", "reversed")]
    elif limit.stop:
        added.insert(0, Run(ban, "Bold", "reversed"))
    hours = t("{hours} h at most", hours=limit.within_hours) if limit.within_hours else ""
    # A figure or a ban that is set beside the text must not stand there without its scope.
    unsaid = [limit.condition] if limit.condition and not is_said(limit.condition, text) else []
    unsaid += [
        e for e in (limit.where, limit.until, hours) if e and (added or not is_said(e, text))
    ]
    runs += [part for run in added for part in (Run(" "), run)]
    return [*runs, Run(f" [{', '.join(unsaid)}]")] if unsaid else runs


def _emphasised(text: str, terms: list[str]) -> Iterator[Run]:
    pattern = "|".join(rf"(?<![\d,.]){re.escape(term)}" for term in terms)
    parts = re.split(f"({pattern})", text, flags=re.IGNORECASE) if terms else [text]
    return (Run(part, "Bold" if n % 2 else "Regular") for n, part in enumerate(parts) if part)
