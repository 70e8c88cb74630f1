"""Content packs: their file, their keys, and the list of those installed."""
