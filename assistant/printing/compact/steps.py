"""The rows of a compact card: its steps and answers in reading order."""

from collections.abc import Collection, Iterator
from string import ascii_lowercase

from assistant.printing.cards_setting import Setting
from assistant.printing.compact.limits import is_said, with_limit
from assistant.printing.compact.rows import BODY_PT, URGENT_PT, Marker, Row
from assistant.printing.compact.text import Run, page_reference
from assistant.rules.procedure import Procedure, Step, StepKind
from assistant.rules.reading_order import Line, line_numbers, lines_by_card, reading_order

DOUBT_MARK = "†"
_MARKERS: dict[StepKind, Marker] = {
    "question": "question",
    "action": "tick",
    "observation": "note",
    "warning": "warning",
    "outcome": "tick",
    "referral": "warning",
}
_SPACE, _WIDE_SPACE = Run(" "), Run("  ")


class StepRows:
    """`printed` holds the cards of the same PDF, whose pages can be named."""

    def __init__(self, procedure: Procedure, setting: Setting, printed: Collection[str]) -> None:
        self._procedure, self._setting, self._printed = procedure, setting, printed
        self.t = setting.t
        self.cards = lines_by_card(procedure)
        lines = [line for card in self.cards for line in card]
        self.numbers = line_numbers(lines)
        self._targets = {line.jump for line in lines}
        self._card_of = {line.step_id: n for n, card in enumerate(self.cards) for line in card}
        actors = {setting.role_of(step, procedure.network) for step in procedure.steps.values()}
        self._is_for_role = bool(setting.role) and setting.role in (*procedure.roles, *actors)
        # Whose steps need no name before them.
        only_role = procedure.roles[0] if len(procedure.roles) == 1 else None
        self._reader = setting.role if setting.role in procedure.roles else only_role

    def rows(self, card: int) -> tuple[list[Row], list[Row]]:
        """An emergency's immediate actions, which end at its first question, and the rest."""
        steps, rows, rails, urgent = self._procedure.steps, list[Row](), set[int](), 0
        has_box = self._procedure.emergency and card == 0
        for line in self.cards[card]:
            step = steps[line.step_id]
            if line.answer is None:
                is_urgent = has_box and urgent == len(rows) and not step.ask
                urgent += is_urgent
                rails |= {line.depth} if step.ask else set()
                rows.append(self._step(line, tuple(rails), URGENT_PT if is_urgent else BODY_PT))
            else:
                rails -= {line.depth} if line.answer == len(step.answers) - 1 else set()
                rows.append(self._answer(line, line.answer, tuple(rails)))
        return rows[:urgent], rows[urgent:]

    def _answer(self, line: Line, index: int, rails: tuple[int, ...]) -> Row:
        answer = self._procedure.steps[line.step_id].answers[index]
        jump = self._jump(line.step_id, line.jump) if line.jump else []
        return Row(
            [[Run(answer.label, "Semibold"), *jump]],
            look="overlined" if line.repeated else "plain",
            marker="answer",
            label=f"{self.numbers[line.step_id]}{ascii_lowercase[index % 26]}",
            depth=line.depth,
            rails=rails,
            link=self._anchor(answer.to),
            space_above=5 if line.repeated else 0.4,
            # An answer alone at the foot of a column would be taken without reading the others.
            keep_with_next=not line.jump or line.depth in rails,
        )

    def _step(self, line: Line, rails: tuple[int, ...], size: float) -> Row:
        step, setting = self._procedure.steps[line.step_id], self._setting
        actor = setting.role_of(step, self._procedure.network)
        is_brief = self._is_for_role and actor not in (None, setting.role)
        is_evident = actor == self._reader if actor else is_said(step.who or "", step.text[:30])
        lead = None if is_evident else step.who
        first = [Run(self.t("{subject}: {detail}", subject=lead, detail=""), "It")] if lead else []
        first += self._statement(step, is_brief)
        for note in (*self._notes(step, is_brief), *self._links(step, is_brief)):
            first += [_SPACE, *note]
        return Row(
            [[*first, *self._way_on(step, line)]],
            size,
            "framed" if step.restriction else "shaded" if step.ask else "plain",
            "note" if is_brief and not step.ask else _MARKERS[step.kind],
            str(self.numbers[line.step_id]),
            line.step_id in self._targets,
            line.depth,
            rails,
            [setting.clause(ref) for ref in step.cites],
            anchor=self._anchor(line.step_id),
            space_above=1.5 if step.ask or line.step_id in self._targets else 0,
            keep_with_next=bool(step.ask),
        )

    def _statement(self, step: Step, is_brief: bool) -> Iterator[Run]:
        t = self.t
        if step.restriction:
            yield from with_limit(step.text, step.restriction, t)
        else:
            yield Run(step.text, "Bold" if step.ask else "It" if is_brief else "Regular")
        if step.doubt:
            yield Run(f"\u00a0{DOUBT_MARK}", "Bold", link=doubt_anchor(self._procedure.id))
        if is_brief:
            return
        if unnamed := [party for party in step.inform if not is_said(party, step.text)]:
            yield Run(" " + t("Inform: {parties}", parties=", ".join(unnamed)) + ".")
        if step.say:
            yield Run(" " + t("Say: {phrase}", phrase=step.say), "Bold")
        if step.due and not is_said(step.due, step.text):
            yield Run(" " + t("Due: {when}", when=step.due), "Bold")

    def _notes(self, step: Step, is_brief: bool) -> Iterator[list[Run]]:
        words = self._setting.words(step)
        notes = [] if is_brief else list(step.details)
        if step.kind == "referral":
            notes.append(self.t("What follows is outside railrules."))
        if notes:
            yield [Run(" ".join(notes), "It")]
        yield from ([Run(each, "Semibold")] for each in self._setting.local_notes(step))
        if lifted := self._setting.lifted_by(step, self._procedure):
            # Beside a new ban or speed, "lifts the ban" would read as leave to go on.
            limit, t = step.restriction, self.t
            if limit and (limit.stop or limit.vmax_kmh):
                yield [Run(t("Replaces: {limits}.", limits=lifted), "Semibold")]
            else:
                yield [Run(t("Lifts: {limits}.", limits=lifted), "Semibold")]
        if words.edition_warnings:
            yield [Run(self.t("Check the official text"), "Bold", "reversed")]

    def _links(self, step: Step, is_brief: bool) -> Iterator[list[Run]]:
        t, words = self.t, self._setting.words(step)
        opened = self._setting.rulebook.procedures.get(step.opens or "")
        if opened is None:
            is_named = words.form_name and is_said(words.form_name, step.text)
            if words.offer and not is_brief and (words.prefill or not is_named):
                values = f" ({'; '.join(words.prefill)})" if words.prefill else ""
                yield [Run(f"{words.offer}{values}.", "It")]
            return
        title, anchor = opened.title, opened.id
        if step.enter_at in opened.steps and step.enter_at != opened.start:
            number = line_numbers(reading_order(opened))[step.enter_at]
            title = t("{title}, from step {number}", title=title, number=number)
            title = title.replace(f" {number}", f"\u00a0{number}")
            anchor = f"{opened.id}/{step.enter_at}"
        if step.required:
            runs = [Run(t("Required: {title}", title=title), "Bold", link=anchor)]
        elif self._leads_on(step):
            runs = [Run(f"→\u00a0{title}", "Bold", link=anchor)]
        else:
            runs = [Run(t("See: {title}", title=title), "It", link=anchor)]
        if opened.id in self._printed:
            runs += [Run(", "), page_reference(anchor, t)]
        elif self._printed:
            runs.append(Run(f" ({t('not in this booklet')})"))
        if step.required and not step.is_end:
            runs.append(Run(". " + t("Then come back here, unless it forbids going on.")))
        yield runs

    def _leads_on(self, step: Step) -> bool:
        return step.is_end and step.opens in self._setting.rulebook.procedures

    def _way_on(self, step: Step, line: Line) -> list[Run]:
        if line.jump:
            return self._jump(line.step_id, line.jump)
        if step.is_end and not self._leads_on(step):
            return [_WIDE_SPACE, Run(f"■\u00a0{self.t('END')}", "Bold")]
        return [Run("\u00a0■", "Bold")] if step.is_end else []

    def _jump(self, source: str, target: str) -> list[Run]:
        anchor, card = self._anchor(target), self._card_of[target]
        runs = [_WIDE_SPACE, Run(f"→\u00a0{self.numbers[target]}", "Bold", "ringed", anchor)]
        if card != self._card_of[source]:
            name = self.t("card {number}", number=f"{card + 1}/{len(self.cards)}")
            runs.append(Run(f"  {name}".replace(" ", "\u00a0"), "Bold", link=anchor))
            if self._procedure.id in self._printed:
                runs += [Run(", "), page_reference(anchor, self.t)]
        return runs

    def _anchor(self, step_id: str) -> str:
        return f"{self._procedure.id}/{step_id}"


def doubt_anchor(procedure_id: str) -> str:
    return f"doubts of {procedure_id}"
