"""The restrictions that a step ends when it is ticked, and their return on going back."""

from collections.abc import Iterator

from msgspec.structs import replace

from assistant.language.translator import Translator
from assistant.services.runs.log import RunLog
from assistant.store.runs import Run, Tick


def ended_by_step(log: RunLog, run: Run, position: int) -> Iterator[tuple[Run, int]]:
    """Each run and place whose restriction the step at `position` would end.

    A run that has set a restriction of that name itself ends only its own: another run's is
    then about another event.
    """
    steps = run.seen.steps
    names = set(steps[position].lifts)
    own = {step.restriction.name for step in steps[:position] if step.restriction}
    yield from ((run, n) for n in run.named(names) if n < position)
    if foreign := names - own:
        for other in log.all(run.fault_id):
            if other.id != run.id and other.procedure.network == run.procedure.network:
                yield from ((other, n) for n in other.named(foreign))


def lift_by_step(log: RunLog, t: Translator, run: Run, position: int) -> Run:
    """Saves the other runs that it changes. The caller saves the one returned."""
    step = run.seen_in(log.wording(run)).steps[position].text
    changed = {run.id: run}
    for holder, place in list(ended_by_step(log, run, position)):
        holder = changed.get(holder.id, holder)
        lifted_by = holder.lifted_by | {place: Tick(run.id, position)}
        changed[holder.id] = replace(holder, lifted_by=lifted_by)
        event = t("lifted by “{step}”: {limit}", step=step, limit=log.restriction_at(holder, place))
        log.record(holder, "restriction", event)
    run = changed.pop(run.id)
    for other in changed.values():
        log.save(other)
    return run


def undo_lifts(log: RunLog, t: Translator, run: Run, position: int) -> Run:
    """Bring back what the steps from `position` on have ended. The caller saves the run."""
    for holder in (*(each for each in log.all(run.fault_id) if each.id != run.id), run):
        back = [
            place
            for place, tick in holder.lifted_by.items()
            if tick.run_id == run.id and tick.position >= position
        ]
        if not back:
            continue
        kept = {place: tick for place, tick in holder.lifted_by.items() if place not in back}
        restored = replace(holder, lifted_by=kept)
        for place in back:
            line = log.restriction_at(holder, place)
            log.record(holder, "restriction", t("in force again: {limit}", limit=line))
        if holder is run:
            run = restored
        else:
            log.save(restored)
    return run


def settle_lifts(log: RunLog, run: Run) -> Run:
    """A closed run cannot go back, so what it has ended stays ended. The caller saves the run."""
    for holder in (*(each for each in log.all(run.fault_id) if each.id != run.id), run):
        if ended := {n for n, tick in holder.lifted_by.items() if tick.run_id == run.id}:
            kept = {n: tick for n, tick in holder.lifted_by.items() if n not in ended}
            settled = replace(holder, lifted=holder.lifted | ended, lifted_by=kept)
            if holder is run:
                run = settled
            else:
                log.save(settled)
    return run
