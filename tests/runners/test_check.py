import subprocess
import sys
from xml.etree import ElementTree

import pytest
from csa_experiments import load_results

SWEEP = "run -m experiment=diffusion degree=6 n_samples=15 test_points=100 trials=16 backend=debug plot=false"

# Each fault is planted in the library before `check` runs, with a quantity that must then be seen to move.
FAULTS = {
    "W for its root": (
        "init = csa.Design.__init__\n"
        "def doubled(self, points, weights=None, *, log_weights=None):\n"
        "    init(self, points, weights, log_weights=None if log_weights is None else 2 * log_weights)\n"
        "csa.Design.__init__ = doubled",
        "log_row_norm",
    ),
    "inverted weights": (
        "csa.sampling.equilibrium.christoffel_design = lambda basis, t: csa.Design(\n"
        "    csa.basis.space_of(basis).from_standard(t), log_weights=-csa.basis.space_of(basis).log_weights(t))",
        "log_row_norm",
    ),
    "swapped Jacobi parameters": (
        "convert._CLASSICAL['beta'] = lambda a, b: (classical.Jacobi(a - 1, b - 1), 0.5, 0.5)",
        "basis_probe",
    ),
    "unconverted Gaussian radius": (
        "classical.Hermite.joint_equilibrium = lambda self, d, n: classical.BallMeasure(d, d / 2, (2 * n) ** 0.5)",
        "point_rms",
    ),
    "solver that stops at 1e-7": ("csa.solvers.homotopy.RTOL = 1e-7", "log10 residual"),
    "wrong sigma": (
        "check = csa.models.Diffusion.__post_init__\n"
        "csa.models.Diffusion.__post_init__ = lambda self: (check(self), vars(self).update(sigma=1.05 * self.sigma))",
        "model_probe",
    ),
}


@pytest.mark.parametrize("fault", FAULTS)
def test_check_fails_on_a_planted_fault(fault, tmp_path):
    plant, quantity = FAULTS[fault]
    code = (
        f"import sys, csa\nfrom csa.inputs import classical, convert\n{plant}\nfrom csa_experiments.cli import main\n"
        "sys.exit(main(['check', 'backend=debug', 'seed=1', '--junit', 'junit.xml']))"
    )
    done = subprocess.run([sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 1, done.stderr
    assert "MOVED" in done.stdout
    failed = {test.get("name") for test in ElementTree.parse(tmp_path / "junit.xml").iter("testcase") if len(test)}
    assert quantity in failed
    assert "presence" not in failed


def test_two_folders_with_different_seeds_agree(command):
    command(f"{SWEEP} method=mc,csa output=a")
    command(f"{SWEEP} method=mc,csa seed=5 output=b")
    assert command("check a b").startswith("0 of")


def test_a_missing_case_fails_and_an_extra_one_does_not(command):
    command(f"{SWEEP} method=mc,csa output=both")
    command(f"{SWEEP} method=csa output=one")
    assert "method=mc: presence: missing" in command("check both one", status=1)
    command("check one both")


def test_a_small_change_shows_when_the_random_numbers_are_the_same(command):
    command(f"{SWEEP} output=a")
    command(f"{SWEEP} scale_columns=true output=b")
    assert "log10 error, paired" in command("check a b --ignore scale_columns", status=1)


def test_too_few_trials_are_pointed_out(command):
    command(f"{SWEEP} trials=3 output=a")
    assert "too few trials" in command("check a a")


def test_the_baseline_changes_only_on_request(command, tmp_path):
    small = "only_figure=figure_01 backend=debug"
    assert "not a result folder" in command(f"check mine {small}", status=2)
    command(f"check mine --update-baseline {small}")
    before = (tmp_path / "mine/gramian/provenance.json").read_bytes()
    command(f"check mine {small}")
    assert (tmp_path / "mine/gramian/provenance.json").read_bytes() == before
    assert len(load_results("mine")) == 88


def test_what_the_candidate_lacks_is_named(command):
    command(f"{SWEEP} seed=0,1 output=a")
    command(f"{SWEEP} output=b")
    command(f"{SWEEP} sigma=0.5 output=c")
    assert "2 seeds -> 1" in command("check a b", status=1)
    assert "sigma=0.5 for 1.0" in command("check b c", status=1)
    assert "'sigmaa'; choose from" in command("check b c --ignore sigmaa", status=2)
