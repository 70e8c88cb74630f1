"""The figures and tables that the calculators take from the content."""

import re
from dataclasses import dataclass
from fractions import Fraction

from assistant.base.messages import InputError
from assistant.rules.rulebook import Rulebook

_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")


@dataclass(frozen=True)
class RuleValues:
    """Give it the French rulebook: a translated one may have translated cells."""

    rulebook: Rulebook

    def __getitem__(self, name: str) -> Fraction:
        if name not in self.rulebook.figures:
            raise _faulty(name)
        return Fraction(self.rulebook.figures[name].value)

    def cites(self, name: str) -> tuple[str, ...]:
        return self.rulebook.figures[name].cites

    def rows(self, table_id: str, *columns: str) -> list[tuple[str, ...]]:
        try:
            records = self.rulebook.tables[table_id].records()
            return [tuple(record[column] for column in columns) for record in records]
        except (KeyError, ValueError):
            raise _faulty(table_id) from None


def numbers_in(cell: str) -> list[Fraction]:
    """A cell may be one number, or a band such as `105 – 114`."""
    found = [Fraction(each) for each in _NUMBER.findall(cell)]
    if not found:
        raise _faulty(cell)
    return found


def _faulty(name: str) -> InputError:
    return InputError(
        "The installed rules lack a usable “{name}”, which this calculator needs.", name=name
    )
