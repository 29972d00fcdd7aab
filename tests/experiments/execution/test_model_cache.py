"""A model with `_cache_: true` is run once at each point, and never gives the values of another model."""

import os
import sqlite3
import struct
from contextlib import closing
from pathlib import Path

import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, edit, write

RUN = "run -m experiment=diffusion degree=3 n_samples=8 test_points=50 trials=2 backend=debug plot=false"
PLAIN = f"{RUN} model._target_=mine.f"
CACHED = f"{PLAIN} model._cache_=true"
MODEL = """
import os, pathlib, subprocess, time
import numpy as np

K = np.loadtxt("k.txt")

def f(z, scale=1):
    time.sleep(0.02)
    if os.path.exists("crash") and os.path.getsize("runs.log"):
        os._exit(1)
    with open("runs.log", "a") as log:
        log.write("".join(f"{point.tolist()}\\n" for point in z))
    return scale * K * np.exp(z.sum(axis=1))
"""


@pytest.fixture(autouse=True)
def files(tmp_path):
    write(tmp_path, {"mine.py": MODEL, "k.txt": "1", "runs.log": ""})


def new_runs():
    """The points at which the model has run since this was last called."""
    points = Path("runs.log").read_text().splitlines()
    Path("runs.log").write_text("")
    return points


def cache_files():
    return list(Path(os.environ["CSA_CACHE_DIR"]).glob("model-runs-v2/*"))


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_each_point_is_paid_once_across_solvers_workers_reruns_and_folders(command):
    solvers = "solver=homotopy,omp trials=4"
    command(f"{PLAIN} {solvers} output=plain")
    distinct = set(new_runs())
    assert len(distinct) == 50 + 1 + 4 * 8
    command(f"{CACHED} {solvers} backend=local n_jobs=2 output=first")
    assert sorted(new_runs()) == sorted(distinct)
    command(f"{CACHED} {solvers} output=second")
    assert len(new_runs()) == 1  # The probe.
    assert_same(load_results("first"), load_results("plain"))
    assert_same(load_results("second"), load_results("plain"))
    assert counts(command(f"{CACHED} {solvers} trials=5 output=plain")) == (2, 8, 0)
    assert len(new_runs()) == 8 + 1
    assert len(cache_files()) == 1


@pytest.mark.usefixtures("no_reports")
def test_other_code_data_or_arguments_get_no_cached_values(command, tmp_path):
    def probe(keys=""):
        command(f"{CACHED} output=out {keys}")
        return load_results("out")["model_probe"][0]

    first = probe()
    assert probe("+model.scale=2") == 2 * first
    write(tmp_path, {"k.txt": "4"})
    assert probe() == 4 * first
    edit(tmp_path / "mine.py", "scale * K", "2 * scale * K")
    assert probe() == 8 * first
    assert len(new_runs()) == 4 * (51 + 16)


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_trials_from_cached_values_depend_on_the_file_that_gave_them(command, tmp_path):
    edit(tmp_path / "mine.py", 'K = np.loadtxt("k.txt")', "")
    edit(tmp_path / "mine.py", "* K *", '* np.loadtxt("k.txt") *')
    command(f"{CACHED} output=first")
    command(f"{CACHED} output=second")  # The model never runs, and so reads nothing.
    write(tmp_path, {"k.txt": "4"})
    assert "the data have changed (k.txt)" in command(f"{CACHED} output=second")
    assert load_results("second")["model_probe"][0] == 4 * load_results("first")["model_probe"][0]


@pytest.mark.slow
@pytest.mark.usefixtures("no_reports")
def test_a_model_that_starts_a_program_repeats_one_run_unless_its_files_are_declared(command, tmp_path):
    edit(tmp_path / "mine.py", 'np.loadtxt("k.txt")', 'float(subprocess.check_output(["sh", "simulate.sh"]))')
    write(tmp_path, {"simulate.sh": "cat k.txt"})
    command(f"{CACHED} output=first")
    new_runs()
    command(f"{CACHED} output=second")
    assert len(new_runs()) == 1
    write(tmp_path, {"k.txt": "4"})
    for output in "third", "second":
        command(f"{CACHED} output={output}")
        assert load_results(output)["model_probe"][0] == 4 * load_results("first")["model_probe"][0]
    for output in "fourth", "fifth":
        new_runs()
        command(f"{CACHED} model._depends_=[k.txt] output={output}")
    assert new_runs() == []


@pytest.mark.usefixtures("no_reports")
def test_a_crash_keeps_the_finished_runs_and_blocks_nothing(command, tmp_path):
    write(tmp_path, {"crash": ""})
    command(f"{CACHED} test_points=300 backend=local n_jobs=1 output=out", status=1)
    assert len(new_runs()) == 256
    (tmp_path / "crash").unlink()
    command(f"{CACHED} test_points=300 output=out")
    assert len(new_runs()) == 301 - 256 + 16 + 1
    assert len(cache_files()) == 1


@pytest.mark.usefixtures("no_reports")
def test_a_failed_run_is_not_kept(command, tmp_path):
    edit(tmp_path / "mine.py", "scale * K", "(np.nan if os.path.exists('fail') else 1)")
    write(tmp_path, {"fail": ""})
    with pytest.raises(RuntimeError, match="test set"):
        command(f"{CACHED} output=out")
    (tmp_path / "fail").unlink()
    assert counts(command(f"{CACHED} output=out")) == (2, 0, 0)


@pytest.mark.usefixtures("no_reports")
def test_a_damaged_value_is_run_again_and_a_damaged_file_is_named(command):
    command(f"{CACHED} output=first")
    new_runs()
    (path,) = cache_files()
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("UPDATE runs SET value = ? WHERE rowid = 3", [struct.pack("<dI", 5.0, 0)])
    command(f"{CACHED} output=second")
    assert len(new_runs()) == 1 + 1
    assert_same(load_results("second"), load_results("first"))
    path.write_bytes(b"no database" * 100)
    printed = command(f"{CACHED} backend=local n_jobs=1 output=third", status=1)
    assert path.name in printed
    assert "delete it" in printed


@pytest.mark.usefixtures("no_reports")
def test_the_papers_model_is_cached_by_its_own_keys(command):
    command(f"{RUN} sigma=0.5,1 output=plain")
    command(f"{RUN} sigma=0.5,1 model._cache_=true output=cached")
    assert_same(load_results("cached"), load_results("plain"))
    assert len(cache_files()) == 2


@pytest.mark.slow
def test_a_change_that_no_read_shows_is_noticed_and_its_undoing_costs_no_run(command, tmp_path):
    edit(tmp_path / "mine.py", "scale * K", "(5 if os.path.exists('fl' + 'ag') else 1)")
    command(f"{CACHED} output=out")
    first = load_results("out")
    write(tmp_path, {"flag": ""})
    command("check out --strict backend=debug", status=1)
    assert counts(command(f"{CACHED} trials=3 output=out")) == (3, 0, 0)
    command(f"{PLAIN} trials=3 output=plain")
    assert_same(load_results("out"), load_results("plain"))
    (tmp_path / "flag").unlink()
    new_runs()
    command(f"{CACHED} output=again")
    assert len(set(new_runs())) == 1
    assert_same(load_results("again"), first)


@pytest.mark.slow
def test_runs_outlast_a_check_with_other_data_and_an_upgrade(command, tmp_path, monkeypatch):
    command(f"{CACHED} output=out")
    write(tmp_path, {"k.txt": "4"})
    command("check out backend=debug", status=1)
    write(tmp_path, {"k.txt": "1"})
    monkeypatch.setattr("csa_experiments.execution.fingerprint.code_digest", lambda *patterns: "a later release")
    new_runs()
    assert counts(command(f"{CACHED} output=out")) == (2, 0, 0)
    assert len(new_runs()) == 1


@pytest.mark.usefixtures("no_reports")
def test_a_file_that_compiled_code_finds_by_a_computed_name_is_noticed(command, tmp_path):
    read = 'pyarrow.memory_map(str.lower("K.TXT")).read()'
    edit(tmp_path / "mine.py", 'K = np.loadtxt("k.txt")', f"import pyarrow\nK = float({read})")
    command(f"{CACHED} output=first")
    write(tmp_path, {"k.txt": "4"})
    command(f"{CACHED} output=second")
    assert load_results("second")["model_probe"][0] == 4 * load_results("first")["model_probe"][0]
