"""How restrictions add up, and which of them a step ends."""

from collections.abc import Iterable, Sequence

from msgspec import Struct

from assistant.rules.procedure import Restriction, Step


class Limits(Struct, frozen=True):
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


def overrules(limit: Restriction, step: Step) -> bool:
    """Whether `limit` allows less than the step does. An outcome may always read as leave to go."""
    own = step.restriction
    if limit.forbids:
        lets_move = own and (own.vmax_kmh or own.on_sight or own.stop_at)
        return bool(lets_move or (step.outcome and not (own and own.forbids)))
    if not (own and own.vmax_kmh and limit.vmax_kmh):
        return False
    return limit.holds_everywhere and limit.vmax_kmh < own.vmax_kmh


def is_lifted(limit: Restriction, set_at: int | None, steps: Sequence[Step], position: int) -> bool:
    """Whether ticking the step at `position` of a walk ends `limit`.

    `set_at` is the place where this walk set the limit, or None if another walk did. A walk that
    has set a restriction of that name itself ends only its own: another's is about another event.
    """
    if limit.name not in steps[position].lifts:
        return False
    if set_at is not None:
        return set_at < position
    return all(step.restriction.name != limit.name for step in steps[:position] if step.restriction)
