"""What `csa design`, `fit`, `predict` and `show` do."""

import json
import os
import re
import shutil
import sys
import warnings
from argparse import Namespace
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..atomic_write import is_stream, replacing
from ..basis import inputs_of
from ..expansion.expansion import Expansion, load
from ..expansion.sensitivity import check_whole
from ..inputs.domains import Domain
from ..inputs.joint import Inputs
from ..sampling import Design
from ..surrogates import diagnostics as coverage, fit as fitting, design as planning
from ..validation import Array, integer, list_rows
from . import summary, summary_text
from .failures import shared_values
from .inputs_file import read_inputs
from .questions import Questions
from .run_table import WEIGHT, WEIGHT_UNIT, RunFile
from .tables import Table, is_workbook, read_table, without_summaries, write_rows, write_table

_MAX_PLOTTED = 20
_LARGEST_WHOLE = 1e15


def _say(message: str) -> None:
    print(message, file=sys.stderr)


def _check_output(path: Path | None, sources: Sequence[Path], may_replace: bool, hint: str = "") -> None:
    """Before any work is done, and never over a file that this command reads."""
    if path is None:
        return
    if path.is_dir() or not os.access(path if is_stream(path) else path.parent, os.W_OK):
        raise ValueError(f"cannot write {path}: it must be a file in a writable folder that exists")
    if path.suffix.lower() in (".xls", ".xlsm", ".xlsb", ".ods", ".numbers"):
        raise ValueError(f"cannot write {path}: tables are written as .csv, .tsv or .xlsx")
    if path.exists() and any(source.exists() and path.samefile(source) for source in sources):
        raise ValueError(f"{path} is also an input of this command; choose another output")
    if path.exists() and not may_replace:
        raise ValueError(f"{path} exists; {hint}use --force to {'write to' if is_stream(path) else 'replace'} it")


def _read(path: Path, marginals: Inputs, arguments: Namespace) -> Table:
    return read_table(path, list(marginals.without_constants()), arguments.encoding, arguments.sheet)


def _emit(path: Path | None, rows: list[list[Any]], delimiter: str | None, decimal: str) -> None:
    if decimal == "," and delimiter in (None, ","):
        delimiter = ";"
    elif delimiter == " ":  # Spaces cannot mark an empty cell.
        delimiter = "\t"
    if path is None:
        write_rows(sys.stdout, rows, delimiter or ",", decimal)
    else:
        write_table(path, rows, delimiter, decimal)


def _cells(marginals: Inputs, points: Array) -> list[list[Any]]:
    """A discrete input's whole numbers are written without a point, since a simulator may read them as integers."""
    columns = []
    for marginal, column in zip(marginals.values(), points.T, strict=True):
        is_whole = not marginal.is_continuous and np.all((column % 1 == 0) & (np.abs(column) < _LARGEST_WHOLE))
        columns.append((column.astype(np.int64) if is_whole else column).tolist())
    return [list(cells) for cells in zip(*columns, strict=True)]


def _design_rows(marginals: Inputs, planned: Design, first: int = 0) -> list[list[Any]]:
    weights = np.maximum(np.rint(planned.weights * WEIGHT_UNIT), 1).astype(int)
    rows = zip(_cells(marginals, planned.points[first:]), weights[first:].tolist(), strict=True)
    return [[*point, weight] for point, weight in rows]


def design(arguments: Namespace) -> None:
    marginals, path = read_inputs(arguments.inputs), arguments.output
    count, seed = integer("-n", arguments.runs, 1), integer("--seed", arguments.seed, 0)
    _check_output(path, [arguments.inputs], arguments.force or arguments.extend, "use --extend to add runs to it, or ")
    if arguments.extend:
        if path is None:
            raise ValueError("--extend needs the file to extend: -o FILE")
        if is_stream(path):
            raise ValueError(f"--extend needs an ordinary file, and {path} is a pipe or a device")
        _extend(RunFile(_read(path, marginals, arguments), marginals, arguments.decimal), marginals, count, seed)
    else:
        rows = _design_rows(marginals, planning.design(marginals, count, seed))
        _emit(path, [[*marginals, WEIGHT], *rows], None, arguments.decimal or ".")
    if path is not None:
        _say(f"{path}: {count:,} new runs. Add a column for each output, and keep {WEIGHT} with its row")


def _extend(old: RunFile, marginals: Inputs, count: int, seed: int) -> None:
    """Rewrite the table with more rows. Formatting and other sheets would not survive that, so a copy is kept."""
    table, before = old.table, old.points()
    planned = planning.design(marginals, count, seed, extend=Design(before))
    header, rows = list(table.header), old.cells_for(is_workbook(table.path))
    if (weight_column := table.find(WEIGHT)) is None:
        weight_column = len(header)
        header.append(WEIGHT)
        rows = [[*cells, WEIGHT_UNIT] for cells in rows]
    for values in _design_rows(marginals, planned, len(before)):
        cells = dict(zip([*old.columns_of_inputs, weight_column], values, strict=True))
        rows.append([cells.get(column) for column in range(len(header))])
    names = (table.path.with_name(f"{table.path.stem}.backup{number}{table.path.suffix}") for number in range(1, 10**6))
    backup = next(name for name in names if not name.exists())
    with replacing(backup, like=table.path) as temporary:
        shutil.copyfile(table.path, temporary)
    above = [*table.preamble, header, *_unit_rows(table, len(header))]
    try:
        _emit(table.path, [*above, *rows], table.delimiter, "," if old.marks == {","} else ".")
    except OSError:
        backup.unlink()  # The table is as it was, and each new try would leave another copy.
        raise
    _say(f"{backup}: the file as it was")


def _unit_rows(table: Table, width: int) -> list[list[Any]]:
    return [[*cells, *[None] * (width - len(cells))] for _, cells in table.units]


def _is_surrogate(path: Path | None) -> bool:
    try:
        return path is not None and not is_stream(path) and load(path) is not None
    except (ValueError, OSError):
        return False


def fit(arguments: Namespace) -> None:
    marginals, path = read_inputs(arguments.inputs), arguments.output
    _check_output(path, [arguments.inputs, arguments.runs], arguments.force or _is_surrogate(path))
    runs = RunFile(without_summaries(_read(arguments.runs, marginals, arguments)), marginals, arguments.decimal)
    points, weights, outputs = runs.points(), runs.weights(), runs.outputs(arguments.column, arguments.failed)
    questions = _questions(arguments, list(marginals), list(outputs))
    check_whole(marginals, questions.groups)
    values = np.column_stack(list(outputs.values()))
    good = np.isfinite(values).all(axis=1)
    if not good.all():
        kinds = "empty, non-finite or --failed" if arguments.failed else "empty or non-finite"
        message = f"left out {np.sum(~good)} failed run(s), with an {kinds} output, at rows "
        message += list_rows(runs.row_numbers[~good])
        lacking = [name for name, column in outputs.items() if not np.isfinite(column).all()]
        if len(lacking) < len(outputs):
            message += f". They lack only {list_rows(lacking)}; --column fits the other outputs to all runs"
        warnings.warn(message, stacklevel=1)
    if good.sum() < 2:
        raise ValueError(f"{arguments.runs} has {good.sum()} complete run(s), and a fit needs at least 2")
    if hint := shared_values(points[good], {name: column[good] for name, column in outputs.items()}):
        warnings.warn(hint, stacklevel=1)
    values = values[good, 0] if len(outputs) == 1 else values[good]
    options = {"rows": runs.row_numbers[good], "degree": arguments.degree, "output_names": list(outputs)}
    pce = fitting.fit_checked(marginals, points[good], values, weights[good], **options, transform=arguments.transform)
    if path is not None:
        pce.save(path)
    _say(f"fitted {good.sum():,} runs; " + (f"saved {path}" if path else "-o FILE would save the surrogate"))
    _present(pce, questions, arguments)


def show(arguments: Namespace) -> None:
    pce = load(arguments.model)
    _present(pce, _questions(arguments, pce.basis.names, pce.output_names), arguments)


def _questions(arguments: Namespace, inputs: Sequence[str], outputs: Sequence[str]) -> Questions:
    options = {name: getattr(arguments, name) for name in ("level", "above", "below", "group", "weighted")}
    return Questions.parse(inputs, outputs, **options)


def _present(pce: Expansion, questions: Questions, arguments: Namespace) -> None:
    described = summary.describe(pce, questions)
    print(json.dumps(described, indent=2) if arguments.json else summary_text.readable(described))
    if arguments.plots is not None:
        from .. import plots

        arguments.plots.mkdir(parents=True, exist_ok=True)
        if questions.weighted:
            plots.sobol(pce, level=questions.level, weighted=True).savefig(arguments.plots / "sobol.png", dpi=150)
        kinds: dict[str, Callable[..., Any]] = {
            "sobol": partial(plots.sobol, level=questions.level),
            "coefficients": plots.coefficients,
        }
        if pce.validation is not None:
            kinds["predictions"] = plots.predictions
        for position, name in enumerate(pce.output_names[:_MAX_PLOTTED]):
            stem = f"{position + 1}_" + re.sub(r"[^\w-]+", "_", name)[:60]
            for kind, plot in kinds.items():
                plot(pce, output=position).savefig(arguments.plots / f"{stem}_{kind}.png", dpi=150)
        _say(f"{arguments.plots}: plots of the first {min(len(pce.output_names), _MAX_PLOTTED)} output(s)")


def predict(arguments: Namespace) -> None:
    pce = load(arguments.model)
    inputs = inputs_of(pce.basis)
    if isinstance(inputs, Domain):
        raise ValueError("a surrogate on a ball or simplex can be evaluated only from Python, with csa.load")
    _check_output(arguments.output, [arguments.model, arguments.points], arguments.force)
    runs = RunFile(_read(arguments.points, inputs, arguments), inputs, arguments.decimal)
    points = runs.points()
    if doubt := coverage.far_points(inputs, points, runs.row_numbers):
        warnings.warn(doubt, stacklevel=1)
    values, table = pce(points).reshape(len(points), -1), runs.table
    names = [name if table.find(name) is None else f"{name}_predicted" for name in pce.output_names]
    if arguments.gradient:
        slopes = pce.gradient(points).reshape(len(points), len(inputs), -1)[:, inputs.varies]
        values = np.hstack([values, slopes.transpose(0, 2, 1).reshape(len(points), -1)])
        names += [f"d({output})/d({name})" for output in pce.output_names for name in inputs.without_constants()]
    kept = runs.cells_for(is_workbook(arguments.output))
    rows = [[*cells, *row] for cells, row in zip(kept, values.tolist(), strict=True)]
    for row, point in zip(rows, _cells(inputs, points), strict=True):
        for column, value in zip(runs.columns_of_inputs, point, strict=True):
            if column is not None:
                row[column] = value
    decimal = "," if runs.marks == {","} else "."
    header = [*table.header, *names]
    _emit(arguments.output, [header, *_unit_rows(table, len(header)), *rows], table.delimiter, decimal)
