"""A table of any kind, as it is kept."""

import datetime

from assistant.base.messages import Message
from assistant.base.schema import Record

# By field: numbers as `parse_number` reads them, choices as codes. An empty value is left out.
Values = dict[str, str]


class Heading(Record, frozen=True):
    """All that is known of a table without reading its rows."""

    kind: str
    name: str
    file: str
    # Its rows, as they are shown: one for each row of a grid.
    size: int
    # The date of the table's edition, if the user gave it, and the day its file was saved.
    dated: datetime.date | None = None
    saved_on: datetime.date | None = None
    in_use: bool = True
    # It came with an operator's layer, and was not loaded on this device.
    from_layer: bool = False

    @property
    def date(self) -> Message:
        if self.dated:
            return Message("edition of {date}", date=self.dated)
        if self.saved_on:
            return Message("file of {date}", date=self.saved_on)
        return Message("undated")

    @property
    def label(self) -> Message:
        """How a result names the table."""
        return Message("{name} ({date})", name=self.name, date=self.date)


class OperatorTable(Record, frozen=True):
    heading: Heading
    rows: tuple[Values, ...]
