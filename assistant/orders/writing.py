"""Values as they stand on screen and on paper."""

import datetime
import textwrap
from collections.abc import Callable
from contextlib import suppress

from assistant.base.messages import Message
from assistant.orders.definition import NO, YES, Field

Render = Callable[[Message], str]


def answers(field: Field, render: Render) -> dict[str, str]:
    """The boxes of a yes/no question or a choice, with their labels."""
    if field.kind == "yes-no":
        return {YES: render(Message("Yes")), NO: render(Message("No"))}
    return field.options


def in_brief(text: str, length: int) -> str:
    """A text on one line, cut between words: 100 km/h must never show as 10…"""
    return textwrap.shorten(text, length, placeholder=" …", break_on_hyphens=False)


def as_typed(field: Field, value: str) -> str:
    """A stored value as it is offered for editing."""
    if field.kind == "date":
        # A draft holds whatever was typed.
        with suppress(ValueError):
            return datetime.datetime.strptime(value, "%Y-%m-%d").strftime("%d.%m.%Y")
    return value


def written(field: Field, value: str, render: Render) -> str:
    if field.kind == "tick":
        return ""
    if field.is_box:
        return answers(field, render).get(value, value)
    return f"{as_typed(field, value)} {field.shown_unit}".strip()
