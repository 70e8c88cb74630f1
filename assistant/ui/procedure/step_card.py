"""A step, drawn large."""

from assistant.rules.procedure import Step, StepKind
from assistant.services.rule_text import restriction_line, step_kind_name
from assistant.ui.context import Ui
from assistant.ui.kit import Card, Icon, Label, Notice, add, row
from assistant.ui.kit.theme import TextStyle

STEP_LOOKS: dict[StepKind, tuple[str, str]] = {
    "question": ("help-circle", "accent"),
    "action": ("hand-pointing-right", "accent"),
    "observation": ("eye", "muted"),
    "warning": ("alert", "caution"),
    "outcome": ("flag-checkered", "accent"),
    "referral": ("book-arrow-right", "caution"),
}


class StepCard(Card):
    def __init__(self, ui: Ui, step: Step) -> None:
        t, (icon, tone) = ui.t, STEP_LOOKS[step.kind]
        facts = (
            t("End of the procedure") if step.is_end else step_kind_name(step.kind, t),
            step.who,
            ui.app.rulebook.citation(step.cites[0]) if step.cites else None,
            t("Doubtful reading") if step.doubt else None,
        )
        heading = Label(ui, "  ·  ".join(filter(None, facts)), "strong", tone)
        self._text = Label(ui, step.text, "step")
        super().__init__(
            ui,
            row(Icon(ui, icon, tone, 24), heading, gap=8, grow=1),
            self._text,
            edge=tone if step.kind != "observation" else "edge",
            gap=6,
            margin=14,
        )
        if step.say:
            phrase = row(Icon(ui, "account-voice"), Label(ui, step.say, "heading"), grow=1)
            add(self.body, Card(ui, phrase, fill="accent_soft", edge=None, margin=12))
        add(self.body, *(Label(ui, detail, "body", "muted") for detail in step.details))
        if step.kind == "referral":
            add(self.body, Notice(ui, t("What follows is outside railrules."), "caution"))
        if limit := step.restriction:
            tone = "danger" if limit.stop else "caution"
            sign = Icon(ui, "hand-back-right" if limit.stop else "speedometer-slow", tone, 24)
            add(self.body, row(sign, Label(ui, restriction_line(limit, t), "strong", tone), grow=1))

    def set_style(self, style: TextStyle) -> None:
        if (font := self._theme.font(style)).pixelSize() != self._text.font().pixelSize():
            self._text.setFont(font)
            # Qt would do so only once the card shows.
            self.body.invalidate()
