"""Backup and restore, rule updates, and the keys that may sign them."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from assistant.base.files import write_bytes
from assistant.packs.ledger import Pack, TrustedKey
from assistant.services.acknowledgements import report
from assistant.services.backup.archive import (
    SUFFIX,
)
from assistant.services.pack_files import key_to_trust
from assistant.services.packs import pack_text
from assistant.ui.context import Ui
from assistant.ui.kit import Button, Card, Flow, Label, Notice, Option, Sheet
from assistant.ui.screen import Screen
from assistant.ui.settings.long_work import has_turned_away, long_work
from assistant.ui.settings.restore import choose_backup


class UpdatesScreen(Screen):
    def __init__(self, ui: Ui) -> None:
        super().__init__(ui)
        self.app.rules.reload()
        self._ledger = self.app.packs.ledger
        self.add_header(self.t("Backup and rule updates"))
        self.add_scroll(self._backup_card(), self._packs_card(), self._keys_card())

    def keep_up(self) -> None:
        self.app.packs.look_again()
        if self.app.packs.ledger != self._ledger:
            self.ui.reload()

    def _backup_card(self) -> Card:
        ui, t = self.ui, self.t
        text = t("One file holds the journal, orders, notes, documents, forms and rule updates.")
        buttons = [
            Button(ui, t("Save a backup"), self._save, kind="primary", icon="content-save-outline"),
            Button(ui, t("Restore a backup"), partial(choose_backup, ui), icon="backup-restore"),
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
        buttons.append(Button(ui, t("Export acknowledgements"), self._export, icon="export"))
        if packs.active and not self.app.acknowledgements.is_acknowledged(packs.active):
            parts.append(Label(ui, t("Not acknowledged"), "small", "caution"))
        return Card(ui, *parts, Flow(buttons), *self._installed())

    def _installed(self) -> Iterator[Button]:
        t, packs = self.t, self.app.packs
        for pack in reversed(packs.ledger.by_version):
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

    def _save(self) -> None:
        ui, t, app = self.ui, self.t, self.app
        if path := ui.file_to_save(t("Save a backup"), f"railrules-{app.now():%Y-%m-%d}{SUFFIX}"):
            saved = t("The backup is in {file}.", file=path.name)
            long_work(
                ui,
                t("Saving the backup"),
                lambda _: app.backups.write(path),
                lambda _: ui.notify(saved),
            )

    def _export(self) -> None:
        name = "-".join(re.findall(r"\w+", self.app.settings.name)) or "acknowledgements"
        if path := self.ui.file_to_save(self.t("Export acknowledgements"), name + report.SUFFIX):
            write_bytes(path, self.app.acknowledgements.export())
            self.ui.notify(self.t("Written: {file}", file=path.name))

    def _install(self) -> None:
        if path := self.ui.file_to_open(self.t("Install a rule update"), "*.rrpack;;*"):
            work = partial(self.app.pack_files.prepare, path)
            long_work(self.ui, self.t("Checking the rule update"), work, self._ask_if_it_cancels)

    def _ask_if_it_cancels(self, pack: Pack) -> None:
        ui, t = self.ui, self.t
        cancelled = self.app.packs.cancelled_by(pack)
        if not cancelled:
            self._finish_installing(pack)
        elif has_turned_away(ui):
            ui.notify(t("Rule update {version} was not installed.", version=str(pack.version)))
        else:
            ui.ask(
                t("Install rule update {version}?", version=str(pack.version)),
                "\n".join(pack_text.cancelled_line(each, pack, t) for each in cancelled),
                Option(t("Install"), partial(self._finish_installing, pack), "primary"),
            )

    def _finish_installing(self, pack: Pack) -> None:
        ui, packs = self.ui, self.app.packs
        packs.install(pack)
        if ui.window.route.name == "updates":
            ui.reload()
        lines = [pack_text.installed_line(pack, packs.status(pack), ui.t)]
        if successor := packs.successor(pack):
            lines.append(pack_text.successor_line(successor, ui.t))
        ui.notify(" ".join(lines))

    def _ask_roll_back(self) -> None:
        t, packs = self.t, self.app.packs
        last = self._ledger.packs[-1]
        stays = packs.active_without(last)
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
