"""The calculators. Each returns its figures with the workings that lead to them."""
