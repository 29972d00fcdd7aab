"""Models that crash, hang or start processes, on the local backend."""

import json
import os
import pickle
import shlex
import signal
from contextlib import closing

import psutil
import pytest
from csa_experiments import load_results
from csa_experiments.execution.task import Task
from csa_experiments.execution.worker import Supervisor, Worker
from helpers import ROOT, counts, finish, has_ended, start, wait_until, write
from threadpoolctl import threadpool_limits
from troublesome import calls, process_id

RUN = f"run -cd {ROOT / 'tests'} experiment=diffusion degree=3 test_points=50 trials=1 plot=false output=out"
MODEL = f"{RUN} model._target_=troublesome.model"


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_each_misbehaviour_fails_its_own_trial_and_no_other(command, tmp_path):
    printed = command(f"{MODEL} n_samples=[10,11,12,13,15,16,17,18] trial_timeout=1.5 n_jobs=1", status=1)
    assert counts(printed) == (2, 0, 6)
    assert load_results("out")["n_samples"].tolist() == [10, 17]
    failures = json.loads((tmp_path / "out/diffusion/failures.json").read_text())
    causes = {each["unit"]["n_samples"]: each["cause"] for each in failures}
    for count, words in {11: "status 0", 12: "died twice", 13: "timed out", 15: "SystemExit", 16: "status 3"}.items():
        assert words in causes[count]
    programs = [int((tmp_path / name).read_text()) for name in ("simulator", "orphan")]
    for pid in {*programs, *(pid for _, pid, _ in calls(tmp_path))}:
        wait_until(lambda pid=pid: has_ended(pid))


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_a_slow_trial_is_named_while_it_runs(command, monkeypatch):
    monkeypatch.setattr("csa_experiments.execution.worker.SLOW_SECONDS", 0.1)
    printed = command(f"{MODEL} n_samples=13 trial_timeout=0.6", status=1)
    assert "slow: n_samples=13,trial=0 of experiment=diffusion" in printed


@pytest.mark.usefixtures("no_reports")
def test_a_model_that_stops_as_it_is_built_is_refused(command, tmp_path):
    assert "exit status 0" in command(f"{RUN} model._target_=troublesome.StopsWhenBuilt", status=2)
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
@pytest.mark.new_interpreters
@pytest.mark.usefixtures("no_reports")
def test_a_new_worker_behaves_as_a_script_even_beside_a_folder_named_like_a_library(command, tmp_path):
    (tmp_path / "coverage").mkdir()
    assert counts(command(f"{MODEL} n_samples=[14,19] n_jobs=1")) == (2, 0, 0)  # A pool, and an exit handler.
    assert (tmp_path / "farewell").exists()
    assert {parent for _, _, parent in calls(tmp_path)} == {os.getpid()}


def test_an_idle_worker_ends_its_process_and_starts_another_for_the_next_task():
    task = pickle.dumps(Task("a task", process_id, "csa_experiments.trials.theory.Gramian", {}))
    with closing(Supervisor(idle_seconds=0.1)) as supervisor:
        first = supervisor.run(task, None, print, lambda: False).result
        wait_until(lambda: has_ended(first), seconds=20)
        second = supervisor.run(task, None, print, lambda: False).result
        assert second != first
    assert has_ended(second)
    assert supervisor.run(task, None, print, lambda: False).cause == "the run has ended"


@pytest.mark.slow
@pytest.mark.new_interpreters
@pytest.mark.usefixtures("no_reports")
def test_workers_that_cannot_load_their_libraries_end_the_run(command, monkeypatch):
    monkeypatch.setenv("NUMBA_NUM_THREADS", "0")
    assert "a worker cannot load its libraries" in command(f"{RUN} n_samples=8 trials=50", status=2)


@pytest.mark.usefixtures("no_reports")
def test_a_dry_run_survives_the_model(command):
    assert "exit status 0" in command(f"{MODEL} n_samples=11 --dry-run", status=2)


@pytest.mark.usefixtures("no_reports")
def test_the_debug_backend_runs_here_and_lets_the_exception_through(command, tmp_path):
    with pytest.raises(RuntimeError, match="n_samples=15") as raised:
        command(f"{MODEL} n_samples=[10,15] backend=debug")
    assert isinstance(raised.value.__cause__, SystemExit)
    assert {pid for _, pid, _ in calls(tmp_path)} == {os.getpid()}
    assert "cannot stop" in command(f"{MODEL} backend=debug trial_timeout=1", status=2)


@pytest.mark.slow
@pytest.mark.parametrize("sent", [signal.SIGHUP, signal.SIGKILL])
@pytest.mark.usefixtures("no_reports")
def test_a_worker_that_holds_the_gil_ends_with_the_command(tmp_path, sent):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests/support")}
    run = start(*shlex.split(f"{MODEL} n_samples=20"), cwd=tmp_path, env=environment, start_new_session=True)
    simulator = tmp_path / "simulator"
    wait_until(lambda: simulator.exists() and simulator.read_text())
    os.killpg(run.pid, sent)
    for pid in calls(tmp_path)[-1][1], int(simulator.read_text()):
        wait_until(lambda pid=pid: has_ended(pid))
    finish(run, status=-sent)


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_a_crash_on_windows_gets_a_second_try(command, tmp_path, monkeypatch):
    stop = Worker._stop
    monkeypatch.setattr(Worker, "_stop", lambda worker: 0xC0000005 if stop(worker) else 0)
    assert "died twice (exception 0xC0000005)" in command(f"{MODEL} n_samples=12", status=1)
    assert [count for count, _, _ in calls(tmp_path)].count(12) == 2


REPORTER = """
    import json, os, subprocess, sys
    import threadpoolctl

    def f(z):
        threads = {pool["num_threads"] for pool in threadpoolctl.threadpool_info() if pool["user_api"] == "blas"}
        script = subprocess.run([sys.executable, "simulator/main.py"], capture_output=True, text=True)
        with open("seen.json", "w") as file:
            json.dump({"threads": sorted(threads), "script": script.stdout + script.stderr}, file)
        return z[:, 0]
"""
SIMULATOR = {
    "simulator/main.py": "import sibling",
    "simulator/sibling.py": "import os; print(os.environ.get('MKL_NUM_THREADS'))",
}


@pytest.mark.slow
@pytest.mark.parametrize(("backend", "threads"), [("local", None), ("dask", 2)])
def test_a_worker_has_the_users_threads_and_none_of_the_folders_modules(tmp_path, backend, threads):
    if threads and len(psutil.Process().cpu_affinity()) < threads:
        pytest.skip("OpenBLAS uses no more threads than cores")
    hiding = {f"{name}.py": "raise SystemExit('not the library')" for name in ("queue", "random", "signal", "psutil")}
    write(tmp_path, {"reporter.py": REPORTER, **SIMULATOR, **hiding})
    environment = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
    if threads:
        environment["OPENBLAS_NUM_THREADS"] = str(threads)
    line = f"{RUN} model._target_=reporter.f n_samples=8 n_jobs=1 backend={backend}"
    printed = finish(start(*shlex.split(line), cwd=tmp_path, env=environment))
    assert counts(printed) == (1, 0, 0)
    assert "not the library" not in printed
    assert json.loads((tmp_path / "seen.json").read_text()) == {"threads": [threads or 1], "script": "1\n"}


@pytest.mark.slow
@pytest.mark.skipif(psutil.cpu_count() < 2, reason="OpenBLAS uses no more threads than cores")
@pytest.mark.parametrize("threads", [None, 2])
def test_the_debug_backend_has_the_users_threads_and_sets_no_variable(command, tmp_path, monkeypatch, threads):
    write(tmp_path, {"reporter.py": REPORTER, **SIMULATOR})
    for name in [name for name in os.environ if name.endswith("_NUM_THREADS") and "NUMBA" not in name]:
        monkeypatch.delenv(name)
    if threads:
        monkeypatch.setenv("OPENBLAS_NUM_THREADS", str(threads))
    with threadpool_limits(2):
        command(f"{RUN} model._target_=reporter.f n_samples=8 backend=debug")
    assert json.loads((tmp_path / "seen.json").read_text()) == {"threads": [threads or 1], "script": "None\n"}
