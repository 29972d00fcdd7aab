import pytest
from csa_experiments import load_results


def test_theory_experiments(command):
    command("run -m experiment=gramian,coherence distribution=normal degree=10 sparsity=3 backend=debug output=out")
    last = load_results("out", table="summary").query("degree == 10").set_index("experiment")
    assert last.loc["gramian", "norm"] == pytest.approx(1.155676, abs=1e-6)
    assert last.loc["coherence", "proven_exponent"] == 2 / 3
    assert last.loc["coherence", "sample_count"] > last.loc["coherence", "coherence"]
