"""The kinds of trial that test the paper's theory: the Gramian, the coherence, the error bound, and the samplers."""

from dataclasses import dataclass
from typing import Any

import numpy as np

import csa
from csa.basis import inputs_of

from .fit import FIT_KEYS, Fit, FitOptions, Streams, draw_system, solve_system, weight_setting
from .kind import Kind, RecoveryKind, SingleFitKind, metrics_setting
from .metric import FittedTrial, users_metrics, warn_of_metrics_that_need_a_fit
from .options import not_negative, option, whole
from .problem import BASIS_KEYS, basis_of, problem_of, required_samples
from .samplers import draw_design, validate_sampler
from .settings import Columns, Settings, TrialId, streams
from .solvers import solve_memory, warn_if_no_fit_exists

_DEGREES = (1, 2, 3, 4, 5, 7, 10, 15, 20, 25, 30, 40, 50, 60, 70, 85, 100, 150, 200, 250, 300, 400, 500, 700, 1000)


class _ByDegree(Kind):
    """A kind without random numbers. It has one trial for each of some degrees, up to the configured one."""

    keys: tuple[str, ...] = ("distribution", "dimension", "index_set")
    scope_keys = ("degree",)

    def scope(self, config: Settings) -> dict[str, list[int]]:
        highest = config["degree"]
        return {"degree": [*(degree for degree in _DEGREES if degree < highest), highest]}

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        return 8 * 5 * len(basis_of(settings | largest)) ** 2

    def warm_up(self, settings: Settings) -> None:
        self.trial(settings, {"degree": 1}, None)


class Gramian(_ByDegree):
    """‖R^(−1/2)‖₁ and λ_min(R) against the degree."""

    name = "gramian"

    def validate(self, settings: Settings, largest: TrialId) -> None:
        if settings["dimension"] > 3:
            raise ValueError(f"experiment=gramian takes dimension 1, 2 or 3, not {settings['dimension']}")

    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        basis = basis_of(settings | trial_id)
        norm, least_eigenvalue = csa.gramian_norms(basis)
        return {"n_terms": [len(basis)], "norm": [norm], "min_eigenvalue": [least_eigenvalue]}


class Coherence(_ByDegree):
    """L(n) against the degree, with the exponent that the paper proves and, given a sparsity, Theorem 1's M."""

    @dataclass
    class Options:
        sparsity: int | None = option(None, whole(1))

    name = "coherence"
    keys = (*_ByDegree.keys, "sparsity")
    advice = (
        "it computes L(n) of CSA alone. For any sampler's matrix, use experiment=sampling with figure.y=coherence or "
        "figure.y=condition_number"
    )

    def validate(self, settings: Settings, largest: TrialId) -> None:
        n_terms = len(basis_of(settings | largest))
        if (settings["sparsity"] or 0) > n_terms:
            raise ValueError(f"sparsity={settings['sparsity']} exceeds the {n_terms} terms of the basis")

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        if settings["sparsity"]:  # The sample count needs the Gramian.
            return super().memory_estimate(settings, largest)
        return 8 * 64 * len(basis_of(settings | largest))

    def trial(self, settings: Settings, trial_id: TrialId, shared: Any) -> Columns:
        basis = basis_of(settings | trial_id)
        columns: Columns = {"n_terms": [len(basis)], "coherence": [csa.coherence(basis)]}
        marginals = inputs_of(basis).marginals
        if len(marginals) == 1:
            exponent = marginals[0].family.coherence_exponent
            if exponent is not None:
                columns["proven_exponent"] = [exponent]
        if settings["sparsity"]:
            columns["sample_count"] = [csa.sample_count(basis, min(settings["sparsity"], len(basis)))]
        return columns


class Compressible(RecoveryKind, SingleFitKind):
    """The recovery of compressible, noisy vectors, whose k-th largest entry is k^(−decay), beside Theorem 1's bound."""

    @dataclass
    class Options(FitOptions):
        decay: float = option(2.0, not_negative())

    name = "compressible"
    keys = (*BASIS_KEYS, *FIT_KEYS, "decay")

    def validate(self, settings: Settings, largest: TrialId) -> None:
        super().validate(settings, largest)
        warn_if_no_fit_exists(settings, largest["n_samples"], len(basis_of(settings)))

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        return solve_memory(largest["n_samples"], len(basis_of(settings)), with_gramian=True)

    def warm_up(self, settings: Settings) -> None:
        super().warm_up(settings)
        required_samples(settings)

    def fit(self, settings: Settings, trial_id: TrialId, shared: Any) -> FittedTrial:
        design_rng, vector_rng, noise_rng, solver_rng = streams(self.name, settings, trial_id, 4)
        problem = problem_of(settings)
        n_terms = len(problem.basis)
        sizes = (1.0 + vector_rng.permutation(n_terms)) ** -settings["decay"]
        truth = np.copysign(sizes / np.linalg.norm(sizes), vector_rng.standard_normal(n_terms))
        system = draw_system(settings, problem, trial_id["n_samples"], Streams(design_rng, noise_rng, solver_rng))
        fit = solve_system(settings, problem, system, system.matrix @ truth, solver_rng)
        return FittedTrial(settings, problem, fit, true_coefficients=truth)


class Sampling(SingleFitKind):
    """A sampler's points and weights. Nothing is solved, so a trial can afford thousands of points."""

    Options = FitOptions
    name = "sampling"
    keys = (*BASIS_KEYS, "method", "gaussian_radius", "seed")
    replaceable_metrics = ("coherence", "condition_number")

    def settings(self, config: Settings) -> Settings:
        return super().settings(config) | weight_setting(config) | metrics_setting(config)

    def validate(self, settings: Settings, largest: TrialId) -> None:
        self.warm_up(settings)
        warn_of_metrics_that_need_a_fit(settings)

    def memory_estimate(self, settings: Settings, largest: TrialId) -> int:
        return 8 * 3 * largest["n_samples"] * len(basis_of(settings))

    def warm_up(self, settings: Settings) -> None:
        validate_sampler(settings, basis_of(settings))
        users_metrics(settings)

    def fit(self, settings: Settings, trial_id: TrialId, shared: Any) -> FittedTrial:
        [rng] = streams(self.name, settings, trial_id, 1)
        problem = problem_of(settings)
        design = draw_design(settings, problem.basis, trial_id["n_samples"], rng)
        return FittedTrial(settings, problem, Fit(design, matrix=design.matrix(problem.basis)))
