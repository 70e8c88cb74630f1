"""Scenarios: what a trainer expects a procedure to lead to, as data."""

from collections.abc import Iterator

from assistant.base.messages import InputError, Message
from assistant.base.schema import Id, Record
from assistant.rules.procedure import Procedure
from assistant.rules.walk import Walk


class Scenario(Record, frozen=True):
    situation: str
    ends: Id
    answers: tuple[str, ...] = ()
    says: tuple[str, ...] = ()
    never_says: tuple[str, ...] = ()
    vmax_kmh: int | None = None
    on_sight: bool = False
    stop: bool = False


def play(procedure: Procedure, scenario: Scenario) -> Walk:
    walk = Walk(procedure).to_next_question()
    for given in scenario.answers:
        labels = [answer.label for answer in walk.step.answers]
        matching = [n for n, label in enumerate(labels) if label == given] or [
            n for n, label in enumerate(labels) if label.startswith(given)
        ]
        if len(matching) != 1:
            raise InputError(
                "“{answer}” does not pick one answer of step “{step}”.",
                answer=given,
                step=walk.path[-1],
            )
        walk = walk.forward(matching[0]).to_next_question()
    return walk


def failures(procedure: Procedure, scenario: Scenario) -> Iterator[Message]:
    try:
        walk = play(procedure, scenario)
    except InputError as error:
        yield error.message
        return
    limits = walk.limits
    for key, expected, found in (
        ("ends", scenario.ends, walk.path[-1]),
        ("vmax_kmh", scenario.vmax_kmh, limits.vmax_kmh),
        ("on_sight", scenario.on_sight, limits.on_sight),
        ("stop", scenario.stop, limits.stop),
    ):
        if expected != found:
            yield Message(
                "The scenario expects {key} to be {expected}, but it is {found}.",
                key=key,
                expected=str(expected),
                found=str(found),
            )
    yield from _wording_failures(walk, scenario)


def _wording_failures(walk: Walk, scenario: Scenario) -> Iterator[Message]:
    said = "\n".join(f"{step.text} {step.say or ''}" for step in walk.steps).casefold()
    position = 0
    for words in scenario.says:
        found = said.find(words.casefold(), position)
        if found < 0:
            yield Message("No step says “{words}” at this point of the path.", words=words)
        else:
            position = found + len(words)
    for words in scenario.never_says:
        if words.casefold() in said:
            yield Message("A step on the path says “{words}”.", words=words)
