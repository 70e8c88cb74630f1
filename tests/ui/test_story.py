"""A driver's way from a message on the DMI to a printed order, by taps and typing alone."""

from PySide6.QtWidgets import QFileDialog

from tests.support.orders import PASS_SIGNAL, confirmed, pdf_text
from tests.support.runs import run_until


def test_find_walk_calculate_and_print(open_window, tmp_path, monkeypatch):
    screen = open_window(welcomed=False)
    for name in ("CFF", "Driver", "I understand"):
        screen.tap(name)
    procedure = screen.app.rulebook.procedure("ch-l1-e-crossing-balise")

    screen.type("Search", "PN hors service")
    screen.qtbot.waitUntil(lambda: not screen.ui.is_busy, timeout=120_000)
    screen.press("Return")
    steps = procedure.steps
    for step, tap in (
        ("brake", "Done"),
        ("supervised", "Noted"),
        ("guarded", steps["guarded"].answers[0].label),
        ("walking-pace", "Done"),
        ("advised", steps["advised"].answers[1].label),
        ("go-on-ls", "Finish"),
    ):
        assert screen.shows(steps[step].text)
        assert screen.shows(screen.app.rulebook.citation(steps[step].cites[0]))
        screen.tap(tap)
    assert [each.restriction.vmax_kmh for each in screen.app.restrictions()] == [5, None]

    screen.tap("Calculators")
    screen.tap("Reduced normal load")
    for name, text in (("Normal load", "650"), ("Traction motors", "4"), ("Motors isolated", "2")):
        screen.type(name, text)
    assert screen.shows("650 t × 2 ÷ 4 motors = 325 t")

    screen.tap("Orders")
    form = screen.app.forms.get("ch-order-1")
    screen.tap(form.code)
    labels = {field.id: field.label for field in form.fields}
    screen.tap(labels["pass"])
    typed = {
        "train": "0123",
        "issuer-location": "Lausanne",
        "first-signal": "B12",
        "identification": "LS-007",
    }
    for key, text in typed.items():
        screen.type(labels[key], text)
    screen.tap("Print")
    saved = tmp_path / "order.pdf"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(saved), ""))
    screen.qtbot.waitUntil(screen.button("Save").isEnabled)
    screen.tap("Save")
    assert all(text in pdf_text(saved.read_bytes()) for text in typed.values())
    assert {"answer", "calculation", "order"} <= {e.kind for e in screen.app.journal.entries()}


def test_a_step_that_calls_for_an_order_opens_it_prefilled(screen):
    run = run_until(screen.app, lambda step: step.prefill.get("speed") == "10")
    step = screen.app.runs.shown(run).step
    screen.ui.go("procedure", run_id=run.id)
    form = screen.app.forms.get(step.opens)
    screen.tap(form.title)
    labels = {field.id: field.label for field in form.fields}
    assert screen.field(labels["speed"]).text() == "10"
    assert screen.field(labels["additional"]).toPlainText() == step.prefill_text["additional"]


def test_a_confirmed_order_leads_back_to_its_step_and_a_change_of_network_asks(open_window):
    screen = open_window(role="signaller", desk_prefix="LS")
    screen.ui.open("ch-horn-failure")
    screen.ui.go("order", order_id=confirmed(screen.app, "ch-order-1", PASS_SIGNAL).id)
    screen.tap("Back to the procedure")
    assert screen.window.route.name == "procedure"
    for name in ("CFF", "SNCF Réseau", "Apply"):
        screen.tap(name)
    assert (screen.app.settings.network, screen.shows("LS-001")) == ("ch", True)
