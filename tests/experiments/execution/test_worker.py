"""Models that crash, hang or start processes, on the local backend."""

import json
import os
import shlex
import signal

import psutil
import pytest
from csa_experiments import load_results
from csa_experiments.execution.worker import Worker
from helpers import ROOT, counts, finish, has_ended, start, wait_until, write
from troublesome import calls

RUN = f"run -cd {ROOT / 'tests'} experiment=diffusion degree=3 test_points=50 trials=1 plot=false output=out"
MODEL = f"{RUN} model._target_=troublesome.model"


@pytest.mark.slow
@pytest.mark.new_interpreters
def test_each_misbehaviour_fails_its_own_trial_and_no_other(command, tmp_path):
    printed = command(f"{MODEL} n_samples=[10,11,12,13,14,15,16,17,18,19] trial_timeout=2 n_jobs=1", status=1)
    assert counts(printed) == (4, 0, 6)
    assert load_results("out")["n_samples"].tolist() == [10, 14, 17, 19]
    assert (tmp_path / "farewell").exists()
    failures = json.loads((tmp_path / "out/diffusion/failures.json").read_text())
    causes = {each["unit"]["n_samples"]: each["cause"] for each in failures}
    for count, words in {11: "status 0", 12: "died twice", 13: "timed out", 15: "SystemExit", 16: "status 3"}.items():
        assert words in causes[count]
    assert {parent for _, _, parent in calls(tmp_path)} == {os.getpid()}
    programs = [int((tmp_path / name).read_text()) for name in ("simulator", "orphan")]
    for pid in {*programs, *(pid for _, pid, _ in calls(tmp_path))}:
        wait_until(lambda pid=pid: has_ended(pid))


def test_a_slow_trial_is_named_while_it_runs(command, monkeypatch):
    monkeypatch.setattr("csa_experiments.execution.worker.SLOW_SECONDS", 0.5)
    printed = command(f"{MODEL} n_samples=13 trial_timeout=1.5", status=1)
    assert "slow: n_samples=13,trial=0 of experiment=diffusion" in printed


def test_a_model_that_stops_as_it_is_built_is_refused(command, tmp_path):
    assert "exit status 0" in command(f"{RUN} model._target_=troublesome.StopsWhenBuilt", status=2)
    assert not (tmp_path / "out").exists()


@pytest.mark.slow
@pytest.mark.new_interpreters
def test_a_folder_named_like_an_optional_library_does_no_harm(command, tmp_path):
    (tmp_path / "coverage").mkdir()
    assert counts(command(f"{RUN} n_samples=8")) == (1, 0, 0)


@pytest.mark.slow
@pytest.mark.new_interpreters
def test_workers_that_cannot_load_their_libraries_end_the_run(command, monkeypatch):
    monkeypatch.setenv("NUMBA_NUM_THREADS", "0")
    assert "a worker cannot load its libraries" in command(f"{RUN} n_samples=8 trials=50", status=2)


def test_a_dry_run_survives_the_model(command):
    assert "exit status 0" in command(f"{MODEL} n_samples=11 --dry-run", status=2)


def test_the_debug_backend_runs_here_and_lets_the_exception_through(command, tmp_path):
    with pytest.raises(RuntimeError, match="n_samples=15") as raised:
        command(f"{MODEL} n_samples=[10,15] backend=debug")
    assert isinstance(raised.value.__cause__, SystemExit)
    assert {pid for _, pid, _ in calls(tmp_path)} == {os.getpid()}
    assert "cannot stop" in command(f"{MODEL} backend=debug trial_timeout=1", status=2)


@pytest.mark.slow
@pytest.mark.parametrize("sent", [signal.SIGHUP, signal.SIGKILL])
def test_a_worker_that_holds_the_gil_ends_with_the_command(tmp_path, sent):
    environment = os.environ | {"PYTHONPATH": str(ROOT / "tests/support")}
    run = start(*shlex.split(f"{MODEL} n_samples=20"), cwd=tmp_path, env=environment, start_new_session=True)
    simulator = tmp_path / "simulator"
    wait_until(lambda: simulator.exists() and simulator.read_text())
    os.killpg(run.pid, sent)
    for pid in calls(tmp_path)[-1][1], int(simulator.read_text()):
        wait_until(lambda pid=pid: has_ended(pid))
    finish(run, status=-sent)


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
@pytest.mark.parametrize(
    ("backend", "threads"), [("local", None), ("local", 2), ("dask", 2), ("debug", None), ("debug", 2)]
)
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
    script = "None\n" if backend == "debug" else "1\n"
    assert json.loads((tmp_path / "seen.json").read_text()) == {"threads": [threads or 1], "script": script}
