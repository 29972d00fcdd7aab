"""A model that changes unseen is noticed at the probe point, and a random one is not taken for changed."""

import shutil

import numpy as np
import pytest
from csa_experiments import load_results
from helpers import assert_same, counts, write

pytestmark = pytest.mark.usefixtures("no_reports")

RUN = "run experiment=diffusion degree=3 n_samples=10 test_points=50 backend=debug plot=false output=out"
RUN += " model._target_=mine.f"
PROGRAM = "import subprocess\ndef f(z): return z[:, 0] + float(subprocess.check_output(['sh', 'simulate.sh']))"


def test_a_file_that_only_a_program_reads_is_noticed_and_an_undone_change_too(command, tmp_path):
    write(tmp_path, {"mine.py": PROGRAM, "simulate.sh": "cat k.txt", "k.txt": "1"})
    command(f"{RUN} trials=3")
    assert counts(command(f"{RUN} trials=3")) == (0, 3, 0)
    write(tmp_path, {"k.txt": "7"})
    assert "2 stored trial(s) not reused: the data have changed (the model's test values)" in command(f"{RUN} trials=2")
    assert counts(command(f"{RUN} trials=4")) == (2, 2, 0)
    assert load_results("out")["error"].max() < 1e-9
    write(tmp_path, {"k.txt": "1"})
    assert counts(command(f"{RUN} trials=4")) == (1, 3, 0)
    assert load_results("out")["model_probe"].nunique() == 1


def test_a_change_that_no_read_shows_is_noticed_before_new_trials(command, tmp_path):
    write(tmp_path, {"mine.py": "import os\ndef f(z): return z[:, 0] + os.path.getsize('k.txt')", "k.txt": "1"})
    command(f"{RUN} trials=2")
    write(tmp_path, {"k.txt": "1234567"})
    assert counts(command(f"{RUN} trials=3")) == (3, 0, 0)
    np.testing.assert_allclose(load_results("out")["error"], 0, atol=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize(
    "noise",
    [
        "np.random.normal(size=len(z))",
        "RNG.normal(size=len(z))",
        "np.random.default_rng(0).normal(size=len(z))",
        "next(COUNT)",
        "0 if len(z) > 1 else None",
    ],
)
def test_a_random_model_resumes(command, tmp_path, noise):
    head = "import itertools\nimport numpy as np\nRNG = np.random.default_rng()\nCOUNT = itertools.count(5)\n"
    write(tmp_path, {"mine.py": f"{head}def f(z): return z[:, 0] + 0.01 * ({noise})"})
    command(f"{RUN} trials=2")
    assert counts(command(f"{RUN} trials=3")) == (1, 2, 0)


@pytest.mark.parametrize("loss", ["the test set", "the fingerprints"])
def test_the_tables_are_whole_after_part_of_the_store_is_lost(command, tmp_path, loss):
    write(tmp_path, {"mine.py": "def f(z): return abs(z[:, 0])"})
    command(f"{RUN} trials=4")
    first = load_results("out")
    pieces = tmp_path / "out/diffusion/pieces"
    if loss == "the fingerprints":
        shutil.rmtree(pieces / "code")
    else:
        (test_set,) = [path for path in pieces.glob("*.jsonl") if path.stem != first["case"][0]]
        test_set.write_bytes(test_set.read_bytes()[:100])
    command(f"{RUN} trials=4")
    assert_same(load_results("out"), first)
    assert counts(command(f"{RUN} trials=4")) == (0, 4, 0)
