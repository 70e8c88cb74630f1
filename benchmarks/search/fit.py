"""Fitting the weights of assistant/search/weights.py to the tuning queries. It needs NumPy."""

import json
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from assistant.search import weights
from assistant.search.answers import Answer
from assistant.search.confidence import Judge
from assistant.search.ranking import Group, grouped
from assistant.search.scoring import Scorer
from assistant.search.signs import Signs, weighed_sum
from assistant.services.search.finding import Search
from benchmarks.search.quality import Case

_ROUNDS, _STEP = 60, 0.5
_RIVALS = 14
_JUDGED = Path(__file__).with_name("judged-weights.json")
# Pulls towards the weights chosen by judgement, where the queries say little.
_PULL = 0.0006
# The queries cannot judge these: a signaller's are run as a driver's too, and how many ask about
# each rulebook was our choice.
_HELD, _FIRM_PULL = ("other role", "base rulebook"), 1000.0
# Of the answerable tuning queries, this share must get a confident hit.
_CONFIDENT_SHARE = 0.96


class Choice(NamedTuple):
    """Options of which the right ones should weigh most."""

    options: list[tuple[Signs, bool]]
    importance: float = 1.0


def fit(search: Search, cases: Sequence[Case]) -> None:
    """Table by table, since the signs of each rest on the scores of those before."""
    start = json.loads(_JUDGED.read_text(encoding="utf-8"))
    for name, table in start.items():
        getattr(weights, name).update(table)
    weights.CLAUSE.update(_fitted(list(_clauses(search, cases)), start["CLAUSE"]))
    weights.RANKING.update(_fitted(list(_entries(search, cases)), start["RANKING"]))
    weights.PASSAGE.update(_fitted(list(_passages(search, cases)), start["PASSAGE"]))
    trusts = list(_trusts(search, cases))
    weights.CONFIDENCE.update(_fitted(trusts, start["CONFIDENCE"]))
    firsts = (each.options[0] for each in trusts)
    answerable = sorted(weighed_sum(signs, weights.CONFIDENCE) for signs, ok in firsts if ok)
    least = answerable[int((1 - _CONFIDENT_SHARE) * len(answerable))]
    weights.CONFIDENCE["always"] = round(weights.CONFIDENCE["always"] - least, 2)
    _write()


def _scorer(search: Search, case: Case) -> Scorer | None:
    if not (hits := search.find(case.query, case.network).hits) or hits[0].asked.clauses:
        return None
    asked = hits[0].asked
    return Scorer(asked.shelf, asked.query, {}, asked.role)


def _clauses(search: Search, cases: Sequence[Case]) -> Iterator[Choice]:
    for case in cases:
        if case.expected and (scorer := _scorer(search, case)):
            likely = scorer.examiner.likely.items()
            yield Choice([(each.signs, case.is_met_by([ref])) for ref, each in likely])


def _entries(search: Search, cases: Sequence[Case]) -> Iterator[Choice]:
    for case in cases:
        if case.expected and (scorer := _scorer(search, case)):
            best = sorted(scorer.matches(), key=lambda each: -each.score)[:_RIVALS]
            yield Choice([(m.signs, case.is_met_by(m.entry.cites)) for m in best])
            # An entry that cites many clauses is often right by chance, and then shows another.
            shown = [
                case.is_met_by(m.entry.cites)
                and case.is_met_by(
                    Answer(Group(m), scorer.query.intent.quantities, {}, scorer.shelf).cites[:1]
                )
                for m in best
            ]
            yield Choice([(m.signs, ok) for m, ok in zip(best, shown, strict=True)], 0.5)


def _passages(search: Search, cases: Sequence[Case]) -> Iterator[Choice]:
    for case in cases:
        for hit in search.find(case.query, case.network).hits[:1]:
            options = [
                (
                    each.signs,
                    case.is_met_by(each.cites[:1])
                    and (not case.value or case.is_shown_in(each.part.wording.get("fr", ""))),
                )
                for each in hit.answer.passages
            ]
            yield Choice(options)


def _trusts(search: Search, cases: Sequence[Case]) -> Iterator[Choice]:
    """Between the signs of the best hit and no signs at all."""
    for case in cases:
        if scorer := _scorer(search, case):
            best = grouped(scorer.matches(), lambda _ref: ())[0]
            signs = Judge(scorer.query, scorer.examiner, [best]).signs(best)
            is_answerable = bool(case.expected)
            # Unanswerable queries are the fewer.
            yield Choice(
                [(signs, is_answerable), ({}, not is_answerable)],
                1 if is_answerable else 4,
            )


def _fitted(choices: list[Choice], start: Signs) -> Signs:
    """Damped Newton steps on the likelihood that a softmax picks a right option."""
    choices = [each for each in choices if len({ok for _, ok in each.options}) > 1]
    options = [option for each in choices for option in each.options]
    signs = np.array([[each.get(name, 0) for name in start] for each, _ in options], float)
    right = np.array([ok for _, ok in options], float)
    sizes = [len(each.options) for each in choices]
    firsts, choice_of = np.cumsum([0, *sizes[:-1]]), np.repeat(range(len(sizes)), sizes)
    importance = np.array([each.importance for each in choices], float)
    importance /= importance.sum()

    def shares(odds: Any) -> Any:
        return odds / np.add.reduceat(odds, firsts)[choice_of]

    pull = np.array([_FIRM_PULL if name in _HELD else _PULL for name in start])
    fitted = judged = np.array(list(start.values()), float)
    for _ in range(_ROUNDS):
        odds = np.exp(signs @ fitted)
        chances = shares(odds)
        slope = signs.T @ ((shares(odds * right) - chances) * importance[choice_of])
        deviations = signs - np.add.reduceat(signs * chances[:, None], firsts)[choice_of]
        curvature = (deviations.T * chances * importance[choice_of]) @ deviations
        curvature += np.diag(pull)
        step = np.linalg.solve(curvature, slope - pull * (fitted - judged))
        fitted = fitted + _STEP * step / max(1, np.abs(step).max())
    return {name: round(float(value), 2) for name, value in zip(start, fitted, strict=True)}


def _write() -> None:
    """Replaces the numbers, and keeps the rest of the file."""
    path, lines = Path(weights.__file__), []
    table: Signs = {}
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.endswith("= {"):
            table = getattr(weights, line.split()[0])
        name = line.strip().partition(":")[0].strip('"')
        lines.append(f'    "{name}": {table[name]},' if name in table else line)
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")
