"""scikit-learn regressors as solvers, against weighted fits worked out by other means."""

import numpy as np
import pytest
from scipy import stats
from sklearn import linear_model
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.tree import DecisionTreeRegressor

import csa

BASIS = csa.Basis([stats.norm(), stats.uniform()], 3)


def model(z):
    return 50 + np.sin(z[:, 0]) * z[:, 1]


def fitted(regressor, basis=BASIS, method="induced", **options):
    return csa.approximate(model, basis, 40, method, rng=0, solver=regressor, **options).coefficients


@pytest.mark.parametrize("method", ["mc", "induced"])
@pytest.mark.parametrize("regressor", [linear_model.Ridge(3.0), linear_model.Lasso(0.02, tol=1e-13, max_iter=10**5)])
def test_the_intercept_is_the_unpenalised_constant_term_of_the_weighted_fit(regressor, method):
    design = csa.sample(BASIS, 40, method, rng=0)
    found = fitted(regressor, method=method)
    residual = design.weigh(model(design.points)) - design.matrix(BASIS) @ found
    gradient = residual @ design.matrix(BASIS)
    assert gradient[0] == pytest.approx(0, abs=1e-9)
    if isinstance(regressor, linear_model.Ridge):
        np.testing.assert_allclose(gradient[1:], 3.0 * found[1:], atol=1e-9)
    else:
        active = np.flatnonzero(found)[1:]
        np.testing.assert_allclose(gradient[active], 40 * 0.02 * np.sign(found[active]), atol=1e-8)
        assert np.abs(gradient).max() < 40 * 0.02 + 1e-8
    assert not hasattr(regressor, "coef_")


@pytest.mark.parametrize("options", [{}, {"scale_columns": True}])
@pytest.mark.parametrize("terms", [slice(None), slice(None, None, -1), slice(1, None)], ids=["first", "last", "none"])
@pytest.mark.parametrize("intercept", [True, False])
def test_linear_regression_is_weighted_least_squares_wherever_the_constant_is(intercept, terms, options):
    basis = csa.Basis(BASIS.inputs, indices=BASIS.indices[terms])
    design = csa.sample(basis, 40, "induced", rng=0)
    expected = np.linalg.lstsq(design.matrix(basis), design.weigh(model(design.points)))[0]
    found = fitted(linear_model.LinearRegression(fit_intercept=intercept), basis, **options)
    np.testing.assert_allclose(found, expected, atol=1e-9)


@pytest.mark.parametrize(
    "regressor",
    [
        linear_model.QuantileRegressor(alpha=0),
        linear_model.HuberRegressor(alpha=0, max_iter=1000),
        linear_model.RANSACRegressor(),
        linear_model.TheilSenRegressor(max_subpopulation=200),
        make_pipeline(StandardScaler(), linear_model.QuantileRegressor(alpha=0)),
    ],
)
@pytest.mark.filterwarnings("ignore::csa.ConvergenceWarning")
def test_a_robust_regressor_ignores_an_outlier(regressor):
    def spoilt(z):
        return 1 + z[:, 0] ** 3 + 100 * (np.arange(len(z)) == 7)

    pce = csa.approximate(spoilt, csa.Basis([stats.uniform(-1, 2)], 5), 60, rng=0, solver=regressor)
    assert (pce.mean, pce.variance) == pytest.approx((1, 1 / 7), rel=1e-3)


def test_a_pipeline_gives_coefficients_though_it_has_none():
    pipeline = make_pipeline(StandardScaler(), linear_model.LinearRegression())
    np.testing.assert_allclose(fitted(pipeline), fitted("least_squares"), atol=1e-9)


def test_without_a_basis_the_weighted_constant_column_is_found():
    design = csa.sample(BASIS, 40, "induced", rng=0)
    found = csa.basis_pursuit(design.matrix(BASIS), design.weigh(model(design.points)), solver=linear_model.Ridge())
    np.testing.assert_allclose(found.coefficients, fitted(linear_model.Ridge()), atol=1e-12)


def test_a_random_regressor_follows_the_seed():
    regressor = linear_model.Lasso(0.02, selection="random", tol=1e-2)
    np.testing.assert_array_equal(fitted(regressor), fitted(regressor))


def test_a_regressor_that_stops_early_is_not_converged():
    with pytest.warns(csa.ConvergenceWarning, match="more iterations"):
        fitted(linear_model.Lasso(1e-6, max_iter=1, tol=1e-14))


@pytest.mark.parametrize(
    ("solver", "message"),
    [(DecisionTreeRegressor(), "DecisionTreeRegressor is not linear"), (linear_model.Ridge, r"instance, Ridge\(\)")],
)
def test_what_cannot_give_coefficients_is_refused_before_the_model_runs(solver, message):
    with pytest.raises(ValueError, match=message):
        csa.approximate(pytest.fail, BASIS, 40, solver=solver)
