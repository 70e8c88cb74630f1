"""The user's own copies of the official documents."""
