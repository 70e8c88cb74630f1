"""The screens for the operator's tables, and the pickers that draw on them."""
