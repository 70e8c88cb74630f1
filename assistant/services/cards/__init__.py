"""Procedure cards: which to print, in what words, and under which codes."""
