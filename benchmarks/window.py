"""Start-up against a bare PySide6 window, and the time of a step. Linux and macOS.

python -m benchmarks.window [starts|steps] [--against FOLDER]

FOLDER is a checkout of another version, which is started in turn with this one. Times are CPU
times, which other work on the machine disturbs least.
"""

import argparse
import gc
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
STARTS, FIRST_STARTS = 15, 3
STEPS = 400
# So many procedures are walked, and their restrictions add up, before the train is rid of them.
TROUBLES = 3
ENTRIES = 100_000
# Every program says how much time and memory it took to paint its window.
_READY = """
def ready(window):
    import os, resource, time
    from PySide6.QtWidgets import QApplication
    for _ in range(4):
        QApplication.processEvents()
    window.repaint()
    print(time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, flush=True)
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
# The window is caught at its event loop, so that modules load in their usual order.
_OURS = """
import sys
from assistant.cli import gui
from assistant.cli.main import main
def check_display(usual=gui.check_display):
    usual()
    from assistant.ui import start
    start.run = ready
gui.check_display = check_display
sys.argv[1:] = ["gui", "--size", "1280x800"]
main()
"""
# A device in use has a long journal, and an open procedure on Home.
_FILL = """
import os, sys
from pathlib import Path
from assistant.services.app import App
app, entries = App(Path(os.environ["RAILRULES_HOME"])), int(sys.argv[1])
with app.database.write():
    app.change_settings(welcomed=True, language="de")
    for number in range(entries):
        app.journal.record("answer", f"Entry {number}", train=str(number % 500))
    if entries:
        app.runs.forward(app.runs.start("ch-horn-failure"), 1)
        app.personal.note_visit("ch-horn-failure")
app.close()
"""


def run_in(checkout: Path, home: Path, program: str, *arguments: str) -> list[float]:
    variables = {"RAILRULES_HOME": str(home), "PYTHONDONTWRITEBYTECODE": ""}
    command = [sys.executable, "-c", _READY + program, *arguments]
    output = subprocess.check_output(command, cwd=checkout, env=os.environ | variables)
    return [float(each) for each in output.split()]


def compare_starts(homes: dict[Path, Path], count: int, *, first: bool = False) -> None:
    """Each start is set against the bare window that was started just before it."""
    rows: dict[Path, list[tuple[float, float, float]]] = {checkout: [] for checkout in homes}
    for _ in range(count):
        for checkout, home in homes.items():
            if first:
                shutil.rmtree(home / "cache", ignore_errors=True)
            bare, ours = (run_in(checkout, home, program) for program in (_BARE, _OURS))
            rows[checkout].append((ours[0], ours[0] / bare[0], ours[1] / bare[1]))
    for checkout, measured in rows.items():
        seconds, ratio, memory = map(statistics.median, zip(*measured, strict=True))
        print(f"  {checkout.name}: {seconds:.2f} s, {ratio:.2f} times; memory {memory:.2f} times")


def time_starts(folder: Path, checkouts: list[Path]) -> None:
    for entries in (0, ENTRIES):
        homes = {each: folder / f"{number}-{entries}" for number, each in enumerate(checkouts)}
        for checkout, home in homes.items():
            run_in(checkout, home, _FILL, str(entries))
            run_in(checkout, home, _OURS)
        if not entries:
            print("First start, which compiles the content, against a bare window")
            compare_starts(homes, FIRST_STARTS, first=True)
        print(f"Start with {entries} journal entries, against a bare window")
        compare_starts(homes, STARTS)


def time_steps(home: Path) -> None:
    """From the key to the painted checklist, with its journal entry written."""
    import shiboken6
    from PySide6.QtCore import QEvent, Qt
    from PySide6.QtTest import QTest
    from PySide6.QtWidgets import QApplication

    from assistant.cli import SWEEP_EVERY
    from assistant.services.app import App
    from assistant.ui.start import open_window, warm_up

    def settle() -> None:
        """A user reads first, and meanwhile the last screen is finished."""
        for _ in range(5):
            QTest.qWait(2)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    def press(key: Qt.Key) -> None:
        QTest.keyClick(window.focusWidget(), key)
        # Paints, and fires no timer.
        QApplication.sendPostedEvents()
        QApplication.sendPostedEvents()

    run_in(ROOT, home, _FILL, str(ENTRIES))
    dice, ticks, answers, rest = random.Random(1), list[float](), list[float](), list[float]()
    with closing(App(home, language="de")) as app:
        window = open_window(app, (1280, 800))
        window.activateWindow()
        own = [each.id for each in app.rulebook.procedures_for("ch") if "driver" in each.roles]
        # As the program does once it has started.
        gc.set_threshold(SWEEP_EVERY)
        warm_up(window)
        while window.ui.is_busy:
            time.sleep(0.1)
            QApplication.processEvents()
        walks = 0
        while len(ticks) + len(answers) < STEPS:
            if walks % TROUBLES == 0:
                with app.database.write() as sql:
                    sql.execute("delete from runs")
            walks += 1
            window.ui.open(dice.choice(own))
            run_id = window.route.arguments["run_id"]
            while not (walk := app.runs.to_show(run_id).walk).finished and len(walk.moves) < 60:
                settle()
                count = len(walk.step.answers[:9])
                key = Qt.Key(Qt.Key.Key_1 + dice.randrange(count)) if count else Qt.Key.Key_Return
                began = time.process_time()
                press(key)
                (answers if count else ticks).append(time.process_time() - began)
                if app.runs.to_show(run_id).walk.moves == walk.moves:
                    sys.exit(f"{key.name} did not move {walk.procedure.id} on.")
                time.sleep(0.002)
                began = time.process_time()
                for _ in range(4):
                    QApplication.processEvents()
                rest.append(time.process_time() - began)
        window.close()
        # Its timers must not outlive its database.
        shiboken6.delete(window)
    print(f"A step: {spread(ticks + answers)}")
    print(f"  a tick: {spread(ticks)}\n  an answer: {spread(answers)}")
    print(f"Then its chips and clause: {spread(rest)}")


def spread(seconds: list[float]) -> str:
    median, slow = statistics.median(seconds), statistics.quantiles(seconds, n=20)[-1]
    return f"{median * 1000:.1f} ms (95th percentile {slow * 1000:.1f})"


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("only", nargs="?", choices=("starts", "steps"))
    parser.add_argument("--against", type=Path)
    options = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as folder:
        # Before this process loads Qt: a child's peak memory starts from its parent's.
        if options.only != "steps":
            time_starts(Path(folder), [ROOT, *filter(None, [options.against])])
        if options.only != "starts":
            time_steps(Path(folder, "steps"))


if __name__ == "__main__":
    main()
