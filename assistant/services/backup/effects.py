"""What a restore changes that the user must be told, found by comparing two sets of data."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Protocol

from assistant.base.archives import files_under
from assistant.base.files import read_bytes
from assistant.base.messages import Message, shortened
from assistant.base.schema import NETWORKS, Network
from assistant.calc.tables.kinds import KINDS
from assistant.language.translator import Translator
from assistant.orders.order import Order
from assistant.packs.ledger import Ledger
from assistant.services.backup.archive import FORMS_FOLDER, LIMIT_MB
from assistant.services.desk.fault_text import fault_name, fault_nature
from assistant.services.desk.faults import Faults
from assistant.services.in_force import InForce
from assistant.services.operator_tables import OperatorTables
from assistant.services.orders.life_cycle import Orders
from assistant.services.orders.order_text import train_and_order
from assistant.services.packs.installed import Packs
from assistant.services.rule_text import network_name, restriction_line, role_name
from assistant.store.faults import Fault
from assistant.store.settings import Settings


class UserData(Protocol):
    """The data of a device, or of an unpacked backup."""

    @property
    def home(self) -> Path: ...
    @property
    def settings(self) -> Settings: ...
    @property
    def packs(self) -> Packs: ...
    @property
    def orders(self) -> Orders: ...
    @property
    def faults(self) -> Faults: ...
    @property
    def operator_tables(self) -> OperatorTables: ...
    def restrictions(self, network: Network | None = None, fault_id: str = "") -> list[InForce]: ...


@dataclass(frozen=True)
class Named:
    """A fault, a restriction or an order, with what its journal entry needs."""

    line: str
    network: Network
    train: str
    # The id of the fault, of the run or of the order.
    source_id: str


@dataclass(frozen=True)
class Effects:
    ended_restrictions: list[Named]
    ended_orders: list[Named]
    returned_restrictions: list[Named]
    returned_orders: list[Named]
    # About rules, keys, tables, forms and settings.
    notes: list[Message]

    @property
    def ended(self) -> list[Named]:
        return self.ended_orders + self.ended_restrictions

    @property
    def returned(self) -> list[Named]:
        return self.returned_orders + self.returned_restrictions


def effects_of(backup: UserData, device: UserData, t: Translator) -> Effects:
    here, there = _restrictions(device), _restrictions(backup)
    orders_here, orders_there = device.orders.in_force_anywhere(), backup.orders.in_force_anywhere()
    return Effects(
        _faults_missing(device, backup, t) + _restrictions_missing(here, there, t),
        _orders_missing(orders_here, orders_there, t),
        _faults_missing(backup, device, t) + _restrictions_missing(there, here, t),
        _orders_missing(orders_there, orders_here, t),
        [
            *_pack_notes(backup.packs.ledger, device.packs),
            *_table_notes(backup.operator_tables, device.operator_tables),
            *_other_notes(backup, device, t),
        ],
    )


def _open_faults(data: UserData) -> list[Fault]:
    return [fault for network in NETWORKS for fault in data.faults.open_ones(network)]


def _restrictions(data: UserData) -> list[InForce]:
    scopes = ("", *(fault.id for fault in _open_faults(data)))
    return [each for fault_id in scopes for each in data.restrictions(None, fault_id)]


def _faults_missing(these: UserData, others: UserData, t: Translator) -> list[Named]:
    held = {each.id for each in _open_faults(others)}
    return [
        Named(f"{fault_name(each, t)} · {fault_nature(each, t)}", each.network, "", each.id)
        for each in _open_faults(these)
        if each.id not in held
    ]


def _restrictions_missing(
    these: Sequence[InForce], others: Sequence[InForce], t: Translator
) -> list[Named]:
    """A restriction with another deadline counts as another restriction."""

    def line(each: InForce) -> str:
        until = t("until {time}", time=each.deadline) if each.deadline else ""
        return " · ".join(filter(None, (each.origin, restriction_line(each.restriction, t), until)))

    held = {(each.identity, each.deadline) for each in others}
    return [
        Named(line(each), each.network, each.train, each.source_id)
        for each in these
        if (each.identity, each.deadline) not in held
    ]


def _orders_missing(these: Sequence[Order], others: Sequence[Order], t: Translator) -> list[Named]:
    held = {each.id for each in others}
    return [
        Named(train_and_order(each, t), each.network, each.train, each.id)
        for each in these
        if each.id not in held
    ]


def _pack_notes(backup: Ledger, packs: Packs) -> Iterator[Message]:
    before, after = packs.ledger, packs.ledger_after_restore(backup)
    for pack in after.by_version:
        if pack not in before.packs:
            yield Message("Rule update {version} comes from the backup.", version=str(pack.version))
        elif pack.version not in backup.versions:
            yield Message("Rule update {version} stays installed.", version=str(pack.version))
    for version in sorted(backup.versions - after.versions):
        yield Message("Rule update {version} of the backup is left out.", version=str(version))
    for key in backup.keys:
        if not after.trusts(key):
            yield Message("The backup’s key “{name}” stays untrusted.", name=key.name)
        elif not before.trusts(key):
            yield Message("Key trusted: {name}, {key}", name=key.name, key=key.fingerprint)


def _table_notes(backup: OperatorTables, device: OperatorTables) -> Iterator[Message]:
    for kind in KINDS.values():
        here, there = device.loaded(kind.id), backup.loaded(kind.id)
        for table in (each for each in there if each not in here):
            label = Message("{subject}: {detail}", subject=kind.title, detail=table.heading.label)
            yield Message("From the backup, check that it still holds: {table}", table=label)
        for table in (each for each in here if each not in there):
            label = Message("{subject}: {detail}", subject=kind.title, detail=table.heading.label)
            yield Message("Replaced or removed: {table}", table=label)


def _other_notes(backup: UserData, device: UserData, t: Translator) -> Iterator[Message]:
    if _own_forms(device) and _own_forms(device) != _own_forms(backup):
        yield Message("The operator’s own forms are replaced by those of the backup.")
    now, then = device.settings, backup.settings
    if (now.network, now.role) != (then.network, then.role):
        duty = f"{network_name(then.network, t)} · {role_name(then.role, t, then.network)}"
        yield Message("The network and role become: {duty}", duty=duty)
    if now.train != then.train:
        yield Message("The train number becomes: {train}", train=shortened(then.train) or "–")
    if now.desk_prefix != then.desk_prefix:
        prefix = shortened(then.desk_prefix) or "–"
        yield Message("The desk prefix becomes: {prefix}", prefix=prefix)


def _own_forms(data: UserData) -> dict[str, bytes]:
    files = files_under(data.home, FORMS_FOLDER)
    return {name: read_bytes(path, LIMIT_MB) for name, path in files.items() if path.is_file()}
