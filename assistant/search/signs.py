"""Evidence as named numbers. `weights.py` says how much each counts."""

from collections.abc import Mapping

Signs = dict[str, float]


def weighed_sum(signs: Signs, weights: Mapping[str, float]) -> float:
    return sum([weights[name] * value for name, value in signs.items() if value])
