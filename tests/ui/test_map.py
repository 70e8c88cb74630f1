import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton

from assistant.ui.procedure.map_view import MapView


def open_map(screen, procedure_id, moves):
    runs = screen.app.runs
    run = runs.start(procedure_id)
    for move in moves:
        run = run if run.walk.finished else runs.forward(run, move)
    screen.ui.go("procedure", run_id=run.id)
    screen.tap("Map")
    return run


def steps(screen):
    return screen.window.findChild(MapView).findChildren(QAbstractButton)


def marked(screen, state):
    return [each for each in steps(screen) if each.accessibleDescription() == state]


def in_sight(button):
    return button.visibleRegion().boundingRect() == QRect(QPoint(), button.size())


@pytest.fixture
def largest(screen):
    procedures = screen.app.rulebook.procedures_for("ch")
    return open_map(screen, max(procedures, key=lambda each: len(each.steps)).id, [0] * 5)


def test_it_opens_at_the_current_step_and_zooms_out_to_the_whole_tree(screen, largest):
    [current] = marked(screen, "Current step")
    assert screen.app.runs.shown(largest).step.text in current.accessibleName()
    assert len(marked(screen, "On your path")) == len(set(largest.walk.path)) - 1
    assert len(steps(screen)) == len(largest.procedure.steps)
    assert in_sight(current) and not all(map(in_sight, steps(screen)))
    width = current.width()
    screen.tap("Whole tree")
    assert all(map(in_sight, steps(screen)))
    screen.press("Home")
    assert in_sight(current) and current.width() == width
    screen.tap("Zoom in")
    assert in_sight(current) and current.width() > width
    screen.press("-")
    assert current.width() == width


def test_a_finger_pans_without_pressing_the_step_it_starts_on(screen, largest, qtbot):
    view, [current] = screen.window.findChild(MapView), marked(screen, "Current step")
    bar, window = view.verticalScrollBar(), screen.window.windowHandle()
    before, finger = bar.value(), QTest.createTouchDevice()
    start = current.mapTo(screen.window, current.rect().center())
    QTest.touchEvent(window, finger, False).press(0, start, window).commit()
    for distance in range(20, 200, 20):
        qtbot.wait(10)
        point = start + QPoint(0, distance)
        QTest.touchEvent(window, finger, False).move(0, point, window).commit()
    QTest.touchEvent(window, finger, False).release(0, point, window).commit()
    qtbot.waitUntil(lambda: bar.value() < before)
    assert screen.window.route.name == "map"


def test_going_back_to_a_step_of_the_path_asks_first_and_withdraws_its_restrictions(screen):
    run = open_map(screen, "ch-horn-failure", [1])
    screen.tap("1 · Question")
    screen.tap("Cancel")
    assert screen.app.restrictions()
    screen.tap("1 · Question")
    screen.tap("Go back to this step")
    assert screen.window.route.name == "procedure"
    assert screen.app.runs.get(run.id).moves == () and not screen.app.restrictions()


def test_a_step_off_the_path_can_be_read_but_not_jumped_to(screen):
    open_map(screen, "ch-horn-failure", [1])
    marked(screen, "")[0].setFocus()
    screen.press("Return")
    assert screen.shows("Not on your path") and not screen.shows("Go back to this step")
