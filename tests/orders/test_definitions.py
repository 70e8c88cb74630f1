from pathlib import Path

import pytest

from assistant.orders.filling import prefill_faults
from tests.support.orders import PASS_SIGNAL, confirmed, full_values

AREA = "x.43 x.47.1 x.47.2 x.48"
RUNNING = f"x.41 x.42 {AREA} x.90 x.91"
NUMBERS = {
    "ie-1": f"1.10 1.11.1 1.11.2 1.20 x.25 {RUNNING}",
    "ie-2": f"2.10 x.25 {RUNNING}",
    "ie-3": "3.10 3.15 3.20",
    "ie-4": "",
    "ie-5": RUNNING,
    "ie-6": f"6.40 {RUNNING}",
    "ie-7": f"7.10 7.20 7.21 x.25 {RUNNING}",
    "ie-8": f"8.40 {AREA} 8.50 8.51",
    "ie-9": f"9.40 {AREA} 9.70 9.75",
}
OWN = """\
id: ch-order-1
network: ch
code: Ordre 1
name: Notre ordre
edition: Livret 2027
sections:
  - fields:
      - {id: train, label: Convoi, holds: train, required: true}
      - {id: pass, number: 1.10, label: Franchir, kind: tick}
"""


def numbers(form):
    return [field.number for field in form.fields if field.number]


def install(app, text, name="ours.yaml", encoding="utf-8"):
    path = app.forms.own_folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding=encoding)


def test_the_shipped_definitions_are_sound_and_can_be_filled(app):
    assert app.forms.problems() == []
    for form in app.forms.all().values():
        assert app.forms.validate(form.id, full_values(form)) == full_values(form)


@pytest.mark.parametrize("form_id", NUMBERS)
def test_a_european_instruction_has_the_known_numbers_in_order(app, form_id):
    assert numbers(app.forms.get(form_id)) == f"A B C D {NUMBERS[form_id]} x.96 V W Y Z".split()


def test_no_other_form_has_a_number_that_is_not_confirmed(app):
    others = [form for form in app.forms.all().values() if form.id not in NUMBERS]
    numbered = {form.id: numbers(form) for form in others if numbers(form)}
    # PCT R 300.15 1.4.1 and 1.5 give these.
    assert numbered.pop("ch-order-crossing") == ["41", "42", "43", "44", "Z"]
    assert numbered == {f"ch-order-{n}": ["Z"] for n in (1, 3, 4, 5, 6, 8, 9)}


def test_every_order_needs_the_minimum_content(app):
    for form in app.forms.all().values():
        if form.code:
            needed = {field.holds for field in form.fields if field.required}
            assert needed >= {"train", "date", "issuer-location", "identification"}, form.id


@pytest.mark.parametrize(
    ("prefill", "cause"),
    [
        ({"sped": "40"}, "has no field “sped”"),
        ({"x.41": "yes"}, "no box is ever prefilled"),
        ({"boards": "no"}, "no box is ever prefilled"),
        ({"speed": "fast"}, "speed: “fast” is not a number"),
    ],
)
def test_a_faulty_prefill_is_named(app, prefill, cause):
    [problem] = prefill_faults(app.forms.get("ie-5", "fr"), {"x.43": "Dijon", **prefill})
    assert cause in str(problem)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_an_operators_definition_replaces_ours(app, encoding):
    install(app, OWN, encoding=encoding)
    form = app.forms.get("ch-order-1")
    assert (form.name, form.own, numbers(form)) == ("Notre ordre", True, ["1.10"])


def test_an_order_keeps_the_definition_it_was_given_in(app):
    order = confirmed(app, "ch-order-1", PASS_SIGNAL | {"identification": "A1"})
    install(app, OWN)
    later = type(app)(app.home, language="fr")
    assert later.forms.get("ch-order-1").name == "Notre ordre"
    assert later.orders.find(order.id).form.name == "Franchir un signal à l’arrêt"
    later.close()


@pytest.mark.parametrize(
    ("old", "new", "line", "cause"),
    [
        ("kind: tick", "kind: tick, colour: red", 9, "colour"),
        ("id: pass", "id: train", 9, "“train” appears twice"),
        ("holds: train", "under: nothing", 7, "“nothing” is not a tick box"),
        ("kind: tick", "kind: tick, holds: date", 9, "never prefilled"),
        ("  - fields:", "  - use: nothing\n  - fields:", 7, "no group of fields “nothing”"),
    ],
)
def test_a_faulty_definition_is_named_and_ours_stays(app, old, new, line, cause):
    install(app, OWN.replace(old, new))
    [problem] = app.forms.problems()
    assert (problem.file.name, problem.line) == ("ours.yaml", line)
    assert cause in str(problem.message)
    assert app.forms.faulty_files == ["ours.yaml"]
    assert not app.forms.get("ch-order-1").own


def test_the_manuals_example_works(app):
    manual = (Path(__file__).parents[2] / "docs" / "forms.md").read_text(encoding="utf-8")
    install(app, manual.split("```yaml\n")[1].split("```")[0])
    confirmed(app, "ch-order-5", {"slow": "yes", "speed": "60", "km": "3", "identification": "1"})
    assert [each.restriction.vmax_kmh for each in app.restrictions()] == [60]
