"""Backups: the archive, what restoring one would change, and restoring it."""
