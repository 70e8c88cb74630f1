"""Small screens, touch keyboards, dark mode, sleep, file dialogs and printers."""

import sys
import threading
from contextlib import contextmanager

import pytest
from PySide6.QtCore import QMargins, QRect, QStandardPaths, Qt
from PySide6.QtGui import QScreen, QStyleHints
from PySide6.QtPrintSupport import QPrinter, QPrinterInfo
from PySide6.QtWidgets import QFileDialog

from assistant.ui.display import SMALLEST_WINDOW
from assistant.ui.frame import awake
from assistant.ui.frame.duty import ask_duty
from assistant.ui.frame.placement import FILE_NAME
from tests.support.orders import PASS_SIGNAL, draft
from tests.ui.test_every_screen import faults
from tests.ui.test_print import print_to


def is_wholly_in_sight(widget):
    return widget.visibleRegion().boundingRect() == widget.rect()


def test_a_procedure_is_walked_to_its_end_in_the_smallest_window(open_window):
    screen = open_window(SMALLEST_WINDOW, language="de", role="signaller", train="12345678")
    screen.ui.open("ch-fire-on-board")
    while not (walk := screen.app.runs.open_runs()[0].walk).finished:
        screen.settle()
        assert list(faults(screen)) == []
        screen.press("Return" if walk.awaits_tick else "1")
    assert screen.app.restrictions()
    assert screen.window.restrictions.height() < SMALLEST_WINDOW[1] / 4
    assert is_wholly_in_sight(screen.button("Abschliessen"))


def test_confirm_and_the_field_being_typed_stay_in_the_smallest_window(open_window):
    screen = open_window(SMALLEST_WINDOW)
    screen.ui.open("ch-order-5")
    screen.tap("Number pad")
    screen.qtbot.waitUntil(lambda: is_wholly_in_sight(screen.window.focusWidget()))
    assert list(faults(screen)) == []
    order = draft(screen.app, "ch-order-1", PASS_SIGNAL | {"identification": "A1"})
    screen.ui.go("order", order_id=screen.app.orders.read_back(order).id)
    assert is_wholly_in_sight(screen.button("Confirm"))


def test_the_frame_follows_the_size_but_not_under_a_sheet(screen):
    wide = screen.window.rail_width
    ask_duty(screen.ui)
    screen.type("Train number", "47")
    screen.window.resize(*SMALLEST_WINDOW)
    assert screen.field("Train number").text() == "47"
    screen.tap("Cancel")
    screen.window.keep_up()
    assert screen.window.rail_width < wide


@pytest.mark.parametrize("room", [(960, 492), (1097, 569), (768, 1318), (1920, 1032)])
def test_a_first_window_fits_the_screen_with_its_title_bar(open_window, monkeypatch, room):
    monkeypatch.setattr(QScreen, "availableGeometry", lambda _: QRect(0, 0, *room))
    window = open_window(None).window
    outer = window.normalGeometry().marginsAdded(QMargins(4, 32, 4, 4))
    assert QRect(0, 0, *room).contains(outer)
    assert window.isMaximized() == (room != (1920, 1032))


def test_size_and_full_screen_outlast_a_restart(open_window, home):
    (home / FILE_NAME).write_text("damaged")
    first = open_window(None)
    first.window.showNormal()
    first.window.resize(700, 620)
    first.press("F11")
    first.window.close()
    second = open_window(None)
    assert second.window.isFullScreen()
    second.press("F11")
    assert second.window.size().toTuple() == (700, 620)


def test_a_window_left_on_a_screen_that_has_gone_comes_back(open_window, home):
    (home / FILE_NAME).write_text('{"box": [5000, 5000, 700, 620]}')
    window = open_window(None).window
    assert window.screen().availableGeometry().contains(window.geometry())


def test_the_number_pad_and_the_systems_keyboard_never_come_together(screen):
    screen.ui.open("ch-order-1")
    screen.tap("Number pad")
    calls_keyboard = Qt.WidgetAttribute.WA_InputMethodEnabled
    assert not screen.window.focusWidget().testAttribute(calls_keyboard)
    while not screen.window.focusWidget().testAttribute(calls_keyboard):
        screen.tap("Next field")
    assert not screen.window.number_pad.isVisible()


def test_the_screen_stays_lit_only_within_a_procedure(screen, monkeypatch):
    lit = threading.Event()

    @contextmanager
    def request():
        lit.set()
        yield
        lit.clear()

    monkeypatch.setattr(awake, "has_real_screen", lambda: True)
    monkeypatch.setattr(awake, "screen_lit", request)
    for leave in (lambda: screen.tap("Home"), screen.window.close):
        screen.ui.open("ch-horn-failure")
        assert lit.wait(10)
        screen.ui.open("ch-order-1")
        screen.qtbot.wait(20)
        assert lit.is_set()
        leave()
        screen.qtbot.waitUntil(lambda: not lit.is_set())


def test_the_request_to_stay_lit_is_one_that_wakepy_takes(monkeypatch):
    pytest.importorskip("wakepy")
    # wakepy's own stand-in, which asks nothing of the system.
    monkeypatch.setenv("WAKEPY_FAKE_SUCCESS", "yes")
    with awake.screen_lit() as mode:
        assert (mode.active, mode.name) == (True, "keep.presenting")


def test_dark_mode_is_followed_until_the_user_chooses(open_window, monkeypatch):
    def turn(scheme):
        monkeypatch.setattr(QStyleHints, "colorScheme", lambda _: scheme)
        screen.window.keep_up()
        return screen.ui.theme.name

    screen = open_window()
    assert turn(Qt.ColorScheme.Dark) == "night"
    screen.tap("Day")
    assert turn(Qt.ColorScheme.Dark) == open_window().ui.theme.name == "day"
    screen.tap("Settings")
    screen.tap("As the system")
    assert (screen.ui.theme.name, turn(Qt.ColorScheme.Light)) == ("night", "day")


def test_the_keys_for_text_size_are_a_browsers(screen):
    sizes = []
    for keys in ("Ctrl+=", "Ctrl++", "Ctrl+0"):
        screen.press(keys)
        sizes.append(screen.app.settings.text_percent)
    assert sizes == [115, 130, 100]


def test_file_dialogs_start_in_the_documents_then_where_the_user_was(screen, monkeypatch, tmp_path):
    (stick := tmp_path / "stick").mkdir()
    offered = []

    def dialog(_owner, _title, start, _patterns):
        offered.append(start)
        return str(stick / "a.pdf"), ""

    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda _: str(tmp_path))
    monkeypatch.setattr(QFileDialog, "getSaveFileName", dialog)
    monkeypatch.setattr(QFileDialog, "getOpenFileName", dialog)
    screen.ui.file_to_save("", "train 1/2?.pdf")
    screen.ui.file_to_open("", "*")
    stick.rmdir()
    screen.ui.file_to_save("", "aux.csv")
    assert offered == list(map(str, (tmp_path / "train 1-2-.pdf", stick, tmp_path / "_aux.csv")))


@pytest.mark.parametrize(
    ("call", "result", "told"),
    [
        ("newPage", False, "stopped after page 1 of 2"),
        ("printerState", QPrinter.PrinterState.Error, "reported a fault"),
    ],
)
def test_a_print_that_breaks_off_is_no_success(screen, tmp_path, monkeypatch, call, result, told):
    monkeypatch.setattr(QPrinter, call, lambda _: result)
    print_to(screen, monkeypatch, tmp_path / "printed.pdf")
    screen.wait_for(told)


def test_the_switch_interval_returns_after_the_last_task(screen):
    usual, ends = sys.getswitchinterval(), [threading.Event(), threading.Event()]
    tasks = [screen.ui.in_background(screen.window, lambda _, e=e: e.wait(30), id) for e in ends]
    for end, task in zip(ends, tasks, strict=True):
        assert sys.getswitchinterval() < usual
        end.set()
        task.cancel_and_wait()
    assert sys.getswitchinterval() == usual


def test_the_device_is_checked_from_the_settings(screen, monkeypatch, tmp_path):
    monkeypatch.setattr(QPrinterInfo, "availablePrinterNames", list)
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "r"), ""))
    screen.tap("Settings")
    screen.tap("Check this device")
    screen.wait_for("No printer is set up")
    screen.tap("Save the report")
    assert "[Fine] Fonts" in (tmp_path / "r.txt").read_text("utf-8")
