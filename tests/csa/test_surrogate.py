import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from helpers import DATA
from scipy import stats
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import parametrize_with_checks

import csa
from csa.basis import inputs_of
from csa.surrogates import diagnostics
from csa.surrogates.posterior import posterior, posterior_variance

UNIFORM = stats.uniform(-1, 2)


def true_error(pce, model, inputs):
    points = csa.sample(csa.Basis(inputs, 0), 5000, "mc", rng=1).points
    return np.sqrt(np.mean((pce(points) - model(points)) ** 2)) / model(points).std()


def test_ishigami_sobol_indices_from_100_runs():
    def ishigami(x):
        return np.sin(x[:, 0]) * (1 + 0.1 * x[:, 2] ** 4) + 7 * np.sin(x[:, 1]) ** 2

    pce = csa.surrogate(ishigami, [stats.uniform(-np.pi, 2 * np.pi)] * 3, 100, rng=0)
    parts = np.array([(1 + 0.1 * np.pi**4 / 5) ** 2 / 2, 49 / 8, 0.08 * np.pi**8 / 225])
    first, second, both = parts / parts.sum()
    assert (pce.mean, pce.variance) == pytest.approx((3.5, parts.sum()), rel=1e-3)
    np.testing.assert_allclose(
        [pce.sobol_first, pce.sobol_total], [[first, second, 0], [first + both, second, both]], atol=1e-3
    )
    np.testing.assert_allclose(pce.sobol_second, [[0, 0, both], [0, 0, 0], [both, 0, 0]], atol=1e-3)
    assert pce.sobol_index("x1", 2) == pytest.approx(both, abs=1e-3)


def test_identity_of_a_narrow_normal():
    law = stats.norm(10, 0.1)
    for pce in (
        csa.approximate(np.ravel, csa.Basis([law], 6), 7, rng=0),
        csa.surrogate(np.ravel, [law], 12, 0, degree=6),
    ):
        assert (pce.mean, pce.std) == pytest.approx((10, 0.1), rel=1e-9)
        np.testing.assert_allclose(pce.quantiles([0.05, 0.5]), law.ppf([0.05, 0.5]), atol=3e-3)


@pytest.mark.parametrize("seed", range(4))
def test_one_stray_candidate_does_not_spoil_the_estimate_of_an_exact_fit(seed):
    pce = csa.surrogate(lambda x: x[:, 0] * x[:, 1], [stats.norm(10, 0.1), stats.uniform()], 20, seed)
    assert pce.error_estimate < 1e-12


def test_inputs_whose_scales_differ_by_1e10():
    pce = csa.surrogate(lambda x: 1e5 * x[:, 0] + 2e-5 * x[:, 1], [stats.norm(1e-4, 1e-5), stats.norm(1e6, 1e5)], 15, 0)
    np.testing.assert_allclose(pce.sobol_first, [0.2, 0.8], atol=1e-9)


@pytest.mark.parametrize("scale", [1e-150, 1e150])
def test_the_scale_of_the_output_does_not_matter(scale):
    assert csa.surrogate(lambda x: scale * x[:, 0], [stats.norm()], 8, 0).std / scale == pytest.approx(1)


def test_weibull_beside_normals():
    weibull = stats.weibull_min(1.1, -180, 90)
    pce = csa.surrogate(lambda x: x[:, 0] * x[:, 1] + x[:, 2], [weibull, stats.norm(2, 0.5), stats.norm(0, 30)], 30, 0)
    expected = 2 * weibull.mean(), 4.25 * weibull.moment(2) - 4 * weibull.mean() ** 2 + 900
    assert (pce.mean, pce.variance) == pytest.approx(expected, rel=1e-8)


@pytest.mark.skipif(sys.platform != "linux", reason="reads the peak memory from /proc")
def test_225_inputs_at_degree_2_in_under_a_gigabyte():
    code = (
        "import csa, re; from scipy import stats\n"
        "basis = csa.Basis([stats.norm()] * 225, 2)\n"
        "pce = csa.approximate(lambda x: 1 + x[:, 3] + 2 * x[:, 7] * x[:, 200], basis, 300, rng=0)\n"
        "peak = re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1]\n"
        "print(len(basis), pce.mean, pce.variance, pce.sobol_total[200], peak)"
    )
    *numbers, kilobytes = map(float, subprocess.check_output([sys.executable, "-c", code]).split())
    assert numbers == pytest.approx([25_651, 1, 5, 0.8])
    assert kilobytes < 1e6


def test_a_thousand_outputs_from_210_runs():
    times = np.linspace(0, 2, 1000)
    pce = csa.surrogate(
        lambda x: x[:, :1] * np.exp(-x[:, 1:2] * times) + times * x[:, 2:], [stats.uniform()] * 3, 210, 0
    )
    np.testing.assert_allclose(pce.mean[1:], (1 - np.exp(-times[1:])) / (2 * times[1:]) + times[1:] / 2, atol=1e-6)
    assert pce.sobol_total.shape == (3, 1000)
    assert pce.quantiles([0.1, 0.9], n_samples=500).shape == (2, 1000)


@pytest.mark.filterwarnings("ignore:poor fit")
@pytest.mark.parametrize("copies", [1, 5])
def test_constant_noisy_and_exact_outputs_side_by_side(copies):
    noise = np.random.default_rng(0).standard_normal(40)
    pce = csa.surrogate(
        lambda x: np.tile([0 * noise + 0.1, x[:, 0] + noise, x[:, 1] ** 2], (copies, 1)).T, [UNIFORM] * 2, 40, 0
    )
    assert (pce.mean[0], pce.variance[0], pce.error_estimate[0]) == (0.1, 0, 0)
    assert not pce.sobol_total[:, 0].any()
    assert pce.error_estimate[1] > 0.5
    assert pce.variance[2] == pytest.approx(4 / 45, rel=1e-4)


@pytest.mark.parametrize("n_runs", [150, 1000])
def test_noise_is_averaged_and_not_interpolated(n_runs):
    def model(x):
        return np.exp(x[:, 0]) + x[:, 1]

    planned = csa.design([UNIFORM] * 2, n_runs, rng=0)
    values = model(planned.points) + 0.05 * np.random.default_rng(0).standard_normal(n_runs)
    pce = csa.fit([UNIFORM] * 2, planned.points, values, planned.weights)
    assert np.std(pce(planned.points) - values) == pytest.approx(0.05, rel=0.2)
    assert pce.error_estimate * pce.std == pytest.approx(0.05, rel=0.3)
    assert true_error(pce, model, [UNIFORM] * 2) * pce.std < 0.05 * np.sqrt(30 / n_runs)


def test_pure_noise_is_called_a_poor_fit_despite_the_selection():
    rng = np.random.default_rng(0)
    with pytest.warns(csa.AccuracyWarning, match="poor fit"):
        pce = csa.fit([UNIFORM] * 8, rng.uniform(-1, 1, (40, 8)), rng.standard_normal(40))
    assert pce.error_estimate > 0.8


def test_the_estimate_is_near_the_true_error():
    def model(x):
        return np.log(x[:, 0] + x[:, 1]) * x[:, 2]

    inputs = [stats.lognorm(0.3), stats.triang(0.5), stats.norm(5, 1)]
    fits = [csa.surrogate(model, inputs, 50, rng=seed) for seed in range(7)]
    assert sum(1 / 3 < pce.error_estimate / true_error(pce, model, inputs) < 3 for pce in fits) >= 5


@pytest.mark.parametrize(
    "law", [stats.norm(), stats.lognorm(1), stats.gumbel_r(), stats.beta(0.5, 9), stats.cauchy(), csa.Freud(3)]
)
def test_designs_avoid_far_tails_and_their_weights_restore_the_distribution(law):
    planned = csa.design([law], 4000, rng=0)
    levels = law.cdf(planned.points[:, 0])
    assert 0.99e-6 < levels.min() <= levels.max() < 1 - 0.99e-6
    assert [np.mean(planned.weights * (levels < p)) for p in (0.3, 1)] == pytest.approx([0.3, 1], abs=0.02)


def test_extending_keeps_the_runs_and_adds_new_ones():
    first = csa.design([UNIFORM] * 2, 20, rng=0)
    longer = csa.design([UNIFORM] * 2, 20, rng=0, extend=first)
    assert np.array_equal(longer.points[:20], first.points)
    assert np.array_equal(longer.weights[:20], first.weights)
    assert len(np.unique(longer.points, axis=0)) == 40


def test_failed_runs_are_named_and_left_out():
    points = np.linspace(-1, 1, 9)
    with pytest.warns(csa.AccuracyWarning, match="rows 2, 5"):
        pce = csa.fit([UNIFORM], points, np.where(np.isin(np.arange(9), [2, 5]), np.nan, points))
    assert pce.variance == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("points", "values", "message"),
    [
        ([0, 0.5, 7], [1, 2, 3], "row 2: speed = 7 lies outside"),
        ([0, 1], [1], "shape"),
        ([0], [1], "at least 2"),
        ([0, 1], [np.nan] * 2, "no run"),
    ],
)
def test_bad_runs_are_refused(points, values, message):
    with pytest.raises(ValueError, match=message):
        csa.fit({"speed": UNIFORM}, points, values)


@pytest.mark.parametrize("shape", [(6, 15), (15, 6)])
@pytest.mark.parametrize("noise", [0.1, 1e-13])
def test_posterior_matches_the_singular_value_decomposition(shape, noise):
    rng = np.random.default_rng(0)
    matrix, y, sizes = rng.standard_normal(shape), rng.standard_normal((shape[0], 1)), rng.random(shape[1])
    u, s, vt = np.linalg.svd(matrix, full_matrices=False)
    fit, shrink = posterior(matrix, y, noise), s**2 / (s**2 + noise)
    np.testing.assert_allclose(fit.mean, vt.T * (shrink / s) @ u.T @ y, atol=1e-12)
    np.testing.assert_allclose(fit.determined, shrink @ vt**2, atol=1e-12)
    np.testing.assert_allclose(fit.residual_freedom, 1 - u**2 @ shrink, atol=1e-11)
    if noise > 1e-3:
        normal = stats.multivariate_normal(cov=matrix @ matrix.T + noise * np.eye(len(y)))
        assert fit.log_evidence == pytest.approx(normal.logpdf(y[:, 0]) + len(y) * np.log(2 * np.pi) / 2)
    assert posterior_variance(matrix, sizes, noise) == pytest.approx(sizes**2 @ (1 - shrink @ vt**2), abs=1e-12)


def test_saved_surrogates_predict_identically_and_plot(tmp_path):
    inputs = {"$a_{": stats.lognorm(0.3), "b": stats.truncnorm(-1, np.inf), "c": stats.gumbel_r()}
    pce = csa.surrogate(lambda x: np.column_stack([x[:, 0] + x[:, 1], x[:, 2]]), inputs, 25, rng=0)
    pce.save(tmp_path / "model.npz")
    loaded, points = csa.load(tmp_path / "model.npz"), csa.design(inputs, 9, rng=1).points
    assert np.array_equal(loaded(points), pce(points))
    assert np.array_equal(loaded.error_estimate, pce.error_estimate)
    bars = csa.plots.sobol(loaded, output="y2")
    bars.savefig(tmp_path / "sobol.png")
    assert bars.axes[0].get_yticklabels()[0].get_text() == "c"
    assert len(csa.plots.predictions(loaded).axes[0].lines[-1].get_xdata()) == loaded.validation.shape[1] > 20
    assert csa.plots.coefficients(loaded, output=1).axes[0].lines[0].get_xdata().tolist() == [0, 1]


def test_a_surrogate_of_format_version_2_opens():
    pce = csa.load(DATA / "surrogate_v2.npz")  # The logarithm of a·exp(b), for a lognormal and b from a histogram.
    assert (pce.transform, pce([[2.0, 0.5]])[0]) == ("log", pytest.approx(2 * np.exp(0.5)))
    assert inputs_of(pce.basis)["b"].support == (0, 3)


def test_a_surrogate_of_format_version_1_opens():
    pce = csa.load(DATA / "surrogate_v1.npz")  # log(a) and b², for a lognormal and b triangular.
    assert pce([[2.0, 0.5]])[0] == pytest.approx([np.log(2), 0.25])
    assert (pce.output_names, pce.validation.shape) == (("log", "square"), (2, 12, 2))


@pytest.mark.filterwarnings("ignore::csa.AccuracyWarning")
@parametrize_with_checks([csa.PCERegressor(degree=2)])
def test_scikit_learn_estimator_checks(estimator, check):
    check(estimator)


@pytest.mark.filterwarnings("ignore:poor fit")
def test_pipeline_and_grid_search():
    x = np.random.default_rng(0).random((24, 2))
    search = GridSearchCV(make_pipeline(StandardScaler(), csa.PCERegressor()), {"pceregressor__degree": [1, 2]}, cv=2)
    assert search.fit(x, x[:, 0] * x[:, 1]).best_params_ == {"pceregressor__degree": 2}


def test_data_frames_are_read_by_column_name():
    table = pd.DataFrame(np.random.default_rng(0).random((15, 3)), columns=["b", "other", "a"])
    regressor = csa.PCERegressor({"a": stats.uniform(), "b": stats.uniform(0, 2)}).fit(table, table["b"])
    assert regressor.pce_.mean == pytest.approx(1)
    for predict in regressor.predict, regressor.pce_:
        np.testing.assert_allclose(predict(table[["a", "b"]]), table["b"])
        with pytest.raises(ValueError, match="no column for a"):
            predict(table[["b", "other"]])
    with pytest.raises(ValueError, match="a = .* outside"):
        regressor.predict(table + 1)


@pytest.mark.filterwarnings("ignore:poor fit")
@pytest.mark.parametrize(
    ("points", "message"),
    [
        (np.mgrid[-1:2, -1:2].reshape(2, -1).T, "x1 takes only 3 values"),
        (np.kron(np.eye(2), np.linspace(-1, 1, 10)[:, None]), "x2 has one value in 10 of 20 runs"),
        (np.random.default_rng(0).uniform(0, 0.2, (20, 2)), "x1 spans only 10% of its probability"),
        (np.linspace([-1, 1], [1, -1], 20), "x1 and x2 move together"),
        (np.linspace([-1, 0], [1, 0], 20), "x2 never varies"),
    ],
)
def test_runs_that_do_not_cover_the_inputs_are_pointed_out(points, message):
    with pytest.warns(csa.AccuracyWarning, match=message):
        csa.fit([UNIFORM] * 2, points, points[:, 0])


@pytest.mark.parametrize("n_runs", [2, 5, 12, 50])
def test_designs_and_random_runs_raise_no_doubt_about_coverage(n_runs):
    inputs = [UNIFORM, stats.norm(), stats.lognorm(1), stats.expon()] * 5
    basis = csa.Basis(inputs, 0)
    for seed in range(10):
        for planned in csa.design(inputs, n_runs, seed), csa.sample(basis, n_runs, "mc", seed):
            assert diagnostics.coverage_warning(inputs_of(basis), planned.points) is None
            assert diagnostics.outlier_warning(inputs_of(basis), planned.points, np.arange(n_runs)) is None


def test_a_point_in_another_unit_is_named():
    inputs, points = {"height": stats.norm(0.3, 0.01)}, np.linspace([0.28], [0.32], 8)
    regressor = csa.PCERegressor(inputs).fit(points, points[:, 0])
    points[3] = 300
    for call in lambda: regressor.predict(points), lambda: csa.fit(inputs, points, points[:, 0], degree=1):
        with pytest.warns(csa.AccuracyWarning, match="height = 300 in row 3"):
            call()


def test_masked_values_are_failed_runs():
    points = np.linspace(-1, 1, 9)
    with pytest.warns(csa.AccuracyWarning, match="rows 4 "):
        assert csa.fit([UNIFORM], points, np.ma.masked_equal(points + 1, 1)).mean == pytest.approx(1)
    with pytest.raises(ValueError, match="must be finite"):
        csa.approximate(lambda x: np.ma.log(x[:, 0]), csa.Basis([UNIFORM], 4), 12, rng=0)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"extend": np.zeros((3, 1))}, "must be a csa.Design"),
        ({"extend": csa.Design([[5.0]])}, "outside its support"),
        ({"rng": -1}, "rng must be"),
        ({"inputs": csa.Ball(2)}, "csa.approximate"),
    ],
)
def test_bad_designs_are_refused(arguments, message):
    with pytest.raises(ValueError, match=message):
        csa.design(**{"inputs": [UNIFORM], "n_samples": 5} | arguments)
