"""Importing P 20000800 until it is searchable: against plain Whoosh, and at ten times its size.

RAILRULES_TEST_DOCUMENTS names the folder that holds sources/. Times are CPU times, but for the
pauses of the window. Linux and macOS.
"""

import os
import resource
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from contextlib import closing, contextmanager
from itertools import pairwise
from multiprocessing import get_context
from pathlib import Path
from typing import TypeVar

from whoosh import fields, index

from assistant.services.app import App
from assistant.services.library.imported_documents import Passage
from tests.support.pdfs import laid_out
from tests.support.rulebooks import COLLECTION

T = TypeVar("T")
RUNS = 5
SIZES = (1, 3, 10)
_TICK_MS = 10


@contextmanager
def warm_app(cache: Path) -> Iterator[App]:
    """With an empty library, and the content compiled and indexed."""
    (cache / "search-library").unlink(missing_ok=True)
    with tempfile.TemporaryDirectory() as home, closing(App(Path(home), cache=cache)) as app:
        app.search.prepare()
        yield app


def time_import(app: App, path: Path, document_id: str | None = None) -> float:
    began = time.process_time()
    app.library.import_file(path, document_id, "ch")
    app.search.find("pantographe", "ch")
    return time.process_time() - began


def time_whoosh(passages: list[Passage]) -> float:
    with tempfile.TemporaryDirectory() as folder:
        began = time.process_time()
        schema = fields.Schema(ref=fields.ID(stored=True), title=fields.TEXT, text=fields.TEXT)
        with index.create_in(folder, schema).writer() as writer:
            for each in passages:
                if each.ref:
                    writer.add_document(ref=each.ref, title=each.title, text=each.text)
        return time.process_time() - began


def against_whoosh(path: Path, cache: Path) -> str:
    runs = []
    for _ in range(RUNS):
        with warm_app(cache) as app:
            runs.append((time_import(app, path), time_whoosh(app.library.passages())))
    ours, plain = map(statistics.median, zip(*runs, strict=True))
    return f"{ours:.2f} s against {plain:.2f} s for plain Whoosh: {ours / plain:.1f} times"


def cost_of(path: Path, cache: Path) -> tuple[int, float, float]:
    """Clauses, seconds, and the megabytes that the import adds to the peak."""

    def peak() -> float:
        unit = 1 if sys.platform == "darwin" else 1024
        return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 2**20

    with warm_app(cache) as app:
        before = peak()
        seconds = time_import(app, path, "large")
        return app.library.document("large").current.clauses, seconds, peak() - before


def pauses(path: Path, cache: Path) -> str:
    """Between the ticks of a timer in the window's thread, while it imports and indexes."""
    from PySide6.QtCore import QEventLoop, QTimer

    from assistant.ui.library.import_queue import ImportQueue
    from assistant.ui.start import open_window

    with warm_app(cache) as app:
        app.change_settings(welcomed=True)
        window = open_window(app, (1280, 800))
        window.ui.go("documents")
        queue, loop, ticks = ImportQueue.of(window.ui), QEventLoop(), list[float]()
        timer = QTimer(interval=_TICK_MS)
        timer.timeout.connect(lambda: ticks.append(time.perf_counter()))
        queue.add_as(path, "large", "ch")
        queue.changed.connect(
            lambda: window.ui.in_background(window, app.search.prepare, lambda _: loop.quit())
        )
        timer.start()
        loop.exec()
        window.close()
    gaps = [1000 * (later - earlier) for earlier, later in pairwise(ticks)]
    usual = statistics.quantiles(gaps, n=20)[-1]
    return f"95th percentile {usual:.0f} ms, longest {max(gaps):.0f} ms"


def apart(measure: Callable[[Path, Path], T], path: Path, cache: Path) -> T:
    """In a process of its own, which has its own peak of memory."""
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(measure, path, cache).result()


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    if not (documents := os.environ.get("RAILRULES_TEST_DOCUMENTS")):
        sys.exit("RAILRULES_TEST_DOCUMENTS does not name a folder with the official documents")
    source = Path(documents, "sources", COLLECTION)
    text = source.read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as folder:
        cache, large, pdf = (Path(folder, name) for name in ("cache", "large.txt", "rules.pdf"))
        print(f"text: {apart(against_whoosh, source, cache)}")
        for size in SIZES:
            large.write_text("\f".join([text] * size), encoding="utf-8")
            clauses, seconds, megabytes = apart(cost_of, large, cache)
            print(
                f"{size} times the text, {clauses} clauses: {seconds / size:.2f} s and "
                f"{megabytes / size:.1f} MB a copy"
            )
        print(f"pauses of the window at that size: {apart(pauses, large, cache)}")
        pdf.write_bytes(laid_out(text))  # type: ignore[no-untyped-call]
        print(f"PDF: {apart(against_whoosh, pdf, cache)}")


if __name__ == "__main__":
    main()
