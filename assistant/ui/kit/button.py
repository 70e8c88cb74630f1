"""One button for every use, from an icon to a list row. Its text wraps, unlike Qt's."""

import math
from functools import cached_property
from typing import Literal

from msgspec import Struct
from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy

from assistant.ui.kit.host import Host
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.set_text import advance, unwrapped, wrapped
from assistant.ui.kit.tap import Action, Tappable
from assistant.ui.kit.text import escaped, typeset
from assistant.ui.kit.theme import TOUCH_TARGET, TextStyle

Kind = Literal["primary", "plain", "soft", "quiet", "danger", "card", "caution", "barred"]
_GAP = 12


class _Look(Struct, frozen=True):
    fill: str | None
    edge: str | None
    text: str
    icon: str
    detail: str = "muted"


_LOOKS: dict[Kind, _Look] = {
    "primary": _Look("accent_fill", None, "on_fill", "on_fill", "on_fill"),
    "plain": _Look("surface", "edge", "ink", "accent"),
    "soft": _Look("accent_soft", None, "accent", "accent"),
    "quiet": _Look(None, None, "ink", "muted"),
    "danger": _Look("danger_fill", None, "on_fill", "on_fill", "on_fill"),
    "card": _Look("surface", "line", "ink", "accent"),
    "caution": _Look("caution_soft", None, "ink", "caution"),
    "barred": _Look("danger_soft", "danger", "ink", "danger"),
}


class Button(Tappable):
    """`wide` fills the width and aligns left; `icon_only` keeps the text as its name."""

    def __init__(
        self,
        ui: Host,
        text: str,
        action: Action | None = None,
        *,
        kind: Kind = "plain",
        icon: str | None = None,
        detail: str = "",
        trailing: str | None = None,
        style: TextStyle = "strong",
        wide: bool = False,
        icon_only: bool = False,
        height: int = TOUCH_TARGET,
        icon_size: int = 26,
        scaled: bool = True,
    ) -> None:
        super().__init__(ui, text, action)
        self.kind = kind
        self.detail = detail
        self._icon, self._trailing = icon, trailing
        self._wide, self._icon_only = wide, icon_only
        self._plain_icon_size = self._icon_size = icon_size
        self._keys = ""
        self._heights: dict[int, int] = {}
        self._size: tuple[TextStyle, int, bool] | None = None
        self.set_size(style, height, scaled=scaled)
        self.set_text(text, detail)
        policy = QSizePolicy.Policy
        sizing = QSizePolicy(policy.Expanding if wide else policy.Maximum, policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)
        if icon_only:
            self.shrink_to_icon()

    def shrink_to_icon(self) -> None:
        """Show the icon alone, if there is one. The text stays as name and tool tip."""
        if self._icon:
            self._icon_only = True
            self._icon_size = min(self._icon_size, self._least_height - _GAP)
            self.set_text(self.accessibleName(), self.detail)
            self.setToolTip(f"<qt>{escaped(self.accessibleName())}</qt>")
            self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
            self.setFixedSize(self._least_height, self._least_height)

    def set_text(self, text: str, detail: str = "") -> None:
        self.detail = detail
        self._lines = ("" if self._icon_only else typeset(text), typeset(detail))
        self.setAccessibleName(text)
        self.setAccessibleDescription(detail)
        self._measure_anew()

    def set_size(self, style: TextStyle, height: int, *, scaled: bool = True) -> None:
        if self._size == (style, height, scaled):
            return
        theme, icon = self.ui.theme, self._plain_icon_size
        self._size, self._least_height = (style, height, scaled), height
        self._font = theme.font(style, scaled=scaled)
        self._detail_font = theme.font("small", scaled=scaled)
        self._icon_size = theme.px(icon) if scaled else icon
        if self._icon_only:
            self._icon_size = min(self._icon_size, height - _GAP)
        self._measure_anew()

    def _measure_anew(self) -> None:
        self._heights.clear()
        for measured in ("_hints", "_natural_width"):
            vars(self).pop(measured, None)
        self.updateGeometry()
        self.update()

    def set_keys(self, keys: str) -> None:
        """Show the keys that press it, after its text."""
        self._keys = keys
        self._measure_anew()

    def set_icon(self, icon: str) -> None:
        self._icon = icon
        self.update()

    def sizeHint(self) -> QSize:
        return self._hints[0]

    def minimumSizeHint(self) -> QSize:
        return self._hints[1]

    @cached_property
    def _natural_width(self) -> int:
        lines = (unwrapped(font, line).width for font, line in self._blocks())
        return self._frame_width() + math.ceil(max(lines)) + 2

    @cached_property
    def _hints(self) -> tuple[QSize, QSize]:
        frame, longest = self._frame_width(), max(self._lines[0].split(" "), key=len)
        width, word = self._natural_width, advance(self._font, longest) + 2
        return (
            QSize(max(width, TOUCH_TARGET), self.heightForWidth(width)),
            QSize(max(frame + min(word, 240), TOUCH_TARGET), self._least_height),
        )

    def heightForWidth(self, width: int) -> int:
        if width not in self._heights:
            self._heights[width] = self.height_in(self._font, self._least_height, width)
        return self._heights[width]

    def height_in(self, font: QFont, least: int, width: int) -> int:
        """The height that it would have with its text in this font."""
        room, (text, detail) = width - self._frame_width(), self._lines
        below = wrapped(self._detail_font, detail, room).height if detail else 0
        return max(least, wrapped(font, text, room).height + below + 18)

    def paintEvent(self, _event: QPaintEvent) -> None:
        # Faded, white text on a fill could not be read.
        kind = "plain" if self.kind == "primary" and not self.isEnabled() else self.kind
        look = _LOOKS["primary" if self.isChecked() else kind]
        colour, size = self.ui.theme.colour, self._icon_size
        spare = 0 if self._wide else max(0, self.width() - self._natural_width) // 2
        left = (self.width() - size) // 2 if self._icon_only else self._padding() + spare
        with QPainter(self) as painter:
            self.paint_face(painter, look.fill, look.edge)
            if self._icon:
                paint_icon(
                    painter, self._icon, QRect(left, 0, size, self.height()), colour(look.icon)
                )
                left += size + _GAP
            if self._trailing:
                box = QRect(self.width() - self._padding() - 26, 0, 26, self.height())
                paint_icon(painter, self._trailing, box, colour(look.detail))
            if self._keys:
                painter.setFont(self._detail_font)
                painter.setPen(colour(look.detail))
                right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
                painter.drawText(self.rect().adjusted(0, 0, -self._padding(), 0), right, self._keys)
            room = self.width() - self._frame_width()
            text, detail = (wrapped(font, line, room) for font, line in self._blocks())
            top = (self.height() - text.height - detail.height) // 2
            painter.setPen(colour(look.text))
            text.paint(painter, left, top)
            if self.detail:
                painter.setPen(colour(look.detail))
                detail.paint(painter, left, top + text.height)

    def _blocks(self) -> tuple[tuple[QFont, str], ...]:
        return (self._font, self._lines[0]), (self._detail_font, self._lines[1])

    def _padding(self) -> int:
        return 16 if self._wide else 14

    def _frame_width(self) -> int:
        icon = self._icon_size + _GAP if self._icon else 0
        keys = advance(self._detail_font, self._keys) + 8 if self._keys else 0
        return 2 * self._padding() + icon + keys + (26 + _GAP if self._trailing else 0)
