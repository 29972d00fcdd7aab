"""Does a change alter a result? This computes many, on problems that `check` does not use."""

import contextlib
import tempfile
import warnings
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from csa_experiments.cli import main
from csa_experiments.config.groups import built_in_names
from csa_experiments.config.study import Case, Request
from csa_experiments.execution.backends import open_pools
from csa_experiments.pipeline.plan import make_plans
from csa_experiments.pipeline.planner import planner_for
from csa_experiments.regression.derived import derived_tables
from csa_experiments.storage.folder import ResultFolder
from scipy import stats

import csa

Results = Iterator[tuple[str, Any]]

PUBLISHED = Path("published")  # In the working folder of plant_faults.py.
INPUTS = {
    "uniform": [stats.uniform(2, 3)] * 2,
    "beta": [stats.beta(0.7, 3.5, 1, 2), stats.arcsine()],
    "normal": [stats.norm(1, 2)] * 3,
    "gamma": [stats.gamma(2.5, 1, 2), stats.expon(), stats.chi2(5)],
    "freud": [csa.Freud(3.0), csa.HalfFreud(1.5, 1.0)],
    "tabulated": [stats.truncnorm(-1, 2), stats.weibull_min(2.0), stats.gumbel_r(1, 2)],
    "mapped": [stats.lognorm(0.3, 1, 2), stats.cauchy()],
    "ball": csa.Ball(2),
    "simplex": csa.Simplex(4),
}
STUDIES = {
    "transition": "experiment=transition degree=7 grid=6 method=csa,sobol noise=0,1e-3 epsilon=noise trials=6",
    "diffusion": "experiment=diffusion degree=7 n_samples=25 distribution=normal,jacobi gaussian_radius=printed",
    "rivals": "experiment=convergence model=flood method=induced,mc,lhs degree=2 n_samples=[12,24,36] trials=7 "
    "target_error=0.05 plot=true",
    "approximators": "experiment=convergence model=ishigami approximator=kriging,surrogate n_samples=20 trials=1",
    "compressible": "experiment=compressible degree=30 dimension=1 n_samples=22 noise=1e-2 epsilon=noise "
    "distribution=exponential",
    "old solver": "experiment=diffusion degree=6 n_samples=18 method=asymptotic solver=lars_2016 epsilon=1e-5",
    "coherence": "experiment=coherence degree=3 sparsity=2 distribution=beta",
}
_UNSTEADY = ("seconds", "solve_steps", "rounding", "model_floor")  # Parts of the names of columns that are no results.
_WORDING = ("statement", "statistic", "note")


def _bases() -> Results:
    for name, inputs in INPUTS.items():
        basis = csa.Basis(inputs, 5)
        for method in ("mc", "csa", "asymptotic", "induced", "coherence_optimal", "lhs", "sobol"):
            try:
                design = csa.sample(basis, 64, method, rng=7)
            except ValueError:  # Not every scheme exists for every input.
                continue
            yield f"{name} {method} points", design.points
            yield f"{name} {method} weights", np.append(design.log_weights, 1.0)
            yield f"{name} {method} matrix", design.matrix(basis)
        if basis.dimension == 2:
            small = csa.Basis(inputs, 3)
            yield f"{name} theory", [*csa.gramian_norms(small), csa.coherence(small)]
            yield f"{name} sample count", csa.sample_count(small, 3)
    high = csa.Basis([stats.norm(), stats.expon()], indices=csa.hyperbolic_cross(2, 300))
    yield "high degree", csa.sample(high, 20, "csa", rng=7).matrix(high)
    for make in (csa.total_degree, csa.hyperbolic_cross, csa.q_norm, csa.tensor_product):
        options = {"q": 0.6} if make is csa.q_norm else {}
        yield make.__name__, np.vstack([make(4, 5, **options), make(4, 6, weights=[1, 2, 1.3, 3], **options)])


def _solvers() -> Results:
    rng = np.random.default_rng(7)
    for shape in (25, 60), (40, 15), (60, 700), (320, 560):
        matrix = rng.standard_normal(shape) * rng.uniform(0.1, 2, (shape[0], 1))
        y = matrix @ (rng.standard_normal(shape[1]) / np.arange(1, shape[1] + 1))
        declared = [name for name, each in csa.solvers.SOLVERS.items() if isinstance(each, csa.solvers.Solver)]
        solvers = declared if matrix.size < 2000 else ["homotopy"]
        for solver in solvers:
            for options in {}, {"tolerance": 0.3}, {"tolerance": "cv"}, {"scale_columns": True}, {"rtol": 1e-2}:
                if solver != "highs" or "tolerance" not in options:
                    found = csa.basis_pursuit(matrix, y, solver=solver, **options)
                    yield f"{solver} {shape} {options}", [*found.coefficients, found.converged, found.tolerance]


def _described(name: str, pce: csa.Expansion) -> Results:
    yield f"{name} moments", [pce.mean, pce.std, pce.variance, *pce.quantiles([0.1, 0.5], n_samples=500)]
    yield f"{name} indices", np.concatenate([pce.sobol_first, pce.sobol_total, *pce.sobol_second])


def _models() -> Results:
    models = csa.models
    families = "oscillatory", "product_peak", "corner_peak", "gaussian", "continuous", "discontinuous"
    named = models.Ishigami, models.Borehole, models.WingWeight, models.Flood, models.Oscillator, models.Beam
    for number, model in enumerate([*(each() for each in named), *(models.Genz(each, 3) for each in families)]):
        yield f"model {number}", model(csa.sample(csa.Basis(model.inputs, 1), 30, "mc", rng=7).points)
    yield "diffusion", models.Diffusion(5, 0.4)(np.random.default_rng(7).normal(0, 2, (30, 5)))
    basis = csa.Basis(INPUTS["normal"], 4)
    for objective in "plain", "gramian":
        pce = csa.approximate(lambda z: np.cos(z.sum(axis=1) / 9), basis, 20, rng=7, objective=objective)
        yield from _described(objective, pce)
    rng = np.random.default_rng(7)
    for name, model, inputs in (
        ("smooth", lambda z: np.exp(z[:, 0] * z[:, 1] / 9), INPUTS["uniform"]),
        ("noisy", lambda z: z[:, 0] * z[:, 2] + np.sin(z[:, 1]) + 0.1 * rng.standard_normal(len(z)), INPUTS["gamma"]),
    ):
        pce = csa.surrogate(model, inputs, 36, rng=7)
        yield from _described(name, pce)
        yield f"{name} estimate", pce.error_estimate
    peak = csa.surrogate(lambda z: 1 / (1 + (z - 3) ** 2 @ [6, 2]), INPUTS["uniform"], 30, rng=7, transform="auto")
    yield from _described("peak", peak)
    yield "peak estimate", peak.error_estimate
    points = csa.design(INPUTS["normal"], 25, rng=7).points
    values = points @ rng.standard_normal((3, 9)) + np.geomspace(1e-4, 3, 9) * rng.standard_normal((25, 9))
    yield "many outputs", csa.fit(INPUTS["normal"], points, values).std


def _columns(name: str, table: pd.DataFrame) -> Results:
    for column in table:
        if column not in _WORDING and not any(word in column for word in _UNSTEADY):
            is_numeric = pd.api.types.is_numeric_dtype(table[column])
            yield f"{name} {column}", table[column].astype(float).fillna(-1) if is_numeric else table[column].map(str)


def _tables_of(*commands: str) -> Results:
    """The tables that these commands leave in one folder. One that crashes after it wrote them has changed none."""
    with tempfile.TemporaryDirectory() as folder:
        for command in commands:
            program, *words = command.split()
            given = {word.partition("=")[0] for word in words}
            usual = {"trials": 2, "seed": 7, "test_points": 90, "backend": "debug", "plot": "false", "output": folder}
            with contextlib.suppress(Exception):
                main([program, *words, *(f"{key}={value}" for key, value in usual.items() if key not in given)])
        for path in sorted(Path(folder).rglob("*")):
            if path.suffix in (".csv", ".parquet") and not path.name.endswith(".values.csv"):
                read = pd.read_csv if path.suffix == ".csv" else pd.read_parquet
                yield from _columns(path.relative_to(folder).as_posix(), read(path))


def _verdicts() -> Results:
    for name, table in derived_tables(ResultFolder(PUBLISHED)).items():
        yield from _columns(name, table)


def _configuration() -> Results:
    """Each profile and each choice, where they decide a case or its trials."""
    keys = [[f"{group}={name}"] for group in ("distribution", "index_set", "solver") for name in built_in_names(group)]
    keys += [["experiment=convergence", f"model={name}"] for name in ("genz", "ishigami")]
    keys += [[f"experiment={name}"] for name in built_in_names("experiment")]
    for overrides in keys:
        with open_pools(()) as pools, planner_for(Request(overrides), pools) as planner:
            yield " ".join(overrides), _described_cases(each.case for each in planner.resolve(planner.points()))
    for profile in built_in_names("profile"):
        with open_pools(()) as pools:
            [plan] = make_plans(Request([f"profile={profile}"], command="reproduce"), pools)
        yield profile, _described_cases(case for study in plan.studies.values() for case in study.cases)


def _described_cases(cases: Iterable[Case]) -> list[str]:
    return [f"{case.settings} {case.scope}" for case in cases]


_RESUMED = "run -m experiment=diffusion degree=5 n_samples=12 method=mc,csa backend=local n_jobs=1"
_CHALLENGE = "reproduce profile=ci only_figure=figure_07 challenger.method=lhs trials=6"
PARTS: dict[str, Callable[[], Results]] = {
    "bases": _bases,
    "solvers": _solvers,
    "models": _models,
    **{name: partial(_tables_of, f"run -m {study}") for name, study in STUDIES.items()},
    "a resumed study": partial(_tables_of, _RESUMED, f"{_RESUMED} trials=5"),
    "a challenger": partial(_tables_of, _CHALLENGE),
    "verdicts": _verdicts,
    "configuration": _configuration,
}


def results(part: str) -> dict[str, np.ndarray]:
    with warnings.catch_warnings(action="ignore"):
        return {name: np.array(value) for name, value in PARTS[part]()}


def first_change(part: str, expected: dict[str, np.ndarray]) -> str | None:
    """The first result that has moved by more than a millionth of its largest entry, or by more than rounding."""
    found = results(part)
    for name, values in expected.items():
        if name not in found or found[name].shape != values.shape:
            return name
        if values.dtype.kind in "OU" or found[name].dtype.kind in "OU":
            is_same = (found[name] == values).all()
        else:
            before = values.astype(float)
            atol = 1e-6 * np.abs(before[np.isfinite(before)]).max(initial=0.0) + 1e-10
            is_same = np.allclose(found[name].astype(float), before, rtol=0, atol=atol, equal_nan=True)
        if not is_same:
            return name
    return None
