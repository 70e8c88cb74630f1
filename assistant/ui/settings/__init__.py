"""Settings, backups and rule updates."""
