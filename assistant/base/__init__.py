"""What every layer needs: messages, numbers, and reading files."""
