"""Builds dist/railrules, a folder that runs without Python, for the system it is run on."""

import os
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
    yield ICON, "assistant/ui"
    for path in package_folder("qtawesome").glob("fonts/materialdesignicons6-*"):
        yield path, "qtawesome/fonts"


def package_folder(name: str) -> Path:
    package = find_spec(name)
    if not package or not package.origin:
        sys.exit(f"{name} is not installed.")
    return Path(package.origin).parent


def build() -> None:
    on_windows = ["--icon", str(ICON), "--hide-console", "hide-early"] if os.name == "nt" else []
    PyInstaller.__main__.run(
        [
            str(ROOT / "assistant" / "__main__.py"),
            *("--name=railrules", "--noconfirm", "--log-level=WARN", f"--paths={ROOT}"),
            f"--distpath={BUNDLE.parent}",
            f"--workpath={ROOT / 'build'}",
            f"--specpath={ROOT / 'build'}",
            # Commands, screens and Whoosh's codecs are imported by name.
            *("--collect-submodules=assistant", "--collect-submodules=whoosh"),
            "--collect-all=font_source_sans_pro",
            *(f"--add-data={source}:{target}" for source, target in data_files()),
            *(f"--exclude-module={name}" for name in UNUSED_MODULES),
            *on_windows,
        ]
    )
    shutil.copy(ICON, BUNDLE / "railrules.png")
    if sys.platform == "linux":
        shutil.copy(ROOT / "packaging" / "railrules.desktop", BUNDLE)
    (BUNDLE / "THIRD-PARTY-LICENCES.txt").write_text(third_party_licences(BUNDLE), encoding="utf-8")


if __name__ == "__main__":
    build()
