"""A trial is recomputed when a data file that it used has changed, and only then."""

import shutil
import sqlite3
import sys
from contextlib import closing

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, write

pytestmark = pytest.mark.usefixtures("no_reports")

RUN = "run -m experiment=diffusion degree=3 n_samples=10 test_points=50 trials=2 backend=debug plot=false output=out"
HEAD = """
import concurrent.futures, functools, glob, multiprocessing, os, pathlib, pkgutil, sqlite3, subprocess, tempfile
import numpy as np, pyarrow.parquet as pq
HERE = pathlib.Path(__file__).parent
def f(z): return z[:, 0] * 0 + float(k())
"""
WAYS_TO_READ = {
    "on import": "K = np.loadtxt('k.txt')\nk = lambda: K",
    "once": "k = functools.cache(lambda: (HERE / 'k.txt').read_text())",
    "as a resource": "k = lambda: pkgutil.get_data('mine', 'k.txt')",
    "in a thread": "k = lambda: concurrent.futures.ThreadPoolExecutor().submit(np.loadtxt, 'k.txt').result()",
    "open for update": "k = lambda: np.memmap('k.bin', float)[0]",
    "from a database": "k = lambda: sqlite3.connect('k.db').execute('PRAGMA user_version').fetchone()[0]",
    "as an argument": "k = lambda: subprocess.check_output('cat k.txt', shell=True)",
}
WAYS_TO_READ_UNSEEN = {
    "by compiled code": "k = lambda: pq.read_table(HERE / 'k.parquet')['k'][0].as_py()",
    "by a program": "k = lambda: subprocess.check_output('cat k.t?t', shell=True)",
    "in a fork": """
def read(_): return float(open('k.txt').read())
def k():
    with multiprocessing.get_context('fork').Pool(1) as pool:
        return pool.map(read, [0])[0]
""",
}


def write_data(folder, value):
    (folder / "k.txt").write_text(str(value))
    np.array([value], float).tofile(folder / "k.bin")
    pq.write_table(pa.table({"k": [value]}), folder / "k.parquet")
    with closing(sqlite3.connect(folder / "k.db")) as database:
        database.execute(f"PRAGMA user_version = {value}")


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore::ResourceWarning", "ignore::pytest.PytestUnraisableExceptionWarning")
@pytest.mark.parametrize("way", WAYS_TO_READ)
def test_every_way_to_read_a_file_is_followed(command, tmp_path, way):
    write(tmp_path, {"mine.py": HEAD + WAYS_TO_READ[way]})
    write_data(tmp_path, 1)
    line = f"{RUN} model._target_=mine.f"
    assert ("_depends_" in command(line)) == (way == "as an argument")
    for path in tmp_path.glob("k.*"):
        path.write_bytes(path.read_bytes())
    assert counts(command(line)) == (0, 2, 0)
    write_data(tmp_path, 7)
    assert "2 stored trial(s) not reused: the data have changed (k." in command(line)
    assert set(load_results("out")["model_probe"]) == {7}


@pytest.mark.slow
@pytest.mark.parametrize("way", WAYS_TO_READ_UNSEEN)
def test_what_cannot_be_seen_gets_one_warning_and_the_probe_until_it_is_declared(command, tmp_path, way):
    write(tmp_path, {"mine.py": HEAD + WAYS_TO_READ_UNSEEN[way]})
    write_data(tmp_path, 1)
    line = f"{RUN} model._target_=mine.f"
    assert command(line).count("_depends_") == 1
    write_data(tmp_path, 7)
    assert "2 stored trial(s) not reused: the data have changed (the model's test values)" in command(line)
    assert "warning" not in command(f"{line} model._depends_=[k.txt,k.parquet]")


def test_a_file_that_a_solver_names_but_is_not_seen_to_read_is_named_in_the_warning(command, tmp_path):
    source = "import os\ndef solve(matrix, y, tolerance): return y @ matrix * os.path.getsize('weights.h5')"
    write(tmp_path, {"mine.py": source, "weights.h5": "1"})
    line = f"{RUN} solver._target_=mine.solve"
    assert "a change in weights.h5" in command(line)
    assert "a change in weights.h5" in command(f"{line} solver._depends_=[]")
    assert "warning" not in command(f"{line} solver._ignore_=*.h5")


SIMULATOR = """
import os, pathlib, shutil, subprocess
import numpy as np

def f(z):
    slope = np.loadtxt("deck.txt")
    shutil.rmtree("run", ignore_errors=True)
    os.mkdir("run")
    os.link("deck.txt", "run/deck.txt")
    np.savetxt("in.txt", z[:, 0])
    subprocess.run(["sh", "simulate.sh"], check=True)
    x = np.loadtxt("out.txt", ndmin=1)
    return x + slope * (x > 0.9)
"""


def test_a_programs_input_is_followed_and_its_output_is_not(command, tmp_path):
    write(
        tmp_path, {"mine.py": SIMULATOR, "deck.txt": "0", "simulate.sh": "cp in.txt out.txt; touch -t 200001010000 *"}
    )
    line = f"{RUN} model._target_=mine.f model._depends_=[]"
    assert "warning" not in command(line)
    assert counts(command(f"{line} trials=3")) == (1, 2, 0)
    (tmp_path / "deck.txt").write_text("5")  # The probe point lies outside the part that this changes.
    assert "2 stored trial(s) not reused: the data have changed (deck.txt)" in command(line)
    (tmp_path / "simulate.sh").write_text("cp in.txt out.txt")
    assert "the data have changed (simulate.sh)" in command(line)


def test_new_fits_are_never_scored_on_old_test_values(command, tmp_path):
    """Only the test set reaches the file, and two workers share the trials."""
    source = "import numpy as np\ndef f(z): return z[:, 0] + (np.loadtxt('k.txt') if len(z) > 10 else 0)"
    write(tmp_path, {"mine.py": source, "k.txt": "0"})
    line = f"{RUN} model._target_=mine.f backend=local n_jobs=2"
    command(line)
    write(tmp_path, {"k.txt": "6"})
    assert counts(command(f"{line} trials=4")) == (4, 0, 0)
    np.testing.assert_allclose(load_results("out")["error"], 6)


@pytest.mark.slow
def test_a_samplers_file_concerns_only_its_cases_and_a_swept_file_only_its_own(command, tmp_path):
    files = {
        "mine.py": "import functools, numpy as np\nload = functools.cache(np.loadtxt)\n"
        "def f(z, table): return z[:, 0] * load(table)",
        "ours.py": "import numpy as np\nS = np.loadtxt('s.txt')\n"
        "def draw(basis, n, rng): return S * rng.random((n, 2))",
        "method/own.yaml": "_target_: ours.draw",
    }
    write(tmp_path, files | dict.fromkeys(["s.txt", "soft/k.txt", "stiff/k.txt"], "1"))
    line = f"{RUN} -cd . model._target_=mine.f method=own,csa +model.table=soft/k.txt,{tmp_path}/stiff/k.txt"
    command(line)
    for name in "s.txt", "soft/k.txt", "stiff/k.txt":
        write(tmp_path, {name: "0.5"})
        assert counts(command(line)) == (4, 4, 0)
    assert not any(str(tmp_path) in path.read_text() for path in tmp_path.glob("out/*/pieces/code/*"))


def test_a_file_that_appears_counts(command, tmp_path):
    source = """
def k():
    total = sum(np.loadtxt(name) for name in glob.glob('loads/*.txt'))
    try:
        return total + float(open('extra.txt').read())
    except FileNotFoundError:
        return total
"""
    write(tmp_path, {"mine.py": HEAD + source, "loads/a.txt": "1"})
    line = f"{RUN} model._target_=mine.f"
    command(line)
    for name, computed, probe in ("loads/notes.md", 0, 1), ("loads/b.txt", 2, 2), ("extra.txt", 2, 3):
        write(tmp_path, {name: "1"})
        assert counts(command(line))[0] == computed
        assert set(load_results("out")["model_probe"]) == {probe}


def test_a_listed_folder_from_which_nothing_is_read_is_named_in_the_warning(command, tmp_path):
    write(tmp_path, {"mine.py": "import os\ndef f(z): return z[:, 0] * len(os.listdir('loads'))", "loads/a": ""})
    assert "a change in loads." in command(f"{RUN} model._target_=mine.f")


def test_what_a_model_writes_is_no_dependency(command, tmp_path):
    source = """
def k():
    calls = pathlib.Path('calls')
    calls.write_text(calls.read_text() + '.')
    subprocess.run(f'echo {len(calls.read_text())} > scratch.txt', shell=True)
    pathlib.Path('scratch.txt').read_text()
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run('echo 1 > out.txt', shell=True, cwd=folder)
        return pathlib.Path(folder, 'out.txt').read_text()
"""
    write(tmp_path, {"mine.py": HEAD + source, "calls": "", "scratch.txt": "old"})
    command(f"{RUN} model._target_=mine.f")
    assert counts(command(f"{RUN} model._target_=mine.f trials=3")) == (1, 2, 0)


def test_a_file_that_changes_during_a_run_stops_it_unless_it_is_ignored(command, tmp_path):
    source = """

def k():
    value = pathlib.Path('k.txt').read_text()
    libc.truncate(b'k.txt', len(value) - 1)  # As another process would, unseen.
    return value
import ctypes
libc = ctypes.CDLL(None)
"""
    write(tmp_path, {"mine.py": HEAD + source, "k.txt": "1" * 12})
    assert "the data have changed (k.txt)" in command(f"{RUN} model._target_=mine.f", status=2)
    assert counts(command(f"{RUN} model._target_=mine.f model._ignore_=k.txt")) == (2, 0, 0)


@pytest.mark.slow
@pytest.mark.parametrize("path", ["HERE / 'k.txt'", "'k.txt'", "os.path.abspath('k.txt')"])
def test_a_copy_of_a_project_goes_by_its_own_files(command, tmp_path, monkeypatch, path):
    write(tmp_path, {"first/mine.py": f"{HEAD}k = lambda: np.loadtxt({path})", "first/k.txt": "1"})
    line = f"{RUN} model._target_=mine.f"
    with monkeypatch.context() as patch:
        patch.chdir(tmp_path / "first")
        patch.setattr("sys.path", list(sys.path))
        command(line)
    shutil.copytree(tmp_path / "first", tmp_path / "copy")
    monkeypatch.chdir(tmp_path / "copy")
    assert counts(command(line)) == (0, 2, 0)
    write(tmp_path, {"copy/k.txt": "2"})
    assert counts(command(line)) == (2, 0, 0)
    assert set(load_results("out")["model_probe"]) == {2}


@pytest.mark.parametrize(("path", "probe"), [("HERE / 'k.txt'", 1), ("'k.txt'", 2), ("os.path.abspath('k.txt')", 2)])
def test_another_working_folder_may_hold_another_file(command, tmp_path, monkeypatch, path, probe):
    write(tmp_path, {"mine.py": f"{HEAD}k = lambda: np.loadtxt({path})", "k.txt": "1", "other/k.txt": "2"})
    command(f"{RUN} model._target_=mine.f")
    monkeypatch.chdir(tmp_path / "other")
    command(f"{RUN} model._target_=mine.f -cd .. output=../out")
    assert set(load_results("../out")["model_probe"]) == {probe}


@pytest.mark.slow
def test_a_table_of_runs_and_its_inputs_are_followed(command, tmp_path):
    def write_runs(slope):
        rows = [f"{x},{np.sin(slope * x)}" for x in np.linspace(0.01, 0.99, 40)]
        write(tmp_path, {"runs.csv": "\n".join(["x,y", *rows])})

    write_runs(1)
    write(tmp_path, {"inputs.yaml": "x: {distribution: uniform, low: 0, high: 1}"})
    line = "run experiment=convergence model=table model.file=runs.csv model.inputs=inputs.yaml degree=12 n_samples=5"
    line += " trials=2 backend=debug plot=false"
    command(f"{line} output=out")
    assert counts(command(f"{line} output=out")) == (0, 2, 0)
    write_runs(3)
    assert "the data have changed (runs.csv)" in command(f"{line} output=out")
    write(tmp_path, {"inputs.yaml": "x: {distribution: uniform, low: 0, high: 2}"})
    assert "inputs.yaml" in command(f"{line} output=out")
    command(f"{line} output=fresh")
    assert_same(load_results("out"), load_results("fresh"))
