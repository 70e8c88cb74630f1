"""Who has read which rule update, and the remarks that users flag on steps."""
