"""The part of a device's check that needs Qt: fonts, screen and printer."""

import sys
from collections.abc import Iterator

from PySide6.QtGui import QFontDatabase, QGuiApplication, QInputDevice
from PySide6.QtPrintSupport import QPrinterInfo
from PySide6.QtWidgets import QApplication

from assistant.base.messages import Message
from assistant.services.doctor import Finding
from assistant.ui.display import SMALLEST_WINDOW
from assistant.ui.frame.awake import has_real_screen
from assistant.ui.kit.icons import load_fonts
from assistant.ui.kit.theme import FAMILY


def device_findings() -> list[Finding]:
    if QApplication.instance() is None:
        QApplication([sys.argv[0]])
    return [_fonts(), *_screens(), _printer()]


def _fonts() -> Finding:
    try:
        are_loaded = bool(load_fonts()) and QFontDatabase.hasFamily(FAMILY)
    except (IndexError, StopIteration):
        are_loaded = False
    if are_loaded:
        return Finding("fonts", "ok", Message("The fonts for text and icons are loaded."))
    text = Message("The fonts cannot be loaded. Install railrules again.")
    return Finding("fonts", "problem", text)


def _screens() -> Iterator[Finding]:
    if not has_real_screen():
        yield Finding("screen", "note", Message("There is no screen here, so none was checked."))
        return
    for screen in QGuiApplication.screens():
        width, height = screen.availableSize().width(), screen.availableSize().height()
        size, percent = f"{width}x{height}", round(screen.devicePixelRatio() * 100)
        if width >= SMALLEST_WINDOW[0] and height >= SMALLEST_WINDOW[1]:
            text = Message("Room for {size}, scaled to {percent} %.", size=size, percent=percent)
            yield Finding("screen", "ok", text)
        else:
            text = Message(
                "Room for only {size}, scaled to {percent} %. Lower the system’s scaling.",
                size=size,
                percent=percent,
            )
            yield Finding("screen", "problem", text)
    if all(each.type() != QInputDevice.DeviceType.TouchScreen for each in QInputDevice.devices()):
        yield Finding("screen", "note", Message("No touch screen was found."))


def _printer() -> Finding:
    if count := len(QPrinterInfo.availablePrinterNames()):
        text = Message("Printers set up: {count}. No page was printed to try them.", count=count)
        return Finding("printer", "ok", text)
    return Finding("printer", "note", Message("No printer is set up. Saving as PDF still works."))
