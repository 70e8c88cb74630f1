"""Quality and speed of search, beside SQLite FTS5 and stock Whoosh. docs/search.md gives the method."""
