"""Cards in the manner of a quick reference handbook, and the booklets made of them."""
