"""Every kind of input and of answer, through inputs.yaml and the `csa` command."""

import io
import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy import stats

import csa
from csa.cli.inputs_file import read_inputs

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
THREE = "".join(f"{name}: {{distribution: normal, mean: 0, std: 1}}\n" for name in "abc")


def inputs_from(text):
    Path("inputs.yaml").write_text(text, encoding="utf-8")
    return read_inputs(Path("inputs.yaml"))


@pytest.fixture
def fitted(command):
    """y = g·n + k + a + b, and z = a + b. The study lies in a folder of its own."""
    Path("study/lab").mkdir(parents=True)
    Path("study/lab/tests.csv").write_text("Lab report\nspecimen;stiffness\nA;1,5\nB;2,5\nC;2,5\nD;3,5\nE;\n")
    Path("study/inputs.yaml").write_text(EVERY_KIND)
    command("design study/inputs.yaml -n 30 -o runs.csv")
    command("design study/inputs.yaml -n 10 -o runs.csv --extend")
    runs = pd.read_csv("runs.csv")
    runs.assign(y=runs.eval("g * n + k + a + b"), z=runs["a"] + runs["b"]).to_csv("runs.csv", index=False)
    printed = command("fit study/inputs.yaml runs.csv -o model.npz --plots plots")
    assert "warning" not in printed.err
    return printed.out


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


def test_levels_that_a_spreadsheet_rounded_are_restored(command):
    inputs_from("g: 9.80665\nr: [0.333333333, 0.666666667, 1]\n")
    Path("runs.csv").write_text("g,r,y\n9.807,0.3333,1\n9.807,0.6667,2\n9.807,1,6\n")
    assert json.loads(command("fit inputs.yaml runs.csv --json").out)["y"]["mean"] == pytest.approx(3)


@pytest.mark.parametrize(
    ("entry", "mean", "variance"),
    [
        ("{distribution: randint, low: 1, high: 7}", 3.5, 35 / 12),
        ("{distribution: integer, min: 1, max: 6}", 3.5, 35 / 12),
        ("{distribution: poisson, mean: 4}", 4, 4),
        ("{distribution: binomial, n: 10, p: 0.5}", 5, 2.5),
        ("{distribution: discrete, values: [0, 1e1], probabilities: [0.9, 0.1]}", 1, 9),
        ("{levels: [1, 3], unit: mm}", 2, 1),
        ("[1, 2, 6]", 3, 14 / 3),
        ("{distribution: empirical, values: [1, 1, 4]}", 2, 2),
        ("{distribution: constant, value: -3}", -3, 0),
    ],
)
def test_entries(entry, mean, variance):
    pce = csa.surrogate(lambda x: x[:, 0], inputs_from(f"x: {entry}\nz: {{distribution: norm}}"), 24, rng=0)
    assert (pce.mean, pce.variance) == pytest.approx((mean, variance))


@pytest.mark.parametrize("text", ["- [c, a, 0.5]", "- [1, 0, 0.5]\n- [0, 1, 0]\n- [0.5, 0, 1]"])
def test_pairs_or_a_matrix(text):
    found = inputs_from(f"{THREE}correlation:\n{text}").copula.correlation
    assert found.tolist() == [[1, 0, 0.5], [0, 1, 0], [0.5, 0, 1]]


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        ("k\r\n1,5\r\n2,5\r\n5\r\n", None),
        ("id,k\nA,1.5\nB,2.5\nC,5\n\nTotal,9\nMean:,3\n", "skipped rows 6, 7"),
        ("id,k\nA,1.5\nB,n/a\nC,2.5\nD,5\n", "no measurement in rows 3"),
    ],
)
def test_a_column_of_measurements(text, warning, recwarn):
    Path("lab.csv").write_bytes(text.encode())
    assert inputs_from("k: {file: lab.csv, column: k}")["k"].values.tolist() == [1.5, 2.5, 5]
    assert [warning in str(each.message) for each in recwarn] == ([True] if warning else [])


def test_an_input_may_be_named_correlation():
    assert list(inputs_from("correlation: {distribution: uniform, low: 0, high: 1}")) == ["correlation"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("correlation: [[a, d, 0.5]]", "line 4: unknown input 'd'"),
        ("correlation: [[a, b, 0,5]]", "decimal point"),
        ("correlation: [[a, b, 0.5], [b, a, 0.4]]", "given once"),
        ("correlation: [[1, 0.5], [0.5, 1]]", "each row then has 3"),
        ("correlation: 0.5", "must list pairs"),
        ("correlation: [[a, b, 0.9], [a, c, 0.9], [b, c, -0.9]]", "contradict"),
        ("d: [0, 1]", "a range or two levels"),
        ("d: [steel, oak]", "Number them instead"),
        ("d: 8,10", "levels in brackets"),
        ("d: {8: 0.2, 10: 0.8}", "values: .*probabilities"),
        ("d: {distribution: integer, low: 0.5, high: 3}", "whole numbers"),
        ("d: {distribution: empirical, file: none.csv, column: x}", "input d: none.csv"),
        ("d: {distribution: empirical, file: inputs.yaml}", r"takes \(values\) or \(file, column\)"),
    ],
)
def test_a_bad_entry_is_explained(text, message):
    with pytest.raises(ValueError, match=message):
        inputs_from(THREE + text)
