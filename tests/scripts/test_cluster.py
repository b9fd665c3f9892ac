"""The Slurm scripts, with stand-ins for sbatch and scontrol. $PEDSEARCH names the program."""
import csv
import os
import signal
import subprocess
import time
from fractions import Fraction
from pathlib import Path

import pytest

SUBMIT = Path(__file__).parents[2] / "scripts/cluster/slurm-submit"
LONG_SWEEP = "connected 12 --method exhaustive"

SBATCH = r"""#!/bin/bash
printf '%s\t' "$@" >>"$SPOOL/jobs"
echo >>"$SPOOL/jobs"
echo "$(wc -l <"$SPOOL/jobs");cluster"
"""
SCONTROL = """#!/bin/bash
if [[ $1 == show ]]; then cat "$SPOOL/config"; else echo "$*" >>"$SPOOL/requests"; fi
"""


class Job:
    def __init__(self, number, line):
        words = line.split("\t")[:-1]
        script = next(i for i, word in enumerate(words) if not word.startswith("--"))
        self.number, self.command = number, words[script:]
        self.options = dict(word.partition("=")[::2] for word in words[:script])
        self.tasks = range(int(self.options.get("--array", "0-0").split("-")[1]) + 1)


class Cluster:
    def __init__(self, folder):
        self.spool, self.out = folder, folder / "the results"
        for name, text in (("sbatch", SBATCH), ("scontrol", SCONTROL)):
            (folder / name).write_text(text)
            (folder / name).chmod(0o755)
        for name in ("jobs", "requests", "config"):
            (folder / name).touch()
        self.env = {**os.environ, "SPOOL": str(folder), "PATH": f"{folder}:{os.environ['PATH']}"}
        self.started = []

    def try_submit(self, shards, sweep):
        return subprocess.run([SUBMIT, str(shards), self.out, *sweep.split()], env=self.env,
                              capture_output=True, text=True)

    def jobs(self):
        lines = (self.spool / "jobs").read_text().splitlines()
        return [Job(number, line) for number, line in enumerate(lines, 1)]

    def submit(self, shards, sweep):
        finished = self.try_submit(shards, sweep)
        assert finished.returncode == 0, finished.stderr
        return [self.jobs()[int(number) - 1] for number in finished.stdout.split()]

    def start(self, job, task=0):
        env = {**self.env, "SLURM_ARRAY_JOB_ID": str(job.number), "SLURM_ARRAY_TASK_ID": str(task)}
        self.started.append(subprocess.Popen(["bash", *job.command], cwd=self.out, env=env,
                                             stderr=subprocess.PIPE, text=True))
        return self.started[-1]

    def run(self, jobs):
        return [self.start(job, task).wait() for job in jobs for task in job.tasks]

    def await_file(self, pattern):
        deadline = time.monotonic() + 60
        while not list(self.out.glob(pattern)):
            assert time.monotonic() < deadline
            time.sleep(0.01)

    def requests(self):
        return (self.spool / "requests").read_text().splitlines()

    def merged(self):
        return (self.out / "merged.csv").read_text()


@pytest.fixture
def cluster(tmp_path):
    cluster = Cluster(tmp_path)
    yield cluster
    for process in cluster.started:
        process.terminate()
        process.communicate()


def rows_of(sweep):
    return subprocess.check_output([os.environ["PEDSEARCH"], "sweep", *sweep.split()], text=True)


@pytest.mark.parametrize("shards", [1, 3])
def test_shards_merge_into_the_one_machine_rows(cluster, shards):
    assert set(cluster.run(cluster.submit(shards, "connected 5..7 --top 2"))) == {0}
    assert cluster.merged() == rows_of("connected 5..7 --top 2")
    assert cluster.requests() == []


@pytest.mark.parametrize("marked", [True, False])
def test_a_second_question_gets_its_own_result(cluster, marked):
    cluster.run(cluster.submit(2, "connected 7"))
    if not marked:  # as version 1.0 leaves a folder
        (cluster.out / "question").unlink()
    assert set(cluster.run(cluster.submit(2, "trees 9"))) == {0}
    assert cluster.merged() == rows_of("connected 7")
    assert (cluster.out / "merged-trees_ped.csv").read_text() == rows_of("trees 9")
    assert "merged-trees_ped.csv" in cluster.try_submit(2, "trees 9").stderr


def test_another_number_of_shards_never_makes_the_result_worse(cluster):
    cluster.run(cluster.submit(2, "connected 6..7 --bipartite"))
    array, merge = cluster.submit(3, "connected 7..8 --bipartite")
    assert cluster.run([merge]) == [4]
    assert cluster.merged() == rows_of("connected 6..7 --bipartite")

    cluster.start(array, 1).wait()
    assert cluster.run([merge]) == [3]
    assert cluster.merged().startswith(rows_of("connected 6..7 --bipartite"))
    assert ",partial," in cluster.merged().splitlines()[-1]

    assert set(cluster.run([array, merge])) == {0}
    assert cluster.merged() == rows_of("connected 6..8 --bipartite")


@pytest.mark.parametrize("options", ["--objective max(ped,dim)", "--objective=-ped/3",
                                     "--by diameter", "--count edges(0..1;1..)"])
def test_a_second_merge_keeps_the_orders_of_the_first(cluster, options):
    cluster.run(cluster.submit(2, "connected 5..6 " + options))
    assert set(cluster.run(cluster.submit(3, "connected 7 " + options))) == {0}
    assert cluster.merged() == rows_of("connected 5..7 " + options)


def first_count(text):
    return Fraction(next(csv.DictReader(text.splitlines()))["count"])


@pytest.mark.parametrize("options, best", [("", max), ("--objective=ped-30", max),
                                           ("--objective=ped/4", max),
                                           ("--objective=-ped/4 --minimize", min)])
def test_partial_rows_give_way_only_to_better_ones(cluster, options, best):
    array, merge = cluster.submit(8, "connected 8 --method exhaustive " + options)
    seen = []
    for task in array.tasks:
        cluster.start(array, task).wait()
        cluster.run([merge])
        (shard,) = cluster.out.glob(f"*shard-{task}-of-8.csv")
        seen.append(first_count(shard.read_text()))
        assert first_count(cluster.merged()) == best(seen)
        subprocess.run(["rm", "-r", shard.with_suffix(".work")], check=True)
    assert seen != sorted(seen, reverse=best is min)


@pytest.mark.parametrize("spoil", [("trees", "forests"), (",ped,", ",dim,"), (",ties", ""),
                                   (",5,1,", ",5,1,1.2E+")])
def test_a_result_of_something_else_is_left_alone(cluster, spoil):
    jobs = cluster.submit(1, "trees 5")
    spoiled = rows_of("trees 5").replace(*spoil)
    (cluster.out / "merged.csv").write_text(spoiled)
    assert cluster.run(jobs) == [0, 2]
    assert cluster.merged() == spoiled


@pytest.mark.parametrize("options",
                         ["--threads 2", "--out d", "--from f", "--shard 0/2", "--top x"])
def test_a_command_that_the_shards_would_refuse_is_not_submitted(cluster, options):
    finished = cluster.try_submit(2, "connected 7 " + options)
    assert finished.returncode == 2
    assert options.split()[0] in finished.stderr.splitlines()[0]
    assert cluster.jobs() == []


def test_a_warned_shard_is_requeued(cluster):
    array, _ = cluster.submit(2, LONG_SWEEP)
    task = cluster.start(array, 1)
    cluster.await_file("*.work/*.state")
    task.send_signal(signal.SIGUSR1)
    assert task.wait() == 3
    assert cluster.requests() == [f"requeue {array.number}_1"]


def test_only_kills_use_up_the_restarts(cluster):
    array, _ = cluster.submit(2, LONG_SWEEP)
    cluster.env.update(MAX_RESTARTS="1", SLURM_RESTART_COUNT="500")
    for _ in range(2):
        for state in cluster.out.glob("*.work/*.state"):  # so that each run stores new work
            state.unlink()
        task = cluster.start(array, 1)
        cluster.await_file("*.work/*.state")
        os.kill(int(Path(f"/proc/{task.pid}/task/{task.pid}/children").read_text()), signal.SIGINT)
        assert task.wait() == 3
        assert cluster.requests() == [f"requeue {array.number}_1"]
    assert "restarted after 1 kills" in task.stderr.read()


def test_a_shard_that_adds_nothing_is_not_requeued(cluster):
    sweep = "trees 500 --top 1000 --method tree-dp"
    array, _ = cluster.submit(1, sweep)
    for _ in range(3):
        task = cluster.start(array)
        cluster.await_file("*.work/lock")
        time.sleep(0.3)
        task.send_signal(signal.SIGUSR1)
        assert task.wait() == 3
        for lock in cluster.out.glob("*.work/lock"):
            lock.unlink()
    assert "stored no new work" in task.stderr.read()
    assert len(cluster.requests()) <= 1  # the first run may store that the order has begun


def test_sigterm_reaches_the_sweep(cluster):
    array, _ = cluster.submit(2, LONG_SWEEP)
    task = cluster.start(array)
    cluster.await_file("*.work/*.state")
    task.terminate()
    assert task.wait(timeout=30) == 3
    assert "terminated by a signal" in task.stderr.read()
    assert cluster.requests() == []


def test_more_shards_than_an_array_holds(cluster):
    *arrays, merge = cluster.submit(2500, "connected 7")
    assert [len(array.tasks) for array in arrays] == [1001, 1001, 498]
    assert merge.options["--dependency"] == "afterany:1:2:3"
    assert len({array.options["--output"] for array in arrays}) == 3


@pytest.mark.parametrize("config",
                         ["MaxArraySize    = 2", "SchedulerParameters = max_array_tasks=2"])
def test_several_arrays_cover_every_shard(cluster, config):
    (cluster.spool / "config").write_text(config)
    jobs = cluster.submit(5, "connected 8 --method exhaustive")
    assert cluster.run(jobs) == [0] * 6 and len(jobs) == 4
    assert cluster.merged() == rows_of("connected 8 --method exhaustive")
