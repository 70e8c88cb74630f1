"""The one typeface, on screen and on paper."""

from importlib.resources import files
from pathlib import Path
from typing import Literal

Weight = Literal["Regular", "Semibold", "Bold", "It"]


def font_file(weight: Weight) -> Path:
    return Path(str(files("font_source_sans_pro"))) / "files" / f"SourceSansPro-{weight}.ttf"
