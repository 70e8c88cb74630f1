"""Bringing a catalogue in line with its source texts."""

import io
import re
from collections.abc import Sequence
from pathlib import Path

from babel.messages import Catalog
from babel.messages.pofile import write_po

from assistant.base.files import write_bytes
from assistant.base.messages import InputError
from assistant.base.schema import Language
from assistant.language.catalogues import read_catalogue
from assistant.language.extraction import SourceText

_HEADING = "# Model-written, and not reviewed by a railway. The French content governs."
# They would change with every update, or name nobody.
_IDLE_HEADERS = re.compile(
    rb'^"(POT-Creation-Date|PO-Revision-Date|Report-Msgid-Bugs-To|Last-Translator|Language-Team'
    rb"|Generated-By):.*\n",
    re.MULTILINE,
)


def update_catalogue(path: Path, language: Language, texts: Sequence[SourceText]) -> Catalog:
    """The translation of a text that changed is kept as fuzzy, and so is no longer shown."""
    template = Catalog()
    for each in texts:
        key = (each.text, each.plural) if each.plural else each.text
        template.add(key, auto_comments=[each.origin])
    catalogue = read_catalogue(path)
    catalogue.locale = language
    catalogue.update(template)
    write_catalogue(path, catalogue)
    return catalogue


def write_catalogue(path: Path, catalogue: Catalog) -> None:
    catalogue.project, catalogue.version = "railrules", ""
    catalogue.header_comment, catalogue.fuzzy = _HEADING, False
    for entry in catalogue:
        # Babel takes "75 % au" for a placeholder, and editors would then refuse the translation.
        entry.flags.discard("python-format")
    data = io.BytesIO()
    write_po(data, catalogue, width=0, ignore_obsolete=True, include_previous=True)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            "{file} cannot be written: {cause}", file=path, cause=error.strerror
        ) from None
    write_bytes(path, _IDLE_HEADERS.sub(b"", data.getvalue()))
