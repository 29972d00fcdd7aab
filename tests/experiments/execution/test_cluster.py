"""A scheduler and workers on loopback. A trial runs in a child of a Dask worker, so each call notes its parent."""

import asyncio
import json
import logging
import os
import pickle
import shlex
import shutil
import subprocess
import sys
from concurrent.futures import Future
from contextlib import closing
from types import SimpleNamespace
from unittest.mock import Mock

import distributed
import psutil
import pytest
from csa_experiments import load_results
from csa_experiments.execution.cluster import ClusterPool, ClusterSession, _run_task, local_cluster
from csa_experiments.execution.task import Outcome, Task
from helpers import ROOT, STARTED, assert_same, counts, edit, meanwhile, start, wait_until, write
from troublesome import calls

RUN = "run experiment=diffusion degree=3 test_points=50 plot=false model._target_=troublesome.model"


class Cluster:
    def __init__(self, folder):
        self.folder, file = folder, folder / "scheduler.json"
        shutil.copy(ROOT / "tests/support/troublesome.py", folder)
        self.scheduler = self._start("scheduler", "--port=0")
        wait_until(lambda: file.exists() and file.read_text().endswith("}"))
        self.run = f"{RUN} backend=dask backend.address={json.loads(file.read_text())['address']}"

    def _start(self, *arguments, **options):
        common = ["--host=127.0.0.1", "--dashboard-address=127.0.0.1:0", "--no-dashboard"]
        common.append(f"--scheduler-file={self.folder / 'scheduler.json'}")
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        STARTED.append(
            subprocess.Popen([sys.executable, "-m", "dask", *arguments, *common], cwd=self.folder, **quiet, **options)
        )
        return STARTED[-1]

    def add_worker(self, **options):
        return self._start("worker", "--no-nanny", "--nthreads=1", **options)


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(tmp_path)  # Its copy of the model comes first, as it does for the workers.
    return Cluster(tmp_path)


def parents(folder):
    return {parent for _, _, parent in calls(folder)}


@pytest.mark.slow
def test_trials_run_on_late_workers_too_and_survive_the_loss_of_one(command, cluster, tmp_path):
    def replace_the_worker():
        wait_until(lambda: len(calls(tmp_path)) == 2)  # The test set, and a trial that is held.
        assert parents(tmp_path) == {first.pid}
        late = cluster.add_worker()
        wait_until(lambda: parents(tmp_path) == {first.pid, late.pid})
        first.kill()
        return late

    first = cluster.add_worker()
    with meanwhile(replace_the_worker, tmp_path / "hold") as late:
        assert counts(command(f"{cluster.run} n_samples=17 trials=12 output=out")) == (12, 0, 0)
    assert parents(tmp_path) == {first.pid, late.result().pid}
    assert "127.0.0.1" not in "".join(path.read_text() for path in (tmp_path / "out").rglob("*.[jy][sa]*"))
    command(f"{RUN} n_samples=17 trials=12 backend=debug output=here")
    assert_same(load_results("out"), load_results("here"))


@pytest.mark.slow
def test_a_worker_that_is_told_to_end_leaves_its_trial_to_another(command, cluster, tmp_path):
    def end_the_job():
        wait_until(lambda: len(calls(tmp_path)) == 2)  # The test set, and a trial that is held.
        trial = psutil.Process(calls(tmp_path)[-1][1])
        trial.terminate()  # A queue signals every process of a job.
        first.terminate()
        first.wait()
        return cluster.add_worker()

    first = cluster.add_worker()
    with meanwhile(end_the_job, tmp_path / "hold") as late:
        assert counts(command(f"{cluster.run} n_samples=17 trials=1 output=out")) == (1, 0, 0)
    assert [parent for _, _, parent in calls(tmp_path)] == [first.pid, first.pid, late.result().pid]


@pytest.mark.slow
def test_one_cluster_through_crashes_an_edit_and_the_loss_of_its_workers(command, cluster, tmp_path):
    def kill_the_worker():
        wait_until(lambda: calls(tmp_path)[-1][0] == 17 and calls(tmp_path)[-1][1] != hanging)
        worker.kill()

    worker, line = cluster.add_worker(), f"{cluster.run} trials=1 output=out"
    assert counts(command(f"{line} n_samples=[10,11,13] trial_timeout=1", status=1)) == (1, 0, 2)
    before = load_results("out")["model_probe"][0]

    edit(tmp_path / "troublesome.py", "return abs(", "return 2 * abs(")
    (tmp_path / "hold").touch()
    run = start(*shlex.split(f"{line} n_samples=17"), cwd=tmp_path)
    wait_until(lambda: calls(tmp_path)[-1][0] == 17)
    run.kill()  # Its hanging trial must not block the worker.
    hanging = calls(tmp_path)[-1][1]
    wait_until(lambda: not psutil.pid_exists(hanging))
    assert counts(command(f"{line} n_samples=10")) == (1, 0, 0)

    with meanwhile(kill_the_worker):
        assert "has had no worker" in command(f"{line} n_samples=[10,17] backend.timeout=1", status=2)
    assert parents(tmp_path) == {worker.pid}
    assert counts(command(f"{RUN} trials=1 output=out n_samples=10 backend=debug")) == (0, 1, 0)
    assert load_results("out")["model_probe"][0] == 2 * before


@pytest.mark.slow
def test_a_worker_with_other_code_is_refused_and_the_loss_of_the_scheduler_ends_a_run(command, cluster, tmp_path):
    def kill_the_scheduler():
        wait_until(lambda: len(calls(tmp_path)) == 2)
        cluster.scheduler.kill()

    write(tmp_path, {"far/mine.py": "def f(z): return z[:, 0]", "near/mine.py": "def f(z): return z[:, 1]", "hold": ""})
    cluster.add_worker(env=os.environ | {"PYTHONPATH": str(tmp_path / "far")})
    printed = command(f"{cluster.run} -cd near model._target_=mine.f n_samples=10 trials=1 output=out", status=2)
    assert "a worker has other code or data than this command: the code has changed (mine.f)" in printed
    assert not list(tmp_path.glob("out/*/pieces/*.jsonl"))

    with meanwhile(kill_the_scheduler):
        printed = command(f"{cluster.run} n_samples=17 trials=3 output=other backend.timeout=3", status=2)
    assert "the Dask scheduler went away" in printed


@pytest.mark.slow
def test_on_our_own_cluster_a_model_may_use_multiprocessing(command, tmp_path):
    shutil.copy(ROOT / "tests/support/troublesome.py", tmp_path)
    assert counts(command(f"{RUN} backend=dask n_jobs=1 n_samples=14 trials=2 output=out")) == (2, 0, 0)
    assert os.getpid() not in {pid for _, pid, _ in calls(tmp_path)}


def test_our_own_cluster_listens_on_loopback_alone():
    def listening():
        return {each.laddr for each in psutil.Process().net_connections() if each.status == "LISTEN"}

    before = listening()
    with local_cluster(2) as address, distributed.Client(address) as client:
        assert list(client.nthreads().values()) == [1, 1]
        assert {each.ip for each in listening() - before} == {"127.0.0.1"}


@pytest.fixture
def empty_cluster():
    """Its workers are threads of this process."""
    dashboard = {"dashboard_address": "127.0.0.1:0"}
    options = {"scheduler_kwargs": dashboard | {"dashboard": False}, "worker_dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(
        n_workers=0,
        threads_per_worker=1,
        processes=False,
        protocol="tcp",
        host="127.0.0.1",
        dashboard_address=None,
        silence_logs=logging.CRITICAL,
        **options,
    ) as cluster:
        yield cluster


@pytest.mark.slow
def test_an_adaptive_cluster_starts_from_no_worker(command, empty_cluster):
    line = f"run experiment=gramian degree=2 plot=false backend=dask backend.address={empty_cluster.scheduler_address}"
    assert "has had no worker" in command(f"{line} backend.timeout=0.1", status=2)
    empty_cluster.adapt(minimum=0, maximum=1, interval="100ms", wait_count=100)
    assert counts(command(line)) == (2, 0, 0)


def test_waiting_for_long_trials_leaves_no_coroutines_behind(empty_cluster, monkeypatch):
    monkeypatch.setattr("csa_experiments.execution.cluster._POLL_SECONDS", 0.005)
    coroutines = []

    def count(workers):
        coroutines.append(len(asyncio.all_tasks(client.loop.asyncio_loop)))
        if len(coroutines) == 100:
            raise TimeoutError

    with (
        distributed.Client(empty_cluster.scheduler_address) as client,
        closing(ClusterPool(client, ClusterSession((), None), count)) as pool,
        pytest.raises(TimeoutError),
    ):
        next(pool.run([Task("a trial", print, "never.run", {})] * 4, print))
    assert max(coroutines[50:]) - min(coroutines[50:]) < 25  # One left behind in each wait would make 50.


def test_a_failure_just_before_the_end_of_its_worker_is_left_to_another(monkeypatch):
    dask_worker, failure = Mock(status=distributed.Status.running), Outcome(cause="the simulator exited with -15")
    monkeypatch.setattr("distributed.get_worker", lambda: dask_worker)
    monkeypatch.setattr("csa_experiments.execution.cluster.Supervisor.run", lambda *arguments: failure)
    message = pickle.dumps((ClusterSession((), None), "a trial", b"", "key"))
    assert pickle.loads(_run_task(message)) == failure

    signal_arrives = SimpleNamespace(sleep=lambda seconds: setattr(dask_worker, "status", distributed.Status.closing))
    monkeypatch.setattr("csa_experiments.execution.cluster.time", signal_arrives)
    with pytest.raises(distributed.Reschedule):
        _run_task(message)


def test_a_result_that_dask_drops_is_computed_again():
    def submit(function, message):
        future = Future()
        if answers.pop(0):
            future.set_result(pickle.dumps("the outcome"))
        else:
            future.set_exception(ValueError("too many values to unpack (expected 3)"))
        return future

    client = Mock(**{"get_executor.return_value.submit": submit, "nthreads.return_value": {"worker": 1}})
    pool = ClusterPool(client, SimpleNamespace(name="run"), monitor=lambda workers: None)
    answers = [False, True]
    assert list(pool.run([Task("a task", print, "never.run", {})], on_slow=print)) == [(0, "the outcome")]
    answers = [False, False]
    with pytest.raises(ValueError, match="Dask could not run a trial"):
        list(pool.run([Task("a task", print, "never.run", {})], on_slow=print))
