from csa_experiments.regression.findings import Cause, CheckResult, Finding
from csa_experiments.regression.output import as_text


def test_a_changed_conclusion_is_listed_before_the_digits():
    digits = Finding("case", "error", Cause.RESULT, "1 -> 2", moved=True)
    rank = Finding("ranking.csv", "rank", Cause.CONCLUSION, "1 -> 2", moved=True)
    lines = as_text(CheckResult([digits, rank])).splitlines()
    assert lines[0].startswith("A conclusion changed.")
    assert lines[-2:] == ["MOVED ranking.csv: rank: 1 -> 2", "MOVED case: error: 1 -> 2"]


def test_a_passing_check_states_the_users_tolerance():
    assert "up to 10000 were allowed" in as_text(CheckResult(rtol=1e4))
    assert "allowed" not in as_text(CheckResult())
