"""Programs that the fault, pipeline and cluster tests run as real processes.

`scenarios.py tasks FOLDER` runs six small tasks. `scenarios.py paper ...` is the real command on made-up pairs.
`scenarios.py parts FOLDER ...` is the real `backtest`, with parts that can be held up.
"""

import json
import os
import signal
import sys
import time
from dataclasses import replace
from functools import partial
from pathlib import Path

from openregshift.data.cache import cache_key
from openregshift.parallel.tasks import Task, run_tasks
from openregshift.parallel.workers import open_workers
from openregshift.runner.ledger import CachedLedger


def leave_trace_and_wait(folder, name):
    """Wait for as long as a file tells this task to."""
    (folder / f"started-{name}-{os.getpid()}-{time.time_ns()}").touch()
    while (folder / f"hold-{name}").exists():
        time.sleep(0.05)


def step(folder, number):
    """A task with a large result."""
    leave_trace_and_wait(folder, number)
    return [number**2, b"x" * 100_000]


def tasks(folder, scheduler=None):
    plan = [Task(str(n), cache_key("step", n), step, lambda _, n=n: (Path(folder), n), cost=-n) for n in range(6)]
    with open_workers(2, scheduler) as workers:
        run_tasks(plan, workers, ledger := CachedLedger())
    print(json.dumps([ledger.results[task.key][0] for task in plan]))


def held_part(folder, source, arguments):
    from openregshift.backtests.one_part import backtest_part

    leave_trace_and_wait(folder, source.X["region"].iloc[0])
    return backtest_part(source, arguments)


def parts(folder, *arguments):
    from openregshift.backtests import partition
    from openregshift.cli.main import main

    partition.backtest_part = partial(held_part, Path(folder))
    sys.exit(main(["backtest", *arguments]))


def made_up_pair(name):
    """Toy data under a real pair's name. `flights` is broken, and `acs_income` has no data."""
    from openregshift.core.examples import toy_table
    from openregshift.data.catalogue import CATALOGUE
    from openregshift.data.datasets import Pair, load_pair

    if name == "acs_income":
        return load_pair(name)
    source, target = (X[["x1", "x2"]].assign(y=y) for X, y in (toy_table(100, seed=len(name)), toy_table(700)))
    pair = Pair(name, source, target, "y", CATALOGUE[name].batch, copy="made up")
    return replace(pair, source=source.assign(y=float("nan"))) if name == "flights" else pair


def paper(*arguments):
    """One seed, no redraws and only the batch summaries, to keep the tests short."""
    from openregshift.cli.main import main
    from openregshift.runner import jobs

    every_analysis = jobs._analysis_tasks
    jobs._analysis_tasks = lambda out: [task for task in every_analysis(out) if task.name.startswith("batches")]
    jobs.load_pair, jobs.REDRAWS, jobs.dataset_task = made_up_pair, 0, partial(jobs.dataset_task, seeds=[0])
    sys.exit(main(["paper", *arguments]))


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)  # a shell's background job starts with it ignored
    {"tasks": tasks, "paper": paper, "parts": parts}[sys.argv[1]](*sys.argv[2:])
