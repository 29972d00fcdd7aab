"""The Slurm backend on loopback, with stand-ins for Slurm's commands. scripts/test_slurm uses the real ones."""

import importlib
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
from csa_experiments.config.overrides import parse
from csa_experiments.config.study_file import axes_of, documents
from csa_experiments.execution.cluster import ClusterSession
from csa_experiments.execution.slurm import _Jobs, open_pool, read_options
from fake_slurm import cancel, jobs, queued
from helpers import ROOT, assert_same, counts, finish, has_ended, meanwhile, start, wait_until, write
from troublesome import calls

SLURM = f"backend=slurm backend.interface={socket.if_indextoname(1)}"  # The first interface is the loopback.
QUICK = f"run experiment=gramian degree=2 plot=false output=out {SLURM}"
STUDY = "run experiment=diffusion degree=3 test_points=50 plot=false model._target_=troublesome.model"


@pytest.fixture(autouse=True)
def slurm(tmp_path, monkeypatch):
    """The stand-ins come first on the PATH. The caller's own Slurm variables are out of view."""
    folder = tmp_path / "slurm"
    for name in ("sbatch", "squeue", "scancel"):
        stand_in = shlex.join([sys.executable, "-S", fake_slurm.__file__, str(folder), name])
        write(folder, {name: f'#!/bin/sh\nexec {stand_in} "$@"\n'})
        (folder / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder}{os.pathsep}{os.environ['PATH']}")
    for name in [name for name in os.environ if name.startswith(("SLURM_", "SBATCH_", "SQUEUE_", "SCANCEL_"))]:
        monkeypatch.delenv(name)
    monkeypatch.setattr("csa_experiments.execution.slurm._FIRST_QUERY_SECONDS", 0.01)
    monkeypatch.setattr("csa_experiments.execution.cluster._POLL_SECONDS", 0.05)
    shutil.copy(ROOT / "tests/support/troublesome.py", tmp_path)
    yield folder
    left = queued(folder)
    for job in left:
        cancel(folder, job)
    assert not left
    assert not list(tmp_path.glob(".csa-slurm-*"))


@pytest.fixture(autouse=True, scope="module")
def jobqueue_defaults():
    """If they were first loaded within a test's `dask.config.set`, its end would remove them."""
    handler = signal.getsignal(signal.SIGINT)
    importlib.import_module("dask_jobqueue")
    signal.signal(signal.SIGINT, handler)


def held(folder):
    return [pid for count, pid, _ in calls(folder) if count == 17]


@pytest.mark.slow
def test_jobs_are_replaced_and_a_trial_that_outlasts_three_fails_alone(command, slurm, tmp_path):
    def cancel_three_jobs():
        for attempt in 1, 2, 3:
            wait_until(lambda attempt=attempt: len(held(tmp_path)) == attempt)
            time.sleep(1)  # Dask sends its messages in batches, and a start that was never reported is not counted.
            cancel(slurm, *queued(slurm))

    write(tmp_path, {"hold": "", "queue.py": "raise SystemExit('not the library')"})
    with meanwhile(cancel_three_jobs):
        printed = command(f"{STUDY} {SLURM} n_samples=[10,17,21,22] trials=1 output=out", status=1)
    assert counts(printed) == (3, 0, 1)
    [failure] = json.loads((tmp_path / "out/diffusion/failures.json").read_text())
    assert failure["unit"]["n_samples"] == 17
    assert "backend.walltime" in failure["cause"]
    assert all(map(has_ended, held(tmp_path)))
    command(f"{STUDY} n_samples=[10,21,22] trials=1 backend=debug output=here")
    assert_same(load_results("out"), load_results("here"))


@pytest.mark.slow
@pytest.mark.parametrize(("sent", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 130), (signal.SIGKILL, -9)])
def test_no_job_outlives_the_command(slurm, tmp_path, monkeypatch, sent, status):
    if sent == signal.SIGKILL:
        monkeypatch.setenv("SBATCH_CLUSTERS", "far")
        monkeypatch.setenv("SCANCEL_STATE", "RUNNING")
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


@pytest.fixture
def look_at_queue(slurm, tmp_path, monkeypatch):
    """Submit jobs that stay pending, look at the queue once, and cancel them."""
    monkeypatch.chdir(tmp_path)

    def look(reason="Priority", **keys):
        write(slurm, {"reason": reason})
        options = read_options({"jobs": 2, "cores": 1, "memory": "2GiB", "interface": socket.if_indextoname(1)} | keys)
        with open_pool(options, ClusterSession((), None)) as pool:
            pool._monitor([])
            assert len(queued(slurm)) == len(jobs(slurm)) == 2
        return jobs(slurm)["102"]

    return look


@pytest.mark.parametrize("directive", ["--clusters=far", "--clusters=far,near"])
def test_jobs_on_another_cluster_are_seen_and_cancelled_there(look_at_queue, slurm, directive):
    with dask.config.set({"jobqueue.slurm.job-extra-directives": [directive, "-J renamed"]}):
        assert look_at_queue()["cluster"] == "far"
    assert not queued(slurm)


def test_our_keys_beat_the_variables_and_those_fill_in_the_rest(look_at_queue, slurm, monkeypatch):
    for name in ("ACCOUNT", "JOB_NAME", "PARTITION", "TIMELIMIT", "MEM_PER_NODE", "QOS"):
        monkeypatch.setenv(f"SBATCH_{name}", "theirs")
    monkeypatch.setenv("SQUEUE_STATES", "RUNNING")
    monkeypatch.setenv("SCANCEL_PARTITION", "other")
    job = look_at_queue(account="ours", walltime="1:00:00")
    assert (job["account"], job["time"], job["mem"]) == ("ours", "1:00:00", "2G")
    assert (job["partition"], job["qos"]) == ("theirs", "theirs")
    assert not queued(slurm)


def test_the_sites_keys_may_have_underscores(look_at_queue, monkeypatch):
    site = {key.replace("-", "_"): value for key, value in dask.config.get("jobqueue.slurm").items()}
    monkeypatch.setitem(dask.config.get("jobqueue"), "slurm", site | {"log_directory": "logs"})
    assert look_at_queue()["error"].startswith("logs/")


@pytest.mark.parametrize(
    "reason",
    [
        "QOSNotAllowed",
        "AccountNotAllowed",
        "PartitionNodeLimit",
        "QOSMaxCpuPerNode",
        "Job's QOS not permitted to use this partition (main allows normal not low)",
    ],
)
def test_a_request_that_is_not_allowed_ends_the_run(look_at_queue, reason):
    with pytest.raises(ValueError, match=f"never start it: {reason[:20]}"):
        look_at_queue(reason)


@pytest.mark.slow
@pytest.mark.parametrize("reason", ["QOSMaxJobsPerUserLimit", "AssocGrpCpuLimit", "PartitionDown"])
def test_other_reasons_are_shown_and_waited_out(look_at_queue, capsys, reason):
    look_at_queue(reason)
    assert "".join(capsys.readouterr()).count(f"a Slurm job is waiting: {reason}") == 1


@pytest.mark.slow
def test_no_reason_ends_the_run_while_a_job_runs(command, slurm, monkeypatch):
    submit = _Jobs._submit

    def submit_and_fill_the_partition(self):
        submit(self)
        write(slurm, {"reason": "PartitionNodeLimit"})

    monkeypatch.setattr(_Jobs, "_submit", submit_and_fill_the_partition)
    printed = command(f"{QUICK} backend.jobs=2")
    assert "a Slurm job is waiting: PartitionNodeLimit" in printed
    assert counts(printed) == (2, 0, 0)


@pytest.mark.parametrize("key", ["account", "queue", "interface"])
@pytest.mark.parametrize("text", ["2024_300", "007", "1e5", "1.10", "0x1F", "12", "no", "True", "inf", "2024-01-01"])
def test_a_name_keeps_its_spelling(tmp_path, key, text):
    assert parse(f"backend.{key}={text}", list).values == (text,)
    for entry in f"backend.{key}: {text}", f"backend: {{{key}: {text}}}", f"backend: {{name: slurm, {key}: {text}}}":
        write(tmp_path, {"study.yaml": entry})
        [axis] = axes_of(*documents(tmp_path / "study.yaml"), list)
        assert axis.values in [(text,), ({"name": "slurm", key: text},)]


def test_a_files_walltime_needs_no_quotes_and_other_values_are_read_as_ever(tmp_path):
    write(tmp_path, {"study.yaml": "backend: {walltime: 1:00:00, queue: null, jobs: 1_0}\nmodel: {account: 1e5}"})
    backend = {"walltime": "1:00:00", "queue": None, "jobs": 10}
    assert documents(tmp_path / "study.yaml") == [{"backend": backend, "model": {"account": 1e5}}]


def test_a_name_that_arrives_as_a_number_is_a_warning():
    with pytest.warns(UserWarning, match="backend.account was read as the number 7"):
        assert read_options({"jobs": 1, "cores": 1, "memory": "1GB", "account": 7})["account"] == "7"


@pytest.mark.slow
def test_one_set_of_jobs_serves_all_the_parts_of_a_reproduction(command, slurm):
    command(f"reproduce profile=ci only_figure=figure_06 trials=1 challenger.method=induced plot=false {SLURM}")
    assert len(jobs(slurm)) == 1


def test_a_refusal_is_given_in_slurms_words(command, slurm):
    words = "sbatch: error: Batch job submission failed: Invalid partition name specified"
    write(slurm, {"refusal": words})
    assert f"Slurm refused the job: {words}" in command(QUICK, status=2)


@pytest.mark.slow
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
