"""The rules manager's screens: reviewing, writing a layer, and publishing it."""
