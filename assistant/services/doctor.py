"""Checking a device: its storage, its clock and its rules. `ui/device_checks.py` adds Qt's part.

A finding names no person, train, folder or printer, so that the report can be passed on.
"""

import datetime
import platform
import shutil
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from assistant import __version__
from assistant.base.clock import Clock
from assistant.base.error_log import LOG_NAME
from assistant.base.files import MEGABYTE, write_bytes
from assistant.base.messages import InputError, Message
from assistant.language.translator import Translator
from assistant.services.packs.installed import Packs
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store import library, user_data
from assistant.store.inspection import is_sound

Subject = Literal["program", "storage", "fonts", "screen", "printer", "clock", "rules"]
# "note" is worth knowing, or was not checked. Only a "problem" needs mending.
State = Literal["ok", "note", "problem"]
SUBJECTS: dict[Subject, Message] = {
    "program": Message("Program"),
    "storage": Message("Storage"),
    "fonts": Message("Fonts"),
    "screen": Message("Screen"),
    "printer": Message("Printer"),
    "clock": Message("Clock"),
    "rules": Message("Rules"),
}
_STATES: dict[State, Message] = {
    "ok": Message("Fine"),
    "note": Message("To note"),
    "problem": Message("Problem"),
}
_LEAST_FREE_MB = 200
_CLOCK_TOLERANCE = datetime.timedelta(minutes=5)
# Both networks keep Central European Time.
_OFFSETS = (datetime.timedelta(hours=1), datetime.timedelta(hours=2))


@dataclass(frozen=True)
class Finding:
    subject: Subject
    state: State
    text: Message


class Doctor:
    """It leaves the data as it is, and opens the files itself: any thread may call it."""

    def __init__(
        self, home: Path, cache: Path, packs: Packs, rules: RulesInEffect, now: Clock
    ) -> None:
        self._home, self._cache = home, cache
        self._packs, self._rules, self._now = packs, rules, now

    def findings(self, others: Iterable[Finding]) -> list[Finding]:
        found = [*self._program(), *self._storage(), *self._clock(), *self._in_effect(), *others]
        return sorted(found, key=lambda each: list(SUBJECTS).index(each.subject))

    def _program(self) -> Iterator[Finding]:
        system = f"{platform.system()} {platform.release()} {platform.machine()}"
        text = Message(
            "railrules {version} on {system}, with Python {python}.",
            version=__version__,
            system=system,
            python=platform.python_version(),
        )
        yield Finding("program", "ok", text)
        if written := _written_at(self._home / LOG_NAME):
            text = Message(
                "An error was last written to errors.log on {date}.", date=written.date()
            )
            yield Finding("program", "note", text)

    def _storage(self) -> Iterator[Finding]:
        if not _takes_files(self._home):
            text = Message("The data folder cannot be written, so nothing is recorded.")
            yield Finding("storage", "problem", text)
        else:
            free = shutil.disk_usage(self._home).free // MEGABYTE
            if free < _LEAST_FREE_MB:
                text = Message("Only {size} MB are free. Make room.", size=free)
            else:
                text = Message("The data folder can be written, and {size} MB are free.", size=free)
            yield Finding("storage", "problem" if free < _LEAST_FREE_MB else "ok", text)
        if not _takes_files(self._cache):
            text = Message("The cache folder cannot be written, so every start is slow.")
            yield Finding("storage", "problem", text)
        for name in (user_data.FILE_NAME, library.FILE_NAME):
            if _written_at(self._home / name):
                yield _database(self._home / name)

    def _clock(self) -> Iterator[Finding]:
        now = self._now()
        text = Message(
            "It shows {time}. That was not checked against a true clock: compare it yourself.",
            time=now,
        )
        yield Finding("clock", "note", text)
        if now.utcoffset() not in _OFFSETS:
            text = Message("The time zone is not that of Switzerland and France.")
            yield Finding("clock", "problem", text)
        written = _written_at(self._home / user_data.FILE_NAME)
        if written and written > now + _CLOCK_TOLERANCE:
            text = Message(
                "The journal was last written on {time}, which is later. The clock was set back.",
                time=written,
            )
            yield Finding("clock", "problem", text)

    def _in_effect(self) -> Iterator[Finding]:
        count = len(self._rules.rulebook.procedures)
        if pack := self._packs.active:
            text = Message(
                "Rule update {version} is in use. Procedures: {count}.",
                version=str(pack.version),
                count=count,
            )
        else:
            text = Message("The program’s own rules are in use. Procedures: {count}.", count=count)
        yield Finding("rules", "ok" if count else "problem", text)
        if self._packs.warning:
            yield Finding("rules", "problem", _without_folders(self._packs.warning))
        if faulty := self._rules.content.faulty_files(self._rules.language):
            text = Message("Files with faults are left out: {names}", names=", ".join(faulty))
            yield Finding("rules", "problem", text)


def report_lines(findings: Iterable[Finding], t: Translator) -> list[str]:
    return [
        f"[{t.render(_STATES[each.state])}] {t.render(SUBJECTS[each.subject])} · "
        + t.render(each.text)
        for each in findings
    ]


def write_report(path: Path, findings: Iterable[Finding], t: Translator) -> None:
    write_bytes(path, "".join(f"{line}\n" for line in report_lines(findings, t)).encode())


def _database(path: Path) -> Finding:
    try:
        if is_sound(path):
            return Finding("storage", "ok", Message("{file} is sound.", file=path.name))
        text = Message("{file} is damaged. Restore a backup.", file=path.name)
    except InputError as error:
        text = error.message
    return Finding("storage", "problem", text)


def _takes_files(folder: Path) -> bool:
    """Write a file and replace it, as a read-back or a rule update does."""
    with suppress(OSError, InputError):
        folder.mkdir(parents=True, exist_ok=True)
        probe = Path(folder, ".railrules-probe")
        for _ in range(2):
            write_bytes(probe, b"railrules")
        with suppress(OSError):
            probe.unlink()
        return True
    return False


def _written_at(path: Path) -> datetime.datetime | None:
    with suppress(OSError):
        return datetime.datetime.fromtimestamp(path.stat().st_mtime).astimezone()
    return None


def _without_folders(message: Message) -> Message:
    """A folder's name often holds its user's."""

    def cleaned(value: object) -> object:
        if isinstance(value, Message):
            return _without_folders(value)
        return value.name if isinstance(value, Path) else value

    return Message(message.template, **{key: cleaned(v) for key, v in message.values.items()})
