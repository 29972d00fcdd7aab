"""The seventeen claims, case by case."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..figure_specs import COHERENCE_PANELS, DISTRIBUTIONS, JACOBI_PARAMETERS
from . import rules, statistics
from .evidence import CaseFilter
from .statistics import Statistic

STATEMENTS = {
    "C1": "For d = 2, CSA recovers much more than MC",
    "C2": "For d = 2, MC recovers almost nothing",
    "C3": "For d = 30, CSA and MC are alike",
    "C4": "For d = 30, CSA is slightly worse than MC",
    "C5": "For d = 30, CSA is much worse than MC",
    "C6": "For d = 2, asymptotic sampling recovers more than MC",
    "C7": "For d = 30, asymptotic sampling recovers nothing",
    "C8": "Chebyshev sampling of Legendre has the same transition at d = 2 and d = 30",
    "C9": "Reports that it fails in high dimension came from loose solver tolerances",
    "C10": "R is the identity for Legendre",
    "C11": "The norm of R^(-1/2) and the least eigenvalue of R stay of order one",
    "C12": "L(n) is bounded for Jacobi, and grows at the proven rate on the line and half line",
    "C13": "Diffusion, d = 2: CSA needs far fewer samples than MC",
    "C14": "Diffusion, d = 20: CSA is competitive with MC",
    "C15": "Diffusion, d = 20: MC is more efficient than CSA",
    "C16": "Diffusion: in most cases CSA is more accurate than asymptotic sampling",
    "C17": "Diffusion, Hermite, d = 20: asymptotic sampling is more accurate than CSA",
}

_PARAMETERS: dict[str, dict[str, float]] = {
    "uniform": {"loc": -1, "scale": 2},
    "normal": {"loc": 0, "scale": 1},
    "beta": {"a": 2, "b": 5, "loc": -1, "scale": 2},
    "exponential": {"loc": 0, "scale": 1},
}
_COUNTS = {2: (25, 50, 100, 150, 200, 300, 400), 20: (50, 100, 200, 300, 400, 600)}
_AGAINST_MC = {"uniform": "figure_06", "normal": "figure_07", "beta": "figure_08"}
_AGAINST_ASYMPTOTIC = {"uniform": "figure_10", "normal": "figure_09", "beta": "figure_10"}
_NAMES = {"csa": "CSA", "mc": "MC", "asymptotic": "asymptotic"}

# The first entry is the default solver. ε is absolute, as in most solvers, so the weight is taken as the paper prints
# it; rtol is relative to the data.
ABSOLUTE_TOLERANCES = (1e-6, 1e-4, 1e-3, 1e-2, 1e-1)
RELATIVE_TOLERANCES = (1e-6, 1e-3, 1e-2, 1e-1)
_PRINTED = {"chebyshev_weight": "printed", "epsilon": 0.0, "solver.rtol": None}
TOLERANCES: tuple[CaseFilter, ...] = (
    _PRINTED,
    *(_PRINTED | {"epsilon": value} for value in ABSOLUTE_TOLERANCES),
    *(_PRINTED | {"solver.rtol": value} for value in RELATIVE_TOLERANCES),
)


@dataclass(frozen=True)
class ClaimTest:
    claim: str
    case: str
    statistic: Statistic
    rule: rules.Rule
    figure: str  # The one that shows it.


def _basis(experiment: str, distribution: str, dimension: int, **parameters: float) -> dict[str, Any]:
    parameters = _PARAMETERS.get(distribution, parameters)
    default_basis = {"index_set": "total_degree", "index_set.weights": None}
    named = {f"distribution.{key}": value for key, value in parameters.items()}
    return {"experiment": experiment, "distribution": distribution, "dimension": dimension} | default_basis | named


def transition(distribution: str, dimension: int, method: str) -> CaseFilter:
    fixed = {"degree": 30 if dimension == 2 else 2, "noise": 0, "success_threshold": 0.01}
    return _basis("transition", distribution, dimension) | {"method": method} | fixed


def diffusion(distribution: str, dimension: int, method: str) -> CaseFilter:
    size = {"degree": 30, "sigma": 1.0} if dimension == 2 else {"degree": 4, "sigma": 0.017}
    fixed = {"model": "diffusion", "correlation_length": 0.1, "field_mean": 0.1, "noise": 0}
    return _basis("diffusion", distribution, dimension) | {"method": method} | size | fixed


CHEBYSHEV = tuple(transition("uniform", dimension, "asymptotic") for dimension in (2, 30))


def _areas(
    claim: str, names: tuple[str, ...], dimension: int, numerator: str, denominator: str | None, rule: rules.Rule
) -> Iterator[ClaimTest]:
    for name in names:
        first = transition(name, dimension, numerator)
        if denominator is None:
            statistic = statistics.area(f"area, {_NAMES[numerator]}", first)
        else:
            label = f"area, {_NAMES[numerator]} / {_NAMES[denominator]}"
            statistic = statistics.area_ratio(label, first, transition(name, dimension, denominator))
        yield ClaimTest(claim, name, statistic, rule, f"figure_{2 + DISTRIBUTIONS.index(name):02d}")


def _errors(claim: str, name: str, dimension: int, numerator: str, denominator: str, rule: rules.Rule) -> ClaimTest:
    cases = diffusion(name, dimension, numerator), diffusion(name, dimension, denominator)
    statistic = statistics.error_ratio(
        f"error, {_NAMES[numerator]} / {_NAMES[denominator]}", *cases, _COUNTS[dimension]
    )
    figure = _AGAINST_MC[name] if "mc" in (numerator, denominator) else _AGAINST_ASYMPTOTIC[name]
    return ClaimTest(claim, f"{name}, d = {dimension}", statistic, rule, figure)


def _transition_claims() -> Iterator[ClaimTest]:
    yield from _areas("C1", DISTRIBUTIONS, 2, "csa", "mc", rules.MUCH_MORE)
    yield from _areas("C2", DISTRIBUTIONS, 2, "mc", None, rules.ALMOST_NOTHING)
    yield from _areas("C3", ("uniform", "normal"), 30, "csa", "mc", rules.ALIKE)
    yield from _areas("C4", ("exponential",), 30, "mc", "csa", rules.SLIGHTLY_MORE)
    yield from _areas("C5", ("beta",), 30, "mc", "csa", rules.MUCH_MORE)
    yield from _areas("C6", ("uniform", "normal", "beta"), 2, "asymptotic", "mc", rules.MORE)
    yield from _areas("C7", ("beta",), 30, "asymptotic", None, rules.NOTHING)
    low, high = CHEBYSHEV
    yield ClaimTest("C8", "uniform", statistics.area_ratio("area, d = 30 / d = 2", high, low), rules.ALIKE, "figure_02")
    yield ClaimTest("C9", "tight tolerance", statistics.area("area, d = 30", high), rules.SOMETHING, "figure_02")
    loose = statistics.min_area_over_tolerances("least area at d = 30 with d = 2 unharmed", low, high, TOLERANCES)
    yield ClaimTest("C9", "loose tolerance", loose, rules.ALMOST_NOTHING, "supplement_tolerance")


def _theory_claims() -> Iterator[ClaimTest]:
    jacobi = {alpha: _basis("gramian", "jacobi", 1, alpha=alpha, beta=alpha) for alpha in JACOBI_PARAMETERS}
    # The trace of R is N, so R is the identity exactly when its least eigenvalue is 1.
    distance = statistics.largest(
        "distance of least eigenvalue from 1", [jacobi[0.0]], lambda t: (t["min_eigenvalue"] - 1).abs()
    )
    yield ClaimTest("C10", "uniform", distance, rules.EQUAL, "figure_01")
    families = {"Jacobi": list(jacobi.values())} | {
        name: [_basis("gramian", name, 1)] for name in ("normal", "exponential")
    }
    for name, cases in families.items():
        worst = statistics.largest(
            "largest norm or 1 / eigenvalue", cases, lambda t: t["norm"].clip(lower=1 / t["min_eigenvalue"])
        )
        yield ClaimTest("C11", name, worst, rules.ORDER_ONE, "figure_01")
    for panel in COHERENCE_PANELS:
        for alpha in panel.alphas:
            wanted = _basis("coherence", panel.distribution, 1, alpha=alpha)
            excess = statistics.exponent_excess("exponent, fitted less proven", wanted)
            yield ClaimTest(
                "C12", f"{panel.distribution}, α = {alpha:g}", excess, rules.SAME_RATE, "supplement_coherence"
            )


def _diffusion_claims() -> Iterator[ClaimTest]:
    for name in ("uniform", "normal", "beta"):
        for budget in (100, 400):
            slow, fast = diffusion(name, 2, "mc"), diffusion(name, 2, "csa")
            saving = statistics.sample_saving("samples for equal error, MC / CSA", slow, budget, fast, _COUNTS[2])
            yield ClaimTest("C13", f"{name}, MC at M = {budget}", saving, rules.MUCH_MORE, _AGAINST_MC[name])
    yield _errors("C14", "uniform", 20, "csa", "mc", rules.COMPETITIVE)
    for name in ("normal", "beta"):
        yield _errors("C15", name, 20, "csa", "mc", rules.MORE)
    for name, dimension in (("normal", 2), ("beta", 2), ("uniform", 20)):
        yield _errors("C16", name, dimension, "asymptotic", "csa", rules.MORE)
    yield _errors("C17", "normal", 20, "csa", "asymptotic", rules.MORE)


CLAIM_TESTS = (*_transition_claims(), *_theory_claims(), *_diffusion_claims())
