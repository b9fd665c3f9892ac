"""Rows for narrowed and dense classes, the local search, files and the balance of shards."""

import statistics
import subprocess

from timing import Groups, measure, prepare, run_once, show

SWEEP = '"$P" sweep --threads 2'
ENUMERATE = f"{SWEEP} --method exhaustive"
DENSE_SECONDS = 60
LOCAL_SECONDS = 2
LOCAL_PERCENT = 95

# Cases that an exact method settles in seconds, from every kind of class.
SETTLED = [
    *(f"cubic {n}" for n in (14, 18, 20, 22, 24, 26)),
    *(f"connected {n} --min-degree 3" for n in (12, 14, 16, 17, 19)),
    *(f"{name} {n}" for name in ("trees", "forests", "chordal", "all") for n in (23, 61)),
    *(f"{name} 29 --count dim" for name in ("trees", "forests", "connected", "all")),
    *(f"{name} 41" for name in ("connected", "bipartite", "cacti", "planar")),
    "connected 200",
    "trees 60 --count dim",
    "trees 50 --max-degree 3 --count dim",
    "bicyclic 25",
    "connected 20 --cyclomatic 4",
    "connected 14 --biconnected --chordal",
    "connected 12 --regular 4",
    "connected 11 --split",
    "connected 14 --girth 3",
    "connected 10 --diameter 3",
    "cubic 18 --girth 5..",
    "cubic 20 --planar",
    "trees 18 --minimize",
    "connected 12 --max-degree 3 --girth 5.. --minimize",
]


def best_count(arguments: str) -> str:
    command = f"{SWEEP} {arguments} --any --show count"
    ended = subprocess.run(["bash", "-c", command], capture_output=True, text=True, check=False)
    if ended.returncode not in (0, 3):
        raise RuntimeError(f"{command}: {ended.stderr}")
    return ended.stdout.splitlines()[1]


def beside_pipelines() -> None:
    for sweep, pipeline in [
        ("planar 9", "-c 9 8:21 | nauty-planarg -q"),
        ("connected 11 --claw-free", "-cF 11"),
        ("connected 12 --split", "-cS 12"),
        ("connected 14 --girth 6..", "-ctf 14 | nauty-pickg -q -~g5"),
        ("connected 9 --diameter 3", "-c 9 | nauty-pickg -q -Z3"),
    ]:
        peer = f"nauty-geng -q {pipeline} | {SWEEP} --from -"
        ours, theirs = measure(f"{ENUMERATE} {sweep}", peer, rounds=3)
        ratio = ours.seconds / theirs.seconds
        figure = f"{ratio:.2f} ({ours.seconds:.2f} s against {theirs.seconds:.2f} s)"
        show(f"enumerate `{sweep}`, over its geng pipeline", figure, "≤ 1", ratio <= 1)


def dense_classes() -> None:
    for sweep in ["cubic 24", "cubic 26", "cubic 28", "connected 20 --min-degree 3"]:
        cost = run_once(f"{SWEEP} {sweep}")
        figure = f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB"
        show(f"`{sweep}`", figure, f"≤ {DENSE_SECONDS} s", cost.seconds <= DENSE_SECONDS)


def local_search() -> None:
    local = f"--method local --time-limit {LOCAL_SECONDS}"
    missed = [case for case in SETTLED if best_count(f"{case} {local}") != best_count(case)]
    hits = len(SETTLED) - len(missed)
    figure = f"{hits} of {len(SETTLED)}" + "".join(f"; not `{case}`" for case in missed)
    met = 100 * hits >= LOCAL_PERCENT * len(SETTLED)
    show(f"`{local}` finds the best count", figure, f"≥ {LOCAL_PERCENT}%", met)
    show(f"`cubic 100 {local}`", f"a count of {best_count(f'cubic 100 {local}')}")


def sweep_file() -> None:
    prepare("nauty-geng -qc -D4 12 > graphs.g6")
    one, two = measure(*(f'"$P" sweep --from graphs.g6 --threads {t}' for t in (1, 2)), rounds=3)
    show("`--from`, two threads over one", f"{one.seconds / two.seconds:.2f} times as fast")


def balance_shards() -> None:
    shards = 8
    sweep = f"{ENUMERATE} connected 10 --top 10"
    seconds = [run_once(f"{sweep} --shard {i}/{shards} 2>&1").seconds for i in range(shards)]
    spread = max(seconds) / statistics.mean(seconds)
    show(f"`connected 10 --top 10`, slowest of {shards} shards", f"{spread:.2f} times the average")


GROUPS: Groups = {
    "pipelines": beside_pipelines,
    "dense": dense_classes,
    "local": local_search,
    "from": sweep_file,
    "shards": balance_shards,
}
