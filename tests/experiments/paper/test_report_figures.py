import pytest
from csa_experiments import load_results
from csa_experiments.reporting import figure_of
from csa_experiments.storage.folder import ResultFolder
from figures import curves

STUDY = """
command: reproduce
profile: ci
trials: 1
supplement_trials: 1
grid: 2
test_points: 50
plot: false
sizes:
  transition: [{dimension: 2, degree: 3}]
  diffusion: [{dimension: 2, degree: 5, sigma: 1.0, n_samples: [8, 15]}]
  gramian: [{dimension: 1, degree: 2}]
  coherence: [{dimension: 1, degree: 2}]
"""


@pytest.mark.slow
def test_the_supplement_on_weights_draws_every_sampler_with_and_without_them(command, tmp_path):
    (tmp_path / "small.yaml").write_text(STUDY)
    command("run small.yaml backend=debug output=out")
    plain = load_results("out", "diffusion", "summary").query("distribution == 'normal'")
    weighted = load_results("out/supplements", "diffusion", "summary")
    weighted = weighted.query("distribution == 'normal' and solver == 'weighted'")
    assert set(plain["solver"]) == {"homotopy"}
    drawn = curves(figure_of(ResultFolder("out"), "supplement_weights").axes[1])
    for method, name in {"mc": "MC", "csa": "CSA", "induced": "Induced"}.items():
        for table, label in (weighted, name), (plain, f"{name}, no weights"):
            assert drawn[label].get_ydata() == pytest.approx(table[table["method"] == method]["median"].to_numpy())
