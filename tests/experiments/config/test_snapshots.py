import os
import pickle
import subprocess
import sys

import pytest
from csa_experiments.config.snapshots import take_snapshot

CELL = '''
import dataclasses, enum, functools
import numba, numpy as np, pandas as pd
from scipy import stats
from sklearn.linear_model import Lasso

SCALE = 2.0
TABLE = np.arange(4.0)
WORDS = {"alpha", "beta", "gamma", "delta"}
FRAME = pd.DataFrame({"k": [1.0, 3.0]})
LAW = stats.beta(2, 3)
FIT = Lasso(alpha=0.5)
UNUSED = 1

class Sign(enum.Enum):
    UP = 1

@dataclasses.dataclass
class Shift:
    by: float = 0.25

    @functools.cached_property
    def twice(self):
        return 2 * self.by

    def __call__(self, x):
        return x + self.twice + Sign.UP.value

@functools.cache
def factorial(n):
    return n * factorial(n - 1) if n else 1

@numba.njit
def kernel(x):
    return x * 7

def helper(x):
    return np.sum([x * SCALE for _ in WORDS], axis=0)

def make(offset):
    shift = Shift()

    def model(x, power=2, *, gain=3):
        """A model."""
        known = "beta" in {"alpha", "beta", "gamma"}
        values = TABLE[2] + FRAME["k"].sum() + LAW.mean() + FIT.alpha + factorial(3) + round(x, ndigits=1)
        return gain * helper(shift(x)) ** power + offset + values + known + (kernel(x) if x < 0 else 0)

    model.inputs = [stats.uniform(0, 1)]
    return model

model = make(10)
'''


def model_of(cell, filename="<cell 1>"):
    names = {"__name__": "__main__"}
    exec(compile(cell, filename, "exec"), names)
    return names["model"]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("gain * helper", "gain + helper"),
        ("power=2", "power=3"),
        ("gain=3", "gain=3.0"),
        ("make(10)", "make(11)"),
        ("SCALE = 2.0", "SCALE = 2.5"),
        ("arange(4.0)", "arange(4)"),
        ("x * SCALE", "x / SCALE"),
        ("np.sum", "np.prod"),
        ("axis=0", "initial=0"),
        ('"delta"', '"epsilon"'),
        ("[1.0, 3.0]", "[1.0, 4.0]"),
        ("beta(2, 3)", "beta(2, 4)"),
        ("alpha=0.5", "alpha=0.6"),
        ("UP = 1", "UP = 2"),
        ("0.25", "0.5"),
        ("2 * self.by", "3 * self.by"),
        ("else 1", "else 2"),
        ("x * 7", "x * 8"),
        ("@numba.njit", "@numba.njit(fastmath=True)"),
        ("uniform(0, 1)", "uniform(0, 2)"),
    ],
)
def test_whatever_a_function_uses_enters_its_digest(old, new):
    assert old in CELL
    assert take_snapshot(model_of(CELL.replace(old, new))).digest != take_snapshot(model_of(CELL)).digest


def test_comments_places_and_earlier_calls_do_not_enter():
    model = model_of(CELL)
    before = take_snapshot(model).digest
    edited = "\n\n" + CELL.replace("A model.", "The model.").replace("UNUSED = 1", "UNUSED = 2  # A comment.")
    assert take_snapshot(model_of(edited, "<cell 2>")).digest == before
    model.__globals__["LAW"].rvs(3)
    model.__globals__["factorial"](5)
    assert take_snapshot(model).digest == before


@pytest.mark.parametrize(
    "definition",
    [
        "class Law:\n    gain: float = 2.5",
        "@dataclasses.dataclass(frozen=True, slots=True)\nclass Law:\n    gain: float = 2.5",
        "class Law(typing.NamedTuple):\n    gain: float = 2.5",
        "class Law:\n    gain = 2.5\n    @staticmethod\n    def twice(x: float) -> float: return 2 * x",
        "class Law:\n    gain = 2.5\n    @classmethod\n    def make(cls, x: float): return cls()",
        "def Law():\n    class Inner:\n        gain: float = 2.5\n    return Inner",
    ],
)
def test_the_line_of_a_class_does_not_enter_but_its_values_do(definition):
    cell = f"import dataclasses, typing\n{definition}\ndef model(x): return Law().gain * x"
    before = take_snapshot(model_of(cell)).digest
    for comments in 1, 300:
        assert take_snapshot(model_of("# A comment.\n" * comments + cell)).digest == before
    assert take_snapshot(model_of(cell.replace("2.5", "3.5"))).digest != before


def test_the_annotations_of_a_class_enter():
    cell = "class model:\n    gain: float = 2"
    assert take_snapshot(model_of(cell)).digest != take_snapshot(model_of(cell.replace("float", "int"))).digest


@pytest.mark.slow
def test_another_process_finds_the_same_digest_and_runs_the_pickle(tmp_path):
    model = model_of(CELL)
    snapshot = take_snapshot(model)
    (tmp_path / "pickled").write_bytes(pickle.dumps(snapshot.pickled))
    script = f"""{CELL}
import pickle
from csa_experiments.config.snapshots import take_snapshot
print(take_snapshot(model).digest)
SCALE = 0
print(pickle.loads(pickle.load(open("pickled", "rb")))[0](0.5))
"""
    environment = os.environ | {"PYTHONHASHSEED": "123"}
    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, env=environment, capture_output=True, text=True)
    assert done.stdout.split() == [snapshot.digest, str(model(0.5))], done.stderr


def test_the_modules_and_variables_that_it_uses_are_named():
    cell = "import csa, os\ndef model(x):\n    from json import loads\n    return csa.fit, loads(os.environ['GAIN'])"
    snapshot = take_snapshot(model_of(cell))
    assert {"csa.fit", "json"} <= snapshot.imports
    assert "GAIN" in snapshot.variables
