"""The user's choices, one row each, so that two instances do not undo each other's."""

from typing import TYPE_CHECKING, Annotated, Any, Literal

import msgspec

from assistant.base.schema import Language, Network, Role
from assistant.store.database import Database, Row
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

ThemeName = Literal["day", "night"]


def create_settings(sql: "sqlite_utils.Database") -> None:
    sql.table("settings").create({"key": str, "value": str}, pk="key")


SCHEMA: Schema = {"settings": [create_settings]}


class Settings(msgspec.Struct, frozen=True):
    welcomed: bool = False
    network: Network = "ch"
    role: Role = "driver"
    # For these two, None follows the system.
    language: Language | None = None
    theme: ThemeName | None = None
    text_percent: Annotated[int, msgspec.Meta(ge=50, le=400)] = 100
    train: str = ""
    name: str = ""
    function: str = ""
    desk_location: str = ""
    desk_prefix: str = ""
    # The folder that a rules manager opened last.
    layer_folder: str = ""
    # Drawn anew by each restore, so that an open window notices it.
    restore_mark: str = ""


def load_settings(database: Database) -> Settings:
    return msgspec.convert(dict(database.records("settings", "", [], _setting)), Settings)


def _setting(row: Row) -> tuple[str, Any]:
    key, value = row["key"], msgspec.json.decode(row["value"])
    msgspec.convert({key: value}, Settings)
    return key, value


def save_settings(database: Database, changes: dict[str, object]) -> None:
    rows = [{"key": key, "value": msgspec.json.encode(v).decode()} for key, v in changes.items()]
    with database.write() as sql:
        sql.table("settings").insert_all(rows, replace=True)
