"""How restrictions add up."""

from collections.abc import Iterable
from dataclasses import dataclass

from assistant.rules.procedure import Restriction


@dataclass(frozen=True)
class Limits:
    """What governs. With `stop` and no `stop_at`, the train must not move at all."""

    vmax_kmh: int | None = None
    on_sight: bool = False
    stop: bool = False
    stop_at: tuple[str, ...] = ()


def add_up(restrictions: Iterable[Restriction]) -> Limits:
    """The lowest speed governs; a prohibition beats it, unless it starts at a named place."""
    given = list(restrictions)
    if any(each.stop and not each.stop_at for each in given):
        return Limits(stop=True)
    # Nothing tells which of two places comes first, so all of them show.
    places = tuple(dict.fromkeys(each.stop_at for each in given if each.stop_at))
    return Limits(
        vmax_kmh=min((each.vmax_kmh for each in given if each.vmax_kmh), default=None),
        on_sight=any(each.on_sight for each in given),
        stop=bool(places),
        stop_at=places,
    )


def running_limits(restrictions: Iterable[Restriction]) -> Limits:
    """What governs along the way, without the limits that hold at one place only."""
    return add_up(each for each in restrictions if not each.local)


def severity(limit: Restriction) -> tuple[int, ...]:
    """A sort key: prohibitions, running on sight, speeds from the lowest, then the rest."""
    speed = limit.vmax_kmh
    return not limit.forbids, not limit.stop, not limit.on_sight, not speed, speed or 0
