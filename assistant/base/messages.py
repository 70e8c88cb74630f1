"""Text for people, kept untranslated until it is shown."""

from collections.abc import Iterable
from pathlib import Path

from msgspec import Struct


class Message:
    """An English gettext template and its values. A value may itself be a Message."""

    __slots__ = ("template", "values")

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format_map(self.values)

    def __repr__(self) -> str:
        return f"Message({str(self)!r})"

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Message):
            return NotImplemented
        return (self.template, self.values) == (other.template, other.values)

    def __hash__(self) -> int:
        return hash(self.template)


class InputError(Exception):
    """Something the user can put right. `field` names the input to show the message beside."""

    def __init__(self, template: str, /, *, field: str | None = None, **values: object) -> None:
        self.message = Message(template, **values)
        self.field = field
        super().__init__(str(self.message))


class StorageError(InputError):
    """The device could not read or keep user data."""


class StaleError(InputError):
    """What the user acted on is no longer as it was shown, so it must be shown anew."""

    def __init__(self) -> None:
        # Written as a Message, so that the catalogues pick it up.
        cause = Message("This has changed since it was shown, so nothing was done. Check it again.")
        super().__init__(cause.template)


class Problem(Struct, frozen=True):
    """A fault in a content, form or catalogue file."""

    file: Path
    line: int
    message: Message

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.message}"


class ContentError(InputError):
    """Files that cannot be used. The message gives the first problem."""

    def __init__(self, *problems: Problem) -> None:
        first = problems[0]
        super().__init__(
            "{file}:{line}: {cause}", file=first.file, line=str(first.line), cause=first.message
        )
        self.problems = problems


def shortened(text: str, length: int = 40) -> str:
    """Users' text, cut to a length that fits in an error message."""
    return text if len(text) <= length else text[: length - 1] + "…"


def not_one_of(text: str, choices: Iterable[str], field: str) -> InputError:
    return InputError(
        "“{text}” is not one of: {choices}.",
        field=field,
        text=shortened(text),
        choices=", ".join(choices),
    )
