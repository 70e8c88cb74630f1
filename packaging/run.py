"""Sets up an environment on first use, then starts railrules.

python3 packaging/run.py            opens the window
python3 packaging/run.py ARGUMENTS  runs `railrules ARGUMENTS`
python3 packaging/run.py test       runs the tests; further arguments go to pytest
"""

import compileall
import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
ENVIRONMENT = ROOT / ".venv"
PROGRAMS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = PROGRAMS / ("python.exe" if os.name == "nt" else "python")
PINS = ROOT / "packaging" / "constraints.txt"
OLDEST_PYTHON = (3, 11)


def prepare(extra: str) -> None:
    """Installs again only when the pins, the project file, Python or the folder have changed."""
    facts = [
        PINS.read_bytes(),
        (ROOT / "pyproject.toml").read_bytes(),
        f"{sys.version} {ROOT}".encode(),
    ]
    state = hashlib.sha256(b"".join(facts)).hexdigest()[:16]
    base, wanted = ENVIRONMENT / f"ready-{state}", ENVIRONMENT / f"ready-{state}-{extra}"
    if wanted.exists() or (base.exists() and not extra):
        return
    print(f"Setting up {ENVIRONMENT}. This needs the network, once.", file=sys.stderr)
    if not base.exists():
        create_environment()
    project = f"{ROOT}[{extra}]" if extra else str(ROOT)
    install = ["install", "--quiet", "--disable-pip-version-check", "--constraint", str(PINS)]
    # Standard output is kept for railrules, whose JSON a script may be reading.
    if subprocess.call(
        [str(PYTHON), "-m", "pip", *install, "--editable", project], stdout=sys.stderr
    ):
        sys.exit("The installation failed, for the reason above. Run this again to retry.")
    compileall.compile_dir(ROOT / "assistant", quiet=2)
    base.touch()
    wanted.touch()


def create_environment() -> None:
    try:
        venv.create(ENVIRONMENT, clear=True, with_pip=True)
    except (OSError, subprocess.CalledProcessError, SystemExit) as error:
        sys.exit(
            f"{ENVIRONMENT} could not be created: {error}\n"
            "On Debian and Ubuntu, Python needs: sudo apt install python3-venv"
        )


def main(arguments: list[str]) -> int:
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"railrules needs Python 3.11 or newer, and this is {sys.version.split()[0]}.")
    if arguments[:1] == ["test"]:
        prepare("test")
        tests = [str(PYTHON), "-m", "pytest", "--numprocesses=auto", "--maxprocesses=4"]
        return subprocess.call([*tests, *arguments[1:]], cwd=ROOT)
    prepare("")
    command = [str(PROGRAMS / "railrules"), *arguments]
    if os.name == "posix":
        os.execv(command[0], command)
    return subprocess.call(command)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
