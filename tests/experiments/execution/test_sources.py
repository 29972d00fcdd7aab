"""Which edits of a module change the digest of one function in it."""

import pytest
from csa_experiments.execution.sources import Finder

MODULE = """
import numpy as np
from scipy import linalg
from helper import register
import patches

SCALE = 1
STEPS = 1
ready = np.seterr(over="ignore")

TABLE = {}
def configure(k): return TABLE.setdefault("k", k)
TOLERANCE = configure(1)

class Base: pass
class Derived(Base): size = 1

def inner(z):
    solver = np.linalg.solver
    return SCALE * z + solver + TABLE["k"]
def model(z): return np.exp(inner(z))
def solver(matrix, y): return linalg.lstsq(matrix, y, STEPS) + TOLERANCE

@register
def variant(z): return 1

if __name__ == "__main__":
    print(solver, 1)
"""


def digests(folder, module, **others):
    folder.mkdir()
    for name, text in ({"mine": module, "helper": "register = id", "patches": "K = 1"} | others).items():
        (folder / f"{name}.py").write_text(text)
    return Finder([str(folder)]).code_of(("mine.model",)).digests


@pytest.mark.parametrize(
    ("old", "new", "counts"),
    [
        ("SCALE = 1", "SCALE = 2", True),
        ("SCALE * z", "SCALE + z", True),
        ('"ignore"', '"raise"', True),
        ("(z): return 1", "(z): return 2", True),
        ("def solver", "SCALE += 1\ndef solver", True),
        ("def solver", "def inner(z): return z\ndef solver", True),
        ("import numpy as np", "import cmath as np", True),
        ("configure(1)", "configure(2)", True),
        ("size = 1", "size = 2", False),
        ("STEPS = 1", "STEPS = 2", False),
        ("y, STEPS)", "y, 2 * STEPS)", False),
        ("import linalg", "import linalg, optimize", False),
        ("def solver", "class Other: pass\ndef solver", False),
        ("print(solver, 1)", "print(solver, 2)", False),
        ("def model(z): ", "# A comment.\ndef model(z):\n    'A docstring.'\n    ", False),
    ],
)
def test_only_what_a_function_can_reach_counts(tmp_path, old, new, counts):
    assert old in MODULE
    assert (digests(tmp_path / "before", MODULE) != digests(tmp_path / "after", MODULE.replace(old, new))) == counts


def test_a_module_that_is_imported_for_its_effects_counts(tmp_path):
    assert digests(tmp_path / "before", MODULE) != digests(tmp_path / "after", MODULE, patches="K = 2")


@pytest.mark.parametrize("lookup", ["globals()['sol' + 'ver']", "getattr(sys.modules[__name__], z)", "eval(z)"])
def test_the_whole_module_counts_if_a_name_may_be_computed(tmp_path, lookup):
    module = MODULE.replace("inner(z))", f"{lookup})")
    assert digests(tmp_path / "before", module) != digests(tmp_path / "after", module.replace("STEPS = 1", "STEPS = 2"))
