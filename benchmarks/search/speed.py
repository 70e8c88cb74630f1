"""CPU time for each keystroke of each query."""

import statistics
import time
from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QApplication

from assistant.base.schema import NETWORKS, Network
from assistant.services.app import App
from assistant.ui.start import open_window
from benchmarks.search.quality import Case


def keystrokes(cases: Sequence[Case], typed: Callable[[str, Network], object]) -> list[float]:
    times = []
    for case in cases:
        for length in range(1, len(case.query) + 1):
            start = time.thread_time()
            typed(case.query[:length], case.network)
            times.append(1000 * (time.thread_time() - start))
    return times


def keystrokes_in_window(app: App, cases: Sequence[Case]) -> list[float]:
    """Until the results are painted."""
    app.change_settings(welcomed=True)
    window = open_window(app, (1280, 800))

    def typed(text: str, _network: Network) -> None:
        window.top_bar.search.setText(text)
        window.top_bar.search.textEdited.emit(text)
        # One turn lays the rows out, the next paints them.
        QApplication.processEvents()
        QApplication.processEvents()

    times = []
    for network in NETWORKS:
        window.change_settings(network=network)
        times += keystrokes([each for each in cases if each.network == network], typed)
    window.close()
    return times


def percentiles(times: Sequence[float]) -> tuple[float, float]:
    """The median and the 95th."""
    return statistics.median(times), statistics.quantiles(times, n=20)[-1]
