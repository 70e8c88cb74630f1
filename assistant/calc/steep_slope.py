"""Whether and how a train may go down a steep slope."""

from typing import Literal

from assistant.base.messages import Message
from assistant.calc.arithmetic import plain, quantity
from assistant.calc.inputs import Case
from assistant.calc.result import Result
from assistant.calc.slope_facts import TrainFacts, TypedFacts
from assistant.calc.vehicle import UNIT_CLASSES

Verdict = Literal["allowed", "restricted", "next-station", "forbidden", "no-row"]
_MIXED, _RE_460 = "cff-5.3:4.1.2", "cff-5.3:4.1.4.2"
_A_FAILURE, _B_WITHOUT, _B_FAILURE = "cff-5.3:4.1.3.2", "cff-5.3:4.1.5.1", "cff-5.3:4.1.5.2"
_VERDICTS: dict[Verdict, Message] = {
    "allowed": Message("May go down"),
    "restricted": Message("Under conditions"),
    "next-station": Message("No further than the next station"),
    "forbidden": Message("Forbidden"),
    "no-row": Message("No row"),
}


def steep_slope(case: Case) -> Result:
    result = Result("steep-slope")
    result.figures.update(verdict=None, vmax_kmh=None, conditions_met=None, ratio_percent=None)
    slope = case.entries.word("slope")
    facts = (TrainFacts if case.vehicles else TypedFacts)(case, result)
    verdict = _Descent(facts, slope).verdict()
    result.figures["verdict"] = verdict
    alarm = verdict not in ("allowed", "restricted")
    result.show(Message("Descent"), _VERDICTS[verdict], main=True, alarm=alarm)
    return result


class _Descent:
    def __init__(self, facts: TypedFacts, slope: str) -> None:
        self.facts, self.slope = facts, slope
        self.result, self.rules = facts.result, facts.case.rules

    def verdict(self) -> Verdict:
        e_brake = self.facts.e_brake()
        if e_brake == "failed":
            return self._failure_on_b() if self.slope == "b" else self._failure_on_a()
        if e_brake == "none":
            return self._none_on_b() if self.slope == "b" else self._none_on_a()
        verdict = self._mixed() if e_brake == "mixed" else "allowed"
        if self.slope == "sob" and self.facts.has_re_460() and not self._conditions_met(_RE_460):
            text = Message("On these lines a Re 460 needs both conditions, and must not run alone.")
            self.result.warn(text, _RE_460)
            return "forbidden"
        if e_brake == "all":
            text = Message("Every unit has a working E brake: run by the brake ratio.")
            self.result.step(text, "cff-5.3:4.1.1")
        return verdict

    def _none_on_a(self) -> Verdict:
        text = Message(
            "A category A slope is forbidden without an E brake, save for the exceptions in the "
            "rolling-stock booklets."
        )
        self.result.warn(text, "cff-5.3:4.1.3.1")
        return "forbidden"

    def _failure_on_a(self) -> Verdict:
        self._slow_down(_A_FAILURE)
        met = self._conditions_met(_A_FAILURE)
        stop = Message("Stop at the next station. Going on from there is forbidden.")
        if not met:
            self.result.warn(stop, _A_FAILURE)
            return "next-station"
        if self.slope == "sob" and self.facts.has_re_460():
            self.result.warn(stop, _RE_460)
            return "next-station"
        self.result.warn(
            Message("Go on at that speed at most, with graduated braking."), _A_FAILURE
        )
        return "restricted"

    def _none_on_b(self) -> Verdict:
        if self._conditions_met(_B_WITHOUT):
            return self._in_stages(_B_WITHOUT)
        if not self._slow_descent_is_open():
            return "forbidden"
        self._limit_speed()
        return "restricted"

    def _failure_on_b(self) -> Verdict:
        if self._conditions_met(_B_WITHOUT):
            return self._in_stages(_B_FAILURE)
        self._slow_down(_B_FAILURE)
        self.result.warn(Message("Stop at the next station."), _B_FAILURE)
        return "restricted" if self._slow_descent_is_open() else "next-station"

    def _in_stages(self, cite: str) -> Verdict:
        self.result.step(Message("Run by the brake ratio, with graduated braking."), cite)
        self.result.show(Message("Method"), Message("Brake in stages"))
        return "allowed"

    def _slow_descent_is_open(self) -> bool:
        if bar := self.facts.bar_to_slow_descent():
            self.result.warn(Message("Going on is forbidden. {cause}", cause=bar), _B_WITHOUT)
            return False
        text = Message(
            "Go on at {speed} km/h at most, with graduated braking, and only if all this holds: "
            "every traction unit’s brake is in service and was checked from the ground; none has "
            "composite blocks; no block is badly worn; no tyre is loose or shifted; no Re 460 is "
            "towed.",
            speed=self.rules["slope-speed"],
        )
        self.result.warn(text, _B_WITHOUT)
        return True

    def _slow_down(self, cite: str) -> None:
        self._limit_speed()
        text = Message("Slow to {speed} km/h at once.", speed=self.rules["slope-speed"])
        self.result.warn(text, cite)

    def _limit_speed(self) -> None:
        speed = self.rules["slope-speed"]
        self.result.figures["vmax_kmh"] = plain(speed)
        self.result.show(Message("Maximum speed"), quantity(speed, "km/h"), main=True)

    def _conditions_met(self, cite: str) -> bool:
        facts, result, least = self.facts, self.result, self.rules["slope-ratio"]
        ratio, braked, units = facts.ratio(), facts.braked_weight(), facts.units_weight()
        first = Message(
            "Condition 1, a brake ratio of at least {least} %: {ratio} %, {state}.",
            least=least,
            ratio=ratio,
            state=_state(ratio >= least),
        )
        second = Message(
            "Condition 2, braked coaches and wagons at least as heavy as all traction units: "
            "{braked} t against {units} t, {state}.",
            braked=braked,
            units=units,
            state=_state(braked >= units),
        )
        result.step(first, cite)
        result.step(second, cite)
        met = ratio >= least and braked >= units
        result.figures.update(conditions_met=met, ratio_percent=ratio)
        result.show(Message("Brake ratio"), quantity(ratio, "%"), alarm=ratio < least)
        result.show(Message("Both conditions"), _state(met), alarm=not met)
        return met

    def _mixed(self) -> Verdict:
        facts, result = self.facts, self.result
        column = "locomotives" if facts.is_locomotive_train() else "others"
        classes = [each for each in facts.classes_with_e_brake() if each != "other"]
        if not classes:
            result.warn(Message("The table of weight limits has no row for this class."), _MIXED)
            return "no-row"
        limit, best = max((self.rules[f"slope-{each}-{column}"], each) for each in classes)
        if len(classes) > 1:
            result.choice(Message("the limits of several units do not add up."), _MIXED)
        if best == "re-460-half":
            text = Message("this row is unclear in our copy, and the lower reading is taken.")
            result.choice(text, _MIXED)
        weight = facts.weight_without_e_brake()
        text = Message(
            "Row {row}: units towed or without E brake may weigh {limit} t. They weigh {weight} t.",
            row=UNIT_CLASSES[best],
            limit=limit,
            weight=weight,
        )
        (result.step if weight <= limit else result.warn)(text, _MIXED)
        result.show(Message("Limit without E brake"), quantity(limit, "t"), alarm=weight > limit)
        text = Message(
            "Whether the brake of a towed unit must be isolated depends on the slope and the "
            "train. Our copy of that table is unclear: read the clause."
        )
        result.note(text, _MIXED, *(["cff-5.3:4.1.4.1"] if self.slope == "sob" else []))
        return "allowed" if weight <= limit else "forbidden"


def _state(met: bool) -> Message:
    return Message("met") if met else Message("not met")
