"""Helpers that several test notebooks share."""

import json
import os
import re
import signal
import subprocess
import sys
import time
import warnings
from contextlib import ExitStack, contextmanager, redirect_stderr, redirect_stdout
from io import StringIO
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

import numpy as np
import pandas as pd

from openregshift.cli.main import main
from openregshift.core.examples import toy_table

PROGRAM = Path(sys.executable).with_name("openregshift")
SCENARIOS = [sys.executable, str(Path(__file__).with_name("scenarios.py"))]

warnings.formatwarning = lambda message, *_: f"Warning: {message}\n"  # stored outputs must name no file


@contextmanager
def scratch():
    """A temporary folder with its own cache, no data and no downloads."""
    with TemporaryDirectory() as name:
        own = {"OPENREGSHIFT_CACHE": f"{name}/cache", "OPENREGSHIFT_DATA": "", "OPENREGSHIFT_OFFLINE": "1"}
        with patch.dict(os.environ, own):
            yield Path(name)


def installed(*arguments, expect=0):
    """Run the installed command, and return its standard output and standard error."""
    done = subprocess.run([PROGRAM, *map(str, arguments)], capture_output=True, encoding="utf-8", timeout=600)
    assert done.returncode == expect and "Traceback" not in done.stderr, (done.returncode, done.stderr)
    return done.stdout, done.stderr


def command(*arguments, expect=0):
    """The same through the command's entry point in this process, which saves starting Python."""
    with redirect_stdout(out := StringIO()), redirect_stderr(errors := StringIO()), patch.dict(os.environ):
        code = main([str(argument) for argument in arguments])
    assert code == expect, (code, errors.getvalue())
    return out.getvalue(), errors.getvalue()


def wait_until(condition, seconds=240):
    """Wait for another process. The limit only keeps a broken test from hanging."""
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "gave up waiting"
        time.sleep(0.05)


def dask_cluster(stack, folder, names=("one", "two"), threads=1):
    """Start a scheduler and its workers on loopback, each with a folder and a cache of its own. Returns the address."""

    def start(name, *arguments):
        (home := folder / name).mkdir()
        environment = os.environ | {"OPENREGSHIFT_CACHE": str(home / "cache"), "TMPDIR": str(home)}
        loopback = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]
        line = [PROGRAM.with_name("dask"), *arguments, *loopback]
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        process = subprocess.Popen(line, cwd=home, env=environment, start_new_session=True, **quiet)
        stack.callback(process.wait)
        stack.callback(lambda: process.poll() is None and os.killpg(process.pid, signal.SIGKILL))

    start("scheduler", "scheduler", "--port", "0", "--scheduler-file", contact := folder / "scheduler.json")
    wait_until(lambda: contact.exists() and contact.read_text().endswith("}"))
    address = json.loads(contact.read_text())["address"]
    for name in names:
        start(name, "worker", address, "--nthreads", str(threads), "--no-nanny")
    return address


def mixed_table(n=300, seed=0):
    """The toy shift with a text, a boolean, a date and a gappy covariate, and the outcome `y`."""
    X, y = toy_table(n, seed=seed)
    rng = np.random.default_rng(seed + 1)
    return X.round(4).assign(
        site=np.where(X["x1"] > 0, "Zürich", rng.choice(["Genève", "Bern"], n)),
        open=rng.random(n) < 0.5,
        day=pd.Timestamp("2024-01-01") + pd.to_timedelta(np.arange(n) % 300, "D"),
        Größe=np.where(rng.random(n) < 0.1, np.nan, rng.uniform(500, 5000, n).round(1)),
        y=y.round(4),
    )


@contextmanager
def remarks(*patterns):
    """The code inside must warn of each of these, and of nothing else."""
    with warnings.catch_warnings(record=True) as raised:
        warnings.simplefilter("always")
        yield
    messages = [str(warning.message) for warning in raised]
    assert all(any(re.search(pattern, message) for message in messages) for pattern in patterns), messages
    assert all(any(re.search(pattern, message) for pattern in patterns) for message in messages), messages


def walks(n_series=5, n_origins=120, horizon=7, step=1, bias=0, seed=0):
    """Random walks in Nixtla's layout, forecast by their last value. With no `bias`, nothing can beat that."""
    rng = np.random.default_rng(seed)
    values = 100 + rng.normal(size=(n_series, n_origins + horizon)).cumsum(axis=1)
    days = pd.date_range("2025-01-01", periods=n_origins + horizon)
    series, origin, ahead = (part.ravel() for part in np.mgrid[:n_series, :n_origins:step, 1 : horizon + 1])
    table = pd.DataFrame(
        {"unique_id": [f"shop {n}" for n in series], "ds": days[origin + ahead], "cutoff": days[origin]}
    )
    last = values[series, origin] - bias
    return table.assign(y=values[series, origin + ahead], Naive=last, Drift=last + rng.normal(0, 0.1, len(table)))


def filter_warnings(*filters):
    """Set these filters, and return what lifts them. Notebooks share a process, so each must lift its own."""
    stack = ExitStack()
    stack.enter_context(warnings.catch_warnings())
    for action, category in filters:
        warnings.simplefilter(action, category)
    return stack.close
