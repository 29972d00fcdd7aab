import contextlib
import io
import json
import shlex
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from csa.cli.main import main

pytestmark = pytest.mark.usefixtures("folder")
EVERY_KIND = """
inputs:
  g: 2.0
  n: {distribution: integer, low: 1, high: 10}
  k: {distribution: empirical, file: lab/tests.csv, column: stiffness}
  a: {distribution: normal, mean: 0, std: 1}
  b: {distribution: normal, mean: 0, std: 1}
correlation:
  - [a, b, -0.7]
"""


@pytest.fixture(scope="module")
def study(tmp_path_factory):
    """The folder of a fit of y = g·n + k + a + b and z = a + b, and what it printed. The inputs are in a subfolder."""
    folder = tmp_path_factory.mktemp("fitted")
    with contextlib.chdir(folder):
        Path("study/lab").mkdir(parents=True)
        Path("study/lab/tests.csv").write_text("Lab report\nspecimen;stiffness\nA;1,5\nB;2,5\nC;2,5\nD;3,5\nE;\n")
        Path("study/inputs.yaml").write_text(EVERY_KIND)
        for options in "-n 30", "-n 10 --extend":
            assert main(shlex.split(f"design study/inputs.yaml -o runs.csv {options}")) == 0
        runs = pd.read_csv("runs.csv")
        runs.assign(y=runs.eval("g * n + k + a + b"), z=runs["a"] + runs["b"]).to_csv("runs.csv", index=False)
        with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.redirect_stderr(io.StringIO()) as err:
            assert main(shlex.split("fit study/inputs.yaml runs.csv -o model.npz --plots plots")) == 0
    assert "warning" not in err.getvalue()
    return folder, out.getvalue()


@pytest.fixture
def fitted(study, folder):
    """Copy the study into the test's own folder, and give what its fit printed."""
    source, printed = study
    shutil.copytree(source, ".", dirs_exist_ok=True)
    return printed


def test_the_design_holds_allowed_values_and_the_fit_prints_intervals(fitted, command):
    runs = pd.read_csv("runs.csv")
    assert runs["n"].dtype == np.int64
    assert (set(runs["g"]), set(runs["k"])) == ({2}, {1.5, 2.5, 3.5})
    assert "95% intervals: mean 13.5 to 13.5" in fitted
    assert "a+b            0.0176  0.0176   0.0176 to 0.0176" in fitted
    assert command("show model.npz").out == fitted


def test_answers_in_json(fitted, command):
    found = json.loads(command("show model.npz --json --below z=-3.5 --group n,k --level 0.9").out)
    assert found["y"]["std"] ** 2 == pytest.approx(33 + 0.5 + 0.6)
    assert found["y"]["sobol_total"] == pytest.approx({"g": 0, "n": 33 / 34.1, "k": 0.5 / 34.1, "a+b": 0.6 / 34.1})
    assert found["y"]["groups"]["intervals"]["sobol_first"]["n+k"] == pytest.approx([33.5 / 34.1] * 2)
    assert "probability" not in found["y"]
    assert found["z"]["probability"]["value"] == pytest.approx(stats.norm.cdf(-3.5 / 0.6**0.5), rel=0.2)
    (weighted,) = json.loads(command("show model.npz --json --weighted").out).values()
    assert weighted["sobol_first"]["a+b"] == pytest.approx(1.2 / 34.7)


def test_predict_needs_no_constant_and_gives_derivatives(fitted, command):
    Path("points.csv").write_text("b,a,k,n\n0.5,1,2,3\n")
    (row,) = pd.read_csv(io.StringIO(command("predict model.npz points.csv --gradient").out)).to_dict("records")
    assert [row[name] for name in ("y", "d(y)/d(n)", "d(y)/d(a)", "d(z)/d(k)")] == pytest.approx([9.5, 2, 1, 0])
    Path("points.csv").write_text("b,a,k,n\n0.5,1,2,3.5\n")
    assert "row 2: n = 3.5 is none of its values" in command("predict model.npz points.csv", 2).err


def test_a_bad_question_stops_the_command_before_the_fit(fitted, command):
    cases = {
        "--group a,n": "a, b are correlated",
        "--below w=1": "no output 'w'",
        "--above much": "takes a number",
        "--above 2 --below -1e3": "must be less than",
        "--level 95": "between 0 and 1",
    }
    for options, message in cases.items():
        assert message in command(f"fit study/inputs.yaml runs.csv -o other.npz {options}", 2).err
    assert not Path("other.npz").exists()
