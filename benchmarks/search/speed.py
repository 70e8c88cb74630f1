"""CPU time for each keystroke of each query."""

import statistics
import time
from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QApplication

from assistant.base.schema import NETWORKS, Network, Role
from assistant.search.analysis import Analyzer
from assistant.search.engine import Engine, Results
from assistant.search.entries import Entry
from assistant.search.index import Index, build_indexes
from assistant.search.vocabulary import FILE_NAME, read_vocabulary
from assistant.services.app import App
from assistant.services.search.finding import Search
from assistant.ui.start import open_window
from benchmarks.search.quality import Case


class RepeatedSearch(Search):
    """Over the entries so many times. It starts with no term read, as after a start."""

    def __init__(self, app: App, entries: Sequence[Entry], times: int) -> None:
        super().__init__(app.cache, app.live_settings, app.rules, app.forms, app.library)
        self.prepare()
        analyzer = Analyzer(read_vocabulary(app.content.resources.content / FILE_NAME))
        self._analyzer = analyzer
        self._stored = build_indexes(list(entries) * times, analyzer, lambda share: None)
        self.restart()

    def restart(self) -> None:
        indexes = {network: [Index(each)] for network, each in self._stored.items()}
        self._repeated = Engine(self._analyzer, indexes, self._rules.rulebook.documents.values())

    def find_now(self, query: str, network: Network, role: Role = "driver") -> Results:
        return self._repeated.find(query, network, role, self._rules.language)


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
