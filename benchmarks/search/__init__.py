"""Quality and speed of search, beside SQLite FTS5. docs/search.md gives the method."""
