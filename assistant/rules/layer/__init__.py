"""An operator's layer over the shipped rules. docs/layers.md describes its files."""
