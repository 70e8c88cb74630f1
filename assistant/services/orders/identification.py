"""Identifications that a desk never gives twice. Call inside a `database.write()` block."""

from contextlib import suppress
from itertools import count
from typing import TYPE_CHECKING

from assistant.base.files import write_bytes
from assistant.base.messages import Message, shortened
from assistant.orders.definition import Field
from assistant.orders.filling import FormError, plain_code
from assistant.services.own_files import LAST_SERIAL_FILE
from assistant.store.orders import OrderTable

if TYPE_CHECKING:
    from assistant.services.app import App

# Kept outside the database too: an old backup or a damaged file must not turn the count back.


def counted_serial(app: "App") -> int:
    with suppress(OSError, ValueError):
        return int((app.home / LAST_SERIAL_FILE).read_bytes()[:12])
    return 0


def next_identification(app: "App", table: OrderTable, order_id: str) -> str:
    path, last = app.home / LAST_SERIAL_FILE, max(table.last_serial(), counted_serial(app))
    prefix = app.settings.desk_prefix.strip().rstrip("-")
    candidates = ((n, f"{prefix}-{n:03}" if prefix else f"{n:03}") for n in count(last + 1))
    serial, code = next(each for each in candidates if not table.holder_of(plain_code(each[1])))
    table.reserve(plain_code(code), order_id, serial)
    write_bytes(path, str(serial).encode())
    return code


def claim_identification(table: OrderTable, order_id: str, field: Field, code: str) -> None:
    """For one that the signaller typed."""
    holder = table.holder_of(plain_code(code))
    if holder is None:
        table.reserve(plain_code(code), order_id)
    elif holder != order_id:
        used = Message(
            "“{code}” has been given before. Clear it to get a new one.", code=shortened(code)
        )
        raise FormError([(field, used)])
