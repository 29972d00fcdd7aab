"""The result of a check in words: for the terminal, as Markdown and as JUnit XML. Each starts with a summary by cause."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from xml.etree import ElementTree

import pandas as pd

from ..analysis.tables import escaped, markdown_table
from . import statistical
from .findings import Cause, CheckResult, Finding

_SHOWN = 25
_QUANTITIES_NAMED = 6


def headline(result: CheckResult, *, updating: bool = False) -> str:
    """The first line of every form."""
    moved = len(result.moved)
    if updating:
        return f"{moved} of {len(result.findings):,} comparisons moved since the last baseline."
    return f"{moved} of {len(result.findings):,} comparisons moved: the check {'fails' if moved else 'passes'}."


def _cause_lines(result: CheckResult) -> list[str]:
    lines = []
    for cause in Cause:
        if found := [each for each in result.moved if each.cause is cause]:
            quantities = list(dict.fromkeys(each.quantity for each in found))
            named = ", ".join(quantities[:_QUANTITIES_NAMED]) + (", ..." if quantities[_QUANTITIES_NAMED:] else "")
            lines.append(f"In {len({each.case for each in found})} case(s), {cause.value} ({named}).")
    return lines


def _method_lines(result: CheckResult) -> list[str]:
    """How the comparison was made, and what it could not have seen."""
    lines = []
    if result.exact_trials:
        lines.append(f"{result.exact_trials:,} trials were compared one by one.")
    if result.fragile_trials:
        lines.append(
            f"In {result.fragile_trials:,} of them rounding can decide a solve's success or convergence, so those "
            "outcomes were compared by statistics."
        )
    if result.ill_conditioned_trials:
        lines.append(
            f"In {result.ill_conditioned_trials:,} of them the problem is so ill-conditioned that rounding can move errors "
            "and moments by over 1% of the answer. Only statistics can show a smaller change there."
        )
    if result.unmatched_trials:
        lines.append(f"{result.unmatched_trials:,} trials of the baseline were not rerun.")
    lines += [f"{count} case(s) were compared by statistics, because {why}." for why, count in result.fallbacks.items()]
    if result.fallbacks:
        lines.append(f"The statistical tests give a false alarm in at most {statistical.FALSE_ALARM:.0%} of checks.")
        if power := statistical.detectable_shift(result.findings):
            (old, new), shift = power
            lines.append(
                f"With {old} and {new} trials, their power is {statistical.POWER:.0%} for a shift of {shift:.1f} "
                "standard deviations of a trial's value."
            )
    if weak := statistical.count_powerless(result.findings):
        lines.append(f"{weak} statistical tests have too few trials ever to fail; that takes about 16.")
    if result.extra_cases:
        lines.append(f"{result.extra_cases} case(s) are not in the baseline, and were not compared.")
    return lines


def varied_examples(moved: Sequence[Finding], count: int) -> list[Finding]:
    """A few, of as many different quantities and cases as possible."""
    quantities: Counter[str] = Counter()
    cases: Counter[str] = Counter()
    left = list(range(len(moved)))
    kept: list[int] = []
    while left and len(kept) < count:
        position = min(left, key=lambda i: quantities[moved[i].quantity] + cases[moved[i].case])
        quantities[moved[position].quantity] += 1
        cases[moved[position].case] += 1
        left.remove(position)
        kept.append(position)
    return [moved[position] for position in sorted(kept)]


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
    lines += [f"MOVED {each.case}: {each.quantity}: {each.detail}" for each in varied_examples(moved, _SHOWN)]
    if len(moved) > _SHOWN:
        lines.append(f"... and {len(moved) - _SHOWN} more. --junit FILE lists them all.")
    return "\n".join(lines)


def as_markdown(result: CheckResult) -> str:
    """For the page of a CI job."""
    moved = result.moved
    parts = [f"### {headline(result)}"]
    if moved:
        table = pd.DataFrame(
            [(each.case, each.quantity, each.detail) for each in varied_examples(moved, _SHOWN)],
            columns=["Case", "Quantity", "Change"],
        )
        parts += ["\n".join(f"- {escaped(line)}" for line in _cause_lines(result)), markdown_table(table)]
    if len(moved) > _SHOWN:
        parts.append(f"And {len(moved) - _SHOWN} more.")
    return "\n\n".join([*parts, escaped(" ".join(_method_lines(result)))]) + "\n"


def as_junit(result: CheckResult) -> str:
    """A test case for every finding."""

    def text(value: str) -> str:
        return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "?", value)  # XML has no way to write these.

    counts = {"tests": str(len(result.findings)), "failures": str(len(result.moved)), "errors": "0"}
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name="csa-experiments check")
    for each in result.findings:
        test = ElementTree.SubElement(suite, "testcase", classname=text(each.case), name=text(each.quantity))
        if each.moved:
            ElementTree.SubElement(test, "failure", message=text(each.detail), type=each.cause.name.lower())
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode()
