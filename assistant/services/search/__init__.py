"""Searching the content and the library."""
