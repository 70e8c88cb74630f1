"""Every way through one procedure, for a reviewer. Required procedures are named, not entered."""

from collections.abc import Iterator
from dataclasses import dataclass

from assistant.rules.procedure import Procedure, Restriction


@dataclass(frozen=True)
class Way:
    answers: tuple[str, ...] = ()
    steps: tuple[str, ...] = ()
    # Those that the procedure's own steps leave in force.
    restrictions: tuple[Restriction, ...] = ()
    required: tuple[str, ...] = ()
    # The way does not end, but leads back to its last step, which it has passed before.
    loops: bool = False


def ways_through(procedure: Procedure) -> Iterator[Way]:
    waiting = [(Way(), procedure.start)]
    while waiting:
        way, step_id = waiting.pop()
        step, steps = procedure.steps[step_id], (*way.steps, step_id)
        if step_id in way.steps:
            yield Way(way.answers, steps, way.restrictions, way.required, loops=True)
            continue
        limits = tuple(each for each in way.restrictions if each.name not in step.lifts)
        limits += (step.restriction,) if step.restriction else ()
        required = (*way.required, step.opens) if step.required and step.opens else way.required
        if step.to:
            waiting.append((Way(way.answers, steps, limits, required), step.to))
        elif not step.answers:
            yield Way(way.answers, steps, limits, required)
        for answer in reversed(step.answers):
            waiting.append((Way((*way.answers, answer.label), steps, limits, required), answer.to))
