"""Rows for the planner: `auto` beside every method that can be named, on questions drawn at random.

--seed chooses the draw, so that it can be measured on questions that nobody has tuned for.
"""

import os
import random
import statistics
import subprocess
import time
from collections.abc import Callable

from timing import Groups, measure, run_once, show

SWEEP = '"$P" sweep --threads 2'
METHODS = ["fronts", "components", "overlay", "dense", "threads", "sieve", "exhaustive"]
QUESTIONS = 100
SECONDS = 5
ORDERS = [24, 40, 70]

# Options with their values. A question takes at most two.
SHAPES = {"--max-degree": ["3", "4"], "--diameter": ["4", "..6", "9", "15.."]}
OF_THE_PAPER = SHAPES | {
    "--girth": ["3", "4", "6", "5.."], "--cyclomatic": ["3", "4", "6"], "--min-degree": ["2"],
    **{f"--{name}": [""] for name in ("biconnected", "triangle-free", "claw-free", "chordal",
                                      "bipartite")}}
OF_TREES = {"--max-degree": ["3", "4"], "--diameter": ["4", "..6", "9", "n-4"],
            "--leaves": ["4", "n/2"], "--largest-degree": ["6"], "--matching-number": ["7", "n/2"]}
STATISTICS = ["ped", "dim", "independent", "maximal-independent", "matchings", "maximal-matchings",
              "dominating", "total-dominating", "minimal-dominating", "perfect-codes",
              "induced-matchings", "edge-dominating"]


def narrowed(dice: random.Random, graphs: str, options: dict[str, list[str]]) -> str:
    chosen = dice.sample(sorted(options), dice.choice([0, 1, 1, 1, 2]))
    filters = " ".join(f"{option} {dice.choice(options[option])}" for option in chosen)
    return f"{graphs} {dice.choice(ORDERS)} {filters} --any"


def about_the_paper(dice: random.Random) -> str:
    graphs = dice.choice(["trees", "forests", "unicyclic", "bicyclic", "cacti", "outerplanar",
                          "series-parallel", "planar", "bipartite", "chordal", "connected", "all"])
    question = narrowed(dice, graphs, SHAPES if graphs in ("trees", "forests") else OF_THE_PAPER)
    return f"{question} --count {dice.choice(['ped', 'ped', 'dim'])} --top {dice.choice([1, 1, 3])}"


def about_few_cycles(dice: random.Random) -> str:
    graphs = dice.choice(["trees", "trees", "forests", "unicyclic", "unicyclic", "bicyclic",
                          "cacti", "connected --cyclomatic 3"])
    extreme = " --minimize" if dice.random() < 0.4 else ""
    return f"{narrowed(dice, graphs, OF_TREES)} --count {dice.choice(STATISTICS)}{extreme}"


def answer(question: str, method: str, limit: float) -> tuple[float, str] | None:
    """The seconds and the counts, if the method takes the question and ends in time."""
    command = [os.environ["P"], "sweep", *question.split(), "--method", method, "--threads", "2",
               "--show", "count"]
    start = time.perf_counter()
    try:
        ended = subprocess.run(command, capture_output=True, text=True, timeout=limit, check=False)
    except subprocess.TimeoutExpired:
        return None
    if ended.returncode not in (0, 2, 3):
        raise RuntimeError(f"{question} by {method}: {ended.stderr}")
    return (time.perf_counter() - start, ended.stdout) if ended.returncode == 0 else None


def beside_the_best(kind: str, draw: Callable[[random.Random], str]) -> None:
    seed = int(os.environ.get("SEED", 1))
    dice = random.Random(seed)
    ratios: list[float] = []
    slow: list[str] = []
    for question in [" ".join(draw(dice).split()) for _ in range(QUESTIONS)]:
        auto = answer(question, "auto", SECONDS)
        # A method that takes longer than the best so far, or much longer than auto, tells nothing.
        limit = min(SECONDS, 2 * auto[0] + 0.1) if auto else SECONDS
        best = None
        for method in METHODS:
            if named := answer(question, method, limit):
                best, limit = named, named[0]
        if best is None:
            continue
        allowed = 5 * best[0] + 0.5
        auto = auto or (answer(question, "auto", allowed) if allowed > SECONDS else None)
        if auto and auto[1] != best[1]:
            raise RuntimeError(f"{question}: the methods disagree")
        ratios.append(auto[0] / best[0] if auto else float("inf"))
        if not auto or auto[0] > allowed:
            slow.append(f"`{question}`")
    median = statistics.median(ratios)
    what = f"`auto` over the best method, on the {len(ratios)} that end of {QUESTIONS} {kind}"
    show(f"{what}, seed {seed}", f"{median:.2f} in the median", "≤ 1.3", median <= 1.3)
    show("of these, over 5 times plus 0.5 s", ", ".join(slow) or "none", "none", not slow)


def draws() -> None:
    beside_the_best("questions on PED-sets and DIMs", about_the_paper)
    beside_the_best("questions on graphs with few cycles", about_few_cycles)


def choices() -> None:
    sweep = "unicyclic 24 --diameter 9 --bipartite --count dim --any"
    seconds = run_once(f"{SWEEP} {sweep}").seconds
    show(f"`{sweep}`", f"{seconds:.2f} s", "≤ 5 s", seconds <= 5)
    sweep = "connected 10 --count independent"
    table, plain = measure(f"{SWEEP} {sweep} --by diameter", f"{SWEEP} {sweep}", rounds=3)
    ratio = table.seconds / plain.seconds
    figure = f"{ratio:.2f} ({table.seconds:.2f} s against {plain.seconds:.2f} s)"
    show(f"`{sweep} --by diameter`, over the sweep without `--by`", figure, "≤ 1.5", ratio <= 1.5)


GROUPS: Groups = {"choices": choices, "planner": draws}
