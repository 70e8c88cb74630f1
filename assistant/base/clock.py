"""The time of day. It is passed to whatever needs it, so that tests can set it."""

import datetime
from collections.abc import Callable

Clock = Callable[[], datetime.datetime]


def local_now() -> datetime.datetime:
    return datetime.datetime.now().astimezone()


def is_repeated(moment: datetime.datetime) -> bool:
    """The device's clocks show this time twice, because they are put back in that hour."""
    local = moment.astimezone().replace(tzinfo=None)
    return local.replace(fold=0).timestamp() != local.replace(fold=1).timestamp()
