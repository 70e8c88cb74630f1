"""Spreadsheets as people keep them: from a file to grids, to a header, to rows by field."""
