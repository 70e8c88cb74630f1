"""One step as a line of a checklist. It paints itself, since a page may hold twenty."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Literal, NamedTuple

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSizePolicy

from assistant.rules.procedure import Step, StepKind
from assistant.services.rule_text import contact_line, restriction_line, role_name, step_kind_name
from assistant.ui.context import Ui
from assistant.ui.doubt_mark import doubt_mark
from assistant.ui.kit.icons import paint_icon
from assistant.ui.kit.set_text import SetText, wrapped
from assistant.ui.kit.tap import Action, Tappable
from assistant.ui.kit.text import typeset
from assistant.ui.kit.theme import RADIUS, TOUCH_TARGET, TextStyle

# A step outside any run has no tick: it is "read", or "found" where it was looked for.
State = Literal["ticked", "current", "ahead", "read", "found"]
STEP_LOOKS: dict[StepKind, tuple[str, str]] = {
    "question": ("help-circle", "accent"),
    "action": ("hand-pointing-right", "accent"),
    "observation": ("eye", "muted"),
    "warning": ("alert", "caution"),
    "outcome": ("flag-checkered", "accent"),
    "referral": ("book-arrow-right", "caution"),
}
SPEED_SIGN = "speedometer-slow"
_PAD, _MARK, _SIGN, _CLAUSE, _ROOM_FOR_CLAUSE = 12, 30, 22, 130, 860


@dataclass(frozen=True, eq=False)
class Density:
    text: TextStyle
    notes: TextStyle
    padding: int
    answers: TextStyle
    answer_height: int
    # Whether the steps that are not current go without their asides.
    terse: bool = False


ROOMY = Density("title", "body", 12, "heading", 64)
NORMAL = Density("heading", "small", 8, "heading", 56)
TIGHT = Density("strong", "small", 4, "strong", TOUCH_TARGET)
TERSE = Density("strong", "small", 4, "strong", TOUCH_TARGET, terse=True)


@dataclass(frozen=True)
class Note:
    """A line under the text of a step."""

    text: str
    icon: str | None = None
    tone: str = "ink"
    # What only explains, or repeats the bar of restrictions.
    is_aside: bool = False


class Overruled(NamedTuple):
    """A stricter restriction holds than the step says."""

    reason: Note
    # Whether the step's sentence cannot be followed at all meanwhile.
    is_struck: bool


class _Block(NamedTuple):
    note: Note
    font: QFont
    left: int
    top: int
    bottom: int
    text: SetText


class StepLine(Tappable):
    def __init__(
        self,
        ui: Ui,
        step: Step,
        action: Action | None = None,
        *,
        number: int | None = None,
        notes: Sequence[Note] = (),
        under_bar: bool = False,
        overruled: Overruled | None = None,
    ) -> None:
        """With `under_bar`, what the window's bars say already is left out: limits and role."""
        super().__init__(ui, step.text, action)
        self.step = step
        self.state: State = "read"
        self._density, self._number = NORMAL, number
        settings = ui.app.settings
        is_own = under_bar and step.who == role_name(settings.role, ui.t, settings.network)
        who = [Note(step.who, tone="accent")] if step.who and not is_own else []
        self._text, notes = Note(step.text), [*_notes_of(ui, step, under_bar), *notes]
        self.is_struck = bool(overruled and overruled.is_struck)
        if overruled:
            # The reason takes the place of the step's own speed, which its sentence gives too.
            notes = [overruled.reason, *(n for n in notes if n.icon != SPEED_SIGN)]
        self._lines = [*who, self._text, *notes]
        self._clause = ui.citation(step.cites[0]) if step.cites else ""
        self._blocks: dict[tuple[int, Density, bool], list[_Block]] = {}
        self._doubt = doubt_mark(ui, step) if step.doubt else None
        if self._doubt:
            self._doubt.setParent(self)
        kind = ui.t("End of the procedure") if step.is_end else step_kind_name(step.kind, ui.t)
        facts = (kind, step.who, *(note.text for note in notes), self._clause)
        self.setAccessibleDescription("\n".join(filter(None, facts)))
        sizing = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)

    def set_state(self, state: State) -> None:
        if state != self.state:
            self.state = state
            self.setFocusPolicy(
                Qt.FocusPolicy.NoFocus if state == "ahead" else Qt.FocusPolicy.TabFocus
            )
            if self._density.terse:
                self.updateGeometry()
            self.update()

    def set_density(self, density: Density) -> None:
        if density != self._density:
            self._density = density
            self.updateGeometry()
            self.update()

    def sizeHint(self) -> QSize:
        return QSize(TOUCH_TARGET, TOUCH_TARGET)

    def heightForWidth(self, width: int) -> int:
        return self.height_in(self._density, width)

    def height_in(self, density: Density, width: int) -> int:
        return max(TOUCH_TARGET, self._laid_out(density, width)[-1].bottom + density.padding)

    def resizeEvent(self, _event: QResizeEvent) -> None:
        if self._doubt:
            top = (self.height() - TOUCH_TARGET) // 2
            self._doubt.move(self._text_edge(self.width()) + _PAD // 2, top)

    def paintEvent(self, _event: QPaintEvent) -> None:
        theme, blocks = self.ui.theme, self._laid_out(self._density, self.width())
        shift = (self.height() - blocks[-1].bottom + 1 - self._density.padding) // 2
        is_current, is_ticked = self.state in ("current", "found"), self.state == "ticked"
        with QPainter(self) as painter:
            fill = "accent_soft" if is_current else None if is_ticked else "surface"
            self.paint_face(painter, fill, None if is_ticked else "line")
            if is_current:
                painter.setPen(QPen(theme.colour("accent"), 3))
                painter.setBrush(Qt.BrushStyle.NoBrush)
                painter.drawRoundedRect(self.rect().adjusted(1, 1, -2, -2), RADIUS, RADIUS)
            self._paint_margins(painter)
            for note, font, left, top, _, text in blocks:
                colour = theme.colour("muted" if is_ticked and note.tone == "ink" else note.tone)
                if note.icon:
                    size, line = theme.px(_SIGN), QFontMetrics(font).height()
                    sign = QRect(left - size - 6, top + shift, size, line)
                    paint_icon(painter, note.icon, sign, colour)
                painter.setPen(colour)
                text.paint(painter, left, top + shift)

    def _paint_margins(self, painter: QPainter) -> None:
        theme, (icon, tone) = self.ui.theme, STEP_LOOKS[self.step.kind]
        if self.state == "ticked":
            icon, tone = "checkbox-marked", "accent"
        elif self.step.do and self.state in ("current", "ahead"):
            icon = "checkbox-blank-outline"
        mark = QRect(_PAD, 0, theme.px(_MARK), self.height())
        painter.setPen(theme.colour("muted"))
        if self._number:
            painter.setFont(theme.font("strong"))
            painter.drawText(mark, Qt.AlignmentFlag.AlignCenter, str(self._number))
            mark.translate(mark.width() + 4, 0)
        if self._has_clause(self.width()):
            painter.setFont(theme.font("small"))
            place = QRect(0, 0, theme.px(_CLAUSE), self.height())
            place.moveRight(self.width() - _PAD)
            right = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
            painter.drawText(place, int(right) | int(Qt.TextFlag.TextWordWrap), self._clause)
        paint_icon(painter, icon, mark, theme.colour(tone))

    def _has_clause(self, width: int) -> bool:
        return width >= self.ui.theme.px(_ROOM_FOR_CLAUSE)

    def _text_edge(self, width: int) -> int:
        clause = self.ui.theme.px(_CLAUSE) if self._has_clause(width) else 0
        return width - _PAD - clause - (TOUCH_TARGET if self._doubt else 0)

    def _laid_out(self, density: Density, width: int) -> list[_Block]:
        key = (width, density, density.terse and self.state != "current")
        if key not in self._blocks:
            theme, right = self.ui.theme, self._text_edge(width)
            margin = 2 * _PAD + theme.px(_MARK) + (theme.px(_MARK) + 4 if self._number else 0)
            top, blocks = density.padding, []
            for note in self._lines:
                if key[2] and note.is_aside:
                    continue
                font = theme.font(density.text if note is self._text else density.notes)
                if self.is_struck and note is self._text:
                    font = QFont(font)
                    font.setStrikeOut(True)
                left = margin
                if note.icon:
                    font, left = _demibold(font), margin + theme.px(_SIGN) + 6
                text = wrapped(font, typeset(note.text), right - left)
                blocks.append(_Block(note, font, left, top, top + text.height, text))
                top += text.height
            self._blocks[key] = blocks
        return self._blocks[key]


@lru_cache(maxsize=16)
def _demibold(font: QFont) -> QFont:
    bolder = QFont(font)
    bolder.setWeight(QFont.Weight.DemiBold)
    return bolder


def _notes_of(ui: Ui, step: Step, under_bar: bool) -> Iterator[Note]:
    t = ui.t
    if step.say:
        yield Note(step.say, "account-voice", "accent")
    if (limit := step.restriction) and (limit.vmax_kmh or limit.stop or not under_bar):
        sign = "hand-back-right" if limit.stop else SPEED_SIGN
        yield Note(restriction_line(limit, t), sign, "danger" if limit.stop else "caution", True)
    if step.due:
        yield Note(t("Due: {when}", when=step.due), "clock-outline", "accent")
    contacts = ui.app.rulebook.contacts_of(step, ui.app.settings.network)
    yield from (Note(contact_line(each), "phone", "accent") for each in contacts)
    yield from map(partial(Note, tone="muted", is_aside=True), step.details)
    if step.kind == "referral":
        yield Note(t("What follows is outside railrules."), "alert-outline", "caution")
