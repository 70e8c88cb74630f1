"""The phrases that cards share with the screen."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from assistant.base.messages import Message
from assistant.base.schema import ROLES, Network, Role
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.inputs import INPUTS
from assistant.language.translator import Translator
from assistant.orders.definition import Form
from assistant.orders.writing import written
from assistant.printing.cards_setting import Setting, StepWords
from assistant.rules.facts import Combination
from assistant.rules.procedure import Procedure, Restriction, Step
from assistant.rules.reading_order import line_numbers, reading_order
from assistant.rules.reference import Summary, Table
from assistant.rules.tree_order import step_numbers
from assistant.services import addition_text, rule_text
from assistant.services.cards.codes import CardCodes
from assistant.services.review.review_text import approval_line
from assistant.services.review.reviews import Reviews
from assistant.services.rule_text import only_for_note


@dataclass
class CardWords(Setting):
    french: Translator
    forms: Mapping[str, Form]
    changed_clauses: Collection[str]
    reviews: Reviews
    # The procedures that are printed as a run has them, and no longer as the rules do.
    outdated: Collection[str] = ()

    @cached_property
    def _codes(self) -> CardCodes:
        return CardCodes(self.rulebook)

    def words(self, step: Step) -> StepWords:
        return StepWords(
            rule_text.step_kind_name(step.kind, self.t),
            rule_text.restriction_line(step.restriction, self.t) if step.restriction else "",
            self._offer(step),
            form.title.partition(" – ")[0] if (form := self.forms.get(step.opens or "")) else "",
            [self._labelled(label, value) for label, value in self._prefill(step)],
            self.clause_warnings(step.cites),
        )

    def network_name(self, network: Network) -> str:
        return rule_text.network_name(network, self.t)

    def role_name(self, role: Role, network: Network) -> str:
        return rule_text.role_name(role, self.t, network)

    def role_of(self, step: Step, network: Network) -> Role | None:
        names = {self.t.content(rule_text.role_name(r, self.french, network)): r for r in ROLES}
        return names.get(step.who or "")

    def lifted_by(self, step: Step, procedure: Procedure) -> str:
        places: dict[str, dict[str, None]] = {}
        for setter, step_id, limit in self._codes.lifted_by(step, procedure):
            number = line_numbers(reading_order(setter))[step_id]
            place = self.t("step {number}", number=number).replace(" ", "\u00a0")
            if setter.id != procedure.id:
                place = f"{setter.title}, {place}"
            places.setdefault(self._in_a_word(limit), {})[place] = None
        return "; ".join(f"{limit} ({' / '.join(set_at)})" for limit, set_at in places.items())

    def phones(self, procedure: Procedure) -> list[str]:
        return [
            self.t("Phone {name}: {number}", name=each.name, number=rule_text.contact_line(each))
            for each in self._codes.contacts_of(procedure)
        ]

    def clause_warnings(self, cites: Sequence[str]) -> list[str]:
        warnings = rule_text.edition_warnings(cites, self.changed_clauses, self.rulebook, self.t)
        return [self._labelled(title, text) for title, text in warnings]

    def warnings(self, procedure: Procedure) -> list[str]:
        found = [
            each for step in procedure.steps.values() for each in self.clause_warnings(step.cites)
        ]
        if procedure.id in self.outdated:
            found.append(
                self.t("Earlier edition: use this card only to finish the open procedure.")
            )
        return list(dict.fromkeys(found))

    def code(self, procedure: Procedure) -> str:
        return self._codes.of(procedure)

    def remark(self, procedure: Procedure) -> str:
        if procedure.id in self.outdated:
            return ""
        return approval_line(self.reviews.standing(procedure.id, self.t.language), self.t)

    def doubt(self, doubted: Step | Summary | Table | Combination) -> str:
        return addition_text.doubt_text(doubted, self.t)

    def local_notes(self, noted: Step | Summary | Table) -> list[str]:
        valid = (each for each in noted.local_notes if not each.has_ended(self.printed_on))
        return [addition_text.note_line(each, self.t) for each in valid]

    def scope(self, summary: Summary) -> str:
        return only_for_note(summary.only_for, self.t)

    @property
    def disclaimer(self) -> str:
        return rule_text.disclaimer(self.t)

    def _in_a_word(self, limit: Restriction) -> str:
        t = self.t
        parts = (
            f"{limit.vmax_kmh}\u00a0km/h" if limit.vmax_kmh else "",
            t("Running on sight") if limit.on_sight else "",
            t("the ban") if limit.stop else "",
        )
        return ", ".join(filter(None, parts)) or t("the condition")

    def _offer(self, step: Step) -> str:
        t, opens = self.t, step.opens or ""
        if procedure := self.rulebook.procedures.get(opens):
            if step.required:
                return self._required(step, procedure)
            if step.is_end:
                return t("Go on with: {title}", title=procedure.title)
            return self._labelled(t("Procedure"), procedure.title)
        if calculator := CALCULATORS.get(opens):
            return self._labelled(t("Calculator"), calculator.title)
        if form := self.forms.get(opens):
            return self._labelled(t("Form"), form.title)
        return ""

    def _required(self, step: Step, procedure: Procedure) -> str:
        t, title = self.t, procedure.title
        if number := step_numbers(procedure).get(step.enter_at or ""):
            title = t("{title}, from step {number}", title=title, number=number)
        if step.is_end:
            return t("Required: {title}", title=title)
        return t("Required: {title}. Come back here unless it forbids going on.", title=title)

    def _prefill(self, step: Step) -> list[tuple[Message | str, Message | str]]:
        values = step.prefilled
        if form := self.forms.get(step.opens or ""):
            return [
                (field.name, written(field, value, self.t.render))
                for field in form.fields
                if (value := values.get(field.id) or values.get(field.key))
            ]
        return [
            (field.label, field.shown(field.parse(values[field.key])))
            for field in INPUTS.get(step.opens or "", ())
            if field.key in values
        ]

    def _labelled(self, subject: Message | str, detail: Message | str) -> str:
        return self.t("{subject}: {detail}", subject=subject, detail=detail)
