"""Tests on the Slurm that scripts/test_slurm starts. The file's name keeps them out of the suite."""

import json
import os
import re
import shlex
import signal
import subprocess
from pathlib import Path

import pandas as pd
import psutil
import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, finish, has_ended, start, stored_lines, wait_until, write

DAEMONS = [int(pid) for pid in os.environ["SLURM_DAEMONS"].split()]  # Without the script, no Slurm is used.
SLURM = "backend=slurm backend.interface=lo"
STUDY = "run -m experiment=diffusion degree=6 test_points=200 plot=false model._target_=mine.f"
MODEL = """
    import os, time
    import numpy as np

    def f(z):
        if len(z) < 200 and "SLURM_JOB_ID" in os.environ:
            with open("calls", "a") as file:
                print(os.environ["SLURM_JOB_ID"], os.getpid(), file=file)
            while len(z) == 13:
                time.sleep(1)
            if os.path.exists("slow"):
                time.sleep(3)
        return np.exp(z.sum(axis=1))
"""


def jobs(*options):
    """The state of each job, by its ID."""
    listing = subprocess.check_output(["squeue", "--noheader", "--format=%i %T", *options], text=True)
    return dict(line.split() for line in listing.splitlines())


def calls(folder):
    """The job and the process of each call of the model."""
    path = folder / "calls"
    return [line.split() for line in path.read_text().splitlines()] if path.exists() else []


def assert_on_loopback(pids):
    listening = [each for pid in pids for each in psutil.Process(pid).net_connections() if each.status == "LISTEN"]
    assert listening
    assert all(each.laddr.ip.startswith("127.") for each in listening)


@pytest.fixture(autouse=True)
def own_slurm():
    """No command runs unless SLURM_CONF leads to the script's controller, and no variable leads elsewhere."""
    assert_on_loopback(DAEMONS)
    configuration = Path(os.environ["SLURM_CONF"]).read_text()
    host = re.search(r"^SlurmctldHost=localhost\((.+)\)$", configuration, re.MULTILINE)[1]
    port = re.search(r"^SlurmctldPort=(\d+)$", configuration, re.MULTILINE)[1]
    assert (host, int(port)) in [each.laddr for pid in DAEMONS for each in psutil.Process(pid).net_connections()]
    variables = {name for name in os.environ if name.startswith(("SLURM", "SBATCH_", "SQUEUE_", "SCANCEL_"))}
    assert variables == {"SLURM_CONF", "SLURM_DAEMONS"}


@pytest.fixture(autouse=True)
def no_job_is_left(own_slurm, tmp_path):
    write(tmp_path, {"mine.py": MODEL})
    yield
    assert set(jobs().values()) <= {"COMPLETING"}
    wait_until(lambda: not jobs())
    # The watchdog ends a worker just after its job, which may by then have left the queue.
    wait_until(lambda: all(has_ended(int(pid)) for _, pid in calls(tmp_path)), seconds=5)
    assert not list(tmp_path.glob(".csa-slurm-*"))


def test_a_sweep_with_a_cancelled_job_and_one_at_its_walltime_gives_the_local_tables(command, tmp_path):
    sweep = f"{STUDY} method=mc,csa n_samples=[10,20,30] trials=50"
    command(f"{sweep} n_jobs=1 output=local")  # This comes first, so that no job spends its minute on compiling.
    (tmp_path / "slow").touch()
    run = start(*shlex.split(f"{sweep} {SLURM} backend.jobs=2 backend.walltime=00:01:00 output=out"), cwd=tmp_path)
    wait_until(lambda: len({job for job, _ in calls(tmp_path)}) == 2 and stored_lines(tmp_path / "out") > 3)
    assert_on_loopback([run.pid, *(psutil.Process(int(pid)).ppid() for _, pid in calls(tmp_path))])
    cancelled, timed_out = sorted(jobs())
    subprocess.run(["scancel", cancelled], check=True)
    next(line for line in run.stdout if f"job {timed_out} has ended" in line)
    wait_until(lambda: len({job for job, _ in calls(tmp_path)}) >= 4)
    (tmp_path / "slow").unlink()
    printed = finish(run)
    print(printed)
    assert counts(printed) == (300, 0, 0)
    states = jobs("--states=all")
    assert (states[cancelled], states[timed_out]) == ("CANCELLED", "TIMEOUT")

    for table in "trials", "summary":
        assert_same(load_results("out", table=table), load_results("local", table=table))
    assert_same(*(pd.read_csv(f"{folder}/diffusion/comparison.csv") for folder in ("out", "local")))


def test_a_trial_longer_than_the_walltime_fails_alone(command, tmp_path):
    printed = command(f"{STUDY} n_samples=[10,13,20] trials=1 {SLURM} backend.walltime=00:01:00 output=out", status=1)
    print(printed)
    assert counts(printed) == (2, 0, 1)
    [failure] = json.loads((tmp_path / "out/diffusion/failures.json").read_text())
    assert "backend.walltime" in failure["cause"]


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGKILL])
def test_running_and_pending_jobs_end_with_the_command(tmp_path, sent):
    line = f"{STUDY} n_samples=13 trials=9 {SLURM} backend.jobs=2 backend.cores=3"
    run = start(*shlex.split(line), cwd=tmp_path, start_new_session=True)
    wait_until(lambda: len(calls(tmp_path)) == 3)
    assert sorted(jobs().values()) == ["PENDING", "RUNNING"]
    os.killpg(run.pid, sent)
    assert "Traceback" not in finish(run, 130 if sent in (signal.SIGINT, signal.SIGTERM) else -sent)


@pytest.mark.parametrize(
    ("key", "words"),
    [
        ("queue=nowhere", "Invalid partition name specified"),
        ("memory=900GB", "Memory specification can not be satisfied"),
        ("walltime=10:00:00", "never start it: Partition"),  # PartitionConfig or PartitionTimeLimit.
        ("cores=99", "PartitionConfig"),
    ],
)
def test_a_job_that_slurm_cannot_run_is_refused_in_its_words(command, key, words):
    assert words in command(f"{STUDY} n_samples=10 trials=1 {SLURM} backend.{key}", status=2)
