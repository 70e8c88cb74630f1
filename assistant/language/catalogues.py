"""Reading the gettext catalogues: i18n/<language>/<domain>.po."""

import io
import re
from pathlib import Path
from typing import TYPE_CHECKING

from assistant.base.files import decode_text, read_bytes
from assistant.base.messages import ContentError, Message, Problem, shortened
from assistant.base.schema import Language
from assistant.language.translator import Domain, Translations

if TYPE_CHECKING:
    from babel.messages import Catalog

LIMIT_MB = 20
# Babel would take the first and last character of any text for its quotes, and drop them.
_UNQUOTED = re.compile(r'^(?![ \t]*(?:#.*|(?:msg\S+[ \t]*)?".*")?[ \t]*$).+', re.MULTILINE)


def catalogue_path(i18n: Path, language: Language, domain: Domain) -> Path:
    return i18n / language / f"{domain}.po"


def read_catalogue(path: Path) -> "Catalog":
    from babel.messages.pofile import PoFileError, read_po

    text = decode_text(read_bytes(path, LIMIT_MB), path.name) if path.exists() else ""
    if unquoted := _UNQUOTED.search(text):
        raise _invalid(path, text.count("\n", 0, unquoted.start()) + 1, shortened(unquoted[0]))
    try:
        return read_po(io.StringIO(text), abort_invalid=True, ignore_obsolete=True)
    except (PoFileError, ValueError) as error:
        raise _invalid(path, getattr(error, "lineno", 0) + 1, str(error)) from None


def _invalid(path: Path, line: int, cause: str) -> ContentError:
    message = Message("This is not a valid catalogue: {cause}", cause=cause)
    return ContentError(Problem(path, line, message))


def current_translations(catalogue: "Catalog") -> Translations:
    """The translations, without the fuzzy ones: those were written for another source text."""
    found = {}
    for entry in catalogue:
        source = entry.id if isinstance(entry.id, str) else entry.id[0]
        forms = (entry.string,) if isinstance(entry.string, str) else tuple(entry.string or ())
        if source and forms and all(forms) and not entry.fuzzy:
            found[source] = forms
    return found
