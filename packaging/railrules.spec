# PyInstaller's recipe, which bundle.py runs: two programs that share one folder.
import os
import sys

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

sys.path.insert(0, SPECPATH)
from bundle import ICON, ROOT, UNUSED_MODULES, data_files

sys.path.insert(0, str(ROOT))
analysis = Analysis(
    [str(ROOT / "packaging" / "entry.py")],
    pathex=[str(ROOT)],
    # Commands, screens and Whoosh's codecs are imported by name.
    hiddenimports=[
        *collect_submodules("assistant"),
        *collect_submodules("whoosh"),
        "font_source_sans_pro",
    ],
    datas=[
        *((str(source), target) for source, target in data_files()),
        *collect_data_files("font_source_sans_pro"),
    ],
    excludes=list(UNUSED_MODULES),
)
modules = PYZ(analysis.pure)
programs = [
    EXE(
        modules,
        analysis.scripts,
        exclude_binaries=True,
        name=name,
        console=has_console,
        icon=str(ICON) if os.name == "nt" else None,
    )
    for name, has_console in (("railrules", True), ("railrules-window", False))
]
COLLECT(*programs, analysis.binaries, analysis.datas, name="railrules")
