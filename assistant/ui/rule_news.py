"""What home says about rule updates."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QWidget

from assistant.ui.kit import Button, Card, Flow, Label, Notice

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def rule_news(ui: "Ui") -> Iterator[QWidget]:
    packs = ui.app.packs
    if packs.warning:
        yield Notice(ui, ui.t.render(packs.warning), "caution")
    if packs.has_news and not ui.app.is_practice:
        yield _announcement(ui)


def _announcement(ui: "Ui") -> Card:
    t, packs = ui.t, ui.app.packs
    old, new = packs.ledger.announced, packs.active

    # A newer update stays announced until it is acknowledged, or put off.
    is_newer = new is not None and (old is None or old.version < new.version)

    def see_changes() -> None:
        ui.go("rule-changes", old=old, new=new)
        if not is_newer:
            packs.acknowledge(new)

    def put_away() -> None:
        packs.acknowledge(new)
        ui.reload()

    if new is None:
        title = t("The program’s own rules are in use again")
    elif old and old.version > new.version and old not in packs.ledger.packs:
        title = t("Rule update {version} is in use again", version=str(new.version))
    else:
        title = t("Rule update {version} has taken effect", version=str(new.version))
    buttons = [Button(ui, t("Later") if is_newer else t("Understood"), put_away)]
    if old is None or old.is_whole(packs.folder):
        buttons.insert(0, Button(ui, t("See what changed"), see_changes, kind="primary"))
    heading = Label(ui, title, "strong", "accent")
    return Card(ui, heading, Flow(buttons), fill="accent_soft", edge=None, gap=8, margin=12)
