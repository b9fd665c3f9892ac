"""Runs clang-tidy on many files at a time: tidy.py BUILD_FOLDER FILE...

Nearly all of clang-tidy's time goes into the libraries' headers, so files with the same flags are
included into one unit, unless a private name of one would collide with a name of another. Names
are found by patterns; a miss only costs time, since a unit that does not compile is split.
"""

import functools
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

MOST_FILES = 40  # beyond this, a unit saves little more and the processors finish unevenly
EXAMPLE_FLAGS = ["-std=c++20", "-I.", "-Iinclude"]  # for files of other CMake projects

# What a line declares at namespace level: the name before its first bracket, = or base class.
DECLARED = re.compile(r"^(?!namespace)\w[^(={\n]*? [&*]?(\w+)(?: final)?(?:[({;]| [=:{])", re.M)
UNNAMED_NAMESPACE = re.compile(r"^namespace \{$(.*?)^\}  // namespace$", re.M | re.S)
AFFECTS_OTHERS = re.compile(r"^#(define|if).*^#include|^using namespace|^int main", re.M | re.S)


@functools.cache
def names_from_headers(file: Path) -> frozenset[str]:
    names: set[str] = set()
    for header in map(Path, re.findall(r'^#include "(.*)"', file.read_text(), re.M)):
        if header.exists():
            names |= {*DECLARED.findall(header.read_text()), *names_from_headers(header)}
    return frozenset(names)


class Source:
    def __init__(self, file: Path, flags: list[str]) -> None:
        text = file.read_text()
        self.file, self.flags = file, flags
        self.stands_alone = AFFECTS_OTHERS.search(text) is not None
        self.public = names_from_headers(file)
        self.private = set(DECLARED.findall("".join(UNNAMED_NAMESPACE.findall(text))))

    def hides_a_name_of(self, other: "Source") -> bool:
        return bool(self.private & (other.private | other.public - self.public))

    def collides_with(self, other: "Source") -> bool:
        return (self.flags != other.flags or self.stands_alone or other.stands_alone
                or self.hides_a_name_of(other) or other.hides_a_name_of(self))


def units_of(sources: list[Source]) -> list[list[Source]]:
    units: list[list[Source]] = []
    for source in sources:
        for unit in units:
            if len(unit) < MOST_FILES and not any(map(source.collides_with, unit)):
                unit.append(source)
                break
        else:
            units.append([source])
    return sorted(units, key=len, reverse=True)


def findings(unit: list[Source]) -> str:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as file:
        file.writelines(f'#include "{source.file}"  // NOLINT\n' for source in unit)
        file.flush()
        tidy = subprocess.run(["clang-tidy", "--quiet", "--config-file=.clang-tidy", file.name,
                               "--", *unit[0].flags, "-w"], capture_output=True, text=True)
    errors = re.findall(r".*\[clang-diagnostic-error]", tidy.stdout)
    if errors and len(unit) > 1:
        print("tidy.py splits a unit:", errors[0], file=sys.stderr)
        blamed = [source for source in unit if f"{source.file}:" in "".join(errors)]
        first = blamed if 0 < len(blamed) < len(unit) else unit[::2]
        return findings(first) + findings([source for source in unit if source not in first])
    return "" if tidy.returncode == 0 else tidy.stdout or f"clang-tidy failed: {tidy.stderr}\n"


def read_sources(build: Path, names: list[str]) -> list[Source]:
    flags: dict[Path, list[str]] = {}
    for entry in json.loads((build / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags[Path(entry["file"]).resolve()] = words[1:words.index("-o")]
    files = [Path(name).resolve() for name in names]
    return [Source(file, flags.get(file, EXAMPLE_FLAGS)) for file in files]


def main(build: str, *names: str) -> int:
    units = units_of(read_sources(Path(build), list(names)))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        report = "".join(pool.map(findings, units))
    print(report, end="")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
