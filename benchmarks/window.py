"""Start-up against a bare PySide6 window, and the time of a step. Linux and macOS."""

import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from assistant.services.app import App

STARTS = 11
STEPS = 400
ENTRIES = 100_000
# Both programs say when their window has been painted, and how much memory that took.
_READY = """
def ready(window):
    import os, resource
    from PySide6.QtWidgets import QApplication
    for _ in range(4):
        QApplication.processEvents()
    window.repaint()
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, flush=True)
    os._exit(0)
"""
_BARE = """
from PySide6.QtWidgets import QApplication, QLabel
application = QApplication([])
window = QLabel("railrules")
window.resize(1280, 800)
window.show()
ready(window)
"""
_OURS = """
import sys
from assistant.cli.main import main
from assistant.ui import start
start.run = ready
sys.argv[1:] = ["gui", "--size", "1280x800"]
main()
"""


def start_once(program: str, home: Path) -> tuple[float, int]:
    environment = {**os.environ, "RAILRULES_HOME": str(home), "PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, "-c", _READY + program]
    began = time.perf_counter()
    result = subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True)
    return time.perf_counter() - began, int(result.stdout)


def compare_starts(home: Path) -> str:
    start_once(_OURS, home)
    runs = [(*start_once(_BARE, home), *start_once(_OURS, home)) for _ in range(STARTS)]
    bare_s, bare_memory, ours_s, ours_memory = map(statistics.median, zip(*runs, strict=True))
    return (
        f"start {ours_s:.3f} s against {bare_s:.3f} s: {ours_s / bare_s:.2f} times; "
        f"memory {ours_memory / bare_memory:.2f} times"
    )


def time_steps(home: Path) -> str:
    """From the key to the painted step, with its journal entry on the disk."""
    import shiboken6
    from PySide6.QtCore import QEvent, Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from assistant.ui.start import open_window

    def settle() -> None:
        """A user reads first, and meanwhile the last screen is finished."""
        for _ in range(5):
            QTest.qWait(2)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    dice, times, rest = random.Random(1), list[float](), list[float]()
    with closing(App(home, language="de")) as app:
        window = open_window(app, (1280, 800))
        window.activateWindow()
        while len(times) < STEPS:
            window.ui.open(dice.choice(app.rulebook.procedures_for("ch")).id)
            while not (walk := app.runs.open_runs()[0].walk).finished:
                settle()
                answers = len(walk.step.answers[:9])
                key = (
                    Qt.Key(Qt.Key.Key_1 + dice.randrange(answers)) if answers else Qt.Key.Key_Return
                )
                began = time.perf_counter()
                QTest.keyClick(window.focusWidget(), key)
                # Paints, and fires no timer.
                QApplication.sendPostedEvents()
                QApplication.sendPostedEvents()
                times.append((time.perf_counter() - began) * 1000)
                time.sleep(0.002)
                began = time.perf_counter()
                for _ in range(4):
                    QApplication.processEvents()
                rest.append((time.perf_counter() - began) * 1000)
            for each in app.restrictions():
                app.train_state.lift(each)
        window.close()
        # Its timers must not outlive its database.
        shiboken6.delete(window)
    return f"step {spread(times)}; then its chips and clause {spread(rest)}"


def spread(times: list[float]) -> str:
    slow = statistics.quantiles(times, n=20)[-1]
    return f"{statistics.median(times):.1f} ms (95th percentile {slow:.1f})"


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        homes = {entries: Path(folder, str(entries)) for entries in (0, ENTRIES)}
        for entries, home in homes.items():
            with closing(App(home)) as app, app.database.write():
                app.change_settings(welcomed=True, language="de")
                for number in range(entries):
                    app.journal.record("answer", f"Entry {number}", train=str(number % 500))
        print(f"first start, which compiles the content: {start_once(_OURS, homes[0])[0]:.1f} s")
        # Before this process loads Qt: a child's peak memory starts from its parent's.
        for entries, home in homes.items():
            print(f"{entries} journal entries, {compare_starts(home)}")
        for entries, home in homes.items():
            print(f"{entries} journal entries, {time_steps(home)}")


if __name__ == "__main__":
    main()
