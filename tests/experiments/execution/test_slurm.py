"""The Slurm backend on loopback, with stand-ins for Slurm's commands. scripts/test_slurm uses the real ones."""

import json
import os
import shlex
import shutil
import signal
import socket
import sys
import time

import dask
import fake_slurm
import pytest
from csa_experiments import load_results
from fake_slurm import cancel, jobs, queued
from helpers import ROOT, assert_same, counts, finish, has_ended, start, wait_until, write
from troublesome import calls

SLURM = f"backend=slurm backend.interface={socket.if_indextoname(1)}"  # The first interface is the loopback.
QUICK = f"run experiment=gramian degree=2 plot=false output=out {SLURM}"
STUDY = "run experiment=diffusion degree=3 test_points=50 plot=false model._target_=troublesome.model"


@pytest.fixture(autouse=True)
def slurm(tmp_path, monkeypatch):
    folder = tmp_path / "slurm"
    for name in ("sbatch", "squeue", "scancel"):
        write(folder, {name: f'#!/bin/sh\nexec "{sys.executable}" -S "{fake_slurm.__file__}" {name} "$@"\n'})
        (folder / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("FAKE_SLURM", str(folder))
    monkeypatch.setattr("csa_experiments.execution.slurm._FIRST_QUERY_SECONDS", 0.01)
    monkeypatch.setattr("csa_experiments.execution.cluster._POLL_SECONDS", 0.05)
    shutil.copy(ROOT / "tests/support/troublesome.py", tmp_path)
    yield folder
    left = queued(folder)
    for job in left:
        cancel(folder, job)
    assert not left
    assert not list(tmp_path.glob(".csa-slurm-*"))


def held(folder):
    return [pid for count, pid, _ in calls(folder) if count == 17]


def test_jobs_are_replaced_and_a_trial_that_outlasts_three_fails_alone(command, slurm, tmp_path):
    write(tmp_path, {"hold": "", "queue.py": "raise SystemExit('not the library')"})
    run = start(*shlex.split(f"{STUDY} {SLURM} n_samples=[10,17,21,22] trials=1 output=out"), cwd=tmp_path)
    for attempt in 1, 2, 3:
        wait_until(lambda attempt=attempt: len(held(tmp_path)) == attempt)
        time.sleep(1)  # Dask sends its messages in batches, and a start that was never reported is not counted.
        cancel(slurm, *queued(slurm))
    assert counts(finish(run, status=1)) == (3, 0, 1)
    [failure] = json.loads((tmp_path / "out/diffusion/failures.json").read_text())
    assert failure["unit"]["n_samples"] == 17
    assert "backend.walltime" in failure["cause"]
    assert all(map(has_ended, held(tmp_path)))
    command(f"{STUDY} n_samples=[10,21,22] trials=1 backend=debug output=here")
    assert_same(load_results("out"), load_results("here"))


@pytest.mark.parametrize(("sent", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)])
def test_no_job_outlives_the_command(slurm, tmp_path, sent, status):
    write(slurm, {"reason": "Priority"})
    run = start(*shlex.split(f"{QUICK} backend.jobs=2"), cwd=tmp_path, start_new_session=True)
    next(line for line in run.stdout if "a Slurm job is waiting: Priority" in line)
    assert len(queued(slurm)) == 2
    os.killpg(run.pid, sent)
    assert "Traceback" not in finish(run, status)
    assert not queued(slurm)


def test_the_keys_reach_the_job_and_one_that_can_never_start_is_an_error(command, slurm):
    write(slurm, {"reason": "PartitionTimeLimit"})
    keys = "backend.jobs=3 backend.cores=4 backend.memory=8GiB backend.walltime=1-02:00:00"
    printed = command(f"{QUICK} {keys} backend.queue=long backend.account=uq", status=2)
    assert "will never start it: PartitionTimeLimit" in printed
    assert len(jobs(slurm)) == 3
    script = jobs(slurm)["101"]["script"]
    for directive in "--cpus-per-task=4", "--mem=8G", "-t 1-02:00:00", "-p long", "-A uq":
        assert f"#SBATCH {directive}\n" in script
    assert "--nthreads 4" in script
    assert "tls://127.0.0.1:" in script


def test_a_refusal_is_given_in_slurms_words(command, slurm):
    words = "sbatch: error: Batch job submission failed: Invalid partition name specified"
    write(slurm, {"refusal": words})
    assert f"Slurm refused the job: {words}" in command(QUICK, status=2)


def test_jobs_that_keep_failing_to_start_end_the_run_with_their_log(command, slurm):
    with dask.config.set({"jobqueue.slurm.job-script-prologue": ["echo 'no module python' >&2; exit 1"]}):
        printed = command(QUICK, status=2)
    assert "3 Slurm jobs in a row failed to start" in printed
    assert "no module python" in printed
    assert len(jobs(slurm)) == 3


def test_a_missing_sbatch_or_extra_is_named(command, monkeypatch):
    monkeypatch.setitem(sys.modules, "dask_jobqueue", None)
    assert 'pip install ".[slurm]"' in command(QUICK, status=2)
    monkeypatch.setenv("PATH", "")
    assert "sbatch, which is not on the PATH" in command(QUICK, status=2)


def test_an_unknown_interface_is_refused(command):
    assert "'nonsense0' is not a valid network interface" in command(QUICK.rpartition("=")[0] + "=nonsense0", status=2)


def test_a_dry_run_counts_the_jobs_cores_and_submits_nothing(command, slurm):
    assert "with 12 worker(s)" in command(f"{QUICK} backend.jobs=3 backend.cores=4 --dry-run")
    assert not jobs(slurm)


@pytest.mark.parametrize(
    "key", ["jobs=0", "cores=1.5", "memory=8", "memory=0GB", "memory=null", "walltime=3600", "walltime=2h", "queue=[a]"]
)
def test_bad_keys_are_refused_before_anything_is_written(command, tmp_path, key):
    assert f"backend.{key.partition('=')[0]}" in command(f"{QUICK} backend.{key}", status=2)
    assert not (tmp_path / "out").exists()
