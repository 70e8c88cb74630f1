"""Calculating, and putting a result into words, the journal, JSON or a PDF."""

from collections.abc import Mapping

from assistant.base.clock import Clock
from assistant.base.messages import Message
from assistant.base.schema import Language
from assistant.calc.calculate import calculate
from assistant.calc.catalogue import CALCULATORS, MARK_KEY
from assistant.calc.fields import MissingError
from assistant.calc.inputs import INPUTS
from assistant.calc.result import Result
from assistant.calc.tables.sections import Section
from assistant.calc.train import UserTable, Vehicles
from assistant.calc.vehicle import typed_of
from assistant.language.translator import Translator
from assistant.services.calculations.locomotives import Locomotives
from assistant.services.calculations.trains import Trains
from assistant.services.journal.recording import Journal
from assistant.services.operator_tables import OperatorTables
from assistant.services.rules_in_effect import RulesInEffect

SWISS_ONLY = Message("These calculators follow Swiss rules. They do not apply on SNCF Réseau.")


class Calculations:
    def __init__(
        self,
        rules: RulesInEffect,
        trains: Trains,
        tables: OperatorTables,
        locomotives: Locomotives,
        journal: Journal,
        now: Clock,
    ) -> None:
        self._rules = rules
        self.trains = trains
        self._tables = tables
        self.locomotives = locomotives
        self._journal = journal
        self._now = now
        self._rulebook = rules.derived(rules.for_calculators)

    def calculate(
        self,
        calculator: str,
        typed: Mapping[str, str],
        vehicles: Vehicles = (),
        table: UserTable | None = None,
        *,
        from_sheet: bool = False,
        section: Section | None = None,
    ) -> Result:
        """Nothing is recorded."""
        return calculate(
            self._rulebook(),
            calculator,
            typed,
            vehicles,
            table,
            from_sheet=from_sheet,
            section=section,
        )

    def from_screen(
        self, calculator: str, typed: Mapping[str, str], vehicles: Vehicles, case: str = "typed"
    ) -> Result:
        """With the stored table. What is left in a field that is no longer offered is ignored."""
        case, table = "train" if vehicles else case, self._tables.in_use(calculator)
        offered = {
            each.key: typed.get(each.key, "")
            for each in INPUTS[calculator]
            if each.offered(case, typed) and not (table and each.from_table)
        }
        section = self._tables.section_of(self.trains.current()) if case != "typed" else None
        return self.calculate(
            calculator, offered, vehicles, table, from_sheet=case == "sheet", section=section
        )

    def of_train(self, calculator: str) -> Result:
        if not (vehicles := self.trains.current().vehicles):
            raise MissingError("Enter the train’s vehicles first.")
        return self.from_screen(calculator, self.trains.typed(calculator), vehicles)

    def record(self, result: Result) -> None:
        t, calculator = self._rules.t, CALCULATORS[result.calculator]
        summary = f"{t.render(calculator.title)} · {self.summary(result)}"
        details = {**self.as_json(result), "vehicles": [typed_of(v) for v in result.vehicles]}
        self._journal.record("calculation", summary, network=calculator.network, details=details)

    def summary(self, result: Result) -> str:
        t = self._rules.t
        mains = (each for each in result.headlines if each.main)
        figures = (labelled(each.label, each.value, t) for each in mains)
        return " · ".join([*figures, *(t.render(each.text) for each in result.reasons[:1])])

    def as_json(self, result: Result) -> dict[str, object]:
        t = self._rules.t
        return {
            "calculator": result.calculator,
            "network": CALCULATORS[result.calculator].network,
            **result.figures,
            "given": [labelled(label, value, t) for label, value in result.given],
            "reasons": [t.render(line.text) for line in result.reasons],
            "not_checked": [t.render(each.text) for each in result.open_points],
            "warnings": [t.render(line.text) for line in result.warnings],
            "workings": [
                {"text": t.render(line.text), "cites": line.cites, "kind": line.kind}
                for line in result.workings
            ],
        }

    def figures(self, result: Result) -> dict[str, str]:
        """For a procedure, whose answers compare numbers: true is 1. Unknown is left out."""
        t, texts = self._rules.t, {"summary": self.summary(result)}
        texts[MARK_KEY] = self.trains.current().mark
        if result.reasons:
            texts["reason"] = t.render(result.reasons[0].text)
        if result.to_enter:
            texts["to_enter"] = t.render(result.to_enter)
        return texts | {
            key: str(int(value) if isinstance(value, bool) else value)
            for key, value in result.figures.items()
            if value is not None and not isinstance(value, list)
        }

    def caveats(self, result: Result, language: Language | None = None) -> list[str]:
        return self._rules.content.rulebook(language or self._rules.language).caveats(result.cites)

    def pdf(self, result: Result, paper: str = "A4", language: Language | None = None) -> bytes:
        from assistant.printing.workings import workings_pdf

        language = language or self._rules.language
        t, rulebook = (
            self._rules.content.translator(language),
            self._rules.content.rulebook(language),
        )
        return workings_pdf(result, t, rulebook, self._now(), paper)


def worded(value: Message | str, t: Translator) -> str:
    return value if isinstance(value, str) else t.render(value)


def labelled(label: Message, value: Message | str, t: Translator) -> str:
    return t("{subject}: {detail}", subject=label, detail=value)
