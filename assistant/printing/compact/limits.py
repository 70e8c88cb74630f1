"""A step's text and its restriction as one statement, so that nothing is printed twice."""

import re
from collections.abc import Iterator

from assistant.base.fonts import Weight
from assistant.base.typography import bound
from assistant.calc.vocabulary import folded
from assistant.language.translator import Translator
from assistant.printing.compact.text import Run
from assistant.rules.procedure import Restriction

# These turn a meaning round, so a text that lacks one does not say the same.
_WEIGHTY = re.compile(
    "pas|ni|aucune?|jamais|sans|sauf|avant|après|nicht|keine?|nie|ohne|ausser|vor|nach"
    "|non|né|nessun|mai|senza|salvo|prima|dopo|no|not|never|without|except|before|after",
    re.IGNORECASE,
)
# The share of a restriction's other words that a step must have, to count as saying it.
_RESTATED = 0.7


def is_said(phrase: str, text: str, share: float = 1) -> bool:
    """Whether the text has the phrase's figures, codes and denials, and `share` of its words."""
    said = {_root(word) for word in _words(text)}
    exact = [w for w in _words(phrase) if w.isdigit() or w.isupper() or _WEIGHTY.fullmatch(w)]
    found = [_root(word) in said for word in _words(phrase) if len(word) > 3]
    return all(_root(word) in said for word in exact) and sum(found) >= share * len(found)


def _words(text: str) -> list[str]:
    return re.findall(r"\d+|[^\W\d_]+", text)


def _root(word: str) -> str:
    return word if word.isdigit() else folded(word.lower())[: 9 if len(word) > 10 else 5]


def with_limit(
    text: str, limit: Restriction, t: Translator, additions: Weight = "Regular"
) -> list[Run]:
    """The text with its limit in bold, followed by what it leaves unsaid. A ban is reversed."""
    ban, speed = t("Do not go on"), f"{limit.vmax_kmh}\u00a0km/h" if limit.vmax_kmh else ""
    terms = [each for each in (speed, t("Running on sight") if limit.on_sight else "") if each]
    runs = list(_emphasised(bound(text), terms))
    shown = {run.text.casefold() for run in runs}
    added = [Run(term, "Bold") for term in terms if term.casefold() not in shown]
    if limit.stop_at:
        added.append(Run(t("No further than: {place}", place=limit.stop_at), "Bold", "reversed"))
    elif limit.stop and is_said(ban, text) and len(text) < 1.7 * len(ban):
        runs = [Run(text, "Bold", "reversed")]
    elif limit.stop and runs[0].text.startswith(ban):
        runs[:1] = [Run(ban, "Bold", "reversed"), Run(runs[0].text.removeprefix(ban))]
    elif limit.stop:
        added.insert(0, Run(ban, "Bold", "reversed"))
    hours = t("{hours} h at most", hours=limit.within_hours) if limit.within_hours else ""
    # A figure or a ban that is set beside the text must not stand there without its scope.
    # Otherwise the card itself gives the circumstances, which a `where` that is not local names.
    where = limit.where if added or limit.local is not False else None
    unsaid = [
        e for e in (where, limit.until, hours) if e and (added or not is_said(e, text, _RESTATED))
    ]
    if limit.condition and not is_said(limit.condition, text, _RESTATED):
        unsaid.insert(0, limit.condition)
    runs += [part for run in added for part in (Run(" "), run)]
    return [*runs, Run(f" [{', '.join(unsaid)}]", additions)] if unsaid else runs


def _emphasised(text: str, terms: list[str]) -> Iterator[Run]:
    pattern = "|".join(rf"(?<![\d,.]){re.escape(term)}" for term in terms)
    parts = re.split(f"({pattern})", text, flags=re.IGNORECASE) if terms else [text]
    return (Run(part, "Bold" if n % 2 else "Regular") for n, part in enumerate(parts) if part)
