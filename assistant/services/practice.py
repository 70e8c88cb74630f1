"""The invented situations of practice mode."""

from typing import Any

from msgspec import Struct

from assistant.base.schema import Network, Role
from assistant.language.translator import Translator
from assistant.store.settings import Settings

# What the user chose for the eyes. It is the same in practice and outside it.
APPEARANCE = ("language", "theme", "text_percent")
TRAIN = "99001"
WAITING_TRAINS = (TRAIN, "99003")


class Examples(Struct, frozen=True):
    in_cab: str
    at_desk: str
    element: str


EXAMPLES: dict[Network, Examples] = {
    "ch": Examples("ch-horn-failure", "ch-signal-fault", "B12"),
    "fr": Examples("fr-horn-failure", "fr-level-crossing-failure", "PN 12"),
}


def appearance_of(settings: Settings) -> dict[str, Any]:
    return {key: getattr(settings, key) for key in APPEARANCE}


def practice_settings(settings: Settings, role: Role, t: Translator) -> dict[str, Any]:
    """No real name, place or prefix, so that an order from practice cannot pass for a real one."""
    return appearance_of(settings) | {
        "welcomed": True,
        "network": settings.network,
        "role": role,
        "train": TRAIN if role == "driver" else "",
        "name": t("Practice"),
        "desk_location": t("Exampleton"),
        "desk_prefix": "TEST",
    }
