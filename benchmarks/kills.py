"""Kills a working process 1,000 times, and checks the data after each kill.

Run `python -m benchmarks.kills [COUNT]` from a checkout. Linux. A lost or doubled record ends the
run with an error. The tests do the same with fewer kills.
"""

import json
import os
import subprocess
import sys
import tempfile


def main(kills: str = "1000") -> None:
    with tempfile.TemporaryDirectory() as home:
        output = subprocess.check_output(
            [sys.executable, "-m", "tests.robustness.killer", "work", kills],
            env=os.environ | {"RAILRULES_HOME": home},
        )
    result = json.loads(output)
    print(f"{result['kills']} kills; all {result['acknowledged']} acknowledged actions were kept.")


if __name__ == "__main__":
    main(*sys.argv[1:])
