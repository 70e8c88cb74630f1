"""Colours and type, by day and by night."""

from typing import Literal

from msgspec import Struct
from msgspec.structs import asdict
from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QGuiApplication, QPalette

from assistant.store.settings import ThemeName

TEXT_SIZES = (100, 115, 130, 150, 175, 200)
Tone = Literal["ink", "muted", "accent", "danger", "caution"]
TextStyle = Literal["small", "body", "strong", "heading", "title", "step", "display"]
FAMILY = "Source Sans Pro"
TOUCH_TARGET = 48
RADIUS = 10

_TYPE: dict[TextStyle, tuple[int, QFont.Weight]] = {
    "small": (18, QFont.Weight.Normal),
    "body": (20, QFont.Weight.Normal),
    "strong": (20, QFont.Weight.DemiBold),
    "heading": (23, QFont.Weight.DemiBold),
    "title": (28, QFont.Weight.Bold),
    "step": (32, QFont.Weight.DemiBold),
    "display": (52, QFont.Weight.Bold),
}
_COMPACT_TYPE: dict[TextStyle, int] = {"heading": 21, "title": 22, "step": 26, "display": 40}


class Colours(Struct, frozen=True):
    page: str
    surface: str
    line: str
    # The edge of a control, which must stand out more than a dividing line.
    edge: str
    ink: str
    muted: str
    accent: str
    accent_soft: str
    accent_fill: str
    danger: str
    danger_soft: str
    danger_fill: str
    caution: str
    caution_soft: str
    on_fill: str
    rail: str
    on_rail: str
    # The band of practice mode. Nothing else has this colour.
    practice: str


COLOURS: dict[ThemeName, Colours] = {
    "day": Colours(
        page="#F1F4F7",
        surface="#FFFFFF",
        line="#D5DCE4",
        edge="#7B8896",
        ink="#13202C",
        muted="#4E5C6A",
        accent="#0B5AA8",
        accent_soft="#E2EDF9",
        accent_fill="#0B5AA8",
        danger="#AD1219",
        danger_soft="#FCE9E9",
        danger_fill="#B8161D",
        caution="#714500",
        caution_soft="#FFF2D2",
        on_fill="#FFFFFF",
        rail="#14263A",
        on_rail="#C9D6E4",
        practice="#7A2FB5",
    ),
    "night": Colours(
        page="#0D1217",
        surface="#171F27",
        line="#2C3844",
        edge="#697887",
        ink="#DDE3E9",
        muted="#9EABB8",
        accent="#82B9F2",
        accent_soft="#172C42",
        accent_fill="#1D578F",
        danger="#FF9A9A",
        danger_soft="#371619",
        danger_fill="#8A1A20",
        caution="#EDC372",
        caution_soft="#30260F",
        on_fill="#EEF2F6",
        rail="#080C10",
        on_rail="#9EABB8",
        practice="#5E2790",
    ),
}


def system_theme() -> ThemeName:
    is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
    return "night" if is_dark else "day"


class Theme:
    """`compact` is for a small window: titles and margins shrink, text and targets do not."""

    def __init__(self, name: ThemeName, text_percent: int = 100, *, compact: bool = False) -> None:
        self.name = name
        self.compact = compact
        self.colours = COLOURS[name]
        self._colours = {name: QColor(code) for name, code in asdict(self.colours).items()}
        self.scale = text_percent / 100
        self._fonts: dict[tuple[TextStyle, bool], QFont] = {}

    def px(self, size: int) -> int:
        """A length that grows with the text size."""
        return round(size * self.scale)

    def font(self, style: TextStyle = "body", *, scaled: bool = True) -> QFont:
        if (style, scaled) not in self._fonts:
            size, weight = _TYPE[style]
            size = _COMPACT_TYPE.get(style, size) if self.compact else size
            font = QFont(FAMILY)
            font.setPixelSize(self.px(size) if scaled else size)
            font.setWeight(weight)
            self._fonts[style, scaled] = font
        return self._fonts[style, scaled]

    def colour(self, name: str) -> QColor:
        """The colour with this name in `Colours`. It is shared, so change only a copy."""
        return self._colours[name]

    def palette(self) -> QPalette:
        role = QPalette.ColorRole
        palette = QPalette(self.colour("surface"), self.colour("page"))
        for name, roles in {
            "surface": (role.Base, role.ToolTipBase),
            "page": (role.AlternateBase,),
            "ink": (role.WindowText, role.Text, role.ButtonText, role.ToolTipText),
            "muted": (role.PlaceholderText,),
            "accent": (role.Link, role.LinkVisited),
            "accent_fill": (role.Highlight, role.Accent),
            "on_fill": (role.HighlightedText,),
        }.items():
            for each in roles:
                palette.setColor(each, self.colour(name))
        return palette

    def input_style(self, *, invalid: bool = False) -> str:
        c = self.colours
        return (
            f"QLineEdit, QPlainTextEdit {{ background: {c.surface}; color: {c.ink};"
            f" placeholder-text-color: {c.muted}; border-radius: 8px; padding: 5px 11px;"
            f" border: 1px solid {c.danger if invalid else c.edge}; }}"
            f"QLineEdit:focus, QPlainTextEdit:focus {{ padding: 4px 10px;"
            f" border: 2px solid {c.danger if invalid else c.accent}; }}"
            f"QLineEdit:disabled, QPlainTextEdit:disabled {{ background: {c.page};"
            f" border-color: {c.line}; }}"
        )

    def scrollbar_style(self) -> str:
        return (
            "QScrollBar { background: transparent; width: 12px; height: 12px; }"
            f"QScrollBar::handle {{ background: {self.colours.edge}; border-radius: 3px;"
            " margin: 3px; min-height: 40px; min-width: 6px; }"
            "QScrollBar::handle:disabled { background: transparent; }"
            "QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }"
            "QScrollBar::add-page, QScrollBar::sub-page { background: transparent; }"
        )
