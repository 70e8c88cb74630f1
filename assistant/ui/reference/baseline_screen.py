"""Pick an on-board ETCS version and see the Swiss national rules for it."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.rules.national import (
    REQUESTS_TABLE,
    Baseline,
    ChangeRequest,
    NationalRule,
    Requirements,
    baselines,
    requirements,
)
from assistant.ui.context import Ui
from assistant.ui.kit import (
    Button,
    Card,
    Choices,
    Citations,
    EmptyState,
    Grid,
    Label,
    Notice,
    add,
    clear,
    column,
    row,
)
from assistant.ui.reference.remarks import doubt_notice, edition_warning
from assistant.ui.screen import Screen


class BaselineScreen(Screen):
    def __init__(self, ui: Ui, version: str = "") -> None:
        super().__init__(ui)
        t = self.t
        self.add_header(t("National ETCS rules"), t("Switzerland, by on-board version"))
        if self.app.settings.network != "ch":
            text = t("Switch to the Swiss network to see them.")
            self.add_scroll(EmptyState(ui, "swap-horizontal", t("These rules are Swiss"), text))
            return
        known = baselines(self.app.rulebook)
        chosen = next((each for each in known if each.version == version), None)
        labels = {each: f"{each.name} · {each.version}" for each in known}
        self._result = column()
        self.add_scroll(Choices(ui, labels, chosen, self._pick), self._result)
        self._show(chosen)

    def _pick(self, baseline: Baseline) -> None:
        self.ui.stay(version=baseline.version)
        self._show(baseline)

    def _show(self, baseline: Baseline | None) -> None:
        clear(self._result)
        if baseline is None:
            title = self.t("Choose the vehicle’s ETCS version")
            text = self.t("You will see its rules, border exemptions and change requests.")
            add(self._result, EmptyState(self.ui, "file-certificate-outline", title, text))
        else:
            found = requirements(self.app.rulebook, baseline)
            add(self._result, *self._rules(found), *self._requests(found))

    def _rules(self, found: Requirements) -> Iterator[QWidget]:
        ui, t = self.ui, self.t
        yield from edition_warning(ui, [rule.summary.cites[0] for rule in found.rules])
        yield from doubt_notice(ui, found.baseline.doubt)
        count = t.plural("{count} rule applies", "{count} rules apply", len(found.rules))
        yield self._heading(count)
        yield self._grid([rule for rule in found.rules if not rule.border_exemption])
        if exempt := [rule for rule in found.rules if rule.border_exemption]:
            title = t("These also apply, with an L1 LS border exemption")
            yield Notice(ui, found.border_exemption_scope, title=title)
            yield self._grid(exempt)

    def _grid(self, rules: list[NationalRule]) -> Grid:
        return Grid((self._rule_button(rule) for rule in rules), self.ui.theme.px(420), gap=8)

    def _rule_button(self, rule: NationalRule) -> Button:
        terms = rule.border_exemption
        exemption = self.t("L1 LS border exemption: {terms}", terms=terms) if terms else None
        return Button(
            self.ui,
            rule.summary.title,
            partial(self.ui.open, rule.summary.id),
            kind="card",
            detail="\n".join(filter(None, (rule.scope, exemption))),
            trailing="chevron-right",
            wide=True,
            height=56,
        )

    def _requests(self, found: Requirements) -> Iterator[QWidget]:
        ui, t, requests = self.ui, self.t, found.change_requests
        yield self._heading(t("Change requests"))
        if not requests:
            yield Card(ui, Label(ui, t("None is required for this version.")))
        yield from doubt_notice(ui, found.change_request_doubt)
        for precaution, heading in ((False, t("Required")), (True, t("Required as a precaution"))):
            if group := [each for each in requests if each.precaution == precaution]:
                yield self._request_card(heading, group, "caution" if precaution else "accent")
        table = Button(
            ui,
            t("Table for all versions"),
            partial(ui.open, REQUESTS_TABLE),
            kind="soft",
            icon="table",
            style="small",
            icon_size=20,
        )
        yield Citations(ui, found.change_request_cites, others=[table])

    def _request_card(self, heading: str, requests: list[ChangeRequest], tone: str) -> Card:
        ui = self.ui
        numbers = ", ".join(each.number for each in requests)
        card = Card(ui, Label(ui, heading, "strong", tone), Label(ui, f"CR {numbers}", "strong"))
        for request in requests:
            if request.condition:
                number = Label(ui, f"CR {request.number}", "small", "muted", wrap=False)
                number.setFixedWidth(ui.theme.px(76))
                condition = Label(ui, request.condition, "small")
                add(card.body, row(column(number, None), condition, grow=1))
        return card

    def _heading(self, text: str) -> Label:
        heading = Label(self.ui, text, "heading")
        heading.setContentsMargins(0, 10, 0, 0)
        return heading
