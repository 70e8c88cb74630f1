"""A tour of every screen, with enough data that none of them is empty."""

import datetime

from assistant.calc.catalogue import CALCULATORS
from assistant.calc.sheets.layout import find_layouts
from assistant.calc.tables.kinds import KINDS
from assistant.packs.ledger import Manifest
from assistant.services.layers.editing import start_layer
from assistant.services.packs.changes import Change, ChangedPart
from assistant.services.personal import Note
from assistant.services.practice import practice_settings
from assistant.ui.calculators.vehicle_sheet import edit_vehicle
from assistant.ui.desk.closing import ask_to_close
from assistant.ui.desk.particulars import ask_new_fault
from assistant.ui.frame.duty import ask_duty
from assistant.ui.frame.shortcuts import show_shortcuts
from assistant.ui.frame.train_sheet import show_train_sheet
from assistant.ui.operator_tables.load_screen import Loading
from assistant.ui.operator_tables.matching import Matching
from assistant.ui.settings.device_check import check_device
from tests.support.desk import DESK, FACING, points_fault
from tests.support.orders import PASS_SIGNAL, SLOW, confirmed, draft
from tests.support.trains import LOADS, PASSENGER, keep_table, use_train

RULEBOOK = """\
1 Objet
Règles inventées.
2 Vitesses
2.1 En gare
Rouler à {} km/h.
2.2 En ligne
Voir le chiffre 2.1.
"""
_BENCH_VIEWS = ("review", "files", "publish")
_UPDATE = Manifest(2, datetime.date(2026, 1, 1))
_CHANGE = Change(
    "changed",
    "procedure",
    "ch",
    "ch-invented",
    "Exemple",
    parts=(ChangedPart(2, "40 km/h", "30 km/h"),),
)


def visit_every_screen(screen, folder):
    """Yields a name each time that a screen is ready to be looked at."""
    for name, show in _stops(screen.ui, screen.app, folder).items():
        show()
        screen.qtbot.wait(5)
        screen.qtbot.waitUntil(lambda: not screen.ui.is_busy, timeout=120_000)
        screen.settle()
        yield name


def _practise(ui):
    # The tour has left restrictions in force, under which practice does not begin.
    empty = ui.app.for_practice()
    empty.rules.language = ui.app.language
    empty.change_settings(**practice_settings(ui.app.settings, "driver", ui.t))
    ui.window.work_on(empty)
    ui.go("examples")


def _stops(ui, app, folder):
    for speed in (40, 30):
        path = folder / f"invented-{speed}.txt"
        path.write_text(RULEBOOK.format(speed), encoding="utf-8")
        app.library.import_file(path, "invented", "ch")
    old, new = app.library.editions_to_compare("invented")
    use_train(app, PASSENGER, formation="passenger")
    keep_table(app, "normal-loads", LOADS)
    kind = KINDS["normal-loads"]
    loading = Loading(kind, LOADS, Matching(find_layouts(LOADS, kind.shape)), {})
    order = confirmed(app, "ch-order-5", SLOW | {"identification": "LS-001"})
    read_back = app.orders.read_back(
        draft(app, "ch-order-1", PASS_SIGNAL | {"identification": "LS-002"})
    )
    app.personal.save_note(Note("cff-l1:6.1", "ETCS L1 6.1", "km 12,4"))
    runs = [app.runs.start("ch-l1-e-crossing-balise") for _ in range(2)]
    for index, moves in enumerate((2, 6)):
        for _ in range(moves):
            runs[index] = app.runs.forward(runs[index])

    start_layer(folder / "layer", "Invented Rail", "fr")
    bench = app.workbench(folder / "layer")

    def go(name, /, **arguments):
        return lambda: ui.go(name, **arguments)

    plain = "home rules drill glossary notes documents calculators train orders journal settings"
    return {
        **{name: go(name) for name in (*plain.split(), "updates", "signals", "guide", "cards")},
        **{name: go("calculator", calculator_id=name) for name in CALCULATORS},
        "operator-tables": go("operator-tables"),
        "table-loading": go("table-loading", loading=loading),
        "search": go("search", query="porte"),
        "search-nothing": go("search", query="zzzzqq"),
        "question": go("procedure", run_id=runs[0].id),
        "outcome": go("procedure", run_id=runs[1].id),
        "reading": go("reading", procedure_id="ch-fire-on-board"),
        "map": go("map", run_id=runs[0].id),
        "topic": go("topic", topic_id="brakes"),
        "booklet": go("booklet", document_id="cff-9.11"),
        "table": go("article", item_id="ch-brake-categories"),
        "baseline": go("baseline", version="3.6.0"),
        "reader": go("reader", document_id="invented"),
        "editions": go("editions", old=old, new=new),
        "new-order": go("order", form_id="ch-order-1"),
        "read-back": go("order", order_id=read_back.id),
        "order-in-force": go("order", order_id=order.id),
        "rule-changes": go("rule-changes", old=None, new=None),
        "acknowledge": go("acknowledge", pack=_UPDATE, due=[_CHANGE]),
        "rules-manager": go("rules-manager"),
        **{f"workbench-{view}": go("workbench", bench=bench, view=view) for view in _BENCH_VIEWS},
        "review": go("review", bench=bench, item_id="ch-cab-access", language="de"),
        "print": lambda: ui.preview(
            "order", lambda *_: app.forms.pdf("ch-order-1"), ("A4", "A5"), any_language=True
        ),
        "restrictions": lambda: (ui.go("home"), show_train_sheet(ui)),
        "duty": lambda: (ui.go("home"), ask_duty(ui)),
        "shortcuts": lambda: (ui.go("home"), show_shortcuts(ui)),
        "device-check": lambda: (ui.go("settings"), check_device(ui)),
        "number-pad": lambda: (ui.go("order", form_id="ch-order-5"), ui.show_number_pad()),
        "vehicle": lambda: (ui.go("train"), edit_vehicle(ui, 0, lambda _vehicle: None)),
        "clause": lambda: (ui.go("home"), ui.show_clause("pct-9:7.1.3")),
        **_desk_stops(ui, app),
        "welcome": lambda: ui.window.change_settings(welcomed=False),
        "examples": lambda: _practise(ui),
    }


def _desk_stops(ui, app):
    """These come last, since they change the role."""
    faults = []

    def desk():
        ui.window.change_settings(**DESK)
        faults.append(points_fault(app))
        app.faults.expect(faults[0].id, ["1705"])
        app.faults.open({"place": "Sierre", "element": "voie 3"}, "closure")
        ui.go("home")

    return {
        "desk": desk,
        "next-train-question": lambda: ui.go("next-train", fault_id=faults[0].id),
        "next-train": lambda: ui.go("next-train", fault_id=faults[0].id, given=FACING),
        "handover": lambda: ui.go("handover"),
        "new-fault": lambda: (ui.go("home"), ask_new_fault(ui, "fault")),
        "closing": lambda: (ui.go("home"), ask_to_close(ui, faults[0].id)),
    }
