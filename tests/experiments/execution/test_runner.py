"""What a run does when trials fail."""

import json

import pytest
from csa_experiments import load_results
from helpers import counts, write

RUN = "run experiment=diffusion degree=3 test_points=50 plot=false output=out model._target_=mine.f"
MODEL = """
    import os, time

    def f(z):
        if len(z) == 8 and not os.path.exists("mended"):
            return undefined
        while len(z) == 9 and os.path.exists("hold"):
            time.sleep(0.01)
        return z[:, 0]
"""


@pytest.mark.usefixtures("no_reports")
def test_the_first_failure_is_shown_while_the_run_goes_on(command, tmp_path, monkeypatch):
    def show(line):
        """The other trials are held until a line is shown."""
        print(line)
        (tmp_path / "hold").unlink(missing_ok=True)

    monkeypatch.setattr("csa_experiments.execution.runner.show", show)
    write(tmp_path, {"mine.py": MODEL, "hold": ""})
    printed = command(f"{RUN} n_samples=[8,9] trials=3 n_jobs=1 trial_timeout=20", status=1)
    [line] = [line for line in printed.splitlines() if line.startswith("failed: n_samples")]
    assert line.startswith("failed: n_samples=8,trial=0")
    assert "NameError" in line
    assert "mine.py:6 in f" in line
    assert counts(printed) == (3, 0, 3)


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_max_failures_stops_the_run_and_keeps_what_is_done(command, tmp_path):
    write(tmp_path, {"mine.py": MODEL})
    line = f"{RUN} n_samples=[7,8] trials=5 n_jobs=1 max_failures=3"
    printed = command(line, status=1)
    assert counts(printed) == (3, 0, 3)
    assert "stopped at max_failures=3; 4 trial(s) were not run" in printed
    assert load_results("out")["trial"].tolist() == [0, 1, 2]
    assert len(json.loads((tmp_path / "out/diffusion/failures.json").read_text())) == 3
    (tmp_path / "mended").touch()
    assert counts(command(line)) == (7, 3, 0)


@pytest.mark.usefixtures("no_reports")
def test_max_failures_ends_the_trials_that_are_running(command, tmp_path):
    write(tmp_path, {"mine.py": MODEL, "hold": ""})
    assert counts(command(f"{RUN} n_samples=[8,9] trials=5 n_jobs=2 max_failures=1", status=1)) == (0, 0, 1)


@pytest.mark.slow
def test_a_failed_test_set_counts_towards_max_failures(command, tmp_path):
    write(tmp_path, {"mine.py": MODEL})
    printed = command(
        f"{RUN} -m test_points=7,50,60 n_samples=7 trials=2 n_jobs=1 max_failures=1 plot=true".replace(
            "test_points=50 plot=false ", ""
        ),
        status=1,
    )
    assert counts(printed) == (0, 0, 2)
    assert "failed: the test set of" in printed
    assert "4 trial(s) were not run" in printed


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_max_failures_holds_for_all_the_parts_of_a_reproduction(command, tmp_path):
    write(tmp_path, {"mine.py": "def solver(matrix, y, tolerance): return undefined"})
    printed = command("reproduce profile=ci solver._target_=mine.solver n_jobs=1 max_failures=1 plot=false", status=1)
    failures = [json.loads(path.read_text()) for path in tmp_path.rglob("failures.json")]
    assert [len(each) for each in failures] == [1], printed
