"""Finding rules by what people type. docs/search.md explains the method."""
