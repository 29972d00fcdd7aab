import numpy as np
import pandas as pd
import pytest
from fitting import linear
from scipy import optimize, stats

import csa

CUBE = dict.fromkeys("abc", stats.uniform(-1, 2))


@pytest.mark.parametrize("transform", ["none", "log"])
@pytest.mark.parametrize("law", [stats.uniform(1, 9), stats.lognorm(0.3, scale=4), stats.weibull_min(2, 1, 5)])
def test_the_gradient_is_that_of_the_values(law, transform):
    basis, rng = csa.Basis([law, stats.norm(1e3, 50), stats.gamma(3, scale=1e-3)], 5), np.random.default_rng(0)
    pce = csa.Expansion(basis, 0.1 * rng.normal(size=(len(basis), 2)), transform=transform)
    points, steps = csa.sample(basis, 7, "mc", rng).points, np.diag([1e-5, 1e-3, 1e-8])
    differences = np.stack([(pce(points + step) - pce(points - step)) / (2 * step.sum()) for step in steps], axis=1)
    np.testing.assert_allclose(pce.gradient(points), differences, rtol=1e-5)


@pytest.mark.parametrize("domain", [csa.Ball(3), csa.Simplex(3)])
def test_the_gradient_on_a_domain(domain):
    pce = csa.approximate(lambda z: z[:, 0] ** 2 * z[:, 2] + z[:, 1], csa.Basis(domain, 3), 20, rng=0)
    np.testing.assert_allclose(pce.gradient([[0.2, 0.1, 0.3]]), [[0.12, 1, 0.04]], atol=1e-9)


def test_the_gradient_of_a_constant_output():
    assert linear([3.0, 0, 0]).gradient([[1, 2]]).tolist() == [[0, 0]]


@pytest.fixture(scope="module")
def bowl():
    return csa.surrogate(lambda x: (x[:, 0] - 0.3) ** 2 + (x[:, 1] + 0.5) ** 2 + x[:, 2] ** 2, CUBE, 30, rng=0)


@pytest.mark.parametrize("method", ["BFGS", "L-BFGS-B", "SLSQP"])
def test_scipy_minimises_it(bowl, method):
    found = optimize.minimize(bowl, np.zeros(3), jac=bowl.gradient, method=method)
    np.testing.assert_allclose(found.x, [0.3, -0.5, 0], atol=1e-5)
    one = csa.surrogate(lambda x: (x[:, 0] - 0.3) ** 2, [stats.norm()], 8, rng=0)
    assert optimize.minimize(one, [0.0], jac=one.gradient, method=method).x == pytest.approx([0.3], abs=1e-5)
    assert optimize.minimize_scalar(one).x == pytest.approx(0.3, abs=1e-5)


def test_one_point_in_any_form(bowl):
    for point in [0.3, 0.5, 0], {"c": 0, "b": 0.5, "a": 0.3}, pd.Series({"c": 0, "b": 0.5, "a": 0.3, "other": 7}):
        assert isinstance(bowl(point), float)
        assert bowl(point) == pytest.approx(1)
    assert linear([0.0, 1])([1, 2, 3]).tolist() == [1, 2, 3]
    for point, message in ([1, 2], r"shape \(samples, 3\)"), ({"a": 1, "b": 2}, "no value for c"):
        with pytest.raises(ValueError, match=message):
            bowl(point)


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda pce: pce.probability(), "give a threshold"),
        (lambda pce: pce.probability(below=0, above=1), "between them"),
        (lambda pce: pce.probability(below=[0, 1]), "one number"),
        (lambda pce: pce.probability(below=np.nan), "finite"),
        (lambda pce: pce.interval("median"), "unknown result"),
        (lambda pce: pce.interval("mean", 95), "such as 0.95"),
        (lambda pce: pce.interval("mean", group=["a"]), "goes with"),
        (lambda pce: linear([0.0, 1]).interval("mean"), "csa.fit"),
        (lambda pce: pce.sobol_group(), "at least one"),
        (lambda pce: pce.sobol_group("d"), "choose from a, b, c"),
    ],
)
def test_a_bad_question_is_explained(bowl, ask, message):
    with pytest.raises(ValueError, match=message):
        ask(bowl)
