"""Every screen opens in every language, and none of it is cut off, unnamed or too small."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QAbstractButton, QLabel, QLineEdit

from assistant.base.schema import LANGUAGES
from assistant.language.translator import UNTRANSLATED_MARK
from assistant.ui.display import SMALLEST_WINDOW
from assistant.ui.kit import Button, Grid
from assistant.ui.kit.scroll import ScrollView
from assistant.ui.routes import SCREENS
from tests.support.desk import DESK, points_fault
from tests.support.orders import draft, full_values
from tests.support.screens import visit_every_screen


def broken_words(screen):
    for grid in screen.visible(Grid):
        for tile in grid.findChildren(Button, options=Qt.FindChildOption.FindDirectChildrenOnly):
            if tile.isVisible() and tile.width() < tile.minimumSizeHint().width():
                yield f"a word is broken: {tile.accessibleName()}"


def faults(screen):
    window = screen.window
    for scroll in screen.visible(ScrollView):
        if scroll.horizontalScrollBar().maximum():
            yield "a column is wider than its place"
    for label in screen.visible(QLabel):
        needed = label.heightForWidth(label.width()) if label.wordWrap() else 0
        if needed > label.height() or label.minimumSizeHint().width() > label.width():
            yield f"cut off: {label.text()}"
        if label.font().pixelSize() < 18:
            yield f"small text: {label.text()}"
    for control in (*screen.visible(QAbstractButton), *screen.visible(QLineEdit)):
        name = control.accessibleName()
        if not name or min(control.width(), control.height()) < 48:
            yield f"unnamed or small: {name} {control.size().toTuple()}"
        if (
            control.hasHeightForWidth()
            and control.heightForWidth(control.width()) > control.height()
        ):
            yield f"cut off: {name}"
    yield from broken_words(screen)
    if window.stage.layout().minimumSize().expandedTo(window.size()) != window.size():
        yield "the screen is larger than the window"
    if UNTRANSLATED_MARK in screen.text():
        yield "untranslated"


@pytest.mark.parametrize(
    ("language", "size", "text_percent"),
    [
        *((each, (800, 1280), 100) for each in LANGUAGES),
        ("de", (800, 600), 100),
        ("de", (768, 1024), 100),
        ("de", (960, 460), 100),
        ("de", SMALLEST_WINDOW, 100),
        ("de", (1280, 800), 150),
        ("de", (3840, 2160), 200),
    ],
)
def test_every_screen(open_window, tmp_path, language, size, text_percent):
    screen = open_window(size, language=language, text_percent=text_percent)
    seen, found = set(), set()
    for name in visit_every_screen(screen, tmp_path):
        seen.add(screen.window.route.name)
        found |= {f"{name}: {fault}" for fault in faults(screen)}
    assert seen == set(SCREENS)
    assert sorted(found) == []
    assert screen.window.size().toTuple() == size


@pytest.mark.parametrize("network", ["ch", "fr"])
def test_no_long_german_word_is_cut_off_in_a_form_or_a_procedure(open_window, network):
    screen = open_window((800, 1280), language="de", network=network)
    forms = [form.id for form in screen.app.forms.all().values() if form.network == network]
    found = set()
    for item_id in (*forms, *(each.id for each in screen.app.rulebook.procedures_for(network))):
        screen.ui.open(item_id)
        found |= {f"{item_id}: {fault}" for fault in faults(screen)}
    assert sorted(found) == []


@pytest.mark.parametrize("network", ["ch", "fr"])
def test_no_long_german_word_is_cut_off_in_a_read_back(open_window, network):
    screen = open_window((768, 1024), language="de", network=network)
    app, found = screen.app, set()
    for form in (
        each for each in app.forms.all().values() if each.network == network and each.code
    ):
        order = app.orders.read_back(draft(app, form.id, full_values(form)))
        screen.ui.go("order", order_id=order.id)
        found |= {f"{form.id}: {fault}" for fault in faults(screen)}
    assert sorted(found) == []


def test_a_low_desk_shows_the_next_train_without_scrolling(open_window):
    screen = open_window((960, 540), language="de", **DESK)
    points_fault(screen.app)
    screen.ui.go("home")
    button = screen.button("Nächster Zug")
    assert button.visibleRegion().boundingRect() == button.rect()
