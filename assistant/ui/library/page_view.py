"""A page of an imported PDF as a picture, since tables and symbols do not survive as text."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtGui import QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from assistant.services.library.reading import Reading
from assistant.store.library import Edition
from assistant.ui.kit import Button, Option, Sheet
from assistant.ui.library.official_text import small_button

if TYPE_CHECKING:
    from assistant.documents.pdf import Picture
    from assistant.ui.context import Ui

_A4 = QSize(210, 297)
# White paper would dazzle at night, and inverting it would falsify the colours of signals.
_NIGHT_OPACITY = 0.7


class PagePicture(QWidget):
    """As wide as it is given room for. The page is drawn in the background, `width` px wide."""

    def __init__(self, ui: "Ui", edition: Edition, page: int, width: int) -> None:
        super().__init__()
        self._theme = ui.theme
        self.image: QImage | None = None
        self.setAccessibleName(ui.t("Page {number}", number=page))
        sizing = QSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        sizing.setHeightForWidth(True)
        self.setSizePolicy(sizing)
        library, pixels = ui.app.library, round(width * ui.owner.devicePixelRatio())
        ui.in_background(self, lambda _: library.page_picture(edition, page, pixels), self._show)

    def heightForWidth(self, width: int) -> int:
        size = self.image.size() if self.image else _A4
        return width * size.height() // size.width()

    def paintEvent(self, _event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            if self.image:
                ratio = self.devicePixelRatio()
                smooth = Qt.TransformationMode.SmoothTransformation
                image = self.image.scaledToWidth(round(self.width() * ratio), smooth)
                image.setDevicePixelRatio(ratio)
                painter.setOpacity(_NIGHT_OPACITY if self._theme.name == "night" else 1)
                painter.drawImage(0, 0, image)
            painter.setPen(self._theme.colour("line"))
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def _show(self, picture: "Picture") -> None:
        shape = (picture.width, picture.height, picture.stride)
        self.image = QImage(picture.pixels, *shape, QImage.Format.Format_RGB888).copy()
        self.updateGeometry()
        self.update()


def page_button(ui: "Ui", reading: Reading, page: int) -> Button:
    show = partial(_show_page, ui, reading, page)
    return small_button(ui, ui.t("Page {number}", number=page), show, "file-image-outline")


def _show_page(ui: "Ui", reading: Reading, page: int) -> None:
    t = ui.t
    last = max(each.section.last_page for each in reading.pieces)
    turns = [
        Option(label, partial(_show_page, ui, reading, other))
        for label, other in ((t("Previous page"), page - 1), (t("Next page"), page + 1))
        if 1 <= other <= last
    ]
    picture = PagePicture(ui, reading.edition, page, 1500)
    Sheet(ui, picture.accessibleName(), picture, options=[*turns, Option(t("Close"))], width=1200)
    # So that the arrow keys scroll the page, once the sheet before has given the focus back.
    QTimer.singleShot(0, picture, picture.setFocus)
