"""Our solver and basis against their peers: the same problems, in one run, one thread each.

Needs the `bench` extra and an idle machine. Each solver's residual and ℓ1 norm stand beside its time, so that
stopping early shows. `--only` picks sections; all of them take about ten minutes.
"""

import argparse
import logging
import os
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from csa_experiments.analysis.boundary import donoho_tanner
from csa_experiments.config.study import Request
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.planner import planner_for
from csa_experiments.trials import transition
from numba.core import event
from scipy import optimize, stats
from sklearn.linear_model import lars_path
from threadpoolctl import threadpool_limits

import csa
from csa.solvers import make_solver

LAWS = {
    "uniform": stats.uniform(-1, 2),
    "normal": stats.norm(),
    "beta": stats.beta(2, 5, -1, 2),
    "exponential": stats.expon(),
}
Row = tuple[str, str]  # Work, measured.


def timed(function: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    """The least CPU time of up to three calls; a call of over a second is not repeated.

    A call in which numba compiles a kernel, or loads one from its cache, does not count.
    """
    times = []
    while len(times) < 3 and sum(times) < 1:
        with event.install_recorder("numba:compiler_lock") as compilations:
            started = time.process_time()
            result = function(*arguments)
            seconds = time.process_time() - started
        if not compilations.buffer:
            times.append(seconds)
    return min(times), result


def ours(matrix: np.ndarray, y: np.ndarray, tolerance: float = 0.0) -> np.ndarray:
    return csa.basis_pursuit(matrix, y, tolerance).coefficients


def lars(matrix: np.ndarray, y: np.ndarray) -> np.ndarray:
    return lars_path(matrix, y, method="lasso", max_iter=100_000, return_path=False)[2]


def highs(matrix: np.ndarray, y: np.ndarray) -> np.ndarray:
    n = matrix.shape[1]
    x = optimize.linprog(np.ones(2 * n), A_eq=np.hstack([matrix, -matrix]), b_eq=y, options={"time_limit": 10}).x
    return np.zeros(n) if x is None else x[:n] - x[n:]


def spgl1(matrix: np.ndarray, y: np.ndarray) -> np.ndarray:
    from spgl1 import spg_bp

    return spg_bp(matrix, y)[0]


def spams(matrix: np.ndarray, y: np.ndarray, tolerance: float = 0.0) -> np.ndarray:
    from spams import lasso

    signal = np.asfortranarray(y[:, None])
    return lasso(signal, D=np.asfortranarray(matrix), lambda1=tolerance**2, mode=1, numThreads=1).toarray().ravel()


def race(solvers: dict[str, Callable[..., np.ndarray]], matrix: np.ndarray, y: np.ndarray, **labels: Any) -> list[dict]:
    """The first solver is the reference for times and norms."""
    rows = []
    for name, solver in solvers.items():
        seconds, x = timed(solver, matrix, y)
        residual = np.linalg.norm(matrix @ x - y) / np.linalg.norm(y)
        rows.append(labels | {"solver": name, "seconds": seconds, "residual": residual, "l1": np.abs(x).sum()})
    return [
        row | {"time / ours": row["seconds"] / rows[0]["seconds"], "l1 / ours": row["l1"] / rows[0]["l1"]}
        for row in rows
    ]


def show(rows: list[dict], by: list[str]) -> pd.DataFrame:
    groups = pd.DataFrame(rows).groupby(by, sort=False)
    table = groups[["seconds", "time / ours"]].agg(stats.gmean)
    table[["median residual", "worst residual"]] = groups["residual"].agg(["median", "max"])
    table[["least l1 / ours", "most l1 / ours"]] = groups["l1 / ours"].agg(["min", "max"])
    print(table.to_string(float_format="{:.4g}".format), end="\n\n", flush=True)
    return table


def transition_solves(peers: bool) -> list[Row]:
    """All distributions, both sizes, MC and CSA, three M, at 0.7 and 1.3 times the Donoho-Tanner sparsity."""
    solvers = {"ours": ours, "SPAMS": spams, "lars_path": lars} | ({"HiGHS": highs, "spgl1": spgl1} if peers else {})
    rng, rows = np.random.default_rng(0), []
    for name, law in LAWS.items():
        for basis in csa.Basis([law] * 2, 30), csa.Basis([law] * 30, 2):
            for method in "mc", "csa":
                singular = method == "mc" and basis.dimension == 2 and name != "uniform"
                for n_rows in 124, 248, 372:
                    matrix = csa.sample(basis, n_rows, method, rng).matrix(basis)
                    for side in 0.7, 1.3:
                        sparsity = round(side * n_rows * float(donoho_tanner(n_rows / 496)))
                        y = matrix[:, rng.permutation(496)[:sparsity]] @ rng.standard_normal(sparsity)
                        kind = "nearly singular" if singular else "ordinary"
                        rows += race(solvers, matrix, y, matrices=kind, method=method)
    everything = [row | {"matrices": "all"} for row in rows]
    with_csa = [row | {"matrices": "csa"} for row in rows if row["method"] == "csa"]
    ratios = show(everything + rows + with_csa, ["matrices", "solver"])["time / ours"]
    return [
        (f"Transition solves, against {name}", f"{ratios['all', name]:.1f} ×; with CSA {ratios['csa', name]:.1f} ×")
        for name in list(solvers)[1:]
    ]


def transition_panel(peers: bool) -> list[Row]:
    """One trial each of two 20 × 20 panels: our walk with its audit, against lars_path on the same 392 cells."""
    ratios = []
    for overrides in ["distribution=uniform", "dimension=2"], ["distribution=normal", "dimension=30"]:
        with open_pools(()) as pools, planner_for(Request(overrides), pools) as planner:
            settings = planner.resolve(planner.points())[0].case.settings
        walk, cells = timed(transition.Transition().trial, settings, {"trial": 0}, None)
        grid = transition.TransitionTrial(settings, {"trial": 0}, metrics=[])
        agreed = 0
        started = time.perf_counter()
        for n_rows, sparsity, success in zip(cells["n_samples"], cells["sparsity"], cells["success"], strict=True):
            truth = grid.sparse_vector(sparsity)
            matrix = grid.system.matrix[:n_rows]
            agreed += success == (np.linalg.norm(lars(matrix, matrix @ truth) - truth) <= 0.01 * np.linalg.norm(truth))
        full = time.perf_counter() - started
        print(
            f"{' '.join(overrides)}: {walk:.2f} s against {full:.1f} s; {agreed} of {len(cells['success'])} cells agree"
        )
        ratios.append(full / walk)
    return [("One transition panel, against lars_path on every cell", f"{stats.gmean(ratios):.0f} ×")]


def diffusion_solves(peers: bool) -> list[Row]:
    """lars_path runs to its own end; ours and SPAMS stop at the residual that it reached. Ours also runs to zero."""
    model, rows = csa.models.Diffusion(20, 0.017), []
    for name in "uniform", "normal", "beta":
        basis = csa.Basis([LAWS[name]] * 20, 4)
        for n_rows in 300, 600:
            design = csa.sample(basis, n_rows, "csa", rng=0)
            matrix, y = design.matrix(basis), design.weigh(model(design.points))
            y *= 1e4 / np.linalg.norm(y)  # Its stopping rule is absolute; this lets it walk nearly the whole path.
            reached = np.linalg.norm(matrix @ lars(matrix, y) - y)
            solvers = {
                "ours, same residual": partial(ours, tolerance=reached),
                "SPAMS": partial(spams, tolerance=reached),
                "lars_path": lars,
                "ours, to zero": ours,
            }
            rows += race(solvers, matrix, y, M=n_rows)
    ratios = show(rows, ["M", "solver"])["time / ours"]
    return [
        (f"Diffusion solve, M = {n_rows}, against {peer}", f"{ratios[n_rows, peer]:.1f} ×")
        for peer in ("SPAMS", "lars_path")
        for n_rows in (300, 600)
    ]


def weighted_solves(peers: bool) -> list[Row]:
    """`weighted` against a plain solve of the same diffusion problem, with induced points."""
    rows = []
    for dimension, degree, sigma, sizes in (2, 30, 1.0, (50, 100, 200)), (20, 4, 0.017, (100, 300)):
        model = csa.models.Diffusion(dimension, sigma)
        for name in "uniform", "normal", "beta":
            basis = csa.Basis([LAWS[name]] * dimension, degree)
            for n_rows in sizes:
                rng = np.random.default_rng(0)
                design = csa.sample(basis, n_rows, "induced", rng)
                solve = partial(solved_by_weighted, basis)
                y = design.weigh(model(design.points))
                rows += race({"plain": ours, "weighted": solve}, design.matrix(basis), y, d=dimension)
    ratios = show([row | {"d": "all"} for row in rows] + rows, ["d", "solver"])["time / ours"]
    return [("Weighted solve, time over a plain one", f"{ratios['all', 'weighted']:.2f}")]


def solved_by_weighted(basis: csa.Basis, matrix: np.ndarray, y: np.ndarray) -> np.ndarray:
    return make_solver("weighted")(matrix, y, basis=basis).coefficients


def solved_by(solver: Any, matrix: np.ndarray, y: np.ndarray) -> np.ndarray:
    return csa.basis_pursuit(matrix, y, solver=solver).coefficients


def openturns_selection(basis: csa.Basis, points: np.ndarray, y: np.ndarray) -> tuple[float, np.ndarray]:
    """The time and the coefficients of its hybrid LARS, for Legendre polynomials. The matrix is built beforehand."""
    import openturns as ot

    ot.TBB.SetThreadsNumber(1)
    factory = ot.OrthogonalProductPolynomialFactory([ot.LegendreFactory()] * basis.dimension)
    functions = [factory.build(factory.getEnumerateFunction().inverse(index)) for index in basis.indices.tolist()]
    terms = list(range(len(basis)))
    proxy = ot.DesignProxy(ot.Sample(points), functions)
    proxy.computeDesign(terms)  # It keeps the matrix.
    selection = ot.LeastSquaresMetaModelSelectionFactory(ot.LARS(), ot.CorrectedLeaveOneOut())

    def select() -> np.ndarray:
        algorithm = selection.build(ot.Sample(points), ot.Sample(y[:, None]), [1.0] * len(y), functions, terms)
        algorithm.run(proxy)
        return np.array(algorithm.getCoefficients())

    return timed(select)


def hybrid_lars_solves(peers: bool) -> list[Row]:
    """`hybrid_lars` follows the whole path. OpenTURNS, with its defaults, may stop early."""
    ratios = []
    for dimension, degree, n_rows in (3, 10, 100), (5, 6, 200), (8, 4, 120), (10, 4, 300), (20, 3, 300):
        basis = csa.Basis([LAWS["uniform"]] * dimension, degree)
        points = csa.sample(basis, n_rows, "mc", rng=0).points
        y = csa.models.Genz("gaussian", dimension)((points + 1) / 2)
        own, coefficients = timed(solved_by, "hybrid_lars", basis(points), y)
        theirs, expected = openturns_selection(basis, points, y)
        difference = np.abs(coefficients - expected).max()
        print(f"{n_rows} × {len(basis)}: {own:.3f} s against {theirs:.3f} s; largest difference {difference:.0e}")
        ratios.append(theirs / own)
    return [("Hybrid LARS, against OpenTURNS", f"{stats.gmean(ratios):.1f} ×, and at least {min(ratios):.1f} ×")]


def basis_matrix(peers: bool) -> list[Row]:
    basis = csa.Basis([LAWS["uniform"]] * 20, 4)
    points = csa.sample(basis, 600, "mc", rng=0).points
    own, matrix = timed(basis, points)
    fill = timed(np.full, matrix.shape, 1.0)[0]
    rows = [("Basis matrix, time over filling an array", f"{own / fill:.1f}")]
    for dimension, degree in (2, 30), (30, 2), (20, 4):
        each = csa.Basis([LAWS["beta"]] * dimension, degree)
        drawn = csa.sample(each, 5000, "induced", rng=0).points
        ratio = timed(csa.sample, each, 5000, "induced")[0] / timed(each, drawn)[0]
        rows.append((f"Induced design, time over the basis matrix, d = {dimension}", f"{ratio:.2f}"))
    if not peers:
        return rows
    import chaospy
    import openturns as ot

    ot.TBB.SetThreadsNumber(1)
    factory, sample = ot.OrthogonalProductPolynomialFactory([ot.LegendreFactory()] * 20), ot.Sample(points)
    functions, terms = [factory.build(i) for i in range(len(basis))], list(range(len(basis)))
    openturns, theirs = timed(lambda: ot.DesignProxy(sample, functions).computeDesign(terms))
    # chaospy gets an easier job than building its joint expansion: its one-dimensional polynomials, times numpy.
    single = chaospy.generate_expansion(4, chaospy.Uniform(-1, 1), normed=True)

    def by_chaospy() -> np.ndarray:
        product = np.ones((len(basis), len(points)))
        for axis, degrees in enumerate(basis.indices.T):
            product[degrees > 0] *= single(points[:, axis])[degrees[degrees > 0]]
        return product.T

    by_numpy, chaos = timed(by_chaospy)
    print(f"ours {own:.4f} s, filling {fill:.4f} s, OpenTURNS {openturns:.3f} s, chaospy with numpy {by_numpy:.3f} s")
    print(f"largest differences: {np.abs(np.array(theirs) - matrix).max():.0e}, {np.abs(chaos - matrix).max():.0e}")
    return [("Basis matrix, against the faster peer", f"{min(openturns, by_numpy) / own:.1f} ×"), *rows]


def _child(arguments: str, folder: str) -> tuple[float, float, set[str]]:
    """Seconds, peak megabytes and imported modules of the command in a new process, with numba's cache in `folder`."""
    code = (
        "import re, sys; from csa_experiments.cli import main\n"
        "try: main(sys.argv[1:])\n"
        "finally: print('\\n', re.search(r'VmHWM:\\s*(\\d+)', open('/proc/self/status').read())[1], *sys.modules)"
    )
    command, environment = [sys.executable, "-c", code, *arguments.split()], os.environ | {"NUMBA_CACHE_DIR": folder}
    started = time.perf_counter()
    printed = subprocess.run(command, cwd=folder, env=environment, capture_output=True, text=True, check=True).stdout
    peak, *modules = printed.splitlines()[-1].split()
    return time.perf_counter() - started, int(peak) / 1024, set(modules)


def start_and_memory(peers: bool) -> list[Row]:
    """Linux only. Memory is that of one process doing the paper profile's largest trials, and the runner's work too."""
    tiny = "run degree=4 trials=1 grid=2 backend=debug plot=false output="
    with tempfile.TemporaryDirectory() as folder:
        first = _child(tiny + "first", folder)[0]
        compiled = {path: path.stat().st_mtime for path in Path(folder).rglob("*.nb?")}
        second = _child(tiny + "second", folder)[0]
        again = sum(compiled.get(path) != path.stat().st_mtime for path in Path(folder).rglob("*.nb?"))
        helped, _, modules = _child("--help", folder)
        largest = (
            "run -m experiment=diffusion,transition dimension=20 distribution=uniform,normal,beta method=mc,induced"
        )
        peak = _child(f"{largest} trials=1 backend=debug plot=false", folder)[1]
    heavy = ", ".join(modules & {"numba", "matplotlib"}) or "neither"
    return [
        ("Peak memory of a worker", f"{peak:.0f} MB"),
        ("Compile time, once", f"{first - second:.0f} s"),
        ("Second tiny run", f"{second:.1f} s, {again} files recompiled"),
        ("Help", f"{helped:.2f} s, {heavy} imported"),
    ]


def main() -> None:
    solves = transition_solves, transition_panel, diffusion_solves, weighted_solves, hybrid_lars_solves
    sections = {section.__name__: section for section in (*solves, basis_matrix, start_and_memory)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=sections, default=list(sections))
    parser.add_argument("--lars-only", action="store_true", help="leave out the slow peers, for tuning")
    arguments, rows = parser.parse_args(), []
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)  # spgl1 logs every failed line search.
    with threadpool_limits(1):
        for name in arguments.only:
            print(f"\n{name}: {sections[name].__doc__ or '600 × 10,626, Legendre.'}\n", flush=True)
            rows += sections[name](not arguments.lars_only)
    print("\n| Work | Measured |\n|---|---|", *(f"| {' | '.join(row)} |" for row in rows), sep="\n")


if __name__ == "__main__":
    main()
