"""Where the content, forms and catalogues are."""

from dataclasses import dataclass
from importlib.resources import files
from pathlib import Path


@dataclass(frozen=True)
class Resources:
    """A folder that holds content/, forms/ and i18n/: the shipped one, or a content pack."""

    root: Path

    @classmethod
    def shipped(cls) -> "Resources":
        package = Path(str(files("assistant")))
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
