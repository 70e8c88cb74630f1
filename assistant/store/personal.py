"""Tables for personal."""

from sqlite_utils import Migrations

migrations = Migrations("personal")
