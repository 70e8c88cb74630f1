"""What earlier runs of a procedure have left in force, once it has been run again."""

import datetime
from dataclasses import dataclass

from msgspec.structs import replace

from assistant.base.messages import StaleError
from assistant.rules.restrictions import is_lifted
from assistant.services.in_force import InForce
from assistant.services.runs.known_facts import KnownFact
from assistant.services.runs.log import RunLog
from assistant.services.runs.train_state import TrainState
from assistant.store.runs import Run


@dataclass(frozen=True)
class Leftover:
    """What one earlier run holds, and the new run neither sets again nor ends by a step."""

    began: datetime.datetime
    limits: list[InForce]
    facts: list[KnownFact]


class Leftovers:
    """Only the user ends them: the new run may be about a second fault of the same kind."""

    def __init__(self, log: RunLog, state: TrainState) -> None:
        self._log = log
        self._state = state

    def before(self, run: Run) -> list[Leftover]:
        runs = self._log.all(run.fault_id)
        found = (self._left_by(each, run, runs) for each in runs if _precedes(each, run))
        return [each for each in found if each.limits or each.facts]

    def end(self, leftover: Leftover, run_id: str) -> None:
        """It is the same fault, so the new run's time limits count from the earlier start."""
        with self._log.changing():
            if not (run := self._log.find(run_id)) or leftover not in self.before(run):
                raise StaleError
            if starts := [each.since for each in leftover.limits if each.deadline]:
                timed = (e for e in self._limits_of(run) if e.deadline)
                counted = {each.position: min(each.since, *starts) for each in timed}
                self._log.save(replace(run, counted_from=run.counted_from | counted))
            for limit in leftover.limits:
                self._state.lift(limit)
            for fact in leftover.facts:
                self._state.withdraw(fact)

    def _left_by(self, earlier: Run, run: Run, runs: list[Run]) -> Leftover:
        within = _places_within(earlier, run.procedure.id)
        again = [each.restriction for each in self._limits_of(run)]
        to_tick = range(len(run.moves), len(run.seen.steps))
        limits = [
            each
            for each in self._limits_of(earlier)
            if each.position in within and each.restriction not in again
            if not any(is_lifted(each.restriction, None, run.seen.steps, n) for n in to_tick)
        ]
        stated = {fact_id for n, fact_id in earlier.statements if n in within}
        others = (each for each in runs if not _precedes(each, run))
        stated -= {fact_id for each in others for _, fact_id in each.statements}
        facts = [known for key, known in self._state.facts().items() if key in stated]
        return Leftover(earlier.reached_at[within[0]], limits, facts)

    def _limits_of(self, run: Run) -> list[InForce]:
        return [each for each in self._state.restrictions() if each.source_id == run.id]


def _precedes(other: Run, run: Run) -> bool:
    """Whether it went through the same procedure before. A train served at a fault did not."""
    if other.id == run.id or (other.fault_id and other.train):
        return False
    within = _places_within(other, run.procedure.id)
    return bool(within) and other.reached_at[within[0]] <= run.reached_at[0]


def _places_within(run: Run, procedure_id: str) -> list[int]:
    return [n for n, visit in enumerate(run.seen.visits) if visit.is_within(procedure_id)]
