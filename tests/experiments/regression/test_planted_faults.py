"""The packaged baseline covers what we ship, and `check` fails on each of these faults."""

import contextlib
import dataclasses
import inspect
import io
import multiprocessing
import pkgutil
import shutil
import textwrap
from concurrent.futures import ProcessPoolExecutor

import pandas as pd
import pytest
import yaml
from csa_experiments import load_results
from csa_experiments.config.experiment import built_in_experiment
from csa_experiments.config.groups import built_in, built_in_names
from csa_experiments.regression.baseline import packaged_baseline
from csa_experiments.regression.check import CheckOptions, run_check
from csa_experiments.regression.findings import Cause
from csa_experiments.storage.folder import MANIFEST, ResultFolder
from csa_experiments.trials.transition import Transition
from helpers import ROOT

import csa
from csa.models.benchmarks import _GENZ_FAMILIES

CHOICES = yaml.safe_load((ROOT / "experiments/regression/choices.yaml").read_text("utf-8"))
BASELINE = packaged_baseline()

# The function, a change of its text, and an experiment and a quantity in which that must show.
FAULTS = {
    "inputs.classical.Laguerre.joint_equilibrium": ("dimension / 2 + 1", "dimension / 2 + 1.5", "sampling point_rms"),
    "inputs.classical.Hermite.joint_equilibrium": ("sqrt(degree)", "sqrt(degree / 2)", "sampling point_rms"),
    "basis.spaces.DomainSpace.equilibrium": ("-0.5", "-0.45", "sampling point_rms"),
    "inputs.measures.UllmanMeasure.draw": ("1 / self.alpha", "1.05 / self.alpha", "sampling point_rms"),
    "sampling.induced.quantiles": ("probabilities.T[", "0.005 + 0.99 * probabilities.T[", "sampling point_high"),
    "sampling.design.christoffel_design": ("log_weights=space", "log_weights=1.001 * space", "sampling log_row_norm"),
    "sampling.design.Design.matrix": ("self.log_weights", "2 * self.log_weights", "sampling log_row_norm"),
    "solvers.homotopy.solve": ("(y, tolerance, rtol)", "(y, 5 * tolerance, rtol)", "convergence residual"),
    "solvers.homotopy._interpolate": ("[rtol *", "[1e-4 *", "diffusion residual"),
    "solvers.cross_validation.choose_tolerance": ("argmin", "argmax", "convergence tolerance"),
    "solvers.solver.scaled_columns": ("column_maxima * norms", "column_maxima", "diffusion error"),
    "models.diffusion.Diffusion._collocate": ("self.sigma", "1.05 * self.sigma", "diffusion model_probe"),
    "expansion.moments.ExactStatistics.sobol_indices": ("_shares])", "_shares / 2])", "convergence sobol_total_1"),
    "surrogates.fit._sum_components": ("1e-16", "1e-3", "surrogate error"),
    "trials.fit.draw_system": ("problem.noise", "problem.noise ** 2", "convergence error"),
    "trials.transition.TransitionTrial.succeeds": ("<= self", "<= 3 * self", "transition success"),
    "trials.metric.summarise": (".agg(statistic)", ".agg(statistic) / 2", "transition success_rate"),
}

# To save time, a fault is tried only on the cases whose entry in choices.yaml has this word.
CASES_WITH = {
    "inputs.classical.Laguerre.joint_equilibrium": "exponential",
    "inputs.classical.Hermite.joint_equilibrium": "gaussian_radius",
    "basis.spaces.DomainSpace.equilibrium": "ball",
    "inputs.measures.UllmanMeasure.draw": "half_freud",
    "sampling.induced.quantiles": "jacobi",
    "sampling.design.christoffel_design": "ball",
    "sampling.design.Design.matrix": "ball",
    "solvers.homotopy.solve": "noise",
    "solvers.cross_validation.choose_tolerance": "noise",
    "solvers.solver.scaled_columns": "scale_columns",
    "models.diffusion.Diffusion._collocate": "mode_sign",
    "expansion.moments.ExactStatistics.sobol_indices": "ishigami",
    "trials.fit.draw_system": "noise",
    "solvers.homotopy._interpolate": "scale_columns",
    "surrogates.fit._sum_components": "ishigami",
    "trials.transition.TransitionTrial.succeeds": "success_threshold",
    "trials.metric.summarise": "success_threshold",
}


def plant(name, old, new):
    function = pkgutil.resolve_name(("csa_experiments." if name.startswith("trials") else "csa.") + name)
    source, made = textwrap.dedent(inspect.getsource(function)).removeprefix("@property\n"), {}
    assert old in source
    exec(source.replace(old, new), function.__globals__, made)
    function.__code__ = made[function.__name__].__code__


def moved_quantities(study, fault, keys):
    if fault:
        plant(fault, *FAULTS[fault][:2])
    with contextlib.redirect_stderr(io.StringIO()):
        found = run_check(
            CheckOptions(ResultFolder(study.parent / "base"), study=str(study), overrides=["backend=debug", *keys])
        )
    return {each.quantity for each in found.moved if each.cause is not Cause.MISSING}


def check_apart(folder, experiment, fault, *keys):
    """Only one experiment's cases are rerun, and in a copy of this process, which takes the fault with it."""
    cases = [case for case in CHOICES["cases"] if case["experiment"] == experiment]
    cases = [case for case in cases if CASES_WITH.get(fault, "") in str(case)]
    (folder / "study.yaml").write_text(
        yaml.safe_dump(CHOICES | {"cases": cases, "target_error": None}, sort_keys=False)
    )
    derived = shutil.ignore_patterns("comparison.csv", "ranking.csv", "runs_to_target.csv")
    shutil.copytree(BASELINE.path / "choices" / experiment, folder / "base" / experiment, ignore=derived)
    shutil.copy(BASELINE.path / "choices" / MANIFEST, folder / "base")
    with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
        return pool.submit(moved_quantities, folder / "study.yaml", fault, keys).result()


# A process that has threads may be forked here, since the copy uses none of them.
pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded:DeprecationWarning")


@pytest.fixture(scope="module")
def loaded_kernels():
    """Each copy of this process would otherwise load them anew. No fault is planted in a kernel."""
    csa.approximate(lambda z: z[:, 0] ** 3, csa.Basis([csa.Freud(3.25)], 7), 5, "induced", rng=0)


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.slow
@pytest.mark.usefixtures("loaded_kernels")
def test_one_trial_of_each_case_shows_the_fault(fault, tmp_path):
    experiment, quantity = FAULTS[fault][2].split()
    assert quantity in check_apart(tmp_path, experiment, fault, "only_trial=0")


@pytest.mark.slow
@pytest.mark.usefixtures("loaded_kernels")
def test_without_a_fault_nothing_moves(tmp_path):
    assert not check_apart(tmp_path, "convergence", None, "only_trial=0")


@pytest.mark.slow
@pytest.mark.usefixtures("loaded_kernels")
def test_at_another_seed_statistics_find_half_a_percent_cut_from_each_tail(tmp_path):
    assert check_apart(tmp_path, "sampling", "sampling.induced.quantiles", "seed=1") >= {"point_low", "point_high"}


@pytest.fixture(scope="module")
def covered():
    folders = BASELINE, BASELINE.subfolder("choices")
    table = pd.concat([load_results(each.path, table="summary") for each in folders])
    return table.drop_duplicates("case")


@pytest.mark.parametrize(
    "group", ["experiment", "distribution", "index_set", "method", "solver", "model", "approximator"]
)
def test_the_baseline_has_every_choice_and_moves_each_of_its_keys(covered, group):
    # These need a file or an optional library, or are the default that no column names.
    for name in set(built_in_names(group)) - {"table", "uqtestfuns", "pce"}:
        cases = covered[covered[group] == name]
        assert len(cases), f"add {group}={name} to choices.yaml"
        for key, default in built_in(group, name).items() if group != "experiment" else ():
            if key not in ("name", "_target_", "_method_"):
                values = set(cases[f"{group}.{key}"].dropna())
                assert len(values) > 1 or (values and default is None), f"vary {group}.{key} for {name}"


def test_the_baseline_has_every_scheme_and_solver_of_the_library(covered):
    assert set(covered["method"].dropna()) == set(csa.sampling.SCHEMES)
    assert set(covered["solver"].dropna()) == set(csa.solvers.SOLVERS)
    assert set(covered["model.family"].dropna()) == set(_GENZ_FAMILIES)


def test_the_baseline_varies_every_option(covered):
    kinds = [built_in_experiment(name).kind for name in built_in_names("experiment")]
    options = {field.name: field for kind in kinds for field in dataclasses.fields(kind.Options)}
    assert "strategy" in options.keys() & set(Transition.keys)
    for name, field in options.items():
        values, check = set(covered[name].dropna()), field.metadata.get("check")
        assert len(values) > 1 or (values and field.default is None), f"vary {name} in choices.yaml"
        if choices := getattr(check, "keywords", {}).get("choices"):
            assert values == set(choices) - {"auto"}
    assert {"cv", "noise"} < set(covered["epsilon"])
