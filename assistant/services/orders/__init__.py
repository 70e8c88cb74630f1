"""Orders, from draft to revocation, and their register."""
