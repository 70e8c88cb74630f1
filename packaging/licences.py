"""The licences of everything that the bundle carries."""

import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterator
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
_OWN_TEXTS = Path(__file__).with_name("licence-texts")


def third_party_licences(bundle: Path) -> str:
    packages = {each.name: each for each in _needed_by("railrules")}
    packages["PyInstaller"] = distribution("pyinstaller")
    python = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    sections = [
        *((path.stem, _read(path)) for path in sorted(_OWN_TEXTS.iterdir())),
        *(("Python", _read(path)) for folder in python for path in folder.glob("LICENSE.txt")),
        *((f"{name} {each.version}", _licence_of(each)) for name, each in sorted(packages.items())),
        *_system_libraries(bundle),
    ]
    return "\n".join(f"{'=' * 80}\n{title}\n{'=' * 80}\n{text}\n" for title, text in sections)


def _needed_by(name: str) -> Iterator[Distribution]:
    for requirement in map(Requirement, distribution(name).requires or ()):
        if not requirement.marker or requirement.marker.evaluate({"extra": ""}):
            yield distribution(requirement.name)
            yield from _needed_by(requirement.name)


def _licence_of(package: Distribution) -> str:
    fields = package.metadata
    stated = [*(fields.get_all("License-Expression") or ()), *(fields.get_all("License") or ())]
    stated += [each for each in fields.get_all("Classifier") or () if each.startswith("License")]
    files = (
        f for f in package.files or () if _LICENCE_FILE.search(str(f)) and ".py" not in f.suffix
    )
    return "\n\n".join([*stated, *(_read(Path(str(each.locate()))) for each in files)])


def _system_libraries(bundle: Path) -> Iterator[tuple[str, str]]:
    """Those that PyInstaller copied from a Debian or Ubuntu system."""
    if not shutil.which("dpkg-query"):
        return
    names = [
        f"*/{path.name}" for path in bundle.glob("_internal/lib*.so*") if not path.is_symlink()
    ]
    owners = subprocess.run(["dpkg-query", "--search", *names], capture_output=True, text=True)
    for package in sorted({line.partition(":")[0] for line in owners.stdout.splitlines()}):
        if (notice := Path("/usr/share/doc", package, "copyright")).exists():
            yield package, _read(notice)


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
