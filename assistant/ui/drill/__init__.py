"""Learning procedures by heart."""
