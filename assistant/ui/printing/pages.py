"""The pages of a PDF as Qt pictures."""

from collections.abc import Callable

from PySide6.QtCore import QPointF, QRectF, QSizeF
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPainter
from PySide6.QtPrintSupport import QPrinter

from assistant.base.messages import InputError
from assistant.documents.pdf import page_picture, page_sizes

_POINTS_PER_INCH = 72
_PRINT_DPI = 300
_FAILED = (QPrinter.PrinterState.Error, QPrinter.PrinterState.Aborted)


class Pages:
    """Any thread may use it."""

    def __init__(self, data: bytes, name: str) -> None:
        self.data, self.name = data, name
        self.sizes = [QSizeF(*size) for size in page_sizes(data, name)]

    def image(self, index: int, width: int) -> QImage:
        page = page_picture(self.data, self.name, index + 1, width)
        colours = QImage.Format.Format_RGB888
        return QImage(page.pixels, page.width, page.height, page.stride, colours).copy()

    def printer(self) -> QPrinter:
        """Set up for these pages, for the print dialog to start from."""
        printer, size = QPrinter(QPrinter.PrinterMode.HighResolution), self.sizes[0]
        printer.setDocName(self.name)
        printer.setFullPage(True)
        if size.width() > size.height():
            printer.setPageOrientation(QPageLayout.Orientation.Landscape)
            size = size.transposed()
        printer.setPageSize(QPageSize(size.toSize()))
        return printer

    def print_on(self, printer: QPrinter, report: Callable[[float], None]) -> None:
        indexes, painter = self._chosen(printer), QPainter()
        if not painter.begin(printer):
            raise InputError("The printer cannot be reached. Save as PDF instead.")
        try:
            for done, index in enumerate(indexes):
                report(done / len(indexes))
                if done and not printer.newPage():
                    raise InputError(
                        "Printing stopped after page {number} of {count}. "
                        "Check the printer, or save as PDF.",
                        number=done,
                        count=len(indexes),
                    )
                width = round(self.sizes[index].width() * _PRINT_DPI / _POINTS_PER_INCH)
                painter.drawImage(self._place(index, printer), self.image(index, width))
        except Exception:
            printer.abort()
            raise
        finally:
            has_ended = painter.end()
        if not has_ended or printer.printerState() in _FAILED:
            raise InputError("The printer reported a fault. Check the pages, or save as PDF.")

    def _chosen(self, printer: QPrinter) -> list[int]:
        ranges, count = printer.pageRanges(), len(self.sizes)
        indexes = [n for n in range(count) if ranges.isEmpty() or ranges.contains(n + 1)]
        if not indexes:
            raise InputError("Choose pages from 1 to {count}.", count=count)
        if printer.pageOrder() == QPrinter.PageOrder.LastPageFirst:
            indexes.reverse()
        return indexes * (1 if printer.supportsMultipleCopies() else printer.copyCount())

    def _place(self, index: int, printer: QPrinter) -> QRectF:
        """A page's place: at its true size in the middle of the sheet, smaller only if need be."""
        sheet = printer.paperRect(QPrinter.Unit.DevicePixel)
        size = self.sizes[index] * (printer.resolution() / _POINTS_PER_INCH)
        fit = min(1.0, sheet.width() / size.width(), sheet.height() / size.height())
        place = QRectF(QPointF(), size * fit)
        place.moveCenter(sheet.center())
        return place
