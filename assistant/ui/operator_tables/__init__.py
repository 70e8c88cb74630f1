"""The screens for the operator's tables."""
