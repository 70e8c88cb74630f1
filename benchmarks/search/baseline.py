"""SQLite FTS5 over the same text: any of the words, the last as a prefix, ranked by BM25."""

import re
import sqlite3
from collections.abc import Sequence

from assistant.base.schema import Network
from assistant.search.entries import Entry


class Fts5:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self._entries = entries
        self._database = sqlite3.connect(":memory:")
        self._database.execute(
            "create virtual table entries using fts5"
            "(title, body, network unindexed, tokenize='unicode61 remove_diacritics 2')"
        )
        self._database.executemany(
            "insert into entries (rowid, title, body, network) values (?, ?, ?, ?)",
            ((number, *_texts(each), each.network) for number, each in enumerate(entries)),
        )

    def find(self, query: str, network: Network) -> list[Sequence[str]]:
        words = re.findall(r"\w+", query)
        if not words:
            return []
        rows = self._database.execute(
            "select rowid, snippet(entries, 1, '[', ']', '…', 24) from entries"
            " where entries match ? and network = ? and rank match 'bm25(5, 1)'"
            " order by rank limit 8",
            [" OR ".join(f'"{word}"' for word in words) + "*", network],
        )
        return [self._entries[number].cites for number, _ in rows]


def _texts(entry: Entry) -> tuple[str, str]:
    wordings = (entry.context, *(part.wording for part in entry.parts))
    body = (text for wording in wordings for text in wording.values())
    return " ".join([*entry.title.values(), *entry.keywords]), " ".join(body)
