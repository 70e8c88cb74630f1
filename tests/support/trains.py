from pathlib import Path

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
