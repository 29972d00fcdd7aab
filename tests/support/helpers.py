"""Running the commands as users do."""

import os
import re
import shlex
import shutil
import signal
import subprocess
import sys
import textwrap
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

import pandas as pd
import psutil
import pytest

ROOT = Path(__file__).parents[2]
DATA = ROOT / "tests" / "data"
STARTED = []  # What a test leaves running is killed after it.
INPUTS = "größe: {distribution: uniform, low: 0, high: 2}\nload: {distribution: normal, mean: 1e3, std: 5E2}\n"
CLEAN = "größe,load,y\n0.5,1250.5,0.001\n1.25,-3,2.5\n"


def slow(*values):
    """Parameters whose tests belong to the second tier."""
    return [pytest.param(value, marks=pytest.mark.slow) for value in values]


def start(*arguments, module="csa_experiments", **options):
    command = [sys.executable, "-m", module, *map(str, arguments)]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8", "errors": "replace"}
    process = subprocess.Popen(command, preexec_fn=_heed_interrupts, **pipes, **options)
    STARTED.append(process)
    return process


def _heed_interrupts():
    """A shell starts a background job with SIGINT ignored, and children inherit that."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def finish(process, status=0):
    output = process.communicate(timeout=300)[0]
    assert process.returncode == status, output
    return output


def wait_until(condition, seconds=200):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "timed out"
        time.sleep(0.01)


@contextmanager
def meanwhile(action, hold=None):
    """Call a function in a thread during the block, and give its future. The file `hold` exists until it ends."""
    with ThreadPoolExecutor() as threads:
        future = threads.submit(action)
        if hold:
            hold.touch()
            future.add_done_callback(lambda _: hold.unlink())
        yield future
        future.result()


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def stored_lines(folder):
    return sum(path.read_bytes().count(b"\n") for path in folder.glob("*/pieces/*.jsonl"))


def counts(output):
    """How many trials a run says it computed, reused and failed."""
    found = re.search(r"([\d,]+) computed, ([\d,]+) reused, ([\d,]+) failed", output)
    return tuple(int(count.replace(",", "")) for count in found.groups())


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(textwrap.dedent(text), encoding="utf-8")


def copy_of_the_package(folder):
    """Our source, free to be edited, and the environment in which a command runs that copy."""
    site = folder / "site"
    shutil.copytree(ROOT / "csa", site / "csa")  # With its compiled kernels, which stay valid if the times are kept.
    shutil.copytree(ROOT / "experiments", site / "csa_experiments")
    shutil.copytree(ROOT / "conf", site / "csa_experiments/conf")
    return site, os.environ | {"PYTHONPATH": str(site)}


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


def assert_same(found, expected):
    """Equal to the last bit, apart from the time that the fits took."""
    timeless = [table.drop(columns=["solve_seconds", "fit_seconds"], errors="ignore") for table in (found, expected)]
    pd.testing.assert_frame_equal(*timeless, check_exact=True)


def documented_commands(page, name):
    """The commands of the shell blocks that a docs page marks as tested."""
    blocks = re.findall(rf"<!-- tested: {name} -->\n```sh\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
    assert blocks
    return [shlex.split(line, comments=True) for line in "".join(blocks).replace("\\\n", "").splitlines()]
