"""A signaller at the keyboard, and a desk with faults made through the services."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from assistant.ui.orders.cells import Cell

DESK = {"role": "signaller", "name": "Favre", "desk_location": "Lausanne", "desk_prefix": "LS"}


class Keyboard:
    """Sends keys to whatever has the focus, and counts those that are not typed text."""

    def __init__(self, user):
        self.user, self.app, self.count = user, user.app, 0

    def press(self, *keys):
        for each in keys:
            self.count += 1
            self.user.press(each)

    def write(self, text):
        self.user.settle()
        for character in text:
            focused = self.user.window.focusWidget()
            QTest.sendKeyEvent(
                QTest.KeyAction.Click, focused, Qt.Key.Key_unknown, character, Qt.NoModifier
            )
        self.user.settle()

    def enter(self, *texts):
        for text in texts:
            self.write(text)
            self.press("Return")

    def choose(self, name):
        """Tab to the button whose name begins so, and press it."""
        for _ in range(150):
            if self.user.window.focusWidget().accessibleName().startswith(name):
                return self.press("Return")
            self.press("Tab")
        raise AssertionError(f"Tab does not reach {name!r}")

    def fill(self, values):
        """Go down the form with Enter. Its fields are named by id."""
        for field_id, value in values.items():
            [cell] = [each for each in self.user.visible(Cell) if each.field.id == field_id]
            for _ in range(30):
                if self.user.window.focusWidget() in cell.controls:
                    break
                self.press("Return")
            assert self.user.window.focusWidget() in cell.controls, field_id
            if cell.field.is_box:
                self.press(*["Tab"] * (value == "no"), "Space")
            else:
                self.write(value)

    @property
    def step(self):
        return self.app.runs.get(self.user.window.route.arguments["run_id"]).walk.path[-1]

    def tick_to(self, step_id):
        for _ in range(20):
            if self.step.split("/")[-1] == step_id:
                return
            self.press("Return")
        raise AssertionError(f"Enter stops at {self.step}, not at {step_id}")


def walked(app, procedure_id, answers, place="Sion", element="aiguille 12", fault=None):
    """A fault whose procedure is ticked as far as these answers, counted from 0, lead."""
    fault = fault or app.faults.open({"place": place, "element": element})
    run = app.runs.tick_all(app.fault_walks.begin(procedure_id, fault.id))
    for answer in answers:
        run = app.runs.tick_all(app.runs.forward(run, answer))
    return app.faults.get(fault.id), run


def served(app, fault, train, given=None, values=None):
    """The confirmed orders of a further train. `values` completes them, by form."""
    plan, done = app.next_train.plan(fault.id, given or {}), []
    for order in app.next_train.serve(plan, train):
        if typed := (values or {}).get(order.form.id):
            order = app.orders.read_back(app.orders.save_draft(order, order.values | typed))
        done.append(app.orders.confirm(order, "Rey", "MEC"))
    return done


POINTS = "ch-points-detection-missing"
# Staff on site, good order, facing, no boards, section clear, first movement, a train, order 1.
FACING_BY_ORDER_1 = (0, 0, 0, 1, 0, 0, 0, 2)
FACING, TRAILING = ({f"{POINTS}/direction": index} for index in range(2))
FIRST_ORDERS = {
    "ch-order-5": {
        "speed-limit": "yes",
        "boards": "no",
        "approach-from": "B12",
        "consent": "ordre 1",
    },
    "ch-order-1": {"pass": "yes", "first-signal": "B12"},
}


def points_fault(app, place="Sion"):
    """Undetected points, with train 1701 served in the facing direction."""
    fault, _ = walked(app, POINTS, FACING_BY_ORDER_1, place)
    served(app, fault, "1701", FACING, FIRST_ORDERS)
    return app.faults.get(fault.id)
