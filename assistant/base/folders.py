"""Where this user's data and caches are."""

import os
from pathlib import Path


def user_folders() -> tuple[Path, Path]:
    """The data folder and the cache folder."""
    if named := os.environ.get("RAILRULES_HOME"):
        home = Path(named).expanduser()
        return home, home / "cache"
    from platformdirs import PlatformDirs

    folders = PlatformDirs("railrules", appauthor=False)
    return folders.user_data_path, folders.user_cache_path
