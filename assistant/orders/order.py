"""An order: a filled form and what has become of it."""

import datetime
from typing import Literal

import msgspec

from assistant.base.schema import Network
from assistant.orders.definition import YES, Effect, Form, Keeping, Meaning
from assistant.orders.filling import same_code
from assistant.orders.writing import in_brief
from assistant.rules.procedure import Restriction

Status = Literal["draft", "read-back", "in-force", "carried-out", "revoked", "completed"]
Side = Literal["issuer", "receiver"]
_LONGEST_PLACE = 80


class Confirmation(msgspec.Struct, frozen=True):
    at: datetime.datetime
    name: str = ""
    function: str = ""


class Link(msgspec.Struct, frozen=True):
    """Another order. It keeps its name here, since the other may be removed first."""

    id: str
    code: str
    identification: str


class Order(msgspec.Struct, frozen=True):
    id: str
    # A copy, so that the order keeps the wording it was given in.
    form: Form
    side: Side
    created_at: datetime.datetime
    # By field id: as typed in a draft, as `filling.validated` gives them afterwards.
    values: dict[str, str]
    status: Status = "draft"
    confirmation: Confirmation | None = None
    ended_at: datetime.datetime | None = None
    incident_at: datetime.datetime | None = None
    revokes: tuple[Link, ...] = ()
    revoked_by: Link | None = None
    read_back_at: datetime.datetime | None = None
    # The ids of the orders that it would have revoked when it was read back.
    to_revoke: frozenset[str] = frozenset()
    fault_id: str = ""
    # Where the fault was said to be when the order was begun.
    fault_location: str = ""
    # The supplements that its step has added to the form.
    demands: tuple[str, ...] = ()

    @property
    def title(self) -> str:
        return self.form.title

    @property
    def network(self) -> Network:
        return self.form.network

    @property
    def train(self) -> str:
        return self.value("train")

    @property
    def identification(self) -> str:
        return self.value("identification")

    @property
    def link(self) -> Link:
        return Link(self.id, self.form.code or self.form.name, self.identification)

    @property
    def can_be_carried_out(self) -> bool:
        return self.status == "in-force" and self.form.ends == "carried-out"

    @property
    def can_be_repeated(self) -> bool:
        """A revocation concerns one order of one train."""
        is_issued = self.side == "issuer" and bool(self.form.code and self.confirmation)
        return is_issued and not self.form.holding("revoked")

    def value(self, meaning: Meaning) -> str:
        field = self.form.holding(meaning)
        return self.values.get(field.id, "").strip() if field else ""

    def is_for_another_train(self, own_train: str) -> bool:
        is_known = self.side == "receiver" and bool(self.train and own_train)
        return is_known and not same_code(self.train, own_train)

    def restrictions(self) -> list[Restriction]:
        """What its content imposes, in the language of its form."""
        effects = (effect for section in self.form.sections for effect in section.restrictions)
        return [limit for effect in effects if (limit := self._restriction(effect))]

    def kept_until(self, keeping: Keeping) -> datetime.datetime | None:
        """The time before which the order cannot be removed."""
        limits = []
        if self.ended_at:
            limits.append(self.ended_at + datetime.timedelta(hours=keeping.hours_after_end))
        if self.incident_at:
            last_event = max(self.incident_at, self.ended_at or self.incident_at)
            limits.append(_months_later(last_event, keeping.months_after_incident))
        return max(limits, default=None)

    def _restriction(self, effect: Effect) -> Restriction | None:
        ticked = {key for key, value in self.values.items() if value == YES}
        if (effect.when and effect.when not in ticked) or effect.unless in ticked:
            return None
        speed = self.values.get(effect.vmax_from or "")
        if not (speed or effect.on_sight or effect.stop or effect.condition):
            return None
        where = " · ".join(
            f"{field.label} {in_brief(self.values[field.id], _LONGEST_PLACE)}"
            for field in self.form.fields
            if field.id in effect.where_from and field.id in self.values
        )
        return Restriction(
            vmax_kmh=int(speed) if speed else None,
            on_sight=effect.on_sight,
            stop=effect.stop,
            condition=effect.condition,
            where=where or None,
            # Running on sight and bans begin where the train stands, whatever places are named.
            local=bool(where and speed and not effect.stop),
            until=effect.until,
        )


def _months_later(moment: datetime.datetime, months: int) -> datetime.datetime:
    years, month = divmod(moment.month - 1 + months, 12)
    first = moment.replace(year=moment.year + years, month=month + 1, day=1)
    # Six months from 31 August end on 1 March, never early.
    next_first = (first + datetime.timedelta(days=31)).replace(day=1)
    return min(first + datetime.timedelta(days=moment.day - 1), next_first)
