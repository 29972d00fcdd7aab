"""The `csa` command's arguments. commands.py does the work."""

import argparse
import re
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from .. import __version__
from ..console import run_command, use_utf8_for_data
from . import commands

_INPUTS_HELP = "YAML file with each input's distribution"
_MODEL_HELP = "file that `csa fit` wrote"
_TABLE_OUTPUT_HELP = ".csv, .tsv or .xlsx; default: print CSV"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        "csa", description="A surrogate and sensitivities for your simulator, from few runs."
    )
    parser.add_argument("--version", action="version", version=__version__)
    subparsers = parser.add_subparsers(required=True, metavar="command")

    def add_command(command: Callable[[argparse.Namespace], None], purpose: str) -> argparse.ArgumentParser:
        subparser = subparsers.add_parser(command.__name__, help=purpose, description=purpose)
        subparser.set_defaults(command=command)
        return subparser

    design = add_command(commands.design, "choose the points at which to run the simulator")
    design.add_argument("inputs", type=Path, help=_INPUTS_HELP)
    design.add_argument("-n", "--runs", type=int, required=True, help="how many new runs")
    design.add_argument("--seed", type=int, default=0, help="default: 0")
    design.add_argument("--extend", action="store_true", help="add the new rows to the existing output file")
    design.add_argument("-o", "--output", type=Path, metavar="FILE", help=_TABLE_OUTPUT_HELP)
    _add_file_options(design)

    fit = add_command(commands.fit, "fit a surrogate to the runs")
    fit.add_argument("inputs", type=Path, help=_INPUTS_HELP)
    fit.add_argument("runs", type=Path, help="a table with a column for each input and output")
    fit.add_argument("--column", action="append", default=[], metavar="NAME", help="an output; default: all")
    fit.add_argument(
        "--failed", action="append", default=[], metavar="VALUE", help="an output that marks a failed run, such as -1"
    )
    fit.add_argument("--transform", choices=["none", "log", "auto"], help="expand the logarithm; default: none")
    fit.add_argument("--degree", type=int, help="a limit on the total degree")
    fit.add_argument("-o", "--output", type=Path, metavar="FILE", help="save the surrogate here (.npz)")
    _add_summary_options(fit)
    _add_file_options(fit)

    predict = add_command(commands.predict, "evaluate a surrogate")
    predict.add_argument("model", type=Path, help=_MODEL_HELP)
    predict.add_argument("points", type=Path, help="a table with a column for each input")
    predict.add_argument("-o", "--output", type=Path, metavar="FILE", help=_TABLE_OUTPUT_HELP)
    predict.add_argument("--gradient", action="store_true", help="add a column for each derivative")
    _add_file_options(predict)

    show = add_command(commands.show, "print a saved surrogate's moments and Sobol indices")
    show.add_argument("model", type=Path, help=_MODEL_HELP)
    _add_summary_options(show)
    return parser


def _add_summary_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--plots", type=Path, metavar="DIR", help="write plots into this folder")
    parser.add_argument("--json", action="store_true", help="print JSON")
    parser.add_argument("--level", type=float, default=0.95, help="of the intervals; default: 0.95")
    for side in ("below", "above"):
        purpose = f"print the probability of an output {side} this; with several outputs, write NAME=VALUE"
        parser.add_argument(f"--{side}", action="append", default=[], metavar="VALUE", help=purpose)
    purpose = "also print the Sobol indices of these inputs taken as one"
    parser.add_argument("--group", action="append", default=[], metavar="A,B", help=purpose)
    purpose = "print one set of Sobol indices, averaged over the outputs by their variances"
    parser.add_argument("--weighted", action="store_true", help=purpose)


def _add_file_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--force", action="store_true", help="replace an existing output file")
    parser.add_argument("--decimal", choices=[".", ","], metavar="MARK", help="the decimal mark, . or ,")
    parser.add_argument("--encoding", help="of the table, such as cp1251; default: detect")
    parser.add_argument("--sheet", help="of a workbook; default: the one that holds the inputs")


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
