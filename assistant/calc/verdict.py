"""What the rules have found against a train, and the one verdict that follows from it."""

from dataclasses import dataclass, field

from assistant.base.messages import Message
from assistant.calc.arithmetic import Number, quantity
from assistant.calc.categories import Category
from assistant.calc.result import Line, Result

# The categories with higher speeds in curves.
FAST = ("N", "R")


@dataclass
class Findings:
    """A rule can only take away: nothing found here raises a category or a speed."""

    result: Result
    _prohibitions: list[Line] = field(default_factory=list)
    _unknowns: list[Line] = field(default_factory=list)
    _speeds: list[tuple[int, Line]] = field(default_factory=list)
    _bars: list[tuple[tuple[str, ...], Line]] = field(default_factory=list)

    def forbid(self, text: Message, *cites: str) -> None:
        self._prohibitions.append(Line("warning", text, cites))

    def withhold(self, text: Message, *cites: str) -> None:
        """Something is unknown without which no speed can be given."""
        self._unknowns.append(Line("warning", text, cites))

    def limit(self, speed: Number, text: Message, *cites: str) -> None:
        self._speeds.append((int(speed), Line("warning", text, cites)))

    def bar(self, letters: tuple[str, ...], text: Message, *cites: str) -> None:
        """The train may not run in the categories with these letters."""
        self._bars.append((letters, Line("warning", text, cites)))

    def allows(self, letter: str) -> bool:
        return not any(letter in letters for letters, _ in self._bars)

    def conclude(self, ratio: int, reached: Category | None, category: Category | None) -> None:
        """`reached` is what the ratio alone gives, and `category` what the rules leave of it."""
        result = self.result
        speeds = [speed for speed, _ in self._speeds]
        speed = min([category.vmax_kmh, *speeds]) if category else None
        governing = [line for letters, line in self._bars if reached and reached.letter in letters]
        if category and speed != category.vmax_kmh:
            governing += [line for limit, line in self._speeds if limit == speed]
        for line in (*self._prohibitions, *self._unknowns):
            result.warn(line.text, *line.cites)
        for _, line in (*self._bars, *self._speeds):
            (result.warn if line in governing else result.step)(line.text, *line.cites)
        if self._prohibitions:
            result.figures.update(may_run=False, train_vmax_kmh=None)
            result.show(Message("Verdict"), Message("Must not run"), main=True, alarm=True)
            result.reasons = self._prohibitions
        elif self._unknowns:
            result.figures.update(may_run=None, train_vmax_kmh=None)
            result.show(Message("Maximum speed"), Message("Unknown"), main=True, alarm=True)
            result.reasons = self._unknowns
        elif category and speed:
            result.figures.update(may_run=True, train_vmax_kmh=speed)
            result.show(Message("Category (LEA)"), category.name, main=True)
            result.show(Message("Maximum speed"), quantity(speed, "km/h"), main=True)
            by_ratio = Message("The brake ratio of {ratio} % governs.", ratio=ratio)
            result.reasons = governing or [Line("step", by_ratio, ("cff-5.3:5.4",))]
        else:
            result.figures.update(may_run=None, train_vmax_kmh=None)
            result.show(Message("Category (LEA)"), Message("No row"), main=True, alarm=True)
            no_row = Message(
                "The table has no row for this train at {ratio} %, and so no category or speed. "
                "The brake table of I-30111 tells whether it may still move.",
                ratio=ratio,
            )
            result.warn(no_row, "cff-5.3:5.4", "pct-5:3.7.1")
            result.reasons = [*governing, result.workings[-1]]
