"""Kernels work whatever the state of numba's cache, and without compilation."""

import errno
import importlib.util
import os
import subprocess
import sys

import numba
import pytest

from csa.jit import processor_tag

SOURCE = """
from csa.jit import kernel

@kernel
def double(x):
    return 2 * x

@kernel
def quadruple(x):
    return double(double(x))
"""
needs_compilation = pytest.mark.skipif(numba.config.DISABLE_JIT, reason="nothing is cached without compilation")


@pytest.fixture
def fresh_kernel(tmp_path, monkeypatch):
    """Gives a kernel as a new process would see it: not compiled yet, but with whatever is on disk."""
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    (tmp_path / "multiples.py").write_text(SOURCE)

    def load():
        spec = importlib.util.spec_from_file_location("multiples", tmp_path / "multiples.py")
        module = importlib.util.module_from_spec(spec)
        monkeypatch.setitem(sys.modules, "multiples", module)
        spec.loader.exec_module(module)
        return module.quadruple

    return load


@needs_compilation
@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: data[::-1]])
def test_a_damaged_cache_is_passed_over_and_mended(fresh_kernel, tmp_path, suffix, damage):
    fresh_kernel()(1)
    files = list(tmp_path.rglob(f"*.{suffix}"))
    assert files
    for path in files:
        path.write_bytes(damage(path.read_bytes()))
    assert fresh_kernel()(3) == 12
    mended = fresh_kernel()
    assert mended(5) == 20
    assert mended.stats.cache_hits


@needs_compilation
def test_a_cache_folder_that_is_lost_midway_is_done_without(fresh_kernel, tmp_path):
    quadruple = fresh_kernel()
    (tmp_path / "cache").rename(tmp_path / "moved")
    (tmp_path / "cache").write_text("a file, so that nobody can create anything below it")
    assert quadruple(3) == 12


@needs_compilation
def test_a_full_disk_is_done_without(fresh_kernel, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    quadruple = fresh_kernel()
    monkeypatch.setattr(os, "replace", full)
    assert quadruple(3) == 12


@needs_compilation
def test_different_processors_share_no_file_of_the_cache(fresh_kernel, tmp_path, monkeypatch):
    fresh_kernel()(1)
    first = set(tmp_path.rglob("*.nb?"))
    monkeypatch.setattr("llvmlite.binding.get_host_cpu_name", lambda: "another")
    monkeypatch.setattr("csa.jit.processor_tag", processor_tag.__wrapped__)
    fresh_kernel()(1)
    assert len(set(tmp_path.rglob("*.nb?")) - first) == len(first) > 0


UNCOMPILED = """
import numpy as np
from scipy import stats
import csa
from csa.solvers.homotopy import full_qr

basis = csa.Basis([stats.norm(), stats.uniform()], 6)
truth = np.zeros(len(basis))
truth[[0, 4, 9]] = 1, -2, 0.5
for method in ("mc", "asymptotic", "csa", "induced"):
    matrix = csa.sample(basis, 22, method, rng=0).matrix(basis)
    for departures in (0, 1, None):
        full_qr.switch_threshold = lambda matrix: departures
        np.testing.assert_allclose(csa.basis_pursuit(matrix, matrix @ truth).coefficients, truth, atol=1e-9)
        assert csa.basis_pursuit(matrix, np.cos(np.arange(22))).converged
        assert csa.basis_pursuit(matrix, np.cos(np.arange(22)), 0.1).converged
        assert not csa.basis_pursuit([[0.0, 0.0], [1.0, 1.0]], [1.0, 0.0]).converged

far_out = csa.Basis([stats.norm()], 600).weighted([48.0])
np.testing.assert_allclose(np.sum(far_out**2), 601)

full_qr.switch_threshold = lambda matrix: 0
x = np.linspace(0, 1, 8)
np.testing.assert_allclose(csa.fit([stats.uniform()], x, x**2).mean, 1 / 3)
"""


@pytest.mark.slow
def test_the_library_works_without_compilation():
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    subprocess.run([sys.executable, "-W", "error::RuntimeWarning", "-c", UNCOMPILED], env=environment, check=True)
