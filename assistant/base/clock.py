"""The time of day. It is passed to whatever needs it, so that tests can set it."""

import datetime
from collections.abc import Callable

Clock = Callable[[], datetime.datetime]


def local_now() -> datetime.datetime:
    return datetime.datetime.now().astimezone()
