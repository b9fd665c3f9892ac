"""Rows for sweeps: enumeration, reach and the cost of storing work."""

from timing import Groups, measure, run_once, show

SWEEP = '"$P" sweep --threads 2'
ENUMERATE = f"{SWEEP} --method exhaustive"
OF_EDGES = ["ped", "dim", "edge-dominating", "matchings", "maximal-matchings"]
OF_VERTICES = [
    "induced-matchings",
    "independent",
    "maximal-independent",
    "dominating",
    "total-dominating",
    "perfect-dominating",
    "perfect-codes",
    "minimal-dominating",
]


def enumerate_classes() -> None:
    for sweep, peer, target in [
        ("connected 10", "nauty-geng -uc 10", 0.65),
        ("chordal 11", "nauty-geng -uT 11", 0.65),
        ("cubic 16", "nauty-geng -uc -d3 -D3 16", 0.75),
        ("trees 25", "nauty-gentreeg -u 25", 2.0),
    ]:
        ours, theirs = measure(f"{ENUMERATE} {sweep}", f"{peer} -q")
        ratio = ours.seconds / theirs.seconds
        times = f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s"
        figure = f"{ratio:.2f} ({times}), {ours.megabytes:.0f} MB"
        met = ratio <= target and ours.megabytes < 100
        show(f"enumerate {sweep}, over `{peer}`", figure, f"≤ {target:g}, < 100 MB", met)
        if sweep == "connected 10":
            ratio = ours.processor_seconds / theirs.processor_seconds
            show("the same in processor time", f"{ratio:.2f}", "≤ 0.9", ratio <= 0.9)
    for sweep, target in [
        ("connected 10 --method exhaustive", 1.8),
        ("connected 25 --biconnected --count dim", 1.7),
    ]:
        one, two = measure(f'"$P" sweep --threads 1 {sweep}', f"{SWEEP} {sweep}", rounds=3)
        gain = one.seconds / two.seconds
        figure = f"{gain:.2f} times as fast"
        show(f"`{sweep}`, two threads over one", figure, f"≥ {target}", gain >= target)


def beside_long_geng() -> None:
    (sieve,) = measure(f"{SWEEP} connected 11 --top 3")
    geng = run_once("nauty-geng -quc 11")
    gain = geng.seconds / sieve.seconds
    figure = f"{gain:.0f} times as fast ({sieve.seconds:.3f} s against {geng.seconds:.0f} s)"
    show("`connected 11 --top 3`, beside `nauty-geng -uc 11`", figure, "≥ 1000", gain >= 1000)


def reach_far() -> None:
    for sweep, limit in [
        ("connected 3..32 --top 3", 30),
        ("all 1..32", 30),
        ("chordal 1..40", 30),
        ("trees 1..300", 30),
        ("forests 1..300", 30),
        ("trees 40 --top 10", 30),
        ("connected 60 --top 3", 60),
        ("connected 1000", None),
        ("trees 1000 --top 10", None),
        ("connected 150 --count dim", None),
    ]:
        cost = run_once(f"{SWEEP} {sweep}")
        figure = f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB"
        met = limit is None or (cost.seconds <= limit and cost.megabytes < 2048)
        show(f"`{sweep}`", figure, f"≤ {limit} s, < 2 GB" if limit else "", met)


def sweep_other_statistics() -> None:
    for statistic in ["independent", "maximal-independent", "dominating"]:
        sweep = f"connected 10 --count {statistic}"
        ours, geng = measure(f"{SWEEP} {sweep}", "nauty-geng -quc 10", rounds=3)
        ratio = ours.seconds / geng.seconds
        figure = f"{ratio:.2f} ({ours.seconds:.2f} s against {geng.seconds:.2f} s)"
        show(f"`{sweep}`, over `nauty-geng -uc 10`", figure, "≤ 3", ratio <= 3)
    for sweep, statistics, limit in [
        ("connected 8", OF_EDGES, 10),
        ("trees 22 --method exhaustive", OF_EDGES + OF_VERTICES, 5),
    ]:
        times = [(run_once(f"{SWEEP} {sweep} --count {s}").seconds, s) for s in statistics]
        seconds, name = max(times)
        figure = f"{seconds:.2f} s, for {name}"
        show(f"`{sweep}`, the slowest statistic", figure, f"≤ {limit} s", seconds <= limit)
    (narrow,) = measure('"$P" histogram trees 24 --diameter 4')
    figure = f"{narrow.seconds:.3f} s"
    show("`histogram trees 24 --diameter 4`", figure, "≤ 0.1 s", narrow.seconds <= 0.1)


def record_work() -> None:
    for sweep in [f"{ENUMERATE} chordal 12", f"{SWEEP} connected 200 --cyclomatic 5"]:
        plain, stored = measure(sweep, f"rm -rf out; {sweep} --out out", rounds=3)
        extra = 100 * (stored.seconds / plain.seconds - 1)
        figure = f"{extra:+.1f}% ({stored.seconds:.2f} s against {plain.seconds:.2f} s)"
        show(f"`--out` on `{sweep.removeprefix(SWEEP).strip()}`", figure, "< 3%", extra < 3)


GROUPS: Groups = {
    "enumerate": enumerate_classes,
    "geng-11": beside_long_geng,
    "reach": reach_far,
    "others": sweep_other_statistics,
    "record": record_work,
}
