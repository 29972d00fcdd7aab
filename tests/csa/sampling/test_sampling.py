import numpy as np
import pytest
from scipy import integrate, optimize, special, stats

import csa
from csa.inputs.convert import as_marginal
from csa.sampling import SCHEMES
from csa.sampling.induced_tables import TOLERANCE, induced_table

UNIFORM, NORMAL, BETA, EXPON = stats.uniform(-1, 2), stats.norm(), stats.beta(2, 5, -1, 2), stats.expon()


def draw(inputs, degree, method):
    return csa.sample(csa.Basis(inputs, degree), 20_000, method, rng=0)


def follows(values, cdf):
    return stats.kstest(values, cdf).pvalue > 1e-4


@pytest.mark.parametrize(
    "law",
    [stats.uniform(2, 3), BETA, stats.norm(5, 2), stats.gamma(0.7, 1, 2), csa.Freud(1.3), csa.HalfFreud(0.7, 1.5)],
)
def test_monte_carlo_samples_the_input(law):
    design = draw([law], 3, "mc")
    assert follows(design.points[:, 0], law.cdf)
    assert np.all(design.weights == 1)


@pytest.mark.parametrize(
    ("inputs", "method", "statistic", "law"),
    [
        ([stats.beta(2, 5, 3, 4)], "csa", lambda z: z[:, 0], stats.arcsine(3, 4)),
        ([BETA] * 2, "asymptotic", lambda z: z[:, 1], stats.arcsine(-1, 2)),
        ([stats.norm(1, 3)], "csa", lambda z: z[:, 0], stats.semicircular(1, 3 * 4)),
        ([EXPON], "csa", lambda z: z[:, 0], stats.beta(0.5, 1.5, scale=16)),
        ([NORMAL] * 3, "csa", lambda z: (z**2).sum(1), stats.beta(1.5, 2.5, scale=16)),
        ([NORMAL] * 3, "csa", lambda z: z[:, 0] / np.linalg.norm(z, axis=1), UNIFORM),
        ([NORMAL] * 3, "asymptotic", lambda z: ((z**2).sum(1) / 18) ** 1.5, stats.uniform()),
        ([EXPON] * 3, "csa", lambda z: z.sum(1), stats.beta(1.5, 2.5, scale=16)),
        ([EXPON] * 3, "csa", lambda z: z[:, 2], stats.beta(0.5, 3.5, scale=16)),
        ([UNIFORM, NORMAL, EXPON], "csa", lambda z: z[:, 1], stats.semicircular(0, 4)),
        (csa.Ball(5), "csa", lambda z: (z**2).sum(1), stats.beta(2.5, 0.5)),
        (csa.Ball(3), "mc", lambda z: (z**2).sum(1) ** 1.5, stats.uniform()),
        (csa.Simplex(4), "csa", lambda z: z[:, 1], stats.beta(0.5, 2)),
        (csa.Simplex(4), "mc", lambda z: z.sum(1), stats.beta(4, 1)),
    ],
)
def test_samples_follow_their_density(inputs, method, statistic, law):
    assert follows(statistic(draw(inputs, 4, method).points), law.cdf)


@pytest.mark.parametrize("family", [csa.Freud(1.2), csa.Freud(5), csa.HalfFreud(0.6), csa.HalfFreud(2, 1)], ids=str)
def test_equilibrium_density_has_unit_mass_and_matches_the_sampler(family):
    end = family.mrs_number(6)
    edges = np.linspace(-end if isinstance(family, csa.Freud) else 0, end, 13)
    masses = [integrate.quad(family.equilibrium_pdf, *edges[i : i + 2], args=(6,))[0] for i in range(12)]
    assert sum(masses) == pytest.approx(1, abs=1e-7)
    counts = np.histogram(draw([family], 6, "csa").points, edges)[0]
    assert stats.chisquare(counts, 20_000 * np.array(masses) / sum(masses)).pvalue > 1e-4


@pytest.mark.parametrize("law", [EXPON, csa.HalfFreud(1)], ids=["exponential", "half Freud"])
def test_half_line_samples_follow_the_zeros_of_laguerre_polynomials(law):
    zeros = special.roots_laguerre(300)[0]
    assert stats.ks_2samp(draw([law], 300, "csa").points[:, 0], zeros).statistic < 0.015


@pytest.mark.parametrize("alpha", [0.75, 2, 3])
def test_half_line_samples_follow_the_points_of_least_energy(alpha):
    """Weighted Fekete points minimise Σzᵢ^α − 2Σlog|zᵢ − zⱼ|, over i < j. We add −½Σlog zᵢ to keep them off 0."""
    degree = 100

    def energy(roots):
        z = roots**2
        gaps = z[:, None] - z + np.eye(degree)
        value = np.sum(z**alpha - np.log(z) / 2) - np.log(np.abs(gaps)).sum()
        return value, 2 * roots * (alpha * z ** (alpha - 1) - 0.5 / z - 2 * ((1 / gaps).sum(axis=1) - 1))

    start = np.linspace(0.01, 1, degree) * degree ** (0.5 / alpha)
    fekete = optimize.minimize(energy, start, jac=True, method="L-BFGS-B").x ** 2
    assert stats.ks_2samp(draw([csa.HalfFreud(alpha)], degree, "csa").points[:, 0], fekete).statistic < 0.02


@pytest.mark.parametrize("alpha", [1.3, 4])
def test_equilibrium_density_is_half_the_papers_formula(alpha):
    a, z = (np.sqrt(np.pi) * special.gamma(alpha / 2) / special.gamma(alpha / 2 + 0.5)) ** (1 / alpha), 0.37

    def quotient(angle):
        u = a * np.cos(angle)
        return (np.sign(u) * abs(u) ** (alpha - 1) - z ** (alpha - 1)) / (u - z)

    printed = alpha * np.sqrt(a**2 - z**2) / np.pi**2 * integrate.quad(quotient, 0, np.pi, points=[np.pi / 2])[0]
    assert csa.Freud(alpha).equilibrium_pdf(z, 1) == pytest.approx(printed / 2, rel=1e-7)


@pytest.mark.slow
@pytest.mark.parametrize("method", ["csa", "induced"])
@pytest.mark.parametrize("law", [BETA, NORMAL, EXPON])
def test_every_weighted_row_has_norm_root_n_at_degree_500(law, method):
    basis = csa.Basis([law], 500)
    np.testing.assert_allclose((csa.sample(basis, 300, method, 0).matrix(basis) ** 2).sum(axis=1), 501, rtol=1e-10)


def test_asymptotic_weights_are_the_papers():
    design = draw([BETA] * 2, 3, "asymptotic")
    expected = np.prod(np.sqrt(1 - design.points**2) * BETA.pdf(design.points), axis=1)
    np.testing.assert_allclose(design.weights, expected, atol=1e-12)
    design = draw([NORMAL] * 2, 3, "asymptotic")
    np.testing.assert_allclose(np.sqrt(design.weights), np.exp(-(design.points**2).sum(1) / 4))


@pytest.mark.parametrize(
    "law",
    [UNIFORM, BETA, NORMAL, EXPON, stats.beta(0.3, 0.6, -1, 2), stats.gamma(0.2), stats.gamma(300), csa.Freud(1.1)],
)
def test_induced_quantiles_meet_the_stated_tolerance(law):
    basis, levels = csa.Basis([law], 12), np.array([0.013, 0.3, 0.52, 0.871, 0.999])
    table = induced_table(as_marginal(law).family, 12)
    for k in (0, 1, 12):
        quantiles = table.quantiles(np.full(5, k), levels)

        def density(z, k=k):
            return basis([z])[0, k] ** 2 * law.pdf(z)

        masses = [integrate.quad(density, *quantiles[i : i + 2], limit=200, epsabs=1e-8)[0] for i in (1, 2)]
        np.testing.assert_allclose(masses, np.diff(levels)[1:3], atol=2 * TOLERANCE)
    np.testing.assert_allclose(law.cdf(table.quantiles(np.zeros(5, int), levels)), levels, atol=TOLERANCE)


def test_induced_rows_are_orthonormal_in_the_mean_for_mixed_inputs():
    basis = csa.Basis([BETA, stats.norm(3, 2), csa.HalfFreud(0.6, -0.5)], indices=csa.hyperbolic_cross(3, 5))
    rows = csa.sample(basis, 200_000, "induced", rng=0).matrix(basis)
    np.testing.assert_allclose(rows.T @ rows / len(rows), np.eye(len(basis)), atol=0.03)


@pytest.mark.parametrize(
    ("inputs", "method", "message"),
    [
        ([NORMAL, EXPON], "asymptotic", "Laguerre.*choose from mc, csa, induced"),
        ([csa.Freud(3)], "asymptotic", "only for uniform"),
        (csa.Ball(2), "asymptotic", "no asymptotic"),
        (csa.Simplex(2), "induced", "independent"),
        ([NORMAL], "CSA", "choose from mc, asymptotic, csa, induced"),
        ([NORMAL], lambda *_: None, r"<lambda> returned None. Write `def sampler\(basis, n_samples, rng\)`"),
        ([NORMAL], lambda basis, n: None, r"has the parameters \(basis, n\)"),
        ([NORMAL], lambda *_: np.zeros((1000, 1)), r"must return points of shape .* not \(1000, 1\)"),
        ([NORMAL], lambda basis, n, rng: np.zeros((n, 2)), r"bad ndarray: points must have shape \(samples, 1\)"),
        ([NORMAL], lambda basis, n, rng: np.full(n, np.nan), "must be finite"),
        ([NORMAL], lambda basis, n, rng: np.full(n, 1j), "real numbers"),
    ],
)
def test_missing_schemes_are_refused(inputs, method, message):
    with pytest.raises(ValueError, match=message):
        draw(inputs, 2, method)


def test_an_interval_that_misses_the_density_warns():
    with pytest.warns(csa.AccuracyWarning, match="induced"):
        draw([stats.gamma(100)], 3, "csa")


@pytest.mark.parametrize("law", [stats.gamma(25), csa.HalfFreud(2, mu=24)])
def test_csa_warns_where_its_measure_ignores_a_large_shape(law):
    with pytest.warns(csa.AccuracyWarning, match="induced"):
        csa.sample(csa.Basis([law], 20), 5, rng=0)


@pytest.mark.parametrize("method", SCHEMES)
def test_schemes_do_what_they_declare(method):
    basis, scheme = csa.Basis([stats.norm()], 1), SCHEMES[method]
    design = scheme.draw(basis, 200 if method == "d_optimal" else 5000, np.random.default_rng(0))  # Its cost is cubic.
    christoffel = 2 / (1 + design.points[:, 0] ** 2)
    assert np.allclose(design.weights, christoffel) == scheme.christoffel_weights
    assert (np.abs(design.points).max() <= np.sqrt(6)) == scheme.gaussian_radius


def test_a_sampler_may_return_just_the_points():
    basis = csa.Basis([stats.uniform(0, 8), stats.uniform(1, 2)], 2)
    design = csa.sample(basis, 2, lambda basis, n_samples, rng: basis.quantiles([[0.25, 0.5], [1, 0]]))
    np.testing.assert_array_equal(design.points, [[2, 2], [8, 1]])
    np.testing.assert_array_equal(design.weights, [1, 1])


@pytest.mark.parametrize(("law", "mu"), [(stats.expon(), 0), (stats.gamma(3), 2), (csa.HalfFreud(1.0), 0)])
def test_csa_on_the_half_line_follows_the_zeros_of_a_laguerre_polynomial(law, mu):
    k = np.arange(300)
    off_diagonal = np.sqrt(k[1:] * (k[1:] + mu))
    zeros = np.linalg.eigvalsh(np.diag(2.0 * k + 1 + mu) + np.diag(off_diagonal, -1))  # Of the Jacobi matrix.
    points = csa.sample(csa.Basis([law], len(k)), 20_000, rng=0).points[:, 0]
    assert stats.ks_2samp(points, zeros).statistic < 0.02
