"""Models that crash, hang or start processes, on the local backend."""

import json
import os

import psutil
import pytest
from csa_experiments import load_results
from helpers import ROOT, counts, wait_until
from troublesome import calls

RUN = f"run -cd {ROOT / 'tests'} experiment=diffusion degree=3 test_points=50 trials=1 plot=false output=out"
MODEL = f"{RUN} model._target_=troublesome.model"


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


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


def test_a_folder_named_like_an_optional_library_does_no_harm(command, tmp_path):
    (tmp_path / "coverage").mkdir()
    assert counts(command(f"{RUN} n_samples=8")) == (1, 0, 0)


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
