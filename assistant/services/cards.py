"""Procedure cards and booklets. Nothing here touches the journal, so any thread may call it."""

from collections.abc import Iterable
from functools import partial

from assistant.base.clock import Clock
from assistant.base.messages import InputError, Message
from assistant.base.schema import Language, Network
from assistant.calc.catalogue import CALCULATORS
from assistant.calc.inputs import INPUTS
from assistant.orders.writing import written
from assistant.printing.cards import Setting, StepWords, cards_pdf
from assistant.printing.cards_booklet import booklet_pdf
from assistant.rules.procedure import Procedure, Step
from assistant.rules.tree_order import step_numbers
from assistant.services.content import Content
from assistant.services.forms import Forms
from assistant.services.library.imported_documents import Library
from assistant.services.rule_text import (
    disclaimer,
    edition_warnings,
    network_name,
    restriction_line,
    step_kind_name,
)
from assistant.services.rules_in_effect import RulesInEffect


class Cards:
    def __init__(self, rules: RulesInEffect, forms: Forms, library: Library, now: Clock) -> None:
        self._rules = rules
        self._forms = forms
        self._library = library
        self._now = now

    def pdf(
        self, procedure_ids: Iterable[str], paper: str = "A4", language: Language | None = None
    ) -> bytes:
        setting = self._setting(paper, language)
        procedures = [setting.rulebook.procedure(each) for each in dict.fromkeys(procedure_ids)]
        if not procedures:
            raise InputError("There is no procedure to print.")
        return cards_pdf(procedures, setting)

    def booklet(
        self, network: Network, paper: str = "A4", language: Language | None = None
    ) -> bytes:
        setting = self._setting(paper, language)
        if not setting.rulebook.procedures_for(network):
            raise InputError("There is no procedure to print.")
        return booklet_pdf(network, disclaimer(setting.t), setting)

    def _setting(self, paper: str, language: Language | None) -> Setting:
        words = _Words(
            self._rules.content, self._forms, self._library, language or self._rules.language
        )
        name = partial(network_name, t=words.t)
        return Setting(words.book, words.t, paper, self._now().date(), words.of, name)


class _Words:
    def __init__(
        self, content: Content, forms: Forms, library: Library, language: Language
    ) -> None:
        self.t, self.book = content.translator(language), content.rulebook(language)
        self._forms, self._changed = forms.all(language), library.changed_clauses()

    def of(self, step: Step) -> StepWords:
        t = self.t
        warnings = edition_warnings(step.cites, self._changed, self.book, t)
        return StepWords(
            step_kind_name(step.kind, t),
            restriction_line(step.restriction, t) if step.restriction else "",
            self._offer(step),
            [self._labelled(label, value) for label, value in self._prefill(step)],
            [self._labelled(title, text) for title, text in warnings],
        )

    def _offer(self, step: Step) -> str:
        t, opens = self.t, step.opens or ""
        if procedure := self.book.procedures.get(opens):
            if step.required:
                return self._required(step, procedure)
            if step.is_end:
                return t("Go on with: {title}", title=procedure.title)
            return self._labelled(t("Procedure"), procedure.title)
        if calculator := CALCULATORS.get(opens):
            return self._labelled(t("Calculator"), calculator.title)
        if form := self._forms.get(opens):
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
        if form := self._forms.get(step.opens or ""):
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
