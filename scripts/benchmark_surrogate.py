"""`csa.surrogate` beside OpenTURNS's LARS and scikit-learn's Gaussian process. Needs the `bench` extra.

OpenTURNS gets Monte Carlo points, and for each model and budget the total degree with the lowest *test* error on three
seeds, which no user could know. The Gaussian process gets a Latin hypercube, a length for each input, a fitted nugget,
and the likelier of the Gaussian and Matérn 5/2 kernels. Errors are root-mean-square on 10,000 test points, over the
model's standard deviation. benchmark_fitting.py measures speed and scale.
"""

import argparse
import math
import time
import warnings
from typing import Any

import joblib
import numpy as np
import pandas as pd
from scipy.stats import qmc
from sklearn.gaussian_process import GaussianProcessRegressor, kernels
from surrogate_models import GROUPS, MODELS
from threadpoolctl import threadpool_limits

import csa

DEGREES = (1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24, 28)
MAX_TERMS = 2000
SCOUTS = 3  # Seeds on which all degrees are tried; the best then gets every seed.


def draw(inputs: list, count: int, seed: int) -> np.ndarray:
    rng = np.random.default_rng(seed)
    return np.column_stack([law.rvs(count, random_state=rng) for law in inputs])


def in_openturns(law: Any) -> Any:
    import openturns as ot

    name, (low, high) = law.dist.name, law.support()
    loc, scale = law.kwds.get("loc", 0.0), law.kwds.get("scale", 1.0)
    return {
        "uniform": lambda: ot.Uniform(low, high),
        "norm": lambda: ot.Normal(law.mean(), law.std()),
        "expon": lambda: ot.Exponential(1 / law.std(), low),
        "lognorm": lambda: ot.LogNormal(math.log(scale), law.args[0]),
        "gumbel_r": lambda: ot.Gumbel(law.args[1], law.args[0]),
        "weibull_min": lambda: ot.WeibullMin(scale, law.args[0], loc),
        "triang": lambda: ot.Triangular(low, low + law.args[0] * (high - low), high),
        "truncnorm": lambda: ot.TruncatedNormal(loc, scale, low, min(high, loc + 9 * scale)),
    }[name]()


def by_openturns(inputs: list, points: np.ndarray, values: np.ndarray, degree: int) -> Any:
    import openturns as ot

    ot.Log.Show(ot.Log.NONE)
    ot.TBB.SetThreadsNumber(1)
    marginals = [in_openturns(law) for law in inputs]
    families = [
        ot.HermiteFactory() if law.dist.name == "lognorm" else ot.StandardDistributionPolynomialFactory(marginal)
        for law, marginal in zip(inputs, marginals, strict=True)
    ]
    terms = ot.FixedStrategy(ot.OrthogonalProductPolynomialFactory(families), math.comb(len(inputs) + degree, degree))
    selection = ot.LeastSquaresStrategy(ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut()))
    algorithm = ot.FunctionalChaosAlgorithm(points, values[:, None], ot.JointDistribution(marginals), terms, selection)
    algorithm.run()
    metamodel = algorithm.getResult().getMetaModel()
    return lambda x: np.array(metamodel(x)).ravel()


def by_kriging(model: Any, inputs: list, budget: int, seed: int) -> Any:
    levels = qmc.LatinHypercube(len(inputs), seed=seed).random(budget)
    points = np.column_stack([law.ppf(column) for law, column in zip(inputs, levels.T, strict=True)])
    centre, scale, lengths = points.mean(axis=0), points.std(axis=0), np.full(len(inputs), np.sqrt(len(inputs)))
    shapes = kernels.RBF(lengths, (1e-2, 1e4)), kernels.Matern(lengths, (1e-2, 1e4), nu=2.5)
    full = (kernels.ConstantKernel(1, (1e-2, 1e6)) * shape + kernels.WhiteKernel(1e-3, (1e-10, 1)) for shape in shapes)
    fits = [
        GaussianProcessRegressor(each, normalize_y=True).fit((points - centre) / scale, model(points)) for each in full
    ]
    best = max(fits, key=lambda each: each.log_marginal_likelihood_value_)
    return lambda x: best.predict((x - centre) / scale)


def trial(name: str, budget: int, seed: int, method: str, degree: int = 0) -> dict[str, Any]:
    warnings.simplefilter("ignore")
    model, inputs, _ = MODELS[name]
    points, test = draw(inputs, budget, seed), draw(inputs, 10_000, 10**6)
    started = time.perf_counter()
    if method == "OpenTURNS":
        fitted = by_openturns(inputs, points, model(points), degree)
    elif method == "Kriging":
        fitted = by_kriging(model, inputs, budget, seed)
    elif method == "ours":
        fitted = csa.surrogate(model, inputs, budget, rng=seed)
    else:
        fitted = csa.fit(inputs, points, model(points))
    seconds, truth = time.perf_counter() - started, model(test)
    row = {"model": name, "runs": budget, "seed": seed, "method": method, "degree": degree, "seconds": seconds}
    error = np.sqrt(np.mean((fitted(test) - truth) ** 2)) / truth.std()
    return row | {"error": error, "estimate": getattr(fitted, "error_estimate", np.nan)}


def scout(name: str, budget: int) -> list[dict[str, Any]]:
    """Raise the degree until two in a row have failed to improve on the best."""
    rows, medians = [], []
    for degree in DEGREES:
        if math.comb(len(MODELS[name][1]) + degree, degree) > MAX_TERMS or (
            len(medians) > 6 - min(len(MODELS[name][1]), 4) and np.argmin(medians) < len(medians) - 2
        ):
            break
        rows += [trial(name, budget, seed, "OpenTURNS", degree) for seed in range(SCOUTS)]
        medians.append(np.median([row["error"] for row in rows[-SCOUTS:]]))
    return rows


def measure(names: list[str], n_seeds: int, n_jobs: int) -> pd.DataFrame:
    cases = [(name, budget) for name in names for budget in MODELS[name][2]]
    with joblib.parallel_config("loky", inner_max_num_threads=1), joblib.Parallel(n_jobs) as parallel:
        rows = [row for found in parallel(joblib.delayed(scout)(*case) for case in cases) for row in found]
        medians = pd.DataFrame(rows).groupby(["model", "runs", "degree"])["error"].median()
        best = [(*case, degree) for case in cases for degree in medians[case].nsmallest(1).index]
        jobs = [
            (name, budget, seed, "OpenTURNS", degree)
            for name, budget, degree in best
            for seed in range(SCOUTS, n_seeds)
        ]
        jobs += [
            (*case, seed, method)
            for case in cases
            for seed in range(n_seeds)
            for method in ("ours", "ours on MC", "Kriging")
        ]
        return pd.DataFrame(rows + parallel(joblib.delayed(trial)(*job) for job in jobs))


def report(trials: pd.DataFrame) -> None:
    groups = trials.groupby(["model", "runs", "method", "degree"], sort=False)
    medians = groups["error"].median()[groups.size() == groups.size().max()]
    errors = medians.groupby(["model", "runs", "method"], sort=False).min().unstack()
    errors["ratio"] = errors[["OpenTURNS", "Kriging"]].min(axis=1) / errors["ours"]
    for group, models in GROUPS.items():
        if not (names := [name for name in models if name in errors.index]):
            continue
        print(f"\n{group}\n\n| Model | Runs | OpenTURNS | Kriging | Ours | Better peer over ours | Ours on MC points |")
        print("|---" * 7 + "|")
        for (name, runs), row in errors.sort_index().loc[names].iterrows():
            own = f"{row['ours']:.1e} | {row['ratio']:.2g} | {row['ours on MC']:.1e}"
            print(f"| {name} | {runs} | {row['OpenTURNS']:.1e} | {row['Kriging']:.1e} | {own} |")
        print(summary(errors.loc[names], trials[trials["model"].isin(names)]))
    print(f"\nall models\n{summary(errors, trials)}")
    print("Median seconds:", trials.groupby("method")["seconds"].median().round(2).to_dict())


def summary(errors: pd.DataFrame, trials: pd.DataFrame) -> str:
    lines = [f"Better peer over ours: median {errors['ratio'].median():.2g}, least {errors['ratio'].min():.2g}"]
    for method in "ours", "ours on MC":
        own = trials[trials["method"] == method]
        ratios = own["estimate"] / own["error"]
        counts = f"{ratios.between(1 / 3, 3).sum()} of {len(own)} fits, and too low in {(ratios < 1 / 3).sum()}"
        lines.append(f"{method}: the estimate is within a factor 3 in {counts}")
    return "\n".join(lines)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--jobs", type=int, default=-1)
    parser.add_argument("--models", nargs="+", choices=MODELS, default=list(MODELS))
    parser.add_argument("--csv", help="also save every fit here")
    arguments = parser.parse_args()
    with threadpool_limits(1):
        results = measure(arguments.models, arguments.seeds, arguments.jobs)
    if arguments.csv:
        results.to_csv(arguments.csv, index=False)
    report(results)
