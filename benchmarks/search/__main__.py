"""python -m benchmarks.search [quality|speed|fit] [--misses] [--queries FILE]

If RAILRULES_TEST_DOCUMENTS names the folder of official documents, quality is also measured
with them imported.
"""

import argparse
import os
import tempfile
import time
from collections.abc import Mapping, Sequence
from contextlib import closing
from pathlib import Path

from assistant.base.schema import Network
from assistant.search.entries import Entry
from assistant.services.app import App
from assistant.services.search.entries import ContentEntries
from benchmarks.search.baseline import Fts5, StockWhoosh
from benchmarks.search.quality import (
    TUNING,
    UNSEEN,
    Case,
    Finder,
    finder_of,
    measure,
    read_cases,
    share,
)
from benchmarks.search.speed import keystrokes, keystrokes_in_window, percentiles

_ROWS_SHOWN = 5
_TIMED_QUERIES = 30


def report_indexing(app: App) -> None:
    """From an empty cache, as after a first start or an update."""
    start = time.process_time()
    first: list[float] = []

    def note(_share: float) -> None:
        if not first and app.search.is_ready:
            first.append(time.process_time() - start)

    app.search.prepare(note)
    print(f"Procedures after {first[0]:.1f} s, all after {time.process_time() - start:.1f} s")


def report_quality(finders: Mapping[str, Finder], files: Sequence[Path], *, misses: bool) -> None:
    for path in files:
        for name, find in finders.items():
            verdicts = measure(read_cases(path), find)
            figures = (f"{key} {share(each):.0%} of {len(each)}" for key, each in verdicts.items())
            print(f"  {path.stem}, {name}: {', '.join(figures)}")
            for key, each in verdicts.items() if misses and name == "railrules" else ():
                for case in (case for case, is_met in each.items() if not is_met):
                    print(f"    not {key}: {case.query} ({' '.join(case.expected)})")


def report_speed(app: App, baselines: Mapping[str, Finder], cases: Sequence[Case]) -> None:
    def find(query: str, network: Network) -> object:
        hits = app.search.find_now(query, network).hits[:_ROWS_SHOWN]
        return [(hit.title, hit.cites, hit.extract) for hit in hits]

    times = {"railrules": keystrokes(cases, find)}
    times |= {name: keystrokes(cases, each) for name, each in baselines.items()}
    times["railrules, painted"] = keystrokes_in_window(app, cases)
    print(f"{len(times['railrules'])} keystrokes")
    for name, each in times.items():
        median, high = percentiles(each)
        ratio = high / percentiles(times["FTS5"])[1]
        print(f"  {name}: median {median:.1f} ms, 95th {high:.1f} ms ({ratio:.2f} × FTS5)")


def report(app: App, only: str | None, files: Sequence[Path], *, misses: bool) -> None:
    entries: list[Entry] = list(ContentEntries(app.content).all(app.forms.all("fr").values()))
    print(f"{len(entries)} entries")
    baselines = {"FTS5": Fts5(entries).find, "stock Whoosh": StockWhoosh(entries).find}
    ours = {"railrules": finder_of(app.search)}
    if only != "quality":
        cases = [case for path in files for case in read_cases(path)]
        report_speed(app, baselines, cases[:: max(1, len(cases) // _TIMED_QUERIES)])
    if only == "speed":
        return
    report_quality(ours | baselines, files, misses=misses)
    if documents := os.environ.get("RAILRULES_TEST_DOCUMENTS"):
        for folder in ("sources", "base-texts"):
            for path in sorted((Path(documents) / folder).iterdir()):
                app.library.import_file(path)
        print("With the documents imported")
        report_quality({"railrules": finder_of(app.search)}, files, misses=misses)


def main() -> None:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("only", nargs="?", choices=("quality", "speed", "fit"))
    parser.add_argument("--misses", action="store_true", help="list the queries that fail")
    parser.add_argument("--queries", type=Path, help="a file laid out like tuning/company.tsv")
    options = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home, closing(App(Path(home), language="fr")) as app:
        report_indexing(app)
        if options.only == "fit":
            from benchmarks.search.fit import fit

            fit(app.search, [case for path in TUNING for case in read_cases(path)])
        else:
            files = [options.queries] if options.queries else UNSEEN
            report(app, options.only, files, misses=options.misses)


if __name__ == "__main__":
    main()
