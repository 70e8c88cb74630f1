"""Bookmarks, recent items, notes and drill results. They refer to content by id alone."""

from typing import TYPE_CHECKING, Literal

from assistant.store.database import Database
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

ListName = Literal["bookmarks", "recent"]


def create_personal(sql: "sqlite_utils.Database") -> None:
    sql.table("item_lists").create({"list": str, "item": str}, pk=("list", "item"))
    sql.table("notes").create({"subject": str, "title": str, "text": str}, pk="subject")
    sql.table("drill_cards").create({"card": str, "streak": int, "due": int}, pk="card")


SCHEMA: Schema = {"personal": [create_personal]}


class PersonalTables:
    def __init__(self, database: Database) -> None:
        self._database = database

    def listed(self, name: ListName) -> list[str]:
        """The ids on a list, the one added last first."""
        query = "select item from item_lists where list = ? order by rowid desc"
        return [row["item"] for row in self._database.rows(query, [name])]

    def set_listed(self, name: ListName, item_id: str, listed: bool) -> None:
        def change(sql: "sqlite_utils.Database") -> None:
            sql.execute("delete from item_lists where list = ? and item = ?", [name, item_id])
            if listed:
                sql.execute("insert into item_lists (list, item) values (?, ?)", [name, item_id])

        self._database.apply(change)

    def notes(self) -> dict[str, tuple[str, str]]:
        """The title and text of each subject."""
        rows = self._database.rows("select * from notes order by rowid desc")
        return {row["subject"]: (row["title"], row["text"]) for row in rows}

    def set_note(self, subject: str, title: str, text: str) -> None:
        with self._database.write() as sql:
            sql.execute("delete from notes where subject = ?", [subject])
            if text.strip():
                sql.table("notes").insert({"subject": subject, "title": title, "text": text})

    def drill_cards(self) -> dict[str, tuple[int, int]]:
        """The streak of each card, and the turn at which it is due."""
        rows = self._database.rows("select * from drill_cards")
        return {row["card"]: (row["streak"], row["due"]) for row in rows}

    def set_drill_card(self, card: str, streak: int, due: int) -> None:
        with self._database.write() as sql:
            sql.execute("replace into drill_cards values (?, ?, ?)", [card, streak, due])
