"""Reading the gettext catalogues: i18n/<language>/<domain>.po."""

import io
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.base.files import decode_text, read_bytes
from assistant.base.messages import ContentError, Message, Problem
from assistant.base.schema import Language
from assistant.language.translator import Domain, Translations

if TYPE_CHECKING:
    from babel.messages import Catalog

LIMIT_MB = 20


def catalogue_path(i18n: Path, language: Language, domain: Domain) -> Path:
    return i18n / language / f"{domain}.po"


def read_catalogue(path: Path) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po

    text = decode_text(read_bytes(path, LIMIT_MB), path.name) if path.exists() else ""
    try:
        return read_po(io.StringIO(text), abort_invalid=True, ignore_obsolete=True)
    except (PoFileError, ValueError) as error:
        line = getattr(error, "lineno", 0) + 1
        message = Message("This is not a valid catalogue: {cause}", cause=str(error))
        raise ContentError(Problem(path, line, message)) from None


def current_translations(catalogue: "Catalog") -> Translations:
    """Without the fuzzy ones: they were written for another source text."""
    found = {}
    for entry in catalogue:
        source = entry.id if isinstance(entry.id, str) else entry.id[0]
        forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ())
        if source and forms and all(forms) and not entry.fuzzy:
            found[source] = forms
    return found
