"""Line breaking that the screen and the paper share."""

import re

_BINDING_SPACE = re.compile(r" (?=[?!:;»%‰])|(?<=«) |(?<=\d) (?=km/h|kN\b|bars?\b|[tmh]\b)")


def bound(text: str) -> str:
    """Keep units and French punctuation on the line of their word."""
    return _BINDING_SPACE.sub("\u00a0", text)
