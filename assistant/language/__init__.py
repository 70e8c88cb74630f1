"""Gettext catalogues for the interface and the content."""
