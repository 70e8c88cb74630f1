"""Uses the commands and the window, and prints every sign of a socket. It only observes.

With `--own-socket` it makes one itself, never connected, to show that it would be seen.
"""

import json
import os
import sys
from contextlib import suppress
from pathlib import Path

seen = []
sys.addaudithook(lambda event, _: event.startswith("socket.") and seen.append(event))


def open_sockets():
    """Qt's own would escape the audit hook."""
    links = set()
    for each in Path("/proc/self/fd").iterdir():
        with suppress(FileNotFoundError):
            links.add(str(each.readlink()))
    return {link for link in links if link.startswith("socket:")}


INHERITED = open_sockets()


def look():
    seen.extend("descriptor" for _ in open_sockets() - INHERITED)


def use_commands(scratch):
    from click.testing import CliRunner

    from assistant.cli.main import railrules
    from tests.fixtures.make_release import DOCUMENT
    from tests.support.packs import Depot

    depot = Depot(scratch / "depot")
    (scratch / "rules.txt").write_text(DOCUMENT)
    build = ["build", depot.write_source(), scratch / "p", "--key", depot.key, "--version", 1]
    for words in (
        ["--help"],
        ["procedures"],
        ["walk", "ch-horn-failure", "--answers", 1],
        ["calc", "passenger-load", "--passengers", 100, "--pdf", scratch / "a.pdf"],
        ["form", "ie-1", "--pdf", scratch / "b.pdf"],
        ["cards", "ch-horn-failure", "--pdf", scratch / "c.pdf"],
        ["import", scratch / "rules.txt", "--id", "invented", "--network", "ch"],
        ["journal", "--csv", scratch / "journal.csv"],
        ["backup", scratch / "backup"],
        ["restore", scratch / "backup"],
        ["pack", *build],
        ["pack", "trust", depot.public],
        ["pack", "install", scratch / "p"],
        ["search", "lampe", "--network", "ch"],
        ["pack", "rollback"],
        ["gui", "--open", "ch-horn-failure", "--screenshot", scratch / "window.png"],
    ):
        result = CliRunner().invoke(railrules, list(map(str, words)), catch_exceptions=False)
        assert result.exit_code == 0, (words, result.output)
        look()


def use_window():
    from assistant.services.app import App
    from assistant.ui import start
    from tests.ui.conftest import User

    app = App.for_user()
    app.change_settings(welcomed=True)
    screen = User(None, start.open_window(app))
    for route in ("rules", "documents", "calculators", "orders", "journal", "drill", "updates"):
        screen.ui.go(route)
        screen.settle()
        assert screen.window.route.name == route
        look()
    for item in ("brake-ratio", "ch-order-1", "ch-horn-failure"):
        screen.ui.open(item)
        screen.press("1")
        look()
    screen.ui.preview("form", lambda paper, language: app.forms.pdf("ch-order-1"))
    screen.settle()
    look()
    screen.window.close()
    seen.extend(name for name in sys.modules if name.startswith("PySide6.QtNetwork"))


if __name__ == "__main__":
    if "--own-socket" in sys.argv:
        import socket

        with socket.socket():
            look()
    else:
        use_commands(Path(os.environ["RAILRULES_HOME"]).parent)
        use_window()
    print(json.dumps(seen))
