"""For a newcomer: the guides, and practice on throw-away data."""
