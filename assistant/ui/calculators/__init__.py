"""The calculators and the consist editor."""
