"""Identifications that a desk never gives twice. Call inside a `database.write()` block."""

from contextlib import suppress
from itertools import count
from pathlib import Path

from assistant.base.files import reading_from, write_bytes
from assistant.base.messages import Message, shortened
from assistant.orders.definition import Field
from assistant.orders.filling import FormError, plain_code
from assistant.services.live_settings import LiveSettings
from assistant.services.own_files import LAST_SERIAL_FILE
from assistant.store.database import Database
from assistant.store.orders import OrderTable

# Kept outside the database too: an old backup or a damaged file must not turn the count back.


def counted_serial(home: Path) -> int:
    """Raises InputError if the count cannot be read: a guess could give a number again."""
    path = home / LAST_SERIAL_FILE
    with reading_from(path), suppress(FileNotFoundError, ValueError):
        return int(path.read_bytes()[:12])
    return 0


class Identifications:
    """Without a `home`, as in practice, the count is kept in the database alone."""

    def __init__(self, home: Path | None, database: Database, settings: LiveSettings) -> None:
        self._home = home
        self._table = OrderTable(database)
        self._settings = settings

    def give_next(self, order_id: str) -> str:
        last = max(self._table.last_serial(), counted_serial(self._home) if self._home else 0)
        prefix = self._settings.current.desk_prefix.strip().rstrip("-")
        candidates = ((n, f"{prefix}-{n:03}" if prefix else f"{n:03}") for n in count(last + 1))
        serial, code = next(
            each for each in candidates if not self._table.holder_of(plain_code(each[1]))
        )
        self._table.reserve(plain_code(code), order_id, serial)
        if self._home:
            write_bytes(self._home / LAST_SERIAL_FILE, str(serial).encode())
        return code

    def claim(self, order_id: str, field: Field, code: str) -> None:
        """Reserve an identification that the signaller typed."""
        holder = self._table.holder_of(plain_code(code))
        if holder is None:
            self._table.reserve(plain_code(code), order_id)
        elif holder != order_id:
            used = Message(
                "“{code}” has been given before. Clear it to get a new one.", code=shortened(code)
            )
            raise FormError([(field, used)])
