"""The rules as they stood when a layer was installed.

The shipped rules under a layer change with the program. Compared with this record, the next
layer shows its users those changes too.
"""

import zlib
from contextlib import suppress
from pathlib import Path

import msgspec

from assistant.base.files import write_bytes
from assistant.base.schema import LANGUAGES, Language
from assistant.rules.rulebook import Rulebook
from assistant.services.content import Content, LayeredContent


def keep_rules(content: LayeredContent) -> None:
    for language in LANGUAGES:
        data = msgspec.msgpack.encode(content.rulebook(language), enc_hook=dict)
        write_bytes(_path(content, language), zlib.compress(data))


def earlier_rulebook(content: Content, language: Language) -> Rulebook:
    """What users read while this content was in use. Without a record, it is read as it is now."""
    if isinstance(content, LayeredContent):
        with suppress(OSError, zlib.error, msgspec.DecodeError):
            data = zlib.decompress(_path(content, language).read_bytes())
            return msgspec.msgpack.decode(data, type=Rulebook)
    return content.rulebook(language)


def _path(content: LayeredContent, language: Language) -> Path:
    return content.root.parent / f"as-installed.{language}"
