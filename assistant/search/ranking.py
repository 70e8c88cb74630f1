"""From matches to one list, in which a rule appears once, in its most useful form."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from assistant.base.schema import Role
from assistant.search.entries import Entry
from assistant.search.scoring import Match

# All of these are differences of score.
_NEARLY_AS_GOOD = 1.0
_RIVAL = 1.5
_WEAKEST, _WEAKEST_BEFORE_SUPERSEDED = 7.0, 3.0
_UNMATCHED = -100.0
# An emergency comes first only if it meets this share of what the best hit meets.
_URGENT_COVERAGE = 0.35
_WHOLE_LABEL = 0.6


@dataclass
class Group:
    """A match, with the summaries and clauses that state the same rule."""

    lead: Match
    members: list[Match] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.clauses = set(self.lead.entry.cites)
        self.best, self.score = self.lead, self.lead.score

    def take(self, member: Match) -> None:
        self.members.append(member)
        self.clauses.update(member.entry.cites)
        self.best = max(self.best, member, key=lambda each: each.score)
        if len(self.members) == 1 or member is self.best:
            # Two wordings that agree are likelier than either.
            gap = abs(self.lead.score - member.score)
            self.score = self.best.score + math.log1p(math.exp(-gap))

    def is_own_procedure(self, role: Role) -> bool:
        return self.lead.entry.kind == "procedure" and self.lead.entry.is_for(role)


def grouped(matches: Iterable[Match], citing: Callable[[str], Iterable[Entry]]) -> list[Group]:
    """Best first. `citing` gives the entries that rest on a clause."""
    ordered = sorted(matches, key=lambda each: -each.score)
    groups = [Group(m) for m in ordered if m.entry.kind not in ("summary", "table", "text")]
    procedures = [each for each in groups if each.lead.entry.kind == "procedure"]
    for each in ordered:
        if each.entry.kind in ("summary", "table"):
            host = None if each.entry.defines else _host(each, procedures, _NEARLY_AS_GOOD)
            _join(each, host, groups)
    hosts = sorted(groups, key=lambda group: -group.score)
    for each in ordered:
        if each.entry.kind == "text":
            host = _host(each, hosts, math.inf) or _unmatched_host(each, citing, hosts, groups)
            _join(each, host, groups)
    groups.sort(key=lambda each: -each.score)
    if not groups:
        return []
    # A superseded rule goes last, so chance matches must not pile up before it.
    is_old = groups[0].lead.entry.superseded
    floor = groups[0].score - (_WEAKEST_BEFORE_SUPERSEDED if is_old else _WEAKEST)
    return [each for each in groups if each.score >= floor or each.lead.urgent]


def in_order(groups: list[Group], role: Role) -> list[Group]:
    """What must come first or last whatever the scores say."""
    groups = sorted(groups, key=lambda each: each.lead.entry.superseded)
    groups = _behind(
        groups,
        lambda each: each.lead.entry.kind == "procedure" and not each.lead.entry.is_for(role),
        lambda each: each.is_own_procedure(role),
        _may_answer_too,
    )
    groups = _behind(
        groups,
        lambda each: bool(each.best.signs.get("other railway")),
        lambda each: not each.lead.entry.only_for and not each.lead.entry.superseded,
        lambda _main_line, _special: True,
    )
    least = _URGENT_COVERAGE * groups[0].best.coverage if groups else 0
    urgent = (g for g in groups if g.lead.urgent and g.lead.coverage >= least)
    first = next((each for each in urgent if each.is_own_procedure(role)), None)
    return sorted(groups, key=lambda each: each is not first)


def _may_answer_too(own: Group, other: Group) -> bool:
    """It scores nearly as well, or one of its labels holds the whole query."""
    return own.score >= other.score - _RIVAL or own.lead.signs.get("label fits", 0) >= _WHOLE_LABEL


def _behind(
    groups: list[Group],
    waits: Callable[[Group], bool],
    precedes: Callable[[Group], bool],
    rivals: Callable[[Group, Group], bool],
) -> list[Group]:
    """Each that waits goes behind all that precede, unless none of them rivals it."""
    before = [(place + 0.5, each) for place, each in enumerate(groups) if precedes(each)]

    def new_place(place: int) -> float:
        group = groups[place]
        gives_way = waits(group) and any(rivals(each, group) for _, each in before)
        return max(place, before[-1][0]) if gives_way else place

    return [groups[place] for place in sorted(range(len(groups)), key=new_place)]


def _host(guest: Match, hosts: list[Group], margin: float) -> Group | None:
    """The best of them that rests on the guest's main clause."""
    for ref in guest.entry.cites[:1]:
        for host in hosts:
            if ref in host.clauses and host.lead.score >= guest.score - margin:
                return host
    return None


def _unmatched_host(
    guest: Match, citing: Callable[[str], Iterable[Entry]], hosts: list[Group], groups: list[Group]
) -> Group | None:
    """The official wording may hold words that our own lacks."""
    entries = [
        e for ref in guest.entry.cites for e in citing(ref) if e.kind != "text" and not e.defines
    ]
    if not entries:
        return None
    host = Group(Match(min(entries, key=lambda each: len(each.cites)), _UNMATCHED))
    hosts.append(host)
    groups.append(host)
    return host


def _join(guest: Match, host: Group | None, groups: list[Group]) -> None:
    if host:
        host.take(guest)
    else:
        groups.append(Group(guest))
