"""Reviewing the rules, and approvals that lapse when what was read changes."""
