"""Signed rule updates."""
