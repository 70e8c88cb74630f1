from pathlib import Path

import pypdfium2

from assistant.calc.tables.kinds import KIND_FOR, KINDS
from assistant.calc.tables.reading import for_lookup, read_table
from assistant.calc.train import Train
from assistant.calc.train_files import read_consist
from assistant.calc.vehicle import vehicle_from

CASES = Path(__file__).parents[1] / "cases"
PASSENGER, FREIGHT = CASES / "consist-passenger.csv", CASES / "consist-freight.csv"
LOADS = CASES / "normal-loads-invented.csv"


def typed(**values):
    return {key: "yes" if value is True else str(value) for key, value in values.items()}


def vehicle(role="coach", weight_t=50, brake_weight_t=70, **others):
    usual = {"position": "R", "length_m": 25, "axles": 4, "parking_brake_kn": 0}
    return vehicle_from(
        typed(role=role, weight_t=weight_t, brake_weight_t=brake_weight_t, **usual | others)
    )


def locomotive(weight_t=84, brake_weight_t=105, **others):
    return vehicle("traction", weight_t, brake_weight_t, **others)


def warned(result, words):
    return any(words in str(line.text) for line in result.warnings)


def use_train(app, path, **values):
    app.calculations.trains.keep(Train("", read_consist(path)[0], typed(**values)))


def keep_table(app, kind, path, name=None):
    return app.operator_tables.keep(read_table(path, KINDS[kind])[0], name or path.stem)


def table_for(path, calculator):
    return for_lookup(read_table(path, KIND_FOR[calculator])[0])


def recorded(app):
    entries = (each for each in app.journal.entries() if each.kind == "calculation")
    return [each.summary.replace("\u00a0", " ") for each in entries]


def previewed_text(screen):
    pdf = screen.window.route.arguments["make_pdf"]("A4", "en")
    pages = (page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(pdf))
    return " ".join(" ".join(pages).split())
