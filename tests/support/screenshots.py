"""Renews the manual's pictures: python -m tests.support.screenshots"""

import datetime
import io
import os
import tempfile
import time
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from assistant.services.app import App
from assistant.services.cards.printing import Format
from assistant.ui.frame.train_sheet import show_train_sheet
from assistant.ui.start import open_window, save_screenshot
from tests.support.clock import Clock
from tests.support.content import ROOT
from tests.support.desk import DESK, FACING, points_fault, served, walked
from tests.support.orders import PASS_SIGNAL, draft
from tests.support.screens import RULEBOOK
from tests.support.trains import LOADS, PASSENGER, keep_table, use_train

IMAGES = ROOT / "docs" / "images"
TABLET, MONITOR = (1280, 800), (1920, 1200)
FIRE = "ch-fire-on-board"
BRAKE_SHEET = {
    "hauled_weight": "400",
    "hauled_brake_weight": "620",
    "lost_brake_weight": "75",
    "traction_weight": "84",
    "traction_brake_weight": "105",
    "formation": "passenger",
}


def keep(picture, name):
    """With a palette, a file is a third of the size."""
    few = picture.convert("RGB").quantize(256, Image.Quantize.MEDIANCUT, dither=Image.Dither.NONE)
    few.save(IMAGES / f"{name}.png", optimize=True)


class Studio:
    """A window on a device of its own."""

    def __init__(self, folder, device, size=TABLET, **settings):
        self.clock = Clock(datetime.datetime(2026, 12, 21, 10, 5).astimezone())
        self.app = App(folder / device, cache=folder / "cache", now=self.clock)
        self.app.change_settings(welcomed=True, language="en", theme="day", **settings)
        self.window = open_window(self.app, size)
        self.ui = self.window.ui

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.window.close()
        self.window.deleteLater()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        self.app.close()

    def take(self, name):
        QTest.qWait(100)
        while self.ui.is_busy:
            # Unlike qWait, this lets the work in the background run.
            time.sleep(0.1)
            QApplication.processEvents()
        QTest.qWait(100)
        path = IMAGES / f"{name}.png"
        save_screenshot(self.window, path)
        keep(Image.open(io.BytesIO(path.read_bytes())), name)


def cab(studio):
    app, ui = studio.app, studio.ui
    studio.take("home")
    ui.go("search", query="door does not close")
    studio.take("search")
    fire = app.runs.forward(app.runs.start(FIRE))
    ui.go("procedure", run_id=fire.id)
    studio.take("procedure")


def troubles(studio):
    app = studio.app
    for procedure_id, answers in (("ch-vigilance-failure", (0, 0)), ("ch-horn-failure", (1,))):
        run = app.runs.start(procedure_id)
        for answer in answers:
            run = app.runs.forward(app.runs.tick_all(run), answer)
        app.runs.close(app.runs.tick_all(run))
    studio.ui.reload()
    show_train_sheet(studio.ui)
    studio.take("sheet")


def depot(studio):
    app, ui = studio.app, studio.ui
    ui.open("brake-ratio", BRAKE_SHEET)
    studio.take("verdict")
    use_train(app, PASSENGER, formation="passenger")
    ui.go("train")
    studio.take("train")
    keep_table(app, "normal-loads", LOADS, "Invented normal loads")
    ui.go("operator-tables")
    studio.take("tables")
    for speed in (40, 30):
        path = app.home / f"invented-{speed}.txt"
        path.write_text(RULEBOOK.format(speed), encoding="utf-8")
        app.library.import_file(path, "invented", "ch")
    old, new = app.library.editions_to_compare("invented")
    ui.go("editions", old=old, new=new)
    studio.take("editions")
    order = draft(app, "ch-order-1", PASS_SIGNAL | {"identification": "LS-002", "train": "2517"})
    ui.go("order", order_id=app.orders.read_back(order).id)
    studio.take("order")
    ui.go("cards")
    studio.take("booklet")


def desk(studio):
    app = studio.app
    fault = points_fault(app)
    studio.clock.move(minutes=6)
    app.faults.mark_through(fault.id, "1701")
    served(app, app.faults.get(fault.id), "1703", FACING)
    app.faults.expect(fault.id, ["1705"])
    walked(app, "ch-signal-fault", (), "Martigny", "signal C3")
    app.faults.open({"place": "Sierre", "element": "track 3"}, "closure")
    studio.clock.move(minutes=12)
    studio.ui.reload()
    studio.take("signaller")


def card(studio):
    """The top of the page, in the proportions of the other pictures."""
    page = pypdfium2.PdfDocument(studio.app.cards.pdf([FIRE], Format()))[0]
    picture = page.render(scale=TABLET[0] / page.get_width()).to_pil().crop((0, 0, *TABLET))
    keep(ImageOps.expand(picture, 2, "grey"), "card")


def main(folder):
    for scene in (cab, troubles, depot, card):
        with Studio(folder, scene.__name__, train="2517", name="Rey") as studio:
            scene(studio)
    with Studio(folder, "desk", MONITOR, **DESK) as studio:
        desk(studio)


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
