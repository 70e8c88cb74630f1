"""Tables for trains."""

from sqlite_utils import Migrations

migrations = Migrations("trains")
