"""Restoring a backup: choosing it, the question, and the report."""

from collections.abc import Iterator
from contextlib import closing
from functools import partial

from assistant.services.backup.archive import SUFFIX, CheckedBackup
from assistant.services.backup.effects import Effects
from assistant.services.backup.restoring import Restored
from assistant.ui.context import Ui
from assistant.ui.kit import Label, Notice, Option, Sheet
from assistant.ui.settings.long_work import has_turned_away, long_work

_WIDTH = 900


def choose_backup(ui: Ui) -> None:
    if path := ui.file_to_open(ui.t("Restore a backup"), f"*{SUFFIX};;*"):
        check = partial(ui.app.backups.open, path)
        long_work(ui, ui.t("Checking the backup"), lambda _: check(), partial(_ask, ui))


def _ask(ui: Ui, backup: CheckedBackup) -> None:
    t, agreed = ui.t, []
    if has_turned_away(ui):
        backup.close()
        return

    def restore() -> None:
        _restore(ui, backup)
        agreed.append(True)

    text = t(
        "All data on this device will be replaced by the backup of {time}. "
        "What it replaces is kept as another backup.",
        time=backup.made_at,
    )
    sheet = Sheet(
        ui,
        t("Restore this backup?"),
        Label(ui, text),
        *_notices(ui, ui.app.restoring.effects(backup)),
        options=[Option(t("Restore"), restore, "primary"), Option(t("Cancel"))],
        width=_WIDTH,
    )
    sheet.destroyed.connect(lambda: None if agreed else backup.close())


def _restore(ui: Ui, backup: CheckedBackup) -> None:
    app = ui.app
    app.restoring.need_a_record()
    entries = app.journal.count()

    def work(_report: object) -> Restored:
        with closing(backup), closing(app.another()) as device:
            return device.restoring.restore(backup, entries)

    long_work(ui, ui.t("Restoring the backup"), work, partial(_report, ui, backup))


def _report(ui: Ui, backup: CheckedBackup, restored: Restored) -> None:
    ui.window.keep_up()
    if ui.window.route.name != "home":
        # No sheet may cover a procedure. The journal names what ended and what returned.
        return
    # The backup may have brought another language.
    t = ui.t
    text = t(
        "The backup of {time} is restored. The data it replaced is in {file}.",
        time=backup.made_at,
        file=restored.kept,
    )
    # Named again, since another window may have changed them after the question.
    Sheet(
        ui,
        t("Backup restored"),
        *_notices(ui, restored.effects),
        Label(ui, text, "small"),
        width=_WIDTH,
    )


def _notices(ui: Ui, effects: Effects) -> Iterator[Notice]:
    t = ui.t
    for title, named in (
        (t("No longer in force after the restore"), effects.ended),
        (t("In force again after the restore: check that they still apply"), effects.returned),
    ):
        if named:
            lines = dict.fromkeys(f"– {each.line}" for each in named)
            yield Notice(ui, "\n".join(lines), "caution", title=title)
    if effects.notes:
        yield Notice(ui, "\n".join(map(t.render, effects.notes)))
