"""The signaller's desk with many faults and past orders, against an empty one.

Run `python -m benchmarks.desk`. It times Home from the key to the painted screen.
"""

import os
import statistics
import tempfile
import time
from contextlib import closing
from pathlib import Path

from msgspec.structs import replace

from assistant.services.app import App
from assistant.store.orders import OrderTable

FAULTS = 50
PAST_ORDERS = 10_000
VISITS = 41
_SLOW = {"speed-limit": "yes", "boards": "no", "approach-from": "B12", "consent": "Befehl 1"}
_ORDERS = {"ch-order-5": _SLOW, "ch-order-1": {"pass": "yes", "first-signal": "B12"}}


def fill(app: App) -> None:
    """Each fault is walked to its end, has served a train with two orders, and expects another."""
    for number in range(FAULTS):
        fault = app.faults.open({"place": f"Station {number}", "element": f"Weiche {number}"})
        run = app.runs.tick_all(app.fault_walks.begin("ch-points-detection-missing", fault.id))
        for answer in (0, 0, 0, 1, 0, 0, 0, 2):
            run = app.runs.tick_all(app.runs.forward(run, answer))
        plan = app.next_train.plan(fault.id, {"ch-points-detection-missing/direction": 0})
        for draft in app.next_train.serve(plan, str(1000 + number)):
            typed = app.orders.save_draft(draft, draft.values | _ORDERS[draft.form.id])
            order = app.orders.confirm(app.orders.read_back(typed), "Rey", "LF")
        app.faults.expect(fault.id, [str(2000 + number)])
    past = replace(order, status="carried-out", ended_at=app.now(), fault_id="")
    for number in range(PAST_ORDERS):
        OrderTable(app.database).save(replace(past, id=f"past-{number}"))


def compare(empty: App, full: App) -> str:
    """The two windows take turns, so that a busy machine slows both alike."""
    import shiboken6
    from PySide6.QtCore import QEvent
    from PySide6.QtWidgets import QApplication

    from assistant.ui.start import open_window

    times = {open_window(app, (1920, 1080)): list[float]() for app in (empty, full)}
    for _ in range(VISITS):
        for window, taken in times.items():
            began = time.process_time()
            window.go_to_section("home")
            for _ in range(4):
                QApplication.processEvents()
            taken.append((time.process_time() - began) * 1000)
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    bare, loaded = map(statistics.median, times.values())
    for window in times:
        window.close()
        shiboken6.delete(window)
    return f"{loaded:.0f} ms against {bare:.0f} ms for an empty desk: {loaded / bare:.2f} times"


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with (
        tempfile.TemporaryDirectory() as folder,
        closing(App(Path(folder, "empty"))) as empty,
        closing(empty.another(Path(folder, "full"))) as full,
    ):
        for app in (empty, full):
            app.change_settings(
                welcomed=True, language="de", role="signaller", desk_location="Bern"
            )
        with full.database.write():
            fill(full)
        print(f"{FAULTS} open faults and {PAST_ORDERS} past orders: {compare(empty, full)}")


if __name__ == "__main__":
    main()
