"""python -m benchmarks.search [quality|speed] [--misses] [--queries FILE]

RAILRULES_TEST_DOCUMENTS names the folder that holds sources/.
"""

import argparse
import os
import sys
import tempfile
import time
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

from assistant.base.schema import Network
from assistant.search.entries import Entry
from assistant.services.app import App
from assistant.services.search.entries import ContentEntries, passage_entries
from benchmarks.search.baseline import Fts5
from benchmarks.search.quality import HELD_OUT, TUNING, Case, finder_of, measure, read_cases
from benchmarks.search.speed import RepeatedSearch, keystrokes, keystrokes_in_window, percentiles

_SIZES = (1, 10)
_ROWS_SHOWN = 8


def entries_of(app: App) -> list[Entry]:
    return [
        *ContentEntries(app.content, app.forms.all("fr").values()),
        *passage_entries(app.library, app.source_rulebook),
    ]


def report_indexing(app: App, what: str) -> None:
    start = time.process_time()
    app.search.prepare()
    print(f"Indexing {what}: {time.process_time() - start:.1f} s")


def report_quality(app: App, files: Sequence[Path], *, misses: bool) -> None:
    finders = {"railrules": finder_of(app), "FTS5": Fts5(entries_of(app)).find}
    for path in files:
        cases = read_cases(path)
        for name, find in finders.items():
            quality = measure(cases, find)
            print(
                f"  {path.stem} ({len(cases)}), {name}: first {quality.first:.1%},"
                f" first three {quality.first_three:.1%},"
                f" strictly first {quality.strictly_first:.1%},"
                f" shown first {quality.shown_first:.1%}"
            )
            for case in quality.missed if misses and name == "railrules" else ():
                print(f"    {case.query} ({' '.join(case.expected)})")


def report_speed(app: App, cases: Sequence[Case]) -> None:
    entries = entries_of(app)

    def find(query: str, network: Network) -> object:
        hits = app.search.find_now(query, network).hits[:_ROWS_SHOWN]
        return [(hit.title, hit.cites, hit.extract) for hit in hits]

    for size in _SIZES:
        app.search = search = RepeatedSearch(app, entries, size)
        times = {"FTS5": keystrokes(cases, Fts5(entries * size).find)}
        times["search"] = keystrokes(cases, find)
        search.restart()
        times["window"] = keystrokes_in_window(app, cases)
        print(f"{len(entries) * size} entries, {len(times['search'])} keystrokes")
        for name, each in times.items():
            median, high = percentiles(each)
            ratio = high / percentiles(times["FTS5"])[1]
            print(f"  {name}: median {median:.1f} ms, 95th {high:.1f} ms ({ratio:.1f} × FTS5)")


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("only", nargs="?", choices=("quality", "speed"))
    parser.add_argument("--misses", action="store_true", help="list the queries not found first")
    parser.add_argument("--queries", type=Path, help="a file laid out like tuning.tsv")
    options = parser.parse_args()
    if not (documents := os.environ.get("RAILRULES_TEST_DOCUMENTS")):
        sys.exit("RAILRULES_TEST_DOCUMENTS does not name a folder with the official documents.")
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    files = [options.queries] if options.queries else [TUNING, HELD_OUT]
    with tempfile.TemporaryDirectory() as home, closing(App(Path(home), language="fr")) as app:
        # Compiles the content and the catalogues, which is not the cost of indexing.
        entries_of(app)
        report_indexing(app, "the content")
        if options.only != "speed":
            report_quality(app, files, misses=options.misses)
        for path in sorted((Path(documents) / "sources").iterdir()):
            app.library.import_file(path)
        report_indexing(app, "the official documents")
        if options.only != "speed":
            report_quality(app, files, misses=options.misses)
        if options.only != "quality":
            report_speed(app, read_cases(files[-1]))


if __name__ == "__main__":
    main()
