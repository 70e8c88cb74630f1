"""User data, in SQLite."""
