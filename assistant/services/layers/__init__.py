"""Writing and checking an operator's layer."""
