"""The imported documents: every edition, its clauses, and the file it came from."""

import datetime
import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.base.schema import Language, Network
from assistant.documents.fingerprints import fingerprint
from assistant.documents.model import READER_VERSION, Doubt, Section, SplitDocument
from assistant.store.database import Database, Row
from assistant.store.migrations import Schema

if TYPE_CHECKING:
    import sqlite_utils

FILE_NAME = "library.sqlite"


def create_library(sql: "sqlite_utils.Database") -> None:
    sql.table("files").create(
        {"digest": str, "name": str, "is_pdf": int, "data": bytes}, pk="digest"
    )
    texts = ("document", "network", "title", "label", "valid_from", "language", "imported_at")
    sql.table("editions").create(
        {"id": int, "serial": int, **dict.fromkeys((*texts, "fingerprint", "file"), str)}, pk="id"
    )
    numbers = dict.fromkeys(("edition", "position", "page", "last_page", "depth"), int)
    sql.table("sections").create(
        {**numbers, **dict.fromkeys(("number", "fingerprint", "title", "text"), str)},
        pk=("edition", "position"),
    )
    sql.table("sections").create_index(["edition", "number", "fingerprint"])


def add_reading(sql: "sqlite_utils.Database") -> None:
    sql.table("editions").add_column("reader", int, not_null_default=1)
    sql.table("editions").add_column("doubts", str, not_null_default="[]")


SCHEMA: Schema = {"library": [create_library, add_reading]}


def open_library(path: Path | None) -> Database:
    return Database(path, SCHEMA)


@dataclass(frozen=True)
class Edition:
    id: int
    document: str
    # Counts the editions of one document in the order of import, from 1.
    serial: int
    network: Network
    title: str
    label: str
    valid_from: datetime.date | None
    language: Language
    imported_at: datetime.datetime
    fingerprint: str
    file: str
    file_name: str
    is_pdf: bool
    clauses: int
    # The READER_VERSION that split it.
    reader: int
    doubts: tuple[Doubt, ...]

    @property
    def can_be_read_better(self) -> bool:
        return self.reader < READER_VERSION


class LibraryTables:
    def __init__(self, database: Database) -> None:
        self.database = database

    def editions(self) -> list[Edition]:
        """In the order of import."""
        query = """
            select editions.*, name as file_name, is_pdf,
                (select count(number) from sections where edition = editions.id) as clauses
            from editions join files on digest = file order by id
        """
        return [_edition(row) for row in self.database.rows(query)]

    def sections(self, edition: int) -> list[Section]:
        query = """
            select number, title, text, page, last_page, depth from sections
            where edition = ? order by position
        """
        rows = self.database.rows(query, [edition])
        return [Section(**row) for row in rows]

    def fingerprints(self, edition: int) -> dict[str, str]:
        query = "select number, fingerprint from sections where edition = ? and number is not null"
        return {row["number"]: row["fingerprint"] for row in self.database.rows(query, [edition])}

    def file_data(self, digest: str) -> bytes | None:
        rows = self.database.rows("select data from files where digest = ?", [digest])
        return bytes(rows[0]["data"]) if rows else None

    def add_file(self, name: str, data: bytes, is_pdf: bool) -> str:
        digest = hashlib.sha256(data).hexdigest()
        with self.database.write() as sql:
            sql.execute(
                "insert or ignore into files (digest, name, is_pdf, data) values (?, ?, ?, ?)",
                [digest, name, is_pdf, data],
            )
        return digest

    def add_edition(self, document: SplitDocument, **columns: object) -> None:
        identity = document.identity
        row = {
            "document": identity.id,
            "network": identity.network,
            "title": identity.title,
            "label": identity.edition,
            "valid_from": identity.valid_from and identity.valid_from.isoformat(),
            **_reading(document),
            **columns,
        }
        with self.database.write() as sql:
            edition = sql.table("editions").insert(row).last_pk
            self._add_sections(sql, edition, document.sections)

    def replace_text(self, edition: int, document: SplitDocument, **columns: object) -> None:
        with self.database.write() as sql:
            sql.table("editions").update(edition, _reading(document) | columns)
            sql.execute("delete from sections where edition = ?", [edition])
            self._add_sections(sql, edition, document.sections)
            self._drop_unused_files(sql)

    def keep_reading(self, editions: Sequence[int]) -> None:
        with self.database.write() as sql:
            for edition in editions:
                sql.table("editions").update(edition, {"reader": READER_VERSION})

    def remove(self, editions: Sequence[int]) -> None:
        with self.database.write() as sql:
            for edition in editions:
                sql.execute("delete from sections where edition = ?", [edition])
                sql.execute("delete from editions where id = ?", [edition])
            self._drop_unused_files(sql)

    def _drop_unused_files(self, sql: "sqlite_utils.Database") -> None:
        sql.execute("delete from files where digest not in (select file from editions)")

    def _add_sections(
        self, sql: "sqlite_utils.Database", edition: object, sections: Sequence[Section]
    ) -> None:
        sql.conn.executemany(
            "insert into sections (edition, position, number, title, text, page, last_page, depth,"
            " fingerprint) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            (
                (
                    edition,
                    n,
                    s.number,
                    s.title,
                    s.text,
                    s.page,
                    s.last_page,
                    s.depth,
                    fingerprint(s.wording),
                )
                for n, s in enumerate(sections)
            ),
        )


def _reading(document: SplitDocument) -> dict[str, object]:
    doubts = {each.kind: each.places for each in document.doubts}
    return {"reader": READER_VERSION, "doubts": json.dumps(list(doubts.items()))}


def _edition(row: Row) -> Edition:
    row["doubts"] = tuple(Doubt(kind, tuple(places)) for kind, places in json.loads(row["doubts"]))
    row["valid_from"] = row["valid_from"] and datetime.date.fromisoformat(row["valid_from"])
    row["imported_at"] = datetime.datetime.fromisoformat(row["imported_at"])
    row["is_pdf"] = bool(row["is_pdf"])
    return Edition(**row)
