"""One description of an input serves the screen, the command line and a file's column."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from assistant.base.messages import InputError, Message, not_one_of
from assistant.base.numbers import parse_count, parse_number
from assistant.calc.arithmetic import quantity
from assistant.calc.vocabulary import MARKS, NO, SYNONYMS, YES, folded

Value = str | bool | int | Decimal


class MissingError(InputError):
    """Nothing wrong was entered: something is not entered yet."""


@dataclass(frozen=True)
class Field:
    key: str
    label: Message
    kind: Literal["number", "count", "flag", "choice", "text"] = "number"
    unit: str = ""
    hint: Message | None = None
    choices: Mapping[str, Message | str] = field(default_factory=dict)
    negative: bool = False
    # Folded away on screen until it is wanted.
    rare: bool = False
    # A table that the user has loaded takes its place.
    from_table: bool = False
    # The cases it is offered in: "typed" or "train" for a calculator, roles for a vehicle.
    only: tuple[str, ...] = ()
    # Offered only while that other field has one of these values.
    when: tuple[str, tuple[str, ...]] | None = None

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "count")

    def offered(self, case: str, typed: Mapping[str, str]) -> bool:
        if self.when and typed.get(self.when[0]) not in self.when[1]:
            return False
        return not self.only or case in self.only

    def parse(self, text: str) -> Value:
        text = " ".join(text.split())
        if self.kind == "text":
            return text
        if self.kind == "flag":
            return self._word(MARKS.get(text, text), {"yes": YES, "no": NO}) == "yes"
        if self.kind == "choice":
            return self._word(text, {code: SYNONYMS.get(code, ()) for code in self.choices})
        if self.kind == "count":
            return parse_count(text, field=self.key, unit=self.unit)
        return parse_number(text, field=self.key, negative=self.negative, unit=self.unit)

    def reads(self, text: str) -> bool:
        try:
            self.parse(text)
        except InputError:
            return False
        return True

    def canonical(self, text: str) -> str:
        """A flag as `yes` or empty, and a choice as its code, however they were written."""
        if self.kind == "flag":
            return "yes" if self.parse(text) else ""
        return str(self.parse(text)) if self.kind == "choice" else text

    def shown(self, value: Value) -> Message | str:
        if isinstance(value, bool):
            return Message("Yes") if value else Message("No")
        if isinstance(value, str):
            return self.choices.get(value, value)
        return quantity(value, self.unit)

    def _word(self, text: str, words: Mapping[str, Iterable[str]]) -> str:
        wanted = folded(text)
        for code, synonyms in words.items():
            if wanted == folded(code) or wanted in synonyms:
                return code
        raise not_one_of(text, words, self.key)


class Entries:
    """Typed text, read as the values of these fields. Empty text is unknown."""

    def __init__(self, fields: Iterable[Field], typed: Mapping[str, str]) -> None:
        self.fields = {each.key: each for each in fields}
        self.values: dict[str, Value] = {
            key: each.parse(typed[key])
            for key, each in self.fields.items()
            if typed.get(key, "").strip()
        }
        self._read: set[str] = set()

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def optional(self, key: str) -> Fraction | None:
        return self.number(key) if key in self else None

    def number(self, key: str) -> Fraction:
        return Fraction(self._required(key))

    def count(self, key: str) -> int:
        return int(self._required(key))

    def word(self, key: str) -> str:
        return str(self._required(key))

    def flag(self, key: str) -> bool:
        self._read.add(key)
        return self.values.get(key) is True

    def is_one_of(self, key: str, words: Iterable[str]) -> bool:
        return key in self and self.word(key) in words

    def supply(self, key: str, value: Value) -> None:
        """A value that the user did not enter, and so need not hear of if it has no effect."""
        self.values[key] = value
        self._read.add(key)

    def unread(self) -> list[Field]:
        """The fields that were filled in, and that nothing has asked for."""
        given = (key for key, value in self.values.items() if value is not False)
        return [self.fields[key] for key in given if key not in self._read]

    def refuse_with_train(self, *keys: str) -> None:
        for key in keys:
            if key in self:
                raise InputError("This value comes from the train: leave it out.", field=key)

    def _required(self, key: str) -> Value:
        if key not in self:
            raise MissingError("Still needed: {label}.", field=key, label=self.fields[key].label)
        self._read.add(key)
        return self.values[key]
