"""No trial depends on what its process has done before."""

import importlib
import sys

import numpy as np
import pytest
from csa_experiments import load_results, run
from helpers import assert_same, counts, edit, write

pytestmark = pytest.mark.usefixtures("no_reports")

RUN = "run experiment=diffusion degree=3 n_samples=10 test_points=50 trials=2 backend=debug plot=false output=out"
GLOBAL_STATE = """
import random
import numpy as np

np.random.seed(0)
random.seed(0)
OWN = np.random.default_rng(0), np.random.RandomState(0), random.Random(0)
generator, state, python = OWN

def draw(basis, n, rng, source):
    import seeds_late
    uniform = {"numpy": np.random, "random": random, "generator": generator, "state": state, "python": python}[source]
    return np.array([[uniform.random(), uniform.random()] for _ in range(n)])
"""
RANDOM_CONSTANTS = """
import numpy as np
ON_IMPORT = np.random.rand()

def make():
    on_building = np.random.rand()
    return lambda z: ON_IMPORT * np.exp(z[:, 0]) + on_building
"""


@pytest.mark.slow
def test_global_generators_give_each_trial_its_own_numbers_whatever_the_workers(command, tmp_path):
    files = {
        "ours.py": GLOBAL_STATE,
        "seeds_late.py": "import numpy\nnumpy.random.seed(1)",
        "mine.py": RANDOM_CONSTANTS,
    }
    write(tmp_path, files)
    line = f"{RUN} -m model._target_=mine.make method._target_=ours.draw"
    line += " +method.source=numpy,random,generator,state,python"
    before = np.random.get_state()[1].copy()  # noqa: NPY002
    command(f"{line} trials=3")
    command(f"{line} trials=6")
    assert (np.random.get_state()[1] == before).all()  # noqa: NPY002
    assert load_results("out")["point_mean"].nunique() == 30
    command(f"{line} trials=6 backend=local n_jobs=2 output=parallel")
    assert_same(load_results("parallel"), load_results("out"))
    command(f"{line} trials=6 seed=1 output=other")
    assert set(load_results("other")["point_mean"]).isdisjoint(load_results("out")["point_mean"])


COMPILED = {
    "mine.py": """
        import os
        os.environ["NUMBA_CACHE_DIR"] = "numba_files"
        import numba, numpy as np
        from helper import value

        @numba.njit(cache=True)
        def cached():
            return value() + K

        K = float(np.loadtxt("k.txt"))

        def f(z):
            total = cached()
            with open("hits", "w") as file:
                print(sum(cached.stats.cache_hits.values()), file=file)
            return z[:, 0] * 0 + total
        """,
    "helper.py": "import numba\n@numba.njit('float64()')\ndef value(): return 1.0",
    "k.txt": "0",
}


@pytest.mark.slow
@pytest.mark.parametrize("backend", ["debug", "local"])
def test_numbas_cache_holds_no_old_helper_or_data(command, tmp_path, monkeypatch, backend):
    if backend == "debug":  # The variable would outlast the test.
        write(tmp_path, COMPILED | {"mine.py": COMPILED["mine.py"].replace("NUMBA_CACHE_DIR", "UNUSED")})
        monkeypatch.setenv("UNUSED", "numba_files")
    else:
        write(tmp_path, COMPILED)
    line = f"{RUN} model._target_=mine.f backend={backend} n_jobs=1"
    command(line)
    edit(tmp_path / "helper.py", "1.0", "2.0")
    assert counts(command(line)) == (2, 0, 0)
    assert set(load_results("out")["model_probe"]) == {2}
    if backend == "debug":
        write(tmp_path, {"k.txt": "5"})
        command(line)
        assert set(load_results("out")["model_probe"]) == {7}
        command(f"{line} output=again")
        assert (tmp_path / "hits").read_text().strip() == "1"


def test_the_debug_backend_runs_the_source_and_not_the_callers_older_import(command, tmp_path, monkeypatch):
    write(tmp_path, {"older.py": "from parts import k\ndef f(z): return z[:, 0] * 0 + k.K", "parts/k.py": "K = 1"})
    monkeypatch.syspath_prepend(tmp_path)
    imported = importlib.import_module("older")
    try:
        edit(tmp_path / "parts/k.py", "1", "2")
        command(f"{RUN} model._target_=older.f")
        assert set(load_results("out")["model_probe"]) == {2}
        assert sys.modules["older"] is imported
    finally:
        for name in "older", "parts", "parts.k":
            del sys.modules[name]


def test_different_processors_share_no_file_of_a_users_numba_cache(command, tmp_path, monkeypatch):
    model = "import numba\n@numba.njit(cache=True)\ndef one(): return 1.0\ndef f(z): return one() * z[:, 0]"
    write(tmp_path, {"compiled.py": model})
    line = "run experiment=diffusion degree=2 n_samples=8 trials=1 test_points=20 plot=false backend=debug"
    for tag in "first", "second":
        monkeypatch.setattr("csa_experiments.execution.isolation.processor_tag", lambda tag=tag: tag)
        command(f"{line} model._target_=compiled.f output={tag}")
    assert len(list(tmp_path.rglob("compiled.one*.nbi"))) == 2


WITH_MEMORY = """
import collections, functools
import numpy as np
import csa

LAST = {}
previous = None
RECENT = collections.deque([np.zeros(10)], maxlen=1)
STORE = np.zeros(10)

def solve(matrix, y, start):
    return start + csa.basis_pursuit(matrix, y - matrix @ start).coefficients

def forgetful(matrix, y, tolerance):
    return solve(matrix, y, np.zeros(10))

class InAnAttribute:
    start = np.zeros(10)

    def __call__(self, matrix, y, tolerance):
        self.start = solve(matrix, y, self.start)
        return self.start

def in_a_closure():
    answers = [np.zeros(10)]
    return lambda matrix, y, tolerance: answers.append(solve(matrix, y, answers[-1])) or answers[-1]

def in_a_dict(matrix, y, tolerance):
    LAST["c"] = solve(matrix, y, LAST.get("c", np.zeros(10)))
    return LAST["c"]

def in_a_global(matrix, y, tolerance):
    global previous
    previous = solve(matrix, y, np.zeros(10) if previous is None else previous)
    return previous

def in_an_array(matrix, y, tolerance):
    STORE[:] = solve(matrix, y, STORE)
    return STORE.copy()

def in_a_default(matrix, y, tolerance, answers=[np.zeros(10)]):
    answers.append(solve(matrix, y, answers[-1]))
    return answers[-1]

def in_a_class(matrix, y, tolerance):
    InAnAttribute.start = solve(matrix, y, InAnAttribute.start)
    return InAnAttribute.start

def in_a_deque(matrix, y, tolerance):
    RECENT.append(solve(matrix, y, RECENT[-1]))
    return RECENT[-1]

@functools.cache
def set_up():
    LAST["zero"] = np.zeros(10)

def after_a_set_up(matrix, y, tolerance):
    set_up()
    return solve(matrix, y, LAST["zero"])

instance = InAnAttribute()

def in_an_instance(matrix, y, tolerance):
    return instance(matrix, y, tolerance)
"""


def test_no_solver_remembers_an_earlier_trial(command, tmp_path):
    write(tmp_path, {"mine.py": WITH_MEMORY})
    names = "forgetful InAnAttribute in_a_closure in_a_dict in_a_global in_an_array in_a_default in_an_instance"
    names += " in_a_class in_a_deque after_a_set_up"
    command(f"{RUN} -m n_samples=6 trials=3 solver._target_={','.join(f'mine.{name}' for name in names.split())}")
    errors = load_results("out").pivot(index="trial", columns="solver", values="error")
    assert errors.shape == (3, 11)
    assert errors.nunique(axis="columns").tolist() == [1, 1, 1]


@pytest.mark.parametrize("backend", ["debug", "local"])
def test_an_object_from_python_starts_each_trial_as_it_was_given(tmp_path, backend):
    class Counting:
        calls = 0

        def __call__(self, predictor):
            self.calls += 1
            return self.calls

    study = {"experiment": "diffusion", "degree": 2, "n_samples": 4, "test_points": 9, "trials": 3, "plot": False}
    results = run(study, metrics={"calls": Counting()}, backend=backend, n_jobs=1, output=tmp_path, quiet=True)
    assert results.trials["calls"].tolist() == [1, 1, 1]


def test_a_stateless_solver_is_imported_once_and_modules_may_share_a_table(command, tmp_path):
    files = {
        "table.py": "print('importing')\nT = {}\ndef register(f): return T.setdefault(f.__name__, f)",
        "one.py": "import table\n@table.register\ndef u(n, rng): return rng.random((n, 2))\n"
        "def draw(basis, n, rng): return table.T['u'](n, rng)",
        "two.py": "import table\n@table.register\ndef v(a, y): return y @ a\n"
        "def solve(a, y, tolerance): return table.T['v'](a, y)",
    }
    write(tmp_path, files)
    printed = command(f"{RUN} trials=5 method._target_=one.draw solver._target_=two.solve")
    assert printed.count("importing") == 2  # For validation, and for all the trials.


def test_the_model_keeps_what_it_has_loaded(command, tmp_path):
    source = """
        loaded = []
        def f(z):
            if not loaded:
                loaded.append(print("loading"))
            return z[:, 0]
        def draw(basis, n, rng): return rng.random((n, 2))
        """
    write(tmp_path, {"mine.py": source})
    assert command(f"{RUN} model._target_=mine.f method._target_=mine.draw").count("loading") == 1


HIDDEN_GENERATORS = """
import numba, numpy as np
from scipy.stats import qmc

RNG = np.random.default_rng(0)
HELD = {"rng": np.random.default_rng(0)}

def spawning(basis, n, rng):
    return qmc.LatinHypercube(2, seed=RNG).random(n)

def in_a_dict(basis, n, rng):
    return HELD["rng"].random((n, 2))

class Own:
    def __init__(self):
        self.rng = np.random.default_rng(0)

    def __call__(self, basis, n, rng):
        return self.rng.random((n, 2))

@numba.njit
def _compiled(n):
    return np.random.random((n, 2))

def compiled(basis, n, rng):
    return _compiled(n)
"""


@pytest.mark.slow
def test_every_generator_gives_a_resumed_run_the_numbers_of_a_whole_one(command, tmp_path):
    write(tmp_path, {"mine.py": HIDDEN_GENERATORS})
    line = f"{RUN} -m method._target_=mine.spawning,mine.in_a_dict,mine.Own,mine.compiled"
    command(line)
    command(f"{line} trials=4")
    command(f"{line} trials=4 output=whole")
    assert load_results("out")["point_mean"].nunique() == 16
    assert_same(load_results("out"), load_results("whole"))


def test_what_a_model_draws_on_its_first_call_comes_from_its_own_seed(command, tmp_path):
    source = """
        import numpy as np

        class Lazy:
            def __init__(self):
                self.rng, self.constant = np.random.default_rng(5), None

            def __call__(self, z):
                self.constant = self.constant or self.rng.random()
                return np.full(len(z), self.constant)
        """
    write(tmp_path, {"mine.py": source})
    command(f"{RUN} model._target_=mine.Lazy")
    assert load_results("out")["model_probe"].tolist() == [np.random.default_rng(5).random()] * 2
