"""Measures commands and prints each figure beside its target.

If $PAST names the program of another commit, each command that uses $P is timed with that one too,
and its row ends in the ratio of the two times.
"""

import os
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass

Groups = dict[str, Callable[[], None]]

# The other commit may lack a method, so it gets only this many times our time, or 3 s.
PATIENCE = 3
# Quick commands are noisy, so they are compared up to five times, for about this long.
SECONDS_TO_COMPARE = 4

ratios_since_last_row: list[str] = []


@dataclass(frozen=True)
class Cost:
    seconds: float
    processor_seconds: float
    megabytes: float


def prepare(command: str) -> None:
    subprocess.run(["bash", "-o", "pipefail", "-c", command], check=True)


def cost_of(command: str, *prefix: str) -> Cost:
    """The times of a shell command, and the peak memory of its largest process."""
    with tempfile.NamedTemporaryFile("r") as usage:
        timed = ["time", "-f", "%U %S %M", "-o", usage.name, "bash", "-o", "pipefail", "-c"]
        start = time.perf_counter()
        subprocess.run([*prefix, *timed, command], stdout=subprocess.DEVNULL, check=True,
                       stderr=subprocess.DEVNULL if prefix else None)
        seconds = time.perf_counter() - start
        user, system, kilobytes = map(float, usage.read().split())
        return Cost(seconds, user + system, kilobytes / 1024)


def ratio_to_past(command: str, ours: Cost) -> str:
    limit = PATIENCE * max(ours.seconds, 1)
    past = ["timeout", "-s", "KILL", str(limit), "env", f"P={os.environ['PAST']}"]
    start = time.perf_counter()
    try:
        ratios = [ours.seconds / cost_of(command, *past).seconds]
        for _ in range(1, min(5, int(SECONDS_TO_COMPARE / ours.seconds))):
            start = time.perf_counter()
            theirs = cost_of(command, *past)
            ratios.append(cost_of(command).seconds / theirs.seconds)
    except subprocess.CalledProcessError as error:
        if time.perf_counter() - start >= limit:
            return f"< {ours.seconds / limit:.2g}"
        return f"it exits with {error.returncode}"
    return f"{statistics.median(ratios):.2f}"


def measure(*commands: str, rounds: int = 5) -> list[Cost]:
    """Medians. The commands take turns, so that a drift in the machine's speed hits all alike."""
    runs = [[cost_of(command) for command in commands] for _ in range(rounds)]
    costs = [Cost(statistics.median(cost.seconds for cost in own),
                  statistics.median(cost.processor_seconds for cost in own),
                  max(cost.megabytes for cost in own)) for own in zip(*runs, strict=True)]
    if "PAST" in os.environ:
        ratios_since_last_row.extend(ratio_to_past(command, cost)
                                     for command, cost in zip(commands, costs) if '"$P"' in command)
    return costs


def run_once(command: str) -> Cost:
    return measure(command, rounds=1)[0]


def show(what: str, figure: str, target: str = "", met: bool = True) -> None:
    cells = [what, figure, target + ("" if met else " (missed)")]
    if "PAST" in os.environ:
        cells.append(", ".join(dict.fromkeys(ratios_since_last_row)))
        ratios_since_last_row.clear()
    print("| " + " | ".join(cells) + " |", flush=True)
