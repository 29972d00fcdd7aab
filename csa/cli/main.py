"""The `csa` command's arguments. commands.py does the work."""

import argparse
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from .. import __version__
from ..console import run_command, use_utf8_for_data
from . import commands


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "csa", description="A surrogate and sensitivities for your simulator, from few runs."
    )
    parser.add_argument("--version", action="version", version=__version__)
    actions = parser.add_subparsers(required=True, metavar="command")

    def add(command: Callable[[argparse.Namespace], None], purpose: str, **files: str) -> argparse.ArgumentParser:
        action = actions.add_parser(command.__name__, help=purpose, description=purpose)
        action.set_defaults(command=command)
        for file, meaning in files.items():
            action.add_argument(file, type=Path, help=meaning)
        return action

    inputs, model = "YAML file with each input's distribution", "file that `csa fit` wrote"
    design = add(commands.design, "choose the points at which to run the simulator", inputs=inputs)
    design.add_argument("-n", "--runs", type=int, required=True, help="how many new runs")
    design.add_argument("--seed", type=int, default=0, help="default: 0")
    design.add_argument("--extend", action="store_true", help="add the new rows to the existing output file")
    fit = add(
        commands.fit,
        "fit a surrogate to the runs",
        inputs=inputs,
        runs="a table with a column for each input and output",
    )
    fit.add_argument("--column", action="append", default=[], metavar="NAME", help="an output; default: all")
    fit.add_argument(
        "--failed", action="append", default=[], metavar="VALUE", help="an output that marks a failed run, such as -1"
    )
    fit.add_argument("--transform", choices=["none", "log", "auto"], help="expand the logarithm; default: none")
    fit.add_argument("--degree", type=int, help="a limit on the total degree")
    fit.add_argument("-o", "--output", type=Path, metavar="FILE", help="save the surrogate here (.npz)")
    predict = add(commands.predict, "evaluate a surrogate", model=model, points="a table with a column for each input")
    show = add(commands.show, "print a saved surrogate's moments and Sobol indices", model=model)
    for action in (design, predict):
        action.add_argument("-o", "--output", type=Path, metavar="FILE", help=".csv, .tsv or .xlsx; default: print CSV")
    for action in (fit, show):
        action.add_argument("--plots", type=Path, metavar="DIR", help="write plots into this folder")
        action.add_argument("--json", action="store_true", help="print JSON")
        action.add_argument("--level", type=float, default=0.95, help="of the intervals; default: 0.95")
        for side in ("below", "above"):
            purpose = f"print the probability of an output {side} this; with several outputs, write NAME=VALUE"
            action.add_argument(f"--{side}", action="append", default=[], metavar="VALUE", help=purpose)
        purpose = "also print the Sobol indices of these inputs taken as one"
        action.add_argument("--group", action="append", default=[], metavar="A,B", help=purpose)
        purpose = "print one set of Sobol indices, averaged over the outputs by their variances"
        action.add_argument("--weighted", action="store_true", help=purpose)
    predict.add_argument("--gradient", action="store_true", help="add a column for each derivative")
    for action in (design, fit, predict):
        action.add_argument("--force", action="store_true", help="replace an existing output file")
        action.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
        action.add_argument("--encoding", help="of the table, such as cp1251; default: detect")
        action.add_argument("--sheet", help="of a workbook; default: the one that holds the inputs")
    return parser


def _with_joined_values(words: Sequence[str]) -> list[str]:
    """argparse would take the number in `--failed -1e30` for an option."""
    joined: list[str] = []
    for word in words:
        if joined and joined[-1] in ("--failed", "--below", "--above") and re.match(r"-[\d.]", word):
            joined[-1] += f"={word}"
        else:
            joined.append(word)
    return joined


def main(argv: Sequence[str] | None = None) -> int:
    """Run the command with these arguments, or else the process's own, and return its exit status."""

    def command() -> int:
        arguments = _parser().parse_args(_with_joined_values(sys.argv[1:] if argv is None else argv))
        use_utf8_for_data()
        arguments.command(arguments)
        return 0

    return run_command("csa", command)
