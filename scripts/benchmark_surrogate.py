"""`csa.surrogate` beside OpenTURNS's LARS with corrected leave-one-out. Needs the `bench` extra.

OpenTURNS gets Monte Carlo points, and for each model and budget the total degree with the lowest median *test* error,
which no user could know. Errors are root-mean-square on 10,000 test points, over the model's standard deviation.
"""

import argparse
import math
import time
import warnings
from typing import Any

import joblib
import numpy as np
import pandas as pd
from surrogate_models import MODELS

import csa

DEGREES = (1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 24, 28)
MAX_TERMS = 11_000
SCOUTS = 3  # Seeds on which all degrees are tried; the best two then get every seed.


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


def trial(name: str, budget: int, seed: int, method: str, degree: int = 0) -> dict[str, Any]:
    warnings.simplefilter("ignore", csa.AccuracyWarning)
    model, inputs, _ = MODELS[name]
    points, test = draw(inputs, budget, seed), draw(inputs, 10_000, 10**6)
    started = time.perf_counter()
    if method == "OpenTURNS":
        fitted = by_openturns(inputs, points, model(points), degree)
    else:
        fitted = (
            csa.surrogate(model, inputs, budget, rng=seed)
            if method == "ours"
            else csa.fit(inputs, points, model(points))
        )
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
        best = [(*case, degree) for case in cases for degree in medians[case].nsmallest(2).index]
        jobs = [
            (name, budget, seed, "OpenTURNS", degree)
            for name, budget, degree in best
            for seed in range(SCOUTS, n_seeds)
        ]
        jobs += [
            (*case, seed, method) for case in cases for seed in range(n_seeds) for method in ("ours", "ours on MC")
        ]
        return pd.DataFrame(rows + parallel(joblib.delayed(trial)(*job) for job in jobs))


def report(trials: pd.DataFrame) -> None:
    groups = trials.groupby(["model", "runs", "method", "degree"], sort=False)
    table = groups[["error", "seconds"]].median()[groups.size() == groups.size().max()].reset_index()
    table = table.loc[table.groupby(["model", "runs", "method"], sort=False)["error"].idxmin()]
    print(
        "| Model | Runs | OpenTURNS (degree) | Ours | Ratio | Ours on its MC points | Ratio | Seconds: theirs, ours |"
    )
    print("|---" * 8 + "|")
    ratios = []
    for (name, runs), rows in sorted(table.groupby(["model", "runs"]), key=lambda item: list(MODELS).index(item[0][0])):
        peer, own, same = (rows.set_index("method").loc[method] for method in ("OpenTURNS", "ours", "ours on MC"))
        ratios.append((peer.error / own.error, peer.error / same.error))
        print(
            f"| {name} | {runs} | {peer.error:.1e} ({peer.degree}) | {own.error:.1e} | {ratios[-1][0]:.3g} "
            f"| {same.error:.1e} | {ratios[-1][1]:.3g} | {peer.seconds:.2f}, {own.seconds:.2f} |"
        )
    for method, column in zip(("ours", "ours on MC"), np.transpose(ratios), strict=True):
        own = trials[trials["method"] == method]
        honest = (own["estimate"] / own["error"]).between(1 / 3, 3)
        print(
            f"\n{method}: median ratio {np.median(column):.1f} (target 3), least {column.min():.2f} (target 0.8); "
            f"estimate within a factor 3 in {honest.sum()} of {len(honest)} fits (target 90%), "
            f"too low in {(own['estimate'] < own['error'] / 3).sum()}"
        )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--jobs", type=int, default=-1)
    parser.add_argument("--models", nargs="+", choices=MODELS, default=list(MODELS))
    parser.add_argument("--csv", help="also save every fit here")
    arguments = parser.parse_args()
    results = measure(arguments.models, arguments.seeds, arguments.jobs)
    if arguments.csv:
        results.to_csv(arguments.csv, index=False)
    report(results)
