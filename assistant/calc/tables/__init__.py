"""The operator's tables. None ships with the product: users load their own."""
