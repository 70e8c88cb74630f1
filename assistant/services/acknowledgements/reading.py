"""Reading and acknowledging a rule update on a device, and flagging a remark."""

from collections.abc import Sequence

import msgspec

from assistant.base.clock import Clock
from assistant.base.messages import InputError
from assistant.packs.ledger import Pack
from assistant.services.acknowledgements.report import FORMAT, Report
from assistant.services.journal.recording import Journal
from assistant.services.live_settings import LiveSettings
from assistant.services.packs.changes import Change
from assistant.services.packs.installed import Packs
from assistant.services.review.reviews import LONGEST_REMARK, person
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.acknowledgements import AcknowledgementTables, Flag, Reading
from assistant.store.database import Database


class Acknowledgements:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        packs: Packs,
        journal: Journal,
        now: Clock,
    ) -> None:
        self._database, self._tables = database, AcknowledgementTables(database)
        self._settings, self._rules, self._packs = settings, rules, packs
        self._journal, self._now = journal, now

    def for_user(self, changes: Sequence[Change]) -> list[Change]:
        """Those of the user's network and role. The name of a new document is no rule to read."""
        own = self._settings.current
        return [
            each
            for each in changes
            if each.network == own.network
            and own.role in (each.roles or [own.role])
            and (each.change, each.kind) != ("added", "document")
        ]

    def reading(self, pack: Pack, name: str | None = None) -> Reading | None:
        own = self._settings.current
        wanted = (pack.version, own.network, own.role, " ".join((name or own.name).split()))
        readings = self._tables.readings()
        return next((r for r in readings if (r.version, r.network, r.role, r.name) == wanted), None)

    def is_acknowledged(self, pack: Pack) -> bool:
        reading = self.reading(pack)
        return reading is not None and not reading.unread

    def acknowledge(
        self, pack: Pack, name: str, due: Sequence[Change], read: Sequence[Change]
    ) -> Reading:
        """Add `read` to what this person has read of `due`, the changes for their role."""
        own, name = self._settings.current, person(name, "name")
        with self._database.write():
            before = self.reading(pack, name)
            done = {*(before.read if before else ()), *(each.id for each in read)}
            ids = dict.fromkeys(each.id for each in due)
            reading = Reading(
                name,
                own.role,
                own.network,
                pack.version,
                self._now(),
                tuple(each for each in ids if each in done),
                tuple(each for each in ids if each not in done),
            )
            if before and (before.read, before.unread) == (reading.read, reading.unread):
                return before
            self._tables.put_reading(reading)
            if not reading.unread:
                version = str(pack.version)
                event = self._rules.t(
                    "Rule update {version} acknowledged by {name}", version=version, name=name
                )
                self._journal.record("device", event)
        if not reading.unread and pack == self._packs.active:
            self._packs.acknowledge(pack)
        return reading

    def flag(self, subject: str, title: str, text: str) -> None:
        if not text.strip():
            raise InputError("This must not be empty.")
        if len(text) > LONGEST_REMARK:
            raise InputError("Write {limit} characters at most.", limit=LONGEST_REMARK)
        pack, name = self._packs.active, self._settings.current.name
        version = pack.version if pack else None
        self._tables.add_flag(Flag(name, subject, title, text.strip(), self._now(), version))

    def export(self) -> bytes:
        name, tables = self._settings.current.name, self._tables
        return msgspec.json.encode(Report(FORMAT, name, tables.readings(), tables.flags()))
