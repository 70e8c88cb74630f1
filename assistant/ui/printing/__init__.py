"""A PDF on screen and on a printer."""
