"""Form definitions, filling, read-back and the life cycle of orders."""
