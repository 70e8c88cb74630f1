"""The restrictions that a step ends when it is ticked, and their return on going back."""

from collections.abc import Callable, Iterator

from msgspec.structs import replace

from assistant.language.translator import Translator
from assistant.rules.restrictions import is_lifted
from assistant.services.runs.log import RunLog
from assistant.store.runs import Run, Tick


def ended_by_step(log: RunLog, run: Run, position: int) -> Iterator[tuple[Run, int]]:
    """Each run and place whose restriction the step at `position` would end."""
    for holder in (run, *_others(log, run)):
        for place, limit in holder.endable.items():
            if is_lifted(limit, place if holder is run else None, run.seen.steps, position):
                yield holder, place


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

    def bring_back(holder: Run, places: list[int]) -> Run:
        for place in places:
            line = log.restriction_at(holder, place)
            log.record(holder, "restriction", t("in force again: {limit}", limit=line))
        return holder

    return _release(log, run, position, bring_back)


def settle_lifts(log: RunLog, run: Run) -> Run:
    """A closed run cannot go back, so what it has ended stays ended. The caller saves the run."""
    return _release(
        log, run, 0, lambda holder, places: replace(holder, lifted=holder.lifted.union(places))
    )


def _release(log: RunLog, run: Run, start: int, then: Callable[[Run, list[int]], Run]) -> Run:
    """Untie restrictions from the run's ticks from `start` on. `then` says what becomes of them."""

    def released(holder: Run) -> Run:
        ticks = holder.lifted_by
        places = [n for n, at in ticks.items() if at.run_id == run.id and at.position >= start]
        kept = {n: tick for n, tick in ticks.items() if n not in places}
        return then(replace(holder, lifted_by=kept), places) if places else holder

    for other in _others(log, run):
        if (changed := released(other)) is not other:
            log.save(changed)
    return released(run)


def _others(log: RunLog, run: Run) -> list[Run]:
    network = run.procedure.network
    return [r for r in log.all(run.fault_id) if r.id != run.id and r.procedure.network == network]
