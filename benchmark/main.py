"""The benchmark behind docs/performance.md. scripts/benchmark runs it.

Every module in this folder that defines GROUPS adds its groups of rows. A group runs in an empty
folder, with the program's path in $P.
"""

import importlib
import os
import shlex
import sys
import tempfile
from pathlib import Path

from timing import Groups


def all_groups() -> Groups:
    groups: Groups = {}
    for file in sorted(Path(__file__).parent.glob("*.py")):
        groups |= getattr(importlib.import_module(file.stem), "GROUPS", {})
    return groups


def main(program: str, chosen: list[str]) -> None:
    groups = all_groups()
    for group in chosen:
        if group not in groups:
            sys.exit(f"unknown group {shlex.quote(group)}; choose from {', '.join(groups)}")
    os.environ["P"] = program
    columns = ["measured", "figure", "target"]
    if "PAST" in os.environ:
        columns.append(f"time over that of {os.environ['PAST_COMMIT']}")
    print(f"| {' | '.join(columns)} |\n{'|---' * len(columns)}|", flush=True)
    for group in chosen or groups:
        with tempfile.TemporaryDirectory() as folder:
            os.chdir(folder)
            groups[group]()


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2:])
