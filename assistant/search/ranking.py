"""From matches to one list, in which a rule appears once, in its most useful form."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from assistant.base.schema import Role
from assistant.search.entries import Entry, Kind
from assistant.search.scoring import Match

_USEFULNESS: dict[Kind, float] = {
    "procedure": 1.0,
    "calculator": 1.0,
    "form": 0.96,
    "summary": 0.98,
    "table": 0.94,
    "text": 0.85,
}
_EMERGENCY, _OTHER_ROLE = 1.12, 0.88
_NEARLY_AS_GOOD = 0.7
_AGREEMENT = 0.22
_RIVAL = 0.6
_WEAKEST, _WEAKEST_BEFORE_SUPERSEDED = 0.27, 0.5


@dataclass
class Group:
    """A match, with the summaries and clauses that state the same rule."""

    lead: Match
    score: float
    members: list[tuple[Match, float]] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.clauses = set(self.lead.entry.cites)

    @property
    def coverage(self) -> float:
        return max([self.lead.coverage, *(match.coverage for match, _ in self.members)])

    @property
    def total(self) -> float:
        best = max((score for _, score in self.members), default=0)
        return max(self.score, best) + _AGREEMENT * min(self.score, best)


def ranked(
    matches: Iterable[Match], role: Role, citing: Callable[[str], Iterable[Entry]]
) -> list[Group]:
    """`citing` gives the entries that rest on a clause."""
    alone = sorted(
        (Group(match, match.score * _usefulness(match.entry, role)) for match in matches),
        key=lambda group: -group.score,
    )
    groups = [each for each in alone if each.lead.entry.kind in ("procedure", "calculator", "form")]
    procedures = [each for each in groups if each.lead.entry.kind == "procedure"]
    for each in alone:
        if each.lead.entry.kind in ("summary", "table"):
            _join(each, _host(each, procedures, _NEARLY_AS_GOOD), groups)
    hosts = sorted(groups, key=lambda group: -group.score)
    for each in alone:
        if each.lead.entry.kind == "text":
            _join(
                each, _host(each, hosts, 0) or _unmatched_host(each, citing, hosts, groups), groups
            )
    best = max(groups, key=lambda each: each.total, default=None)
    if best is None:
        return []
    # A superseded rule goes last, so chance matches must not pile up before it.
    floor = best.total * (_WEAKEST_BEFORE_SUPERSEDED if best.lead.entry.superseded else _WEAKEST)
    kept = (each for each in groups if each.total >= floor or each.lead.urgent)
    ordered = sorted(kept, key=lambda each: (each.lead.entry.superseded, -each.total))
    return _emergency_first(_own_role_first(ordered, role), role)


def _own_role_first(groups: list[Group], role: Role) -> list[Group]:
    """Another role's procedure waits behind each of the user's own that may answer too."""
    own = [
        (place, each.total)
        for place, each in enumerate(groups)
        if each.lead.entry.kind == "procedure" and each.lead.entry.is_for(role)
    ]

    def place_of(place: int) -> float:
        group = groups[place]
        if group.lead.entry.is_for(role) or group.lead.entry.kind != "procedure":
            return place
        return max([place, *(n + 0.5 for n, total in own if total >= _RIVAL * group.total)])

    return [groups[place] for place in sorted(range(len(groups)), key=place_of)]


def _emergency_first(groups: list[Group], role: Role) -> list[Group]:
    urgent = next((g for g in groups if g.lead.urgent and g.lead.entry.is_for(role)), None)
    return sorted(groups, key=lambda each: each is not urgent)


def _usefulness(entry: Entry, role: Role) -> float:
    if not entry.is_for(role):
        return _OTHER_ROLE
    return _EMERGENCY if entry.emergency else _USEFULNESS[entry.kind]


def _host(guest: Group, hosts: list[Group], least: float) -> Group | None:
    """The best of them that rests on the guest's main clause."""
    for ref in guest.lead.entry.cites[:1]:
        for host in hosts:
            if ref in host.clauses and host.score >= least * guest.score:
                return host
    return None


def _unmatched_host(
    guest: Group, citing: Callable[[str], Iterable[Entry]], hosts: list[Group], groups: list[Group]
) -> Group | None:
    """The official wording may hold words that our own lacks."""
    entries = [e for ref in guest.lead.entry.cites for e in citing(ref) if e.kind != "text"]
    if not entries:
        return None
    entry = min(entries, key=lambda each: (-_USEFULNESS[each.kind], len(each.cites)))
    host = Group(Match(entry, 0, 0, 0, []), 0)
    hosts.append(host)
    groups.append(host)
    return host


def _join(guest: Group, host: Group | None, groups: list[Group]) -> None:
    if host:
        host.members.append((guest.lead, guest.score))
        host.clauses |= guest.clauses
    else:
        groups.append(guest)
