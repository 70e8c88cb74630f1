"""Many devices' files as one table of who has read what."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from msgspec.structs import replace

from assistant.base.csv_files import spreadsheet_csv
from assistant.language.translator import Translator
from assistant.services.acknowledgements.report import read_report
from assistant.services.rule_text import role_name
from assistant.store.acknowledgements import Flag, Reading


@dataclass(frozen=True)
class Merged:
    people: list[str]
    # For each person, role, network and update, the reading that went furthest.
    readings: list[Reading]
    flags: list[Flag]

    def reading_rows(self, t: Translator) -> list[list[str]]:
        """A heading, then a row for each person, with a column for each update."""
        versions = sorted({each.version for each in self.readings})
        cells: dict[tuple[str, int], list[str]] = {}
        for each in self.readings:
            cells.setdefault((each.name, each.version), []).append(_cell(each, t))
        heading = [t("Name"), *(t("Rule update {version}", version=str(v)) for v in versions)]
        rows = (
            [name, *("\n".join(cells.get((name, v), [t("Not acknowledged")])) for v in versions)]
            for name in self.people
        )
        return [heading, *rows]

    def remark_rows(self, t: Translator) -> list[list[str]]:
        rows = (
            [each.name, t.date(each.at.date()), f"{each.subject}\n{each.title}", each.text]
            for each in self.flags
        )
        return [[t("Name"), t("Date"), t("Step"), t("Remark")], *rows]

    def csv(self, t: Translator) -> bytes:
        remarks = [[], *self.remark_rows(t)] if self.flags else []
        return spreadsheet_csv([*self.reading_rows(t), *remarks])


def merge_files(paths: Iterable[Path]) -> Merged:
    """A file may come twice, and an old export beside a newer one."""
    reports = [read_report(each) for each in paths]
    readings = sorted(
        (each for report in reports for each in report.readings),
        key=lambda each: (len(each.read), not each.unread, -each.at.timestamp()),
    )
    furthest = {(each.name, each.version, each.network, each.role): each for each in readings}
    # A remark flagged before any name was given counts for whoever exported it.
    flags = {
        (each.at, each.subject, each.text): replace(each, name=each.name or report.name)
        for report in reports
        for each in report.flags
    }
    people = {each.name for each in readings} | {each.name for each in reports if each.name}
    return Merged(
        sorted(people, key=str.casefold),
        [furthest[key] for key in sorted(furthest)],
        sorted(flags.values(), key=lambda each: (each.subject, each.at.timestamp(), each.name)),
    )


def _cell(reading: Reading, t: Translator) -> str:
    who = f"{role_name(reading.role, t, reading.network)}, {reading.network.upper()}"
    if reading.unread:
        return f"{t('Not yet read: {ids}', ids=', '.join(reading.unread))} ({who})"
    return f"{t('Read on {date}', date=reading.at.date())} ({who})"
