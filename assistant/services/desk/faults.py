"""Opening, describing and closing faults. Each change is written with its journal entry."""

import secrets
from collections.abc import Collection, Mapping

from msgspec.structs import replace

from assistant.base.clock import Clock
from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.orders.order import Order
from assistant.rules.procedure import RecordKind
from assistant.services.desk.fault_text import fault_name, particular_names
from assistant.services.journal.recording import Journal
from assistant.services.live_settings import LiveSettings
from assistant.services.rules_in_effect import RulesInEffect
from assistant.store.database import Database
from assistant.store.faults import Fault, FaultTable, Passage

LONGEST_PARTICULAR = 500
_LONGEST_TRAIN = 20


class Faults:
    def __init__(
        self,
        database: Database,
        settings: LiveSettings,
        rules: RulesInEffect,
        journal: Journal,
        now: Clock,
    ) -> None:
        self._database = database
        self._settings = settings
        self._rules = rules
        self._journal = journal
        self._now = now
        self._table = FaultTable(database)

    def all(self) -> list[Fault]:
        """Of both networks, open and closed, oldest first."""
        return self._table.all()

    def open_ones(self, network: Network | None = None) -> list[Fault]:
        """Oldest first. By default those of the active network."""
        network = network or self._settings.current.network
        return [each for each in self._table.open() if each.network == network]

    def last_closed(self, limit: int) -> list[Fault]:
        return self._table.last_closed(self._settings.current.network, limit)

    def find(self, fault_id: str) -> Fault | None:
        return self._table.find(fault_id) if fault_id else None

    def get(self, fault_id: str) -> Fault:
        if fault := self.find(fault_id):
            return fault
        raise InputError("There is no fault “{id}”.", id=shortened(fault_id))

    def still_open(self, fault_id: str) -> Fault:
        fault = self.get(fault_id)
        if fault.closed_at:
            raise InputError("This fault was closed at {time}.", time=fault.closed_at)
        return fault

    def open(
        self,
        particulars: Mapping[str, str],
        kind: RecordKind = "fault",
        network: Network | None = None,
    ) -> Fault:
        """It never waits for another instance, and needs no particulars: it may be an emergency."""
        t, network = self._rules.t, network or self._settings.current.network
        known = {key: text for key, text in _checked(particulars).items() if text}
        fault = Fault(secrets.token_hex(4), network, kind, self._now(), known)
        with self._database.write_or_defer():
            return self.save(fault, " · ".join((t("opened"), *self._lines(known))))

    def describe(self, fault_id: str, particulars: Mapping[str, str]) -> Fault:
        """Change these particulars and leave the others."""
        with self._database.write_or_defer():
            fault = self.still_open(fault_id)
            typed = _checked(particulars).items()
            changed = {key: text for key, text in typed if text != fault.particulars.get(key, "")}
            if not changed:
                return fault
            kept = {key: text for key, text in (fault.particulars | changed).items() if text}
            return self.save(replace(fault, particulars=kept), " · ".join(self._lines(changed)))

    def expect(self, fault_id: str, trains: Collection[str]) -> None:
        if not trains:
            raise InputError("Enter the train’s number.", field="train")
        with self._database.write():
            for train in map(checked_train, trains):
                if not (fault := self.still_open(fault_id)).passage_of(train):
                    self.save_passage(fault, Passage(train, self._now()), self._rules.t("expected"))

    def expect_no_longer(self, fault_id: str, train: str) -> None:
        with self._database.write():
            fault = self.still_open(fault_id)
            if (passage := fault.passage_of(train)) and passage.orders:
                raise InputError("This train has had an order, so it stays in the list.")
            others = tuple(each for each in fault.passages if each is not passage)
            self.save(replace(fault, passages=others), self._rules.t("no longer expected"), train)

    def mark_through(self, fault_id: str, train: str) -> None:
        """The train becomes the fault's last movement."""
        t = self._rules.t
        with self._database.write():
            fault = self.still_open(fault_id)
            if passage := fault.passage_of(train):
                last = {"last-movement": f"{passage.train} ({t.time(self._now())})"}
                fault = replace(fault, particulars=fault.particulars | last)
                self.save_passage(fault, replace(passage, through_at=self._now()), t("through"))

    def note_confirmed(self, order: Order) -> None:
        """Put the train of a fault's order into the fault's list."""
        fault = self.find(order.fault_id)
        if fault and not fault.closed_at and order.train and not order.form.is_revocation:
            passage = fault.passage_of(order.train) or Passage(order.train, self._now())
            self._table.save(_with(fault, replace(passage, orders=(*passage.orders, order.id))))

    def save_passage(self, fault: Fault, passage: Passage, event: str) -> Fault:
        return self.save(_with(fault, passage), event, passage.train)

    def save(self, fault: Fault, event: str, train: str = "") -> Fault:
        self._table.save(fault)
        if event:
            self.record(fault, event, train)
        return fault

    def record(self, fault: Fault, event: str, train: str = "") -> None:
        summary = f"{fault_name(fault, self._rules.t)} · {event}"
        details = {"fault": fault.id}
        self._journal.record("fault", summary, network=fault.network, train=train, details=details)

    def _lines(self, particulars: Mapping[str, str]) -> list[str]:
        t = self._rules.t
        return [
            t("{label}: {value}", label=name, value=particulars[key] or "–")
            for key, name in particular_names(t).items()
            if key in particulars
        ]


def checked_train(text: str) -> str:
    if not (train := text.strip()):
        raise InputError("Enter the train’s number.", field="train")
    if len(train) > _LONGEST_TRAIN:
        raise InputError("The limit is {limit} characters.", field="train", limit=_LONGEST_TRAIN)
    return train


def _checked(particulars: Mapping[str, str]) -> dict[str, str]:
    for key, text in particulars.items():
        if len(text) > LONGEST_PARTICULAR:
            raise InputError(
                "The limit is {limit} characters.", field=key, limit=LONGEST_PARTICULAR
            )
    return {key: " ".join(text.split()) for key, text in particulars.items()}


def _with(fault: Fault, passage: Passage) -> Fault:
    """The fault with this passage in the place of its train's, or else at the end."""
    old = fault.passage_of(passage.train)
    kept = tuple(passage if each is old else each for each in fault.passages)
    return replace(fault, passages=kept if old else (*kept, passage))
