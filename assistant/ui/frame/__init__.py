"""The window’s frame: what stays on screen around every screen."""
