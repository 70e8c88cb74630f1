"""The rule content: its model, loading, checking and walking."""
