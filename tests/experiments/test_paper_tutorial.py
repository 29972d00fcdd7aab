"""The tutorial's paper, whose claims are the values that Adcock, Cardenas, Dexter and Moraga published."""

import re
import runpy
import shutil
from types import SimpleNamespace

import csa_experiments
import numpy as np
import pandas as pd
import pytest
from helpers import ROOT

EXAMPLE = ROOT / "docs/examples/adcock"


def test_the_page_quotes_the_paper_file_as_it_is():
    page = (ROOT / "docs/paper-tutorial.md").read_text("utf-8")
    parts = re.findall(r"<!-- part of paper.yaml -->\n```yaml\n(.*?)```", page, re.S)
    assert parts
    for part in parts:
        assert part in (EXAMPLE / "paper.yaml").read_text("utf-8")


@pytest.mark.parametrize("log_of_theirs", [-4, 6])
def test_the_distance_counts_standard_errors_of_the_difference(log_of_theirs):
    """Our logarithms have the mean 1 and the standard error 0.6. With their 0.8, that of the difference is 1."""
    trials = pd.DataFrame({"label": "MC", "n_samples": [5, 5, 9], "error": np.exp([0.4, 1.6, 30])})
    distance = runpy.run_path(str(EXAMPLE / "adcock.py"))["distance"]
    published = [["MC", 9, 1.0, 0.1], ["MC", 5, np.exp(log_of_theirs), 0.8]]
    found = distance(SimpleNamespace(trials=trials), "error", {"label": "MC"}, {"n_samples": 5}, published)
    assert found["value"] == pytest.approx(5)
    assert found["trials"] == 2


@pytest.mark.slow
def test_our_values_agree_with_all_the_published_ones(command):
    shutil.copytree(EXAMPLE, "adcock", ignore=shutil.ignore_patterns("outputs"))
    command("run adcock/paper.yaml output=out n_jobs=1")
    verdicts = csa_experiments.Results("out").verdicts
    assert verdicts["verdict"].tolist() == ["reproduced"] * 20, verdicts.to_string()
    assert (verdicts["trials"] == 50).all()
