"""Counts the screens from opening a procedure to its governing restriction, over all scenarios.

Run `python -m benchmarks.screens`. A screen is the checklist up to the next question.
"""

import statistics
from collections import Counter
from collections.abc import Iterator

from assistant.base.resources import Resources
from assistant.rules.loader import ContentFolder
from assistant.rules.procedure import Restriction
from assistant.rules.restrictions import severity
from assistant.rules.scenarios import play
from assistant.rules.situation import situation_after
from assistant.rules.walk import Walk

_AIM = 5


def screens_to(restriction: Restriction, walk: Walk) -> int:
    """The first step that limits as strictly counts, since a later one may only repeat it."""
    for position, step in enumerate(walk.steps):
        if step.restriction and severity(step.restriction) <= severity(restriction):
            return 1 + sum(bool(each.ask) for each in walk.steps[:position])
    return 1 + sum(bool(each.ask) for each in walk.steps[:-1])


def measured(folder: ContentFolder) -> Iterator[tuple[str, int]]:
    """The procedure and the count, for each scenario that ends with a restriction in force."""
    book = folder.rulebook
    for file in folder.scenarios():
        for scenario in file.value:
            walk = play(book, file.path.stem, scenario.answers)
            if in_force := situation_after([walk], book).restrictions:
                yield file.path.stem, screens_to(min(in_force, key=severity), walk)


def main() -> None:
    found = list(measured(ContentFolder(Resources.shipped().content)))
    counts = [count for _, count in found]
    print(f"{len(counts)} scenarios: median {statistics.median(counts):g}, most {max(counts)}")
    print("Scenarios by number of screens:", dict(sorted(Counter(counts).items())))
    for procedure_id, count in dict(sorted(each for each in found if each[1] > _AIM)).items():
        print(f"{procedure_id}: up to {count}")


if __name__ == "__main__":
    main()
