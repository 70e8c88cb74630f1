"""Quality and speed of search, beside two stock engines. docs/search.md gives the method."""
