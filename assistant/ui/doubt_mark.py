"""The quiet mark behind which the note on a doubtful reading is folded."""

from collections.abc import Sequence

from assistant.ui.kit import Button, Citations, Label, Sheet
from assistant.ui.kit.host import Host


def doubt_mark(ui: Host, doubt: str, cites: Sequence[str]) -> Button:
    title = ui.t("Doubtful reading")

    def show() -> None:
        Sheet(ui, title, Label(ui, doubt), Citations(ui, cites))

    return Button(ui, title, show, kind="quiet", icon="comment-question-outline", icon_only=True)
