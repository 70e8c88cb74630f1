"""From a brake ratio to the train and brake category, and the values to enter."""

from dataclasses import dataclass
from fractions import Fraction

from assistant.calc.rule_values import RuleValues, numbers_in


@dataclass(frozen=True)
class Category:
    letter: str
    percent: int
    # The lowest ratio that reaches it.
    threshold: int
    # The table's row, by its band of ratios.
    row: str
    # The row spans several categories, and this is one step of it.
    stepped: bool
    vmax_kmh: int
    etcs: str
    etcs_tilt_off: str
    axle_load_t: Fraction
    line_category: str

    @property
    def name(self) -> str:
        return f"{self.letter} {self.percent}"


def categories(rules: RuleValues, formation: str) -> list[Category]:
    """All that the formation can reach, the lowest first."""
    steps = [int(numbers_in(cell)[0]) for (cell,) in rules.rows("ch-brake-category-steps", "step")]
    columns = ("code", "ratio", "category", "vmax", "etcs", "axle_load", "line_category")
    found = []
    for code, band, names, vmax, etcs, axle, line in rules.rows("ch-brake-categories", *columns):
        if code != formation:
            continue
        start = int(numbers_in(band)[0]) + band.startswith(">")
        span = [int(each) for each in numbers_in(names)]
        stepped = len(span) > 1
        found += [
            Category(
                letter=names[0],
                percent=step,
                threshold=max(start, step) if stepped else start,
                row=band,
                stepped=stepped,
                vmax_kmh=int(numbers_in(vmax)[0]),
                etcs=etcs.split("/")[0].strip(),
                etcs_tilt_off=etcs.split("/")[-1].strip(),
                axle_load_t=numbers_in(axle)[0],
                line_category=line,
            )
            for step in (steps if stepped else span)
            if span[0] <= step <= span[-1]
        ]
    return sorted(found, key=lambda each: each.threshold)
