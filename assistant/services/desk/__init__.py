"""A signaller's desk: faults and closures, the trains that pass them, and the hand-over."""
