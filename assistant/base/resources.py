"""Where the content, forms and catalogues are."""

from importlib.util import find_spec
from pathlib import Path

from msgspec import Struct


def package_folder(name: str) -> Path:
    """Where a package keeps its files. The package is not imported."""
    package = find_spec(name)
    assert package and package.submodule_search_locations, f"{name} is not installed"
    return Path(package.submodule_search_locations[0])


class Resources(Struct, frozen=True):
    """A folder that holds content/, forms/ and i18n/: the shipped one, or a content pack."""

    root: Path

    @classmethod
    def shipped(cls) -> "Resources":
        package = package_folder("assistant")
        # A wheel carries the folders inside the package; a checkout has them beside it.
        return cls(package / "data" if (package / "data").is_dir() else package.parent)

    @property
    def content(self) -> Path:
        return self.root / "content"

    @property
    def forms(self) -> Path:
        return self.root / "forms"

    @property
    def docs(self) -> Path:
        """The guides that the window shows. Only the program has them."""
        return self.root / "docs"

    @property
    def i18n(self) -> Path:
        return self.root / "i18n"
