"""The publisher's own words, with their cross-references as links."""

import html
from collections.abc import Iterable, Iterator
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QSizePolicy, QWidget

from assistant.documents.comparison import Words
from assistant.documents.paragraphs import LIST_ITEM
from assistant.documents.references import Reference
from assistant.services.library.edition_text import abridged, clause_heading, document_label
from assistant.services.library.reading import Piece, Reading
from assistant.ui.kit import Button, Label
from assistant.ui.kit.scroll import is_gliding
from assistant.ui.kit.tap import Action
from assistant.ui.kit.text import typeset

if TYPE_CHECKING:
    from assistant.ui.context import Ui


def escaped(text: str) -> str:
    """The only way for a document's text into a `MarkedText`."""
    return html.escape(typeset(text)).replace("\t", " &nbsp;&nbsp; ").replace("■", "•")


class MarkedText(QLabel):
    """Each line of the markup is a paragraph."""

    def __init__(self, ui: "Ui", markup: str) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.LinksAccessibleByMouse)
        self.setWordWrap(True)
        self.setFont(ui.theme.font("body"))
        # An unbreakable word must not widen the pane.
        policy = self.sizePolicy()
        policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
        self.setSizePolicy(policy)
        self.setText("".join(_paragraph(line, ui.theme.px(18)) for line in markup.split("\n")))


def _paragraph(line: str, indent: int) -> str:
    hanging = f"margin-left: {indent}px; text-indent: -{indent}px" if LIST_ITEM.match(line) else ""
    return f'<p style="margin-top: 0; margin-bottom: 6px; {hanging}">{line}</p>'


def changed_words(ui: "Ui", words: Iterable[Words], *, whole: bool = False) -> MarkedText:
    """Marked never by colour alone. Unless `whole`, long unchanged stretches are cut."""
    colours = ui.theme.colours

    def marked(each: Words) -> str:
        if each.state == "same":
            return escaped(each.text if whole else abridged(each.text))
        text, tag, style = each.text.rstrip(), "s", f"color: {colours.muted}"
        if each.state == "added":
            tag, style = "u", f"background: {colours.accent_soft}"
        if each.is_figure:
            # Only the figure that holds now is bold, so that a glance does not take the old one.
            style = f"color: {colours.caution}; background: {colours.caution_soft}"
            style += "; font-weight: 700" if each.state == "added" else ""
        lines = (f'<{tag} style="{style}">{escaped(line)}</{tag}>' for line in text.split("\n"))
        return "\n".join(lines) + each.text[len(text) :]

    return MarkedText(ui, "".join(map(marked, words)))


def piece_widgets(ui: "Ui", reading: Reading, piece: Piece) -> Iterator[QWidget]:
    if piece.is_first and piece.section.number:
        is_top = piece.section.depth <= 1
        yield Label(ui, clause_heading(piece.section), "heading" if is_top else "strong")
    if piece.text:
        links = list(reading.links(piece.text))
        text = MarkedText(ui, "".join(_with_links(piece.text, links)))

        def follow(place: str) -> None:
            if not is_gliding(text):
                ui.attempt(partial(_follow, ui, links[int(place)]))

        text.linkActivated.connect(follow)
        yield text


def link_buttons(ui: "Ui", reading: Reading, pieces: Iterable[Piece]) -> list[Button]:
    """The links once more, at the size of a finger and within reach of the keyboard."""
    targets: dict[str, Reference] = {}
    for link in (link for piece in pieces for link in reading.links(piece.text)):
        label = document_label(link.document, ui.app.rulebook)
        if link.number or link.document != reading.document.id:
            targets.setdefault(f"{label} {link.number or ''}".strip(), link)
    return [
        small_button(ui, name, partial(_follow, ui, link), "arrow-right")
        for name, link in targets.items()
    ]


def small_button(ui: "Ui", text: str, action: Action, icon: str) -> Button:
    return Button(ui, text, action, kind="soft", icon=icon, style="small", icon_size=20)


def _with_links(text: str, links: list[Reference]) -> Iterator[str]:
    done = 0
    for place, link in enumerate(links):
        yield escaped(text[done : link.start])
        yield f'<a href="{place}">{escaped(text[link.start : link.end])}</a>'
        done = link.end
    yield escaped(text[done:])


def _follow(ui: "Ui", link: Reference) -> None:
    ref = link.number and f"{link.document}:{link.number}"
    ui.go("reader", document_id=link.document, ref=ref)
