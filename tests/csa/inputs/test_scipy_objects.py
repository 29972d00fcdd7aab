"""scipy's newer distribution objects and its histograms, as inputs."""

import copy
import pickle

import numpy as np
import pytest
from helpers import slow
from scipy import stats
from sklearn.base import clone
from sklearn.model_selection import GridSearchCV

import csa
from csa.inputs.convert import as_marginal

new_style = pytest.mark.skipif(not hasattr(stats, "Normal"), reason="needs scipy 1.15")

TWINS = {
    "normal": (lambda: stats.Normal(mu=1, sigma=0.5), stats.norm(1, 0.5)),
    "standard": (lambda: stats.Normal(), stats.norm()),
    "uniform": (lambda: stats.Uniform(a=1, b=4), stats.uniform(1, 3)),
    "mirrored": (lambda: 1 - 2 * stats.Uniform(a=1, b=4), stats.uniform(-7, 6)),
    "shifted": (lambda: 3 - 2 * stats.Normal(mu=1, sigma=0.5), stats.norm(1, 1)),
    "made": (lambda: 2 * stats.make_distribution(stats.gamma)(a=3) + 1, stats.gamma(3, 1, 2)),
    "truncated": (lambda: stats.truncate(stats.Normal(mu=1, sigma=2), lb=0), stats.truncnorm(-0.5, np.inf, 1, 2)),
    "exp": (lambda: stats.exp(stats.Normal(mu=0, sigma=0.5)), stats.lognorm(0.5)),
}
COPIES = clone, copy.deepcopy, lambda original: pickle.loads(pickle.dumps(original))


@new_style
@pytest.mark.parametrize("name", TWINS)
def test_a_copied_regressor_has_the_classic_twin_of_its_input(name):
    make, classic = TWINS[name]
    original = csa.PCERegressor({"a": make()})
    for regressor in original, *(duplicate(original) for duplicate in COPIES):
        assert as_marginal(regressor.inputs["a"]).description == as_marginal(classic).description


@new_style
def test_a_new_style_normal_is_approximated_pickled_and_saved(tmp_path):
    pce = csa.approximate(lambda x: x[:, 0] ** 2, csa.Basis([stats.Normal(mu=1, sigma=0.5)], 2), 6, rng=0)
    pce.save(tmp_path / "model.npz")
    for each in pce, pickle.loads(pickle.dumps(pce)), csa.load(tmp_path / "model.npz"):
        assert (each.mean, each([3.0])[0]) == pytest.approx((1.25, 9))


@new_style
def test_a_grid_search_over_inputs_keeps_their_parameters():
    x = np.linspace(0, 2, 12)[:, None]
    grid = {"inputs": [[stats.Normal(mu=1, sigma=0.5)]]}
    search = GridSearchCV(csa.PCERegressor(degree=1), grid, cv=[(np.arange(10), np.arange(10, 12))])
    pce = search.fit(x, x[:, 0]).best_estimator_.pce_
    assert (pce.mean, pce.std) == pytest.approx((1, 0.5))


@new_style
def test_an_object_without_a_twin_is_copied_faithfully_but_not_saved(tmp_path):
    mixture = stats.Mixture([stats.Normal(mu=1, sigma=2), stats.Normal(mu=3, sigma=2)])
    for duplicate in COPIES:
        assert duplicate(csa.PCERegressor([mixture])).inputs[0].cdf(2) == pytest.approx(0.5)
    basis = pickle.loads(pickle.dumps(csa.Basis([mixture], 1)))
    assert basis([2 + np.sqrt(5)])[0] == pytest.approx([1, 1])
    with pytest.raises(ValueError, match="input x1 cannot be saved"):
        csa.Expansion(basis, np.ones(2)).save(tmp_path / "model.npz")


@new_style
def test_bad_new_style_objects_are_named():
    for bad, message in (stats.Normal(mu=[1, 2]), "single"), (stats.Normal(sigma=-1), "accept"), (stats.Normal, "give"):
        with pytest.raises(ValueError, match=f"input a: .*{message}"):
            csa.Basis({"a": bad}, 1)


HISTOGRAMS = {
    "normal": np.histogram(np.random.default_rng(0).normal(size=1000), 10),
    "many bins": np.histogram(np.random.default_rng(0).lognormal(size=1000), 200),
    "empty and unequal": (np.array([0, 5, 0, 0, 1, 7, 0]), np.array([-3, 0, 0.1, 1, 2, 5, 5.5, 9])),
    "one bin": (np.array([4]), np.array([1, 3])),
}


@pytest.mark.parametrize("name", ["empty and unequal", *slow("normal", "many bins", "one bin")])
def test_a_histogram_is_designed_for_fitted_and_saved(name, tmp_path):
    counts, edges = HISTOGRAMS[name]
    law = stats.rv_histogram((counts, edges), density=False)(loc=1, scale=2)
    edges = 1 + 2 * edges
    second, fourth = (counts @ (np.diff(edges ** (k + 1)) / np.diff(edges)) / (k + 1) / counts.sum() for k in (2, 4))
    planned = csa.design([law], 12, rng=0)
    assert law.pdf(planned.points).all()
    pce = csa.fit([law], planned.points, planned.points[:, 0] ** 2, planned.weights, degree=2)
    assert (pce.mean, pce.variance) == pytest.approx((second, fourth - second**2), rel=1e-7)
    pce.save(tmp_path / "model.npz")
    for each in csa.load(tmp_path / "model.npz"), pickle.loads(pickle.dumps(pce)):
        assert np.array_equal(each(planned.points), pce(planned.points))


def test_a_histogram_with_negative_heights_is_named():
    with pytest.raises(ValueError, match="input a: .*negative"):
        csa.Basis({"a": stats.rv_histogram(([3, -1], [0, 1, 2]))}, 1)
