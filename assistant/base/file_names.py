"""Names that a file can have on Windows, macOS and Linux alike."""

import re

_LONGEST_STEM = 80
_LONGEST_NAME_BYTES = 255
_FORBIDDEN = re.compile(r'[\\/:*?"<>|\x00-\x1f]+')
# Windows takes these for devices, whatever suffix follows.
_DEVICE = re.compile(r"(?i)(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)")


def is_portable(name: str) -> bool:
    return not (
        _FORBIDDEN.search(name)
        or _DEVICE.match(name)
        or name.endswith((".", " "))
        or len(name.encode(errors="replace")) > _LONGEST_NAME_BYTES
    )


def portable_name(name: str) -> str:
    """The nearest portable name to one with a suffix, such as "order 1/2.pdf"."""
    stem, _, suffix = _FORBIDDEN.sub("-", name).rpartition(".")
    return f"{'_' if _DEVICE.match(stem) else ''}{stem[:_LONGEST_STEM]}.{suffix}"
