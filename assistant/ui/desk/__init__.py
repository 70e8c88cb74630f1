"""The signaller's desk: its faults, the next train, and the hand-over."""
