"""The manual's pages that the window shows too, cut into the blocks that are translated.

They use a small part of Markdown, which docs/translating.md describes.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from assistant.base.messages import Message
from assistant.base.schema import Role
from assistant.language.extraction import SourceText

PAGES: dict[Role, str] = {"driver": "drivers.md", "signaller": "signallers.md"}
# From this heading on, a page only points to the rest of the manual.
_END = "\n## Read more\n"
_BLOCK = re.compile(r"^(?:(#+|-|\d+\.) )?(\S.*(?:\n(?!#|- |\d+\. ).+)*)", re.MULTILINE)
_PICTURE = re.compile(r"^(?:!\[|<img ).*", re.MULTILINE)
_LINK = re.compile(r"\[([^\]]+)\]\([^)]+\)")
_BUTTON = re.compile(r"\*\*(.+?)\*\*")


@dataclass(frozen=True)
class Block:
    # As in Markdown: "#", "##", "-", "1.", or nothing for a paragraph.
    mark: str
    text: str


def read_guide(docs: Path, role: Role) -> list[Block]:
    page = (docs / PAGES[role]).read_text("utf-8").partition(_END)[0]
    page = _LINK.sub(r"\1", _PICTURE.sub("", page))
    return [Block(mark, " ".join(text.split())) for mark, text in _BLOCK.findall(page)]


def guide_texts(docs: Path) -> list[SourceText]:
    origins = {block.text: page for role, page in PAGES.items() for block in read_guide(docs, role)}
    return [SourceText(text, f"docs/{page}") for text, page in origins.items()]


def buttons_in(text: str) -> list[str]:
    """Bold is kept for what the interface says, and stays English in a translation."""
    return _BUTTON.findall(text)


def with_buttons_named(text: str, name: Callable[[str], str]) -> str:
    return _BUTTON.sub(lambda bold: f"**{name(bold[1])}**", text)


def button_differences(source: str, translation: str) -> Iterator[Message]:
    wanted, found = set(buttons_in(source)), set(buttons_in(translation))
    if wanted != found:
        yield Message(
            "The source has {wanted}, but the translation has {found}.",
            wanted=", ".join(sorted(wanted - found)) or "–",
            found=", ".join(sorted(found - wanted)) or "–",
        )
