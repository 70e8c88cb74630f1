"""A restriction that holds now, whatever set it."""

import datetime
from typing import Literal

from msgspec import Struct

from assistant.base.schema import Network
from assistant.rules.procedure import Restriction


class InForce(Struct, frozen=True):
    # In the language of the interface, as is `origin`.
    restriction: Restriction
    origin: str
    network: Network
    train: str
    since: datetime.datetime
    source: Literal["run", "order", "facts"]
    # The id of the run, of the order, or of the combination of facts.
    source_id: str
    # The place on the run's path, and its step: after going back, another may take that place.
    position: int = 0
    step_id: str = ""
    # Whether an emergency procedure set it.
    is_emergency: bool = False

    @property
    def identity(self) -> tuple[str, int, str]:
        return self.source_id, self.position, self.step_id

    @property
    def deadline(self) -> datetime.datetime | None:
        hours = self.restriction.within_hours
        return (self.since + datetime.timedelta(hours=hours)).astimezone() if hours else None
