"""Faults in what ties procedures together: required ones, facts, and named restrictions."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from assistant.base.messages import Message, Problem
from assistant.base.schema import Network
from assistant.rules.loader import ContentFolder, Place
from assistant.rules.procedure import Procedure, Step
from assistant.rules.rulebook import Rulebook


def link_problems(folder: ContentFolder, openable: Mapping[str, Network]) -> Iterator[Problem]:
    book = folder.rulebook
    steps = list(_steps(folder))
    names = {(p.network, s.restriction.name) for p, s, _ in steps if s.restriction}
    stated = {fact for _, s, _ in steps for fact in s.may_state}
    for procedure, step, at in steps:
        network = procedure.network
        yield from map(at.at("opens").problem, _requirement_faults(book, procedure, step))
        named = [*step.states, *(f for a in step.answers for f in (*a.states, *a.matches))]
        yield from map(at.problem, _fact_faults(book, named, network, stated))
        for name in step.lifts:
            if (network, name) not in names:
                yield at.at("lifts").problem(Message("No restriction is named “{id}”.", id=name))
        own = (each.restriction.name for each in procedure.steps.values() if each.restriction)
        if step.due_while and step.due_while not in own:
            unnamed = Message("No restriction is named “{id}”.", id=step.due_while)
            yield at.at("due_while").problem(unnamed)
        for form in step.restriction.ended_by if step.restriction else ():
            if openable.get(form) != network:
                unknown = Message("This network has no form “{id}”.", id=form)
                yield at.at("restriction").problem(unknown)
    for procedure in book.procedures.values():
        yield from map(folder.places[procedure.id].problem, _ending_faults(book, procedure))
    for contact, at in zip(book.contacts, folder.contact_places, strict=True):
        if contact.table and contact.table not in book.tables:
            yield at.problem(Message("Broken link: there is no table “{id}”.", id=contact.table))
    for fact in book.facts.values():
        faults = _fact_faults(book, (fact.id, *fact.replaces), fact.network, stated)
        yield from map(folder.places[fact.id].problem, faults)
    for each in book.combinations.values():
        faults = _fact_faults(book, (*each.when, *each.unless), each.network, stated)
        yield from map(folder.places[each.id].problem, faults)


def skippable_limits(folder: ContentFolder) -> Iterator[Problem]:
    """Optional links that may hide a duty. Content of 1.0.0 has them, and must still install."""
    book = folder.rulebook
    for procedure, step, at in _steps(folder):
        excused = step.required or step.optional_because or (procedure.guide and step.is_end)
        if step.opens and not excused and _can_limit(book, step.opens, set()):
            yield at.at("opens").problem(
                Message(
                    "“{id}” can set a limit, and this link can be skipped. "
                    "Add `required: true`, or give the reason in `optional_because`.",
                    id=step.opens,
                )
            )


def _steps(folder: ContentFolder) -> Iterator[tuple[Procedure, Step, Place]]:
    for procedure in folder.rulebook.procedures.values():
        for step_id, step in procedure.steps.items():
            yield procedure, step, folder.places[procedure.id].at("steps", step_id)


def _can_limit(book: Rulebook, procedure_id: str, seen: set[str]) -> bool:
    """By its own steps, by a fact that it states, or by a procedure that it leads on to."""
    if procedure_id in seen or procedure_id not in book.procedures:
        return False
    seen.add(procedure_id)
    procedure = book.procedures[procedure_id]
    combining = {fact for each in book.combinations.values() for fact in each.when}
    return any(
        step.restriction
        or combining.intersection(step.may_state)
        or ((step.required or procedure.guide) and _can_limit(book, step.opens or "", seen))
        for step in procedure.steps.values()
    )


def _requirement_faults(book: Rulebook, procedure: Procedure, step: Step) -> Iterator[Message]:
    if not (step.required and step.opens):
        return
    if step.opens not in book.procedures:
        yield Message("Only a procedure can be required, and “{id}” is none.", id=step.opens)
        return
    required = book.whole(step.opens)
    if procedure.id in (required.id, *required.includes):
        yield Message("“{id}” leads back here through required procedures.", id=step.opens)
    if step.enter_at and step.enter_at not in required.steps:
        yield Message("Broken link: there is no step “{step}”.", step=step.enter_at)


def _ending_faults(book: Rulebook, procedure: Procedure) -> Iterator[Message]:
    if procedure.ends_with:
        ending = book.procedures.get(procedure.ends_with)
        steps = ending.steps.values() if ending and ending.network == procedure.network else ()
        if not any(step.closes for step in steps):
            yield Message(
                "“{id}” is no procedure of this network with an outcome that has `closes`.",
                id=procedure.ends_with,
            )


def _fact_faults(
    book: Rulebook, named: Iterable[str], network: Network, stated: Collection[str]
) -> Iterator[Message]:
    for fact in named:
        if fact not in book.facts:
            yield Message("There is no fact “{id}”.", id=fact)
        elif book.facts[fact].network != network:
            yield Message("“{id}” belongs to the other network.", id=fact)
        elif fact not in stated:
            yield Message("No step or answer states the fact “{id}”.", id=fact)
