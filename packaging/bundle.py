"""Builds dist/railrules, a folder that runs without Python, for the system it is run on."""

import shutil
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

import PyInstaller.__main__
from licences import third_party_licences

ROOT = Path(__file__).resolve().parent.parent
BUNDLE = ROOT / "dist" / "railrules"
ICON = ROOT / "assistant" / "ui" / "icon.png"
GUIDES = ("drivers.md", "signallers.md")
# The program opens no connection, so Qt's means of doing so stay out where Qt runs without them.
UNUSED_MODULES = (
    "PySide6.QtNetwork",
    "qtawesome",
    "qtpy",
    "tkinter",
    "mypy",
    "pytest",
    "setuptools",
)


def data_files() -> Iterator[tuple[Path, str]]:
    yield from ((ROOT / name, f"assistant/data/{name}") for name in ("content", "forms", "i18n"))
    yield from ((ROOT / "docs" / page, "assistant/data/docs") for page in GUIDES)
    yield ICON, "assistant/ui"
    for path in package_folder("qtawesome").glob("fonts/materialdesignicons6-*"):
        yield path, "qtawesome/fonts"


def package_folder(name: str) -> Path:
    package = find_spec(name)
    if not package or not package.origin:
        sys.exit(f"{name} is not installed.")
    return Path(package.origin).parent


def build() -> None:
    PyInstaller.__main__.run(
        [
            str(ROOT / "packaging" / "railrules.spec"),
            *("--noconfirm", "--log-level=WARN"),
            f"--distpath={BUNDLE.parent}",
            f"--workpath={ROOT / 'build'}",
        ]
    )
    shutil.copy(ICON, BUNDLE / "railrules.png")
    if sys.platform == "linux":
        shutil.copy(ROOT / "packaging" / "railrules.desktop", BUNDLE)
    (BUNDLE / "THIRD-PARTY-LICENCES.txt").write_text(third_party_licences(BUNDLE), encoding="utf-8")


if __name__ == "__main__":
    build()
