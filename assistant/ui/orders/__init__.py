"""Taking orders down, reading them back, and the register."""
