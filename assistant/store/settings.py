"""The user's choices, one row each, so that two instances do not undo each other's."""

from typing import Literal

import msgspec
import sqlite_utils

from assistant.base.schema import Language, Network, Role
from assistant.store.database import Database

migrations = sqlite_utils.Migrations("settings")
ThemeName = Literal["day", "night"]


@migrations()
def create_settings(sql: sqlite_utils.Database) -> None:
    sql.table("settings").create({"key": str, "value": str}, pk="key")


class Settings(msgspec.Struct, frozen=True):
    welcomed: bool = False
    network: Network = "ch"
    role: Role = "driver"
    # None follows the system.
    language: Language | None = None
    theme: ThemeName = "day"
    text_percent: int = 100
    train: str = ""
    name: str = ""
    function: str = ""
    desk_location: str = ""
    desk_prefix: str = ""


def load_settings(database: Database) -> Settings:
    rows = database.rows("select key, value from settings")
    return msgspec.convert(
        {row["key"]: msgspec.json.decode(row["value"]) for row in rows}, Settings
    )


def save_settings(database: Database, changes: dict[str, object]) -> None:
    rows = [{"key": key, "value": msgspec.json.encode(v).decode()} for key, v in changes.items()]
    with database.write() as sql:
        sql.table("settings").insert_all(rows, replace=True)
