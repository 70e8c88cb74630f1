"""Calculations, the train that they work from, and the brake sheet."""
