"""Backup and restore, rule updates, and the keys that may sign them."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, TypeVar

from PySide6.QtWidgets import QWidget

from assistant.language.translator import Translator
from assistant.packs.ledger import Pack, TrustedKey
from assistant.services.backups import (
    SUFFIX,
    CheckedBackup,
)
from assistant.services.in_force import InForce
from assistant.services.orders.order_text import train_and_order
from assistant.services.pack_files import key_to_trust
from assistant.services.packs import pack_text
from assistant.services.rule_text import restriction_line
from assistant.ui.background import Report
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Flow, Label, Notice, Option, Progress, Sheet
from assistant.ui.screen import Screen

T = TypeVar("T")


class UpdatesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        self.app.rules.reload()
        self.add_header(self.t("Backup and rule updates"))
        self.add_scroll(self._backup_card(), self._packs_card(), self._keys_card())

    def _backup_card(self) -> Card:
        ui, t = self.ui, self.t
        text = t("One file holds the journal, orders, notes, documents, forms and rule updates.")
        buttons = [
            Button(ui, t("Save a backup"), self._save, kind="primary", icon="content-save-outline"),
            Button(ui, t("Restore a backup"), self._choose_backup, icon="backup-restore"),
        ]
        heading = Label(ui, t("Backup"), "heading")
        return Card(ui, heading, Label(ui, text, "small", "muted"), Flow(buttons))

    def _packs_card(self) -> Card:
        ui, t, packs = self.ui, self.t, self.app.packs
        parts: list[QWidget] = [
            Label(ui, t("Rule updates"), "heading"),
            Label(ui, t("In use: {rules}", rules=pack_text.pack_name(packs.active, t))),
        ]
        if packs.warning:
            parts.append(Notice(ui, t.render(packs.warning), "caution"))
        buttons = [Button(ui, t("Install a rule update"), self._install, icon="tray-arrow-down")]
        if packs.ledger.packs:
            buttons.append(Button(ui, t("Roll back"), self._ask_roll_back, icon="undo"))
        return Card(ui, *parts, Flow(buttons), *self._installed())

    def _installed(self) -> Iterator[Button]:
        t, packs = self.t, self.app.packs
        for pack in reversed(packs.ledger.packs):
            status = packs.status(pack)
            yield Button(
                self.ui,
                f"{pack_text.pack_name(pack, t)} · {pack_text.status_name(status, t)}",
                partial(self.ui.go, "rule-changes", old=packs.before(pack), new=pack),
                kind="soft" if pack == packs.active else "card",
                icon="calendar-clock" if status == "waiting" else "package-variant-closed",
                detail=f"{pack_text.validity_line(pack, t)} · {pack.signer.name}",
                trailing="chevron-right",
                wide=True,
            )

    def _keys_card(self) -> Card:
        ui, t = self.ui, self.t
        text = t("Only rule updates signed with a trusted key can be installed.")
        keys = [
            Button(
                ui,
                key.name,
                partial(self._ask_distrust, key),
                kind="card",
                icon="key-outline",
                detail=key.fingerprint,
                trailing="close",
                wide=True,
            )
            for key in self.app.packs.ledger.keys
        ]
        return Card(
            ui,
            Label(ui, t("Trusted keys"), "heading"),
            Label(ui, text, "small", "muted"),
            Flow([Button(ui, t("Trust a key"), self._choose_key, icon="key-plus")]),
            *keys,
        )

    def _work(self, title: str, work: Callable[[Report], T], done: Callable[[T], object]) -> None:
        """In the background, so that an emergency procedure can be opened meanwhile."""
        ui, bar = self.ui, Progress(self.ui, title)
        bar.setRange(0, 0)
        sheet = Sheet(ui, title, bar, options=[Option(self.t("Go on in the background"))])

        def ended(then: Callable[[Any], object], result: object) -> None:
            if sheet in ui.window.sheets():
                sheet.dismiss()
            then(result)

        ui.in_background(ui.owner, work, partial(ended, done), failed=partial(ended, ui.explain))

    def _save(self) -> None:
        ui, t, app = self.ui, self.t, self.app
        if path := ui.file_to_save(t("Save a backup"), f"railrules-{app.now():%Y-%m-%d}{SUFFIX}"):
            saved = t("The backup is in {file}.", file=path.name)
            self._work(
                t("Saving the backup"),
                lambda _: app.backups.write(path),
                lambda _: ui.notify(saved),
            )

    def _choose_backup(self) -> None:
        if path := self.ui.file_to_open(self.t("Restore a backup"), f"*{SUFFIX};;*"):
            work = partial(self.app.backups.open, path)
            self._work(self.t("Checking the backup"), lambda _: work(), self._ask_restore)

    def _ask_restore(self, backup: CheckedBackup) -> None:
        ui, t = self.ui, self.t
        if ui.window.route.name != "updates":
            # The user has turned to something else, which a question must not cover.
            backup.close()
            return
        text = t(
            "All data on this device will be replaced by the backup of {time}. "
            "What it replaces is kept as another backup.",
            time=backup.made_at,
        )
        parts: list[QWidget] = [Label(ui, text)]
        if in_force := self.app.restrictions():
            title = t("These restrictions end unless the backup holds them")
            lines = (_named(each, t) for each in in_force)
            parts.append(Notice(ui, "\n".join(lines), "caution", title=title))
        if issued := self.app.orders.in_force_anywhere():
            title = t("These orders leave the register unless the backup holds them")
            lines = (train_and_order(each, t) for each in issued)
            parts.append(Notice(ui, "\n".join(lines), "caution", title=title))
        restore = Option(t("Restore"), partial(self._restore, backup), "primary")
        sheet = Sheet(ui, t("Restore this backup?"), *parts, options=[restore, Option(t("Cancel"))])
        sheet.destroyed.connect(lambda: backup.close())

    def _restore(self, backup: CheckedBackup) -> None:
        ui = self.ui
        restored = self.app.backups.restore(backup)
        ui.window.begin_anew()
        # The backup may have brought another language.
        t = ui.t
        text = t(
            "The backup of {time} is restored. The data it replaced is in {file}.",
            time=backup.made_at,
            file=restored.kept,
        )
        # Another window may have added some since the question listed them.
        ended = (
            Notice(ui, t("In force here, but not in the backup: {limit}", limit=line), "caution")
            for line in (
                *(_named(each, t) for each in restored.ended),
                *(train_and_order(each, t) for each in restored.ended_orders),
            )
        )
        Sheet(ui, t("Backup restored"), Label(ui, text), *ended)

    def _install(self) -> None:
        if path := self.ui.file_to_open(self.t("Install a rule update"), "*.rrpack;;*"):
            work = partial(self.app.pack_files.prepare, path)
            self._work(self.t("Checking the rule update"), work, self._finish_installing)

    def _finish_installing(self, pack: Pack) -> None:
        ui, packs = self.ui, self.app.packs
        packs.install(pack)
        if ui.window.route.name == "updates":
            ui.reload()
        ui.notify(pack_text.installed_line(pack, packs.status(pack), ui.t))

    def _ask_roll_back(self) -> None:
        t, packs = self.t, self.app.packs
        last = packs.ledger.packs[-1]
        stays = packs.before(last) if last == packs.active else packs.active
        roll_back = partial(packs.roll_back, last)
        self.ui.ask(
            t("Roll back rule update {version}?", version=str(last.version)),
            t("In use afterwards: {rules}", rules=pack_text.pack_name(stays, t)),
            Option(t("Roll back"), partial(self._then_reload, roll_back), "primary"),
        )

    def _choose_key(self) -> None:
        ui, t = self.ui, self.t
        if path := ui.file_to_open(t("Trust a key"), "*.pub *.pem;;*"):
            key = key_to_trust(path)
            text = t(
                "Whoever holds this key can change the rules on this device. "
                "Compare its fingerprint with the one your operator gave you."
            )
            trust = partial(self._then_reload, partial(self.app.packs.trust, key))
            Sheet(
                ui,
                t("Trust “{name}”?", name=key.name),
                Label(ui, text),
                Label(ui, key.fingerprint.replace("-", " "), "heading"),
                options=[Option(t("Trust this key"), trust, "primary"), Option(t("Cancel"))],
            )

    def _ask_distrust(self, key: TrustedKey) -> None:
        t = self.t
        distrust = partial(self._then_reload, partial(self.app.packs.distrust, key.fingerprint))
        self.ui.ask(
            t("Stop trusting “{name}”?", name=key.name),
            t("The rule updates that are already installed stay."),
            Option(t("Stop trusting"), distrust, "primary"),
        )

    def _then_reload(self, change: Callable[[], object]) -> None:
        change()
        self.ui.reload()


def _named(in_force: InForce, t: Translator) -> str:
    return f"{in_force.origin} · {restriction_line(in_force.restriction, t)}"
