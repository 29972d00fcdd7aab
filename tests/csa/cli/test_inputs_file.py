from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import csa
from csa.cli.inputs_file import read_inputs

pytestmark = pytest.mark.usefixtures("folder")
THREE = "".join(f"{name}: {{distribution: normal, mean: 0, std: 1}}\n" for name in "abc")


def inputs_from(text):
    Path("inputs.yaml").write_text(text, encoding="utf-8")
    return read_inputs(Path("inputs.yaml"))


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
    inputs = inputs_from(f"x: {entry}\nz: {{distribution: norm}}")
    pce = csa.approximate(lambda x: x[:, 0], csa.Basis(inputs, 1), 24, "mc", rng=0)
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


@pytest.mark.parametrize(
    ("entry", "law"),
    [
        ("{distribution: Uniform, min: 1e-3, max: 1.0D-2}", stats.uniform(1e-3, 9e-3)),
        ("{distribution: weibull, shape: 1.1, loc: -180, scale: 90}", stats.weibull_min(1.1, -180, 90)),
        ("{distribution: lognormal, mu: 1, sigma: 0.5}", stats.lognorm(0.5, scale=np.e)),
        ("{distribution: lognormal, mean: 5, std: 2}", stats.norm(5, 2)),
        ("{distribution: gumbel, mean: 5, std: 2}", stats.norm(5, 2)),
        ("{distribution: triangular, low: 1, mode: 2, high: 5}", stats.triang(0.25, 1, 4)),
        ("{distribution: truncnorm, mean: 30, std: 8, low: 14}", stats.truncnorm(-2, np.inf, 30, 8)),
        ("{distribution: beta, a: 2, b: 5, low: -1, high: 1}", stats.beta(2, 5, -1, 2)),
        ("{distribution: freud, alpha: 3}", stats.gennorm(3)),
    ],
)
def test_distributions_in_yaml_have_the_right_moments(entry, law):
    Path("one.yaml").write_text(f"inputs:\n  no: {entry}\n", encoding="utf-16")
    pce = csa.approximate(np.ravel, csa.Basis(read_inputs(Path("one.yaml")), 7), 8, "induced", rng=0)
    assert pce.basis.names == ("no",)
    assert (pce.mean, pce.std) == pytest.approx((law.mean(), law.std()), rel=1e-3)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: {distribution: unifrom}", "did you mean uniform"),
        ("a: {distribution: describe, mu: 1}", "not a scipy distribution"),
        ("a: {distribution: randint, low: 5, high: 1}", "does not accept"),
        ("a: {values: [x, y], distribution: categorical}", "Number them instead"),
        ("b: {distribution: normal}\ninputs: {a: {distribution: normal}}", "b stands beside `inputs:`"),
        ("a: {distribution: normal, mean: 1}", "takes (mean, std) or (loc, scale)"),
        ("a: {distribution: uniform, low: 2, high: 1}", "must be below"),
        ("a: {distribution: uniform, low: 0,5, high: 1}", "decimal comma"),
        ("a: {distribution: normal}\na: {distribution: normal}", "line 2, input a: its name is empty, repeated"),
        ("a: {distribution: normal", "not valid YAML"),
        ("a: normal", "key: value"),
        ("", "key: value"),
    ],
)
def test_bad_yaml_is_named(command, text, message):
    Path("bad.yaml").write_text(text)
    assert message in command("design bad.yaml -n 5", status=2).err


def test_yaml_merges_a_list_of_anchors():
    anchors = "shape: &a {distribution: normal, std: 1, mean: 0}\ntight: &b {std: 0.5}\n"
    Path("merged.yaml").write_text(anchors + "inputs:\n  x: {<<: [*b, *a], mean: 2}")
    assert read_inputs(Path("merged.yaml"))["x"].description == {"distribution": "norm", "loc": 2, "scale": 0.5}
