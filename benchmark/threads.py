"""Rows for the thread search, beside the sieve and alone, and for certificates."""

from timing import Groups, measure, run_once, show

SWEEP = '"$P" sweep --threads 2'
MOST_MEGABYTES = 4096


def beside_the_sieve() -> None:
    for sweep in [
        "connected 60 --top 3",
        "connected 30 --top 8",
        "connected 30 --cyclomatic 2",
        "connected 22 --cyclomatic 3",
    ]:
        command = f"{SWEEP} {sweep} --method"
        threads, sieve = measure(f"{command} threads", f"{command} sieve", rounds=3)
        times = f"{threads.seconds:.3f} s against {sieve.seconds:.2f} s"
        gain = sieve.seconds / threads.seconds
        show(f"`{sweep}`, threads beside the sieve", f"{gain:.0f} times as fast ({times})")


def large_orders() -> None:
    beside_the_sieve()
    for sweep, limit in [
        ("connected 1000 --top 20", 10),
        ("connected 200 --top 100", 60),
        ("connected 1000 --cyclomatic 2 --top 3", 10),
        ("connected 1000 --cyclomatic 3 --top 3", 10),
        ("connected 200 --cyclomatic 4", 60),
        ("connected 200 --cyclomatic 5", 4),
        ("chordal 40 --connected --cyclomatic 5", 10),
        ("outerplanar 40 --cyclomatic 3", 10),
        ("connected 200 --biconnected --top 5", 30),
        ("connected 200 --min-degree 2 --top 5", 30),
        *((f"{name} 200 --top 5", 30) for name in ("cacti", "outerplanar", "planar")),
    ]:
        cost = run_once(f"{SWEEP} {sweep}")
        met = cost.seconds <= limit and cost.megabytes < MOST_MEGABYTES
        figure = f"{cost.seconds:.2f} s, {cost.megabytes:.0f} MB"
        show(f"`{sweep}`", figure, f"≤ {limit} s, < 4 GB", met)
    for question in ["connected --top 10", "connected --cyclomatic 3"]:
        cost = run_once(f'"$P" families {question}')
        show(f"`families {question}`, with its check", f"{cost.seconds:.2f} s")


GROUPS: Groups = {"threads": large_orders}
