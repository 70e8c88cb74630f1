"""Renews the manual's pictures: python -m tests.support.screenshots"""

import datetime
import os
import tempfile
from pathlib import Path

from PySide6.QtTest import QTest

from assistant.services.app import App
from assistant.ui.frame.train_sheet import show_train_sheet
from assistant.ui.start import open_window, save_screenshot
from tests.support.content import ROOT
from tests.support.desk import points_fault
from tests.support.orders import PASS_SIGNAL, SLOW, confirmed
from tests.support.trains import PASSENGER, use_train


def main(home):
    app = App(home, now=lambda: datetime.datetime(2026, 12, 21, 10, 5).astimezone())
    app.change_settings(welcomed=True, language="en", train="2517", desk_prefix="LS")
    window = open_window(app, (1280, 800))

    def save(name):
        QTest.qWait(50)
        save_screenshot(window, ROOT / "docs" / "images" / f"{name}.png")

    save("home")
    use_train(app, PASSENGER, formation="passenger")
    window.ui.go("train")
    save("train")
    fire = app.runs.forward(app.runs.start("ch-fire-on-board"))
    window.ui.go("procedure", run_id=fire.id)
    save("procedure")
    window.ui.go("home")
    app.runs.close(fire)
    app.train_state.carry_over(app.train_state.holdings(), "")
    for procedure_id, answers in (("ch-vigilance-failure", (0, 0)), ("ch-horn-failure", (1,))):
        run = app.runs.start(procedure_id)
        for answer in answers:
            run = app.runs.forward(app.runs.tick_all(run), answer)
        app.runs.close(app.runs.tick_all(run))
    window.ui.reload()
    show_train_sheet(window.ui)
    save("sheet")
    app.train_state.carry_over(app.train_state.holdings(), "")
    window.change_settings(role="signaller", train="", desk_location="Lausanne")
    confirmed(app, "ch-order-5", SLOW | {"train": "2517"})
    confirmed(app, "ch-order-1", PASS_SIGNAL | {"train": "1724"})
    fault = points_fault(app)
    app.faults.expect(fault.id, ["1703"])
    app.faults.open({"place": "Sierre", "element": "voie 3"}, "closure")
    window.ui.reload()
    save("signaller")
    window.ui.go("orders")
    save("register")
    window.close()
    app.close()


if __name__ == "__main__":
    os.environ["QT_QPA_PLATFORM"] = "offscreen"
    with tempfile.TemporaryDirectory() as folder:
        main(Path(folder))
