"""The figures that `reproduce` makes, the cases that each needs, and the solvers that they are repeated with."""

import math
from dataclasses import dataclass, field, replace
from typing import Any

DISTRIBUTIONS = ("uniform", "normal", "beta", "exponential")
FEW_INPUTS, MANY_INPUTS = 0, 1  # Positions in the profile's `sizes`. The first has a high degree, the second a low one.
JACOBI_PARAMETERS = (-0.5, 0.0, 0.5, 1.0, 2.0, 4.0)


@dataclass(frozen=True)
class PanelSpec:
    """The cases of one panel: one for each of its methods, alphas, solvers or extra cases."""

    distribution: str
    size: int = FEW_INPUTS
    methods: tuple[str, ...] = ()
    alphas: tuple[float, ...] = ()
    solvers: tuple[str, ...] = ()  # These are compared for induced sampling, at half as many samples as terms.
    extra_cases: tuple[dict[str, Any], ...] = ()  # Further keys, a set for each case.

    def case_overrides(self, experiment: str, sizes: dict[str, Any]) -> list[dict[str, Any]]:
        """For each of its cases, the keys that differ from the base configuration."""
        if self.extra_cases:
            return [{"experiment": experiment, "distribution": self.distribution} | keys for keys in self.extra_cases]
        size = sizes[experiment][min(self.size, len(sizes[experiment]) - 1)]
        base = {"experiment": experiment, "distribution": self.distribution, "dimension": size["dimension"]}
        variations: list[dict[str, Any]] = [{"method": method} for method in self.methods]
        variations += [{"distribution.alpha": alpha} for alpha in self.alphas]
        for solver in self.solvers:
            n_terms = math.comb(size["dimension"] + size["degree"], size["degree"])
            variations.append({"method": "induced", "solver": solver, "n_samples": n_terms // 2})
        return [base | variation for variation in variations or [{}]]


@dataclass(frozen=True)
class FigureSpec:
    """One figure: its panels, row by row, and its caption."""

    name: str
    experiment: str
    layout: str  # Its key in plots.py.
    rows: tuple[tuple[PanelSpec, ...], ...]
    caption: str
    uses_solver: bool = False
    unscaled_remark: str = ""  # For the caption, unless the columns are scaled.
    keys: dict[str, Any] = field(default_factory=dict)  # Further keys, for all of its cases.
    title: str = ""  # Above a grid of errors.

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.rows[0])

    def panels(self) -> list[PanelSpec]:
        return [panel for row in self.rows for panel in row]

    def case_overrides(self, sizes: dict[str, Any]) -> list[dict[str, Any]]:
        return [each | self.keys for panel in self.panels() for each in panel.case_overrides(self.experiment, sizes)]

    @property
    def is_the_papers(self) -> bool:
        return self.name.startswith("figure")

    def scaled_case_overrides(self, sizes: dict[str, Any]) -> list[dict[str, Any]]:
        """For the thin lines that show what column scaling does to the errors with many inputs."""
        if not self.is_the_papers or self.experiment != "diffusion":
            return []
        wanted = [panel for panel in self.panels() if panel.size == MANY_INPUTS]
        return [
            each | {"scale_columns": True} for panel in wanted for each in panel.case_overrides(self.experiment, sizes)
        ]


def _methods(distribution: str) -> tuple[str, ...]:
    return ("mc", "csa") if distribution == "exponential" else ("mc", "csa", "asymptotic")


def _transition(number: int, distribution: str, inputs: str, remark: str = "") -> FigureSpec:
    rows = tuple(
        tuple(PanelSpec(distribution, size, (m,)) for m in _methods(distribution)) for size in (FEW_INPUTS, MANY_INPUTS)
    )
    caption = (
        f"How often basis pursuit recovers a random sparse expansion to 1%, for {inputs} inputs. Above: few inputs at "
        "high degree. Below: many inputs at low degree. The solid line is where half the trials succeed; the dashed "
        f"one is the same for Gaussian matrices (Donoho and Tanner).{remark}"
    )
    return FigureSpec(f"figure_{number:02d}", "transition", "transition_grid", rows, caption, uses_solver=True)


def _errors(name: str, rows: tuple[tuple[PanelSpec, ...], ...], subject: str, unscaled_remark: str = "") -> FigureSpec:
    caption = (
        f"Error of the diffusion problem's expansion against the number of model runs: {subject}. Lines are medians "
        "of the root-mean-square error on the test set, and bands span the quartiles."
    )
    return FigureSpec(name, "diffusion", "error_grid", rows, caption, name.startswith("figure"), unscaled_remark)


def _two_panels(left: str, right: str, *methods: str) -> tuple[tuple[PanelSpec, ...], ...]:
    return ((PanelSpec(left, FEW_INPUTS, methods), PanelSpec(right, MANY_INPUTS, methods)),)


_THEORY = ((PanelSpec("jacobi", alphas=JACOBI_PARAMETERS), PanelSpec("normal"), PanelSpec("exponential")),)
COHERENCE_PANELS = (
    PanelSpec("jacobi", alphas=(-0.5, 0.0, 1.0, 4.0)),
    PanelSpec("freud", alphas=(1.2, 1.5, 2.0, 4.0)),
    PanelSpec("half_freud", alphas=(0.6, 0.75, 1.0, 2.0)),
)
_FLAT_CURVE_REMARK = (
    "On the right, CSA stays near the size of the solution itself. Many of its points lie where these inputs rarely "
    "go, and there the constant term is tiny beside the others. So ℓ1 finds it cheaper to build the solution's mean "
    "from high terms. Scaling the columns to unit length takes that bias away."
)
_WITH_INDUCED = ("mc", "csa", "induced")
_FIGURES_6_TO_8 = tuple(
    tuple(PanelSpec(name, size, _WITH_INDUCED) for name in DISTRIBUTIONS[:3]) for size in (FEW_INPUTS, MANY_INPUTS)
)

FIGURES: tuple[FigureSpec, ...] = (
    FigureSpec(
        "figure_01",
        "gramian",
        "gramian_norms",
        _THEORY,
        "The penalty that Theorem 1 pays because the weighted basis is not quite orthonormal, against the degree. "
        "It is 1 where R is the identity. Left: Jacobi polynomials with equal parameters. Right: Hermite and Laguerre.",
    ),
    _transition(2, "uniform", "uniform"),
    _transition(3, "normal", "standard normal"),
    _transition(4, "beta", "Beta(2, 5)", " The paper leaves out the last panel."),
    _transition(5, "exponential", "exponential", " There is no asymptotic scheme for these inputs."),
    _errors("figure_06", _two_panels("uniform", "uniform", "mc", "csa"), "CSA and MC for uniform inputs (Legendre)"),
    _errors("figure_07", _two_panels("normal", "normal", "mc", "csa"), "CSA and MC for normal inputs (Hermite)"),
    _errors(
        "figure_08",
        _two_panels("beta", "beta", "mc", "csa"),
        "CSA and MC for Beta(2, 5) inputs (Jacobi)",
        _FLAT_CURVE_REMARK,
    ),
    _errors(
        "figure_09",
        _two_panels("normal", "normal", "csa", "asymptotic"),
        "CSA and asymptotic sampling for normal inputs",
    ),
    _errors(
        "figure_10",
        _two_panels("beta", "uniform", "csa", "asymptotic"),
        "CSA and asymptotic sampling, for Beta(2, 5) inputs (Jacobi) and uniform ones (Legendre). Both draw Chebyshev "
        "points, and weights do not change the exact solution when ε = 0. So without column scaling the two curves "
        "differ only by chance, and one can hide the other",
    ),
    FigureSpec(
        "supplement_eigenvalue",
        "gramian",
        "gramian_eigenvalues",
        _THEORY,
        "The smallest eigenvalue of R, the other penalty in Theorem 1, for the families of Figure 1.",
    ),
    FigureSpec(
        "supplement_coherence",
        "coherence",
        "coherence_classes",
        (COHERENCE_PANELS,),
        "The coherence L(n) of the weighted basis, on an interval, the line and the half line. Dashed lines have the "
        "slopes that the paper proves, and pass through the last point of each curve.",
    ),
    FigureSpec(
        "supplement_induced_transition",
        "transition",
        "boundary_grid",
        tuple(
            tuple(PanelSpec(name, size, _WITH_INDUCED) for name in DISTRIBUTIONS) for size in (FEW_INPUTS, MANY_INPUTS)
        ),
        "Where half the trials succeed, for induced sampling beside MC and CSA, in all eight settings of Figures 2 to "
        "5. Higher is better. The dashed line is the Donoho-Tanner curve for Gaussian matrices.",
    ),
    _errors("supplement_induced_diffusion", _FIGURES_6_TO_8, "induced sampling beside MC and CSA"),
)

FIGURE_NAMES = tuple(figure.name for figure in FIGURES)

# The cases of these three are kept out of the main tables.
WEIGHTED = replace(
    _errors(
        "supplement_weights",
        _FIGURES_6_TO_8,
        "Figures 6 to 8 with weighted ℓ1, for MC, CSA and induced sampling alike. A term of the degrees n has the "
        "weight ∏√(2n + 1), which favours low degrees",
    ),
    keys={"solver": "weighted"},
    title=r"Weighted $\ell_1$",
)
REWEIGHTED = FigureSpec(
    "supplement_reweighted",
    "transition",
    "success_grid",
    tuple(
        tuple(PanelSpec(name, size, solvers=("homotopy", "reweighted")) for name in DISTRIBUTIONS)
        for size in (FEW_INPUTS, MANY_INPUTS)
    ),
    "How often induced sampling recovers a sparse expansion from half as many samples as terms, with plain and with "
    "reweighted ℓ1. The number beside a curve is the s/M at which half the trials succeed. The dashed line is that "
    "limit for plain ℓ1 with Gaussian matrices (Donoho and Tanner).",
)
_THEOREM = {"dimension": 1, "degree": 100, "method": "csa", "objective": "gramian", "epsilon": "noise"}
_BY_SAMPLES = (_THEOREM | {"noise": 1e-4, "n_samples": [20, 30, 45, 60, 80]},)
_BY_NOISE = tuple(_THEOREM | {"noise": noise, "n_samples": [60]} for noise in (1e-5, 1e-4, 1e-3, 1e-2, 1e-1))
BOUND = FigureSpec(
    "supplement_bound",
    "compressible",
    "bound_grid",
    tuple(
        tuple(PanelSpec(name, extra_cases=extra_cases) for name in DISTRIBUTIONS)
        for extra_cases in (_BY_SAMPLES, _BY_NOISE)
    ),
    "Theorem 1's bound beside the measured error, for one input and unit vectors whose k-th largest coefficient falls "
    "as 1/k². CSA minimises the theorem's objective, with ε the norm of the weighted noise. The paper gives no "
    "constants, so they are taken as 1. The printed bound uses the largest s that the theorem's sample count allows, "
    "and at least 1. The sharpened one is not proven: it has s = M/5, which the transition plots allow, and ε/√M.",
)


@dataclass(frozen=True)
class Reading:
    """One guess at the paper's solver, of which it says only that it is LARS."""

    name: str  # In tables and paths.
    label: str
    keys: dict[str, Any]


READINGS_SUBFOLDER = "readings"
DEFAULT_READING = Reading("exact", "exact solver", {})
FURTHER_READINGS = (  # These were chosen after the first had been judged.
    Reading("lars_2016", "2016 solver", {"solver": "lars_2016", "scale_columns": False}),
    Reading("lars_2016_scaled", "2016 solver with scaled columns", {"solver": "lars_2016", "scale_columns": True}),
)
