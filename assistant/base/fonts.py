"""The one typeface, on screen and on paper."""

from pathlib import Path
from typing import Literal

from assistant.base.resources import package_folder

Weight = Literal["Regular", "Semibold", "Bold", "It"]


def font_file(weight: Weight) -> Path:
    return package_folder("font_source_sans_pro") / "files" / f"SourceSansPro-{weight}.ttf"
