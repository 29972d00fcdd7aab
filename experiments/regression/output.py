"""The result of a check in words: for the terminal, as Markdown and as JUnit XML. Each starts with what changed."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd

from ..analysis.formatting import escaped, markdown_table
from . import statistical
from .findings import Cause, CheckResult, Finding

_SHOWN = 25
_QUANTITIES_NAMED = 6
_LARGEST_RTOL_SUGGESTED = 1e-3  # A larger change is hardly the rounding of single precision.


def headline(result: CheckResult, *, updating: bool = False) -> str:
    """The first line of every form: whether a conclusion changed, and then whether the check passes."""
    counted = f"{len(result.moved)} of {len(result.findings):,} comparisons moved"
    if updating:
        return f"{_what_changed(result)} {counted} since the last baseline."
    if result.moved:
        outcome = "fails"
    elif not result.unguarded:
        outcome = "passes"
    elif result.strict:
        outcome = "fails, because part of the study is unguarded"
    else:
        outcome = "passes, but part of the study is unguarded"
    if result.only_claims:
        n_held = len(result.findings)
        return f"Of {n_held} claim(s) that held, {n_held - len(result.moved)} still do: the check {outcome}."
    return f"{_what_changed(result)} {counted}: the check {outcome}."


def _what_changed(result: CheckResult) -> str:
    causes = {each.cause for each in result.moved}
    if Cause.MISSING in causes:  # That also withholds verdicts, which would hide the cause.
        return "Results are missing, so the conclusions are not confirmed."
    if Cause.CONCLUSION in causes:
        return "A conclusion changed."
    if result.flipped_verdicts:
        return "A verdict differs, though no trial moved by more than rounding or chance."
    if not causes:
        return "No conclusion changed."
    if result.ranks_not_compared:
        return "Digits changed, and the ranks may have too: the study has grown, so they could not be compared."
    if causes <= {Cause.SUMMARY, Cause.DERIVED} or result.conclusions:
        return "No conclusion changed, only digits."
    if result.is_sample:
        return "Digits changed in the sample; only a whole rerun can tell whether a conclusion did."
    return "Digits changed, and there was no conclusion to compare."


def _rtol_advice(result: CheckResult) -> list[str]:
    needed = max((each.rtol_needed for each in result.moved), default=math.inf)
    if not 0 < needed <= _LARGEST_RTOL_SUGGESTED:
        return []
    rtol = 10.0 ** math.ceil(math.log10(needed))
    return [f"All changes are small. If your model is no more precise, as in float32, --rtol {rtol:.0e} allows them."]


def _unguarded_lines(result: CheckResult) -> list[str]:
    lines = [f"UNGUARDED {sentence}" for sentence in result.unguarded[:_SHOWN]]
    if len(result.unguarded) > _SHOWN:
        lines.append(f"... and {len(result.unguarded) - _SHOWN} more unguarded parts. --junit FILE lists them all.")
    if lines:
        lines.append("--update-baseline stores the study as it is now; --strict fails while any part is unguarded.")
    return lines


def _flipped_lines(result: CheckResult) -> list[str]:
    return [f"DIFFERS {each.subject}: {each.quantity}: {each.detail}" for each in result.flipped_verdicts]


def _cause_lines(result: CheckResult) -> list[str]:
    lines = []
    for cause in () if result.only_claims else Cause:
        if found := [each for each in result.moved if each.cause is cause]:
            quantities = list(dict.fromkeys(each.quantity for each in found))
            named = ", ".join(quantities[:_QUANTITIES_NAMED]) + (", ..." if quantities[_QUANTITIES_NAMED:] else "")
            lines.append(f"In {len({each.subject for each in found})} case(s), {cause.value} ({named}).")
            [(detail, count)] = Counter(each.detail for each in found).most_common(1)
            if cause is Cause.MISSING and count > 1:  # One changed setting, as a rule.
                lines.append(f"For {count} of them: {detail}.")
    return lines


def _method_lines(result: CheckResult) -> list[str]:
    """How the comparison was made, and what it could not have seen."""
    lines = []
    if result.paired_trials:
        lines.append(f"{result.paired_trials:,} trials were compared one by one.")
    if result.rtol is not None:
        lines.append(f"Relative changes of up to {result.rtol:g} were allowed.")
    if result.outcome_sensitive_trials:
        lines.append(
            f"In {result.outcome_sensitive_trials:,} of them rounding can decide a solve's success or convergence, "
            "so those outcomes were compared by statistics."
        )
    if result.ill_conditioned_trials:
        lines.append(
            f"In {result.ill_conditioned_trials:,} of them the problem is so ill-conditioned that rounding can move "
            "results by over 1% of the answer. A comparison of one trial shows no smaller change there."
        )
    if result.derived_files:
        lines.append(f"{result.derived_files} file(s) of comparisons, verdicts and figures' values were derived again.")
    lines += [
        f"{count} case(s) were compared by statistics, because {why}."
        for why, count in result.statistical_reasons.items()
    ]
    if result.statistical_reasons:
        lines.append(f"The statistical tests give a false alarm in at most {statistical.FALSE_ALARM:.0%} of checks.")
        if power := statistical.detectable_shift(result.findings):
            (old, new), shift = power
            lines.append(
                f"With {old} and {new} trials, their power is {statistical.POWER:.0%} for a shift of {shift:.1f} "
                "standard deviations of a trial's value."
            )
    if weak := statistical.count_powerless(result.findings):
        lines.append(f"{weak} statistical tests have too few trials ever to fail; that takes about 16.")
    return [*lines, *result.notes, *_rtol_advice(result)]


def varied_examples(moved: Sequence[Finding], count: int) -> list[Finding]:
    """A few: the changed conclusions, and then as many different quantities and cases as possible."""
    quantities: Counter[str] = Counter()
    cases: Counter[str] = Counter()
    left = [position for position, each in enumerate(moved) if each.cause is not Cause.CONCLUSION]
    kept = [position for position, each in enumerate(moved) if each.cause is Cause.CONCLUSION][:count]
    while left and len(kept) < count:
        position = min(left, key=lambda i: quantities[moved[i].quantity] + cases[moved[i].subject])
        quantities[moved[position].quantity] += 1
        cases[moved[position].subject] += 1
        left.remove(position)
        kept.append(position)
    kept.sort(key=lambda position: (moved[position].cause is not Cause.CONCLUSION, position))
    return [moved[position] for position in kept]


def write_files(result: CheckResult, *, junit: str | None, markdown: str | None, plot: str | None) -> None:
    """Write each form for which a path is given."""
    for path, form in (junit, as_junit), (markdown, as_markdown):
        if path is not None:
            Path(path).parent.mkdir(parents=True, exist_ok=True)
            Path(path).write_text(form(result), encoding="utf-8")  # In place: it may be a pipe.
    if plot is not None:
        from .plot import plot_changes  # Only this needs matplotlib.

        plot_changes(result, Path(plot))


def as_text(result: CheckResult, *, updating: bool = False) -> str:
    """For the terminal, and for an AssertionError."""
    moved = result.moved
    lines = [
        headline(result, updating=updating),
        *(f"  {line}" for line in _cause_lines(result)),
        *_method_lines(result),
    ]
    lines += [f"MOVED {each.subject}: {each.quantity}: {each.detail}" for each in varied_examples(moved, _SHOWN)]
    if len(moved) > _SHOWN:
        lines.append(f"... and {len(moved) - _SHOWN} more. --junit FILE lists them all.")
    lines += _flipped_lines(result)[:_SHOWN]
    if not updating:
        lines += _unguarded_lines(result)
    return "\n".join(lines)


def as_markdown(result: CheckResult) -> str:
    """For the page of a CI job."""
    moved = result.moved
    parts = [f"### {headline(result)}"]
    if moved:
        table = pd.DataFrame(
            [(each.subject, each.quantity, each.detail) for each in varied_examples(moved, _SHOWN)],
            columns=["Case", "Quantity", "Change"],
        )
        parts += ["\n".join(f"- {escaped(line)}" for line in _cause_lines(result)), markdown_table(table)]
    if len(moved) > _SHOWN:
        parts.append(f"And {len(moved) - _SHOWN} more.")
    if remarks := [*_flipped_lines(result)[:_SHOWN], *_unguarded_lines(result)]:
        parts.append("\n".join(f"- {escaped(line)}" for line in remarks))
    return "\n\n".join([*parts, escaped(" ".join(_method_lines(result)))]) + "\n"


def as_junit(result: CheckResult) -> str:
    """A test case for every finding. Flipped verdicts are skipped, and unguarded parts too unless `strict`."""

    def text(value: str) -> str:
        return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "?", value)  # XML has no way to write these.

    n_tests = len(result.findings) + len(result.flipped_verdicts) + len(result.unguarded)
    n_failures = len(result.moved) + (len(result.unguarded) if result.strict else 0)
    counts = {"tests": str(n_tests), "failures": str(n_failures), "errors": "0"}
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name="csa-experiments check")
    for each in result.findings:
        test = ElementTree.SubElement(suite, "testcase", classname=text(each.subject), name=text(each.quantity))
        if each.moved:
            ElementTree.SubElement(test, "failure", message=text(each.detail), type=each.cause.name.lower())
    for line in _flipped_lines(result):
        test = ElementTree.SubElement(suite, "testcase", classname="differs", name=text(line))
        ElementTree.SubElement(test, "skipped", message=text(line))
    for sentence in result.unguarded:
        test = ElementTree.SubElement(suite, "testcase", classname="unguarded", name=text(sentence))
        ElementTree.SubElement(test, "failure" if result.strict else "skipped", message=text(sentence))
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode()
