"""What an operator's layer adds to a step or an article. It is shown as it was written."""

import datetime
from typing import Annotated

import msgspec

from assistant.base.schema import Record

Words = Annotated[str, msgspec.Meta(pattern=r"\S", max_length=2000)]


class LocalNote(Record, frozen=True):
    text: Words
    valid_from: datetime.date | None = None
    valid_until: datetime.date | None = None

    def __post_init__(self) -> None:
        if self.valid_from and self.valid_until and self.valid_until < self.valid_from:
            raise ValueError("`valid_until` is before `valid_from`")

    def has_ended(self, today: datetime.date) -> bool:
        return self.valid_until is not None and self.valid_until < today

    def holds_on(self, today: datetime.date) -> bool:
        return (self.valid_from or today) <= today and not self.has_ended(today)


class Ruling(Record, frozen=True):
    """The operator's word on a doubtful reading."""

    text: Words
    by: Words
    date: datetime.date
    # Files leave it out: the loader sets it where what was ruled on has changed since.
    outdated: bool = False
