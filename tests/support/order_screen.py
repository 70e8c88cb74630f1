"""Filling in the form on screen. Fields are found by id, so that translations may change."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from assistant.ui.orders.cells import Cell


def cell(user, field_id):
    [found] = [each for each in user.visible(Cell) if each.field.id == field_id]
    return found


def fill(user, values):
    for field_id, value in values.items():
        found = cell(user, field_id)
        if found.field.is_box:
            QTest.mouseClick(found.controls[["yes", "no"].index(value)], Qt.MouseButton.LeftButton)
        else:
            user.type(found.controls[0].accessibleName(), value)
