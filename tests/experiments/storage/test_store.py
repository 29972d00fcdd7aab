import errno
import json
import os
import shlex
import signal
from pathlib import Path

import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, edit, finish, start, stored_lines, wait_until

SMALL = "run -m experiment=diffusion degree=6 n_samples=10 test_points=50 backend=debug plot=false"
SLOW = shlex.split("run experiment=diffusion degree=6 n_samples=10 test_points=50 trials=60 plot=false")
SLOW += ["model._target_=models.gated", "model._ignore_=[limit]", "model._depends_=[]"]

MODELS = """
import os, pathlib, time
import numpy as np

def gated(points):
    # Waits while as many calls have been made as the file `limit` allows, so that a test can act midway.
    limit, calls = pathlib.Path("limit"), pathlib.Path("calls")
    with calls.open("a") as file:
        file.write(".")
    made = calls.stat().st_size
    try:
        while made > int(limit.read_text() or 0):
            time.sleep(0.01)
    except FileNotFoundError:
        pass
    return np.exp(points.sum(axis=1))

def fragile(points):
    if len(points) == 10 and points[0, 0] > 0.5:
        raise RuntimeError(f"no licence in {os.getcwd()}/licence.dat")
    return points[:, 0]
"""


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "models.py").write_text(MODELS)
    return tmp_path


@pytest.mark.slow
def test_a_run_killed_at_several_points_ends_as_an_unbroken_one(command, folder):
    command(shlex.join([*SLOW, "n_jobs=1", "output=unbroken"]))
    for calls, workers, how in ((6, 1, signal.SIGKILL), (14, 2, signal.SIGINT), (20, 2, signal.SIGKILL)):
        (folder / "limit").write_text(str(calls))
        (folder / "calls").write_text("")
        goal = stored_lines(folder / "out") + calls - 1  # Two calls at once may both see the higher count.
        process = start(*SLOW, f"n_jobs={workers}", "output=out", cwd=folder, start_new_session=True)
        wait_until(lambda goal=goal: stored_lines(folder / "out") >= goal)
        if calls == 20:
            assert "another run is using" in command(shlex.join([*SLOW, "output=out"]), status=2)
        (os.killpg if how == signal.SIGINT else os.kill)(process.pid, how)  # Ctrl-C reaches the whole group.
        assert "Traceback" not in finish(process, status=130 if how == signal.SIGINT else -how)
    kept = len(load_results(folder / "out"))
    assert 36 <= kept < 40  # The test set took one call.
    (folder / "limit").unlink()
    assert counts(command(shlex.join([*SLOW, "n_jobs=2", "output=out"]))) == (60 - kept, kept, 0)
    assert_same(load_results("out"), load_results("unbroken"))


def test_only_new_work_is_computed(command):
    assert counts(command(f"{SMALL} trials=2 output=out")) == (2, 0, 0)
    assert counts(command(f"{SMALL} trials=5 output=out")) == (3, 2, 0)
    assert counts(command(f"{SMALL} trials=5 method=mc,csa output=out")) == (5, 5, 0)
    command(f"{SMALL} trials=5 method=mc,csa output=fresh")
    assert_same(load_results("out"), load_results("fresh"))


def test_changed_settings_reuse_nothing(command):
    command(f"{SMALL} trials=2 output=out")
    assert counts(command(f"{SMALL} trials=2 sigma=0.9 output=out")) == (2, 0, 0)
    assert counts(command(f"{SMALL} trials=2 sigma=1 output=out")) == (0, 2, 0)


def test_every_stored_case_can_be_loaded(command):
    command(f"{SMALL} trials=2 degree=4,6 output=out")
    first = load_results("out")
    command(f"{SMALL} trials=3 degree=8,10 output=out")
    assert set(load_results("out")["degree"]) == {8, 10}
    everything = load_results("out", cases="all")
    assert_same(everything.drop(columns="code").head(4), first)
    assert load_results("out", table="summary", cases="all")["trials"].tolist() == [2, 2, 3, 3]


@pytest.mark.parametrize(
    "damage",
    [lambda data: data[:-20], lambda data: data.replace(b'"error":[', b'"error":[1', 1), lambda data: b"\0\xff"],
)
def test_damaged_pieces_are_named_and_recomputed(command, damage):
    command(f"{SMALL} trials=4 output=out")
    expected = load_results("out")
    piece = Path("out/diffusion/pieces") / f"{expected['case'][0]}.jsonl"
    piece.write_bytes(damage(piece.read_bytes()))
    printed = command(f"{SMALL} trials=4 output=out")
    assert f"{piece.name} is damaged" in printed
    assert counts(printed)[0] == (1 if b"trial" in damage(b"trial" * 9) else 4)
    assert_same(load_results("out"), expected)


def test_a_full_disk_stops_the_run_and_loses_nothing(command, monkeypatch):
    real_open = Path.open

    def filling(path, mode="r", *arguments, **options):
        if mode == "ab" and stored_lines(Path("out")) == 4:
            with real_open(path, mode) as file:
                file.write(b"half a li")
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        return real_open(path, mode, *arguments, **options)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", filling)
        assert "No space left" in command(f"{SMALL} trials=6 output=out", status=2)
    assert counts(command(f"{SMALL} trials=6 output=out")) == (3, 3, 0)
    command(f"{SMALL} trials=6 output=fresh")
    assert_same(load_results("out"), load_results("fresh"))


@pytest.mark.slow
def test_a_failing_trial_is_recorded_and_can_be_rerun_alone(command, folder):
    computed, _, failed = counts(
        command(f"{SMALL} trials=12 model._target_=models.fragile backend=local output=out", status=1)
    )
    assert min(computed, failed) > 0
    assert load_results("out", table="summary")[["trials", "missing"]].to_numpy().tolist() == [[computed, failed]]
    first = json.loads((folder / "out/diffusion/failures.json").read_text())[0]
    assert first["cause"] == "RuntimeError: no licence in .../licence.dat"
    assert counts(command(first["rerun"].removeprefix("csa-experiments "), status=1)) == (0, 0, 1)


@pytest.mark.slow
def test_only_trial_leaves_a_folders_tables_and_study_as_they_are(command, folder):
    def outside_the_store():
        return {path: path.read_bytes() for path in Path("out").rglob("*.*") if "pieces" not in path.parts}

    line = f"{SMALL} model._target_=models.gated output=out"
    command(f"{line} trials=3")
    before = outside_the_store()
    assert counts(command(f"{line} only_trial=1")) == (0, 1, 0)
    assert counts(command("run out only_trial=3 backend=debug")) == (1, 0, 0)
    assert outside_the_store() == before
    assert counts(command(f"{line} trials=4")) == (0, 4, 0)

    expected = load_results("out")
    edit(folder / "models.py", "np.exp", "np.sin")
    assert counts(command(f"{line} only_trial=1")) == (1, 0, 0)
    Path("out/diffusion/trials.parquet").unlink()  # The table is then built from the store, as for an interrupted run.
    assert_same(load_results("out"), expected)

    for trial in 1, 2:  # A folder of one trial has nothing to lose.
        command(f"{SMALL} only_trial={trial} output=single")
        assert load_results("single")["trial"].tolist() == [trial]
