"""Procedures walked for real, and what they leave in force on the train."""
