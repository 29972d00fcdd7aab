"""A comparison in words: for the terminal, as Markdown and as JUnit XML. Each starts with a summary by cause."""

import re
from collections.abc import Sequence
from xml.etree import ElementTree

import pandas as pd

from ..report.markdown import escaped, markdown_table
from . import statistical
from .findings import Cause, Comparison, Finding

_SHOWN = 25
_QUANTITIES_NAMED = 6


def headline(comparison: Comparison, *, updating: bool = False) -> str:
    moved = len(comparison.moved)
    if updating:
        return f"{moved} of {len(comparison.findings):,} comparisons moved since the last baseline."
    return f"{moved} of {len(comparison.findings):,} comparisons moved: the check {'fails' if moved else 'passes'}."


def causes(comparison: Comparison) -> list[str]:
    lines = []
    for cause in Cause:
        if found := [each for each in comparison.moved if each.cause is cause]:
            quantities = list(dict.fromkeys(each.quantity for each in found))
            named = ", ".join(quantities[:_QUANTITIES_NAMED]) + (", ..." if quantities[_QUANTITIES_NAMED:] else "")
            lines.append(f"In {len({each.case for each in found})} case(s), {cause.value} ({named}).")
    return lines


def method(comparison: Comparison) -> list[str]:
    """How the comparison was made, and what it could not have seen."""
    lines, findings = [], comparison.findings
    if comparison.exact_trials:
        lines.append(f"{comparison.exact_trials:,} trials were compared one by one.")
    if comparison.fragile_trials:
        lines.append(
            f"In {comparison.fragile_trials:,} of them rounding can decide a solve's success or convergence, so those "
            "outcomes were compared by statistics."
        )
    lines += [
        f"{count} case(s) were compared by statistics, because {why}." for why, count in comparison.fallbacks.items()
    ]
    if comparison.fallbacks:
        lines.append(f"The statistical tests give a false alarm in at most {statistical.FALSE_ALARM:.0%} of checks.")
        if power := statistical.detectable_shift(findings):
            (old, new), shift = power
            lines.append(
                f"With {old} and {new} trials, their power is {statistical.POWER:.0%} for a shift of {shift:.1f} "
                "standard deviations of a trial's value."
            )
        if weak := statistical.powerless(findings):
            lines.append(f"{weak} statistical tests have too few trials ever to fail; use 16 or more.")
    if comparison.extra_cases:
        lines.append(f"{comparison.extra_cases} case(s) are not in the baseline, and were not compared.")
    return lines


def examples(moved: Sequence[Finding], count: int) -> list[Finding]:
    """A few, of as many different quantities as possible."""
    ranks: dict[tuple[Cause, str], int] = {}
    turns = []
    for each in moved:
        ranks[each.cause, each.quantity] = ranks.get((each.cause, each.quantity), 0) + 1
        turns.append(ranks[each.cause, each.quantity])
    kept = sorted(sorted(range(len(moved)), key=turns.__getitem__)[:count])
    return [moved[position] for position in kept]


def as_text(comparison: Comparison, *, updating: bool = False) -> str:
    moved = comparison.moved
    lines = [
        headline(comparison, updating=updating),
        *(f"  {line}" for line in causes(comparison)),
        *method(comparison),
    ]
    lines += [f"MOVED {each.case}: {each.quantity}: {each.detail}" for each in examples(moved, _SHOWN)]
    if len(moved) > _SHOWN:
        lines.append(f"... and {len(moved) - _SHOWN} more. --junit FILE lists them all.")
    return "\n".join(lines)


def as_markdown(comparison: Comparison) -> str:
    moved, parts = comparison.moved, [f"### {headline(comparison)}"]
    if moved:
        table = pd.DataFrame(
            [(each.case, each.quantity, each.detail) for each in examples(moved, _SHOWN)],
            columns=["Case", "Quantity", "Change"],
        )
        parts += ["\n".join(f"- {escaped(line)}" for line in causes(comparison)), markdown_table(table)]
    if len(moved) > _SHOWN:
        parts.append(f"And {len(moved) - _SHOWN} more.")
    return "\n\n".join([*parts, escaped(" ".join(method(comparison)))]) + "\n"


def as_junit(comparison: Comparison) -> str:
    def text(value: str) -> str:
        return re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", "?", value)  # XML has no way to write these.

    counts = {"tests": str(len(comparison.findings)), "failures": str(len(comparison.moved)), "errors": "0"}
    root = ElementTree.Element("testsuites", counts)
    suite = ElementTree.SubElement(root, "testsuite", counts, name="csa-experiments check")
    for each in comparison.findings:
        test = ElementTree.SubElement(suite, "testcase", classname=text(each.case), name=text(each.quantity))
        if each.moved:
            ElementTree.SubElement(test, "failure", message=text(each.detail), type=each.cause.name.lower())
    return ElementTree.tostring(root, encoding="utf-8", xml_declaration=True).decode()
