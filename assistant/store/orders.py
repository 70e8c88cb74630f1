"""Tables for orders."""

from sqlite_utils import Migrations

migrations = Migrations("orders")
