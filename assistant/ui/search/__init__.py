"""The results of the top bar’s search field."""
