from pathlib import Path

from csa_experiments import assert_unchanged


def test_the_study_gives_its_usual_results():
    assert_unchanged(Path(__file__).parent / "baseline")
