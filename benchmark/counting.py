"""Rows for counting single graphs.

If $MODEL_COUNTER is a command that counts the models of the CNF file named after it, the hard
graphs are timed beside it.
"""

import os
import shlex
import subprocess
import sys
from pathlib import Path

from graphs import FAMILIES, Family, cubic, subdivided_cubic, tree, write_pace
from timing import Cost, Groups, cost_of, measure, prepare, run_once, show

PEER_SECONDS = 15
TIMED_OUT = 124  # the exit code of timeout
ANSWERED = "10|20|30"  # the exit codes with which SAT tools give an answer
STATISTICS = ["ped", "dim", "edge-dominating", "matchings", "maximal-matchings",
              "induced-matchings", "independent", "maximal-independent", "dominating",
              "total-dominating", "perfect-dominating", "perfect-codes", "minimal-dominating"]


def count_graphs() -> None:
    for name, family in FAMILIES.items():
        write_pace(Path("small.gr"), family, 100_000)
        write_pace(Path("large.gr"), family, 1_000_000)
        small, large = measure('"$P" count small.gr', '"$P" count large.gr')
        growth = large.seconds / small.seconds
        figure = f"{large.seconds:.2f} s, {large.megabytes:.0f} MB, {growth:.0f} times n = 10⁵"
        met = large.seconds <= 5 and large.megabytes <= 1024 and growth <= 20
        show(f"count a {name}, n = 10⁶", figure, "≤ 5 s, 1 GB, 20 times", met)
    (stream,) = measure('nauty-geng -qc 9 | "$P" count')
    rate = 261_080 / stream.seconds / 1e6
    figure = f"{rate:.1f} million graphs/s, {stream.megabytes:.0f} MB"
    show("count the output of `nauty-geng -c 9`", figure, "≥ 1 million", rate >= 1)


def show_cost(what: str, cost: Cost, limit: float | None = None, remark: str = "") -> None:
    figure = f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB{remark}"
    show(what, figure, f"≤ {limit:g} s" if limit else "", not limit or cost.seconds <= limit)


def beside_peer(peer: str, source: str, our_seconds: float) -> str:
    """The peer counts only the PED-sets. Its output must show our count."""
    prepare(f'"$P" convert {source} --to cnf >graph.cnf; "$P" count {source} --show ped >ours')
    try:
        cost = cost_of(f"timeout {PEER_SECONDS} {peer} graph.cnf >theirs 2>&1; code=$?; "
                       f"case $code in {ANSWERED}) ;; *) exit $code; esac")
    except subprocess.CalledProcessError as error:
        if error.returncode == TIMED_OUT:
            return f"the peer has no answer in {PEER_SECONDS} s"
        return f"the peer fails with exit code {error.returncode}"
    count = Path("ours").read_text().split()[-1]
    if count not in Path("theirs").read_text().split():
        return "THE PEER GIVES ANOTHER COUNT"
    return f"{cost.seconds / our_seconds:.1f} times as fast as the peer ({cost.seconds:.2f} s)"


def count_hard(what: str, source: str, limit: float | None) -> None:
    cost = run_once(f'"$P" count {source} --show ped')
    peer = os.environ.get("MODEL_COUNTER")
    show_cost(what, cost, limit, "; " + beside_peer(peer, source, cost.seconds) if peer else "")


def count_hard_graphs() -> None:
    seeded: list[tuple[str, Family, int, float | None]] = [
        ("a subdivided random cubic graph", subdivided_cubic, 60, 0.3),
        ("a subdivided random cubic graph", subdivided_cubic, 80, None),
        ("a random cubic graph", cubic, 400, 1),
        ("a random cubic graph", cubic, 20_000, None),
    ]
    for what, family, order, limit in seeded:
        write_pace(Path("graph.gr"), family, order)
        count_hard(f"count {what} on {order} vertices", "graph.gr", limit)
    for name, limit in [
        ("subdivided(P10xP10)", 1),
        ("subdivided(P13xP13)", None),
        ("hex(12,12)", 0.2),
        ("hex(16,16)", 10),
        ("hex(17,17)", None),
        ("Q10", 2),
        ("Q12", None),
        ("P200xP200", 2),
        ("P500xP500", None),
    ]:
        count_hard(f"count `{name}`", f"--graph {shlex.quote(name)}", limit)


def count_sizes_and_families() -> None:
    write_pace(Path("large.gr"), tree, 1_000_000)
    least = run_once('"$P" count --least large.gr')
    show_cost("`count --least` on a random tree, n = 10⁶", least, 3)
    write_pace(Path("small.gr"), tree, 5000)
    by_size = run_once('"$P" count --by-size small.gr')
    show_cost("`count --by-size` on a random tree, n = 5000", by_size)
    show_cost("`sequence --graph P6xPn`", run_once('"$P" sequence --graph P6xPn'))


def count_other_statistics() -> None:
    grid = run_once('"$P" count --graph P14xP14 --count independent')
    show_cost("independent sets of `P14xP14`", grid, 1)
    write_pace(Path("tree.gr"), tree, 100_000)
    costs = {name: run_once(f'"$P" count tree.gr --count {name}') for name in STATISTICS}
    slowest = max(costs, key=lambda name: costs[name].seconds)
    show_cost("the slowest statistic on a random tree, n = 10⁵", costs[slowest], 2, f"; {slowest}")


def count_wide_with_few_sets() -> None:
    listing = "len(igraph.Graph.Lattice([2] * 6, circular=False).maximal_independent_vertex_sets())"
    ours, igraph = measure('"$P" count --graph Q6 --count maximal-independent',
                           f"{sys.executable} -c 'import igraph; {listing}'", rounds=3)
    ratio = ours.seconds / igraph.seconds
    figure = f"{ratio:.2f} ({ours.seconds:.2f} s against {igraph.seconds:.2f} s)"
    show("maximal independent sets of `Q6`, over igraph", figure, "< 1", ratio < 1)


def count_on_two_workers() -> None:
    prepare("nauty-geng -qc 9 >small.g6; nauty-genrang -qg -S1 -r3 120 300 >cubic.g6")
    for what, source in [
        ("`hex(16,16)`", "--graph 'hex(16,16)'"),
        ("the connected graphs on 9 vertices", "small.g6"),
        ("300 random cubic graphs on 120 vertices", "cubic.g6"),
    ]:
        one, two = measure(*(f'"$P" count {source} --threads {threads}' for threads in (1, 2)))
        ratio = one.seconds / two.seconds
        figure = f"{two.seconds:.2f} s, {ratio:.2f} times as fast as one"
        show(f"count {what} on two workers", figure, "≥ 1.6 times", ratio >= 1.6)


def count_wide_lattice() -> None:
    cost = run_once('"$P" count --graph \'hex(20,20)\'')
    show("count `hex(20,20)`", f"{cost.seconds:.0f} s, {cost.megabytes:.0f} MB", "≤ 120 s, 4 GB",
         cost.seconds <= 120 and cost.megabytes <= 4096)


GROUPS: Groups = {
    "count": count_graphs,
    "hard": count_hard_graphs,
    "sizes": count_sizes_and_families,
    "rules": count_other_statistics,
    "backtracking": count_wide_with_few_sets,
    "count-threads": count_on_two_workers,
    "lattice": count_wide_lattice,
}
