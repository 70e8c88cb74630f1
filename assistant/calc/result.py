"""A calculator's result. The screen, JSON, the PDF and the journal all draw this one object."""

from dataclasses import dataclass, field
from typing import Literal

from assistant.base.messages import Message
from assistant.calc.vehicle import Vehicle

# A choice is a point that no source settles.
LineKind = Literal["step", "choice", "note", "warning"]


@dataclass(frozen=True)
class Line:
    kind: LineKind
    text: Message
    cites: tuple[str, ...]


@dataclass(frozen=True)
class Headline:
    label: Message
    value: Message | str
    main: bool = False
    alarm: bool = False


@dataclass(frozen=True)
class OpenPoint:
    """Something that was not checked. The text says what would settle it."""

    text: Message
    cites: tuple[str, ...]
    # The input that settles it: the calculator's, or that of the vehicle with this index.
    key: str | None = None
    vehicle: int | None = None


@dataclass
class Result:
    calculator: str
    # By JSON key. None is unknown or not applicable, never zero.
    figures: dict[str, object] = field(default_factory=dict)
    headlines: list[Headline] = field(default_factory=list)
    workings: list[Line] = field(default_factory=list)
    # What was entered, as label and value.
    given: list[tuple[Message, Message | str]] = field(default_factory=list)
    vehicles: tuple[Vehicle, ...] = ()
    # The operator's tables that it rests on, with their dates. They are among `given` too.
    sources: list[Message] = field(default_factory=list)
    # Why the main figures are what they are.
    reasons: list[Line] = field(default_factory=list)
    open_points: list[OpenPoint] = field(default_factory=list)
    # The values for the devices in the cab, in one line.
    to_enter: Message | None = None
    # Whether a brake or a motor was given as isolated.
    counts_isolation: bool = False

    @property
    def cites(self) -> tuple[str, ...]:
        cited = [line.cites for line in self.workings] + [each.cites for each in self.open_points]
        return tuple(dict.fromkeys(ref for refs in cited for ref in refs))

    @property
    def warnings(self) -> list[Line]:
        return [line for line in self.workings if line.kind == "warning"]

    @property
    def other_warnings(self) -> list[Line]:
        """Those that the reasons do not give already."""
        return [line for line in self.warnings if line not in self.reasons]

    def step(self, text: Message, *cites: str) -> None:
        self._add(Line("step", text, cites))

    def choice(self, text: Message, *cites: str) -> None:
        self._add(Line("choice", Message("Our choice: {choice}", choice=text), cites))

    def note(self, text: Message, *cites: str) -> None:
        self._add(Line("note", text, cites))

    def warn(self, text: Message, *cites: str) -> None:
        self._add(Line("warning", text, cites))

    def leave_open(
        self, text: Message, *cites: str, key: str | None = None, vehicle: int | None = None
    ) -> None:
        self.open_points.append(OpenPoint(text, cites, key, vehicle))

    def show(
        self, label: Message, value: Message | str, *, main: bool = False, alarm: bool = False
    ) -> None:
        self.headlines.append(Headline(label, value, main, alarm))

    def _add(self, line: Line) -> None:
        # Remarks are made once, however many vehicles give rise to them.
        if line.kind == "step" or line not in self.workings:
            self.workings.append(line)
