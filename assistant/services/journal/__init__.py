"""The journal and its exports."""
