"""Fitting the weights of assistant/search/weights.py to the tuning queries."""

import json
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from assistant.search import weights
from assistant.search.answers import Answer
from assistant.search.confidence import Judge
from assistant.search.evidence import Signs
from assistant.search.ranking import Group, grouped
from assistant.search.scoring import Scorer, weighed_sum
from assistant.services.search.finding import Search
from benchmarks.search.quality import Case

_ROUNDS, _STEP, _MOMENTUM = 120, 0.25, 0.85
_RIVALS = 14
_FULL_SET = 300
_JUDGED = Path(__file__).with_name("judged-weights.json")
# Pulls towards the weights chosen by judgement, where the queries say little.
_PULL = 0.0015
# Of the answerable tuning queries, this share must get a confident hit.
_CONFIDENT_SHARE = 0.965


class Choice(NamedTuple):
    """Options of which the right ones should weigh most."""

    options: list[tuple[Signs, bool]]
    importance: float = 1.0


def fit(search: Search, sets: Sequence[Sequence[Case]]) -> None:
    """Each set counts as much as the others, unless it is too small to be trusted that far."""
    start = json.loads(_JUDGED.read_text(encoding="utf-8"))
    for name, table in start.items():
        getattr(weights, name).update(table)
    cases = [(case, 1 / max(len(each), _FULL_SET)) for each in sets for case in each]
    weights.RANKING.update(_fitted(list(_entries(search, cases)), start["RANKING"]))
    weights.PASSAGE.update(_fitted(list(_passages(search, cases)), start["PASSAGE"]))
    trusts = list(_trusts(search, cases))
    weights.CONFIDENCE.update(_fitted(trusts, start["CONFIDENCE"]))
    answerable = sorted(
        (weighed_sum(each.options[0][0], weights.CONFIDENCE), each.importance)
        for each in trusts
        if each.options[0][1]
    )
    doubted = (1 - _CONFIDENT_SHARE) * sum(importance for _, importance in answerable)
    for score, importance in answerable:
        if (doubted := doubted - importance) < 0:
            weights.CONFIDENCE["always"] = round(weights.CONFIDENCE["always"] - score, 2)
            break
    _write()


def _scorer(search: Search, case: Case) -> Scorer | None:
    if not (hits := search.find(case.query, case.network).hits) or hits[0].asked.clauses:
        return None
    asked = hits[0].asked
    return Scorer(asked.shelf, asked.query, {}, asked.role)


def _entries(search: Search, cases: Sequence[tuple[Case, float]]) -> Iterator[Choice]:
    for case, importance in cases:
        if case.expected and (scorer := _scorer(search, case)):
            best = sorted(scorer.matches(), key=lambda each: -each.score)[:_RIVALS]
            yield Choice([(m.signs, case.is_met_by(m.entry.cites)) for m in best], importance)
            # An entry that cites many clauses is often right by chance, and then shows another.
            shown = [
                case.is_met_by(m.entry.cites)
                and case.is_met_by(
                    Answer(Group(m), scorer.query.intent.quantities, {}, scorer.shelf).cites[:1]
                )
                for m in best
            ]
            yield Choice([(m.signs, ok) for m, ok in zip(best, shown, strict=True)], importance / 2)


def _passages(search: Search, cases: Sequence[tuple[Case, float]]) -> Iterator[Choice]:
    for case, importance in cases:
        for hit in search.find(case.query, case.network).hits[:1]:
            options = [
                (
                    each.signs,
                    case.is_met_by(each.cites[:1])
                    and (not case.value or case.is_shown_in(each.part.wording.get("fr", ""))),
                )
                for each in hit.answer.passages
            ]
            yield Choice(options, importance)


def _trusts(search: Search, cases: Sequence[tuple[Case, float]]) -> Iterator[Choice]:
    """Between the signs of the best hit and no signs at all."""
    for case, importance in cases:
        if scorer := _scorer(search, case):
            best = grouped(scorer.matches(), lambda _ref: ())[0]
            signs = Judge(scorer.query, scorer.examiner, [best]).signs(best)
            is_answerable = bool(case.expected)
            # Unanswerable queries are the fewer.
            yield Choice(
                [(signs, is_answerable), ({}, not is_answerable)],
                importance * (1 if is_answerable else 4),
            )


def _fitted(choices: list[Choice], start: Signs) -> Signs:
    """Gradient ascent on the likelihood that a softmax picks a right option."""
    choices = [
        Choice([({k: v for k, v in signs.items() if v}, ok) for signs, ok in options], importance)
        for options, importance in choices
        if len({ok for _, ok in options}) > 1
    ]
    total = sum(each.importance for each in choices)
    fitted, speed, scale = dict(start), dict.fromkeys(start, 0.0), dict.fromkeys(start, 1e-4)
    for _ in range(_ROUNDS):
        slope: dict[str, float] = defaultdict(float)
        for options, importance in choices:
            odds = [math.exp(weighed_sum(signs, fitted)) for signs, _ in options]
            every, right = sum(odds), sum(o for o, (_, ok) in zip(odds, options, strict=True) if ok)
            for odd, (signs, ok) in zip(odds, options, strict=True):
                if abs(pull := odd * (ok / right - 1 / every)) > 1e-3:
                    for name, value in signs.items():
                        slope[name] += pull * value * importance / total
        for name in fitted:
            climb = slope[name] - _PULL * (fitted[name] - start[name])
            scale[name] += climb**2
            speed[name] = _MOMENTUM * speed[name] + _STEP * climb / math.sqrt(scale[name])
            fitted[name] += speed[name]
    return {name: round(value, 2) for name, value in fitted.items()}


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
