"""Pickle what users keep, with its answers. Run `python make.py` in the environment of each new release."""

import contextlib
import gzip
import pickle
import warnings
from pathlib import Path

import numpy as np
from scipy import stats

import csa

IS_FIRST_RELEASE = csa.__version__ == "0.1.0"


def model(points):
    return np.exp(points[:, 0] / 4) + points[:, -1] ** 2


def answers(item, points):
    """What a user would ask of it, as a list of arrays."""
    if isinstance(item, csa.PCERegressor):
        return [item.predict(points), *answers(item.pce_, points)]
    if isinstance(item, csa.Basis):
        found = [item(points), item.christoffel(points)]
        for method in "mc", "csa", "induced":
            with contextlib.suppress(ValueError):  # Not every scheme exists for all inputs.
                found.append(csa.sample(item, 4, method, rng=0).points)
        return found
    if isinstance(item, csa.Design):
        return [item.points, item.weights]
    if isinstance(item, csa.Solution):
        return [item.coefficients, item.residual, item.converged]
    if isinstance(item, tuple):
        return list(item)
    if not isinstance(item, csa.Expansion):
        return [item(points)]
    found = [item(points), item.mean, item.std, item.quantiles(0.3, n_samples=100)]
    for name in "sobol_first", "sobol_total":
        with contextlib.suppress(ValueError):  # Dependent inputs have none.
            found.append(getattr(item, name))
    return found


def later_answers(item, points):
    """Those that release 0.1 could not give."""
    if not isinstance(item, csa.Expansion):
        return []
    found = [item.gradient(points), item.probability(above=item.mean, n_samples=4096)]
    if item.error_estimate is not None:
        found += [item.interval("mean"), item.interval("std")]
    return found


def samples():
    """For each name, an object and the points at which to evaluate it."""
    classical = {"a": stats.uniform(-1, 2), "b": stats.norm(1, 0.5), "c": stats.gamma(2), "d": stats.beta(2, 3)}
    kinds = {
        "classical": classical,
        "general": [stats.lognorm(0.3), stats.triang(0.4), stats.weibull_min(2)],
        "freud": [csa.Freud(3), csa.HalfFreud(2, 1)],
        "ball": csa.Ball(2),
        "simplex": csa.Simplex(2),
    }
    if not IS_FIRST_RELEASE:
        histogram = stats.rv_histogram(([1, 3], [0, 1, 2]), density=False)()
        kinds["correlated"] = csa.Correlated([stats.norm(), stats.lognorm(0.3)], [[1, 0.5], [0.5, 1]])
        kinds["empirical"] = [csa.Empirical([1, 2, 2, 3.5, 4]), histogram]
        kinds["discrete"] = {"n": stats.poisson(3), "k": [1, 2, 4], "g": 2.0, "x": stats.uniform()}
        kinds["new style"] = [stats.Normal(mu=1, sigma=2), stats.Uniform(a=0, b=1)]
    found = {}
    for kind, inputs in kinds.items():
        basis = csa.Basis(inputs, 2)
        points = csa.sample(basis, 5, "mc", rng=1).points
        found[f"{kind} basis"] = basis, points
        found[f"{kind} approximate"] = csa.approximate(model, basis, 5, "mc", rng=0), points
        if kind not in ("ball", "simplex"):
            found[f"{kind} surrogate"] = csa.surrogate(model, inputs, 16, rng=0, degree=3), points

    basis, points = found["classical basis"]
    design = csa.design(classical, 16, rng=0)
    values = model(design.points)
    found["design"] = design, None
    found["solution"] = csa.basis_pursuit(basis(points), model(points)), None
    found["fit"] = csa.fit(classical, design.points, np.c_[values, values**2], design.weights, degree=2), points
    found["regressor"] = csa.PCERegressor(classical, degree=2).fit(design.points, values), points
    found["bare regressor"] = csa.PCERegressor(degree=2).fit(design.points, values), points
    found["diffusion"] = csa.models.Diffusion(2), points[:, :2]
    if not IS_FIRST_RELEASE:
        pce = csa.fit(classical, design.points, values, design.weights, degree=2, transform="log")
        found["logarithm"] = pce, points
        found["probability"] = pce.probability(above=2, n_samples=4096), None
        found["indices"] = pce.sobol_group("a", "b"), None
        found["ishigami"] = csa.models.Ishigami(), points[:, :3]
        found["beam"] = csa.models.Beam(), csa.design(csa.models.Beam().inputs, 3, rng=0).points
        found["genz"] = csa.models.Genz(), csa.design(csa.models.Genz().inputs, 3, rng=0).points
    return found


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    stored = {}
    for name, (item, points) in samples().items():
        expected = answers(item, points)
        if not IS_FIRST_RELEASE:
            expected += later_answers(item, points)
        # It is pickled after it was used, and so with whatever it has cached.
        stored[name] = pickle.dumps(item), points, [np.asarray(each) for each in expected]
    path = Path(__file__).with_name(f"release_{csa.__version__}.pickle.gz")
    path.write_bytes(gzip.compress(pickle.dumps(stored), mtime=0))
