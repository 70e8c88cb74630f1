"""What both programs of the bundle run. Their names tell them apart."""

import sys
from pathlib import Path

if Path(sys.executable).stem.lower().endswith("-window"):
    from assistant.cli.windowed import main
else:
    from assistant.cli.main import main

main()
