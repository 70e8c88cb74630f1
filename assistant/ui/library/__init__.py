"""The imported official documents: importing, reading and comparing them."""
