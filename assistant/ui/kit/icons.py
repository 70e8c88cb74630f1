"""Material Design Icons, from the font that QtAwesome ships.

Importing QtAwesome would load its twelve fonts at every start; we need one.
"""

from functools import cache
from pathlib import Path

from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QFont, QFontDatabase, QPainter

from assistant.base.fonts import font_file
from assistant.base.resources import package_folder
from assistant.ui.kit.set_text import unwrapped

_FONT = "materialdesignicons6-webfont-"


def _icon_file(suffix: str) -> Path:
    files = (package_folder("qtawesome") / "fonts").iterdir()
    return next(each for each in files if each.name.startswith(_FONT) and each.suffix == suffix)


@cache
def _charmap() -> str:
    return _icon_file(".json").read_text(encoding="utf-8")


@cache
def _glyph(name: str) -> str:
    """Empty for an unknown name. Looking up a few is quicker than decoding all 7,000."""
    charmap, key = _charmap(), f'"{name}": "'
    if (place := charmap.find(key)) < 0:
        return ""
    start = place + len(key)
    return chr(int(charmap[start : charmap.index('"', start)], 16))


@cache
def load_fonts() -> str:
    """Registers the text and icon fonts with Qt, and gives the icon font's family."""
    for path in (font_file("Regular"), font_file("Semibold"), font_file("Bold")):
        QFontDatabase.addApplicationFont(str(path))
    icons = QFontDatabase.addApplicationFont(str(_icon_file(".ttf")))
    return QFontDatabase.applicationFontFamilies(icons)[0]


def has_icon(name: str) -> bool:
    return bool(_glyph(name))


@cache
def _icon_font(size: int) -> QFont:
    font = QFont(load_fonts())
    font.setPixelSize(size)
    return font


def paint_icon(painter: QPainter, name: str, box: QRect, colour: QColor) -> None:
    font = _icon_font(min(box.width(), box.height()))
    painter.setPen(colour)
    unwrapped(font, _glyph(name) or _glyph("circle-outline")).paint_centred(painter, box)
