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

    @property
    def cites(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(ref for line in self.workings for ref in line.cites))

    @property
    def warnings(self) -> list[Line]:
        return [line for line in self.workings if line.kind == "warning"]

    def step(self, text: Message, *cites: str) -> None:
        self._add(Line("step", text, cites))

    def choice(self, text: Message, *cites: str) -> None:
        self._add(Line("choice", Message("Our choice: {choice}", choice=text), cites))

    def note(self, text: Message, *cites: str) -> None:
        self._add(Line("note", text, cites))

    def warn(self, text: Message, *cites: str) -> None:
        self._add(Line("warning", text, cites))

    def show(
        self, label: Message, value: Message | str, *, main: bool = False, alarm: bool = False
    ) -> None:
        self.headlines.append(Headline(label, value, main, alarm))

    def _add(self, line: Line) -> None:
        # Remarks are made once, however many vehicles give rise to them.
        if line.kind == "step" or line not in self.workings:
            self.workings.append(line)
