"""The procedures that are walked for a fault, from the one that opens it to its end."""

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.rules.procedure import Procedure
from assistant.services.desk.faults import Faults
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.services.runs.log import RunLog
from assistant.services.runs.walking import Runs
from assistant.store.faults import Fault
from assistant.store.runs import Run


class FaultWalks:
    def __init__(
        self,
        faults: Faults,
        runs: Runs,
        log: RunLog,
        settings: LiveSettings,
        rules: RulesInEffect,
        now: Clock,
    ) -> None:
        self._faults = faults
        self._runs = runs
        self._log = log
        self._settings = settings
        self._rules = rules
        self._now = now

    def begin(self, procedure_id: str, fault_id: str = "") -> Run:
        """Without a fault, a signaller's procedure that is about one opens a new record."""
        kind = self._rules.source_rulebook.procedure(procedure_id).desk
        if not fault_id and not (kind and self._settings.current.role == "signaller"):
            return self._runs.resume_or_start(procedure_id)
        with self._log.changing():
            if fault_id:
                fault = self._faults.still_open(fault_id)
            else:
                fault = self._untouched(procedure_id) or self._faults.open({}, kind or "fault")
            return self._entitle(fault, self._runs.resume_or_start(procedure_id, fault.id))

    def attach(self, run: Run, fault_id: str) -> None:
        """Give a fault a run that was begun without one."""
        with self._log.changing():
            fault, run = self._faults.still_open(fault_id), self._log.at_same_step(run)
            run = self._entitle(fault, self._log.save(replace(run, fault_id=fault.id, train="")))
            self._faults.record(fault, self._rules.t("takes over: {title}", title=self._title(run)))

    def put_away(self, run: Run) -> None:
        """Close the run. A record that it opened, and that holds nothing, goes with it."""
        with self._log.changing():
            self._runs.close(run)
            if run.fault_id and self._is_untouched(self._faults.get(run.fault_id)):
                self.close(run.fault_id, self._rules.t("opened by mistake"))

    def ending(self, fault_id: str) -> Procedure | None:
        """The procedure that is to be walked before this fault is closed."""
        runs = self._log.all(fault_id)
        named = (visit.procedure.ends_with for run in runs for visit in run.seen.visits)
        procedures = self._rules.rulebook.procedures
        return next((procedures[each] for each in named if each and each in procedures), None)

    def is_over(self, fault_id: str) -> bool:
        """Whether nothing is to be walked first: the last walk has just found the fault over."""
        runs = self._runs.open_runs(fault_id)
        return not self.ending(fault_id) or bool(runs and runs[0].walk.step.closes)

    def close(self, fault_id: str, reason: str = "") -> Fault:
        """The fault's walks and restrictions end with it. Its orders do not."""
        t = self._rules.t
        with self._log.changing():
            fault = self._faults.still_open(fault_id)
            if not reason and not self.is_over(fault_id):
                reason = t("its end was not walked")
            for run in self._log.all(fault_id):
                for place in run.restricting:
                    line = self._log.restriction_at(run, place)
                    self._log.record(run, "restriction", t("ended: {limit}", limit=line))
                self._log.drop(run)
            event = " · ".join(filter(None, (t("closed"), reason)))
            return self._faults.save(replace(fault, closed_at=self._now()), event)

    def _title(self, run: Run) -> str:
        return self._log.wording(run).title

    def _entitle(self, fault: Fault, run: Run) -> Run:
        if not fault.title:
            self._faults.save(replace(fault, title=run.procedure.title), "")
        return run

    def _untouched(self, procedure_id: str) -> Fault | None:
        """A tile that is tapped twice must not leave an empty record behind."""
        title = self._rules.source_rulebook.procedure(procedure_id).title
        alike = (each for each in self._faults.open_ones() if each.title == title)
        return next(filter(self._is_untouched, alike), None)

    def _is_untouched(self, fault: Fault) -> bool:
        if fault.particulars or fault.passages:
            return False
        return not any(run.moves or run.figures for run in self._log.all(fault.id))
