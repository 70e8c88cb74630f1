"""Importing this takes away the hook that PySide puts on every later import.

The hook reads each module's source, to offer snake_case names that we do not use.
"""

import builtins

import PySide6  # noqa: F401

builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
