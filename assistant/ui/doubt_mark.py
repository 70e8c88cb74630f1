"""The quiet mark behind which the note on a doubtful reading is folded."""

from assistant.rules.facts import Combination
from assistant.rules.procedure import Step
from assistant.services.addition_text import doubt_text
from assistant.ui.kit import Button, Citations, Label, Sheet
from assistant.ui.kit.host import Host


def doubt_mark(ui: Host, doubted: Step | Combination) -> Button:
    title = ui.t("Doubtful reading")

    def show() -> None:
        lines = (Label(ui, line) for line in doubt_text(doubted, ui.t).splitlines())
        Sheet(ui, title, *lines, Citations(ui, doubted.cites))

    icon = "gavel" if doubted.ruling else "comment-question-outline"
    return Button(ui, title, show, kind="quiet", icon=icon, icon_only=True)
