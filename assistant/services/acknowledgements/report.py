"""The small file that a device hands to the rules manager."""

from pathlib import Path

import msgspec

from assistant.base.files import decode_text, read_bytes
from assistant.base.messages import InputError
from assistant.store.acknowledgements import Flag, Reading

SUFFIX = ".rrread"
FORMAT = 1
_LIMIT_MB = 5


class _Header(msgspec.Struct):
    format: int


class Report(_Header):
    # Who used the device at the export, so that someone who has read nothing is listed too.
    name: str
    readings: list[Reading]
    flags: list[Flag]


def read_report(path: Path) -> Report:
    wrong = InputError("{file} is not a file of acknowledgements, or is damaged.", file=path.name)
    text = decode_text(read_bytes(path, _LIMIT_MB), path.name, wrong)
    try:
        if msgspec.json.decode(text, type=_Header).format > FORMAT:
            raise InputError("{file} needs a newer version of railrules.", file=path.name)
        return msgspec.json.decode(text, type=Report)
    except (msgspec.DecodeError, RecursionError):
        raise wrong from None
