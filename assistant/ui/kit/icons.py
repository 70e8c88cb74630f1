"""Material Design Icons, from the font that QtAwesome ships.

Importing QtAwesome would load its twelve fonts at every start; we need one.
"""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

import msgspec
from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QPainter, QPixmap

from assistant.base.fonts import font_file


def _icon_file(pattern: str) -> Path:
    package = find_spec("qtawesome")
    assert package and package.submodule_search_locations, "QtAwesome is not installed"
    return next((Path(package.submodule_search_locations[0]) / "fonts").glob(pattern))


@cache
def _code_points() -> dict[str, str]:
    charmap = _icon_file("materialdesignicons6-webfont-charmap-*.json")
    return msgspec.json.decode(charmap.read_bytes(), type=dict[str, str])


@cache
def load_fonts() -> str:
    """Registers the text and icon fonts with Qt, and gives the icon font's family."""
    for path in (font_file("Regular"), font_file("Semibold"), font_file("Bold")):
        QFontDatabase.addApplicationFont(str(path))
    icons = QFontDatabase.addApplicationFont(str(_icon_file("materialdesignicons6-webfont-*.ttf")))
    return QFontDatabase.applicationFontFamilies(icons)[0]


def has_icon(name: str) -> bool:
    return name in _code_points()


@cache
def _icon_font(size: int) -> QFont:
    font = QFont(load_fonts())
    font.setPixelSize(size)
    return font


def paint_icon(painter: QPainter, name: str, box: QRect, colour: QColor) -> None:
    painter.setFont(_icon_font(min(box.width(), box.height())))
    painter.setPen(colour)
    glyph = chr(int(_code_points()[name if has_icon(name) else "circle-outline"], 16))
    painter.drawText(box, Qt.AlignmentFlag.AlignCenter, glyph)


def qt_icon(name: str, colour: QColor) -> QIcon:
    pixmap = QPixmap(96, 96)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        paint_icon(painter, name, pixmap.rect(), colour)
    return QIcon(pixmap)
