"""SQLite FTS5 and stock Whoosh over the same text: any word, the last as a prefix, by BM25."""

import re
import sqlite3
from collections.abc import Sequence

from whoosh.analysis import CharsetFilter, StandardAnalyzer
from whoosh.fields import ID, STORED, TEXT, Schema
from whoosh.filedb.filestore import RamStorage
from whoosh.qparser import MultifieldParser, OrGroup
from whoosh.query import Term
from whoosh.support.charset import accent_map

from assistant.base.schema import Network
from assistant.search.entries import Entry
from benchmarks.search.quality import Found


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

    def find(self, query: str, network: Network) -> list[Found]:
        words = re.findall(r"\w+", query)
        if not words:
            return []
        rows = self._database.execute(
            "select rowid, snippet(entries, 1, '[', ']', '…', 24) from entries"
            " where entries match ? and network = ? and rank match 'bm25(5, 1)'"
            " order by rank limit 8",
            [" OR ".join(f'"{word}"' for word in words) + "*", network],
        )
        return [Found(self._entries[number].cites, extract) for number, extract in rows]


class StockWhoosh:
    """It is spared the extracts, which would make it slower still."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        analyzer = StandardAnalyzer(stoplist=None, minsize=1) | CharsetFilter(accent_map)
        schema = Schema(title=TEXT(analyzer), body=TEXT(analyzer), network=ID, cites=STORED)
        index = RamStorage().create_index(schema)
        with index.writer(limitmb=1024) as writer:
            for each in entries:
                title, body = _texts(each)
                writer.add_document(title=title, body=body, network=each.network, cites=each.cites)
        self._searcher = index.searcher()
        self._parser = MultifieldParser(["title", "body"], schema, {"title": 5}, group=OrGroup)

    def find(self, query: str, network: Network) -> list[Found]:
        if not (words := re.findall(r"\w+", query.lower())):
            return []
        parsed = self._parser.parse(" ".join(words) + "*" * (len(words[-1]) > 2))
        hits = self._searcher.search(parsed, filter=Term("network", network), limit=8)
        return [Found(hit["cites"]) for hit in hits]


def _texts(entry: Entry) -> tuple[str, str]:
    wordings = (entry.context, *(part.wording for part in entry.parts))
    body = (text for wording in wordings for text in wording.values())
    return " ".join([*entry.title.values(), *entry.keywords]), " ".join(body)
