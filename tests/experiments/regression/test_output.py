from xml.etree import ElementTree

import pytest
from csa_experiments.regression.findings import Cause, CheckResult, Finding
from csa_experiments.regression.output import as_junit, as_markdown, as_text


def test_a_changed_conclusion_is_listed_before_the_digits():
    digits = Finding("case", "error", Cause.RESULT, "1 -> 2", moved=True)
    rank = Finding("ranking.csv", "rank", Cause.CONCLUSION, "1 -> 2", moved=True)
    lines = as_text(CheckResult([digits, rank])).splitlines()
    assert lines[0].startswith("A conclusion changed.")
    assert lines[-2:] == ["MOVED ranking.csv: rank: 1 -> 2", "MOVED case: error: 1 -> 2"]


def test_a_passing_check_states_the_users_tolerance():
    assert "up to 10000 were allowed" in as_text(CheckResult(rtol=1e4))
    assert "allowed" not in as_text(CheckResult())


def test_a_quantity_that_moved_in_one_case_is_not_crowded_out():
    errors = [Finding(f"case {number}", "error", Cause.RESULT, moved=True) for number in range(30)]
    printed = as_text(CheckResult([*errors, Finding("case 0", "residual", Cause.RESULT, moved=True)]))
    assert "MOVED case 0: residual" in printed
    assert "and 6 more" in printed


@pytest.mark.parametrize("strict", [False, True])
def test_every_form_names_an_unguarded_part_and_a_flipped_verdict(strict):
    flipped = Finding("ranking.csv", "rank", Cause.CONCLUSION, "1 to 2", moved=True)
    result = CheckResult(unguarded=["seed=1 <\x07>"], flipped_verdicts=[flipped], strict=strict)
    for text in as_text(result), as_markdown(result):
        assert "UNGUARDED seed=1" in text
        assert "DIFFERS ranking.csv: rank: 1 to 2" in text
    root = ElementTree.fromstring(as_junit(result))
    assert (root.get("tests"), root.get("failures")) == ("2", str(int(strict)))
    outcomes = [(each.tag, each.get("message")) for each in root.findall("*/testcase/*")]
    assert outcomes == [("skipped", "ranking.csv: rank: 1 to 2"), ("failure" if strict else "skipped", "seed=1 <?>")]
