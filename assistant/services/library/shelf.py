"""Which editions the library holds of each document, and which of them counts."""

from collections.abc import Iterable
from dataclasses import dataclass

from assistant.base.messages import InputError, shortened
from assistant.base.schema import Network
from assistant.store.library import Edition


@dataclass(frozen=True)
class ImportedDocument:
    id: str
    # In the order of import.
    editions: tuple[Edition, ...]

    @property
    def current(self) -> Edition:
        """The last one imported, unless it states an earlier date than one already here."""
        current = self.editions[0]
        for each in self.editions[1:]:
            if not (
                each.valid_from and current.valid_from and each.valid_from < current.valid_from
            ):
                current = each
        return current

    @property
    def previous(self) -> Edition | None:
        current = self.current
        return next((each for each in reversed(self.editions) if each != current), None)

    @property
    def network(self) -> Network:
        return self.editions[0].network

    def edition(self, serial: str) -> Edition:
        for each in self.editions:
            if str(each.serial) == serial:
                return each
        raise InputError("{id} has no edition {serial}.", id=self.id, serial=shortened(serial))


def shelved(editions: Iterable[Edition]) -> dict[str, ImportedDocument]:
    grouped: dict[str, list[Edition]] = {}
    for each in editions:
        grouped.setdefault(each.document, []).append(each)
    return {name: ImportedDocument(name, tuple(group)) for name, group in grouped.items()}
