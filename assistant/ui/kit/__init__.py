"""The widgets that every screen is made of. docs/architecture.md shows how to use them."""

from assistant.ui.kit.button import Button
from assistant.ui.kit.choices import Choices, TickBox, ask_choice
from assistant.ui.kit.citations import Citations
from assistant.ui.kit.fields import Field, NumberField, TextArea
from assistant.ui.kit.layouts import Flow, Grid, Split, Stack, add, clear, column, row
from assistant.ui.kit.scroll import Scroll
from assistant.ui.kit.sheet import Option, Sheet
from assistant.ui.kit.surfaces import Card, EmptyState, Notice, Progress
from assistant.ui.kit.text import Icon, Label

__all__ = [
    "Button", "Card", "Choices", "Citations", "EmptyState", "Field", "Flow", "Grid", "Icon",
    "Label", "Notice", "NumberField", "Option", "Progress", "Scroll", "Sheet", "Split",
    "Stack", "TextArea", "TickBox", "add", "ask_choice", "clear", "column", "row",
]  # fmt: skip
