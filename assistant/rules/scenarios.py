"""Scenarios: what a trainer expects a procedure to lead to, as data."""

from collections.abc import Iterable, Iterator

import msgspec

from assistant.base.messages import InputError, Message
from assistant.base.schema import Id, Record
from assistant.rules.facts import matching_facts
from assistant.rules.rulebook import Rulebook
from assistant.rules.situation import situation_after
from assistant.rules.walk import Walk


class EarlierWalk(Record, frozen=True):
    procedure: Id
    answers: tuple[str, ...] = ()


class Scenario(Record, frozen=True):
    situation: str
    # A step's id, or `procedure/step` where the walk ends in a required procedure.
    ends: str
    after: tuple[EarlierWalk, ...] = ()
    answers: tuple[str, ...] = ()
    says: tuple[str, ...] = ()
    never_says: tuple[str, ...] = ()
    # The beginnings of answers that the facts known by then must mark.
    marks: tuple[str, ...] = ()
    # Words that the conditions left in force must contain.
    conditions: tuple[str, ...] = ()
    vmax_kmh: int | None = None
    running_kmh: int | msgspec.UnsetType | None = msgspec.UNSET
    on_sight: bool = False
    stop: bool = False


def play(book: Rulebook, procedure_id: str, answers: Iterable[str]) -> Walk:
    walk = Walk(book.whole(procedure_id)).to_next_question()
    for given in answers:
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


def failures(book: Rulebook, procedure_id: str, scenario: Scenario) -> Iterator[Message]:
    try:
        earlier = [play(book, each.procedure, each.answers) for each in scenario.after]
        walk = play(book, procedure_id, scenario.answers)
    except InputError as error:
        yield error.message
        return
    situation = situation_after([*earlier, walk], book)
    limits = situation.limits
    for key, expected, found in (
        ("ends", scenario.ends, walk.path[-1]),
        ("vmax_kmh", scenario.vmax_kmh, limits.vmax_kmh),
        ("running_kmh", scenario.running_kmh, situation.running.vmax_kmh),
        ("on_sight", scenario.on_sight, limits.on_sight),
        ("stop", scenario.stop, limits.stop),
    ):
        if expected not in (found, msgspec.UNSET):
            yield Message(
                "The scenario expects {key} to be {expected}, but it is {found}.",
                key=key,
                expected=str(expected),
                found=str(found),
            )
    yield from _wording_failures(walk, scenario)
    in_force = "\n".join(each.condition or "" for each in situation.restrictions).casefold()
    for words in scenario.conditions:
        if words.casefold() not in in_force:
            yield Message("No condition in force says “{words}”.", words=words)
    for label in scenario.marks:
        if not any(each.startswith(label) for each in _marked_answers(earlier, walk, book)):
            yield Message("No known fact marks the answer “{answer}”.", answer=label)


def _marked_answers(earlier: list[Walk], walk: Walk, book: Rulebook) -> Iterator[str]:
    for position, step in enumerate(walk.steps):
        facts = situation_after([*earlier, walk.back_to(position)], book).facts
        yield from (answer.label for answer in step.answers if matching_facts(answer, facts))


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
